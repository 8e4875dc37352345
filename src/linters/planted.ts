import { complaintOf, records, tryGit } from '../changes/git.ts';
import type { Repository } from '../changes/repository.ts';
import type { Diagnostic, SourceTree } from '../model/diagnostic.ts';
import { UserError } from '../model/errors.ts';
import type { ScopeIndex } from '../scopes/index.ts';
import { unlessTooLarge } from '../system/tree.ts';

export const PLANTED_PART = 'directives';

/** Valid for git too. */
const MENTION = /lintgate!?:.{0,80}compile_(warning|error)/;

/** The files that may hold a planted finding. All are searched, changed or not: a hard error counts wherever it is. */
export async function filesWithPlanted(repository: Repository): Promise<string[]> {
  if (repository.git === null) {
    return (await repository.listFiles()).filter((path) => mayHavePlanted(path, repository.tree));
  }
  const search = [
    'grep',
    '-lzE',
    '--untracked',
    '--no-color',
    '--no-recurse-submodules',
    '--no-textconv',
    MENTION.source,
  ];
  const result = await tryGit(repository.git.store, search);
  // 1 is "none".
  if (result.code !== 0 && result.code !== 1) throw new UserError(`\`git grep\` failed: ${complaintOf(result)}`);
  return records(result.stdout);
}

/** `compile_warning` and `compile_error` directives. */
export async function plantedIn(
  paths: readonly string[],
  { tree, scopes }: { tree: SourceTree; scopes: ScopeIndex },
): Promise<Diagnostic[]> {
  const diagnostics: Diagnostic[] = [];
  for (const path of paths.filter((path) => mayHavePlanted(path, tree))) {
    for (const { lint, message, place } of (await scopes.file(path))?.planted ?? []) {
      diagnostics.push({ lint, severity: lint === null ? 'error' : 'warn', message, place, part: PLANTED_PART });
    }
  }
  return diagnostics;
}

function mayHavePlanted(path: string, tree: SourceTree): boolean {
  return MENTION.test(unlessTooLarge(() => tree.read(path)) ?? '');
}
