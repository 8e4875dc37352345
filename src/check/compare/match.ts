// This folder decides which findings a change caused. `matchWithBase` pairs the head's findings with the base's,
// filter.ts goes by changed lines alone, and fingerprint.ts names a finding so that it keeps its review thread.

import type { ChangedFile } from '../../model/change.ts';
import type { Leveled } from '../../model/diagnostic.ts';
import { rank } from '../../model/level.ts';
import { comparePlaces } from '../../system/source-text.ts';
import { type Anchor, anchorsOf, type ComparedTree } from './anchors.ts';
import {
  isGone,
  isOnSignature,
  ownName,
  quotedIn,
  resemblance,
  wasExtracted,
  wasFixed,
  wasMovedAndRenamed,
  wasRenamed,
} from './resemblance.ts';
import { gistOf, spanOpening, spanText } from './span.ts';

export type { ComparedTree };

/**
 * Pairs the head's findings with the base's, one to one within a lint. `existing` are those of the head that the base
 * has at the same level or a higher one; `mended` are those of the base that have no partner. A finding that lists
 * several items is either only if each of them is.
 */
export async function matchWithBase(
  head: ComparedTree,
  base: ComparedTree,
  files: readonly ChangedFile[],
): Promise<{ existing: Set<Leveled>; mended: Leveled[] }> {
  const [nows, olds] = [itemise(head.findings), itemise(base.findings)];
  const partners = await findPartners({ ...head, findings: nows.all }, { ...base, findings: olds.all }, files);
  const taken = new Set(partners.values());
  const isOld = (now: Leveled): boolean => {
    const old = partners.get(now);
    return old !== undefined && rank(old.level) >= rank(now.level);
  };
  return {
    existing: new Set(head.findings.filter((finding) => nows.of(finding).every(isOld))),
    mended: base.findings.filter((finding) => !olds.of(finding).some((old) => taken.has(old))),
  };
}

/** Findings taken apart into what is matched: each of their items, or else the finding itself. */
function itemise(findings: readonly Leveled[]): { all: Leveled[]; of(finding: Leveled): Leveled[] } {
  // A library and its tests may each give a list of their own, and an item that is in both is still one.
  const known = new Map<string, Leveled>();
  const listed = new Map<Leveled, Leveled[]>();
  for (const finding of findings) {
    const { diagnostic, level } = finding;
    if (!diagnostic.items?.length) continue;
    const items = diagnostic.items.map((item) => {
      const key = JSON.stringify([diagnostic.lint, level, item, item.place ? null : diagnostic.part]);
      const alone = known.get(key) ?? { ...finding, diagnostic: { ...diagnostic, callSites: undefined, ...item } };
      known.set(key, alone);
      return alone;
    });
    listed.set(finding, items);
  }
  return {
    all: [...findings.filter((finding) => !listed.has(finding)), ...known.values()],
    of: (finding) => listed.get(finding) ?? [finding],
  };
}

/** The base's finding for each of the head's that has one. */
async function findPartners(
  head: ComparedTree,
  base: ComparedTree,
  files: readonly ChangedFile[],
): Promise<Map<Leveled, Leveled>> {
  const partners = new Map<Leveled, Leveled>();
  const taken = new Set<Leveled>();
  const pair = (old: Leveled, now: Leveled): void => {
    partners.set(now, old);
    taken.add(old);
  };
  pairPlaceless(base.findings, head.findings, pair);

  let olds = await anchorsOf(base, head, files, 'old');
  let nows = await anchorsOf(head, base, files, 'new');
  for (const pass of passes(nows)) {
    const reach = Math.max(LEAST_REACH, Math.ceil(COMPARISONS / nows.length));
    for (const [oldGroup, nowGroup] of groupBoth(olds, nows, (anchor) => withLint(anchor.leveled, pass.key(anchor)))) {
      pairGroup(oldGroup, nowGroup, pass, reach, pair);
    }
    olds = olds.filter(({ leveled }) => !taken.has(leveled));
    nows = nows.filter(({ leveled }) => !partners.has(leveled));
  }
  return partners;
}

