import { diffFiles, followLine, hunkAt } from './diff.ts';
import { found } from './server.ts';

const MAX_LISTED_FILES = 3000;

/** Opens a pull request that makes `changes` to the default branch. */
export function openPull(github, changes, { title = 'A change', body = '', fork = false, message } = {}) {
  const { origin } = github;
  const number = github.nextNumber();
  const diffs = new Map();
  const merges = new Map();
  const diff = (range, ...options) => {
    if (!diffs.has(range)) diffs.set(range, diffFiles(origin.directory, range, ...options));
    return diffs.get(range);
  };
  const moveTo = (head) => {
    Object.assign(pull, { head, base: github.main });
    origin.git('update-ref', `refs/pull/${number}/head`, head);
    if (!fork) origin.git('update-ref', `refs/heads/${pull.branch}`, head);
    return head;
  };

  const pull = {
    number,
    title,
    body,
    state: 'open',
    merged: false,
    branch: `change-${number}`,
    headRepository: fork ? 'contributor/sample' : github.repository,
    fork,
    /** `{ id, path, commit, originalLine, originalStartLine, resolvedBy, comments: [{ id, body, user }] }` */
    threads: [],
    /** `{ id, body, user, commit, state }` */
    reviews: [],
    /** The conversation's comments. */
    comments: () => github.commentsOn(number),
    files: () => diff(`${github.main}...${pull.head}`, '-M'),
    push: (more, text) => moveTo(github.commitOn(pull.head, more, text)),
    /** Replaces the branch with one commit on the default branch, as a rebase or an amended commit does. */
    forcePush: (all, text) => moveTo(github.commitOn(github.main, all, text)),
    /** The commit that GitHub makes to test the merge. */
    mergeCommit() {
      const parents = `${github.main} ${pull.head}`;
      if (merges.has(parents)) return merges.get(parents);
      origin.git('checkout', '-q', '--detach', github.main);
      origin.git('merge', '-q', '--no-ff', '-m', `Merge ${pull.head} into ${github.main}`, pull.head);
      origin.git('update-ref', `refs/pull/${number}/merge`, 'HEAD');
      merges.set(parents, origin.git('rev-parse', 'HEAD'));
      return merges.get(parents);
    },
    merge() {
      github.moveMain(pull.mergeCommit());
      Object.assign(pull, { state: 'closed', merged: true, mergedAs: github.main });
    },
    close: () => Object.assign(pull, { state: 'closed' }),
    /** Where a thread is on the present head; null when it is outdated. */
    placeOf({ path, commit, originalLine, originalStartLine }) {
      const file = pull.files().find(({ filename }) => filename === path);
      if (!file || originalLine === null) return file ? { line: null, startLine: null } : null;
      const since = diff(`${commit}..${pull.head}`, '-U0', '--no-renames').find(({ filename }) => filename === path);
      const [startLine, line] = [originalStartLine ?? originalLine, originalLine].map((one) =>
        followLine(since?.hunks ?? [], one),
      );
      if (!line || !startLine || !hunkAt(file, line)) return null;
      return { line, startLine: originalStartLine === null ? null : startLine };
    },
    /** What a person does to a thread. */
    reply: (thread, text) => thread.comments.push({ id: github.nextId(), body: text, user: github.person }),
    resolve: (thread) => Object.assign(thread, { resolvedBy: github.person }),
    deleteComment(thread, index = 0) {
      thread.comments.splice(index, 1);
      if (thread.comments.length === 0) pull.threads.splice(pull.threads.indexOf(thread), 1);
    },
    /** The pull request as REST and the event give it. */
    json: () => ({
      number,
      title: pull.title,
      body: pull.body,
      state: pull.state,
      html_url: `${github.serverUrl}/${github.repository}/pull/${number}`,
      head: { sha: pull.head, ref: pull.branch, repo: { full_name: pull.headRepository } },
      base: { sha: pull.base, ref: 'main', repo: { full_name: github.repository } },
    }),
    /** Runs the action as the `pull_request` event does. `checkout` is `merge` or `head`; the rest is as for `run`. */
    run({ checkout = 'merge', ...options } = {}) {
      const sha = pull.mergeCommit();
      return github.run('pull_request', {
        payload: { action: 'synchronize', number, pull_request: pull.json() },
        sha,
        ref: `refs/pull/${number}/merge`,
        commit: checkout === 'head' ? pull.head : sha,
        token: fork ? github.tokens.read : github.tokens.write,
        ...options,
      });
    },
  };
  pull.forcePush(changes, message);
  github.pulls.push(pull);
  return pull;
}

export function pullOf(github, { params }) {
  return found(github.pulls.find(({ number }) => number === params.pull_number));
}

export function addPullRoutes(github) {
  github.route('GET /repos/{owner}/{repo}/pulls', 'pull-requests', ({ query: { state = 'open', head } }) =>
    github.pulls
      .filter((pull) => state === 'all' || pull.state === state)
      .filter((pull) => !head || head === `${pull.headRepository.split('/')[0]}:${pull.branch}`)
      .map((pull) => pull.json())
      .reverse(),
  );
  github.route('GET /repos/{owner}/{repo}/pulls/{pull_number}', 'pull-requests', (call) => {
    const pull = pullOf(github, call);
    return { ...pull.json(), merged: pull.merged, merge_commit_sha: pull.mergedAs ?? null };
  });
  github.route('GET /repos/{owner}/{repo}/pulls/{pull_number}/files', 'pull-requests', (call) =>
    pullOf(github, call)
      .files()
      .slice(0, MAX_LISTED_FILES)
      .map(({ hunks, patch, ...file }) => ({
        ...file,
        patch: patch?.length > github.maxPatchLength ? undefined : patch,
      })),
  );
  github.route('GET /repos/{owner}/{repo}/pulls/{pull_number}/commits', 'pull-requests', (call) =>
    github.origin
      .git('log', '--reverse', '-z', '--format=%H%B', `${github.main}..${pullOf(github, call).head}`)
      .split('\0')
      .filter(Boolean)
      .map((entry) => ({ sha: entry.slice(0, 40), commit: { message: entry.slice(40).trim() } })),
  );
}
