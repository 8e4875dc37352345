import { expect, test, vi } from 'vitest';
import { body, close, github, once, states, track } from './tracking/harness.ts';
import { finding } from './tracking/reports.ts';

const LEVELS = { dead_code: 'warn', 'clippy::a': 'allow', 'clippy::b': 'warn' };
const edits = [{ path: 'a.rs', line: 1, column: 1, endLine: 1, endColumn: 2, replacement: '' }];
const many = (count, lint = 'dead_code', extra = {}) =>
  Array.from({ length: count }, (_, index) =>
    finding(`${lint.replace(/\W/g, '')}.rs`, index + 1, { lint, futureIncompatible: null, package: 'p', ...extra }),
  );
const state = (findings, { levels, ...fields } = {}) => ({
  findings,
  stock: { levels: { ...LEVELS, ...levels }, exceptions: [] },
  ...fields,
});
const comments = () => github.comments.map((comment) => comment.body);

test('the trend has a point for each week, and a week with no change writes nothing', async () => {
  await track(state(many(9)));
  expect(body()).not.toContain('mermaid');
  vi.stubEnv('LINTGATE_NOW', '2027-01-12');
  expect((await once(state(many(9)), { at: 1 })).writes).toEqual([]);
  github.issues[0].body = `Ours.\n${body()}\nOurs too.`;
  vi.stubEnv('LINTGATE_NOW', '2027-01-19');
  await track(state(many(7)), { at: 1 });
  await track(state(many(4)), { at: 2 });
  expect(body()).toMatch(
    /^Ours\.\n.*4 old findings, 5 fewer.*\["1\/4", "1\/11", "1\/18"\].*line \[9, 9, 4\].*\nOurs too\.$/s,
  );
  // The run of an older commit finishes last.
  expect((await once(state(many(7)), { at: 1 })).writes).toEqual([]);
});

test('jobs are joined, a failed run changes nothing, and closing the issue forgets the jobs', async () => {
  await track(state(many(3)));
  await track(state([...many(2), ...many(5, 'clippy::b')], { name: 'windows' }));
  expect(body()).toMatch(/8 old findings.*clippy::b.*\| 5 \|.*dead_code.*\| 3 \|/s);
  expect((await once(state([], { problems: ['it crashed'] }))).writes).toEqual([]);
  close('completed');
  await track(state(many(3)));
  expect([states(), body()]).toEqual([['open'], expect.stringContaining('3 old findings')]);
  close('not_planned');
  expect((await once(state(many(4)))).writes).toEqual([]);
});

test('it links the open tracking issues, and is kept without them too', async () => {
  await track(state([finding('a.rs', 1)]));
  expect(github.issues[1].body).toContain(`- #${github.issues[0].number} \`uninhabited_static\``);
  github.issues = [];
  await track(state([finding('a.rs', 1)]), { mode: 'false' });
  expect(github.issues.map(({ title }) => title)).toEqual(['Lint dashboard']);
});

test('each release gets one comment: beta early, then stable, and a patch release none', async () => {
  await track(state(many(1)));
  const findings = [...many(2), ...many(4, 'clippy::a', { edits }), ...many(1, 'clippy::fresh')];
  const levels = { 'clippy::a': 'warn', 'clippy::fresh': 'warn', quiet: 'deny', 'clippy::off': 'allow' };
  for (const beta of [1, 2]) await track(state(findings, { levels, toolchain: `rustc 1.96.0-beta.${beta}` }));
  expect(body()).toContain('has 1 old finding');
  expect(comments()).toHaveLength(1);
  expect(comments()[0]).toMatch(
    /Rust 1.96 beta has 7 findings.*clippy::a.*from `allow` to `warn` \| 4 \| 4 .*dead_code.*finds more than the 1 before.*clippy::fresh.*new, at `warn`/s,
  );
  expect(comments()[0]).toMatch(
    /lintgate fix --all --lint clippy::a --toolchain beta\n.*1 lint with no finding.*quiet/s,
  );
  expect(comments()[0]).not.toMatch(/clippy::off|clippy::b/);
  for (const patch of [0, 1]) await track(state(findings, { levels, toolchain: `rustc 1.96.${patch}` }));
  expect([comments().length, body()]).toEqual([2, expect.stringContaining('has 7 old findings')]);
});

test('two runs at once leave one dashboard, with what both saw', async () => {
  await Promise.all([once(state(many(3))), once(state(many(2, 'clippy::b'), { name: 'other' }))]);
  await track(state(many(3)));
  expect(states().filter((each) => each === 'open')).toHaveLength(1);
  expect(body()).toContain('5 old findings');
});

test("a very large project fits GitHub's limit, with its total whole, and foreign names stay text", async () => {
  const levels = Object.fromEntries(Array.from({ length: 1200 }, (_, index) => [`lint_${index}`, 'warn']));
  const findings = (job) =>
    Array.from({ length: 5000 }, (_, index) =>
      finding(`crates/${Math.sin(index + job)}.rs`, 1, {
        lint: `lint_${index % 199}`,
        package: `@all|${index % 97}`,
        futureIncompatible: null,
      }),
    );
  for (let job = 0; job < 8; job++)
    await track(state(findings(job), { levels: { ...levels, [`own_${job}`]: 'warn' }, name: `job ${job}` }));
  expect(body().length).toBeLessThan(60_000);
  expect(body()).toContain('5,000 old findings');
  expect(body().replace(/`.*?`/g, '')).not.toContain('@all');
});

test('without the permission there is one notice; a damaged or newer record is rebuilt or left', async () => {
  expect((await once(state([]), { token: github.tokens.read })).said).toMatch(
    /^the dashboard was not written.*`issues: write`$/,
  );
  await track(state(many(1)));
  github.issues[0].body = body().replace(/(:dashboard v1 \S+ )\S+/, '$1AAAA');
  await track(state(many(2)));
  expect(body()).toContain('2 old findings');
  github.issues[0].body = body().replace(' v1 ', ' v2 ');
  expect(await once(state(many(3)))).toMatchObject({ writes: [], said: expect.stringContaining('later version') });
});
