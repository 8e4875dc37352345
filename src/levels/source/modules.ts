import { posix } from 'node:path';
import type { SourceTree } from '../../model/diagnostic.ts';
import type { Place } from '../../model/report.ts';
import { contains } from '../../system/source-text.ts';
import { type Cfgs, mayHold } from './cfg.ts';
import type { ScopeIndex } from './index.ts';
import type { FileScopes, ModuleDeclaration, ModulePath } from './types.ts';

export interface Sources {
  tree: SourceTree;
  scopes: ScopeIndex;
}

/** A file of a crate. The children of `a.rs` are in `a/`, unless it is a root, a `mod.rs` or named by `#[path]`. */
export interface ModuleFile {
  path: string;
  subdirectory: string;
}

/**
 * The module names and paths that a text search finds in a file. A file that cannot lead to the target is not parsed.
 */
interface Outline {
  names: Set<string>;
  paths: string[];
}

const outlines = new WeakMap<SourceTree, Map<string, Outline>>();

/** The `mod` lines that lead from a crate's root to a file, outermost first; null if the crate does not have it. */
export async function routeTo(target: string, root: string, cfgs: Cfgs, sources: Sources): Promise<Place[] | null> {
  const { tree } = sources;
  const start = { path: root, subdirectory: '' };
  const directly = (file: ModuleFile): boolean => isAbove(file, target) && mayDeclare(file, target, tree);
  // Any module can name any file in a `#[path]`, so if the usual directories fail, search every reachable module.
  const somehow = (file: ModuleFile): boolean =>
    [...reachableByText(file, tree)].some((reached) => mayDeclare(reached, target, tree));
  return (
    (await descend(start, { target, cfgs, sources, mayLead: directly, seen: new Set() })) ??
    descend(start, { target, cfgs, sources, mayLead: somehow, seen: new Set() })
  );
}

/**
 * Like `routeTo`, for a file that is known to be in the crate. Files that `matters` rejects are left out of the route,
 * and are not parsed if a text search finds the next module.
 */
export async function stepsThatMatter(
  target: string,
  root: string,
  cfgs: Cfgs,
  sources: Sources,
  matters: (path: string) => boolean,
): Promise<Place[] | null> {
  const { tree } = sources;
  const steps: Place[] = [];
  for (let file: ModuleFile = { path: root, subdirectory: '' }; file.path !== target; ) {
    const name = nextName(file, target) ?? '';
    const { names, paths } = outlineOf(file.path, tree);
    const child = usualFiles(prefixOfChildren(file).slice(0, -1) || '.', name).find(
      ({ path }) => tree.read(path) !== null,
    );
    if (!child || !names.has(name) || paths.length > 0) return routeTo(target, root, cfgs, sources);
    const scopes = matters(file.path) ? await sources.scopes.file(file.path) : null;
    const step = scopes?.modules.find(
      (each) => each.name === name && each.within.length === 0 && isCompiled(scopes, each.place, cfgs),
    );
    if (scopes && !step) return routeTo(target, root, cfgs, sources);
    if (step) steps.push(step.place);
    file = child;
  }
  return steps;
}

/**
 * The route to a file that is linted as text. Its crate is assumed to be the nearest `lib.rs` or `main.rs` that
 * includes it.
 */
export async function likelyRouteTo(target: string, cfgs: Cfgs, sources: Sources): Promise<Place[]> {
  const mayLead = (file: ModuleFile): boolean => isAbove(file, target) && mayDeclare(file, target, sources.tree);
  for (const path of likelyAncestors(target).filter((path) => /(^|\/)(lib|main)\.rs$/.test(path))) {
    const route = await descend({ path, subdirectory: '' }, { target, cfgs, sources, mayLead, seen: new Set() });
    if (route) return route;
  }
  return [];
}

