// `lintgate fix`. Each round applies fixes to a copy and checks them as a change, so that only checked edits are written.

import type { CheckOptions } from '../config/options.ts';
import type { FileVersions } from '../git/texts.ts';
import { configuredBy } from '../levels/configured.ts';
import { normalizeLintName } from '../levels/names.ts';
import { nameProblem, outdatedMessage } from '../levels/policy-names.ts';
import { WARNINGS } from '../levels/resolve.ts';
import type { CheckContext } from '../linter/context.ts';
import { UserError } from '../model/errors.ts';
import { isFailing } from '../model/level.ts';
import { type Finding, type Report, verdictOf } from '../model/report.ts';
import { inReportOrder } from '../report/merge-findings.ts';
import type { Texts } from './editor.ts';
import { applyRound, editsOf, type Refusal } from './round.ts';
import { openSession, type Session } from './session.ts';
import { suppress } from './suppress.ts';
import { addedFindings } from './worse.ts';

export interface FixRequest {
  /** Whether findings that do not count are fixed too. */
  all: boolean;
  /** Lints and groups; empty for all. */
  lints: string[];
  unsafe: boolean;
  /** The reason for an exception to each finding that remains; null to write none. */
  suppressWith: string | null;
  /** Leaves the user's files as they are. */
  isDryRun?: boolean;
}

export interface FixResult {
  /** The check afterwards. */
  report: Report;
  fixed: Finding[];
  suppressed: Finding[];
  /** The findings of `report` that were asked for, and why each is still there. Those with no fix are not among them. */
  left: (Refusal & { finding: Finding })[];
  files: FileVersions[];
}

const MAX_ROUNDS = 10;

export async function fixFindings(options: CheckOptions, request: FixRequest): Promise<FixResult> {
  const { first, session } = await openSession(options, request);
  if (session === null) return { report: first, fixed: [], suppressed: [], left: [], files: [] };
  const { editor } = session;
  const isNamed = lintFilter(request.lints, session.context);
  const isAsked = (finding: Finding): boolean => (request.all || finding.counted) && isNamed(finding.lint);
  // A file that the user saves meanwhile takes no fix, and the others are checked again without it.
  for (;;) {
    editor.write(new Map());
    const { fixed, refusals } = await fixWithoutHarm(session, { ...request, isAsked });
    const refuse = (finding: Finding, why: string): void =>
      void refusals.set(identityOf(finding), { why, wasApplied: false });
    const reason = request.suppressWith;
    const suppressed = reason === null ? [] : await suppress(session, { isAsked, reason, refuse });
    const report = withoutSaved(await session.check(), first, fixed, session);
    const left = report.findings.filter(isAsked).flatMap((finding) => {
      const why =
        finding.edits &&
        (whyUnsafe(finding, request, session) ?? `${MAX_ROUNDS} rounds did not reach it, as other fixes overlap it`);
      const refusal = refusals.get(identityOf(finding)) ?? (why && { why, wasApplied: false });
      return refusal ? { ...refusal, finding } : [];
    });
    if (!request.isDryRun && !(await editor.deliver())) continue;
    return {
      report: { ...report, hidden: first.hidden, fixed: fixed.length },
      fixed,
      suppressed,
      left,
      files: editor.versions(),
    };
  }
}

interface Wanted extends FixRequest {
  isAsked(finding: Finding): boolean;
}

interface Rounds {
  fixed: Finding[];
  refusals: Map<string, Refusal>;
  /** The denied findings that the fixes brought, and that no later round fixed. */
  introducedDenials: Finding[];
  /** The fixes that brought a file back to a state that it had before. */
  circular: Finding[];
}

/**
 * A fix may bring a denied finding that has a fix of its own. If such a finding is still there in the end, all is undone
 * and done again, and this time a fix that brings that lint is taken back at once. The same goes for fixes that undo each other.
 */
async function fixWithoutHarm(session: Session, wanted: Wanted): Promise<Rounds> {
  const [unfixableLints, circles] = [new Set<string | null>(), new Set<string>()];
  for (;;) {
    const rounds = await runFixRounds(session, wanted, unfixableLints, circles);
    if (rounds.introducedDenials.length + rounds.circular.length === 0) return rounds;
    for (const { lint, path } of rounds.circular) circles.add(`${lint} ${path}`);
    for (const { lint } of rounds.circular.length > 0 ? [] : rounds.introducedDenials) unfixableLints.add(lint);
    session.editor.write(new Map());
  }
}

