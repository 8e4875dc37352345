// Which packages may hide code that will stop compiling. Only those pay for a `--force-warn` pass.

import type { Unit } from '../../model/diagnostic.ts';
import { unlessTooLarge } from '../../model/limits.ts';
import { groupBy, memoize } from '../../system/collections.ts';
import { configuredBy } from '../configured.ts';
import type { LevelContext } from '../context.ts';
import type { Registry } from '../registry.ts';
import { isReported, WARNINGS } from '../resolve.ts';

const LOWERING = /\b(?:allow|expect)\s*\(([^()]*)/g;

/** The future-incompatible lints that are on unless something lowers them. */
export function futureLints({ groups, lints }: Registry): string[] {
  return [...(groups.get('future_incompatible') ?? [])].filter((lint) =>
    [...(lints.get(lint)?.values() ?? [])].some(isReported),
  );
}

/** By package: those of them that a flag, the manifest or an attribute lowers, by name, by group or as `warnings`. */
export function loweredFutureLints(units: readonly Unit[], context: LevelContext): Map<string, string[]> {
  const { policy, registry, tree } = context;
  const { current, sets, flags, levels } = configuredBy(policy, registry);
  const namedIn = memoize((path) =>
    Array.from(
      (unlessTooLarge(() => tree.read(path)) ?? '').matchAll(LOWERING),
      ([, list = '']) => list.match(/[\w:]+/g) ?? [],
    ).flat(),
  );
  const lowered = new Map<string, string[]>();
  for (const [name, own] of groupBy(units, (unit) => unit.package)) {
    // Our own settings of these lints never reach the compiler, but those of `warnings` may.
    const settings = [
      ...own.flatMap((unit) => unit.flags),
      ...[...levels, ...flags].filter((setting) => setting.name === WARNINGS),
    ];
    const written = [
      ...settings.flatMap((setting) => (setting.level === 'allow' ? setting.name : [])),
      ...[...new Set(own.flatMap(({ files = [] }) => files))].flatMap(namedIn),
    ];
    const names = [...new Set(written)].flatMap((each) => current(each) ?? []);
    const lints = futureLints(registry).filter((lint) => names.some((each) => each === WARNINGS || sets(each, lint)));
    if (lints.length > 0) lowered.set(name, lints);
  }
  return lowered;
}
