import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf, UserError } from '../../model/errors.ts';
import { scratchDirectory } from '../../system/cleanup.ts';
import { writeAtomically } from '../../system/files.ts';
import { EXE, run } from '../../system/process.ts';
import type { DiskStore } from '../store/store.ts';
import type { CargoProject } from '../workspace/project.ts';
import type { Compiler } from '../workspace/toolchain.ts';
import { compileProgram, loadProgram } from './program.ts';
import source from './wrapper.rs';

/** sccache keeps a workspace wrapper in the chain only under this name, or `rustc`. */
const FILE_NAME = `clippy-driver${EXE}`;
const WRAPPER = { name: 'compiler wrapper', source };
const CACHE_TAG = 'Signature: 8a477f597d28d172789f06886806bc55\n';
/** What each check has compiled or installed, by a key or a path. A check opens the store once. */
const programs = new WeakMap<DiskStore, Map<string, Promise<Buffer>>>();
const installed = new WeakMap<DiskStore, Map<string, Promise<string>>>();

function onceFor<Value>(
  known: WeakMap<DiskStore, Map<string, Value>>,
  store: DiskStore,
  key: string,
  make: () => Value,
): Value {
  const values = known.get(store) ?? new Map<string, Value>();
  known.set(store, values.set(key, values.get(key) ?? make()));
  return values.get(key) as Value;
}

/**
 * Puts the wrapper into the target directory, where programs can run. Cargo keeps the members' files apart by the
 * wrapper's path, so the head and the base each have one: neither then sees the other's `OUT_DIR`, or plain cargo's.
 */
export function installWrapper({
  toolchain,
  store,
  targetDirectory,
  borrowedBuildDirs,
}: CargoProject): Promise<string> {
  const within = (directory: string): string => join(directory, borrowedBuildDirs?.tree ?? 'head', FILE_NAME);
  const path = within(join(targetDirectory, 'lintgate'));
  const install = async (): Promise<string> => {
    const program = await wrapperProgram(toolchain, store);
    if (await startsFrom(path, program, targetDirectory)) return path;
    const elsewhere = within(scratchDirectory('wrapper'));
    if (await startsFrom(elsewhere, program)) return elsewhere;
    // The stored program may have been linked against another C library.
    const fresh = await compileProgram(WRAPPER, toolchain, store);
    for (const each of [path, elsewhere]) if (await startsFrom(each, fresh)) return each;
    throw new UserError(
      `lintgate's compiler wrapper does not start in ${targetDirectory}, nor in the temporary directory`,
    );
  };
  return onceFor(installed, store, path, install);
}

/** A copy of the installed wrapper that stands in for rustdoc. Under rustdoc's own name, it would start itself on Windows. */
export async function installRustdocWrapper(project: CargoProject): Promise<string> {
  const wrapper = await installWrapper(project);
  const path = join(dirname(wrapper), `lintgate-rustdoc${EXE}`);
  writeProgram(path, readFileSync(wrapper));
  return path;
}

/** The wrapper's bytes. Calling this early lets compiling it overlap with other work. */
export function wrapperProgram(compiler: Compiler, store: DiskStore): Promise<Buffer> {
  return onceFor(programs, store, compiler.host, () => loadProgram(WRAPPER, compiler, store));
}

/** Cargo asks the compiler its questions again whenever the wrapper's file is newer. */
function writeProgram(path: string, program: Buffer): void {
  if (existsSync(path) && readFileSync(path).equals(program)) chmodSync(path, 0o755);
  else writeAtomically(path, program, 0o755);
}

async function startsFrom(path: string, program: Buffer, targetDirectory?: string): Promise<boolean> {
  try {
    // Cargo marks its directory for backup tools only if it makes the directory itself.
    if (targetDirectory && !existsSync(targetDirectory))
      writeAtomically(join(targetDirectory, 'CACHEDIR.TAG'), CACHE_TAG);
    writeProgram(path, program);
    return (await run(path, [], { cwd: '.', env: { CARGO_LINTGATE_SESSION: undefined } })).code === 0;
  } catch (error) {
    if (error instanceof UserError || codeOf(error) !== undefined) return false;
    throw error;
  }
}
