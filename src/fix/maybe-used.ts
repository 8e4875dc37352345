// The compiler calls a name unused when only code behind another `cfg` uses it. Removing it would break that code.

import type { ConditionalCall } from '../check/macro-words.ts';
import { readMacroWords } from '../check/macro-words.ts';
import { asAdded, leftOutByAll } from '../check/uncompiled.ts';
import { isRustFile } from '../levels/source/index.ts';
import type { CheckContext } from '../linter/context.ts';
import type { UncompiledLine } from '../linter/linter.ts';
import { unlessTooLarge } from '../model/limits.ts';
import type { Finding, Report } from '../model/report.ts';
import { memoize, once } from '../system/collections.ts';
import { textUnder } from '../system/source-text.ts';
import { wordsOf } from '../system/text.ts';
import { flaggedText } from './worse.ts';

const UNUSED = /^unused_(imports|extern_crates|mut|variables)$/;
const GLOB_OF_PARENT = /\b(super|crate)::(\{[^;]*)?\*/;

interface PossibleUses {
  /** The lines that no run has compiled. */
  lines: UncompiledLine[];
  /** The first macro call that may hide a use behind a `cfg`. */
  call?: ConditionalCall;
}

/**
 * For each finding that calls a name unused: the code that may use the name unseen. `latest` is the check of the files
 * as they are, and `original` gives their text before any fix.
 */
export async function possibleUses(
  findings: readonly Finding[],
  latest: CheckContext,
  original: (path: string) => string,
): Promise<Map<Finding, PossibleUses>> {
  const { tree, listFiles } = latest.repository;
  const uses = new Map<Finding, PossibleUses>();
  const unseenIn = memoize((path) => leftOutByAll([asAdded(path, tree)], latest));
  const macros = once(() => readMacroWords(latest));
  for (const finding of findings) {
    const { lint, path, edits = [] } = finding;
    if (path === null || !UNUSED.test(lint ?? '')) continue;
    const isImport = lint === 'unused_imports' || lint === 'unused_extern_crates';
    const directory = path.replace(/(?<=^|\/)(lib|main|mod)\.rs$/, '').replace(/\.rs$/, '/');
    const children = (isImport ? await listFiles() : []).filter(
      (other) =>
        other !== path &&
        other.startsWith(directory) &&
        isRustFile(other) &&
        GLOB_OF_PARENT.test(unlessTooLarge(() => tree.read(other)) ?? ''),
    );
    const names = isImport
      ? importsIn(edits.map((edit) => textUnder(tree.lines(edit.path) ?? [], edit)).join(','))
      : wordsOf(flaggedText(finding).replace(/^mut /, '')).slice(0, 1);
    const mentions = (text: string, name: string): number => text.split(new RegExp(`\\b${name}\\b`)).length - 1;
    // Code uses a trait without naming it. A name that an earlier fix has stopped using was not used in that way.
    const mayBeTrait = (name: string): boolean =>
      /^[A-Z_]/.test(name) && mentions(original(path), name) <= mentions(tree.read(path) ?? '', name);
    const isAnyLine = isImport && names.some((name) => name === '*' || mayBeTrait(name));
    const mayUse = (words: ReadonlySet<string>): boolean => isAnyLine || names.some((name) => words.has(name));
    const { reachedFrom, conditionalIn } = await macros();
    const unseen = (await Promise.all([path, ...children].map(unseenIn))).flat();
    const calls = (await Promise.all([path, ...children].map(conditionalIn))).flat();
    uses.set(finding, {
      lines: unseen.filter((each) => mayUse(reachedFrom(tree.lines(each.path)?.[each.line - 1] ?? ''))),
      call: calls.find(({ words }) => mayUse(words)),
    });
  }
  return uses;
}

/** Null if extra runs have compiled all of that code, and so would show the harm. */
export function whyMaybeUsed(uses: PossibleUses | undefined, { notCompiled = [] }: Report): string | null {
  const why = (where: string): string =>
    `code that no run compiles may use it, at ${where}; \`--unsafe\` applies the fix`;
  const unseen = uses?.lines.find(({ path, line }) =>
    notCompiled.some((range) => range.path === path && range.line <= line && line <= range.endLine),
  );
  if (unseen) return why(`${unseen.path}:${unseen.line}${unseen.cfg === null ? '' : ` (\`cfg(${unseen.cfg})\`)`}`);
  const call = uses?.call;
  return call ? why(`${call.covers.path}:${call.covers.line} (a \`cfg\` in \`${call.name}!\`)`) : null;
}

/** The names that a piece of a `use` brings into scope. `self` brings that of the path before it, which may be anything. */
function importsIn(text: string): string[] {
  return (text.match(/(\p{XID_Continue}+|\*)(?=\s*([,;}]|$))/gu) ?? []).map((name) => (name === 'self' ? '*' : name));
}
