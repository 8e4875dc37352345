import { expect, test } from 'vitest';
import * as z from 'zod';
import { markedSection, parseSection } from '../../src/github/section.ts';

const KIND = { name: 'dashboard', version: 1, schema: z.string() };

test('words that are typed beside a marker stay, and the section is still found', () => {
  const typed = markedSection(KIND, 'key', 'record', 'ours').replace(/^<!--.*-->$/gm, (marker) => `see ${marker} this`);
  expect(parseSection(KIND, `top\n${typed}\nbottom`)).toMatchObject({
    record: 'record',
    before: 'top\nsee   this\n\n',
    section: '\n\nours\n\n',
    after: '\n\nsee   this\nbottom',
  });
});

test('a marker that is quoted is no marker', () => {
  const [marker] = markedSection(KIND, 'key', 'record', 'ours').split('\n');
  expect([`> ${marker}`, `it says \`${marker}\``].map((body) => parseSection(KIND, body))).toEqual([null, null]);
});
