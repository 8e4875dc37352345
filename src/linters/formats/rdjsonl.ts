import { UserError } from '../../model/errors.ts';
import { forEachRecord } from '../reports/json.ts';
import type { Sink } from '../reports/sink.ts';
import { type Defaults, reportDiagnostic } from './rdjson.ts';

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
