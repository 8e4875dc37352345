import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { loadRegistry } from '../cargo/workspace/registry.ts';
import { askCompiler, findToolchain, type Toolchain } from '../cargo/workspace/toolchain.ts';
import { DEFAULT_ARGUMENTS, parseOptions, toArgv } from '../config/cargo-arguments.ts';
import { loadConfig } from '../config/load.ts';
import { requestedPolicy } from '../config/policy.ts';
import { openRepository } from '../git/repository.ts';
import { isCompilerLint, normalizeLintName } from '../levels/names.ts';
import { nameProblem, outdatedMessage } from '../levels/policy-names.ts';
import type { Checkout } from '../model/checkout.ts';
import { UserError } from '../model/errors.ts';
import { scratchDirectory } from '../system/cleanup.ts';
import { realPath } from '../system/tree.ts';

/** The change whose impact is measured. */
export interface Trial {
  /** Absolute. The user's paths are relative to it. */
  directory: string;
  deny: string[];
  /** As the user wrote it. */
  config: string | undefined;
  from: string | undefined;
  to: string | undefined;
  /** The work tree of a library, as the user wrote it. */
  patch: string | undefined;
  /** Cargo's arguments, both before and after the change. */
  args: string[] | undefined;
}

/** The trial, written as the command's options. */
export function describeTrial({ deny, config, from, to, patch, args }: Trial): string {
  return [
    ...deny.map((lint) => `-D ${lint}`),
    ...Object.entries({ config, from, to, patch, args: args && `'${args.join(' ')}'` }).flatMap(([name, value]) =>
      value ? [`--${name} ${value}`] : [],
    ),
  ].join(' ');
}

/** Checks the trial first. A mistake would otherwise show only after a long wait, with all projects broken or unchanged. */
export async function validateTrial(trial: Trial): Promise<void> {
  const { directory } = trial;
  if (describeTrial({ ...trial, args: undefined }) === '') {
    throw new UserError(
      'there is no change to try; give `-D LINT`, `--config FILE`, `--to TOOLCHAIN` or `--patch DIR`',
    );
  }
  const config = await loadConfig(await openRepository(directory), trial.config && resolve(directory, trial.config));
  const find = (name: string | undefined): Promise<Toolchain> =>
    findToolchain(directory, name ?? null, { RUSTUP_AUTO_INSTALL: '0' });
  if (trial.from) await find(trial.from);
  // The names of other tools' lints depend on each project's configuration, so that project's check validates them.
  const names = trial.deny.map(normalizeLintName).filter(isCompilerLint);
  if (!trial.to && names.length === 0) return;

  const toolchain = await find(trial.to);
  const registry = await loadRegistry((args, input) => askCompiler(toolchain, args, input), ['2021'], names);
  const policy = requestedPolicy(config, {});
  for (const name of names) {
    const problem = outdatedMessage(name, policy, registry) ?? nameProblem(name, policy, registry);
    if (problem) throw new UserError(`\`-D ${name}\`: ${problem}`);
  }
}

/** How a project is checked before the change, or after it. An undefined field keeps the project's own setting. */
export interface TrialSettings {
  deny: string[];
  config: string | undefined;
  toolchain: string | undefined;
  args: string[] | undefined;
}

/** If `packages` is null, the project's own arguments select the packages. */
export async function settingsBeforeAndAfter(
  trial: Trial,
  directory: string,
  packages: string[] | null,
): Promise<[TrialSettings, TrialSettings]> {
  const checkout = await openRepository(directory);
  const settings = async (
    deny: string[],
    config: string | undefined,
    toolchain: string | undefined,
  ): Promise<TrialSettings> => {
    if (packages === null) return { deny, config, toolchain, args: trial.args };
    const args = trial.args ?? (await loadConfig(checkout, config)).args ?? DEFAULT_ARGUMENTS;
    return { deny, config, toolchain, args: selecting(packages, args) };
  };
  const onTrial = trial.config && resolve(trial.directory, trial.config);
  return [
    await settings([], await baselineConfig(checkout, onTrial), trial.from),
    await settings(trial.deny, onTrial, trial.to),
  ];
}

/** Before the change a project uses its own configuration. If that file is the one being tried, it uses an empty one. */
async function baselineConfig(checkout: Checkout, onTrial: string | undefined): Promise<string | undefined> {
  if (!onTrial) return undefined;
  const own = (await loadConfig(checkout, undefined)).path;
  if (own === null || realPath(resolve(checkout.root, own)) !== realPath(onTrial)) return undefined;
  const empty = join(scratchDirectory('impact'), 'lintgate.yml');
  writeFileSync(empty, 'version: 1\n');
  return empty;
}

function selecting(packages: readonly string[], args: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const kept = parseOptions(args.slice(0, end)).filter(({ role }) => role !== 'packages');
  return [...toArgv(kept), ...packages.flatMap((name) => ['-p', name]), ...args.slice(end)];
}
