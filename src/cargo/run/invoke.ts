import { existsSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inBackground } from '../../system/collections.ts';
import { replaceFile } from '../../system/files.ts';
import { parseLine } from '../../system/json.ts';
import { run } from '../../system/process.ts';
import { hasChangedSince } from '../store/files.ts';
import type { FreshReads } from '../store/reads.ts';
import { type ObtainedUnit, openUnitStore, type Reuse } from '../store/units.ts';
import { cfgsOf } from '../workspace/cfgs.ts';
import { type CargoProject, wantsAllPages } from '../workspace/project.ts';
import type { Environment } from '../workspace/toolchain.ts';
import { asUnitCall, compilerChain, depInfoPath, type UnitCall, valuesOf } from './compile.ts';
import { isRustcDiagnostic } from './diagnostic.ts';
import { errorBlocks } from './failures.ts';
import { type Artifact, type BuiltPackages, type CompilerMessage, isPathPackage } from './messages.ts';
import { type LastOrder, serveWrappers, type WrapperCall } from './server.ts';
import { createTally } from './tally.ts';
import { installWrapper } from './wrapper.ts';

export interface WrapperPlan {
  /** For the compiler, after each member's own flags. */
  flags: string[];
  /** These packages are compiled under other flags too, and only that is reported. Null stands for all packages. */
  forced?: { flags: string[]; packages: string[] | null };
  reuse?: Reuse;
  /** For `cargo doc`: rustdoc's own flags, and whether the pages of the crate with this front page are wanted. */
  rustdoc?: { flags: string[]; wantsPages(frontPage: string): boolean };
}

export interface MemberUnit extends ObtainedUnit {
  call: UnitCall;
}

/** All that one cargo command said. */
export interface Invocation extends BuiltPackages {
  reads: FreshReads;
  succeeded: boolean;
  units: MemberUnit[];
  /** The diagnostics of packages outside the workspace. */
  messages: CompilerMessage[];
  stderr: string[];
  errors: string[];
}

/** Runs a cargo command with our wrapper around the members. Each of their units is replayed or compiled. */
export async function invokeCargo(
  project: CargoProject,
  command: string[],
  plan: WrapperPlan,
  extraEnv: Environment = {},
): Promise<Invocation> {
  const { members } = project.workspace;
  const unitStore = openUnitStore(project, plan.reuse ?? 'interfaces');
  const tally = createTally(project.progress);
  const units: MemberUnit[] = [];

  async function answer(given: WrapperCall): Promise<LastOrder> {
    const call = asUnitCall(given, members);
    if (call === null) return answerQuestion(project, given);
    if (call.pages && !plan.rustdoc?.wantsPages(join(call.pages, call.stem, 'index.html'))) call.pages = null;
    // The compiler is asked now, so that nothing waits for it once cargo has finished.
    inBackground(cfgsOf(project, call.argv));
    const obtain = (flags: string[]): Promise<ObtainedUnit> =>
      tally.count(call, (onCompile) => unitStore.obtain(call, flags, onCompile));
    const { forced } = plan;
    const extra = forced && (forced.packages?.includes(call.member.name) ?? true) ? await obtain(forced.flags) : null;
    const result = await obtain(call.pages === undefined ? plan.flags : (plan.rustdoc?.flags ?? []));
    const isIgnored = forced && !extra && result.exit === 0;
    units.push({ ...(extra ?? result), ...(isIgnored && { output: [], capped: undefined }), call });
    // Cargo goes by file times, so it must never find a member fresh. This variable differs in every command.
    if (call.pages === undefined)
      replaceFile(depInfoPath(call), `unit:\n\n# env-dep:${SESSION}=${call.env[SESSION]}\n`);
    // Cargo's own lint of unused dependencies needs the compiler's list of them.
    const printed = (result.capped ?? result.output).filter(
      (line) => !line.startsWith('{') || line.includes('"unused_extern_names":'),
    );
    return { code: result.exit, stderr: printed.map((line) => `${line}\n`).join('') };
  }

  const env = { ...(await cargoEnvironment(project)), ...extraEnv };
  const said = await serveWrappers(answer, (session) => runCargo(project, command, { ...env, [SESSION]: session }));
  const reads = unitStore.save(said);
  tally.report();

  const cannotStart = said.errors.some((block) => /could not execute process|GLIBC_/.test(block));
  const retryWith = cannotStart ? 'nothing' : unitStore.retryWith;
  if (retryWith !== null && plan.reuse !== 'nothing') {
    project.progress.step('building again, since a result may depend on stored files that are out of date');
    return invokeCargo(project, command, { ...plan, reuse: retryWith }, extraEnv);
  }
  if (discardOutdatedDependencies(said.artifacts)) return invokeCargo(project, command, plan, extraEnv);
  return { ...said, units, reads };
}

