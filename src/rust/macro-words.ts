// The words that a macro call may stand for once the project's macros are expanded, and the conditions that it may hide.

import type { SourceTree } from '../model/diagnostic.ts';
import type { Place } from '../model/report.ts';
import { groupBy, memoize } from '../system/collections.ts';
import type { Offsets } from '../system/source-text.ts';
import type { Cfg } from './cfg.ts';
import { isRustFile, placeIn, type RustFile, rustFileAt, textAt, within, wordsIn } from './file.ts';

export interface ConditionalCall extends Offsets {
  covers: Place;
  words: ReadonlySet<string>;
  /** Those in the bodies of the macros that the call may reach. */
  cfgs: Cfg[];
}

export interface MacroWords {
  /** The calls in a file that reach a `cfg`. No build proves that all of such a call was compiled. */
  conditionalIn(path: string): ConditionalCall[];
}

export function readMacroWords(tree: SourceTree, paths: readonly string[]): MacroWords {
  const cfgsIn = (file: RustFile, span: Offsets): Cfg[] =>
    within(file.regions, span).flatMap((region) => (region.kind === 'cfg' && !region.isGuard ? region.cfg : []));
  const definitions = paths
    .filter((path) => isRustFile(path) && textAt(tree, path).includes('macro_rules'))
    .map((path) => rustFileAt(tree, path))
    .flatMap((file) =>
      file.definitions.map(({ name, body }) => ({ name, words: wordsIn(file, body), cfgs: cfgsIn(file, body) })),
    );
  const byName = groupBy(definitions, ({ name }) => name);
  const conditionalIn = memoize((path) => {
    const file = rustFileAt(tree, path);
    return file.calls.flatMap(({ name, isNested, start, end }) => {
      if (isNested || name === 'cfg') return [];
      const [words, cfgs] = [new Set(wordsIn(file, { start, end })), [] as Cfg[]];
      for (const word of words) {
        for (const definition of byName.get(word) ?? []) {
          for (const inner of definition.words) words.add(inner);
          cfgs.push(...definition.cfgs);
        }
      }
      return [...words].some((word) => /^cfg(_|$)/.test(word))
        ? { start, end, covers: placeIn(file, path, { start, end }), words, cfgs }
        : [];
    });
  });
  return { conditionalIn };
}
