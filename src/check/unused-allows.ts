// Report an `#[allow]` as unused only if no run needs it and all the code under it was compiled.

import { gatedNames, standardLibraryGates } from '../cargo/builds/conditional-uses.ts';
import { openSites } from '../cargo/builds/sites.ts';
import type { CargoRun } from '../cargo/cargo-run.ts';
import { chosenEntries } from '../config/policy.ts';
import { attributeNamedAt } from '../levels/chain.ts';
import { placeKey } from '../levels/compiler/identity.ts';
import { UNUSED_ALLOW } from '../levels/compiler/unused-allows.ts';
import type { Place } from '../model/report.ts';
import { isRustFile, placeIn, rustFileAt, within, wordsIn } from '../rust/file.ts';
import { readMacroWords } from '../rust/macro-words.ts';
import { type ModuleStep, type Route, routesBelow } from '../rust/modules.ts';
import { memoize } from '../system/collections.ts';
import { contains } from '../system/source-text.ts';
import type { OpenCheck } from './context.ts';
import type { Judged } from './judge.ts';
import { asAdded, leftOutByAll } from './left-out.ts';
import type { Outcome } from './outcome.ts';

/** The outcomes without each `lintgate::unused_allow` that is not proved. */
export async function withoutNeededAllows(outcomes: Outcome[], context: OpenCheck): Promise<Outcome[]> {
  const suspects = outcomes.flatMap(({ judged }) =>
    judged.filter(({ leveled }) => leveled.diagnostic.lint === UNUSED_ALLOW),
  );
  if (suspects.length === 0) return outcomes;
  const { options, config, repository } = context;
  const used = new Set(outcomes.flatMap(({ usedAllows = [] }) => usedAllows));
  const hasAllRuns = !options.isLiveCall && chosenEntries(config, options).runs.length >= config.runs.length;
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

  /** Whether another choice of features or system could bring a finding under the attribute. */
  function mayDiffer(place: Place): boolean {
    const found = attributeNamedAt(place, context);
    return context.cargoRuns.some(({ setup: { project } }) => {
      const sites = sitesOf(project.workspace.root);
      const member = sites.waysTo(place.path)[0]?.member;
      const conditional = member ? sites.filesOf(member).filter((path) => sites.isConditional(path, member)) : [];
      if (!member || !found || conditional.length === 0) return false;
      // Whether code is used depends on all other code.
      if (
        /^(unused(_imports|_macro\w+|_extern_crates)?|dead_code|unreachable_pub|warnings)$/.test(found.named.name) ||
        standardLibraryGates(member, sites).length > 0
      )
        return true;
      const file = rustFileAt(repository.tree, place.path);
      const { line, column, endLine, endColumn } = found.attribute.covers;
      const span = { start: file.source().offsetOf(line, column), end: file.source().offsetOf(endLine, endColumn) };
      const gated = gatedNames(member, sites);
      const around =
        file.items.find((item) => item.keyword === 'fn' && item.head <= span.start && span.end <= item.end) ?? span;
      const hasCondition = within(file.regions, { start: Math.min(around.start, span.start), end: around.end }).some(
        ({ kind }) => kind === 'cfg',
      );
      return (
        hasCondition || within(file.modules, span).length > 0 || wordsIn(file, span).some((word) => gated.has(word))
      );
    });
  }
  const sitesOf = memoize((root) => {
    const { project } = (context.cargoRuns.find(({ setup }) => setup.project.workspace.root === root) as CargoRun)
      .setup;
    return openSites(project, repository.tree, files);
  });

  const needed = new Set<Judged>();
  for (const suspect of suspects) {
    const { place, part } = suspect.leveled.diagnostic;
    const isProved =
      place &&
      hasAllRuns &&
      !unsure.has(part) &&
      !unsure.has('cargo') &&
      !used.has(placeKey(place)) &&
      !mayDiffer(place) &&
      (await isWhollyCompiled(place));
    if (!isProved) needed.add(suspect);
  }
  return outcomes.map((outcome) => ({ ...outcome, judged: outcome.judged.filter((each) => !needed.has(each)) }));
}
