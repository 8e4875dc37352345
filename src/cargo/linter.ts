// Cargo as a linter: one `cargo check` with Clippy for each entry of `runs:`. `workspace/` reads what cargo would
// build, `run/` builds it through our compiler wrapper, and `store/` replays what has not changed. See docs/cargo.md.

import { isAbsolute } from 'node:path';
import { parseCargoArguments } from '../config/cargo-arguments.ts';
import { commandLineOf } from '../config/values.ts';
import { changedPaths } from '../git/change.ts';
import type { Repository } from '../git/repository.ts';
import { EMPTY_REGISTRY } from '../levels/registry.ts';
import type { ExtraRun, Linter, OpenLinters, Snapshot } from '../linter/linter.ts';
import type { RunConfig } from '../model/config.ts';
import { UserError } from '../model/errors.ts';
import type { Policy } from '../model/policy.ts';
import { once } from '../system/collections.ts';
import type { CargoBase } from './base-build.ts';
import { cargoBase } from './base-build.ts';
import { withoutBasePath } from './base-tree.ts';
import { dependencyDiagnostic, futureIncompatibleDependencies } from './dependencies.ts';
import { reaches, variantsOf } from './each.ts';
import type { Built } from './flags.ts';
import { ambientOf, buildForced, buildForPolicy, unitsOf } from './flags.ts';
import type { CargoRun, CargoSetting } from './open.ts';
import { openRun, plannedRuns, userCacheDirectory } from './open.ts';
import type { Build } from './run/build.ts';
import { unlintedUnits } from './run/unit.ts';
import { writeCommit } from './store/commits.ts';
import { openDiskStore } from './store/store.ts';
import { openReach } from './uncompiled/lines.ts';
import type { PlannedRun } from './uncompiled/plan.ts';
import { installedPlatforms, planRun } from './uncompiled/plan.ts';
import { addThroughRustup } from './workspace/toolchain.ts';
import type { Member } from './workspace/workspace.ts';
import { partOf } from './workspace/workspace.ts';

/** The linters of cargo's runs, and what their toolchains know. */
export async function cargoLinters(
  setting: CargoSetting,
  policyOf: (run?: RunConfig) => Policy,
): Promise<Omit<OpenLinters, 'policy'>> {
  const { runs, notices } = await plannedRuns(setting);
  const store = once(() => openDiskStore(setting.options.cacheDirectory ?? userCacheDirectory()));
  const open = async (config: RunConfig | undefined): Promise<{ ready: CargoRun | null; linters: Linter[] }> => {
    const policy = policyOf(config);
    const run = runs.length > 1 ? config?.name : undefined;
    try {
      const ready = await openRun(setting, config, policy, store());
      return {
        ready,
        linters: config?.each ? eachLinters(ready, config, setting) : [{ ...cargoLinter(ready, setting), run }],
      };
    } catch (error) {
      if (run === undefined) throw error;
      // One of several runs that cannot start is reported when its turn comes.
      return { ready: null, linters: [{ name: 'cargo', run, policy, lint: () => Promise.reject(error) }] };
    }
  };
  // One after another: rustup cannot install twice at once, and two `prepare` commands may write the same file.
  const opened: Awaited<ReturnType<typeof open>>[] = [];
  for (const config of runs) opened.push(await open(config));
  const ready = opened.flatMap((each) => each.ready ?? []);
  return {
    linters: opened.flatMap(({ linters }) => linters),
    toolchain: [...new Set(ready.map(({ project }) => project.toolchain.name))].join(', ') || null,
    // A lint may be unknown to one run's toolchain and fine for another's, so the fullest registry decides.
    registry: ready.map(({ registry }) => registry).sort((a, b) => b.lints.size - a.lints.size)[0] ?? EMPTY_REGISTRY,
    notices,
  };
}

