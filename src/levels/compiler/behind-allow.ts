import type { ChangedFile } from '../../model/change.ts';
import type { Diagnostic, Leveled, Unit } from '../../model/diagnostic.ts';
import { type CrateView, viewOf } from '../chain.ts';
import { configuredBy } from '../configured.ts';
import type { LevelContext, LevelResult } from '../context.ts';
import { type Basis, hide, record, resolveUnderPolicy } from '../decide.ts';
import { type Expectation, judgeExpectation } from '../directives/expectations.ts';
import { filesMentioning, recordOutdated } from '../directives/findings.ts';
import { expectBeside } from '../directives/problems.ts';
import { isCompilerLint } from '../names.ts';
import { defaultLevelOf } from '../registry.ts';
import { defaultSetting, isReported, UNFULFILLED, WARNINGS } from '../resolve.ts';
import { mayHold } from '../source/cfg.ts';
import { isRustFile } from '../source/index.ts';
import type { LevelAttribute } from '../source/types.ts';
import { readEvidence, withoutFlagRemarks } from './evidence.ts';
import { occurrenceKey, placeKey } from './identity.ts';

/** One cargo run after `levelUnits`, and the means to look behind its `allow`s. */
interface CompiledRun extends LevelResult {
  units: Unit[];
  /** All the paths of the tree. */
  files(): Promise<string[]>;
  /** Compiles again with these lints at `force-warn`: those packages, or with null all that the run linted. */
  forceWarn(lints: string[], packages: string[] | null): Promise<Unit[]>;
  /** Lints whose tracking issues may be ready to close. */
  probeLints: string[];
  /** Nobody reads the base's opt-outs, so no pass is spent on them. */
  isBase?: boolean;
}

interface Counted extends Expectation {
  lints: string[];
  packages: string[];
}

/**
 * Settles what the compiler's ordinary pass cannot show: counts and dates on `#[expect]`s, breaking changes behind an
 * `allow`, and whether a tracked lint is gone or only silenced. Without any of those, it compiles nothing.
 */
export async function settleCompilerLints(
  run: CompiledRun,
  context: LevelContext,
): Promise<LevelResult & { probed: string[] }> {
  const { policy, registry } = context;
  const { current, membersOf, breakingChangeOf } = configuredBy(policy, registry);
  const result = { findings: [...run.findings], hidden: [...run.hidden], probed: [] as string[] };
  const views = new Map(run.units.map((unit) => [unit, viewOf(unit, context)]));
  const sources = run.units.length > 0 ? sourcesOf(run.units, await run.files()) : [];
  const expectations = await findExpectations(sources, views, context);

  // A lint that is known to occur cannot be gone, so it needs no probe.
  const reported = new Set(
    [...run.findings.map(({ diagnostic }) => diagnostic), ...run.hidden].map(({ lint }) => lint),
  );
  const changes = policy.breakingChanges.filter(({ stage }) => stage === 'error' || !run.isBase);
  const asked = [...changes.map(({ lint }) => lint), ...run.probeLints.filter((lint) => !reported.has(lint))];
  const isKnown = (lint: string): boolean => isCompilerLint(lint) && registry.lints.has(lint);
  const everywhere = new Set(asked.flatMap((name) => membersOf(current(name) ?? '')).filter(isKnown));
  const lints = [...new Set([...everywhere, ...expectations.flatMap((expectation) => expectation.lints)])].sort();
  const packages = everywhere.size > 0 ? null : [...new Set(expectations.flatMap((each) => each.packages))].sort();
  const forced = lints.length > 0 && run.units.length > 0 ? await run.forceWarn(lints, packages) : [];

  const seen = new Set(run.findings.map(({ diagnostic }) => occurrenceKey(diagnostic)));
  const counted = new Set<string>();
  const hiddenBefore = result.hidden.length;
  for await (const { diagnostic, basis } of occurrencesIn(forced, new Set(lints), context)) {
    const key = occurrenceKey(diagnostic);
    const resolution = resolveUnderPolicy(basis, diagnostic.place?.path ?? null, context);
    const { expectation } = resolution;
    const isNew = !seen.has(key);
    const isHardError = breakingChangeOf(basis.lint)?.stage === 'error';
    const owner = expectations.find(
      (each) => each.attribute === expectation?.attribute && each.lints.includes(basis.lint),
    );
    if (owner && expectation && !counted.has(key)) {
      counted.add(key);
      owner.occurrences.push({ diagnostic, basis, expectation, isHeld: isNew && !isHardError });
    }
    if (!isNew || (owner && !isHardError) || !everywhere.has(basis.lint)) continue;
    seen.add(key);
    if (isHardError) record(diagnostic, resolution, context, result);
    else hide(diagnostic, isReported(resolution.level) ? null : resolution.setting.reason, result);
  }

  const broken = new Set([...run.units, ...forced].filter(hasHardError).map((unit) => unit.package));
  const unmet = run.units.flatMap((unit) => unit.diagnostics.filter(({ lint }) => lint === UNFULFILLED));
  const unmetPlaces = new Set(unmet.flatMap(({ place }) => (place ? placeKey(place) : [])));
  for (const expectation of expectations) {
    const wasLinted = expectation.packages.every(
      (name) => !broken.has(name) && forced.some((unit) => unit.package === name),
    );
    // With no occurrence in sight, only the compiler knows whether there is none, or a macro hid the scope from us.
    const isSure =
      expectation.occurrences.length > 0 ||
      expectation.attribute.names.some(({ place }) => unmetPlaces.has(placeKey(place)));
    await judgeExpectation(
      { ...expectation, complete: wasLinted && isSure ? expectation.directive.names : [] },
      context,
      result,
    );
  }
  await recordLeftovers(sources, views, context, result);

  const known = new Set(run.hidden.map(({ lint, path, line }) => `${lint} ${path}:${line}`));
  result.hidden = result.hidden.filter(
    ({ lint, path, line }, index) => index < hiddenBefore || !known.has(`${lint} ${path}:${line}`),
  );
  if (broken.size === 0 && (everywhere.size === 0 || forced.length > 0)) result.probed = [...new Set(asked)];
  return result;
}

