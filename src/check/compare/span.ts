import type { Diagnostic } from '../../model/diagnostic.ts';
import type { Place } from '../../model/report.ts';
import { indexOfColumn } from '../../system/source-text.ts';

// What stays the same about a finding when its code is shifted or reformatted.

/** Past this, the rest of a span tells nothing more, and a minified line would be copied for each finding in it. */
const SPAN_CHARACTERS = 2000;

/** The text under a place, its lines run together. A mere point stands for its whole line. */
export function sourceUnder(lines: readonly string[] | null, place: Place): string {
  const isPoint = place.endLine === place.line && place.endColumn <= place.column;
  const last = Math.min(place.endLine, lines?.length ?? 0);
  let text = '';
  for (let number = place.line; number <= last && text.length < SPAN_CHARACTERS; number++) {
    const line = lines?.[number - 1] ?? '';
    const start = number === place.line && !isPoint ? indexOfColumn(line, place.column) : 0;
    const end = number === place.endLine && !isPoint ? indexOfColumn(line, place.endColumn) : line.length;
    text += line.slice(start, Math.min(end, start + SPAN_CHARACTERS));
  }
  return text;
}

/** The same without white space or trailing commas. */
export function spanText(lines: readonly string[] | null, place: Place): string {
  return sourceUnder(lines, place)
    .replace(/\s+/g, '')
    .replace(/,(?=[)\]}>]|$)/g, '');
}

export const OPENING_CHARACTERS = 80;

/** Enough of a span to know it by, and nothing of a block that it opens: edits in there leave it the same finding. */
export function spanOpening(lines: readonly string[] | null, place: Place): string {
  const text = spanText(lines, place).slice(0, OPENING_CHARACTERS);
  const block = text.indexOf('{', 1);
  return block < 0 ? text : text.slice(0, block);
}

/** The message without what changes while the finding stays: counts, and the other names that `dead_code` lists. */
export function gistOf({ lint, message }: Diagnostic): string {
  return lint === 'dead_code' ? '' : message.replace(/\d+/g, '#');
}

/** A span that takes in a line's end stops at the first column of the next, and has nothing of that line. */
export function lastLineOf(place: Place): number {
  return Math.max(place.line, place.endColumn === 1 ? place.endLine - 1 : place.endLine);
}
