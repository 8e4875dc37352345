import type { Suggestion } from '../../../model/diagnostic.ts';
import { UserError } from '../../../model/errors.ts';
import { LIMITS } from '../../../model/limits.ts';
import type { Place } from '../../../model/report.ts';
import { asCount, asList, asObject, asPosition, asText, type JsonObject } from '../json.ts';
import { decodePercents } from '../paths.ts';
import { type Sink, suggestionOf, type ToolPosition } from '../sink.ts';

const ABSOLUTE_URI = /^([a-z][a-z0-9+.-]*:)?[\\/]/i;

export function spanOf(location: unknown, run: JsonObject): ToolPosition | undefined {
  const { artifactLocation, region } = asObject(asObject(location).physicalLocation);
  const path = pathOf(asObject(artifactLocation), run);
  return path === undefined ? undefined : regionSpan(path, asObject(region), run);
}

export function fixOf(fix: unknown, message: string | undefined, run: JsonObject, sink: Sink): Suggestion | undefined {
  const edits = asList(asObject(fix).artifactChanges).flatMap((change) => {
    const path = pathOf(asObject(asObject(change).artifactLocation), run);
    return asList(asObject(change).replacements).map((replacement): { place: Place | null; replacement: string } => {
      const { deletedRegion, insertedContent } = asObject(replacement);
      const { text, binary } = asObject(insertedContent);
      const span = path === undefined ? undefined : regionSpan(path, asObject(deletedRegion), run);
      const isUsable =
        span && (span.line ?? span.offsets) !== undefined && (text !== undefined || binary === undefined);
      return { place: isUsable ? sink.place(span) : null, replacement: asText(text) ?? '' };
    });
  });
  return suggestionOf(message, edits);
}

function regionSpan(path: string, region: JsonObject, run: JsonObject): ToolPosition {
  // A run must state its `columnKind`. Ruff does not, and counts code points; ESLint's formatter counts UTF-16.
  const isEslint = asObject(asObject(run.tool).driver).name === 'ESLint';
  const unit = run.columnKind === 'utf16CodeUnits' || (!run.columnKind && isEslint) ? 'utf-16' : 'code-points';
  const line = asPosition(region.startLine);
  if (line !== undefined) {
    const endColumn = asPosition(region.endColumn) ?? Number.POSITIVE_INFINITY;
    return { path, unit, line, column: asPosition(region.startColumn), endLine: asPosition(region.endLine), endColumn };
  }
  const character = asCount(region.charOffset);
  if (character !== undefined) {
    return { path, unit, offsets: [character, character + (asCount(region.charLength) ?? 0)] };
  }
  const byte = asCount(region.byteOffset);
  if (byte === undefined) return { path, unit };
  return { path, unit: 'bytes', offsets: [byte, byte + (asCount(region.byteLength) ?? 0)] };
}

/** A base that the log does not define, such as `%SRCROOT%`, is left to mean where the tool ran. */
function pathOf(given: JsonObject, run: JsonObject): string | undefined {
  const index = asCount(given.index);
  const listed = given.uri === undefined && index !== undefined;
  let location = listed ? asObject(asObject(asList(run.artifacts)[index]).location) : given;
  let uri = asText(location.uri);
  if (uri === undefined) return undefined;
  for (let depth = 0; !ABSOLUTE_URI.test(uri) && typeof location.uriBaseId === 'string'; depth++) {
    if (depth > LIMITS.nesting) throw new UserError(`its \`uriBaseId\` \`${location.uriBaseId}\` is defined by itself`);
    location = asObject(asObject(run.originalUriBaseIds)[location.uriBaseId]);
    const base = asText(location.uri);
    if (base !== undefined) uri = base.endsWith('/') ? base + uri : `${base}/${uri}`;
  }
  // A `file:` URI is decoded where it is turned into a path.
  return /^file:/i.test(uri) ? uri : decodePercents(uri);
}
