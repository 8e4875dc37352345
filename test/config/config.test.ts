import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadConfig, NO_CONFIG } from '../../src/config/load.ts';
import { parseConfigFile } from '../../src/config/parse.ts';
import { UserError } from '../../src/model/errors.ts';
import { LIMITS } from '../../src/model/limits.ts';
import { openCheckout } from '../../src/system/tree.ts';
import { tempDirectory, writeFiles } from '../support/project.ts';

const PATH = '.github/lintgate.yml';

function checkoutOf(files) {
  const directory = tempDirectory();
  writeFiles(directory, files);
  return openCheckout(directory);
}

const load = (text, files = {}) => loadConfig(checkoutOf({ [PATH]: text, ...files }), undefined);
const plain = (config) => JSON.stringify(config, (_, v) => (v instanceof Map || v instanceof Set ? [...v] : v));
const brief = (settings) => settings.map((s) => `${s.source.line} ${s.name} ${s.level}: ${s.reason}`);

const WHOLE = `version: 1
deny-warnings: true
cap-lints: deny
filter-mode: diff_context
args: --features "a b" -- -D warnings
register-tools: [mac]
runs:
  - { name: all, args: --workspace --all-features, toolchain: 1.80, env: { JOBS: 2 } }
  - { working-directory: ./fuzz/ }
levels:
  clippy::pedantic: warn
  clippy::unwrap_used: { level: deny, reason: a handler must not panic }
overrides:
  - paths: ['**/tests/**', '**/benches/**']
    levels: { clippy::unwrap_used: allow }
groups:
  acme::safety: [clippy::unwrap_used, acme::no_dbg]
rules:
  acme::no_dbg: { pattern: '\\bdbg!\\(', paths: ['**/*.rs'], level: warn, message: leftover dbg!, reason: it prints }
tools:
  eslint: { run: [npx, eslint, -f, json, .], format: eslint }
  scanner: { file: scan.sarif, format: sarif }
future-incompatible:
  clippy::expect_used: { stage: warn, since: 2027-01-04, reason: we are removing panics, fix: return the error }
tracking: { labels: [C-tracking-issue], assignees: ['@team'], cycle-days: 7 }
renamed: { acme::dbg: acme::no_dbg }
removed: { acme::tabs: rustfmt does this }
`;

