import { hunkAt } from './diff.ts';
import { pullOf } from './pulls.ts';
import { found, invalid, MAX_BODY_LENGTH, Refusal } from './server.ts';

export function addReviewRoutes(github) {
  github.route('POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews', 'pull-requests', (call) => {
    const { body, user } = call;
    const pull = pullOf(github, call);
    const comments = body.comments ?? [];
    const refuse = (message) => new Refusal(422, 'Unprocessable Entity', [message]);
    const problem = reviewProblem(github, pull, call);
    if (problem) throw refuse(problem);
    if (body.event && !body.body) throw refuse('Body is required');

    const state = body.event ? 'COMMENTED' : 'PENDING';
    const review = { id: github.nextId(), body: body.body ?? '', user, commit: body.commit_id, state };
    const bad = comments.map((comment) => commentProblem(github, pull, comment)).find(Boolean);
    if (!bad || github.keepsRefusedReviews) pull.reviews.push(review);
    if (bad) throw refuse(bad);
    if (body.event) for (const comment of comments) addThread(github, pull, comment, call);
    return reviewJson(review);
  });

  const reviewJson = ({ id, body = '', state, commit = null, user }) => ({
    id,
    body,
    state,
    commit_id: commit,
    user: github.userJson(user),
  });
  // Only its author sees a pending review.
  github.route('GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews', 'pull-requests', (call) =>
    pullOf(github, call)
      .reviews.filter(({ state, user }) => state !== 'PENDING' || user.login === call.user.login)
      .map(reviewJson),
  );
  github.route('DELETE /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}', 'pull-requests', (call) => {
    const { reviews } = pullOf(github, call);
    const review = found(reviews.find(({ id }) => id === call.params.review_id));
    if (review.state !== 'PENDING')
      throw new Refusal(422, 'Unprocessable Entity', ['Can not delete a non-pending review']);
    reviews.splice(reviews.indexOf(review), 1);
    return reviewJson(review);
  });
  github.route('DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}', 'pull-requests', ({ params }) => {
    const has = ({ comments }) => comments[0].id === params.comment_id;
    const pull = found(github.pulls.find(({ threads }) => threads.some(has)));
    pull.deleteComment(pull.threads.find(has));
  });

  github.route('POST /repos/{owner}/{repo}/pulls/{pull_number}/comments', 'pull-requests', (call) => {
    const pull = pullOf(github, call);
    const problem = reviewProblem(github, pull, call) ?? commentProblem(github, pull, call.body);
    if (problem) throw invalid('PullRequestReviewComment', 'pull_request_review_thread.line', problem);
    const thread = addThread(github, pull, call.body, call);
    return commentJson(github, pull, thread, thread.comments[0]);
  });

  github.route('PATCH /repos/{owner}/{repo}/pulls/comments/{comment_id}', 'pull-requests', ({ params, body }) => {
    const all = github.pulls.flatMap((pull) =>
      pull.threads.flatMap((thread) => thread.comments.map((comment) => ({ pull, thread, comment }))),
    );
    // Write access is enough to edit anyone's comment, so nothing here protects a person's text.
    const { pull, thread, comment } = found(all.find((entry) => entry.comment.id === params.comment_id));
    if (body.body.length > MAX_BODY_LENGTH) throw invalid('PullRequestReviewComment', 'body', 'Body is too long');
    comment.body = body.body;
    return commentJson(github, pull, thread, comment);
  });
}

function reviewProblem(github, pull, { body, user }) {
  if (pull.reviews.some((review) => review.state === 'PENDING' && review.user.login === user.login)) {
    return 'User can only have one pending review per pull request';
  }
  if (body.commit_id === pull.head) return null;
  const commits = github.origin.git('rev-list', `${github.main}..${pull.head}`).split('\n');
  return commits.includes(body.commit_id) ? null : 'The commitOID is not part of the pull request';
}

function commentProblem(github, pull, comment) {
  const { path, body, line, side, start_line: startLine, start_side: startSide } = comment;
  const file = pull.files().find(({ filename }) => filename === path);
  if (!file) return 'Path could not be resolved';
  if (!body || body.length > MAX_BODY_LENGTH) return 'Body is blank or too long';
  if (comment.subject_type === 'file') return line === undefined ? null : 'A comment on a file takes no line';
  if (side !== 'RIGHT' || (startLine !== undefined && startSide !== 'RIGHT')) return 'Side is not RIGHT';
  if (!hunkAt(file, line) || github.refusesComment(comment)) return 'Line could not be resolved';
  const inside = file.patch
    .split('\n')
    .reduce(
      ([at, deleted], text) =>
        text.startsWith('@@')
          ? [Number(/\+(\d+)/.exec(text)[1]), deleted]
          : text.startsWith('-')
            ? [at, deleted || (startLine < at && at <= line)]
            : [at + 1, deleted],
      [0, false],
    )[1];
  if (inside && /^`{3,}suggestion$/m.test(body))
    github.violations.push('a suggestion over a deleted line cannot be committed');
  if (startLine >= line) return 'Start line must precede the end line';
  if (startLine !== undefined && hunkAt(file, startLine) !== hunkAt(file, line)) {
    return 'Start line must be part of the same hunk as the line';
  }
  return null;
}

function addThread(github, pull, comment, { body, user }) {
  const id = github.nextId();
  const thread = {
    id: `PRRT_${id}`,
    path: comment.path,
    commit: body.commit_id,
    originalLine: comment.line ?? null,
    originalStartLine: comment.start_line ?? null,
    resolvedBy: null,
    comments: [{ id, body: comment.body, user }],
  };
  pull.threads.push(thread);
  return thread;
}

function commentJson(github, pull, thread, { id, body, user }) {
  const line = pull.placeOf(thread)?.line ?? null;
  return { id, body, user: github.userJson(user), path: thread.path, line, original_commit_id: thread.commit };
}
