import { resolve } from 'node:path';
import type { Command } from 'commander';
import { initialize } from '../init/init.ts';

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('write a workflow, and a configuration that equals your lint steps; files that exist are kept')
    .option('--action <owner/repository@ref>', 'where the workflow finds lintgate')
    .option('-C <dir>', 'run as if started there', '.')
    .action(async (options: { action?: string; C: string }) => {
      process.stdout.write(`${(await initialize(resolve(options.C), options.action)).join('\n')}\n`);
    });
}
