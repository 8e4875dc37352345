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
