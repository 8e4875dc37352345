import fc from 'fast-check';
import { expect, test } from 'vitest';
import { oldLineOf } from '../../src/git/lines.ts';
import { parseDiff } from '../../src/git/parse-diff.ts';
import { UserError } from '../../src/model/errors.ts';
import { project } from '../support/project.ts';
import { changeIn, outline, useCleanEnvironment } from './support.ts';

useCleanEnvironment();

const SAMPLE = [
  ':100644 100644 1111111 0000000 R090\0a b\0c"d\0:000000 100644 0000000 2222222 A\0image\0\0',
  'diff --git //a b "//c\\"d"\nrename from a b\nrename to "c\\"d"\n--- //a b\t\n+++ "//c\\"d"\n',
  '@@ -1 +1,2 @@ fn a\n-x\n+y\n+z\n@@ -5,2 +5,0 @@\n-p\n-q\n\\ No newline at end of file\n',
  'diff --git //image //image\nnew file mode 100644\nBinary files /dev/null and //image differ\n',
].join('');

test('a damaged diff gives ordered hunks or a clear error', () => {
  expect(outline(parseDiff(Buffer.from(SAMPLE)).files)).toEqual({
    'a b -> c"d': ['1,1 1,2', '5,2 6,0'],
    'null -> image': [],
  });
  const scrap = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 4 }),
    fc.constantFrom('\0', '\n', ':', '"', '\\', '9'.repeat(30), '\n@@ -0,0 +1 @@\n', '\ndiff --git ', SAMPLE),
  );
  const damage = fc.array(fc.tuple(fc.noBias(fc.nat(SAMPLE.length)), fc.nat(40), scrap), { maxLength: 4 });
  const property = fc.property(damage, (cuts) => {
    const text = cuts.reduce((whole, [at, length, put]) => whole.slice(0, at) + put + whole.slice(at + length), SAMPLE);
    try {
      return parseDiff(Buffer.from(text)).files.every(({ hunks }) =>
        hunks.every(
          (hunk, index) =>
            Object.values(hunk).every(Number.isSafeInteger) && hunk.newStart >= (hunks[index - 1]?.newStart ?? 0),
        ),
      );
    } catch (error) {
      if (error instanceof UserError) return error.message.startsWith('cannot read the output of `git diff`');
      throw error;
    }
  });
  fc.assert(property, { seed: 9, numRuns: 10_000 });
});

test("whatever a file holds, each line outside the hunks of git's diff is the base's line that it maps to", async () => {
  const line = fc.constantFrom(
    'a',
    'b',
    '',
    '@@ -1 +1 @@',
    'diff --git //0 //0',
    '-- x',
    '++ y',
    '\\',
    ':1',
    'a\rb',
    'Binary files ',
  );
  const text = fc.array(line, { maxLength: 12 }).map((lines) => lines.map((one) => `${one}\n`).join(''));
  const pairs = fc.sample(fc.tuple(text, text), { seed: 9, numRuns: 200 });
  const version = (side) => Object.fromEntries(pairs.map((pair, index) => [index, pair[side]]));
  const repo = project(version(0));
  repo.write(version(1));
  const { files } = (await changeIn(repo.directory)).change;
  expect(files).toHaveLength(pairs.filter(([before, after]) => before !== after).length);
  for (const { newPath, hunks } of files) {
    const [before, after] = pairs[newPath].map((whole) => whole.split('\n'));
    const kept = after.flatMap((content, index) =>
      oldLineOf(hunks, index + 1) === null ? [] : [[content, oldLineOf(hunks, index + 1)]],
    );
    expect(kept).toEqual(kept.map(([, old]) => [before[old - 1], old]));
    expect(kept).toHaveLength(hunks.reduce((left, { oldCount }) => left - oldCount, before.length));
  }
});
