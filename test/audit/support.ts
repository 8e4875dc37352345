import { auditChange } from '../../src/audit/index.ts';
import { loadRegistry } from '../../src/cargo/workspace/registry.ts';
import { loadConfig } from '../../src/config/load.ts';
import { requestedPolicy } from '../../src/config/policy.ts';
import { findChange } from '../../src/git/change.ts';
import { openRepository } from '../../src/git/repository.ts';
import { createScopeIndex } from '../../src/levels/source/index.ts';
import { run } from '../../src/system/process.ts';
import { project, ROOT } from '../support/project.ts';

export const CONFIG = '.github/lintgate.yml';

const registry = await loadRegistry((args, input) => run('clippy-driver', args, { cwd: ROOT, input }), ['2021'], []);
const progress = { step() {}, chatter() {} };

/** Audits the change from one set of files to another, with real git and the toolchain's lints but no build. */
export async function audit(before, changes, given = {}) {
  const repo = project(before);
  repo.write(changes);
  const options = { directory: repo.directory, name: '', base: { kind: 'local', ref: 'main' }, progress, ...given };
  const repository = await openRepository(repo.directory);
  const config = await loadConfig(repository, options.configPath);
  const { change } = await findChange(repository, options.base, progress);
  const scopes = createScopeIndex(repository.tree);
  const policy = requestedPolicy(config, options);
  const need = { paths: change.files.flatMap(({ newPath }) => newPath ?? []), all: false, change };
  const context = { options, repository, scopes, config, policy, registry, filterMode: 'new', change, need };
  const result = await auditChange(context);
  return {
    ...result,
    audit: result.entries,
    entries: result.entries.map(
      ({ line, description, reason }) => `${line} ${description}${reason ? `: ${reason}` : ''}`,
    ),
    lints: result.findings.map(
      ({ level, diagnostic }) => `${level} ${diagnostic.lint.slice(10)} ${diagnostic.place?.line}`,
    ),
  };
}
