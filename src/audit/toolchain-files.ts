import { isDeepStrictEqual } from 'node:util';
import { type LintFlags, readLintFlags, splitFlags } from '../config/lint-flags.ts';
import type { Registry } from '../levels/registry.ts';
import { isProse } from '../levels/source/reasons.ts';
import type { ChangedFile } from '../model/change.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import { rank } from '../model/level.ts';
import type { Setting } from '../model/policy.ts';
import type { AuditEntry } from '../model/report.ts';
import { lowerings } from './lowering.ts';
import { compilerLevelSettings, type Trees, tableOf } from './manifests.ts';

type Table = Record<string, unknown>;
/** `word` is a word on the line that the audit entry should point at. */
type Compare = (before: Table, after: Table, registry: Registry) => Iterable<{ description: string; word: string }>;

/** How a change loosens the lint flags in `.cargo/config.toml`, or the settings in `clippy.toml`. */
export function auditToolchainFile(file: ChangedFile, trees: Trees, registry: Registry): AuditEntry[] {
  const path = file.newPath ?? file.oldPath ?? '';
  const [before, after] = [
    tableOf(file.oldPath && trees.base.read(file.oldPath)),
    tableOf(file.newPath && trees.head.read(file.newPath)),
  ];
  if (before === null || after === null) return [];
  const compare = path.endsWith('clippy.toml') ? clippySettings : rustflags;
  return Array.from(compare(before, after, registry), ({ description, word }) => ({
    kind: 'manifest',
    description,
    path,
    ...find(word, trees.head.lines(path) ?? []),
  }));
}

/** The lint flags of a `.cargo/config.toml`. `target` is null for those under `[build]`. */
export function rustflagsIn(path: string, tree: SourceTree): (Setting & { target: string | null })[] {
  return Object.entries(tablesOf(tableOf(tree.read(path)) ?? {})).flatMap(([name, table]) =>
    flagsOf(table?.rustflags).settings.map((flag) => {
      const { line, reason } = find(flag.name, tree.lines(path) ?? []);
      return {
        ...flag,
        source: { ...flag.source, path, ...(line && { line }) },
        reason,
        target: name === 'build' ? null : name,
      };
    }),
  );
}

/** The first line that has `word`, and the comment beside or above it. */
function find(word: string, lines: readonly string[]): { line: number | null; reason: string | null } {
  const index = lines.findIndex((line) => line.split('#')[0]?.replaceAll('_', '-').includes(word.replaceAll('_', '-')));
  const [, comment = ''] = /\s#+([^"']*)$/.exec(lines[index] ?? '') ?? /^\s*#+(.*)/.exec(lines[index - 1] ?? '') ?? [];
  return { line: index + 1 || null, reason: (isProse(comment) && comment.trim()) || null };
}

const rustflags: Compare = function* (before, after, registry) {
  const [old, now] = [tablesOf(before), tablesOf(after)];
  for (const name of Object.keys({ ...old, ...now })) {
    // Cargo reads `build.rustflags` only where no target gives any.
    const [was, is] = [old, now].map((tables) => flagsOf(tables[name]?.rustflags ?? tables.build?.rustflags)) as [
      LintFlags,
      LintFlags,
    ];
    if (name !== 'build' && old[name]?.rustflags === undefined && now[name]?.rustflags === undefined) continue;
    const where = name === 'build' ? 'in `rustflags`' : `in the \`rustflags\` of \`${name}\``;
    for (const { setting, description } of lowerings(
      compilerLevelSettings(was.settings, registry),
      compilerLevelSettings(is.settings, registry),
    )) {
      yield { description: `${description} ${where}`, word: setting.name };
    }
    if (rank(is.cap ?? 'forbid') < rank(was.cap ?? 'forbid')) {
      yield { description: `caps lints at \`${is.cap}\` ${where}`, word: '--cap-lints' };
    }
  }
  const [was, is] = [old, now].map(({ build }) => build?.warnings ?? 'warn');
  if (was !== is && (was === 'deny' || is === 'allow')) {
    yield { description: `lowers \`build.warnings\` from \`${was}\` to \`${is}\``, word: 'warnings' };
  }
};

function tablesOf({ build, target }: Table): Record<string, Table | undefined> {
  return { ...(target as object), build: build as Table };
}

function flagsOf(value: unknown): LintFlags {
  return readLintFlags(splitFlags(value));
}

/** Judges a setting by its name alone, since Clippy's names say what a setting does. */
const clippySettings: Compare = function* (before, after) {
  for (const word of Object.keys({ ...before, ...after })) {
    const [was, is] = [before[word], after[word]];
    if (/^(allow|ignore)-/.test(word) && is === true && was !== true)
      yield { description: `turns on \`${word}\``, word };
    if (/(threshold|limit)$|^max-/.test(word) && typeof is === 'number' && typeof was === 'number' && is > was) {
      yield { description: `raises \`${word}\` from ${was} to ${is}`, word };
    }
    if (/^disallowed-/.test(word) && hasMore(was, is)) yield { description: `takes entries out of \`${word}\``, word };
    if (/(^|-)allowed\b|^ignore-/.test(word) && hasMore(is, was)) yield { description: `adds to \`${word}\``, word };
  }
};

function hasMore(list: unknown, other: unknown): boolean {
  const pathsOf = (value: unknown): unknown[] =>
    Array.isArray(value) ? value.map((entry) => entry?.path ?? entry) : [];
  return pathsOf(list).some((path) => !pathsOf(other).some((kept) => isDeepStrictEqual(kept, path)));
}
