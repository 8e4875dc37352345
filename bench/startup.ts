import { CLI } from '../test/support/project.ts';
import { median, timed } from './measure.ts';

export async function benchStartup(): Promise<void> {
  const bare: number[] = [];
  const ours: number[] = [];
  for (let round = 0; round < 30; round++) {
    bare.push((await timed(process.execPath, ['-e', '0'])).seconds);
    ours.push((await timed(process.execPath, [CLI, '--version'])).seconds);
  }
  const ms = (values: number[]): string => `${(median(values) * 1000).toFixed(0)} ms`;
  console.log(`\nlintgate --version: ${ms(ours)}; bare Node: ${ms(bare)} (medians of 30)`);
}
