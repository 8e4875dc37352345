import { startGitHub } from '../test/stand-in/index.ts';
import { median } from './measure.ts';

/** The whole action with no compiler to wait for: it fetches the base, reads a report, and posts 30 comments. */
export async function benchAction(): Promise<void> {
  const github = await startGitHub({ 'README.md': 'sample\n' });
  const paths = Array.from({ length: 100 }, (_, index) => `src/f${index}.c`);
  const log = paths.slice(0, 30).map((path) => `${path}:1:5: warning: unused variable 'x' [-Wunused-variable]\n`);
  const options = { files: { 'gcc.log': log.join('') }, inputs: { 'linter-reports': 'gcc:gcc.log' } };
  const runs = { first: [] as number[], second: [] as number[] };
  try {
    for (let round = 0; round < 7; round++) {
      const pull = github.openPull(Object.fromEntries(paths.map((path) => [path, `int x; // ${path}\n`])));
      for (const seconds of Object.values(runs)) {
        // The checkout is made before this returns, and is not timed.
        const running = pull.run(options);
        const start = performance.now();
        const { code, log: printed } = await running;
        seconds.push((performance.now() - start) / 1000);
        if (code !== 0 || pull.threads.length !== 30) throw new Error(`the action went wrong:\n${printed}`);
      }
    }
  } finally {
    await github.close();
  }
  const times = Object.entries(runs).map(([name, seconds]) => `${name} run ${median(seconds).toFixed(2)} s`);
  console.log(
    `\nthe action on 100 files and 30 comments, with the stand-in's time: ${times.join(', ')} (medians of 7)`,
  );
}
