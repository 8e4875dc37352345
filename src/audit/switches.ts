// Finds where a change switches linting off wholesale, and says how the same change would look without those switches.
// A false alarm here costs only time, since the verdict comes from linting that version.

import { posix } from 'node:path';
import { readManifest } from '../cargo/manifest.ts';
import type { Registry } from '../levels/registry.ts';
import { isReported } from '../levels/resolve.ts';
import type { ChangedFile } from '../model/change.ts';
import { type Level, rank } from '../model/level.ts';
import type { Policy } from '../model/policy.ts';
import type { Place } from '../model/report.ts';
import { isRustFile, leavesIn, placeIn } from '../rust/file.ts';
import { groupBy } from '../system/collections.ts';
import { applyEdits, type TextEdit } from '../system/edits.ts';
import { tomlOf } from '../system/toml.ts';
import { addedToolAttributes } from './laxer-places.ts';
import { defaultOf, lintsIn } from './lowering.ts';
import { type Trees, tableOf } from './manifests.ts';
import { quote, suppresses } from './mentions.ts';
import {
  type IsWide,
  inOurSettings,
  type RestoredSettings,
  restoreFlags,
  type SettingsChange,
} from './restored-settings.ts';
import { CARGO_CONFIG, type Table, tablesOf } from './rustflags.ts';
import type { SourceAudit } from './source.ts';

export interface Switches extends RestoredSettings {
  /** Each as a phrase, such as `cap-lints`. */
  names: string[];
  /** The files that differ without the switches. Code keeps its lines. */
  texts: Map<string, string>;
  /** Where those files now have text that is not the author's. */
  rewritten: Place[];
}

interface Audited extends SettingsChange {
  source: SourceAudit;
  files: readonly ChangedFile[];
  trees: Trees;
}

type Found = Omit<Switches, 'options' | 'env'>;

export function findSwitches(audited: Audited): Switches | null {
  const { policy, registry } = audited.context;
  const isWide = wideNamesUnder(policy, registry);
  const found: Found = { names: [], texts: new Map(), rewritten: [] };
  inAttributes(audited, isWide, found);
  inCargoFiles(audited, isWide, found);
  const settings = inOurSettings(audited, isWide, found.names);
  return found.names.length > 0 ? { ...found, ...settings, names: [...new Set(found.names)] } : null;
}

/** `warnings`, and each name that covers a whole group whose lints are mostly on by default. */
function wideNamesUnder(policy: Policy, registry: Registry): IsWide {
  const groups = [...registry.groups.values()]
    .map((members) => [...members])
    .filter(
      (lints) =>
        lints.length > 2 && 2 * lints.filter((lint) => isReported(defaultOf(lint, registry))).length > lints.length,
    );
  return (name) => {
    const lints = new Set(lintsIn(name, policy, registry));
    return lints.has('warnings') || groups.some((group) => group.every((lint) => lints.has(lint)));
  };
}

function inAttributes({ source, trees, files }: Audited, isWide: IsWide, found: Found): void {
  const edits: TextEdit[] = [];
  for (const mark of source.loosened.filter(({ module, name }) => module !== null && isWide(name))) {
    found.names.push(`${quote([mark])} at ${mark.place.path}:${mark.place.line}`);
    // An attribute needs some name, and this one hides no finding of the code.
    edits.push({ ...mark.place, replacement: 'unknown_lints' });
    found.rewritten.push(mark.attribute.place);
  }
  for (const mark of source.weakened) {
    const { newPath: path } = mark.file;
    const isLost = mark.extent === 'file' && mark.attribute.kind === 'attribute' && !suppresses(mark.attribute.level);
    if (!isLost || path === null || !isRustFile(path) || !isWide(mark.name)) continue;
    found.names.push(`the loss of ${quote([mark])} in ${path}`);
    edits.push({ path, line: 1, column: 1, endLine: 1, endColumn: 1, replacement: `${quote([mark]).slice(1, -1)} ` });
  }
  for (const { path, file, attribute } of addedToolAttributes(files, trees.base, trees.head)) {
    const { meta, inner, owner } = attribute;
    const isModule = inner || file.items.some(({ keyword, start }) => keyword === 'mod' && start === owner.start);
    for (const leaf of meta.name === 'cfg' && isModule
      ? leavesIn(file, meta).filter(({ text }) => text === 'clippy')
      : []) {
      found.names.push(`a \`cfg\` on Clippy in ${path}`);
      edits.push({ ...placeIn(file, path, leaf), replacement: 'any()' });
      found.rewritten.push(placeIn(file, path, attribute));
    }
  }
  for (const [path, some] of groupBy(edits, (edit) => edit.path))
    found.texts.set(path, applyEdits(trees.head.read(path) ?? '', some));
}

