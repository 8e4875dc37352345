import type { Progress } from '../../model/checkout.ts';
import type { ReportFormat } from '../../model/config.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { UserError } from '../../model/errors.ts';
import type { RunResult } from '../../system/process.ts';
import { decodeText } from '../../system/text.ts';
import { detectFormat, readReport } from './read.ts';
import type { Sink } from './sink.ts';
import { reportSizeError, withoutTerminalCodes } from './text.ts';

/** In these formats, a tool that finds nothing may write nothing. */
const SILENT_WHEN_CLEAN = new Set<ReportFormat | null>(['gcc', 'rdjsonl', 'cargo']);
const SAMPLE_BYTES = 256 * 1024;

/** Reads what a linter printed. A nonzero exit code can mean findings or a failure, and the output decides which. */
export async function readOutput(
  { program, code, stdout, stderr, stopped }: RunResult & { program: string },
  given: ReportFormat | null,
  sink: Sink,
  progress: Progress,
): Promise<void> {
  if (stopped) throw reportSizeError();
  const printed = withoutTerminalCodes(decodeText(stdout.subarray(0, SAMPLE_BYTES))).trim();
  const complaints = withoutTerminalCodes(stderr).trim();
  const onStderr = detectFormat(complaints.slice(0, SAMPLE_BYTES));
  const format = given ?? detectFormat(printed) ?? (printed.includes('{') ? null : onStderr);
  // Compilers write their diagnostics to stderr.
  const usesStderr = format === 'gcc' || (format !== null && printed === '' && onStderr === format);
  if (!usesStderr && complaints) for (const line of complaints.split(/\r?\n/)) progress.chatter(line);

  const ending = code === null ? 'was killed by a signal' : `exited with code ${code}`;
  const failure = (what: string): UserError => new UserError(`\`${program}\` ${ending}${what}${gist(complaints)}`);
  if (printed === '' && !(usesStderr && complaints)) {
    if (code === 0 && SILENT_WHEN_CLEAN.has(format)) return;
    const advice = code === 0 && format === null ? ' (if that means no findings, give it a `format`)' : '';
    throw failure(` and wrote no report${advice}`);
  }
  sink.hasSucceeded = code === 0;
  const earlier = sink.diagnostics.length;
  const before = earlier + sink.suppressed;
  try {
    await readReport(usesStderr ? [stdout, Buffer.from(`\n${stderr}`)] : [stdout], format, sink);
  } catch (error) {
    throw error instanceof UserError ? failure(`, and its output cannot be used: ${error.message}`) : error;
  }
  // Checkstyle exits with its number of errors, of which most systems keep one byte.
  const errors = format === 'checkstyle' ? sink.diagnostics.slice(earlier).filter(isError).length : 0;
  if (isCrash(code) && code !== errors && code !== errors % 256) throw failure('');
  if (code !== 0 && sink.diagnostics.length + sink.suppressed === before) throw failure(' but reported no finding');
}

const MOST_OUTPUT_KEPT = 8000;
/** Cargo and rustup start other programs, and report a missing one with an ordinary exit code. */
const NOT_INSTALLED = /^error: (no such (sub)?command: .*|(toolchain )?'.*' is not installed.*)/m;

/** For a check that has no report. If it fails, that is one finding, which holds what it printed. */
export function readExitCode(
  { program, code, stdout, stderr, stopped }: RunResult & { program: string },
  sink: Sink,
): void {
  if (stopped) throw reportSizeError();
  if (isCrash(code))
    throw new UserError(
      `\`${program}\` ${code === null ? 'was killed by a signal' : `exited with code ${code}`}${gist(stderr)}`,
    );
  if (code === 0) return;
  // The base would lack the program too, and the failure would pass as an old one.
  const missing = NOT_INSTALLED.exec(withoutTerminalCodes(stderr))?.[1];
  if (missing)
    throw new UserError(`\`${program}\` could not start the check: ${missing}; install it in an earlier step`);
  const name = sink.register(program);
  const output = withoutTerminalCodes(
    [decodeText(stdout), stderr]
      .map((text) => text.trim())
      .filter(Boolean)
      .join('\n'),
  );
  const kept =
    output.length > MOST_OUTPUT_KEPT
      ? `${output.slice(0, MOST_OUTPUT_KEPT / 2)}\n…\n${output.slice(-MOST_OUTPUT_KEPT / 2)}`
      : output;
  const message = `\`${name}\` failed with exit code ${code}${kept ? `:\n${kept}` : ''}`;
  // A long list of files is split over several calls, which are one finding.
  const [earlier] = sink.diagnostics;
  const lines = [...(earlier?.items ?? []).slice(1).map((item) => item.message), ...linesToCompare(output, sink)];
  const seen = new Map<string, number>();
  const items = [name, ...lines].map((line) => {
    seen.set(line, (seen.get(line) ?? 0) + 1);
    return { message: line, place: null, subject: `${seen.get(line)} ${line}` };
  });
  if (earlier) earlier.items = items;
  else
    sink.add({
      lint: `${name}::failed`,
      severity: 'deny',
      message,
      place: null,
      subject: name,
      items,
      part: sink.origin.part,
    });
}

/** Cargo says these only where it has work to do, which differs between the head and the base. */
const PROGRESS =
  /^ *(Compiling|Checking|Documenting|Download(ing|ed)|Updating|Locking|Adding|Blocking|Fresh|Finished) /;

/** The lines without what differs from one run to the next: numbers, times, hashes and the checkout's path. */
function linesToCompare(output: string, { origin }: Sink): string[] {
  const roots = [origin.checkout.root, ...(origin.alias ? [origin.alias] : [])];
  return roots
    .reduce((text, root) => text.replaceAll(root, ''), output)
    .split(/\r?\n/)
    .filter((line) => !PROGRESS.test(line))
    .map((line) =>
      line
        .replace(/\b[0-9a-f]{7,}\b|(?<![\p{L}_\d])\d[\d.,]*(?:[mµn]?s\b)?/gu, '')
        .replace(/\s+/g, ' ')
        .trim(),
    )
    .filter((line) => /\p{L}/u.test(line));
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'deny' || severity === 'error';
}

/** A shell's codes for a missing or killed command, and Windows's for an exception. Some linters use 255 for findings. */
function isCrash(code: number | null): boolean {
  return code === null || code < 0 || (code >= 126 && code !== 255);
}

/** The last lines of a failing program are the likeliest to say why; a stack trace's frames are not. */
function gist(stderr: string): string {
  const lines = stderr.split('\n').map((line) => line.trim());
  const said = lines.filter((line) => line !== '' && !line.startsWith('at ')).slice(-8);
  return said.length === 0 ? '' : `; it said: ${said.join(' ').slice(0, 600)}`;
}
