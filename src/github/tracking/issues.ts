import type { Tracking } from '../../model/report.ts';
import type { GitHub } from '../client.ts';
import { type Failure, failureOf } from '../failure.ts';
import type { Issue, IssueWrite, Lookup, PullState, TrackingState } from './state.ts';

const LABEL_COLOUR = 'f5f1fd';

interface ListedIssue {
  number: number;
  html_url: string;
  state: string;
  state_reason?: string | null;
  body?: string | null;
  labels: (string | { name?: string })[];
  user: { login: string } | null;
  pull_request?: unknown;
}

const STATE_CHANGES = {
  update: {},
  reopen: { state: 'open', state_reason: 'reopened' },
  close: { state: 'closed', state_reason: 'completed' },
  // Enterprise Server may not know the reason `duplicate`.
  'close-duplicate': { state: 'closed', state_reason: 'not_planned' },
} as const;

const PAGE = 100;

/**
 * The issues that may be ours. An account that other workflows share can have thousands of issues and pull requests, so
 * only its newest are listed. Older ones are found by their label or, since people remove labels, by searching.
 */
export async function listOwnIssues({ octokit, repo, viewer }: GitHub, { labels }: Tracking): Promise<Issue[]> {
  const creator = await viewer();
  const { listForRepo } = octokit.rest.issues;
  const query = { ...repo, creator, state: 'all', per_page: PAGE } as const;
  const older = async (): Promise<ListedIssue[]> => {
    const author = creator.replace(/^(.*)\[bot\]$/, 'app/$1');
    const q = `repo:${repo.owner}/${repo.repo} is:issue author:${author} in:body lintgate`;
    const found = await unless(
      ['denied', 'missing', 'invalid', 'uncertain'],
      octokit.request('GET /search/issues', { q, per_page: PAGE }),
    );
    const isWhole = found && !found.data.incomplete_results && found.data.total_count <= PAGE;
    if (!isWhole) return octokit.paginate(listForRepo, query);
    const labelled =
      labels[0] === undefined ? [] : await octokit.paginate(listForRepo, { ...query, labels: labels[0] });
    return [...found.data.items, ...labelled];
  };
  const { data: newest, headers } = await listForRepo(query);
  const all = [...(headers.link?.includes('rel="next"') ? await older() : []), ...newest];
  return [...new Map(all.map((issue) => [issue.number, issue])).values()]
    .filter((issue) => !issue.pull_request && issue.user?.login === creator)
    .sort((a, b) => b.number - a.number)
    .map(toIssue);
}

/** Puts the result into `known`. `commit` is the one that was checked. */
export async function lookUp(
  github: GitHub,
  lookup: Lookup,
  known: TrackingState,
  commit: string | null,
): Promise<void> {
  const { octokit, repo, viewer } = github;
  if (lookup.kind === 'pull') known.pulls.set(lookup.pull, await readPull(github, lookup.pull));
  else if (lookup.kind === 'is-later') known.isLater.set(lookup.commit, await isLater(github, lookup.commit, commit));
  else {
    const login = await viewer();
    const parameters = { ...repo, issue_number: lookup.issue, per_page: 100 };
    const comments = await octokit.paginate(octokit.rest.issues.listComments, parameters);
    const own = comments.filter((comment) => comment.user?.login === login);
    known.comments.set(
      lookup.issue,
      own.map(({ id, body = '' }) => ({ id, body })),
    );
  }
}

/** Makes one write. Gives the issue, if it opened one. */
export async function applyWrite({ octokit, repo }: GitHub, write: IssueWrite): Promise<Issue | null> {
  const { issues } = octokit.rest;
  if (write.kind === 'open') {
    const { title, body, labels, assignees } = write;
    return toIssue((await issues.create({ ...repo, title, body, labels, assignees })).data);
  }
  if (write.kind === 'delete-comment') {
    // Another run may have deleted the comment already.
    await unless(['missing'], issues.deleteComment({ ...repo, comment_id: write.comment }));
  } else if (write.kind === 'comment') {
    await issues.createComment({ ...repo, issue_number: write.issue, body: write.body });
  } else {
    await issues.update({ ...repo, issue_number: write.issue, body: write.body, ...STATE_CHANGES[write.kind] });
  }
  return null;
}

/** Creates the label and ignores `already_exists`, which costs no more requests than asking first. */
export async function ensureLabel({ octokit, repo }: GitHub, name: string): Promise<void> {
  await unless(['invalid', 'uncertain'], octokit.rest.issues.createLabel({ ...repo, name, color: LABEL_COLOUR }));
}

async function readPull({ octokit, repo }: GitHub, number: number): Promise<PullState> {
  try {
    const { data } = await octokit.rest.pulls.get({ ...repo, pull_number: number });
    return { state: data.state, mergedAs: data.merged ? data.merge_commit_sha : null };
  } catch (error) {
    const { kind } = failureOf(error);
    if (kind !== 'missing' && kind !== 'denied') throw error;
    return { state: kind === 'missing' ? 'closed' : 'unknown', mergedAs: null };
  }
}

async function isLater({ octokit, repo }: GitHub, other: string, commit: string | null): Promise<boolean> {
  if (commit === null) return false;
  const request = octokit.rest.repos.compareCommitsWithBasehead({
    ...repo,
    basehead: `${other}...${commit}`,
    per_page: 1,
  });
  // A force push can take the other commit away, and a large comparison can time out. Neither may stop the tracking.
  return (await unless(['missing', 'invalid', 'denied', 'uncertain'], request))?.data.status === 'behind';
}

async function unless<Result>(expected: readonly Failure['kind'][], request: Promise<Result>): Promise<Result | null> {
  try {
    return await request;
  } catch (error) {
    if (expected.includes(failureOf(error).kind)) return null;
    throw error;
  }
}

function toIssue(issue: ListedIssue): Issue {
  const isDeclined = issue.state_reason === 'not_planned' || issue.state_reason === 'duplicate';
  return {
    number: issue.number,
    url: issue.html_url,
    state: issue.state === 'open' ? 'open' : isDeclined ? 'declined' : 'closed',
    body: issue.body ?? '',
    labels: issue.labels.map((label) => (typeof label === 'string' ? label : (label.name ?? ''))),
  };
}
