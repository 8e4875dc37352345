import { UserError } from '../model/errors.ts';
import { scratchDirectory } from '../system/cleanup.ts';
import { once } from '../system/collections.ts';
import { type RunOptions, type RunResult, run } from '../system/process.ts';

/** Where git runs, and the variables that tell it which repository, index and objects to use. */
export interface GitContext {
  cwd: string;
  env: Record<string, string | undefined>;
}

export type GitOptions = Pick<RunOptions, 'input' | 'timeoutMs'>;

/** What a shell may have left in the environment, and would change git's answers. */
const CLEARED = ['GIT_DIFF_OPTS', 'GIT_GLOB_PATHSPECS', 'GIT_NOGLOB_PATHSPECS', 'GIT_ICASE_PATHSPECS'];

const ENVIRONMENT = {
  ...Object.fromEntries(CLEARED.map((name) => [name, undefined])),
  // We tell some failures apart by their wording.
  LC_ALL: 'C',
  GIT_LITERAL_PATHSPECS: '1',
  // Without this, the `git status` that a diff runs in each submodule rewrites that submodule's index.
  GIT_OPTIONAL_LOCKS: '0',
  GIT_TERMINAL_PROMPT: '0',
  GCM_INTERACTIVE: 'never',
  GIT_LFS_SKIP_SMUDGE: '1',
};

/** Each of these would otherwise run a program of the user's, write into their repository, or refuse a file. */
const SETTINGS = [
  'core.fsmonitor=',
  'core.splitIndex=false',
  'core.safecrlf=false',
  'core.longpaths=true',
  'gc.auto=0',
  'maintenance.auto=false',
  'fetch.writeCommitGraph=false',
].flatMap((setting) => ['-c', setting]);

/** Not `/dev/null`: on Windows, Git LFS takes that for a relative path and writes its hooks into the work tree. */
const noHooks = once((): string[] => ['-c', `core.hooksPath=${scratchDirectory('hooks')}`]);

/** Runs git and gives its output. Only the user can fix a failure, so the error quotes git. */
export async function git(context: GitContext, args: readonly string[], options?: GitOptions): Promise<Buffer> {
  const result = await tryGit(context, args, options);
  if (result.code === 0) return result.stdout;
  const command = args.find((arg, index) => arg !== '-c' && args[index - 1] !== '-c');
  throw new UserError(`\`git ${command}\` failed in ${context.cwd}: ${complaintOf(result)}`);
}

export function tryGit(context: GitContext, args: readonly string[], options?: GitOptions): Promise<RunResult> {
  return run('git', [...SETTINGS, ...noHooks(), ...args], {
    ...options,
    cwd: context.cwd,
    env: { ...ENVIRONMENT, ...context.env },
  });
}

/** The first line of a command's output; null if it failed, which for a query means "there is none". */
export async function ask(context: GitContext, args: readonly string[]): Promise<string | null> {
  const result = await tryGit(context, args);
  return (result.code === 0 && result.stdout.toString().split('\n')[0]) || null;
}

/** The one line of git's errors that names the cause. */
export function complaintOf({ stderr, stopped, code }: RunResult): string {
  if (stopped) return 'it took too long';
  const lines = stderr.split(/[\r\n]+/).filter(Boolean);
  const cause = lines.find((line) => /^(fatal|error): /.test(line)) ?? lines.at(-1);
  return cause?.replace(/^(fatal|error): /, '') ?? `exit code ${code}`;
}

/** The records of a command run with `-z`. `latin1` keeps a name that is not UTF-8 fit to be handed back to git. */
export function records(output: Buffer, encoding: 'utf8' | 'latin1' = 'utf8'): string[] {
  return output.toString(encoding).split('\0').slice(0, -1);
}

/** Turns a name that was read as `latin1` into text. */
export function decodeName(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString();
}

export function abbreviate(commit: string): string {
  return commit.slice(0, 10);
}
