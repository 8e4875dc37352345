// Gathers what a change needs built in one workspace, drops what the project's own runs have built, and finds the
// smallest build for each need that is left.

import { type CargoOption, hasOption, optionValues } from '../../config/cargo-arguments.ts';
import { bothPaths } from '../../git/lines.ts';
import type { Variant } from '../../model/report.ts';
import { type Cfg, type CfgOptions, featureNamedBy, mayHold, not, optionsIn } from '../../rust/cfg.ts';
import { rustFileAt, textAt } from '../../rust/file.ts';
import { groupBy, memoize } from '../../system/collections.ts';
import { parsePackageId } from '../run/messages.ts';
import type { Build } from '../run/result.ts';
import { cfgsOf } from '../workspace/cfgs.ts';
import type { CargoProject } from '../workspace/project.ts';
import { type Member, selectedMembers } from '../workspace/workspace.ts';
import { changedCodeOf, needsOfChangedCode, type Versions } from './changed-code.ts';
import { needsOfManifests } from './changed-manifests.ts';
import { type Altered, alteredDeclarations, needsOfAlteredNames } from './changed-names.ts';
import { needsOfConditionalUses } from './conditional-uses.ts';
import { conditionOfDependency, featuresIn, optionsInBuild, qualified, resolveFeatures } from './features.ts';
import type { Wanted } from './plan.ts';
import { type BuildNeed, isLibrary, isProduct, narrowed, type Sites, textOfPredicates, type Way } from './sites.ts';
import { isSystemOption, otherSystems } from './systems.ts';
import { hasWay, selectorsOf, smallestVariant, type Terrain } from './variants.ts';

/** A run of the project's own, with what it built. */
export interface UsualBuild {
  project: CargoProject;
  build: Build;
}

export interface NeedsInput {
  /** The runs in one workspace. Extra builds are variations of the first run that selects the package. */
  runs: readonly UsualBuild[];
  /** The arguments of the runs in this workspace that other jobs of a matrix make. */
  elsewhere: readonly (readonly CargoOption[])[];
  versions: Versions;
  /** The systems that the configuration names. */
  targets: readonly string[];
  /** The paths of the project's workflows. A system that one of them runs on matters to the project. */
  workflows: readonly string[];
  /** Whether changed code is built in a target that the runs' arguments leave out. */
  addsTargets: boolean;
}

export interface Needs {
  wanted: Wanted[];
  /** Left-out code that no build on any known system has. */
  unreachable: BuildNeed[];
  /** The members whose code or manifest the change touches. */
  touched: Member[];
  altered: Altered[];
  terrain: Terrain;
  runOf(name: string): UsualBuild | undefined;
  /** The build for a way that stays closest to the run's own features. */
  nearUsual(way: Way, platform: string | null): Variant | null;
}

const MOST_ALTERNATIVES = 6;

