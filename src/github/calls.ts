// A job may stop before it reaches a lint command, and then knows nothing of what that command would find. So threads and
// issues remember the job's calls, and only a job that makes those calls again can close them.

import type { Finding, Report } from '../model/report.ts';
import { hashOf } from '../system/collections.ts';

type CallRecord = NonNullable<Report['calls']>[number];

/** The calls that one of the findings comes from. Undefined if the report is not of a job's own commands. */
export function callsBehind(findings: readonly Finding[], { calls }: Report): string[] | undefined {
  const sourcesOf = ({ occursIn, part }: Finding): CallRecord[] => {
    const named = calls?.filter(({ name }) => occursIn?.includes(name)) ?? [];
    return named.length > 0
      ? named
      : (calls?.filter(({ command }) => (command === 'fmt') === (part === 'tool:rustfmt')) ?? []);
  };
  return calls && [...new Set(findings.flatMap(sourcesOf))].map(idOf).slice(0, MOST_CALLS);
}

export function allCalls({ calls }: Report): string[] | undefined {
  return calls?.map(idOf).slice(0, MOST_CALLS);
}

export function hasReached(recorded: readonly string[] | undefined, { calls }: Report): boolean {
  return !calls || !recorded || recorded.every((id) => calls.some((call) => idOf(call) === id));
}

/** The same for a record of all calls, which outlasts edits to the job: a new command takes the place of a missing one. */
export function hasReachedAll(recorded: readonly string[] | undefined, report: Report): boolean {
  const made = allCalls(report) ?? [];
  const isEdited =
    !report.calls?.some(({ failed }) => failed) &&
    made.length >= (recorded?.length ?? 0) &&
    made.some((id) => !recorded?.includes(id));
  return isEdited || hasReached(recorded, report);
}

const MOST_CALLS = 100;

function idOf({ name }: CallRecord): string {
  return hashOf(name).slice(0, 6);
}
