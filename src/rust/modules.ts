// Which files make up a crate, and through which `mod` lines.

import { posix } from 'node:path';
import type { SourceTree } from '../model/diagnostic.ts';
import { unlessInvalid } from '../model/errors.ts';
import type { Place } from '../model/report.ts';
import { ALWAYS, type Cfg, type CfgOptions, joined, mayHold, not, UNKNOWN_CFGS } from './cfg.ts';
import { cfgsAt, placeIn, rustFileAt, textAt } from './file.ts';
import type { ModuleDeclaration } from './outline.ts';

/** A file of a crate, with one way from the crate's root to the file. */
export interface Route {
  path: string;
  /** The children of `a.rs` are in `a/`, unless the file is a root, a `mod.rs` or named by `#[path]`. */
  subdirectory: string;
  /** Outermost first. */
  steps: ModuleStep[];
}

export interface ModuleStep {
  /** The file that holds the declaration. */
  path: string;
  declaration: ModuleDeclaration;
  /** The conditions under which the declaration names this file, and not another through `cfg_attr(…, path = …)`. */
  choice: Cfg[];
}

/** A crate can hold one file many times, and by exponentially many routes. */
const MOST_ROUTES = 4;
const MAY_NAME_A_FILE = /\bmod\b(?!\s+\w+\s*\{)|\binclude\b/;

/** The file `root` and the files below it, as far as `follows` lets the walk go. */
export function* routesFrom(
  root: string,
  tree: SourceTree,
  follows: (route: Route) => boolean = () => true,
  subdirectory = '',
): Generator<Route> {
  const visits = new Map<string, number>();
  const waiting: Route[] = [{ path: root, subdirectory, steps: [] }];
  for (let parent = waiting.pop(); parent; parent = waiting.pop()) {
    yield parent;
    const { path } = parent;
    const modules = MAY_NAME_A_FILE.test(textAt(tree, path)) ? rustFileAt(tree, path).modules : [];
    for (const child of modules.flatMap((declaration) => childrenOf(parent as Route, declaration)).reverse()) {
      const count = visits.get(child.path) ?? 0;
      const isCycle = child.steps.some((step) => step.path === child.path);
      if (count >= MOST_ROUTES || isCycle || !follows(child) || !exists(tree, child.path)) continue;
      visits.set(child.path, count + 1);
      waiting.push(child);
    }
  }
}

/** The routes from `root` to `target`. Unless the search is `thorough`, it looks only in the usual directories. */
export function routesTo(
  target: string,
  root: string,
  tree: SourceTree,
  thorough: boolean,
  cfgs?: CfgOptions,
): Route[] {
  const follows = (route: Route): boolean =>
    (thorough || route.path === target || target.startsWith(directoryOfChildren(route))) &&
    (!cfgs || isTaken(route.steps.at(-1) as ModuleStep, tree, cfgs));
  return [...routesFrom(root, tree, follows)].filter(({ path }) => path === target);
}

/** The `mod` lines that lead from a crate's root to a file, outermost first; null if the build does not have the file. */
export function modLinesTo(target: string, root: string, cfgs: CfgOptions, tree: SourceTree): Place[] | null {
  if (target === root) return [];
  // Any module can name any file in a `#[path]`.
  const route = routesTo(target, root, tree, false, cfgs)[0] ?? routesTo(target, root, tree, true, cfgs)[0];
  return route ? placesOf(route, tree) : null;
}

/** The same for a file that is linted as text. Its crate is taken to be the nearest `lib.rs` or `main.rs` that has it. */
export function likelyModLinesTo(target: string, cfgs: CfgOptions, tree: SourceTree): Place[] {
  for (const root of likelyAncestors(target).filter((path) => /(^|\/)(lib|main)\.rs$/.test(path))) {
    const [route] = routesTo(target, root, tree, false, cfgs);
    if (route) return placesOf(route, tree);
  }
  return [];
}

/** The routes to the files below a file whose crate is not known, so that the file may be a root or a module. */
export function routesBelow(path: string, tree: SourceTree): Route[] {
  const subdirectories = /(^|\/)(lib|main|mod)\.rs$/.test(path) ? [''] : [posix.basename(path, '.rs'), ''];
  return subdirectories.flatMap((each) => [...routesFrom(path, tree, undefined, each)].slice(1));
}

/** The file that a `mod x;` line in `path` loads. */
export function fileOfModule(
  declaration: ModuleDeclaration,
  path: string,
  root: string | null,
  cfgs: CfgOptions,
  tree: SourceTree,
): string | null {
  const subdirectory = path === root || posix.basename(path) === 'mod.rs' ? '' : posix.basename(path, '.rs');
  const isLoaded = (child: Route): boolean =>
    exists(tree, child.path) && child.steps.every(({ choice }) => choice.every((cfg) => mayHold(cfg, cfgs)));
  return childrenOf({ path, subdirectory, steps: [] }, declaration).find(isLoaded)?.path ?? null;
}

/** Where the modules above a file would usually be, nearest first. */
export function likelyAncestors(path: string): string[] {
  const ancestors: string[] = [];
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
    const directory = path.slice(0, end);
    ancestors.push(`${directory}/mod.rs`, `${directory}/lib.rs`, `${directory}/main.rs`, `${directory}.rs`);
  }
  return [...ancestors, 'lib.rs', 'main.rs'];
}

