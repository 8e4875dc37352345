// Changes that break only a build which the usual run does not make.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { counted, crate, manifest, project, tempDirectory, workspace } from '../support/project.ts';

const CONFIG = '.github/lintgate.yml';
const FEATURES = '[features]\ndefault = ["std"]\nstd = []\ntls = []\nzip = []\n';
const BROKEN = 'pub const X: u8 = "";\n';
const on = (feature, code) => `#[cfg(feature = "${feature}")]\n${code}\n`;
const TLS = on('tls', 'pub mod tls;');
const sample = (lib, files = {}) => crate(lib, { 'Cargo.toml': manifest('sample', FEATURES), ...files });

/** `«a|b»` in a file stands for `a` in the base, and for `b` in the head. */
async function change(files, ...args) {
  const side = (which) =>
    Object.entries(files).map(([path, text]) => [path, text.replace(/«([^|]*)\|([^»]*)»/g, which)]);
  const repo = project(Object.fromEntries(side('$1').filter(([, text]) => text !== 'NONE')));
  repo.write(Object.fromEntries(side('$2').map(([path, text]) => [path, text === 'NONE' ? null : text])));
  const result = await repo.check(['--base', 'main', '--deny-warnings', ...args]);
  const extra = result.report.builds.filter(({ command }) => !/clippy --workspace/.test(command));
  return {
    ...result,
    repo,
    places: counted(result.report).map((each) => each.split(' ')[2]),
    extra: extra.map(({ command }) => command.replace('cargo clippy ', '')),
  };
}

