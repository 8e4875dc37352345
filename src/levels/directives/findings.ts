import { unlessInvalid } from '../../model/errors.ts';
import { contains } from '../../system/source-text.ts';
import { type ScopedSetting, textViewOf } from '../chain.ts';
import { placeKey } from '../compiler/identity.ts';
import { configuredBy } from '../configured.ts';
import type { LevelContext, LevelResult } from '../context.ts';
import { recordUnleveled, resolveUnderPolicy } from '../decide.ts';
import { isCompilerLint } from '../names.ts';
import { outdatedMessage } from '../policy-names.ts';
import { FORBIDDEN_GROUP, isReported, type Resolution } from '../resolve.ts';
import type { Sources } from '../source/index.ts';
import type { LevelAttribute, NamedLint } from '../source/types.ts';
import { judgeExpectation, type Occurrence } from './expectations.ts';
import { recordOwn, toolBasis } from './own-findings.ts';
import { removalOf } from './removal.ts';

/**
 * The files and lints that a linter checked. Only within these does a lack of findings make an `expect` unfulfilled.
 */
export interface Coverage {
  part: string;
  files: readonly string[];
  ran(lint: string, path: string): boolean;
}

/** How the diagnostics met the directives over them. */
export interface DirectiveUse {
  expected: Map<LevelAttribute, Occurrence[]>;
  conflicts: (Resolution<ScopedSetting>['conflicts'][number] & { part: string })[];
}

/** A directive, or a real attribute under `register_tool`. */
const SETS_A_TOOLS_LINT = /lintgate!?:|[[,] ?(?:allow|expect|warn)\([^)]{0,500}?\b(?!clippy|rustdoc)\w+::/;

/** Adds the findings about directives: unfulfilled expectations, lowered `forbid`s, and renamed or removed names. */
export function judgeDirectives(
  use: DirectiveUse,
  coverage: Coverage | undefined,
  context: LevelContext,
  into: LevelResult,
): void {
  const covered = coverage ? surveyDirectives(coverage, use, context, into) : null;
  for (const directive of new Set([...use.expected.keys(), ...(covered?.keys() ?? [])])) {
    const occurrences = use.expected.get(directive) ?? [];
    // Without coverage, a lint is known to have run on a file only if the file has a finding of that lint.
    const seen = directive.names.filter(({ name }) => occurrences.some(({ basis }) => basis.lint === name));
    const linted = covered ? (covered.get(directive) ?? []) : seen;
    const complete = reachesOtherFiles(directive, context) ? [] : linted;
    const part = occurrences[0]?.diagnostic.part ?? coverage?.part ?? '';
    judgeExpectation({ directive, attribute: directive, occurrences, complete, part }, context, into);
  }
  recordConflicts(use.conflicts, context, into);
}

/** Checks every directive that names the linter's lints. Returns, for each `expect`, the names that the linter ran. */
function surveyDirectives(
  { files, ran, part }: Coverage,
  use: DirectiveUse,
  context: LevelContext,
  into: LevelResult,
): Map<LevelAttribute, NamedLint[]> {
  const { current, membersOf } = configuredBy(context.policy, context.registry);
  const lintsOf = ({ name }: NamedLint): readonly string[] => membersOf(current(name) ?? name);
  const covered = new Map<LevelAttribute, NamedLint[]>();
  for (const path of filesMentioning(SETS_A_TOOLS_LINT, files, context)) {
    const view = textViewOf(path, context);
    const hasRun = (lint: string): boolean => !isCompilerLint(lint) && ran(lint, path);
    for (const directive of view.attributes()) {
      recordOutdated(directive, hasRun, part, context, into);
      const lints = directive.names.flatMap(lintsOf).filter(hasRun);
      const chain = view.chainAt(directive.covers.line, directive.covers.column);
      const upToIt = chain.slice(0, chain.findLastIndex((scope) => scope.attribute === directive) + 1);
      const conflicts = lints
        .flatMap((lint) => resolveUnderPolicy(toolBasis(lint, 'warn', upToIt, context), path, context).conflicts)
        .filter(({ attempt }) => attempt.attribute === directive);
      use.conflicts.push(...conflicts.map((conflict) => ({ ...conflict, part })));
      if (directive.level !== 'expect' || lints.length === 0 || conflicts.some(({ throughGroup }) => !throughGroup))
        continue;
      covered.set(
        directive,
        directive.names.filter((named) => current(named.name) !== null && lintsOf(named).every(hasRun)),
      );
    }
  }
  return covered;
}

/** Skips a file past the size limit. Such a file is an error only once it has a finding. */
export function filesMentioning(pattern: RegExp, paths: readonly string[], { tree }: Sources): string[] {
  return paths.filter((path) => pattern.test(unlessInvalid(() => tree.read(path)) ?? ''));
}

/** Reports each renamed or removed name, and an `allow` for a lint that has since become a hard error. */
export function recordOutdated(
  attribute: LevelAttribute,
  isOurs: (lint: string) => boolean,
  part: string,
  context: LevelContext,
  into: LevelResult,
): void {
  const { policy, registry } = context;
  const { current, breakingChangeOf } = configuredBy(policy, registry);
  for (const named of attribute.names) {
    const now = current(named.name);
    if (!isOurs(now ?? named.name)) continue;
    const isLeftover = now !== null && breakingChangeOf(now)?.stage === 'error' && !isReported(attribute.level);
    const message = isLeftover
      ? `lint \`${named.name}\` has become a hard error, so this \`${attribute.level}\` has no effect`
      : attribute.kind === 'directive' && outdatedMessage(named.name, policy, registry);
    if (!message) continue;
    const suggestion =
      isLeftover || now === null
        ? removalOf(attribute, named, context.tree)
        : { message: 'use the new name', edits: [{ place: named.place, replacement: now }] };
    const found = { lint: 'renamed_and_removed_lints', message, place: named.place, part };
    recordOwn({ ...found, ...(suggestion && { suggestion }) }, context, into);
  }
}

function reachesOtherFiles({ covers }: LevelAttribute, context: LevelContext): boolean {
  const modules = context.scopes.file(covers.path)?.modules ?? [];
  return modules.some(({ place }) => contains(covers, place.line, place.column));
}

function recordConflicts(conflicts: DirectiveUse['conflicts'], context: LevelContext, into: LevelResult): void {
  const seen = new Set<string>();
  for (const { attempt, forbid, throughGroup, part } of conflicts) {
    if (!attempt.place || seen.has(placeKey(attempt.place))) continue;
    seen.add(placeKey(attempt.place));
    const { path, line, text } = forbid.source;
    const where = path ? `at ${path}:${line}` : `by \`${text ?? forbid.name}\``;
    const found = {
      message: `${attempt.level}(${attempt.name}) incompatible with previous forbid`,
      place: attempt.place,
      part,
      notes: [{ kind: 'note' as const, message: `\`forbid\` level set ${where}` }],
      ...(forbid.reason ? { reason: forbid.reason } : {}),
    };
    if (throughGroup) recordOwn({ ...found, lint: FORBIDDEN_GROUP }, context, into);
    else recordUnleveled({ ...found, lint: 'E0453', severity: 'error' }, context, into);
  }
}
