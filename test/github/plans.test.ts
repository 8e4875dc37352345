// The two planners are pure, so these tests need no GitHub.
import { describe, expect, test } from 'vitest';
import { planReview } from '../../src/github/review/plan.ts';
import { planTracking } from '../../src/github/tracking/plan.ts';
import { stateWith } from '../../src/github/tracking/state.ts';
import { finding, reportOf } from '../action/support.ts';
import * as tracked from './tracking/reports.ts';

describe('planReview', () => {
  const pull = { head: 'a'.repeat(40), base: 'b'.repeat(40) };
  const plan = (report, state = {}, abilities = {}) =>
    planReview({
      report,
      state: { head: pull.head, isOpen: true, threads: [], comments: [], ...state },
      patches: new Map([['a.rs', '@@ -0,0 +1,2 @@\n+one\n+two']]),
      links: null,
      abilities: { resolves: true, posts: 'review', refusedPaths: new Set(), ...abilities },
    }).writes;
  const kinds = (writes) => writes.map(({ kind }) => kind);
  const report = reportOf(pull, [finding('unused_mut', 'a.rs', 2)]);
  const [{ comments }, summary] = plan(report);
  const thread = { id: 'T', path: 'a.rs', lines: { start: 2, end: 2 }, comment: { id: 1, body: comments[0].body } };
  const posted = { threads: [thread], comments: [{ id: 2, body: summary.body }] };

  test('posts a new finding once', () => {
    expect(comments).toMatchObject([{ lines: { path: 'a.rs', start: 2, end: 2 } }]);
    expect(plan(report, posted)).toEqual([]);
  });

  test('retires a fixed finding, and resolves it only if the token may', () => {
    expect(kinds(plan(reportOf(pull, []), posted))).toEqual(['edit', 'resolve', 'edit-summary']);
    expect(kinds(plan(reportOf(pull, []), posted, { resolves: false }))).toEqual(['edit', 'edit-summary']);
  });

  test('leaves the thread of a part that could not be linted', () => {
    const failed = reportOf(pull, [], { parts: [{ id: 'cargo:sample', state: 'failed' }], problems: ['it broke'] });
    expect(kinds(plan(failed, posted))).toEqual(['edit-summary']);
  });
});

describe('planTracking', () => {
  const commit = 'c'.repeat(40);
  const options = {
    pull: null,
    today: '2027-01-01',
    repositoryUrl: { serverUrl: 'https://example.com', repository: 'acme/sample' },
    settings: { labels: [], assignees: [], template: null, cycleDays: 42 },
  };
  const plan = (report, issues = []) => planTracking(report, stateWith(issues), options).writes;
  const report = tracked.report(commit, { findings: [tracked.finding('a.rs', 1)] });
  const [opened] = plan(report);
  const issue = { number: 1, url: '', state: 'open', body: opened.body, labels: [] };

  test('opens one issue for a lint, and then writes nothing', () => {
    expect(opened).toMatchObject({ kind: 'open', key: tracked.LINT });
    expect(plan(report, [issue])).toEqual([]);
  });

  test('closes the issue only when the lint is known to be gone', () => {
    expect(plan(tracked.report(commit), [issue]).map(({ kind }) => kind)).toContain('close');
    const failed = tracked.report(commit, { parts: [{ id: 'cargo:sample', state: 'failed' }], probed: [] });
    expect(plan(failed, [issue]).map(({ kind }) => kind)).not.toContain('close');
  });
});
