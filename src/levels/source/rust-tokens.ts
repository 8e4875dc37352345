import type { Node } from 'web-tree-sitter';
import type { Offsets } from '../../system/source-text.ts';
import type { AttributeOwner, RustSyntax } from './types.ts';

// A macro's body need not be Rust, so the parser leaves it as tokens. Their shape still tells where a node ends.

export interface RustToken extends Offsets {
  /** A bracketed group is one token: `()`, `[]`, `{}`, or `$()` for a repetition. */
  text: string;
}

interface Token extends RustToken {
  /** The starts of the comments just before it that may be directives. */
  directivesBefore: number[];
}

const GROUPS: Readonly<Record<string, string>> = { '(': '()', '[': '[]', '{': '{}', $: '$()' };
const NAMED_ITEMS = new Set(['fn', 'struct', 'enum', 'union', 'trait', 'mod']);
const ITEM_KEYWORDS = new Set([...NAMED_ITEMS, 'impl', 'macro_rules']);
const ENDS_AT_SEMICOLON = new Set(['let', 'use', 'type', 'static']);
const BLOCK_EXPRESSIONS = new Set(['if', 'match', 'loop', 'while', 'for', '{}']);
/** After one of these, a pair of braces was a pattern or an operand, and ends nothing. */
const CONTINUES_BLOCK = /^(else|in|=|\.|\?|>|=>)$/;
const QUALIFIER = /^(pub|async|unsafe|safe|extern|default|const|\$.*|".*"|[*+?])$/;
const NAME = /^[$\p{L}_][#\p{L}\p{N}_]*$/u;

/** Adds the attributes and items that lie directly in one token tree. */
export function readTokens(tree: Node, text: string, syntax: RustSyntax): void {
  const tokens = tokensOf(tree, text);
  let itemEnd = 0;
  for (const [index, token] of tokens.entries()) {
    for (const comment of token.directivesBefore) {
      const target = tokenExtent(tokens, index);
      if (target) syntax.following.set(comment, target);
    }
    const length = attributeLength(tokens, index);
    const brackets = length > 0 ? tokens[index + length - 1] : undefined;
    if (brackets) {
      const inner = length === 3;
      const whole = { start: tree.startIndex, end: tree.endIndex, isMacroCall: false };
      // In `cfg_if!`, the condition after an `if` does not reach the `else`.
      const reach = tokens[index - 1]?.text === 'if' ? tokens.slice(0, index + length + 1) : tokens;
      const target = inner ? whole : tokenExtent(reach, index);
      const content = { start: brackets.start + 1, end: brackets.end - 1 };
      if (target) syntax.attributes.push({ start: token.start, end: brackets.end, inner, content, target });
    } else if (token.text === 'include' && tokens[index + 1]?.text === '!') {
      const end = tokens[index + 2]?.end ?? token.end;
      const path = /"([^"\\]+)"\s*.$/.exec(text.slice(token.end, end))?.[1];
      if (path) syntax.includes.push({ start: token.start, end, path });
    } else if (ITEM_KEYWORDS.has(token.text) && token.start >= itemEnd) {
      itemEnd = readItem(tokens, index, text, syntax) ?? itemEnd;
    }
  }
}

/** The tokens between a tree's brackets, without comments. */
export function tokensOf(tree: Node, text: string): Token[] {
  const tokens: Token[] = [];
  let directivesBefore: number[] = [];
  for (const { type, startIndex: start, endIndex: end } of tree.children) {
    if (type.endsWith('_comment')) {
      if (text.slice(start, end).includes('lintgate')) directivesBefore.push(start);
      continue;
    }
    const group = type === 'token_tree' || type === 'token_repetition' ? GROUPS[text.charAt(start)] : undefined;
    tokens.push({ start, end, text: group ?? text.slice(start, end), directivesBefore });
    directivesBefore = [];
  }
  if (tree.isError) return tokens;
  const close = tokens.findLastIndex((token) => /^[)\]}]$/.test(token.text));
  return tokens.slice(tree.type === 'token_repetition' ? 2 : 1, close);
}

