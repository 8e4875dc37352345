import { resolve } from 'node:path';
import type { Command } from 'commander';
import { UserError } from '../model/errors.ts';
import { parseCap } from '../policy/values.ts';
import { addLevelFlags } from './check.ts';
import { terminalProgress } from './terminal.ts';

interface Flags {
  denyWarnings?: boolean;
  capLints?: string;
  config?: string;
  toolchain?: string;
  C?: string;
}

export function register(program: Command): void {
  const command = program
    .command('explain')
    .description('show every scope that sets a level at a line, and which one wins')
    .argument('<FILE:LINE>', 'a column may follow, as FILE:LINE:COLUMN')
    .argument('[LINT]', 'only the scopes that bear on this lint');
  const settings = addLevelFlags(command);
  command
    .option('--deny-warnings', 'as for check; also -Werror')
    .option('--no-deny-warnings', 'as for check')
    .option('--cap-lints <level>', 'as for check')
    .option('--config <file>', 'the configuration (default: .github/lintgate.yml)')
    .option('--toolchain <name>', "a rustup toolchain, or a toolchain's directory")
    .option('-C <dir>', 'run as if started there')
    .action(async (position: string, lint: string | undefined, flags: Flags) => {
      const [, file, line, column] = /^(.+?):([1-9]\d*)(?::([1-9]\d*))?:?$/s.exec(position) ?? [];
      if (!file || !line) throw new UserError(`\`${position}\` is not FILE:LINE, such as src/lib.rs:12`);
      const directory = resolve(flags.C ?? '.');
      const [{ explain }, { renderExplanation }] = await Promise.all([
        import('../check/explain.ts'),
        import('../render/explanation.ts'),
      ]);
      const explanation = await explain(
        { file, line: Number(line), column: column ? Number(column) : null, lint: lint ?? null },
        {
          directory,
          name: 'local',
          base: { kind: 'none' },
          configPath: flags.config === undefined ? undefined : resolve(directory, flags.config),
          toolchain: flags.toolchain,
          flags: settings,
          denyWarnings: flags.denyWarnings,
          capLints: flags.capLints === undefined ? undefined : parseCap(flags.capLints, '--cap-lints'),
          progress: terminalProgress(),
        },
      );
      process.stdout.write(renderExplanation(explanation));
    });
}
