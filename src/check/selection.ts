import type { Change } from '../changes/change.ts';
import type { Selection } from '../linters/tools/run.ts';
import type { CheckContext } from './context.ts';

/** The files that rules and `{files}` look at: the changed ones, unless every finding is wanted. */
export async function headSelection({ change, filterMode, options, repository }: CheckContext): Promise<Selection> {
  if (change === null || filterMode === 'nofilter' || options.complete) {
    return { paths: await repository.listFiles(), all: true };
  }
  return { paths: change.files.flatMap(({ newPath }) => newPath ?? []), all: false };
}

/** What `paths` were called in the base, and the files that the change deletes. */
export function basePaths({ files }: Change, paths: readonly string[]): string[] {
  const changed = new Set(files.map(({ newPath }) => newPath));
  return [
    ...new Set([...files.flatMap(({ oldPath }) => oldPath ?? []), ...paths.filter((path) => !changed.has(path))]),
  ];
}
