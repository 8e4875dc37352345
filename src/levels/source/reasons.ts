import type { SourceComment } from '../../rust/tokens.ts';
import { countWhile, type Offsets, type SourceText, startsItsLine } from '../../system/source-text.ts';

export const DIRECTIVE_START = /^\s*lintgate(!?):(?!:)/;
const LICENCE = /\bcopyright\b|SPDX-License/i;
const NOT_PROSE = [
  // An attribute, or a name in one's list.
  /^(#!?\[|\w+(::\w+)?,\s*(\/\/|$)|\w+::\w+$)/,
  // An item or a statement, or the end of one.
  /^((pub|fn|use|let|mod|impl|const|static|struct|enum|type)\b.*[;{}]|[\w:.]+!?\(.*\);|[)\]}]+[;,]?)$/,
  // An entry or a header of TOML.
  /^([\w."'-]+\s*=\s*(["'{[]|(\d+|true|false)\s*(#|$))|\[[\w.-]+\]$)/,
  // A heading between rules.
  /^[-=*#]{3}.*\w.*[-=*#]{3}$/,
];

/** The comment beside `span`, or else the one directly above it, without its marks. `comments` is in order. */
export function commentReason(source: SourceText, comments: readonly SourceComment[], span: Offsets): string | null {
  return commentBeside(source, comments, span) ?? commentAbove(source, comments, span);
}

/**
 * False for code that was commented out. Indented code counts as prose, since it is a quotation in a longer comment.
 */
export function isProse(commentBody: string): boolean {
  const text = commentBody.trim();
  return /^\s\s/.test(commentBody) || text.length > 500 || !NOT_PROSE.some((pattern) => pattern.test(text));
}

function commentBeside(source: SourceText, comments: readonly SourceComment[], span: Offsets): string | null {
  const next = comments[countWhile(comments, (comment) => comment.start < span.end)];
  if (!next || next.isDoc || next.start > source.lineAround(span.end).end || isDirective(source, next)) return null;
  return prose(source, [next]);
}

function commentAbove(source: SourceText, comments: readonly SourceComment[], span: Offsets): string | null {
  const run: SourceComment[] = [];
  let lineStart = source.lineAround(span.start).start;
  for (let index = countWhile(comments, (comment) => comment.end <= span.start) - 1; ; index--) {
    const comment = comments[index];
    if (!comment || comment.isDoc || !startsItsLine(source, comment.start)) break;
    const lineEnd = source.lineAround(comment.end).end;
    // A comment that has code after it on its line belongs to that code.
    if (lineEnd + 1 < lineStart || source.text.slice(comment.end, Math.min(lineEnd, span.start)).trim() !== '') break;
    if (!isProse(source.text.slice(comment.body.start, comment.body.end))) break;
    if (!isDirective(source, comment)) run.push(comment);
    else if (run.length > 0 || comments[index + 1]?.start === span.start) break;
    lineStart = source.lineAround(comment.start).start;
  }
  const text = prose(source, run.reverse());
  return text !== null && LICENCE.test(text) ? null : text;
}

function isDirective(source: SourceText, { body }: SourceComment): boolean {
  return DIRECTIVE_START.test(source.text.slice(body.start, body.end));
}

function prose(source: SourceText, comments: SourceComment[]): string | null {
  const lines = comments.flatMap(({ body }) => source.text.slice(body.start, body.end).split('\n'));
  const words = lines.map((line) => line.trim().replace(/^[*#/]+(\s+|$)/, ''));
  // A rule of dashes or stars is decoration.
  return words.filter((line) => /[\p{L}\p{N}]/u.test(line)).join(' ') || null;
}
