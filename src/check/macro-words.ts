// The words that code may stand for once the project's macros are expanded, and the calls that may hide code.

import { filesMentioning } from '../levels/directives/findings.ts';
import { isRustFile } from '../levels/source/index.ts';
import type { CheckContext } from '../linter/context.ts';
import type { Place } from '../model/report.ts';
import { memoize } from '../system/collections.ts';
import { textUnder } from '../system/source-text.ts';

export interface ConditionalCall {
  name: string;
  covers: Place;
  words: ReadonlySet<string>;
}

interface MacroWords {
  /** The words in `code`, and in the bodies of the project's macros that the code may reach. */
  reachedFrom(code: string): ReadonlySet<string>;
  /** The calls in a file that reach a `cfg`. No run proves that all of such a call was compiled. */
  conditionalIn(path: string): Promise<ConditionalCall[]>;
}

export async function readMacroWords(context: CheckContext): Promise<MacroWords> {
  const bodies = await macroBodies(context);
  const reachedFrom = (code: string): Set<string> => {
    const words = new Set(wordsIn(code));
    for (const word of words) for (const inner of bodies.get(word) ?? []) words.add(inner);
    return words;
  };
  const conditionalIn = memoize(async (path) =>
    ((await context.scopes.file(path))?.macroCalls ?? []).flatMap(({ name, covers }) => {
      if (name === 'cfg') return [];
      const words = reachedFrom(textUnder(context.repository.tree.lines(path) ?? [], covers));
      return [...words].some((word) => /^cfg(_|$)/.test(word)) ? { name, covers, words } : [];
    }),
  );
  return { reachedFrom, conditionalIn };
}

/** The words in the body of each of the project's macros, by the macro's name. */
async function macroBodies({ repository: { tree, listFiles }, scopes }: CheckContext): Promise<Map<string, string[]>> {
  const bodies = new Map<string, string[]>();
  for (const path of filesMentioning(/macro_rules/, (await listFiles()).filter(isRustFile), { tree, scopes })) {
    for (const place of (await scopes.file(path))?.macroDefinitions ?? []) {
      const words = wordsIn(textUnder(tree.lines(path) ?? [], place));
      const [name = '', ...body] = words.slice(words.indexOf('macro_rules') + 1);
      bodies.set(name, [...(bodies.get(name) ?? []), ...body]);
    }
  }
  return bodies;
}

function wordsIn(code: string): string[] {
  return code.match(/(?!r#)\p{XID_Continue}+/gu) ?? [];
}
