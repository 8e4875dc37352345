import { resolve } from 'node:path';
import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('init')
    .description('write a workflow and a starter configuration; files that exist are kept')
    .option('--action <owner/repository@ref>', 'where the workflow finds lintgate')
    .option('-C <dir>', 'run as if started there', '.')
    .action(async (options: { action?: string; C: string }) => {
      const { initialize } = await import('./init.ts');
      process.stdout.write(`${(await initialize(resolve(options.C), options.action)).join('\n')}\n`);
    });
}
