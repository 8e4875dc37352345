import { DEFAULT_TRACKING } from '../../model/config.ts';
import type { Notice, Report, Variant } from '../../model/report.ts';
import { DASHBOARD_KEY } from '../../report/render/links.ts';
import { today } from '../../system/clock.ts';
import type { GitHub } from '../client.ts';
import { dashboardAmong, planDashboard } from '../dashboard/plan.ts';
import { type Failure, failureOf } from '../failure.ts';
import { applyWrite, ensureLabel, listOwnIssues, lookUp } from './issues.ts';
import {
  buildsToRepeat,
  issuesOf,
  lintsAwaitingProbe,
  planTracking,
  type TrackingOptions,
  type TrackingPlan,
} from './plan.ts';
import { type Issue, type IssueWrite, stateWith, type TrackingState, trackingIssues } from './state.ts';
import { broughtByChange, subjectsOf } from './subjects.ts';

/** Enough rounds to open an issue, close a duplicate, comment, and read the result back. */
const MAX_ROUNDS = 4;

export interface Tracker {
  github: GitHub;
  mode: 'true' | 'false' | 'default-branch';
  /** Under `elsewhere` the issues are only read. An untrusted report is always `elsewhere`. */
  where: { kind: 'default-branch' } | { kind: 'pull-request'; number: number } | { kind: 'elsewhere' };
  serverUrl: string;
  /** `OWNER/NAME`. */
  repository: string;
  /** A fork's token cannot write, whatever `permissions` says. */
  hasForkToken: boolean;
  dryRun: boolean;
  /** Another job keeps the dashboard, whatever the report holds. */
  skipsDashboard?: boolean;
}

interface Tracked {
  /** From a lint's name, or `dependency:NAME`, to its issue's address. */
  issues: Map<string, string>;
  numbers: number[];
  notices: Notice[];
  /** What was written, or in a dry run would be. */
  log: string[];
}

/** The working state of one `trackIssues` call. */
interface Sync extends Tracker {
  report: Report;
  known: TrackingState;
  notices: Set<string>;
  log: string[];
  /** The labels known to exist, in lower case, as GitHub compares them. */
  labels: Set<string>;
}

/** Before the check: the lints to look for behind `allow`. A job that saves its report probes for the publishing job. */
export async function askedByIssues(
  tracker: Tracker,
  { savesReport }: { savesReport: boolean },
): Promise<{ probeLints?: string[]; repeatedBuilds?: Variant[] }> {
  if (tracker.where.kind !== 'default-branch' || (tracker.mode === 'false' && !savesReport)) return {};
  try {
    const issues = await listOwnIssues(tracker.github, DEFAULT_TRACKING);
    return { probeLints: lintsAwaitingProbe(issues), repeatedBuilds: buildsToRepeat(issues) };
  } catch (error) {
    // With nothing probed no issue closes, and `trackIssues` says what is wrong.
    failureOf(error);
    return {};
  }
}

/** After the check. `revisit` says that an earlier push to this pull request may be listed in an issue. */
export async function trackIssues(
  tracker: Tracker,
  report: Report,
  { revisit }: { revisit: boolean },
): Promise<Tracked> {
  const { mode, where } = tracker;
  const mayWrite = where.kind === 'default-branch' || (where.kind === 'pull-request' && mode === 'true');
  const subjects = [...subjectsOf(report).values()];
  const isDefaultBranch = where.kind === 'default-branch';
  const occurs = subjects.some(({ findings, hidden, dependencies }) => findings[0] ?? hidden[0] ?? dependencies[0]);
  const isWorthAsking = isDefaultBranch || occurs || (revisit && mayWrite);
  const sync: Sync = { ...tracker, report, known: stateWith([]), notices: new Set(), log: [], labels: new Set() };
  // Also with the dashboard off, the job must look for an open one that it kept until now.
  const mindsDashboard = isDefaultBranch && !tracker.skipsDashboard;
  const keepsDashboard = mindsDashboard && report.stock !== undefined;
  if ((mode !== 'false' && isWorthAsking) || mindsDashboard) {
    try {
      sync.known.issues = await listOwnIssues(tracker.github, report.tracking ?? DEFAULT_TRACKING);
      if (mayWrite && mode !== 'false') await converge(sync, planTracking);
      // The dashboard links the tracking issues, so it comes after them.
      if (mindsDashboard) await converge(sync, planDashboard);
    } catch (error) {
      const failure = failureOf(error);
      // A run that had nothing to write does not need the permission, so it gives no notice.
      const hadWork = isDefaultBranch ? subjects.length > 0 : mayWrite && subjects.some(broughtByChange);
      if (mode !== 'false' && (hadWork || trackingIssues(sync.known.issues).size > 0))
        sync.notices.add(noticeOf(failure, tracker));
      if (keepsDashboard) sync.notices.add(dashboardNoticeOf(failure));
    }
  }
  const found = mode === 'false' ? [] : issuesOf(report, sync.known.issues);
  const dashboard = keepsDashboard ? dashboardAmong(sync.known.issues) : undefined;
  return {
    issues: new Map([...found, ...(dashboard ? [dashboard] : [])].map(({ key, url }) => [key, url])),
    numbers: found.map(({ number }) => number).sort((a, b) => a - b),
    notices: [...sync.notices].map((message) => ({ message })),
    log: sync.log,
  };
}

/**
 * Plans, writes and reads again, until nothing is left to write. Reading again finds the duplicate that a race made,
 * the edit that another job overwrote, and the issue that was created although the answer was an error.
 */
