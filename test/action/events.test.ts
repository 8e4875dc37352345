import { expect, test } from 'vitest';
import { git } from '../support/project.ts';
import { gitHubWith, threadsOf } from './support.ts';

const FILES = {
  '.github/lintgate.yml':
    "rules:\n  acme::todo: { pattern: 'TODO', paths: ['*.txt'], level: deny, message: unfinished }\n",
  'old.txt': 'TODO old\n',
};
const ZEROS = '0'.repeat(40);

const annotated = ({ annotations }) => annotations.flatMap(({ file }) => file ?? []);

test('a push answers for what it brought: to the default branch, a new branch, or by force', async () => {
  const github = await gitHubWith(FILES);
  const fork = github.main;
  const first = github.commitOn(fork, { 'first.txt': 'TODO first\n' });
  const second = github.commitOn(first, { 'second.txt': 'TODO second\n' });
  github.pushToMain({ 'main.txt': 'TODO main\n' });
  const rebased = github.commitOn(github.main, { 'first.txt': 'TODO first\n' });
  const push = (sha, payload) => github.run('push', { sha, ref: 'refs/heads/topic', payload });

  const runs = await Promise.all([
    github.run('push'),
    push(first, { before: ZEROS }),
    push(second, { before: first }),
    push(rebased, { before: second, forced: true }),
    github.run('push', { payload: { before: 'f'.repeat(40), forced: true } }),
  ]);
  expect(runs.map(annotated)).toEqual([
    ['main.txt'],
    ['first.txt'],
    ['second.txt'],
    ['first.txt'],
    ['main.txt', 'old.txt'],
  ]);
  expect(runs.flatMap(({ writes }) => writes)).toEqual([]);
});

test.each(['schedule', 'workflow_dispatch'])('%s has no base, so everything counts', async (event) => {
  const github = await gitHubWith(FILES);
  const run = await github.run(event);
  expect([run.code, annotated(run)]).toEqual([1, ['old.txt']]);
});

test('pull_request_target reviews a branch of this repository, but never passes the base for it', async () => {
  const github = await gitHubWith(FILES, { enterprise: true });
  const pull = github.openPull({ 'new.txt': 'TODO new\n' });
  const payload = { pull_request: pull.json() };
  const onBase = await github.run('pull_request_target', { payload });
  expect(onBase.code).toBe(2);
  expect(onBase.log).toContain('is the base branch');
  expect((await github.run('pull_request_target', { payload, commit: pull.head })).code).toBe(1);
  expect(threadsOf(pull)).toEqual(['acme::todo new.txt:1']);
});

test('a job with no checkout, or with that of the base, is an error and says what to check out', async () => {
  const github = await gitHubWith(FILES);
  const sha = github.commitOn(github.main, { 'new.txt': 'TODO new\n' });
  const payload = { merge_group: { base_sha: github.main } };
  const [none, base] = await Promise.all(
    [null, github.main].map((commit) => github.run('merge_group', { sha, commit, payload })),
  );
  expect([none.code, base.code]).toEqual([2, 2]);
  expect(none.log).toContain('`actions/checkout` before this one');
  expect(base.log).toContain(`check out ${sha.slice(0, 7)}`);
});

test('it needs no remote, no input but the token, and little of the event', async () => {
  const github = await gitHubWith(FILES);
  const pull = github.openPull({ 'new.txt': 'TODO new\n' });
  const inputs = ['WORKING-DIRECTORY', 'COMMENTS', 'TRACKING-ISSUES', 'DRY-RUN', 'MATRIX'].map(
    (name) => `INPUT_${name}`,
  );
  const unset = [...inputs, 'GITHUB_ACTION', 'GITHUB_JOB', 'GITHUB_OUTPUT', 'GITHUB_STEP_SUMMARY', 'RUNNER_TEMP'];
  const run = await pull.run({
    payload: { repository: undefined, pull_request: { number: 1, head: { sha: pull.head }, base: { sha: pull.base } } },
    env: Object.fromEntries(unset.map((name) => [name, undefined])),
    prepare: (directory) => git(directory, 'remote', 'remove', 'origin'),
  });
  expect([run.code, threadsOf(pull)]).toEqual([1, ['acme::todo new.txt:1']]);
});

test.each(['merge', 'head'])(
  "where the server has no git, the %s checkout's own remote gives the base",
  async (checkout) => {
    const github = await gitHubWith(FILES);
    const pull = github.openPull({ 'new.txt': 'TODO new\n' });
    const run = await pull.run({
      checkout,
      env: { GITHUB_SERVER_URL: `${github.serverUrl}/no-git` },
      prepare: (directory) => git(directory, 'remote', 'set-url', 'origin', github.origin.directory),
    });
    expect([run.code, threadsOf(pull)], run.log).toEqual([1, ['acme::todo new.txt:1']]);
  },
);

test("another linter's report and a named configuration are taken from the inputs", async () => {
  const github = await gitHubWith({ 'policy.yml': 'levels: { gcc::unused-variable: deny }\n' });
  const pull = github.openPull({ 'main.c': 'int unused;\n' });
  const files = { 'gcc.txt': "main.c:1:5: warning: unused variable 'unused' [-Wunused-variable]\n" };
  const run = await pull.run({ files, inputs: { config: 'policy.yml', 'linter-reports': '\ngcc:gcc.txt\n' } });
  expect(run.outputs).toMatchObject({ verdict: 'fail', errors: '1' });
  expect(threadsOf(pull)).toEqual([expect.stringMatching(/^gcc::unused.variable main\.c:1$/)]);
});
