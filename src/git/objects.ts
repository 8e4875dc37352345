import { posix } from 'node:path';
import type { SourceTree } from '../model/diagnostic.ts';
import { UserError } from '../model/errors.ts';
import { LIMITS, tooLarge } from '../model/limits.ts';
import { treeOf } from '../system/tree.ts';
import { git, records } from './git.ts';
import type { PrivateRepo } from './private-repo.ts';

/** Every file, link, directory and submodule of a commit, by path. */
export type Listing = ReadonlyMap<string, { kind: 'file' | 'link' | 'directory' | 'submodule'; id: string }>;

const KINDS = { '120000': 'link', '040000': 'directory', '160000': 'submodule' } as const;
const LINKS_IN_A_ROW = 8;

export async function listCommit(repo: PrivateRepo, commit: string): Promise<Listing> {
  const entries = records(await git(repo, ['ls-tree', '-r', '-t', '-z', commit]));
  return new Map(
    entries.map((entry) => {
      const tab = entry.indexOf('\t');
      const [mode, , id = ''] = entry.slice(0, tab).split(' ');
      return [entry.slice(tab + 1), { kind: KINDS[mode as keyof typeof KINDS] ?? 'file', id }];
    }),
  );
}

/** A tree that holds just these files of a commit. A link to a file of the same commit reads as that file. */
export async function readFiles(repo: PrivateRepo, listing: Listing, paths: readonly string[]): Promise<SourceTree> {
  const contents = new Map<string, Buffer>();
  let pending = paths.map((path) => ({ path, at: path }));
  for (let round = 0; round < LINKS_IN_A_ROW && pending.length > 0; round++) {
    const found = pending.flatMap(({ path, at }) => {
      const entry = listing.get(at);
      return entry?.kind === 'file' || entry?.kind === 'link' ? [{ path, at, ...entry }] : [];
    });
    const blobs = await readBlobs(
      repo,
      found.map(({ id }) => id),
    );
    pending = [];
    for (const { path, at, kind, id } of found) {
      const bytes = blobs.get(id);
      if (!bytes) throw new UserError(`this clone lacks the base's version of ${path}; fetch it, or clone again`);
      if (kind === 'file') contents.set(path, bytes);
      else pending.push({ path, at: posix.join(posix.dirname(at), bytes.toString()) });
    }
  }
  return treeOf((path) => {
    const bytes = contents.get(path) ?? null;
    if (bytes === null || bytes.length <= LIMITS.sourceFileBytes) return bytes;
    throw tooLarge(`${path} in the base`, LIMITS.sourceFileBytes, 'a source file');
  });
}

async function readBlobs(repo: PrivateRepo, ids: readonly string[]): Promise<Map<string, Buffer>> {
  const blobs = new Map<string, Buffer>();
  if (ids.length === 0) return blobs;
  const output = await git(repo, ['cat-file', '--batch'], { input: `${[...new Set(ids)].join('\n')}\n` });
  for (let offset = 0; offset < output.length; ) {
    const start = output.indexOf('\n', offset) + 1 || output.length;
    const [id = '', type, size] = output.toString('latin1', offset, start - 1).split(' ');
    if (type === 'blob') blobs.set(id, output.subarray(start, start + Number(size)));
    offset = type === 'blob' ? start + Number(size) + 1 : start;
  }
  return blobs;
}
