import type { MarkedIssue } from '../section.ts';
import { parseBody } from './marker.ts';
import type { IssueRecord } from './record.ts';

/** What has been read from GitHub: the issues, and the results of the lookups that a plan asked for. */
export interface TrackingState {
  /** The issues that our account opened. */
  issues: Issue[];
  pulls: Map<number, PullState>;
  /** Our comments, by the issue's number. */
  comments: Map<number, IssueComment[]>;
  /** For a commit, whether it descends from the one that was checked. */
  isLater: Map<string, boolean>;
}

export interface Issue {
  number: number;
  url: string;
  /** `declined` is closed as not planned, or as a duplicate. */
  state: 'open' | 'closed' | 'declined';
  body: string;
  labels: string[];
}

interface IssueComment {
  id: number;
  body: string;
}

export interface PullState {
  /** `unknown` when the token may not read it. */
  state: 'open' | 'closed' | 'unknown';
  mergedAs: string | null;
}

export type Lookup =
  { kind: 'pull'; pull: number } | { kind: 'comments'; issue: number } | { kind: 'is-later'; commit: string };

export type IssueWrite =
  | { kind: 'open'; key: string; title: string; body: string; labels: string[]; assignees: string[] }
  | { kind: 'update' | 'reopen' | 'close' | 'close-duplicate'; key: string; issue: number; body: string }
  | { kind: 'comment'; key: string; issue: number; body: string }
  | { kind: 'delete-comment'; key: string; issue: number; comment: number };

export interface OwnIssue<Stored> extends Issue, MarkedIssue<Stored> {
  /** Other open issues with the same key, which a race leaves behind. */
  duplicates: (Issue & MarkedIssue<Stored>)[];
}

export type TrackingIssue = OwnIssue<IssueRecord>;

export function stateWith(issues: Issue[]): TrackingState {
  return { issues, pulls: new Map(), comments: new Map(), isLater: new Map() };
}

export function trackingIssues(issues: readonly Issue[]): Map<string, TrackingIssue> {
  return issuesByKey(issues, parseBody);
}

/** The issue of each key: the oldest open one, so that racing runs agree, or else the newest. */
export function issuesByKey<Stored>(
  issues: readonly Issue[],
  parse: (body: string) => MarkedIssue<Stored> | null,
): Map<string, OwnIssue<Stored>> {
  const byKey = new Map<string, OwnIssue<Stored>>();
  for (const issue of issues.toSorted((a, b) => a.number - b.number)) {
    const marked = parse(issue.body);
    if (!marked) continue;
    const earlier = byKey.get(marked.key);
    if (earlier?.state !== 'open') byKey.set(marked.key, { ...issue, ...marked, duplicates: [] });
    else if (issue.state === 'open' && !marked.isNewer) earlier.duplicates.push({ ...issue, ...marked });
  }
  return byKey;
}
