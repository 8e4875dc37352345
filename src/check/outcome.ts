// Takes one linter through a check: lint the head, lint the base if a finding needs that, and judge what counts.

import { join } from 'node:path';
import type { CargoRun } from '../cargo/cargo-run.ts';
import { plainCommandOf } from '../cargo/plain-command.ts';
import { changedPaths } from '../git/change.ts';
import { abbreviate } from '../git/git.ts';
import { ignoredAmong } from '../git/ignored-files.ts';
import { levelDiagnostics } from '../levels/index.ts';
import { isCompilerLint } from '../levels/names.ts';
import type { Registry } from '../levels/registry.ts';
import type { CheckContext } from '../linter/context.ts';
import type { Linter, Snapshot } from '../linter/linter.ts';
import type { Diagnostic, Leveled, Unit } from '../model/diagnostic.ts';
import { onUserError } from '../model/errors.ts';
import { isFailing } from '../model/level.ts';
import type { Policy } from '../model/policy.ts';
import type { AuditEntry, Notice, Results } from '../model/report.ts';
import { once } from '../system/collections.ts';
import { causeNotices } from './causes.ts';
import type { Judged } from './judge.ts';
import {
  headOnlyNotices,
  isUndecided,
  judge,
  judgeDependencies,
  judgeHidden,
  needsBase,
  unknownFlagNotices,
} from './judge.ts';
import { type Linted, type LintedBase, lintBase, lintWithCargo, lintWithTool, probesFor } from './lint.ts';
import { withUnknownCounted } from './unknown.ts';

/** What one linter, or the audit, adds to a check. */
export interface Outcome extends Omit<Results, 'findings' | 'mended'> {
  /** The entry of `runs:`, where there are several. */
  run?: string;
  policy: Policy;
  judged: Judged[];
  /** The base's findings that the head no longer has. */
  fixed: Leveled[];
  /** Lints the base on first use. */
  base?(): Promise<LintedBase>;
  /** For a cargo run in which something fails: the command that shows its findings without lintgate. */
  plainCommand?: string;
  audit?: AuditEntry[];
  /** The breaks of a public API that the change announces. */
  announced?: Diagnostic[];
  /** Set for saved output, which cannot be made again. */
  headOnly?: string[];
  usedAllows?: string[];
  roots?: Unit[];
  registry?: Registry;
}

export function emptyOutcome(policy: Policy): Outcome {
  const lists = { dependencies: [], parts: [], problems: [], notices: [], hidden: [], probed: [] };
  return { ...lists, policy, judged: [], fixed: [] };
}

/** Where the base does not build, this many commits before it are tried. */
const MOST_ANCESTORS = 3;

type LintBase = (base: Snapshot | null) => Promise<LintedBase>;

export async function checkTool(tool: Linter, context: CheckContext): Promise<Outcome> {
  const all = await lintWithTool(tool, context.head, context.need);
  const head = { ...all, findings: all.findings.filter(({ diagnostic }) => !diagnostic.isAnnounced) };
  const announced = all.findings.flatMap(({ diagnostic }) => (diagnostic.isAnnounced ? diagnostic : []));
  const lint: LintBase = (base) =>
    lintBase(tool.name, (snapshot, need) => lintWithTool(tool, snapshot, need), context, base);
  // Two calls of rustfmt may find the same things, and are then merged as runs are.
  const isOneOfSeveral =
    tool.call && context.options.calls?.some((each) => each !== tool.call && each.command === 'fmt');
  const outcome = await compared(head, lint, needsBase(head, context), context);
  return withUnknownCounted({ ...outcome, announced, ...(isOneOfSeveral && { run: tool.call?.name }) }, context);
}

export async function checkCargoRun(run: CargoRun, context: CheckContext): Promise<Outcome> {
  const { options, config, filterMode } = context;
  if (run.entry !== undefined && !options.isLiveCall) options.progress.step(`run \`${run.entry}\``);
  const head = await lintWithCargo(run, context.head, probesFor(context));
  const dependencies = await judgeDependencies(run, head, context);
  const lint: LintBase = (base) =>
    lintBase(
      run.name,
      (snapshot) => lintWithCargo(run, snapshot, { probeLints: [], seeksHidden: 'nowhere' }),
      context,
      base,
    );
  // With no findings in the head, lint the base only to count fixes: when it is cached, or the dashboard is on.
  const countsFixes =
    head.findings.length === 0 &&
    filterMode === 'new' &&
    context.base !== null &&
    ((options.dashboard ?? config.dashboard) || (await run.hasStored(context.base)));
  const outcome = await compared(head, lint, countsFixes || needsBase(head, context), context);
  const judged = [...outcome.judged, ...dependencies.judged, ...(await newlyLeftOut(run, head, context))];
  const notices = [...outcome.notices, ...dependencies.notices];
  const whole = await withUnknownCounted(
    { ...outcome, run: run.entry, judged, dependencies: dependencies.found, notices },
    context,
  );
  return { ...whole, plainCommand: await plainCommandFor(run, whole) };
}

