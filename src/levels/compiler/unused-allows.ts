// `lintgate::unused_allow`, as far as one run can tell: the names in `#[allow]` under which a forced pass finds nothing.

import type { Diagnostic, Unit } from '../../model/diagnostic.ts';
import { groupBy, once } from '../../system/collections.ts';
import { contains, textUnder } from '../../system/source-text.ts';
import { configuredBy } from '../configured.ts';
import type { LevelContext, LevelResult } from '../context.ts';
import type { Basis } from '../decide.ts';
import { filesMentioning } from '../directives/findings.ts';
import { recordOwn } from '../directives/own-findings.ts';
import { removalOf } from '../directives/removal.ts';
import { toolOf } from '../names.ts';
import { isReported } from '../resolve.ts';
import type { LevelAttribute, NamedLint } from '../source/types.ts';
import { placeKey } from './identity.ts';

export const UNUSED_ALLOW = 'lintgate::unused_allow';

/** These fire only in a full build, or only on another toolchain, so a check that finds none proves nothing. */
const UNSEEN = new Set([
  'arithmetic_overflow',
  'unconditional_panic',
  'large_assignments',
  'linker_messages',
  'linker_info',
  'long_running_const_eval',
  'unknown_lints',
  'renamed_and_removed_lints',
]);

/** One name in one `#[allow]` that the run compiles. */
export interface Allow {
  attribute: LevelAttribute;
  named: NamedLint;
  lints: readonly string[];
  packages: string[];
}

/** An occurrence that only the forced pass reported. `isExplained` says that a setting which we can see hides it. */
export interface Unhidden {
  diagnostic: Diagnostic;
  basis: Basis;
  isExplained: boolean;
}

/** Empty unless the lint is on, so that other projects pay nothing. */
export function findAllows(
  sources: readonly string[],
  unitsWith: (attribute: LevelAttribute) => Unit[],
  context: LevelContext,
): Allow[] {
  const { registry } = context;
  const { current, membersOf, sets, levels, flags, overrides } = configuredBy(context.policy, registry);
  const settings = [...levels, ...flags, ...overrides.flatMap((override) => override.levels)];
  const isAskedFor = settings.some(({ name, level }) => isReported(level) && sets(name, UNUSED_ALLOW));
  if (!isAskedFor && filesMentioning(/lintgate::unused_allow/, sources, context).length === 0) return [];

  const allows: Allow[] = [];
  for (const path of filesMentioning(/allow/, sources, context)) {
    const file = context.scopes.file(path);
    // What a macro makes of an attribute depends on its callers, which may be in other crates.
    const inMacros = [...(file?.macroDefinitions ?? []), ...(file?.macroCalls ?? []).map(({ covers }) => covers)];
    for (const attribute of file?.attributes ?? []) {
      const { kind, level, inert, place } = attribute;
      if (
        kind !== 'attribute' ||
        level !== 'allow' ||
        inert ||
        inMacros.some((range) => contains(range, place.line, place.column))
      )
        continue;
      const units = unitsWith(attribute);
      for (const named of attribute.names) {
        const lints = membersOf(current(named.name) ?? '');
        // rustdoc has lints of its own, and sees other code than the compiler does.
        const isJudged = lints.every(
          (lint) => registry.lints.get(lint)?.size && !UNSEEN.has(lint) && toolOf(lint) !== 'rustdoc',
        );
        if (isJudged && units.length > 0)
          allows.push({ attribute, named, lints, packages: [...new Set(units.map((unit) => unit.package))] });
      }
    }
  }
  return allows;
}

/** Records a finding for each of `allows` that hides nothing here. Returns the places of the others. */
export function judgeAllows(
  allows: readonly Allow[],
  unhidden: readonly Unhidden[],
  context: LevelContext,
  into: LevelResult,
): string[] {
  const byLint = groupBy(unhidden, ({ basis }) => basis.lint);
  const used: string[] = [];
  for (const { attribute, named, lints, packages } of allows) {
    const covered = once(() => textUnder(context.tree.lines(attribute.place.path) ?? [], attribute.covers));
    // Some lints heed an attribute on another item than the one that they flag. Allowed dead code keeps alive what it names.
    const mayHide = ({ diagnostic, basis, isExplained }: Unhidden): boolean =>
      basis.scopes.some((scope) => scope.attribute === attribute) ||
      (!isExplained &&
        packages.includes(diagnostic.package ?? '') &&
        (basis.lint !== 'dead_code' || covered().includes(/`(\w+)`/.exec(diagnostic.message)?.[1] ?? '')));
    if (lints.some((lint) => byLint.get(lint)?.some(mayHide))) {
      used.push(placeKey(named.place));
      continue;
    }
    const found = {
      lint: UNUSED_ALLOW,
      message: `\`allow(${named.name})\` hides nothing`,
      place: named.place,
      part: `cargo:${packages[0]}`,
      package: packages[0],
      suggestion: removalOf(attribute, named, context.tree) ?? undefined,
    };
    recordOwn(found, context, into);
  }
  return used;
}
