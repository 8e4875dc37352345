// Ordinary edits that resemblance gets wrong, with the real compiler.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { crate, manifest, project, workspace } from '../support/project.ts';

const added = (report) =>
  report.findings.filter(({ counted }) => counted).map(({ path, message }) => `${path}: ${message}`);

async function change(before, after, args = [], options = {}) {
  const repo = project(before);
  repo.write(after);
  return (await repo.check(['--base', 'main', '--deny-warnings', ...args], options)).report;
}

test('a finding about another thing is new, and a rename adds nothing', async () => {
  const map = 'use std::collections::HashMap;\n';
  const unwraps = (name) =>
    `pub fn load_user(${name}: Option<u8>) -> u8 {\n    let user_id = ${name}.unwrap();\n    user_id + 1\n}\n`;
  const returns = (name) => `pub fn f(n: u8) -> u8 {\n    let ${name} = n + 1;\n    ${name}\n}\n`;
  const modules = {
    a: [map, ''],
    b: [`${map}pub fn f() {\n    drop(HashMap::<u8, u8>::new());\n}\n`, `${map}pub fn f() {}\n`],
    digits: ['pub fn f(x1: u8, x2: u8) -> u8 {\n    x2\n}\n', 'pub fn f(x1: u8, x2: u8) -> u8 {\n    x1\n}\n'],
    import: ['use std::fmt;\n', 'use std::io;\n'],
    parameter: [unwraps('user'), unwraps('account')],
    variable: [returns('res'), returns('outcome')],
    unused: ['pub fn f(spare: u8) {}\n', 'pub fn f(extra: u8) {}\n'],
  };
  const side = (index) =>
    Object.fromEntries(Object.entries(modules).map(([name, texts]) => [`src/${name}.rs`, texts[index]]));
  const lib = Object.keys(modules).map((name) => `pub mod ${name};\n`);
  const report = await change(crate(lib.join(''), side(0)), side(1), ['-W', 'clippy::unwrap_used']);
  expect(added(report)).toEqual([
    'src/b.rs: unused import: `std::collections::HashMap`',
    'src/digits.rs: unused variable: `x2`',
    'src/import.rs: unused import: `std::io`',
  ]);
  expect(report.findings.filter(({ status }) => status === 'existing')).toHaveLength(3);
});

test('a finding about the crate stays old when its first line changes', async () => {
  const lib = '/// Documented.\npub fn f() {}\n';
  const report = await change(crate(lib), { 'src/lib.rs': `#![forbid(unsafe_code)]\n${lib}` }, ['-W', 'missing_docs']);
  expect(report.findings.map(({ status, lint }) => `${status} ${lint}`)).toEqual(['existing missing_docs']);
});

const GENERATES = `fn main() {
    let schema = std::env::var("SCHEMA").unwrap_or("schema.txt".into());
    println!("cargo:rerun-if-env-changed=SCHEMA");
    println!("cargo:rerun-if-changed={schema}");
    std::fs::copy(schema, std::env::var("OUT_DIR").unwrap() + "/out.rs").unwrap();
}
`;
const generated = (schema) =>
  crate('include!(concat!(env!("OUT_DIR"), "/out.rs"));\n', { 'build.rs': GENERATES, 'schema.txt': schema });
const functions = (one, two) => `pub fn one() -> u8 {\n    ${one}\n}\npub fn two() -> u8 {\n    ${two}\n}\n`;

test.each([
  ['moves to another function', functions('1', 'return 1;'), 1],
  ['shifts', `pub fn zero() {}\n${functions('return 1;', '1')}`, 0],
])('a finding in generated code that %s', async (_, schema, count) => {
  const report = await change(generated(functions('return 1;', '1')), { 'schema.txt': schema });
  expect([report.findings.length, added(report).length]).toEqual([1, count]);
});

test('a variable that points into the checkout points into the base there', async () => {
  const repo = project(generated(functions('return 1;', '1')));
  repo.write({ 'schema.txt': functions('return 1;', 'return 2;') });
  const { report } = await repo.check(['--base', 'main'], { env: { SCHEMA: join(repo.directory, 'schema.txt') } });
  expect(report.findings.map(({ status }) => status)).toEqual(['existing', 'new']);
});

test('a module that moves to another crate calls the same deprecated function by a longer path', async () => {
  const deprecated = '#[deprecated]\npub fn d() {}\n';
  const calls = (path) => `pub fn caller() {\n    ${path}::d();\n}\n`;
  const report = await change(
    { ...workspace({ a: { lib: `${deprecated}pub mod m;\n` }, b: { uses: ['a'] } }), 'a/src/m.rs': calls('crate') },
    { 'a/src/lib.rs': deprecated, 'a/src/m.rs': null, 'b/src/lib.rs': 'pub mod m;\n', 'b/src/m.rs': calls('a') },
  );
  expect(report.findings.map(({ status, path }) => `${status} ${path}`)).toEqual(['existing b/src/m.rs']);
});

const calling = (call, value = '1') => `fn helper() {}\npub fn api() -> u8 {\n    ${call}\n    return ${value};\n}\n`;
const DEAD = ['src/lib.rs: function `helper` is never used'];

