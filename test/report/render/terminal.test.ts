import { stripVTControlCharacters } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import { toDiagnostics } from '../../../src/cargo/run/diagnostic.ts';
import { annotationsOf } from '../../../src/report/render/annotations.ts';
import { conclusionOf } from '../../../src/report/render/conclusion.ts';
import { renderTerminal } from '../../../src/report/render/terminal.ts';
import { execute, tempDirectory, writeFiles } from '../../support/project.ts';
import { finding, report } from '../support.ts';

const plain = (findings, fields) => renderTerminal(report(findings, fields), { color: false });

describe("with the compiler's own text", () => {
  const diagnostics = [];
  const byLint = (lint, fields) => {
    const { message, place, rendered } = diagnostics.find((diagnostic) => diagnostic.lint === lint);
    return finding({ lint, message, rendered, ...place, ...fields });
  };
  beforeAll(async () => {
    const directory = tempDirectory();
    writeFiles(directory, {
      'src/lib.rs': [
        '#![deny(unused_mut, reason = "keep it still")]',
        'pub fn a() -> u8 { let mut x = 1; x }',
        'pub fn b() { let y = 1; }',
        'pub fn c(v: Option<u8>) -> u8 { v.unwrap() }',
        'pub fn d() -> u8 { return 1; }',
        'pub struct S { one: u8, two: u8 }',
      ].join('\n'),
    });
    const flags = [
      '--crate-type=lib',
      '--emit=metadata',
      '--error-format=json',
      '-Wclippy::restriction',
      '-Dclippy::all',
    ];
    const { stderr } = await execute('clippy-driver', ['src/lib.rs', ...flags], { cwd: directory });
    const origin = { part: 'cargo:a', locate: (name) => `rust/${name.replaceAll('\\', '/')}` };
    for (const line of stderr.trim().split('\n')) diagnostics.push(...toDiagnostics(JSON.parse(line), origin));
  });

  test('a finding that we lower or raise shows our level and none of the compiler', () => {
    const source = { kind: 'config', path: 'lintgate.yml', line: 3 };
    const lowered = ['unused_mut', 'clippy::needless_return'].map((lint) => byLint(lint, { level: 'warn', source }));
    expect(plain(lowered)).not.toMatch(/error|deny|-D |level is defined|to override/);
    expect(plain(lowered)).toContain('= level: set to warn by the configuration at lintgate.yml:3');

    const raised = ['unused_variables', 'clippy::unwrap_used'].map((lint) => byLint(lint, { level: 'deny', source }));
    expect(plain(raised)).not.toMatch(/warn|-W |on by default|to override/);
    expect(plain(raised)).toContain('error[unused_variables]: unused variable: `y`\n --> rust/src/lib.rs:3:18');
  });

  test("the code, the compiler's help and the reason are each there once", () => {
    const text = plain([byLint('unused_mut', { reason: 'keep it still' })]);
    expect(text).toContain('2 | pub fn a() -> u8 { let mut x = 1; x }');
    expect(text).toContain('help: remove this `mut`');
    expect(text.match(/.*keep it still/g)).toEqual(['  = reason: keep it still']);
  });

  test('one of a group of dead fields does not show the others', () => {
    const text = plain([byLint('dead_code', { snippet: 'pub struct S { one: u8, two: u8 }' })]);
    expect(text).toContain('field `one` is never read');
    expect(text.match(/\^+/g)).toEqual(['^^^']);
  });

  test('colour adds nothing but colour', () => {
    const made = report(['unused_mut', 'clippy::needless_return'].map((lint) => byLint(lint)));
    const coloured = renderTerminal(made, { color: true });
    expect(coloured).toContain('\u001b[31m');
    expect(stripVTControlCharacters(coloured)).toBe(renderTerminal(made, { color: false }));
  });
});

test("another tool's finding is drawn the same way, with carets under tabs and wide characters", () => {
  const fields = { lint: 'eslint::eqeqeq', level: 'warn', message: 'use ===', path: 'a.js', column: 7, endColumn: 9 };
  const fix = { message: 'replace it', path: 'a.js', line: 12, before: ['a == b'], after: ['a === b'] };
  expect(plain([finding({ ...fields, snippet: '\t"漢字" == b', fix, rendered: 'a.js:12:7: error: use ===' })])).toBe(
    [
      'warning[eslint::eqeqeq]: use ===',
      '  --> a.js:12:7',
      '   |',
      '12 |     "漢字" == b',
      '   |            ^^',
      '   = level: on by default',
      'help: replace it',
      '- a == b',
      '+ a === b',
      '',
      'lintgate passed with 1 warning',
      '',
    ].join('\n'),
  );
});

