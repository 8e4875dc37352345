import { randomUUID } from 'node:crypto';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { constants, hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf, messageOf, UserError } from '../model/errors.ts';
import { hashOf, once } from './collections.ts';

const duties = new Set<() => void>();
let listening = false;

/** Runs `duty` when the process ends, by an interrupt too; the latest first. Returns a function that cancels it. */
export function atExit(duty: () => void): () => void {
  if (!listening) {
    listening = true;
    process.once('exit', cleanUp);
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
      process.once(signal, () => process.exit(128 + constants.signals[signal]));
    }
  }
  duties.add(duty);
  return () => duties.delete(duty);
}

/** Runs the duties now: the command has finished. */
export function cleanUp(): void {
  for (const duty of [...duties].reverse()) if (duties.delete(duty)) duty();
}

export const CHOOSE_TEMPORARY = `set ${process.platform === 'win32' ? 'TEMP' : 'TMPDIR'} to another`;

/**
 * A new empty directory outside the repository, which is gone when the process ends. With `standsFor`, it has the same
 * path from run to run where that is free: cargo builds a dependency anew for each path that leads to it.
 */
export function scratchDirectory(purpose: string, standsFor?: string): string {
  const parent = temporaryDirectory();
  try {
    removeAbandoned();
    for (let attempt = 0; ; attempt++) {
      const name = join(parent, `lintgate-${purpose}-${hashOf(standsFor ?? randomUUID(), attempt).slice(0, 6)}`);
      try {
        mkdirSync(name, { mode: 0o700 });
      } catch (error) {
        if (codeOf(error) === 'EEXIST') continue;
        throw error;
      }
      atExit(() => remove(name));
      rmSync(name + OWNER, { force: true });
      writeFileSync(name + OWNER, `${process.pid} ${machine()}`, { flag: 'wx' });
      return realpathSync.native(name);
    }
  } catch (cause) {
    const why = messageOf(cause).replace(/^\w+: |, mkdir .*/g, '');
    throw new UserError(`cannot write to the temporary directory ${parent} (${why}); ${CHOOSE_TEMPORARY}`, { cause });
  }
}

/** Ends the name of the file, beside a directory of ours, that says which process has it. */
const OWNER = '.owner';

export function temporaryDirectory(): string {
  return process.env.RUNNER_TEMP || tmpdir();
}

function remove(directory: string): void {
  rmSync(directory, { recursive: true, force: true, maxRetries: 5 });
  rmSync(directory + OWNER, { force: true });
}

/** Containers may share a temporary directory, and each numbers its own processes. */
const machine = once(() => `${hostname()} ${existsSync('/proc/self/ns/pid') ? readlinkSync('/proc/self/ns/pid') : ''}`);

/** An editor cancels a check with a signal that leaves no time to clean up, so the next run does that. */
const removeAbandoned = once((): void => {
  for (const name of readdirSync(temporaryDirectory()).filter((each) => /^lintgate-.*\.owner$/.test(each))) {
    const file = join(temporaryDirectory(), name);
    try {
      const [, pid, place] = /^(\d+) (.*)/.exec(readFileSync(file, 'utf8')) ?? [];
      const isOurs = place === machine() && lstatSync(file).uid === (process.getuid?.() ?? 0);
      if (!isOurs || isRunning(Number(pid))) continue;
      // Of two runs that start together, only one can delete the file.
      unlinkSync(file);
      rmSync(file.slice(0, -OWNER.length), { recursive: true, force: true });
    } catch (error) {
      // Another run is removing the same directory, or another user has it.
      if (codeOf(error) === undefined) throw error;
    }
  }
});

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}
