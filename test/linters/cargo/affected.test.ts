import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { affectedPackages } from '../../../src/linters/cargo/affected/affected.ts';
import { readWorkspace } from '../../../src/linters/cargo/workspace/workspace.ts';
import { openCheckout } from '../../../src/system/tree.ts';
import { manifest, tempDirectory, workspace, writeFiles } from '../../support/project.ts';

/** Gives a function from a changed path to the members that it affects. */
async function open(files, links = {}, subdirectory = '.') {
  const root = join(tempDirectory(), 'repo');
  writeFiles(root, files);
  for (const [link, target] of Object.entries(links)) {
    mkdirSync(dirname(join(root, link)), { recursive: true });
    symlinkSync(target, join(root, link));
  }
  const members = await readWorkspace(join(root, subdirectory), [], {});
  return async (path, oldPath = path) => {
    const affected = await affectedPackages(members, openCheckout(root), [{ oldPath, newPath: path, hunks: [] }]);
    return affected === 'all' ? affected : [...affected].sort().join(' ');
  };
}

const MEMBERS = {
  plain: { lib: '//! See include_str!(name) and "README.md".\npub fn f() { assert_eq!("README.md", "docs"); }' },
  readme: { lib: '#![doc = include_str!("../README.md")]' },
  manifest: {
    lib: 'const A: &[u8] = include_bytes!(concat!(\n  env!("CARGO_MANIFEST_DIR"),\n  r"/../docs/a.bin",\n));',
  },
  chain: { lib: 'std::include! { "../../shared/first.in" }' },
  family: { lib: 'macro_rules! t { ($n:literal) => { include_str!(concat!("../../docs/cases/", $n, ".md")) } }' },
  caller: { lib: 'macro_rules! t { () => { include_str!("beside.md") } }' },
  paths: { lib: '#[cfg_attr(all(unix, feature = "x"), path = "../../plain/src/unix.rs")]\nmod sys;' },
  outside: { toml: '[[bin]]\nname = "tool"\npath = "../tools/main.rs"\n' },
  linked: {},
  embeds: {
    lib: '#[derive(Embed)]\n#[folder = "$CARGO_MANIFEST_DIR/../docs/site"]\nstruct S;\nsqlx::migrate!("../migrations");',
  },
  probes: { toml: '[build-dependencies]\nautocfg = "1"\n' },
  uses: { toml: 'near = { path = "../third/near" }\n' },
};
const FILES = {
  ...workspace(MEMBERS, 'exclude = ["third", "fuzz"]\n[patch.crates-io]\npatched = { path = "third/patched" }\n'),
  'Cargo.lock': '[[package]]\nname = "configured"\n',
  'README.md': '',
  'shared/first.in': 'const B: &str = include_str!("second.md");',
  'shared/linked/mod.rs': '',
  'shared/file.rs': '',
  'plain/src/unix.rs': 'mod deeper;',
  'tools/main.rs': 'mod helper;',
  'probes/build.rs': 'fn main() { println!("cargo:rustc-cfg=x"); }',
  'third/near/Cargo.toml': manifest('near', '[dependencies]\nfar = { path = "../far" }'),
  'third/near/src/lib.rs': '',
  'third/far/Cargo.toml': manifest('far'),
  'third/far/src/lib.rs': '#![doc = include_str!("../../../docs/far.md")]',
  'third/patched/Cargo.toml': manifest('patched'),
  'third/configured/Cargo.toml': manifest('configured'),
  'vendor/dep/.cargo-checksum.json': '{}',
  'fuzz/Cargo.toml': manifest('fuzz'),
  'submodule/file': '',
  'ci/lints.toml': '',
};
const LINKS = {
  'linked/src/dir': '../../shared/linked',
  'linked/src/file.rs': '../../shared/file.rs',
  'linked/src/gone.rs': '../../shared/gone.rs',
  'linked/README.md': '../README.md',
  'linked/src/loop': '..',
  'clippy.toml': 'ci/lints.toml',
};

const affectedBy = await open(FILES, LINKS);

