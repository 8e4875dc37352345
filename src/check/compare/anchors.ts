import { byPath, lastHunkFrom, oldLineOf } from '../../git/lines.ts';
import { isRustFile, type ScopeIndex } from '../../levels/source/index.ts';
import type { ChangedFile, Hunk } from '../../model/change.ts';
import type { Leveled, SourceTree } from '../../model/diagnostic.ts';
import type { Place } from '../../model/report.ts';
import { once } from '../../system/collections.ts';
import { declarationNames, indentOf } from './declarations.ts';

/** The findings of the head or of the base, with the files that they refer to. */
export interface ComparedTree {
  findings: Leveled[];
  tree: SourceTree;
  scopes: ScopeIndex;
}

/** A finding, placed in terms that both sides share. */
export interface Anchor {
  leveled: Leveled;
  /** Its own place, or the outermost macro call that led to it: each call is a finding of its own. */
  place: Place;
  file: ComparedFile;
  /** The same for a line that both sides have, and for all the lines of one hunk. */
  position: string;
  /** Null on a line that the change left alone. */
  hunk: Hunk | null;
  /** The qualified name of the item around it. Empty outside any, and throughout a file that did not change. */
  item: string;
  /** Where it is in a macro's definition. */
  inMacro: Omit<Anchor, 'leveled' | 'item' | 'inMacro'> | null;
}

export interface ComparedFile {
  /** The same on both sides, also across a rename. */
  id: string;
  lines(): readonly string[];
  /** Null if it did not change. */
  changed: { hunks: Hunk[]; items: Items; otherSide: Items } | null;
}

/** One version of a changed file. */
export interface Items {
  lines: readonly string[];
  at(line: number, column: number): string;
  /** The source of an item, without that of the items inside it; undefined if the file has no such item. */
  textOf(item: string): string | undefined;
}

const WHOLE_FILE: Hunk = { oldStart: 1, oldCount: 2 ** 30, newStart: 1, newCount: 2 ** 30 };

/** Places the findings that have a place. Only the changed files among theirs are parsed. */
export async function anchorsOf(
  own: ComparedTree,
  other: ComparedTree,
  files: readonly ChangedFile[],
  side: 'old' | 'new',
): Promise<Anchor[]> {
  const changes = byPath(files, `${side}Path`);
  const known = new Map<string, ComparedFile>();
  const open = async (path: string): Promise<ComparedFile> => {
    const change = changes.get(path) ?? changeOfSubmodule(changes, path);
    const otherPath = (side === 'old' ? change?.newPath : change?.oldPath) ?? null;
    const file = {
      id: change ? (change.oldPath ?? `\0${path}`) : path,
      lines: () => own.tree.lines(path) ?? [],
      changed: change && {
        hunks: change.hunks,
        items: await itemsOf(own, path),
        otherSide: await itemsOf(other, otherPath),
      },
    };
    known.set(path, file);
    return file;
  };
  const locate = (place: Place, file: ComparedFile): NonNullable<Anchor['inMacro']> => {
    const hunks = file.changed?.hunks ?? [];
    const last = lastHunkFrom(hunks, `${side}Start`, place.line);
    const hunk = last && place.line < last[`${side}Start`] + last[`${side}Count`] ? last : null;
    const line = hunk ? `@${hunk.oldStart}` : side === 'old' ? place.line : oldLineOf(hunks, place.line);
    return { place, file, hunk, position: `${file.id}\0${line}` };
  };

  const anchors: Anchor[] = [];
  for (const leveled of own.findings) {
    const { place: inner, callSites } = leveled.diagnostic;
    if (inner === null) continue;
    const place = callSites?.at(-1) ?? inner;
    const { file, hunk, position } = locate(place, known.get(place.path) ?? (await open(place.path)));
    const inMacro = place === inner ? null : locate(inner, known.get(inner.path) ?? (await open(inner.path)));
    const item = file.changed?.items.at(place.line, place.column) ?? '';
    anchors.push({ leveled, place, file, hunk, position, item, inMacro });
  }
  return anchors;
}

/** The diff does not look inside a submodule, so any of its lines may have changed. */
function changeOfSubmodule(changes: ReadonlyMap<string, ChangedFile>, path: string): ChangedFile | null {
  for (let slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
    const submodule = changes.get(path.slice(0, slash));
    const inside = (root: string | null): string | null => root && root + path.slice(slash);
    if (submodule)
      return { oldPath: inside(submodule.oldPath), newPath: inside(submodule.newPath), hunks: [WHOLE_FILE] };
  }
  return null;
}

async function itemsOf({ tree, scopes }: ComparedTree, path: string | null): Promise<Items> {
  const lines = (path !== null && tree.lines(path)) || [];
  const parsed = path !== null && isRustFile(path) ? await scopes.file(path) : null;
  const at: Items['at'] = parsed ? (line, column) => parsed.itemAt(line, column) ?? '' : declarationNames(lines);
  const texts = once(() => {
    const byItem = new Map<string, string>();
    for (const [index, line] of lines.entries()) {
      const item = at(index + 1, indentOf(line) + 1);
      byItem.set(item, `${byItem.get(item) ?? ''}${line}\n`);
    }
    return byItem;
  });
  return { lines, at, textOf: (item) => texts().get(item) };
}
