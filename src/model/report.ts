// This folder holds the nouns that the other folders share, and does no I/O. The `Report` is the most important one.

import type * as z from 'zod';
import { isFailing } from './level.ts';
import type * as schema from './report-schema.ts';
import { VERSION } from './version.ts';

/** The whole result of a check, as plain JSON. It is all that rendering and publishing see. */
export type Report = z.infer<typeof schema.reportSchema>;
export type Verdict = Report['verdict'];
export type Finding = z.infer<typeof schema.findingSchema>;
export type Place = z.infer<typeof schema.placeSchema>;
export type Source = z.infer<typeof schema.sourceSchema>;
export type Note = z.infer<typeof schema.noteSchema>;
export type Fix = z.infer<typeof schema.fixSchema>;
export type FutureIncompatible = z.infer<typeof schema.futureIncompatibleSchema>;
export type Part = z.infer<typeof schema.partSchema>;
export type Notice = z.infer<typeof schema.noticeSchema>;
export type Dependency = z.infer<typeof schema.dependencySchema>;
export type Hidden = z.infer<typeof schema.hiddenSchema>;
export type BreakingChange = z.infer<typeof schema.breakingChangeSchema>;
export type AuditEntry = z.infer<typeof schema.auditEntrySchema>;
export type NotCompiled = z.infer<typeof schema.notCompiledSchema>;
export type Variant = z.infer<typeof schema.variantSchema>;
export type BuildRecord = z.infer<typeof schema.buildSchema>;
export type Stock = z.infer<typeof schema.stockSchema>;
export type Tracking = z.infer<typeof schema.trackingSchema>;

/** The lists of a report that each linter adds to. */
export type Results = Pick<
  Report,
  'findings' | 'dependencies' | 'parts' | 'problems' | 'notices' | 'mended' | 'hidden' | 'probed'
>;

/** A finding as it is printed. Only publishing needs the fingerprint. */
export type PrintedFinding = Omit<Finding, 'fingerprint'>;

/** All that a total needs of a finding. */
export type TalliedFinding = Pick<Finding, 'lint' | 'level' | 'counted' | 'status' | 'compilerDenies'>;

/** As much of a report as a terminal shows: the findings that count in full, and the others only for their totals. */
export interface Digest extends Omit<Report, 'findings'> {
  findings: (PrintedFinding | (TalliedFinding & { counted: false }))[];
}

/** A report that has found nothing and linted nothing. */
export function emptyReport(name: string): Report {
  return {
    version: 1,
    verdict: 'pass',
    findings: [],
    dependencies: [],
    name,
    lintgateVersion: VERSION,
    toolchain: null,
    commits: { checkout: null, head: null, base: null },
    policy: { filterMode: 'new', denyWarnings: false, capLints: null, configPath: null },
    parts: [],
    problems: [],
    notices: [],
    mended: [],
    notCompiled: [],
    audit: [],
    hidden: [],
    probed: [],
    breakingChanges: [],
    tracking: null,
  };
}

export const EXIT_CODES: Readonly<Record<Verdict, number>> = { pass: 0, fail: 1, error: 2 };

export function verdictOf(report: Pick<Digest, 'findings' | 'problems'>): Verdict {
  if (report.findings.some(failsTheCheck)) return 'fail';
  return report.problems.length > 0 ? 'error' : 'pass';
}

export function failsTheCheck(finding: TalliedFinding): boolean {
  return finding.level === 'error' || (finding.counted && isFailing(finding.level));
}

/** How many errors and warnings count against the change. */
export function tally(findings: readonly TalliedFinding[]): { errors: number; warnings: number } {
  let errors = 0;
  let warnings = 0;
  for (const finding of findings) {
    if (failsTheCheck(finding)) errors++;
    else if (finding.counted) warnings++;
  }
  return { errors, warnings };
}

/** The report of a job that could not find out. */
export function failedReport(name: string, problem: string): Report {
  return { ...emptyReport(name), verdict: 'error', problems: [problem] };
}

/** The part of a fingerprint that ignores the path, and so still matches once the file is renamed or the code moved. */
export function likenessOf(fingerprint: string): string {
  return fingerprint.split('-', 1)[0] ?? fingerprint;
}

/** rustfmt's findings are shown as one item, since one command fixes them all. */
export function isUnformatted({ lint }: Pick<Finding, 'lint'>): boolean {
  return lint?.endsWith('::unformatted') ?? false;
}

/** Whether `lintgate fix` would try a finding's fix, without `--unsafe`. */
export function isFixable({ edits, unsafeFix }: Pick<Finding, 'edits' | 'unsafeFix'>): boolean {
  return edits !== undefined && !unsafeFix;
}
