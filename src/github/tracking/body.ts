import { addDays } from '../../model/policy.ts';
import { MAX_BODY_LENGTH } from '../../report/render/budget.ts';
import { code, escapeMarkdown, oneLine, shorten } from '../../report/render/escape.ts';
import { upstreamLink } from '../../report/render/links.ts';
import type { MarkedIssue } from '../section.ts';
import { OPT_OUTS } from './final-comment.ts';
import { type IssueBody, markSection } from './marker.ts';
import { mergedPlaces, type RepositoryUrl, unmergedPlaces } from './places.ts';
import { type IssueRecord, smallerVersions } from './record.ts';
import { packageOf } from './subjects.ts';

/** The rest of a body is left for people to write in. */
const MAX_SECTION_LENGTH = 40_000;

export function titleOf(key: string): string {
  const name = `\`${shorten(oneLine(packageOf(key) ?? key), 150).replaceAll('`', "'")}\``;
  return packageOf(key) === null
    ? `Tracking issue for the future-incompatible lint ${name}`
    : `Tracking issue for future-incompatible code in the dependency ${name}`;
}

/** The body with our section rendered from `record`. Null if it is too long even with no place listed. */
export function bodyWith(
  old: Omit<IssueBody, 'isNewer'>,
  record: IssueRecord,
  repositoryUrl: RepositoryUrl,
): string | null {
  const { key, before, after } = old;
  const ticks = ticksByPeople(key, old.record, old.section);
  const room = Math.min(MAX_SECTION_LENGTH, MAX_BODY_LENGTH - before.length - after.length);
  for (const smaller of smallerVersions(record)) {
    const section = markSection(key, smaller, renderSection(key, smaller, ticks, repositoryUrl));
    if (section.length <= room) return before + section + after;
  }
  return null;
}

/** The body loses its marker, so the duplicate is never taken for the tracking issue again. */
export function duplicateBody({ before, after }: MarkedIssue<unknown>, original: number): string {
  return `${before}Duplicate of #${original}, which another run opened at the same moment.${after}`;
}

export const MAX_QUOTED_LENGTH = 2000;
const MAX_UPSTREAM_LINKS = 20;
const TICK = /^- \[([ x])\] .*<!-- stage:([\w-]+) -->/gim;
const HIDDEN = 'Hidden by an `allow`, an `expect` or the cap, which will not help once it is a hard error:';

interface Stage {
  id: string;
  isDone: boolean;
  text: string;
}

/** The part of an issue that we keep up to date. `ticks` holds the boxes that a person has set or cleared. */
export function renderSection(
  key: string,
  record: IssueRecord,
  ticks: ReadonlyMap<string, boolean>,
  repositoryUrl: RepositoryUrl,
): string {
  const checklist = stagesOf(key, record).map(
    ({ id, isDone, text }) => `- [${(ticks.get(id) ?? isDone) ? 'x' : ' '}] ${text} <!-- stage:${id} -->`,
  );
  const upstream = record.upstream.slice(0, MAX_UPSTREAM_LINKS).map(upstreamLink);
  const places = [
    ...mergedPlaces(record.sightings, repositoryUrl, record.change ? OPT_OUTS : HIDDEN),
    ...unmergedPlaces(record.sightings, repositoryUrl),
  ];
  return [
    ...headline(key, record),
    '## When it becomes a hard error',
    checklist.join('\n'),
    ...(upstream.length > 0 ? [`The Rust project announces the later stages in ${upstream.join(', ')}.`] : []),
    ...(record.ended ? [] : ['## Where it occurs', ...places]),
    '<sub>lintgate keeps these two sections up to date. Ticks stay, and so does all text outside them. Close this issue as not planned to stop it for good.</sub>',
  ].join('\n\n');
}

/** The boxes in `section` that a person changed: those that differ from what we wrote for `record`. */
function ticksByPeople(key: string, record: IssueRecord | null, section: string): Map<string, boolean> {
  const ours = new Set(record ? stagesOf(key, record).flatMap(({ id, isDone }) => (isDone ? [id] : [])) : []);
  const boxes = [...section.matchAll(TICK)].map(([, mark, id = '']) => [id, mark !== ' '] as const);
  return new Map(boxes.filter(([id, isTicked]) => isTicked !== ours.has(id)));
}

function headline(key: string, { ended, denied }: IssueRecord): string[] {
  if (ended?.how === 'hard-error') {
    const fix = ended.fix ? ` To fix it: ${escapeMarkdown(shorten(ended.fix, MAX_QUOTED_LENGTH))}` : '';
    return [`**It is a hard error since ${ended.on}.**${fix}`];
  }
  if (ended?.how === 'reverted') return [`**Withdrawn on ${ended.on}:** the configuration does not list it.`];
  if (ended) return [`**Gone since ${ended.on}.** This issue reopens if it returns.`];
  if (!denied) return [];
  const toolchain = denied.toolchain ? code(shorten(denied.toolchain, 100)) : 'The toolchain';
  return [`**${toolchain} denies ${code(key)} by default**, the last stage before a hard error.`];
}

function stagesOf(key: string, record: IssueRecord): Stage[] {
  const { change, firstSeen, denied, finalCommentPeriod: period, ended } = record;
  if (change) {
    const since = change.since ?? firstSeen;
    const opens = period?.opened ?? addDays(since, change.cycleDays);
    const closes = addDays(opens, change.cycleDays);
    const isError = ended?.how === 'hard-error';
    return [
      { id: 'warn', isDone: true, text: `Warning, since ${since}` },
      { id: 'final-comments', isDone: period !== null, text: `Final comment period, ${opens} to ${closes}` },
      {
        id: 'error',
        isDone: isError,
        text: isError
          ? `Hard error, since ${ended.on}`
          : `Hard error, by a commit to the configuration after ${closes}`,
      },
    ];
  }
  const denial = {
    id: 'deny',
    isDone: denied !== null,
    text: `Denied by default${denied ? `, seen on ${denied.on}` : ''}`,
  };
  return [
    { id: 'warn', isDone: true, text: `Reported by the compiler, first seen here on ${firstSeen}` },
    // Cargo caps a dependency's lints, so a dependency has no `deny` stage.
    ...(packageOf(key) === null ? [denial] : []),
    { id: 'error', isDone: false, text: 'Hard error, in a later release of Rust' },
  ];
}
