// A stand-in for GitHub: a stateful server on loopback, in front of a real git repository.
import { randomBytes } from 'node:crypto';
import { project } from '../support/project.ts';
import { addCommentRoutes } from './comments.ts';
import { addIssueRoutes } from './issues.ts';
import { addPullRoutes, openPull } from './pulls.ts';
import { addReviewRoutes } from './reviews.ts';
import { runAction } from './runner.ts';
import { listen } from './server.ts';

const READ = { contents: 'read', 'pull-requests': 'read', issues: 'read' };
const WRITE = { contents: 'read', 'pull-requests': 'write', issues: 'write' };

/** Starts a GitHub with one private repository, whose default branch `main` holds `files`. Call `close()` at the end. */
export async function startGitHub(files, { enterprise = false } = {}) {
  const origin = project(files);
  origin.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
  origin.git('config', 'uploadpack.allowFilter', 'true');
  // GitHub's ids have outgrown 32 bits.
  let lastId = 2 ** 32;

  const github = {
    repository: 'acme/sample',
    origin,
    /** The commit at the tip of the default branch. */
    main: origin.git('rev-parse', 'HEAD'),
    /** The time that new things are stamped with. */
    now: '2026-01-01T00:00:00Z',
    pulls: [],
    /** By token. */
    users: new Map(),
    /** A longer patch is left out of the list of files. */
    maxPatchLength: 100_000,
    /** Faults of reviews: a comment whose line cannot be resolved, and a review whose body survives the refusal. */
    refusesComment: () => false,
    keepsRefusedReviews: false,
    /** Issues and pull requests share their numbers. */
    lastNumber: 0,
    nextNumber: () => ++github.lastNumber,
    nextId: () => ++lastId,
    userJson: ({ login, type }) => ({ login, type }),

    /** Makes a token. `refusedWith` is the status that it gets for what it may not do. */
    token(permissions, { login = 'github-actions[bot]', refusedWith } = {}) {
      const token = `ghs_${randomBytes(18).toString('hex')}`;
      github.users.set(token, { login, type: login.endsWith('[bot]') ? 'Bot' : 'User', permissions, refusedWith });
      return token;
    },
    /** Makes a commit that no branch has yet. */
    commitOn(parent, changes, message) {
      origin.git('checkout', '-q', '--detach', parent);
      return origin.commit(changes, message);
    },
    moveMain(commit) {
      origin.git('checkout', '-q', '-B', 'main', commit);
      github.previousMain = github.main;
      github.main = commit;
      return commit;
    },
    pushToMain: (changes, message) => github.moveMain(github.commitOn(github.main, changes, message)),
    openPull: (changes, options) => openPull(github, changes, options),
    /** Runs the action for an event, by default on the tip of the default branch; a `push` is the latest one there. */
    run(event, options = {}) {
      const push = { ref: 'refs/heads/main', before: github.previousMain ?? '0'.repeat(40), after: github.main };
      return runAction(github, event, { payload: event === 'push' ? push : {}, ...options });
    },
  };
  github.tokens = {
    read: github.token(READ),
    write: github.token(WRITE),
    /** It may resolve threads too. */
    all: github.token({ ...WRITE, contents: 'write' }),
    person: github.token({ ...WRITE, contents: 'write' }, { login: 'maintainer' }),
  };
  github.bot = github.users.get(github.tokens.write);
  github.person = github.users.get(github.tokens.person);

  await listen(github, { enterprise });
  for (const addRoutes of [addPullRoutes, addReviewRoutes, addCommentRoutes, addIssueRoutes]) addRoutes(github);
  return github;
}
