// Ordinary projects with no configuration, and what their users say to cargo.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { brief, counted, crate, git, manifest, project, tempDirectory, workspace } from '../support/project.ts';

const RETURNS = 'pub fn f() -> i32 {\n    return 1;\n}\n';
const CONFIG = '.github/lintgate.yml';
const notices = (report) => report.notices.map(({ message }) => message);
const AGAINST_MAIN = ['--base', 'main', '-Werror'];

describe('a target that this toolchain can never build', () => {
  const BARE =
    '#![no_std]\n#![no_main]\n#[panic_handler]\nfn stop(_: &core::panic::PanicInfo) -> ! {\n    loop {\n        core::hint::spin_loop();\n    }\n}\n';
  const BENCH = '#![feature(test)]\nextern crate test;\n#[bench]\nfn b(_: &mut test::Bencher) {}\n';

  test.each([
    [
      { 'Cargo.toml': manifest('bare', '[profile.dev]\npanic = "abort"\n'), 'src/main.rs': BARE },
      /`bare` \(bin "bare" test\) was left out/,
    ],
    [crate('', { 'benches/b.rs': BENCH }), /`sample` \(bench "b"\) was left out: it needs a nightly/],
  ])('is left out with a notice, unless the user asks for it', async (files, notice) => {
    const repo = project(files);
    for (const _run of ['compiled', 'replayed']) {
      const { code, report } = await repo.check(AGAINST_MAIN);
      expect([code, notices(report)]).toEqual([0, [expect.stringMatching(notice)]]);
    }
    expect((await repo.check([...AGAINST_MAIN, '--', '--workspace', '--all-targets'])).code).toBe(1);
  });

  test('hides no other error, and no library that needs nightly', async () => {
    expect((await project(crate('', { 'benches/b.rs': `${BENCH}const X: u8 = "";\n` })).check()).code).toBe(1);
    expect((await project(crate('#![feature(never_type)]\n')).check()).code).toBe(1);
  });
});

describe('what the user says', () => {
  test('a configured lint that the toolchain lacks is one notice, and a near miss an error', async () => {
    const repo = project(crate('', { [CONFIG]: 'levels: { clippy::quantum_borrow_entanglement: deny }' }));
    const { code, report } = await repo.check(AGAINST_MAIN);
    expect([code, report.findings, notices(report)]).toEqual([0, [], [expect.stringContaining('has no lint')]]);
    repo.write({ [CONFIG]: 'levels: { clippy::unwrap_usde: deny }' });
    expect((await repo.check()).report.problems).toEqual([expect.stringContaining('did you mean')]);
  });

  test("cargo's arguments are added to each of `runs`", async () => {
    const repo = project({
      'Cargo.toml': manifest('sample', '[features]\nx = []\n'),
      'src/lib.rs': `#[cfg(feature = "x")]\n${RETURNS}`,
      [CONFIG]: 'runs: [{ args: --lib --workspace }, { args: --tests -- -W unused }]',
    });
    const { report } = await repo.check(['--', '--features', 'x', '--workspace']);
    expect(report.findings.map(({ lint, occursIn }) => [lint, occursIn])).toEqual([
      ['clippy::needless_return', undefined],
    ]);
  });

  test('a misspelt lint in a flag is never an existing finding', async () => {
    const repo = project(crate(''));
    const { report } = await repo.check(['--base', 'main', '-D', 'clippy::unwrap-usde']);
    expect(counted(report)).toEqual(['warn unknown_lints null:null']);
    const inEnvironment = await repo.check(['--base', 'main'], { env: { RUSTFLAGS: '-Dunsafe_cdoe' } });
    expect(notices(inEnvironment.report)).toEqual([expect.stringContaining('unsafe_cdoe')]);
  });

  test.each([
    '-W help',
    '-- -- -Whelp',
    '-- -- --help',
    '-- -- -C help',
    '-- -- --print=cfg',
    '-- -- -vV',
    '-- -Z help',
  ])('%s never passes', async (args) => {
    const { code, stderr } = await project(crate(RETURNS)).lintgate(['check', ...args.split(' ')]);
    expect([code, stderr]).toEqual([2, expect.stringContaining('other than a check')]);
  });

  test("`clippy: false` asks for rustc's lints alone", async () => {
    const { report } = await project(crate(`${RETURNS}fn idle() {}\n`, { [CONFIG]: 'clippy: false' })).check([
      '--base',
      'main',
    ]);
    expect([brief(report.findings), report.notices]).toEqual([['warn dead_code src/lib.rs:4'], []]);
  });

  test("the base is another remote's default branch, where the branch tracks that", async () => {
    const upstream = project(crate(''));
    const fork = join(tempDirectory(), 'fork');
    git(upstream.directory, 'clone', '-q', '.', fork);
    upstream.commit({ 'src/lib.rs': RETURNS });
    git(fork, 'remote', 'set-url', 'origin', fork);
    git(fork, 'remote', 'add', '-f', 'upstream', upstream.directory);
    git(fork, 'checkout', '-q', '-b', 'topic', '--track', 'upstream/main');
    const { code, stderr } = await upstream.lintgate(['check', '-Werror'], { cwd: fork });
    expect([code, stderr]).toEqual([0, expect.stringContaining('comparing with upstream/main')]);
  });
});

