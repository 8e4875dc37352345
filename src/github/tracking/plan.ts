// This folder keeps one issue for each subject: a future-incompatible lint, or a dependency that will stop compiling.
// `planTracking` compares the issues with a report and lists the writes; `apply.ts` makes them.

import { isDeepStrictEqual } from 'node:util';
import type { BreakingChange, Notice, Report, Tracking, Variant } from '../../model/report.ts';
import { afterDefaultBranch, afterPullRequest, isComplete, needsProbe, type UpdateInput } from './advance.ts';
import { bodyWith, duplicateBody, titleOf } from './body.ts';
import { dueCycle, finalComment } from './final-comment.ts';
import { finalCommentMarker } from './marker.ts';
import type { RepositoryUrl } from './places.ts';
import { type IssueRecord, newRecord } from './record.ts';
import type { OwnIssue } from './state.ts';
import {
  type Issue,
  type IssueWrite,
  type Lookup,
  type TrackingIssue,
  type TrackingState,
  trackingIssues,
} from './state.ts';
import { commitOf, jobOf, packageOf, type Subject, subjectsOf } from './subjects.ts';
import { fillTemplate } from './template.ts';

const MAX_OPENED_FOR_A_COMMIT = 10;

export interface TrackingOptions {
  /** Null on the default branch. */
  pull: number | null;
  today: string;
  repositoryUrl: RepositoryUrl;
  settings: Tracking;
}

/** A plan with lookups is not final: add their results to the `TrackingState`, and plan again. */
export interface TrackingPlan {
  lookups: Lookup[];
  writes: IssueWrite[];
  notices: Notice[];
}

interface Context extends UpdateInput, TrackingOptions {
  known: TrackingState;
  plan: TrackingPlan;
}

/** What must be written for the issues to agree with the report. After those writes, the next plan is empty. */
export function planTracking(report: Report, known: TrackingState, options: TrackingOptions): TrackingPlan {
  const plan: TrackingPlan = { lookups: [], writes: [], notices: [] };
  const context = { ...options, report, cycleDays: options.settings.cycleDays, known, plan };
  const subjects = subjectsOf(report);
  const issues = trackingIssues(known.issues);
  // Edits go first, while what we read is fresh: GitHub has no conditional write.
  for (const issue of issues.values()) planIssue(issue, subjects.get(issue.key), context);
  const untracked = [...subjects.values()].filter((subject) => !issues.has(subject.key));
  planNewIssues(untracked, [...issues.values()], context);
  return plan;
}

/** The lints whose issues cannot close until a `--force-warn` pass has looked for them. */
export function lintsAwaitingProbe(issues: readonly Issue[]): string[] {
  return [...trackingIssues(issues).values()]
    .filter(({ state, isNewer, record, key }) => state === 'open' && !isNewer && needsProbe(record, key))
    .map((issue) => issue.key)
    .sort();
}

/** The extra builds in which open issues have findings. The default branch repeats them, or it would take those for gone. */
export function buildsToRepeat(issues: readonly Issue[]): Variant[] {
  const open = [...trackingIssues(issues).values()].filter(({ state }) => state === 'open');
  const builds = open.flatMap(({ record }) => record?.sightings.flatMap(({ builds = [] }) => builds) ?? []);
  return [...new Map(builds.map((build) => [JSON.stringify(build), build])).values()];
}

/** The issues of what the report holds, whether open or not. */
export function issuesOf(report: Report, issues: readonly Issue[]): TrackingIssue[] {
  const subjects = subjectsOf(report);
  return [...trackingIssues(issues).values()].filter((issue) => subjects.has(issue.key));
}

function planIssue(issue: TrackingIssue, subject: Subject | undefined, context: Context): void {
  const { report, plan, pull, today } = context;
  const { key, number } = issue;
  if (issue.isNewer) {
    if (subject) plan.notices.push(writtenByLaterVersion(number));
    return;
  }
  const isOpen = issue.state === 'open';
  if (issue.state === 'declined' || (!isOpen && (!subject || subject.change?.stage === 'error'))) return;

  const stored = issue.record ?? newRecord(null, today);
  // Closing an issue discards its sightings. That is also how a user removes a job that no longer exists.
  const start = isOpen ? withDuplicates(stored, issue) : { ...stored, sightings: [] };
  if (pull === null) requestPullStates(start, context);
  let record = advance(start, key, subject, context);
  if (!isOpen && record.sightings.length === 0) return;

  const comments: IssueWrite[] = [];
  if (pull === null) {
    if (subject?.change) record = planFinalComment(issue, record, subject.change, comments, context);
    if (!subject && isUnconfirmed(record, key, report)) {
      notify(plan, `issue #${number} stays open: no \`--force-warn\` pass has confirmed that \`${key}\` is gone`);
    }
  }
  if (!isOpen || !isDeepStrictEqual(record, stored)) {
    if (pull === null && isSuperseded(stored, context)) return;
    if (pull === null) record = { ...record, commit: report.commits.checkout };
    const body = bodyWith(issue, record, context.repositoryUrl);
    if (body === null) {
      notify(plan, `issue #${number} is too long to be updated; move some of its text to a comment`);
      return;
    }
    const kind = !isOpen ? 'reopen' : record.ended && record.ended !== stored.ended ? 'close' : 'update';
    plan.writes.push(...comments, { kind, key, issue: number, body });
  } else {
    plan.writes.push(...comments);
  }
  plan.writes.push(...closeDuplicates(issue));
}

