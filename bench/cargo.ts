import { appendFileSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { CLI, git, project, tempDirectory } from '../test/support/project.ts';
import { generatedWorkspace } from './generate.ts';
import { median, rangeOf, type Timed, timed } from './measure.ts';

interface Options {
  rounds: number;
  /** Run only the cases whose name matches this. */
  only: string;
}

interface Subject {
  directory: string;
  /** Each member's name, the root file of its first target, and whether another member uses it. */
  members: { name: string; root: string; isUsed: boolean }[];
}

interface Case {
  name: string;
  target?: number;
  subject: Subject;
  /** What cargo is timed on, if not the subject: a denied lint would stop it at the first crate. */
  baseline?: Subject;
  edits: 'leaf' | 'all' | 'documentation';
  args?: string[];
  isCached?: boolean;
}

const CLIPPY = ['clippy', '--workspace', '--all-targets'];

export async function benchGenerated(options: Options): Promise<void> {
  const [clean, warned, denied] = await Promise.all(
    ([null, 'warn', 'deny'] as const).map((flaw) => subjectAt(project(generatedWorkspace(flaw)).directory)),
  );
  const everything = (name: string, targets: number[], rest: Omit<Case, 'name' | 'edits'>): Case[] => [
    { ...rest, name: `${name}, base not cached`, edits: 'all', target: targets[0] },
    { ...rest, name: `${name}, base cached`, edits: 'all', target: targets[1], isCached: true },
  ];
  await compare('generated, 30 crates', options, [
    { name: 'clean workspace, everything linted', target: 1.05, subject: clean, edits: 'all' },
    { name: 'leaf crate, no findings', target: 0.35, subject: clean, edits: 'leaf' },
    { name: 'leaf crate, old finding, base not cached', target: 0.6, subject: warned, edits: 'leaf' },
    { name: 'documentation only', target: 0.1, subject: clean, edits: 'documentation' },
    ...everything('everything, old warnings', [2.1, 1.1], { subject: warned, args: ['--deny-warnings'] }),
    ...everything('everything, old denied findings', [3.2, 1.6], { subject: denied, baseline: warned }),
  ]);
}

export async function benchReal(path: string, options: Options): Promise<void> {
  const directory = join(tempDirectory(), 'repo');
  git('.', 'clone', '-q', resolve(path), directory);
  // Nothing is skipped on the default branch.
  git(directory, 'checkout', '-q', '-b', 'lintgate-bench');
  const subject = await subjectAt(directory);
  await compare(`${basename(resolve(path))} at ${git(directory, 'rev-parse', '--short', 'HEAD')}`, options, [
    { name: 'everything linted, no filter', subject, edits: 'all', args: ['--filter-mode', 'nofilter'] },
    { name: 'leaf crate, base not cached', subject, edits: 'leaf' },
    { name: 'documentation only', subject, edits: 'documentation' },
    { name: 'everything, base not cached', subject, edits: 'all' },
    { name: 'everything, base cached', subject, edits: 'all', isCached: true },
  ]);
}

async function compare(title: string, { rounds, only }: Options, all: Case[]): Promise<void> {
  const cases = all.filter(({ name }) => new RegExp(only).test(name));
  const results = cases.map(() => ({ cargo: [] as number[], ours: [] as number[] }));
  const caches = cases.map(() => tempDirectory());
  // The first build of each workspace is of its dependencies, which a runner would have cached.
  for (const subject of new Set(cases.map(({ baseline, subject }) => baseline ?? subject))) await clippy(subject);
  for (const [index, item] of cases.entries()) if (item.isCached) await lintgate(item, caches[index]);

  for (let round = 0; round < rounds; round++) {
    for (const [index, item] of cases.entries()) {
      const turns = [
        async () => results[index].cargo.push((await clippy(item.baseline ?? item.subject)).seconds),
        async () =>
          results[index].ours.push((await lintgate(item, item.isCached ? caches[index] : tempDirectory())).seconds),
      ];
      // Neither always runs on a machine that the other has just warmed or worn.
      for (const turn of round % 2 === 0 ? turns : turns.toReversed()) await turn();
    }
  }
  console.log(`\n${title}: medians of ${rounds} interleaved rounds`);
  console.table(
    cases.map(({ name, target }, index) => {
      const { cargo, ours } = results[index];
      const ratios = ours.map((seconds, round) => seconds / cargo[round]);
      return {
        case: name,
        'cargo s': median(cargo).toFixed(2),
        'lintgate s': median(ours).toFixed(2),
        ratio: median(ratios).toFixed(3),
        range: rangeOf(ratios),
        ...(target && { target }),
      };
    }),
  );
  if (cases[0]) await reportFixedCost(cases[0].subject);
}

/** What a run costs when cargo has nothing to compile. */
async function reportFixedCost({ directory }: Subject): Promise<void> {
  const cache = tempDirectory();
  const run = (): Promise<Timed> =>
    timed(
      process.execPath,
      [CLI, 'check', '--base', 'HEAD', '--filter-mode', 'added', '--cache-dir', cache],
      directory,
    );
  const fresh = async (start: () => Promise<Timed>, before = (): void => undefined): Promise<string> => {
    const seconds: number[] = [];
    for (let round = 0; round < 6; round++) {
      before();
      seconds.push((await start()).seconds);
    }
    return `${median(seconds.slice(1)).toFixed(2)} s`;
  };
  const cargo = await fresh(() => timed('cargo', CLIPPY, directory));
  const warm = await fresh(run);
  const cold = await fresh(run, () => rmSync(cache, { recursive: true }));
  console.log(`with nothing to compile: cargo ${cargo}; lintgate ${warm}, or ${cold} when it must build its wrapper`);
}

async function clippy(subject: Subject): Promise<Timed> {
  forgetMembers(subject);
  const result = await timed('cargo', CLIPPY, subject.directory);
  if (result.code !== 0)
    throw new Error(`cargo clippy failed, so there is nothing to compare with:\n${result.stderr.slice(-2000)}`);
  return result;
}

async function lintgate({ name, subject, edits, args = [] }: Case, cache: string): Promise<Timed> {
  const { directory, members } = subject;
  const leaves = members.filter(({ isUsed }) => !isUsed).slice(-1);
  if (edits === 'documentation') appendFileSync(join(directory, 'README.md'), '\nMore.\n');
  else for (const { root } of edits === 'all' ? members : leaves) appendFileSync(root, '\n// An edit.\n');
  forgetMembers(subject);
  const command = [CLI, 'check', '--base', 'HEAD', '--format', 'json', '--cache-dir', cache, ...args];
  const result = await timed(process.execPath, command, directory);
  git(directory, 'checkout', '-q', '.');
  const { verdict, findings } = JSON.parse(result.stdout);
  const isWrong =
    !args.includes('nofilter') && findings.some(({ status }: { status: string }) => status !== 'existing');
  if (verdict !== 'pass' || isWrong) throw new Error(`"${name}" gave a wrong answer:\n${result.stdout.slice(0, 2000)}`);
  return result;
}

/** Leaves the target directory as a runner's cache does: dependencies built, members not. */
function forgetMembers({ directory, members }: Subject): void {
  const fingerprints = join(directory, 'target/debug/.fingerprint');
  for (const entry of existsSync(fingerprints) ? readdirSync(fingerprints) : []) {
    if (members.some(({ name }) => entry.slice(0, -17) === name))
      rmSync(join(fingerprints, entry), { recursive: true });
  }
}

async function subjectAt(directory: string): Promise<Subject> {
  const { packages } = JSON.parse(
    (await timed('cargo', ['metadata', '--no-deps', '--format-version=1'], directory)).stdout,
  );
  const used = new Set(packages.flatMap(({ dependencies }) => dependencies.map(({ name }) => name)));
  const members = packages.map(({ name, targets }) => ({ name, root: targets[0].src_path, isUsed: used.has(name) }));
  return { directory, members };
}
