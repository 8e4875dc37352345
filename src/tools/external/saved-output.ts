import { basename, dirname, resolve } from 'node:path';
import type { CheckOptions } from '../../config/options.ts';
import { didYouMean } from '../../levels/names.ts';
import type { Checkout } from '../../model/checkout.ts';
import { REPORT_FORMATS, type ReportFormat, type ToolConfig } from '../../model/config.ts';
import { UserError } from '../../model/errors.ts';
import { realPath, relativeInside } from '../../system/tree.ts';
import { fileBytes, readReport, STDIN } from './read.ts';
import { resultOf, type ToolOutput } from './result.ts';
import { createSink } from './sink.ts';

interface Input {
  format: ReportFormat | null;
  /** `-` for standard input. */
  file: string;
}

/** The outputs that `--input` or `linter-reports` names. */
export async function readSavedOutputs(options: CheckOptions, checkout: Checkout): Promise<ToolOutput[]> {
  const named = new Set((options.inputs ?? []).map((text) => text.trim()).filter(Boolean));
  const inputs = [...named].map((text) => parseInput(text, options.directory));
  if (inputs.filter(({ file }) => file === '-').length > 1) {
    throw new UserError('two reports are named `-`, but standard input can be read only once');
  }
  const outputs: ToolOutput[] = [];
  for (const input of inputs) outputs.push(await readInput(input, options.directory, checkout, options.copy?.original));
  return outputs;
}

/** `FORMAT:FILE` or `FILE`. A file's own name may have a colon in it, as any on Windows does. */
export function parseInput(text: string, directory: string): Input {
  const [, prefix, rest = ''] = /^([a-z][\w-]+):\s*(.*)$/is.exec(text) ?? [];
  const format = REPORT_FORMATS.find((name) => name === prefix?.toLowerCase());
  if (format && rest === '') throw new UserError(`the report \`${text}\` names no file; write \`${format}:FILE\``);
  if (format) return { format, file: rest };
  if (prefix === undefined || realPath(resolve(directory, text)) !== null) return { format: null, file: text };
  const closest = didYouMean(prefix, REPORT_FORMATS);
  const advice = closest ? `did you mean \`${closest}\`?` : `the formats are ${REPORT_FORMATS.join(', ')}`;
  throw new UserError(`unknown report format \`${prefix}\` in \`${text}\`; ${advice}`);
}

/** Reads a report that the command line or the workflow names. It says itself which tool wrote it. */
function readInput(
  { format, file }: Input,
  directory: string,
  checkout: Checkout,
  alias?: string,
): Promise<ToolOutput> {
  const absolute = resolve(directory, file);
  // Not the tool's name: a clean report may not have one, and its part must be the same to retire old comments.
  const name = file === '-' ? 'stdin' : (relativeInside(checkout.root, absolute) ?? basename(file));
  const directories = [...new Set([directory, checkout.root, insideOrRoot(dirname(absolute), checkout)])];
  const sink = createSink({ checkout, alias, directories, part: `tool:${name}`, namespace: null });
  const subject = file === '-' ? 'the report on standard input' : `the report \`${file}\``;
  return resultOf(sink, { subject, state: 'linted' }, () =>
    readReport(fileBytes(file === '-' ? STDIN : absolute), format, sink),
  );
}

/** Reads the `file` of an entry of `tools:`. */
export function readToolFile(tool: ToolConfig, file: string, checkout: Checkout, alias?: string): Promise<ToolOutput> {
  const { root } = checkout;
  const absolute = resolve(root, file);
  const directories = [resolve(root, tool.workingDirectory ?? ''), root, insideOrRoot(dirname(absolute), checkout)];
  const sink = createSink({ checkout, alias, directories, part: `tool:${tool.name}`, namespace: tool.name });
  return resultOf(sink, { subject: `the report \`${file}\` of \`${tool.name}\``, state: 'linted' }, () =>
    readReport(fileBytes(absolute), tool.format === 'exit-code' ? null : tool.format, sink),
  );
}

function insideOrRoot(directory: string, { root }: Checkout): string {
  return relativeInside(root, directory) === null ? root : directory;
}
