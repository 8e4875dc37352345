// Makes one extra build, and decides whether a failure is the change's. Only what the base could not build either is excused.

import { requirePlatform } from '../cargo/builds/systems.ts';
import type { CargoRun } from '../cargo/cargo-run.ts';
import type { BuildResult } from '../cargo/flags.ts';
import type { CargoProject } from '../cargo/workspace/project.ts';
import { partOf } from '../cargo/workspace/workspace.ts';
import { toArgv } from '../config/cargo-arguments.ts';
import { levelDiagnostics } from '../levels/index.ts';
import type { Diagnostic, Unit } from '../model/diagnostic.ts';
import { onUserError } from '../model/errors.ts';
import { BUNDLE_HASH } from '../model/version.ts';
import { groupBy, hashOf } from '../system/collections.ts';
import type { OpenCheck } from './context.ts';
import { checkCargoRun, emptyOutcome, type Outcome } from './outcome.ts';

export interface Attempt {
  outcome: Outcome;
  /** Why the build is excused; null if it was made, or failed through the change. */
  cause: string | null;
  /** Whether the compiler got to see the code, even if it then refused it. */
  hasBuilt: boolean;
  /** The root files of the tests, examples and benchmarks that the base cannot build, where it builds all else. */
  brokenTargets?: string[];
}

type Excuse = Pick<Attempt, 'brokenTargets'> & { cause: string };

/** With `onlyErrors`, no lint counts, and neither does anything in a package that the base lacks or cannot build. */
export async function attemptBuild(
  run: CargoRun,
  platform: string | null,
  context: OpenCheck,
  onlyErrors = false,
): Promise<Attempt> {
  const { base, change } = context;
  const { project } = run.setup;
  const excused = (excuse: Excuse): Attempt => ({ ...excuse, outcome: emptyOutcome(run.policy), hasBuilt: false });
  const key = hashOf(
    'unbuildable',
    BUNDLE_HASH,
    change?.base,
    project.toolchain.version,
    project.runEnv,
    project.settings.variables,
    project.locate(project.workspace.root),
    toArgv(project.args.options),
    run.setup.baseFeatures,
  );
  const [known] = project.replays && change ? project.store.readRecords<Excuse>(key) : [];
  known?.keep();
  if (known) return excused(known.value);
  try {
    if (platform !== null) await requirePlatform(run.setup, platform);
    const head = await run.lint(context.head);
    const errors = hardErrorsOf(head);
    if (errors.length + head.problems.length === 0) {
      return {
        outcome: onlyErrors ? emptyOutcome(run.policy) : await checkCargoRun(run, context),
        cause: null,
        hasBuilt: true,
      };
    }
    const old = base ? await run.lint(base).catch(onUserError(() => null)) : undefined;
    const ours = errors.filter((error) =>
      old === undefined ? error.diagnostic.place !== null : old !== null && isBrought(error, old, onlyErrors, project),
    );
    const hasBaseFailed = !old || old.parts.some(({ state }) => state === 'failed');
    if (ours.length > 0 || !(hasBaseFailed || errors.length > 0 || onlyErrors)) {
      const diagnostics = ours.map(({ diagnostic }) => diagnostic);
      const { findings } = levelDiagnostics(diagnostics, {
        ...head.sources,
        policy: run.policy,
        registry: head.registry,
      });
      const distinct = [
        ...groupBy(findings, ({ diagnostic: { message, place } }) => JSON.stringify([message, place])).values(),
      ];
      const judged = distinct.map(([leveled]) => ({ leveled, counted: true }));
      return {
        outcome: { ...emptyOutcome(run.policy), judged, problems: ours.length > 0 ? [] : head.problems },
        cause: null,
        hasBuilt: true,
      };
    }
    const oldErrors = old ? hardErrorsOf(old) : [];
    const cause = (oldErrors[0] ?? errors[0])?.diagnostic.message.split('\n', 1)[0] ?? head.problems[0] ?? '';
    const broken = old?.units.filter(isBroken) ?? [];
    const areExtras = broken.length > 0 && broken.every(({ label }) => /^(test|example|bench) /.test(label));
    const excuse = { cause, ...(areExtras && { brokenTargets: broken.flatMap(({ root }) => root ?? []) }) };
    if (old && oldErrors.length > 0 && (areExtras || isHopeless(old, head))) project.store.writeRecord(key, excuse);
    return excused(excuse);
  } catch (error) {
    return onUserError(({ message }) => excused({ cause: message }))(error);
  }
}

/** Nothing can be learnt from a build while the base stands, if none of it compiles there. */
function isHopeless(base: BuildResult, head: BuildResult): boolean {
  const has = ({ parts }: BuildResult, id: string, state: string): boolean =>
    parts.some((part) => part.id === id && part.state === state);
  return (
    base.units.every(
      (unit) => unit.label === 'build script' || isBroken(unit) || has(base, partOf(unit.package), 'linted'),
    ) && base.parts.every(({ id, state }) => state === 'failed' || !has(head, id, 'failed'))
  );
}

interface HardError {
  diagnostic: Diagnostic;
  /** Absent for a build script's failure. */
  unit?: Unit;
}

function hardErrorsOf({ units, diagnostics }: BuildResult): HardError[] {
  return [
    ...units.flatMap((unit) => unit.diagnostics.map((diagnostic) => ({ diagnostic, unit }))),
    ...diagnostics.map((diagnostic) => ({ diagnostic })),
  ].filter(({ diagnostic }) => diagnostic.severity === 'error');
}

function isBroken({ diagnostics }: Unit): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** Whether the base could build what the error stops. */
function isBrought(
  { diagnostic, unit }: HardError,
  base: BuildResult,
  needsBase: boolean,
  { workspace }: CargoProject,
): boolean {
  const name = diagnostic.package;
  const olds = base.units.filter((each) => each.package === name);
  const hasFailed = base.parts.some(
    ({ id, state }) =>
      state === 'failed' && (id === diagnostic.part || !workspace.members.some((member) => member.name === name)),
  );
  // A new dependency whose build script fails most likely misses a library or a C compiler on this machine.
  if (!unit && !workspace.members.some((member) => member.name === name))
    return !hasFailed && !(base.lacksPackage?.(name ?? '') ?? true);
  if (!hasFailed) return !needsBase || base.units.length > 0;
  const same = olds.filter(({ label }) => label === unit?.label);
  const deciding = same.length > 0 || needsBase ? same : olds.filter(({ label }) => label === 'lib');
  return unit !== undefined && deciding.length > 0 && !deciding.some(isBroken);
}
