// Takes one linter through a check: lint the head, lint the base if a finding needs that, and judge what counts.

import type { CargoRun } from '../cargo/cargo-run.ts';
import type { Registry } from '../levels/registry.ts';
import type { CheckContext } from '../linter/context.ts';
import type { Linter } from '../linter/linter.ts';
import type { Leveled, Unit } from '../model/diagnostic.ts';
import type { Policy } from '../model/policy.ts';
import type { AuditEntry, Results } from '../model/report.ts';
import { once } from '../system/collections.ts';
import type { Judged } from './judge.ts';
import {
  headOnlyNotices,
  judge,
  judgeDependencies,
  judgeHidden,
  needsBase,
  toolchainNotices,
  unknownFlagNotices,
} from './judge.ts';
import { type Linted, type LintedBase, lintBase, lintWithCargo, lintWithTool, probesFor } from './lint.ts';

/** What one linter, or the audit, adds to a check. */
export interface Outcome extends Omit<Results, 'findings' | 'mended'> {
  /** The entry of `runs:`, where there are several. */
  run?: string;
  policy: Policy;
  judged: Judged[];
  /** The base's findings that the head no longer has. */
  fixed: Leveled[];
  /** Lints the base on first use. */
  base?(): Promise<LintedBase>;
  audit?: AuditEntry[];
  /** Set for saved output, which cannot be made again. */
  headOnly?: string[];
  usedAllows?: string[];
  roots?: Unit[];
  registry?: Registry;
}

export function emptyOutcome(policy: Policy): Outcome {
  const lists = { dependencies: [], parts: [], problems: [], notices: [], hidden: [], probed: [] };
  return { ...lists, policy, judged: [], fixed: [] };
}

export async function checkTool(tool: Linter, context: CheckContext): Promise<Outcome> {
  const head = await lintWithTool(tool, context.head, context.need);
  const base = once(() => lintBase(tool.name, (snapshot, need) => lintWithTool(tool, snapshot, need), context));
  return { ...compared(head, needsBase(head, context) ? await base() : null, context), base };
}

export async function checkCargoRun(run: CargoRun, context: CheckContext): Promise<Outcome> {
  const { options, config, filterMode } = context;
  if (run.entry !== undefined) options.progress.step(`run \`${run.entry}\``);
  const head = await lintWithCargo(run, context.head, probesFor(context));
  const dependencies = await judgeDependencies(run, head, context);
  const base = once(() =>
    lintBase(run.name, (snapshot) => lintWithCargo(run, snapshot, { probeLints: [], seeksHidden: 'nowhere' }), context),
  );
  // With no findings in the head, lint the base only to count fixes: when it is cached, or the dashboard is on.
  const countsFixes =
    head.findings.length === 0 &&
    filterMode === 'new' &&
    context.base &&
    ((options.dashboard ?? config.dashboard) || (await run.hasStored(context.base)));
  const outcome = compared(head, countsFixes || needsBase(head, context) ? await base() : null, context);
  return {
    ...outcome,
    base,
    run: run.entry,
    judged: [...outcome.judged, ...dependencies.judged],
    dependencies: dependencies.found,
    notices: [...outcome.notices, ...dependencies.notices],
  };
}

function compared(head: Linted, base: LintedBase | null, context: CheckContext): Outcome {
  const { judged, fixed } = judge(head, base, context);
  return {
    ...head,
    judged,
    fixed,
    hidden: judgeHidden(head, context),
    dependencies: [],
    notices: [
      ...head.notices,
      ...headOnlyNotices(head, context),
      ...unknownFlagNotices(judged),
      ...(base?.notices ?? []),
      ...toolchainNotices(head, base, judged, context),
    ],
  };
}
