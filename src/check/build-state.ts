import type { UncompiledLine } from '../cargo/builds/left-out.ts';
import type { CargoRun } from '../cargo/cargo-run.ts';
import type { Unproven } from '../model/change.ts';
import type { Leveled } from '../model/diagnostic.ts';
import type { BuildRecord, Hidden, NotCompiled } from '../model/report.ts';
import type { OpenCheck } from './context.ts';
import type { Attempt } from './excused.ts';
import type { Judged } from './judge.ts';
import { emptyOutcome, type Outcome, plainCommandFor } from './outcome.ts';

export interface ExtraBuilds {
  /** They hold only what the usual outcomes lack. */
  outcomes: Outcome[];
  notCompiled: NotCompiled[];
  builds: BuildRecord[];
  unproven: Unproven[];
}

/** The state of one check's extra builds. */
export interface BuildState extends ExtraBuilds {
  usual: readonly Outcome[];
  /** The changed lines that nothing has compiled yet. */
  left: UncompiledLine[];
  /** Why a line's build was not made, by `path:line`. */
  causes: Map<string, string>;
  /** How many more builds may be made. */
  allowed: number;
}

export async function record(
  { outcome, cause, hasBuilt }: Attempt,
  run: CargoRun,
  build: Pick<BuildRecord, 'command' | 'variant'>,
  label: string,
  state: BuildState,
  context: OpenCheck,
): Promise<void> {
  const hasFailed = outcome.problems.length > 0 || outcome.judged.some(({ leveled }) => leveled.level === 'error');
  state.builds.push({
    ...build,
    ...(cause === null ? { state: hasFailed ? 'failed' : 'built' } : { state: 'not-built', why: cause }),
  });
  if (!hasBuilt) return;
  state.outcomes = withFindingsOf(
    { ...outcome, plainCommand: await plainCommandFor(run, outcome) },
    label,
    build.command,
    state,
  );
  const stillLeft = new Set((await run.reach()).uncompiled(context.change?.files ?? []).map(({ id }) => id));
  state.left = state.left.filter(({ id }) => stillLeft.has(id));
}

/** The extra outcomes with one more, which keeps only the findings that no earlier run has. */
function withFindingsOf(outcome: Outcome, label: string, command: string, { usual, outcomes }: BuildState): Outcome[] {
  const earlier = [...usual, ...outcomes];
  const keyOf = ({ level, diagnostic: { lint, message, place, callSites } }: Leveled): string =>
    JSON.stringify([level, lint, message, place, callSites]);
  const known = new Map(earlier.flatMap(({ judged }) => judged.map((each) => [keyOf(each.leveled), each])));
  const own = new Set(outcome.judged.map(({ leveled }) => keyOf(leveled)));
  const fixed = new Set(earlier.flatMap((each) => each.fixed.map(keyOf)));
  const spotOf = ({ lint, path, line }: Hidden): string => JSON.stringify([lint, path, line]);
  const hidden = new Set(earlier.flatMap((each) => each.hidden.map(spotOf)));
  const judged = outcome.judged
    .filter(({ leveled }) => !known.has(keyOf(leveled)))
    .map((each) => ({ ...each, leveled: { ...each.leveled, occursIn: [label], command } }));
  const withLabel = (each: Judged): Judged =>
    own.has(keyOf(each.leveled))
      ? { ...each, leveled: { ...each.leveled, occursIn: [...(each.leveled.occursIn ?? []), label] } }
      : each;
  return [
    ...outcomes.map((other) => ({ ...other, judged: other.judged.map(withLabel) })),
    {
      ...emptyOutcome(outcome.policy),
      judged,
      problems: outcome.problems.map((problem) => `\`${command}\`: ${problem}`),
      hidden: outcome.hidden.flatMap((each) => (hidden.has(spotOf(each)) ? [] : { ...each, command })),
      usedAllows: outcome.usedAllows,
      plainCommand: judged.some(({ counted }) => counted) ? outcome.plainCommand : undefined,
      fixed: outcome.fixed.filter((each) => !fixed.has(keyOf(each))),
      notices: judged.some(({ status }) => status === 'not-compared')
        ? outcome.notices.filter(({ whyNotCompared }) => whyNotCompared)
        : [],
    },
  ];
}
