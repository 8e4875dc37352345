// A shared machine's speed drifts by a tenth within seconds, which hides a difference of a few hundredths between two
// long commands. Here they take turns a few times a second, each with the whole machine, so the drift reaches both.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { codeOf } from '../src/model/errors.ts';
import { atExit } from '../src/system/cleanup.ts';
import { execute } from '../test/support/project.ts';
import type { Command, Timed } from './measure.ts';

const LONGEST_SLICE_MS = 400;

/**
 * Times each command while it alone runs; the others are stopped. Each gets slices in proportion to its `share`, so
 * that they end at about the same time.
 */
export async function timedInSlices(commands: (Command & { share: number })[]): Promise<Timed[]> {
  if (!existsSync(`/proc/self/task/${process.pid}/children`)) throw new Error("--slices needs Linux's /proc");
  const runs = commands.map((command) => ({ ...command, seconds: 0, stopped: [], running: null, result: null }));
  const largest = Math.max(...commands.map(({ share }) => share));
  // A stopped process would outlive an interrupt.
  const forget = atExit(() => {
    for (const pid of runs.flatMap(({ stopped }) => stopped)) signal(pid, 'SIGCONT');
  });
  while (runs.some(({ result }) => result === null)) {
    for (const run of runs.filter(({ result }) => result === null)) {
      const start = performance.now();
      run.running ??= execute(run.program, run.args, { cwd: run.cwd });
      for (const pid of run.stopped) signal(pid, 'SIGCONT');
      run.result = await Promise.race([run.running, setTimeout((LONGEST_SLICE_MS * run.share) / largest, null)]);
      run.stopped = run.result === null ? stopTree(run.running.child.pid) : [];
      run.seconds += (performance.now() - start) / 1000;
    }
  }
  forget();
  return runs.map(({ result, seconds }) => ({ ...result, seconds }));
}

/** A process may start another while it is being stopped, so this looks again until it finds none. */
function stopTree(root: number): number[] {
  const stopped = new Set<number>();
  for (
    let found = [root];
    found.length > 0;
    found = [...stopped].flatMap(childrenOf).filter((pid) => !stopped.has(pid))
  ) {
    for (const pid of found) {
      signal(pid, 'SIGSTOP');
      stopped.add(pid);
    }
  }
  return [...stopped];
}

function childrenOf(pid: number): number[] {
  return unlessEnded(() => readdirSync(`/proc/${pid}/task`), []).flatMap((thread) =>
    unlessEnded(() => readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8'), '')
      .split(' ')
      .filter(Boolean)
      .map(Number),
  );
}

function signal(pid: number, name: NodeJS.Signals): void {
  unlessEnded(() => process.kill(pid, name), true);
}

function unlessEnded<Value>(ask: () => Value, otherwise: Value): Value {
  try {
    return ask();
  } catch (error) {
    if (codeOf(error) === 'ESRCH' || codeOf(error) === 'ENOENT') return otherwise;
    throw error;
  }
}
