import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { counted, crate, execute, manifest, project } from '../support/project.ts';

const needless = (name) => `pub fn ${name}() -> u8 {\n    return 1;\n}\n`;
const exec = (repo, script, flags = [], options = {}) =>
  repo.lintgate(['exec', '--base', 'HEAD', ...flags, '--', 'sh', '-ec', script], options);
const reportOf = async (...args) => JSON.parse((await exec(args[0], args[1], ['--format', 'json'])).stdout);

const XTASK = `fn main() {
    let args = ["clippy", "--lib", "--", "-Dwarnings"];
    std::process::exit(std::process::Command::new(env!("CARGO")).args(args).status().unwrap().code().unwrap());
}
`;

test('stands in for Clippy however it is started, side by side too', async () => {
  const repo = project(
    crate(needless('old'), {
      '.cargo/config.toml': '[alias]\nlint = "clippy --tests -- -D warnings"\nxtask = "run -q --example xtask"\n',
      'examples/xtask.rs': XTASK,
    }),
  );
  const toolchain = (await execute('rustup', ['show', 'active-toolchain'])).stdout.split(' ')[0];
  const ways = [
    'cargo lint',
    'cargo xtask',
    `cargo +${toolchain} clippy -- -D warnings`,
    `rustup run ${toolchain} cargo --offline clippy --all-features -- -D warnings`,
    'cd src && RUSTFLAGS=-Dwarnings cargo clippy --manifest-path "$PWD/../Cargo.toml" --target-dir ../target/other',
  ];
  const script = `${ways.map((way) => `(${way} && echo status=0 || echo status=$?) &`).join('\n')} wait`;
  const statuses = ({ stderr }) => stderr.match(/(?<=^status=)\d+/gm);
  const before = await exec(repo, script, ['--format', 'json']);
  expect([before.code, statuses(before)]).toEqual([0, ways.map(() => '0')]);
  expect(JSON.parse(before.stdout).calls.map(({ name }) => name)).toContain(
    'cd src && RUSTFLAGS=-Dwarnings cargo clippy --manifest-path ../Cargo.toml',
  );

  repo.write({ 'src/lib.rs': needless('old') + needless('new') });
  const after = await exec(repo, script, ['--format', 'json']);
  expect([after.code, statuses(after)]).toEqual([1, ways.map(() => '101')]);
  expect(counted(JSON.parse(after.stdout))).toEqual(['deny clippy::needless_return src/lib.rs:5']);
});

test('prints in the format that was asked for, and one verdict', async () => {
  const repo = project(crate(needless('old')));
  repo.write({ 'src/lib.rs': needless('old') + needless('new') });
  const { code, stdout, stderr } = await exec(
    repo,
    'cargo clippy --message-format=json -- -Dwarnings || true; cargo clippy --message-format short -- -Dwarnings',
  );
  const messages = stdout.match(/^\{.*/gm).map((line) => JSON.parse(line));
  expect(messages.map(({ message, success }) => message?.rendered.split('[')[0] ?? success)).toEqual([
    'warning',
    'error',
    false,
  ]);
  expect(stderr).toMatch(/^src\/lib.rs:5:5: error.*unneeded `return` statement$/m);
  expect([code, (stdout + stderr).match(/lintgate (passed|failed).*/g)]).toEqual([1, ['lintgate failed: 1 error']]);
});

test('stands in for rustdoc, which leaves its pages, and a later plain cargo is as strict as ever', async () => {
  const old = '#![deny(rustdoc::broken_intra_doc_links, rustdoc::bare_urls)]\n/// [`gone`]\npub fn old() {}\n';
  const repo = project(
    crate(old, { '.cargo/config.toml': '[alias]\ndocs = "doc --no-deps"\n[build]\nrustdocflags = "-D warnings"\n' }),
  );
  const passing = await reportOf(repo, 'cargo docs; cargo rustdoc -- -D missing_debug_implementations');
  expect([passing.verdict, passing.calls.length]).toEqual(['pass', 2]);
  expect(existsSync(join(repo.directory, 'target/doc/sample/fn.old.html'))).toBe(true);
  expect(
    (await execute('cargo', ['rustdoc', '--', '-D', 'missing_debug_implementations'], { cwd: repo.directory })).code,
  ).toBe(101);

  repo.write({ 'src/lib.rs': `${old}/// https://example.com <b>\npub fn new() {}\n` });
  expect(counted(await reportOf(repo, 'cargo doc'))).toEqual([
    'deny rustdoc::bare_urls src/lib.rs:4',
    'deny rustdoc::invalid_html_tags src/lib.rs:4',
  ]);
});

test("the compiler's flags do not make rustdoc stricter, and rustdoc's own do", async () => {
  const repo = project(crate(''));
  repo.write({ 'src/lib.rs': '/// [`gone`]\npub fn new() {}\npub fn bare() {}\n' });
  expect((await exec(repo, 'RUSTFLAGS=-Dwarnings cargo doc')).code).toBe(0);
  expect((await exec(repo, 'cargo rustdoc -- -D warnings')).code).toBe(1);
  expect((await exec(repo, 'cargo rustdoc -- -D missing_docs')).code).toBe(1);
});

test('stands in for `cargo fmt --check`, with its own packages and settings', async () => {
  const repo = project(
    crate('pub fn  old() {}\n', { 'other/Cargo.toml': `${manifest('other')}[workspace]\n`, 'other/src/lib.rs': '\n' }),
  );
  expect((await exec(repo, 'cargo fmt --all -- --color=always --check')).code).toBe(0);
  repo.write({ 'other/src/lib.rs': 'pub fn f() {\n    f();\n}\n' });
  expect((await exec(repo, 'cargo fmt --check -- --config hard_tabs=true')).code).toBe(0);
  const { code, stdout } = await exec(
    repo,
    'cargo fmt --manifest-path other/Cargo.toml --check -- --config hard_tabs=true',
  );
  expect([code, stdout]).toEqual([
    1,
    expect.stringMatching(/^Diff in .*other\/src\/lib.rs:2:\n- {4}f\(\);\n\+\tf\(\);/),
  ]);
});

test('every other command, and a call that cannot be handled, gets the real program', async () => {
  const repo = project(crate(needless('old')));
  const outside = project(crate(needless('old'))).directory;
  for (const script of [
    `cargo clippy --manifest-path ${outside}/Cargo.toml -- -D warnings`,
    `cd ${outside}; cargo clippy -- -D warnings`,
    'cargo no-such-command',
  ])
    expect(await exec(repo, script)).toMatchObject({
      code: 101,
      stdout: expect.stringContaining('intercepted no call'),
    });
  const unknown = await exec(repo, 'cargo clippy --no-such-flag');
  expect([unknown.code, unknown.stderr]).toEqual([
    1,
    expect.stringMatching(/runs without lintgate.*^error: unexpected argument/ms),
  ]);

  expect((await exec(repo, 'cargo clippy --fix --allow-dirty; cargo fmt; cargo clippy --version')).code).toBe(0);
  expect(readFileSync(join(repo.directory, 'src/lib.rs'), 'utf8')).not.toContain('return');
});

test('fails if the command does, and says so in place of a pass', async () => {
  const repo = project(crate(''));
  const { code, stdout } = await exec(repo, 'cargo clippy; exit 7');
  expect([code, stdout]).toEqual([7, expect.stringMatching(/could not finish.*exited with code 7/s)]);
  expect(await repo.lintgate(['exec', '--', 'no-such-program'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not installed'),
  });
});
