import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { brief, crate, execute, manifest, project, tempDirectory, workspace } from '../support/project.ts';
import { pathWithoutClippy } from './toolchains.ts';

const RETURNS = 'pub fn f() -> i32 {\n    return 1;\n}\n';

describe('with no filter we fail exactly when cargo clippy does', () => {
  const files = workspace({
    a: { lib: `fn unused() {}\n#[cfg(feature = "more")]\n${RETURNS}`, toml: '[features]\nmore = []\n' },
    b: { lib: '#![warn(warnings)]\npub fn g(x: Option<u8>) -> u8 {\n    let y = 1;\n    x.unwrap()\n}\n', uses: ['a'] },
  });
  test.for([
    ['--workspace', {}, false],
    ['--workspace -- -D warnings', {}, true],
    ['-p b -- -Dwarnings', {}, true],
    ['-p b --no-deps -- -D warnings', {}, false],
    ['-p b -- --no-deps --deny=clippy::unwrap_used', {}, true],
    ['-p a -- -D warnings -A dead-code', {}, false],
    ['-p a --all-features -- -D warnings -A dead-code', {}, true],
    ['-p a -- -D warnings -A warnings', {}, false],
    ['-p a -- -A warnings -D warnings', {}, true],
    ['-p a -- -D warnings --force-warn dead_code', {}, false],
    ['-p a -- -D dead_code --cap-lints warn', {}, false],
    ['-p a --config build.rustflags=["-Dwarnings"]', {}, true],
    ['-p a', { RUSTFLAGS: '-D warnings' }, true],
    ['-p a -- -W warnings', { RUSTFLAGS: '-D warnings' }, false],
    ['-p a -- -D warnings', { RUSTFLAGS: '-A warnings' }, true],
    ['-p a -- -D warnings', { RUSTFLAGS: '--cap-lints=warn' }, false],
    ['-p a -- -D warnings -W clippy::nope -A dead_code', {}, true],
  ])('%s %o', async ([args, env, fails]) => {
    const repo = project(files);
    const theirs = await execute('cargo', ['clippy', ...args.split(' ')], { cwd: repo.directory, env });
    const ours = await repo.check(['--filter-mode', 'nofilter', '--', ...args.split(' ')], { env });
    expect([theirs.code, ours.code]).toEqual(fails ? [101, 1] : [0, 0]);
  });
});

test('`-D warnings` from the environment is deny-warnings, not a broken build, and an explicit false beats it', async () => {
  const repo = project(workspace({ a: { lib: 'fn old() {}\n' }, b: { uses: ['a'] } }));
  repo.write({ 'a/src/lib.rs': 'fn old() {}\npub fn f() {}\n' });
  for (const env of [{ RUSTFLAGS: '-Dwarnings' }, { CARGO_BUILD_WARNINGS: 'deny' }]) {
    const { report, code } = await repo.check(['--base', 'main'], { env });
    expect(report.findings).toMatchObject([{ lint: 'dead_code', level: 'deny', counted: false }]);
    expect([code, report.policy.denyWarnings]).toEqual([0, true]);
    const refused = await repo.check(['--no-deny-warnings'], { env });
    expect(refused.report.findings).toMatchObject([{ level: 'warn', counted: true }]);
  }
  repo.write({ '.cargo/config.toml': '[build]\nwarnings = "deny"\n' });
  expect((await repo.check()).code).toBe(1);
});

test('changing the filter, deny-warnings or a cap of warn rebuilds nothing', async () => {
  const repo = project(crate(RETURNS));
  repo.write({ 'src/lib.rs': `\n${RETURNS}` });
  await repo.check(['--base', 'main']);
  for (const args of [
    ['-Werror'],
    ['--cap-lints', 'warn'],
    ['--filter-mode', 'nofilter'],
    ['--', '--workspace', '--all-targets', '--', '-Dwarnings'],
  ]) {
    const { stderr, report } = await repo.check(['--base', 'main', ...args]);
    expect(report.findings).toHaveLength(1);
    expect(stderr).not.toContain('Checking');
  }
});

test('CARGO_TARGET_DIR, --target and --locked mean what they mean to cargo', async () => {
  const repo = project(crate(RETURNS));
  const target = tempDirectory();
  const locked = await repo.check(['--', '--locked']);
  expect([locked.code, locked.report.problems]).toEqual([2, [expect.stringContaining('--locked')]]);

  const host = /host: (.*)/.exec((await execute('rustc', ['-vV'])).stdout)[1];
  const { report } = await repo.check(['--', '--target', host], { env: { CARGO_TARGET_DIR: target } });
  expect(report.findings).toHaveLength(1);
  expect([existsSync(join(target, host, 'debug')), existsSync(join(repo.directory, 'target/debug'))]).toEqual([
    true,
    false,
  ]);
});

