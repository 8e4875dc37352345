// Cuts a file into statements of tokens. Layout, braces and separators are left out, so that formatting changes nothing.

import type { Sources } from '../levels/source/index.ts';
import { unlessInvalid } from '../model/errors.ts';
import { isRustFile, parseRust } from '../rust/file.ts';
import { declarationNames } from './declarations.ts';

export interface Word {
  text: string;
  line: number;
  column: number;
  /** False in a comment or a string. */
  isCode: boolean;
  /** The innermost open bracket. */
  bracket: string;
  statement: Statement;
}

/** A statement, a field, a match arm, the heading of a block, one name that is imported, or a line of comment. */
export interface Statement {
  tokens: Word[];
  item: Item;
  /** For an import: its whole path, however the `use` is nested. */
  imported?: string[];
}

/** A function, type, `impl` or module, without the items inside it. The file's own statements are the item `''`. */
export interface Item {
  /** As `net::impl Read for Socket::read`. */
  name: string;
  path: string;
  statements: Statement[];
}

/** A place, as tokens. */
export interface Spot {
  /** The statement in which the place starts. */
  statement: Statement;
  /** The place's tokens within that statement: the index of the first, and one past the last. */
  from: number;
  to: number;
  /** The place's very last token. */
  last: Word;
}

export interface ParsedFile {
  tokens: Word[];
  items: Map<string, Item>;
}

const WORD = String.raw`[\p{L}\p{N}_]+`;
const IN_TEXT = new RegExp(String.raw`${WORD}|\S`, 'gu');
const OTHER = new RegExp(String.raw`((?://|#\s).*)|("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|${WORD}|\S|\n`, 'gu');
/** After these, a comma belongs to a list of type parameters, and ends nothing. */
const DECLARES = new Set(['let', 'fn', 'impl', 'const', 'static', 'type']);

export function isWord(text: string): boolean {
  return /^[\p{L}\p{N}_]/u.test(text);
}

/** `read`, of `net::impl Read for Socket::read`. */
export function ownName({ name }: Pick<Item, 'name'>): string {
  return /(?:^|::)(impl (?!.*::[a-z_]\w*$).*|[^:]*)$/.exec(name)?.[1] ?? name;
}

export function parseFile(path: string, { tree, scopes }: Sources): ParsedFile {
  const text = unlessInvalid(() => tree.read(path)) ?? '';
  const isRust = isRustFile(path);
  const { tokens, statements } = cut(text, isRust);
  const parsed = isRust && text !== '' ? scopes.file(path) : null;
  const declared = isRust ? () => '' : declarationNames(text.split('\n'));
  const items = new Map<string, Item>([['', { name: '', path, statements: [] }]]);
  let following = '';
  for (const statement of statements.toReversed()) {
    const [first] = statement.tokens;
    const { line, column } = statement.tokens.at(-1) as Word;
    // Documentation belongs to the item under it.
    const isDocumentation = /^\/ (\/ \/|\* \*)(?! \/)/.test(textOf(statement.tokens.slice(0, 4)));
    const name: string = isDocumentation ? following : (parsed?.itemAt(line, column) ?? declared(first?.line ?? line));
    statement.item = items.get(name) ?? { name, path, statements: [] };
    items.set(name, statement.item);
    following = name;
  }
  for (const statement of statements) statement.item.statements.push(statement);
  return { tokens, items };
}

export function textOf(tokens: readonly Pick<Word, 'text'>[]): string {
  return tokens.map(({ text }) => text).join(' ');
}

