import { join } from 'node:path';
import { complaintOf, tryGit } from '../git/git.ts';
import { UserError } from '../model/errors.ts';
import type { Report } from '../model/report.ts';
import { type RunResult, run } from '../system/process.ts';
import { withoutCredentials } from './projects.ts';
import type { TrialSettings } from './trial.ts';

/** Node fires a timer with a longer delay at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** What the steps of one project share. */
export interface StepContext {
  command: string;
  seconds: number;
  /** A value of `performance.now()`. */
  deadline: number;
  /** Undefined if the project's own target directory is used. */
  targetDirectory: string | undefined;
  step(message: string): void;
}

/** Runs `lintgate check` as a child, so that a project that hangs or crashes costs only its own result. */
export async function checkProject(directory: string, settings: TrialSettings, context: StepContext): Promise<Report> {
  const args = [
    ...[context.command, 'check', '--format=json', '--filter-mode=nofilter'],
    ...settings.deny.flatMap((lint) => ['-D', lint]),
    ...(settings.config ? [`--config=${settings.config}`] : []),
    ...(settings.toolchain ? [`--toolchain=${settings.toolchain}`] : []),
    ...(settings.args ? ['--', ...settings.args] : []),
  ];
  const env = context.targetDirectory ? { CARGO_TARGET_DIR: context.targetDirectory } : {};
  const result = await inTime(context, (timeoutMs) =>
    run(process.execPath, args, { cwd: directory, env, endsItsChildren: true, timeoutMs }),
  );
  try {
    return JSON.parse(result.stdout.toString());
  } catch {
    throw new UserError(`the check gave no report: ${complaintOf(result)}`);
  }
}

export async function cloneProject(
  { url, ref }: { url: string; ref: string | null },
  scratch: string,
  context: StepContext,
): Promise<string> {
  context.step('cloning');
  const directory = join(scratch, 'project');
  const steps = [
    ['init', '--quiet', directory],
    ['-C', directory, 'remote', 'add', '--', 'origin', url],
    // Unlike `clone --branch`, this takes a commit too.
    ['-C', directory, 'fetch', '--quiet', '--depth=1', '--', 'origin', ref ?? 'HEAD'],
    ['-C', directory, 'checkout', '--quiet', '--detach', 'FETCH_HEAD'],
    ['-C', directory, 'submodule', '--quiet', 'update', '--init', '--recursive', '--depth=1'],
  ];
  // A build may need the files that Git LFS stores.
  const env = { GIT_LFS_SKIP_SMUDGE: process.env.GIT_LFS_SKIP_SMUDGE };
  for (const args of steps) {
    const result = await inTime(context, (timeoutMs) => tryGit({ cwd: scratch, env }, args, { timeoutMs }));
    if (result.code !== 0) throw new UserError(`git cannot clone it: ${withoutCredentials(complaintOf(result))}`);
  }
  return directory;
}

export async function inTime(
  context: StepContext,
  start: (timeoutMs: number) => Promise<RunResult>,
): Promise<RunResult> {
  const timeoutMs = Math.min(Math.max(context.deadline - performance.now(), 1), LONGEST_TIMER_MS);
  const result = await start(timeoutMs);
  if (result.stopped)
    throw new UserError(`it took longer than the time limit of ${context.seconds} s; see \`--timeout\``);
  return result;
}
