// Replays a repository's latest commits as pull requests, each with the store that its parent left, beside
// `cargo clippy`. As on a runner with rust-cache: dependencies are built, members are not, and nothing is incremental.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { pruneStore, STORE_FOLDER } from '../src/cargo/store/store.ts';
import { CLI, git, tempDirectory } from '../test/support/project.ts';
import { median, type Timed, timed } from './measure.ts';

interface Row {
  commit: string;
  /** It changes no Rust file and no manifest. */
  isOther: boolean;
  /** Seconds of CPU, and of wall time. */
  cargo: [number, number];
  pull: [number, number];
  withExtras: [number, number];
  again: [number, number];
  defaultBranch: [number, number];
  compiled: string;
}

const SAME_BUILDS = '--uncompiled=report';
const ENV = { CARGO_INCREMENTAL: '0' };

export async function benchCommits(path: string, count: number, cargoArgs: string[], config?: string): Promise<void> {
  const scratch = tempDirectory();
  const [clone, cache, archive] = ['repo', 'cache', 'store.tar.gz'].map((name) => join(scratch, name));
  git(scratch, 'clone', '-q', resolve(path), clone);
  const [first, ...commits] = git(clone, 'rev-list', '--first-parent', '--reverse', `-${count + 1}`, 'HEAD').split(
    '\n',
  );

  const clippy = async (): Promise<Timed> => {
    await forgetMembers(clone);
    const result = await timed('cargo', ['clippy', '--keep-going', ...cargoArgs], clone, ENV);
    const { code, stderr } = result;
    if (code !== 0)
      throw new Error(`cargo clippy failed, so there is nothing to compare with:\n${stderr.slice(-2000)}`);
    return result;
  };
  const lintgate = async (store: 'parent' | 'own' | 'empty', ...args: string[]): Promise<Timed> => {
    await forgetMembers(clone);
    if (store !== 'own') rmSync(cache, { recursive: true, force: true });
    mkdirSync(cache, { recursive: true });
    const unpacking = store === 'parent' ? await timed('tar', ['-xf', archive], cache) : { seconds: 0, cpu: 0 };
    const options = [
      '--base',
      'HEAD^',
      '--format',
      'json',
      '--cache-dir',
      cache,
      ...(config ? ['--config', resolve(config)] : []),
      ...args,
    ];
    const result = await timed(process.execPath, [CLI, 'check', ...options, '--', ...cargoArgs], clone, ENV);
    if (result.code > 1) throw new Error(result.stderr);
    return { ...result, seconds: result.seconds + unpacking.seconds, cpu: result.cpu + unpacking.cpu };
  };
  const onDefaultBranch = async (store: 'parent' | 'empty'): Promise<Timed> => {
    const usedSince = Date.now();
    const result = await lintgate(store, '--no-replay', SAME_BUILDS);
    pruneStore(join(cache, STORE_FOLDER), { bytes: Number.POSITIVE_INFINITY, usedSince });
    execFileSync('tar', ['-czf', archive, STORE_FOLDER], { cwd: cache });
    return result;
  };

  git(clone, 'checkout', '-q', first);
  await onDefaultBranch('empty');
  const rows: Row[] = [];
  for (const commit of commits) {
    git(clone, 'checkout', '-q', '--force', commit);
    const files = git(clone, 'diff', '--name-only', 'HEAD^').split('\n');
    // New dependencies are built outside the timings, for both contenders.
    if (files.some((file) => /Cargo\.(toml|lock)$/.test(file))) await clippy();
    const cargo = await clippy();
    const pull = await lintgate('parent', SAME_BUILDS);
    const again = await lintgate('own', SAME_BUILDS);
    // rust-cache keeps the dependencies of an extra build too, so those are built outside the timings.
    let withExtras = await lintgate('parent');
    if (/^ +(Compiling|Checking) .*v\d/m.test(withExtras.stderr) && withExtras.stderr.includes('another build'))
      withExtras = await lintgate('parent');
    const full = await onDefaultBranch('parent');
    for (const { stdout } of [pull, again]) {
      const isSame = isDeepStrictEqual(JSON.parse(stdout).findings, JSON.parse(full.stdout).findings);
      if (!isSame) throw new Error(`the findings on ${commit} differ from a full run's`);
    }
    const both = ({ cpu, seconds }: Timed): [number, number] => [cpu, seconds];
    rows.push({
      commit: commit.slice(0, 8),
      isOther: !files.some((file) => /\.rs$|Cargo\.(toml|lock)$/.test(file)),
      ...{ cargo: both(cargo), pull: both(pull), withExtras: both(withExtras), again: both(again) },
      defaultBranch: both(full),
      compiled: /compiled (\d+) .*replayed (\d+)/.exec(pull.stderr)?.slice(1).join(' compiled, replayed ') ?? '',
    });
    console.log(
      JSON.stringify(rows.at(-1), (_, value) => (typeof value === 'number' ? Number(value.toFixed(2)) : value)),
    );
  }

  const mean = (all: readonly number[]): number => all.reduce((sum, each) => sum + each, 0) / all.length;
  const line = (key: 'pull' | 'withExtras' | 'again' | 'defaultBranch', pick = median, some = rows): object => ({
    cpu: pick(some.map((row) => row[key][0] / row.cargo[0])).toFixed(2),
    wall: pick(some.map((row) => row[key][1] / row.cargo[1])).toFixed(2),
    'seconds of CPU': pick(some.map((row) => row[key][0])).toFixed(2),
    commits: some.length,
  });
  const worst = (all: readonly number[]): number => Math.max(...all);
  console.log(
    `\n${basename(resolve(path))}: cargo takes a median ${median(rows.map(({ cargo }) => cargo[0])).toFixed(1)} s of CPU`,
  );
  console.log(`the store, packed with gzip: ${(statSync(archive).size / 1e6).toFixed(1)} MB`);
  const others = rows.filter(({ isOther }) => isOther);
  console.table({
    'mean, the same builds': line('pull', mean),
    'mean, with extra builds': line('withExtras', mean),
    'worst, the same builds': line('pull', worst),
    'worst, with extra builds': line('withExtras', worst),
    ...(others.length > 0 && { 'no Rust or manifest': line('pull', median, others) }),
    'a second check': line('again'),
    'the default branch': line('defaultBranch'),
  });
}

/** Leaves the target directory as rust-cache does. */
async function forgetMembers(directory: string): Promise<void> {
  const { packages } = JSON.parse(
    (await timed('cargo', ['metadata', '--no-deps', '--format-version=1'], directory)).stdout,
  );
  for (const name of ['.rustc_info.json', 'lintgate'])
    rmSync(join(directory, 'target', name), { recursive: true, force: true });
  const fingerprints = join(directory, 'target/debug/.fingerprint');
  for (const entry of existsSync(fingerprints) ? readdirSync(fingerprints) : []) {
    const isMember = packages.some(({ name }: { name: string }) => entry.slice(0, -17) === name);
    if (isMember) rmSync(join(fingerprints, entry), { recursive: true });
  }
}
