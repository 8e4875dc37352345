import { resolve } from 'node:path';
import { loadConfig } from '../../config/load.ts';
import { openRepository } from '../../git/repository.ts';
import { isCompilerLint, normalizeLintName } from '../../levels/names.ts';
import { nameProblem, outdatedMessage } from '../../levels/policy-names.ts';
import { loadRegistry } from '../../linters/cargo/workspace/registry.ts';
import { askCompiler, findToolchain, type Toolchain } from '../../linters/cargo/workspace/toolchain.ts';
import { UserError } from '../../model/errors.ts';
import { today } from '../../system/clock.ts';

/** The change whose impact is measured. */
export interface Trial {
  /** Absolute. The user's paths are relative to it. */
  directory: string;
  deny: string[];
  /** As the user wrote it. */
  config: string | undefined;
  from: string | undefined;
  to: string | undefined;
  /** Cargo's arguments on both sides. */
  args: string[] | undefined;
}

/** As options of the command. */
export function describeTrial({ deny, config, from, to, args }: Trial): string {
  return [
    ...deny.map((lint) => `-D ${lint}`),
    ...Object.entries({ config, from, to, args: args && `'${args.join(' ')}'` }).flatMap(([name, value]) =>
      value ? [`--${name} ${value}`] : [],
    ),
  ].join(' ');
}

/** A mistake in the trial would show only after a long wait: as all projects broken or, worse, all unchanged. */
export async function validateTrial(trial: Trial): Promise<void> {
  const { directory } = trial;
  if (describeTrial({ ...trial, args: undefined }) === '') {
    throw new UserError('there is no change to try; give `-D LINT`, `--config FILE` or `--to TOOLCHAIN`');
  }
  const config = await loadConfig(await openRepository(directory), trial.config && resolve(directory, trial.config));
  const find = (name: string | undefined): Promise<Toolchain> =>
    findToolchain(directory, name ?? null, { RUSTUP_AUTO_INSTALL: '0' });
  if (trial.from) await find(trial.from);
  // Other tools' names depend on each project's configuration, so its own check refuses those.
  const names = trial.deny.map(normalizeLintName).filter(isCompilerLint);
  if (!trial.to && names.length === 0) return;

  const toolchain = await find(trial.to);
  const registry = await loadRegistry((args, input) => askCompiler(toolchain, args, input), ['2021'], names);
  const policy = { ...config.policy, flags: [], denyWarnings: null, capLints: null, today: today() };
  for (const name of names) {
    const problem = outdatedMessage(name, policy, registry) ?? nameProblem(name, policy, registry);
    if (problem) throw new UserError(`\`-D ${name}\`: ${problem}`);
  }
}
