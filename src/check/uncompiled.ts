// Has every changed line compiled, by extra runs where the usual ones leave it out, and names the lines that remain.

import { type CargoRun, extraRun } from '../cargo/cargo-run.ts';
import type { UncompiledLine } from '../cargo/uncompiled/lines.ts';
import { type PlannedRun, planRun } from '../cargo/uncompiled/plan.ts';
import { lineFilter } from '../compare/filter.ts';
import { matchWithBase } from '../compare/match.ts';
import { changedPaths } from '../git/change.ts';
import type { ChangedFile } from '../model/change.ts';
import type { Leveled, SourceTree } from '../model/diagnostic.ts';
import { UserError } from '../model/errors.ts';
import type { Hidden, NotCompiled } from '../model/report.ts';
import { toRanges } from '../report/not-compiled.ts';
import type { OpenCheck } from './context.ts';
import type { Judged } from './judge.ts';
import { checkCargoRun, emptyOutcome, type Outcome } from './outcome.ts';

interface ExtraRun extends PlannedRun {
  run: CargoRun;
  command: string;
}

/** The outcomes of the extra runs, which hold only what the `usual` ones lack, and the lines that no run compiled. */
export async function compileTheRest(
  usual: readonly Outcome[],
  context: OpenCheck,
): Promise<{ extras: Outcome[]; notCompiled: NotCompiled[] }> {
  const { config, options } = context;
  const uncompiled = options.fixScope?.wholeFiles ? 'lint' : context.uncompiled;
  const extras: Outcome[] = [];
  const hasStopped = usual.some(({ run, problems }) => run !== undefined && problems.length > 0);
  if (uncompiled === 'ignore' || hasStopped) return { extras, notCompiled: [] };

  let left = (await leftOutByAll(filesToCompile(context), context)).filter(({ isBlocked }) => !isBlocked);
  const tried = new Set<UncompiledLine>();
  for (let count = 0; uncompiled === 'lint' && left.length > tried.size; count++) {
    const extra = await nextRun(
      context,
      left.filter((line) => !tried.has(line)),
    );
    if (extra === null) break;
    let cause = `it would take more than ${config.maxExtraRuns} extra runs, which \`max-extra-runs\` allows`;
    if (count < config.maxExtraRuns) {
      options.progress.step(`compiling changed lines that were left out, with \`${extra.command}\``);
      const result = await runExtra(extra, context);
      extras.push(dropFindingsOfEarlierRuns(result.outcome, extra, [...usual, ...extras]));
      left = left.filter(({ id }) => result.stillLeft?.has(id) ?? true);
      cause =
        result.cause === null
          ? `\`${extra.command}\` did not reach it`
          : `\`${extra.command}\` could not be built: ${result.cause}`;
    }
    for (const line of extra.lines.filter((each) => left.includes(each))) {
      Object.assign(line, { why: cause, goesAlone: true });
      if (!extra.isJoint || count >= config.maxExtraRuns) tried.add(line);
    }
    for (const line of tried) if (!left.includes(line)) tried.delete(line);
  }
  return { extras, notCompiled: toRanges(left) };
}

/** The changed lines of `files` that none of the usual runs compiled. */
export async function leftOutByAll(files: readonly ChangedFile[], { cargoRuns }: OpenCheck): Promise<UncompiledLine[]> {
  const lists =
    files.length > 0
      ? await Promise.all(cargoRuns.filter(compiles).map(async (run) => (await run.reach()).uncompiled(files)))
      : [];
  const [first = [], ...others] = lists;
  // The run of the file's own workspace knows best why a line was left out.
  return others.reduce((ours, theirs) => {
    const byId = new Map(theirs.map((line) => [line.id, line]));
    return ours.flatMap((line) =>
      byId.has(line.id) ? (line.cfg === null && !line.isBlocked ? (byId.get(line.id) ?? line) : line) : [],
    );
  }, first);
}

/** A file as if a change had added it. */
export function asAdded(path: string, tree: SourceTree): ChangedFile {
  const hunk = { oldStart: 1, oldCount: 0, newStart: 1, newCount: tree.lines(path)?.length ?? 0 };
  return { oldPath: null, newPath: path, hunks: [hunk] };
}

function filesToCompile({ change, options, repository }: OpenCheck): ChangedFile[] {
  const { wholeFiles = [] } = options.fixScope ?? {};
  const changed = (change?.files ?? []).filter(({ newPath }) => !wholeFiles.includes(newPath ?? ''));
  return [...changed, ...wholeFiles.map((path) => asAdded(path, repository.tree))];
}

function compiles({ setup }: CargoRun): boolean {
  return setup.project.rustdoc !== 'only';
}

