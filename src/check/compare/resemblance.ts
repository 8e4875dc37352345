import { similarity, without, wordsOf } from '../../system/text.ts';
import type { Anchor } from './anchors.ts';
import { lastLineOf, sourceUnder, spanOpening } from './span.ts';

// Whether a finding of the head is one of the base's, when neither its line nor its text settles it.

/** How alike the code of two findings is, from 0 to 1. The lines around them only break a tie. */
export function resemblance(old: Anchor, now: Anchor): number {
  return (
    0.95 * similarity(wordsAt(old), wordsAt(now)) +
    0.01 * Math.min(4, sharedNeighbours(old, now).length) +
    (old.position === now.position ? 0.01 : 0)
  );
}

/** The base's item is no longer in its file: it was moved, renamed or deleted. */
export function isGone({ file, item }: Anchor): boolean {
  return file.changed?.otherSide.textOf(item) === undefined;
}

/** The code left its function for another: that one is now called in its place, or its neighbours came along. */
export function wasExtracted(old: Anchor, now: Anchor): boolean {
  const { items, otherSide } = old.file.changed ?? {};
  const [before, after] = [items, otherSide].map((version) => new Set(wordsOf(version?.textOf(old.item) ?? '')));
  // A function inside another is reached by a call of the outer one.
  const isCalledInstead = now.item.split('::').some((name) => after?.has(name) && !before?.has(name));
  // Neighbours that also stayed behind were copied.
  const stayed = new Set(
    otherSide
      ?.textOf(old.item)
      ?.split('\n')
      .map((line) => wordsOf(line).join(' ')),
  );
  return isCalledInstead || sharedNeighbours(old, now).filter((line) => !stayed.has(line)).length >= 2;
}

/** The two items are one, under another name or in an `impl` that is spelt differently now. */
export function wasRenamed(old: Anchor, now: Anchor): boolean {
  if (!isGone(old) || !isGone(now)) return false;
  const [from, to] = [ownName(old.item), ownName(now.item)];
  if (from === to) return true;
  const opening = (anchor: Anchor): string => spanOpening(anchor.file.lines(), anchor.place);
  const [before, after] = [opening(old).replace(from, '').slice(0, 40), opening(now).replace(to, '').slice(0, 40)];
  const body = ({ file, item }: Anchor, name: string): string[] =>
    wordsOf(file.changed?.items.textOf(item) ?? '').filter((word) => word !== name);
  return (opening(old) === opening(now) || before === after) && similarity(body(old, from), body(now, to)) >= 0.7;
}

/** With neither its name nor its place to go by, it takes more than the flagged line: that could be anyone's. */
export function wasMovedAndRenamed(old: Anchor, now: Anchor): boolean {
  return sharedNeighbours(old, now).length > 0 && wasRenamed(old, now);
}

/** How far from a finding we look for the fixed form of another. */
const RIVAL_LINES = 40;

/**
 * Fixing one finding must not pay for another. It was fixed if its hunk has a statement without the lint that is
 * more like the old one than the candidate is, or if the flagged code is still in the statement, beside the candidate.
 */
export function wasFixed(old: Anchor, now: Anchor, isFlagged: (line: number) => boolean): boolean {
  const lines = old.file.changed?.otherSide.lines;
  if (!old.hunk || !lines) return false;
  // What the lint is about, such as `unwrap`, is in every finding of it and in no fixed line.
  const quoted = new Set(quotedIn(now).flatMap(wordsOf));
  const subject = new Set(
    quotedIn(old)
      .flatMap(wordsOf)
      .filter((word) => quoted.has(word)),
  );
  const telling = (words: string[]): string[] => words.filter((word) => !subject.has(word));
  if (hasLeftTheSpan(old, now, telling)) return true;
  const before = telling(wordsAt(old));
  const candidate = similarity(before, telling(wordsAt(now)));

  const { newStart, newCount } = old.hunk;
  const centre = old.position === now.position ? now.place.line : newStart;
  const last = Math.min(newStart + newCount - 1, centre + RIVAL_LINES, lines.length);
  for (let line = Math.max(newStart, centre - RIVAL_LINES); line <= last; line++) {
    const [from, to] = statementAround(lines, line, line);
    const statement = lines.slice(from - 1, to);
    if (COMMENT.test(lines[line - 1] ?? '') || statement.some((_, index) => isFlagged(from + index))) continue;
    if (similarity(before, telling(wordsOf(statement.join('\n')))) > candidate) return true;
  }
  return false;
}

