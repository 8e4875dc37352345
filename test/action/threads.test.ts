import { expect, test } from 'vitest';
import {
  bodyOf,
  filler,
  finding,
  gitHubWith,
  lines,
  markerOf,
  plantedIn,
  publish,
  publishPlanted,
  reportOf,
  summaryOf,
  threadsOf,
} from './support.ts';

test('a clean pull request gets no comment, for one request', async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': 'fine\n' });
  const run = await publish(pull, reportOf(pull, [finding('old', 'a.rs', 1, { counted: false })]));
  expect(run.code).toBe(0);
  expect(run.requests.map(({ route }) => route)).toEqual(['POST /graphql']);
  expect(run.summary).toContain('passed');
});

test('a finding keeps its thread through shifted lines, a rebase, reformatting and a rename', async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': lines('one', 'f( deny:alpha )') });
  expect((await publishPlanted(github, pull)).outputs).toMatchObject({ verdict: 'fail', errors: '1', warnings: '0' });
  expect(threadsOf(pull)).toEqual(['alpha a.rs:2']);
  expect((await publishPlanted(github, pull)).writes).toEqual([]);

  pull.push({ 'a.rs': lines('zero', 'one', 'f( deny:alpha )') });
  const shifted = await publishPlanted(github, pull);
  expect(threadsOf(pull)).toEqual(['alpha a.rs:3']);
  expect(shifted.writes.map(({ route }) => route)).toEqual([expect.stringMatching(/PATCH .*issues\/comments/)]);

  github.pushToMain({ 'other.rs': 'other\n' });
  pull.forcePush({ 'a.rs': lines('f(deny:alpha)') });
  await publishPlanted(github, pull);
  expect(threadsOf(pull)).toEqual(['alpha a.rs:outdated']);

  pull.push({ 'a.rs': null, 'b.rs': lines('f(deny:alpha)') });
  await publishPlanted(github, pull);
  expect(threadsOf(pull)).toEqual(['alpha a.rs:outdated']);
  expect(summaryOf(pull)).toContain(`/blob/${pull.head}/b.rs#L1`);
  expect(pull.reviews).toHaveLength(1);
});

test('when the first of two look-alikes is fixed, it is its own thread that is retired', async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': lines('warn:twin', 'between', 'warn:twin') });
  await publishPlanted(github, pull);
  pull.push({ 'a.rs': lines('fixed', 'between', 'warn:twin') });
  await publishPlanted(github, pull);
  expect(threadsOf(pull)).toEqual(['twin a.rs:outdated retired', 'twin a.rs:3']);
});

test.each([
  ['write', 'alpha a.rs:1 retired'],
  ['all', 'alpha a.rs:1 retired resolved'],
])(
  'with the token `%s`, a finding fixed from afar is retired, keeps its replies, and comes back',
  async (name, retired) => {
    const github = await gitHubWith();
    const token = github.tokens[name];
    const pull = github.openPull({ 'a.rs': lines('deny:alpha') });
    await publishPlanted(github, pull, { token });
    const [thread] = pull.threads;
    const original = bodyOf(thread);
    pull.reply(thread, 'I will look');

    pull.push({ 'b.rs': 'now it is used\n' });
    const fixed = await publish(pull, reportOf(pull, []), { token });
    expect(threadsOf(pull)).toEqual([retired]);
    expect(bodyOf(thread)).toMatch(/<details>[\s\S]*alpha is here/);
    expect(summaryOf(pull)).toContain('passed');
    expect(fixed.annotations).toEqual([]);
    expect((await publish(pull, reportOf(pull, []), { token })).writes).toEqual([]);

    pull.push({ 'b.rs': null });
    await publishPlanted(github, pull, { token });
    expect(threadsOf(pull)).toEqual(['alpha a.rs:1']);
    expect(thread.comments.map(({ body }) => body)).toEqual([original, 'I will look']);
  },
);

