// One pass over a file's tokens, which finds its attributes, items, modules, macros and conditions.

import type { Offsets } from '../system/source-text.ts';
import { branchesOf } from './branches.ts';
import { type Cfg, cfgOption, joined, not, toCfg, UNKNOWN_CFG } from './cfg.ts';
import { type Meta, readMeta } from './meta.ts';
import {
  attributeLength,
  ITEM_KEYWORDS,
  isCallAt,
  isQualifier,
  MOST_QUALIFIERS,
  type Node,
  nodeAt,
  nodesOf,
  startsItem,
} from './nodes.ts';
import { plainName, stringValue, type Token } from './tokens.ts';

/** Each list is in the order of the text, outer entries first. */
export interface Outline {
  attributes: Attribute[];
  /** Those with a name. */
  items: (Node & { name: string })[];
  /** Each `use` and `extern crate`. */
  imports: Node[];
  /** Modules in other files, and `include!`s. */
  modules: ModuleDeclaration[];
  calls: Macro[];
  /** Each `macro_rules!`. */
  definitions: Macro[];
  regions: Region[];
}

/** One attribute as the compiler sees it. A `cfg_attr` gives one of these for each attribute in it, all with its span. */
export interface Attribute extends Offsets {
  meta: Meta;
  /** The predicate of its `cfg_attr`. */
  condition: Cfg | null;
  inner: boolean;
  owner: Owner;
}

/** What an attribute applies to: a node, a block or the file. */
export type Owner = Pick<Node, 'kind' | 'head' | 'start' | 'end'>;

export interface Macro extends Offsets {
  /** The last segment of its path. */
  name: string;
  body: Token;
  /** It lies in the tokens of another macro or of an attribute. */
  isNested: boolean;
}

export interface ModuleDeclaration extends Offsets {
  /** Null for an `include!`. */
  name: string | null;
  /** From `#[path]`, or the argument of `include!`. The first whose condition holds is the file. */
  paths: { path: string; condition: Cfg | null }[];
  /** The inline module around it. */
  within: ModuleDeclaration | null;
}

/** A stretch of text that a condition stands over, or that a macro is given or defined by. */
export type Region = Offsets & { outer?: Region } & (
    | { kind: 'cfg'; cfg: Cfg /** All that it holds is a `compile_error!`. */; isGuard: boolean }
    | { kind: 'call' | 'definition'; macro: Macro }
  );

/** A list of tokens that waits to be read. */
interface Scope {
  tokens: readonly Token[];
  /** What an inner attribute in the list applies to. */
  owner: Owner;
  within: ModuleDeclaration | null;
  isInMacro: boolean;
}

export function readOutline(tokens: readonly Token[], length: number): Outline {
  const outline: Outline = {
    attributes: [],
    items: [],
    imports: [],
    modules: [],
    calls: [],
    definitions: [],
    regions: [],
  };
  // A stack of our own, since nesting may be deeper than the call stack.
  const waiting: Scope[] = [
    { tokens, owner: { kind: 'other', head: 0, start: 0, end: length }, within: null, isInMacro: false },
  ];
  for (let scope = waiting.pop(); scope; scope = waiting.pop()) readScope(scope, outline, waiting);
  for (const list of Object.values(outline) as Offsets[][]) list.sort((a, b) => a.start - b.start || b.end - a.end);
  for (const [index, region] of outline.regions.entries()) {
    let outer = outline.regions[index - 1];
    while (outer && outer.end <= region.start) outer = outer.outer;
    if (outer) region.outer = outer;
  }
  return outline;
}

function readScope(scope: Scope, outline: Outline, waiting: Scope[]): void {
  const { tokens } = scope;
  /** The latest node that has attributes or is an item. */
  let node: Node | null = null;
  let module: ModuleDeclaration | null = null;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const isInNode: boolean = node !== null && token.start < node.end;
    const length = attributeLength(tokens, index);
    if (length === 3) {
      addAttribute(token.start, tokens[index + 2] as Token, scope.owner, null, outline);
    } else if (length === 2 && (!node || token.start >= node.start)) {
      const owner = nodeAt(tokens, index, isInNode) as Node;
      const paths = addAttributes(owner, tokens, index, outline);
      if (!isInNode) [node, module] = [owner, addItem(owner, paths, scope, outline)];
    } else if (ITEM_KEYWORDS.has(token.text) && (!isInNode || node?.kind !== 'item')) {
      let first = index;
      while (index - first < MOST_QUALIFIERS - 1 && isQualifier(tokens, first - 1)) first--;
      const item = startsItem(tokens, index) ? nodeAt(tokens, first) : null;
      if (item) [node, module] = [item, addItem(item, [], scope, outline)];
    } else if (token.kind === 'group') {
      const isBody = node?.kind === 'item' && node.end === token.end;
      const owner = isBody && node ? node : blockOwner(tokens, index);
      const isAttribute = attributeLength(tokens, index - 1) === 2 || attributeLength(tokens, index - 2) === 3;
      const isMacro = addMacro(tokens, index, scope, outline, waiting);
      const within = (isBody && module) || scope.within;
      if (isMacro !== 'read' && token.children.length > 0)
        waiting.push({ tokens: token.children, owner, within, isInMacro: scope.isInMacro || isAttribute || isMacro });
    }
  }
}

