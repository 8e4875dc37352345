// The builds that have the code which a change writes, removes or moves.

import { basename } from 'node:path';
import { bothPaths } from '../../git/lines.ts';
import type { ChangedFile } from '../../model/change.ts';
import { not, toCfg } from '../../rust/cfg.ts';
import {
  isRustFile,
  leavesIn,
  type RustFile,
  regionsAt,
  rustFileAt,
  textAt,
  within,
  wordsIn,
} from '../../rust/file.ts';
import { stringValue } from '../../rust/tokens.ts';
import { groupBy, once } from '../../system/collections.ts';
import { countWhile, type Offsets } from '../../system/source-text.ts';
import type { Member } from '../workspace/workspace.ts';
import { featuresIn } from './features.ts';
import { type BuildNeed, narrowed, type Sites, textOfPredicates } from './sites.ts';

export interface Versions {
  head: Sites;
  base: Sites;
  files: readonly ChangedFile[];
}

/** The code of one file that one side of the change has, and the other lacks. */
export interface ChangedCode {
  path: string;
  sites: Sites;
  file: RustFile;
  isHead: boolean;
  /** One for each hunk. A file that moved is one span. */
  spans: Offsets[];
}

export function changedCodeOf({ head, base, files }: Versions): ChangedCode[] {
  return files.flatMap(({ oldPath, newPath, hunks }) =>
    (
      [
        [newPath, head, 'newStart', 'newCount'],
        [oldPath, base, 'oldStart', 'oldCount'],
      ] as const
    ).flatMap(([path, sites, first, count]) => {
      if (path === null || !isRustFile(path) || sites.waysTo(path).length === 0) return [];
      const file = rustFileAt(sites.tree, path);
      const offsetOf = (line: number): number => file.source().offsetOf(line, 1);
      const spans = hunks.map((hunk) => ({ start: offsetOf(hunk[first]), end: offsetOf(hunk[first] + hunk[count]) }));
      return {
        path,
        sites,
        file,
        isHead: sites === head,
        spans: oldPath === newPath ? spans : [{ start: 0, end: file.text.length }],
      };
    }),
  );
}

export function* needsOfChangedCode(changed: readonly ChangedCode[], { head, files }: Versions): Generator<BuildNeed> {
  for (const code of changed) {
    const { path, sites, file, isHead, spans } = code;
    const docs = file.comments.filter(({ isDoc }) => isDoc);
    const guards = file.regions.filter((region) => region.kind === 'cfg' && region.isGuard);
    const offsets = spans
      .flatMap((span) =>
        [
          // A string can start before the lines that changed.
          ...file.leaves
            .slice(Math.max(countWhile(file.leaves, ({ start }) => start < span.start) - 1, 0))
            .slice(0, 1)
            .filter(({ end }) => end > span.start),
          ...leavesIn(file, span),
          // Documentation is compiled with the item under it.
          ...within(docs, span).flatMap(
            ({ end }) => file.leaves[countWhile(file.leaves, ({ start }) => start < end)] ?? [],
          ),
        ].map(({ start }) => start),
      )
      .filter((start) => !guards.some((guard) => guard.start <= start && start < guard.end));
    // An empty file is still needed by its `mod` line.
    if (file.leaves.length === 0) yield { ways: sites.waysTo(path), reason: 'written', lines: [] };
    for (const alike of groupBy(offsets, (offset) => textOfPredicates(sites.predicatesAt(path, offset))).values()) {
      const lines = isHead
        ? [...new Set(alike.map((offset) => lineAt(file, offset)))].map((line) => ({ path, line }))
        : [];
      const causes = alike.map((start) => ({ path, isHead, start, end: start }));
      yield { ways: sites.waysTo(path, alike[0]), reason: 'written', lines, causes };
    }
    if (isHead) yield* aroundChanges(code);
    yield* withoutChangedGates(code);
  }
  for (const path of bothPaths(files).filter((each) => !isRustFile(each))) yield* includersOf(path, head);
}

