import type { Finding } from '../../model/report.ts';
import type { CommentLines, Lines, Patches } from './state.ts';

/** GitHub shows a comment under the last line of its range, so a longer range is cut to its first line. */
const MAX_SPAN_LINES = 8;

export interface Placed {
  /** Its `fix` may have been widened, so that it covers the finding's own line. */
  finding: Finding;
  /** Null if no line of the finding is in the diff. */
  lines: CommentLines | null;
  /** `lines` are exactly the lines that the fix replaces, so the fix can be a suggestion. */
  suggests: boolean;
}

/** The head's side of one hunk. */
interface DiffHunk extends Lines {
  text: string[];
  /** The lines that follow a deleted line. */
  afterDeletions: number[];
}

/** Finds the lines that each finding's comment can sit on: its own, or else those of a macro call that led to it. */
export function placeFindings(findings: readonly Finding[], patches: Patches): Placed[] {
  const parsed = new Map<string, DiffHunk[]>();
  const hunksOf = (path: string): DiffHunk[] => {
    const hunks = parsed.get(path) ?? parseHunks(patches.get(path) ?? '');
    parsed.set(path, hunks);
    return hunks;
  };
  return findings.map((finding) => {
    for (const span of spansOf(finding)) {
      const hunk = hunksOf(span.path).find(({ start, end }) => start <= span.end && span.start <= end);
      if (!hunk) continue;
      const start = Math.max(span.start, hunk.start);
      const end = Math.min(span.end, hunk.end);
      const lines = { path: span.path, start, end: end - start < MAX_SPAN_LINES ? end : start };
      return asSuggestion(finding, lines, hunk) ?? { finding, lines, suggests: false };
    }
    return { finding, lines: null, suggests: false };
  });
}

function spansOf({ path, line, endLine, head, callSites = [] }: Finding): CommentLines[] {
  const spans: CommentLines[] = [];
  if (path !== null && line !== null && head !== null) {
    const start = head?.line ?? line;
    spans.push({ path, start, end: Math.max(start, head?.endLine ?? endLine ?? line) });
  }
  for (const site of callSites) {
    const start = site.headLine === undefined ? site.line : site.headLine;
    if (start !== null) spans.push({ path: site.path, start, end: start + Math.max(0, site.endLine - site.line) });
  }
  return spans;
}

function asSuggestion(finding: Finding, lines: CommentLines, hunk: DiffHunk): Placed | null {
  const { fix, unsafeFix, occursIn } = finding;
  // The builds that lack the finding may need the code as it is.
  if (unsafeFix || occursIn?.length || fix?.isUnproven) return null;
  if (!fix || fix.path !== lines.path || fix.headLine === null || fix.before.length === 0) return null;
  const first = fix.headLine ?? fix.line;
  const last = first + fix.before.length - 1;
  if (first < hunk.start || last > hunk.end) return null;
  const linesOf = (from: number, to: number): string[] => hunk.text.slice(from - hunk.start, to - hunk.start + 1);
  // One click commits a suggestion, so GitHub's lines must be exactly the lines that the compiler saw.
  if (linesOf(first, last).some((text, index) => text !== fix.before[index])) return null;

  const start = Math.min(first, lines.end);
  const end = Math.max(last, lines.start);
  if (first - start + end - last >= MAX_SPAN_LINES) return null;
  // GitHub cannot commit a suggestion whose range has a deleted line inside it.
  if (hunk.afterDeletions.some((line) => start < line && line <= end)) return null;
  const widened = {
    ...fix,
    line: fix.line - (first - start),
    before: linesOf(start, end),
    after: [...linesOf(start, first - 1), ...fix.after, ...linesOf(last + 1, end)],
  };
  return { finding: { ...finding, fix: widened }, lines: { path: lines.path, start, end }, suggests: true };
}

function parseHunks(patch: string): DiffHunk[] {
  const hunks: DiffHunk[] = [];
  for (const line of patch.split('\n')) {
    const header = /^@@ -[\d,]+ \+(\d+)/.exec(line);
    const hunk = hunks.at(-1);
    if (header) {
      hunks.push({ start: Number(header[1]), end: Number(header[1]) - 1, text: [], afterDeletions: [] });
    } else if (hunk && line.startsWith('-')) {
      hunk.afterDeletions.push(hunk.end + 1);
    } else if (hunk && (line.startsWith('+') || line.startsWith(' '))) {
      hunk.text.push(line.slice(1).replace(/\r$/, ''));
      hunk.end++;
    }
  }
  return hunks.filter(({ text }) => text.length > 0);
}
