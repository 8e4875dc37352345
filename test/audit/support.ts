import { findChange } from '../../src/changes/change.ts';
import { openRepository } from '../../src/changes/repository.ts';
import { collectExceptions } from '../../src/check/exceptions.ts';
import { buildPolicy } from '../../src/check/policy.ts';
import { loadRegistry } from '../../src/linters/cargo/registry.ts';
import { loadConfig } from '../../src/policy/config.ts';
import { createScopeIndex } from '../../src/scopes/index.ts';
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
  const policy = buildPolicy(config, options);
  const result = await collectExceptions(
    { options, repository, scopes, config, policy, filterMode: 'new', change },
    registry,
  );
  return {
    ...result,
    entries: result.audit.map(
      ({ line, description, reason }) => `${line} ${description}${reason ? `: ${reason}` : ''}`,
    ),
    lints: result.findings.map(
      ({ level, diagnostic }) => `${level} ${diagnostic.lint.slice(10)} ${diagnostic.place?.line}`,
    ),
  };
}
