import type { Change } from '../../git/change.ts';
import { byPath } from '../../git/lines.ts';
import { occurrenceKey } from '../../levels/compiler/identity.ts';
import { createScopeIndex } from '../../levels/source/index.ts';
import { packagesToSearch, wasOutsider } from '../../linters/cargo/base-packages.ts';
import { openBase, withoutBasePath } from '../../linters/cargo/base-tree.ts';
import { openFindingsCache } from '../../linters/cargo/cache.ts';
import type { CargoRun } from '../../linters/cargo/open.ts';
import type { Build, PackageResult } from '../../linters/cargo/run/build.ts';
import { partOf } from '../../linters/cargo/workspace/workspace.ts';
import type { Checkout } from '../../model/checkout.ts';
import type { Leveled } from '../../model/diagnostic.ts';
import type { Notice } from '../../model/report.ts';
import type { CollectedBase } from '../context.ts';
import { buildForPolicy, type CargoSide, initialFlags, levelPackages } from './levels.ts';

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
  const known = base?.project.workspace.members ?? [];
  const outsiders = head.project.workspace.members
    .filter(({ name }) => wanted.has(name) && !known.some((member) => member.name === name))
    .filter((member) => wasOutsider(member, head.project, checkout, known, change.files))
    .map(({ name }) => name);
  for (const name of outsiders) compared.delete(partOf(name));
  const notices = outsiders.length > 0 ? [notCompared(outsiders, 'is not in this workspace')] : [];
  if (base === null)
    return { findings: [], tree: checkout.tree, scopes: createScopeIndex(checkout.tree), compared, notices };

  const { project } = base;
  const { sought, sharing } = packagesToSearch(project, head.project, wanted, findings, change.files);
  const cache = openFindingsCache(project, change.base, await initialFlags(base), await head.ignoredFiles());
  const packages = new Map<string, PackageResult>(
    sought.flatMap((name) => [cache.get(name)].flatMap((entry) => (entry ? [[name, entry] as const] : []))),
  );
  const missing = sought.filter((name) => !packages.has(name));
  if (missing.length > 0) {
    project.progress.step(`linting ${missing.length === 1 ? missing[0] : `${missing.length} packages`} on the base`);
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
    if (unbuilt.length > 0) notices.push(notCompared(unbuilt, `does not build (${causeIn(built, checkout)})`));
  }
  const leveled = await levelPackages(base, new Map([...packages].sort(([a], [b]) => a.localeCompare(b, 'en'))), []);
  // The head may have skipped a package that only shares a file, and then has not mended its other findings.
  const inHead = new Set(sharing.length > 0 ? findings.map(({ diagnostic }) => occurrenceKey(diagnostic)) : []);
  const changed = byPath(change.files, 'oldPath');
  const isRelevant = ({ diagnostic }: Leveled): boolean =>
    !sharing.includes(diagnostic.package ?? '') ||
    inHead.has(occurrenceKey(diagnostic)) ||
    changed.has(diagnostic.place?.path ?? '');
  return { findings: leveled.findings.filter(isRelevant), tree: checkout.tree, scopes: base.scopes, compared, notices };
}

function notCompared(names: string[], why: string): Notice {
  const list = names.map((name) => `\`${name}\``).join(', ');
  return {
    message: `the base of ${list} ${why}, so only findings on added lines count there; the others are not compared`,
    prominent: true,
  };
}

function causeIn({ packages, problems }: Build, base: Checkout): string {
  const errors = [...packages.values()].flatMap(({ units, diagnostics }) => [
    ...units.flatMap((unit) => unit.diagnostics),
    ...diagnostics,
  ]);
  const cause = errors.find(({ severity }) => severity === 'error')?.message ?? problems[0] ?? 'cargo failed';
  return withoutBasePath(cause, base).split('\n', 1)[0] ?? '';
}
