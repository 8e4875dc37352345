import type { CargoRun } from '../cargo/cargo-run.ts';
import { lineFilter } from '../compare/filter.ts';
import { matchWithBase } from '../compare/match.ts';
import { levelDiagnostics } from '../levels/index.ts';
import type { CheckContext } from '../linter/context.ts';
import type { ChangedFile } from '../model/change.ts';
import type { Leveled } from '../model/diagnostic.ts';
import { UserError } from '../model/errors.ts';
import { isFailing } from '../model/level.ts';
import type { Policy } from '../model/policy.ts';
import type { Dependency, Finding, Hidden, Notice } from '../model/report.ts';
import type { Linted, LintedBase } from './lint.ts';

export interface Judged {
  leveled: Leveled;
  counted: boolean;
  status?: Finding['status'];
  /** It could not be compared, and lies on no line that the change wrote. */
  isUnknown?: boolean;
}

/** Whether only the base can tell if one of the head's findings counts. */
export function needsBase({ findings, headOnly }: Linted, { filterMode, base, options }: CheckContext): boolean {
  const matters = (each: Leveled): boolean => !options.fixScope?.edits || canUndoFix(each.level, each.diagnostic.lint);
  return (
    filterMode === 'new' && !headOnly && base !== null && findings.some((each) => isUndecided(each) && matters(each))
  );
}

/** Whether a fix that brings such a finding is taken back. Something that a right fix leaves unused is only shown. */
export function canUndoFix(level: Leveled['level'], lint: string | null): boolean {
  const merelyFollows = /(^|::)(unused_(\w+_)?dependenc(y|ies)|dead_code)$/.test(lint ?? '');
  return lint === 'rustdoc::broken_intra_doc_links' || (isFailing(level) && !merelyFollows);
}

/**
 * Marks which of a linter's findings count against the change, and finds those that the change fixes. None is dropped.
 * A finding is compared with the first of `bases` that could lint its part. `generated` are the findings in ignored files.
 */
export function judge(
  { findings, sources, policy, countsUnplaced }: Linted,
  bases: readonly LintedBase[],
  generated: ReadonlySet<Leveled>,
  context: CheckContext,
): { judged: Judged[]; fixed: Leveled[] } {
  const isNew = new Map<Leveled, boolean>();
  const isGenerated = new Set([...generated].map(({ diagnostic }) => diagnostic.place?.path));
  const [fixed = []] = bases.map((base) => {
    const isBorrowed = (leveled: Leveled): boolean =>
      generated.has(leveled) && (base.borrowed?.includes(leveled.diagnostic.place?.path ?? '') ?? true);
    const own = findings.filter(
      (each) => isUndecided(each) && !isNew.has(each) && base.compared.has(each.diagnostic.part),
    );
    const olds = base.findings.filter(({ level }) => level !== 'error');
    const match = matchWithBase(
      { ...sources, findings: own, isGenerated: (path) => isGenerated.has(path) },
      { ...base, findings: olds },
      base.files,
    );
    for (const leveled of own) if (!isBorrowed(leveled)) isNew.set(leveled, !match.existing.has(leveled));
    return match.fixed;
  });
  const isCaused = (leveled: Leveled): boolean | undefined =>
    leveled.caused ??
    (isAboutOurFlag(leveled, policy) ||
      (isNew.get(leveled) ?? (countsUnplaced && leveled.diagnostic.place === null ? true : undefined)));
  return { judged: judgeByCause(findings, context, isCaused), fixed };
}

/** `isCaused` says whether the change causes a finding. Where that is unknown, the finding's lines decide. */
export function judgeByCause(
  findings: readonly Leveled[],
  { change, filterMode, allAreOld }: CheckContext,
  isCaused = ({ caused }: Leveled): boolean | undefined => caused,
): Judged[] {
  if (allAreOld)
    return findings.map((leveled) =>
      leveled.level === 'error' ? { leveled, counted: true } : { leveled, counted: false, status: 'existing' },
    );
  if (change === null || filterMode === 'nofilter') return findings.map((leveled) => ({ leveled, counted: true }));
  const touches = lineFilter(filterMode === 'new' ? 'added' : filterMode, change.files);
  return findings.map((leveled): Judged => {
    if (leveled.level === 'error') return { leveled, counted: true };
    const caused = isCaused(leveled);
    const counted = caused ?? (touches(leveled.diagnostic) || breaksCount(leveled, change.files));
    if (filterMode !== 'new') return { leveled, counted };
    if (caused === undefined) return { leveled, counted, status: 'not-compared', isUnknown: !counted };
    return { leveled, counted, status: caused ? 'new' : 'existing' };
  });
}