test('the base gets the ignored folder that the build reads', async () => {
  const page = 'pub const PAGE: &str = include_str!("../dist/index.html");\n';
  const files = { '.gitignore': 'target/\nCargo.lock\ndist/\n', 'dist/index.html': '<p>' };
  const report = await change(crate(page + calling('helper();'), files), { 'src/lib.rs': page + calling('', '1 + 1') });
  expect(added(report)).toEqual(DEAD);
});

test("a feature and a package that only the head has are left out of the base's arguments", async () => {
  const report = await change(
    crate(calling('helper();')),
    {
      'Cargo.toml': manifest('sample', '[features]\nx = []\n[workspace]\nmembers = ["b"]\n'),
      'src/lib.rs': calling(''),
      'b/Cargo.toml': manifest('b'),
      'b/src/lib.rs': '',
    },
    ['--', '-p', 'sample', '-p', 'b', '--features', 'x'],
  );
  expect([added(report), report.notices]).toEqual([DEAD, []]);
});

test('a source file with a NUL in it is compared line by line', async () => {
  const lib = '// \0\nfn idle() {}\n';
  const report = await change(crate(lib), { 'src/lib.rs': `fn added() {}\n${lib}` });
  expect(added(report)).toEqual(['src/lib.rs: function `added` is never used']);
});

test('findings that could not be compared are in the first line, and can be denied', async () => {
  const repo = project(crate('fn idle() {}\npub fn f() -> u8 {\n    missing\n}\n'));
  repo.write({ 'src/lib.rs': 'fn idle() {}\npub fn f() -> u8 {\n    1\n}\n' });
  const { stdout, code } = await repo.lintgate(['check', '--base', 'main', '--format', 'markdown']);
  expect(code).toBe(0);
  expect(stdout.split('\n')[0]).toMatch(/1 finding could not be compared.*does not build/);
  const denied = await repo.check(['--base', 'main', '-D', 'lintgate::not_compared']);
  expect([denied.code, added(denied.report)]).toEqual([
    1,
    [expect.stringContaining('never used'), expect.stringContaining('not known')],
  ]);
});

test('a finding follows its flagged tokens, and not the place of its statement', async () => {
  const body = (code) => `pub fn f(s: &str) -> u32 {\n${code}\n}\n`;
  const wrapped = (text) => `/// ${text}\npub fn f() {}\n`;
  const generic = (name, type) =>
    `pub struct S<'${name}, ${type}>(pub &'${name} ${type});\nimpl<'${name}, ${type}> S<'${name}, ${type}> {\n    pub fn f(&self, v: &Vec<${type}>) -> usize {\n        v.len()\n    }\n}\npub fn g<'${name}>(s: &'${name} str) -> &'${name} str {\n    s\n}\n`;
  const gone = '#[deprecated(note = "use the crate itself")]\npub fn gone() {}\n';
  const modules = {
    other: [body('"80".parse::<u32>().unwrap()'), body('std::fs::metadata(s).unwrap().len() as u32')],
    callee: [body("s.find('a').unwrap() as u32"), body("s.rfind('a').unwrap() as u32")],
    chain: [
      body('s.lines().next().unwrap().parse().unwrap_or(0)'),
      body('s.lines().next().unwrap_or("").parse().unwrap()'),
    ],
    half: [
      body('s.trim().to_lowercase().parse().unwrap()'),
      body('let low = s.trim().to_lowercase();\nlow.parse().unwrap()'),
    ],
    whole: [body('s.trim().parse::<u32>().unwrap()'), body('let parsed = s.trim().parse::<u32>();\nparsed.unwrap()')],
    inlined: [
      body('let low = s.trim().to_lowercase();\nlow.parse().unwrap()'),
      body('s.trim().to_lowercase().parse().unwrap()'),
    ],
    argument: [body('u32::from_str_radix(s, 10).unwrap()'), body('u32::from_str_radix(s.trim(), 16).unwrap()')],
    comment: [
      wrapped('Reads all of the input and then calls\n/// snake_case at the very end.'),
      wrapped('Reads all of the\n/// input and then calls snake_case\n/// at the very end.'),
    ],
    generics: [generic('a', 'T'), generic('src', 'Item')],
    note: [
      `${gone}pub fn a() {\n    gone();\n}\npub fn b() {}\n`,
      `${gone}pub fn a() {}\npub fn b() {\n    gone();\n}\n`,
    ],
  };
  const side = (index) =>
    Object.fromEntries(Object.entries(modules).map(([name, texts]) => [`src/${name}.rs`, texts[index]]));
  const lib = Object.keys(modules).map((name) => `pub mod ${name};\n`);
  const report = await change(crate(lib.join(''), side(0)), side(1), [
    '-W',
    'clippy::unwrap_used',
    '-W',
    'clippy::doc_markdown',
  ]);
  const filesWith = (status) => [
    ...new Set(report.findings.filter((each) => each.status === status).map(({ path }) => path.slice(4, -3))),
  ];
  expect(filesWith('new')).toEqual(['callee', 'chain', 'note', 'other']);
  expect(filesWith('existing')).toEqual(['argument', 'comment', 'generics', 'half', 'inlined', 'whole']);
});
