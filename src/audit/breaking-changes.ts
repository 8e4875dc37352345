import { BREAKING_TAG, isAnnounced } from '../linter/announcements.ts';
import type { CheckContext } from '../linter/context.ts';
import type { Diagnostic, Leveled } from '../model/diagnostic.ts';
import { addDays, WARNING_CYCLE_FROM } from '../model/policy.ts';
import type { Notice, Place } from '../model/report.ts';
import { levelAsCaused, NO_DIRECTIVES, readBasePolicy } from './base-policy.ts';
import { ownDiagnostic, wholeLine } from './findings.ts';
import { lintsIn } from './lowering.ts';

interface EarlyError {
  lint: string;
  what: string;
  place: Place;
}

/** The lints that the change makes hard errors before they have warned for a cycle. */
export async function earlyHardErrors(context: CheckContext): Promise<EarlyError[]> {
  const { change, policy, repository } = context;
  const errors = policy.breakingChanges.filter(({ stage }) => stage === 'error');
  if (change === null || errors.length === 0) return [];
  const base = await readBasePolicy(context, change);
  if (base.edited === null) return [];

  const { cycleDays } = base.config.tracking;
  return errors.flatMap((breaking) => {
    const old = base.policy.breakingChanges.find(({ lint }) =>
      [lint, policy.renamed.get(lint)].includes(breaking.lint),
    );
    const due = old?.since ? addDays(old.since, cycleDays) : null;
    if (old?.stage === 'error' || (due !== null && due <= policy.today)) return [];
    const when = due ? `before its cycle of warning ends on ${due}` : `with no ${old ? 'dated ' : ''}cycle of warning`;
    const isOwn = breaking.source.path === base.edited?.head.path;
    const [path, line = 1] = [
      context.config.path ?? '',
      isOwn ? breaking.source.line : base.edited?.head.lineOf(['extends']),
    ];
    return [
      {
        lint: breaking.lint,
        what: `\`${breaking.lint}\` becomes a hard error ${when}`,
        place: wholeLine(path, line, repository.tree),
      },
    ];
  });
}

/** Our lints about those hard errors. `affected` are the findings of the head and of the base. */
export async function auditBreakingChanges(
  early: readonly EarlyError[],
  affected: { head: Leveled[]; base: Leveled[] },
  context: CheckContext,
): Promise<{ findings: Leveled[]; notices: Notice[] }> {
  const { change, policy, registry, repository, scopes } = context;
  if (change === null || early.length === 0) return { findings: [], notices: [] };
  const base = await readBasePolicy(context, change);
  const { cycleDays } = base.config.tracking;
  const notices: Notice[] = [];
  const isTagged = await isAnnounced(context.options, change, notices);
  const diagnostics: Diagnostic[] = [];
  for (const { lint, what, place } of early) {
    const lints = new Set(lintsIn(lint, policy, registry));
    const places = Math.max(countPlaces(affected.head, lints), countPlaces(affected.base, lints));
    if (places >= WARNING_CYCLE_FROM) {
      diagnostics.push(
        ownDiagnostic('lintgate::premature_hard_error', `${what}, and ${places} places are affected`, place, {
          reason: 'a hard error breaks every open branch that has the pattern, and a warning gives their authors time',
          notes: [
            { kind: 'help', message: `keep it at \`stage: warn\`, with a \`since\` date, for ${cycleDays} days` },
          ],
        }),
      );
    }
    if (!isTagged) {
      diagnostics.push(
        ownDiagnostic('lintgate::breaking_change_unannounced', `${what}, and nothing says \`${BREAKING_TAG}\``, place, {
          reason: 'people whose branches break look for that tag in the history',
          notes: [
            {
              kind: 'help',
              message: `put \`${BREAKING_TAG}\` in the pull request's title or body, or in a commit message`,
            },
          ],
        }),
      );
    }
  }
  const head = { policy, registry, tree: repository.tree, scopes };
  const unedited = { ...head, policy: base.policy, scopes: NO_DIRECTIVES };
  return { notices, findings: levelAsCaused(diagnostics, [unedited, head]) };
}

/** Several runs find the same place. */
function countPlaces(findings: readonly Leveled[], lints: ReadonlySet<string>): number {
  const affected = findings.filter(({ diagnostic }) => lints.has(diagnostic.lint ?? ''));
  return new Set(affected.map(({ diagnostic: { lint, place, message } }) => JSON.stringify([lint, place ?? message])))
    .size;
}
