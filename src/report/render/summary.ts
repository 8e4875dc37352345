// This folder renders a report, one file for each format. `wording.ts` and `markdown.ts` hold the phrases that formats
// share, and all text from a linter or from source passes through `escape.ts`.

import type { AuditEntry, BuildRecord, Dependency, Finding, Report, Verdict } from '../../model/report.ts';
import { failsTheCheck, isUnformatted } from '../../model/report.ts';
import { numeral } from '../../system/text.ts';
import { whatToDo } from './advice.ts';
import { renderWithin, type Section } from './budget.ts';
import { unknownPhrase, verdictPhrase } from './conclusion.ts';
import { diagnosticText } from './diagnostic.ts';
import { cell, code, escapeMarkdown, fence, shorten } from './escape.ts';
import { DASHBOARD_KEY, dependencyKey, findingLink, type Links, link, placeLink, upstreamLink } from './links.ts';
import { exceedsProse, hasMoreToSay, iconOf, linkedOrigin, lintLink, prose } from './markdown.ts';
import * as say from './wording.ts';

interface SummaryOptions {
  links: Links | null;
  /** The fingerprints of the findings that have a review comment, of which the summary gives only the place, the message and the lint. */
  onLines: ReadonlySet<string>;
  maxLength: number;
  /** Someone has resolved the thread of a finding that still fails the check. */
  hasResolved?: boolean;
}

const ICONS: Readonly<Record<Verdict, string>> = { pass: '✅', fail: '❌', error: '❗' };
const OPEN_LINES = 10;
/** The characters of one list that are shown before the rest is folded away. */
const OPEN_LENGTH = 1400;
const MAX_UNCOUNTED_LISTED = 12;
const MAX_LINTS_LISTED = 40;
const MAX_FULL_TEXTS = 5;
const MAX_FULL_TEXT_LENGTH = 3000;

/** The summary comment, the job summary and `--format markdown`. It is never longer than `maxLength`. */
export function renderSummary(report: Report, { links, onLines, maxLength, hasResolved }: SummaryOptions): string {
  const counted = say.countedByLevel(report);
  const unplaced = counted.filter(({ fingerprint }) => !onLines.has(fingerprint));
  const hasComments = unplaced.length < counted.length;
  // A change that passes has nothing to do with the old findings.
  const showsOld = report.verdict !== 'pass' || report.commits.base === null || report.stock !== undefined;
  const { existing, notCompared, outside } = say.uncounted(showsOld ? report : { findings: [] as Finding[] });
  const findings = (title: string, list: Finding[]): Section => {
    const formatting = say.unformattedNote(list);
    const items = [...(formatting ? [formatting] : []), ...list.filter((finding) => !isUnformatted(finding))];
    const section = listing(`${title} (${numeral(items.length)})`, items, (item) =>
      typeof item === 'string'
        ? `${iconOf(list[0] as Finding)} ${escapeMarkdown(say.capitalized(item))}`
        : findingLine(item, links, onLines.has(item.fingerprint)),
    );
    return { ...section, openLength: OPEN_LENGTH };
  };
  const background = (title: string, list: Finding[]): Section => ({
    ...listing(`${title} (${numeral(list.length)})`, list, (finding) => backgroundLine(finding, links)),
    open: 0,
    max: MAX_UNCOUNTED_LISTED,
  });

  const problems = listing('What went wrong', report.problems, prose);
  const cautions = listing('Take note', cautionsOf(report), prose);
  const errors = findings('Errors', counted.filter(failsTheCheck));
  const warnings = findings(
    'Warnings',
    counted.filter((finding) => !failsTheCheck(finding)),
  );
  const audit = listing('This change loosens the policy', report.audit, (entry) => auditLine(entry, links));
  const dependencies = listing('Dependencies that will stop compiling', report.dependencies, (dependency) =>
    dependencyLine(dependency, links),
  );
  const details = fullTexts(report.problems, unplaced);
  const table = lintTable(
    showsOld ? report : { ...report, findings: counted, mended: counted.length > 0 ? report.mended : [] },
    counted,
  );
  const steps = whatToDo(report, links, hasResolved);
  const advice = {
    title: 'What to do',
    count: steps.length,
    line: (index: number) => steps[index] ?? '',
    open: steps.length,
  };
  const notes = listing('Notes', notesOf(report, links), (note) => note);
  const rest = [
    listing(
      'Announced breaking changes, for the changelog',
      report.announcedBreaks ?? [],
      (each) => `${code(shorten(each.package, 100))}: ${prose(each.message)}`,
    ),
    listing(
      'Not compiled',
      say.notCompiledNotes(report),
      ({ path, line, text }) => `${placeLink(links, path, line)} ${prose(text)}`,
    ),
    { ...listing('Builds', report.builds?.length === 1 ? [] : (report.builds ?? []), buildLine), open: 0 },
    background('Not compared with the base', notCompared),
    background('Existing findings, not counted', existing),
    background('Findings outside the change, not counted', outside),
  ];

  const heading = `### ${ICONS[report.verdict]} lintgate ${verdictPhrase(report)}`;
  const unknown = prose(unknownPhrase(report));
  let opening = shorten(heading, maxLength) + (heading.length + unknown.length < maxLength / 2 ? unknown : '');
  const dashboard = links?.issues.get(DASHBOARD_KEY);
  for (const paragraph of [
    ...report.notices
      .flatMap(({ isCause, message }) => (isCause ? `**${prose(say.capitalized(message))}.**` : []))
      .slice(0, 3),
    whyOf(report, counted, hasComments),
    dashboard && `See ${link('the dashboard', dashboard)}.`,
  ]) {
    if (paragraph && opening.length + paragraph.length < maxLength / 2) opening += `\n\n${paragraph}`;
  }
  const footer = `\n\n${footerOf(report)}\n`;
  const closing = footer.length < (maxLength - opening.length) / 4 ? footer : '';
  const shown = [problems, cautions, errors, details, warnings, advice, audit, dependencies, table, notes, ...rest];
  const byPriority = [
    problems,
    errors,
    advice,
    cautions,
    audit,
    dependencies,
    table,
    notes,
    warnings,
    details,
    ...rest,
  ];
  return opening + renderWithin(maxLength - opening.length - closing.length, shown, byPriority) + closing;
}

