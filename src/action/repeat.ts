// The command that repeats the action's check on the author's machine.

import { basename, isAbsolute, join, posix } from 'node:path';
import { flagVariablesIn, rustupNameFor } from '../cargo/plain-command.ts';
import type { CheckOptions } from '../config/options.ts';
import { denyWarningsInEnvironment } from '../config/policy.ts';
import { findFork } from '../git/history.ts';
import { openPrivateRepo } from '../git/private-repo.ts';
import type { Call } from '../model/config.ts';
import { onUserError } from '../model/errors.ts';
import { type Finding, failsTheCheck, type Report } from '../model/report.ts';
import { VERSION } from '../model/version.ts';
import { ancestorsOf, readIfPresent } from '../system/files.ts';
import { realPath, relativeInside } from '../system/tree.ts';
import { parseInput } from '../tools/external/saved-output.ts';
import type { Event } from './event.ts';
import { workspace } from './inputs.ts';

/** How to start this very version of lintgate with nothing installed. An action in a local folder has no address. */
export function programOf({ serverUrl }: Event): string[] | undefined {
  const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = process.env;
  if (!repository || !ref) return undefined;
  // A tag such as `v1` moves on.
  const pinned = /^v\d+(\.\d+)?$/.test(ref) ? `v${VERSION}` : ref;
  const address = serverUrl === 'https://github.com' ? `github:${repository}` : `git+${serverUrl}/${repository}.git`;
  return ['npx', '--yes', `${address}#${pinned}`];
}

/** The arguments of `lintgate check`, run in the repository's root, and what else that command needs. */
export async function repetitionOf(
  options: CheckOptions,
  report: Report,
): Promise<Pick<Report, 'arguments' | 'repetition'>> {
  const { commits, policy, findings, calls: made = [] } = report;
  const { configPath, only = [], inputs = [], calls = [] } = options;
  const hasFailed = report.verdict === 'fail';
  const failed = calls.filter(({ name }) => made.some((each) => each.name === name && each.failed));
  const call = [...(failed.length > 0 ? failed : calls)].sort(
    (a, b) => Number(b.command === 'clippy') - Number(a.command === 'clippy'),
  )[0];
  const env = { ...process.env, ...call?.env };
  const inside = call?.directory ?? relativeInside(workspace(), options.directory) ?? '';
  const cargoArgs = call ? call.args : options.cargoArgs;
  // The job's variables are not on the author's machine.
  const denyWarnings =
    options.denyWarnings ??
    ((policy.denyWarnings && (call?.command === 'doc' || denyWarningsInEnvironment(env) !== null)) || undefined);
  // The command reads saved output only in place of a check, so that output is named only if nothing else fails.
  const isSaved = ({ part = '' }: Finding): boolean =>
    inputs.some((text) => part.endsWith(basename(parseInput(text, options.directory).file)));
  const saved = findings.filter(failsTheCheck).every(isSaved) ? inputs : [];
  const values = {
    '-C': inside,
    '--base': hasFailed ? await baseInEveryClone(options, report) : commits.base?.slice(0, 12),
    '--filter-mode': commits.base === null ? 'nofilter' : options.filterMode,
    '--config': configPath && posix.relative(inside, configPath),
    '--toolchain': toolchainToName(options, call, report),
    '--cap-lints': options.capLints,
    '--uncompiled': options.uncompiled,
  };
  const isCheck = !call || call.command === 'clippy';
  const variables = flagVariablesIn(env, report.toolchain ? ['RUSTFLAGS', 'RUSTDOCFLAGS'] : []);
  const exec = isCheck ? undefined : ['cargo', call.command, ...call.args];
  return {
    arguments: [
      ...Object.entries(values).flatMap(([flag, value]) => (value ? [flag, value] : [])),
      ...saved.flatMap((text) => ['--input', text]),
      ...only.flatMap((name) => ['--run', name]),
      ...(denyWarnings === undefined ? [] : [denyWarnings ? '-Werror' : '-Wno-error']),
      ...(options.clippy === false ? ['--no-clippy'] : []),
      // With no word after `--`, the command would lint more than a plain `cargo clippy` does.
      ...(isCheck && cargoArgs ? ['--', ...(cargoArgs.length > 0 ? cargoArgs : ['--keep-going'])] : []),
    ],
    ...((exec || Object.keys(variables).length > 0) && { repetition: { variables, exec } }),
  };
}

/** A fork may lack the base branch's latest commits, but it has the commit at which the pull request left that branch. */
async function baseInEveryClone({ base, directory }: CheckOptions, { commits }: Report): Promise<string | undefined> {
  const repo = base.kind === 'pull-request' && (await openPrivateRepo(realPath(directory) ?? directory));
  const fork =
    repo &&
    commits.base &&
    (await findFork(repo, base.remote, base.head, [commits.base]).catch(onUserError(() => null)));
  return (fork ? fork.base : commits.base)?.slice(0, 12);
}

/** `stable` is another release on the author's machine. A project that pins its own needs none named, and its base may pin another. */
function toolchainToName(
  options: CheckOptions,
  call: Call | undefined,
  { verdict, toolchain }: Report,
): string | undefined {
  const named = call?.toolchain ?? options.toolchain;
  const isPinned = ancestorsOf(options.directory).some((directory) =>
    ['rust-toolchain', 'rust-toolchain.toml'].some((name) =>
      /^[^#]*\d/m.test(readIfPresent(join(directory, name)) ?? ''),
    ),
  );
  // A directory on the runner means nothing elsewhere.
  const own = isAbsolute(named ?? '') ? undefined : named;
  if (verdict !== 'fail' || /\d/.test(own ?? '') || (isPinned && !named)) return own;
  return (
    rustupNameFor(toolchain) ?? own ?? (/^nightly/.test(call?.env?.RUSTUP_TOOLCHAIN ?? '') ? 'nightly' : undefined)
  );
}
