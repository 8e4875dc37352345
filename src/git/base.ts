import { appendFileSync, cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BaseRequest, Remote } from '../model/change.ts';
import { UserError } from '../model/errors.ts';
import { readIfPresent } from '../system/files.ts';
import { fetchCommits, GoneError } from './fetch.ts';
import { abbreviate, ask, git } from './git.ts';
import { type Fork, findFork, forkIn, parentsOf } from './history.ts';
import { type PrivateRepo, quoteAlternate } from './private-repo.ts';

/** The commit to compare with. The store has its files, and those of `head`. */
export interface Base extends Fork {
  /** The commit that comments sit on. */
  head: string;
  /** The branch that it was found on, for the log. */
  name?: string;
  /** What the user should know of how it was chosen. */
  remark?: string;
}

/** There is no base, and nobody named one. */
export interface NoBase {
  why: string;
}

type Request<Kind> = Extract<BaseRequest, { kind: Kind }>;

export function resolveBase(
  repo: PrivateRepo,
  checkout: string,
  request: Exclude<BaseRequest, { kind: 'none' }>,
): Promise<Base | NoBase> {
  if (request.kind === 'local') return localBase(repo, checkout, request.ref);
  if (request.kind === 'kept') return Promise.resolve(keptBase(repo, request));
  if (request.kind === 'commit') return commitBase(repo, checkout, request);
  return pullRequestBase(repo, checkout, request);
}

/** Saves what was fetched for a change, so that a process with no token can compare with the same base. */
export function keepObjects(repo: PrivateRepo, directory: string): void {
  cpSync(join(repo.directory, 'objects'), directory, { recursive: true });
  writeFileSync(join(directory, 'shallow'), readIfPresent(join(repo.directory, 'shallow')) ?? '');
}

function keptBase(repo: PrivateRepo, { base, head, objects }: Request<'kept'>): Base {
  writeFileSync(join(repo.directory, 'objects/info/alternates'), `${quoteAlternate(objects)}\n`);
  const shallow = readIfPresent(join(objects, 'shallow'));
  if (shallow) appendFileSync(join(repo.directory, 'shallow'), shallow);
  return { base, head, messages: async () => [] };
}