/** The file that a `mod x;` line loads. */
export function fileOfModule(
  declaration: ModuleDeclaration,
  root: string | null,
  cfgs: Cfgs,
  tree: SourceTree,
): string | null {
  const { path } = declaration.place;
  const subdirectory = path === root || posix.basename(path) === 'mod.rs' ? '' : posix.basename(path, '.rs');
  return (
    filesOfModule(declaration, { path, subdirectory }, cfgs).find((file) => tree.read(file.path) !== null)?.path ?? null
  );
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

/** False if a `#[cfg]` takes the code at a place out of the build. */
export function isCompiled(file: FileScopes, { line, column }: Place, cfgs: Cfgs): boolean {
  return file.conditions.every(({ condition, covers }) => !contains(covers, line, column) || mayHold(condition, cfgs));
}

interface Search {
  target: string;
  cfgs: Cfgs;
  sources: Sources;
  mayLead(file: ModuleFile): boolean;
  seen: Set<string>;
}

async function descend(file: ModuleFile, search: Search): Promise<Place[] | null> {
  if (file.path === search.target) return [];
  if (search.seen.has(file.path) || !search.mayLead(file)) return null;
  search.seen.add(file.path);
  const scopes = await search.sources.scopes.file(file.path);
  if (!scopes) return null;
  for (const declaration of scopes.modules) {
    for (const child of filesOfModule(declaration, file, search.cfgs)) {
      if (child.path !== search.target && !search.mayLead(child)) continue;
      const route = isCompiled(scopes, declaration.place, search.cfgs) ? await descend(child, search) : null;
      if (route) return [declaration.place, ...route];
    }
  }
  return null;
}

export function filesOfModule(
  { name, paths, within }: Omit<ModuleDeclaration, 'place'>,
  parent: ModuleFile,
  cfgs: Cfgs,
): ModuleFile[] {
  const chosen = (options: ModulePath[]): string | undefined =>
    options.find(({ condition }) => mayHold(condition, cfgs))?.path.replaceAll('\\', '/');
  let directory = posix.dirname(parent.path);
  let { subdirectory } = parent;
  // An `include!` is relative to its file, whatever modules are around it.
  for (const inline of name === null ? [] : within) {
    directory = posix.join(directory, chosen(inline.paths) ?? posix.join(subdirectory, inline.name));
    subdirectory = '';
  }
  const named = chosen(paths);
  if (named !== undefined) return [{ path: posix.join(directory, named), subdirectory: '' }];
  return usualFiles(posix.join(directory, subdirectory), name ?? '');
}

function usualFiles(directory: string, name: string): ModuleFile[] {
  const stem = directory === '.' ? name : `${directory}/${name}`;
  return [
    { path: `${stem}.rs`, subdirectory: name },
    { path: `${stem}/mod.rs`, subdirectory: '' },
  ];
}

export function isAbove(file: ModuleFile, target: string): boolean {
  return target.startsWith(prefixOfChildren(file));
}

function prefixOfChildren({ path, subdirectory }: ModuleFile): string {
  return path.slice(0, path.lastIndexOf('/') + 1) + (subdirectory && `${subdirectory}/`);
}

/** The module of `file` that `target` would usually be in. */
function nextName(file: ModuleFile, target: string): string | undefined {
  return isAbove(file, target) ? segmentsOf(target)[prefixOfChildren(file).split('/').length - 1] : undefined;
}

function segmentsOf(path: string): string[] {
  return path.replace(/(\/mod)?\.rs$/, '').split('/');
}

function mayDeclare(file: ModuleFile, target: string, tree: SourceTree): boolean {
  const { names, paths } = outlineOf(file.path, tree);
  const segments = segmentsOf(target);
  const next = nextName(file, target);
  const mentions = (path: string): boolean =>
    segments.includes(segmentsOf(path).at(-1) ?? '') || posix.basename(path) === 'mod.rs';
  return (next !== undefined && names.has(next)) || paths.some(mentions);
}

function reachableByText(start: ModuleFile, tree: SourceTree): Iterable<ModuleFile> {
  const reached = new Map([[start.path, start]]);
  for (const file of reached.values()) {
    const { names, paths } = outlineOf(file.path, tree);
    const directory = posix.dirname(file.path);
    const children = [
      ...[...names].flatMap((name) => usualFiles(posix.join(directory, file.subdirectory), name)),
      ...paths.map((path) => ({ path: posix.join(directory, path), subdirectory: '' })),
    ];
    for (const child of children) if (!reached.has(child.path)) reached.set(child.path, child);
  }
  return reached.values();
}

function outlineOf(path: string, tree: SourceTree): Outline {
  const known = outlines.get(tree) ?? new Map<string, Outline>();
  outlines.set(tree, known);
  let outline = known.get(path);
  if (!outline) {
    const text = tree.read(path) ?? '';
    const all = (pattern: RegExp): string[] => Array.from(text.matchAll(pattern), (match) => match[1] ?? '');
    outline = {
      names: new Set(all(/\bmod\s+(?:r#)?([\p{L}\p{N}_]+)/gu)),
      paths: all(/(?:[[,]\s*path\s*=|\binclude\s*!\s*[([{])\s*r?#*"([^"]+)"/g).map((path) => path.replace(/\\+/g, '/')),
    };
    known.set(path, outline);
  }
  return outline;
}
