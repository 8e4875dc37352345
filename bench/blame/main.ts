// Measures false greens and wrong blame on real crates, where the truth is known by construction.
//
//   node scripts/run.mjs bench/blame/main.ts [--cases N] [--first SEED] [--also OTHER/dist/cli.js] CRATE...
//
// With KEEP_DIFF=1 it prints each case's diff.
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CLI, removeScratch } from '../../test/support/project.ts';
import { type CaseResult, runCases } from './cases.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    cases: { type: 'string', default: '150' },
    first: { type: 'string', default: '0' },
    also: { type: 'string' },
  },
});
const commands = [CLI, ...(values.also ? [resolve(values.also)] : [])];
process.on('exit', removeScratch);

function* seeds(): Generator<number> {
  for (let seed = Number(values.first); ; seed++) yield seed;
}

const results: CaseResult[] = [];
await Promise.all(
  positionals.map(async (path) => {
    let count = 0;
    for await (const result of runCases(resolve(path), seeds(), commands)) {
      results.push(result);
      const [{ isFalseGreen, blamed }] = result.verdicts;
      if (isFalseGreen || blamed.length > 0)
        console.log(
          basename(path),
          result.seed,
          result.edits.join(' + '),
          isFalseGreen ? 'FALSE GREEN' : '',
          blamed.slice(0, 3),
        );
      if (++count >= Number(values.cases)) break;
    }
  }),
);
console.table(
  commands.map((command, index) => ({
    command,
    cases: results.length,
    'that add a finding': results.filter(({ isPlanted }) => isPlanted).length,
    'false greens': results.filter(({ verdicts }) => verdicts[index].isFalseGreen).length,
    'cases with wrong blame': results.filter(({ verdicts }) => verdicts[index].blamed.length > 0).length,
    'findings in all': results.reduce((sum, { findings }) => sum + findings, 0),
  })),
);
