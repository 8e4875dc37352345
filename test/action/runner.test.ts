// What a real runner and the steps around ours do to the job.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { crate, git, workspace } from '../support/project.ts';
import { bodyOf, filler, finding, gitHubWith, lines, publish, reportOf } from './support.ts';

const RETURNS = 'pub fn f() -> i32 { return 1; }\n';
const SEES = `fn main() {
    let environment: String = std::env::vars().map(|(name, value)| format!("{name}={value}\\n")).collect();
    let git = std::process::Command::new("git").args(["config", "user.kept"]).output().unwrap();
    std::fs::write("seen.txt", environment + &String::from_utf8(git.stdout).unwrap()).unwrap();
}`;

test('git works without its settings that hold the token, and `pass-env` passes what it names', async () => {
  const github = await gitHubWith(crate('', { 'build.rs': SEES }));
  const pull = github.openPull({ 'src/lib.rs': RETURNS });
  const token = github.tokens.write;
  const env = {
    GIT_CONFIG_COUNT: '2',
    GIT_CONFIG_KEY_0: `url.https://x-access-token:${token}@example.invalid/.insteadOf`,
    GIT_CONFIG_VALUE_0: 'https://example.invalid/',
    GIT_CONFIG_KEY_1: 'user.kept',
    GIT_CONFIG_VALUE_1: 'still here',
    NEEDED: token,
  };
  const seen = async (inputs) => {
    const run = await pull.run({ env, inputs });
    expect(run.outputs).toMatchObject({ verdict: 'pass', warnings: '1' });
    return readFileSync(join(run.directory, 'seen.txt'), 'utf8');
  };
  const plain = await seen({});
  expect([plain.includes(token), plain.endsWith('\nstill here\n')]).toEqual([false, true]);
  expect((await seen({ 'pass-env': 'NEEDED INPUT_TOKEN' })).split('\n').filter((line) => line.includes(token))).toEqual(
    [`NEEDED=${token}`],
  );
});

test('a private sparse checkout without credentials, where both sides changed a file outside it', async () => {
  const notes = (first, last) => lines(first, filler(20), last);
  const github = await gitHubWith(crate('', { 'docs/notes.md': notes('a', 'z') }));
  const pull = github.openPull({ 'src/lib.rs': RETURNS, 'docs/notes.md': notes('b', 'z') });
  github.pushToMain({ 'docs/notes.md': notes('a', 'y') });
  github.origin.git('config', 'uploadpack.allowFilter', 'true');
  github.origin.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
  const prepare = (directory) => {
    git(directory, 'init', '-q');
    git(directory, 'remote', 'add', 'origin', `file://${github.origin.directory}`);
    git(directory, 'fetch', '-q', '--depth=1', '--filter=blob:none', 'origin', pull.mergeCommit());
    git(directory, 'sparse-checkout', 'set', 'src');
    git(directory, 'checkout', '-q', '--detach', pull.mergeCommit());
    git(directory, 'remote', 'set-url', 'origin', `${github.serverUrl}/${github.repository}`);
  };
  expect((await pull.run({ commit: null, prepare })).outputs).toMatchObject({ verdict: 'pass', warnings: '1' });
});

test('a merge group answers for the entries before it in the queue too', async () => {
  const github = await gitHubWith(crate(''));
  const earlier = github.commitOn(github.main, { 'src/lib.rs': RETURNS });
  const sha = github.commitOn(earlier, { 'README.md': 'text' });
  github.origin.git('update-ref', 'refs/heads/gh-readonly-queue/main/pr-2', sha);
  const run = () =>
    github.run('merge_group', {
      payload: { merge_group: { base_sha: earlier, base_ref: 'refs/heads/main', head_sha: sha } },
      sha,
      ref: 'refs/heads/gh-readonly-queue/main/pr-2',
      inputs: { 'deny-warnings': true },
    });
  expect((await run()).outputs).toMatchObject({ verdict: 'fail', errors: '1' });
});

test('a fix whose lines have a deleted one between them is a diff, not a suggestion', async () => {
  const code = (last) => `pub fn f(n: u8) -> u8 {\n    let x = n + 1;\n    ${last}\n}\n`;
  const github = await gitHubWith(crate(code('x * 2')));
  const pull = github.openPull({ 'src/lib.rs': code('x') });
  await pull.run();
  expect(bodyOf(pull.threads[0])).toMatch(/let_and_return[\s\S]*```diff/);
});

test('SARIF is not called successful where a compile error kept a package from being linted', async () => {
  const github = await gitHubWith(workspace({ a: {}, b: { uses: ['a'] } }));
  const run = await github.openPull({ 'a/src/lib.rs': 'fn f( {\n' }).run({ inputs: { 'sarif-path': 'out.sarif' } });
  const [invocation] = JSON.parse(readFileSync(join(run.directory, 'out.sarif'), 'utf8')).runs[0].invocations;
  expect(invocation.executionSuccessful).toBe(false);
  expect(JSON.stringify(invocation)).toContain('cargo:b was not linted');
});

test("an old tracking issue is found among the account's many, with its labels gone, in a few requests", async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': 'x\n' });
  const report = reportOf(pull, [finding('doomed', 'a.rs', 1, { futureIncompatible: { url: null } })]);
  await publish(pull, report);
  Object.assign(github.issues[0], { labels: [] });
  for (const title of filler(700)) github.addIssue({ title, body: 'of another workflow' }, github.bot);
  const { requests, writes, outputs } = await publish(pull, report);
  expect([writes, outputs['tracking-issues']]).toEqual([[], `[${github.issues[0].number}]`]);
  expect(requests.filter(({ route }) => route.endsWith('/issues'))).toHaveLength(3);
});

test('lines that were not compiled are in the job summary, and post nothing on a clean pull request', async () => {
  const pull = (await gitHubWith(crate(''))).openPull({ 'src/lib.rs': '#[cfg(target_os = "redox")]\npub fn f() {}\n' });
  const { code, writes, summary } = await pull.run();
  expect([code, writes]).toEqual([0, []]);
  expect(summary.split('\n')[0]).toContain('2 changed lines were not compiled: `cfg(target_os = "redox")`');
});
