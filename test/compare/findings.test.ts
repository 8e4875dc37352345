import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toFindings } from '../../src/check/findings.ts';
import { lineFilter } from '../../src/compare/filter.ts';
import { oldLineOf } from '../../src/git/lines.ts';
import { likenessOf } from '../../src/model/report.ts';
import { findingSchema } from '../../src/model/report-schema.ts';
import { treeOf } from '../../src/system/tree.ts';
import { toFix } from '../../src/system/whole-lines.ts';
import { leveled } from './compare.ts';

const treeWith = (text) => treeOf(() => Buffer.from(text));
const span = (line, column, endLine, endColumn, path = 'a.rs') => ({ path, line, column, endLine, endColumn });
const hunk = (oldStart, oldCount, newStart, newCount) => ({ oldStart, oldCount, newStart, newCount });

/** The places between `«` and `»`, and the text without those marks. */
function marked(text, path = 'a.rs') {
  const at = (offset) => {
    const lines = text
      .slice(0, offset)
      .replace(/[«»\ufeff]/g, '')
      .split('\n');
    return [lines.length, [...lines.at(-1)].length + 1];
  };
  const places = Array.from(text.matchAll(/«[^»]*»/g), ({ index, 0: all }) =>
    span(...at(index), ...at(index + all.length), path),
  );
  return { places, tree: treeWith(text.replace(/[«»]/g, '')) };
}

const findingsOf = (all, tree, change = null) =>
  toFindings(
    all.map((one) => ({ leveled: one, counted: true })),
    { options: {}, repository: { tree }, change },
  );

describe('the line filters', () => {
  const files = [{ oldPath: 'old.rs', newPath: 'a.rs', hunks: [hunk(10, 1, 10, 2), hunk(29, 2, 30, 0)] }];
  const lines = Array.from({ length: 40 }, (_, index) => index + 1);
  const passing = (mode) => lines.filter((line) => lineFilter(mode, files)({ place: span(line, 1, line, 2) }));

  test("take added lines, those in git's context, or the whole file", () => {
    expect(passing('added')).toEqual([10, 11]);
    expect(passing('diff_context')).toEqual([7, 8, 9, 10, 11, 12, 13, 14, 27, 28, 29, 30, 31, 32]);
    expect(passing('file')).toEqual(lines);
    expect(lineFilter('file', files)({ place: span(1, 1, 1, 2, 'old.rs') })).toBe(false);
  });

  test("take any line of a span, and a macro's call", () => {
    const places = [span(1, 1, 35, 2), span(9, 1, 10, 1), span(20, 1, 35, 2), null];
    expect(places.map((place) => lineFilter('added', files)({ place }))).toEqual([true, false, false, false]);
    expect(lineFilter('added', files)({ place: span(1, 1, 1, 2, 'm.rs'), callSites: [span(11, 1, 11, 2)] })).toBe(true);
  });
});

describe('a fingerprint', () => {
  async function fingerprints(text, path, message = 'too many (8/7)') {
    const { places, tree } = marked(text, path);
    return (
      await findingsOf(
        places.map((place) => leveled(place, { lint: 'unwrap_used', message })),
        tree,
      )
    ).map((finding) => finding.fingerprint);
  }
  const ORIGINAL = 'pub fn a() { «f(1, 2)»; }\n';

  test.each([
    ['shifted lines', `fn other() {}\n\n${ORIGINAL}`],
    ['reformatting', 'pub fn a() {\n    «f(\n        1,\n        2,\n    )»;\n}\n'],
    ['CRLF, a byte-order mark and wide characters', '\ufeffpub fn a() {\r\n  "🦀"; «f(1, 2)»;\r\n}'],
    ['a copy in a function above', `fn b() { «f(1, 2)»; }\n${ORIGINAL}`],
  ])('survives %s', async (_, text) => {
    expect((await fingerprints(text, 'a.rs', 'too many (9/7)')).at(-1)).toBe((await fingerprints(ORIGINAL))[0]);
  });

  test('survives an edit inside a flagged block, and a function put above a flagged comment', async () => {
    const before = await fingerprints('fn z() {}\n/// «Word»\n«fn a() {\n  one();\n}»\n');
    expect(await fingerprints('fn z() {}\nfn y() {}\n/// «Word»\n«fn a() {\n  two();\n}»\n')).toEqual(before);
  });

  test('keeps its likeness in another file, and is unique among equals', async () => {
    const [[here], [there]] = [await fingerprints(ORIGINAL), await fingerprints(ORIGINAL, 'b.rs')];
    expect([likenessOf(there), there === here]).toEqual([likenessOf(here), false]);
    expect(new Set(await fingerprints('fn a() { «f()»; «f()»; «g()» }')).size).toBe(3);
  });

  test('is what comments already hold', async () => {
    expect(await fingerprints(ORIGINAL)).toMatchInlineSnapshot(`
      [
        "9eb060dd0fb8-eee18442e8ac",
      ]
    `);
  });
});

