import { code, escapeMarkdown, shorten } from '../../report/render/escape.ts';
import { type Links, link, placeLink } from '../../report/render/links.ts';
import { dependencyNote, plural } from '../../report/render/wording.ts';
import { groupBy } from '../../system/collections.ts';
import { numeral } from '../../system/text.ts';
import type { Sighting, TrackedOccurrence } from './record.ts';
import { MAX_LISTED } from './subjects.ts';

const LISTED_FOR_A_PULL = 5;

export type RepositoryUrl = Pick<Links, 'serverUrl' | 'repository'>;

/** Where the default branch has the subject, as Markdown paragraphs. What several jobs see is listed once. */
export function mergedPlaces(
  sightings: readonly Sighting[],
  repositoryUrl: RepositoryUrl,
  allowedTitle: string,
): string[] {
  const merged = sightings.filter((sighting) => sighting.pull === null).sort((a, b) => (a.job < b.job ? -1 : 1));
  const dependencies = dependencyLines(merged);
  const reported = occurrenceLines(merged, 'reported', repositoryUrl, MAX_LISTED);
  const allowed = occurrenceLines(merged, 'allowed', repositoryUrl, MAX_LISTED);
  const lines = [...dependencies, ...reported];
  if (lines.length + allowed.length === 0) return ['Nowhere on the default branch.'];
  const jobs = merged.filter((seen) => seen.reported + seen.allowed + seen.dependencies.length > 0);
  return [
    ...(lines.length > 0 ? [lines.join('\n')] : []),
    ...(allowed.length > 0 ? [allowedTitle, allowed.join('\n')] : []),
    `Seen by ${jobs.map((seen) => jobPhrase(seen, repositoryUrl)).join(', ')}.`,
  ];
}

/** The pull requests that would bring the subject in. */
export function unmergedPlaces(sightings: readonly Sighting[], repositoryUrl: RepositoryUrl): string[] {
  const pulls = [...new Set(sightings.flatMap(({ pull }) => pull ?? []))].sort((a, b) => a - b);
  const items = pulls.flatMap((pull) => {
    const seen = sightings.filter((sighting) => sighting.pull === pull);
    const lines = [
      ...dependencyLines(seen),
      ...occurrenceLines(seen, 'reported', repositoryUrl, LISTED_FOR_A_PULL),
      ...occurrenceLines(seen, 'allowed', repositoryUrl, LISTED_FOR_A_PULL).map((line) => `${line} (hidden)`),
    ];
    return [`- #${pull}`, ...lines.map((line) => `  ${line}`)];
  });
  return items.length > 0 ? ['In pull requests that are not yet merged:', items.join('\n')] : [];
}

function occurrenceLines(
  sightings: readonly Sighting[],
  kind: 'reported' | 'allowed',
  repositoryUrl: RepositoryUrl,
  max: number,
): string[] {
  const byId = new Map<string, TrackedOccurrence & { commit: string | null }>();
  for (const { occurrences, commit } of sightings) {
    for (const occurrence of occurrences) {
      if ((kind === 'allowed') === Boolean(occurrence.allowed)) byId.set(occurrence.id, { ...occurrence, commit });
    }
  }
  // A macro's body is one place, however often it is expanded.
  const places = [...groupBy(byId.values(), ({ path, line }) => `${path}:${line}`).values()]
    .sort(([a], [b]) => (a.path ?? '').localeCompare(b.path ?? '', 'en') || (a.line ?? 0) - (b.line ?? 0))
    .slice(0, max);
  const lines = places.map(([{ path, line, commit, allowed }, ...others]) => {
    const links = commit === null ? null : { ...repositoryUrl, commit, issues: new Map() };
    const place = path === null ? 'outside the repository, or in generated code' : placeLink(links, path, line);
    return `- ${place}${others.length > 0 ? ` (${others.length + 1} times)` : ''}${allowed?.reason ? `: ${escapeMarkdown(allowed.reason)}` : ''}`;
  });
  const more = Math.max(byId.size, ...sightings.map((sighting) => sighting[kind])) - places.flat().length;
  // What two jobs left out of their lists may or may not be the same places.
  return more > 0 ? [...lines, `- ${sightings.length > 1 ? 'at least ' : ''}${numeral(more)} more`] : lines;
}

function dependencyLines(sightings: readonly Sighting[]): string[] {
  const dependencies = sightings.flatMap((sighting) => sighting.dependencies);
  const lines = dependencies.map((dependency) => {
    const upstream = !dependency.newerVersions?.length && dependency.repository;
    const advice = upstream ? `; if that finds no fixed version, ask in ${link('its repository', upstream)}` : '';
    return `- ${escapeMarkdown(dependencyNote(dependency))}${advice}`;
  });
  return [...new Set(lines)];
}

function jobPhrase({ job, commit, reported, allowed }: Sighting, { serverUrl, repository }: RepositoryUrl): string {
  const count = reported + allowed > 0 ? ` in ${plural(reported + allowed, 'place')}` : '';
  const since = commit && ` at ${link(code(commit.slice(0, 7)), `${serverUrl}/${repository}/commit/${commit}`)}`;
  return `${code(shorten(job, 200))}${count}${since ?? ''}`;
}
