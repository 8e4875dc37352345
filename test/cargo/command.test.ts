import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { crate, project, ROOT } from '../support/project.ts';
import { pathWithout } from './toolchains.ts';

const RETURNS = 'pub fn f() -> i32 {\n    return 1;\n}\n';

test.for([
  [['--cap-lints', 'loud'], /--cap-lints.*`loud`/],
  [['--filter-mode', 'neww'], /--filter-mode.*`neww`.*`new`/],
  [['--format', 'xml'], /--format.*`xml`/],
  [['--base', 'no-such-branch'], /no-such-branch/],
  [['--config', 'missing.yml'], /missing\.yml/],
  [['-C', 'nowhere'], /nowhere does not exist/],
  [['--toolchain', 'no-such-toolchain'], /no-such-toolchain/],
  [['src'], /unexpected argument `src`/],
  [['--no-such-flag'], /unknown option/],
  [['--', '--fix'], /`--fix`/],
  [['--', '-D', 'warnings'], /put `--` before it/],
  [['--', '--', '--cap-lints', 'loud'], /loud/],
  [['--', '--', '-D'], /needs a lint's name/],
])('check %j is refused in one line', async ([args, cause]) => {
  const { code, stdout, stderr } = await project(crate('')).lintgate(['check', ...args]);
  expect([code, stdout]).toEqual([2, '']);
  expect(
    stderr
      .trim()
      .split('\n')
      .filter((line) => !line.startsWith('(Did you mean')),
  ).toEqual([expect.stringMatching(cause)]);
});

test.for([
  ['no Cargo.toml', { 'README.md': '' }, [], /there is no Cargo\.toml/],
  ['a broken Cargo.toml further down', { 'rust/Cargo.toml': '' }, [], /rust\/Cargo\.toml.*missing either/],
  ['a broken Cargo.toml', crate('', { 'Cargo.toml': '[package\n' }), [], /Cargo\.toml:1/],
  ['an unknown package', crate(''), ['--', '-p', 'nope'], /nope/],
  ["an unknown flag of cargo's", crate(''), ['--', '--nope'], /--nope/],
  ["an unknown flag of the compiler's", crate(''), ['--', '--', '--nope'], /nope/],
])('%s never passes', async ([, files, args, cause]) => {
  const { code, report, stderr } = await project(files).check(args);
  expect([code, report.verdict]).toEqual([2, 'error']);
  expect(report.problems).toEqual([expect.stringMatching(cause)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('no cargo is an error that says so', async () => {
  const env = pathWithout((name) => /^(cargo|rust|clippy)/.test(name));
  const { code, stderr } = await project(crate('')).lintgate(['check'], { env });
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: cargo .*not installed.*\n$/)]);
});

test('the result goes to stdout, in colour where asked, and progress to stderr', async () => {
  const repo = project(crate(RETURNS));
  const plain = await repo.lintgate(['check', '-Werror', '--no-replay']);
  expect(plain.code).toBe(1);
  expect(plain.stdout).toMatch(/^error\[clippy::needless_return\].*\n --> src\/lib\.rs:2:5/);
  expect(plain.stderr).toContain('Checking sample');
  expect(plain.stdout).not.toContain('\u001b[');
  expect((await repo.lintgate(['check'], { env: { FORCE_COLOR: '1' } })).stdout).toContain('\u001b[');
});

test('level flags apply in the order given', async () => {
  const repo = project(crate(RETURNS));
  const levels = async (...args) => (await repo.check(args)).report.findings.map(({ level }) => level);
  expect(await levels('-A', 'clippy::all', '-Dclippy::needless-return')).toEqual(['deny']);
  expect(await levels('-Dclippy::needless-return', '-A', 'clippy::all')).toEqual([]);
});

test("--version is package.json's", async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect((await project({}).lintgate(['--version'])).stdout).toBe(`lintgate ${version}\n`);
});
