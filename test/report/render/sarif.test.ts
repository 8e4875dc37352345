import { expect, test } from 'vitest';
import { renderSarif } from '../../../src/report/render/sarif.ts';
import { finding, report } from '../support.ts';
import { sarifFaults } from './sarif-schema.ts';

function runOf(findings, fields) {
  const log = JSON.parse(renderSarif(report(findings, fields)));
  expect(sarifFaults(log)).toEqual([]);
  expect(log.runs).toHaveLength(1);
  return log.runs[0];
}

test('the schema can refuse', () => {
  const log = JSON.parse(renderSarif(report([finding()])));
  log.runs[0].results[0].level = 'deny';
  expect(sarifFaults(log)).not.toEqual([]);
});

test('results have rules, levels, places, reasons and fingerprints', () => {
  const source = { kind: 'manifest', path: 'Cargo.toml', line: 9 };
  const findings = [
    finding({ path: 'src/a b#.rs', reason: 'a handler must not panic', source, status: 'new', fingerprint: 'one' }),
    finding({ lint: 'dead_code', level: 'force-warn', counted: false, status: 'existing' }),
    finding({ lint: null, level: 'error' }),
    finding({ level: 'warn' }),
  ];
  const { results, tool, columnKind } = runOf(findings);
  expect(columnKind).toBe('unicodeCodePoints');
  expect(tool.driver.rules.map(({ id }) => id)).toEqual(['clippy::unwrap_used', 'dead_code', 'error']);
  expect(tool.driver.rules[0].helpUri).toContain('#unwrap_used');
  for (const { ruleId, ruleIndex } of results) expect(tool.driver.rules[ruleIndex].id).toBe(ruleId);
  expect(results.map(({ level }) => level)).toEqual(['error', 'warning', 'error', 'warning']);
  expect(results[1]).toMatchObject({ baselineState: 'unchanged', properties: { counted: false } });
  expect(results[0]).toMatchObject({
    message: { text: expect.stringContaining('Reason: a handler must not panic') },
    partialFingerprints: { 'lintgate/v1': 'one' },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: 'src/a%20b%23.rs' },
          region: { startLine: 12, startColumn: 5, endLine: 12, endColumn: 20 },
        },
      },
    ],
    relatedLocations: [{ physicalLocation: { artifactLocation: { uri: 'Cargo.toml' }, region: { startLine: 9 } } }],
  });
});

test('what has no file is a notification, and a problem marks the run as unsuccessful', () => {
  const placeless = finding({ path: null, line: null, level: 'error', lint: null, message: 'the build script failed' });
  const { results, invocations } = runOf([placeless], { problems: ['eslint crashed'] });
  expect(results).toEqual([]);
  expect(invocations[0].executionSuccessful).toBe(false);
  expect(JSON.stringify(invocations[0].toolExecutionNotifications)).toMatch(/eslint crashed.*the build script failed/);
  expect(runOf([]).invocations[0].executionSuccessful).toBe(true);
});

test.each([
  ['a\n𝒳b\nc\nd', 2, ['𝒳b', 'c'], ['x'], 'a\nx\nd'],
  ['a\nb', 2, ['b'], ['x', 'y'], 'a\nx\ny'],
  ['a\nb\nc\n', 2, ['b'], [], 'a\nc\n'],
  ['a\nb\n', 2, [], ['x'], 'a\nx\nb\n'],
])('a fix applies to %j', (text, line, before, after, expected) => {
  const [result] = runOf([finding({ fix: { message: 'try', path: 'src/lib.rs', line, before, after } })]).results;
  const [{ deletedRegion: region, insertedContent }] = result.fixes[0].artifactChanges[0].replacements;
  const offset = (line, column) => [...text.split(/(?<=\n)/, line - 1).join('')].length + column - 1;
  const characters = [...text];
  const start = offset(region.startLine, region.startColumn);
  characters.splice(start, offset(region.endLine, region.endColumn) - start, insertedContent.text);
  expect(characters.join('')).toBe(expected);
});

test('past the 25,000 results that code scanning takes, those that fail stay and the rest are counted', () => {
  const findings = Array.from({ length: 25_010 }, (_, index) => finding({ counted: index === 25_009 }));
  const [run] = JSON.parse(renderSarif(report(findings))).runs;
  expect(run.results).toHaveLength(25_000);
  expect(run.results[0].properties.counted).toBe(true);
  expect(run.invocations[0].toolExecutionNotifications[0].message.text).toContain('10 results left out');
});
