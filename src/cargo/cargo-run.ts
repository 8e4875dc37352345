// Cargo as a linter: one `cargo check` with Clippy for each entry of `runs:`. `workspace/` reads what cargo would
// build, `run/` builds it through our compiler wrapper, and `store/` replays what has not changed. See docs/cargo.md.

import { isAbsolute } from 'node:path';
import { parseOptions } from '../config/cargo-arguments.ts';
import { commandLineOf } from '../config/values.ts';
import { changedPaths } from '../git/change.ts';
import type { Repository } from '../git/repository.ts';
import type { ForcedPass } from '../levels/compiler/behind-allow.ts';
import { EMPTY_REGISTRY, type Registry } from '../levels/registry.ts';
import type { Linter, Snapshot } from '../linter/linter.ts';
import type { RunConfig } from '../model/config.ts';
import type { Unit } from '../model/diagnostic.ts';
import { UserError } from '../model/errors.ts';
import type { Policy } from '../model/policy.ts';
import type { Dependency, Notice } from '../model/report.ts';
import { once } from '../system/collections.ts';
import { type CargoBase, cargoBase } from './base-build.ts';
import { withoutBasePath } from './base-tree.ts';
import { dependencyDiagnostic, futureIncompatibleDependencies } from './dependencies.ts';
import { variantsOf } from './each.ts';
import { ambientOf, type BuildResult, type Built, buildForced, buildForPolicy, unitsOf } from './flags.ts';
import { type CargoSetting, openRun, plannedRuns, type RunSetup, userCacheDirectory } from './open.ts';
import type { Build } from './run/build.ts';
import { unlintedUnits } from './run/unit.ts';
import { writeCommit } from './store/commits.ts';
import { openDiskStore } from './store/store.ts';
import { openReach, type Reach } from './uncompiled/lines.ts';
import { installedPlatforms, type PlannedRun } from './uncompiled/plan.ts';
import { addThroughRustup } from './workspace/toolchain.ts';
import { partOf } from './workspace/workspace.ts';

/** One cargo command as a linter: an entry of `runs:`, a variant of one, or an extra build. */
export interface CargoRun extends Linter {
  /** The name by which its findings are told from those of other runs, where there are several. */
  entry: string | undefined;
  setup: RunSetup;
  lint(snapshot: Snapshot): Promise<BuildResult>;
  /** Whether the store has the base's findings, which then cost nothing. */
  hasStored(base: Snapshot): Promise<boolean>;
  /** Lints again with some lints at `force-warn`, to see behind `allow` and `expect`. */
  lintForced(snapshot: Snapshot, pass: ForcedPass): Promise<Unit[]>;
  /** The names of the base's dependencies that a later compiler will reject. */
  dependenciesOnBase(base: Snapshot, inHead: readonly Dependency[]): Promise<Set<string>>;
  /** What its build of the head compiled, and what it left out. */
  reach(): Promise<Reach>;
}

export interface CargoRuns {
  cargoRuns: CargoRun[];
  /** Those of several entries that cannot start, which takes nothing from the others. */
  unopened: { entry: string; policy: Policy; problem: string }[];
  /** The names of their toolchains; null if cargo does not run. */
  toolchain: string | null;
  registry: Registry;
  notices: Notice[];
}

export async function openCargoRuns(setting: CargoSetting, policyOf: (run?: RunConfig) => Policy): Promise<CargoRuns> {
  const { runs, notices } = await plannedRuns(setting);
  const store = once(() => openDiskStore(setting.options.cacheDirectory ?? userCacheDirectory()));
  const [cargoRuns, unopened] = [[] as CargoRun[], [] as CargoRuns['unopened']];
  // One after another: rustup cannot install twice at once, and two `prepare` commands may write the same file.
  for (const config of runs) {
    const [policy, entry] = [policyOf(config), runs.length > 1 ? config?.name : undefined];
    try {
      const setup = await openRun(setting, config, policy, store());
      const variants = config?.each
        ? variantsOf(setup.project, config).map(({ label, args }) =>
            cargoRun(withArguments(setup, args), setting, `${config.name} (${label})`),
          )
        : [cargoRun(setup, setting, entry)];
      cargoRuns.push(...variants);
    } catch (error) {
      if (entry === undefined || !(error instanceof UserError)) throw error;
      unopened.push({ entry, policy, problem: error.message });
    }
  }
  const setups = cargoRuns.map(({ setup }) => setup);
  return {
    cargoRuns,
    unopened,
    toolchain: [...new Set(setups.map(({ project }) => project.toolchain.name))].join(', ') || null,
    // A lint may be unknown to one run's toolchain and fine for another's, so the fullest registry decides.
    registry: setups.map(({ registry }) => registry).sort((a, b) => b.lints.size - a.lints.size)[0] ?? EMPTY_REGISTRY,
    notices,
  };
}

