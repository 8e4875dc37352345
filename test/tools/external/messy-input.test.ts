import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { REPORT_FORMATS } from '../../../src/model/config.ts';
import { LIMITS } from '../../../src/model/limits.ts';
import { CLI, execute, writeFiles } from '../../support/project.ts';
import { lines, rdjsonLine, sandbox } from '../support.ts';

const { directory, read } = sandbox({ 'src/é.x': 'one\n\t😀 two\n', '.git/config': 'secret' });
const path = 'src/é.x';
const pretty = (value) => `${JSON.stringify(value, null, 2)}\n`;
const physicalLocation = { artifactLocation: { uri: path }, region: { startLine: 2, startColumn: 2 } };
const span = { file_name: path, line_start: 2, column_start: 2, is_primary: true };
const rustc = { message: 'm', level: 'warning', code: { code: 'r' }, spans: [span], children: [] };
const SAMPLES = {
  sarif: pretty({
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 't' } },
        results: [{ ruleId: 'r', message: { text: 'm' }, locations: [{ physicalLocation }] }],
      },
    ],
  }),
  rdjson: pretty({ diagnostics: [JSON.parse(rdjsonLine(path, 2))] }),
  rdjsonl: rdjsonLine(path, 2),
  checkstyle: `<?xml version="1.0"?>\n<checkstyle>\n<file name="${path}">\n<error line="2" message="m"/>\n</file>\n</checkstyle>\n`,
  eslint: pretty([{ filePath: path, messages: [{ ruleId: 'r', severity: 1, message: 'm', line: 2, column: 2 }] }]),
  gcc: `${path}:2:9: warning: m [-Wr]\n    2 |         😀 two\n      |         ^~\nfix-it:"src/\\303\\251.x":{2:2-2:6}:"x"\n`,
  cargo: `${JSON.stringify({ reason: 'compiler-message', message: rustc })}\n{"reason":"build-finished","success":true}\n`,
};

const utf16 = (text) => Buffer.from(text, 'utf16le');
const LOG = '> app@1.0.0 lint\n[INFO] {starting} [1/2]\n{"level":"info","message":"up"}\n(node:7) Warning: old\n';
const VARIANTS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'lone carriage returns': (text) => text.replaceAll('\n', '\r'),
  'no final newline': (text) => text.trimEnd(),
  'UTF-16 from PowerShell': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'log lines': (text) => `${LOG}${text}\nDone in 2s {ok} [\x1b[32m✓\x1b[0m]\n`,
  'a log longer than the head': (text) => [Buffer.from('compiling\n'.repeat(40_000)), Buffer.from(text)],
  'colour codes': (text) => text.replace(/^.+$/gm, '\x1b[1;34m$&\x1b[0m\x1b[K'),
  'one byte at a time': (text) => [...Buffer.from(text)].map((byte) => Buffer.of(byte)),
  'UTF-16, one byte at a time': (text) => [...utf16(`\ufeff${text}`)].map((byte) => Buffer.of(byte)),
};

describe.each(REPORT_FORMATS)('%s', (format) => {
  const sample = SAMPLES[format];

  test('reads the same however it was saved, named or not', async () => {
    const clean = await read(sample, format);
    expect(clean).toMatchObject({ problems: [], diagnostics: [{ message: 'm', place: { path, line: 2 } }] });
    for (const [name, vary] of Object.entries(VARIANTS)) {
      expect(await read(vary(sample), format), name).toEqual(clean);
      expect(await read(vary(sample)), `${name}, detected`).toEqual(clean);
    }
  });

  test('is never a clean report in another format', async () => {
    for (const other of REPORT_FORMATS.filter((name) => name !== format)) {
      expect((await read(sample, other)).problems, other).toHaveLength(1);
    }
  });

  test('gives a result or a problem whatever is done to it', async () => {
    const junk = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 4 }),
      fc.constantFrom(...'"{}[]:,\n\\0-^<>/', ': error: '),
    );
    const edits = fc.array(fc.tuple(fc.nat(sample.length), fc.nat(12), junk), { maxLength: 4 });
    const property = fc.asyncProperty(edits, async (changes) => {
      const text = changes.reduce((so, [at, drop, add]) => so.slice(0, at) + add + so.slice(at + drop), sample);
      expectSound(await read(text, format));
    });
    await fc.assert(property, { seed: 8, numRuns: 400 });
  });
});

