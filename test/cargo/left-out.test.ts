import { describe, expect, test } from 'vitest';
import { counted, crate, manifest, project, workspace } from '../support/project.ts';

const CONFIG = '.github/lintgate.yml';
const RETURNS = 'pub fn f() -> i32 {\n    return 1;\n}\n';
const BROKEN = 'pub fn f() -> i32 {\n    "text"\n}\n';
const features = (table) => ({ 'Cargo.toml': manifest('sample', `[features]\n${table}`) });
const gated = (feature, name = feature) => `#[cfg(feature = "${feature}")]\npub mod ${name};\n`;
const named = ({ notCompiled }) =>
  notCompiled.map(({ path, line, endLine, cfg }) => `${path}:${line}-${endLine} ${cfg}`);

async function change(before, after, ...args) {
  const repo = project(before);
  repo.write(after);
  const result = await repo.check(['--base', 'main', ...args]);
  return { ...result, repo, runs: result.stderr.match(/(?<=another build: `cargo clippy ).*(?=`)/g) ?? [] };
}

describe('an extra run', () => {
  test('fails a file that does not compile behind a new feature', async () => {
    const { code, report } = await change(crate(''), {
      ...features('tls = []\n'),
      'src/lib.rs': gated('tls'),
      'src/tls.rs': BROKEN,
    });
    expect([code, counted(report), report.notCompiled]).toEqual([1, ['error E0308 src/tls.rs:2'], []]);
    expect(report.findings[0]).toMatchObject({
      occursIn: ['--features tls'],
      command: 'cargo clippy -p sample --lib --features tls',
    });
  });

  test('is compared with the base, stored, and has each finding once', async () => {
    const base = crate(`${gated('a')}${gated('b')}`, {
      ...features('a = []\nb = ["a"]\n'),
      'src/a.rs': RETURNS,
      'src/b.rs': '',
    });
    const { repo, report, runs } = await change(base, {
      'src/lib.rs': `${gated('a')}${gated('b')}${RETURNS}`,
      'src/a.rs': `pub fn g() {}\n${RETURNS}`,
      'src/b.rs': RETURNS,
    });
    expect(runs).toEqual(['-p sample --lib --features b', '-p sample --lib --features a']);
    expect(report.findings.map(({ status, path, occursIn }) => `${status} ${path} ${occursIn}`)).toEqual([
      'existing src/a.rs --features b,--features a',
      'new src/b.rs --features b',
      'new src/lib.rs undefined',
    ]);
    const { stdout, stderr } = await repo.lintgate(['check', '--base', 'main']);
    expect(stdout).toContain('only with `--features b`; `cargo clippy -p sample --lib --features b` shows it');
    expect(stderr).not.toMatch(/compiled [1-9]/);
  });

  test('turns a feature off, apart from the member that turns it on', async () => {
    const lib = (code) => `#[cfg(not(feature = "std"))]\n${code}`;
    const members = (code) =>
      workspace({
        a: { lib: lib(code), toml: '[features]\ndefault = ["full"]\nfull = ["std"]\nstd = []\n' },
        b: { uses: ['a'] },
      });
    const { report, runs } = await change(members('pub fn f() {}\n'), members(RETURNS));
    expect([runs, counted(report)]).toEqual([
      ['-p a --lib --no-default-features'],
      ['warn clippy::needless_return a/src/lib.rs:3'],
    ]);
  });

  test('serves several members at once where builds are few, and targets with required features, and tests', async () => {
    const toml = '[features]\nx = []\n';
    const example = `${toml}[[example]]\nname = "e"\nrequired-features = ["x"]\n`;
    const { report, runs } = await change(
      {
        ...workspace({ a: { toml }, b: { toml: example } }),
        'b/examples/e.rs': 'fn main() {}\n',
        [CONFIG]: 'max-extra-runs: 1',
      },
      {
        'a/src/lib.rs': '#[cfg(all(test, feature = "x"))]\nfn idle() {}\n',
        'b/examples/e.rs': 'fn main() {}\nfn idle() {}\n',
      },
    );
    expect([runs.length, report.notCompiled]).toEqual([1, []]);
    expect(counted(report)).toEqual(['warn dead_code a/src/lib.rs:2', 'warn dead_code b/examples/e.rs:2']);
  });

  test('respects a `compile_error!` that rules a combination out', async () => {
    const guard = '#[cfg(all(feature = "a", feature = "b"))]\ncompile_error!("choose one");\n';
    const base = crate(guard + gated('a') + gated('b'), {
      ...features('default = ["a"]\na = []\nb = []\n'),
      'src/a.rs': '',
      'src/b.rs': '',
    });
    const { report, runs } = await change(base, { 'src/b.rs': RETURNS });
    expect([runs, counted(report)]).toEqual([
      ['-p sample --lib --no-default-features --features b'],
      ['warn clippy::needless_return src/b.rs:2'],
    ]);
  });

  test.each([
    ['an error that the base has too', { 'src/sys.rs': BROKEN }, /mismatched types/],
    [
      'a missing system library',
      { 'build.rs': 'fn main() {\n    assert!(std::env::var("CARGO_FEATURE_SYS").is_err(), "no libfoo");\n}\n' },
      /no libfoo/,
    ],
  ])('that %s stops fails nothing, and hides no other feature', async (_, files, cause) => {
    const base = crate(gated('sys') + gated('tls'), {
      ...features('sys = []\ntls = []\n'),
      'src/sys.rs': '',
      'src/tls.rs': '',
      ...files,
    });
    const { code, report } = await change(base, {
      'src/sys.rs': `pub fn g() {}\n${base['src/sys.rs']}`,
      'src/tls.rs': RETURNS,
    });
    expect([code, counted(report)]).toEqual([0, ['warn clippy::needless_return src/tls.rs:2']]);
    expect(report.notCompiled).toEqual([
      { path: 'src/sys.rs', line: 1, endLine: 1, cfg: 'feature = "sys"', why: expect.stringMatching(cause) },
    ]);
  });

  test('is made only as often as `max-extra-runs` allows, for the most lines first', async () => {
    const base = crate('', { ...features('a = []\nb = []\n'), [CONFIG]: 'max-extra-runs: 1' });
    const lib = `#[cfg(all(feature = "a", not(feature = "b")))]\npub fn a() {}\n#[cfg(all(feature = "b", not(feature = "a")))]\n${RETURNS}`;
    const { report, runs } = await change(base, { 'src/lib.rs': lib });
    expect(runs).toEqual(['-p sample --lib --features b']);
    expect(report.notCompiled).toMatchObject([{ line: 1, endLine: 2, why: expect.stringContaining('max-extra-runs') }]);
  });
});

