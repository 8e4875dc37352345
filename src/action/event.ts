import { context } from '@actions/github';
import type { BaseRequest, Remote } from '../model/change.ts';
import { UserError } from '../model/errors.ts';

/** The event that started the workflow, reduced to what the action needs. */
export interface Event {
  name: string;
  /** The workflow and the job. */
  job: string;
  serverUrl: string;
  apiUrl: string;
  repository: string;
  /** The commit that the workflow runs for. */
  commit: string;
  remote: Remote;
  base: BaseRequest;
  pullRequest: { number: number; head: string; title: string; body: string } | null;
  /** Under `workflow_run`, what the finished workflow ran for. The payload names no pull request that is from a fork. */
  upstream: { repository: string; branch: string; commit: string; wasPullRequest: boolean } | null;
  /** A fork's pull request, whose token can only read. */
  hasForkToken: boolean;
  /** The code is a fork's and the token can write, so a build script could steal the token. */
  isUnsafeToBuild: boolean;
  /** Saved reports come from jobs that could have written to the repository themselves. */
  trustsReports: boolean;
  isOnDefaultBranch: boolean;
}

interface PullRef {
  sha: string;
  ref: string;
  /** Null once a fork is deleted. */
  repo?: { full_name?: string } | null;
}

interface Payload {
  repository?: { default_branch?: string };
  pull_request?: { number: number; title?: string; body?: string | null; head: PullRef; base: PullRef };
  merge_group?: { base_sha: string; base_ref?: string };
  /** Under `workflow_run`, the finished workflow. Its name is stable, whereas `workflow_run.name` may be a `run-name`. */
  workflow?: { name: string } | null;
  workflow_run?: {
    name?: string;
    event: string;
    head_sha: string;
    head_branch: string | null;
    head_repository: { full_name: string } | null;
  };
  before?: string;
  forced?: boolean;
}

export function readEvent(token: string): Event {
  const repository = process.env.GITHUB_REPOSITORY;
  if (!repository) throw new UserError('this is a GitHub Action; outside a workflow, run `lintgate check`');
  const payload = context.payload as Payload;
  const { pull_request: pull, workflow_run: run } = payload;
  const name = context.eventName;
  const serverUrl = context.serverUrl.replace(/\/+$/, '');
  const headRepository = pull ? pull.head.repo?.full_name : run ? run.head_repository?.full_name : repository;
  const isFromFork = headRepository?.toLowerCase() !== repository.toLowerCase();
  const isUnsafeToBuild = isFromFork && (name === 'pull_request_target' || name === 'workflow_run');
  const remote = { url: `${serverUrl}/${repository}`, token: token || null };
  return {
    name,
    job: [run && (payload.workflow?.name ?? run.name), context.workflow, context.job].filter(Boolean).join(' / '),
    serverUrl,
    apiUrl: context.apiUrl,
    repository,
    commit: run?.head_sha ?? context.sha,
    remote,
    base: baseOf(payload, remote),
    pullRequest: pull
      ? { number: pull.number, head: pull.head.sha, title: pull.title ?? '', body: pull.body ?? '' }
      : null,
    upstream: run
      ? {
          repository: headRepository ?? '',
          branch: run.head_branch ?? '',
          commit: run.head_sha,
          wasPullRequest: run.event.startsWith('pull_request'),
        }
      : null,
    hasForkToken: isFromFork && name === 'pull_request',
    isUnsafeToBuild,
    // `workflow_run` is untrusted even for a branch of this repository: Dependabot's jobs get no write token either.
    trustsReports: name !== 'workflow_run' && !isUnsafeToBuild,
    // Other events also have the default branch as their `ref`, but their jobs usually check out another commit.
    isOnDefaultBranch: name === 'schedule' || (['push', 'workflow_dispatch'].includes(name) && isDefaultRef(payload)),
  };
}

function baseOf(payload: Payload, remote: Remote): BaseRequest {
  const { pull_request: pull, merge_group: group } = payload;
  if (pull)
    return { kind: 'pull-request', head: pull.head.sha, base: pull.base.sha, baseBranch: pull.base.ref, remote };
  const mergesInto = group?.base_ref?.replace(/^refs\/heads\//, '');
  if (group) return { kind: 'commit', commit: group.base_sha, fallbackBranch: null, mergesInto, remote };
  if (context.eventName !== 'push') return { kind: 'none' };
  const fallbackBranch = isDefaultRef(payload) ? null : (payload.repository?.default_branch ?? null);
  // After a rebase, the difference from the old tip is mostly what other people merged meanwhile.
  const commit = payload.forced && fallbackBranch ? null : (payload.before ?? null);
  return { kind: 'commit', commit, fallbackBranch, remote };
}

function isDefaultRef({ repository }: Payload): boolean {
  return context.ref === `refs/heads/${repository?.default_branch}`;
}
