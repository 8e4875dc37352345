// Makes the builds that a change can break beyond the project's own runs, and names the code that none of them compiled.

import type { Altered } from '../cargo/builds/changed-names.ts';
import { commandOf } from '../cargo/cargo-run.ts';
import { commandLineOf } from '../config/values.ts';
import { onUserError } from '../model/errors.ts';
import type { BuildRecord } from '../model/report.ts';
import { toRanges } from '../report/not-compiled.ts';
import { groupBy } from '../system/collections.ts';
import { type BuildState, type ExtraBuilds, record } from './build-state.ts';
import type { OpenCheck } from './context.ts';
import { attemptBuild } from './excused.ts';
import { compiles, leftOutByAll } from './left-out.ts';
import type { Outcome } from './outcome.ts';
import { openSideWorkspace, reachedSideWorkspaces } from './side-workspaces.ts';
import { buildIn } from './variant-builds.ts';

export async function makeExtraBuilds(usual: readonly Outcome[], context: OpenCheck): Promise<ExtraBuilds> {
  const { config, cargoRuns, uncompiled: mode } = context;
  const builds = cargoRuns.map((run): BuildRecord => ({ command: commandOf(run), state: 'built' }));
  const hasStopped = usual.some(({ run, problems }) => run !== undefined && problems.length > 0);
  if (mode === 'ignore' || hasStopped) return { outcomes: [], notCompiled: [], builds, unproven: [] };

  const left = (await leftOutByAll(context.change?.files ?? [], context)).filter(({ isBlocked }) => !isBlocked);
  const state: BuildState = {
    usual,
    outcomes: [],
    notCompiled: [],
    unproven: [],
    builds,
    left,
    causes: new Map(),
    allowed: config.maxExtraRuns,
  };
  const altered: Altered[] = [];
  const workspaces = groupBy(
    mode === 'lint' ? cargoRuns.filter(compiles) : [],
    ({ setup }) => setup.project.workspace.root,
  );
  for (const runs of workspaces.values()) altered.push(...(await buildIn(runs, state, context)));
  if (workspaces.size > 0) await buildSideWorkspaces(altered, state, context);

  const changed = state.left.map((line) => ({
    ...line,
    why: state.causes.get(`${line.path}:${line.line}`) ?? line.why,
  }));
  const isNamed = new Set(changed.map(({ path, line }) => `${path}:${line}`));
  const affected = state.notCompiled.filter(({ path, line }) => !isNamed.has(`${path}:${line}`));
  return {
    outcomes: state.outcomes,
    builds,
    unproven: state.unproven,
    notCompiled: toRanges([...changed, ...affected]),
  };
}

async function buildSideWorkspaces(altered: readonly Altered[], state: BuildState, context: OpenCheck): Promise<void> {
  for (const [index, directory] of (await reachedSideWorkspaces(altered, context)).entries()) {
    const explain = (why: string): void => {
      for (const { path, line } of state.left)
        if (path.startsWith(`${directory}/`)) state.causes.set(`${path}:${line}`, why);
    };
    if (index >= context.config.maxExtraRuns) {
      explain('its workspace is one more than `max-extra-runs` allows');
      state.builds.push({
        command: `cargo check --manifest-path ${directory}/Cargo.toml`,
        state: 'not-built',
        why: '`max-extra-runs` allows no more',
      });
      continue;
    }
    const command = commandLineOf([
      'cargo',
      'check',
      '--manifest-path',
      `${directory}/Cargo.toml`,
      '--workspace',
      '--all-targets',
    ]);
    context.options.progress.step(`the change can break another build: \`${command}\``);
    const run = await openSideWorkspace(directory, context).catch(onUserError(({ message }) => message));
    const attempt = typeof run === 'string' ? null : await attemptBuild(run, null, context, true);
    if (attempt && typeof run !== 'string') await record(attempt, run, { command }, `in ${directory}`, state, context);
    if (attempt?.cause === null)
      state.left = state.left.filter(
        ({ path }) => attempt.outcome.judged.length === 0 || !path.startsWith(`${directory}/`),
      );
    else explain(`\`${command}\` could not be built: ${attempt?.cause ?? run}`);
  }
}
