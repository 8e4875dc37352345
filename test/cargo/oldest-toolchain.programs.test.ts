import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { brief, counted, crate, execute, project, ROOT, tempDirectory, workspace } from '../support/project.ts';
import { DOOMED_MACRO, withDoomedRelease } from './registry.ts';
import { OLD_TOOLCHAIN } from './toolchains.ts';

const options = { env: { PATH: [join(OLD_TOOLCHAIN, 'bin'), process.env.PATH].join(delimiter) } };
const RETURNS = 'pub fn f() -> i32 {\n    return 1;\n}\n';

test('the oldest Rust that the manual names lints past a denied lint, and compares with the base', async () => {
  const toml = '[lints.clippy]\nneedless_return = "deny"\n';
  const repo = project(workspace({ a: { lib: RETURNS, toml }, b: { lib: RETURNS, uses: ['a'] }, c: {} }));
  repo.write({ 'a/src/lib.rs': `${RETURNS}fn unused() {}\n` });
  const { report, code } = await repo.check(['--base', 'main', '-Werror'], options);
  const release = /^rustc (1\.\d+)/.exec(report.toolchain)[1];
  expect(readFileSync(join(ROOT, 'docs/concepts/cargo.md'), 'utf8')).toContain(`Rust ${release} or later`);
  expect(report.findings.map((finding) => `${finding.status} ${brief([finding])}`)).toEqual([
    'existing deny clippy::needless_return a/src/lib.rs:2',
    'new deny dead_code a/src/lib.rs:4',
    'existing deny clippy::needless_return b/src/lib.rs:2',
  ]);
  expect(code).toBe(1);
  expect((await repo.check(['--base', 'main', '-Werror'], options)).report).toEqual(report);
});

test('it tells hard errors and failed build scripts from lints', async () => {
  const files = workspace({ a: { lib: 'pub fn f() -> i32 {}\n' }, b: {} });
  const repo = project({ ...files, 'b/build.rs': 'fn main() {\n    panic!("no libfoo");\n}\n' });
  const { report } = await repo.check(['--cap-lints', 'warn'], options);
  expect([brief(report.findings), report.problems]).toEqual([
    ['error E0308 a/src/lib.rs:1', 'error null b/build.rs:2'],
    [],
  ]);
});

test('it finds future-incompatible code in a dependency and behind an allow', async () => {
  const lint = 'semicolon_in_expressions_from_macros';
  const repo = project({ ...withDoomedRelease(), 'src/lib.rs': `#![allow(${lint})]\n${DOOMED_MACRO}` });
  const { report } = await repo.check([], options);
  expect(report.dependencies).toMatchObject([{ name: 'old', lints: [lint], newerVersions: ['2.0.0'] }]);
  expect(report.hidden).toMatchObject([{ lint }]);
});

test('a newer toolchain blames nobody, unless the change is what brings it: then the base keeps its own', async () => {
  // Rust 1.80 began to check the names in `cfg`.
  const lib = '#[cfg(misspelt)]\npub fn f() {}\n';
  const home = tempDirectory();
  mkdirSync(join(home, 'toolchains'));
  symlinkSync(OLD_TOOLCHAIN, join(home, 'toolchains/old'), 'junction');
  symlinkSync((await execute('rustc', ['--print', 'sysroot'])).stdout.trim(), join(home, 'toolchains/new'), 'junction');
  const env = { RUSTUP_HOME: home, RUSTUP_TOOLCHAIN: undefined };
  const pin = (name) => ({ 'rust-toolchain.toml': `[toolchain]\nchannel = "${name}"\n` });

  const repo = project(crate(lib, pin('old')));
  repo.write({ 'src/lib.rs': `${lib}pub fn g() {}\n` });
  const named = await repo.check(['--base', 'main', '-Werror', '--toolchain', 'new'], { env });
  expect([named.code, named.report.findings]).toMatchObject([0, [{ lint: 'unexpected_cfgs', status: 'existing' }]]);
  repo.write(pin('new'));
  expect(counted((await repo.check(['--base', 'main', '-Werror'], { env })).report)).toEqual([
    'deny unexpected_cfgs src/lib.rs:1',
  ]);
});
