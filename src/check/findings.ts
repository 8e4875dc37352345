import type { Change } from '../git/change.ts';
import type { Diagnostic, Leveled, SourceTree } from '../model/diagnostic.ts';
import type { Finding, Place } from '../model/report.ts';
import { groupBy, once } from '../system/collections.ts';
import { compareText } from '../system/text.ts';
import { createFingerprinter } from './compare/fingerprint.ts';
import type { CheckContext } from './context.ts';
import { toFix } from './fix.ts';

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
  const findings: Finding[] = [];
  // File by file, since comparing paths is most of what one large sort would do.
  const byFile = groupBy(
    options.forTerminal ? judged.filter(({ counted }) => counted) : judged,
    ({ leveled }) => leveled.diagnostic.place?.path ?? '',
  );
  for (const path of [...byFile.keys()].sort()) {
    const source = withPassingLines(tree, path);
    const fingerprintOf = options.forTerminal ? () => '' : createFingerprinter(source);
    for (const one of byFile.get(path)?.sort((a, b) => compare(a.leveled.diagnostic, b.leveled.diagnostic)) ?? []) {
      const { diagnostic } = one.leveled;
      const finding = toFinding(one, fingerprintOf(diagnostic));
      addSource(finding, diagnostic, source);
      if (change) addHeadLines(finding, diagnostic, change);
      findings.push(finding);
    }
  }
  if (options.forTerminal) addUncounted(judged, findings);
  return findings;
}

/** A tree keeps the lines of each file that it has split, and those of all files outweigh their findings. */
function withPassingLines(tree: SourceTree, path: string): SourceTree {
  const lines = once(() => tree.read(path)?.split('\n') ?? null);
  return { read: tree.read, lines: (other) => (other === path ? lines() : tree.lines(other)) };
}

/** A terminal only tallies these, by lint, status and whether the compiler denies them, so one stands for its like. */
function addUncounted(judged: readonly Judged[], findings: Finding[]): void {
  const latest = new Map<string | null, Finding>();
  for (const one of judged) {
    if (one.counted) continue;
    const { diagnostic, compilerDenies } = one.leveled;
    let like = latest.get(diagnostic.lint);
    if (!like || like.status !== one.status || like.compilerDenies !== compilerDenies) {
      like = toFinding(one, '');
      latest.set(diagnostic.lint, like);
    }
    findings.push(like);
  }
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
