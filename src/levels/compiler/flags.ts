import { isFailing, type Level, rank } from '../../model/level.ts';
import type { Policy, Setting } from '../../model/policy.ts';
import { type Configured, configuredBy } from '../configured.ts';
import { isCompilerLint, normalizeLintName } from '../names.ts';
import type { Registry } from '../registry.ts';
import { isFinal, isReported, lastFlag, WARNINGS } from '../resolve.ts';
import { FLAG_OF_LEVEL } from './evidence.ts';

/**
 * The flags that we append to a unit's own. A finding can be lowered afterwards, but an allowed lint is never printed,
 * so the compiler gets the highest level that is configured for any path. `projectFlags` are the flags of all members.
 */
export function compilerFlags(policy: Policy, registry: Registry, projectFlags: readonly Setting[] = []): string[] {
  const configured = configuredBy(policy, registry);
  // A renamed or removed name is passed as it was typed, so that the compiler warns about it as under plain cargo.
  const outdated = policy.flags.filter(({ name }) => {
    const normal = normalizeLintName(name);
    return registry.renamed.has(normal) || registry.removed.has(normal);
  });
  const settings = passedSettings(policy, registry, projectFlags).map((setting) => {
    const old = outdated.find(
      ({ source, name }) => source === setting.source && configured.current(name) === setting.name,
    );
    return old ?? setting;
  });
  const removed = outdated.filter(({ name }) => registry.removed.has(normalizeLintName(name)));
  // The compiler would warn of a configured lint that it lacks. A flag is passed as it was typed.
  const isKnown = ({ name, source }: Setting): boolean =>
    name === WARNINGS ||
    registry.lints.has(name) ||
    registry.groups.has(name) ||
    policy.flags.some((flag) => flag.source === source);
  return [...removed, ...settings.filter(isKnown)].flatMap(({ level, name }) => [FLAG_OF_LEVEL[level], name]);
}

export function passedSettings(policy: Policy, registry: Registry, projectFlags: readonly Setting[]): Setting[] {
  const configured = configuredBy(policy, registry);
  const everywhere = [...configured.levels, ...configured.flags];
  const forCompiler = ({ name }: Setting): boolean => isCompilerLint(name) && !policy.groups.has(name);
  const byPath = configured.overrides.flatMap((override) => override.levels);
  // We apply the level of `warnings` afterwards, so that changing it rebuilds nothing. The compiler only has to print
  // them.
  const ofWarnings = [...everywhere, ...byPath].filter(({ name }) => name === WARNINGS);
  const final = everywhere.find((setting) => setting.name === WARNINGS && isFinal(setting));
  const reported = ofWarnings.find(({ level }) => isReported(level));
  const warnings = final ? [final] : reported ? [{ ...reported, level: 'warn' as const }] : [];

  const raised = new Map<string, Level>();
  for (const [lint, wanted] of wantedSomewhere(policy, registry, configured)) {
    const sets = (name: string): boolean => configured.sets(name, lint);
    const general = lastFlag(everywhere, sets, null);
    if (general && rank(general.level) >= rank(wanted)) continue;
    if (general?.level === 'force-warn') continue;
    // A `-W` after the project's own `deny` would let `allow(warnings)` hide a finding that fails plain cargo.
    const isDenied =
      [...(registry.lints.get(lint)?.values() ?? [])].includes('deny') ||
      projectFlags.some(({ name, level }) => sets(name) && isFailing(level));
    raised.set(lint, !general && isDenied ? 'deny' : wanted);
  }
  const general = everywhere.filter((setting) => setting.name !== WARNINGS && forCompiler(setting));
  return [...general, ...warnings, ...compact(raised, registry)];
}

/** The lints that must be on even if the general settings allow them. */
function wantedSomewhere(policy: Policy, registry: Registry, configured: Configured): Map<string, 'warn' | 'deny'> {
  const wanted = new Map<string, 'warn' | 'deny'>();
  const want = (lint: string, level: Level): void => {
    if (!isCompilerLint(lint) || lint === WARNINGS || !isReported(level) || wanted.get(lint) === 'deny') return;
    wanted.set(lint, isFailing(level) ? 'deny' : 'warn');
  };
  const membersOf = (name: string | null): readonly string[] => (name === null ? [] : configured.membersOf(name));
  for (const { levels } of configured.overrides) {
    const final = new Map(levels.flatMap(({ name, level }) => membersOf(name).map((lint) => [lint, level] as const)));
    for (const [lint, level] of final) want(lint, level);
  }
  for (const change of policy.breakingChanges) {
    for (const lint of membersOf(configured.current(change.lint))) want(lint, 'warn');
  }
  // Our configuration can keep a future-incompatible lint from failing the check, but not from being tracked.
  for (const lint of registry.groups.get('future_incompatible') ?? []) {
    const setting = lastFlag([...configured.levels, ...configured.flags], (name) => configured.sets(name, lint), null);
    const isOnByDefault = [...(registry.lints.get(lint)?.values() ?? [])].some(isReported);
    if (setting?.level === 'allow' && isOnByDefault) want(lint, 'warn');
  }
  return wanted;
}

/** Names a group in place of all its members, since Windows limits the length of a command line. */
function compact(levels: Map<string, Level>, registry: Registry): Setting[] {
  const flag = (name: string, level: Level): Setting => ({
    level,
    name,
    source: { kind: 'command-line' },
    reason: null,
  });
  const left = new Map(levels);
  const groups: Setting[] = [];
  for (const [group, members] of [...registry.groups].sort(([, a], [, b]) => b.size - a.size)) {
    // Clippy has a lint against naming this group, which would fire outside the override's paths.
    if (group === 'clippy::restriction') continue;
    if (members.size < 2 || ![...members].every((lint) => left.has(lint))) continue;
    const level = [...members].some((lint) => left.get(lint) === 'warn') ? 'warn' : 'deny';
    for (const lint of members) if (left.get(lint) === level) left.delete(lint);
    groups.push(flag(group, level));
  }
  return [...groups, ...[...left].map(([lint, level]) => flag(lint, level))];
}
