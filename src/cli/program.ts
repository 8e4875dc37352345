import { Command, CommanderError } from 'commander';
import { asUserError, codeOf } from '../model/errors.ts';
import { EXIT_CODES } from '../model/report.ts';
import { VERSION } from '../model/version.ts';
import { cleanUp } from '../system/cleanup.ts';
import { addCheckCommand } from './check.ts';
import { addDebtCommand } from './debt.ts';
import { addExecCommand } from './exec.ts';
import { addExplainCommand } from './explain.ts';
import { addFixCommand } from './fix.ts';
import { addImpactCommand } from './impact.ts';
import { addInitCommand } from './init.ts';
import { addLintsCommand } from './lints.ts';
import { withWerrorSpelledOut } from './policy-options.ts';
import { addReasonsCommand } from './reasons.ts';

/** Runs the command as the whole of this process. */
export function runProgram(args: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early. The exit code is still the verdict.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error) => {
      if (codeOf(error) !== 'EPIPE') fail(error);
    });
  }
  // Node's own exit code for a crash is 1, which callers would take for a failed check.
  process.on('uncaughtException', (error) => {
    fail(error);
    process.exit();
  });
  return runCommand(args);
}

/** Runs one command, sets the exit code, and leaves nothing behind. */
export async function runCommand(args: string[]): Promise<void> {
  await createProgram().parseAsync(withWerrorSpelledOut(args), { from: 'user' }).catch(fail).finally(cleanUp);
}

export function createProgram(): Command {
  const program = new Command('lintgate')
    .description("rustc's lint model in charge of code review")
    .version(`lintgate ${VERSION}`)
    .enablePositionalOptions()
    .exitOverride();
  addCheckCommand(program);
  addExecCommand(program);
  addFixCommand(program);
  addExplainCommand(program);
  addLintsCommand(program);
  addReasonsCommand(program);
  addDebtCommand(program);
  addImpactCommand(program);
  addInitCommand(program);
  return program;
}

function fail(error: unknown): void {
  // Commander has printed its message already.
  if (error instanceof CommanderError && error.exitCode === 0) return;
  process.exitCode = EXIT_CODES.error;
  const known = asUserError(error);
  if (known) console.error(`error: ${known.message}`);
  else if (!(error instanceof CommanderError))
    console.error('error: this is a fault in lintgate; please report it\n', error);
}
