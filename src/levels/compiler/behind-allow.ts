import type { Diagnostic, Unit } from '../../model/diagnostic.ts';
import type { Hidden } from '../../model/report.ts';
import { mayHold } from '../../rust/cfg.ts';
import { isRustFile } from '../../rust/file.ts';
import { groupBy } from '../../system/collections.ts';
import { type CrateView, viewOf } from '../chain.ts';
import { configuredBy } from '../configured.ts';
import type { LevelContext, LevelResult } from '../context.ts';
import { type Basis, hide, record, resolveUnderPolicy } from '../decide.ts';
import { type Expectation, judgeExpectation } from '../directives/expectations.ts';
import { filesMentioning, recordOutdated } from '../directives/findings.ts';
import { expectBeside } from '../directives/problems.ts';
import { isCompilerLint } from '../names.ts';
import { defaultLevelOf, type Registry } from '../registry.ts';
import { defaultSetting, isReported, UNFULFILLED, WARNINGS } from '../resolve.ts';
import type { LevelAttribute } from '../source/types.ts';
import { readEvidence, withoutFlagRemarks } from './evidence.ts';
import { occurrenceKey, placeKey } from './identity.ts';
import { futureLints, loweredFutureLints } from './lowered.ts';
import { type Allow, findAllows, judgeAllows, type Unhidden } from './unused-allows.ts';

/** One cargo run after `levelUnits`. */
interface CompiledRun extends LevelResult {
  units: Unit[];
  /** The Rust files that the units may have read. */
  sources: string[];
}

/** A second compilation with these lints at `force-warn`. With no lints, none is needed. */
export interface ForcedPass {
  lints: string[];
  /** Null for every package that the run linted. */
  packages: string[] | null;
}

interface PlannedPass extends ForcedPass {
  views: Map<Unit, CrateView>;
  expectations: Counted[];
  allows: Allow[];
  /** The future-incompatible lints that are looked for because something may hide them. */
  lowered: Set<string>;
  /** No verdict depends on the pass, so its failure is only a notice. */
  isOptional: boolean;
  /** The breaking changes and tracked lints, as they were named. */
  asked: string[];
  /** The compiler's lints among `asked`, which are looked for in every package. */
  everywhere: Set<string>;
}

export interface Probes {
  probeLints: string[];
  /** Where hidden future-incompatible code is looked for. A dependency's macro can hide it in a package that lowers nothing. */
  seeksHidden: 'nowhere' | 'where-lowered' | 'everywhere';
}

interface Counted extends Expectation {
  lints: string[];
  packages: string[];
}

/**
 * Plans the pass for what the compiler's ordinary pass cannot show: counts and dates on `#[expect]`s, breaking changes
 * and future-incompatible code behind an `allow`, whether an `allow` hides anything, and whether a tracked lint (one of
 * `probeLints`) is gone or only silenced. Nobody reads what the base hides, so no pass is spent on that.
 */
export function planForcedPass(
  run: CompiledRun,
  { probeLints, seeksHidden, isBase }: Probes & { isBase: boolean },
  context: LevelContext,
): PlannedPass {
  const { policy, registry } = context;
  const { current, membersOf } = configuredBy(policy, registry);
  const views = new Map(run.units.map((unit) => [unit, viewOf(unit, context)]));
  const expectations = findExpectations(run.sources, views, context);
  const allows = findAllows(run.sources, (attribute) => unitsWith(attribute, views), context);
  const hiding = seeksHidden === 'where-lowered' ? loweredFutureLints(run.units, context) : new Map<string, string[]>();
  const lowered = new Set(seeksHidden === 'everywhere' ? futureLints(registry) : [...hiding.values()].flat());

  // A lint that is known to occur cannot be gone, so it needs no probe.
  const reported = new Set(
    [...run.findings.map(({ diagnostic }) => diagnostic), ...run.hidden].map(({ lint }) => lint),
  );
  const changes = policy.breakingChanges.filter(({ stage }) => stage === 'error' || !isBase);
  const asked = [...changes.map(({ lint }) => lint), ...probeLints.filter((lint) => !reported.has(lint))];
  const isKnown = (lint: string): boolean => isCompilerLint(lint) && registry.lints.has(lint);
  const everywhere = new Set(asked.flatMap((name) => membersOf(current(name) ?? '')).filter(isKnown));
  const local = [...expectations, ...allows];
  const lints = [...new Set([...everywhere, ...lowered, ...local.flatMap((each) => each.lints)])].sort();
  const packages =
    everywhere.size > 0 || seeksHidden === 'everywhere'
      ? null
      : [...new Set([...hiding.keys(), ...local.flatMap((each) => each.packages)])].sort();
  const isOptional = everywhere.size + local.length === 0;
  return { lints, packages, views, expectations, allows, lowered, isOptional, asked, everywhere };
}

