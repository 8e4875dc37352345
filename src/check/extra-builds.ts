// Makes the builds that a change can break beyond the project's own runs, and names the code that none of them compiled.

import { resolve } from 'node:path';
import { formerFeatures, type Versions } from '../cargo/builds/changed-code.ts';
import type { Altered } from '../cargo/builds/changed-names.ts';
import { documentationToCheck } from '../cargo/builds/doc-links.ts';
import type { UncompiledLine } from '../cargo/builds/left-out.ts';
import { needsOf } from '../cargo/builds/needs.ts';
import { fallbacksFor, type PlannedBuild, planBuilds } from '../cargo/builds/plan.ts';
import { type BuildNeed, openSites } from '../cargo/builds/sites.ts';
import { installedPlatforms } from '../cargo/builds/systems.ts';
import { argumentsFor, featuresOf, type Terrain } from '../cargo/builds/variants.ts';
import { type CargoRun, commandOf, documentationRun, variantRun } from '../cargo/cargo-run.ts';
import type { CargoProject } from '../cargo/workspace/project.ts';
import type { Member } from '../cargo/workspace/workspace.ts';
import type { CargoOption } from '../config/cargo-arguments.ts';
import { cargoArgumentsOf, chosenEntries } from '../config/policy.ts';
import { commandLineOf } from '../config/values.ts';
import { bothPaths } from '../git/lines.ts';
import type { Unproven } from '../model/change.ts';
import type { RunConfig } from '../model/config.ts';
import type { Leveled } from '../model/diagnostic.ts';
import { onUserError } from '../model/errors.ts';
import type { BuildRecord, Hidden, NotCompiled, Variant } from '../model/report.ts';
import { toRanges } from '../report/not-compiled.ts';
import { plural } from '../report/render/wording.ts';
import { joined } from '../rust/cfg.ts';
import { groupBy } from '../system/collections.ts';
import { realPath } from '../system/tree.ts';
import type { OpenCheck } from './context.ts';
import { type Attempt, attemptBuild } from './excused.ts';
import type { Judged } from './judge.ts';
import { compiles, leftOutByAll } from './left-out.ts';
import { emptyOutcome, type Outcome } from './outcome.ts';
import { openSideWorkspace, reachedSideWorkspaces } from './side-workspaces.ts';

export interface ExtraBuilds {
  /** They hold only what the usual outcomes lack. */
  outcomes: Outcome[];
  notCompiled: NotCompiled[];
  builds: BuildRecord[];
  unproven: Unproven[];
}

/** The state of one check's extra builds. */
interface BuildState extends ExtraBuilds {
  usual: readonly Outcome[];
  /** The changed lines that nothing has compiled yet. */
  left: UncompiledLine[];
  /** Why a line's build was not made, by `path:line`. */
  causes: Map<string, string>;
  /** How many more builds may be made. */
  allowed: number;
}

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

