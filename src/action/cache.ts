// Carries the store of units from one workflow run to the next, in GitHub's cache. A fault costs time and one notice.

import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { holdsValueOf } from '../cargo/store/secrets.ts';
import { pruneStore, removePrivateFiles, STORE_FOLDER } from '../cargo/store/store.ts';
import { messageOf } from '../model/errors.ts';
import { hashOf } from '../system/collections.ts';
import { run } from '../system/process.ts';
import { cacheDirectory, pathInput } from './inputs.ts';
import { print } from './log.ts';
import type { ActionSettings } from './publish.ts';

const TIMEOUT_MS = 120_000;
/** Any other event has the default branch's cache, and may have checked out code that the branch would not trust. */
const SAVING_EVENTS = ['pull_request', 'push', 'schedule', 'workflow_dispatch'];

/** Restores the store. The function that it returns saves the store, and gives the notices of both steps. */
export async function restoreStore({ name, event, cache }: ActionSettings): Promise<() => Promise<string[]>> {
  if (!cache) return async () => [];
  if (!process.env.ACTIONS_RESULTS_URL && !process.env.ACTIONS_CACHE_URL) {
    print('this runner has no cache service, so the store is not carried from run to run');
    return async () => [];
  }
  const root = join(cacheDirectory(), STORE_FOLDER);
  const prefix = `lintgate-${STORE_FOLDER}-${process.platform}-${process.arch}-${hashOf(name)}-`;
  const { GITHUB_RUN_ID: id, GITHUB_RUN_ATTEMPT: attempt = '1' } = process.env;
  const key = `${prefix}${event.commit}-${id}-${attempt}`;
  // GitHub looks among the pull request's own caches first, and then among those of the base branch.
  const base = event.base.kind === 'pull-request' ? event.base.base : event.base.kind === 'commit' && event.base.commit;
  const trouble = await useService('restore', key, ...(base ? [prefix + base] : []), prefix);
  const startedAt = Date.now();
  const restored = new Set(listing(root));

  return async () => {
    const hasNews = listing(root).some((path) => !restored.has(path));
    if (trouble !== null || !hasNews || !SAVING_EVENTS.includes(event.name)) return trouble ? [trouble] : [];
    // This run compiled everything, so what it did not use is out of date. The user's own directory may be shared.
    if (event.isOnDefaultBranch && pathInput('cache-dir') === undefined) {
      pruneStore(root, { bytes: Number.POSITIVE_INFINITY, usedSince: startedAt });
    }
    const notice = await useService('save', key);
    return notice ? [notice] : [];
  };
}

function listing(root: string): string[] {
  return existsSync(root) ? readdirSync(root, { recursive: true, encoding: 'utf8' }) : [];
}

/** Null if all went well; otherwise a notice. */
async function useService(order: 'restore' | 'save', ...keys: string[]): Promise<string | null> {
  const cwd = cacheDirectory();
  const worker = fileURLToPath(new URL('./cache-worker.js', import.meta.url));
  // The library stores paths relative to the workspace.
  const env = { GITHUB_WORKSPACE: cwd, ACTIONS_RUNTIME_TOKEN: process.env.ACTIONS_RUNTIME_TOKEN };
  const complaintOf = async (): Promise<string | undefined> => {
    mkdirSync(cwd, { recursive: true });
    if (order === 'save') removePrivateFiles(join(cwd, STORE_FOLDER), holdsValueOf(process.env));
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
