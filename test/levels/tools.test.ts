import { describe, expect, test } from 'vitest';
import { directiveProblems, isAllowedIn, levelDiagnostics } from '../../src/levels/index.ts';
import { applied, contextOf, override, settings } from './support.ts';

const DENY_WARNINGS = { denyWarnings: { kind: 'command-line' } };

/** Levels what a linter would find in `files`, were every `<tool::lint>` in them a finding. */
async function level(files, policy, severity = 'warn') {
  const diagnostics = Object.entries(files).flatMap(([path, text]) =>
    text.split('\n').flatMap((content, index) =>
      [...content.matchAll(/<(\w+::[\w-]+)>/g)].map(({ 1: lint, index: at }) => {
        const place = { path, line: index + 1, column: at + 1, endLine: index + 1, endColumn: at + 2 };
        return { lint, severity, message: 'found', part: 'tool:acme', place };
      }),
    ),
  );
  const coverage = { part: 'tool:acme', files: Object.keys(files), ran: (lint) => lint.startsWith('acme::') };
  const { findings, hidden } = await levelDiagnostics(diagnostics, contextOf(files, policy), coverage);
  findings.sort((a, b) => a.diagnostic.place.line - b.diagnostic.place.line);
  const brief = findings.map(({ level, diagnostic: { lint, place } }) => `${place.line} ${level} ${lint}`);
  return { findings, hidden, brief };
}

const python = (...lines) => ({ 'a.py': lines.join('\n') });

describe("another tool's lints", () => {
  test.each([
    ['its severity is the default', {}, 'deny', 'deny'],
    ['off unless turned on', {}, 'allow', null],
    ['turned on', { levels: settings('warn acme::a') }, 'allow', 'warn'],
    ['the last setting wins', { levels: settings('deny acme::a'), flags: settings('allow acme::a') }, 'warn', null],
    [
      'but not after forbid',
      { levels: settings('forbid acme::a'), overrides: [override('a', 'allow acme::a')] },
      'warn',
      'forbid',
    ],
    ['an override elsewhere', { overrides: [override('b', 'allow acme::a')] }, 'warn', 'warn'],
    ['deny-warnings', DENY_WARNINGS, 'warn', 'deny'],
    ['an override cancels it', { ...DENY_WARNINGS, overrides: [override('a', 'warn warnings')] }, 'warn', 'warn'],
    [
      'force-warn beats it and the cap',
      { ...DENY_WARNINGS, capLints: 'allow', flags: settings('force-warn acme::a') },
      'deny',
      'force-warn',
    ],
    ['the cap comes last', { ...DENY_WARNINGS, capLints: 'warn' }, 'warn', 'warn'],
    [
      'an old name',
      { renamed: new Map([['acme::old', 'acme::a']]), levels: settings('deny acme::old') },
      'warn',
      'deny',
    ],
    [
      'groups within groups',
      {
        groups: new Map(Object.entries({ 'acme::all': ['acme::some', 'acme::all'], 'acme::some': ['acme::a'] })),
        levels: settings('deny acme::all'),
      },
      'warn',
      'deny',
    ],
  ])('%s', async (_, policy, severity, expected) => {
    expect((await level(python('<acme::a>'), policy, severity)).brief).toEqual(
      expected ? [`1 ${expected} acme::a`] : [],
    );
  });

  test('our own lints are denied only by name', async () => {
    const files = python('<lintgate::build_script>');
    expect((await level(files, { ...DENY_WARNINGS, levels: settings('deny warnings') })).brief).toEqual([
      '1 warn lintgate::build_script',
    ]);
    expect((await level(files, { levels: settings('deny lintgate::build_script') })).brief).toEqual([
      '1 deny lintgate::build_script',
    ]);
  });

  test('directives nest, and give their line and reason', async () => {
    const { brief, findings } = await level(
      python(
        '# lintgate!: deny(acme::a, reason = "why")',
        '# lintgate: allow(acme::a)',
        'def f():',
        '    <acme::a>',
        '    <acme::a>  # lintgate: warn(acme::a)',
        '<acme::a>',
      ),
      { overrides: [override('a', 'allow acme::a')] },
    );
    expect(brief).toEqual(['5 warn acme::a', '6 deny acme::a']);
    expect(findings[1]).toMatchObject({ reason: 'why', source: { kind: 'directive', path: 'a.py', line: 1 } });
  });

  test('a column past the end of a line is still on that line', async () => {
    const place = { path: 'a.py', line: 2, column: 9, endLine: 2, endColumn: 10 };
    const context = contextOf(python('# lintgate: allow(acme::a)', '\ta'));
    expect((await levelDiagnostics([{ lint: 'acme::a', severity: 'warn', place }], context)).findings).toEqual([]);
  });

  test('forbid refuses an inner allow, whether or not the lint occurs', async () => {
    const files = python(
      '<acme::a>  # lintgate: allow(acme::a)',
      'b  # lintgate: expect(acme::a)',
      'c  # lintgate: deny(acme::a)',
    );
    const levels = settings('forbid acme::a');
    expect((await level(files, { levels })).brief).toEqual(['1 forbid acme::a', '1 error E0453', '2 error E0453']);
    expect((await level(files, { levels, capLints: 'warn' })).brief).toEqual([
      '1 warn acme::a',
      '1 warn E0453',
      '2 warn E0453',
    ]);
  });

  test('through a group it only warns', async () => {
    const policy = {
      ...DENY_WARNINGS,
      groups: new Map([['acme::all', ['acme::a']]]),
      levels: settings('forbid acme::all'),
    };
    expect((await level(python('<acme::a>  # lintgate: allow(acme::a)'), policy)).brief).toEqual([
      '1 warn forbidden_lint_groups',
    ]);
  });

  test('in Rust, the modules above count, and real attributes do', async () => {
    const files = {
      'src/lib.rs':
        '#![register_tool(acme)]\n// lintgate: deny(acme::a)\nmod m;\n#[allow(acme::a)]\nfn f() { "<acme::a>" }',
      'src/m.rs': 'fn f() { "<acme::a>" }\n#[allow(warnings)]\nfn g() { "<acme::b>" }',
    };
    expect((await level(files)).findings.map(({ level, diagnostic }) => [level, diagnostic.place.path])).toEqual([
      ['deny', 'src/m.rs'],
    ]);
  });

  test('a rule need not run where nothing turns it on', async () => {
    const files = {
      'a.py': '',
      'b.py': 'b # lintgate: expect(acme::a)',
      'c.py': '',
      'd.py': '# lintgate!: allow(acme::a)',
    };
    const context = contextOf(files, {
      rules: settings('warn acme::a'),
      overrides: [override('a', 'allow acme::a'), override('b', 'allow acme::a')],
    });
    expect(await Promise.all(Object.keys(files).map((path) => isAllowedIn('acme::a', path, context)))).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });
});

