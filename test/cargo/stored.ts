import { expect } from 'vitest';
import { project, tempDirectory } from '../support/project.ts';

export const RETURNS = 'pub fn f() -> i32 {\n    return 1;\n}\n';
export const MACRO = '[lib]\nproc-macro = true\n';

/** A project with a store of its own, which has linted its first commit. */
export async function stored(files, args = ['--workspace'], env = {}) {
  const [repo, cache] = [project(files), tempDirectory()];
  const check = async (...more) => {
    const result = await repo.check(['--base', 'main', '--cache-dir', cache, ...more, '--', ...args], { env });
    return { ...result, compiled: result.stderr.match(/(?<=^ +(Checking|Compiling) )\w+/gm)?.sort() ?? [] };
  };
  const first = await check();
  expect(first.report.problems).toEqual([]);
  return { repo, cache, check, first };
}
