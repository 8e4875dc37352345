import { expect, test } from 'vitest';
import { emptyReport } from '../../src/model/report.ts';
import { joinResults, mergeReports } from '../../src/report/merge.ts';
import { renderComment } from '../../src/report/render/comment.ts';
import { finding as planted } from '../action/support.ts';
import { COMMIT, finding, report } from './support.ts';

const linted = [{ id: 'cargo:a', state: 'linted' }];
const job = (name, findings = [], fields = {}) =>
  report(findings, { name, parts: linted, commits: { checkout: COMMIT, head: COMMIT, base: null }, ...fields });
const merge = (reports, expected = reports.length) => mergeReports(reports, { name: 'all', expected });

test('a finding is the same by lint, place and message, whatever its fingerprint', () => {
  const { findings } = merge([
    job('linux', [finding({ line: 5, fingerprint: 'x-1' }), finding({ line: 9, fingerprint: 'x-2' })]),
    job('windows', [finding({ line: 7, fingerprint: 'x-1' }), finding({ line: 9, fingerprint: 'x-3' })]),
    job('macos', [finding({ line: 9, fingerprint: 'x-1' }), finding({ line: 9, message: 'other' })]),
  ]);
  expect(findings.map(({ line, occursIn }) => [line, occursIn])).toEqual([
    [5, ['linux']],
    [7, ['windows']],
    [9, undefined],
    [9, ['macos']],
  ]);
  expect(new Set(findings.map(({ fingerprint }) => fingerprint)).size).toBe(4);
});

test('a duplicate counts if any copy does, at the highest level at which it counts', () => {
  const source = { kind: 'command-line', text: '-D warnings' };
  const warned = job('a', [finding({ level: 'warn', status: 'new' })]);
  const old = merge([warned, job('b', [finding({ level: 'deny', source, counted: false, status: 'existing' })])]);
  expect(old.findings).toMatchObject([{ level: 'warn', counted: true, status: 'new' }]);
  expect(old.verdict).toBe('pass');

  const added = merge([warned, job('b', [finding({ level: 'deny', source, status: 'new' })])]);
  expect(added.findings).toMatchObject([{ level: 'deny', source, counted: true, status: 'new' }]);
  expect(added.verdict).toBe('fail');
});

test("a job's own runs are named with it", () => {
  const inRun = () => finding({ occursIn: ['fuzz'] });
  expect(merge([job('a', [inRun()]), job('b', [inRun()])]).findings[0].occursIn).toEqual(['fuzz']);
  expect(merge([job('a', [inRun()]), job('b', [finding()])]).findings[0].occursIn).toEqual(['a / fuzz', 'b']);
});

test('one report merges into itself, and the order of several does not matter', () => {
  const one = job('all', [finding({ line: 1 }), finding({ line: 1 })], {
    notices: [{ message: 'hello' }],
    probed: ['x'],
  });
  expect(merge([one])).toEqual(one);
  const reports = [job('a', [finding()]), job('b', [finding({ level: 'warn' }), finding({ line: 2 })]), one];
  expect(merge(reports.toReversed())).toEqual(merge(reports));
});

const broken = job('broken', [], { problems: ['no cargo'], parts: [] });
const elsewhere = job('late', [], { commits: { checkout: 'b'.repeat(40), head: COMMIT, base: null } });

test.each([
  ['pass', [job('a'), job('b', [finding({ level: 'warn' })])], 2, undefined],
  ['fail', [job('a', [finding()]), broken], 2, /^broken: no cargo/],
  ['error', [job('a'), broken], 2, /^broken: no cargo/],
  ['error', [job('a'), job('b')], 3, /expected 3 reports but found 2 \(a, b\)/],
  ['error', [], 0, /expected 1 report but found 0/],
  ['error', [job('a'), elsewhere], 2, /different commits \(a is of a{12}, late is of b{12}\)/],
])('the verdict is %s (case %#)', (verdict, reports, expected, problem) => {
  const merged = merge(reports, expected);
  expect(merged.verdict).toBe(verdict);
  expect(merged.problems).toEqual(problem ? [expect.stringMatching(problem)] : []);
  // What a missing job would have found is unknown, so no thread may be resolved and no issue closed.
  for (const { state } of merged.parts) expect(state).toBe(problem ? 'failed' : 'linted');
});