test.for([
  [
    'renames what gated code calls',
    sample(`${TLS}pub fn «port|other»() {}\n`, { 'src/tls.rs': 'pub fn f() { crate::port() }' }),
    'src/tls.rs:1',
  ],
  [
    'alters a method whose name gated code hands to a macro',
    sample(`${TLS}pub struct S;\nimpl S { pub fn make(«|_n: u8») {} }\n`, {
      'src/tls.rs': 'macro_rules! call { ($name:ident) => { pub fn f() { crate::S::$name() } }; }\ncall!(make);',
    }),
    'src/tls.rs:1',
  ],
  [
    'writes a value that fits only one version of a type',
    sample(
      `${on('tls', 'pub type Id = u64;')}#[cfg(not(feature = "tls"))]\npub type Id = u32;\npub fn f(n: u32) -> Id {\n    «Id::from(n / 2)|n / 2»\n}\n`,
    ),
    'src/lib.rs:6',
  ],
  [
    'adds a variant that gated code does not match',
    sample(`${TLS}pub enum E { A, «|B» }\n`, {
      'src/tls.rs': 'use crate::*;\nimpl E {\npub fn f(&self) { match self { Self::A => {} } } }',
    }),
    'src/tls.rs:3',
  ],
  [
    'adds a field that a gated method does not fill',
    sample(
      `pub struct S { pub a: u8, «|pub b: u8» }\nimpl S {\n${on('tls', 'pub fn make() -> Self { Self { a: 1 } }')}}\n`,
    ),
    'src/lib.rs:4',
  ],
  [
    'takes a `derive` away',
    sample(
      `«#[derive(Clone)]|»\npub struct S;\npub fn get() -> S { S }\n${on('tls', 'pub fn f() { let _all = vec![get(); 2]; }')}`,
    ),
    'src/lib.rs:5',
  ],
  [
    "removes a trait's import",
    sample(
      `«#[allow(unused)] use std::fmt::Write;|»\n${on('tls', "pub fn f(s: &mut String) { s.write_char('a').unwrap(); }")}`,
    ),
    'src/lib.rs:3',
  ],
  [
    'renames a variable that a gated statement uses',
    sample(`pub fn f() {\nlet «_a|_b» = 1;\n${on('tls', 'let _c = _a;')}}\n`),
    'src/lib.rs:4',
  ],
  [
    'uses `std` where there may be none',
    sample('#![cfg_attr(not(feature = "std"), no_std)]\n«|pub fn f() -> String { String::new() }»\n'),
    'src/lib.rs:2',
  ],
  [
    'uses a gated item without the gate',
    sample(`${on('std', 'pub fn g() {}')}«|pub fn f() { g() }»\n`),
    'src/lib.rs:3',
  ],
  [
    'gates an item that ungated code uses',
    sample('«|#[cfg(feature = "std")]»\npub fn g() {}\npub fn f() { g() }\n'),
    'src/lib.rs:3',
  ],
  [
    'adds an import that only gated code uses',
    sample(`«|use std::fmt::Error;»\n${on('std', 'pub fn f(«|_: Error») {}')}`),
    'src/lib.rs:1',
  ],
  [
    'only deletes a gated line',
    sample(TLS, { 'src/tls.rs': 'pub fn f() -> u8 {\n«let a = 1;\n|»a + 1\n}\n' }),
    'src/tls.rs:2',
  ],
  [
    'moves a gated file, and not its `mod`',
    sample(TLS, { 'src/tls.rs': '«pub fn f() {}|NONE»', 'src/net/tls.rs': '«NONE|pub fn f() {}»' }),
    'src/lib.rs:2',
  ],
  ['adds a `cfg_attr`', sample('«|#[cfg_attr(feature = "tls", derive(Serialize))]»\npub struct S;\n'), 'src/lib.rs:1'],
  [
    "breaks a gated module's test",
    sample(TLS, { 'src/tls.rs': 'pub fn f(«|_: u8») {}\n#[test]\nfn t() { f() }\n' }),
    'src/tls.rs:3',
  ],
  [
    'breaks a gated doc comment',
    sample(TLS, { 'src/tls.rs': '/// - a\n«|/// lazy\n»pub fn f() {}\n' }),
    'src/tls.rs:2',
  ],
  [
    'breaks a file that gated code includes',
    sample(on('tls', 'const _: [u8; 1] = *include_bytes!("key");'), { 'src/key': '«1|12»' }),
    'src/lib.rs:2',
  ],
  [
    "leans on another feature's new code",
    sample(`«|${on('tls', 'pub fn t() {}')}${on('zip', 'pub fn z() { t() }')}»`),
    'src/lib.rs:4',
  ],
  [
    'works on only one side of an `any`',
    sample(`${on('tls', 'pub fn t() {}')}#[cfg(any(feature = "tls", feature = "zip"))]\npub fn f() { «|t()» }\n`),
    'src/lib.rs:4',
  ],
  [
    'stops a feature from implying another',
    sample(on('tls', 'pub fn t() {}') + on('zip', 'pub fn z() { t() }'), {
      'Cargo.toml': manifest('sample', '[features]\ntls = []\nzip = [«"tls"|»]\n'),
    }),
    'src/lib.rs:4',
  ],
  [
    'makes a build script panic under a feature',
    sample('', {
      'build.rs': 'fn main() { «|assert!(std::env::var("CARGO_FEATURE_TLS").is_err());» }',
      'Cargo.toml': manifest('sample', `«|description = "d"»\n${FEATURES}`),
    }),
    'build.rs:1',
  ],
  ['needs nightly for its tests', sample('«|#![cfg_attr(test, feature(test))]»\n'), 'src/lib.rs:1'],
  [
    'breaks a dependant under its own feature',
    workspace({
      a: { toml: FEATURES, lib: on('tls', 'pub fn f(«|_: u8») {}') },
      b: { uses: ['a'], toml: '[features]\nsafe = ["a/tls"]\n', lib: on('safe', 'pub fn g() { a::f() }') },
    }),
    'b/src/lib.rs:2',
  ],
  [
    'uses a feature that only a sibling turns on',
    workspace({
      a: { toml: FEATURES, lib: on('tls', 'pub fn f() {}') },
      b: { uses: ['a'], lib: '«|pub use a::f;»' },
      z: { toml: 'a = { path = "../a", features = ["tls"] }\n' },
    }),
    'b/src/lib.rs:1',
  ],
  [
    'uses an optional dependency without its feature',
    workspace({
      a: { lib: 'pub fn f() {}' },
      b: { toml: 'a = { path = "../a", optional = true }\n[features]\ndefault = ["dep:a"]\n', lib: '«|pub use a::f;»' },
    }),
    'b/src/lib.rs:1',
  ],
])('a change fails that %s', async ([, files, place]) => {
  const { code, places } = await change(files);
  expect([code, [...new Set(places)]]).toEqual([1, [place]]);
});

