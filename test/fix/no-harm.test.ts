import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { codeInProse } from '../../src/tools/named/prose.ts';
import { crate, execute, manifest, project } from '../support/project.ts';

const CONFIG = '.github/lintgate.yml';
const read = (repo, path = 'src/lib.rs') => readFileSync(join(repo.directory, path), 'utf8');
const fixAll = (repo, ...args) => repo.lintgate(['fix', '--all', ...args]);
const RETURNS = 'pub fn one() -> u8 {\n    return 1;\n}\n';
const FIXED = 'pub fn one() -> u8 {\n    1\n}\n';
const withFeature = (files) => ({ ...crate(''), 'Cargo.toml': manifest('sample', '[features]\nx = []\n'), ...files });

test.for([
  [
    'would lose a comment',
    {
      'src/a.rs':
        'pub fn f() -> Vec<u8> {\n    std::iter::repeat(0)\n        // 四つ\n        .take(4)\n        .collect()\n}\n',
    },
    'would lose the comment on line 3',
  ],
  [
    'is wrong for the type that an alias has under a feature',
    {
      'src/a.rs': `#[cfg(feature = "x")]\npub type Id = u64;\n#[cfg(not(feature = "x"))]\npub type Id = u32;
pub struct Row {\n    pub id: Id,\n}\npub fn set(row: &mut Row, n: u32) {\n    row.id = n.into();\n}\n`,
    },
    'under `cargo clippy',
  ],
  [
    'removes a name that only a gated sibling imports',
    {
      'src/a.rs': 'pub(crate) use std::mem::take;\n#[cfg(feature = "x")]\n#[path = "b.rs"]\npub mod b;\n',
      'src/b.rs': 'use crate::a::take;\npub fn f(x: &mut u8) -> u8 {\n    take(x)\n}\n',
    },
    'it brought an error in src/b.rs',
  ],
  [
    'breaks a link in the documentation',
    { 'src/a.rs': 'use std::cell::Cell;\n/// Unlike [`Cell`].\npub struct S;\n' },
    'rustdoc::broken_intra_doc_links',
  ],
  [
    "breaks a link in a feature's documentation, through a glob",
    { 'src/a.rs': 'use std::cell::*;\n/// Unlike [`Cell`].\n#[cfg(feature = "x")]\npub struct S;\n' },
    'rustdoc::broken_intra_doc_links',
  ],
  [
    'may break a link in documentation that cannot be built',
    {
      'src/a.rs':
        'use std::cell::Cell;\n/// Unlike [`Cell`].\npub struct S;\n#[cfg(doc)]\ncompile_error!("needs nightly");\n',
    },
    'could not be built: needs nightly',
  ],
])('a fix that %s is not made, and the others are', async ([, files, why]) => {
  const repo = project(withFeature({ ...files, 'src/lib.rs': `pub mod a;\n${RETURNS}` }));
  const { stdout } = await fixAll(repo, '-W', 'clippy::manual_repeat_n');
  expect([read(repo), read(repo, 'src/a.rs')]).toEqual([`pub mod a;\n${FIXED}`, files['src/a.rs']]);
  expect(stdout).toContain(why);
});

test('a dependency that a right fix leaves unused is shown, and the fix stays', async () => {
  const repo = project({
    ...crate('use helper::f;\n'),
    'Cargo.toml': manifest(
      'sample',
      '[dependencies]\nhelper = { path = "helper" }\n[lints.rust]\nunused_crate_dependencies = "deny"\n[workspace]\n',
    ),
    'helper/Cargo.toml': manifest('helper'),
    'helper/src/lib.rs': 'pub fn f() {}\n',
  });
  const { code, stdout } = await fixAll(repo);
  expect([code, read(repo).trim(), stdout]).toEqual([1, '', expect.stringContaining('unused_crate_dependencies')]);
});

