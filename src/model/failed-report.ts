import { emptyReport, type Report } from './report.ts';

/** The report of a job that could not find out. */
export function failedReport(name: string, problem: string): Report {
  return { ...emptyReport(name), verdict: 'error', problems: [problem] };
}
