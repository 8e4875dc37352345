// What `explain` and `lints` ask of cargo and the toolchain. Nothing is built.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type CargoSetting, registryFor } from '../cargo/open.ts';
import { manifestSettings } from '../cargo/run/unit.ts';
import { cfgsOf } from '../cargo/workspace/cfgs.ts';
import { type OpenProject, openProject } from '../cargo/workspace/project.ts';
import { configuredRustflags } from '../cargo/workspace/rustflags.ts';
import { findToolchain, type Toolchain } from '../cargo/workspace/toolchain.ts';
import { flagSetting, readLintFlags, takeDenyWarnings } from '../config/lint-flags.ts';
import { loadConfig } from '../config/load.ts';
import type { CheckOptions } from '../config/options.ts';
import { cargoArgumentsOf, commandLine, effectivePolicy, requestedPolicy } from '../config/policy.ts';
import { openRepository } from '../git/repository.ts';
import type { ExplainedUnit } from '../levels/explain.ts';
import { type InForce, levelsInForce } from '../levels/in-force.ts';
import { isCompilerLint } from '../levels/names.ts';
import { EMPTY_REGISTRY, type Registry } from '../levels/registry.ts';
import { createScopeIndex } from '../levels/source/index.ts';
import type { Policy } from '../model/policy.ts';
import { type CfgOptions, UNKNOWN_CFGS } from '../rust/cfg.ts';
import { ancestorsOf } from '../system/files.ts';
import { realPath } from '../system/tree.ts';

export async function openForReading(
  { options, repository, config }: CargoSetting,
  directory: string,
  lint: string | null,
): Promise<OpenProject> {
  const args = cargoArgumentsOf(config, options);
  const documents =
    config.rustdoc || config.runs.some(({ command }) => command === 'doc') || lint?.startsWith('rustdoc::');
  return openProject({
    checkout: repository,
    directory,
    args: { ...args, options: [] },
    toolchain: await findToolchain(directory, args.toolchain ?? options.toolchain ?? null, {}),
    runEnv: {},
    rustdoc: documents ? 'also' : 'no',
    prepare: null,
    progress: options.progress,
  });
}

/** The compiler tells of a rename only when it is asked about that name. */
export function registryAbout(
  lint: string | null,
  project: Parameters<typeof registryFor>[0],
  policy: Policy,
): Promise<Registry> {
  return registryFor(project, { ...policy, flags: [...policy.flags, ...(lint ? [flagSetting('warn', lint)] : [])] });
}

/** Adds the rustflags of cargo's configuration, and its `build.warnings`. */
export function withCargoSettings(
  build: ExplainedUnit,
  policy: Policy,
  project: OpenProject,
): { build: ExplainedUnit; policy: Policy } {
  const { settings, cap } = readLintFlags(configuredRustflags(project, build.cfgs));
  const { kept, denies } = takeDenyWarnings(settings);
  const rustflags = kept.map((flag) => ({ ...flag, source: commandLine(`${flag.source.text} in rustflags`) }));
  const { buildWarnings } = project.settings;
  return {
    build: { ...build, flags: [...build.flags, ...rustflags] },
    policy: effectivePolicy(policy, { buildWarnings, deniesWarnings: denies === true, cap }),
  };
}

export interface Survey extends CargoSetting {
  policy: Policy;
  registry: Registry;
  /** Null where there is neither a cargo project nor a question about one of the compiler's lints. */
  toolchain: Toolchain | null;
  /** By package. Without cargo there is one entry, with no name. */
  levels: Map<string, InForce[]>;
}

/** The levels at the root of each package: of the one around the directory, or at a workspace's root of them all. */
export async function survey(options: CheckOptions, lint: string | null): Promise<Survey> {
  const repository = await openRepository(options.directory);
  const setting = { options, repository, config: await loadConfig(repository, options.configPath, options) };
  const policy = requestedPolicy(setting.config, options);
  const sources = { tree: repository.tree, scopes: createScopeIndex(repository.tree) };
  const directory = ancestorsOf(realPath(options.directory) ?? options.directory).find((each) =>
    existsSync(join(each, 'Cargo.toml')),
  );
  if (directory === undefined) {
    const toolchain =
      lint !== null && isCompilerLint(lint)
        ? await findToolchain(options.directory, options.toolchain ?? null, {})
        : null;
    const rustdoc = lint?.startsWith('rustdoc::') ? 'also' : 'no';
    const registry = toolchain
      ? await registryAbout(lint, { toolchain, workspace: { members: [] }, rustdoc }, policy)
      : EMPTY_REGISTRY;
    const levels = levelsInForce(
      { root: null, edition: '', cfgs: UNKNOWN_CFGS, flags: [] },
      { ...sources, policy, registry },
    );
    return { ...setting, policy, registry, toolchain, levels: new Map([['', levels]]) };
  }

  const project = await openForReading(setting, directory, lint);
  const [registry, host] = await Promise.all([registryAbout(lint, project, policy), cfgsOf(project, [])]);
  const { root, members } = project.workspace;
  const levels = new Map<string, InForce[]>();
  for (const member of members.filter((each) => directory === root || each.directory === directory)) {
    const [target] = member.targets;
    const cfgs: CfgOptions = (cfg) => (cfg.startsWith('feature=') ? null : host.includes(cfg));
    const own = {
      root: target ? project.locate(target.source) : null,
      edition: target?.edition ?? '',
      cfgs,
      flags: manifestSettings(project, member),
    };
    const effective = withCargoSettings(own, policy, project);
    levels.set(member.name, levelsInForce(effective.build, { ...sources, policy: effective.policy, registry }));
  }
  return { ...setting, policy, registry, toolchain: project.toolchain, levels };
}
