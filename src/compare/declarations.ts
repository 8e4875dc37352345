import { countWhile } from '../system/source-text.ts';

const DECLARATION = /^[\w\s()"]{0,80}?\b(?:fn|def|func|function|class|struct|enum|union|trait|mod|macro_rules!) +(\w+)/;
const KEYWORD = /(?:fn|def|func|function|class|struct|enum|union|trait|mod|macro_rules!) /;
const PREAMBLE = /^\s*(?:\/\/|\/?\*|#|@)/;
const REST_OF_SIGNATURE = /^\s*(?:[)>{]|where\b|$)/;

/**
 * Names the declaration around a line, or gives the empty string. It goes by look alone: that works for any language,
 * and spares parsing every file that has a finding.
 */
export function declarationNames(lines: readonly string[]): (line: number) => string {
  const found: { first: number; line: number; indent: number; name: string }[] = [];
  for (let index = 0; index < lines.length; index++) {
    const text = lines[index] ?? '';
    const name = KEYWORD.test(text) ? DECLARATION.exec(text)?.[1] : undefined;
    if (name === undefined) continue;
    let first = index;
    while (PREAMBLE.test(lines[first - 1] ?? '')) first--;
    found.push({ first: first + 1, line: index + 1, indent: indentOf(text), name });
  }
  return (line) => {
    const latest = found[countWhile(found, ({ first }) => first <= line) - 1];
    const text = lines[line - 1] ?? '';
    const isInside = latest && (line <= latest.line || indentOf(text) > latest.indent || REST_OF_SIGNATURE.test(text));
    return isInside ? latest.name : '';
  };
}

export function indentOf(line: string): number {
  return Math.max(0, line.search(/\S/));
}