/** The dependencies that will stop compiling. The finding about each counts if the change brings the dependency in. */
export async function judgeDependencies(
  run: CargoRun,
  { dependencies = [], sources, policy, registry }: Linted,
  context: CheckContext,
): Promise<{ found: Dependency[]; judged: Judged[]; notices: Notice[] }> {
  const notices: Notice[] = [];
  const inHead = dependencies.map(({ dependency }) => dependency);
  const old =
    context.base && inHead.length > 0
      ? await run.dependenciesOnBase(context.base, inHead).catch((error: unknown) => {
          if (!(error instanceof UserError)) throw error;
          notices.push({
            message: `the base's dependencies are unknown: ${error.message}`,
            whyNotCompared: error.message,
          });
        })
      : undefined;
  const findings: Leveled[] = [];
  for (const { dependency, diagnostic } of dependencies) {
    const leveled = levelDiagnostics([diagnostic], { ...sources, policy, registry });
    findings.push(...leveled.findings.map((each) => (old ? { ...each, caused: !old.has(dependency.name) } : each)));
  }
  const found = inHead.map((each) => (old ? { ...each, introduced: !old.has(each.name) } : each));
  return { found, judged: judgeByCause(findings, context), notices };
}

/** Marks the hidden future-incompatible code that the change writes, or newly hides. The base is not asked, as nothing fails. */
export function judgeHidden({ hidden }: Linted, { change }: CheckContext): Hidden[] {
  const touches = lineFilter('added', change?.files ?? []);
  const isAdded = ({ path, line }: { path?: string | null; line?: number | null } = {}): boolean =>
    Boolean(path && line && touches({ place: { path, line, column: 1, endLine: line, endColumn: 2 } }));
  return hidden.map((entry) => (isAdded(entry) || isAdded(entry.source) ? { ...entry, introduced: true } : entry));
}

export function headOnlyNotices({ headOnly = [] }: Linted, { filterMode }: CheckContext): Notice[] {
  return (filterMode === 'new' ? headOnly : []).map((subject) => ({
    message: `${subject} has no counterpart on the base, so \`new\` falls back to \`added\`: its findings count only on added lines`,
    whyNotCompared: `${subject} has no counterpart on the base`,
  }));
}

/** The base is linted under the same flags, so a misspelt one would always seem old. */
function isAboutOurFlag({ diagnostic: { lint, place, message } }: Leveled, { flags }: Policy): boolean {
  return lint === 'unknown_lints' && place === null && flags.some(({ name }) => message.includes(`\`${name}\``));
}

/** A misspelt lint in the project's own flags is no fault of the change, but its setting has no effect. */
export function unknownFlagNotices(judged: readonly Judged[]): Notice[] {
  return judged.flatMap(({ counted, leveled: { diagnostic } }) =>
    !counted && diagnostic.lint === 'unknown_lints' && diagnostic.place === null
      ? { message: `${diagnostic.message}, in rustflags or \`[lints]\`; that setting has no effect` }
      : [],
  );
}

export function isUndecided({ level, caused }: Leveled): boolean {
  return level !== 'error' && caused === undefined;
}

/** Whether a finding belongs to a wrong `count` whose scope the change touches. All such findings count. */
function breaksCount({ countedOver = [] }: Leveled, files: readonly ChangedFile[]): boolean {
  return countedOver.some(({ path, line, endLine }) =>
    files
      .find((file) => file.newPath === path)
      ?.hunks.some(({ newStart, newCount }) => newStart <= endLine && newStart + newCount > line),
  );
}
