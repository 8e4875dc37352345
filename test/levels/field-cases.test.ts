import { expect, test } from 'vitest';
import { brief, counted, crate, project } from '../support/project.ts';

// A reason in `[lints]`, and a workspace's lint that an override allows, are in data/annotated.

test("a finding in a macro is placed in our code, and the macro's call counts as changed code", async () => {
  const lib = '#[macro_use]\nmod macros;\npub fn old() {\n    unused!();\n}\n';
  const macros = 'macro_rules! unused {\n    () => {\n        let a = 1;\n    };\n}\n';
  const repo = project(crate(lib, { 'src/macros.rs': macros }));
  repo.write({ 'src/lib.rs': `${lib}#[deny(unused)]\npub fn new() {\n    unused!();\n}\n` });
  for (const mode of ['new', 'added']) {
    const { report } = await repo.check(['--base', 'main', '--filter-mode', mode]);
    expect(counted(report)).toEqual(['deny unused_variables src/macros.rs:3']);
    expect(report.findings).toHaveLength(2);
  }
  repo.write({ 'src/lib.rs': '#[derive(PartialEq)]\npub struct S;\npub fn f() {\n    assert_eq!(S, S);\n}\n' });
  expect(new Set(brief((await repo.check()).report.findings))).toEqual(new Set(['error E0277 src/lib.rs:4']));
});

test('an unknown lint in a flag is told once, with no place, and fails only as it would fail cargo', async () => {
  const repo = project(crate('', { 'src/main.rs': 'fn main() {}\n' }));
  const { code, report } = await repo.check(['-W', 'clippy::nope']);
  expect([code, brief(report.findings), report.notices.filter(({ message }) => message.includes('nope'))]).toEqual([
    0,
    ['warn unknown_lints null:null'],
    [],
  ]);
  expect((await repo.check(['--', '--', '-D', 'warnings', '-W', 'clippy::nope'])).code).toBe(1);
});

test('RUSTFLAGS=-Dwarnings denies an old warning without counting it', async () => {
  const repo = project(crate('pub fn old(a: u8) {}\n'));
  repo.write({ 'src/lib.rs': 'pub fn old(a: u8) {}\npub fn new() {}\n' });
  const { code, report } = await repo.check(['--base', 'main'], { env: { RUSTFLAGS: '-Dwarnings' } });
  expect([code, brief(report.findings), counted(report)]).toEqual([0, ['deny unused_variables src/lib.rs:1'], []]);
  expect(report.findings[0].source).toMatchObject({ kind: 'command-line', text: expect.stringContaining('RUSTFLAGS') });
});
