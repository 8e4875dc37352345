import { MAX_BODY_LENGTH } from '../../report/render/budget.ts';
import { oneLine, shorten } from '../../report/render/escape.ts';
import { type IssueBody, markSection } from './marker.ts';
import type { RepositoryUrl } from './places.ts';
import { type IssueRecord, shrinking } from './record.ts';
import { renderSection, ticksByPeople } from './section.ts';
import { packageOf } from './subjects.ts';

/** The rest of a body is left for people to write in. */
const MAX_SECTION_LENGTH = 40_000;

export function titleOf(key: string): string {
  const name = `\`${shorten(oneLine(packageOf(key) ?? key), 150).replaceAll('`', "'")}\``;
  return packageOf(key) === null
    ? `Tracking issue for the future-incompatible lint ${name}`
    : `Tracking issue for future-incompatible code in the dependency ${name}`;
}

/** The body with our section made anew from `record`. Null if it is too long even with no place listed. */
export function bodyWith(old: Omit<IssueBody, 'isNewer'>, record: IssueRecord, site: RepositoryUrl): string | null {
  const { key, before, after } = old;
  const ticks = ticksByPeople(key, old.record, old.section);
  const room = Math.min(MAX_SECTION_LENGTH, MAX_BODY_LENGTH - before.length - after.length);
  for (const smaller of shrinking(record)) {
    const section = markSection(key, smaller, renderSection(key, smaller, ticks, site));
    if (section.length <= room) return before + section + after;
  }
  return null;
}

/** With no marker left, it is never taken for the tracking issue again. */
export function duplicateBody({ before, after }: IssueBody, original: number): string {
  return `${before}Duplicate of #${original}, which another run opened at the same moment.${after}`;
}
