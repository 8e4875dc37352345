// The audit judges a change itself, not its code: the exceptions that it adds, and how it loosens the policy.

import type { Change } from '../git/change.ts';
import type { LevelContext } from '../levels/index.ts';
import type { CheckContext } from '../linter/context.ts';
import type { ChangedFile } from '../model/change.ts';
import type { Leveled, SourceTree } from '../model/diagnostic.ts';
import type { AuditEntry, Notice } from '../model/report.ts';
import { compareText } from '../system/text.ts';
import { levelAsCaused, readBasePolicy } from './base-policy.ts';
import { couldBeExpected, withoutReason } from './findings.ts';
import { idleSettings } from './idle-settings.ts';
import { loosenedConfiguration } from './loosened-configuration.ts';
import { malformedDirectives } from './malformed-directives.ts';
import { auditManifest } from './manifests.ts';
import { auditSource } from './source.ts';
import { auditToolchainFile } from './toolchain-files.ts';
import { auditWorkflows } from './workflows.ts';

interface Audit {
  entries: AuditEntry[];
  findings: Leveled[];
  notices: Notice[];
}

/** The audit of a change, and our own lints about its exceptions and directives. Nothing here compiles. */
export async function auditChange(context: CheckContext): Promise<Audit> {
  const { change, policy, registry, repository, scopes } = context;
  const head = { policy, registry, tree: repository.tree, scopes };
  const malformed = await malformedDirectives(context, head);
  const { entries = [], findings = [], notices = [] } = change ? await auditEdits(context, change, head) : {};
  return { entries, findings: [...malformed, ...findings], notices: [...(await idleSettings(context)), ...notices] };
}

async function auditEdits(context: CheckContext, change: Change, head: LevelContext): Promise<Audit> {
  const edited = change.files.filter(({ hunks }) => hunks.length > 0);
  const [base, baseTree] = await Promise.all([
    readBasePolicy(context, change),
    change.baseFiles(edited.flatMap(({ oldPath }) => oldPath ?? [])),
  ]);
  const source = await auditSource(edited, baseTree, head);
  const configuration = await loosenedConfiguration(
    context,
    base,
    await auditWorkflows(edited, baseTree, context),
    head,
  );
  const entries = [
    ...configuration.entries,
    ...auditCargoFiles(edited, baseTree, head),
    ...source.entries.sort(byPlace),
  ];

  const before = { ...head, policy: base.policy, scopes: source.scopesBefore };
  const suppressions = [...withoutReason(source.suppressions), ...(await couldBeExpected(source.suppressions, head))];
  const findings = [...configuration.findings, ...(await levelAsCaused(suppressions, [before, head]))];
  return { entries, findings, notices: base.notices };
}

function auditCargoFiles(
  files: readonly ChangedFile[],
  base: SourceTree,
  { tree, registry }: LevelContext,
): AuditEntry[] {
  const entries: AuditEntry[] = [];
  for (const file of files) {
    const path = `/${file.newPath ?? file.oldPath}`;
    if (path.endsWith('/Cargo.toml')) {
      entries.push(...auditManifest(file, { base, head: tree }, registry));
    } else if (/\/(\.cargo\/(config|.*\.toml)|\.?clippy\.toml)$/.test(path)) {
      entries.push(...auditToolchainFile(file, { base, head: tree }, registry));
    }
  }
  return entries;
}

function byPlace(first: AuditEntry, second: AuditEntry): number {
  return compareText(first.path, second.path) || (first.line ?? 0) - (second.line ?? 0);
}
