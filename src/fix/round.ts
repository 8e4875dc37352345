// One round of `lintgate fix`: applies the fixes that do not overlap, lints again, and takes back those that did harm.

import { isCompilerLint } from '../levels/names.ts';
import { isFailing, rank } from '../model/level.ts';
import type { Finding, Report } from '../model/report.ts';
import { plural } from '../report/render/wording.ts';
import { isRustFile } from '../rust/file.ts';
import { groupBy, memoize } from '../system/collections.ts';
import { applyEdits, collide, overlapEachOther, type TextEdit } from '../system/edits.ts';
import { CHANGED_MEANWHILE } from './editor.ts';
import { possibleUses, whyMaybeUsed } from './maybe-used.ts';
import type { Session } from './session.ts';
import { addedFindings, newTrouble, originOfLines, suspectsFor } from './worse.ts';

/** One set of edits, with each finding that asks for it. */
interface Candidate {
  edits: TextEdit[];
  findings: [Finding, ...Finding[]];
}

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
  /** Each file is compared with the disk once, however many edits it has. */
  const obstaclesTo = (some: readonly { edits?: TextEdit[] }[]): (string | null | undefined)[] => {
    const obstacleTo = memoize(editor.obstacleTo);
    return some.map(({ edits }) => edits?.map(({ path }) => obstacleTo(path)).find(Boolean));
  };
  const start = editor.changed();
  const textOf = (path: string): string => start.get(path) ?? editor.original(path);
  const obstacles = obstaclesTo(findings);
  const uses = await possibleUses(findings, await session.widestContext(), editor.original);
  const wholeFiles = [...new Set([...uses.values()].flatMap(({ lines }) => lines).map(({ path }) => path))];
  const before = await session.checkWidely(wholeFiles);
  for (const [index, finding] of findings.entries()) {
    const why =
      obstacles[index] ?? whyUncheckable(finding, before) ?? (unsafe ? null : whyMaybeUsed(uses.get(finding), before));
    if (why) refused.set(finding, { why, wasApplied: false });
  }

  const kept: Candidate[] = [];
  let trials = 0;
  async function write(some: readonly Candidate[]): Promise<void> {
    const blocked = obstaclesTo(some);
    const intact = some.filter((_, index) => !blocked[index]);
    const byFile = groupBy(
      intact.flatMap(({ edits }) => edits),
      ({ path }) => path,
    );
    const edited = new Map([...byFile].map(([path, edits]) => [path, applyEdits(textOf(path), edits)]));
    editor.write(new Map([...start, ...(await session.format(edited))]));
  }

  async function harmOf(some: readonly Candidate[]): Promise<Harm | null> {
    await write(some);
    const after = await session.checkWidely(wholeFiles);
    const fixed = some.flatMap((candidate) => candidate.findings);
    const gone = new Set(fixed.flatMap((finding) => (session.isSaved(finding) ? [] : positionOf(finding))));
    // A project's rule, or a tool, may suggest text that it then flags again.
    const mustGo = new Set(
      fixed.flatMap(({ lint }) => (lint && !isCompilerLint(lint) && !isFormatting(lint) ? lint : [])),
    );
    const added = addedFindings(
      before.findings.filter((finding) => !gone.has(positionOf(finding))),
      after.findings,
      (finding) => !session.isSaved(finding) && (isFailing(finding.level) || mustGo.has(finding.lint ?? '')),
    ).filter((finding) => finding.level === 'error' || mustGo.has(finding.lint ?? '') || !canFollowUp(finding));
    const [worst] = added.sort((a, b) => rank(b.level) - rank(a.level));
    const why = worst ? describeHarm(worst) : newTrouble(before, after);
    return why === null ? null : { findings: added, why };
  }

  /** Keeps all of `some` that do no harm. True if that is all of them. */
  async function settle(some: Candidate[]): Promise<boolean> {
    if (some.length === 0) return true;
    if (++trials > MAX_TRIALS) {
      for (const each of some) refuse(each, `${MAX_TRIALS} checks did not show which fixes are harmless`, false);
      return false;
    }
    const harm = await harmOf([...kept, ...some]);
    if (harm === null) {
      kept.push(...some);
      return true;
    }
    if (some.length === 1) {
      for (const each of some) refuse(each, harm.why, true);
      return false;
    }
    const now = editor.changed();
    const originIn = memoize((path) => originOfLines(textOf(path), now.get(path) ?? textOf(path)));
    const blames = harm.findings.map((finding) => ({ finding, ...suspectsFor(finding, some, textOf, originIn) }));
    const isSure = blames.length > 0 && blames.every((blame) => blame.isSure);
    const blamed = new Set(blames.flatMap(({ suspects }) => suspects));
    const isTelling = isSure || (blamed.size > 0 && blamed.size < some.length);
    const suspects = isTelling ? [...blamed] : some.slice(some.length / 2);
    const areOthersHarmless = await settle(some.filter((each) => !suspects.includes(each)));
    if (!isSure || !areOthersHarmless) await settle(suspects);
    else
      for (const { finding, suspects } of blames)
        for (const each of suspects) refuse(each, describeHarm(finding), true);
    return false;
  }

  const candidates = candidatesOf(findings.filter((finding) => !refused.has(finding)));
  if (candidates.length > 0) context.options.progress.step(`checking ${plural(candidates.length, 'fix', 'fixes')}`);
  await settle(candidates);
  // A file that someone else has changed takes no fix, and the others are checked again without those.
  const blocked = obstaclesTo(kept);
  const lost = kept.filter((_, index) => blocked[index]);
  for (const each of lost) refuse(each, CHANGED_MEANWHILE, false);
  if (lost.length > 0) await settle(kept.splice(0).filter((each) => !lost.includes(each)));
  await write(kept);
  return { fixed: kept.flatMap((candidate) => candidate.findings), refused };
}

export function describeHarm({ level, lint, path, message }: Finding): string {
  const what = level === 'error' ? 'an error' : `\`${lint}\``;
  return `it brought ${what}${path === null ? '' : ` in ${path}`}: ${message.split('\n', 1)[0]}`;
}

/** Formatting comes last, since every other fix changes what there is to format. */
function candidatesOf(findings: readonly Finding[]): Candidate[] {
  const ordered = findings.toSorted((a, b) => Number(isFormatting(a.lint)) - Number(isFormatting(b.lint)));
  const taken = new Map<string, TextEdit[]>();
  return [...groupBy(ordered, ({ edits }) => JSON.stringify(edits)).values()].flatMap((same) => {
    const { edits = [] } = same[0];
    if (overlapEachOther(edits) || edits.some((edit) => taken.get(edit.path)?.some((other) => collide(edit, other))))
      return [];
    for (const edit of edits)
      taken
        .set(edit.path, taken.get(edit.path) ?? [])
        .get(edit.path)
        ?.push(edit);
    return { edits, findings: same };
  });
}

function isFormatting(lint: string | null): boolean {
  return lint?.endsWith('::unformatted') ?? false;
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
