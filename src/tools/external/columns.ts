import type { SourceTree } from '../../model/diagnostic.ts';
import { unlessInvalid } from '../../model/errors.ts';
import type { Place } from '../../model/report.ts';
import { memoize } from '../../system/collections.ts';
import { countWhile, sourceText } from '../../system/source-text.ts';
import { decodeText, displayWidth } from '../../system/text.ts';
import { readInside } from '../../system/tree.ts';

/**
 * What a tool's columns count. `display` is GCC's: cells on a terminal, with a tab stop at every eighth cell.
 * `tab-stops` is Checkstyle's: code points, with the same tab stops.
 */
export type ColumnUnit = 'code-points' | 'utf-16' | 'bytes' | 'display' | 'tab-stops';

type ColumnConverter = (path: string, line: number, column: number, unit: ColumnUnit) => number;

const TAB_STOP = 8;

/** Converts a tool's columns to code points. Each line is measured once, since a minified file is one long line. */
export function createColumnConverter(tree: SourceTree): ColumnConverter {
  const isUnevenFile = memoize((path) => isUneven(unlessInvalid(() => tree.read(path)) ?? ''));
  const measured = new Map<string, Uint32Array | null>();
  return (path, line, column, unit) => {
    const toLineEnd = column === Number.POSITIVE_INFINITY;
    if (!toLineEnd && (column === 1 || unit === 'code-points')) return column;
    if (!toLineEnd && !isUnevenFile(path)) return column;

    const key = `${unit}:${line}:${path}`;
    let starts = measured.get(key);
    if (starts === undefined) {
      const text = unlessInvalid(() => tree.lines(path))?.[line - 1];
      starts = text !== undefined && (toLineEnd || isUneven(text)) ? characterStarts(text, unit) : null;
      if (starts) measured.set(key, starts);
    }
    if (starts === null) return toLineEnd ? 1 : column;
    return characterAt(starts, column - 1) + 1;
  };
}

/** Offsets count carriage returns, which a tree's text lacks, so this reads the file itself. */
export function createOffsetConverter(
  root: string,
): (path: string, offsets: [number, number], unit: ColumnUnit) => Place | null {
  const finders = new Map<string, PlaceFinder | null>();
  return (path, [start, end], unit) => {
    const key = `${unit}:${path}`;
    let finder = finders.get(key);
    if (finder === undefined) {
      const bytes = unlessInvalid(() => readInside(root, path));
      finder = bytes && placeFinder(path, decodeText(bytes), unit);
      finders.set(key, finder);
    }
    return finder?.(start, end) ?? null;
  };
}

/** Null for offsets that are not in the text. */
type PlaceFinder = (start: number, end: number) => Place | null;

function placeFinder(path: string, text: string, unit: ColumnUnit): PlaceFinder {
  const source = sourceText(path, text);
  const isPlain = unit === 'utf-16' || !isUneven(text);
  const [theirs, ours] = isPlain ? [] : [characterStarts(text, unit), characterStarts(text, 'utf-16')];
  const indexOf = (offset: number): number => (theirs && ours ? (ours[characterAt(theirs, offset)] ?? 0) : offset);
  return (start, end) =>
    start >= 0 && start <= end && end <= (theirs?.at(-1) ?? text.length)
      ? source.placeOf({ start: indexOf(start), end: indexOf(end) })
      : null;
}

/**
 * In ASCII without tabs, every encoding gives the same columns. This test is several times faster than a regular
 * expression.
 */
function isUneven(text: string): boolean {
  return text.includes('\t') || Buffer.byteLength(text) !== text.length;
}

/** The offset of each code point in `encoding`, followed by the offset of the text's end. */
function characterStarts(text: string, unit: ColumnUnit): Uint32Array {
  const starts = new Uint32Array(text.length + 1);
  let count = 0;
  let offset = 0;
  for (const character of text) {
    offset += widthOf(character, unit, offset);
    starts[++count] = offset;
  }
  return starts.subarray(0, count + 1);
}

function widthOf(character: string, unit: ColumnUnit, offset: number): number {
  if ((unit === 'display' || unit === 'tab-stops') && character === '\t') return TAB_STOP - (offset % TAB_STOP);
  if (unit === 'code-points' || unit === 'tab-stops' || character < '\u0080') return 1;
  if (unit === 'utf-16') return character.length;
  if (unit === 'bytes') return Buffer.byteLength(character);
  return displayWidth(character);
}

function characterAt(starts: Uint32Array, offset: number): number {
  return countWhile(starts, (start) => start <= offset) - 1;
}
