import type { CheckOptions } from '../config/options.ts';
import { commandForBase, copyIgnoredFiles } from '../git/ignored-files.ts';
import type { Repository } from '../git/repository.ts';
import { levelDiagnostics } from '../levels/index.ts';
import { toolOf } from '../levels/names.ts';
import type { Registry } from '../levels/registry.ts';
import { createScopeIndex, type ScopeIndex } from '../levels/source/index.ts';
import { registryForReports } from '../linters/external/registry.ts';
import type { ToolOutput } from '../linters/external/result.ts';
import { parseInput, readInput, readToolFile } from '../linters/external/saved-output.ts';
import { isInReach, runTool, type Selection } from '../linters/external/tool.ts';
import type { Checkout } from '../model/checkout.ts';
import type { ToolConfig } from '../model/config.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { UserError } from '../model/errors.ts';
import type { Notice, Part } from '../model/report.ts';
import { once } from '../system/collections.ts';
import type { CheckContext, Collected, CollectedBase } from './context.ts';
import { collectProjectLints } from './project-lints.ts';
import { basePaths, headSelection } from './selection.ts';

/** The reports that `--input` or `linter-reports` names. They are read first, because reading one registers its tool. */
export interface Inputs {
  reports: ToolOutput[];
  namespaces: string[];
}

/** One tree, and the files of it that the check looks at. */
interface Side {
  checkout: Checkout;
  scopes: ScopeIndex;
  selection: Selection;
}

interface Shared {
  context: CheckContext;
  registry: Registry;
  head: Side;
  base(): Promise<Side>;
}

export async function readInputs(options: CheckOptions, repository: Repository): Promise<Inputs> {
  const named = new Set((options.inputs ?? []).map((text) => text.trim()).filter(Boolean));
  const inputs = [...named].map((text) => parseInput(text, options.directory));
  if (inputs.filter(({ file }) => file === '-').length > 1) {
    throw new UserError('two reports are named `-`, but standard input can be read only once');
  }
  const reports: ToolOutput[] = [];
  for (const input of inputs) reports.push(await readInput(input, options.directory, repository));
  return { reports, namespaces: [...new Set(reports.flatMap(({ namespaces }) => namespaces))] };
}

/** Everything but cargo: reports, tools, the project's rules and planted directives. */
export async function collectOtherLinters(
  context: CheckContext,
  inputs: Inputs,
  registry: Registry,
): Promise<Collected[]> {
  const { options, config, repository, scopes } = context;
  const head = { checkout: repository, scopes, selection: await headSelection(context) };
  const shared = { context, registry, head, base: once(() => openBase(context, head.selection)) };

  const collected: Collected[] = [];
  // Together, since one tool's findings may be split over several reports.
  if (inputs.reports.length > 0) collected.push(await collectReports(inputs.reports, () => true, shared));
  if (options.onlyInputs) return collected;
  // One after another: two of them may build in the same directory.
  for (const tool of config.tools) collected.push(await collectTool(tool, shared));
  return [...collected, await collectProjectLints(context, head.selection, registry)];
}

async function collectTool(tool: ToolConfig, shared: Shared): Promise<Collected> {
  const { context, head } = shared;
  const reaches = (path: string): boolean => isInReach(tool, path);
  const command = tool.run;
  if (command === null) {
    return collectReports([await readToolFile(tool, tool.file ?? '', head.checkout)], reaches, shared);
  }
  const result = await runTool({ tool, command, progress: context.options.progress, ...head });
  const collected = await collect([result], reaches, shared);
  if (context.filterMode !== 'new') return countingUnplaced(collected);
  const lintBase = once(async (): Promise<CollectedBase> => {
    const base = await lintBaseWith(tool, command, shared);
    if (base.compared.size === 0) countingUnplaced(collected);
    return base;
  });
  return { ...collected, lintBase };
}

async function collectReports(
  results: ToolOutput[],
  reaches: (path: string) => boolean,
  shared: Shared,
): Promise<Collected> {
  const collected = countingUnplaced(await collect(results, reaches, shared));
  if (shared.context.filterMode === 'new') {
    for (const { subject } of results.filter(({ diagnostics }) => diagnostics.length > 0)) {
      const message = `${subject} has no counterpart on the base, so \`new\` falls back to \`added\`: its findings count only on added lines`;
      collected.notices.push({ message });
    }
  }
  return collected;
}

