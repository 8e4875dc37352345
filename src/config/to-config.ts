import { normalizeLintName } from '../levels/names.ts';
import type { Config, RuleConfig, RunConfig, ToolConfig } from '../model/config.ts';
import type { Setting } from '../model/policy.ts';
import type { BreakingChange, Source } from '../model/report.ts';
import { namedToolOf, registrations, runName } from './names.ts';
import type { ConfigFile } from './parse.ts';
import type { LevelsData } from './schema.ts';
import { globMatcher } from './values.ts';
import type { KeyPath } from './yaml.ts';

/** Gives each setting of a valid file its source and its reason. `template` is the text of the tracking template. */
export function toConfig(file: ConfigFile, template: string | null): Config {
  const { data } = file;
  const { labels, assignees, policy, 'cycle-days': cycleDays } = data.tracking;
  const denyWarnings = data['deny-warnings'];
  return {
    path: file.path,
    denyWarnings:
      denyWarnings === undefined
        ? null
        : { value: denyWarnings, source: sourceOf(file, ['deny-warnings'], 'deny-warnings') },
    capLints: data['cap-lints'] ?? null,
    filterMode: data['filter-mode'] ?? null,
    args: data.args ?? null,
    clippy: data.clippy,
    passEnv: data['pass-env'],
    uncompiled: data.uncompiled ?? null,
    maxExtraRuns: data['max-extra-runs'],
    targets: data.targets,
    prepare: data.prepare ?? null,
    rustdoc: data.rustdoc,
    volatileEnv: data['volatile-env'],
    runs: runsOf(file),
    tools: toolsOf(file),
    rules: rulesOf(file),
    dashboard: data.dashboard,
    tracking: { labels, assignees, template, cycleDays, ...(policy && { policy }) },
    policy: policyOf(file),
  };
}

function policyOf(file: ConfigFile): Config['policy'] {
  const { data } = file;
  const byLintName = <Value>(record: Record<string, Value>): Map<string, Value> =>
    new Map(Object.entries(record).map(([name, value]) => [normalizeLintName(name), value]));
  return {
    levels: settingsOf(file, ['levels'], data.levels, null),
    spared: data.spare.map((name, index) => ({
      name,
      level: 'warn',
      source: sourceOf(file, ['spare', index], `spare: ${name}`),
      reason: file.commentOn(['spare', index]) ?? file.commentOn(['spare']),
    })),
    overrides: data.overrides.map(({ paths, levels, reason }, index) => {
      const keys = ['overrides', index];
      const shared = reason ?? file.commentOn([...keys, 'levels']) ?? file.commentOn(keys);
      return { paths, matches: globMatcher(paths), levels: settingsOf(file, [...keys, 'levels'], levels, shared) };
    }),
    groups: byLintName(data.groups),
    renamed: byLintName(data.renamed),
    definitions: new Map(
      (['groups', 'renamed'] as const).flatMap((key) =>
        Object.keys(data[key]).map((name) => [normalizeLintName(name), sourceOf(file, [key, name], name)]),
      ),
    ),
    removed: byLintName(data.removed),
    tools: new Set(registrations(data).flatMap(({ namespace }) => namespace ?? [])),
    rules: rulesOf(file).map(({ name, level, source, reason }) => ({ name, level, source, reason })),
    breakingChanges: breakingChangesOf(file),
  };
}

function settingsOf(file: ConfigFile, keys: KeyPath, levels: LevelsData, sharedReason: string | null): Setting[] {
  return Object.entries(levels).map(([name, { level, reason }]) => ({
    name: normalizeLintName(name),
    level,
    source: sourceOf(file, [...keys, name], `${name}: ${level}`),
    reason: reason ?? file.commentOn([...keys, name]) ?? sharedReason,
  }));
}

function runsOf(file: ConfigFile): RunConfig[] {
  return file.data.runs.map((run, index) => ({
    name: runName(run.name, index),
    command: run.command,
    args: run.args ?? null,
    each: run.each ?? null,
    skip: run.skip,
    prepare: run.prepare ?? null,
    workingDirectory: run['working-directory'] ?? null,
    env: run.env,
    toolchain: run.toolchain ?? null,
    source: sourceOf(file, ['runs', index], runName(run.name, index)),
  }));
}

function toolsOf(file: ConfigFile): ToolConfig[] {
  return Object.entries(file.data.tools).flatMap(([name, tool]) => {
    if (tool === null) return [];
    const named = namedToolOf(name, tool);
    return {
      name,
      run: tool.run ?? null,
      file: tool.file?.replaceAll('\\', '/') ?? null,
      named: named && { tool: named, args: tool.args ?? [], toolchain: tool.toolchain ?? null },
      format: tool.format ?? null,
      workingDirectory: tool['working-directory'] ?? null,
      matches: globMatcher(tool.paths ?? []),
      source: sourceOf(file, ['tools', name], name),
    };
  });
}

function rulesOf(file: ConfigFile): RuleConfig[] {
  return Object.entries(file.data.rules).map(([name, rule]) => ({
    name: normalizeLintName(name),
    pattern: rule.pattern,
    matches: globMatcher(rule.paths ?? []),
    level: rule.level,
    message: rule.message ?? `this matches the rule \`${name}\``,
    reason: rule.reason ?? file.commentOn(['rules', name]),
    help: rule.help ?? null,
    suggest: rule.suggest ?? null,
    in: rule.in,
    source: sourceOf(file, ['rules', name], `${name}: ${rule.level}`),
  }));
}

function breakingChangesOf(file: ConfigFile): BreakingChange[] {
  return Object.entries(file.data['future-incompatible']).map(([name, { stage, since, reason, fix }]) => ({
    lint: normalizeLintName(name),
    stage,
    since: since ?? null,
    reason: reason ?? file.commentOn(['future-incompatible', name]),
    fix: fix ?? null,
    source: sourceOf(file, ['future-incompatible', name], `stage: ${stage}`),
  }));
}

function sourceOf(file: ConfigFile, keys: KeyPath, text: string): Source {
  return { kind: 'config', path: file.path, line: file.lineOf(keys), text };
}

// This module is loaded only where there is a configuration, since the schema's library is slow to load.
export { parseConfigFile } from './parse.ts';
export { asMapping, stepsIn, stepVariables } from './workflow.ts';
