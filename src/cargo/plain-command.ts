// A cargo run as a line for a shell, for someone who has no lintgate.

import { toArgv } from '../config/cargo-arguments.ts';
import { DENY_WARNINGS, splitFlags, withoutFlags } from '../config/lint-flags.ts';
import { shellLineOf } from '../config/values.ts';
import { relativeInside } from '../system/tree.ts';
import type { RunSetup } from './open.ts';
import type { Environment } from './workspace/toolchain.ts';

/** The toolchain as rustup names it, from `rustc 1.95.0`. Undefined for several. A preview's exact day is not known. */
export function rustupNameFor(toolchain: string | null): string | undefined {
  const [, release, channel] = /^rustc (\d+\.\d+\.\d+)(?:-(nightly|beta)[.\d]*)?$/.exec(toolchain ?? '') ?? [];
  return channel ?? release;
}

/** The job's flags that can change a finding. `-D warnings` is left out, as it would build the dependencies anew. */
export function flagVariablesIn(env: Environment, names: readonly string[]): Record<string, string> {
  const rest = (name: string): string => withoutFlags(splitFlags(env[name]), DENY_WARNINGS).join(' ');
  return Object.fromEntries(names.flatMap((name) => (rest(name) ? [[name, rest(name)]] : [])));
}

/**
 * `flags` are the policy's levels. Where the compiler denies an old finding, it would stop before the new ones, so
 * `isCapped` lets it go on.
 */
export function plainCommandOf(
  { project, namedToolchain }: RunSetup,
  flags: readonly string[],
  isCapped: boolean,
): string {
  const { toolchain, args, rustdoc, call, checkout, directory } = project;
  const isDoc = rustdoc === 'only';
  const name = /^(nightly|beta)-/.test(namedToolchain ?? '') ? namedToolchain : rustupNameFor(toolchain.name);
  const ours = [
    ...flags.map((flag) =>
      flag.replace(/^--(allow|warn|deny|forbid)=(.)/, (_, level, first) => `-${level[0].toUpperCase()}${first}`),
    ),
    ...(isCapped ? ['--cap-lints=warn'] : []),
  ];
  const flagsName = isDoc ? 'RUSTDOCFLAGS' : 'RUSTFLAGS';
  const variables = {
    ...project.runEnv,
    ...flagVariablesIn({ ...process.env, ...toolchain.env }, ['RUSTFLAGS', flagsName]),
  };
  // Only Clippy takes flags after `--`.
  const takesFlags = !isDoc && toolchain.clippy !== null;
  const inVariable = ours.filter((flag) => !flag.includes('clippy::'));
  if (!takesFlags && inVariable.length > 0)
    variables[flagsName] = [variables[flagsName] ?? [], inVariable].flat().join(' ');
  const verb = isDoc ? (call?.command ?? 'doc') : takesFlags ? 'clippy' : 'check';
  const options = args.options.filter(({ role }) => !isDoc || call || role !== 'testTargets');
  const noDeps = args.noDeps || (isDoc && !call) ? ['--no-deps'] : [];
  const words = [
    'cargo',
    ...(name ? [`+${name}`] : []),
    verb,
    ...toArgv(options),
    ...noDeps,
    ...(takesFlags && ours.length > 0 ? ['--', ...ours] : []),
  ];
  return shellLineOf(words, variables, relativeInside(checkout.root, directory) ?? '');
}
