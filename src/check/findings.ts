import type { Change } from '../changes/change.ts';
import { createFingerprinter } from '../changes/fingerprint.ts';
import { toFix } from '../changes/fix.ts';
import type { Diagnostic, Leveled, SourceTree } from '../model/diagnostic.ts';
import type { Finding, Place } from '../model/report.ts';
import { groupBy } from '../system/group.ts';
import { compareText } from '../system/text.ts';
import type { CheckContext } from './context.ts';

export interface Judged {
  leveled: Leveled;
  counted: boolean;
  status?: Finding['status'];
}

/** A minified file is one line, which each of its findings would carry. */
const SNIPPET_CHARACTERS = 500;

/** The findings as the report holds them, in order of place. Those with none come first. */
export async function toFindings(
  judged: readonly Judged[],
  { repository: { tree }, change, options }: Pick<CheckContext, 'repository' | 'change' | 'options'>,
): Promise<Finding[]> {
  const fingerprintOf = createFingerprinter(tree);
  const inFull = (one: Judged): Finding => {
    const finding = toFinding(one, options.forTerminal ? '' : fingerprintOf(one.leveled.diagnostic));
    addSource(finding, one.leveled.diagnostic, tree);
    if (change) addHeadLines(finding, one.leveled.diagnostic, change);
    return finding;
  };
  if (!options.forTerminal) return inOrderOfPlace(judged).map(inFull);
  const findings = inOrderOfPlace(judged.filter(({ counted }) => counted)).map(inFull);
  for (const one of judged) if (!one.counted) findings.push(toFinding(one, ''));
  return findings;
}

/** File by file, since comparing paths is most of what one large sort would do. */
function inOrderOfPlace(judged: readonly Judged[]): Judged[] {
  const byFile = groupBy(judged, ({ leveled }) => leveled.diagnostic.place?.path ?? '');
  const inOrder = (a: Judged, b: Judged): number => compare(a.leveled.diagnostic, b.leveled.diagnostic);
  const ordered: Judged[] = [];
  for (const path of [...byFile.keys()].sort())
    for (const one of byFile.get(path)?.sort(inOrder) ?? []) ordered.push(one);
  return ordered;
}

/** A total order, so that fingerprints do not depend on which compiler finished first. */
function compare(a: Diagnostic, b: Diagnostic): number {
  return (
    comparePlaces(a.place, b.place) ||
    compareText(a.lint ?? '', b.lint ?? '') ||
    compareText(a.message, b.message) ||
    compareText(a.callSites?.at(-1)?.path ?? '', b.callSites?.at(-1)?.path ?? '') ||
    comparePlaces(a.callSites?.at(-1), b.callSites?.at(-1)) ||
    compareText(a.part, b.part)
  );
}

function comparePlaces(a: Place | null | undefined, b: Place | null | undefined): number {
  return a && b ? a.line - b.line || a.column - b.column || a.endLine - b.endLine || a.endColumn - b.endColumn : 0;
}

function toFinding({ leveled, counted, status }: Judged, fingerprint: string): Finding {
  const { diagnostic } = leveled;
  const { place } = diagnostic;
  const finding: Finding = {
    lint: diagnostic.lint,
    level: leveled.level,
    message: diagnostic.message,
    path: place?.path ?? null,
    line: place?.line ?? null,
    column: place?.column ?? null,
    endLine: place?.endLine ?? null,
    endColumn: place?.endColumn ?? null,
    reason: leveled.reason ?? diagnostic.reason ?? null,
    source: leveled.source,
    counted,
    futureIncompatible: diagnostic.futureIncompatible ?? null,
    fingerprint,
    part: diagnostic.part,
  };
  if (status) finding.status = status;
  if (diagnostic.package) finding.package = diagnostic.package;
  if (diagnostic.callSites?.length) finding.callSites = diagnostic.callSites;
  if (diagnostic.notes?.length) finding.notes = diagnostic.notes;
  if (diagnostic.rendered) finding.rendered = diagnostic.rendered;
  if (diagnostic.docsUrl) finding.docsUrl = diagnostic.docsUrl;
  if (leveled.cappedFrom) finding.cappedFrom = leveled.cappedFrom;
  if (leveled.compilerDenies) finding.compilerDenies = true;
  if (leveled.defaultLevel) finding.defaultLevel = leveled.defaultLevel;
  if (leveled.occursIn) finding.occursIn = leveled.occursIn;
  return finding;
}

function addSource(finding: Finding, { place, suggestion }: Diagnostic, tree: SourceTree): void {
  const line = place && tree.lines(place.path)?.[place.line - 1];
  if (line)
    finding.snippet =
      line.length > SNIPPET_CHARACTERS ? line.slice(0, SNIPPET_CHARACTERS).replace(/[\ud800-\udbff]$/, '') : line;
  const fix = suggestion && toFix(suggestion, tree);
  if (fix) finding.fix = fix;
}

function addHeadLines(finding: Finding, { place, callSites }: Diagnostic, change: Change): void {
  if (place) {
    const line = change.headLine(place.path, place.line);
    // Where only its end is missing from the head, its first line can still take the comment.
    const endLine = change.headLine(place.path, place.endLine) ?? line;
    if (line === null || endLine === null) finding.head = null;
    else if (line !== place.line || endLine !== place.endLine) finding.head = { line, endLine };
  }
  if (callSites?.length) {
    finding.callSites = callSites.map((site) => {
      const headLine = change.headLine(site.path, site.line);
      return headLine === site.line ? site : { ...site, headLine };
    });
  }
  const { fix } = finding;
  if (fix) {
    const start = change.headLine(fix.path, fix.line);
    const isIntact =
      start !== null && fix.before.every((_, index) => change.headLine(fix.path, fix.line + index) === start + index);
    if (!isIntact) fix.headLine = null;
    else if (start !== fix.line) fix.headLine = start;
  }
}
