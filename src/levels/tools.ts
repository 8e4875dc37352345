import type { Diagnostic } from '../model/diagnostic.ts';
import { PLAIN_VIEW, type ScopedSetting, settingsOf, type TextView, textViewOf } from './chain.ts';
import { configuredBy } from './configured.ts';
import type { LevelContext, LevelResult } from './context.ts';
import { type Basis, record, recordUnleveled, resolveUnderPolicy } from './decide.ts';
import { type Coverage, type DirectiveUse, judgeDirectives } from './directives/findings.ts';
import { toolBasis } from './directives/own-findings.ts';
import { isCompilerLint } from './names.ts';
import { isReported, type Resolution, WARNINGS } from './resolve.ts';

/** Cached levels by severity, then by lint. One joined key would cost a new string for each diagnostic. */
type Answers = Record<'allow' | 'warn' | 'deny', Map<string, Resolution<ScopedSetting>>>;

/** Levels the diagnostics of linters that know nothing of levels: their severity is the lint's default. */
export function levelToolDiagnostics(
  diagnostics: readonly Diagnostic[],
  context: LevelContext,
  coverage?: Coverage,
): LevelResult {
  const result: LevelResult = { findings: [], hidden: [] };
  const use: DirectiveUse = { expected: new Map(), conflicts: [] };
  const { overrides } = configuredBy(context.policy, context.registry);
  const ruleReasons = new Map(context.policy.rules.map(({ name, reason }) => [name, reason]));
  // Most files have no directive. Such files share one cache if they match the same overrides.
  const shared = new Map<string, Answers>();
  const files = new Map<string | null, { view: TextView; answers: Answers }>();

  for (const diagnostic of diagnostics) {
    const { lint, severity, place } = diagnostic;
    if (lint === null || severity === 'error') {
      recordUnleveled(diagnostic, context, result);
      continue;
    }
    const path = place?.path ?? null;
    let file = files.get(path);
    if (!file) {
      const key = overrides.map((override) => +(path !== null && override.matches(path))).join('');
      const answers = shared.get(key) ?? { allow: new Map(), warn: new Map(), deny: new Map() };
      shared.set(key, answers);
      file = { view: path === null ? PLAIN_VIEW : textViewOf(path, context), answers };
      files.set(path, file);
    }
    const scopes = place && !file.view.isPlain ? file.view.chainAt(place.line, place.column) : [];
    let resolution = scopes.length === 0 ? file.answers[severity].get(lint) : undefined;
    if (!resolution) {
      const basis = toolBasis(lint, severity, scopes, context);
      resolution = resolveUnderPolicy(basis, path, context);
      if (scopes.length === 0) file.answers[severity].set(lint, resolution);
      else if (noteUse(diagnostic, basis, resolution, use, context)) continue;
    }
    const leveled = record(diagnostic, resolution, context, result);
    if (leveled?.source.kind === 'default' && diagnostic.source) leveled.source = diagnostic.source;
    if (leveled) leveled.reason ??= resolution.own.reason ?? ruleReasons.get(lint) ?? null;
  }
  judgeDirectives(use, coverage, context, result);
  return result;
}

/** Whether a lint is allowed throughout a file, so that the search for it can be skipped. */
export function isAllowedIn(lint: string, path: string, context: LevelContext): boolean {
  const { sets, breakingChangeOf } = configuredBy(context.policy, context.registry);
  if (breakingChangeOf(lint) || isCompilerLint(lint)) return false;
  const view = textViewOf(path, context);
  const raises = ({ name, level }: ScopedSetting): boolean =>
    level !== 'allow' && (name === WARNINGS || sets(name, lint));
  const own = settingsOf(view.attributes(), context);
  if (own.some(raises)) return false;
  const wholeFile = own.filter(({ attribute }) => attribute?.kind === 'directive' && attribute.inner);
  const basis = toolBasis(lint, 'warn', [...view.inherited, ...wholeFile], context);
  const { setting } = resolveUnderPolicy(basis, path, context);
  return setting.level === 'allow';
}

/**
 * Records how a diagnostic meets the directives over it. Returns true if an `expect` suppresses the diagnostic;
 * expectations are judged later, when all their occurrences are known.
 */
function noteUse(
  diagnostic: Diagnostic,
  basis: Basis,
  resolution: Resolution<ScopedSetting>,
  use: DirectiveUse,
  context: LevelContext,
): boolean {
  for (const conflict of resolution.conflicts) use.conflicts.push({ ...conflict, part: diagnostic.part });
  const attribute = resolution.expectation?.attribute;
  if (!attribute) return false;
  const isHardError = configuredBy(context.policy, context.registry).breakingChangeOf(basis.lint)?.stage === 'error';
  const isHeld = !isReported(resolution.level) && !isHardError;
  const occurrences = use.expected.get(attribute) ?? [];
  use.expected.set(attribute, occurrences);
  occurrences.push({ diagnostic, basis, expectation: resolution.expectation as ScopedSetting, isHeld });
  return isHeld;
}
