// Learns what a change renames: a declared name that went, and another that came, in the same positions.
import { diffArrays } from 'diff';
import { groupBy } from '../system/collections.ts';
import { type Item, isWord, type Statement, type Word } from './statements.ts';

/** Gives a name's old and new spellings one form. */
export type Spelling = (word: string) => string;

export interface Renames {
  add(old: string, now: string): void;
  spell: Spelling;
}

/** `outer` are the renames of the whole change, where these are those of one item. */
export function createRenames(outer: Spelling = (word) => word): Renames {
  const earlier = new Map<string, string>();
  const spell: Spelling = (word) => {
    let spelt = outer(word);
    for (let next = earlier.get(spelt); next !== undefined; next = earlier.get(spelt)) spelt = next;
    return spelt;
  };
  return {
    spell,
    add(old, now) {
      if (spell(old) !== spell(now)) earlier.set(spell(now), spell(old));
    },
  };
}

export function isType({ statements }: Item): boolean {
  const heading = statements.find(({ tokens: [first] }) => first?.isCode && first.text !== '#');
  return heading?.tokens.some(({ text }) => /^(struct|enum|union)$/.test(text)) ?? false;
}

/** Where an item declares a variable, a parameter, a field or a variant. */
function declaredIn(item: Item): Word[] {
  const code = item.statements.filter(
    ({ tokens: [first], imported }) => first?.isCode && first.text !== '#' && !imported,
  );
  if (!isType(item)) return code.flatMap(bindingsIn);
  return code
    .slice(1)
    .flatMap(({ tokens }) => tokens.find(({ text }) => isWord(text) && !/^(pub|crate|super|in)$/.test(text)) ?? []);
}

/** The same, with the item's lifetimes and type parameters, whose names mean nothing outside it. */
export function declaredWithGenerics(item: Item): Word[] {
  const { tokens = [] } = item.statements.find(({ tokens: [first] }) => first?.isCode && first.text !== '#') ?? {};
  const at = (index: number): string => tokens[index]?.text ?? '';
  const open = tokens.findIndex(
    ({ text }, index) =>
      text === '<' && (at(index - 1) === 'impl' || /^(fn|struct|enum|union|trait|type)$/.test(at(index - 2))),
  );
  const generics: Word[] = [];
  for (let [index, depth] = [open + 1, 1]; open >= 0 && depth > 0 && index < tokens.length; index++) {
    depth += Number(at(index) === '<') - Number(at(index) === '>');
    const before = at(index - (at(index - 1) === "'" ? 2 : 1));
    const isParameter =
      depth === 1 && isWord(at(index)) && at(index) !== 'const' && !/^(:|::|\+|=|\?|->|&)$/.test(before);
    if (isParameter && tokens[index]?.bracket === tokens[open]?.bracket) generics.push(tokens[index] as Word);
  }
  return [...declaredIn(item), ...generics];
}

function bindingsIn({ tokens }: Statement): Word[] {
  const arrow = tokens.findIndex(({ text }) => text === '=>');
  const isSignature = tokens.some(({ text }) => /^(fn|def|func|function)$/.test(text));
  let isPattern = arrow > 0;
  return tokens.filter(({ text, isCode, bracket }, index) => {
    const [before, after] = [tokens[index - 1]?.text ?? '', tokens[index + 1]?.text ?? ''];
    if (!isCode) return false;
    if (/^(let|for|var|const)$/.test(text)) isPattern = true;
    else if (/^(=|=>|in|if)$/.test(text)) isPattern = false;
    // A closure's parameters lie between bars, and the first bar follows no operand.
    else if (text === '|' && index > arrow)
      isPattern =
        !isPattern &&
        before !== '|' &&
        after !== '|' &&
        (before === 'move' || !/[\w)\]]$/.test(before) || isClosure(tokens, index));
    if (!/^[\p{Ll}_]/u.test(text) && !(isWord(text) && after === ':')) return false;
    if (
      /^(let|for|var|const|mut|ref|self|_)$/.test(text) ||
      /^(\.|::|:|')$/.test(before) ||
      /^(\(|::|!|<)$/.test(after)
    )
      return false;
    return (
      isPattern ||
      (isSignature && bracket === '(' && (after === ':' || before === '(')) ||
      (index === 0 && after === '=' && bracket === '')
    );
  });
}

/** After an argument's comma, which is no token, a bar opens a closure if another follows within the same brackets. */
function isClosure(tokens: readonly Word[], index: number): boolean {
  return tokens[index]?.bracket === '(' && tokens.slice(index + 1, index + 8).some(({ text }) => text === '|');
}

/** Adds the names that one item declares, and that its two versions spell differently. */
export function learnRenames(old: Item, now: Item, renames: Renames, declaredBy = declaredIn): void {
  const declared = (item: Item): Map<string, Word[]> => groupBy(declaredBy(item), ({ text }) => renames.spell(text));
  const [before, after] = [declared(old), declared(now)];
  const went = new Set(
    [...before].flatMap(([name, { length }]) => (length > (after.get(name)?.length ?? 0) ? name : [])),
  );
  const came = new Set([...after.keys()].filter((name) => !before.has(name)));
  if (went.size === 0 || came.size === 0) return;

  const shapeOf = ({ tokens }: Statement): string =>
    tokens
      .map(({ text }) => renames.spell(text))
      .map((word) => (went.has(word) || came.has(word) ? '_' : word))
      .join(' ');
  const votes: [string, string][] = [];
  for (const [one, other] of commonTo(old.statements, now.statements, shapeOf, shapeOf)) {
    for (const [index, { text }] of one.tokens.entries()) {
      const [from, to] = [renames.spell(text), renames.spell(other.tokens[index]?.text ?? '')];
      if (went.has(from) && came.has(to)) votes.push([from, to]);
    }
  }
  for (const [[from, to]] of [...groupBy(votes, String).values()].sort((a, b) => b.length - a.length)) {
    if (!went.has(from) || !came.delete(to)) continue;
    went.delete(from);
    renames.add(from, to);
  }
}

/** Past this many differences, two lists are taken to have nothing in common. */
const MOST_DIFFERENCES = 2000;

/** A longest common subsequence, as pairs. */
export function commonTo<Each>(
  olds: Each[],
  nows: Each[],
  oldKey: (each: Each) => string,
  newKey: (each: Each) => string,
): [Each, Each][] {
  if (olds.length === 0 || nows.length === 0) return [];
  const pairs: [Each, Each][] = [];
  let [from, to] = [0, 0];
  for (const { added, removed, count } of diffArrays(olds.map(oldKey), nows.map(newKey), {
    maxEditLength: MOST_DIFFERENCES,
  }) ?? []) {
    for (let step = 0; !added && !removed && step < count; step++)
      pairs.push([olds[from + step] as Each, nows[to + step] as Each]);
    from += added ? 0 : count;
    to += removed ? 0 : count;
  }
  return pairs;
}
