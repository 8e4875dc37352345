import { expect, test } from 'vitest';
import { brief, counted, crate, execute, manifest, project, workspace } from '../support/project.ts';

const RETURNS = 'pub fn f() -> i32 {\n    return 1;\n}\n';
const DENIED = `#![deny(clippy::needless_return, reason = "say it once")]\n${RETURNS}`;

test('a finding of the library and its tests is reported once, and again on a warm run', async () => {
  const repo = project(crate(RETURNS));
  const cold = await repo.check();
  expect(brief(cold.report.findings)).toEqual(['warn clippy::needless_return src/lib.rs:2']);
  expect(cold.code).toBe(0);
  const warm = await repo.check();
  expect(warm.report).toEqual(cold.report);
  expect(warm.stderr).not.toContain('Checking');
});

test('a denied lint hides nothing in the packages that depend on it', async () => {
  const repo = project(workspace({ a: { lib: DENIED }, b: { lib: `${DENIED}pub use a::f as g;\n`, uses: ['a'] } }));
  for (const _run of ['cold', 'warm']) {
    const { report, code } = await repo.check();
    expect(brief(report.findings)).toEqual([
      'deny clippy::needless_return a/src/lib.rs:3',
      'deny clippy::needless_return b/src/lib.rs:3',
    ]);
    expect(report.findings.map(({ reason }) => reason)).toEqual(['say it once', 'say it once']);
    expect(code).toBe(1);
  }

  // Nothing read b's library, so it has a stand-in for metadata. A new dependant must not be given that.
  repo.write(workspace({ a: { lib: DENIED }, b: {}, c: { lib: 'pub use b::g;\n', uses: ['b'] } }));
  repo.git('checkout', 'b');
  const { report } = await repo.check();
  expect(report.findings.map(({ level }) => level)).toEqual(['deny', 'deny']);
  expect(report.parts).toContainEqual({ id: 'cargo:c', state: 'linted' });
});

test('a syntax error in an untouched file fails under every filter and cap', async () => {
  const repo = project(crate('mod broken;\n', { 'src/broken.rs': 'pub fn f( {\n' }));
  repo.write({ 'src/lib.rs': 'mod broken;\npub fn g() {}\n' });
  for (const mode of ['new', 'added', 'diff_context', 'file', 'nofilter']) {
    const { report, code } = await repo.check(['--base', 'main', '--filter-mode', mode, '--cap-lints', 'allow']);
    expect(counted(report)).toEqual(['error null src/broken.rs:1']);
    expect(report.parts).toContainEqual({ id: 'cargo:sample', state: 'failed' });
    expect(code).toBe(1);
  }
});

test("in a saved report too, each denied `unsafe_op_in_unsafe_fn` is told from its code's hard error", async () => {
  const lib =
    '#![deny(unsafe_op_in_unsafe_fn)]\nunsafe fn u() {}\npub unsafe fn a() { u(); }\npub unsafe fn b() { u(); }\npub fn c() { u(); }\n';
  const repo = project(crate(lib));
  const { stdout } = await execute('cargo', ['check', '--message-format=json'], { cwd: repo.directory });
  const { report } = await repo.check(['--input', 'cargo:-'], { input: stdout });
  expect(brief(report.findings)).toEqual([
    'deny unsafe_op_in_unsafe_fn src/lib.rs:3',
    'deny unsafe_op_in_unsafe_fn src/lib.rs:4',
    'error E0133 src/lib.rs:5',
  ]);
});

test('a fault in clippy.toml is a hard error on its line', async () => {
  const { report, code } = await project(crate('', { 'clippy.toml': '\nnope = 1\n' })).check();
  expect([code, brief(report.findings), report.problems]).toEqual([1, ['error null clippy.toml:2'], []]);
});

test('a build script that panics or reports an error fails with its cause, and blocks only its dependants', async () => {
  const files = workspace({ a: {}, b: { uses: ['a'] }, c: { lib: RETURNS } });
  const repo = project({ ...files, 'a/build.rs': 'fn main() {\n    panic!("no libfoo");\n}\n' });
  const { report, code } = await repo.check(['--cap-lints', 'warn']);
  expect(brief(report.findings)).toEqual(['error null a/build.rs:2', 'warn clippy::needless_return c/src/lib.rs:2']);
  expect(report.findings[0].message).toContain('no libfoo');
  expect(report.parts.filter(({ id }) => id.startsWith('cargo')).map(({ state }) => state)).toEqual([
    'failed',
    'failed',
    'linted',
  ]);
  expect(code).toBe(1);

  repo.write({ 'a/build.rs': 'fn main() {\n    println!("cargo::error=no libbar");\n}\n' });
  const logged = await repo.check();
  expect(logged.report.findings[0]).toMatchObject({ level: 'error', message: expect.stringContaining('no libbar') });
  expect(logged.report.problems).toEqual([]);
});

test("a build script's warning is a lint of ours, which deny-warnings leaves alone", async () => {
  const repo = project(
    crate('', { 'build.rs': 'fn main() {\n    println!("cargo:warning=using the slow path");\n}\n' }),
  );
  const { report, code } = await repo.check(['-Werror']);
  expect(report.findings).toMatchObject([
    { lint: 'lintgate::build_script', level: 'warn', message: 'using the slow path' },
  ]);
  expect(code).toBe(0);
  expect((await repo.check(['-D', 'lintgate::build_script'])).code).toBe(1);
});