test('of a very long line, the part around the finding is shown', () => {
  const lines = plain([
    finding({ snippet: `${'a'.repeat(5000)}BAD${'z'.repeat(5000)}`, column: 5001, endColumn: 5004 }),
  ]).split('\n');
  expect(lines[3].length).toBeLessThan(260);
  expect(lines[4].indexOf('^^^')).toBe(lines[3].indexOf('BAD'));
});

test('findings that do not count are a number, and errors come last', () => {
  const old = Array.from({ length: 1200 }, () => finding({ counted: false, status: 'existing', message: 'old one' }));
  const text = plain([finding({ message: 'first' }), finding({ level: 'warn', message: 'second' }), ...old]);
  expect(text).toMatch(/^warning.*second[\s\S]*\nerror.*first[\s\S]*not counted: 1,200 existing findings/);
  expect(text).not.toContain('old one');
});

test('a problem is said once if it is short, and in full if it is not', () => {
  expect(plain([], { problems: ['no `Cargo.toml` here'] }).match(/Cargo.toml/g)).toHaveLength(1);
  expect(plain([], { problems: ['eslint crashed:\n  at one\n  at two'] })).toContain(
    'error: eslint crashed:\n  at one\n',
  );
});

test('the last lines say why it failed and what to do', () => {
  const findings = [
    ...Array.from({ length: 7 }, (_, index) => finding({ line: index + 1 })),
    finding({ level: 'warn' }),
  ];
  const lines = conclusionOf(report(findings));
  expect(lines[0]).toBe('lintgate failed: 7 errors and 1 warning');
  expect(lines[1]).toBe('  src/lib.rs:1:5: used `unwrap()` on an `Option` value [clippy::unwrap_used]');
  expect(lines.slice(-3, -1)).toEqual(['  and 2 more errors', 'help: fix the code']);
  expect(lines.at(-1)).toContain('`#[expect(clippy::unwrap_used, reason = "…")]`');
});

test.each([
  [{ level: 'error', lint: 'E0308' }, /hard error must be fixed/, /expect/],
  [{ level: 'forbid' }, /cannot be allowed/, /expect/],
  [{ lint: 'eslint::eqeqeq' }, /lintgate: expect\(eslint::eqeqeq/, /#\[/],
  [{ counted: false, compilerDenies: true }, /`cargo clippy` still fails/, /help/],
])('the advice fits %j', (fields, said, unsaid) => {
  const text = conclusionOf(report([finding(fields)])).join('\n');
  expect(text).toMatch(said);
  expect(text).not.toMatch(unsaid);
});

describe('annotations', () => {
  test("stay within the runner's limits, and count the rest", () => {
    const findings = Array.from({ length: 65 }, (_, index) =>
      finding({
        level: index < 53 ? 'warn' : index === 64 ? 'error' : 'deny',
        line: index + 1,
        reason: 'x'.repeat(9000),
      }),
    );
    const annotations = annotationsOf(report([...findings, finding({ counted: false })]), new Set());
    expect(annotations.map(({ level }) => level)).toEqual([
      ...Array(9).fill('error'),
      ...Array(10).fill('warning'),
      'notice',
    ]);
    expect(annotations[0].properties.startLine).toBe(65);
    expect(annotations.at(-1).message).toContain('3 errors and 43 warnings');
    for (const { message } of annotations) expect(message.length).toBeLessThanOrEqual(4096);
  });

  test.each([
    [{}, { file: 'src/lib.rs', startLine: 12, endLine: 12, startColumn: 5, endColumn: 19 }],
    [
      { endLine: 14, head: { line: 2, endLine: 4 } },
      { file: 'src/lib.rs', startLine: 2, endLine: 4 },
    ],
    [{ head: null }, { file: 'src/lib.rs' }],
    [{ path: null, line: null }, {}],
  ])('place %j on the head commit', (fields, place) => {
    expect(annotationsOf(report([finding(fields)]), new Set())[0].properties).toEqual({
      title: 'clippy::unwrap_used',
      ...place,
    });
  });

  test('leave out what has a comment', () => {
    const commented = finding();
    expect(annotationsOf(report([commented]), new Set([commented.fingerprint]))).toEqual([]);
  });
});
