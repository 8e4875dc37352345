// What an entry of `runs:` can say.
import { expect, test } from 'vitest';
import { brief, counted, crate, manifest, project, workspace } from '../support/project.ts';

const CONFIG = '.github/lintgate.yml';
const RETURNS = 'pub fn f() -> i32 {\n    return 1;\n}\n';
const MAIN = ['--base', 'main'];
const runsOf = ({ stderr }) => stderr.match(/(?<= run `).*(?=`)/g);

test('`command: doc` has its own arguments, sees private items, and counts only what is new', async () => {
  const config = `runs:
  - { name: minimal, args: --lib }
  - { name: docs, command: doc, args: --all-features --document-private-items, env: { RUSTDOCFLAGS: -D warnings } }`;
  const lib = '/// See [`gated`] and [`old`].\npub fn f() {}\n#[cfg(feature = "x")]\npub fn gated() {}\n';
  const repo = project({
    'Cargo.toml': manifest('sample', '[features]\nx = []\n'),
    'src/lib.rs': lib,
    [CONFIG]: config,
  });
  expect((await repo.check(MAIN)).code).toBe(0);
  repo.write({ 'src/lib.rs': `${lib}/// See [\`gone\`].\nfn _private() {}\n/// A <b>tag.\nfn _other() {}\n` });
  const { report } = await repo.check([...MAIN, '--run', 'docs']);
  expect(counted(report)).toEqual([
    'deny rustdoc::broken_intra_doc_links src/lib.rs:5',
    'deny rustdoc::invalid_html_tags src/lib.rs:7',
  ]);
  repo.write({ 'src/lib.rs': 'use missing::thing;\n' });
  expect((await repo.check([...MAIN, '--run', 'docs'])).code).toBe(1);
});

test('`each: package` finds what unified features hide, and compiles only what the change reaches', async () => {
  const toml = '[features]\nx = []\n';
  const files = workspace({
    a: { toml, lib: '#[cfg(feature = "x")]\npub fn x() {}\n' },
    b: { uses: ['a'] },
    c: {},
    d: { lib: 'pub const B: &str = include_str!("../../b/src/lib.rs");\n' },
  });
  files['c/Cargo.toml'] = manifest('c', '[dependencies]\na = { path = "../a", features = ["x"] }\n');
  const repo = project({ ...files, [CONFIG]: 'runs: [{ name: alone, each: package }]' });
  repo.write({ 'b/src/lib.rs': 'pub use a::x;\n' });
  const { report } = await repo.check(MAIN);
  expect(counted(report)).toEqual(['error E0432 b/src/lib.rs:1']);
  const again = await repo.check(MAIN);
  expect([again.report, again.stderr.match(/(?<=Checking )\w+/g)]).toEqual([report, ['b']]);
});

test('`each: feature` builds with none, each and all, and `skip` leaves one out', async () => {
  const lib = '#[cfg(feature = "a")]\npub fn a() {}\n#[cfg(feature = "b")]\npub use a as b;\n';
  const repo = project({
    'Cargo.toml': manifest('s', '[features]\ndefault = ["a", "b"]\na = []\nb = []\n'),
    'src/lib.rs': lib,
    [CONFIG]: 'runs: [{ name: f, each: feature }]',
  });
  const all = await repo.check();
  expect(runsOf(all)).toEqual(
    ['--no-default-features', '--features a', '--features b', '--features default', '--all-features'].map(
      (label) => `f (s, ${label})`,
    ),
  );
  expect(all.report.findings).toMatchObject([{ level: 'error', occursIn: ['f (s, --features b)'] }]);
  repo.write({ [CONFIG]: 'runs: [{ name: f, each: feature, skip: b }]' });
  expect((await repo.check()).code).toBe(0);
  repo.write({ [CONFIG]: 'runs: [{ name: f, each: feature, skip: nope }]' });
  expect((await repo.check()).report.problems).toEqual([expect.stringContaining('`nope`')]);
});

