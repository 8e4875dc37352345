// A reviewer commits a suggestion with one click, and nothing checks it first. The compiler vouches for a fix only in the
// build that it saw, so a fix that another build may refuse is shown as a diff. `lintgate fix` tries those builds.

import { occurrenceKey } from '../levels/compiler/identity.ts';
import type { Diagnostic, Leveled, SourceTree, Unit } from '../model/diagnostic.ts';
import { mayHaveConditions, textAt } from '../rust/file.ts';
import { memoize, once } from '../system/collections.ts';

/** The fixes of these lints take away what other code may use. */
const REMOVES_A_NAME =
  /^(unused_(imports|variables|mut|macros|labels|lifetimes|extern_crates)|clippy::(single_component_path_imports|let_unit_value|redundant_clone))$/;

export function withDoubtsMarked(findings: readonly Leveled[], units: readonly Unit[], tree: SourceTree): Leveled[] {
  const spotsOf = new Map(units.map((unit) => [unit, once(() => new Set(unit.diagnostics.map(occurrenceKey)))]));
  const readersOf = memoize((path) => units.filter(({ files }) => files?.includes(path)));
  const mayBreak = (diagnostic: Diagnostic): boolean => {
    const { lint, place, suggestion } = diagnostic;
    if (!place || !suggestion) return false;
    const readers = readersOf(place.path);
    const namesStd = suggestion.edits.some(({ replacement }) => /\bstd::/.test(replacement));
    if (namesStd && readers.some(({ root }) => textAt(tree, root ?? '').includes('no_std'))) return true;
    if (!REMOVES_A_NAME.test(lint ?? '')) return false;
    const text = textAt(tree, place.path);
    // A module below can take an import through `super`.
    const reachesModules = lint === 'unused_imports' && /\bmod\s+\w+\s*;/.test(text);
    const hasUnseenTests = /\btest\b/.test(text) && !readers.some(({ cfgs }) => cfgs.includes('test'));
    return (
      mayHaveConditions(text) ||
      hasUnseenTests ||
      (reachesModules && readers.some(({ files = [] }) => files.some((path) => usesParent(textAt(tree, path))))) ||
      readers.some((unit) => !spotsOf.get(unit)?.().has(occurrenceKey(diagnostic)))
    );
  };
  return findings.map((each) => {
    const { diagnostic } = each;
    const suggestion = diagnostic.suggestion && mayBreak(diagnostic) && { ...diagnostic.suggestion, isUnproven: true };
    return suggestion ? { ...each, diagnostic: { ...diagnostic, suggestion } } : each;
  });
}

function usesParent(text: string): boolean {
  return mayHaveConditions(text) && /\b(super|crate)::/.test(text);
}
