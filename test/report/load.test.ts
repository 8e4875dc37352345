import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UserError } from '../../src/model/errors.ts';
import { LIMITS } from '../../src/model/limits.ts';
import { reportSchema } from '../../src/model/report-schema.ts';
import { parseSavedReport } from '../../src/report/load.ts';
import { mergeReports } from '../../src/report/merge.ts';
import { renderComment } from '../../src/report/render/comment.ts';
import { renderSarif } from '../../src/report/render/sarif.ts';
import { renderSummary } from '../../src/report/render/summary.ts';
import { renderTerminal } from '../../src/report/render/terminal.ts';
import { ROOT } from '../support/project.ts';
import { finding, LINKS, report } from './support.ts';

/** Written by release 1.0.0, and cut to five findings. Never regenerate it: it stands for the reports that users have saved. */
const VERSION_1 = readFileSync(join(import.meta.dirname, 'data/report-v1.json'), 'utf8');
const MANUAL = readFileSync(join(ROOT, 'docs/reference/reports.md'), 'utf8');

const parse = (content, trusted = true) =>
  parseSavedReport(
    Buffer.from(Buffer.isBuffer(content) || typeof content === 'string' ? content : JSON.stringify(content)),
    'r.json',
    { trusted },
  );

test('a saved version 1 report is read with nothing lost', () => {
  expect(parse(VERSION_1)).toMatchObject(JSON.parse(VERSION_1));
});

test.each([
  ['a byte-order mark', `\ufeff${VERSION_1}`],
  ['CRLF', VERSION_1.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from(`\ufeff${VERSION_1}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${VERSION_1}`, 'utf16le').swap16()],
  ['fields of a later release', VERSION_1.replace(/"(verdict|level|kind)":/g, '"later": { "x": [1] }, $&')],
])('%s makes no difference', (_, content) => {
  expect(parse(content)).toEqual(parse(VERSION_1));
});

test("the manual's example, which has only the required fields, is a whole report", () => {
  const example = /```json\n([^`]*(?:`[^`]+)*?)```/.exec(MANUAL)[1];
  const parsed = parse(example);
  expect(reportSchema.parse(parsed)).toEqual(parsed);
  expect(parsed).toMatchObject({ ...JSON.parse(example), name: 'r.json', problems: [] });
  expect(renderSummary(parsed, { links: LINKS, onLines: new Set(), maxLength: 60_000 })).toContain('failed: 1 error');
});

test('the manual describes every field of a report and of a finding', () => {
  const fields = [reportSchema, reportSchema.shape.findings.element].flatMap(({ shape }) => Object.keys(shape));
  expect(fields.filter((field) => !MANUAL.includes(`\`${field}\``))).toEqual([]);
});

test.each([
  ['', /^r.json is empty/],
  [VERSION_1.slice(0, 500), /^r.json: .*it is cut off/],
  ['{\n  "version": 1,\n  oops\n}', /^r.json:3: .*it is not JSON/],
  ['null', /not a report that lintgate saved/],
  [{ version: '2.1.0', runs: [] }, /not a report that lintgate saved.*`linter-reports`/],
  [{ version: 2, results: [] }, /version 2 report and this lintgate reads version 1/],
  [report([finding(), finding({ level: 'fatal' })]), /`findings\[1\].level`/],
  [report([finding({ line: -1 })]), /`findings\[0\].line`/],
  [{ ...report(), commits: { checkout: '../../x', head: null, base: null } }, /`commits.checkout`/],
  [{ ...report(), verdict: undefined }, /`verdict`/],
  [`{"version":1,"later":${'['.repeat(100_000)}`, /^r.json.*nested deeper than the limit/],
  [`{"version":1,"findings":[${'0,'.repeat(LIMITS.findings)}0]}`, /limit of 1,000,000 findings/],
])('bad input %# is refused with its cause', (content, message) => {
  expect(() => parse(content)).toThrow(UserError);
  expect(() => parse(content)).toThrow(message);
});

test("a fork's report has a lower limit on its size", () => {
  const padded = VERSION_1.padEnd(LIMITS.untrustedReportBytes + 1);
  expect(() => parse(padded, false)).toThrow("limit of 32 MiB for a fork's report");
  expect(parse(padded).verdict).toBe('fail');
});

test.each([
  ['pass', [finding()], 'fail'],
  ['pass', [finding({ level: 'error', counted: false })], 'fail'],
  ['error', [finding()], 'fail'],
  ['fail', [], 'fail'],
  ['error', [], 'error'],
])('a verdict of %s that its findings contradict is never green (case %#)', (verdict, findings, expected) => {
  const merged = mergeReports([parse({ version: 1, verdict, findings, dependencies: [] })], {
    name: 'all',
    expected: 1,
  });
  expect(merged.verdict).toBe(expected);
  expect(merged.problems).toEqual([expect.stringContaining('r.json')]);
});

test("a fork's report keeps only links to known documentation, and has no say in tracking", () => {
  const urls = [
    'https://eslint.org/docs/latest/rules/eqeqeq',
    'https://evil.example/',
    'https://doc.rust-lang.org.evil.example/',
    'https://github.com/rust-lang/../evil/x',
  ];
  const tracking = { labels: ['x'], assignees: ['someone'], template: '@team', cycleDays: 1 };
  const forged = report(
    urls.map((url) => finding({ docsUrl: url, futureIncompatible: { url } })),
    { tracking, probed: ['x'] },
  );
  const parsed = parse(forged, false);
  expect(parsed.findings.map(({ docsUrl }) => docsUrl)).toEqual([urls[0], undefined, undefined, undefined]);
  expect(JSON.stringify(parsed)).not.toMatch(/evil|someone/);
  expect(parsed.probed).toEqual([]);
});

test('a report with any one value replaced is refused clearly, or can be merged and rendered', () => {
  const value = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom('', [], null, 1, 2 ** 53 - 1));
  let values = 0;
  JSON.parse(VERSION_1, (_, old) => ++values && old);
  const property = fc.property(fc.nat(values - 1), value, (position, replacement) => {
    let seen = 0;
    const damaged = JSON.stringify(JSON.parse(VERSION_1, (_, old) => (seen++ === position ? replacement : old)));
    let parsed = null;
    try {
      parsed = parse(damaged, false);
    } catch (error) {
      return error instanceof UserError;
    }
    const merged = mergeReports([parsed, parse(VERSION_1)], { name: 'all', expected: 2 });
    const texts = [
      renderTerminal(merged, { color: true }),
      renderSarif(merged),
      renderSummary(merged, { links: LINKS, onLines: new Set(), maxLength: 60_000 }),
      ...merged.findings.map((one) => renderComment([one], { links: LINKS, suggest: true })),
    ];
    return merged.verdict === 'fail' && texts.every((text) => !/undefined|NaN/.test(text));
  });
  fc.assert(property, { seed: 9, numRuns: 400 });
});