/** Whether a finding belongs to a broken `count` whose scope the change touches. All of those count against it. */
export function countsAgainst({ countedOver = [] }: Leveled, files: readonly ChangedFile[]): boolean {
  return countedOver.some(({ path, line, endLine }) =>
    files
      .find((file) => file.newPath === path)
      ?.hunks.some(({ newStart, newCount }) => newStart <= endLine && newStart + newCount > line),
  );
}

/** The Rust files that the units may have read, going by where their roots are. */
function sourcesOf(units: Unit[], paths: string[]): string[] {
  const directories = new Set(units.flatMap(({ root }) => root?.replace(/(src\/)?[^/]*$/, '') ?? []));
  return paths.filter((path) => isRustFile(path) && [...directories].some((directory) => path.startsWith(directory)));
}

async function findExpectations(
  sources: string[],
  views: Map<Unit, CrateView>,
  context: LevelContext,
): Promise<Counted[]> {
  const { current, membersOf } = configuredBy(context.policy, context.registry);
  const found: Counted[] = [];
  for (const path of filesMentioning(/lintgate!?:\s*expect/i, sources, context)) {
    for (const directive of (await context.scopes.file(path))?.attributes ?? []) {
      const hasExpired = directive.until !== null && context.policy.today > directive.until;
      if (!directive.count && !hasExpired) continue;
      const names = directive.names.flatMap(({ name }) => current(name) ?? []).filter(isCompilerLint);
      // The compiler refuses `--force-warn warnings`, so that directive is reported as malformed.
      if (names.includes(WARNINGS)) continue;
      for (const attribute of new Set(names.flatMap((name) => expectBeside(directive, name, context)))) {
        const units = await unitsWith(attribute, views);
        const [first] = units;
        if (!first) continue;
        const lints = names.flatMap(membersOf);
        const packages = [...new Set(units.map((unit) => unit.package))];
        const part = `cargo:${first.package}`;
        found.push({
          directive,
          attribute,
          lints,
          packages,
          occurrences: [],
          complete: [],
          part,
          package: first.package,
        });
      }
    }
  }
  return found;
}

async function unitsWith({ place, condition }: LevelAttribute, views: Map<Unit, CrateView>): Promise<Unit[]> {
  const units: Unit[] = [];
  for (const [unit, view] of views) if (mayHold(condition, view.cfgs) && (await view.compiles(place))) units.push(unit);
  return units;
}

/** Under `force-warn` the compiler names no attribute, so here the syntax tree is all that we have. */
async function* occurrencesIn(
  units: Unit[],
  lints: ReadonlySet<string>,
  context: LevelContext,
): AsyncGenerator<{ diagnostic: Diagnostic; basis: Basis }> {
  for (const unit of units) {
    const view = viewOf(unit, context);
    for (const raw of unit.diagnostics) {
      const { lint } = raw;
      if (lint === null || !lints.has(lint)) continue;
      const fallback = defaultSetting(lint, defaultLevelOf(lint, unit.edition, context.registry) ?? 'warn');
      const diagnostic = withoutFlagRemarks({ ...raw, notes: readEvidence(lint, raw.notes ?? []).otherNotes });
      yield { diagnostic, basis: { lint, fallback, flags: unit.flags, scopes: await view.chainOf(raw) } };
    }
  }
}

async function recordLeftovers(
  sources: string[],
  views: Map<Unit, CrateView>,
  context: LevelContext,
  into: LevelResult,
): Promise<void> {
  const errors = context.policy.breakingChanges.filter(({ lint, stage }) => stage === 'error' && isCompilerLint(lint));
  if (errors.length === 0) return;
  const mention = new RegExp(errors.map(({ lint }) => lint.replace(/\W/g, '.')).join('|'));
  for (const path of filesMentioning(mention, sources, context)) {
    for (const attribute of (await context.scopes.file(path))?.attributes ?? []) {
      if (attribute.kind !== 'attribute' || !attribute.names.some(({ name }) => mention.test(name))) continue;
      const [unit] = await unitsWith(attribute, views);
      if (unit) await recordOutdated(attribute, isCompilerLint, `cargo:${unit.package}`, context, into);
    }
  }
}

function hasHardError(unit: Unit): boolean {
  return unit.diagnostics.some(({ severity }) => severity === 'error');
}
