import { resolve } from 'node:path';
import { type CargoArguments, optionValues } from '../../config/cargo-arguments.ts';
import type { Checkout, Progress } from '../../model/checkout.ts';
import type { Call } from '../../model/config.ts';
import { pathIn, realPath, relativeInside } from '../../system/tree.ts';
import type { DiskStore } from '../store/store.ts';
import { type CargoSettings, readCargoSettings } from './settings.ts';
import type { Toolchain } from './toolchain.ts';
import { readWorkspace, type Workspace } from './workspace.ts';

/** One cargo command in one tree, before it is known what to build. */
export interface ProjectRequest {
  checkout: Checkout;
  /** Where cargo runs. */
  directory: string;
  args: CargoArguments;
  toolchain: Toolchain;
  /** The variables that the configuration gives this run. */
  runEnv: Record<string, string>;
  /** `also` documents the packages after checking them, and `only` in place of that. */
  rustdoc: 'no' | 'also' | 'only';
  /** Set where the command is a job's own. */
  call?: Call;
  /** The command that generates code first. */
  prepare: string[] | null;
  progress: Progress;
  /** Set for a tree outside the checkout, which builds in the checkout's directories. */
  borrowedBuildDirs?: { tree: 'base' | 'copy'; targetDirectory: string; buildDirectory: string };
}

/** A project that can be read. Building it takes a `CargoProject`. */
export interface OpenProject extends ProjectRequest {
  workspace: Workspace;
  settings: CargoSettings;
  targetDirectory: string;
  buildDirectory: string;
  /** The repository path of a file as the compiler names it; null for one that is generated or lies outside. */
  locate(fileName: string): string | null;
}

export interface CargoProject extends OpenProject {
  store: DiskStore;
  /** The commit that a build script would find checked out. */
  commit: string | null;
  /** Whether units that earlier runs stored may be replayed. */
  replays: boolean;
  /** The variables of which only matters whether they are set. */
  volatileEnv: string[];
}

export async function openProject<Request extends ProjectRequest>(
  request: Request,
  known?: Workspace,
): Promise<Request & OpenProject> {
  const { checkout, directory, args, toolchain, borrowedBuildDirs } = request;
  const workspace = known ?? (await readWorkspace(directory, args.options, toolchain.env));
  const named = args.targetDirectory === null ? null : resolve(directory, args.targetDirectory);
  const targetDirectory = borrowedBuildDirs?.targetDirectory ?? named ?? workspace.targetDirectory;
  const hasOwnBuildDirectory = workspace.buildDirectory !== workspace.targetDirectory;
  const buildDirectory =
    borrowedBuildDirs?.buildDirectory ?? (hasOwnBuildDirectory ? workspace.buildDirectory : targetDirectory);
  const located = new Map<string, string | null>();
  const find = (fileName: string): string | null => {
    const path = realPath(resolve(workspace.root, fileName));
    const built = realPath(buildDirectory);
    if (path === null || (built !== null && relativeInside(built, path) !== null)) return null;
    return pathIn(checkout.root, path);
  };
  return {
    ...request,
    workspace,
    settings: readCargoSettings(directory, workspace, toolchain.env, optionValues(args.options, '--config')),
    targetDirectory,
    buildDirectory,
    locate(fileName: string) {
      if (!located.has(fileName)) located.set(fileName, find(fileName));
      return located.get(fileName) ?? null;
    },
  };
}

/** A `cargo doc` that a job has just called must leave its pages. The base and a repetition need none. */
export function wantsAllPages({ call, borrowedBuildDirs }: ProjectRequest): boolean {
  return call !== undefined && call.env === undefined && !borrowedBuildDirs;
}
