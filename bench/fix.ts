// Fixes real projects under `clippy::pedantic`, with lintgate and with cargo, and counts what each has broken.
//
//   node scripts/run.mjs bench/fix.ts REPOSITORY...
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseRust } from '../src/rust/file.ts';
import { wordsOf } from '../src/system/text.ts';
import { CLI, execute, git, removeScratch, tempDirectory } from '../test/support/project.ts';

process.on('exit', removeScratch);
const PEDANTIC = ['--workspace', '--lib', '--bins', '--tests', '--', '-W', 'clippy::pedantic'];

async function measure(source: string) {
  const scratch = tempDirectory();
  const cwd = join(scratch, 'clone');
  git(scratch, 'clone', '-q', resolve(source), cwd);
  const cargo = (...args: string[]) => execute('cargo', args, { cwd, env: { CARGO_PROFILE_DEV_DEBUG: '0' } });
  const { packages } = JSON.parse((await cargo('metadata', '--no-deps', '--format-version=1')).stdout);
  // The builds of `cargo hack check --each-feature`, and then the documentation and the tests.
  const commands: string[][] = packages
    .flatMap(({ name, features }) =>
      [
        ['--all-features'],
        ['--no-default-features'],
        ...Object.keys(features).map((each) => ['--no-default-features', '--features', each]),
      ].map((some) => ['check', '-p', name, ...some]),
    )
    .concat([
      ['doc', '--workspace', '--no-deps', '--config', 'build.rustdocflags=["-Drustdoc::broken_intra_doc_links"]'],
      ['test', '--workspace'],
    ]);
  const passing = async (some: string[][]): Promise<string[][]> => {
    const passed = [];
    for (const command of some) if ((await cargo(...command)).code === 0) passed.push(command);
    return passed;
  };
  const comments = (): Set<string> =>
    new Set(
      git(cwd, 'ls-files', '*.rs')
        .split('\n')
        .flatMap((path) => {
          const { comments: all, text } = parseRust(readFileSync(join(cwd, path), 'utf8'));
          return all.map(({ start, end }) => `${path} ${wordsOf(text.slice(start, end)).join(' ')}`);
        }),
    );
  const [before, said] = [await passing(commands), comments()];
  await cargo('clippy', ...PEDANTIC);
  git(cwd, 'add', '-A');
  git(cwd, 'commit', '-q', '--allow-empty', '-m', 'with a lock file');

  const rows = [];
  for (const [by, fix] of Object.entries({
    cargo: () => cargo('clippy', '--fix', ...PEDANTIC),
    lintgate: () =>
      execute(process.execPath, [CLI, 'fix', '--all', '--cache-dir', join(scratch, 'cache'), '--', ...PEDANTIC], {
        cwd,
        env: { CARGO_PROFILE_DEV_DEBUG: '0' },
      }),
  })) {
    git(cwd, 'checkout', '-q', '.');
    const start = performance.now();
    const { stdout } = await fix();
    const seconds = Math.round((performance.now() - start) / 100) / 10;
    if (process.env.VERBOSE) console.log(stdout.split('\n\n', 1)[0]);
    const [after, kept] = [await passing(before), comments()];
    const [broken, lost] = [
      before.filter((command) => !after.includes(command)),
      [...said].filter((comment) => !kept.has(comment)),
    ];
    for (const each of [
      ...broken.map((command) => `broke cargo ${command.join(' ')}`),
      ...lost.map((comment) => `lost ${comment}`),
    ])
      console.log(by, each);
    const lines = Number(/(\d+) insertion/.exec(git(cwd, 'diff', '--shortstat'))?.[1] ?? 0);
    rows.push({ source, by, seconds, lines, builds: before.length, broken: broken.length, commentsLost: lost.length });
  }
  return rows;
}

for (const source of process.argv.slice(2)) console.table(await measure(source));
