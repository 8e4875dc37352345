// What `lintgate fix` did, in words.

import { type Finding, isFixable, type Report } from '../../model/report.ts';
import { groupBy } from '../../system/collections.ts';
import { numeral } from '../../system/text.ts';
import { oneLine, shorten } from './escape.ts';
import { listOf, nameOf, plainPlace, plural } from './wording.ts';

export interface FixAccount {
  fixed: readonly Finding[];
  suppressed: readonly Finding[];
  left: readonly { finding: Finding; why: string; wasApplied: boolean }[];
  files: readonly { path: string }[];
  report: Report;
}

const MAX_LISTED = 20;

export function renderFixes(
  { fixed, suppressed, left, files, report }: FixAccount,
  { isDryRun }: { isDryRun: boolean },
): string {
  const byLint = (verb: string, findings: readonly Finding[]): string[] => {
    const counts = [...groupBy(findings, nameOf)].sort(([, a], [, b]) => b.length - a.length);
    const rows = counts.map(([lint, { length }]) => `${numeral(length).padStart(6)}  ${lint}`);
    return findings.length > 0 ? [`${verb} ${plural(findings.length, 'finding')}:`, ...rows] : [];
  };
  const byPlace = (title: string, wasApplied: boolean): string[] => {
    const some = left.filter((each) => each.wasApplied === wasApplied);
    const rows = some
      .slice(0, MAX_LISTED)
      .map(
        ({ finding, why }) =>
          `  ${plainPlace(finding.path ?? '', finding.line)} \`${nameOf(finding)}\`: ${shorten(why, 300)}`,
      );
    const more = some.length > MAX_LISTED ? [`  and ${numeral(some.length - MAX_LISTED)} more`] : [];
    return some.length > 0 ? [`${title}:`, ...rows, ...more] : [];
  };
  const takenBack = left.filter(({ wasApplied }) => wasApplied).length;
  const isLeft = new Set(left.map(({ finding }) => finding));
  const old = report.findings.filter((finding) => !finding.counted && isFixable(finding) && !isLeft.has(finding));
  return [
    ...byLint(isDryRun ? 'would fix' : 'fixed', fixed),
    ...byLint(isDryRun ? 'would write an exception for' : 'wrote an exception for', suppressed),
    ...byPlace(`took back ${plural(takenBack, 'fix', 'fixes')}`, true),
    ...byPlace(`left ${plural(left.length - takenBack, 'finding')} alone`, false),
    files.length === 0
      ? 'no file was changed'
      : `${isDryRun ? 'would change' : 'changed'} ${listOf(
          files.map(({ path }) => path),
          10,
        )}`,
    ...(old.length > 0
      ? [`note: \`lintgate fix --all\` also takes the fixes of ${plural(old.length, 'old finding')}`]
      : []),
  ]
    .map(oneLine)
    .join('\n');
}
