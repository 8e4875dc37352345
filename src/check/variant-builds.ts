// The extra builds in one workspace: other features, targets and systems than those of the project's own runs.

import { resolve } from 'node:path';
import { formerFeatures, type Versions } from '../cargo/builds/changed-code.ts';
import type { Altered } from '../cargo/builds/changed-names.ts';
import { type DocumentationNeeds, documentationToCheck } from '../cargo/builds/doc-links.ts';
import { needsOf } from '../cargo/builds/needs.ts';
import { fallbacksFor, type PlannedBuild, planBuilds } from '../cargo/builds/plan.ts';
import { type BuildNeed, openSites } from '../cargo/builds/sites.ts';
import { installedPlatforms } from '../cargo/builds/systems.ts';
import { argumentsFor, featuresOf, type Terrain, withoutBenchmarks } from '../cargo/builds/variants.ts';
import { type CargoRun, commandOf, documentationRun, variantRun } from '../cargo/cargo-run.ts';
import type { CargoProject } from '../cargo/workspace/project.ts';
import type { Member, Target } from '../cargo/workspace/workspace.ts';
import type { CargoOption } from '../config/cargo-arguments.ts';
import { cargoArgumentsOf, chosenEntries } from '../config/policy.ts';
import { bothPaths } from '../git/lines.ts';
import type { RunConfig } from '../model/config.ts';
import type { Variant } from '../model/report.ts';
import { plural } from '../report/render/wording.ts';
import { joined } from '../rust/cfg.ts';
import { groupBy } from '../system/collections.ts';
import { realPath } from '../system/tree.ts';
import { type BuildState, record } from './build-state.ts';
import type { OpenCheck } from './context.ts';
import { type Attempt, attemptBuild } from './excused.ts';

export async function buildIn(
  runs: [CargoRun, ...CargoRun[]],
  state: BuildState,
  context: OpenCheck,
): Promise<Altered[]> {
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
  /** The benchmarks that need nightly, and so spoil any build that has them. Each has the reason to give. */
  const nightly = new Map<Target, string>();
  for (const planned of waiting) {
    if (options.fixScope?.isInVain?.(state.unproven)) return [];
    const wanted = planned.wanted.filter(({ way }) => !nightly.has(way.target));
    for (const { need, way } of planned.wanted) if (nightly.has(way.target)) giveUp(need, nightly.get(way.target));
    if (wanted.length === 0 && planned.wanted.length > 0) continue;
    const variant = withoutBenchmarks(
      planned.variant,
      [...nightly.keys()],
      wanted.map(({ way }) => way.target),
      terrain,
    );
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
    const why = `\`${command}\` could not be built: ${cause}`;
    const isBroken = ({ source }: Target): boolean => brokenTargets.includes(project.locate(source) ?? '');
    const found = variant.packages
      .flatMap(({ name }) => terrain.members.get(name)?.targets ?? [])
      .filter(
        (target) =>
          target.kinds.includes('bench') && cause.includes('#![feature]') && !nightly.has(target) && isBroken(target),
      );
    for (const target of found) nightly.set(target, why);
    const sound = wanted.filter(({ way }) => !isBroken(way.target));
    const others = (): PlannedBuild[] => {
      if (found.length > 0) return [{ variant, wanted }];
      if (variant.platform !== null && !installedPlatforms(project).includes(variant.platform)) return [];
      if (sound.length < wanted.length) return planBuilds(sound, 1, terrain);
      return fallbacksFor({ variant, wanted }, (way) => needs.nearUsual(way, variant.platform), terrain);
    };
    const next = others();
    const isRetried = new Set(next.flatMap((other) => other.wanted.map(({ way }) => way)));
    for (const { need } of wanted.filter(({ way }) => !isRetried.has(way))) giveUp(need, why);
    waiting.push(...next);
  }
  if (options.fixScope?.isInVain?.(state.unproven)) return [];
  if (options.fixScope?.edits) await buildDocumentation(documentationToCheck(versions, needs), runOf, state, context);
  return needs.altered;
}

async function buildDocumentation(
  { variants, causes }: DocumentationNeeds,
  runOf: (variant: Variant) => CargoRun,
  state: BuildState,
  context: OpenCheck,
): Promise<void> {
  for (const variant of variants) {
    const run = documentationRun(variantRun(runOf(variant), variant, [], context), context);
    const [command, attempt] = [commandOf(run), await attemptBuild(run, null, context)];
    await record(attempt, run, { command }, 'the documentation', state, context);
    if (attempt.cause === null) continue;
    const { packages } = variant;
    if (packages.length > 1) variants.push(...packages.map((each) => ({ ...variant, packages: [each] })));
    else
      state.unproven.push({
        why: `\`${command}\` could not be built: ${attempt.cause}`,
        causes: packages.flatMap(({ name }) => causes.get(name) ?? []),
      });
  }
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
  const own = chosenEntries(config, options).runs;
  const isAlike = (run: RunConfig): boolean =>
    run.command === 'clippy' &&
    run.each === null &&
    Object.keys(run.env).length === 0 &&
    realPath(run.workingDirectory ? resolve(repository.root, run.workingDirectory) : options.directory) === directory;
  return config.runs
    .filter((run) => !own.includes(run) && isAlike(run))
    .map((run) => cargoArgumentsOf(config, options, run).options);
}