type Pair = (old: Leveled, now: Leveled) => void;

interface Pass {
  /** Findings pair only if this is equal. Null leaves one out of the pass. */
  key(anchor: Anchor): string | null;
  accepts?(old: Anchor, now: Anchor): boolean;
}

/** From the surest evidence to the weakest. Each pass sees only what the earlier ones left. */
function passes(head: readonly Anchor[]): Pass[] {
  const flagged = new Set(
    head
      .filter((anchor) => anchor.hunk)
      .map(({ leveled, file, place }) => withLint(leveled, `${file.id}\0${place.line}`)),
  );
  const isEdit = (old: Anchor, now: Anchor, least: number): boolean =>
    resemblance(old, now) >= least &&
    !wasFixed(old, now, (line) => flagged.has(withLint(old.leveled, `${old.file.id}\0${line}`)));
  const isOneLineForAnother = ({ hunk }: Anchor): boolean => hunk?.oldCount === 1 && hunk.newCount === 1;
  const hasLeft = (old: Anchor): boolean =>
    old.item === '' || ownName(old.item).startsWith('impl ') ? old.hunk !== null : isGone(old);

  return [
    // The same line. In the same item too, since git readily takes the line of a new function for that of an old one.
    {
      key: (anchor) =>
        onLine(anchor, anchor.item, anchor.inMacro?.position, anchor.place.column, anchor.leveled.diagnostic.message),
    },
    { key: (anchor) => onLine(anchor, anchor.item, anchor.inMacro?.position, anchor.place.column) },
    { key: (anchor) => onLine(anchor, anchor.item, macroText(anchor), gistOf(anchor.leveled.diagnostic)) },
    { key: (anchor) => onLine(anchor, anchor.item, anchor.inMacro?.position), accepts: namesNothingNew },

    // The same text in the same item: reformatted, or moved within its file.
    { key: (anchor) => inChange(anchor, anchor.file.id, anchor.item, looks(anchor, spanText)) },
    { key: (anchor) => inChange(anchor, anchor.file.id, anchor.item, looks(anchor, spanOpening)) },

    // The item has moved to another file, module or `impl`.
    { key: (anchor) => inChange(anchor, anchor.item, looks(anchor, spanOpening)), accepts: hasLeft },
    {
      key: (anchor) => inChange(anchor, ownName(anchor.item), looks(anchor, spanOpening)),
      accepts: (old, now) => isGone(old) && isGone(now),
    },

    // The same line in another item: renamed, or split in two.
    {
      key: (anchor) => onLine(anchor, anchor.inMacro?.position, anchor.place.column),
      accepts: (old, now) => !old.item || !now.item || isGone(old) || wasExtracted(old, now),
    },

    // A flagged line was edited.
    {
      key: (anchor) => anchor.hunk && `${anchor.position}\0${anchor.inMacro?.file.id}`,
      accepts: (old, now) =>
        (old.item === now.item || wasRenamed(old, now)) && isEdit(old, now, isOneLineForAnother(old) ? 0 : 0.25),
    },

    // Code was moved into another function, or both moved and slightly edited.
    {
      key: (anchor) => anchor.hunk && looks(anchor, spanOpening),
      accepts: (old, now) => isEdit(old, now, 0.75) && (wasExtracted(old, now) || wasMovedAndRenamed(old, now)),
    },
    {
      key: (anchor) => inChange(anchor, anchor.item, macroText(anchor), gistOf(anchor.leveled.diagnostic)),
      accepts: (old, now) =>
        old.item !== '' &&
        (old.hunk ?? now.hunk) !== null &&
        (old.file.id === now.file.id || isGone(old)) &&
        isEdit(old, now, isOnSignature(old) && isOnSignature(now) ? 0 : 0.75),
    },
  ];
}

