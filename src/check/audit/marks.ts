import { posix } from 'node:path';
import { type FileScopes, isRustFile, type LevelAttribute } from '../../levels/source/index.ts';
import type { NamedLint } from '../../levels/source/types.ts';
import type { SourceTree } from '../../model/diagnostic.ts';
import type { Level } from '../../model/level.ts';
import type { Place } from '../../model/report.ts';
import { groupBy } from '../../system/collections.ts';
import { indexOfColumn } from '../../system/source-text.ts';
import { unlessTooLarge } from '../../system/tree.ts';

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
const CODE_LINES = 200;
const CODE_CHARACTERS = 8000;
const NOT_CODE = /#!?\s*\[(?:[^[\]]|\[[^[\]]*\])*\]|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|(?:#|--)\s*lintgate!?:.*/g;

export const MAY_SET_A_LEVEL = /(?<![.\w])(allow|expect|warn|deny|forbid)\s*\(/;

export function marksOf(scopes: FileScopes, lines: readonly string[]): Mark[] {
  return scopes.attributes.flatMap((attribute) => {
    const { covers, item } = attribute;
    const words = textOf(lines, covers).replace(NOT_CODE, ' ');
    const code =
      words
        .match(/[\p{L}\p{N}_]+/gu)
        ?.join(' ')
        .replace(/^pub (crate |super )?/, '') ?? '';
    const endsItem = item !== null && scopes.itemAt(covers.endLine, covers.endColumn + 1) !== item;
    const extent = attribute.inner && item === null ? 'file' : endsItem ? 'item' : 'part';
    const module = extent === 'file' ? moduleOf(covers.path) : (/^mod (\w+)/.exec(code)?.[1] ?? null);
    return attribute.names.map((named): Mark => ({ ...named, attribute, extent, code, module }));
  });
}

export function mayHaveMarks(path: string, tree: SourceTree): boolean {
  // A large asset in the diff is skipped. A large Rust file is an error, since it could hide an attribute.
  const text = isRustFile(path) ? tree.read(path) : unlessTooLarge(() => tree.read(path));
  return text !== null && (text.includes('lintgate') || (isRustFile(path) && MAY_SET_A_LEVEL.test(text)));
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
  return `\`#${bang}[${condition === null ? setting : `cfg_attr(${condition.replace(/\s+/g, ' ')}, ${setting})`}]\``;
}

function textOf(lines: readonly string[], { line, column, endLine, endColumn }: Place): string {
  let text = '';
  for (let at = line; at <= Math.min(endLine, line + CODE_LINES) && text.length < CODE_CHARACTERS; at++) {
    const whole = lines[at - 1] ?? '';
    const start = at === line ? indexOfColumn(whole, column) : 0;
    const end = at === endLine ? indexOfColumn(whole, endColumn) : whole.length;
    text += `${whole.slice(start, Math.min(end, start + CODE_CHARACTERS))}\n`;
  }
  return text;
}

function moduleOf(path: string): string {
  const { name, dir } = posix.parse(path);
  return name === 'mod' ? posix.basename(dir) : name;
}
