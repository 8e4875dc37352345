import { join } from 'node:path';
import { VERSION } from '../../model/version.ts';
import { readIfPresent, writeAtomically } from '../../system/files.ts';
import { hashOf } from '../../system/hash.ts';
import { relativeInside } from '../../system/tree.ts';
import { withoutLocked } from './arguments.ts';
import type { PackageResult } from './build.ts';
import { foreignPathDependencies, readLockFile } from './graph.ts';
import { parseLine } from './invoke.ts';
import type { Site } from './site.ts';

/** The findings of one commit, before any policy, a file for each package. A missing entry means unknown. */
export interface FindingsCache {
  get(packageName: string): PackageResult | null;
  put(packageName: string, result: PackageResult): void;
}

const FORMAT = 1;

export function openFindingsCache(site: Site, commit: string, flags: readonly string[]): FindingsCache {
  const { checkout, toolchain, args, workspace } = site;
  // A commit says nothing of what lies beside the repository.
  const sources = [...foreignPathDependencies(workspace), ...workspace.members.map((member) => member.directory)];
  if (sources.some((path) => relativeInside(checkout.root, path) === null))
    return { get: () => null, put: () => undefined };

  const key = hashOf(
    [FORMAT, VERSION, commit],
    [toolchain.version, toolchain.clippy !== null, site.runEnv],
    [relativeInside(checkout.root, site.directory), withoutLocked(args.check), args.noDeps, flags, site.rustdoc],
    [readLockFile(workspace), site.surroundings.signature],
  );
  const fileOf = (packageName: string): string => join(site.cacheDirectory, 'findings', key, `${packageName}.json`);
  return {
    get(packageName) {
      const entry = parseLine(readIfPresent(fileOf(packageName)) ?? '');
      return entry && entry.check === hashOf(key, packageName, entry.result) ? entry.result : null;
    },
    put(packageName, result) {
      if (result.state !== 'linted') return;
      writeAtomically(fileOf(packageName), JSON.stringify({ check: hashOf(key, packageName, result), result }));
    },
  };
}
