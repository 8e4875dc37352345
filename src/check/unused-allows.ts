// Report an `#[allow]` as unused only if no run needs it and all the code under it was compiled.

import { chosenEntries } from '../config/policy.ts';
import { attributeNamedAt } from '../levels/chain.ts';
import { placeKey } from '../levels/compiler/identity.ts';
import { UNUSED_ALLOW } from '../levels/compiler/unused-allows.ts';
import type { Place } from '../model/report.ts';
import { isRustFile, placeIn, rustFileAt } from '../rust/file.ts';
import { readMacroWords } from '../rust/macro-words.ts';
import { type ModuleStep, type Route, routesBelow } from '../rust/modules.ts';
import { memoize } from '../system/collections.ts';
import { contains } from '../system/source-text.ts';
import type { OpenCheck } from './context.ts';
import type { Judged } from './judge.ts';
import type { Outcome } from './outcome.ts';
import { asAdded, leftOutByAll } from './uncompiled.ts';

/** The outcomes without each `lintgate::unused_allow` that is not proved. */
export async function withoutNeededAllows(outcomes: Outcome[], context: OpenCheck): Promise<Outcome[]> {
  const suspects = outcomes.flatMap(({ judged }) =>
    judged.filter(({ leveled }) => leveled.diagnostic.lint === UNUSED_ALLOW),
  );
  if (suspects.length === 0) return outcomes;
  const { options, config, repository } = context;
  const used = new Set(outcomes.flatMap(({ usedAllows = [] }) => usedAllows));
  const hasAllRuns = chosenEntries(config, options.only).runs.length >= config.runs.length;
  const unsure = new Set(
    outcomes.flatMap(({ parts }) => parts.flatMap(({ id, state }) => (state === 'linted' ? [] : id))),
  );
  const files = (await repository.listFiles()).filter(isRustFile);
  const unseenIn = memoize((path) => leftOutByAll([asAdded(path, repository.tree)], context));
  const { conditionalIn } = readMacroWords(repository.tree, files);

  /** Whether code may be left out of a file, or of a part of it. */
  async function mayLack(path: string, part?: Place): Promise<boolean> {
    const isIn = ({ line }: { line: number }): boolean => !part || (part.line <= line && line <= part.endLine);
    return conditionalIn(path).some(({ covers }) => isIn(covers)) || (await unseenIn(path)).some(isIn);
  }

  async function isWhollyCompiled(place: Place): Promise<boolean> {
    const covers = attributeNamedAt(place, context)?.attribute.covers;
    if (!covers || (await mayLack(place.path, covers))) return false;
    const isCovered = ({ steps: [first] }: Route): boolean => {
      const { line, column } = placeIn(
        rustFileAt(repository.tree, place.path),
        place.path,
        (first as ModuleStep).declaration,
      );
      return contains(covers, line, column);
    };
    const below = routesBelow(place.path, repository.tree).filter(isCovered);
    return !(await Promise.all(below.map(({ path }) => mayLack(path)))).includes(true);
  }

  const needed = new Set<Judged>();
  for (const suspect of suspects) {
    const { place, part } = suspect.leveled.diagnostic;
    const isProved =
      place &&
      hasAllRuns &&
      !unsure.has(part) &&
      !unsure.has('cargo') &&
      !used.has(placeKey(place)) &&
      (await isWhollyCompiled(place));
    if (!isProved) needed.add(suspect);
  }
  return outcomes.map((outcome) => ({ ...outcome, judged: outcome.judged.filter((each) => !needed.has(each)) }));
}
