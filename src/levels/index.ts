// This folder answers which level holds for a lint at a place, and why. `source/` reads attributes and directives,
// `compiler/` reconciles them with what rustc said, and `directives/` judges expectations. Nothing here does I/O.

import type { Diagnostic } from '../model/diagnostic.ts';
import type { Level } from '../model/level.ts';
import type { Place } from '../model/report.ts';
import { memoize } from '../system/collections.ts';
import { fullViewOf } from './chain.ts';
import { levelSavedRun } from './compiler/units.ts';
import type { LevelContext, LevelResult } from './context.ts';
import { resolveUnderPolicy } from './decide.ts';
import type { Coverage } from './directives/findings.ts';
import { basisOf } from './directives/own-findings.ts';
import { isCompilerLint } from './names.ts';
import { levelToolDiagnostics } from './tools.ts';

export { compilerFlags } from './compiler/flags.ts';
export { levelUnits } from './compiler/units.ts';
export type { LevelContext, LevelResult } from './context.ts';
export type { Coverage } from './directives/findings.ts';
export { directiveProblems } from './directives/problems.ts';
export { checkPolicyNames, namesIn } from './policy-names.ts';
export { isAllowedIn } from './tools.ts';

/**
 * Levels one linter's diagnostics, keeping their order. With `coverage`, unfulfilled `expect` directives are reported
 * too.
 */
export function levelDiagnostics(diagnostics: Diagnostic[], context: LevelContext, coverage?: Coverage): LevelResult {
  const isCompilers = memoize(isCompilerLint);
  const isCompiled = ({ lint, severity }: Diagnostic): boolean =>
    lint !== null && severity !== 'error' && isCompilers(lint);
  const compiled = diagnostics.filter(isCompiled);
  if (compiled.length === 0) return levelToolDiagnostics(diagnostics, context, coverage);
  const saved = levelSavedRun(compiled, context);
  const others = levelToolDiagnostics(
    diagnostics.filter((each) => !isCompiled(each)),
    context,
    coverage,
  );
  return { findings: [...saved.findings, ...others.findings], hidden: [...saved.hidden, ...others.hidden] };
}

/** The uncapped level that the source and the policy give a lint at a place, without asking cargo. */
export function levelAt(lint: string, place: Place, context: LevelContext): Level {
  const chain = fullViewOf(place.path, context).chainAt(place.line, place.column);
  return resolveUnderPolicy(basisOf(lint, chain, '', context), place.path, context).setting.level;
}