/** Left-out code in the same function or type may use a variable or a field without naming a declaration. */
function* aroundChanges({ path, sites, file, spans }: ChangedCode): Generator<BuildNeed> {
  const member = sites.waysTo(path)[0]?.member as Member;
  const changedWords = once(() => new Set(spans.flatMap((span) => wordsIn(file, span))));
  for (const item of touchedItems(file, spans)) {
    const causes = [{ path, isHead: true, start: item.head, end: item.end }];
    const attributes = within(file.attributes, { start: item.head, end: item.end }).filter(
      ({ condition }) => condition,
    );
    for (const { start } of [
      ...within(file.regions, item).filter(({ kind }) => kind === 'cfg'),
      ...attributes.map(({ meta }) => meta),
    ]) {
      if (!regionsAt(file, start).some((region) => region.kind === 'cfg' && region.isGuard))
        yield { ...namedAt(sites, path, start), causes };
    }
    // A macro may hand a variable to left-out code. Only the calls that name a changed word are worth a build.
    const calls = within(file.calls, item).length > 0 ? within(sites.macrosOf(member).conditionalIn(path), item) : [];
    for (const call of calls.filter((each) =>
      wordsIn(file, each)
        .slice(1)
        .some((word) => changedWords().has(word)),
    ))
      for (const cfg of call.cfgs)
        yield { ways: narrowed(sites.waysTo(path, call.start), [cfg]), reason: 'names', lines: [], causes };
  }
}

/** The functions, types and constants that overlap the spans, which are in order. */
export function touchedItems(file: RustFile, spans: readonly Offsets[]): RustFile['items'] {
  return file.items.filter(({ keyword, head, end }) => {
    const next = spans[countWhile(spans, (span) => span.end <= head)];
    return keyword !== 'mod' && keyword !== 'impl' && keyword !== 'trait' && next !== undefined && next.start < end;
  });
}

/** A new or altered `#[cfg]` takes old code out of the builds where it does not hold. */
function* withoutChangedGates({ path, sites, file, spans, isHead }: ChangedCode): Generator<BuildNeed> {
  for (const span of isHead ? spans : []) {
    for (const { meta, owner, start } of within(file.attributes, span)) {
      const predicates = meta.name === 'cfg' && owner.end > span.end ? sites.predicatesAt(path, start) : [];
      const own = predicates.at(-1);
      if (own)
        yield {
          ways: narrowed(sites.waysTo(path), [...predicates.slice(0, -1), not(own)]),
          reason: 'lacks',
          lines: [],
        };
    }
  }
}

function* includersOf(path: string, sites: Sites): Generator<BuildNeed> {
  for (const other of sites.paths.filter((each) => textAt(sites.tree, each).includes(basename(path)))) {
    const file = rustFileAt(sites.tree, other);
    for (const call of file.calls.filter(({ name }) => name.startsWith('include'))) {
      const namesIt = leavesIn(file, call).some(
        (leaf) => leaf.kind === 'string' && stringValue(leaf).endsWith(basename(path)),
      );
      // Rustdoc's own cfgs are not ours to set, so nothing is named for a file that only they read.
      if (namesIt) yield { ...namedAt(sites, other, call.start), lines: [] };
    }
  }
}

export function namedAt(sites: Sites, path: string, offset: number, member?: Member): BuildNeed {
  const lines = [{ path, line: lineAt(rustFileAt(sites.tree, path), offset) }];
  return { ways: sites.waysTo(path, offset, member), reason: 'names', lines };
}

export function lineAt(file: RustFile, offset: number): number {
  return file.source().placeOf({ start: offset, end: offset }).line;
}

/** For each feature that now gates some code: the features that gated the code which it replaces. */
export function formerFeatures({ head, base, files }: Versions): Map<string, string[]> {
  const former = new Map<string, string[]>();
  for (const { oldPath, newPath, hunks } of files) {
    if (oldPath === null || newPath === null || !isRustFile(newPath)) continue;
    const named = (sites: Sites, path: string, line: number, count: number): string[] => {
      const { attributes, source } = rustFileAt(sites.tree, path);
      return within(attributes, { start: source().offsetOf(line, 1), end: source().offsetOf(line + count, 1) })
        .flatMap(({ meta }) => (meta.name === 'cfg' ? (meta.list ?? []) : []))
        .flatMap((meta) => featuresIn(toCfg(meta)));
    };
    for (const { oldStart, oldCount, newStart, newCount } of hunks) {
      const [old, now] = [named(base, oldPath, oldStart, oldCount), named(head, newPath, newStart, newCount)];
      for (const feature of now.filter((each) => !old.includes(each)))
        former.set(feature, [...(former.get(feature) ?? []), ...old.filter((each) => !now.includes(each))]);
    }
  }
  return former;
}
