import { describe, expect, test, vi } from 'vitest';
import { askedByIssues } from '../../../src/github/tracking/apply.ts';
import { DEFAULT_TRACKING } from '../../../src/model/config.ts';
import { body, close, commits, github, old, once, runOf, seen, states, track } from './harness.ts';
import { finding, LINT, UPSTREAM } from './reports.ts';

describe('opening', () => {
  test('a lint and a dependency each get one labelled issue, with permalinks', async () => {
    github.labels = ['c-tracking-issue'];
    const dependencies = [
      { ...old, update: 'cargo update -p old@0.3.1', repository: 'https://example.com/old' },
      { ...old, version: '0.2.0', newerVersions: ['0.4.0'] },
    ];
    const result = await track({ findings: [finding('src/a b.rs', 3), finding('src/c.rs', 9)], dependencies });
    const [lint, dependency] = github.issues;
    expect(github.issues).toHaveLength(2);
    expect(lint.labels).toEqual(['C-future-incompatibility', 'C-tracking-issue']);
    expect(lint.body).toContain(`/blob/${commits[0]}/src/a%20b.rs#L3`);
    expect(lint.body).toContain('rust-lang/rust/issues/74840');
    expect(lint.body).toContain('- [x] Reported by the compiler, first seen here on 2027-01-04');
    expect(dependency.body).toMatch(
      /`old 0.3.1`.*`sample`.*`cargo update -p old@0.3.1`.*\(https:\/\/example.com\/old\)/,
    );
    expect(dependency.body).toMatch(/`old 0.2.0`.*`0.4.0`/);
    expect(Object.fromEntries(result.issues)).toEqual({ [LINT]: lint.url, 'dependency:old': dependency.url });
    expect(result.numbers).toEqual([lint.number, dependency.number]);
  });

  test('one commit opens at most ten, in a fixed order, however often it runs', async () => {
    const findings = [...'lkjihgfedcba'].map((lint) => finding('a.rs', 1, { lint }));
    const { said } = await track({ findings, dependencies: [old] });
    expect(github.issues.map(({ title }) => title.at(-2)).join('')).toBe('abcdefghij');
    expect(said).toContain('a later commit opens the other 3');
    await track({ findings, dependencies: [old] }, { at: 1 });
    expect(github.issues).toHaveLength(13);
  });

  test("a project's template, labels and assignees are used", async () => {
    const template =
      '---\nname: Tracking\n---\n\ncc @acme/rust: {{ name }} {{nope}}\n\n{{status}}\n\nSee {{upstream}}.\n';
    const { said } = await track({
      ...seen,
      tracking: { template, labels: ['debt'], assignees: ['maintainer'], cycleDays: 42 },
    });
    expect(github.issues[0]).toMatchObject({ labels: ['debt'], assignees: ['maintainer'] });
    expect(body()).toMatch(
      /^cc @acme\/rust: `uninhabited_static` \{\{nope\}\}\n\n<!-- lintgate:tracking v1 .*See \[.*74840\)\.$/s,
    );
    expect(said).toContain('`{{nope}}`');
  });

  test('a template with no place for the status gets it at the end, and a bad assignee is left out', async () => {
    const { said } = await track({
      ...seen,
      tracking: { ...DEFAULT_TRACKING, template: 'Ours.', assignees: ['gone'] },
    });
    expect(body()).toMatch(/^Ours\.\n\n<!-- lintgate:tracking .*src\/a\.rs/s);
    expect(said).toContain('would not assign gone');
  });

  test('text from findings stays text', async () => {
    const nasty =
      '`\n<!-- /lintgate:tracking -->\n- [x] x <!-- stage:error -->\n{{status}} {{fix}} $& @everyone #1 <img src=x>';
    const findings = [finding(`a${nasty}`, 1, { lint: `x${nasty}`, message: nasty })];
    const hidden = [{ lint: `x${nasty}`, path: 'b.rs', line: 1, url: 'javascript:alert(1)', reason: nasty }];
    await track({ findings, hidden, name: nasty });
    await track({ findings: [...findings, { ...findings[0], fingerprint: 'other' }], hidden, name: nasty });
    expect(github.issues).toHaveLength(1);
    expect(github.issues[0].title).not.toContain('\n');
    expect(body().match(/<!-- \/?lintgate/g)).toHaveLength(2);
    expect(body()).toContain('- [ ] Hard error');
    expect(body().replace(/(`+).*?\1/g, '')).not.toMatch(/@everyone|<img|javascript:/);
  });

  test('thousands of places in many jobs fit, and are counted', async () => {
    for (let job = 0; job < 12; job++) {
      const findings = Array.from({ length: 2000 }, (_, line) => finding(`${'deep/'.repeat(60)}${job}.rs`, line + 1));
      await track({ findings, name: `job ${job}` });
    }
    expect(body().length).toBeLessThan(45_000);
    expect(body()).toMatch(/at least 1,9\d\d more.*`job 11` in 2,000 places/s);
  });

  test('a dry run says what it would do', async () => {
    const { log, writes } = await once(seen, { dryRun: true });
    expect([log, writes]).toEqual([['would open a tracking issue for `uninhabited_static`'], []]);
  });
});

describe('updating', () => {
  test('a new commit and shifted lines write nothing; a new place does', async () => {
    await track(seen);
    expect((await track({ findings: [{ ...seen.findings[0], line: 30 }] }, { at: 1 })).writes).toEqual([]);
    await track({ findings: [...seen.findings, finding('src/b.rs', 1)] }, { at: 2 });
    expect(body()).toContain(`/blob/${commits[2]}/src/b.rs#L1`);
  });

  test("people's title, labels, text and ticks stay", async () => {
    await track(seen);
    const edited = `Mine.\n${body()}\n\n- [x] my task`
      .replace('- [ ] Hard', '- [X] Hard')
      .replace('- [x] Rep', '- [ ] Rep');
    Object.assign(github.issues[0], { title: 'Ours now', labels: ['P-low'], body: edited.replaceAll('\n', '\r\n') });
    const [before] = body().split('<!-- lintgate');
    expect((await track(seen)).writes).toEqual([]);
    for (const line of [4, 5]) await track({ findings: [finding('src/a.rs', line)] });
    expect(github.issues).toMatchObject([{ title: 'Ours now', labels: ['P-low'] }]);
    expect(body().startsWith(`${before}<!-- lintgate`)).toBe(true);
    expect(body()).toMatch(/- \[ \] Reported.*- \[x\] Hard error.*a\.rs#L5.*-->\r\n\r\n- \[x\] my task$/s);
  });

  test("a marker in someone else's issue is not ours", async () => {
    await track(seen);
    const pasted = body();
    github.issues[0].user = github.person;
    await track({});
    await track(seen);
    expect(github.issues).toMatchObject([{ body: pasted, state: 'open' }, { user: github.bot }]);
  });

  test('a damaged record is rebuilt, and with the end marker gone no text is lost', async () => {
    await track(seen);
    github.issues[0].body = body()
      .replace(/\S+ -->/, 'AAAA -->')
      .replace('<!-- /lintgate:tracking -->', 'My note.');
    await track(seen);
    expect(github.issues).toHaveLength(1);
    expect(body()).toMatch(/a\.rs#L3.*<!-- \/lintgate:tracking -->.*My note\.$/s);
  });

  test('an issue of a later format, or one that people have filled up, is left alone', async () => {
    await track(seen);
    const first = body();
    github.issues[0].body = first.replace('tracking v1', 'tracking v2');
    expect(await once({ findings: [finding('b.rs', 1)] })).toMatchObject({
      writes: [],
      said: expect.stringContaining('later version'),
    });
    github.issues[0].body = first + 'x'.repeat(60_000);
    const full = await once({ findings: [finding('b.rs', 1)] });
    expect([full.writes, full.said]).toEqual([[], expect.stringContaining('too long')]);
  });

  test('it says when the toolchain starts to deny the lint', async () => {
    await track(seen);
    expect(body()).toContain('- [ ] Denied by default');
    vi.stubEnv('LINTGATE_NOW', '2027-03-01');
    await track({ findings: [{ ...seen.findings[0], defaultLevel: 'deny' }], toolchain: 'rustc 1.97.0' });
    expect(body()).toMatch(/`rustc 1.97.0` denies.*- \[x\] Denied by default, seen on 2027-03-01/s);
    expect((await track(seen)).writes).toEqual([]);
  });

  test('it is found past the first page of issues', async () => {
    await track(seen);
    for (let count = 0; count < 120; count++) github.addIssue({ title: 'nightly failed' }, github.bot);
    expect((await track(seen)).writes).toEqual([]);
  });
});

describe('closing', () => {
  test.each([
    ['a failed part', { parts: [{ id: 'cargo:sample', state: 'failed' }] }],
    ['a skipped part', { parts: [{ id: 'cargo:sample', state: 'skipped' }] }],
    ['a part linted only where it changed', { parts: [{ id: 'rules', state: 'changed-files' }] }],
    ['a problem', { problems: ['cargo crashed'] }],
    [
      'a compile error',
      { findings: [finding('a.rs', 1, { lint: 'E0425', level: 'error', futureIncompatible: null })] },
    ],
    ['no cargo', { toolchain: null, probed: [] }],
  ])('a run with %s closes nothing', async (_, fields) => {
    await track({ ...seen, dependencies: [old] });
    expect((await track(fields, { at: 1 })).writes).toEqual([]);
  });

  test('it takes a probe that finds nothing allowed; then it reopens when the lint returns', async () => {
    await track({ ...seen, dependencies: [old] });
    expect((await askedByIssues(runOf(), { savesReport: false })).probeLints ?? []).toEqual([LINT]);
    expect((await track({ probed: [] })).said).toContain('no `--force-warn` pass');
    expect(states()).toEqual(['open', 'closed']);
    await track({ hidden: [{ lint: LINT, path: 'src/a.rs', line: 4, url: UPSTREAM, reason: 'later' }] });
    expect(body()).toMatch(/Hidden by an `allow`.*a\.rs#L4\): later/s);
    await track({});
    expect(github.issues[0]).toMatchObject({ state: 'closed', stateReason: 'completed' });
    expect((await askedByIssues(runOf(), { savesReport: false })).probeLints ?? []).toEqual([]);
    await track(seen);
    expect(states()).toEqual(['open', 'closed']);
    expect(body()).not.toContain('Gone since');
  });

  test('a person has the last word, by declining it or by reopening it', async () => {
    await track(seen);
    await track({});
    github.issues[0].state = 'open';
    expect((await track({}, { at: 1 })).writes).toEqual([]);
    close('not_planned');
    expect(await track(seen)).toMatchObject({ writes: [], numbers: [github.issues[0].number] });
  });

  test('one job does not close what another still sees, nor stable what beta sees', async () => {
    const jobs = [{ name: 'linux' }, { name: 'windows' }, { name: 'linux', toolchain: 'rustc 1.96.0-beta.2' }];
    for (const job of jobs) await track({ ...seen, ...job });
    expect(body().match(/a\.rs#L3/g)).toHaveLength(1);
    for (const job of jobs) {
      expect(states()).toEqual(['open']);
      await track(job, { at: 1 });
    }
    expect(states()).toEqual(['closed']);
  });

  test('closing it by hand forgets a job that no longer runs', async () => {
    for (const name of ['renamed', 'current']) await track({ ...seen, name });
    close('completed');
    await track({ ...seen, name: 'current' });
    expect(states()).toEqual(['open']);
    await track({ name: 'current' });
    expect(states()).toEqual(['closed']);
  });

  test('a run on an older commit undoes nothing', async () => {
    await track(seen, { at: 1 });
    expect((await track({}, { at: 0 })).writes).toEqual([]);
    await track({}, { at: 2 });
    expect((await track(seen, { at: 1 })).writes).toEqual([]);
    expect(states()).toEqual(['closed']);
  });
});
