// The builds that a change to a manifest, the lock file or a build script concerns.

import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { byPath } from '../../git/lines.ts';
import { stringsIn } from '../../rust/abilities.ts';
import { type Cfg, cfgOption, not } from '../../rust/cfg.ts';
import { mentionsIn } from '../../rust/declarations.ts';
import { rustFileAt, textAt } from '../../rust/file.ts';
import { groupBy } from '../../system/collections.ts';
import { type Manifest, readManifest } from '../manifest.ts';
import { lockedPackages } from '../workspace/graph.ts';
import type { OpenProject } from '../workspace/project.ts';
import { namedAt, type Versions } from './changed-code.ts';
import { conditionOfDependency } from './features.ts';
import { type BuildNeed, isLibrary } from './sites.ts';

export function* needsOfManifests({ head, base, files }: Versions, project: OpenProject): Generator<BuildNeed> {
  const { workspace, locate } = project;
  const changed = byPath(files, 'newPath');
  /** Both versions of a file that the change edits. */
  const versionsOf = (file: string): [string | null, string | null] | null => {
    const { oldPath, newPath } = changed.get(locate(file) ?? '') ?? {};
    return newPath ? [oldPath ? base.tree.read(oldPath) : null, head.tree.read(newPath)] : null;
  };
  const [oldRoot, newRoot] = (versionsOf(join(workspace.root, 'Cargo.toml')) ?? []).map(
    (text) => readManifest(text).workspace?.dependencies,
  );
  const [oldLock, newLock] = (versionsOf(join(workspace.root, 'Cargo.lock')) ?? []).map((text) =>
    groupBy(lockedPackages(text ?? ''), ({ name }) => name),
  );
  const isRelocked = (name: string): boolean => {
    const [old, now] = [oldLock, newLock].map((lock) =>
      lock
        ?.get(name)
        ?.map(({ version }) => version)
        .join(),
    );
    return old !== undefined && old !== now;
  };

  for (const member of workspace.members) {
    const target = member.targets.find(isLibrary) ?? member.targets.find(({ kinds }) => kinds.includes('bin'));
    if (!target) continue;
    const required = target.requiredFeatures.map((feature) => cfgOption('feature', feature));
    const need = (reason: BuildNeed['reason'], ...predicates: Cfg[]): BuildNeed => ({
      ways: [{ member, target, predicates: [...required, ...predicates] }],
      reason,
      lines: [],
    });
    const alone = member.features.includes('default') ? [not(cfgOption('feature', 'default'))] : [];
    const [old = {}, now = {}] = (versionsOf(member.manifestPath) ?? []).map(readManifest);
    for (const feature of Object.keys({ ...old.features, ...now.features })) {
      if (
        feature === 'default' ||
        !member.features.includes(feature) ||
        isDeepStrictEqual(old.features?.[feature], now.features?.[feature])
      )
        continue;
      yield need('written', cfgOption('feature', feature), ...alone);
    }
    for (const dependency of member.dependencies.filter(({ kind }) => kind !== 'dev')) {
      const { key, name } = dependency;
      const isEdited = !isDeepStrictEqual(entriesFor(key, old), entriesFor(key, now));
      if (isEdited || isRelocked(name) || !isDeepStrictEqual(oldRoot?.[key], newRoot?.[key]))
        yield need('names', conditionOfDependency(dependency));
      // The code may still use a dependency, or a feature of one, that now only some builds have.
      const isNarrowed =
        isEdited &&
        entriesFor(key, old).length > 0 &&
        !isDeepStrictEqual(entriesFor(key, old, 'version'), entriesFor(key, now, 'version'));
      if (isNarrowed) yield { ...need('lacks', ...alone), isAlone: true };
    }
    // What used a dependency that is gone may be left out of the usual builds.
    for (const key of dependencyTables(old)
      .flatMap(Object.keys)
      .filter((each) => entriesFor(each, now).length === 0)) {
      const word = key.replaceAll('-', '_');
      for (const path of head.filesOf(member).filter((each) => textAt(head.tree, each).includes(word))) {
        const uses = mentionsIn(rustFileAt(head.tree, path), { start: 0, end: Number.POSITIVE_INFINITY });
        for (const { start } of uses.filter((use) => use.word === word)) yield namedAt(head, path, start, member);
      }
    }
    const script = head
      .filesOf(member)
      .filter((path) => head.waysTo(path, undefined, member).some((way) => way.target.kinds.includes('custom-build')));
    if (!script.some((path) => changed.has(path))) continue;
    const strings = new Set(script.flatMap((path) => stringsIn(textAt(head.tree, path))));
    for (const feature of member.features.filter((name) =>
      strings.has(`CARGO_FEATURE_${name.toUpperCase().replaceAll('-', '_')}`),
    )) {
      yield need('written', cfgOption('feature', feature));
      yield need('lacks', not(cfgOption('feature', feature)));
    }
  }
}

function dependencyTables(manifest: Manifest): Record<string, unknown>[] {
  return [manifest, ...Object.values(manifest.target ?? {})].flatMap((table) => [
    table.dependencies ?? {},
    table['build-dependencies'] ?? {},
  ]);
}

/** What a manifest says of a dependency, and for which systems. */
function entriesFor(key: string, manifest: Manifest, without?: string): unknown[] {
  const systems = ['', ...Object.keys(manifest.target ?? {})];
  return dependencyTables(manifest).flatMap(({ [key]: entry }, index) => {
    const fields = Object.entries(typeof entry === 'string' ? { version: entry } : Object(entry));
    return entry === undefined ? [] : [[systems[index >> 1], fields.filter(([name]) => name !== without)]];
  });
}
