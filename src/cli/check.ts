import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { CheckOptions } from '../config/options.ts';
import { choiceOf, notOneOf, parseFilterMode } from '../config/values.ts';
import { UserError } from '../model/errors.ts';
import type { Report } from '../model/report.ts';
import { EXIT_CODES } from '../model/report.ts';
import { addPolicyOptions, type PolicyOptions } from './policy-options.ts';
import { usesColor, writePieces } from './terminal.ts';

const FORMATS = ['human', 'json', 'sarif', 'markdown'] as const;

interface Flags {
  base?: string;
  filterMode?: string;
  input?: string[];
  format: string;
  cacheDir?: string;
}

export function register(program: Command): void {
  const command = program
    .command('check')
    .description('lint the work tree, and count what it adds to its base')
    .usage('[options] [-- CARGO_ARGS]')
    .argument('[CARGO_ARGS...]', 'as after `cargo clippy` (default: --workspace --all-targets)')
    .option('--base <ref>', "compare with the merge base of this (default: the remote's default branch)")
    .option('--filter-mode <mode>', 'what counts: new (default), added, diff_context, file or nofilter');
  const policyOptions = addPolicyOptions(command);
  command
    .option(
      '--input <format:file>',
      'check this report and run nothing; `-` is standard input',
      (input: string, earlier: string[] = []) => [...earlier, input],
    )
    .option('--format <format>', FORMATS.join(', '), 'human')
    .option('--cache-dir <dir>', "where to keep the wrapper and the base's findings")
    .action(async (cargoArgs: string[], flags: Flags) => {
      const format = choiceOf(flags.format, FORMATS);
      if (format === null) throw new UserError(notOneOf('--format', flags.format, FORMATS));
      if (cargoArgs[0] !== undefined && !/^[-+]/.test(cargoArgs[0])) {
        throw new UserError(
          `unexpected argument \`${cargoArgs[0]}\`; name a directory with -C, and put cargo's arguments after \`--\``,
        );
      }
      const options = optionsOf(flags, cargoArgs, policyOptions());
      const report = await (await import('../check/check.ts')).check({ ...options, forTerminal: format === 'human' });
      process.exitCode = EXIT_CODES[report.verdict];
      await print(report, format);
    });
}

function optionsOf(flags: Flags, cargoArgs: string[], shared: PolicyOptions): CheckOptions {
  return {
    ...shared,
    base: { kind: 'local', ref: flags.base ?? null },
    cargoArgs: cargoArgs.length > 0 ? cargoArgs : undefined,
    filterMode: flags.filterMode === undefined ? undefined : parseFilterMode(flags.filterMode, '--filter-mode'),
    inputs: flags.input,
    onlyInputs: flags.input !== undefined,
    cacheDirectory: flags.cacheDir === undefined ? undefined : resolve(shared.directory, flags.cacheDir),
  };
}

async function print(report: Report, format: (typeof FORMATS)[number]): Promise<void> {
  // With nothing found there is no result, only the reason why.
  const hasOnlyProblems = report.verdict === 'error' && report.findings.length === 0;
  if (format !== 'human' || hasOnlyProblems) {
    const { oneLine } = await import('../report/render/escape.ts');
    for (const problem of report.problems) console.error(oneLine(`error: ${problem}`));
  }
  if (format === 'json') await writePieces((await import('../report/render/json.ts')).renderReportJson(report));
  else if (format !== 'human' || !hasOnlyProblems) await writePieces([`${(await render(report, format)).trimEnd()}\n`]);
}

async function render(report: Report, format: 'human' | 'sarif' | 'markdown'): Promise<string> {
  switch (format) {
    case 'human':
      return (await import('../report/render/terminal.ts')).renderTerminal(report, {
        color: usesColor(process.stdout),
      });
    case 'sarif':
      return (await import('../report/render/sarif.ts')).renderSarif(report);
    case 'markdown':
      return (await import('../report/render/summary.ts')).renderSummary(report, {
        links: null,
        onLines: new Set(),
        maxLength: 1_000_000,
      });
  }
}
