// Replays a repository's latest commits as pull requests, each with the store that its parent left, beside
// `cargo clippy`. As on a runner with rust-cache: dependencies are built, members are not, and nothing is incremental.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { pruneStore, STORE_FOLDER } from '../src/cargo/store/store.ts';
import { CLI, git, tempDirectory } from '../test/support/project.ts';
import { median, rangeOf, type Timed, timed } from './measure.ts';

interface Row {
  commit: string;
  kind: 'rust' | 'documentation' | 'other';
  cargo: number;
  pull: number;
  again: number;
  defaultBranch: number;
  compiled: string;
}

const ENV = { CARGO_INCREMENTAL: '0' };
const EMPTY_STORE_COMMITS = 3;

export async function benchCommits(path: string, count: number, cargoArgs: string[], config?: string): Promise<void> {
  const scratch = tempDirectory();
  const [clone, cache, archive] = ['repo', 'cache', 'store.tar.gz'].map((name) => join(scratch, name));
  git(scratch, 'clone', '-q', resolve(path), clone);
  const [first, ...commits] = git(clone, 'rev-list', '--first-parent', '--reverse', `-${count + 1}`, 'HEAD').split(
    '\n',
  );

  const clippy = async (): Promise<number> => {
    await forgetMembers(clone);
    const { code, stderr, seconds } = await timed('cargo', ['clippy', '--keep-going', ...cargoArgs], clone, ENV);
    if (code !== 0)
      throw new Error(`cargo clippy failed, so there is nothing to compare with:\n${stderr.slice(-2000)}`);
    return seconds;
  };
  const lintgate = async (store: 'parent' | 'own' | 'empty', ...args: string[]): Promise<Timed> => {
    await forgetMembers(clone);
    if (store !== 'own') rmSync(cache, { recursive: true, force: true });
    mkdirSync(cache, { recursive: true });
    const unpacking = store === 'parent' ? (await timed('tar', ['-xf', archive], cache)).seconds : 0;
    const options = [
      '--base',
      'HEAD^',
      '--format',
      'json',
      // The same builds as cargo's. bench/builds.ts measures the extra ones.
      '--uncompiled=report',
      '--cache-dir',
      cache,
      ...(config ? ['--config', resolve(config)] : []),
      ...args,
    ];
    const result = await timed(process.execPath, [CLI, 'check', ...options, '--', ...cargoArgs], clone, ENV);
    if (result.code > 1) throw new Error(result.stderr);
    return { ...result, seconds: result.seconds + unpacking };
  };
  const onDefaultBranch = async (store: 'parent' | 'empty'): Promise<Timed> => {
    const usedSince = Date.now();
    const result = await lintgate(store, '--no-replay');
    pruneStore(join(cache, STORE_FOLDER), { bytes: Number.POSITIVE_INFINITY, usedSince });
    execFileSync('tar', ['-czf', archive, STORE_FOLDER], { cwd: cache });
    return result;
  };

  git(clone, 'checkout', '-q', first);
  await onDefaultBranch('empty');
  const rows: Row[] = [];
  const empty = { clean: [] as number[], old: [] as number[] };
  for (const commit of commits) {
    git(clone, 'checkout', '-q', '--force', commit);
    const files = git(clone, 'diff', '--name-only', 'HEAD^').split('\n');
    // New dependencies are built outside the timings, for both contenders.
    if (files.some((file) => /Cargo\.(toml|lock)$/.test(file))) await clippy();
    const cargo = await clippy();
    const pull = await lintgate('parent');
    const again = await lintgate('own');
    if (commits.indexOf(commit) >= commits.length - EMPTY_STORE_COMMITS) {
      empty.clean.push((await lintgate('empty', '--cap-lints', 'allow')).seconds / cargo);
      empty.old.push((await lintgate('empty')).seconds / cargo);
    }
    const full = await onDefaultBranch('parent');
    for (const { stdout } of [pull, again]) {
      const isSame = isDeepStrictEqual(JSON.parse(stdout).findings, JSON.parse(full.stdout).findings);
      if (!isSame) throw new Error(`the findings on ${commit} differ from a full run's`);
    }
    const all = (pattern: RegExp): boolean => files.every((file) => pattern.test(file));
    rows.push({
      commit: commit.slice(0, 8),
      kind: all(/\.rs$/) ? 'rust' : all(/\.md$|^\.github\/|^doc\//) ? 'documentation' : 'other',
      cargo,
      pull: pull.seconds / cargo,
      again: again.seconds / cargo,
      defaultBranch: full.seconds / cargo,
      compiled: /compiled (\d+) .*replayed (\d+)/.exec(pull.stderr)?.slice(1).join(' compiled, replayed ') ?? '',
    });
    console.log(
      JSON.stringify(rows.at(-1), (_, value) => (typeof value === 'number' ? Number(value.toFixed(2)) : value)),
    );
  }

  const pulls = (kind?: Row['kind']): number[] =>
    rows.filter((row) => (kind ?? row.kind) === row.kind).map(({ pull }) => pull);
  const line = (ratios: number[], pick = median): object => ({
    ratio: pick(ratios).toFixed(2),
    range: rangeOf(ratios),
    commits: ratios.length,
  });
  console.log(
    `\n${basename(resolve(path))}: cargo takes a median ${median(rows.map(({ cargo }) => cargo)).toFixed(1)} s`,
  );
  console.log(`the store, packed with gzip: ${(statSync(archive).size / 1e6).toFixed(1)} MB`);
  console.table({
    'median commit that changes only Rust files': line(pulls('rust')),
    'mean of all commits': line(pulls(), (all) => all.reduce((sum, each) => sum + each) / all.length),
    'worst commit': line(pulls(), (all) => Math.max(...all)),
    'a run on the default branch': line(rows.map(({ defaultBranch }) => defaultBranch)),
    'documentation only': line(pulls('documentation')),
    'a second run on one commit': line(rows.map(({ again }) => again)),
    'empty store, no findings': line(empty.clean),
    'empty store, old findings': line(empty.old),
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
