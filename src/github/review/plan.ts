import type { Report } from '../../model/report.ts';
import { failsTheCheck } from '../../model/report.ts';
import { MAX_BODY_LENGTH } from '../../report/render/budget.ts';
import { type Retirement, renderComment, renderRetired, saysTheSame } from '../../report/render/comment.ts';
import { code, shorten } from '../../report/render/escape.ts';
import type { Links } from '../../report/render/links.ts';
import { isWorthSaying, renderSummary } from '../../report/render/summary.ts';
import { countedByLevel, plural } from '../../report/render/wording.ts';
import { keyOf, readMarker, type ThreadMarker, withMarker } from './markers.ts';
import { lintOf, type OwnThread, type Topic, topicsOf } from './match.ts';
import { placeFindings } from './place.ts';
import type { NewComment, Patches, PullRequestState, ReviewWrite, Spot } from './state.ts';

const MAX_OPEN_THREADS = 30;
const MAX_KEYS_IN_MARKER = 5;

export interface Situation {
  report: Report;
  state: PullRequestState;
  patches: Patches;
  links: Links;
  abilities: Abilities;
}

/** What GitHub lets this run do. A run starts by assuming the best, and plans again when it learns otherwise. */
export interface Abilities {
  resolves: boolean;
  posts: 'review' | 'one-by-one' | 'nothing';
  /** Files on which it takes no comment at all. */
  refusedPaths: ReadonlySet<string>;
}

export interface ReviewPlan {
  /** In an order that is safe to break off anywhere: the next run's plan is then the rest. */
  writes: ReviewWrite[];
  /** The fingerprints of the findings that a reader of the diff sees a comment for, once the writes are done. */
  onLines: Set<string>;
}

/** Decides what to write so that the pull request shows the report. It is empty when it does so already. */
export function planReview(situation: Situation): ReviewPlan {
  const { report, state, patches, abilities } = situation;
  const threads = ownThreads(state, report.name);
  const topics = topicsOf(placeFindings(countedByLevel(report), patches), threads, patches);

  const matched = new Set(topics.map(({ thread }) => thread));
  const mended = threads.filter((thread) => isOpen(thread) && !matched.has(thread) && hasSeen(report, thread.marker));
  const edits = mended.flatMap((thread) => retirement(thread, 'mended', abilities));
  let room = MAX_OPEN_THREADS - threads.filter(isOpen).length + mended.length;

  // Errors come first in `topics`, so each has had its turn before a thread that gave way to it is reached.
  const mayGiveWay = topics
    .flatMap((topic) => (topic.thread && isOpen(topic.thread) && !isError(topic) ? [topic.thread] : []))
    .sort((a, b) => Number(b.hasReplies) - Number(a.hasReplies));
  const gaveWay = new Set<OwnThread | null>();
  const takeRoom = (topic: Topic): boolean => {
    if (room > 0) {
      room--;
      return true;
    }
    const yielding = isError(topic) && mayGiveWay.pop();
    if (!yielding) return false;
    gaveWay.add(yielding);
    edits.push(...retirement(yielding, 'displaced', abilities));
    return true;
  };

  const comments: NewComment[] = [];
  const onLines = new Set<string>();
  for (const topic of topics) {
    const { thread } = topic;
    const spot = topic.findings.find((placed) => placed.spot)?.spot;
    let isShown = !thread?.isOutdated;
    if (gaveWay.has(thread)) continue;
    if (thread && isOpen(thread)) {
      edits.push(...update(topic, thread, situation));
    } else if (thread && !thread.marker.retired) {
      // A person resolved it. The summary still names what fails the check, and places that have come since.
      isShown = !isError(topic) && topic.findings.length <= (thread.marker.count ?? 1);
    } else if (thread && (!thread.isResolved || abilities.resolves)) {
      if (!takeRoom(topic)) continue;
      if (thread.isResolved) edits.push({ kind: 'unresolve', thread });
      edits.push(...update(topic, thread, situation));
    } else {
      if (!spot || abilities.posts === 'nothing' || abilities.refusedPaths.has(spot.path) || !takeRoom(topic)) continue;
      comments.push(newComment(topic, spot, situation));
      isShown = true;
    }
    if (isShown) for (const { finding } of topic.findings) onLines.add(finding.fingerprint);
  }
  const summary = summaryWrites(situation, onLines, threads.length > 0);
  return { writes: [...edits, ...posting(comments, situation), ...summary], onLines };
}

/** Whether an earlier run of this job has commented here. */
export function hasCommented({ threads, comments }: PullRequestState, name: string): boolean {
  return [...comments, ...threads.map(({ comment }) => comment)].some(
    ({ body }) => readMarker(body)?.marker.name === name,
  );
}

function ownThreads({ threads }: PullRequestState, name: string): OwnThread[] {
  return threads.flatMap((thread) => {
    const read = readMarker(thread.comment.body);
    if (read?.marker.kind !== 'thread' || read.marker.name !== name) return [];
    return [{ ...thread, ...read, marker: read.marker }];
  });
}

