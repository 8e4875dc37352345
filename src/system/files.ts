import { randomUUID } from 'node:crypto';
import { chmodSync, closeSync, mkdirSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf } from '../model/errors.ts';
import { decodeText } from './text.ts';

/** For files whose path we or cargo chose. One that a linter named is read through a SourceTree. */
export function readIfPresent(path: string): string | null {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes(codeOf(error) ?? '')) return null;
    throw error;
  }
}

/** Another run sees the whole file or none of it. */
export function writeAtomically(path: string, content: string | Uint8Array, mode?: number): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${randomUUID()}`);
  try {
    writeFileSync(draft, content, { mode });
    // The mask of new files must not narrow a mode that was asked for.
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Writing into the old file would change its hard links too, and make some file systems wait for the disk. */
export function replaceFile(path: string, content: string | Uint8Array, mode?: number): void {
  rmSync(path, { force: true });
  writeFileSync(path, content, { mode });
}

export function writeInPieces(path: string, pieces: Iterable<string>): void {
  mkdirSync(dirname(path), { recursive: true });
  const descriptor = openSync(path, 'w');
  try {
    for (const piece of pieces) writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}

/** A directory, then each one above it. */
export function ancestorsOf(directory: string): string[] {
  const parent = dirname(directory);
  return parent === directory ? [directory] : [directory, ...ancestorsOf(parent)];
}