describe('which builds are made', () => {
  test('none for a body that needs nothing conditional', async () => {
    const { extra } = await change(
      sample(`${TLS}pub fn port() -> u8 { «1|2» }\n`, { 'src/tls.rs': 'pub fn f() { crate::port(); }' }),
    );
    expect(extra).toEqual([]);
  });

  test("with the user's arguments, it keeps the packages and the lint flags", async () => {
    const lib = on('tls', 'pub fn f(a: Option<u8>) { «let _ = a;|a.unwrap();» }');
    const files = workspace({ a: { toml: FEATURES, lib }, b: { toml: FEATURES, lib } });
    const { places, extra } = await change(files, '--', '-p', 'a', '--', '-D', 'clippy::unwrap_used');
    expect([places, extra]).toEqual([['a/src/lib.rs:2'], ['-p a', '-p a --lib --features tls']]);
  });

  test('in a matrix only the first job makes them, and none that another run makes', async () => {
    const runs = 'runs: [{ name: one, args: --workspace }, { name: two, args: --workspace --features zip }]';
    const files = sample(on('tls', 'pub fn t() { «|let _a = 1;» }') + on('zip', 'pub fn z() { «|let _a = 1;» }'), {
      [CONFIG]: runs,
    });
    expect((await change(files, '--run', 'one')).extra).toEqual(['-p sample --lib --features tls']);
    expect((await change(files, '--run', 'two')).extra).toEqual([]);
  });

  test('a hundred features that exclude each other are planned within the allowed builds', async () => {
    const names = Array.from({ length: 100 }, (_, index) => `f${index}`);
    const arms = names.map((name) => `feature = "${name}" => { pub fn ${name}() {} }\n`).join('');
    const files = crate(`«|cfg_select! {\n${arms}_ => {}\n}»`, {
      'Cargo.toml': manifest('sample', `[features]\n${names.map((name) => `${name} = []\n`).join('')}`),
    });
    const { code, extra, report } = await change(files);
    expect([
      code,
      extra.length,
      report.notCompiled.reduce((sum, { line, endLine }) => sum + endLine - line + 1, 0) >= 96,
    ]).toEqual([0, 4, true]);
  });
});

describe('nobody is blamed', () => {
  test('for an old finding under a feature that is renamed', async () => {
    const files = crate('#[cfg(feature = "«tls|safe»")]\nfn old() {}\n', {
      'Cargo.toml': manifest('sample', '[features]\n«tls|safe» = []\n'),
    });
    const { code, report } = await change(files);
    expect([code, report.findings.map(({ status }) => status)]).toEqual([0, ['existing']]);
  });

  test('for a build that the base cannot make, which is not tried twice', async () => {
    const { repo, code, report } = await change(
      sample(`${TLS}pub fn «port|other»() {}\n`, { 'src/tls.rs': `${BROKEN}pub fn f() { crate::port() }` }),
    );
    expect([code, report.notCompiled]).toMatchObject([
      0,
      [{ path: 'src/tls.rs', line: 2, isAffected: true, why: expect.stringContaining('mismatched') }],
    ]);
    const again = await repo.check(['--base', 'main', '--deny-warnings']);
    expect([again.report, again.stderr.match(/linting with/g).length]).toEqual([report, 1]);
  });

  test('for a system that is not installed, whose code is named', async () => {
    const { repo } = await change(
      crate('pub fn open(«|_: u8») {}\n#[cfg(target_os = "redox")]\npub fn f() { open() }\n'),
    );
    const { stdout } = await repo.lintgate(['check', '--base', 'main']);
    expect(stdout).toContain('passed; 1 line that the change can break was not compiled: `cfg(target_os = "redox")`');
  });

  test('for an `allow` that only another build needs', async () => {
    const lib = `#[allow(dead_code)]\nfn helper() {}\n${on('std', 'pub fn f() { helper() }')}`;
    const { code } = await project(sample(lib)).check(['-D', 'lintgate::unused_allow']);
    expect(code).toBe(0);
  });
});

