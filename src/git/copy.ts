// Copies of the index and of the work tree, for a check that must not see, or must not touch, the user's own files.

import { copyFileSync, cpSync, existsSync, mkdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { TreeCopy } from '../model/checkout.ts';
import { UserError } from '../model/errors.ts';
import { openCheckout, realPath, relativeInside } from '../system/tree.ts';
import { checkOut, initGitDirectory } from './base-checkout.ts';
import { diffWorkTree, includeUntracked } from './diff.ts';
import { git, records, tryGit } from './git.ts';
import { copyBuildFiles, copyIgnoredFiles, linkIgnoredFiles } from './ignored-files.ts';
import { listCommit } from './objects.ts';
import { openPrivateRepo } from './private-repo.ts';
import { isNewLock, listUntracked, openRepository, type Repository } from './repository.ts';
import { shadowOf } from './shadow.ts';

/** What `git commit` would record now. Nothing that happens to the work tree afterwards reaches the copy. */
export async function copyOfIndex(directory: string): Promise<TreeCopy> {
  const repository = await openRepository(directory);
  // `git commit -a` and `git commit FILE` hand their hooks an index of their own.
  const { GIT_INDEX_FILE: named } = process.env;
  const repo = await openPrivateRepo(repository.root, named ? resolve(repository.root, named) : undefined);
  if (repo === null) throw new UserError('`--staged` needs a git repository');
  const written = await tryGit(repo, ['write-tree']);
  if (written.code !== 0) throw new UserError('the index has unmerged files; resolve the conflicts and `git add` them');
  const tree = written.stdout.toString().trim();
  await includeUntracked(repo, await listUntracked(repo));
  const unstaged = await diffWorkTree(repo, repository, tree);

  const root = shadowOf(repository.root);
  const listing = await listCommit(repo, tree);
  await checkOut({ repo, commit: tree, listing, files: [], remote: null }, root, repo.commit);
  const locks = unstaged.flatMap((file) => (isNewLock(file) && file.newPath) || []);
  return { ...(await withIgnoredFiles(repository, root, locks)), isWorkTree: unstaged.every(isNewLock) };
}

/** The work tree, byte for byte. */
export async function copyOfWorkTree(directory: string): Promise<TreeCopy> {
  const repository = await openRepository(directory);
  const root = shadowOf(repository.root);
  const paths = [...(await repository.listFiles())];
  if (repository.git) {
    const { repo } = repository.git;
    const index = join(initGitDirectory(repo, root, repo.commit), 'index');
    if (existsSync(join(repo.directory, 'index'))) copyFileSync(join(repo.directory, 'index'), index);
    const entries = records(await git(repo, ['ls-files', '-z', '--stage']));
    paths.push(...entries.flatMap((entry) => /^160000 .*?\t(.*)/s.exec(entry)?.[1] ?? []));
  }
  for (const path of paths.filter((each) => existsSync(join(repository.root, each)))) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    const filter = (source: string): boolean =>
      basename(source) !== '.git' && !existsSync(join(source, 'CACHEDIR.TAG'));
    cpSync(join(repository.root, path), join(root, path), { recursive: true, verbatimSymlinks: true, filter });
  }
  return withIgnoredFiles(repository, root, []);
}

async function withIgnoredFiles(repository: Repository, root: string, more: readonly string[]): Promise<TreeCopy> {
  copyBuildFiles(repository.root, root, [...(await repository.listIgnored()), ...more], new Map());
  await copyIgnoredFiles(repository, openCheckout(root));
  await linkIgnoredFiles(repository, root);
  return { root, original: repository.root };
}

/** The path in `to` that an absolute path has in `from`. A path outside `from` stays as it is. */
export function rebased(path: string, from: string, to: string): string {
  const inside = relativeInside(from, realPath(path) ?? path);
  return inside === null ? path : join(to, inside);
}
