// The conditions under which a place of a file is compiled, through the project's own macros too.

import type { SourceTree } from '../model/diagnostic.ts';
import { memoize, once } from '../system/collections.ts';
import { ALWAYS, type Cfg, joined, substitute, toCfg } from './cfg.ts';
import { leavesIn, type RustFile, regionsAt, rustFileAt, textAt } from './file.ts';
import { readMeta } from './meta.ts';
import type { Route } from './modules.ts';
import { attributeLength } from './nodes.ts';
import type { Macro } from './outline.ts';

/** The Rust files of one package. */
export interface Conditions {
  file(path: string): RustFile;
  /**
   * The predicates that must hold for an offset, outermost first. Inside a macro that we cannot read they are not
   * known, and are left out unless `guesses` is set.
   */
  at(path: string, offset: number, guesses?: boolean): Cfg[];
  /** The predicates within the body of the `macro_rules!` around an offset. They must hold where the macro is called. */
  inMacroAt(path: string, offset: number): Cfg[];
  /** The predicates on the `mod` lines of a route. */
  along(route: Route): Cfg[];
}

/** These pass their arguments on as they are. */
const TRANSPARENT =
  /^(vec|thread_local|(debug_)?assert(_eq|_ne)?|e?print(ln)?|write(ln)?|format(_args)?|panic|unreachable|matches|dbg)$/;
/** A macro that takes only items, perhaps after a predicate as `#![…]`. */
const TAKES_ITEMS = /^(?:#!\[(\$\w+):meta\])?(?:\$\((\$\w+):(?:item|tt|stmt)\)[*+]|(\$\w+):(?:item|block))$/;
const MOST_NESTED_MACROS = 8;

/** `own` are the package's compiled files, and `others` those of the workspace, which may export a macro. */
export function openConditions(tree: SourceTree, own: () => string[], others: () => string[]): Conditions {
  const file = memoize((path) => rustFileAt(tree, path));
  const definitionsIn = (path: string, name: string): { path: string; macro: Macro }[] =>
    file(path).definitions.flatMap((macro) => (macro.name === name ? { path, macro } : []));
  const finder = (paths: () => string[]): ((name: string) => { path: string; macro: Macro }[]) => {
    const homes = once(() => paths().filter((path) => textAt(tree, path).includes('macro_rules')));
    return memoize((name) =>
      homes().flatMap((path) => (textAt(tree, path).includes(name) ? definitionsIn(path, name) : [])),
    );
  };
  const [nearby, exported] = [finder(own), finder(others)];

  function at(path: string, offset: number, guesses = false, inDefinition?: Macro, depth = 0): Cfg[] {
    const predicates: Cfg[] = [];
    for (const region of regionsAt(file(path), offset)) {
      if (region.kind !== 'cfg' && region.macro === inDefinition) continue;
      const added =
        region.kind === 'cfg' ? [region.cfg] : region.kind === 'call' ? addedBy(region.macro, path, depth) : null;
      if (added === null && !guesses) break;
      predicates.push(...(added ?? []));
    }
    return predicates;
  }

  function inMacroAt(path: string, offset: number): Cfg[] {
    const definition = file(path).definitions.findLast(({ body }) => body.start < offset && offset < body.end);
    return at(path, offset, false, definition).slice(at(path, offset).length);
  }

  const known = new Map<Macro, Cfg[] | null>();
  /** The predicates that a macro puts on its arguments; null if we cannot read the macro. */
  function addedBy(call: Macro, path: string, depth: number): Cfg[] | null {
    if (TRANSPARENT.test(call.name)) return [];
    if (depth > MOST_NESTED_MACROS) return null;
    if (!known.has(call)) known.set(call, readDefinitions(call, path, depth));
    return known.get(call) ?? null;
  }

  function readDefinitions({ name, body }: Macro, path: string, depth: number): Cfg[] | null {
    const here = definitionsIn(path, name);
    const definitions =
      here.length > 0 ? here : nearby(name).length > 0 || body.text !== '{}' ? nearby(name) : exported(name);
    const given = attributeLength(body.children, 0) === 3 ? toCfg(readMeta(body.children[2]?.children ?? [])) : null;
    const uses: Cfg[] = [];
    for (const { path: home, macro } of definitions) {
      const [matcher, , expansion, ...rest] = macro.body.children;
      if (!matcher || !expansion || rest.length > 1) return null;
      const pattern = leavesIn(file(home), matcher)
        .slice(1, -1)
        .map(({ text }) => text);
      const [, meta = '$', items, item = items] = TAKES_ITEMS.exec(pattern.join('')) ?? [];
      if (item === undefined) return null;
      for (const { start } of leavesIn(file(home), expansion).filter(({ text }) => text === item)) {
        const predicate = joined('all', at(home, start, false, macro, depth + 1));
        uses.push(given ? substitute(predicate, meta, given) : predicate);
      }
    }
    return definitions.length === 0 ? null : uses.some(({ text }) => text === ALWAYS.text) ? [] : [joined('any', uses)];
  }

  const along = ({ steps }: Route): Cfg[] =>
    steps.flatMap(({ path, declaration, choice }) => [...at(path, declaration.start, true), ...choice]);
  return { file, at, inMacroAt, along };
}
