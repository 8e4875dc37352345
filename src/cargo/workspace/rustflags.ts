import { rustflagsInEnvironment, splitFlags } from '../../config/lint-flags.ts';
import { type CfgOptions, mayHold, parseCfg } from '../../rust/cfg.ts';
import { parseToml } from '../../system/toml.ts';
import type { OpenProject } from './project.ts';

interface Table {
  rustflags?: string | string[];
}

/**
 * The rustflags that cargo would give a build for the host: those of the first source that has any. A check learns
 * them from the wrapper; this is for where nothing is built.
 */
export function configuredRustflags({ settings, toolchain }: OpenProject, cfgs: CfgOptions): string[] {
  const env = { ...process.env, ...toolchain.env };
  const exported = rustflagsInEnvironment(env);
  if (exported) return exported.flags;
  const configs = settings.configs
    .toReversed()
    .map(({ text, path }) => parseToml<{ build?: Table; target?: Record<string, Table> }>(text, path));
  const applies = (key: string): boolean =>
    key === toolchain.host || (key.startsWith('cfg(') && mayHold(parseCfg(key.slice('cfg('.length, -1)), cfgs));
  const forTarget = configs
    .flatMap(({ target = {} }) => Object.entries(target))
    .flatMap(([key, table]) => (applies(key) ? splitFlags(table.rustflags) : []));
  if (forTarget.length > 0) return forTarget;
  return [...configs.flatMap(({ build }) => splitFlags(build?.rustflags)), ...splitFlags(env.CARGO_BUILD_RUSTFLAGS)];
}
