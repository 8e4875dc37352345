import type { CheckOptions } from '../config/options.ts';
import type { AmbientPolicy } from '../config/policy.ts';
import type { Change } from '../git/change.ts';
import type { Repository } from '../git/repository.ts';
import type { ForcedPass } from '../levels/compiler/behind-allow.ts';
import type { Coverage } from '../levels/directives/findings.ts';
import type { Registry } from '../levels/registry.ts';
import type { Sources } from '../levels/source/index.ts';
import type { ChangedFile } from '../model/change.ts';
import type { Checkout } from '../model/checkout.ts';
import type { Config } from '../model/config.ts';
import type { Diagnostic, Unit } from '../model/diagnostic.ts';
import type { Policy } from '../model/policy.ts';
import type { Dependency, Hidden, Notice, Part } from '../model/report.ts';
import type { Cfg } from '../rust/cfg.ts';

/** Anything that finds diagnostics in a version of the repository. A linter applies no level and no filter. */
export interface Linter {
  /** How messages name the linter. */
  name: string;
  /** The entry of `runs:` that the linter belongs to, where there are several. Their findings are merged. */
  run?: string;
  /** What the user asked for. Each entry of `runs:` can have a policy of its own. */
  policy: Policy;
  /** A finding with no line counts unless the base has it too, since no line filter can clear it. */
  countsUnplaced?: boolean;
  lint(snapshot: Snapshot, need: Need): Promise<LintResult>;
  /** Only cargo has this: whether the store has the base's findings, which then cost nothing. */
  hasStored?(base: Snapshot): Promise<boolean>;
  /** Only a compiler has this: lints again with some lints at `force-warn`, to see behind `allow` and `expect`. */
  lintForced?(snapshot: Snapshot, pass: ForcedPass): Promise<Unit[]>;
  /** Only cargo has this: the names of the base's dependencies that a later compiler will reject. */
  dependenciesOnBase?(base: Snapshot, inHead: readonly Dependency[]): Promise<Set<string>>;
  /** Only cargo has this: the changed lines that its build of the head did not compile; null if it built nothing. */
  uncompiled?(files: readonly ChangedFile[]): Promise<UncompiledLine[] | null>;
  /** Only cargo has this: the run that would compile the most of these lines; null if none would compile any. */
  extraRun?(lines: readonly UncompiledLine[]): Promise<ExtraRun | null>;
}

/** The code on one line that stands under the same conditions. */
export interface UncompiledLine {
  /** The same for every linter. */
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
  /** A run that it shared with other features could not be built. */
  goesAlone?: boolean;
}

export interface ExtraRun {
  linter: Linter;
  /** The arguments that set it apart, and the whole command as a user would type it. */
  label: string;
  command: string;
  lines: UncompiledLine[];
  /** Whether its lines would also fit into several smaller runs. */
  isJoint: boolean;
}

/** What linters are made from. */
export interface LinterSetup {
  options: CheckOptions;
  repository: Repository;
  config: Config;
  policy: Policy;
  registry: Registry;
}

/** The linters of a check, and what opening them has shown. */
export interface OpenLinters {
  linters: Linter[];
  policy: Policy;
  registry: Registry;
  /** The names of cargo's toolchains; null if cargo does not run. */
  toolchain: string | null;
  notices: Notice[];
}

/** One version of the repository: the work tree, or the base. */
export interface Snapshot {
  /** For the base, the change that leads from it to the work tree. Null for the work tree. */
  baseOf: Change | null;
  listFiles(): Promise<string[]>;
  /** The files' text. The base is not written to disk for this. */
  read(): Promise<Sources>;
  /** The base is written to disk on first use. */
  onDisk(): Promise<Checkout & Sources>;
}

/** How much of a snapshot the check needs. A linter may always look at more. */
export interface Need {
  /** The files to look at, by their names in the snapshot. */
  paths: readonly string[];
  /** Whether `paths` are all the files that there are. */
  all: boolean;
  change: Change | null;
}

/** What a linter found in a snapshot. A part that fails says so here; a linter that cannot start throws a UserError. */
export interface LintResult {
  /** The files that the places refer to. */
  sources: Sources;
  registry: Registry;
  /** The compiler's name and version. */
  toolchain?: string;
  /** From a compiler, which has applied the source's levels itself. */
  units?: CompiledUnit[];
  /** The repository's path dependencies that the compiler built, but that are no members and so were not linted. */
  unlinted?: Unit[];
  /** From a tool that knows no levels. */
  diagnostics: Diagnostic[];
  /** Where the tool's silence shows that a lint does not occur. */
  coverage?: Coverage;
  ambient?: AmbientPolicy;
  /** The dependencies that a later compiler will reject, each with the diagnostic that says so. */
  dependencies?: { dependency: Dependency; diagnostic: Diagnostic }[];
  /** Set by a linter that reads saved output, which the base does not have: how messages name each file with findings. */
  headOnly?: string[];
  parts: Part[];
  notices: Notice[];
  problems: string[];
}

export interface CompiledUnit extends Unit {
  /** False where `cargo clippy` would not apply its arguments: outside the workspace, or left out by `--no-deps`. */
  takesOurFlags: boolean;
  /** The future-incompatible code that the compiler reports although it is allowed. */
  hidden: Hidden[];
}
