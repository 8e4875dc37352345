// Whether a library can hand a dependency's macros on. Only a public `use` or `extern crate` can do that, so a library
// that merely calls such a macro keeps it from its own dependants.

import { leavesIn, parseRust, type RustFile, regionsAt, within } from './file.ts';
import type { Node } from './nodes.ts';
import { plainName } from './tokens.ts';

/**
 * False only if the library's files name the crate, and no import of it can be public. What is imported privately
 * cannot be exported, but the contents of such a module can. A crate of procedural macros has no modules.
 */
export function mayReExport(texts: readonly string[], crateName: string, hasModules: boolean): boolean {
  const names = new Set([crateName]);
  let isNamed = false;
  for (const name of names) {
    for (const file of texts.filter((text) => text.includes(name)).map(parseRust)) {
      if (!file.isWellFormed) return true;
      for (const { start } of file.leaves.filter(({ kind, text }) => kind === 'word' && plainName(text) === name)) {
        isNamed = true;
        // A macro can make an import of any name that it holds or is given.
        if (regionsAt(file, start).some((region) => region.kind !== 'cfg' && region.macro.body.start < start))
          return true;
        const item = file.imports.find((each) => each.start <= start && start < each.end);
        const bound = item ? privateNamesOf(file, item, hasModules) : [];
        if (bound === null) return true;
        for (const each of bound) names.add(each);
      }
    }
  }
  return !isNamed;
}

/** The names that an import may bind to a crate or a module. Null if those are public or unknown, or an attribute may change the import. */
function privateNamesOf(file: RustFile, { head, start, end, tokens }: Node, hasModules: boolean): string[] | null {
  const words = leavesIn(file, { start, end }).map(({ text }) => plainName(text));
  const isPublic = tokens[0]?.text === 'pub' && tokens[1]?.text !== '()';
  const attributes = within(file.attributes, { start: head, end: start });
  if (isPublic || words.includes('*') || attributes.some(({ meta }) => !/^(cfg|allow|expect)$/.test(meta.name ?? '')))
    return null;
  const isBound = (index: number): boolean =>
    hasModules
      ? /^[,;}]$/.test(words[index + 1] ?? '') || (words.includes('self') && words[index + 2] === '{')
      : words[index - 1] === 'as';
  return words.filter((word, index) => !/^([,{}]|_|self)$/.test(word) && isBound(index));
}

const EXPORT = /(\bpub|#\w+)\s+(use|extern\s+crate)\b(?!\s+self\b)/g;

/** Whether the code of a procedural macro can write a public import of another crate, from a string or with `quote!` and its like. */
export function mayWriteExports(text: string): boolean {
  return [...text.matchAll(EXPORT)].some(({ index }) => {
    const file = parseRust(text);
    const isAround = ({ start, end }: { start: number; end: number }): boolean => start <= index && index < end;
    return (
      file.leaves.some((leaf) => leaf.kind === 'string' && isAround(leaf)) ||
      file.calls.some((call) => call.name.includes('quote') && isAround(call))
    );
  });
}
