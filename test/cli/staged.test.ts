import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { counted, crate, execute, project, ROOT } from '../support/project.ts';

const CONFIG = { '.github/lintgate.yml': 'deny-warnings: true\n' };
const OLD = 'fn old() {}\n';

test('--staged judges the index, whatever the work tree holds, and changes neither', async () => {
  const repo = project(crate(OLD, CONFIG));
  repo.write({ 'src/lib.rs': `${OLD}fn staged() {}\n` });
  repo.git('add', '-A');
  repo.write({ 'src/lib.rs': `${OLD}does not compile`, '.github/lintgate.yml': '' });
  const [index, status] = [repo.git('write-tree'), repo.git('status', '--short')];
  const { code, report } = await repo.check(['--staged']);
  expect([code, counted(report)]).toEqual([1, ['deny dead_code src/lib.rs:2']]);
  expect([repo.git('write-tree'), repo.git('status', '--short')]).toEqual([index, status]);
  expect((await repo.lintgate(['fix', '--staged'])).stderr).toContain('differs from the index');
});

test('a module that was not added fails, though it is on disk', async () => {
  const repo = project(crate(''));
  repo.write({ 'src/lib.rs': 'pub mod forgotten;\n', 'src/forgotten.rs': '' });
  repo.git('add', 'src/lib.rs');
  expect(counted((await repo.check(['--staged'])).report)).toEqual(['error E0583 src/lib.rs:1']);
});

test('as a hook, it sees the index that `git commit -a` or `git commit FILE` is about to record', async () => {
  const repo = project({
    '.github/lintgate.yml': 'rules: { x::bad: { pattern: bad, level: deny } }\n',
    'a.txt': '',
    'b.txt': '',
  });
  const [{ entry }] = load(readFileSync(join(ROOT, '.pre-commit-hooks.yaml'), 'utf8'));
  writeFileSync(join(repo.directory, '.git/hooks/pre-commit'), `#!/bin/sh\nexec ${ROOT}/${entry}\n`, { mode: 0o755 });
  repo.write({ 'a.txt': 'bad\n', 'b.txt': 'good\n' });
  const commit = (...args) => execute('git', ['commit', '-m', 'x', ...args], { cwd: repo.directory });
  expect(await commit('-a')).toMatchObject({ code: 1, stderr: expect.stringContaining('a.txt:1:1') });
  expect((await commit('b.txt')).code).toBe(0);
  expect(repo.git('status', '--short')).toBe('M a.txt');
});

const RULE = { '.github/lintgate.yml': 'rules: { x::bad: { pattern: bad, level: deny, paths: ["*.txt"] } }\n' };

test.for(['--skip-worktree', '--assume-unchanged'])('the index is judged under %s', async (flag) => {
  const repo = project({ ...RULE, 'a.txt': '' });
  repo.write({ 'a.txt': 'bad\n' });
  repo.git('add', '-A');
  repo.git('update-index', flag, 'a.txt');
  repo.write({ 'a.txt': 'good\n' });
  expect(counted((await repo.check(['--staged'])).report)).toEqual(['deny x::bad a.txt:1']);
});

test("a save during the check changes nothing, and git's hook variables do not reach a build script", async () => {
  const script = `fn main() {
    assert!(std::env::var("GIT_INDEX_FILE").is_err() && std::env::var("GIT_DIR").is_err());
    std::fs::write(std::env::var("SAVED").unwrap(), "").unwrap();\n}\n`;
  const repo = project(crate('', { ...CONFIG, 'build.rs': script }));
  repo.write({ 'src/lib.rs': OLD });
  repo.git('add', '-A');
  const env = { SAVED: join(repo.directory, 'src/lib.rs'), GIT_INDEX_FILE: '.git/index', GIT_DIR: '.git' };
  expect(counted((await repo.check(['--staged'], { env })).report)).toEqual(['deny dead_code src/lib.rs:1']);
});

test('an ignored folder that the build reads is there, however large', async () => {
  const repo = project(crate('', { '.gitignore': 'target/\nCargo.lock\nassets/\n' }));
  repo.write(Object.fromEntries(Array.from({ length: 502 }, (_, index) => [`assets/${index}`, ''])));
  repo.write({ 'src/lib.rs': 'pub const A: &str = include_str!("../assets/501");\n' });
  repo.git('add', '-A');
  expect((await repo.check(['--staged'])).report).toMatchObject({ verdict: 'pass', findings: [] });
});

test('a merge answers only for what neither parent has', async () => {
  const repo = project({ ...RULE, 'ours.txt': '', 'theirs.txt': '' });
  repo.git('checkout', '-q', '-b', 'other');
  repo.write({ 'theirs.txt': 'bad\n' });
  repo.commit();
  repo.git('checkout', '-q', '-');
  repo.write({ 'ours.txt': 'bad\n' });
  repo.commit();
  repo.git('merge', '--no-commit', 'other');
  expect((await repo.lintgate(['check', '--staged'])).code).toBe(0);
  repo.write({ 'merged.txt': 'bad\n' });
  repo.git('add', '-A');
  expect(counted((await repo.check(['--staged'])).report)).toEqual(['deny x::bad merged.txt:1']);
});

test("the pre-commit framework's --all-files and --from-ref can fail", async () => {
  const repo = project({ ...RULE, 'old.txt': 'bad\n' });
  repo.write({ 'new.txt': 'bad\n' });
  repo.commit();
  const by = async (env) => counted((await repo.check(['--staged'], { env: { PRE_COMMIT: '1', ...env } })).report);
  expect(await by({})).toHaveLength(2);
  expect(await by({ PRE_COMMIT_FROM_REF: 'HEAD^' })).toEqual(['deny x::bad new.txt:1']);
  expect(await by({ GIT_INDEX_FILE: '.git/index' })).toEqual([]);
});

test("on a stale fork, the base is the nearest of the remotes' default branches", async () => {
  const repo = project(RULE);
  repo.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
  repo.write({ 'upstream.txt': 'bad\n' });
  repo.commit();
  repo.git('update-ref', 'refs/remotes/upstream/main', 'HEAD');
  repo.write({ 'mine.txt': 'bad\n' });
  expect(counted((await repo.check()).report)).toEqual(['deny x::bad mine.txt:1']);
});

test("a saved report's absolute paths are found in the copy", async () => {
  const repo = project({
    '.github/lintgate.yml': 'tools: { t: { file: out.txt, format: gcc } }\n',
    '.gitignore': 'out.txt\n',
  });
  repo.write({ 'a.c': 'x\n', 'out.txt': `${join(repo.directory, 'a.c')}:1:1: warning: odd [-Wodd]\n` });
  repo.git('add', '-A');
  expect(counted((await repo.check(['--staged'])).report)).toEqual([expect.stringMatching(/ a\.c:1$/)]);
});
