// The lint flags in cargo's configuration.

import { type LintFlags, readLintFlags, splitFlags } from '../config/lint-flags.ts';
import type { Registry } from '../levels/registry.ts';
import { isProse } from '../levels/source/reasons.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import { rank } from '../model/level.ts';
import type { Setting } from '../model/policy.ts';
import { lowerings } from './lowering.ts';
import { compilerLevelSettings, tableOf } from './manifests.ts';

export type Table = Record<string, unknown>;

/** `word` is a word on the line that the audit's entry should point at. */
export interface LooserSetting {
  description: string;
  word: string;
}

export const CARGO_CONFIG = /(?<=^|\/)\.cargo\/(config|.*\.toml)$/;

/** The lint flags of a `.cargo/config.toml`. `target` is null for those under `[build]`. */
export function rustflagsIn(path: string, tree: SourceTree): (Setting & { target: string | null })[] {
  return Object.entries(tablesOf(tableOf(tree.read(path)) ?? {})).flatMap(([name, table]) =>
    flagsOf(table?.rustflags).settings.map((flag) => {
      const { line, reason } = findWord(flag.name, tree.lines(path) ?? []);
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
export function findWord(word: string, lines: readonly string[]): { line: number | null; reason: string | null } {
  const index = lines.findIndex((line) => line.split('#')[0]?.replaceAll('_', '-').includes(word.replaceAll('_', '-')));
  const [, comment = ''] = /\s#+([^"']*)$/.exec(lines[index] ?? '') ?? /^\s*#+(.*)/.exec(lines[index - 1] ?? '') ?? [];
  return { line: index + 1 || null, reason: (isProse(comment) && comment.trim()) || null };
}

export function* looserRustflags(before: Table, after: Table, registry: Registry): Generator<LooserSetting> {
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
    // A `--cfg` can leave code out, and most other flags only say how to link or optimize.
    const cfgs = ({ others }: LintFlags): string =>
      others
        .join(' ')
        .match(/--cfg[ =]\S+|-Z ?\S+/g)
        ?.sort()
        .join(' ') ?? '';
    if (cfgs(was) !== cfgs(is)) yield { description: `changes \`--cfg\` or \`-Z\` ${where}`, word: 'rustflags' };
    if (rank(is.cap ?? 'forbid') < rank(was.cap ?? 'forbid')) {
      yield { description: `caps lints at \`${is.cap}\` ${where}`, word: '--cap-lints' };
    }
  }
  const [was, is] = [old, now].map(({ build }) => build?.warnings ?? 'warn');
  if (was !== is && (was === 'deny' || is === 'allow')) {
    yield { description: `lowers \`build.warnings\` from \`${was}\` to \`${is}\``, word: 'warnings' };
  }
}

export function tablesOf({ build, target }: Table): Record<string, Table | undefined> {
  return { ...(target as object), build: build as Table };
}

function flagsOf(value: unknown): LintFlags {
  return readLintFlags(splitFlags(value));
}
