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
  if (env.CARGO_ENCODED_RUSTFLAGS !== undefined) return env.CARGO_ENCODED_RUSTFLAGS.split('\x1f').filter(Boolean);
  if (env.RUSTFLAGS !== undefined) return wordsOf(env.RUSTFLAGS);
  const configs = settings.configs
    .toReversed()
    .map(({ text, path }) => parseToml<{ build?: Table; target?: Record<string, Table> }>(text, path));
  const applies = (key: string): boolean =>
    key === toolchain.host || (key.startsWith('cfg(') && mayHold(parseCfg(key.slice('cfg('.length, -1)), cfgs));
  const forTarget = configs
    .flatMap(({ target = {} }) => Object.entries(target))
    .flatMap(([key, table]) => (applies(key) ? wordsOf(table.rustflags) : []));
  if (forTarget.length > 0) return forTarget;
  return [...configs.flatMap(({ build }) => wordsOf(build?.rustflags)), ...wordsOf(env.CARGO_BUILD_RUSTFLAGS)];
}

function wordsOf(flags: Table['rustflags'] = []): string[] {
  return typeof flags === 'string' ? flags.split(/\s+/).filter(Boolean) : flags;
}
