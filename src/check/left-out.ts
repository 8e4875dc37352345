// The changed lines that the project's own runs did not compile.

import type { UncompiledLine } from '../cargo/builds/left-out.ts';
import type { CargoRun } from '../cargo/cargo-run.ts';
import type { ChangedFile } from '../model/change.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import type { OpenCheck } from './context.ts';

/** The changed lines of `files` that none of the usual runs compiled. */
export async function leftOutByAll(files: readonly ChangedFile[], { cargoRuns }: OpenCheck): Promise<UncompiledLine[]> {
  const lists =
    files.length > 0
      ? await Promise.all(cargoRuns.filter(compiles).map(async (run) => (await run.reach()).uncompiled(files)))
      : [];
  const [first = [], ...others] = lists;
  // The run of the file's own workspace knows best why a line was left out.
  return others.reduce((ours, theirs) => {
    const byId = new Map(theirs.map((line) => [line.id, line]));
    return ours.flatMap((line) =>
      byId.has(line.id) ? (line.cfg === null && !line.isBlocked ? (byId.get(line.id) ?? line) : line) : [],
    );
  }, first);
}

/** A file as if a change had added it. */
export function asAdded(path: string, tree: SourceTree): ChangedFile {
  const hunk = { oldStart: 1, oldCount: 0, newStart: 1, newCount: tree.lines(path)?.length ?? 0 };
  return { oldPath: null, newPath: path, hunks: [hunk] };
}

export function compiles({ setup }: CargoRun): boolean {
  return setup.project.rustdoc !== 'only';
}
