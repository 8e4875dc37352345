// This folder keeps a pull request's review threads and summary comment in step with a report. `planReview` compares
// the two and lists the writes; `apply.ts` makes them. A thread is "retired" when its comment is folded away.

import { failsTheCheck, isUnformatted, type Report } from '../../model/report.ts';
import { MAX_BODY_LENGTH } from '../../report/render/budget.ts';
import { type Retirement, renderComment, renderRetired, saysTheSame } from '../../report/render/comment.ts';
import { code, shorten } from '../../report/render/escape.ts';
import type { Links } from '../../report/render/links.ts';
import { isWorthSaying, renderSummary } from '../../report/render/summary.ts';
import { countedByLevel, plural } from '../../report/render/wording.ts';
import { callsBehind, hasReached } from '../calls.ts';
import { keyOf, readMarker, type ThreadMarker, withMarker } from './markers.ts';
import { lintOf, type OwnThread, type Topic, topicsOf } from './match.ts';
import { placeFindings } from './place.ts';
import type { CommentLines, NewComment, Patches, PullRequestState, ReviewWrite } from './state.ts';

const MAX_OPEN_THREADS = 30;
const MAX_KEYS_IN_MARKER = 5;

export interface ReviewInput {
  report: Report;
  state: PullRequestState;
  patches: Patches;
  links: Links;
  abilities: Abilities;
}

/** What GitHub lets this run do. A run assumes that everything is allowed, and plans again after a refusal. */
export interface Abilities {
  resolves: boolean;
  posts: 'review' | 'one-by-one' | 'nothing';
  /** Files on which GitHub takes no comment at all. */
  refusedPaths: ReadonlySet<string>;
}

export interface ReviewPlan {
  /** It is safe to stop after any of these: the next run then plans the remaining ones. */
  writes: ReviewWrite[];
  /** The fingerprints of the findings that a reader of the diff sees a comment for, once the writes are done. */
  onLines: Set<string>;
}