test('a thread that a person resolved is left alone and still counts; one that we had retired is posted anew', async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': lines('deny:alpha', 'warn:beta') });
  const [alpha] = plantedIn(github, pull);
  await publishPlanted(github, pull);
  await publish(pull, reportOf(pull, [alpha]));
  for (const thread of pull.threads) pull.resolve(thread);

  const run = await publishPlanted(github, pull);
  expect(threadsOf(pull)).toEqual(['alpha a.rs:1 resolved', 'beta a.rs:2 retired resolved', 'beta a.rs:2']);
  expect(run.code).toBe(1);
  expect(summaryOf(pull)).toContain('alpha is here');
  expect((await publishPlanted(github, pull)).writes).toEqual([]);
});

test('no thread is retired for a part that was not linted', async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': lines(filler(3)) });
  const parts = (states) => Object.entries(states).map(([id, state]) => ({ id, state }));
  const ids = ['cargo:a', 'cargo:b', 'tool:eslint'];
  await publish(
    pull,
    reportOf(
      pull,
      ids.map((part, index) => finding(`l${index}`, 'a.rs', index + 1, { part })),
    ),
  );
  const retired = () => threadsOf(pull).map((thread) => thread.endsWith('retired'));

  await publish(pull, reportOf(pull, [], { parts: [], problems: ['the configuration is broken'] }));
  await publish(pull, reportOf(pull, []), { inputs: { 'expected-reports': 2 } });
  expect(retired()).toEqual([false, false, false]);

  const problems = ['eslint crashed'];
  await publish(
    pull,
    reportOf(pull, [], { problems, parts: parts({ 'cargo:a': 'skipped', 'tool:eslint': 'failed' }) }),
  );
  expect(retired()).toEqual([true, false, false]);
  const wholeRun = parts({ cargo: 'failed', 'cargo:b': 'linted', 'tool:eslint': 'linted' });
  await publish(pull, reportOf(pull, [], { problems, parts: wholeRun }));
  expect(retired()).toEqual([true, false, true]);
});

test('we change only what has both our author and our marker, however far down the list it is', async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': lines('warn:alpha') });
  const foreign = (body, user) => {
    const comments = [{ id: github.nextId(), body, user }];
    const place = { path: 'a.rs', commit: pull.head, originalLine: 1, originalStartLine: null };
    pull.threads.push({ id: `PRRT_${comments[0].id}`, ...place, resolvedBy: null, comments });
    return [comments[0], github.addComment(pull.number, body, user)];
  };
  const others = filler(120).flatMap((text) => foreign(text, github.bot));
  await publishPlanted(github, pull);
  const ours = pull.threads.at(-1);
  const namesake = { login: 'github-actions', type: 'User' };
  for (const body of [bodyOf(ours), summaryOf(pull)]) {
    others.push(...foreign(body, github.person), ...foreign(body, namesake));
    others.push(...foreign(`quoting\n${body}`, github.bot), ...foreign(body.replace(':v1', ':v2'), github.bot));
  }
  const before = structuredClone(others);

  const run = await publish(pull, reportOf(pull, []), { token: github.tokens.all });
  expect(run.writes).toHaveLength(3);
  expect(pull.threads.filter(({ resolvedBy }) => resolvedBy)).toEqual([ours]);
  expect(others).toEqual(before);
  expect(pull.comments()).toHaveLength(129);
});

test('what a person adds to the end of our comments survives every edit', async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': lines('warn:alpha') });
  await publishPlanted(github, pull);
  const ours = [pull.threads[0].comments[0], pull.comments()[0]];
  // The web editor also turns the line ends into CRLF.
  for (const comment of ours) comment.body = `${comment.body.replaceAll('\n', '\r\n')}\r\nEdit: we keep this for now`;
  expect((await publishPlanted(github, pull)).writes).toEqual([]);
  await publish(pull, reportOf(pull, []));
  await publishPlanted(github, pull);
  expect(threadsOf(pull)).toEqual(['alpha a.rs:1']);
  for (const { body } of ours) expect(body).toMatch(/-->\r\nEdit: we keep this for now$/);
});

test("a personal token's comments are known again", async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': lines('warn:alpha') });
  await publishPlanted(github, pull, { token: github.tokens.person });
  expect((await publishPlanted(github, pull, { token: github.tokens.person })).writes).toEqual([]);
  expect(pull.threads[0].comments[0].user).toBe(github.person);
});

