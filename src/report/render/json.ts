import type { Report } from '../../model/report.ts';
import { jsonEscape } from './escape.ts';

const FINDINGS_PER_PIECE = 100;

/** JSON that is safe to print in a job's log or a terminal: the same value, with no runner command or raw control. */
export function renderJson(value: unknown): string {
  return `${safeJson(value)}\n`;
}

/** The same text for a report, in pieces: a large one is longer than a string may be. */
export function* renderReportJson({ version, verdict, findings, ...rest }: Report): Generator<string> {
  yield `${safeJson({ version, verdict }).slice(0, -1)},"findings":[`;
  for (let start = 0; start < findings.length; start += FINDINGS_PER_PIECE) {
    yield (start > 0 ? ',' : '') + safeJson(findings.slice(start, start + FINDINGS_PER_PIECE)).slice(1, -1);
  }
  yield `],${renderJson(rest).slice(1)}`;
}

function safeJson(value: unknown): string {
  return JSON.stringify(value).replace(/#(?=#\[)|[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g, jsonEscape);
}
