import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { snapshot } from '../git/support.ts';
import {
  brief,
  counted,
  crate,
  git,
  manifest,
  project,
  tempDirectory,
  workspace,
  writeFiles,
} from '../support/project.ts';

const AGAINST_MAIN = ['--base', 'main', '--deny-warnings'];
const existing = (report) => brief(report.findings.filter(({ status }) => status === 'existing'));

test('a change counts for what it causes, wherever that lies, and for nothing that it only moves', async () => {
  const long = (lines) => `pub fn long(mut n: u32) -> u32 {\n${'    n *= 3;\n'.repeat(lines)}    n\n}\n`;
  const travels = 'pub fn travels(x: Option<u8>) -> u8 {\n    x.unwrap()\n}\n';
  const lib = (renamed) => `pub mod calls;\npub mod dead;\npub mod edits;\npub mod long;\npub mod ${renamed};\n`;
  const repo = project({
    ...workspace({ a: { lib: lib('old') }, b: { lib: travels } }),
    'a/src/old.rs': 'pub fn f() -> i32 {\n    return 1;\n}\n',
    'a/src/dead.rs':
      'fn helper() {}\npub fn api() {\n    helper();\n}\nstruct S {\n    a: u8,\n    b: u8,\n}\npub fn s() -> u8 {\n    S { a: 1, b: 2 }.b\n}\n',
    'a/src/edits.rs':
      'pub fn f(x: Option<u8>, y: Option<u8>) -> u8 {\n    let a = x.unwrap();\n    a.max(y.unwrap())\n}\n',
    'a/src/calls.rs': 'macro_rules! m {\n    () => {\n        let unused = 1;\n    };\n}\npub fn f() {\n    m!();\n}\n',
    'a/src/long.rs': long(101),
  });
  repo.git('checkout', '-qb', 'topic');
  repo.git('mv', 'a/src/old.rs', 'a/src/new.rs');
  repo.write({
    'a/src/lib.rs': lib('new') + travels,
    'b/src/lib.rs': '',
    'a/src/dead.rs':
      'fn helper() {}\npub fn api() {}\nstruct S {\n    a: u8,\n    b: u8,\n}\npub fn s() {\n    let _ = S { a: 1, b: 2 };\n}\n',
    'a/src/edits.rs':
      'pub fn f(x: Option<u8>, y: Option<u8>, z: Option<u8>) -> u8 {\n    let a = x.unwrap_or(0);\n    let b = z.unwrap();\n    a.max(\n        y.unwrap(),\n    ) + b\n}\n',
    'a/src/calls.rs':
      'macro_rules! m {\n    () => {\n        let unused = 1;\n    };\n}\npub fn g() {\n    m!();\n}\npub fn f() {\n    m!();\n}\n',
    'a/src/long.rs': `\n${long(120)}`,
  });
  const { report, code } = await repo.check([
    ...AGAINST_MAIN,
    '-W',
    'clippy::unwrap_used',
    '-W',
    'clippy::too_many_lines',
  ]);
  expect(counted(report)).toEqual([
    'deny unused_variables a/src/calls.rs:3',
    'deny dead_code a/src/dead.rs:1',
    'deny dead_code a/src/dead.rs:5',
    'deny clippy::unwrap_used a/src/edits.rs:3',
  ]);
  expect(report.findings.find((finding) => finding.counted).callSites[0].line).toBe(7);
  expect(existing(report)).toEqual([
    'deny unused_variables a/src/calls.rs:3',
    'deny dead_code a/src/dead.rs:4',
    'deny clippy::unwrap_used a/src/edits.rs:5',
    'deny clippy::unwrap_used a/src/lib.rs:7',
    'deny clippy::too_many_lines a/src/long.rs:2',
    'deny clippy::needless_return a/src/new.rs:2',
  ]);
  expect([code, report.mended]).toEqual([1, [{ lint: 'clippy::unwrap_used', count: 1 }]]);
});

test('a list of unused imports is new only if it names one that was not unused before', async () => {
  const list = (...names) => `use std::collections::{\n${names.map((name) => `    ${name},\n`).join('')}};\n`;
  const uses = (name) => `pub fn f() {\n    drop(${name}::<u8>::new());\n}\n`;
  const forTests = '#[test]\nfn t() {\n    drop(HashSet::<u8>::new());\n}\n';
  const cases = {
    grows: [list('BTreeSet', 'HashSet') + uses('HashSet'), list('BTreeSet', 'HashSet')],
    added: [list('BTreeSet'), list('BTreeSet', 'VecDeque')],
    shrinks: [list('BTreeSet', 'HashSet'), list('BTreeSet', 'HashSet') + uses('BTreeSet')],
    merged: ['use std::collections::HashSet;\nuse std::fs;\n', 'use std::{\n    collections::HashSet,\n    fs,\n};\n'],
    tested: [list('BTreeSet', 'HashSet') + uses('HashSet') + forTests, list('BTreeSet', 'HashSet') + forTests],
  };
  const side = (index) =>
    Object.fromEntries(Object.entries(cases).map(([name, texts]) => [`src/${name}.rs`, texts[index]]));
  const modules = Object.keys(cases).map((name) => `pub mod ${name};\n`);
  const repo = project(crate(modules.join(''), side(0)));
  repo.write(side(1));
  const { report } = await repo.check(AGAINST_MAIN);
  expect(report.findings.map(({ status, path, message }) => `${status} ${path} ${message}`)).toEqual([
    'new src/added.rs unused imports: `BTreeSet` and `VecDeque`',
    'new src/grows.rs unused imports: `BTreeSet` and `HashSet`',
    'existing src/merged.rs unused imports: `collections::HashSet` and `fs`',
    'existing src/shrinks.rs unused import: `HashSet`',
    'existing src/tested.rs unused import: `BTreeSet`',
    'new src/tested.rs unused imports: `BTreeSet` and `HashSet`',
  ]);
  expect(report.mended).toEqual([]);
});

