import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startCacheService } from '../stand-in/cache.ts';
import { execute, ROOT, tempDirectory, workspace, writeFiles } from '../support/project.ts';
import { gitHubWith, noticesOf, publish, reportOf } from './support.ts';

const MAIN = 'refs/heads/main';
const OLD = 'fn old() {}\n';

async function setUp() {
  const service = await startCacheService();
  onTestFinished(() => service.close());
  const github = await gitHubWith(workspace({ a: { lib: OLD }, b: { uses: ['a'] } }));
  let runs = 0;
  const on = (ref, inputs = {}, env = {}) => ({
    inputs: { 'cache-dir': '', args: '--workspace', ...inputs },
    env: { ...service.envFor(ref), GITHUB_RUN_ID: String(++runs), ...env },
  });
  return { service, github, on };
}

const tallies = ({ log }) => log.match(/compiled \d+ unit.*/g);

test('the default branch saves the store for pull requests, and each of those for its next push', async () => {
  const { service, github, on } = await setUp();
  expect(tallies(await github.run('workflow_dispatch', on(MAIN)))).toEqual(['compiled 2 units (a, b), replayed 0']);
  const pull = github.openPull({ 'b/src/lib.rs': 'pub fn f() {}\n' });
  const ref = `refs/pull/${pull.number}/merge`;
  const first = await pull.run(on(ref));
  expect([first.code, tallies(first), noticesOf(first)]).toEqual([0, ['compiled 1 unit (b), replayed 1'], []]);
  expect(first.log).toContain("the base's findings are in the store");
  // rust-cache saves the target directory afterwards.
  expect(existsSync(join(first.directory, 'target/debug/deps'))).toBe(true);

  expect(tallies(await pull.run(on(ref)))).toEqual(['compiled 0 units, replayed 2']);
  expect(service.saved().map(({ scope }) => scope)).toEqual([MAIN, ref]);
  pull.merge();
  expect(tallies(await github.run('push', on(MAIN)))).toEqual(['compiled 2 units (a, b), replayed 0']);
});

test("a pull request's own older entry does not hide the default branch's newer one", async () => {
  const { github, on } = await setUp();
  const pull = github.openPull({ 'b/src/lib.rs': 'pub fn f() {}\n' });
  await pull.run(on('refs/pull/1/merge'));
  github.pushToMain({ 'a/src/lib.rs': `${OLD}pub fn more() {}\n` });
  await github.run('push', on(MAIN));
  pull.push({ 'README.md': 'words\n' });
  expect(tallies(await pull.run(on('refs/pull/1/merge')))).toEqual(['compiled 1 unit (b), replayed 1']);
});

test("nothing is restored where nothing is linted, and nothing saved where the code is not the branch's", async () => {
  const { service, github, on } = await setUp();
  const pull = github.openPull({ 'b/src/lib.rs': 'pub fn f() {}\n' });
  await pull.run(on(MAIN, { cache: false }));
  await publish(pull, reportOf(pull, []), on(MAIN));
  expect(service.requests).toEqual([]);
  const payload = { pull_request: pull.json() };
  expect((await github.run('pull_request_target', { payload, commit: pull.head, ...on(MAIN) })).code).toBe(0);
  await pull.run(on(MAIN, {}, { ACTIONS_CACHE_MODE: 'read' }));
  expect([service.requests.length > 0, service.saved()]).toEqual([true, []]);
});

test('a service that refuses, or a damaged archive, costs one notice', async () => {
  const { service, github, on } = await setUp();
  await github.run('schedule', on(MAIN));
  const pull = github.openPull({ 'b/src/lib.rs': 'fn added() {}\n' });
  service.saved()[0].bytes = service.saved()[0].bytes.subarray(0, 2000);
  for (const refusal of [null, 403]) {
    service.refusesWith = refusal;
    const result = await pull.run(on('refs/pull/1/merge', { 'deny-warnings': true }));
    expect([result.outputs.verdict, result.outputs.errors]).toEqual(['fail', '1']);
    expect(noticesOf(result)).toEqual([expect.stringContaining('could not restore the store')]);
    expect(result.annotations.filter(({ message }) => /Failed to/.test(message))).toEqual([]);
  }
});

test("the bundled library speaks github.com's protocol too", async () => {
  const service = await startCacheService();
  onTestFinished(() => service.close());
  const [from, to] = [tempDirectory(), tempDirectory()];
  writeFiles(from, { 'store/file': 'content' });
  const worker = (cwd, ...args) =>
    execute(process.execPath, [join(ROOT, 'dist/cache-worker.js'), ...args], {
      cwd,
      // The library chooses the protocol by this name, and never contacts it.
      env: { ...service.envFor(MAIN), GITHUB_SERVER_URL: 'http://github.localhost', RUNNER_TEMP: tempDirectory() },
    });
  await worker(from, 'save', 'store', 'key-1');
  await worker(to, 'restore', 'store', 'key-2', 'key-');
  expect(readFileSync(join(to, 'store/file'), 'utf8')).toBe('content');
  expect(service.requests.join()).toContain('CreateCacheEntry');
});

test('nothing that is saved holds the value of a variable, however the build came by it', async () => {
  const service = await startCacheService();
  onTestFinished(() => service.close());
  const secrets = { KEY: 'k3y', COPIED: 'copied-by-a-script', SHOWN: 'x"y9' };
  const script =
    'fn main() { std::fs::write(std::env::var("OUT_DIR").unwrap() + "/k", std::env::var("COPIED").unwrap()).unwrap(); }';
  const github = await gitHubWith({
    ...workspace({
      a: { lib: 'pub const K: &str = concat!("<", env!("KEY"), ">");' },
      b: { lib: 'pub const B: &str = a::K;\npub const N: [u8; a::K.len()] = [0; 5];', uses: ['a'] },
      c: { lib: 'pub const C: &str = include_str!(concat!(env!("OUT_DIR"), "/k"));' },
      d: {
        lib: 'macro_rules! m { ($n:expr) => { #[must_use = $n] fn old() -> u8 { 0 } } }\nm!(env!("SHOWN"));\npub fn f() { old(); }',
      },
      plain: { lib: 'pub const P: &str = "a public constant";' },
    }),
    'c/build.rs': script,
  });
  const result = await github.run('workflow_dispatch', {
    inputs: { 'cache-dir': '', args: '--workspace' },
    env: { ...service.envFor(MAIN), GITHUB_RUN_ID: '1', ...secrets },
  });
  expect(result.log).toContain(secrets.SHOWN);
  const archive = join(tempDirectory(), 'saved');
  writeFileSync(archive, service.saved()[0].bytes);
  const saved = execFileSync('tar', ['-xOf', archive], { encoding: 'latin1', maxBuffer: 2 ** 28 });
  const held = ['a public constant', '<k3y>', secrets.COPIED, 'x"y9', '\\"y9'].filter((text) => saved.includes(text));
  expect(held).toEqual(['a public constant']);
});
