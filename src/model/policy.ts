import type { Cap, Level } from './level.ts';
import type { BreakingChange, Source } from './report.ts';

/** Everything that the user asked of us about levels, from the configuration, the inputs and the flags together. */
export interface Policy {
  /** `levels:`, in order. */
  levels: Setting[];
  /** Our own flags, in order: those after `--` in cargo's arguments, then those of the command. */
  flags: Setting[];
  /** `spare`, and `-Wno-error=LINT`: the lints that stay warnings under `deny-warnings`. None is turned on by this. */
  spared: Setting[];
  overrides: Override[];
  /** The user's groups. A member may itself be a group. */
  groups: ReadonlyMap<string, readonly string[]>;
  /** Old name to new name. */
  renamed: ReadonlyMap<string, string>;
  /** The line of each group, and of each old name. */
  definitions: ReadonlyMap<string, Source>;
  /** Name to the reason for its removal. */
  removed: ReadonlyMap<string, string>;
  /** The registered namespaces, without the built-in `clippy`, `rustdoc`, `rustc` and `lintgate`. */
  tools: ReadonlySet<string>;
  /** The project's `rules:`, each at its default level, with its line in the configuration and its reason. */
  rules: Setting[];
  breakingChanges: BreakingChange[];
  /** A shared file that forbids something. No cap may then be set. */
  forbidsIn?: string;
  /** What asked for it; null when it is off. */
  denyWarnings: Source | null;
  /** Only a flag for the compiler asked for it, which cargo's own lints do not obey. */
  isDeniedByCompilerFlag?: boolean;
  /** An explicit `deny-warnings: false`, which beats cargo's own settings. */
  refusesDenyWarnings?: boolean;
  capLints: Cap | null;
  /** `YYYY-MM-DD`, in UTC. */
  today: string;
}

export interface Override {
  paths: string[];
  matches(path: string): boolean;
  levels: Setting[];
}

/** With fewer places affected, fixing them costs less than a cycle of warning. */
export const WARNING_CYCLE_FROM = 10;

/** Both dates are `YYYY-MM-DD`, which also compare as strings. */
export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
}

/** One act of setting a level: a flag, a manifest entry, a configuration line, or one name in an attribute. */
export interface Setting {
  level: Level;
  /** A lint, a group or `warnings`. */
  name: string;
  source: Source;
  reason: string | null;
  /** It is `-Wno-error=LINT`, which only ever makes a warning of an error. */
  onlySpares?: boolean;
}
