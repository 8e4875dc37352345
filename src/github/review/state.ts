/** What GitHub holds for a pull request. Of the comments, only those that our own login wrote. */
export interface PullRequestState {
  head: string;
  isOpen: boolean;
  threads: Thread[];
  /** The conversation's comments, oldest first. */
  comments: Comment[];
}

export interface Comment {
  id: number;
  body: string;
}

export interface Thread {
  id: string;
  /** The first comment. The others are replies, which we neither read nor touch. */
  comment: Comment;
  hasReplies: boolean;
  path: string;
  /** The thread's lines on the present head; null when it is outdated or sits on the whole file. */
  lines: Lines | null;
  isOutdated: boolean;
  isResolved: boolean;
}

/** Both ends are included. */
export interface Lines {
  start: number;
  end: number;
}

/** Lines of the head commit that a comment can sit on. */
export interface CommentLines extends Lines {
  path: string;
}

/** GitHub's patch of each changed file. Null for a binary or very large file. */
export type Patches = ReadonlyMap<string, string | null>;

export interface NewComment {
  lines: CommentLines;
  body: string;
  /** The body to use if GitHub refuses the lines, and the comment has to go on the whole file. */
  bodyOnFile: string;
}

export type ReviewWrite =
  | { kind: 'review'; body: string; comments: NewComment[] }
  | { kind: 'comment'; comment: NewComment }
  | { kind: 'edit'; why: 'update' | 'retire' | 'revive'; thread: Thread; body: string }
  | { kind: 'resolve' | 'unresolve'; thread: Thread }
  | { kind: 'delete-copy'; thread: Thread }
  | { kind: 'create-summary'; body: string }
  | { kind: 'edit-summary'; id: number; body: string }
  | { kind: 'delete-summary'; id: number };