describe('an expectation in a directive', () => {
  const mended = (files, finding) => applied(files['a.py'], finding.diagnostic.suggestion);

  test('needs each of its names, and offers to drop the others', async () => {
    const files = python(
      '# lintgate: expect(acme::a, acme::b, eslint::c, reason = "why")',
      '<acme::a>',
      'd  # lintgate: expect(acme::a, acme::b)',
      '<acme::a> # lintgate: expect(acme::a)',
      'e  # lintgate: expect(acme::e)',
    );
    const { brief, findings } = await level(files);
    expect(brief).toEqual([1, 3, 3, 5].map((line) => `${line} warn unfulfilled_lint_expectations`));
    expect(findings[0].reason).toBe('why');
    expect(mended(files, findings[0])).toContain('expect(acme::a, eslint::c, reason');
    expect(mended(files, findings[2])).toContain('d  # lintgate: expect(acme::a)\n');
    expect(mended(files, findings[3])).toMatch(/\ne$/);
  });

  test('with a count holds for exactly that many, not counting inner exceptions', async () => {
    const files = (count) =>
      python(
        `# lintgate: expect(acme::a, count = ${count})`,
        'def f():',
        '  <acme::a> <acme::a>',
        '  <acme::a> # lintgate: allow(acme::a)',
      );
    const policy = { levels: settings('deny acme::a') };
    expect((await level(files(2), policy)).brief).toEqual([]);
    for (const count of [1, 3]) {
      const { brief, findings } = await level(files(count), policy);
      expect(brief).toEqual(['1 warn unfulfilled_lint_expectations', '3 warn acme::a', '3 warn acme::a']);
      expect(mended(files(count), findings[0])).toBe(files(2)['a.py']);
    }
    const none = python('# lintgate: expect(acme::a, count = 1)', 'b');
    expect(mended(none, (await level(none)).findings[0])).toBe('b');
  });

  test('holds through its last day', async () => {
    const files = python('<acme::a>  # lintgate: expect(acme::a, until = "2027-01-15", reason = "soon")');
    const levels = settings('deny acme::a');
    expect((await level(files, { levels })).brief).toEqual([]);
    const { brief, findings } = await level(files, { levels, today: '2027-01-16' });
    expect(brief).toEqual(['1 deny acme::a', '1 warn lintgate::expired_expectation']);
    expect(findings[1].reason).toBe('soon');
  });

  test('is also what a real attribute is under `register_tool`', async () => {
    const files = {
      'src/lib.rs':
        '#![register_tool(acme)]\n#[expect(acme::a)]\nfn f() {}\n#[expect(acme::a)]\nfn g() { "<acme::a>" }',
    };
    expect((await level(files)).brief).toEqual(['2 warn unfulfilled_lint_expectations']);
  });

  test('is not judged by a run that saw only part of its scope', async () => {
    expect((await level({ 'src/lib.rs': '// lintgate: expect(acme::a, count = 2)\nmod m;' })).brief).toEqual([]);
  });
});

