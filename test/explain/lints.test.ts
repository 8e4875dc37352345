import { expect, test } from 'vitest';
import { crate, project, tempDirectory, workspace } from '../support/project.ts';

const CONFIG = '.github/lintgate.yml';
const repo = project({
  ...workspace({
    a: {
      lib: '#![forbid(unsafe_code)]\n#[allow(clippy::doc_markdown)] // names\nfn f() {}\n',
      toml: '[lints.clippy]\npedantic = "warn"\n',
    },
    b: {},
  }),
  [CONFIG]: 'deny-warnings: true\nspare: [deprecated]\n',
  'clippy.toml':
    'disallowed-methods = [\n  { path = "std::env::var", reason = "use Settings" },\n]\n[[disallowed-types]]\npath = "std::rc::Rc"\n',
});

test('explain says what a lint is, and every place where the project sets it', async () => {
  const { stdout } = await repo.lintgate(['explain', 'doc-markdown']);
  expect(stdout).toMatch(
    /^clippy::doc_markdown: presence of .*\n {2}default: allow\n {2}groups: {2}clippy::pedantic\n/,
  );
  expect(stdout).toContain(
    'deny: `deny-warnings` at .github/lintgate.yml:1, turned on by `pedantic = "warn"` at a/Cargo.toml:7, in `a`',
  );
  expect(stdout).toMatch(/index.html#doc_markdown.*### What it does/s);
  expect(stdout.split('set in this project at:\n')[1]).toBe(
    '  .github/lintgate.yml:1: deny warnings\n  a/Cargo.toml:7: warn clippy::pedantic\n  a/src/lib.rs:2: allow clippy::doc_markdown (names)\n',
  );
});

test.each([
  ['unused', 0, /a group of \d+ lints.*\n {2}unused_mut\n/s],
  ['e0308', 0, /error_codes\/E0308.html.*Expected type did not match/s],
  ['E0170', 0, /^E0170 is also the code of the lint `bindings_with_variant_name`, which takes levels/],
  ['lintgate::unused_allow', 0, /^lintgate::unused_allow: an `allow` that hides nothing\n {2}default: allow/],
  ['E9998', 2, /has no error `E9998`/],
  ['unused_mutt', 2, /did you mean `unused_mut`/],
  ['bare_trait_object', 0, /^bare_trait_objects: .*has been renamed/s],
])('explain %s, outside any project', async (name, code, text) => {
  const result = await repo.lintgate(['explain', name], { cwd: tempDirectory() });
  expect([result.code, result.stdout + result.stderr]).toEqual([code, expect.stringMatching(text)]);
});

test('lints lists those in force, by package where the packages differ', async () => {
  const { lints } = JSON.parse((await repo.lintgate(['lints', '--format', 'json'])).stdout);
  const rows = (name) => lints.filter(({ lint }) => lint === name).map(({ level, packages }) => [level, packages]);
  expect(['unsafe_code', 'dead_code', 'deprecated', 'clippy::doc_markdown', 'clippy::unwrap_used'].map(rows)).toEqual([
    [['forbid', ['a']]],
    [['deny', undefined]],
    [['warn', undefined]],
    [['deny', ['a']]],
    [],
  ]);
});

test("reasons lists clippy.toml's entries", async () => {
  const { stdout } = await repo.lintgate(['reasons']);
  expect(stdout).toContain('| `std::env::var` | `clippy::disallowed_methods` | use Settings | [`clippy.toml:2`]');
  expect(stdout).toContain('| `std::rc::Rc` | `clippy::disallowed_types` |  | [`clippy.toml:4`]');
});

const sample = project(
  crate('fn dead() {}\npub fn f(x: Option<u8>) -> bool {\n    let mut y = x.unwrap();\n    y == y\n}\n'),
);

test.each([
  // The levels of `dead_code`, `unused_mut`, `clippy::unwrap_used` and `clippy::eq_op`.
  ['-Werror -Wno-error=dead-code -Wno-error=clippy::unwrap_used', 'warning error - error'],
  ['-Wno-error=dead_code -Werror -Wno-error=unused_mut -Wno-error=clippy::eq_op', 'warning warning - warning'],
  ['-Werror=clippy::unwrap_used -Werror=dead_code -Wno-error=unused', 'error warning error error'],
  [
    '-Werror=clippy::unwrap_used -Wno-error=clippy::unwrap_used -Wno-error=dead_code -Werror=dead_code',
    'error warning warning error',
  ],
  ['-Werror -Wno-error', 'warning warning - error'],
  ['-- --workspace --all-targets -- -Werror -Wno-error=dead_code', 'warning error - error'],
])('%s means what it does to gcc', async (flags, expected) => {
  const { stdout } = await sample.lintgate(['check', '--format', 'short', ...flags.split(' ')]);
  const levelOf = (lint) => new RegExp(`^src/lib.rs:\\d+:\\d+: (\\w+)\\[${lint}\\]: .+$`, 'm').exec(stdout)?.[1] ?? '-';
  expect(['dead_code', 'unused_mut', 'clippy::unwrap_used', 'clippy::eq_op'].map(levelOf).join(' ')).toBe(expected);
});

test('a change that spares a lint loosens the policy', async () => {
  const rules = 'deny-warnings: true\nrules: { x::a: { pattern: aa } }\n';
  const plain = project({ [CONFIG]: rules });
  plain.write({ [CONFIG]: `${rules}spare: x::a\n`, 'a.txt': 'aa\n' });
  const { report } = await plain.check(['--base', 'main']);
  expect(report.findings.map(({ lint, level }) => `${level} ${lint}`)).toEqual([
    'warn lintgate::policy_loosened',
    'warn x::a',
  ]);
  expect(report.audit).toMatchObject([{ description: 'spares `x::a` from `deny-warnings`', line: 3 }]);
});
