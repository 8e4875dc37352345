// Whether a finding on code that the change wrote is one that the base had on code that the change took away.

import type { Place } from '../model/report.ts';
import { countWhile } from '../system/source-text.ts';
import { similarity, without, wordsOf } from '../system/text.ts';
import type { CodeMap, Gap } from './code-map.ts';
import { sameOperand } from './operands.ts';
import type { Spot } from './statements.ts';
import { type Item, isWord, ownName, type ParsedFile, type Statement, textOf, type Word } from './statements.ts';

const KEYWORDS = new Set('let mut pub fn if else match for in while return self as ref const crate super _'.split(' '));

/** Null in a file that has no token. A place with no token of its own takes the nearest one. */
export function spotAt({ tokens }: ParsedFile, { line, column, endLine, endColumn }: Place): Spot | null {
  const start = countWhile(
    tokens,
    (each) => each.line < line || (each.line === line && each.column + each.text.length <= column),
  );
  const isPoint = endLine === line && endColumn <= column;
  const end = countWhile(
    tokens,
    (each) => each.line < endLine || (each.line === endLine && (isPoint || each.column < endColumn)),
  );
  const first = tokens[end > start ? start : Math.max(start - 1, 0)];
  if (!first) return null;
  const last = (end > start && tokens[end - 1]) || first;
  const { statement } = first;
  const own = statement.tokens;
  const from = countWhile(own, (each) => isBefore(each, first));
  return { statement, from, to: countWhile(own, (each) => !isBefore(last, each)), last };
}

function isBefore(a: Word, b: Word): boolean {
  return a.line < b.line || (a.line === b.line && a.column < b.column);
}

/**
 * How well the head's spot continues the base's, or 0 if nothing shows that it does. The statement was edited where it
 * stood, or it left one place and arrived in the other. Fixing one finding never pays for another.
 */
export function continuity(
  old: Spot,
  now: Spot,
  names: readonly string[],
  map: CodeMap,
  isFlagged: (statement: Statement) => boolean,
): number {
  const [before, after] = [partsOf(old, map), partsOf(now, map)];
  const gap = map.gapOf(old.statement);
  const isSameItem = map.partnerOf(old.statement.item) === now.statement.item;
  const isCalledInstead = !isSameItem && callsInstead(old.statement.item, now.statement.item, map);
  if (!isSameItem && !isCalledInstead && !cameWithOthers(old.statement, now.statement, map)) return 0;
  // The caller has compared the paths of two imports.
  if (old.statement.imported && now.statement.imported) return 2;

  const spell = map.spellingIn(old.statement.item);
  // What the lint is about, such as `unwrap`, is in every finding of it and in no fixed line.
  const named = new Set(names.flatMap(wordsOf).map((word) => spell(word)));
  const telling = (words: string[]): string[] => words.filter((word) => !KEYWORDS.has(word) && !named.has(word));
  const shareIn = (part: string[], whole: string[]): number =>
    part.length === 0 ? 0 : 1 - without(part, whole).length / part.length;
  const survives = (words: string[]): number => shareIn(telling(before.all), words);
  const isInPlace = gap.nows.includes(now.statement);
  const isSameSpan = before.span.join() === after.span.join();
  const alike = similarity(before.all, after.all);
  // A span that is only the name in the message, or that has its item's name, is known by that name.
  const isKnownByName =
    isSameItem &&
    ((isSameSpan &&
      before.span.length > 0 &&
      telling(before.span).length === 0 &&
      before.span.some((word) => named.has(word))) ||
      [before, after].every(({ span }) => isHeading(span, spell(ownName(old.statement.item)))));
  if (isKnownByName && (isInPlace || alike >= 0.5)) return 1 + alike;

  if (isInPlace && isRewrapped(old, now, gap)) return 1 + similarity(before.span, after.span);
  const operands = sameOperand(old, now, gap, named, map);
  if (operands === 'other') return 0;
  if (isInPlace && operands === 'through a variable') return 1 + alike;

  const isOneForOne =
    gap.olds.length === gap.nows.length && gap.olds.indexOf(old.statement) === gap.nows.indexOf(now.statement);
  const hasOnlyNumbers = [before, after].every(({ all }) => telling(all).every((word) => /^\d/.test(word)));
  const isMostlyKept = Math.max(survives(after.all), shareIn(telling(after.all), before.all)) >= 0.5;
  const isEnough = isInPlace
    ? (isSameSpan || similarity(before.span, after.span) > 0) && (isOneForOne || hasOnlyNumbers || isMostlyKept)
    : isSameSpan && (isCalledInstead || alike >= 0.75);
  if (!isEnough || before.label !== after.label || crosses(before, after, telling) || crosses(after, before, telling))
    return 0;

  // A statement that took the old one's place and lacks the lint is its fixed form, unless it calls the moved code.
  const least = isInPlace ? 0.75 * survives(after.all) : 0.3;
  const isRival = (other: Statement): boolean => {
    if (
      other === now.statement ||
      isFlagged(other) ||
      isWithin(other, now) ||
      other.tokens[0]?.isCode !== now.statement.tokens[0]?.isCode
    )
      return false;
    const words = wordsIn(other.tokens, other.item, map);
    const isPiece =
      without(words, before.outside).length === 0 && before.outsideText.some((text) => text.includes(map.keyOf(other)));
    const resembles = (each: Statement): number => similarity(wordsIn(each.tokens, each.item, map), words);
    if (isPiece || survives(words) === 0 || survives(words) < least) return false;
    if (isCalledInstead && now.statement.item.name.split('::').some((name) => words.includes(name))) return false;
    return !nearest(gap.olds, old.statement).some(
      (each) => each !== old.statement && resembles(each) > resembles(old.statement),
    );
  };
  if (nearest(gap.nows, now.statement).some(isRival)) return 0;
  return alike + (isSameSpan ? 0.5 : 0) + (isInPlace ? 0.2 : 0) + (isSameItem ? 0.1 : 0);
}

