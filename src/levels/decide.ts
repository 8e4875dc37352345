import type { Diagnostic, Leveled } from '../model/diagnostic.ts';
import { isFailing } from '../model/level.ts';
import type { Policy, Setting } from '../model/policy.ts';
import type { BreakingChange, Note, Source } from '../model/report.ts';
import { toFix } from '../system/whole-lines.ts';
import type { ScopedSetting } from './chain.ts';
import { configuredBy } from './configured.ts';
import type { LevelContext, LevelResult } from './context.ts';
import { isCompilerLint, toolOf } from './names.ts';
import {
  capped,
  isReported,
  type LevelQuery,
  lastFlag,
  type Resolution,
  resolveLevel,
  silencer,
  WARNINGS,
} from './resolve.ts';

/** Everything in the project that sets one lint's level at one place, before lintgate's policy is applied. */
export interface Basis {
  lint: string;
  fallback: Setting;
  /** The `[lints]` table, then rustflags. */
  flags: readonly Setting[];
  scopes: readonly ScopedSetting[];
}

/** The query for the level that plain cargo would give. */
export function projectQuestion(basis: Basis, { policy, registry }: LevelContext): LevelQuery<ScopedSetting> {
  const { sets } = configuredBy(policy, registry);
  // Only a cap of `deny` is passed to the compiler. A lower cap is applied afterwards, to the uncapped findings.
  return { ...basis, cap: policy.capLints === 'deny' ? 'deny' : null, sets: (name) => sets(name, basis.lint) };
}

/**
 * The query for the final level. It adds the configuration, our flags, `deny-warnings` and the overrides for `path`.
 */
export function policyQuestion(basis: Basis, path: string | null, context: LevelContext): LevelQuery<ScopedSetting> {
  const { policy, registry } = context;
  const { lint } = basis;
  const configured = configuredBy(policy, registry);
  const question = projectQuestion(basis, context);
  const breaking = configured.breakingChangeOf(lint);
  const isOff = lastFlag([...basis.flags, ...configured.levels], question.sets, basis.fallback).level === 'allow';
  const turnedOn = breaking && isOff ? [breakingSetting(lint, breaking)] : [];
  const ours = policySettings(
    { ...configured, levels: [...configured.levels, ...turnedOn] },
    policy.denyWarnings,
    path,
  );
  const isBuiltin = toolOf(lint) === 'lintgate';
  const spares = ({ name, level }: Setting): boolean => name !== WARNINGS || !(isBuiltin || isFailing(level));
  // `deny-warnings` does not promote a breaking change that is still a warning. If the project's own `deny(warnings)`
  // makes plain cargo fail on that lint, the check fails too.
  const sparedByProject = isBuiltin || (breaking !== null && (isOff || !isCompilerLint(lint)));
  const spared = configured.spared.findLast(({ name }) => question.sets(name));
  const flags = [
    ...(sparedByProject ? basis.flags.filter(spares) : basis.flags),
    ...(isBuiltin || breaking || spared ? ours.filter(spares) : ours),
  ];
  return {
    ...question,
    flags: spared?.onlySpares ? withoutDenial(flags, spared, question) : flags,
    scopes: sparedByProject ? basis.scopes.filter(spares) : basis.scopes,
  };
}

/** As in gcc, `-Wno-error=LINT` beats a flag that denies the lint, unless that flag is the more specific one. */
function withoutDenial(
  flags: Setting[],
  spared: Setting,
  { lint, sets, fallback }: LevelQuery<ScopedSetting>,
): Setting[] {
  const { level, name, source } = lastFlag(flags, sets, fallback);
  const isMoreSpecific = name === lint && spared.name !== lint && source.kind === 'command-line';
  return level === 'deny' && !isMoreSpecific ? [...flags, spared] : flags;
}

/** A policy's settings for one path, in the order in which they apply. They all follow the project's own flags. */
export function policySettings(
  { levels, flags, overrides }: Pick<Policy, 'levels' | 'flags' | 'overrides'>,
  denyWarnings: Source | null,
  path: string | null,
): Setting[] {
  return [
    ...levels,
    ...flags,
    ...(denyWarnings ? [{ level: 'deny', name: WARNINGS, source: denyWarnings, reason: null } as const] : []),
    ...overrides.flatMap((override) => (path !== null && override.matches(path) ? override.levels : [])),
  ];
}

