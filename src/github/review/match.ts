import { likenessOf } from '../../model/report.ts';
import { groupBy } from '../../system/collections.ts';
import { keyOf, type MarkedBody, type ThreadMarker } from './markers.ts';
import type { Placed } from './place.ts';
import type { Patches, Thread } from './state.ts';

/** From this many findings of one lint in one file, they share a comment. */
const FOLD_FROM = 5;

/** A thread whose author and marker say that this job wrote it. */
export type OwnThread = Thread & MarkedBody<ThreadMarker>;

/** What one comment is about. */
export interface Topic {
  findings: [Placed, ...Placed[]];
  folded: boolean;
  thread: OwnThread | null;
}

type MatchRule = (thread: OwnThread, placed: Placed) => boolean;

/** Gives each finding its thread, if it has one, and groups the rest by lint and file. The topics keep the order of `placed`. */
export function topicsOf(placed: readonly Placed[], threads: readonly OwnThread[], patches: Patches): Topic[] {
  const isOutsideDiff = ({ path }: OwnThread): boolean => !patches.has(path);
  // Lines are tried before fingerprints: identical findings are numbered, so adding or fixing one renumbers the rest.
  const tests: MatchRule[] = [
    (thread, one) => isOnItsLine(thread, one) && hasFingerprint(thread, one),
    (thread, one) => isOnItsLine(thread, one) && looksAlike(thread, one),
    isOnItsLine,
    hasFingerprint,
    (thread, one) => (thread.path === pathOf(one) || isOutsideDiff(thread)) && looksAlike(thread, one),
  ];
  const byLint = groupBy(placed, lintOf);
  const threadOf = new Map<Placed, OwnThread>();
  for (const retired of [false, true]) {
    const free = new Set(threads.filter(({ marker }) => !marker.folded && Boolean(marker.retired) === retired));
    for (const test of tests) {
      for (const thread of free) {
        const match = byLint.get(thread.marker.lint)?.find((one) => !threadOf.has(one) && test(thread, one));
        if (!match) continue;
        threadOf.set(match, thread);
        free.delete(thread);
      }
    }
  }

  const topics = new Map<Placed, Topic>();
  const folds = new Set(threads.filter(({ marker }) => marker.folded).sort(activeFirst));
  const unmatched = placed.filter((one) => !threadOf.has(one));
  for (const findings of groupBy(unmatched, (one) => JSON.stringify([lintOf(one), pathOf(one)])).values()) {
    const [first] = findings;
    const ofLint = [...folds].filter(({ marker }) => marker.lint === lintOf(first));
    const thread =
      ofLint.find(({ path }) => path === pathOf(first)) ??
      ofLint.find((fold) => isOutsideDiff(fold) && findings.some((one) => looksAlike(fold, one)));
    if (thread) folds.delete(thread);
    if (thread || (findings.length >= FOLD_FROM && first.finding.lint !== null)) {
      topics.set(first, { findings, folded: true, thread: thread ?? null });
    } else {
      for (const one of findings) topics.set(one, { findings: [one], folded: false, thread: null });
    }
  }
  for (const [one, thread] of threadOf) topics.set(one, { findings: [one], folded: false, thread });
  return placed.flatMap((one) => topics.get(one) ?? []);
}

export function lintOf({ finding }: Placed): string | null {
  return finding.lint && keyOf(finding.lint);
}

function pathOf({ lines, finding }: Placed): string | null {
  return lines?.path ?? finding.path;
}

function isOnItsLine({ path, lines: own }: OwnThread, { lines }: Placed): boolean {
  return own !== null && path === lines?.path && (own.start === lines.start || own.end === lines.end);
}

function hasFingerprint({ marker }: OwnThread, { finding }: Placed): boolean {
  return marker.fingerprints.includes(keyOf(finding.fingerprint));
}

function looksAlike({ marker }: OwnThread, { finding }: Placed): boolean {
  const likeness = likenessOf(keyOf(finding.fingerprint));
  return marker.fingerprints.some((fingerprint) => likenessOf(fingerprint) === likeness);
}

function activeFirst(a: OwnThread, b: OwnThread): number {
  return Number(a.marker.retired ?? false) - Number(b.marker.retired ?? false);
}
