import type { Command } from 'commander';
import { check, checkForTerminal } from '../check/check.ts';
import { addCheckOptions } from './check-options.ts';
import { printDigest, printReport } from './formats.ts';

export function addCheckCommand(program: Command): void {
  const command = program.command('check').description('lint the work tree, and count what it adds to its base');
  const parsed = addCheckOptions(command);
  command.action(async () => {
    const { options, format } = await parsed();
    if (format === 'human' || format === 'short') await printDigest(await checkForTerminal(options), format);
    else await printReport(await check(options), format, options);
  });
}
