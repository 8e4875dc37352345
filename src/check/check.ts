// The driver of a check: cargo's runs and the extra builds, then the other linters, then the audit, and then the report.

import { auditBreakingChanges, earlyHardErrors } from '../audit/breaking-changes.ts';
import { auditChange } from '../audit/index.ts';
import type { CheckOptions } from '../config/options.ts';
import { openRepository } from '../git/repository.ts';
import { checkPolicyNames } from '../levels/policy-names.ts';
import { BUILTIN_PART } from '../model/builtin-lints.ts';
import { asUserError, onUserError } from '../model/errors.ts';
import type { Policy } from '../model/policy.ts';
import { type Digest, emptyReport, type NotCompiled, type Notice, type Report, verdictOf } from '../model/report.ts';
import type { ExtraBuilds } from './build-state.ts';
import { type OpenCheck, openContext, withEditsAsChange } from './context.ts';
import { collectDashboardData } from './dashboard-data.ts';
import { makeExtraBuilds } from './extra-builds.ts';
import { judgeByCause } from './judge.ts';
import type { LintedBase } from './lint.ts';
import { checkCargoRun, checkTool, emptyOutcome, type Outcome } from './outcome.ts';
import { type Checked, commitsOf, headingOf, toDigest, toReport } from './to-report.ts';
import { whatIsUnknown } from './unknown.ts';
import { withoutNeededAllows } from './unused-allows.ts';
import { withHiddenBySwitches } from './without-switches.ts';

/** One check. A fault that the user can fix comes back as a report with the verdict `error`. */
export async function check(options: CheckOptions): Promise<Report> {
  let report = await runCheck(options, toReport);
  for (const ref of options.otherParents ?? []) {
    if (!report.findings.some(({ counted }) => counted)) break;
    const other = await runCheck({ ...options, base: { kind: 'local', ref } }, toReport);
    const isNew = new Set(other.findings.flatMap(({ counted, fingerprint }) => (counted ? fingerprint : [])));
    const findings = report.findings.map((finding) =>
      other.problems.length > 0 || finding.level === 'error' || !finding.counted || isNew.has(finding.fingerprint)
        ? finding
        : { ...finding, counted: false, status: 'existing' as const },
    );
    report = { ...report, findings, verdict: verdictOf({ ...report, findings }) };
  }
  return report;
}

/** The same check for a terminal, which is faster with very many findings: see `Digest`. */
export function checkForTerminal(options: CheckOptions): Promise<Digest> {
  return options.otherParents?.length ? check(options) : runCheck(options, toDigest);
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

    const { outcomes: linted, notCompiled, builds, unproven } = await checkCargoRuns(context);
    // One after another: two tools may build in the same directory.
    for (const tool of context.tools) linted.push(await checkTool(tool, context));
    const outcomes =
      options.onlyInputs || options.restored || options.isLiveCall
        ? linted
        : await withAudit(linted, notCompiled, context);
    const stock =
      context.keepsDashboard && !options.isLiveCall ? await collectDashboardData(outcomes, context) : undefined;
    return present({ context, notices, outcomes, notCompiled, builds, unproven, stock });
  } catch (error) {
    const known = asUserError(error);
    if (known === null) throw error;
    return { ...stopped, verdict: 'error', problems: [known.message] };
  }
}

async function checkCargoRuns(context: OpenCheck): Promise<ExtraBuilds> {
  const usual = context.unopened.map(({ entry, policy, problem }) => failedRun(entry, policy, problem));
  for (const run of context.cargoRuns) {
    const { entry, policy } = run;
    const outcome = checkCargoRun(run, context);
    // One of several runs that fails takes nothing from the findings of the others.
    usual.push(
      await (entry === undefined
        ? outcome
        : outcome.catch(onUserError(({ message }) => failedRun(entry, policy, message)))),
    );
  }
  const { edits } = context.options.fixScope ?? {};
  const extra = edits
    ? { ...(await makeExtraBuilds(usual, await withEditsAsChange(context, edits))), notCompiled: [] }
    : await makeExtraBuilds(usual, context);
  return { ...extra, outcomes: await withoutNeededAllows([...usual, ...extra.outcomes], context) };
}

/** The audit judges the change itself: its exceptions, its configuration, and the lints that it makes hard errors. */
async function withAudit(
  given: Outcome[],
  notCompiled: readonly NotCompiled[],
  context: OpenCheck,
): Promise<Outcome[]> {
  const audit = await auditChange(
    context,
    context.cargoRuns.map(({ setup }) => setup.project),
  );
  const outcomes =
    audit.switches && !context.options.fixScope?.edits
      ? await withHiddenBySwitches(given, audit.switches, context, checkInDetail)
      : given;
  const early = await earlyHardErrors(context);
  // A change that passes has fixed every place, so only the base shows how many places a new hard error affects.
  const bases: LintedBase[] = [];
  for (const { base } of early.length > 0 ? outcomes : []) if (base) bases.push(await base());
  const affected = {
    head: early.length > 0 ? outcomes.flatMap(({ judged }) => judged.map(({ leveled }) => leveled)) : [],
    base: bases.flatMap(({ findings }) => findings),
  };
  const breaking = await auditBreakingChanges(early, affected, context);
  const own: Outcome = {
    ...emptyOutcome(context.policy),
    judged: judgeByCause(
      [...audit.findings, ...breaking.findings, ...(await whatIsUnknown(outcomes, notCompiled, context))],
      context,
    ),
    audit: audit.entries,
    parts: [{ id: BUILTIN_PART, state: 'linted' }],
    notices: [...audit.notices, ...bases.flatMap(uncountedPlaces), ...breaking.notices],
  };
  return [...outcomes, own];
}

function uncountedPlaces({ failure }: LintedBase): Notice[] {
  return failure ? [{ message: `the places that this change fixes are not counted as affected: ${failure}` }] : [];
}

function failedRun(run: string, policy: Policy, problem: string): Outcome {
  return { ...emptyOutcome(policy), run, parts: [{ id: 'cargo', state: 'failed' }], problems: [problem] };
}
