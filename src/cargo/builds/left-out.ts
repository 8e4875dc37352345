// The changed lines that a build did not compile. The compiler's dep-info says which files a unit read; the conditions
// within a file are evaluated with that unit's real cfgs.

import { basename, join, posix } from 'node:path';
import type { ChangedFile } from '../../model/change.ts';
import { type Cfg, joined, knownCfgs, mayHold } from '../../rust/cfg.ts';
import { isRustFile, leavesIn, rustFileAt, textAt } from '../../rust/file.ts';
import { routesTo } from '../../rust/modules.ts';
import { stringValue, type Token } from '../../rust/tokens.ts';
import { realPath } from '../../system/tree.ts';
import { isPathPackage } from '../run/messages.ts';
import type { Build, CompiledFiles } from '../run/result.ts';
import type { CargoProject } from '../workspace/project.ts';
import { ownerOf } from '../workspace/workspace.ts';
import type { Sites, Way } from './sites.ts';

/** The code on one line that stands under the same conditions. */
export interface UncompiledLine {
  /** The same for every run. */
  id: string;
  path: string;
  line: number;
  /** The conditions within its file. */
  predicates: Cfg[];
  /** The conditions that did not hold; null if it was left out for another reason. */
  cfg: string | null;
  why?: string;
  /** Its package did not build, so nothing is known of it. */
  isBlocked: boolean;
}

export interface Reach {
  uncompiled(files: readonly ChangedFile[]): UncompiledLine[];
}

/** What one finished build reached. */
export function openReach(project: CargoProject, { compiled, packages, artifacts }: Build, sites: Sites): Reach {
  const { checkout, workspace, locate } = project;
  const routesOf = (path: string): Way[] => sites.waysTo(path);

  /** A path dependency outside the workspace is compiled without our wrapper, so its cfgs are unknown. */
  const outsiders = artifacts
    .filter(({ package_id: id }) => isPathPackage(id) && !workspace.members.some((member) => member.id === id))
    .flatMap(({ manifest_path }) => posix.dirname(locate(manifest_path) ?? '/').replace(/^\.$/, ''));

  function uncompiledIn(path: string, isChanged: (line: number) => boolean): UncompiledLine[] {
    const real = realPath(join(checkout.root, path));
    const readers = compiled.filter(({ sources }) =>
      sources.some((file) => file === real || (basename(file) === basename(path) && realPath(file) === real)),
    );
    const owner = readers[0]?.member ?? ownerOf(join(checkout.root, path), workspace);
    const conditions = sites.conditionsOf(owner);
    const units = readers.filter((unit) => !readsAsData(unit, path, project));
    const isUnknown =
      outsiders.some((directory) => path.startsWith(`${directory}/`)) ||
      (readers.length > 0 && units.length === 0 && routesOf(path).length === 0);
    if (real === null || (units.length === 0 && isUnknown)) return [];
    const ofOwner = units.length > 0 ? units : compiled.filter(({ member }) => member === owner);
    const settings = ofOwner.map(({ cfgs }) => knownCfgs(cfgs));
    const { leaves, regions, source } = conditions.file(path);
    const guards = regions.filter((region) => region.kind === 'cfg' && region.isGuard);
    const found = new Map<string, UncompiledLine>();
    for (const { start, end } of leaves) {
      const { line: first, endLine } = source().placeOf({ start, end });
      for (let line = first; line <= endLine; line++) {
        // A guard is written so as not to be compiled.
        if (!isChanged(line) || guards.some((guard) => guard.start <= start && start < guard.end)) continue;
        const predicates = conditions.at(path, start);
        const id = [path, line, ...predicates.map(({ text }) => text)].join('\0');
        if (
          found.has(id) ||
          (units.length > 0 && settings.some((cfgs) => predicates.every((each) => mayHold(each, cfgs))))
        )
          continue;
        const route = units.length > 0 ? [] : routesOf(path)[0]?.predicates;
        const all = [...(route ?? []), ...predicates];
        const [unmet = all] = settings
          .map((cfgs) => all.filter((each) => !mayHold(each, cfgs)))
          .sort((a, b) => a.length - b.length);
        const cfg = route && unmet.length > 0 ? joined('all', unmet).text : null;
        const why = route
          ? 'no run builds its target'
          : owner
            ? 'no module names the file'
            : 'the file is in no package of the workspace';
        const isBlocked = packages.get(owner?.name ?? '')?.state === 'failed';
        found.set(id, { id, path, line, predicates, cfg, ...(cfg === null && { why }), isBlocked });
      }
    }
    return [...found.values()];
  }

  return {
    uncompiled: (files) =>
      files.flatMap(({ newPath, hunks }) => {
        const written = new Set(
          hunks.flatMap(({ newStart, newCount }) => Array.from({ length: newCount }, (_, at) => newStart + at)),
        );
        return newPath !== null && isRustFile(newPath) && written.size > 0
          ? uncompiledIn(newPath, (line) => written.has(line))
          : [];
      }),
  };
}

/** Dep-info also lists a file that `include_str!` reads, which is not compiled for that. */
function readsAsData(
  { target, sources }: CompiledFiles,
  path: string,
  { locate, checkout: { tree } }: CargoProject,
): boolean {
  const root = locate(target.source);
  if (root !== null && routesTo(path, root, tree, false).length > 0) return false;
  return sources
    .flatMap((file) => locate(file) ?? [])
    .some((other) => {
      const file = textAt(tree, other).includes(basename(path)) ? rustFileAt(tree, other) : null;
      const namesIt = (leaf: Token): boolean =>
        leaf.kind === 'string' && basename(stringValue(leaf)) === basename(path);
      return file?.calls.some((call) => /^include_(str|bytes)$/.test(call.name) && leavesIn(file, call).some(namesIt));
    });
}
