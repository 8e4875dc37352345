// Everything that comes from source, a linter or a pull request passes through here before a person sees it.

/** Controls that move a terminal's cursor, and the marks that make text read in another order than it is stored. */
const UNPRINTABLE = /[^\P{Cc}\n\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]|\p{Cs}/gu;
const MAY_NEED_CARE = /[^ -~\n]|##\[|(?:^|[\n ])::/;
const OUR_MARKER = /<!--(?=\s{0,9}\/?lintgate)/gi;
/** What GitHub turns into a mention, a reference, a link or an emoji. A code span prevents that; a backslash does not. */
const LIVE_WORD = /@.|#\d|gh-\d|:\/\/|www\.|:[\w+-]+:/i;
const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '`': '&grave;',
  '|': '&vert;',
};

/**
 * Foreign text as one line of Markdown that shows it and does nothing else. What it has between backticks, as
 * compilers quote code, stays code.
 */
export function escapeMarkdown(text: string): string {
  let markdown = '';
  // Two code spans that touch would read as one with other delimiters.
  let pendingCode = '';
  for (const piece of piecesOf(visible(joinLines(text)).trim())) {
    if (piece.isCode) {
      pendingCode += piece.text;
    } else if (piece.text !== '') {
      markdown += (pendingCode && code(pendingCode)) + escapePunctuation(piece.text);
      pendingCode = '';
    }
  }
  markdown += pendingCode && code(pendingCode);
  return markdown.replace(/^[#+=:-]/, '\\$&').replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

/** Foreign text as a code span. */
export function code(text: string): string {
  const inside = withoutMarker(withoutInlineCommand(visible(joinLines(text)))).trim() || ' ';
  const ticks = '`'.repeat(longestBacktickRun(inside) + 1);
  const padding = ticks.length > 1 || inside.endsWith('\\') ? ' ' : '';
  return `${ticks}${padding}${inside}${padding}${ticks}`;
}

/** Foreign text as a code block. It must start a line, outside any list or quotation. */
export function fence(text: string, language = 'text'): string {
  const inside = withoutMarker(printable(text));
  const ticks = '`'.repeat(Math.max(3, longestBacktickRun(inside) + 1));
  return `${ticks}${language}\n${inside}${inside && '\n'}${ticks}`;
}

/** Whether `fence` shows the text exactly, as a suggestion needs. */
export function survivesFence(text: string): boolean {
  return withoutMarker(printable(text)) === text;
}

/** Makes the result of `escapeMarkdown` or `code` fit for a table, where a bar ends the cell even inside code. */
export function cell(markdown: string): string {
  // Parsers disagree on whether a backslash before the escape cancels it, so the two are kept apart.
  return markdown.replaceAll('\\|', '\\\u2060|').replaceAll('|', '\\|');
}

/** A block that is closed until clicked. The title is HTML, so it must be our own words. */
export function fold(title: string, markdown: string): string {
  return `<details><summary>${title}</summary>\n\n${markdown}\n\n</details>`;
}

/**
 * Foreign text for a terminal or a job's log. The runner's commands are broken with a visible character, because it
 * may skip invisible ones when it compares.
 */
export function printable(text: string): string {
  if (!MAY_NEED_CARE.test(text)) return text;
  return withoutInlineCommand(visible(text)).replace(/^([^\S\n]*)::/gm, '$1\\::');
}

/** `printable`, on one line. */
export function oneLine(text: string): string {
  return printable(joinLines(text));
}

/** One UTF-16 unit as an escape, for inside a JSON string. */
export function jsonEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Cuts text to a length, with a mark where it was cut. Cut first and escape afterwards, never the other way. */
export function shorten(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, Math.max(0, maxLength - 1)).replace(/[\ud800-\udbff]$/, '')}…`;
}

function* piecesOf(line: string): Generator<{ text: string; isCode: boolean }> {
  for (const [index, part] of line.split(/(?<!`)`([^`]+)`(?!`)/).entries()) {
    if (index % 2 === 1) {
      yield { text: part, isCode: true };
      continue;
    }
    for (const word of part.split(/( )/)) {
      if (LIVE_WORD.test(word)) {
        const start = /^[("']/.test(word) ? 1 : 0;
        const end = word.length - (/[)"']?[.,;]?$/.exec(word)?.[0].length ?? 0);
        yield { text: word.slice(0, start), isCode: false };
        yield { text: word.slice(start, end), isCode: true };
        yield { text: word.slice(end), isCode: false };
      } else {
        yield { text: word, isCode: false };
      }
    }
  }
}

function escapePunctuation(text: string): string {
  // An underscore inside a word cannot start emphasis, and names are full of them.
  return text.replace(
    /[&<>`|\\*[\]~$]|(?<![a-z\d])_|_(?![a-z\d])/gi,
    (character) => ENTITIES[character] ?? `\\${character}`,
  );
}

function joinLines(text: string): string {
  return text.replace(/\s+/g, (space) => (/[\n\r\t]/.test(space) ? ' ' : space));
}

function visible(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(UNPRINTABLE, pictureOf);
}

function withoutInlineCommand(text: string): string {
  return text.replaceAll('##[', '##\\[');
}

function withoutMarker(text: string): string {
  return text.replace(OUR_MARKER, '<!\u2060--');
}

function longestBacktickRun(text: string): number {
  let longest = 0;
  for (const [run] of text.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  return longest;
}

function pictureOf(character: string): string {
  const unit = character.charCodeAt(0);
  return unit < 0x20 ? String.fromCharCode(0x2400 + unit) : '\ufffd';
}
