import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DEFAULT_ARGUMENTS, groupOptions, parseCargoArguments } from '../../config/cargo-arguments.ts';
import { loadConfig } from '../../config/load.ts';
import { openRepository } from '../../git/repository.ts';
import type { Checkout } from '../../model/checkout.ts';
import { scratchDirectory } from '../../system/cleanup.ts';
import { realPath } from '../../system/tree.ts';
import type { Trial } from './trial.ts';

/** How a project is checked before the change, or after it. What is undefined is the project's own choice. */
export interface TrialSettings {
  deny: string[];
  config: string | undefined;
  toolchain: string | undefined;
  args: string[] | undefined;
}

/** `packages` is null for those that the project itself selects. */
export async function sidesOf(
  trial: Trial,
  directory: string,
  packages: string[] | null,
): Promise<[TrialSettings, TrialSettings]> {
  const checkout = await openRepository(directory);
  const side = async (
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
    await side([], await baselineConfig(checkout, onTrial), trial.from),
    await side(trial.deny, onTrial, trial.to),
  ];
}

/** A project's own configuration is its baseline, unless that is the very file on trial: then it is none. */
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
  const kept = groupOptions(args.slice(0, end)).filter(
    ({ words }) => parseCargoArguments(words).selection.length === 0,
  );
  return [...kept.flatMap(({ words }) => words), ...packages.flatMap((name) => ['-p', name]), ...args.slice(end)];
}
