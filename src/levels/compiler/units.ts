import type { Diagnostic, Leveled, Unit } from '../../model/diagnostic.ts';
import { isFailing, rank } from '../../model/level.ts';
import type { Setting } from '../../model/policy.ts';
import { viewOf } from '../chain.ts';
import type { LevelContext, LevelResult } from '../context.ts';
import { projectQuestion, record, recordUnleveled, resolveUnderPolicy } from '../decide.ts';
import { isCompilerLint, toolOf } from '../names.ts';
import { defaultLevelOf } from '../registry.ts';
import { lastFlag, resolveLevel, WARNINGS } from '../resolve.ts';
import { reasonOfBan } from '../source/clippy-config.ts';
import { levelToolDiagnostics } from '../tools.ts';
import { readEvidence, withoutFlagRemarks } from './evidence.ts';
import { passedSettings } from './flags.ts';
import { occurrenceKey } from './identity.ts';
import { type CompilerNotes, reconcile } from './reconcile.ts';
import { explainUnfulfilled } from './unfulfilled.ts';

/** Gives an earlier result of `work`, if that had the same `inputs`, policy and files. The result is plain JSON. */
export type Remember = <Result>(inputs: unknown, work: (context: LevelContext) => Result) => Result;

/** Levels one cargo run. A finding that several targets share is given once, at its highest level. */
export function levelUnits(units: Unit[], context: LevelContext, remember?: Remember): LevelResult {
  const projectFlags = [
    ...new Map(units.flatMap((unit) => unit.flags).map((flag) => [flag.level + flag.name, flag])).values(),
  ];
  const passed = passedSettings(context.policy, context.registry, projectFlags);
  return levelCompiled(units, (unit) => [...passed, ...unsilenced(unit, context)], context, remember);
}

/** Levels a saved run of the compiler, which got none of our flags. */
export function levelSavedRun(diagnostics: Diagnostic[], context: LevelContext): LevelResult {
  const unit = { package: '', label: '', root: null, edition: '', cfgs: [], flags: [], diagnostics };
  return levelCompiled([unit], () => [], context);
}

function levelCompiled(
  units: Unit[],
  passedTo: (unit: Unit) => Setting[],
  context: LevelContext,
  remember: Remember = (_, work) => work(context),
): LevelResult {
  const findings = new Map<string, Leveled>();
  const hidden = new Map<string, LevelResult['hidden']>();
  const ofTools = new Map<string, Diagnostic>();
  for (const unit of units.filter(({ diagnostics }) => diagnostics.length > 0)) {
    const passed = passedTo(unit);
    const results = remember([unit, passed], (within) => levelUnit(unit, passed, within));
    for (const [index, diagnostic] of unit.diagnostics.entries()) {
      const [key, result] = [occurrenceKey(diagnostic), results[index]];
      if (!result) {
        if (ofTools.get(key)?.severity !== 'deny') ofTools.set(key, diagnostic);
        continue;
      }
      const [leveled] = result.findings;
      const earlier = findings.get(key);
      if (leveled && (!earlier || isBetter(leveled, earlier))) findings.set(key, leveled);
      if (result.hidden.length > 0) hidden.set(key, result.hidden);
    }
  }
  const fromMacros = levelToolDiagnostics([...ofTools.values()], context);
  return {
    findings: [...explainUnfulfilled([...findings.values()], units, context), ...fromMacros.findings],
    hidden: [...[...hidden].flatMap(([key, entries]) => (findings.has(key) ? [] : entries)), ...fromMacros.hidden],
  };
}

/** One result for each diagnostic; null for one to which the compiler applied no level. */
function levelUnit(unit: Unit, passed: Setting[], context: LevelContext): (LevelResult | null)[] {
  const view = viewOf(unit, context);
  const notes: CompilerNotes = { unit, view, passed, attributes: new Map(), fromMacros: new Map(), named: new Map() };
  return unit.diagnostics.map((diagnostic) =>
    isRegisteredToolLint(diagnostic, unit, context) ? null : levelOne(diagnostic, notes, context),
  );
}

function levelOne(raw: Diagnostic, compilerNotes: CompilerNotes, context: LevelContext): LevelResult {
  const result: LevelResult = { findings: [], hidden: [] };
  const { lint } = raw;
  if (lint === null || raw.severity === 'error' || raw.severity === 'allow') {
    recordUnleveled(raw, context, result);
    return result;
  }
  const evidence = readEvidence(lint, raw.notes ?? []);
  const { basis, inferred } = reconcile({ ...raw, lint }, evidence, compilerNotes, context);
  const resolution = resolveUnderPolicy(basis, raw.place?.path ?? null, context);
  const plain = resolveLevel({ ...projectQuestion(basis, context), cap: null });
  const reasons = [resolution.setting.reason, plain.setting.reason];
  const others = evidence.otherNotes.filter((note) => note.place || !reasons.includes(note.message.trim()));
  const ban = reasonOfBan(raw, others);
  const notes = others.filter((note) => note !== ban?.note);
  const isUsersFlag = resolution.own.source.kind === 'command-line' || raw.place === null;
  const leveled = record({ ...(isUsersFlag ? raw : withoutFlagRemarks(raw)), notes }, resolution, context, result);
  if (!leveled) return result;
  if (inferred && leveled.source.kind !== 'config') leveled.source = { ...leveled.source, inferred };
  // Where `deny(warnings)` has no reason, the one for turning the lint on still says why the rule exists.
  leveled.reason = ban?.reason ?? leveled.reason ?? resolution.own.reason;
  if (isFailing(plain.level)) leveled.compilerDenies = true;
  const defaultLevel = raw.futureIncompatible && defaultLevelOf(lint, compilerNotes.unit.edition, context.registry);
  if (defaultLevel) leveled.defaultLevel = defaultLevel;
  return result;
}

/**
 * Whether the compiler applied no level to a diagnostic, because it comes from a procedural macro or a build script.
 */
function isRegisteredToolLint({ lint, severity }: Diagnostic, unit: Unit, context: LevelContext): boolean {
  if (lint === null || severity === 'error' || isCompilerLint(lint)) return false;
  const tool = toolOf(lint) ?? '';
  if (tool === 'lintgate' || context.policy.tools.has(tool)) return true;
  if (unit.root === null || !context.tree.read(unit.root)?.includes('register_tool')) return false;
  return context.scopes.file(unit.root)?.registeredTools.includes(tool) ?? false;
}

/** Under `deny-warnings`, a unit whose own flags allow `warnings` is compiled with `-W warnings`. */
function unsilenced(unit: Unit, { policy }: LevelContext): Setting[] {
  const setting = lastFlag(unit.flags, (name) => name === WARNINGS, null);
  return policy.denyWarnings && setting?.level === 'allow' ? [{ ...setting, level: 'warn' }] : [];
}

function isBetter(leveled: Leveled, earlier: Leveled): boolean {
  const difference = rank(leveled.cappedFrom ?? leveled.level) - rank(earlier.cappedFrom ?? earlier.level);
  return difference > 0 || (difference === 0 && earlier.source.inferred === true && !leveled.source.inferred);
}
