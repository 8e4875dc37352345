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

/**
 * The settings for another tool's lint, which has no flags. A rule's default level is its line in the configuration.
 */
export function toolBasis(written: string, level: Level, scopes: ScopedSetting[], context: LevelContext): Basis {
  const lint = configuredBy(context.policy, context.registry).current(written) ?? written;
  const rule = context.policy.rules.find(({ name }) => name === lint);
  return { lint, fallback: rule ?? defaultSetting(lint, level), flags: [], scopes };
}

/** The settings for any lint when there is no diagnostic. Directives do not apply to the compiler's lints. */
export function basisOf(lint: string, chain: ScopedSetting[], edition: string, context: LevelContext): Basis {
  const scopes = isCompilerLint(lint) ? chain.filter(({ source }) => source.kind === 'attribute') : chain;
  const level = BUILTIN_LINTS[lint as BuiltinLint] ?? defaultLevelOf(lint, edition, context.registry) ?? 'warn';
  return toolBasis(lint, level, scopes, context);
}

/** Adds a finding about an attribute or a directive, at the level that its lint has at that place. */
export function recordOwn(
  found: Omit<Diagnostic, 'severity'> & { lint: string; place: Place },
  context: LevelContext,
  into: LevelResult,
): Leveled | null {
  const { path, line, column } = found.place;
  const basis = toolBasis(
    found.lint,
    BUILTIN_LINTS[found.lint as BuiltinLint] ?? 'warn',
    fullViewOf(path, context).chainAt(line, column),
    context,
  );
  const leveled = record({ ...found, severity: 'warn' }, resolveUnderPolicy(basis, path, context), context, into);
  // The reader needs the reason for the exception here, not the reason for the lint.
  if (leveled && found.reason) leveled.reason = found.reason;
  return leveled;
}
