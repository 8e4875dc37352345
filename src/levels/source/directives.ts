import { LEVELS, type Level } from '../../model/level.ts';
import type { Meta } from '../../rust/meta.ts';
import type { SourceComment } from '../../rust/tokens.ts';
import { type Offsets, type SourceText, startsItsLine } from '../../system/source-text.ts';
import { didYouMean, normalizeLintName, parseLevel } from '../names.ts';
import { parseMeta } from './directive-syntax.ts';
import { levelAttribute } from './level-attribute.ts';
import { DIRECTIVE_START } from './reasons.ts';
import type { FileScopes, LevelAttribute } from './types.ts';

const KEYWORDS = [...LEVELS, 'compile_warning', 'compile_error'];
const KEYS = ['reason', 'count', 'until'];
/** Another tool's pragma, or a remark, may follow a directive in a comment of its own. */
const FURTHER_COMMENT = /^\s*(?:$|\/\/|\/\*|#|--)/;

export type Directives = Pick<FileScopes, 'attributes' | 'planted' | 'malformed'>;

/** Reads the directives among `comments`. `endOfNext` gives the end of what follows a comment, if anything does. */
export function readDirectives(
  source: SourceText,
  comments: readonly SourceComment[],
  endOfNext: (comment: SourceComment) => number | null,
): Directives {
  const found: Directives = { attributes: [], planted: [], malformed: [] };
  for (const comment of comments) {
    const start = comment.isDoc ? null : DIRECTIVE_START.exec(source.text.slice(comment.body.start, comment.body.end));
    if (!start) continue;
    const span = { start: comment.body.start + start[0].length, end: comment.body.end };
    const inner = start[1] === '!';
    if (!inner && isSentence(source.text.slice(span.start, span.end))) continue;
    const place = source.placeOf(comment);
    const meta = parseDirective(source, span);
    if (typeof meta === 'string') {
      found.malformed.push({ message: meta, place });
      continue;
    }
    const level = parseLevel(meta.name ?? '');
    if (!level) {
      const [first, second] = meta.list ?? [];
      const lint = first?.name ? normalizeLintName(first.name) : null;
      found.planted.push({ lint, message: (second ?? first)?.value?.text ?? '', place });
      continue;
    }
    const covers = inner ? { start: 0, end: source.text.length } : coveredBy(comment, source, endOfNext);
    if (covers) {
      const attribute = levelAttribute(
        level,
        meta,
        { kind: 'directive', span: comment, covers, inner },
        source,
        comments,
      );
      found.attributes.push(withLimits(attribute, meta, source));
    } else {
      const message = 'this directive covers nothing: put it above or after code, or write `lintgate!:` for the file';
      found.malformed.push({ message, place });
    }
  }
  return found;
}

/**
 * Whether a comment is prose about lintgate: three or more plain words, the first of which is not a misspelt keyword.
 */
function isSentence(text: string): boolean {
  const first = /^\s*([\p{L}'-]+),?(?:\s+[^\s(]+){2}/u.exec(text)?.[1];
  return first !== undefined && !text.includes('::') && didYouMean(first, KEYWORDS) === null;
}

function coveredBy(
  comment: SourceComment,
  source: SourceText,
  endOfNext: (comment: SourceComment) => number | null,
): Offsets | null {
  const { start } = source.lineAround(comment.start);
  const lineEnd = source.lineAround(comment.end).end;
  const isAlone = startsItsLine(source, comment.start) && source.text.slice(comment.end, lineEnd).trim() === '';
  const end = isAlone ? endOfNext(comment) : lineEnd;
  return end === null ? null : { start, end };
}

function withLimits(attribute: LevelAttribute, meta: Meta, source: SourceText): LevelAttribute {
  const count = meta.list?.find((item) => item.name === 'count')?.value;
  return {
    ...attribute,
    names: attribute.names.map((named) => ({ ...named, name: normalizeLintName(named.name) })),
    count: count ? { value: Number(count.text), place: source.placeOf(count) } : null,
    until: meta.list?.find((item) => item.name === 'until')?.value?.text ?? null,
  };
}

/** A valid directive, or what is wrong with it. */
function parseDirective(source: SourceText, span: Offsets): Meta | string {
  const meta = parseMeta(source.text, span);
  if ('error' in meta) {
    const hasSingleQuotes = /[=(,] ?'/.test(source.text.slice(span.start, span.end));
    return `this directive does not parse: ${meta.error}${hasSingleQuotes ? '; a string takes double quotes' : ''}`;
  }
  const word = meta.name ?? '';
  const level = parseLevel(word);
  if (!level && !KEYWORDS.includes(word)) {
    const similar = didYouMean(word, KEYWORDS);
    const advice = similar ? `did you mean \`${similar}\`?` : `use one of ${KEYWORDS.join(', ')}`;
    return `\`${word.slice(0, 40)}\` is no directive; ${advice}`;
  }
  if (!meta.list) return `\`${word}\` needs its arguments in parentheses`;
  if (!FURTHER_COMMENT.test(source.text.slice(meta.end, span.end))) {
    return 'there is text after this directive: put it in `reason = "…"`, or in a comment of its own';
  }
  return (level ? levelProblem(level, meta.list) : plantedProblem(word, meta.list)) ?? meta;
}

function plantedProblem(word: string, list: Meta[]): string | null {
  const shape = list.map(({ name, value, list }) => (name === null ? 'message' : value || list ? 'other' : 'lint'));
  if (word === 'compile_error') return shape.join() === 'message' ? null : 'write `compile_error("message")`';
  return shape.join() === 'lint,message' ? null : 'write `compile_warning(tool::name, "message")`';
}

function levelProblem(level: Level, list: Meta[]): string | null {
  const seen = new Set<string>();
  for (const { name, value, list: nested } of list) {
    if (name === null)
      return 'a string cannot stand alone: write a lint without quotes, and a reason as `reason = "…"`';
    if (nested) return `\`${name}(…)\` is not the name of a lint`;
    if (!value) {
      if (KEYS.includes(name)) return `\`${name}\` needs a value: write \`${name} = …\``;
      continue;
    }
    if (seen.has(name)) return `\`${name}\` is given twice`;
    seen.add(name);
    const problem = keyProblem(level, name, value.text);
    if (problem) return problem;
  }
  return list.length > seen.size ? null : `\`${level}\` names no lint`;
}

function keyProblem(level: Level, key: string, value: string): string | null {
  if (!KEYS.includes(key)) {
    const similar = didYouMean(key, KEYS);
    return `unknown key \`${key}\`; ${similar ? `did you mean \`${similar}\`?` : `use ${KEYS.join(', ')}`}`;
  }
  if (key === 'reason') return null;
  if (level !== 'expect') return `\`${key}\` works only with \`expect\``;
  if (key === 'count') {
    return /^\d{1,9}$/.test(value) && Number(value) >= 1 ? null : `\`count\` is \`${value}\`, but must be 1 or more`;
  }
  const isDate = /^\d{4}-\d\d-\d\d$/.test(value) && new Date(value).toJSON()?.startsWith(value);
  return isDate ? null : `\`until\` is \`${value}\`, which is not a date such as "2027-03-01"`;
}
