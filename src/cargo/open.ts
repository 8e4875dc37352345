// Finds the toolchain and the workspace of each cargo run.

import { existsSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse, resolve } from 'node:path';
import { hasOption } from '../config/cargo-arguments.ts';
import { cargoArgumentsOf, chosenEntries } from '../config/policy.ts';
import { rebased } from '../git/copy.ts';
import { namesIn } from '../levels/index.ts';
import type { Registry } from '../levels/registry.ts';
import type { LinterSetup } from '../linter/linter.ts';
import type { TreeCopy } from '../model/checkout.ts';
import type { RunConfig } from '../model/config.ts';
import { UserError } from '../model/errors.ts';
import type { Policy } from '../model/policy.ts';
import type { Notice } from '../model/report.ts';
import { inBackground } from '../system/collections.ts';
import { ancestorsOf } from '../system/files.ts';
import { type RunResult, run } from '../system/process.ts';
import { realPath, relativeInside } from '../system/tree.ts';
import { prepare } from './prepare.ts';
import { wrapperProgram } from './run/wrapper.ts';
import type { DiskStore } from './store/store.ts';
import { outermostWorkspaces, reachedWorkspaces } from './workspace/discover.ts';
import { outsidersIn } from './workspace/graph.ts';
import { type CargoProject, type OpenProject, openProject, type ProjectRequest } from './workspace/project.ts';
import { loadRegistry } from './workspace/registry.ts';
import { askCompiler, findCompiler, toolchainOf, withClippy } from './workspace/toolchain.ts';
import { readWorkspace, type Workspace } from './workspace/workspace.ts';

export type CargoSetting = Pick<LinterSetup, 'options' | 'repository' | 'config'>;

/** One cargo command of a check, ready to run in the checkout or in the base. */
export interface RunSetup {
  project: CargoProject;
  policy: Policy;
  registry: Registry;
  /** Cargo's `build.warnings` in the checkout. The base is judged under the same policy, so it has the same value. */
  buildWarnings: string | null;
  /** The toolchain that the user named, which then holds for the base too. */
  namedToolchain: string | null;
  /** Whether what a toolchain lacks is added through rustup. */
  installs: boolean;
  notices: Notice[];
  /** What the base's build turns on besides, as `package/feature`, to have the same code. */
  baseFeatures: string[];
  /** For the base: the ignored files that it has from the head, and so did not generate itself. */
  borrowed?: string[];
}

/** The runs of a check: those of the configuration, or else one for each workspace that the change reaches. */
export async function plannedRuns(
  { options, repository, config }: CargoSetting,
  changed: () => Promise<string[] | null>,
): Promise<(RunConfig | undefined)[]> {
  if (options.onlyInputs) return [];
  if (config.runs.length > 0 || options.only?.length || options.calls) return chosenEntries(config, options).runs;
  const hasManifest = ancestorsOf(options.directory).some((directory) => existsSync(join(directory, 'Cargo.toml')));
  if (hasManifest || hasOption(cargoArgumentsOf(config, options).options, '--manifest-path')) return [undefined];

  const [here, paths] = [
    relativeInside(repository.root, realPath(options.directory) ?? '') ?? '',
    await repository.listFiles(),
  ];
  const found = outermostWorkspaces(here, paths);
  const isAskedFor =
    options.cargoArgs !== undefined || config.args !== null || config.rustdoc || config.prepare !== null;
  const hasOtherLinters =
    config.tools.length + config.rules.length + config.policy.tools.size > 0 ||
    options.inputs?.some((text) => text.trim());
  if (found.length === 0 && (isAskedFor || !hasOtherLinters)) {
    throw new UserError(
      `there is no Cargo.toml in ${here || "the repository's root"}, and no workspace under it; run lintgate in a cargo project, or configure \`tools\` or \`rules\``,
    );
  }
  const touched = found.length > 1 ? await changed() : null;
  return (touched ? reachedWorkspaces(found, touched, paths, repository.tree) : found).map((directory) => ({
    name: directory,
    command: 'clippy',
    args: null,
    each: null,
    skip: [],
    prepare: null,
    workingDirectory: directory,
    env: {},
    toolchain: null,
    source: { kind: 'default' },
  }));
}

