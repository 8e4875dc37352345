import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/project.ts';

const sources = readdirSync(join(ROOT, 'src'), { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.ts') && path.includes('/'))
  .map((path) => {
    const text = readFileSync(join(ROOT, 'src', path), 'utf8');
    const specifiers = [...text.matchAll(/(?:from |import\()'([^']+)'/g)].map(([, specifier]) => specifier);
    const imports = specifiers.map((name) => (name.startsWith('.') ? posix.join(posix.dirname(path), name) : name));
    return { path, folder: path.split('/')[0], text, imports };
  });
const folders = [...new Set(sources.map(({ folder }) => folder))];

/** The table in docs/architecture.md is the rule: a folder, its job, and the folders that it imports. */
const allowed = new Map(
  [...readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8').matchAll(/^\| `(\w+)\/` \| .* \| (.*) \|$/gm)].map(
    ([, folder, imports]) => [folder, imports.split(', ').filter((name) => name !== 'nothing')],
  ),
);

test('each folder imports exactly the folders that the architecture lists, and those come before it', () => {
  const order = [...allowed.keys()];
  expect(order.toSorted()).toEqual(folders.toSorted());
  for (const folder of folders) {
    const imported = sources
      .filter((source) => source.folder === folder)
      .flatMap(({ imports }) => imports.map((path) => path.split('/')[0]));
    const earlier = order.slice(0, order.indexOf(folder));
    expect([folder, order.filter((other) => other !== folder && imported.includes(other))]).toEqual([
      folder,
      earlier.filter((other) => allowed.get(folder).includes(other)),
    ]);
  }
});

test.for([
  ['@actions/core', /^action\//],
  ['@octokit/rest', /^github\//],
  ['node:child_process', /^system\/process\.ts$/],
  ['node:fs', /^(?!(model|levels|scopes|leveling|render|review|tracking|audit)\/)/],
])('%s is imported only where it belongs', ([module, where]) => {
  const importers = sources.filter(({ imports }) => imports.includes(module)).map(({ path }) => path);
  expect(importers).not.toEqual([]);
  expect(importers.filter((path) => !where.test(path))).toEqual([]);
});

test('no program is started through a shell', () => {
  expect(sources.filter(({ text }) => /\bshell:|\bexecSync\b/.test(text)).map(({ path }) => path)).toEqual([]);
});
