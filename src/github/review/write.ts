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
