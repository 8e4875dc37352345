// This folder keeps the one issue that shows a project's old findings. `planDashboard` lists the writes, and
// `tracking/apply.ts` makes them with the same care as those of the tracking issues.

import { isDeepStrictEqual } from 'node:util';
import type { Report } from '../../model/report.ts';
import { sumOf } from '../../report/debt.ts';
import { MAX_BODY_LENGTH } from '../../report/render/budget.ts';
import { DASHBOARD_KEY } from '../../report/render/links.ts';
import { groupBy } from '../../system/collections.ts';
import { compareText } from '../../system/text.ts';
import { markedSection, parseSection } from '../section.ts';
import { isComplete } from '../tracking/advance.ts';
import { duplicateBody } from '../tracking/body.ts';
import type { TrackingOptions, TrackingPlan } from '../tracking/plan.ts';
import { isSuperseded } from '../tracking/plan.ts';
import type { Issue, IssueWrite, OwnIssue, TrackingState } from '../tracking/state.ts';
import { issuesByKey, trackingIssues } from '../tracking/state.ts';
import { DASHBOARD_TITLE, renderDashboard } from './body.ts';
import type { DashboardRecord } from './record.ts';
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

/** What must be written for the dashboard to agree with the report. After those writes, the next plan is empty. */
export function planDashboard(
  report: Report,
  known: TrackingState,
  { today, repositoryUrl }: TrackingOptions,
): TrackingPlan {
  const plan: TrackingPlan = { lookups: [], writes: [], notices: [] };
  const issue = dashboardAmong(known.issues);
  // What a run failed to lint would look fixed.
  if (!report.stock || !isComplete(report) || issue?.state === 'declined') return plan;
  if (issue?.isNewer)
    return {
      ...plan,
      notices: [
        { message: `issue #${issue.number} was written by a later version of lintgate, so it was left as it is` },
      ],
    };

  const stored = issue?.record ?? EMPTY_DASHBOARD;
  // Closing the issue discards what the jobs saw. That is how a user removes a job that no longer exists.
  const seen =
    issue?.state === 'open'
      ? [stored, ...issue.duplicates.map(({ record }) => record)].flatMap((record) => record?.jobs ?? [])
      : [];
  const fresh = snapshotOf(report, report.stock, today);
  const own = seen.find(({ job }) => job === fresh.job);
  const mine = own?.digest === fresh.digest ? { ...own, toolchain: fresh.toolchain, levels: fresh.levels } : fresh;
  const jobs = [...groupBy([mine, ...seen], ({ job }) => job).values()]
    .map(([first]) => first)
    .sort((a, b) => compareText(a.job, b.job));
  const issues = [...trackingIssues(known.issues).values()]
    .filter(({ state }) => state === 'open')
    .map(({ number, key }) => ({ number, key }));
  let record: DashboardRecord = { ...stored, jobs, issues: issues.sort((a, b) => a.number - b.number) };
  record.history = withTotal(stored.history, sumOf(presentCells(record)).count, today);

  const comments: IssueWrite[] = [];
  const release = releaseOf(report.toolchain);
  const stable = isPreview(report.toolchain)
    ? seen.find(({ toolchain }) => toolchain !== null && !isPreview(toolchain))
    : undefined;
  const earlier = stable ?? own;
  if (issue && release !== null) {
    const posted = known.comments.get(issue.number)?.filter(({ body }) => body.startsWith(releaseMarker(release)));
    for (const { id } of posted?.toSorted((a, b) => a.id - b.id).slice(1) ?? [])
      comments.push({ kind: 'delete-comment', key, issue: issue.number, comment: id });
    const isNews =
      earlier?.toolchain && releaseOf(earlier.toolchain) !== release && !stored.announced.includes(release);
    const body = isNews ? releaseComment(earlier, report, report.stock, repositoryUrl) : null;
    if (isNews) record = { ...record, announced: [...stored.announced, release].slice(-MAX_ANNOUNCED) };
    if (body !== null && !posted) plan.lookups.push({ kind: 'comments', issue: issue.number });
    if (body !== null && posted?.length === 0) comments.push({ kind: 'comment', key, issue: issue.number, body });
  }

  const { before = '', after = '' } = issue ?? {};
  const room = Math.min(MAX_SECTION_LENGTH, MAX_BODY_LENGTH - before.length - after.length);
  const versions = smallerDashboards(record);
  const sectionOf = (version: DashboardRecord): string => {
    const stamped = { ...version, commit: report.commits.checkout };
    return markedSection(DASHBOARD, key, stamped, renderDashboard(stamped, repositoryUrl));
  };
  const fitting = versions.find((version) => sectionOf(version).length <= room);
  if (issue?.state === 'open' && versions.some((version) => isDeepStrictEqual(version, stored)))
    plan.writes.push(...comments);
  else if (isSuperseded(stored, { report, known, plan })) return plan;
  else if (!fitting)
    plan.notices.push({ message: 'the dashboard is too long to be updated; move some of its text to a comment' });
  else if (!issue)
    plan.writes.push({
      kind: 'open',
      key,
      title: DASHBOARD_TITLE,
      body: sectionOf(fitting),
      labels: [],
      assignees: [],
    });
  else
    plan.writes.push(...comments, {
      kind: issue.state === 'open' ? 'update' : 'reopen',
      key,
      issue: issue.number,
      body: before + sectionOf(fitting) + after,
    });

  for (const duplicate of issue?.duplicates ?? []) {
    plan.writes.push({
      kind: 'close-duplicate',
      key,
      issue: duplicate.number,
      body: duplicateBody(duplicate, issue?.number ?? 0),
    });
  }
  return plan;
}
