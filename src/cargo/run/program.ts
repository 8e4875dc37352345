// lintgate's two small native programs are compiled from source where they run, and kept in the store.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../model/errors.ts';
import { scratchDirectory } from '../../system/cleanup.ts';
import { hashOf } from '../../system/collections.ts';
import { EXE, run, systemIdentity } from '../../system/process.ts';
import type { DiskStore } from '../store/store.ts';
import type { Compiler } from '../workspace/toolchain.ts';

export interface NativeProgram {
  /** As messages name it. */
  name: string;
  source: string;
}

/** The program from the store, or else newly compiled. */
export async function loadProgram(program: NativeProgram, compiler: Compiler, store: DiskStore): Promise<Buffer> {
  const [record] = store.readRecords<{ object: string }>(keyOf(program, compiler));
  record?.keep();
  return (record && store.readObject(record.value.object)) ?? compileProgram(program, compiler, store);
}

export async function compileProgram(program: NativeProgram, compiler: Compiler, store: DiskStore): Promise<Buffer> {
  const { name, rustc, directory, env } = compiler;
  const draft = join(scratchDirectory('program'), `program${EXE}`);
  const crate = ['-', '--edition=2021', '--crate-name=lintgate', '--cap-lints=allow', '-o', draft];
  const forSpeed = ['-Cstrip=symbols', '-Cpanic=abort', '-Cdebug-assertions=off'];
  const { code, stderr } = await run(rustc, [...crate, ...forSpeed], { cwd: directory, env, input: program.source });
  if (code !== 0) {
    throw new UserError(`${name} cannot build lintgate's ${program.name}: ${stderr.trim().split('\n', 3).join(' ')}`);
  }
  const bytes = readFileSync(draft);
  store.writeRecord(keyOf(program, compiler), { object: store.writeObject(bytes) });
  return bytes;
}

function keyOf({ source }: NativeProgram, { host }: Compiler): string {
  return hashOf(source, host, systemIdentity());
}
