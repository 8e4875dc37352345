import { isDeepStrictEqual } from 'node:util';
import type { BreakingChange, Notice, Report, Tracking } from '../../model/report.ts';
import { afterDefaultBranch, afterPullRequest, isComplete, needsProbe, type Run } from './advance.ts';
import { bodyWith, duplicateBody, titleOf } from './body.ts';
import { dueCycle, finalComment } from './final-comment.ts';
import { type Held, type Issue, type IssueWrite, type Question, type TrackingIssue, trackingIssues } from './held.ts';
import { finalCommentMarker } from './marker.ts';
import type { RepositoryUrl } from './places.ts';
import { type IssueRecord, newRecord } from './record.ts';
import { commitOf, jobOf, packageOf, type Subject, subjectsOf } from './subjects.ts';
import { fillTemplate } from './template.ts';

const MAX_OPENED_FOR_A_COMMIT = 10;

export interface Occasion {
  /** Null on the default branch. */
  pull: number | null;
  today: string;
  site: RepositoryUrl;
  settings: Tracking;
}

/** A plan with questions is not ready: answer them in `Held`, and plan again. */
export interface TrackingPlan {
  questions: Question[];
  writes: IssueWrite[];
  notices: Notice[];
}

interface Context extends Run, Occasion {
  held: Held;
  plan: TrackingPlan;
}

/** What must be written for the issues to agree with the report. Once it is, the next plan is empty. */
export function planTracking(report: Report, held: Held, occasion: Occasion): TrackingPlan {
  const plan: TrackingPlan = { questions: [], writes: [], notices: [] };
  const context = { ...occasion, report, cycleDays: occasion.settings.cycleDays, held, plan };
  const subjects = subjectsOf(report);
  const issues = trackingIssues(held.issues);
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

/** The issues of what the report holds, whether open or not. */
export function issuesOf(report: Report, issues: readonly Issue[]): TrackingIssue[] {
  const subjects = subjectsOf(report);
  return [...trackingIssues(issues).values()].filter((issue) => subjects.has(issue.key));
}

function planIssue(issue: TrackingIssue, subject: Subject | undefined, context: Context): void {
  const { report, plan, pull, today } = context;
  const { key, number } = issue;
  if (issue.isNewer) {
    if (subject) notify(plan, `issue #${number} was written by a later version of lintgate, so it was left as it is`);
    return;
  }
  const isOpen = issue.state === 'open';
  if (issue.state === 'declined' || (!isOpen && (!subject || subject.change?.stage === 'error'))) return;

  const stored = issue.record ?? newRecord(null, today);
  // Whoever closed the issue overruled what it listed. That is also the way to be rid of a job that no longer exists.
  const start = isOpen ? withDuplicates(stored, issue) : { ...stored, sightings: [] };
  if (pull === null) askAboutPulls(start, context);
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
    if (pull === null && isOvertaken(stored, context)) return;
    if (pull === null) record = { ...record, commit: report.commits.checkout };
    const body = bodyWith(issue, record, context.site);
    if (body === null) {
      notify(plan, `issue #${number} is too long to be updated; move some of its text to a comment`);
      return;
    }
    const kind = !isOpen ? 'reopen' : record.ended && record.ended !== stored.ended ? 'close' : 'update';
    plan.writes.push(...comments, { kind, key, issue: number, body });
  } else {
    plan.writes.push(...comments);
  }
  for (const duplicate of issue.duplicates) {
    plan.writes.push({ kind: 'close-duplicate', key, issue: duplicate.number, body: duplicateBody(duplicate, number) });
  }
}

function planNewIssues(subjects: Subject[], issues: TrackingIssue[], context: Context): void {
  const { report, plan, pull, today, site, settings } = context;
  const commit = commitOf(report, pull);
  const wanted = subjects
    .sort((a, b) => urgency(a) - urgency(b) || (a.key < b.key ? -1 : 1))
    .map((subject) => ({ subject, record: advance(newRecord(commit, today), subject.key, subject, context) }))
    .filter(({ record }) => record.sightings.length > 0);
  // Counting those of earlier runs keeps a second run on one commit from opening the next ten.
  const opened = issues.filter((issue) => issue.record?.openedFor === commit).length;
  const room = Math.max(0, MAX_OPENED_FOR_A_COMMIT - opened);
  for (const { subject, record } of wanted.slice(0, room)) {
    const { key } = subject;
    const { before, after, unknownPlaceholders } = fillTemplate(settings.template, subject);
    for (const name of unknownPlaceholders) {
      notify(
        plan,
        `the template for tracking issues has \`{{${name}}}\`, which is none of name, summary, fix, upstream and status`,
      );
    }
    const blank = { key, before, after, section: '', record: null };
    const body = bodyWith(blank, { ...record, commit: pull === null ? commit : null }, site);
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
    ? afterDefaultBranch(record, key, subject, context.held.pulls, context)
    : afterPullRequest(record, subject, context.pull, context);
}

function askAboutPulls(record: IssueRecord, { held, plan }: Context): void {
  for (const { pull } of record.sightings) {
    if (pull === null) continue;
    const state = held.pulls.get(pull)?.state;
    if (state === undefined) plan.questions.push({ kind: 'pull', pull });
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
  { report, held, plan, today, site }: Context,
): IssueRecord {
  const since = dueCycle(record, today);
  if (since === null || !isComplete(report)) return record;
  const comments = held.comments.get(number);
  const posted = (comments ?? []).filter((comment) => comment.body.startsWith(finalCommentMarker(since)));
  for (const { id } of posted.toSorted((a, b) => a.id - b.id).slice(1)) {
    writes.push({ kind: 'delete-comment', key, issue: number, comment: id });
  }
  if (record.finalCommentPeriod) return record;
  const next = { ...record, finalCommentPeriod: { since, opened: today } };
  if (!comments) plan.questions.push({ kind: 'comments', issue: number });
  else if (posted.length === 0) {
    writes.push({ kind: 'comment', key, issue: number, body: finalComment(change, record, since, today, site) });
  }
  return next;
}

/** Runs finish in any order, and an old one can be run again. It must not undo what a later commit has recorded. */
function isOvertaken({ commit }: IssueRecord, { report, held, plan }: Context): boolean {
  if (commit === null || commit === report.commits.checkout) return false;
  if (!held.isLater.has(commit)) plan.questions.push({ kind: 'is-later', commit });
  return held.isLater.get(commit) === true;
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

/** What the project itself declared comes first, then what it can mend alone, then its dependencies. */
function urgency(subject: Subject): number {
  if (subject.change) return 0;
  return packageOf(subject.key) === null ? 1 : 2;
}

function notify(plan: TrackingPlan, message: string): void {
  plan.notices.push({ message });
}
