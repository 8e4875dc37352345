// The compiler calls a name unused when only code behind another `cfg` uses it. Removing it would break that code.

import type { UncompiledLine } from '../cargo/builds/left-out.ts';
import type { OpenCheck } from '../check/context.ts';
import { asAdded, leftOutByAll } from '../check/left-out.ts';
import type { Finding, Report } from '../model/report.ts';
import { parseRust, type RustFile, rustFileAt } from '../rust/file.ts';
import { type ConditionalCall, readMacroWords } from '../rust/macro-words.ts';
import { routesBelow } from '../rust/modules.ts';
import { lex } from '../rust/tokens.ts';
import { memoize, once } from '../system/collections.ts';
import { textUnder } from '../system/source-text.ts';
import { wordsOf } from '../system/text.ts';
import { flaggedText } from './worse.ts';

const UNUSED = /^unused_(imports|extern_crates|mut|variables)$/;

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
  latest: OpenCheck,
  original: (path: string) => string,
): Promise<Map<Finding, PossibleUses>> {
  const { tree, listFiles } = latest.repository;
  const uses = new Map<Finding, PossibleUses>();
  const unseenIn = memoize((path) => leftOutByAll([asAdded(path, tree)], latest));
  const macros = once(async () => readMacroWords(tree, await listFiles()));
  for (const finding of findings) {
    const { lint, path, edits = [] } = finding;
    if (path === null || !UNUSED.test(lint ?? '')) continue;
    const isImport = lint === 'unused_imports' || lint === 'unused_extern_crates';
    const children = isImport
      ? routesBelow(path, tree)
          .map((route) => route.path)
          .filter((other) => importsAllOfParent(rustFileAt(tree, other)))
      : [];
    const names = isImport
      ? importsIn(edits.map((edit) => textUnder(tree.lines(edit.path) ?? [], edit)).join(','))
      : wordsOf(flaggedText(finding).replace(/^mut /, '')).slice(0, 1);
    const mentions = (text: string, name: string): number =>
      parseRust(text).leaves.filter((leaf) => leaf.text === name).length;
    // Code uses a trait without naming it. A name that an earlier fix has stopped using was not used in that way.
    const mayBeTrait = (name: string): boolean =>
      /^[A-Z_]/.test(name) && mentions(original(path), name) <= mentions(tree.read(path) ?? '', name);
    const isAnyLine = isImport && names.some((name) => name === '*' || mayBeTrait(name));
    const mayUse = (words: ReadonlySet<string>): boolean => isAnyLine || names.some((name) => words.has(name));
    const { reachedFrom, conditionalIn } = await macros();
    const unseen = (await Promise.all([path, ...children].map(unseenIn))).flat();
    const calls = [path, ...children].flatMap(conditionalIn);
    uses.set(finding, {
      lines: unseen.filter((each) => mayUse(reachedFrom(wordsOf(tree.lines(each.path)?.[each.line - 1] ?? '')))),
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
  return lex(`${text},`).leaves.flatMap(({ kind, text: name }, index, all) =>
    (kind === 'word' || name === '*') && /^[,;}]$/.test(all[index + 1]?.text ?? '')
      ? name === 'self'
        ? '*'
        : name
      : [],
  );
}

function importsAllOfParent({ leaves }: RustFile): boolean {
  return leaves.some(
    ({ text }, index) =>
      text === '*' &&
      /^(::|\{|,)$/.test(leaves[index - 1]?.text ?? '') &&
      /^[,;}]$/.test(leaves[index + 1]?.text ?? ''),
  );
}
