import type { Registry } from '../../levels/registry.ts';
import { type ManifestLints, manifestLints, manifestsAbove } from '../../levels/source/manifest.ts';
import type { ChangedFile } from '../../model/change.ts';
import type { SourceTree } from '../../model/diagnostic.ts';
import { UserError } from '../../model/errors.ts';
import type { Setting } from '../../model/policy.ts';
import type { AuditEntry } from '../../model/report.ts';
import { defaultOf, type Ladder, lowerings } from './lowering.ts';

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
  const ladder = (settings: Setting[]): Ladder => ladderOf(settings, registry);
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
  const inPackage = isNewMember ? [] : lowerings(ladder(own(before)), ladder(own(after)));
  const inWorkspace = lowerings(ladder(before.workspace), ladder(after.workspace));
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
  return entries;
}

/** Settings that name only the compiler's lints and groups. */
export function ladderOf(settings: readonly Setting[], registry: Registry): Ladder {
  return {
    settings,
    lintsOf: (name) => [...(registry.groups.get(name) ?? [name])],
    unset: (lint) => defaultOf(lint, registry),
  };
}

/**
 * Null for a file that does not parse. Cargo reports a broken manifest that it needs, and a fixture may be broken on
 * purpose.
 */
export function lintsAt(path: string | null, tree: SourceTree): ManifestLints | null {
  try {
    return manifestLints(path ?? '', (path !== null && tree.read(path)) || '');
  } catch (error) {
    if (error instanceof UserError) return null;
    throw error;
  }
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
