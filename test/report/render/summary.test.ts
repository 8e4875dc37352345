import { expect, test } from 'vitest';
import { isWorthSaying, renderSummary } from '../../../src/report/render/summary.ts';
import { COMMIT, finding, LINKS, PARSERS, report, shown } from '../support.ts';

const summary = (made, options = {}) =>
  renderSummary(made, { links: LINKS, onLines: new Set(), maxLength: 60_000, ...options });
const existing = (fields = {}) => finding({ counted: false, status: 'existing', ...fields });
const dependency = { name: 'old', version: '0.3.1', lints: ['invalid_type_param_default'] };
const audit = { kind: 'attribute', description: 'adds `#[allow(dead_code)]`', path: 'src/a.rs', line: 4, reason: null };

test('it gives the verdict and why, and lists every finding with its place', () => {
  const commented = finding({ message: 'on its line' });
  const other = finding({ lint: 'dead_code', level: 'warn', message: 'far from the diff', path: 'src/b.rs', line: 40 });
  const body = summary(report([commented, other]), { onLines: new Set([commented.fingerprint]) });
  expect(body).toMatch(/^### ❌ lintgate failed: 1 error and 1 warning\n/);
  expect(body).toContain('`clippy::unwrap_used` is denied');
  expect(body).toContain(`/blob/${COMMIT}/src/b.rs#L40) far from the diff`);
  expect(body).toMatch(/#L\d+\) on its line/);
});

test("a finding links to its line in the pull request's head, or to the checkout if it has none there", () => {
  const head = 'b'.repeat(40);
  const findings = [finding({ line: 22, head: { line: 12, endLine: 12 } }), finding({ line: 3, head: null })];
  const body = summary(report(findings), { links: { ...LINKS, head } });
  expect(body).toContain(`[\`src/lib.rs:12\`](https://github.example/acme/shop/blob/${head}/src/lib.rs#L12)`);
  expect(body).toContain(`/blob/${COMMIT}/src/lib.rs#L3)`);
});

test('it counts new, existing and fixed findings per lint', () => {
  const findings = [finding(), existing(), existing(), existing({ lint: 'dead_code', level: 'warn' })];
  const mended = [{ lint: 'unused_mut', count: 4 }];
  const rows = summary(report(findings, { mended })).match(/^\|.*/gm);
  expect(rows.map((row) => row.replace(/[`❌]/g, '').replace(/ +/g, ' '))).toEqual([
    '| Lint | New | Existing | Fixed |',
    '| :-- | --: | --: | --: |',
    '| clippy::unwrap_used | 1 | 2 | 0 |',
    '| unused_mut | 0 | 0 | 4 |',
    '| dead_code | 0 | 1 | 0 |',
  ]);
});

test.each([
  [report(), '✅ lintgate passed'],
  [report([finding({ level: 'warn' })]), 'passed with 1 warning'],
  [report([], { problems: ['cargo was not found'] }), /could not finish[\s\S]*cargo was not found/],
  [
    report([finding({ level: 'error', lint: null, path: null, line: null, message: 'build script failed' })]),
    'build script failed',
  ],
  [
    report([existing({ lint: 'unsafe_code', compilerDenies: true })]),
    /passed[\s\S]*cargo build still fails.*unsafe_code/,
  ],
  [report([finding({ level: 'warn', cappedFrom: 'deny', compilerDenies: true })]), 'cargo clippy still fails'],
  [report([existing({ status: 'not-compared' })]), /Not compared with the base \(1\)[\s\S]*src\/lib.rs:12/],
  [report([finding({ counted: false })]), /outside the change[\s\S]*src\/lib.rs:12/],
  [report([], { parts: [{ id: 'cargo:web', state: 'skipped' }] }), /skipped.*: web/],
  [report([], { parts: [{ id: 'tool:eslint', state: 'failed' }] }), /not fully linted.*: eslint/],
  [
    report([], { audit: [audit] }),
    /loosens the policy[\s\S]*src\/a.rs:4 adds #\[allow\(dead_code\)\] · no reason given/,
  ],
  [
    report([], {
      dependencies: [{ ...dependency, introduced: true, via: ['app', 'mid'], update: 'cargo update -p old' }],
    }),
    /old 0.3.1, which this change brings in.*invalid_type_param_default.*app → mid.*cargo update -p old/,
  ],
])('it says what case %# calls for', (made, expected) => {
  expect(shown(summary(made))).toMatch(expected);
});

test('a compile error with no comment, and a crash, are there in full', () => {
  const rendered = 'error[E0308]: mismatched types\n --> src/lib.rs:12:5\n  |\n  = note: expected `u8`';
  const error = finding({ level: 'error', lint: 'E0308', message: 'mismatched types', rendered });
  const made = report([error], { problems: ['eslint crashed:\n  at main'] });
  expect(summary(made)).toMatch(/In full[\s\S]*\n {2}at main\n[\s\S]*expected `u8`/);
  expect(summary(made, { onLines: new Set([error.fingerprint]) })).not.toContain('expected `u8`');
});

test('a finding that fails us is no reason to say that cargo still fails', () => {
  expect(summary(report([finding({ compilerDenies: true })]))).not.toContain('still fails');
});

test('hidden future incompatibilities are one note, however many', () => {
  const hidden = [1, 2, 3].map((line) => ({ lint: 'uninhabited_static', path: 'a.rs', line, url: null, reason: null }));
  expect(summary(report([], { hidden })).match(/^.*uninhabited_static.*$/gm)).toEqual([
    expect.stringContaining('3 places'),
  ]);
});

test('a prominent notice comes before the findings, and another after them', () => {
  const notices = [{ message: 'by the way' }, { message: 'the base does not build', prominent: true }];
  expect(summary(report([finding()], { notices }))).toMatch(
    /the base does not build[\s\S]*src\/lib.rs[\s\S]*by the way/,
  );
});

test('within any budget, errors come first, the layout holds, and what is left out is counted', () => {
  const findings = Array.from({ length: 2000 }, (_, index) =>
    finding({ line: index + 1, ...(index < 1700 ? { level: 'warn', lint: `lint_${index % 300}` } : {}) }),
  );
  const made = report(findings, { audit: Array(500).fill(audit), dependencies: [dependency] });
  for (const maxLength of [10, 100, 500, 1000, 2000, 5000, 20_000, 60_000]) {
    const body = summary(made, { maxLength });
    expect(body.length).toBeLessThanOrEqual(maxLength);
    expect(body.split('<details>').length).toBe(body.split('</details>').length);
    if (maxLength < 1000) continue;

    expect(body).toContain('failed: 300 errors and 1,700 warnings');
    expect(body).toMatch(/loosens the policy|more sections? did not fit/);
    const errors = body.match(/^- ❌/gm).length;
    expect(body).toContain(`${300 - errors} more not listed here`);
    const warnings = body.match(/^- ⚠️/gm)?.length ?? 0;
    expect(warnings).toBeLessThanOrEqual(Math.min(errors, 5));
  }
  expect(summary(made)).toContain('loosens the policy');
  expect(summary(made).length).toBeGreaterThan(55_000);

  const whole = summary(made, { links: null, maxLength: Number.POSITIVE_INFINITY });
  expect(PARSERS.marked(whole).match(/<li>[❌⚠]/gu)).toHaveLength(2000);
  // Only the table of lints has a limit of its own.
  expect(whole.match(/\d+ more not listed/g)).toEqual(['261 more not listed']);
});

test.each([
  [false, report()],
  [false, report([existing({ compilerDenies: true })], { dependencies: [dependency], notices: [{ message: 'fyi' }] })],
  [false, report([], { mended: [{ lint: 'x', count: 1 }] })],
  [true, report([finding({ level: 'warn' })])],
  [true, report([], { problems: ['no cargo'] })],
  [true, report([], { audit: [audit] })],
  [true, report([], { notices: [{ message: 'the base does not build', prominent: true }] })],
  [true, report([], { dependencies: [{ ...dependency, introduced: true }] })],
])('worth a comment: %s (case %#)', (expected, made) => {
  expect(isWorthSaying(made)).toBe(expected);
});

test('with 500 old findings, a failing summary is short, says how to repeat it, and blames none of them', () => {
  const long = (index) => ({
    path: `crates/core/src/flags/module_${index % 50}.rs`,
    message: 'this is long '.repeat(12),
  });
  const old = Array.from({ length: 500 }, (_, index) =>
    existing({ ...long(index), lint: `clippy::old_lint_${index % 70}` }),
  );
  const edits = [{ path: 'src/lib.rs', line: 1, column: 1, endLine: 1, endColumn: 2, replacement: '' }];
  const added = Array.from({ length: 12 }, (_, index) =>
    finding({
      ...long(index),
      ...(index > 2 && { lint: 'unused_mut', edits }),
      source: { kind: 'config', path: '.github/lintgate.yml', line: 2 },
    }),
  );
  const body = summary(report([...added, ...old], { arguments: ['--base', 'origin/main', '--', '--features', 'a b'] }));
  expect(Buffer.byteLength(body.replace(/<details>.*?<\/details>/gs, ''))).toBeLessThan(4000);
  expect(Buffer.byteLength(body)).toBeLessThan(15_000);
  expect(body).toContain("```sh\n  lintgate check --base origin/main -- --features 'a b'\n  ```");
  expect(body).toContain('`lintgate fix` can fix 9 of the 12 findings');
  expect(body).toMatch(/\| `unused_mut` ❌ \| 9.*\| `clippy::unwrap_used` ❌ \| 3/s);
  expect(body.split('\n').filter((line) => line.includes('old_lint') && line.includes('❌'))).toEqual([]);
});
