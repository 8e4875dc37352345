import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { lintWorkflows } from '../support/actionlint.ts';
import { crate, project } from '../support/project.ts';
import { others } from './examples.ts';

/** Any other block is a whole workflow, or some steps of one. */
function asWorkflow({ place, text }) {
  if (text.startsWith('# .github/workflows/')) return text;
  const steps = load(text);
  expect(steps, `${place} must start with its file's name in a comment, or be a list of steps`).toBeInstanceOf(Array);
  return `on: push\njobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n${text.replace(/^(?=.)/gm, '      ')}`;
}

test('every workflow in the docs passes actionlint, with the inputs and outputs of our action', async () => {
  expect(others.length).toBeGreaterThan(0);
  const workflows = Object.fromEntries(others.map((example) => [example.place, asWorkflow(example)]));
  expect(await lintWorkflows(workflows)).toEqual([]);
});

test('a recipe that can write keeps the token out of its checkout', () => {
  const writers = others.filter(({ text }) => /: write\b/.test(text) && text.includes('actions/checkout'));
  expect(writers.filter(({ text }) => !text.includes('persist-credentials: false')).map(({ place }) => place)).toEqual(
    [],
  );
});

test('that check notices an input that the action does not have', async () => {
  const wrong = asWorkflow({ text: '- uses: OWNER/lintgate@v1\n  with: { deny-warning: true }\n' });
  expect(await lintWorkflows({ wrong })).toEqual([expect.stringMatching(/^wrong .*"deny-warning" is not defined/)]);
});

test('so does the workflow that `init` writes for each shape of project', async () => {
  const shapes = { root: crate(''), nested: { 'my rust/Cargo.toml': '[workspace]' }, none: { 'index.js': '' } };
  const workflows = {};
  for (const [name, files] of Object.entries(shapes)) {
    const repo = project(files);
    await repo.lintgate(['init']);
    workflows[name] = readFileSync(join(repo.directory, '.github/workflows/lintgate.yml'), 'utf8');
    workflows[`${name}, weekly`] = readFileSync(join(repo.directory, '.github/workflows/lintgate-weekly.yml'), 'utf8');
  }
  const lints =
    'on: push\npermissions: read-all\njobs:\n  lint:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: actions/checkout@v7\n      - run: cargo clippy\n';
  const edited = project(crate('', { '.github/workflows/ci.yml': lints }));
  await edited.lintgate(['init']);
  workflows.edited = readFileSync(join(edited.directory, '.github/workflows/ci.yml'), 'utf8');
  expect([workflows.edited.includes('intercept'), await lintWorkflows(workflows)]).toEqual([true, []]);
});
