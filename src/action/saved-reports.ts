import { lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { UserError } from '../model/errors.ts';
import { LIMITS, tooLarge } from '../model/limits.ts';
import { failedReport, type Report } from '../model/report.ts';
import { parseSavedReport } from '../report/load.ts';
import { mergeReports } from '../report/merge.ts';
import { relativeInside } from '../system/tree.ts';
import type { Event } from './event.ts';
import { readCheckInputs, readExpectedReports, workspace } from './inputs.ts';
import { print } from './log.ts';

/** Merges the reports that other jobs saved. Nothing is built or run. */
export function mergeSavedReports(globs: string[], name: string, event: Event): Report {
  const expected = readExpectedReports();
  const files = [...new Set(globs.flatMap(filesMatching))].sort();
  const total = files.reduce((sum, file) => sum + statSync(file).size, 0);
  if (!event.trustsReports && total > LIMITS.untrustedReportBytes) {
    throw new UserError(`a fork's reports are larger than the limit of ${LIMITS.untrustedReportBytes / 2 ** 20} MiB`);
  }
  const reports = files.map((file) => {
    const shown = relativeInside(workspace(), file) ?? file;
    print(`reading ${shown}`);
    try {
      return readReport(file, shown, event);
    } catch (error) {
      if (error instanceof UserError) return failedReport(shown, error.message);
      throw error;
    }
  });
  refuseUnmetInputs(reports);
  const merged = mergeReports(reports, { name, expected });
  return readCheckInputs().dashboard === false ? { ...merged, stock: undefined } : merged;
}

/** Saved reports are not judged again. Silently ignoring `deny-warnings: true` would pass warnings that should fail. */
function refuseUnmetInputs(reports: readonly Report[]): void {
  const { denyWarnings, capLints, filterMode, inputs } = readCheckInputs();
  const policies = reports.filter(({ problems }) => problems.length === 0).map(({ policy }) => policy);
  const unmet = Object.entries({
    'deny-warnings': denyWarnings !== undefined && policies.some((policy) => policy.denyWarnings !== denyWarnings),
    'cap-lints': capLints !== undefined && policies.some((policy) => policy.capLints !== capLints),
    'filter-mode': filterMode !== undefined && policies.some((policy) => policy.filterMode !== filterMode),
    'linter-reports': Boolean(inputs?.length),
  }).find(([, isUnmet]) => isUnmet);
  if (unmet) {
    throw new UserError(`the input \`${unmet[0]}\` does nothing beside \`reports\`; give it to the jobs that lint`);
  }
}

function readReport(file: string, shown: string, event: Event): Report {
  if (statSync(file).size > LIMITS.reportBytes) throw tooLarge(shown, LIMITS.reportBytes, 'a saved report');
  const report = parseSavedReport(readFileSync(file), shown, { trusted: event.trustsReports });
  const wanted = event.pullRequest?.head ?? event.upstream?.commit;
  const { head, checkout } = report.commits;
  if (wanted && head !== null && head !== wanted && checkout !== wanted) {
    throw new UserError(`${shown} is a report of ${head.slice(0, 7)}, but this run is for ${wanted.slice(0, 7)}`);
  }
  return report;
}

/** A folder stands for the JSON files under it. Links inside are not followed: an artifact could point anywhere. */
function filesMatching(pattern: string): string[] {
  const { base, glob } = picomatch.scan(process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern);
  const start = resolve(workspace(), base);
  if (glob === '' && lstatSync(start, { throwIfNoEntry: false })?.isFile()) return [start];
  if (!statSync(start, { throwIfNoEntry: false })?.isDirectory()) return [];
  const wanted = glob || '**/*.json';
  const matches = picomatch(wanted);
  const depth = wanted.includes('**') ? LIMITS.nesting : wanted.split('/').length;
  return filesUnder(start, depth)
    .filter((path) => matches(path))
    .map((path) => join(start, path));
}

function filesUnder(directory: string, depth: number): string[] {
  return readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isFile()) return [entry.name];
    if (!entry.isDirectory() || depth === 1) return [];
    return filesUnder(join(directory, entry.name), depth - 1).map((path) => `${entry.name}/${path}`);
  });
}
