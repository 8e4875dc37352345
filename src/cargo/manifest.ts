// The only reader of `Cargo.toml`. What cargo itself says of a workspace is in workspace/, with the lock file.

import { posix } from 'node:path';
import { type AST, getStaticTOMLValue } from 'toml-eslint-parser';
import { commentReason } from '../levels/source/reasons.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import { unlessInvalid } from '../model/errors.ts';
import type { Level } from '../model/level.ts';
import type { Setting } from '../model/policy.ts';
import type { Place } from '../model/report.ts';
import type { SourceComment } from '../rust/tokens.ts';
import { memoize } from '../system/collections.ts';
import { type Offsets, type SourceText, sourceText } from '../system/source-text.ts';
import { compareText } from '../system/text.ts';
import { parseToml, parseTomlTree } from '../system/toml.ts';

export interface ManifestLints {
  /** `[lints]`, in the order in which cargo passes them. */
  package: Setting[];
  /** `[workspace.lints]`, likewise. */
  workspace: Setting[];
  /** It has `[lints] workspace = true`. */
  inherits: boolean;
  /** The `cargo` tables of both, which cargo does not pass to the compiler. */
  ofCargo: Pick<ManifestLints, 'package' | 'workspace'>;
}

/** One value with its full key, whether the key was written in a header, dotted, or in an inline table. */
interface Leaf {
  keys: string[];
  value: unknown;
  /** The header or the pair that spells each key. */
  spans: Offsets[];
}

const MANIFEST_LEVELS: readonly Level[] = ['allow', 'warn', 'deny', 'forbid'];

/** Reads the `[lints]` tables of a manifest. Cargo reports neither their lines nor their reasons. */
export function manifestLints(path: string, text: string): ManifestLints {
  return knownLints(path)(text);
}

/** Each member that inherits asks for the root's tables. */
const knownLints = memoize((path) => memoize((text) => readLints(path, text)));

function readLints(path: string, text: string): ManifestLints {
  if (!text.includes('lints'))
    return { package: [], workspace: [], inherits: false, ofCargo: { package: [], workspace: [] } };
  const source = sourceText(path, text.replace(/^\ufeff/, '').replaceAll('\r\n', '\n'));
  const program = parseTomlTree(source.text, path);
  const comments = program.comments.map(({ range: [start, end] }) => ({
    start,
    end,
    body: { start: start + 1, end },
    isDoc: false,
  }));
  const leaves = program.body[0].body.flatMap((node) => leavesOf(node, [], []));
  const own = settingsUnder(['lints'], leaves, source, comments);
  const shared = settingsUnder(['workspace', 'lints'], leaves, source, comments);
  const tables = (isCargos: boolean): ManifestLints['ofCargo'] => {
    const isWanted = ({ name }: Setting): boolean => name.startsWith('cargo::') === isCargos;
    return { package: own.filter(isWanted), workspace: shared.filter(isWanted) };
  };
  return {
    ...tables(false),
    ofCargo: tables(true),
    inherits: leaves.some(({ keys, value }) => keys.join('.') === 'lints.workspace' && value === true),
  };
}

function leavesOf(node: AST.TOMLTable | AST.TOMLKeyValue, outerKeys: string[], outerSpans: Offsets[]): Leaf[] {
  const own = getStaticTOMLValue(node.key);
  const [start, end] = node.type === 'TOMLTable' ? node.key.range : node.range;
  const keys = [...outerKeys, ...own];
  const spans = [...outerSpans, ...own.map(() => ({ start, end }))];
  const content = node.type === 'TOMLTable' ? node : node.value;
  if (content.type === 'TOMLTable' || content.type === 'TOMLInlineTable') {
    return content.body.flatMap((pair) => leavesOf(pair, keys, spans));
  }
  return [{ keys, spans, value: content.type === 'TOMLValue' ? content.value : null }];
}

