import { expect, test } from 'vitest';
import { parseSavedReport } from '../../../src/report/load.ts';
import { renderJson, renderReportJson } from '../../../src/report/render/json.ts';
import { crate, project } from '../../support/project.ts';
import { rdjsonLine } from '../../tools/support.ts';
import { finding, report, shown } from '../support.ts';
import { sarifFaults } from './sarif-schema.ts';

test('the command gives one result in all four formats, and source stays text in each', async () => {
  const sample = project(
    crate(
      [
        '#![deny(unused_mut, reason = "ask @team about #12 <b>")]',
        'pub fn f() -> u8 { let mut x = 1; x + 1 } // ##[error]boo \u001b[2J',
      ].join('\n'),
    ),
  );
  const output = async (format) => {
    const { code, stdout } = await sample.lintgate(['check', '--filter-mode', 'nofilter', '--format', format]);
    expect(code).toBe(1);
    expect(stdout).not.toContain('##[');
    expect(stdout).not.toContain('\u001b');
    return stdout;
  };

  expect(await output('human')).toMatch(/^error\[unused_mut\].*= reason: ask @team.*lintgate failed: 1 error/s);

  const markdown = await output('markdown');
  expect(markdown).toContain('ask `@team` about `#12` &lt;b&gt;');
  expect(shown(markdown)).toContain('src/lib.rs:2 variable does not need to be mutable');

  const sarif = JSON.parse(await output('sarif'));
  expect(sarifFaults(sarif)).toEqual([]);
  expect(sarif.runs[0].results).toMatchObject([{ ruleId: 'unused_mut', level: 'error', fixes: [{}] }]);

  const json = await output('json');
  expect(parseSavedReport(Buffer.from(json), 'report.json', { trusted: true })).toEqual(JSON.parse(json));
  expect(JSON.parse(json).findings[0].snippet).toContain('##[error]boo \u001b[2J');
});

test.for([0, 1, 100, 101, 250])('a report of %i findings is the same JSON in pieces as whole', (count) => {
  const saved = report(Array.from({ length: count }, (_, line) => finding({ line, message: '##[error]\u2028' })));
  expect([...renderReportJson(saved)].join('')).toBe(renderJson(saved));
});

test('a terminal tallies the findings that do not count, by their status and by whether the compiler denies them', async () => {
  const returns = (name) => `pub fn ${name}() -> u8 {\n    return 1;\n}\n`;
  const denied = (name) => `#[deny(clippy::needless_return)]\n${returns(name)}`;
  const config = 'tools: { t: { file: t.jsonl } }\n';
  const lib = returns('a') + denied('b') + returns('c') + denied('d') + denied('e');
  const sample = project(crate(lib, { '.github/lintgate.yml': config, 't.jsonl': '', 'a.txt': 'a\nb\nc\n' }));
  sample.write({
    'src/lib.rs': lib + returns('f'),
    't.jsonl': [1, 2, 3].map((line) => rdjsonLine('a.txt', line)).join(''),
  });
  const { stdout } = await sample.lintgate(['check', '--base', 'main']);
  expect(stdout.split('\n').slice(-5, -2)).toEqual([
    'lintgate passed with 1 warning; 3 findings could not be compared with the base: the report `t.jsonl` of `t` has no counterpart on the base',
    'note: not counted: 5 existing findings, 3 findings not compared with the base',
    'note: `cargo clippy` still fails: the compiler denies 3 findings that this check lets pass (`clippy::needless_return`)',
  ]);
});