function planNewIssues(subjects: Subject[], issues: TrackingIssue[], context: Context): void {
  const { report, plan, pull, today, repositoryUrl, settings } = context;
  const commit = commitOf(report, pull);
  const wanted = subjects
    .sort((a, b) => urgency(a) - urgency(b) || (a.key < b.key ? -1 : 1))
    .map((subject) => ({ subject, record: advance(newRecord(commit, today), subject.key, subject, context) }))
    .filter(({ record }) => record.sightings.length > 0);
  // Counting the issues of earlier runs keeps a second run on one commit from opening the next ten.
  const opened = issues.filter((issue) => issue.record?.openedFor === commit).length;
  const room = Math.max(0, MAX_OPENED_FOR_A_COMMIT - opened);
  for (const { subject, record } of wanted.slice(0, room)) {
    const { key } = subject;
    const { before, after, unknownPlaceholders } = fillTemplate(settings, subject, repositoryUrl);
    for (const name of unknownPlaceholders) {
      notify(
        plan,
        `the template for tracking issues has \`{{${name}}}\`, which is none of intro, name, summary, fix, upstream and status`,
      );
    }
    const blank = { key, before, after, section: '', record: null };
    const body = bodyWith(blank, { ...record, commit: pull === null ? commit : null }, repositoryUrl);
    const { labels, assignees } = settings;
    if (body === null) notify(plan, 'the template for tracking issues is too long for an issue; shorten it');
    else plan.writes.push({ kind: 'open', key, title: titleOf(key), body, labels, assignees });
  }
  if (wanted.length > room) {
    notify(
      plan,
      `at most ${MAX_OPENED_FOR_A_COMMIT} tracking issues are opened for one commit; a later commit opens the other ${wanted.length - room}`,
    );
  }
}

function advance(record: IssueRecord, key: string, subject: Subject | undefined, context: Context): IssueRecord {
  return context.pull === null
    ? afterDefaultBranch(record, key, subject, context.known.pulls, context)
    : afterPullRequest(record, subject, context.pull, context);
}

function requestPullStates(record: IssueRecord, { known, plan }: Context): void {
  for (const { pull } of record.sightings) {
    if (pull === null) continue;
    const state = known.pulls.get(pull)?.state;
    if (state === undefined) plan.lookups.push({ kind: 'pull', pull });
    if (state === 'unknown') {
      notify(plan, `#${pull} stays listed as not yet merged, since the token lacks \`pull-requests: read\``);
    }
  }
}

function planFinalComment(
  { key, number }: TrackingIssue,
  record: IssueRecord,
  change: BreakingChange,
  writes: IssueWrite[],
  { report, known, plan, today, repositoryUrl }: Context,
): IssueRecord {
  const since = dueCycle(record, today);
  if (since === null || !isComplete(report)) return record;
  const { posted, deletions } = postedOnce({ key, number }, finalCommentMarker(since), known);
  writes.push(...deletions);
  if (record.finalCommentPeriod) return record;
  const next = { ...record, finalCommentPeriod: { since, opened: today } };
  if (posted === null) plan.lookups.push({ kind: 'comments', issue: number });
  else if (!posted) {
    writes.push({
      kind: 'comment',
      key,
      issue: number,
      body: finalComment(change, record, since, today, repositoryUrl),
    });
  }
  return next;
}

/** Runs finish in any order and can be repeated. An older commit's run must not undo what a later commit has recorded. */
export function isSuperseded(
  { commit }: { commit: string | null },
  { report, known, plan }: Pick<Context, 'report' | 'known' | 'plan'>,
): boolean {
  if (commit === null || commit === report.commits.checkout) return false;
  if (!known.isLater.has(commit)) plan.lookups.push({ kind: 'is-later', commit });
  return known.isLater.get(commit) === true;
}

export function writtenByLaterVersion(issue: number): Notice {
  return { message: `issue #${issue} was written by a later version of lintgate, so it was left as it is` };
}

export function closeDuplicates({ key, number, duplicates }: OwnIssue<unknown>): IssueWrite[] {
  return duplicates.map((each) => ({
    kind: 'close-duplicate',
    key,
    issue: each.number,
    body: duplicateBody(each, number),
  }));
}

/** Whether an issue has the comment that starts with `marker`, or null until its comments are read; and the copies to delete. */
export function postedOnce(
  { key, number }: { key: string; number: number },
  marker: string,
  known: TrackingState,
): { posted: boolean | null; deletions: IssueWrite[] } {
  const found = known.comments.get(number)?.filter(({ body }) => body.startsWith(marker));
  const copies = found?.toSorted((a, b) => a.id - b.id).slice(1) ?? [];
  return {
    posted: found ? found.length > 0 : null,
    deletions: copies.map(({ id }) => ({ kind: 'delete-comment', key, issue: number, comment: id })),
  };
}

function withDuplicates(record: IssueRecord, issue: TrackingIssue): IssueRecord {
  const all = [record, ...issue.duplicates.map((duplicate) => duplicate.record)].flatMap((one) => one?.sightings ?? []);
  const sightings = all.filter((seen) => seen === all.find(({ job, pull }) => job === seen.job && pull === seen.pull));
  return { ...record, sightings };
}

function isUnconfirmed(record: IssueRecord, key: string, report: Report): boolean {
  return (
    isComplete(report) &&
    record.sightings.some((seen) => seen.pull === null && seen.job === jobOf(report)) &&
    needsProbe(record, key)
  );
}

/** The project's own breaking changes come first, then the compiler's lints, then dependencies. */
function urgency(subject: Subject): number {
  if (subject.change) return 0;
  return packageOf(subject.key) === null ? 1 : 2;
}

function notify(plan: TrackingPlan, message: string): void {
  plan.notices.push({ message });
}
