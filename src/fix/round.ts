// One round of `lintgate fix`: applies the fixes that do not overlap, lints again, and takes back those that did harm.

import { canUndoFix } from '../check/judge.ts';
import { isCompilerLint } from '../levels/names.ts';
import { rank } from '../model/level.ts';
import type { Finding, Report } from '../model/report.ts';
import { plural } from '../report/render/wording.ts';
import { isRustFile } from '../rust/file.ts';
import { groupBy, memoize } from '../system/collections.ts';
import { applyEdits, collide, overlapEachOther, type TextEdit } from '../system/edits.ts';
import { OTHER_LINE_ENDS } from '../tools/named/rustfmt.ts';
import { type Candidate, isFormatting, sourcesOf, unprovenAmong, whyLosesComment } from './held.ts';
import type { CheckedEdits, Session } from './session.ts';
import { addedFindings, newTrouble, originOfLines, suspectsAmong } from './worse.ts';

export interface RoundResult {
  fixed: Finding[];
  /** With the reason. A fix that only overlapped another is in neither list. */
  refused: Map<Finding, Refusal>;
}

export interface Refusal {
  wasApplied: boolean;
  why: string;
}

/** What a trial made worse. */
interface Harm {
  trial: CheckedEdits;
  findings: Finding[];
  why: string;
}

/** The checks that one round may spend on finding the harmful fixes. */
const MAX_TRIALS = 40;

/** A denied finding that a fix brings is let through if `canFollowUp` says that the next round will fix it. */
export async function applyRound(
  session: Session,
  findings: readonly Finding[],
  { unsafe, canFollowUp }: { unsafe: boolean; canFollowUp(finding: Finding): boolean },
): Promise<RoundResult> {
  const { editor, context } = session;
  const refused = new Map<Finding, Refusal>();
  const refuse = ({ findings }: Candidate, why: string, wasApplied: boolean): void => {
    for (const finding of findings) refused.set(finding, { why, wasApplied });
  };
  const start = editor.changed();
  const textOf = (path: string): string => start.get(path) ?? editor.original(path);
  const sourceOf = sourcesOf(textOf);
  const before = await session.checkWidely();
  for (const finding of findings) {
    const why =
      editsOf(finding)
        .map(({ path }) => editor.obstacleTo(path))
        .find(Boolean) ??
      whyUncheckable(finding, before) ??
      whyLosesComment(finding, sourceOf);
    if (why) refused.set(finding, { why, wasApplied: false });
  }

  let kept: Candidate[] = [];
  let trials = 0;
  async function write(some: readonly Candidate[]): Promise<void> {
    const byFile = groupBy(
      some.flatMap(({ edits }) => edits),
      ({ path }) => path,
    );
    const edited = new Map([...byFile].map(([path, edits]) => [path, applyEdits(textOf(path), edits)]));
    for (const { path, message } of some.map((each) => each.findings[0]))
      if (path !== null && message === OTHER_LINE_ENDS) edited.set(path, withOtherLineEnds(edited.get(path) ?? ''));
    editor.write(new Map([...start, ...(await session.format(edited))]));
  }

  function harmIn(trial: CheckedEdits, some: readonly Candidate[]): Harm | null {
    const fixed = some.flatMap((candidate) => candidate.findings);
    const gone = new Set(fixed.flatMap((finding) => (session.isSaved(finding) ? [] : positionOf(finding))));
    // A project's rule, or a tool, may suggest text that it then flags again.
    const mustGo = new Set(
      fixed.flatMap(({ lint }) => (lint && !isCompilerLint(lint) && !isFormatting(lint) ? lint : [])),
    );
    const matters = (finding: Finding): boolean =>
      !session.isSaved(finding) && (canUndoFix(finding.level, finding.lint) || mustGo.has(finding.lint ?? ''));
    const added = [
      ...addedFindings(
        before.findings.filter((finding) => !gone.has(positionOf(finding))),
        trial.report.findings,
        matters,
      ).filter((finding) => finding.level === 'error' || mustGo.has(finding.lint ?? '') || !canFollowUp(finding)),
      ...trial.elsewhere.filter(matters),
    ];
    const [worst] = added.sort((a, b) => rank(b.level) - rank(a.level));
    const why = worst ? describeHarm(worst) : newTrouble(before, trial.report);
    return why === null ? null : { trial, findings: added, why };
  }

  /** Keeps all of `some` that do no harm. True if that is all of them. */
  async function settle(some: Candidate[]): Promise<boolean> {
    if (some.length === 0) return true;
    if (++trials > MAX_TRIALS) {
      for (const each of some) refuse(each, `${MAX_TRIALS} checks did not show which fixes are harmless`, false);
      return false;
    }
    await write([...kept, ...some]);
    const now = editor.changed();
    const afterOf = sourcesOf((path) => now.get(path) ?? textOf(path));
    const trial = await session.trial(
      start,
      (known) => !unsafe && unprovenAmong(some, known, sourceOf, afterOf).size > 0,
    );
    const held = unprovenAmong(unsafe ? [] : some, trial, sourceOf, afterOf);
    for (const [each, why] of held) refuse(each, why, false);
    if (held.size > 0) return settle(some.filter((each) => !held.has(each)));
    const harm = harmIn(trial, [...kept, ...some]);
    if (harm === null) kept = [...kept, ...some];
    else if (some.length > 1) await isolate(harm, some);
    else for (const each of some) refuse(each, harm.why, true);
    return harm === null;
  }

  /** Tries the likely causes of some harm apart from the other fixes, or else each half apart. */
  async function isolate({ trial, findings: brought }: Harm, some: Candidate[]): Promise<void> {
    const originIn = memoize((path) => originOfLines(trial.files.find(({ newPath }) => newPath === path)?.hunks ?? []));
    const suspectsFor = suspectsAmong(some, textOf, originIn);
    const blames = brought.map((finding) => ({ finding, ...suspectsFor(finding) }));
    const isSure = blames.length > 0 && blames.every((blame) => blame.isSure);
    const blamed = new Set(blames.flatMap(({ suspects }) => suspects));
    const isTelling = isSure || (blamed.size > 0 && blamed.size < some.length);
    const suspects = isTelling ? blamed : new Set(some.slice(some.length / 2));
    const areOthersHarmless = await settle(some.filter((each) => !suspects.has(each)));
    if (!isSure || !areOthersHarmless) await settle([...suspects]);
    else for (const blame of blames) for (const each of blame.suspects) refuse(each, describeHarm(blame.finding), true);
  }

  const candidates = candidatesOf(findings.filter((finding) => !refused.has(finding)));
  if (candidates.length > 0) context.options.progress.step(`checking ${plural(candidates.length, 'fix', 'fixes')}`);
  await settle(candidates);
  await write(kept);
  return { fixed: kept.flatMap((candidate) => candidate.findings), refused };
}

