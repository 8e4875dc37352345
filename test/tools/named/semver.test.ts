// The program takes too long to build for every run of the tests, so a script replays what version 0.51.0 printed for
// these two files. With LINTGATE_REAL_SEMVER=1, the first tests run the installed program in its place.
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { announces } from '../../../src/linter/announcements.ts';
import { isNewMajor } from '../../../src/tools/named/public-libraries.ts';
import { startGitHub } from '../../stand-in/index.ts';
import { counted, crate, manifest, project, tempDirectory, workspace, writeFiles } from '../../support/project.ts';

const DATA = join(import.meta.dirname, 'data/cargo-semver-checks-0.51.0');
const [BASE, HEAD] = ['base.rs', 'head.rs'].map((name) => readFileSync(join(DATA, name), 'utf8'));
const CONFIG = { '.github/lintgate.yml': 'tools: { cargo-semver-checks: true }\n' };
const SETTINGS = '[package.metadata.cargo-semver-checks.lints]\ntrait_method_added = "warn"\n';
const BEFORE = crate(BASE, { ...CONFIG, 'Cargo.toml': manifest('sample', '[features]\ngone = []\n') });
const AFTER = { 'src/lib.rs': HEAD, 'Cargo.toml': manifest('sample', SETTINGS) };

/** The variables that put the script on the PATH, and the calls that it got. `twist` is code that alters `out`, `err` or `code`. */
function recorded(twist = '') {
  const directory = tempDirectory();
  const log = join(directory, 'log');
  writeFiles(directory, {
    'cargo-semver-checks': `#!${process.execPath}
      const [fs, path, args] = [require('fs'), require('path'), process.argv.slice(2)];
      if (args.includes('--version')) return console.log('cargo-semver-checks 0.51.0');
      const value = (name) => args[args.indexOf(name) + 1];
      const isStored = args.includes('--baseline-rustdoc');
      const [head, base] = [path.dirname(value('--manifest-path')), isStored ? JSON.parse(fs.readFileSync(value('--baseline-rustdoc'))).root : value('--baseline-root') + '/'];
      fs.appendFileSync(${JSON.stringify(log)}, value('--package') + (isStored ? ' stored' : '') + '\\n');
      fs.mkdirSync(process.env.CARGO_TARGET_DIR + '/doc', { recursive: true });
      fs.writeFileSync(process.env.CARGO_TARGET_DIR + '/doc/' + value('--package') + '.json', JSON.stringify({ root: isStored ? head + '/' : base }));
      let [out, err] = ['stdout.txt', 'stderr.txt'].map((name) => fs.readFileSync(path.join(${JSON.stringify(DATA)}, name), 'utf8'));
      let code = 100;
      ${twist}
      fs.writeSync(1, out.replaceAll('{base}/', base).replaceAll('{head}', head));
      fs.writeSync(2, err);
      process.exit(code);`,
  });
  chmodSync(join(directory, 'cargo-semver-checks'), 0o755);
  const calls = () => (existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : []);
  return { env: { PATH: directory + delimiter + process.env.PATH }, calls };
}
const program = () => (process.env.LINTGATE_REAL_SEMVER ? {} : recorded().env);
const check = (repo, env, ...args) =>
  repo.check(['--base', 'main', '--cache-dir', join(repo.directory, '../cache'), ...args], { env });

