// This folder holds the tools that `tools:` knows by name, one file each. A tool only runs its program and reports what
// the program said; `external/linter.ts` has the table of them, and makes each a `Linter`.

import { causeOf } from '../../cargo/run/failures.ts';
import type { Environment } from '../../cargo/workspace/toolchain.ts';
import type { CheckOptions } from '../../config/options.ts';
import type { Change } from '../../git/change.ts';
import { UserError } from '../../model/errors.ts';
import { MissingProgramError, type RunResult, run } from '../../system/process.ts';
import type { Sink } from '../external/sink.ts';

export type NamedTool = (call: ToolCall, sink: Sink) => Promise<void>;

export interface ToolCall {
  args: string[];
  /** Whether those are the words of a job's own command, to which no default is added. */
  isVerbatim: boolean;
  cwd: string;
  env: Environment;
  toolchain: string | null;
  /** Whether a missing component is added through rustup. */
  installs: boolean;
  /** The files that the check needs, and all files, as repository paths. */
  paths: readonly string[];
  listFiles(): Promise<string[]>;
  /** For a tool that compares with the base by itself. Null on the base, and where there is none. */
  change: Change | null;
  options: CheckOptions;
}

/** Runs a tool's program. An exit code outside `codes` means that the program failed. */
export async function runProgram(
  program: string,
  args: string[],
  call: ToolCall,
  install: string,
  codes: number[],
): Promise<RunResult> {
  const missing = new UserError(`\`${program}\` is not installed, or not on the PATH; install it with \`${install}\``);
  const result = await run(program, args, {
    cwd: call.cwd,
    env: { ...call.env, NO_COLOR: '1', RUST_BACKTRACE: '0' },
  }).catch((error: unknown) => {
    throw error instanceof MissingProgramError ? missing : error;
  });
  if (!codes.includes(result.code ?? -1)) throw failureOf(program, result);
  return result;
}

export function failureOf(program: string, { code, stderr }: RunResult): UserError {
  return new UserError(
    `\`${program}\` exited with code ${code}: ${causeOf(stderr.slice(Math.max(stderr.search(/^error/m), 0)))}`,
  );
}
