// Finds each item of the base again in the head: in its place, or else among the items that arrived somewhere.

import { oldLineOf } from '../git/lines.ts';
import type { ChangedFile } from '../model/change.ts';
import { groupBy } from '../system/collections.ts';
import { similarity } from '../system/text.ts';
import { declaredWithGenerics } from './renames.ts';
import { type Item, isWord, ownName, type ParsedFile } from './statements.ts';

/** Both versions of a changed file. */
export interface FilePair extends ChangedFile {
  old: ParsedFile;
  now: ParsedFile;
}

interface Loose {
  item: Item;
  file: FilePair;
  /** Its words and those of its body, with the names that a rename could change left out. */
  words: string[];
  body: string[];
}

/** Past this many pairs of items, a rename is looked for only within a file. */
const MOST_COMPARISONS = 250_000;
/** An item that changes both its name and its place is known by its words alone, so it needs this many. */
const TELLING_WORDS = { same: 8, alike: 12 };

/** The head's item for each item of the base that has one. */
export function pairItems(files: readonly FilePair[]): Map<Item, Item> {
  const partners = new Map<Item, Item>();
  const taken = new Set<Item>();
  const pair = (old: Item, now: Item): void => {
    partners.set(old, now);
    taken.add(now);
  };
  for (const { old, now, oldPath, newPath } of files) {
    for (const [name, item] of oldPath !== null && newPath !== null ? old.items : []) {
      const namesake = now.items.get(name);
      if (namesake) pair(item, namesake);
    }
  }

  const unpaired = (side: 'old' | 'now'): { item: Item; file: FilePair }[] =>
    files.flatMap((file) =>
      [...file[side].items.values()].flatMap((item) =>
        item.name === '' || partners.has(item) || taken.has(item) ? [] : { item, file },
      ),
    );
  const [left, arrived] = [unpaired('old'), unpaired('now')];
  const [oldNames, newNames] = [left, arrived].map((all) => new Set(all.map(({ item }) => ownName(item))));
  const unsure = new Set(
    [...(oldNames ?? []), ...(newNames ?? [])].filter((name) => !(oldNames?.has(name) && newNames?.has(name))),
  );
  const [olds, nows] = [left, arrived].map((all) =>
    all.map((each) => ({ ...each, ...shapeOf(each.item, unsure) })),
  ) as [Loose[], Loose[]];

  const pairBest = (keyOf: (each: Loose) => unknown, scoreOf: (old: Loose, now: Loose) => number): void => {
    const groups = groupBy(
      nows.filter(({ item }) => !taken.has(item)),
      keyOf,
    );
    const scored = olds
      .filter(({ item }) => !partners.has(item))
      .flatMap((old) => (groups.get(keyOf(old)) ?? []).map((now) => ({ old, now, score: scoreOf(old, now) })));
    for (const { old, now } of scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)) {
      if (!partners.has(old.item) && !taken.has(now.item)) pair(old.item, now.item);
    }
  };
  pairBest(({ item }) => ownName(item).replace(/<.*?>+/g, ''), scoreOfMove);
  const isFew = (olds.length - partners.size) * nows.length <= MOST_COMPARISONS;
  pairBest(({ file }) => isFew || file, scoreOfRename);
  return partners;
}

function shapeOf(item: Item, unsure: ReadonlySet<string>): Pick<Loose, 'words' | 'body'> {
  const locals = new Set(declaredWithGenerics(item).map(({ text }) => text));
  const code = item.statements.filter(
    ({ tokens: [first] }) => first?.text !== '#' && (first?.isCode || first?.text === '"'),
  );
  const wordsOf = (statements: typeof code): string[] =>
    statements.flatMap(({ tokens }) =>
      tokens.flatMap(({ text }) => (isWord(text) ? (locals.has(text) || unsure.has(text) ? '_' : text) : [])),
    );
  return { words: wordsOf(code).filter((word) => !/^(pub|crate|super)$/.test(word)), body: wordsOf(code.slice(1)) };
}

/** The item kept its name, and is in another file, module or `impl`. */
function scoreOfMove(old: Loose, now: Loose): number {
  const alike = similarity(old.words, now.words);
  const isInPlace = overlaps(old, now);
  const isSameName = old.item.name.replace(/<.*?>+/g, '') === now.item.name.replace(/<.*?>+/g, '');
  if (alike < (isInPlace && isSameName ? 0 : 0.6)) return 0;
  return 1 + alike + (isSameName ? 0.3 : 0) + (isInPlace ? 0.2 : 0) + (old.file === now.file ? 0.1 : 0);
}

function scoreOfRename(old: Loose, now: Loose): number {
  const [shorter = 0, longer = 0] = [old.words.length, now.words.length].sort((a, b) => a - b);
  if (old.words[0] !== now.words[0] || shorter < longer / 2) return 0;
  const hasNoBody = old.body.length + now.body.length === 0;
  const alike = Math.min(similarity(old.words, now.words), hasNoBody ? 1 : similarity(old.body, now.body));
  if (overlaps(old, now)) return alike >= 0.7 ? alike + 0.05 : 0;
  return alike >= 0.85 && shorter >= TELLING_WORDS[alike === 1 ? 'same' : 'alike'] ? alike : 0;
}

/** Whether the diff has the two items in the same place: on a line that it kept, or in one hunk. */
function overlaps(old: Loose, now: Loose): boolean {
  if (old.file !== now.file) return false;
  const { hunks } = old.file;
  const [from, to] = linesOf(old.item);
  const [first, last] = linesOf(now.item);
  const inBase = (line: number, atEnd: boolean): number => {
    const hunk = hunks.find(({ newStart, newCount }) => newStart <= line && line < newStart + newCount);
    return hunk ? hunk.oldStart + (atEnd ? hunk.oldCount - 1 : 0) : (oldLineOf(hunks, line) ?? line);
  };
  return inBase(first, false) <= to && from <= inBase(last, true);
}

function linesOf({ statements }: Item): [number, number] {
  return [statements[0]?.tokens[0]?.line ?? 0, statements.at(-1)?.tokens.at(-1)?.line ?? 0];
}
