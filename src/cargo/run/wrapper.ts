import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, UserError } from '../../model/errors.ts';
import { scratchDirectory } from '../../system/cleanup.ts';
import { hashOf } from '../../system/collections.ts';
import { writeAtomically } from '../../system/files.ts';
import { run, systemIdentity } from '../../system/process.ts';
import type { DiskStore } from '../store/store.ts';
import type { CargoProject } from '../workspace/project.ts';
import type { Compiler } from '../workspace/toolchain.ts';
import source from './wrapper.rs';

/** sccache keeps a workspace wrapper in the chain only under this name, or `rustc`. */
const FILE_NAME = process.platform === 'win32' ? 'clippy-driver.exe' : 'clippy-driver';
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
    const fresh = await compileWrapper(toolchain, store);
    for (const each of [path, elsewhere]) if (await startsFrom(each, fresh)) return each;
    throw new UserError(
      `lintgate's compiler wrapper does not start in ${targetDirectory}, nor in the temporary directory`,
    );
  };
  return onceFor(installed, store, path, install);
}

/** The wrapper from the store, or else newly compiled. Calling this early lets it overlap with other work. */
export function wrapperProgram(compiler: Compiler, store: DiskStore): Promise<Buffer> {
  const key = keyOf(compiler);
  const load = async (): Promise<Buffer> => {
    const [record] = store.readRecords<{ object: string }>(key);
    record?.keep();
    return (record && store.readObject(record.value.object)) ?? compileWrapper(compiler, store);
  };
  return onceFor(programs, store, key, load);
}

function keyOf({ host }: Compiler): string {
  return hashOf(source, host, systemIdentity());
}

async function compileWrapper(compiler: Compiler, store: DiskStore): Promise<Buffer> {
  const { name, rustc, directory, env } = compiler;
  const draft = join(scratchDirectory('wrapper'), FILE_NAME);
  const crate = ['-', '--edition=2021', '--crate-name=lintgate_wrapper', '--cap-lints=allow', '-o', draft];
  const forSpeed = ['-Cstrip=symbols', '-Cpanic=abort', '-Cdebug-assertions=off'];
  const { code, stderr } = await run(rustc, [...crate, ...forSpeed], { cwd: directory, env, input: source });
  if (code !== 0) {
    throw new UserError(`${name} cannot build lintgate's compiler wrapper: ${stderr.trim().split('\n', 3).join(' ')}`);
  }
  const program = readFileSync(draft);
  store.writeRecord(keyOf(compiler), { object: store.writeObject(program) });
  return program;
}

async function startsFrom(path: string, program: Buffer, targetDirectory?: string): Promise<boolean> {
  try {
    // Cargo marks its directory for backup tools only if it makes the directory itself.
    if (targetDirectory && !existsSync(targetDirectory))
      writeAtomically(join(targetDirectory, 'CACHEDIR.TAG'), CACHE_TAG);
    // Cargo asks the compiler its questions again whenever the wrapper's file is newer.
    if (existsSync(path) && readFileSync(path).equals(program)) chmodSync(path, 0o755);
    else writeAtomically(path, program, 0o755);
    return (await run(path, [], { cwd: '.', env: { CARGO_LINTGATE_SESSION: undefined } })).code === 0;
  } catch (error) {
    if (error instanceof UserError || codeOf(error) !== undefined) return false;
    throw error;
  }
}