describe('a valid configuration', () => {
  test('gives every key, with its line', async () => {
    const config = await load(WHOLE);
    const at = (line) => ({ kind: 'config', path: PATH, line });
    expect(config).toMatchObject({
      path: PATH,
      denyWarnings: { value: true, source: at(2) },
      capLints: 'deny',
      filterMode: 'diff_context',
      args: ['--features', 'a b', '--', '-D', 'warnings'],
      runs: [
        { name: 'all', toolchain: '1.80', env: { JOBS: '2' }, source: at(8) },
        { name: 'run 2', args: null, workingDirectory: 'fuzz', source: at(9) },
      ],
      tools: [
        { name: 'eslint', run: ['npx', 'eslint', '-f', 'json', '.'], file: null, source: at(21) },
        { name: 'scanner', run: null, file: 'scan.sarif', format: 'sarif' },
      ],
      rules: [{ name: 'acme::no_dbg', pattern: '\\bdbg!\\(', in: 'any', reason: 'it prints', source: at(19) }],
      tracking: { labels: ['C-tracking-issue'], assignees: ['team'], template: null, cycleDays: 7 },
      policy: {
        groups: new Map([['acme::safety', ['clippy::unwrap_used', 'acme::no_dbg']]]),
        renamed: new Map([['acme::dbg', 'acme::no_dbg']]),
        removed: new Map([['acme::tabs', 'rustfmt does this']]),
        tools: new Set(['mac', 'eslint', 'scanner', 'acme']),
        breakingChanges: [{ lint: 'clippy::expect_used', stage: 'warn', since: '2027-01-04', source: at(24) }],
      },
    });
    expect(brief(config.policy.levels)).toEqual([
      '11 clippy::pedantic warn: null',
      '12 clippy::unwrap_used deny: a handler must not panic',
    ]);
  });

  test('takes a reason from the comment beside or above', async () => {
    const { policy } = await load(`levels:
  # Two lines
  # of reason.
  a: warn
  b: deny # beside
  # c: warn
  d: warn
  # not this one

  e: { level: warn, reason: "has # inside" } # loses to the key
  'f#g': warn
overrides:
  # Tests may panic.
  - paths: tests
    levels:
      a: allow
      b: allow # its own
  - { paths: x, reason: shared, levels: { a: allow } }
`);
    expect(brief([policy.levels, ...policy.overrides.map((override) => override.levels)].flat())).toEqual([
      '4 a warn: Two lines of reason.',
      '5 b deny: beside',
      '7 d warn: null',
      '10 e warn: has # inside',
      '11 f#g warn: null',
      '16 a allow: Tests may panic.',
      '17 b allow: its own',
      '18 a allow: shared',
    ]);
  });

  test('follows anchors, and keeps a written level after the merged ones', async () => {
    const { policy } = await load(`x-strict: &strict
  dead_code: deny # shared
  unused: deny
levels:
  <<: *strict
  dead_code: allow
overrides:
  - { paths: src, levels: *strict }
`);
    expect(brief(policy.levels)).toEqual(['3 unused deny: null', '6 dead_code allow: null']);
    expect(brief(policy.overrides[0].levels)).toEqual(['2 dead_code deny: shared', '3 unused deny: null']);
  });

  test.each([
    ['a byte-order mark', `\ufeff${WHOLE}`],
    ['CRLF', WHOLE.replaceAll('\n', '\r\n')],
    ['CR', WHOLE.replaceAll('\n', '\r')],
    ['no final newline', WHOLE.trimEnd()],
    ['a closing document mark', `${WHOLE}---\n`],
    ['UTF-16', Buffer.from(`\ufeff${WHOLE}`, 'utf16le')],
    ['no-break spaces', WHOLE.replace('version: ', 'version:\u00a0').replaceAll('\n  ', '\n\u00a0\u00a0')],
    ['yes', WHOLE.replace('true', 'Yes')],
    ['other spellings', WHOLE.replace('lints: deny', 'lints: Deny').replace('diff_context', 'diff-context')],
    ['a quoted date', WHOLE.replace('2027-01-04', '"2027-01-04"')],
    ['a date with a time', WHOLE.replace('2027-01-04', '2027-1-4T00:00:00Z')],
  ])('is the same with %s', async (_, text) => {
    expect(plain(await load(text))).toBe(plain(await load(WHOLE)));
  });

  test('reads lints and levels as people spell them', async () => {
    const { policy } = await load('levels: { unused-variables: force_warn, eslint::no-undef: Deny }');
    expect(brief(policy.levels)).toEqual(['1 unused_variables force-warn: null', '1 eslint::no-undef deny: null']);
  });

  test.each(['', '# nothing yet\n', '---\n', 'levels:\n  # dead_code: deny\ntracking:\n', '{}'])(
    'has the defaults for %j',
    async (text) => expect(await load(text)).toEqual({ ...NO_CONFIG, path: PATH }),
  );

  test.each([
    ['tests', ['tests/a.rs', 'tests/x/.b.rs'], ['src/tests/a.rs', 'tests.rs']],
    ['./src/*.rs', ['src/a.rs'], ['src/x/a.rs']],
    ['crates\\x\\', ['crates/x/a.rs'], ['crates/xy/a.rs']],
    ["['/src/**', '!src/gen', src/gen/keep.rs]", ['src/a.rs', 'src/gen/keep.rs'], ['src/gen/a.rs', 'b.rs']],
    ["'!vendor/**'", ['src/a.rs'], ['vendor/a.rs']],
    ["'**/*.{js,ts}'", ['a.js', '.github/x/b.ts', 'new\nline.js'], ['a.rs']],
  ])('matches paths by %s', async (paths, inside, outside) => {
    const [override] = (await load(`overrides:\n- levels: {}\n  paths: ${paths}\n`)).policy.overrides;
    expect([...inside, ...outside].filter(override.matches)).toEqual(inside);
  });
});