describe("a project's breaking change", () => {
  const files = python('<acme::a>', '<acme::a>  # lintgate: allow(acme::a, reason = "later")');
  const change = { lint: 'acme::a', since: null, reason: 'going', fix: 'do this', source: { kind: 'config' } };

  test('is a warning that deny-warnings leaves alone, and its opt-outs are listed', async () => {
    const { brief, findings, hidden } = await level(
      files,
      { ...DENY_WARNINGS, breakingChanges: [{ ...change, stage: 'warn' }] },
      'allow',
    );
    expect(brief).toEqual(['1 warn acme::a']);
    expect(findings[0]).toMatchObject({ reason: 'going', diagnostic: { futureIncompatible: { url: null } } });
    expect(hidden).toMatchObject([{ lint: 'acme::a', path: 'a.py', line: 2, url: null, reason: 'later' }]);
  });

  test('then a hard error that nothing lowers', async () => {
    const breakingChanges = [{ ...change, stage: 'error' }];
    const { brief, findings } = await level(files, { breakingChanges });
    expect(brief).toEqual(['1 error acme::a', '2 error acme::a', '2 warn renamed_and_removed_lints']);
    expect(findings[1].diagnostic.notes.map(({ message }) => message)).toEqual([
      expect.stringContaining('a.py:2'),
      'do this',
    ]);
    expect((await level(files, { breakingChanges, capLints: 'allow' })).brief).toEqual([
      '1 error acme::a',
      '2 error acme::a',
    ]);
  });
});

test.each([
  ['a.py', 'a # lintgate: allow(other::x)', 'add `register-tools: [other]`'],
  ['a.py', 'a # lintgate: expect(acme::a, eslint::b, count = 2)', 'different tools'],
  ['a.rs', '// lintgate: allow(acme::panics)\nfn f() {}', "holds only the compiler's lints"],
  ['a.py', 'a # lintgate: allow(no-undef)', 'with its prefix'],
  ['a.py', 'a # lintgate: allow(lintgate::prefer_expct)', 'did you mean `lintgate::prefer_expect`?'],
  ['a.py', '# lintgate: compile_warning(other::x, "m")', 'unknown tool `other`'],
  ['a.rs', '// lintgate: allow(clippy::todo)\nfn f() {}', 'use `#[allow(clippy::todo)]`'],
  [
    'a.rs',
    '// lintgate: expect(dead_code, count = 1)\n#[allow(dead_code)]\nfn f() {}',
    'needs a real `#[expect(dead_code)]`',
  ],
  ['a.rs', '#[expect(dead_code)]\nfn f() {}\n// lintgate: expect(dead_code, count = 1)\nfn g() {}', 'needs a real'],
  ['a.rs', '// lintgate: expect(dead_code, count = 1)\n#[expect(dead_code)]\nfn f() {}', null],
  ['a.rs', '#[expect(dead_code)]\n// lintgate: expect(dead_code, count = 1)\nfn f() {}', null],
  ['a.rs', '#[expect(dead_code)] // lintgate: expect(dead_code, count = 1)\nfn f() {}', null],
  ['a.rs', '// lintgate: expect(dead_code, count = 1)\n#![expect(dead_code)]\nfn f() {}', null],
  ['a.rs', '#![expect(dead_code)]\n// lintgate!: expect(dead_code, count = 1)\nfn f() {}', null],
  ['a.rs', '#![register_tool(other)]\n// lintgate: allow(other::x)\nfn f() {}', null],
])('the problem with %s %j', async (path, text, problem) => {
  const problems = await directiveProblems(
    path,
    contextOf({ [path]: text }, { groups: new Map([['acme::panics', ['clippy::panic']]]) }),
  );
  expect(problems.map(({ message }) => message)).toEqual(problem ? [expect.stringContaining(problem)] : []);
});
