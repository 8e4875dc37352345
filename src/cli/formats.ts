// Prints the result of a check in the format that was asked for, and sets the exit code.

import type { CheckOptions } from '../config/options.ts';
import { isFailing } from '../model/level.ts';
import { type Digest, EXIT_CODES, type PrintedFinding, type Report } from '../model/report.ts';
import { conclusionOf } from '../report/render/conclusion.ts';
import { oneLine } from '../report/render/escape.ts';
import { renderReportJson } from '../report/render/json.ts';
import { renderSarif } from '../report/render/sarif.ts';
import { renderSummary } from '../report/render/summary.ts';
import { renderTerminal } from '../report/render/terminal.ts';
import { plainPlace, printed } from '../report/render/wording.ts';
import { cargoMessages } from './cargo-messages.ts';
import { usesColor, writePieces } from './terminal.ts';

export const FORMATS = ['human', 'short', 'json', 'sarif', 'markdown', 'cargo'] as const;
export type Format = (typeof FORMATS)[number];

export async function printReport(report: Report, format: Format, options: CheckOptions): Promise<void> {
  if (format === 'human' || format === 'short') return printDigest(report, format);
  process.exitCode = EXIT_CODES[report.verdict];
  printProblems(report);
  if (format === 'json') return writePieces(renderReportJson(report));
  if (format === 'cargo') return writePieces(await cargoMessages(report, options));
  const text =
    format === 'sarif'
      ? renderSarif(report)
      : renderSummary(report, { links: null, onLines: new Set(), maxLength: 1_000_000 });
  return writePieces([`${text.trimEnd()}\n`]);
}

export async function printDigest(digest: Digest, format: 'human' | 'short'): Promise<void> {
  process.exitCode = EXIT_CODES[digest.verdict];
  // With nothing found there is no result, only the reason why.
  if (digest.verdict === 'error' && digest.findings.length === 0) return printProblems(digest);
  if (format === 'human')
    return writePieces([`${renderTerminal(digest, { color: usesColor(process.stdout) }).trimEnd()}\n`]);
  await writePieces([
    printed(digest)
      .map((finding) => `${shortLine(finding)}\n`)
      .join(''),
  ]);
  printProblems(digest);
  for (const { message, prominent } of digest.notices) if (prominent) console.error(oneLine(`warning: ${message}`));
  console.error(conclusionOf(digest)[0]);
}

/** As cargo's `--message-format short`, which editors can parse. */
export function shortLine({ path, line, column, level, lint, message }: PrintedFinding): string {
  const place = path === null ? '' : `${plainPlace(path, line, column)}: `;
  return oneLine(`${place}${isFailing(level) ? 'error' : 'warning'}${lint === null ? '' : `[${lint}]`}: ${message}`);
}

function printProblems({ problems }: Digest): void {
  for (const problem of problems) console.error(oneLine(`error: ${problem}`));
}
