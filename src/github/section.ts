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
  // Text from a finding never starts a line, so a marker that is a whole line is ours. Failing that, a person typed beside it.
  const find = (marker: string, text: string): RegExpExecArray | null =>
    new RegExp(`^()${marker}()[ \\t]*$`, 'm').exec(text) ?? new RegExp(`^([^\`>\\n]*?)${marker}(.*)$`, 'm').exec(text);
  const start = find(`<!-- lintgate:${name} v(\\d+) (\\S+) (\\S*) ?-->`, body);
  if (!start) return null;
  const [line, left, written = '', key = '', packed = '', right] = start;
  const rest = body.slice(start.index + line.length);
  const end = find(`<!-- /lintgate:${name} -->`, rest);
  const [above, below] = [[left, right], end?.slice(1) ?? []].map((words) => words.join(' ').trim());
  const isNewer = Number(written) > version;
  return {
    key: new URLSearchParams(`key=${key}`).get('key') ?? key,
    isNewer,
    record: isNewer ? null : unpack(packed, schema),
    before: body.slice(0, start.index) + (above && `${above}\n\n`),
    // Without the end marker our text cannot be told from a person's, so all of the text is kept.
    section: end ? rest.slice(0, end.index) : '',
    after: end ? (below && `\n\n${below}`) + rest.slice(end.index + end[0].length) : `\n${rest}`,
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
