// This folder keeps the one issue that shows a project's old findings. `planDashboard` lists the writes, and
// `tracking/apply.ts` makes them with the same care as those of the tracking issues.

import { isDeepStrictEqual } from 'node:util';
import type { Report, Stock } from '../../model/report.ts';
import { sumOf } from '../../report/debt.ts';
import { MAX_BODY_LENGTH } from '../../report/render/budget.ts';
import { DASHBOARD_KEY } from '../../report/render/links.ts';
import { groupBy } from '../../system/collections.ts';
import { compareText } from '../../system/text.ts';
import { hasReachedAll } from '../calls.ts';
import { markedSection, parseSection } from '../section.ts';
import { isComplete } from '../tracking/advance.ts';
import type { TrackingOptions, TrackingPlan } from '../tracking/plan.ts';
import { closeDuplicates, isSuperseded, postedOnce, writtenByLaterVersion } from '../tracking/plan.ts';
import type { Issue, IssueWrite, OwnIssue, TrackingState } from '../tracking/state.ts';
import { issuesByKey, trackingIssues } from '../tracking/state.ts';
import { jobOf } from '../tracking/subjects.ts';
import { DASHBOARD_TITLE, renderDashboard } from './body.ts';
import type { DashboardRecord, JobSnapshot } from './record.ts';
import {
  DASHBOARD,
  EMPTY_DASHBOARD,
  isPreview,
  presentCells,
  smallerDashboards,
  snapshotOf,
  withTotal,
} from './record.ts';
import { releaseComment, releaseMarker, releaseOf } from './toolchain.ts';

const MAX_ANNOUNCED = 12;
/** The rest of a body is left for people to write in. */
const MAX_SECTION_LENGTH = 50_000;
const key = DASHBOARD_KEY;

export function dashboardAmong(issues: readonly Issue[]): OwnIssue<DashboardRecord> | undefined {
  return issuesByKey(issues, (body) => parseSection(DASHBOARD, body)).get(key);
}

interface Context extends TrackingOptions {
  report: Report;
  stock: Stock;
  known: TrackingState;
  plan: TrackingPlan;
}

/** What must be written for the dashboard to agree with the report. After those writes, the next plan is empty. */
export function planDashboard(report: Report, known: TrackingState, options: TrackingOptions): TrackingPlan {
  const plan: TrackingPlan = { lookups: [], writes: [], notices: [] };
  const issue = dashboardAmong(known.issues);
  // What a run failed to lint would look fixed.
  if (!isComplete(report) || issue?.state === 'declined') return plan;
  if (!report.stock) return issue ? planLeaving(issue, { ...options, report, known, plan }) : plan;
  if (issue?.isNewer) {
    plan.notices.push(writtenByLaterVersion(issue.number));
    return plan;
  }

  const context = { ...options, report, stock: report.stock, known, plan };
  const stored = issue?.record ?? EMPTY_DASHBOARD;
  // Closing the issue discards what the jobs saw. That is how a user removes a job that no longer exists.
  const seen = (issue?.state === 'open' ? [issue, ...issue.duplicates] : []).flatMap(
    ({ record }) => record?.jobs ?? [],
  );
  if (!hasReachedAll(seen.find(({ job }) => job === jobOf(report))?.calls, report)) return plan;
  const { announced, comments } = issue
    ? planRelease(issue.number, stored, seen, context)
    : { announced: [], comments: [] };
  const versions = smallerDashboards({ ...advance(stored, seen, context), announced });
  const isCurrent = issue?.state === 'open' && versions.some((version) => isDeepStrictEqual(version, stored));
  if (!isCurrent && isSuperseded(stored, context)) return plan;
  plan.writes.push(...comments);
  if (!isCurrent) planBody(issue, versions, context);
  if (issue) plan.writes.push(...closeDuplicates(issue));
  return plan;
}

