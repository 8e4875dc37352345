import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ChangedFile, Remote } from '../model/change.ts';
import type { Checkout } from '../model/checkout.ts';
import { UserError } from '../model/errors.ts';
import { readIfPresent } from '../system/files.ts';
import { openCheckout } from '../system/tree.ts';
import { fetchCommits, missingCommits } from './fetch.ts';
import { abbreviate, ask, git } from './git.ts';
import { CARGO_FILES, copyBuildFiles } from './ignored-files.ts';
import { byPath } from './lines.ts';
import { type Listing, listCommit } from './objects.ts';
import { initRepository, openPrivateRepo, type PrivateRepo, quoteAlternate } from './private-repo.ts';
import { shadowOf } from './shadow.ts';

export interface BaseSource {
  repo: PrivateRepo;
  commit: string;
  listing: Listing;
  /** From the base to the work tree. */
  files: readonly ChangedFile[];
  remote: Remote | null;
}

/** Writes the base's files outside the repository, so that they build as they would in the head's place. */
export async function checkOutBase(source: BaseSource, ignored: readonly string[]): Promise<Checkout> {
  const root = shadowOf(source.repo.cwd);
  await checkOut(source, root);
  copyBuildFiles(source.repo.cwd, root, [...ignored, ...(await uncommittedBuildFiles(source))], source.listing);
  return openCheckout(root);
}

/** Git writes the files, so line ends and a sparse checkout's patterns are the head's, and the times are current. */
export async function checkOut(
  { repo, commit, listing, files, remote }: BaseSource,
  root: string,
  head: string | null = commit,
): Promise<void> {
  const env = { ...repo.env, GIT_WORK_TREE: root, GIT_INDEX_FILE: join(initGitDirectory(repo, root, head), 'index') };
  await git({ cwd: root, env }, ['read-tree', '--reset', '-u', '--no-recurse-submodules', commit]);

  const changed = byPath(files, 'oldPath');
  for (const [path, { kind, id }] of listing) {
    if (kind !== 'submodule') continue;
    const inHead = join(repo.cwd, changed.get(path)?.newPath ?? path);
    // A submodule that the user has not checked out is not needed for the head, and stays empty here too.
    const submodule = existsSync(join(inHead, '.git')) ? await openPrivateRepo(inHead) : null;
    if (!submodule) continue;
    await fetchSubmodule(submodule, path, id, remote);
    const inner = { repo: submodule, commit: id, listing: await listCommit(submodule, id), files: [], remote };
    await checkOut(inner, join(root, path));
  }
}

/** Makes `root` a repository at the commit `head`: build scripts ask git for the version, and linters for what is ignored. */
export function initGitDirectory(repo: PrivateRepo, root: string, head: string | null): string {
  const gitDirectory = join(root, '.git');
  initRepository(gitDirectory, repo.objectFormat, head ?? undefined);
  const alternates = [join(repo.directory, 'objects'), repo.user.objects].map(quoteAlternate);
  writeFileSync(join(gitDirectory, 'objects/info/alternates'), `${alternates.join('\n')}\n`);
  if (head)
    writeFileSync(join(gitDirectory, 'shallow'), `${readIfPresent(join(repo.directory, 'shallow')) ?? ''}${head}\n`);
  return gitDirectory;
}

async function fetchSubmodule(repo: PrivateRepo, path: string, commit: string, parent: Remote | null): Promise<void> {
  if ((await missingCommits(repo, [commit])).length === 0) return;
  const url = await ask(repo, ['config', '--get', 'remote.origin.url']);
  if (url === null)
    throw new UserError(`the submodule ${path} lacks the base's commit, ${abbreviate(commit)}; fetch it`);
  // A change can point a submodule anywhere, so the token goes only to the server that it belongs to.
  const isSameServer =
    parent && URL.canParse(url) && URL.canParse(parent.url) && new URL(url).origin === new URL(parent.url).origin;
  await fetchCommits(repo, { url, token: isSameServer ? parent.token : null }, [commit]);
}

/** A cargo configuration that the change commits is part of the change, so the base does not get that one. */
async function uncommittedBuildFiles({ repo, files }: BaseSource): Promise<string[]> {
  const added = files.flatMap(({ oldPath, newPath }) =>
    oldPath === null && newPath && CARGO_FILES.test(newPath) ? [newPath] : [],
  );
  const committed = added.length > 0 && repo.commit ? await listCommit(repo, repo.commit) : null;
  return added.filter((path) => path.endsWith('Cargo.lock') || !committed?.has(path));
}