describe.each(['sarif', 'rdjson', 'rdjsonl', 'checkstyle', 'eslint', 'cargo'])('%s', (format) => {
  test('is refused wherever it is cut off, also after a whole report', async () => {
    const sample = SAMPLES[format].trimEnd();
    const shortest = format === 'checkstyle' ? sample.indexOf('\n<file') + 1 : 1;
    for (let length = 1; length < sample.length; length++) {
      const cut = sample.slice(0, length);
      expect((await read(cut, format)).problems, cut).toHaveLength(1);
      if (length >= shortest) expect((await read(`${sample}\n${cut}`, format)).problems, cut).toHaveLength(1);
    }
  });
});

test.each(['sarif', 'rdjson', 'rdjsonl', 'eslint', 'cargo'])('%s survives any value in any field', async (format) => {
  const record = JSON.parse(format === 'cargo' ? SAMPLES.cargo.split('\n')[0] : SAMPLES[format]);
  const fields = (value, at) =>
    typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[...at, key], ...fields(value[key], [...at, key])])
      : [];
  const property = fc.asyncProperty(
    fc.constantFrom(...fields(record, [])),
    fc.jsonValue({ maxDepth: 1 }),
    async (at, value) => {
      const changed = structuredClone(record);
      at.slice(0, -1).reduce((parent, key) => parent[key], changed)[at.at(-1)] = value;
      expectSound(await read(JSON.stringify(changed), format));
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 600 });
});

test('any mix of the pieces of gcc lines gives a result or a problem, and keeps an error', async () => {
  const pieces = [
    'a.c',
    path,
    ':',
    ':1',
    ':0',
    ': ',
    'error: ',
    'note: ',
    'warning: ',
    ' [-W',
    ']',
    '\n',
    '^~',
    ' | ',
    ' ',
  ];
  const more = ['fix-it:"', '":{1:1-9:0}:"', '"', '\\', "make: Entering directory '", "'", '   required from here'];
  const property = fc.asyncProperty(fc.array(fc.constantFrom(...pieces, ...more), { maxLength: 40 }), async (parts) => {
    const result = await read(`\n\n${parts.join('')}\n${path}:1:1: error: last\n`, 'gcc');
    expectSound(result);
    expect(result.diagnostics.at(-1)).toMatchObject({ severity: 'error', message: 'last' });
  });
  await fc.assert(property, { seed: 8, numRuns: 1500 });
});

function expectSound({ diagnostics, problems, parts }) {
  expect(parts[0].state).toBe(problems.length > 0 ? 'failed' : 'linted');
  for (const { message, place } of diagnostics) {
    expect(message).toBeTypeOf('string');
    if (place === null) continue;
    expect(place.path).not.toMatch(/^(\/|\.\.\/|$)/);
    expect([place.line, place.column, place.endLine, place.endColumn].every((n) => Number.isInteger(n) && n > 0)).toBe(
      true,
    );
  }
}

test('a megabyte of any one piece, on a line or on many, does not hang a reader', async () => {
  for (const piece of [
    ' ',
    '\n',
    '{',
    '[',
    '{"',
    '"message":',
    ':1',
    '~',
    '\x1b[',
    '\x1b]',
    '<checkstyle ',
    'a',
    '[\n',
    '{\n',
  ]) {
    const filler = piece.repeat(2 ** 20 / piece.length);
    for (const format of [null, 'gcc', 'rdjsonl', 'sarif', 'checkstyle']) {
      expectSound(await read(`${SAMPLES[format] ?? ''}${filler}x`, format));
    }
  }
});

test('the built command reads every format', async () => {
  writeFiles(directory, SAMPLES);
  const args = [CLI, 'check', '--format', 'json', ...REPORT_FORMATS.flatMap((format) => ['--input', format])];
  const { findings, problems } = JSON.parse((await execute(process.execPath, args, { cwd: directory })).stdout);
  expect(problems).toEqual([]);
  expect(findings.map(({ part }) => part).sort()).toEqual(REPORT_FORMATS.map((format) => `tool:${format}`).sort());
});

test('a severity is read in any case, and an unknown one is never taken for a warning', async () => {
  for (const [format, withSeverity] of Object.entries({
    sarif: (word) => SAMPLES.sarif.replace('"ruleId"', `"level": "${word}", $&`),
    rdjsonl: (severity) => rdjsonLine(path, 1, { severity }),
    checkstyle: (word) => SAMPLES.checkstyle.replace('<error', `$& severity="${word}"`),
    eslint: (word) => SAMPLES.eslint.replace('"severity": 1', `"severity": "${word}"`),
  })) {
    expect((await read(withSeverity('Error '))).diagnostics, format).toMatchObject([{ severity: 'deny' }]);
    expect((await read(withSeverity('blocker'))).problems, format).toEqual([expect.stringContaining('"blocker"')]);
  }
});

