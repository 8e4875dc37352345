import type { CargoRun } from '../cargo/cargo-run.ts';
import type { BuildResult } from '../cargo/flags.ts';
import { rememberIn } from '../cargo/store/levels.ts';
import type { ComparedTree } from '../compare/match.ts';
import { effectivePolicy } from '../config/policy.ts';
import { basePaths } from '../git/change.ts';
import { applyForcedPass, type Probes, planForcedPass, sourcesRead } from '../levels/compiler/behind-allow.ts';
import { levelUnits } from '../levels/compiler/units.ts';
import type { LevelResult } from '../levels/context.ts';
import { levelDiagnostics } from '../levels/index.ts';
import { nearMisses } from '../levels/policy-names.ts';
import type { CheckContext } from '../linter/context.ts';
import type { Linter, LintResult, Need, Snapshot } from '../linter/linter.ts';
import type { ChangedFile } from '../model/change.ts';
import type { Leveled, Unit } from '../model/diagnostic.ts';
import { UserError } from '../model/errors.ts';
import type { Policy } from '../model/policy.ts';
import type { Notice } from '../model/report.ts';
import { groupBy } from '../system/collections.ts';
import { plantedInBuild } from './planted.ts';
import { withDoubtsMarked } from './suggestions.ts';

/** What a linter found in a snapshot, with levels applied. */
export interface Linted
  extends Omit<LintResult, 'diagnostics' | 'coverage'>,
    Pick<BuildResult, 'toolchain' | 'dependencies' | 'leftOut'>,
    LevelResult {
  /** The effective policy, which the levels come from. */
  policy: Policy;
  /** The lints that a `force-warn` pass looked for. */
  probed: string[];
  /** The places of the names in `#[allow]` that hide something in this run. */
  usedAllows?: string[];
  /** One of a compiler's units for each crate's root. */
  roots?: Unit[];
}

export interface LintedBase extends ComparedTree {
  /** The ids of the parts whose findings on the base are known. */
  compared: ReadonlySet<string>;
  /** The hard errors, also of the other parts. */
  errors: Leveled[];
  /** Why the linter could not lint the base at all; null if it could. */
  failure: string | null;
  toolchain?: string;
  borrowed?: string[];
  /** From this base to the work tree. */
  files: readonly ChangedFile[];
  notices: Notice[];
}

/** What to look for behind `allow` in the head. */
export function probesFor({ options, policy, isComplete }: CheckContext): Probes {
  const staged = policy.breakingChanges.filter(({ stage }) => stage === 'warn').map(({ lint }) => lint);
  const probeLints = isComplete ? [...new Set([...(options.probeLints ?? []), ...staged])] : [];
  return {
    probeLints,
    seeksHidden: options.fixScope ? 'nowhere' : options.occasion === 'schedule' ? 'everywhere' : 'where-lowered',
  };
}

/** A base that cannot be linted is no error: its parts are then not compared, and a notice says why. */
export async function lintBase(
  name: string,
  lint: (base: Snapshot, need: Need) => Promise<Linted>,
  context: CheckContext,
  base = context.base,
): Promise<LintedBase> {
  const { need, repository, scopes } = context;
  const unknown = {
    findings: [],
    errors: [],
    tree: repository.tree,
    scopes,
    compared: new Set<string>(),
    files: base?.baseOf?.files ?? [],
  };
  if (!base?.baseOf) return { ...unknown, failure: null, notices: [] };
  try {
    const paths = basePaths(base.baseOf, need.paths);
    const { findings, sources, parts, notices, problems, toolchain, borrowed } = await lint(base, { ...need, paths });
    const compared = new Set(parts.filter(({ state }) => state !== 'failed').map(({ id }) => id));
    const failures = problems.slice(0, 1).map((problem) => ({
      message: `\`${name}\` could not lint the base: ${problem}`,
      prominent: true,
      whyNotCompared: `\`${name}\` could not lint the base: ${problem}`,
    }));
    return {
      ...sources,
      findings: findings.filter(
        ({ diagnostic }) => !parts.some(({ id }) => id === diagnostic.part && !compared.has(id)),
      ),
      errors: findings.filter(({ level }) => level === 'error'),
      compared,
      toolchain,
      borrowed,
      files: unknown.files,
      failure: null,
      notices: [...notices, ...failures],
    };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const message = `the base could not be linted: ${error.message}`;
    return {
      ...unknown,
      failure: error.message,
      notices: [{ message, prominent: true, whyNotCompared: error.message }],
    };
  }
}

