import type { Change } from '../../git/change.ts';
import type { Registry } from '../../levels/registry.ts';
import type { Diagnostic, Leveled } from '../../model/diagnostic.ts';
import { UserError } from '../../model/errors.ts';
import { addDays } from '../../model/policy.ts';
import type { Notice } from '../../model/report.ts';
import type { CheckContext, Collected } from '../context.ts';
import { levelAsCaused, NO_DIRECTIVES, readBasePolicy } from './base-policy.ts';
import { ownDiagnostic, wholeLine } from './findings.ts';
import { lintsIn } from './lowering.ts';

/** With fewer places than this, mending them costs less than a cycle of warning. */
const FEW_PLACES = 10;
const TAG = '[breaking-change]';

/** Our lints about a change that makes a lint a hard error before it has warned for a cycle. */
export async function collectBreakingChanges(
  context: CheckContext,
  registry: Registry,
  findings: Leveled[],
  collected: readonly Collected[],
): Promise<Collected> {
  const { change, policy, repository, scopes } = context;
  const nothing = { findings: [], hidden: [], parts: [], notices: [], problems: [] };
  const errors = policy.breakingChanges.filter(({ stage }) => stage === 'error');
  if (change === null || errors.length === 0) return nothing;
  const base = await readBasePolicy(context, change);
  if (base.edited === null) return nothing;

  const { cycleDays } = base.config.tracking;
  const early = errors.flatMap((breaking) => {
    const old = base.policy.breakingChanges.find(({ lint }) =>
      [lint, policy.renamed.get(lint)].includes(breaking.lint),
    );
    const due = old?.since ? addDays(old.since, cycleDays) : null;
    if (old?.stage === 'error' || (due !== null && due <= policy.today)) return [];
    const when = due ? `before its cycle of warning ends on ${due}` : `with no ${old ? 'dated ' : ''}cycle of warning`;
    const { path = '', line = 1 } = breaking.source;
    return [
      {
        lint: breaking.lint,
        what: `\`${breaking.lint}\` becomes a hard error ${when}`,
        place: wholeLine(path, line, repository.tree),
      },
    ];
  });
  if (early.length === 0) return nothing;

  const notices: Notice[] = [];
  const before = await findingsOfBase(collected, notices);
  const isAnnounced = await hasTag(context, change, notices);
  const diagnostics: Diagnostic[] = [];
  for (const { lint, what, place } of early) {
    const lints = new Set(lintsIn(lint, policy, registry));
    // A change that passes has mended every place, so only the base shows how common the pattern is.
    const places = Math.max(countPlaces(findings, lints), countPlaces(before, lints));
    if (places >= FEW_PLACES) {
      diagnostics.push(
        ownDiagnostic('lintgate::premature_hard_error', `${what}, and ${places} places are affected`, place, {
          reason: 'a hard error breaks every open branch that has the pattern, and a warning gives their authors time',
          notes: [
            { kind: 'help', message: `keep it at \`stage: warn\`, with a \`since\` date, for ${cycleDays} days` },
          ],
        }),
      );
    }
    if (!isAnnounced) {
      diagnostics.push(
        ownDiagnostic('lintgate::breaking_change_unannounced', `${what}, and nothing says \`${TAG}\``, place, {
          reason: 'people whose branches break look for that tag in the history',
          notes: [
            { kind: 'help', message: `put \`${TAG}\` in the pull request's title or body, or in a commit message` },
          ],
        }),
      );
    }
  }
  const head = { policy, registry, tree: repository.tree, scopes };
  const unedited = { ...head, policy: base.policy, scopes: NO_DIRECTIVES };
  return { ...nothing, notices, findings: await levelAsCaused(diagnostics, [unedited, head]) };
}

/** Several runs find the same place. */
function countPlaces(findings: readonly Leveled[], lints: ReadonlySet<string>): number {
  const affected = findings.filter(({ diagnostic }) => lints.has(diagnostic.lint ?? ''));
  return new Set(affected.map(({ diagnostic: { lint, place, message } }) => JSON.stringify([lint, place ?? message])))
    .size;
}

async function findingsOfBase(collected: readonly Collected[], notices: Notice[]): Promise<Leveled[]> {
  const lists: Leveled[][] = [];
  for (const { lintBase, lintWholeBase = lintBase } of collected) {
    try {
      lists.push((await lintWholeBase?.())?.findings ?? []);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      notices.push({ message: `the places that this change mends are not counted as affected: ${error.message}` });
    }
  }
  return lists.flat();
}

async function hasTag({ options }: CheckContext, change: Change, notices: Notice[]): Promise<boolean> {
  const isTagged = (texts: string[]): boolean => texts.some((text) => text.toLowerCase().includes(TAG));
  try {
    return isTagged((await options.announcements?.()) ?? []) || isTagged(await change.commitMessages());
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    notices.push({ message: `the commit messages could not be searched for \`${TAG}\`: ${error.message}` });
    return false;
  }
}