/** The inline modules around a declaration, and then the declaration itself. */
export function withOuterModules(declaration: ModuleDeclaration): ModuleDeclaration[] {
  const chain = [declaration];
  for (let outer = declaration.within; outer; outer = outer.within) chain.push(outer);
  return chain.reverse();
}

function childrenOf(parent: Route, declaration: ModuleDeclaration): Route[] {
  let [directory, subdirectory] = [posix.dirname(parent.path), parent.subdirectory];
  for (const { name, paths } of withOuterModules(declaration).slice(0, -1)) {
    const named = paths.find(({ condition }) => mayHold(condition, UNKNOWN_CFGS))?.path.replaceAll('\\', '/');
    directory = posix.join(directory, named ?? posix.join(subdirectory, name ?? ''));
    subdirectory = '';
  }
  const { name, paths } = declaration;
  const route = (path: string, below: string, earlier: typeof paths, own: Cfg | null): Route => {
    const choice = [...earlier.map(({ condition }) => not(condition ?? ALWAYS)), ...(own ? [own] : [])];
    const step = { path: parent.path, declaration, choice: choice.length > 0 ? [joined('all', choice)] : [] };
    return { path, subdirectory: below, steps: [...parent.steps, step] };
  };
  const named = paths.map(({ path, condition }, index) =>
    route(posix.join(directory, path.replaceAll('\\', '/')), '', paths.slice(0, index), condition),
  );
  if (name === null || paths.some(({ condition }) => condition === null)) return named;
  const stem = posix.join(directory, subdirectory, name);
  return [...named, route(`${stem}.rs`, name, paths, null), route(`${stem}/mod.rs`, '', paths, null)];
}

function isTaken({ path, declaration, choice }: ModuleStep, tree: SourceTree, cfgs: CfgOptions): boolean {
  return [...cfgsAt(rustFileAt(tree, path), declaration.start), ...choice].every((cfg) => mayHold(cfg, cfgs));
}

function placesOf({ steps }: Route, tree: SourceTree): Place[] {
  return steps.map(({ path, declaration }) => placeIn(rustFileAt(tree, path), path, declaration));
}

function directoryOfChildren({ path, subdirectory }: Route): string {
  return path.slice(0, path.lastIndexOf('/') + 1) + (subdirectory && `${subdirectory}/`);
}

function exists(tree: SourceTree, path: string): boolean {
  return unlessInvalid(() => tree.read(path) === null) !== true;
}
