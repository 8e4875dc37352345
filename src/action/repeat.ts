// The command that repeats the action's check on the author's machine.

import { basename, isAbsolute, posix } from 'node:path';
import type { CheckOptions } from '../config/options.ts';
import { denyWarningsInEnvironment } from '../config/policy.ts';
import { type Finding, failsTheCheck, type Report } from '../model/report.ts';
import { relativeInside } from '../system/tree.ts';
import { parseInput } from '../tools/external/saved-output.ts';
import { workspace } from './inputs.ts';

/** The arguments of `lintgate check`, run in the repository's root. */
export function argumentsToRepeat(options: CheckOptions, { commits, policy, findings }: Report): string[] {
  const { base, directory, configPath, toolchain, only = [], inputs = [], cargoArgs } = options;
  const inside = relativeInside(workspace(), directory) ?? '';
  const branch = base.kind === 'pull-request' ? base.baseBranch : base.kind === 'commit' ? base.mergesInto : undefined;
  // The job's variables are not on the author's machine.
  const denyWarnings =
    options.denyWarnings ?? ((policy.denyWarnings && denyWarningsInEnvironment(process.env) !== null) || undefined);
  // The command reads saved output only in place of a check, so that output is named only if nothing else fails.
  const isSaved = ({ part = '' }: Finding): boolean =>
    inputs.some((text) => part.endsWith(basename(parseInput(text, directory).file)));
  const saved = findings.filter(failsTheCheck).every(isSaved) ? inputs : [];
  const values = {
    '-C': inside,
    '--base': branch ? `origin/${branch}` : commits.base?.slice(0, 12),
    '--filter-mode': commits.base === null ? 'nofilter' : options.filterMode,
    '--config': configPath && posix.relative(inside, configPath),
    // A directory on the runner means nothing elsewhere.
    '--toolchain': isAbsolute(toolchain ?? '') ? undefined : toolchain,
    '--cap-lints': options.capLints,
    '--uncompiled': options.uncompiled,
  };
  return [
    ...Object.entries(values).flatMap(([flag, value]) => (value ? [flag, value] : [])),
    ...saved.flatMap((text) => ['--input', text]),
    ...only.flatMap((name) => ['--run', name]),
    ...(denyWarnings === undefined ? [] : [denyWarnings ? '-Werror' : '-Wno-error']),
    ...(options.clippy === false ? ['--no-clippy'] : []),
    ...(cargoArgs ? ['--', ...cargoArgs] : []),
  ];
}
