import { commandLine } from '../../config/policy.ts';
import { settleCompilerLints } from '../../levels/compiler/behind-allow.ts';
import { compilerFlags, type LevelContext, levelDiagnostics, levelUnits } from '../../levels/index.ts';
import { defaultLevelOf, type Registry } from '../../levels/registry.ts';
import type { ScopeIndex } from '../../levels/source/index.ts';
import { type Build, build, type PackageResult } from '../../linters/cargo/run/build.ts';
import { type CargoUnit, manifestSettings } from '../../linters/cargo/run/unit.ts';
import type { CargoProject } from '../../linters/cargo/workspace/project.ts';
import type { Leveled } from '../../model/diagnostic.ts';
import { UserError } from '../../model/errors.ts';
import type { Setting } from '../../model/level.ts';
import type { Policy } from '../../model/policy.ts';
import type { Hidden } from '../../model/report.ts';

/** One side of a cargo run, the head or the base. */
export interface CargoSide {
  project: CargoProject;
  policy: Policy;
  registry: Registry;
  scopes: ScopeIndex;
  /** An explicit `deny-warnings: false` beats rustflags. */
  refusesDenyWarnings: boolean;
  files(): Promise<string[]>;
  /** What git ignores in the checkout, some of which the base is lent. */
  ignoredFiles(): Promise<string[]>;
}

/**
 * Builds with the flags that the policy needs. Those depend on the project's own, and rustflags from cargo's
 * configuration show only once it has run, so in the rare case that they matter it runs again.
 */
export async function buildForPolicy(side: CargoSide, only: ReadonlySet<string> | null): Promise<Build> {
  const declared = await declaredSettings(side);
  const flags = flagsFor(side, declared, []);
  const first = await build(side.project, flags, only);
  const needed = flagsFor(side, declared, unitsOf(first.packages.values()));
  return needed.join() === flags.join() ? first : build(side.project, needed, only);
}

/** The flags that a build starts with. */
export async function initialFlags(side: CargoSide): Promise<string[]> {
  return flagsFor(side, await declaredSettings(side), []);
}

export async function levelPackages(
  side: CargoSide,
  packages: ReadonlyMap<string, PackageResult>,
  probeLints: string[],
): Promise<{ findings: Leveled[]; hidden: Hidden[]; probed: string[]; policy: Policy }> {
  const { project, registry, scopes } = side;
  const all = unitsOf(packages.values());
  const units = all.filter(({ takesOurFlags }) => takesOurFlags);
  const policy = withRustflags(side, units);
  const context: LevelContext = { policy, registry, tree: project.checkout.tree, scopes };
  const forceWarn = async (lints: string[], names: string[] | null): Promise<CargoUnit[]> => {
    const linted = [...packages].filter(([name, { state }]) => state === 'linted' && (names?.includes(name) ?? true));
    if (linted.length === 0) return [];
    project.progress.step(`looking behind \`allow\` and \`expect\` for ${lints.join(', ')}`);
    const flags = [...project.args.compiler.others, ...lints.map((lint) => `--force-warn=${lint}`)];
    const pass = await build(
      { ...project, rustdoc: project.rustdoc && lints.some((lint) => lint.startsWith('rustdoc::')) },
      flags,
      new Set(linted.map(([name]) => name)),
    );
    const lost = linted.find(([name]) => pass.packages.get(name)?.state === 'failed');
    if (lost)
      throw new UserError(
        `the \`--force-warn\` pass failed on \`${lost[0]}\`: ${pass.problems[0] ?? 'it does not compile'}`,
      );
    return unitsOf(linted.flatMap(([name]) => pass.packages.get(name) ?? []));
  };

  const leveled = await levelUnits(units, context);
  const hidden = [...leveled.hidden, ...units.flatMap((unit) => unit.hidden)];
  const settled = await settleCompilerLints(
    {
      units,
      findings: leveled.findings,
      hidden,
      files: side.files,
      forceWarn,
      probeLints,
      isBase: project.base !== undefined,
    },
    context,
  );
  const others = await levelDiagnostics(
    [...packages.values()].flatMap(({ diagnostics }) => diagnostics),
    context,
  );
  const beyond = await levelUnits(
    all.filter(({ takesOurFlags }) => !takesOurFlags),
    { ...context, policy: withoutOurFlags(policy) },
  );
  return {
    findings: [...settled.findings, ...others.findings, ...beyond.findings],
    hidden: distinctHidden(settled.hidden, units[0]?.edition ?? '', registry),
    probed: settled.probed,
    policy,
  };
}

/** A library and its tests each report the same place. */
function distinctHidden(hidden: Hidden[], edition: string, registry: Registry): Hidden[] {
  const byPlace = new Map(hidden.map((entry) => [JSON.stringify([entry.lint, entry.path, entry.line]), entry]));
  return [...byPlace.values()].map((entry) => ({
    ...entry,
    defaultLevel: defaultLevelOf(entry.lint, edition, registry) ?? undefined,
  }));
}

function unitsOf(packages: Iterable<PackageResult>): CargoUnit[] {
  return [...packages].flatMap(({ units }) => units);
}

async function declaredSettings({ project, policy }: CargoSide): Promise<Setting[]> {
  if (policy.overrides.length === 0 && policy.breakingChanges.length === 0 && policy.denyWarnings === null) return [];
  return (await Promise.all(project.workspace.members.map((member) => manifestSettings(project, member)))).flat();
}

function flagsFor(side: CargoSide, declared: Setting[], units: CargoUnit[]): string[] {
  const policy = withRustflags(side, units);
  const projectFlags = [...declared, ...units.flatMap(({ flags }) => flags)];
  // `-D warnings` would undo an earlier `-A warnings`, which leaves us nothing to promote.
  const isSilenced =
    policy.denyWarnings !== null && projectFlags.some(({ name, level }) => name === 'warnings' && level === 'allow');
  return [
    ...side.project.args.compiler.others,
    ...compilerFlags(policy, side.registry, projectFlags),
    ...(isSilenced ? ['--warn=warnings'] : []),
    ...(policy.capLints === 'deny' ? ['--cap-lints=deny'] : []),
  ];
}

/** What the wrapper took off the rustflags becomes policy, unless the user has said otherwise. */
function withRustflags({ policy, refusesDenyWarnings }: CargoSide, units: readonly CargoUnit[]): Policy {
  const isDenied =
    !refusesDenyWarnings &&
    !policy.flags.some(({ name }) => name === 'warnings') &&
    units.some(({ rustflags }) => rustflags.deniesWarnings);
  return {
    ...policy,
    denyWarnings: policy.denyWarnings ?? (isDenied ? commandLine('-D warnings in rustflags') : null),
    capLints: policy.capLints ?? units.find(({ rustflags }) => rustflags.cap !== null)?.rustflags.cap ?? null,
  };
}

function withoutOurFlags(policy: Policy): Policy {
  return { ...policy, levels: [], flags: [], overrides: [], breakingChanges: [], denyWarnings: null };
}
