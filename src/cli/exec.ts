import { randomUUID } from 'node:crypto';
import type { Command } from 'commander';
import { commandLineOf } from '../config/values.ts';
import { conclude, NOTHING_INTERCEPTED } from '../intercept/conclude.ts';
import { readCalls, startSession } from '../intercept/session.ts';
import { EXIT_CODES, type Report } from '../model/report.ts';
import { conclusionOf } from '../report/render/conclusion.ts';
import { renderTerminal } from '../report/render/terminal.ts';
import { scratchDirectory } from '../system/cleanup.ts';
import { runAttached } from '../system/process.ts';
import { addLintOptions } from './check-options.ts';
import { printReport } from './formats.ts';
import { usesColor } from './terminal.ts';

export function addExecCommand(program: Command): void {
  const command = program
    .command('exec')
    .description(
      'run a command, and stand in for the `cargo clippy`, `cargo doc` and `cargo fmt --check` that it calls',
    )
    .usage('[options] -- COMMAND...')
    .argument('<COMMAND...>', 'as `just lint`')
    .passThroughOptions();
  const parsed = addLintOptions(command);
  command.action(async (words: string[]) => {
    const { options, format } = parsed();
    const [directory, secret] = [scratchDirectory('exec'), randomUUID()];
    const firstOnPath = await startSession(directory, options, { secret, showsVerdicts: false });
    // A report in another format has the standard output to itself.
    const isForPeople = format === 'human' || format === 'short';
    const stdout = isForPeople ? process.stdout : process.stderr;
    const code = await runAttached(words, { cwd: options.directory, firstOnPath, stdout });

    const { report, news } = await conclude(readCalls(directory), options, secret);
    if (!report.calls?.length) report.notices.push({ message: NOTHING_INTERCEPTED, prominent: true });
    const shown = withExitCode(report, words, code);
    if (isForPeople) {
      process.stdout.write(
        renderTerminal(
          { ...shown, findings: news.findings, problems: [] },
          { color: usesColor(process.stdout), conclusion: false },
        ),
      );
      console.log(conclusionOf(shown).join('\n'));
    } else await printReport(shown, format, options);
    process.exitCode = shown.verdict === 'fail' ? EXIT_CODES.fail : code || EXIT_CODES[shown.verdict];
  });
}

/** A command that fails for a reason of its own may not have reached its lint commands. */
function withExitCode(report: Report, words: readonly string[], code: number): Report {
  if (code === 0 || report.verdict === 'fail') return report;
  return {
    ...report,
    verdict: 'error',
    problems: [...report.problems, `\`${commandLineOf(words)}\` exited with code ${code}`],
  };
}