test('paths are relative to the repository, wherever the workspace is and the command starts', async () => {
  const files = Object.entries(workspace({ a: {}, b: { lib: RETURNS } })).map(([path, text]) => [`rust/${path}`, text]);
  const repo = project(Object.fromEntries(files));
  expect(brief((await repo.check(['-C', 'rust/b'])).report.findings)).toEqual([
    'warn clippy::needless_return rust/b/src/lib.rs:2',
  ]);
  const named = await repo.check(['--', '--manifest-path', 'rust/Cargo.toml', '--workspace']);
  expect(brief(named.report.findings)).toEqual(['warn clippy::needless_return rust/b/src/lib.rs:2']);
});

test('lints with an error code have their name, and dead code is one finding an item', async () => {
  const lib = [
    '#[repr(u8, u16)] pub enum E { A, B }',
    '#[repr(u8, u16)] pub enum F { A, B }',
    'pub struct S {',
    '    a: u8,',
    '    b: u8,',
    '}',
    'pub fn g(x: u8) { match x { 1...5 => g(0), 9 => g(1), _ => {} } }',
  ];
  const repo = project({ 'Cargo.toml': manifest('sample', '', '2018'), 'src/lib.rs': `${lib.join('\n')}\n` });
  const { findings } = (await repo.check()).report;
  expect(brief(findings)).toEqual([
    'deny conflicting_repr_hints src/lib.rs:1',
    'deny conflicting_repr_hints src/lib.rs:2',
    'warn dead_code src/lib.rs:4',
    'warn dead_code src/lib.rs:5',
    'warn ellipsis_inclusive_range_patterns src/lib.rs:7',
  ]);
  expect(findings.map(({ futureIncompatible }) => futureIncompatible?.url ?? null)).toEqual([
    ...Array(2).fill('https://github.com/rust-lang/rust/issues/68585'),
    ...Array(3).fill(null),
  ]);
  expect(findings[3].message).toBe('field `b` is never read');
});

test('an allow under a forbid is a hard error that hides no late lint', async () => {
  const repo = project(crate(`#![forbid(unsafe_code)]\n#[allow(unsafe_code)]\n${RETURNS}`));
  expect(brief((await repo.check()).report.findings)).toEqual([
    'error E0453 src/lib.rs:2',
    'warn clippy::needless_return src/lib.rs:4',
  ]);
});

test('a const that loops for ever fails, under a cap too', async () => {
  const repo = project(crate('pub const X: () = loop {};\n'));
  const { report, code } = await repo.check(['--cap-lints', 'warn', '--', '--lib']);
  expect(brief(report.findings)).toContain('error long_running_const_eval src/lib.rs:1');
  expect(code).toBe(1);
});

test('findings in generated code have no place, and stay apart', async () => {
  const generated = 'pub fn a() -> u8 { return 1; }\\npub fn b() -> u8 { return 1; }';
  const script = `fn main() { std::fs::write(std::env::var("OUT_DIR").unwrap() + "/gen.rs", "${generated}").unwrap(); }\n`;
  const repo = project(crate('include!(concat!(env!("OUT_DIR"), "/gen.rs"));\n', { 'build.rs': script }));
  repo.write({ 'src/lib.rs': '// changed\ninclude!(concat!(env!("OUT_DIR"), "/gen.rs"));\n' });
  const { findings } = (await repo.check(['--base', 'main'])).report;
  expect(findings.map(({ path, message, status }) => [path, message, status])).toEqual([
    [null, 'unneeded `return` statement (in gen.rs:1)', 'existing'],
    [null, 'unneeded `return` statement (in gen.rs:2)', 'existing'],
  ]);
});

test('a denied lint in a path dependency outside the workspace stops the build, and we say so', async () => {
  const files = workspace({ a: { toml: 'outer = { path = "../outer" }\n' } }, 'exclude = ["outer"]\n');
  const repo = project({ ...files, 'outer/Cargo.toml': manifest('outer'), 'outer/src/lib.rs': 'fn unused() {}\n' });
  const warned = await repo.check(['--', '--workspace', '--', '-D', 'warnings']);
  expect(brief(warned.report.findings)).toEqual(['warn dead_code outer/src/lib.rs:1']);

  const { report, code } = await repo.check([], { env: { RUSTFLAGS: '-Dwarnings' } });
  expect(brief(report.findings)).toEqual(['error dead_code outer/src/lib.rs:1']);
  expect(report.notices.map(({ message }) => message).join()).toContain('outside the workspace');
  expect(report.parts).toContainEqual({ id: 'cargo:a', state: 'failed' });
  expect(code).toBe(1);
});

test('`rustdoc: true` adds the lints of cargo doc, at our levels, and compares them with the base', async () => {
  const config = 'rustdoc: true\nlevels:\n  rustdoc::broken_intra_doc_links: deny\n';
  const repo = project(crate('/// See [Old].\npub fn f() {}\n', { '.github/lintgate.yml': config }));
  repo.write({ 'src/lib.rs': '/// See [Old].\npub fn f() {}\n/// See [New].\npub fn g() {}\n' });
  const { report, code } = await repo.check(['--base', 'main']);
  expect(report.findings.map(({ lint, level, line, status }) => [lint, level, line, status])).toEqual([
    ['rustdoc::broken_intra_doc_links', 'deny', 1, 'existing'],
    ['rustdoc::broken_intra_doc_links', 'deny', 3, 'new'],
  ]);
  expect(report.problems).toEqual([]);
  expect(code).toBe(1);
});

test('a plain cargo check and cargo clippy afterwards give their usual answers', async () => {
  const repo = project(workspace({ a: { lib: '#![deny(dead_code)]\nfn unused() {}\n' }, b: { uses: ['a'] } }));
  expect((await repo.check()).code).toBe(1);
  for (const command of ['check', 'clippy']) {
    const { code, stderr } = await execute('cargo', [command, '--workspace', '--all-targets'], { cwd: repo.directory });
    expect(stderr).toContain('error: function `unused` is never used');
    expect(code).toBe(101);
  }
});
