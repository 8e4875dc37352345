import type { Suggestion } from '../../../model/diagnostic.ts';
import type { Note } from '../../../model/report.ts';
import {
  asCount,
  asList,
  asObject,
  asPosition,
  asText,
  forEachDocument,
  type JsonObject,
  requireObjects,
} from '../json.ts';
import { severityNamed } from '../severity.ts';
import { type Sink, suggestionOf } from '../sink.ts';

/** What ESLint says of a file that it was given and does not lint. With `{files}`, that is no finding. */
const SKIPPED_FILE = /^File ignored (because|by default)/;
const BY_NUMBER = ['none', 'warning', 'error'];
const UNUSED_DIRECTIVE = /^Unused eslint-(disable|enable) directive/;

/** ESLint's `json` and `json-with-metadata` formatters. */
export async function readEslint(chunks: AsyncIterable<string>, sink: Sink): Promise<void> {
  sink.register('eslint');
  await forEachDocument(chunks, 'list of ESLint results', (document) => {
    const results = Array.isArray(document) ? document : asObject(document).results;
    if (!Array.isArray(results)) return false;
    if (results.length > 0 && !results.some((result) => 'filePath' in asObject(result))) return false;
    const rules = asObject(asObject(asObject(document).metadata).rulesMeta);
    for (const result of requireObjects(results, 'results')) reportFile(result, rules, sink);
    return true;
  });
}

function reportFile(result: JsonObject, rules: JsonObject, sink: Sink): void {
  const path = asText(result.filePath);
  for (const entry of requireObjects(result.messages, 'messages')) {
    const message = asText(entry.message) ?? '(no message)';
    const ruleId = asText(entry.ruleId);
    if (ruleId === undefined && !entry.fatal && SKIPPED_FILE.test(message)) {
      sink.suppressed++;
      continue;
    }
    const range = {
      line: asPosition(entry.line),
      column: asPosition(entry.column),
      endLine: asPosition(entry.endLine),
      endColumn: asPosition(entry.endColumn),
    };
    sink.report({
      tool: 'eslint',
      rule: ruleId ?? (UNUSED_DIRECTIVE.test(message) ? 'unused-directive' : undefined),
      severity: entry.fatal ? 'error' : severityNamed(BY_NUMBER[asCount(entry.severity) ?? -1] ?? entry.severity),
      message,
      span: path === undefined ? undefined : { path, unit: 'utf-16', ...range },
      // Unlike its `fix`, ESLint's `suggestions` may change what the code does.
      notes: asList(entry.suggestions).flatMap(helpOf),
      suggestion: path === undefined ? undefined : fixOf(asObject(entry.fix), path, sink),
      docsUrl: ruleId && docsUrlOf(ruleId, rules),
    });
  }
}

function fixOf({ range, text }: JsonObject, path: string, sink: Sink): Suggestion | undefined {
  const [start, end] = asList(range);
  if (!Number.isInteger(start) || !Number.isInteger(end) || typeof text !== 'string') return undefined;
  const place = sink.place({ path, unit: 'utf-16', offsets: [Number(start), Number(end)] });
  return suggestionOf(undefined, [{ place, replacement: text }], { isSafe: true });
}

function helpOf(suggestion: unknown): Note[] {
  const message = asText(asObject(suggestion).desc);
  return message === undefined ? [] : [{ kind: 'help', message }];
}

function docsUrlOf(rule: string, rules: JsonObject): string | undefined {
  const isCore = /^[a-z-]+$/.test(rule);
  const given = asText(asObject(asObject(rules[rule]).docs).url);
  return given ?? (isCore ? `https://eslint.org/docs/latest/rules/${rule}` : undefined);
}
