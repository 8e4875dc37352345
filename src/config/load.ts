// This folder turns `lintgate.yml`, the inputs, the flags and the environment into a `Config` and a `Policy`.

import { lstatSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { openPolicyRepository } from '../git/policies.ts';
import type { Repository } from '../git/repository.ts';
import type { Checkout } from '../model/checkout.ts';
import { type Config, DEFAULT_EXTRA_RUNS, DEFAULT_TRACKING } from '../model/config.ts';
import { UserError } from '../model/errors.ts';
import { LIMITS, tooLarge } from '../model/limits.ts';
import type { Notice } from '../model/report.ts';
import { memoize } from '../system/collections.ts';
import { readIfPresent } from '../system/files.ts';
import { decodeText } from '../system/text.ts';
import { realPath, relativeInside } from '../system/tree.ts';
import type { CheckOptions } from './options.ts';
import type { ConfigFile } from './parse.ts';

export const CONFIG_PATHS = ['.github/lintgate.yml', '.github/lintgate.yaml'] as const;

export const NO_CONFIG: Config = {
  path: null,
  sharedPaths: [],
  notices: [],
  denyWarnings: null,
  capLints: null,
  filterMode: null,
  args: null,
  clippy: true,
  passEnv: [],
  uncompiled: null,
  maxExtraRuns: DEFAULT_EXTRA_RUNS,
  targets: [],
  prepare: null,
  rustdoc: false,
  volatileEnv: [],
  runs: [],
  tools: [],
  rules: [],
  tracking: DEFAULT_TRACKING,
  dashboard: false,
  policy: {
    levels: [],
    spared: [],
    overrides: [],
    groups: new Map(),
    renamed: new Map(),
    definitions: new Map(),
    removed: new Map(),
    tools: new Set(),
    rules: [],
    breakingChanges: [],
  },
};

/** A checkout, and a way to read the files that a sparse checkout leaves out. */
type Files = Checkout & Partial<Pick<Repository, 'readLeftOut' | 'git'>>;

/** What `extends` needs. */
type Access = Pick<CheckOptions, 'cacheDirectory' | 'server' | 'isLiveCall'>;

/** `namedPath` is absolute or relative to the root, and must exist. With no file, the defaults hold. */
export async function loadConfig(checkout: Files, namedPath: string | undefined, access: Access = {}): Promise<Config> {
  const candidates = await Promise.all(
    (namedPath ? [namedPath] : CONFIG_PATHS).map((path) => readConfigFile(checkout, path)),
  );
  const found = candidates.filter((candidate) => candidate !== null);
  const [file, second] = found;
  if (file === undefined) {
    if (namedPath) throw new UserError(`the configuration file ${namedPath} does not exist`);
    return NO_CONFIG;
  }
  if (second) throw new UserError(`both ${file.path} and ${second.path} exist; keep one of them`);
  // Beside a configuration that the user named outside the repository, there may be more of its kind.
  const read = async (path: string): Promise<string | null> =>
    isAbsolute(file.path) && isAbsolute(path) ? readIfPresent(path) : readTracked(checkout, path);
  return (await readConfig(file.text, file.path, read, checkout, access)).config;
}

/** Throws a UserError for the first fault in the text, or in a file that it extends. `read` gives the repository's files. */
export async function readConfig(
  text: string,
  path: string,
  read: (path: string) => Promise<string | null>,
  { root, git }: Files,
  { cacheDirectory = userCacheDirectory(), server, isLiveCall: isFetched }: Access,
): Promise<{ config: Config; file: ConfigFile }> {
  const { readLayers, toConfig } = await import('./to-config.ts');
  const notices: Notice[] = [];
  const warn = (message: string): void => void notices.push({ message, prominent: true });
  const access = { cacheDirectory, server, isFetched, warn, checkout: git?.repo ?? { cwd: root, env: {} } };
  const open = memoize((key) => openPolicyRepository(...(key.split('#') as [string, string]), access));
  const home = { prefix: '', read, addressOf: () => undefined };
  const file = await readLayers(text, path.replaceAll(sep, '/'), home, (url, ref) => open(`${url}#${ref}`));
  return { file, config: { ...toConfig(file), path, notices } };
}

export function userCacheDirectory(): string {
  return join(process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache'), 'lintgate');
}

/** Also reads a file that a sparse checkout leaves out. Otherwise the project would seem to have no configuration. */
export async function readTracked(checkout: Files, path: string): Promise<string | null> {
  return checkout.tree.read(path) ?? (await checkout.readLeftOut?.(path)) ?? null;
}

/** Null only if nothing is there; a file that cannot be read is an error. */
async function readConfigFile(checkout: Files, given: string): Promise<{ path: string; text: string } | null> {
  const { root, tree } = checkout;
  const absolute = resolve(root, given);
  const real = realPath(absolute);
  const inside = relativeInside(root, absolute) ?? (real && relativeInside(root, real));
  const path = inside ?? absolute;
  if (real === null) {
    if (realPath(resolve(absolute, '..')) && lstatSync(absolute, { throwIfNoEntry: false })) {
      throw new UserError(`the configuration file ${path} is a link that leads nowhere`);
    }
    const leftOut = inside === null ? null : await readTracked(checkout, inside);
    return leftOut === null ? null : { path, text: leftOut };
  }
  const stats = statSync(real);
  if (!stats.isFile()) throw new UserError(`the configuration ${path} is not a file`);
  if (stats.size > LIMITS.configBytes) {
    throw tooLarge(path, LIMITS.configBytes, 'a configuration');
  }
  // A pull request could commit a link to a secret, and our errors quote the file. So a file outside the repository is
  // read only if the user names it.
  const text = inside === null ? decodeText(readFileSync(real)) : tree.read(inside);
  if (text === null) throw new UserError(`${path} is not text, or is a link that leaves the repository`);
  return { path, text };
}
