// `lintgate lints`: the lints that are in force, and what set each.

import type { InForce } from '../levels/in-force.ts';
import type { Source } from '../model/report.ts';
import { listOf, plainPlace } from '../report/render/wording.ts';
import { groupBy } from '../system/collections.ts';
import { compareText } from '../system/text.ts';
import type { Survey } from './project.ts';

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
