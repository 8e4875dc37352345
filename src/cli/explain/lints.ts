// `lintgate lints`: the lints that are in force, and what set each.

import type { Command } from 'commander';
import { parseChoice } from '../../config/values.ts';
import type { InForce } from '../../levels/in-force.ts';
import { checkPolicyNames } from '../../levels/policy-names.ts';
import { rank } from '../../model/level.ts';
import type { Source } from '../../model/report.ts';
import { oneLine } from '../../report/render/escape.ts';
import { renderJson } from '../../report/render/json.ts';
import { listOf, plainPlace } from '../../report/render/wording.ts';
import { groupBy } from '../../system/collections.ts';
import { compareText } from '../../system/text.ts';
import { addPolicyOptions } from '../policy-options.ts';
import { writePieces } from '../terminal.ts';
import type { Survey } from './project.ts';
import { survey } from './project.ts';

const FORMATS = ['human', 'json'] as const;

/** One lint at one level. A lint has several rows where the packages differ. */
export interface LintRow {
  lint: string;
  level: InForce['level'];
  source: Source;
  turnedOnBy?: Source;
  /** Absent when all packages agree. */
  packages?: string[];
  meaning: string | null;
}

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

export function rowsOf({ levels, registry }: Survey): LintRow[] {
  const all = [...levels].flatMap(([name, list]) => list.map((each) => ({ ...each, name })));
  const alike = groupBy(all, ({ lint, level, setting, own }) =>
    [lint, level, setting.source.text, own.source.text].join('\0'),
  );
  return [...alike.values()]
    .map((same): LintRow => {
      const [{ lint, level, setting, own }] = same;
      return {
        lint,
        level,
        source: setting.source,
        ...(own !== setting && own.source.kind !== 'default' && { turnedOnBy: own.source }),
        ...(same.length < levels.size && { packages: same.map(({ name }) => name) }),
        meaning: registry.meanings?.get(lint) ?? null,
      };
    })
    .sort((a, b) => compareText(a.lint, b.lint));
}

/** "`deny-warnings` at .github/lintgate.yml:2, on by `pedantic = "warn"` at Cargo.toml:9, in `api`". */
export function describeRow({ source, turnedOnBy, packages }: LintRow): string {
  const describe = ({ text, kind, path, line }: Source): string =>
    (text ? `\`${text}\`` : kind) + (path ? ` at ${plainPlace(path, line)}` : '');
  return [describe(source), turnedOnBy && `turned on by ${describe(turnedOnBy)}`, packages && `in ${listOf(packages)}`]
    .filter(Boolean)
    .join(', ');
}
