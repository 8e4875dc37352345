import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Remote } from '../model/change.ts';
import { scratchDirectory } from '../system/cleanup.ts';
import { readIfPresent } from '../system/files.ts';
import { fetchInto, fromRemoteOrOrigin, missingCommits } from './fetch.ts';
import { ask, type GitContext, git, records } from './git.ts';
import { initRepository, type PrivateRepo } from './private-repo.ts';

/** A merge base: the commit at which one branch left another. */
export interface Fork {
  base: string;
  /** The messages of the commits since the merge base, newest first. */
  messages(): Promise<string[]>;
}

/** The last depth is git's own number for the whole history. */
const DEPTHS = [64, 1024, 2 ** 31 - 1];

/**
 * The merge base of a commit with others, each a commit or `refs/heads/NAME` on the remote; null if they share no
 * history. What a shallow clone lacks is fetched as bare commits, with no files, into a repository of their own.
 */
export async function findFork(repo: PrivateRepo, remote: Remote, tip: string, others: string[]): Promise<Fork | null> {
  // History is incomplete if the user's clone is shallow, or if we have fetched a commit at depth 1.
  if (!existsSync(join(repo.directory, 'shallow'))) {
    const local = others.map((other) => other.replace(/^refs\/heads\//, 'refs/remotes/origin/'));
    const isThere = (await missingCommits(repo, [tip, ...local])).length === 0;
    if (isThere) return forkIn(repo, [tip, ...local], tip);
  }
  const directory = scratchDirectory('history');
  initRepository(directory, repo.objectFormat);
  const history = { cwd: repo.cwd, env: { GIT_DIR: directory } };
  const wanted = [tip, ...others];
  const names = wanted.map((_, index) => `refs/wanted/${index}`);
  const refspecs = wanted.map((source, index) => `+${source}:${names[index]}`);
  const namesBranch = others.some((other) => other.startsWith('refs/heads/'));
  let fork: Fork | null = null;
  for (const depth of DEPTHS) {
    const fetchFrom = (source: Remote): Promise<void> =>
      fetchInto(history, repo, source, ['--filter=tree:0', `--depth=${depth}`], refspecs);
    await (namesBranch ? fetchFrom(remote) : fromRemoteOrOrigin(repo, remote, fetchFrom));
    fork = await forkIn(history, names, tip);
    const edges = new Set((readIfPresent(join(directory, 'shallow')) ?? '').split('\n').filter(Boolean));
    if (edges.size === 0) break;
    if (!fork) continue;
    // A later merge base could hide behind the shallow boundary, unless the whole boundary is older than this one.
    const since = await git(history, ['rev-list', ...names, `^${fork.base}`]);
    if (
      !since
        .toString()
        .split('\n')
        .some((commit) => edges.has(commit))
    )
      break;
  }
  return fork;
}

/** The merge base of the first revision with all the others together, from the history that is at hand. */
export async function forkIn(context: GitContext, revisions: string[], tip: string): Promise<Fork | null> {
  const base = await ask(context, ['merge-base', ...revisions]);
  if (base === null) return null;
  const log = [
    'log',
    '-z',
    '--format=%B',
    '--encoding=UTF-8',
    '--no-show-signature',
    '--no-notes',
    `${base}..${tip}`,
    '--',
  ];
  return { base, messages: async () => records(await git(context, log)).map((message) => message.trim()) };
}

/** Reads the parents from the commit object, since a shallow clone hides them from every other command. */
export async function parentsOf(repo: PrivateRepo, commit: string): Promise<string[]> {
  const [header = ''] = (await git(repo, ['cat-file', 'commit', commit])).toString().split('\n\n', 1);
  return header.match(/(?<=^parent )[0-9a-f]+$/gm) ?? [];
}
