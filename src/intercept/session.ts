// This folder lets a job keep its own lint commands. `session.ts` puts shims on the PATH, each shim hands its call to
// `call.ts`, and `conclude.ts` makes one report when the job ends. The steps share nothing but the session's directory.

import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadProgram } from '../cargo/run/program.ts';
import { hashAt } from '../cargo/store/files.ts';
import { openDiskStore } from '../cargo/store/store.ts';
import { anyCompiler } from '../cargo/workspace/toolchain.ts';
import { loadConfig, userCacheDirectory } from '../config/load.ts';
import type { CheckOptions } from '../config/options.ts';
import { keepObjects } from '../git/base.ts';
import { findChange } from '../git/change.ts';
import { bothPaths } from '../git/lines.ts';
import { isNewLock, openRepository, type Repository } from '../git/repository.ts';
import type { BaseRequest } from '../model/change.ts';
import type { Call } from '../model/config.ts';
import { onUserError } from '../model/errors.ts';
import type { Report } from '../model/report.ts';
import { hashOf } from '../system/collections.ts';
import { writeAtomically } from '../system/files.ts';
import { EXE } from '../system/process.ts';
import { publicKeyOf } from './sealed.ts';
import source from './shim.rs';

/** What every call of a job shares. It holds no token. */
export interface JobSession {
  directory: string;
  root: string;
  options: Omit<CheckOptions, 'progress'>;
  /** See sealed.ts. */
  publicKey: string;
  /** Whether each call ends with a verdict, as a step of a job does. */
  showsVerdicts: boolean;
}

/** What one call leaves for the end of the job. */
export type CallRecord = LintedCall | { name: string; whyNot: string };

export interface LintedCall {
  call: Call;
  report: Report;
  /** The call's variables, sealed. */
  env: string;
  /** What the work tree held. See `stateOf`. */
  state: string;
}

/**
 * Fetches all that needs the token, and writes the shims. Gives the directory to put first on the PATH. Only a process
 * that knows `secret` can read the variables of the calls.
 */
export async function startSession(
  directory: string,
  options: CheckOptions,
  { secret, showsVerdicts }: { secret: string; showsVerdicts: boolean },
): Promise<string> {
  const repository = await openRepository(options.directory);
  await loadConfig(repository, options.configPath, options);
  const { change } = await findChange(repository, options.base, options.progress);
  const objects = join(directory, 'objects');
  if (change && repository.git) keepObjects(repository.git.repo, objects);
  const server = options.server && { url: options.server.url, token: null };
  const base: BaseRequest = change?.head
    ? { kind: 'kept', base: change.base, head: change.head, objects, remote: server ?? null }
    : { kind: 'none' };
  const session: JobSession = {
    directory,
    root: repository.root,
    options: { ...options, base, server, installs: false },
    publicKey: publicKeyOf(secret),
    showsVerdicts,
  };
  writeAtomically(join(directory, 'session.json'), JSON.stringify(session));

  const bin = join(directory, 'bin');
  const store = openDiskStore(options.cacheDirectory ?? userCacheDirectory());
  // Any compiler will do, and a later step may be the one that installs the project's own.
  const compiler = await anyCompiler(directory).catch(onUserError(() => anyCompiler(options.directory)));
  const shim = await loadProgram({ name: 'shim', source }, compiler, store);
  for (const name of ['cargo', 'cargo-clippy', 'cargo-fmt']) writeAtomically(join(bin, name + EXE), shim, 0o755);
  const script = fileURLToPath(new URL('./call.js', import.meta.url));
  writeAtomically(join(bin, 'lintgate-shims'), [process.execPath, script, directory].join('\n'));
  return bin;
}

export function readSession(directory: string): JobSession {
  return JSON.parse(readFileSync(join(directory, 'session.json'), 'utf8'));
}

export function saveCall({ directory }: JobSession, record: CallRecord): void {
  writeAtomically(join(directory, 'calls', `${Date.now()}-${randomUUID()}.json`), JSON.stringify(record));
}

/** In the order in which the calls ended. */
export function readCalls(directory: string): CallRecord[] {
  const calls = join(directory, 'calls');
  const names = existsSync(calls) ? readdirSync(calls).filter((name) => name.endsWith('.json')) : [];
  return names.sort().map((name) => JSON.parse(readFileSync(join(calls, name), 'utf8')));
}

/** Names how the work tree differs from the commit; empty where it does not. */
export async function stateOf({ git, commit, root }: Repository): Promise<string> {
  const files = git && commit ? (await git.changesSince(commit)).filter((file) => !isNewLock(file)) : [];
  return files.length === 0 ? '' : hashOf(bothPaths(files).map((path) => [path, hashAt(join(root, path))]));
}
