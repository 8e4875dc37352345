import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generatedFiles } from '../../scripts/reference.ts';
import { ROOT } from '../support/project.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

test.each(Object.entries(generatedFiles()))('%s is up to date', (path, text) => {
  expect(read(path), `${path} is stale; run \`npm run generate\``).toBe(text);
  expect(text).not.toContain('undefined');
});
