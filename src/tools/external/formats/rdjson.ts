import type { Suggestion } from '../../../model/diagnostic.ts';
import { UserError } from '../../../model/errors.ts';
import type { Note } from '../../../model/report.ts';
import type { ColumnUnit } from '../columns.ts';
import {
  asList,
  asObject,
  asPosition,
  asText,
  forEachDocument,
  forEachRecord,
  isObject,
  type JsonObject,
  requireObjects,
} from '../json.ts';
import { severityNamed } from '../severity.ts';
import { type Sink, suggestionOf, type ToolPosition } from '../sink.ts';

/** What a diagnostic takes from the document around it. */
export interface Defaults {
  tool: string;
  severity: unknown;
}

/** Protocol buffers may give a severity by its number. */
const BY_NUMBER = ['UNKNOWN_SEVERITY', 'ERROR', 'WARNING', 'INFO'];

/** The Reviewdog Diagnostic Format, as one `DiagnosticResult`. */
export async function readRdjson(chunks: AsyncIterable<string>, sink: Sink): Promise<void> {
  await forEachDocument(chunks, 'rdjson object with `diagnostics`', (document) => {
    if (!isObject(document) || 'message' in document) return false;
    // Protocol buffers leave an empty list out.
    if (!('diagnostics' in document) && !isObject(document.source)) return false;
    const named = asText(asObject(document.source).name);
    if (named) sink.register(named);
    const defaults = { tool: named ?? 'rdjson', severity: document.severity };
    for (const diagnostic of requireObjects(document.diagnostics ?? [], 'diagnostics')) {
      reportDiagnostic(diagnostic, defaults, sink);
    }
    return true;
  });
}

function reportDiagnostic(diagnostic: JsonObject, defaults: Defaults, sink: Sink): void {
  const tool = asText(asObject(diagnostic.source).name) ?? defaults.tool;
  // The format counts bytes; Ruff writes code points.
  const unit = tool === 'ruff' ? 'code-points' : 'bytes';
  const code = asObject(diagnostic.code);
  const rule = asText(code.value) ?? asText(diagnostic.code);
  const location = asObject(diagnostic.location);
  const span = spanOf(location.path, location.range, unit);
  const related = diagnostic.related_locations ?? diagnostic.relatedLocations;
  const rendered = asText(diagnostic.original_output ?? diagnostic.originalOutput);
  sink.report({
    tool,
    rule,
    severity: severityNamed(knownSeverity(diagnostic.severity) ?? knownSeverity(defaults.severity)),
    message: asText(diagnostic.message) ?? rendered ?? rule ?? '(no message)',
    span,
    notes: related ? asList(related).map((note) => noteOf(asObject(note), unit, sink)) : undefined,
    suggestion: span && diagnostic.suggestions ? fixOf(asList(diagnostic.suggestions), span, sink) : undefined,
    rendered,
    docsUrl: asText(code.url),
  });
}

function knownSeverity(given: unknown): unknown {
  const name = typeof given === 'number' ? (BY_NUMBER[given] ?? given) : given;
  return name === BY_NUMBER[0] ? undefined : name;
}

function spanOf(file: unknown, range: unknown, unit: ColumnUnit): ToolPosition | undefined {
  const path = asText(file);
  if (path === undefined) return undefined;
  const start = asObject(asObject(range).start);
  const end = asObject(asObject(range).end);
  return {
    path,
    unit,
    line: asPosition(start.line),
    column: asPosition(start.column),
    endLine: asPosition(end.line),
    endColumn: asPosition(end.column),
  };
}

function noteOf(related: JsonObject, unit: ColumnUnit, sink: Sink): Note {
  const location = asObject(related.location);
  const span = spanOf(location.path, location.range, unit);
  const place = span && sink.place(span);
  return { kind: 'note', message: asText(related.message) ?? 'related', ...(place && { place }) };
}

function fixOf(suggestions: readonly unknown[], { path, unit }: ToolPosition, sink: Sink): Suggestion | undefined {
  const edits = suggestions.map(asObject).map(({ range, text }) => {
    const span = spanOf(path, range, unit);
    const replacement = asText(text) ?? '';
    if (span?.line === undefined) return { place: null, replacement };
    if (span.column !== undefined || span.endColumn !== undefined) return { place: sink.place(span), replacement };
    // A range with no columns is whole lines, and no text deletes them.
    const last = span.endLine ?? span.line;
    const end = replacement === '' ? { endLine: last + 1, endColumn: 1 } : { endColumn: Number.POSITIVE_INFINITY };
    return { place: sink.place({ ...span, ...end }), replacement: replacement.replace(/\r?\n$/, '') };
  });
  return suggestionOf(undefined, edits);
}

const DEFAULTS: Defaults = { tool: 'rdjsonl', severity: undefined };

/** The Reviewdog Diagnostic Format, as one `Diagnostic` a line. */
export async function readRdjsonl(chunks: AsyncIterable<string>, sink: Sink): Promise<void> {
  await forEachRecord(chunks, { expected: 'rdjsonl diagnostic', key: 'message' }, (record) => {
    if (record.diagnostics !== undefined) throw new UserError('its format is `rdjson`, not `rdjsonl`');
    // A structured log has messages too, but with a `level`, which a diagnostic never has.
    const isLog = typeof record.message !== 'string' || record.level !== undefined;
    if (record.location === undefined && isLog) return false;
    reportDiagnostic(record, DEFAULTS, sink);
    return true;
  });
}
