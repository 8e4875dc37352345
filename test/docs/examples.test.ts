import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { parseConfigFile } from '../../src/config/parse.ts';
import { ROOT } from '../support/project.ts';
import { configurations } from './examples.ts';

const validate = addFormats(new Ajv({ allowUnionTypes: true })).compile(
  JSON.parse(readFileSync(join(ROOT, 'lintgate.schema.json'), 'utf8')),
);

test('the manual has examples of the configuration', () => {
  expect(configurations).not.toEqual([]);
});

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
