// The old findings of a project, summed up for the dashboard and for `lintgate debt`.

import { commandLineOf } from '../config/values.ts';
import { BUILTIN_PART } from '../model/builtin-lints.ts';
import { addDays } from '../model/policy.ts';
import { type Finding, isFixable, type Report, type Stock } from '../model/report.ts';
import { groupBy } from '../system/collections.ts';
import { compareText } from '../system/text.ts';
import { nameOf } from './render/wording.ts';

/** The findings of one lint in one package. `package` is empty for those of no package. */
export interface Cell {
  lint: string;
  package: string;
  count: number;
  fixable: number;
}

export interface Total {
  name: string;
  count: number;
  fixable: number;
}

/** An exception that ends within this many days is about to bring its findings back. */
export const SOON_DAYS = 30;

/** Our lints about a change, and the findings of the extra builds that a change asks for, come and go with that change. */
export function oldFindings({ findings }: Report): Finding[] {
  const isAboutChange = ({ part, lint, command }: Finding): boolean =>
    command !== undefined || (part === BUILTIN_PART && lint !== 'lintgate::malformed_directive');
  return findings.filter((finding) => finding.level !== 'error' && !isAboutChange(finding));
}

export function cellsOf(findings: readonly Finding[]): Cell[] {
  const groups = groupBy(findings, (finding) => `${nameOf(finding)}\0${finding.package ?? ''}`);
  const cells = [...groups.values()].map((same) => ({
    lint: nameOf(same[0]),
    package: same[0].package ?? '',
    count: same.length,
    fixable: same.filter(isFixable).length,
  }));
  return cells.sort((a, b) => b.count - a.count || compareText(a.lint, b.lint) || compareText(a.package, b.package));
}

/** The jobs of a matrix find mostly the same things, so each cell is taken from the job that has the most in it. */
export function joinCells(cells: readonly Cell[]): Cell[] {
  const groups = groupBy(cells, (cell) => `${cell.lint}\0${cell.package}`);
  return [...groups.values()].map((same) => same.reduce((most, cell) => (cell.count > most.count ? cell : most)));
}

/** Largest first. */
export function totalsBy(key: 'lint' | 'package', cells: readonly Cell[]): Total[] {
  const totals = [...groupBy(cells, (cell) => cell[key])].map(([name, same]) => ({ name, ...sumOf(same) }));
  return totals.sort((a, b) => b.count - a.count || compareText(a.name, b.name));
}

export function sumOf(cells: readonly Omit<Total, 'name'>[]): Omit<Total, 'name'> {
  return cells.reduce<Omit<Total, 'name'>>(
    (sum, cell) => ({ count: sum.count + cell.count, fixable: sum.fixable + cell.fixable }),
    { count: 0, fixable: 0 },
  );
}

/** Those that end within `SOON_DAYS` or have ended, the earliest first. */
export function expiring(exceptions: Stock['exceptions'], today: string): Stock['exceptions'] {
  const last = addDays(today, SOON_DAYS);
  return exceptions
    .filter(({ until }) => until !== null && until <= last)
    .sort((a, b) => compareText(a.until ?? '', b.until ?? ''));
}

/** The arguments of a check that say what is linted, without those that say what it is compared with. */
export function withoutComparison(args: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const isAboutBase = (index: number): boolean => index < end && /^--(base|filter-mode)$/.test(args[index] ?? '');
  return args.filter((_, index) => !isAboutBase(index) && !isAboutBase(index - 1));
}

/** The command that fixes the old findings of these lints, or of all. */
export function fixCommand(lints: readonly string[], args: readonly string[]): string {
  return commandLineOf(['lintgate', 'fix', '--all', ...lints.flatMap((lint) => ['--lint', lint]), ...args]);
}
