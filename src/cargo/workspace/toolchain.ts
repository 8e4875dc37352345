import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, dirname, isAbsolute, join, parse } from 'node:path';
import type { Progress } from '../../model/checkout.ts';
import { UserError } from '../../model/errors.ts';
import { EXE, MissingProgramError, type RunResult, run } from '../../system/process.ts';
import { realPath } from '../../system/tree.ts';
import { causeOf } from '../run/failures.ts';

export type Environment = Record<string, string | undefined>;

export interface Compiler {
  /** As `rustc 1.95.0`. */
  name: string;
  /** All of `rustc -vV`. */
  version: string;
  host: string;
  rustc: string;
  /** Where it was chosen, and the variables that choose it there. */
  directory: string;
  env: Environment;
}

export interface Toolchain extends Compiler {
  sysroot: string;
  /** Null when Clippy is not installed. */
  clippy: string | null;
  /** The variables that choose it in any directory. */
  pinnedEnv: Environment;
}

/** `--keep-going` and `[lints]` came with this release. */
const OLDEST_MINOR_VERSION = 74;

/** The toolchain that cargo would use in a directory, or the one named: by rustup's name for it, or by its directory. */
export async function findToolchain(directory: string, named: string | null, runEnv: Environment): Promise<Toolchain> {
  return toolchainOf(await findCompiler(directory, named, runEnv), named);
}

/** The first step of `findToolchain`. Nothing else may run beside it, since rustup may have to install the toolchain. */
export async function findCompiler(directory: string, named: string | null, runEnv: Environment): Promise<Compiler> {
  const compiler = await anyCompiler(directory, named, runEnv);
  const release = releaseIn(compiler.version);
  if (Number(release.split('.')[1]) >= OLDEST_MINOR_VERSION) return compiler;
  throw new UserError(`Rust ${release} is too old: lintgate needs 1.${OLDEST_MINOR_VERSION} or later`);
}

/** The same, however old the compiler is. */
export async function anyCompiler(
  directory: string,
  named: string | null = null,
  runEnv: Environment = {},
): Promise<Compiler> {
  const env = { ...runEnv, ...environmentFor(named, runEnv) };
  const rustc = env.RUSTC ?? process.env.RUSTC ?? 'rustc';
  const version = outputOf(await ask({ directory, env }, rustc, '-vV'), named);
  const host = /^host: (.+)$/m.exec(version)?.[1] ?? '';
  return { name: `rustc ${releaseIn(version)}`, version, host, rustc, directory, env };
}

export async function toolchainOf(compiler: Compiler, named: string | null): Promise<Toolchain> {
  const { rustc, version, env } = compiler;
  const [printed, clippy] = await Promise.all([
    ask(compiler, rustc, '--print', 'sysroot'),
    ask(compiler, 'clippy-driver', '--rustc', '-vV'),
  ]);
  const sysroot = outputOf(printed, named);
  if (named !== null && !isAbsolute(named) && basename(dirname(sysroot)) !== 'toolchains') {
    const linked = realPath((await ask(compiler, 'rustup', 'which', 'rustc'))?.stdout.toString().trim() ?? '');
    if (linked !== realPath(join(sysroot, 'bin', `rustc${EXE}`))) {
      throw new UserError(`the toolchain \`${named}\` can only be chosen with rustup, and this rustc is not rustup's`);
    }
  }
  // Going round rustup's proxy saves its start-up on every unit.
  const direct = join(sysroot, 'bin', `clippy-driver${EXE}`);
  const hasClippy = clippy?.code === 0 && clippy.stdout.includes(`release: ${releaseIn(version)}`);
  return {
    ...compiler,
    sysroot,
    clippy: hasClippy ? (existsSync(direct) ? direct : 'clippy-driver') : null,
    pinnedEnv: named === null ? { ...env, RUSTUP_TOOLCHAIN: rustupNameOf(sysroot) } : env,
  };
}