function onLine(anchor: Anchor, ...more: (string | number | undefined)[]): string | null {
  return anchor.hunk ? null : `${anchor.position}\0${more.join('\0')}`;
}

function inChange(anchor: Anchor, ...parts: string[]): string | null {
  return anchor.file.changed && parts.join('\0');
}

function looks(anchor: Anchor, textOf: typeof spanOpening): string {
  return `${gistOf(anchor.leveled.diagnostic)}\0${textOf(anchor.file.lines(), anchor.place)}\0${macroText(anchor)}`;
}

function macroText({ inMacro }: Anchor): string {
  return inMacro ? spanOpening(inMacro.file.lines(), inMacro.place) : '';
}

/** A message that lists `a` and `b` may shrink to `b`, at another column. */
function namesNothingNew(old: Anchor, now: Anchor): boolean {
  return quotedIn(now).every((name) => quotedIn(old).includes(name));
}

function withLint({ diagnostic }: Leveled, key: string | null): string | null {
  return key === null ? null : `${diagnostic.lint}\0${key}`;
}

/** Where there are too many pairs for a pass, a finding is compared only with those at about its own rank. */
const COMPARISONS = 100_000;
const LEAST_REACH = 5;

/** The most alike first, so that of two copies it is the added one that stays without a partner. */
function pairGroup(olds: Anchor[], nows: Anchor[], { accepts }: Pass, reach: number, pair: Pair): void {
  for (const anchors of [olds, nows]) anchors.sort((a, b) => comparePlaces(a.place, b.place));
  if (!accepts && olds.length === nows.length) {
    pairInOrder(
      olds.map(({ leveled }) => leveled),
      nows.map(({ leveled }) => leveled),
      pair,
    );
    return;
  }
  const candidates = nows.flatMap((now, index) => {
    const centre = Math.floor((index * olds.length) / nows.length);
    const near = olds.slice(Math.max(0, centre - reach), centre + reach);
    return near.map((old) => ({ old, now, score: resemblance(old, now) + (isSameText(old, now) ? 0.005 : 0) }));
  });
  const used = new Set<Anchor>();
  for (const { old, now } of candidates.sort((a, b) => b.score - a.score)) {
    if (used.has(old) || used.has(now) || (accepts && !accepts(old, now))) continue;
    used.add(old).add(now);
    pair(old.leveled, now.leveled);
  }
}

/** Tells apart the findings of one statement. */
function isSameText(old: Anchor, now: Anchor): boolean {
  return looks(old, spanOpening) === looks(now, spanOpening);
}

/** Such as those about a manifest or a generated file. */
function pairPlaceless(olds: Leveled[], nows: Leveled[], pair: Pair): void {
  const keyOf = (leveled: Leveled): string | null => {
    const { place, part, message } = leveled.diagnostic;
    return place ? null : withLint(leveled, `${part}\0${message.replace(/\d+/g, '#')}`);
  };
  for (const [oldGroup, nowGroup] of groupBoth(olds, nows, keyOf)) pairInOrder(oldGroup, nowGroup, pair);
}

function pairInOrder(olds: Leveled[], nows: Leveled[], pair: Pair): void {
  for (const [index, now] of nows.entries()) {
    const old = olds[index];
    if (old) pair(old, now);
  }
}

/** The groups that have members on both sides. */
function groupBoth<Item>(olds: Item[], nows: Item[], keyOf: (item: Item) => string | null): [Item[], Item[]][] {
  if (olds.length === 0 || nows.length === 0) return [];
  const groups = new Map<string | null, [Item[], Item[]]>();
  for (const old of olds) {
    const key = keyOf(old);
    const group = groups.get(key);
    if (group) group[0].push(old);
    else if (key !== null) groups.set(key, [[old], []]);
  }
  for (const now of nows) groups.get(keyOf(now))?.[1].push(now);
  return [...groups.values()].filter(([, nowGroup]) => nowGroup.length > 0);
}
