import type { GitHub } from '../github/client.ts';
import { type Failure, failureOf, isPendingReview } from '../github/failure.ts';
import { postReview, previewReview, type ReviewOutcome, whyStale } from '../github/review/apply.ts';
import { hasCommented } from '../github/review/plan.ts';
import { findPullRequests, readPatches, readPullRequest } from '../github/review/read.ts';
import type { Patches, PullRequestState } from '../github/review/state.ts';
import type { PullHead } from '../github/review/write.ts';
import { type Tracker, trackIssues } from '../github/tracking/apply.ts';
import type { Report } from '../model/report.ts';
import type { Links } from '../report/render/links.ts';
import type { Event } from './event.ts';
import type { PublishInputs } from './inputs.ts';
import { print } from './log.ts';
import { programOf } from './repeat.ts';

/** The inputs and the event of one workflow step. */
export interface ActionSettings extends Omit<PublishInputs, 'timeoutSeconds'> {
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
  /** What could not be published. A notice never changes the verdict. */
  notices: string[];
}

export const NOTHING_PUBLISHED: Published = { links: null, onLines: new Set(), issueNumbers: [], notices: [] };

interface PullRequest {
  target: PullHead;
  state: PullRequestState;
  patches: Patches;
}

/** Brings the tracking issues, the review and the summary comment into line with the report. */
export async function publish(settings: ActionSettings, report: Report): Promise<Published> {
  const { event, github } = settings;
  const failures: Failure[] = [];
  const noteFailure = (error: unknown): null => {
    failures.push(failureOf(error));
    return null;
  };

  const pull = await openPullRequest(settings, report).catch(noteFailure);
  const staleness = pull && whyStale(pull.state, pull.target);
  if (staleness) print(staleness);
  const isStale = staleness !== null;
  const revisit = !isStale && (!settings.comments || (pull !== null && hasCommented(pull.state, settings.name)));
  const where = isStale ? ({ kind: 'elsewhere' } as const) : trackingScopeOf(event, report);
  const tracked = await trackIssues(trackerOf(settings, where), report, { revisit });
  for (const line of tracked.log) print(settings.dryRun ? `dry run: ${line}` : line);

  const links: Links = {
    serverUrl: event.serverUrl,
    repository: event.repository,
    commit: report.commits.checkout ?? event.commit,
    head: report.commits.head,
    program: programOf(event),
    issues: tracked.issues,
  };
  let outcome: ReviewOutcome | null = null;
  if (pull && !isStale && settings.comments) {
    const facts = { report, links, state: pull.state, patches: pull.patches };
    if (settings.dryRun) print(previewReview(facts));
    else outcome = await postReview(github, pull.target, facts).catch(noteFailure);
  }
  const failure = settings.comments && (failures[0] ?? outcome?.failure);
  const notices = [...(failure ? [noticeOf(failure, event)] : []), ...tracked.notices.map(({ message }) => message)];
  return { links, onLines: outcome?.onLines ?? new Set(), issueNumbers: tracked.numbers, notices };
}

export function trackerOf(
  { github, trackingIssues, event, dryRun, skipsDashboard }: ActionSettings,
  where: Tracker['where'],
): Tracker {
  const { serverUrl, repository, hasForkToken } = event;
  return { github, mode: trackingIssues, where, serverUrl, repository, hasForkToken, dryRun, skipsDashboard };
}

/** Which part of the tracking issues the report may change. */
function trackingScopeOf(event: Event, report: Report): Tracker['where'] {
  if (!event.trustsReports) return { kind: 'elsewhere' };
  if (event.pullRequest) return { kind: 'pull-request', number: event.pullRequest.number };
  // A job on the default branch is free to check out something else.
  return { kind: event.isOnDefaultBranch && report.commits.checkout === event.commit ? 'default-branch' : 'elsewhere' };
}

async function openPullRequest(settings: ActionSettings, report: Report): Promise<PullRequest | null> {
  const target = settings.comments || settings.trackingIssues === 'true' ? await findPullHead(settings) : null;
  if (!target) return null;
  const needsPatches = settings.comments && report.findings.some(({ counted, path }) => counted && path !== null);
  const patches = needsPatches ? await readPatches(settings.github, target.number) : new Map();
  // The state is read after the patches, so that a push between the two requests shows as a moved head.
  return { target, patches, state: await readPullRequest(settings.github, target.number) };
}

/** The pull request is always taken from the event, and never from a report, which a fork may have written. */
async function findPullHead({
  event: { pullRequest, upstream },
  github,
  savedReports,
}: ActionSettings): Promise<PullHead | null> {
  if (pullRequest) return pullRequest;
  if (!upstream?.wasPullRequest || savedReports.length === 0) return null;
  const [number, other] = await findPullRequests(github, upstream);
  if (number !== undefined && other === undefined) return { number, head: upstream.commit };
  // One branch can have pull requests to two base branches, and nothing says which of them the report is for.
  const count = number === undefined ? 'no' : 'more than one';
  print(`nothing is posted: ${count} open pull request is at ${upstream.commit.slice(0, 7)}`);
  return null;
}

function noticeOf(failure: Failure, { hasForkToken }: Event): string {
  const { kind, message } = failure;
  const instead = 'the findings are in the annotations and the job summary';
  if (isPendingReview(failure)) {
    return `the review is not up to date: the token's account has a pending review on this pull request, and must submit or discard it; ${instead}`;
  }
  if (kind !== 'denied' && kind !== 'missing') {
    return `the review is not up to date (${message}); ${instead}, and the next run tries again`;
  }
  if (message.startsWith('401')) return `no comment was posted: GitHub does not accept the token; ${instead}`;
  const remedy = hasForkToken
    ? "a fork's never has it, so comments on forks need a `workflow_run` job that is given this job's report"
    : 'grant it under `permissions`, or set `comments: false`';
  return `no comment was posted: the token lacks \`pull-requests: write\`; ${remedy}; ${instead}`;
}
