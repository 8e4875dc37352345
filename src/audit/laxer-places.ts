// Code that a change moves to where a lint is lower, and the attributes by which it speaks to a tool.

import { touchedItems } from '../cargo/builds/changed-code.ts';
import { fullViewOf } from '../levels/chain.ts';
import { policySettings } from '../levels/decide.ts';
import type { LevelContext } from '../levels/index.ts';
import { createScopeIndex } from '../levels/source/index.ts';
import type { ChangedFile } from '../model/change.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import type { AuditEntry } from '../model/report.ts';
import { isRustFile, leavesIn, placeIn, type RustFile, rustFileAt, within } from '../rust/file.ts';
import type { Attribute } from '../rust/outline.ts';
import { groupBy } from '../system/collections.ts';
import type { Offsets } from '../system/source-text.ts';
import { defaultOf, type LevelSettings, lintsIn, lowerings } from './lowering.ts';
import { lintsOver } from './manifests.ts';

/** What one side of the change has in a file, and the other lacks. */
interface Side {
  change: ChangedFile;
  path: string;
  file: RustFile;
  spans: Offsets[];
}

/** Shorter items, such as `fn main() {}`, are alike by chance. */
const FEWEST_TOKENS = 12;
/** These make a tool find more, or only describe the code. */
const HARMLESS = /^clippy::(format_args|has_significant_drop|version)$/;

function sidesOf(files: readonly ChangedFile[], tree: SourceTree, isHead: boolean): Side[] {
  return files.flatMap((change) => {
    const path = isHead ? change.newPath : change.oldPath;
    if (path === null || !isRustFile(path)) return [];
    const file = rustFileAt(tree, path);
    const lines = change.hunks.map((hunk) =>
      isHead ? [hunk.newStart, hunk.newCount] : [hunk.oldStart, hunk.oldCount],
    );
    const spans = lines.map(([first = 1, count = 0]) => ({
      start: file.source().offsetOf(first, 1),
      end: file.source().offsetOf(first + count, 1),
    }));
    return {
      change,
      path,
      file,
      spans: change.oldPath === change.newPath ? spans : [{ start: 0, end: file.text.length }],
    };
  });
}

const spelled = (file: RustFile, span: Offsets): string =>
  leavesIn(file, span)
    .map(({ text }) => text)
    .join(' ');

/** `listed` are the entries so far: an attribute that the change adds has one of its own. */
export function movedUnderLaxerLevels(
  files: readonly ChangedFile[],
  base: SourceTree,
  head: LevelContext,
  listed: readonly AuditEntry[],
): AuditEntry[] {
  const rust = files.filter(({ oldPath, newPath }) => isRustFile(newPath ?? oldPath ?? ''));
  if (rust.length < 2 && rust.every(({ oldPath, newPath }) => oldPath === newPath)) return [];
  const before = { ...head, tree: base, scopes: createScopeIndex(base) };
  const itemsOf = (sides: Side[]): (Side & { item: RustFile['items'][number]; key: string })[] =>
    sides.flatMap((side) =>
      touchedItems(side.file, side.spans)
        .filter((item) => leavesIn(side.file, item).length >= FEWEST_TOKENS)
        .map((item) => ({ ...side, item, key: spelled(side.file, item).replace(/^pub (\( [^)]*\) )?/, '') })),
    );
  const nows = itemsOf(sidesOf(rust, head.tree, true));
  const kept = new Set(nows.map(({ path, key }) => `${path} ${key}`));
  const gone = itemsOf(sidesOf(rust, base, false)).filter(({ path, key }) => !kept.has(`${path} ${key}`));
  const byText = groupBy(gone, ({ key }) => key);
  const settingsAt = ({ path, file, item }: (typeof nows)[number], context: LevelContext): LevelSettings => {
    const { line, column } = placeIn(file, path, item);
    const { policy, registry } = context;
    const first = placeIn(file, path, { start: item.head, end: item.head }).line;
    // The item's own attributes are audited as attributes.
    const around = fullViewOf(path, context)
      .chainAt(line, column)
      .filter(({ source }) => source.path !== path || (source.line ?? 0) < first);
    return {
      settings: [...lintsOver(path, context.tree), ...policySettings(policy, null, path), ...around],
      lintsOf: (name) => lintsIn(name, policy, registry),
      unset: (lint) => defaultOf(lint, registry),
    };
  };
  const moves = nows.flatMap((now) => {
    const old = byText.get(now.key)?.[0];
    const lowered = old ? lowerings(settingsAt(old, before), settingsAt(now, head)) : [];
    const names = lowered
      .filter(
        ({ setting: { source }, isGone }) =>
          isGone || !listed.some(({ path, line }) => path === source.path && line === source.line),
      )
      .map(({ setting }) => `\`${setting.name}\``);
    const description = `moves code from ${old?.path} to where ${[...new Set(names)].join(', ')} is lower`;
    return names.length > 0
      ? {
          kind: 'attribute' as const,
          description,
          path: now.path,
          line: placeIn(now.file, now.path, now.item).line,
          reason: null,
        }
      : [];
  });
  return [...groupBy(moves, ({ path, description }) => path + description).values()].map(([first]) => first);
}

export interface ToolAttribute {
  path: string;
  file: RustFile;
  attribute: Attribute;
  text: string;
}

export function addedToolAttributes(
  files: readonly ChangedFile[],
  base: SourceTree,
  head: SourceTree,
): ToolAttribute[] {
  const relevant = files.filter(
    ({ oldPath, newPath }) =>
      isRustFile(newPath ?? oldPath ?? '') &&
      [oldPath && base.read(oldPath), newPath && head.read(newPath)].some((text) =>
        /rustfmt|clippy|automatically_derived/.test(text ?? ''),
      ),
  );
  const attributesOf = ({ path, file, spans }: Side): ToolAttribute[] =>
    spans
      .flatMap((span) => within(file.attributes, span))
      .flatMap((attribute) => {
        const { meta } = attribute;
        const name = meta.name ?? '';
        const isForTool =
          (/^(rustfmt(::|_)|clippy::|automatically_derived$)/.test(name) && !HARMLESS.test(name)) ||
          (name === 'cfg' && /\bclippy\b/.test(spelled(file, meta)));
        return isForTool
          ? { path, file, attribute, text: file.text.slice(meta.start, meta.end).replace(/\s+/g, ' ') }
          : [];
      });
  // One that was only moved or indented is not added.
  const old = groupBy(sidesOf(relevant, base, false).flatMap(attributesOf), ({ text }) => text);
  return sidesOf(relevant, head, true)
    .flatMap(attributesOf)
    .filter(({ text }) => !old.get(text)?.pop());
}

export function entryOfToolAttribute({ path, file, attribute, text }: ToolAttribute): AuditEntry {
  const description = `adds \`#${attribute.inner ? '!' : ''}[${text}]\``;
  return { kind: 'attribute', description, path, line: placeIn(file, path, attribute).line, reason: null };
}
