// The lexer. It never fails, and its time is linear in the text, whatever the text holds.

import type { Offsets } from '../system/source-text.ts';

export interface Token extends Offsets {
  /** A number is a word, and so is a macro's `$name`. */
  kind: 'word' | 'lifetime' | 'string' | 'character' | 'sign' | 'group';
  /** A group's text is its pair of brackets: `()`, `[]` or `{}`. */
  text: string;
  /** The tokens inside a group. */
  children: readonly Token[];
}

export interface SourceComment extends Offsets {
  /** Without its comment marks. */
  body: Offsets;
  isDoc: boolean;
}

export interface Lexed {
  tokens: readonly Token[];
  /** Every token in order, with a sign for each bracket in place of the groups. */
  leaves: readonly Token[];
  comments: readonly SourceComment[];
  /** False if a bracket has no partner, or a string or a comment has no end. */
  isWellFormed: boolean;
}

/** Outside literals and comments, valid Rust has no other use than names for what is neither ASCII nor white space. */
const LETTER = String.raw`[\w\u0086-\u200d\u2010-\u2027\u202a-\ufefe\uff00-\uffff]`;
const TOKEN = new RegExp(
  [
    String.raw`(\/\/[^\n]*|\/\*)`,
    `([bc]?(?:r#*)?")`,
    String.raw`(b?'(?:\\.[^'\n]{0,16}|[\ud800-\udbff]?[^'\\\n])')`,
    `('(?:r#)?${LETTER}+)`,
    `((?:r#|\\$)?${LETTER}+)`,
    String.raw`::|[=-]>|[=!<]=|\|\||[^\s\u0085\u200e\u200f]`,
  ].join('|'),
  'g',
);
const GROUPS = new Map(['()', '[]', '{}'].map((pair) => [pair.charAt(0), pair]));
const NO_TOKENS: readonly Token[] = [];

export function lex(text: string): Lexed {
  const [tokens, leaves, comments] = [[] as Token[], [] as Token[], [] as SourceComment[]];
  const open: (Token & { children: Token[] })[] = [];
  let isWellFormed = true;
  const orEnd = (end: number | null): number => {
    isWellFormed &&= end !== null;
    return end ?? text.length;
  };
  // A script's first line names its interpreter.
  TOKEN.lastIndex = /^#! *\/?\w[^\n]*/.exec(text)?.[0].length ?? 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const { 0: found, 1: comment, 2: quote, index: start } = match;
    if (quote) TOKEN.lastIndex = orEnd(endOfString(text, TOKEN.lastIndex, quote));
    else if (comment === '/*') TOKEN.lastIndex = orEnd(endOfComment(text, start));
    const end = TOKEN.lastIndex;
    if (comment) {
      comments.push(commentAt(text, start, end));
      continue;
    }
    const kind = match[5] ? 'word' : quote ? 'string' : match[3] ? 'character' : match[4] ? 'lifetime' : 'sign';
    const leaf: Token = { kind, start, end, text: quote ? text.slice(start, end) : found, children: NO_TOKENS };
    leaves.push(leaf);
    const pair = kind === 'sign' ? GROUPS.get(found) : undefined;
    const group = open.at(-1);
    if (pair) {
      const inner = { kind: 'group' as const, start, end: text.length, text: pair, children: [] };
      (group?.children ?? tokens).push(inner);
      open.push(inner);
    } else if (found === ')' || found === ']' || found === '}') {
      isWellFormed &&= group?.text[1] === found;
      if (group) group.end = end;
      open.pop();
    } else {
      (group?.children ?? tokens).push(leaf);
    }
  }
  return { tokens, leaves, comments, isWellFormed: isWellFormed && open.length === 0 };
}

function endOfString(text: string, from: number, opening: string): number | null {
  if (opening.includes('r')) {
    const hashes = opening.length - opening.indexOf('r') - 2;
    for (let quote = text.indexOf('"', from); quote >= 0; quote = text.indexOf('"', quote + 1)) {
      let count = 0;
      while (count < hashes && text[quote + 1 + count] === '#') count++;
      if (count === hashes) return quote + 1 + hashes;
    }
    return null;
  }
  for (let at = from; at < text.length; at += text[at] === '\\' ? 2 : 1) if (text[at] === '"') return at + 1;
  return null;
}

/** Block comments nest. */
function endOfComment(text: string, start: number): number | null {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return null;
}

function commentAt(text: string, start: number, end: number): SourceComment {
  const isClosedBlock = text[start + 1] === '*' && end - start >= 4 && text.startsWith('*/', end - 2);
  const isDoc = /^(\/\/(!|\/(?!\/))|\/\*(!|\*(?![*/])))/.test(text.slice(start, Math.min(end, start + 4)));
  return { start, end, body: { start: start + 2, end: isClosedBlock ? end - 2 : end }, isDoc };
}

/** What a string literal stands for. */
export function stringValue({ text }: Token): string {
  const inside = text.slice(text.indexOf('"') + 1, text.lastIndexOf('"'));
  return /^[bc]?r/.test(text) ? inside : unescaped(inside);
}

const ESCAPE = /\\(?:u\{([0-9a-fA-F]{1,6})\}|x([0-7][0-9a-fA-F])|\n\s*|([\s\S]))/g;
const ESCAPED: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', 0: '\0' };

export function unescaped(text: string): string {
  return text.replace(ESCAPE, (all, unicode?: string, byte?: string, single?: string) => {
    const code = Number.parseInt(unicode ?? byte ?? '', 16);
    if (!Number.isNaN(code)) return code <= 0x10ffff ? String.fromCodePoint(code) : all;
    return single === undefined ? '' : (ESCAPED[single] ?? single);
  });
}

/** A word without the `r#` of a raw identifier. */
export function plainName(word: string): string {
  return word.startsWith('r#') ? word.slice(2) : word;
}

/** The runs of tokens between separators. A separator at the end adds no empty run. */
export function splitAt(separator: string, tokens: readonly Token[]): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === separator) runs.push([]);
    else runs.at(-1)?.push(token);
  }
  return runs.filter((run) => run.length > 0);
}
