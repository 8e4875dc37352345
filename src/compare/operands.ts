// A lint such as `unwrap_used` flags a token together with the operand before it. The same token after another operand is
// another finding, even in the same place.

import { similarity } from '../system/text.ts';
import type { CodeMap, Gap } from './code-map.ts';
import { isWord, type Spot, type Statement, type Word } from './statements.ts';

const NOT_A_NAME = new Set(['mut', 'ref', 'await', 'crate', 'super', 'self']);

interface Operand {
  words: string[];
  /** The last word outside all brackets: the call, field or variable that gives the value. */
  last: string | undefined;
}

/** `named` are the words that the finding's message quotes. Null if the flagged code has no such operand. */
export function sameOperand(
  old: Spot,
  now: Spot,
  gap: Gap,
  named: ReadonlySet<string>,
  map: CodeMap,
): 'same' | 'through a variable' | 'other' | null {
  const [before, after] = [old, now].map(({ statement, from, to }) => {
    const span = statement.tokens.slice(from, to);
    const end = outermost(span).findLast(
      ({ text }, index, all) => text === 'as' || (named.has(text) && all[index - 1]?.text === '.'),
    );
    return end ? span.slice(0, span.indexOf(end)) : [];
  }) as [Word[], Word[]];
  if (before.length === 0 || after.length === 0) return null;
  const read = (tokens: Word[]): Operand => operandOf(tokens, named, map);
  const [oldWhole, newWhole] = [
    withVariableReplaced(before, gap.olds, old.statement),
    withVariableReplaced(after, gap.nows, now.statement),
  ];
  const isMoved = oldWhole !== before || newWhole !== after;
  if (isMoved && read(oldWhole).words.join() === read(newWhole).words.join()) return 'through a variable';
  return isAlike(read(before), read(after)) || (isMoved && isAlike(read(oldWhole), read(newWhole))) ? 'same' : 'other';
}

/** The same thing gives the value, and if both have more to them, some of that is the same too. */
function isAlike(one: Operand, other: Operand): boolean {
  const [ours = [], theirs = []] = [one, other].map(({ words, last }) => words.filter((word) => word !== last));
  return one.last === other.last && (ours.length === 0 || theirs.length === 0 || similarity(ours, theirs) > 0);
}

function operandOf(tokens: readonly Word[], named: ReadonlySet<string>, map: CodeMap): Operand {
  const names = (some: readonly Word[]): string[] =>
    some.flatMap(({ text, statement }) =>
      isWord(text) && !/^\d/.test(text) && !NOT_A_NAME.has(text) && !named.has(text)
        ? map.spellingIn(statement.item)(text)
        : [],
    );
  return { words: names(tokens), last: names(outermost(tokens).filter(({ isCode }) => isCode)).at(-1) };
}

/** The tokens outside brackets and outside `::<…>`. */
function outermost(tokens: readonly Word[]): Word[] {
  let [depth, angles] = [0, 0];
  return tokens.filter(({ text, isCode }, index) => {
    if (isCode && (text === '(' || text === '[')) depth++;
    else if (isCode && (text === ')' || text === ']')) depth--;
    else if (text === '<' && (angles > 0 || tokens[index - 1]?.text === '::')) angles++;
    else if (text === '>' && angles > 0) angles--;
    else return depth === 0 && angles === 0;
    return false;
  });
}

/** The operand with its leading variable replaced by the value that a changed `let` before the statement gives it. */
function withVariableReplaced(operand: Word[], changed: readonly Statement[], statement: Statement): Word[] {
  let tokens = operand;
  for (const { tokens: binding } of changed.slice(0, Math.max(changed.indexOf(statement), 0)).reverse()) {
    const equals = binding.findIndex(({ text }) => text === '=');
    const name = binding[binding[1]?.text === 'mut' ? 2 : 1]?.text;
    if (binding[0]?.text === 'let' && equals > 0 && name === tokens[0]?.text)
      tokens = [...binding.slice(equals + 1), ...tokens.slice(1)];
  }
  return tokens;
}
