// Whether edits have made the code worse, and which of them is the likely cause.

import { diffArrays } from 'diff';
import type { Finding, Report } from '../model/report.ts';
import { groupBy } from '../system/collections.ts';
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

/** The lines of `before` that a line of `after` comes from. Where lines were only inserted, the line that follows them. */
export function originOfLines(
  before: string,
  after: string,
): (line: number) => { line: number; endLine: number; isEdited: boolean } {
  const origins: { line: number; endLine: number; isEdited: boolean }[] = [];
  let [next, replaced] = [1, 0];
  for (const { added, removed, count } of diffArrays(before.split('\n'), after.split('\n'))) {
    for (let index = 0; index < count && !removed; index++) {
      const line = added ? next - replaced : next + index;
      origins.push({ line, endLine: added ? Math.max(line, next - 1) : line, isEdited: added });
    }
    if (!added) next += count;
    replaced = removed ? count : 0;
  }
  return (line) => origins[line - 1] ?? { line: next, endLine: next, isEdited: false };
}

/** The fixes that may have brought one finding. `isSure` says that it lies in the new text of just one. */
export function suspectsFor<Fix extends { edits: readonly TextEdit[] }>(
  { path, line, message, callSites = [] }: Finding,
  fixes: readonly Fix[],
  before: (path: string) => string,
  originIn: (path: string) => ReturnType<typeof originOfLines>,
): { suspects: Fix[]; isSure: boolean } {
  const places = [...(path !== null && line !== null ? [{ path, line }] : []), ...callSites];
  const withEdit = (test: (edit: TextEdit) => boolean): Fix[] => fixes.filter(({ edits }) => edits.some(test));
  const onItsLine = places.flatMap((place) => {
    const { line, endLine, isEdited } = originIn(place.path)(place.line);
    return withEdit((edit) => isEdited && edit.path === place.path && edit.line <= endLine && line <= edit.endLine);
  });
  const names = wordsOf(message.match(/`[^`]*`/g)?.join(' ') ?? '');
  const removingItsName = withEdit(
    (edit) =>
      edit.replacement === '' &&
      wordsOf(textUnder(before(edit.path).split('\n'), edit)).some((word) => names.includes(word)),
  );
  const suspects = [...new Set([...onItsLine, ...removingItsName])];
  if (suspects.length > 0) return { suspects, isSure: suspects.length === 1 && onItsLine.length > 0 };
  return { suspects: withEdit((edit) => places.some((place) => place.path === edit.path)), isSure: false };
}

/** A finding's first line, from where the finding starts. */
export function flaggedText({ snippet = '', column }: Finding): string {
  return snippet.slice(indexOfColumn(snippet, column ?? 1));
}
