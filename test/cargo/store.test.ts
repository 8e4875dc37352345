import { chmodSync, existsSync, readdirSync, statSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openDiskStore, pruneStore, STORE_FOLDER } from '../../src/cargo/store/store.ts';
import { brief, counted, crate, manifest, project, tempDirectory, workspace, writeFiles } from '../support/project.ts';
import { MACRO, RETURNS, stored } from './stored.ts';

const filesIn = (directory) =>
  readdirSync(directory, { recursive: true })
    .map((path) => join(directory, path))
    .filter((path) => statSync(path).isFile());

describe('nothing is skipped wrongly', () => {
  const lists = `fn main() {
    let mut code = String::new();
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../parts")).unwrap() {
      code += &std::fs::read_to_string(entry.unwrap().path()).unwrap();
    }
    std::fs::write(std::env::var("OUT_DIR").unwrap() + "/parts.rs", code).unwrap();
  }`;
  const reads = (path) => `#[proc_macro]
    pub fn load(_input: proc_macro::TokenStream) -> proc_macro::TokenStream {
      let file = std::path::Path::new(&std::env::var("CARGO_MANIFEST_DIR").unwrap()).join(${path});
      std::fs::read_to_string(file).unwrap_or_default().parse().unwrap()
    }`;
  const withMacro = (path, call) =>
    workspace({
      m: { lib: reads(path), toml: MACRO },
      re: { lib: 'pub use m::load;', uses: ['m'] },
      a: { lib: call, uses: ['re'] },
    });
  const BROKEN = 'pub fn f() -> u8 { "" }\n';
  const needsSend = { lib: 'fn send(_: impl Send) {}\npub fn g() { send(a::f()) }\n', uses: ['a'] };

  test.for([
    [
      'a file of flags',
      { ...crate(''), 'ci/flags.toml': '' },
      { 'ci/flags.toml': 'build.rustflags = ["-Wmissing_docs"]' },
      ['--config', 'ci/flags.toml'],
    ],
    [
      'a directory that a build script lists',
      {
        ...workspace({ a: { lib: 'include!(concat!(env!("OUT_DIR"), "/parts.rs"));' } }),
        'a/build.rs': lists,
        'parts/one': '',
      },
      { 'parts/two': RETURNS },
    ],
    [
      'an ignored source file',
      crate('pub mod api;\npub use api::f;\n', { '.gitignore': 'target/\napi.rs\n', 'src/api.rs': 'pub fn f() {}' }),
      { 'src/api.rs': '' },
    ],
    ['a second file for a module', crate('pub mod a;', { 'src/a.rs': '' }), { 'src/a/mod.rs': '' }],
    [
      'a hidden type',
      workspace({ a: { lib: 'pub fn f() -> impl Sized { 1 }' }, b: needsSend }),
      { 'a/src/lib.rs': 'pub fn f() -> impl Sized { std::rc::Rc::new(1) }' },
    ],
    ["a package's file that a macro reads", withMacro('["da", "ta"].concat()', 're::load!();'), { 'a/data': BROKEN }],
    [
      "a file that a macro's call names",
      withMacro("_input.to_string().trim_matches('\"')", 're::load!("../shared/x.txt");'),
      { 'shared/x.txt': BROKEN },
    ],
    [
      'a file that a macro names itself',
      withMacro(`{ let _ = '\\"'; "../shared/x.txt" }`, 're::load!();'),
      { 'shared/x.txt': BROKEN },
    ],
    [
      'a folder that a macro finds through a file of settings',
      {
        ...withMacro('std::fs::read_to_string("settings").unwrap()', 're::load!();'),
        settings: '../z/code',
        'z/Cargo.toml': '',
        'z/code': '',
      },
      { 'z/code': BROKEN },
    ],
    [
      'a file that a macro reads through a dependency from a registry',
      {
        ...workspace(
          {
            m: {
              toml: `io = "0.1"\n${MACRO}`,
              lib: '#[proc_macro] pub fn load(_: proc_macro::TokenStream) -> proc_macro::TokenStream { io::get().parse().unwrap() }',
            },
            a: { lib: 'm::load!();', uses: ['m'] },
          },
          'exclude = ["vendor"]\n',
        ),
        '.cargo/config.toml': '[source.crates-io]\nreplace-with = "local"\n[source.local]\ndirectory = "vendor"\n',
        'vendor/io/Cargo.toml': manifest('io'),
        'vendor/io/.cargo-checksum.json': '{"files":{}}',
        'vendor/io/src/lib.rs':
          'use std::{fs as disk}; pub fn get() -> String { disk::read_to_string("schema").unwrap() }',
        schema: '',
      },
      { schema: BROKEN },
    ],
    [
      'a body that first loads a crate, whose `impl` reaches a dependant',
      workspace({
        json: { lib: 'pub struct V; impl PartialEq<V> for u8 { fn eq(&self, _: &V) -> bool { true } }' },
        a: { lib: 'pub fn f() -> Vec<u8> { Vec::new() }', uses: ['json'] },
        b: { lib: 'pub fn g() { assert!(a::f() == []); }', uses: ['a'] },
      }),
      { 'a/src/lib.rs': 'pub fn f() -> Vec<u8> { let _ = json::V; Vec::new() }' },
      ['--workspace', '--', '-A', 'clippy::comparison_to_empty'],
    ],
    [
      'the oldest supported Rust',
      crate('pub fn f(x: u8) -> bool { match x { 1 => true, _ => false } }', {
        'Cargo.toml': manifest('sample', 'rust-version = "1.40"', '2018'),
      }),
      { 'Cargo.toml': manifest('sample', '', '2018') },
    ],
    [
      'a path dependency that is no member',
      {
        ...workspace({ a: { lib: 'pub use x::f;', uses: ['x'] } }, 'exclude = ["x"]\n'),
        'x/Cargo.toml': manifest('x'),
        'x/src/lib.rs': 'pub fn f() {}',
      },
      { 'x/src/lib.rs': '' },
    ],
    ['a plain source file', crate(''), { 'src/lib.rs': RETURNS }],
  ])('after a change to %s, though its time is old', async ([, files, change, args]) => {
    const { repo, check, first } = await stored(files, args);
    repo.write(change);
    for (const path of Object.keys(change)) utimesSync(join(repo.directory, path), 1e9, 1e9);
    expect([first.report.findings, (await check('-Werror')).report.verdict]).toEqual([[], 'fail']);
  });

  test('a macro that cannot read makes no input of any file, and one that reads a variable makes one of that', async () => {
    const lib = `#[proc_macro] pub fn load(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
      std::env::var("CODE").unwrap().parse().unwrap()
    }
    #[cfg(test)] fn read() { std::fs::read("x").unwrap(); }`;
    const env = { CODE: '' };
    const { repo, check } = await stored(
      workspace({ m: { lib, toml: MACRO }, a: { lib: 'm::load!();', uses: ['m'] } }),
      undefined,
      env,
    );
    repo.write({ 'a/notes': 'more' });
    expect((await check('-v')).stderr).not.toContain('compiling a');
    env.CODE = BROKEN;
    expect((await check()).report.verdict).toBe('fail');
  });

  test('after a change to a variable that the source reads', async () => {
    const env = { SIZE: 'ab' };
    const { check } = await stored(crate('const _: () = assert!(env!("SIZE").len() == 2);'), [], env);
    env.SIZE = 'abc';
    expect((await check()).report.verdict).toBe('fail');
  });
});