async function converge(sync: Sync, planner: typeof planTracking): Promise<void> {
  const { github, known } = sync;
  const made = new Set<string>();
  const refused = new Set<string>();
  for (let round = 0; ; round++) {
    const plan = await planWithLookups(sync, planner);
    for (const { message } of plan.notices) sync.notices.add(message);
    const writes = plan.writes.filter((write) => !made.has(identity(write)) && !refused.has(write.key));
    if (writes.length === 0) return;
    if (sync.dryRun) {
      sync.log.push(...writes.map((write) => `would ${describe(write)}`));
      return;
    }
    if (round === MAX_ROUNDS) {
      sync.notices.add('GitHub did not take every change to the issues; the next run tries again');
      return;
    }

    // A subject's later writes depend on its earlier ones, so they are skipped after a failure.
    const failed = new Set<string>();
    const opened: Issue[] = [];
    for (const write of writes) {
      if (failed.has(write.key)) continue;
      try {
        const issue = await makeWrite(write, sync);
        if (issue) opened.push(issue);
        if (issue) known.issues.push(issue);
        made.add(identity(write));
        sync.log.push(`${describe(write)}: done${issue ? `, #${issue.number}` : ''}`);
      } catch (error) {
        const { kind, message } = failureOf(error);
        if (kind !== 'uncertain' && kind !== 'invalid') throw error;
        failed.add(write.key);
        if (kind === 'invalid') refused.add(write.key);
        if (kind === 'invalid') sync.notices.add(`GitHub refused to ${describe(write)} (${message})`);
      }
    }
    const listed = await listOwnIssues(github, sync.report.tracking ?? DEFAULT_TRACKING);
    known.issues = [...listed, ...opened.filter((issue) => !listed.some(({ number }) => number === issue.number))];
    for (const issue of known.comments.keys()) await lookUp(github, { kind: 'comments', issue }, known, null);
  }
}

async function planWithLookups(
  { github, report, known, where, serverUrl, repository }: Sync,
  planner: typeof planTracking,
): Promise<TrackingPlan> {
  const options: TrackingOptions = {
    pull: where.kind === 'pull-request' ? where.number : null,
    today: today(),
    repositoryUrl: { serverUrl, repository },
    settings: report.tracking ?? DEFAULT_TRACKING,
  };
  for (;;) {
    const plan = planner(report, known, options);
    if (plan.lookups.length === 0) return plan;
    const distinct = new Map(plan.lookups.map((lookup) => [JSON.stringify(lookup), lookup]));
    for (const lookup of distinct.values()) await lookUp(github, lookup, known, report.commits.checkout);
  }
}

async function makeWrite(write: IssueWrite, { github, known, labels, notices }: Sync): Promise<Issue | null> {
  if (write.kind !== 'open') return applyWrite(github, write);
  for (const label of known.issues.flatMap((issue) => issue.labels)) labels.add(label.toLowerCase());
  for (const label of write.labels.filter((name) => !labels.has(name.toLowerCase()))) {
    await ensureLabel(github, label);
    labels.add(label.toLowerCase());
  }
  try {
    return await applyWrite(github, write);
  } catch (error) {
    if (failureOf(error).kind !== 'invalid' || write.assignees.length === 0) throw error;
    // Someone who has left the project must not keep the issue from being opened.
    const issue = await applyWrite(github, { ...write, assignees: [] });
    notices.add(`GitHub would not assign ${write.assignees.join(', ')}; check \`tracking.assignees\``);
    return issue;
  }
}

/** Identifies a write. GitHub's lists can lag behind a write, which must not be repeated because of that. */
function identity(write: IssueWrite): string {
  return JSON.stringify(write.kind === 'open' || write.kind === 'comment' ? [write.kind, write.key] : write);
}

function describe(write: IssueWrite): string {
  const subject = write.key === DASHBOARD_KEY ? 'the dashboard' : `\`${write.key}\``;
  if (write.kind === 'open' && write.key === DASHBOARD_KEY) return 'open the dashboard';
  if (write.kind === 'comment' && write.key === DASHBOARD_KEY)
    return `say what the new toolchain brings, in issue #${write.issue}`;
  if (write.kind === 'open') return `open a tracking issue for ${subject}`;
  if (write.kind === 'comment') return `open the final comment period for ${subject} in issue #${write.issue}`;
  if (write.kind === 'delete-comment') return `delete a duplicate comment in issue #${write.issue}`;
  if (write.kind === 'close-duplicate') return `close issue #${write.issue} for ${subject} as a duplicate`;
  return `${write.kind} issue #${write.issue} for ${subject}`;
}

function noticeOf({ kind, message }: Failure, { hasForkToken }: Tracker): string {
  if (kind === 'disabled') {
    return 'no tracking issue was written: issues are disabled in this repository; enable them, or set `tracking-issues: false`';
  }
  if (kind === 'denied' || kind === 'missing') {
    const remedy = hasForkToken
      ? 'the run on the default branch does that after the merge'
      : 'grant it, or set `tracking-issues: false`';
    return `no tracking issue was written: the token lacks \`issues: write\`; ${remedy}`;
  }
  return `the tracking issues are not up to date (${message}); the next run tries again`;
}

function dashboardNoticeOf({ kind, message }: Failure): string {
  const cause =
    kind === 'disabled'
      ? 'issues are disabled in this repository'
      : kind === 'denied' || kind === 'missing'
        ? 'the token lacks `issues: write`'
        : message;
  return `the dashboard was not written, so only this job's summary shows the old findings: ${cause}`;
}
