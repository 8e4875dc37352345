// Decides whether the packages that depend on a library can see a change to it. They cannot see comments,
// `#[cfg(test)]` items, private plain functions or the bodies of plain functions. Anything else is its interface.
import { basename } from 'node:path';
import type { Node, Parser } from 'web-tree-sitter';
import { rustParser } from '../../levels/source/rust-parser.ts';

/** The text of each file of a library, by path. */
export type LibrarySources = Record<string, string>;

interface FileInterface {
  /** What dependants can see, with white space and comments left out where no macro reads them. */
  text: string[];
  /** The signature of each private plain function. One matters only if the interface names it. */
  privateFunctions: { name: string; signature: string }[];
}

const STANDARD_MACROS =
  '(?:debug_)?assert(?:_eq|_ne)?|e?print(?:ln)?|write(?:ln)?|format(?:_args)?|panic|unreachable|todo|unimplemented|vec|matches|dbg|cfg|concat|stringify';
const OTHER_MACRO = new RegExp(
  String.raw`(?:::\s*\w+|\b(?!(?:${STANDARD_MACROS}|if|while|match|return|in)\b)\w+)\s*!\s*[([{]`,
);
const REDEFINED_MACRO = new RegExp(String.raw`macro_rules\s*!\s*(?:${STANDARD_MACROS})\b`);
const BUILT_IN_ATTRIBUTE =
  /^(cfg|allow|warn|deny|forbid|expect|inline|cold|must_use|doc|deprecated|track_caller|non_exhaustive|repr|path|target_feature|macro_use|(rustfmt|clippy)::\w+)\b|^derive\((,?(Debug|Clone|Copy|Default|PartialEq|Eq|PartialOrd|Ord|Hash))*,?\)$/;
const COMMENTS = ['line_comment', 'block_comment'];
const VERBATIM = ['string_literal', 'raw_string_literal', 'char_literal', 'token_tree', 'macro_definition'];

export async function isInterfaceSame(before: LibrarySources, after: LibrarySources): Promise<boolean> {
  const changed = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
  if (changed.some((path) => !path.endsWith('.rs') || !(path in before && path in after))) return false;
  const texts = Object.entries(after).flatMap(([path, text]) => (path.endsWith('.rs') ? text : []));
  if (texts.some((text) => readsOwnSource(text, changed) || REDEFINED_MACRO.test(text))) return false;

  const parser = await rustParser();
  const names = new Set<string>();
  for (const path of changed) {
    const [old, now] = [before, after].map((sources) => interfaceOf(sources[path] ?? '', parser));
    if (!old || !now || old.text.join('\n') !== now.text.join('\n')) return false;
    for (const [one, other] of [
      [old, now],
      [now, old],
    ] as const) {
      const signatures = new Set(other.privateFunctions.map(({ signature }) => signature));
      for (const { name, signature } of one.privateFunctions) if (!signatures.has(signature)) names.add(name);
    }
  }
  // The type that a private function returns can leak, as through `pub fn f() -> impl Sized { private() }`.
  const isNamedIn = (text: string): boolean => [...names].some((name) => text.includes(name));
  const namesOne = (text: string): boolean => {
    const seen = interfaceOf(text, parser)?.text.join(' ') ?? text;
    return (seen.match(/\p{XID_Continue}+/gu) ?? []).some((word) => names.has(word));
  };
  return !texts.filter(isNamedIn).some(namesOne);
}