/** The item, statement, field or arm that starts at `from`, after any attributes. */
export function tokenExtent(tokens: readonly RustToken[], from: number): AttributeOwner | null {
  const at = (index: number): string => tokens[index]?.text ?? '';
  let first = from;
  for (let length = 1; length > 0; first += length) length = attributeLength(tokens, first);
  const start = tokens[first]?.start;
  if (start === undefined) return null;
  let keyword = at(first).startsWith("'") && at(first + 1) === ':' ? first + 2 : first;
  while (isQualifier(tokens, keyword)) keyword++;
  const word = at(keyword) === 'union' && !NAME.test(at(keyword + 1)) ? '' : at(keyword);
  let last = keyword;
  while (at(last) === '::' || at(last + 1) === '::') last++;
  const isMacroCall =
    !ITEM_KEYWORDS.has(word) && !BLOCK_EXPRESSIONS.has(word) && NAME.test(at(last)) && at(last + 1) === '!';
  const isConstant = at(keyword - 1) === 'const' && at(keyword + 1) === ':';
  const endsAtComma = !ITEM_KEYWORDS.has(word) && !ENDS_AT_SEMICOLON.has(word) && !isConstant;
  let endsAtBlock = ITEM_KEYWORDS.has(word) || BLOCK_EXPRESSIONS.has(word) || isMacroCall;
  let [angles, isInBars] = [0, false];
  for (let index = keyword; index < tokens.length; index++) {
    const { text, start: offset, end } = tokens[index] as RustToken;
    const previous = tokens[index - 1];
    // A comparison has a space before its sign; generic arguments do not.
    if (text === '<' && (previous?.end === offset || at(index - 1) === ':')) angles++;
    if (/^>+$/.test(text)) angles = Math.max(0, angles - text.length);
    // A closure's first bar follows no operand.
    if (text === '|')
      isInBars =
        !isInBars &&
        (index === first
          ? !tokens.slice(index).some((each) => each.text === '=>')
          : /^(=>|=|:|move|return)$/.test(at(index - 1)));
    if (text === '=>') endsAtBlock = BLOCK_EXPRESSIONS.has(at(index + 1)) || at(index + 1) === 'unsafe';
    const closesBlock = text === '{}' && endsAtBlock && !CONTINUES_BLOCK.test(at(index + 1));
    if (text === ';' || closesBlock || (text === ',' && endsAtComma && angles === 0 && !isInBars))
      return { start, end, isMacroCall };
    // `#[allow(…)] $item`, and then the next attribute.
    if (previous && angles === 0 && attributeLength(tokens, index) > 0)
      return { start, end: previous.end, isMacroCall };
  }
  return { start, end: tokens.at(-1)?.end ?? start, isMacroCall };
}

function readItem(tokens: readonly Token[], index: number, text: string, syntax: RustSyntax): number | null {
  const keyword = tokens[index] as Token;
  const name = tokens[keyword.text === 'macro_rules' ? index + 2 : index + 1]?.text ?? '';
  if (keyword.text !== 'impl' && !NAME.test(name)) return null;
  let first = index;
  while (isQualifier(tokens, first - 1)) first--;
  const extent = tokenExtent(tokens, first);
  if (!extent) return null;
  const span = { start: extent.start, end: extent.end };
  const module = keyword.text !== 'mod' ? null : text[span.end - 1] === ';' ? 'file' : 'inline';
  const header = (): string => text.slice(keyword.start, span.end).split(/\{|\bwhere\b/, 1)[0] ?? '';
  const written = keyword.text === 'impl' ? header().replace(/\s+/g, ' ').trim() : name.replace(/^r#/, '');
  syntax.items.push({ ...span, name: written, module });
  if (keyword.text === 'macro_rules') syntax.macroDefinitions.push(span);
  return span.end;
}

function isQualifier(tokens: readonly RustToken[], index: number): boolean {
  const text = tokens[index]?.text ?? '';
  return QUALIFIER.test(text) || (text === '()' && tokens[index - 1]?.text === 'pub');
}

/** How many tokens the attribute at `index` has: 2, 3 for an inner one, or 0 if there is none. */
export function attributeLength(tokens: readonly RustToken[], index: number): number {
  if (tokens[index]?.text !== '#') return 0;
  const length = tokens[index + 1]?.text === '!' ? 3 : 2;
  return tokens[index + length - 1]?.text === '[]' ? length : 0;
}
