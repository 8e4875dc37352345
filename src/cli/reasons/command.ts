import { resolve } from 'node:path';
import type { Command } from 'commander';
import { choiceOf, notOneOf } from '../../config/values.ts';
import { UserError } from '../../model/errors.ts';

const FORMATS = ['markdown', 'json'] as const;

export function register(program: Command): void {
  program
    .command('reasons')
    .description("print the project's lint rules and exceptions, with their reasons, as a style guide")
    .option('--format <format>', FORMATS.join(', '), 'markdown')
    .option('--config <file>', 'the configuration (default: .github/lintgate.yml)')
    .option('-C <dir>', 'run as if started there', '.')
    .action(async (flags: { format: string; config?: string; C: string }) => {
      const format = choiceOf(flags.format, FORMATS);
      if (format === null) throw new UserError(notOneOf('--format', flags.format, FORMATS));
      const { readGuide } = await import('./guide.ts');
      const guide = await readGuide(resolve(flags.C), flags.config && resolve(flags.C, flags.config));
      const { renderGuide } = await import('./markdown.ts');
      process.stdout.write(format === 'json' ? `${JSON.stringify(guide, null, 2)}\n` : renderGuide(guide));
    });
}
