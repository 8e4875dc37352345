import type { Command } from 'commander';
import { parseChoice } from '../config/values.ts';
import { describeRow, rowsOf } from '../explain/lints.ts';
import { survey } from '../explain/project.ts';
import { checkPolicyNames } from '../levels/policy-names.ts';
import { rank } from '../model/level.ts';
import { oneLine } from '../report/render/escape.ts';
import { renderJson } from '../report/render/json.ts';
import { addPolicyOptions } from './policy-options.ts';
import { writePieces } from './terminal.ts';

const FORMATS = ['human', 'json'] as const;

export function addLintsCommand(program: Command): void {
  const command = program
    .command('lints')
    .description('list the lints that are in force, with their levels and what set them')
    .option('--all', 'list the allowed lints too')
    .option('--format <format>', FORMATS.join(', '), 'human');
  const policyOptions = addPolicyOptions(command);
  command.action(async (flags: { all?: boolean; format: string }) => {
    const format = parseChoice(flags.format, '--format', FORMATS);
    const found = await survey({ ...policyOptions(), base: { kind: 'none' } }, null);
    for (const { message } of checkPolicyNames(found.policy, found.registry))
      console.error(oneLine(`note: ${message}`));
    const lints = rowsOf(found).filter(({ level }) => flags.all || rank(level) >= rank('warn'));
    lints.sort((a, b) => rank(b.level) - rank(a.level));
    const width = Math.max(...lints.map(({ lint }) => lint.length));
    const lines = lints.map(
      (row) => `${oneLine(`${row.level.padEnd(10)} ${row.lint.padEnd(width)}  ${describeRow(row)}`)}\n`,
    );
    await writePieces(format === 'json' ? [renderJson({ version: 1, lints })] : [lines.join('')]);
  });
}
