import type { Override, Policy, Setting } from '../model/policy.ts';
import type { BreakingChange } from '../model/report.ts';
import { CARGO_GROUPS } from './cargo-groups.ts';
import { isCompilerLint, normalizeLintName } from './names.ts';
import type { Registry } from './registry.ts';

/**
 * A policy whose lint names are resolved against a toolchain: renames followed, removed lints dropped, groups expanded.
 */
export interface Configured {
  levels: Setting[];
  flags: Setting[];
  spared: Setting[];
  overrides: Override[];
  /** A name after its renames; null if it was removed. */
  current(name: string): string | null;
  /** The lints that a name stands for. */
  membersOf(name: string): readonly string[];
  /** Whether `name` is `lint` or a group that has it. The compiler's lints know only the compiler's groups. */
  sets(name: string, lint: string): boolean;
  breakingChangeOf(lint: string): BreakingChange | null;
}

const known = new WeakMap<Policy, { registry: Registry; configured: Configured }>();

export function configuredBy(policy: Policy, registry: Registry): Configured {
  const earlier = known.get(policy);
  if (earlier?.registry === registry) return earlier.configured;
  const configured = configure(policy, registry);
  known.set(policy, { registry, configured });
  return configured;
}

function configure(policy: Policy, registry: Registry): Configured {
  const current = (written: string): string | null => {
    const seen = new Set<string>();
    let name = normalizeLintName(written);
    while (!seen.has(name)) {
      seen.add(name);
      name = policy.renamed.get(name) ?? registry.renamed.get(name) ?? name;
    }
    return policy.removed.has(name) || registry.removed.has(name) ? null : name;
  };
  const groups = new Map([...policy.groups.keys()].map((group) => [group, flatten(group, policy, current)]));
  const sets = (name: string, lint: string): boolean => {
    if (name === lint) return true;
    if (!isCompilerLint(lint)) return (groups.get(name) ?? CARGO_GROUPS.get(name))?.has(lint) ?? false;
    return registry.groups.get(name)?.has(lint) ?? (name === 'rustdoc::all' && lint.startsWith('rustdoc::'));
  };
  const membersOf = (name: string): string[] =>
    [...(groups.get(name) ?? [name])].flatMap((member) => [
      ...(registry.groups.get(member) ?? CARGO_GROUPS.get(member) ?? [member]),
    ]);
  // The compiler does not know the user's groups, so each such group is replaced by its members.
  const expand = (setting: Setting): Setting[] => {
    const name = current(setting.name);
    if (name === null) return [];
    const members = [...(groups.get(name) ?? [])].filter(isCompilerLint);
    return [name, ...members].map((each) => ({ ...setting, name: each }));
  };
  const breaking = new Map<string, BreakingChange>();
  for (const change of policy.breakingChanges) {
    const name = current(change.lint);
    for (const lint of name === null ? [] : membersOf(name)) breaking.set(lint, change);
  }
  return {
    levels: policy.levels.flatMap(expand),
    flags: policy.flags.flatMap(expand),
    spared: policy.spared.flatMap(expand),
    overrides: policy.overrides.map((override) => ({ ...override, levels: override.levels.flatMap(expand) })),
    current,
    membersOf,
    sets,
    breakingChangeOf: (lint) => breaking.get(lint) ?? null,
  };
}

/** The members of a user's group, including the members of nested groups. The compiler's groups are not expanded. */
function flatten(group: string, policy: Policy, current: Configured['current']): Set<string> {
  const reached = new Set([group]);
  for (const name of reached) {
    for (const member of policy.groups.get(name) ?? []) {
      const now = current(member);
      if (now !== null) reached.add(now);
    }
  }
  return new Set([...reached].filter((name) => !policy.groups.has(name)));
}