/** `runConfig` is absent for the one run that needs no configuration. */
export async function openRun(
  { options, repository, config }: CargoSetting,
  runConfig: RunConfig | undefined,
  policy: Policy,
  store: DiskStore,
): Promise<RunSetup> {
  const args = cargoArgumentsOf(config, options, runConfig);
  const call = runConfig?.call;
  const directory = realPath(
    runConfig?.workingDirectory ? resolve(repository.root, runConfig.workingDirectory) : options.directory,
  );
  if (directory === null || !statSync(directory).isDirectory()) {
    throw new UserError(`the working directory \`${runConfig?.workingDirectory}\` does not exist`);
  }
  const runEnv = runConfig?.env ?? {};
  const namedToolchain = args.toolchain ?? runConfig?.toolchain ?? options.toolchain ?? null;
  const compiler = await findCompiler(directory, namedToolchain, { ...call?.env, ...runEnv });
  // The wrapper takes longest, and only the build waits for it.
  inBackground(wrapperProgram(compiler, store));
  const generation = {
    prepare: runConfig?.prepare ?? config.prepare,
    checkout: repository,
    directory,
    progress: options.progress,
  };
  await prepare(generation, compiler.env);
  const workspace = inBackground(readWorkspace(directory, args.options, compiler.env));
  const wantsClippy = runConfig?.command !== 'doc' && (call !== undefined || (options.clippy ?? config.clippy));
  const installs = options.installs ?? false;
  const found = await toolchainOf(compiler, namedToolchain);
  const toolchain = !wantsClippy
    ? { ...found, clippy: null }
    : installs
      ? await withClippy(found, namedToolchain, options.progress)
      : found;

  if (wantsClippy && toolchain.clippy === null) {
    throw new UserError(
      `${toolchain.name} has no Clippy; install it with \`rustup component add clippy\`, or check rustc's lints alone with \`--no-clippy\` or \`clippy: false\``,
    );
  }

  const request = {
    ...generation,
    args,
    toolchain,
    runEnv,
    call,
    rustdoc: runConfig?.command === 'doc' ? 'only' : config.rustdoc && !call ? 'also' : 'no',
    store,
    commit: repository.commit,
    volatileEnv: config.volatileEnv,
    replays: options.replay !== false,
    borrowedBuildDirs:
      options.copy &&
      directoriesFor(options.copy, await workspace, args.targetDirectory && resolve(directory, args.targetDirectory)),
  } as const;
  const project = await openProject(request, await workspace);
  await startSccache(project);
  return {
    project,
    policy,
    registry: await registryFor(project, policy),
    buildWarnings: project.settings.buildWarnings,
    namedToolchain,
    installs,
    notices: [],
    baseFeatures: [],
  };
}

/** A copy shares the original's built dependencies, unless cargo could take one of its packages for the original's. */
function directoriesFor(
  { root, original }: TreeCopy,
  workspace: Workspace,
  named: string | null,
): ProjectRequest['borrowedBuildDirs'] {
  const target = rebased(named ?? workspace.targetDirectory, root, original);
  const apart = outsidersIn(root, workspace) && join(target, 'lintgate', 'copy-target');
  const build =
    workspace.buildDirectory === workspace.targetDirectory ? target : rebased(workspace.buildDirectory, root, original);
  return { tree: 'copy', targetDirectory: apart ?? target, buildDirectory: apart ?? build };
}

export function registryFor(
  {
    toolchain,
    workspace,
    rustdoc,
  }: Pick<OpenProject, 'toolchain' | 'rustdoc'> & { workspace: Pick<Workspace, 'members'> },
  policy: Policy,
): Promise<Registry> {
  const editions = new Set(workspace.members.flatMap(({ targets }) => targets.map(({ edition }) => edition)));
  const askRustdoc = (args: string[], input?: string): Promise<RunResult> =>
    run('rustdoc', args, { cwd: toolchain.directory, env: toolchain.env, input });
  return loadRegistry(
    (args, input) => askCompiler(toolchain, args, input),
    [...editions].sort(),
    namesIn(policy),
    rustdoc === 'no' ? undefined : askRustdoc,
  );
}

/**
 * sccache's GitHub backend needs the runner's token, which no build gets. Only its server does, and that would otherwise
 * be started by the first compiler call. The server gives each compiler the environment of the caller, not its own.
 */
async function startSccache({ settings: { rustcWrapper } }: CargoProject): Promise<void> {
  const { ACTIONS_RUNTIME_TOKEN, RUSTC_WRAPPER } = process.env;
  // A path from the repository's own configuration could lead to any program.
  const isTrusted = rustcWrapper === 'sccache' || rustcWrapper === RUSTC_WRAPPER;
  if (!ACTIONS_RUNTIME_TOKEN || !rustcWrapper || !isTrusted || parse(rustcWrapper).name !== 'sccache') return;
  // If a server runs already, or none can start, cargo goes on as it would without us.
  await run(rustcWrapper, ['--start-server'], { cwd: tmpdir(), env: { ACTIONS_RUNTIME_TOKEN } });
}
