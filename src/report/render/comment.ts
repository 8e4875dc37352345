import { rank } from '../../model/level.ts';
import type { Finding, Fix } from '../../model/report.ts';
import { numeral } from '../../system/text.ts';
import { diagnosticText, diffOf } from './diagnostic.ts';
import { code, escapeMarkdown, fence, fold, shorten, survivesFence } from './escape.ts';
import { findingLink, type Links, link, upstreamLink } from './links.ts';
import { hasMoreToSay, iconOf, linkedOrigin, lintLink, prose } from './markdown.ts';
import {
  capitalized,
  exceptionFor,
  FUTURE_INCOMPATIBLE,
  helpOf,
  levelPhrase,
  ONLY_POSTPONES,
  occurrence,
  plural,
  withoutReplacement,
} from './wording.ts';

// Escaping can make a text seven times as long and a fence three times. With these limits, a body stays within GitHub's limit.
const MAX_BLOCK = 4000;
const MAX_LIST = 12_000;

const RETIREMENTS = {
  fixed: '✅ **No longer reported.**',
  displaced: '**Folded to make room for an error.** The summary lists this warning for as long as it is reported.',
};

export type Retirement = keyof typeof RETIREMENTS;

const BLOCK_OR_POSITION =
  /^(`{3,})(\w+)\n[\s\S]*?^\1$|\/blob\/[\da-f]{40,64}\/|#L\d+(?=\))|:\d+(?= ?`+\]\()|(?<=\.\w{1,9}):\d+(?::\d+)?/gm;

/**
 * The body of a review comment, about one finding or several of one lint. `suggest` says that the comment sits on
 * exactly the lines of the first finding's fix.
 */
export function renderComment(
  findings: readonly Finding[],
  options: { links: Links | null; suggest: boolean },
): string {
  const { links } = options;
  const [first] = findings;
  if (first === undefined) throw new Error('a comment needs a finding');
  const strongest = findings.reduce((best, finding) => (rank(finding.level) > rank(best.level) ? finding : best));
  const isAlone = findings.length === 1;
  const count = isAlone ? '' : ` · ${plural(findings.length, 'place')}`;
  const message = prose(first.message);
  const help = helpOf(first);
  const where = isAlone && occurrence(first);
  const exception = exceptionFor(strongest);
  const footnotes = [
    !isAtDefault(strongest) && linkedOrigin(strongest, links),
    // The comment may sit on the call, when only that is in the diff.
    isAlone &&
      first.callSites?.length &&
      first.path !== null &&
      `the code is in a macro, at ${findingLink(links, first)}`,
    where && escapeMarkdown(where),
  ].flatMap((note) => (note ? [capitalized(note)] : []));

  return [
    `${headingOf(strongest, links)}${count}`,
    message && `**${message}**`,
    strongest.reason && `Why: ${prose(strongest.reason)}`,
    futureNote(strongest, links),
    help && withoutReplacement(help) !== first.fix?.message && `Help: ${prose(help)}`,
    first.fix && fixBlock(first.fix, options.suggest),
    !isAlone && fold(`All ${numeral(findings.length)} places`, placeList(findings, strongest, links)),
    footnotes.length > 0 && `<sub>${footnotes.join('. ')}.</sub>`,
    exception &&
      `<sub>For an exception, put ${code(exception)} above the ${exception.startsWith('#[') ? 'statement or item' : 'line'}${first.futureIncompatible ? `; ${ONLY_POSTPONES}` : ''}.</sub>`,
    hasMoreToSay(first) && fold('Full diagnostic', fence(shorten(diagnosticText(first), MAX_BLOCK))),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** What a comment becomes when its finding is gone, or has to give up its thread. */
export function renderRetired(oldBody: string, cause: Retirement): string {
  // A suggestion for code that has been fixed must no longer be applicable.
  const inert = oldBody.replace(/^(`{3,})suggestion$/m, '$1text');
  return `${RETIREMENTS[cause]}\n\n${fold('What this comment said', inert.trim())}`;
}

/**
 * Whether two bodies differ only in commits and line numbers. Then the older body stays: its permalinks still fit
 * the commit that it was written on, and a push does not edit every comment.
 */
export function saysTheSame(body: string, otherBody: string): boolean {
  return withoutPositions(body) === withoutPositions(otherBody);
}

/** Drops positions and the full diagnostic (the only `text` block), which changes with its neighbouring code. */
function withoutPositions(body: string): string {
  return body
    .replaceAll('\r\n', '\n')
    .replace(BLOCK_OR_POSITION, (match, _ticks, language) => (language && language !== 'text' ? match : ''))
    .trim();
}

function headingOf(finding: Finding, links: Links | null): string {
  const level =
    finding.cappedFrom || finding.level === 'error' ? levelPhrase(finding).replace(/^a /, '') : finding.level;
  const issue = finding.level === 'error' && !finding.futureIncompatible && links?.issues.get(finding.lint ?? '');
  return [
    `${iconOf(finding)} ${level}${isAtDefault(finding) ? ' by default' : ''}`,
    lintLink(finding),
    issue && link('tracking issue', issue),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** A default level needs no footnote: the heading says "by default". */
function isAtDefault({ source, level, cappedFrom }: Finding): boolean {
  return source.kind === 'default' && level !== 'error' && cappedFrom === undefined;
}

function futureNote({ futureIncompatible, lint, level }: Finding, links: Links | null): string | null {
  if (futureIncompatible === null) return null;
  const issue = links?.issues.get(lint ?? '');
  const references = [
    issue && link('the tracking issue', issue),
    futureIncompatible.url && upstreamLink(futureIncompatible.url),
  ].filter(Boolean);
  const sentence = level === 'error' ? 'This has become a hard error' : capitalized(FUTURE_INCOMPATIBLE);
  return `⏳ ${sentence}.${references.length > 0 ? ` See ${references.join(' and ')}.` : ''}`;
}

function fixBlock(fix: Fix, suggest: boolean): string {
  const help = fix.message.trim() && `Fix: ${prose(fix.message)}\n\n`;
  const replacement = fix.after.join('\n');
  if (suggest && replacement.length <= MAX_BLOCK && survivesFence(replacement)) {
    // An empty suggestion deletes the lines, whereas one empty line has to be spelt out.
    const isOneEmptyLine = fix.after.length === 1 && replacement === '';
    return help + (isOneEmptyLine ? '```suggestion\n\n```' : fence(replacement, 'suggestion'));
  }
  return help + fold('Suggested change', fence(shorten(diffOf(fix), MAX_BLOCK), 'diff'));
}

function placeList(findings: readonly Finding[], strongest: Finding, links: Links | null): string {
  let list = '';
  for (const [index, finding] of findings.entries()) {
    const details = [
      finding.level !== strongest.level && levelPhrase(finding),
      finding.reason !== strongest.reason && finding.reason,
      occurrence(finding),
    ].filter(Boolean);
    const text = details.length > 0 ? `${shorten(finding.message, 300)} (${details.join('; ')})` : finding.message;
    const item = `- ${[findingLink(links, finding), prose(text)].filter(Boolean).join(' ')}\n`;
    if (list.length + item.length > MAX_LIST) return `${list}- and ${numeral(findings.length - index)} more`;
    list += item;
  }
  return list.trimEnd();
}
