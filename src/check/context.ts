import { existsSync, mkdirSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { type CargoRuns, openCargoRuns } from '../cargo/cargo-run.ts';
import { overrideFor } from '../cargo/workspace/toolchain.ts';
import { toArgv } from '../config/cargo-arguments.ts';
import { loadConfig } from '../config/load.ts';
import type { CheckOptions } from '../config/options.ts';
import { cargoArgumentsOf, chosenEntries, requestedPolicy } from '../config/policy.ts';
import { type Change, changedPaths, findChange, treeOfBase } from '../git/change.ts';
import { rebased } from '../git/copy.ts';
import type { Repository } from '../git/repository.ts';
import { isCompilerLint } from '../levels/names.ts';
import { createScopeIndex, type Sources } from '../levels/source/index.ts';
import type { CheckContext } from '../linter/context.ts';
import type { Linter, LinterSetup, Snapshot } from '../linter/linter.ts';
import type { Checkout, TreeCopy } from '../model/checkout.ts';
import type { Config, RunConfig } from '../model/config.ts';
import type { Policy } from '../model/policy.ts';
import type { Notice } from '../model/report.ts';
import { inBackground, once } from '../system/collections.ts';
import { passToChildren } from '../system/environment.ts';
import { savedOutputLinter, toolLinters } from '../tools/external/linter.ts';
import { parseInput, readSavedOutputs } from '../tools/external/saved-output.ts';
import { projectLinters } from '../tools/project-lints.ts';

/** A check whose linters are ready to run. */
export interface OpenCheck extends CheckContext, CargoRuns {
  /** Every other linter: saved output, tools, and the project's own lints. */
  tools: Linter[];
  notices: Notice[];
}

/** Each row makes the linters of one kind that the configuration asks for. They run in this order, after cargo. */
const LINTERS: readonly ((setup: LinterSetup) => Linter[])[] = [toolLinters, projectLinters];

/** The same check of a copy. */
export async function inCopy(options: CheckOptions, copy: TreeCopy): Promise<CheckOptions> {
  const moved = (path: string): string => rebased(path, copy.original, copy.root);
  const { directory, configPath, cargoArgs, inputs } = options;
  const movedIfThere = (path: string): string => (isAbsolute(path) && existsSync(moved(path)) ? moved(path) : path);
  mkdirSync(moved(directory), { recursive: true });
  return {
    ...options,
    copy,
    toolchain: options.toolchain ?? (await overrideFor(directory)),
    directory: moved(directory),
    // Saved output is seldom among the copied files.
    inputs: inputs?.map((text) => {
      const { format, file } = parseInput(text, directory);
      return file === '-' ? text : `${format ? `${format}:` : ''}${resolve(directory, file)}`;
    }),
    configPath: configPath && movedIfThere(configPath),
    cargoArgs: cargoArgs?.map((arg) =>
      arg.replace(/^(--manifest-path=)?(.*Cargo\.toml)$/, (_, flag = '', path) => flag + movedIfThere(path)),
    ),
  };
}

/** Reads the configuration, and then finds the base while the linters start. */
export async function openContext(options: CheckOptions, repository: Repository): Promise<OpenCheck> {
  const config = options.restored?.config ?? (await loadConfig(repository, options.configPath, options));
  passToChildren([...(options.passEnv ?? []), ...config.passEnv]);
  const finding = once(() => findChange(repository, options.base, options.progress));
  // Generated files may be part of the change, so the diff must not be taken while they are written.
  const isGenerated = [config, ...config.runs].some(({ prepare }) => prepare);
  const lintsAll =
    isGenerated || options.complete || options.occasion || (options.filterMode ?? config.filterMode) === 'nofilter';
  const changed = async (): Promise<string[] | null> => {
    const change = lintsAll ? null : (await finding()).change;
    return change?.files.length ? changedPaths(change) : null;
  };
  const opening = inBackground(openLinters(options, repository, config, changed));
  if (isGenerated) await opening;
  const [{ change, notices }, opened] = await Promise.all([finding(), opening]);
  const filterMode = change === null ? 'nofilter' : (options.filterMode ?? config.filterMode ?? 'new');
  const keepsDashboard = options.occasion !== undefined && (options.dashboard ?? config.dashboard);
  const isComplete = keepsDashboard || options.complete === true;
  const all = change === null || filterMode === 'nofilter' || isComplete || mayAddHardErrors(change, config);
  const paths = all ? await repository.listFiles() : change.files.flatMap(({ newPath }) => newPath ?? []);
  const workTree = withScopes(repository);
  return {
    ...opened,
    options,
    repository,
    config,
    change,
    filterMode,
    isComplete,
    keepsDashboard,
    allAreOld:
      keepsDashboard && options.occasion === 'schedule' && (options.filterMode ?? config.filterMode) !== 'nofilter',
    uncompiled: options.isLiveCall
      ? 'ignore'
      : (options.uncompiled ?? config.uncompiled ?? (isLaterJob(options, config) ? 'report' : 'lint')),
    scopes: workTree.scopes,
    head: {
      baseOf: null,
      earlier: async () => null,
      listFiles: repository.listFiles,
      read: async () => workTree,
      onDisk: async () => workTree,
    },
    base: change && baseSnapshot(change, workTree),
    need: { paths, all, change },
    notices: [...config.notices, ...notices],
  };
}

/** A fix may need more builds than a team cares to make for each pull request. */
const MOST_BUILDS_FOR_A_FIX = 40;

/** The same check, as if `edits` were all of the change. */
export async function withEditsAsChange(context: OpenCheck, edits: Change): Promise<OpenCheck> {
  return {
    ...context,
    change: edits,
    base: baseSnapshot(edits, await context.head.read()),
    filterMode: 'new',
    uncompiled: 'lint',
    config: { ...context.config, maxExtraRuns: Math.max(context.config.maxExtraRuns, MOST_BUILDS_FOR_A_FIX) },
  };
}

/** Cargo is opened first, since only its toolchain knows which lints exist. */
async function openLinters(
  options: CheckOptions,
  repository: Repository,
  config: Config,
  changed: () => Promise<string[] | null>,
): Promise<CargoRuns & Pick<OpenCheck, 'policy' | 'tools'>> {
  // Reading a tool's saved output registers the tool's name, which the policy must know.
  const outputs = await readSavedOutputs(options, repository);
  const tools = new Set([
    ...config.policy.tools,
    ...outputs.flatMap(({ namespaces }) => namespaces),
    ...(options.calls?.some(({ command }) => command === 'fmt') ? ['rustfmt'] : []),
  ]);
  const policyOf = (run?: RunConfig): Policy => ({
    ...(options.restored?.policyOf(run) ?? requestedPolicy(config, options, run)),
    tools,
  });
  const cargo = await openCargoRuns({ options, repository, config }, policyOf, changed);
  const setup = { options, repository, config, policy: policyOf(), registry: cargo.registry };
  const others = options.onlyInputs
    ? []
    : (options.isLiveCall ? [toolLinters] : LINTERS).flatMap((make) => make(setup));
  const saved = outputs.length > 0 ? [savedOutputLinter(outputs, setup)] : [];
  return { ...cargo, policy: setup.policy, tools: [...saved, ...others] };
}

/** In a matrix, the extra builds are left to the first job that builds the same packages. */
function isLaterJob(options: CheckOptions, config: Config): boolean {
  const own = options.only?.length ? chosenEntries(config, options).runs : [];
  const scopeOf = (run: RunConfig | undefined): string =>
    JSON.stringify([
      run?.workingDirectory,
      toArgv(
        cargoArgumentsOf(config, options, run).options.filter(
          ({ name, role }) => role === 'packages' || name === '--manifest-path',
        ),
      ),
    ]);
  const isFirst = (run: RunConfig | undefined): boolean =>
    config.runs.find((other) => other.command === 'clippy' && scopeOf(other) === scopeOf(run)) === run;
  return own.length > 0 ? !own.some(isFirst) : options.isLaterJob === true;
}

function baseSnapshot(change: Change, workTree: Sources): Snapshot {
  return {
    baseOf: change,
    earlier: once(() => change.fromParent().then((earlier) => earlier && baseSnapshot(earlier, workTree))),
    listFiles: change.listBaseFiles,
    read: once(async () => {
      const tree = await treeOfBase(change, workTree.tree);
      return { tree, scopes: createScopeIndex(tree, workTree) };
    }),
    onDisk: once(async () => withScopes(await change.baseCheckout(), workTree)),
  };
}

function withScopes({ root, tree }: Checkout, other?: Sources): Checkout & Sources {
  return { root, tree, scopes: createScopeIndex(tree, other) };
}

/** Taking a lint to `stage: error` breaks the files that the change does not touch, too. */
function mayAddHardErrors({ files }: Change, config: Config): boolean {
  return (
    config.policy.breakingChanges.some(({ lint, stage }) => stage === 'error' && !isCompilerLint(lint)) &&
    files.some(({ newPath }) => newPath === config.path || config.sharedPaths.includes(newPath ?? ''))
  );
}
