import type { BreakingChange, Source } from '../model/report.ts';
import { cell, code, escapeMarkdown } from '../report/render/escape.ts';
import { encodePath, link } from '../report/render/links.ts';
import { plural } from '../report/render/wording.ts';
import { groupBy } from '../system/collections.ts';
import type { Entry, Guide } from './guide.ts';

/** The same tree gives the same text, so the guide can be committed and checked for staleness. */
export function renderGuide({ capLints, groups, breakingChanges, rules, bans, exceptions }: Guide): string {
  const unexplained = exceptions.filter(({ reason }) => reason === null);
  const blocks = [
    '# Lint policy',
    `${plural(rules.length, 'rule')} and ${plural(exceptions.length, 'exception')}, ${unexplained.length} of them with no reason. ` +
      "Lints that are not named here have their tool's default level. Made by `lintgate reasons`.",
    ...(capLints ? [`Every level is capped at ${code(capLints)}.`] : []),
    ...section('Rules', table(['Lint', 'Level', 'Reason', 'Set at'], rulesRows(rules))),
    ...section(
      'Disallowed',
      table(
        ['Item', 'Lint', 'Reason', 'Set at'],
        bans.map(({ item, lint, reason, source }) => [
          code(item),
          code(lint),
          escapeMarkdown(reason ?? ''),
          linkTo(source),
        ]),
      ),
    ),
    ...section(
      'Becoming hard errors',
      table(['Lint', 'Stage', 'Since', 'Reason', 'Fix', 'Set at'], breakingChanges.map(breakingRow)),
    ),
    ...section(
      'Groups',
      table(
        ['Group', 'Members'],
        Object.entries(groups).map(([name, members]) => [code(name), members.map(code).join(', ')]),
      ),
    ),
    ...section('Exceptions', byLint(exceptions.filter(({ reason }) => reason !== null)).flatMap(exceptionsTable)),
    ...section('Exceptions with no reason', byLint(unexplained).flatMap(exceptionsTable)),
  ];
  return `${blocks.join('\n\n')}\n`;
}

/** A rule that every crate repeats is one row. */
function rulesRows(rules: readonly Entry[]): string[][] {
  const alike = groupBy(rules, ({ lint, level, reason }) => JSON.stringify([lint, level, reason]));
  return Array.from(alike.values(), (same) => [
    code(same[0].lint),
    same[0].level,
    escapeMarkdown(same[0].reason ?? ''),
    same.map(describePlace).join('<br>'),
  ]);
}

function breakingRow({ lint, stage, since, reason, fix, source }: BreakingChange): string[] {
  return [code(lint), stage, since ?? '', escapeMarkdown(reason ?? ''), escapeMarkdown(fix ?? ''), linkTo(source)];
}

function exceptionsTable(entries: [Entry, ...Entry[]]): string[] {
  const rows = entries.map((entry) => [
    describePlace(entry),
    entry.level,
    escapeMarkdown(entry.reason ?? ''),
    `${entry.count ?? ''}`,
    entry.until ?? '',
  ]);
  return [`### ${code(entries[0].lint)}`, ...table(['Place', 'Level', 'Reason', 'Count', 'Until'], rows)];
}

function describePlace({ source, item, paths, condition, ignored }: Entry): string {
  return [
    linkTo(source),
    item && `in ${code(item)}`,
    paths && `for ${paths.map(code).join(', ')}`,
    condition && `if ${code(condition)}`,
    ignored && '(on a macro call, where the compiler ignores it)',
  ]
    .filter(Boolean)
    .join(' ');
}

/** GitHub reads a leading `/` as the repository's root, wherever the guide is saved. */
function linkTo({ path = '', line, url }: Source): string {
  const label = code(line ? `${path}:${line}` : path);
  if (url) return link(label, url);
  const address = path.includes('`') ? null : encodePath(path);
  return address === null ? label : `[${label}](/${address}${line ? `#L${line}` : ''})`;
}

function section(title: string, blocks: string[]): string[] {
  return blocks.length > 0 ? [`## ${title}`, ...blocks] : [];
}

/** Leaves out each column that is empty in every row, and the whole table if there are no rows. */
function table(titles: string[], rows: string[][]): string[] {
  const isUsed = titles.map((_, column) => rows.some((row) => row[column]));
  const line = (cells: string[]): string =>
    `| ${cells
      .filter((_, column) => isUsed[column])
      .map(cell)
      .join(' | ')} |`;
  return rows.length > 0 ? [[titles, titles.map(() => '---'), ...rows].map(line).join('\n')] : [];
}

function byLint(entries: readonly Entry[]): [Entry, ...Entry[]][] {
  return [...groupBy(entries, ({ lint }) => lint).values()];
}
