import { dirname } from 'node:path';
import { type CargoOption, hasOption, optionValues, toArgv } from '../../config/cargo-arguments.ts';
import { UserError } from '../../model/errors.ts';
import { run } from '../../system/process.ts';
import { realPath, relativeInside } from '../../system/tree.ts';
import { causeOf, errorBlocks } from '../run/failures.ts';

/** What `cargo metadata --no-deps` says. Every path is absolute, with symbolic links resolved. */
export interface Workspace {
  root: string;
  targetDirectory: string;
  /** Where cargo keeps what is not a final product; the target directory unless `build.build-dir` is set. */
  buildDirectory: string;
  members: Member[];
  /** The names of those that a command selects when it names none. */
  defaultMembers: string[];
}

export interface Member {
  /** As cargo's messages name it. */
  id: string;
  name: string;
  directory: string;
  manifestPath: string;
  isPublished: boolean;
  targets: Target[];
  features: string[];
  /** What each feature turns on. */
  featureTable: Record<string, string[]>;
  dependencies: MemberDependency[];
}

export interface Target {
  name: string;
  /** `lib`, `proc-macro`, `bin`, `test`, `example`, `bench`, `custom-build`, or a library's crate types. */
  kinds: string[];
  /** Its root file. */
  source: string;
  edition: string;
  requiredFeatures: string[];
}

export interface MemberDependency {
  /** The package's name, whatever the manifest calls it. */
  name: string;
  /** Its key in the manifest. */
  key: string;
  kind: 'normal' | 'dev' | 'build';
  /** The directory of a path dependency. */
  path: string | null;
  isOptional: boolean;
  features: string[];
  usesDefaults: boolean;
  /** As `cfg(unix)` or a target's name, if only some systems have it. */
  system: string | null;
}

interface Metadata {
  workspace_root: string;
  target_directory: string;
  build_directory?: string;
  workspace_default_members: string[];
  packages: {
    id: string;
    name: string;
    manifest_path: string;
    publish: string[] | null;
    features: Record<string, string[]>;
    targets: { name: string; kind: string[]; src_path: string; edition: string; 'required-features'?: string[] }[];
    dependencies: {
      name: string;
      rename: string | null;
      kind: 'dev' | 'build' | null;
      path?: string;
      optional: boolean;
      features: string[];
      uses_default_features: boolean;
      target: string | null;
    }[];
  }[];
}

export async function readWorkspace(
  directory: string,
  options: readonly CargoOption[],
  env: Record<string, string | undefined>,
): Promise<Workspace> {
  const command = ['metadata', '--no-deps', '--format-version=1', '--color=never', ...toArgv(options, 'global')];
  const { code, stdout, stderr } = await run('cargo', command, { cwd: directory, env });
  if (code !== 0) {
    throw new UserError(`cargo cannot read the workspace: ${causeOf(errorBlocks(stderr.split(/\r?\n/))[0] ?? stderr)}`);
  }
  const metadata: Metadata = JSON.parse(stdout.toString());
  return {
    root: resolved(metadata.workspace_root),
    targetDirectory: metadata.target_directory,
    buildDirectory: metadata.build_directory ?? metadata.target_directory,
    defaultMembers: metadata.packages
      .filter(({ id }) => metadata.workspace_default_members.includes(id))
      .map(({ name }) => name),
    members: metadata.packages.map((member) => ({
      id: member.id,
      name: member.name,
      directory: resolved(dirname(member.manifest_path)),
      manifestPath: resolved(member.manifest_path),
      isPublished: member.publish?.length !== 0,
      features: Object.keys(member.features),
      featureTable: member.features,
      targets: member.targets.map(({ name, kind, src_path, edition, 'required-features': requiredFeatures = [] }) => ({
        name,
        kinds: kind,
        source: resolved(src_path),
        edition,
        requiredFeatures,
      })),
      dependencies: member.dependencies.map(({ name, rename, kind, path, ...rest }) => ({
        name,
        key: rename ?? name,
        kind: kind ?? 'normal',
        path: path === undefined ? null : resolved(path),
        isOptional: rest.optional,
        features: rest.features,
        usesDefaults: rest.uses_default_features,
        system: rest.target,
      })),
    })),
  };
}

export function partOf(packageName: string): string {
  return `cargo:${packageName}`;
}

function resolved(path: string): string {
  return realPath(path) ?? path;
}

/** A unit as cargo would name it. */
export function labelOf(name: string, kinds: readonly string[], isTest: boolean): string {
  const named = ['bin', 'test', 'example', 'bench'].find((candidate) => kinds.includes(candidate));
  if (kinds.includes('custom-build')) return 'build script';
  if (named === 'test' || named === 'bench') return `${named} "${name}"`;
  return `${named ? `${named} "${name}"` : 'lib'}${isTest ? ' test' : ''}`;
}

/** The member in whose directory a file lies. Where members are nested, it is the innermost one. */
export function ownerOf(file: string, { members }: Workspace): Member | undefined {
  return members
    .filter(({ directory }) => relativeInside(directory, file) !== null)
    .sort((a, b) => b.directory.length - a.directory.length)[0];
}

/** The members that cargo's options select, as far as they name them plainly. */
export function selectedMembers(options: readonly CargoOption[], { members, defaultMembers }: Workspace): Member[] {
  const named = optionValues(options, '--package');
  const isWanted = (name: string): boolean =>
    hasOption(options, '--workspace') || (named.length > 0 ? named : defaultMembers).includes(name);
  return members.filter(({ name }) => isWanted(name) && !optionValues(options, '--exclude').includes(name));
}
