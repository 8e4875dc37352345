import { createHash } from 'node:crypto';
import type { BreakingChange, Dependency, Finding, Hidden, Report } from '../../model/report.ts';
import { shorten } from '../../report/render/escape.ts';
import { dependencyKey } from '../../report/render/links.ts';
import { allCalls } from '../calls.ts';
import type { Sighting, TrackedOccurrence } from './record.ts';

export const MAX_LISTED = 50;
const MAX_REASON_LENGTH = 200;
const DEPENDENCY = dependencyKey('');

/** What one issue is about, a lint or a dependency, as one report has it. */
export interface Subject {
  key: string;
  findings: Finding[];
  hidden: Hidden[];
  dependencies: Dependency[];
  change: BreakingChange | null;
  /** From the compiler's book. */
  explanation?: string;
}

export function subjectsOf(report: Report): Map<string, Subject> {
  const subjects = new Map<string, Subject>();
  const subject = (key: string): Subject => {
    const known = subjects.get(key) ?? { key, findings: [], hidden: [], dependencies: [], change: null };
    subjects.set(key, known);
    return known;
  };
  for (const change of report.breakingChanges) subject(change.lint).change = change;
  for (const finding of report.findings) {
    if (finding.lint === null || finding.lint === 'lintgate::future_incompatible_dependency') continue;
    if (finding.futureIncompatible || subjects.get(finding.lint)?.change) subject(finding.lint).findings.push(finding);
  }
  for (const hidden of report.hidden) subject(hidden.lint).hidden.push(hidden);
  for (const dependency of report.dependencies) subject(dependencyKey(dependency.name)).dependencies.push(dependency);
  for (const [lint, explanation] of Object.entries(report.explanations ?? {}))
    if (subjects.has(lint)) subject(lint).explanation = explanation;
  return subjects;
}

/** The part of a subject that counts against the change; null if there is none. */
export function broughtByChange(subject: Subject): Subject | null {
  const findings = subject.findings.filter((finding) => finding.counted);
  const dependencies = subject.dependencies.filter((dependency) => dependency.introduced);
  const hidden = subject.hidden.filter((entry) => entry.introduced);
  return findings.length + dependencies.length + hidden.length > 0
    ? { ...subject, findings, dependencies, hidden }
    : null;
}

/** The name of the package, if the key is a dependency's. */
export function packageOf(key: string): string | null {
  return key.startsWith(DEPENDENCY) ? key.slice(DEPENDENCY.length) : null;
}

export function upstreamOf(subject: Subject): string[] {
  return [
    ...subject.findings.map((finding) => finding.futureIncompatible?.url),
    ...subject.hidden.map((hidden) => hidden.url),
    ...subject.dependencies.flatMap((dependency) => dependency.urls ?? []),
  ].filter((url) => typeof url === 'string');
}

export function sightingOf(subject: Subject, report: Report, pull: number | null): Sighting {
  const reported = subject.findings.map((finding) => ({
    id: occurrenceId(finding),
    path: finding.path,
    line: pull === null || finding.head === undefined ? finding.line : (finding.head?.line ?? null),
  }));
  const allowed = allowedOccurrences(subject.hidden);
  const dependencies = subject.dependencies.map(({ introduced: _, ...dependency }) => dependency);
  const seen = [
    ...[...reported, ...allowed].map(({ line: _, ...occurrence }) => JSON.stringify(occurrence)),
    ...dependencies.map(({ version, lints, via, newerVersions }) =>
      JSON.stringify([version, lints.toSorted(), via, newerVersions]),
    ),
  ];
  const commands = new Set([...subject.findings, ...subject.hidden].map(({ command }) => command));
  const builds = (report.builds ?? []).flatMap(({ command, variant }) => (commands.has(command) && variant) || []);
  return {
    ...(builds.length > 0 && { builds }),
    ...(report.calls && { calls: allCalls(report) }),
    job: jobOf(report),
    pull,
    commit: commitOf(report, pull),
    digest: shortHash(seen.sort().join('\n')),
    reported: reported.length,
    allowed: allowed.length,
    occurrences: [...reported.slice(0, MAX_LISTED), ...allowed.slice(0, MAX_LISTED)],
    dependencies,
  };
}

export function occurrenceId(finding: Finding): string {
  return shortHash(finding.fingerprint);
}

/** One job may run on stable for pushes and on beta for a schedule, so each channel has its own sightings. */
export function jobOf(report: Report): string {
  const channel = /-(beta|nightly)\b/.exec(report.toolchain ?? '')?.[1];
  return channel ? `${report.name} on ${channel}` : report.name;
}

export function commitOf(report: Report, pull: number | null): string | null {
  return (pull === null ? null : report.commits.head) ?? report.commits.checkout;
}

function allowedOccurrences(hidden: Hidden[]): TrackedOccurrence[] {
  const seenInFile = new Map<string | null, number>();
  return hidden
    .toSorted((a, b) => (a.path ?? '').localeCompare(b.path ?? '', 'en') || (a.line ?? 0) - (b.line ?? 0))
    .map(({ path, line, reason }) => {
      const ordinal = (seenInFile.get(path) ?? 0) + 1;
      seenInFile.set(path, ordinal);
      const allowed = { reason: reason && shorten(reason, MAX_REASON_LENGTH) };
      return { id: shortHash(`${path}\n${ordinal}`), path, line, allowed };
    });
}

function shortHash(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 8);
}
