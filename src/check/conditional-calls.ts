// What a macro does with a `cfg` is not always known, so no run proves that all of such a call was compiled.

import { filesMentioning } from '../levels/directives/findings.ts';
import { isRustFile } from '../levels/source/index.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import type { Place } from '../model/report.ts';
import { memoize, once } from '../system/collections.ts';
import { textUnder } from '../system/source-text.ts';
import type { CheckContext } from './context.ts';

export interface ConditionalCall {
  name: string;
  covers: Place;
  /** The words in the call, and in the bodies of the project's macros that the call may reach. */
  words: ReadonlySet<string>;
}

/** For each file, the macro calls that have a `cfg` among their words. */
export function conditionalCalls(context: CheckContext): (path: string) => Promise<ConditionalCall[]> {
  const bodies = once(() => macroBodies(context));
  return memoize(async (path) => {
    const bodyOf = await bodies();
    return ((await context.scopes.file(path))?.macroCalls ?? []).flatMap(({ name, covers }) => {
      const words = new Set(name === 'cfg' ? [] : wordsAt(covers, context.repository.tree));
      for (const word of words) for (const inner of bodyOf.get(word) ?? []) words.add(inner);
      return [...words].some((word) => /^cfg(_|$)/.test(word)) ? { name, covers, words } : [];
    });
  });
}

/** The words in the body of each of the project's macros, by the macro's name. */
async function macroBodies({ repository: { tree, listFiles }, scopes }: CheckContext): Promise<Map<string, string[]>> {
  const bodies = new Map<string, string[]>();
  for (const path of filesMentioning(/macro_rules/, (await listFiles()).filter(isRustFile), { tree, scopes })) {
    for (const place of (await scopes.file(path))?.macroDefinitions ?? []) {
      const words = wordsAt(place, tree);
      const [name = '', ...body] = words.slice(words.indexOf('macro_rules') + 1);
      bodies.set(name, [...(bodies.get(name) ?? []), ...body]);
    }
  }
  return bodies;
}

function wordsAt(place: Place, tree: SourceTree): string[] {
  return textUnder(tree.lines(place.path) ?? [], place).match(/(?!r#)\p{XID_Continue}+/gu) ?? [];
}
