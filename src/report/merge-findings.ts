import { rank } from '../model/level.ts';
import type { Finding } from '../model/report.ts';
import { compareText } from '../system/text.ts';
import { type Copy, firstOf, groupCopies, type NamedReport } from './copies.ts';

/** Each finding once. A finding that only some jobs have names those jobs. */
export function mergeFindings(jobs: NamedReport[]): Finding[] {
  // An `allow` is stale only if no job needs it.
  const isNeeded = (copies: Copy<Finding>[]): boolean =>
    firstOf(copies).item.lint === 'lintgate::unused_allow' &&
    jobs.some((job) => hasLinted(job, firstOf(copies).item) && !copies.some((copy) => copy.job === job));
  const groups = groupCopies(jobs, ({ findings }) => findings, identityOf).filter((copies) => !isNeeded(copies));
  // Jobs word one expectation differently when its lint occurs in only some of their targets.
  const unfulfilled = groupCopies(jobs, ({ findings }) => findings.filter(isUnfulfilled), positionKey);
  const unmetIn = new Map(
    unfulfilled.reverse().map((copies) => [positionKey(firstOf(copies).item), copies.map(({ job }) => job)]),
  );
  return inReportOrder(
    groups.map((copies) => {
      const merged = mergeFinding(copies, jobs);
      const unmet = isUnfulfilled(merged) && unmetIn.get(positionKey(merged));
      return unmet ? withConditionalAdvice(merged, { unmet, isAgreed: unmet.length === copies.length }, jobs) : merged;
    }),
  );
}

/** Findings from several reports, as one report has them: by place, and with no fingerprint twice. */
export function inReportOrder(findings: readonly Finding[]): Finding[] {
  return withUniqueFingerprints(findings.toSorted(byPlace));
}

/** The fingerprint would not do: identical findings are numbered, so it depends on what else a job found. */
function identityOf({ lint, path, line, column, endLine, endColumn, message }: Finding): unknown {
  return [lint, path, line, column, endLine, endColumn, message];
}

function positionKey({ path, line, column }: Finding): string {
  return `${line}:${column}:${path}`;
}

function isUnfulfilled({ lint }: Finding): boolean {
  return lint === 'unfulfilled_lint_expectations';
}

function mergeFinding(copies: Copy<Finding>[], jobs: NamedReport[]): Finding {
  const findings = copies.map(({ item }) => item);
  // A level at which the finding is old must not be held against the change.
  const counted = findings.some((finding) => finding.counted);
  const deciding = findings.filter((finding) => finding.counted === counted);
  const strongest = deciding.reduce((best, finding) => (rank(finding.level) > rank(best.level) ? finding : best));
  const status =
    !counted && findings.some((each) => each.status === 'not-compared') ? 'not-compared' : strongest.status;
  const { occursIn: _runs, status: _status, ...rest } = strongest;
  const occursIn = occurrencesOf(copies, jobs);
  return {
    ...rest,
    counted,
    ...(status && { status }),
    ...(deciding.some(({ compilerDenies }) => compilerDenies) && { compilerDenies: true }),
    ...(occursIn && { occursIn }),
  };
}

function occurrencesOf(copies: Copy<Finding>[], jobs: NamedReport[]): string[] | undefined {
  const runs = new Set(copies.map(({ item }) => JSON.stringify(item.occursIn ?? null)));
  if (copies.length === jobs.length && runs.size === 1) return firstOf(copies).item.occursIn;
  return copies.flatMap(({ job, item }) => item.occursIn?.map((run) => `${job.name} / ${run}`) ?? [job.name]);
}

/** Removing an expectation that another job meets would only bring its lint back there. */
function withConditionalAdvice(
  finding: Finding,
  { unmet, isAgreed }: { unmet: NamedReport[]; isAgreed: boolean },
  jobs: NamedReport[],
): Finding {
  const { fix: _removal, edits: _edits, ...rest } = finding;
  const others = jobs.filter((job) => !unmet.includes(job) && hasLinted(job, finding));
  if (others.length === 0) return isAgreed ? finding : rest;

  const names = (some: NamedReport[]): string => some.map(({ name }) => `\`${name}\``).join(', ');
  const message = `it is unfulfilled in ${names(unmet)} but not in ${names(others)}: ${adviceFor(finding)}`;
  return {
    ...rest,
    notes: [{ kind: 'help', message }, ...(finding.notes ?? []).filter(({ kind }) => kind !== 'help')],
  };
}

function hasLinted({ report }: NamedReport, { part }: Finding): boolean {
  return (
    part === undefined ||
    report.parts.some(({ id, state }) => id === part && (state === 'linted' || state === 'changed-files'))
  );
}

function adviceFor({ path, snippet = '' }: Finding): string {
  if (path?.endsWith('.rs') && !/lintgate!?:/.test(snippet)) {
    return 'keep it, and limit it to where the lint occurs with `#[cfg_attr(CONDITION, expect(…))]`';
  }
  return /\bcount\s*=/.test(snippet)
    ? 'a count must hold in every job, so give the code that only some of them have an exception of its own'
    : 'use `allow` for a lint that occurs in only some jobs';
}

/** Two jobs can give the same fingerprint to identical findings at different places. */
function withUniqueFingerprints(findings: Finding[]): Finding[] {
  const taken = new Set(findings.map(({ fingerprint }) => fingerprint));
  const lastNumber = new Map<string, number>();
  return findings.map((finding) => {
    let number = lastNumber.get(finding.fingerprint);
    lastNumber.set(finding.fingerprint, 1);
    if (number === undefined) return finding;
    do number++;
    while (taken.has(`${finding.fingerprint}m${number}`));
    lastNumber.set(finding.fingerprint, number);
    return { ...finding, fingerprint: `${finding.fingerprint}m${number}` };
  });
}

function byPlace(a: Finding, b: Finding): number {
  return compareText(a.path ?? '', b.path ?? '') || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}
