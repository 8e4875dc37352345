import { UserError } from '../model/errors.ts';
import { CAPS, type Cap, type Level } from '../model/level.ts';
import type { Setting } from '../model/policy.ts';

/** A compiler's command line, taken apart. */
export interface LintFlags {
  /** In order. */
  settings: Setting[];
  /** The first `--cap-lints`, which is the one that rustc obeys. */
  cap: Cap | null;
  /** The arguments that set no level. */
  others: string[];
}

const FLAGS: readonly { level: Level; short?: string; long: string }[] = [
  { level: 'allow', short: '-A', long: '--allow' },
  { level: 'warn', short: '-W', long: '--warn' },
  { level: 'force-warn', long: '--force-warn' },
  { level: 'deny', short: '-D', long: '--deny' },
  { level: 'forbid', short: '-F', long: '--forbid' },
];

/** Reads every spelling that rustc takes: `-D x`, `-Dx`, `--deny x`, `--deny=x`. */
export function readLintFlags(args: readonly string[]): LintFlags {
  const result: LintFlags = { settings: [], cap: null, others: [] };
  const rest = args.toReversed();
  for (let arg = rest.pop(); arg !== undefined; arg = rest.pop()) {
    const option = arg.startsWith('--') ? (arg.split('=', 1)[0] ?? arg) : arg.slice(0, 2);
    const level = FLAGS.find(({ short, long }) => option === short || option === long)?.level;
    if (level === undefined && option !== '--cap-lints') {
      result.others.push(arg);
      continue;
    }
    const value = arg === option ? rest.pop() : arg.slice(option.length).replace(/^=/, '');
    if (!value) throw new UserError(`\`${option}\` needs ${level ? "a lint's name" : 'a level'} after it`);
    if (level === undefined) result.cap ??= capNamed(value);
    else result.settings.push(flagSetting(level, value));
  }
  return result;
}

export function notACheck(flag: string): UserError {
  return new UserError(`\`${flag}\` asks for something other than a check; take it out of the arguments`);
}

/** `-W` also takes gcc's words: `error`, `no-error`, `error=LINT` and `no-error=LINT`. */
export function flagSetting(level: Level, name: string): Setting {
  const flag = FLAGS.find((candidate) => candidate.level === level);
  const [isGccs, no, lint = 'warnings'] = (level === 'warn' && /^(no-)?error(?:=(.*))?$/s.exec(name)) || [];
  const text = isGccs ? `-W${name}` : `${flag?.short ?? flag?.long} ${name}`;
  if (name === 'help') throw notACheck(text);
  if (lint === '') throw new UserError(`\`${text}\` needs a lint's name after it`);
  const common = {
    name: (isGccs ? lint : name).replaceAll('-', '_'),
    source: { kind: 'command-line', text },
    reason: null,
  } as const;
  if (!isGccs) return { ...common, level };
  return no
    ? { ...common, level: 'warn', ...(lint !== 'warnings' && { onlySpares: true }) }
    : { ...common, level: 'deny' };
}

/**
 * Removes `-D warnings` from a list of flags, since we apply it ourselves. `denies` is whether the last flag for
 * `warnings` was a `deny`; null if no flag names `warnings`.
 */
export function takeDenyWarnings(settings: readonly Setting[]): { kept: Setting[]; denies: boolean | null } {
  const last = settings.findLast(({ name }) => name === 'warnings');
  const denies = last === undefined ? null : last.level === 'deny';
  const isTaken = ({ name, level }: Setting): boolean =>
    name === 'warnings' && (level === 'deny' || (denies === true && level !== 'forbid'));
  return { kept: settings.filter((setting) => !isTaken(setting)), denies };
}

function capNamed(value: string): Cap {
  const cap = CAPS.find((candidate) => candidate === value);
  if (cap === undefined) throw new UserError(`\`--cap-lints ${value}\` names no level; use ${CAPS.join(', ')}`);
  return cap;
}

/** Rustflags as a variable or cargo's configuration holds them: a list, or words with white space between. */
export function splitFlags(value: unknown): string[] {
  return Array.isArray(value) ? value.map(String) : (String(value ?? '').match(/\S+/g) ?? []);
}

/** The variable that hides all other flags from cargo, if one is set. */
export function rustflagsInEnvironment(
  env: NodeJS.ProcessEnv,
  plain: 'RUSTFLAGS' | 'RUSTDOCFLAGS' = 'RUSTFLAGS',
): { name: string; flags: string[] } | null {
  const name = `CARGO_ENCODED_${plain}`;
  if (env[name] !== undefined) return { name, flags: env[name].split('\x1f').filter(Boolean) };
  return env[plain] === undefined ? null : { name: plain, flags: splitFlags(env[plain]) };
}

export const DENY_WARNINGS = /^(-D ?|--deny[ =])warnings$/;

/** Removes the flags that match, whether a flag and its value are one word or two. */
export function withoutFlags(words: readonly string[], pattern: RegExp): string[] {
  const kept: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as string;
    if (!word.includes('=') && index + 1 < words.length && pattern.test(`${word} ${words[index + 1]}`)) index++;
    else if (!pattern.test(word)) kept.push(word);
  }
  return kept;
}
