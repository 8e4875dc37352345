import type { Change } from '../../git/change.ts';
import type { LevelContext } from '../../levels/index.ts';
import type { Registry } from '../../levels/registry.ts';
import { BUILTIN_PART } from '../../model/builtin-lints.ts';
import type { ChangedFile } from '../../model/change.ts';
import type { Leveled, SourceTree } from '../../model/diagnostic.ts';
import type { AuditEntry, Notice } from '../../model/report.ts';
import { compareText } from '../../system/text.ts';
import type { CheckContext, Collected } from '../context.ts';
import { levelAsCaused, readBasePolicy } from './base-policy.ts';
import { couldBeExpected, withoutReason } from './findings.ts';
import { idleSettings } from './idle-settings.ts';
import { malformedDirectives } from './malformed-directives.ts';
import { auditSource } from './source.ts';

/** The audit of a change, and our own lints about its exceptions and directives. Nothing here compiles. */
export async function collectExceptions(
  context: CheckContext,
  registry: Registry,
): Promise<Collected & { audit: AuditEntry[] }> {
  const { change, policy, repository, scopes } = context;
  const head = { policy, registry, tree: repository.tree, scopes };
  const malformed = await malformedDirectives(context, head);
  const { audit, findings, notices } = change
    ? await auditChange(context, change, head)
    : { audit: [], findings: [], notices: [] };
  return {
    audit,
    findings: [...malformed, ...findings],
    notices: [...(await idleSettings(context)), ...notices],
    parts: [{ id: BUILTIN_PART, state: 'linted' }],
    hidden: [],
    problems: [],
  };
}

async function auditChange(
  context: CheckContext,
  change: Change,
  head: LevelContext,
): Promise<{ audit: AuditEntry[]; findings: Leveled[]; notices: Notice[] }> {
  const edited = change.files.filter(({ hunks }) => hunks.length > 0);
  const [base, baseTree] = await Promise.all([
    readBasePolicy(context, change),
    change.baseFiles(edited.flatMap(({ oldPath }) => oldPath ?? [])),
  ]);
  const source = await auditSource(edited, baseTree, head);
  const configuration =
    base.edited &&
    (await (await import('./loosened-configuration.ts')).loosenedConfiguration(context, base, base.edited, head));
  const audit = [
    ...(configuration?.entries ?? []),
    ...(await auditCargoFiles(edited, baseTree, head)),
    ...source.entries.sort(byPlace),
  ];

  const before = { ...head, policy: base.policy, scopes: source.scopesBefore };
  const suppressions = [...withoutReason(source.suppressions), ...(await couldBeExpected(source.suppressions, head))];
  const findings = [...(configuration?.findings ?? []), ...(await levelAsCaused(suppressions, [before, head]))];
  return { audit, findings, notices: base.notices };
}

/** The TOML parser loads only for a change that needs it. */
async function auditCargoFiles(
  files: readonly ChangedFile[],
  base: SourceTree,
  { tree, registry }: LevelContext,
): Promise<AuditEntry[]> {
  const entries: AuditEntry[] = [];
  for (const file of files) {
    const path = `/${file.newPath ?? file.oldPath}`;
    if (path.endsWith('/Cargo.toml')) {
      entries.push(...(await import('./manifests.ts')).auditManifest(file, { base, head: tree }, registry));
    } else if (/\/(\.cargo\/config(\.toml)?|\.?clippy\.toml)$/.test(path)) {
      const { auditToolchainFile } = await import('./toolchain-files.ts');
      entries.push(...(await auditToolchainFile(file, { base, head: tree }, registry)));
    }
  }
  return entries;
}

function byPlace(first: AuditEntry, second: AuditEntry): number {
  return compareText(first.path, second.path) || (first.line ?? 0) - (second.line ?? 0);
}