function cargoRun(head: RunSetup, setting: CargoSetting, entry?: string): CargoRun {
  const { repository } = setting;
  const { store } = head.project;
  const headFindings = once(() => buildHead(head, repository));
  const headFiles = async (): Promise<string[]> => (await headFindings()).build.invocation.read().files;
  const reach = once(async () => openReach(head.project, (await headFindings()).build));
  const bases = new Map<Snapshot, CargoBase>();
  const baseIn = (snapshot: Snapshot): CargoBase | undefined => {
    if (snapshot.baseOf && !bases.has(snapshot))
      bases.set(snapshot, cargoBase(head, snapshot, snapshot.baseOf, { repository, headFiles }));
    return bases.get(snapshot);
  };
  return {
    name: 'cargo',
    policy: head.policy,
    entry,
    setup: head,
    reach,
    async lint(snapshot) {
      const inBase = await baseIn(snapshot)?.findings();
      const { packages, parts, notices, problems, dependencies, unlinted, borrowed } = inBase ?? (await headFindings());
      store.prune();
      const units = unitsOf(packages.values());
      return {
        sources: inBase?.sources ?? (await snapshot.onDisk()),
        registry: inBase?.registry ?? head.registry,
        toolchain: inBase?.toolchain ?? head.project.toolchain.name,
        parts,
        problems,
        dependencies,
        units,
        unlinted,
        borrowed,
        diagnostics: [...packages.values()].flatMap(({ diagnostics }) => diagnostics),
        ambient: ambientOf(head, units),
        notices: [...notices, ...store.notices()],
      };
    },
    hasStored: async (snapshot) => Boolean(await baseIn(snapshot)?.stored()),
    async lintForced(snapshot, { lints, packages }) {
      const built = await (baseIn(snapshot)?.findings() ?? headFindings());
      const names = [...built.packages].flatMap(([name, { state }]) =>
        state === 'linted' && (packages?.includes(name) ?? true) ? name : [],
      );
      const run = names.length > 0 && (snapshot.baseOf ? await baseIn(snapshot)?.open() : head);
      return run ? buildForced(run.project, built, lints, names) : [];
    },
    async dependenciesOnBase(snapshot, inHead) {
      const resolvesAnew = snapshot.baseOf && changedPaths(snapshot.baseOf).some(decidesDependencies);
      if (!resolvesAnew) return new Set(inHead.map(({ name }) => name));
      const [run, built] = [await baseIn(snapshot)?.open(), await baseIn(snapshot)?.build()];
      if (!run || !built) return new Set();
      if (built.problems[0] !== undefined)
        throw new UserError(withoutBasePath(built.problems[0], run.project.checkout));
      return new Set(futureIncompatibleDependencies(run.project, built.invocation).map(({ name }) => name));
    },
  };
}

function withArguments(run: RunSetup, args: readonly string[]): RunSetup {
  return { ...run, project: { ...run.project, args: { ...run.project.args, options: parseOptions(args) } } };
}

/** The same run with other packages, features or another platform. */
export function extraRun(
  { setup: head }: CargoRun,
  { args, platform }: PlannedRun,
  setting: CargoSetting,
): { run: CargoRun; command: string } {
  const { project, namedToolchain } = head;
  const run = cargoRun(withArguments({ ...head, project: { ...project, rustdoc: 'no' }, notices: [] }, args), setting);
  const addPlatform = once(async () => {
    if (platform === null || installedPlatforms(project).includes(platform)) return;
    if (head.installs && (await addThroughRustup(project.toolchain, 'target', platform))) return;
    throw new UserError(`its standard library is not installed; run \`rustup target add ${platform}\``);
  });
  const toolchain = namedToolchain === null || isAbsolute(namedToolchain) ? [] : [`+${namedToolchain}`];
  return {
    run: { ...run, lint: (snapshot) => addPlatform().then(() => run.lint(snapshot)) },
    command: commandLineOf(['cargo', ...toolchain, project.toolchain.clippy === null ? 'check' : 'clippy', ...args]),
  };
}

async function buildHead(run: RunSetup, repository: Repository): Promise<Built & { build: Build }> {
  const { project } = run;
  project.progress.step(
    `linting with ${project.toolchain.name}${project.toolchain.clippy === null ? '' : ' and Clippy'}`,
  );
  const built = await buildForPolicy(run);
  const { packages, flags, notices, problems, invocation } = built;
  // This commit may be the base of the next check, which then need not lint it.
  const commit = await repository.cleanCommit();
  if (commit) writeCommit(project, commit, project, built);
  return {
    packages,
    flags,
    build: built,
    unlinted: await unlintedUnits(project, invocation.artifacts),
    parts: [...packages].map(([name, { state }]) => ({ id: partOf(name), state })),
    notices: [...run.notices, ...notices],
    problems,
    dependencies: futureIncompatibleDependencies(project, invocation).map((dependency) => ({
      dependency,
      diagnostic: dependencyDiagnostic(dependency, project),
    })),
  };
}

function decidesDependencies(path: string): boolean {
  return /(^|\/)(Cargo\.(toml|lock)$|\.cargo\/|rust-toolchain)/.test(path);
}
