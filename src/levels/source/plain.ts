import type { SourceComment } from '../../rust/tokens.ts';
import { countWhile, type Offsets, type SourceText, startsItsLine } from '../../system/source-text.ts';
import { type Directives, readDirectives } from './directives.ts';
import { DIRECTIVE_START } from './reasons.ts';

const MARKDOWN = /\.(md|markdown|mdx)$/i;
const CLOSERS: Readonly<Record<string, string>> = { '/*': '*/', '<!--': '-->' };
const COMMENT_LINE = /^\s*(\/\/|\/\*|<!--|#(?=[\s#]|$)|--(?=\s|$))/;
/** The most white space between the start of a block comment and a directive on its next line. */
const LONGEST_LEAD = 200;
/** Quoted text is matched so that it can be skipped: a directive inside a string is not a directive. */
const QUOTED_OR_DIRECTIVE =
  /"(?:[^"\\]|\\.){0,500}"|(?<!\w)'(?:[^'\\]|\\.){0,500}'|`[^`]{0,500}`|(\/\/|\/\*|<!--|#|--)\s{0,80}lintgate!?:(?!:|\s*$)/g;

/** The directives of a file whose language we do not parse. */
export function plainDirectives(source: SourceText): Directives {
  const comments = findComments(source);
  return readDirectives(source, comments, (comment) => endOfNextBlock(source, comments, comment));
}

/** Finds directives, and the whole-line comments that may be their reasons. */
function findComments(source: SourceText): SourceComment[] {
  const { text } = source;
  const isMarkdown = MARKDOWN.test(source.path);
  const comments: SourceComment[] = [];
  const lastCloser = new Map(Object.values(CLOSERS).map((closer) => [closer, text.lastIndexOf(closer)]));
  let isFenced = false;
  for (let at = 0; at < text.length; ) {
    const lineEnd = source.lineAround(at).end;
    const line = text.slice(at, lineEnd);
    if (isMarkdown && /^\s*(```|~~~)/.test(line)) isFenced = !isFenced;
    const opener = isFenced ? null : openerIn(line);
    if (!opener || (isMarkdown && opener.mark !== '<!--')) {
      at = lineEnd + 1;
      continue;
    }
    const bodyStart = at + opener.index + opener.mark.length;
    const closer = CLOSERS[opener.mark];
    const closedAt = closer && (lastCloser.get(closer) ?? -1) >= bodyStart ? text.indexOf(closer, bodyStart) : -1;
    // A `/*` that opens a line of a shell script is a glob, so only a directive may run on to later lines.
    const isDirective = opener.isDirective || DIRECTIVE_START.test(text.slice(bodyStart, bodyStart + LONGEST_LEAD));
    const isClosed = closer !== undefined && closedAt >= 0 && (closedAt < lineEnd || isDirective);
    const body = { start: bodyStart, end: isClosed ? closedAt : lineEnd };
    const comment = {
      start: at + opener.index,
      end: isClosed ? closedAt + closer.length : lineEnd,
      body,
      isDoc: false,
    };
    // JSX wraps its comments in braces.
    if (text[comment.start - 1] === '{' && text[comment.end] === '}') {
      comment.start--;
      comment.end++;
    }
    comments.push(comment);
    at = source.lineAround(comment.end).end + 1;
  }
  return comments;
}

function openerIn(line: string): { mark: string; index: number; isDirective: boolean } | null {
  if (line.includes('lintgate')) {
    for (const { 1: mark, index } of line.matchAll(QUOTED_OR_DIRECTIVE)) {
      if (mark) return { mark, index, isDirective: true };
    }
  }
  // A key that is commented out, as in YAML, is no directive.
  if (/lintgate:\s*$/.test(line)) return null;
  const [lead, mark] = COMMENT_LINE.exec(line) ?? [];
  return lead && mark ? { mark, index: lead.length - mark.length, isDirective: false } : null;
}

/**
 * The end of the next line of code and of the block indented under it. If only comments follow, the end of the last
 * one.
 */
function endOfNextBlock(
  source: SourceText,
  comments: readonly SourceComment[],
  directive: SourceComment,
): number | null {
  let end: number | null = null;
  let depth: number | null = null;
  for (let at = directive.end; source.lineAround(at).end < source.text.length; ) {
    const line = source.lineAround(source.lineAround(at).end + 1);
    at = line.start;
    const indent = source.text.slice(line.start, line.end).search(/\S/);
    if (indent < 0) continue;
    const comment = wholeLineComment(source, comments, line);
    if (comment) at = comment.end;
    if (depth !== null && indent <= depth) {
      if (comment) continue;
      break;
    }
    end = source.lineAround(at).end;
    if (!comment) depth ??= indent;
  }
  return end;
}

function wholeLineComment(source: SourceText, comments: readonly SourceComment[], line: Offsets): SourceComment | null {
  const comment = comments[countWhile(comments, ({ start }) => start < line.start)];
  if (!comment || comment.start > line.end || !startsItsLine(source, comment.start)) return null;
  return source.text.slice(comment.end, source.lineAround(comment.end).end).trim() === '' ? comment : null;
}

const COMMENT_MARKS: readonly [RegExp, string, string?][] = [
  [/\.(rs|[cm]?[jt]s|[ch](c|pp)?|go|java|kt|swift|cs|proto|scss)$/, '//'],
  [/(\.(toml|ya?ml|py|rb|sh|bash|nix|cmake)|(^|\/)(Makefile|Dockerfile))$/, '#'],
  [/\.(sql|lua|hs)$/, '--'],
  [/\.css$/, '/*', ' */'],
  [/\.(md|html|xml|svg)$/, '<!--', ' -->'],
];

/** Text as a comment in a file's language; null if the file's name does not tell the language. */
export function asComment(text: string, path: string): string | null {
  const [, opener, closer = ''] = COMMENT_MARKS.find(([name]) => name.test(path)) ?? [];
  return opener === undefined ? null : `${opener} ${text}${closer}`;
}
