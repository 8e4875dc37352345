import { configuredBy } from '../levels/configured.ts';
import { isCompilerLint } from '../levels/names.ts';
import { FORBIDDEN_GROUP, isReported, type Resolution } from '../levels/resolve.ts';
import { contains } from '../scopes/places.ts';
import type { LevelAttribute } from '../scopes/types.ts';
import { unlessTooLarge } from '../system/tree.ts';
import { type ScopedSetting, textViewOf } from './chain.ts';
import type { LevelContext, LevelResult } from './context.ts';
import { recordUnleveled, resolveUnderPolicy } from './decide.ts';
import { judgeExpectation, type Occurrence } from './expectations.ts';
import { placeKey } from './identity.ts';
import { recordOwn, toolBasis } from './own-findings.ts';
import { outdatedMessage } from './policy-names.ts';
import { removalOf } from './removal.ts';

/** What a linter looked at. Only there does a lack of findings mean anything. */
export interface Coverage {
  part: string;
  files: readonly string[];
  ran(lint: string, path: string): boolean;
}

/** What levelling the diagnostics showed about the directives over them. */
export interface DirectiveUse {
  expected: Map<LevelAttribute, Occurrence[]>;
  conflicts: (Resolution<ScopedSetting>['conflicts'][number] & { part: string })[];
}

/** Adds the findings about directives themselves: unmet expectations, lowered forbids, names that have gone. */
export async function judgeDirectives(
  use: DirectiveUse,
  coverage: Coverage | undefined,
  context: LevelContext,
  into: LevelResult,
): Promise<void> {
  const { current, membersOf } = configuredBy(context.policy, context.registry);
  const complete = new Set<LevelAttribute>();
  for (const path of coverage ? filesMentioning(/lintgate!?:/, coverage.files, context) : []) {
    if (!coverage) break;
    const view = await textViewOf(path, context);
    const hasRun = (lint: string): boolean => !isCompilerLint(lint) && coverage.ran(lint, path);
    for (const directive of view.attributes.filter(({ kind }) => kind === 'directive')) {
      await recordOutdated(directive, hasRun, coverage.part, context, into);
      const lints = directive.names.flatMap(({ name }) => membersOf(current(name) ?? name));
      const chain = view.chainAt(directive.covers.line, directive.covers.column);
      const upToIt = chain.slice(0, chain.findLastIndex((scope) => scope.attribute === directive) + 1);
      let isOverruled = false;
      for (const lint of lints.filter(hasRun)) {
        const { conflicts } = resolveUnderPolicy(toolBasis(lint, 'warn', upToIt, context), path, context);
        const own = conflicts.filter(({ attempt }) => attempt.attribute === directive);
        use.conflicts.push(...own.map((conflict) => ({ ...conflict, part: coverage.part })));
        isOverruled ||= own.some(({ throughGroup }) => !throughGroup);
      }
      if (directive.level !== 'expect' || isOverruled || !lints.some(hasRun)) continue;
      if (!use.expected.has(directive)) use.expected.set(directive, []);
      const isCurrent = directive.names.every(({ name }) => current(name) !== null);
      if (isCurrent && lints.every(hasRun) && !(await reachesOtherFiles(directive, context))) complete.add(directive);
    }
  }
  for (const [directive, occurrences] of use.expected) {
    const first = occurrences[0]?.diagnostic;
    // With no word on what was linted, a file that has a finding of the one lint was linted for it.
    const isSingle = !coverage && directive.names.length === 1 && directive.names[0]?.name === first?.lint;
    const isComplete = complete.has(directive) || (isSingle && !(await reachesOtherFiles(directive, context)));
    const part = first?.part ?? coverage?.part ?? '';
    await judgeExpectation({ directive, attribute: directive, occurrences, isComplete, part }, context, into);
  }
  await recordConflicts(use.conflicts, context, into);
}

/** A file too large to read is refused once it has a finding. Until then it is none of our business. */
export function filesMentioning(pattern: RegExp, paths: readonly string[], { tree }: LevelContext): string[] {
  return paths.filter((path) => pattern.test(unlessTooLarge(() => tree.read(path)) ?? ''));
}

/** Tells of each name that was renamed or removed, and of an `allow` that is left over from a warning cycle. */
export async function recordOutdated(
  attribute: LevelAttribute,
  isOurs: (lint: string) => boolean,
  part: string,
  context: LevelContext,
  into: LevelResult,
): Promise<void> {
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
    await recordOwn({ ...found, ...(suggestion && { suggestion }) }, context, into);
  }
}

async function reachesOtherFiles({ covers }: LevelAttribute, context: LevelContext): Promise<boolean> {
  const modules = (await context.scopes.file(covers.path))?.modules ?? [];
  return modules.some(({ place }) => contains(covers, place.line, place.column));
}

async function recordConflicts(
  conflicts: DirectiveUse['conflicts'],
  context: LevelContext,
  into: LevelResult,
): Promise<void> {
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
    if (throughGroup) await recordOwn({ ...found, lint: FORBIDDEN_GROUP }, context, into);
    else recordUnleveled({ ...found, lint: 'E0453', severity: 'error' }, context, into);
  }
}
