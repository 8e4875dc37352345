import { byPath, lastHunkFrom } from '../git/lines.ts';
import type { ChangedFile } from '../model/change.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Place } from '../model/report.ts';
import { lastLineOf } from './span.ts';

/** As in `git diff` and on GitHub. */
const CONTEXT_LINES = 3;

/** Whether the change touches a diagnostic: any line of its span, or of a macro call that led to it. */
export function lineFilter(
  mode: 'added' | 'diff_context' | 'file',
  files: readonly ChangedFile[],
): (diagnostic: Pick<Diagnostic, 'place' | 'callSites'>) => boolean {
  const margin = mode === 'diff_context' ? CONTEXT_LINES : 0;
  // A deletion adds no line, but it does have context.
  const adding = (file: ChangedFile): ChangedFile => ({ ...file, hunks: file.hunks.filter((hunk) => hunk.newCount) });
  const changed = byPath(mode === 'added' ? files.map(adding) : files, 'newPath');
  const touches = (place: Place): boolean => {
    const file = changed.get(place.path);
    if (!file || mode === 'file') return file !== undefined;
    const hunk = lastHunkFrom(file.hunks, 'newStart', lastLineOf(place) + margin);
    return hunk !== undefined && place.line < hunk.newStart + hunk.newCount + margin;
  };
  return ({ place, callSites }) => (place !== null && touches(place)) || (callSites?.some(touches) ?? false);
}
