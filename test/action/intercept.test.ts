import { expect, onTestFinished, test } from 'vitest';
import { startCacheService } from '../stand-in/cache.ts';
import { crate, manifest, tempDirectory } from '../support/project.ts';
import { gitHubWith, summaryOf, threadsOf } from './support.ts';

const needless = (name, gate = '') => `${gate}pub fn ${name}() -> u8 {\n    return 1;\n}\n`;
const OLD = needless('old');
const STRICT = 'cargo clippy -- -D warnings';
const job = (target, steps, { inputs, ...options } = {}) =>
  target.run({ steps, inputs: { intercept: true, ...inputs }, persistCredentials: false, ...options });

test('a job keeps its commands: an old warning passes, and a new one fails its step and gets one review', async () => {
  const github = await gitHubWith(crate(OLD, { Makefile: `lint:\n\tcargo fmt --check\n\t${STRICT}\n` }));
  const pull = github.openPull({ 'src/lib.rs': `${OLD}pub fn fine() {}\n` });
  const harmless = await job(pull, ['make lint']);
  expect(harmless).toMatchObject({ passed: true, writes: [], outputs: { verdict: 'pass', existing: '1' } });

  pull.push({ 'src/lib.rs': OLD + needless('new') });
  const failing = await job(pull, ['make lint', 'echo unreached']);
  // The step has failed the job, so the post step does not fail it again.
  expect(failing).toMatchObject({ codes: [2], code: 0, outputs: { verdict: 'fail', errors: '1' } });
  expect(failing.steps[0].stderr).toMatch(/^error.*unneeded `return` statement\n --> src\/lib.rs:5:5/m);
  expect(failing.log).toContain('compiled 0 units');
  expect([threadsOf(pull), pull.reviews.length]).toEqual([['clippy::needless_return src/lib.rs:5'], 1]);

  pull.push({ 'src/lib.rs': `${OLD}pub fn new() {}\n` });
  expect((await job(pull, ['make lint'])).passed).toBe(true);
  expect(threadsOf(pull)).toEqual([expect.stringContaining('retired')]);
});

test('a call that the job never reached closes no thread, and the summary does not turn green', async () => {
  const github = await gitHubWith(crate('', { 'Cargo.toml': manifest('sample', '[features]\nx = []\n') }));
  const gated = needless('b', '#[cfg(feature = "x")]\n');
  const pull = github.openPull({ 'src/lib.rs': needless('a', '#[cfg(not(feature = "x"))]\n') + gated });
  const [plain, withX] = [{ run: STRICT, continueOnError: true }, 'cargo clippy --features x -- -D warnings'];
  const inputs = { uncompiled: 'ignore' };
  await job(pull, [plain, withX], { inputs });
  expect(threadsOf(pull)).toHaveLength(2);

  pull.push({ 'src/lib.rs': `\n\n\n\n${gated}` });
  await job(pull, [plain, 'false', withX], { inputs });
  expect(threadsOf(pull).map((thread) => thread.includes('retired'))).toEqual([true, false]);
  expect(summaryOf(pull)).toContain('lintgate failed');

  const idle = await job(pull, ['cargo check']);
  expect(idle).toMatchObject({ passed: true, writes: [] });
  expect(idle.annotations).toMatchObject([
    { name: 'warning', message: expect.stringContaining('intercepted no call') },
  ]);
});

test('a call that the default branch never reached closes no issue, and leaves the dashboard', async () => {
  const upcoming = '#[cfg(feature = "x")]\npub fn f() {\n    macro_rules! m { () => { 1; }; }\n    let _x = m!();\n}\n';
  const github = await gitHubWith(crate(upcoming, { 'Cargo.toml': manifest('sample', '[features]\nx = []\n') }));
  const main = { run: (options) => github.run('push', options) };
  const inputs = { uncompiled: 'ignore', dashboard: true };
  const steps = ['cargo clippy', { run: 'cargo clippy --features x', continueOnError: true }];
  await job(main, steps, { inputs });
  const states = () => github.issues.map(({ state }) => state);
  expect(states()).toEqual(['open', 'open']);

  github.pushToMain({ 'src/lib.rs': '' });
  expect((await job(main, [steps[0], 'false', steps[1]], { inputs })).writes).toEqual([]);
  await job(main, steps, { inputs });
  expect(states()).toEqual(['closed', 'open']);
});

