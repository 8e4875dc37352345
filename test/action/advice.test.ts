// What a red check tells a stranger.
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { VERSION } from '../../src/model/version.ts';
import { withDoomedRelease } from '../cargo/registry.ts';
import { crate, execute, git, manifest, project, ROOT, tempDirectory } from '../support/project.ts';
import { bodyOf, gitHubWith, summaryOf, threadsOf } from './support.ts';

const unwraps = (name) => `pub fn ${name}(x: Option<u8>) -> u8 {\n    x.unwrap()\n}\n`;
const commandsIn = (summary) => [...summary.matchAll(/```sh\n *(.*)/g)].map(([, line]) => line);

/** A machine with Node and rustup alone, on which the action's repository and the job's release of Rust can be had. */
async function strangersMachine(github) {
  const published = project({});
  for (const path of ['dist', 'package.json'])
    cpSync(join(ROOT, path), join(published.directory, path), { recursive: true });
  published.commit();
  published.git('tag', `v${VERSION}`);
  const [home, version] = [tempDirectory(), (await execute('rustc', ['-vV'])).stdout];
  const [release, host] = ['release', 'host'].map((key) => new RegExp(`${key}: (.*)`).exec(version)[1]);
  mkdirSync(join(home, 'toolchains'));
  symlinkSync(
    (await execute('rustc', ['--print', 'sysroot'])).stdout.trim(),
    join(home, `toolchains/${release}-${host}`),
  );
  return {
    RUSTUP_HOME: home,
    RUSTUP_TOOLCHAIN: undefined,
    RUSTUP_DIST_SERVER: 'http://127.0.0.1:9',
    npm_config_cache: tempDirectory(),
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: `url.${pathToFileURL(published.directory)}.insteadOf`,
    GIT_CONFIG_VALUE_0: `${github.serverUrl}/acme/lintgate.git`,
  };
}

test("both of the summary's commands show the finding in a fresh clone of a fork that is behind", async () => {
  const config = 'levels: { clippy::unwrap_used: deny }\n';
  const github = await gitHubWith(crate(unwraps('old'), { '.github/lintgate.yml': config }));
  const gated = `#[cfg(special)]\n${unwraps('new')}`;
  const pull = github.openPull({ 'src/lib.rs': unwraps('old') + gated }, { fork: true });
  const fork = tempDirectory();
  git(fork, 'init', '-q');
  git(fork, 'fetch', '-q', github.origin.directory, 'refs/pull/1/head');
  git(fork, 'checkout', '-q', 'FETCH_HEAD');
  github.pushToMain({ 'README.md': 'The fork lacks this commit.\n' });
  const env = {
    GITHUB_ACTION_REPOSITORY: 'acme/lintgate',
    GITHUB_ACTION_REF: 'v1',
    RUSTFLAGS: '--cfg special -Aunexpected_cfgs',
  };
  const { summary } = await pull.run({ env });
  expect(summary).toMatch(/src\/lib.rs:6.*Fix the code.*exception.*npx --yes/s);

  const machine = await strangersMachine(github);
  const [ours, plain] = await Promise.all(
    commandsIn(summary).map((line) => execute('sh', ['-c', line], { cwd: fork, env: machine })),
  );
  expect([ours.code, ours.stdout], ours.stderr).toEqual([
    1,
    expect.stringMatching(/failed: 1 error\n {2}src\/lib.rs:6:5/),
  ]);
  expect(plain.stderr).toMatch(/used `unwrap\(\)`.*\n --> src\/lib.rs:6:5/);
});

test.for([
  ['RUSTFLAGS=-Dwarnings cargo clippy', 'fn unused() {}\n'],
  ['RUSTDOCFLAGS=-Dwarnings cargo doc --no-deps', '/// [`gone`]\npub fn f() {}\n'],
  ['cargo fmt --check', 'pub fn  f() {}\n'],
])('after `%s`, the commands fail too', async ([call, lib]) => {
  const github = await gitHubWith(crate('\n'));
  const pull = github.openPull({ 'src/lib.rs': lib });
  const { summary, directory } = await pull.run({ inputs: { intercept: true }, steps: [call] });
  const lines = commandsIn(summary).map((line) =>
    line.replace(/ (\+|--toolchain )[\d.]+/, '').replace('lintgate', `node ${ROOT}/dist/cli.js`),
  );
  git(directory, 'fetch', '-q', '--unshallow', github.origin.directory, 'refs/pull/1/merge');
  for (const line of lines)
    expect([1, 101], line).toContain((await execute('sh', ['-c', line], { cwd: directory })).code);
  expect(lines).toHaveLength(call.includes('fmt') ? 1 : 2);
});

test('formatting is one item with its command and its files, and opens no thread', async () => {
  const names = ['a', 'b', 'c', 'd'];
  const files = crate(names.map((name) => `pub mod ${name};\n`).join(''), {
    '.github/lintgate.yml': 'tools: { rustfmt: true }\n',
  });
  const each = (text) => Object.fromEntries(names.map((name) => [`src/${name}.rs`, text]));
  const pull = (await gitHubWith({ ...files, ...each('\n') })).openPull(each('pub fn  f() {}\n\npub fn  g() {}\n'));
  const { code, annotations } = await pull.run();
  expect([code, threadsOf(pull), annotations.length]).toEqual([1, [], 1]);
  expect(summaryOf(pull)).toMatch(
    /failed: 4 unformatted files.*Run `cargo fmt --all` to format `src\/a.rs`, .*`src\/d.rs`\n\n/s,
  );
});

test('a fix that another build would refuse is no suggestion', async () => {
  const github = await gitHubWith(crate('', { 'Cargo.toml': manifest('sample', '[features]\nx = []\n') }));
  const pull = github.openPull({
    'src/lib.rs': 'pub mod gated;\npub mod plain;\npub mod tested;\n',
    'src/gated.rs': 'use std::fmt::Debug;\n#[cfg(feature = "x")]\npub fn f(_: &dyn Debug) {}\n',
    'src/plain.rs': 'use std::fmt::Debug;\npub fn f() {}\n',
    'src/tested.rs': 'use std::fmt::Debug;\n#[test]\nfn f() {\n    let _: &dyn Debug = &1;\n}\n',
  });
  await pull.run({ inputs: { uncompiled: 'ignore' } });
  expect(pull.threads.map((thread) => [thread.path, /```(suggestion|diff)/.exec(bodyOf(thread))[1]])).toEqual([
    ['src/gated.rs', 'diff'],
    ['src/plain.rs', 'suggestion'],
    ['src/tested.rs', 'diff'],
  ]);
});

test("a dependency's bump is named first, and a change that passes is shown no old finding", async () => {
  const files = {
    ...withDoomedRelease(),
    'vendor/old-1.0.0/src/lib.rs': 'pub fn f() {}\n',
    'vendor/old-2.0.0/src/lib.rs': '#[deprecated]\npub fn f() {}\n',
    'src/lib.rs': 'pub fn g() {\n    old::f();\n}\nfn stale() {}\n',
    '.github/lintgate.yml': 'deny-warnings: true\n',
  };
  const github = await gitHubWith(files);
  const bump = await github.openPull({ 'Cargo.toml': files['Cargo.toml'].replace('"1"', '"2"') }).run();
  expect(bump.summary.split('\n\n')[1]).toMatch(
    /^\*\*This change updates `old` from 1 to 2, .*1 of `deprecated`.*`spare`/,
  );

  const passing = await github.openPull({ 'README.md': 'words\n' }).run();
  expect([passing.outputs.existing, passing.summary]).toEqual(['1', expect.not.stringMatching(/dead_code|Existing/)]);
});
