import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bodyOf, filler, finding, gitHubWith, lines, publish, reportOf, summaryOf, threadsOf } from './support.ts';

test("a matrix's reports become one review and one verdict", async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': lines(filler(2)) });
  const everywhere = finding('everywhere', 'a.rs', 1);
  const saved = (name, findings) => JSON.stringify(reportOf(pull, findings, { name }));
  const files = {
    'reports/linux/report.json': saved('linux', [everywhere]),
    'reports/windows/report.json': saved('windows', [{ ...everywhere, level: 'deny' }, finding('only', 'a.rs', 2)]),
    'reports/windows/notes.txt': 'not a report',
  };
  const merge = (inputs) => pull.run({ commit: null, files, inputs });

  const run = await merge({ reports: 'reports/**/*.json', 'expected-reports': 2 });
  expect(run.outputs).toMatchObject({ verdict: 'fail', errors: '1', warnings: '1' });
  expect(threadsOf(pull)).toEqual(['everywhere a.rs:1', 'only a.rs:2']);
  expect(pull.threads.map((thread) => bodyOf(thread).includes('windows'))).toEqual([false, true]);
  expect((await merge({ reports: 'reports\n\n./reports/*/report.json', 'expected-reports': 2 })).writes).toEqual([]);

  const short = await merge({ reports: 'reports/linux/report.json', 'expected-reports': 2 });
  expect([short.code, short.outputs.verdict]).toEqual([2, 'error']);
  expect(threadsOf(pull)).toEqual(['everywhere a.rs:1', 'only a.rs:2']);
});

test('a dry run prints the plan and saves the files, and writes nothing to GitHub', async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': 'x\n' });
  const future = finding('future', 'a.rs', 1, { level: 'deny', futureIncompatible: { url: null } });
  const inputs = { 'dry-run': 'Yes', 'report-path': 'out/report.json', 'sarif-path': 'out/lint.sarif' };
  const run = await publish(pull, reportOf(pull, [future]), { inputs });

  expect([run.code, run.writes]).toEqual([1, []]);
  expect(run.log).toMatch(
    /would open a tracking issue[\s\S]*would post a review[\s\S]*on a\.rs:1[\s\S]*would post the summary/,
  );
  expect(JSON.parse(readFileSync(run.outputs['report-path'], 'utf8'))).toMatchObject({
    verdict: 'fail',
    findings: [future],
  });
  const sarif = JSON.parse(readFileSync(join(run.directory, 'out/lint.sarif'), 'utf8'));
  expect(sarif.runs[0].results.map(({ ruleId }) => ruleId)).toEqual(['future']);
});

test.each([
  [{ 'cap-lints': 'wran', reports: '' }, 'the input `cap-lints` is `wran`'],
  [{ comments: 'maybe' }, 'the input `comments` is `maybe`'],
  [{ 'tracking-issues': 'default' }, 'the input `tracking-issues` is `default`'],
  [{ 'expected-reports': 'two' }, 'the input `expected-reports` is `two`'],
  [{ 'deny-warnings': true }, 'the input `deny-warnings` does nothing beside `reports`'],
  [{ 'filter-mode': 'new', 'linter-reports': 'gcc:log' }, 'the input `linter-reports` does nothing'],
  [{ 'sarif-path': 'report.json/under-a-file' }, '`sarif-path` cannot be written'],
])('wrong input %j is an error with one sentence, also in the saved report', async (inputs, cause) => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': 'x\n' });
  const run = await publish(pull, reportOf(pull, []), { inputs: { ...inputs, 'report-path': 'saved.json' } });
  expect([run.code, run.outputs.verdict, run.stderr]).toEqual([2, 'error', '']);
  expect(run.log.split('\n').at(-1)).toContain(cause);
  expect(run.log).not.toMatch(/^\s+at /m);
  expect(JSON.parse(readFileSync(run.outputs['report-path'], 'utf8')).problems).toEqual([
    expect.stringContaining(cause),
  ]);
});

test('foreign text runs no command in the log, and cannot pass for a marker', async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': 'x\n' });
  const marker = '<!-- lintgate:v1 {"kind":"summary","name":"CI / lint"} -->';
  const text = `@team #12 --> ${marker}\n${marker}\n::error::one\n  ::add-mask::two\r::warning::three ##[error]four \`\`\` |`;
  const hostile = { level: 'deny', message: text, reason: text, rendered: text, fingerprint: text, part: text };
  const report = reportOf(pull, [finding(text, 'a.rs', 1, hostile), finding('plain', text, 1, hostile)], {
    notices: [{ message: text }],
  });
  const inputs = { name: text };

  for (const options of [{ inputs }, { inputs: { ...inputs, 'dry-run': true, name: 'other' } }]) {
    const run = await publish(pull, report, options);
    for (const { name, title, message } of run.commands) {
      expect(name === 'error' && (title !== undefined || message.startsWith('lintgate failed'))).toBe(true);
    }
    expect(run.stdout).not.toContain('##[');
  }
  for (const body of [bodyOf(pull.threads[0]), summaryOf(pull)]) {
    expect(body.match(/<!-- lintgate/g)).toHaveLength(2);
    expect(body.split('\n')[0].slice(4, -3)).not.toMatch(/--|[<>@#]/);
  }
  expect((await publish(pull, report, { inputs })).writes).toEqual([]);
});
