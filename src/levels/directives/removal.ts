import type { Edit, SourceTree, Suggestion } from '../../model/diagnostic.ts';
import type { Place } from '../../model/report.ts';
import { textUnder } from '../../system/source-text.ts';
import type { LevelAttribute, NamedLint } from '../source/types.ts';

/**
 * Removes one name from an attribute or a directive. Removes the whole attribute if no name is left or `named` is null.
 */
export function removalOf(attribute: LevelAttribute, named: NamedLint | null, tree: SourceTree): Suggestion | null {
  const lines = tree.lines(attribute.place.path);
  if (!lines) return null;
  if (named && attribute.names.length > 1) {
    return { message: `remove \`${named.name}\``, edits: [removeFromList(named.place, lines)] };
  }
  const message = `remove the ${attribute.kind}`;
  if (attribute.condition === null) return { message, edits: [removeWithItsSpace(attribute.place, lines)] };
  const rest = textUnder(lines, {
    ...attribute.place,
    line: attribute.levelPlace.endLine,
    column: attribute.levelPlace.endColumn,
  });
  const lead = textUnder(lines, {
    ...attribute.place,
    endLine: attribute.levelPlace.line,
    endColumn: attribute.levelPlace.column,
  });
  const bare = (text: string): string => text.replace(/\s/g, '');
  const isAlone = /^,?\)\]$/.test(bare(rest)) && bare(lead).endsWith(`[cfg_attr(${bare(attribute.condition.text)},`);
  return isAlone
    ? { message, edits: [removeWithItsSpace(attribute.place, lines)] }
    : { message: `remove the \`${attribute.level}\``, edits: [removeFromList(attribute.levelPlace, lines)] };
}

function removeFromList(place: Place, lines: readonly string[]): Edit {
  const { before, after } = around(place, lines);
  const following = /^\s*,\s*/.exec(after)?.[0].length ?? 0;
  const preceding = following > 0 ? 0 : (/,\s*$/.exec(before)?.[0].length ?? 0);
  const withComma = { ...place, column: place.column - preceding, endColumn: place.endColumn + following };
  return wholeLines(withComma, lines) ?? { place: withComma, replacement: '' };
}

function removeWithItsSpace(place: Place, lines: readonly string[]): Edit {
  const { before, after } = around(place, lines);
  const trimmed =
    after.trim() === ''
      ? { ...place, column: place.column - (before.length - before.trimEnd().length) }
      : { ...place, endColumn: place.endColumn + (after.length - after.trimStart().length) };
  return wholeLines(place, lines) ?? { place: trimmed, replacement: '' };
}

/** Removes whole lines if they hold nothing else, except a trailing comment, which was the reason. */
function wholeLines(place: Place, lines: readonly string[]): Edit | null {
  const { before, after } = around(place, lines);
  if (before.trim() !== '' || !/^\s*(\/\/.*)?$/.test(after) || place.endLine >= lines.length) return null;
  return { place: { ...place, column: 1, endLine: place.endLine + 1, endColumn: 1 }, replacement: '' };
}

function around(place: Place, lines: readonly string[]): { before: string; after: string } {
  return {
    before: [...(lines[place.line - 1] ?? '')].slice(0, place.column - 1).join(''),
    after: [...(lines[place.endLine - 1] ?? '')].slice(place.endColumn - 1).join(''),
  };
}
