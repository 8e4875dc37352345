// Which published libraries a change can alter for their users, and what their interfaces are made from.

import { join, posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isLibrary } from '../../cargo/builds/sites.ts';
import { packageKey, readManifest } from '../../cargo/manifest.ts';
import type { Member, Workspace } from '../../cargo/workspace/workspace.ts';
import type { SourceTree } from '../../model/diagnostic.ts';
import { isRustFile, textAt } from '../../rust/file.ts';
import { isInterfaceSame, type LibrarySources } from '../../rust/interface.ts';
import { routesFrom } from '../../rust/modules.ts';
import { hashOf, memoize } from '../../system/collections.ts';
import { relativeInside } from '../../system/tree.ts';

export interface Version {
  tree: SourceTree;
  paths: readonly string[];
}

export interface AlteredLibrary {
  member: Member;
  /** Its manifest, from the repository's root. */
  manifest: string;
  isManifestSame: boolean;
  hasNewMajor: boolean;
  /** Names all that its interface is made from, in one version. */
  digestOf(version: Version): string;
}

/** A new package has no baseline, and is not among them. `oldPathOf` follows a renamed file. */
export function alteredLibraries(
  workspace: Workspace,
  root: string,
  base: Version,
  head: Version,
  oldPathOf: (path: string) => string | null,
): AlteredLibrary[] {
  const inside = (file: string): string => relativeInside(root, file) ?? '';
  const rootManifest = inside(join(workspace.root, 'Cargo.toml'));
  const settingsOf = (path: string, { tree }: Version): unknown => {
    const { 'dev-dependencies': _, lints, package: own, ...rest } = readManifest(tree.read(path));
    return {
      ...rest,
      package: { ...own, version: null, 'rust-version': null, metadata: null, exclude: null, include: null },
    };
  };
  const sourcesOf = (member: Member, { tree, paths }: Version): LibrarySources => {
    const roots = member.targets.filter(isLibrary).map(({ source }) => inside(source));
    const own = roots.flatMap((path) => [...routesFrom(path, tree)].map((route) => route.path));
    // A build script or a macro may make code from any file that is not prose, a test or a setting.
    const home = posix.join(inside(member.directory), '/').replace(/^\//, '');
    const others = paths.filter(
      (path) =>
        path.startsWith(home) &&
        !/\.(md|toml|lock)$|(^|\/)(\.|LICEN[CS]E)|^(tests|benches|examples|fuzz)\//.test(path.slice(home.length)),
    );
    const isGenerated = member.targets.some(({ kinds }) => kinds.includes('custom-build'));
    const nested = workspace.members
      .map(({ directory }) => `${inside(directory)}/`)
      .filter((each) => each.length > Math.max(home.length, 1));
    const extra = others.filter(
      (path) =>
        !nested.some((each) => path.startsWith(each)) &&
        (isGenerated || !isRustFile(path) || path.startsWith(`${home}src/`)),
    );
    return Object.fromEntries([...own, ...extra].map((path) => [path, textAt(tree, path)]));
  };
  const isAltered = memoize((name) => {
    const member = workspace.members.find((each) => each.name === name) as Member;
    const manifests = [rootManifest, inside(member.manifestPath)];
    const [before, after] = [sourcesOf(member, base), sourcesOf(member, head)];
    // What runs at build time decides other code by its bodies too.
    const runs = member.targets.some(({ kinds }) => kinds.includes('proc-macro') || kinds.includes('custom-build'));
    return (
      manifests.some((path) => !isDeepStrictEqual(settingsOf(path, base), settingsOf(path, head))) ||
      (!isDeepStrictEqual(before, after) && (runs || !isInterfaceSame(before, after)))
    );
  });
  const builtOn = (member: Member): Member[] => {
    const reached = new Set([member]);
    for (const { dependencies } of reached)
      for (const other of workspace.members)
        if (dependencies.some(({ path, kind }) => kind !== 'dev' && path === other.directory)) reached.add(other);
    return [...reached];
  };

  return workspace.members.flatMap((member) => {
    const manifest = inside(member.manifestPath);
    const old = oldPathOf(manifest);
    const isPublic =
      member.isPublished && member.targets.some(({ kinds }) => kinds.some((kind) => /^(r|dy)?lib$/.test(kind)));
    if (!isPublic || old === null || readManifest(base.tree.read(old)).package?.name !== member.name) return [];
    if (old === manifest && !hadLibrary(member, manifest, base, inside)) return [];
    if (!builtOn(member).some(({ name }) => isAltered(name))) return [];
    return {
      member,
      manifest,
      isManifestSame: [rootManifest, manifest].every((path) =>
        isDeepStrictEqual(settingsOf(path, base), settingsOf(path, head)),
      ),
      hasNewMajor: isNewMajor(packageKey('version', old, base.tree), packageKey('version', manifest, head.tree)),
      digestOf: (version) =>
        hashOf(
          builtOn(member).map((each) => [sourcesOf(each, version), settingsOf(inside(each.manifestPath), version)]),
          settingsOf(rootManifest, version),
        ),
    };
  });
}

function hadLibrary(
  { targets }: Member,
  manifest: string,
  { tree }: Version,
  inside: (file: string) => string,
): boolean {
  return (
    'lib' in readManifest(tree.read(manifest)) ||
    targets.filter(isLibrary).some(({ source }) => tree.read(inside(source)) !== null)
  );
}

/** As cargo sees it: the first number that is not zero has grown. */
export function isNewMajor(before: string | null, after: string | null): boolean {
  const [old = [], now = []] = [before, after].map((text) => (text ?? '').split(/[-+]/, 1)[0]?.split('.').map(Number));
  const first = old.findIndex((part, index) => part !== now[index]);
  return first >= 0 && (now[first] ?? 0) > (old[first] ?? 0) && old.slice(0, first).every((part) => part === 0);
}
