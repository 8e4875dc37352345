import type { Diagnostic, SourceTree } from './diagnostic.ts';
import type { Notice, Part } from './report.ts';

/** What one linter found in one tree. A linter that fails says so here; it does not throw. */
export interface LintResult {
  diagnostics: Diagnostic[];
  parts: Part[];
  notices: Notice[];
  problems: string[];
}

/** A tree on disk: the user's checkout, or our copy of the base. */
export interface Checkout {
  /** Absolute, with symbolic links resolved. */
  root: string;
  tree: SourceTree;
}

/** Where a check says what it is doing. None of it is part of the result. */
export interface Progress {
  /** A step of our own. */
  step(message: string): void;
  /** A line that another program printed. */
  chatter(line: string): void;
}
