// Which packages may hide code that will stop compiling. Only those pay for a `--force-warn` pass.

import type { Unit } from '../../model/diagnostic.ts';
import { mayHaveAttribute, parseRust, possibleAttributes } from '../../rust/file.ts';
import { groupBy } from '../../system/collections.ts';
import { configuredBy } from '../configured.ts';
import type { LevelContext } from '../context.ts';
import type { Registry } from '../registry.ts';
import { isReported, WARNINGS } from '../resolve.ts';

const mayLower = mayHaveAttribute(['allow', 'expect']);

/** Most of these attributes stand alone on a line and hold only names. One in a string at worst costs a pass. */
const PLAIN_ATTRIBUTE = /^[ \t]*#!?\[(?:allow|expect)\(([\w:, ]+)\)\]/gm;

/** The lints and groups that a source file may lower. One that a macro is given may be any, and so stands as `warnings`. */
export function namesLoweredIn(text: string): string[] {
  if (!mayLower(text.replace(PLAIN_ATTRIBUTE, '')))
    return [...text.matchAll(PLAIN_ATTRIBUTE)].flatMap(([, list = '']) =>
      list.replaceAll(' ', '').split(',').filter(Boolean),
    );
  return possibleAttributes(parseRust(text), ['allow', 'expect'])
    .flatMap(({ list }) => list ?? [])
    .map(({ name }) => (name === null || name.includes('$') ? WARNINGS : name));
}

/** The future-incompatible lints that are on unless something lowers them. */
export function futureLints({ groups, lints }: Registry): string[] {
  return [...(groups.get('future_incompatible') ?? [])].filter((lint) =>
    [...(lints.get(lint)?.values() ?? [])].some(isReported),
  );
}

/** By package: those of them that a flag, the manifest or an attribute lowers, by name, by group or as `warnings`. */
export function loweredFutureLints(units: readonly Unit[], context: LevelContext): Map<string, string[]> {
  const { policy, registry } = context;
  const { current, sets, flags, levels } = configuredBy(policy, registry);
  const lowered = new Map<string, string[]>();
  for (const [name, own] of groupBy(units, (unit) => unit.package)) {
    // Our own settings of these lints never reach the compiler, but those of `warnings` may.
    const settings = [
      ...own.flatMap((unit) => unit.flags),
      ...[...levels, ...flags].filter((setting) => setting.name === WARNINGS),
    ];
    const written = [
      ...settings.flatMap((setting) => (setting.level === 'allow' ? setting.name : [])),
      ...own.flatMap(({ lowers = [] }) => lowers),
    ];
    const names = [...new Set(written)].flatMap((each) => current(each) ?? []);
    const lints = futureLints(registry).filter((lint) => names.some((each) => each === WARNINGS || sets(each, lint)));
    if (lints.length > 0) lowered.set(name, lints);
  }
  return lowered;
}
