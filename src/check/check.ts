import { findChange } from '../changes/change.ts';
import { openRepository } from '../changes/repository.ts';
import { checkPolicyNames } from '../leveling/index.ts';
import { EMPTY_REGISTRY } from '../levels/registry.ts';
import type { RunConfig } from '../model/config.ts';
import { UserError } from '../model/errors.ts';
import { emptyReport, type Notice, type Report } from '../model/report.ts';
import { verdictOf } from '../model/verdict.ts';
import { loadConfig } from '../policy/config.ts';
import { joinReports, mergeReports } from '../policy/merge.ts';
import { createScopeIndex } from '../scopes/index.ts';
import { collectCargo } from './cargo.ts';
import { type CargoRun, plannedRuns, prepareRun } from './cargo-run.ts';
import type { CheckContext, Collected } from './context.ts';
import { judge } from './judge.ts';
import type { CheckOptions } from './options.ts';
import { collectOtherLinters, readInputs } from './other-linters.ts';
import { buildPolicy } from './policy.ts';

/** Collects, levels, compares and judges. Whatever the user can mend comes back as a report with the verdict `error`. */
export async function check(options: CheckOptions): Promise<Report> {
  // Filled in as it becomes known, so that a check that stops early still says what it was about.
  const heading = emptyReport(options.name);
  try {
    const report = await runCheck(options, heading);
    return { ...report, verdict: verdictOf(report) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { ...heading, verdict: 'error', problems: [error.message] };
  }
}

async function runCheck(options: CheckOptions, heading: Report): Promise<Report> {
  const repository = await openRepository(options.directory);
  const head = options.base.kind === 'pull-request' ? options.base.head : repository.commit;
  heading.commits = { checkout: repository.commit, head, base: null };
  const config = await loadConfig(repository, options.configPath);
  const inputs = await readInputs(options, repository);
  const tools = new Set([...config.policy.tools, ...inputs.namespaces]);
  const policy = { ...buildPolicy(config, options), tools };
  const setting = { options, repository, config, tools };
  const planned = await plannedRuns(setting, config.tools.length + config.rules.length + inputs.reports.length > 0);

  const [{ change, notices }, ...runs] = await Promise.all([
    findChange(repository, options.base, options.progress),
    ...planned.runs.map((run) => prepareRun(setting, run).catch((error: unknown) => failedRun(run, error))),
  ]);
  const filterMode = change === null ? 'nofilter' : (options.filterMode ?? config.filterMode ?? 'new');
  const ready = runs.filter((run) => 'site' in run);
  heading.commits.base = change?.base ?? null;
  heading.policy = {
    filterMode,
    denyWarnings: policy.denyWarnings !== null,
    capLints: policy.capLints,
    configPath: config.path,
  };
  heading.toolchain = [...new Set(ready.map(({ site }) => site.toolchain.name))].join(', ') || null;
  heading.tracking = config.tracking;
  heading.breakingChanges = policy.breakingChanges;

  // Clippy's lints may be unknown to one run's toolchain and fine for another's, so the fullest registry decides.
  const registry = ready.map((run) => run.registry).sort((a, b) => b.lints.size - a.lints.size)[0] ?? EMPTY_REGISTRY;
  const remarks = [...notices, ...planned.notices, ...checkPolicyNames(policy, registry)];
  const context = {
    options,
    repository,
    scopes: createScopeIndex(repository.tree),
    config,
    policy,
    filterMode,
    change,
  };

  const cargo: { report: Report; collected: Collected[] }[] = [];
  // One after another: cargo uses every core, and locks its directory.
  for (const [index, run] of runs.entries()) {
    const runConfig = planned.runs[index];
    if (runConfig && runs.length > 1) options.progress.step(`run \`${runConfig.name}\``);
    const outcome =
      'site' in run
        ? await lintRun(run, runConfig, context).catch((error: unknown) => failedRun(runConfig, error))
        : run;
    cargo.push(outcome);
  }
  const others = await collectOtherLinters(context, inputs, registry);

  const reports = cargo.map(({ report }) => report);
  const rust =
    reports.length > 1 ? mergeReports(reports, { name: options.name, expected: reports.length }) : reports[0];
  const whole = joinReports([...(rust ? [rust] : []), await judge(options.name, others, context)]);
  return {
    ...heading,
    ...whole,
    policy: {
      ...heading.policy,
      denyWarnings: heading.policy.denyWarnings || reports.some((report) => report.policy.denyWarnings),
      capLints: heading.policy.capLints ?? rust?.policy.capLints ?? null,
    },
    notices: distinct([...remarks, ...whole.notices]),
  };
}

async function lintRun(
  run: CargoRun,
  runConfig: RunConfig | undefined,
  context: CheckContext,
): Promise<{ report: Report; collected: Collected[] }> {
  const { collected, dependencies, probed, policy } = await collectCargo(run, context);
  const report = await judge(runConfig?.name ?? '', collected, context);
  const applied = { ...report.policy, denyWarnings: policy.denyWarnings !== null, capLints: policy.capLints };
  return { report: { ...report, dependencies, probed, policy: applied }, collected };
}

/** One run of several that fails takes nothing from the others' findings. The only run has nothing to add. */
function failedRun(run: RunConfig | undefined, error: unknown): { report: Report; collected: Collected[] } {
  if (!(error instanceof UserError) || run === undefined) throw error;
  const report: Report = {
    ...emptyReport(run.name),
    parts: [{ id: 'cargo', state: 'failed' }],
    problems: [error.message],
  };
  return { report, collected: [] };
}

function distinct(notices: Notice[]): Notice[] {
  return [...new Map(notices.map((notice) => [notice.message, notice])).values()];
}