test('a part is linted only as far as every job that has it linted it', () => {
  const parts = (...states) => states.map((state, index) => ({ id: `cargo:${index}`, state }));
  const merged = merge([
    job('a', [], { parts: parts('linted', 'linted', 'failed', 'linted'), probed: ['x', 'y'] }),
    job('b', [], { parts: parts('linted', 'skipped', 'linted'), probed: ['y'] }),
  ]);
  expect(merged.parts).toEqual(parts('linted', 'skipped', 'failed', 'linted'));
  expect(merged.probed).toEqual(['y']);
});

test('dependencies, the audit, notices and mended findings are each there once', () => {
  const audit = [{ kind: 'config', description: 'lowers x', path: 'c.yml', line: 1, reason: null }];
  const old = { name: 'old', version: '1.0.0' };
  const merged = merge([
    job('a', [], {
      audit,
      dependencies: [{ ...old, lints: ['x'] }],
      mended: [{ lint: 'x', count: 2 }],
      notices: [{ message: 'both' }],
    }),
    job('b', [], {
      audit,
      dependencies: [{ ...old, lints: ['y'], introduced: true }],
      mended: [{ lint: 'x', count: 3 }],
      notices: [{ message: 'both' }, { message: 'no Clippy', prominent: true }],
    }),
  ]);
  expect(merged).toMatchObject({
    audit,
    dependencies: [{ ...old, lints: ['x', 'y'], introduced: true }],
    mended: [{ lint: 'x', count: 3 }],
    notices: [{ message: 'both' }, { message: 'b: no Clippy', prominent: true }],
  });
});

test('an expectation that only some jobs miss names them and suggests cfg_attr, not its removal', () => {
  const fix = { message: 'remove it', path: 'src/lib.rs', line: 12, before: ['#[expect(dead_code)]'], after: [] };
  const unmet = () => finding({ lint: 'unfulfilled_lint_expectations', level: 'warn', part: 'cargo:a', fix });
  const comment = (reports) => renderComment(merge(reports).findings, { links: null, suggest: true });

  const partly = comment([job('linux', [unmet()]), job('windows')]);
  expect(partly).toMatch(/unfulfilled in `linux` but not in `windows`.*cfg_attr/);
  expect(partly).not.toMatch(/suggestion|remove it/);
  const counting = { ...unmet(), snippet: '// lintgate: expect(dead_code, count = 2)' };
  expect(comment([job('linux', [counting]), job('windows')])).toContain('a count must hold in every job');

  const inTestsOnly = { ...unmet(), message: 'unfulfilled in `lib test`, though not in `lib`' };
  const differing = comment([job('linux', [unmet()]), job('windows', [inTestsOnly])]);
  expect(differing).not.toMatch(/suggestion|but not in/);

  const otherShard = job('shard', [], { parts: [{ id: 'cargo:b', state: 'linted' }] });
  expect(comment([job('linux', [unmet()]), job('windows', [unmet()]), otherShard])).toContain('```suggestion');
});

test("different linters' reports are joined by place, with nothing taken for a copy", () => {
  const mended = [{ lint: 'x', count: 2 }];
  const joined = joinResults([
    job('cargo', [finding({ line: 9, fingerprint: 'same' })], { mended }),
    job('others', [finding({ line: 1 }), finding({ line: 9, fingerprint: 'same' })], { mended }),
  ]);
  expect(joined.findings.map(({ line, occursIn }) => occursIn ?? line)).toEqual([1, 9, 9]);
  expect(new Set(joined.findings.map(({ fingerprint }) => fingerprint)).size).toBe(3);
  expect(joined.mended).toEqual([{ lint: 'x', count: 4 }]);
});

test('only the lines that no job compiled stay named, with their findings', () => {
  const range = (line, endLine) => ({ path: 'a.rs', line, endLine, cfg: 'x' });
  const job = (name, notCompiled, uncompiled = 'report') => ({
    ...emptyReport(name),
    verdict: notCompiled.length > 0 ? 'fail' : 'pass',
    policy: { ...emptyReport(name).policy, uncompiled },
    notCompiled,
    findings: notCompiled.map(({ line, endLine }) =>
      planted('lintgate::not_compiled', 'a.rs', line, { endLine, level: 'deny' }),
    ),
  });
  const merge = (...jobs) => mergeReports(jobs, { name: '', expected: jobs.length });
  expect(merge(job('a', [range(1, 5)]), job('b', [range(4, 9)]), job('c', [], 'ignore'))).toMatchObject({
    verdict: 'fail',
    notCompiled: [range(4, 5)],
  });
  expect(merge(job('a', [range(1, 2)]), job('b', [range(4, 9)]))).toMatchObject({
    verdict: 'pass',
    notCompiled: [],
    findings: [],
  });
});
