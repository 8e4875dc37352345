// A marker is the first line of a comment, and invisible on GitHub. It tells a later run which finding the comment is about.
import * as z from 'zod';
import { jsonEscape } from '../../report/render/escape.ts';

const VERSION = 1;
const MARKER = new RegExp(`^<!-- lintgate:v${VERSION} (\\{[^\\n]*?\\}) -->\\s*`);
const END = '<!-- lintgate:end -->';

const threadMarkerSchema = z.object({
  kind: z.literal('thread'),
  /** The job that owns the thread. */
  name: z.string(),
  lint: z.string().nullable(),
  /** The parts that had the finding. Only a run that linted all of them may retire the thread. */
  parts: z.array(z.string()),
  /** The job's own commands that had the finding. See `calls.ts`. */
  calls: z.array(z.string()).optional(),
  /** The finding's fingerprint, or the first few in a folded comment. */
  fingerprints: z.array(z.string()),
  /** The comment stands for every finding of its lint in its file that has no thread of its own. */
  folded: z.boolean().optional(),
  /** How many findings a folded comment listed. */
  count: z.int().optional(),
  retired: z.boolean().optional(),
});

const markerSchema = z.union([threadMarkerSchema, z.object({ kind: z.literal('summary'), name: z.string() })]);

type Marker = z.infer<typeof markerSchema>;
export type ThreadMarker = z.infer<typeof threadMarkerSchema>;

export interface MarkedBody<Kind = Marker> {
  marker: Kind;
  /** What we wrote. */
  text: string;
  /** What a person has added after our text. Our edits keep it. */
  addition: string;
}

export function withMarker(marker: Marker, text: string, addition = ''): string {
  // Nothing in the JSON may end the HTML comment, or read as a mention or a command where the body is shown as text.
  const json = JSON.stringify(marker).replace(/[<>&@#`]|-(?=-)|[^ -~]/g, jsonEscape);
  return `<!-- lintgate:v${VERSION} ${json} -->\n\n${text.trim()}\n\n${END}${addition}`;
}

/** Null for a body that does not start with a marker which this version understands. Such a comment is never edited. */
export function readMarker(body: string): MarkedBody | null {
  const [whole, json] = MARKER.exec(body) ?? [];
  if (whole === undefined || json === undefined) return null;
  const [ours = '', ...rest] = body.slice(whole.length).split(END);
  try {
    const { data: marker } = markerSchema.safeParse(JSON.parse(json));
    return marker ? { marker, text: ours.replaceAll('\r\n', '\n').trim(), addition: rest.join(END) } : null;
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

/** Shortens a report's string for a marker. A fork's report could otherwise make a comment of any size. */
export function keyOf(text: string): string {
  return text.slice(0, 150);
}