/** Adds what the pass found to the run's findings. `probed` are the tracked lints whose every occurrence is now known. */
export function applyForcedPass(
  run: CompiledRun,
  { lints, views, expectations, allows, lowered, asked, everywhere }: PlannedPass,
  forced: Unit[],
  context: LevelContext,
): LevelResult & { probed: string[]; usedAllows: string[] } {
  const { breakingChangeOf } = configuredBy(context.policy, context.registry);
  const result = { findings: [...run.findings], hidden: [...run.hidden] };
  const seen = new Set(run.findings.map(({ diagnostic }) => occurrenceKey(diagnostic)));
  const counted = new Set<string>();
  const reported = new Set(seen);
  const unhidden: Unhidden[] = [];
  for (const { diagnostic, basis } of occurrencesIn(forced, new Set(lints), context)) {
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
    if (!reported.has(key)) unhidden.push({ diagnostic, basis, isExplained: !isReported(resolution.level) });
    const isSought = everywhere.has(basis.lint) || (lowered.has(basis.lint) && diagnostic.futureIncompatible);
    if (!isNew || (owner && !isHardError) || !isSought) continue;
    seen.add(key);
    if (isHardError) record(diagnostic, resolution, context, result);
    else hide(diagnostic, resolution.setting, context, result);
  }

  const broken = new Set([...run.units, ...forced].filter(hasHardError).map((unit) => unit.package));
  const wasLinted = (name: string): boolean => !broken.has(name) && forced.some((unit) => unit.package === name);
  const unmet = run.units.flatMap((unit) => unit.diagnostics.filter(({ lint }) => lint === UNFULFILLED));
  const unmetPlaces = new Set(unmet.flatMap(({ place }) => (place ? placeKey(place) : [])));
  for (const expectation of expectations) {
    // With no occurrence in sight, only the compiler knows whether there is none, or a macro hid the scope from us.
    const isSure =
      expectation.occurrences.length > 0 ||
      expectation.attribute.names.some(({ place }) => unmetPlaces.has(placeKey(place)));
    judgeExpectation(
      { ...expectation, complete: expectation.packages.every(wasLinted) && isSure ? expectation.directive.names : [] },
      context,
      result,
    );
  }
  recordLeftovers(run.sources, views, context, result);
  const judged = allows.filter(({ packages }) => packages.every(wasLinted));
  const usedAllows = judgeAllows(judged, unhidden, context, result);

  const isComplete = broken.size === 0 && (everywhere.size === 0 || forced.length > 0);
  return {
    findings: result.findings,
    hidden: distinctHidden(result.hidden, run.units[0]?.edition ?? '', context.registry),
    usedAllows,
    probed: isComplete ? [...new Set(asked)] : [],
  };
}

