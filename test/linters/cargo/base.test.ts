import { chmodSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { brief, counted, crate, execute, manifest, project, tempDirectory, workspace } from '../../support/project.ts';

const RETURNS = 'pub fn f() -> i32 {\n    return 1;\n}\n';
const BASE = ['--base', 'main'];
const states = (report) =>
  Object.fromEntries(
    report.parts.filter(({ id }) => id.startsWith('cargo:')).map(({ id, state }) => [id.slice(6), state]),
  );

describe("cargo's cache gives no false green", () => {
  test('after a base, or after a second one', async () => {
    const repo = project(crate('fn one() {}\n'));
    repo.commit({ 'src/lib.rs': 'fn two() {}\n' });
    repo.write({ 'src/lib.rs': 'fn one() {}\nfn two() {}\n' });
    for (const [base, line] of [
      ['main~1', 2],
      ['main', 1],
      ['main~1', 2],
    ]) {
      const { report } = await repo.check(['--base', base, '--cache-dir', tempDirectory()]);
      expect(counted(report)).toEqual([`warn dead_code src/lib.rs:${line}`]);
    }
  });

  test('after --no-deps on another selection', async () => {
    const repo = project(workspace({ a: { lib: RETURNS }, b: { uses: ['a'] } }));
    expect((await repo.check(['--', '--no-deps', '-p', 'b'])).report.findings).toEqual([]);
    expect((await repo.check(['--', '--no-deps', '--workspace'])).report.findings).toHaveLength(1);
  });

  test('after --no-deps with other default members', async () => {
    const members = { a: { lib: RETURNS }, b: { uses: ['a'] } };
    const repo = project(workspace(members, 'default-members = ["b"]\n'));
    expect((await repo.check(['--', '--no-deps'])).report.findings).toEqual([]);
    repo.write({ 'Cargo.toml': workspace(members)['Cargo.toml'] });
    expect((await repo.check(['--', '--no-deps'])).report.findings).toHaveLength(1);
  });

  test('after a clippy.toml appears, which the base does not inherit', async () => {
    const repo = project(crate('pub fn f(_a: u8, _b: u8) {}\n'));
    expect((await repo.check()).report.findings).toEqual([]);
    repo.write({ 'clippy.toml': 'too-many-arguments-threshold = 1\n' });
    expect(counted((await repo.check(BASE)).report)).toEqual(['warn clippy::too_many_arguments src/lib.rs:1']);
  });

  test('after a clippy.toml appears where CLIPPY_CONF_DIR points', async () => {
    const lib = 'pub fn f(_: u8, _: u8) {}\n';
    const strict = { 'lint/clippy.toml': 'too-many-arguments-threshold = 1\n' };
    const table = '[env]\nCLIPPY_CONF_DIR = { value = "lint", relative = true }\n';
    const configured = project(crate(lib, { '.cargo/config.toml': table, 'lint/README': '' }));
    expect((await configured.check()).report.findings).toEqual([]);
    configured.write(strict);
    expect((await configured.check()).report.findings).toHaveLength(1);

    const exported = project(crate(lib));
    exported.write(strict);
    const env = { CLIPPY_CONF_DIR: join(exported.directory, 'lint') };
    expect((await exported.check(BASE, { env })).report.findings).toMatchObject([{ status: 'new' }]);
  });

  test('after a base whose path dependency in the repository differs', async () => {
    const files = workspace(
      { a: { lib: 'fn old() {}\npub fn f() { outer::g() }\n', toml: 'outer = { path = "../outer" }\n' } },
      'exclude = ["outer"]\n',
    );
    const repo = project({ ...files, 'outer/Cargo.toml': manifest('outer'), 'outer/src/lib.rs': 'pub fn g() {}\n' });
    repo.write({ 'outer/src/lib.rs': '#[deprecated]\npub fn g() {}\n' });
    for (const _run of ['first', 'second']) {
      expect(counted((await repo.check(BASE)).report)).toEqual(['warn deprecated a/src/lib.rs:2']);
    }
    expect((await execute('cargo', ['check'], { cwd: repo.directory })).stderr).toContain('deprecated');
  });

  test('after a pruned run', async () => {
    const repo = project(
      workspace({
        a: { lib: `${RETURNS}#[test]\nfn t() { let x = 1; }\n` },
        b: { uses: ['a'] },
        c: { lib: RETURNS },
        d: { lib: 'pub use c::f;\n', uses: ['c'] },
      }),
    );
    repo.write({ 'b/src/lib.rs': 'pub use a::f;\n' });
    const pruned = await repo.check(BASE);
    expect(states(pruned.report)).toEqual({ a: 'skipped', b: 'linted', c: 'skipped', d: 'skipped' });
    expect(pruned.stderr).not.toMatch(/Checking [cd]|on the base/);
    expect(brief((await repo.check([...BASE, '--filter-mode', 'nofilter'])).report.findings)).toEqual([
      'warn clippy::needless_return a/src/lib.rs:2',
      'warn unused_variables a/src/lib.rs:5',
      'warn clippy::needless_return c/src/lib.rs:2',
    ]);
  });
});

describe('the least work', () => {
  test("an example that is a library does not read its skipped dev-dependency's stand-in", async () => {
    const toml = '[dev-dependencies]\nc = { path = "../c" }\n[[example]]\nname = "e"\ncrate-type = ["cdylib"]\n';
    const repo = project({
      ...workspace({ a: { toml }, b: { uses: ['a'] }, c: { lib: RETURNS } }),
      'a/examples/e.rs': 'pub use c::f;\n',
    });
    repo.write({ 'b/src/lib.rs': 'pub fn g() {}\n' });
    const { code, report } = await repo.check(BASE);
    expect([code, states(report)]).toEqual([0, { a: 'skipped', b: 'linted', c: 'skipped' }]);
  });

  test('a member is not left out when a stale lock file hides that an outsider is built on it', async () => {
    const repo = project({
      ...workspace({ a: { lib: 'pub fn f() {}\n' }, b: { uses: ['x'] } }, 'exclude = ["x"]\n'),
      'x/Cargo.toml': manifest('x'),
      'x/src/lib.rs': '',
    });
    await execute('cargo', ['generate-lockfile'], { cwd: repo.directory });
    repo.commit({
      'x/Cargo.toml': manifest('x', '[dependencies]\na = { path = "../a" }\n'),
      'x/src/lib.rs': 'pub use a::f;\n',
    });
    repo.write({ 'b/src/lib.rs': 'pub use x::f;\n' });
    const { code, report } = await repo.check(BASE);
    expect([code, report.findings]).toEqual([0, []]);
  });

  test('a pruned run keeps the features of a full one', async () => {
    const a = {
      lib: 'fn helper() {}\n#[cfg(feature = "more")]\npub fn f() { helper() }\n',
      toml: '[features]\nmore = []\n',
    };
    const repo = project(
      workspace({ a, b: { lib: '', uses: ['a'] }, c: { toml: 'a = { path = "../a", features = ["more"] }\n' } }),
    );
    repo.write({ 'b/src/lib.rs': 'pub use a::f;\n' });
    const { report } = await repo.check(BASE);
    expect([report.verdict, report.findings, states(report).c]).toEqual(['pass', [], 'skipped']);
  });

  test('a change to documentation builds nothing, and one to our configuration or a workflow builds all', async () => {
    const repo = project(workspace({ a: { lib: RETURNS }, b: {} }));
    repo.write({ 'README.md': 'words\n' });
    const { report, stderr } = await repo.check(BASE);
    expect(states(report)).toEqual({ a: 'skipped', b: 'skipped' });
    expect([readdirSync(repo.directory).includes('target'), stderr.includes('Checking')]).toEqual([false, false]);
    for (const path of ['.github/lintgate.yml', '.github/workflows/ci.yml', '.cargo/config.toml']) {
      repo.write({ [path]: '# nothing\n' });
      expect(states((await repo.check(BASE)).report)).toEqual({ a: 'linted', b: 'linted' });
      repo.write({ [path]: null });
    }
  });

  test("the base's findings are cached before policy, and a damaged entry is unknown, not clean", async () => {
    const cache = tempDirectory();
    const repo = project(crate(RETURNS));
    repo.write({ 'src/lib.rs': `\n${RETURNS}` });
    const check = (...args) => repo.check([...BASE, '--cache-dir', cache, ...args]);
    expect((await check()).stderr).toContain('on the base');
    const cached = await check('-Werror');
    expect([cached.code, cached.stderr.includes('on the base')]).toEqual([0, false]);

    const [key] = readdirSync(join(cache, 'findings'));
    writeFileSync(
      join(cache, 'findings', key, 'sample.json'),
      '{"result":{"state":"linted","units":[],"diagnostics":[]}}',
    );
    const damaged = await check('-Werror');
    expect([damaged.code, damaged.stderr.includes('on the base')]).toEqual([0, true]);
    expect((await check('-W', 'clippy::pedantic')).stderr).toContain('on the base');
  });
});

describe('the comparison', () => {
  test('a function that moves to another package, or a package that is renamed, brings nothing new', async () => {
    const repo = project(workspace({ a: { lib: RETURNS }, b: { lib: 'pub fn g() {}\n' } }));
    repo.write({ 'a/src/lib.rs': '', 'b/src/lib.rs': `pub fn g() {}\n${RETURNS}` });
    expect((await repo.check(BASE)).report.findings).toMatchObject([{ path: 'b/src/lib.rs', status: 'existing' }]);
    repo.git('checkout', '.');
    repo.write({ 'a/Cargo.toml': manifest('renamed') });
    expect((await repo.check(BASE)).report.findings).toMatchObject([{ path: 'a/src/lib.rs', status: 'existing' }]);
  });

  test('a level that the change raises makes an old finding new, unless our configuration raises it', async () => {
    const repo = project(crate(RETURNS));
    repo.write({ '.github/lintgate.yml': 'levels:\n  clippy::needless_return: deny\n' });
    expect((await repo.check(BASE)).code).toBe(0);
    repo.write({ '.github': null, 'Cargo.toml': manifest('sample', '[lints.clippy]\nneedless_return = "deny"\n') });
    expect(counted((await repo.check(BASE)).report)).toEqual(['deny clippy::needless_return src/lib.rs:2']);
  });

  test('where a package of the base does not build, added lines count there and nowhere else', async () => {
    const repo = project(
      workspace({ a: { lib: 'fn old() {}\npub fn f( {\n' }, b: { lib: 'fn helper() {}\npub fn g() { helper() }\n' } }),
    );
    repo.write({ 'a/src/lib.rs': 'fn old() {}\nfn added() {}\n', 'b/src/lib.rs': 'fn helper() {}\n' });
    const { report } = await repo.check(BASE);
    expect(report.findings.map(({ path, line, status, counted }) => [path, line, status, counted])).toEqual([
      ['a/src/lib.rs', 1, 'not-compared', false],
      ['a/src/lib.rs', 2, 'not-compared', true],
      ['b/src/lib.rs', 1, 'new', true],
    ]);
    expect(report.notices).toContainEqual({
      message: expect.stringContaining('the base of `a` does not build'),
      prominent: true,
    });
  });

  test('a workspace that moves, or is named through a link, is compared with itself', async () => {
    const repo = project(crate(RETURNS));
    const link = join(tempDirectory(), 'link');
    symlinkSync(repo.directory, link, 'junction');
    repo.write({ 'Cargo.toml': null, src: null, 'rust/Cargo.toml': manifest('sample'), 'rust/src/lib.rs': RETURNS });
    const manifests = ['rust/Cargo.toml', join(link, 'rust/Cargo.toml')];
    for (const args of [['-C', 'rust'], ...manifests.map((path) => ['--', '--manifest-path', path])]) {
      expect((await repo.check([...BASE, ...args])).report.findings).toMatchObject([{ status: 'existing' }]);
    }
  });

  test("--locked is about the head's lock file, not the base's", async () => {
    const repo = project(workspace({ a: { lib: RETURNS }, b: {} }));
    repo.write(workspace({ a: { lib: RETURNS, uses: ['b'] }, b: {} }));
    await execute('cargo', ['generate-lockfile'], { cwd: repo.directory });
    const { report } = await repo.check([...BASE, '--', '--locked']);
    expect([report.findings, report.notices]).toMatchObject([[{ status: 'existing' }], []]);
  });

  test('why a base does not build is said the same way twice', async () => {
    const repo = project(
      crate(RETURNS, { 'Cargo.toml': manifest('sample', '[dependencies]\nx = { path = "../x" }\n') }),
    );
    repo.write(crate(RETURNS));
    const { report } = await repo.check(BASE);
    expect(report.findings).toMatchObject([{ status: 'not-compared' }]);
    expect((await repo.check(BASE)).report).toEqual(report);
  });

  test('a cache directory that cannot be written costs only time', async () => {
    const repo = project(crate(RETURNS));
    repo.write({ 'src/lib.rs': `\n${RETURNS}` });
    const { report } = await repo.check([...BASE, '--cache-dir', 'Cargo.toml/cache']);
    expect(report.findings).toMatchObject([{ status: 'existing' }]);
    expect(report.notices).toEqual([{ message: expect.stringContaining('cannot be written') }]);
  });

  test("the base's findings are not reused once a variable that a build script watches differs", async () => {
    const script = `fn main() {
      println!("cargo:rerun-if-env-changed=WITH_OLD");
      if std::env::var("WITH_OLD").is_ok() { println!("cargo:warning=old"); }
    }`;
    const repo = project(crate('', { 'build.rs': script }));
    repo.write({ 'src/lib.rs': RETURNS });
    await repo.check(BASE);
    const { report } = await repo.check(BASE, { env: { WITH_OLD: '1' } });
    expect(report.findings.map(({ status }) => status)).toEqual(['existing', 'new']);
  });

  test('a cache that lost its permissions on the way is mended', async () => {
    const [repo, cache] = [project(crate(RETURNS)), tempDirectory()];
    const { report } = await repo.check(['--cache-dir', cache]);
    for (const path of readdirSync(cache, { recursive: true })) {
      if (path.includes('lintgate-wrapper')) chmodSync(join(cache, path), 0o644);
    }
    repo.write({ target: null });
    expect((await repo.check(['--cache-dir', cache])).report).toEqual(report);
  });

  test('in the first Rust of a repository, or a new package, all is new', async () => {
    const repo = project({ 'README.md': '' });
    repo.write(crate(RETURNS));
    expect((await repo.check(BASE)).report.findings).toMatchObject([{ status: 'new' }]);
  });
});
