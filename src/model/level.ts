/** The six levels, weakest first. */
export const LEVELS = ['allow', 'expect', 'warn', 'force-warn', 'deny', 'forbid'] as const;
export type Level = (typeof LEVELS)[number];

export const CAPS = ['allow', 'warn', 'deny', 'forbid'] as const;
export type Cap = (typeof CAPS)[number];

/** The levels that a reported finding can have, weakest first. `error` is a hard error. */
export const FINDING_LEVELS = ['warn', 'force-warn', 'deny', 'forbid', 'error'] as const;
export type FindingLevel = (typeof FINDING_LEVELS)[number];

export const FILTER_MODES = ['new', 'added', 'diff_context', 'file', 'nofilter'] as const;
export type FilterMode = (typeof FILTER_MODES)[number];

/** Orders levels by strength; a hard error is the strongest. */
export function rank(level: Level | 'error'): number {
  return level === 'error' ? LEVELS.length : LEVELS.indexOf(level);
}

/** Whether a counted finding at this level fails the check. */
export function isFailing(level: Level | 'error'): boolean {
  return level === 'deny' || level === 'forbid' || level === 'error';
}

/** What to do about changed lines that the usual runs do not compile. */
export const UNCOMPILED_MODES = ['lint', 'report', 'ignore'] as const;
export type UncompiledMode = (typeof UNCOMPILED_MODES)[number];
