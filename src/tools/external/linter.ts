// Other tools as linters: a command that lintgate runs, or the output that an earlier step saved.

import { chosenEntries } from '../../config/policy.ts';
import { addedPaths } from '../../git/change.ts';
import { commandForBase, copyIgnoredFiles, variablesForBase } from '../../git/ignored-files.ts';
import { toolOf } from '../../levels/names.ts';
import type { Sources } from '../../levels/source/index.ts';
import type { Linter, LinterSetup, LintResult, Need, Snapshot } from '../../linter/linter.ts';
import type { ToolName } from '../../model/config.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import type { Notice, Part } from '../../model/report.ts';
import { scratchDirectory } from '../../system/cleanup.ts';
import { realPath, relativeInside } from '../../system/tree.ts';
import { cargoDeny } from '../named/cargo-deny.ts';
import { cargoMachete } from '../named/cargo-machete.ts';
import { cargoSemverChecks } from '../named/cargo-semver-checks.ts';
import { rustfmt } from '../named/rustfmt.ts';
import type { NamedTool } from '../named/tool.ts';
import { typos } from '../named/typos.ts';
import { takesFiles } from './command-lines.ts';
import { registryForOutputs } from './registry.ts';
import type { ToolOutput } from './result.ts';
import { readToolFile } from './saved-output.ts';
import { isInReach, runCommand, runTool, type ToolRun } from './tool.ts';

const NAMED: Readonly<Record<ToolName, NamedTool>> = {
  rustfmt,
  typos,
  'cargo-deny': cargoDeny,
  'cargo-machete': cargoMachete,
  'cargo-semver-checks': cargoSemverChecks,
};

/** One linter for each entry of `tools:`. */
export function toolLinters(setup: LinterSetup): Linter[] {
  const { config, policy, repository, options } = setup;
  const prepared = new Set<Snapshot>();
  return chosenEntries(config, options).tools.map((tool) => {
    const reaches = (path: string): boolean => isInReach(tool, path);
    async function lint(snapshot: Snapshot, need: Need): Promise<LintResult> {
      if (tool.file !== null) {
        return lintSaved(
          async () => [await readToolFile(tool, tool.file ?? '', repository, options.copy?.original)],
          reaches,
          setup,
        )(snapshot, need);
      }
      const checkout = await snapshot.onDisk();
      const run = {
        tool,
        checkout,
        selection: need,
        progress: options.progress,
        alias: options.copy?.original,
        env: tool.call?.env,
      };
      if (!snapshot.baseOf)
        return toLintResult([await start(run, snapshot, setup)], reaches, { ...setup, sources: checkout, need });

      if (!prepared.has(snapshot)) await copyIgnoredFiles(repository, checkout);
      prepared.add(snapshot);
      const output = await start(
        {
          ...run,
          // golangci-lint keys its cache by content, and replays the paths of whichever tree it saw first.
          env: {
            ...run.env,
            ...variablesForBase({ ...process.env, ...run.env }, repository, checkout, addedPaths(snapshot.baseOf)),
            GOLANGCI_LINT_CACHE: scratchDirectory('tool'),
          },
          alias: repository.root,
          progress: { ...options.progress, step: (step) => options.progress.step(`${step} on the base`) },
        },
        snapshot,
        setup,
      );
      const result = await toLintResult([output], reaches, { ...setup, sources: checkout, need });
      // A file that does not parse hides its old findings, which would then all look new.
      const why = output.problems[0] ?? output.diagnostics.find(({ severity }) => severity === 'error')?.message;
      return why === undefined
        ? { ...result, notices: [], problems: [] }
        : { ...result, diagnostics: [], coverage: undefined, parts: [], notices: [], problems: [why] };
    }
    return { name: tool.name, call: tool.call, policy, lint: countingUnplaced(lint) };
  });
}

