import { load } from 'js-yaml';
import { describe, expect, test, vi } from 'vitest';
import { askedByIssues } from '../../../src/github/tracking/apply.ts';
import { DEFAULT_TRACKING } from '../../../src/model/config.ts';
import { body, github, once, runOf, states, track } from './harness.ts';
import { breakingChange, finding } from './reports.ts';

describe("a project's own breaking change", () => {
  const { lint } = breakingChange();
  const stage = (extra) => ({
    breakingChanges: [breakingChange(extra)],
    findings: [finding('src/a.rs', 3, { lint, futureIncompatible: { url: null } })],
    hidden: [{ lint, path: 'src/b.rs', line: 8, url: null, reason: 'start-up code' }],
  });
  const on = (date, fields, options) => vi.stubEnv('LINTGATE_NOW', date) && track(fields, options);

  test('one comment opens the final comment period, once for each cycle', async () => {
    await track(stage());
    expect(body()).toMatch(
      /we are removing panics.*- \[ \] Final comment period, 2027-02-15 to 2027-03-29.*opt-outs.*start-up code/s,
    );
    expect((await on('2027-02-14', stage())).writes).toEqual([]);
    await on('2027-02-16', stage(), { pull: github.openPull({}) });
    expect(github.comments).toEqual([]);
    await on('2027-02-16', stage());
    const [{ body: comment }] = github.comments;
    expect(comment).toMatch(/by \*\*2027-03-30\*\*.*a\.rs#L3.*b\.rs#L8.*Convert.*Defer.*Revert/s);
    const edits = [...comment.matchAll(/```yaml\n(.*?)```/gs)].map(
      ([, text]) => load(text)['future-incompatible'][lint],
    );
    expect(edits).toMatchObject([
      { stage: 'error', fix: expect.any(String) },
      { stage: 'warn', since: '2027-02-16' },
    ]);
    expect(body()).toContain('- [x] Final comment period, 2027-02-16 to 2027-03-30');
    expect((await on('2027-03-20', stage())).writes).toEqual([]);

    await on('2027-03-20', stage({ since: '2027-03-20' }));
    expect(body()).toContain('- [ ] Final comment period, 2027-05-01');
    await on('2027-05-01', stage({ since: '2027-03-20' }));
    expect(github.comments).toHaveLength(2);
  });

  test.each([
    ['a race', 'meanwhile'],
    ['a lost answer', '502-after'],
    ['an error', '502'],
  ])('%s leaves one comment', async (_, fault) => {
    const due = { ...stage(), tracking: { ...DEFAULT_TRACKING, cycleDays: 0 } };
    github.fault(/^POST .*comments$/, fault, { act: () => once(due) });
    await track(due);
    expect(github.comments).toHaveLength(1);
  });

  test('it stays open with no place left, closes at `stage: error`, and is still linked', async () => {
    await track({ breakingChanges: [breakingChange()] });
    expect((await askedByIssues(runOf(), { savesReport: false })).probeLints ?? []).toEqual([]);
    const error = stage({ stage: 'error', fix: 'return the error' });
    error.findings[0].level = 'error';
    await track({ ...error, problems: ['cargo crashed'] });
    expect(states()).toEqual(['open']);
    await on('2027-03-01', error);
    expect(body()).toMatch(/hard error since 2027-03-01.*return the error.*- \[x\] Hard error/s);
    const { writes, issues } = await track(error, { pull: github.openPull({}) });
    expect([states(), writes, issues.get(lint)]).toEqual([['closed'], [], github.issues[0].url]);
  });

  test('it closes when it is reverted, and going straight to an error opens none', async () => {
    await track(stage({ stage: 'error', fix: 'return the error' }));
    expect(github.issues).toEqual([]);
    await track(stage());
    await track({});
    expect(github.issues).toMatchObject([{ state: 'closed', body: expect.stringContaining('Withdrawn') }]);
  });
});
