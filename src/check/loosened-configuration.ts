import { posix } from 'node:path';
import { auditConfiguration, type Side } from '../audit/configuration.ts';
import { lintsAt } from '../audit/manifests.ts';
import type { Registry } from '../levels/registry.ts';
import type { Config } from '../model/config.ts';
import type { AuditEntry } from '../model/report.ts';
import type { ConfigFile } from '../policy/config-file.ts';
import type { BasePolicy } from './base-policy.ts';
import type { CheckContext } from './context.ts';
import { buildPolicy, cargoArgumentsOf } from './policy.ts';

/** How the change loosens the configuration file. An input that beats the file today may be gone tomorrow, so none counts. */
export async function loosenedConfiguration(
  context: CheckContext,
  base: BasePolicy,
  registry: Registry,
): Promise<AuditEntry[]> {
  if (base.edited === null) return [];
  const { repository, options } = context;
  const noInputs = { directory: options.directory, name: options.name, base: options.base, progress: options.progress };
  const sideOf = (file: ConfigFile, config: Config): Side => ({
    file,
    config,
    policyOf: (run) => buildPolicy(config, noInputs, run),
    argumentsOf: (run) => cargoArgumentsOf(config, noInputs, run),
  });
  const paths = await repository.listFiles();
  const manifests = paths.flatMap(
    (path) => (posix.basename(path) === 'Cargo.toml' && lintsAt(path, repository.tree)) || [],
  );
  return auditConfiguration({
    base: sideOf(base.edited.base, base.config),
    head: sideOf(base.edited.head, context.config),
    registry,
    paths,
    manifestLevels: manifests.flatMap((lints) => [...lints.package, ...lints.workspace]),
    hasInputs: Boolean(options.inputs?.length),
  });
}
