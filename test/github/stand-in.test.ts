// The other tests mean something only if the stand-in refuses what GitHub refuses.
import { afterAll, expect, test } from 'vitest';
import { filler, lines } from '../action/support.ts';
import { startGitHub } from '../stand-in/index.ts';
import { execute } from '../support/project.ts';

const github = await startGitHub({ 'a.rs': lines(filler(30)) });
const changed = filler(30).map((text, index) => ([4, 19].includes(index + 1) ? 'changed' : text));
const pull = github.openPull({ 'a.rs': lines(changed), ...Object.fromEntries(filler(40).map((name) => [name, 'x'])) });
const PULL = `/repos/acme/sample/pulls/${pull.number}`;
const GOOD = { path: 'a.rs', body: 'text', line: 4, side: 'RIGHT' };

afterAll(() => github.close());

async function send(path, body, token = github.tokens.write) {
  const response = await fetch(github.apiUrl + path, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `token ${token}`, 'x-github-api-version': '2022-11-28' },
    body: JSON.stringify(body),
  });
  const { status, headers } = response;
  return { status, link: headers.get('link'), data: await response.json(), violations: github.violations.splice(0) };
}

const review = (comments, extra) =>
  send(`${PULL}/reviews`, { commit_id: pull.head, event: 'COMMENT', body: 'b', comments, ...extra });

test.each([
  ['outside every hunk', { line: 12 }],
  ['across two hunks', { start_line: 4, start_side: 'RIGHT', line: 19 }],
  ['starting on its own line', { start_line: 4, start_side: 'RIGHT' }],
  ['on the side `right`', { side: 'right' }],
  ['on an unchanged file', { path: '.gitignore' }],
  ['too long', { body: 'x'.repeat(65_537) }],
])('a comment %s refuses the whole review', async (_, fault) => {
  expect(await review([GOOD, { ...GOOD, ...fault }])).toMatchObject({
    status: 422,
    data: { errors: [expect.any(String)] },
    violations: [],
  });
  expect([pull.reviews, pull.threads]).toEqual([[], []]);
});

test('a single comment is refused with objects, and a review of the merge commit is refused', async () => {
  const single = await send(`${PULL}/comments`, { ...GOOD, commit_id: pull.head, line: 12 });
  expect(single).toMatchObject({ status: 422, data: { errors: [{ code: 'custom' }] }, violations: [] });
  expect((await review([GOOD], { commit_id: pull.mergeCommit() })).status).toBe(422);
});

test('what the published descriptions do not have is a violation', async () => {
  expect((await review([{ ...GOOD, startLine: 3 }])).violations).toEqual([expect.stringContaining('startLine')]);
  expect((await review([{ ...GOOD, line: '4' }])).violations).toEqual([expect.stringContaining('must be integer')]);
  expect((await send('/graphql', { query: '{ viewer { logon } }' })).violations).toEqual([
    expect.stringContaining('logon'),
  ]);
  github.route('GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/comments', 'pull-requests', () => [
    { id: 'one', stat: 1 },
  ]);
  expect((await send(`${PULL}/reviews/1/comments`)).violations).toHaveLength(2);
});

test('lists come in pages of 30', async () => {
  const { data, link } = await send(`${PULL}/files`);
  expect([data.length, link]).toEqual([30, expect.stringContaining('page=2')]);
});

test('a comment moves with its line, is outdated when that changes, and takes `contents: write` to resolve', async () => {
  await review([GOOD]);
  const [thread] = pull.threads;
  pull.push({ 'a.rs': lines('above', changed) });
  expect(pull.placeOf(thread).line).toBe(5);
  pull.push({ 'a.rs': lines(changed.with(3, 'changed again')) });
  expect(pull.placeOf(thread)).toBeNull();
  const query = `mutation { resolveReviewThread(input: { threadId: "${thread.id}" }) { thread { isResolved line } } }`;
  expect((await send('/graphql', { query })).data.errors).toMatchObject([{ type: 'FORBIDDEN' }]);
  expect((await send('/graphql', { query }, github.tokens.all)).data.data.resolveReviewThread.thread).toEqual({
    isResolved: true,
    line: null,
  });
});

test('git is served only with a token', async () => {
  const list = (...options) =>
    execute('git', ['-c', 'credential.helper=', ...options, 'ls-remote', `${github.serverUrl}/acme/sample`], {
      env: { GIT_TERMINAL_PROMPT: '0' },
    });
  expect((await list()).code).toBe(128);
  const header = `http.extraheader=authorization: basic ${btoa(`x-access-token:${github.tokens.read}`)}`;
  expect((await list('-c', header)).stdout).toContain(`${pull.head}\trefs/pull/1/head`);
});
