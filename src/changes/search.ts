import { UserError } from '../model/errors.ts';
import { unlessTooLarge } from '../system/tree.ts';
import { complaintOf, records, tryGit } from './git.ts';
import type { Repository } from './repository.ts';

/** The files with a line that matches. Git reads them much faster than we can, so `pattern` must be POSIX too. */
export async function filesMatching(repository: Repository, pattern: RegExp): Promise<string[]> {
  if (repository.git === null) {
    const matches = (path: string): boolean => pattern.test(unlessTooLarge(() => repository.tree.read(path)) ?? '');
    return (await repository.listFiles()).filter(matches);
  }
  const options = ['-lzE', '--untracked', '--no-color', '--no-recurse-submodules', '--no-textconv'];
  const result = await tryGit(repository.git.store, ['grep', ...options, '-e', pattern.source]);
  // 1 is "none".
  if (result.code !== 0 && result.code !== 1) throw new UserError(`\`git grep\` failed: ${complaintOf(result)}`);
  return records(result.stdout);
}
