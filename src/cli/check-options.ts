import { resolve } from 'node:path';
import type { Command } from 'commander';
import { inCopy } from '../check/context.ts';
import type { CheckOptions } from '../config/options.ts';
import { parseChoice, parseFilterMode } from '../config/values.ts';
import { commitsBeingMerged } from '../git/base.ts';
import { copyOfIndex } from '../git/copy.ts';
import { tryGit } from '../git/git.ts';
import { openRepository } from '../git/repository.ts';
import { UserError } from '../model/errors.ts';
import { UNCOMPILED_MODES } from '../model/level.ts';
import { FORMATS, type Format } from './formats.ts';
import { addPolicyOptions, type PolicyOptions, repeated } from './policy-options.ts';

interface Flags {
  base?: string;
  staged?: boolean;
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

/** Adds the options of a check. Call the returned function after parsing to get their values. */
export function addCheckOptions(command: Command): () => Promise<{ options: CheckOptions; format: Format }> {
  command
    .usage('[options] [-- CARGO_ARGS]')
    .argument('[CARGO_ARGS...]', 'as after `cargo clippy` (default: --workspace --all-targets)')
    .option('--staged', 'lint the index in place of the work tree, and compare it with HEAD')
    .option('--run <name>', 'only this entry of `runs` or `tools`; may be repeated', repeated)
    .option('--input <format:file>', 'check this report and run nothing; `-` is standard input', repeated)
    .option('--no-clippy', "check rustc's own lints alone");
  const parsed = addLintOptions(command);
  return async () => {
    const [flags, { options: shared, format }] = [command.opts<Flags>(), parsed()];
    const options = {
      ...shared,
      cargoArgs: cargoArgumentsAmong(command.args),
      only: flags.run,
      clippy: flags.clippy ? undefined : false,
      inputs: flags.input,
      onlyInputs: flags.input !== undefined,
    };
    return { options: flags.staged ? await forCommit(options, flags.base) : options, format };
  };
}

/** The options of a check that do not choose what to run. */
export function addLintOptions(command: Command): () => { options: CheckOptions; format: Format } {
  command
    .option('--base <ref>', "compare with the merge base of this (default: the remote's default branch)")
    .option('--filter-mode <mode>', 'what counts: new (default), added, diff_context, file or nofilter');
  const policyOptions = addPolicyOptions(command);
  command
    .option('--format <format>', FORMATS.join(', '), 'human')
    .option('--cache-dir <dir>', "where to keep the store of linted units (default: the user's cache directory)")
    .option(
      '--uncompiled <mode>',
      'code that a cfg leaves out: lint (default) makes extra builds, report names it, or ignore',
    )
    .option('--no-replay', 'compile every unit of the work tree, whatever the store holds')
    .option('-v, --verbose', 'say why each unit is compiled');
  return () => {
    const flags = command.opts<Flags>();
    return { format: parseChoice(flags.format, '--format', FORMATS), options: optionsOf(flags, policyOptions()) };
  };
}

/** The check of what is about to be committed. */
async function forCommit(options: CheckOptions, named: string | undefined): Promise<CheckOptions> {
  const { commit, git } = await openRepository(options.directory);
  const { PRE_COMMIT, PRE_COMMIT_FROM_REF: from, GIT_INDEX_FILE } = process.env;
  // Started by hand with nothing staged, the pre-commit framework is asked about all files, or about a range of commits.
  if (PRE_COMMIT && !GIT_INDEX_FILE && git && commit && named === undefined) {
    const hasStaged = (await tryGit(git.repo, ['diff', '--cached', '--quiet'])).code !== 0;
    if (from || !hasStaged) return { ...options, base: from ? { kind: 'local', ref: from } : { kind: 'none' } };
  }
  const base = { kind: 'local', ref: named ?? (commit ? 'HEAD' : null) } as const;
  const otherParents = git && named === undefined ? commitsBeingMerged(git.repo) : [];
  return inCopy({ ...options, base, otherParents, presumesAnnounced: true }, await copyOfIndex(options.directory));
}

function optionsOf(flags: Flags, shared: PolicyOptions): CheckOptions {
  return {
    ...shared,
    base: { kind: 'local', ref: flags.base ?? null },
    filterMode: flags.filterMode === undefined ? undefined : parseFilterMode(flags.filterMode, '--filter-mode'),
    uncompiled:
      flags.uncompiled === undefined ? undefined : parseChoice(flags.uncompiled, '--uncompiled', UNCOMPILED_MODES),
    replay: flags.replay,
    // bacon would take each line of progress for a broken message.
    progress:
      flags.format === 'cargo' && !flags.verbose
        ? { step: () => undefined, chatter: () => undefined }
        : { ...shared.progress, detail: flags.verbose ? shared.progress.step : undefined },
    cacheDirectory: flags.cacheDir === undefined ? undefined : resolve(shared.directory, flags.cacheDir),
  };
}

/** Undefined if there are none, which leaves the choice to the configuration. */
export function cargoArgumentsAmong(words: string[]): string[] | undefined {
  if (words[0] === undefined) return undefined;
  if (/^[-+]/.test(words[0])) return words;
  throw new UserError(
    `unexpected argument \`${words[0]}\`; name a directory with -C, and put cargo's arguments after \`--\``,
  );
}
