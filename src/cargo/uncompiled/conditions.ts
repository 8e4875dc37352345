// The conditions under which a place of a file is compiled, through the project's own macros too.
import { joined } from '../../levels/source/cfg.ts';
import type { SourceTree } from '../../model/diagnostic.ts';
import { unlessTooLarge } from '../../model/limits.ts';
import { groupBy, memoize, once } from '../../system/collections.ts';
import { type FileRegions, predicateAt, type Region, regionsOf } from './regions.ts';

/** The Rust files of one package. */
export interface Conditions {
  text(path: string): string;
  file(path: string): FileRegions;
  /**
   * The predicates that must hold for an offset, outermost first. Inside a macro that we cannot read they are not
   * known, and are left out unless `guesses` is set.
   */
  at(path: string, offset: number, guesses?: boolean): string[];
  /** The predicates within the body of the `macro_rules!` around an offset. They must hold where the macro is called. */
  inMacroAt(path: string, offset: number): string[];
}

/** These pass their arguments on as they are. */
const TRANSPARENT =
  /^(vec|thread_local|(debug_)?assert(_eq|_ne)?|e?print(ln)?|write(ln)?|format(_args)?|panic|unreachable|matches|dbg)$/;
/** A macro that takes only items, perhaps after a predicate as `#![…]`. */
const TAKES_ITEMS = /^(?:#!\[(\$\w+):meta\])?(?:\$\((\$\w+):(?:item|tt|stmt)\)[*+]|(\$\w+):(?:item|block))$/;
const MOST_NESTED_MACROS = 8;

/** `own` are the package's compiled files, and `others` those of the workspace, which may export a macro. */
export function openConditions(tree: SourceTree, own: () => string[], others: () => string[]): Conditions {
  const text = (path: string): string => unlessTooLarge(() => tree.read(path)) ?? '';
  const file = memoize((path) => regionsOf(text(path)));
  const [nearby, exported] = [own, others].map((paths) =>
    once(() => {
      const found = paths().flatMap((path) =>
        Array.from(text(path).matchAll(/macro_rules! *(\w+)/g), ([, name]) => ({ name, path })),
      );
      return groupBy(found, ({ name }) => name);
    }),
  );

  function at(path: string, offset: number, guesses = false, inDefinition?: Region, depth = 0): string[] {
    const predicates: string[] = [];
    for (const region of file(path).regions) {
      if (region.start > offset) break;
      if (offset >= region.end || region === inDefinition) continue;
      const added =
        region.kind === 'cfg' ? [region.predicate] : region.kind === 'call' ? addedBy(region, path, depth) : null;
      if (added === null && !guesses) break;
      predicates.push(...(added ?? []));
    }
    return predicates;
  }

  function inMacroAt(path: string, offset: number): string[] {
    const definition = file(path).regions.findLast(
      ({ kind, start, end }) => kind === 'definition' && start <= offset && offset < end,
    );
    return at(path, offset, false, definition).slice(at(path, offset).length);
  }

  const known = new Map<Region, string[] | null>();
  /** The predicates that a macro puts on its arguments; null if we cannot read the macro. */
  function addedBy(call: Region & { kind: 'call' }, path: string, depth: number): string[] | null {
    if (TRANSPARENT.test(call.name)) return [];
    if (depth > MOST_NESTED_MACROS) return null;
    if (!known.has(call)) known.set(call, readDefinitions(call, path, depth));
    return known.get(call) ?? null;
  }

  function readDefinitions({ name, body }: Region & { kind: 'call' }, path: string, depth: number): string[] | null {
    const isHere = file(path).regions.some((region) => region.kind === 'definition' && region.name === name);
    const homes = isHere
      ? [{ path }]
      : (nearby?.().get(name) ?? (body.text === '{}' ? exported?.().get(name) : []) ?? []);
    const heading = body.children?.[1]?.text === '!' ? body.children[2] : undefined;
    const given = heading && predicateAt(text(path), { start: heading.start + 1, end: heading.end - 1 });
    const uses: string[] = [];
    let isDefined = false;
    for (const home of new Set(homes.map((each) => each.path))) {
      const { regions, leaves, text: source } = file(home);
      for (const definition of regions) {
        if (definition.kind !== 'definition' || definition.name !== name) continue;
        const [matcher, , expansion, ...rest] = definition.body.children ?? [];
        const [, meta = '$', items, item = items] =
          TAKES_ITEMS.exec(source.slice((matcher?.start ?? 0) + 1, (matcher?.end ?? 0) - 1).replace(/\s/g, '')) ?? [];
        if (!expansion || rest.length > 1 || item === undefined) return null;
        isDefined = true;
        for (const { start, end } of leaves) {
          if (start < expansion.start || end > expansion.end || source.slice(start, end) !== item) continue;
          const predicate = joined('all', at(home, start, false, definition, depth + 1));
          uses.push(given ? predicate.replaceAll(meta, given) : predicate);
        }
      }
    }
    return !isDefined ? null : uses.includes('all()') ? [] : [joined('any', uses)];
  }

  return { text, file, at, inMacroAt };
}
