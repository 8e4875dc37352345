// The driver of a check. For each linter it lints the head, levels the diagnostics, lints the base if a finding needs
// that, and judges which findings count. Then it has the changed lines compiled that were left out, audits the change, and makes the report.

import { auditBreakingChanges, earlyHardErrors } from '../audit/breaking-changes.ts';
import { auditChange } from '../audit/index.ts';
import type { CheckOptions } from '../config/options.ts';
import { openRepository } from '../git/repository.ts';
import { checkPolicyNames } from '../levels/policy-names.ts';
import type { CheckContext } from '../linter/context.ts';
import type { Linter } from '../linter/linter.ts';
import { BUILTIN_PART } from '../model/builtin-lints.ts';
import { asUserError, UserError } from '../model/errors.ts';
import type { Digest, NotCompiled, Notice, Report } from '../model/report.ts';
import { emptyReport } from '../model/report.ts';
import { openContext } from './context.ts';
import {
  headOnlyNotices,
  judge,
  judgeByCause,
  judgeDependencies,
  judgeHidden,
  needsBase,
  toolchainNotices,
  unknownFlagNotices,
} from './judge.ts';
import type { LintedBase } from './lint.ts';
import { lintBase, lintHead } from './lint.ts';
import { takeStock } from './stock.ts';
import type { Checked, Outcome } from './to-report.ts';
import { commitsOf, emptyOutcome, headingOf, toDigest, toReport } from './to-report.ts';
import { compileTheRest } from './uncompiled.ts';
import { whatIsUnknown } from './unknown.ts';
import { dropNeededAllows } from './unused-allows.ts';

/** One check. A fault that the user can fix comes back as a report with the verdict `error`. */
export function check(options: CheckOptions): Promise<Report> {
  return runCheck(options, toReport);
}

/** The same check for a terminal, which is faster with very many findings: see `Digest`. */
export function checkForTerminal(options: CheckOptions): Promise<Digest> {
  return runCheck(options, toDigest);
}

/** The same check, with what it worked from. `checked` is null if the check stopped early. */
export async function checkInDetail(options: CheckOptions): Promise<{ report: Report; checked: Checked | null }> {
  const result = await runCheck(options, (checked) => ({ report: toReport(checked), checked }));
  return 'checked' in result ? result : { report: result, checked: null };
}

async function runCheck<Result>(
  options: CheckOptions,
  present: (checked: Checked) => Result,
): Promise<Result | Report> {
  // A check that stops early still says as much as it knew about its subject.
  let stopped = emptyReport(options.name);
  try {
    const repository = await openRepository(options.directory, options.copy);
    stopped = { ...stopped, commits: commitsOf(options, repository, null) };
    const context = await openContext(options, repository);
    stopped = { ...stopped, ...headingOf(context, []) };
    const notices = [...context.notices, ...checkPolicyNames(context.policy, context.registry)];

    const outcomes: Outcome[] = [];
    // One after another: cargo uses every core, and two tools may build in the same directory.
    for (const linter of context.linters) outcomes.push(await runLinter(linter, context).catch(failedRun(linter)));
    const { extras, notCompiled } = await compileTheRest(outcomes, context, runLinter);
    outcomes.push(...extras);
    await dropNeededAllows(outcomes, context);
    if (!options.onlyInputs) outcomes.push(await runAudit(outcomes, notCompiled, context));
    const stock = context.keepsDashboard ? await takeStock(outcomes, context) : undefined;
    return present({ context, notices, outcomes, notCompiled, stock });
  } catch (error) {
    const known = asUserError(error);
    if (known === null) throw error;
    return { ...stopped, verdict: 'error', problems: [known.message] };
  }
}

async function runLinter(linter: Linter, context: CheckContext): Promise<Outcome> {
  if (linter.run !== undefined) context.options.progress.step(`run \`${linter.run}\``);
  const head = await lintHead(linter, context);
  const dependencies = await judgeDependencies(linter, head, context);
  const base = (await needsBase(linter, head, context)) ? await lintBase(linter, context) : null;
  const { judged, fixed } = await judge(head, base, context, linter.countsUnplaced);
  return {
    ...head,
    run: linter.run,
    judged: [...judged, ...dependencies.judged],
    fixed,
    hidden: judgeHidden(head, context),
    dependencies: dependencies.found,
    notices: [
      ...head.notices,
      ...headOnlyNotices(head, context),
      ...unknownFlagNotices(judged),
      ...dependencies.notices,
      ...(base?.notices ?? []),
      ...toolchainNotices(head, base, judged, context),
    ],
  };
}

/** The audit judges the change itself: its exceptions, its configuration, and the lints that it makes hard errors. */
async function runAudit(
  outcomes: readonly Outcome[],
  notCompiled: readonly NotCompiled[],
  context: CheckContext,
): Promise<Outcome> {
  const audit = await auditChange(context);
  const early = await earlyHardErrors(context);
  // A change that passes has fixed every place, so only the base shows how many places a new hard error affects.
  const bases: LintedBase[] = [];
  for (const linter of early.length > 0 ? context.linters : []) bases.push(await lintBase(linter, context));
  const affected = {
    head: early.length > 0 ? outcomes.flatMap(({ judged }) => judged.map(({ leveled }) => leveled)) : [],
    base: bases.flatMap(({ findings }) => findings),
  };
  const breaking = await auditBreakingChanges(early, affected, context);
  return {
    ...emptyOutcome(context.policy),
    judged: judgeByCause(
      [...audit.findings, ...breaking.findings, ...(await whatIsUnknown(outcomes, notCompiled, context))],
      context,
    ),
    audit: audit.entries,
    parts: [{ id: BUILTIN_PART, state: 'linted' }],
    notices: [...audit.notices, ...bases.flatMap(uncountedPlaces), ...breaking.notices],
  };
}

function uncountedPlaces({ failure }: LintedBase): Notice[] {
  return failure ? [{ message: `the places that this change fixes are not counted as affected: ${failure}` }] : [];
}

/** One of several runs that fails takes nothing from the findings of the others. Any other failure ends the check. */
function failedRun({ run, policy }: Linter): (error: unknown) => Outcome {
  return (error) => {
    if (run === undefined || !(error instanceof UserError)) throw error;
    return { ...emptyOutcome(policy), run, parts: [{ id: 'cargo', state: 'failed' }], problems: [error.message] };
  };
}