test("two matrix jobs on one commit leave each other's comments alone", async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': lines('warn:alpha', 'warn:beta') });
  const [alpha, beta] = plantedIn(github, pull);
  const linux = { matrix: { os: 'linux', rust: { channel: 'stable' } } };
  await Promise.all([
    publish(pull, reportOf(pull, [alpha]), linux),
    publish(pull, reportOf(pull, [beta]), { matrix: { os: 'windows' } }),
  ]);
  // Later steps of the same job, without and with an `id`.
  for (const step of ['__acme_lintgate_2', 'fuzz']) {
    await publish(pull, reportOf(pull, []), { ...linux, env: { GITHUB_ACTION: step } });
  }
  expect((await publish(pull, reportOf(pull, [alpha]), linux)).writes).toEqual([]);
  expect(threadsOf(pull).sort()).toEqual(['alpha a.rs:1', 'beta a.rs:2']);
  expect(
    pull
      .comments()
      .map(({ body }) => /"name":"(.*?)"/.exec(body)[1])
      .sort(),
  ).toEqual(['CI / lint (linux, stable)', 'CI / lint (windows)']);
});

test('many of one lint in one file share a comment, which follows their number and hides no later one', async () => {
  const github = await gitHubWith();
  const many = (count) => lines('warn:other', filler(count, 'warn:same'));
  const pull = github.openPull({ 'a.rs': many(8) });
  await publishPlanted(github, pull);
  expect(threadsOf(pull)).toEqual(['other a.rs:1', 'same a.rs:2']);
  expect(bodyOf(pull.threads[1])).toContain('8 places');
  pull.push({ 'a.rs': many(2) });
  await publishPlanted(github, pull);
  expect(threadsOf(pull)).toEqual(['other a.rs:1', 'same a.rs:2']);
  expect(bodyOf(pull.threads[1])).toContain('2 places');

  pull.resolve(pull.threads[1]);
  expect((await publishPlanted(github, pull)).writes).toEqual([]);
  pull.push({ 'a.rs': many(3) });
  await publishPlanted(github, pull);
  expect(summaryOf(pull)).toContain('a.rs:4');
});

test('100 files and 30 comments take four requests, and a second run writes nothing', async () => {
  const github = await gitHubWith();
  const files = filler(100).map((_, index) => [`src/f${index}.rs`, lines(index < 30 ? 'warn:alpha' : 'fine')]);
  const pull = github.openPull(Object.fromEntries(files));
  expect((await publishPlanted(github, pull)).requests).toHaveLength(4);
  expect(pull.threads).toHaveLength(30);
  const again = await publishPlanted(github, pull);
  expect([again.requests.length, again.writes]).toEqual([3, []]);
});

test('of 2,000 findings in 301 files, 30 get a thread, errors first, and a place that comes free is filled', async () => {
  const github = await gitHubWith();
  const paths = filler(301).map((_, index) => `f${String(index).padStart(3, '0')}.rs`);
  const pull = github.openPull(Object.fromEntries(paths.map((path) => [path, lines(path, filler(9))])));
  const message = 'long '.repeat(100);
  const warnings = filler(1998).map((_, n) =>
    finding(`l${n % 7}`, paths[n % 301], 1 + Math.floor(n / 301), { message }),
  );
  const errors = [8, 9].map((line) => finding('bad', paths[300], line, { level: 'deny' }));

  const run = await publish(pull, reportOf(pull, [...warnings, ...errors]));
  expect(run.outputs).toMatchObject({ verdict: 'fail', errors: '2', warnings: '1998' });
  expect(threadsOf(pull)).toHaveLength(30);
  expect(threadsOf(pull).slice(0, 2)).toEqual(['bad f300.rs:8', 'bad f300.rs:9']);
  expect(summaryOf(pull).length).toBeLessThanOrEqual(60_000);
  expect(summaryOf(pull)).toMatch(/[\d,]+ more/);
  expect(run.summary).toContain('1,998 warnings');
  expect((await publish(pull, reportOf(pull, [...warnings, ...errors]))).writes).toEqual([]);

  await publish(pull, reportOf(pull, warnings));
  expect(threadsOf(pull).filter((thread) => !thread.endsWith('retired'))).toHaveLength(30);
  expect(pull.threads).toHaveLength(32);
});

