// Edits are tried in a copy of the work tree. The user's files are written once, at the end, and only with checked edits.

import { chownSync, closeSync, lstatSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { FileVersions } from '../git/texts.ts';
import type { TreeCopy } from '../model/checkout.ts';
import { codeOf } from '../model/errors.ts';
import { writeAtomically } from '../system/files.ts';
import { encodingOf } from '../system/text.ts';
import { realPath } from '../system/tree.ts';

/** By path. A text has its file's own line ends and byte-order mark. */
export type Texts = ReadonlyMap<string, string>;

export interface Editor {
  /** Why a file must be left alone; null if it may be edited. Call this before the others. */
  obstacleTo(path: string): string | null;
  /** The text that a file had at first. */
  original(path: string): string;
  /** The files that differ from their originals now. */
  changed(): Texts;
  /** Their bytes. */
  versions(): FileVersions[];
  /** Makes these the only files of the copy that differ. */
  write(texts: Texts): void;
  /** Writes each file that may have been edited into another copy: as in `texts`, or else as it was at first. */
  writeInto(root: string, texts: Texts): void;
  /**
   * Writes the changed files into the user's tree, each in one step. If one of them cannot be written, then none is, and
   * that file has an obstacle from then on.
   */
  deliver(): Promise<boolean>;
}

interface OpenFile {
  original: string;
  current: string;
  encoding: ReturnType<typeof encodingOf>;
}

const CHANGED_MEANWHILE = 'the file changed while lintgate ran';
/** On Windows, an editor or a virus scanner may hold a file open for a moment. */
const WAITS_MS = [100, 400, 1500];

/** `editable` are the repository's own files. */
export function openEditor(copy: TreeCopy, editable: ReadonlySet<string>): Editor {
  const files = new Map<string, OpenFile>();
  const obstacles = new Map<string, string | null>();

  function open(path: string): string | null {
    const file = join(copy.root, path);
    if (!editable.has(path)) return `${path} is ignored by git, or lies in a submodule`;
    if (realPath(file) !== file) return `${path} is a link`;
    const bytes = readFileSync(file);
    const encoding = encodingOf(bytes);
    const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    if (!encode(text, encoding).equals(bytes)) return `${path} is neither UTF-8 nor UTF-16`;
    files.set(path, { original: text, current: text, encoding });
    return null;
  }

  const edited = (): [string, OpenFile][] => [...files].filter(([, { original, current }]) => current !== original);
  const versions = (): { path: string; before: Buffer; after: Buffer }[] =>
    edited()
      .map(([path, { original, current, encoding }]) => ({
        path,
        before: encode(original, encoding),
        after: encode(current, encoding),
      }))
      .sort((a, b) => (a.path < b.path ? -1 : 1));

  async function deliver(): Promise<boolean> {
    const all = versions();
    for (const wait of [...WAITS_MS, 0]) {
      const blocked = all.flatMap(({ path, before }) => {
        const why = whyNotWritable(join(copy.original, path), before);
        return why === null ? [] : { path, why };
      });
      const failure = blocked.length > 0 ? null : replaceAll(copy.original, all);
      if (failure) blocked.push(failure);
      if (blocked.length === 0) return true;
      if (wait > 0 && blocked.some(({ why }) => why !== CHANGED_MEANWHILE)) {
        await setTimeout(wait);
        continue;
      }
      for (const { path, why } of blocked) obstacles.set(path, why);
      break;
    }
    return false;
  }

  return {
    obstacleTo(path) {
      if (!obstacles.has(path)) obstacles.set(path, open(path));
      return obstacles.get(path) ?? null;
    },
    original: (path) => files.get(path)?.original ?? '',
    changed: () => new Map(edited().map(([path, { current }]) => [path, current])),
    versions,
    write(texts) {
      for (const [path, file] of files) {
        const text = texts.get(path) ?? file.original;
        if (text !== file.current) replace(join(copy.root, path), encode(text, file.encoding));
        file.current = text;
      }
    },
    writeInto(root, texts) {
      for (const [path, { original, encoding }] of files)
        replace(join(root, path), encode(texts.get(path) ?? original, encoding));
    },
    deliver,
  };
}

function whyNotWritable(file: string, expected: Buffer): string | null {
  try {
    if (realPath(file) === null || lstatSync(file).isSymbolicLink() || !readFileSync(file).equals(expected))
      return CHANGED_MEANWHILE;
    if (process.platform === 'win32') closeSync(openSync(file, 'r+'));
    return null;
  } catch (error) {
    return causeOf(error);
  }
}

/** Nothing waits between two files, so no interrupt is heard here. After a failure the earlier files are as they were. */
function replaceAll(
  root: string,
  files: readonly { path: string; before: Buffer; after: Buffer }[],
): { path: string; why: string } | null {
  for (const [index, { path, after }] of files.entries()) {
    try {
      replace(join(root, path), after);
    } catch (error) {
      for (const done of files.slice(0, index)) replace(join(root, done.path), done.before);
      return { path, why: causeOf(error) };
    }
  }
  return null;
}

function causeOf(error: unknown): string {
  if (codeOf(error) === undefined) throw error;
  return `the file cannot be written (${codeOf(error)}); another program may have it open`;
}

function replace(file: string, bytes: Buffer): void {
  const { mode, uid, gid } = lstatSync(file);
  writeAtomically(file, bytes, mode & 0o7777);
  // In a container, root often works on another user's checkout.
  if (process.getuid?.() === 0) chownSync(file, uid, gid);
}

function encode(text: string, encoding: OpenFile['encoding']): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16le' ? bytes : bytes.swap16();
}
