import { memoize } from '../../system/collections.ts';
import { type Meta, parseMeta } from './meta.ts';

/** Whether a cfg such as `unix` or `feature="std"` is set; null if that is not known. */
export type Cfgs = (cfg: string) => boolean | null;

/** For source that is linted as text: `test` is off, and every other cfg is unknown. */
export const UNKNOWN_CFGS: Cfgs = (cfg) => (cfg === 'test' ? false : null);

export function knownCfgs(set: readonly string[]): Cfgs {
  const all = new Set(set);
  return (cfg) => all.has(cfg);
}

const parsed = memoize((condition) => parseMeta(condition));

/** False only when the predicate is known not to hold. */
export function mayHold(condition: string | null, cfgs: Cfgs): boolean {
  if (condition === null) return true;
  const predicate = parsed(condition);
  return 'error' in predicate || evaluate(predicate, cfgs) !== false;
}

function evaluate({ name, value, list }: Meta, cfgs: Cfgs): boolean | null {
  if (name === null || name.includes('$')) return null;
  if (!list) {
    if (name === 'true' || name === 'false') return name === 'true';
    return cfgs(value ? `${name}="${value.text}"` : name);
  }
  const results = list.map((predicate) => evaluate(predicate, cfgs));
  if (name === 'all' && results.includes(false)) return false;
  if (name === 'any' && results.includes(true)) return true;
  if (results.includes(null)) return null;
  if (name === 'not') return !results[0];
  return name === 'all' || name === 'any' ? name === 'all' : null;
}

/** Whether `wide` is sure to hold wherever `narrow` does. Null holds everywhere. */
export function implies(narrow: string | null, wide: string | null): boolean {
  if (wide === null) return true;
  if (narrow === null) return false;
  const [from, to] = [parseMeta(narrow), parseMeta(wide)];
  if ('error' in from || 'error' in to) return narrow.replace(/\s/g, '') === wide.replace(/\s/g, '');
  return predicateImplies(from, to);
}

function predicateImplies(from: Meta, to: Meta): boolean {
  if (spellingOf(from) === spellingOf(to)) return true;
  const operands = (operator: string, { name, list }: Meta): Meta[] | null => (name === operator ? list : null);
  return Boolean(
    operands('any', from)?.every((operand) => predicateImplies(operand, to)) ??
      operands('all', to)?.every((operand) => predicateImplies(from, operand)) ??
      (operands('all', from)?.some((operand) => predicateImplies(operand, to)) ||
        operands('any', to)?.some((operand) => predicateImplies(from, operand))),
  );
}

function spellingOf({ name, value, list }: Meta): string {
  return `${name}${value ? `=${JSON.stringify(value.text)}` : ''}${list ? `(${list.map(spellingOf).join()})` : ''}`;
}

/** Joins predicates with `all` or `any`. One stays as it is. */
export function joined(operator: 'all' | 'any', predicates: readonly string[]): string {
  const distinct = [...new Set(predicates)];
  return distinct.length === 1 ? distinct.join() : `${operator}(${distinct.join(', ')})`;
}
