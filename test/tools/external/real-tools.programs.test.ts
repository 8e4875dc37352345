import { expect, test } from 'vitest';
import { counted, execute, project } from '../../support/project.ts';
import { applied, lines, sandbox } from '../support.ts';

const config = (value) => ({ '.github/lintgate.yml': JSON.stringify(value, null, 2) });
const statuses = (report) => report.findings.map(({ lint, path, line, status }) => `${status} ${lint} ${path}:${line}`);

test.each([
  ['sarif', 'deny', 'ruff'],
  ['rdjson', 'warn', 'ruff'],
  ['concise', 'warn', 'gcc'],
])('Ruff as %s: an odd file name, code-point columns and a syntax error', async (format, level, tool) => {
  const source = 'import os, sys\nprint(sys, "😀é", nope)\nimport json  # noqa: F401\n';
  const { directory, read } = sandbox({ 'a b%20é.py': source, 'bad.py': 'x = = 1\n' });
  const args = ['check', '--no-cache', '--select', 'F', '--output-format', format, '.'];
  const result = await read((await execute('ruff', args, { cwd: directory })).stdout);
  expect(lines(result)).toEqual([
    `${level} ${tool}::F401 a b%20é.py:1:8`,
    `${level} ${tool}::F821 a b%20é.py:2:18`,
    `error ${tool}::invalid-syntax bad.py:1:5`,
  ]);
  if (tool === 'ruff') expect(applied(source, result.diagnostics[0])).toBe(source.replace('os, ', ''));
});

const C_FILES = {
  'h.h': '#define SAME(x) ((x) == (x))\nstatic inline void h(void) { int in_header; }\n',
  'a.c': `#include <stdio.h>
#include "h.h"
int f(int n) {
\tchar *s = "😀é"; int unused;
  printf("é %d", s);
  puts("a.c:1:1: error: quoted"); int other;
  return SAME(n) + nope;
}
`,
  'b.c': '#include "h.h"\n',
};

test.each([
  ['plain', [], { LC_ALL: 'C.UTF-8' }],
  ['in colour, with links', ['-fdiagnostics-color=always', '-fdiagnostics-urls=always'], { LC_ALL: 'C.UTF-8' }],
  ['without carets', ['-fno-diagnostics-show-caret'], { LC_ALL: 'C' }],
  ['without line numbers', ['-fno-diagnostics-show-line-numbers'], { LC_ALL: 'C.UTF-8' }],
  ['counting bytes, as Clang does', ['-fdiagnostics-column-unit=byte'], { LC_ALL: 'C.UTF-8' }],
])('gcc %s', async (_, flags, env) => {
  const { directory, read } = sandbox(C_FILES);
  const args = ['-fsyntax-only', '-Wall', '-Werror=unused-variable', '-fdiagnostics-parseable-fixits', ...flags];
  const result = await read((await execute('gcc', [...args, 'a.c', 'b.c'], { cwd: directory, env })).stderr);
  expect(lines(result).sort()).toEqual([
    'deny gcc::unused-variable a.c:4:22',
    'deny gcc::unused-variable a.c:6:39',
    'deny gcc::unused-variable h.h:2:34',
    'error null a.c:7:20',
    expect.stringMatching(/^warn gcc::format a.c:5:1[45]$/),
  ]);
  const format = result.diagnostics.find(({ lint }) => lint === 'gcc::format');
  if (format.suggestion) expect(applied(C_FILES['a.c'], format)).toContain('printf("é %s", s)');
  else expect(flags).toEqual(['-fno-diagnostics-show-caret']);
});

test('gcc: a macro call is a call site; the linker and the driver give hard errors with no place', async () => {
  const { directory, read } = sandbox({
    'm.h': '#define LOCAL int local\n',
    'a.c': '#include "m.h"\nint f(void);\nint main(void) {\n  LOCAL;\n  return f();\n}\n',
  });
  const gcc = async (...args) => read((await execute('gcc', args, { cwd: directory })).stderr, 'gcc');
  const linked = await gcc('-Wall', 'a.c');
  expect(lines(linked)).toEqual(['warn gcc::unused-variable m.h:1:19', 'error null nowhere']);
  expect(linked.diagnostics[0].callSites).toMatchObject([{ path: 'a.c', line: 4 }]);
  expect(lines(await gcc('-Wnope', 'a.c'))).toEqual(['error null nowhere']);
  expect((await gcc('-c', 'gone.c')).diagnostics[0].message).toContain('gone.c');
});

test('gcc: the call that a function was inlined at is a call site, and a file that it gave up on is not clean', async () => {
  const { directory, read } = sandbox({
    'h.h': 'static inline void put(char *d) { __builtin_strcpy(d, "too long a string"); }\n',
    'a.c': '#include "h.h"\nchar b[4];\nvoid g(void) { put(b); }\n',
    'b.c': 'void f(void) { int old; }\nint g( {\n',
  });
  const gcc = async (...args) => read((await execute('gcc', ['-c', '-Wall', ...args], { cwd: directory })).stderr);
  expect((await gcc('-O2', 'a.c')).diagnostics).toMatchObject([
    { place: { path: 'h.h' }, callSites: [{ path: 'a.c', line: 3 }] },
  ]);
  expect(lines(await gcc('-Werror', '-Wfatal-errors', 'b.c'))).toEqual([
    'deny gcc::unused-variable b.c:1:20',
    expect.stringContaining('the rest was not checked'),
  ]);
});

test('gcc in a subdirectory, with a generated header that git ignores; a base that does not compile', async () => {
  const repo = project({
    '.gitignore': 'generated/\n',
    ...config({
      tools: {
        cc: { run: 'gcc -fsyntax-only -Wall {files}', format: 'gcc', paths: ['**/*.c'], 'working-directory': 'c' },
      },
    }),
    'c/a.c': '#include "generated/config.h"\nvoid f(void) {\n  int old;\n}\n',
    'elsewhere.c': 'not C\n',
  });
  const head = '#include "generated/config.h"\nvoid f(void) {\n  int  old;\n  int fresh;\n}\n';
  repo.write({ 'c/generated/config.h': '#define A 1\n', 'c/a.c': head, 'c/@b.c': 'int b;\n', 'elsewhere.c': 'no\n' });
  const { code, report } = await repo.check(['--base', 'main', '-Werror']);
  expect(statuses(report)).toEqual(['existing cc::unused-variable c/a.c:3', 'new cc::unused-variable c/a.c:4']);
  expect(code).toBe(1);

  repo.commit({ 'c/a.c': `#include "gone.h"\n${head}` });
  repo.write({ 'c/a.c': head });
  const fixed = await repo.check(['--base', 'main', '-Werror']);
  expect(fixed.report.notices.map(({ message }) => message).join()).toContain('could not lint the base');
  // The commit before the broken one is the nearest that can be linted.
  expect(statuses(fixed.report)).toEqual(statuses(report));
});

test('Ruff over the whole tree: a syntax error in an untouched file fails under any filter and cap', async () => {
  const repo = project({
    ...config({ tools: { ruff: { run: 'ruff check --no-cache --select F --output-format sarif .' } } }),
    'bad.py': 'x = = 1\n',
  });
  repo.write({ 'good.py': 'print(1)\n' });
  const { code, report } = await repo.check(['--base', 'main', '--filter-mode', 'added', '--cap-lints', 'allow']);
  expect(counted(report)).toEqual(['error ruff::invalid-syntax bad.py:1']);
  expect(code).toBe(1);
});
