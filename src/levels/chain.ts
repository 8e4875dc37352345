import type { Diagnostic, Unit } from '../model/diagnostic.ts';
import type { Place } from '../model/report.ts';
import { type CfgOptions, knownCfgs, mayHold, UNKNOWN_CFGS } from '../rust/cfg.ts';
import { isCompiled, isRustFile } from '../rust/file.ts';
import { fileOfModule, likelyAncestors, likelyModLinesTo, modLinesTo } from '../rust/modules.ts';
import { memoize } from '../system/collections.ts';
import { contains } from '../system/source-text.ts';
import { configuredBy } from './configured.ts';
import type { LevelContext } from './context.ts';
import type { Scope } from './resolve.ts';
import { maySetALevel } from './source/rust.ts';
import type { FileScopes, LevelAttribute, NamedLint } from './source/types.ts';

/** One name in an attribute or a directive. */
export interface ScopedSetting extends Scope {
  /** Null for an attribute that only the compiler saw, such as one that a procedural macro added. */
  attribute: LevelAttribute | null;
  /** The place of the lint's name. */
  place: Place | null;
}

/** The source as one compiler process saw it. */
export interface CrateView {
  /** The real attributes that apply to a diagnostic, outer to inner. */
  chainOf(diagnostic: Pick<Diagnostic, 'place' | 'callSites'>): ScopedSetting[];
  /** Whether the code at a place is part of this build. */
  compiles(place: Place): boolean;
  cfgs: CfgOptions;
}

const hasLintAttribute = fileTest(maySetALevel);
/** A Rust file that has none of these words cannot set the level of another tool's lint. */
const bearsOnTools = fileTest(
  (text) =>
    text.includes('lintgate') || text.includes('register_tool') || (text.includes('warnings') && maySetALevel(text)),
);

export function viewOf(unit: Pick<Unit, 'root' | 'cfgs'>, context: LevelContext): CrateView {
  const cfgs = unit.root === null && unit.cfgs.length === 0 ? UNKNOWN_CFGS : knownCfgs(unit.cfgs);
  const { root } = unit;
  const { tree } = context;
  const fileOf = (path: string): FileScopes | null =>
    hasLintAttribute(path, context) ? context.scopes.file(path) : null;
  const routeOf = memoize((path) => (root === null ? null : modLinesTo(path, root, cfgs, tree)));
  const stepsTo = root === null ? memoize((path) => likelyModLinesTo(path, cfgs, tree)) : routeOf;
  const realAt = ({ path, line, column }: Place): LevelAttribute[] =>
    (fileOf(path)?.attributesAt(line, column) ?? []).filter(
      (attribute) => attribute.kind === 'attribute' && applies(attribute, cfgs),
    );
  const fileLevel = (path: string | null): LevelAttribute[] =>
    path === null ? [] : realAt({ path, line: 1, column: 1, endLine: 1, endColumn: 1 }).filter(coversItsFile);
  return {
    cfgs,
    chainOf({ place, callSites = [] }) {
      const atRoot = fileLevel(root);
      if (!place) return settingsOf(atRoot, context);
      // Expanded code takes the levels around the macro call, then the levels inside the macro's body. Attributes
      // around the macro's definition do not apply.
      const frames = [place, ...callSites];
      const inBodies: LevelAttribute[] = [];
      let outermost = place;
      for (outermost of frames) {
        const { path, line, column } = outermost;
        const file = outermost === frames.at(-1) ? null : context.scopes.file(path);
        const macro = file?.macroDefinitions.findLast((range) => contains(range, line, column));
        if (!macro) break;
        const around = realAt(outermost);
        inBodies.unshift(
          ...around.filter((attribute) => contains(macro, attribute.place.line, attribute.place.column)),
        );
      }
      const route = stepsTo(outermost.path);
      const above = route ? route.flatMap(realAt) : atRoot;
      const around = realAt(outermost);
      // The inner attributes of a module's file also cover the attributes on its `mod` line.
      const node = around.findLast((attribute) => !attribute.inner)?.covers;
      const declared = fileOf(outermost.path)?.modules.find(
        ({ declaration, place: at }) =>
          declaration.name !== null && at.endLine === node?.endLine && at.endColumn === node.endColumn,
      );
      const inside = fileLevel(declared ? fileOfModule(declared.declaration, outermost.path, root, cfgs, tree) : null);
      return settingsOf([...above, ...around, ...inside, ...inBodies], context);
    },
    compiles: (place) => routeOf(place.path) !== null && isCompiled(tree, place, cfgs),
  };
}

