import type { SourceTree } from './diagnostic.ts';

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
  /** Why a step was needed. It is set only if the user asks. */
  detail?(message: string): void;
  /** A line that another program printed. */
  chatter(line: string): void;
}

/** The index or the work tree, written outside the repository. */
export interface TreeCopy {
  root: string;
  /** The root of the repository that it stands for. */
  original: string;
  /** For a copy of the index: whether the work tree held just the same. */
  isWorkTree?: boolean;
}
