// One call that a shim hands over: whether it is a check at all, and its report.

import { existsSync } from 'node:fs';
import { delimiter, join, relative, resolve } from 'node:path';
import { activeToolchain } from '../cargo/workspace/toolchain.ts';
import { checkInDetail } from '../check/check.ts';
import { optionValues, parseOptions } from '../config/cargo-arguments.ts';
import { withoutFlags } from '../config/lint-flags.ts';
import type { CheckOptions } from '../config/options.ts';
import { shellLineOf } from '../config/values.ts';
import type { Progress } from '../model/checkout.ts';
import type { Call } from '../model/config.ts';
import { UserError } from '../model/errors.ts';
import type { Report } from '../model/report.ts';
import { environmentWithoutTokens } from '../system/environment.ts';
import { ancestorsOf } from '../system/files.ts';
import { realPath, relativeInside } from '../system/tree.ts';
import { seal } from './sealed.ts';
import { type JobSession, saveCall, stateOf } from './session.ts';

/** What asks for more than a verdict. The real program does that. */
const NO_CHECK = /^(--(fix|explain|help|version|open|unit-graph|print-config)(=.*)?|-[hV])$/;
/** These change what a command finds, so two calls that differ in them are two calls. */
const FLAG_VARIABLES = ['RUSTFLAGS', 'RUSTDOCFLAGS', 'CARGO_BUILD_TARGET'];

/** `words` are the shim's: a toolchain or nothing, the subcommand, and its arguments. Null for what is no check. */
export function asCall([toolchain = '', command, ...given]: string[], { root }: JobSession): Call | null {
  if (command !== 'clippy' && command !== 'doc' && command !== 'rustdoc' && command !== 'fmt') return null;
  const directory = relativeInside(root, realPath(process.cwd()) ?? '');
  if (directory === null || given.some((arg) => NO_CHECK.test(arg))) return null;
  if (command === 'fmt' && !given.includes('--check')) return null;
  // A relative path leads into the base as well, and is the same on every runner.
  const args = given.map((arg) =>
    arg.replace(
      /^(--manifest-path=)?([^-].*Cargo\.toml)$/,
      (_, flag = '', path) => flag + relative('.', realPath(path) ?? path),
    ),
  );
  const isRead = (name: string): boolean => command !== 'fmt' && !(command === 'clippy' && name === 'RUSTDOCFLAGS');
  const variables = FLAG_VARIABLES.flatMap((name) =>
    process.env[name] && isRead(name) ? [[name, process.env[name]]] : [],
  );
  const shown = withoutFlags(args, /^--(message-format|color|target-dir)[ =]/);
  const name = shellLineOf(
    ['cargo', ...(toolchain ? [`+${toolchain}`] : []), command, ...shown],
    Object.fromEntries(variables),
    directory,
  );
  return { name, command, args, directory, toolchain: toolchain || null };
}

/** Lints as the call asks, and records the result. Throws a UserError where the real program must run instead. */
export async function lintCall(
  call: Call,
  session: JobSession,
  progress: Progress,
): Promise<{ report: Report; options: CheckOptions }> {
  refuseForeignProject(call, session);
  if (call.command === 'fmt' && call.args.some((arg) => /^--(message-format|emit)\b/.test(arg)))
    throw new UserError('only rustfmt can print that format');
  // The descriptors of make's job server do not reach our children.
  for (const name of ['MAKEFLAGS', 'MFLAGS', 'CARGO_MAKEFLAGS']) delete process.env[name];
  const isShims = (directory: string): boolean => resolve(directory) === join(session.directory, 'bin');
  process.env.PATH = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((directory) => !isShims(directory))
    .join(delimiter);
  const toolchain = await activeToolchain(process.cwd());
  // rustup names its choice to what it starts. The base must make its own, in case the change moves `rust-toolchain.toml`.
  if (
    process.env.RUST_RECURSION_COUNT &&
    toolchain === (await activeToolchain(process.cwd(), { RUSTUP_TOOLCHAIN: undefined }))
  )
    delete process.env.RUSTUP_TOOLCHAIN;

  // The step gave these to the real program, so its build gets them too.
  const passEnv = Object.keys(process.env).filter((name) => /token/i.test(name));
  const options = { ...session.options, calls: [call], isLiveCall: true, passEnv, progress };
  const { report, checked } = await checkInDetail(options);
  if (report.verdict === 'error' || checked === null) throw new UserError(report.problems.join('; '));
  const env = { ...environmentWithoutTokens(), ...(toolchain && { RUSTUP_TOOLCHAIN: toolchain }) };
  saveCall(session, {
    call,
    report,
    env: seal(JSON.stringify(env), session.publicKey),
    state: await stateOf(checked.context.repository),
  });
  return { report, options };
}

/** Nothing is known of the base of a project outside the repository, or in a repository within it. */
function refuseForeignProject({ args }: Call, { root }: JobSession): void {
  const [manifest = '.'] = optionValues(parseOptions(args), '--manifest-path');
  const home = ancestorsOf(resolve(manifest)).find((each) => each === root || existsSync(join(each, '.git')));
  if (home !== root) throw new UserError('its project is not part of this repository');
}
