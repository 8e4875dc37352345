import { stripVTControlCharacters } from 'node:util';
import { isFailing } from '../../model/level.ts';
import type { Fix, PrintedFinding } from '../../model/report.ts';
import { displayWidth } from '../../system/text.ts';
import { printable, shorten } from './escape.ts';
import { FUTURE_INCOMPATIBLE, levelOrigin, occurrence, plainPlace, withoutReplacement } from './wording.ts';

const RUSTC_HEADING = /^(?:warning|error)(?:\[[^\]\n]*\])?: (.*)/;
/** The compiler saw the flags that we gave it, not the user's policy, so what it says of the level may be untrue. */
const LEVEL_NOTE =
  /^ *= (?:note: (?:`#\[(?:warn|deny|forbid)\(|`(?:-[WDF]|--force-warn) |requested on the command line)|help: to override `)/;
const LEVEL_BLOCK = 'note: the lint level is defined here';
/** Text in which each character takes one column. */
const PLAIN = /^[ -~]*$/;
const MAX_SNIPPET_LENGTH = 240;
const MAX_NOTES = 100;

/** One finding as rustc would print it, at its final level, safe to print. It may run for 100,000 findings. */
export function diagnosticText(finding: PrintedFinding): string {
  const { lint, level, message, notes, fix, docsUrl } = finding;
  const compilers = compilerLines(finding);
  const body = compilers ?? snippetLines(finding);
  const lines = [`${isFailing(level) ? 'error' : 'warning'}${lint === null ? '' : `[${lint}]`}: ${message}`].concat(
    body,
  );
  const margin = `${/^ {1,9}(?=-->)/.exec(body[0] ?? '')?.[0] ?? ' '} `;
  const note = (kind: string, text: string | null): void => {
    if (!text) return;
    const indented = text.includes('\n')
      ? text.trimEnd().replaceAll('\n', `\n${margin}${' '.repeat(kind.length + 4)}`)
      : text;
    lines.push(`${margin}= ${kind}: ${indented}`);
  };

  const said = compilers?.join(' ').replace(/\s+/g, ' ') ?? '';
  for (const { kind, message, place } of notes?.slice(0, MAX_NOTES) ?? []) {
    if (said.includes(message.replace(/\s+/g, ' ').trim())) continue;
    if (kind === 'help' && compilers?.includes(`help: ${withoutReplacement(message)}`)) continue;
    note(kind, place ? `${message} (${plainPlace(place.path, place.line, place.column)})` : message);
  }
  note('reason', finding.reason);
  note('level', levelOrigin(finding));
  if (finding.futureIncompatible && level !== 'error' && !said.includes('hard error'))
    note('note', FUTURE_INCOMPATIBLE);
  note('note', occurrence(finding));
  if (docsUrl && !said.includes(docsUrl)) note('help', `for further information visit ${docsUrl}`);
  if (fix && !compilers) lines.push(`help: ${fix.message}`, diffOf(fix));
  return printable(lines.join('\n'));
}

export function diffOf({ before, after }: Fix): string {
  return [...before.map((line) => `- ${line}`), ...after.map((line) => `+ ${line}`)].join('\n');
}

/**
 * What follows the heading of a text in rustc's form, less what it says about the level. Null for any other text, and
 * for a text with another message, which covers a group of findings that may include old ones.
 */
function compilerLines({ rendered, message, path, reason }: PrintedFinding): string[] | null {
  if (rendered === undefined) return null;
  const text = stripVTControlCharacters(rendered);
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

function snippetLines({ path, line, column, endLine, endColumn, snippet }: PrintedFinding): string[] {
  if (path === null) return [];
  const gutter = ' '.repeat(String(line ?? 0).length);
  const place = `${gutter}--> ${plainPlace(path, line, column)}`;
  if (line === null || !snippet) return [place];

  const start = (column ?? 1) - 1;
  const end = endLine === line && endColumn !== null ? Math.max(start, endColumn - 1) : snippet.length;
  const { text, indent, width } =
    snippet.length <= MAX_SNIPPET_LENGTH && PLAIN.test(snippet)
      ? { text: snippet, indent: Math.min(start, snippet.length), width: Math.min(end, snippet.length) - start }
      : excerptOf(snippet, start, end);
  const carets = column === null ? '' : ` ${' '.repeat(indent)}${'^'.repeat(Math.max(1, width))}`;
  return [place, `${gutter} |`, `${line} | ${text}`, `${gutter} |${carets}`];
}

/** The part of a line around a span of code points, and the span's place in it as a terminal shows it. */
function excerptOf(line: string, start: number, end: number): { text: string; indent: number; width: number } {
  // In minified code the finding may lie far along the line.
  const skipped = start > MAX_SNIPPET_LENGTH / 2 ? start - MAX_SNIPPET_LENGTH / 4 : 0;
  const characters = [...line.slice(0, 2 * (skipped + MAX_SNIPPET_LENGTH))].slice(skipped);
  const lead = skipped > 0 ? '…' : '';
  const shown = (from: number, to?: number): string => characters.slice(from, to).join('').replaceAll('\t', '    ');
  const indent = displayWidth(lead + shown(0, start - skipped));
  const width = Math.min(displayWidth(shown(start - skipped, end - skipped)), MAX_SNIPPET_LENGTH - indent);
  return { text: shorten(lead + shown(0), MAX_SNIPPET_LENGTH), indent, width };
}
