// What the dashboard remembers between runs. It is stored in users' issues: fields may be added, as optional ones.

import * as z from 'zod';
import { addDays } from '../../model/policy.ts';
import type { Report, Stock } from '../../model/report.ts';
import { stockSchema } from '../../model/report-schema.ts';
import type { Cell } from '../../report/debt.ts';
import { cellsOf, expiring, joinCells, oldFindings, totalsBy, withoutComparison } from '../../report/debt.ts';
import { nameOf } from '../../report/render/wording.ts';
import { groupBy, hashOf } from '../../system/collections.ts';
import { allCalls } from '../calls.ts';
import { jobOf } from '../tracking/subjects.ts';
import { packLevels } from './toolchain.ts';

const MAX_WEEKS = 52;
const MAX_CELLS = 600;
const MAX_EXCEPTIONS = 15;
export const MAX_LINTS = 30;
const EXAMPLES_PER_LINT = 2;
/** The package of the cells that stand for several small ones. */
export const OTHER_PACKAGES = '*';

const exceptionsSchema = stockSchema.shape.exceptions;

/** What one job saw on the default branch. */
const snapshotSchema = z.object({
  job: z.string(),
  toolchain: z.string().nullable(),
  /** The first commit with these findings. Permalinks to it stay valid, so a later commit alone causes no edit. */
  commit: z.string().nullable(),
  digest: z.string(),
  /** As `packLevels` writes them; empty where there was no room. */
  levels: z.string(),
  /** What `lintgate fix` needs in order to see the same. */
  arguments: z.array(z.string()),
  /** The job's own commands. See `calls.ts`. */
  calls: z.array(z.string()).optional(),
  cells: z.array(z.object({ lint: z.string(), package: z.string(), count: z.int(), fixable: z.int() })),
  examples: z.array(z.object({ lint: z.string(), path: z.string(), line: z.int().nullable() })),
  /** The first few of each kind, and how many there are. */
  expiring: z.object({ count: z.int(), some: exceptionsSchema }),
  unexplained: z.object({ count: z.int(), some: exceptionsSchema }),
});

const dashboardSchema = z.object({
  /** The last commit that changed this record. */
  commit: z.string().nullable(),
  jobs: z.array(snapshotSchema),
  /** The last total of each week in which the total changed, by the week's Monday, oldest first. */
  history: z.array(z.object({ week: z.iso.date(), count: z.int() })),
  /** The open tracking issues. */
  issues: z.array(z.object({ number: z.int(), key: z.string() })),
  /** The releases of Rust that have had their comment. */
  announced: z.array(z.string()),
});

export type DashboardRecord = z.infer<typeof dashboardSchema>;
export type JobSnapshot = z.infer<typeof snapshotSchema>;

export const DASHBOARD = { name: 'dashboard', version: 1, schema: dashboardSchema };
export const EMPTY_DASHBOARD: DashboardRecord = { commit: null, jobs: [], history: [], issues: [], announced: [] };

export function snapshotOf(report: Report, { levels, exceptions }: Stock, today: string): JobSnapshot {
  const findings = oldFindings(report);
  const cells = cellsOf(findings);
  const byLint = groupBy(findings, nameOf);
  const lists = {
    expiring: expiring(exceptions, today),
    unexplained: exceptions.filter(({ hasReason }) => !hasReason),
  };
  const firstFew = (all: Stock['exceptions']): JobSnapshot['expiring'] => ({
    count: all.length,
    some: all.slice(0, MAX_EXCEPTIONS),
  });
  const args = withoutComparison(report.arguments ?? []);
  const withoutLines = Object.values(lists).map((list) => list.map(({ line: _, ...rest }) => rest));
  return {
    job: jobOf(report),
    toolchain: report.toolchain,
    commit: report.commits.checkout,
    digest: hashOf(cells, findings.map(({ fingerprint }) => fingerprint).sort(), withoutLines, args),
    levels: packLevels(levels),
    arguments: args,
    ...(report.calls && { calls: allCalls(report) }),
    cells: withAtMost(MAX_CELLS, cells),
    examples: totalsBy('lint', cells)
      .slice(0, MAX_LINTS)
      .flatMap(({ name: lint }) => {
        const inEachFile = [...groupBy(byLint.get(lint) ?? [], ({ path }) => path).values()].sort(
          (a, b) => b.length - a.length,
        );
        return inEachFile
          .flatMap(([{ path, line }]) => (path === null ? [] : { lint, path, line }))
          .slice(0, EXAMPLES_PER_LINT);
      }),
    expiring: firstFew(lists.expiring),
    unexplained: firstFew(lists.unexplained),
  };
}

/** The jobs whose findings the project has today. One on beta or nightly only looks ahead, unless all are. */
export function presentJobs({ jobs }: DashboardRecord): JobSnapshot[] {
  const stable = jobs.filter(({ toolchain }) => !isPreview(toolchain));
  return stable.length > 0 ? stable : jobs;
}

export function isPreview(toolchains: string | null): boolean {
  return toolchains?.split(', ').every((name) => /-(beta|nightly)\b/.test(name)) ?? false;
}

export function presentCells(record: DashboardRecord): Cell[] {
  return joinCells(presentJobs(record).flatMap(({ cells }) => cells));
}

/** A week in which the total stays the same gets no entry, and so causes no write. */
export function withTotal(
  history: DashboardRecord['history'],
  count: number,
  today: string,
): DashboardRecord['history'] {
  if (history.at(-1)?.count === count) return history;
  const week = addDays(today, -((new Date(today).getUTCDay() + 6) % 7));
  return [...history.filter((entry) => entry.week < week), { week, count }].slice(-MAX_WEEKS);
}

/** The record, and then ever smaller versions of it. The totals by lint stay for as long as they can. */
export function smallerDashboards(record: DashboardRecord): DashboardRecord[] {
  const reduced = (cells: number, listed: number, withLevels: number): DashboardRecord => ({
    ...record,
    jobs: record.jobs.map((job, index) => ({
      ...job,
      levels: index < withLevels ? job.levels : '',
      cells: withAtMost(cells, job.cells),
      examples: job.examples.slice(0, listed),
      expiring: { ...job.expiring, some: job.expiring.some.slice(0, listed) },
      unexplained: { ...job.unexplained, some: job.unexplained.some.slice(0, listed) },
    })),
  });
  return [record, reduced(200, 10, 8), reduced(40, 3, 3), reduced(0, 0, 1)];
}

/** The largest cells, and one for the rest of each lint. */
function withAtMost(count: number, cells: readonly Cell[]): Cell[] {
  const rest = totalsBy('lint', cells.slice(count)).map(({ name, ...sum }) => ({
    lint: name,
    package: OTHER_PACKAGES,
    ...sum,
  }));
  return [...cells.slice(0, count), ...rest];
}
