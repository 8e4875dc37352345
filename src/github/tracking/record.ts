import * as z from 'zod';
import { breakingChangeSchema, dependencySchema, variantSchema } from '../../model/report-schema.ts';

// What an issue remembers between runs. It is stored in users' issues: fields may be added, as optional ones.

const occurrenceSchema = z.object({
  /** The same in every job, and after lines shift. */
  id: z.string(),
  path: z.string().nullable(),
  line: z.int().nullable(),
  /** Set when an `allow`, an `expect` or the cap keeps it out of the findings. */
  allowed: z.object({ reason: z.string().nullable() }).optional(),
});

/** What one job saw of one subject, on the default branch or in one pull request. */
const sightingSchema = z.object({
  job: z.string(),
  pull: z.int().nullable(),
  /** The first commit with these places. Permalinks to it stay valid, so a later commit alone causes no edit. */
  commit: z.string().nullable(),
  /** A hash of all places, also of those that `occurrences` has no room for. */
  digest: z.string(),
  reported: z.int(),
  allowed: z.int(),
  occurrences: z.array(occurrenceSchema),
  dependencies: z.array(dependencySchema),
  /** The extra builds that have some of the places. */
  builds: z.array(variantSchema).optional(),
  /** The job's own commands. See `calls.ts`. */
  calls: z.array(z.string()).optional(),
});

export const recordSchema = z.object({
  /** The commit that the issue was opened for, since one commit may open only so many issues. */
  openedFor: z.string().nullable(),
  firstSeen: z.iso.date(),
  /** The last commit of the default branch that changed this record. */
  commit: z.string().nullable(),
  upstream: z.array(z.string()),
  /** When the toolchain was first seen to deny the lint by default. */
  denied: z.object({ on: z.iso.date(), toolchain: z.string().nullable() }).nullable(),
  /** Set for a project's own breaking change. */
  change: breakingChangeSchema.pick({ stage: true, since: true }).extend({ cycleDays: z.int() }).nullable(),
  /** `since` is the start of the warning cycle. A deferral starts a new cycle, which gets a period of its own. */
  finalCommentPeriod: z.object({ since: z.iso.date(), opened: z.iso.date() }).nullable(),
  ended: z
    .object({ how: z.enum(['gone', 'hard-error', 'reverted']), on: z.iso.date(), fix: z.string().nullish() })
    .nullable(),
  sightings: z.array(sightingSchema),
});

export type IssueRecord = z.infer<typeof recordSchema>;
export type Sighting = z.infer<typeof sightingSchema>;
export type TrackedOccurrence = z.infer<typeof occurrenceSchema>;

export function newRecord(openedFor: string | null, today: string): IssueRecord {
  return {
    openedFor,
    firstSeen: today,
    commit: null,
    upstream: [],
    denied: null,
    change: null,
    finalCommentPeriod: null,
    ended: null,
    sightings: [],
  };
}

/** The record, and then versions of it that list ever fewer places. The counts and digests stay. */
export function smallerVersions(record: IssueRecord): IssueRecord[] {
  return [Number.POSITIVE_INFINITY, 20, 5, 0].map((kept) => ({
    ...record,
    sightings: record.sightings.map((sighting) => {
      const some = (isAllowed: boolean): TrackedOccurrence[] =>
        sighting.occurrences.filter(({ allowed }) => Boolean(allowed) === isAllowed).slice(0, kept);
      return { ...sighting, occurrences: [...some(false), ...some(true)] };
    }),
  }));
}