/** All of the old span's words are in the statement outside the new span, and one of them has moved there. */
function hasLeftTheSpan(old: Anchor, now: Anchor, telling: (words: string[]) => string[]): boolean {
  // An underscore in front is how an unused name is fixed.
  const bare = (words: string[]): string[] => words.map((word) => word.replace(/^_+/, ''));
  const inSpan = ({ file, place }: Anchor): string[] => bare(wordsOf(sourceUnder(file.lines(), place)));
  const beside = (anchor: Anchor): string[] => without(bare(wordsAt(anchor)), inSpan(anchor));
  const flagged = telling(inSpan(old));
  const gained = new Set(without(beside(now), beside(old)));
  return without(flagged, beside(now)).length === 0 && without(flagged, inSpan(now)).some((word) => gained.has(word));
}

/** It is on the line that declares its function, so it is about that function, however its signature changes. */
export function isOnSignature({ file, place, item }: Anchor): boolean {
  return wordsOf(file.lines()[place.line - 1] ?? '').some(
    (word, index, words) => word === 'fn' && words[index + 1] === ownName(item),
  );
}

/** The names that a message quotes. */
export function quotedIn({ leveled }: Anchor): string[] {
  return leveled.diagnostic.message.match(/`[^`]*`|'[^' ]*'/g) ?? [];
}

/** `read`, of `net::impl Read for Socket::read`. */
export function ownName(item: string): string {
  return item.slice(item.lastIndexOf(':') + 1);
}

const COMMENT = /^\s*(\/\/|#\s|\/?\*\s)/;
const CONTINUES = /^\s*([.?)\]]|&&|\|\||[-+*/|&] |as )/;
const IS_CONTINUED = /([(=[,]|&&|\|\|)\s*$/;
const STATEMENT_REACH = 6;

/** The lines that a formatter would have broken one long line into. */
function statementAround(lines: readonly string[], first: number, last: number): [number, number] {
  const joins = (line: number): boolean =>
    CONTINUES.test(lines[line] ?? '') || IS_CONTINUED.test(lines[line - 1]?.slice(-20) ?? '');
  let [from, to] = [first, Math.min(last, first + STATEMENT_REACH)];
  while (from > 1 && first - from < STATEMENT_REACH && joins(from - 1)) from--;
  while (to < lines.length && to - first < STATEMENT_REACH && joins(to)) to++;
  return [from, to];
}

const statements = new WeakMap<Anchor, string[]>();
const neighbourhoods = new WeakMap<Anchor, Set<string>>();

function wordsAt(anchor: Anchor): string[] {
  let words = statements.get(anchor);
  if (!words) {
    const lines = anchor.file.lines();
    const [from, to] = statementAround(lines, anchor.place.line, lastLineOf(anchor.place));
    words = wordsOf(lines.slice(from - 1, to).join('\n'));
    statements.set(anchor, words);
  }
  return words;
}

const NEIGHBOUR_REACH = 3;

/** Lines near both findings, each within its own item, that say the same and say something. */
function sharedNeighbours(old: Anchor, now: Anchor): string[] {
  const theirs = neighboursOf(now);
  return [...neighboursOf(old)].filter((line) => theirs.has(line));
}

function neighboursOf(anchor: Anchor): Set<string> {
  let found = neighbourhoods.get(anchor);
  if (found) return found;
  found = new Set();
  for (let line = anchor.place.line - NEIGHBOUR_REACH; line <= anchor.place.line + NEIGHBOUR_REACH; line++) {
    const text = anchor.file.lines()[line - 1] ?? '';
    const words = wordsOf(text);
    const isNeighbour = line !== anchor.place.line && words.length > 1 && !text.trimStart().startsWith('#');
    if (isNeighbour && anchor.file.changed?.items.at(line, text.length) === anchor.item) found.add(words.join(' '));
  }
  neighbourhoods.set(anchor, found);
  return found;
}
