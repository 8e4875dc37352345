// Everything that finds diagnostics: cargo, other tools, their saved output, and the project's own lints. Each
// implements `Linter`, and the driver in check/ treats them all alike.

import { cargoLinters } from '../cargo/linter.ts';
import type { CheckOptions } from '../config/options.ts';
import { requestedPolicy } from '../config/policy.ts';
import type { Repository } from '../git/repository.ts';
import type { Linter, LinterSetup, OpenLinters } from '../linter/linter.ts';
import type { Config, RunConfig } from '../model/config.ts';
import type { Policy } from '../model/policy.ts';
import { savedOutputLinter, toolLinters } from '../tools/external/linter.ts';
import { readSavedOutputs } from '../tools/external/saved-output.ts';
import { projectLinters } from '../tools/project-lints.ts';

/** Each row makes the linters of one kind that the configuration asks for. They run in this order, after cargo. */
const LINTERS: readonly ((setup: LinterSetup) => Linter[])[] = [toolLinters, projectLinters];

/** Makes the linters of a check. Cargo's come first, since only its toolchain knows which lints exist. */
export async function openLinters(options: CheckOptions, repository: Repository, config: Config): Promise<OpenLinters> {
  // Reading a tool's saved output registers the tool's name, which the policy must know.
  const outputs = await readSavedOutputs(options, repository);
  const tools = new Set([...config.policy.tools, ...outputs.flatMap(({ namespaces }) => namespaces)]);
  const policyOf = (run?: RunConfig): Policy => ({ ...requestedPolicy(config, options, run), tools });
  const policy = policyOf();
  const cargo = await cargoLinters({ options, repository, config }, policyOf);
  const setup = { options, repository, config, policy, registry: cargo.registry };
  const others = options.onlyInputs ? [] : LINTERS.flatMap((make) => make(setup));
  const saved = outputs.length > 0 ? [savedOutputLinter(outputs, setup)] : [];
  return { ...cargo, policy, linters: [...cargo.linters, ...saved, ...others] };
}
