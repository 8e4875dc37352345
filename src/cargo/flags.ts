import { type AmbientPolicy, effectivePolicy } from '../config/policy.ts';
import { compilerFlags } from '../levels/compiler/flags.ts';
import type { LintResult } from '../linter/linter.ts';
import type { Diagnostic, Unit } from '../model/diagnostic.ts';
import { UserError } from '../model/errors.ts';
import type { Setting } from '../model/policy.ts';
import type { Dependency } from '../model/report.ts';
import type { RunSetup } from './open.ts';
import { prepare } from './prepare.ts';
import { build } from './run/build.ts';
import type { Build, PackageResult } from './run/result.ts';
import { type CargoUnit, manifestSettings } from './run/unit.ts';
import type { CargoProject } from './workspace/project.ts';

/** What cargo found in a snapshot. The compiler has applied the source's levels to the units' diagnostics. */
export interface BuildResult extends LintResult {
  /** The compiler's name and version. */
  toolchain?: string;
  units: CargoUnit[];
  /** The repository's path dependencies that the compiler built, but that are no members and so were not linted. */
  unlinted?: Unit[];
  ambient: AmbientPolicy;
  /** Whether the findings may hold the value of a variable. */
  isPrivate: boolean;
  /** The tests and benchmarks that this toolchain cannot build, with their errors. */
  leftOut?: CargoUnit[];
  /** For the base: whether the change adds a package that the head's build needs. */
  lacksPackage?(name: string): boolean;
  /** The dependencies that a later compiler will reject, each with the diagnostic that says so. */
  dependencies?: { dependency: Dependency; diagnostic: Diagnostic }[];
}

export interface Built
  extends Pick<
    BuildResult,
    'parts' | 'notices' | 'problems' | 'dependencies' | 'unlinted' | 'borrowed' | 'leftOut' | 'isPrivate'
  > {
  packages: ReadonlyMap<string, PackageResult>;
  /** The packages that were built, dependencies too. */
  packageNames?: string[];
  /** Our flags in that build. */
  flags: string[];
}

export type PolicyBuild = Build & { flags: string[]; declared: Setting[] };

/**
 * Builds with the flags that the policy needs. Those flags depend on the project's own, and the rustflags of cargo's
 * configuration show only once cargo has run. In the rare case that they matter, cargo runs again.
 */
export async function buildForPolicy(run: RunSetup): Promise<PolicyBuild> {
  await prepare(run.project, run.project.toolchain.env);
  const declared = declaredSettings(run);
  const flags = flagsFor(run, declared, []);
  const first = await build(run.project, { flags });
  const needed = flagsFor(run, declared, unitsOf(first.packages.values()));
  const last = needed.join() === flags.join() ? first : await build(run.project, { flags: needed });
  return { ...last, flags: needed, declared };
}

/** Builds the packages again with the lints at `force-warn`, which no attribute can silence. */
export async function buildForced(
  project: CargoProject,
  { flags: usual }: Built,
  lints: string[],
  names: string[],
): Promise<CargoUnit[]> {
  project.progress.step(
    `looking behind \`allow\` and \`expect\` for ${lints.length > 5 ? `${lints.length} lints` : lints.join(', ')}`,
  );
  const flags = [...project.args.compiler.others, ...lints.map((lint) => `--force-warn=${lint}`)];
  const rustdoc =
    project.rustdoc === 'also' && !lints.some((lint) => lint.startsWith('rustdoc::')) ? 'no' : project.rustdoc;
  const { packages, problems } = await build(
    { ...project, rustdoc },
    { flags: usual, forced: { flags, packages: names } },
  );
  const lost = names.find((name) => packages.get(name)?.state === 'failed');
  if (lost) {
    throw new UserError(`the \`--force-warn\` pass failed on \`${lost}\`: ${problems[0] ?? 'it does not compile'}`);
  }
  return unitsOf(names.flatMap((name) => packages.get(name) ?? []));
}

/** What cargo's own settings ask for. The wrapper took `-D warnings` and the cap off each unit's rustflags. */
export function ambientOf({ buildWarnings }: RunSetup, units: readonly CargoUnit[]): AmbientPolicy {
  const rustflags = units.filter(({ takesOurFlags }) => takesOurFlags).map((unit) => unit.rustflags);
  return {
    buildWarnings,
    deniesWarnings: rustflags.some(({ deniesWarnings }) => deniesWarnings),
    cap: rustflags.find(({ cap }) => cap !== null)?.cap ?? null,
  };
}

export function unitsOf(packages: Iterable<PackageResult>): CargoUnit[] {
  return [...packages].flatMap(({ units }) => units);
}

function declaredSettings({ project }: RunSetup): Setting[] {
  return project.workspace.members.flatMap((member) => manifestSettings(project, member));
}

export function flagsFor(run: RunSetup, declared: Setting[], units: CargoUnit[]): string[] {
  const policy = effectivePolicy(run.policy, ambientOf(run, units));
  const projectFlags = [...declared, ...units.flatMap(({ flags }) => flags)];
  // `-D warnings` would undo an earlier `-A warnings`, which leaves us nothing to promote.
  const isSilenced =
    policy.denyWarnings !== null && projectFlags.some(({ name, level }) => name === 'warnings' && level === 'allow');
  return [
    ...run.project.args.compiler.others,
    ...compilerFlags(policy, run.registry, projectFlags),
    ...(isSilenced ? ['--warn=warnings'] : []),
    ...(policy.capLints === 'deny' ? ['--cap-lints=deny'] : []),
  ];
}
