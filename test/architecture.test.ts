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

const byPath = new Map(sources.map((source) => [source.path, source]));
const ORDER = [
  'model',
  'system',
  'git',
  'rust',
  'levels',
  'config',
  'linter',
  'cargo',
  'tools',
  'compare',
  'audit',
  'report',
  'explain',
  'check',
  'fix',
  'intercept',
  'github',
  'impact',
  'init',
  'cli',
  'action',
];

/** Every file and module that `path` imports, directly or not. */
function reachedFrom(path, importsOf = (source) => source.imports) {
  const reached = new Set(importsOf(byPath.get(path)));
  for (const each of reached) for (const next of byPath.has(each) ? importsOf(byPath.get(each)) : []) reached.add(next);
  return reached;
}

test('the folders are those of the architecture, and the tests mirror them', () => {
  const documented = readFileSync(join(ROOT, 'docs/project/architecture.md'), 'utf8').match(
    /(?<=^\| `)\w+(?=\/` \|)/gm,
  );
  expect([folders.toSorted(), documented]).toEqual([ORDER.toSorted(), ORDER]);
  const tested = readdirSync(join(ROOT, 'test')).filter((name) => !name.endsWith('.ts'));
  expect(tested.filter((name) => !ORDER.includes(name)).sort()).toEqual(['docs', 'sample', 'stand-in', 'support']);
});

test('a folder imports only the folders before it', () => {
  const upwards = sources.flatMap(({ path, folder, imports }) =>
    imports.filter((other) => ORDER.indexOf(other.split('/')[0]) > ORDER.indexOf(folder)).map((other) => [path, other]),
  );
  expect(upwards).toEqual([]);
});

test('no file imports itself through others, not even for a type', () => {
  expect(sources.map(({ path }) => path).filter((path) => reachedFrom(path).has(path))).toEqual([]);
});

test('no exported type name stands twice', () => {
  const names = sources.flatMap(({ text }) => text.match(/(?<=^export (?:interface|type|class) )\w+/gm) ?? []);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test('the planners, the levels, the Rust reader and the model do no I/O', () => {
  const pure = sources.filter(({ path }) => /^(model|rust|levels)\/|^github\/\w+\/plan\.ts$/.test(path));
  const atRunTime = ({ text, path }) =>
    [...text.matchAll(/^(?:import|export) (?!type )[^;]*?from '([^']+)'/gm)].map(([, name]) =>
      name.startsWith('.') ? posix.join(posix.dirname(path), name) : name,
    );
  const impure = pure.flatMap(({ path }) =>
    [...reachedFrom(path, atRunTime)]
      .filter((module) => /^(node:(fs|child_process|https?|net)|@octokit|@actions)/.test(module))
      .map((module) => [path, module]),
  );
  expect(pure.length).toBeGreaterThan(40);
  expect(impure).toEqual([]);
});

test.for([
  ['@actions/core', /^action\//],
  ['@octokit/rest', /^github\//],
  ['node:child_process', /^system\/process\.ts$/],
])('%s is imported only where it belongs', ([module, where]) => {
  const importers = sources.filter(({ imports }) => imports.includes(module)).map(({ path }) => path);
  expect(importers).not.toEqual([]);
  expect(importers.filter((path) => !where.test(path))).toEqual([]);
});

test('no program is started through a shell', () => {
  expect(sources.filter(({ text }) => /\bshell:|\bexecSync\b/.test(text)).map(({ path }) => path)).toEqual([]);
});
