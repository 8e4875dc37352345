// This folder decides which findings a change caused. A finding is old only if the base has the same lint, about the
// same thing (subject.ts), on the same code (code-map.ts) or on code that was edited or moved into it (edits.ts).
// filter.ts goes by changed lines alone, and fingerprint.ts names a finding so that it keeps its review thread.

import { extname } from 'node:path';
import { bothPaths, byPath } from '../git/lines.ts';
import type { Sources } from '../levels/source/index.ts';
import type { ChangedFile } from '../model/change.ts';
import type { Leveled } from '../model/diagnostic.ts';
import { rank } from '../model/level.ts';
import type { Place } from '../model/report.ts';
import { groupBy } from '../system/collections.ts';
import { comparePlaces } from '../system/source-text.ts';
import { type CodeMap, mapCode } from './code-map.ts';
import { continuity, spotAt } from './edits.ts';
import type { Spot, Statement } from './statements.ts';
import { type About, aboutOf, isAboutTheSame, isAboutWhole, isSamePath, withoutRoots, wordingOf } from './subject.ts';

/** The findings of the head or of the base, with the files that they refer to. */
export interface ComparedTree extends Sources {
  findings: Leveled[];
  /** Where the files are, if they are on disk. */
  root?: string;
  /** Whether git ignores a file, so that the diff says nothing of its lines. */
  isGenerated?(path: string): boolean;
}

/**
 * Pairs the head's findings with the base's, one to one within a lint. `existing` are those of the head that the base
 * has at the same level or a higher one; `fixed` are those of the base that have no partner. A finding that lists
 * several items is either only if each of them is.
 */
export function matchWithBase(
  head: ComparedTree,
  base: ComparedTree,
  files: readonly ChangedFile[],
): { existing: Set<Leveled>; fixed: Leveled[] } {
  const [nows, olds] = [head, base].map(({ findings }) => itemise(findings, head.isGenerated)) as [Itemised, Itemised];
  const partners = findPartners({ ...head, findings: nows.all }, { ...base, findings: olds.all }, files);
  const taken = new Set(partners.values());
  const isOld = (now: Leveled): boolean => {
    const old = partners.get(now);
    return old !== undefined && rank(old.level) >= rank(now.level);
  };
  return {
    existing: new Set(head.findings.filter((finding) => nows.of(finding).every(isOld))),
    fixed: base.findings.filter((finding) => !olds.of(finding).some((old) => taken.has(old))),
  };
}

interface Itemised {
  all: Leveled[];
  of(finding: Leveled): Leveled[];
}