test('fixes that undo each other change nothing and claim nothing', async () => {
  const repo = project(
    crate(`${RETURNS}pub fn f() {\n    let mut _a = ();\n}\n`, { 'src/main.rs': 'use std::mem;\nfn main() {}\n' }),
  );
  const { stdout } = await fixAll(repo, '-W', 'clippy::implicit_return');
  expect([read(repo).startsWith(RETURNS), read(repo, 'src/main.rs')]).toEqual([true, 'fn main() {}\n']);
  expect(stdout).toMatch(/^fixed 1 finding:\n +1 {2}unused_imports.*another lint's fix would undo it/s);
});

test("rustfmt's line ends are fixed", async () => {
  const config = { [CONFIG]: 'tools: { rustfmt: true }\n', 'rustfmt.toml': 'newline_style = "Unix"\n' };
  const repo = project(crate(FIXED.replaceAll('\n', '\r\n'), config));
  expect([(await fixAll(repo)).code, read(repo)]).toEqual([0, FIXED]);
});

const RULE = { [CONFIG]: 'rules: { x::bad: { pattern: bad, suggest: good, paths: ["*.txt"] } }\n' };

test('with no base, old code is not rewritten beside uncommitted changes', async () => {
  const repo = project({ ...RULE, 'a.txt': 'bad\n' });
  repo.write({ 'b.txt': 'mine\n' });
  const { code, stderr } = await repo.lintgate(['fix']);
  expect([code, read(repo, 'a.txt'), stderr]).toEqual([2, 'bad\n', expect.stringContaining('with no base')]);
});

test('the edits are listed although a tool is missing', async () => {
  const repo = project({
    [CONFIG]: `${RULE[CONFIG]}tools: { gone: { run: no-such-program, format: exit-code } }\n`,
    'a.txt': 'bad\n',
  });
  const { code, stdout } = await fixAll(repo);
  expect([code, read(repo, 'a.txt'), stdout]).toEqual([2, 'good\n', expect.stringContaining('changed `a.txt`')]);
});

test('a long name is written, and a dry run gives a diff that applies, also for UTF-16, CRLF and a script', async () => {
  const name = `${'n'.repeat(240)}.txt`;
  const repo = project({ ...RULE, [name]: 'bad\n', 'crlf.txt': 'a\r\nbad\r\nb', 'with space.txt': 'bad\n' });
  writeFileSync(join(repo.directory, 'wide.txt'), Buffer.from('\ufeffbad\n', 'utf16le'));
  chmodSync(join(repo.directory, 'crlf.txt'), 0o755);
  repo.commit();
  const { stdout } = await fixAll(repo, '--dry-run');
  expect(await execute('git', ['apply', '--whitespace=nowarn'], { cwd: repo.directory, input: stdout })).toMatchObject({
    code: 0,
    stderr: '',
  });
  const patched = repo.git('diff', '--binary');
  repo.git('checkout', '.');
  await fixAll(repo);
  expect([repo.git('diff', '--binary'), read(repo, name), read(repo, 'crlf.txt')]).toEqual([
    patched,
    'good\n',
    'a\r\ngood\r\nb',
  ]);
  expect(readFileSync(join(repo.directory, 'wide.txt'), 'utf16le')).toBe('\ufeffgood\n');
});

test.for([
  ['plain hte words', false, false],
  ['a `hte` span', false, true],
  ['a ``x ` hte`` span', false, true],
  ['after a `span`, hte word', false, false],
  ['a `span that\ngoes hte on`', false, true],
  ['```sh\ntool hte\n```', false, true],
  ['~~~\n```\nhte\n~~~', false, true],
  ['- ```\n  hte\n  ```', false, true],
  ['```\ncode\n```\nhte', false, false],
  ['text\n\n    hte', false, true],
  ['Like this::\n\n  hte', false, true],
  ['----\nhte\n----', false, true],
  ['pass --hte to it', false, true],
  ['[a link](docs/hte.md)', false, true],
  ['<pre>\nhte\n</pre>', false, true],
  ['/// ```\n/// assert_eq!(f("hte"), 1);\n/// ```', true, true],
  ['    ///     hte', true, true],
  ['    /// ```\n    /// ```\n    /// hte end', true, false],
  ['        f(); // hte end', true, false],
])('in %j, the word is code: %s, %s', ([text, isRust, isCode]) => {
  const lines = text.split('\n');
  const index = lines.findIndex((line) => line.includes('hte'));
  expect(codeInProse(lines, isRust)({ line: index + 1, column: lines[index].indexOf('hte') + 1 })).toBe(isCode);
});
