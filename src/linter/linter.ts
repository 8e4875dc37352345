import type { CheckOptions } from '../config/options.ts';
import type { Change } from '../git/change.ts';
import type { Repository } from '../git/repository.ts';
import type { Coverage } from '../levels/directives/findings.ts';
import type { Registry } from '../levels/registry.ts';
import type { Sources } from '../levels/source/index.ts';
import type { Checkout } from '../model/checkout.ts';
import type { Call, Config } from '../model/config.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Policy } from '../model/policy.ts';
import type { Notice, Part } from '../model/report.ts';

/** Anything that finds diagnostics in a version of the repository. A linter applies no level and no filter. */
export interface Linter {
  /** How messages name the linter. */
  name: string;
  /** Set where the linter stands in for a job's own command. */
  call?: Call;
  /** What the user asked for. Each entry of `runs:` can have a policy of its own. */
  policy: Policy;
  lint(snapshot: Snapshot, need: Need): Promise<LintResult>;
}

/** What linters are made from. */
export interface LinterSetup {
  options: CheckOptions;
  repository: Repository;
  config: Config;
  policy: Policy;
  registry: Registry;
}

/** One version of the repository: the work tree, or the base. */
export interface Snapshot {
  /** For the base, the change that leads from it to the work tree. Null for the work tree. */
  baseOf: Change | null;
  /** The commit before a base; null if there is none, and for the work tree. */
  earlier(): Promise<Snapshot | null>;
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
  /** From a tool that knows no levels. */
  diagnostics: Diagnostic[];
  /** Where the tool's silence shows that a lint does not occur. */
  coverage?: Coverage;
  /** A finding with no line counts unless the base has it too, since no line filter can clear it. */
  countsUnplaced?: boolean;
  /** For the base: the ignored files that are copies of the head's. Where this is absent, they all are. */
  borrowed?: string[];
  /** Set by a linter that reads saved output, which the base does not have: how messages name each file with findings. */
  headOnly?: string[];
  parts: Part[];
  notices: Notice[];
  problems: string[];
}
