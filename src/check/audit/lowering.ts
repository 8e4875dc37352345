import { configuredBy } from '../../levels/configured.ts';
import { isCompilerLint } from '../../levels/names.ts';
import { defaultLevelOf, type Registry } from '../../levels/registry.ts';
import { BUILTIN_LINTS, type BuiltinLint } from '../../model/builtin-lints.ts';
import { type Level, rank, type Setting } from '../../model/level.ts';
import type { Policy } from '../../model/policy.ts';

/** A list of settings, in order, with the meaning that names have beside it. */
export interface Ladder {
  settings: readonly Setting[];
  /** The single lints that a name stands for. */
  lintsOf(name: string): readonly string[];
  /** A lint's level where none of the settings names it. */
  unset(lint: string): Level;
}

interface Lowering {
  /** The setting that does it: one that is new, or else one that is gone or no longer has its way. */
  setting: Setting;
  isGone: boolean;
  /** A plain phrase. */
  description: string;
}

/** Compares what two lists mean for each lint, so that a new order or a changed group shows and a new spelling does not. */
export function lowerings(before: Ladder, after: Ladder): Lowering[] {
  const [old, now] = [winners(before), winners(after)];
  const spelling = ({ name, level }: Setting): string => `${level} ${name}`;
  const [had, has] = [before, after].map(({ settings }) => new Set(settings.map(spelling))) as [
    Set<string>,
    Set<string>,
  ];
  const byCause = new Map<Setting, { from: Level; to: Level; lints: string[]; isGone: boolean }>();
  for (const lint of new Set([...old.keys(), ...now.keys()])) {
    const [was, is] = [old.get(lint), now.get(lint)];
    const [from, to] = [was?.level ?? before.unset(lint), is?.level ?? after.unset(lint)];
    if (rank(to) >= rank(from)) continue;
    const isGone = was !== undefined && (is === undefined || (!has.has(spelling(was)) && had.has(spelling(is))));
    const cause = (isGone ? was : is) as Setting;
    const lowered = byCause.get(cause) ?? { from, to, lints: [], isGone };
    lowered.lints.push(lint);
    byCause.set(cause, lowered);
  }
  return Array.from(byCause, ([setting, { from, to, lints, isGone }]) => {
    const what = lints.length === 1 ? `\`${lints[0]}\`` : `${lints.length} lints of \`${setting.name}\``;
    const isRemoved = isGone && !has.has(spelling(setting));
    const description = isRemoved
      ? `removes \`${setting.source.text}\``
      : `lowers ${what} ${lints.length === 1 && isKnown(lints[0], old) ? `from \`${from}\` ` : ''}to \`${to}\``;
    return { setting, isGone, description };
  });
}

/** Another tool's own severity is a guess, which we do not print. */
function isKnown(lint: string | undefined, set: Map<string, Setting>): boolean {
  return lint !== undefined && (set.has(lint) || isCompilerLint(lint));
}

/** The setting that decides each lint. */
export function winners({ settings, lintsOf }: Ladder): Map<string, Setting> {
  const byLint = new Map<string, Setting>();
  for (const setting of settings) {
    for (const lint of lintsOf(setting.name)) {
      const held = byLint.get(lint)?.level;
      if (held !== 'forbid' && held !== 'force-warn') byLint.set(lint, setting);
    }
  }
  return byLint;
}

/** Where nothing says otherwise, as for another tool's lints and for `warnings`, a lint warns. */
export function defaultOf(lint: string, registry: Registry): Level {
  return BUILTIN_LINTS[lint as BuiltinLint] ?? defaultLevelOf(lint, '2021', registry) ?? 'warn';
}

/** The single lints that a name stands for under a policy: none if it was removed. */
export function lintsIn(name: string, policy: Policy, registry: Registry): readonly string[] {
  const { current, membersOf } = configuredBy(policy, registry);
  const now = current(name);
  return now === null ? [] : membersOf(now);
}
