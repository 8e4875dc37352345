// The smallest choice of a package's features under which some predicates hold. It does no I/O.
import { type Cfg, type CfgOptions, evaluate, featureNamedBy, mayHold, optionsIn } from '../../rust/cfg.ts';
import type { Member, Target } from '../workspace/workspace.ts';
import type { Way } from './lines.ts';

export interface FeatureChoice {
  features: string[];
  withDefaults: boolean;
  /** Cargo's options that select the targets. */
  selectors: string[];
}

/** What a choice of features cannot alter. */
export interface Surroundings {
  cfgs: ReadonlySet<string>;
  /** None of these may hold. */
  guards: readonly Cfg[];
}

const MOST_TRIES = 3000;

/** All the ways belong to one package. The default features stay on unless a predicate needs one of them off. */
export function chooseFeatures(ways: readonly Way[], surroundings: Surroundings): FeatureChoice | null {
  return chooseWith(ways, surroundings, true) ?? chooseWith(ways, surroundings, false);
}

function chooseWith(ways: readonly Way[], { cfgs, guards }: Surroundings, withDefaults: boolean): FeatureChoice | null {
  const selectorsUnder = (some: readonly Way[], member: Member, features: readonly string[]): string[] | null => {
    const on = implied(member, withDefaults ? ['default', ...features] : features);
    const options =
      (isTest: boolean): CfgOptions =>
      (option) => {
        const feature = featureNamedBy(option);
        return option === 'test' ? isTest : feature === null ? cfgs.has(option) : on.has(feature);
      };
    if (guards.some((guard) => evaluate(guard, options(false)))) return null;
    const selectors = some.map(
      ({ target, predicates }) =>
        selectorsOf(target).find(([, isTest]) => predicates.every((each) => mayHold(each, options(isTest))))?.[0],
    );
    return selectors.every((each) => each !== undefined) ? [...new Set(selectors)].filter(Boolean) : null;
  };
  let choice: FeatureChoice = { features: [], withDefaults, selectors: [] };
  for (const [index, { member, predicates, target }] of ways.entries()) {
    const named = [...predicates, ...guards].flatMap(optionsIn).flatMap((option) => featureNamedBy(option) ?? []);
    const candidates = [...new Set(named)].filter(
      (name) => member.features.includes(name) || target.requiredFeatures.includes(name),
    );
    const extended = (): FeatureChoice | null => {
      for (const more of subsetsOf(candidates.sort((a, b) => implied(member, [a]).size - implied(member, [b]).size))) {
        const features = [...new Set([...choice.features, ...more])];
        const selectors = selectorsUnder(ways.slice(0, index + 1), member, features);
        if (selectors) return { features, withDefaults, selectors };
      }
      return null;
    };
    const next = extended();
    if (next === null) return null;
    choice = next;
  }
  const needed = choice.features.filter(
    (name) =>
      !choice.features.some(
        (other) =>
          other !== name &&
          ways[0] &&
          implied(ways[0].member, [other]).has(name) &&
          !implied(ways[0].member, [name]).has(other),
      ),
  );
  return { ...choice, features: needed.sort() };
}

/** The options that build a target, each with whether `cfg(test)` is then set. The cheaper one comes first. */
function selectorsOf({ kinds: [kind = ''], name }: Target): [selector: string, isTest: boolean][] {
  if (kind === 'test' || kind === 'bench') return [[`--${kind}=${name}`, true]];
  if (kind === 'example') return [[`--example=${name}`, false]];
  if (kind === 'custom-build') return [['', false]];
  return [
    [kind === 'bin' ? `--bin=${name}` : '--lib', false],
    ['--tests', true],
  ];
}

/** The features, and all of the package's that they turn on. `dep/x` also turns on a feature named `dep`. */
function implied({ featureTable }: Member, features: readonly string[]): Set<string> {
  const on = new Set(features);
  for (const feature of on) {
    for (const entry of featureTable[feature] ?? []) {
      const [name = ''] = entry.split('/');
      if (Object.hasOwn(featureTable, name)) on.add(name);
    }
  }
  return on;
}

/** The smallest first. With very many names, the last try is all of them. */
function* subsetsOf(names: readonly string[]): Generator<readonly string[]> {
  const queue: number[][] = [[]];
  for (const indexes of queue) {
    yield indexes.map((index) => names[index] as string);
    for (let next = (indexes.at(-1) ?? -1) + 1; next < names.length && queue.length < MOST_TRIES; next++)
      queue.push([...indexes, next]);
  }
  if (queue.length >= MOST_TRIES) yield names;
}
