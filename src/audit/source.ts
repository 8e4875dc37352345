import { type LevelContext, levelAt } from '../levels/index.ts';
import { isCompilerLint } from '../levels/names.ts';
import { createScopeIndex, type ScopeIndex } from '../levels/source/index.ts';
import type { ChangedFile } from '../model/change.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import { rank } from '../model/level.ts';
import type { AuditEntry, Place } from '../model/report.ts';
import { isRustFile } from '../rust/file.ts';
import { groupBy, memoize } from '../system/collections.ts';
import { outerFirst } from '../system/source-text.ts';
import { lintsIn } from './lowering.ts';
import { lintsOver } from './manifests.ts';
import { byAttribute, howLoosened, type Mark, marksOf, mayHaveMarks, quote, suppresses } from './mentions.ts';
import { type Survivors, survivorsOf } from './moved-code.ts';
import { withoutNarrowings } from './narrowing.ts';
import { type ChangedMark, type Pairing, pairMarks } from './pairing.ts';

export interface SourceAudit {
  entries: AuditEntry[];
  /** The `allow`s and `expect`s that are new, or that suppress more than they did. */
  suppressions: Mark[];
  /** Those, and the `warn`s that lower a level. */
  loosened: Mark[];
  /** The base's mentions that the change removes or lowers. */
  weakened: ChangedMark[];
  /** The head's scopes without whatever the change added or loosened. */
  scopesBefore: ScopeIndex;
}

/** What a change does to attributes and directives. It compiles nothing. */
export function auditSource(files: readonly ChangedFile[], base: SourceTree, given: LevelContext): SourceAudit {
  // `deny-warnings` and a cap are turned off here, because either would hide the effect of an attribute on a level.
  const context = { ...given, policy: { ...given.policy, denyWarnings: null, capLints: null } };
  const before = marksIn(files, 'oldPath', base, createScopeIndex(base));
  const after = marksIn(files, 'newPath', context.tree, context.scopes);
  const survivors = survivorsOf(before, files, base, context);
  const pairing = pairMarks(before, after, survivors.isGone);

  const changed = pairing.kept.flatMap(({ before: old, after: mark }) => {
    const description = howLoosened(mark.name, old.attribute, mark.attribute);
    // A reason that the stricter attribute had too says why the rule exists, not why it is lowered.
    const isStale = !suppresses(old.attribute.level) && old.reason === mark.reason;
    return description === null ? [] : [{ description, mark: isStale ? { ...mark, reason: null } : mark }];
  });
  const added = withoutNarrowings(pairing, context).filter(setsALevel);
  const scopesBefore = without(context.scopes, [...added, ...changed.map(({ mark }) => mark)]);
  const loosening: Mark[] = [];
  for (const mark of added) {
    if (suppresses(mark.attribute.level) || lowersALevel(mark, context, scopesBefore)) loosening.push(mark);
  }
  const removals: AuditEntry[] = [];
  for (const marks of byAttribute(pairing.removed)) removals.push(...removalOf(marks, survivors, context));

  const entries = [
    ...byAttribute(loosening).map((marks) => entryOf(marks, `adds ${quote(marks)}${targetOf(marks[0])}`)),
    ...changed.map(({ mark, description }) => entryOf([mark], `${description}${targetOf(mark)}`)),
    ...reorderings(pairing, context),
    ...removals,
  ];
  const suppressions = [...loosening, ...changed.map(({ mark }) => mark)].filter(
    (mark) => suppresses(mark.attribute.level) && setsALevel(mark),
  );
  const lowered = pairing.kept.filter(
    ({ before: old, after: mark }) => howLoosened('', old.attribute, mark.attribute) !== null,
  );
  return {
    entries,
    suppressions,
    scopesBefore,
    loosened: [...loosening, ...changed.map(({ mark }) => mark)],
    weakened: [...pairing.removed, ...lowered.map(({ before: old }) => old)],
  };
}

function marksIn(
  files: readonly ChangedFile[],
  side: 'oldPath' | 'newPath',
  tree: SourceTree,
  index: ScopeIndex,
): ChangedMark[] {
  const marks: ChangedMark[] = [];
  for (const file of files) {
    const path = file[side];
    const scopes = path !== null && mayHaveMarks(path, tree) ? index.file(path) : null;
    for (const mark of scopes && path ? marksOf(scopes, tree) : []) marks.push({ ...mark, file });
  }
  return marks;
}

