// This folder chooses the builds that a change can break, beyond those that the project's own runs make. `needs.ts`
// gathers the reasons for a build, and this file packs them into as few cargo commands as will show the harm.

import type { Variant } from '../../model/report.ts';
import { groupBy } from '../../system/collections.ts';
import type { BuildNeed, Way } from './sites.ts';
import { brokenGuard, hasWay, type Terrain, united } from './variants.ts';

/** A need, with the smallest build that meets it. */
export interface Wanted {
  need: BuildNeed;
  way: Way;
  variant: Variant;
}

export interface PlannedBuild {
  variant: Variant;
  wanted: Wanted[];
}

/**
 * Features stay apart while builds remain, since code under one feature may compile only by another's help. Where the
 * change only touches what left-out code names, any build that has the code will do, so those needs share one.
 */
export function planBuilds(all: readonly Wanted[], most: number, terrain: Terrain): PlannedBuild[] {
  const builds: PlannedBuild[] = [];
  const join = (into: PlannedBuild, { variant, wanted }: PlannedBuild): boolean => {
    const both = united(into.variant, variant);
    if (!both) return false;
    const holds = ({ way, need }: Wanted): boolean =>
      hasWay(both, way, terrain) &&
      !(need.isAlone && (both.packages.length > 1 || both.withDefaults !== variant.withDefaults));
    if (!wanted.every(holds) || !into.wanted.every(holds) || brokenGuard(both, terrain)) return false;
    into.variant = both;
    into.wanted.push(...wanted);
    return true;
  };
  const weight = ({ need, variant }: Wanted): number => (need.reason === 'names' ? 0 : variant.withDefaults ? 1 : 2);
  const ordered = all.toSorted((a, b) => weight(b) - weight(a) || b.need.lines.length - a.need.lines.length);
  for (const next of ordered) {
    const own = { variant: next.variant, wanted: [next] };
    const isShared = next.need.reason === 'names';
    const isPlaced =
      builds.some((build) => isSameKind(build, next) && join(build, inFeaturesOf(build, own))) ||
      (isShared &&
        builds
          .slice(0, MOST_CANDIDATES)
          .some((build) => build.wanted.every(({ need }) => need.reason === 'names') && join(build, own)));
    if (!isPlaced) builds.push(own);
  }
  const lines = ({ wanted }: PlannedBuild): number =>
    wanted.reduce((sum, { need }) => sum + (need.reason === 'written' ? 1 + need.lines.length : 0), 0);
  builds.sort((a, b) => lines(b) - lines(a));
  for (let index = builds.length - 1; index > 0 && builds.length > most; index--) {
    const build = builds[index] as PlannedBuild;
    if (
      builds
        .slice(Math.max(0, index - MOST_CANDIDATES), index)
        .reverse()
        .some((other) => join(other, build))
    )
      builds.splice(index, 1);
  }
  return builds;
}

/** How many builds are asked whether they can take one more need. It keeps planning linear. */
const MOST_CANDIDATES = 12;

/** Whether a build's features are no more than those that a need would have had by itself, or need not be. */
function isSameKind({ variant }: PlannedBuild, next: Wanted): boolean {
  const own = next.variant.packages[0];
  const theirs = variant.packages.find(({ name }) => name === own?.name);
  if (!own || !theirs || variant.platform !== next.variant.platform) return false;
  return (
    next.need.reason === 'names' ||
    (variant.packages.length === 1 &&
      theirs.features.every((feature) => own.features.includes(feature)) &&
      (next.variant.withDefaults || !variant.withDefaults))
  );
}

/** The need's targets, in the other build's features. */
function inFeaturesOf({ variant }: PlannedBuild, own: PlannedBuild): PlannedBuild {
  return { ...own, variant: { ...variant, targets: own.variant.targets } };
}

/** What to try in place of a build that the base cannot make either: its needs apart, then with fewer targets or more features. */
export function fallbacksFor(
  { variant, wanted }: PlannedBuild,
  usual: (way: Way) => Variant | null,
  terrain: Terrain,
): PlannedBuild[] {
  const apart = groupBy(wanted, (each) => JSON.stringify(each.variant));
  if (apart.size > 1) {
    const byFeatures = groupBy(wanted, (each) => JSON.stringify({ ...each.variant, targets: null }));
    const groups = [...(byFeatures.size > 1 ? byFeatures : apart).values()];
    return groups.map((some) => ({
      wanted: some,
      variant: some.map((each) => each.variant).reduce((all, each) => united(all, each) ?? all),
    }));
  }
  const again = wanted.flatMap(({ need, way }) => {
    const own = usual(way);
    return own && JSON.stringify(own) !== JSON.stringify(variant)
      ? { need: { ...need, isWide: false }, way, variant: own }
      : [];
  });
  return planBuilds(again, 1, terrain);
}