/** Decides what to write so that the pull request shows the report. There are no writes if the report is shown already. */
export function planReview(input: ReviewInput): ReviewPlan {
  const { report, state, patches, abilities } = input;
  const threads = ownThreads(state, report.name);
  const discussed = countedByLevel(report).filter((finding) => !isUnformatted(finding));
  const topics = topicsOf(placeFindings(discussed, patches), threads, patches);

  const matched = new Set(topics.map(({ thread }) => thread));
  const unseen = threads.filter((thread) => isOpen(thread) && !matched.has(thread));
  const isReached = ({ marker }: OwnThread): boolean => hasReached(marker.calls, report);
  const fixed = unseen.filter((thread) => isReached(thread) && wasLinted(report, thread.marker));
  const edits = fixed.flatMap((thread): ReviewWrite[] =>
    isCopy(thread, matched) ? [{ kind: 'delete-copy', thread }] : retire(thread, 'fixed', abilities),
  );
  let room = MAX_OPEN_THREADS - threads.filter(isOpen).length + fixed.length;

  // An error may take a warning's thread. Errors come first in `topics`, so the loop meets a displaced warning later.
  const displaceable = topics
    .flatMap((topic) => (topic.thread && isOpen(topic.thread) && !isError(topic) ? [topic.thread] : []))
    .sort((a, b) => Number(b.hasReplies) - Number(a.hasReplies));
  const displaced = new Set<OwnThread | null>();
  const takeRoom = (topic: Topic): boolean => {
    if (room > 0) {
      room--;
      return true;
    }
    const warning = isError(topic) && displaceable.pop();
    if (!warning) return false;
    displaced.add(warning);
    edits.push(...retire(warning, 'displaced', abilities));
    return true;
  };

  const comments: NewComment[] = [];
  const onLines = new Set<string>();
  for (const topic of topics) {
    const { thread } = topic;
    const lines = topic.findings.find((placed) => placed.lines)?.lines;
    let isShown = !thread?.isOutdated;
    if (displaced.has(thread)) continue;
    if (thread && isOpen(thread)) {
      edits.push(...update(topic, thread, input));
    } else if (thread && !thread.marker.retired) {
      // A person resolved the thread. The summary still lists errors, and a folded comment's findings if they grew.
      isShown = !isError(topic) && topic.findings.length <= (thread.marker.count ?? 1);
    } else if (thread && (!thread.isResolved || abilities.resolves)) {
      if (!takeRoom(topic)) continue;
      if (thread.isResolved) edits.push({ kind: 'unresolve', thread });
      edits.push(...update(topic, thread, input));
    } else {
      if (!lines || abilities.posts === 'nothing' || abilities.refusedPaths.has(lines.path) || !takeRoom(topic))
        continue;
      comments.push(newComment(topic, lines, input));
      isShown = true;
    }
    if (isShown) for (const { finding } of topic.findings) onLines.add(finding.fingerprint);
  }
  const hasResolved = topics.some(
    (topic) => isError(topic) && topic.thread?.isResolved && !topic.thread.marker.retired,
  );
  // A pass of the calls before it says nothing of the call that failed last time.
  const isPremature = report.verdict === 'pass' && !unseen.every(isReached);
  const summary = isPremature ? [] : summaryWrites(input, { onLines, hasResolved }, threads.length > 0);
  return { writes: [...edits, ...posting(comments, input), ...summary], onLines };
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

/** A review that lands after its request timed out, or two runs at once, post a comment twice. */
function isCopy({ marker, path, hasReplies, addition }: OwnThread, kept: ReadonlySet<OwnThread | null>): boolean {
  const isOriginal = (other: OwnThread | null): boolean =>
    other?.path === path && withMarker(other.marker, '') === withMarker(marker, '');
  return !hasReplies && addition.trim() === '' && [...kept].some(isOriginal);
}

function isError({ findings }: Topic): boolean {
  return failsTheCheck(findings[0].finding);
}

/** Whether the thread's parts were linted, so that a finding which the report lacks is really gone. */
function wasLinted({ parts, problems, verdict }: Report, marker: ThreadMarker): boolean {
  const failed = parts.filter(({ state }) => state === 'failed').map(({ id }) => keyOf(id));
  if (failed.length === 0) return verdict !== 'error' && problems.length === 0;
  // After a failure, a part that the report does not list may have been left out because of that failure.
  const isLinted = (part: string): boolean =>
    parts.some(({ id }) => keyOf(id) === part) && !failed.some((id) => part === id || part.startsWith(`${id}:`));
  return marker.parts.length > 0 && marker.parts.every(isLinted);
}

/** The edit comes first: a resolved thread without `retired` in its marker reads as one that a person resolved. */
function retire(thread: OwnThread, cause: Retirement, abilities: Abilities): ReviewWrite[] {
  const body = withMarker({ ...thread.marker, retired: true }, renderRetired(thread.text, cause), thread.addition);
  const edit: ReviewWrite = { kind: 'edit', why: 'retire', thread, body };
  return abilities.resolves ? [edit, { kind: 'resolve', thread }] : [edit];
}

function update(topic: Topic, thread: OwnThread, input: ReviewInput): ReviewWrite[] {
  const { lines } = topic.findings[0];
  const sitsOnLines =
    lines !== null &&
    lines.path === thread.path &&
    lines.start === thread.lines?.start &&
    lines.end === thread.lines.end;
  const marker = markerOf(topic, input);
  const text = commentText(topic, input, sitsOnLines);
  if (withMarker(marker, '') === withMarker(thread.marker, '') && saysTheSame(thread.text, text)) return [];
  const body = withMarker(marker, text, thread.addition);
  return [{ kind: 'edit', why: thread.marker.retired ? 'revive' : 'update', thread, body }];
}

function newComment(topic: Topic, lines: CommentLines, input: ReviewInput): NewComment {
  const body = (sitsOnLines: boolean): string =>
    withMarker(markerOf(topic, input), commentText(topic, input, sitsOnLines));
  return { lines, body: body(true), bodyOnFile: body(false) };
}

function markerOf({ findings, folded }: Topic, { report }: ReviewInput): ThreadMarker {
  const keys = (values: string[]): string[] => [...new Set(values.map(keyOf))].slice(0, MAX_KEYS_IN_MARKER);
  return {
    kind: 'thread',
    name: report.name,
    lint: lintOf(findings[0]),
    parts: keys(findings.flatMap(({ finding }) => finding.part ?? [])),
    calls: callsBehind(
      findings.map(({ finding }) => finding),
      report,
    ),
    fingerprints: keys(findings.map(({ finding }) => finding.fingerprint)),
    ...(folded && { folded, count: findings.length }),
  };
}

function commentText({ findings, folded }: Topic, { links }: ReviewInput, sitsOnLines: boolean): string {
  // Applying a suggestion outdates its thread, which would hide a folded comment's other places.
  const suggest = sitsOnLines && !folded && findings[0].suggests;
  return renderComment(
    findings.map(({ finding }) => finding),
    { links, suggest },
  );
}

function posting(comments: NewComment[], { report, abilities }: ReviewInput): ReviewWrite[] {
  if (abilities.posts === 'one-by-one') return comments.map((comment) => ({ kind: 'comment', comment }));
  // A submitted review cannot be deleted, so its body says nothing that a later push could make untrue.
  const body = `lintgate (${code(shorten(report.name, 100))}) has ${plural(comments.length, 'new comment')}.`;
  return comments.length > 0 ? [{ kind: 'review', body, comments }] : [];
}

function summaryWrites(
  { report, state, links }: ReviewInput,
  shown: { onLines: Set<string>; hasResolved: boolean },
  hasThreads: boolean,
): ReviewWrite[] {
  const [summary, ...duplicates] = state.comments.flatMap(({ id, body }) => {
    const read = readMarker(body);
    return read?.marker.kind === 'summary' && read.marker.name === report.name ? [{ id, ...read }] : [];
  });
  if (!summary && !hasThreads && !isWorthSaying(report)) return [];
  const marker = { kind: 'summary', name: report.name } as const;
  const maxLength = Math.max(1000, MAX_BODY_LENGTH - withMarker(marker, '', summary?.addition).length);
  const text = renderSummary(report, { ...shown, links, maxLength });
  const body = withMarker(marker, text, summary?.addition);
  if (!summary) return [{ kind: 'create-summary', body }];
  // Two runs at the same moment can each create a summary.
  const writes: ReviewWrite[] = duplicates.flatMap(({ id, addition }) =>
    addition.trim() ? [] : [{ kind: 'delete-summary', id }],
  );
  return summary.text === text.trim() ? writes : [...writes, { kind: 'edit-summary', id: summary.id, body }];
}
