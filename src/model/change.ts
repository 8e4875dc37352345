/** One replaced run of lines, with no context. A side with no lines starts at the line that follows the gap. */
export interface Hunk {
  oldStart: number;
  oldCount: number;
  newStart: number;
  newCount: number;
}

export interface ChangedFile {
  /** Null for an added file. */
  oldPath: string | null;
  /** Null for a deleted file. */
  newPath: string | null;
  /** In order. Empty for a binary file, a pure rename or a change of mode. */
  hunks: Hunk[];
}

/** Where the base of a check is to be found. */
export type BaseRequest =
  /** There is none: a scheduled or manual run. */
  | { kind: 'none' }
  /** The merge base with `ref`, or with the remote's default branch if there is one. */
  | { kind: 'local'; ref: string | null }
  /** The checkout is the merge commit or the head itself. `base` is the event's, and may be behind. */
  | { kind: 'pull-request'; head: string; base: string; baseBranch?: string; remote: Remote }
  /**
   * A push or a merge group. Where `commit` is null or gone, the merge base with `fallbackBranch`, if given. A merge
   * group's `commit` is the entry before it in the queue, so the branch that it `mergesInto` comes first.
   */
  | { kind: 'commit'; commit: string | null; fallbackBranch: string | null; mergesInto?: string; remote: Remote }
  /** What an earlier process found, and the directory in which it left the objects that it fetched. */
  | { kind: 'kept'; base: string; head: string; objects: string; remote: Remote | null };

export interface Remote {
  url: string;
  token: string | null;
}

/** Changed code that is the reason for a build. */
export interface Cause {
  path: string;
  start: number;
  end: number;
  /** Whether those offsets are in the head's text or the base's. */
  isHead: boolean;
}

/** A build that was not made, and the code that it could refuse. */
export interface Unproven {
  why: string;
  causes: Cause[];
}
