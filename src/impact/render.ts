import { WARNING_CYCLE_FROM } from '../model/policy.ts';
import { cell, code, escapeMarkdown, fold, oneLine, shorten } from '../report/render/escape.ts';
import { capitalized, nameOf, plainPlace, plural } from '../report/render/wording.ts';
import { numeral } from '../system/text.ts';
import { type Impact, isInconclusive, type LintCount, measuredAmong, OUTCOMES, type ProjectImpact } from './result.ts';

/** Keeps the Markdown of a very long list within the megabyte of a job summary. */
const MAX_MARKDOWN_PROJECTS = 200;
const MAX_LINTS_PER_PROJECT = 5;
const MAX_TEXT_LENGTH = 200;

export function renderImpactText(impact: Impact): string {
  const projects = byOutcome(impact).flatMap(({ name, outcome, cause, lints, warnings }) => [
    `${outcome.padEnd(9)}  ${name}`,
    ...(cause ? [`    ${cause}`] : []),
    ...[...lints, ...warnings].flatMap((entry) => [
      `    ${warnings.includes(entry) ? `new warning ${entry.lint ?? ''}`.trim() : nameOf(entry)}: ${plural(entry.count, 'place')}`,
      ...entry.examples.map(
        ({ path, line, message }) => `      ${path ? `${plainPlace(path, line)}: ` : ''}${message}`,
      ),
    ]),
  ]);
  const totals = totalsByLint(impact).map(
    ({ lint, places, projects }) => `${lint}: ${plural(places, 'place')} in ${plural(projects, 'project')}`,
  );
  const conclusion = [
    ...impact.notices.map((notice) => `note: ${notice}`),
    tallyOf(impact),
    `recommendation: ${recommendationOf(impact)}`,
  ];
  const blocks = [[headingOf(impact)], projects, totals, conclusion].filter((lines) => lines.length > 0);
  return `${blocks.map((lines) => lines.map(oneLine).join('\n')).join('\n\n')}\n`;
}

export function renderImpactMarkdown(impact: Impact): string {
  const totals = totalsByLint(impact)
    .slice(0, MAX_MARKDOWN_PROJECTS)
    .map(({ lint, places, projects }) => `| ${cell(code(lint))} | ${numeral(projects)} | ${numeral(places)} |`);
  const sections = OUTCOMES.flatMap((outcome) => {
    const projects = impact.projects.filter((project) => project.outcome === outcome);
    if (projects.length === 0) return [];
    const more = projects.length - MAX_MARKDOWN_PROJECTS;
    const lines = projects.slice(0, MAX_MARKDOWN_PROJECTS).flatMap(projectLines);
    const list = [...lines, ...(more > 0 ? [`- ${numeral(more)} more, in the JSON`] : [])].join('\n');
    const title = `${capitalized(outcome.replace('-', ' '))} (${numeral(projects.length)})`;
    return [
      outcome === 'unchanged' && projects.every(({ warnings }) => warnings.length === 0)
        ? fold(title, list)
        : `### ${title}\n\n${list}`,
    ];
  });
  return `${[
    `## ${escapeMarkdown(capitalized(headingOf(impact)))}`,
    `${tallyOf(impact)}.`,
    `**Recommendation:** ${recommendationOf(impact)}.`,
    ...impact.notices.slice(0, MAX_MARKDOWN_PROJECTS).map((notice) => `> ${prose(notice)}`),
    ...(totals.length > 0 ? [['| Lint | Projects | Places |', '| --- | ---: | ---: |', ...totals].join('\n')] : []),
    ...sections,
  ].join('\n\n')}\n`;
}

function projectLines({ name, cause, lints, warnings }: ProjectImpact): string[] {
  const lines = [
    ...lints.map((entry) => lintLine(entry, '')),
    ...warnings.map((entry) => lintLine(entry, 'new warning ')),
  ];
  const more = lines.length - MAX_LINTS_PER_PROJECT;
  return [
    `- ${code(name)}${cause ? `: ${prose(cause)}` : ''}`,
    ...lines.slice(0, MAX_LINTS_PER_PROJECT),
    ...(more > 0 ? [`  - ${plural(more, 'more lint')}`] : []),
  ];
}

function lintLine(entry: LintCount, label: string): string {
  const places = entry.examples.flatMap(({ path, line }) => (path ? [code(plainPlace(path, line))] : []));
  const where = places.length > 0 ? `, ${entry.count > places.length ? 'such as' : 'at'} ${places.join(', ')}` : '';
  return `  - ${label}${code(nameOf(entry))}: ${plural(entry.count, 'place')}${where}: ${prose(entry.examples[0]?.message ?? '')}`;
}

function prose(text: string): string {
  return escapeMarkdown(shorten(text, MAX_TEXT_LENGTH));
}

function headingOf({ trial, shard }: Impact): string {
  return `impact${trial && ` of \`${trial}\``}${shard ? `, shard ${shard.index} of ${shard.count}` : ''}`;
}

function tallyOf({ projects }: Impact): string {
  const counts = OUTCOMES.flatMap((outcome) => {
    const { length } = projects.filter((one) => one.outcome === outcome);
    return length === 0 && outcome === 'left-out' ? [] : `${length} ${outcome.replace('-', ' ')}`;
  });
  const warned = projects.filter(({ warnings }) => warnings.length > 0).length;
  return `${plural(projects.length, 'project')}: ${counts.join(', ')}${warned > 0 ? `; new warnings in ${numeral(warned)}` : ''}`;
}

function recommendationOf({ projects, recommendation, share, shard }: Impact): string {
  const regressed = projects.filter(({ outcome }) => outcome === 'regressed').length;
  const portion =
    share === null
      ? ''
      : ` (${numeral(regressed)} of ${numeral(measuredAmong(projects))} measured projects, ${Math.round(share * 100)}%)`;
  const caveat = shard && shard.count > 1 ? ' in this shard; merge all shards before deciding' : '';
  if (isInconclusive(projects)) return `warn for a cycle first, since no project could be measured${caveat}`;
  if (recommendation === 'warn-first') {
    return `warn for a cycle first, since ${WARNING_CYCLE_FROM} or more places are affected${portion}`;
  }
  const broken = projects.filter(({ outcome }) => outcome === 'broken').length;
  const apart = broken > 0 ? `, not counting ${plural(broken, 'broken project')},` : '';
  return `go straight to an error, since${apart} fewer than ${WARNING_CYCLE_FROM} places are affected${portion}${caveat}`;
}

function byOutcome({ projects }: Impact): ProjectImpact[] {
  return OUTCOMES.toReversed().flatMap((outcome) => projects.filter((project) => project.outcome === outcome));
}

function totalsByLint({ projects }: Impact): { lint: string; places: number; projects: number }[] {
  const totals = new Map<string, { lint: string; places: number; projects: number }>();
  for (const entry of projects.flatMap(({ outcome, lints }) => (outcome === 'regressed' ? lints : []))) {
    const lint = nameOf(entry);
    const { places = 0, projects = 0 } = totals.get(lint) ?? {};
    totals.set(lint, { lint, places: places + entry.count, projects: projects + 1 });
  }
  return [...totals.values()].sort((a, b) => b.projects - a.projects || b.places - a.places);
}
