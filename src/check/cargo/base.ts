import { join } from 'node:path';
import type { Change } from '../../changes/change.ts';
import { byPath } from '../../changes/lines.ts';
import type { Build, PackageResult } from '../../linters/cargo/build.ts';
import { openFindingsCache } from '../../linters/cargo/cache.ts';
import type { Site } from '../../linters/cargo/site.ts';
import { partOf } from '../../linters/cargo/workspace.ts';
import type { Leveled } from '../../model/diagnostic.ts';
import type { Checkout } from '../../model/linter.ts';
import type { Notice } from '../../model/report.ts';
import { createScopeIndex } from '../../scopes/index.ts';
import { relativeInside } from '../../system/tree.ts';
import type { CollectedBase } from '../context.ts';
import { buildForPolicy, type CargoSide, initialFlags, levelPackages } from './levels.ts';
import { openBase, withoutBasePath } from './open-base.ts';
import type { CargoRun } from './prepare.ts';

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
      } else if (compared.delete(partOf(name))) {
        unbuilt.push(name);
      }
    }
    cache.put(new Map([...packages].filter(([name]) => missing.includes(name))), built.invocation);
    if (unbuilt.length > 0) notices.push(notComparedNotice(unbuilt, built, checkout));
  }
  const leveled = await levelPackages(base, new Map([...packages].sort(([a], [b]) => a.localeCompare(b, 'en'))), []);
  return { findings: leveled.findings, tree: checkout.tree, scopes: base.scopes, compared, notices };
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

function notComparedNotice(names: string[], { packages, problems }: Build, base: Checkout): Notice {
  const errors = [...packages.values()].flatMap(({ units, diagnostics }) => [
    ...units.flatMap((unit) => unit.diagnostics),
    ...diagnostics,
  ]);
  const cause = errors.find(({ severity }) => severity === 'error')?.message ?? problems[0] ?? 'cargo failed';
  const list = names.map((name) => `\`${name}\``).join(', ');
  return {
    message: `the base of ${list} does not build (${withoutBasePath(cause, base).split('\n', 1)[0]}), so only findings on added lines count there; the others are not compared`,
    prominent: true,
  };
}
