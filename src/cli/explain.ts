import type { Command } from 'commander';
import { explain } from '../explain/explain.ts';
import { explainLint } from '../explain/lint.ts';
import { renderExplanation } from '../explain/render.ts';
import { UserError } from '../model/errors.ts';
import { addPolicyOptions } from './policy-options.ts';
import { writePieces } from './terminal.ts';

export function addExplainCommand(program: Command): void {
  const command = program
    .command('explain')
    .description('say what a lint is and where it is set, or show every scope that sets a level at a line')
    .argument('<LINT|FILE:LINE>', 'a lint, a group or an error code; or a line, which a column may follow')
    .argument('[LINT]', 'after a line: only the scopes that bear on this lint');
  const policyOptions = addPolicyOptions(command);
  command.action(async (position: string, lint: string | undefined) => {
    const [, file, line, column] = /^(.+?):([1-9]\d*)(?::([1-9]\d*))?:?$/s.exec(position) ?? [];
    const options = { ...policyOptions(), base: { kind: 'none' } } as const;
    if (!file && lint === undefined && /^[\w-]+(::.+)?$/.test(position))
      return writePieces([await explainLint(position, options)]);
    if (!file || !line) throw new UserError(`\`${position}\` is not FILE:LINE, such as src/lib.rs:12`);
    const explanation = await explain(
      { file, line: Number(line), column: column ? Number(column) : null, lint: lint ?? null },
      options,
    );
    process.stdout.write(renderExplanation(explanation));
  });
}
