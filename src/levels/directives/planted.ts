// `compile_warning` and `compile_error`: findings that a project plants in its source.

import type { Diagnostic, Unit } from '../../model/diagnostic.ts';
import type { Note, Place } from '../../model/report.ts';
import { contains, sourceText, textUnder } from '../../system/source-text.ts';
import { viewOf } from '../chain.ts';
import type { LevelContext } from '../context.ts';
import type { Sources } from '../source/modules.ts';
import { isCompiled } from '../source/modules.ts';
import { filesMentioning } from './findings.ts';

export const PLANTED_PART = 'directives';
export const PLANTED_MENTION = /lintgate!?:.{0,80}compile_(warning|error)/;

/** Comments and strings, in which a macro's name is no call. */
const NO_CODE = /\/\/.*|\/\*[\s\S]*?\*\/|'"'|r(#*)"[\s\S]*?"\1|"(?:[^"\\]|\\[\s\S])*"/g;

/** Every one in these files, which are read as text. */
export async function plantedIn(paths: readonly string[], context: Sources): Promise<Diagnostic[]> {
  const diagnostics: Diagnostic[] = [];
  for (const path of filesMentioning(PLANTED_MENTION, paths, context)) {
    for (const { lint, message, place } of (await context.scopes.file(path))?.planted ?? []) {
      diagnostics.push({ lint, severity: lint === null ? 'error' : 'warn', message, place, part: PLANTED_PART });
    }
  }
  return diagnostics;
}

/** Those in code that the units compile. One in the body of a `macro_rules!` is reported at each call of the macro. */
export async function plantedInBuild(
  units: readonly Unit[],
  sources: readonly string[],
  context: LevelContext,
): Promise<Diagnostic[]> {
  const compilerOf = async (place: Place): Promise<Unit | undefined> => {
    const file = await context.scopes.file(place.path);
    for (const unit of units) {
      const view = viewOf(unit, context);
      if (
        unit.files
          ? unit.files.includes(place.path) && file && isCompiled(file, place, view.cfgs)
          : await view.compiles(place)
      )
        return unit;
    }
    return undefined;
  };

  async function fired(diagnostic: Diagnostic, place: Place, through: readonly string[]): Promise<Diagnostic[]> {
    const unit = await compilerOf(place);
    if (!unit) return [];
    const macro = await macroAround(place, context);
    if (macro === null) return [{ ...diagnostic, place, part: `cargo:${unit.package}`, package: unit.package }];
    if (through.includes(macro)) return [];
    const notes: Note[] = [...(diagnostic.notes ?? []), { kind: 'note', message: `in the macro \`${macro}\``, place }];
    const calls = callsOf(macro, place.path, sources, context);
    return (await Promise.all(calls.map((call) => fired({ ...diagnostic, notes }, call, [...through, macro])))).flat();
  }

  const planted = await plantedIn(sources, context);
  return (await Promise.all(planted.map((each) => (each.place ? fired(each, each.place, []) : [])))).flat();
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