describe('a fix', () => {
  function fix(text, ...replacements) {
    const { places, tree } = marked(text);
    const edits = places.map((place, index) => ({ place, replacement: replacements[index] })).reverse();
    const result = toFix({ message: 'try', edits }, tree);
    return result && [result.line, result.before, result.after];
  }

  test.each([
    ['an edit among wide characters', ['a\n"🦀é" «x» z\n', 'y'], [2, ['"🦀é" x z'], ['"🦀é" y z']]],
    [
      'two edits on two lines',
      ['{\n  «let n = v.len();»\n  «n»\n}\n', '', 'v.len()'],
      [2, ['  let n = v.len();', '  n'], ['  v.len()']],
    ],
    ['edits with a line between', ['«a»\nb\n«c»\n', 'A', 'C'], [1, ['a', 'b', 'c'], ['A', 'b', 'C']]],
    ['a deletion with its line end', ['«use a;\n»b\n', ''], [1, ['use a;'], []]],
    ['a deletion without it', ['b\n  «use a;»\nc\n', ''], [2, ['  use a;'], []]],
    ['a deletion of the last line', ['b\n«use a;\n»', ''], [2, ['use a;'], []]],
    ['a deletion of a blank line', ['a\n«\n»b\n', ''], [2, [''], []]],
    ['an insertion', ['a\n«»fn f() {}\n', '#[must_use]\r\n'], [2, ['fn f() {}'], ['#[must_use]', 'fn f() {}']]],
    ['an insertion after the last line', ['a\n«»', 'b\n'], [1, ['a'], ['a', 'b']]],
    ['CRLF and a byte-order mark', ['\ufeff«a» b\r\n«c»\r\n', 'A', 'C'], [1, ['a b', 'c'], ['A b', 'C']]],
    ['no change', ['«a»\n', 'a'], null],
    ['only a last line end', ['a«»', '\n'], null],
  ])('is whole lines for %s', (_, given, expected) => {
    expect(fix(...given)).toEqual(expected);
  });

  test('is left out unless all of it applies', () => {
    const fixOf = (...places) =>
      toFix({ message: '', edits: places.map((place) => ({ place, replacement: 'x' })) }, treeWith('abc\n'));
    expect(fixOf(span(1, 1, 1, 3), span(1, 2, 1, 4))).toBeNull();
    expect(fixOf(span(1, 1, 1, 2), span(1, 2, 1, 3, 'b.rs'))).toBeNull();
    expect([fixOf(span(7, 1, 7, 2)), fixOf(span(1, 3, 1, 1)), fixOf()]).toEqual([null, null, null]);
  });

  test('gives the text that its edits give, but for blank lines', () => {
    const piece = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', '🦀'), maxLength: 5 });
    const filled = (text) => text.split('\n').filter((line) => line.trim() !== '');
    const property = fc.property(
      fc.array(fc.tuple(piece, piece, piece), { minLength: 1, maxLength: 3 }),
      piece,
      (parts, rest) => {
        const text = `${parts.map(([kept, old]) => `x${kept}«${old}»`).join('')}${rest}`;
        const lines = text.replace(/[«»]/g, '').split('\n');
        const [line, before, after] = fix(text, ...parts.map((part) => part[2])) ?? [1, [], []];
        expect(lines.splice(line - 1, before.length, ...after)).toEqual(before);
        expect(filled(lines.join('\n'))).toEqual(
          filled(`${parts.map(([kept, , now]) => `x${kept}${now}`).join('')}${rest}`),
        );
      },
    );
    fc.assert(property, { seed: 5, numRuns: 3000 });
  });
});

test("findings are in order of place, fit the schema, and know the head's lines", async () => {
  // The head commit lacks lines 1, 2 and 5 of the checkout.
  const hunks = [hunk(1, 0, 1, 2), hunk(3, 0, 5, 1)];
  const change = { headLine: (path, line) => (path === 'a.rs' ? oldLineOf(hunks, line) : line) };
  const fixing = (place) => ({ suggestion: { message: 'try', edits: [{ place, replacement: 'z' }] } });
  const all = [
    leveled(span(1, 1, 1, 2, 'm.rs'), { callSites: [span(3, 1, 3, 2)] }),
    leveled(span(4, 1, 6, 2), fixing(span(4, 1, 6, 2))),
    leveled(span(3, 1, 3, 2), fixing(span(3, 1, 3, 2))),
    leveled(span(1, 1, 1, 2)),
    leveled(null),
  ];
  const findings = await findingsOf(all, treeWith('a\nb\nc\nd\ne\nf\n'), change);
  expect(findings.map((finding) => findingSchema.parse(finding))).toEqual(findings);
  expect(
    findings.map(({ snippet, head, fix, callSites }) => [snippet, head, fix?.headLine, callSites?.[0].headLine]),
  ).toEqual([
    [undefined, undefined, undefined, undefined],
    ['a', null, undefined, undefined],
    ['c', { line: 1, endLine: 1 }, 1, undefined],
    ['d', { line: 2, endLine: 3 }, null, undefined],
    ['a', undefined, undefined, 1],
  ]);
});
