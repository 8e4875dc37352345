import picomatch from 'picomatch';
import { quote, split } from 'shlex';
import { didYouMean } from '../levels/names.ts';
import { UserError } from '../model/errors.ts';
import { CAPS, type Cap, FILTER_MODES, type FilterMode } from '../model/level.ts';

// Parsers for single values, as people type them in an input, a flag or the configuration. `what` names the input, flag
// or key in an error.

/** Splits as a POSIX shell does, and expands nothing. A backslash inside a word, as in a Windows path, stays. */
export function splitArguments(text: string, what: string): string[] {
  const quotedOrEscaped = /'[^']*'|"(?:[^"\\]|\\[\s\S])*"|\\[\s"'\\]|(\\)/g;
  const protectedText = text
    .replaceAll('\r\n', '\n')
    .replace(quotedOrEscaped, (match, lone) => (lone ? '\\\\' : match));
  try {
    return split(protectedText);
  } catch (cause) {
    throw new UserError(`${what} has a quote that is never closed`, { cause });
  }
}

export function parseBoolean(text: string, what: string): boolean {
  const value = booleanOf(text);
  if (value === null) throw new UserError(notOneOf(what, text, ['true', 'false']));
  return value;
}

export function parseCap(text: string, what: string): Cap {
  return parseChoice(text, what, CAPS);
}

export function parseFilterMode(text: string, what: string): FilterMode {
  return parseChoice(text, what, FILTER_MODES);
}

export function booleanOf(text: string): boolean | null {
  if (/^\s*(true|yes|on|y|1)\s*$/i.test(text)) return true;
  return /^\s*(false|no|off|n|0)\s*$/i.test(text) ? false : null;
}

/** The choice that `text` spells, whatever its case, hyphens and underscores. */
export function choiceOf<Choice extends string>(text: string, choices: readonly Choice[]): Choice | null {
  const letters = (word: string): string => word.toLowerCase().replace(/[-_\s]/g, '');
  return choices.find((choice) => letters(choice) === letters(text)) ?? null;
}

export function notOneOf(what: string, text: string, choices: readonly string[]): string {
  return `${what} is \`${text}\`, but must be ${alternatives(choices)}${suggestion(text, choices)}`;
}

/** "`a`, `b` or `c`". */
export function alternatives(choices: readonly string[]): string {
  return choices
    .map((choice) => `\`${choice}\``)
    .join(', ')
    .replace(/, (?=`[^`]*`$)/, ' or ');
}

/** The end of a sentence that offers the nearest candidate; empty if none is near. */
export function suggestion(word: string, candidates: readonly string[]): string {
  const nearest = choiceOf(word, candidates) ?? didYouMean(word, candidates);
  return nearest ? `; did you mean \`${nearest}\`?` : '';
}

export function parseChoice<Choice extends string>(text: string, what: string, choices: readonly Choice[]): Choice {
  const choice = choiceOf(text, choices);
  if (choice === null) throw new UserError(notOneOf(what, text, choices));
  return choice;
}

/**
 * Matches paths relative to the repository root. A directory stands for all that is in it. `!` excludes, and the last
 * pattern that matches decides; a list that starts with an exclusion starts from every file.
 */
export function globMatcher(patterns: readonly string[]): (path: string) => boolean {
  const tests = patterns.map((pattern) => ({
    includes: !pattern.startsWith('!'),
    matches: picomatch(spellingsOf(pattern.replace(/^!/, '')), { dot: true, nonegate: true, windows: false }),
  }));
  const otherwise = !tests[0]?.includes;
  return (path) => tests.findLast(({ matches }) => matches(path))?.includes ?? otherwise;
}

function spellingsOf(written: string): string[] {
  // A backslash is Windows' separator, unless it escapes a bracket.
  const glob = written.replace(/\\(?![[\](){}])/g, '/').replace(/^(\.?\/)+/, '');
  if (glob === '' || glob === '.') return ['**'];
  if (glob.endsWith('/')) return [`${glob}**`];
  return /\*[^/]*$/.test(glob) ? [glob] : [glob, `${glob}/**`];
}

/** The reverse of `splitArguments`. */
export function commandLineOf(words: readonly string[]): string {
  return words.map(quote).join(' ');
}

/** A command with its variables, to be run in a directory. */
export function shellLineOf(words: readonly string[], variables: Record<string, string>, directory = ''): string {
  const settings = Object.entries(variables).map(([name, value]) => `${quote(name)}=${quote(value)} `);
  return `${directory ? `cd ${quote(directory)} && ` : ''}${settings.join('')}${commandLineOf(words)}`;
}
