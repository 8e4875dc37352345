import { normalizeLintName } from '../levels/names.ts';
import type { Config, RuleConfig, RunConfig, ToolConfig } from '../model/config.ts';
import type { Setting } from '../model/policy.ts';
import type { BreakingChange, Source } from '../model/report.ts';
import { forbiddenBy } from './extends.ts';
import { namedToolOf, registrations, runName } from './names.ts';
import type { ConfigFile } from './parse.ts';
import type { ConfigData, LevelsData } from './schema.ts';
import { globMatcher } from './values.ts';
import type { KeyPath } from './yaml.ts';

/** Gives each setting of a valid file, and of those that it extends, its source and its reason. */
export function toConfig(file: ConfigFile): Config {
  const { data } = file;
  const layers = [...file.shared, file];
  const lastWith = (key: string): ConfigFile => layers.findLast(({ written }) => written.has(key)) ?? file;
  const tracking = <Key extends keyof ConfigData['tracking']>(key: Key): ConfigData['tracking'][Key] =>
    lastWith(`tracking.${key}`).data.tracking[key];
  const [denyWarnings, policy] = [lastWith('deny-warnings').data['deny-warnings'], tracking('policy')];
  return {
    path: file.path,
    sharedPaths: file.shared.map(({ path }) => path),
    notices: [],
    denyWarnings:
      denyWarnings === undefined
        ? null
        : { value: denyWarnings, source: sourceOf(lastWith('deny-warnings'), ['deny-warnings'], 'deny-warnings') },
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
    rules: layers.flatMap(rulesOf),
    dashboard: data.dashboard,
    tracking: {
      labels: tracking('labels'),
      assignees: tracking('assignees'),
      template: lastWith('tracking.template').template,
      cycleDays: tracking('cycle-days'),
      ...(policy && { policy }),
    },
    policy: [...file.shared.map(sharedPolicyOf), policyOf(file)].reduce(stacked),
  };
}

/** A rule's own level is only its default, so a shared `forbid` is also said as a level, which nothing later lowers. */
function sharedPolicyOf(file: ConfigFile): Config['policy'] {
  const policy = policyOf(file);
  const levels = [...policy.rules.filter(({ level }) => level === 'forbid'), ...policy.levels];
  return { ...policy, levels, ...(forbiddenBy(file.data).length > 0 && { forbidsIn: file.path }) };
}

function stacked(under: Config['policy'], over: Config['policy']): Config['policy'] {
  return {
    levels: [...under.levels, ...over.levels],
    spared: [...under.spared, ...over.spared],
    overrides: [...under.overrides, ...over.overrides],
    groups: new Map([...under.groups, ...over.groups]),
    renamed: new Map([...under.renamed, ...over.renamed]),
    definitions: new Map([...under.definitions, ...over.definitions]),
    removed: new Map([...under.removed, ...over.removed]),
    tools: new Set([...under.tools, ...over.tools]),
    rules: [...under.rules, ...over.rules],
    breakingChanges: [
      ...new Map([...under.breakingChanges, ...over.breakingChanges].map((each) => [each.lint, each])).values(),
    ],
    forbidsIn: under.forbidsIn ?? over.forbidsIn,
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
  const line = file.lineOf(keys);
  return { kind: 'config', path: file.path, line, text, ...(file.url && { url: `${file.url}#L${line}` }) };
}

// This module is loaded only where there is a configuration, since the schema's library is slow to load.
export { readLayers } from './extends.ts';
export { parseConfigFile } from './parse.ts';