describe('the file', () => {
  test('is optional, may end in .yaml, and may be named', async () => {
    expect(await loadConfig(checkoutOf({}), undefined)).toBe(NO_CONFIG);
    const checkout = checkoutOf({ '.github/lintgate.yaml': 'rustdoc: on', 'ci/gate.yml': '' });
    expect(await loadConfig(checkout, undefined)).toMatchObject({ path: '.github/lintgate.yaml', rustdoc: true });
    expect((await loadConfig(checkout, join(checkout.root, 'ci/gate.yml'))).path).toBe('ci/gate.yml');
    const outside = join(checkoutOf({ 'gate.yml': 'cap-lints: warn' }).root, 'gate.yml');
    expect(await loadConfig(checkout, outside)).toMatchObject({ path: outside, capLints: 'warn' });
    await expect(loadConfig(checkout, 'nope.yml')).rejects.toThrow('the configuration file nope.yml does not exist');
  });

  test('is never taken for absent when it cannot be read', async () => {
    await expect(load('', { '.github/lintgate.yaml': '' })).rejects.toThrow('keep one of them');
    await expect(load('levels\0\0')).rejects.toThrow('is not text');
    const linked = (target) => {
      const checkout = checkoutOf({ '.github/other': '' });
      symlinkSync(target, join(checkout.root, PATH));
      return loadConfig(checkout, undefined);
    };
    await expect(linked('nowhere')).rejects.toThrow('leads nowhere');
    await expect(linked(join(checkoutOf({ outside: 'a: b' }).root, 'outside'))).rejects.toThrow(
      'leaves the repository',
    );
  });

  test('brings in the tracking template', async () => {
    expect((await load('tracking: { template: t.md }', { 't.md': 'Hello' })).tracking.template).toBe('Hello');
  });
});

test.each([
  ['version: 1\ndeny_warnings: true', '2: unknown key `deny_warnings`; did you mean `deny-warnings`?'],
  ['overides:', '1: unknown key `overides`; did you mean `overrides`?'],
  ['overrides:\n- levels: {}\n  path: x', '3: unknown key `path`; did you mean `paths`?'],
  ['levels:\n  a: { level: warn, reson: x }', '2: unknown key `reson`; did you mean `reason`?'],
  ['levels:\n  a: { zzzzzz: x }', '2: unknown key `zzzzzz`; the keys here are `level` or `reason`'],
  ['levels:\n  a: { level: deny, reason: no panics, ever }', '2: unknown key `ever`; inside `{ }`, put text that has'],
  ['future-incompatible:\n  warnings: { stage: warn }', '2: `warnings` has no fixed members'],
  ['levels:\n  a: deni', '2: `a` is `deni`, but must be `allow`, `warn`, `force-warn`, `deny` or `forbid`; did you'],
  ['levels:\n  a: { level: deni }', '2: `level` is `deni`, but must be'],
  ['levels:\n  a: Expect', '2: `a` cannot be `expect`'],
  ['levels:\n  a:\n  b: warn', '2: `a` is empty, but must be `allow`'],
  ['levels:\n  a: { reason: x }', '2: `a` needs `level`'],
  ['levels:\n  clippy:all: warn', '2: `clippy:all` is not the name of a lint; write `tool::lint`'],
  ['levels:\n  - a: warn', '1: `levels` is a list, but must be a mapping'],
  ['levels:\n  a: warn\n  a: deny', '3: `a` is given twice'],
  ['levels: { warnings: force-warn }', '1: `warnings` cannot be `force-warn`'],
  ['- a', '1: the configuration is a list'],
  ['version: 2', '1: `version` must be 1'],
  ['deny-warnings: maybe', '1: `deny-warnings` is `maybe`, but must be `true` or `false`'],
  ['\nargs: --features "a', '2: `args` has a quote that is never closed'],
  ['overrides:\n- levels: {}', '2: entry 1 of `overrides` needs `paths`'],
  ['overrides:\n- paths: [**/*.rs]', '2: `**/*.rs` is read as an alias'],
  ['overrides:\n- paths: !vendor', '2: `!vendor` is read as a YAML tag'],
  ['overrides:\n- paths: x\n  levels: { dead_code: forbid }', '3: an override cannot set `dead_code` to `forbid`'],
  ['groups: { a::g: [clippy::x] }\noverrides: [{ paths: x, levels: { a::g: force-warn } }]', '2: an override cannot'],
  ['register-tools:\n- ok\n- lintgate', '3: the tool name `lintgate` is reserved'],
  ['tools: { rustc: { file: x } }', '1: the tool name `rustc` is reserved'],
  ['register-tools: rustdoc', '1: `rustdoc` is built in'],
  ['rules: { clippy::x: { pattern: x } }', '1: `clippy` is built in'],
  ['rules: { no_dbg: { pattern: x } }', '1: the rule `no_dbg` needs a namespace'],
  [
    'rules:\n  a::b: { pattern: "\\d" }',
    '2: this is not valid YAML: unknown escape sequence; put text with backslashes',
  ],
  ['tools:\n  a: { format: gcc }', '2: `a` needs either `run` or `file`'],
  ['groups: { clippy::all: [] }', '1: `clippy::all` is a built-in name'],
  ['removed: { lintgate::policy_loosened: x }', '1: `lintgate::policy_loosened` is a built-in name'],
  ['renamed: { warnings: a::b }', '1: `warnings` is a built-in name'],
  ['rules: { a::b: { pattern: x } }\nremoved: { a::b: x }', '2: `a::b` is already defined under `rules`'],
  ['groups: { a::g: [a::h] }\nrenamed: { a::h: a::g }', '1: `a::g` leads back to itself: a::g -> a::h -> a::g'],
  ['future-incompatible:\n  a: { stage: error }', '2: `a` has `stage: error`, so it needs a `fix`'],
  ['future-incompatible:\n  a:\n    since: 2027-02-30', '3: `since` is `2027-02-30`, but must be a date'],
  ['future-incompatible:\n  a:\n    since: 01/02/2027', '3: `since` is `01/02/2027`, but must be a date'],
  ['runs: [{ name: a }, { name: a }]', '1: two runs are named `a`'],
  ['runs: [{ working-directory: ../x }]', '1: `working-directory` must be relative to the repository'],
  ['tracking:\n  template: t.md', '2: the template t.md is not a text file'],
  ['tracking: { cycle-days: 1.5 }', '1: `cycle-days` is `1.5`, but must be a whole number'],
  ['levels:\n\ta: warn', '2: this is not valid YAML'],
  ['rustdoc: true\n---\nrustdoc: false', '3: a second YAML document'],
  ['levels:\n<<<<<<< HEAD\n  a: warn', '2: a merge conflict'],
])('%j is refused with its line', async (text, message) => {
  await expect(load(text)).rejects.toThrow(`${PATH}:${message}`);
});

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

