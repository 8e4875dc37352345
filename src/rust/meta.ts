import { LIMITS } from '../model/limits.ts';
import type { Offsets } from '../system/source-text.ts';
import { plainName, splitAt, stringValue, type Token } from './tokens.ts';

/** The grammar of attributes and cfg predicates: `a`, `"a"`, `a = "b"`, `a(b, c)`. */
export interface Meta extends Offsets {
  /** Null for a string that stands alone, and for tokens that do not fit the grammar. */
  name: string | null;
  value: (Offsets & { text: string }) | null;
  list: Meta[] | null;
}

export function readMeta(tokens: readonly Token[], depth = 0): Meta {
  const [start, end] = [tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0];
  let length = 0;
  while (tokens[length]?.text === '::' || (tokens[length]?.kind === 'word' && tokens[length - 1]?.kind !== 'word'))
    length++;
  const name =
    tokens
      .slice(0, length)
      .map(({ text }) => plainName(text))
      .join('') || null;
  const [next, value] = [tokens[length], tokens[length + 1]];
  const meta: Meta = { name, value: null, list: null, start, end };
  if (!next) return meta;
  if (name === null) return next.kind === 'string' ? { ...meta, value: { start, end, text: stringValue(next) } } : meta;
  if (next.text === '=' && value) {
    return {
      ...meta,
      value: { start: value.start, end, text: value.kind === 'string' ? stringValue(value) : value.text },
    };
  }
  if (next.kind !== 'group' || value || depth > LIMITS.nesting) return { ...meta, name: null };
  return { ...meta, list: splitAt(',', next.children).map((item) => readMeta(item, depth + 1)) };
}
