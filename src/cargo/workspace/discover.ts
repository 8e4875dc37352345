// The repository's workspaces, as its manifests show them, and which of them a change reaches. No cargo runs here.

import { posix } from 'node:path';
import type { SourceTree } from '../../model/diagnostic.ts';
import { manifestsAbove, readManifest } from '../manifest.ts';

/** A package in such a folder is there for the project's own tests or readers, and may be broken on purpose. */
const INCIDENTAL =
  /(^|\/)(tests?|testdata|test-data|fixtures?|examples?|fuzz|benches|vendor|third[-_]party|templates?)\//;

/** The directories under `directory` that have a manifest, and no manifest above them. */
export function outermostWorkspaces(directory: string, paths: readonly string[]): string[] {
  const prefix = directory === '' ? '' : `${directory}/`;
  const manifests = new Set(
    manifestsAmong(paths).filter((path) => path.startsWith(prefix) && !INCIDENTAL.test(path.slice(prefix.length))),
  );
  return [...manifests]
    .filter(
      (path) =>
        !manifestsAbove(path)
          .slice(1)
          .some((above) => manifests.has(above)),
    )
    .map((path) => posix.dirname(path));
}

export function manifestsAmong(paths: readonly string[]): string[] {
  return paths.filter((path) => posix.basename(path) === 'Cargo.toml');
}

/** The manifest of the workspace that a package's manifest belongs to, which may be that manifest itself. */
export function rootManifestOf(manifest: string, tree: SourceTree): string {
  const root =
    manifestsAbove(manifest).find((path) => readManifest(tree.read(path)).workspace !== undefined) ?? manifest;
  const excluded = [readManifest(tree.read(root)).workspace?.exclude ?? []].flat();
  return excluded.some((each) => manifest.startsWith(posix.join(posix.dirname(root), `${each}/`))) ? manifest : root;
}

/** The manifests that these depend on by a path, directly or not. */
export function pathDependenciesOf(manifests: readonly string[], tree: SourceTree): Set<string> {
  const pathsIn = (value: unknown, key = ''): string[] =>
    typeof value === 'string'
      ? key === 'path'
        ? [value]
        : []
      : Object.entries(Object(value)).flatMap(([name, inner]) => pathsIn(inner, name));
  const reached = new Set(manifests);
  for (const manifest of reached) {
    const own = readManifest(tree.read(manifest));
    const root = rootManifestOf(manifest, tree);
    const tables = [own, ...Object.values(own.target ?? {})].flatMap((table) => [
      table.dependencies,
      table['build-dependencies'],
      table['dev-dependencies'],
    ]);
    const inherited = tables
      .flatMap((table) => Object.keys(table ?? {}))
      .map((key) => readManifest(tree.read(root)).workspace?.dependencies?.[key]);
    for (const [home, paths] of [
      [manifest, pathsIn([tables, own.patch])],
      [root, pathsIn(inherited)],
    ] as const)
      for (const path of paths) reached.add(posix.join(posix.dirname(home), path, 'Cargo.toml'));
  }
  return reached;
}

/** Those of the workspaces that a change reaches. A file outside them all could be read by any, so it reaches each. */
export function reachedWorkspaces(
  directories: readonly string[],
  changed: readonly string[],
  paths: readonly string[],
  tree: SourceTree,
): string[] {
  const isUnder = (directory: string, path: string): boolean => path.startsWith(`${directory}/`);
  if (changed.some((path) => !directories.some((directory) => isUnder(directory, path)))) return [...directories];
  return directories.filter((directory) => {
    const own = manifestsAmong(paths).filter((path) => isUnder(directory, path));
    const homes = directories.filter((other) =>
      [...pathDependenciesOf(own, tree)].some((path) => isUnder(other, path)),
    );
    return changed.some((path) => homes.some((home) => isUnder(home, path)));
  });
}
