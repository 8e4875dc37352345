// What lintgate does where it cannot compare a finding with the base.
import { expect, test } from 'vitest';
import { startGitHub } from '../stand-in/index.ts';
import { counted, crate, manifest, project, tempDirectory, workspace } from '../support/project.ts';

const CONFIG = '.github/lintgate.yml';
const BASE = ['--base', 'main', '--deny-warnings'];
const CALLED = 'fn old() {}\nfn helper() {}\npub fn f() { helper() }\n';
const BROKEN = `${CALLED}pub const A: u8 = "";\n`;
const UNCALLED = { 'src/lib.rs': 'fn old() {}\nfn helper() {}\n' };

test('where the base does not build, its nearest ancestor that does tells old from new', async () => {
  const repo = project(crate(CALLED));
  repo.commit({ 'src/lib.rs': BROKEN });
  repo.commit({ README: '' });
  repo.write(UNCALLED);
  const { code, report } = await repo.check(BASE);
  expect([code, counted(report)]).toEqual([1, ['deny dead_code src/lib.rs:2']]);
  expect(report.findings.map(({ status }) => status)).toEqual(['existing', 'new']);
  expect(report.notices.filter(({ prominent }) => prominent)).toEqual([]);
});

test('the action fetches that ancestor into a shallow clone', async ({ onTestFinished }) => {
  const github = await startGitHub(crate(CALLED));
  onTestFinished(() => github.close());
  github.openPull({ 'src/lib.rs': BROKEN }).merge();
  const { outputs } = await github.openPull(UNCALLED).run({ inputs: { 'deny-warnings': true } });
  expect([outputs.verdict, outputs.errors]).toEqual(['fail', '1']);
});

test('with no such ancestor the findings count, unless the base allows `not_compared`', async () => {
  const allowed = { [CONFIG]: 'levels: { lintgate::not_compared: allow }' };
  const repo = project(crate(BROKEN));
  repo.write({ ...UNCALLED, ...allowed });
  const { code, stdout } = await repo.lintgate(['check', ...BASE]);
  expect([code, stdout]).toEqual([1, expect.stringMatching(/2 findings could not be compared.*does not build/)]);

  const lenient = project(crate(BROKEN, allowed));
  lenient.write(UNCALLED);
  expect((await lenient.check(BASE)).code).toBe(0);
});

const generated = (code) => ({ 'schema.txt': code, 'src/made.rs': code });
const [OLD, SAME] = ['fn old() {}\n', 'pub fn f(a: u8) -> bool { a == a }\n'];
const withGenerated = (files) =>
  project(crate('pub mod made;\n', { '.gitignore': 'target/\nCargo.lock\nmade.rs\n', ...generated(OLD), ...files }));

test('a finding in an ignored file counts, unless the base generated its own', async () => {
  const [unknown, stored] = [withGenerated(), withGenerated()];
  const prepared = withGenerated({ [CONFIG]: 'prepare: cp schema.txt src/made.rs' });
  const cache = ['--cache-dir', tempDirectory()];
  await stored.check(cache);
  for (const repo of [unknown, stored, prepared]) repo.write(generated(SAME + OLD));

  const { report } = await unknown.check(BASE);
  expect(counted(report)).toEqual(['deny clippy::eq_op src/made.rs:1', 'deny dead_code src/made.rs:2']);
  expect(report.notices).toMatchObject([{ whyNotCompared: expect.stringContaining('`prepare`') }]);
  expect(counted((await stored.check([...BASE, ...cache])).report)).toEqual(['deny clippy::eq_op src/made.rs:1']);
  expect(counted((await prepared.check(BASE)).report)).toEqual(['deny clippy::eq_op src/made.rs:1']);
});

test("an old finding in OUT_DIR stays old where the base reuses the head's procedural macro", async () => {
  const script = 'fn main() { std::fs::write(std::env::var("OUT_DIR").unwrap() + "/o.rs", "fn old() {}").unwrap(); }';
  const lib = 'include!(concat!(env!("OUT_DIR"), "/o.rs"));\n';
  const repo = project({
    ...workspace({ m: { toml: '[lib]\nproc-macro = true\n' }, a: { lib, uses: ['m'] } }),
    'a/build.rs': script,
  });
  repo.write({ 'a/src/lib.rs': `${lib}pub fn f() {}\n` });
  const { report } = await repo.check([...BASE, '--cache-dir', tempDirectory()]);
  expect(report.findings).toMatchObject([{ lint: 'dead_code', status: 'existing' }]);
});

test("a tool that fails on both sides is compared by its output's lines, without their numbers", async () => {
  const repo = project({
    [CONFIG]: 'tools: { words: { run: [sh, -c, "! grep -n BAD *.txt"], format: exit-code } }',
    'a.txt': 'BAD\n',
    'b.txt': '',
  });
  const after = async (files) => {
    repo.git('checkout', '.');
    repo.write(files);
    return (await repo.check(BASE)).code;
  };
  expect([
    await after({ 'a.txt': '\n\nBAD\n' }),
    await after({ 'b.txt': 'BAD\n' }),
    await after({ 'a.txt': 'BAD\nBAD\n' }),
  ]).toEqual([0, 1, 1]);
});

test('`reasons` refuses a `clippy.toml` that Clippy would read and cannot', async () => {
  const reasons = (files) => project(crate('', files)).lintgate(['reasons']);
  for (const text of ['disallowed-methods = [', 'disallowed-methods = "a::b"'])
    expect(await reasons({ 'clippy.toml': text })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('clippy.toml:1'),
    });
  expect((await reasons({ 'tests/bad/clippy.toml': '[' })).code).toBe(0);
});

test('a planted error fires for the rule that a call takes, and not where that cannot be told', async () => {
  const lib = `macro_rules! m {
    (old $($e:expr),*) => {
        // lintgate: compile_error("old")
    };
    ($t:ty) => {
        // lintgate: compile_error("a type")
    };
    ($($t:tt)*) => {};
}
pub fn f() {
    m!(@new 1, 2);
    m!(old 1, 2);
    m!(a b);
}
`;
  const { report } = await project(crate(lib, { 'Cargo.toml': manifest('sample') })).check();
  expect(counted(report)).toEqual(['error null src/lib.rs:12']);
  expect(report.notices).toContainEqual({ message: expect.stringContaining('src/lib.rs:13 may take') });
});
