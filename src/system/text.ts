const COMPARED_CHARACTERS = 10_000;
const UTF8 = new TextDecoder();

/** Decodes a file as editors and shells write them: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  return (encoding === 'utf-8' ? UTF8 : new TextDecoder(encoding)).decode(bytes);
}

/** Without a mark, UTF-16 shows in the zero half of a first character that is ASCII. */
export function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = [bytes[0], bytes[1]];
  if (first === undefined || second === undefined) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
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
