import { levelAsCaused, NO_DIRECTIVES, readBasePolicy } from '../audit/base-policy.ts';
import { ownDiagnostic, wholeLine } from '../audit/findings.ts';
import type { CheckContext } from '../linter/context.ts';
import type { Diagnostic, Leveled, SourceTree } from '../model/diagnostic.ts';
import type { NotCompiled } from '../model/report.ts';
import { groupBy } from '../system/collections.ts';
import type { Outcome } from './outcome.ts';

/** The lints about what the check could not find out. A change cannot lower them for itself. */
export async function whatIsUnknown(
  outcomes: readonly Outcome[],
  notCompiled: readonly NotCompiled[],
  context: CheckContext,
): Promise<Leveled[]> {
  const { change, policy, registry, repository, scopes } = context;
  const diagnostics = [...outcomes.flatMap(notComparedIn), ...notCompiledIn(notCompiled, repository.tree)];
  if (change === null || diagnostics.length === 0) return [];
  const head = { policy, registry, tree: repository.tree, scopes };
  const base = await readBasePolicy(context, change);
  return levelAsCaused(diagnostics, [{ ...head, policy: base.policy, scopes: NO_DIRECTIVES }, head]);
}

/** One for each finding that passes only because the base's findings are unknown. */
function notComparedIn({ judged, notices }: Outcome): Diagnostic[] {
  const notes = notices.flatMap(({ whyNotCompared }) =>
    whyNotCompared ? { kind: 'note' as const, message: whyNotCompared } : [],
  );
  return judged.flatMap(({ leveled: { diagnostic }, status, counted }) => {
    const message = `it is not known whether this \`${diagnostic.lint}\` is new: ${diagnostic.message}`;
    return status === 'not-compared' && !counted
      ? ownDiagnostic('lintgate::not_compared', message, diagnostic.place, { notes })
      : [];
  });
}

/** One for each file and reason. */
function notCompiledIn(ranges: readonly NotCompiled[], tree: SourceTree): Diagnostic[] {
  return [...groupBy(ranges, ({ path, cfg, why }) => [path, cfg, why].join('\0')).values()].map((group) => {
    const [{ path, line, cfg, why }] = group;
    const { endLine, endColumn } = wholeLine(path, group.at(-1)?.endLine ?? line, tree);
    const message = `changed code was not compiled: ${cfg === null ? why : `it needs \`cfg(${cfg})\``}`;
    const notes = cfg !== null && why ? [{ kind: 'note' as const, message: why }] : [];
    return ownDiagnostic(
      'lintgate::not_compiled',
      message,
      { ...wholeLine(path, line, tree), endLine, endColumn },
      { notes },
    );
  });
}
