import { addDays } from '../../model/policy.ts';
import type { BreakingChange } from '../../model/report.ts';
import { MAX_BODY_LENGTH } from '../../report/render/budget.ts';
import { code, fence, shorten } from '../../report/render/escape.ts';
import { finalCommentMarker } from './marker.ts';
import { mergedPlaces, type RepositoryUrl } from './places.ts';
import { type IssueRecord, smallerVersions } from './record.ts';

export const OPT_OUTS = 'Temporary opt-outs, which stop working when it becomes a hard error:';

/** When the current cycle of warnings began, if it has run its course; otherwise null. */
export function dueCycle({ change, firstSeen }: IssueRecord, today: string): string | null {
  if (change?.stage !== 'warn') return null;
  const since = change.since ?? firstSeen;
  return today >= addDays(since, change.cycleDays) ? since : null;
}

export function finalComment(
  change: BreakingChange,
  record: IssueRecord,
  since: string,
  today: string,
  repositoryUrl: RepositoryUrl,
): string {
  const file = code(change.source.path ?? 'the configuration');
  const entry = (fields: Record<string, string | null>): string => {
    const lines = Object.entries(fields).flatMap(([name, value]) => (value ? [`    ${name}: ${scalar(value)}`] : []));
    return fence(['future-incompatible:', `  ${scalar(change.lint)}:`, ...lines].join('\n'), 'yaml');
  };
  const { reason, fix } = change;
  const bodies = smallerVersions(record).map(({ sightings }) =>
    [
      `${finalCommentMarker(since)}\n## Final comment period`,
      `${code(change.lint)} has warned since ${since}. Say by **${addDays(today, record.change?.cycleDays ?? 0)}** if it should not become a hard error.`,
      '### What remains',
      ...mergedPlaces(sightings, repositoryUrl, OPT_OUTS),
      '### The choices',
      `Nothing changes by itself: the stage changes only with a commit to ${file}.`,
      '**Convert** it to a hard error, in a pull request that fixes what remains and says `[breaking-change]`:',
      entry({ stage: 'error', since, reason, fix: fix ?? 'say here how to fix it' }),
      '**Defer** it for another cycle:',
      entry({ stage: 'warn', since: today, reason, fix }),
      `**Revert** it: delete ${code(change.lint)} from \`future-incompatible\`.`,
    ].join('\n\n'),
  );
  return bodies.find((body) => body.length <= MAX_BODY_LENGTH) ?? shorten(bodies.at(-1) ?? '', MAX_BODY_LENGTH);
}

/** A JSON string is a YAML one too. */
function scalar(text: string): string {
  const isPlain = /^(\d{4}-\d\d-\d\d|warn|error|[a-z_]+(::[\w-]+)+)$/.test(text);
  return isPlain ? text : JSON.stringify(text);
}
