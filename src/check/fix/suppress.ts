// `--suppress`: an exception for each finding that remains, on the narrowest code where the linter heeds it.

import { isCompilerLint } from '../../levels/names.ts';
import { UNFULFILLED } from '../../levels/resolve.ts';
import { supportsExpect } from '../../levels/source/manifest.ts';
import { isFailing } from '../../model/level.ts';
import type { Finding, Report } from '../../model/report.ts';
import { plural } from '../../report/render/wording.ts';
import { groupBy, memoize } from '../../system/collections.ts';
import type { ExactEdit } from './editor.ts';
import { withEdits } from './editor.ts';
import type { Exception, Site } from './exception.ts';
import { exceptionLines, sitesAround } from './exception.ts';
import { whyUncheckable } from './round.ts';
import type { Session } from './session.ts';
import { addedFindings, newTrouble, originOfLines } from './worse.ts';

interface Attempt {
  finding: Finding;
  lint: string;
  path: string;
  /** The first is being tried. */
  sites: Site[];
  level: Exception['level'];
}

interface Request {
  isAsked(finding: Finding): boolean;
  reason: string;
  refuse(finding: Finding, why: string): void;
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
  let attempts = await firstAttempts(session, before, textOf, request);
  if (attempts.length > 0) session.context.options.progress.step(`checking ${plural(attempts.length, 'exception')}`);

  for (let trial = 0; attempts.length > 0 && trial < MAX_TRIALS; trial++) {
    const edited = [...groupBy(attempts, ({ path }) => path)].map(
      ([path, some]) => [path, withEdits(textOf(path), insertionsFor(some, textOf(path), request.reason))] as const,
    );
    if (editor.write(new Map([...start, ...(await session.format(new Map(edited)))])).length > 0) break;
    const after = await session.checkWidely();
    const now = editor.changed();
    const originIn = memoize((path) => originOfLines(textOf(path), now.get(path) ?? textOf(path)));
    const comesFrom = (other: Finding, path: string | null, line: number | null = null): boolean => {
      const origin = other.path === path && originIn(path ?? '')(other.line ?? 0);
      return origin && line !== null && origin.line <= line && line <= origin.endLine;
    };
    const isOnSite = (other: Finding, { path, sites: [site] }: Attempt): boolean =>
      comesFrom(other, path, site?.line) && originIn(path)(other.line ?? 0).isEdited;
    const isSameAs = (other: Finding, { lint, message, path, line }: Finding): boolean =>
      other.lint === lint && other.message === message && comesFrom(other, path, line);
    const added = addedFindings(
      before.findings,
      after.findings,
      ({ level, lint }) => isFailing(level) || /^(unfulfilled_lint_expectations|unused_attributes)$/.test(lint ?? ''),
    );
    const next = attempts.map((attempt): Attempt => {
      const own = added.filter((finding) => isOnSite(finding, attempt));
      const isUnmet = (finding: Finding): boolean => finding.lint === UNFULFILLED;
      if (!own.every(isUnmet) || after.findings.some((other) => isSameAs(other, attempt.finding)))
        return { ...attempt, sites: attempt.sites.slice(1) };
      // The lint occurs in only some targets, where `expect` would warn in the others.
      const namesIt = ({ snippet = '', column }: Finding): boolean =>
        !isCompilerLint(attempt.lint) ||
        [...snippet]
          .slice((column ?? 1) - 1)
          .join('')
          .startsWith(attempt.lint);
      return attempt.level === 'expect' && own.some(namesIt) ? { ...attempt, level: 'allow' } : attempt;
    });
    if (next.every((attempt, index) => attempt === attempts[index])) {
      if (added.length > 0 || newTrouble(before, after) !== null) break;
      session.accept();
      return attempts.map(({ finding }) => finding);
    }
    for (const { finding, sites } of next)
      if (sites.length === 0) request.refuse(finding, 'no exception around it has the right effect');
    attempts = next.filter(({ sites }) => sites.length > 0);
  }
  for (const { finding } of attempts)
    request.refuse(finding, 'the exceptions did not pass the check, so none was kept');
  session.restore();
  return [];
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
    const place = (isCompilerLint(lint) && callSites?.at(-1)) || {
      path,
      line: line ?? 1,
      column: column ?? 1,
      endLine: 1,
      endColumn: 1,
    };
    const why =
      (level !== 'warn' && level !== 'deny' ? `no exception lifts the level \`${level}\`` : null) ??
      (session.isSaved(finding) ? 'it is from saved output, so an exception cannot be checked' : null) ??
      session.editor.obstacleTo(place.path) ??
      whyUncheckable(finding, wide);
    const sites = why
      ? []
      : await sitesAround(
          lint,
          place,
          textOf(place.path)
            .replace(/^\ufeff/, '')
            .replaceAll('\r\n', '\n'),
        );
    const predatesExpect = isCompilerLint(lint) && !supportsExpect(place.path, repository.tree, toolchain);
    if (sites.length === 0) refuse(finding, why ?? 'there is no place for an exception');
    else
      attempts.push({
        finding: { ...finding, predatesExpect },
        lint,
        path: place.path,
        sites,
        level: predatesExpect ? 'allow' : 'expect',
      });
  }
  return attempts;
}

/** One insertion for each site of a file. Lints that share a site and a level share an attribute. */
function insertionsFor(attempts: readonly Attempt[], text: string, reason: string): ExactEdit[] {
  const lines = text.replace(/^\ufeff/, '').split('\n');
  return [...groupBy(attempts, ({ sites: [site] }) => `${site?.line}:${site?.column}`).values()].flatMap((here) => {
    const [
      {
        path,
        sites: [{ line, column } = { line: 1, column: 1 }],
      },
    ] = here;
    const alike = groupBy(
      here,
      ({ level, lint, sites: [site] }) => `${!site?.isInner} ${isCompilerLint(lint)} ${level}`,
    );
    const written = [...alike].sort().flatMap(([, some]) => {
      const [
        {
          level,
          finding,
          sites: [site],
        },
      ] = some;
      const lints = [...new Set(some.map(({ lint }) => lint))].sort();
      return site
        ? exceptionLines({ path, site, level, lints, predatesExpect: finding.predatesExpect === true }, reason)
        : [];
    });
    const indent = column > 1 ? (/^[ \t]*/.exec(lines[line - 1] ?? '')?.[0] ?? '') : '';
    return {
      path,
      line,
      column,
      endLine: line,
      endColumn: column,
      replacement: written.map((each) => `${each}\n${indent}`).join(''),
    };
  });
}
