import type { Node } from 'web-tree-sitter';
import type { Offsets } from '../../system/source-text.ts';
import { countWhile } from '../../system/source-text.ts';
import { readTokens, tokenExtent, tokensOf } from './rust-tokens.ts';
import type { AttributeOwner, RustSyntax } from './types.ts';

const ITEMS = [
  'function_item',
  'function_signature_item',
  'struct_item',
  'enum_item',
  'union_item',
  'trait_item',
  'impl_item',
  'mod_item',
  'const_item',
  'static_item',
  'type_item',
  'macro_definition',
];
const COMMENTS = ['line_comment', 'block_comment'];
const ATTRIBUTES = ['attribute_item', 'inner_attribute_item'];
const TOKEN_TREES = ['token_tree', 'token_repetition'];
/** The grammar puts the attributes of these nodes inside the node. Every other node's attributes come before it. */
const HOLDS_ITS_ATTRIBUTES = ['match_arm', 'field_initializer', 'shorthand_field_initializer'];
const WORTH_READING = /#|\b(?:fn|mod|struct|enum|trait|impl|macro_rules|include|lintgate)\b/g;
const INCLUDE = /^(?:(?:::)?(?:std|core)::)?include\s*!\s*[([{]\s*"([^"\\]+)"/;

export function readRustSyntax(root: Node, text: string): RustSyntax {
  const syntax: RustSyntax = {
    attributes: [],
    items: [],
    comments: [],
    macroDefinitions: [],
    macroCalls: [],
    includes: [],
    following: new Map(),
  };
  const worthReading = Array.from(text.matchAll(WORTH_READING), (match) => match.index);
  let attributeEnd = 0;
  for (const node of root.descendantsOfType([
    ...ITEMS,
    ...COMMENTS,
    ...ATTRIBUTES,
    ...TOKEN_TREES,
    'macro_invocation',
  ])) {
    const { type } = node;
    const span = spanOf(node);
    if (COMMENTS.includes(type)) {
      readComment(node, text, syntax);
    } else if (ATTRIBUTES.includes(type)) {
      attributeEnd = span.end;
      const inner = type === 'inner_attribute_item';
      const target = inner ? enclosingNode(node, text) : followingNode(node, text);
      const content = { start: text.indexOf('[', span.start) + 1, end: span.end - 1 };
      if (target) syntax.attributes.push({ ...span, inner, content, target });
    } else if (TOKEN_TREES.includes(type)) {
      const next = worthReading[countWhile(worthReading, (offset) => offset < span.start)] ?? text.length;
      if (span.start >= attributeEnd && next < span.end) readTokens(node, text, syntax);
    } else if (type === 'macro_invocation') {
      const written = text.slice(span.start, span.end);
      syntax.macroCalls.push({
        ...span,
        name: written.slice(0, written.indexOf('!')).split('::').at(-1)?.trim() ?? '',
      });
      const path = INCLUDE.exec(written)?.[1];
      if (path) syntax.includes.push({ ...span, path });
    } else {
      const module = type !== 'mod_item' ? null : text[span.end - 1] === ';' ? 'file' : 'inline';
      syntax.items.push({ ...span, name: nameOf(node, text), module });
      if (type === 'macro_definition') syntax.macroDefinitions.push(span);
    }
  }
  // In a macro's tokens, an inner attribute is found before the item whose body it is in. Extend its owner to that
  // item.
  const itemsByEnd = new Map(syntax.items.map((item) => [item.end, item]));
  for (const { inner, target } of syntax.attributes) {
    if (inner) target.start = Math.min(target.start, itemsByEnd.get(target.end)?.start ?? target.start);
  }
  for (const list of [syntax.attributes, syntax.items, syntax.macroDefinitions]) list.sort((a, b) => a.start - b.start);
  return syntax;
}

function readComment(node: Node, text: string, syntax: RustSyntax): void {
  const start = node.startIndex;
  // The grammar counts the line end as part of a documentation comment.
  const end = text[node.endIndex - 1] === '\n' ? node.endIndex - 1 : node.endIndex;
  const written = text.slice(start, end);
  const body = { start: start + 2, end: written.startsWith('/*') && written.endsWith('*/') ? end - 2 : end };
  syntax.comments.push({ start, end, body, isDoc: /^(\/\/[/!](?!\/)|\/\*[*!](?![*/]))/.test(written) });
  // `readTokens` handles the directives inside a macro's tokens.
  const isDirective = written.includes('lintgate') && !TOKEN_TREES.includes(node.parent?.type ?? '');
  const target = isDirective ? followingNode(node, text) : null;
  if (target) syntax.following.set(start, target);
}

function followingNode(from: Node, text: string): AttributeOwner | null {
  const { parent } = from;
  if (!parent) return null;
  if (parent.isError) {
    const tokens = tokensOf(parent, text);
    return tokenExtent(
      tokens,
      countWhile(tokens, (token) => token.start < from.endIndex),
    );
  }
  let next = from.nextNamedSibling;
  while (next && (COMMENTS.includes(next.type) || next.type === 'attribute_item')) next = next.nextNamedSibling;
  if (!next) return null;
  if (next.type === 'inner_attribute_item') return enclosingNode(next, text);
  if (HOLDS_ITS_ATTRIBUTES.includes(next.type) && next.firstChild?.type === 'attribute_item') {
    return followingNode(next.firstChild, text);
  }
  // A field of a tuple struct is no node of its own: it is a visibility and a type.
  const last = next.type === 'visibility_modifier' ? (next.nextNamedSibling ?? next) : next;
  const expression = next.type === 'expression_statement' ? next.firstChild : next;
  const isInside = HOLDS_ITS_ATTRIBUTES.includes(parent.type);
  return {
    start: next.startIndex,
    end: (isInside ? parent : last).endIndex,
    isMacroCall: !isInside && expression?.type === 'macro_invocation',
  };
}

function enclosingNode(attribute: Node, text: string): AttributeOwner {
  let node = attribute.parent;
  if (node?.type === 'match_arm') node = node.parent;
  if (!node?.parent) return { start: 0, end: text.length, isMacroCall: false };
  // The attribute is in the body, and applies to the item that has this body.
  const isBody = node.parent.childForFieldName('body')?.id === node.id;
  return { ...spanOf(isBody ? node.parent : node), isMacroCall: false };
}

function nameOf(item: Node, text: string): string {
  const field = (name: string): string | null => {
    const child = item.childForFieldName(name);
    return child && text.slice(child.startIndex, child.endIndex);
  };
  if (item.type !== 'impl_item') return field('name')?.replace(/^r#/, '') ?? '_';
  const parts = [field('trait'), field('type')].filter((part) => part !== null);
  // White space is dropped, so that reformatting does not rename the item.
  return `impl ${parts.map((part) => part.replace(/\s+/g, '').replaceAll(',>', '>')).join(' for ')}`;
}

function spanOf(node: Node): Offsets {
  return { start: node.startIndex, end: node.endIndex };
}
