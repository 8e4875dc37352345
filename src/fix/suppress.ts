// `--suppress`: an exception for each finding that remains, on the narrowest code where the linter heeds it.

import { supportsExpect } from '../cargo/manifest.ts';
import { isCompilerLint } from '../levels/names.ts';
import { UNFULFILLED } from '../levels/resolve.ts';
import { isFailing } from '../model/level.ts';
import type { Finding, Report } from '../model/report.ts';
import { plural } from '../report/render/wording.ts';
import { groupBy, memoize } from '../system/collections.ts';
import { applyEdits } from '../system/edits.ts';
import { type Exception, insertionsFor, type Site, sitesAround } from './exception.ts';
import { whyUncheckable } from './round.ts';
import type { Session } from './session.ts';
import { addedFindings, flaggedText, newTrouble, originOfLines } from './worse.ts';

interface Attempt extends Exception {
  finding: Finding;
  /** The sites to try after this one. */
  wider: Site[];
}

interface Request {
  isAsked(finding: Finding): boolean;
  reason: string;
  refuse(finding: Finding, why: string): void;
}

/** A check of the files with the exceptions in them. */
interface Result {
  findings: Finding[];
  /** What the exceptions have made worse. */
  added: Finding[];
  originIn(path: string): ReturnType<typeof originOfLines>;
}

const MAX_TRIALS = 12;
/** One more exception is no answer to a finding about exceptions, or about formatting. */
const NEVER_SUPPRESSED = /^lintgate::|^unfulfilled_lint_expectations$|::unformatted$/;

/** Writes the exceptions, and moves each outwards until a check shows that it works. Returns the findings that got one. */
export async function suppress(session: Session, request: Request): Promise<Finding[]> {
  const { editor } = session;
  const start = editor.changed();
  const textOf = (path: string): string => start.get(path) ?? editor.original(path);
  const before = await session.checkWidely();
  const isHarm = ({ level, lint }: Finding): boolean =>
    isFailing(level) || lint === UNFULFILLED || lint === 'unused_attributes';
  let attempts = await firstAttempts(session, before, textOf, request);
  if (attempts.length > 0) session.context.options.progress.step(`checking ${plural(attempts.length, 'exception')}`);

  for (let trial = 0; attempts.length > 0 && trial < MAX_TRIALS; trial++) {
    const edited = new Map<string, string>();
    for (const [path, some] of groupBy(attempts, (attempt) => attempt.path)) {
      edited.set(path, applyEdits(textOf(path), insertionsFor(some, textOf(path), request.reason)));
    }
    const texts = new Map([...start, ...(await session.format(edited))]);
    editor.write(texts);
    const { report: after, elsewhere, files } = await session.trial(start);
    const result: Result = {
      findings: after.findings,
      added: [...addedFindings(before.findings, after.findings, isHarm), ...elsewhere.filter(isHarm)],
      originIn: memoize((path) => originOfLines(files.find(({ newPath }) => newPath === path)?.hunks ?? [])),
    };
    const next = attempts.map((attempt) => nextAttempt(attempt, result));
    if (next.every((attempt, index) => attempt === attempts[index])) {
      if (result.added.length > 0 || newTrouble(before, after) !== null) break;
      return attempts.map(({ finding }) => finding);
    }
    for (const [index, { finding }] of attempts.entries()) {
      if (next[index] === null) request.refuse(finding, 'no exception around it has the right effect');
    }
    attempts = next.flatMap((attempt) => attempt ?? []);
  }
  for (const { finding } of attempts)
    request.refuse(finding, 'the exceptions did not pass the check, so none was kept');
  editor.write(start);
  return [];
}

/** The same attempt if it has worked; null if nothing is left to try. */
function nextAttempt(attempt: Attempt, { findings, added, originIn }: Result): Attempt | null {
  const { finding, lint, path, site, level, wider } = attempt;
  type Line = Pick<Finding, 'path' | 'line'>;
  const comesFrom = (now: Line, then: Line): boolean => {
    if (now.path === null || now.path !== then.path) return false;
    const { line, endLine } = originIn(now.path)(now.line ?? 0);
    return line <= (then.line ?? 0) && (then.line ?? 0) <= endLine;
  };
  const callOf = (each: Finding): Line => each.callSites?.at(-1) ?? each;
  const isStillThere = findings.some(
    (other) => other.lint === lint && other.message === finding.message && comesFrom(callOf(other), callOf(finding)),
  );
  const onSite = added.filter(
    (other) => comesFrom(other, { path, line: site.line }) && originIn(path)(other.line ?? 0).isEdited,
  );
  if (isStillThere || onSite.some((other) => other.lint !== UNFULFILLED)) {
    return wider[0] ? { ...attempt, site: wider[0], wider: wider.slice(1) } : null;
  }
  // The lint occurs in only some targets, and `expect` warns in the others.
  const isUnmet = onSite.some((other) => !isCompilerLint(lint) || flaggedText(other).startsWith(lint));
  return isUnmet && level === 'expect' ? { ...attempt, level: 'allow' } : attempt;
}

async function firstAttempts(
  session: Session,
  wide: Report,
  textOf: (path: string) => string,
  { isAsked, refuse }: Request,
): Promise<Attempt[]> {
  const { repository, toolchain } = session.context;
  const attempts: Attempt[] = [];
  for (const finding of (await session.check()).findings.filter(isAsked)) {
    const { lint, level, path, line, column, callSites } = finding;
    if (lint === null || path === null || NEVER_SUPPRESSED.test(lint)) continue;
    // Expanded code takes the levels around the macro's call.
    const place = (isCompilerLint(lint) && callSites?.at(-1)) || { path, line: line ?? 1, column: column ?? 1 };
    const why =
      (level !== 'warn' && level !== 'deny' ? `no exception lifts the level \`${level}\`` : null) ??
      (session.isSaved(finding) ? 'it is from saved output, so an exception cannot be checked' : null) ??
      session.editor.obstacleTo(place.path) ??
      whyUncheckable(finding, wide);
    const [site, ...wider] = why ? [] : sitesAround(lint, place, textOf(place.path));
    if (site === undefined) {
      refuse(finding, why ?? 'there is no place for an exception');
      continue;
    }
    const predatesExpect = isCompilerLint(lint) && !supportsExpect(place.path, repository.tree, toolchain);
    attempts.push({
      finding,
      lint,
      path: place.path,
      site,
      wider,
      predatesExpect,
      level: predatesExpect ? 'allow' : 'expect',
    });
  }
  return attempts;
}
