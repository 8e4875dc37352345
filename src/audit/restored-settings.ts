// lintgate's own settings, and lint flags, as they would be without a change's wholesale switches.

import { entriesOfCalls } from '../config/calls.ts';
import { readLintFlags, splitFlags } from '../config/lint-flags.ts';
import type { CheckOptions } from '../config/options.ts';
import { requestedPolicy } from '../config/policy.ts';
import { booleanOf, choiceOf, splitArguments } from '../config/values.ts';
import type { CheckContext } from '../linter/context.ts';
import type { RunConfig } from '../model/config.ts';
import { unlessInvalid } from '../model/errors.ts';
import { CAPS, FILTER_MODES, type Level, rank } from '../model/level.ts';
import type { Policy, Setting } from '../model/policy.ts';
import type { BasePolicy } from './base-policy.ts';
import { isLooserFilter } from './configuration.ts';
import type { Table } from './rustflags.ts';
import type { WorkflowAudit } from './workflows.ts';

export type IsWide = (name: string) => boolean;

export interface SettingsChange {
  context: CheckContext;
  base: BasePolicy;
  workflows: WorkflowAudit;
}

export interface RestoredSettings {
  options: Pick<CheckOptions, 'restored' | 'clippy' | 'filterMode'>;
  env: Record<string, string>;
}

/** The head's flags with the base's cap and wide levels; null if those are not lower. */
export function restoreFlags(before: unknown, after: unknown, isWide: IsWide): string[] | null {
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
export function inOurSettings(
  { context, base, workflows }: SettingsChange,
  isWide: IsWide,
  names: string[],
): RestoredSettings {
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
    run?.call ? run : (old.runs.find(({ name }) => name === run?.name) ?? old.runs[0]);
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
  const called = entriesOfCalls(options.calls ?? [], []).runs;
  for (const run of [...(runs.length > 0 ? runs : [undefined]), ...called]) policyOf(run);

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
