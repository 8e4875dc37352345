import type { Change } from '../git/change.ts';
import { isCompilerLint } from '../levels/names.ts';
import type { Selection } from '../linters/external/tool.ts';
import type { CheckContext } from './context.ts';

/** The files that rules and `{files}` look at: the changed ones, unless every finding is wanted. */
export async function headSelection(context: CheckContext): Promise<Selection> {
  const { change, filterMode, options, repository } = context;
  if (change === null || filterMode === 'nofilter' || options.complete || mayAddHardErrors(change, context)) {
    return { paths: await repository.listFiles(), all: true };
  }
  return { paths: change.files.flatMap(({ newPath }) => newPath ?? []), all: false };
}

/** Taking a lint to `stage: error` breaks the files that the change does not touch, too. */
function mayAddHardErrors({ files }: Change, { config, policy }: CheckContext): boolean {
  return (
    policy.breakingChanges.some(({ lint, stage }) => stage === 'error' && !isCompilerLint(lint)) &&
    files.some(({ newPath }) => newPath === config.path)
  );
}

/** What `paths` were called in the base, and the files that the change deletes. */
export function basePaths({ files }: Change, paths: readonly string[]): string[] {
  const changed = new Set(files.map(({ newPath }) => newPath));
  return [
    ...new Set([...files.flatMap(({ oldPath }) => oldPath ?? []), ...paths.filter((path) => !changed.has(path))]),
  ];
}