/** Whether a pull request that has no summary yet should get one. Existing findings alone are no reason for one. */
export function isWorthSaying(report: Report): boolean {
  return (
    report.verdict !== 'pass' ||
    report.findings.some(say.counts) ||
    report.audit.length > 0 ||
    report.announcedBreaks !== undefined ||
    report.hidden.some(({ introduced }) => introduced) ||
    report.notices.some(({ prominent }) => prominent) ||
    report.dependencies.some(({ introduced }) => introduced)
  );
}

function buildLine({ command, state, why = '' }: BuildRecord): string {
  return `${code(shorten(command, 300))}${state === 'built' ? '' : state === 'failed' ? ' failed' : ` could not be made: ${prose(why)}`}`;
}

function listing<Item>(title: string, items: readonly Item[], describe: (item: Item) => string): Section {
  return { title, count: items.length, line: (index) => `- ${describe(items[index] as Item)}`, open: OPEN_LINES };
}

function whyOf(report: Report, counted: Finding[], hasComments: boolean): string {
  const failing = counted.filter((finding) => failsTheCheck(finding) && !isUnformatted(finding));
  const lintsAt = (level: Finding['level'], participle: string): string | null => {
    const lints = new Set(failing.filter((finding) => finding.level === level).map(say.nameOf));
    return lints.size === 0 ? null : `${say.listOf([...lints])} ${lints.size === 1 ? 'is' : 'are'} ${participle}.`;
  };
  const fixed = say.mendedCount(report);
  const sentences = [
    lintsAt('forbid', 'forbidden'),
    lintsAt('deny', 'denied'),
    report.verdict === 'pass' && counted.length > 0 && 'Warnings do not fail the check.',
    report.verdict === 'pass' &&
      counted.length === 0 &&
      (report.stock && report.commits.base === null
        ? 'Old findings do not fail this run.'
        : 'Nothing counts against this change.'),
    hasComments && 'The review comments have the details.',
    fixed > 0 &&
      `This change fixes ${say.plural(fixed, 'finding')} (${say.listOf(
        report.mended.toSorted((a, b) => b.count - a.count).map(({ lint }) => lint),
        3,
      )}).`,
  ];
  return escapeMarkdown(sentences.filter(Boolean).join(' '));
}

/** One line seldom explains a compile error or a tool's crash, and no review comment shows their full text. */
function fullTexts(problems: readonly string[], unplaced: readonly Finding[]): Section {
  const texts = [
    ...problems.filter(exceedsProse),
    ...unplaced.filter((finding) => finding.level === 'error' && hasMoreToSay(finding)),
  ];
  return {
    title: 'In full',
    count: texts.length,
    open: 0,
    max: MAX_FULL_TEXTS,
    line(index) {
      const text = texts[index] ?? '';
      return fence(shorten(typeof text === 'string' ? text : diagnosticText(text), MAX_FULL_TEXT_LENGTH));
    },
  };
}

function cautionsOf(report: Report): string[] {
  return [
    ...report.notices.filter(({ prominent, isCause }) => prominent && !isCause).map(({ message }) => message),
    ...[say.stillFails(report.findings), say.failedNote(report)].flatMap((note) => note ?? []),
  ];
}

function notesOf(report: Report, links: Links | null): string[] {
  const hidden = say.hiddenNote(report);
  const issues = [...new Set(report.hidden.map(({ lint }) => links?.issues.get(lint)))].filter(Boolean).slice(0, 5);
  const skipped = say.skippedNote(report);
  return [
    ...(hidden ? [[prose(hidden), ...issues.map((url) => link('tracking issue', url))].join(' · ')] : []),
    ...report.notices.filter(({ prominent }) => !prominent).map(({ message }) => prose(message)),
    ...(skipped ? [prose(skipped)] : []),
  ];
}

