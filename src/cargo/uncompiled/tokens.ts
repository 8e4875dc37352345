// Cuts Rust into a tree of tokens. The real parser takes longer to load than a check may spend on this folder, and
// does not look inside macro calls, where many projects keep their conditions.
import type { RustToken } from '../../levels/source/rust-tokens.ts';
import type { Offsets } from '../../system/source-text.ts';

export interface TokenTree extends RustToken {
  /** For a bracketed group: what is inside. */
  children?: TokenTree[];
}

/** A word, a sign or a bracket. Comments are left out. */
export interface Leaf extends Offsets {
  line: number;
  endLine: number;
}

const TOKEN =
  /\/\/.*|\/\*|[bc]?r(#*)"[\s\S]*?"\1|[bc]?"[^"\\]*(?:\\[\s\S][^"\\]*)*"|b?'(?:\\.[^'\n]*|[^'\\\n])'|(?:r#|['$])?[\p{L}\p{N}_]+|::|[=-]>|[=!<]=|\|\||\S/gu;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** Never fails: a bracket that is not closed ends with the file. */
export function tokenize(text: string): { tokens: TokenTree[]; leaves: Leaf[] } {
  const [tokens, leaves, open] = [[] as TokenTree[], [] as Leaf[], [] as TokenTree[]];
  let [line, nextBreak] = [1, text.indexOf('\n')];
  const lineAt = (offset: number): number => {
    for (; nextBreak >= 0 && nextBreak < offset; nextBreak = text.indexOf('\n', nextBreak + 1)) line++;
    return line;
  };
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const { 0: word, index: start } = match;
    if (word === '/*') TOKEN.lastIndex = endOfComment(text, start);
    if (word === '/*' || word.startsWith('//')) continue;
    const end = start + word.length;
    leaves.push({ start, end, line: lineAt(start), endLine: lineAt(end - 1) });
    const closer = word.length === 1 ? CLOSERS[word] : undefined;
    if (word === ')' || word === ']' || word === '}') {
      Object.assign(open.pop() ?? {}, { end });
    } else {
      const token = closer
        ? { start, end: text.length, text: word + closer, children: [] }
        : { start, end, text: word };
      (open.at(-1)?.children ?? tokens).push(token);
      if (closer) open.push(token);
    }
  }
  return { tokens, leaves };
}

/** Block comments nest. */
function endOfComment(text: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return text.length;
}
