import type { Level } from '../../model/level.ts';
import type { Place } from '../../model/report.ts';
import type { Cfg } from '../../rust/cfg.ts';
import type { ModuleDeclaration } from '../../rust/outline.ts';

/** What one file says about levels. */
export interface FileScopes {
  /** Real attributes and directives, in the order in which they apply: outer to inner. */
  attributes: LevelAttribute[];
  /** Out-of-line modules and `include!`s. */
  modules: { declaration: ModuleDeclaration; place: Place }[];
  planted: Planted[];
  /** Directives that are wrong in any project. `directiveProblems` adds those that depend on the policy. */
  malformed: Malformed[];
  /** Every comment of a Rust file, in order. Empty for other languages, which we do not parse. */
  comments: Place[];
  macroDefinitions: Place[];
  /** The calls that are not themselves in a macro's arguments. */
  macroCalls: { name: string; covers: Place }[];
  /** The names in `#![register_tool]`. */
  registeredTools: string[];
  /** Those of `attributes` that cover a position, outer to inner. */
  attributesAt(line: number, column: number): LevelAttribute[];
  /** The qualified name of the innermost item at a position, such as `net::impl Read for Socket::read`. */
  itemAt(line: number, column: number): string | null;
}

/** One `allow(…)`, `deny(…)` or other level. A `cfg_attr` that holds two levels gives two of these. */
export interface LevelAttribute {
  kind: 'attribute' | 'directive';
  level: Level;
  names: NamedLint[];
  /** Its `reason`, or else the comment beside or above it. */
  reason: string | null;
  reasonFromComment: boolean;
  /** The predicate of its `cfg_attr`. */
  condition: Cfg | null;
  count: { value: number; place: Place } | null;
  /** `YYYY-MM-DD`: the last day on which it holds. */
  until: string | null;
  /** `#![…]`, or `lintgate!:`. */
  inner: boolean;
  /** The whole attribute or comment. */
  place: Place;
  /** From the level's word to its closing parenthesis. */
  levelPlace: Place;
  covers: Place;
  /** The qualified name of the item that it covers or lies in. */
  item: string | null;
  /** It sits directly on a macro call, where the compiler ignores it. */
  inert: boolean;
  /** For a directive: the real attributes of the same node. */
  beside: LevelAttribute[];
}

export interface NamedLint {
  name: string;
  place: Place;
  /** The attribute's reason, unless this name has a line and a comment of its own. */
  reason: string | null;
}

/** A `compile_warning`, or with no lint a `compile_error`. */
interface Planted {
  lint: string | null;
  message: string;
  place: Place;
}

export interface Malformed {
  message: string;
  place: Place;
}
