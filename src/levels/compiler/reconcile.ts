import type { Diagnostic, Unit } from '../../model/diagnostic.ts';
import { isFailing, type Level } from '../../model/level.ts';
import type { Setting } from '../../model/policy.ts';
import { attributeNamedAt, type CrateView, type ScopedSetting, settingOf } from '../chain.ts';
import type { LevelContext } from '../context.ts';
import { type Basis, projectQuestion } from '../decide.ts';
import { defaultLevelOf } from '../registry.ts';
import { defaultSetting, isReported, type Resolution, resolveLevel, WARNINGS } from '../resolve.ts';
import { type Evidence, FLAG_OF_LEVEL } from './evidence.ts';
import { placeKey } from './identity.ts';
import { asMacroAttribute, type MacroAttribute, withMacroAttributes } from './macro-attributes.ts';

// The syntax tree can be wrong about a level: macros add and strip attributes, and some lints ignore attributes. The
// compiler's severity is always right, but the compiler names each level's source only once. This file corrects the
// settings from the syntax tree until they give the compiler's severity.

/** One unit, and the level sources that the compiler has named in it so far. */
export interface CompilerNotes {
  unit: Unit;
  view: CrateView;
  /** The flags that we appended to the project's own. */
  passed: readonly Setting[];
  /** The attributes that the compiler has named, by the place of the lint's name. */
  attributes: Map<string, ScopedSetting>;
  /** The named attributes that a macro puts on its argument. */
  fromMacros: Map<string, MacroAttribute>;
  /** Every source that the compiler has named, by lint. */
  named: Map<string, ScopedSetting[]>;
}

type LintDiagnostic = Diagnostic & { lint: string };

/** Finds settings that give the compiler's severity when lintgate's policy is left out. */
export function reconcile(
  diagnostic: LintDiagnostic,
  evidence: Evidence,
  compilerNotes: CompilerNotes,
  context: LevelContext,
): { basis: Basis; inferred: boolean } {
  const { lint } = diagnostic;
  const severity = diagnostic.severity === 'warn' ? 'warn' : 'deny';
  const own = ownOrigin(diagnostic, evidence, compilerNotes, context);
  const seenDefault = compilerNotes.named.get(lint)?.find((origin) => origin.source.kind === 'default');
  const listed = defaultLevelOf(lint, compilerNotes.unit.edition, context.registry);
  const fallback = defaultSetting(lint, seenDefault?.level ?? listed ?? 'warn');
  const asCompiled = (basis: Basis): Resolution<ScopedSetting> =>
    resolveLevel(projectQuestion({ ...basis, flags: [...basis.flags, ...compilerNotes.passed] }, context));
  const fits = (level: Level): boolean => isReported(level) && isFailing(level) === (severity === 'deny');

  const chain = withMacroAttributes(
    compilerNotes.view.chainOf(diagnostic),
    diagnostic.place,
    compilerNotes.fromMacros,
    context,
  );
  const named = compilerNotes.named.get(lint) ?? [];
  const wasNamed = (scope: ScopedSetting): boolean => named.some((origin) => isSameOrigin(origin, scope));
  const scopes = chain.map((scope) => (wasNamed(scope) ? { ...scope, prevails: true } : scope));
  let basis: Basis = { lint, fallback, flags: compilerNotes.unit.flags, scopes };
  const { sets } = projectQuestion(basis, context);
  const predicted = asCompiled(basis);
  const candidates = own ? [own] : earlierOrigins(diagnostic, evidence, predicted.setting, compilerNotes, sets);
  const fitting = candidates.filter((origin) => fits(origin.level));
  const confirmed = fitting.find((origin) => isSameOrigin(origin, predicted.setting));
  const origin = confirmed ?? likeliest(fitting, basis.scopes);
  if (origin && !confirmed) basis = withOrigin(basis, origin, sets, asCompiled);
  let inferred = !confirmed && fitting.length !== 1;

  const { setting: deciding } = asCompiled(basis);
  if (severity === 'warn' && deciding.name === WARNINGS) {
    // Only a `warn(warnings)` that we cannot see explains a warning here.
    const unseen = { ...defaultSetting(WARNINGS, 'warn'), attribute: null, place: null, prevails: true };
    basis = { ...basis, scopes: [...basis.scopes, unseen] };
  }
  // If we passed a flag for this lint, the compiler's note may name our flag, so the note does not overrule the
  // settings.
  if (!fits(asCompiled(basis).level) && !compilerNotes.passed.some(({ name }) => sets(name))) {
    const setting: Setting = { ...(origin ?? fallback), level: origin?.level ?? severity, name: lint };
    const inSource = setting.source.kind === 'attribute';
    const scoped = { ...setting, attribute: null, place: null };
    basis = inSource
      ? { lint, fallback, flags: [], scopes: [scoped] }
      : { lint, fallback: setting, flags: [], scopes: [] };
    inferred ||= !own;
  }
  return { basis, inferred };
}

