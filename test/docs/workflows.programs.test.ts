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
  }
  expect(await lintWorkflows(workflows)).toEqual([]);
});
