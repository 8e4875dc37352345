import type { Command } from 'commander';
import type { CheckOptions } from '../config/options.ts';
import { fixFindings } from '../fix/fix.ts';
import { findChange } from '../git/change.ts';
import { bothPaths } from '../git/lines.ts';
import { isNewLock, openRepository } from '../git/repository.ts';
import { patchOf } from '../git/texts.ts';
import { UserError } from '../model/errors.ts';
import { EXIT_CODES } from '../model/report.ts';
import { conclusionOf } from '../report/render/conclusion.ts';
import { renderFixes } from '../report/render/fixes.ts';
import { listOf } from '../report/render/wording.ts';
import { parseInput } from '../tools/external/saved-output.ts';
import { addCheckOptions } from './check-options.ts';
import { printReport } from './formats.ts';
import { repeated } from './policy-options.ts';
import { writePieces } from './terminal.ts';

interface Flags {
  all?: boolean;
  allowDirty?: boolean;
  lint?: string[];
  dryRun?: boolean;
  unsafe?: boolean;
  suppress?: boolean;
  reason?: string;
}

export function addFixCommand(program: Command): void {
  const command = program
    .command('fix')
    .description('apply the fixes of the findings that count, and take back any that does harm')
    .option('--all', 'fix old findings too; this needs a clean work tree')
    .option('--allow-dirty', 'let old code be fixed beside uncommitted changes')
    .option('--lint <name>', 'only this lint or group; may be repeated', repeated)
    .option('--dry-run', 'print the diff, and change no file')
    .option('--unsafe', 'also apply the fixes that are not known to be safe')
    .option('--suppress', 'write an exception for each finding that remains')
    .option('--reason <text>', 'the reason for those exceptions');
  const parsed = addCheckOptions(command);
  command.action(async () => {
    const flags = command.opts<Flags>();
    const { all = false, lint: lints = [], unsafe = false, dryRun: isDryRun = false } = flags;
    const suppressWith = reasonOf(flags);
    const { options, format } = await parsed();
    if (options.copy && !options.copy.isWorkTree && !isDryRun) {
      throw new UserError(
        '`fix` edits the work tree, which differs from the index; stash the rest, or use `--base HEAD` in place of `--staged`',
      );
    }
    if (options.inputs?.some((text) => parseInput(text, options.directory).file === '-')) {
      throw new UserError(
        '`fix` reads a report in every round, so it cannot take one from standard input; name a file',
      );
    }
    if (!isDryRun && !flags.allowDirty) await guardOldCode(options, all);
    const result = await fixFindings(options, { all, lints, unsafe, suppressWith, isDryRun });

    const { report, files } = result;
    const account =
      report.verdict === 'error' && report.findings.length + files.length === 0
        ? ''
        : `${renderFixes(result, { isDryRun })}\n\n`;
    if (isDryRun) {
      // The diff is all of stdout, so that `git apply` can take it.
      await writePieces([await patchOf(files)]);
      console.error(`${account}afterwards: ${conclusionOf(report).join('\n')}`);
      process.exitCode = EXIT_CODES[report.verdict];
      return;
    }
    if (format === 'human') await writePieces([account]);
    else process.stderr.write(account);
    await printReport(report, format, options);
  });
}

function reasonOf({ suppress, reason }: Flags): string | null {
  const text = reason?.replace(/\s+/g, ' ').trim();
  if (suppress && !text)
    throw new UserError('`--suppress` needs `--reason TEXT`, since a reviewer must know why each exception is there');
  if (!suppress && reason !== undefined)
    throw new UserError('`--reason` is for the exceptions that `--suppress` writes');
  return text ?? null;
}

/** The fixes of old code belong in a commit of their own, and git must be able to undo them. */
async function guardOldCode({ directory, base, copy }: CheckOptions, all: boolean): Promise<void> {
  const repository = await openRepository(directory, copy);
  const { git, commit } = repository;
  if (!all && (await findChange(repository, base, { step: () => undefined, chatter: () => undefined })).change) return;
  const dirty = git && commit ? (await git.changesSince(commit)).filter((file) => !isNewLock(file)) : null;
  if (dirty?.length === 0) return;
  const why = dirty
    ? `${listOf(bothPaths(dirty), 3)} ${dirty.length === 1 ? 'is' : 'are'} not committed`
    : 'there is no commit to go back to';
  throw new UserError(
    `${all ? '`--all`' : 'with no base, `fix`'} rewrites old code, and ${why}; commit or stash first, or pass \`--allow-dirty\``,
  );
}
