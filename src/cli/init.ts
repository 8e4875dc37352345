import { resolve } from 'node:path';
import type { Command } from 'commander';
import { initialize } from '../init/init.ts';

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description("add lintgate's step to each job that lints, or write a workflow if no job does")
    .option('--action <owner/repository@ref>', 'where the workflow finds lintgate')
    .option('-C <dir>', 'run as if started there', '.')
    .action(async (options: { action?: string; C: string }) => {
      process.stdout.write(`${(await initialize(resolve(options.C), options.action)).join('\n')}\n`);
    });
}
