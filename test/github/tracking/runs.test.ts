import { describe, expect, test } from 'vitest';
import { askedByIssues } from '../../../src/github/tracking/apply.ts';
import { body, CREATE, github, old, once, runOf, seen, states, track } from './harness.ts';
import { breakingChange, finding, LINT } from './reports.ts';

describe('pull requests', () => {
  const open = () => github.openPull({});

  test('one with nothing to track costs no request, and one with an old finding opens nothing', async () => {
    const pull = open();
    expect((await askedByIssues(runOf({ pull }), { savesReport: true })).probeLints ?? []).toEqual([]);
    expect((await once({ breakingChanges: [breakingChange()] }, { pull })).requests).toEqual([]);
    const existing = { findings: [finding('a.rs', 1, { counted: false })], dependencies: [old] };
    expect((await once(existing, { pull })).writes).toEqual([]);
  });

  test('it opens the issue, is listed on the lines of its head, and holds it open until it is closed', async () => {
    const pull = open();
    const { requests } = await track({ findings: [finding('a.rs', 13, { head: { line: 3, endLine: 3 } })] }, { pull });
    expect(requests.filter(({ route }) => route !== 'POST /graphql')).toHaveLength(5);
    expect(body()).toMatch(
      new RegExp(`Nowhere on the default branch.*not yet merged:\n\n- #${pull.number}\n.*a\\.rs#L3\\)`, 's'),
    );
    expect((await track({})).writes).toEqual([]);
    pull.close();
    const blind = github.token({ issues: 'write', contents: 'read' });
    expect((await track({}, { token: blind })).said).toContain('`pull-requests: read`');
    expect(states()).toEqual(['open']);
    await track({});
    expect(states()).toEqual(['closed']);
  });

  test("it never changes the default branch's places, and takes itself off once fixed", async () => {
    const pull = open();
    await track(seen);
    const listed = body();
    await track({ findings: [finding('new.rs', 1)] }, { pull, at: 1 });
    expect(body()).toMatch(/src\/a\.rs.*not yet merged.*new\.rs/s);
    expect((await track({ problems: ['no cargo'] }, { pull, revisit: true })).writes).toEqual([]);
    await track({}, { pull, revisit: true });
    expect(github.issues).toMatchObject([{ state: 'open', body: listed }]);
  });

  test('under nofilter it is not blamed for what the default branch has', async () => {
    await track(seen);
    const policy = { filterMode: 'nofilter', denyWarnings: false, capLints: null, configPath: null };
    expect((await track({ ...seen, policy }, { pull: open() })).writes).toEqual([]);
  });

  test('once it is merged, a job that cannot see the lint waits for the one that did', async () => {
    const pull = open();
    await track({ ...seen, name: 'windows' }, { pull });
    pull.merge();
    await track({ name: 'linux' }, { at: github.main });
    expect(states()).toEqual(['open']);
    await track({ ...seen, name: 'windows' }, { at: github.main });
    expect(body()).not.toContain('not yet merged');
  });

  test('`default-branch` and an untrusted report only link; `false` asks nothing', async () => {
    const pull = open();
    await track(seen);
    const more = { findings: [finding('b.rs', 1)], dependencies: [{ ...old, introduced: true }] };
    for (const options of [{ pull, mode: 'default-branch' }, { where: { kind: 'elsewhere' } }]) {
      expect(await once(more, options)).toMatchObject({ writes: [], numbers: [github.issues[0].number] });
    }
    expect((await once(more, { mode: 'false', skipsDashboard: true })).requests).toEqual([]);
    expect((await askedByIssues(runOf({ mode: 'false' }), { savesReport: true })).probeLints ?? []).toEqual([LINT]);
  });
});

describe('when GitHub is in the way', () => {
  test('two runs that race end with one open issue, which holds what both saw', async () => {
    github.fault(CREATE, 'meanwhile', { act: () => once({ findings: [finding('w.rs', 1)], name: 'windows' }) });
    const { numbers } = await track({ ...seen, name: 'linux' });
    expect(states()).toEqual(['open', 'closed']);
    expect(numbers).toEqual([github.issues[0].number]);
    expect(body()).toMatch(/src\/a\.rs.*w\.rs/s);
    expect(github.issues[1].body).toContain(`Duplicate of #${numbers[0]}`);
    for (const name of ['linux', 'windows']) await track({ name });
    await track(seen);
    expect(states()).toEqual(['open', 'closed']);
  });

  test('five at once do too', async () => {
    await Promise.all([...'abcde'].map((name) => once({ findings: [finding(`${name}.rs`, 1)], name })));
    expect(states().filter((state) => state === 'open')).toHaveLength(1);
  });

  test('an edit that another job overwrote is made again', async () => {
    await track(seen);
    const stale = body();
    await track({ ...seen, name: 'windows' });
    const theirs = body();
    github.issues[0].body = stale;
    github.fault(/^PATCH/, async ({ serve }) => {
      const answer = await serve();
      github.issues[0].body = theirs;
      return answer;
    });
    await track({ ...seen, name: 'linux' });
    expect(body()).toMatch(/`linux`.*`windows`/);
  });

  test.each(['502', '502-after', 'drop-after', 'retry-after'])(
    'a create that meets %s makes one issue',
    async (fault) => {
      github.fault(CREATE, fault);
      expect((await track(seen)).said).toBe('');
      expect(states()).toEqual(['open']);
    },
  );

  test('a list that lags behind makes no second issue', async () => {
    github.fault(/^GET .*issues$/, () => ({ status: 200, body: [] }), { times: 9 });
    expect((await once(seen)).numbers).toHaveLength(1);
    expect(states()).toEqual(['open']);
  });

  test('disabled issues, a missing permission and lasting errors each give one notice', async () => {
    const both = { ...seen, dependencies: [old] };
    for (const token of [
      github.tokens.read,
      github.token({}),
      github.token({ issues: 'read' }, { refusedWith: 404 }),
    ]) {
      expect((await once(both, { token })).notices).toEqual([{ message: expect.stringContaining('`issues: write`') }]);
    }
    expect((await once({}, { token: github.token({}) })).notices).toEqual([]);
    github.hasIssues = false;
    expect((await once(both)).notices).toEqual([{ message: expect.stringContaining('issues are disabled') }]);
    github.fault(CREATE, '502', { times: 99 });
    expect((await once(both)).notices).toEqual([{ message: expect.stringContaining('the next run tries again') }]);
  });
});
