// The builds whose left-out code names a declaration that the change alters or removes. The test is by name alone, since
// a needless build is only slow.

import type { Cause } from '../../model/change.ts';
import { type Cfg, joined, not } from '../../rust/cfg.ts';
import { type Declaration, declarationsOf, mentionsIn } from '../../rust/declarations.ts';
import { isRustFile, regionsAt, rustFileAt, textAt, within } from '../../rust/file.ts';
import { groupBy } from '../../system/collections.ts';
import type { Member } from '../workspace/workspace.ts';
import { namedAt, type Versions } from './changed-code.ts';
import { qualified } from './features.ts';
import { type BuildNeed, isLibrary, narrowed, type Sites, textOfPredicates, type Way } from './sites.ts';

/** A declaration as the base had it, or as the head has it if it is new. */
export interface Altered extends Declaration {
  path: string;
  ways: Way[];
  /** Set if its conditions differ: those under which the head still declares the name. */
  remains: Cfg | null;
  isNew: boolean;
  /** Whether its offsets are the head's. */
  isInHead: boolean;
}

export function alteredDeclarations({ head, base, files }: Versions): Altered[] {
  return files.flatMap(({ oldPath, newPath }) => {
    const read = (sites: Sites, path: string | null): (Declaration & { path: string; ways: Way[]; gate: Cfg })[] =>
      path === null || !isRustFile(path) || sites.waysTo(path).length === 0
        ? []
        : declarationsOf(rustFileAt(sites.tree, path)).map((declaration) => {
            const ways = sites.waysTo(path, declaration.start);
            return { ...declaration, path: newPath ?? path, ways, gate: joined('all', ways[0]?.predicates ?? []) };
          });
    const [olds, nows] = [read(base, oldPath), read(head, newPath)];
    const keyOf = ({ owner, name, signature, gate }: (typeof olds)[number]): string =>
      [owner, name, signature, gate.text].join('\0');
    const [had, has] = [new Set(olds.map(keyOf)), new Set(nows.map(keyOf))];
    const byName = groupBy(nows, ({ owner, name }) => `${owner}::${name}`);
    const oldNames = new Set(olds.map(({ owner, name }) => `${owner}::${name}`));
    const traits = new Set(nows.flatMap(({ kind, name }) => (kind === 'trait' ? name : [])));
    return [
      ...olds
        .filter((old) => !has.has(keyOf(old)))
        .map((old): Altered => {
          const gates = (byName.get(`${old.owner}::${old.name}`) ?? []).map(({ gate }) => gate);
          const isSame = gates.length === 0 || gates.some(({ text }) => text === old.gate.text);
          const now = byName.get(`${old.owner}::${old.name}`)?.[0];
          const attributes = now && now.attributes === old.attributes ? '' : old.attributes;
          return { ...old, attributes, remains: isSame ? null : joined('any', gates), isNew: false, isInHead: false };
        }),
      ...nows
        .filter((now) => !had.has(keyOf(now)) && !oldNames.has(`${now.owner}::${now.name}`))
        .map((now): Altered => {
          // A trait's new item is missing from each `impl` of the trait.
          const owner = now.owner.split('::').at(-1) ?? '';
          return traits.has(owner)
            ? { ...now, name: owner, kind: 'trait', remains: null, isNew: false, isInHead: true }
            : { ...now, remains: null, isNew: true, isInHead: true };
        }),
    ];
  });
}

export function* needsOfAlteredNames(
  altered: readonly Altered[],
  sites: Sites,
  members: readonly Member[],
): Generator<BuildNeed> {
  const byHome = groupBy(altered, ({ ways }) => ways[0]?.member as Member);
  for (const [home, own] of byHome) {
    const inLibrary = own.filter(({ ways, isNew }) => !isNew && ways.some(({ target }) => isLibrary(target)));
    for (const declaration of own.filter(
      ({ isNew, ways }) => !isNew && ways[0]?.predicates.some(({ text }) => text !== 'test'),
    ))
      yield { ways: declaration.ways, reason: 'names', lines: [], isWide: true, causes: [causeOf(declaration)] };
    yield* usersIn(home, own, sites);
    const exported = inLibrary.filter(({ isPublic }) => isPublic);
    for (const dependant of exported.length > 0 ? dependantsOf(home, members) : [])
      yield* usersIn(dependant, exported, sites);
  }
}

export function causeOf({ path, signed, isInHead }: Altered): Cause {
  return { path, isHead: isInHead, ...signed };
}

/** The members that are built on a member, also through one that re-exports it. */
function dependantsOf(home: Member, members: readonly Member[]): Member[] {
  const reached = new Set([home]);
  for (const { name } of reached)
    for (const each of members)
      if (each.dependencies.some((dependency) => dependency.name === name && dependency.path)) reached.add(each);
  return [...reached].slice(1);
}

