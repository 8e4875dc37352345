// A directive has the grammar of an attribute, but stands in a comment of any language, and names other tools' lints.

import { LIMITS } from '../../model/limits.ts';
import type { Meta } from '../../rust/meta.ts';
import { unescaped } from '../../rust/tokens.ts';
import type { Offsets } from '../../system/source-text.ts';

interface MetaError {
  error: string;
}

const GAP = /\s+|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/y;
// Wider than a Rust path, for names such as `eslint::@scope/no-undef` and `gcc::c++11-compat`.
const WORD = /(?:r#)?(?:[^\s(),="/]|\/(?![/*]))+/y;
const PATH_GAP = /\s*::\s*|(?<=::)\s+/y;
const STRING = /r(#*)"([\s\S]*?)"\1|"((?:[^"\\]+(?=["\\])|\\[\s\S])*?)"/y;

/** Parses the item at the start of `span`, and ignores any text after the item. */
export function parseMeta(whole: string, span: Offsets): Meta | MetaError {
  const cursor = { text: whole.slice(span.start, span.end), base: span.start, at: 0 };
  return readItem(cursor, 0);
}

interface Cursor {
  text: string;
  base: number;
  at: number;
}

function readItem(cursor: Cursor, depth: number): Meta | MetaError {
  if (depth > LIMITS.nesting) return { error: `parentheses are nested more than ${LIMITS.nesting} deep` };
  const first = readAtom(cursor);
  if ('error' in first) return first;
  const { start, end } = first;
  if (first.quoted) return { name: null, value: first, list: null, start, end };
  const name = first.text;
  if (accept(cursor, '=')) {
    const value = readAtom(cursor);
    return 'error' in value ? value : { name, value, list: null, start, end: value.end };
  }
  if (!accept(cursor, '(')) return { name, value: null, list: null, start, end };
  const list: Meta[] = [];
  while (!accept(cursor, ')')) {
    const item = readItem(cursor, depth + 1);
    if ('error' in item) return item;
    list.push(item);
    if (!accept(cursor, ',') && cursor.text[cursor.at] !== ')') return expected('`,` or `)`', cursor);
  }
  return { name, value: null, list, start, end: cursor.base + cursor.at };
}

function readAtom(cursor: Cursor): (Offsets & { text: string; quoted: boolean }) | MetaError {
  skipGaps(cursor);
  const start = cursor.base + cursor.at;
  const string = take(cursor, STRING);
  if (string) {
    return { text: string[2] ?? unescaped(string[3] ?? ''), quoted: true, start, end: cursor.base + cursor.at };
  }
  if (cursor.text[cursor.at] === '"') return { error: 'a string has no closing quote' };
  let text = take(cursor, WORD)?.[0];
  if (text === undefined) return expected('a name or a string', cursor);
  for (let gap = take(cursor, PATH_GAP); gap; gap = take(cursor, PATH_GAP)) {
    text += gap[0].trim() + (take(cursor, WORD)?.[0] ?? '');
  }
  return { text: text.replace(/^r#/, ''), quoted: false, start, end: cursor.base + cursor.at };
}

function expected(what: string, cursor: Cursor): MetaError {
  const found = /^\S{1,20}/u.exec(cursor.text.slice(cursor.at, cursor.at + 40))?.[0];
  return { error: `expected ${what}, found ${found ? `\`${found}\`` : 'the end of the comment'}` };
}

function accept(cursor: Cursor, character: string): boolean {
  skipGaps(cursor);
  if (cursor.text[cursor.at] !== character) return false;
  cursor.at++;
  return true;
}

function skipGaps(cursor: Cursor): void {
  while (take(cursor, GAP));
}

function take(cursor: Cursor, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = cursor.at;
  const match = pattern.exec(cursor.text);
  if (match) cursor.at = pattern.lastIndex;
  return match;
}
