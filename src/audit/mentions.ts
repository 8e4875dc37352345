import { posix } from 'node:path';
import type { FileScopes, LevelAttribute } from '../levels/source/index.ts';
import { maySetALevel } from '../levels/source/rust.ts';
import type { NamedLint } from '../levels/source/types.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import { unlessInvalid } from '../model/errors.ts';
import { type Level, rank } from '../model/level.ts';
import type { Place } from '../model/report.ts';
import { type Cfg, implies } from '../rust/cfg.ts';
import { isRustFile, leavesIn, rustFileAt } from '../rust/file.ts';
import { groupBy } from '../system/collections.ts';
import { countWhile, type Offsets, textUnder } from '../system/source-text.ts';

/** One lint's name in one attribute or directive, with the facts by which it is recognised after a change. */
export interface Mark extends NamedLint {
  attribute: LevelAttribute;
  /** What the attribute covers: the file, a named item, or something smaller such as a statement. */
  extent: 'file' | 'item' | 'part';
  /** The words of the covered code, which formatting, comments, attributes and `pub` do not change. */
  code: string;
  /** The name of the module, if the attribute covers a whole module. */
  module: string | null;
}

/**
 * Enough to tell two pieces of code apart. Without a limit, nested attributes would each copy all the code they cover.
 */
const CODE_CHARACTERS = 8000;
const DIRECTIVE = /(?:#|--|\/[/*])\s*lintgate!?:.*/g;

export function marksOf(scopes: FileScopes, tree: SourceTree): Mark[] {
  return scopes.attributes.flatMap((attribute) => {
    const { covers, item } = attribute;
    const code = (codeUnder(covers, tree).match(/[\p{L}\p{N}_]+/gu) ?? [])
      .join(' ')
      .replace(/^pub (crate |super )?/, '');
    const endsItem = item !== null && scopes.itemAt(covers.endLine, covers.endColumn + 1) !== item;
    const extent = attribute.inner && item === null ? 'file' : endsItem ? 'item' : 'part';
    const module = extent === 'file' ? moduleOf(covers.path) : (/^mod (\w+)/.exec(code)?.[1] ?? null);
    return attribute.names.map((named): Mark => ({ ...named, attribute, extent, code, module }));
  });
}

/** The start of the text at a place, without attributes and directives, and for Rust without any comment. */
function codeUnder(place: Place, tree: SourceTree): string {
  const { path, line, column, endLine, endColumn } = place;
  if (!isRustFile(path)) return textUnder(tree.lines(path) ?? [], place, CODE_CHARACTERS).replace(DIRECTIVE, ' ');
  const file = rustFileAt(tree, path);
  const start = file.source().offsetOf(line, column);
  const span = { start, end: Math.min(file.source().offsetOf(endLine, endColumn), start + CODE_CHARACTERS) };
  const isInAttribute = ({ start: at }: Offsets): boolean =>
    at < (file.attributes[countWhile(file.attributes, (attribute) => attribute.start <= at) - 1]?.end ?? 0);
  return leavesIn(file, span)
    .flatMap((leaf) => (isInAttribute(leaf) ? [] : leaf.text))
    .join(' ');
}

export function mayHaveMarks(path: string, tree: SourceTree): boolean {
  // A large asset in the diff is skipped. A large Rust file is an error, since it could hide an attribute.
  const text = isRustFile(path) ? tree.read(path) : unlessInvalid(() => tree.read(path));
  return text !== null && (text.includes('lintgate') || (isRustFile(path) && maySetALevel(text)));
}

export function byAttribute<Item extends Mark>(marks: readonly Item[]): [Item, ...Item[]][] {
  return [...groupBy(marks, ({ attribute }) => attribute).values()];
}

export function suppresses(level: Level): boolean {
  return level === 'allow' || level === 'expect';
}

/** Quotes an attribute with only the given mentions' names, and without its reason. */
export function quote(marks: readonly [Mark, ...Mark[]]): string {
  const { kind, inner, level, condition } = marks[0].attribute;
  const names = marks.map(({ name }) => name);
  const setting = `${level}(${names.join(', ')})`;
  const bang = inner ? '!' : '';
  if (kind === 'directive') return `\`lintgate${bang}: ${setting}\``;
  return `\`#${bang}[${condition === null ? setting : `cfg_attr(${condition.text}, ${setting})`}]\``;
}

function moduleOf(path: string): string {
  const { name, dir } = posix.parse(path);
  return name === 'mod' ? posix.basename(dir) : name;
}

/** Describes how an edit makes an attribute or a directive looser; null if it does not. */
export function howLoosened(name: string, before: LevelAttribute, after: LevelAttribute): string | null {
  const what = `\`${before.level}(${name})\``;
  if (rank(after.level) < rank(before.level))
    return `lowers \`${name}\` from \`${before.level}\` to \`${after.level}\``;
  if (!suppresses(before.level)) {
    return implies(before.condition, after.condition) ? null : `narrows ${what} to ${where(after.condition)}`;
  }
  if (!suppresses(after.level)) return null;
  if (!implies(after.condition, before.condition)) {
    return `widens ${what} from ${where(before.condition)} to ${where(after.condition)}`;
  }
  if (before.count && !after.count) return `drops the count of ${what}`;
  if (before.count && after.count && after.count.value > before.count.value) {
    return `raises the count of ${what} from ${before.count.value} to ${after.count.value}`;
  }
  if (before.until && !after.until) return `drops the date of ${what}`;
  if (before.until && after.until && after.until > before.until) {
    return `puts off the date of ${what} from ${before.until} to ${after.until}`;
  }
  return null;
}

function where(condition: Cfg | null): string {
  return condition === null ? 'every build' : `\`cfg(${condition.text})\``;
}