test("the user's own workspace wrapper still runs", async () => {
  const log = join(tempDirectory(), 'log');
  const repo = project(
    crate(RETURNS, {
      'wrap.rs': `fn main() {
    let args: Vec<String> = std::env::args().skip(1).collect();
    if args.iter().any(|arg| arg == "sample") { std::fs::write(${JSON.stringify(log)}, "called").unwrap(); }
    std::process::exit(std::process::Command::new(&args[0]).args(&args[1..]).status().unwrap().code().unwrap());
  }`,
    }),
  );
  await execute('rustc', ['wrap.rs'], { cwd: repo.directory });
  repo.write({ '.cargo/config.toml': '[build]\nrustc-workspace-wrapper = "./wrap"\n' });
  expect(brief((await repo.check()).report.findings)).toEqual(['warn clippy::needless_return src/lib.rs:2']);
  expect(readFileSync(log, 'utf8')).toBe('called');
});

describe('without Clippy', () => {
  test("rustc's lints are checked only on request; with Clippy back, its lints are not missed", async () => {
    const repo = project(crate(`${RETURNS}fn unused() {}\n`));
    const env = pathWithoutClippy();
    expect((await repo.check([], { env })).report.problems).toEqual([expect.stringContaining('--no-clippy')]);
    const { report, code } = await repo.check(['-D', 'dead_code', '--no-clippy'], { env });
    expect([code, brief(report.findings)]).toEqual([1, ['deny dead_code src/lib.rs:4']]);
    expect((await repo.check(['-D', 'dead_code'])).report.findings).toHaveLength(2);
  });

  test('asking for one of its lints is an error', async () => {
    const env = pathWithoutClippy();
    const byFlag = await project(crate('')).check(['-D', 'clippy::unwrap_used'], { env });
    const byManifest = await project(
      crate('', { 'Cargo.toml': manifest('sample', '[lints.clippy]\nunwrap_used = "deny"\n') }),
    ).check([], { env });
    for (const { code, report } of [byFlag, byManifest]) {
      expect([code, report.problems]).toEqual([2, [expect.stringContaining('has no Clippy')]]);
    }
  });
});

describe('runs', () => {
  test('several give one report, each compared with its own base and keeping its own cache', async () => {
    const config =
      'runs:\n  - { name: plain, args: --lib }\n  - { name: all, args: --all-features -- -D dead_code }\n  - { name: fuzz, working-directory: fuzz }\n';
    const lib = `${RETURNS}#[cfg(feature = "more")]\nfn unused() {}\n`;
    const repo = project({
      '.github/lintgate.yml': config,
      'Cargo.toml': manifest('sample', '[features]\nmore = []\n'),
      'src/lib.rs': RETURNS,
      'fuzz/Cargo.toml': manifest('fuzz', '[dependencies]\nsample = { path = ".." }\n[workspace]\n'),
      'fuzz/src/lib.rs': RETURNS,
    });
    repo.write({ 'src/lib.rs': lib });
    const { report, code } = await repo.check(['--base', 'main']);
    expect(report.findings.map(({ path, lint, status, occursIn }) => [path, lint, status, occursIn])).toEqual([
      ['fuzz/src/lib.rs', 'clippy::needless_return', 'existing', ['fuzz']],
      ['src/lib.rs', 'clippy::needless_return', 'existing', ['all', 'plain']],
      ['src/lib.rs', 'dead_code', 'new', ['all']],
    ]);
    expect(code).toBe(1);
    expect((await repo.check(['--base', 'main'])).stderr).not.toContain('Checking');
  });

  test('a terminal is told of each old finding once, whichever runs have it', async () => {
    const more = `#[cfg(feature = "more")]\n${RETURNS.replace('fn ', 'fn more_')}`;
    const repo = project({
      '.github/lintgate.yml': 'runs:\n  - { name: plain, args: --lib }\n  - { name: all, args: --all-features }\n',
      'Cargo.toml': manifest('sample', '[features]\nmore = []\n'),
      'src/lib.rs': more + RETURNS,
      'src/main.rs': `fn main() {}\n${RETURNS}`.replace('fn main() {}', 'fn main() {\n    f();\n}'),
    });
    expect((await repo.lintgate(['check', '--base', 'main'])).stdout).toContain('not counted: 3 existing findings\n');
  });

  test('one that cannot start is an error, and the others still report', async () => {
    const repo = project(
      crate(RETURNS, {
        '.github/lintgate.yml': 'runs:\n  - { name: main }\n  - { name: lost, working-directory: nowhere }\n',
      }),
    );
    const { report, code } = await repo.check();
    expect([code, report.findings.length, report.problems]).toEqual([
      2,
      1,
      [expect.stringMatching(/^lost: .*nowhere/)],
    ]);
  });
});
