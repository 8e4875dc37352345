import { configuredBy } from '../levels/configured.ts';
import { isCompilerLint } from '../levels/names.ts';
import { defaultLevelOf, type Registry } from '../levels/registry.ts';
import { isFinal } from '../levels/resolve.ts';
import { BUILTIN_LINTS, type BuiltinLint } from '../model/builtin-lints.ts';
import { type Level, rank } from '../model/level.ts';
import type { Policy, Setting } from '../model/policy.ts';

/** An ordered list of settings, with what is needed to work out each lint's level from it. */
export interface LevelSettings {
  settings: readonly Setting[];
  /** The single lints that a name stands for. */
  lintsOf(name: string): readonly string[];
  /** A lint's level where none of the settings names it. */
  unset(lint: string): Level;
}

interface Lowering {
  /** The setting that lowers the level: a new one, or else an old one that was removed or is now overridden. */
  setting: Setting;
  isGone: boolean;
  /** A plain phrase. */
  description: string;
}

/** Compares each lint's level under two lists. A new order or a changed group shows, and a new spelling does not. */
export function lowerings(before: LevelSettings, after: LevelSettings): Lowering[] {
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

/** Whether a lint's old level is known. For another tool's lint that no setting names, the level is a guess. */
function isKnown(lint: string | undefined, set: Map<string, Setting>): boolean {
  return lint !== undefined && (set.has(lint) || isCompilerLint(lint));
}

/** The setting that decides each lint. */
export function winners({ settings, lintsOf }: LevelSettings): Map<string, Setting> {
  const byLint = new Map<string, Setting>();
  for (const setting of settings) {
    for (const lint of lintsOf(setting.name)) if (!isFinal(byLint.get(lint))) byLint.set(lint, setting);
  }
  return byLint;
}

/** A lint with no known default, such as another tool's lint or `warnings`, is at `warn`. */
export function defaultOf(lint: string, registry: Registry): Level {
  return BUILTIN_LINTS[lint as BuiltinLint] ?? defaultLevelOf(lint, '2021', registry) ?? 'warn';
}

/** The single lints that a name stands for under a policy: none if it was removed. */
export function lintsIn(name: string, policy: Policy, registry: Registry): readonly string[] {
  const { current, membersOf } = configuredBy(policy, registry);
  const now = current(name);
  return now === null ? [] : membersOf(now);
}