test('each broken item is a finding where it changed, and one that was not deprecated says so', async () => {
  const repo = project(BEFORE);
  repo.write(AFTER);
  const { code, report } = await check(repo, program());
  expect([
    code,
    counted(report)
      .map((each) => each.replace('cargo-semver-checks::', ''))
      .sort(),
  ]).toEqual([
    1,
    [
      'deny derive_trait_impl_removed src/lib.rs:5',
      'deny enum_variant_added src/lib.rs:3',
      'deny enum_variant_missing src/lib.rs:2',
      'deny feature_missing Cargo.toml:1',
      'deny function_missing src/lib.rs:2',
      'deny function_missing src/lib.rs:2',
      'deny function_parameter_count_changed src/lib.rs:2',
      'deny inherent_method_missing src/lib.rs:2',
      'deny module_missing src/lib.rs:6',
      'deny struct_missing src/lib.rs:6',
      'deny struct_pub_field_missing src/lib.rs:2',
      'warn trait_method_added src/lib.rs:6',
    ],
  ]);
  const [removed, warned] = ['removed', 'warned'].map((name) =>
    report.findings.find(({ message }) => message === `pub fn removed or renamed: \`function sample::${name}\``),
  );
  expect(removed).toMatchObject({
    reason: expect.stringContaining('cannot be imported by its prior path'),
    docsUrl: 'https://doc.rust-lang.org/cargo/reference/semver.html#item-remove',
  });
  expect([removed, warned].map(({ notes }) => notes.map(({ message }) => message).join())).toEqual([
    expect.stringMatching(/#\[deprecated.*lintgate impact --patch \./),
    expect.not.stringContaining('deprecated'),
  ]);
});

test('a break is denied until the title announces it, and is then listed', async () => {
  const github = await startGitHub(BEFORE);
  onTestFinished(() => github.close());
  const env = program();
  expect((await github.openPull(AFTER).run({ env })).code).toBe(1);
  const pull = github.openPull(AFTER, { title: 'feat(api)!: fewer shapes' });
  expect((await pull.run({ env })).code).toBe(0);
  expect(pull.comments()[0].body).toMatch(
    /for the changelog.*- `sample`: pub enum variant removed or renamed: `variant Shape::Flat`/s,
  );
});

test('a new major version announces it too, and a level holds', async () => {
  const repo = project({
    ...BEFORE,
    '.github/lintgate.yml': `${CONFIG['.github/lintgate.yml']}levels: { cargo-semver-checks::function_missing: allow }\n`,
  });
  repo.write({ ...AFTER, 'Cargo.toml': AFTER['Cargo.toml'].replace(/version = "[^"]*"/, 'version = "9.0.0"') });
  const { code, report } = await check(repo, program());
  expect([code, report.announcedBreaks.length]).toEqual([0, 10]);
});

test('it starts only for a published library whose interface can change, and takes the baseline from the store', async () => {
  const members = {
    a: { lib: 'pub fn f() {}\n' },
    b: { lib: 'pub use a::*;\n', uses: ['a'] },
    c: { toml: 'publish = false\n', uses: ['a'] },
    d: {},
  };
  const repo = project({
    ...workspace(members),
    ...CONFIG,
    'c/Cargo.toml': manifest('c', 'publish = false\n[dependencies]\na = { path = "../a" }\n'),
  });
  const { env, calls } = recorded("[out, err, code] = ['', 'Checked [0.1s] 202 checks: 202 pass, 58 skip', 0];");
  repo.write({
    'a/src/lib.rs': '/// Does little.\npub fn f() {\n    let _ = 1;\n}\n',
    'a/tests/t.rs': '',
    'd/README.md': '',
  });
  expect([(await check(repo, env)).code, calls()]).toEqual([0, []]);
  repo.write({ 'a/src/lib.rs': 'pub fn g() {}\n' });
  await check(repo, env);
  await check(repo, env);
  expect(calls()).toEqual(['a', 'b', 'a stored', 'b stored']);
});

test.for([
  ["out = out.replace('Failed in:', 'Broke in:');", /cannot read the output of `cargo-semver-checks`/],
  ["out = '';", /does not list the lints that it counts/],
  [
    "[out, code, err] = ['', 101, 'error: failed to load rustdoc\\n\\nCaused by:\\n    unsupported rustdoc format v99'];",
    /unsupported rustdoc format v99/,
  ],
])('output that cannot be read is an error: %s', async ([twist, cause]) => {
  const repo = project(BEFORE);
  repo.write(AFTER);
  expect((await check(repo, recorded(twist).env)).report).toMatchObject({
    verdict: 'error',
    problems: [expect.stringMatching(cause)],
  });
});

test.for([
  ['Drop x [Breaking-Change]', true],
  ['fix(a)!: drop x', true],
  ['Squashed\n\n* feat!: drop x', true],
  ['feat: x\n\nBREAKING CHANGE: y is gone', true],
  ['fix: mind the breaking change: none', false],
  ['<!-- Say [breaking-change]\nif so -->', false],
  ['- [ ] [breaking-change]', false],
  ['- [x] [breaking-change]', true],
])('%j announces a break: %s', ([text, result]) => {
  expect(announces(text)).toBe(result);
});

test('a major version is the first number that is not zero', () => {
  const pairs = [
    '1.2.3 2.0.0-rc.1',
    '0.3.1 0.4.0',
    '0.0.1 0.0.2',
    '0.9.0 1.0.0',
    '1.2.3 1.3.0',
    '0.3.1 0.3.2',
    '2.0.0 1.0.0',
    '1.0.0 1.0.0',
  ];
  expect(pairs.map((pair) => isNewMajor(...pair.split(' ')))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
});