async function localBase(repo: PrivateRepo, checkout: string, named: string | null): Promise<Base | NoBase> {
  const ref = named ?? (await defaultBranch(repo))?.ref ?? null;
  if (ref === null) return { why: "no remote's default branch is known, and `--base` names no other base" };
  const other = named === null ? ref : await commitNamed(repo, named);
  if (other === null) {
    throw new UserError(`the base \`${ref}\` does not exist; name a branch, tag or commit that this clone has`);
  }
  // In the middle of a merge, the work tree already holds what the other side brought.
  const fork = await forkIn(repo, [other, checkout, ...commitsBeingMerged(repo)], checkout);
  const name = ref.replace(/^refs\/remotes\//, '');
  if (fork) return { ...fork, head: checkout, name };
  const why = repo.user.isShallow
    ? `this shallow clone does not reach back to where HEAD left \`${name}\` (\`git fetch --unshallow\` gets the rest)`
    : `HEAD and \`${name}\` have no commit in common`;
  if (named === null) return { why };
  throw new UserError(why);
}

export function commitsBeingMerged({ user }: PrivateRepo): string[] {
  return (readIfPresent(join(user.gitDirectory, 'MERGE_HEAD')) ?? '').split('\n').filter(Boolean);
}

async function commitNamed(repo: PrivateRepo, name: string): Promise<string | null> {
  // Git would read a leading `-` as an option, and a leading `^` as a commit to leave out.
  return /^[-^]/.test(name) ? null : ask(repo, ['rev-parse', '--verify', '--quiet', `${name}^{commit}`]);
}

/**
 * Of the remotes' default branches, the one that lacks the fewest of HEAD's commits, since `origin` may be a stale fork.
 * One of another remote that the current branch tracks comes first. Only `git clone` records a remote's default
 * branch, so the usual names stand in for it.
 */
export async function defaultBranch(repo: PrivateRepo): Promise<{ ref: string; name: string } | null> {
  const branches = ['HEAD', 'main', 'master'];
  const patterns = branches.map((branch) => `refs/remotes/*/${branch}`);
  const [listed, upstream] = await Promise.all([
    git(repo, ['for-each-ref', '--format=%(refname) %(symref)', ...patterns]),
    ask(repo, ['rev-parse', '--symbolic-full-name', '@{upstream}']),
  ]);
  const refs = new Map(
    listed
      .toString()
      .split('\n')
      .map((line) => line.split(' ') as [string, string]),
  );
  const defaults = ['origin', ...[...refs.keys()].map((ref) => ref.split('/')[2])].flatMap((remote) => {
    const found = branches.map((branch) => `refs/remotes/${remote}/${branch}`).find((each) => refs.has(each));
    return found ? refs.get(found) || found : [];
  });
  const distinct = [...new Set(defaults)];
  const tracked = distinct.find((each) => each === upstream && !each.startsWith('refs/remotes/origin/'));
  const distances = await Promise.all(
    (tracked || distinct.length < 2 ? [] : distinct).map(async (each) =>
      Number((await ask(repo, ['rev-list', '--count', `${each}..HEAD`])) ?? Number.POSITIVE_INFINITY),
    ),
  );
  const ref = tracked ?? distinct[Math.max(distances.indexOf(Math.min(...distances)), 0)];
  return ref ? { ref, name: ref.split('/').slice(3).join('/') } : null;
}

async function pullRequestBase(repo: PrivateRepo, checkout: string, request: Request<'pull-request'>): Promise<Base> {
  const { head, remote } = request;
  const { published, mergedInto } = await locate(repo, checkout, head);
  if (published !== head) await fetchLeftOutFiles(repo, remote, published);
  if (mergedInto) {
    await fetchCommits(repo, remote, [mergedInto, head]);
    return { base: mergedInto, head, messages: () => messagesSince(repo, remote, mergedInto, head) };
  }
  const fork = await forkOfBranch(repo, published, request);
  if (!fork) throw new UserError('the pull request and its base branch have no commit in common');
  if (fork.base === published && published !== head) {
    throw new UserError(
      `the checkout, ${abbreviate(checkout)}, is the base branch and has nothing of the pull request; ` +
        `check out its merge commit or its head, ${abbreviate(head)}`,
    );
  }
  await fetchCommits(repo, remote, [fork.base, head]);
  return { ...fork, head };
}

/** How many commits an earlier step of the job may have put on top of what it checked out. */
const LOCAL_COMMITS = 20;

/** Finds the head or its merge commit, at the checkout or just under it. */
async function locate(
  repo: PrivateRepo,
  checkout: string,
  head: string,
): Promise<{ published: string; mergedInto?: string }> {
  const inspect = async (commit: string): Promise<{ published: string; mergedInto?: string } | null> => {
    if (commit === head) return { published: head };
    const [first, second] = await parentsOf(repo, commit);
    return first && second === head ? { published: commit, mergedInto: first } : null;
  };
  const atTop = await inspect(checkout);
  if (atTop) return atTop;
  const below = await git(repo, ['rev-list', '--first-parent', '--skip=1', `-${LOCAL_COMMITS}`, checkout]);
  for (const commit of below.toString().split('\n').filter(Boolean)) {
    const found = await inspect(commit);
    if (found) return found;
  }
  return { published: checkout };
}

/** The event's base may be older than what the author has merged in since, so the branch's tip counts too. */
async function forkOfBranch(repo: PrivateRepo, tip: string, request: Request<'pull-request'>): Promise<Fork | null> {
  const { base, baseBranch, remote } = request;
  // If the branch cannot be fetched, the event's base will do: that commit is at worst a little older.
  const without = (error: unknown): null => {
    if (error instanceof UserError) return null;
    throw error;
  };
  const fork = baseBranch ? await findFork(repo, remote, tip, [base, `refs/heads/${baseBranch}`]).catch(without) : null;
  // Once the pull request is merged, the branch holds all of it, and a second run would see no change.
  const isMerged = fork?.base === tip && tip === request.head;
  return fork && !isMerged ? fork : findFork(repo, remote, tip, [base]);
}

async function commitBase(repo: PrivateRepo, head: string, request: Request<'commit'>): Promise<Base | NoBase> {
  const { commit, fallbackBranch, mergesInto, remote } = request;
  await fetchLeftOutFiles(repo, remote, head);
  const queued = mergesInto && (await unlessGone(findFork(repo, remote, head, [`refs/heads/${mergesInto}`])));
  // Once the group is merged, the branch holds all of it, and a second run would see no change.
  if (queued && queued.base !== head) {
    await fetchCommits(repo, remote, [queued.base]);
    return { ...queued, head };
  }
  const named = commit === null || /^0+$/.test(commit) ? null : commit;
  if (named && (await unlessGone(fetchCommits(repo, remote, [named]))) !== null) {
    return { base: named, head, messages: () => messagesSince(repo, remote, named, head) };
  }
  const lack = named ? `the commit before this one, ${abbreviate(named)}, is gone` : 'no commit comes before this push';
  if (fallbackBranch === null) return { why: lack };
  const fork = await unlessGone(findFork(repo, remote, head, [`refs/heads/${fallbackBranch}`]));
  if (!fork) return { why: `${lack}, and there is no commit in common with \`${fallbackBranch}\`` };
  await fetchCommits(repo, remote, [fork.base]);
  const remark = `${lack}, so the change is compared with where it left \`${fallbackBranch}\``;
  return named ? { ...fork, head, remark } : { ...fork, head };
}

/** A sparse checkout lacks the files outside its patterns. The diff needs them, and would fetch without the token. */
async function fetchLeftOutFiles(repo: PrivateRepo, remote: Remote, commit: string): Promise<void> {
  if (repo.user.isPartial) await unlessGone(fetchCommits(repo, remote, [commit]));
}

async function messagesSince(repo: PrivateRepo, remote: Remote, base: string, head: string): Promise<string[]> {
  return (await findFork(repo, remote, head, [base]))?.messages() ?? [];
}

function unlessGone<Value>(fetching: Promise<Value>): Promise<Value | null> {
  return fetching.catch((error: unknown) => {
    if (error instanceof GoneError) return null;
    throw error;
  });
}