/** No edit can alter a line end, so that fix is an empty edit, and the whole file is converted afterwards. */
export function editsOf({ edits, path, message }: Finding): TextEdit[] {
  const atStart = { line: 1, column: 1, endLine: 1, endColumn: 1, replacement: '' };
  return edits ?? (path !== null && message === OTHER_LINE_ENDS ? [{ path, ...atStart }] : []);
}

function withOtherLineEnds(text: string): string {
  return text.replace(/\r?\n/g, text.includes('\r\n') ? '\n' : '\r\n');
}

function describeHarm({ level, lint, path, message, command }: Finding): string {
  const what = level === 'error' ? 'an error' : `\`${lint}\``;
  return `it brought ${what}${path === null ? '' : ` in ${path}`}${command ? ` under \`${command}\`` : ''}: ${message.split('\n', 1)[0]}`;
}

/** Formatting comes last, since every other fix changes what there is to format. */
function candidatesOf(findings: readonly Finding[]): Candidate[] {
  const ordered = findings.toSorted((a, b) => Number(isFormatting(a.lint)) - Number(isFormatting(b.lint)));
  const taken = new Map<string, TextEdit[]>();
  const linesOf = ({ path, line, endLine }: TextEdit): string[] =>
    Array.from({ length: endLine - line + 1 }, (_, at) => `${path}:${line + at}`);
  const isTaken = (edit: TextEdit): boolean =>
    linesOf(edit).some((key) => taken.get(key)?.some((other) => collide(edit, other)));
  return [...groupBy(ordered, (finding) => JSON.stringify(editsOf(finding))).values()].flatMap((same) => {
    const edits = editsOf(same[0]);
    if (overlapEachOther(edits) || edits.some(isTaken)) return [];
    for (const edit of edits) for (const key of linesOf(edit)) taken.set(key, [...(taken.get(key) ?? []), edit]);
    return { edits, findings: same };
  });
}

function positionOf({ lint, path, line, column, message }: Finding): string {
  return [lint, path, line, column, message].join('\0');
}

/** An error hides the errors that come after it, so a fix beside one cannot be shown to be harmless. */
export function whyUncheckable({ part = '', path }: Finding, { parts }: Report): string | null {
  const isBuiltWith = (id: string): boolean =>
    !part.startsWith('cargo:') && isRustFile(path ?? '') && id.startsWith('cargo');
  const failed = parts.find(
    ({ id, state }) => state === 'failed' && (id === part || id === 'cargo' || isBuiltWith(id)),
  );
  return failed ? `\`${failed.id.replace(/^\w+:/, '')}\` cannot be linted whole, so an edit cannot be checked` : null;
}
