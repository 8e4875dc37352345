// Which code of the base is which code of the head. It is worked out from the change alone, before any finding is looked at.

import { posix } from 'node:path';
import { readManifest } from '../cargo/manifest.ts';
import { oldLineOf } from '../git/lines.ts';
import type { Sources } from '../levels/source/index.ts';
import type { ChangedFile } from '../model/change.ts';
import { groupBy } from '../system/collections.ts';
import { type FilePair, pairItems } from './items.ts';
import {
  commonTo,
  createRenames,
  declaredWithGenerics,
  isType,
  learnRenames,
  type Renames,
  type Spelling,
} from './renames.ts';
import { type Item, ownName, type ParsedFile, parseFile, type Statement } from './statements.ts';

export interface CodeMap {
  files: Record<'old' | 'now', ReadonlyMap<string, ParsedFile>>;
  /** The head's version of an item of the base. */
  partnerOf(old: Item): Item | undefined;
  /** The renames that hold in an item of either side, or with none everywhere. */
  spellingIn(item?: Item): Spelling;
  /** A statement's tokens as one string, with renames applied. */
  keyOf(statement: Statement): string;
  /** The same statement on the other side: in the same item, in the same order, and with the same tokens. */
  twinOf(statement: Statement): Statement | undefined;
  /** For a statement of the base with no twin: the statements of both sides between the same two twins. */
  gapOf(old: Statement): Gap;
  /** Whether the diff keeps a statement's lines, and only the item around them came or went. */
  isOnSameLines(old: Statement, now: Statement): boolean;
  /** Whether an item went from directly inside one item, or file, to inside the other. */
  hasPassedItem(old: Item, now: Item): boolean;
  /** The names of the items whose path the change alters. */
  movedNames: ReadonlySet<string>;
}

export interface Gap {
  olds: Statement[];
  nows: Statement[];
}

type Twins = [old: Statement, now: Statement];

const NO_FILE: ParsedFile = { tokens: [], items: new Map() };

