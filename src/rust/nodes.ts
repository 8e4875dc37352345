// Cuts a list of tokens into nodes: items, statements, fields, match arms and arguments. The shape of the tokens decides
// where a node ends, so the same code reads a file and the inside of a macro, which need not be Rust.

import { countWhile, type Offsets } from '../system/source-text.ts';
import { plainName, type Token } from './tokens.ts';

/** `start` is past the node's outer attributes, and `end` before the comma that follows a field or an argument. */
export interface Node extends Offsets {
  kind: 'item' | 'call' | 'arm' | 'other';
  /** The first word after visibility and qualifiers, such as `fn`, `use` or `let`. */
  keyword: string;
  /** For an item: `read`, or `impl Read for Socket`. Null for an item with no name, such as a `use`. */
  name: string | null;
  /** The start of its first outer attribute. */
  head: number;
  /** The square brackets of each outer attribute. */
  attributes: Token[];
  tokens: Token[];
  /** The index of the first token after the node and its comma. */
  next: number;
}

const NAMED_ITEMS = ['fn', 'struct', 'enum', 'union', 'trait', 'mod', 'macro'];
const ENDS_AT_BLOCK = new Set([...NAMED_ITEMS, 'impl', 'macro_rules', 'extern']);
export const ITEM_KEYWORDS: ReadonlySet<string> = new Set([...ENDS_AT_BLOCK, 'const', 'static', 'type', 'use']);
const QUALIFIERS = new Set(['pub', 'async', 'unsafe', 'safe', 'extern', 'default', 'const', 'auto']);
/** Each of these is followed by a block of its own. */
const OPENS_BLOCK = new Set(['if', 'match', 'loop', 'while', 'for', 'unsafe', 'const']);
const BEFORE_OPERAND = new Set([
  'if',
  'while',
  'match',
  'return',
  'in',
  'else',
  'break',
  'move',
  'async',
  'mut',
  'yield',
]);

const nodesByList = new WeakMap<readonly Token[], Node[]>();

/** The nodes directly in a list of tokens. Inner attributes belong to no node. */
export function nodesOf(tokens: readonly Token[]): Node[] {
  const nodes = nodesByList.get(tokens) ?? [];
  if (nodesByList.has(tokens)) return nodes;
  for (let index = 0; index < tokens.length; ) {
    const node = attributeLength(tokens, index) === 3 ? null : nodeAt(tokens, index);
    if (node) nodes.push(node);
    index = node?.next ?? index + Math.max(attributeLength(tokens, index), 1);
  }
  nodesByList.set(tokens, nodes);
  return nodes;
}

/** The nodes around an offset, outermost first. A comment belongs to the node that follows it. */
export function nodesAround(tokens: readonly Token[], offset: number): { node: Node; group: Token | null }[] {
  const around: { node: Node; group: Token | null }[] = [];
  for (let group: Token | null = null; ; ) {
    const nodes = nodesOf(group?.children ?? tokens);
    const node: Node | undefined = nodes[countWhile(nodes, ({ end }) => end <= offset)];
    if (node) around.push({ node, group });
    const inner: Token | undefined = node?.tokens[countWhile(node.tokens, ({ end }) => end <= offset)];
    if (inner?.kind !== 'group' || inner.start >= offset) return around;
    group = inner;
  }
}

/** The node whose outer attributes start at `from`. With `isInner`, the node lies in another, as a closure's parameter does. */
export function nodeAt(tokens: readonly Token[], from: number, isInner = false): Node | null {
  const attributes: Token[] = [];
  let first = from;
  for (; attributeLength(tokens, first) === 2; first += 2) attributes.push(tokens[first + 1] as Token);
  if (from >= tokens.length) return null;
  const head = (tokens[from] as Token).start;
  if (first >= tokens.length) {
    const { end } = tokens.at(-1) as Token;
    return { kind: 'other', keyword: '', name: null, head, start: end, end, attributes, tokens: [], next: first };
  }
  const itemIndex = itemKeywordIndex(tokens, first);
  const keyword = (tokens[itemIndex ?? first] as Token).text;
  const endsAtSemicolon = itemIndex !== null || keyword === 'let';
  const last = endsAtSemicolon
    ? endOfItem(tokens, itemIndex ?? first, isInner)
    : endOfExpression(tokens, first, isInner);
  const isArm = !endsAtSemicolon && tokens.slice(first, last).some(({ text }) => text === '=>');
  const hasComma = tokens[last + 1]?.text === ',';
  const own = tokens.slice(first, last + (hasComma && isArm ? 2 : 1));
  const afterCall = endOfCall(tokens, first);
  const isCall = afterCall !== null && (afterCall === last + 1 || (afterCall === last && tokens[last]?.text === ';'));
  return {
    kind: itemIndex !== null ? 'item' : isArm ? 'arm' : isCall ? 'call' : 'other',
    keyword,
    name: itemIndex === null ? null : nameOfItem(tokens, itemIndex, last),
    head,
    start: (own[0] as Token).start,
    end: (own.at(-1) as Token).end,
    attributes,
    tokens: own,
    next: last + (hasComma ? 2 : 1),
  };
}

