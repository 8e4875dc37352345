import { resolve } from 'node:path';
import type { CargoArguments } from '../../../config/cargo-arguments.ts';
import type { Checkout, Progress } from '../../../model/checkout.ts';
import { realPath, relativeInside } from '../../../system/tree.ts';
import { type Graph, readGraph } from './graph.ts';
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
  rustdoc: boolean;
  cacheDirectory: string;
  progress: Progress;
  /** Set for a copy of the base, which builds in the head's directories. */
  base?: { commit: string; targetDirectory: string; buildDirectory: string };
}

export interface CargoProject extends ProjectRequest {
  workspace: Workspace;
  graph: Graph;
  settings: CargoSettings;
  targetDirectory: string;
  buildDirectory: string;
  /** The repository path of a file as the compiler names it; null for one that is generated or lies outside. */
  locate(fileName: string): string | null;
}

export async function openProject(request: ProjectRequest, known?: Workspace): Promise<CargoProject> {
  const { checkout, directory, args, toolchain, base } = request;
  const workspace = known ?? (await readWorkspace(directory, args.metadata, toolchain.env));
  const named = args.targetDirectory === null ? null : resolve(directory, args.targetDirectory);
  const targetDirectory = base?.targetDirectory ?? named ?? workspace.targetDirectory;
  const hasOwnBuildDirectory = workspace.buildDirectory !== workspace.targetDirectory;
  const buildDirectory = base?.buildDirectory ?? (hasOwnBuildDirectory ? workspace.buildDirectory : targetDirectory);
  const located = new Map<string, string | null>();
  const find = (fileName: string): string | null => {
    const path = realPath(resolve(workspace.root, fileName));
    const built = realPath(buildDirectory);
    if (path === null || (built !== null && relativeInside(built, path) !== null)) return null;
    return relativeInside(checkout.root, path);
  };
  return {
    ...request,
    workspace,
    graph: readGraph(workspace),
    settings: readCargoSettings(directory, workspace, toolchain.env, args.configs),
    targetDirectory,
    buildDirectory,
    locate(fileName) {
      if (!located.has(fileName)) located.set(fileName, find(fileName));
      return located.get(fileName) ?? null;
    },
  };
}
