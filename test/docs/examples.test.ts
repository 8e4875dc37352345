import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { parseConfigFile } from '../../src/config/parse.ts';
import { lintWorkflows } from '../support/actionlint.ts';
import { ROOT } from '../support/project.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const pages = [
  ...readdirSync(ROOT),
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((path) => `docs/${path}`),
];

const examples = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) =>
    Array.from(read(page).matchAll(/^( *)```ya?ml\n([\s\S]*?)^\1```$/gm), ({ 1: indent, 2: body, index, input }) => ({
      place: `${page}:${input.slice(0, index).split('\n').length}`,
      text: body.replace(new RegExp(`^${indent}`, 'gm'), ''),
    })),
  );
const configurations = examples.filter(({ text }) => text.startsWith('# .github/lintgate.yml\n'));
const others = examples.filter((example) => !configurations.includes(example));

const validate = addFormats(new Ajv({ allowUnionTypes: true })).compile(JSON.parse(read('lintgate.schema.json')));

test.each(configurations)('the configuration at $place is valid, for us and for an editor', ({ place, text }) => {
  parseConfigFile(text, place);
  validate(load(text));
  expect(validate.errors).toBeNull();
});

test('an editor flags what we refuse, and accepts anchors and empty sections', () => {
  const wrong = ['overides: []', 'levels: { a: expect }', 'overrides: [{ levels: {} }]', 'rules: { a::b: {} }'];
  expect(wrong.filter((text) => validate(load(text)))).toEqual([]);
  expect(validate(load('x-a: &a 1\nlevels:\nruns: [{ toolchain: 1.80, env: { A: *a } }]'))).toBe(true);
});

/** Any other block is a whole workflow, or some steps of one. */
function asWorkflow({ place, text }) {
  if (text.startsWith('# .github/workflows/')) return text;
  const steps = load(text);
  expect(steps, `${place} must start with its file's name in a comment, or be a list of steps`).toBeInstanceOf(Array);
  return `on: push\njobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n${text.replace(/^(?=.)/gm, '      ')}`;
}

test('every workflow in the docs passes actionlint, with the inputs and outputs of our action', async () => {
  expect(configurations.length).toBeGreaterThan(0);
  expect(others.length).toBeGreaterThan(0);
  const workflows = Object.fromEntries(others.map((example) => [example.place, asWorkflow(example)]));
  expect(await lintWorkflows(workflows)).toEqual([]);
});

test('that check notices an input that the action does not have', async () => {
  const wrong = asWorkflow({ text: '- uses: OWNER/lintgate@v1\n  with: { deny-warning: true }\n' });
  expect(await lintWorkflows({ wrong })).toEqual([expect.stringMatching(/^wrong .*"deny-warning" is not defined/)]);
});
