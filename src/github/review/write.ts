import type { GitHub } from '../client.ts';
import { failureOf } from '../failure.ts';
import type { NewComment, ReviewWrite } from './state.ts';

export interface ReviewTarget {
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

/** Makes one write of a plan. It throws what `failureOf` explains. */
export function applyWrite(github: GitHub, target: ReviewTarget, write: ReviewWrite): Promise<unknown> {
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

/** On its lines or, if GitHub refuses those, on the whole file, so that later runs need not try again. */
async function postComment({ octokit, repo }: GitHub, target: ReviewTarget, comment: NewComment): Promise<unknown> {
  const common = { ...repo, pull_number: target.number, commit_id: target.head };
  try {
    return await octokit.rest.pulls.createReviewComment({ ...common, ...onLines(comment) });
  } catch (error) {
    if (failureOf(error).kind !== 'invalid') throw error;
    const onFile = { path: comment.spot.path, body: comment.bodyOnFile, subject_type: 'file' } as const;
    return octokit.rest.pulls.createReviewComment({ ...common, ...onFile });
  }
}

function onLines({ spot, body }: NewComment): CommentOnLines {
  const range = spot.start < spot.end && ({ start_line: spot.start, start_side: 'RIGHT' } as const);
  return { path: spot.path, body, line: spot.end, side: 'RIGHT', ...range };
}
