import { expect, test } from 'vitest';
import { matchWithBase } from '../../src/compare/match.ts';
import { createScopeIndex } from '../../src/levels/source/index.ts';
import { treeOf } from '../../src/system/tree.ts';
import { useCleanEnvironment } from '../git/support.ts';
import { project } from '../support/project.ts';
import { compare, leveled } from './compare.ts';

useCleanEnvironment();

const fn = (name, ...body) => `fn ${name}(x: Option<u8>) -> u8 {\n${body.map((line) => `    ${line}\n`).join('')}}\n\n`;
const X = 'x.unwrap()';
const LONG = ['let a = load(1);', 'let b = parse(a);', `let c = ${X};`, 'save(b, c);', 'done(c)'];
const OTHER = fn('other', 'let p = 1;', 'let q = 2;', 'let r = 3;', 'let s = 4;', 'let t = 5;', 'p + q');

// `//~` marks the line of a finding that must be new. It is taken out before the file is written.
test.each([
  ['shifted lines', fn('a', X), `// one\n// two\n${fn('a', 'first();', X)}`],
  [
    'a reformatted line',
    fn('a', `let v = call(1, ${X});`),
    fn('a', 'let v = call(', '  1,', '  x', '    .unwrap(),', ');'),
  ],
  ['an edit to a flagged line', fn('a', `let v = ${X};`), fn('a', 'let v = x.unwrap() + 1;')],
  [
    'a receiver whose value is edited and renamed',
    fn('a', 'let p = get(1);', 'p.unwrap()'),
    fn('a', 'let q = get(1, x);', 'q.unwrap()'),
  ],
  [
    'an edit and a reformat',
    fn('a', `let v = call(1, ${X});`),
    fn('a', 'let v = call(', '  2,', '  x.unwrap(),', ');'),
  ],
  ['a renamed function', fn('a', X), fn('b', X)],
  ['a renamed function of one line', `fn a(x: Option<u8>) { ${X}; }\n`, `fn b(x: Option<u8>) { ${X}; }\n`],
  ['a function moved down', fn('a', X) + OTHER, OTHER + fn('a', X)],
  ['a function moved to another file', fn('a', X) + OTHER, { 'a.rs': OTHER, 'b.rs': fn('a', X) }],
  ['a function moved into a module', fn('a', X), `mod m {\n${fn('a', X).replace(/^/gm, '    ')}}\n`],
  ['an impl that gains a parameter', `impl S {\n${fn('a', X)}}\n`, `impl<T> S<T> {\n${fn('a', `${X} + 1`)}}\n`],
  ['code extracted into a function', fn('a', 'start();', X) + OTHER, fn('a', 'start();', 'b(x)') + OTHER + fn('b', X)],
  ['a function moved and renamed', fn('a', ...LONG) + OTHER, { 'a.rs': OTHER, 'b.rs': fn('b', ...LONG) }],
  ['a function moved and edited', fn('a', ...LONG) + OTHER, OTHER + fn('a', ...LONG).replace(X, `${X} + 1`)],
  ['a renamed file', fn('a', ...LONG), { 'a.rs': null, 'b/c.rs': `// moved\n${fn('a', ...LONG)}` }],
  ['a copy above', fn('a', 'one();', `${X};`), fn('a', `${X}; //~`, 'one();', `${X};`)],
  ['a copy on the same line', fn('a', `f(${X});`), fn('a', `f(${X}, ${X}); //~`)],
  ['a copy beside a reformatted original', fn('a', `let v = ${X};`), fn('a', `let w = ${X}; //~`, `let v =  ${X};`)],
  ['a copy in a new function above', fn('a', X), fn('b', `${X} //~`) + fn('a', X)],
  ['a copy in another file', fn('a', X), { 'a.rs': fn('a', X), 'b.rs': fn('a', `${X} //~`) }],
  ['one fixed, the same in a new function', fn('a', X), fn('a', 'x.unwrap_or(0)') + fn('b', `${X} //~`)],
  ['one fixed, another on the next line', fn('a', `${X};`), fn('a', 'x.unwrap_or(0);', 'y.unwrap(); //~')],
  ['one fixed, another on its line', fn('a', `${X} + y.unwrap_or(0)`), fn('a', 'x.unwrap_or(0) + y.unwrap() //~')],
  [
    'one fixed, another in the next field',
    fn('a', 'S {', `  a: ${X},`, '  b: 0,', '}'),
    fn('a', 'S {', '  a: x.unwrap_or(0),', '  b: y.unwrap(), //~', '}'),
  ],
  [
    'one fixed, another in a new arm',
    fn('a', 'match k {', `  0 => ${X},`, '  _ => 0,', '}'),
    fn('a', 'match k {', '  0 => x?,', '  1 => y.unwrap(), //~', '  _ => 0,', '}'),
  ],
  ['another receiver in the same argument', fn('a', `f(x, ${X})`), fn('a', 'f(x, y.unwrap()) //~')],
  ['one fixed, another further down', fn('a', ...LONG), fn('a', ...LONG, 'y.unwrap() //~').replace(X, 'x?')],
  [
    'one fixed, and a copy of its old function',
    fn('a', ...LONG),
    fn('a', ...LONG).replace(X, 'x?') + fn('b', ...LONG).replace(`${X};`, `${X}; //~`),
  ],
  [
    "code extracted from one function's inner function into another's",
    fn('a', fn('inner', X), 'inner(x)') + OTHER,
    fn('a', fn('inner', 'b(x)'), 'inner(x)') + OTHER + fn('b', fn('inner', X), 'inner(x)'),
  ],
  ['a function split in two', fn('a', 'start();', ...LONG), fn('a', 'start();') + fn('b', ...LONG)],
  [
    'a flagged signature, moved and rewritten',
    `fn a(x: O) { ${X}; }\n${OTHER}`,
    `${OTHER}pub fn a(b: B, c: C, d: D) -> E { d.unwrap() }\n`,
  ],
  ['a function and its parameter renamed', `fn a(x: O) { ${X}; }\n`, 'fn b(y: O) { y.unwrap(); }\n'],
  ['a function replaced by another', `fn a(x: O) { ${X}; }\n`, 'fn b() -> u8 { load(9).size.unwrap() } //~\n'],
  ['another in the place of a flagged statement', fn('a', 'one();', `${X};`), fn('a', 'one();', 'y.unwrap(); //~')],
  [
    'one fixed, the same in a namesake in another file',
    { 'a.rs': fn('main', X), 'b.rs': fn('main', '0') },
    { 'a.rs': fn('main', 'x?'), 'b.rs': fn('main', `${X} //~`) },
  ],
  [
    'one fixed, the same in another function of another language',
    { 'a.py': `def a(x):\n  ${X}\n\ndef b(x):\n  pass\n` },
    { 'a.py': `def a(x):\n  x\n\ndef b(x):\n  ${X} //~\n` },
  ],
])('%s', async (_, before, after) => {
  const filesOf = (given) => Object.entries(typeof given === 'string' ? { 'a.rs': given } : given);
  const repo = project(Object.fromEntries(filesOf(before)));
  repo.write(Object.fromEntries(filesOf(after).map(([path, text]) => [path, text?.replaceAll(' //~', '') ?? null])));
  const marked = filesOf(after).flatMap(([path, text]) =>
    (text ?? '').split('\n').flatMap((line, index) => (line.endsWith('//~') ? [`${path}:${index + 1}`] : [])),
  );
  expect((await compare(repo)).added.map(({ path, line }) => `${path}:${line}`)).toEqual(marked);
});

