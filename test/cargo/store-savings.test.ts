import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { counted, crate, manifest, project, tempDirectory, workspace } from '../support/project.ts';
import { registryOf } from './registry.ts';
import { MACRO, RETURNS, stored } from './stored.ts';

describe('what is compiled', () => {
  const members = { a: { lib: RETURNS }, b: { lib: 'pub use a::f;\nfn old() {}\n', uses: ['a'] }, z: {} };

  test('only what a change reaches, with the findings of the rest replayed and the base not checked out', async () => {
    const { repo, check, first } = await stored(workspace(members));
    repo.write({ 'README.md': 'words\n', target: null });
    const documentation = await check();
    expect([documentation.compiled, documentation.report.findings]).toEqual([[], first.report.findings]);
    expect(documentation.stderr).toContain("the base's findings are in the store");

    repo.write({ 'a/src/lib.rs': `// A remark.\n${RETURNS.replace('1', '2')}` });
    const body = await check('--verbose');
    expect([body.compiled, counted(body.report)]).toEqual([['a'], []]);
    expect(body.stderr).toContain('compiling a (lib): a/src/lib.rs changed');
    expect(body.stderr).toContain('compiled 1 unit (a), replayed 2');

    // The dependant is compiled against the metadata from before the change of the body.
    repo.write({ 'b/src/lib.rs': 'pub fn g() -> i32 {\n    a::f()\n}\n' });
    expect((await check()).compiled).toEqual(['b']);
    repo.write({ 'a/src/lib.rs': `#[deprecated]\n${RETURNS}` });
    const seen = await check();
    expect([seen.compiled, counted(seen.report)]).toEqual([['a', 'b'], ['warn deprecated b/src/lib.rs:2']]);
    expect((await check('--no-replay')).compiled).toEqual(['a', 'b', 'z']);
  });

  test('a change to a manifest reaches only the units whose keys it changes', async () => {
    const lints = '[lints.clippy]\nmultiple_crate_versions = "allow"\n';
    const z = { lib: 'pub const VERSION: &str = env!("CARGO_PKG_VERSION");\n' };
    const { repo, check } = await stored(workspace({ ...members, a: { ...members.a, toml: lints }, z }));
    repo.write({ 'z/Cargo.toml': manifest('z').replace('0.1.0', '0.2.0') });
    repo.write({ 'Cargo.toml': workspace(members, '[workspace.metadata]\nnote = 1\n')['Cargo.toml'] });
    expect((await check()).compiled).toEqual(['z']);
    repo.write({
      'Cargo.toml': workspace(members, '[workspace.lints.clippy]\nall = "warn"\nptr_arg = "allow"\n')['Cargo.toml'],
    });
    expect(counted((await check()).report)).toEqual(['deny clippy::lint_groups_priority Cargo.toml:5']);
  });

  test("Clippy's lints for feature names depend on those names alone, in every member", async () => {
    const a = { lib: '#![warn(clippy::negative_feature_names)]\n' };
    const { repo, check } = await stored(workspace({ a, z: {} }));
    repo.write({ 'z/Cargo.toml': manifest('z').replace('0.1.0', '0.2.0') });
    expect((await check()).compiled).toEqual([]);
    repo.write({ 'z/Cargo.toml': `${manifest('z')}[features]\nno-std = []\n` });
    expect(counted((await check()).report)).toEqual([expect.stringContaining('clippy::negative_feature_names')]);
  });

  test('a macro that only lists a directory depends on the names of files, and one that asks for a size on more', async () => {
    const macro = (each) => `use std::fs;
fn total() -> std::io::Result<u64> {
    let mut sum = 0;
    for entry in fs::read_dir("data")? {
        sum += ${each};
    }
    Ok(sum)
}
#[proc_macro]
pub fn count(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    total().unwrap().to_string().parse().unwrap()
}
`;
    const lib = (name) => `const _: () = assert!(${name}::count!() < 2);\n`;
    for (const [each, afterEdit] of [
      ['u64::from(fs::metadata(entry?.path())?.is_file())', 0],
      ['fs::metadata(entry?.path())?.len()', 1],
    ]) {
      const { repo, check } = await stored({
        ...workspace({ m: { lib: macro(each), toml: MACRO }, a: { lib: lib('m'), uses: ['m'] } }),
        'data/one': '1',
      });
      repo.commit({ 'data/one': '11', target: null });
      expect([(await check()).code, existsSync(join(repo.directory, 'target/debug'))]).toEqual([
        afterEdit,
        afterEdit === 1,
      ]);
      repo.commit({ 'data/one': '1', 'data/two': '2' });
      expect((await check()).code).toBe(1);
    }
  });

  test.for([
    ['only calls it', 'use reads::text;\nconst _: () = text!();\n', []],
    ['re-exports it under another name', 'use reads as other;\npub use other::text as words;\n', ['sample']],
  ])('a macro that reads files, behind a dependency that %s', async ([, lib, compiled]) => {
    const reads = `#[proc_macro]
pub fn text(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    std::fs::read_to_string("code.txt").unwrap_or("()".into()).parse().unwrap()
}
`;
    const { repo, check } = await stored({
      ...crate(compiled.length > 0 ? 'pub const X: () = middle::words!();\n' : 'pub use middle;\n', {
        'Cargo.toml': manifest('sample', '[dependencies]\nmiddle = "0.1"\n'),
      }),
      ...registryOf({
        reads: { lib: reads, toml: MACRO },
        middle: { lib, toml: '[dependencies.reads]\nversion = "0.1"\n' },
      }),
    });
    repo.commit({ 'code.txt': 'broken', target: null });
    const after = await check();
    expect([after.compiled.filter((name) => name === 'sample'), after.code]).toEqual([compiled, compiled.length]);
  });

  test.for([
    ['build-dependencies', []],
    ['dependencies', ['sample']],
  ])("a library that reads files, among a macro's %s", async ([table, compiled]) => {
    const lib =
      '#[proc_macro]\npub fn same(given: proc_macro::TokenStream) -> proc_macro::TokenStream {\n    given\n}\n';
    const { repo, check } = await stored({
      ...crate('pub const X: u8 = m::same!(1);\n', { 'Cargo.toml': manifest('sample', '[dependencies]\nm = "0.1"\n') }),
      ...registryOf({
        reads: { lib: 'pub use std::fs::read;\n' },
        m: { lib, toml: `${MACRO}[${table}.reads]\nversion = "0.1"\n` },
      }),
      'vendor/m/build.rs': 'fn main() {}\n',
    });
    repo.commit({ 'README.md': 'words\n' });
    expect((await check()).compiled.filter((name) => name === 'sample')).toEqual(compiled);
  });

  test('where no input has changed, cargo builds nothing, also in a fresh checkout', async () => {
    const { repo, check, first } = await stored(workspace(members), ['--workspace', '--all-targets']);
    repo.write({ 'README.md': 'words\n', target: null, 'Cargo.lock': null });
    expect((await check()).report.findings).toEqual(first.report.findings);
    expect(existsSync(join(repo.directory, 'target/debug'))).toBe(false);
    // Cargo finds a new target by itself.
    repo.write({ 'z/tests/new.rs': 'fn unused() {}\n' });
    expect(counted((await check()).report)).toEqual(['warn dead_code z/tests/new.rs:1']);
  });

  test("the commit's hash costs only the units that use it", async () => {
    const head =
      'String::from_utf8(std::process::Command::new("git").args(["rev-parse", "HEAD"]).output().unwrap().stdout).unwrap()';
    const macro = `#[proc_macro]\npub fn hash(_: proc_macro::TokenStream) -> proc_macro::TokenStream {\n    format!("{:?}", ${head}).parse().unwrap()\n}\n`;
    const { repo, check } = await stored({
      ...workspace({ m: { lib: macro, toml: MACRO }, a: { uses: ['m'] } }),
      'a/build.rs': `fn main() {\n    print!("cargo:rustc-env=HASH={}", ${head});\n}\n`,
      'a/src/bin/script.rs': 'fn main() {\n    print!(env!("HASH"));\n}\n',
      'a/src/bin/by_macro.rs': 'fn main() {\n    print!(m::hash!());\n}\n',
      'a/src/bin/neither.rs': 'fn main() {}\n',
    });
    repo.commit({ 'README.md': 'words\n', target: null });
    const units = (await check('--verbose')).stderr.match(/(?<=compiling a \().*(?=\):)/g);
    expect(units.sort()).toEqual(['bin "by_macro"', 'bin "script"']);
  });

  test('rustdoc is replayed, unless a file that only documentation reads has changed', async () => {
    const { repo, check } = await stored({
      ...workspace({
        a: { lib: '#![cfg_attr(doc, doc = include_str!("../README.md"))]\n' },
        z: { lib: '/// [`old`]\npub fn f() {}\n' },
      }),
      'a/README.md': 'Words.\n',
      '.github/lintgate.yml': 'runs:\n  - { name: docs, command: doc }\n',
    });
    repo.write({ 'a/README.md': 'See [`gone`].\n' });
    const { report, compiled } = await check();
    expect([compiled, report.findings.map(({ counted }) => counted)]).toEqual([['a'], [true, false]]);
  });

  test('with an empty store, the base replays what the head has just compiled', async () => {
    const repo = project(workspace(members));
    repo.write({ 'a/src/lib.rs': `\n${RETURNS}` });
    const { stderr } = await repo.check(['--base', 'main', '--cache-dir', tempDirectory(), '--', '--workspace']);
    expect(stderr.match(/compiled \d.*/g)).toEqual([
      'compiled 3 units (a, b, z), replayed 0',
      'compiled 1 unit (a), replayed 2',
    ]);
  });

  test("a dependant's finding that quotes the library has the library's new lines", async () => {
    const lib = 'pub fn f(_: u8) {}\n';
    const { repo, check } = await stored(workspace({ a: { lib }, b: { uses: ['a'] } }));
    repo.write({ 'a/src/lib.rs': `\n\n${lib}`, 'b/src/lib.rs': 'pub fn g() {\n    a::f();\n}\n' });
    const { report } = await check();
    expect(report.findings[0].notes).toContainEqual(
      expect.objectContaining({ place: expect.objectContaining({ line: 3 }) }),
    );
    expect(report).toEqual((await check('--no-replay')).report);
  });
});
