// The store keeps what the compiler said of each unit, so that an unchanged unit is never compiled twice.
// docs/concepts/cargo.md describes it. This file is its form on disk. Every file is named by the hash of its content, so damage
// is noticed, and two runs at once cannot disagree. A fault here costs time, and is never an error.

import { createHash } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf } from '../../model/errors.ts';
import type { Notice } from '../../model/report.ts';
import { scratchDirectory } from '../../system/cleanup.ts';
import { writeAtomically } from '../../system/files.ts';

/** The store's folder in the cache directory. Its number is the format's version. */
export const STORE_FOLDER = 'store-2';
const MOST_BYTES = 2 ** 30;
/** Enough for a head, its base and a few other branches. */
const RECORDS_FOR_A_KEY = 8;

export interface DiskStore {
  /** Null if the object is missing or damaged. */
  readObject(hash: string): Buffer | null;
  /** What is private may hold the value of a variable, and must stay on this machine. */
  writeObject(content: Uint8Array | string, isPrivate?: boolean): string;
  /** Marks an object as used without reading it. */
  keepObject(hash: string): void;
  /** The records under a key, the one that was last used first. */
  readRecords<Value>(key: string): StoredRecord<Value>[];
  writeRecord(key: string, value: unknown, isPrivate?: boolean): void;
  /** Removes the files that were used longest ago, if this run has made the store too large. */
  prune(): void;
  /** At most one: what went wrong first. */
  notices(): Notice[];
}

export interface StoredRecord<Value> {
  value: Value;
  /** Whether this very process wrote it. */
  isOurs: boolean;
  /** Marks the record as used. */
  keep(): void;
}

export function contentHash(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 32);
}

export function openDiskStore(cacheDirectory: string): DiskStore {
  let trouble: string | undefined;
  const complain = (code: string): void => {
    trouble ??= `the cache directory ${cacheDirectory} cannot be written (${code}), so runs take longer; name another with \`cache-dir\``;
  };
  let root = join(cacheDirectory, STORE_FOLDER);
  attempt(
    () => {
      mkdirSync(root, { recursive: true });
      accessSync(root, constants.W_OK);
    },
    // The base can still replay what this run's head compiles.
    (code) => {
      complain(code);
      root = scratchDirectory('store');
    },
  );
  const written = new Set<string>();
  const objectPath = (hash: string): string => join(root, 'objects', hash.replace(/\W/g, ''));
  const read = (path: string, hash: string): Buffer | null => {
    const bytes = attempt(() => readFileSync(path));
    if (bytes === null || contentHash(bytes) === hash) return bytes;
    attempt(() => rmSync(path));
    return null;
  };
  const write = (path: string, content: Uint8Array | string, isPrivate = false): void => {
    attempt(() => {
      if (isPrivate) writeAtomically(join(root, 'private', basename(path)), '');
      // Replacing a file makes some file systems wait for the disk.
      if (existsSync(path) && attempt(() => readFileSync(path))?.equals(Buffer.from(content))) touch(path);
      else writeAtomically(path, content);
    }, complain);
    written.add(path);
  };
  const recordsOf = (key: string): StoredFile[] =>
    filesIn(join(root, 'records', key)).filter(({ name }) => !name.includes('.'));

  return {
    readObject(hash) {
      touch(objectPath(hash));
      return read(objectPath(hash), hash);
    },
    writeObject(content, isPrivate) {
      const hash = contentHash(content);
      if (isPrivate || !written.has(objectPath(hash))) write(objectPath(hash), content, isPrivate);
      return hash;
    },
    keepObject: (hash) => touch(objectPath(hash)),
    readRecords: (key) =>
      recordsOf(key).flatMap(({ path, name }) => {
        const bytes = read(path, name);
        return bytes ? { value: JSON.parse(bytes.toString()), isOurs: written.has(path), keep: () => touch(path) } : [];
      }),
    writeRecord(key, value, isPrivate) {
      const text = JSON.stringify(value);
      write(join(root, 'records', key, contentHash(text)), text, isPrivate);
      for (const { path } of recordsOf(key).slice(RECORDS_FOR_A_KEY)) attempt(() => rmSync(path));
    },
    prune() {
      if (written.size > 0) pruneStore(root, { bytes: MOST_BYTES, usedSince: 0 });
    },
    notices: () => (trouble === undefined ? [] : [{ message: trouble }]),
  };
}

/** Keeps the files that were used last, as far as `bytes`, and none that was last used before `usedSince`. */
export function pruneStore(root: string, limit: { bytes: number; usedSince: number }): void {
  const files = allFiles(root);
  let total = 0;
  for (const { path, size, usedAt } of files.sort((a, b) => b.usedAt - a.usedAt)) {
    total += size;
    if (total <= limit.bytes && usedAt >= limit.usedSince) continue;
    attempt(() => rmSync(path));
    // This succeeds only for a directory that is now empty.
    attempt(() => rmdirSync(dirname(path)));
  }
}

/** Removes what is private, and what `isSecret` finds a secret in, so that the rest can leave this machine. It throws if it cannot. */
export function removePrivateFiles(root: string, isSecret: (bytes: Buffer) => boolean): void {
  const marked = new Set(existsSync(join(root, 'private')) ? readdirSync(join(root, 'private')) : []);
  for (const { name, path } of allFiles(root)) {
    // A name with a dot is a write that a killed run left unfinished.
    if (marked.has(name) || name.includes('.') || isSecret(readFileSync(path))) rmSync(path);
  }
  rmSync(join(root, 'private'), { recursive: true, force: true });
}

function allFiles(root: string): StoredFile[] {
  const keys = attempt(() => readdirSync(join(root, 'records'))) ?? [];
  return [join(root, 'objects'), ...keys.map((key) => join(root, 'records', key))].flatMap(filesIn);
}

interface StoredFile {
  name: string;
  path: string;
  size: number;
  usedAt: number;
}

function filesIn(directory: string): StoredFile[] {
  return (attempt(() => readdirSync(directory)) ?? [])
    .flatMap((name) => {
      const path = join(directory, name);
      const stats = attempt(() => statSync(path));
      return stats ? { name, path, size: stats.size, usedAt: stats.mtimeMs } : [];
    })
    .sort((a, b) => b.usedAt - a.usedAt);
}

function touch(path: string): void {
  attempt(() => utimesSync(path, new Date(), new Date()));
}

/** Null if the file system refuses. */
function attempt<Result>(action: () => Result, onRefusal?: (code: string) => void): Result | null {
  try {
    return action();
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined) throw error;
    onRefusal?.(code);
    return null;
  }
}
