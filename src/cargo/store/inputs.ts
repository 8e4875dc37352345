// What the result of a unit depends on. The key holds what is known before compiling, and `Inputs` the rest.

import { basename, dirname, join, resolve } from 'node:path';
import { withoutFlags } from '../../config/lint-flags.ts';
import { BUNDLE_HASH } from '../../model/version.ts';
import { hashOf } from '../../system/collections.ts';
import { ancestorsOf, readIfPresent } from '../../system/files.ts';
import { systemIdentity } from '../../system/process.ts';
import { readManifest } from '../manifest.ts';
import { argumentsOf, type UnitCall, valuesOf } from '../run/compile.ts';
import type { CargoProject } from '../workspace/project.ts';
import { type DirectoryView, hashAt, type Portability, portability } from './files.ts';
import { contentHash } from './store.ts';

/** Paths are portable. A null hash says that there must be no such file, or no such variable. */
export interface Inputs {
  /** The hash of each library that the unit is given. A library's own bytes name the libraries under it. */
  dependencies: Record<string, string | null>;
  files: Record<string, string | null>;
  /** Hashed, since a value may be a secret. */
  variables: Record<string, string | null>;
  /** What the compiler and Clippy read unrecorded, and what our configuration sets. */
  environment: Record<string, string | null>;
  /** For a unit whose macros can read variables. `environment` then has all that cargo or a build script sets. */
  seesAllVariables?: boolean;
  /**
   * For a unit whose macros can read files: the repository's files, apart from those in the object `except`. With no
   * `except`, the macros can only list files, and the hash is of the names.
   */
  repository?: { except?: string; hash: string; reader?: string };
}

/** A unit in one checkout, under our flags. */
export interface LocalUnit extends Portability {
  project: CargoProject;
  call: UnitCall;
  flags: string[];
}

/** Cargo and rustup set these for every compiler, and they differ between machines or runs without changing a result. */
export const PLUMBING =
  /^(CARGO(_HOME|_MAKEFLAGS|_INCREMENTAL|_LINTGATE_.*|_BUILD_.*|_PRIMARY_PACKAGE)?|M(AKE)?FLAGS|(.*_LIBRARY_|LIB)?PATH|RUSTUP_.*|RUSTC(_WORKSPACE)?_WRAPPER|RUST_RECURSION_COUNT|SSL_CERT_.*|PWD|SHLVL|_.*)$/i;
const ALWAYS_WATCHED =
  /^(CARGO_(PKG_(NAME|RUST_VERSION)|CRATE_NAME|BIN_NAME|MANIFEST_.*)|RUSTC_BOOTSTRAP|CLIPPY_(?!ARGS|CONF_DIR).*|RUST_MIN_STACK)$/;
/** Where a unit's files go, and what they are called there, says nothing about their content. */
const LOCATION = /^(--out-dir |--extern |-C (metadata|extra-filename)=|-L dependency=)/;
/** These lints run `cargo metadata`. The first two read only the names of the members and of their features. */
const FEATURE_LINTS = /clippy::(negative|redundant).feature.names/;
const CARGO_LINTS = /clippy::(cargo|multiple.crate.versions|wildcard.dependencies)/;
const CLIPPY_FILES = ['.clippy.toml', 'clippy.toml'];

export function unitIn(project: CargoProject, call: UnitCall, flags: string[]): LocalUnit {
  const { buildDirectory: build, targetDirectory: target, checkout } = project;
  return { project, call, flags, ...portability({ out: call.env.OUT_DIR, build, target, root: checkout.root }) };
}

/** Null for a unit whose result depends on more than we can see. */
export function keyOf(unit: LocalUnit): string | null {
  const { project, call, flags, portable } = unit;
  const { toolchain, settings, args, workspace } = project;
  const linksNative = !call.isCheckedOnly && call.argv.some((arg) => /^-l/.test(arg));
  if ((call.pages === undefined ? settings.userWrapper : settings.userRustdoc) !== null || linksNative) return null;
  const argv = argumentsOf(call);
  const clippyDirectory = resolve(call.cwd, call.env.CLIPPY_CONF_DIR ?? call.member.directory);
  const clippyFiles = ancestorsOf(clippyDirectory).flatMap((each) => CLIPPY_FILES.map((name) => join(each, name)));
  return hashOf(
    [BUNDLE_HASH, toolchain.version, toolchain.clippy !== null, basename(call.command[0] ?? '')],
    call.isCheckedOnly ? null : systemIdentity(),
    [portable(call.cwd), ...argv.filter((arg, index) => !LOCATION.test(`${argv[index - 1]} ${arg}`)).map(portable)],
    [flags, args.noDeps && call.env.CARGO_PRIMARY_PACKAGE !== undefined, args.noDeps],
    valuesOf(argv, '--target').map((target) => hashAt(resolve(call.cwd, target))),
    clippyFiles.flatMap((path) => [hashAt(path)].filter(Boolean).map((hash) => [basename(path), hash])),
    lintTablesOf(readIfPresent(join(call.cwd, 'Cargo.toml')) ?? ''),
    mayRun(FEATURE_LINTS, unit) && workspace.members.map(({ name, features }) => [name, features]),
  );
}

/** For lints that are off by default, and whose level Clippy takes from the crate's root. */
function mayRun(lints: RegExp, { call, flags }: LocalUnit): boolean {
  const raised = withoutFlags([...call.argv, ...flags], /^(-A|--allow)[ =]?\w/);
  return [...raised, readIfPresent(call.target.source) ?? ''].some((text) => lints.test(text));
}