test.each([
  ...['README.md', 'docs/guide.md', 'docs/logo.png', 'plain/README.md', 'plain/LICENSE-MIT', 'web/app.js'].map(
    (path) => [path, ''],
  ),
  ['fuzz/src/main.rs', ''],
  ['third/near/README.md', ''],
  ['plain/src/lib.rs', 'plain'],
  ['plain/tests/new.rs', 'plain'],
  ['plain/grammar.pest', 'plain'],
  ['plain/templates/mail.md', 'plain'],
  ['readme/README.md', 'readme'],
  ['docs/a.bin', 'manifest'],
  ['shared/first.in', 'chain'],
  ['shared/second.md', 'chain'],
  ['docs/cases/one.md', 'family'],
  ['elsewhere/beside.md', 'caller'],
  ['plain/src/unix.rs', 'paths plain'],
  ['plain/src/deeper.rs', 'paths plain'],
  ['tools/main.rs', 'outside'],
  ['tools/helper/inner.rs', 'outside'],
  ['shared/linked/mod.rs', 'linked'],
  ['shared/file.rs', 'linked'],
  ['shared/gone.rs', 'linked'],
  ['docs/site/index.md', 'embeds'],
  ['migrations/1.sql', 'embeds'],
  ...[
    'Cargo.toml',
    'plain/Cargo.toml',
    'Cargo.lock',
    'plain/.clippy.toml',
    'ci/lints.toml',
    'rust-toolchain',
    '.cargo/config.toml',
  ].map((path) => [path, 'all']),
  ...['third/near/src/lib.rs', 'third/far/src/lib.rs', 'docs/far.md', 'third/patched/src/lib.rs'].map((path) => [
    path,
    'all',
  ]),
  ...['third/configured/src/lib.rs', 'vendor/dep/src/lib.rs', 'submodule', 'linked/src/dir'].map((path) => [
    path,
    'all',
  ]),
])('%s affects "%s"', async (path, expected) => {
  expect(await affectedBy(path)).toBe(expected);
});

test('a file that moves affects both its packages', async () => {
  expect(await affectedBy('readme/src/a.rs', 'plain/src/a.rs')).toBe('plain readme');
});

test('code that runs in the build is affected by what it may read', async () => {
  const reads = (what) => `fn main() { std::fs::read(${what}); }`;
  const affected = await open({
    ...workspace({
      other: {},
      names: {},
      climbs: {},
      foreign: { toml: '[build-dependencies]\ncc = "1"\n' },
      helped: { toml: '[build-dependencies]\nhelper = { path = "../helper" }\n' },
      helper: { lib: 'mod inner;' },
      derive: { lib: reads('"notes.md"'), toml: '[lib]\nproc-macro = true\n' },
      pure: { toml: 'syn = "2"\n[lib]\nproc-macro = true\n' },
    }),
    'names/build.rs': 'mod generate;',
    'names/generate.rs': reads('format!("docs/{name}.rst")'),
    'climbs/build.rs': reads('root.parent().unwrap().join("book").join(name)'),
    'foreign/build.rs': 'fn main() { cc::Build::new().file("a.c").compile("a"); }',
    'helped/build.rs': 'fn main() { helper::run() }',
    'helper/src/inner.rs': reads('"CHANGELOG.md"'),
  });
  expect(await affected('README.md')).toBe('');
  expect(await affected('include/a.h')).toBe('climbs derive foreign helped names');
  expect(await affected('other/src/lib.rs')).toBe('climbs other');
  expect(await affected('names/docs/one.rst')).toBe('names');
  expect(await affected('book/one.md')).toBe('climbs');
  expect(await affected('helped/CHANGELOG.md')).toBe('helped');
  expect(await affected('other/notes.md')).toBe('derive');
});

test('an include whose file cannot be told is affected by everything', async () => {
  const affected = await open(
    workspace({
      variable: { lib: 'const A: &str = include_str!(env!("WHERE"));' },
      argument: { lib: 'macro_rules! t { ($p:expr) => { include_str!($p) } }' },
      renamed: { lib: 'use std::include_str as text;' },
      inline: { lib: 'mod a {\n    #[path = "../../../x/y.rs"]\n    mod b;\n}' },
      generated: { lib: 'include!(concat!(env!("OUT_DIR"), "/a.rs"));' },
    }),
  );
  expect(await affected('README.md')).toBe('argument inline renamed variable');
});

test('a root package does not own the members under it, in a workspace under the root', async () => {
  const affected = await open(
    {
      'rust/Cargo.toml': manifest(
        'top',
        '[workspace]\nmembers = ["crates/a"]\n[[bin]]\nname = "top"\npath = "crates/core/main.rs"',
      ),
      'rust/build.rs': 'fn main() { std::process::Command::new("git").arg("rev-parse"); }',
      'rust/crates/core/main.rs': '',
      'rust/crates/a/Cargo.toml': manifest('a'),
      'rust/crates/a/src/lib.rs': '',
    },
    {},
    'rust',
  );
  const paths = ['rust/crates/a/src/lib.rs', 'rust/crates/core/flags.rs', 'rust/README.md', 'rust/docs/a.md', 'a.rs'];
  expect(await Promise.all(paths.map((path) => affected(path)))).toEqual(['a', 'top', '', '', '']);
});
