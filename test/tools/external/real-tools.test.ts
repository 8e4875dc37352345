import { expect, test } from 'vitest';
import { crate, execute } from '../../support/project.ts';
import { applied, ESLINT, lines, sandbox } from '../support.ts';

test('ESLint: severities, a parse error, UTF-16 columns, and a fix in a file with a BOM and CRLF', async () => {
  const { directory, read } = sandbox({
    'eslint.config.mjs': 'export default [{ rules: { "no-undef": 1, "prefer-const": 2 } }, { ignores: ["skip.js"] }];',
    'a.js':
      '\ufeff// eslint-disable-next-line no-undef\r\nexport const s = "😀"; let q = nope;\r\nq(); // eslint-disable-line\r\n',
    'b.js': 'const = ;\n',
    'skip.js': 'nope',
  });
  for (const formatter of ['json', 'json-with-metadata']) {
    const args = [ESLINT, '-f', formatter, 'a.js', 'b.js', 'skip.js'];
    const result = await read((await execute(process.execPath, args, { cwd: directory })).stdout);
    expect(lines(result)).toEqual([
      'deny eslint::prefer-const a.js:2:27',
      'warn eslint::unused-directive a.js:3:6',
      'error null b.js:1:7',
    ]);
    const [fixable] = result.diagnostics;
    expect(applied('\nexport const s = "😀"; let q = nope;\n', fixable)).toBe(
      '\nexport const s = "😀"; const q = nope;\n',
    );
    expect(fixable.docsUrl).toBe('https://eslint.org/docs/latest/rules/prefer-const');
  }
});

test('cargo and rustc: each finding once, from a workspace in a subdirectory; a cut-off stream is refused', async () => {
  const files = Object.entries(crate('pub fn f() { let x = 1; }\n')).map(([path, text]) => [`rust/${path}`, text]);
  const { directory, read } = sandbox({ ...Object.fromEntries(files), 'src/lib.rs': 'pub fn f( {' });
  const cargo = await execute('cargo', ['check', '--all-targets', '--message-format=json'], {
    cwd: `${directory}/rust`,
  });
  expect(lines(await read(cargo.stderr + cargo.stdout))).toEqual(['warn unused_variables rust/src/lib.rs:1:18']);
  const cut = await read(cargo.stdout.replace(/.*build-finished.*\n/, ''));
  expect(cut.problems).toEqual([expect.stringContaining('cut off')]);
  const failed = await read('{"reason":"build-finished","success":false}\n');
  expect(failed.problems).toEqual([expect.stringContaining('the build failed')]);
  const denied = await execute('cargo', ['clippy', '--message-format=json', '--', '-Dwarnings'], {
    cwd: `${directory}/rust`,
  });
  expect(lines(await read(denied.stdout))).toEqual([
    'deny unused_variables rust/src/lib.rs:1:18',
    expect.stringContaining('the rest was not checked'),
  ]);

  const rustc = await execute('rustc', ['--error-format=json', '--crate-type=lib', 'src/lib.rs'], { cwd: directory });
  expect(lines(await read(rustc.stderr))).toEqual(['error null src/lib.rs:1:12']);
});