export async function needsOf({
  runs,
  elsewhere,
  versions,
  targets,
  workflows,
  addsTargets,
}: NeedsInput): Promise<Needs> {
  const [{ project }] = runs as [UsualBuild];
  const { head } = versions;
  const { members } = project.workspace;
  const byName = new Map(members.map((member) => [member.name, member]));
  const changed = changedCodeOf(versions);
  const altered = alteredDeclarations(versions);
  const runOf = memoize((name) => runs.find(({ build }) => build.selected.includes(name)) ?? null);
  const isBlocked = (name: string): boolean => runs.some(({ build }) => build.packages.get(name)?.state === 'failed');

  const host = await cfgsOf(project, []);
  let systems = new Map<string, string[]>();
  const systemOf = memoize((key) => {
    const [name = '', platform] = key.split(' ');
    const unit = (runOf(name) ?? runs[0])?.build.compiled.find(
      ({ member, target }) => member.name === name && !target.kinds.includes('custom-build'),
    );
    // The usual build has the options of the member's build script and of the rustflags.
    const usual = (unit?.cfgs ?? host).filter((cfg) => cfg !== 'test');
    const own = usual.filter((cfg) => !host.includes(cfg) && !cfg.startsWith('target_') && !isSystemOption(cfg));
    return new Set(platform ? [...own, ...(systems.get(platform) ?? [])] : usual);
  });
  const terrain: Terrain = {
    members: byName,
    guardsOf: head.guardsOf,
    systemOf: ({ name }, platform) => systemOf(platform ? `${name} ${platform}` : name),
  };

  const reached = [
    ...runs.flatMap(builtUnits(byName)),
    ...elsewhere.flatMap((options) => plannedUnits(options, project, terrain)),
  ];
  const isMet = ({ ways, reason, isWide, isAlone }: BuildNeed): boolean =>
    ways.some(({ member, target, predicates }) =>
      reached.some((unit) => {
        if (unit.name !== member.name || (isAlone && !unit.isAlone)) return false;
        // The runs' arguments say which targets matter, so a target that they leave out is no reason by itself.
        const isAnyTarget = reason !== 'written' || !addsTargets || isWide;
        const tests = !isAnyTarget ? [unit.isTest] : selectorsOf(target).map(([, isTest]) => isTest);
        return (
          (isAnyTarget || unit.source === target.source) &&
          tests.some((isTest) => predicates.every((cfg) => mayHold(cfg, unit.options(isTest))))
        );
      }),
    );

  const gathered = [
    ...needsOfChangedCode(changed, versions),
    ...needsOfConditionalUses(changed, versions, members),
    ...needsOfAlteredNames(altered, head, members),
    ...needsOfManifests(versions, project),
  ].filter(({ ways }) => ways.length > 0 && !ways.some(({ member }) => isBlocked(member.name)));
  const keyOf = ({ ways, reason, isWide, isAlone }: BuildNeed): string =>
    JSON.stringify([
      reason,
      isWide,
      isAlone,
      ways.map(({ target, predicates }) => [target.source, textOfPredicates(predicates)]),
    ]);
  const distinct = (needs: BuildNeed[]): BuildNeed[] =>
    [...groupBy(needs, keyOf).values()].map((same) => ({
      ...same[0],
      lines: same.flatMap(({ lines }) => lines),
      causes: same.flatMap(({ causes }) => causes ?? []),
    }));
  const needs = distinct(distinct(gathered).flatMap(withAlternatives)).filter((need) => !isMet(need));
  const namesSystem = needs.some(({ ways }) =>
    ways.some(({ predicates }) => predicates.flatMap(optionsIn).some(isSystemOption)),
  );
  if (namesSystem || targets.length > 0) systems = await otherSystems(project, targets);

  const startOf = (name: string): Pick<Variant, 'withDefaults'> & { features: string[] } => {
    const options = runOf(name)?.project.args.options ?? [];
    const member = byName.get(name) as Member;
    return { withDefaults: !hasOption(options, '--no-default-features'), features: featuresGiven(options, member) };
  };
  const nearUsual = (way: Way, platform: string | null): Variant | null =>
    smallestVariant(way, { ...startOf(way.member.name), platform }, terrain);
  const runsOn = (platform: string): boolean => {
    const runner = platform.includes('windows')
      ? /\bwindows-(latest|\d)/
      : platform.includes('darwin')
        ? /\bmacos-(latest|\d)/
        : null;
    return runner !== null && workflows.some((path) => runner.test(textAt(head.tree, path)));
  };
  const asksFor = memoize((key) => {
    const [name = '', platform = ''] = key.split(' ');
    return (
      targets.includes(platform) || runsOn(platform) || hasCodeFor(byName.get(name) as Member, platform, head, terrain)
    );
  });
  function solve(need: BuildNeed): Wanted | null {
    const ways = need.ways.flatMap((way) =>
      runOf(way.member.name)
        ? way
        : throughDependants(
            way,
            members.filter(({ name }) => runOf(name)),
          ),
    );
    for (const platform of [null, ...systems.keys()]) {
      for (const way of ways) {
        // Code that only works on one system is no fault in a package that has never cared for another.
        if (platform !== null && need.reason === 'lacks' && !asksFor(`${way.member.name} ${platform}`)) continue;
        const hasDefaults = way.member.features.includes('default');
        const bare = (): Variant | null =>
          smallestVariant(way, { withDefaults: !hasDefaults, features: [], platform }, terrain);
        const isBareFirst = need.reason === 'lacks' && way.predicates.some((cfg) => featuresIn(cfg, false).length > 0);
        const variant = (isBareFirst ? bare() : null) ?? nearUsual(way, platform) ?? bare();
        if (!variant) continue;
        const wide = { ...variant, targets: ['--all-targets'] };
        return {
          need,
          way,
          variant: need.isWide && variant.withDefaults && hasWay(wide, way, terrain) ? wide : variant,
        };
      }
    }
    return null;
  }
  const solved = needs.map((need) => ({ need, wanted: solve(need) }));
  const manifests = new Set(bothPaths(versions.files));
  const touched = members.filter(
    (member) =>
      manifests.has(project.locate(member.manifestPath) ?? '') ||
      changed.some(({ sites, path }) => sites.waysTo(path).some((way) => way.member === member)),
  );
  const forTargets = targets.flatMap((platform) =>
    touched
      .filter(
        ({ name }) =>
          runOf(name) && !isBlocked(name) && !reached.some((unit) => unit.name === name && unit.platform === platform),
      )
      .flatMap((member) =>
        member.targets
          .filter(
            (target) =>
              isProduct(target) && !target.kinds.includes('proc-macro') && target.requiredFeatures.length === 0,
          )
          .flatMap((target): Wanted[] => {
            const way = { member, target, predicates: [] };
            const variant = nearUsual(way, platform);
            const lines = gathered
              .flatMap((need) => (need.reason === 'written' && need.ways[0]?.member === member ? need.lines : []))
              .slice(0, 1);
            return variant ? [{ need: { ways: [way], reason: 'names', lines }, way, variant }] : [];
          }),
      ),
  );
  return {
    wanted: [...solved.flatMap(({ wanted }) => wanted ?? []), ...forTargets],
    unreachable: solved.flatMap(({ need, wanted }) =>
      !wanted && need.reason === 'names' && need.ways.some(({ member }) => runOf(member.name)) ? need : [],
    ),
    touched,
    altered,
    terrain,
    runOf: (name) => runOf(name) ?? undefined,
    nearUsual,
  };
}

