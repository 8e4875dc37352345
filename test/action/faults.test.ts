import { expect, test } from 'vitest';
import { gitHubWith, lines, noticesOf, publish, publishPlanted, reportOf, summaryOf, threadsOf } from './support.ts';

const REVIEW = /POST .*reviews$/;
const NEW_SUMMARY = /POST .*issues.*comments$/;
const BOTH = ['alpha a.rs:1', 'beta a.rs:2'];

async function failingPull() {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': lines('deny:alpha', 'warn:beta') });
  return { github, pull, run: (options) => publishPlanted(github, pull, options) };
}

test.each(['502', '502-after', 'drop-after', 'abuse'])(
  'after %s on each create, everything is there once',
  async (kind) => {
    const { github, pull, run } = await failingPull();
    github.fault(REVIEW, kind);
    github.fault(NEW_SUMMARY, kind);
    const result = await run();
    expect(threadsOf(pull)).toEqual(BOTH);
    expect(pull.reviews).toHaveLength(1);
    expect(summaryOf(pull)).toContain('failed');
    expect([result.code, noticesOf(result)]).toEqual([1, []]);
  },
);

test('a 403 with retry-after is waited out, and is not taken for a missing permission', async () => {
  const { github, pull, run } = await failingPull();
  github.fault(REVIEW, 'retry-after', { seconds: 1 });
  const result = await run();
  expect(result.log).toContain('trying again in 1 s');
  expect([threadsOf(pull), pull.reviews.length, noticesOf(result)]).toEqual([BOTH, 1, []]);
});

test('one refused comment costs no other its line, and goes on its file', async () => {
  const { github, pull, run } = await failingPull();
  Object.assign(github, { refusesComment: ({ line }) => line === 1, keepsRefusedReviews: true });
  await run();
  expect(threadsOf(pull)).toEqual(['alpha a.rs:file', 'beta a.rs:2']);
  expect((await run()).writes).toEqual([]);
});

test.each([
  [
    "a person's pending review, which stays",
    (github, pull) => pull.reviews.push({ state: 'PENDING', user: github.person }) && github.tokens.person,
  ],
  ['reviews that always fail', (github) => github.fault(REVIEW, '502', { times: 99 })],
])('with %s, the summary lists the findings', async (_, spoil) => {
  const { github, pull, run } = await failingPull();
  const token = spoil(github, pull);
  const reviews = structuredClone(pull.reviews);
  const result = await run(token && { token });
  expect([pull.threads, pull.reviews]).toEqual([[], reviews]);
  expect(summaryOf(pull)).toMatch(/alpha is here[\s\S]*beta is here/);
  expect(noticesOf(result)).toEqual([expect.stringContaining('the review is not up to date')]);
  expect(result.writes.length).toBeLessThanOrEqual(3);
});

test('a comment and a summary that are deleted meanwhile are posted again', async () => {
  const { github, pull, run } = await failingPull();
  await run();
  pull.push({ 'a.rs': lines('deny:alpha', 'deny:beta') });
  github.fault(/PATCH .*pulls/, 'meanwhile', { act: () => pull.deleteComment(pull.threads[1]) });
  github.fault(/PATCH .*issues/, 'meanwhile', { act: () => github.comments.pop() });
  expect(noticesOf(await run())).toEqual([]);
  expect(threadsOf(pull)).toEqual(BOTH);
  expect(summaryOf(pull)).toContain('2 errors');
});

test('what two racing runs posted twice is there once after the next', async () => {
  const { github, pull, run } = await failingPull();
  github.fault(REVIEW, 'meanwhile', { act: run });
  await run();
  expect(pull.comments()).toHaveLength(2);
  await run();
  expect(threadsOf(pull)).toEqual(BOTH);
  expect(summaryOf(pull)).toContain('failed');
});

test('a run whose head has been overtaken, or whose pull request is closed, posts nothing', async () => {
  const { github, pull, run } = await failingPull();
  github.fault(/files$/, 'meanwhile', { act: () => pull.push({ 'b.rs': 'more\n' }) });
  const overtaken = await run();
  expect([overtaken.code, overtaken.writes]).toEqual([1, []]);
  expect(overtaken.log).toContain('has moved on');
  pull.close();
  expect((await run()).writes).toEqual([]);
});

test.each([
  ['never answers', 'hang', {}, /timeout|in time/],
  ['is limited for an hour', 'exhausted', { seconds: 3600 }, /longer than lintgate waits/],
  ['drops every connection', 'drop', {}, /not up to date/],
])('when GitHub %s, the verdict is the same', async (_, kind, options, notice) => {
  const { github, pull, run } = await failingPull();
  github.fault(/./, kind, { times: 99, ...options });
  const env = { LINTGATE_GITHUB_TIMEOUT: kind === 'exhausted' ? '' : '0.2' };
  const [failing, clean] = await Promise.all([run({ env }), publish(pull, reportOf(pull, []), { env })]);
  expect([failing.code, failing.outputs.verdict, clean.code, clean.outputs.verdict]).toEqual([1, 'fail', 0, 'pass']);
  expect(noticesOf(failing)).toEqual([expect.stringMatching(notice)]);
  expect(failing.annotations.filter(({ file }) => file)).toHaveLength(2);
  expect(failing.summary).toContain('alpha is here');
});

test("a review that the workflows' account left pending is discarded", async () => {
  const { github, pull, run } = await failingPull();
  pull.reviews.push({ id: github.nextId(), state: 'PENDING', user: github.bot, commit: github.main });
  expect(noticesOf(await run())).toEqual([]);
  expect([threadsOf(pull), pull.reviews.map(({ state }) => state)]).toEqual([BOTH, ['COMMENTED']]);
});

test.each(['during the run', 'after it'])('a review that lands late, %s, leaves no second copy', async (when) => {
  const { github, pull, run } = await failingPull();
  let land = null;
  github.fault(REVIEW, 'late', {
    hold: (serve) => {
      land = serve;
    },
  });
  if (when === 'during the run') github.fault(NEW_SUMMARY, 'meanwhile', { act: () => land() });
  await run({ env: { LINTGATE_GITHUB_TIMEOUT: '3' } });
  if (when === 'after it') await land().then(() => run());
  expect([threadsOf(pull), pull.reviews.length]).toEqual([BOTH, 2]);
});

test("GraphQL's other spelling of a rate limit is waited out", async () => {
  const { github, pull, run } = await failingPull();
  github.fault(/graphql/, 'graphql-limit', { times: 3 });
  const result = await run();
  expect([threadsOf(pull), noticesOf(result)]).toEqual([BOTH, []]);
  expect(result.log).toContain('limits the rate');
});
