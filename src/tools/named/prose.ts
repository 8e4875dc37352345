// Tells code from prose in Markdown, reStructuredText, AsciiDoc and Rust's comments. What may be code counts as code.

import type { Place } from '../../model/report.ts';

const COMMENT_MARK = /^\s*(\/\/[/!]?|\/\*[*!]?|\*(?!\/)) ?/;
const FENCE = /^[\s>]*(?:[-*+] +|\d+\. +)?(`{3,}(?!.*`)|~{3,}|-{4}$|\.{4}$|<(?:pre|code)\b(?!.*<\/))/;
/** A span, a link's target, an address, a tag, or a word that looks like an option, a path or a name. */
const INLINE = /(`+).*?\1|`.*|\]\([^)]*|<code>.*?<\/code>|<[^>]*>|(?<!\S)--?\w\S*|\S*(\w[_/]\w|::|\w\.\w)\S*/g;

export function codeInProse(lines: readonly string[], isRust: boolean): (place: Place) => boolean {
  const [inBlock, startsInSpan] = [new Set<number>(), new Set<number>()];
  let [closer, isSpanOpen, isLiteral] = ['', false, false];
  for (const [index, whole] of lines.entries()) {
    const line = isRust ? whole.replace(COMMENT_MARK, '') : whole;
    const fence = FENCE.exec(line)?.[1];
    const isBlank = line.trim() === '';
    // reStructuredText indents a block by any amount.
    isLiteral = isLiteral && (isBlank || /^\s/.test(line));
    const isIndented = /^( {4}|\t)/.test(line) && (!isRust || line !== whole);
    if (closer || fence || isLiteral || isIndented) inBlock.add(index + 1);
    if (closer) closer = line.includes(closer) ? '' : closer;
    else if (fence) closer = fence.replace('<', '</');
    if (/::\s*$|^\s*\.\. \S+::/.test(line)) isLiteral = true;
    if (isSpanOpen) startsInSpan.add(index + 1);
    const turns = !inBlock.has(index + 1) && (line.match(/`+/g)?.length ?? 0) % 2 === 1;
    isSpanOpen = !isBlank && isSpanOpen !== turns;
  }
  return ({ line, column }) => {
    const opened = startsInSpan.has(line) ? '`' : ' ';
    const text = opened + (lines[line - 1] ?? '');
    const at = [...text].slice(0, column).join('').length;
    return (
      inBlock.has(line) ||
      [...text.matchAll(INLINE)].some(({ index, 0: code }) => index <= at && at < index + code.length)
    );
  };
}
