import { afterAll, beforeEach, expect, test } from 'vitest';
import { connect } from '../../src/github/client.ts';
import { failureOf } from '../../src/github/failure.ts';
import { startGitHub } from '../stand-in/index.ts';

const github = await startGitHub({ 'a.txt': 'one\n' }, { enterprise: true });
const pull = github.openPull({ 'a.txt': 'two\n' });
const log = [];

beforeEach(() => {
  github.heal();
  github.comments.length = 0;
  github.requests.length = 0;
  log.length = 0;
});
afterAll(async () => {
  await github.close();
  expect(github.violations).toEqual([]);
});

function client({ token = github.tokens.write, timeoutSeconds = 30 } = {}) {
  const { apiUrl, repository } = github;
  const { octokit, repo, viewer } = connect({
    token,
    apiUrl,
    repository,
    timeoutSeconds,
    log: (line) => log.push(line),
  });
  return {
    viewer,
    read: () => octokit.rest.pulls.get({ ...repo, pull_number: pull.number }),
    create: () => octokit.rest.issues.createComment({ ...repo, issue_number: pull.number, body: 'hello' }),
  };
}

const failure = (promise) => promise.then(() => null, failureOf);

test('the viewer is asked for once, at the GraphQL address of Enterprise Server', async () => {
  const { viewer } = client();
  expect([await viewer(), await viewer()]).toEqual(['github-actions[bot]', 'github-actions[bot]']);
  expect(github.requests).toHaveLength(1);
});

test.each(['retry-after', '429', 'abuse', 'exhausted'])('the rate limit %s is waited out, aloud', async (kind) => {
  github.fault(/POST/, kind);
  await client().create();
  expect(pull.comments()).toHaveLength(1);
  expect(log).toEqual([expect.stringContaining('limits the rate')]);
});

test("GraphQL's rate limit, which has status 200, is waited out", async () => {
  github.fault(/graphql/, 'exhausted');
  expect(await client().viewer()).toBe('github-actions[bot]');
  expect(log).toEqual([expect.stringContaining('trying again in 1 s')]);
});

test.each([
  ['exhausted', { seconds: 3000 }, 1],
  ['secondary', {}, 1],
  ['retry-after', { times: 99 }, 4],
])('a limit that outlasts our patience (%s) ends all requests, and is no denial', async (kind, options, sent) => {
  github.fault(/POST/, kind, options);
  const { create, read } = client({ timeoutSeconds: 9 });
  expect(await failure(create())).toMatchObject({ kind: 'limited' });
  expect(await failure(read())).toMatchObject({ kind: 'limited' });
  expect(github.requests).toHaveLength(sent);
});

test.each(['502', 'drop', 'cut-off'])('a read is sent again after %s', async (kind) => {
  github.fault(/GET/, kind);
  expect((await client().read()).data.head.sha).toBe(pull.head);
});

test.each(['502-after', 'drop-after', 'cut-off'])('a create is not sent again after %s', async (kind) => {
  github.fault(/POST/, kind);
  expect(await failure(client().create())).toMatchObject({ kind: 'uncertain' });
  expect(pull.comments()).toHaveLength(1);
});

test('a server that never answers is given up on for good', async () => {
  github.fault(/./, 'hang', { times: 99 });
  const { create } = client({ timeoutSeconds: 0.05 });
  const kinds = [];
  for (let tries = 0; tries < 9; tries++) kinds.push((await failure(create())).kind);
  expect(kinds.slice(0, 6)).toEqual(Array(6).fill('uncertain'));
  expect(kinds.at(-1)).toBe('limited');
});

test('a read-only or unknown token is denied at once', async () => {
  expect(await failure(client({ token: github.tokens.read }).create())).toEqual({
    kind: 'denied',
    message: '403 Resource not accessible by integration',
  });
  expect(await failure(client({ token: 'expired' }).read())).toEqual({
    kind: 'denied',
    message: '401 Bad credentials',
  });
  expect(github.requests).toHaveLength(2);
});
