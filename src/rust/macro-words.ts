// The words that code may stand for once the project's macros are expanded, and the calls that may hide code.

import type { SourceTree } from '../model/diagnostic.ts';
import type { Place } from '../model/report.ts';
import { groupBy, memoize } from '../system/collections.ts';
import { isRustFile, placeIn, rustFileAt, textAt, wordsIn } from './file.ts';

export interface ConditionalCall {
  name: string;
  covers: Place;
  words: ReadonlySet<string>;
}

export interface MacroWords {
  /** The words, and those in the bodies of the project's macros that the words may reach. */
  reachedFrom(words: readonly string[]): ReadonlySet<string>;
  /** The calls in a file that reach a `cfg`. No build proves that all of such a call was compiled. */
  conditionalIn(path: string): ConditionalCall[];
}

export function readMacroWords(tree: SourceTree, paths: readonly string[]): MacroWords {
  const definitions = paths
    .filter((path) => isRustFile(path) && textAt(tree, path).includes('macro_rules'))
    .map((path) => rustFileAt(tree, path))
    .flatMap((file) => file.definitions.map(({ name, body }) => ({ name, words: wordsIn(file, body) })));
  const byName = groupBy(definitions, ({ name }) => name);
  const reachedFrom = (first: readonly string[]): Set<string> => {
    const words = new Set(first);
    for (const word of words)
      for (const inner of byName.get(word)?.flatMap((each) => each.words) ?? []) words.add(inner);
    return words;
  };
  const conditionalIn = memoize((path) => {
    const file = rustFileAt(tree, path);
    return file.calls.flatMap((call) => {
      if (call.isNested || call.name === 'cfg') return [];
      const words = reachedFrom(wordsIn(file, call));
      return [...words].some((word) => /^cfg(_|$)/.test(word))
        ? { name: call.name, covers: placeIn(file, path, call), words }
        : [];
    });
  });
  return { reachedFrom, conditionalIn };
}
