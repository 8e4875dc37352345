// Which planted findings a build reaches: those in compiled code, and those in a macro at each of its compiled calls.

import { viewOf } from '../levels/chain.ts';
import { sourcesRead } from '../levels/compiler/behind-allow.ts';
import type { LevelContext } from '../levels/context.ts';
import { plantedIn } from '../levels/directives/planted.ts';
import type { Sources } from '../levels/source/index.ts';
import type { Diagnostic, Unit } from '../model/diagnostic.ts';
import type { Note, Notice, Place } from '../model/report.ts';
import { type Cfg, mayHold } from '../rust/cfg.ts';
import { openConditions } from '../rust/conditions.ts';
import { placeIn, rustFileAt, textAt } from '../rust/file.ts';
import { possibleArms } from '../rust/macro-arms.ts';
import type { Macro } from '../rust/outline.ts';
import type { Token } from '../rust/tokens.ts';
import { memoize } from '../system/collections.ts';

/** Those in code that the units compile. One in the body of a `macro_rules!` is reported at each call of the macro. */
export function plantedInBuild(
  units: readonly Unit[],
  sources: string[],
  context: LevelContext,
): { fired: Diagnostic[]; unsure: Notice[] } {
  const unsure: Notice[] = [];
  const conditionsOf = memoize((name) => {
    const own = units.filter((unit) => unit.package === name);
    return openConditions(
      context.tree,
      () => sourcesRead(own, sources),
      () => sources,
    );
  });

  /** A unit that compiles a place, and in which `predicates` hold too. */
  function compilerOf(place: Place, predicates: readonly Cfg[]): Unit | undefined {
    for (const unit of units) {
      const view = viewOf(unit, context);
      if (!(unit.files?.includes(place.path) ?? view.compiles(place))) continue;
      const around = conditionsOf(unit.package).at(place.path, offsetOf(place, context));
      if ([...around, ...predicates].every((each) => mayHold(each, view.cfgs))) return unit;
    }
    return undefined;
  }

  /** `through` are the macros that lead from the planted comment to `place`, and `inBodies` the conditions in them. */
  function fired(diagnostic: Diagnostic, place: Place, through: string[], inBodies: Cfg[]): Diagnostic[] {
    const macro = macroAround(place, context);
    const unit = compilerOf(place, macro === null ? inBodies : []);
    if (!unit) return [];
    if (macro === null) return [{ ...diagnostic, place, part: `cargo:${unit.package}`, package: unit.package }];
    if (through.includes(macro.name)) return [];
    const notes: Note[] = [
      ...(diagnostic.notes ?? []),
      { kind: 'note', message: `in the macro \`${macro.name}\``, place },
    ];
    const predicates = [...inBodies, ...conditionsOf(unit.package).inMacroAt(place.path, offsetOf(place, context))];
    const offset = offsetOf(place, context);
    return callsOf(macro.name, place.path, sources, context).flatMap(({ at, given }) => {
      const arms = possibleArms(macro, given);
      if (!arms.some(({ start, end }) => start <= offset && offset < end)) return [];
      const found = fired({ ...diagnostic, notes }, at, [...through, macro.name], predicates);
      if (arms.length === 1) return found;
      const message = `${at.path}:${at.line} may take the rule of \`${macro.name}!\` that has the directive at ${place.path}:${place.line}; only the compiler could tell`;
      if (found.length > 0) unsure.push({ message });
      return [];
    });
  }

  const planted = plantedIn(sources, context);
  return { fired: planted.flatMap((each) => (each.place ? fired(each, each.place, [], []) : [])), unsure };
}

function offsetOf({ path, line, column }: Place, { tree }: Sources): number {
  return rustFileAt(tree, path).source().offsetOf(line, column);
}

function macroAround(place: Place, sources: Sources): Macro | null {
  const offset = offsetOf(place, sources);
  const { definitions } = rustFileAt(sources.tree, place.path);
  return definitions.findLast(({ start, end }) => start <= offset && offset < end) ?? null;
}

/** Calls are found by name. Another file that defines a macro of that name calls its own. */
function callsOf(
  macro: string,
  home: string,
  sources: readonly string[],
  { tree }: Sources,
): { at: Place; given: readonly Token[] }[] {
  return sources
    .filter((path) => textAt(tree, path).includes(macro))
    .flatMap((path) => {
      const file = rustFileAt(tree, path);
      if (path !== home && file.definitions.some(({ name }) => name === macro)) return [];
      return file.calls
        .filter(({ name }) => name === macro)
        .map(({ start, body }) => ({ at: placeIn(file, path, { start, end: body.start }), given: body.children }));
    });
}
