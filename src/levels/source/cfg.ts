import { type Meta, parseMeta } from './meta.ts';

/** Whether a cfg such as `unix` or `feature="std"` is set; null if that is not known. */
export type Cfgs = (cfg: string) => boolean | null;

/** For source that is linted as text: `test` is off, and every other cfg is unknown. */
export const UNKNOWN_CFGS: Cfgs = (cfg) => (cfg === 'test' ? false : null);

export function knownCfgs(set: readonly string[]): Cfgs {
  const all = new Set(set);
  return (cfg) => all.has(cfg);
}

/** False only when the predicate is known not to hold. */
export function mayHold(condition: string | null, cfgs: Cfgs): boolean {
  if (condition === null) return true;
  const predicate = parseMeta(condition);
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
