import { stripVTControlCharacters } from 'node:util';
import { isFailing } from '../model/level.ts';
import type { Finding, Fix } from '../model/report.ts';
import { oneLine, printable, shorten } from './escape.ts';
import { FUTURE_INCOMPATIBLE, levelOrigin, occurrence, plainPlace } from './wording.ts';

const RUSTC_HEADING = /^(?:warning|error)(?:\[[^\]\n]*\])?: (.*)/;
/** The compiler saw the flags that we gave it, not the user's policy, so what it says of the level may be untrue. */
const LEVEL_NOTE =
  /^ *= (?:note: (?:`#\[(?:warn|deny|forbid)\(|`(?:-[WDF]|--force-warn) |requested on the command line)|help: to override `)/;
const LEVEL_BLOCK = 'note: the lint level is defined here';
const MAX_SNIPPET_LENGTH = 240;
const MAX_NOTES = 100;

/** One finding as rustc would print it, at its final level. The first line is the heading. No line needs escaping. */
export function diagnosticLines(finding: Finding): string[] {
  const severity = isFailing(finding.level) ? 'error' : 'warning';
  const heading = `${severity}${finding.lint === null ? '' : `[${oneLine(finding.lint)}]`}: ${finding.message}`;
  const compilers = compilerLines(finding);
  const body = compilers ?? snippetLines(finding);
  const margin = `${/^ {1,9}(?=-->)/.exec(body[0] ?? '')?.[0] ?? ' '} `;
  const said = compilers?.join(' ').replace(/\s+/g, ' ') ?? '';
  const note = (kind: string, text: string | null | undefined): string[] =>
    text ? [`${margin}= ${kind}: ${text.trimEnd().replaceAll('\n', `\n${margin}${' '.repeat(kind.length + 4)}`)}`] : [];

  const lines = [
    heading,
    ...body,
    ...(finding.notes ?? [])
      .slice(0, MAX_NOTES)
      .filter(({ message }) => !said.includes(message.replace(/\s+/g, ' ').trim()))
      .flatMap(({ kind, message, place }) =>
        note(kind, place ? `${message} (${plainPlace(place.path, place.line, place.column)})` : message),
      ),
    ...note('reason', finding.reason),
    ...note('level', levelOrigin(finding)),
    ...note('note', finding.futureIncompatible && !said.includes('hard error') ? FUTURE_INCOMPATIBLE : null),
    ...note('note', occurrence(finding)),
    ...(compilers ? [] : note('help', finding.docsUrl && `for further information visit ${finding.docsUrl}`)),
    ...(compilers || !finding.fix ? [] : [`help: ${finding.fix.message}`, ...diffLines(finding.fix)]),
  ];
  return printable(lines.join('\n')).split('\n');
}

export function diffLines({ before, after }: Fix): string[] {
  return [...before.map((line) => `- ${line}`), ...after.map((line) => `+ ${line}`)];
}

/**
 * What follows the heading of a text in rustc's form, less what it says about the level. Null for any other text, and
 * for one with another message: that is about a group of findings, of which others may be old.
 */
function compilerLines({ rendered, message, path, reason }: Finding): string[] | null {
  const text = stripVTControlCharacters(rendered ?? '');
  const heading = RUSTC_HEADING.exec(text)?.[1];
  if (heading === undefined || !message.startsWith(heading.trimEnd())) return null;
  const all = text.trimEnd().split(/\r?\n/);
  const start = all.findIndex((line) => /^ *(--> |\|$|= )/.test(line));
  const lines: string[] = [];
  let inLevelBlock = false;
  for (const line of start === -1 ? [] : all.slice(start)) {
    if (line === LEVEL_BLOCK) inLevelBlock = true;
    else if (/^(?: *= |note: |help: |warning: )/.test(line)) inLevelBlock = false;
    if (!inLevelBlock && !LEVEL_NOTE.test(line) && line.trim() !== `= note: ${reason}`) lines.push(line);
  }
  // The compiler's paths start at the workspace, and on Windows have backslashes; ours start at the repository.
  const [, arrow, file, position] = /^( *--> )(.+?)(:\d+:\d+)$/.exec(lines[0] ?? '') ?? [];
  if (file && `/${path}`.endsWith(`/${file.replaceAll('\\', '/')}`)) lines[0] = `${arrow}${path}${position}`;
  return lines;
}

function snippetLines({ path, line, column, endLine, endColumn, snippet }: Finding): string[] {
  if (path === null) return [];
  const gutter = ' '.repeat(String(line ?? 0).length);
  const place = `${gutter}--> ${oneLine(plainPlace(path, line, column))}`;
  if (line === null || !snippet) return [place];

  // In minified code the finding may lie far along the line.
  const first = (column ?? 1) - 1;
  const skipped = first > MAX_SNIPPET_LENGTH / 2 ? first - MAX_SNIPPET_LENGTH / 4 : 0;
  const characters = [...snippet.slice(0, 2 * (skipped + MAX_SNIPPET_LENGTH))].slice(skipped);
  const lead = skipped > 0 ? '…' : '';
  const shown = (from: number, to?: number): string => characters.slice(from, to).join('').replaceAll('\t', '    ');
  const source = `${line} | ${shorten(lead + shown(0), MAX_SNIPPET_LENGTH)}`;
  if (column === null) return [place, `${gutter} |`, source, `${gutter} |`];

  const end = endLine === line && endColumn !== null ? Math.max(0, endColumn - 1 - skipped) : undefined;
  const indent = widthOf(lead + shown(0, first - skipped));
  const carets = Math.max(1, Math.min(widthOf(shown(first - skipped, end)), MAX_SNIPPET_LENGTH - indent));
  return [place, `${gutter} |`, source, `${gutter} | ${' '.repeat(indent)}${'^'.repeat(carets)}`];
}

/** The columns that a terminal gives to text: none for a combining mark, two for an ideograph or an emoji. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = /[\p{Emoji_Presentation}\p{sc=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/gu;
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, '').replace(wide, '  ')].length;
}
