// This folder holds what talks to the operating system (processes, files, the clock), and small helpers for text.

import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Socket } from 'node:net';
import { constants } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';
import type { Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { codeOf, UserError } from '../model/errors.ts';
import { atExit } from './cleanup.ts';
import { hashOf, once } from './collections.ts';
import { environmentWithoutTokens } from './environment.ts';
import { readIfPresent } from './files.ts';

export interface RunOptions {
  cwd: string;
  /** Added to our own environment, which has been cleared of tokens. `undefined` removes a variable. */
  env?: Record<string, string | undefined>;
  input?: string | Uint8Array;
  /** Takes each line as it comes, in place of collecting the stream. */
  onStdoutLine?(line: string): void;
  onStderrLine?(line: string): void;
  /** Past either, the program and its children are ended, and `stopped` says which it was. */
  timeoutMs?: number;
  maxStdoutBytes?: number;
  /** For a program that, like ours, starts children in groups of their own and must be given time to end them. */
  endsItsChildren?: boolean;
}

export interface RunResult {
  /** Null if a signal ended it. */
  code: number | null;
  stdout: Buffer;
  stderr: string;
  stopped: 'timeout' | 'output' | null;
}

export const EXE = process.platform === 'win32' ? '.exe' : '';

/** Under this variable, the shims of `intercept/` pass every command on to the real program. */
const DIRECT = 'CARGO_LINTGATE_DIRECT';

export class MissingProgramError extends UserError {}

/** Runs a program with no shell. It and its own children end when we do. Every child of ours starts here. */
export async function run(program: string, args: readonly string[], options: RunOptions): Promise<RunResult> {
  // On Windows, npx and its like are batch files, which Node alone refuses to start.
  const start = process.platform === 'win32' ? (await import('cross-spawn')).default : spawn;
  const env = { ...environmentWithoutTokens(), ...options.env, [DIRECT]: '1' };
  const file = process.platform === 'win32' ? onPathOfWindows(program, env) : program;
  if (file === null) throw missing(program);
  const child = start(file, [...args], {
    cwd: options.cwd,
    env,
    detached: process.platform !== 'win32',
    windowsHide: true,
  });
  const signal = options.endsItsChildren ? 'SIGTERM' : 'SIGKILL';
  const forget = atExit(() => endProcessTree(child, signal));
  const unwatch = watchGroup(child.pid, signal);
  let stopped: RunResult['stopped'] = null;
  const stop = (why: RunResult['stopped']): void => {
    stopped ??= why;
    endProcessTree(child, signal);
  };
  const timer = options.timeoutMs === undefined ? undefined : setTimeout(stop, options.timeoutMs, 'timeout');
  const stdout = gather(child.stdout, options.onStdoutLine, options.maxStdoutBytes, () => stop('output'));
  const stderr = gather(child.stderr, options.onStderrLine);
  try {
    const code = await new Promise<number | null>((resolve, reject) => {
      child.once('error', reject).once('close', resolve);
      // A program may end without reading its input; its exit code tells the rest.
      child.stdin?.on('error', (error) => ['EPIPE', 'EOF'].includes(codeOf(error) ?? '') || reject(error));
      child.stdin?.end(options.input);
    });
    return { code, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString(), stopped };
  } catch (error) {
    if (codeOf(error) === 'ENOENT') throw missing(program);
    if (codeOf(error) === 'EACCES') throw new UserError(`\`${program}\` is not executable`);
    throw error;
  } finally {
    clearTimeout(timer);
    forget();
    unwatch();
  }
}

/** Runs the user's own command, with our terminal and all our variables. Gives its exit code, as a shell would. */
export async function runAttached(
  [program = '', ...args]: readonly string[],
  { cwd, firstOnPath, stdout }: { cwd: string; firstOnPath: string; stdout: NodeJS.WriteStream },
): Promise<number> {
  const start = process.platform === 'win32' ? (await import('cross-spawn')).default : spawn;
  const path = Object.keys(process.env).find((name) => /^path$/i.test(name)) ?? 'PATH';
  const env = { ...process.env, [path]: firstOnPath + delimiter + process.env[path], [DIRECT]: undefined };
  const child = start(program, args, { cwd, env, stdio: ['inherit', stdout, 'inherit'] });
  const forget = atExit(() => child.kill());
  return new Promise<number>((resolve, reject) => {
    child.once('error', (error) =>
      reject(
        codeOf(error) === 'ENOENT'
          ? missing(program)
          : new UserError(`\`${program}\` does not start: ${error.message}`),
      ),
    );
    child.once('exit', (code, signal) => resolve(code ?? 128 + constants.signals[signal ?? 'SIGKILL']));
  }).finally(forget);
}

function missing(program: string): MissingProgramError {
  return new MissingProgramError(`\`${program}\` is not installed, or not on the PATH`);
}

/** Windows would look in the working directory first, where a repository could have a `git.cmd` of its own. */
export function onPathOfWindows(program: string, env: NodeJS.ProcessEnv): string | null {
  if (/[\\/]/.test(program)) return program;
  const path = Object.entries(env).findLast(([name, value]) => /^path$/i.test(name) && value)?.[1] ?? '';
  const endings = /\.(com|exe|bat|cmd)$/i.test(program) ? [''] : ['.com', '.exe', '.bat', '.cmd'];
  const directories = path
    .split(';')
    .map((each) => each.replaceAll('"', ''))
    .filter(isAbsolute);
  return directories.flatMap((each) => endings.map((ending) => join(each, program + ending))).find(existsSync) ?? null;
}

/** Waits until we are gone, and then ends the process groups that we named last. It reads only signals and numbers. */
const WATCHER =
  'while read -r line; do groups=$line; done; set -- $groups; while [ $# -gt 1 ]; do kill "-$1" "-$2"; shift 2; done';
const groups = new Set<string>();
const watcher = once(() => {
  const child = spawn('/bin/sh', ['-c', WATCHER], {
    cwd: '/',
    env: {},
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // Without it, all is as it would be otherwise.
  for (const each of [child, child.stdin]) each.on('error', () => undefined);
  child.unref();
  (child.stdin as Socket).unref();
  return child.stdin;
});

/** Each child has a group of its own, which a `SIGKILL` to ours would miss. On Windows, a job object does this work. */
function watchGroup(pid: number | undefined, signal: NodeJS.Signals): () => void {
  if (pid === undefined || process.platform === 'win32') return () => undefined;
  const tell = (): void => void watcher().write(`${[...groups].join(' ')}\n`);
  const entry = `${signal.slice('SIG'.length)} ${pid}`;
  groups.add(entry);
  tell();
  return () => {
    groups.delete(entry);
    tell();
  };
}

function gather(
  stream: Readable | null,
  onLine?: (line: string) => void,
  maxBytes = Number.POSITIVE_INFINITY,
  onExcess?: () => void,
): Buffer[] {
  const chunks: Buffer[] = [];
  let bytes = 0;
  stream?.on('data', (chunk: Buffer) => {
    bytes += chunk.length;
    if (bytes > maxBytes) onExcess?.();
    else if (!onLine) chunks.push(chunk);
  });
  if (stream && onLine) forEachLine(stream, onLine);
  return chunks;
}

/** Not `readline`: from Node 24 it also ends a line at U+2028 and U+2029, which JSON holds unescaped. */
function forEachLine(stream: Readable, onLine: (line: string) => void): void {
  const decoder = new StringDecoder();
  let unfinished = '';
  let followsReturn = false;
  stream.on('data', (chunk: Buffer) => {
    const text = decoder.write(chunk);
    const [first = '', ...rest] = (followsReturn && text.startsWith('\n') ? text.slice(1) : text).split(/\r\n?|\n/);
    followsReturn = text.endsWith('\r');
    unfinished += first;
    for (const next of rest) {
      onLine(unfinished);
      unfinished = next;
    }
  });
  stream.on('end', () => {
    const last = unfinished + decoder.end();
    if (last !== '') onLine(last);
  });
}

function endProcessTree(child: ChildProcess, signal: NodeJS.Signals): void {
  if (child.pid === undefined) return;
  if (process.platform === 'win32') {
    spawnSync(onPathOfWindows('taskkill', process.env) ?? 'taskkill', ['/pid', String(child.pid), '/t', '/f']);
    return;
  }
  try {
    process.kill(-child.pid, signal);
  } catch (error) {
    if (codeOf(error) !== 'ESRCH' && codeOf(error) !== 'EPERM') throw error;
  }
}

/** What decides whether a program that was linked on another machine starts on this one. */
export const systemIdentity = once((): string =>
  hashOf(process.platform, process.arch, readIfPresent('/etc/os-release')),
);
