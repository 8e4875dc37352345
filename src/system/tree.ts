import { readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Checkout } from '../model/checkout.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import { codeOf } from '../model/errors.ts';
import { LIMITS, tooLarge } from '../model/limits.ts';
import { groupBy, memoize } from './collections.ts';
import { decodeText } from './text.ts';

const NOT_A_FILE = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'EACCES', 'ERR_INVALID_ARG_VALUE']);
/** A path without these is already as `resolve` would write it. */
const IRREGULAR = /^[^/]|\/\.{0,2}(\/|$)/;

/** A compiler takes these for text, even with a zero byte in a string or a comment. */
const SOURCE_FILE = /\.(rs|toml|[ch](c|pp)?|go|py|rb|java|sh|[cm]?[jt]sx?)$/;

/** The only way in which we read a path that a linter named: it never leaves the root, not by a link either. */
export function openCheckout(directory: string): Checkout {
  const root = realpathSync.native(directory);
  return { root, tree: treeOf((path) => readInside(root, path)) };
}

/** A tree over any store of bytes. Each file is read once. */
export function treeOf(bytesOf: (path: string) => Uint8Array | null): SourceTree {
  const read = memoize((path: string): string | null => {
    const bytes = bytesOf(path);
    const text = bytes && decodeText(bytes);
    return text === null || (text.includes('\0') && !SOURCE_FILE.test(path)) ? null : text.replaceAll('\r\n', '\n');
  });
  return { read, lines: memoize((path: string): string[] | null => read(path)?.split('\n') ?? null) };
}

/** `path` relative to `root`, with `/`; null if it lies outside. It does not look at the disk. */
export function relativeInside(root: string, path: string): string | null {
  // `relative` costs more than reading a small file.
  if (sep === '/' && path.startsWith(`${root}/`) && !IRREGULAR.test(path)) return path.slice(root.length + 1);
  const inside = relative(root, resolve(root, path));
  if (inside === '..' || inside.startsWith(`..${sep}`) || isAbsolute(inside)) return null;
  return sep === '/' ? inside : inside.replaceAll(sep, '/');
}

/** By root: the names that git has for files that the disk spells in another case or Unicode form. */
const respelt = new Map<string, ReadonlyMap<string, string>>();

/** From now on, `pathIn` gives each of `paths` as it is spelt here. Only a disk that ignores case needs that. */
export function spellAs(root: string, paths: readonly string[]): void {
  const groups = [...groupBy(paths, folded)];
  respelt.set(root, new Map(groups.flatMap(([key, [only, other]]) => (other === undefined ? [[key, only]] : []))));
}

/** The repository's name for a real path; null if it lies outside. */
export function pathIn(root: string, real: string): string | null {
  const path = relativeInside(root, real);
  return path && (respelt.get(root)?.get(folded(path)) ?? path);
}

function folded(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

/** The path with its links resolved; null if there is nothing there. */
export function realPath(path: string): string | null {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (NOT_A_FILE.has(codeOf(error) ?? '')) return null;
    throw error;
  }
}

/** A file's bytes, unless it lies outside `root`. */
export function readInside(root: string, path: string): Uint8Array | null {
  const real = realPath(resolve(root, path));
  const inside = real === null ? null : relativeInside(root, real);
  // The git directory lies under the root but is no part of the tree, and its configuration may hold the token.
  if (real === null || inside === null || inside.toLowerCase().split('/').includes('.git')) return null;
  const stats = statSync(real);
  if (!stats.isFile()) return null;
  if (stats.size > LIMITS.sourceFileBytes) {
    throw tooLarge(path, LIMITS.sourceFileBytes, 'a source file');
  }
  return readFileSync(real);
}
