import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { crate, manifest, project } from '../support/project.ts';
import { audit, CONFIG } from './support.ts';

const TREE = crate('', {
  'tests/a.rs': '',
  'web/a.js': '',
  'Cargo.toml': manifest('s', '[lints.rust]\nunsafe_code = "deny"\nunused_parens = "allow"'),
});
const change = (before, after) => audit({ ...TREE, ...(before !== null && { [CONFIG]: before }) }, { [CONFIG]: after });

const rule = (rest = '', name = 'acme::dbg') => `rules:\n  ${name}: { pattern: dbg, ${rest} }\n`;
const breaking = (rest) => `future-incompatible:\n  dead_code: { fix: f, ${rest} }\n`;
const TESTS = 'overrides:\n- paths: [tests]\n  levels: { dead_code: allow }\n';
const TOOL = 'tools:\n  eslint: { run: eslint . }\n';

describe.concurrent('the configuration', () => {
  test.each([
    [
      null,
      `deny-warnings: true\nlevels: { clippy::pedantic: warn, clippy::must_use_candidate: allow }\n${rule('level: allow') + TOOL}`,
    ],
    [null, `${TOOL}levels: { eslint::semi: allow }`],
    ['levels: { dead_code: deny }', '# a comment\nlevels:\n  dead-code: { level: Deny, reason: r }'],
    ['levels: { dead_code: allow, unused_mut: warn }', 'levels: { unused_mut: forbid }'],
    [
      'levels: { clippy::unwrap_used: deny }',
      'register-tools: a\ngroups: { a::g: [clippy::unwrap_used] }\nlevels: { a::g: deny }',
    ],
    ['args: --workspace -- -D warnings', 'args: --all --all-targets --all-features --locked\ndeny-warnings: yes'],
    ['args: -p a --features x --exclude z', 'args: --package=a -p b -F x,y'],
    ['cap-lints: warn\nfilter-mode: added', 'cap-lints: deny'],
    ['', 'filter-mode: nofilter\nrustdoc: true\nruns: [{ name: all }, { name: fuzz, working-directory: fuzz }]'],
    ['runs: [{ name: a, args: --lib }]', 'runs: [{ name: b, args: --lib }]'],
    ['', 'runs: [{ name: all }, { name: bare, args: --no-default-features -- -A dead_code }]'],
    [TESTS, ''],
    [rule('paths: [src], level: deny'), `${rule('level: deny', 'acme::debug')}renamed: { acme::dbg: acme::debug }`],
    [breaking('stage: warn'), breaking('stage: error')],
    ['', `${breaking('stage: warn')}tracking: { labels: [x] }`],
  ])('is no looser from %j to %j', async (before, after) => {
    expect((await change(before, after)).entries).toEqual([]);
  });

  test.each([
    [
      'levels: { dead_code: deny }',
      '\nlevels: { dead_code: warn } # later',
      '2 lowers `dead_code` from `deny` to `warn`: later',
    ],
    ['levels: { dead_code: deny }', '', '1 removes `dead_code: deny`'],
    ['levels: { dead_code: deny }', null, 'null removes `dead_code: deny`'],
    [null, 'levels: { unused: allow }', /^1 lowers \d+ lints of `unused` to `allow`$/],
    ['levels: { unused_parens: warn }', '', '1 removes `unused_parens: warn`'],
    [null, 'levels: { warnings: allow }', '1 lowers `warnings` from `warn` to `allow`'],
    [null, 'levels: { unsafe_code: warn }', '1 lowers `unsafe_code` from `deny` to `warn`'],
    [
      'levels: { dead_code: allow, unused: warn }',
      'levels: { unused: warn, dead_code: allow }',
      '1 lowers `dead_code` from `warn` to `allow`',
    ],
    ['deny-warnings: true', '\ndeny-warnings: false', '2 turns off `deny-warnings`'],
    ['', 'cap-lints: warn', '1 caps lints at `warn`'],
    ['', 'filter-mode: file', '1 changes `filter-mode` from `new` to `file`'],
    ['filter-mode: nofilter', '', '1 changes `filter-mode` from `nofilter` to `new`'],
    ['rustdoc: true', '', '1 turns off `rustdoc`'],
    ['', 'args: --workspace --all-targets --exclude a', '1 changes `args`: adds `--exclude a`'],
    ['', 'args: --workspace --lib', '1 changes `args`: drops `--all-targets`, adds `--lib`'],
    ['', 'args: --workspace --all-targets -- --cap-lints allow', '1 caps lints at `allow`'],
    ['', 'args: --workspace --all-targets -- -A dead_code', '1 lowers `dead_code` from `warn` to `allow` in `args`'],
    ['args: -- -D warnings', 'args: []', '1 removes `-D warnings` in `args`'],
    ['runs: [{ name: a }, { name: b, args: --all-features }]', 'runs: [{ name: a }]', '1 removes the run `b`'],
    ['', 'runs: [{ name: a, working-directory: empty }]', '1 changes `working-directory` in the run `a`'],
    ['runs: [{ name: a }]', 'runs: [{ name: a, env: { RUSTFLAGS: -Awarnings } }]', '1 changes `env` in the run `a`'],
    [
      'runs: [{ name: a, args: --lib }]',
      'runs: [{ name: a, args: --lib -- -Adead_code }]',
      /lowers `dead_code` .* in `args`/,
    ],
    ['', TESTS, '3 lowers `dead_code` from `warn` to `allow` for `tests`'],
    [TESTS, TESTS.replace('tests', "tests, 'later/**/*.{rs,in}'"), /^3 lowers `dead_code` .* for `tests`, `later/],
    [
      'overrides: [{ paths: [src, tests], levels: { dead_code: deny } }]',
      'overrides: [{ paths: [src], levels: { dead_code: deny } }]',
      /^1 takes paths such as tests\/a.rs out of/,
    ],
    [
      'deny-warnings: true',
      'deny-warnings: true\noverrides: [{ paths: src, levels: { warnings: warn } }]',
      /^2 lowers `warnings` from `deny` to `warn` for `src`/,
    ],
    [
      'groups: { g: [dead_code, unused_mut] }\nlevels: { g: deny }',
      'groups: { g: [dead_code] }\nlevels: { g: deny }',
      '1 lowers `unused_mut` from `deny` to `warn`',
    ],
    [
      'groups: { g: [dead_code] }\nlevels: { g: allow }',
      'groups: { g: [dead_code, unused_mut] }\nlevels: { g: allow }',
      '2 lowers `unused_mut` from `warn` to `allow`',
    ],
    ['groups: { g: [a::x, a::y] }', 'groups: { g: [a::x] }', '1 takes `a::y` out of the group `g`'],
    ['', 'removed: { dead_code: gone }', '1 declares `dead_code` removed: gone'],
    [TOOL, `${TOOL}renamed: { eslint::no-undef: eslint::semi }`, '3 makes `eslint::no-undef` stand for `eslint::semi`'],
    [TOOL, `${TOOL}levels: { eslint::no-undef: warn }`, '3 lowers `eslint::no-undef` to `warn`'],
    [TOOL, TOOL + rule('level: allow', 'eslint::no-undef'), '4 lowers `eslint::no-undef` to `allow`'],
    [TOOL, '', '1 removes the tool `eslint`'],
    [TOOL, TOOL.replace('eslint .', 'echo x'), '2 changes `run` of the tool `eslint`'],
    [TOOL, TOOL.replace('run:', 'paths: src, run:'), '2 narrows the paths of the tool `eslint`'],
    ['register-tools: [a]', '', '1 unregisters `a`'],
    [rule('level: deny'), rule(), '2 lowers `acme::dbg` from `deny` to `warn`'],
    [rule(), 'removed: { acme::dbg: clippy has it }', '1 removes the rule `acme::dbg`: clippy has it'],
    [rule(), rule().replace('pattern: dbg', 'pattern: dbgx'), '2 changes the pattern of `acme::dbg`'],
    [rule(), rule('in: comments'), '2 limits `acme::dbg` to comments'],
    [rule(), rule("paths: '!web'"), '2 narrows the paths of `acme::dbg`'],
    [breaking('stage: error'), breaking('stage: warn'), '2 turns `dead_code` from a hard error back into a warning'],
    [breaking('since: 2027-01-01'), breaking('since: 2027-02-01'), '2 defers the breaking change of `dead_code`'],
    [breaking(''), `${breaking('')}tracking: { cycle-days: 1 }`, '3 shortens the cycle of warning from 42 to 1 days'],
    [breaking(''), '', '1 withdraws the breaking change of `dead_code`'],
    ['deny-warnings: true', `deny-warnings: true\n${breaking('')}`, /^3 exempts `dead_code` from `deny-warnings`/],
  ])('is looser from %j to %j', async (before, after, entry) => {
    const { entries, lints } = await change(before, after);
    expect(entries).toEqual([typeof entry === 'string' ? entry : expect.stringMatching(entry)]);
    expect(lints).toEqual([expect.stringMatching(/^warn policy_loosened/)]);
  });
});

describe.concurrent('the gate', () => {
  const LINT = 'lintgate::policy_loosened';
  const GATE = `levels: { ${LINT}: deny }\n`;

  test.each([
    `levels: { ${LINT}: allow }`,
    `${GATE}overrides: [{ paths: '**', levels: { ${LINT}: allow } }]`,
    `groups: { g: [${LINT}] }\nlevels: { ${LINT}: deny, g: allow }`,
    `renamed: { old: ${LINT} }\nlevels: { ${LINT}: deny, old: allow }`,
    `${GATE}cap-lints: allow`,
    `${GATE}args: --workspace --all-targets -- -A ${LINT}`,
    `${GATE}args: --workspace --all-targets -- --cap-lints=allow`,
    `${GATE}runs: [{ args: -- -A ${LINT} }]`,
    `# lintgate!: allow(${LINT}, reason = "r")\n${GATE}filter-mode: added`,
    `${GATE}cap-lints: warn\nfuture-incompatible: { ${LINT}: { stage: warn } }`,
    null,
  ])('stays shut for %j', async (after) => {
    const gated = (await change(GATE, after)).findings.filter(({ diagnostic }) => diagnostic.lint === LINT);
    expect(new Set(gated.map(({ level, caused }) => `${level} ${caused}`))).toEqual(new Set(['deny true']));
  });

  test('follows the file under another name', async () => {
    const shut = [expect.stringMatching(/^deny policy_loosened/)];
    const local = `overrides: [{ paths: ${CONFIG}, levels: { ${LINT}: deny } }]\n`;
    const moved = { [CONFIG]: null, '.github/lintgate.yaml': `${local}cap-lints: warn` };
    expect((await audit({ [CONFIG]: local }, moved)).lints).toEqual(shut);
    expect((await audit({ [CONFIG]: GATE }, { 'other.yml': '' }, { configPath: 'other.yml' })).lints).toEqual(shut);
    expect((await audit({ [CONFIG]: GATE }, { [CONFIG]: null, '.github/lintgate.yaml': GATE })).lints).toEqual([]);
  });

  test("has the base's level, both ways", async () => {
    expect((await change(`levels: { ${LINT}: allow }`, `${GATE}cap-lints: deny`)).lints).toEqual([]);
    expect((await change('deny-warnings: true', 'deny-warnings: true\nfilter-mode: added')).lints).toEqual([
      'warn policy_loosened 2',
    ]);
  });

  test('does not stop the change that fixes a broken configuration', async () => {
    const { lints, notices } = await change('overides: []', 'overrides: []');
    expect(lints).toEqual([]);
    expect(notices).toEqual([{ message: expect.stringContaining("the base's is not valid"), prominent: true }]);
  });

  test('fails the check, also behind a link and in a sparse checkout', async () => {
    const strict = `${GATE}rules: { acme::todo: { pattern: TODO, level: deny, paths: src } }\n`;
    const repo = project({ 'ci/gate.yml': strict, 'src/a.txt': '', '.github/keep': '' });
    symlinkSync('../ci/gate.yml', join(repo.directory, CONFIG));
    const base = repo.commit();
    repo.commit({ 'ci/gate.yml': `${strict}cap-lints: warn\n`, 'src/a.txt': 'TODO' });
    const { code, report } = await repo.check(['--base', base]);
    expect(report.audit).toEqual([
      { kind: 'config', description: 'caps lints at `warn`', path: CONFIG, line: 3, reason: null },
    ]);
    expect(code).toBe(1);

    const sparse = project({ [CONFIG]: strict, 'src/a.txt': '' });
    sparse.git('sparse-checkout', 'set', 'src');
    sparse.write({ 'src/a.txt': 'TODO' });
    expect((await sparse.check(['--base', 'main'])).report).toMatchObject({ verdict: 'fail', audit: [] });
  });
});
