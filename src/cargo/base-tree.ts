import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { type CargoOption, parseOptions, toArgv, withoutLocked } from '../config/cargo-arguments.ts';
import { addedPaths, type Change, changedPaths } from '../git/change.ts';
import {
  commandForBase,
  copyIgnoredAmong,
  copyIgnoredFiles,
  ignoredAmong,
  removeCopy,
  variablesForBase,
} from '../git/ignored-files.ts';
import type { Repository } from '../git/repository.ts';
import type { Checkout } from '../model/checkout.ts';
import { UserError } from '../model/errors.ts';
import { hashOf } from '../system/collections.ts';
import { ancestorsOf, readIfPresent, writeAtomically } from '../system/files.ts';
import { realPath, relativeInside } from '../system/tree.ts';
import { withoutNewNames } from './base-arguments.ts';
import { type RunSetup, registryFor } from './open.ts';
import { prepare } from './prepare.ts';
import { outsidersIn, readLockFile } from './workspace/graph.ts';
import { type CargoProject, openProject } from './workspace/project.ts';
import { type Environment, findToolchain, type Toolchain, withClippy } from './workspace/toolchain.ts';
import { readWorkspace, type Workspace } from './workspace/workspace.ts';

export interface BaseInputs {
  repository: Repository;
  /** The files that the head's build read. */
  headFiles(): Promise<string[]>;
}

/** The same run in our copy of the base; null if the base has no such workspace. */
export async function openBase(
  head: RunSetup,
  change: Change,
  { repository, headFiles }: BaseInputs,
): Promise<RunSetup | null> {
  const checkout = await change.baseCheckout();
  const { project } = head;
  const moved = counterpartIn(checkout, project, change);
  if (!existsSync(join(moved(project.workspace.root), 'Cargo.toml'))) return null;
  // The change may have made the directory, and moved old code into it.
  const directory = ancestorsOf(moved(project.directory)).find(existsSync) ?? checkout.root;

  const isBuilt = (path: string): boolean => relativeInside(project.buildDirectory, path) !== null;
  const read = (await headFiles()).filter((path) => !isBuilt(path));
  await copyIgnoredFiles(repository, checkout, [project.targetDirectory, project.buildDirectory]);

  const own = movesToolchain(head, change) ? await toolchainOfBase(head, directory) : null;
  // Without Clippy the base would seem clean, and all its old findings new.
  const lacksClippy = own?.clippy === null && project.toolchain.clippy !== null;
  const hasOwnToolchain = own !== null && !lacksClippy;
  copyLockFile(project.workspace, checkout, moved(project.workspace.root), hasOwnToolchain);
  const chosen = hasOwnToolchain ? own : { ...project.toolchain, env: project.toolchain.pinnedEnv };
  const variables = variablesForBase(
    { ...process.env, ...project.call?.env, ...project.runEnv },
    project.checkout,
    checkout,
    addedPaths(change),
  );
  const toolchain = { ...chosen, env: { ...chosen.env, ...variables, ...clippyDirectoryOnBase(project, moved) } };
  const generate =
    project.prepare && commandForBase(project.prepare, relative(checkout.root, directory), repository, checkout);
  if (generate) {
    // A generator may keep a file that seems up to date, and the head's copy is not the base's.
    for (const path of await ignoredAmong(repository, read)) removeCopy(checkout, path);
    await prepare({ ...project, prepare: generate, checkout, directory }, toolchain.env);
  }
  const borrowed = (await ignoredAmong(repository, read)).filter(
    (path) => !generate || !existsSync(join(checkout.root, path)),
  );
  await copyIgnoredAmong(repository, checkout, read);
  const given = argumentsOnBase(project, directory, moved);
  const workspace = await readWorkspace(directory, given, toolchain.env);
  const borrowedBuildDirs = {
    tree: 'base',
    targetDirectory: project.targetDirectory,
    buildDirectory: project.buildDirectory,
  } as const;
  const args = { ...project.args, options: withoutNewNames(given, project.workspace, workspace, head.baseFeatures) };
  const opened = await openProject(
    {
      ...project,
      prepare: generate,
      checkout,
      commit: change.base,
      directory,
      replays: true,
      toolchain,
      args,
      borrowedBuildDirs,
    },
    workspace,
  );
  const apart = await ownTargetDirectory(opened, change);
  return {
    ...head,
    borrowed,
    project:
      apart === null
        ? opened
        : await openProject(
            { ...opened, borrowedBuildDirs: { ...borrowedBuildDirs, targetDirectory: apart, buildDirectory: apart } },
            opened.workspace,
          ),
    registry: hasOwnToolchain ? await registryFor(opened, head.policy) : head.registry,
    notices: lacksClippy
      ? [{ message: `the base's toolchain, ${own.name}, has no Clippy, so the base was linted with ${toolchain.name}` }]
      : [],
  };
}