test('`prepare` generates code for the head and for the base', async () => {
  const generate =
    "const fs = require('fs'); if (!fs.existsSync('src/api.rs')) fs.copyFileSync('api.txt', 'src/api.rs');";
  const files = {
    '.gitignore': 'target/\nCargo.lock\napi.rs\n',
    'api.txt': RETURNS,
    'gen.cjs': generate,
    [CONFIG]: 'prepare: node gen.cjs',
  };
  const repo = project(crate('pub mod api;\n', files));
  repo.write({ 'api.txt': `${RETURNS}fn idle() {}\n` });
  const { report } = await repo.check(MAIN);
  expect([counted(report), report.findings.length, report.notices]).toEqual([['warn dead_code src/api.rs:4'], 2, []]);
  repo.write({ 'gen.cjs': 'console.error("no protoc"); process.exit(3)' });
  expect((await repo.check(MAIN)).report.problems).toEqual([expect.stringMatching(/prepare.*code 3: no protoc/)]);
});

test('`format: exit-code` is one finding with the output, counted if the base passes; `--run` chooses', async () => {
  const script =
    "const text = require('fs').readFileSync('state', 'utf8'); console.log(text); process.exit(text === 'fine' ? 0 : 1);";
  const config = 'runs: [{ name: one }, { name: two }]\ntools: { script: { run: node check.cjs, format: exit-code } }';
  const repo = project(crate(RETURNS, { 'check.cjs': script, state: 'fine', [CONFIG]: config }));
  repo.write({ state: 'line 3 is wrong' });
  const { report } = await repo.check([...MAIN, '--run', 'script']);
  expect([brief(report.findings), report.verdict]).toEqual([['deny script::failed null:null'], 'fail']);
  expect(report.findings[0].message).toContain('line 3 is wrong');
  repo.commit();
  repo.write({ state: 'line 4 is wrong' });
  const later = await repo.check([...MAIN, '--run', 'two']);
  expect([later.code, later.report.findings.map(({ status }) => status)]).toEqual([0, ['existing', 'existing']]);
  expect((await repo.check(['--run', 'tow'])).report.problems).toEqual([expect.stringContaining('did you mean `two`')]);
});

const reads = (folder) => `pub const DATA: &str = include_str!("${folder}/data.txt");\n`;

test.each([
  ['through included code', { 'a/src/lib.rs': 'include!("more.in");\n', 'a/src/more.in': reads('../../b') }, 'b'],
  ['among its own sources', { 'a/src/lib.rs': reads('b') }, 'a/src/b'],
])("`each: package` builds a package that reads another's file %s", async (_, files, other) => {
  const repo = project({
    'Cargo.toml': `[workspace]\nresolver = "2"\nmembers = ["a", "${other}"]\n`,
    'a/Cargo.toml': manifest('a'),
    [`${other}/Cargo.toml`]: manifest('b'),
    [`${other}/src/lib.rs`]: '',
    [`${other}/data.txt`]: 'text',
    [CONFIG]: 'runs: [{ name: alone, each: package }]',
    ...files,
  });
  repo.write({ [`${other}/data.txt`]: null });
  const { code, report } = await repo.check(MAIN);
  expect(code).toBe(1);
  expect(report.findings[0].message).toContain('data.txt');
});

test('`each` builds every package after a change to the configuration, wherever that file is', async () => {
  const lib = '#[cfg(feature = "x")]\ncompile_error!("broken");\n';
  const files = workspace({ a: { lib, toml: '[features]\nx = []\n' } });
  const repo = project({ ...files, 'ci/lint.yml': 'runs: [{ each: package }]' });
  repo.write({ 'ci/lint.yml': 'runs: [{ each: feature }]' });
  expect((await repo.check([...MAIN, '--config', 'ci/lint.yml'])).report.verdict).toBe('fail');
});

test('`format: exit-code` does not take a missing cargo subcommand for an old failure', async () => {
  const repo = project({ [CONFIG]: `tools: { check: { run: cargo not-installed, format: exit-code } }` });
  repo.write({ notes: 'more' });
  const { code, report } = await repo.check(MAIN);
  expect([code, report.problems]).toEqual([2, [expect.stringContaining('not-installed')]]);
});