async function runFixRounds(
  session: Session,
  wanted: Wanted,
  unfixableLints: ReadonlySet<string | null>,
  circles: ReadonlySet<string>,
): Promise<Rounds> {
  const { editor } = session;
  const rounds: Rounds = { fixed: [], refusals: new Map(), introducedDenials: [], circular: [] };
  /** The files at the start of each round, and how many findings were fixed by then. */
  const history: { texts: Texts; count: number }[] = [];
  const tolerated = new Set<string | null>();
  const isApplicable = (finding: Finding): boolean =>
    editsOf(finding).length > 0 && whyUnsafe(finding, wanted, session) === null;
  const canFollowUp = (finding: Finding): boolean => {
    const can = isApplicable(finding) && !unfixableLints.has(finding.lint);
    if (can) tolerated.add(finding.lint);
    return can;
  };
  const isIntroducedDenial = ({ lint, level }: Finding): boolean => isFailing(level) && tolerated.has(lint);
  let before: Report | undefined;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    // The places in saved output are right only for the files as they were.
    const asked = (await session.check()).findings.filter(
      (each) => wanted.isAsked(each) && (round === 0 || !session.isSaved(each)),
    );
    const distinct = new Map([...asked, ...rounds.introducedDenials].map((finding) => [finding.fingerprint, finding]));
    for (const finding of [...distinct.values()].filter(({ lint, path }) => circles.has(`${lint} ${path}`)))
      rounds.refusals.set(identityOf(finding), { why: "another lint's fix would undo it", wasApplied: false });
    const findings = [...distinct.values()].filter(
      (each) => isApplicable(each) && !rounds.refusals.has(identityOf(each)),
    );
    if (findings.length === 0) break;
    before ??= await session.checkWidely();
    history.push({ texts: editor.changed(), count: rounds.fixed.length });
    const { fixed, refused } = await applyRound(session, findings, { unsafe: wanted.unsafe, canFollowUp });
    if (fixed.length + refused.size === 0) break;
    rounds.fixed = [...rounds.fixed, ...fixed];
    const now = editor.changed();
    rounds.circular = [...new Set(fixed.flatMap((each) => editsOf(each).map(({ path }) => path)))].flatMap((path) => {
      const same = history.find(({ texts }) => texts.get(path) === now.get(path));
      return same
        ? rounds.fixed.slice(same.count).filter((each) => editsOf(each).some((edit) => edit.path === path))
        : [];
    });
    if (rounds.circular.length > 0) break;
    for (const [finding, refusal] of refused) rounds.refusals.set(identityOf(finding), refusal);
    rounds.introducedDenials = addedFindings(
      before.findings,
      (await session.checkWidely()).findings,
      isIntroducedDenial,
    );
  }
  return rounds;
}

function whyUnsafe(finding: Finding, { unsafe }: FixRequest, session: Session): string | null {
  if (unsafe) return null;
  if (session.isSaved(finding)) return 'it is from saved output, so its fix cannot be checked; `--unsafe` applies it';
  return finding.unsafeFix ? 'its tool does not mark the fix as safe; `--unsafe` applies it' : null;
}

/** The same for a finding in a later round, when its line may have moved. */
function identityOf({ lint, path, message, snippet }: Finding): string {
  return [lint, path, message, snippet?.trim()].join('\0');
}

/** Saved output is as it was before the edits, so its findings are judged as at first, less those that were fixed. */
function withoutSaved(report: Report, first: Report, fixed: readonly Finding[], { isSaved }: Session): Report {
  if (!first.findings.some(isSaved)) return report;
  const gone = new Set(fixed);
  const saved = first.findings.filter((finding) => isSaved(finding) && !gone.has(finding));
  const findings = inReportOrder([...report.findings.filter((finding) => !isSaved(finding)), ...saved]);
  return { ...report, findings, verdict: verdictOf({ ...report, findings }) };
}

function lintFilter(names: readonly string[], { policy, registry }: CheckContext): (lint: string | null) => boolean {
  const { current, membersOf } = configuredBy(policy, registry);
  const lints = names.map(normalizeLintName).flatMap((name) => {
    const problem =
      current(name) === null
        ? outdatedMessage(name, policy, registry)
        : nameProblem(current(name) ?? name, policy, registry);
    if (problem) throw new UserError(`cannot fix \`${name}\`: ${problem}`);
    return membersOf(current(name) ?? name);
  });
  const chosen = new Set<string | null>(lints);
  return (lint) => names.length === 0 || chosen.has(WARNINGS) || chosen.has(lint);
}
