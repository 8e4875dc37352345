import type { Repository } from '../git/repository.ts';
import { filesMatching } from '../git/repository.ts';
import type { ScopeIndex } from '../levels/source/index.ts';
import type { Diagnostic, SourceTree } from '../model/diagnostic.ts';
import { unlessTooLarge } from '../model/limits.ts';

export const PLANTED_PART = 'directives';

const MENTION = /lintgate!?:.{0,80}compile_(warning|error)/;

/** The files that may hold a planted finding. All are searched, changed or not: a hard error counts wherever it is. */
export function filesWithPlanted(repository: Repository): Promise<string[]> {
  return filesMatching(repository, MENTION);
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