test('the post step fails for what only it finds: another build, and a gate that the change opens', async () => {
  const files = crate('', { 'Cargo.toml': manifest('sample', '[features]\nx = []\n') });
  const github = await gitHubWith(files);
  const broken = github.openPull({ 'src/lib.rs': '#[cfg(feature = "x")]\npub fn f() -> u8 {\n    ""\n}\n' });
  // A later step's edits are no part of the change.
  const first = await job(broken, [STRICT, 'echo "fn (" >> src/lib.rs']);
  expect(first).toMatchObject({ codes: [0, 0], code: 1 });
  expect(threadsOf(broken)).toEqual(['E0308 src/lib.rs:3']);

  const opened = github.openPull({ 'src/lib.rs': needless('new'), '.github/lintgate.yml': 'cap-lints: allow\n' });
  expect(await job(opened, [STRICT])).toMatchObject({ codes: [0], code: 1 });
  expect(summaryOf(opened)).toContain('switches linting off by `cap-lints`');
});

test("a branch's second push does not pass the warning that its first push added", async () => {
  const github = await gitHubWith(crate(OLD));
  const pull = github.openPull({ 'src/lib.rs': OLD + needless('new') });
  const payload = { before: pull.head, after: pull.push({ 'README.md': 'words\n' }) };
  const branch = {
    run: (options) => github.run('push', { ...options, payload, sha: pull.head, ref: 'refs/heads/change-1' }),
  };
  expect(await job(branch, [STRICT])).toMatchObject({ codes: [101], outputs: { errors: '1', existing: '1' } });
});

test('a call that cannot be repeated at the end keeps its result', async () => {
  const lib = `mod made;\n${OLD}`;
  const github = await gitHubWith(crate(lib, { '.gitignore': 'target\nCargo.lock\nmade.rs\n' }));
  const pull = github.openPull({ 'src/lib.rs': `${lib}pub fn fine() {}\n` });
  const result = await job(pull, [`touch src/made.rs; ${STRICT}; rm src/made.rs`]);
  expect(result).toMatchObject({ passed: true, outputs: { existing: '1' } });
  expect(result.summary).toContain('could not be repeated');
});

test("no later step can read the token or another step's secret, and the saved store has neither", async () => {
  const service = await startCacheService();
  onTestFinished(service.close);
  const copying = 'fn main() {\n    println!("cargo:warning={}", std::env::var("WORD").unwrap());\n}\n';
  const github = await gitHubWith(crate(OLD, { 'build.rs': copying }));
  const pull = github.openPull({ 'src/lib.rs': `${OLD}pub fn fine() {}\n` });
  const [token, cache] = [github.tokens.write, tempDirectory()];
  const encoded = Buffer.from(`x-access-token:${token}`).toString('base64');
  const search = `env >&2; ! grep -rl -e ${token} -e ${encoded} -e hunter2hunter2 "$RUNNER_TEMP" .`;
  const env = { PASSWORD: 'hunter2hunter2', WORD: 'swordfish-swordfish', GITHUB_TOKEN: token };
  const result = await job(pull, [{ run: STRICT, env }, search], {
    env: service.envFor('refs/pull/1/merge'),
    inputs: { 'cache-dir': cache },
  });
  expect([result.codes, result.steps[1].stderr.includes(token), service.saved().length]).toEqual([[0, 0], false, 1]);
  const left = await job(pull, [`! grep -rl swordfish-swordfish ${cache}`]);
  expect(left.codes).toEqual([0]);
});

test('an input that the calls would ignore is refused, and a plain step has nothing to do afterwards', async () => {
  const pull = (await gitHubWith(crate(''))).openPull({ 'README.md': 'x' });
  const refused = await job(pull, [STRICT], { inputs: { args: '--all-features' } });
  expect(refused.setup).toMatchObject({
    code: 2,
    stdout: expect.stringContaining('`args` does nothing beside `intercept`'),
  });
  expect(refused).toMatchObject({ codes: [], code: 0, stdout: '' });
});
