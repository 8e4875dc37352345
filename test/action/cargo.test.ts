// The whole job: the built action, the real cargo, and the checkout that GitHub makes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { crate, execute, git, manifest, workspace, writeFiles } from '../support/project.ts';
import { bodyOf, filler, gitHubWith, lines, summaryOf, threadsOf } from './support.ts';

const comments = (count, word) => filler(count, `// ${word}`);

test("a pull request gets one review on the head's lines, with reasons, a verdict and a tracking issue", async () => {
  const start = ['fn helper() {}', ...comments(12, 'gap')];
  const github = await gitHubWith(crate(lines(start, 'pub fn old() -> i32 { helper(); return 1; }')));
  const pull = github.openPull({
    'src/lib.rs': lines(
      start,
      'pub fn old() -> i32 { return 1; }',
      '#[deny(clippy::unwrap_used, reason = "a handler must not panic")]',
      'pub fn handle(input: Option<u8>) -> u8 { input.unwrap() }',
      '#[warn(invalid_type_param_default)]',
      'pub fn generic<T = u8>(_: T) {}',
    ),
  });
  github.pushToMain({
    'src/lib.rs': lines(comments(10, 'new on main'), start, 'pub fn old() -> i32 { helper(); return 1; }'),
  });

  const run = await pull.run();
  expect(run.outputs).toMatchObject({ verdict: 'fail', errors: '1', warnings: '2', 'tracking-issues': '[2]' });
  expect(threadsOf(pull)).toEqual(['clippy::unwrap_used src/lib.rs:16', 'invalid_type_param_default src/lib.rs:18']);
  expect(pull.reviews).toMatchObject([{ commit: pull.head, state: 'COMMENTED' }]);
  expect(bodyOf(pull.threads[0])).toMatch(
    /deny.*rust-clippy[\s\S]*unwrap\(\)[\s\S]*a handler must not panic[\s\S]*src\/lib\.rs:/,
  );
  expect(bodyOf(pull.threads[1])).toContain('/issues/2');
  expect(summaryOf(pull)).toMatch(/failed[\s\S]*`helper` is never used/);
  expect(run.summary).toMatch(/failed[\s\S]*a handler must not panic[\s\S]*`helper` is never used/);
  expect(run.log.split('\n').slice(-6).join('\n')).toMatch(/lintgate failed[\s\S]*unwrap_used[\s\S]*help: /);
  expect(run.code).toBe(1);
  expect(run.requests.length).toBeLessThanOrEqual(10);
  expect(git(run.directory, 'status', '--porcelain')).toBe('');

  expect((await pull.run({ persistCredentials: false })).writes).toEqual([]);
  const atHead = await pull.run({ checkout: 'head', persistCredentials: false });
  expect(atHead.outputs).toEqual(run.outputs);
  expect(pull.threads).toHaveLength(2);
});

