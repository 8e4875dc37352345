import { UserError } from '../model/errors.ts';
import { LIMITS } from '../model/limits.ts';

/** Where the value that opens at `start` ends; null if it never does. The limits are held before anything is built. */
export function endOfValue(text: string, start: number): number | null {
  let depth = 0;
  let values = 0;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
    } else if (character === '}' || character === ']') {
      if (--depth === 0) return at + 1;
    } else if (character === '{' || character === '[' || character === ',') {
      if (character !== ',' && ++depth > LIMITS.nesting) throw nestingError();
      if (++values > LIMITS.reportValues) {
        throw new UserError(`it has more than the limit of ${LIMITS.reportValues.toLocaleString('en')} JSON values`);
      }
    }
  }
  return null;
}

export function nestingError(): UserError {
  return new UserError(`it is nested deeper than the limit of ${LIMITS.nesting} levels`);
}

/** A line of JSON from cargo or the compiler. A procedural macro may print anything among them. */
// biome-ignore lint/suspicious/noExplicitAny: each caller checks the fields that it reads
export function parseLine(line: string): any {
  if (!line.startsWith('{')) return null;
  try {
    return JSON.parse(line);
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}
