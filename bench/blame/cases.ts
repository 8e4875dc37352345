// Applies random edits of known effect to a crate, and sees whether lintgate counts exactly what they add.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, project, tempDirectory } from '../../test/support/project.ts';
import { ADDS_A_FINDING, ADDS_NOTHING, END, type Files, type Planted, type Random, START, seed } from './edits.ts';

export interface CaseResult {
  seed: number;
  edits: string[];
  isPlanted: boolean;
  /** For each command: whether it passed the planted finding, and the old findings that it counted. */
  verdicts: { isFalseGreen: boolean; blamed: string[] }[];
  findings: number;
}

interface Finding {
  lint: string;
  level: string;
  path: string;
  line: number;
  counted: boolean;
}

function randomFrom(start: number): Random {
  let state = Math.imul(start + 1, 0x9e3779b1);
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

/** The library of the package at `path`, as one of two members of a workspace. */
async function workspaceOf(path: string): Promise<Files> {
  const { packages } = JSON.parse(
    (await execute('cargo', ['metadata', '--no-deps', '--format-version=1'], { cwd: path })).stdout,
  );
  const { edition, dependencies, features } = packages.find(
    ({ manifest_path }) => manifest_path === join(path, 'Cargo.toml'),
  );
  const needed = dependencies.filter(({ kind, optional, target }) => !kind && !optional && !target);
  const manifest = (name: string): string =>
    `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "${edition}"\n[lints.rust]\nunexpected_cfgs = "allow"\n` +
    `[features]\ndefault = ${JSON.stringify(features.default ?? [])}\n${(features.default ?? []).map((each) => `${each} = []\n`).join('')}` +
    `[dependencies]\n${needed.map(({ name, req }) => `${name} = "${req}"\n`).join('')}`;
  const sources = readdirSync(join(path, 'src'), { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.rs'),
  );
  return {
    'Cargo.toml': '[workspace]\nresolver = "2"\nmembers = ["real", "other"]\n',
    'real/Cargo.toml': manifest('real'),
    'other/Cargo.toml': manifest('other'),
    'other/src/lib.rs': '',
    'rustfmt.toml': '',
    ...Object.fromEntries(sources.map((file) => [`real/src/${file}`, readFileSync(join(path, 'src', file), 'utf8')])),
  };
}

/** Yields one result for each seed whose edits compile. `commands` are the `cli.js` of the builds to judge. */
export async function* runCases(path: string, seeds: Iterable<number>, commands: string[]): AsyncGenerator<CaseResult> {
  const repo = project({});
  const caches = commands.map(() => tempDirectory());
  const format = async (files: Files): Promise<Files> => {
    for (const folder of ['real', 'other'])
      if (existsSync(join(repo.directory, folder))) repo.write({ [folder]: null });
    repo.write(files);
    await execute('cargo', ['fmt'], { cwd: repo.directory });
    return Object.fromEntries(
      Object.keys(files).map((file) => [file, readFileSync(join(repo.directory, file), 'utf8')]),
    );
  };
  const check = async (index: number): Promise<Finding[]> => {
    const options = [
      '--base',
      'main',
      '--format',
      'json',
      '--cache-dir',
      caches[index],
      '-W',
      'clippy::pedantic',
      '-W',
      'clippy::unwrap_used',
    ];
    const { stdout } = await execute(process.execPath, [commands[index], 'check', ...options, '--', '--workspace'], {
      cwd: repo.directory,
      env: { CARGO_INCREMENTAL: '0' },
    });
    const { findings, problems } = JSON.parse(stdout);
    if (problems.length > 0) throw new Error(problems.join('\n'));
    // The audit reports the `allow` that an edit puts on a new module's import.
    return findings.filter(({ lint }: Finding) => !lint?.startsWith('lintgate::'));
  };
  const original = await format(await workspaceOf(path));
  seed(original, randomFrom(0));
  const base = await format(original);
  repo.commit();
  const old = await check(0);
  if (old.some(({ level }) => level === 'error'))
    throw new Error(`the seeded crate does not compile: ${JSON.stringify(old.find(({ level }) => level === 'error'))}`);

  for (const each of seeds) {
    const random = randomFrom(each + 1);
    const choose = (table: object): string => Object.keys(table)[random(Object.keys(table).length)];
    const files = { ...base };
    const adding = random(2) === 0 ? choose(ADDS_A_FINDING) : null;
    const planted = adding === null ? null : ADDS_A_FINDING[adding](files, random);
    const neutral = Array.from({ length: random(3) + Number(!planted) }, () => choose(ADDS_NOTHING));
    for (const name of neutral) ADDS_NOTHING[name](files, random);
    const { head, isInMarks } = withoutMarks(await format(files));
    repo.write(head);
    const first = await check(0);
    const isPlanted = (finding: Finding): boolean =>
      (finding.lint === planted?.lint || planted?.isAnotherItem === true) && isInMarks(finding);
    // An edit may not compile, or may land in code that a `cfg` leaves out.
    if (first.some(({ level }) => level === 'error') || (adding !== null && !first.some(isPlanted))) continue;
    const verdicts = [judge(first, old, planted, isPlanted)];
    for (let index = 1; index < commands.length; index++)
      verdicts.push(judge(await check(index), old, planted, isPlanted));
    if (process.env.KEEP_DIFF) console.log(repo.git('add', '-AN'), repo.git('diff', '-M', 'main'));
    yield {
      seed: each,
      edits: [adding ?? [], neutral].flat(),
      isPlanted: adding !== null,
      verdicts,
      findings: first.length,
    };
  }
}

function withoutMarks(files: Files): { head: Files; isInMarks(finding: Finding): boolean } {
  const [path, text = ''] = Object.entries(files).find(([, each]) => each.includes(START)) ?? [];
  const lines = text.split('\n');
  const [first, last] = [START, END].map((mark) => lines.findIndex((line) => line.includes(mark)));
  const rest = lines.filter((_, index) => index !== first && index !== last).join('\n');
  return {
    head: path ? { ...files, [path]: rest } : files,
    isInMarks: (finding) => finding.path === path && finding.line > first && finding.line < last,
  };
}

/** An edit can add a finding by the way, as when a narrower width makes a function too long. The totals show that. */
function judge(
  findings: Finding[],
  old: Finding[],
  planted: Planted | null,
  isPlanted: (finding: Finding) => boolean,
): CaseResult['verdicts'][number] {
  const others = findings.filter((finding) => !isPlanted(finding));
  const blamed = [...new Set(others.map(({ lint }) => lint))].flatMap((lint) => {
    const ofLint = (all: Finding[]): Finding[] => all.filter((finding) => finding.lint === lint);
    const gained = ofLint(others).length - ofLint(old).length + Number(planted?.lint === lint && planted.hasFixedOne);
    return ofLint(others)
      .filter(({ counted }) => counted)
      .slice(Math.max(gained, 0));
  });
  return {
    isFalseGreen: findings.some((finding) => isPlanted(finding) && !finding.counted),
    blamed: blamed.map(({ lint, path, line }) => `${lint} ${path}:${line}`),
  };
}
