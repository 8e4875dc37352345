import { print } from '../../action/log.ts';
import type { GitHub } from '../client.ts';
import { type Failure, failureOf } from '../failure.ts';
import { describeWrite, previewWrite } from './describe.ts';
import { type Abilities, planReview, type Situation } from './plan.ts';
import { readPullRequest } from './read.ts';
import type { PullRequestState, ReviewWrite } from './state.ts';
import { applyWrite, type ReviewTarget } from './write.ts';

/** Each round after the first follows a surprise, and this is enough for one of every kind. */
const MAX_ROUNDS = 8;
const THE_BEST: Abilities = { resolves: true, posts: 'review', refusedPaths: new Set() };

export interface ReviewOutcome {
  /** The fingerprints of the findings that have a comment. */
  onLines: ReadonlySet<string>;
  /** What could not be written. */
  failure: Failure | null;
}

type Facts = Omit<Situation, 'abilities'>;

/** What one run has learnt from GitHub's refusals. */
interface Lessons {
  abilities: Abilities;
  /** The writes that have failed once already. */
  failed: Set<string>;
  /** The writes that are not tried again, and why. */
  abandoned: Map<string, Failure>;
}

/** Plans and applies. After a surprise it reads the pull request again and plans anew, so nothing is posted twice. */
export async function postReview(github: GitHub, target: ReviewTarget, facts: Facts): Promise<ReviewOutcome> {
  const lessons: Lessons = { abilities: THE_BEST, failed: new Set(), abandoned: new Map() };
  let { state } = facts;
  for (let round = 1; ; round++) {
    const { writes, onLines } = planReview({ ...facts, state, abilities: lessons.abilities });
    const surprise = await applyAll(github, target, writes, lessons);
    if (surprise === null) return { onLines, failure: [...lessons.abandoned.values()][0] ?? null };
    if (surprise.isFinal || round === MAX_ROUNDS) return { onLines: new Set(), failure: surprise.failure };
    state = await readPullRequest(github, target.number);
    if (!isCurrent(state, target)) return { onLines: new Set(), failure: null };
  }
}

export function previewReview(facts: Facts): void {
  const { writes } = planReview({ ...facts, abilities: THE_BEST });
  if (writes.length === 0) print('dry run: nothing to write on the pull request');
  for (const write of writes) print([`dry run: would ${describeWrite(write)}`, ...previewWrite(write)].join('\n'));
}

/** Whether the run still speaks for the pull request. If not, it says so in the log. */
export function isCurrent(state: PullRequestState, target: ReviewTarget): boolean {
  if (state.head !== target.head)
    print(`nothing is posted: the pull request has moved on to ${state.head.slice(0, 7)}`);
  else if (!state.isOpen) print('nothing is posted: the pull request is closed');
  return state.head === target.head && state.isOpen;
}

async function applyAll(
  github: GitHub,
  target: ReviewTarget,
  writes: ReviewWrite[],
  lessons: Lessons,
): Promise<{ failure: Failure; isFinal: boolean } | null> {
  for (const write of writes) {
    if (isRuledOut(write, lessons)) continue;
    try {
      await applyWrite(github, target, write);
      print(`done: ${describeWrite(write)}`);
    } catch (error) {
      const failure = failureOf(error);
      const isOptional = failure.kind === 'denied' && (write.kind === 'resolve' || write.kind === 'unresolve');
      const why = isOptional ? 'that takes `contents: write`, which lintgate can do without' : failure.message;
      print(`could not ${describeWrite(write)}: ${why}`);
      const next = learn(write, failure, lessons);
      if (next !== 'go-on') return { failure, isFinal: next === 'stop' };
    }
  }
  return null;
}

function isRuledOut(write: ReviewWrite, { abilities, abandoned }: Lessons): boolean {
  // Resolving a thread that we failed to mark as retired would make it read as resolved by a person.
  return abandoned.has(subjectOf(write)) || (write.kind === 'resolve' && !abilities.resolves);
}

function learn(write: ReviewWrite, failure: Failure, lessons: Lessons): 'go-on' | 'plan-again' | 'stop' {
  const { abilities, failed, abandoned } = lessons;
  const subject = subjectOf(write);
  const isRepeated = failed.has(subject);
  failed.add(subject);
  if (failure.kind === 'limited') return 'stop';

  if (write.kind === 'resolve' || write.kind === 'unresolve') {
    if (failure.kind !== 'missing' || isRepeated) lessons.abilities = { ...abilities, resolves: false };
    return write.kind === 'resolve' ? 'go-on' : 'plan-again';
  }
  // GitHub answers 404 both for what was deleted meanwhile and for what the token may not write.
  const isCreate = write.kind === 'review' || write.kind === 'comment' || write.kind === 'create-summary';
  if (failure.kind === 'denied' || (failure.kind === 'missing' && (isCreate || isRepeated))) return 'stop';
  if (failure.kind === 'missing' || (failure.kind === 'uncertain' && isCreate && !isRepeated)) return 'plan-again';

  const isBlocked = failure.kind !== 'invalid' || /pending review/i.test(failure.message);
  if (write.kind === 'review' && !isBlocked) {
    // One bad comment refuses the whole review, and the answer does not say which.
    lessons.abilities = { ...abilities, posts: 'one-by-one' };
    return 'plan-again';
  }
  abandoned.set(subject, failure);
  if (write.kind === 'comment' && !isBlocked) {
    lessons.abilities = { ...abilities, refusedPaths: new Set([...abilities.refusedPaths, write.comment.spot.path]) };
  } else if (write.kind === 'comment' || write.kind === 'review') {
    lessons.abilities = { ...abilities, posts: 'nothing' };
  } else {
    return 'go-on';
  }
  // The summary must now list what has no comment.
  return 'plan-again';
}

/** What a write is about, in a form that is the same in the next plan. */
function subjectOf(write: ReviewWrite): string {
  if ('thread' in write) return write.thread.id;
  if ('id' in write) return String(write.id);
  return write.kind === 'comment' ? write.comment.body : write.kind;
}
