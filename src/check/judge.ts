import type { Change } from '../git/change.ts';
import { countsAgainst } from '../levels/compiler/behind-allow.ts';
import type { Leveled } from '../model/diagnostic.ts';
import { UserError } from '../model/errors.ts';
import { emptyReport, type Notice, type Report } from '../model/report.ts';
import { lineFilter } from './compare/filter.ts';
import type { CheckContext, Collected } from './context.ts';
import { type Judged, toFindings } from './findings.ts';

interface Judgement {
  judged: Judged[];
  mended: Leveled[];
  notices: Notice[];
}

/** Marks which findings count against the change, and gives them their place in a report. None is dropped. */
export async function judge(name: string, all: readonly Collected[], context: CheckContext): Promise<Report> {
  const judgements: Judgement[] = [];
  for (const collected of all) judgements.push(await judgeCollected(collected, context));
  const mended = new Map<string, number>();
  for (const {
    diagnostic: { lint },
  } of judgements.flatMap((judgement) => judgement.mended)) {
    if (lint !== null) mended.set(lint, (mended.get(lint) ?? 0) + 1);
  }
  return {
    ...emptyReport(name),
    findings: await toFindings(([] as Judged[]).concat(...judgements.map(({ judged }) => judged)), context),
    parts: all.flatMap(({ parts }) => parts),
    problems: all.flatMap(({ problems }) => problems),
    notices: [...all, ...judgements].flatMap(({ notices }) => notices),
    hidden: all.flatMap(({ hidden }) => hidden),
    mended: [...mended].sort().map(([lint, count]) => ({ lint, count })),
  };
}

async function judgeCollected(collected: Collected, context: CheckContext): Promise<Judgement> {
  const { change, filterMode } = context;
  if (change === null || filterMode === 'nofilter') {
    return { judged: collected.findings.map((leveled) => ({ leveled, counted: true })), mended: [], notices: [] };
  }
  if (filterMode === 'new') return compareWithBase(collected, change, context);
  const isCounted = countedByLines(filterMode, change);
  return {
    judged: collected.findings.map((leveled) => ({ leveled, counted: isCounted(leveled) })),
    mended: [],
    notices: [],
  };
}

async function compareWithBase(
  { findings, lintBase }: Collected,
  change: Change,
  { repository, scopes }: CheckContext,
): Promise<Judgement> {
  const open = findings.filter(({ level, caused }) => level !== 'error' && caused === undefined);
  const notices: Notice[] = [];
  const base =
    open.length === 0
      ? undefined
      : await lintBase?.().catch((error: unknown) => {
          if (!(error instanceof UserError)) throw error;
          notices.push({
            message: `the base could not be linted, so only findings on added lines count and the others are not compared: ${error.message}`,
            prominent: true,
          });
          return undefined;
        });
  const isCompared = ({ diagnostic }: Leveled): boolean => base?.compared.has(diagnostic.part) ?? false;
  const { existing, mended } = base
    ? await (await import('./compare/match.ts')).matchWithBase(
        { findings: open.filter(isCompared), tree: repository.tree, scopes },
        { ...base, findings: base.findings.filter(({ level }) => level !== 'error') },
        change.files,
      )
    : { existing: new Set<Leveled>(), mended: [] };

  const isAdded = countedByLines('added', change);
  const judged = findings.map((leveled): Judged => {
    if (leveled.level === 'error') return { leveled, counted: true };
    if (leveled.caused === undefined && !isCompared(leveled))
      return { leveled, counted: isAdded(leveled), status: 'not-compared' };
    const isNew = leveled.caused ?? !existing.has(leveled);
    return { leveled, counted: isNew, status: isNew ? 'new' : 'existing' };
  });
  return { judged, mended, notices: [...notices, ...(base?.notices ?? [])] };
}

function countedByLines(mode: 'added' | 'diff_context' | 'file', { files }: Change): (leveled: Leveled) => boolean {
  const touches = lineFilter(mode, files);
  return (leveled) =>
    leveled.level === 'error' || (leveled.caused ?? (touches(leveled.diagnostic) || countsAgainst(leveled, files)));
}