export async function plainCommandFor(run: CargoRun, { judged, policy }: Outcome): Promise<string | undefined> {
  const fails = ({ leveled: { level } }: Judged): boolean => level === 'error' || isFailing(level);
  const isCargos = ({ leveled: { diagnostic } }: Judged): boolean =>
    diagnostic.lint === null || isCompilerLint(diagnostic.lint);
  if (!judged.some((each) => each.counted && fails(each) && isCargos(each))) return undefined;
  const flags = [...(await run.headBuild()).flags, ...(policy.denyWarnings ? ['-Dwarnings'] : [])];
  return plainCommandOf(
    run.setup,
    flags,
    judged.some((each) => !each.counted && fails(each)),
  );
}

async function compared(head: Linted, lint: LintBase, isWanted: boolean, context: CheckContext): Promise<Outcome> {
  const base = once(() => lint(context.base));
  const first = isWanted ? await base() : null;
  const earlier = first ? await ancestorsFor(head, first, lint, context) : { bases: [], notices: [] };
  const generated = first ? await inIgnoredFiles(head.findings, context) : new Set<Leveled>();
  const { judged, fixed } = judge(head, first ? [first, ...earlier.bases] : [], generated, context);
  const uncompared = judged.flatMap(({ leveled, status }) => (status === 'not-compared' ? leveled : []));
  const isSettled = earlier.bases.length > 0 && uncompared.length === 0;
  return {
    ...head,
    base,
    judged,
    fixed,
    hidden: judgeHidden(head, context),
    dependencies: [],
    notices: [
      ...head.notices,
      ...headOnlyNotices(head, context),
      ...unknownFlagNotices(judged),
      ...(first?.notices ?? []).map((notice) =>
        isSettled && notice.whyNotCompared ? { message: notice.message } : notice,
      ),
      ...earlier.notices,
      ...generatedNotices(uncompared.filter((each) => generated.has(each))),
      ...(await causeNotices(head, first, judged, context)),
    ],
  };
}

/** The nearest commits before the base that can lint a part which the base cannot. */
async function ancestorsFor(
  { findings, parts }: Linted,
  first: LintedBase,
  lint: LintBase,
  { base }: CheckContext,
): Promise<{ bases: LintedBase[]; notices: Notice[] }> {
  const [bases, notices] = [[] as LintedBase[], [] as Notice[]];
  // A part that the head cannot build either has failed the check already.
  const isSettled = (part: string): boolean =>
    first.compared.has(part) || parts.some(({ id, state }) => id === part && state === 'failed');
  let left = [...new Set(findings.filter(isUndecided).map(({ diagnostic }) => diagnostic.part))].filter(
    (part) => !isSettled(part),
  );
  let snapshot = base;
  for (let count = 0; count < MOST_ANCESTORS && left.length > 0; count++) {
    snapshot = (await snapshot?.earlier()) ?? null;
    if (!snapshot?.baseOf) break;
    const linted = await lint(snapshot);
    if (!left.some((part) => linted.compared.has(part))) continue;
    bases.push(linted);
    notices.push({
      message: `what the base could not lint is compared with ${abbreviate(snapshot.baseOf.base)}, an earlier commit`,
    });
    left = left.filter((part) => !linted.compared.has(part));
  }
  return { bases, notices };
}

async function inIgnoredFiles(findings: readonly Leveled[], { repository }: CheckContext): Promise<Set<Leveled>> {
  const listed = new Set(await repository.listFiles());
  const unlisted = findings.filter(
    ({ diagnostic: { place, subject } }) => place && subject === undefined && !listed.has(place.path),
  );
  const paths = [...new Set(unlisted.map(({ diagnostic }) => join(repository.root, diagnostic.place?.path ?? '')))];
  const ignored = new Set(paths.length > 0 ? await ignoredAmong(repository, paths) : []);
  // A lock file is not generated from the change, and the base's cargo brings its own copy up to date.
  return new Set(
    unlisted.filter(
      ({ diagnostic: { place } }) => ignored.has(place?.path ?? '') && !place?.path.endsWith('Cargo.lock'),
    ),
  );
}

function generatedNotices([first]: readonly Leveled[]): Notice[] {
  const why = `git ignores \`${first?.diagnostic.place?.path}\`, so the base's version is unknown; set \`prepare\` to the command that generates it`;
  return first ? [{ message: why, prominent: true, whyNotCompared: why }] : [];
}

/** A test or a benchmark that this toolchain cannot build is left out only if the base did not build it. */
async function newlyLeftOut(
  run: CargoRun,
  { leftOut = [], sources, policy, registry }: Linted,
  { base, change }: CheckContext,
): Promise<Judged[]> {
  const changed = change ? changedPaths(change) : [];
  const mayBeCause = (unit: Unit): boolean =>
    changed.some(
      (path) =>
        /Cargo\.toml$|rust-toolchain|\.cargo\//.test(path) ||
        path === unit.root ||
        unit.diagnostics.some(({ place }) => place?.path === path),
    );
  const suspects = leftOut.filter(mayBeCause);
  const old = base && suspects.length > 0 ? await run.lint(base).catch(onUserError(() => null)) : null;
  const errors = suspects
    .filter((unit) => old?.units.some(({ label, package: name }) => label === unit.label && name === unit.package))
    .flatMap(({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error'));
  return levelDiagnostics(errors, { ...sources, policy, registry }).findings.map((leveled) => ({
    leveled,
    counted: true,
  }));
}