describe('lines that no run compiles', () => {
  const REDOX = '#[cfg(target_os = "redox")]\npub fn f() {\n    // A remark.\n\n    g();\n}\n';

  test('are in the report and the verdict line, without comments and blank lines, and can be denied', async () => {
    const { repo, code, report } = await change(crate(''), { 'src/lib.rs': REDOX, 'src/stray.rs': 'fn f( {\n' });
    expect([code, named(report)]).toEqual([
      0,
      ['src/lib.rs:1-2 target_os = "redox"', 'src/lib.rs:5-6 target_os = "redox"', 'src/stray.rs:1-1 null'],
    ]);
    const { stdout } = await repo.lintgate(['check', '--base', 'main']);
    expect(stdout).toContain(
      'lintgate passed; 5 changed lines were not compiled: `cfg(target_os = "redox")`, no module names the file',
    );
    const denied = await repo.check(['--base', 'main', '-D', 'lintgate::not_compiled']);
    expect(counted(denied.report)).toEqual([
      'deny lintgate::not_compiled src/lib.rs:1',
      'deny lintgate::not_compiled src/stray.rs:1',
    ]);
    expect((await repo.check(['--base', 'main', '--uncompiled', 'ignore'])).report.notCompiled).toEqual([]);
  });

  test('are only named under `uncompiled: report`, and only if none of the runs has them', async () => {
    const base = crate(gated('a') + gated('b'), {
      ...features('a = []\nb = []\n'),
      'src/a.rs': '',
      'src/b.rs': '',
      [CONFIG]: 'uncompiled: report\nruns: [{ args: --lib }, { args: --features a }]',
    });
    const { repo, report, runs } = await change(base, { 'src/a.rs': 'pub fn f() {}\n', 'src/b.rs': BROKEN });
    expect([report.verdict, runs, named(report)]).toEqual(['pass', [], ['src/b.rs:1-3 feature = "b"']]);
    expect((await repo.check(['--base', 'main', '--uncompiled', 'lint'])).code).toBe(1);
  });

  test('include an example that the documentation quotes, and nothing in a macro that we cannot read', async () => {
    const toml = manifest('sample', '[features]\nx = []\n[[example]]\nname = "e"\nrequired-features = ["x"]\n');
    const lib =
      'pub const E: &str = include_str!("../examples/e.rs");\npub const T: &str = include_str!("template.rs");\n';
    const base = crate(lib, { 'Cargo.toml': toml, 'examples/e.rs': '', 'src/template.rs': '' });
    const quoted = `${lib}pub const S: &str = stringify! {\n    #[cfg(windows)]\n    fn f() {}\n};\n`;
    const { report } = await change(
      base,
      { 'examples/e.rs': 'fn main() {}\n', 'src/template.rs': 'NAME', 'src/lib.rs': quoted },
      '--uncompiled',
      'report',
    );
    expect(named(report)).toEqual(['examples/e.rs:1-1 feature = "x"']);
  });

  test('say how to get the standard library of a platform that `targets` names', async () => {
    const { report } = await change(crate('', { [CONFIG]: 'targets: x86_64-unknown-redox' }), { 'src/lib.rs': REDOX });
    expect([report.verdict, report.notCompiled[0].why]).toEqual([
      'pass',
      expect.stringContaining('rustup target add x86_64-unknown-redox'),
    ]);
  });
});
