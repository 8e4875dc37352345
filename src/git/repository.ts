import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { ChangedFile } from '../model/change.ts';
import type { Checkout, TreeCopy } from '../model/checkout.ts';
import { codeOf, UserError, unlessInvalid } from '../model/errors.ts';
import { memoize, once } from '../system/collections.ts';
import { decodeText } from '../system/text.ts';
import { openCheckout, realPath, relativeInside, spellAs } from '../system/tree.ts';
import { diffWorkTree, includeUntracked } from './diff.ts';
import { complaintOf, git, records, tryGit } from './git.ts';
import { listCommit } from './objects.ts';
import { openPrivateRepo, type PrivateRepo } from './private-repo.ts';

/** A commit, and the paths of its files. */
export interface CommitFiles {
  id: string;
  paths: ReadonlySet<string>;
}

export interface Repository extends Checkout {
  /** The commit that is checked out; null without git, or before the first commit. */
  commit: string | null;
  /** The files and links on disk that git tracks or would track, sorted. Those of submodules are not among them. */
  listFiles(): Promise<string[]>;
  /** What git ignores now. A directory that is ignored whole is one entry, which ends in `/`. */
  listIgnored(): Promise<string[]>;
  /** The commit that the work tree equals now, apart from a lock file that cargo made; null if it equals none. */
  cleanCommit(): Promise<CommitFiles | null>;
  /** The text of a file that a sparse checkout leaves out; null for any other path. */
  readLeftOut(path: string): Promise<string | null>;
  /** Null without git. Meant for this folder alone. */
  git: { repo: PrivateRepo; changesSince(commit: string): Promise<ChangedFile[]> } | null;
}

/** The repository around `directory`. Without git, the directory itself stands for one. */
export async function openRepository(directory: string, copy?: TreeCopy): Promise<Repository> {
  const real = realPath(directory);
  if (real === null || !statSync(real).isDirectory()) throw new UserError(`the directory ${directory} does not exist`);
  const repo = await openPrivateRepo(copy?.original ?? real, copy && join(copy.root, '.git/index'));
  // A copy has files and an index of its own, and the original's history.
  if (repo !== null) {
    const opened = withGit(copy ? { ...repo, cwd: copy.root, env: { ...repo.env, GIT_WORK_TREE: copy.root } } : repo);
    // Where case is ignored, git keeps a file's old name after the disk's has changed.
    if (existsSync(join(opened.root, '.GIT'))) spellAs(opened.root, records(await git(repo, ['ls-files', '-z'])));
    return opened;
  }
  return {
    ...openCheckout(real),
    commit: null,
    listFiles: once(async () => walk(real, '').sort()),
    listIgnored: async () => [],
    cleanCommit: async () => null,
    readLeftOut: async () => null,
    git: null,
  };
}

function withGit(repo: PrivateRepo): Repository {
  const { commit } = repo;
  const checkout = openCheckout(repo.cwd);
  const indexed = once(async () => includeUntracked(repo, await listUntracked(repo)));
  const changesSince = memoize((since) => indexed().then(() => diffWorkTree(repo, checkout, since)));
  return {
    ...checkout,
    commit,
    listFiles: once(async () => {
      await indexed();
      const paths = new Set(records(await git(repo, ['ls-files', '-z'])));
      return [...paths].filter((path) => isFileOrLink(join(repo.cwd, path))).sort();
    }),
    listIgnored: async () =>
      records(await git(repo, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'])),
    async cleanCommit() {
      // A file may have been edited since the first comparison, so git is asked again.
      if (commit === null || !(await changesSince(commit)).every(isNewLock)) return null;
      const [listing, changes] = await Promise.all([listCommit(repo, commit), diffWorkTree(repo, checkout, commit)]);
      return changes.every(isNewLock) ? { id: commit, paths: new Set(listing.keys()) } : null;
    },
    readLeftOut: (path) => readLeftOut(repo, path),
    git: { repo, changesSince },
  };
}

/** Cargo writes a lock file where there is none, which is no change of the user's. */
export function isNewLock({ oldPath, newPath }: ChangedFile): boolean {
  return oldPath === null && posix.basename(newPath ?? '') === 'Cargo.lock';
}

async function readLeftOut(repo: PrivateRepo, path: string): Promise<string | null> {
  const isSparse = existsSync(join(repo.user.gitDirectory, 'info/sparse-checkout'));
  if (!isSparse || relativeInside(repo.cwd, path) === null || existsSync(join(repo.cwd, path))) return null;
  if (!records(await git(repo, ['ls-files', '-t', '-z', '--', path])).includes(`S ${path}`)) return null;
  return decodeText(await git(repo, ['cat-file', 'blob', `:0:${path}`])).replaceAll('\r\n', '\n');
}

/** As `latin1`. Cargo's `target/` is left out even where nobody ignores it, and so is a repository within this one. */
export async function listUntracked(repo: PrivateRepo): Promise<string[]> {
  const names = records(await git(repo, ['ls-files', '-z', '--others', '--exclude-standard']), 'latin1');
  const caches = names
    .filter((name) => name.includes('/') && CACHE_MARKS.includes(posix.basename(name)))
    .map((name) => `${posix.dirname(name)}/`);
  return names.filter((name) => !name.endsWith('/') && !caches.some((cache) => name.startsWith(cache)));
}

/** Cargo writes `CACHEDIR.TAG` only into a directory that it made itself. */
const CACHE_MARKS = ['CACHEDIR.TAG', '.rustc_info.json'];

function walk(root: string, directory: string): string[] {
  return readdirSync(join(root, directory), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(directory, entry.name);
    if (entry.name === '.git' || entry.name === 'node_modules') return [];
    if (!entry.isDirectory()) return [path];
    return CACHE_MARKS.some((mark) => existsSync(join(root, path, mark))) ? [] : walk(root, path);
  });
}

/** The index also lists what was deleted, what a sparse checkout leaves out, and submodules. */
function isFileOrLink(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false })?.isDirectory() === false;
  } catch (error) {
    if (codeOf(error) === 'ENOTDIR') return false;
    throw error;
  }
}

/** The files with a line that matches. Git reads them much faster than we can, so `pattern` must be POSIX too. */
export async function filesMatching(repository: Repository, pattern: RegExp): Promise<string[]> {
  if (repository.git === null) {
    const matches = (path: string): boolean => pattern.test(unlessInvalid(() => repository.tree.read(path)) ?? '');
    return (await repository.listFiles()).filter(matches);
  }
  const options = ['-lzE', '--untracked', '--no-color', '--no-recurse-submodules', '--no-textconv'];
  const result = await tryGit(repository.git.repo, ['grep', ...options, '-e', pattern.source]);
  // Exit code 1 means that no file matches.
  if (result.code !== 0 && result.code !== 1) throw new UserError(`\`git grep\` failed: ${complaintOf(result)}`);
  return records(result.stdout);
}
