// Carries the store of units from one workflow run to the next, in GitHub's cache. A fault costs time and one notice.

import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { holdsValueOf } from '../cargo/store/secrets.ts';
import { pruneStore, removePrivateFiles, STORE_FOLDER } from '../cargo/store/store.ts';
import { messageOf } from '../model/errors.ts';
import { temporaryDirectory } from '../system/cleanup.ts';
import { hashOf } from '../system/collections.ts';
import { readIfPresent, writeAtomically } from '../system/files.ts';
import { run } from '../system/process.ts';
import { cacheDirectory, pathInput } from './inputs.ts';
import { print } from './log.ts';
import type { ActionSettings } from './publish.ts';

const TIMEOUT_MS = 120_000;
/** Any other event has the default branch's cache, and may have checked out code that the branch would not trust. */
const SAVING_EVENTS = ['pull_request', 'push', 'schedule', 'workflow_dispatch'];

/** What saving needs to know of the restoring. */
export interface Restored {
  key: string;
  startedAt: number;
  /** A notice, if the service failed. */
  trouble: string | null;
}

/** Null if the store does not travel. */
export async function restoreStore({ name, event, cache }: ActionSettings): Promise<Restored | null> {
  if (!cache) return null;
  if (!process.env.ACTIONS_RESULTS_URL && !process.env.ACTIONS_CACHE_URL) {
    print('this runner has no cache service, so the store is not carried from run to run');
    return null;
  }
  const prefix = `lintgate-${STORE_FOLDER}-${process.platform}-${process.arch}-${hashOf(name)}-`;
  const { GITHUB_RUN_ID: id, GITHUB_RUN_ATTEMPT: attempt = '1' } = process.env;
  // GitHub looks among a pull request's own entries first. Their prefix differs, so that they hide none of the base branch.
  const [ofBranch, ofPull] = [`${prefix}branch-`, `${prefix}pull-`];
  const key = `${event.pullRequest ? ofPull : ofBranch}${event.commit}-${id}-${attempt}`;
  const base = event.base.kind === 'pull-request' ? event.base.base : event.base.kind === 'commit' && event.base.commit;
  const trouble =
    (await useService(['restore', ofBranch + (base || event.commit), ofBranch])) ??
    (event.pullRequest ? await useService(['restore', ofPull + event.commit, ofPull]) : null);
  writeAtomically(listFile(key), JSON.stringify(listing()));
  return { key, startedAt: Date.now(), trouble };
}

/** Gives the notices of both steps. `others` are further variables whose values must not leave the machine. */
export async function saveStore(
  { event }: ActionSettings,
  restored: Restored | null,
  others: readonly NodeJS.ProcessEnv[] = [],
): Promise<string[]> {
  if (restored?.trouble !== null || !SAVING_EVENTS.includes(event.name))
    return restored?.trouble ? [restored.trouble] : [];
  const root = join(cacheDirectory(), STORE_FOLDER);
  const known = new Set(JSON.parse(readIfPresent(listFile(restored.key)) ?? '[]'));
  const prepare = (): boolean => {
    // This run compiled everything, so what it did not use is out of date. The user's own directory may be shared.
    if (event.isOnDefaultBranch && pathInput('cache-dir') === undefined)
      pruneStore(root, { bytes: Number.POSITIVE_INFINITY, usedSince: restored.startedAt });
    removePrivateFiles(root, holdsValueOf([process.env, ...others]));
    return listing().some((path) => !known.has(path));
  };
  const notice = await useService(['save', restored.key], prepare);
  return notice ? [notice] : [];
}

function listFile(key: string): string {
  return join(temporaryDirectory(), `${key}.json`);
}

function listing(): string[] {
  const root = join(cacheDirectory(), STORE_FOLDER);
  // The name of a file of the store is the hash of its content.
  const paths = existsSync(root) ? readdirSync(root, { recursive: true, encoding: 'utf8' }) : [];
  return paths.filter((path) => statSync(join(root, path), { throwIfNoEntry: false })?.isFile());
}

/** Null if all went well; otherwise a notice. `prepare` runs first, and says whether there is anything to do. */
async function useService(
  [order, ...keys]: ['restore' | 'save', ...string[]],
  prepare = (): boolean => true,
): Promise<string | null> {
  const cwd = cacheDirectory();
  const worker = fileURLToPath(new URL('./cache-worker.js', import.meta.url));
  // The library stores paths relative to the workspace.
  const env = { GITHUB_WORKSPACE: cwd, ACTIONS_RUNTIME_TOKEN: process.env.ACTIONS_RUNTIME_TOKEN };
  const complaintOf = async (): Promise<string | undefined> => {
    mkdirSync(cwd, { recursive: true });
    if (!prepare()) return undefined;
    const { code, stdout, stopped } = await run(process.execPath, [worker, order, STORE_FOLDER, ...keys], {
      cwd,
      env,
      timeoutMs: TIMEOUT_MS,
    });
    const said = stdout.toString();
    for (const line of said.match(/^Cache (Size|restored|saved|\w+ skipped).*/gm) ?? []) print(line);
    if (stopped) return `the service did not finish within ${TIMEOUT_MS / 1000} s`;
    return (
      /^::(?:warning|error)::(?:Failed to \w+: )?(.*)/m.exec(said)?.[1] ??
      (code === 0 ? undefined : `exit code ${code}`)
    );
  };
  const complaint = await complaintOf().catch(messageOf);
  return complaint === undefined
    ? null
    : `could not ${order} the store in GitHub's cache, so runs take longer: ${complaint}`;
}
