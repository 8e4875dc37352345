import type { Change } from '../../git/change.ts';
import type { Checkout } from '../../model/checkout.ts';
import type { Leveled } from '../../model/diagnostic.ts';
import type { Notice } from '../../model/report.ts';
import { packagesToSearch, wasOutsider } from './base-packages.ts';
import { withoutBasePath } from './base-tree.ts';
import { openFindingsCache } from './cache.ts';
import type { Built } from './flags.ts';
import { buildForPolicy, initialFlags } from './flags.ts';
import type { CargoRun, CargoSetting } from './open.ts';
import type { Build, PackageResult } from './run/build.ts';
import { partOf } from './workspace/workspace.ts';

/** Lints the base's packages in which the partners of the head's findings can be, or without `partnersOf` all of them. */
export async function buildBase(
  head: CargoRun,
  base: CargoRun | null,
  change: Change,
  partnersOf: readonly Leveled[] | undefined,
  { repository }: CargoSetting,
): Promise<Built> {
  const { members } = head.project.workspace;
  const wanted = new Set(
    partnersOf?.flatMap(({ level, diagnostic }) => (level === 'error' ? [] : (diagnostic.package ?? []))) ??
      members.map(({ name }) => name),
  );
  const checkout = await change.baseCheckout();
  const known = base?.project.workspace.members ?? [];
  const outsiders = members
    .filter(({ name }) => wanted.has(name) && !known.some((member) => member.name === name))
    .filter((member) => wasOutsider(member, head.project, checkout, known, change.files))
    .map(({ name }) => name);
  const notices = outsiders.length > 0 ? [notCompared(outsiders, 'is not in this workspace')] : [];
  const packages = new Map<string, PackageResult>();
  const unbuilt: string[] = [];
  if (base !== null) {
    const { project } = base;
    const { sought } = packagesToSearch(project, head.project, wanted, partnersOf ?? [], change.files);
    const cache = openFindingsCache(project, change.base, initialFlags(base), await repository.listIgnored());
    for (const name of sought) {
      const entry = cache.get(name);
      if (entry) packages.set(name, entry);
    }
    const missing = sought.filter((name) => !packages.has(name));
    if (missing.length > 0) {
      project.progress.step(`linting ${missing.length === 1 ? missing[0] : `${missing.length} packages`} on the base`);
      const built = await buildForPolicy(base, new Set(missing));
      const empty: PackageResult = { state: 'linted', units: [], diagnostics: [] };
      for (const name of missing) {
        const result = built.packages.get(name) ?? (built.invocation.succeeded ? empty : null);
        if (result?.state === 'linted') packages.set(name, result);
        else if (wanted.has(name) && !outsiders.includes(name)) unbuilt.push(name);
      }
      cache.put(new Map([...packages].filter(([name]) => missing.includes(name))), built.invocation);
      if (unbuilt.length > 0) notices.push(notCompared(unbuilt, `does not build (${causeIn(built, checkout)})`));
    }
  }
  return {
    packages: new Map([...packages].sort(([a], [b]) => a.localeCompare(b, 'en'))),
    parts: [...wanted].map((name) => ({
      id: partOf(name),
      state: outsiders.includes(name) || unbuilt.includes(name) ? 'failed' : 'linted',
    })),
    notices,
    problems: [],
  };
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
