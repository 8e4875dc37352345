import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mergeImpacts } from '../../src/impact/merge.ts';
import { parseProjects } from '../../src/impact/projects.ts';
import { renderImpactMarkdown, renderImpactText } from '../../src/impact/render.ts';
import { impactOf } from '../../src/impact/result.ts';
import { tempDirectory, writeFiles } from '../support/project.ts';

const examples = [{ path: 'src/lib.rs', line: 2, message: 'used `unwrap()`' }];
const regressed = (name) => ({ name, outcome: 'regressed', lints: [{ lint: 'x', count: 4, examples }], cause: null });
const shard = (index, names, { count = 2, trial = '-D x' } = {}) =>
  JSON.stringify(impactOf(trial, { index, count }, [...names].map(regressed), []));

function merge(...contents) {
  const directory = tempDirectory();
  writeFiles(directory, Object.fromEntries(contents.map((content, index) => [`${index}.json`, content])));
  return mergeImpacts(contents.map((_, index) => join(directory, `${index}.json`)));
}

test('the tenth affected place, in whichever shard, calls for a warning cycle', () => {
  expect(merge(shard(1, 'a'), shard(2, 'b')).recommendation).toBe('error');
  expect(merge(shard(1, 'ab'), shard(2, 'c')).recommendation).toBe('warn-first');
  const ten = merge(shard(2, 'fghij'), Buffer.from(`\ufeff${shard(1, 'abcde')}\r\n`, 'utf16le'));
  expect(ten.recommendation).toBe('warn-first');
  expect(renderImpactText(ten)).toMatch(/x: 40 places in 10 projects.*10 regressed, 0 fixed.*warn for a cycle/s);
});

test.each([
  [[shard(1, 'a')], 'shard 2/2 is missing'],
  [[shard(1, 'a'), shard(2, 'a')], 'the project `a` is in both'],
  [[shard(1, 'a'), shard(2, 'b', { count: 3 })], 'is one of 3'],
  [[shard(1, 'a'), shard(2, 'b', { trial: '-D y' })], 'merge only results of one trial'],
  [[shard(1, 'a').slice(0, 40)], '0.json is not the output of `lintgate impact --format json`'],
  [[''], '0.json is not the output'],
  [[shard(1, 'a').replace('regressed', 'worse')], 'projects.0.outcome'],
  [['{ "version": 2 }'], 'cannot read'],
])('a merge that would miscount is refused (%#)', (contents, message) => {
  expect(() => merge(...contents)).toThrow(message);
});

test('projects get short names unless two would share one, and never show a password', () => {
  const given = [
    'crates/api/',
    'git@example.com:a/tool.git',
    'https://me:secret@example.com/a/lib#v1',
    'lib',
    'lib\r',
    '',
  ];
  expect(parseProjects(given, '/work').map(({ name }) => name)).toEqual([
    'api',
    'tool',
    'https://example.com/a/lib#v1',
    'lib',
  ]);
});

test("a project's text stays text", () => {
  const cause = 'no\n::error::x <img src=x> @everyone \u001b[2J';
  const impact = impactOf('-D x', null, [{ name: cause, outcome: 'broken', lints: [], warnings: [], cause }], [cause]);
  expect(renderImpactText(impact)).not.toMatch(/^\s*::/m);
  expect(renderImpactText(impact)).not.toContain('\u001b');
  expect(renderImpactMarkdown(impact).replace(/`.*?`/g, '')).not.toMatch(/<img|@everyone/);
});
