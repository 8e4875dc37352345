// The project's own workflows cannot run here, but the steps of them that are ours can.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { VERSION } from '../../src/model/version.ts';
import { execute, git, project, ROOT, tempDirectory } from '../support/project.ts';
import { gitHubWith } from './support.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const stepsOf = (workflow, job) => load(read(`.github/workflows/${workflow}.yml`)).jobs[job].steps;

test('the action finds in the sample crate what the workflow expects', async () => {
  const paths = ['test/sample/Cargo.toml', 'test/sample/src/lib.rs'];
  const github = await gitHubWith(Object.fromEntries(paths.map((path) => [path, read(path)])));
  const [, action, assertion] = stepsOf('test', 'action');
  const pull = github.openPull({ 'README.md': 'unrelated\n' });
  const { outputs } = await pull.run({ inputs: action.with, token: github.tokens.read });
  expect(assertion.run).toContain(`'${outputs.verdict} ${outputs.errors} ${outputs.warnings}'`);
});

test('a release moves v1, unless its tag is wrong or not the newest', async () => {
  const remote = tempDirectory();
  git(remote, 'init', '-q', '--bare');
  const repository = project({ '.gitignore': 'dist\n' });
  repository.git('remote', 'add', 'origin', remote);
  symlinkSync(join(ROOT, 'dist'), join(repository.directory, 'dist'), 'junction');
  const { run } = stepsOf('release', 'release')[1];
  const release = async (tag) => {
    const commit = repository.commit();
    repository.git('tag', '--force', tag);
    const { code } = await execute('bash', ['-e', '-c', run], {
      cwd: repository.directory,
      env: { GITHUB_REF_NAME: tag },
    });
    return { code, moved: git(remote, 'tag', '--points-at', commit) === 'v1' };
  };
  expect(await release(`v${VERSION}`)).toEqual({ code: 0, moved: true });
  expect(await release(`v${VERSION}`)).toEqual({ code: 0, moved: true });
  expect(await release('v1.999.0')).toEqual({ code: 1, moved: false });
  expect(await release(`v${VERSION}`)).toEqual({ code: 0, moved: false });
});