test('with 30 threads open, an error takes that of the last warning with no reply, which gets it back later', async () => {
  const github = await gitHubWith();
  const options = { token: github.tokens.all };
  const pull = github.openPull({ 'a.rs': lines(filler(31)) });
  const warnings = filler(30).map((_, index) => finding(`w${index + 1}`, 'a.rs', index + 1));
  const withError = reportOf(pull, [...warnings, finding('bad', 'a.rs', 31, { level: 'deny' })]);
  await publish(pull, reportOf(pull, warnings), options);
  pull.reply(pull.threads[29], 'is this right?');
  const original = bodyOf(pull.threads[28]);

  await publish(pull, withError, options);
  expect(threadsOf(pull).slice(27)).toEqual(['w28 a.rs:28', 'w29 a.rs:29 resolved', 'w30 a.rs:30', 'bad a.rs:31']);
  expect(bodyOf(pull.threads[28])).toContain('make room for an error');
  expect(summaryOf(pull).match(/\w+(?= is here)/g)).toContain('w29');
  expect((await publish(pull, withError, options)).writes).toEqual([]);

  await publish(pull, reportOf(pull, warnings), options);
  expect(threadsOf(pull).slice(28)).toEqual(['w29 a.rs:29', 'w30 a.rs:30', 'bad a.rs:31 retired resolved']);
  expect(bodyOf(pull.threads[28])).toBe(original);
});

test('each comment sits within one hunk, and what has no line goes to the summary', async () => {
  const before = filler(60);
  const after = before.map((text, index) => ([4, 19].includes(index + 1) ? `${text} changed` : text));
  const odd = "src/ü 'x' [1].rs";
  const github = await gitHubWith({ 'a.rs': lines(before) });
  github.maxPatchLength = 1000;
  const pull = github.openPull({ 'a.rs': lines(after), 'huge.rs': lines(filler(500)), [odd]: 'x\n' });
  const fix = (line, count) => ({
    message: 'fix it',
    path: 'a.rs',
    line,
    before: after.slice(line - 1, line - 1 + count),
    after: ['fixed'],
  });
  const callSites = [{ path: 'a.rs', line: 99, column: 1, endLine: 99, endColumn: 2, headLine: 21 }];
  await publish(
    pull,
    reportOf(pull, [
      finding('spanning', 'a.rs', 3, { endLine: 20, fix: fix(3, 18) }),
      finding('stale', 'a.rs', 5, { fix: { ...fix(5, 1), before: ['other text'] } }),
      finding('beside', 'a.rs', 18, { fix: fix(16, 1) }),
      finding('outside', 'a.rs', 40),
      finding('not_in_head', 'a.rs', 4, { head: null }),
      finding('no_patch', 'huge.rs', 1),
      finding('in_macro', 'macros.rs', 1, { callSites }),
      finding('odd_name', odd, 1),
      finding('nowhere', null, null),
    ]),
  );

  expect(threadsOf(pull)).toEqual([
    'spanning a.rs:3-7',
    'stale a.rs:5',
    'beside a.rs:16-18',
    'in_macro a.rs:21',
    "odd_name src/ü 'x' [1].rs:1",
  ]);
  const [spanning, stale, beside] = pull.threads.map(bodyOf);
  for (const body of [spanning, stale]) expect(body.match(/```(suggestion|diff)/g)).toEqual(['```diff']);
  expect(beside).toContain('```suggestion\nfixed\nline 17\nline 18\n```');
  expect(
    summaryOf(pull)
      .match(/\w+(?= is here)/g)
      .sort(),
  ).toEqual(
    [...pull.threads.map((thread) => markerOf(thread).lint), 'no_patch', 'not_in_head', 'nowhere', 'outside'].sort(),
  );
});