async function nextRun(context: OpenCheck, lines: readonly UncompiledLine[]): Promise<ExtraRun | null> {
  const offers = await Promise.all(
    context.cargoRuns.filter(compiles).map(async (run) => {
      const planned = await planRun(run.setup.project, await run.reach(), lines, context.config.targets);
      return planned && { ...planned, ...extraRun(run, planned, context) };
    }),
  );
  return offers.flatMap((offer) => offer ?? []).sort((a, b) => b.lines.length - a.lines.length)[0] ?? null;
}

interface ExtraResult {
  outcome: Outcome;
  /** The ids of the lines that the run did not compile; null for all. */
  stillLeft: ReadonlySet<string> | null;
  /** Why the build failed, if the change is not to blame. */
  cause: string | null;
}

async function runExtra({ run, lines }: ExtraRun, context: OpenCheck): Promise<ExtraResult> {
  let outcome: Outcome;
  try {
    outcome = await checkCargoRun(run, context);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { outcome: emptyOutcome(run.policy), stillLeft: null, cause: error.message };
  }
  const errors = outcome.judged.flatMap(({ leveled }) => (leveled.level === 'error' ? leveled : []));
  const brought = await errorsBrought(errors, outcome, context);
  const stillLeft = new Set((await run.reach()).uncompiled(filesToCompile(context)).map(({ id }) => id));
  // The compiler has seen the lines that it refuses.
  if (brought.size > 0) for (const { id } of lines) stillLeft.delete(id);
  const cause = errors.find((error) => !brought.has(error))?.diagnostic.message ?? outcome.problems[0] ?? null;
  const isKept = ({ leveled, counted }: Judged): boolean =>
    leveled.level === 'error' ? brought.has(leveled) : counted;
  return {
    outcome: cause === null ? outcome : { ...outcome, judged: outcome.judged.filter(isKept), fixed: [], notices: [] },
    stillLeft,
    cause,
  };
}

/** The hard errors that the change answers for: those in the repository's code that the base does not have. */
async function errorsBrought(errors: Leveled[], outcome: Outcome, context: OpenCheck): Promise<Set<Leveled>> {
  const { change, repository, scopes } = context;
  // A dependency's failure has no place. A build script that fails for a new feature most likely misses a system library.
  const addsFeatures = change !== null && changedPaths(change).some((path) => path.endsWith('Cargo.toml'));
  const ours = errors.filter(
    ({ diagnostic: { place, message } }) =>
      place !== null && !(addsFeatures && message.startsWith('the build script of')),
  );
  if (context.options.fixScope?.wholeFiles) return new Set(ours);
  if (change === null || ours.length === 0 || !outcome.base) return new Set();
  const base = await outcome.base();
  const touches = lineFilter('added', change.files);
  if (base.failure !== null) return new Set(ours.filter(({ diagnostic }) => touches(diagnostic)));
  const { existing } = matchWithBase(
    { tree: repository.tree, scopes, findings: ours },
    { ...base, findings: base.errors },
    change.files,
  );
  return new Set(ours.filter((error) => !existing.has(error)));
}

function dropFindingsOfEarlierRuns(
  outcome: Outcome,
  { label, command }: ExtraRun,
  earlier: readonly Outcome[],
): Outcome {
  const keyOf = ({ level, diagnostic: { lint, message, place, callSites } }: Leveled): string =>
    JSON.stringify([level, lint, message, place, callSites]);
  const known = new Map(earlier.flatMap(({ judged }) => judged.map(({ leveled }) => [keyOf(leveled), leveled])));
  const fixed = new Set(earlier.flatMap((each) => each.fixed.map(keyOf)));
  const spotOf = ({ lint, path, line }: Hidden): string => JSON.stringify([lint, path, line]);
  const hidden = new Set(earlier.flatMap((each) => each.hidden.map(spotOf)));
  const judged = outcome.judged.flatMap((each): Judged[] => {
    const same = known.get(keyOf(each.leveled));
    if (same?.command) same.occursIn?.push(label);
    return same ? [] : [{ ...each, leveled: { ...each.leveled, occursIn: [label], command } }];
  });
  return {
    ...emptyOutcome(outcome.policy),
    judged,
    hidden: outcome.hidden.flatMap((each) => (hidden.has(spotOf(each)) ? [] : { ...each, command })),
    usedAllows: outcome.usedAllows,
    fixed: outcome.fixed.filter((each) => !fixed.has(keyOf(each))),
    notices: judged.some(({ status }) => status === 'not-compared')
      ? outcome.notices.filter(({ whyNotCompared }) => whyNotCompared)
      : [],
  };
}
