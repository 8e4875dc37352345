import type { Leveled } from '../../model/diagnostic.ts';

/** Findings taken apart into what is matched: each of their items, or else the finding itself. */
export function itemise(findings: readonly Leveled[]): { all: Leveled[]; of(finding: Leveled): Leveled[] } {
  // A library and its tests may each give a list of their own, and an item that is in both is still one.
  const known = new Map<string, Leveled>();
  const listed = new Map<Leveled, Leveled[]>();
  for (const finding of findings) {
    const { diagnostic, level } = finding;
    if (!diagnostic.items?.length) continue;
    const items = diagnostic.items.map((item) => {
      const key = JSON.stringify([diagnostic.lint, level, item, item.place ? null : diagnostic.part]);
      const alone = known.get(key) ?? { ...finding, diagnostic: { ...diagnostic, callSites: undefined, ...item } };
      known.set(key, alone);
      return alone;
    });
    listed.set(finding, items);
  }
  return {
    all: [...findings.filter((finding) => !listed.has(finding)), ...known.values()],
    of: (finding) => listed.get(finding) ?? [finding],
  };
}
