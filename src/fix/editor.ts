// Changes the user's files: byte for byte as asked, each in one step, and never over someone else's edit.

import { chownSync, existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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
  /** Makes these the only files that differ. Returns the paths that someone else has changed, which stay as they are. */
  write(texts: Texts): string[];
}

interface OpenFile {
  original: string;
  current: string;
  encoding: ReturnType<typeof encodingOf>;
}

export const CHANGED_MEANWHILE = 'the file changed while lintgate ran';

/** `editable` are the repository's own files. One that was written after `lintedAt` may not be what the linters read. */
export function openEditor(root: string, editable: ReadonlySet<string>, lintedAt: number): Editor {
  const files = new Map<string, OpenFile>();
  const obstacles = new Map<string, string>();

  function open(path: string): string | null {
    const file = join(root, path);
    if (!editable.has(path)) return `${path} is ignored by git, or lies in a submodule`;
    if (realPath(file) !== file) return realPath(file) === null ? CHANGED_MEANWHILE : `${path} is a link`;
    const bytes = readFileSync(file);
    if (lstatSync(file).ctimeMs > lintedAt) return CHANGED_MEANWHILE;
    const encoding = encodingOf(bytes);
    const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    if (!encode(text, encoding).equals(bytes)) return `${path} is neither UTF-8 nor UTF-16`;
    files.set(path, { original: text, current: text, encoding });
    return null;
  }

  function obstacleTo(path: string): string | null {
    const known = files.get(path);
    const isAsWeLeftIt = (): boolean =>
      known !== undefined &&
      existsSync(join(root, path)) &&
      encode(known.current, known.encoding).equals(readFileSync(join(root, path)));
    const obstacle = obstacles.get(path) ?? (known ? (isAsWeLeftIt() ? null : CHANGED_MEANWHILE) : open(path));
    if (obstacle !== null) obstacles.set(path, obstacle);
    return obstacle;
  }

  return {
    obstacleTo,
    original: (path) => files.get(path)?.original ?? '',
    changed: () =>
      new Map([...files].flatMap(([path, { original, current }]) => (current === original ? [] : [[path, current]]))),
    write(texts) {
      const lost: string[] = [];
      for (const [path, file] of files) {
        const text = texts.get(path) ?? file.original;
        if (text === file.current) continue;
        if (obstacleTo(path) !== null) {
          lost.push(path);
          continue;
        }
        const { mode, uid, gid } = lstatSync(join(root, path));
        writeAtomically(join(root, path), encode(text, file.encoding), mode & 0o7777);
        // In a container, root often works on another user's checkout.
        if (process.getuid?.() === 0) chownSync(join(root, path), uid, gid);
        file.current = text;
      }
      return lost;
    },
  };
}

function encode(text: string, encoding: OpenFile['encoding']): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16le' ? bytes : bytes.swap16();
}
