import * as z from 'zod';
import { WARNING_CYCLE_FROM } from '../model/policy.ts';

// The saved form of `lintgate impact`. Fields may be added, as optional ones.

export const OUTCOMES = ['regressed', 'fixed', 'broken', 'left-out', 'unchanged'] as const;

const lintCountSchema = z.object({
  /** Null for a hard error that has no code. */
  lint: z.string().nullable(),
  count: z.int().min(1),
  examples: z.array(z.object({ path: z.string().nullable(), line: z.int().nullable(), message: z.string() })),
});

const projectSchema = z.object({
  name: z.string(),
  outcome: z.enum(OUTCOMES),
  /** What fails only after the change; for a fixed project, what failed only before it. */
  lints: z.array(lintCountSchema).default([]),
  /** The warnings that come only after the change. */
  warnings: z.array(lintCountSchema).default([]),
  /** Why the project is broken or left out, or why it fails without a finding of its own. */
  cause: z.string().nullable().default(null),
});

export const impactSchema = z.object({
  version: z.literal(1).default(1),
  /** The options that say what was tried. Only results of the same trial can be merged. */
  trial: z.string().default(''),
  shard: z
    .object({ index: z.int().min(1), count: z.int().min(1) })
    .nullable()
    .default(null),
  projects: z.array(projectSchema),
  recommendation: z.enum(['error', 'warn-first']),
  /** The share of the measured projects that regressed, from 0 to 1; null if none was measured. */
  share: z.number().nullable().default(null),
  /** The notices that appeared only after the change, such as one about an unknown lint. */
  notices: z.array(z.string()).default([]),
});

export type Impact = z.infer<typeof impactSchema>;
export type ProjectImpact = z.infer<typeof projectSchema>;
export type LintCount = z.infer<typeof lintCountSchema>;
export type Shard = NonNullable<Impact['shard']>;

export function impactOf(trial: string, shard: Shard | null, projects: ProjectImpact[], notices: string[]): Impact {
  const affected = projects.filter((project) => project.outcome === 'regressed').length;
  return {
    version: 1,
    trial,
    shard,
    projects: projects.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
    recommendation: placesIn(projects) < WARNING_CYCLE_FROM && !isInconclusive(projects) ? 'error' : 'warn-first',
    share: measuredAmong(projects) > 0 ? affected / measuredAmong(projects) : null,
    notices: [...new Set(notices)].sort(),
  };
}

/** If no project was measured, the absence of regressions proves nothing. */
export function isInconclusive(projects: readonly ProjectImpact[]): boolean {
  return projects.length > 0 && measuredAmong(projects) === 0;
}

export function measuredAmong(projects: readonly ProjectImpact[]): number {
  return projects.filter(({ outcome }) => outcome !== 'broken' && outcome !== 'left-out').length;
}

/** A project that fails with no finding of its own counts as one. */
function placesIn(projects: readonly ProjectImpact[]): number {
  const countIn = ({ lints }: ProjectImpact): number =>
    Math.max(
      1,
      lints.reduce((sum, { count }) => sum + count, 0),
    );
  return projects.reduce((sum, project) => sum + (project.outcome === 'regressed' ? countIn(project) : 0), 0);
}
