import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { parseConfigFile } from '../../src/config/parse.ts';
import { crate, manifest, project } from '../support/project.ts';

const WORKFLOW = '.github/workflows/lintgate.yml';
const CONFIG = '.github/lintgate.yml';
const read = (repo, path) => readFileSync(join(repo.directory, path), 'utf8');

test('writes a least-privilege workflow and a valid configuration for each shape of project', async () => {
  const repos = {
    root: project(crate('')),
    nested: project({ 'my rust/Cargo.toml': '[workspace]', 'my rust/a/Cargo.toml': manifest('a') }),
    none: project({ 'index.js': '' }),
  };
  repos.nested.git('update-ref', 'refs/remotes/origin/1.10', 'HEAD');
  repos.nested.git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/1.10');
  repos.root.git('checkout', '-qb', 'feature');
  const workflows = {};
  for (const [name, repo] of Object.entries(repos)) {
    const { code, stdout } = await repo.lintgate(['init', '-C', name === 'root' ? 'src' : '.']);
    expect({ code, stdout }).toEqual({ code: 0, stdout: expect.stringContaining(`wrote ${WORKFLOW}; replace OWNER`) });
    workflows[name] = read(repo, WORKFLOW);
    const uncommented = read(repo, CONFIG).replace(/^# (?=[a-z ])/gm, '');
    expect(parseConfigFile(read(repo, CONFIG), CONFIG).data.version).toBe(1);
    expect(parseConfigFile(uncommented, CONFIG).data['deny-warnings']).toBe(true);
  }
  const { on, permissions, jobs } = load(workflows.root);
  expect(on).toEqual({ pull_request: null, merge_group: null, push: { branches: ['main'] } });
  expect(permissions).toEqual({});
  expect(jobs.lintgate.permissions).toEqual({ contents: 'read', 'pull-requests': 'write', issues: 'write' });
  expect(load(workflows.nested).on.push.branches).toEqual(['1.10']);
  expect(load(workflows.nested).jobs.lintgate.steps.at(-1).with).toEqual({ 'working-directory': 'my rust' });
  expect(workflows.none).not.toContain('rustup');
});

test('overwrites nothing, under either ending or through a link', async () => {
  const repo = project({ '.github/lintgate.yaml': 'mine', '.github/workflows/ci.yml': '' });
  symlinkSync('elsewhere', join(repo.directory, WORKFLOW));
  const { code, stdout } = await repo.lintgate(['init']);
  expect(code).toBe(0);
  expect(stdout).toBe(`kept ${WORKFLOW}, which already exists\nkept .github/lintgate.yaml, which already exists\n`);
  expect([CONFIG, WORKFLOW].filter((path) => existsSync(join(repo.directory, path)))).toEqual([]);
  expect(read(repo, '.github/lintgate.yaml')).toBe('mine');
});

test('takes the name of the action, and says why it cannot write', async () => {
  const repo = project({});
  expect((await repo.lintgate(['init', '--action', 'x: y'])).stderr).toContain('does not name an action');
  await repo.lintgate(['init', '--action', 'acme/lintgate@v1']);
  expect(read(repo, WORKFLOW)).toContain('- uses: acme/lintgate@v1\n');
  const blocked = await project({ '.github': '' }).lintgate(['init']);
  expect(blocked).toMatchObject({ code: 2, stderr: expect.stringContaining(`cannot write ${WORKFLOW}`) });
});

test('names the packages that the workflow may leave out', async () => {
  const repo = project({ 'a/Cargo.toml': '', 'a/inner/Cargo.toml': '', 'b/Cargo.toml': '' });
  expect((await repo.lintgate(['init'])).stdout).toContain('\nb may be outside the workspace in a;');
});
