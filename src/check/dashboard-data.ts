// What the dashboard needs to know of a project beside its findings.

import { readGuide } from '../explain/guide.ts';
import { levelsInForce } from '../levels/in-force.ts';
import { EMPTY_REGISTRY } from '../levels/registry.ts';
import type { CheckContext } from '../linter/context.ts';
import { isFailing, rank } from '../model/level.ts';
import type { Stock } from '../model/report.ts';
import { knownCfgs } from '../rust/cfg.ts';
import { groupBy } from '../system/collections.ts';
import type { Outcome } from './outcome.ts';

export async function collectDashboardData(
  outcomes: readonly Outcome[],
  { repository, config, scopes }: CheckContext,
): Promise<Stock> {
  const levels: Stock['levels'] = {};
  for (const { roots = [], policy, registry = EMPTY_REGISTRY } of outcomes) {
    // The tests and examples of a package seldom set levels that its first target does not.
    for (const [first, ...others] of groupBy(roots, (unit) => unit.package).values()) {
      const unit = [first, ...others].find(({ label }) => /^(lib|bin)/.test(label)) ?? first;
      const context = { tree: repository.tree, scopes, policy, registry };
      for (const { lint, level } of levelsInForce({ ...unit, cfgs: knownCfgs(unit.cfgs) }, context)) {
        const plain = isFailing(level) ? 'deny' : rank(level) >= rank('warn') ? 'warn' : 'allow';
        if (registry.lints.has(lint) && rank(plain) >= rank(levels[lint] ?? 'allow')) levels[lint] = plain;
      }
    }
  }
  const { exceptions } = await readGuide(repository, config);
  return {
    levels,
    exceptions: exceptions.flatMap(({ lint, source: { path = '', line = null }, reason, until = null }) =>
      reason === null || until !== null ? { lint, path, line, hasReason: reason !== null, until } : [],
    ),
  };
}
