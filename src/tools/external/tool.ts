import { statSync } from 'node:fs';
import { join, posix, resolve, sep } from 'node:path';
import type { Need } from '../../linter/linter.ts';
import type { Checkout, Progress } from '../../model/checkout.ts';
import type { ToolConfig } from '../../model/config.ts';
import { UserError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Part } from '../../model/report.ts';
import { run } from '../../system/process.ts';
import { realPath, relativeInside } from '../../system/tree.ts';
import { commandLines, takesFiles } from './command-lines.ts';
import { resultOf, type ToolOutput } from './result.ts';
import { createSink, type Sink } from './sink.ts';
import { readExitCode, readOutput } from './tool-output.ts';

export interface ToolRun {
  tool: ToolConfig;
  checkout: Checkout;
  /** What `{files}` is chosen from. */
  selection: Need;
  progress: Progress;
  env?: Record<string, string | undefined>;
  /** Another checkout, whose paths a tool's cache may give for this one's files. */
  alias?: string;
}

/** Starts a linter's command and reads what it prints. */
export function runCommand(command: readonly string[], call: ToolRun): Promise<ToolOutput> {
  const { tool, checkout, selection, progress } = call;
  const isWhole = !takesFiles(command);
  const lines = isWhole ? [command] : commandLines(command, filesFor(tool, selection.paths, checkout.root));
  const state = isWhole || selection.all ? 'linted' : lines.length > 0 ? 'changed-files' : 'skipped';
  return runTool(call, state, async (cwd, sink) => {
    if (selection.all && lines.length === 0) sink.notices.add('no file matches its `paths`, so it did not run');
    // Each run may report on a file that the others' files include.
    sink.mayRepeat = lines.length > 1;
    for (const [program = '', ...args] of lines) {
      progress.step(`running ${tool.name}`);
      // GCC translates the very words that the format is made of.
      const env = { ...call.env, ...(tool.format === 'gcc' && { LANGUAGE: 'en' }) };
      const output = await run(program, args, { cwd, env, maxStdoutBytes: LIMITS.reportBytes });
      if (tool.format === 'exit-code') readExitCode({ program, ...output }, sink);
      else await readOutput({ program, ...output }, tool.format, sink, progress);
    }
  });
}

/** What `lint` finds in the tool's working directory. */
export async function runTool(
  { tool, checkout, alias }: ToolRun,
  state: Part['state'],
  lint: (cwd: string, sink: Sink) => Promise<void>,
): Promise<ToolOutput> {
  const { root } = checkout;
  const cwd = resolve(root, tool.workingDirectory ?? '');
  const sink = createSink({
    checkout,
    alias,
    directories: [cwd, root],
    part: `tool:${tool.name}`,
    namespace: tool.name,
  });
  const subject = tool.call
    ? `\`${tool.call.name}\``
    : `the tool \`${tool.name}\` (${tool.source.path}:${tool.source.line})`;
  const result = await resultOf(sink, { subject, state }, async () => {
    if (!isDirectory(cwd)) throw new UserError(`its working directory \`${tool.workingDirectory}\` does not exist`);
    await lint(cwd, sink);
  });
  // The base lies in another directory, and its findings must read the same.
  for (const diagnostic of result.diagnostics) diagnostic.message = diagnostic.message.replaceAll(root + sep, '');
  return result;
}

/** Whether a file is the tool's to lint. */
export function isInReach(tool: ToolConfig, path: string): boolean {
  const directory = posix.join('/', tool.workingDirectory ?? '', '/');
  return `/${path}`.startsWith(directory) && tool.matches(path);
}

/** Relative to where the tool runs. A link is left out: its target is linted as itself, or is none of ours. */
function filesFor(tool: ToolConfig, paths: readonly string[], root: string): string[] {
  const isOwnFile = (path: string): boolean => {
    const real = realPath(join(root, path));
    return real !== null && relativeInside(root, real) === path && !isDirectory(real);
  };
  return paths
    .filter((path) => isInReach(tool, path) && isOwnFile(path))
    .map((path) => posix.relative(`/${tool.workingDirectory ?? ''}`, `/${path}`));
}

function isDirectory(path: string): boolean {
  return realPath(path) !== null && statSync(path).isDirectory();
}
