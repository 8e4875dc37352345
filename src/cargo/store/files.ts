// Names and hashes for what a unit reads, in a form that is the same in the head and in the base.

import { type Dirent, existsSync, readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { codeOf } from '../../model/errors.ts';
import { hashOf, memoize, once } from '../../system/collections.ts';
import { realPath } from '../../system/tree.ts';
import { contentHash } from './store.ts';

/** Replaces the directories that differ from one checkout to another by names, in any text, and back. */
export interface Portability {
  portable(text: string): string;
  local(text: string): string;
}

/** The first directory that matches wins. Each also has a name for its form inside JSON, which differs on Windows. */
export function portability(directories: Record<string, string | undefined>): Portability {
  const pairs = Object.entries(directories).flatMap(([name, directory]): [string, string][] =>
    directory
      ? [
          [directory, `\0${name}\0`],
          [JSON.stringify(directory).slice(1, -1), `\0${name} in JSON\0`],
        ]
      : [],
  );
  const escaped = pairs.map(([directory]) => directory.replace(/[^\w/]/g, (char) => `\\${char}`));
  const pattern = new RegExp(`(?<![\\w./-])(?:${escaped.join('|')})(?![\\w.-])`, 'g');
  return {
    portable: (text) =>
      text.replace(pattern, (found) => pairs.find(([directory]) => directory === found)?.[1] ?? found),
    local: (text) => text.replace(/\0[\w ]+\0/g, (found) => pairs.find(([, name]) => name === found)?.[0] ?? found),
  };
}

/** A directory with more than this is not worth hashing; what depends on it is compiled every time. */
export const MOST_FILES = 20_000;
const hashes = new Map<string, string>();

/** A directory at one moment. Walking a large one is slow, so the units of a build share this. */
export interface DirectoryView {
  files(): string[];
  hashWithout(except: readonly string[]): string;
  hashOfNames(): string;
  hasChangedSince(time: number): boolean;
}

export function viewOfDirectory(directory: string, skipped: readonly string[] = []): DirectoryView {
  const files = once(() => filesUnder(directory, skipped));
  const hashed = once(() => files().map((file) => ({ file, entry: [relative(directory, file), hashAt(file)] })));
  const lastChange = once(() => files().reduce((latest, file) => Math.max(latest, statsOf(file)?.ctimeMs ?? 0), 0));
  return {
    files,
    hashWithout(except) {
      const left = new Set(except);
      return hashOf(
        files().length > MOST_FILES
          ? Math.random()
          : hashed().flatMap(({ file, entry }) => (left.has(file) ? [] : entry)),
      );
    },
    hashOfNames: once(() =>
      hashOf(
        files().length > MOST_FILES
          ? Math.random()
          : files().map((file) => [relative(directory, file), statsOf(file)?.isFile()]),
      ),
    ),
    hasChangedSince: (time) => lastChange() > time,
  };
}

/** The hash of a file, or of the files in a directory. Null if there is nothing. */
export function hashAt(path: string): string | null {
  const stats = statsOf(path);
  if (stats?.isDirectory()) return viewOfDirectory(path).hashWithout([]);
  if (!stats?.isFile()) return null;
  // This only saves hashing a file twice in one process, where a build script may have rewritten the file meanwhile.
  const state = [path, stats.ino, stats.size, stats.ctimeMs].join('\0');
  const hash = hashes.get(state) ?? orIfUnreadable(() => contentHash(readFileSync(path)), 'unreadable');
  hashes.set(state, hash);
  return hash;
}

/** Works something out from a file once for each content that the file has. */
export function perContent<Value>(compute: (path: string) => Value): (path: string) => Value {
  const known = new Map<string | null, Value>();
  return (path) => {
    const hash = hashAt(path);
    if (!known.has(hash)) known.set(hash, compute(path));
    return known.get(hash) as Value;
  };
}

/** Whether a file, or any in a directory, was written after `time`. Unlike a modification time, this cannot be set back. */
export function hasChangedSince(path: string, time: number): boolean {
  const stats = statsOf(path);
  if (stats?.isDirectory()) return viewOfDirectory(path).hasChangedSince(time);
  return stats !== undefined && stats.ctimeMs > time;
}

/** The files of a directory, sorted, without git's files, build directories and cargo's lock file. */
export function filesUnder(directory: string, skipped: readonly string[] = []): string[] {
  const files: string[] = [];
  const seen = new Set<string | null>();
  const walk = (current: string): void => {
    const real = realPath(current);
    if (files.length > MOST_FILES || seen.has(real)) return;
    seen.add(real);
    for (const entry of orIfUnreadable<Dirent[]>(() => readdirSync(current, { withFileTypes: true }), [])) {
      const path = join(current, entry.name);
      if (['.git', 'node_modules', 'Cargo.lock'].includes(entry.name) || skipped.includes(path)) continue;
      if (!(entry.isSymbolicLink() ? statsOf(path) : entry)?.isDirectory()) files.push(path);
      else if (!BOUNDARIES.some((name) => existsSync(join(path, name)))) walk(path);
    }
  };
  if (!existsSync(join(directory, 'CACHEDIR.TAG'))) walk(directory);
  return files.sort();
}

const BOUNDARIES = ['CACHEDIR.TAG', '.rustc_info.json'];

function statsOf(path: string): Stats | undefined {
  return orIfUnreadable(() => statSync(path, { throwIfNoEntry: false }), undefined);
}

function orIfUnreadable<Result>(read: () => Result, otherwise: Result): Result {
  try {
    return read();
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return otherwise;
  }
}

export function stringifyPortable(value: unknown, { portable }: Portability): string {
  return JSON.stringify(value, (_, each) => (typeof each === 'string' ? portable(each) : each));
}

/** The names are replaced in the text, since a reviver would visit every value. */
export function parsePortable<Value>(json: Buffer, { local }: Pick<Portability, 'local'>): Value {
  const inJson = memoize((name) => JSON.stringify(local(`\0${name}\0`)).slice(1, -1));
  return JSON.parse(
    json.toString().replace(/\\\\|\\u0000([\w ]+)\\u0000/g, (found, name) => (name ? inJson(name) : found)),
  );
}
