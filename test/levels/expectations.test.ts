import { expect, test } from 'vitest';
import { brief, counted, crate, project, workspace } from '../support/project.ts';

const after = (finding) => finding.fix?.after.join('\n');

test('an unfulfilled #[expect] gets a fix that suits every target', async () => {
  const repo = project(
    crate(
      [
        '#[expect(unused_mut, unused_variables, reason = "for now")]',
        'pub fn one_of_two(a: u8) {}',
        '#[expect(unused_mut)] // why not',
        'pub fn whole() {}',
        '#[cfg_attr(not(test), expect(unused_mut))]',
        'pub fn conditional() {}',
        '#[expect(dead_code)]',
        'fn only_tests_call_me() {}',
        '#[expect(dead_code, unused_variables)]',
        'fn nor_me(a: u8) {}',
        '#[test]',
        '#[expect(unused_mut)]',
        'fn calls() {',
        '    only_tests_call_me();',
        '    nor_me(1);',
        '}',
        '// lintgate: expect(unused_mut, until = "2999-01-01")',
        '#[expect(unused_mut)]',
        'pub fn dated() {}',
        '// lintgate: expect(warnings, until = "2020-01-01")',
        '#[expect(warnings)]',
        'pub fn uncountable(a: u8) {}',
        '',
      ].join('\n'),
      { 'tests/other.rs': '' },
    ),
  );
  const { findings } = (await repo.check()).report;
  expect(findings.map((finding) => [finding.line, finding.reason, after(finding)])).toEqual([
    [1, 'for now', '#[expect(unused_variables, reason = "for now")]'],
    [3, 'why not', ''],
    [5, null, ''],
    [7, null, '#[cfg_attr(not(test), expect(dead_code))]'],
    [9, null, '#[cfg_attr(not(test), expect(dead_code))]\n#[expect(unused_variables)]'],
    [12, null, ''],
    [18, null, ''],
    [20, null, undefined],
  ]);
  expect(findings[6].fix.before).toHaveLength(2);
  expect(findings[7].lint).toBe('lintgate::malformed_directive');
  expect(findings[3].message).toContain('`dead_code` does not occur here in `lib test`, though it does in `lib`');
  expect(JSON.stringify(findings[3])).not.toMatch(/remove|delete/);
});

const counting = (limits, body) => `// lintgate: expect(clippy::unwrap_used, ${limits})
#[expect(clippy::unwrap_used, reason = "checked by the caller")]
pub mod m;
${body ?? ''}`;
const UNWRAPS = `pub fn f(a: Option<u8>) {
    a.unwrap();
    a.unwrap();
    #[allow(clippy::unwrap_used, reason = "its own")]
    a.unwrap();
}
`;

test('a count holds for exactly that many, and a change that breaks it answers for all of them', async () => {
  const repo = project({ ...workspace({ a: { lib: counting('count = 2') }, b: {} }), 'a/src/m.rs': UNWRAPS });
  const held = await repo.check();
  expect([held.code, held.report.findings]).toEqual([0, []]);

  repo.write({ 'a/src/m.rs': `${UNWRAPS}pub fn g(a: Option<u8>) {\n    a.unwrap();\n}\n` });
  const all = [
    'warn unfulfilled_lint_expectations a/src/lib.rs:1',
    ...[2, 3, 8].map((line) => `warn clippy::unwrap_used a/src/m.rs:${line}`),
  ];
  for (const mode of ['new', 'added']) {
    const { report } = await repo.check(['--base', 'main', '--filter-mode', mode]);
    expect(counted(report)).toEqual(all);
    expect(after(report.findings[0])).toBe('// lintgate: expect(clippy::unwrap_used, count = 3)');
    expect(JSON.stringify(report.findings)).not.toContain('--force-warn');
  }

  repo.write({ 'a/src/m.rs': '' });
  const { report } = await repo.check();
  expect(report.findings.map((finding) => [finding.line, after(finding)])).toEqual([
    [1, ''],
    [2, ''],
  ]);
});

test('after its date the findings return, but not against an unrelated change', async () => {
  const config = 'levels: { clippy::unwrap_used: deny }\n';
  const repo = project(
    crate(counting('until = "2027-03-01"'), { 'src/m.rs': UNWRAPS, '.github/lintgate.yml': config }),
  );
  const early = await repo.check([], { env: { LINTGATE_NOW: '2027-03-01' } });
  expect(early.report.findings).toEqual([]);
  expect(early.stderr).not.toContain('looking behind');

  repo.write({ 'src/lib.rs': counting('until = "2027-03-01"', 'pub fn unrelated() {}\n') });
  const { code, report } = await repo.check(['--base', 'main'], { env: { LINTGATE_NOW: '2027-03-02' } });
  expect(brief(report.findings)).toEqual([
    'warn lintgate::expired_expectation src/lib.rs:1',
    'deny clippy::unwrap_used src/m.rs:2',
    'deny clippy::unwrap_used src/m.rs:3',
  ]);
  expect(report.findings[0].reason).toBe('checked by the caller');
  expect([code, counted(report)]).toEqual([0, []]);
});

test("a compiler's lint goes from a warning cycle to a hard error", async () => {
  const config = (stage) => ({
    '.github/lintgate.yml': `future-incompatible:\n  clippy::unwrap_used: { stage: ${stage}, since: 2026-01-05, reason: no panics, fix: return the error }\n`,
  });
  const repo = project(crate(`#![deny(warnings)]\n${UNWRAPS}`, config('warn')));
  const warned = await repo.check(['-Werror']);
  expect([warned.code, brief(warned.report.findings)]).toEqual([
    0,
    [3, 4].map((line) => `warn clippy::unwrap_used src/lib.rs:${line}`),
  ]);
  expect(warned.report.findings[0]).toMatchObject({ reason: 'no panics', futureIncompatible: { url: null } });
  expect(warned.report.hidden).toMatchObject([
    { lint: 'clippy::unwrap_used', path: 'src/lib.rs', line: 6, url: null, reason: 'its own' },
  ]);

  repo.commit(config('error'));
  const { code, report } = await repo.check(['--cap-lints', 'warn']);
  expect([code, brief(report.findings)]).toEqual([
    1,
    [
      'error clippy::unwrap_used src/lib.rs:3',
      'error clippy::unwrap_used src/lib.rs:4',
      'warn renamed_and_removed_lints src/lib.rs:5',
      'error clippy::unwrap_used src/lib.rs:6',
    ],
  ]);
  expect(report.findings[2].message).toContain('has become a hard error');
  expect(report.findings[3].notes.at(-1)).toEqual({ kind: 'help', message: 'return the error' });
});

test('the cap and our configuration hide a future-incompatible finding without losing it', async () => {
  const repo = project(crate('pub enum V {}\nextern "C" {\n    pub static X: V;\n}\n'));
  const { report } = await repo.check();
  expect(report.findings).toMatchObject([{ lint: 'uninhabited_static', defaultLevel: 'warn' }]);
  const hidden = [{ lint: 'uninhabited_static', line: 3, url: report.findings[0].futureIncompatible.url }];
  expect((await repo.check(['--cap-lints', 'allow'])).report).toMatchObject({ findings: [], hidden });
  repo.write({ '.github/lintgate.yml': 'levels: { uninhabited_static: allow }\n' });
  expect((await repo.check()).report).toMatchObject({ findings: [], hidden });
});
