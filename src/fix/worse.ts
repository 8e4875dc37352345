// Whether edits have made the code worse, and which of them is the likely cause.

import { lastHunkFrom, oldLineOf } from '../git/lines.ts';
import type { Hunk } from '../model/change.ts';
import type { Finding, Report } from '../model/report.ts';
import { groupBy, memoize } from '../system/collections.ts';
import type { TextEdit } from '../system/edits.ts';
import { indexOfColumn, textUnder } from '../system/source-text.ts';
import { without, wordsOf } from '../system/text.ts';

/**
 * The findings of `after` that `before` lacks, of those that `matter`. They are counted for each lint and file, since an
 * edit changes both the line and the text of a finding. An old finding that has come to count is among them.
 */
export function addedFindings(
  before: readonly Finding[],
  after: readonly Finding[],
  matters: (finding: Finding) => boolean,
): Finding[] {
  const grouped = (findings: readonly Finding[]): Map<string, Finding[]> =>
    groupBy(findings.filter(matters), ({ lint, path, level }) => [lint, path, level === 'error'].join('\0'));
  const known = grouped(before);
  const counted = (findings: readonly Finding[]): Finding[] => findings.filter((finding) => finding.counted);
  const textOf = ({ message, snippet }: Finding): string => `${message}\0${snippet?.trim()}`;
  const added = (old: Finding[], now: Finding[]): Finding[] => {
    if (now.length <= old.length) return [];
    const texts = new Set(without(now.map(textOf), old.map(textOf)));
    return now.filter((finding) => texts.has(textOf(finding)));
  };
  return [...grouped(after)].flatMap(([key, now]) => {
    const old = known.get(key) ?? [];
    return [...new Set([...added(old, now), ...added(counted(old), counted(now))])];
  });
}

/** Why `after` knows less than `before`, as when a tool has crashed on the edited code; null if it does not. */
export function newTrouble(before: Report, after: Report): string | null {
  const failed = ({ parts }: Report): number => parts.filter(({ state }) => state === 'failed').length;
  const isWorse = after.problems.length > before.problems.length || failed(after) > failed(before);
  return isWorse ? (after.problems.find((problem) => !before.problems.includes(problem)) ?? 'the build fails') : null;
}

/** The old lines that a new line comes from. Where lines were only inserted, the line that follows them. */
export function originOfLines(
  hunks: readonly Hunk[],
): (line: number) => { line: number; endLine: number; isEdited: boolean } {
  return (line) => {
    const old = oldLineOf(hunks, line);
    if (old !== null) return { line: old, endLine: old, isEdited: false };
    const { oldStart, oldCount } = lastHunkFrom(hunks, 'newStart', line) as Hunk;
    return { line: oldStart, endLine: oldStart + Math.max(oldCount - 1, 0), isEdited: true };
  };
}

/** Finds the fixes that may have brought one finding. `isSure` says that it lies in the new text of just one. */
export function suspectsAmong<Fix extends { edits: readonly TextEdit[] }>(
  fixes: readonly Fix[],
  before: (path: string) => string,
  originIn: (path: string) => ReturnType<typeof originOfLines>,
): (finding: Finding) => { suspects: Fix[]; isSure: boolean } {
  const linesOf = memoize((path) => before(path).split('\n'));
  const keyed = fixes.flatMap((fix) =>
    fix.edits.flatMap((edit) =>
      [
        `file ${edit.path}`,
        ...Array.from({ length: edit.endLine - edit.line + 1 }, (_, at) => `line ${edit.path}:${edit.line + at}`),
        ...(edit.replacement === ''
          ? wordsOf(textUnder(linesOf(edit.path), edit)).map((word) => `removes ${word}`)
          : []),
      ].map((key) => ({ key, fix })),
    ),
  );
  const index = groupBy(keyed, ({ key }) => key);
  const under = memoize((key) => [...new Set(index.get(key)?.map(({ fix }) => fix))]);
  return ({ path, line, message, callSites = [] }) => {
    const places = [...(path !== null && line !== null ? [{ path, line }] : []), ...callSites];
    const onItsLine = places.flatMap((place) => {
      const { line: first, endLine, isEdited } = originIn(place.path)(place.line);
      return Array.from({ length: isEdited ? endLine - first + 1 : 0 }, (_, at) =>
        under(`line ${place.path}:${first + at}`),
      ).flat();
    });
    const names = wordsOf(message.match(/`[^`]*`/g)?.join(' ') ?? '');
    const suspects = [...new Set([...onItsLine, ...names.flatMap((name) => under(`removes ${name}`))])];
    if (suspects.length > 0) return { suspects, isSure: suspects.length === 1 && onItsLine.length > 0 };
    return { suspects: places.flatMap((place) => under(`file ${place.path}`)), isSure: false };
  };
}

/** A finding's first line, from where the finding starts. */
export function flaggedText({ snippet = '', column }: Finding): string {
  return snippet.slice(indexOfColumn(snippet, column ?? 1));
}
