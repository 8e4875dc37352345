// Which planted findings a build reaches: those in compiled code, and those in a macro at each of its compiled calls.

import { openConditions } from '../cargo/uncompiled/conditions.ts';
import { viewOf } from '../levels/chain.ts';
import { sourcesRead } from '../levels/compiler/behind-allow.ts';
import type { LevelContext } from '../levels/context.ts';
import { filesMentioning } from '../levels/directives/findings.ts';
import { plantedIn } from '../levels/directives/planted.ts';
import { mayHold } from '../levels/source/cfg.ts';
import type { Sources } from '../levels/source/modules.ts';
import type { Diagnostic, Unit } from '../model/diagnostic.ts';
import type { Note, Place } from '../model/report.ts';
import { memoize } from '../system/collections.ts';
import { contains, indexOfColumn, sourceText, textUnder } from '../system/source-text.ts';

/** Comments and strings, in which a macro's name is no call. */
const NO_CODE = /\/\/.*|\/\*[\s\S]*?\*\/|'"'|r(#*)"[\s\S]*?"\1|"(?:[^"\\]|\\[\s\S])*"/g;

/** Those in code that the units compile. One in the body of a `macro_rules!` is reported at each call of the macro. */
export async function plantedInBuild(
  units: readonly Unit[],
  sources: string[],
  context: LevelContext,
): Promise<Diagnostic[]> {
  const conditionsOf = memoize((name) => {
    const own = units.filter((unit) => unit.package === name);
    return openConditions(
      context.tree,
      () => sourcesRead(own, sources),
      () => sources,
    );
  });

  /** A unit that compiles a place, and in which `predicates` hold too. */
  async function compilerOf(place: Place, predicates: readonly string[]): Promise<Unit | undefined> {
    for (const unit of units) {
      const view = viewOf(unit, context);
      if (!(unit.files?.includes(place.path) ?? (await view.compiles(place)))) continue;
      const around = conditionsOf(unit.package).at(place.path, offsetOf(place, context));
      if ([...around, ...predicates].every((each) => mayHold(each, view.cfgs))) return unit;
    }
    return undefined;
  }

  /** `through` are the macros that lead from the planted comment to `place`, and `inBodies` the conditions in them. */
  async function fired(
    diagnostic: Diagnostic,
    place: Place,
    through: string[],
    inBodies: string[],
  ): Promise<Diagnostic[]> {
    const macro = await macroAround(place, context);
    const unit = await compilerOf(place, macro === null ? inBodies : []);
    if (!unit) return [];
    if (macro === null) return [{ ...diagnostic, place, part: `cargo:${unit.package}`, package: unit.package }];
    if (through.includes(macro)) return [];
    const notes: Note[] = [...(diagnostic.notes ?? []), { kind: 'note', message: `in the macro \`${macro}\``, place }];
    const predicates = [...inBodies, ...conditionsOf(unit.package).inMacroAt(place.path, offsetOf(place, context))];
    const calls = callsOf(macro, place.path, sources, context);
    return (
      await Promise.all(calls.map((call) => fired({ ...diagnostic, notes }, call, [...through, macro], predicates)))
    ).flat();
  }

  const planted = await plantedIn(sources, context);
  return (await Promise.all(planted.map((each) => (each.place ? fired(each, each.place, [], []) : [])))).flat();
}

function offsetOf({ path, line, column }: Place, { tree }: Sources): number {
  const lines = tree.lines(path) ?? [];
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  return start + indexOfColumn(lines[line - 1] ?? '', column);
}

async function macroAround({ path, line, column }: Place, { scopes, tree }: Sources): Promise<string | null> {
  const definition = (await scopes.file(path))?.macroDefinitions.findLast((range) => contains(range, line, column));
  const heading = definition ? textUnder(tree.lines(path) ?? [], definition, 300) : '';
  return /macro_rules\s*!\s*(?:r#)?(\w+)/.exec(heading)?.[1] ?? null;
}

/** Calls are found by name. Another file that defines a macro of that name calls its own. */
function callsOf(macro: string, home: string, sources: readonly string[], context: Sources): Place[] {
  const call = new RegExp(`\\b${macro}\\s*!(?=\\s*[([{])`, 'g');
  return filesMentioning(new RegExp(call.source), sources, context).flatMap((path) => {
    const source = sourceText(path, context.tree.read(path) ?? '');
    const code = source.text.replace(NO_CODE, (text) => ' '.repeat(text.length));
    if (path !== home && new RegExp(`macro_rules\\s*!\\s*${macro}\\b`).test(code)) return [];
    return Array.from(code.matchAll(call), (found) =>
      source.placeOf({ start: found.index, end: found.index + found[0].length }),
    );
  });
}
