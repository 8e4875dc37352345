import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { type IssueRecord, recordSchema } from './record.ts';

const VERSION = 1;
const MAX_RECORD_BYTES = 4 * 1024 * 1024;
const END = '<!-- /lintgate:tracking -->';

// Each marker is a whole line. Text from a finding never starts a line, so it cannot be taken for a marker.
const START_LINE = /^<!-- lintgate:tracking v(\d+) (\S+) (\S*) ?-->[ \t]*$/m;
const END_LINE = /^<!-- \/lintgate:tracking -->[ \t]*$/m;

/** An issue's body, cut around the section that is ours. */
export interface IssueBody {
  /** A lint's name, or `dependency:NAME`. */
  key: string;
  /** A later version of lintgate wrote the section, so this version must not edit it. */
  isNewer: boolean;
  /** Null if it cannot be read. */
  record: IssueRecord | null;
  before: string;
  section: string;
  after: string;
}

export function parseBody(body: string): IssueBody | null {
  const start = START_LINE.exec(body);
  if (!start) return null;
  const [line, version = '', key = '', packed = ''] = start;
  const rest = body.slice(start.index + line.length);
  const end = END_LINE.exec(rest);
  const isNewer = Number(version) > VERSION;
  return {
    key: new URLSearchParams(`key=${key}`).get('key') ?? key,
    isNewer,
    record: isNewer ? null : unpack(packed),
    before: body.slice(0, start.index),
    // Without the end marker our text cannot be told from a person's, so all of the text is kept.
    section: end ? rest.slice(0, end.index) : '',
    after: end ? rest.slice(end.index + end[0].length) : `\n${rest}`,
  };
}

export function markSection(key: string, record: IssueRecord, section: string): string {
  const packed = deflateRawSync(JSON.stringify(record)).toString('base64');
  const name = new URLSearchParams({ key }).toString().slice('key='.length).replaceAll('%3A', ':');
  return `<!-- lintgate:tracking v${VERSION} ${name} ${packed} -->\n\n${section}\n\n${END}`;
}

/** Starts the comment that opens the final comment period of the cycle that began on `since`. */
export function finalCommentMarker(since: string): string {
  return `<!-- lintgate:final-comment-period v${VERSION} ${since} -->`;
}

function unpack(packed: string): IssueRecord | null {
  try {
    const json = inflateRawSync(Buffer.from(packed, 'base64'), { maxOutputLength: MAX_RECORD_BYTES });
    return recordSchema.parse(JSON.parse(json.toString()));
  } catch {
    // Anyone who edits the issue can damage the record. The next runs rebuild it.
    return null;
  }
}
