import { expect, test } from 'vitest';
import { manifest, project } from '../support/project.ts';

const repo = () =>
  project({
    '.github/lintgate.yml': `deny-warnings: true
levels:
  clippy::unwrap_used: { level: deny, reason: a handler must not panic }
  acme::no_dbg: deny
overrides:
  - { paths: [tests], levels: { clippy::unwrap_used: allow }, reason: tests may panic }
rules:
  acme::no_dbg: { pattern: dbg, reason: it prints }
future-incompatible:
  clippy::panic: { since: 2027-01-04, fix: return the error }
`,
    '.cargo/config.toml': '[target.x]\nrustflags = ["-Wmissing-docs"] # published\n',
    'Cargo.toml': '[workspace.lints.rust]\n# audited\nunsafe_code = "forbid"\n',
    'unused/Cargo.toml': '[workspace.lints.rust]\ndead_code = "deny"\n',
    'a/Cargo.toml': manifest('a', '[lints]\nworkspace = true\n'),
    'a/src/my lib.rs': `// lintgate: expect(dead_code, count = 2, until = "2099-01-01")
#[expect(dead_code, reason = "a | <b> @c")]
mod old {}
macro_rules! m { () => { #[cfg_attr(test, allow(unused_mut, dead_code))] fn f() {} } }
const TEXT: &str = "#[allow(no_attribute)]";
`,
    'tool.py': 'dbg()  # lintgate: allow(acme::no_dbg, reason = "the debug command")\n',
  });

test('the guide has each rule, then each exception, then those with no reason', async () => {
  const { code, stdout } = await repo().lintgate(['reasons']);
  expect(code).toBe(0);
  await expect(stdout).toMatchFileSnapshot('data/guide.md');
});

test('as JSON, a directive and its attribute are one exception', async () => {
  const { version, rules, exceptions } = JSON.parse(
    (await repo().lintgate(['reasons', '--format', 'json', '-C', 'a'])).stdout,
  );
  expect(version).toBe(1);
  expect(
    rules.map(({ lint, level, reason, source }) => `${level} ${lint} ${source.path}:${source.line} ${reason}`),
  ).toEqual([
    'deny acme::no_dbg .github/lintgate.yml:4 it prints',
    'deny clippy::unwrap_used .github/lintgate.yml:3 a handler must not panic',
    'warn missing_docs .cargo/config.toml:2 published',
    'forbid unsafe_code Cargo.toml:3 audited',
    'deny warnings .github/lintgate.yml:1 null',
  ]);
  expect(exceptions.filter(({ lint }) => lint === 'dead_code')).toMatchObject([
    { level: 'expect', item: 'old', count: 2, until: '2099-01-01', source: { kind: 'attribute', line: 2 } },
    { level: 'allow', condition: 'test', reason: null, source: { line: 4 } },
  ]);
});

test('finds attributes at the top of a file and after it', async () => {
  const top = '//! Docs.\n#![warn(\n  a, // why [a]\n)]\n#![allow(b, reason = "[b]")] // beside\n';
  const files = {
    'top.rs': '#![warn(a)] // why\n\nfn f() {}\n',
    'later.rs': `${top}fn f() {}\n#[allow(c)]\nfn g() {}`,
  };
  const { rules, exceptions } = JSON.parse((await project(files).lintgate(['reasons', '--format', 'json'])).stdout);
  expect([...rules, ...exceptions].map(({ lint, reason, item }) => [lint, reason, item])).toEqual([
    ['a', 'why [a]', undefined],
    ['a', 'why', undefined],
    ['b', '[b]', undefined],
    ['c', null, 'g'],
  ]);
});

test.each([
  [{ '.github/lintgate.yml': 'level: {}' }, [], '.github/lintgate.yml:1: unknown key `level`'],
  [{}, ['--format', 'jsn'], 'did you mean `json`?'],
])('bad input is refused: %j %j', async (files, args, message) => {
  expect(await project(files).lintgate(['reasons', ...args])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
