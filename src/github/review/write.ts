import { setTimeout as sleep } from 'node:timers/promises';
import { plural } from '../../report/render/wording.ts';
import type { GitHub } from '../client.ts';
import { failureOf } from '../failure.ts';
import { readMarker } from './markers.ts';
import type { NewComment, ReviewWrite, Thread } from './state.ts';

export interface PullHead {
  number: number;
  /** The head that the plan was made for. */
  head: string;
}

interface CommentOnLines {
  path: string;
  body: string;
  line: number;
  side: 'RIGHT';
  start_line?: number;
  start_side?: 'RIGHT';
}

/** Makes one write of a plan. `failureOf` classifies what it throws. */
export function applyWrite(github: GitHub, target: PullHead, write: ReviewWrite): Promise<unknown> {
  const { octokit, repo } = github;
  switch (write.kind) {
    case 'review':
      return octokit.rest.pulls.createReview({
        ...repo,
        pull_number: target.number,
        commit_id: target.head,
        event: 'COMMENT',
        body: write.body,
        comments: write.comments.map(onLines),
      });
    case 'comment':
      return postComment(github, target, write.comment);
    case 'edit':
      return octokit.rest.pulls.updateReviewComment({ ...repo, comment_id: write.thread.comment.id, body: write.body });
    case 'resolve':
    case 'unresolve':
      return octokit.graphql(
        `mutation ($id: ID!) { ${write.kind}ReviewThread(input: { threadId: $id }) { thread { id } } }`,
        { id: write.thread.id },
      );
    case 'delete-copy':
      return octokit.rest.pulls.deleteReviewComment({ ...repo, comment_id: write.thread.comment.id });
    case 'create-summary':
      return octokit.rest.issues.createComment({ ...repo, issue_number: target.number, body: write.body });
    case 'edit-summary':
      return octokit.rest.issues.updateComment({ ...repo, comment_id: write.id, body: write.body });
    case 'delete-summary':
      return octokit.rest.issues.deleteComment({ ...repo, comment_id: write.id });
  }
}

/** Posts on the comment's lines or, if GitHub refuses them, on the whole file, so that later runs need not try again. */
async function postComment({ octokit, repo }: GitHub, target: PullHead, comment: NewComment): Promise<unknown> {
  const common = { ...repo, pull_number: target.number, commit_id: target.head };
  try {
    return await octokit.rest.pulls.createReviewComment({ ...common, ...onLines(comment) });
  } catch (error) {
    if (failureOf(error).kind !== 'invalid') throw error;
    const onFile = { path: comment.lines.path, body: comment.bodyOnFile, subject_type: 'file' } as const;
    return octokit.rest.pulls.createReviewComment({ ...common, ...onFile });
  }
}

/** Another workflow writes under the same account, and is given this long to submit a review of the same head. */
const SUBMIT_SECONDS = 5;

/**
 * An account may have one pending review, which blocks any other. A bot's is left over from a job that died, and nobody
 * can see it. A person's is a draft, and stays. Returns whether the way is now free.
 */
export async function discardPendingReview({ octokit, repo, viewer, log }: GitHub, target: PullHead): Promise<boolean> {
  const login = await viewer();
  if (!login.endsWith('[bot]')) return false;
  const pull = { ...repo, pull_number: target.number };
  const find = async (): Promise<{ id: number; commit_id: string | null } | undefined> =>
    (await octokit.paginate(octokit.rest.pulls.listReviews, { ...pull, per_page: 100 })).find(
      ({ state, user }) => state === 'PENDING' && user?.login === login,
    );
  const first = await find();
  const pending = first?.commit_id === target.head ? await sleep(SUBMIT_SECONDS * 1000).then(find) : first;
  if (pending === undefined) return true;
  if (pending.id !== first?.id) return false;
  await octokit.rest.pulls.deletePendingReview({ ...pull, review_id: pending.id });
  log(`done: discard a review that ${login} left pending`);
  return true;
}

function onLines({ lines, body }: NewComment): CommentOnLines {
  const range = lines.start < lines.end && ({ start_line: lines.start, start_side: 'RIGHT' } as const);
  return { path: lines.path, body, line: lines.end, side: 'RIGHT', ...range };
}

/** A write as a phrase for the log: "retire the comment on src/lib.rs:3". */
export function describeWrite(write: ReviewWrite): string {
  switch (write.kind) {
    case 'review':
      return `post a review with ${plural(write.comments.length, 'comment')}`;
    case 'comment':
      return `comment on ${placeOfComment(write.comment)}`;
    case 'edit':
      return `${write.why} the comment on ${placeOfThread(write.thread)}`;
    case 'resolve':
    case 'unresolve':
      return `${write.kind} the thread on ${placeOfThread(write.thread)}`;
    case 'delete-copy':
      return `delete a second copy of the comment on ${placeOfThread(write.thread)}`;
    case 'create-summary':
      return 'post the summary';
    case 'edit-summary':
      return 'update the summary';
    case 'delete-summary':
      return 'delete a second copy of the summary';
  }
}

/** The text that a write would put on the pull request, indented. */
export function previewWrite(write: ReviewWrite): string[] {
  const quoted = (body: string): string => (readMarker(body)?.text ?? body).replace(/^/gm, '    | ');
  const comments = write.kind === 'review' ? write.comments : [];
  if (comments.length > 0) return comments.flatMap((one) => [`  on ${placeOfComment(one)}`, quoted(one.body)]);
  return 'body' in write ? [quoted(write.body)] : [];
}

function placeOfComment({ lines }: NewComment): string {
  return `${lines.path}:${lines.start}${lines.end > lines.start ? `-${lines.end}` : ''}`;
}

function placeOfThread({ path, lines }: Thread): string {
  return lines ? `${path}:${lines.end}` : path;
}
