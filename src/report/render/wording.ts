// The sentences that more than one output says. They are plain text with `code` in backticks, as rustc writes; each
// output escapes them in its own way.

import { isCompilerLint } from '../../levels/names.ts';
import { asComment } from '../../levels/source/plain.ts';
import { type FindingLevel, isFailing, rank } from '../../model/level.ts';
import type { Dependency, Digest, PrintedFinding, Source, TalliedFinding } from '../../model/report.ts';
import { failsTheCheck, isUnformatted } from '../../model/report.ts';
import { groupBy } from '../../system/collections.ts';
import { firstFew, numeral } from '../../system/text.ts';
import { shorten } from './escape.ts';

const PARTICIPLES: Readonly<Record<FindingLevel, string>> = {
  warn: 'a warning',
  'force-warn': 'a forced warning',
  deny: 'denied',
  forbid: 'forbidden',
  error: 'a hard error',
};

const SOURCE_NAMES: Readonly<Record<Source['kind'], string>> = {
  default: 'default',
  'command-line': 'a command-line flag',
  manifest: 'the manifest',
  config: 'the configuration',
  attribute: 'an attribute',
  directive: 'a directive',
};

const NO_FIX = /^(for (further|more) information|to override `)|#!?\[(allow|expect)\(|\ballow (the|this) lint\b/;
/** Clippy splits some advice over two notes, of which the first is about `#[allow]` and the second fixes the code. */
const SECOND_HALF = /^(\.\.\.|…) ?(or |and )?|^or /;
const HALF_A_SENTENCE = /(\.\.\.|…|:)$|^(try|use|consider)( this)?$/;

export const FUTURE_INCOMPATIBLE = 'this will become a hard error';

/** "denied", or "denied, capped to a warning". */
export function levelPhrase({ level, cappedFrom }: PrintedFinding): string {
  if (cappedFrom === undefined || cappedFrom === level) return PARTICIPLES[level];
  return `${PARTICIPLES[cappedFrom]}, capped to ${level === 'deny' ? 'deny' : PARTICIPLES[level]}`;
}

/**
 * "denied by `#![deny(x)]` at src/lib.rs:1". Null for an error that nobody chose. `show` and `showPlace` put the words
 * and the place into the output's own form.
 */
export function levelOrigin(
  finding: PrintedFinding,
  show: (text: string) => string = (text) => text,
  showPlace: (path: string, line: number | undefined, url?: string) => string = (path, line) => plainPlace(path, line),
): string | null {
  const { kind, text, inferred } = finding.source;
  if (finding.level === 'error' && kind === 'default') return null;
  const level = finding.cappedFrom ?? finding.level;
  const verb = level === 'error' ? 'made a hard error' : isFailing(level) ? PARTICIPLES[level] : `set to ${level}`;
  const setting = kind === 'default' || !text ? SOURCE_NAMES[kind] : quoted(text, 120);
  const words = kind === 'default' && level === 'warn' ? 'on by default' : `${verb} by ${setting}`;
  const at = ({ path, line, url }: Source): string => (path === undefined ? '' : ` at ${showPlace(path, line, url)}`);
  const cap = finding.cappedFrom === undefined ? '' : `, lowered by ${show('`cap-lints`')}`;
  const on = finding.turnedOnBy;
  const first = on
    ? `${show(`turned on by ${on.text ? quoted(on.text, 120) : SOURCE_NAMES[on.kind]}`)}${at(on)}, and `
    : '';
  return `${first}${show(words)}${at(finding.source)}${inferred ? ' (inferred from the source)' : ''}${cap}`;
}

/**
 * The first advice that needs no code shown under it. A tool's own is left to its full text where there is a fix or a
 * reason: Clippy advises `expect()` even to a project whose reason is that nothing may panic.
 */
export function helpOf({ notes = [], rendered = '', reason, fix }: PrintedFinding): string | null {
  const help = notes.find(
    ({ kind, message, place }) =>
      kind === 'help' &&
      place === undefined &&
      message !== fix?.message &&
      !NO_FIX.test(message) &&
      !HALF_A_SENTENCE.test(message.replace(SECOND_HALF, '')),
  );
  return help && !((reason || fix) && rendered.includes(help.message)) ? help.message.replace(SECOND_HALF, '') : null;
}

/** A help of the compiler's ends in its replacement, which a diff or a suggestion under the same words shows better. */
export function withoutReplacement(help: string): string {
  return help.split(': `', 1)[0] ?? help;
}

/** The text that makes an exception for a finding, ready to paste but for its reason; null where none would do. */
export function exceptionFor({ lint, path, level, predatesExpect }: PrintedFinding): string | null {
  // These are about exceptions and policy, so one more exception is no answer to them.
  if (lint === null || level !== 'deny' || /^(lintgate::|unfulfilled_lint_expectations$)/.test(lint)) return null;
  const name = shorten(lint, 100);
  if (!isCompilerLint(lint))
    return (
      asComment(`lintgate: expect(${name}, reason = "…")`, path ?? '') ?? `lintgate: expect(${name}, reason = "…")`
    );
  return predatesExpect ? `#[allow(${name})] // why` : `#[expect(${name}, reason = "…")]`;
}

export const ONLY_POSTPONES = 'an exception only postpones the hard error';

/** Null when every run and job has the finding. */
export function occurrence({ occursIn, command }: PrintedFinding): string | null {
  if (!occursIn?.length) return null;
  return command
    ? `only with ${listOf(occursIn)}; \`${shorten(command, 300)}\` shows it`
    : `only in ${listOf(occursIn)}`;
}

/** What plain cargo does about findings that we let pass; null if it lets them pass too. */
export function stillFails(findings: readonly TalliedFinding[]): string | null {
  const denied = findings.filter((finding) => finding.compilerDenies && !failsTheCheck(finding));
  if (denied.length === 0) return null;
  const commands = new Set(denied.map(({ lint }) => /^(clippy|rustdoc)::/.exec(lint ?? '')?.[1] ?? 'rustc'));
  const command = commands.has('rustc') ? 'build' : commands.has('clippy') ? 'clippy' : 'doc';
  const lints = listOf(denied.map(nameOf));
  return `\`cargo ${command}\` still fails: the compiler denies ${plural(denied.length, 'finding')} that this check lets pass (${lints})`;
}

/** rustfmt's findings among these, as one sentence with the command and the files; null if there are none. */
export function unformattedNote(findings: readonly PrintedFinding[]): string | null {
  const all = findings.filter(isUnformatted);
  const commands = all.map(({ notes }) => /`(.*)`/.exec(notes?.[0]?.message ?? '')?.[1] ?? 'cargo fmt');
  const command = [...new Set(commands)]
    .slice(0, 3)
    .map((each) => quoted(each, 300))
    .join(' and ');
  return all.length > 0
    ? `run ${command} to format ${listOf(
        all.map(({ path }) => path ?? ''),
        30,
      )}`
    : null;
}

export function hiddenNote({ hidden }: Digest): string | null {
  if (hidden.length === 0) return null;
  const lints = listOf(hidden.map(({ lint }) => lint));
  return `an \`allow\`, \`expect\` or cap hides code that will become a hard error, in ${plural(hidden.length, 'place')} (${lints}); ${ONLY_POSTPONES}`;
}

export function skippedNote({ parts }: Digest): string | null {
  const names = parts.filter(({ state }) => state === 'skipped').map(({ id }) => partName(id));
  return names.length > 0 ? `skipped, because the change cannot affect them: ${listOf(names, 10)}` : null;
}

export function failedNote({ parts }: Digest): string | null {
  const names = parts.filter(({ state }) => state === 'failed').map(({ id }) => partName(id));
  return names.length > 0 ? `not fully linted, so there may be more to find: ${listOf(names, 10)}` : null;
}

export function dependencyNote({ name, version, lints, via, update, newerVersions, introduced }: Dependency): string {
  const sentence = `${quoted(`${name} ${version}`)}${introduced ? ', which this change brings in,' : ''} has code that a later compiler will reject`;
  return [
    lints.length > 0 ? `${sentence} (${listOf(lints)})` : sentence,
    via?.length && `pulled in by ${quoted(via.join(' → '), 300)}`,
    newerVersions?.length && `newer: ${listOf(newerVersions.toReversed(), 3)}`,
    update && `try ${quoted(update, 200)}`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** "2 errors and 1 warning"; empty for none of either. */
export function countPhrase({ errors, warnings }: { errors: number; warnings: number }): string {
  return [errors && plural(errors, 'error'), warnings && plural(warnings, 'warning')].filter(Boolean).join(' and ');
}

/** The findings that do not count, by the reason why. */
export function uncounted<Each extends TalliedFinding>(report: {
  findings: Each[];
}): Record<'existing' | 'notCompared' | 'outside', Each[]> {
  const groups = { existing: [] as Each[], notCompared: [] as Each[], outside: [] as Each[] };
  for (const finding of report.findings) {
    if (counts(finding)) continue;
    if (finding.status === 'existing') groups.existing.push(finding);
    else if (finding.status === 'not-compared') groups.notCompared.push(finding);
    else groups.outside.push(finding);
  }
  return groups;
}

/** "3 existing findings, 1 outside the change"; null when all of them count. */
export function uncountedPhrase(report: Digest): string | null {
  const { existing, notCompared, outside } = uncounted(report);
  const phrases = [
    existing.length && plural(existing.length, 'existing finding'),
    notCompared.length && `${plural(notCompared.length, 'finding')} not compared with the base`,
    outside.length && `${plural(outside.length, 'finding')} outside the change`,
  ];
  return phrases.filter(Boolean).join(', ') || null;
}

export function mendedCount({ mended }: Digest): number {
  return mended.reduce((sum, { count }) => sum + count, 0);
}

/** The counted findings, strongest first and otherwise in the report's order. */
export function countedByLevel<Each extends TalliedFinding>({ findings }: { findings: Each[] }): Each[] {
  return findings.filter(counts).sort((a, b) => rank(b.level) - rank(a.level));
}

export function counts(finding: TalliedFinding): boolean {
  return finding.counted || finding.level === 'error';
}

/** The findings that a terminal prints in full. */
export function printed({ findings }: Digest): PrintedFinding[] {
  return findings.filter((finding): finding is PrintedFinding => counts(finding));
}

export function nameOf({ lint, level = 'error' }: { lint: string | null; level?: FindingLevel }): string {
  return lint ?? (level === 'error' ? 'error' : 'warning');
}

export function plainPlace(path: string, line?: number | null, column?: number | null): string {
  return line ? `${path}:${line}${column ? `:${column}` : ''}` : path;
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${numeral(count)} ${count === 1 ? noun : nouns}`;
}

/** The distinct names, quoted, as far as `max` of them. */
export function listOf(names: readonly string[], max = 5): string {
  return firstFew(
    [...new Set(names)].map((name) => quoted(name)),
    max,
  );
}

/** Starts one of our own phrases with a capital. */
export function capitalized(phrase: string): string {
  return phrase.charAt(0).toUpperCase() + phrase.slice(1);
}

function quoted(text: string, maxLength = 100): string {
  return `\`${shorten(text, maxLength).replaceAll('`', "'")}\``;
}

function partName(id: string): string {
  return id.replace(/^(cargo|tool):/, '');
}

/** "12 changed lines were not compiled: `cfg(windows)`"; null if all were. */
export function notCompiledPhrase({ notCompiled = [] }: Pick<Digest, 'notCompiled'>): string | null {
  const phrases = [...groupBy(notCompiled, ({ isAffected }) => isAffected)].map(([isAffected, ranges]) => {
    const count = ranges.reduce((sum, { line, endLine }) => sum + endLine - line + 1, 0);
    const reasons = new Set(
      ranges.map(({ cfg, why = '' }) => (cfg === null ? shorten(why, 80) : `\`cfg(${shorten(cfg, 80)})\``)),
    );
    const lines = isAffected ? `${plural(count, 'line')} that the change can break` : plural(count, 'changed line');
    return `${lines} ${count === 1 ? 'was' : 'were'} not compiled: ${firstFew([...reasons], 3)}`;
  });
  return phrases.join('; ') || null;
}

/** The lines of one file that were left out for one reason, as a sentence without its place. */
export function notCompiledNotes({
  notCompiled = [],
}: Pick<Digest, 'notCompiled'>): { path: string; line: number; text: string }[] {
  return [...groupBy(notCompiled, ({ path, cfg, why }) => [path, cfg, why].join('\0')).values()].map((ranges) => {
    const [{ path, line, cfg, why }] = ranges;
    return {
      path,
      line,
      text: [notCompiledPhrase({ notCompiled: ranges }), cfg !== null && why].filter(Boolean).join('; '),
    };
  });
}