function isOpen({ isResolved, marker }: OwnThread): boolean {
  return !isResolved && !marker.retired;
}

function isError({ findings }: Topic): boolean {
  return failsTheCheck(findings[0].finding);
}

/** Whether the absence of a finding from the report means that it is gone. */
function hasSeen({ parts, problems, verdict }: Report, marker: ThreadMarker): boolean {
  const failed = parts.filter(({ state }) => state === 'failed').map(({ id }) => keyOf(id));
  if (failed.length === 0) return verdict !== 'error' && problems.length === 0;
  // With something broken, a part that the report does not name may be missing for that reason.
  const isLinted = (part: string): boolean =>
    parts.some(({ id }) => keyOf(id) === part) && !failed.some((id) => part === id || part.startsWith(`${id}:`));
  return marker.parts.length > 0 && marker.parts.every(isLinted);
}

/** The edit comes first: a resolved thread without `retired` in its marker reads as one that a person resolved. */
function retirement(thread: OwnThread, cause: Retirement, abilities: Abilities): ReviewWrite[] {
  const body = withMarker({ ...thread.marker, retired: true }, renderRetired(thread.text, cause), thread.addition);
  const edit: ReviewWrite = { kind: 'edit', why: 'retire', thread, body };
  return abilities.resolves ? [edit, { kind: 'resolve', thread }] : [edit];
}

function update(topic: Topic, thread: OwnThread, situation: Situation): ReviewWrite[] {
  const { spot } = topic.findings[0];
  const sitsOnSpot =
    spot !== null && spot.path === thread.path && spot.start === thread.lines?.start && spot.end === thread.lines.end;
  const marker = markerOf(topic, situation);
  const text = textOf(topic, situation, sitsOnSpot);
  if (withMarker(marker, '') === withMarker(thread.marker, '') && saysTheSame(thread.text, text)) return [];
  const body = withMarker(marker, text, thread.addition);
  return [{ kind: 'edit', why: thread.marker.retired ? 'revive' : 'update', thread, body }];
}

function newComment(topic: Topic, spot: Spot, situation: Situation): NewComment {
  const body = (sitsOnSpot: boolean): string =>
    withMarker(markerOf(topic, situation), textOf(topic, situation, sitsOnSpot));
  return { spot, body: body(true), bodyOnFile: body(false) };
}

function markerOf({ findings, folded }: Topic, { report }: Situation): ThreadMarker {
  const keys = (values: string[]): string[] => [...new Set(values.map(keyOf))].slice(0, MAX_KEYS_IN_MARKER);
  return {
    kind: 'thread',
    name: report.name,
    lint: lintOf(findings[0]),
    parts: keys(findings.flatMap(({ finding }) => finding.part ?? [])),
    fingerprints: keys(findings.map(({ finding }) => finding.fingerprint)),
    ...(folded && { folded, count: findings.length }),
  };
}

function textOf({ findings, folded }: Topic, { links }: Situation, sitsOnSpot: boolean): string {
  // Applying a suggestion outdates its thread, which would hide a folded comment's other places.
  const suggest = sitsOnSpot && !folded && findings[0].suggests;
  return renderComment(
    findings.map(({ finding }) => finding),
    { links, suggest },
  );
}

function posting(comments: NewComment[], { report, abilities }: Situation): ReviewWrite[] {
  if (abilities.posts === 'one-by-one') return comments.map((comment) => ({ kind: 'comment', comment }));
  // A review's body stays for ever, so it says only what stays true.
  const body = `lintgate (${code(shorten(report.name, 100))}) has ${plural(comments.length, 'new comment')}.`;
  return comments.length > 0 ? [{ kind: 'review', body, comments }] : [];
}

function summaryWrites({ report, state, links }: Situation, onLines: Set<string>, hasThreads: boolean): ReviewWrite[] {
  const [summary, ...twins] = state.comments.flatMap(({ id, body }) => {
    const read = readMarker(body);
    return read?.marker.kind === 'summary' && read.marker.name === report.name ? [{ id, ...read }] : [];
  });
  if (!summary && !hasThreads && !isWorthSaying(report)) return [];
  const marker = { kind: 'summary', name: report.name } as const;
  const maxLength = Math.max(1000, MAX_BODY_LENGTH - withMarker(marker, '', summary?.addition).length);
  const text = renderSummary(report, { links, onLines, maxLength });
  const body = withMarker(marker, text, summary?.addition);
  if (!summary) return [{ kind: 'create-summary', body }];
  // Two runs that raced have each made one.
  const writes: ReviewWrite[] = twins.flatMap(({ id, addition }) =>
    addition.trim() ? [] : [{ kind: 'delete-summary', id }],
  );
  return summary.text === text.trim() ? writes : [...writes, { kind: 'edit-summary', id: summary.id, body }];
}
