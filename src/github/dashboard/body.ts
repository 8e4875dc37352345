// The dashboard as a reader sees it.

import { addDays } from '../../model/policy.ts';
import { fixCommand, SOON_DAYS, sumOf, type Total, totalsBy } from '../../report/debt.ts';
import { cell, code, escapeMarkdown, fence, fold, shorten } from '../../report/render/escape.ts';
import { docsUrlOf, link, placeLink } from '../../report/render/links.ts';
import { plural } from '../../report/render/wording.ts';
import { numeral } from '../../system/text.ts';
import type { RepositoryUrl } from '../tracking/places.ts';
import { packageOf } from '../tracking/subjects.ts';
import type { DashboardRecord, JobSnapshot } from './record.ts';
import { MAX_LINTS, OTHER_PACKAGES, presentCells, presentJobs } from './record.ts';

const WEEKS_SHOWN = 26;
const OPEN_ROWS = 10;
const MAX_PACKAGES = 30;
const MAX_ISSUES = 30;
const MAX_JOBS_NAMED = 10;

export const DASHBOARD_TITLE = 'Lint dashboard';

export function renderDashboard(record: DashboardRecord, repositoryUrl: RepositoryUrl): string {
  const jobs = presentJobs(record);
  const cells = presentCells(record);
  const { count, fixable } = sumOf(cells);
  const [lints, packages] = [totalsBy('lint', cells), totalsBy('package', cells)];
  const linkIn = ({ commit }: JobSnapshot, path: string, line: number | null): string =>
    placeLink(commit === null ? null : { ...repositoryUrl, commit, issues: new Map() }, path, line);
  const fullest = jobs.toSorted((a, b) => sumOf(b.cells).count - sumOf(a.cells).count)[0];
  const best = lints.toSorted((a, b) => b.fixable - a.fixable)[0];

  const lintRow = ({ name, count, fixable }: Total): string[] => {
    const job = jobs.find(({ examples }) => examples.some(({ lint }) => lint === name));
    const places = job?.examples.filter(({ lint }) => lint === name).map(({ path, line }) => linkIn(job, path, line));
    return [
      link(code(shorten(name, 100)), docsUrlOf({ lint: name })),
      numeral(count),
      numeral(fixable),
      places?.join('<br>') ?? '',
    ];
  };
  const packageRow = ({ name, count, fixable }: Total): string[] => {
    const [most] = totalsBy(
      'lint',
      cells.filter((each) => each.package === name),
    );
    const label =
      name === '' ? 'in no package' : name === OTHER_PACKAGES ? 'not listed by package' : code(shorten(name, 100));
    return [
      label,
      numeral(count),
      numeral(fixable),
      most ? `${code(shorten(most.name, 100))} (${numeral(most.count)})` : '',
    ];
  };
  const exceptions = (kind: 'expiring' | 'unexplained'): { count: number; list: string } => {
    // Every job reads the same source, so the job that was the last to see a change is right.
    const job = jobs.find(({ commit }) => commit === record.commit) ?? jobs[0];
    const { count = 0, some = [] } = job?.[kind] ?? {};
    const lines = some.map(
      ({ lint, path, line, until }) =>
        `- ${job && linkIn(job, path, line)} ${code(shorten(lint, 100))}${until ? `, until ${escapeMarkdown(until)}` : ''}`,
    );
    return {
      count,
      list: [
        ...lines,
        ...(count > some.length ? [`- ${numeral(count - some.length)} more, which \`lintgate reasons\` lists`] : []),
      ].join('\n'),
    };
  };
  const [ending, unexplained] = [exceptions('expiring'), exceptions('unexplained')];
  const command = (...only: string[]): string => shorten(fixCommand(only, fullest?.arguments ?? []), 1000);
  const commands = [
    command(),
    ...(best && lints.length > 1 ? ['# or one lint at a time, for a smaller pull request', command(best.name)] : []),
  ];

  return [
    count === 0
      ? '**The default branch has no finding.**'
      : `**The default branch has ${plural(count, 'old finding')}${changeSince(record.history)}.** They fail no pull request, so this issue keeps them in sight.`,
    fixable > 0 && `${numeral(fixable)} of them can be fixed automatically:\n\n${fence(commands.join('\n'), 'sh')}`,
    record.issues.length > 0 && '## Will stop compiling',
    record.issues
      .slice(0, MAX_ISSUES)
      .map(({ number, key }) => `- #${number} ${code(shorten(packageOf(key) ?? key, 100))}`)
      .join('\n'),
    record.history.length > 1 && `## By week\n\n${chartOf(record.history)}`,
    lints.length > 0 &&
      `## By lint\n\n${table(['Lint', 'Findings', 'Fixable', 'Start at'], lints.map(lintRow), MAX_LINTS, 'lint')}`,
    packages.length > 1 &&
      `## By package\n\n${table(['Package', 'Findings', 'Fixable', 'Most common'], packages.map(packageRow), MAX_PACKAGES, 'package')}`,
    ending.count + unexplained.count > 0 && '## Exceptions',
    ending.count > 0 &&
      `These end within ${SOON_DAYS} days or have ended, which brings their findings back:\n\n${ending.list}`,
    unexplained.count > 0 && fold(`${plural(unexplained.count, 'exception')} with no reason`, unexplained.list),
    footerOf(record, repositoryUrl),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function changeSince(history: DashboardRecord['history']): string {
  const [before, now] = history.slice(-2);
  const difference = before && now ? now.count - before.count : 0;
  return difference === 0
    ? ''
    : `, ${numeral(Math.abs(difference))} ${difference < 0 ? 'fewer' : 'more'} than in the week of ${before?.week}`;
}

/** A week with no entry has the total of the week before. */
function chartOf(history: DashboardRecord['history']): string {
  const last = history.at(-1)?.week ?? '';
  const points = Array.from({ length: WEEKS_SHOWN }, (_, index) =>
    addDays(last, (index + 1 - WEEKS_SHOWN) * 7),
  ).flatMap((week) => {
    const count = history.findLast((entry) => entry.week <= week)?.count;
    return count === undefined ? [] : { week, count };
  });
  const [least, most] = [Math.min(...points.map(({ count }) => count)), Math.max(...points.map(({ count }) => count))];
  const margin = Math.max(5, Math.ceil((most - least) / 4));
  const label = ({ week }: { week: string }): string => `"${Number(week.slice(5, 7))}/${Number(week.slice(8))}"`;
  return fence(
    [
      '---',
      'config:',
      '  xyChart: { width: 900, height: 260, xAxis: { labelFontSize: 11 } }',
      '  themeVariables: { xyChart: { plotColorPalette: "#0969da" } }',
      '---',
      'xychart-beta',
      `  x-axis "Week of (month/day)" [${points.map(label).join(', ')}]`,
      `  y-axis "Findings" ${Math.max(0, least - margin)} --> ${most + margin}`,
      `  line [${points.map(({ count }) => count).join(', ')}]`,
    ].join('\n'),
    'mermaid',
  );
}

function table(titles: readonly string[], rows: readonly string[][], max: number, noun: string): string {
  const render = (some: readonly string[][]): string =>
    [titles, [':--', '--:', '--:', ':--'], ...some].map((cells) => `| ${cells.map(cell).join(' | ')} |`).join('\n');
  const open = rows.length > OPEN_ROWS + 2 ? OPEN_ROWS : rows.length;
  const leftOut = rows.length > max ? `\n\n\`lintgate debt\` lists the other ${numeral(rows.length - max)}.` : '';
  const rest =
    rows.length > open && fold(plural(rows.length - open, `more ${noun}`), render(rows.slice(open, max)) + leftOut);
  return [render(rows.slice(0, open)), rest].filter(Boolean).join('\n\n');
}

function footerOf(record: DashboardRecord, { serverUrl, repository }: RepositoryUrl): string {
  const jobs = record.jobs.slice(0, MAX_JOBS_NAMED).map(({ job, toolchain, commit, cells }) => {
    const at = commit && link(code(commit.slice(0, 7)), `${serverUrl}/${repository}/commit/${commit}`);
    const facts = [
      toolchain && escapeMarkdown(shorten(toolchain, 100)),
      record.jobs.length > 1 && plural(sumOf(cells).count, 'finding'),
      at && `unchanged since ${at}`,
    ];
    return `${code(shorten(job, 100))} (${facts.filter(Boolean).join(', ')})`;
  });
  return `<sub>Seen by ${jobs.join(', ')}. lintgate rewrites this section, and leaves the text around it. Close this issue as not planned to stop it for good.</sub>`;
}