function inCargoFiles({ files, trees }: Audited, isWide: IsWide, found: Found): void {
  const levelOf = (entry: unknown): Level => Object(entry).level ?? entry ?? 'warn';
  const restoreLints = (was: Table = {}, is: Table = {}, path: string): Table => {
    // A package that starts or stops inheriting has all its levels from another table.
    if (Boolean(was.workspace) !== Boolean(is.workspace)) {
      found.names.push(`\`lints.workspace\` in ${path}`);
      return was;
    }
    const restoreTool = (tool: string): unknown => {
      const [old, now] = [Object(was[tool]), Object(is[tool])];
      const lowered = Object.keys({ ...old, ...now }).filter(
        (name) =>
          isWide((tool === 'rust' ? name : `${tool}::${name}`).replaceAll('-', '_')) &&
          (rank(levelOf(now[name])) < rank(levelOf(old[name])) ||
            (levelOf(now[name]) === 'allow' && Object(now[name]).priority !== Object(old[name]).priority)),
      );
      found.names.push(...lowered.map((name) => `the level of \`${name}\` in ${path}`));
      return tool === 'workspace'
        ? is[tool]
        : { ...now, ...Object.fromEntries(lowered.map((name) => [name, old[name]])) };
    };
    return Object.fromEntries(Object.keys({ ...was, ...is }).map((tool) => [tool, restoreTool(tool)]));
  };
  for (const { oldPath, newPath } of files) {
    const [path, known] = [(CARGO_CONFIG.test(oldPath ?? '') ? oldPath : newPath) ?? '', found.names.length];
    if (posix.basename(path) !== 'Cargo.toml' && !CARGO_CONFIG.test(path)) continue;
    const [before, after] = [oldPath && trees.base.read(oldPath), trees.head.read(path)];
    let restored: Table;
    if (posix.basename(path) === 'Cargo.toml') {
      const [was, is] = [readManifest(before), readManifest(after)];
      const workspace = is.workspace && {
        ...is.workspace,
        lints: restoreLints(was.workspace?.lints, is.workspace.lints, path),
      };
      const isNewHeir = oldPath === null && is.lints?.workspace;
      restored = {
        ...is,
        workspace,
        lints: is.package && (isNewHeir ? is.lints : restoreLints(was.lints, is.lints, path)),
      };
    } else {
      restored = restoreCargoConfig(tableOf(before) ?? {}, tableOf(after) ?? {}, isWide, () =>
        found.names.push(`the lint flags in ${path}`),
      );
    }
    if (found.names.length === known) continue;
    found.texts.set(path, tomlOf(restored));
    found.rewritten.push({ path, line: 1, column: 1, endLine: Number.POSITIVE_INFINITY, endColumn: 1 });
  }
}

function restoreCargoConfig(before: Table, after: Table, isWide: IsWide, tell: () => void): Table {
  const [old, now] = [tablesOf(before), tablesOf(after)];
  const { build, ...target } = Object.fromEntries(
    Object.keys({ ...old, ...now }).map((name) => {
      const flags = restoreFlags(
        old[name]?.rustflags ?? old.build?.rustflags,
        now[name]?.rustflags ?? now.build?.rustflags,
        isWide,
      );
      const isSilenced = old[name]?.warnings !== now[name]?.warnings && now[name]?.warnings !== 'deny';
      if (flags || isSilenced) tell();
      return [
        name,
        { ...now[name], ...(flags && { rustflags: flags }), ...(isSilenced && { warnings: old[name]?.warnings }) },
      ];
    }),
  );
  return { ...after, build, target };
}
