// The pieces of Markdown that a review comment and the summary share.
import { isFailing } from '../../model/level.ts';
import type { Finding } from '../../model/report.ts';
import { code, escapeMarkdown, shorten } from './escape.ts';
import { docsUrlOf, type Links, link, placeLink } from './links.ts';
import { levelOrigin } from './wording.ts';

const MAX_PROSE = 600;

/** Foreign text of any length as one sentence. */
export function prose(text: string): string {
  return escapeMarkdown(shorten(text, MAX_PROSE));
}

/** Whether `prose` loses something of a text: its end, or its lines. */
export function exceedsProse(text: string): boolean {
  return text.length > MAX_PROSE || text.trim().includes('\n');
}

/** Whether the full diagnostic says more than the message does. */
export function hasMoreToSay({ rendered, notes, message }: Finding): boolean {
  return Boolean(rendered || notes?.length) || exceedsProse(message);
}

export function iconOf(finding: Finding): string {
  return isFailing(finding.level) ? '❌' : '⚠️';
}

/** The lint's name, linked to its documentation. */
export function lintLink(finding: Finding): string | null {
  return finding.lint === null ? null : link(code(shorten(finding.lint, 100)), docsUrlOf(finding));
}

/** What set the level, linked to its line. */
export function linkedOrigin(finding: Finding, links: Links | null): string | null {
  return levelOrigin(finding, escapeMarkdown, (path, line, url) => placeLink(links, path, line, url));
}