/** Adds a component or a target. False if the toolchain is not rustup's; a UserError if rustup cannot add it. */
export async function addThroughRustup(
  compiler: Compiler,
  kind: 'component' | 'target',
  name: string,
): Promise<boolean> {
  const [sysroot, managed] = await Promise.all([
    ask(compiler, compiler.rustc, '--print', 'sysroot'),
    ask(compiler, 'rustup', 'which', 'rustc'),
  ]);
  const [root = '', rustc = ''] = [sysroot, managed].map((result) => result?.stdout.toString().trim());
  if (managed?.code !== 0 || realPath(rustc) !== realPath(join(root, 'bin', `rustc${EXE}`))) return false;
  const added = await ask(compiler, 'rustup', kind, 'add', name);
  if (added?.code === 0) return true;
  const said = added?.stderr.slice(Math.max(added.stderr.indexOf('error:'), 0)) ?? '';
  throw new UserError(
    `${compiler.name} lacks ${name}, and \`rustup ${kind} add ${name} --toolchain ${basename(root)}\` failed: ${causeOf(said)}`,
  );
}

/** The toolchain with Clippy, if rustup can add that. */
export async function withClippy(toolchain: Toolchain, named: string | null, progress: Progress): Promise<Toolchain> {
  if (toolchain.clippy !== null || !(await addThroughRustup(toolchain, 'component', 'clippy'))) return toolchain;
  progress.step(`added Clippy to ${toolchain.name}`);
  return toolchainOf(toolchain, named);
}

/** Runs Clippy's driver, or rustc where there is none. */
export function askCompiler(toolchain: Toolchain, args: string[], input?: string): Promise<RunResult> {
  // A fault in the project's `clippy.toml` is left for the build, which gives its file and line.
  const env = { ...toolchain.env, CLIPPY_CONF_DIR: parse(toolchain.directory).root };
  return run(toolchain.clippy ?? toolchain.rustc, args, { cwd: toolchain.directory, env, input });
}

/** Null if the program is not installed. */
function ask(
  { directory, env }: Pick<Compiler, 'directory' | 'env'>,
  program: string,
  ...args: string[]
): Promise<RunResult | null> {
  return run(program, args, { cwd: directory, env }).catch((error: unknown) => {
    if (error instanceof MissingProgramError) return null;
    throw error;
  });
}

function releaseIn(version: string): string {
  return /^release: (.+)$/m.exec(version)?.[1] ?? '';
}

/** Rustup takes a toolchain's path for a name too, but given a true name cargo goes round rustup's proxy. */
function rustupNameOf(sysroot: string): string {
  const installed = join(process.env.RUSTUP_HOME ?? join(homedir(), '.rustup'), 'toolchains', basename(sysroot));
  return realPath(installed) === realPath(sysroot) ? basename(sysroot) : sysroot;
}

function environmentFor(named: string | null, { PATH = process.env.PATH }: Environment): Environment {
  if (named === null) return {};
  if (!isAbsolute(named)) return { RUSTUP_TOOLCHAIN: named };
  if (!existsSync(join(named, 'bin', `cargo${EXE}`))) throw new UserError(`the toolchain ${named} has no bin/cargo`);
  return { PATH: [join(named, 'bin'), PATH].join(delimiter) };
}

function outputOf(result: RunResult | null, named: string | null): string {
  if (result === null) {
    throw new UserError('cargo and rustc are not installed, or not on the PATH; install Rust from https://rustup.rs');
  }
  if (result.code !== 0) {
    throw new UserError(
      `${named === null ? 'rustc' : `the toolchain \`${named}\``} does not start: ${causeOf(result.stderr)}`,
    );
  }
  return result.stdout.toString().trim();
}

/** The toolchain that `rustup override` has set for a directory, which a copy elsewhere would not get. */
export async function overrideFor(directory: string): Promise<string | undefined> {
  const shown = await ask({ directory, env: { RUSTUP_AUTO_INSTALL: '0' } }, 'rustup', 'show', 'active-toolchain');
  return /^(\S+)\s.*directory override/s.exec(shown?.stdout.toString() ?? '')?.[1];
}

/** rustup's name for the toolchain that it chooses in a directory; undefined without rustup. */
export async function activeToolchain(directory: string, env: Environment = {}): Promise<string | undefined> {
  const shown = await ask(
    { directory, env: { ...env, RUSTUP_AUTO_INSTALL: '0' } },
    'rustup',
    'show',
    'active-toolchain',
  );
  return shown?.code === 0 ? /^(.+?)(?: \(|$)/m.exec(shown.stdout.toString())?.[1] : undefined;
}
