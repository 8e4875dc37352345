import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { CheckOptions } from '../check/options.ts';
import { flagSetting } from '../linters/cargo/lint-flags.ts';
import { UserError } from '../model/errors.ts';
import type { Level, Setting } from '../model/level.ts';
import type { Report } from '../model/report.ts';
import { EXIT_CODES } from '../model/verdict.ts';
import { choiceOf, notOneOf, parseCap, parseFilterMode } from '../policy/values.ts';
import { terminalProgress, usesColor, writePieces } from './terminal.ts';

const FORMATS = ['human', 'json', 'sarif', 'markdown'] as const;

interface Flags {
  base?: string;
  filterMode?: string;
  denyWarnings?: boolean;
  capLints?: string;
  config?: string;
  input?: string[];
  format: string;
  toolchain?: string;
  cacheDir?: string;
  C?: string;
}

export function register(program: Command): void {
  const command = program
    .command('check')
    .description('lint the work tree, and count what it adds to its base')
    .usage('[options] [-- CARGO_ARGS]')
    .argument('[CARGO_ARGS...]', 'as after `cargo clippy` (default: --workspace --all-targets)')
    .option('--base <ref>', "compare with the merge base of this (default: the remote's default branch)")
    .option('--filter-mode <mode>', 'what counts: new (default), added, diff_context, file or nofilter');
  const settings = addLevelFlags(command);
  command
    .option('--deny-warnings', 'deny every warning; also -Werror')
    .option('--no-deny-warnings', 'do not, whatever the configuration or the environment says')
    .option('--cap-lints <level>', 'lower every level above this: allow, warn, deny or forbid')
    .option('--config <file>', 'the configuration (default: .github/lintgate.yml)')
    .option(
      '--input <format:file>',
      'check this report and run nothing; `-` is standard input',
      (input: string, earlier: string[] = []) => [...earlier, input],
    )
    .option('--format <format>', FORMATS.join(', '), 'human')
    .option('--toolchain <name>', "a rustup toolchain, or a toolchain's directory")
    .option('--cache-dir <dir>', "where to keep the wrapper and the base's findings")
    .option('-C <dir>', 'run as if started there')
    .action(async (cargoArgs: string[], flags: Flags) => {
      const format = choiceOf(flags.format, FORMATS);
      if (format === null) throw new UserError(notOneOf('--format', flags.format, FORMATS));
      if (cargoArgs[0] !== undefined && !/^[-+]/.test(cargoArgs[0])) {
        throw new UserError(
          `unexpected argument \`${cargoArgs[0]}\`; name a directory with -C, and put cargo's arguments after \`--\``,
        );
      }
      const options = optionsOf(flags, cargoArgs, settings);
      const report = await (await import('../check/check.ts')).check({ ...options, forTerminal: format === 'human' });
      process.exitCode = EXIT_CODES[report.verdict];
      await print(report, format);
    });
}

/** Adds `-A`, `-W`, `-D`, `-F` and `--force-warn`. Their order matters, so they all go into the one list returned. */
export function addLevelFlags(command: Command): Setting[] {
  const settings: Setting[] = [];
  const add = (flags: string, level: Level): void => {
    command.option(`${flags} <lint>`, `set a lint or group to ${level}`, (name: string) =>
      settings.push(flagSetting(level, name)),
    );
  };
  add('-A, --allow', 'allow');
  add('-W, --warn', 'warn');
  add('--force-warn', 'force-warn');
  add('-D, --deny', 'deny');
  add('-F, --forbid', 'forbid');
  return settings;
}

/** The exact token `-Werror` is never `-W error`. */
export function withWerrorSpelledOut(args: string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, index) => (arg === '-Werror' && index < end ? '--deny-warnings' : arg));
}

function optionsOf(flags: Flags, cargoArgs: string[], settings: Setting[]): CheckOptions {
  const directory = resolve(flags.C ?? '.');
  return {
    directory,
    name: 'local',
    base: { kind: 'local', ref: flags.base ?? null },
    configPath: flags.config === undefined ? undefined : resolve(directory, flags.config),
    cargoArgs: cargoArgs.length > 0 ? cargoArgs : undefined,
    toolchain: flags.toolchain,
    flags: settings,
    denyWarnings: flags.denyWarnings,
    capLints: flags.capLints === undefined ? undefined : parseCap(flags.capLints, '--cap-lints'),
    filterMode: flags.filterMode === undefined ? undefined : parseFilterMode(flags.filterMode, '--filter-mode'),
    inputs: flags.input,
    onlyInputs: flags.input !== undefined,
    cacheDirectory: flags.cacheDir === undefined ? undefined : resolve(directory, flags.cacheDir),
    progress: terminalProgress(),
  };
}

async function print(report: Report, format: (typeof FORMATS)[number]): Promise<void> {
  // With nothing found there is no result, only the reason why.
  const hasOnlyProblems = report.verdict === 'error' && report.findings.length === 0;
  if (format !== 'human' || hasOnlyProblems) {
    const { oneLine } = await import('../render/escape.ts');
    for (const problem of report.problems) console.error(oneLine(`error: ${problem}`));
  }
  if (format === 'json') await writePieces((await import('../render/json.ts')).renderReportJson(report));
  else if (format !== 'human' || !hasOnlyProblems) await writePieces([`${(await render(report, format)).trimEnd()}\n`]);
}

async function render(report: Report, format: 'human' | 'sarif' | 'markdown'): Promise<string> {
  switch (format) {
    case 'human':
      return (await import('../render/terminal.ts')).renderTerminal(report, { color: usesColor(process.stdout) });
    case 'sarif':
      return (await import('../render/sarif.ts')).renderSarif(report);
    case 'markdown':
      return (await import('../render/summary.ts')).renderSummary(report, {
        links: null,
        onLines: new Set(),
        maxLength: 1_000_000,
      });
  }
}
