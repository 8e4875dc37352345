import type { Edit, SourceTree, Suggestion } from '../model/diagnostic.ts';
import type { Fix } from '../model/report.ts';
import { comparePlaces, indexOfColumn } from './source-text.ts';

/**
 * Merges a suggestion's edits into one replacement of whole lines, which is all that GitHub can apply. Null if they
 * span files, overlap, lie outside the text or change nothing: half a fix is worse than none.
 */
export function toFix({ message, edits }: Suggestion, tree: SourceTree): Fix | null {
  const ordered = edits.toSorted((a, b) => comparePlaces(a.place, b.place));
  const first = ordered[0]?.place;
  const lines = first && ordered.every(({ place }) => place.path === first.path) ? tree.lines(first.path) : null;
  const endLine = ordered.at(-1)?.place.endLine ?? 0;
  if (!first || !lines || endLine > lines.length) return null;

  const before = lines.slice(first.line - 1, endLine);
  const text = applyEdits(before, first.line, ordered);
  if (text === null) return null;
  const after = text.split('\n');
  const isLastEmptied =
    after.at(-1)?.trim() === '' && before.at(-1)?.trim() !== '' && ordered.at(-1)?.replacement === '';
  if (isLastEmptied || (endLine === lines.length && after.at(-1) === '')) after.pop();

  // What follows the file's last line end is no line, so GitHub could not put a comment on it.
  let line = first.line;
  if (endLine === lines.length && lines.at(-1) === '' && lines.length > 1) {
    before.pop();
    if (before.length === 0) {
      line--;
      for (const side of [before, after]) side.unshift(lines[line - 1] ?? '');
    }
  }
  if (before.length === after.length && before.every((old, index) => old === after[index])) return null;
  while (before.length > 1 && after.length > 0 && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }
  while (before.length > 1 && after.length > 0 && before[0] === after[0]) {
    before.shift();
    after.shift();
    line++;
  }
  return { message, path: first.path, line, before, after };
}

function applyEdits(lines: readonly string[], firstLine: number, edits: readonly Edit[]): string | null {
  const text = lines.join('\n');
  const starts = [0];
  for (const line of lines) starts.push((starts.at(-1) ?? 0) + line.length + 1);
  const offsetOf = (line: number, column: number): number =>
    (starts[line - firstLine] ?? Number.NaN) + indexOfColumn(lines[line - firstLine] ?? '', column);

  let result = '';
  let done = 0;
  for (const [index, { place, replacement }] of edits.entries()) {
    const [start, end] = [offsetOf(place.line, place.column), offsetOf(place.endLine, place.endColumn)];
    if (!(done <= start && start <= end)) return null;
    result += text.slice(done, start) + replacement.replaceAll('\r\n', '\n');
    done = end;
    // A deletion that leaves only indentation takes its line along, as a person would.
    const lineStart = result.lastIndexOf('\n') + 1;
    const isLastOnLine = edits[index + 1]?.place.line !== place.endLine;
    const isEmptied = replacement === '' && start < end && place.endColumn > 1 && result.slice(lineStart).trim() === '';
    if (isEmptied && isLastOnLine && text[end] === '\n') [result, done] = [result.slice(0, lineStart), end + 1];
  }
  return result + text.slice(done);
}
