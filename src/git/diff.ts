import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import type { ChangedFile } from '../model/change.ts';
import type { Checkout } from '../model/checkout.ts';
import { LIMITS } from '../model/limits.ts';
import { realPath } from '../system/tree.ts';
import { git } from './git.ts';
import { bothPaths } from './lines.ts';
import { DIFF_FORMAT, type ParsedDiff, parseDiff } from './parse-diff.ts';
import type { PrivateRepo } from './private-repo.ts';

/** Every choice that a user's settings could otherwise make. */
const DIFF = [
  ...[
    '-c',
    'diff.autoRefreshIndex=true',
    '-c',
    'diff.relative=false',
    '-c',
    `core.bigFileThreshold=${LIMITS.sourceFileBytes}`,
  ],
  'diff',
  ...DIFF_FORMAT,
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
  '-O/dev/null',
  '--inter-hunk-context=0',
  '--diff-algorithm=myers',
  '--indent-heuristic',
  '--ignore-cr-at-eol',
  '--find-renames',
  '-l5000',
  '--submodule=short',
  '--ignore-submodules=untracked',
];

/** Windows allows a command line of 32,767 characters. */
const FILES_PER_COMMAND = 50;

/** Lists untracked files in our index, so that a diff shows them and finds renames among them. */
export async function includeUntracked(repo: PrivateRepo, names: readonly string[]): Promise<void> {
  if (names.length === 0) return;
  // `git add --intent-to-add` takes quadratic time over a list of names, and touches an object of the user's. An
  // entry with no file times is out of date, so git reads the file itself.
  const object = 'blob 0\0';
  const empty = createHash(repo.objectFormat).update(object).digest('hex');
  // Once git has seen that a file is indeed empty, it reads the object in the file's place.
  const folder = join(repo.directory, 'objects', empty.slice(0, 2));
  mkdirSync(folder, { recursive: true });
  const file = join(folder, empty.slice(2));
  if (!existsSync(file)) writeFileSync(file, deflateSync(object));
  const input = Buffer.from(names.map((name) => `100644 ${empty}\t${name}\0`).join(''), 'latin1');
  await git(repo, ['update-index', '-z', '--index-info'], { input });
}

/** What differs between a commit and the work tree. */
export async function diffWorkTree(repo: PrivateRepo, checkout: Checkout, commit: string): Promise<ChangedFile[]> {
  const diff = async (...more: string[]): Promise<ParsedDiff> => parseDiff(await git(repo, [...DIFF, ...more]));
  const { files, binary } = await diff(commit, '--');

  // Git also calls UTF-16 binary, and whatever `.gitattributes` marks `-diff`. Findings there need their lines too.
  const texts = [...binary].filter(({ newPath }) => newPath !== null && isText(checkout, newPath));
  for (let start = 0; start < texts.length; start += FILES_PER_COMMAND) {
    const batch = texts.slice(start, start + FILES_PER_COMMAND);
    const again = await diff('--text', commit, '--', ...new Set(bothPaths(batch)));
    for (const file of batch) file.hunks = again.files.find(({ newPath }) => newPath === file.newPath)?.hunks ?? [];
  }
  return files;
}

function isText({ root, tree }: Checkout, path: string): boolean {
  const real = realPath(join(root, path));
  return real !== null && statSync(real).size <= LIMITS.sourceFileBytes && tree.read(path) !== null;
}