/** The need, and for changed code under `any(…)` one more for each side without the others. */
function withAlternatives(need: BuildNeed): BuildNeed[] {
  const flat = (cfg: Cfg): readonly Cfg[] => (cfg.kind === 'all' ? cfg.operands.flatMap(flat) : [cfg]);
  const choices = need.reason === 'written' ? (need.ways[0]?.predicates.flatMap(flat) ?? []) : [];
  const sides = choices.flatMap((cfg) =>
    cfg.kind === 'any' && cfg.operands.length <= MOST_ALTERNATIVES
      ? cfg.operands.map((side) => [
          side,
          ...cfg.operands.filter((other) => other !== side && other.text !== 'test').map(not),
        ])
      : [],
  );
  const also = sides.slice(0, MOST_ALTERNATIVES).flatMap(([side, ...others]): BuildNeed[] => [
    { ways: narrowed(need.ways, [side as Cfg, ...others]), reason: 'lacks', lines: [] },
    { ways: narrowed(need.ways, [side as Cfg]), reason: 'names', lines: [] },
  ]);
  return [need, ...also];
}

/** A package that the arguments do not select is reached through a selected one that forwards its features. */
function throughDependants({ member, target, predicates }: Way, selected: readonly Member[]): Way[] {
  return (isLibrary(target) ? selected : []).flatMap((dependant) => {
    const own = dependant.targets.find((each) => isProduct(each) && !each.kinds.includes('custom-build'));
    const isUser = dependant.dependencies.some(({ name, kind }) => name === member.name && kind === 'normal');
    return own && isUser
      ? { member: dependant, target: own, predicates: predicates.map((cfg) => qualified(cfg, member.name)) }
      : [];
  });
}

/** Whether a member has code or a dependency that is there only for the other system. */
function hasCodeFor(member: Member, platform: string, sites: Sites, terrain: Terrain): boolean {
  const on =
    (system: string | null): CfgOptions =>
    (option) =>
      isSystemOption(option) ? terrain.systemOf(member, system).has(option) : null;
  const written = sites
    .filesOf(member)
    .flatMap((path) =>
      sites.isConditional(path, member)
        ? rustFileAt(sites.tree, path).regions.flatMap((region) =>
            region.kind === 'cfg' && !region.isGuard ? region.cfg : [],
          )
        : [],
    );
  return [...written, ...member.dependencies.map(conditionOfDependency)].some(
    (cfg) => mayHold(cfg, on(platform)) && !mayHold(cfg, on(null)),
  );
}

function featuresGiven(options: readonly CargoOption[], { name, features }: Member): string[] {
  const given = optionValues(options, '--features').flatMap((list) => list.split(/[\s,]+/));
  return given.map((each) => each.replace(`${name}/`, '')).filter((each) => features.includes(each));
}

interface ReachedUnit {
  name: string;
  source: string | null;
  isTest: boolean;
  platform: string | undefined;
  /** Its run selects no other package, and no feature. */
  isAlone: boolean;
  options(isTest: boolean): CfgOptions;
}

function builtUnits(members: ReadonlyMap<string, Member>): (run: UsualBuild) => ReachedUnit[] {
  return ({ project: { args }, build }) => {
    const on = new Map<string, Set<string>>();
    for (const { package_id: id, features } of build.artifacts) {
      const { name } = parsePackageId(id);
      on.set(name, new Set([...(on.get(name) ?? []), ...features]));
    }
    return build.compiled.map(({ member: { name }, target, cfgs }) => {
      const features = cfgs.flatMap((cfg) => featureNamedBy(cfg) ?? []);
      const own =
        resolveFeatures({ packages: [{ name, features }], withDefaults: false, withTests: false }, members).get(name) ??
        new Set<string>();
      const [all, system] = [new Map(on).set(name, own), new Set(cfgs)];
      const isAlone = build.selected.length === 1 && features.length === 0;
      const platform = optionValues(args.options, '--target')[0];
      return {
        name,
        source: target.source,
        isTest: system.has('test'),
        platform,
        isAlone,
        options: (isTest) => optionsInBuild(name, all, system, isTest),
      };
    });
  };
}

/** What another job's run will build on this system, as far as its arguments show. */
function plannedUnits(options: readonly CargoOption[], { workspace }: CargoProject, terrain: Terrain): ReachedUnit[] {
  const selected = selectedMembers(options, workspace);
  const packages = selected.map((member) => ({
    name: member.name,
    features: hasOption(options, '--all-features') ? member.features : featuresGiven(options, member),
  }));
  const on = resolveFeatures(
    { packages, withDefaults: !hasOption(options, '--no-default-features'), withTests: false },
    terrain.members,
  );
  return hasOption(options, '--target')
    ? []
    : selected.flatMap((member) =>
        member.targets.filter(isLibrary).map(({ source }) => ({
          name: member.name,
          source,
          isTest: false,
          platform: undefined,
          isAlone: false,
          options: (isTest: boolean) => optionsInBuild(member.name, on, terrain.systemOf(member, null), isTest),
        })),
      );
}
