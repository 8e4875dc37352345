import { asPosition } from '../json.ts';

/** The first line of a diagnostic. */
export interface Heading {
  /** `bare` has a position but no severity, as from Flake8 or `go vet`. `context` is GCC's "required from" or "inlined from". `denied` is a linter's error, which need not stop a build. */
  kind: 'fatal' | 'error' | 'denied' | 'warning' | 'note' | 'bare' | 'context';
  position: { path: string; line?: number; column?: number } | undefined;
  message: string;
  rule: string | undefined;
  /** The rule was given as a compiler's `-W` option. */
  isOption: boolean;
}

/** A line of `-fdiagnostics-parseable-fixits`. Its columns count bytes. */
export interface FixIt {
  path: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  text: string;
}

const KINDS = new Map<string, Heading['kind']>([
  ['fatal error', 'fatal'],
  ['internal compiler error', 'fatal'],
  ['sorry, unimplemented', 'fatal'],
  ['error', 'error'],
  ['warning', 'warning'],
  ['note', 'note'],
  ['remark', 'note'],
]);
const SEVERITY = new RegExp(`(?:^|: )(${[...KINDS.keys()].join('|')}): `);
/** An end may follow, as mypy writes it, or Clang's ranges. */
const POSITION = /:(\d{1,9})(?::(\d{1,9})(?::\d{1,9}:\d{1,9}|:(?:\{[\d:-]{7,40}\}){1,20})?)?:(?= |$)/;
const INLINED = /^ +inlined from .{1,2000}?['’] at (.+):(\d{1,9}):(\d{1,9})[,:]$/;
/** How `go vet` says that the code does not compile. */
const VET_FAILURE = /^vet(\.exe)?: /;
const QUOTED_SOURCE = /^ *(\d+|\+\+\+)? \|( |$)/;
/** Timestamps, as CI logs put before each line. */
const LOG_PREFIX = /^(\[[\d:.TZ /-]{5,40}\]|\d{4}-\d\d-\d\d[T ][\d:.]{8,20}Z?) /;
/** A path is never longer, so the patterns need not see more of a line. */
const LONGEST_LEAD = 4200;

export function parseHeading(whole: string): Heading | null {
  const line = whole.replace(LOG_PREFIX, '');
  if (QUOTED_SOURCE.test(line)) return null;
  const lead = line.slice(0, LONGEST_LEAD);
  const inlined = INLINED.exec(lead);
  if (inlined) {
    const position = { path: inlined[1] ?? '', line: asPosition(inlined[2]), column: asPosition(inlined[3]) };
    return { kind: 'context', position, message: line, rule: undefined, isOption: false };
  }
  const microsoft = MICROSOFT.exec(lead);
  if (microsoft) return microsoftHeading(microsoft, line);
  const severity = SEVERITY.exec(lead);
  const at = POSITION.exec(lead);
  if (at === null || at.index === 0 || (severity && severity.index < at.index)) {
    return severity && withoutPosition(line, severity);
  }
  const path = line.slice(0, at.index).replace(VET_FAILURE, '').trim();
  const position = { path, line: asPosition(at[1]), column: asPosition(at[2]) };
  const end = at.index + at[0].length;
  if (severity?.index === end - 1) return headingOf(severity, position, line);
  const rest = line.slice(end);
  if (VET_FAILURE.test(line))
    return { kind: 'fatal', position, message: rest.trim(), rule: undefined, isOption: false };
  if (/^ {2,}(recursively )?(required|in .constexpr. expansion) /.test(rest)) {
    return { kind: 'context', position, message: rest, rule: undefined, isOption: false };
  }
  if (/^\s|^In file included from /.test(line) || !/^ \S/.test(rest) || rest.startsWith(' In ')) return null;
  return linterHeading(position, rest.trim());
}

/** `a.ts(1,2): error TS2304: …` and `LINK : fatal error LNK1104: …`, as MSVC, tsc and dotnet write them. */
const MICROSOFT =
  /^(\S.*?)(?:\((\d{1,9})(?:,(\d{1,9}))?(?:,\d{1,9},\d{1,9})?\) ?|:(\d{1,9}):(\d{1,9}) -| )?:? (fatal error|error|warning)(?: ([A-Z]{1,8}\d{1,6})|(?<=\d\) ?: \w+)) ?: |^(error) (TS\d+): /;

function microsoftHeading(found: RegExpExecArray, line: string): Heading {
  const [lead, path = '', row = found[4], column = found[5], , , word = found[8], rule = found[9]] = found;
  const position = row === undefined ? undefined : { path, line: asPosition(row), column: asPosition(column) };
  const message = position || path === '' ? line.slice(lead.length) : `${path}: ${line.slice(lead.length)}`;
  // These compilers number every error, so a number does not make one a lint.
  return { kind: word === 'warning' ? 'warning' : 'fatal', position, message, rule, isOption: false };
}

