import type { FindingLevel } from './level.ts';
import type { Setting } from './policy.ts';
import type { FutureIncompatible, Note, Place, Source } from './report.ts';

/** What a linter said, before any policy. Plain JSON, so that it can be cached. */
export interface Diagnostic {
  /** With its tool's prefix, except for rustc's own. For a hard error: its code, or null. */
  lint: string | null;
  /** The tool's own answer. `allow` is for a lint that is off unless a setting turns it on; `error` is a hard error. */
  severity: 'allow' | 'warn' | 'deny' | 'error';
  message: string;
  /** For a break of a public API, which only a change can bring: whether the change says so. */
  isAnnounced?: boolean;
  /** Null when it has none in the repository. */
  place: Place | null;
  /** The id of the part that it was found in. */
  part: string;
  package?: string;
  /** For code that is generated, or lies outside the repository: the flagged text, and the name of its item. */
  outside?: { text: string; item: string };
  /** Where the place is incidental, as for an advisory: what the finding is about. The base is searched for this alone. */
  subject?: string;
  /** The macro calls in the repository that led to it, innermost first. */
  callSites?: Place[];
  /** Where it lists several things, each of which may be old or new by itself: what each would get alone. */
  items?: Pick<Diagnostic, 'message' | 'place' | 'callSites' | 'outside' | 'subject'>[];
  /** In the tool's order. The compiler's notes on where a level was set, and its reason, are among them. */
  notes?: Note[];
  /** Only a fix that can be applied as it stands. */
  suggestion?: Suggestion;
  /** For future-incompatible code with no such fix: a change that the compiler is not sure of. */
  proposal?: Suggestion;
  rendered?: string;
  docsUrl?: string;
  futureIncompatible?: FutureIncompatible;
  /** Why the rule exists, where the linter knows. A reason given with a level beats it. */
  reason?: string;
  /** What set the severity, where that is not the tool's default. */
  source?: Source;
}

export interface Suggestion {
  message: string;
  edits: Edit[];
  /** Its tool does not say that it keeps the code's meaning. */
  isUnsafe?: boolean;
  /** A build that was not made may refuse it. */
  isUnproven?: boolean;
}

export interface Edit {
  place: Place;
  replacement: string;
}

/** One run of the compiler on one target of one package. */
export interface Unit {
  package: string;
  /** As cargo would name it: `lib`, `lib test`, `bin "rg"`, `test "smoke"`, `build script`. */
  label: string;
  /** The path of the crate's root file; null when it is outside the repository. */
  root: string | null;
  /** The repository's Rust files that it read. Absent where that is not known. */
  files?: string[];
  /** The lints and groups that those may lower, or any other file that it read, such as generated code. */
  lowers?: string[];
  edition: string;
  /** Every cfg that is set, as rustc prints them: `unix`, `test`, `clippy`, `feature="std"`. */
  cfgs: string[];
  /** The project's own lint flags, in the compiler's order: `[lints]`, then rustflags. Ours follow them. */
  flags: Setting[];
  /** In the order of emission, which matters: the compiler names a level's source only once. */
  diagnostics: Diagnostic[];
}

/** A diagnostic that is reported, with its final level. */
export interface Leveled {
  diagnostic: Diagnostic;
  level: FindingLevel;
  source: Source;
  reason: string | null;
  /** Where `source` only promoted a warning: what turned the lint on. */
  turnedOnBy?: Source;
  cappedFrom?: 'warn' | 'deny' | 'forbid';
  compilerDenies?: boolean;
  defaultLevel?: 'allow' | 'warn' | 'deny';
  /** Set where it is known whether the change causes it. That then decides, wherever it lies, under every filter. */
  caused?: boolean;
  /** It is reported because a `count` is wrong: that directive and its scope. A change to either causes it. */
  countedOver?: Place[];
  /** The runs that have it, when not all do. */
  occursIn?: string[];
  /** Where only an extra build has it: the command that shows it. */
  command?: string;
}

/** The files of one commit or work tree. */
export interface SourceTree {
  /**
   * The text of a file, without a byte-order mark and with `\n` line ends. Null if it is missing, binary or outside
   * the repository. Throws a UserError for a file past the size limit.
   */
  read(path: string): string | null;
  /** The same, split into lines. */
  lines(path: string): readonly string[] | null;
}
