import { buildPolicy } from '../config/policy.ts';
import type { Change } from '../git/change.ts';
import { checkPolicyNames } from '../levels/index.ts';
import { isCompilerLint } from '../levels/names.ts';
import { EMPTY_REGISTRY } from '../levels/registry.ts';
import { createScopeIndex } from '../levels/source/index.ts';
import type { CargoSetting, StartedRuns } from '../linters/cargo/open.ts';
import type { RunConfig } from '../model/config.ts';
import type { Policy } from '../model/policy.ts';
import type { Notice, Report } from '../model/report.ts';
import { joinReports } from '../report/merge.ts';
import { collectBreakingChanges } from './audit/breaking-changes.ts';
import { collectExceptions } from './audit/index.ts';
import { lintRuns, prepareRuns } from './cargo/runs.ts';
import { judge } from './judge.ts';
import { collectOtherLinters, readInputs } from './other-linters.ts';

/** A check whose first child processes are running. */
interface Begun extends CargoSetting {
  changeFound: Promise<{ change: Change | null; notices: Notice[] }>;
  runsStarted: Promise<StartedRuns>;
}

/** Collects, levels, compares and judges. It fills in `heading` as it goes. */
export async function runSteps(
  { options, repository, config, changeFound, runsStarted }: Begun,
  heading: Report,
): Promise<Report> {
  const inputs = await readInputs(options, repository);
  const tools = new Set([...config.policy.tools, ...inputs.namespaces]);
  const policyOf = (run?: RunConfig): Policy => ({ ...buildPolicy(config, options, run), tools });
  const policy = policyOf();

  const [{ change, notices }, prepared] = await Promise.all([
    changeFound,
    runsStarted.then((runs) => prepareRuns(runs, policyOf)),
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
