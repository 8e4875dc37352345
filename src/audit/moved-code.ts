import { followLine, lastHunkFrom } from '../git/lines.ts';
import type { LevelContext } from '../levels/index.ts';
import type { FileScopes } from '../levels/source/index.ts';
import type { ChangedFile } from '../model/change.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import type { Place } from '../model/report.ts';
import { isRustFile } from '../rust/file.ts';
import { memoize, once } from '../system/collections.ts';
import type { ChangedMark } from './pairing.ts';

/** How many lines of a hunk are searched for code that lost its attribute. */
const NEARBY_LINES = 200;

/** Follows the code under the base's attributes into the head. */
export interface Survivors {
  /** Whether the mention's file no longer has an item of that name. */
  isGone(mark: ChangedMark): boolean;
  /** Where the code is in the head; null if it was deleted. */
  placeOf(mark: ChangedMark): Place | null;
}

export function survivorsOf(
  marks: readonly ChangedMark[],
  files: readonly ChangedFile[],
  base: SourceTree,
  { tree, scopes }: LevelContext,
): Survivors {
  const parsed = new Map<string, FileScopes | null>();
  const parse = (path: string | null): void => {
    if (path !== null && isRustFile(path)) parsed.set(path, scopes.file(path));
  };
  for (const { newPath } of new Set(marks.map(({ file }) => file))) parse(newPath);
  const itemsIn = memoize((path) => itemsOf(path, parsed.get(path), tree.lines(path) ?? []));
  const sameItem = ({ file, attribute: { item } }: ChangedMark): Place | undefined =>
    file.newPath === null || item === null ? undefined : itemsIn(file.newPath).get(item);

  const lastName = (item: string): string => item.split('::').at(-1) ?? item;
  // This parses every changed Rust file, so it runs only when the item of a removed attribute has left its file.
  const writtenItems = once(() => {
    const places = new Map<string, Place>();
    for (const { newPath, hunks } of files) {
      parse(newPath);
      for (const [item, place] of newPath !== null && isRustFile(newPath) ? itemsIn(newPath) : []) {
        const hunk = lastHunkFrom(hunks, 'newStart', place.line);
        if (hunk && place.line < hunk.newStart + hunk.newCount) places.set(lastName(item), place);
      }
    }
    return places;
  });
  return {
    isGone: (mark) => (mark.extent === 'file' ? mark.file.newPath === null : sameItem(mark) === undefined),
    placeOf(mark) {
      const { newPath } = mark.file;
      // At the end of a file, only the file's own attributes apply.
      if (mark.extent === 'file') return newPath === null ? null : endOf(newPath, tree);
      if (mark.extent === 'part') return survivingLine(mark, base, tree);
      return (
        sameItem(mark) ?? writtenItems().get(lastName(mark.attribute.item ?? '')) ?? survivingLine(mark, base, tree)
      );
    },
  };
}

/** The first word of each item, by its name. */
function itemsOf(path: string, scopes: FileScopes | null | undefined, lines: readonly string[]): Map<string, Place> {
  const items = new Map<string, Place>();
  lines.forEach((text, index) => {
    for (const word of text.matchAll(/\w+/g)) {
      const item = scopes?.itemAt(index + 1, word.index + 1);
      if (item && !items.has(item)) items.set(item, pointAt(path, index + 1, word.index + 1));
    }
  });
  return items;
}

/** The first line of the covered code that the head still has, either untouched or without the attribute. */
function survivingLine({ file, attribute, code }: ChangedMark, base: SourceTree, head: SourceTree): Place | null {
  if (file.newPath === null) return null;
  const [old, now] = [base.lines(attribute.covers.path) ?? [], head.lines(file.newPath) ?? []];
  const opening = new RegExp(code.split(' ', 3).join('\\W+'));
  for (let line = attribute.covers.line; line <= attribute.covers.endLine; line++) {
    const { hunk, newLine } = followLine(file.hunks, line);
    if (hunk === null && /^\s*\w/.test(old[line - 1] ?? ''))
      return pointAt(file.newPath, newLine, (now[newLine - 1]?.search(/\w/) ?? 0) + 1);
    for (let at = newLine; hunk && at < newLine + Math.min(hunk.newCount, NEARBY_LINES); at++) {
      const index = code === '' ? -1 : (now[at - 1] ?? '').search(opening);
      if (index >= 0) return pointAt(file.newPath, at, index + 1);
    }
    if (hunk) line = hunk.oldStart + hunk.oldCount - 1;
  }
  return null;
}

function endOf(path: string, tree: SourceTree): Place {
  const lines = tree.lines(path) ?? [''];
  return pointAt(path, lines.length, [...(lines.at(-1) ?? '')].length + 1);
}

function pointAt(path: string, line: number, column: number): Place {
  return { path, line, column, endLine: line, endColumn: column };
}