function settingsUnder(prefix: string[], leaves: Leaf[], source: SourceText, comments: SourceComment[]): Setting[] {
  const entries = new Map<string, { bare: string; span: Offsets; fields: Map<string, unknown> }>();
  for (const { keys, spans, value } of leaves) {
    const [tool, bare, field = 'level'] = keys.slice(prefix.length);
    const span = spans[prefix.length + 1];
    if (!bare || !span || prefix.some((key, index) => keys[index] !== key)) continue;
    const name = tool === 'rust' ? bare : `${tool}::${bare}`;
    entries.set(name, entries.get(name) ?? { bare, span, fields: new Map() });
    entries.get(name)?.fields.set(field, value);
  }
  const priorityOf = (fields: Map<string, unknown>): number => Number(fields.get('priority') ?? 0);
  return [...entries]
    .sort(([, a], [, b]) => priorityOf(a.fields) - priorityOf(b.fields) || compareText(b.bare, a.bare))
    .flatMap(([name, { bare, span, fields }]) => {
      const level = MANIFEST_LEVELS.find((known) => known === fields.get('level'));
      if (!level) return [];
      const given = fields.get('reason');
      const { line } = source.placeOf(span);
      return {
        level,
        name: name.replaceAll('-', '_'),
        source: { kind: 'manifest', path: source.path, line, text: `${bare} = "${level}"` },
        reason: typeof given === 'string' ? given : commentReason(source, comments, span),
      };
    });
}

/** The manifests that a file lies under, the nearest first. They need not exist. */
export function manifestsAbove(path: string): string[] {
  const directory = posix.dirname(path);
  return [posix.join(directory, 'Cargo.toml'), ...(directory === '.' ? [] : manifestsAbove(directory))];
}

/** The first line on which a manifest names a dependency, by its key or as a renamed `package`. */
export function placeOfDependency(name: string, path: string, tree: SourceTree): Place | null {
  const text = tree.read(path);
  if (!text?.includes(name)) return null;
  const source = sourceText(path, text);
  const spans = parseTomlTree(text, path)
    .body[0].body.flatMap((node) => leavesOf(node, [], []))
    .flatMap(({ keys, spans: each, value }) => {
      const at = keys.findIndex((key) => /^((dev|build)[-_])?dependencies$/.test(key)) + 1;
      const isIt =
        at > 0 && keys[1] !== 'metadata' && (keys[at] === name || (keys[at + 1] === 'package' && value === name));
      return (isIt && each[at]) || [];
    });
  return spans[0] ? source.placeOf(spans[0]) : null;
}

/** A key of `[package]` for the package around a file, also where the package inherits it. Null if it is not set. */
export function packageKey(key: 'edition' | 'rust-version' | 'version', path: string, tree: SourceTree): string | null {
  let isInherited = false;
  for (const file of manifestsAbove(path)) {
    const { package: own, workspace } = readManifest(tree.read(file));
    isInherited ||= typeof own?.[key] === 'object';
    const table = isInherited ? workspace && (workspace.package ?? {}) : own;
    if (table) return typeof table[key] === 'string' ? table[key] : null;
  }
  return null;
}

type Table = Record<string, unknown>;

type DependencyTables = Partial<Record<'dependencies' | 'build-dependencies' | 'dev-dependencies', Table>>;

export interface Manifest extends DependencyTables {
  target?: Record<string, DependencyTables>;
  patch?: Table;
  package?: Table & { name?: string };
  workspace?: { package?: Table; exclude?: string[]; lints?: Table; dependencies?: Table };
  features?: Record<string, string[]>;
  lints?: Table;
}

/** Empty for a manifest that is missing or broken. Cargo reports one that it needs, and a fixture may be broken on purpose. */
export function readManifest(text: string | null): Manifest {
  return parsedManifest(text ?? '');
}

const parsedManifest = memoize((text) => unlessInvalid(() => parseToml<Manifest>(text, 'Cargo.toml')) ?? {});

/** The levels of a manifest, with those of cargo's own lints. Null for a file that does not parse. */
export function lintsAt(path: string | null, tree: SourceTree): ManifestLints | null {
  const lints = unlessInvalid(() => manifestLints(path ?? '', (path !== null && tree.read(path)) || ''));
  return (
    lints && {
      ...lints,
      package: [...lints.package, ...lints.ofCargo.package],
      workspace: [...lints.workspace, ...lints.ofCargo.workspace],
    }
  );
}

/** `#[expect]` and `reason` are stable from Rust 1.81. Both the `rust-version` and the toolchains must have them. */
export function supportsExpect(path: string, tree: SourceTree, toolchains: string | null = null): boolean {
  const versions = `${packageKey('rust-version', path, tree)} ${toolchains}`;
  return [...versions.matchAll(/(?<![\d.])1\.(\d+)/g)].every(([, minor]) => Number(minor) >= 81);
}
