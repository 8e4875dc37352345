// What a new release of Rust brings: the lints that are new or stricter than under the one before.

import { rank } from '../../model/level.ts';
import { type Finding, isFixable, type Report, type Stock } from '../../model/report.ts';
import { type Cell, fixCommand, oldFindings, totalsBy, withoutComparison } from '../../report/debt.ts';
import { cell, code, fence, fold, shorten } from '../../report/render/escape.ts';
import { docsUrlOf, findingLink, link } from '../../report/render/links.ts';
import { lintLink } from '../../report/render/markdown.ts';
import { nameOf, plural } from '../../report/render/wording.ts';
import { groupBy, hashOf } from '../../system/collections.ts';
import { numeral } from '../../system/text.ts';
import type { RepositoryUrl } from '../tracking/places.ts';

const LEVELS = ['allow', 'warn', 'deny'] as const;
const MAX_ROWS = 40;
const MAX_IN_COMMAND = 15;

/** A thousand names would fill an issue, so each lint is kept as 22 bits of its hash and 2 bits for its level. */
export function packLevels(levels: Stock['levels']): string {
  const numbers = Object.entries(levels).map(([lint, level]) => shortName(lint) * 4 + LEVELS.indexOf(level));
  return Buffer.from(numbers.sort((a, b) => a - b).flatMap((each) => [each >> 16, each >> 8, each])).toString('base64');
}

function unpackLevels(packed: string): (lint: string) => (typeof LEVELS)[number] | undefined {
  const bytes = Buffer.from(packed, 'base64');
  const numbers = Array.from({ length: Math.floor(bytes.length / 3) }, (_, index) => bytes.readUIntBE(index * 3, 3));
  const known = new Map(numbers.map((each) => [each >> 2, LEVELS[each % 4]]));
  return (lint) => known.get(shortName(lint));
}

function shortName(lint: string): number {
  return Number.parseInt(hashOf(lint).slice(0, 6), 16) >> 2;
}

/** "1.96" or "1.97 beta": a patch release and a later beta are no news. Of several toolchains, the newest. */
export function releaseOf(toolchains: string | null): string | null {
  const releases = [...(toolchains ?? '').matchAll(/\b1\.(\d+)\.\d+(?:-(beta|nightly))?/g)];
  const [, minor, channel] = releases.sort((a, b) => Number(b[1]) - Number(a[1]))[0] ?? [];
  return minor === undefined ? null : `1.${minor}${channel ? ` ${channel}` : ''}`;
}

export function releaseMarker(release: string): string {
  return `<!-- lintgate:toolchain v1 ${release} -->`;
}

interface Earlier {
  toolchain: string | null;
  levels: string;
  cells: readonly Cell[];
}

/** Null if no lint that is on here is new, is stricter, or finds more. */
export function releaseComment(
  earlier: Earlier,
  report: Report,
  { levels }: Stock,
  repositoryUrl: RepositoryUrl,
): string | null {
  const release = releaseOf(report.toolchain) ?? '';
  const levelBefore = unpackLevels(earlier.levels);
  const countsBefore = new Map(totalsBy('lint', earlier.cells).map(({ name, count }) => [name, count]));
  const found = groupBy(oldFindings(report), nameOf);
  const rows = Object.entries(levels).flatMap(([lint, level]) => {
    const [before, findings, had] = [levelBefore(lint), found.get(lint) ?? [], countsBefore.get(lint) ?? 0];
    const isNew = earlier.levels !== '' && before === undefined && (level !== 'allow' || findings.length > 0);
    const isStricter = before !== undefined && rank(level) > rank(before);
    const what = isNew
      ? `new, at \`${level}\``
      : isStricter
        ? `from \`${before}\` to \`${level}\``
        : findings.length > had && `finds more than the ${numeral(had)} before`;
    return what ? [{ lint, what, findings }] : [];
  });
  if (rows.length === 0) return null;

  const links =
    report.commits.checkout === null ? null : { ...repositoryUrl, commit: report.commits.checkout, issues: new Map() };
  const hits = rows.filter(({ findings }) => findings.length > 0).sort((a, b) => b.findings.length - a.findings.length);
  const quiet = rows.filter(({ findings }) => findings.length === 0);
  const all = hits.flatMap(({ findings }) => findings);
  const fixable = hits.filter(({ findings }) => findings.some(isFixable)).slice(0, MAX_IN_COMMAND);
  const table = hits.slice(0, MAX_ROWS).map(({ what, findings }) => {
    const [first] = findings as [Finding];
    const cells = [
      lintLink(first),
      what,
      numeral(findings.length),
      numeral(findings.filter(isFixable).length),
      findingLink(links, first),
    ];
    return `| ${cells.map((text) => cell(text ?? '')).join(' | ')} |`;
  });
  const channel = release.split(' ')[1];
  const given = withoutComparison(report.arguments ?? []);
  const args = given.includes('--toolchain') ? given : ['--toolchain', channel ?? release, ...given];
  const outlook = channel
    ? `This is a preview of what stable Rust ${release.split(' ')[0]} will report.`
    : 'No later pull request is blamed for what they find.';
  return [
    releaseMarker(release),
    `### Rust ${release} ${all.length > 0 ? `has ${plural(all.length, 'finding')} here` : 'finds nothing new here'}`,
    `Compared with Rust ${releaseOf(earlier.toolchain)}, ${plural(rows.length, 'lint')} that this project uses ${rows.length === 1 ? 'is' : 'are'} new or stricter.${all.length > 0 ? ` ${outlook}` : ''}`,
    hits.length > 0 &&
      ['| Lint | Change | Findings | Fixable | For example |', '| :-- | :-- | --: | --: | :-- |', ...table].join('\n'),
    hits.length > MAX_ROWS &&
      `${plural(hits.length - MAX_ROWS, 'more lint')} ${hits.length - MAX_ROWS === 1 ? 'is' : 'are'} not listed here.`,
    fixable.length > 0 &&
      `This fixes ${numeral(fixable.flatMap(({ findings }) => findings).filter(isFixable).length)} of them:\n\n${fence(
        shorten(
          fixCommand(
            fixable.map(({ lint }) => lint),
            args,
          ),
          3000,
        ),
        'sh',
      )}`,
    quiet.length > 0 &&
      fold(
        `${plural(quiet.length, 'lint')} with no finding here`,
        quiet
          .slice(0, 100)
          .map(({ lint, what }) => `- ${link(code(shorten(lint, 100)), docsUrlOf({ lint }))}: ${what}`)
          .join('\n'),
      ),
  ]
    .filter(Boolean)
    .join('\n\n');
}
