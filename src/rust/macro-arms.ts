// Which rule of a `macro_rules!` a call takes. Only the compiler can parse an expression or a type, so the answer may be
// a few rules, of which the call takes one.

import type { Macro } from './outline.ts';
import type { Token } from './tokens.ts';

/** No, perhaps and yes, so that the weakest of several answers is their minimum. */
type Match = 0 | 1 | 2;
const MOST_STEPS = 5000;

/** The bodies of the rules that a call with these arguments may take, given that the call compiles. */
export function possibleArms({ body: { children } }: Macro, given: readonly Token[]): Token[] {
  const arms: Token[] = [];
  for (const [index, { text }] of children.entries()) {
    const [matcher, expansion] = [children[index - 1], children[index + 1]];
    if (text !== '=>' || !matcher || !expansion) continue;
    const match = matches(matcher.children, given, { left: MOST_STEPS });
    if (match > 0) arms.push(expansion);
    if (match === 2) break;
  }
  return arms;
}

function matches(pattern: readonly Token[], given: readonly Token[], steps: { left: number }): Match {
  const [first, second, third] = pattern;
  const [next] = given;
  // What another macro passes on could be anything.
  if (--steps.left < 0 || next?.text.startsWith('$')) return 1;
  if (!first) return next ? 0 : 2;
  const then = (own: Match, patternRest: readonly Token[], taken: number): Match =>
    own === 0 ? 0 : (Math.min(own, matches(patternRest, given.slice(taken), steps)) as Match);

  if (first.text === '$' && second?.text === '()') {
    const length = /^[*+?]$/.test(third?.text ?? '') && !/^[*+]$/.test(pattern[3]?.text ?? '') ? 3 : 4;
    const [operator, rest] = [pattern[length - 1] as Token, pattern.slice(length)];
    // `$(a),*` is nothing, or `a $(, a)*`.
    const again = { ...second, children: length === 4 && third ? [third, ...second.children] : second.children };
    const more = operator?.text === '?' ? [] : [first, again, { ...operator, text: '*' }];
    const once = next ? matches([...second.children, ...more, ...rest], given, steps) : 0;
    return once === 2 || operator?.text === '+' ? once : (Math.max(once, matches(rest, given, steps)) as Match);
  }
  if (first.text.startsWith('$') && second?.text === ':' && third) {
    let best: Match = 0;
    for (let taken = 0; taken <= given.length && best < 2 && steps.left-- >= 0; taken++) {
      best = Math.max(best, then(isFragment(third.text, given.slice(0, taken)), pattern.slice(3), taken)) as Match;
    }
    return steps.left < 0 ? 1 : best;
  }
  if (!next || next.text !== first.text) return 0;
  return then(first.kind === 'group' ? matches(first.children, next.children, steps) : 2, pattern.slice(1), 1);
}

function isFragment(kind: string, tokens: readonly Token[]): Match {
  const [first] = tokens;
  if (kind === 'vis') return !first || (first.text === 'pub' && tokens.length <= 2) ? 1 : 0;
  if (!first) return 0;
  const isOne = tokens.length === 1;
  const isLiteral = first.kind === 'string' || first.kind === 'character' || /^(\d|true$|false$)/.test(first.text);
  // The lexer cuts `1.5`, `-1` and `&&` into pieces.
  const isJoined =
    tokens.length <= 3 && tokens.every((token, index) => index === 0 || tokens[index - 1]?.end === token.start);
  if (kind === 'tt')
    return isOne ? 2 : isJoined && tokens.every((token) => token.kind === first.kind || isLiteral) ? 1 : 0;
  if (kind === 'ident') return isOne && first.kind === 'word' && !isLiteral && first.text !== '_' ? 2 : 0;
  if (kind === 'lifetime') return isOne && first.kind === 'lifetime' ? 2 : 0;
  if (kind === 'block') return isOne && first.text === '{}' ? 2 : 0;
  if (kind === 'literal') return isOne && isLiteral ? 2 : isJoined && (isLiteral || first.text === '-') ? 1 : 0;
  if (first.kind === 'sign' && !/^([-!*&<|#.]|::|\|\|)$/.test(first.text)) return 0;
  const mayHoldSeparator = kind === 'item' || tokens.some(({ text }) => text === '<' || text === '|');
  if (!mayHoldSeparator && tokens.some(({ text }) => text === ',' || text === ';' || text === '=>')) return 0;
  return kind === 'expr' &&
    isOne &&
    (isLiteral || /^[a-z]\w*$/i.test(first.text)) &&
    first.text !== 'let' &&
    first.text !== 'const'
    ? 2
    : 1;
}
