import { expect, test } from 'vitest';
import { parseSavedReport } from '../../src/policy/saved-report.ts';
import { crate, project } from '../support/project.ts';
import { sarifFaults } from './sarif-schema.ts';
import { shown } from './support.ts';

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
