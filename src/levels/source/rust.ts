import type { Parser } from 'web-tree-sitter';
import type { Level } from '../../model/level.ts';
import type { Offsets } from '../../system/source-text.ts';
import { countWhile, indexByRange, outerFirst, type SourceText } from '../../system/source-text.ts';
import { readDirectives } from './directives.ts';
import { levelAttribute } from './level-attribute.ts';
import { type Meta, parseMeta } from './meta.ts';
import { readRustSyntax } from './rust-syntax.ts';
import type {
  AttributeOwner,
  FileScopes,
  LevelAttribute,
  ModuleDeclaration,
  ModulePath,
  RawAttribute,
  RawItem,
  RustSyntax,
  SourceComment,
} from './types.ts';

const ATTRIBUTE_LEVELS: readonly Level[] = ['allow', 'expect', 'warn', 'deny', 'forbid'];
const WORTH_PARSING = /\b(allow|expect|warn|deny|forbid|cfg|path|register_tool|test|bench)\b/;
const TEST_ATTRIBUTE = /(^|::)(test|bench)$/;

/** One attribute as the compiler sees it once `cfg_attr` is expanded. */
interface Expanded {
  raw: RawAttribute;
  meta: Meta;
  condition: string | null;
}

export function rustScopes(source: SourceText, parser: Parser): Omit<FileScopes, 'attributesAt'> {
  const syntax = parseRust(source.text, parser);
  const expanded = syntax.attributes.flatMap((raw) => expand(raw, source.text));
  const heads = headsOf(syntax.attributes);
  const withHead = ({ start, end }: Offsets): Offsets => ({ start: heads.get(start) ?? start, end });
  const items = syntax.items.map((item) => ({ item, covers: source.placeOf(withHead(item)) }));
  const itemsAt = indexByRange(items.sort((a, b) => outerFirst(a.covers, b.covers)));
  const itemAt = (line: number, column: number): string | null =>
    itemsAt(line, column)
      .map(({ item }) => item.name)
      .join('::') || null;
  const nameOf = (target: Offsets): string | null => {
    const { line, column } = source.placeOf(target);
    return target.end - target.start === source.text.length && !heads.has(target.start) ? null : itemAt(line, column);
  };

  const real = expanded.flatMap(({ raw, meta, condition }) => {
    const level = ATTRIBUTE_LEVELS.find((known) => known === meta.name);
    if (!level || !meta.list) return [];
    const site = { kind: 'attribute', span: raw, covers: withHead(raw.target), inner: raw.inner } as const;
    const common = levelAttribute(level, meta, site, source, syntax.comments);
    const attribute = { ...common, condition, inert: raw.target.isMacroCall, item: nameOf(raw.target) };
    return [{ attribute, target: raw.target }];
  });

  const directives = readDirectives(source, syntax.comments, (comment) => endOfNext(comment, syntax, source));
  const followingByLine = new Map(
    [...syntax.following].map(([start, target]) => [source.placeOf({ start, end: start }).line, target]),
  );
  const neighbours = byNeighbourhood(real, source);
  for (const directive of directives.attributes) {
    const { place, covers } = directive;
    const target = covers.endLine > place.endLine && !directive.inner ? followingByLine.get(place.line) : undefined;
    directive.item = directive.inner ? null : target ? nameOf(target) : itemAt(place.line, place.column);
    if (directive.level !== 'expect') continue;
    const keys = directive.inner
      ? ['file']
      : target
        ? [`node ${target.start}`, `inner ${place.line - 1}`]
        : [`line ${place.line}`];
    directive.beside = keys.flatMap((key) => neighbours.get(key) ?? []);
  }

  const pathsOf = modulePaths(expanded);
  const declare = (name: string | null, span: Offsets, paths: ModulePath[]): ModuleDeclaration => {
    const place = source.placeOf(span);
    const around = itemsAt(place.line, place.column).filter(({ item }) => item.module === 'inline');
    return { name, place, paths, within: around.map(({ item }) => ({ name: item.name, paths: pathsOf(item) })) };
  };
  return {
    ...directives,
    attributes: [...real.map(({ attribute }) => attribute), ...directives.attributes],
    modules: [
      ...syntax.items.filter((item) => item.module === 'file').map((item) => declare(item.name, item, pathsOf(item))),
      ...syntax.includes.map((include) => declare(null, include, [{ path: include.path, condition: null }])),
    ],
    comments: syntax.comments.map(source.placeOf),
    conditions: expanded.flatMap(({ raw, meta, condition }) => {
      const predicate = meta.name === 'cfg' ? meta.list?.[0] : undefined;
      if (!predicate && !TEST_ATTRIBUTE.test(meta.name ?? '')) return [];
      const own = predicate ? source.text.slice(predicate.start, predicate.end) : 'test';
      const covers = source.placeOf(withHead(raw.target));
      return [{ condition: condition === null ? own : `any(not(${condition}), ${own})`, covers }];
    }),
    macroDefinitions: syntax.macroDefinitions.map(source.placeOf),
    macroCalls: syntax.macroCalls.map((call) => ({ name: call.name, covers: source.placeOf(call) })),
    registeredTools: expanded
      .filter(({ meta }) => meta.name === 'register_tool')
      .flatMap(({ meta }) => meta.list?.flatMap((tool) => tool.name ?? []) ?? []),
    itemAt,
  };
}

