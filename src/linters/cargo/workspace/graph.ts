import { join } from 'node:path';
import { readIfPresent } from '../../../system/files.ts';
import type { Member, Workspace } from './workspace.ts';

/**
 * Which package depends on which, by name and under any feature or platform. Two versions of a package share a node,
 * which can only add edges: every use of the graph is safe with too many.
 */
export interface Graph {
  /** What building a package's library needs. */
  library: ReadonlyMap<string, ReadonlySet<string>>;
  /** The same, with what its tests, examples and benchmarks need. */
  all: ReadonlyMap<string, ReadonlySet<string>>;
  /** False if a package that is no member may use a member in a way that we cannot see before cargo resolves it. */
  isComplete: boolean;
  /** How many packages of the lock file come from a path and are no members. */
  foreignLocalCount: number;
  /** The text of the lock file that it was read from. */
  lock: string | null;
}

export function readGraph(workspace: Workspace): Graph {
  const library = new Map<string, Set<string>>();
  const all = new Map<string, Set<string>>();
  const link = (edges: Map<string, Set<string>>, from: string, to: string): void => {
    edges.set(from, (edges.get(from) ?? new Set<string>()).add(to));
  };
  const names = new Set(workspace.members.map((member) => member.name));
  const lock = readLockFile(workspace);
  const locked = lockedPackages(lock ?? '');
  for (const { name, isLocal, dependencies } of locked) {
    if (isLocal && names.has(name)) continue;
    for (const dependency of dependencies) for (const edges of [library, all]) link(edges, name, dependency);
  }
  for (const { name, dependencies } of workspace.members) {
    for (const dependency of dependencies) {
      link(all, name, dependency.name);
      if (dependency.kind !== 'dev') link(library, name, dependency.name);
    }
  }
  const isPatched = /^\s*\[?\s*(patch|replace)\b/m.test(readIfPresent(join(workspace.root, 'Cargo.toml')) ?? '');
  const lockedNames = new Set(locked.map(({ name }) => name));
  const isLocked = workspace.members.every((member) => member.dependencies.every(({ name }) => lockedNames.has(name)));
  return {
    library,
    all,
    lock,
    foreignLocalCount: locked.filter(({ name, isLocal }) => isLocal && !names.has(name)).length,
    isComplete: isLocked || (!isPatched && foreignPathDependencies(workspace).length === 0),
  };
}

/**
 * The graph as it is now, if cargo has since rewritten the lock file and a package that is no member is built on a
 * member: a stale or missing lock file can hide that. Otherwise null.
 */
export function correctedGraph(graph: Graph, workspace: Workspace): Graph | null {
  if (!graph.isComplete || readLockFile(workspace) === graph.lock) return null;
  const current = readGraph(workspace);
  const names = new Set(workspace.members.map((member) => member.name));
  const usesMember = [...current.all].some(
    ([name, used]) => !names.has(name) && [...used].some((next) => names.has(next)),
  );
  return usesMember ? current : null;
}

export function readLockFile(workspace: Workspace): string | null {
  return readIfPresent(join(workspace.root, 'Cargo.lock'));
}

/** The directories of the members' path dependencies that are no members themselves. */
export function foreignPathDependencies({ members }: Workspace): string[] {
  const own = new Set(members.map((member) => member.directory));
  const paths = members.flatMap((member) => member.dependencies.flatMap(({ path }) => (path === null ? [] : [path])));
  return [...new Set(paths)].filter((path) => !own.has(path));
}

/** The libraries that must be built to check every target of a package. */
export function librariesUnder(graph: Graph, name: string): Set<string> {
  const found = new Set(graph.all.get(name));
  for (const next of found) for (const dependency of graph.library.get(next) ?? []) found.add(dependency);
  return found;
}

/** Those members, and every member with a target that is built on one of the packages. */
export function withDependants(graph: Graph, members: readonly Member[], names: ReadonlySet<string>): Set<string> {
  const reaches = (name: string): boolean =>
    names.has(name) || [...librariesUnder(graph, name)].some((used) => names.has(used));
  return new Set(members.map((member) => member.name).filter(reaches));
}

/** The members whose library no unit reads: not another package's, and not one of their own targets. */
export function leavesOf(graph: Graph, members: readonly Member[]): string[] {
  if (!graph.isComplete) return [];
  const used = new Set([...graph.all.values()].flatMap((dependencies) => [...dependencies]));
  const onlyLibrary = (member: Member): boolean =>
    member.targets.filter(({ kinds }) => !kinds.includes('custom-build')).length === 1;
  return members.filter((member) => !used.has(member.name) && onlyLibrary(member)).map((member) => member.name);
}

/** The shortest chain from a member to the package that names `target`. */
export function chainTo(graph: Graph, members: readonly Member[], target: string): string[] {
  const chains = new Map(members.map(({ name }) => [name, [name]]));
  for (const [name, chain] of chains) {
    for (const dependency of [...(graph.all.get(name) ?? [])].sort()) {
      if (dependency === target) return chain;
      if (!chains.has(dependency)) chains.set(dependency, [...chain, dependency]);
    }
  }
  return [];
}

/** Cargo writes the lock file in one fixed layout, and a full TOML parse of a large one would cost 100 ms a run. */
function lockedPackages(lock: string): { name: string; isLocal: boolean; dependencies: string[] }[] {
  return lock
    .split(/^\[\[package\]\]/m)
    .slice(1)
    .map((entry) => ({
      name: /^name = "(.+)"/m.exec(entry)?.[1] ?? '',
      isLocal: !/^source = /m.test(entry),
      dependencies: [...(/^dependencies = \[([^\]]*)\]/m.exec(entry)?.[1] ?? '').matchAll(/"([^" ]+)[^"]*"/g)].map(
        (match) => match[1] ?? '',
      ),
    }));
}
