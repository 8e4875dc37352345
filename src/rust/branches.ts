// The macros that choose between branches by cfg: `cfg_if!`, and the standard library's `cfg_select!`.

import type { Offsets } from '../system/source-text.ts';
import { type Cfg, joined, not, toCfg, UNKNOWN_CFG } from './cfg.ts';
import { readMeta } from './meta.ts';
import { nodesOf } from './nodes.ts';
import type { Token } from './tokens.ts';

export interface Branch extends Offsets {
  /** It holds exactly when this branch is taken. */
  cfg: Cfg;
  tokens: readonly Token[];
}

/** Past this many branches in one call, the rest have an unknown condition, since each repeats all before it. */
const MOST_BRANCHES = 256;

/** Null for any other macro. */
export function branchesOf(macro: string, { children }: Token): Branch[] | null {
  const written = macro === 'cfg_if' ? ifBranches(children) : macro === 'cfg_select' ? selectArms(children) : null;
  return (
    written?.map(({ own, ...branch }, index) => {
      if (index >= MOST_BRANCHES) return { ...branch, cfg: UNKNOWN_CFG };
      const earlier = written.slice(0, index).map((each) => not(each.own ?? joined('all', [])));
      return { ...branch, cfg: joined('all', own ? [...earlier, own] : earlier) };
    }) ?? null
  );
}

/** `own` is null for the branch that is taken otherwise. */
type WrittenBranch = Omit<Branch, 'cfg'> & { own: Cfg | null };

function ifBranches(tokens: readonly Token[]): WrittenBranch[] {
  return tokens.flatMap((body, index) => {
    if (body.text !== '{}') return [];
    // Older versions take several predicates, all of which must hold.
    const predicates = readMeta(tokens[index - 1]?.children ?? []).list?.map(toCfg);
    return { ...inside(body), own: predicates ? joined('all', predicates) : null };
  });
}

function selectArms(tokens: readonly Token[]): WrittenBranch[] {
  return nodesOf(tokens).flatMap(({ kind, tokens: arm, end }) => {
    const arrow = arm.findIndex(({ text }) => text === '=>');
    const value = arm[arrow + 1];
    if (kind !== 'arm' || !value) return [];
    const own = arm[0]?.text === '_' ? null : toCfg(readMeta(arm.slice(0, arrow)));
    return {
      ...(value.text === '{}' ? inside(value) : { start: value.start, end, tokens: arm.slice(arrow + 1) }),
      own,
    };
  });
}

function inside({ start, end, children }: Token): Omit<Branch, 'cfg'> {
  return { start: start + 1, end: end - 1, tokens: children };
}