function parseRust(text: string, parser: Parser): RustSyntax {
  const tree = parser.parse(text);
  if (!tree) throw new Error('the Rust parser gave no tree');
  try {
    return readRustSyntax(tree.rootNode, text);
  } finally {
    tree.delete();
  }
}

function expand(raw: RawAttribute, text: string): Expanded[] {
  if (!WORTH_PARSING.test(text.slice(raw.content.start, raw.content.end))) return [];
  const unfold = (meta: Meta, condition: string | null): Expanded[] => {
    const [predicate, ...rest] = (meta.name === 'cfg_attr' && meta.list) || [];
    if (!predicate) return [{ raw, meta, condition }];
    const own = text.slice(predicate.start, predicate.end);
    return rest.flatMap((inside) => unfold(inside, condition === null ? own : `all(${condition}, ${own})`));
  };
  const meta = parseMeta(text, raw.content);
  // Other attributes take any tokens, and a lint attribute that does not parse is the compiler's to report.
  return 'error' in meta ? [] : unfold(meta, null);
}

/** By the start of each node: the start of its first outer attribute. A level covers the node's other attributes too. */
function headsOf(attributes: readonly RawAttribute[]): Map<number, number> {
  const heads = new Map<number, number>();
  for (const { inner, start, target } of attributes) {
    if (!inner && !heads.has(target.start)) heads.set(target.start, start);
  }
  return heads;
}

function modulePaths(expanded: readonly Expanded[]): (item: RawItem) => ModulePath[] {
  const byEnd = new Map<number, ModulePath[]>();
  for (const { raw, meta, condition } of expanded) {
    if (meta.name !== 'path' || !meta.value) continue;
    byEnd.set(raw.target.end, [...(byEnd.get(raw.target.end) ?? []), { path: meta.value.text, condition }]);
  }
  return (item) => byEnd.get(item.end) ?? [];
}

function endOfNext(comment: SourceComment, syntax: RustSyntax, source: SourceText): number | null {
  const target = syntax.following.get(comment.start);
  if (!target) {
    // A project's rule can be about comments, and a planted warning is one.
    const next = syntax.comments[countWhile(syntax.comments, ({ start }) => start <= comment.start)];
    return next && source.text.slice(comment.end, next.start).trim() === '' ? next.end : null;
  }
  const lineEnd = source.lineAround(target.end).end;
  return /^[,;]?\s*(\/\/.*)?$/.test(source.text.slice(target.end, lineEnd)) ? lineEnd : target.end;
}

/** Indexes each real attribute by every position at which a directive counts as being beside the attribute. */
function byNeighbourhood(
  real: { attribute: LevelAttribute; target: AttributeOwner }[],
  source: SourceText,
): Map<string, LevelAttribute[]> {
  const filed = new Map<string, LevelAttribute[]>();
  for (const { attribute, target } of real) {
    const { endLine } = attribute.place;
    const keys = new Set([`node ${target.start}`, `line ${endLine}`, `line ${source.placeOf(target).line}`]);
    if (attribute.inner) keys.add(`inner ${endLine}`);
    if (attribute.inner && target.end - target.start === source.text.length) keys.add('file');
    for (const key of keys) filed.set(key, (filed.get(key) ?? []).concat(attribute));
  }
  return filed;
}