async function toolchainOfBase({ project, installs }: RunSetup, directory: string): Promise<Toolchain> {
  const found = await findToolchain(directory, null, { ...project.call?.env, ...project.runEnv });
  if (project.toolchain.clippy === null) return { ...found, clippy: null };
  if (!installs) return found;
  return withClippy(found, null, project.progress).catch((error: unknown) => {
    if (!(error instanceof UserError)) throw error;
    project.progress.step(error.message);
    return found;
  });
}

/** Cargo may have written the head's lock file after the base was copied, and in a form too new for the base's cargo. */
function copyLockFile(head: Workspace, base: Checkout, directory: string, hasOwnToolchain: boolean): void {
  if (relativeInside(base.root, realPath(directory) ?? directory) === null) return;
  const path = join(directory, 'Cargo.lock');
  const present = readIfPresent(path);
  const text = present ?? readLockFile(head);
  // Version 4, which Rust 1.78 began to read, differs from 3 only in how a git reference is escaped.
  const readable = hasOwnToolchain ? text?.replace(/^version = 4\b/m, 'version = 3') : text;
  if (readable && readable !== present) writeAtomically(path, readable);
}

/**
 * The wrapper's path keeps only members apart. Cargo would take the base's copy of any other package of the repository
 * for the head's, so a base that has one builds elsewhere, in a directory for each content of those packages.
 */
async function ownTargetDirectory(project: CargoProject, change: Change): Promise<string | null> {
  const inside = outsidersIn(project.checkout.root, project.workspace);
  if (inside === null) return null;
  const parent = join(project.targetDirectory, 'lintgate');
  const own = `base-${hashOf(await Promise.all(inside.map(change.baseObjectId)))}`;
  // Only the latest is likely to be used again. One from the last hour may be in use by another run.
  for (const name of existsSync(parent) ? readdirSync(parent) : []) {
    const isOld =
      name.startsWith('base-') && name !== own && statSync(join(parent, name)).mtimeMs < Date.now() - 3_600_000;
    if (isOld) rmSync(join(parent, name), { recursive: true, force: true });
  }
  return join(parent, own);
}

/** Our copy of the base has a new path each time, and a second run must give the same report. */
export function withoutBasePath(text: string, { root }: Checkout): string {
  return text
    .replaceAll(root + sep, '')
    .replaceAll(root, '.')
    .replaceAll(/lintgate-base-\w{6}/g, 'lintgate-base');
}

/** Where a path of the head is in the base. A workspace that the change moves is found by its manifest. */
function counterpartIn(
  base: Checkout,
  { checkout, workspace, locate }: CargoProject,
  { files }: Change,
): (path: string) => string {
  const manifest = locate(join(workspace.root, 'Cargo.toml'));
  const before = files.find(({ newPath }) => manifest !== null && newPath === manifest)?.oldPath;
  return (path) => {
    const real = join(realPath(dirname(path)) ?? dirname(path), basename(path));
    const inWorkspace = relativeInside(workspace.root, real);
    if (before?.endsWith('Cargo.toml') && inWorkspace !== null) return join(base.root, dirname(before), inWorkspace);
    const inside = relativeInside(checkout.root, real);
    return inside === null ? path : join(base.root, inside);
  };
}

/**
 * The paths among the arguments lead into the base, and stay relative, since the arguments are in the cache's key. The
 * base's lock file is our own copy and may be the head's, so `--locked` would only lose us the comparison.
 */
function argumentsOnBase(head: CargoProject, directory: string, moved: (path: string) => string): CargoOption[] {
  return parseOptions(
    toArgv(withoutLocked(head.args.options)).map((arg, index, all) => {
      if (!isAbsolute(arg) && all[index - 1] !== '--manifest-path') return arg;
      const wanted = moved(resolve(head.directory, arg));
      return resolve(directory, arg) === wanted ? arg : relative(directory, wanted);
    }),
  );
}

/** Left pointing into the checkout, it would lint the base with the head's `clippy.toml`. */
function clippyDirectoryOnBase({ toolchain, workspace }: CargoProject, moved: (path: string) => string): Environment {
  const named = toolchain.env.CLIPPY_CONF_DIR ?? process.env.CLIPPY_CONF_DIR;
  if (named === undefined || !isAbsolute(named)) return {};
  const real = realPath(named) ?? named;
  const wanted = moved(real);
  if (wanted === real) return {};
  // Clippy refuses a directory that does not exist, and otherwise looks upwards from it.
  return { CLIPPY_CONF_DIR: relative(moved(workspace.root), ancestorsOf(wanted).find(existsSync) ?? wanted) || '.' };
}

export function movesToolchain({ namedToolchain }: RunSetup, change: Change): boolean {
  return namedToolchain === null && changedPaths(change).some((path) => /(^|\/)rust-toolchain(\.toml)?$/.test(path));
}