const LINTER_KINDS: readonly [RegExp, Heading['kind']][] = [
  [/^(fatal|critical|F)$/i, 'fatal'],
  [/^(error|E)$/i, 'denied'],
  [/^(warn(ing)?|info(rmation)?|note|hint|style|performance|portability|convention|refactor|[WCRI])$/i, 'warning'],
];
/** A severity as linters write it: `[error] …`, `Warning: …`, `error - …`, `error[name]: …`, or RuboCop's `C: …`. */
const LABEL = /^(?:\[(\w+)\]:?|(\w+)(?:[[(]([\w./:@-]+)[\])])?:|(\w{4,}) -) +/;
const LEADING_RULE = /^(?:\[Correctable\] )?([A-Z]+\d+|([a-z]+(-[a-z]+)+|[A-Z]\w+\/\w+)(?=:)):? (?:\[\*\] )?/;
/** `(errcheck)`, `[no-undef]`, or ESLint's `[Error/no-undef]`. */
const TRAILING_RULE = / (?:\(([a-z][\w./:@-]+)\)|\[(?:(Error|Warning)\/?)?([a-z@][\w./:@-]*)?\])$/;

/** A line with a position, and none of a compiler's words after it. */
function linterHeading(position: Heading['position'], text: string): Heading {
  const kindOf = (word = ''): Heading['kind'] | undefined => LINTER_KINDS.find(([words]) => words.test(word))?.[1];
  const label = LABEL.exec(text);
  const labelled = kindOf(label?.[1] ?? label?.[2] ?? label?.[4]);
  const rest = labelled ? text.slice(label?.[0].length) : text;
  const [leading, trailing] = [LEADING_RULE.exec(rest), TRAILING_RULE.exec(rest.slice(-200))];
  const last = trailing?.[1] ?? trailing?.[3];
  const rule = (labelled && label?.[3]) || (leading?.[1] ?? last);
  const message = leading
    ? rest.slice(leading[0].length)
    : rule === last && trailing
      ? rest.slice(0, -trailing[0].length)
      : rest;
  return { kind: labelled ?? kindOf(trailing?.[2]) ?? 'bare', position, message, rule, isOption: false };
}

/** `cc1: fatal error: …`, `<command-line>: warning: …` or `error: …`, but not source that Clang quotes. */
function withoutPosition(line: string, severity: RegExpExecArray): Heading | null {
  const speaker = line.slice(0, severity.index);
  if (!/^([a-z]:[\\/][^"]*|[^\s"]*( [^\s"]+){0,2})$/i.test(speaker)) return null;
  const heading = headingOf(severity, undefined, line);
  return speaker ? { ...heading, message: `${speaker}: ${heading.message}` } : heading;
}

function headingOf(severity: RegExpExecArray, position: Heading['position'], line: string): Heading {
  const kind = KINDS.get(severity[1] ?? '') ?? 'error';
  const text = line.slice(severity.index + severity[0].length).trim();
  const open = text.endsWith(']') ? text.lastIndexOf(' [') : -1;
  const names = open < 0 ? [] : text.slice(open + 2, -1).split(',');
  // Clang writes `[-Werror,-Wname]`, and clang-tidy `[name,-warnings-as-errors]`.
  const name = names.find((candidate) => candidate !== '-Werror') ?? names[0] ?? '';
  const option = /^-W(?:error=)?([\w#+-]+)(=\w*)?$/.exec(name)?.[1];
  const rule = option === 'error' ? 'unnamed' : (option ?? /^(?![A-Z_]+$)[A-Za-z][\w./-]*$/.exec(name)?.[0]);
  const message = rule === undefined ? text : text.slice(0, open).trimEnd();
  return { kind, position, message, rule, isOption: option !== undefined };
}

export function parseFixIt(line: string): FixIt | null {
  const found = /^fix-it:"(.{1,4096}?)":\{(\d{1,9}):(\d{1,9})-(\d{1,9}):(\d{1,9})\}:"/.exec(line);
  if (found === null || !line.endsWith('"')) return null;
  const [start = 1, column = 1, endLine = 1, endColumn = 1] = found.slice(2).map((number) => asPosition(number));
  const text = unquote(line.slice(found[0].length, -1));
  return { path: unquote(found[1] ?? ''), line: start, column, endLine, endColumn, text };
}

/** C's escapes, in which each byte beyond ASCII is three octal digits. */
function unquote(text: string): string {
  const bytes = Buffer.from(text)
    .toString('latin1')
    .replace(/\\([0-7]{3}|.)/g, (_, escaped: string) => {
      if (escaped.length === 3) return String.fromCharCode(Number.parseInt(escaped, 8));
      return { n: '\n', t: '\t' }[escaped] ?? escaped;
    });
  return Buffer.from(bytes, 'latin1').toString();
}
