import { type Cap, isFailing, type Level, rank } from '../model/level.ts';
import type { Setting } from '../model/policy.ts';

export interface Scope extends Setting {
  /**
   * The compiler named this attribute as a level's source, so it wins even under a `forbid`, as happens for late lints.
   */
  prevails?: boolean;
}

/** Every setting that can affect one lint at one place. */
export interface LevelQuery<Scoped extends Scope> {
  lint: string;
  /** The level with nothing set. */
  fallback: Setting;
  /** Flags and the settings that act like flags, left to right. Settings for other lints are ignored. */
  flags: readonly Setting[];
  /** Attributes and directives, outer to inner. */
  scopes: readonly Scoped[];
  /** The compiler's `--cap-lints`. A cap below `forbid` also lets an inner `allow` beat a `forbid`. */
  cap: Cap | null;
  /** Whether a name is this lint, or a group that has it. */
  sets(name: string): boolean;
}

export interface Resolution<Scoped extends Scope> {
  level: Level;
  /** The setting that gave the uncapped level: `own`, or a setting of `warnings` that replaced a `warn`. */
  setting: Setting;
  own: Setting;
  /** The `expect` that an occurrence here fulfils. */
  expectation: Scoped | null;
  /** Attempts to lower a `forbid`. An attempt succeeds, with a warning, if the `forbid` named a group. */
  conflicts: { attempt: Scoped; forbid: Setting; throughGroup: boolean }[];
}

export const WARNINGS = 'warnings';
export const UNFULFILLED = 'unfulfilled_lint_expectations';
export const FORBIDDEN_GROUP = 'forbidden_lint_groups';

/** rustc's rules of precedence. A differential test holds this function to the real compiler. */
export function resolveLevel<Scoped extends Scope>(question: LevelQuery<Scoped>): Resolution<Scoped> {
  const { lint, sets } = question;
  let own = lastFlag(question.flags, sets, question.fallback);
  let warnings = lastFlag(question.flags, (name) => name === WARNINGS, null);
  let expectedUnderForce: Scoped | null = null;
  const conflicts: Resolution<Scoped>['conflicts'] = [];
  const reveal = (): Setting => (warnings && replacesWarn(warnings, lint) && own.level === 'warn' ? warnings : own);

  for (const scope of question.scopes) {
    if (scope.name === WARNINGS) {
      const isIgnored = scope.level === 'deny' && warnings && capped(warnings.level, question.cap) === 'forbid';
      if ((!isIgnored || scope.prevails) && warnings?.level !== 'force-warn') warnings = scope;
      continue;
    }
    if (!sets(scope.name)) continue;
    const outer = reveal();
    if (capped(outer.level, question.cap) === 'forbid' && scope.level !== 'forbid' && !scope.prevails) {
      if (scope.level === 'deny') {
        // The lint itself was only at `warn`, and must stay denied if `warnings` is lowered further in.
        if (outer !== own) own = scope;
        continue;
      }
      const throughGroup = outer.name !== lint;
      conflicts.push({ attempt: scope, forbid: outer, throughGroup });
      if (!throughGroup) continue;
    }
    if (scope.level === 'expect' && lint === UNFULFILLED) continue;
    if (own.level === 'force-warn') expectedUnderForce = scope.level === 'expect' ? scope : null;
    else own = scope;
  }

  const revealed = reveal();
  const setting = (capped(revealed.level, question.cap) === 'warn' && silencer(question.flags)) || revealed;
  const expectation = setting.level === 'expect' ? question.scopes.find((scope) => scope === setting) : null;
  const level = capped(setting.level, question.cap);
  return { level, setting, own, expectation: expectation ?? expectedUnderForce, conflicts };
}

/** A last `-A warnings` makes the compiler print no warning at all, even under an inner `warn(warnings)`. */
export function silencer(flags: readonly Setting[]): Setting | null {
  const last = flags.findLast(({ name }) => name === WARNINGS);
  // Our configuration never beats an attribute.
  return last?.level === 'allow' && last.source.kind !== 'config' ? last : null;
}

export function capped(level: Level, cap: Cap | null): Level {
  return cap !== null && level !== 'force-warn' && rank(level) > rank(cap) ? cap : level;
}

export function isReported(level: Level): level is 'warn' | 'force-warn' | 'deny' | 'forbid' {
  return level !== 'allow' && level !== 'expect';
}

export function defaultSetting(lint: string, level: Level): Setting {
  return { level, name: lint, source: { kind: 'default' }, reason: null };
}

/** No later flag overrides a `forbid` or a `force-warn`. */
export function isFinal(flag: Setting | null | undefined): boolean {
  return flag?.level === 'forbid' || flag?.level === 'force-warn';
}

/** The flag that decides: the last one that sets the lint, unless an earlier one is final. */
export function lastFlag<Start extends Setting | null>(
  flags: readonly Setting[],
  sets: (name: string) => boolean,
  start: Start,
): Setting | Start {
  let current: Setting | Start = start;
  for (const flag of flags) {
    if (isFinal(current)) break;
    if (sets(flag.name)) current = flag;
  }
  return current;
}

function replacesWarn({ level }: Setting, lint: string): boolean {
  // rustc exempts `forbidden_lint_groups`. Otherwise `forbid(warnings)` would make that warning about itself an error.
  return isFailing(level) ? lint !== FORBIDDEN_GROUP : !isReported(level);
}
