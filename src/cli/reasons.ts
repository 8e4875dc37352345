import { resolve } from 'node:path';
import type { Command } from 'commander';
import { loadConfig } from '../config/load.ts';
import { parseChoice } from '../config/values.ts';
import { readGuide } from '../explain/guide.ts';
import { renderGuide } from '../explain/guide-markdown.ts';
import { openRepository } from '../git/repository.ts';
import { onlyOneConfig } from './policy-options.ts';

const FORMATS = ['markdown', 'json'] as const;

export function addReasonsCommand(program: Command): void {
  program
    .command('reasons')
    .description("print the project's lint rules and exceptions, with their reasons, as a style guide")
    .option('--format <format>', FORMATS.join(', '), 'markdown')
    .option('--config <file>', 'the configuration (default: .github/lintgate.yml)', onlyOneConfig)
    .option('-C <dir>', 'run as if started there', '.')
    .action(async (flags: { format: string; config?: string; C: string }) => {
      const format = parseChoice(flags.format, '--format', FORMATS);
      const repository = await openRepository(resolve(flags.C));
      const guide = await readGuide(
        repository,
        await loadConfig(repository, flags.config && resolve(flags.C, flags.config)),
      );
      process.stdout.write(format === 'json' ? `${JSON.stringify(guide, null, 2)}\n` : renderGuide(guide));
    });
}