describe('the store is never trusted and never fatal', () => {
  test('damaged files and lost permissions cost only time', async () => {
    const { repo, cache, check, first } = await stored(
      workspace({ a: { lib: RETURNS }, b: { lib: RETURNS, uses: ['a'] } }),
    );
    const harms = {
      records: (path) => writeFileSync(path, '{}'),
      objects: (path) => truncateSync(path, statSync(path).size >> 1),
      '.': (path) => chmodSync(path, 0o444),
    };
    for (const [folder, harm] of Object.entries(harms)) {
      filesIn(join(cache, STORE_FOLDER, folder)).forEach(harm);
      filesIn(join(repo.directory, 'target/lintgate')).forEach(harms.objects);
      expect((await check()).report).toEqual(first.report);
    }
    expect(readdirSync(cache)).toEqual([STORE_FOLDER]);
  });

  test('a store that takes no more files costs one notice', async () => {
    const cache = tempDirectory();
    writeFiles(cache, { [`${STORE_FOLDER}/objects`]: '' });
    const repo = project(crate(RETURNS));
    repo.write({ 'src/lib.rs': `\n${RETURNS}` });
    const { report } = await repo.check(['--base', 'main', '--cache-dir', cache]);
    expect([brief(report.findings), counted(report)]).toEqual([['warn clippy::needless_return src/lib.rs:3'], []]);
    expect(report.notices).toEqual([{ message: expect.stringContaining('cannot be written') }]);
  });

  test('pruning keeps what was used last', () => {
    const cache = tempDirectory();
    const store = openDiskStore(cache);
    const objects = ['one', 'two', 'six'].map((text) => store.writeObject(text));
    const paths = objects.map((hash) => join(cache, STORE_FOLDER, 'objects', hash));
    for (const [index, path] of paths.entries()) utimesSync(path, 1e9 + index, 1e9 + index);
    store.readObject(objects[0]);
    pruneStore(join(cache, STORE_FOLDER), { bytes: 6, usedSince: 0 });
    expect(paths.map(existsSync)).toEqual([true, false, true]);
  });
});
