// This folder works on a finished `Report`: it loads a saved report, merges the reports of several jobs, and in
// `render/` turns a report into terminal text, Markdown, annotations, JSON or SARIF. It runs no linter.
import * as z from 'zod';
import { messageOf, UserError } from '../model/errors.ts';
import { LIMITS, tooLarge } from '../model/limits.ts';
import { emptyReport, type Finding, type Report, verdictOf } from '../model/report.ts';
import { reportSchema } from '../model/report-schema.ts';
import { endOfValue } from '../system/json.ts';
import { decodeText } from '../system/text.ts';

/** Only the first four fields were ever promised, so a report written by another program may lack the rest. */
const savedSchema = reportSchema
  .partial()
  .required({ version: true, verdict: true, findings: true, dependencies: true });

/** Otherwise a list of millions of wrong values would cost an error object each. */
const FIRST_FAULT_ONLY: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true };

/** The sites that a fork's report may link to. Any other link would be the fork's, but posted under our name. */
const DOCUMENTATION =
  /^https:\/\/(doc\.rust-lang\.org|rust-lang\.github\.io|github\.com\/rust-lang|eslint\.org\/docs|docs\.astral\.sh|gcc\.gnu\.org\/onlinedocs|clang\.llvm\.org)\//;

/** Reads a report that a job saved. A report that is not `trusted` comes from a fork, which may have written anything. */
export function parseSavedReport(bytes: Uint8Array, fileName: string, { trusted }: { trusted: boolean }): Report {
  const limit = trusted ? LIMITS.reportBytes : LIMITS.untrustedReportBytes;
  if (bytes.length > limit) {
    const kind = trusted ? 'a saved report' : "a fork's report";
    throw tooLarge(fileName, limit, kind);
  }
  const json = parseJson(decodeText(bytes), fileName);
  checkEnvelope(json, fileName);

  const parsed = savedSchema.safeParse(json, FIRST_FAULT_ONLY);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    const field = z.core.toDotPath(issue?.path ?? []);
    throw new UserError(`${fileName} is not a valid lintgate report: \`${field}\`: ${issue?.message.toLowerCase()}`);
  }
  const report = withWorseVerdict({ ...emptyReport(fileName), ...parsed.data }, fileName);
  return trusted ? report : withoutForeignLinks(report);
}

function parseJson(text: string, fileName: string): unknown {
  const start = text.search(/\S/);
  if (start === -1) throw new UserError(`${fileName} is empty; the job that should have written it may have died`);
  try {
    if (endOfValue(text, start) === null && text[start] === '{') throw new UserError('it is cut off');
    return JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec(messageOf(error))?.[1];
    const line = position === undefined ? '' : `:${text.slice(0, Number(position)).split('\n').length}`;
    const cause =
      error instanceof SyntaxError ? `it is not JSON (${error.message.replace(/\s+/g, ' ')})` : messageOf(error);
    throw new UserError(`${fileName}${line}: cannot read the saved report: ${cause}`);
  }
}

function checkEnvelope(json: unknown, fileName: string): void {
  const fields: Record<string, unknown> = Object(json);
  const { version, findings } = fields;
  if (typeof version === 'number' && version > 1) {
    throw new UserError(
      `${fileName} is a version ${version} report and this lintgate reads version 1; use the same release in every job`,
    );
  }
  if (version !== 1 || !Array.isArray(findings)) {
    throw new UserError(
      `${fileName} is not a report that lintgate saved; another linter's output goes in \`linter-reports\``,
    );
  }
  for (const field of Object.keys(reportSchema.shape)) {
    const list = fields[field];
    if (Array.isArray(list) && list.length > LIMITS.findings) {
      throw new UserError(`${fileName} has more than the limit of ${LIMITS.findings.toLocaleString('en')} ${field}`);
    }
  }
}

/** Takes the worse of the file's `verdict` and the verdict that its findings give. */
function withWorseVerdict(report: Report, fileName: string): Report {
  const findings = report.findings.map(
    (finding): Finding => (finding.level === 'error' ? { ...finding, counted: true } : finding),
  );
  const shown = verdictOf(report);
  if (shown === report.verdict) return { ...report, findings };
  const problem =
    report.verdict === 'error' && shown === 'pass'
      ? `${fileName} says that its job could not finish; see that job's log`
      : `${fileName} has the verdict \`${report.verdict}\`, but its contents make it \`${shown}\``;
  const verdict = report.verdict === 'fail' || shown === 'fail' ? 'fail' : 'error';
  return { ...report, findings, verdict, problems: [...report.problems, problem] };
}

function withoutForeignLinks(report: Report): Report {
  const isKnown = (url: string | null | undefined): url is string =>
    !!url && URL.canParse(url) && DOCUMENTATION.test(new URL(url).href);
  return {
    ...report,
    findings: report.findings.map(({ docsUrl, ...finding }) => ({
      ...finding,
      ...(isKnown(docsUrl) && { docsUrl }),
      futureIncompatible: finding.futureIncompatible && {
        url: isKnown(finding.futureIncompatible.url) ? finding.futureIncompatible.url : null,
      },
    })),
    dependencies: report.dependencies.map(({ repository: _repository, urls, ...dependency }) => ({
      ...dependency,
      ...(urls && { urls: urls.filter(isKnown) }),
    })),
    hidden: report.hidden.map((entry) => ({ ...entry, url: isKnown(entry.url) ? entry.url : null })),
    // These fields control tracking issues, which a fork must not change.
    probed: [],
    breakingChanges: [],
    tracking: null,
    stock: undefined,
  };
}