export function mapCode(base: Sources, head: Sources, changed: readonly ChangedFile[]): CodeMap {
  const files: FilePair[] = [];
  for (const file of changed) {
    const { oldPath, newPath } = file;
    const old = oldPath === null ? NO_FILE : parseFile(oldPath, base);
    files.push({ ...file, old, now: newPath === null ? NO_FILE : parseFile(newPath, head) });
  }
  const partners = pairItems(files);
  const origins = new Map([...partners].map(([old, now]) => [now, old]));
  const everywhere = renamesOf(files, partners, base, head);
  const byOldPath = new Map(files.map((file) => [file.oldPath, file]));
  const byNewPath = new Map(files.map((file) => [file.newPath, file]));

  const local = new Map<Item, Spelling>();
  const spellingIn = (item?: Item): Spelling => {
    const old = item && (origins.get(item) ?? item);
    const now = old && partners.get(old);
    if (!old || !now) return everywhere.spell;
    if (!local.has(old)) {
      // A method uses the parameters of its `impl`.
      const outer = byOldPath.get(old.path)?.old.items.get(old.name.slice(0, -ownName(old).length - 2));
      const renames = createRenames(outer && outer.name !== '' && outer !== old ? spellingIn(outer) : everywhere.spell);
      learnRenames(old, now, renames, declaredWithGenerics);
      local.set(old, renames.spell);
    }
    return local.get(old) as Spelling;
  };
  const keyOf = ({ tokens, item, imported }: Statement): string =>
    (imported ? ['use', ...imported] : tokens.map(({ text }) => text)).map((word) => spellingIn(item)(word)).join(' ');
  const oldPositionOf = (now: Statement): string | null => {
    const file = byNewPath.get(now.item.path);
    const [first] = now.tokens;
    const line = file && first && oldLineOf(file.hunks, first.line);
    return line ? `${file.oldPath}:${line}:${first.column}` : null;
  };
  const positionOf = ({ item, tokens: [first] }: Statement): string => `${item.path}:${first?.line}:${first?.column}`;

  const twins = new Map<Statement, Statement>();
  const gaps = new Map<Statement, Gap>();
  const aligned = new Set<Item>();
  const inCommon = ({ olds, nows }: Gap): Twins[] => commonTo(olds, nows, keyOf, keyOf);
  /** The lines that the diff keeps come first. Between those, the statements are compared whatever their layout. */
  const align = (item: Item): void => {
    const old = origins.get(item) ?? item;
    if (aligned.has(old)) return;
    aligned.add(old);
    const whole = { olds: old.statements, nows: partners.get(old)?.statements ?? [] };
    const byPosition = new Map(whole.olds.map((each) => [positionOf(each), each]));
    const untouched = whole.nows.flatMap((now): Twins[] => {
      const before = byPosition.get(oldPositionOf(now) ?? '');
      return before && keyOf(before) === keyOf(now) ? [[before, now]] : [];
    });
    const anchored = [...splitAt(whole, untouched).flatMap(inCommon), ...untouched];
    // After an edit of the indentation, the diff keeps lines such as `} else {` that only look the same.
    const free = anchored.length < Math.min(whole.olds.length, whole.nows.length) ? inCommon(whole) : [];
    for (const [before, now] of free.length > anchored.length ? free : anchored)
      twins.set(before, now).set(now, before);
    const inOrder = whole.olds.flatMap((each): Twins[] =>
      twins.has(each) ? [[each, twins.get(each) as Statement]] : [],
    );
    for (const gap of splitAt(whole, inOrder)) for (const each of gap.olds) gaps.set(each, gap);
  };

  const parentOf = ({ path, name }: Item, own = ''): string =>
    `${path}\0${name.slice(0, name.length - own.length).replace(/::$/, '')}`;
  const moves = [...partners].filter(
    ([old, now]) => old.name !== '' && parentOf(old, ownName(old)) !== parentOf(now, ownName(now)),
  );
  const passages = new Set(moves.map(([old, now]) => `${parentOf(old, ownName(old))}\0${parentOf(now, ownName(now))}`));
  const byPath = (side: 'old' | 'now', key: 'oldPath' | 'newPath'): Map<string, ParsedFile> =>
    new Map(files.flatMap((file) => (file[key] === null ? [] : [[file[key], file[side]]])));
  return {
    files: { old: byPath('old', 'oldPath'), now: byPath('now', 'newPath') },
    partnerOf: (old) => partners.get(old),
    spellingIn,
    keyOf,
    twinOf(statement) {
      align(statement.item);
      return twins.get(statement);
    },
    gapOf(old) {
      align(old.item);
      return gaps.get(old) ?? { olds: [], nows: [] };
    },
    isOnSameLines: (old, now) =>
      oldPositionOf(now) === positionOf(old) &&
      !(partners.has(old.item) && origins.has(now.item) && old.item.name !== '' && now.item.name !== ''),
    hasPassedItem: (old, now) => passages.has(`${parentOf(old)}\0${parentOf(now)}`),
    movedNames: new Set(moves.map(([old]) => everywhere.spell(ownName(old)))),
  };
}

/** What lies between the pairs. */
function splitAt({ olds, nows }: Gap, pairs: Twins[]): Gap[] {
  const gaps: Gap[] = [];
  let [from, to] = [0, 0];
  for (const [old, now] of pairs) {
    const [oldAt, newAt] = [olds.indexOf(old, from), nows.indexOf(now, to)];
    if (oldAt > from) gaps.push({ olds: olds.slice(from, oldAt), nows: nows.slice(to, newAt) });
    [from, to] = [oldAt + 1, newAt + 1];
  }
  return [...gaps, { olds: olds.slice(from), nows: nows.slice(to) }];
}

/** The renames that reach beyond one function: of items, fields, variants, modules' files and crates. */
function renamesOf(
  files: readonly FilePair[],
  partners: ReadonlyMap<Item, Item>,
  base: Sources,
  head: Sources,
): Renames {
  const renames = createRenames();
  const moduleOf = (path: string): string => posix.parse(path.replace(/\/mod\.rs$/, '')).name;
  const crateIn = (text: string | null): string => String(readManifest(text).package?.name ?? '').replaceAll('-', '_');
  for (const { oldPath, newPath } of files) {
    if (oldPath === null || newPath === null) continue;
    if (newPath.endsWith('Cargo.toml')) renames.add(crateIn(base.tree.read(oldPath)), crateIn(head.tree.read(newPath)));
    else renames.add(moduleOf(oldPath), moduleOf(newPath));
  }
  const kinds = groupBy(partners, ([old]) =>
    ownName(old).startsWith('impl ') ? 'impl' : isType(old) ? 'type' : 'other',
  );
  const types = kinds.get('type') ?? [];
  for (const [old, now] of [...types, ...(kinds.get('other') ?? [])]) renames.add(ownName(old), ownName(now));
  for (const [old, now] of types) learnRenames(old, now, renames);
  return renames;
}
