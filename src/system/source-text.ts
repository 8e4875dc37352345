import type { Place } from '../model/report.ts';

/** A file's text, with the means to turn offsets into lines and columns. */
export interface SourceText {
  path: string;
  text: string;
  placeOf(span: Offsets): Place;
  offsetOf(line: number, column: number): number;
  /** The line that holds an offset, without its line end. */
  lineAround(offset: number): Offsets;
  /** The column just past a line's last character. */
  lastColumn(line: number): number;
}

export function sourceText(path: string, text: string): SourceText {
  const lineStarts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lineStarts.push(at + 1);
  // Columns count code points, and these take two units of a string.
  const pairs = Array.from(text.matchAll(/[\ud800-\udbff]/g), (match) => match.index);
  const pairsBefore = (offset: number): number => countWhile(pairs, (pair) => pair < offset);
  const lineOf = (offset: number): number => countWhile(lineStarts, (start) => start <= offset);
  const columnOf = (offset: number, line: number): number => {
    const start = lineStarts[line - 1] ?? 0;
    return offset - start + 1 - (pairsBefore(offset) - pairsBefore(start));
  };
  return {
    path,
    text,
    placeOf({ start, end }) {
      const line = lineOf(start);
      const endLine = lineOf(end);
      return { path, line, column: columnOf(start, line), endLine, endColumn: columnOf(end, endLine) };
    },
    offsetOf(line, column) {
      const [start = text.length, next = text.length + 1] = [lineStarts[line - 1], lineStarts[line]];
      return (
        start +
        (pairs.length === 0
          ? Math.min(column - 1, next - 1 - start)
          : indexOfColumn(text.slice(start, next - 1), column))
      );
    },
    lastColumn: (line) => columnOf((lineStarts[line] ?? text.length + 1) - 1, line),
    lineAround(offset) {
      const line = lineOf(offset);
      return { start: lineStarts[line - 1] ?? 0, end: (lineStarts[line] ?? text.length + 1) - 1 };
    },
  };
}

export function startsItsLine(source: SourceText, offset: number): boolean {
  let at = offset;
  while (source.text[at - 1] === ' ' || source.text[at - 1] === '\t') at--;
  return at === 0 || source.text[at - 1] === '\n';
}

/** The end counts as inside, since a linter may point just past the last character of a line. */
export function contains(range: Place, line: number, column: number): boolean {
  return (line - range.line || column - range.column) >= 0 && (line - range.endLine || column - range.endColumn) <= 0;
}

export function outerFirst(a: Place, b: Place): number {
  return a.line - b.line || a.column - b.column || b.endLine - a.endLine || b.endColumn - a.endColumn;
}

/** Finds the entries around a position without looking at the others. `sorted` is in the order of `outerFirst`. */
export function indexByRange<Entry extends { covers: Place }>(
  sorted: readonly Entry[],
): (line: number, column: number) => Entry[] {
  interface Link {
    entry: Entry;
    /** The latest earlier entry that is still open where this one starts. */
    open: Link | undefined;
  }
  const links: Link[] = [];
  for (const entry of sorted) {
    let open = links.at(-1);
    while (open && !contains(open.entry.covers, entry.covers.line, entry.covers.column)) open = open.open;
    links.push({ entry, open });
  }
  return (line, column) => {
    const started = countWhile(sorted, ({ covers }) => (covers.line - line || covers.column - column) <= 0);
    const around: Entry[] = [];
    for (let link = links[started - 1]; link; link = link.open) {
      if (contains(link.entry.covers, line, column)) around.push(link.entry);
    }
    return around.reverse();
  };
}

/** The length of the leading run of `sorted` for which `holds` is true. */
export function countWhile<Entry>(sorted: ArrayLike<Entry>, holds: (entry: Entry) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(sorted[middle] as Entry)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Offsets into a file's text; `end` is exclusive. */
export interface Offsets {
  start: number;
  end: number;
}

const SURROGATE = /[\ud800-\udbff]/;
let latest = { line: '', isPlain: true };

/** Columns count code points, and strings count UTF-16 units. */
export function indexOfColumn(line: string, column: number): number {
  // Findings come in order, so a long line with many of them is searched once.
  if (line !== latest.line) latest = { line, isPlain: !SURROGATE.test(line) };
  if (latest.isPlain) return Math.min(column - 1, line.length);
  let index = 0;
  for (let passed = 1; passed < column && index < line.length; passed++) {
    index += (line.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
  }
  return index;
}

/** The text of a place, with `\n` between its lines. Reading stops at about `limit` characters. */
export function textUnder(lines: readonly string[], place: Place, limit = Number.POSITIVE_INFINITY): string {
  const last = Math.min(place.endLine, lines.length);
  let text = '';
  for (let number = place.line; number <= last && text.length < limit; number++) {
    const line = lines[number - 1] ?? '';
    const start = number === place.line ? indexOfColumn(line, place.column) : 0;
    const end = number === place.endLine ? indexOfColumn(line, place.endColumn) : line.length;
    text += (number > place.line ? '\n' : '') + line.slice(start, Math.min(end, start + limit));
  }
  return text;
}

/** Orders by path, then by start, then by end. */
export function comparePlaces(a: Place, b: Place): number {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return a.line - b.line || a.column - b.column || a.endLine - b.endLine || a.endColumn - b.endColumn;
}

export function startsWithin(sorted: readonly Place[], { line, column }: Place): boolean {
  const range = sorted[countWhile(sorted, (other) => (other.line - line || other.column - column) <= 0) - 1];
  return range !== undefined && (line - range.endLine || column - range.endColumn) < 0;
}
