// The stand-in reads diffs by itself, so that a fault in the product's parser cannot hide behind the same fault here.
import { execFileSync } from 'node:child_process';
import { cleanEnvironment } from '../support/project.ts';

const STATUSES = { A: 'added', D: 'removed', M: 'modified', R: 'renamed', T: 'changed' };

/** The files that differ, as GitHub lists them, each with its `hunks`. */
export function diffFiles(directory, range, ...options) {
  const diff = (...format) =>
    execFileSync('git', ['diff', ...options, ...format, range], {
      cwd: directory,
      env: cleanEnvironment(),
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
  const fields = diff('--name-status', '-z').split('\0');
  return diff()
    .split(/^diff --git .*\n/m)
    .slice(1)
    .map((section) => {
      const status = STATUSES[fields.shift()[0]];
      const previous_filename = status === 'renamed' ? fields.shift() : undefined;
      const start = section.search(/^@@ /m);
      const patch = start < 0 ? undefined : section.slice(start, -1);
      const headers = [...section.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm)];
      const hunks = headers.map(([, oldStart, oldCount = 1, start, count = 1]) => ({
        oldStart: Number(oldStart),
        oldCount: Number(oldCount),
        start: Number(start),
        count: Number(count),
      }));
      return { filename: fields.shift(), previous_filename, status, patch, hunks };
    });
}

/** Where a line is after a diff with no context; null if it was changed. */
export function followLine(hunks, line) {
  let shift = 0;
  for (const { oldStart, oldCount, count } of hunks) {
    if (oldCount === 0 ? line <= oldStart : line < oldStart) break;
    if (line < oldStart + oldCount) return null;
    shift += count - oldCount;
  }
  return line + shift;
}

export function hunkAt(file, line) {
  return file?.hunks.find(({ start, count }) => line >= start && line < start + count);
}
