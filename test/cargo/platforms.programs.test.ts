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
