import type { Place } from '../model/report.ts';
import { textUnder } from '../system/source-text.ts';

// What stays the same about a finding when its code is shifted or reformatted.

/** Past this, the rest of a span tells nothing more, and a minified line would be copied for each finding in it. */
const SPAN_CHARACTERS = 2000;

/** The text under a place. A place of no width stands for its whole line. */
export function sourceUnder(lines: readonly string[] | null, place: Place): string {
  const isPoint = place.endLine === place.line && place.endColumn <= place.column;
  if (isPoint) return lines?.[place.line - 1]?.slice(0, SPAN_CHARACTERS) ?? '';
  return textUnder(lines ?? [], place, SPAN_CHARACTERS);
}

/** The same without white space or trailing commas. */
export function spanText(lines: readonly string[] | null, place: Place): string {
  return sourceUnder(lines, place)
    .replace(/\s+/g, '')
    .replace(/,(?=[)\]}>]|$)/g, '');
}

export const OPENING_CHARACTERS = 80;

/** `dead_code` words its message by how many other items it found. */
export function hasStableMessage(lint: string | null): boolean {
  return lint !== 'dead_code';
}

/** A span that takes in a line's end stops at the first column of the next, and has nothing of that line. */
export function lastLineOf(place: Place): number {
  return Math.max(place.line, place.endColumn === 1 ? place.endLine - 1 : place.endLine);
}
