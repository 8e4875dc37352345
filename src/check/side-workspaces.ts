// A workspace beside those that the runs lint, such as `fuzz/`. Only a new hard error counts there, and only if the base
// built, so that a fixture which is broken on purpose fails nobody.

import { existsSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Altered } from '../cargo/builds/changed-names.ts';
import { type CargoRun, cargoRun } from '../cargo/cargo-run.ts';
import { manifestsAbove } from '../cargo/manifest.ts';
import { openRun } from '../cargo/open.ts';
import { manifestsAmong, pathDependenciesOf, rootManifestOf } from '../cargo/workspace/discover.ts';
import { toArgv } from '../config/cargo-arguments.ts';
import { changedPaths } from '../git/change.ts';
import { isRustFile, textAt } from '../rust/file.ts';
import { atExit } from '../system/cleanup.ts';
import { groupBy } from '../system/collections.ts';
import type { OpenCheck } from './context.ts';

/** The directories of the side workspaces that the change touches, or whose code names what the change alters under them. */
export async function reachedSideWorkspaces(
  altered: readonly Altered[],
  { repository, change, cargoRuns, config }: OpenCheck,
): Promise<string[]> {
  const { tree } = repository;
  const paths = await repository.listFiles();
  const members = new Set(
    cargoRuns.flatMap(({ setup: { project } }) =>
      [project.workspace.root, ...project.workspace.members.map(({ directory }) => directory)].map((directory) =>
        project.locate(join(directory, 'Cargo.toml')),
      ),
    ),
  );
  // Another job of a matrix lints the directories of the other runs.
  const configured = new Set(
    config.runs.map(({ workingDirectory }) => posix.join(workingDirectory ?? '.', 'Cargo.toml')),
  );
  const others = manifestsAmong(paths).filter((path) => !members.has(path));
  if (change === null || others.length === 0) return [];
  const all = new Set(manifestsAmong(paths));
  const ownerOfPath = (path: string): string | undefined => manifestsAbove(path).find((manifest) => all.has(manifest));
  const changed = changedPaths(change).filter((path) => isRustFile(path) || posix.basename(path) === 'Cargo.toml');
  const touched = new Set(changed.map(ownerOfPath));
  const names = [...new Set(altered.flatMap(({ name, isPublic, isNew }) => (isPublic && !isNew ? name : [])))];
  const sides = [...groupBy(others, (manifest) => rootManifestOf(manifest, tree))].filter(
    ([root]) => !members.has(root) && !configured.has(root),
  );
  const isTouched = (manifests: string[]): boolean => manifests.some((manifest) => touched.has(manifest));
  const reached = sides.filter(([, manifests]) => {
    const used = [...pathDependenciesOf(manifests, tree)].filter((manifest) => touched.has(manifest));
    // What a package outside the runs' workspaces declares is not known, and neither is the effect of a manifest.
    const isUnknown = used.some((manifest) => !members.has(manifest) || changed.includes(manifest));
    const sources = (): string[] =>
      paths.filter((path) => isRustFile(path) && manifests.includes(ownerOfPath(path) ?? ''));
    return (
      isUnknown ||
      (used.length > 0 && sources().some((path) => names.some((name) => textAt(tree, path).includes(name))))
    );
  });
  return reached
    .sort(([, a], [, b]) => Number(isTouched(b)) - Number(isTouched(a)))
    .map(([root]) => posix.dirname(root));
}

/** The run for a side workspace. It builds in the main target directory, and leaves no lock file where there was none. */
export async function openSideWorkspace(directory: string, context: OpenCheck): Promise<CargoRun> {
  const { options, config, repository, cargoRuns, policy } = context;
  const { project } = (cargoRuns[0] as CargoRun).setup;
  const lock = join(repository.root, directory, 'Cargo.lock');
  if (!existsSync(lock)) atExit(() => rmSync(lock, { force: true }));
  const args = [
    '--workspace',
    '--all-targets',
    '--target-dir',
    project.targetDirectory,
    ...toArgv(project.args.options.filter(({ name }) => name === '--offline' || name === '--ignore-rust-version')),
  ];
  const setting = {
    repository,
    options: {
      ...options,
      cargoArgs: args,
      clippy: false,
      fixScope: undefined,
      directory: join(repository.root, directory),
    },
    config: { ...config, prepare: null, rustdoc: false },
  };
  return cargoRun(await openRun(setting, undefined, policy, project.store), setting);
}
