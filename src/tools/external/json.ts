import { messageOf, UserError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import { endOfValue } from '../../system/json.ts';
import { excerpt, forEachLine, wholeText } from './text.ts';

export type JsonObject = { readonly [key: string]: unknown };

/**
 * The start of a JSON document, but not of a log line such as `[INFO]`. An empty array must have its line to itself.
 */
const DOCUMENT_START = /\{\s*"|\[\s*\{\s*["}]|^[ \t]*\[\s*\][ \t]*$|^[ \t]*[[{][\s{]{0,200}(?![\s\S])/gm;

/**
 * Calls `take` with each JSON document in a text that may also hold log lines. `take` returns whether the document had
 * the expected format. At least one must have it; `xargs` can produce several.
 */
export async function forEachDocument(
  chunks: AsyncIterable<string>,
  expected: string,
  take: (document: unknown) => boolean,
): Promise<void> {
  const text = await wholeText(chunks);
  const starts = new RegExp(DOCUMENT_START);
  let found = false;
  let afterDocument = 0;
  for (let match = starts.exec(text); match; match = starts.exec(text)) {
    const start = match.index;
    const line = (): number => lineNumberAt(text, start);
    const end = endOfValue(text, start);
    if (end === null) throw new UserError(`it is cut off: the JSON that starts on line ${line()} never ends`);
    const parsed = parse(text.slice(start, end));
    if (!(parsed instanceof SyntaxError)) {
      found = take(parsed) || found;
      afterDocument = end;
    } else if (start === afterDocument || text[start - 1] === '\n' || end - start > LONGEST_LOG_LINE) {
      throw new UserError(`the JSON that starts on line ${line()} is not valid: ${messageOf(parsed)}`);
    }
    starts.lastIndex = end;
  }
  if (!found) throw new UserError(`it holds no ${expected}; it starts with ${excerpt(text)}`);
}

const LONGEST_LOG_LINE = 200;

/**
 * Calls `take` with each JSON object that has a line of its own, perhaps after a log's prefix. `take` returns whether
 * the object was a record. Every record has `key`, which tells a damaged record from a log line.
 */
export async function forEachRecord(
  chunks: AsyncIterable<string>,
  { expected, key }: { expected: string; key: string },
  take: (record: JsonObject, line: number) => boolean,
): Promise<void> {
  let found = false;
  let firstOther: string | undefined;
  await forEachLine(chunks, (line, number) => {
    const start = line[0] === '{' ? 0 : line.search(/\{\s*("|$)/);
    const json = start < 0 ? null : line.slice(start);
    if (json !== null && mayPassLimits(json)) endOfValue(json, 0);
    const parsed = json === null ? null : parse(json);
    if (parsed instanceof SyntaxError) {
      if (/^\s*\{\s*("|$)/.test(line) || line.includes(`"${key}"`)) {
        throw new UserError(`line ${number} is cut off, or is not one whole JSON object: ${excerpt(line)}`);
      }
    } else if (isObject(parsed) && take(parsed, number)) {
      found = true;
    }
    if (!found && firstOther === undefined && line.trim()) firstOther = line;
  });
  if (!found && firstOther !== undefined) {
    throw new UserError(`it holds no ${expected}; it starts with ${excerpt(firstOther)}`);
  }
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const NOTHING: JsonObject = {};

// For the optional fields of a finding. A field of the wrong type counts as absent, and the finding is kept.

export function asObject(value: unknown): JsonObject {
  return isObject(value) ? value : NOTHING;
}

export function asList(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

export function asText(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** An index or an offset. Protocol buffers' JSON may quote a number. */
export function asCount(value: unknown): number | undefined {
  const number = typeof value === 'string' && value !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isSafeInteger(number) && number >= 0 ? number : undefined;
}

/** A line or a column, where 0 stands for none. */
export function asPosition(value: unknown): number | undefined {
  return asCount(value) || undefined;
}

/** For lists of findings, where ignoring a wrong type would lose findings. */
export function requireObjects(value: unknown, name: string): readonly JsonObject[] {
  if (Array.isArray(value) && value.every(isObject)) return value;
  throw new UserError(`its \`${name}\` is not a list of objects`);
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    if (error instanceof SyntaxError) return error;
    throw error;
  }
}

/** A quick test that saves scanning an ordinary line character by character. */
function mayPassLimits(json: string): boolean {
  if (json.length > LIMITS.reportValues) return true;
  // Each level takes two brackets, and an object a key as well.
  if (json.length <= 2 * LIMITS.nesting || (json.length <= 5 * LIMITS.nesting && !json.includes('['))) return false;
  let brackets = 0;
  for (let at = json.indexOf('{'); at >= 0; at = json.indexOf('{', at + 1)) brackets++;
  for (let at = json.indexOf('['); at >= 0; at = json.indexOf('[', at + 1)) brackets++;
  return brackets > LIMITS.nesting;
}

function lineNumberAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
