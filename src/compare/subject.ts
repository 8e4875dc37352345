// What a finding is about, as its message says: the names in it, without the numbers that only measure.

import { pathToFileURL } from 'node:url';
import { isCompilerLint } from '../levels/names.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Place } from '../model/report.ts';
import { countWhile } from '../system/source-text.ts';
import type { Spelling } from './renames.ts';
import type { ParsedFile, Word } from './statements.ts';

export interface About {
  /** What the message quotes. */
  names: string[];
  /** The rest of the message. The compiler quotes all that it names, so for its lints this is empty. */
  wording: string;
}

/** How two spellings of a name may differ. */
export interface Naming {
  old: Spelling;
  now: Spelling;
  /** The items whose path the change alters. */
  movedNames: ReadonlySet<string>;
  /** The finding itself has moved, so what it names may be reached by a longer or a shorter path. */
  hasMoved: boolean;
}

const QUOTED = /`([^`]*)`|(?<!\w)'([^' ]+)'(?!\w)|"([^"]*)"|‘([^’]*)’/g;
const MEASURE = /(?<![\w.-])\d+(?:[.,]\d+)?(?![\w-]|\.\d)/g;
const PATH_OR_SIGN = /[\p{L}\p{N}_]+(?:::[\p{L}\p{N}_]+)*|[^\s,;{}]/gu;

/** `roots` are the checkouts, whose absolute paths are no part of a finding. */
export function aboutOf({ lint, message }: Diagnostic, roots: readonly string[]): About {
  const text = withoutRoots(message, roots)
    // Positions, the hashes in cargo's directories, and the advice that the author of a deprecated item gives.
    .replace(/(?<=\.\w+)(:\d+)+(: \d+:\d+)?|-[0-9a-f]{16}\b|(?<=^use of deprecated [^`]*`[^`]*`):.*/gs, '');
  const isCompilers = lint !== null && isCompilerLint(lint);
  const names = Array.from(text.matchAll(isCompilers ? /`([^`]*)`/g : QUOTED), (match) => match.slice(1).join(''));
  return { names, wording: isCompilers ? '' : wordingOf(text) };
}

/** A message without its names and measures. */
export function wordingOf(message: string): string {
  return message
    .replace(QUOTED, '')
    .replace(MEASURE, '#')
    .replace(/\s*(,|\band\b)\s*/g, '')
    .trim();
}

export function withoutRoots(text: string, roots: readonly string[]): string {
  if (!/[\\/]/.test(text)) return text;
  const forms = roots.flatMap((root) => [pathToFileURL(root).pathname, root]).sort((a, b) => b.length - a.length);
  return forms
    .reduce((rest, form) => rest.replaceAll(`${form.slice(1)}/`, '').replaceAll(form.slice(1), ''), text)
    .replace(/(?<![\w.])[\\/]+/g, '');
}

/** A message that lists several names may lose some, but gain none. */
export function isAboutTheSame(old: About, now: About, naming: Naming): boolean {
  return (
    isSameName(old.wording, now.wording, naming) &&
    now.names.every((name) => old.names.some((before) => isSameName(before, name, naming)))
  );
}

export function isSameName(old: string, now: string, naming: Naming): boolean {
  if (old === now) return true;
  const pathsIn = (text: string): string[] => text.replace(/(?<=\w)-(?=\w)/g, '_').match(PATH_OR_SIGN) ?? [];
  const [before, after] = [pathsIn(old), pathsIn(now)];
  return (
    before.length === after.length &&
    before.every((path, index) => isSamePath(path.split('::'), after[index]?.split('::') ?? [], naming))
  );
}

export function isSamePath(old: readonly string[], now: readonly string[], naming: Naming): boolean {
  const isRelative = (segment: string): boolean => /^(crate|self|super)$/.test(segment);
  const before = old.filter((segment) => !isRelative(segment)).map((segment) => naming.old(segment));
  const after = now.filter((segment) => !isRelative(segment)).map((segment) => naming.now(segment));
  if (before.at(-1) !== after.at(-1)) return false;
  if (before.join() === after.join()) return true;
  const shared = before.findLastIndex((segment, index) => segment !== after[index + after.length - before.length]) + 1;
  const common = before.slice(shared);
  const isTail = common.length === Math.min(before.length, after.length);
  return (
    common.some((segment) => naming.movedNames.has(segment)) ||
    (isTail && (naming.hasMoved || [...old, ...now].some(isRelative)))
  );
}

/**
 * Whether a finding is about its whole file, crate or package. Only its place shows that: a mere point before all code,
 * or a span that runs on to the end of the file over more than one item.
 */
export function isAboutWhole({ line, column, endLine, endColumn }: Place, file: ParsedFile | undefined): boolean {
  const [first, last] = [file?.tokens.find(({ isCode }) => isCode), file?.tokens.findLast(({ isCode }) => isCode)];
  const isAtStart = first ? (line - first.line || column - first.column) <= 0 : line === 1 && column === 1;
  if (endLine === line && endColumn <= column) return isAtStart;
  if (!file || !first || !last || (endLine - last.line || endColumn - last.column) <= 0) return !first && isAtStart;
  const start = file.tokens[countWhile(file.tokens, (token) => (token.line - line || token.column - column) < 0)];
  const outermost = (token: Word): string | undefined => token.statement.item.name.split('::', 1)[0];
  return isAtStart || (start !== undefined && outermost(start) !== outermost(last));
}
