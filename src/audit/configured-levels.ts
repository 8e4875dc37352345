import type { KeyPath } from '../config/yaml.ts';
import { policySettings } from '../levels/decide.ts';
import { isCompilerLint, toolOf } from '../levels/names.ts';
import type { RunConfig } from '../model/config.ts';
import { type Level, rank } from '../model/level.ts';
import type { Policy, Setting } from '../model/policy.ts';
import { groupBy } from '../system/collections.ts';
import type { Comparison, ConfigVersion, Difference } from './comparison.ts';
import { defaultOf, type LevelSettings, lintsIn, lowerings, winners } from './lowering.ts';
import { successions } from './runs.ts';

/** The levels that the head's configuration lowers, in any run and for any path. */
export function* loweredLevels(comparison: Comparison): Generator<Difference> {
  const { base, head } = comparison;
  const said = new Set<string>();
  const paths = distinctPaths(comparison);
  for (const { old, run } of successions(comparison)) {
    const [before, after] = laddersOf(comparison, old, run);
    const flagsAt = run?.args ? ['runs', head.config.runs.indexOf(run), 'args'] : ['args'];
    for (const path of paths) {
      for (const { setting, isGone, description } of lowerings(before(path), after(path))) {
        const identity = JSON.stringify([isGone, setting.source]);
        if (said.has(identity)) continue;
        said.add(identity);
        const override = (isGone ? base : head).config.policy.overrides.find(({ levels }) => levels.includes(setting));
        const isLocal = path !== null && override !== undefined;
        const where = isLocal ? ` for \`${override.paths.join('`, `')}\`` : '';
        if (setting.name === 'warnings' && setting.source.text === 'deny-warnings') {
          yield { description: 'turns off `deny-warnings`', at: ['deny-warnings'] };
        } else if (setting.source.line === undefined) {
          yield { description: `${description} in \`args\``, at: flagsAt };
        } else if (isGone) {
          const stays = head.config.policy.overrides.some(({ levels }) =>
            levels.some(({ source }) => source.text === setting.source.text),
          );
          const narrowed = `takes paths such as ${path} out of the override with \`${setting.source.text}\``;
          yield {
            description: isLocal && stays ? narrowed : description + where,
            at: goneFrom(head, setting, isLocal),
          };
        } else {
          const at = setting.source.path === head.file.path ? setting.source.line : ['extends'];
          yield { description: description + where, at, reason: reasonFor(setting, base) };
        }
      }
    }
    yield* demotedByAnnouncing(comparison, before(null), base.policyOf(old).denyWarnings !== null);
  }
}

/** `deny-warnings` does not promote a breaking change at `stage: warn`, so announcing one can lower a lint. */
function* demotedByAnnouncing(
  { base, head }: Comparison,
  before: LevelSettings,
  deniesWarnings: boolean,
): Generator<Difference> {
  const set = winners(before);
  for (const { lint, stage, reason } of head.config.policy.breakingChanges) {
    if (stage === 'error' || base.config.policy.breakingChanges.some((old) => old.lint === lint)) continue;
    const wasPromoted = (member: string): boolean =>
      toolOf(member) !== 'lintgate' && (set.get(member)?.level ?? before.unset(member)) === 'warn';
    if (deniesWarnings && before.lintsOf(lint).some(wasPromoted)) {
      const description = `exempts \`${lint}\` from \`deny-warnings\`, by announcing it as a breaking change`;
      yield { description, at: ['future-incompatible', lint], reason };
    }
  }
}

function laddersOf(
  { base, head, registry, manifestLevels, hasInputs }: Comparison,
  old: RunConfig | undefined,
  run: RunConfig | undefined,
): [(path: string | null) => LevelSettings, (path: string | null) => LevelSettings] {
  const [before, after] = [base.policyOf(old), head.policyOf(run)];
  // Packages set different levels. Assume the worst: a lint falls from its highest level in any package to its lowest.
  const inManifests = groupBy(
    manifestLevels.flatMap(({ name, level }) => lintsIn(name, before, registry).map((lint) => ({ lint, level }))),
    ({ lint }) => lint,
  );
  const outerLevels = (lint: string): Level[] =>
    [
      defaultOf(lint, registry),
      ...(inManifests.get(lint) ?? []).map(({ level }) => (level === 'forbid' ? 'deny' : level)),
    ].sort((a, b) => rank(a) - rank(b));
  const oldTools = new Set(
    [base.file, ...base.file.shared].flatMap(({ data }) => [...data['register-tools'], ...Object.keys(data.tools)]),
  );
  const isRule = (lint: string): boolean => after.rules.some(({ name }) => name === lint);
  const unsetBefore = (lint: string): Level => {
    const tool = toolOf(lint) ?? '';
    if (isCompilerLint(lint) || tool === 'lintgate') return outerLevels(lint).at(-1) as Level;
    const isNew = !oldTools.has(tool) && (isRule(lint) || Object.hasOwn(head.file.data.tools, tool));
    // A level cannot turn on another tool's lint, so a new `warn` for such a lint can only be meant to lower an error.
    return !isNew ? 'deny' : hasInputs ? 'warn' : 'allow';
  };
  // A removed or renamed rule has its own entry in the audit, so its level is not reported again.
  const oldRules = new Set(before.rules.map(({ name }) => name));
  const follow = (lint: string): string[] => {
    if (!oldRules.has(lint)) return [lint];
    return [after.renamed.get(lint) ?? lint].filter(isRule);
  };
  const settingsAt = (policy: Policy, path: string | null): Setting[] => [
    ...policy.rules,
    ...policySettings(policy, policy.denyWarnings, path),
  ];
  return [
    (path) => ({
      settings: settingsAt(before, path),
      lintsOf: (name) => lintsIn(name, before, registry).flatMap(follow),
      unset: unsetBefore,
    }),
    (path) => ({
      settings: settingsAt(after, path),
      lintsOf: (name) => lintsIn(name, after, registry),
      unset: (lint) => outerLevels(lint)[0] as Level,
    }),
  ];
}

/** One path for each combination of matching overrides. Null stands for a path that no override matches. */
function distinctPaths({ base, head, paths }: Comparison): (string | null)[] {
  const overrides = [...base.config.policy.overrides, ...head.config.policy.overrides];
  const byCombination = new Map(
    paths.toReversed().map((path) => [overrides.map(({ matches }) => +matches(path)).join(''), path]),
  );
  return [null, ...byCombination.values()];
}

function goneFrom(head: ConfigVersion, { name }: Setting, isLocal: boolean): KeyPath {
  if (isLocal) return ['overrides'];
  return Object.hasOwn(head.file.data.groups, name) && Object.hasOwn(head.file.data.levels, name)
    ? ['groups', name]
    : ['levels', name];
}

/** A reason that the stricter setting had too says why the rule exists, not why it is lowered. */
function reasonFor({ name, reason }: Setting, { config: { policy } }: ConfigVersion): string | null {
  const isOld = [...policy.rules, ...policy.levels].some((old) => old.name === name && old.reason === reason);
  return isOld ? null : reason;
}