describe('other workspaces', () => {
  const fuzz = (lib) => ({
    'fuzz/Cargo.toml': manifest('fuzz', '[workspace]\n[dependencies]\nsample = { path = ".." }\n'),
    'fuzz/src/lib.rs': lib,
  });

  test.for([
    ['an error in it', crate('', fuzz(`«|${BROKEN}»`)), ['fuzz/src/lib.rs:1']],
    ['a rename of what it calls', crate('pub fn «f|g»() {}', fuzz('pub use sample::f;')), ['fuzz/src/lib.rs:1']],
    ['a warning in it', crate('', fuzz('«|fn idle() {}»')), []],
    ['a fixture that is broken on purpose', crate('', fuzz(`${BROKEN}«|pub const Y: u8 = "";»`)), []],
  ])('one beside the main one, with %s', async ([, files, expected]) => {
    const { places, repo } = await change(files);
    expect([places, existsSync(join(repo.directory, 'fuzz/Cargo.lock'))]).toEqual([expected, false]);
  });

  test('with no manifest at the root, those that the change reaches are linted', async () => {
    const { places, stderr } = await change({
      [CONFIG]: 'rules: { acme::x: { pattern: NEVER } }',
      'core/Cargo.toml': manifest('inner'),
      'core/src/lib.rs': 'pub fn «f|g»() {}',
      'app/Cargo.toml': manifest('app', '[dependencies]\ninner = { path = "../core" }\n'),
      'app/src/lib.rs': 'pub use inner::f;',
      'tool/Cargo.toml': manifest('tool'),
      'tool/src/lib.rs': '',
      'tests/broken/Cargo.toml': '[',
    });
    expect([places, stderr.match(/(?<=run `)\w+/g)]).toEqual([['app/src/lib.rs:1'], ['app', 'core']]);
  });
});

test('a benchmark that needs nightly hides no error in the tests beside it', async () => {
  const { places } = await change(
    sample(`${TLS}${on('zip', 'pub fn zip(«|_n: u8») {}')}`, {
      'src/tls.rs': 'pub fn «f|g»() {}\n',
      'benches/b.rs':
        '#![cfg(any(feature = "tls", feature = "zip"))]\n#![feature(test)]\n#[bench]\nfn b(_: &mut test::Bencher) {}\n',
      'tests/t.rs': '#![cfg(feature = "zip")]\n#[test]\nfn t() { sample::zip() }\n',
    }),
  );
  expect(places).toEqual(['tests/t.rs:3']);
});

test('a member is built alone although a dependency has its name too', async () => {
  const other = project({
    'Cargo.toml': manifest('sample').replace(/version = "[^"]*"/, 'version = "9.0.0"'),
    'src/lib.rs': '',
  });
  const dependency = `[dev-dependencies]\nold = { package = "sample", git = "${pathToFileURL(other.directory)}" }\n`;
  const files = sample(`${TLS}pub fn port() {}\n`, {
    'Cargo.toml': manifest('sample', FEATURES + dependency),
    'src/tls.rs': 'pub fn f() { crate::port() }',
  });
  const repo = project(files);
  repo.write({ 'src/lib.rs': `${TLS}pub fn other() {}\n` });
  const { report } = await repo.check(['--base', 'main'], { env: { CARGO_HOME: tempDirectory() } });
  expect(counted(report)).toEqual(['error E0425 src/tls.rs:1']);
});
