// Finds the smallest build in which a way holds, and tells whether a given build has it. It does no I/O.

import { toArgv } from '../../config/cargo-arguments.ts';
import type { Variant } from '../../model/report.ts';
import { type Cfg, type CfgOptions, evaluate, featureNamedBy, mayHold, not } from '../../rust/cfg.ts';
import { groupBy } from '../../system/collections.ts';
import { selectAlone } from '../each.ts';
import type { CargoProject } from '../workspace/project.ts';
import type { Member, Target } from '../workspace/workspace.ts';
import { featuresIn, fewestFeatures, optionsInBuild, qualified, resolveFeatures } from './features.ts';
import { isLibrary, type Way } from './sites.ts';

/** What a planner knows of one run's workspace. */
export interface Terrain {
  members: ReadonlyMap<string, Member>;
  guardsOf(member: Member): readonly Cfg[];
  /** A member's options on a system, without features. Null stands for the run's own system. */
  systemOf(member: Member, platform: string | null): ReadonlySet<string>;
}

const resolved = new WeakMap<Variant, Map<string, Set<string>>>();

export function featuresOf(variant: Variant, { members }: Pick<Terrain, 'members'>): Map<string, Set<string>> {
  const withTests = variant.targets.some((selector) => !/^--(lib|bins?)\b/.test(selector));
  const on = resolved.get(variant) ?? resolveFeatures({ ...variant, withTests }, members);
  resolved.set(variant, on);
  return on;
}

/** The options that build a target, each with whether `cfg(test)` is then set. The cheaper one comes first. */
export function selectorsOf({ kinds: [kind = ''], name }: Target): [selector: string | null, isTest: boolean][] {
  if (kind === 'test' || kind === 'bench') return [[`--${kind}=${name}`, true]];
  if (kind === 'example') return [[`--example=${name}`, false]];
  if (kind === 'custom-build') return [[null, false]];
  return [
    [kind === 'bin' ? `--bin=${name}` : '--lib', false],
    ['--tests', true],
  ];
}

export function hasWay(variant: Variant, { member, target, predicates }: Way, terrain: Terrain): boolean {
  // A build script always runs on the host.
  const platform = target.kinds.includes('custom-build') ? null : variant.platform;
  const isBuilt = (selector: string | null): boolean =>
    selector === null ||
    variant.targets.some(
      (each) => each === selector || each === '--all-targets' || (each === '--tests' && selector.startsWith('--test=')),
    );
  return (
    variant.packages.some(({ name }) => name === member.name) &&
    selectorsOf(target).some(([selector, isTest]) => {
      const options = optionsInBuild(
        member.name,
        featuresOf(variant, terrain),
        terrain.systemOf(member, platform),
        isTest,
      );
      return isBuilt(selector) && predicates.every((cfg) => mayHold(cfg, options));
    })
  );
}

const guardsByFeature = new WeakMap<readonly Cfg[], Map<string, { guard: Cfg }[]>>();

/** A `compile_error!` that the build would run into, in a package that it selects or in a member under one. */
export function brokenGuard(variant: Variant, terrain: Terrain): Cfg | undefined {
  const on = featuresOf(variant, terrain);
  for (const [name, features] of on) {
    const member = terrain.members.get(name);
    const guards = member ? terrain.guardsOf(member) : [];
    if (!member || guards.length === 0) continue;
    // A guard that needs a feature is filed under that feature, so that thousands of guards cost no more than a few.
    const neededBy = (cfg: Cfg): string =>
      (cfg.kind === 'option'
        ? featureNamedBy(cfg.option)
        : cfg.kind === 'all'
          ? cfg.operands.map(neededBy).find(Boolean)
          : '') ?? '';
    const filed =
      guardsByFeature.get(guards) ??
      groupBy(
        guards.map((guard) => ({ guard })),
        ({ guard }) => neededBy(guard),
      );
    guardsByFeature.set(guards, filed);
    const options = optionsInBuild(name, on, terrain.systemOf(member, variant.platform), false);
    const broken = ['', ...features]
      .flatMap((feature) => filed.get(feature) ?? [])
      .find(({ guard }) => evaluate(guard, options));
    if (broken)
      return variant.packages.some((each) => each.name === name) ? broken.guard : qualified(broken.guard, name);
  }
  return undefined;
}

/** The build with the fewest features beyond `start` that has the way; null if there is none on that system. */
export function smallestVariant(
  way: Way,
  start: Pick<Variant, 'withDefaults' | 'platform'> & { features: readonly string[] },
  terrain: Terrain,
): Variant | null {
  const { member, target, predicates } = way;
  const { withDefaults, platform } = start;
  if (platform !== null && target.kinds.includes('custom-build')) return null;
  for (const [selector, isTest] of selectorsOf(target)) {
    const variantWith = (features: readonly string[]): Variant => ({
      packages: [{ name: member.name, features: [...new Set([...start.features, ...features])].sort() }],
      withDefaults,
      platform,
      targets: selector === null ? [] : [selector],
    });
    const system = terrain.systemOf(member, platform);
    const anyFeatures: CfgOptions = (option) =>
      featureNamedBy(option) === null ? optionsInBuild('', new Map(), system, isTest)(option) : null;
    if (!predicates.every((cfg) => mayHold(cfg, anyFeatures))) continue;
    const features = fewestFeatures((some) => {
      const variant = variantWith(some);
      const options = optionsInBuild(member.name, featuresOf(variant, terrain), system, isTest);
      const failing = predicates.find((cfg) => !mayHold(cfg, options));
      const guard = failing ? undefined : brokenGuard(variant, terrain);
      const culprit = failing ?? (guard && not(guard));
      return culprit
        ? helpfulFeatures(culprit, options).flatMap((wanted) => providersOf(wanted, member, terrain))
        : null;
    });
    if (features) return variantWith(features);
  }
  return null;
}

