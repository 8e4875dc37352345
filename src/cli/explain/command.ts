import type { Command } from 'commander';
import { UserError } from '../../model/errors.ts';
import { addPolicyOptions } from '../policy-options.ts';
import { explain } from './explain.ts';
import { renderExplanation } from './render.ts';

export function addExplainCommand(program: Command): void {
  const command = program
    .command('explain')
    .description('show every scope that sets a level at a line, and which one wins')
    .argument('<FILE:LINE>', 'a column may follow, as FILE:LINE:COLUMN')
    .argument('[LINT]', 'only the scopes that bear on this lint');
  const policyOptions = addPolicyOptions(command);
  command.action(async (position: string, lint: string | undefined) => {
    const [, file, line, column] = /^(.+?):([1-9]\d*)(?::([1-9]\d*))?:?$/s.exec(position) ?? [];
    if (!file || !line) throw new UserError(`\`${position}\` is not FILE:LINE, such as src/lib.rs:12`);
    const explanation = await explain(
      { file, line: Number(line), column: column ? Number(column) : null, lint: lint ?? null },
      { ...policyOptions(), base: { kind: 'none' } },
    );
    process.stdout.write(renderExplanation(explanation));
  });
}