test.each([
  ['size', `#${' '.repeat(LIMITS.configBytes)}`, 'larger than the limit of 1 MiB'],
  ['nesting', `x-a: ${'['.repeat(100_000)}`, 'deeper than the limit of 100'],
  [
    'nesting by aliases',
    `x-0: &a0 x\n${lines(200, (n) => `x-${n + 1}: &a${n + 1} [*a${n}]`)}`,
    'deeper than the limit',
  ],
  ['aliases', `x-a: &a x\nargs: [${'*a,'.repeat(1001)}]`, 'more aliases than the limit of 1000'],
  ['expansion', `x-0: &a0 x\n${lines(50, (n) => `x-${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`, 'aliases expand past'],
  ['groups', `groups:\n${lines(5000, (n) => `  a::g${n}: a::g${n + 1}`)}`, 'nest deeper than the limit of 100'],
  ['groups, inner first', `groups:\n${lines(5000, (n) => `  a::g${n + 1}: a::g${n}`)}`, 'nest deeper than the limit'],
])('the limit on %s holds', async (_, text, message) => {
  await expect(load(text)).rejects.toThrow(message);
});

test('a damaged file gives a result or an error with a line', () => {
  const pieces = [...':-[]{},&*!#|>?"\'\n\t ', '<<: ', '&a ', '*a ', '---\n', '~', 'constructor', '__proto__: '];
  const edit = fc.tuple(fc.nat(WHOLE.length), fc.nat(12), fc.constantFrom('', ...pieces));
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const text = edits.reduce((old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + cut), WHOLE);
    try {
      expect(parseConfigFile(text, 'f').data).toHaveProperty('levels');
    } catch (error) {
      expect(error).toBeInstanceOf(UserError);
      expect(error.message).toMatch(/^f:\d+: (?!.*(undefined|Invalid input))/);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});
