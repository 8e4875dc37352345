import * as core from '@actions/core';
import { messageOf } from '../model/errors.ts';
import { EXIT_CODES, type Report, tally } from '../model/report.ts';
import { annotationsOf, MAX_ANNOTATION_LENGTH } from '../report/render/annotations.ts';
import { conclusionOf } from '../report/render/conclusion.ts';
import { printable, shorten } from '../report/render/escape.ts';
import { renderReportJson } from '../report/render/json.ts';
import { renderSarif } from '../report/render/sarif.ts';
import { renderSummary } from '../report/render/summary.ts';
import { renderTerminal } from '../report/render/terminal.ts';
import { mendedCount, uncounted } from '../report/render/wording.ts';
import { writeInPieces } from '../system/files.ts';
import { pathInput } from './inputs.ts';
import { print } from './log.ts';
import type { Published } from './publish.ts';

/** The runner drops a job summary of more than 1 MiB, and a character can take three bytes. */
const MAX_JOB_SUMMARY_LENGTH = 340_000;
const ANNOTATE = { error: core.error, warning: core.warning, notice: core.notice };

/** Writes the files that were asked for. A later job relies on them, so a failed write changes the verdict. */
export function saveFiles(report: Report): Report {
  const withSarif = save(report, 'sarif-path', () => [renderSarif(report)]);
  return save(withSarif, 'report-path', renderReportJson);
}

export function showFindings(report: Report): void {
  const text = renderTerminal(report, { color: !process.env.NO_COLOR, conclusion: false }).trimEnd();
  if (text) core.info(text);
}

/** All that the runner shows of the result: the job summary, the outputs, annotations, the last lines, the exit code. */
export async function finish(report: Report, published: Published): Promise<void> {
  process.exitCode = EXIT_CODES[report.verdict];
  await writeJobSummary(report, published);
  const outputs = {
    verdict: report.verdict,
    ...tally(report.findings),
    existing: uncounted(report).existing.length,
    mended: mendedCount(report),
    fixed: report.fixed ?? 0,
    'report-path': pathInput('report-path') ?? '',
    'tracking-issues': published.issueNumbers,
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);

  for (const { level, message, properties } of annotationsOf(report, published.onLines)) {
    ANNOTATE[level](message, properties);
  }
  const asAnnotation = (lines: string[]): string => shorten(printable(lines.join('\n')), MAX_ANNOTATION_LENGTH);
  if (published.notices.length > 0) core.notice(asAnnotation(published.notices), { title: 'lintgate' });
  if (report.verdict === 'pass') print(conclusionOf(report).join('\n'));
  else core.error(asAnnotation(conclusionOf(report)));
}

function save(report: Report, input: string, render: (report: Report) => Iterable<string>): Report {
  const path = pathInput(input);
  if (path === undefined) return report;
  const pieces = render(report);
  try {
    writeInPieces(path, pieces);
    return report;
  } catch (error) {
    const problems = [...report.problems, `the file for \`${input}\` cannot be written: ${messageOf(error)}`];
    return { ...report, problems, verdict: report.verdict === 'fail' ? 'fail' : 'error' };
  }
}

async function writeJobSummary(report: Report, { links, notices }: Published): Promise<void> {
  const noted = { ...report, notices: [...report.notices, ...notices.map((message) => ({ message }))] };
  // The job summary is read away from the review, so it also lists the findings that have a comment.
  const text = renderSummary(noted, { links, onLines: new Set(), maxLength: MAX_JOB_SUMMARY_LENGTH });
  try {
    await core.summary.addRaw(text).write();
  } catch (error) {
    print(`the job summary was not written: ${messageOf(error)}`);
  }
}
