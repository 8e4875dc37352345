// Finds where a change switches linting off wholesale, and says how the same change would look without those switches.
// A false alarm here costs only time, since the verdict comes from linting that version.

import { posix } from 'node:path';
import { readManifest } from '../cargo/manifest.ts';
import { readLintFlags, splitFlags } from '../config/lint-flags.ts';
import type { CheckOptions } from '../config/options.ts';
import { requestedPolicy } from '../config/policy.ts';
import { booleanOf, choiceOf, splitArguments } from '../config/values.ts';
import type { Registry } from '../levels/registry.ts';
import { isReported } from '../levels/resolve.ts';
import type { CheckContext } from '../linter/context.ts';
import type { ChangedFile } from '../model/change.ts';
import type { RunConfig } from '../model/config.ts';
import { unlessInvalid } from '../model/errors.ts';
import { CAPS, FILTER_MODES, type Level, rank } from '../model/level.ts';
import type { Policy, Setting } from '../model/policy.ts';
import type { Place } from '../model/report.ts';
import { isRustFile } from '../rust/file.ts';
import { groupBy } from '../system/collections.ts';
import { applyEdits, type TextEdit } from '../system/edits.ts';
import { tomlOf } from '../system/toml.ts';
import type { BasePolicy } from './base-policy.ts';
import { isLooserFilter } from './configuration.ts';
import { defaultOf, lintsIn } from './lowering.ts';
import { type Trees, tableOf } from './manifests.ts';
import { quote, suppresses } from './mentions.ts';
import { CARGO_CONFIG, type Table, tablesOf } from './rustflags.ts';
import type { SourceAudit } from './source.ts';
import type { WorkflowAudit } from './workflows.ts';

export interface Switches {
  /** Each as a phrase, such as `cap-lints`. */
  names: string[];
  /** The files that differ without the switches. Code keeps its lines. */
  texts: Map<string, string>;
  /** Where those files now have text that is not the author's. */
  rewritten: Place[];
  options: Pick<CheckOptions, 'restored' | 'clippy' | 'filterMode'>;
  env: Record<string, string | undefined>;
}

interface Audited {
  context: CheckContext;
  base: BasePolicy;
  source: SourceAudit;
  workflows: WorkflowAudit;
  files: readonly ChangedFile[];
  trees: Trees;
}

type IsWide = (name: string) => boolean;
type Found = Omit<Switches, 'options' | 'env'>;

export function findSwitches(audited: Audited): Switches | null {
  const { policy, registry } = audited.context;
  const isWide = wideNamesUnder(policy, registry);
  const found: Found = { names: [], texts: new Map(), rewritten: [] };
  inAttributes(audited, isWide, found);
  inCargoFiles(audited, isWide, found);
  const settings = inOurSettings(audited, isWide, found.names);
  return found.names.length > 0 ? { ...found, ...settings, names: [...new Set(found.names)] } : null;
}

/** `warnings`, and each name that covers a whole group whose lints are mostly on by default. */
function wideNamesUnder(policy: Policy, registry: Registry): IsWide {
  const groups = [...registry.groups.values()]
    .map((members) => [...members])
    .filter(
      (lints) =>
        lints.length > 2 && 2 * lints.filter((lint) => isReported(defaultOf(lint, registry))).length > lints.length,
    );
  return (name) => {
    const lints = new Set(lintsIn(name, policy, registry));
    return lints.has('warnings') || groups.some((group) => group.every((lint) => lints.has(lint)));
  };
}

function inAttributes({ source, trees }: Audited, isWide: IsWide, found: Found): void {
  const edits: TextEdit[] = [];
  for (const mark of source.loosened.filter(({ module, name }) => module !== null && isWide(name))) {
    found.names.push(`${quote([mark])} at ${mark.place.path}:${mark.place.line}`);
    // An attribute needs some name, and this one hides no finding of the code.
    edits.push({ ...mark.place, replacement: 'unknown_lints' });
    found.rewritten.push(mark.attribute.place);
  }
  for (const mark of source.weakened) {
    const { newPath: path } = mark.file;
    const isLost = mark.extent === 'file' && mark.attribute.kind === 'attribute' && !suppresses(mark.attribute.level);
    if (!isLost || path === null || !isRustFile(path) || !isWide(mark.name)) continue;
    found.names.push(`the loss of ${quote([mark])} in ${path}`);
    edits.push({ path, line: 1, column: 1, endLine: 1, endColumn: 1, replacement: `${quote([mark]).slice(1, -1)} ` });
  }
  for (const [path, some] of groupBy(edits, (edit) => edit.path))
    found.texts.set(path, applyEdits(trees.head.read(path) ?? '', some));
}

