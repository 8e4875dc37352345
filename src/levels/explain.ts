import type { Level } from '../model/level.ts';
import type { Setting } from '../model/policy.ts';
import type { Place } from '../model/report.ts';
import { type CfgOptions, mayHold } from '../rust/cfg.ts';
import { fullViewOf, type ScopedSetting } from './chain.ts';
import { configuredBy } from './configured.ts';
import type { LevelContext } from './context.ts';
import { policyQuestion } from './decide.ts';
import { basisOf } from './directives/own-findings.ts';
import { isCompilerLint } from './names.ts';
import { capped, type Resolution, resolveLevel, WARNINGS } from './resolve.ts';

/** The build that a line is explained for. */
export interface ExplainedUnit {
  root: string | null;
  edition: string;
  cfgs: CfgOptions;
  /** `[lints]`, then rustflags. */
  flags: Setting[];
}

/** Lists the settings that apply at a place, and the resulting level of `lint`, or else of every name that they set. */
export function explainPlace(
  place: Place,
  lint: string | null,
  build: ExplainedUnit,
  context: LevelContext,
): Pick<Explanation, 'steps' | 'outcomes'> {
  const { policy, registry } = context;
  const { breakingChangeOf } = configuredBy(policy, registry);
  const written = fullViewOf(place.path, context, { root: build.root, cfgs: () => null }).chainAt(
    place.line,
    place.column,
  );
  const inForce = written.filter(({ attribute }) => mayHold(attribute?.condition ?? null, build.cfgs));
  const questionOf = (name: string): ReturnType<typeof policyQuestion> => {
    const basis = basisOf(name, inForce, build.edition, context);
    return policyQuestion({ ...basis, flags: isCompilerLint(name) ? build.flags : [] }, place.path, context);
  };

  const question = questionOf(lint ?? WARNINGS);
  const bears = ({ name }: Setting): boolean => lint === null || name === WARNINGS || question.sets(name);
  const chain = [
    ...(lint === null ? policy.rules : [question.fallback]),
    ...[...question.flags, ...written].filter(bears),
  ];
  const named = [...chain.map(({ name }) => name), ...policy.breakingChanges.map((change) => change.lint)];
  const resolutions = new Map(
    [...new Set(lint === null ? named : [lint])].map((name) => [name, resolveLevel(questionOf(name))]),
  );
  const all = [...resolutions.values()];

  const outcomes = [...resolutions].map(([name, { setting }]): Explanation['outcomes'][number] => {
    const change = breakingChangeOf(name);
    if (change?.stage === 'error') {
      return { name, level: 'error', setting: { ...setting, name, source: change.source }, cappedFrom: null };
    }
    const level = capped(setting.level, policy.capLints);
    return { name, level, setting, cappedFrom: level === setting.level ? null : setting.level };
  });
  // A user's group expands to one setting for each member. Its line in the configuration is shown once.
  const distinct = lint === null ? chain.filter((step, index) => step.source !== chain[index - 1]?.source) : chain;
  const steps = distinct.map((setting) => ({
    setting,
    wins: outcomes.some((outcome) => outcome.setting.source === setting.source && outcome.level !== 'error'),
    remark: remarkOn(setting, written, inForce, all, lint),
  }));
  return { steps, outcomes };
}

function remarkOn(
  setting: Setting,
  written: ScopedSetting[],
  inForce: ScopedSetting[],
  resolutions: Resolution<ScopedSetting>[],
  lint: string | null,
): string | null {
  const scoped = written.find((scope) => scope === setting);
  if (!scoped?.attribute) return null;
  const { condition, count, until, kind } = scoped.attribute;
  const conflict = resolutions.flatMap(({ conflicts }) => conflicts).find(({ attempt }) => attempt === scoped);
  const remarks = [
    condition &&
      (inForce.includes(scoped)
        ? `only with \`cfg(${condition?.text})\``
        : `not applied: it needs \`cfg(${condition.text})\``),
    conflict &&
      (conflict.throughGroup
        ? 'lowers a forbidden group, with a warning'
        : 'refused: an outer scope forbids it (E0453)'),
    kind === 'directive' &&
      lint !== null &&
      isCompilerLint(lint) &&
      "sets no level: only an attribute can, for the compiler's lints",
    count && `expects exactly ${count.value}`,
    until && `holds until ${until}`,
  ];
  return remarks.filter(Boolean).join('; ') || null;
}

/** What `lintgate explain` has to say about one line. */
export interface Explanation {
  path: string;
  line: number;
  /** The lint that was asked about. */
  lint: string | null;
  /** Outermost first. */
  steps: { setting: Setting; wins: boolean; remark: string | null }[];
  /** For the lint, or else for each name that a step sets. */
  outcomes: { name: string; level: Level | 'error'; setting: Setting; cappedFrom: Level | null }[];
  notes: string[];
}
