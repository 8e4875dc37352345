import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { codeOf, UserError } from '../model/errors.ts';
import type { Checkout } from '../model/linter.ts';
import { once } from '../system/once.ts';
import { openCheckout, realPath } from '../system/tree.ts';
import { decodeName, git, records } from './git.ts';
import { openStore, type Store } from './store.ts';

export interface Repository extends Checkout {
  /** The commit that is checked out; null without git, or before the first commit. */
  commit: string | null;
  /** The files and links on disk that git tracks or would track, sorted. Those of submodules are not among them. */
  listFiles(): Promise<string[]>;
  /** Null without git. Only `changes/` looks inside. */
  git: { store: Store; untracked(): Promise<string[]> } | null;
}

/** The repository around `directory`. Without git, the directory itself stands for one. */
export async function openRepository(directory: string): Promise<Repository> {
  const real = realPath(directory);
  if (real === null || !statSync(real).isDirectory()) throw new UserError(`the directory ${directory} does not exist`);
  const store = await openStore(real);
  if (store === null) {
    return { ...openCheckout(real), commit: null, listFiles: once(async () => walk(real, '').sort()), git: null };
  }
  const untracked = once(() => listUntracked(store));
  const listFiles = once(async (): Promise<string[]> => {
    const [tracked, others] = await Promise.all([git(store, ['ls-files', '-z']), untracked()]);
    const paths = new Set([...records(tracked), ...others.map(decodeName)]);
    return [...paths].filter((path) => isFileOrLink(join(store.cwd, path))).sort();
  });
  return { ...openCheckout(store.cwd), commit: store.commit, listFiles, git: { store, untracked } };
}

/** As `latin1`. Cargo's `target/` is left out even where nobody ignores it, and so is a repository within this one. */
async function listUntracked(store: Store): Promise<string[]> {
  const names = records(await git(store, ['ls-files', '-z', '--others', '--exclude-standard']), 'latin1');
  const caches = names
    .filter((name) => name.includes('/') && CACHE_MARKS.includes(posix.basename(name)))
    .map((name) => `${posix.dirname(name)}/`);
  return names.filter((name) => !name.endsWith('/') && !caches.some((cache) => name.startsWith(cache)));
}

/** Cargo writes the first only into a directory that it made itself. */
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
