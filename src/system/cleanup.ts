import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf, UserError } from '../model/errors.ts';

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

/** A new empty directory outside the repository, which is gone when the process ends. */
export function scratchDirectory(purpose: string): string {
  const parent = process.env.RUNNER_TEMP || tmpdir();
  try {
    const directory = realpathSync.native(mkdtempSync(join(parent, `lintgate-${purpose}-`)));
    atExit(() => rmSync(directory, { recursive: true, force: true, maxRetries: 5 }));
    return directory;
  } catch (cause) {
    const why = messageOf(cause).replace(/^\w+: |, mkdtemp .*/g, '');
    throw new UserError(`cannot write to the temporary directory ${parent} (${why}); set TMPDIR to another`, { cause });
  }
}
