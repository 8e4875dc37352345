// Large rdjsonl reports over a large diff, beside reviewdog.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, cleanEnvironment, project, tempDirectory } from '../test/support/project.ts';
import { median, rangeOf } from './measure.ts';

const FILES = 1000;
const LINES = 200;
const SIZES = [10_000, 100_000, 200_000];

interface Contender {
  name: string;
  command: string[];
  /** How many findings its output holds. */
  count(output: string): number;
}

interface Sample {
  wall: number;
  cpu: number;
  mebibytes: number;
}

const LINTGATE: Contender = {
  name: 'lintgate',
  command: [process.execPath, CLI, 'check', '--base', 'main', '--filter-mode', 'added', '--input', 'rdjsonl:-'],
  count: (output) => output.match(/^ *--> src\//gm)?.length ?? 0,
};

const AS_JSON: Contender = {
  name: 'lintgate `--format json`',
  command: [...LINTGATE.command, '--format', 'json'],
  count: (output) => JSON.parse(output).findings.filter(({ counted }: { counted: boolean }) => counted).length,
};

const REVIEWDOG: Contender = {
  name: 'reviewdog',
  command: ['reviewdog', '-f=rdjsonl', '-reporter=local', '-filter-mode=added', '-diff=git diff main'],
  count: (output) => output.match(/^.*src\//gm)?.length ?? 0,
};

/** Prints medians. The contenders take turns, so that a change in the machine's load reaches both. */
export function benchReports(rounds = 7): void {
  if (!succeeds('time', '--version')) throw new Error('this benchmark needs GNU time on the PATH, for peak memory');
  const hasReviewdog = succeeds('reviewdog', '-version');
  const contenders = [...(hasReviewdog ? [REVIEWDOG] : []), LINTGATE, AS_JSON];
  const repo = project(sources(false));
  repo.git('checkout', '-q', '-b', 'change');
  repo.commit(sources(true));

  console.log(`\nrdjsonl over a diff of ${FILES} files, filtered by added; median of ${rounds}\n`);
  console.log('| Findings | Program | Wall (s) | CPU (s) | Peak (MiB) | Wall ratio (range) |');
  console.log('| --: | --- | --: | --: | --: | --- |');
  for (const size of SIZES) {
    const { report, onAddedLines } = writeReport(size);
    const samples = contenders.map((): Sample[] => []);
    // The first round fills the disk's cache, and is not counted.
    for (let round = 0; round <= rounds; round++) {
      for (const [index, contender] of contenders.entries()) {
        const sample = measure(contender, repo.directory, report, onAddedLines);
        if (round > 0) samples[index]?.push(sample);
      }
    }
    for (const [index, { name }] of contenders.entries()) {
      const of = (key: keyof Sample): number => median(samples[index].map((sample) => sample[key]));
      const ratios = samples[index].map(({ wall }, round) => wall / samples[0][round].wall);
      const figures = [of('wall').toFixed(2), of('cpu').toFixed(2), of('mebibytes').toFixed(0)];
      const ratio = index > 0 && hasReviewdog ? `${median(ratios).toFixed(2)} (${rangeOf(ratios)})` : '';
      console.log(`| ${[size.toLocaleString('en'), name, ...figures, ratio].join(' | ')} |`);
    }
  }
  if (!hasReviewdog) console.log('\nreviewdog is not on the PATH, so there is nothing to compare with.');
}

function pathOf(file: number): string {
  return `src/package${file % 40}/module${file}.js`;
}

/** Four hunks of five lines in each file: a tenth of it. */
function isAdded(line: number): boolean {
  return line % 50 >= 20 && line % 50 < 25;
}

function sources(changed: boolean): Record<string, string> {
  const text = (file: number): string =>
    Array.from({ length: LINES }, (_, index) => {
      const call = changed && isAdded(index + 1) ? 'recompute' : 'compute';
      return `export const value${index + 1} = ${call}(${file}, ${index + 1});\n`;
    }).join('');
  return Object.fromEntries(Array.from({ length: FILES }, (_, file) => [pathOf(file), text(file)]));
}

function writeReport(size: number): { report: string; onAddedLines: number } {
  const perFile = size / FILES;
  let onAddedLines = 0;
  const lines = Array.from({ length: size }, (_, index) => {
    const file = Math.floor(index / perFile);
    const line = ((file + (index % perFile) * (LINES / perFile)) % LINES) + 1;
    if (isAdded(line)) onAddedLines++;
    return JSON.stringify({
      message: `'value${line}' is assigned a value but never used in module${file}`,
      location: { path: pathOf(file), range: { start: { line, column: 14 }, end: { line, column: 20 } } },
      severity: 'WARNING',
      source: { name: 'sample' },
      code: { value: `rule-${index % 25}` },
    });
  });
  const report = join(tempDirectory(), 'report.rdjsonl');
  writeFileSync(report, `${lines.join('\n')}\n`);
  return { report, onAddedLines };
}

function measure({ name, command, count }: Contender, cwd: string, report: string, expected: number): Sample {
  const [usage, output] = [`${report}.usage`, `${report}.output`];
  const files = [openSync(report, 'r'), openSync(output, 'w')];
  const start = performance.now();
  const { status, stderr } = spawnSync('time', ['-f', '%U %S %M', '-o', usage, ...command], {
    cwd,
    env: cleanEnvironment(),
    stdio: [...files, 'pipe'],
  });
  const wall = (performance.now() - start) / 1000;
  for (const file of files) closeSync(file);
  const found = count(readFileSync(output, 'utf8'));
  if (status !== 0 || found !== expected) {
    throw new Error(`${name} exited with ${status} and printed ${found} of ${expected} findings\n${stderr}`);
  }
  const [user = 0, system = 0, kibibytes = 0] = readFileSync(usage, 'utf8').split(' ').map(Number);
  return { wall, cpu: user + system, mebibytes: kibibytes / 1024 };
}

function succeeds(program: string, argument: string): boolean {
  return spawnSync(program, [argument], { env: cleanEnvironment() }).status === 0;
}
