import { resolve } from 'node:path';
import type { Command } from 'commander';
import { check, checkForTerminal } from '../check/check.ts';
import type { CheckOptions } from '../config/options.ts';
import { choiceOf, notOneOf, parseChoice, parseFilterMode } from '../config/values.ts';
import { UserError } from '../model/errors.ts';
import { UNCOMPILED_MODES } from '../model/level.ts';
import type { Digest, Report, Verdict } from '../model/report.ts';
import { EXIT_CODES } from '../model/report.ts';
import { oneLine } from '../report/render/escape.ts';
import { renderReportJson } from '../report/render/json.ts';
import { renderSarif } from '../report/render/sarif.ts';
import { renderSummary } from '../report/render/summary.ts';
import { renderTerminal } from '../report/render/terminal.ts';
import { addPolicyOptions, type PolicyOptions, repeated } from './policy-options.ts';
import { usesColor, writePieces } from './terminal.ts';

const FORMATS = ['human', 'json', 'sarif', 'markdown'] as const;

const RENDERERS = {
  json: renderReportJson,
  sarif: (report: Report) => asLines(renderSarif(report)),
  markdown: (report: Report) =>
    asLines(renderSummary(report, { links: null, onLines: new Set(), maxLength: 1_000_000 })),
};

interface Flags {
  base?: string;
  filterMode?: string;
  run?: string[];
  uncompiled?: string;
  input?: string[];
  format: string;
  cacheDir?: string;
  clippy: boolean;
  replay: boolean;
  verbose?: boolean;
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('lint the work tree, and count what it adds to its base')
    .usage('[options] [-- CARGO_ARGS]')
    .argument('[CARGO_ARGS...]', 'as after `cargo clippy` (default: --workspace --all-targets)')
    .option('--base <ref>', "compare with the merge base of this (default: the remote's default branch)")
    .option('--filter-mode <mode>', 'what counts: new (default), added, diff_context, file or nofilter');
  const policyOptions = addPolicyOptions(command);
  command
    .option('--input <format:file>', 'check this report and run nothing; `-` is standard input', repeated)
    .option('--format <format>', FORMATS.join(', '), 'human')
    .option('--cache-dir <dir>', "where to keep the store of linted units (default: the user's cache directory)")
    .option('--run <name>', 'only this entry of `runs` or `tools`; may be repeated', repeated)
    .option('--uncompiled <mode>', 'changed lines that a cfg leaves out: lint, report or ignore')
    .option('--no-clippy', "check rustc's own lints alone")
    .option('--no-replay', 'compile every unit of the work tree, whatever the store holds')
    .option('-v, --verbose', 'say why each unit is compiled')
    .action(async (cargoArgs: string[], flags: Flags) => {
      const format = choiceOf(flags.format, FORMATS);
      if (format === null) throw new UserError(notOneOf('--format', flags.format, FORMATS));
      if (cargoArgs[0] !== undefined && !/^[-+]/.test(cargoArgs[0])) {
        throw new UserError(
          `unexpected argument \`${cargoArgs[0]}\`; name a directory with -C, and put cargo's arguments after \`--\``,
        );
      }
      const options = optionsOf(flags, cargoArgs, policyOptions());
      const result = await (format === 'human' ? checkInTerminal(options) : checkInFormat(options, format));
      process.exitCode = EXIT_CODES[result.verdict];
      await writePieces(result.pieces);
    });
}

function optionsOf(flags: Flags, cargoArgs: string[], shared: PolicyOptions): CheckOptions {
  return {
    ...shared,
    base: { kind: 'local', ref: flags.base ?? null },
    cargoArgs: cargoArgs.length > 0 ? cargoArgs : undefined,
    filterMode: flags.filterMode === undefined ? undefined : parseFilterMode(flags.filterMode, '--filter-mode'),
    only: flags.run,
    uncompiled:
      flags.uncompiled === undefined ? undefined : parseChoice(flags.uncompiled, '--uncompiled', UNCOMPILED_MODES),
    clippy: flags.clippy ? undefined : false,
    replay: flags.replay,
    progress: { ...shared.progress, detail: flags.verbose ? shared.progress.step : undefined },
    inputs: flags.input,
    onlyInputs: flags.input !== undefined,
    cacheDirectory: flags.cacheDir === undefined ? undefined : resolve(shared.directory, flags.cacheDir),
  };
}

interface Output {
  verdict: Verdict;
  pieces: Iterable<string>;
}

async function checkInTerminal(options: CheckOptions): Promise<Output> {
  const digest = await checkForTerminal(options);
  const { verdict } = digest;
  if (verdict !== 'error' || digest.findings.length > 0) {
    return { verdict, pieces: asLines(renderTerminal(digest, { color: usesColor(process.stdout) })) };
  }
  // With nothing found there is no result, only the reason why.
  printProblems(digest);
  return { verdict, pieces: [] };
}

async function checkInFormat(options: CheckOptions, format: keyof typeof RENDERERS): Promise<Output> {
  const report = await check(options);
  printProblems(report);
  return { verdict: report.verdict, pieces: RENDERERS[format](report) };
}

function printProblems({ problems }: Digest): void {
  for (const problem of problems) console.error(oneLine(`error: ${problem}`));
}

function asLines(text: string): string[] {
  return [`${text.trimEnd()}\n`];
}
