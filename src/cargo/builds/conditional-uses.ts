// The builds that lack something which the change's code needs, and those that lack the only users of what it declares.

import { byPath } from '../../git/lines.ts';
import { ALWAYS, type Cfg, cfgOption, joined, mayHold, not, parseCfg, UNKNOWN_CFGS } from '../../rust/cfg.ts';
import { type Declaration, declarationsOf, mentionsIn } from '../../rust/declarations.ts';
import { leavesIn, type RustFile, rustFileAt, textAt, within, wordsIn } from '../../rust/file.ts';
import { groupBy, memoize } from '../../system/collections.ts';
import type { Offsets } from '../../system/source-text.ts';
import type { Member } from '../workspace/workspace.ts';
import { type ChangedCode, lineAt, touchedItems, type Versions } from './changed-code.ts';
import { conditionOfDependency, qualified } from './features.ts';
import { type BuildNeed, isProduct, narrowed, type Sites, textOfPredicates, type Way } from './sites.ts';

/** What `std::os` has, by the condition that it needs. */
const SYSTEM_MODULES = new Map(
  Object.entries({
    unix: 'unix',
    fd: 'unix',
    windows: 'windows',
    linux: 'target_os = "linux"',
    macos: 'target_os = "macos"',
  }),
);

export function* needsOfConditionalUses(
  changed: readonly ChangedCode[],
  { head, base, files }: Versions,
  members: readonly Member[],
): Generator<BuildNeed> {
  const gatesOf = memoize((name) => gatedNames(members.find((each) => each.name === name) as Member, head));
  const varyingOf = memoize((name) =>
    varyingNames(gatesOf(name), members.find((each) => each.name === name) as Member, head),
  );
  const oldPaths = byPath(files, 'newPath');
  for (const { path, file, spans } of changed.filter(({ isHead }) => isHead)) {
    const [{ member, target }] = head.waysTo(path) as [Way];
    if (target.kinds.includes('custom-build')) continue;
    const oldPath = oldPaths.get(path)?.oldPath;
    const before =
      oldPath === path
        ? groupBy(
            mentionsIn(rustFileAt(base.tree, path), { start: 0, end: Number.POSITIVE_INFINITY }),
            ({ word }) => word,
          )
        : null;
    const ofDependencies = dependencyGates(member, members);
    const seesParent = declarationsOf(file).some(({ kind, name }) => kind === 'import' && name === '*');
    const mentions = spans.flatMap((span) => mentionsIn(file, span));
    for (const [condition, alike] of groupBy(mentions, ({ start }) =>
      textOfPredicates(head.predicatesAt(path, start)),
    )) {
      // What the file used before, under the same conditions or none, is there.
      const isNew = memoize(
        (word) =>
          !before
            ?.get(word)
            ?.some(({ start }) => ['', condition].includes(textOfPredicates(base.predicatesAt(path, start)))),
      );
      const fresh = alike.filter(({ word }) => isNew(word));
      const lacked: { gate: Cfg; start: number }[] = [];
      const add = (gate: Cfg, start: number): void => void lacked.push({ gate, start });
      for (const gate of isProduct(target) ? standardLibraryGates(member, head) : [])
        for (const { start } of alike) add(gate, start);
      for (const { word, start, isMember } of fresh) {
        const isVisible = (each: GatedName): boolean => each.kind !== 'method' || isMember;
        for (const each of gatesOf(member.name).get(word) ?? []) {
          if (isVisible(each) && (!each.isPrivate || each.path === path || seesParent || each.kind !== 'import'))
            add(each.gate, start);
        }
        for (const { name, key } of member.dependencies.filter((each) =>
          members.some((other) => other.name === each.name && each.path),
        )) {
          const isNamed = file.text.includes(key.replaceAll('-', '_')) || seesParent;
          for (const each of isNamed ? (gatesOf(name).get(word) ?? []) : [])
            if (each.isPublic && isVisible(each)) add(qualified(each.gate, name), start);
        }
      }
      for (const [index, { word, start }] of alike.entries()) {
        const system = alike[index - 1]?.word === 'os' ? SYSTEM_MODULES.get(word) : undefined;
        if (system) add(parseCfg(system), start);
        for (const gate of fresh.length > 0 ? (ofDependencies.get(word) ?? []) : []) add(gate, start);
      }
      for (const uses of groupBy(lacked, ({ gate }) => gate.text).values())
        yield {
          ways: narrowed(head.waysTo(path, uses[0].start), [not(uses[0].gate)]),
          reason: 'lacks',
          lines: [{ path, line: lineAt(file, uses[0].start) }],
          causes: uses.map(({ start }) => ({ path, isHead: true, start, end: start })),
        };
    }
    // The types in a function decide what each of its lines means, wherever they are named.
    for (const item of varyingOf(member.name).size > 0 ? touchedItems(file, spans) : []) {
      const causes = [{ path, isHead: true, start: item.head, end: item.end }];
      for (const gate of new Set(wordsIn(file, item).flatMap((word) => varyingOf(member.name).get(word) ?? [])))
        yield { ways: narrowed(head.waysTo(path, item.start), [gate]), reason: 'lacks', lines: [], causes };
    }
  }
  yield* withoutTheirUsers(changed, { head, base, files });
}