function cargoLinter(head: CargoRun, setting: CargoSetting): Linter {
  const { repository, config } = setting;
  const { store } = head.project;
  const headFindings = once(() => buildHead(head, repository));
  const headFiles = async (): Promise<string[]> => (await headFindings()).build.invocation.read().files;
  const reach = once(async () => openReach(head.project, (await headFindings()).build));
  let base: CargoBase | undefined;
  const baseIn = (snapshot: Snapshot): CargoBase | null => {
    if (snapshot.baseOf) base ??= cargoBase(head, snapshot, snapshot.baseOf, { repository, headFiles });
    return snapshot.baseOf && (base ?? null);
  };
  return {
    name: 'cargo',
    policy: head.policy,
    async lint(snapshot) {
      const inBase = await baseIn(snapshot)?.findings();
      const { packages, parts, notices, problems, dependencies, unlinted } = inBase ?? (await headFindings());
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
    ...(head.project.rustdoc !== 'only' && {
      uncompiled: async (files) => (await reach()).uncompiled(files),
      async extraRun(lines) {
        const planned = await planRun(head.project, await reach(), lines, config.targets);
        return planned && { ...planned, ...extraLinter(head, planned, setting) };
      },
    }),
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

function withArguments(run: CargoRun, args: readonly string[]): CargoRun {
  const { check, metadata, doc } = parseCargoArguments(args);
  return { ...run, project: { ...run.project, args: { ...run.project.args, check, metadata, doc } } };
}

/** One linter for each package or feature. Where a change is checked, those that it cannot reach are skipped. */
function eachLinters(head: CargoRun, config: RunConfig, setting: CargoSetting): Linter[] {
  const reached = new Map<Member, boolean>();
  return variantsOf(head.project, config).map(({ label, member, args }): Linter => {
    const linter = cargoLinter(withArguments(head, args), setting);
    const { uncompiled, extraRun } = linter;
    const isSkipped = (): boolean => reached.get(member) === false;
    return {
      ...linter,
      run: `${config.name} (${label})`,
      async lint(snapshot, need) {
        if (!need.all && need.change && !reached.has(member)) {
          const around = { files: await setting.repository.listFiles(), configPath: setting.config.path };
          reached.set(member, reaches(need.change, member, head.project, around));
        }
        if (!isSkipped()) return linter.lint(snapshot, need);
        const parts = [{ id: partOf(member.name), state: 'skipped' as const }];
        return {
          sources: await snapshot.read(),
          registry: head.registry,
          diagnostics: [],
          parts,
          notices: [],
          problems: [],
        };
      },
      hasStored: async (snapshot) => !isSkipped() && Boolean(await linter.hasStored?.(snapshot)),
      uncompiled: uncompiled && (async (files) => (isSkipped() ? null : uncompiled(files))),
      extraRun: extraRun && (async (lines) => (isSkipped() ? null : extraRun(lines))),
    };
  });
}

/** The same run with other packages, features or another platform. */
function extraLinter(
  head: CargoRun,
  { args, platform }: PlannedRun,
  setting: CargoSetting,
): Pick<ExtraRun, 'linter' | 'command'> {
  const { project, namedToolchain } = head;
  const linter = cargoLinter(
    withArguments({ ...head, project: { ...project, rustdoc: 'no' }, notices: [] }, args),
    setting,
  );
  const addPlatform = once(async () => {
    if (platform === null || installedPlatforms(project).includes(platform)) return;
    if (head.installs && (await addThroughRustup(project.toolchain, 'target', platform))) return;
    throw new UserError(`its standard library is not installed; run \`rustup target add ${platform}\``);
  });
  const toolchain = namedToolchain === null || isAbsolute(namedToolchain) ? [] : [`+${namedToolchain}`];
  return {
    linter: { ...linter, lint: (...given) => addPlatform().then(() => linter.lint(...given)) },
    command: commandLineOf(['cargo', ...toolchain, project.toolchain.clippy === null ? 'check' : 'clippy', ...args]),
  };
}

async function buildHead(run: CargoRun, repository: Repository): Promise<Built & { build: Build }> {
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
