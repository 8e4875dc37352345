import { lstatSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Config } from '../model/config.ts';
import { UserError } from '../model/errors.ts';
import { LIMITS } from '../model/limits.ts';
import type { Checkout } from '../model/linter.ts';
import type { Tracking } from '../model/report.ts';
import { decodeText } from '../system/text.ts';
import { realPath, relativeInside } from '../system/tree.ts';

export const CONFIG_PATHS = ['.github/lintgate.yml', '.github/lintgate.yaml'] as const;

export const DEFAULT_TRACKING: Tracking = {
  labels: ['C-future-incompatibility', 'C-tracking-issue'],
  assignees: [],
  template: null,
  cycleDays: 42,
};

export const NO_CONFIG: Config = {
  path: null,
  denyWarnings: null,
  capLints: null,
  filterMode: null,
  args: null,
  rustdoc: false,
  runs: [],
  tools: [],
  rules: [],
  tracking: DEFAULT_TRACKING,
  policy: {
    levels: [],
    overrides: [],
    groups: new Map(),
    renamed: new Map(),
    removed: new Map(),
    tools: new Set(),
    rules: [],
    breakingChanges: [],
  },
};

/** `namedPath` is absolute or relative to the root, and must exist. With no file, the defaults hold. */
export async function loadConfig(checkout: Checkout, namedPath: string | undefined): Promise<Config> {
  const found = (namedPath ? [namedPath] : CONFIG_PATHS).flatMap((path) => readConfigFile(checkout, path) ?? []);
  const [file, second] = found;
  if (file === undefined) {
    if (namedPath) throw new UserError(`the configuration file ${namedPath} does not exist`);
    return NO_CONFIG;
  }
  if (second) throw new UserError(`both ${file.path} and ${second.path} exist; keep one of them`);
  const [{ parseConfigFile }, { toConfig }] = await Promise.all([import('./config-file.ts'), import('./to-config.ts')]);
  return toConfig(parseConfigFile(file.text, file.path), checkout.tree);
}

/** Null only if nothing is there: a file that cannot be read must not pass for a project with no policy. */
function readConfigFile({ root, tree }: Checkout, given: string): { path: string; text: string } | null {
  const absolute = resolve(root, given);
  const real = realPath(absolute);
  const inside = relativeInside(root, absolute) ?? (real && relativeInside(root, real));
  const path = inside ?? absolute;
  if (real === null) {
    if (realPath(resolve(absolute, '..')) && lstatSync(absolute, { throwIfNoEntry: false })) {
      throw new UserError(`the configuration file ${path} is a link that leads nowhere`);
    }
    return null;
  }
  const stats = statSync(real);
  if (!stats.isFile()) throw new UserError(`the configuration ${path} is not a file`);
  if (stats.size > LIMITS.configBytes) {
    throw new UserError(`${path} is larger than the limit of ${LIMITS.configBytes / 2 ** 20} MiB for a configuration`);
  }
  // A pull request can commit a link, and our errors quote what they read. Only the user can name an outside file.
  const text = inside === null ? decodeText(readFileSync(real)) : tree.read(inside);
  if (text === null) throw new UserError(`${path} is not text, or is a link that leaves the repository`);
  return { path, text };
}