const SESSION = 'CARGO_LINTGATE_SESSION';

/** Cargo asks for the compiler's version twice before it builds anything. */
function answerQuestion(project: CargoProject, call: WrapperCall): LastOrder {
  const [program, ...args] = call.command;
  // Only the job's own call wants the pages of the dependencies.
  const isDependency = program === 'rustdoc' && args.includes('-o') && valuesOf(args, '--cap-lints').length > 0;
  if (isDependency && !wantsAllPages(project)) return { code: 0 };
  const isKnown =
    program !== 'rustdoc' &&
    args.join() === '-vV' &&
    project.toolchain.clippy !== null &&
    project.settings.userWrapper === null;
  return isKnown
    ? { code: 0, stdout: `${project.toolchain.version}\n` }
    : { pass: [...compilerChain(project, call), ...args] };
}

/** A path dependency outside the workspace does not reach the wrapper, and cargo misses an edit that has an old time. */
function discardOutdatedDependencies(artifacts: readonly Artifact[]): boolean {
  const outdated = artifacts
    .filter(({ fresh, package_id }) => fresh && isPathPackage(package_id))
    .flatMap(({ filenames, manifest_path }) =>
      filenames.filter((file) => existsSync(file) && hasChangedSince(dirname(manifest_path), statSync(file).ctimeMs)),
    );
  for (const file of outdated) rmSync(file, { force: true });
  return outdated.length > 0;
}

async function cargoEnvironment(project: CargoProject): Promise<Environment> {
  const { toolchain, settings, borrowedBuildDirs, buildDirectory, targetDirectory } = project;
  return {
    ...toolchain.env,
    RUSTC_WORKSPACE_WRAPPER: await installWrapper(project),
    CLIPPY_ARGS: undefined,
    ...(settings.buildWarnings === null ? {} : { CARGO_BUILD_WARNINGS: 'warn' }),
    ...(borrowedBuildDirs && buildDirectory !== targetDirectory ? { CARGO_BUILD_BUILD_DIR: buildDirectory } : {}),
  };
}

type CargoOutput = Omit<Invocation, 'units' | 'reads'>;

async function runCargo(project: CargoProject, command: string[], env: Environment): Promise<CargoOutput> {
  const result: Omit<CargoOutput, 'succeeded' | 'errors'> = {
    messages: [],
    artifacts: [],
    buildScripts: [],
    stderr: [],
  };
  const ours = ['--keep-going', '--message-format=json', '--color=never', '--target-dir', project.targetDirectory];
  let finished = false;
  const { code } = await run('cargo', command.toSpliced(1, 0, ...ours), {
    cwd: project.directory,
    env,
    onStdoutLine(line) {
      const message = parseLine(line);
      if (message?.reason === 'compiler-message' && isRustcDiagnostic(message.message)) result.messages.push(message);
      else if (message?.reason === 'compiler-artifact') result.artifacts.push(message);
      else if (message?.reason === 'build-script-executed') result.buildScripts.push(message);
      else if (message?.reason === 'build-finished') finished = message.success === true;
      else if (message?.reason === undefined) project.progress.chatter(line);
    },
    onStderrLine(line) {
      result.stderr.push(line);
      // Cargo says this of a member that is only replayed, too. The tally names those that are compiled.
      const [, name, version] = /^ +(?:Checking|Compiling) (\S+) v(\S+) \(/.exec(line) ?? [];
      if (!version || !project.workspace.members.some((member) => member.name === name)) project.progress.chatter(line);
    },
  });
  return { ...result, succeeded: code === 0 && finished, errors: errorBlocks(result.stderr) };
}
