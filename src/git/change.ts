// This folder is everything that asks git: the repository, the base to compare with, the diff, and the base on disk.
// No command here writes to the user's repository (see private-repo.ts). Start with `Change`, which is what a check sees.

import type { BaseRequest, ChangedFile } from '../model/change.ts';
import type { Checkout, Progress } from '../model/checkout.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import { onUserError, UserError } from '../model/errors.ts';
import type { Notice } from '../model/report.ts';
import { once } from '../system/collections.ts';
import { resolveBase } from './base.ts';
import { checkOutBase } from './base-checkout.ts';
import { fetchCommits, missingCommits } from './fetch.ts';
import { abbreviate } from './git.ts';
import { parentsOf } from './history.ts';
import { bothPaths, byPath, oldLineOf } from './lines.ts';
import { listCommit, readFiles } from './objects.ts';
import type { Repository } from './repository.ts';

/** The work tree, uncommitted and untracked files included, against its base. */
export interface Change {
  base: string;
  /** The pull request's head, or else the commit that is checked out. */
  head: string | null;
  /** A submodule that differs is one entry, with no hunks. */
  files: ChangedFile[];
  /** The number that a line of the work tree has in the same file of `head`; null if it is not there. */
  headLine(path: string, line: number): number | null;
  /** A tree that holds just these files of the base. It needs no checkout. */
  baseFiles(paths: readonly string[]): Promise<SourceTree>;
  /** The whole base on disk, written when it is first asked for. A UserError says why it cannot be written. */
  baseCheckout(): Promise<Checkout>;
  /** The files and links of the base. Those of submodules are not among them. */
  listBaseFiles(): Promise<string[]>;
  /** The id of a file, directory or submodule of the base; null if it has none there. */
  baseObjectId(path: string): Promise<string | null>;
  /** The same work tree against the base's first parent; null if there is none, or it cannot be fetched. */
  fromParent(): Promise<Change | null>;
  /** Of the commits that `head` has and the base does not. In a shallow clone this fetches. */
  commitMessages(): Promise<string[]>;
}

/** If there is no base, the change is null and a notice says why. A base that was named must exist. */
export async function findChange(
  repository: Repository,
  request: BaseRequest,
  progress: Progress,
): Promise<{ change: Change | null; notices: Notice[] }> {
  if (request.kind === 'none') return { change: null, notices: [] };
  if (repository.git === null || repository.commit === null) {
    const why = repository.git
      ? 'the repository has no commit yet'
      : 'this is not a git repository, or git is not installed';
    if (request.kind !== 'local' || request.ref === null) return withoutBase(why);
    throw new UserError(`cannot compare with \`${request.ref}\`: ${why}`);
  }
  const { repo, changesSince } = repository.git;
  const found = await resolveBase(repo, repository.commit, request);
  if ('why' in found) return withoutBase(found.why);

  const { base, head, name, remark } = found;
  progress.step(`comparing with ${name ? `${name} (${abbreviate(base)})` : abbreviate(base)}`);
  const remote = request.kind === 'local' ? null : request.remote;
  const against = async (commit: string): Promise<Change> => {
    const [files, fromHead] = await Promise.all([changesSince(commit), changesSince(head)]);
    const sinceHead = byPath(fromHead, 'newPath');
    const listing = once(() => listCommit(repo, commit));
    return {
      base: commit,
      head,
      files,
      headLine(path, line) {
        const file = sinceHead.get(path);
        if (!file) return line;
        return file.oldPath === path ? oldLineOf(file.hunks, line) : null;
      },
      baseFiles: async (paths) => readFiles(repo, await listing(), paths),
      baseCheckout: once(async () =>
        checkOutBase({ repo, commit, listing: await listing(), files, remote }, await repository.listIgnored()),
      ),
      listBaseFiles: async () =>
        [...(await listing())].flatMap(([path, { kind }]) => (kind === 'file' || kind === 'link' ? path : [])),
      baseObjectId: async (path) => (await listing()).get(path)?.id ?? null,
      async fromParent() {
        const [parent] = await parentsOf(repo, commit);
        if (parent && remote) await fetchCommits(repo, remote, [parent]).catch(onUserError(() => null));
        return parent && (await missingCommits(repo, [parent])).length === 0 ? against(parent) : null;
      },
      commitMessages,
    };
  };
  const commitMessages = once(found.messages);
  return { change: await against(base), notices: remark ? [{ message: remark }] : [] };
}

function withoutBase(why: string): { change: null; notices: Notice[] } {
  return { change: null, notices: [{ message: `every finding is counted: ${why}`, prominent: true }] };
}

/** Both names of every file that differs from the base. */
export function changedPaths({ files }: Change): string[] {
  return bothPaths(files);
}

/** What `paths` were called in the base, and the files that the change deletes. */
export function basePaths({ files }: Change, paths: readonly string[]): string[] {
  const changed = new Set(files.map(({ newPath }) => newPath));
  return [
    ...new Set([...files.flatMap(({ oldPath }) => oldPath ?? []), ...paths.filter((path) => !changed.has(path))]),
  ];
}

export function addedPaths({ files }: Change): Set<string> {
  return new Set(files.flatMap(({ oldPath, newPath }) => (oldPath === newPath ? [] : (newPath ?? []))));
}

/** The base's files, with no checkout: those that the change leaves alone are the work tree's. */
export async function treeOfBase(change: Change, workTree: SourceTree): Promise<SourceTree> {
  const changed = new Set(changedPaths(change));
  const before = await change.baseFiles([...changed]);
  const treeOf = (path: string): SourceTree => (changed.has(path) ? before : workTree);
  return { read: (path) => treeOf(path).read(path), lines: (path) => treeOf(path).lines(path) };
}
