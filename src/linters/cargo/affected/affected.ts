import { existsSync, lstatSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { ChangedFile } from '../../../model/change.ts';
import type { Checkout } from '../../../model/checkout.ts';
import { memoize } from '../../../system/collections.ts';
import { realPath } from '../../../system/tree.ts';
import type { Member, Workspace } from '../workspace/workspace.ts';
import { buildTimeReach, namesAny } from './build-time-reads.ts';
import { type Changed, contains, type PackageSources, sourcesOf, textOf } from './package-sources.ts';

/** These decide how every package is built, or with which features. The last two are read by sqlx's macros. */
const SETTINGS =
  /(^|\/)(Cargo\.(toml|lock)|\.?clippy\.toml|rust-toolchain(\.toml)?|\.gitmodules|\.env)$|(^|\/)\.(cargo|sqlx)(\/|$)/i;
const DOCUMENTATION =
  /\.(md|markdown|rst|adoc)$|(^|\/)(README|LICEN[CS]E|UNLICENSE|COPYING|COPYRIGHT|NOTICE|AUTHORS|CHANGELOG)[^/]*$|(^|\/)(docs?|book|\.github)\//;

/**
 * The names of the members whose own compilation a change can alter; their dependants are the caller's to add.
 * It errs towards more: a package that is left out is not linted.
 */
export async function affectedPackages(
  workspace: Workspace,
  repository: Checkout,
  files: readonly ChangedFile[],
): Promise<Set<string> | 'all'> {
  const paths = [...new Set(files.flatMap(({ oldPath, newPath }) => [oldPath, newPath]))].filter(
    (path) => path !== null,
  );
  if (paths.length === 0) return new Set();
  const changed = paths.map((path): Changed => ({ path: join(repository.root, path), kind: kindOf(path) }));
  if (paths.some((path) => SETTINGS.test(path)) || changed.some((file) => isBeyondTracing(file, workspace)))
    return 'all';

  const outsiders = outsidePathDependencies(workspace);
  const packages = [...workspace.members, ...outsiders];
  const ownerOf = memoize((path) => innermostAround(path, packages));
  const isAffected = (member: Member): boolean =>
    canBeAltered(member, changed, { packages, ownerOf, root: workspace.root });
  if (outsiders.some(isAffected) || changed.some((file) => isInOtherDependency(file, workspace, repository.root)))
    return 'all';
  return new Set(workspace.members.filter(isAffected).map(({ name }) => name));
}

function kindOf(path: string): Changed['kind'] {
  return path.endsWith('.rs') ? 'rust' : DOCUMENTATION.test(path) ? 'documentation' : 'data';
}

/** A link can lie on the way to any file, and a submodule can hold any manifest. A setting may be a link to a file. */
function isBeyondTracing({ path }: Changed, { root, members }: Workspace): boolean {
  const found = realPath(path) === null ? null : lstatSync(path);
  if (found?.isSymbolicLink() && !DOCUMENTATION.test(basename(path))) return true;
  if (found?.isDirectory()) return true;
  return (
    members.some(({ manifestPath }) => manifestPath === path) ||
    LINKABLE.some((name) => realPath(join(root, name)) === path)
  );
}

const LINKABLE = [
  'Cargo.toml',
  'Cargo.lock',
  'clippy.toml',
  '.clippy.toml',
  'rust-toolchain',
  'rust-toolchain.toml',
  '.cargo/config.toml',
];

interface Layout {
  root: string;
  packages: readonly Member[];
  /** The directory of the package that a file lies in. */
  ownerOf(path: string): string | null;
}

function canBeAltered(member: Member, changed: readonly Changed[], { root, packages, ownerOf }: Layout): boolean {
  const isOwn = ({ path, kind }: Changed): boolean =>
    ownerOf(path) === member.directory && !isForPeople(path, kind, member);
  if (changed.some((file) => isOwn(file) || contains(file.path, member.directory))) return true;

  const sources = sourcesOf(member, packages);
  const seen = [...changed, ...changed.flatMap((file) => aliasesOf(file, sources))];
  return (
    seen.some((file) => isOwn(file) || isCompiled(file, member, sources)) ||
    namesAny(sources, seen, [member.directory, join(member.directory, 'src'), root]) ||
    seen.some(buildTimeReach(member, packages, sources))
  );
}

/** Any file of a package but these may be what some procedural macro reads: a template, a grammar, a migration. */
function isForPeople(path: string, kind: Changed['kind'], member: Member): boolean {
  return (
    kind === 'documentation' &&
    !contains(join(member.directory, 'src'), path) &&
    !contains(join(member.directory, 'templates'), path)
  );
}

function isCompiled({ path, kind }: Changed, member: Member, sources: PackageSources): boolean {
  return (
    member.targets.some(({ source }) => contains(path, source)) ||
    sources.readsAnything ||
    sources.included.some((included) => contains(included, path) || contains(path, included)) ||
    sources.endings.some((ending) => path.replaceAll('\\', '/').toLowerCase().endsWith(ending)) ||
    (kind === 'rust' && sources.moduleDirectories.some((directory) => contains(directory, path)))
  );
}

/** The other names under which the package sees a file. */
function aliasesOf({ path, kind }: Changed, { links }: PackageSources): Changed[] {
  return links
    .filter(({ target }) => contains(target, path))
    .map(({ link, target }) => ({
      path: link + path.slice(target.length),
      kind: link.endsWith('.rs') ? 'rust' : kind,
    }));
}

function innermostAround(path: string, packages: readonly Member[]): string | null {
  const around = packages.map(({ directory }) => directory).filter((directory) => contains(directory, path));
  return around.sort((a, b) => b.length - a.length)[0] ?? null;
}

/**
 * Path dependencies and patches that are not members, and all that they name in turn. `cargo metadata --no-deps` does
 * not describe them, so each is taken to have any kind of target and dependency that its manifest hints at.
 */
export function outsidePathDependencies({ root, members }: Workspace): Member[] {
  const pathsIn = (directory: string): string[] =>
    Array.from(textOf(join(directory, 'Cargo.toml')).matchAll(/\bpath\s*=\s*["']([^"']+)["']/g)).flatMap(
      ([, path = '']) => realPath(join(directory, path)) ?? realPath(path) ?? [],
    );
  const isPackage = (directory: string): boolean => existsSync(join(directory, 'Cargo.toml'));
  const direct = [
    ...members.flatMap(({ dependencies }) => dependencies.flatMap(({ path }) => path ?? [])),
    ...pathsIn(root),
  ];
  const found = new Set(
    direct.filter((path) => isPackage(path) && !members.some(({ directory }) => directory === path)),
  );
  for (const directory of found) for (const path of pathsIn(directory).filter(isPackage)) found.add(path);

  return [...found].map((directory) => {
    const manifestPath = join(directory, 'Cargo.toml');
    const manifest = textOf(manifestPath);
    const target = (source: string, kind: string): Member['targets'][number] => ({
      name: '',
      kinds: [kind],
      source,
      edition: '',
    });
    const script = join(directory, /^\s*build\s*=\s*["']([^"']+)/m.exec(manifest)?.[1] ?? 'build.rs');
    const roots = [join(directory, 'src/lib.rs'), ...pathsIn(directory).filter((path) => path.endsWith('.rs'))];
    return {
      id: directory,
      name: basename(directory),
      directory,
      manifestPath,
      targets: [
        ...roots.map((source) => target(source, /proc[-_]macro\s*=\s*true/.test(manifest) ? 'proc-macro' : 'lib')),
        ...(existsSync(script) ? [target(script, 'custom-build')] : []),
      ],
      dependencies: /build[-_]dependencies/.test(manifest) ? [{ name: '', key: '', kind: 'build', path: null }] : [],
    };
  });
}

/** A vendored crate, or one that cargo's configuration patches in: no manifest names its path, but the lock file has it. */
function isInOtherDependency({ path, kind }: Changed, { root, members }: Workspace, repositoryRoot: string): boolean {
  for (let directory = dirname(path); contains(repositoryRoot, directory); directory = dirname(directory)) {
    if (directory === root || members.some((member) => member.directory === directory)) return false;
    const name = /^\s*\[package\][^[]*?^\s*name\s*=\s*["']([^"']+)/m.exec(textOf(join(directory, 'Cargo.toml')))?.[1];
    if (existsSync(join(directory, '.cargo-checksum.json'))) return true;
    if (existsSync(join(directory, 'Cargo.toml'))) {
      const lock = textOf(join(root, 'Cargo.lock'));
      return kind !== 'documentation' && (name === undefined || lock === '' || lock.includes(`name = "${name}"`));
    }
    if (directory === repositoryRoot) break;
  }
  return false;
}