describe('newer cargo', () => {
  const UNSTABLE = { env: { RUSTC_BOOTSTRAP: '1' } };

  test('`-m` names the manifest, in the base too', async () => {
    const repo = project({ 'sub/Cargo.toml': manifest('sub'), 'sub/src/lib.rs': RETURNS });
    repo.write({ 'sub/src/lib.rs': `${RETURNS}fn idle() {}\n` });
    expect(counted((await repo.check([...AGAINST_MAIN, '--', '-m', 'sub/Cargo.toml'])).report)).toEqual([
      'deny dead_code sub/src/lib.rs:4',
    ]);
  });

  test("a file that cargo's configuration includes is followed", async () => {
    const files = {
      '.cargo/config.toml': 'include = [{ path = "../ci/strict.toml" }]\n',
      'ci/strict.toml': '[build]\nwarnings = "deny"\n',
    };
    expect(counted((await project(crate(RETURNS, files)).check()).report)).toEqual([
      'deny clippy::needless_return src/lib.rs:2',
    ]);
  });

  test.each(['--remap-path-prefix=src=elsewhere', '--remap-path-prefix =/build', '--remap-path-prefix=ROOT=/build'])(
    '%s moves no finding',
    async (flag) => {
      const repo = project(
        crate('include!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/a.rs"));\nfn idle() {}\n', { 'src/a.rs': RETURNS }),
      );
      const { report } = await repo.check([], { env: { RUSTFLAGS: flag.replace('ROOT', repo.directory) } });
      expect(brief(report.findings)).toEqual([
        'warn clippy::needless_return src/a.rs:2',
        'warn dead_code src/lib.rs:2',
      ]);
    },
  );

  test.each(['warn', 'deny'])(
    "cargo's own lints at %s are compared like any other, and hide nothing",
    async (level) => {
      const toml = (features) =>
        `[features]\n${features}[lints.cargo]\n# They become cfgs.\nnon_snake_case_features = "${level}"\n`;
      const repo = project(workspace({ a: { toml: toml('Old = []\n') }, b: { toml: toml('') } }));
      const check = async () =>
        (await repo.check(['--base', 'main', '--', '--workspace', '-Zcargo-lints'], UNSTABLE)).report;
      expect(await check()).toMatchObject({ verdict: 'pass', findings: [{ status: 'existing' }] });
      repo.write(
        workspace({ a: { toml: toml('Added = []\nOld = []\n') }, b: { toml: toml('Other = []\n'), lib: RETURNS } }),
      );
      const report = await check();
      expect(counted(report)).toEqual([
        `${level} cargo::non_snake_case_features a/Cargo.toml:7`,
        `${level} cargo::non_snake_case_features b/Cargo.toml:7`,
        'warn clippy::needless_return b/src/lib.rs:2',
      ]);
      expect(report.findings[0]).toMatchObject({ reason: 'They become cfgs.', source: { kind: 'manifest', line: 11 } });
    },
  );
});

describe('trouble gets one sentence', () => {
  test('a temporary directory that cannot be written', async () => {
    const { code, stderr } = await project(crate('')).lintgate(['check'], { env: { TMPDIR: '/dev/full/x' } });
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/^error: cannot write to the temporary directory[^\n]*\n$/),
    ]);
  });

  test("a TOML file past the parser's limit", async () => {
    const huge = `[lints.rust]\nunused = "warn"\n[package.metadata]\nblob = "${'x'.repeat(2_000_000)}"\n`;
    const { code, stderr } = await project(crate(RETURNS, { 'Cargo.toml': manifest('sample', huge) })).lintgate([
      'check',
    ]);
    expect([code, stderr.trimEnd().split('\n').at(-1)]).toEqual([
      2,
      expect.stringMatching(/^error: Cargo.toml has a value that is too long/),
    ]);
  });
});
