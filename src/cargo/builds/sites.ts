// Where the code of a workspace is compiled: in which targets, and under which conditions.

import { join } from 'node:path';
import type { Cause } from '../../model/change.ts';
import type { SourceTree } from '../../model/diagnostic.ts';
import { type Cfg, cfgOption, joined } from '../../rust/cfg.ts';
import { type Conditions, openConditions } from '../../rust/conditions.ts';
import { isRustFile, mayHaveConditions, textAt } from '../../rust/file.ts';
import { type MacroWords, readMacroWords } from '../../rust/macro-words.ts';
import { routesFrom } from '../../rust/modules.ts';
import { groupBy, memoize } from '../../system/collections.ts';
import { countWhile } from '../../system/source-text.ts';
import type { OpenProject } from '../workspace/project.ts';
import { type Member, ownerOf, type Target } from '../workspace/workspace.ts';

/** One way to have some code compiled: build this target, such that all the predicates hold. */
export interface Way {
  member: Member;
  target: Target;
  predicates: Cfg[];
}

/** A build that a change can break. Any one of the ways will do. */
export interface BuildNeed {
  ways: Way[];
  /**
   * - `written`: code that the change writes or removes, which the build would compile.
   * - `lacks`: the code needs something that the build may lack.
   * - `names`: left-out code depends on what the change alters. Any build that has that code shows the harm.
   */
  reason: 'written' | 'lacks' | 'names';
  /** The lines that the verdict names if the build cannot be made. */
  lines: { path: string; line: number }[];
  /** The changed code that the build could refuse. A fix that writes such code is held if the build cannot be made. */
  causes?: Cause[];
  /** The build covers all the targets of its package. */
  isWide?: boolean;
  /** The package must be built by itself, so that no other turns a feature on. */
  isAlone?: boolean;
}

/** One version of a workspace's Rust files. */
export interface Sites {
  tree: SourceTree;
  /** Every Rust file. */
  paths: readonly string[];
  /** The root file of a member's library. */
  rootOf(member: Member): string | null;
  /** The Rust files that a member's targets can reach, under any conditions. */
  filesOf(member: Member): string[];
  /** With no offset, the ways to the file itself. */
  waysTo(path: string, offset?: number, member?: Member): Way[];
  /** The predicates within the file over an offset, with that of a `cfg_attr`. */
  predicatesAt(path: string, offset: number): Cfg[];
  /** Whether a file, or anything in it, has a condition other than `test`. It does not parse the file. */
  isConditional(path: string, member: Member): boolean;
  /** The predicates under which a package refuses to compile, by a `compile_error!`. */
  guardsOf(member: Member): Cfg[];
  conditionsOf(member: Member | undefined): Conditions;
  /** What the macros of a member, and of the members that it depends on, stand for. */
  macrosOf(member: Member): MacroWords;
}

/** `paths` are all the files of the tree. The members are those of the head, whichever version the tree is. */
export function openSites(
  { workspace, checkout, locate }: OpenProject,
  tree: SourceTree,
  paths: readonly string[],
): Sites {
  const rust = paths.filter(isRustFile);
  const ownerOfPath = memoize((path) => ownerOf(join(checkout.root, path), workspace) ?? null);
  const byName = memoize((name) =>
    openConditions(
      tree,
      () => rust.filter((path) => ownerOfPath(path)?.name === name),
      () => rust,
    ),
  );
  const conditionsOf = (member: Member | undefined): Conditions => byName(member?.name ?? '');
  const mapOf = memoize((name) => {
    const member = workspace.members.find((each) => each.name === name) as Member;
    const ways = member.targets.flatMap((target) => {
      const root = locate(target.source);
      const required = target.requiredFeatures.map((feature) => cfgOption('feature', feature));
      return (root === null ? [] : [...routesFrom(root, tree)]).map((route) => ({
        path: route.path,
        member,
        target,
        predicates: [...required, ...byName(name).along(route)],
      }));
    });
    return groupBy(ways, ({ path }) => path);
  });
  const waysToFile = memoize((path): Way[] => {
    const owner = ownerOfPath(path);
    return (
      (owner && mapOf(owner.name).get(path)) ?? workspace.members.flatMap(({ name }) => mapOf(name).get(path) ?? [])
    );
  });

  function predicatesAt(path: string, offset: number): Cfg[] {
    const conditions = conditionsOf(ownerOfPath(path) ?? undefined);
    const { attributes } = conditions.file(path);
    const attribute = attributes[countWhile(attributes, ({ meta }) => meta.start <= offset) - 1];
    const own = attribute?.condition && offset < attribute.meta.end ? [attribute.condition] : [];
    return [...conditions.at(path, offset, true), ...own];
  }

  const guardsOf = memoize((name) =>
    [...mapOf(name)].flatMap(([path, ways]) => {
      const way = ways.find(({ target }) => isProduct(target));
      if (!way || !textAt(tree, path).includes('compile_error')) return [];
      return byName(name)
        .file(path)
        .regions.flatMap((region) => {
          const predicates = region.kind === 'cfg' && region.isGuard ? byName(name).at(path, region.end - 1) : [];
          return region.kind === 'cfg' && predicates.includes(region.cfg)
            ? joined('all', [...way.predicates, ...predicates])
            : [];
        });
    }),
  );
  const macrosOf = memoize((name) => {
    const used = workspace.members.find((each) => each.name === name)?.dependencies.map((each) => each.name) ?? [];
    return readMacroWords(
      tree,
      rust.filter((path) => [name, ...used].includes(ownerOfPath(path)?.name ?? '')),
    );
  });
  return {
    tree,
    paths: rust,
    macrosOf: ({ name }) => macrosOf(name),
    rootOf: ({ targets }) => targets.filter(isLibrary).map(({ source }) => locate(source))[0] ?? null,
    conditionsOf,
    predicatesAt,
    filesOf: ({ name }) => [...mapOf(name).keys()],
    guardsOf: ({ name }) => guardsOf(name),
    waysTo(path, offset, member) {
      const ways = member ? (mapOf(member.name).get(path) ?? []) : waysToFile(path);
      return offset === undefined || ways.length === 0 ? ways : narrowed(ways, predicatesAt(path, offset));
    },
    isConditional: (path, { name }) =>
      mayHaveConditions(textAt(tree, path)) ||
      (mapOf(name).get(path) ?? []).some(({ predicates }) => predicates.some(({ text }) => text !== 'test')),
  };
}

/** The ways, each with further predicates. */
export function narrowed(ways: readonly Way[], predicates: readonly Cfg[]): Way[] {
  return ways.map((way) => ({ ...way, predicates: [...way.predicates, ...predicates] }));
}

/** A library, a binary or a build script, as opposed to a test, a benchmark or an example. */
export function isProduct({ kinds: [kind] }: Target): boolean {
  return kind !== 'test' && kind !== 'bench' && kind !== 'example';
}

export function isLibrary(target: Target): boolean {
  return isProduct(target) && !target.kinds.includes('bin') && !target.kinds.includes('custom-build');
}

export function textOfPredicates(predicates: readonly Cfg[]): string {
  return predicates.map(({ text }) => text).join(', ');
}
