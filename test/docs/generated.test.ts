import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generatedFiles } from '../../scripts/reference.ts';
import { BUILTIN_LINTS, BUILTIN_MEANINGS } from '../../src/model/builtin-lints.ts';
import { ROOT } from '../support/project.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

test.each(Object.entries(generatedFiles()))('%s is up to date', (path, text) => {
  expect(read(path), `${path} is stale; run \`npm run generate\``).toBe(text);
  expect(text).not.toContain('undefined');
});

test('each of our lints has a page with its default level, and a row in the index', () => {
  const pageOf = (lint) => `${lint.replace('lintgate::', '')}.md`;
  expect(readdirSync(join(ROOT, 'docs/lints')).sort()).toEqual(
    ['README.md', ...Object.keys(BUILTIN_LINTS).map(pageOf)].sort(),
  );
  for (const [lint, level] of Object.entries(BUILTIN_LINTS)) {
    expect(read(`docs/lints/${pageOf(lint)}`)).toContain(`# \`${lint}\`\n\nDefault level: \`${level}\`.`);
    expect(read('docs/lints/README.md')).toContain(
      `| [\`${lint}\`](${pageOf(lint)}) | \`${level}\` | ${BUILTIN_MEANINGS[lint]} |`,
    );
  }
});