function* usersIn(member: Member, altered: readonly Altered[], sites: Sites): Generator<BuildNeed> {
  const paths = sites.filesOf(member);
  const byName = groupBy([...altered, ...aliasesOf(altered, paths, sites)], ({ name }) => name);
  const isGated = altered.some(({ ways, remains }) => remains || ways[0]?.predicates.length);
  // Code uses a trait, and what a glob imports, without naming it. The same goes for a type's `derive`s and `impl`s.
  const unnamed = altered.filter(
    ({ kind, name, isNew, attributes, signature }) =>
      !isNew &&
      ((kind === 'import' && /^[*_A-Z]/.test(name)) ||
        (kind === 'impl' && signature.includes(' for ')) ||
        attributes.includes('derive') ||
        kind === 'crate'),
  );
  for (const path of paths) {
    const text = textAt(sites.tree, path);
    const canSee = ({ isPrivate, path: home }: Altered): boolean =>
      !isPrivate || path === home || path.startsWith(home.replace(/((lib|main|mod)\.rs|\.rs)$/, ''));
    const here = unnamed.filter(
      (each) => each.kind !== 'import' || each.path === path || (canSee(each) && text.includes('super::*')),
    );
    const names = [...byName.keys()].filter((name) => text.includes(name));
    const calls = names.length + here.length > 0 ? sites.macrosOf(member).conditionalIn(path) : [];
    if (names.length + here.length === 0 || !(isGated || calls.length > 0 || sites.isConditional(path, member)))
      continue;
    const file = rustFileAt(sites.tree, path);
    const seen = new Map<string, { causes: Cause[]; of: Set<Altered> }>();
    const needsAt = (offset: number, declarations: readonly Altered[], hidden: readonly Cfg[] = []): BuildNeed[] => {
      if (regionsAt(file, offset).some((region) => region.kind === 'cfg' && region.isGuard)) return [];
      const site = textOfPredicates([...sites.predicatesAt(path, offset), ...hidden]);
      return declarations.flatMap((declaration) => {
        const {
          ways: [way],
          remains,
        } = declaration;
        const gate =
          way?.member === member
            ? way.predicates
            : (way?.predicates ?? []).map((cfg) => qualified(cfg, way?.member.name ?? ''));
        const key = [site, textOfPredicates(gate), remains?.text].join('\0');
        const known = seen.get(key);
        const { causes, of } = known ?? { causes: [] as Cause[], of: new Set<Altered>() };
        if (!of.has(declaration)) causes.push(causeOf(declaration));
        seen.set(key, { causes, of: of.add(declaration) });
        if (known) return [];
        const need = namedAt(sites, path, offset, member);
        const ways = narrowed(need.ways, [...gate, ...hidden]);
        const gone = remains && not(way?.member === member ? remains : qualified(remains, way?.member.name ?? ''));
        // Where the user's code and the declaration's never meet, there is nothing to name.
        const lines = gate.length + hidden.length > 0 ? [] : need.lines;
        return [
          { ...need, ways, lines, causes },
          ...(gone ? [{ ways: narrowed(ways, [gone]), reason: 'lacks' as const, lines: [], causes }] : []),
        ];
      });
    };

    const gates = file.regions.filter(({ kind }) => kind === 'cfg');
    for (const { start } of here.length > 0 ? [{ start: 0 }, ...gates] : [])
      for (const need of needsAt(start, here)) yield { ...need, lines: [] };
    // The condition may stand in the body of a macro whose arguments the reader cannot follow.
    for (const { start, words, cfgs } of calls) {
      const named = names.flatMap((name) => (words.has(name) ? (byName.get(name) ?? []) : []));
      for (const cfg of cfgs)
        yield* needsAt(
          start,
          named.filter((each) => !each.isNew && canSee(each)),
          [cfg],
        );
    }
    const declared = new Map(declarationsOf(file).map((each) => [each.name, each]));
    for (const { word, start, isMember } of names.length > 0 ? mentionsIn(file, { start: 0, end: text.length }) : []) {
      const named = byName.get(word)?.filter((each) => {
        // A new name can only clash with a left-out declaration beside it.
        if (each.isNew) return each.path === path && declared.has(word) && each.kind !== 'impl';
        // A macro may be handed a method's bare name.
        if (each.kind === 'method' && !isMember && !regionsAt(file, start).some(({ kind }) => kind === 'call'))
          return false;
        return canSee(each);
      });
      if (!named?.length) continue;
      yield* needsAt(start, named);
      // In an `impl`, the type goes by `Self`.
      const block = file.items.find(
        (item) => item.keyword === 'impl' && item.start <= start && start < (item.tokens.at(-1)?.start ?? 0),
      );
      for (const gate of block ? within(gates, block) : []) yield* needsAt(gate.start, named);
    }
  }
}

/** The package's macros, type aliases and renaming imports that stand for one of the names, or for one another. */
function aliasesOf(altered: readonly Altered[], paths: readonly string[], sites: Sites): Altered[] {
  const byName = new Map(altered.filter(({ isNew }) => !isNew).map((each) => [each.name, each]));
  const aliases: Altered[] = [];
  for (let names = [...byName.keys()]; names.length > 0; ) {
    const found = paths
      .filter((path) => names.some((name) => textAt(sites.tree, path).includes(name)))
      .flatMap((path) => declarationsOf(rustFileAt(sites.tree, path)))
      .flatMap(({ kind, name, signature }) => {
        const isAlias = kind === 'macro_rules' || kind === 'type' || (kind === 'import' && signature.includes(' as '));
        const meant = isAlias && !byName.has(name) ? new Set(signature.split(' ')) : [];
        return [...meant]
          .flatMap((word) => byName.get(word) ?? [])
          .map((each) => ({ ...each, name, kind, isPrivate: false }));
      });
    for (const alias of found) byName.set(alias.name, alias);
    aliases.push(...found);
    names = [...new Set(found.map(({ name }) => name))];
  }
  return aliases;
}
