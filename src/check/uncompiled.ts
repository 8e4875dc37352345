// Has every changed line compiled, by extra runs where the usual ones leave it out, and names the lines that remain.

import { lineFilter } from '../compare/filter.ts';
import { matchWithBase } from '../compare/match.ts';
import { changedPaths } from '../git/change.ts';
import type { CheckContext } from '../linter/context.ts';
import type { ExtraRun, Linter, UncompiledLine } from '../linter/linter.ts';
import type { ChangedFile } from '../model/change.ts';
import type { Leveled, SourceTree } from '../model/diagnostic.ts';
import { UserError } from '../model/errors.ts';
import type { Hidden, NotCompiled } from '../model/report.ts';
import { toRanges } from '../report/not-compiled.ts';
import type { Judged } from './judge.ts';
import { lintBase } from './lint.ts';
import { emptyOutcome, type Outcome } from './to-report.ts';

type RunLinter = (linter: Linter, context: CheckContext) => Promise<Outcome>;

/** The outcomes of the extra runs, which hold only what the `usual` ones lack, and the lines that no run compiled. */
export async function compileTheRest(
  usual: readonly Outcome[],
  context: CheckContext,
  runLinter: RunLinter,
): Promise<{ extras: Outcome[]; notCompiled: NotCompiled[] }> {
  const { config, options } = context;
  const uncompiled = options.wholeFiles ? 'lint' : context.uncompiled;
  const extras: Outcome[] = [];
  const compilers = context.linters.filter((linter) => linter.uncompiled);
  const hasStopped = usual.some(({ run, problems }) => run !== undefined && problems.length > 0);
  if (uncompiled === 'ignore' || hasStopped) return { extras, notCompiled: [] };

  let left = (await leftOutByAll(filesToCompile(context), context)).filter(({ isBlocked }) => !isBlocked);
  const tried = new Set<UncompiledLine>();
  for (let count = 0; uncompiled === 'lint' && left.length > tried.size; count++) {
    const extra = await nextRun(
      compilers,
      left.filter((line) => !tried.has(line)),
    );
    if (extra === null) break;
    let cause = `it would take more than ${config.maxExtraRuns} extra runs, which \`max-extra-runs\` allows`;
    if (count < config.maxExtraRuns) {
      options.progress.step(`compiling changed lines that were left out, with \`${extra.command}\``);
      const result = await runExtra(extra, context, runLinter);
      extras.push(onlyWhatIsMore(result.outcome, extra, [...usual, ...extras]));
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
export async function leftOutByAll(
  files: readonly ChangedFile[],
  { linters }: CheckContext,
): Promise<UncompiledLine[]> {
  const lists = files.length > 0 ? await Promise.all(linters.map((linter) => linter.uncompiled?.(files))) : [];
  const [first = [], ...others] = lists.flatMap((list) => (list ? [list] : []));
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

function filesToCompile({ change, options: { wholeFiles = [] }, repository }: CheckContext): ChangedFile[] {
  const changed = (change?.files ?? []).filter(({ newPath }) => !wholeFiles.includes(newPath ?? ''));
  return [...changed, ...wholeFiles.map((path) => asAdded(path, repository.tree))];
}

async function nextRun(compilers: readonly Linter[], lines: readonly UncompiledLine[]): Promise<ExtraRun | null> {
  const offers = await Promise.all(compilers.map((linter) => linter.extraRun?.(lines)));
  return offers.flatMap((offer) => offer ?? []).sort((a, b) => b.lines.length - a.lines.length)[0] ?? null;
}

interface ExtraResult {
  outcome: Outcome;
  /** The ids of the lines that the run did not compile; null for all. */
  stillLeft: ReadonlySet<string> | null;
  /** Why the build failed, if the change is not to blame. */
  cause: string | null;
}

async function runExtra(
  { linter, lines }: ExtraRun,
  context: CheckContext,
  runLinter: RunLinter,
): Promise<ExtraResult> {
  let outcome: Outcome;
  try {
    outcome = await runLinter(linter, context);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { outcome: emptyOutcome(linter.policy), stillLeft: null, cause: error.message };
  }
  const errors = outcome.judged.flatMap(({ leveled }) => (leveled.level === 'error' ? leveled : []));
  const brought = await errorsBrought(errors, linter, context);
  const stillLeft = new Set((await linter.uncompiled?.(filesToCompile(context)))?.map(({ id }) => id));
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
async function errorsBrought(errors: Leveled[], linter: Linter, context: CheckContext): Promise<Set<Leveled>> {
  const { change, repository, scopes } = context;
  // A dependency's failure has no place. A build script that fails for a new feature most likely misses a system library.
  const addsFeatures = change !== null && changedPaths(change).some((path) => path.endsWith('Cargo.toml'));
  const ours = errors.filter(
    ({ diagnostic: { place, message } }) =>
      place !== null && !(addsFeatures && message.startsWith('the build script of')),
  );
  if (context.options.wholeFiles) return new Set(ours);
  if (change === null || ours.length === 0) return new Set();
  const base = await lintBase(linter, context);
  const touches = lineFilter('added', change.files);
  if (base.failure !== null) return new Set(ours.filter(({ diagnostic }) => touches(diagnostic)));
  const { existing } = await matchWithBase(
    { tree: repository.tree, scopes, findings: ours },
    { ...base, findings: base.errors },
    change.files,
  );
  return new Set(ours.filter((error) => !existing.has(error)));
}

/** Each finding once: one that an earlier run has too stays with that run. */
function onlyWhatIsMore(outcome: Outcome, { label, command }: ExtraRun, earlier: readonly Outcome[]): Outcome {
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
