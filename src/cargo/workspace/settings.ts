import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { ancestorsOf, readIfPresent } from '../../system/files.ts';
import { parseToml } from '../../system/toml.ts';
import type { Environment } from './toolchain.ts';
import type { Workspace } from './workspace.ts';

/** What decides a build besides the sources, the manifests and the arguments. */
export interface CargoSettings {
  /** The user's own workspace wrapper, which ours calls. */
  userWrapper: string | null;
  /** The user's own program in rustdoc's place. */
  userRustdoc: string | null;
  /** The wrapper around every compiler call, such as sccache, as it is written. */
  rustcWrapper: string | null;
  /** Cargo's `build.warnings`, if it is set. */
  buildWarnings: string | null;
  /** Cargo's configuration, the strongest first. */
  configs: ConfigFile[];
  /** The paths of cargo's and Clippy's configuration files. */
  files: string[];
  /** The variables that can change a finding. */
  variables: [string, string | undefined][];
}

interface BuildTable {
  'rustc-workspace-wrapper'?: string;
  'rustc-wrapper'?: string;
  rustdoc?: string;
  warnings?: string;
}

interface EnvTable {
  CLIPPY_CONF_DIR?: string | { value?: string; relative?: boolean };
}

interface ConfigFile {
  path: string;
  text: string;
}

const BUILD_VARIABLE =
  /^(RUSTFLAGS|RUSTDOCFLAGS|RUSTC_BOOTSTRAP|CLIPPY_CONF_DIR|CARGO_(ENCODED_.*|BUILD_(TARGET|RUST\w*FLAGS)|TARGET_.*FLAGS|PROFILE_.*))$/;

/** `given` are the values of `--config`, each a file or a `KEY=VALUE`. */
export function readCargoSettings(
  directory: string,
  workspace: Workspace,
  runEnv: Environment,
  given: readonly string[],
): CargoSettings {
  const env = { ...process.env, ...runEnv };
  const cargoHome = env.CARGO_HOME ?? join(homedir(), '.cargo');
  const homes = [...ancestorsOf(directory).map((parent) => join(parent, '.cargo')), cargoHome];
  const configs = [
    ...given.toReversed().map((value) => {
      const text = readIfPresent(resolve(directory, value));
      return text === null
        ? { path: join(directory, '.cargo', 'config.toml'), text: value }
        : { path: resolve(directory, value), text };
    }),
    // Where both names exist, cargo reads only the first.
    ...[...new Set(homes)].flatMap((home) => readAll([home], ['config', 'config.toml']).slice(0, 1)),
  ].flatMap((config) => withIncluded(config, []));
  const clippyRoots = [
    ...(env.CLIPPY_CONF_DIR
      ? [resolve(workspace.root, env.CLIPPY_CONF_DIR)]
      : workspace.members.map((member) => member.directory)),
    ...configuredClippyDirectory(configs, workspace),
  ];
  const clippy = readAll(clippyRoots.flatMap(ancestorsOf), ['clippy.toml', '.clippy.toml']);
  const programFor = (key: keyof BuildTable, variable: string): string | null => {
    const exported = env[variable] ?? env[`CARGO_BUILD_${variable}`];
    const { value = '', path = '' } = exported === undefined ? (buildSetting(configs, key) ?? {}) : { value: exported };
    // Cargo takes a path in a configuration file from the directory that holds `.cargo`, and a bare name from the PATH.
    return (/[\\/]/.test(value) ? resolve(path ? dirname(dirname(path)) : directory, value) : value) || null;
  };
  return {
    userWrapper: programFor('rustc-workspace-wrapper', 'RUSTC_WORKSPACE_WRAPPER'),
    userRustdoc: programFor('rustdoc', 'RUSTDOC'),
    rustcWrapper:
      env.RUSTC_WRAPPER ?? env.CARGO_BUILD_RUSTC_WRAPPER ?? buildSetting(configs, 'rustc-wrapper')?.value ?? null,
    buildWarnings: env.CARGO_BUILD_WARNINGS ?? buildSetting(configs, 'warnings')?.value ?? null,
    configs,
    files: [...configs, ...clippy].map(({ path }) => path),
    variables: Object.entries(env)
      .filter(([name]) => BUILD_VARIABLE.test(name))
      .sort(),
  };
}

/** A file beats those that it includes, and a later one of those an earlier. Cargo reports a circle itself. */
function withIncluded(config: ConfigFile, outer: string[]): ConfigFile[] {
  const { path, text } = config;
  if (!text.includes('include') || outer.includes(path)) return [config];
  const { include = [] } = parseToml<{ include?: string | (string | { path: string })[] }>(text, path);
  const included = [include].flat().flatMap((entry) => {
    const file = resolve(dirname(path), typeof entry === 'string' ? entry : entry.path);
    return { path: file, text: readIfPresent(file) ?? '' };
  });
  return [config, ...included.toReversed().flatMap((each) => withIncluded(each, [...outer, path]))];
}

function readAll(directories: string[], names: string[]): ConfigFile[] {
  return [...new Set(directories)].flatMap((directory) =>
    names.flatMap((name) => {
      const path = join(directory, name);
      const text = readIfPresent(path);
      return text === null ? [] : [{ path, text }];
    }),
  );
}

/** Cargo's `[env]` table can tell Clippy where to look, too. */
function configuredClippyDirectory(configs: ConfigFile[], { root }: Workspace): string[] {
  for (const { path, text } of configs.filter((config) => config.text.includes('CLIPPY_CONF_DIR'))) {
    const entry = parseToml<{ env?: EnvTable }>(text, path).env?.CLIPPY_CONF_DIR;
    if (typeof entry === 'string') return [resolve(root, entry)];
    if (entry?.value !== undefined) return [resolve(entry.relative ? dirname(dirname(path)) : root, entry.value)];
  }
  return [];
}

function buildSetting(configs: ConfigFile[], key: keyof BuildTable): { path: string; value: string } | null {
  for (const { path, text } of configs.filter((config) => config.text.includes(key))) {
    const value = parseToml<{ build?: BuildTable }>(text, path).build?.[key];
    if (value !== undefined) return { path, value };
  }
  return null;
}
