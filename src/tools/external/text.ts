import { StringDecoder } from 'node:string_decoder';
import type { UserError } from '../../model/errors.ts';
import { LIMITS, tooLarge } from '../../model/limits.ts';
import { encodingOf } from '../../system/text.ts';

/** Colour and cursor codes, and GCC's links. Neither JSON nor XML may hold a raw escape, so none is ever content. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it is for
const TERMINAL_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\(B)/g;

/** Decodes a report as it arrives: in pieces of whole lines that end in `\n`, without a byte-order mark or terminal codes. */
export async function* decodeReport(bytes: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<string> {
  let decode: ((chunk: Buffer) => string) | undefined;
  let head = Buffer.alloc(0);
  let size = 0;
  let unfinished = '';
  for await (let chunk of bytes) {
    size += chunk.length;
    if (size > LIMITS.reportBytes) throw reportSizeError();
    if (decode === undefined) {
      head = Buffer.concat([head, chunk]);
      if (head.length < 2) continue;
      decode = decoderFor(head);
      chunk = head;
    }
    const text = decode(chunk);
    const end = text.lastIndexOf('\n') + 1;
    if (end > 0) yield clean(unfinished + text.slice(0, end));
    unfinished = end > 0 ? text.slice(end) : unfinished + text;
  }
  const rest = decode === undefined ? head.toString() : unfinished;
  if (rest) yield clean(rest);
}

export function reportSizeError(): UserError {
  return tooLarge('it', LIMITS.reportBytes, 'a report');
}

export function withoutTerminalCodes(text: string): string {
  return text.includes('\x1b') ? text.replace(TERMINAL_CODE, '') : text;
}

/** Calls `take` with each line, without its end, and its number. A line may have any length. */
export async function forEachLine(
  chunks: AsyncIterable<string>,
  take: (line: string, number: number) => void,
): Promise<void> {
  let number = 0;
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; ) {
      const found = chunk.indexOf('\n', start);
      const end = found < 0 ? chunk.length : found;
      take(chunk.slice(start, end), ++number);
      start = end + 1;
    }
  }
}

export async function wholeText(chunks: AsyncIterable<string>): Promise<string> {
  let text = '';
  for await (const chunk of chunks) text += chunk;
  return text;
}

/** Enough of a text for the reader of a message to recognise it. */
export function excerpt(text: string): string {
  const [line = ''] = text.trimStart().slice(0, 200).split('\n');
  return `\`${line.replace(/\p{Cc}/gu, ' ').trim()}\``;
}

function decoderFor(head: Buffer): (chunk: Buffer) => string {
  const encoding = encodingOf(head);
  if (encoding === 'utf-8') {
    // Unlike a streaming TextDecoder, it keeps ASCII at one byte a character.
    const decoder = new StringDecoder('utf8');
    return (chunk) => decoder.write(chunk);
  }
  const decoder = new TextDecoder(encoding);
  return (chunk) => decoder.decode(chunk, { stream: true });
}

/** Reports that were joined with `cat` have a byte-order mark at the start of each. */
function clean(lines: string): string {
  const plain = withoutTerminalCodes(lines.includes('\r') ? lines.replace(/\r+\n?/g, '\n') : lines);
  return plain.includes('\ufeff') ? plain.replace(/^\ufeff+/gm, '') : plain;
}