function findingLine(finding: Finding, links: Links | null, hasComment: boolean): string {
  const help = say.helpOf(finding);
  const where = say.occurrence(finding);
  const issue = links?.issues.get(finding.lint ?? '');
  const isUpcoming = finding.futureIncompatible !== null && finding.level !== 'error';
  const start = [iconOf(finding), findingLink(links, finding), prose(finding.message)];
  const brief = [start.filter(Boolean).join(' '), lintLink(finding)];
  if (hasComment) return brief.filter(Boolean).join(' · ');
  return [
    ...brief,
    finding.cappedFrom && say.levelPhrase(finding),
    finding.reason && `why: ${prose(finding.reason)}`,
    help && `help: ${prose(help)}`,
    // Only for a failing finding does an author need to know what set the level.
    failsTheCheck(finding) && linkedOrigin(finding, links),
    isUpcoming && `⏳ ${say.FUTURE_INCOMPATIBLE}`,
    issue && link('tracking issue', issue),
    where && escapeMarkdown(where),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** A finding that does not count has no icon, since it is no fault of the change. */
function backgroundLine(finding: Finding, links: Links | null): string {
  const issue = links?.issues.get(finding.lint ?? '');
  const start = [findingLink(links, finding), escapeMarkdown(shorten(finding.message, 120))].filter(Boolean).join(' ');
  const isUpcoming = finding.futureIncompatible !== null;
  return [
    code(shorten(say.nameOf(finding), 100)),
    start,
    isUpcoming && `⏳ ${say.FUTURE_INCOMPATIBLE}`,
    issue && link('tracking issue', issue),
  ]
    .filter(Boolean)
    .join(' · ');
}

function auditLine({ path, line, description, reason }: AuditEntry, links: Links | null): string {
  const why = reason === null ? '**no reason given**' : `why: ${prose(reason)}`;
  return `${placeLink(links, path, line)} ${prose(description)} · ${why}`;
}

function dependencyLine(dependency: Dependency, links: Links | null): string {
  const issue = links?.issues.get(dependencyKey(dependency.name));
  return [
    escapeMarkdown(say.dependencyNote(dependency)),
    issue && link('tracking issue', issue),
    ...(dependency.urls ?? []).slice(0, 3).map(upstreamLink),
    !dependency.newerVersions?.length && dependency.repository && link('its repository', dependency.repository),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** New, existing and fixed findings per lint, the most new ones first. A column of zeros is left out. */
function lintTable(report: Report, counted: Finding[]): Section {
  const { existing, notCompared, outside } = say.uncounted(report);
  const once = (findings: Finding[]): Report['mended'] =>
    findings.map((finding) => ({ lint: say.nameOf(finding), count: 1 }));
  const columns = Object.entries({
    [report.policy.filterMode === 'new' ? 'New' : 'Counted']: once(counted),
    Existing: once(existing),
    'Not compared': once(notCompared),
    'Outside the change': once(outside),
    Fixed: report.mended,
  }).filter(([, entries], index) => index === 0 || entries.length > 0);

  const totals = new Map<string, number[]>();
  for (const [column, [, entries]] of columns.entries()) {
    for (const { lint, count } of entries) {
      const row = totals.get(lint) ?? columns.map(() => 0);
      row[column] = (row[column] ?? 0) + count;
      totals.set(lint, row);
    }
  }
  const strongest = new Map(counted.toReversed().map((finding) => [say.nameOf(finding), finding]));
  const sum = (numbers: number[]): number => numbers.reduce((total, count) => total + count, 0);
  const rows = [...totals].sort(([, a], [, b]) => (b[0] ?? 0) - (a[0] ?? 0) || sum(b) - sum(a));
  return {
    title: 'Findings by lint',
    header: `| Lint | ${columns.map(([name]) => name).join(' | ')} |\n| :-- |${' --: |'.repeat(columns.length)}`,
    count: rows.length,
    // Up to that many, the lists above say it all.
    open:
      counted.filter((finding) => !isUnformatted(finding)).length > OPEN_LINES
        ? Math.min(strongest.size, OPEN_LINES)
        : 0,
    max: MAX_LINTS_LISTED,
    line(index) {
      const [lint = '', numbers = []] = rows[index] ?? [];
      const finding = strongest.get(lint);
      const name = `${cell(code(shorten(lint, 100)))}${finding ? ` ${iconOf(finding)}` : ''}`;
      return `| ${name} | ${numbers.map(numeral).join(' | ')} |`;
    },
  };
}

function footerOf({ name, toolchain, policy, commits }: Report): string {
  const facts = [
    name && code(shorten(name, 100)),
    (commits.head ?? commits.checkout)?.slice(0, 7),
    toolchain && escapeMarkdown(shorten(toolchain, 100)),
    code(`filter-mode: ${policy.filterMode}`),
    policy.denyWarnings && code('deny-warnings'),
    policy.capLints && code(`cap-lints: ${policy.capLints}`),
  ];
  return `<sub>${facts.filter(Boolean).join(' · ')}</sub>`;
}
