import type { SourceTree, Suggestion } from '../model/diagnostic.ts';
import type { Fix } from '../model/report.ts';
import { applyEdits, overlapEachOther } from './edits.ts';
import { comparePlaces } from './source-text.ts';

/**
 * Merges a suggestion's edits into one replacement of whole lines, which is all that GitHub can apply. Null if they
 * span files, overlap, lie outside the text or change nothing: half a fix is worse than none.
 */
export function toFix({ message, edits }: Suggestion, tree: SourceTree): Fix | null {
  const ordered = edits.toSorted((a, b) => comparePlaces(a.place, b.place));
  const first = ordered[0]?.place;
  const lines = first && ordered.every(({ place }) => place.path === first.path) ? tree.lines(first.path) : null;
  const endLine = ordered.at(-1)?.place.endLine ?? 0;
  if (!first || !lines || endLine > lines.length || overlapEachOther(ordered.map(({ place }) => place))) return null;

  const before = lines.slice(first.line - 1, endLine);
  const shifted = ordered.map(({ place, replacement }) => ({
    ...place,
    line: place.line - first.line + 1,
    endLine: place.endLine - first.line + 1,
    replacement,
  }));
  const after = applyEdits(before.join('\n'), shifted, true).split('\n');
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
