// The audit judges a change itself, not its code: the exceptions that it adds, and how it loosens the policy.

import { posix } from 'node:path';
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
  const edited = change.files.filter(({ hunks, oldPath, newPath }) => hunks.length > 0 || oldPath !== newPath);
  const [base, baseTree] = await Promise.all([
    readBasePolicy(context, change),
    change.baseFiles(edited.flatMap(({ oldPath }) => oldPath ?? [])),
  ]);
  const source = auditSource(
    edited.filter(({ hunks }) => hunks.length > 0),
    baseTree,
    head,
  );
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
  const suppressions = [...withoutReason(source.suppressions), ...couldBeExpected(source.suppressions, head)];
  const findings = [...configuration.findings, ...levelAsCaused(suppressions, [before, head])];
  return { entries, findings, notices: base.notices };
}

const TOOLCHAIN_FILE = /(?<=^|\/)(\.cargo\/(config|.*\.toml)|\.?clippy\.toml)$/;

function auditCargoFiles(files: readonly ChangedFile[], base: SourceTree, head: LevelContext): AuditEntry[] {
  const trees = { base, head: head.tree };
  return files
    .flatMap((file) => splitRename(file, files))
    .flatMap((file) => {
      const path = file.newPath ?? file.oldPath ?? '';
      if (posix.basename(path) === 'Cargo.toml') return auditManifest(file, trees, head.registry);
      return TOOLCHAIN_FILE.test(path) ? auditToolchainFile(file, trees, head.registry) : [];
    });
}

/** A settings file that no longer rules the same package has been deleted, whatever git calls the change. */
function splitRename(file: ChangedFile, files: readonly ChangedFile[]): ChangedFile[] {
  const { oldPath, newPath } = file;
  if (oldPath === null || newPath === null || !(TOOLCHAIN_FILE.test(oldPath) || TOOLCHAIN_FILE.test(newPath)))
    return [file];
  const [before, after] = [oldPath, newPath].map((path) => path.replace(TOOLCHAIN_FILE, 'Cargo.toml'));
  const isKept = before === after || files.some((each) => each.oldPath === before && each.newPath === after);
  return isKept
    ? [file]
    : [
        { ...file, newPath: null },
        { ...file, oldPath: null },
      ];
}

function byPlace(first: AuditEntry, second: AuditEntry): number {
  return compareText(first.path, second.path) || (first.line ?? 0) - (second.line ?? 0);
}
