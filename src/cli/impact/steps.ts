import { join } from 'node:path';
import { UserError } from '../../model/errors.ts';
import type { Report } from '../../model/report.ts';
import { type RunOptions, type RunResult, run } from '../../system/process.ts';
import type { TrialSettings } from './sides.ts';
import { withoutCredentials } from './targets.ts';

/** Longer than this, and Node's timer would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** What the steps of one project share. */
export interface Bench {
  command: string;
  seconds: number;
  /** By `performance.now()`. */
  deadline: number;
  /** Absent for the project's own. */
  targetDirectory: string | undefined;
  step(message: string): void;
}

/** Runs `lintgate check` as a child, so that a project that hangs or crashes costs only its own result. */
export async function checkProject(directory: string, side: TrialSettings, bench: Bench): Promise<Report> {
  const args = [
    ...[bench.command, 'check', '--format=json', '--filter-mode=nofilter'],
    ...side.deny.flatMap((lint) => ['-D', lint]),
    ...(side.config ? [`--config=${side.config}`] : []),
    ...(side.toolchain ? [`--toolchain=${side.toolchain}`] : []),
    ...(side.args ? ['--', ...side.args] : []),
  ];
  const env = bench.targetDirectory ? { CARGO_TARGET_DIR: bench.targetDirectory } : {};
  const { stdout, stderr } = await runInTime(
    process.execPath,
    args,
    { cwd: directory, env, endsItsChildren: true },
    bench,
  );
  try {
    return JSON.parse(stdout.toString());
  } catch {
    throw new UserError(`the check gave no report: ${complaintIn(stderr)}`);
  }
}

export async function cloneProject(
  { url, ref }: { url: string; ref: string | null },
  scratch: string,
  bench: Bench,
): Promise<string> {
  bench.step('cloning');
  const directory = join(scratch, 'project');
  const steps = [
    ['init', '--quiet', directory],
    ['-C', directory, 'remote', 'add', '--', 'origin', url],
    // Unlike `clone --branch`, this takes a commit too.
    ['-C', directory, 'fetch', '--quiet', '--depth=1', '--', 'origin', ref ?? 'HEAD'],
    ['-C', directory, 'checkout', '--quiet', '--detach', 'FETCH_HEAD'],
    ['-C', directory, 'submodule', '--quiet', 'update', '--init', '--recursive', '--depth=1'],
  ];
  for (const args of steps) {
    const { code, stderr } = await runInTime('git', args, { cwd: scratch, env: { GIT_TERMINAL_PROMPT: '0' } }, bench);
    if (code !== 0) throw new UserError(`git cannot clone it: ${withoutCredentials(complaintIn(stderr))}`);
  }
  return directory;
}

async function runInTime(program: string, args: string[], options: RunOptions, bench: Bench): Promise<RunResult> {
  const timeoutMs = Math.min(Math.max(bench.deadline - performance.now(), 1), LONGEST_TIMER_MS);
  const result = await run(program, args, { ...options, timeoutMs });
  if (result.stopped)
    throw new UserError(`it took longer than the time limit of ${bench.seconds} s; see \`--timeout\``);
  return result;
}

function complaintIn(stderr: string): string {
  const lines = stderr.trim().split(/\r?\n/);
  const line = lines.find((one) => /^(error|fatal): /.test(one)) ?? lines.at(-1);
  return line?.replace(/^(error|fatal): /, '') || 'it gave no reason';
}
