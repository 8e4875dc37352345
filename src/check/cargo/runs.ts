import type { Registry } from '../../levels/registry.ts';
import type { StartedRuns } from '../../linters/cargo/open.ts';
import { type CargoRun, prepareRun } from '../../linters/cargo/open.ts';
import type { RunConfig } from '../../model/config.ts';
import { UserError } from '../../model/errors.ts';
import type { Policy } from '../../model/policy.ts';
import { emptyReport, type Notice, type Report } from '../../model/report.ts';
import { mergeReports } from '../../report/merge.ts';
import type { CheckContext, Collected } from '../context.ts';
import { judge } from '../judge.ts';
import { collectCargo } from './collect.ts';

export interface PreparedRuns {
  /** `config` is absent for the one run that needs no configuration. */
  runs: { config: RunConfig | undefined; run: CargoRun | UserError }[];
  toolchain: string | null;
  registry: Registry | null;
  notices: Notice[];
}

interface Linted {
  report: Report;
  collected: Collected[];
}

export async function prepareRuns(planned: StartedRuns, policyOf: (run?: RunConfig) => Policy): Promise<PreparedRuns> {
  const runs = await Promise.all(
    planned.runs.map(async ({ config, started }) => ({
      config,
      run: await started.then((run) => prepareRun(run, policyOf(config))).catch(keptIfAmong(planned.runs)),
    })),
  );
  const ready = runs.flatMap(({ run }) => (run instanceof UserError ? [] : [run]));
  return {
    runs,
    toolchain: [...new Set(ready.map(({ project }) => project.toolchain.name))].join(', ') || null,
    // A lint may be unknown to one run's toolchain and fine for another's, so the fullest registry decides.
    registry: ready.map(({ registry }) => registry).sort((a, b) => b.lints.size - a.lints.size)[0] ?? null,
    notices: planned.notices,
  };
}

/** One report for all the runs, each compared with its own base; null if there is none. */
export async function lintRuns({ runs }: PreparedRuns, given: CheckContext): Promise<Linted | null> {
  // Merging tells the findings apart by their places, counted or not.
  const context = runs.length > 1 ? { ...given, options: { ...given.options, forTerminal: false } } : given;
  const all: Linted[] = [];
  // One after another: cargo uses every core, and locks its directory.
  for (const { config, run } of runs) {
    const name = config?.name ?? '';
    if (runs.length > 1) context.options.progress.step(`run \`${name}\``);
    const linted = run instanceof UserError ? run : await lintRun(name, run, context).catch(keptIfAmong(runs));
    all.push(linted instanceof UserError ? failedRun(name, linted) : linted);
  }
  if (all.length < 2) return all[0] ?? null;
  const reports = all.map(({ report }) => report);
  const merged = mergeReports(reports, { name: context.options.name, expected: reports.length });
  const denyWarnings = reports.some(({ policy }) => policy.denyWarnings);
  return {
    report: { ...merged, policy: { ...merged.policy, denyWarnings } },
    collected: all.flatMap(({ collected }) => collected),
  };
}

async function lintRun(name: string, run: CargoRun, context: CheckContext): Promise<Linted> {
  const { collected, dependencies, probed, policy } = await collectCargo(run, context);
  const report = await judge(name, collected, context);
  const applied = { ...report.policy, denyWarnings: policy.denyWarnings !== null, capLints: policy.capLints };
  return { report: { ...report, dependencies, probed, policy: applied }, collected };
}

/** A run that fails takes nothing from the findings of the others. Where there are none, the check ends with it. */
function keptIfAmong(runs: readonly unknown[]): (error: unknown) => UserError {
  return (error) => {
    if (error instanceof UserError && runs.length > 1) return error;
    throw error;
  };
}

function failedRun(name: string, { message }: UserError): Linted {
  return {
    report: { ...emptyReport(name), parts: [{ id: 'cargo', state: 'failed' }], problems: [message] },
    collected: [],
  };
}
