import { join } from 'node:path';
import { readIfPresent } from '../../system/files.ts';
import { relativeInside } from '../../system/tree.ts';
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
  /** How many packages of the lock file come from a path and are no members. */
  foreignLocalCount: number;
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
  return {
    library,
    all,
    foreignLocalCount: locked.filter(({ name, isLocal }) => isLocal && !names.has(name)).length,
  };
}

export function readLockFile(workspace: Workspace): string | null {
  return readIfPresent(join(workspace.root, 'Cargo.lock'));
}

/** The directories of the members' path dependencies that are no members themselves. */
function foreignPathDependencies({ members }: Workspace): string[] {
  const own = new Set(members.map((member) => member.directory));
  const paths = members.flatMap((member) => member.dependencies.flatMap(({ path }) => (path === null ? [] : [path])));
  return [...new Set(paths)].filter((path) => !own.has(path));
}

/** The libraries that must be built to check every target of a package, or without `withTests` its library. */
export function librariesUnder(graph: Graph, name: string, withTests = true): Set<string> {
  const found = new Set((withTests ? graph.all : graph.library).get(name));
  for (const next of found) for (const dependency of graph.library.get(next) ?? []) found.add(dependency);
  return found;
}

/** Those members, and every member with a target that is built on one of the packages. */
export function withDependants(graph: Graph, members: readonly Member[], names: ReadonlySet<string>): Set<string> {
  const reaches = (name: string): boolean =>
    names.has(name) || [...librariesUnder(graph, name)].some((used) => names.has(used));
  return new Set(members.map((member) => member.name).filter(reaches));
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
export function lockedPackages(
  lock: string,
): { name: string; version: string; isLocal: boolean; dependencies: string[] }[] {
  return lock
    .split(/^\[\[package\]\]/m)
    .slice(1)
    .map((entry) => ({
      name: /^name = "(.+)"/m.exec(entry)?.[1] ?? '',
      version: /^version = "(.+)"/m.exec(entry)?.[1] ?? '',
      isLocal: !/^source = /m.test(entry),
      dependencies: [...(/^dependencies = \[([^\]]*)\]/m.exec(entry)?.[1] ?? '').matchAll(/"([^" ]+)[^"]*"/g)].map(
        (match) => match[1] ?? '',
      ),
    }));
}

/** The directories under `root` of the path dependencies that are no members; null if there surely is none. */
export function outsidersIn(root: string, workspace: Workspace): string[] | null {
  const direct = foreignPathDependencies(workspace);
  const inside = direct.flatMap((path) => relativeInside(root, path) ?? []).sort();
  // The lock file also shows those that come by a patch or through another path dependency, though not where they are.
  return inside.length === 0 && readGraph(workspace).foreignLocalCount <= direct.length ? null : inside;
}
