import { appendFileSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { CLI, git, project, tempDirectory } from '../test/support/project.ts';
import { generatedWorkspace } from './generate.ts';
import { type Command, median, rangeOf, type Timed, timed } from './measure.ts';
import { timedInSlices } from './slices.ts';

interface Options {
  rounds: number;
  /** Run only the cases whose name matches this. */
  only: string;
  /** Take turns within each round, and not only between them. */
  slices: boolean;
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
  /** What cargo is timed on: a copy of the subject, with warnings where that has denied lints, which would stop cargo. */
  baseline: Subject;
  edits: 'leaf' | 'all' | 'documentation';
  args?: string[];
  isCached?: boolean;
}

/** A command whose directory is ready for it, and the check that it did its whole job. */
interface Contender extends Command {
  verify(result: Timed): void;
}

const CLIPPY = ['clippy', '--workspace', '--all-targets'];

export async function benchGenerated(options: Options): Promise<void> {
  const generated = (flaw: 'warn' | 'deny' | null): Promise<Subject> =>
    subjectAt(project(generatedWorkspace(flaw)).directory);
  const clean = { subject: await generated(null), baseline: await generated(null) };
  const warned = { subject: await generated('warn'), baseline: await generated('warn') };
  const denied = { ...warned, subject: await generated('deny') };
  const everything = (name: string, targets: number[], rest: Omit<Case, 'name' | 'edits'>): Case[] => [
    { ...rest, name: `${name}, base not cached`, edits: 'all', target: targets[0] },
    { ...rest, name: `${name}, base cached`, edits: 'all', target: targets[1], isCached: true },
  ];
  await compare('generated, 30 crates', options, [
    { name: 'clean workspace, everything linted', target: 1.05, ...clean, edits: 'all' },
    { name: 'leaf crate, no findings', target: 0.35, ...clean, edits: 'leaf' },
    { name: 'leaf crate, old finding, base not cached', target: 0.6, ...warned, edits: 'leaf' },
    { name: 'documentation only', target: 0.1, ...clean, edits: 'documentation' },
    ...everything('everything, old warnings', [2.1, 1.1], { ...warned, args: ['--deny-warnings'] }),
    ...everything('everything, old denied findings', [3.2, 1.6], denied),
  ]);
}

export async function benchReal(path: string, options: Options): Promise<void> {
  const clone = (): Promise<Subject> => {
    const directory = join(tempDirectory(), 'repo');
    git('.', 'clone', '-q', resolve(path), directory);
    // Nothing is skipped on the default branch.
    git(directory, 'checkout', '-q', '-b', 'lintgate-bench');
    return subjectAt(directory);
  };
  const both = { subject: await clone(), baseline: await clone() };
  await compare(`${basename(resolve(path))} at ${git(path, 'rev-parse', '--short', 'HEAD')}`, options, [
    { name: 'everything linted, no filter', ...both, edits: 'all', args: ['--filter-mode', 'nofilter'] },
    { name: 'leaf crate, base not cached', ...both, edits: 'leaf' },
    { name: 'documentation only', ...both, edits: 'documentation' },
    { name: 'everything, base not cached', ...both, edits: 'all' },
    { name: 'everything, base cached', ...both, edits: 'all', isCached: true },
  ]);
}

async function compare(title: string, { rounds, only, slices }: Options, all: Case[]): Promise<void> {
  const cases = all.filter(({ name }) => new RegExp(only).test(name));
  const results = cases.map(() => ({ cargo: [] as number[], ours: [] as number[] }));
  const caches = cases.map(() => tempDirectory());
  // The first build of each workspace is of its dependencies, which a runner would have cached.
  for (const { directory } of new Set(cases.flatMap(({ subject, baseline }) => [subject, baseline])))
    await timed('cargo', CLIPPY, directory);
  for (const [index, item] of cases.entries()) if (item.isCached) await oneByOne([lintgate(item, caches[index])]);

  for (let round = 0; round < rounds; round++) {
    for (const [index, item] of cases.entries()) {
      const { cargo, ours } = results[index];
      const share = round === 0 ? 1 : ours[round - 1] / cargo[round - 1];
      const turns = [
        { ...clippy(item.baseline), share: 1, seconds: cargo },
        {
          ...lintgate(item, item.isCached ? caches[index] : tempDirectory()),
          share: Math.max(share, 0.25),
          seconds: ours,
        },
      ];
      // Neither always runs on a machine that the other has just warmed or worn.
      if (round % 2 === 1) turns.reverse();
      for (const [turn, result] of (await (slices ? timedInSlices : oneByOne)(turns)).entries()) {
        turns[turn].verify(result);
        turns[turn].seconds.push(result.seconds);
      }
    }
  }
  console.log(`\n${title}: medians of ${rounds} interleaved rounds${slices ? ', in slices' : ''}`);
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
  git(directory, 'checkout', '-q', '.');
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

async function oneByOne(commands: Command[]): Promise<Timed[]> {
  const results: Timed[] = [];
  for (const { program, args, cwd } of commands) results.push(await timed(program, args, cwd));
  return results;
}

function clippy(subject: Subject): Contender {
  forgetMembers(subject);
  const verify = ({ code, stderr }: Timed): void => {
    if (code !== 0)
      throw new Error(`cargo clippy failed, so there is nothing to compare with:\n${stderr.slice(-2000)}`);
  };
  return { program: 'cargo', args: CLIPPY, cwd: subject.directory, verify };
}

function lintgate({ name, subject, edits, args = [] }: Case, cache: string): Contender {
  const { directory, members } = subject;
  const leaves = members.filter(({ isUsed }) => !isUsed).slice(-1);
  git(directory, 'checkout', '-q', '.');
  if (edits === 'documentation') appendFileSync(join(directory, 'README.md'), '\nMore.\n');
  else for (const { root } of edits === 'all' ? members : leaves) appendFileSync(root, '\n// An edit.\n');
  forgetMembers(subject);
  const verify = ({ stdout }: Timed): void => {
    const { verdict, findings } = JSON.parse(stdout);
    const isWrong =
      !args.includes('nofilter') && findings.some(({ status }: { status: string }) => status !== 'existing');
    if (verdict !== 'pass' || isWrong) throw new Error(`"${name}" gave a wrong answer:\n${stdout.slice(0, 2000)}`);
  };
  const command = [CLI, 'check', '--base', 'HEAD', '--format', 'json', '--cache-dir', cache, ...args];
  return { program: process.execPath, args: command, cwd: directory, verify };
}

/** Leaves the target directory as a runner's cache does: dependencies built, members not. */
function forgetMembers({ directory, members }: Subject): void {
  rmSync(join(directory, 'target/.rustc_info.json'), { force: true });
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