/** Findings taken apart into what is matched: each of their items, or else the finding itself. */
function itemise(findings: readonly Leveled[], isGenerated?: (path: string) => boolean): Itemised {
  // A library and its tests may each give a list of their own, and an item that is in both is still one.
  const known = new Map<string, Leveled>();
  const listed = new Map<Leveled, Leveled[]>();
  for (const finding of findings) {
    const { diagnostic, level } = finding;
    if (diagnostic.place && isGenerated?.(diagnostic.place.path)) {
      // It is known by its message and the code that the message quotes, without line numbers.
      const quoted = diagnostic.rendered?.match(/(?<=^ *\d+ \|).*/m)?.[0].trim();
      const subject = JSON.stringify([diagnostic.place.path, diagnostic.message, quoted]);
      const alone = { ...finding, diagnostic: { ...diagnostic, place: null, subject } };
      known.set(`${known.size}`, alone);
      listed.set(finding, [alone]);
      continue;
    }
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

/** A finding, with all that identifies it. */
interface Identity {
  leveled: Leveled;
  about: About;
  /** Its own place, or the outermost macro call that led to it: each call is a finding of its own. */
  place: Place | null;
  /** Its file, by the name in the base; for a finding with no place, the text that stands for one. */
  file: string;
  /** Null in a file that the change leaves alone. */
  spot: Spot | null;
  /** For a finding in a macro's definition: the code there. */
  inMacro: string;
  /** It is about its whole file, crate or package. */
  isWhole?: boolean;
}

/** Where there are very many alike, a finding is compared only with those at about its own rank. */
const REACH = 40;

/** The base's finding for each of the head's that has one. */
function findPartners(head: ComparedTree, base: ComparedTree, changed: readonly ChangedFile[]): Map<Leveled, Leveled> {
  const partners = new Map<Leveled, Leveled>();
  const files = withSubmodules(changed, [...head.findings, ...base.findings]);
  const [before, after] = setAsideUntouched(base.findings, head.findings, files, partners);
  if (before.length === 0 || after.length === 0) return partners;

  const map = mapCode(base, head, relevantTo([...before, ...after], files));
  const roots = [base.root, head.root].filter((root) => root !== undefined);
  const oldPaths = byPath(files, 'newPath');
  let olds = before.map((each) => identify(each, map, 'old', roots, (path) => path));
  let nows = after.map((each) => identify(each, map, 'now', roots, (path) => oldPaths.get(path)?.oldPath ?? path));
  const flagged = groupBy(nows, ({ spot }) => spot?.statement);

  /** Pairs the findings that share a key, the highest score first. */
  const pair = (oldKey: KeyOf, newKey: KeyOf, scoreOf: (old: Identity, now: Identity) => number): void => {
    const scored = candidates(olds, nows, oldKey, newKey)
      .filter(([old, now]) => old.inMacro === now.inMacro && isAboutTheSameThing(old, now, map))
      .map(([old, now]) => ({ old, now, score: scoreOf(old, now) }));
    const taken = new Set<Identity>();
    for (const { old, now } of scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)) {
      if (taken.has(old) || taken.has(now)) continue;
      taken.add(old).add(now);
      partners.set(now.leveled, old.leveled);
    }
    olds = olds.filter((each) => !taken.has(each));
    nows = nows.filter((each) => !taken.has(each));
  };

  // The same code.
  const line = ({ file, place }: Identity): string => `${file}\0${place?.line}`;
  pair(
    (old) => (old.spot ? map.twinOf(old.spot.statement) : line(old)),
    (now) => now.spot?.statement ?? line(now),
    closeness,
  );
  // The same file, crate or package as a whole.
  const whole: KeyOf = ({ isWhole, file }) => (isWhole ? file : undefined);
  pair(whole, whole, () => 1);
  // Code that the change took away, and code that it wrote: in one item, or with the same flagged text.
  const ifChanged =
    (keyOf: (spot: Spot) => unknown): KeyOf =>
    ({ spot }) =>
      spot && !map.twinOf(spot.statement) ? keyOf(spot) : undefined;
  const continues = ({ spot: old, about }: Identity, { spot: now, leveled }: Identity): number => {
    const isFlagged = (statement: Statement): boolean =>
      flagged.get(statement)?.some((other) => other.leveled.diagnostic.lint === leveled.diagnostic.lint) ?? false;
    return old && now ? continuity(old, now, about.names, map, isFlagged) : 0;
  };
  pair(
    ifChanged(({ statement }) => map.partnerOf(statement.item)),
    ifChanged(({ statement }) => statement.item),
    continues,
  );
  const text = ifChanged((spot) => spot.statement.imported?.at(-1) ?? spelt(spot, map));
  pair(text, text, continues);
  return partners;
}

/** Undefined leaves a finding out. */
type KeyOf = (identity: Identity) => unknown;

function candidates(olds: Identity[], nows: Identity[], oldKey: KeyOf, newKey: KeyOf): [Identity, Identity][] {
  const lintOf = ({ leveled }: Identity): string | null => leveled.diagnostic.lint;
  const newByLint = groupBy(nows, lintOf);
  return [...groupBy(olds, lintOf)].flatMap(([lint, ofLint]) => {
    const newByKey = groupBy(newByLint.get(lint) ?? [], newKey);
    return [...groupBy(newByKey.size > 0 ? ofLint : [], oldKey)].flatMap(([key, group]) => {
      const others = (key !== undefined && newByKey.get(key)) || [];
      return group.flatMap((old, index) => {
        const centre = Math.floor((index * others.length) / group.length);
        return others.slice(Math.max(0, centre - REACH), centre + REACH).map((now): [Identity, Identity] => [old, now]);
      });
    });
  });
}

/** Pairs the findings that are exactly alike in files that the change leaves alone, which are most. Gives the others. */
function setAsideUntouched(
  olds: Leveled[],
  nows: Leveled[],
  files: readonly ChangedFile[],
  partners: Map<Leveled, Leveled>,
): [Leveled[], Leveled[]] {
  const changed = new Set(bothPaths(files));
  const keyOf = ({ diagnostic: { lint, message, place, callSites = [] } }: Leveled): string | null =>
    place === null || [place, ...callSites].some(({ path }) => changed.has(path))
      ? null
      : JSON.stringify([lint, message, place, callSites]);
  const unpaired = groupBy(olds, keyOf);
  const rest = nows.filter((now) => {
    const key = keyOf(now);
    const old = key === null ? undefined : unpaired.get(key)?.pop();
    if (old) partners.set(now, old);
    return !old;
  });
  const inOrder = ({ diagnostic: { place: a } }: Leveled, { diagnostic: { place: b } }: Leveled): number =>
    a && b ? comparePlaces(a, b) : Number(!!a) - Number(!!b);
  return [[...unpaired.values()].flat().sort(inOrder), rest.sort(inOrder)];
}

/** The diff does not look inside a submodule, so each file with a finding there counts as changed throughout. */
function withSubmodules(files: readonly ChangedFile[], findings: readonly Leveled[]): ChangedFile[] {
  const submodules = files.filter(({ hunks }) => hunks.length === 0);
  const paths =
    submodules.length > 0 ? [...new Set(findings.flatMap(({ diagnostic }) => diagnostic.place?.path ?? []))] : [];
  const hunks = [{ oldStart: 1, oldCount: 2 ** 30, newStart: 1, newCount: 2 ** 30 }];
  const inside = submodules.flatMap(({ oldPath, newPath }) => {
    const tails = paths.flatMap((path) =>
      [oldPath, newPath].flatMap((root) => (path.startsWith(`${root}/`) ? path.slice(root?.length) : [])),
    );
    return [...new Set(tails)].map((tail) => ({
      oldPath: oldPath && oldPath + tail,
      newPath: newPath && newPath + tail,
      hunks,
    }));
  });
  return [...files, ...inside];
}

/** Code moves, and renames reach, only among files of one language. */
function relevantTo(findings: readonly Leveled[], files: readonly ChangedFile[]): ChangedFile[] {
  const places = findings.flatMap(({ diagnostic: { place, callSites = [] } }) => (place ? [place, ...callSites] : []));
  const extensions = new Set(places.map(({ path }) => extname(path)));
  return files.filter((file) =>
    bothPaths([file]).some((path) => extensions.has(extname(path)) || path.endsWith('Cargo.toml')),
  );
}

function identify(
  leveled: Leveled,
  map: CodeMap,
  side: 'old' | 'now',
  roots: string[],
  nameInBase: (path: string) => string,
): Identity {
  const { diagnostic } = leveled;
  const { place: inner, callSites, outside, part } = diagnostic;
  const spotOf = (at: Place): Spot | null => {
    const file = map.files[side].get(at.path);
    return file ? spotAt(file, at) : null;
  };
  const about = aboutOf(diagnostic, roots);
  if (diagnostic.subject !== undefined)
    return {
      leveled,
      about: { names: [], wording: '' },
      place: null,
      file: diagnostic.subject,
      spot: null,
      inMacro: '',
    };
  if (inner === null) {
    const words = `${part.replaceAll('-', '_')} ${outside?.item} ${outside?.text} ${wordingOf(diagnostic.message)}`;
    const file = withoutRoots(words, roots).replace(/\w+/g, (word) => map.spellingIn()(word));
    return { leveled, about, place: null, file, spot: null, inMacro: '' };
  }
  const place = callSites?.at(-1) ?? inner;
  const definition = place === inner ? undefined : spotOf(inner);
  const inMacro = definition === undefined ? '' : definition ? spelt(definition, map) : JSON.stringify(inner);
  return {
    leveled,
    about,
    place,
    file: withoutRoots(nameInBase(place.path), roots),
    spot: spotOf(place),
    inMacro,
    isWhole: isAboutWhole(place, map.files[side].get(place.path)),
  };
}

function spelt({ statement: { tokens, item }, from, to }: Spot, map: CodeMap): string {
  return tokens
    .slice(from, to)
    .map(({ text }) => map.spellingIn(item)(text))
    .join(' ');
}

function isAboutTheSameThing(old: Identity, now: Identity, map: CodeMap): boolean {
  const [before, after] = [old.spot?.statement, now.spot?.statement];
  const naming = {
    old: map.spellingIn(before?.item),
    now: map.spellingIn(after?.item),
    movedNames: map.movedNames,
    hasMoved:
      old.place?.path !== now.place?.path ||
      before?.item.name !== after?.item.name ||
      old.leveled.diagnostic.part !== now.leveled.diagnostic.part,
  };
  if (before?.imported && after?.imported && !now.isWhole && !isSamePath(before.imported, after.imported, naming))
    return false;
  return isAboutTheSame(old.about, now.about, naming);
}

/** Of two findings in one statement, or on one line: how well their spans agree. */
function closeness(old: Identity, now: Identity): number {
  const endsOf = ({ spot, place }: Identity): unknown[] =>
    spot
      ? [spot.from, spot.statement.tokens.length - spot.to]
      : [place?.column, `${place?.endLine}:${place?.endColumn}`];
  const [[oldStart, oldEnd], [newStart, newEnd]] = [endsOf(old), endsOf(now)];
  const hasShrunk = now.about.names.length > 0 && now.about.names.length < old.about.names.length;
  return Number(oldStart === newStart) + Number(oldEnd === newEnd) + Number(hasShrunk) / 2;
}
