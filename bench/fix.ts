// `lintgate fix --all` against `cargo clippy --fix`, with `clippy::pedantic`, in a clone of a repository.

import { basename, join, resolve } from 'node:path';
import { CLI, git, tempDirectory } from '../test/support/project.ts';
import { median, rangeOf, timed } from './measure.ts';

const ROUNDS = 3;
const PEDANTIC = ['--', '-W', 'clippy::pedantic'];

export async function benchFix(repository: string, args: string[]): Promise<void> {
  const clone = join(tempDirectory(), 'clone');
  git(tempDirectory(), 'clone', '-q', resolve(repository), clone);
  const env = { CARGO_TARGET_DIR: join(resolve(repository), 'target') };
  const cargo = (...words: string[]): ReturnType<typeof timed> => timed('cargo', words, clone, env);

  /** Plain Clippy's distinct warnings, so that neither side is judged by its own count. */
  async function warnings(): Promise<{ all: number; fixable: number }> {
    const { stdout } = await cargo('clippy', '--message-format=json', ...args, ...PEDANTIC);
    const lines = stdout.split('\n').filter((line) => line.includes('"compiler-message"'));
    const distinct = new Map(
      lines.map((line) => {
        const { code, spans } = JSON.parse(line).message;
        return [JSON.stringify([code?.code, spans[0]?.file_name, spans[0]?.byte_start]), line];
      }),
    );
    const fixable = [...distinct.values()].filter((line) => line.includes('"MachineApplicable"'));
    return { all: distinct.size, fixable: fixable.length };
  }
  async function testResults(): Promise<string> {
    const { stdout, code } = await cargo('test', '--workspace', '--no-fail-fast', '--ignore-rust-version');
    const count = (word: string): number => stdout.match(new RegExp(`^test .* \\.\\.\\. ${word}$`, 'gm'))?.length ?? 0;
    return `${count('ok')} passed, ${count('FAILED')} failed, exit ${code}`;
  }

  const before = await warnings();
  const sides = {
    cargo: () => cargo('clippy', '--fix', '--allow-dirty', ...args, ...PEDANTIC),
    // Each round has an empty store.
    lintgate: () => {
      const own = ['fix', '--all', '--cache-dir', tempDirectory(), '--', ...args, ...PEDANTIC];
      return timed(process.execPath, [CLI, ...own], clone, env);
    },
  };
  const seconds = { cargo: [] as number[], lintgate: [] as number[] };
  const left = { cargo: before, lintgate: before };
  for (let round = 0; round < ROUNDS; round++) {
    for (const side of ['cargo', 'lintgate'] as const) {
      git(clone, 'checkout', '-q', '.');
      const result = await sides[side]();
      if (result.code !== 0) throw new Error(`${side} exited with ${result.code}:\n${result.stderr}`);
      seconds[side].push(result.seconds);
      if (round === ROUNDS - 1) left[side] = await warnings();
    }
  }
  const ratios = seconds.lintgate.map((ours, round) => ours / seconds.cargo[round]);
  console.log(`\n${basename(resolve(repository))}: ${before.all} warnings, ${before.fixable} with a fix`);
  for (const side of ['cargo', 'lintgate'] as const) {
    console.log(
      `${side}: ${median(seconds[side]).toFixed(1)} s; leaves ${left[side].all}, ${left[side].fixable} with a fix`,
    );
  }
  console.log(`ratio ${median(ratios).toFixed(2)} (${rangeOf(ratios)})`);
  console.log(`tests after lintgate: ${await testResults()}`);
  git(clone, 'checkout', '-q', '.');
  console.log(`tests before: ${await testResults()}`);
}