const at = (line, column = 1, path = 'a.rs') => ({ path, line, column, endLine: line, endColumn: column + 1 });
const side = (findings, text = 'a b c;\nd e f;\ng h i;\n') => {
  const tree = treeOf(() => Buffer.from(text));
  return { findings, tree, scopes: createScopeIndex(tree) };
};
async function statuses(base, head, files = [], headText = undefined) {
  const { existing, fixed } = await matchWithBase(side(head, headText), side(base), files);
  return [...head.map((finding) => (existing.has(finding) ? 'existing' : 'new')), ...fixed.map(() => 'fixed')];
}

test('a finding whose level rose is new, and not fixed', async () => {
  const base = [leveled(at(1), {}, 'warn'), leveled(at(2), {}, 'deny')];
  expect(await statuses(base, [leveled(at(1), {}, 'deny'), leveled(at(2), {}, 'warn')])).toEqual(['new', 'existing']);
});

test('on an untouched line, a list that shrinks is old and another name is new', async () => {
  const unused = (column, names) => [leveled(at(1, column), { lint: 'unused_imports', message: `unused: ${names}` })];
  expect(await statuses(unused(1, '`a` and `b`'), unused(3, '`b`'))).toEqual(['existing']);
  expect(await statuses(unused(1, '`a`'), unused(3, '`b`'))).toEqual(['new', 'fixed']);
  expect(await statuses([leveled(at(1))], [leveled(at(1), { lint: 'other' })])).toEqual(['new', 'fixed']);
});

test('each call of a macro is a finding of its own', async () => {
  const call = (line) => leveled(at(1, 1, 'macro.rs'), { callSites: [at(line)] });
  const files = [{ oldPath: 'a.rs', newPath: 'a.rs', hunks: [{ oldStart: 2, oldCount: 0, newStart: 2, newCount: 1 }] }];
  expect(await statuses([call(2)], [call(2), call(3)], files, 'a b c;\nd e f;\nd e f;\ng h i;\n')).toEqual([
    'new',
    'existing',
  ]);
});

test('findings with no place pair by their message', async () => {
  const nowhere = (message) => leveled(null, { message });
  const head = [nowhere('x (in out.rs:9)'), nowhere('x (in out.rs:12)'), nowhere('z')];
  expect(await statuses([nowhere('x (in out.rs:3)'), nowhere('y')], head)).toEqual(['existing', 'new', 'new', 'fixed']);
});

test('in a submodule that changed, lines may have shifted', async () => {
  const files = [{ oldPath: 'sub', newPath: 'sub', hunks: [] }];
  const [base, head] = [
    [leveled(at(1, 1, 'sub/a.rs'))],
    [leveled(at(1, 1, 'sub/a.rs')), leveled(at(2, 1, 'sub/a.rs'))],
  ];
  expect(await statuses(base, head, files, 'z;\na b c;\n')).toEqual(['new', 'existing']);
});