function inCargoFiles({ files, trees }: Audited, isWide: IsWide, found: Found): void {
  const levelOf = (entry: unknown): Level => Object(entry).level ?? entry ?? 'warn';
  const restoreLints = (was: Table = {}, is: Table = {}, path: string): Table => {
    // A package that starts or stops inheriting has all its levels from another table.
    if (Boolean(was.workspace) !== Boolean(is.workspace)) {
      found.names.push(`\`lints.workspace\` in ${path}`);
      return was;
    }
    const restoreTool = (tool: string): unknown => {
      const [old, now] = [Object(was[tool]), Object(is[tool])];
      const lowered = Object.keys({ ...old, ...now }).filter(
        (name) =>
          isWide((tool === 'rust' ? name : `${tool}::${name}`).replaceAll('-', '_')) &&
          (rank(levelOf(now[name])) < rank(levelOf(old[name])) ||
            (levelOf(now[name]) === 'allow' && Object(now[name]).priority !== Object(old[name]).priority)),
      );
      found.names.push(...lowered.map((name) => `the level of \`${name}\` in ${path}`));
      return tool === 'workspace'
        ? is[tool]
        : { ...now, ...Object.fromEntries(lowered.map((name) => [name, old[name]])) };
    };
    return Object.fromEntries(Object.keys({ ...was, ...is }).map((tool) => [tool, restoreTool(tool)]));
  };
  for (const { oldPath, newPath } of files) {
    const [path, known] = [(CARGO_CONFIG.test(oldPath ?? '') ? oldPath : newPath) ?? '', found.names.length];
    if (posix.basename(path) !== 'Cargo.toml' && !CARGO_CONFIG.test(path)) continue;
    const [before, after] = [oldPath && trees.base.read(oldPath), trees.head.read(path)];
    let restored: Table;
    if (posix.basename(path) === 'Cargo.toml') {
      const [was, is] = [readManifest(before), readManifest(after)];
      const workspace = is.workspace && {
        ...is.workspace,
        lints: restoreLints(was.workspace?.lints, is.workspace.lints, path),
      };
      const isNewHeir = oldPath === null && is.lints?.workspace;
      restored = {
        ...is,
        workspace,
        lints: is.package && (isNewHeir ? is.lints : restoreLints(was.lints, is.lints, path)),
      };
    } else {
      restored = restoreCargoConfig(tableOf(before) ?? {}, tableOf(after) ?? {}, isWide, () =>
        found.names.push(`the lint flags in ${path}`),
      );
    }
    if (found.names.length === known) continue;
    found.texts.set(path, tomlOf(restored));
    found.rewritten.push({ path, line: 1, column: 1, endLine: Number.POSITIVE_INFINITY, endColumn: 1 });
  }
}

function restoreCargoConfig(before: Table, after: Table, isWide: IsWide, tell: () => void): Table {
  const [old, now] = [tablesOf(before), tablesOf(after)];
  const { build, ...target } = Object.fromEntries(
    Object.keys({ ...old, ...now }).map((name) => {
      const flags = restoreFlags(
        old[name]?.rustflags ?? old.build?.rustflags,
        now[name]?.rustflags ?? now.build?.rustflags,
        isWide,
      );
      const isSilenced = old[name]?.warnings !== now[name]?.warnings && now[name]?.warnings !== 'deny';
      if (flags || isSilenced) tell();
      return [
        name,
        { ...now[name], ...(flags && { rustflags: flags }), ...(isSilenced && { warnings: old[name]?.warnings }) },
      ];
    }),
  );
  return { ...after, build, target };
}

/** The head's flags with the base's cap and wide levels; null if those are not lower. */
function restoreFlags(before: unknown, after: unknown, isWide: IsWide): string[] | null {
  const [was, is] = [before, after].map((flags) => readLintFlags(splitFlags(flags)));
  if (!was || !is) return null;
  const settings = restoreSettings(was.settings, is.settings, isWide, []);
  if (settings === is.settings && rank(is.cap ?? 'forbid') >= rank(was.cap ?? 'forbid')) return null;
  return [
    ...is.others,
    ...settings.map(({ level, name }) => `--${level}=${name}`),
    ...(was.cap ? [`--cap-lints=${was.cap}`] : []),
  ];
}

/** The same list if no wide name in it is lower. A new `warn` is taken out too, since it may lower a manifest's `deny`. */
function restoreSettings(before: Setting[], after: Setting[], isWide: IsWide, names: string[]): Setting[] {
  const levelIn = (list: Setting[], name: string): Level | undefined =>
    list.findLast((each) => each.name === name)?.level;
  const lowered = [...new Set([...before, ...after].map(({ name }) => name))].filter((name) => {
    const [was, is] = [levelIn(before, name), levelIn(after, name)];
    return isWide(name) && rank(is ?? 'warn') < rank(was ?? (is ? 'deny' : 'warn'));
  });
  if (lowered.length === 0) return after;
  names.push(...lowered.map((name) => `the level of \`${name}\``));
  return [
    ...before.filter(({ name }) => lowered.includes(name)),
    ...after.filter(({ name }) => !lowered.includes(name)),
  ];
}

