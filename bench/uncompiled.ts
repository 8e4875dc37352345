// Measures which changed lines get compiled, on a real project.
//
//   node scripts/run.mjs bench/uncompiled.ts REPOSITORY DIRECTORY COUNT -- CARGO_ARGS
//     Samples lines under DIRECTORY, plants a `compile_error!` on each, and compares the compiler's answer with ours.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseRust } from '../src/rust/file.ts';
import { hashOf } from '../src/system/collections.ts';
import { CLI, execute, git, removeScratch, tempDirectory } from '../test/support/project.ts';

const [source, ...rest] = process.argv.slice(2);
process.on('exit', removeScratch);
const scratch = tempDirectory();
const cwd = join(scratch, 'clone');
git(scratch, 'clone', '-q', resolve(source), cwd);
const read = (path: string): string => readFileSync(join(cwd, path), 'utf8');

async function check(...args: string[]) {
  const options = ['--format', 'json', '--cache-dir', join(scratch, 'cache')];
  const { stdout } = await execute(process.execPath, [CLI, 'check', ...options, ...args], { cwd });
  const report = JSON.parse(stdout);
  const isBroken = report.parts.some(({ state }) => state === 'failed') || report.problems.length > 0;
  return { report, isBroken };
}

async function sampleLines(directory: string, count: number, cargoArgs: string[]): Promise<void> {
  // A macro call fits before a statement or an item. After an attribute it would take that attribute for itself.
  const candidates = git(cwd, 'ls-files', `${directory}/*.rs`)
    .split('\n')
    .flatMap((path) => {
      const lines = read(path).split('\n');
      const codeLines = new Set(tokenPlaces(read(path)).map(({ line }) => line));
      const fits = (text: string, index: number): boolean =>
        codeLines.has(index + 1) &&
        /^\s*(let|use|impl|pub(\(\w+\))? use)\b/.test(text) &&
        /[;{}]$|^$/.test(lines[index - 1] ?? '');
      return lines.flatMap((text, index) => (fits(text, index) ? { path, line: index + 1 } : []));
    });
  const sample = candidates.sort((a, b) => hashOf(a).localeCompare(hashOf(b))).slice(0, count);
  const prefix = (text: string): void => {
    git(cwd, 'checkout', '-q', '.');
    for (const { path, line } of sample) {
      writeFileSync(
        join(cwd, path),
        read(path)
          .split('\n')
          .map((each, index) => (index + 1 === line ? text + each : each))
          .join('\n'),
      );
    }
  };
  prefix('compile_error!("planted");');
  const { stderr } = await execute('cargo', ['clippy', '--message-format=short', ...cargoArgs], { cwd });
  const seen = new Set(stderr.match(/^[^:\n]+:\d+(?=:\d+: error: planted)/gm));
  prefix('/* edited */');
  const { report, isBroken } = await check(
    '--base',
    'HEAD',
    '--uncompiled',
    'report',
    '--filter-mode',
    'added',
    '--',
    ...cargoArgs,
  );
  if (isBroken) throw new Error(`the project does not build: ${report.problems}`);
  const rows = sample.map(({ path, line }) => ({
    place: `${path}:${line}`,
    isCompiled: seen.has(`${path}:${line}`),
    isNamed: report.notCompiled.some((range) => range.path === path && range.line <= line && line <= range.endLine),
  }));
  console.log({
    lines: rows.length,
    compiled: rows.filter(({ isCompiled }) => isCompiled).length,
    'not compiled, and not named': rows.filter((row) => !row.isCompiled && !row.isNamed).map(({ place }) => place),
    'compiled, yet named': rows.filter((row) => row.isCompiled && row.isNamed).map(({ place }) => place),
  });
}

await sampleLines(rest[0], Number(rest[1]), rest.slice(3));

function tokenPlaces(text: string): { line: number; endLine: number }[] {
  const { leaves, source } = parseRust(text);
  return leaves.map((leaf) => source().placeOf(leaf));
}
