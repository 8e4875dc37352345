import { found, invalid, MAX_BODY_LENGTH, Refusal } from './server.ts';

/** The issues and labels of the repository. */
export function addIssueRoutes(github) {
  const requireIssues = () => {
    if (!github.hasIssues) throw new Refusal(410, 'Issues are disabled for this repo');
  };
  const hasLabel = (name) => github.labels.some((label) => label.toLowerCase() === name.toLowerCase());
  const json = ({ number, title, body, state, stateReason, labels, assignees, user, url }) => ({
    number,
    title,
    body,
    state,
    state_reason: stateReason,
    html_url: url,
    labels: labels.map((name) => ({ name })),
    assignees: assignees.map((login) => ({ login })),
    user: github.userJson(user),
  });
  const pullAsIssue = ({ number, title, body, state, user = github.person }) => ({
    ...json({ number, title, body, state, labels: [], assignees: [], user }),
    pull_request: {},
  });

  Object.assign(github, {
    /** `{ number, title, body, state, stateReason, labels, assignees, user, url }`. A person's edit is an assignment. */
    issues: [],
    labels: [],
    hasIssues: true,
    assignable: [github.person.login],
    addIssue({ title, body = null, labels = [], assignees = [] }, user = github.person) {
      const number = github.nextNumber();
      const url = `${github.serverUrl}/${github.repository}/issues/${number}`;
      const issue = { number, title, body, state: 'open', stateReason: null, labels, assignees, user, url };
      github.issues.push(issue);
      return issue;
    },
  });

  github.route('GET /repos/{owner}/{repo}/issues', 'issues', ({ query: { state = 'open', creator, labels } }) =>
    [...(github.hasIssues ? github.issues.map(json) : []), ...github.pulls.map(pullAsIssue)]
      .filter((issue) => (state === 'all' || issue.state === state) && (!creator || issue.user.login === creator))
      .filter((issue) => !labels || issue.labels.some(({ name }) => name === labels))
      .sort((a, b) => b.number - a.number),
  );
  github.route('GET /search/issues', 'issues', ({ query: { q } }) => {
    const [, author, word] = new RegExp(`^repo:${github.repository} is:issue author:(\\S+) in:body (\\w+)$`).exec(q);
    const login = author.replace(/^app\/(.*)/, '$1[bot]');
    const items = github.issues.filter(({ user, body }) => user.login === login && body?.includes(word)).map(json);
    return { total_count: items.length, incomplete_results: false, items };
  });
  github.route('POST /repos/{owner}/{repo}/issues', 'issues', ({ body, user }) => {
    requireIssues();
    if (!body.title || body.title.length > 256) throw invalid('Issue', 'title', 'title is blank or too long');
    if (body.body?.length > MAX_BODY_LENGTH) throw invalid('Issue', 'body', 'body is too long');
    if (body.assignees?.some((login) => !github.assignable.includes(login))) {
      throw invalid('Issue', 'assignees', 'cannot be assigned', 'invalid');
    }
    // That GitHub makes unknown labels on the way is not documented, so nothing may rest on it.
    return json(github.addIssue({ ...body, labels: body.labels?.filter(hasLabel) }, user));
  });
  github.route('PATCH /repos/{owner}/{repo}/issues/{issue_number}', 'issues', ({ params, body }) => {
    requireIssues();
    const issue = found(github.issues.find(({ number }) => number === params.issue_number));
    if (body.state && body.state !== issue.state) {
      issue.state = body.state;
      issue.stateReason = body.state_reason ?? (body.state === 'open' ? 'reopened' : 'completed');
    }
    // An oversized edit answers 200 and keeps the old body.
    if (body.body?.length <= MAX_BODY_LENGTH) issue.body = body.body;
    for (const field of ['title', 'labels', 'assignees']) issue[field] = body[field] ?? issue[field];
    return json(issue);
  });
  github.route('POST /repos/{owner}/{repo}/labels', 'issues', ({ body: { name, color } }) => {
    if (hasLabel(name)) throw invalid('Label', 'name', undefined, 'already_exists');
    if (name.length > 50) throw invalid('Label', 'name', 'name is too long');
    github.labels.push(name);
    return { name, color };
  });
  github.route('GET /repos/{owner}/{repo}/compare/{basehead}', 'contents', ({ params }) => {
    const known = github.origin.git('rev-list', '--all', '--reflog').split('\n');
    for (const commit of params.basehead.split('...')) found(known.includes(commit));
    const counts = github.origin.git('rev-list', '--left-right', '--count', params.basehead);
    const [behind, ahead] = counts.split('\t').map(Number);
    const status = behind ? (ahead ? 'diverged' : 'behind') : ahead ? 'ahead' : 'identical';
    return { status, ahead_by: ahead, behind_by: behind };
  });
}
