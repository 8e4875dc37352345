// What only a `--force-warn` pass can see, on real builds.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { counted, crate, manifest, project, workspace } from '../support/project.ts';

const CONFIG = '.github/lintgate.yml';
const STATIC = 'pub enum V {}\nextern "C" {\n    pub static X: V;\n}\n';

test('a future-incompatible lint is found however it was lowered, and only those packages pay', async () => {
  const members = {
    attribute: { lib: `#![allow(uninhabited_static)]\n${STATIC}` },
    expected: { lib: `#![expect(uninhabited_static)]\n${STATIC}` },
    group: { lib: `#![cfg_attr(all(), allow(future_incompatible))]\n${STATIC}` },
    all: { lib: `#![allow(\n    warnings\n)]${STATIC}` },
    table: { lib: STATIC, toml: '[lints.rust]\nuninhabited_static = "allow"\n' },
    commented: { lib: `#![allow(\n    unused, // (for now)\n    uninhabited_static\n)]\n${STATIC}` },
    named: {
      lib: `macro_rules! m { ($l:ident) => { #[allow($l)] pub mod m {\n${STATIC}} } }\nm!(uninhabited_static);\n`,
    },
    leveled: { lib: `macro_rules! m { ($l:ident) => { #[$l(warnings)] pub mod m {\n${STATIC}} } }\nm!(allow);\n` },
    included: { lib: 'include!("code.in");\n' },
    generated: { lib: 'include!(concat!(env!("OUT_DIR"), "/code.rs"));\n' },
    innocent: { lib: '#![allow(unused)]\npub fn f(o: Option<u8>) -> u8 {\n    o.expect("no warnings")\n}\n' },
  };
  const allowed = `#[allow(warnings)]\npub mod m {\n${STATIC}}\n`;
  const repo = project({
    ...workspace(members),
    'included/src/code.in': allowed,
    'generated/code.in': allowed,
    'generated/build.rs':
      'fn main() {\n    std::fs::copy("code.in", std::env::var("OUT_DIR").unwrap() + "/code.rs").unwrap();\n}\n',
  });
  const { code, report, stderr } = await repo.check([
    '-A',
    'clippy::all',
    '-Werror',
    '-v',
    '--no-replay',
    '--',
    '--workspace',
  ]);
  expect([code, report.findings]).toEqual([0, []]);
  const inLibrary = ['all', 'attribute', 'commented', 'expected', 'group', 'leveled', 'named', 'table'];
  expect(report.hidden.map(({ lint, path }) => `${lint} ${path}`).sort()).toEqual(
    [...inLibrary.map((name) => `${name}/src/lib.rs`), 'included/src/code.in', null]
      .map((path) => `uninhabited_static ${path}`)
      .sort(),
  );
  expect(stderr.match(/compiling innocent/g)).toHaveLength(1);
});

test.each([
  ['rustflags', [], { RUSTFLAGS: '-A uninhabited_static' }],
  ['our flag for `warnings`', ['-A', 'warnings'], {}],
])('and where %s lowered it', async (_, flags, env) => {
  const { report } = await project(crate(STATIC)).check([...flags, '--', '--lib'], { env });
  expect(report.hidden).toMatchObject([{ lint: 'uninhabited_static', line: 3 }]);
});

test('an `allow` is stale only if it hides nothing in any run or target, and all of its code was compiled', async () => {
  const lib = `#[allow(unused_mut)] // stale
pub fn a() {}
#[allow(unused_variables, clippy::needless_return)] // half
pub fn b(x: u8) {}
#[allow(dead_code)]
fn only_tests_use_it() {}
#[allow(unused_mut)]
pub fn with_a_feature() {
    #[cfg(feature = "x")]
    let mut x = 1;
}
#[allow(unused_mut)]
pub fn elsewhere() {
    #[cfg(target_os = "haiku")]
    let mut x = 1;
}
#[allow(unused_mut)]
pub mod partly;
#[cfg(target_os = "haiku")]
#[allow(dead_code)]
pub fn never() {}
#[allow(dead_code)]
fn _root() {
    kept_alive();
}
fn kept_alive() {}
#[allow(clippy::len_without_is_empty)]
pub struct S;
impl S {
    pub fn len(&self) -> usize {
        1
    }
}
#[allow(unconditional_panic, rustdoc::bare_urls)]
#[test]
fn t() {
    only_tests_use_it();
}
macro_rules! inner { () => { #[cfg(target_os = "haiku")] pub fn f(x: u8) {} }; }
macro_rules! outer { () => { inner!(); }; }
macro_rules! unread { (x $($item:item)*) => { $($item)* }; }
#[allow(unused_variables)]
pub mod in_a_body { outer!(); }
#[allow(unused_variables)]
pub mod in_arguments { unread! { x #[cfg(target_os = "haiku")] pub fn f(x: u8) {} } }
#[allow(unused_variables)]
pub mod with_no_condition { unread! { x pub fn plain() {} } }
`;
  const repo = project({
    ...crate(lib, { 'src/partly.rs': '#[cfg(target_os = "haiku")]\npub fn f() {}\n' }),
    'Cargo.toml': manifest('sample', '[features]\nx = []\n'),
    [CONFIG]: 'levels: { lintgate::unused_allow: warn }\nruns: [{ args: --all-targets }, { args: --all-features }]\n',
  });
  const stale = ({ report }) => report.findings.filter(({ lint }) => lint === 'lintgate::unused_allow');
  expect(stale(await repo.check()).map(({ line, message }) => `${line} ${message}`)).toEqual([
    '1 `allow(unused_mut)` hides nothing',
    '3 `allow(clippy::needless_return)` hides nothing',
    '46 `allow(unused_variables)` hides nothing',
  ]);
  expect(stale(await repo.check(['--run', '1']))).toEqual([]);
});

test('a change answers for the `allow` that it makes stale, not for an old one, and `fix` removes it', async () => {
  const old = '#[allow(unused_mut)]\npub fn a() {}\n';
  const repo = project(
    crate(`${old}#[allow(unused_variables)]\npub fn b(x: u8) {}\n`, {
      [CONFIG]: 'levels: { lintgate::unused_allow: deny }\n',
    }),
  );
  repo.write({ 'src/lib.rs': `${old}#[allow(unused_variables)]\npub fn b() {}\n` });
  expect(counted((await repo.check(['--base', 'main'])).report)).toEqual(['deny lintgate::unused_allow src/lib.rs:3']);
  expect((await repo.lintgate(['fix', '--base', 'main'])).code).toBe(0);
  expect(readFileSync(join(repo.directory, 'src/lib.rs'), 'utf8')).toBe(`${old}pub fn b() {}\n`);
});
