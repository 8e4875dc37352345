import type { Diagnostic } from '../model/diagnostic.ts';
import type { Place } from '../model/report.ts';

// What stays the same about a finding when its code is shifted or reformatted.

/** Past this, the rest of a span tells nothing more, and a minified line would be copied for each finding in it. */
const SPAN_CHARACTERS = 2000;

/** The text under a place, without white space or trailing commas. A mere point stands for its whole line. */
export function spanText(lines: readonly string[] | null, place: Place, limit = SPAN_CHARACTERS): string {
  if (!lines) return '';
  const isPoint = place.endLine === place.line && place.endColumn <= place.column;
  let text = '';
  for (let number = place.line; number <= Math.min(place.endLine, lines.length) && text.length < limit; number++) {
    const line = lines[number - 1] ?? '';
    const start = number === place.line && !isPoint ? indexOfColumn(line, place.column) : 0;
    const end = number === place.endLine && !isPoint ? indexOfColumn(line, place.endColumn) : line.length;
    text += line.slice(start, Math.min(end, start + SPAN_CHARACTERS)).replace(/\s+/g, '');
  }
  return (text.includes(',') ? text.replace(/,(?=[)\]}>]|$)/g, '') : text).slice(0, limit);
}

/** Enough of a span to know it by, and nothing of a block that it opens: edits in there leave it the same finding. */
export function spanOpening(lines: readonly string[] | null, place: Place): string {
  // Commas are dropped after the text is gathered, so gather more than is kept.
  const text = spanText(lines, place, 160);
  const block = text.indexOf('{', 1);
  return text.slice(0, block < 0 ? 80 : Math.min(block, 80));
}

/** The message without what changes while the finding stays: counts, and the other names that `dead_code` lists. */
export function gistOf({ lint, message }: Diagnostic): string {
  return lint === 'dead_code' ? '' : message.replace(/\d+/g, '#');
}

/** A span that takes in a line's end stops at the first column of the next, and has nothing of that line. */
export function lastLineOf(place: Place): number {
  return Math.max(place.line, place.endColumn === 1 ? place.endLine - 1 : place.endLine);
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