/** Of a conjunction, only the first part that fails needs looking at. */
function helpfulFeatures(cfg: Cfg, options: CfgOptions): string[] {
  const failing = cfg.kind === 'all' ? cfg.operands.find((operand) => !mayHold(operand, options)) : undefined;
  return failing ? helpfulFeatures(failing, options) : featuresIn(cfg).filter((name) => !options(`feature="${name}"`));
}

/** The member's own features that turn on a feature of a dependency, or an optional dependency. */
function providersOf(wanted: string, member: Member, { members }: Terrain): string[] {
  if (member.features.includes(wanted)) return [wanted];
  const sizes = member.features.flatMap((feature) => {
    const on = resolveFeatures(
      { packages: [{ name: member.name, features: [feature] }], withDefaults: false, withTests: false },
      members,
    );
    return optionsInBuild(member.name, on, new Set(), false)(`feature="${wanted}"`)
      ? { feature, size: on.get(member.name)?.size ?? 0 }
      : [];
  });
  // `required-features` may name a dependency's feature, which cargo takes as it is.
  const isRequired = member.targets.some(({ requiredFeatures }) => requiredFeatures.includes(wanted));
  return [...sizes.sort((a, b) => a.size - b.size).map(({ feature }) => feature), ...(isRequired ? [wanted] : [])];
}

/** One build with all that two ask for; null if one command cannot say that. */
export function united(one: Variant, other: Variant): Variant | null {
  const byName = groupBy([...one.packages, ...other.packages], ({ name }) => name);
  const withDefaults = one.withDefaults || other.withDefaults;
  // Under the first resolver, `--no-default-features` reaches only one package.
  if (one.platform !== other.platform || (byName.size > 1 && !(one.withDefaults && other.withDefaults))) return null;
  const targets = [...new Set([...one.targets, ...other.targets])];
  const isCovered = (selector: string): boolean => selector.startsWith('--test=') && targets.includes('--tests');
  return {
    packages: [...byName].map(([name, all]) => ({
      name,
      features: [...new Set(all.flatMap(({ features }) => features))].sort(),
    })),
    withDefaults,
    platform: one.platform,
    targets: targets.includes('--all-targets') ? ['--all-targets'] : targets.filter((each) => !isCovered(each)),
  };
}

/** Cargo's arguments for the build, and those among them that set it apart. The run's options on how to build stay. */
export function argumentsFor(
  { packages, withDefaults, platform, targets }: Variant,
  project: CargoProject,
): { args: string[]; label: string } {
  const only =
    packages.length === 1 ? project.workspace.members.find(({ name }) => name === packages[0]?.name) : undefined;
  const alone = only && selectAlone(only, project, !withDefaults);
  // A feature needs its package's name, unless the package is selected in the way that feature options require.
  const takesPlainNames = only && selectAlone(only, project, true)[0] === alone?.[0];
  const features = packages.flatMap(({ name, features: own }) =>
    own.map((feature) => (takesPlainNames || feature.includes('/') ? feature : `${name}/${feature}`)),
  );
  const difference = [
    ...(withDefaults ? [] : ['--no-default-features']),
    ...(features.length > 0 ? ['--features', features.join(',')] : []),
    ...(platform === null ? [] : ['--target', platform]),
  ];
  const isReplaced = (name: string): boolean => (name === '--target' && platform !== null) || name === alone?.[0];
  const kept = toArgv(
    project.args.options.filter(({ name }) => !isReplaced(name)),
    'global',
    'manner',
    'system',
  );
  const selection = [...(alone ?? packages.flatMap(({ name }) => ['-p', name])), ...targets];
  return {
    args: [...selection, ...difference, ...kept],
    label: (difference.length > 0 ? difference : selection).join(' '),
  };
}

/** The same build without some benchmarks. Cargo cannot leave one out, so the `wanted` ones are named. */
export function withoutBenchmarks(
  variant: Variant,
  unwanted: readonly Target[],
  wanted: readonly Target[],
  { members }: Terrain,
): Variant {
  const all = variant.packages.flatMap(({ name }) => members.get(name)?.targets ?? []);
  if (!all.some((target) => unwanted.includes(target))) return variant;
  const named = (targets: readonly Target[]): string[] =>
    targets.flatMap(({ name, kinds }) => (kinds.includes('bench') ? `--bench=${name}` : []));
  const others = [...(all.some(isLibrary) ? ['--lib'] : []), '--bins', '--tests', '--examples', ...named(wanted)];
  const targets = variant.targets.flatMap((option) => (option === '--all-targets' ? others : option));
  return { ...variant, targets: [...new Set(targets)].filter((option) => !named(unwanted).includes(option)) };
}