/** How many tokens the attribute at `index` has: 2, 3 for an inner one, or 0 if there is none. */
export function attributeLength(tokens: readonly Token[], index: number): number {
  if (tokens[index]?.text !== '#') return 0;
  const length = tokens[index + 1]?.text === '!' ? 3 : 2;
  return tokens[index + length - 1]?.text === '[]' ? length : 0;
}

/** Whether the token may stand between an item's attributes and its keyword. A macro's `$vis` and `$(…)*` may. */
export function isQualifier(tokens: readonly Token[], index: number): boolean {
  const [text = '', before] = [tokens[index]?.text, tokens[index - 1]?.text];
  if (text === '()') return before === 'pub' || before === '$';
  if (text === '*' || text === '?' || text === '+') return tokens[index - 2]?.text === '$';
  return QUALIFIERS.has(text) || text.startsWith('$') || (before === 'extern' && tokens[index]?.kind === 'string');
}

/** Whether `name ! (…)` at `index` is a macro call, and not a keyword before a negation. */
export function isCallAt(tokens: readonly Token[], index: number): boolean {
  const name = tokens[index];
  const hasShape = tokens[index + 1]?.text === '!' && name?.kind === 'word' && tokens[index + 2]?.kind === 'group';
  return hasShape && !BEFORE_OPERAND.has(name.text) && name.text !== 'for' && name.text !== 'impl';
}

/** Whether an expression has an operator between two operands, outside all brackets. */
export function hasBinaryOperator({ tokens, keyword }: Node): boolean {
  if (OPENS_BLOCK.has(keyword) || BEFORE_OPERAND.has(keyword) || keyword.startsWith('|')) return false;
  let hasOperand = false;
  for (let index = 0; index < tokens.length; index = afterToken(tokens, index)) {
    const { kind, text } = tokens[index] as Token;
    const isGenerics = afterToken(tokens, index) > index + 1;
    const isRange = text === '.' && tokens[index + 1]?.text === '.';
    const isOperator = text === 'as' || (kind === 'sign' && !isGenerics && !/^(\.|::|!|\?|;)$/.test(text));
    if (isRange || (hasOperand && isOperator)) return true;
    hasOperand ||= kind !== 'sign' && kind !== 'lifetime';
  }
  return false;
}

function itemKeywordIndex(tokens: readonly Token[], first: number): number | null {
  for (let index = first; index < first + MOST_QUALIFIERS; index++) {
    if (startsItem(tokens, index)) return index;
    if (!isQualifier(tokens, index)) break;
  }
  return null;
}

export const MOST_QUALIFIERS = 16;

/** Several keywords have other uses: `fn(u8)` is a type, `const {…}` a block, and `union` may name a variable. */
export function startsItem(tokens: readonly Token[], index: number): boolean {
  const [keyword = '', next, second] = [tokens[index]?.text, tokens[index + 1], tokens[index + 2]?.text];
  if (!ITEM_KEYWORDS.has(keyword) || !next) return false;
  if (keyword === 'impl') return true;
  if (keyword === 'use') return next.text !== '<';
  if (keyword === 'macro_rules') return next.text === '!';
  if (keyword === 'extern')
    return next.text === 'crate' || next.text === '{}' || (next.kind === 'string' && second === '{}');
  if (keyword === 'const') return next.kind === 'word' && second === ':';
  // A macro may build the name, as in `fn [<get_ $field>]()` and `fn #name()`.
  const isBuilt = keyword !== 'union' && (next.text === '[]' || next.text === '#');
  return isBuilt || (next.kind === 'word' && !/^(as|in|if|else|move)$/.test(next.text));
}

/** The index of an item's last token. */
function endOfItem(tokens: readonly Token[], keyword: number, isInner: boolean): number {
  const endsAtBlock = ENDS_AT_BLOCK.has((tokens[keyword] as Token).text);
  for (let index = keyword; index < tokens.length; index = afterToken(tokens, index)) {
    const { text } = tokens[index] as Token;
    if (text === ';' || (text === '{}' && endsAtBlock && !isCallAt(tokens, index - 2))) return index;
    if (index > keyword && endsBefore(tokens, index, isInner)) return index - 1;
    // A parameter of a type, as in `<#[cfg(a)] const N: usize, T>`.
    if (isInner && text === ',' && !endsAtBlock) return index - 1;
  }
  return tokens.length - 1;
}

