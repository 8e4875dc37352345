// Decides whether the packages that depend on a library can see a change to its text. They cannot see comments,
// `#[cfg(test)]` items, private plain functions or the bodies of plain functions. Anything else is its interface.

import { basename } from 'node:path';
import { LIMITS } from '../model/limits.ts';
import { countWhile, type Offsets } from '../system/source-text.ts';
import { isRustFile, leavesIn, parseRust, type RustFile, within, wordsIn } from './file.ts';
import { attributeLength, type Node, nodesOf } from './nodes.ts';
import type { Attribute } from './outline.ts';
import { stringValue, type Token } from './tokens.ts';

/** The text of each file of a library, by path. */
export type LibrarySources = Record<string, string>;

interface FileInterface {
  /** What dependants can see. */
  spans: (Offsets & { isVerbatim?: true })[];
  /** A private plain function matters only if the interface names it. Its signature starts with its inline module. */
  privateFunctions: { name: string; signature: string }[];
}

const STANDARD_MACRO =
  /^((debug_)?assert(_eq|_ne)?|e?print(ln)?|write(ln)?|format(_args)?|panic|unreachable|todo|unimplemented|vec|matches|dbg|cfg|concat|stringify)$/;
const BUILT_IN_ATTRIBUTE =
  /^(cfg|allow|warn|deny|forbid|expect|inline|cold|must_use|doc|deprecated|track_caller|non_exhaustive|repr|path|target_feature|macro_use|(rustfmt|clippy)::\w+)$/;
