import { copyFileSync, existsSync, mkdirSync, readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UserError } from '../model/errors.ts';
import { scratchDirectory } from '../system/cleanup.ts';
import { ancestorsOf, readIfPresent } from '../system/files.ts';
import { MissingProgramError } from '../system/process.ts';
import { complaintOf, type GitContext, tryGit } from './git.ts';

/**
 * A user's repository with a private one laid over it. As a context it reads the user's configuration, refs and
 * objects, while the index, the shallow file and every new object are ours: no command can write to theirs.
 */
export interface PrivateRepo extends GitContext {
  /** The commit that is checked out; null on a branch with none yet. */
  commit: string | null;
  /** The private repository, which fetches go into. */
  directory: string;
  objectFormat: string;
  user: { gitDirectory: string; objects: string; isShallow: boolean; isPartial: boolean };
}

const QUESTIONS = ['--show-cdup', '--git-dir', '--git-common-dir', '--verify', '--quiet', 'HEAD'];

/** The repository around `directory`, whose links must be resolved. Null if there is none, or no git. */
export async function openPrivateRepo(directory: string, index?: string): Promise<PrivateRepo | null> {
  const answer = await discover(directory);
  if (answer === null) return null;
  const [up = '', gitDirectory = '', commonDirectory = '', commit] = answer;
  const root = resolve(directory, up);
  const own = resolve(directory, gitDirectory);
  const common = resolve(directory, commonDirectory);

  const objects = join(common, 'objects');
  const objectFormat = /objectformat\s*=\s*sha256/i.test(readIfPresent(join(common, 'config')) ?? '')
    ? 'sha256'
    : 'sha1';
  const privateDirectory = scratchDirectory('git');
  initRepository(privateDirectory, objectFormat);
  copyIndex(index ?? join(own, 'index'), join(privateDirectory, 'index'));
  const isShallow = existsSync(join(common, 'shallow'));
  if (isShallow) copyFileSync(join(common, 'shallow'), join(privateDirectory, 'shallow'));
  const packs = join(objects, 'pack');
  const isPartial = existsSync(packs) && readdirSync(packs).some((name) => name.endsWith('.promisor'));
  return {
    cwd: root,
    env: {
      GIT_DIR: own,
      GIT_WORK_TREE: root,
      GIT_INDEX_FILE: join(privateDirectory, 'index'),
      GIT_SHALLOW_FILE: join(privateDirectory, 'shallow'),
      GIT_OBJECT_DIRECTORY: join(privateDirectory, 'objects'),
      GIT_ALTERNATE_OBJECT_DIRECTORIES: quoteAlternate(objects),
    },
    commit: commit || null,
    directory: privateDirectory,
    objectFormat,
    user: { gitDirectory: own, objects, isShallow, isPartial },
  };
}

/** What `git init` makes, without the process and without the user's templates. */
export function initRepository(directory: string, objectFormat: string, head = 'ref: refs/heads/none'): void {
  for (const part of ['objects/info', 'objects/pack', 'refs']) mkdirSync(join(directory, part), { recursive: true });
  writeFileSync(join(directory, 'HEAD'), `${head}\n`);
  const extension = `[extensions]\nobjectformat = ${objectFormat}\n`;
  const format = objectFormat === 'sha1' ? '0\n' : `1\n${extension}`;
  writeFileSync(join(directory, 'config'), `[core]\nrepositoryformatversion = ${format}`);
}

/** In a list of alternates, only quotes keep a colon or a newline from ending the path. */
export function quoteAlternate(path: string): string {
  return `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

/** Keeps the index's time: git rereads files that are as new as the index, so a newer copy would hide a recent edit. */
function copyIndex(from: string, to: string): void {
  const stats = statSync(from, { throwIfNoEntry: false });
  if (!stats) return;
  copyFileSync(from, to);
  utimesSync(to, stats.atime, Math.floor(stats.mtimeMs / 1000));
}

async function discover(directory: string, env: GitContext['env'] = {}): Promise<string[] | null> {
  const result = await tryGit({ cwd: directory, env }, ['rev-parse', ...QUESTIONS]).catch((error: unknown) => {
    if (error instanceof MissingProgramError) return null;
    throw error;
  });
  if (result === null || /not a git repository \(or any/.test(result.stderr)) return null;
  // `--verify` exits with 1 before the first commit.
  if (result.code === 0 || result.code === 1) {
    const lines = result.stdout.toString().split('\n');
    if (/^(\.\.\/)*$/.test(lines[0] ?? '')) return lines;
    throw new UserError(`${directory} is inside a git directory; run in a work tree`);
  }
  const root = /dubious ownership|unsafe repository/.test(result.stderr) && !env.GIT_DIR && rootOwnedLike(directory);
  if (root) return discover(directory, { GIT_DIR: join(root, '.git'), GIT_WORK_TREE: root });
  throw new UserError(`git cannot open the repository around ${directory}: ${complaintOf(result)}`);
}

/**
 * In a container the checkout belongs to another user, and git refuses it. Whoever asks us to build a directory
 * already trusts its owner, so we accept that owner's repository, but not one that a stranger put above it.
 */
function rootOwnedLike(directory: string): string | null {
  const root = ancestorsOf(directory).find((ancestor) => existsSync(join(ancestor, '.git')));
  if (root === undefined || root === directory) return root ?? null;
  // Windows reports no owners, so there only the directory itself is known to be meant.
  return process.platform !== 'win32' && statSync(join(root, '.git')).uid === statSync(directory).uid ? root : null;
}
