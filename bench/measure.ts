import { execute } from '../test/support/project.ts';

export interface Timed {
  seconds: number;
  code: number;
  stdout: string;
  stderr: string;
}

export async function timed(program: string, args: string[], cwd?: string, env = {}): Promise<Timed> {
  const start = performance.now();
  const result = await execute(program, args, { cwd, env });
  return { ...result, seconds: (performance.now() - start) / 1000 };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function rangeOf(ratios: readonly number[]): string {
  return `${Math.min(...ratios).toFixed(2)}-${Math.max(...ratios).toFixed(2)}`;
}
