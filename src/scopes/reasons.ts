import { countWhile, type SourceText, startsItsLine } from './places.ts';
import type { Comment, Span } from './types.ts';

export const DIRECTIVE_START = /^\s*lintgate(!?):(?!:)/;
const LICENCE = /\bcopyright\b|SPDX-License/i;

/** The comment beside `span`, or else the one directly above it, without its marks. `comments` is in order. */
export function commentReason(source: SourceText, comments: readonly Comment[], span: Span): string | null {
  return commentBeside(source, comments, span) ?? commentAbove(source, comments, span);
}

function commentBeside(source: SourceText, comments: readonly Comment[], span: Span): string | null {
  const next = comments[countWhile(comments, (comment) => comment.start < span.end)];
  if (!next || next.isDoc || next.start > source.lineAround(span.end).end || isDirective(source, next)) return null;
  return prose(source, [next]);
}

function commentAbove(source: SourceText, comments: readonly Comment[], span: Span): string | null {
  const run: Comment[] = [];
  let lineStart = source.lineAround(span.start).start;
  for (let index = countWhile(comments, (comment) => comment.end <= span.start) - 1; ; index--) {
    const comment = comments[index];
    if (!comment || comment.isDoc || !startsItsLine(source, comment.start)) break;
    const lineEnd = source.lineAround(comment.end).end;
    // One that has code after it belongs to that code.
    if (lineEnd + 1 < lineStart || source.text.slice(comment.end, Math.min(lineEnd, span.start)).trim() !== '') break;
    if (!isDirective(source, comment)) run.push(comment);
    else if (run.length > 0 || comments[index + 1]?.start === span.start) break;
    lineStart = source.lineAround(comment.start).start;
  }
  const text = prose(source, run.reverse());
  return text !== null && LICENCE.test(text) ? null : text;
}

function isDirective(source: SourceText, { body }: Comment): boolean {
  return DIRECTIVE_START.test(source.text.slice(body.start, body.end));
}

function prose(source: SourceText, comments: Comment[]): string | null {
  const lines = comments.flatMap(({ body }) => source.text.slice(body.start, body.end).split('\n'));
  const words = lines.map((line) => line.trim().replace(/^[*#/]+(\s+|$)/, ''));
  // A rule of dashes or stars is decoration.
  return words.filter((line) => /[\p{L}\p{N}]/u.test(line)).join(' ') || null;
}