function start(run: ToolRun, snapshot: Snapshot, { repository, options }: LinterSetup): Promise<ToolOutput> {
  const { tool, checkout, selection, progress, env = {} } = run;
  const { named } = tool;
  if (named === null) {
    const command = tool.run ?? [];
    const directory = tool.workingDirectory ?? '';
    return runCommand(snapshot.baseOf ? commandForBase(command, directory, repository, checkout) : command, run);
  }
  const state = takesFiles(named.args) && !selection.all ? 'changed-files' : 'linted';
  // Like cargo, Rust's tools start in the workspace, which need not be the repository's root.
  const workingDirectory =
    tool.workingDirectory ??
    (named.tool === 'typos' ? null : relativeInside(repository.root, realPath(options.directory) ?? ''));
  return runTool({ ...run, tool: { ...tool, workingDirectory } }, state, (cwd, sink) => {
    progress.step(`running ${tool.name}`);
    const toolchain = named.toolchain ?? options.toolchain ?? null;
    const call = {
      args: named.args,
      isVerbatim: tool.call !== undefined,
      cwd,
      env,
      toolchain,
      installs: options.installs ?? false,
      paths: selection.paths,
      listFiles: snapshot.listFiles,
      change: snapshot.baseOf ? null : selection.change,
      options,
    };
    return NAMED[named.tool](call, sink);
  });
}

/** One linter for all the files that `--input` names, since one tool's findings may be split over several. */
export function savedOutputLinter(outputs: ToolOutput[], setup: LinterSetup): Linter {
  const lint = lintSaved(
    async () => outputs,
    () => true,
    setup,
  );
  return { name: 'reports', policy: setup.policy, lint: countingUnplaced(lint) };
}

function lintSaved(read: () => Promise<ToolOutput[]>, reaches: Reach, setup: LinterSetup): Linter['lint'] {
  return async (snapshot, need) => {
    const outputs = snapshot.baseOf ? [] : await read();
    const sources = await snapshot.read();
    const headOnly = outputs.filter(({ diagnostics }) => diagnostics.length > 0).map(({ subject }) => subject);
    return { ...(await toLintResult(outputs, reaches, { ...setup, sources, need })), headOnly };
  };
}

/** Whether a file is the tool's to lint. */
type Reach = (path: string) => boolean;

async function toLintResult(
  outputs: readonly ToolOutput[],
  reaches: Reach,
  { sources, need, ...setup }: LinterSetup & { sources: Sources; need: Need },
): Promise<LintResult> {
  const parts = new Map<string, Part>();
  for (const part of outputs.flatMap((output) => output.parts)) {
    if (parts.get(part.id)?.state !== 'failed') parts.set(part.id, part);
  }
  const { registry, notices } = await registryForOutputs(outputs, setup);
  const diagnostics = ([] as Diagnostic[]).concat(...outputs.map((output) => output.diagnostics));
  // Where a tool failed, its silence does not show that an expectation is unfulfilled.
  const tools = new Set(outputs.flatMap((output) => output.namespaces));
  const hasFailed = outputs.some(({ problems }) => problems.length > 0);
  const broken = new Set(diagnostics.filter(({ severity }) => severity === 'error').map(({ place }) => place?.path));
  const rules = new Set(setup.policy.rules.map(({ name }) => name));
  const ran = (lint: string, path: string): boolean =>
    !hasFailed && !broken.has(path) && !broken.has(undefined) && !rules.has(lint) && tools.has(toolOf(lint) ?? '');
  return {
    sources,
    registry,
    diagnostics,
    coverage: { part: outputs[0]?.parts[0]?.id ?? '', files: need.paths.filter(reaches), ran },
    parts: [...parts.values()],
    notices: [...notices, ...outputs.flatMap((output) => [...output.notices, ...missingFiles(output)])],
    problems: [
      ...outputs.flatMap((output) => output.problems),
      ...outputs.flatMap((output) => misplacedFiles(output, need) ?? []),
    ],
  };
}

function missingFiles({ subject, missing }: ToolOutput): Notice[] {
  if (missing.length === 0) return [];
  const others = missing.length > 1 ? ` and ${missing.length - 1} more` : '';
  return [{ message: `${subject} names files that are not here: \`${missing[0]}\`${others}`, prominent: true }];
}

/** Paths that start from the wrong directory match no change, so every filter would pass them. */
function misplacedFiles({ subject, missing }: ToolOutput, { paths, all }: Need): string | null {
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

function countingUnplaced(lint: Linter['lint']): Linter['lint'] {
  return async (snapshot, need) => ({ ...(await lint(snapshot, need)), countsUnplaced: true });
}
