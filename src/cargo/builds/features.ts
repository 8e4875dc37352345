// Which features a command turns on, and the fewest features under which some predicates hold. It does no I/O.
// In a predicate, the feature `tls` of the dependency `a` is `a/tls`, and having the optional dependency `a` is `dep:a`.

import { type Cfg, type CfgOptions, cfgOption, featureNamedBy, joined, mapOptions, parseCfg } from '../../rust/cfg.ts';
import type { Member, MemberDependency } from '../workspace/workspace.ts';

/** What a cargo command asks for. */
export interface FeatureRequest {
  packages: readonly { name: string; features: readonly string[] }[];
  withDefaults: boolean;
  /** Building tests or examples adds what the dev-dependencies turn on. */
  withTests: boolean;
}

/** The features that are on in each package, as far as the members' manifests show. */
export function resolveFeatures(
  { packages, withDefaults, withTests }: FeatureRequest,
  members: ReadonlyMap<string, Member>,
): Map<string, Set<string>> {
  const on = new Map<string, Set<string>>();
  const roots = new Set(packages.map(({ name }) => name));
  /** `dep?/feature` waits for its dependency. */
  const weak: [name: string, key: string, feature: string][] = [];
  const usable = (name: string): MemberDependency[] =>
    members
      .get(name)
      ?.dependencies.filter(({ kind }) => kind === 'normal' || (kind === 'dev' && withTests && roots.has(name))) ?? [];

  function addPackage(name: string, features: readonly string[]): void {
    if (!on.has(name)) {
      on.set(name, new Set());
      for (const dependency of usable(name)) if (!dependency.isOptional) addDependency(dependency);
    }
    for (const feature of features) turnOn(name, feature);
  }
  function addDependency({ name, features, usesDefaults }: MemberDependency, more: string[] = []): void {
    addPackage(name, [...features, ...more, ...(usesDefaults ? ['default'] : [])]);
  }
  function turnOn(name: string, feature: string): void {
    const own = on.get(name) as Set<string>;
    if (own.has(feature)) return;
    own.add(feature);
    const table = members.get(name)?.featureTable ?? {};
    const [, key = feature.replace(/^dep:/, ''), isWeak, inner] = /^(.*?)(\?)?\/(.*)/.exec(feature) ?? [];
    if (isWeak && inner) weak.push([name, key, inner]);
    else if (inner)
      for (const each of [`dep:${key}`, ...(table[key]?.includes(`dep:${key}`) ? [key] : [])]) turnOn(name, each);
    if (key === feature)
      for (const entry of Object.hasOwn(table, feature) ? (table[feature] ?? []) : []) turnOn(name, entry);
    else if (!isWeak)
      for (const dependency of usable(name))
        if (dependency.key === key) addDependency(dependency, inner ? [inner] : []);
  }

  for (const { name, features } of packages) addPackage(name, withDefaults ? ['default', ...features] : features);
  for (const [name, key, feature] of weak) {
    for (const dependency of usable(name))
      if (dependency.key === key && (!dependency.isOptional || on.get(name)?.has(`dep:${key}`)))
        addDependency(dependency, [feature]);
  }
  return on;
}

/** The options of one package in a build. `system` are those that no feature alters. */
export function optionsInBuild(
  name: string,
  on: ReadonlyMap<string, ReadonlySet<string>>,
  system: ReadonlySet<string>,
  isTest: boolean,
): CfgOptions {
  return (option) => {
    const feature = featureNamedBy(option);
    if (feature === null) return option === 'test' ? isTest : system.has(option);
    const slash = feature.indexOf('/');
    return on.get(slash < 0 ? name : feature.slice(0, slash))?.has(feature.slice(slash + 1)) ?? false;
  };
}

/** A dependency's predicate, as its dependant has to state it. A library that is depended on is never a test. */
export function qualified(cfg: Cfg, dependency: string): Cfg {
  return mapOptions(cfg, (own) => {
    const feature = featureNamedBy(own.option);
    return feature !== null
      ? cfgOption('feature', `${dependency}/${feature}`)
      : own.option === 'test'
        ? joined('any', [])
        : own;
  });
}

/** When a package has one of its dependencies. */
export function conditionOfDependency({ key, isOptional, system }: MemberDependency): Cfg {
  const onSystem = system?.startsWith('cfg(') ? [parseCfg(system.slice('cfg('.length, -1))] : [];
  return joined('all', [...(isOptional ? [cfgOption('feature', `dep:${key}`)] : []), ...onSystem]);
}

/** The features that a predicate names so that turning them on can make it true; with `wanted` false, make it false. */
export function featuresIn(cfg: Cfg, wanted = true): string[] {
  if (cfg.kind === 'option') return wanted ? [featureNamedBy(cfg.option) ?? []].flat() : [];
  return cfg.kind === 'unknown'
    ? []
    : cfg.operands.flatMap((operand) => featuresIn(operand, wanted !== (cfg.kind === 'not')));
}

const MOST_TRIES = 400;

/**
 * The smallest set of features for which `unmet` gives nothing. `unmet` names the features of which one might help, so
 * the search looks only at those, and is bounded whatever the number of features.
 */
export function fewestFeatures(unmet: (features: readonly string[]) => string[] | null): string[] | null {
  const waiting: string[][] = [[]];
  const seen = new Set<string>();
  for (const [tries, features] of waiting.entries()) {
    const helpful = unmet(features);
    if (helpful === null) return features;
    if (tries >= MOST_TRIES) break;
    for (const feature of helpful.filter((each) => !features.includes(each))) {
      const next = [...features, feature].sort();
      if (!seen.has(next.join())) waiting.push(next);
      seen.add(next.join());
    }
  }
  return null;
}
