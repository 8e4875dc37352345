import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { brief, crate, execute, manifest, project, tempDirectory, workspace, writeFiles } from '../support/project.ts';

const DENIED =
  '#![deny(unused_mut)]\npub fn f() -> u8 {\n    let mut x = 1;\n    x += 0;\n    let mut y = x;\n    y + 1\n}\n';

test('a command line that cargo had to move into a file is linted like any other', async () => {
  // Longer than any system takes as one argument.
  const long = `--cfg=long="${'x'.repeat(2 ** 20)}"`;
  const repo = project({
    ...workspace({ a: { lib: DENIED }, b: { lib: 'fn unused() {}\n', uses: ['a'] } }),
    '.cargo/config.toml': `[build]\nrustflags = ['${long}', '--cap-lints', 'warn']\n`,
  });
  const { report } = await repo.check();
  expect([brief(report.findings), report.problems]).toEqual([
    ['warn unused_mut a/src/lib.rs:5', 'warn dead_code b/src/lib.rs:1'],
    [],
  ]);
  expect(report.findings[0].cappedFrom).toBe('deny');
});

test.for(['--cap-lints warn', '--cap-lints=warn', '-Dwarnings --cap-lints warn --deny warnings'])(
  'the rustflags `%s` are applied by us, so the finding is known to be capped',
  async (RUSTFLAGS) => {
    const { report } = await project(crate(DENIED)).check([], { env: { RUSTFLAGS } });
    expect(report.findings).toMatchObject([{ lint: 'unused_mut', level: 'warn', cappedFrom: 'deny' }]);
  },
);

test("cargo hears of the same compiler through the wrapper, so it keeps plain cargo's dependencies", async () => {
  const top = tempDirectory();
  writeFiles(top, { 'beside/Cargo.toml': manifest('beside'), 'beside/src/lib.rs': '' });
  const uses = manifest('sample', '[dependencies]\nbeside = { path = "../beside" }\n');
  const repo = project(crate('', { 'Cargo.toml': uses }), join(top, 'repo'));
  const plain = async () => (await execute('cargo', ['check'], { cwd: repo.directory })).stderr;
  expect(await plain()).toContain('Checking beside');
  expect((await repo.check(['--no-replay'])).stderr.match(/Checking \w+/g)).toEqual(['Checking sample']);
  expect(await plain()).not.toContain('Checking');
});

test('whatever a procedural macro prints, the findings around it arrive whole', async () => {
  const noisy = String.raw`use std::io::Write;
#[proc_macro]
pub fn noise(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    std::io::stderr().write_all(b"\"a\\\"\x01\x1b[1m\xff\r\n\r\n{\"level\":\n\\\n").unwrap();
    proc_macro::TokenStream::new()
}
`;
  const lib = 'm::noise!();\n#[deprecated = "é\\\\ \\"😀\\""]\npub fn f() {}\npub fn g() {\n    f();\n}\n';
  const repo = project(workspace({ m: { lib: noisy, toml: '[lib]\nproc-macro = true\n' }, a: { lib, uses: ['m'] } }));
  const { report } = await repo.check(['--', '-p', 'a', '--lib']);
  expect([report.findings.map(({ message }) => message), report.problems]).toEqual([
    ['use of deprecated function `f`: é\\ "😀"'],
    [],
  ]);
});

test.runIf(process.platform !== 'win32')('a wrapper that cannot be built is an error', async () => {
  const repo = project(crate(DENIED, { 'README.md': '' }));
  const real = (await execute('rustc', ['--print', 'sysroot'])).stdout.trim();
  const RUSTC = join(tempDirectory(), 'rustc');
  const script = `case "$*" in *crate-name=lintgate*) echo 'error: no linker' >&2; exit 1;; esac\nexec '${real}/bin/rustc' "$@"`;
  writeFileSync(RUSTC, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const check = () => repo.check(['--base', 'main', '--cache-dir', tempDirectory()], { env: { RUSTC } });

  const { code, report } = await check();
  expect([code, report.problems]).toEqual([2, [expect.stringMatching(/cannot build .* wrapper: error: no linker/)]]);
});
