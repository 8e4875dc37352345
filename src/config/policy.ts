import type { Config, RunConfig, ToolConfig } from '../model/config.ts';
import { UserError } from '../model/errors.ts';
import { type Cap, isFailing } from '../model/level.ts';
import type { Policy, Setting } from '../model/policy.ts';
import type { Source } from '../model/report.ts';
import { today } from '../system/clock.ts';
import { entriesOfCalls } from './calls.ts';
import {
  type CargoArguments,
  DEFAULT_ARGUMENTS,
  hasOption,
  joinArguments,
  parseCargoArguments,
  parseOptions,
} from './cargo-arguments.ts';
import { readLintFlags, rustflagsInEnvironment, splitFlags, takeDenyWarnings } from './lint-flags.ts';
import type { CheckOptions } from './options.ts';
import { notOneOf } from './values.ts';

type PolicyRequest = Pick<CheckOptions, 'cargoArgs' | 'fixScope' | 'flags' | 'denyWarnings' | 'capLints'>;

/** What cargo's own settings add to a policy. They are known only once cargo's configuration has been read. */
export interface AmbientPolicy {
  /** Cargo's `build.warnings`, if it is set. */
  buildWarnings: string | null;
  /** Whether the rustflags hold `-D warnings`. */
  deniesWarnings: boolean;
  /** The `--cap-lints` of the rustflags. */
  cap: Cap | null;
}

/** The policy that levels come from: what the user asked of lintgate, and then what the user asked of cargo. */
export function effectivePolicy(policy: Policy, ambient?: AmbientPolicy): Policy {
  if (!ambient) return policy;
  const setsWarnings = policy.flags.some(({ name }) => name === 'warnings');
  const denial =
    ambient.buildWarnings === 'deny'
      ? commandLine('build.warnings = "deny"')
      : ambient.deniesWarnings && !setsWarnings
        ? commandLine('-D warnings in rustflags')
        : null;
  return {
    ...policy,
    denyWarnings: policy.denyWarnings ?? (policy.refusesDenyWarnings ? null : denial),
    isDeniedByCompilerFlag:
      (policy.denyWarnings === null || policy.isDeniedByCompilerFlag) && ambient.buildWarnings !== 'deny',
    capLints: policy.capLints ?? (policy.forbidsIn ? null : ambient.cap),
  };
}

/** What the inputs, the configuration and the environment ask of a check, or of one of its `runs`. */
export function requestedPolicy(config: Config, options: PolicyRequest, run?: RunConfig): Policy {
  const shared = cargoArgumentsOf(config, options).compiler;
  const own = run?.args ? parseCargoArguments(run.args).compiler : null;
  const given = [...shared.settings, ...(own?.settings ?? []), ...(options.flags ?? [])];
  const { kept, denies } = takeDenyWarnings(given.filter(({ onlySpares }) => !onlySpares));
  const isUndone = ({ name }: Setting, index: number): boolean =>
    given.slice(index + 1).some((later) => later.name === name && isFailing(later.level));
  const spared = given.filter((flag, index) => flag.onlySpares && !isUndone(flag, index));
  const switchedOn = options.denyWarnings ?? config.denyWarnings?.value;
  // `-D warnings` among the arguments is as explicit as the switch. It yields only where an input beats the file.
  const isOverruled = options.denyWarnings === false && options.cargoArgs === undefined && !options.flags?.length;
  // The compiler's flags do not reach rustdoc, and a job's own command must be no stricter than it was.
  const isDocCall = run?.call !== undefined && run.command === 'doc';
  const exported = isDocCall ? null : denyWarningsInEnvironment({ ...process.env, ...run?.call?.env, ...run?.env });

  let denyWarnings: Source | null = null;
  if (switchedOn) {
    denyWarnings = options.denyWarnings ? commandLine('deny-warnings') : (config.denyWarnings?.source ?? null);
  } else if (denies && !isOverruled) {
    denyWarnings = commandLine('-D warnings');
  } else if (exported !== null && switchedOn === undefined && denies === null) {
    denyWarnings = commandLine(exported);
  }
  const capLints = options.capLints ?? own?.cap ?? shared.cap ?? config.capLints;
  if (config.policy.forbidsIn && capLints !== null && capLints !== 'forbid')
    throw new UserError(
      `\`cap-lints\` would lower a \`forbid\` of ${config.policy.forbidsIn}; remove the cap, and lower the other lints under \`levels\``,
    );
  return {
    ...config.policy,
    flags: denyWarnings ? kept.filter(({ name, level }) => name !== 'warnings' || level === 'forbid') : kept,
    spared: [...config.policy.spared, ...spared],
    denyWarnings,
    isDeniedByCompilerFlag: !switchedOn && !takeDenyWarnings(options.flags ?? []).denies,
    refusesDenyWarnings: switchedOn === false,
    capLints,
    today: today(),
  };
}

/** A run's own arguments with those of the input; or else those of the input, of the configuration or our default. */
export function cargoArgumentsOf(
  config: Config,
  { cargoArgs, fixScope }: PolicyRequest,
  run?: RunConfig,
): CargoArguments {
  const args = parseCargoArguments(
    run?.args && cargoArgs
      ? joinArguments(run.args, cargoArgs)
      : (run?.args ?? cargoArgs ?? config.args ?? DEFAULT_ARGUMENTS),
  );
  const isWidened = fixScope?.everyTarget && !hasOption(args.options, '--all-targets');
  return isWidened
    ? { ...args, options: [...args.options, ...parseOptions(['--all-targets'])], isDefault: true }
    : args;
}

export function commandLine(text: string): Source {
  return { kind: 'command-line', text };
}

/** The variable by which the job asks for `-D warnings`, as `NAME=value`; null if it does not. */
export function denyWarningsInEnvironment(env: NodeJS.ProcessEnv): string | null {
  if (env.CARGO_BUILD_WARNINGS === 'deny') return 'CARGO_BUILD_WARNINGS=deny';
  const { name, flags } = rustflagsInEnvironment(env) ?? {
    name: 'CARGO_BUILD_RUSTFLAGS',
    flags: splitFlags(env.CARGO_BUILD_RUSTFLAGS),
  };
  return takeDenyWarnings(readLintFlags(flags).settings).denies ? `${name}=-D warnings` : null;
}

/**
 * The runs and tools that `only` chooses. Tools run unless some are named, so that a matrix over the runs cannot lose
 * them. The run `undefined` is the one that needs no configuration.
 */
export function chosenEntries(
  { runs, tools }: Config,
  { only = [], calls, isLiveCall }: Pick<CheckOptions, 'only' | 'calls' | 'isLiveCall'>,
): { runs: (RunConfig | undefined)[]; tools: ToolConfig[] } {
  if (calls) return entriesOfCalls(calls, isLiveCall ? [] : tools);
  const names = [...runs, ...tools].map(({ name }) => name);
  const unknown = only.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new UserError(
      names.length > 0
        ? notOneOf('the run', unknown, names)
        : `there is no run \`${unknown}\`: the configuration has no \`runs\``,
    );
  }
  const isNamed = ({ name }: RunConfig | ToolConfig): boolean => only.includes(name);
  if (only.length === 0) return { runs: runs.length > 0 ? runs : [undefined], tools };
  return { runs: runs.filter(isNamed), tools: tools.some(isNamed) ? tools.filter(isNamed) : tools };
}
