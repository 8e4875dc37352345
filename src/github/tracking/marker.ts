import { type MarkedIssue, markedSection, parseSection } from '../section.ts';
import { type IssueRecord, recordSchema } from './record.ts';

const TRACKING = { name: 'tracking', version: 1, schema: recordSchema };

/** Its key is a lint's name, or `dependency:NAME`. */
export type IssueBody = MarkedIssue<IssueRecord>;

export function parseBody(body: string): IssueBody | null {
  return parseSection(TRACKING, body);
}

export function markSection(key: string, record: IssueRecord, section: string): string {
  return markedSection(TRACKING, key, record, section);
}

/** Starts the comment that opens the final comment period of the cycle that began on `since`. */
export function finalCommentMarker(since: string): string {
  return `<!-- lintgate:final-comment-period v${TRACKING.version} ${since} -->`;
}
