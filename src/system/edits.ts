// Applies edits to a text. `fix` writes the result to the file, and a review comment shows it as a suggestion.

import type { Place } from '../model/report.ts';
import { comparePlaces, indexOfColumn } from './source-text.ts';

export type TextEdit = Place & { replacement: string };

/**
 * The text with edits that do not overlap. A line end in a replacement becomes that of the line which it is put on.
 * With `dropsEmptiedLines`, a deletion that leaves only indentation takes its line along, as a person would.
 */
export function applyEdits(text: string, edits: readonly TextEdit[], dropsEmptiedLines = false): string {
  const starts = [text.startsWith('\ufeff') ? 1 : 0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  const offsetOf = (line: number, column: number): number => {
    const start = starts[line - 1] ?? text.length;
    return start + indexOfColumn(text.slice(start, starts[line]).replace(/\r?\n$/, ''), column);
  };
  const ordered = edits.toSorted(comparePlaces);
  let [result, done] = ['', 0];
  for (const [index, { line, column, endLine, endColumn, replacement }] of ordered.entries()) {
    const start = Math.max(done, offsetOf(line, column));
    const isCrlf = text[(starts[Math.min(line, starts.length - 1)] ?? 0) - 2] === '\r';
    result += text.slice(done, start) + replacement.replace(/\r?\n/g, isCrlf ? '\r\n' : '\n');
    done = Math.max(start, offsetOf(endLine, endColumn));
    const endsLine = endColumn > 1 && text[done] === '\n' && ordered[index + 1]?.line !== endLine;
    if (!dropsEmptiedLines || replacement !== '' || start === done || !endsLine) continue;
    const lineStart = result.lastIndexOf('\n') + 1;
    if (result.slice(lineStart).trim() === '') [result, done] = [result.slice(0, lineStart), done + 1];
  }
  return result + text.slice(done);
}

/** Whether the edits of one fix overlap, or one ends before it starts. A fix may insert text where it replaces other text. */
export function overlapEachOther(edits: readonly Place[]): boolean {
  return edits.toSorted(comparePlaces).some((edit, index, all) => {
    const next = all[index + 1];
    return (
      (edit.line - edit.endLine || edit.column - edit.endColumn) > 0 ||
      (next?.path === edit.path && startsBeforeEnd(next, edit))
    );
  });
}

/** For the edits of two fixes. Two that start at one point collide too, since their order is unknown. */
export function collide(a: Place, b: Place): boolean {
  return (
    a.path === b.path &&
    ((a.line === b.line && a.column === b.column) || (startsBeforeEnd(a, b) && startsBeforeEnd(b, a)))
  );
}

function startsBeforeEnd(one: Place, other: Place): boolean {
  return (one.line - other.endLine || one.column - other.endColumn) < 0;
}
