// The fixes that are held although no build refuses them: they would lose a comment, or a build could not be made.

import type { Finding } from '../model/report.ts';
import { isRustFile, parseRust, within } from '../rust/file.ts';
import { memoize } from '../system/collections.ts';
import type { TextEdit } from '../system/edits.ts';
import { countWhile, type Offsets } from '../system/source-text.ts';
import type { CheckedEdits } from './session.ts';
import { originOfLines } from './worse.ts';

/** One set of edits, with each finding that asks for it. */
export interface Candidate {
  edits: TextEdit[];
  findings: [Finding, ...Finding[]];
}

export function isFormatting(lint: string | null): boolean {
  return lint?.endsWith('::unformatted') ?? false;
}

/** The Rust files as the edits see them, each read once. */
export function sourcesOf(textOf: (path: string) => string): (path: string) => ReturnType<typeof parseRust> {
  return memoize((path) =>
    parseRust(
      textOf(path)
        .replace(/^\ufeff/, '')
        .replaceAll('\r\n', '\n'),
    ),
  );
}

type SourceOf = ReturnType<typeof sourcesOf>;

function spanOf({ path, line, column, endLine, endColumn }: TextEdit, sourceOf: SourceOf): Offsets {
  const { offsetOf } = sourceOf(path).source();
  return { start: offsetOf(line, column), end: offsetOf(endLine, endColumn) };
}

/** A fix of our own lints is meant to remove a directive, and rustfmt keeps the words of a comment. */
export function whyLosesComment({ lint, edits = [] }: Finding, sourceOf: SourceOf): string | null {
  if (isFormatting(lint) || /^lintgate::|^unfulfilled_lint_expectations$/.test(lint ?? '')) return null;
  // A fix may change the kind of a comment, wrap it, or put backticks into it.
  const bare = (text: string): string => text.replace(/[\s/*!`]/g, '');
  const written = bare(edits.map(({ replacement }) => replacement).join(''));
  for (const edit of edits.filter(({ path }) => isRustFile(path))) {
    const [{ comments, text, source }, span] = [sourceOf(edit.path), spanOf(edit, sourceOf)];
    const lost = within(comments, span).find(
      ({ start, end }) => end <= span.end && !written.includes(bare(text.slice(start, end))),
    );
    if (lost) return `it would lose the comment on line ${source().placeOf(lost).line}`;
  }
  return null;
}

/** The candidates whose code a build that was not made could refuse, each with the reason. `afterOf` has the edited files. */
export function unprovenAmong(
  candidates: readonly Candidate[],
  { unproven, files }: Pick<CheckedEdits, 'unproven' | 'files'>,
  sourceOf: SourceOf,
  afterOf: SourceOf,
): Map<Candidate, string> {
  const originIn = memoize((path) => originOfLines(files.find(({ newPath }) => newPath === path)?.hunks ?? []));
  const reasons = new Map<string, string>();
  for (const { why, causes } of unproven) {
    for (const { path, isHead, start, end } of causes) {
      const place = (isHead ? afterOf : sourceOf)(path).source().placeOf({ start, end });
      const first = isHead ? originIn(path)(place.line).line : place.line;
      const last = isHead ? originIn(path)(place.endLine).endLine : place.endLine;
      for (let line = first; line <= last; line++) reasons.set(`${path}:${line}`, why);
    }
  }
  const isInComment = (edit: TextEdit): boolean => {
    const [{ comments }, { start, end }] = [sourceOf(edit.path), spanOf(edit, sourceOf)];
    return (comments[countWhile(comments, (comment) => comment.start < start) - 1]?.end ?? 0) >= end;
  };
  const reasonFor = (edit: TextEdit): string | undefined =>
    Array.from({ length: Math.max(edit.endLine - edit.line + Number(edit.endColumn > 1), 1) }, (_, at) =>
      reasons.get(`${edit.path}:${edit.line + at}`),
    ).find(Boolean);
  return new Map(
    candidates.flatMap((candidate) => {
      const edits = isFormatting(candidate.findings[0].lint) ? [] : candidate.edits;
      const why = edits.filter((edit) => reasonFor(edit) && !isInComment(edit)).map(reasonFor)[0];
      return why
        ? [[candidate, `it may break code that cannot be checked: ${why}; \`--unsafe\` applies the fix`] as const]
        : [];
    }),
  );
}
