// How a report changes an issue's record. Each job has its own sightings, so one job cannot erase what another sees.

import { isDeepStrictEqual } from 'node:util';
import type { Report, Variant } from '../../model/report.ts';
import { hasReachedAll } from '../calls.ts';
import type { IssueRecord, Sighting } from './record.ts';
import type { PullState } from './state.ts';
import { broughtByChange, jobOf, occurrenceId, packageOf, type Subject, sightingOf, upstreamOf } from './subjects.ts';

export interface UpdateInput {
  report: Report;
  today: string;
  cycleDays: number;
}

export function afterDefaultBranch(
  record: IssueRecord,
  key: string,
  subject: Subject | undefined,
  pulls: ReadonlyMap<number, PullState>,
  input: UpdateInput,
): IssueRecord {
  const { report, today } = input;
  const job = jobOf(report);
  const isMine = (sighting: Sighting): boolean => sighting.pull === null && sighting.job === job;
  const sightings = record.sightings.filter((sighting) => {
    const pull = sighting.pull === null ? undefined : pulls.get(sighting.pull);
    if (pull?.state !== 'closed') return true;
    // A finding that this commit merged may occur only in another job, which may still be running. Keep its sighting.
    return !subject && sighting.job !== job && pull.mergedAs !== null && pull.mergedAs === report.commits.checkout;
  });

  if (subject?.change?.stage === 'error') {
    if (!isComplete(report) || record.ended?.how === 'hard-error') return record;
    return {
      ...withSubject(record, subject, input),
      sightings: [],
      ended: { how: 'hard-error', on: today, fix: subject.change.fix },
    };
  }
  if (subject) {
    // An incomplete run shows that the subject still occurs, but not that any of its places is gone.
    const keepsOld = !(isComplete(report) && hasRepeatedBuilds(record, report)) && sightings.some(isMine);
    const next = keepsOld ? sightings : replace(sightings, isMine, sightingOf(subject, report, null));
    return { ...withSubject(record, subject, input), sightings: next, ended: null };
  }
  // An open issue whose record has ended was reopened by a person, so we do not close it again.
  if (record.ended || !confirmsAbsence(record, key, report)) return record;
  const remaining = sightings.filter((sighting) => !isMine(sighting));
  const ended = remaining.length > 0 ? null : ({ how: record.change ? 'reverted' : 'gone', on: today } as const);
  return { ...record, sightings: remaining, ended };
}

export function afterPullRequest(
  record: IssueRecord,
  subject: Subject | undefined,
  pull: number,
  input: UpdateInput,
): IssueRecord {
  const { report } = input;
  if (subject?.change?.stage === 'error') return record;
  const isMine = (sighting: Sighting): boolean => sighting.pull === pull && sighting.job === jobOf(report);
  const brought = subject && broughtByChange(withoutKnown(subject, record, report));
  if (!brought) {
    const isUnsure = hasFailed(report) || !hasReachedAll(record.sightings.find(isMine)?.calls, report);
    return isUnsure ? record : { ...record, sightings: record.sightings.filter((seen) => !isMine(seen)) };
  }
  // A pull request sets the record's stages only if the record has no other sighting.
  const known = record.sightings.length === 0 ? withSubject(record, brought, input) : record;
  return { ...known, sightings: replace(record.sightings, isMine, sightingOf(brought, report, pull)), ended: null };
}

/** Whether the report covers everything that its job is there to lint. */
export function isComplete(report: Report): boolean {
  return !hasFailed(report) && report.parts.every((part) => part.state === 'linted');
}

/** An `allow` can hide a compiler's lint. A project's own breaking change ends when the configuration drops it. */
export function needsProbe(record: IssueRecord | null, key: string): boolean {
  return packageOf(key) === null && (!record?.change || record.upstream.length > 0);
}

function confirmsAbsence(record: IssueRecord, key: string, report: Report): boolean {
  if (!isComplete(report) || !hasRepeatedBuilds(record, report)) return false;
  if (packageOf(key) !== null) return report.toolchain !== null;
  return !needsProbe(record, key) || report.probed.includes(key);
}

/** False if a build in which the issue has findings could not be made, was not reached, or was one extra build too many. */
function hasRepeatedBuilds({ sightings }: IssueRecord, report: Report): boolean {
  const { builds = [], policy } = report;
  if (sightings.some(({ job, pull, calls }) => pull === null && job === jobOf(report) && !hasReachedAll(calls, report)))
    return false;
  const isMade = (wanted: Variant): boolean =>
    policy.uncompiled === 'lint' &&
    !builds.some(({ variant, state }) => state !== 'built' && isDeepStrictEqual(variant, wanted));
  return sightings.every((sighting) => sighting.builds?.every(isMade) ?? true);
}

/** A compile error keeps the later lints from running, whatever the parts say. */
function hasFailed(report: Report): boolean {
  const converted = new Set<string | null>(report.breakingChanges.map((change) => change.lint));
  return (
    report.problems.length > 0 ||
    report.parts.some((part) => part.state === 'failed') ||
    report.findings.some((finding) => finding.level === 'error' && !converted.has(finding.lint))
  );
}

function withSubject(record: IssueRecord, subject: Subject, { report, today, cycleDays }: UpdateInput): IssueRecord {
  const isDenied =
    !subject.change && [...subject.findings, ...subject.hidden].some((one) => one.defaultLevel === 'deny');
  const { change } = subject;
  const since = change?.since ?? record.firstSeen;
  const isDeferred = change?.stage === 'warn' && record.finalCommentPeriod?.since !== since;
  return {
    ...record,
    upstream: [...new Set([...record.upstream, ...upstreamOf(subject)])].sort(),
    denied: record.denied ?? (isDenied ? { on: today, toolchain: report.toolchain } : null),
    change: change && { stage: change.stage, since: change.since, cycleDays },
    finalCommentPeriod: isDeferred ? null : record.finalCommentPeriod,
  };
}

/** The wider filters count old findings too. A finding that the default branch has is not listed for the pull request. */
function withoutKnown(subject: Subject, record: IssueRecord, report: Report): Subject {
  if (report.policy.filterMode === 'new' || report.policy.filterMode === 'added') return subject;
  const merged = record.sightings.filter((sighting) => sighting.pull === null);
  const known = new Set(merged.flatMap((sighting) => sighting.occurrences.map((occurrence) => occurrence.id)));
  return { ...subject, findings: subject.findings.filter((finding) => !known.has(occurrenceId(finding))) };
}

function replace(sightings: Sighting[], isMine: (sighting: Sighting) => boolean, fresh: Sighting): Sighting[] {
  const old = sightings.find(isMine);
  if (old?.digest === fresh.digest && isDeepStrictEqual(old.calls, fresh.calls)) return sightings;
  return [...sightings.filter((sighting) => !isMine(sighting)), fresh];
}