/** The job no longer has the dashboard on, so its numbers go. The issue closes with the last job, and keeps its trend. */
function planLeaving(issue: OwnIssue<DashboardRecord>, context: Omit<Context, 'stock'>): TrackingPlan {
  const { record, state, isNewer, number, before, after } = issue;
  const { report, plan } = context;
  const jobs = record?.jobs.filter(({ job }) => job !== jobOf(report)) ?? [];
  if (state !== 'open' || isNewer || !record || jobs.length === record.jobs.length || isSuperseded(record, context))
    return plan;
  const rest = { ...record, jobs, commit: report.commits.checkout };
  if (jobs.length > 0) planBody(issue, smallerDashboards(rest), context);
  else
    plan.writes.push({
      kind: 'close',
      key,
      issue: number,
      body: before + markedSection(DASHBOARD, key, rest, TURNED_OFF) + after,
    });
  return plan;
}

const TURNED_OFF =
  'The dashboard is turned off. With `dashboard: true`, this issue opens again and continues its trend.';

function advance(
  stored: DashboardRecord,
  seen: JobSnapshot[],
  { report, stock, known, today }: Context,
): DashboardRecord {
  const fresh = snapshotOf(report, stock, today);
  const own = seen.find(({ job }) => job === fresh.job);
  const mine =
    own?.digest === fresh.digest
      ? { ...own, toolchain: fresh.toolchain, levels: fresh.levels, ...(fresh.calls && { calls: fresh.calls }) }
      : fresh;
  const jobs = [...groupBy([mine, ...seen], ({ job }) => job).values()].map(([first]) => first);
  const open = [...trackingIssues(known.issues).values()].filter(({ state }) => state === 'open');
  const record = {
    ...stored,
    jobs: jobs.sort((a, b) => compareText(a.job, b.job)),
    issues: open.map(({ number, key }) => ({ number, key })).sort((a, b) => a.number - b.number),
  };
  return { ...record, history: withTotal(stored.history, sumOf(presentCells(record)).count, today) };
}

/** One comment for each release of Rust. A job on beta or nightly is compared with a job on stable. */
function planRelease(
  issue: number,
  { announced }: DashboardRecord,
  seen: JobSnapshot[],
  { report, stock, known, plan, repositoryUrl }: Context,
): { announced: string[]; comments: IssueWrite[] } {
  const release = releaseOf(report.toolchain);
  if (release === null) return { announced, comments: [] };
  const { posted, deletions: comments } = postedOnce({ key, number: issue }, releaseMarker(release), known);

  const stable = isPreview(report.toolchain) ? seen.filter(({ toolchain }) => toolchain && !isPreview(toolchain)) : [];
  const earlier =
    stable.find(({ job }) => job === report.name) ?? stable[0] ?? seen.find(({ job }) => job === jobOf(report));
  if (!earlier?.toolchain || releaseOf(earlier.toolchain) === release || announced.includes(release))
    return { announced, comments };
  const body = releaseComment(earlier, report, stock, repositoryUrl);
  if (body !== null && posted === null) plan.lookups.push({ kind: 'comments', issue });
  if (body !== null && posted === false) comments.push({ kind: 'comment', key, issue, body });
  return { announced: [...announced, release].slice(-MAX_ANNOUNCED), comments };
}

/** Writes the largest of `versions` that fits. */
function planBody(
  issue: OwnIssue<DashboardRecord> | undefined,
  versions: DashboardRecord[],
  { report, plan, repositoryUrl }: Omit<Context, 'stock'>,
): void {
  const { before = '', after = '' } = issue ?? {};
  const room = Math.min(MAX_SECTION_LENGTH, MAX_BODY_LENGTH - before.length - after.length);
  const section = versions
    .map((version) => ({ ...version, commit: report.commits.checkout }))
    .map((record) => markedSection(DASHBOARD, key, record, renderDashboard(record, repositoryUrl)))
    .find(({ length }) => length <= room);
  const body = before + section + after;
  if (!section)
    plan.notices.push({ message: 'the dashboard is too long to be updated; move some of its text to a comment' });
  else if (!issue) plan.writes.push({ kind: 'open', key, title: DASHBOARD_TITLE, body, labels: [], assignees: [] });
  else plan.writes.push({ kind: issue.state === 'open' ? 'update' : 'reopen', key, issue: issue.number, body });
}
