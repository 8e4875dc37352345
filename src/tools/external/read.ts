import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { REPORT_FORMATS, type ReportFormat } from '../../model/config.ts';
import { codeOf, messageOf, UserError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import { readCargo } from './formats/cargo.ts';
import { readEslint } from './formats/eslint.ts';
import { readGcc } from './formats/gcc.ts';
import { readRdjson, readRdjsonl } from './formats/rdjson.ts';
import { readSarif } from './formats/sarif.ts';
import type { FormatReader, Sink } from './sink.ts';
import { decodeReport, excerpt, reportSizeError } from './text.ts';

export const STDIN = 0;

const READERS: Record<ReportFormat, FormatReader> = {
  sarif: readSarif,
  rdjson: readRdjson,
  rdjsonl: readRdjsonl,
  // It alone needs an XML parser.
  checkstyle: async (chunks, sink) => (await import('./formats/checkstyle.ts')).readCheckstyle(chunks, sink),
  eslint: readEslint,
  gcc: readGcc,
  cargo: readCargo,
};

/**
 * In these formats, an empty file means no findings. Cargo's output is never empty: it always ends with
 * `build-finished`.
 */
const MAY_BE_EMPTY = new Set<ReportFormat | null>(['rdjsonl', 'gcc']);

/** How much text is used to detect the format, so that a warning in a log does not hide the JSON after it. */
const HEAD_LENGTH = 256 * 1024;

/**
 * Reads a linter's output into `sink`. A UserError calls the output "it", and the caller puts its name in front. The
 * findings before the fault stay in the sink.
 */
export async function readReport(
  bytes: AsyncIterable<Buffer> | Iterable<Buffer>,
  given: ReportFormat | null,
  sink: Sink,
): Promise<void> {
  const chunks = decodeReport(bytes);
  try {
    const { head, shown } = await readHead(chunks, given === null);
    const start = head.find((chunk) => chunk.trim());
    if (start === undefined && !MAY_BE_EMPTY.has(given)) {
      const advice = given ? '' : '; if that means no findings, name its format, `gcc` or `rdjsonl`';
      throw new UserError(`it is empty${advice}`);
    }
    const format = given ?? shown;
    if (format === null) {
      throw new UserError(
        `its format is not one of ${REPORT_FORMATS.join(', ')}; it starts with ${excerpt(start ?? '')}`,
      );
    }
    if (start === undefined) sink.notices.add('it is empty, which was taken to mean no findings');
    const before = sink.diagnostics.length;
    const isOther = format === 'gcc' && shown !== null && shown !== 'gcc';
    const refuseOther = (): void => {
      if (isOther && sink.diagnostics.length === before) throw new UserError(`its format is \`${shown}\`, not \`gcc\``);
    };
    await READERS[format](resume(head, chunks), sink).finally(refuseOther);
  } finally {
    await chunks.return(undefined);
  }
}

/** The bytes of a report file, or of standard input. A pipe will do, as from a shell's `<(…)`. */
export async function* fileBytes(file: string | typeof STDIN): AsyncGenerator<Buffer> {
  try {
    const stats = file === STDIN ? fstatSync(file) : statSync(file);
    if (stats.size > LIMITS.reportBytes) throw reportSizeError();
    if (stats.isFile()) yield* readDirectly(file);
    else yield* file === STDIN ? process.stdin : createReadStream(file);
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined) throw error;
    if (code === 'ENOENT' || code === 'ENOTDIR') throw new UserError('it does not exist');
    throw new UserError(code === 'EISDIR' ? 'it is a directory' : messageOf(error));
  }
}

/** Reads without a stream, which would add a fifth to the time of parsing. Each chunk overwrites the one before it. */
async function* readDirectly(file: string | typeof STDIN): AsyncGenerator<Buffer> {
  const descriptor = file === STDIN ? file : openSync(file, 'r');
  const buffer = Buffer.allocUnsafe(64 * 1024);
  try {
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer)) {
      yield buffer.subarray(0, size);
      // Yields to the event loop, so that an interrupt is handled and git's diff is read meanwhile.
      await setImmediate();
    }
  } finally {
    if (file !== STDIN) closeSync(descriptor);
  }
}

async function readHead(
  chunks: AsyncGenerator<string>,
  untilShown: boolean,
): Promise<{ head: string[]; shown: ReportFormat | null }> {
  const head: string[] = [];
  let hasText = false;
  let stretch = '';
  for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
    head.push(next.value);
    hasText ||= /\S/.test(next.value);
    stretch += next.value;
    if (stretch.length < HEAD_LENGTH) continue;
    const shown = detectFormat(stretch);
    if (shown !== null || (hasText && !untilShown)) return { head, shown };
    stretch = '';
  }
  return { head, shown: detectFormat(stretch) };
}

async function* resume(head: string[], rest: AsyncGenerator<string>): AsyncGenerator<string> {
  yield* head;
  yield* rest;
}

/** A key that is quoted inside a JSON string has a backslash before its closing quote, so it matches none of these. */
const SIGNATURES: [ReportFormat, RegExp][] = [
  ['sarif', /"runs"\s*:\s*(\[|null)|"\$schema"\s*:\s*"[^"]{0,200}sarif/],
  ['rdjson', /"diagnostics"\s*:\s*\[/],
  ['eslint', /"filePath"\s*:/],
  ['cargo', /"reason"\s*:\s*"(compiler-|build-)|"\$message_type"\s*:/],
  ['checkstyle', /<checkstyle[\s>/]/],
];

/** These patterns can also occur in another format, so they count only when no signature matches. */
const HINTS: [ReportFormat, RegExp][] = [
  ['rdjsonl', /^[^{\n]*(?<!\[ ?)\{(?=[^\n]*"message"\s*:)(?=[^\n]*"(location|severity)"\s*:)/m],
  ['eslint', /^[ \t]*\[\][ \t\r]*$/m],
  ['rdjson', /^\{\s*"source"\s*:\s*\{/m],
  [
    'gcc',
    /^\S[^\n]{0,500}?:\d+(:\d+)?: (warning|error|fatal error): |^[^\s:]+:\d+:\d+: \S|^\S+\(\d+(,\d+)?\) ?: (warning|error) /m,
  ],
];

/** The format that a report's content shows, if it shows one. */
export function detectFormat(text: string): ReportFormat | null {
  const found = SIGNATURES.map(([format, signature]) => ({ format, at: text.search(signature) }))
    .filter(({ at }) => at >= 0)
    .sort((left, right) => left.at - right.at);
  return found[0]?.format ?? HINTS.find(([, hint]) => hint.test(text))?.[0] ?? null;
}
