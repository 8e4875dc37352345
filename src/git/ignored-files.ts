// Gives our copy of the base the files that git does not hold.

import { copyFileSync, cpSync, existsSync, lstatSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { basename, delimiter, dirname, isAbsolute, join, posix } from 'node:path';
import type { Checkout } from '../model/checkout.ts';
import { realPath, relativeInside } from '../system/tree.ts';
import type { Listing } from './objects.ts';
import type { Repository } from './repository.ts';

/** What a cargo build needs and projects often do not commit. */
export const CARGO_FILES = /(^|\/)(\.cargo\/config(\.toml)?|Cargo\.lock)$/;
const COPIED_IF_IGNORED = /\.rs$|(^|\/)(\.env|\.?clippy\.toml|rust-toolchain(\.toml)?)$/;
/** Installed dependencies are large, and a linter only reads them, so they are linked. */
const INSTALLED_FOR_BUILDS = /(^|\/)(node_modules|vendor|\.?venv)\/$/;
const INSTALLED_FOR_TOOLS = /^(node_modules|\.yarn|\.bundle|\.terraform|Pods)$/;
/** In these a tool would find the head's results, or take the base's sources to be built already. */
const RESULTS = /cache|^(target|__pycache__|CMakeFiles)$|\.(o|obj|d|tsbuildinfo)$/i;
/** The most that is copied of each ignored file or directory. */
const MOST_BYTES = 8 * 2 ** 20;
const MOST_FILES = 500;

/** Gives the base those of the uncommitted `paths` that a cargo build needs. */
export function copyBuildFiles(head: string, base: string, paths: readonly string[], committed: Listing): void {
  const withConfigs = paths.flatMap((path) =>
    posix.basename(path) === '.cargo' ? ['config', 'config.toml'].map((name) => posix.join(path, name)) : [path],
  );
  for (const path of withConfigs) {
    const isLinked = INSTALLED_FOR_BUILDS.test(path);
    if (!isLinked && !CARGO_FILES.test(path) && !COPIED_IF_IGNORED.test(path)) continue;
    const name = path.replace(/\/$/, '');
    const [source, target] = [join(head, name), join(base, name)];
    if (committed.has(name) || !existsSync(source) || !makeRoomFor(base, target)) continue;
    if (isLinked) symlinkSync(source, target, 'junction');
    else copyFileSync(source, target);
  }
}

/**
 * Gives the base the ignored files that a linter or a build may need: generated headers, a local configuration, installed
 * packages. Only packages are linked, so that what a tool writes on the base does not reach the checkout.
 */
export async function copyIgnoredFiles(
  repository: Repository,
  base: Checkout,
  except: readonly string[] = [],
): Promise<void> {
  const ignored = (await repository.listIgnored()).map((path) => path.replace(/\/$/, ''));
  for (const path of ignored) {
    const [source, target] = [join(repository.root, path), join(base.root, path)];
    if (except.includes(source)) continue;
    if (RESULTS.test(basename(path)) || !existsSync(dirname(target)) || !makeRoomFor(base.root, target)) continue;
    if (INSTALLED_FOR_TOOLS.test(basename(path)) || existsSync(join(source, 'pyvenv.cfg'))) {
      symlinkSync(source, target, 'junction');
    } else if (isSmall(source, { bytes: MOST_BYTES, files: MOST_FILES })) {
      cpSync(source, target, { recursive: true, preserveTimestamps: true, filter: isInput });
    }
  }
}

/** Gives a copy of the head the ignored files that were too many to copy, as links. What cargo built is left out. */
export async function linkIgnoredFiles(repository: Repository, root: string): Promise<void> {
  for (const path of await repository.listIgnored()) {
    const [source, target] = [repository.root, root].map((each) => join(each, path.replace(/\/$/, ''))) as [
      string,
      string,
    ];
    if (RESULTS.test(basename(path)) || existsSync(join(source, 'CACHEDIR.TAG'))) continue;
    if (!existsSync(dirname(target)) || !makeRoomFor(root, target)) continue;
    // A pattern such as `dist/` would not ignore a link.
    const names = path.endsWith('/') ? readdirSync(source) : [''];
    if (path.endsWith('/')) mkdirSync(target);
    for (const name of names) linkOrCopy(join(source, name), join(target, name));
  }
}

/** Windows lets few users link to a file. */
function linkOrCopy(source: string, target: string): void {
  if (process.platform === 'win32' && lstatSync(source).isFile()) copyFileSync(source, target);
  else symlinkSync(source, target, 'junction');
}

/** Gives the base those of these files of the checkout that git ignores, however large their directory is. */
export async function copyIgnoredAmong(
  repository: Repository,
  base: Checkout,
  files: readonly string[],
): Promise<void> {
  for (const path of await ignoredAmong(repository, files)) {
    const [source, target] = [join(repository.root, path), join(base.root, path)];
    if (existsSync(source) && makeRoomFor(base.root, target)) cpSync(source, target, { recursive: true });
  }
}

/** The repository paths of those absolute `files` that git ignores. */
export async function ignoredAmong(repository: Repository, files: readonly string[]): Promise<string[]> {
  const ignored = await repository.listIgnored();
  return files
    .map((file) => relativeInside(repository.root, file) ?? '')
    .filter((path) => ignored.some((each) => each === path || (each.endsWith('/') && path.startsWith(each))));
}

/** A file that the base reaches through a link is the checkout's own, and stays. */
export function removeCopy(base: Checkout, path: string): void {
  const file = join(base.root, path);
  if (realPath(file) === file && lstatSync(file).isFile()) rmSync(file);
}

/** Where programs, and what they cache or build, lie. The base shares those with the head. */
const SHARED_PLACES =
  /^(PATH|(OLD)?PWD|HOME|_|TE?MP(DIR)?|RUSTC.*|RUSTDOC|CARGO(_HOME|_.*_DIR)?|RUSTUP_.*|VIRTUAL_ENV|GO(PATH|ROOT|BIN)|.*CACHE.*|.*LIBRARY_PATH)$/i;

/** Those of `env` that point into the checkout, pointed into the base. A path that only git ignores stays as it is. */
export function variablesForBase(
  env: NodeJS.ProcessEnv,
  head: Checkout,
  base: Checkout,
  added: ReadonlySet<string>,
): Record<string, string> {
  const moved = (value: string): string => {
    const path = isAbsolute(value) ? relativeInside(head.root, realPath(value) ?? value) : null;
    const isPartOfTree =
      path !== null &&
      (existsSync(join(base.root, path)) || [...added].some((each) => `${each}/`.startsWith(`${path}/`)));
    return isPartOfTree ? join(base.root, path) + (value.endsWith('/') ? '/' : '') : value;
  };
  return Object.fromEntries(
    Object.entries(env).flatMap(([name, value = '']) => {
      const inBase = SHARED_PLACES.test(name) ? value : value.split(delimiter).map(moved).join(delimiter);
      return inBase === value ? [] : [[name, inBase]];
    }),
  );
}

/** A program that lies in the checkout and not in the base, such as `.tools/bin/ruff`, is run from the checkout. */
export function commandForBase(
  command: readonly string[],
  directory: string,
  head: Checkout,
  base: Checkout,
): string[] {
  const [program = '', ...args] = command;
  const inHead = join(head.root, directory, program);
  const isLacking = /[\\/]/.test(program) && !existsSync(join(base.root, directory, program)) && existsSync(inHead);
  return [isLacking ? inHead : program, ...args];
}

/** False if the base already has `target`, or has a file or a link on the way: a link could lead outside the base. */
function makeRoomFor(root: string, target: string): boolean {
  let parent = root;
  for (const step of relativeInside(root, dirname(target))?.split('/') ?? []) {
    parent = join(parent, step);
    const found = lstatSync(parent, { throwIfNoEntry: false });
    if (!found) mkdirSync(parent);
    else if (!found.isDirectory()) return false;
  }
  return !lstatSync(target, { throwIfNoEntry: false });
}

function isInput(path: string): boolean {
  const stats = lstatSync(path);
  return (stats.isFile() || stats.isDirectory()) && !RESULTS.test(basename(path));
}

function isSmall(path: string, left: { bytes: number; files: number }): boolean {
  if (!isInput(path)) return true;
  const stats = lstatSync(path);
  left.bytes -= stats.isFile() ? stats.size : 0;
  if (left.bytes < 0 || --left.files < 0) return false;
  return stats.isFile() || readdirSync(path).every((name) => isSmall(join(path, name), left));
}
