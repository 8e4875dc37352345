import { cpSync, existsSync, lstatSync, readdirSync, symlinkSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import type { Checkout } from '../model/checkout.ts';
import { realPath } from '../system/tree.ts';
import type { Repository } from './repository.ts';

/** Ignored files are copied up to these totals, for each file or directory. */
const MOST_BYTES = 8 * 2 ** 20;
const MOST_FILES = 500;
/** A tool would find the head's results in these, or take the base's sources to be built already. */
const RESULTS = /cache|^(target|__pycache__|CMakeFiles)$|\.(o|obj|d|tsbuildinfo)$/i;
const INSTALLED = /^(node_modules|\.yarn|\.bundle|\.terraform|Pods)$/;

/**
 * Gives the base what git ignores and a linter may need: generated headers, a local configuration, installed packages.
 * Only the last are linked, so that what a tool writes on the base does not land in the checkout.
 */
export async function lendIgnoredFiles(repository: Repository, base: Checkout): Promise<void> {
  const ignored = (await repository.listIgnored()).map((path) => path.replace(/\/$/, ''));
  for (const path of ignored) {
    const [source, target] = [join(repository.root, path), join(base.root, path)];
    // A link on the way would lead us to write outside the base.
    const hasRoom = realPath(dirname(target)) === dirname(target) && !lstatSync(target, { throwIfNoEntry: false });
    if (!hasRoom || RESULTS.test(posix.basename(path))) continue;
    if (INSTALLED.test(posix.basename(path)) || existsSync(join(source, 'pyvenv.cfg'))) {
      symlinkSync(source, target, 'junction');
    } else if (isSmall(source, { bytes: MOST_BYTES, files: MOST_FILES })) {
      cpSync(source, target, { recursive: true, preserveTimestamps: true, filter: isInput });
    }
  }
}

/** A program that lies in the checkout and not in the base, such as `.tools/bin/ruff`, is run from the checkout. */
export function commandForBase(
  command: readonly string[],
  directory: string,
  head: Checkout,
  base: Checkout,
): string[] {
  const [program = '', ...args] = command;
  const inHead = join(head.root, directory, program);
  const isLacking = /[\\/]/.test(program) && !existsSync(join(base.root, directory, program)) && existsSync(inHead);
  return [isLacking ? inHead : program, ...args];
}

function isInput(path: string): boolean {
  const stats = lstatSync(path);
  return (stats.isFile() || stats.isDirectory()) && !RESULTS.test(basename(path));
}

function isSmall(path: string, left: { bytes: number; files: number }): boolean {
  if (!isInput(path)) return true;
  const stats = lstatSync(path);
  left.bytes -= stats.isFile() ? stats.size : 0;
  if (left.bytes < 0 || --left.files < 0) return false;
  return stats.isFile() || readdirSync(path).every((name) => isSmall(join(path, name), left));
}