test('nothing is lost after a very long line', async () => {
  const report = rdjsonLine(path, 1, { message: 'x'.repeat(5_000_000) }) + rdjsonLine(path, 2);
  expect(lines(await read(report))).toEqual([`warn t::r ${path}:1:1`, `warn t::r ${path}:2:1`]);
});

test('the findings before a fault are kept', async () => {
  expect(lines(await read(`${rdjsonLine(path, 1)}{"message":"m","loc`))).toEqual([
    `warn t::r ${path}:1:1`,
    expect.stringContaining('line 2 is cut off'),
  ]);
});

test('an empty report is clean only in a format that was named and can be empty', async () => {
  for (const format of [null, ...REPORT_FORMATS]) {
    expect((await read('\n', format)).problems.length, format).toBe(format === 'gcc' || format === 'rdjsonl' ? 0 : 1);
  }
  expect((await read('[]\n')).problems).toEqual([]);
});

test('a path that leaves the repository gives a finding with no place and no fix', async () => {
  writeFiles(directory, { '../outside.x': 'secret\n', '../src/é.x': 'secret\n' });
  symlinkSync(join(directory, '..'), join(directory, 'link'), 'junction');
  const outside = join(directory, '../outside.x');
  const paths = [
    '../outside.x',
    '..\\outside.x',
    outside,
    `file://${outside}`,
    'link/outside.x',
    '.git/config',
    'a\0b',
  ];
  paths.push(join(directory, '../src/é.x'), '/gone/../../outside.x', 'https://example.com/src/é.x', 'x'.repeat(5000));
  const suggestions = [{ range: { start: { line: 1 } }, text: 'x' }];
  const { diagnostics } = await read(paths.map((name) => rdjsonLine(name, 1, { suggestions })).join(''));
  expect(diagnostics).toEqual(
    paths.map((name) => ({ lint: 't::r', severity: 'warn', message: `${name}: m`, place: null, part: 'tool:test' })),
  );
});

test('paths from Windows or from a container are found, with a notice for the guess', async () => {
  const paths = ['src\\é.x', './src//é.x', 'D:\\a\\repo\\src\\é.x', '/no/such/root/src/é.x'];
  const { diagnostics, notices } = await read(paths.map((name) => rdjsonLine(name, 1)).join(''));
  expect(diagnostics.map(({ place }) => place.path)).toEqual(paths.map(() => path));
  expect(notices.map(({ message }) => /`(.*)`/.exec(message)[1])).toEqual(['D:/a/repo/', '/no/such/root/']);
});

test('nesting past the limit is refused', async () => {
  const nested = (depth) => `${'['.repeat(depth)}${']'.repeat(depth)}`;
  const limit = [expect.stringContaining(`deeper than the limit of ${LIMITS.nesting}`)];
  expect((await read(`{"runs":[],"x":${nested(LIMITS.nesting - 1)}}`)).problems).toEqual([]);
  expect((await read(`{"runs":[],"x":${nested(LIMITS.nesting)}}`)).problems).toEqual(limit);
  expect((await read(`{"message":"m","x":${nested(100_000)}}`, 'rdjsonl')).problems).toEqual(limit);
  expect((await read(`<checkstyle>${'<a>'.repeat(100_000)}</checkstyle>`)).problems).toEqual(limit);
});

test.each([
  ['size', '', LIMITS.reportBytes + 1, '256 MiB'],
  ['findings', '{"message":"m"}\n'.repeat(LIMITS.findings + 1), 0, '1,000,000 findings'],
  ['values', `{"message":"m","x":[${'0,'.repeat(LIMITS.reportValues)}0]}`, 0, '20,000,000 JSON values'],
])('a report past the limit on its %s is refused within 256 MiB of heap', async (_, text, size, limit) => {
  writeFiles(directory, { large: text });
  if (size) truncateSync(join(directory, 'large'), size);
  const args = ['--max-old-space-size=256', CLI, 'check', '--input', 'rdjsonl:large'];
  const { code, stderr } = await execute(process.execPath, args, { cwd: directory });
  expect(stderr).toContain(`the limit of ${limit}`);
  expect(code).toBe(2);
});
