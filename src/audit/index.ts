// The audit judges a change itself, not its code: the exceptions that it adds, and how it loosens the policy.

import { posix } from 'node:path';
import type { CargoProject } from '../cargo/workspace/project.ts';
import { entriesOfCalls } from '../config/calls.ts';
import { type Change, treeOfBase } from '../git/change.ts';
import type { LevelContext } from '../levels/index.ts';
import type { CheckContext } from '../linter/context.ts';
import type { Leveled } from '../model/diagnostic.ts';
import type { AuditEntry, Notice } from '../model/report.ts';
import { compareText } from '../system/text.ts';
import { levelAsCaused, readBasePolicy } from './base-policy.ts';
import { noLongerLinted } from './coverage.ts';
import { couldBeExpected, withoutReason } from './findings.ts';
import { idleSettings } from './idle-settings.ts';
import { addedToolAttributes, entryOfToolAttribute, movedUnderLaxerLevels } from './laxer-places.ts';
import { loosenedConfiguration } from './loosened-configuration.ts';
import { malformedDirectives } from './malformed-directives.ts';
import { auditManifest } from './manifests.ts';
import { auditSource } from './source.ts';
import { findSwitches, type Switches } from './switches.ts';
import { auditToolSettings } from './tool-settings.ts';
import { auditWorkflows } from './workflows.ts';

interface Audit {
  entries: AuditEntry[];
  findings: Leveled[];
  notices: Notice[];
  /** Null unless the change may switch linting off wholesale. */
  switches: Switches | null;
}

/** The audit of a change, and our own lints about its exceptions and directives. Nothing here compiles. */
export async function auditChange(context: CheckContext, projects: readonly CargoProject[] = []): Promise<Audit> {
  const { change, policy, registry, repository, scopes } = context;
  const head = { policy, registry, tree: repository.tree, scopes };
  const malformed = await malformedDirectives(context, head);
  const {
    entries = [],
    findings = [],
    notices = [],
    switches = null,
  } = change ? await auditEdits(context, change, head, projects) : {};
  return {
    entries,
    findings: [...malformed, ...findings],
    notices: [...(await idleSettings(context)), ...notices],
    switches,
  };
}

async function auditEdits(
  context: CheckContext,
  change: Change,
  head: LevelContext,
  projects: readonly CargoProject[],
): Promise<Audit> {
  const edited = change.files.filter(({ hunks, oldPath, newPath }) => hunks.length > 0 || oldPath !== newPath);
  const [base, baseTree, paths] = await Promise.all([
    readBasePolicy(context, change),
    treeOfBase(change, head.tree),
    context.repository.listFiles(),
  ]);
  const trees = { base: baseTree, head: head.tree };
  const source = auditSource(
    edited.filter(({ hunks }) => hunks.length > 0),
    baseTree,
    head,
  );
  const workflows = await auditWorkflows(edited, baseTree, context);
  const configuration = await loosenedConfiguration(context, base, workflows, head);
  const tools = [
    ...context.config.tools,
    ...entriesOfCalls(context.options.calls ?? [], []).tools,
    ...base.config.tools,
  ].map(({ named }) => named?.tool);
  const unlinted: AuditEntry[] = [];
  for (const project of projects) unlinted.push(...(await noLongerLinted(project, change, trees, paths)));
  const inSource = [
    ...source.entries,
    ...movedUnderLaxerLevels(edited, baseTree, head, source.entries),
    ...addedToolAttributes(edited, baseTree, head.tree).map(entryOfToolAttribute),
  ];
  const entries = [
    ...configuration.entries,
    ...workflows.others,
    ...edited.flatMap((file) =>
      posix.basename(file.newPath ?? '') === 'Cargo.toml' ? auditManifest(file, trees, head.registry) : [],
    ),
    ...new Map(unlinted.map((entry) => [JSON.stringify(entry), entry])).values(),
    ...auditToolSettings(edited, paths, tools, trees, head.registry),
    ...inSource.sort(byPlace),
  ];

  const before = { ...head, policy: base.policy, scopes: source.scopesBefore };
  const suppressions = [...withoutReason(source.suppressions), ...couldBeExpected(source.suppressions, head)];
  const findings = [...configuration.findings, ...levelAsCaused(suppressions, [before, head])];
  const switches = entries.length > 0 ? findSwitches({ context, base, source, workflows, files: edited, trees }) : null;
  return { entries, findings, notices: base.notices, switches };
}

function byPlace(first: AuditEntry, second: AuditEntry): number {
  return compareText(first.path, second.path) || (first.line ?? 0) - (second.line ?? 0);
}
