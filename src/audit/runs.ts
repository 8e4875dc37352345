import { isDeepStrictEqual } from 'node:util';
import type { RunConfig } from '../model/config.ts';
import { rank } from '../model/level.ts';
import { narrowedArguments } from './cargo-arguments.ts';
import type { Comparison, ConfigVersion, Difference } from './comparison.ts';

/**
 * A run of the base, and the run of the head that replaces it. A run is undefined if the configuration has no `runs`.
 */
interface Succession {
  old: RunConfig | undefined;
  run: RunConfig | undefined;
}

/** The runs that are gone or check less. */
export function* lostRuns(comparison: Comparison): Generator<Difference> {
  for (const { old, run } of successions(comparison)) {
    const losses = [...lossesOf(comparison, old, run)];
    const isGone = old !== undefined && run?.name !== old.name && losses.length > 0;
    yield* isGone ? [{ description: `removes the run \`${old.name}\``, at: ['runs'] }] : losses;
  }
}

/**
 * Pairs each run of the base with a run of the head. An extra run in the head can only add findings, so it is not
 * compared.
 */
export function successions(comparison: Comparison): Succession[] {
  const runsOf = ({ config }: ConfigVersion): (RunConfig | undefined)[] =>
    config.runs.length > 0 ? config.runs : [undefined];
  return runsOf(comparison.base).map((old) => {
    const isNamesake = (run: RunConfig | undefined): number => Number(run?.name === old?.name);
    const runs = runsOf(comparison.head).toSorted((a, b) => isNamesake(b) - isNamesake(a));
    return { old, run: runs.find((run) => lossesOf(comparison, old, run).next().done) ?? runs[0] };
  });
}

function* lossesOf(
  { base, head, directory, isOnePackage }: Comparison,
  old: RunConfig | undefined,
  run: RunConfig | undefined,
): Generator<Difference> {
  const at = run ? ['runs', head.config.runs.indexOf(run)] : [];
  const where = run ? ` in the run \`${run.name}\`` : '';
  const argumentsAt = run?.args ? [...at, 'args'] : ['args'];
  const narrowed = narrowedArguments(base.argumentsOf(old), head.argumentsOf(run)).filter(
    (phrase) => !(isOnePackage && !run?.workingDirectory && /`--(workspace|all)`$/.test(phrase)),
  );
  if (narrowed.length > 0) yield { description: `changes \`args\`${where}: ${narrowed.join(', ')}`, at: argumentsAt };
  const cap = head.policyOf(run).capLints ?? 'forbid';
  if (rank(cap) < rank(base.policyOf(old).capLints ?? 'forbid')) {
    yield {
      description: `caps lints at \`${cap}\``,
      at: head.argumentsOf(run).compiler.cap ? argumentsAt : ['cap-lints'],
    };
  }
  const settingsOf = ({ config }: ConfigVersion, given: RunConfig | undefined): Record<string, unknown> => ({
    'working-directory': given?.workingDirectory ?? directory,
    toolchain: given?.toolchain ?? null,
    env: given?.env ?? {},
    command: given?.command ?? 'clippy',
    each: given?.each ?? null,
    prepare: given?.prepare ?? config.prepare,
  });
  const skipped = run?.skip.filter((name) => !old?.skip.includes(name)) ?? [];
  if (skipped.length > 0) yield { description: `skips \`${skipped.join('`, `')}\`${where}`, at: [...at, 'skip'] };
  for (const key of changedKeys(settingsOf(base, old), settingsOf(head, run), Object.keys(settingsOf(head, run)))) {
    yield { description: `changes \`${key}\`${where}`, at: [...at, key] };
  }
}

export function changedKeys(before: Record<string, unknown>, after: Record<string, unknown>, keys: string[]): string[] {
  return keys.filter((key) => !isDeepStrictEqual(before[key], after[key]));
}
