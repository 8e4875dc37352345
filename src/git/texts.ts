// Compares files that are in memory. Git's diff stays fast where nearly every line differs.

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ChangedFile } from '../model/change.ts';
import { UserError } from '../model/errors.ts';
import { scratchDirectory } from '../system/cleanup.ts';
import { complaintOf, tryGit } from './git.ts';
import { parseHunk } from './parse-diff.ts';

export interface FileVersions {
  path: string;
  before: string | Uint8Array;
  after: string | Uint8Array;
}

export async function changesBetween(files: readonly FileVersions[]): Promise<ChangedFile[]> {
  const numbered = files.map((file, index) => ({ ...file, path: `${index}` }));
  const changed = files.map(({ path }): ChangedFile => ({ oldPath: path, newPath: path, hunks: [] }));
  let file: ChangedFile | undefined;
  for (const line of (await diff(numbered, '--text', '--unified=0', '--ignore-cr-at-eol')).split('\n')) {
    if (line.startsWith('diff --git a/')) file = changed[Number.parseInt(line.slice('diff --git a/'.length), 10)];
    else if (line.startsWith('@@')) file?.hunks.push(parseHunk(line));
  }
  return changed;
}

/** In the form that `git apply` takes, also for UTF-16. */
export function patchOf(files: readonly FileVersions[]): Promise<string> {
  return diff(files, '--binary');
}

async function diff(files: readonly FileVersions[], ...options: string[]): Promise<string> {
  if (files.length === 0) return '';
  const cwd = scratchDirectory('diff');
  for (const { path, before, after } of files) {
    for (const [file, content] of [
      [join(cwd, 'a', path), before],
      [join(cwd, 'b', path), after],
    ] as const) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
    }
  }
  const env = { GIT_CEILING_DIRECTORIES: dirname(cwd), GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
  const result = await tryGit({ cwd, env }, [
    'diff',
    '--no-index',
    '--no-prefix',
    '--no-ext-diff',
    ...options,
    'a',
    'b',
  ]);
  rmSync(cwd, { recursive: true, force: true });
  if (result.code !== 0 && result.code !== 1) throw new UserError(`\`git diff\` failed: ${complaintOf(result)}`);
  // The files' own modes are not ours to state.
  return result.stdout.toString().replace(/^(index \w+\.\.\w+) \d+$/gm, '$1');
}