async function buildIn(runs: [CargoRun, ...CargoRun[]], state: BuildState, context: OpenCheck): Promise<Altered[]> {
  const { config, options, repository } = context;
  const { project } = runs[0].setup;
  const [files, paths] = [context.change?.files ?? [], await repository.listFiles()];
  const repeated = options.repeatedBuilds ?? [];
  if (files.length + repeated.length === 0) return [];
  const head = openSites(project, repository.tree, paths);
  const base = context.base
    ? openSites(project, (await context.base.read()).tree, [...new Set([...paths, ...bothPaths(files)])])
    : head;
  const versions = { head, base, files };
  const usual = await Promise.all(
    runs.map(async (run) => ({ run, project: run.setup.project, build: await run.headBuild() })),
  );
  const needs = await needsOf({
    runs: usual,
    elsewhere: runsElsewhere(project, context),
    versions,
    targets: config.targets,
    workflows: paths.filter((path) => path.startsWith('.github/workflows/')),
    addsTargets: (options.uncompiled ?? config.uncompiled) === 'lint' || options.fixScope?.edits !== undefined,
  });
  const { terrain } = needs;
  const giveUp = (need: BuildNeed, why?: string): void => {
    const [way] = need.ways;
    const cfg = way?.predicates.length ? joined('all', way.predicates).text : null;
    state.unproven.push({ why: why ?? `no build here has \`cfg(${cfg})\``, causes: need.causes ?? [] });
    for (const { path, line } of need.lines) {
      if (why && !state.causes.has(`${path}:${line}`)) state.causes.set(`${path}:${line}`, why);
      if (need.reason !== 'written') state.notCompiled.push({ path, line, endLine: line, cfg, why, isAffected: true });
    }
  };
  for (const need of needs.unreachable) giveUp(need);

  const runOf = ({ packages: [first] }: Variant): CargoRun =>
    usual.find((each) => each === needs.runOf(first?.name ?? ''))?.run ?? runs[0];
  const isAsked = ({ variant: { platform } }: PlannedBuild): boolean =>
    platform !== null && config.targets.includes(platform);
  const most = state.allowed + config.targets.length;
  const waiting = [
    ...repeated.flatMap((variant) => (isPossible(variant, terrain) ? { variant, wanted: [] } : [])),
    ...[...groupBy(needs.wanted, ({ variant }) => runOf(variant)).values()].flatMap((wanted) =>
      planBuilds(wanted, most, terrain),
    ),
  ];
  const former = formerFeatures(versions);
  const tried = new Map<string, Attempt>();
  for (const planned of waiting) {
    if (options.fixScope?.isInVain?.(state.unproven)) return [];
    const { variant, wanted } = planned;
    const run = variantRun(
      runOf(variant),
      variant,
      baseFeaturesOf(variant, former, versions, project, terrain),
      context,
    );
    const command = commandOf(run);
    const isFree = isAsked(planned) || wanted.length === 0;
    // A build that cannot be made leaves its place to another, but not without end.
    const hasRoom = isFree || (state.allowed > 0 && tried.size < repeated.length + 3 * most);
    if (!tried.has(command) && !hasRoom) {
      for (const { need } of wanted)
        giveUp(
          need,
          `it would take more than ${plural(config.maxExtraRuns, 'extra build')}, which \`max-extra-runs\` allows`,
        );
      continue;
    }
    if (!tried.has(command)) {
      options.progress.step(`the change can break another build: \`${command}\``);
      const attempt = await attemptBuild(run, variant.platform, context);
      await record(attempt, run, { command, variant }, argumentsFor(variant, run.setup.project).label, state, context);
      tried.set(command, attempt);
      if (attempt.hasBuilt && !isFree) state.allowed--;
    }
    const { cause, brokenTargets = [] } = tried.get(command) as Attempt;
    if (cause === null) {
      // The compiler has seen the lines that it refuses.
      const seen = new Set(
        wanted
          .flatMap(({ need }) => (need.reason === 'written' ? need.lines : []))
          .map(({ path, line }) => `${path}:${line}`),
      );
      const hasFailed = state.builds.some((each) => each.command === command && each.state === 'failed');
      if (hasFailed) state.left = state.left.filter(({ path, line }) => !seen.has(`${path}:${line}`));
      for (const key of seen) state.causes.set(key, `\`${command}\` did not reach it`);
      continue;
    }
    const isMissing = variant.platform !== null && !installedPlatforms(project).includes(variant.platform);
    const sound = wanted.filter(({ way }) => !brokenTargets.includes(project.locate(way.target.source) ?? ''));
    const others = (
      isMissing
        ? []
        : sound.length < wanted.length
          ? planBuilds(sound, 1, terrain)
          : fallbacksFor(planned, (way) => needs.nearUsual(way, variant.platform), terrain)
    ).filter(
      (other) =>
        JSON.stringify(other) !== JSON.stringify(planned) && !waiting.some((each) => each.wanted === other.wanted),
    );
    const isRetried = new Set(others.flatMap((other) => other.wanted.map(({ way }) => way)));
    for (const { need } of wanted.filter(({ way }) => !isRetried.has(way)))
      giveUp(need, `\`${command}\` could not be built: ${cause}`);
    waiting.push(...others);
  }
  if (options.fixScope?.isInVain?.(state.unproven)) return [];
  for (const variant of options.fixScope?.edits ? documentationToCheck(versions, needs) : []) {
    const run = documentationRun(variantRun(runOf(variant), variant, [], context), context);
    await record(
      await attemptBuild(run, null, context),
      run,
      { command: commandOf(run) },
      'the documentation',
      state,
      context,
    );
  }
  return needs.altered;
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

async function record(
  { outcome, cause, hasBuilt }: Attempt,
  run: CargoRun,
  build: Pick<BuildRecord, 'command' | 'variant'>,
  label: string,
  state: BuildState,
  context: OpenCheck,
): Promise<void> {
  const hasFailed = outcome.problems.length > 0 || outcome.judged.some(({ leveled }) => leveled.level === 'error');
  state.builds.push({
    ...build,
    ...(cause === null ? { state: hasFailed ? 'failed' : 'built' } : { state: 'not-built', why: cause }),
  });
  if (!hasBuilt) return;
  state.outcomes = withFindingsOf(outcome, label, build.command, state);
  const stillLeft = new Set((await run.reach()).uncompiled(context.change?.files ?? []).map(({ id }) => id));
  state.left = state.left.filter(({ id }) => stillLeft.has(id));
}

/** The extra outcomes with one more, which keeps only the findings that no earlier run has. */
function withFindingsOf(outcome: Outcome, label: string, command: string, { usual, outcomes }: BuildState): Outcome[] {
  const earlier = [...usual, ...outcomes];
  const keyOf = ({ level, diagnostic: { lint, message, place, callSites } }: Leveled): string =>
    JSON.stringify([level, lint, message, place, callSites]);
  const known = new Map(earlier.flatMap(({ judged }) => judged.map((each) => [keyOf(each.leveled), each])));
  const own = new Set(outcome.judged.map(({ leveled }) => keyOf(leveled)));
  const fixed = new Set(earlier.flatMap((each) => each.fixed.map(keyOf)));
  const spotOf = ({ lint, path, line }: Hidden): string => JSON.stringify([lint, path, line]);
  const hidden = new Set(earlier.flatMap((each) => each.hidden.map(spotOf)));
  const judged = outcome.judged
    .filter(({ leveled }) => !known.has(keyOf(leveled)))
    .map((each) => ({ ...each, leveled: { ...each.leveled, occursIn: [label], command } }));
  const withLabel = (each: Judged): Judged =>
    own.has(keyOf(each.leveled))
      ? { ...each, leveled: { ...each.leveled, occursIn: [...(each.leveled.occursIn ?? []), label] } }
      : each;
  return [
    ...outcomes.map((other) => ({ ...other, judged: other.judged.map(withLabel) })),
    {
      ...emptyOutcome(outcome.policy),
      judged,
      problems: outcome.problems.map((problem) => `\`${command}\`: ${problem}`),
      hidden: outcome.hidden.flatMap((each) => (hidden.has(spotOf(each)) ? [] : { ...each, command })),
      usedAllows: outcome.usedAllows,
      fixed: outcome.fixed.filter((each) => !fixed.has(keyOf(each))),
      notices: judged.some(({ status }) => status === 'not-compared')
        ? outcome.notices.filter(({ whyNotCompared }) => whyNotCompared)
        : [],
    },
  ];
}

/** A recorded build may name a package or a feature that is gone. */
function isPossible({ packages }: Variant, { members }: Terrain): boolean {
  return packages.every(
    ({ name, features }) =>
      features.every((each) => each.includes('/') || members.get(name)?.features.includes(each)) && members.has(name),
  );
}

/** What else the base's build must turn on to have the same code: former gates, and features that are only now implied. */
function baseFeaturesOf(
  variant: Variant,
  former: ReadonlyMap<string, string[]>,
  { files }: Versions,
  { locate }: CargoProject,
  terrain: Terrain,
): string[] {
  return variant.packages.flatMap(({ name }) => {
    const member = terrain.members.get(name) as Member;
    const on = [...(featuresOf(variant, terrain).get(name) ?? [])].filter((feature) =>
      member.features.includes(feature),
    );
    const isEdited = bothPaths(files).includes(locate(member.manifestPath) ?? '');
    return [
      ...new Set([
        ...(isEdited ? on.filter((feature) => feature !== 'default') : []),
        ...on.flatMap((feature) => former.get(feature) ?? []),
      ]),
    ].map((feature) => `${name}/${feature}`);
  });
}

/** The arguments of the configured runs in the same directory that this job leaves to others. */
function runsElsewhere({ directory }: CargoProject, { config, options, repository }: OpenCheck): CargoOption[][] {
  const own = chosenEntries(config, options.only).runs;
  const isAlike = (run: RunConfig): boolean =>
    run.command === 'clippy' &&
    run.each === null &&
    Object.keys(run.env).length === 0 &&
    realPath(run.workingDirectory ? resolve(repository.root, run.workingDirectory) : options.directory) === directory;
  return config.runs
    .filter((run) => !own.includes(run) && isAlike(run))
    .map((run) => cargoArgumentsOf(config, options, run).options);
}
