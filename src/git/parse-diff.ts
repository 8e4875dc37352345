import type { ChangedFile, Hunk } from '../model/change.ts';
import { UserError } from '../model/errors.ts';
import { decodeName } from './git.ts';

/**
 * The form that `parseDiff` reads. The raw list gives the names byte for byte. No path holds `//`, so with that
 * prefix a patch's header fits exactly one entry of the list, whatever spaces the names have.
 */
export const DIFF_FORMAT = ['--raw', '-z', '--patch', '--unified=0', '--src-prefix=//', '--dst-prefix=//'];

export interface ParsedDiff {
  files: ChangedFile[];
  /** Those that git would not compare line by line. */
  binary: Set<ChangedFile>;
}

const ENTRY = /^:(\d{6}) (\d{6}) [0-9a-f]+ [0-9a-f]+ ([ADMRTU])\d*$/;
const HUNK = /^@@ -(\d{1,15})(?:,(\d{1,15}))? \+(\d{1,15})(?:,(\d{1,15}))? @@/;
const SUBMODULE_MODE = '160000';
const [NUL, NEWLINE, PLUS, MINUS, COLON] = Buffer.from('\0\n+-:');

export function parseDiff(output: Buffer): ParsedDiff {
  let offset = 0;
  const take = (terminator: number | undefined, keep = true): string => {
    const found = output.indexOf(terminator ?? 0, offset);
    if (found < 0) throw unreadable('it is cut off');
    const text = keep ? output.toString('latin1', offset, found) : '';
    offset = found + 1;
    return text;
  };

  const byHeader = new Map<string, ChangedFile>();
  const submodules = new Set<ChangedFile>();
  while (output[offset] === COLON) {
    const [, oldMode, newMode, status] = ENTRY.exec(take(NUL)) ?? [];
    if (!status) throw unreadable('an entry of its list of files is malformed');
    const from = take(NUL);
    const to = status === 'R' ? take(NUL) : from;
    const oldPath = status === 'A' ? null : decodeName(from);
    const file: ChangedFile = { oldPath, newPath: status === 'D' ? null : decodeName(to), hunks: [] };
    byHeader.set(`diff --git //${from} //${to}`, file);
    if (oldMode === SUBMODULE_MODE || newMode === SUBMODULE_MODE) submodules.add(file);
  }
  if (output[offset] === NUL) offset++;

  const binary = new Set<ChangedFile>();
  let file: ChangedFile | undefined;
  while (offset < output.length) {
    // With no context, each line of content starts with a sign, and so cannot pass for a header.
    const line = take(NEWLINE, output[offset] !== PLUS && output[offset] !== MINUS);
    if (line.startsWith('diff --git ')) {
      file = byHeader.get(unquote(line));
      if (!file) throw unreadable('it has a patch for a file that it does not list');
    } else if (line.startsWith('@@')) {
      if (!file) throw unreadable('it has a hunk outside any file');
      if (!submodules.has(file)) addHunk(file.hunks, parseHunk(line));
    } else if (file && line.startsWith('Binary files ')) {
      binary.add(file);
    }
  }
  return { files: [...byHeader.values()], binary };
}

export function parseHunk(line: string): Hunk {
  const [, oldStart, oldCount = '1', newStart, newCount = '1'] = HUNK.exec(line) ?? [];
  if (!oldStart || !newStart) throw unreadable('the header of a hunk is malformed');
  return {
    oldStart: Number(oldStart) + (oldCount === '0' ? 1 : 0),
    oldCount: Number(oldCount),
    newStart: Number(newStart) + (newCount === '0' ? 1 : 0),
    newCount: Number(newCount),
  };
}

function addHunk(hunks: Hunk[], hunk: Hunk): void {
  const last = hunks.at(-1);
  if (!last || (hunk.oldStart >= last.oldStart + last.oldCount && hunk.newStart >= last.newStart + last.newCount)) {
    hunks.push(hunk);
  } else if (hunks.length === 1 && last.newCount === 0 && hunk.oldCount === 0) {
    // A file that became a link, or the reverse, comes as a deletion and then an addition.
    last.newCount = hunk.newCount;
  } else {
    throw unreadable('its hunks are out of order');
  }
}

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** A name with a quote or a backslash in it is always quoted, so every bare quote is git's own. */
function unquote(header: string): string {
  return header.replace(/"|\\([0-7]{3})|\\(.)/g, (_, octal?: string, letter?: string) =>
    octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (ESCAPES[letter ?? ''] ?? letter ?? ''),
  );
}

function unreadable(why: string): UserError {
  return new UserError(`cannot read the output of \`git diff\`: ${why}`);
}
