import { levelAsCaused, NO_DIRECTIVES, readBasePolicy } from '../audit/base-policy.ts';
import { ownDiagnostic, wholeLine } from '../audit/findings.ts';
import type { CheckContext } from '../linter/context.ts';
import type { Diagnostic, Leveled, SourceTree } from '../model/diagnostic.ts';
import type { NotCompiled, Notice, Part } from '../model/report.ts';
import { groupBy } from '../system/collections.ts';
import type { Judged } from './judge.ts';

interface Judgement {
  judged: Judged[];
  parts: Part[];
  notices: Notice[];
  headOnly?: string[];
}

/** The lints about what the check could not find out. */
export async function whatIsUnknown(
  outcomes: readonly Judgement[],
  notCompiled: readonly NotCompiled[],
  context: CheckContext,
): Promise<Leveled[]> {
  const uncompared = outcomes.flatMap((outcome) => [...notComparedIn(outcome).values()]);
  const leveled = await levelUnknown([...uncompared, ...notCompiledIn(notCompiled, context.repository.tree)], context);
  // At its default level, `not_compared` only makes the other finding count.
  return leveled.filter(({ diagnostic, source }) => diagnostic.lint !== NOT_COMPARED || source.kind !== 'default');
}

/** A finding that could not be compared counts, unless `lintgate::not_compared` is allowed or it is from saved output. */
export async function withUnknownCounted<Whole extends Judgement>(
  outcome: Whole,
  context: CheckContext,
): Promise<Whole> {
  const unknown = notComparedIn(outcome);
  if (outcome.headOnly || unknown.size === 0) return outcome;
  const keyOf = ({ place, message }: Diagnostic): string => JSON.stringify([place, message]);
  const reported = new Set(
    (await levelUnknown([...unknown.values()], context)).map(({ diagnostic }) => keyOf(diagnostic)),
  );
  // A part that the head cannot build either does not pass anyway, and its old findings would only hide the cause.
  const failed = new Set(outcome.parts.flatMap(({ id, state }) => (state === 'failed' ? id : [])));
  const counts = (each: Judged): boolean =>
    unknown.has(each) &&
    !failed.has(each.leveled.diagnostic.part) &&
    reported.has(keyOf(unknown.get(each) as Diagnostic));
  return { ...outcome, judged: outcome.judged.map((each) => (counts(each) ? { ...each, counted: true } : each)) };
}

const NOT_COMPARED = 'lintgate::not_compared';

/** A change cannot lower these lints for itself. */
async function levelUnknown(diagnostics: Diagnostic[], context: CheckContext): Promise<Leveled[]> {
  const { change, policy, registry, repository, scopes } = context;
  if (change === null || diagnostics.length === 0) return [];
  const head = { policy, registry, tree: repository.tree, scopes };
  const base = await readBasePolicy(context, change);
  return levelAsCaused(diagnostics, [{ ...head, policy: base.policy, scopes: NO_DIRECTIVES }, head]);
}

function notComparedIn({ judged, notices }: Judgement): Map<Judged, Diagnostic> {
  const notes = notices.flatMap(({ whyNotCompared }) =>
    whyNotCompared ? { kind: 'note' as const, message: whyNotCompared } : [],
  );
  return new Map(
    judged
      .filter(({ isUnknown }) => isUnknown)
      .map((each) => {
        const { lint, message, place } = each.leveled.diagnostic;
        return [
          each,
          ownDiagnostic(NOT_COMPARED, `it is not known whether this \`${lint}\` is new: ${message}`, place, { notes }),
        ];
      }),
  );
}

/** One for each file and reason. */
function notCompiledIn(ranges: readonly NotCompiled[], tree: SourceTree): Diagnostic[] {
  return [...groupBy(ranges, ({ path, cfg, why }) => [path, cfg, why].join('\0')).values()].map((group) => {
    const [{ path, line, cfg, why, isAffected }] = group;
    const { endLine, endColumn } = wholeLine(path, group.at(-1)?.endLine ?? line, tree);
    const message = `${isAffected ? 'code that the change can break' : 'changed code'} was not compiled: ${cfg === null ? why : `it needs \`cfg(${cfg})\``}`;
    const notes = cfg !== null && why ? [{ kind: 'note' as const, message: why }] : [];
    return ownDiagnostic(
      'lintgate::not_compiled',
      message,
      { ...wholeLine(path, line, tree), endLine, endColumn },
      { notes },
    );
  });
}
