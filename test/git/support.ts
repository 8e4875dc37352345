import { createHash } from 'node:crypto';
import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, vi } from 'vitest';
import { findChange } from '../../src/git/change.ts';
import { openRepository } from '../../src/git/repository.ts';
import { cleanEnvironment, tempDirectory } from '../support/project.ts';

/** These tests call git from their own process, which must know as little of the machine as a spawned one. */
export function useCleanEnvironment() {
  beforeEach(() => {
    const clean = cleanEnvironment({ RUNNER_TEMP: tempDirectory() });
    for (const name of new Set([...Object.keys(process.env), ...Object.keys(clean)])) vi.stubEnv(name, clean[name]);
    return () => vi.unstubAllEnvs();
  });
}

export async function changeIn(directory, request = { kind: 'local', ref: 'main' }) {
  const repository = await openRepository(directory);
  return { repository, ...(await findChange(repository, request, { step() {}, chatter() {} })) };
}

/** A change's files as `old -> new`, each with its hunks. */
export function outline(files) {
  const hunk = ({ oldStart, oldCount, newStart, newCount }) => `${oldStart},${oldCount} ${newStart},${newCount}`;
  return Object.fromEntries(files.map((file) => [`${file.oldPath} -> ${file.newPath}`, file.hunks.map(hunk)]));
}

/** The content and time of every file, the git directory's too. Merely reading a split index renews its time. */
export function snapshot(directory, untimed = /sharedindex/) {
  const files = readdirSync(directory, { recursive: true }).filter((path) => lstatSync(join(directory, path)).isFile());
  const time = (file) => (untimed.test(file) ? 0 : lstatSync(file).mtimeMs);
  const stamp = (file) => `${time(file)} ${createHash('sha1').update(readFileSync(file)).digest('hex')}`;
  return Object.fromEntries(files.map((path) => [path, stamp(join(directory, path))]));
}

export function numbered(count, word = 'line') {
  return Array.from({ length: count }, (_, index) => `${word} ${index + 1}\n`).join('');
}
