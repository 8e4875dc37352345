import type { Diagnostic } from '../../model/diagnostic.ts';
import type { Place } from '../../model/report.ts';

export function placeKey({ path, line, column }: Place): string {
  return `${path}:${line}:${column}`;
}

/** A key that one occurrence has in every target that compiles it. */
export function occurrenceKey({ lint, place, message, callSites = [] }: Diagnostic): string {
  // `dead_code` words its message by what else is dead, which differs between a library and its tests.
  const what = lint === 'dead_code' && place ? '' : message;
  const end = place && `${place.endLine}:${place.endColumn}`;
  return [lint, what, place && placeKey(place), end, ...callSites.map(placeKey)].join('\0');
}