const BUILT_IN_DERIVE = /^(Debug|Clone|Copy|Default|PartialEq|Eq|PartialOrd|Ord|Hash)$/;
const MAY_SHOW_MORE = /\b(line|column|include|include_str|include_bytes|macro_rules)\s*[!/]|\bfeature\s*[(/]/;

export function isInterfaceSame(before: LibrarySources, after: LibrarySources): boolean {
  const changed = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
  if (changed.some((path) => !isRustFile(path) || !(path in before && path in after))) return false;
  const texts = Object.entries(after).flatMap(([path, text]) => (isRustFile(path) ? text : []));
  if (texts.some((text) => MAY_SHOW_MORE.test(text) && showsMore(parseRust(text), changed))) return false;

  const names = new Set<string>();
  for (const path of changed) {
    const [old, now] = [before, after].map((sources) => {
      const file = parseRust(sources[path] ?? '');
      const found = interfaceOf(file);
      return found && { ...found, text: found.spans.map((span) => spelled(file, span)).join('\n') };
    });
    if (!old || !now || old.text !== now.text) return false;
    const [was, is] = [old, now].map((each) => new Set(each.privateFunctions.map(({ signature }) => signature)));
    for (const { name, signature } of [...old.privateFunctions, ...now.privateFunctions]) {
      if (!(was?.has(signature) && is?.has(signature))) names.add(name);
    }
  }
  // The type that a private function returns can leak, as through `pub fn f() -> impl Sized { private() }`.
  return !texts.some((text) => {
    if (![...names].some((name) => text.includes(name))) return false;
    const file = parseRust(text);
    const spans = interfaceOf(file)?.spans ?? [{ start: 0, end: text.length }];
    // An attribute may name a function in a string, as `#[serde(default = "f")]` does.
    return spans.some((span) =>
      (spelled(file, span).match(/\p{XID_Continue}+/gu) ?? []).some((word) => names.has(word)),
    );
  });
}

/**
 * Whether a file lets dependants see what they otherwise cannot: a line number or a changed file's text in a constant,
 * a standard macro that means something else, or the types in bodies, which unstable features can expose.
 */
function showsMore(file: RustFile, changed: readonly string[]): boolean {
  const mayIncludeChange = (argument: Token): boolean => {
    const last = leavesIn(file, argument).findLast(({ kind }) => kind === 'string');
    const path = last ? stringValue(last) : '';
    return !/\w\.\w+$/.test(path) || changed.some((each) => path.endsWith(basename(each)));
  };
  return (
    file.calls.some(
      ({ name, body }) =>
        name === 'line' || name === 'column' || (/^include(_str|_bytes)?$/.test(name) && mayIncludeChange(body)),
    ) ||
    file.definitions.some(({ name }) => STANDARD_MACRO.test(name)) ||
    file.attributes.some(
      ({ meta, condition }) =>
        meta.name === 'feature' && meta.list && !/^(docsrs|doc|doc_cfg)$/.test(condition?.text ?? ''),
    )
  );
}

/** Null if all of the file must be taken for interface. Dependants' findings quote the source of an exported macro. */
function interfaceOf(file: RustFile): FileInterface | null {
  if (!file.isWellFormed || file.attributes.some(({ meta }) => meta.name === 'macro_export')) return null;
  const result: FileInterface = { spans: [], privateFunctions: [] };
  addItems(file, file.tokens, [], result);
  return result;
}

/** `module` is null in an `impl` or a trait. */
function addItems(file: RustFile, tokens: readonly Token[], module: string[] | null, into: FileInterface): void {
  const nodes = nodesOf(tokens);
  for (const [index, { start }] of tokens.entries()) {
    if (attributeLength(tokens, index) === 3) into.spans.push({ start, end: (tokens[index + 2] as Token).end });
  }
  // A private function hides a name of a glob re-export, which a macro may write too.
  const mayHideExport = nodes.some(
    (node) =>
      node.kind !== 'item' ||
      (node.keyword === 'use' &&
        node.tokens[0]?.text === 'pub' &&
        leavesIn(file, node).some(({ text }) => text === '*')),
  );
  for (const [index, node] of nodes.entries()) {
    const attributes = within(file.attributes, { start: node.head, end: node.start });
    if (
      attributes.some(
        ({ meta, condition }) =>
          meta.name === 'cfg' && !condition && meta.list?.length === 1 && meta.list[0]?.name === 'test',
      )
    )
      continue;
    const body = node.kind === 'item' && node.tokens.at(-1)?.text === '{}' ? (node.tokens.at(-1) as Token) : null;
    const heading = { start: node.head, end: (body?.start ?? node.end) + 1 };
    if (!attributes.every(isBuiltIn) || node.kind !== 'item' || node.keyword === 'macro_rules') {
      // A macro can read the documentation above the item, and the comments and spaces in it.
      const [first] = within(file.comments, { start: nodes[index - 1]?.end ?? tokens[0]?.start ?? 0, end: node.head });
      const start =
        index === 0
          ? (file.leaves[countWhile(file.leaves, (leaf) => leaf.start < node.head) - 1]?.end ?? 0)
          : (first?.start ?? node.head);
      into.spans.push({ start, end: node.end, isVerbatim: true });
    } else if (body && module && module.length < LIMITS.nesting && /^(mod|impl|trait)$/.test(node.keyword)) {
      into.spans.push(heading);
      addItems(file, body.children, node.keyword === 'mod' ? [...module, node.name ?? ''] : null, into);
      into.spans.push({ start: body.end - 1, end: body.end });
    } else if (body && node.keyword === 'fn') {
      const seen = visiblePartsOf(file, node, body);
      const isPublic = node.tokens[0]?.text === 'pub' && node.tokens[1]?.text !== '()';
      if (!module || mayHideExport || isPublic || seen.length > 0) into.spans.push(heading, ...seen);
      else
        into.privateFunctions.push({
          name: node.name ?? '',
          signature: `${module.join('::')} ${spelled(file, heading)}`,
        });
    } else {
      into.spans.push({ start: node.head, end: node.end });
    }
  }
}

/** What dependants may see of a function's body. An unknown macro may expand to an `impl`, which holds everywhere. */
function visiblePartsOf(file: RustFile, { tokens }: Node, body: Token): FileInterface['spans'] {
  const attributes = within(file.attributes, body);
  if (!attributes.every(isBuiltIn)) return [{ ...body, isVerbatim: true }];
  const modifiers = tokens.slice(
    0,
    tokens.findIndex(({ text }) => text === 'fn'),
  );
  const returned = { start: tokens.find(({ text }) => text === '->')?.start ?? body.start, end: body.start };
  const words = wordsIn(file, body);
  const isWhollySeen =
    modifiers.some(({ text }) => text === 'const' || text === 'async') ||
    wordsIn(file, returned).includes('impl') ||
    within(file.calls, returned).length > 0 ||
    attributes.some(({ inner }) => inner) ||
    words.some((word) => word === 'impl' || word === 'macro_rules');
  const calls = within(file.calls, body).filter(
    ({ name, start }) =>
      !STANDARD_MACRO.test(name) ||
      !file.text.startsWith(name, start) ||
      file.text.startsWith('::', start + name.length),
  );
  let end = 0;
  const outermost = calls.filter((call) => {
    const isInside = call.start < end;
    end = Math.max(end, call.end);
    return !isInside;
  });
  const decidesNames =
    attributes.length > 0 || words.some((word) => /^(use|type|mod|struct|enum|union|trait|const)$/.test(word));
  return isWhollySeen || (calls.length > 0 && decidesNames)
    ? [body]
    : outermost.map((call) => ({ ...call, isVerbatim: true }));
}

function isBuiltIn({ meta: { name, list } }: Attribute): boolean {
  return name === 'derive'
    ? (list ?? []).every((each) => BUILT_IN_DERIVE.test(each.name ?? ''))
    : BUILT_IN_ATTRIBUTE.test(name ?? '');
}

/** The tokens of a span, with one space wherever white space or a comment parts two of them. */
function spelled(file: RustFile, span: FileInterface['spans'][number]): string {
  if (span.isVerbatim) return file.text.slice(span.start, span.end).trim();
  return leavesIn(file, span)
    .map(({ text, start }, index, all) => (all[index - 1]?.end === start ? text : ` ${text}`))
    .join('');
}
