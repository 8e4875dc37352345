import { join } from 'node:path';
import { withoutLocked } from '../../config/cargo-arguments.ts';
import { COPIED_IF_IGNORED } from '../../git/ignored-files.ts';
import { VERSION } from '../../model/version.ts';
import { hashOf } from '../../system/collections.ts';
import { readIfPresent, writeAtomically } from '../../system/files.ts';
import { relativeInside } from '../../system/tree.ts';
import { outsidePathDependencies } from './affected/affected.ts';
import { textOf } from './affected/package-sources.ts';
import type { PackageResult } from './run/build.ts';
import { buildScriptOutput, type Invocation, parseLine } from './run/invoke.ts';
import { readLockFile } from './workspace/graph.ts';
import type { CargoProject } from './workspace/project.ts';

/** The findings of one commit, before any policy, a file for each package. A missing entry means unknown. */
export interface FindingsCache {
  get(packageName: string): PackageResult | null;
  /** Keeps those of a build's packages that were linted. */
  put(packages: ReadonlyMap<string, PackageResult>, invocation: Invocation): void;
}

const FORMAT = 3;

export function openFindingsCache(
  project: CargoProject,
  commit: string,
  flags: readonly string[],
  ignored: readonly string[],
): FindingsCache {
  const { checkout, toolchain, args, workspace } = project;
  // A commit says nothing of what lies beside the repository, or of a package that cargo's configuration patches in.
  const outsiders = outsidePathDependencies(workspace);
  const isBeside = [...outsiders, ...workspace.members].some(
    ({ directory }) => relativeInside(checkout.root, directory) === null,
  );
  if (isBeside || project.graph.foreignLocalCount > outsiders.length) return { get: () => null, put: () => undefined };
  const lent = ignored.filter((path) => COPIED_IF_IGNORED.test(path));

  const key = hashOf(
    [FORMAT, VERSION, commit],
    [toolchain.version, toolchain.clippy !== null, project.runEnv],
    [relativeInside(checkout.root, project.directory), withoutLocked(args.check), args.noDeps, flags, project.rustdoc],
    [readLockFile(workspace), project.settings.signature],
    lent.map((path) => [path, textOf(join(checkout.root, path))]),
  );
  const fileOf = (packageName: string): string => join(project.cacheDirectory, 'findings', key, `${packageName}.json`);
  const env = { ...process.env, ...project.runEnv };
  // Which variables matter is known only after a build, so an entry names them and its check holds their values.
  const checkOf = (packageName: string, result: unknown, variables: string[]): string =>
    hashOf(
      key,
      packageName,
      result,
      variables.map((name) => [name, env[name]]),
    );
  return {
    get(packageName) {
      const { check, result, variables } = parseLine(readIfPresent(fileOf(packageName)) ?? '') ?? {};
      return Array.isArray(variables) && check === checkOf(packageName, result, variables) ? result : null;
    },
    put(packages, invocation) {
      const variables = watchedVariables(invocation);
      for (const [name, result] of packages) {
        if (result.state !== 'linted') continue;
        writeAtomically(fileOf(name), JSON.stringify({ check: checkOf(name, result, variables), result, variables }));
      }
    },
  };
}

function watchedVariables({ buildScripts }: Invocation): string[] {
  const printed = buildScripts.map(({ out_dir }) => buildScriptOutput(out_dir)).join('\n');
  return [...new Set(printed.match(/(?<=^cargo::?rerun-if-env-changed=)\S+/gm))];
}
