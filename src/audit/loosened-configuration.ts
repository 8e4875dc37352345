import { posix } from 'node:path';
import { lintsAt } from '../cargo/manifest.ts';
import { CONFIG_PATHS } from '../config/load.ts';
import type { ConfigFile } from '../config/parse.ts';
import { cargoArgumentsOf, requestedPolicy } from '../config/policy.ts';
import type { LevelContext } from '../levels/index.ts';
import type { Registry } from '../levels/registry.ts';
import type { CheckContext } from '../linter/context.ts';
import type { Config } from '../model/config.ts';
import type { Leveled } from '../model/diagnostic.ts';
import type { AuditEntry } from '../model/report.ts';
import { realPath, relativeInside } from '../system/tree.ts';
import { type BasePolicy, levelAsCaused, NO_DIRECTIVES } from './base-policy.ts';
import type { ConfigVersion } from './comparison.ts';
import { auditConfiguration } from './configuration.ts';
import { ownDiagnostic, wholeLine } from './findings.ts';
import type { WorkflowAudit } from './workflows.ts';

type Edited = NonNullable<BasePolicy['edited']>;

/** How the change loosens the configuration file and our steps in workflows, and `lintgate::policy_loosened` for each. */
export async function loosenedConfiguration(
  context: CheckContext,
  base: BasePolicy,
  workflows: WorkflowAudit,
  head: LevelContext,
): Promise<{ entries: AuditEntry[]; findings: Leveled[] }> {
  const { edited } = base;
  // Where lintgate did not run before, there is nothing to loosen.
  const isFirst = workflows.addsFirstStep && edited?.isFirst;
  const entries = [
    ...(edited && !isFirst ? await compare(context, base.config, edited, head.registry) : []),
    ...workflows.entries,
  ];
  if (entries.length === 0) return { entries, findings: [] };
  // The level is that of the base's file at the base's path, even where the head has no such file.
  const probe = ownDiagnostic(
    'lintgate::policy_loosened',
    '',
    wholeLine(edited?.base.path ?? base.config.path ?? CONFIG_PATHS[0], 1, head.tree),
    {
      reason: 'a change is checked under its own configuration, so a person must agree to a looser one',
    },
  );
  const [gate] = levelAsCaused([probe], [{ ...head, policy: base.policy, scopes: NO_DIRECTIVES }]);
  if (!gate) return { entries, findings: [] };
  const findings = entries.map(({ description, path, line, reason }): Leveled => {
    const notes = [
      reason && `the reason given: ${reason}`,
      gate.source.kind === 'config' && "this lint's level is the one in the base's configuration",
    ];
    const diagnostic = {
      ...gate.diagnostic,
      message: `this change loosens the configuration: it ${description}`,
      place: line === null ? null : wholeLine(path, line, head.tree),
      notes: notes.flatMap((message) => (message ? { kind: 'note' as const, message } : [])),
    };
    return { ...gate, diagnostic };
  });
  return { entries, findings };
}

async function compare(context: CheckContext, base: Config, edited: Edited, registry: Registry): Promise<AuditEntry[]> {
  const { repository, options } = context;
  const { directory, name, progress } = options;
  const paths = await repository.listFiles();
  const manifests = paths.flatMap(
    (path) => (posix.basename(path) === 'Cargo.toml' && lintsAt(path, repository.tree)) || [],
  );
  const inside = relativeInside(repository.root, realPath(directory) ?? directory);
  const where = inside ? `${inside}/` : '';
  const under = (cargoArgs: string[] | undefined): AuditEntry[] => {
    const inputs = { directory, name, base: options.base, progress, cargoArgs };
    const sideOf = (file: ConfigFile, config: Config): ConfigVersion => ({
      file,
      config,
      policyOf: (run) => requestedPolicy(config, inputs, run),
      argumentsOf: (run) => cargoArgumentsOf(config, inputs, run),
    });
    return auditConfiguration({
      base: sideOf(edited.base, base),
      head: sideOf(edited.head, context.config),
      registry,
      directory: inside || '.',
      paths,
      isOnePackage: !paths.some(
        (path) => path !== `${where}Cargo.toml` && path.startsWith(where) && path.endsWith('/Cargo.toml'),
      ),
      manifestLevels: manifests.flatMap((lints) => [...lints.package, ...lints.workspace]),
      hasInputs: Boolean(options.inputs?.length),
    });
  };
  // An input that beats the file today may be gone tomorrow.
  const entries = [...under(undefined), ...(options.cargoArgs ? under(options.cargoArgs) : [])];
  const distinct = new Map(entries.map((entry) => [`${entry.line} ${entry.description}`, entry]));
  return [...distinct.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}
