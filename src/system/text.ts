import { eastAsianWidth } from 'get-east-asian-width';

const COMPARED_CHARACTERS = 10_000;

/** Decodes a file as its byte-order mark says, and as UTF-8 if it has none. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

export function encodingOf([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  return first === 0xff && second === 0xfe ? 'utf-16le' : first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** How many cells of a terminal a text takes: none for a combining mark, two for an ideograph or an emoji. */
export function displayWidth(text: string): number {
  const visible = [...text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, '')];
  return visible.reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0) ?? 0), 0);
}

/** `a, b and 3 more`. */
export function firstFew(items: readonly string[], most: number): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${numeral(items.length - most)} more` : '');
}

/** Not `toLocaleString`, whose first call costs more than the rest of a short report. */
export function numeral(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Orders by code unit, which no locale changes. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function wordsOf(text: string): string[] {
  return text.slice(0, COMPARED_CHARACTERS).match(/[\p{L}\p{N}_]+/gu) ?? [];
}

/** How alike two lists of words are, from 0 to 1: their Dice coefficient. */
export function similarity(a: readonly string[], b: readonly string[]): number {
  const shared = b.length - without(b, a).length;
  return shared === 0 ? 0 : (2 * shared) / (a.length + b.length);
}

/** Removes from `words` one equal word for each of `taken`. */
export function without(words: readonly string[], taken: readonly string[]): string[] {
  const unused = new Map<string, number>();
  for (const word of taken) unused.set(word, (unused.get(word) ?? 0) + 1);
  return words.filter((word) => {
    const left = unused.get(word) ?? 0;
    if (left > 0) unused.set(word, left - 1);
    return left === 0;
  });
}