/** The configuration, and the inputs and variables of our step. */
function inOurSettings(
  { context, base, workflows }: Audited,
  isWide: IsWide,
  names: string[],
): Pick<Switches, 'options' | 'env'> {
  const { config, options } = context;
  const old = workflows.addsFirstStep && base.edited?.isFirst ? config : base.config;
  const [step] = workflows.weakened;
  /** What the base's step gave, if the change edits that input. */
  const input = <Value>(
    name: string,
    read: (text: string) => Value | null,
    now: Value | undefined,
  ): Value | undefined => {
    const was = step?.old.inputs[name];
    return was === step?.now.inputs[name]
      ? now
      : was === undefined
        ? undefined
        : (unlessInvalid(() => read(String(was))) ?? now);
  };
  const former = {
    ...options,
    denyWarnings: input('deny-warnings', booleanOf, options.denyWarnings),
    capLints: input('cap-lints', (text) => choiceOf(text, CAPS), options.capLints),
    cargoArgs: input('args', (text) => splitArguments(text, ''), options.cargoArgs),
  };
  const restoreVariables = (was: Table = {}, is: Table = {}): Record<string, string> =>
    Object.fromEntries(
      ['RUSTFLAGS', 'CARGO_BUILD_RUSTFLAGS', 'CARGO_BUILD_WARNINGS'].flatMap((name) => {
        const isSilenced = name.endsWith('WARNINGS') && was[name] !== is[name] && is[name] !== 'deny';
        const value = isSilenced ? String(was[name] ?? 'warn') : restoreFlags(was[name], is[name], isWide)?.join(' ');
        if (value !== undefined) names.push(`\`${name}\``);
        return value === undefined ? [] : [[name, value]];
      }),
    );
  const env = restoreVariables(step?.old.env, step?.now.env);
  const oldRunOf = (run?: RunConfig): RunConfig | undefined =>
    old.runs.find(({ name }) => name === run?.name) ?? old.runs[0];
  const runs = config.runs.map((run) => ({
    ...run,
    env: { ...run.env, ...restoreVariables(oldRunOf(run)?.env, run.env) },
  }));

  const policyOf = (run?: RunConfig): Policy => {
    const [was, is] = [requestedPolicy(old, former, oldRunOf(run)), requestedPolicy(config, options, run)];
    const isCapped = rank(is.capLints ?? 'forbid') < rank(was.capLints ?? 'forbid');
    const isSoftened = (was.denyWarnings && !is.denyWarnings) || (is.refusesDenyWarnings && !was.refusesDenyWarnings);
    const spared = is.spared.filter(({ name }) => !isWide(name) || was.spared.some((each) => each.name === name));
    if (isCapped) names.push('`cap-lints`');
    if (isSoftened || spared.length < is.spared.length)
      names.push(isSoftened ? 'the loss of `deny-warnings`' : '`spare`');
    const overrides = is.overrides.map((override) => {
      const same = was.overrides.filter(({ paths }) => override.paths.every((path) => paths.includes(path)));
      const levels = restoreSettings(
        same.flatMap((each) => each.levels),
        override.levels,
        isWide,
        names,
      );
      // An override that takes in more paths keeps its old ones.
      const wider = was.overrides.filter(
        (each) => !same.includes(each) && each.paths.every((path) => override.paths.includes(path)),
      );
      return [{ ...override, levels }, ...(levels === override.levels ? [] : wider)];
    });
    return {
      ...is,
      ...(isCapped && { capLints: was.capLints }),
      ...(isSoftened && { denyWarnings: was.denyWarnings, refusesDenyWarnings: was.refusesDenyWarnings }),
      spared,
      overrides: overrides.flat(),
      levels: restoreSettings(was.levels, is.levels, isWide, names),
      flags: restoreSettings(was.flags, is.flags, isWide, names),
    };
  };
  for (const run of runs.length > 0 ? runs : [undefined]) policyOf(run);

  const removed = old.tools.filter(({ name }) => !config.tools.some((tool) => tool.name === name));
  names.push(...removed.map(({ name }) => `the loss of the tool \`${name}\``));
  const hadClippy = input('clippy', booleanOf, options.clippy) ?? old.clippy;
  const hasClippy =
    (options.clippy ?? config.clippy) && (runs.length === 0 || runs.some(({ command }) => command === 'clippy'));
  if (hadClippy && !hasClippy) names.push('the loss of Clippy');
  const filter =
    input('filter-mode', (text) => choiceOf(text, FILTER_MODES), options.filterMode) ?? old.filterMode ?? 'new';
  if (isLooserFilter(filter, context.filterMode)) names.push('`filter-mode`');
  const tools = new Set([...config.policy.tools, ...old.policy.tools]);
  return {
    env,
    options: {
      restored: {
        config: { ...config, runs, tools: [...config.tools, ...removed], policy: { ...config.policy, tools } },
        policyOf,
      },
      clippy: hadClippy || hasClippy,
      // Old findings never count here, or the loosening could not pass by itself.
      filterMode: filter === 'added' ? 'added' : 'new',
    },
  };
}
