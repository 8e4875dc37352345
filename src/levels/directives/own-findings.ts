import { BUILTIN_LINTS, type BuiltinLint } from '../../model/builtin-lints.ts';
import type { Diagnostic, Leveled } from '../../model/diagnostic.ts';
import type { Level } from '../../model/level.ts';
import type { Place } from '../../model/report.ts';
import { fullViewOf, type ScopedSetting } from '../chain.ts';
import { configuredBy } from '../configured.ts';
import type { LevelContext, LevelResult } from '../context.ts';
import { type Basis, record, resolveUnderPolicy } from '../decide.ts';
import { isCompilerLint } from '../names.ts';
import { defaultLevelOf } from '../registry.ts';
import { defaultSetting } from '../resolve.ts';

/** The basis of a lint that no compiler has seen. A rule's default is its line in the configuration. */
export function toolBasis(written: string, level: Level, scopes: ScopedSetting[], context: LevelContext): Basis {
  const lint = configuredBy(context.policy, context.registry).current(written) ?? written;
  const rule = context.policy.rules.find(({ name }) => name === lint);
  return { lint, fallback: rule ?? defaultSetting(lint, level), flags: [], scopes };
}

/** The basis of any lint where there is no diagnostic to go by. Directives do not reach the compiler's lints. */
export function basisOf(lint: string, chain: ScopedSetting[], edition: string, context: LevelContext): Basis {
  const scopes = isCompilerLint(lint) ? chain.filter(({ source }) => source.kind === 'attribute') : chain;
  const level = BUILTIN_LINTS[lint as BuiltinLint] ?? defaultLevelOf(lint, edition, context.registry) ?? 'warn';
  return toolBasis(lint, level, scopes, context);
}

/** Adds a finding of ours about an attribute or a directive. Like any other, it has the level that is set there. */
export async function recordOwn(
  found: Omit<Diagnostic, 'severity'> & { lint: string; place: Place },
  context: LevelContext,
  into: LevelResult,
): Promise<Leveled | null> {
  const { path, line, column } = found.place;
  const basis = toolBasis(found.lint, 'warn', (await fullViewOf(path, context)).chainAt(line, column), context);
  const leveled = record({ ...found, severity: 'warn' }, resolveUnderPolicy(basis, path, context), context, into);
  // Here the reason worth reading is that of the exception, not that of the lint.
  if (leveled && found.reason) leveled.reason = found.reason;
  return leveled;
}
