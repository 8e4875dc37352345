// All that one cargo command read: its units, its build scripts and the dependencies that lie in the repository.

import { isAbsolute, join, resolve } from 'node:path';
import { hashOf } from '../../system/collections.ts';
import { readIfPresent } from '../../system/files.ts';
import { relativeInside } from '../../system/tree.ts';
import { valuesOf } from '../run/compile.ts';
import { type BuiltPackages, isPathPackage } from '../run/messages.ts';
import type { CargoProject } from '../workspace/project.ts';
import type { Environment } from '../workspace/toolchain.ts';
import { type DirectoryView, hashAt, viewOfDirectory } from './files.ts';
import { type Inputs, type LocalUnit, PLUMBING, variablesIn } from './inputs.ts';
import { variablesAmong } from './macro-inputs.ts';
import { canRead, depInfoOf, type MacroReach } from './macro-reach.ts';
import { foreignValues, SET_BY_CARGO } from './secrets.ts';

/** Plain JSON. Paths are absolute. */
export interface BuildReads {
  /** The files that the compiler named. */
  sources: string[];
  /** The hash of each file that a unit or a build script is known to read; null where there must be none. */
  files: Inputs['files'];
  variables: string[];
  /** What else can read any file of the repository: a procedural macro, or only a build script or a dependency there. */
  repository: 'macros' | 'others' | null;
  /** Whether any of those can learn more than the names of the files. */
  readsContents: boolean;
  /** False if something may have read more, or a file that the commit says nothing of. */
  isComplete: boolean;
}

/** The reads of a build that has just been made. */
export interface FreshReads extends BuildReads {
  /** The values of the variables that cargo did not set. See secrets.ts. */
  values: string[];
}

export function readsOf(
  project: CargoProject,
  { artifacts, buildScripts }: BuiltPackages,
  units: readonly { unit: LocalUnit; inputs: Inputs; sources: string[] }[],
  scripts: readonly MacroReach[],
  isComplete: boolean,
): FreshReads {
  const { checkout, workspace, buildDirectory } = project;
  const isInside = (path: string): boolean => relativeInside(checkout.root, path) !== null;
  const sources = new Set(units.flatMap((each) => each.sources.map(each.unit.local)));
  const files: Inputs['files'] = {};
  for (const { unit, inputs } of units) {
    for (const [portable, hash] of Object.entries(inputs.files)) files[unit.local(portable)] = hash;
    for (const target of valuesOf(unit.call.argv, '--target'))
      files[resolve(unit.call.cwd, target)] = hashAt(resolve(unit.call.cwd, target));
  }
  // The lock file stands for the source of a dependency that a diagnostic quotes.
  for (const path of Object.keys(files)) if (!isInside(path) && !sources.has(path)) delete files[path];

  const variables = units.flatMap(({ inputs }) => Object.keys(inputs.variables));
  for (const { package_id: id, out_dir } of buildScripts) {
    const printed = buildScriptOutput(out_dir);
    const home = workspace.members.find((member) => member.id === id)?.directory;
    for (const path of printed.match(/(?<=^cargo::?rerun-if-changed=)[^\r\n]+/gm) ?? []) {
      if (home !== undefined || (isAbsolute(path) && isInside(path)))
        files[resolve(home ?? '', path)] = hashAt(resolve(home ?? '', path));
    }
    variables.push(...(printed.match(/(?<=^cargo::?rerun-if-env-changed=)\S+/gm) ?? []));
  }
  const outsiders = artifacts.filter(({ package_id }) => !workspace.members.some(({ id }) => id === package_id));
  const env = { ...process.env, ...project.toolchain.env };
  variables.push(
    ...variablesAmong(
      scripts.flatMap(({ names }) => names),
      env,
    ),
    ...outsiders.flatMap(({ filenames: [file = ''] }) => variablesIn(depInfoOf(file))),
  );
  // What a build script wrote follows from what that script read.
  for (const path of Object.keys(files)) if (relativeInside(buildDirectory, path) !== null) delete files[path];

  // A script may put a variable's name together, and a workflow of the repository sets the variable.
  const othersRead = scripts.some(canRead) || outsiders.some(({ manifest_path }) => isInside(manifest_path));
  const isBeside = artifacts.some(({ package_id: id, manifest_path }) => isPathPackage(id) && !isInside(manifest_path));
  return {
    // Cargo finishes units in any order, and the same build must give the same record.
    sources: [...sources].sort(),
    files: Object.fromEntries(Object.entries(files).sort()),
    variables: [...new Set(variables)].sort().filter((name) => !SET_BY_CARGO.test(name) && !PLUMBING.test(name)),
    repository: units.some(({ inputs }) => inputs.repository) ? 'macros' : othersRead ? 'others' : null,
    readsContents: othersRead || units.some(({ inputs }) => inputs.repository?.except),
    isComplete: isComplete && !isBeside && !scripts.some(({ listsVariables }) => listsVariables),
    values: [...new Set(units.flatMap(({ unit, inputs }) => foreignValues(unit, Object.keys(inputs.variables))))],
  };
}

/** The files that the build is known to have read, and those that a procedural macro may have. */
export function filesRead(project: CargoProject, { files, repository }: BuildReads): string[] {
  const known = Object.keys(files).filter((path) => files[path] !== null);
  return repository === 'macros' ? [...new Set([...known, ...viewOfRepository(project).files()])] : known;
}

export function viewOfRepository({ checkout, targetDirectory, buildDirectory }: CargoProject): DirectoryView {
  return viewOfDirectory(checkout.root, [targetDirectory, buildDirectory]);
}

/** The values are hashed, since one may be a secret. */
export function hashesOfVariables(
  { runEnv, call, volatileEnv }: CargoProject,
  names: readonly string[],
): Record<string, string | null> {
  const env: Environment = { ...process.env, ...call?.env, ...runEnv };
  const hashOfValue = (name: string, value = env[name]): string | null =>
    value === undefined ? null : volatileEnv.includes(name) ? 'set' : hashOf(value);
  return Object.fromEntries(names.map((name) => [name, hashOfValue(name)]));
}

/** Cargo keeps what a build script printed beside its output directory, under a name that depends on its layout. */
export function buildScriptOutput(outDirectory: string): string {
  const beside = (...path: string[]): string | null => readIfPresent(join(outDirectory, '..', ...path));
  return beside('output') ?? beside('run', 'stdout') ?? '';
}

export function joinedReads(first: FreshReads, second: FreshReads): FreshReads {
  const both = (key: 'sources' | 'variables' | 'values'): string[] => [...new Set([...first[key], ...second[key]])];
  return {
    sources: both('sources'),
    files: { ...first.files, ...second.files },
    variables: both('variables'),
    repository: second.repository === 'macros' ? 'macros' : (first.repository ?? second.repository),
    readsContents: first.readsContents || second.readsContents,
    isComplete: first.isComplete && second.isComplete,
    values: both('values'),
  };
}
