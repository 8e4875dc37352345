import { distance } from 'fastest-levenshtein';
import { LEVELS, type Level } from '../model/level.ts';

/** The namespaces that need no registering. */
export const BUILT_IN_TOOLS: readonly string[] = ['clippy', 'rustdoc', 'rustc', 'lintgate'];

/** The compiler takes `unused-variables` for `unused_variables`. Other tools' names, such as `no-undef`, stay as they are. */
export function normalizeLintName(written: string): string {
  const name = written.trim();
  const lower = name.toLowerCase();
  return isCompilerLint(lower) || toolOf(lower) === 'lintgate' ? lower.replaceAll('-', '_') : name;
}

/** Null for rustc's own lints, which have no prefix. */
export function toolOf(name: string): string | null {
  const end = name.indexOf('::');
  return end < 0 ? null : name.slice(0, end);
}

/** Whether rustc, Clippy or rustdoc owns the name, so that only a real attribute can set its level in source. */
export function isCompilerLint(name: string): boolean {
  const tool = toolOf(name);
  return tool === null || tool === 'clippy' || tool === 'rustdoc' || tool === 'rustc';
}

export function parseLevel(written: string): Level | null {
  const word = written.trim().toLowerCase().replace('_', '-');
  return LEVELS.find((level) => level === word) ?? null;
}

/** The candidate of which `word` is most likely a misspelling; null if none is near enough. */
export function didYouMean(word: string, candidates: Iterable<string>): string | null {
  const wanted = word.toLowerCase();
  const bare = withoutTool(wanted);
  let best: string | null = null;
  let bestDistance = Math.max(2, Math.floor(bare.length / 3)) + 1;
  for (const candidate of candidates) {
    const lower = candidate.toLowerCase();
    if (Math.abs(withoutTool(lower).length - bare.length) > bestDistance) continue;
    // A missing or wrong tool prefix counts as one edit, however long the prefix is.
    const slips = Math.min(distance(wanted, lower), distance(bare, withoutTool(lower)) + 1);
    if (slips < bestDistance && slips < bare.length) [best, bestDistance] = [candidate, slips];
  }
  return best;
}

function withoutTool(name: string): string {
  return name.slice((toolOf(name)?.length ?? -2) + 2);
}