/** Clippy lists the root manifest among every unit's files, but only reads these tables unless a cargo lint is on. */
function lintTablesOf(text: string): unknown {
  const { lints, workspace } = text.includes('lints') ? readManifest(text) : {};
  return [lints, workspace?.lints];
}

/** The files that a dep-info says a unit read, as absolute paths. */
export function sourcesIn(depInfo: string, cwd: string): string[] {
  return depInfo
    .split(/\r?\n/)
    .filter((line) => line.endsWith(':') && !line.startsWith('#'))
    .map((line) => line.slice(0, -1).replaceAll('\\ ', ' '))
    .filter(
      (path) => path !== 'Cargo.toml' && !CLIPPY_FILES.includes(basename(path)) && !/clippy-driver(\.exe)?$/.test(path),
    )
    .map((path) => resolve(cwd, path));
}

/** The variables that a dep-info says a unit read. */
export function variablesIn(depInfo: string): string[] {
  return [...depInfo.matchAll(/\n# env-dep:([^=\r\n]+)/g)].flatMap(([, name = '']) =>
    /^CLIPPY_(ARGS|CONF_DIR)$/.test(name) ? [] : name,
  );
}

/** The inputs of a unit that has just been compiled. `mentioned` are the files that its diagnostics quote. */
export function inputsOf(
  unit: LocalUnit,
  read: { sources: string[]; variables: string[] },
  mentioned: string[],
): Inputs {
  const { project, call } = unit;
  const { root, members } = project.workspace;
  const manifests = [join(root, 'Cargo.toml'), join(root, 'Cargo.lock'), ...members.map((each) => each.manifestPath)];
  // `mod a;` is an error once both `a.rs` and `a/mod.rs` exist.
  const rivals = read.sources
    .filter((path) => path.endsWith('.rs'))
    .map((path) => (basename(path) === 'mod.rs' ? `${dirname(path)}.rs` : join(path.slice(0, -3), 'mod.rs')))
    .filter((path) => hashAt(path) === null);
  return {
    dependencies: dependenciesOf(call),
    files: hashesOf(unit, [...read.sources, ...mentioned, ...rivals, ...(mayRun(CARGO_LINTS, unit) ? manifests : [])]),
    variables: variablesOf(unit, read.variables),
    environment: environmentOf(unit),
  };
}

export function hashesOf({ portable }: Portability, paths: readonly string[]): Inputs['files'] {
  return Object.fromEntries(paths.map((path) => [portable(path), hashAt(path)]));
}

export function variablesOf(unit: LocalUnit, names: readonly string[]): Inputs['variables'] {
  // A program that runs during the build keeps the paths that `env!` gave it, so those must be the very same.
  return hashesIn(unit, names, unit.call.isCheckedOnly ? unit.portable : (value) => value);
}

function hashesIn(
  { call, project }: LocalUnit,
  names: readonly string[],
  prepare: (value: string) => string,
): Inputs['variables'] {
  const hash = (name: string, value = call.env[name]): string | null =>
    value === undefined ? null : project.volatileEnv.includes(name) ? 'set' : contentHash(prepare(value));
  return Object.fromEntries(names.map((name) => [name, hash(name)]));
}

export function environmentOf(unit: LocalUnit, seesAll = false): Inputs['environment'] {
  const { env } = unit.call;
  const { runEnv, toolchain } = unit.project;
  const isInherited = (name: string): boolean => env[name] === (toolchain.env[name] ?? process.env[name]);
  const isSet = (name: string): boolean =>
    name in runEnv || ALWAYS_WATCHED.test(name) || (seesAll && !isInherited(name) && !PLUMBING.test(name));
  const names = Object.keys(env).filter((name) => name !== 'CLIPPY_CONF_DIR' && isSet(name));
  return hashesIn(unit, names, unit.portable);
}

function dependenciesOf({ argv, cwd }: UnitCall): Inputs['dependencies'] {
  return Object.fromEntries(
    valuesOf(argv, '--extern').map((given) => {
      const [name = '', path] = given.split(/=(.*)/s);
      return [name + (/\.\w+$/.exec(path ?? '')?.[0] ?? ''), path === undefined ? null : hashAt(resolve(cwd, path))];
    }),
  );
}

/** What is no longer as `inputs` has it: the changed files, as portable paths, and in words anything else. */
export function changesSince(
  inputs: Inputs,
  unit: LocalUnit,
  view: DirectoryView,
): { files: string[]; others: string[] } {
  const differing = (then: Inputs['files'], now: Inputs['files']): string[] =>
    Object.keys({ ...then, ...now }).filter((name) => then[name] !== now[name]);
  const { dependencies, files, variables, environment, repository } = inputs;
  const hashNow = (except?: string): string | null => {
    if (except === undefined) return view.hashOfNames();
    const paths = unit.project.store.readObject(except);
    return paths && view.hashWithout(JSON.parse(paths.toString()).map(unit.local));
  };
  const isRepositorySame = !repository || hashNow(repository.except) === repository.hash;
  return {
    files: Object.keys(files).filter((path) => hashAt(unit.local(path)) !== files[path]),
    others: [
      ...differing(dependencies, dependenciesOf(unit.call)).map((name) => `the dependency \`${name.split('.')[0]}\``),
      ...[
        ...differing(variables, variablesOf(unit, Object.keys(variables))),
        ...differing(environment, environmentOf(unit, inputs.seesAllVariables)),
      ].map((name) => `the variable \`${name}\``),
      ...(isRepositorySame ? [] : [`a file that a procedural macro may read, through \`${repository.reader}\`,`]),
    ],
  };
}