/** Whether a constant could hold a line number, or the text of a changed file. */
function readsOwnSource(text: string, changed: readonly string[]): boolean {
  const includes = text.match(/\binclude(_str|_bytes)?\s*!\s*[([{][^;]{0,300}/g) ?? [];
  return (
    /\b(line|column)\s*!\s*\(/.test(text) ||
    includes.some((call) => !/\w\.\w+"/.test(call) || changed.some((path) => call.includes(basename(path))))
  );
}

/** Null if all of the file must be taken for interface. Dependants' findings quote the source of an exported macro. */
function interfaceOf(text: string, parser: Parser): FileInterface | null {
  const tree = text.includes('macro_export') ? null : parser.parse(text);
  if (!tree) return null;
  try {
    const result: FileInterface = { text: [], privateFunctions: [] };
    if (tree.rootNode.hasError) return null;
    addItems(tree.rootNode, true, text, result);
    return result;
  } finally {
    tree.delete();
  }
}

function addItems(list: Node, isModule: boolean, text: string, into: FileInterface): void {
  const children = list.namedChildren.filter((child) => child !== null);
  // A private function hides a name of a glob re-export, which a macro may write too.
  const mayHideExport = children.some(
    (child) =>
      /^(macro_invocation|expression_statement)$/.test(child.type) ||
      (child.type === 'use_declaration' && /^pub\b.*\*/s.test(child.text)),
  );
  let attributes: Node[] = [];
  let start: number | null = null;
  for (const child of children) {
    start ??= child.startIndex;
    if (child.type === 'attribute_item') attributes.push(child);
    if (child.type === 'attribute_item' || COMMENTS.includes(child.type)) continue;
    const contents = attributes.map(contentOf);
    const heading = attributes.map((attribute) => plainText(attribute, text)).join('');
    const whole = text.slice(start, child.endIndex);
    [attributes, start] = [[], null];
    if (contents.includes('cfg(test)')) continue;
    const body = child.childForFieldName('body');
    if (!contents.every(isBuiltIn)) {
      into.text.push(whole);
    } else if (body && /^(mod|impl|trait)_item$/.test(child.type)) {
      into.text.push(`${heading}${plainText(child, text, body.startIndex)} {`);
      addItems(body, child.type === 'mod_item', text, into);
      into.text.push('}');
    } else if (body && child.type === 'function_item') {
      const signature = heading + plainText(child, text, body.startIndex);
      const seen = visiblePartOf(child, body, text);
      const isPrivate = isModule && !mayHideExport && !/^pub\s*[^\s(]/.test(child.text);
      const name = child.childForFieldName('name')?.text.replace(/^r#/, '') ?? '';
      if (isPrivate && seen === '') into.privateFunctions.push({ name, signature });
      else into.text.push(signature, seen);
    } else {
      into.text.push(heading + plainText(child, text));
    }
  }
}

/** What dependants may see of a function's body. An unknown macro may expand to an `impl`, which holds everywhere. */
function visiblePartOf(item: Node, body: Node, text: string): string {
  const whole = plainText(body, text);
  const modifiers = item.namedChildren.find((child) => child?.type === 'function_modifiers')?.text ?? '';
  const returned = item.childForFieldName('return_type')?.text ?? '';
  const attributes = body.descendantsOfType('attribute_item').filter((node) => node !== null);
  if (!attributes.map(contentOf).every(isBuiltIn)) return body.text;
  if (/\b(const|async)\b/.test(modifiers) || /\bimpl\b|\w\s*!/.test(returned)) return whole;
  if (/\b(impl|macro_rules)\b/.test(whole)) return whole;
  const calls = body
    .descendantsOfType('macro_invocation')
    .flatMap((node) => (node && OTHER_MACRO.test(node.text) ? node.text : []));
  const decidesNames = attributes.length > 0 || /\b(use|type|mod|struct|enum|trait|const)\b/.test(whole);
  return calls.length > 0 && decidesNames ? whole : calls.join('\n');
}

function contentOf(attribute: Node): string {
  return attribute.text.replace(/\s+/g, '').slice(2, -1);
}

function isBuiltIn(content: string): boolean {
  if (!content.startsWith('cfg_attr(')) return BUILT_IN_ATTRIBUTE.test(content);
  let flat = content.slice('cfg_attr('.length, -1).replace(/"(?:[^"\\]|\\.)*"/g, '');
  while (/\([^()]*\)/.test(flat)) flat = flat.replace(/\([^()]*\)/g, '');
  return flat
    .split(',')
    .slice(1)
    .filter(Boolean)
    .every((name) => BUILT_IN_ATTRIBUTE.test(name));
}

/** The text of a node up to `end`, without comments, and with white space kept only in literals and macros' tokens. */
function plainText(node: Node, text: string, end = node.endIndex): string {
  let [plain, at] = ['', node.startIndex];
  for (const inner of node.descendantsOfType([...COMMENTS, ...VERBATIM])) {
    if (!inner || inner.startIndex < at || inner.startIndex >= end) continue;
    const kept = COMMENTS.includes(inner.type)
      ? ' '
      : inner.text.replace(/\s/g, (space) => `\0${space.charCodeAt(0)}\0`);
    plain += text.slice(at, inner.startIndex) + kept;
    at = inner.endIndex;
  }
  return (plain + text.slice(at, end)).replace(/\s+/g, ' ').trim();
}