async function collect(results: ToolOutput[], reaches: (path: string) => boolean, shared: Shared): Promise<Collected> {
  const parts = new Map<string, Part>();
  for (const part of results.flatMap((result) => result.parts)) {
    if (parts.get(part.id)?.state !== 'failed') parts.set(part.id, part);
  }
  const { registry, notices } = await registryForReports(results, shared.registry, shared.context);
  const misplaced = results.flatMap((result) => misplacedFiles(result, shared.head.selection) ?? []);
  return {
    ...(await level(results, reaches, shared.head, registry, shared.context)),
    parts: [...parts.values()],
    notices: [...notices, ...results.flatMap((result) => [...result.notices, ...missingFiles(result)])],
    problems: [...results.flatMap((result) => result.problems), ...misplaced],
  };
}

function level(
  results: ToolOutput[],
  reaches: (path: string) => boolean,
  { checkout, scopes, selection }: Side,
  registry: Registry,
  { policy }: CheckContext,
): Promise<Pick<Collected, 'findings' | 'hidden'>> {
  const diagnostics = ([] as Diagnostic[]).concat(...results.map((result) => result.diagnostics));
  // Where a tool failed, its silence does not show that an expectation is unfulfilled.
  const tools = new Set(results.flatMap((result) => result.namespaces));
  const hasFailed = results.some(({ problems }) => problems.length > 0);
  const broken = new Set(diagnostics.filter(({ severity }) => severity === 'error').map(({ place }) => place?.path));
  const rules = new Set(policy.rules.map(({ name }) => name));
  const coverage = {
    part: results[0]?.parts[0]?.id ?? '',
    files: selection.paths.filter(reaches),
    ran: (lint: string, path: string): boolean =>
      !hasFailed && !broken.has(path) && !broken.has(undefined) && !rules.has(lint) && tools.has(toolOf(lint) ?? ''),
  };
  return levelDiagnostics(diagnostics, { policy, registry, tree: checkout.tree, scopes }, coverage);
}

/** No line filter can clear a finding that has no line, and unknown is not clean. */
function countingUnplaced(collected: Collected): Collected {
  for (const finding of collected.findings) if (finding.diagnostic.place === null) finding.caused = true;
  return collected;
}

function missingFiles({ subject, missing }: ToolOutput): Notice[] {
  if (missing.length === 0) return [];
  const others = missing.length > 1 ? ` and ${missing.length - 1} more` : '';
  return [{ message: `${subject} names files that are not here: \`${missing[0]}\`${others}`, prominent: true }];
}

/** Paths that start from the wrong directory match no change, so every filter would pass them. */
function misplacedFiles({ subject, missing }: ToolOutput, { paths, all }: Selection): string | null {
  if (all || missing.length === 0) return null;
  const absent = new Set(missing);
  for (const path of paths) {
    for (let slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      const tail = path.slice(slash + 1);
      if (!absent.has(tail)) continue;
      return `${subject} names \`${tail}\`, which does not exist, though the changed file \`${path}\` does; set \`working-directory\` to \`${path.slice(0, slash)}\``;
    }
  }
  return null;
}

async function openBase({ change, repository }: CheckContext, head: Selection): Promise<Side> {
  if (change === null) throw new UserError('there is no base');
  const checkout = await change.baseCheckout();
  await copyIgnoredFiles(repository, checkout);
  const selection = { paths: basePaths(change, head.paths), all: head.all };
  return { checkout, scopes: createScopeIndex(checkout.tree), selection };
}

async function lintBaseWith(tool: ToolConfig, command: string[], shared: Shared): Promise<CollectedBase> {
  const { context, head } = shared;
  try {
    const base = await shared.base();
    const result = await runTool({
      ...base,
      tool,
      command: commandForBase(command, tool.workingDirectory ?? '', head.checkout, base.checkout),
      progress: { ...context.options.progress, step: (step) => context.options.progress.step(`${step} on the base`) },
    });
    // A file that does not parse hides its old findings, which would then all look new.
    const why = result.problems[0] ?? result.diagnostics.find(({ severity }) => severity === 'error')?.message;
    if (why !== undefined) throw new UserError(why);
    const { registry } = await registryForReports([result], shared.registry, context);
    const { findings } = await level([result], (path) => isInReach(tool, path), base, registry, context);
    const compared = new Set(result.parts.map(({ id }) => id));
    return { findings, tree: base.checkout.tree, scopes: base.scopes, compared, notices: [] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const message = `\`${tool.name}\` could not lint the base, so its findings count only on added lines: ${error.message}`;
    const notices = [{ message, prominent: true }];
    return { findings: [], tree: head.checkout.tree, scopes: head.scopes, compared: new Set(), notices };
  }
}
