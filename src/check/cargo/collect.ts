import { commandLine } from '../../config/policy.ts';
import { changedPaths } from '../../git/change.ts';
import { affectedPackages } from '../../linters/cargo/affected/affected.ts';
import { openFindingsCache } from '../../linters/cargo/cache.ts';
import type { CargoRun } from '../../linters/cargo/open.ts';
import type { Build } from '../../linters/cargo/run/build.ts';
import { withDependants } from '../../linters/cargo/workspace/graph.ts';
import { partOf } from '../../linters/cargo/workspace/workspace.ts';
import type { Policy } from '../../model/policy.ts';
import type { Dependency } from '../../model/report.ts';
import { once } from '../../system/collections.ts';
import type { CheckContext, Collected } from '../context.ts';
import { lintCargoBase } from './base.ts';
import { collectDependencies } from './dependencies.ts';
import { buildForPolicy, type CargoSide, initialFlags, levelPackages } from './levels.ts';

export interface CollectedCargo {
  collected: Collected[];
  dependencies: Dependency[];
  probed: string[];
  /** With what rustflags asked for. */
  policy: Policy;
}

/** Lints what the change can affect in one cargo run. */
export async function collectCargo(run: CargoRun, context: CheckContext): Promise<CollectedCargo> {
  const { project } = run;
  const { options, config, change } = context;
  const side = headSide(run, context);
  const { members } = project.workspace;
  const only = await packagesToLint(run, context);
  if (only?.size === 0) {
    options.progress.step('the change affects no package, so nothing is built');
    const parts = members.map(({ name }) => ({ id: partOf(name), state: 'skipped' as const }));
    const collected = [{ findings: [], hidden: [], parts, notices: run.notices, problems: [] }];
    return { collected, dependencies: [], probed: [], policy: side.policy };
  }

  const scope = only === null || only.size === members.length ? '' : `${only.size} of ${members.length} packages `;
  options.progress.step(
    `linting ${scope}with ${project.toolchain.name}${project.toolchain.clippy === null ? '' : ' and Clippy'}`,
  );
  const built = await buildForPolicy(side, only);
  if (options.complete) await keepAsBase(side, built, context);
  const staged = config.policy.breakingChanges.filter(({ stage }) => stage === 'warn').map(({ lint }) => lint);
  const probeLints = options.complete ? [...new Set([...(options.probeLints ?? []), ...staged])] : [];
  const { findings, hidden, probed, policy } = await levelPackages(side, built.packages, probeLints);
  const lints: Collected = {
    findings,
    hidden,
    parts: [...built.packages].map(([name, { state }]) => ({ id: partOf(name), state })),
    notices: [...run.notices, ...built.notices],
    problems: built.problems,
    ...(change && {
      lintBase: once(() => lintCargoBase(run, side, findings, change)),
      lintWholeBase: once(() =>
        lintCargoBase(
          run,
          side,
          findings,
          change,
          members.map(({ name }) => name),
        ),
      ),
    }),
  };
  const { dependencies, collected } = await collectDependencies(run, side, built, context);
  return { collected: [lints, collected], dependencies, probed, policy };
}

function headSide(
  { project, policy, registry }: CargoRun,
  { options, config, scopes, repository }: CheckContext,
): CargoSide {
  const refusesDenyWarnings = (options.denyWarnings ?? config.denyWarnings?.value) === false;
  const isConfigured = project.settings.buildWarnings === 'deny' && !refusesDenyWarnings;
  const denyWarnings = policy.denyWarnings ?? (isConfigured ? commandLine('build.warnings = "deny"') : null);
  return {
    project,
    policy: { ...policy, denyWarnings },
    registry,
    scopes,
    refusesDenyWarnings,
    files: repository.listFiles,
    ignoredFiles: repository.listIgnored,
  };
}

/** Null for all of them. */
async function packagesToLint({ project }: CargoRun, context: CheckContext): Promise<Set<string> | null> {
  const { change, filterMode, options, config, repository } = context;
  // With no difference from the base there is no change to judge, and whoever asks wants to know about the whole.
  if (change === null || change.files.length === 0 || filterMode === 'nofilter' || options.complete) return null;
  if (change.onDefaultBranch) return null;
  const decidesTheCheck = (path: string): boolean =>
    path === config.path || /^\.github\/(lintgate\.ya?ml$|workflows\/|actions\/)|(^|\/)\.cargo\//.test(path);
  if (!project.graph.isComplete || changedPaths(change).some(decidesTheCheck)) return null;
  const touched = await affectedPackages(project.workspace, repository, change.files);
  return touched === 'all' ? null : withDependants(project.graph, project.workspace.members, touched);
}

/** A commit of the default branch is the base of the next pull requests, which then need not lint it. */
async function keepAsBase(
  side: CargoSide,
  { packages, invocation }: Build,
  { repository }: CheckContext,
): Promise<void> {
  if (repository.commit === null || !(await repository.isClean())) return;
  const cache = openFindingsCache(side.project, repository.commit, await initialFlags(side), await side.ignoredFiles());
  cache.put(packages, invocation);
}