/** The attributes and directives over each position of a file that is linted as text, with the modules above it. */
export interface TextView {
  /** No attribute or directive applies to this file, so a lint has the same level at every position. */
  isPlain: boolean;
  /** The file's own attributes and directives. */
  attributes(): LevelAttribute[];
  /** The settings of the modules that contain the file. */
  inherited: ScopedSetting[];
  chainAt(line: number, column: number): ScopedSetting[];
}

export const PLAIN_VIEW: TextView = { isPlain: true, attributes: () => [], inherited: [], chainAt: () => [] };

export function textViewOf(path: string, context: LevelContext): TextView {
  const isRust = isRustFile(path);
  if (isRust && ![path, ...likelyAncestors(path)].some((each) => bearsOnTools(each, context))) return PLAIN_VIEW;
  return fullViewOf(path, context);
}

/** Like `textViewOf`, but for the compiler's lints too. Without a root, the crate is guessed from the file's path. */
export function fullViewOf(
  path: string,
  context: LevelContext,
  { root, cfgs }: { root: string | null; cfgs: CfgOptions } = { root: null, cfgs: UNKNOWN_CFGS },
): TextView {
  const file = context.scopes.file(path);
  if (!file) return PLAIN_VIEW;
  const inForce = (attributes: LevelAttribute[]): LevelAttribute[] =>
    attributes.filter((attribute) => applies(attribute, cfgs));
  const inherited: ScopedSetting[] = [];
  // Tools and rules lint a module's text even if a `#[cfg]` keeps the module out of every build.
  const anyBuild: CfgOptions = () => null;
  const route =
    isRustFile(path) &&
    (root === null ? likelyModLinesTo(path, anyBuild, context.tree) : modLinesTo(path, root, anyBuild, context.tree));
  for (const step of route || []) {
    const above = context.scopes.file(step.path)?.attributesAt(step.line, step.column) ?? [];
    inherited.push(...settingsOf(inForce(above), context));
  }
  return {
    isPlain: inherited.length === 0 && file.attributes.length === 0,
    attributes: () => inForce(file.attributes),
    inherited,
    chainAt: (line, column) => [...inherited, ...settingsOf(inForce(file.attributesAt(line, column)), context)],
  };
}

export function settingsOf(attributes: readonly LevelAttribute[], context: LevelContext): ScopedSetting[] {
  const { current } = configuredBy(context.policy, context.registry);
  return attributes.flatMap((attribute) =>
    attribute.names.flatMap((named) => {
      const name = current(named.name);
      return name === null ? [] : { ...settingOf(attribute, named), name };
    }),
  );
}

export function settingOf(attribute: LevelAttribute, { name, place, reason }: NamedLint): ScopedSetting {
  const { kind, level } = attribute;
  const bang = attribute.inner ? '!' : '';
  const text = kind === 'attribute' ? `#${bang}[${level}(${name})]` : `lintgate${bang}: ${level}(${name})`;
  return { level, name, reason, attribute, place, source: { kind, path: place.path, line: place.line, text } };
}

/** The compiler points at an attribute by the place of a lint's name in it. This finds that attribute. */
export function attributeNamedAt(
  place: Place,
  context: Pick<LevelContext, 'scopes'>,
): { attribute: LevelAttribute; named: NamedLint } | null {
  const file = context.scopes.file(place.path);
  for (const attribute of file?.attributesAt(place.line, place.column) ?? []) {
    const named = attribute.names.find((each) => each.place.line === place.line && each.place.column === place.column);
    if (named) return { attribute, named };
  }
  return null;
}

function applies(attribute: LevelAttribute, cfgs: CfgOptions): boolean {
  return !attribute.inert && mayHold(attribute.condition, cfgs);
}

function coversItsFile({ inner, covers, item }: LevelAttribute): boolean {
  return inner && item === null && covers.line === 1 && covers.column === 1;
}

/** Tests a file's text once for each tree, however many units read it. */
function fileTest(holds: (text: string) => boolean): (path: string, context: LevelContext) => boolean {
  const tests = new WeakMap<LevelContext['tree'], (path: string) => boolean>();
  return (path, { tree }) => {
    const test = tests.get(tree) ?? memoize((each) => holds(tree.read(each) ?? ''));
    tests.set(tree, test);
    return test(path);
  };
}
