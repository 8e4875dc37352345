import type { ChangedFile, Hunk } from '../model/change.ts';
import { countWhile } from '../system/source-text.ts';

/** The changed files by their path after the change, or before it. */
export function byPath(files: readonly ChangedFile[], side: 'oldPath' | 'newPath'): Map<string, ChangedFile> {
  return new Map(files.flatMap((file) => (file[side] === null ? [] : [[file[side], file] as const])));
}

/** The paths of these files before and after the change. */
export function bothPaths(files: readonly ChangedFile[]): string[] {
  return files.flatMap(({ oldPath, newPath }) => [oldPath, newPath].filter((path) => path !== null));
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
  return hunks[countWhile(hunks, (hunk) => hunk[side] <= line) - 1];
}

/** The new number of a line, or the hunk that replaced it and where that starts. */
export function followLine(hunks: readonly Hunk[], line: number): { hunk: Hunk | null; newLine: number } {
  const hunk = lastHunkFrom(hunks, 'oldStart', line);
  if (!hunk) return { hunk: null, newLine: line };
  const past = line - (hunk.oldStart + hunk.oldCount);
  return past < 0 ? { hunk, newLine: hunk.newStart } : { hunk: null, newLine: hunk.newStart + hunk.newCount + past };
}
