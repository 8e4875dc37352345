// The part of an issue's body that is ours. Its first line holds a record, by which a later run knows what it wrote.

import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type * as z from 'zod';

const MAX_RECORD_BYTES = 4 * 1024 * 1024;

/** One kind of issue. */
export interface SectionKind<Stored> {
  name: string;
  version: number;
  schema: z.ZodType<Stored>;
}

/** An issue's body, cut around the section that is ours. */
export interface MarkedIssue<Stored> {
  key: string;
  /** A later version of lintgate wrote the section, so this version must not edit it. */
  isNewer: boolean;
  /** Null if it cannot be read. */
  record: Stored | null;
  before: string;
  section: string;
  after: string;
}

export function parseSection<Stored>(
  { name, version, schema }: SectionKind<Stored>,
  body: string,
): MarkedIssue<Stored> | null {
  // Each marker is a whole line. Text from a finding never starts a line, so it cannot be taken for a marker.
  const start = new RegExp(`^<!-- lintgate:${name} v(\\d+) (\\S+) (\\S*) ?-->[ \\t]*$`, 'm').exec(body);
  if (!start) return null;
  const [line, written = '', key = '', packed = ''] = start;
  const rest = body.slice(start.index + line.length);
  const end = new RegExp(`^<!-- /lintgate:${name} -->[ \\t]*$`, 'm').exec(rest);
  const isNewer = Number(written) > version;
  return {
    key: new URLSearchParams(`key=${key}`).get('key') ?? key,
    isNewer,
    record: isNewer ? null : unpack(packed, schema),
    before: body.slice(0, start.index),
    // Without the end marker our text cannot be told from a person's, so all of the text is kept.
    section: end ? rest.slice(0, end.index) : '',
    after: end ? rest.slice(end.index + end[0].length) : `\n${rest}`,
  };
}

export function markedSection<Stored>(
  { name, version }: SectionKind<Stored>,
  key: string,
  record: Stored,
  text: string,
): string {
  const packed = deflateRawSync(JSON.stringify(record)).toString('base64');
  const word = new URLSearchParams({ key }).toString().slice('key='.length).replaceAll('%3A', ':');
  return `<!-- lintgate:${name} v${version} ${word} ${packed} -->\n\n${text}\n\n<!-- /lintgate:${name} -->`;
}

function unpack<Stored>(packed: string, schema: z.ZodType<Stored>): Stored | null {
  try {
    const json = inflateRawSync(Buffer.from(packed, 'base64'), { maxOutputLength: MAX_RECORD_BYTES });
    return schema.parse(JSON.parse(json.toString()));
  } catch {
    // Anyone who edits the issue can damage the record. The next runs rebuild it.
    return null;
  }
}
