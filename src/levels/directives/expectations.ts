import type { Diagnostic, Leveled } from '../../model/diagnostic.ts';
import { isFailing } from '../../model/level.ts';
import { type ScopedSetting, settingOf } from '../chain.ts';
import type { LevelContext, LevelResult } from '../context.ts';
import { type Basis, record, resolveUnderPolicy } from '../decide.ts';
import { isReported, UNFULFILLED } from '../resolve.ts';
import type { LevelAttribute, NamedLint } from '../source/types.ts';
import { recordOwn } from './own-findings.ts';
import { removalOf } from './removal.ts';

export interface Occurrence {
  diagnostic: Diagnostic;
  basis: Basis;
  expectation: ScopedSetting;
  /** False if the diagnostic is reported even when the expectation holds, as under `force-warn`. */
  isHeld: boolean;
}

export interface Expectation {
  /** The directive that gives the `count` and the `until`. */
  directive: LevelAttribute;
  /** What sets the level: the directive itself, or the real `#[expect]` beside it. */
  attribute: LevelAttribute;
  occurrences: Occurrence[];
  /** The lints for which the whole scope was linted. Only for these can there be too few occurrences. */
  complete: readonly NamedLint[];
  part: string;
  package?: string;
}

const WHOLE_FILE = { line: 1, column: 1, endLine: Number.MAX_SAFE_INTEGER, endColumn: 1 };

/** Reports an expectation that has expired or is unfulfilled, and the occurrences that it then no longer suppresses. */
export function judgeExpectation(expectation: Expectation, context: LevelContext, into: LevelResult): void {
  const { directive, attribute, occurrences, complete } = expectation;
  const { count, until } = directive;
  const held = occurrences.filter((occurrence) => occurrence.isHeld);
  const reason = directive.reason ?? attribute.reason;
  const common = {
    part: expectation.part,
    ...(expectation.package ? { package: expectation.package } : {}),
    ...(reason ? { reason } : {}),
  };
  const lints = directive.names.map(({ name }) => `\`${name}\``).join(', ');

  if (until !== null && context.policy.today > until) {
    for (const occurrence of held) release(occurrence, expectation, 'as-outside', context, into);
    const message = `this expectation of ${lints} expired after ${until}`;
    const notes = [{ kind: 'help' as const, message: 'fix what it covers and remove it, or agree on a new date' }];
    recordOwn(
      { ...common, lint: 'lintgate::expired_expectation', message, notes, place: directive.place },
      context,
      into,
    );
    return;
  }

  const found = occurrences.length;
  if (count && (found > count.value || (found < count.value && complete.length === directive.names.length))) {
    const released = held.map((occurrence) => release(occurrence, expectation, 'warn', context, into));
    const message = `this lint expectation is unfulfilled: expected ${count.value} of ${lints}, found ${found}`;
    const suggestion =
      found === 0
        ? removalOf(directive, null, context.tree)
        : { message: `expect ${found}`, edits: [{ place: count.place, replacement: String(found) }] };
    const unfulfilled = {
      ...common,
      lint: UNFULFILLED,
      message,
      place: directive.place,
      ...(suggestion && { suggestion }),
    };
    const own = recordOwn(unfulfilled, context, into);
    // The scope of an expectation on `mod x;` continues in other files.
    const files = new Set(
      occurrences.flatMap(({ diagnostic }) => (diagnostic.callSites?.at(-1) ?? diagnostic.place)?.path ?? []),
    );
    const elsewhere = [...files].filter((path) => path !== directive.place.path);
    const countedOver = [directive.place, attribute.covers, ...elsewhere.map((path) => ({ ...WHOLE_FILE, path }))];
    for (const leveled of [...released, own]) if (leveled) leveled.countedOver = countedOver;
    return;
  }

  for (const { diagnostic, basis } of held) {
    record(diagnostic, resolveUnderPolicy(basis, diagnostic.place?.path ?? null, context), context, into);
  }
  // The compiler reports its own unfulfilled attributes.
  if (count || attribute !== directive) return;
  const met = new Set(occurrences.map(({ expectation }) => expectation.place));
  for (const named of complete.filter(({ place }) => !met.has(place))) {
    const suggestion = removalOf(directive, named, context.tree);
    const message = `this lint expectation is unfulfilled: \`${named.name}\` does not occur here`;
    recordOwn(
      { ...common, lint: UNFULFILLED, message, place: named.place, ...(suggestion && { suggestion }) },
      context,
      into,
    );
  }
}

/** Reports an occurrence at `warn`. With `as-outside`, a failing level outside the expectation applies instead. */
function release(
  { diagnostic, basis, expectation }: Occurrence,
  { directive, attribute }: Expectation,
  how: 'warn' | 'as-outside',
  context: LevelContext,
  into: LevelResult,
): Leveled | null {
  const path = diagnostic.place?.path ?? null;
  const outside = basis.scopes.filter((scope) => scope.attribute !== attribute);
  const without = resolveUnderPolicy({ ...basis, scopes: outside }, path, context);
  if (how === 'as-outside' && isReported(without.level) && isFailing(without.own.level)) {
    return record(diagnostic, without, context, into);
  }
  const named = directive.names.find(({ name }) => name === expectation.name) ?? directive.names[0];
  const { source } = named ? settingOf(directive, named) : expectation;
  const reason = directive.reason ?? expectation.reason;
  const warn: ScopedSetting = { ...expectation, name: basis.lint, level: 'warn', source, reason };
  const leveled = record(
    diagnostic,
    resolveUnderPolicy({ ...basis, scopes: [...outside, warn] }, path, context),
    context,
    into,
  );
  if (leveled) leveled.reason ??= reason;
  return leveled;
}
