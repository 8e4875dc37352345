// This folder turns `lintgate.yml`, the inputs, the flags and the environment into a `Config` and a `Policy`.

import { lstatSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Checkout } from '../model/checkout.ts';
import { type Config, DEFAULT_EXTRA_RUNS, DEFAULT_TRACKING } from '../model/config.ts';
import { UserError } from '../model/errors.ts';
import { LIMITS, tooLarge } from '../model/limits.ts';
import { decodeText } from '../system/text.ts';
import { realPath, relativeInside } from '../system/tree.ts';

export const CONFIG_PATHS = ['.github/lintgate.yml', '.github/lintgate.yaml'] as const;

export const NO_CONFIG: Config = {
  path: null,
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
type Files = Checkout & { readLeftOut?(path: string): Promise<string | null> };

/** `namedPath` is absolute or relative to the root, and must exist. With no file, the defaults hold. */
export async function loadConfig(checkout: Files, namedPath: string | undefined): Promise<Config> {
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
  const { parseConfigFile, toConfig } = await import('./to-config.ts');
  const parsed = parseConfigFile(file.text, file.path);
  const { template: templatePath } = parsed.data.tracking;
  const template = templatePath === undefined ? null : await readTracked(checkout, templatePath);
  if (templatePath !== undefined && template === null) {
    const line = parsed.lineOf(['tracking', 'template']);
    throw new UserError(`${file.path}:${line}: the template ${templatePath} is not a text file in the repository`);
  }
  return toConfig(parsed, template);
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
