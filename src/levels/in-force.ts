// The level of every lint at the root of a crate, which is what holds wherever no inner scope says otherwise.

import { BUILTIN_LINTS } from '../model/builtin-lints.ts';
import type { Level } from '../model/level.ts';
import type { Setting } from '../model/policy.ts';
import { fullViewOf } from './chain.ts';
import { configuredBy } from './configured.ts';
import type { LevelContext } from './context.ts';
import { resolveUnderPolicy } from './decide.ts';
import { basisOf } from './directives/own-findings.ts';
import type { ExplainedUnit } from './explain.ts';
import { isCompilerLint } from './names.ts';
import { capped } from './resolve.ts';

export interface InForce {
  lint: string;
  level: Level | 'error';
  /** What gave the level, and where that only promoted a warning, what turned the lint on. */
  setting: Setting;
  own: Setting;
}

/** The toolchain's lints, the project's rules, ours, and any other that the configuration names. */
export function levelsInForce(build: ExplainedUnit, context: LevelContext): InForce[] {
  const { policy, registry } = context;
  const { levels, flags, membersOf, breakingChangeOf } = configuredBy(policy, registry);
  const view = build.root === null ? null : fullViewOf(build.root, context, build);
  const chain = view?.chainAt(1, 1).filter(({ attribute }) => attribute?.inner) ?? [];
  const named = [...policy.rules, ...levels, ...flags]
    .flatMap(({ name }) => membersOf(name))
    .filter((name) => !isCompilerLint(name));
  const listed = [...registry.lints].flatMap(([lint, defaults]) => (defaults.size > 0 ? lint : []));
  return [...new Set([...listed, ...named, ...Object.keys(BUILTIN_LINTS)])].sort().map((lint) => {
    const basis = { ...basisOf(lint, chain, build.edition, context), flags: isCompilerLint(lint) ? build.flags : [] };
    const { setting, own } = resolveUnderPolicy(basis, build.root, context);
    const change = breakingChangeOf(lint);
    if (change?.stage === 'error') return { lint, level: 'error', setting: { ...setting, source: change.source }, own };
    return { lint, level: capped(setting.level, policy.capLints), setting, own };
  });
}
