import { join } from 'node:path';
import { inBackground } from '../../../system/collections.ts';
import { readIfPresent } from '../../../system/files.ts';
import { run } from '../../../system/process.ts';
import { cfgsOf } from '../workspace/cfgs.ts';
import { leavesOf } from '../workspace/graph.ts';
import type { CargoProject } from '../workspace/project.ts';
import type { Environment } from '../workspace/toolchain.ts';
import { isRustcDiagnostic, type RustcDiagnostic } from './diagnostic.ts';
import { errorBlocks } from './failures.ts';
import { installWrapper } from './wrapper.ts';

export interface WrapperPlan {
  /** For the compiler, after each member's own flags. */
  flags: string[];
  /** What the wrapper leaves out: `name`, or `name/targets` for all of a package but its library. */
  skip: string[];
}

/** All that one cargo command said. */
export interface Invocation {
  succeeded: boolean;
  messages: CompilerMessage[];
  artifacts: Artifact[];
  buildScripts: { package_id: string; out_dir: string }[];
  stderr: string[];
  errors: string[];
}

export interface CargoTarget {
  name: string;
  kind: string[];
  src_path: string;
  edition: string;
}

export interface CompilerMessage {
  package_id: string;
  target: CargoTarget;
  message: RustcDiagnostic & { lintgate?: Envelope };
}

export interface Artifact {
  package_id: string;
  manifest_path: string;
  filenames: string[];
}

/** What wrapper.rs says of one unit. */
export interface Envelope {
  argv: string[];
  /** The command line chose its package, and did not just need it. */
  primary: boolean;
  skipped?: boolean;
  /** The lines of the compiler's stderr. */
  output?: string[];
  /** Those of the second, capped run, if there was one. */
  capped?: string[];
  exit: number;
}

/** Runs a cargo command with our wrapper around the members. */
export async function invokeCargo(
  project: CargoProject,
  command: string[],
  plan: WrapperPlan,
  extraEnv: Environment = {},
): Promise<Invocation> {
  const result = { messages: [], artifacts: [], buildScripts: [], stderr: [] } as Omit<
    Invocation,
    'succeeded' | 'errors'
  >;
  const ours = ['--keep-going', '--message-format=json', '--color=never', '--target-dir', project.targetDirectory];
  let finished = false;
  const { code } = await run('cargo', [...command, ...ours], {
    cwd: project.directory,
    env: { ...(await wrapperEnvironment(project, plan)), ...extraEnv },
    onStdoutLine(line) {
      const message = parseLine(line);
      if (message?.reason === 'compiler-message' && isRustcDiagnostic(message.message)) {
        result.messages.push(message);
        // The compiler is asked now, so that nothing waits for it once cargo has finished.
        if (message.message.lintgate?.output) inBackground(cfgsOf(project, message.message.lintgate.argv));
      } else if (message?.reason === 'compiler-artifact') result.artifacts.push(message);
      else if (message?.reason === 'build-script-executed') result.buildScripts.push(message);
      else if (message?.reason === 'build-finished') finished = message.success === true;
      else if (message?.reason === undefined) project.progress.chatter(line);
    },
    onStderrLine(line) {
      result.stderr.push(line);
      if (!plan.skip.includes(/^ +Checking (\S+) v/.exec(line)?.[1] ?? '')) project.progress.chatter(line);
    },
  });
  return { ...result, succeeded: code === 0 && finished, errors: errorBlocks(result.stderr) };
}

/** Cargo keeps what a build script printed beside its output directory, under a name that depends on its layout. */
export function buildScriptOutput(outDirectory: string): string {
  const beside = (...path: string[]): string | null => readIfPresent(join(outDirectory, '..', ...path));
  return beside('output') ?? beside('run', 'stdout') ?? '';
}

/** A line of JSON from cargo or the compiler. A procedural macro may print anything among them. */
// biome-ignore lint/suspicious/noExplicitAny: each caller checks the fields that it reads
export function parseLine(line: string): any {
  if (!line.startsWith('{')) return null;
  try {
    return JSON.parse(line);
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

/** Cargo has written a package's id in two ways: `name 1.0.0 (source)`, and `source#name@1.0.0` or `source/name#1.0.0`. */
export function parsePackageId(id: string): { name: string; version: string; source: string } {
  const old = /^(\S+) (\S+) \((.+)\)$/.exec(id);
  if (old) return { name: old[1] ?? '', version: old[2] ?? '', source: old[3] ?? '' };
  const source = id.slice(0, id.lastIndexOf('#'));
  const [version = '', name] = id
    .slice(source.length + 1)
    .split('@')
    .reverse();
  return { name: name ?? source.split('?')[0]?.split('/').at(-1) ?? '', version, source };
}

async function wrapperEnvironment(project: CargoProject, { flags, skip }: WrapperPlan): Promise<Environment> {
  const { toolchain, settings, args, base } = project;
  const identity = {
    tree: base?.commit ?? project.workspace.root,
    flags,
    userWrapper: settings.userWrapper,
    clippyFiles: settings.clippyFiles,
    // With --no-deps, whether Clippy looks at a package depends on what was selected.
    selection: args.noDeps ? [args.selection, project.workspace.defaultMembers] : null,
  };
  const joined = (words: (string | null)[], end: string): string =>
    words.map((word) => (word === null ? '' : word + end)).join('');
  const hasClippy = toolchain.clippy !== null;
  return {
    ...toolchain.env,
    RUSTC_WORKSPACE_WRAPPER: await installWrapper(toolchain, project.cacheDirectory, identity),
    CLIPPY_ARGS: hasClippy ? joined([args.noDeps ? '--no-deps' : null, ...flags], '__CLIPPY_HACKERY__') : undefined,
    // Their names start with CARGO_ because sccache puts such variables into its key.
    CARGO_LINTGATE_PREFIX: joined([settings.userWrapper, toolchain.clippy], '\x1f'),
    CARGO_LINTGATE_FLAGS: hasClippy ? '' : joined(flags, '\x1f'),
    CARGO_LINTGATE_VERSION: hasClippy && settings.userWrapper === null ? toolchain.version : undefined,
    CARGO_LINTGATE_SKIP: skip.join(','),
    CARGO_LINTGATE_LEAVES: leavesOf(project.graph, project.workspace.members).join(','),
    // A base is built once, so incremental state would be written and never read.
    CARGO_LINTGATE_ONCE: base ? '1' : undefined,
    ...(settings.buildWarnings === null ? {} : { CARGO_BUILD_WARNINGS: 'warn' }),
    ...(base && project.buildDirectory !== project.targetDirectory
      ? { CARGO_BUILD_BUILD_DIR: project.buildDirectory }
      : {}),
  };
}
