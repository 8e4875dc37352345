// Cuts a file into statements of tokens. Layout, braces and separators are left out, so that formatting changes nothing.

import { isRustFile } from '../levels/source/index.ts';
import type { Sources } from '../levels/source/modules.ts';
import { unlessTooLarge } from '../model/limits.ts';
import { declarationNames } from './declarations.ts';

export interface Token {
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
  tokens: Token[];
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

export interface ParsedFile {
  tokens: Token[];
  items: Map<string, Item>;
}

const WORD = String.raw`[\p{L}\p{N}_]+`;
const IN_TEXT = new RegExp(String.raw`${WORD}|\S`, 'gu');
const RUST = new RegExp(
  String.raw`(//.*|/\*[\s\S]*?\*/)|(b?r(#*)"[\s\S]*?"\3|"(?:[^"\\]|\\[\s\S])*"|'(?:\\.[^'\n]*|[^'\\\n])')|${WORD}|::|=>|->|\S`,
  'gu',
);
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

export async function parseFile(path: string, { tree, scopes }: Sources): Promise<ParsedFile> {
  const text = unlessTooLarge(() => tree.read(path)) ?? '';
  const isRust = isRustFile(path);
  const { tokens, statements } = cut(text, isRust);
  const parsed = isRust && text !== '' ? await scopes.file(path) : null;
  const declared = isRust ? () => '' : declarationNames(text.split('\n'));
  const items = new Map<string, Item>([['', { name: '', path, statements: [] }]]);
  let following = '';
  for (const statement of statements.toReversed()) {
    const [first] = statement.tokens;
    const { line, column } = statement.tokens.at(-1) as Token;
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

export function textOf(tokens: readonly Pick<Token, 'text'>[]): string {
  return tokens.map(({ text }) => text).join(' ');
}

function cut(text: string, isRust: boolean): { tokens: Token[]; statements: Statement[] } {
  const [tokens, statements, brackets] = [[] as Token[], [] as Statement[], [] as string[]];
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

  for (const { 0: found, 1: comment, 2: literal, index } of text.matchAll(isRust ? RUST : OTHER)) {
    if (comment !== undefined) {
      let line: Statement | null = null;
      for (const piece of found.matchAll(IN_TEXT)) {
        const isSameLine: boolean = line?.tokens[0]?.line === positionOf(index + piece.index).line;
        line = add(isSameLine ? line : null, piece[0], index + piece.index, false);
      }
    } else if (literal !== undefined) {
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
