import type { Place } from '../../model/report.ts';
import { rustFileAt, within } from '../../rust/file.ts';
import { contains, outerFirst } from '../../system/source-text.ts';
import type { ScopedSetting } from '../chain.ts';
import type { LevelContext } from '../context.ts';

/**
 * An attribute that a macro puts on its argument. We learn of the attribute only when the compiler names it in a note.
 */
export interface MacroAttribute {
  setting: ScopedSetting;
  place: Place;
  /** The macro whose body holds the attribute, or the item that a procedural macro was applied to. */
  item: string;
  isInDefinition: boolean;
}

export function asMacroAttribute(setting: ScopedSetting, context: LevelContext): MacroAttribute | null {
  const { place, attribute } = setting;
  const file = place && context.scopes.file(place.path);
  if (!place || !file) return null;
  const definition = file.macroDefinitions.findLast((range) => contains(range, place.line, place.column));
  const wrapsArgument = definition && attribute && isOnMacroArgument(attribute.place, context);
  if (attribute && !wrapsArgument) return null;
  const { line, column } = definition ?? place;
  const item = file.itemAt(line, column);
  return item === null ? null : { setting, place, item, isInDefinition: definition !== undefined };
}

/** Adds to `chain` the attributes that macros are known to put around `place`. */
export function withMacroAttributes(
  chain: ScopedSetting[],
  place: Place | null,
  known: ReadonlyMap<string, MacroAttribute>,
  context: LevelContext,
): ScopedSetting[] {
  const file = place && known.size > 0 ? context.scopes.file(place.path) : null;
  if (!place || !file) return chain;
  const calls = file.macroCalls.filter(({ covers }) => contains(covers, place.line, place.column));
  const here = `${file.itemAt(place.line, place.column)}::`;
  const extended = [...chain];
  for (const { setting, place: written, item, isInDefinition } of known.values()) {
    const anchor = isInDefinition
      ? calls.find(({ name }) => `::${item}`.endsWith(`::${name}`))?.covers
      : written.path === place.path && here.startsWith(`${item}::`) && written;
    if (!anchor) continue;
    const inner = extended.findIndex((scope) => {
      const at = scope.attribute?.place;
      return (
        at?.path === place.path &&
        outerFirst(at, anchor) > 0 &&
        (!isInDefinition || contains(anchor, at.line, at.column))
      );
    });
    extended.splice(inner < 0 ? extended.length : inner, 0, setting);
  }
  return extended;
}

function isOnMacroArgument({ path, line, column }: Place, { tree }: LevelContext): boolean {
  const file = rustFileAt(tree, path);
  const start = file.source().offsetOf(line, column);
  const owner = within(file.attributes, { start, end: start + 1 })[0]?.owner;
  return owner !== undefined && file.text[owner.start] === '$';
}