test('old warnings pass under `-D warnings`, with a submodule, a dependency beside the repository, and CRLF', async () => {
  const top = tempDirectory();
  writeFiles(top, { 'beside/Cargo.toml': manifest('beside'), 'beside/src/lib.rs': 'pub fn f() {}\n' });
  const inner = project({ 'Cargo.toml': manifest('inner'), 'src/lib.rs': 'fn idle() {}\n' });
  const dependencies = '[workspace]\n[dependencies]\nbeside = { path = "../beside" }\ninner = { path = "inner" }\n';
  const lib = 'pub fn f() -> i32 {\n    beside::f();\n    return 1;\n}\n';
  const repo = project(crate(lib, { 'Cargo.toml': manifest('sample', dependencies) }), join(top, 'repo'));
  repo.git('-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', pathToFileURL(inner.directory).href, 'inner');
  repo.commit();
  repo.git('checkout', '-qb', 'topic');
  repo.write({
    'src/lib.rs': `\ufeff// top\n${lib}`.replaceAll('\n', '\r\n'),
    'inner/src/lib.rs': 'pub fn added() {}\nfn idle() {}\n',
  });
  git(join(repo.directory, 'inner'), 'commit', '-qam', 'more');

  const { report, code } = await repo.check(['--base', 'main'], { env: { RUSTFLAGS: '-Dwarnings' } });
  expect(existing(report)).toEqual(['deny dead_code inner/src/lib.rs:2', 'deny clippy::needless_return src/lib.rs:4']);
  expect([code, counted(report)]).toEqual([0, []]);
});

test('a lint that a newer toolchain brought fires on untouched code, and is listed as existing', async () => {
  // The lint is younger than this way of writing it.
  const old = 'pub fn words(text: &str) -> std::str::Chars {\n    text.chars()\n}\n';
  const repo = project(crate(old));
  repo.write({ 'src/lib.rs': `pub fn added() {}\n${old}` });
  const { report, code } = await repo.check(AGAINST_MAIN);
  expect([code, existing(report)]).toEqual([0, ['deny mismatched_lifetime_syntaxes src/lib.rs:2']]);
});

test("rustc's suggestions, applied as whole lines, compile and leave no finding", async () => {
  const lib =
    "use std::fmt;\npub fn f(v: &[u8]) -> usize {\n    let n = v.len();\n    n\n}\npub fn g() -> (char, u8) {\n    return ('🦀', 1);\n}\n";
  const repo = project(crate(lib));
  const { findings } = (await repo.check()).report;
  expect(findings).toHaveLength(3);
  const lines = lib.split('\n');
  for (const { fix } of findings.toReversed())
    expect(lines.splice(fix.line - 1, fix.before.length, ...fix.after)).toEqual(fix.before);
  repo.write({ 'src/lib.rs': lines.join('\n') });
  expect(lines.join('\n')).toBe(
    "pub fn f(v: &[u8]) -> usize {\n    v.len()\n}\npub fn g() -> (char, u8) {\n    ('🦀', 1)\n}\n",
  );
  expect((await repo.check()).report).toMatchObject({ verdict: 'pass', findings: [] });
});

test.runIf(process.platform !== 'win32')('an interrupt while the base is linted leaves nothing behind', async () => {
  const [temp, marks] = [tempDirectory(), tempDirectory()];
  const waits = `fn main() {\n    std::fs::write(${JSON.stringify(join(marks, 'started'))}, "").unwrap();\n    std::thread::sleep(std::time::Duration::from_secs(200));\n}\n`;
  const repo = project(crate('fn idle() {}\n', { 'build.rs': waits }));
  repo.write({ 'build.rs': null, untracked: '' });
  writeFiles(join(repo.directory, '..'), { 'beside/kept': 'kept' });
  const before = snapshot(join(repo.directory, '.git'));

  const running = repo.lintgate(['check', ...AGAINST_MAIN], { env: { TMPDIR: temp } });
  await vi.waitUntil(() => existsSync(join(marks, 'started')), { timeout: 200_000 });
  expect(readdirSync(temp).some((name) => name.startsWith('lintgate-base-'))).toBe(true);
  running.child.kill('SIGINT');
  expect((await running).code).toBe(130);
  expect(readdirSync(temp)).toEqual([]);
  expect(snapshot(join(repo.directory, '.git'))).toEqual(before);
  expect(existsSync(join(repo.directory, '../beside/kept'))).toBe(true);
});
