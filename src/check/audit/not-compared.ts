import type { Leveled } from '../../model/diagnostic.ts';
import type { CheckContext } from '../context.ts';
import type { Outcome } from '../to-report.ts';
import { levelAsCaused, NO_DIRECTIVES, readBasePolicy } from './base-policy.ts';
import { ownDiagnostic } from './findings.ts';

/** `lintgate::not_compared`, for each finding that passes only because the base's findings are unknown. */
export async function notCompared(
  outcomes: readonly Pick<Outcome, 'judged' | 'notices'>[],
  context: CheckContext,
): Promise<Leveled[]> {
  const { change, policy, registry, repository, scopes } = context;
  const diagnostics = outcomes.flatMap(({ judged, notices }) => {
    const why = notices.flatMap(({ whyNotCompared }) =>
      whyNotCompared ? { kind: 'note' as const, message: whyNotCompared } : [],
    );
    return judged.flatMap(({ leveled: { diagnostic }, status, counted }) =>
      status === 'not-compared' && !counted
        ? ownDiagnostic(
            'lintgate::not_compared',
            `it is not known whether this \`${diagnostic.lint}\` is new: ${diagnostic.message}`,
            diagnostic.place,
            { notes: why },
          )
        : [],
    );
  });
  if (change === null || diagnostics.length === 0) return [];
  const head = { policy, registry, tree: repository.tree, scopes };
  const base = await readBasePolicy(context, change);
  return levelAsCaused(diagnostics, [{ ...head, policy: base.policy, scopes: NO_DIRECTIVES }, head]);
}
