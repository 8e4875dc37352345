import { isCompilerLint } from '../levels/names.ts';
import { defaultLevelOf } from '../levels/registry.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Level } from '../model/level.ts';
import { OWN_LINTS, type OwnLint } from '../model/own-lints.ts';
import type { Place } from '../model/report.ts';
import { fullViewOf } from './chain.ts';
import type { LevelContext, LevelResult } from './context.ts';
import { type Basis, resolveUnderPolicy } from './decide.ts';
import type { Coverage } from './directive-findings.ts';
import { toolBasis } from './own-findings.ts';
import { levelToolDiagnostics } from './tools.ts';
import { levelSavedRun } from './units.ts';

export type { LevelContext, LevelResult } from './context.ts';
export type { Coverage } from './directive-findings.ts';
export { directiveProblems } from './directive-problems.ts';
export { compilerFlags } from './flags.ts';
export { checkPolicyNames, namesIn } from './policy-names.ts';
export { isAllowedIn } from './tools.ts';
export { levelUnits } from './units.ts';

/** Levels all that one linter found, in its order. With `coverage`, directives that nothing met are reported too. */
export async function levelDiagnostics(
  diagnostics: Diagnostic[],
  context: LevelContext,
  coverage?: Coverage,
): Promise<LevelResult> {
  const isCompiled = ({ lint, severity }: Diagnostic): boolean =>
    lint !== null && severity !== 'error' && isCompilerLint(lint);
  const compiled = diagnostics.filter(isCompiled);
  if (compiled.length === 0) return levelToolDiagnostics(diagnostics, context, coverage);
  const saved = await levelSavedRun(compiled, context);
  const others = await levelToolDiagnostics(
    diagnostics.filter((each) => !isCompiled(each)),
    context,
    coverage,
  );
  return { findings: [...saved.findings, ...others.findings], hidden: [...saved.hidden, ...others.hidden] };
}

/** The uncapped level that the source and the policy give a lint at a place, without asking cargo. */
export async function levelAt(lint: string, place: Place, context: LevelContext): Promise<Level> {
  return resolveUnderPolicy(await basisAt(lint, place, '', context), place.path, context).setting.level;
}

export async function basisAt(lint: string, place: Place, edition: string, context: LevelContext): Promise<Basis> {
  const chain = (await fullViewOf(place.path, context)).chainAt(place.line, place.column);
  const scopes = isCompilerLint(lint) ? chain.filter(({ source }) => source.kind === 'attribute') : chain;
  const level = OWN_LINTS[lint as OwnLint] ?? defaultLevelOf(lint, edition, context.registry) ?? 'warn';
  return toolBasis(lint, level, scopes, context);
}
