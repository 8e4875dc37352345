import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/model/limits.ts';
import { ROOT } from '../support/project.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const pages = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((path) => path.endsWith('.md'));

test('the limits page states every limit, in order', () => {
  const [table] = read('docs/reference/limits.md').split('\n## ');
  const stated = [...table.matchAll(/\| ([\d,]+)( MiB)? \|$/gm)].map(
    ([, digits, unit]) => Number(digits.replaceAll(',', '')) * (unit ? 2 ** 20 : 1),
  );
  expect(stated).toEqual(Object.values(LIMITS));
});

test('the index lists every page, and the manual stays short', () => {
  expect(pages.filter((page) => page !== 'README.md' && !read('docs/README.md').includes(`(${page})`))).toEqual([]);
  const words = ['README.md', ...pages.map((page) => join('docs', page))].flatMap((page) => read(page).split(/\s+/));
  expect(words.length).toBeLessThan(25_000);
});

test('each test that a claim about a pass names exists', () => {
  const named = [...read('docs/concepts/what-a-pass-proves.md').matchAll(/^ +`([\w/-]+)`: "(.*)"$/gm)];
  expect(named.length).toBeGreaterThan(10);
  expect(
    named.filter(([, file, title]) => !read(`test/${file}.test.ts`).includes(title)).map(([line]) => line),
  ).toEqual([]);
});

test.for(['README.md', ...pages.map((page) => join('docs', page))])('every link in %s leads somewhere', (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replaceAll(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const prose = read(page)
    .replaceAll(/^(`{3,})[\s\S]*?^\1/gm, '')
    .replaceAll(/`[^`\n]*`/g, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const path = file === '' ? page : join(dirname(page), file);
    return !existsSync(join(ROOT, path)) || (anchor !== '' && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
