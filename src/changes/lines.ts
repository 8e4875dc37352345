import type { ChangedFile, Hunk } from '../model/change.ts';

/** The changed files by their path after the change, or before it. */
export function byPath(files: readonly ChangedFile[], side: 'oldPath' | 'newPath'): Map<string, ChangedFile> {
  return new Map(files.flatMap((file) => (file[side] === null ? [] : [[file[side], file] as const])));
}

/** The number that a line had before the change; null if the change wrote it. */
export function oldLineOf(hunks: readonly Hunk[], line: number): number | null {
  const hunk = lastHunkFrom(hunks, 'newStart', line);
  if (!hunk) return line;
  const past = line - (hunk.newStart + hunk.newCount);
  return past < 0 ? null : hunk.oldStart + hunk.oldCount + past;
}

/** The last hunk that starts at or before a line. */
export function lastHunkFrom(hunks: readonly Hunk[], side: 'oldStart' | 'newStart', line: number): Hunk | undefined {
  return hunks[countUpTo(hunks, (hunk) => hunk[side], line) - 1];
}

/** How many items of a sorted list have a key of at most `limit`. */
export function countUpTo<Item>(items: readonly Item[], keyOf: (item: Item) => number, limit: number): number {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (keyOf(items[middle] as Item) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