/** For a compiler's lint, a directive only adds a count or a date to the attribute beside it. */
function setsALevel({ attribute, name }: Mark): boolean {
  return attribute.kind === 'attribute' || !isCompilerLint(name) || attribute.beside.length === 0;
}

function lowersALevel(mark: Mark, context: LevelContext, scopesBefore: ScopeIndex): boolean {
  if (mark.attribute.level !== 'warn') return false;
  const outside = { ...withManifest(mark.place, context), scopes: scopesBefore };
  for (const lint of lintsIn(mark.name, context.policy, context.registry)) {
    if (rank(levelAt(lint, mark.place, outside)) > rank('warn')) return true;
  }
  return false;
}

/**
 * The entries for a removed attribute. Removing a `deny` with its code, or moving it to `Cargo.toml`, loosens nothing.
 */
function removalOf(marks: [ChangedMark, ...ChangedMark[]], survivors: Survivors, context: LevelContext): AuditEntry[] {
  const { attribute } = marks[0];
  const limits = attribute.count !== null || attribute.until !== null;
  const place = attribute.inert || (suppresses(attribute.level) && !limits) ? null : survivors.placeOf(marks[0]);
  if (place === null) return [];
  const inPackage = withManifest(place, context);
  const lost: ChangedMark[] = [];
  for (const mark of marks) {
    for (const lint of lintsIn(mark.name, context.policy, context.registry)) {
      const level = levelAt(lint, place, inPackage);
      if (limits ? !suppresses(level) : rank(level) >= rank(attribute.level)) continue;
      lost.push(mark);
      break;
    }
  }
  return byAttribute(lost).map((group) => ({
    kind: attribute.kind,
    description: `removes ${limits ? 'the count or date of ' : ''}${quote(group)}${targetOf(group[0], 'from')}`,
    path: place.path,
    line: group[0].extent === 'file' ? null : place.line,
    reason: null,
  }));
}

/** `[lints]` acts like levels that come before the configuration's. */
function withManifest({ path }: Place, context: LevelContext): LevelContext {
  const { policy, tree } = context;
  const lints = isRustFile(path) ? lintsOver(path, tree) : [];
  return { ...context, policy: { ...policy, levels: [...lints, ...policy.levels] } };
}

/** On one node the last attribute wins, so a new order can lower a level with no attribute added. */
function reorderings({ kept }: Pairing, { policy, registry }: LevelContext): AuditEntry[] {
  const byNode = groupBy(kept, ({ after }) => JSON.stringify(after.attribute.covers));
  const precedes = (first: Mark, second: Mark): boolean => outerFirst(first.place, second.place) < 0;
  const overlap = (first: Mark, second: Mark): boolean =>
    lintsIn(first.name, policy, registry).some((lint) => lintsIn(second.name, policy, registry).includes(lint));
  return [...byNode.values()].flatMap((pairs) =>
    pairs.flatMap((weak) => {
      const strong = pairs.find(
        ({ before, after }) =>
          rank(after.attribute.level) > rank(weak.after.attribute.level) &&
          precedes(weak.before, before) &&
          precedes(after, weak.after) &&
          overlap(after, weak.after),
      );
      return strong
        ? [entryOf([weak.after], `puts ${quote([weak.after])} after ${quote([strong.after])}, so that it wins`)]
        : [];
    }),
  );
}

function entryOf(marks: readonly [Mark, ...Mark[]], description: string): AuditEntry {
  const reasons = new Set(marks.map(({ reason }) => reason));
  const { path, line } = marks[0].place;
  return {
    kind: marks[0].attribute.kind,
    description,
    path,
    line,
    reason: reasons.has(null) ? null : [...reasons].join('; '),
  };
}

function targetOf({ extent, attribute: { item } }: Mark, preposition = 'on'): string {
  return item === null ? '' : ` ${extent === 'item' ? preposition : 'in'} \`${item}\``;
}

function without(index: ScopeIndex, marks: readonly Mark[]): ScopeIndex {
  const dropped = new Set<Place>(marks.map(({ place }) => place));
  const strip = (attributes: Mark['attribute'][]): Mark['attribute'][] =>
    attributes.map((attribute) => ({
      ...attribute,
      names: attribute.names.filter(({ place }) => !dropped.has(place)),
    }));
  return {
    file: memoize((path) => {
      const scopes = index.file(path);
      return (
        scopes && {
          ...scopes,
          attributes: strip(scopes.attributes),
          attributesAt: (line: number, column: number) => strip(scopes.attributesAt(line, column)),
        }
      );
    }),
  };
}
