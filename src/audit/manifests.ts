import { posix } from 'node:path';
import { lintsAt, type Manifest, type ManifestLints, manifestsAbove, readManifest } from '../cargo/manifest.ts';
import type { Registry } from '../levels/registry.ts';
import type { ChangedFile } from '../model/change.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import { unlessInvalid } from '../model/errors.ts';
import type { Setting } from '../model/policy.ts';
import type { AuditEntry } from '../model/report.ts';
import { parseToml } from '../system/toml.ts';
import { defaultOf, type LevelSettings, lowerings } from './lowering.ts';

export interface Trees {
  base: SourceTree;
  head: SourceTree;
}

/** The levels that a change lowers in one `Cargo.toml`. */
export function auditManifest({ oldPath, newPath }: ChangedFile, trees: Trees, registry: Registry): AuditEntry[] {
  // A deleted package has no code left to lint.
  if (newPath === null) return [];
  const [before, after] = [lintsAt(oldPath, trees.base), lintsAt(newPath, trees.head)];
  if (before === null || after === null) return [];
  const levelSettings = (settings: Setting[]): LevelSettings => compilerLevelSettings(settings, registry);
  const entry = (description: string, line: number | null, reason: string | null): AuditEntry => ({
    kind: 'manifest',
    description,
    path: newPath,
    line,
    reason,
  });

  // A lowering in `[workspace.lints]` is reported once, at the workspace, and not for each member that inherits it.
  const inherited = before.inherits || after.inherits ? workspaceLints(newPath, trees.head) : [];
  const own = ({ inherits, package: settings }: ManifestLints): Setting[] => (inherits ? inherited : settings);
  const isNewMember = oldPath === null && after.inherits;
  const inPackage = isNewMember ? [] : lowerings(levelSettings(own(before)), levelSettings(own(after)));
  const inWorkspace = lowerings(levelSettings(before.workspace), levelSettings(after.workspace));
  const throughWorkspace = inPackage.filter(({ setting }) => inherited.includes(setting));
  const entries = [...inWorkspace, ...inPackage.filter((lowering) => !throughWorkspace.includes(lowering))].map(
    ({ setting, isGone, description }) => {
      if (isGone) return entry(description, null, null);
      // A reason that the stricter entry had too says why the rule exists, not why it is lowered.
      const isOld = [...before.package, ...before.workspace].some(
        ({ name, reason }) => name === setting.name && reason === setting.reason,
      );
      return entry(description, setting.source.line ?? null, isOld ? null : setting.reason);
    },
  );
  if (throughWorkspace.length > 0) {
    const names = throughWorkspace.map(({ setting }) => `\`${setting.name}\``).join(', ');
    entries.push(
      entry(
        `${after.inherits ? 'starts' : 'stops'} inheriting the workspace's lints, which lowers ${names}`,
        null,
        null,
      ),
    );
  }
  const missed =
    oldPath === null && !after.inherits && isMember(newPath, trees.head) ? workspaceLints(newPath, trees.head) : [];
  // Only what the workspace sets can be missed.
  const expected: LevelSettings = { ...levelSettings(missed), unset: () => 'allow' };
  const names = lowerings(expected, levelSettings(after.package)).map(({ setting }) => `\`${setting.name}\``);
  if (names.length > 0) {
    entries.push(
      entry(`adds a member that does not inherit the workspace's lints, which lowers ${names.join(', ')}`, null, null),
    );
  }
  return entries;
}

/** A package under a workspace's root must be a member, unless it is excluded or is a workspace of its own. */
function isMember(path: string, tree: SourceTree): boolean {
  const read = (manifest: string): Manifest => readManifest(tree.read(manifest));
  const root = manifestsAbove(path).find((manifest) => read(manifest).workspace !== undefined);
  if (root === undefined || root === path || read(path).package === undefined) return false;
  const excluded = [read(root).workspace?.exclude ?? []].flat();
  return !excluded.some((directory) => path.startsWith(posix.join(posix.dirname(root), `${directory}/`)));
}

/** Settings that name only the compiler's lints and groups. */
export function compilerLevelSettings(settings: readonly Setting[], registry: Registry): LevelSettings {
  return {
    settings,
    lintsOf: (name) => [...(registry.groups.get(name) ?? [name])],
    unset: (lint) => defaultOf(lint, registry),
  };
}

/** The `[lints]` of the package that a file lies in. */
export function lintsOver(path: string, tree: SourceTree): Setting[] {
  const manifest = manifestsAbove(path).find((candidate) => tree.read(candidate) !== null) ?? null;
  const lints = lintsAt(manifest, tree);
  return lints?.inherits ? workspaceLints(path, tree) : (lints?.package ?? []);
}

function workspaceLints(member: string, tree: SourceTree): Setting[] {
  const tables = manifestsAbove(member).map((path) => lintsAt(path, tree)?.workspace ?? []);
  return tables.find((settings) => settings.length > 0) ?? [];
}

/** Null for a file that does not parse, which cargo or Clippy reports. */
export function tableOf(text: string | null): Record<string, unknown> | null {
  return unlessInvalid(() => parseToml<Record<string, unknown>>(text ?? '', ''));
}
