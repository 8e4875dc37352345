import type { Diagnostic, SourceTree } from '../model/diagnostic.ts';
import type { Place } from '../model/report.ts';
import { memoize } from '../system/once.ts';
import { declarationNames } from './declarations.ts';
import { gistOf, spanOpening } from './span.ts';

/**
 * Gives each diagnostic its `LIKENESS-REST`. The likeness is the lint, the gist of the message, the flagged text and
 * the name of the declaration around it; the rest is the path, and a count that tells equal ones apart. No line
 * number goes in. Call it in order of place.
 *
 * Review comments store these, so a change to what goes in makes the bot post every open thread again.
 */
export function createFingerprinter(tree: SourceTree): (diagnostic: Diagnostic) => string {
  const namesIn = memoize((path) => declarationNames(tree.lines(path) ?? []));
  const hashAt = (place: Place, seed: number): number =>
    hash(spanOpening(tree.lines(place.path), place), hash(namesIn(place.path)(place.line), seed));

  let previous = { lint: null as string | null, message: '', seed: 0 };
  let file = { path: '', name: '', seen: new Map<number, number>() };
  return (diagnostic) => {
    const { lint, message, place, callSites } = diagnostic;
    if (lint !== previous.lint || message !== previous.message) {
      previous = { lint, message, seed: hash(gistOf(diagnostic), hash(lint ?? '', 0)) };
    }
    const call = callSites?.at(-1);
    let likeness = place ? hashAt(place, previous.seed) : hash(diagnostic.package ?? '', previous.seed);
    if (call) likeness = hashAt(call, likeness);

    const path = place?.path ?? '';
    if (path !== file.path || !file.name) file = { path, name: digits(hash(path, 0)), seen: new Map() };
    const earlier = file.seen.get(likeness) ?? 0;
    file.seen.set(likeness, earlier + 1);
    return `${digits(likeness)}-${file.name}${earlier}`;
  };
}

const WORD = 2 ** 32;

/** 52 bits, from two multiplicative lanes. A call into node:crypto costs more than all else that a finding needs. */
function hash(text: string, seed: number): number {
  let low = (seed >>> 0) ^ 0x811c9dc5;
  let high = ((seed / WORD) >>> 0) ^ text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul(high ^ unit ^ (low >>> 15), 0x9e3779b1);
  }
  return (Math.imul(high ^ low, 0x85ebca6b) >>> 12) * WORD + ((low ^ (high >>> 13)) >>> 0);
}

/** Thirteen hexadecimal digits. Small integers are converted much faster than one large number. */
function digits(value: number): string {
  const half = 2 ** 28;
  return (Math.floor(value / half) + 2 ** 24).toString(16).slice(1) + ((value % half) + half).toString(16).slice(1);
}
