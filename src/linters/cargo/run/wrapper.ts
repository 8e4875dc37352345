import { linkSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '../../../model/errors.ts';
import { scratchDirectory } from '../../../system/cleanup.ts';
import { hashOf } from '../../../system/collections.ts';
import { writeAtomically } from '../../../system/files.ts';
import { run } from '../../../system/process.ts';
import type { Compiler, Toolchain } from '../workspace/toolchain.ts';
import source from './wrapper.rs';

const FILE_NAME = process.platform === 'win32' ? 'lintgate-wrapper.exe' : 'lintgate-wrapper';
const compiling = new Map<string, Promise<string>>();

/**
 * The wrapper, at a path that stands for `identity`. Cargo keeps the members' results apart by the wrapper's path and
 * by nothing else about it, so `identity` must hold all that changes those results unseen by cargo.
 */
export async function installWrapper(toolchain: Toolchain, cacheDirectory: string, identity: unknown): Promise<string> {
  const compiled = await compileWrapper(toolchain, cacheDirectory);
  const path = join(dirname(compiled), hashOf(toolchain.version, toolchain.clippy, identity), FILE_NAME);
  if (canRun(path)) return path;
  mkdirSync(dirname(path), { recursive: true });
  try {
    linkSync(compiled, path);
  } catch {
    // Some file systems have no hard links.
    if (!canRun(path)) writeAtomically(path, readFileSync(compiled), 0o755);
  }
  return path;
}

/** Compiles it once for a cache directory. Calling this early lets it overlap with other work. */
export function compileWrapper(compiler: Compiler, cacheDirectory: string): Promise<string> {
  const path = join(cacheDirectory, 'wrappers', hashOf(source, compiler.host), FILE_NAME);
  const pending = compiling.get(path) ?? compileTo(path, compiler);
  compiling.set(path, pending);
  return pending;
}

async function compileTo(path: string, { name, rustc, directory, env }: Compiler): Promise<string> {
  if (canRun(path)) return path;
  const draft = join(scratchDirectory('wrapper'), FILE_NAME);
  const args = [
    '-',
    '--edition=2021',
    '--crate-name=lintgate_wrapper',
    '--cap-lints=allow',
    // These only make it quicker to compile.
    ...['-Cstrip=symbols', '-Cpanic=abort', '-Cdebug-assertions=off'],
    '-o',
    draft,
  ];
  const { code, stderr } = await run(rustc, args, { cwd: directory, env, input: source });
  if (code !== 0) {
    throw new UserError(`${name} cannot build lintgate's compiler wrapper: ${stderr.trim().split('\n', 3).join(' ')}`);
  }
  if (!canRun(path)) writeAtomically(path, readFileSync(draft), 0o755);
  return path;
}

/** A cache that has travelled in a zip file has lost its permissions. */
function canRun(path: string): boolean {
  const mode = statSync(path, { throwIfNoEntry: false })?.mode;
  return mode !== undefined && (process.platform === 'win32' || (mode & 0o100) !== 0);
}
