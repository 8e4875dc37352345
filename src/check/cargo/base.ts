import { copyFileSync, existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import type { Change } from '../../changes/change.ts';
import { byPath } from '../../changes/lines.ts';
import { openRepository } from '../../changes/repository.ts';
import { parseCargoArguments } from '../../linters/cargo/arguments.ts';
import type { Build, PackageResult } from '../../linters/cargo/build.ts';
import { openFindingsCache } from '../../linters/cargo/cache.ts';
import { foreignPathDependencies } from '../../linters/cargo/graph.ts';
import { openSite, type Site } from '../../linters/cargo/site.ts';
import { findToolchain } from '../../linters/cargo/toolchain.ts';
import { partOf } from '../../linters/cargo/workspace.ts';
import type { Leveled } from '../../model/diagnostic.ts';
import type { Checkout } from '../../model/linter.ts';
import type { Notice } from '../../model/report.ts';
import { createScopeIndex } from '../../scopes/index.ts';
import { hashOf } from '../../system/hash.ts';
import { relativeInside } from '../../system/tree.ts';
import { type CollectedBase, changedPaths } from '../context.ts';
import { buildForPolicy, type CargoSide, initialFlags, levelPackages } from './levels.ts';
import { type CargoRun, registryFor } from './prepare.ts';

/** Lints, on the base, the packages that the head's findings can have come from, and those in `also`. */
export async function lintCargoBase(
  run: CargoRun,
  head: CargoSide,
  findings: Leveled[],
  change: Change,
  also: readonly string[] = [],
): Promise<CollectedBase> {
  const wanted = new Set([
    ...findings.flatMap(({ level, diagnostic }) => (level === 'error' ? [] : (diagnostic.package ?? []))),
    ...also,
  ]);
  const compared = new Set([...wanted].map(partOf));
  const checkout = await change.baseCheckout();
  const base = await openBase(run, head, change);
  if (base === null)
    return { findings: [], tree: checkout.tree, scopes: createScopeIndex(checkout.tree), compared, notices: [] };

  const { site } = base;
  for (const name of packagesThatCodeLeft(site, head.site.checkout, findings, change)) wanted.add(name);
  const members = new Set(site.workspace.members.map(({ name }) => name));
  const headMembers = new Set(head.site.workspace.members.map(({ name }) => name));
  // A package that seems new may be one that is gone, under another name.
  if ([...wanted].some((name) => !members.has(name))) {
    for (const name of members) if (!headMembers.has(name)) wanted.add(name);
  }
  // A package that the base lacks has no old findings. One outside the workspace has to be looked for.
  const sought = [...wanted].filter((name) => members.has(name) || !headMembers.has(name)).sort();

  const cache = openFindingsCache(site, change.base, await initialFlags(base));
  const packages = new Map<string, PackageResult>(
    sought.flatMap((name) => [cache.get(name)].flatMap((entry) => (entry ? [[name, entry] as const] : []))),
  );
  const missing = sought.filter((name) => !packages.has(name));
  const notices: Notice[] = [];
  if (missing.length > 0) {
    site.progress.step(`linting ${missing.length === 1 ? missing[0] : `${missing.length} packages`} on the base`);
    const built = await buildForPolicy(base, new Set(missing));
    const unbuilt: string[] = [];
    for (const name of missing) {
      const result =
        built.packages.get(name) ??
        (built.invocation.succeeded ? { state: 'linted', units: [], diagnostics: [] } : null);
      if (result?.state === 'linted') {
        packages.set(name, result);
        cache.put(name, result);
      } else if (compared.delete(partOf(name))) {
        unbuilt.push(name);
      }
    }
    if (unbuilt.length > 0) notices.push(notComparedNotice(unbuilt, built));
  }
  const leveled = await levelPackages(base, new Map([...packages].sort(([a], [b]) => a.localeCompare(b, 'en'))), []);
  return { findings: leveled.findings, tree: checkout.tree, scopes: base.scopes, compared, notices };
}

/** The same run in our copy of the base; null if the base has no such workspace. */
export async function openBase(
  { namedToolchain }: CargoRun,
  head: CargoSide,
  change: Change,
): Promise<CargoSide | null> {
  const checkout = await change.baseCheckout();
  const { site } = head;
  const moved = (path: string): string => {
    const inside = relativeInside(site.checkout.root, path);
    return inside === null ? path : join(checkout.root, inside);
  };
  const directory = moved(site.directory);
  if (!existsSync(join(moved(site.workspace.root), 'Cargo.toml')) || !existsSync(directory)) return null;

  // Cargo may have written the head's lock file after the base was copied.
  const lock = join(site.workspace.root, 'Cargo.lock');
  if (existsSync(lock) && !existsSync(moved(lock))) copyFileSync(lock, moved(lock));

  const hasOwnToolchain =
    namedToolchain === null && changedPaths(change).some((path) => /(^|\/)rust-toolchain(\.toml)?$/.test(path));
  const toolchain = hasOwnToolchain
    ? await findToolchain(directory, null, site.runEnv)
    : { ...site.toolchain, env: site.toolchain.pinnedEnv };
  const { check, metadata, doc, configs } = parseCargoArguments(
    site.args.check.map((arg) => (isAbsolute(arg) ? moved(arg) : arg)),
  );
  const opened = await openSite({
    ...site,
    checkout,
    directory,
    toolchain,
    args: { ...site.args, check, metadata, doc, configs },
    base: { commit: change.base, targetDirectory: site.targetDirectory, buildDirectory: site.buildDirectory },
  });
  const own = await ownTargetDirectory(opened, change);
  return {
    ...head,
    site:
      own === null
        ? opened
        : await openSite(
            { ...opened, base: { commit: change.base, targetDirectory: own, buildDirectory: own } },
            opened.workspace,
          ),
    registry: hasOwnToolchain ? await registryFor(opened, head.policy) : head.registry,
    scopes: createScopeIndex(checkout.tree),
    files: async () => (await openRepository(checkout.root)).listFiles(),
  };
}

/**
 * The wrapper's path keeps only members apart. Cargo would take the base's copy of any other package of the repository
 * for the head's, so a base that has one builds elsewhere, in a directory for each content of those packages.
 */
async function ownTargetDirectory(site: Site, change: Change): Promise<string | null> {
  const direct = foreignPathDependencies(site.workspace);
  const inside = direct.flatMap((path) => relativeInside(site.checkout.root, path) ?? []).sort();
  // The lock file also shows those that come by a patch or through another path dependency, though not where they are.
  if (inside.length === 0 && site.graph.foreignLocalCount <= direct.length) return null;
  return join(site.targetDirectory, 'lintgate', `base-${hashOf(await Promise.all(inside.map(change.baseObjectId)))}`);
}

/** Code that moves to another package takes its findings along, and that package may have none left to ask for it. */
function packagesThatCodeLeft(base: Site, head: Checkout, findings: Leveled[], { files }: Change): string[] {
  const squeezed = (line: string | undefined): string => (line ?? '').replaceAll(/\s/g, '');
  const changed = byPath(files, 'newPath');
  const places = findings.flatMap(({ diagnostic: { place } }) => (place && changed.has(place.path) ? [place] : []));
  const flaggedLines = new Set(places.map(({ path, line }) => squeezed(head.tree.lines(path)?.[line - 1])));
  const flaggedFiles = new Set(places.map(({ path }) => path));
  const members = base.workspace.members.toSorted((a, b) => b.directory.length - a.directory.length);
  return files.flatMap(({ oldPath, newPath, hunks }) => {
    if (oldPath === null || !oldPath.endsWith('.rs')) return [];
    const lines = base.checkout.tree.lines(oldPath) ?? [];
    const removed = hunks.flatMap(({ oldStart, oldCount }) => lines.slice(oldStart - 1, oldStart - 1 + oldCount));
    const wasRenamed = newPath !== null && newPath !== oldPath && flaggedFiles.has(newPath);
    if (!wasRenamed && !removed.some((line) => flaggedLines.has(squeezed(line)))) return [];
    return (
      members.find(({ directory }) => relativeInside(directory, join(base.checkout.root, oldPath)) !== null)?.name ?? []
    );
  });
}

function notComparedNotice(names: string[], { packages, problems }: Build): Notice {
  const errors = [...packages.values()].flatMap(({ units, diagnostics }) => [
    ...units.flatMap((unit) => unit.diagnostics),
    ...diagnostics,
  ]);
  const cause = errors.find(({ severity }) => severity === 'error')?.message ?? problems[0] ?? 'cargo failed';
  const list = names.map((name) => `\`${name}\``).join(', ');
  return {
    message: `the base of ${list} does not build (${cause}), so only findings on added lines count there; the others are not compared`,
    prominent: true,
  };
}
