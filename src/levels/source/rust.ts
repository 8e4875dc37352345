// What a Rust file says about levels: its attributes and directives, each with the code that it covers.

import type { Level } from '../../model/level.ts';
import { mayHaveAttribute, parseRust, type RustFile, within } from '../../rust/file.ts';
import { nodesAround } from '../../rust/nodes.ts';
import type { Owner } from '../../rust/outline.ts';
import type { SourceComment } from '../../rust/tokens.ts';
import { countWhile, indexByRange, type Offsets, outerFirst, type SourceText } from '../../system/source-text.ts';
import { readDirectives } from './directives.ts';
import { levelAttribute } from './level-attribute.ts';
import type { FileScopes, LevelAttribute } from './types.ts';

const ATTRIBUTE_LEVELS: readonly Level[] = ['allow', 'expect', 'warn', 'deny', 'forbid'];

/** False only if no attribute in a Rust file sets a level. */
export const maySetALevel = mayHaveAttribute(ATTRIBUTE_LEVELS);

export function rustScopes(source: SourceText): Omit<FileScopes, 'attributesAt'> {
  const file = parseRust(source.text);
  const withHead = ({ head, end }: Owner): Offsets => ({ start: head, end });
  const items = file.items.map((item) => ({ name: item.name, covers: source.placeOf(withHead(item)) }));
  const itemsAt = indexByRange(items.sort((a, b) => outerFirst(a.covers, b.covers)));
  const itemAt = (line: number, column: number): string | null =>
    itemsAt(line, column)
      .map(({ name }) => name)
      .join('::') || null;
  const nameOf = (owner: Owner): string | null => {
    const { line, column } = source.placeOf(owner);
    return isWholeFile(owner, source) ? null : itemAt(line, column);
  };

  const real = file.attributes.flatMap(({ meta, condition, inner, owner, start, end }) => {
    const level = ATTRIBUTE_LEVELS.find((known) => known === meta.name);
    if (!level || !meta.list) return [];
    const site = { kind: 'attribute', span: { start, end }, covers: withHead(owner), inner } as const;
    const common = levelAttribute(level, meta, site, source, file.comments);
    return { attribute: { ...common, condition, inert: owner.kind === 'call', item: nameOf(owner) }, owner };
  });

  const followingByLine = new Map<number, Owner>();
  const directives = readDirectives(source, file.comments, (comment) => {
    const owner = codeAfter(comment, file, source);
    if (owner) followingByLine.set(source.placeOf(comment).line, owner);
    return owner ? withRestOfLine(owner.end, source) : endOfNextComment(comment, file);
  });
  const neighbours = byNeighbourhood(real, source);
  for (const directive of directives.attributes) {
    const { place, inner } = directive;
    const owner = inner ? undefined : followingByLine.get(place.line);
    directive.item = inner ? null : owner ? nameOf(owner) : itemAt(place.line, place.column);
    if (directive.level !== 'expect') continue;
    const keys = inner ? ['file'] : owner ? [`node ${owner.start}`, `inner ${place.line - 1}`] : [`line ${place.line}`];
    directive.beside = keys.flatMap((key) => neighbours.get(key) ?? []);
  }

  return {
    ...directives,
    attributes: [...real.map(({ attribute }) => attribute), ...directives.attributes],
    modules: file.modules.map((declaration) => ({ declaration, place: source.placeOf(declaration) })),
    comments: file.comments.map(source.placeOf),
    macroDefinitions: file.definitions.map(source.placeOf),
    macroCalls: file.calls.flatMap((call) => (call.isNested ? [] : { name: call.name, covers: source.placeOf(call) })),
    registeredTools: file.attributes
      .filter(({ meta }) => meta.name === 'register_tool')
      .flatMap(({ meta }) => meta.list?.flatMap((tool) => tool.name ?? []) ?? []),
    itemAt,
  };
}

function isWholeFile({ kind, start, end }: Owner, { text }: SourceText): boolean {
  return kind === 'other' && end - start === text.length;
}

/** What a directive above some code covers: the node that starts there, or in the middle of a node, the next line. */
function codeAfter(comment: SourceComment, file: RustFile, source: SourceText): Owner | null {
  const next = file.leaves[countWhile(file.leaves, ({ start }) => start < comment.end)];
  if (!next || /^[)\]}]$/.test(next.text)) return null;
  const [attribute] = within(file.attributes, next);
  if (attribute) return attribute.owner;
  const node = nodesAround(file.tokens, comment.start).at(-1)?.node;
  if (!node || node.start >= comment.end) return node ?? null;
  const last = within(node.tokens, { start: next.start, end: source.lineAround(next.start).end }).at(-1) ?? next;
  return { kind: 'other', head: next.start, start: next.start, end: last.end };
}

function withRestOfLine(end: number, source: SourceText): number {
  const lineEnd = source.lineAround(end).end;
  return /^[,;]?\s*(\/\/.*)?$/.test(source.text.slice(end, lineEnd)) ? lineEnd : end;
}

/** A project's rule can be about comments, and a planted warning is one. */
function endOfNextComment(comment: SourceComment, { comments, text }: RustFile): number | null {
  const next = comments[countWhile(comments, ({ start }) => start <= comment.start)];
  return next && text.slice(comment.end, next.start).trim() === '' ? next.end : null;
}

/** Indexes each real attribute by every position at which a directive counts as being beside the attribute. */
function byNeighbourhood(
  real: { attribute: LevelAttribute; owner: Owner }[],
  source: SourceText,
): Map<string, LevelAttribute[]> {
  const filed = new Map<string, LevelAttribute[]>();
  for (const { attribute, owner } of real) {
    const { endLine } = attribute.place;
    const keys = new Set([`node ${owner.start}`, `line ${endLine}`, `line ${source.placeOf(owner).line}`]);
    if (attribute.inner) keys.add(`inner ${endLine}`);
    if (attribute.inner && isWholeFile(owner, source)) keys.add('file');
    for (const key of keys) filed.set(key, (filed.get(key) ?? []).concat(attribute));
  }
  return filed;
}
