// This folder is the only reader of Rust source. It is synchronous, never throws, and knows nothing of lints. It works
// on token trees, so it sees inside macros. Start with `RustFile`.

import type { SourceTree } from '../model/diagnostic.ts';
import { unlessInvalid } from '../model/errors.ts';
import type { Place } from '../model/report.ts';
import { once } from '../system/collections.ts';
import { countWhile, type Offsets, type SourceText, sourceText } from '../system/source-text.ts';
import { type Cfg, type CfgOptions, mayHold } from './cfg.ts';
import { type Meta, readMeta } from './meta.ts';
import { type Outline, type Region, readOutline } from './outline.ts';
import { type Lexed, lex, plainName, type Token } from './tokens.ts';

export interface RustFile extends Lexed, Outline {
  text: string;
  /** Turns offsets into lines and columns, and back. Its places have no path. */
  source(): SourceText;
}

export function isRustFile(path: string): boolean {
  return path.endsWith('.rs');
}

/** A token takes about as much memory as a hundred characters. Files stay parsed until they weigh this many tokens. */
const CACHED_TOKENS = 1_500_000;
const cache = { files: new Map<string, RustFile>(), weight: 0 };
const weightOf = ({ text, leaves }: RustFile): number => leaves.length + Math.ceil(text.length / 100);

export function parseRust(text: string): RustFile {
  const known = cache.files.get(text);
  if (known) return known;
  const lexed = lex(text);
  const file = { text, source: once(() => sourceText('', text)), ...lexed, ...readOutline(lexed.tokens, text.length) };
  cache.weight += weightOf(file);
  for (const oldest of cache.files.values()) {
    if (cache.weight <= CACHED_TOKENS) break;
    cache.files.delete(oldest.text);
    cache.weight -= weightOf(oldest);
  }
  cache.files.set(text, file);
  return file;
}

/** Empty for a file that is missing, binary or past the size limit. */
export function textAt(tree: SourceTree, path: string): string {
  return unlessInvalid(() => tree.read(path)) ?? '';
}

export function rustFileAt(tree: SourceTree, path: string): RustFile {
  return parseRust(textAt(tree, path));
}

export function placeIn({ source }: RustFile, path: string, span: Offsets): Place {
  return { ...source().placeOf(span), path };
}

/** False if a `#[cfg]` in its own file takes the code at a place out of the build. */
export function isCompiled(tree: SourceTree, { path, line, column }: Place, cfgs: CfgOptions): boolean {
  const file = rustFileAt(tree, path);
  return cfgsAt(file, file.source().offsetOf(line, column)).every((cfg) => mayHold(cfg, cfgs));
}

/** The regions around an offset, outermost first. */
export function regionsAt({ regions }: RustFile, offset: number): Region[] {
  const around: Region[] = [];
  for (let region = regions[countWhile(regions, ({ start }) => start <= offset) - 1]; region; region = region.outer) {
    if (offset < region.end) around.push(region);
  }
  return around.reverse();
}

/** The predicates that are written over an offset, outermost first. `Conditions` adds those that macros put on it. */
export function cfgsAt(file: RustFile, offset: number): Cfg[] {
  return regionsAt(file, offset).flatMap((region) => (region.kind === 'cfg' ? region.cfg : []));
}

/** The entries of one of a file's lists that start within a span. */
export function within<Entry extends Offsets>(sorted: readonly Entry[], { start, end }: Offsets): Entry[] {
  const indexOf = (offset: number): number => countWhile(sorted, (entry) => entry.start < offset);
  return sorted.slice(indexOf(start), indexOf(end));
}

export function leavesIn({ leaves }: Lexed, span: Offsets): Token[] {
  return within(leaves, span);
}

/** The names and keywords within a span, outside comments and strings. */
export function wordsIn(file: Lexed, span: Offsets): string[] {
  return leavesIn(file, span).flatMap(({ kind, text }) => (kind === 'word' ? plainName(text) : []));
}

/**
 * A quick test that spares a parse: false only if no attribute in the text holds `name(…)` for one of the names.
 */
export function mayHaveAttribute(names: readonly string[]): (text: string) => boolean {
  const pattern = new RegExp(String.raw`(?<![.\w])(?:${names.join('|')})\s*[(/]|\[\s*\$\w+\s*\(`);
  return (text) => pattern.test(text);
}

/** Each `name(…)` that is an attribute, or that a macro may make one of. A macro's `#[$level(…)]` may have any name. */
export function possibleAttributes(file: RustFile, names: readonly string[]): Meta[] {
  const written = file.attributes.flatMap(({ meta }) =>
    names.includes(meta.name ?? '') || meta.name?.startsWith('$') ? meta : [],
  );
  const waiting = file.calls.flatMap(({ body, isNested }) => (isNested ? [] : body));
  for (let group = waiting.pop(); group; group = waiting.pop()) {
    for (const [index, token] of group.children.entries()) {
      const [before, name] = [group.children[index - 2], group.children[index - 1]];
      if (token.kind === 'group') waiting.push(token);
      if (token.text === '()' && name && names.includes(name.text) && before?.text !== '.')
        written.push(readMeta([name, token]));
    }
  }
  return written;
}

/** Another such test: false only if the text has no condition but `test`, and calls no macro with `cfg` in its name. */
export function mayHaveConditions(text: string): boolean {
  return /cfg(?!\(test\))/.test(text);
}
