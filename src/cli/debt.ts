// `lintgate debt`: what the dashboard shows of the present, in a terminal.

import { resolve } from 'node:path';
import type { Command } from 'commander';
import { check } from '../check/check.ts';
import { parseChoice } from '../config/values.ts';
import { subjectsOf } from '../github/tracking/subjects.ts';
import { UserError } from '../model/errors.ts';
import type { Report, Stock } from '../model/report.ts';
import { cellsOf, expiring, fixCommand, oldFindings, SOON_DAYS, sumOf, type Total, totalsBy } from '../report/debt.ts';
import { oneLine } from '../report/render/escape.ts';
import { renderJson } from '../report/render/json.ts';
import { nameOf, plainPlace, plural } from '../report/render/wording.ts';
import { today } from '../system/clock.ts';
import { groupBy } from '../system/collections.ts';
import { numeral } from '../system/text.ts';
import { cargoArgumentsAmong } from './check-options.ts';
import { addPolicyOptions, type PolicyOptions } from './policy-options.ts';
import { writePieces } from './terminal.ts';

const FORMATS = ['human', 'json'] as const;
const MAX_LISTED = 20;

export function addDebtCommand(program: Command): void {
  const command = program
    .command('debt')
    .description('sum up every finding by lint and by package, and list the exceptions that need attention')
    .usage('[options] [-- CARGO_ARGS]')
    .argument('[CARGO_ARGS...]', 'as for `check`')
    .option('--cache-dir <dir>', 'as for `check`')
    .option('--format <format>', FORMATS.join(', '), 'human');
  const policyOptions = addPolicyOptions(command);
  command.action(async (cargoArgs: string[], flags: { format: string; cacheDir?: string }) => {
    const format = parseChoice(flags.format, '--format', FORMATS);
    const shared = policyOptions();
    const report = await check({
      ...shared,
      base: { kind: 'none' },
      cargoArgs: cargoArgumentsAmong(cargoArgs),
      cacheDirectory: flags.cacheDir && resolve(shared.directory, flags.cacheDir),
      occasion: 'default-branch',
      dashboard: true,
    });
    const cause = report.problems[0] ?? report.findings.find(({ level }) => level === 'error')?.message;
    if (cause !== undefined) throw new UserError(`the findings cannot be counted: ${cause}`);
    const debt = debtOf(report);
    await writePieces([format === 'json' ? renderJson({ version: 1, ...debt }) : renderDebt(debt, shared, cargoArgs)]);
  });
}

interface Debt extends Omit<Total, 'name'> {
  lints: (Total & { first: string | null })[];
  packages: Total[];
  expiring: Stock['exceptions'];
  withoutReason: Stock['exceptions'];
  /** The lints and dependencies that have, or would have, a tracking issue. */
  futureIncompatible: string[];
}

function debtOf(report: Report): Debt {
  const findings = oldFindings(report);
  const byLint = groupBy(findings, nameOf);
  const cells = cellsOf(findings);
  const { exceptions = [] } = report.stock ?? {};
  const firstOf = (lint: string): string | null => {
    const { path, line } = byLint.get(lint)?.find((finding) => finding.path !== null) ?? {};
    return path ? plainPlace(path, line) : null;
  };
  return {
    ...sumOf(cells),
    lints: totalsBy('lint', cells).map((total) => ({ ...total, first: firstOf(total.name) })),
    packages: totalsBy('package', cells),
    expiring: expiring(exceptions, today()),
    withoutReason: exceptions.filter(({ hasReason }) => !hasReason),
    futureIncompatible: [...subjectsOf(report).keys()].sort(),
  };
}

function renderDebt(debt: Debt, { flags = [] }: PolicyOptions, cargoArgs: readonly string[]): string {
  const table = (title: string, rows: readonly (Total & { first?: string | null })[]): string[] => {
    const width = Math.max(...rows.map(({ name }) => name.length));
    const line = (count: string, fixable: string, rest: string): string =>
      `${count.padStart(8)} ${fixable.padStart(8)}  ${rest}`.trimEnd();
    const lines = rows.map(({ name, count, fixable, first }) =>
      line(numeral(count), numeral(fixable), `${(name || '(no package)').padEnd(width)}  ${first ?? ''}`),
    );
    return rows.length > 0 ? [line('findings', 'fixable', title), ...lines] : [];
  };
  const list = (title: string, items: readonly string[]): string[] => {
    const more = items.length > MAX_LISTED ? [`and ${numeral(items.length - MAX_LISTED)} more`] : [];
    return items.length > 0
      ? [`${title} (${numeral(items.length)}):`, ...[...items.slice(0, MAX_LISTED), ...more].map((item) => `  ${item}`)]
      : [];
  };
  const describe = ({ path, line, lint, until }: Stock['exceptions'][number]): string =>
    `${plainPlace(path, line)}: ${lint}${until ? `, until ${until}` : ''}`;
  const args = [
    ...flags.flatMap(({ source }) => source.text?.split(' ') ?? []),
    ...(cargoArgs.length > 0 ? ['--', ...cargoArgs] : []),
  ];
  const blocks = [
    table('lint', debt.lints),
    table('package', debt.packages),
    list(`exceptions that end within ${SOON_DAYS} days`, debt.expiring.map(describe)),
    list('exceptions with no reason', debt.withoutReason.map(describe)),
    list('will stop compiling', debt.futureIncompatible),
    [
      `${plural(debt.count, 'finding')}${debt.fixable > 0 ? `; \`${fixCommand([], args)}\` can fix ${numeral(debt.fixable)}` : ''}`,
    ],
  ];
  return `${blocks.flatMap((lines) => lines.map(oneLine).join('\n') || []).join('\n\n')}\n`;
}
