// Cargo as a linter: one `cargo check` with Clippy for each entry of `runs:`. `workspace/` reads what cargo would
// build, and `run/` builds it through our compiler wrapper. docs/cargo.md explains why there is a wrapper.

import type { Change } from '../../git/change.ts';
import { changedPaths } from '../../git/change.ts';
import { EMPTY_REGISTRY } from '../../levels/registry.ts';
import type { RunConfig } from '../../model/config.ts';
import { UserError } from '../../model/errors.ts';
import type { Policy } from '../../model/policy.ts';
import type { Linter, Need, OpenLinters, Snapshot } from '../linter.ts';
import { affectedPackages } from './affected/affected.ts';
import { buildBase } from './base-build.ts';
import { openBase, withoutBasePath } from './base-tree.ts';
import { openFindingsCache } from './cache.ts';
import { dependencyDiagnostic, futureIncompatibleDependencies } from './dependencies.ts';
import type { Built } from './flags.ts';
import { ambientOf, buildForced, buildForPolicy, initialFlags, unitsOf } from './flags.ts';
import type { CargoRun, CargoSetting } from './open.ts';
import { openRun, plannedRuns } from './open.ts';
import { withDependants } from './workspace/graph.ts';
import type { CargoProject } from './workspace/project.ts';
import { partOf } from './workspace/workspace.ts';

/** The linters of cargo's runs, and what their toolchains know. */
export async function cargoLinters(
  setting: CargoSetting,
  policyOf: (run?: RunConfig) => Policy,
): Promise<Omit<OpenLinters, 'policy'>> {
  const { runs, notices } = await plannedRuns(setting);
  const opened = await Promise.all(
    runs.map(async (config) => {
      const policy = policyOf(config);
      const run = runs.length > 1 ? config?.name : undefined;
      try {
        const ready = await openRun(setting, config, policy);
        return { ready, linter: { ...cargoLinter(ready, setting), run } };
      } catch (error) {
        if (run === undefined) throw error;
        // One of several runs that cannot start is reported when its turn comes.
        return { ready: null, linter: { name: 'cargo', run, policy, lint: () => Promise.reject(error) } };
      }
    }),
  );
  const ready = opened.flatMap((each) => each.ready ?? []);
  return {
    linters: opened.map(({ linter }) => linter),
    toolchain: [...new Set(ready.map(({ project }) => project.toolchain.name))].join(', ') || null,
    // A lint may be unknown to one run's toolchain and fine for another's, so the fullest registry decides.
    registry: ready.map(({ registry }) => registry).sort((a, b) => b.lints.size - a.lints.size)[0] ?? EMPTY_REGISTRY,
    notices,
  };
}

function cargoLinter(head: CargoRun, setting: CargoSetting): Linter {
  let opened: Promise<CargoRun | null> | undefined;
  const base = (change: Change): Promise<CargoRun | null> => (opened ??= openBase(head, change));
  /** The packages that were linted in each snapshot, which a `force-warn` pass builds again. */
  const linted = new Map<Snapshot, string[]>();
  return {
    name: 'cargo',
    policy: head.policy,
    async lint(snapshot, need) {
      const { baseOf } = snapshot;
      const run = baseOf ? await base(baseOf) : head;
      const { packages, ...found } = baseOf
        ? await buildBase(head, run, baseOf, need.partnersOf, setting)
        : await buildHead(head, need, setting);
      linted.set(
        snapshot,
        [...packages].flatMap(([name, { state }]) => (state === 'linted' ? name : [])),
      );
      const units = unitsOf(packages.values());
      return {
        ...found,
        sources: await snapshot.onDisk(),
        registry: (run ?? head).registry,
        units,
        diagnostics: [...packages.values()].flatMap(({ diagnostics }) => diagnostics),
        ambient: ambientOf(run ?? head, units),
      };
    },
    async lintForced(snapshot, { lints, packages }) {
      const run = snapshot.baseOf ? await base(snapshot.baseOf) : head;
      const names = (linted.get(snapshot) ?? []).filter((name) => packages?.includes(name) ?? true);
      return run && names.length > 0 ? buildForced(run.project, lints, names) : [];
    },
    async dependenciesOnBase({ baseOf }, inHead) {
      const resolvesAnew = baseOf && changedPaths(baseOf).some(decidesDependencies);
      if (!resolvesAnew) return new Set(inHead.map(({ name }) => name));
      const run = await base(baseOf);
      if (run === null) return new Set();
      // With no member to lint, cargo builds only the dependencies that the head has not built already.
      const { invocation, problems } = await buildForPolicy(run, new Set());
      if (problems[0] !== undefined) throw new UserError(withoutBasePath(problems[0], run.project.checkout));
      return new Set(futureIncompatibleDependencies(run.project, invocation).map(({ name }) => name));
    },
  };
}

async function buildHead(run: CargoRun, need: Need, setting: CargoSetting): Promise<Built> {
  const { project } = run;
  const { members } = project.workspace;
  const only = await packagesToLint(project, need, setting);
  if (only?.size === 0) {
    project.progress.step('the change affects no package, so nothing is built');
    const parts = members.map(({ name }) => ({ id: partOf(name), state: 'skipped' as const }));
    return { packages: new Map(), parts, notices: run.notices, problems: [] };
  }
  const scope = only === null || only.size === members.length ? '' : `${only.size} of ${members.length} packages `;
  project.progress.step(
    `linting ${scope}with ${project.toolchain.name}${project.toolchain.clippy === null ? '' : ' and Clippy'}`,
  );
  const { packages, notices, problems, invocation } = await buildForPolicy(run, only);
  const { repository, options } = setting;
  // A commit of the default branch is the base of the next pull requests, which then need not lint it.
  if (options.complete && repository.commit !== null && (await repository.isClean())) {
    const cache = openFindingsCache(project, repository.commit, initialFlags(run), await repository.listIgnored());
    cache.put(packages, invocation);
  }
  return {
    packages,
    parts: [...packages].map(([name, { state }]) => ({ id: partOf(name), state })),
    notices: [...run.notices, ...notices],
    problems,
    dependencies: futureIncompatibleDependencies(project, invocation).map((dependency) => ({
      dependency,
      diagnostic: dependencyDiagnostic(dependency, project),
    })),
  };
}

/** Null for all of them. */
async function packagesToLint(
  project: CargoProject,
  { all, change }: Need,
  { config, repository }: CargoSetting,
): Promise<Set<string> | null> {
  // With no difference from the base there is no change to judge, and whoever asks wants to know about the whole.
  if (all || change === null || change.files.length === 0 || change.onDefaultBranch) return null;
  const decidesTheCheck = (path: string): boolean =>
    path === config.path || /^\.github\/(lintgate\.ya?ml$|workflows\/|actions\/)|(^|\/)\.cargo\//.test(path);
  if (!project.graph.isComplete || changedPaths(change).some(decidesTheCheck)) return null;
  const touched = await affectedPackages(project.workspace, repository, change.files);
  return touched === 'all' ? null : withDependants(project.graph, project.workspace.members, touched);
}

function decidesDependencies(path: string): boolean {
  return /(^|\/)(Cargo\.(toml|lock)$|\.cargo\/|rust-toolchain)/.test(path);
}
