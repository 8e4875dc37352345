// The changed lines that no run compiled, as a report holds them.

import type { Finding, NotCompiled, Report } from '../model/report.ts';
import { groupBy } from '../system/collections.ts';
import { compareText } from '../system/text.ts';

type Line = Omit<NotCompiled, 'endLine'>;

/** Joins neighbouring lines that were left out for the same reason. A line that stands twice is kept once. */
export function toRanges(lines: readonly Line[]): NotCompiled[] {
  const ranges: NotCompiled[] = [];
  for (const { path, line, cfg, why, isAffected } of lines.toSorted(
    (a, b) => compareText(a.path, b.path) || a.line - b.line,
  )) {
    const last = ranges.at(-1);
    if (last?.path === path && last.endLine === line) continue;
    if (
      last?.path === path &&
      last.endLine === line - 1 &&
      last.cfg === cfg &&
      last.why === why &&
      last.isAffected === isAffected
    )
      last.endLine = line;
    else
      ranges.push({
        path,
        line,
        endLine: line,
        cfg,
        ...(why !== undefined && { why }),
        ...(isAffected && { isAffected }),
      });
  }
  return ranges;
}

/** What none of the jobs compiled. A job that did not look has no say. */
export function notCompiledByAny(reports: readonly Report[]): NotCompiled[] {
  const lists = reports.flatMap(({ notCompiled, policy }) =>
    notCompiled && policy.uncompiled && policy.uncompiled !== 'ignore' ? [notCompiled] : [],
  );
  // Only the job that makes the extra builds knows which other lines the change can break.
  const affected = toRanges(
    lists
      .flat()
      .filter(({ isAffected }) => isAffected)
      .flatMap((range) =>
        Array.from({ length: Math.min(range.endLine - range.line + 1, 1000) }, (_, at) => ({
          ...range,
          line: range.line + at,
        })),
      ),
  );
  const [first = [], ...others] = lists.map((list) => list.filter(({ isAffected }) => !isAffected));
  const changed = others.reduce((ours, theirs) => {
    const byPath = groupBy(theirs, ({ path }) => path);
    return ours.flatMap((range) =>
      (byPath.get(range.path) ?? [])
        .filter((other) => overlaps(range, other))
        .map((other) => ({
          ...(range.cfg === null ? other : range),
          line: Math.max(range.line, other.line),
          endLine: Math.min(range.endLine, other.endLine),
        })),
    );
  }, first);
  return [...changed, ...affected];
}

/** Whether a finding says that lines were not compiled, all of which another job did compile. */
export function isCompiledElsewhere(finding: Finding, notCompiled: readonly NotCompiled[]): boolean {
  const own = { line: finding.line ?? 0, endLine: finding.endLine ?? 0 };
  return (
    finding.lint === 'lintgate::not_compiled' &&
    !notCompiled.some((range) => range.path === finding.path && overlaps(range, own))
  );
}

function overlaps(one: Pick<NotCompiled, 'line' | 'endLine'>, other: Pick<NotCompiled, 'line' | 'endLine'>): boolean {
  return one.line <= other.endLine && other.line <= one.endLine;
}