/** A library and its tests each report the same place. The last report is the fullest, and one example of a lint is enough. */
function distinctHidden(hidden: Hidden[], edition: string, registry: Registry): Hidden[] {
  const byPlace = new Map(hidden.map((entry) => [JSON.stringify([entry.lint, entry.path, entry.line]), entry]));
  return [...groupBy(byPlace.values(), ({ lint }) => lint)].flatMap(([lint, entries]) => {
    const best = entries.find(({ example }) => example?.fix) ?? entries.find(({ example }) => example);
    const defaultLevel = defaultLevelOf(lint, edition, registry) ?? undefined;
    return entries.map((entry) => ({ ...entry, defaultLevel, example: entry === best ? entry.example : undefined }));
  });
}

/** The Rust files that the units read, or may have read, going by where their roots are. */
export function sourcesRead(units: readonly Unit[], paths: string[]): string[] {
  const directories = new Set(units.flatMap(({ root }) => root?.replace(/(src\/)?[^/]*$/, '') ?? []));
  const near = paths.filter(
    (path) => isRustFile(path) && [...directories].some((directory) => path.startsWith(directory)),
  );
  return [...new Set([...near, ...units.flatMap(({ files = [] }) => files)])];
}

function findExpectations(sources: string[], views: Map<Unit, CrateView>, context: LevelContext): Counted[] {
  const { current, membersOf } = configuredBy(context.policy, context.registry);
  const found: Counted[] = [];
  for (const path of filesMentioning(/lintgate!?:\s*expect/i, sources, context)) {
    for (const directive of context.scopes.file(path)?.attributes ?? []) {
      const hasExpired = directive.until !== null && context.policy.today > directive.until;
      if (!directive.count && !hasExpired) continue;
      const names = directive.names.flatMap(({ name }) => current(name) ?? []).filter(isCompilerLint);
      // The compiler refuses `--force-warn warnings`, so that directive is reported as malformed.
      if (names.includes(WARNINGS)) continue;
      for (const attribute of new Set(names.flatMap((name) => expectBeside(directive, name, context)))) {
        const units = unitsWith(attribute, views);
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

function unitsWith({ place, condition }: LevelAttribute, views: Map<Unit, CrateView>): Unit[] {
  const units: Unit[] = [];
  for (const [unit, view] of views) if (mayHold(condition, view.cfgs) && view.compiles(place)) units.push(unit);
  return units;
}

/** Under `force-warn` the compiler names no attribute, so here the syntax tree is all that we have. */
function* occurrencesIn(
  units: Unit[],
  lints: ReadonlySet<string>,
  context: LevelContext,
): Generator<{ diagnostic: Diagnostic; basis: Basis }> {
  for (const unit of units) {
    const view = viewOf(unit, context);
    for (const raw of unit.diagnostics) {
      const { lint } = raw;
      if (lint === null || !lints.has(lint)) continue;
      const fallback = defaultSetting(lint, defaultLevelOf(lint, unit.edition, context.registry) ?? 'warn');
      const diagnostic = withoutFlagRemarks({ ...raw, notes: readEvidence(lint, raw.notes ?? []).otherNotes });
      yield { diagnostic, basis: { lint, fallback, flags: unit.flags, scopes: view.chainOf(raw) } };
    }
  }
}

function recordLeftovers(
  sources: string[],
  views: Map<Unit, CrateView>,
  context: LevelContext,
  into: LevelResult,
): void {
  const errors = context.policy.breakingChanges.filter(({ lint, stage }) => stage === 'error' && isCompilerLint(lint));
  if (errors.length === 0) return;
  const mention = new RegExp(errors.map(({ lint }) => lint.replace(/\W/g, '.')).join('|'));
  for (const path of filesMentioning(mention, sources, context)) {
    for (const attribute of context.scopes.file(path)?.attributes ?? []) {
      if (attribute.kind !== 'attribute' || !attribute.names.some(({ name }) => mention.test(name))) continue;
      const [unit] = unitsWith(attribute, views);
      if (unit) recordOutdated(attribute, isCompilerLint, `cargo:${unit.package}`, context, into);
    }
  }
}

function hasHardError(unit: Unit): boolean {
  return unit.diagnostics.some(({ severity }) => severity === 'error');
}
