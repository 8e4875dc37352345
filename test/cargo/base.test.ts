import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { counted, crate, execute, manifest, project, tempDirectory, workspace } from '../support/project.ts';

const RETURNS = 'pub fn f() -> i32 {\n    return 1;\n}\n';
const BASE = ['--base', 'main'];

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

  test('where a package of the base does not build, and has no ancestor, its findings count', async () => {
    const repo = project(
      workspace({ a: { lib: 'fn old() {}\npub fn f( {\n' }, b: { lib: 'fn helper() {}\npub fn g() { helper() }\n' } }),
    );
    repo.write({ 'a/src/lib.rs': 'fn old() {}\nfn added() {}\n', 'b/src/lib.rs': 'fn helper() {}\n' });
    const { report } = await repo.check(BASE);
    expect(report.findings.map(({ path, line, status, counted }) => [path, line, status, counted])).toEqual([
      ['a/src/lib.rs', 1, 'not-compared', true],
      ['a/src/lib.rs', 2, 'not-compared', true],
      ['b/src/lib.rs', 1, 'new', true],
    ]);
    expect(report.notices).toContainEqual({
      message: expect.stringContaining('the base of `a` does not build'),
      prominent: true,
      whyNotCompared: expect.stringContaining('does not build'),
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

  test('in the first Rust of a repository, or a new package, all is new', async () => {
    const repo = project({ 'README.md': '' });
    repo.write(crate(RETURNS));
    expect((await repo.check(BASE)).report.findings).toMatchObject([{ status: 'new' }]);
  });
});