/** Whether both spots lie in a comment that kept its words, and only has its line ends elsewhere. */
function isRewrapped(old: Spot, now: Spot, { olds, nows }: Gap): boolean {
  const isComment = ({ tokens: [first] }: Statement): boolean => first?.isCode === false && /^[/#*]$/.test(first.text);
  if (!isComment(old.statement) || !isComment(now.statement)) return false;
  const words = (statements: Statement[]): Word[] =>
    statements.filter(isComment).flatMap(({ tokens }) => tokens.filter(({ text }) => isWord(text)));
  const [before, after] = [words(olds), words(nows)];
  const startIn = (all: Word[], { statement, from }: Spot): number =>
    countWhile(all, (word) => isBefore(word, statement.tokens[from] as Word));
  return textOf(before) === textOf(after) && startIn(before, old) === startIn(after, now);
}

const REACH = 60;

/** In a very large gap, only the statements near one are looked at. */
function nearest(statements: Statement[], to: Statement): Statement[] {
  if (statements.length <= 2 * REACH) return statements;
  const centre = Math.max(statements.indexOf(to), REACH);
  return statements.slice(centre - REACH, centre + REACH);
}

interface Parts {
  all: string[];
  span: string[];
  outside: string[];
  /** The tokens before the span, and those after it. */
  outsideText: string[];
  /** The parameter or field whose type or value the span starts, if any. */
  label: string;
}

function partsOf({ statement: { tokens, item }, from, to }: Spot, map: CodeMap): Parts {
  const spell = map.spellingIn(item);
  const around = [tokens.slice(0, from), tokens.slice(to)];
  return {
    all: wordsIn(tokens, item, map),
    span: wordsIn(tokens.slice(from, to), item, map),
    outside: wordsIn(around.flat(), item, map),
    outsideText: around.map((side) => side.map(({ text }) => spell(text)).join(' ')),
    label: tokens[from - 1]?.text === ':' && tokens[from - 1]?.isCode ? spell(tokens[from - 2]?.text ?? '') : '',
  };
}

function wordsIn(tokens: readonly Word[], item: Item, map: CodeMap): string[] {
  const spell = map.spellingIn(item);
  return tokens.flatMap(({ text }) => (isWord(text) ? spell(text) : []));
}

function isHeading(words: readonly string[], name: string): boolean {
  return words.some(
    (word, index) =>
      word === name &&
      /^(fn|struct|enum|trait|type|mod|const|static|def|class|func|function)$/.test(words[index - 1] ?? ''),
  );
}

/** Whether a word left the span for the rest of the statement: the span then points at other code. */
function crosses(one: Parts, other: Parts, telling: (words: string[]) => string[]): boolean {
  const gained = new Set(without(other.outside, one.outside).map((word) => word.replace(/^_+/, '')));
  return telling(without(one.span, other.span)).some((word) => gained.has(word));
}

function isWithin({ tokens: [first] }: Statement, { statement, from, last }: Spot): boolean {
  const start = statement.tokens[from];
  return first !== undefined && start !== undefined && isBefore(start, first) && !isBefore(last, first);
}

/** Whether the base's item now calls the head's item, and did not before. An inner function is reached by its outer one. */
function callsInstead(old: Item, now: Item, map: CodeMap): boolean {
  const mentions = (item: Item | undefined, name: string): boolean =>
    item?.statements.some(({ tokens }) => tokens.some(({ text, isCode }) => isCode && text === name)) ?? false;
  return now.name.split('::').some((name) => mentions(map.partnerOf(old), name) && !mentions(old, name));
}

const NEIGHBOURS = 3;

/** One statement alone could be anyone's. It has moved if the diff kept its line, or if items or statements came along. */
function cameWithOthers(old: Statement, now: Statement, map: CodeMap): boolean {
  if (map.isOnSameLines(old, now) || map.hasPassedItem(old.item, now.item)) return true;
  const [left, arrived] = [old, now].map((statement) => {
    const { statements } = statement.item;
    const at = statements.indexOf(statement);
    const near = statements.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1);
    return new Set(
      near.filter((each) => each !== statement && each.tokens.length > 2 && !map.twinOf(each)).map(map.keyOf),
    );
  }) as [Set<string>, Set<string>];
  return [...left].filter((key) => arrived.has(key)).length >= (map.partnerOf(old.item) ? 2 : 1);
}