type GatedName = Declaration & { path: string; gate: Cfg };

/** What a member's library and binaries declare only under a condition, by name. */
export function gatedNames(member: Member, sites: Sites): Map<string, GatedName[]> {
  const gated = sites
    .filesOf(member)
    .filter((path) => sites.isConditional(path, member))
    .flatMap((path) =>
      declarationsOf(rustFileAt(sites.tree, path)).flatMap((declaration) => {
        const ways = sites.waysTo(path, declaration.start, member).filter(({ target }) => isProduct(target));
        const isAlways = ways.some(({ predicates }) => predicates.length === 0);
        const gate = joined(
          'any',
          ways.map(({ predicates }) => joined('all', predicates)),
        );
        const isOnlyForTests = !mayHold(gate, UNKNOWN_CFGS);
        // The heading of an `impl` also names its type, which is declared elsewhere.
        const isType =
          declaration.kind === 'impl' && !declaration.signature.split(' for ')[0]?.includes(` ${declaration.name}`);
        return ways.length === 0 || isAlways || isOnlyForTests || isType ? [] : { ...declaration, path, gate };
      }),
    );
  return groupBy(gated, ({ name }) => name);
}

/** The names whose type differs between builds, and the values of such a type, each with the conditions of its versions. */
function varyingNames(gated: ReadonlyMap<string, GatedName[]>, member: Member, sites: Sites): Map<string, Cfg[]> {
  const typeOf = ({ kind, signature, attributes }: Declaration): string =>
    signature.slice(attributes.length).split(kind === 'type' ? ';' : / = |\{/, 1)[0] ?? '';
  const isTyped = ({ kind }: Declaration): boolean => /^(type|field|const|static|fn|method)$/.test(kind);
  const varying = new Map(
    [...gated].flatMap(([name, all]) => {
      const versions = [...groupBy(all.filter(isTyped), ({ path, owner }) => `${path} ${owner}`).values()]
        .filter((same) => new Set(same.map(typeOf)).size > 1)
        .flat();
      return versions.length > 0 ? [[name, versions]] : [];
    }),
  );
  const aliases = [...varying].flatMap(([name, [first]]) => (first?.kind === 'type' ? name : []));
  const users = sites
    .filesOf(member)
    .filter((path) => aliases.some((name) => textAt(sites.tree, path).includes(name)))
    .flatMap((path) => declarationsOf(rustFileAt(sites.tree, path)).filter(isTyped));
  const gates = new Map([...varying].map(([name, versions]) => [name, versions.map(({ gate }) => gate)]));
  for (const user of users)
    for (const alias of aliases.filter((name) => name !== user.name && typeOf(user).split(' ').includes(name)))
      gates.set(user.name, [...new Set([...(gates.get(user.name) ?? []), ...(gates.get(alias) ?? [])])]);
  return gates;
}

/** The conditions under which a library has `std` or `alloc`. Their methods and macros are used without being named. */
export function standardLibraryGates(member: Member, sites: Sites): Cfg[] {
  const root = sites.rootOf(member);
  const file = root !== null && textAt(sites.tree, root).includes('no_std') ? rustFileAt(sites.tree, root) : null;
  if (root === null || !file) return [];
  const crates = declarationsOf(file).filter(
    ({ kind, signature }) => kind === 'crate' && / (std|alloc)\b/.test(signature),
  );
  return [
    ...file.attributes.flatMap(({ meta, condition }) => (meta.name === 'no_std' && condition ? not(condition) : [])),
    ...crates
      .map(({ start }) => joined('all', sites.predicatesAt(root, start)))
      .filter(({ text }) => text !== ALWAYS.text),
  ];
}

/** By a dependency's name in code: the conditions for having it, and each feature of it that something else may turn on. */
function dependencyGates(member: Member, members: readonly Member[]): Map<string, Cfg[]> {
  const byKey = groupBy(
    member.dependencies.filter(({ kind }) => kind === 'normal'),
    ({ key }) => key,
  );
  return new Map(
    [...byKey].map(([key, all]) => {
      const [{ name, path, features: own }] = all;
      const asked = members.flatMap(({ dependencies, featureTable }) =>
        dependencies
          .filter((each) => each.name === name)
          .flatMap((each) => [
            ...each.features,
            ...(each.usesDefaults && !all[0].usesDefaults ? ['default'] : []),
            ...Object.values(featureTable)
              .flat()
              .flatMap((entry) => (entry.split(/\??\//)[0] === each.key ? entry.split('/').slice(1) : [])),
          ]),
      );
      // A member's gated names are known one by one.
      const features =
        path !== null && members.some((each) => each.name === name)
          ? []
          : asked.filter((feature) => !own.includes(feature));
      const having = joined('any', all.map(conditionOfDependency));
      return [
        key.replaceAll('-', '_'),
        [
          ...(having.text === ALWAYS.text ? [] : [having]),
          ...features.map((feature) => cfgOption('feature', `${name}/${feature}`)),
        ],
      ];
    }),
  );
}

/** An import, a private item or a variable is unused wherever all that names it is left out. */
function* withoutTheirUsers(changed: readonly ChangedCode[], { head, files }: Versions): Generator<BuildNeed> {
  const newPaths = byPath(files, 'oldPath');
  const byFile = groupBy(changed, ({ path, isHead }) => (isHead ? path : (newPaths.get(path)?.newPath ?? path)));
  const words = new Map(
    [...byFile].map(([path, sides]) => [
      path,
      new Set(sides.flatMap(({ file, spans }) => spans.flatMap((span) => wordsIn(file, span)))),
    ]),
  );
  for (const [member, own] of groupBy(changed, ({ sites, path }) => sites.waysTo(path)[0]?.member as Member)) {
    const paths = head.filesOf(member);
    if (!paths.some((path) => head.isConditional(path, member))) continue;
    const touched = new Set(own.flatMap(({ file, spans }) => spans.flatMap((span) => wordsIn(file, span))));
    const mentionsOf = memoize((path) =>
      groupBy(mentionsIn(rustFileAt(head.tree, path), { start: 0, end: Number.POSITIVE_INFINITY }), ({ word }) => word),
    );
    for (const path of paths) {
      const file = words.has(path) || textAt(head.tree, path).includes('pub(') ? rustFileAt(head.tree, path) : null;
      const locals = file && words.has(path) ? localsOf(file) : [];
      for (const { name, start, end, isPublic, isPrivate, kind, scope } of [
        ...(file ? declarationsOf(file) : []).map((each) => ({ ...each, scope: null })),
        ...locals,
      ]) {
        if (isPublic || kind === 'mod' || !(isPrivate ? words.get(path) : touched)?.has(name)) continue;
        const homes = isPrivate ? [path] : paths.filter((each) => textAt(head.tree, each).includes(name));
        const uses = homes.flatMap((home) =>
          (mentionsOf(home).get(name) ?? [])
            .filter(
              (use) =>
                home !== path ||
                (!(start <= use.start && use.start < end) &&
                  (!scope || (scope.start <= use.start && use.start < scope.end))),
            )
            .flatMap((use) => head.waysTo(home, use.start, member).map(({ predicates }) => joined('all', predicates))),
        );
        if (uses.length > 0 && !uses.some(({ text }) => text === ALWAYS.text))
          yield {
            ways: narrowed(head.waysTo(path, start, member), [not(joined('any', uses))]),
            reason: 'lacks',
            lines: [],
          };
      }
    }
  }
}

/** The variables and parameters of the functions that have a condition inside them. */
function localsOf(
  file: RustFile,
): (Pick<Declaration, 'name' | 'start' | 'end' | 'kind' | 'isPublic' | 'isPrivate'> & { scope: Offsets })[] {
  const functions = file.items.filter(
    (item) => item.keyword === 'fn' && within(file.regions, item).some(({ kind }) => kind === 'cfg'),
  );
  return functions.flatMap((scope) =>
    leavesIn(file, scope).flatMap(({ kind, text, start, end }, index, all) => {
      const isBound =
        kind === 'word' &&
        text !== 'mut' &&
        (/^(let|mut)$/.test(all[index - 1]?.text ?? '') || all[index + 1]?.text === ':');
      return isBound ? { name: text, start, end, kind: 'variable', isPublic: false, isPrivate: true, scope } : [];
    }),
  );
}
