import type { GitHub } from '../client.ts';
import { type Failure, failureOf, isPendingReview } from '../failure.ts';
import { type Abilities, planReview, type ReviewInput } from './plan.ts';
import { readPullRequest } from './read.ts';
import type { PullRequestState, ReviewWrite } from './state.ts';
import { applyWrite, describeWrite, discardPendingReview, type PullHead, previewWrite } from './write.ts';

/** A round after the first follows a refused write. This many rounds allow for one refusal of every kind. */
const MAX_ROUNDS = 8;
const ALL_ABILITIES: Abilities = { resolves: true, posts: 'review', refusedPaths: new Set() };

export interface ReviewOutcome {
  /** The fingerprints of the findings that have a comment. */
  onLines: ReadonlySet<string>;
  /** What could not be written. */
  failure: Failure | null;
}

type Facts = Omit<ReviewInput, 'abilities'>;

/** What GitHub has refused so far in this run. */
interface Refusals {
  abilities: Abilities;
  /** The writes that have failed once already. */
  failed: Set<string>;
  /** The writes that are not tried again, and why. */
  abandoned: Map<string, Failure>;
  /** A create that got no answer may still take effect, after it has been sent again. */
  mayLandLate: boolean;
}

/** Plans and applies. After a refused write it reads the pull request and plans again, so nothing is posted twice. */
export async function postReview(github: GitHub, target: PullHead, facts: Facts): Promise<ReviewOutcome> {
  const refusals: Refusals = { abilities: ALL_ABILITIES, failed: new Set(), abandoned: new Map(), mayLandLate: false };
  let { state } = facts;
  for (let round = 1; ; round++) {
    const { writes, onLines } = planReview({ ...facts, state, abilities: refusals.abilities });
    const refusal = await applyAll(github, target, writes, refusals);
    if (refusal && (refusal.isFinal || round >= MAX_ROUNDS)) return { onLines: new Set(), failure: refusal.failure };
    if (refusal === null) {
      const looksAgain = refusals.mayLandLate && writes.length > 0;
      if (!looksAgain) return { onLines, failure: [...refusals.abandoned.values()][0] ?? null };
      refusals.mayLandLate = false;
    }
    state = await readPullRequest(github, target.number);
    const staleness = whyStale(state, target);
    if (staleness) {
      github.log(staleness);
      return { onLines: new Set(), failure: null };
    }
  }
}

/** What `postReview` would write, as text for the log. */
export function previewReview(facts: Facts): string {
  const { writes } = planReview({ ...facts, abilities: ALL_ABILITIES });
  if (writes.length === 0) return 'dry run: nothing to write on the pull request';
  return writes.flatMap((write) => [`dry run: would ${describeWrite(write)}`, ...previewWrite(write)]).join('\n');
}

/** A line for the log if the pull request has a newer head or is closed; null if the report may be posted. */
export function whyStale(state: PullRequestState, target: PullHead): string | null {
  if (state.head !== target.head)
    return `nothing is posted: the pull request has moved on to ${state.head.slice(0, 7)}`;
  return state.isOpen ? null : 'nothing is posted: the pull request is closed';
}

async function applyAll(
  github: GitHub,
  target: PullHead,
  writes: ReviewWrite[],
  refusals: Refusals,
): Promise<{ failure: Failure; isFinal: boolean } | null> {
  for (const write of writes) {
    if (isRuledOut(write, refusals)) continue;
    try {
      await applyWrite(github, target, write);
      github.log(`done: ${describeWrite(write)}`);
    } catch (error) {
      const failure = failureOf(error);
      const isOptional = failure.kind === 'denied' && (write.kind === 'resolve' || write.kind === 'unresolve');
      const why = isOptional ? 'that takes `contents: write`, which lintgate can do without' : failure.message;
      github.log(`could not ${describeWrite(write)}: ${why}`);
      if (isPendingReview(failure) && !refusals.failed.has('pending')) {
        refusals.failed.add('pending');
        if (await discardPendingReview(github, target).catch((other) => !failureOf(other)))
          return { failure, isFinal: false };
      }
      const next = recordRefusal(write, failure, refusals);
      if (next !== 'go-on') return { failure, isFinal: next === 'stop' };
    }
  }
  return null;
}

function isRuledOut(write: ReviewWrite, { abilities, abandoned }: Refusals): boolean {
  // Resolving a thread that we failed to mark as retired would make it read as resolved by a person.
  return abandoned.has(subjectOf(write)) || (write.kind === 'resolve' && !abilities.resolves);
}

function recordRefusal(write: ReviewWrite, failure: Failure, refusals: Refusals): 'go-on' | 'plan-again' | 'stop' {
  const { abilities, failed, abandoned } = refusals;
  const subject = subjectOf(write);
  const isRepeated = failed.has(subject);
  failed.add(subject);
  if (failure.kind === 'limited') return 'stop';

  if (write.kind === 'resolve' || write.kind === 'unresolve') {
    if (failure.kind !== 'missing' || isRepeated) refusals.abilities = { ...abilities, resolves: false };
    return write.kind === 'resolve' ? 'go-on' : 'plan-again';
  }
  // GitHub answers 404 both for what was deleted meanwhile and for what the token may not write.
  const isCreate = write.kind === 'review' || write.kind === 'comment' || write.kind === 'create-summary';
  if (failure.kind === 'denied' || (failure.kind === 'missing' && (isCreate || isRepeated))) return 'stop';
  refusals.mayLandLate ||= failure.kind === 'uncertain' && isCreate;
  if (failure.kind === 'missing' || (failure.kind === 'uncertain' && isCreate && !isRepeated)) return 'plan-again';

  const isBlocked = failure.kind !== 'invalid' || isPendingReview(failure);
  if (write.kind === 'review' && !isBlocked) {
    // One bad comment refuses the whole review, and the answer does not say which.
    refusals.abilities = { ...abilities, posts: 'one-by-one' };
    return 'plan-again';
  }
  abandoned.set(subject, failure);
  if (write.kind === 'comment' && !isBlocked) {
    refusals.abilities = { ...abilities, refusedPaths: new Set([...abilities.refusedPaths, write.comment.lines.path]) };
  } else if (write.kind === 'comment' || write.kind === 'review') {
    refusals.abilities = { ...abilities, posts: 'nothing' };
  } else {
    return 'go-on';
  }
  // The summary must now list the findings that got no comment.
  return 'plan-again';
}

/** Identifies a write, so that the same write is recognised in the next plan. */
function subjectOf(write: ReviewWrite): string {
  if ('thread' in write) return write.thread.id;
  if ('id' in write) return String(write.id);
  return write.kind === 'comment' ? write.comment.body : write.kind;
}