/** An inner attribute in the block of a `match` or a loop applies to the whole expression. */
function blockOwner(tokens: readonly Token[], index: number): Owner {
  const block = tokens[index] as Token;
  let { start } = block;
  for (let back = index - 1; block.text === '{}' && attributeLength(block.children, 0) === 3 && back >= 0; back--) {
    const token = tokens[back] as Token;
    if (/^(match|while|for|loop)$/.test(token.text)) start = token.start;
    if (start < block.start || /^(\{\}|;|,|=>)$/.test(token.text)) break;
  }
  return { kind: 'other', head: start, start, end: block.end };
}

/** Adds a node's outer attributes, and returns the paths that they give a module. */
function addAttributes(
  owner: Node,
  tokens: readonly Token[],
  from: number,
  outline: Outline,
): ModuleDeclaration['paths'] {
  const known = outline.attributes.length;
  for (const [index, brackets] of owner.attributes.entries()) {
    addAttribute(
      (tokens[from + 2 * index] as Token).start,
      brackets,
      owner,
      { node: owner, last: tokens[owner.next - 1] as Token },
      outline,
    );
  }
  return outline.attributes
    .slice(known)
    .flatMap(({ meta, condition }) => (meta.name === 'path' && meta.value ? { path: meta.value.text, condition } : []));
}

/** `outer` is null for an inner attribute. Its `last` is the node's last token, or the comma after it. */
function addAttribute(
  start: number,
  brackets: Token,
  owner: Owner,
  outer: { node: Node; last: Token } | null,
  outline: Outline,
): void {
  const unfold = (meta: Meta, condition: Cfg | null): void => {
    const [first, ...rest] = meta.list ?? [];
    if (meta.name === 'cfg_attr' && first) {
      for (const each of rest) unfold(each, joined('all', condition ? [condition, toCfg(first)] : [toCfg(first)]));
      return;
    }
    outline.attributes.push({ start, end: brackets.end, meta, condition, inner: outer === null, owner });
    const isTest = /(^|::)(test|bench)$/.test(meta.name ?? '');
    if (meta.name !== 'cfg' && !isTest) return;
    // On a macro's repetition, an attribute reaches only the first of the items.
    const isKnown = !(outer?.node.keyword === '$' && outer.node.kind !== 'item');
    const own = isTest ? cfgOption('test') : first && isKnown ? toCfg(first) : UNKNOWN_CFG;
    const cfg = condition ? joined('any', [not(condition), own]) : own;
    const isGuard = outer !== null && isCompileError(outer.node);
    outline.regions.push({ kind: 'cfg', start: owner.head, end: outer?.last.end ?? owner.end, cfg, isGuard });
  };
  unfold(readMeta(brackets.children), null);
}

function isCompileError({ kind, tokens }: Node): boolean {
  return kind === 'call' && tokens.some(({ text }) => text === 'compile_error');
}

/** Returns the declaration if the item is an inline module. */
function addItem(
  node: Node,
  paths: ModuleDeclaration['paths'],
  { within }: Scope,
  outline: Outline,
): ModuleDeclaration | null {
  const { name, keyword, start, end, tokens } = node;
  if (node.kind === 'item' && (keyword === 'use' || (keyword === 'extern' && tokens.at(-1)?.text === ';')))
    outline.imports.push(node);
  if (name === null) return null;
  outline.items.push({ ...node, name });
  if (keyword !== 'mod') return null;
  const declaration = { name, paths, within, start, end };
  if (tokens.at(-1)?.text === '{}') return declaration;
  outline.modules.push(declaration);
  return null;
}

/** Whether the group at `index` is a macro's body; `read` if its branches are already waiting. */
function addMacro(
  tokens: readonly Token[],
  index: number,
  scope: Scope,
  outline: Outline,
  waiting: Scope[],
): boolean | 'read' {
  const body = tokens[index] as Token;
  const isDefinition = tokens[index - 2]?.text === '!' && tokens[index - 3]?.text === 'macro_rules';
  if (!isDefinition && !isCallAt(tokens, index - 2)) return false;
  const name = plainName((tokens[index - (isDefinition ? 1 : 2)] as Token).text);
  let first = index - (isDefinition ? 3 : 2);
  while (tokens[first - 1]?.text === '::') first -= tokens[first - 2]?.kind === 'word' ? 2 : 1;
  const macro = { name, body, start: (tokens[first] as Token).start, end: body.end, isNested: scope.isInMacro };
  (isDefinition ? outline.definitions : outline.calls).push(macro);

  const [path] = body.children;
  if (name === 'include' && path?.kind === 'string') {
    const paths = [{ path: stringValue(path), condition: null }];
    outline.modules.push({ name: null, paths, within: null, start: macro.start, end: macro.end });
  }
  const branches = isDefinition ? null : branchesOf(name, body);
  if (!branches)
    outline.regions.push({
      kind: isDefinition ? 'definition' : 'call',
      macro,
      start: body.start + 1,
      end: body.end - 1,
    });
  for (const { start, end, cfg, tokens: inside } of branches ?? []) {
    const nodes = nodesOf(inside);
    outline.regions.push({ kind: 'cfg', start, end, cfg, isGuard: nodes.length === 1 && nodes.every(isCompileError) });
    waiting.push({ ...scope, tokens: inside, owner: { kind: 'other', head: start, start, end }, isInMacro: true });
  }
  return branches ? 'read' : true;
}
