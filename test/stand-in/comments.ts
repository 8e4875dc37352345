import { found, invalid, MAX_BODY_LENGTH } from './server.ts';

/** The comments of a conversation, on an issue or a pull request alike. */
export function addCommentRoutes(github) {
  const isPull = (number) => github.pulls.some((pull) => pull.number === number);
  const commentOf = ({ params }) => found(github.comments.find(({ id }) => id === params.comment_id));
  const permissionFor = (number) => (isPull(number) ? 'pull-requests' : 'issues');
  const byNumber = ({ params }) => permissionFor(params.issue_number);
  const byComment = (call) => permissionFor(commentOf(call).number);
  const json = ({ id, body, user, createdAt }) => ({ id, body, user: github.userJson(user), created_at: createdAt });
  const checked = (body) => {
    if (!body || body.length > MAX_BODY_LENGTH) throw invalid('IssueComment', 'body', 'Body is blank or too long');
    return body;
  };

  Object.assign(github, {
    /** `{ id, number, body, user, createdAt }` */
    comments: [],
    commentsOn: (number) => github.comments.filter((comment) => comment.number === number),
    addComment(number, body, user = github.person) {
      const comment = { id: github.nextId(), number, body, user, createdAt: github.now };
      github.comments.push(comment);
      return comment;
    },
  });

  github.route('GET /repos/{owner}/{repo}/issues/{issue_number}/comments', byNumber, ({ params }) =>
    github.commentsOn(params.issue_number).map(json),
  );
  github.route('POST /repos/{owner}/{repo}/issues/{issue_number}/comments', byNumber, ({ params, body, user }) => {
    found(params.issue_number <= github.lastNumber);
    return json(github.addComment(params.issue_number, checked(body.body), user));
  });
  github.route('PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}', byComment, (call) =>
    json(Object.assign(commentOf(call), { body: checked(call.body.body) })),
  );
  github.route('DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}', byComment, (call) => {
    github.comments.splice(github.comments.indexOf(commentOf(call)), 1);
  });
}