/** The index of the last token of a statement, a field, an arm or an argument. */
function endOfExpression(tokens: readonly Token[], first: number, isInner: boolean): number {
  const at = (index: number): string => tokens[index]?.text ?? '';
  /** How many blocks must still follow before the node ends with one. Null if it does not end with a block. */
  const blocksFrom = (start: number): number | null => {
    const index = tokens[start]?.kind === 'lifetime' && at(start + 1) === ':' ? start + 2 : start;
    return OPENS_BLOCK.has(at(index))
      ? 0
      : at(index) === '{}' || at((endOfCall(tokens, index) ?? 0) - 1) === '{}'
        ? 1
        : null;
  };
  let [blocks, isInBars] = [blocksFrom(first), false];
  for (let index = first; index < tokens.length; index = afterToken(tokens, index)) {
    const [text, next] = [at(index), at(index + 1)];
    if (text === ';') return index;
    if (index > first && ((text === ',' && !isInBars) || (!isInBars && endsBefore(tokens, index, isInner))))
      return index - 1;
    if (index === first && text === ',') return index;
    if (text === '|') isInBars = !isInBars && (index === first || expectsOperand(tokens[index - 1] as Token));
    if (text === '=>') [blocks, isInBars] = [blocksFrom(index + 1), false];
    if (blocks === null) continue;
    if ((OPENS_BLOCK.has(text) && at(index - 1) !== '*') || (text === 'else' && next !== 'if')) blocks++;
    const isPattern = next === '=' || next === 'in' || (next === '|' && blocks > 0 && at(first + 1) === 'let');
    if (text !== '{}' || isPattern || --blocks > 0 || next === 'else') continue;
    if (next !== '.' && next !== '?' && next !== '=>') return next === ';' && at(index - 1) === '!' ? index + 1 : index;
    blocks = null;
  }
  return tokens.length - 1;
}

/** A node ends before the next one's attributes, as in `#[a] $item #[b] $item`, and at the end of its list of generics. */
function endsBefore(tokens: readonly Token[], index: number, isInner: boolean): boolean {
  if (tokens[index]?.text === '>') return isInner && anglesOf(tokens).has(index);
  const previous = tokens[index - 1] as Token;
  return attributeLength(tokens, index) > 0 && (isInner || !(expectsOperand(previous) || previous.text === '[]'));
}

function expectsOperand({ kind, text }: Token): boolean {
  return kind === 'sign' ? text !== '?' && text !== '>' : BEFORE_OPERAND.has(text);
}

/** The index after the macro call that starts at `index`, path and all. */
function endOfCall(tokens: readonly Token[], index: number): number | null {
  let name = tokens[index]?.text === '::' ? index + 1 : index;
  while (tokens[name + 1]?.text === '::') name += 2;
  return isCallAt(tokens, name) ? name + 3 : null;
}

function nameOfItem(tokens: readonly Token[], keyword: number, last: number): string | null {
  const at = (index: number): string => tokens[index]?.text ?? '';
  if (at(keyword) === 'use' || at(keyword) === 'extern') return null;
  if (at(keyword) !== 'impl') return plainName(at(/^(!|mut|ref)$/.test(at(keyword + 1)) ? keyword + 2 : keyword + 1));
  if (at(last) !== '{}') return null;
  const header = tokens.slice(at(keyword + 1) === '<' ? afterToken(tokens, keyword + 1) : keyword + 1, last);
  const where = header.findIndex(({ text }) => text === 'where');
  // White space is dropped, so that reformatting does not rename the item.
  const spelled = (list: readonly Token[], depth: number): string =>
    list
      .map(({ text, kind, children }, index) => {
        if (kind === 'group') return text[0] + (depth < 8 ? spelled(children, depth + 1) : '') + text[1];
        return text === 'for' && depth === 0 && index > 0 && !isBinder(list, index) ? ' for ' : text;
      })
      .join('');
  return `impl ${spelled(where < 0 ? header : header.slice(0, where), 0).replace(/^!(?=\w)|,(?=>)/g, '')}`;
}

function isBinder(tokens: readonly Token[], index: number): boolean {
  return tokens[index + 1]?.text === '<' && tokens[index + 2]?.kind === 'lifetime';
}

/** The index after a token, or after the whole list of generics that the token opens. */
function afterToken(tokens: readonly Token[], index: number): number {
  return (tokens[index]?.text === '<' ? (anglesOf(tokens).get(index) ?? index) : index) + 1;
}

const NOT_IN_GENERICS = new Set([';', '=>', '.', '||', '==', '!=', '<=', 'let', 'if']);
const AFTER_GENERICS = new Set(['for', 'where', 'as', 'in', 'if', 'else']);
const anglesByList = new WeakMap<readonly Token[], Map<number, number>>();

/** For each `<` and `>` that enclose generics, the index of its partner. The others compare or shift. */
function anglesOf(tokens: readonly Token[]): Map<number, number> {
  const partners = anglesByList.get(tokens) ?? new Map<number, number>();
  if (anglesByList.has(tokens)) return partners;
  const open: number[] = [];
  for (const [index, { text, end }] of tokens.entries()) {
    const next = tokens[index + 1];
    if (NOT_IN_GENERICS.has(text)) open.length = 0;
    if (text === '<' && tokens[index - 1]?.text === '<' && next?.start !== end) open.pop();
    else if (text === '<') open.push(index);
    const opener = text === '>' ? open.pop() : undefined;
    if (opener === undefined) continue;
    const isBeforeOperand = next?.kind === 'word' && !AFTER_GENERICS.has(next.text) && !next.text.startsWith('$');
    if (!isBeforeOperand || /^(impl|for)$/.test(tokens[opener - 1]?.text ?? ''))
      partners.set(opener, index).set(index, opener);
  }
  anglesByList.set(tokens, partners);
  return partners;
}
