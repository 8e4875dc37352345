import { findChange } from '../changes/change.ts';
import { openRepository } from '../changes/repository.ts';
import { checkPolicyNames } from '../leveling/index.ts';
import { isCompilerLint } from '../levels/names.ts';
import { EMPTY_REGISTRY } from '../levels/registry.ts';
import { UserError } from '../model/errors.ts';
import { emptyReport, type Notice, type Report } from '../model/report.ts';
import { verdictOf } from '../model/verdict.ts';
import { loadConfig } from '../policy/config.ts';
import { joinReports } from '../policy/merge.ts';
import { createScopeIndex } from '../scopes/index.ts';
import { inBackground } from '../system/background.ts';
import { collectBreakingChanges } from './breaking-changes.ts';
import { lintRuns, prepareRuns } from './cargo/runs.ts';
import { collectExceptions } from './exceptions.ts';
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
  const changeFound = inBackground(findChange(repository, options.base, options.progress));
  const inputs = await readInputs(options, repository);
  const tools = new Set([...config.policy.tools, ...inputs.namespaces]);
  const policy = { ...buildPolicy(config, options), tools };

  const [{ change, notices }, prepared] = await Promise.all([
    changeFound,
    prepareRuns(
      { options, repository, config, tools },
      config.tools.length + config.rules.length + inputs.reports.length > 0,
    ),
  ]);
  const filterMode = change === null ? 'nofilter' : (options.filterMode ?? config.filterMode ?? 'new');
  heading.commits.base = change?.base ?? null;
  heading.policy = {
    filterMode,
    denyWarnings: policy.denyWarnings !== null,
    capLints: policy.capLints,
    configPath: config.path,
  };
  heading.toolchain = prepared.toolchain;
  heading.tracking = config.tracking;
  heading.breakingChanges = policy.breakingChanges;
  const registry = prepared.registry ?? EMPTY_REGISTRY;
  const remarks = [...notices, ...prepared.notices, ...checkPolicyNames(policy, registry)];
  const context = {
    options,
    repository,
    scopes: createScopeIndex(repository.tree),
    config,
    policy,
    filterMode,
    change,
  };

  const cargo = await lintRuns(prepared, context);
  const others = await collectOtherLinters(context, inputs, registry);
  const linted = [...(cargo?.collected ?? []), ...others];
  const exceptions = options.onlyInputs ? null : await collectExceptions(context, registry);
  if (exceptions) {
    others.push(
      exceptions,
      await collectBreakingChanges(
        context,
        registry,
        linted.flatMap(({ findings }) => findings),
        linted,
      ),
    );
  }

  const whole = joinReports([...(cargo ? [cargo.report] : []), await judge(options.name, others, context)]);
  return {
    ...heading,
    ...whole,
    policy: {
      ...heading.policy,
      denyWarnings: heading.policy.denyWarnings || cargo?.report.policy.denyWarnings === true,
      capLints: heading.policy.capLints ?? cargo?.report.policy.capLints ?? null,
    },
    notices: distinct([...remarks, ...whole.notices]),
    audit: exceptions?.audit ?? [],
    // What a directive hides of another tool's lint is always seen, so those need no pass.
    probed: [...new Set([...whole.probed, ...(options.probeLints ?? []).filter((lint) => !isCompilerLint(lint))])],
  };
}

function distinct(notices: Notice[]): Notice[] {
  return [...new Map(notices.map((notice) => [notice.message, notice])).values()];
}