test('suggestions, applied as GitHub applies them, compile and fix their findings', async () => {
  const github = await gitHubWith({
    'rust/Cargo.toml': manifest('sample'),
    'rust/src/lib.rs': lines(comments(9, 'top')),
  });
  const code = [
    'pub fn count(v: &[u8]) -> usize {',
    '    let n = v.len();',
    '    n',
    '}',
    "pub fn greet() -> (&'static str, u8) {",
    '    let é = "``` é"; let mut unchanged = 1;',
    '    (é, unchanged)',
    '}',
    'use std::fmt;',
  ];
  const pull = github.openPull({ 'rust/src/lib.rs': lines(comments(9, 'top'), code) });
  github.pushToMain({ 'rust/src/lib.rs': lines('// main moved on', comments(9, 'top')) });
  const inputs = { 'working-directory': 'rust', args: '--lib -- -D warnings' };
  const { directory, outputs } = await pull.run({ inputs });
  expect(outputs.errors).toBe('3');
  expect(threadsOf(pull)).toEqual([
    'clippy::let_and_return rust/src/lib.rs:11-12',
    'unused_mut rust/src/lib.rs:15',
    'unused_imports rust/src/lib.rs:18',
  ]);

  const text = [...comments(9, 'top'), ...code];
  for (const thread of pull.threads.toReversed()) {
    const { startLine, line } = pull.placeOf(thread);
    const [, , replacement] = /^(`{3,})suggestion\n([\s\S]*?)^\1$/m.exec(bodyOf(thread));
    text.splice((startLine ?? line) - 1, line - (startLine ?? line) + 1, ...replacement.split('\n').slice(0, -1));
  }
  writeFiles(directory, { 'rust/src/lib.rs': lines(text) });
  expect(await execute('cargo', ['clippy', '--', '-D', 'warnings'], { cwd: join(directory, 'rust') })).toMatchObject({
    code: 0,
  });

  pull.push({ 'rust/src/lib.rs': lines(text) });
  expect((await pull.run({ inputs, token: github.tokens.all })).code).toBe(0);
  expect(threadsOf(pull).filter((thread) => thread.endsWith('retired resolved'))).toHaveLength(3);
  expect(summaryOf(pull)).toContain('passed');
});

test('a package that no longer compiles fails under any cap, and the threads behind it stay', async () => {
  const github = await gitHubWith(workspace({ a: {}, b: { uses: ['a'] } }));
  const pull = github.openPull({ 'b/src/lib.rs': 'pub fn f() -> i32 { return 1; }\n' });
  await pull.run();
  pull.push({ 'a/src/lib.rs': 'pub fn f( {\n' });
  const run = await pull.run({ inputs: { 'cap-lints': 'warn', 'filter-mode': 'added' } });
  expect(run.code).toBe(1);
  expect(threadsOf(pull)).toEqual(['clippy::needless_return b/src/lib.rs:1', 'a/src/lib.rs:1']);
});

test('several runs give one review, and one that breaks keeps only its own threads', async () => {
  const old = 'pub fn old() -> i32 { return 1; }';
  const github = await gitHubWith({
    '.github/lintgate.yml':
      'runs: [{ name: all, args: --all-features }, { name: plain, args: --lib }, { name: fuzz, working-directory: fuzz, args: --lib }]\n',
    'Cargo.toml': manifest('sample', '[features]\nextra = []\n'),
    'src/lib.rs': lines(old),
    'fuzz/Cargo.toml': manifest('fuzz', '[workspace]\n'),
    'fuzz/src/lib.rs': '',
  });
  const pull = github.openPull({
    'src/lib.rs': lines(old, 'fn always() {}', '#[cfg(feature = "extra")] fn sometimes() {}'),
    'fuzz/src/lib.rs': 'fn dead() {}\n',
  });
  expect((await pull.run()).outputs).toMatchObject({ verdict: 'pass', warnings: '3' });
  expect(threadsOf(pull)).toEqual(['dead_code fuzz/src/lib.rs:1', 'dead_code src/lib.rs:2', 'dead_code src/lib.rs:3']);
  expect(bodyOf(pull.threads[2])).toContain('Only in `all`.');

  pull.push({ 'src/lib.rs': lines(old), 'fuzz/src/lib.rs': 'fn f( {\n' });
  expect((await pull.run()).code).toBe(1);
  expect(threadsOf(pull).map((thread) => thread.endsWith('retired'))).toEqual([false, true, true, false]);
});

test('a build script sees no token, and what it prints runs no command', async () => {
  const github = await gitHubWith(crate(''));
  const script = `fn main() {
    let environment: String = std::env::vars().map(|(name, value)| format!("{name}={value}\\n")).collect();
    std::fs::write("seen.txt", environment).unwrap();
    eprintln!("::add-mask::one\\n##[warning]two");
    panic!("on purpose");
  }`;
  const pull = github.openPull({ 'build.rs': script });
  const token = github.tokens.write;
  const env = { GITHUB_TOKEN: token, INNOCENT: `https://x:${token}@host`, ACTIONS_RUNTIME_TOKEN: 'runtime-secret' };
  const run = await pull.run({ env, persistCredentials: false });

  const seen = readFileSync(join(run.directory, 'seen.txt'), 'utf8');
  expect(seen).toContain('CARGO_PKG_NAME=sample');
  const everything = [seen, run.stdout, run.stderr, run.summary, git(run.directory, 'config', '--list')].join();
  for (const secret of [token, btoa(`x-access-token:${token}`), 'runtime-secret'])
    expect(everything).not.toContain(secret);
  expect(run.code).toBe(1);
  expect(run.log).toContain('on purpose');
  expect(new Set(run.commands.map(({ name }) => name))).toEqual(new Set(['error']));
});

test("a merge group gets the pull request's verdict and no comment", async () => {
  const old = 'pub fn old() -> i32 { return 1; }';
  const github = await gitHubWith(crate(lines(old)));
  const pull = github.openPull({ 'src/lib.rs': lines('pub fn fine() {}', old) });
  const sha = pull.mergeCommit();
  const run = await github.run('merge_group', {
    payload: { merge_group: { base_sha: github.main, head_sha: sha } },
    sha,
    ref: 'refs/heads/gh-readonly-queue/main/pr-1',
    inputs: { 'deny-warnings': true },
  });
  expect([run.code, run.outputs.errors, run.writes]).toEqual([0, '0', []]);
  expect(run.outputs.existing).toBe('1');
});

test('the input `run` chooses among the tools', async () => {
  const config = 'tools: { rustfmt: true, absent: { run: not-installed, format: exit-code } }';
  const github = await gitHubWith(crate('pub fn  old() {}\n', { '.github/lintgate.yml': config }));
  const pull = github.openPull({ 'src/lib.rs': 'pub fn  old() {}\npub fn  new() {}\n' });
  expect((await pull.run({ inputs: { run: 'rustfmt' } })).outputs).toMatchObject({ verdict: 'fail', errors: '1' });
  expect(summaryOf(pull)).not.toContain('not-installed');
});
