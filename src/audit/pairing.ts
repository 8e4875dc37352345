import { oldLineOf } from '../git/lines.ts';
import type { ChangedFile } from '../model/change.ts';
import { groupBy } from '../system/collections.ts';
import { similarity } from '../system/text.ts';
import type { Mark } from './mentions.ts';

export interface ChangedMark extends Mark {
  file: ChangedFile;
}

export interface Pairing {
  /** The same mention in the base and the head. Its level, condition, count or date may differ. */
  kept: { before: ChangedMark; after: ChangedMark }[];
  added: ChangedMark[];
  removed: ChangedMark[];
}

interface Pass {
  /** Mentions can pair when their keys are equal. Null keeps a mention out of the pass. */
  key(mark: ChangedMark, side: 'before' | 'after'): unknown[] | null;
  accepts?(before: ChangedMark, after: ChangedMark): boolean;
}

/** Bounds the work when a change rewrites thousands of attributes that name one lint. */
const CANDIDATES = 50;

/**
 * Finds each mention of the head in the base, using the surest evidence first. A mention belongs to its code, so an
 * attribute that moves to another item is new there. `isGone` says whether a base mention's item has left its file.
 */
export function pairMarks(
  before: ChangedMark[],
  after: ChangedMark[],
  isGone: (mark: ChangedMark) => boolean,
): Pairing {
  const fileOf = ({ file }: ChangedMark): unknown[] => [file.oldPath, file.newPath];
  const mayHaveBecome = (old: ChangedMark, now: ChangedMark): boolean =>
    now.extent === 'file' || ((old.extent === 'part' || isGone(old)) && !hasSpread(old.code, now.code));
  const passes: Pass[] = [
    // Untouched, shifted or reformatted.
    { key: (mark) => [fileOf(mark), mark.attribute.item, mark.extent, mark.code] },
    // The item under the attribute was edited.
    { key: (mark) => (mark.extent === 'part' ? null : [fileOf(mark), mark.attribute.item, mark.extent]) },
    // The attribute moved with its code to another module or file.
    { key: (mark) => [mark.extent, mark.code], accepts: mayHaveBecome },
    // The attribute moved between `mod x;` and the top of `x.rs`.
    { key: (mark) => (mark.module === null ? null : [mark.module]), accepts: (old, now) => old.extent !== now.extent },
    // The attribute stayed on its line, and the code under it was renamed or rewritten.
    {
      key: (mark, side) => [
        fileOf(mark),
        mark.extent,
        side === 'before' ? mark.place.line : oldLineOf(mark.file.hunks, mark.place.line),
      ],
      accepts: mayHaveBecome,
    },
    // The code under the attribute was moved and edited.
    { key: (mark) => [mark.extent], accepts: (old, now) => mayHaveBecome(old, now) && isAlike(old.code, now.code) },
  ];
  const pairing: Pairing = { kept: [], added: after, removed: before };
  for (const pass of passes) {
    pair(pairing, pass, ({ attribute: { level, condition } }) => [level, condition?.text]);
    pair(pairing, pass, () => []);
  }
  return pairing;
}

function pair(pairing: Pairing, { key, accepts = () => true }: Pass, termsOf: (mark: Mark) => unknown[]): void {
  const keyOf = (mark: ChangedMark, side: 'before' | 'after'): string | null => {
    const own = key(mark, side);
    return own && JSON.stringify([mark.name, mark.attribute.kind, termsOf(mark), own]);
  };
  const waiting = groupBy(pairing.removed, (mark) => keyOf(mark, 'before'));
  waiting.delete(null);
  const paired = new Set<ChangedMark>();
  for (const after of pairing.added) {
    const candidates: ChangedMark[] = waiting.get(keyOf(after, 'after')) ?? [];
    const index = candidates.slice(0, CANDIDATES).findIndex((candidate) => accepts(candidate, after));
    const [before] = index < 0 ? [] : candidates.splice(index, 1);
    if (!before) continue;
    pairing.kept.push({ before, after });
    paired.add(before).add(after);
  }
  pairing.added = pairing.added.filter((mark) => !paired.has(mark));
  pairing.removed = pairing.removed.filter((mark) => !paired.has(mark));
}

/** Whether the attribute now covers something much larger, such as a module or a block around its old code. */
function hasSpread(before: string, after: string): boolean {
  const [was, is] = [before, after].map((code) => code.split(' ', 1)[0]);
  return was !== is && (/^(mod|impl|trait)$/.test(is ?? '') || after.length > 2 * before.length + 20);
}

/** Whether the two have most of their words in common. */
function isAlike(first: string, second: string): boolean {
  const distinctWords = (code: string): string[] => [...new Set(code.split(' '))];
  return similarity(distinctWords(first), distinctWords(second)) > 0.6;
}
