import { join } from 'node:path';
import { expect, test } from 'vitest';
import { counted, crate, project, ROOT } from '../support/project.ts';

test('code for other systems is linted where their standard libraries are installed', async () => {
  const repo = project(crate('#[cfg(windows)]\nfn old() {}\n'));
  repo.write({
    'src/lib.rs':
      '#[cfg(windows)]\nfn old() {}\n#[cfg(windows)]\npub use std::os::windows::ffi::Missing;\n#[cfg(target_arch = "wasm32")]\nfn idle() {}\n#[cfg(target_os = "redox")]\nfn other() {}\n',
  });
  const { report } = await repo.check(['--base', 'main', '--toolchain', join(ROOT, '.tools/new-rust')]);
  expect(counted(report)).toEqual(['error E0432 src/lib.rs:4', 'warn dead_code src/lib.rs:6']);
  expect(report.findings.at(-1).occursIn).toEqual(['--target wasm32-unknown-unknown']);
  expect(report.notCompiled).toMatchObject([{ line: 7, endLine: 8, cfg: 'target_os = "redox"' }]);
});

test.for([
  [
    'a declaration that its code calls',
    'pub fn open() {}\n#[cfg(windows)]\npub fn f() { open() }\n',
    (lib) => lib.replace('open() {}', 'open(_: u8) {}'),
    {},
    1,
  ],
  [
    '`std::os::unix`, with `targets`',
    '',
    () => 'pub use std::os::unix::fs;\n',
    { '.github/lintgate.yml': 'targets: x86_64-pc-windows-msvc' },
    1,
  ],
  [
    '`std::os::unix`, beside code for Windows',
    '#[cfg(windows)]\npub fn f() {}\n',
    (lib) => `${lib}pub use std::os::unix::fs;\n`,
    {},
    1,
  ],
  ['`std::os::unix`, in a package that has only ever been for Unix', '', () => 'pub use std::os::unix::fs;\n', {}, 0],
])('Windows and %s', async ([, lib, edit, files, expected]) => {
  const repo = project(crate(lib, files));
  repo.write({ 'src/lib.rs': edit(lib) });
  expect((await repo.check(['--base', 'main', '--toolchain', join(ROOT, '.tools/new-rust')])).code).toBe(expected);
});
