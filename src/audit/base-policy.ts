import { isAbsolute } from 'node:path';
import { CONFIG_PATHS, NO_CONFIG, readConfig, readTracked } from '../config/load.ts';
import type { ConfigFile } from '../config/parse.ts';
import { requestedPolicy } from '../config/policy.ts';
import { type Change, changedPaths } from '../git/change.ts';
import { type LevelContext, levelDiagnostics } from '../levels/index.ts';
import type { ScopeIndex } from '../levels/source/index.ts';
import type { CheckContext } from '../linter/context.ts';
import type { Config } from '../model/config.ts';
import type { Diagnostic, Leveled } from '../model/diagnostic.ts';
import { UserError } from '../model/errors.ts';
import { rank } from '../model/level.ts';
import type { Policy } from '../model/policy.ts';
import type { Notice } from '../model/report.ts';

/** What the base's configuration says. It rules the lints that judge a change, so that none can open its own gate. */
export interface BasePolicy {
  config: Config;
  policy: Policy;
  /** Null when the change leaves the configuration as it is, or the base's cannot be read. */
  edited: { base: ConfigFile; head: ConfigFile; isFirst: boolean } | null;
  notices: Notice[];
}

const known = new WeakMap<Change, Promise<BasePolicy>>();

export function readBasePolicy(context: CheckContext, change: Change): Promise<BasePolicy> {
  return known.set(change, known.get(change) ?? loadBasePolicy(context, change)).get(change) as Promise<BasePolicy>;
}

async function loadBasePolicy(context: CheckContext, change: Change): Promise<BasePolicy> {
  const { config, policy, options, repository } = context;
  const unchanged = { config, policy, edited: null, notices: [] };
  if (config.path !== null && isAbsolute(config.path)) return unchanged;
  const renamedFrom = change.files.find(({ newPath }) => newPath === config.path)?.oldPath;
  // A change that names a new file in the workflow is still compared with the file that ruled before.
  const named = options.configPath && config.path ? [config.path, renamedFrom ?? config.path] : [];
  const tree = await change.baseFiles([...named, ...CONFIG_PATHS]);
  const path = [...named, ...CONFIG_PATHS].find((candidate) => tree.read(candidate) !== null);
  const [before, after] = [path ? tree.read(path) : null, config.path && (await readTracked(repository, config.path))];
  if (before === after && !changedPaths(change).some((each) => config.sharedPaths.includes(each))) return unchanged;

  const ruledBy = (base: Config): Pick<BasePolicy, 'config' | 'policy'> => ({
    config: base,
    policy: { ...requestedPolicy(base, options), tools: new Set([...base.policy.tools, ...policy.tools]) },
  });
  const inHead = (each: string): Promise<string | null> => readTracked(repository, each);
  const { file: head } = await readConfig(after ?? '', config.path ?? path ?? '', inHead, repository, options);
  try {
    const inBase = async (each: string): Promise<string | null> => (await change.baseFiles([each])).read(each);
    const base = await readConfig(before ?? '', path ?? head.path, inBase, repository, options);
    return { ...ruledBy(base.config), edited: { base: base.file, head, isFirst: before === null }, notices: [] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const message = `the change to the configuration is not audited, because the base's is not valid: ${error.message}`;
    return { ...ruledBy(NO_CONFIG), edited: null, notices: [{ message, prominent: true }] };
  }
}

/** No directive has a say in a finding about the configuration, since the change could add one to that file. */
export const NO_DIRECTIVES: ScopeIndex = { file: () => null };

/** Gives each finding about the change itself the highest level that it has in any of `contexts`. */
export function levelAsCaused(diagnostics: Diagnostic[], contexts: LevelContext[]): Leveled[] {
  const highest = new Map<string, Leveled>();
  for (const context of diagnostics.length > 0 ? contexts : []) {
    for (const leveled of levelDiagnostics(diagnostics, context).findings) {
      const { lint, place, message } = leveled.diagnostic;
      const identity = JSON.stringify([lint, place, message]);
      const earlier = highest.get(identity);
      if (!earlier || rank(leveled.level) > rank(earlier.level)) highest.set(identity, { ...leveled, caused: true });
    }
  }
  return [...highest.values()];
}
