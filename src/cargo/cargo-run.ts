// Cargo as a linter: one `cargo check` with Clippy for each entry of `runs:`. `workspace/` reads what cargo would
// build, `run/` builds it through our compiler wrapper, and `store/` replays what has not changed. See docs/concepts/cargo.md.

import { isAbsolute } from 'node:path';
import { parseOptions, toArgv } from '../config/cargo-arguments.ts';
import { userCacheDirectory } from '../config/load.ts';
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
import type { Dependency, Variant } from '../model/report.ts';
import { once } from '../system/collections.ts';
import { type CargoBase, cargoBase } from './base-build.ts';
import { withoutBasePath } from './base-tree.ts';
import { openReach, type Reach } from './builds/left-out.ts';
import { openSites } from './builds/sites.ts';
import { argumentsFor } from './builds/variants.ts';
import { dependencyDiagnostic } from './dependencies.ts';
import { variantsOf } from './each.ts';
import type { PolicyBuild } from './flags.ts';
import { ambientOf, type BuildResult, type Built, buildForced, buildForPolicy, unitsOf } from './flags.ts';
import { type CargoSetting, openRun, plannedRuns, type RunSetup } from './open.ts';
import { unlintedUnits } from './run/unit.ts';
import { writeCommit } from './store/commits.ts';
import { filesRead } from './store/reads.ts';
import { openDiskStore } from './store/store.ts';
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
  headBuild(): Promise<PolicyBuild>;
  /** What that build left out. */
  reach(): Promise<Reach>;
}

export interface CargoRuns {
  cargoRuns: CargoRun[];
  /** Those of several entries that cannot start, which takes nothing from the others. */
  unopened: { entry: string; policy: Policy; problem: string }[];
  /** The names of their toolchains; null if cargo does not run. */
  toolchain: string | null;
  registry: Registry;
}

/** `changed` gives the paths that the change touches; null where everything is to be linted. */
export async function openCargoRuns(
  setting: CargoSetting,
  policyOf: (run?: RunConfig) => Policy,
  changed: () => Promise<string[] | null>,
): Promise<CargoRuns> {
  const runs = await plannedRuns(setting, changed);
  const store = once(() => openDiskStore(setting.options.cacheDirectory ?? userCacheDirectory()));
  const [cargoRuns, unopened] = [[] as CargoRun[], [] as CargoRuns['unopened']];
  // One after another: rustup cannot install twice at once, and two `prepare` commands may write the same file.
  for (const config of runs) {
    const [policy, entry] = [policyOf(config), runs.length > 1 || config?.call ? config?.name : undefined];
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
  };
}

export function cargoRun(head: RunSetup, setting: CargoSetting, entry?: string): CargoRun {
  const { repository } = setting;
  const { store } = head.project;
  const headFindings = once(() => buildHead(head, repository));
  const headFiles = async (): Promise<string[]> => filesRead(head.project, (await headFindings()).build.reads);
  const reach = once(async () =>
    openReach(
      head.project,
      (await headFindings()).build,
      openSites(head.project, repository.tree, await repository.listFiles()),
    ),
  );
  const bases = new Map<Snapshot, CargoBase>();
  const baseIn = (snapshot: Snapshot): CargoBase | undefined => {
    if (snapshot.baseOf && !bases.has(snapshot))
      bases.set(snapshot, cargoBase(head, snapshot, snapshot.baseOf, { repository, headFiles }));
    return bases.get(snapshot);
  };
  return {
    name: 'cargo',
    call: head.project.call,
    policy: head.policy,
    entry,
    setup: head,
    reach,
    headBuild: async () => (await headFindings()).build,
    async lint(snapshot) {
      const inBase = await baseIn(snapshot)?.findings();
      const { packages, parts, notices, problems, dependencies, unlinted, borrowed, leftOut, isPrivate } =
        inBase ?? (await headFindings());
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
        leftOut,
        isPrivate,
        lacksPackage: (name) => !inBase?.packageNames?.includes(name),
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
      return new Set(built.dependencies.map(({ name }) => name));
    },
  };
}

function withArguments(run: RunSetup, args: readonly string[]): RunSetup {
  return { ...run, project: { ...run.project, args: { ...run.project.args, options: parseOptions(args) } } };
}

/** The same run with other packages, features or another system. */
export function variantRun(
  { setup }: CargoRun,
  variant: Variant,
  baseFeatures: string[],
  setting: CargoSetting,
): CargoRun {
  const { args } = argumentsFor(variant, setup.project);
  const project = { ...setup.project, rustdoc: 'no' as const, args: { ...setup.project.args, isDefault: true } };
  return cargoRun(withArguments({ ...setup, project, baseFeatures, notices: [] }, args), setting);
}

/** `cargo doc` with the run's packages and features, and with private items. */
export function documentationRun({ setup }: CargoRun, setting: CargoSetting): CargoRun {
  const args = [...toArgv(setup.project.args.options), '--document-private-items'];
  return cargoRun(
    withArguments({ ...setup, project: { ...setup.project, call: undefined, rustdoc: 'only' } }, args),
    setting,
  );
}

/** The run's command, as a user would type it. */
export function commandOf({ setup: { project, namedToolchain } }: CargoRun): string {
  const toolchain = namedToolchain === null || isAbsolute(namedToolchain) ? [] : [`+${namedToolchain}`];
  const verb =
    project.rustdoc === 'only'
      ? (project.call?.command ?? 'doc')
      : project.toolchain.clippy === null
        ? 'check'
        : 'clippy';
  return commandLineOf(['cargo', ...toolchain, verb, ...toArgv(project.args.options)]);
}

async function buildHead(run: RunSetup, repository: Repository): Promise<Built & { build: PolicyBuild }> {
  const { project } = run;
  project.progress.step(
    `linting with ${project.toolchain.name}${project.toolchain.clippy === null ? '' : ' and Clippy'}`,
  );
  const built = await buildForPolicy(run);
  const { packages, flags, notices, problems, artifacts, dependencies } = built;
  // This commit may be the base of the next check, which then need not lint it.
  const commit = await repository.cleanCommit();
  if (commit) writeCommit(project, commit, project, built);
  return {
    packages,
    flags,
    build: built,
    leftOut: built.leftOut,
    isPrivate: built.isPrivate,
    unlinted: await unlintedUnits(project, artifacts),
    parts: [...packages].map(([name, { state }]) => ({ id: partOf(name), state })),
    notices: [...run.notices, ...notices],
    problems,
    dependencies: dependencies.map((dependency) => ({
      dependency,
      diagnostic: dependencyDiagnostic(dependency, project),
    })),
  };
}

function decidesDependencies(path: string): boolean {
  return /(^|\/)(Cargo\.(toml|lock)$|\.cargo\/|rust-toolchain)/.test(path);
}