export function resolveUnderPolicy(
  basis: Basis,
  path: string | null,
  context: LevelContext,
): Resolution<ScopedSetting> {
  return resolveLevel(policyQuestion(basis, path, context));
}

/** Applies the cap and any breaking change. The diagnostic then becomes a finding, a hidden finding, or nothing. */
export function record(
  found: Diagnostic,
  { setting, own }: Resolution<ScopedSetting>,
  context: LevelContext,
  into: LevelResult,
): Leveled | null {
  const { policy, registry } = context;
  const breaking = found.lint === null ? null : configuredBy(policy, registry).breakingChangeOf(found.lint);
  if (breaking?.stage === 'error') return add(hardError(found, breaking, setting), into);
  const diagnostic = breaking ? asBreaking(found) : found;
  const level = capped(setting.level, policy.capLints);
  if (!isReported(level)) {
    if (diagnostic.futureIncompatible) hide(diagnostic, setting, context, into);
    return null;
  }
  const reason = setting.reason ?? breaking?.reason ?? diagnostic.reason ?? null;
  const leveled: Leveled = { diagnostic, level, source: setting.source, reason };
  if (own !== setting && own.source.kind !== 'default') leveled.turnedOnBy = own.source;
  if (level !== setting.level && (setting.level === 'deny' || setting.level === 'forbid')) {
    leveled.cappedFrom = setting.level;
  }
  return add(leveled, into);
}

/** Records future-incompatible code that is no finding. `setting` gave its level, which a cap may then have lowered. */
export function hide(diagnostic: Diagnostic, setting: Setting, { tree }: LevelContext, into: LevelResult): void {
  const { lint, place, futureIncompatible, message, notes, rendered, suggestion, proposal } = diagnostic;
  if (lint === null) return;
  const isLowered = !isReported(setting.level);
  const change = suggestion ?? proposal;
  into.hidden.push({
    lint,
    path: place?.path ?? null,
    line: place?.line ?? null,
    url: futureIncompatible?.url ?? null,
    reason: isLowered ? setting.reason : null,
    ...(isLowered && { source: setting.source }),
    example: { message, notes, rendered, fix: (change && toFix(change, tree)) ?? undefined },
  });
}

/** Records a hard error, or a warning that has no lint name. No level applies to either. */
export function recordUnleveled(diagnostic: Diagnostic, { policy }: LevelContext, into: LevelResult): void {
  const common = { diagnostic, source: { kind: 'default' }, reason: diagnostic.reason ?? null } as const;
  const isLowered = diagnostic.lint === 'E0453' && (policy.capLints === 'warn' || policy.capLints === 'allow');
  if (isLowered) into.findings.push({ ...common, level: 'warn', cappedFrom: 'forbid' });
  else if (diagnostic.severity === 'error' || diagnostic.severity === 'deny')
    into.findings.push({ ...common, level: 'error' });
  else if (diagnostic.severity === 'warn' && policy.capLints !== 'allow' && !silencer(policy.flags))
    into.findings.push({ ...common, level: 'warn' });
}

function add(leveled: Leveled, into: LevelResult): Leveled {
  into.findings.push(leveled);
  return leveled;
}

function asBreaking(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, futureIncompatible: diagnostic.futureIncompatible ?? { url: null } };
}

function breakingSetting(lint: string, { source, reason }: BreakingChange): Setting {
  return { level: 'warn', name: lint, source, reason };
}

function hardError(found: Diagnostic, change: BreakingChange, overruled: Setting): Leveled {
  const notes: Note[] = [...(found.notes ?? [])];
  const { path, line } = overruled.source;
  if (!isReported(overruled.level) && path !== undefined) {
    const message = `\`${change.lint}\` has become a hard error, so the \`${overruled.level}\` at ${path}:${line} no longer has any effect`;
    notes.push({ kind: 'note', message });
  }
  if (change.fix) notes.push({ kind: 'help', message: change.fix });
  const diagnostic = { ...asBreaking(found), notes };
  return { diagnostic, level: 'error', source: change.source, reason: change.reason };
}
