import { existsSync, readFileSync } from 'node:fs';
import { execute } from '../test/support/project.ts';

export interface Timed {
  seconds: number;
  /** Seconds of CPU, with those of all descendants. Linux alone tells this. */
  cpu: number;
  code: number;
  stdout: string;
  stderr: string;
}

export async function timed(program: string, args: string[], cwd?: string, env = {}): Promise<Timed> {
  const [start, used] = [performance.now(), cpuOfChildren()];
  const result = await execute(program, args, { cwd, env });
  return { ...result, seconds: (performance.now() - start) / 1000, cpu: cpuOfChildren() - used };
}

function cpuOfChildren(): number {
  const fields = existsSync('/proc/self/stat')
    ? readFileSync('/proc/self/stat', 'utf8').replace(/.*\) /, '').split(' ')
    : [];
  return (Number(fields[13]) + Number(fields[14])) / 100;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function rangeOf(ratios: readonly number[]): string {
  return `${Math.min(...ratios).toFixed(2)}-${Math.max(...ratios).toFixed(2)}`;
}
