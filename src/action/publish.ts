import type { GitHub } from '../github/client.ts';
import { type Failure, failureOf } from '../github/failure.ts';
import { isCurrent, postReview, previewReview, type ReviewOutcome } from '../github/review/apply.ts';
import { hasCommented } from '../github/review/plan.ts';
import { findPullRequests, readPatches, readPullRequest } from '../github/review/read.ts';
import type { Patches, PullRequestState } from '../github/review/state.ts';
import type { ReviewTarget } from '../github/review/write.ts';
import { type TrackingRun, trackIssues } from '../github/tracking/apply.ts';
import type { Report } from '../model/report.ts';
import type { Links } from '../report/render/links.ts';
import type { Event } from './event.ts';
import type { Delivery } from './inputs.ts';
import { print } from './log.ts';

/** What one use of the action has been given. */
export interface ActionSettings extends Omit<Delivery, 'timeoutSeconds'> {
  name: string;
  event: Event;
  github: GitHub;
  /** The globs of `reports`. */
  savedReports: string[];
}

export interface Published {
  links: Links | null;
  /** The fingerprints of the findings that have a review comment. */
  onLines: ReadonlySet<string>;
  issueNumbers: number[];
  /** What could not be published. None of it bears on the verdict. */
  notices: string[];
}

export const NOTHING_PUBLISHED: Published = { links: null, onLines: new Set(), issueNumbers: [], notices: [] };

interface PullRequest {
  target: ReviewTarget;
  state: PullRequestState;
  patches: Patches;
}

/** Brings the tracking issues, the review and the summary comment into line with the report. */
export async function publish(job: ActionSettings, report: Report): Promise<Published> {
  const { event, github } = job;
  const failures: Failure[] = [];
  const noteFailure = (error: unknown): null => {
    failures.push(failureOf(error));
    return null;
  };

  const pull = await openPullRequest(job, report).catch(noteFailure);
  const isOvertaken = pull !== null && !isCurrent(pull.state, pull.target);
  const revisit = !isOvertaken && (!job.comments || (pull !== null && hasCommented(pull.state, job.name)));
  const where = isOvertaken ? ({ kind: 'elsewhere' } as const) : standingOf(event, report);
  const tracked = await trackIssues(trackingRun(job, where), report, { revisit });
  for (const line of tracked.log) print(job.dryRun ? `dry run: ${line}` : line);

  const links: Links = {
    serverUrl: event.serverUrl,
    repository: event.repository,
    commit: report.commits.checkout ?? event.commit,
    head: report.commits.head,
    issues: tracked.issues,
  };
  let outcome: ReviewOutcome | null = null;
  if (pull && !isOvertaken && job.comments) {
    const facts = { report, links, state: pull.state, patches: pull.patches };
    if (job.dryRun) previewReview(facts);
    else outcome = await postReview(github, pull.target, facts).catch(noteFailure);
  }
  const failure = job.comments && (failures[0] ?? outcome?.failure);
  const notices = [...(failure ? [noticeOf(failure, event)] : []), ...tracked.notices.map(({ message }) => message)];
  return { links, onLines: outcome?.onLines ?? new Set(), issueNumbers: tracked.numbers, notices };
}

export function trackingRun(
  { github, trackingIssues, event, dryRun }: ActionSettings,
  where: TrackingRun['where'],
): TrackingRun {
  const { serverUrl, repository, hasForkToken } = event;
  return { github, mode: trackingIssues, where, serverUrl, repository, hasForkToken, dryRun };
}

/** What the report may do to the tracking issues. */
function standingOf(event: Event, report: Report): TrackingRun['where'] {
  if (!event.trustsReports) return { kind: 'elsewhere' };
  if (event.pullRequest) return { kind: 'pull-request', number: event.pullRequest.number };
  // A job on the default branch is free to check out something else.
  return { kind: event.isOnDefaultBranch && report.commits.checkout === event.commit ? 'default-branch' : 'elsewhere' };
}

async function openPullRequest(job: ActionSettings, report: Report): Promise<PullRequest | null> {
  const target = job.comments || job.trackingIssues === 'true' ? await targetOf(job) : null;
  if (!target) return null;
  const needsPatches = job.comments && report.findings.some(({ counted, path }) => counted && path !== null);
  const patches = needsPatches ? await readPatches(job.github, target.number) : new Map();
  // The state comes last, so that a push in between shows as a head that has moved.
  return { target, patches, state: await readPullRequest(job.github, target.number) };
}

/** Always from the event, and never from a report, which a fork may have written. */
async function targetOf({
  event: { pullRequest, upstream },
  github,
  savedReports,
}: ActionSettings): Promise<ReviewTarget | null> {
  if (pullRequest) return pullRequest;
  if (!upstream?.wasPullRequest || savedReports.length === 0) return null;
  const [number, other] = await findPullRequests(github, upstream);
  if (number !== undefined && other === undefined) return { number, head: upstream.commit };
  // One branch can be proposed to two bases, and the report of one is not that of the other.
  const count = number === undefined ? 'no' : 'more than one';
  print(`nothing is posted: ${count} open pull request is at ${upstream.commit.slice(0, 7)}`);
  return null;
}

function noticeOf({ kind, message }: Failure, { hasForkToken }: Event): string {
  const instead = 'the findings are in the annotations and the job summary';
  if (kind !== 'denied' && kind !== 'missing') {
    return `the review is not up to date (${message}); ${instead}, and the next run tries again`;
  }
  if (message.startsWith('401')) return `no comment was posted: GitHub does not accept the token; ${instead}`;
  const remedy = hasForkToken
    ? "a fork's never has it, so comments on forks need a `workflow_run` job that is given this job's report"
    : 'grant it under `permissions`, or set `comments: false`';
  return `no comment was posted: the token lacks \`pull-requests: write\`; ${remedy}; ${instead}`;
}