/** The source that this diagnostic's notes name. It is remembered, since later diagnostics may share it. */
function ownOrigin(
  { lint, severity }: LintDiagnostic,
  evidence: Evidence,
  compilerNotes: CompilerNotes,
  context: LevelContext,
): ScopedSetting | null {
  const level = evidence.level ?? (severity === 'warn' ? 'warn' : 'deny');
  const name = evidence.name ?? lint;
  const common = { level, name, reason: null, attribute: null, place: null };
  let origin: ScopedSetting;
  if (evidence.definedAt) {
    const { place } = evidence.definedAt;
    const where = place && { path: place.path, line: place.line };
    const unseen: ScopedSetting = {
      ...common,
      place,
      source: { kind: 'attribute', ...where, text: `#[${level}(${name})]` },
    };
    const found = place && attributeNamedAt(place, context);
    const written = found && settingOf(found.attribute, found.named);
    // A name that is neither the lint nor a group of it is an old name, or came from a macro's argument.
    const keepsName = written && (written.name === WARNINGS || context.registry.groups.has(written.name));
    origin = written ? { ...written, name: keepsName ? written.name : name } : unseen;
    if (place) compilerNotes.attributes.set(placeKey(place), origin);
    const fromMacro = asMacroAttribute(origin, context);
    if (fromMacro) compilerNotes.fromMacros.set(`${placeKey(fromMacro.place)} ${origin.name}`, fromMacro);
  } else if (evidence.kind === 'default') {
    origin = { ...common, source: { kind: 'default' } };
  } else if (evidence.kind === 'flag') {
    origin = { ...common, source: { kind: 'command-line', text: `${FLAG_OF_LEVEL[level]} ${name}` } };
  } else {
    return null;
  }
  compilerNotes.named.set(lint, compilerNotes.named.get(lint) ?? []);
  compilerNotes.named.get(lint)?.push(origin);
  return origin;
}

/** A diagnostic with no note of its own shares its source with an earlier one. */
function earlierOrigins(
  { lint, notes = [] }: LintDiagnostic,
  evidence: Evidence,
  predicted: Setting,
  compilerNotes: CompilerNotes,
  sets: (name: string) => boolean,
): ScopedSetting[] {
  // The compiler prints an attribute's `reason` with every occurrence, so a missing reason rules the attribute out.
  const isPossible = ({ name, attribute, reason }: ScopedSetting): boolean =>
    (evidence.name === null || name === evidence.name) &&
    (!attribute?.reason || attribute.reasonFromComment || notes.some((note) => note.message.trim() === reason));
  const expected =
    isScoped(predicted) && predicted.place ? compilerNotes.attributes.get(placeKey(predicted.place)) : null;
  if (expected && isPossible(expected)) return [expected];
  const shared = [...compilerNotes.attributes.values()].filter(
    ({ name }) => name === WARNINGS || name === evidence.name || sets(name),
  );
  return [...new Set([...shared, ...(compilerNotes.named.get(lint) ?? [])])].filter(isPossible);
}

function likeliest(origins: ScopedSetting[], chain: readonly ScopedSetting[]): ScopedSetting | undefined {
  const inChain = chain.map((scope) => origins.find((origin) => isSameOrigin(origin, scope)));
  // An attribute that the syntax tree has, but not around this code, is the least likely source.
  const unseen = origins.findLast((origin) => origin.attribute === null);
  return inChain.findLast((origin) => origin !== undefined) ?? unseen ?? origins.at(-1);
}

function isSameOrigin(origin: ScopedSetting, setting: Setting): boolean {
  if (origin.source.kind !== 'attribute') {
    return !isScoped(setting) && (origin.name === WARNINGS) === (setting.name === WARNINGS);
  }
  return isScoped(setting) && !!origin.place && !!setting.place && placeKey(origin.place) === placeKey(setting.place);
}

function isScoped(setting: Setting): setting is ScopedSetting {
  return setting.source.kind === 'attribute';
}

/** Drops from the chain whatever would have beaten the true source. */
function withOrigin(
  basis: Basis,
  origin: ScopedSetting,
  sets: (name: string) => boolean,
  asCompiled: (basis: Basis) => Resolution<ScopedSetting>,
): Basis {
  const { lint } = basis;
  const isAttribute = origin.source.kind === 'attribute';
  if (origin.name !== WARNINGS) {
    const kept = basis.scopes.filter(
      ({ name, level }) => name === WARNINGS && (origin.level !== 'warn' || level === 'warn'),
    );
    return { ...basis, scopes: isAttribute ? [...kept, { ...origin, name: lint, prevails: true }] : kept };
  }
  // `warnings` decided, so the lint itself was at `warn`.
  const last = isAttribute ? [{ ...origin, prevails: true }] : [];
  const options = [
    [...basis.scopes.filter(({ name }) => sets(name)), ...last],
    last,
    [{ ...origin, name: lint, level: 'warn' as const }, ...last],
  ];
  const scopes = options.find((each) => asCompiled({ ...basis, scopes: each }).own.level === 'warn');
  return { ...basis, scopes: scopes ?? last };
}