function cut(text: string, isRust: boolean): { tokens: Word[]; statements: Statement[] } {
  const [tokens, statements, brackets] = [[] as Word[], [] as Statement[], [] as string[]];
  const positionOf = positionsIn(text);
  let open: Statement | null = null;
  let hasDeclaration = false;
  /** Inside a `use`: the path so far, and its length at each open brace. */
  let use: { path: string[]; depths: number[] } | null = null;
  const add = (to: Statement | null, word: string, offset: number, isCode: boolean): Statement => {
    const statement = to ?? ({ tokens: [] } as unknown as Statement);
    if (to === null) statements.push(statement);
    const token = { text: word, ...positionOf(offset), isCode, bracket: brackets.at(-1) ?? '', statement };
    statement.tokens.push(token);
    tokens.push(token);
    return statement;
  };

  for (const { found, kind, index } of isRust ? rustPieces(text) : otherPieces(text)) {
    if (kind === 'comment') {
      let line: Statement | null = null;
      for (const piece of found.matchAll(IN_TEXT)) {
        const isSameLine: boolean = line?.tokens[0]?.line === positionOf(index + piece.index).line;
        line = add(isSameLine ? line : null, piece[0], index + piece.index, false);
      }
    } else if (kind === 'literal') {
      for (const piece of found.matchAll(IN_TEXT)) open = add(open, piece[0], index + piece.index, false);
    } else if (use && '{},;'.includes(found)) {
      if (found === '{') use.depths.push(use.path.length);
      else if (open) [open.imported, open] = [use.path, null];
      if (found === '}') use.depths.pop();
      if (found === ';') use = null;
      else use.path = use.path.slice(0, use.depths.at(-1) ?? 0);
    } else if ('{},;\n'.includes(found)) {
      const isInList = /[([]/.test(brackets.at(-1) ?? '');
      const ends = found === ',' ? brackets.at(-1) === '{' && !hasDeclaration : '{}'.includes(found) || !isInList;
      if (found === '{') brackets.push(found);
      if (found === '}') brackets.pop();
      if (ends) [open, hasDeclaration] = [null, false];
    } else {
      if (')]'.includes(found)) brackets.pop();
      open = add(open, found, index, true);
      if ('(['.includes(found)) brackets.push(found);
      hasDeclaration ||= DECLARES.has(found);
      if (use && found !== '::') use.path.push(found);
      else if (isRust && found === 'use' && text[index + 3] !== '<') use = { path: [], depths: [] };
      // An attribute is a statement of its own.
      if (found === ']' && open.tokens[0]?.text === '#' && brackets.at(-1) !== '[' && brackets.at(-1) !== '(')
        open = null;
    }
  }
  return { tokens, statements };
}

interface Piece {
  found: string;
  kind: 'comment' | 'literal' | 'code';
  index: number;
}

function rustPieces(text: string): Piece[] {
  const { leaves, comments } = parseRust(text);
  return [
    ...comments.map(({ start, end }): Piece => ({ found: text.slice(start, end), kind: 'comment', index: start })),
    ...leaves.flatMap(({ kind, text: found, start }): Piece | Piece[] => {
      if (kind === 'string' || kind === 'character') return { found, kind: 'literal', index: start };
      // The name of a lifetime, a raw identifier or a macro's variable is a word like any other.
      const pieces = /^(::|[=-]>)$/.test(found) ? [{ 0: found, index: 0 }] : [...found.matchAll(IN_TEXT)];
      return pieces.map((piece) => ({ found: piece[0], kind: 'code', index: start + piece.index }));
    }),
  ].sort((a, b) => a.index - b.index);
}

function otherPieces(text: string): Piece[] {
  return Array.from(text.matchAll(OTHER), ({ 0: found, 1: comment, 2: literal, index }) => ({
    found,
    kind: comment ? 'comment' : literal ? 'literal' : 'code',
    index,
  }));
}

/** For offsets that never decrease. Columns count code points. */
function positionsIn(text: string): (offset: number) => { line: number; column: number } {
  let [at, line, column] = [0, 1, 1];
  return (offset) => {
    for (; at < offset; at++) {
      const unit = text.charCodeAt(at);
      if (unit === 10) [line, column] = [line + 1, 1];
      else if (unit < 0xdc00 || unit > 0xdfff) column++;
    }
    return { line, column };
  };
}
