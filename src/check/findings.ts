import { supportsExpect } from '../cargo/manifest.ts';
import { createFingerprinter } from '../compare/fingerprint.ts';
import type { Change } from '../git/change.ts';
import type { Diagnostic, SourceTree } from '../model/diagnostic.ts';
import type { Digest, Finding, Place, PrintedFinding } from '../model/report.ts';
import { isRustFile } from '../rust/file.ts';
import { groupBy, once } from '../system/collections.ts';
import { compareText } from '../system/text.ts';
import { toFix } from '../system/whole-lines.ts';
import type { OpenCheck } from './context.ts';
import type { Judged } from './judge.ts';

/** A minified file is one line, which each of its findings would carry. */
const SNIPPET_CHARACTERS = 500;

type FindingContext = Pick<OpenCheck, 'repository' | 'change' | 'toolchain'>;

/** The findings as the report holds them, in order of place. Those with none come first. */
export function toFindings(judged: readonly Judged[], context: FindingContext): Finding[] {
  return inOrder(judged, context, (source) => {
    const fingerprintOf = createFingerprinter(source);
    return (one) => toFinding(one, { fingerprint: fingerprintOf(one.leveled.diagnostic) });
  });
}

/** The same for a `Digest`, which spares the fingerprints, and the source of the findings that do not count. */
export function toDigestFindings(judged: readonly Judged[], context: FindingContext): Digest['findings'] {
  const shown = judged.filter(({ counted }) => counted);
  const findings: Digest['findings'] = inOrder(shown, context, () => (one) => toFinding(one, {}));
  for (const { leveled, counted, status } of judged) {
    const { diagnostic, level, compilerDenies } = leveled;
    if (!counted) findings.push({ lint: diagnostic.lint, level, counted, status, compilerDenies });
  }
  return findings;
}

function inOrder<Each extends PrintedFinding>(
  judged: readonly Judged[],
  { repository: { tree }, change, toolchain }: FindingContext,
  converterFor: (source: SourceTree) => (one: Judged) => Each,
): Each[] {
  const findings: Each[] = [];
  // File by file, since comparing paths is most of what one large sort would do.
  const byFile = groupBy(judged, ({ leveled }) => leveled.diagnostic.place?.path ?? '');
  for (const path of [...byFile.keys()].sort()) {
    const source = withPassingLines(tree, path);
    const convert = converterFor(source);
    const isOldRust = once(() => isRustFile(path) && !supportsExpect(path, tree, toolchain));
    for (const one of byFile.get(path)?.sort((a, b) => compare(a.leveled.diagnostic, b.leveled.diagnostic)) ?? []) {
      const finding = convert(one);
      addSource(finding, one.leveled.diagnostic, source);
      if (change) addHeadLines(finding, one.leveled.diagnostic, change);
      if (one.counted && isOldRust()) finding.predatesExpect = true;
      findings.push(finding);
    }
  }
  return findings;
}

/** A tree keeps the lines of each file that it has split, and those of all files outweigh their findings. */
function withPassingLines(tree: SourceTree, path: string): SourceTree {
  const lines = once(() => tree.read(path)?.split('\n') ?? null);
  return { read: tree.read, lines: (other) => (other === path ? lines() : tree.lines(other)) };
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

function toFinding<Identity extends object>(
  { leveled, counted, status }: Judged,
  identity: Identity,
): PrintedFinding & Identity {
  const { diagnostic } = leveled;
  const { place } = diagnostic;
  const finding: PrintedFinding & Identity = {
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
    ...identity,
    part: diagnostic.part,
  };
  if (status) finding.status = status;
  if (diagnostic.package) finding.package = diagnostic.package;
  if (diagnostic.callSites?.length) finding.callSites = diagnostic.callSites;
  if (diagnostic.notes?.length) finding.notes = diagnostic.notes;
  if (diagnostic.rendered) finding.rendered = diagnostic.rendered;
  if (diagnostic.docsUrl) finding.docsUrl = diagnostic.docsUrl;
  if (leveled.turnedOnBy) finding.turnedOnBy = leveled.turnedOnBy;
  if (leveled.cappedFrom) finding.cappedFrom = leveled.cappedFrom;
  if (leveled.compilerDenies) finding.compilerDenies = true;
  if (leveled.defaultLevel) finding.defaultLevel = leveled.defaultLevel;
  if (leveled.occursIn) finding.occursIn = leveled.occursIn;
  if (leveled.command) finding.command = leveled.command;
  return finding;
}

function addSource(finding: PrintedFinding, { place, suggestion, proposal }: Diagnostic, tree: SourceTree): void {
  const line = place && tree.lines(place.path)?.[place.line - 1];
  if (line)
    finding.snippet =
      line.length > SNIPPET_CHARACTERS ? line.slice(0, SNIPPET_CHARACTERS).replace(/[\ud800-\udbff]$/, '') : line;
  const fix = suggestion && toFix(suggestion, tree);
  if (fix) finding.fix = suggestion.isUnproven ? { ...fix, isUnproven: true } : fix;
  if (suggestion) finding.edits = suggestion.edits.map(({ place, replacement }) => ({ ...place, replacement }));
  if (suggestion?.isUnsafe) finding.unsafeFix = true;
  const proposed = proposal && toFix(proposal, tree);
  if (proposed) finding.proposal = proposed;
}

function addHeadLines(finding: PrintedFinding, { place, callSites }: Diagnostic, change: Change): void {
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
