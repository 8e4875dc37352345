import { isFailing } from './level.ts';
import type { Finding, Report, Verdict } from './report.ts';

export const EXIT_CODES: Readonly<Record<Verdict, number>> = { pass: 0, fail: 1, error: 2 };

export function verdictOf(report: Pick<Report, 'findings' | 'problems'>): Verdict {
  if (report.findings.some(failsTheCheck)) return 'fail';
  return report.problems.length > 0 ? 'error' : 'pass';
}

export function failsTheCheck(finding: Finding): boolean {
  return finding.level === 'error' || (finding.counted && isFailing(finding.level));
}

/** How many errors and warnings count against the change. */
export function tally(findings: readonly Finding[]): { errors: number; warnings: number } {
  let errors = 0;
  let warnings = 0;
  for (const finding of findings) {
    if (failsTheCheck(finding)) errors++;
    else if (finding.counted) warnings++;
  }
  return { errors, warnings };
}
