// Measures which changed lines get compiled, on a real project.
//
//   node scripts/run.mjs bench/uncompiled.ts lines REPOSITORY DIRECTORY COUNT -- CARGO_ARGS
//     Samples lines under DIRECTORY, plants a `compile_error!` on each, and compares the compiler's answer with ours.
//   node scripts/run.mjs bench/uncompiled.ts commits REPOSITORY COUNT
//     Replays the latest commits, and counts the changed lines that the default build and the extra runs compile.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DIFF_FORMAT, parseDiff } from '../src/git/parse-diff.ts';
import { parseRust } from '../src/rust/file.ts';
import { hashOf } from '../src/system/collections.ts';
import { CLI, execute, git, removeScratch, tempDirectory } from '../test/support/project.ts';

const [mode, source, ...rest] = process.argv.slice(2);
process.on('exit', removeScratch);
const scratch = tempDirectory();
const cwd = join(scratch, 'clone');
git(scratch, 'clone', '-q', resolve(source), cwd);
const read = (path: string): string => readFileSync(join(cwd, path), 'utf8');

async function check(...args: string[]) {
  const options = ['--format', 'json', '--cache-dir', join(scratch, 'cache')];
  const { stdout, stderr } = await execute(process.execPath, [CLI, 'check', ...options, ...args], { cwd });
  const report = JSON.parse(stdout);
  const isBroken = report.parts.some(({ state }) => state === 'failed') || report.problems.length > 0;
  const left = report.notCompiled.reduce((sum, { line, endLine }) => sum + endLine - line + 1, 0);
  return { report, isBroken, left, extraRuns: stderr.match(/left out, with/g)?.length ?? 0 };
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

async function replayCommits(count: number): Promise<void> {
  const totals = { commits: 0, lines: 0, leftByDefault: 0, leftByUs: 0, extraRuns: 0, eachFeatureRuns: 0, failed: 0 };
  for (const commit of git(cwd, 'rev-list', '--no-merges', '--reverse', `-${count}`, 'HEAD', '--', '*.rs').split(
    '\n',
  )) {
    git(cwd, 'checkout', '-q', '--force', '--detach', commit);
    const options = ['--base', 'HEAD^', '--filter-mode', 'added'];
    const usual = await check(...options, '--uncompiled', 'report');
    if (usual.isBroken) {
      console.log(commit.slice(0, 8), 'does not build', usual.report.problems);
      continue;
    }
    const ours = usual.left > 0 ? await check(...options) : usual;
    const diff = await execute('git', ['diff', '-M', ...DIFF_FORMAT, 'HEAD^', 'HEAD', '--', '*.rs'], { cwd });
    const lines = parseDiff(Buffer.from(diff.stdout)).files.flatMap(({ newPath, hunks }) => {
      const leaves = newPath === null ? [] : tokenPlaces(read(newPath));
      const code = new Set(
        leaves.flatMap(({ line, endLine }) => Array.from({ length: endLine - line + 1 }, (_, at) => line + at)),
      );
      return [...code].filter((line) =>
        hunks.some(({ newStart, newCount }) => newStart <= line && line < newStart + newCount),
      );
    }).length;
    // `cargo hack --each-feature` builds each package with no feature, with each one alone, and with all of them.
    const { packages } = JSON.parse(
      (await execute('cargo', ['metadata', '--no-deps', '--format-version=1'], { cwd })).stdout,
    );
    const eachFeatureRuns = packages
      .map(({ features }) => Object.keys(features).length)
      .reduce((sum, n) => sum + (n > 1 ? n + 2 : n + 1), 0);
    const failed = Number(ours.report.findings.some(({ level }) => level === 'error'));
    const row = {
      commits: 1,
      lines,
      leftByDefault: usual.left,
      leftByUs: ours.left,
      extraRuns: ours.extraRuns,
      eachFeatureRuns,
      failed,
    };
    for (const key of Object.keys(totals)) totals[key] += row[key];
    console.log(commit.slice(0, 8), JSON.stringify(row), [
      ...new Set(ours.report.notCompiled.map(({ cfg, why }) => `${cfg} ${why ?? ''}`)),
    ]);
  }
  console.log(totals);
}

if (mode === 'lines') await sampleLines(rest[0], Number(rest[1]), rest.slice(3));
else await replayCommits(Number(rest[0]));

function tokenPlaces(text: string): { line: number; endLine: number }[] {
  const { leaves, source } = parseRust(text);
  return leaves.map((leaf) => source().placeOf(leaf));
}