export async function lintWithTool(tool: Linter, snapshot: Snapshot, need: Need): Promise<Linted> {
  const { diagnostics, coverage, ...result } = await tool.lint(snapshot, need);
  const { policy } = tool;
  const leveled = levelDiagnostics(diagnostics, { ...result.sources, policy, registry: result.registry }, coverage);
  const notices = [...result.notices, ...(snapshot.baseOf ? [] : nearMisses(diagnostics, policy))];
  const findings = leveled.findings.map((each) =>
    each.diagnostic.isAnnounced === undefined ? each : { ...each, caused: true },
  );
  return { ...result, ...leveled, findings, notices, policy, probed: [] };
}

/** The levels can ask for a second build, which looks behind `allow` and `expect`. */
export async function lintWithCargo(run: CargoRun, snapshot: Snapshot, probes: Probes): Promise<Linted> {
  const { units, unlinted = [], diagnostics, ambient, isPrivate, ...result } = await run.lint(snapshot);
  const policy = effectivePolicy(run.policy, ambient);
  const context = { ...result.sources, policy, registry: result.registry };
  const ofTools = levelDiagnostics(
    diagnostics,
    policy.isDeniedByCompilerFlag ? { ...context, policy: { ...policy, denyWarnings: null } } : context,
  );
  const notices = [...result.notices];
  const ours = units.filter(({ takesOurFlags }) => takesOurFlags);
  const leveled = levelUnits(ours, context, rememberIn(run.setup.project.store, context, isPrivate));
  const built = [...unlinted, ...units];
  const files = built.length > 0 ? await snapshot.listFiles() : [];
  const compiled = {
    units: ours,
    findings: leveled.findings,
    hidden: [...ours.flatMap(({ hidden }) => hidden), ...leveled.hidden],
    sources: sourcesRead(ours, files),
  };
  const { fired: inBuild, unsure } = plantedInBuild(built, sourcesRead(built, files), context);
  if (!snapshot.baseOf) notices.push(...unsure);
  const planted = levelDiagnostics(inBuild, context);
  const said = [...diagnostics, ...inBuild, ...units.flatMap((unit) => unit.diagnostics)];
  if (!snapshot.baseOf) notices.push(...nearMisses(said, policy));
  const pass = planForcedPass(compiled, { ...probes, isBase: snapshot.baseOf !== null }, context);
  const withoutPass = (error: unknown): Unit[] => {
    if (!pass.isOptional || !(error instanceof UserError)) throw error;
    notices.push({ message: `an \`allow\` may hide code that will stop compiling: ${error.message}` });
    return [];
  };
  const forced =
    pass.lints.length > 0 && ours.length > 0 ? await run.lintForced(snapshot, pass).catch(withoutPass) : [];
  const { findings, hidden, ...seen } = applyForcedPass(compiled, pass, forced, context);
  const outsiders = levelUnits(
    units.filter(({ takesOurFlags }) => !takesOurFlags),
    {
      ...context,
      policy: { ...policy, levels: [], flags: [], overrides: [], breakingChanges: [], denyWarnings: null },
    },
  );
  return {
    ...result,
    ...seen,
    findings: [
      ...(snapshot.baseOf ? findings : withDoubtsMarked(findings, ours, context.tree)),
      ...ofTools.findings,
      ...planted.findings,
      ...outsiders.findings,
    ],
    hidden: [...hidden, ...planted.hidden],
    roots: [...groupBy(ours, ({ root }) => root).values()].map(([unit]) => unit),
    notices,
    policy,
  };
}
