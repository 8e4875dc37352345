import { resolve } from 'node:path';
import type { Command } from 'commander';
import { flagSetting } from '../config/lint-flags.ts';
import type { CheckOptions } from '../config/options.ts';
import { parseCap } from '../config/values.ts';
import { UserError } from '../model/errors.ts';
import type { Level } from '../model/level.ts';
import type { Setting } from '../model/policy.ts';
import { terminalProgress } from './terminal.ts';

interface Flags {
  denyWarnings?: boolean;
  capLints?: string;
  config?: string;
  toolchain?: string;
  C?: string;
}

export type PolicyOptions = Omit<CheckOptions, 'base'>;

/** Adds the options that choose the project and set levels. Call the returned function after parsing to get their values. */
export function addPolicyOptions(command: Command): () => PolicyOptions {
  // The order of the level flags matters, so they all go into one list.
  const settings: Setting[] = [];
  const add = (flags: string, level: Level): void => {
    command.option(`${flags} <lint>`, `set a lint or group to ${level}`, (name: string) =>
      settings.push(flagSetting(level, name)),
    );
  };
  add('-A, --allow', 'allow');
  add('-W, --warn', 'warn');
  add('--force-warn', 'force-warn');
  add('-D, --deny', 'deny');
  add('-F, --forbid', 'forbid');
  command
    .option('--deny-warnings', 'deny every warning; also -Werror, with -Werror=LINT and -Wno-error=LINT as in gcc')
    .option('--no-deny-warnings', 'do not, whatever the configuration or the environment says')
    .option('--cap-lints <level>', 'lower every level above this: allow, warn, deny or forbid')
    .option('--config <file>', 'the configuration (default: .github/lintgate.yml)', onlyOneConfig)
    .option('--toolchain <name>', "a rustup toolchain, or a toolchain's directory")
    .option('-C <dir>', 'run as if started there');

  return () => {
    const flags = command.opts<Flags>();
    const directory = resolve(flags.C ?? '.');
    return {
      directory,
      name: 'local',
      configPath: flags.config === undefined ? undefined : resolve(directory, flags.config),
      toolchain: flags.toolchain,
      flags: settings,
      denyWarnings: flags.denyWarnings,
      capLints: flags.capLints === undefined ? undefined : parseCap(flags.capLints, '--cap-lints'),
      progress: terminalProgress(),
    };
  };
}

/** `-Werror` and `-Wno-error` are the switch, which beats the configuration. Commander would read them as `-W LINT`. */
export function withWerrorSpelledOut(args: string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const switches = new Map([
    ['-Werror', '--deny-warnings'],
    ['-Wno-error', '--no-deny-warnings'],
  ]);
  return args.map((arg, index) => (index < end && switches.get(arg)) || arg);
}

/** Collects the values of an option that may be repeated. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function onlyOneConfig(value: string, earlier?: string): string {
  if (earlier === undefined) return value;
  throw new UserError('`--config` can be given only once; name the other file under `extends` in this one');
}
