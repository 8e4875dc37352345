// Fetches the repository of a shared policy. What was read is kept by commit, so that a later check works offline.

import { join } from 'node:path';
import type { Remote } from '../model/change.ts';
import { UserError } from '../model/errors.ts';
import { scratchDirectory } from '../system/cleanup.ts';
import { hashOf, once } from '../system/collections.ts';
import { readIfPresent, writeAtomically } from '../system/files.ts';
import { decodeText } from '../system/text.ts';
import { FetchError, fetchInto, GoneError } from './fetch.ts';
import { abbreviate, ask, type GitContext, tryGit } from './git.ts';
import { initRepository } from './private-repo.ts';

export interface PolicyRepository {
  /** Null if there is no such file. */
  read(path: string): Promise<string | null>;
  /** The file's page, on a server that has such pages. */
  addressOf(path: string): string | undefined;
}

export interface PolicyAccess {
  cacheDirectory: string;
  /** The checkout, whose proxies and credentials are used. */
  checkout: GitContext;
  /** On a runner: the server, with the token that it issued. An older copy is then never used. */
  server?: Remote;
  /** An earlier step of the job has just fetched the policy, with a token that this process lacks. */
  isFetched?: boolean;
  warn(message: string): void;
}

const COMMIT = /^[0-9a-f]{40}$/;
/** With a copy at hand, a commit or an editor should not wait long for a network that is gone. */
const PATIENCE_MS = 15_000;

export async function openPolicyRepository(url: string, ref: string, access: PolicyAccess): Promise<PolicyRepository> {
  const { cacheDirectory, checkout, server, warn } = access;
  if (!/^\w[\w./+@-]*$/.test(ref)) throw new UserError(`\`${ref}\` is not the name of a branch, a tag or a commit`);
  if (/^-|::/.test(url.replace(/\[.*\]/, '')))
    throw new UserError('that is not an address which git fetches by itself');
  const kept = (...key: string[]): string => join(cacheDirectory, 'policies-1', hashOf(url, ...key));
  const keep = (file: string, text: string): void => {
    try {
      writeAtomically(file, JSON.stringify(text));
    } catch {
      // A cache that cannot be written only costs the next fetch.
    }
  };
  const recall = (file: string): string | null => {
    const text = readIfPresent(file);
    return text?.startsWith('"') && text.endsWith('"') ? JSON.parse(text) : null;
  };
  const known = COMMIT.test(ref) ? ref : server ? null : recall(kept('ref', ref));
  const repo = once((): GitContext => {
    const directory = scratchDirectory('policy');
    initRepository(directory, 'sha1');
    return { cwd: checkout.cwd, env: { GIT_DIR: directory } };
  });
  const isSameServer = server && URL.canParse(url) && new URL(url).origin === new URL(server.url).origin;
  const fetch = once(async (): Promise<string> => {
    const remote = { url, token: isSameServer ? server.token : null };
    await fetchInto(repo(), checkout, remote, ['--depth=1'], [ref], known && known !== ref ? PATIENCE_MS : undefined);
    return (await ask(repo(), ['rev-parse', '--verify', 'FETCH_HEAD^{commit}'])) ?? '';
  });
  const unreachable = (error: unknown): never => {
    if (!(error instanceof FetchError)) throw error;
    const advice =
      error instanceof GoneError ? '' : '; a private repository needs a token or credentials that can read it';
    throw new UserError(error.complaint + advice);
  };

  const commit =
    known !== null && (known === ref || access.isFetched)
      ? known
      : await fetch().catch((error: unknown) => {
          if (known === null || !(error instanceof FetchError) || error instanceof GoneError) return unreachable(error);
          warn(
            `the shared policy at \`${ref}\` could not be fetched, so its last known commit, ${abbreviate(known)}, is used: ${error.complaint}`,
          );
          return known;
        });
  if (commit !== known) keep(kept('ref', ref), commit);
  return {
    async read(path) {
      const stored = recall(kept(commit, path));
      if (stored !== null) return stored;
      await fetch().catch(unreachable);
      const { code, stdout } = await tryGit(repo(), ['cat-file', 'blob', `${commit}:${path}`]);
      if (code === 0) keep(kept(commit, path), decodeText(stdout));
      return code === 0 ? decodeText(stdout) : null;
    },
    addressOf(path) {
      const web = url
        .replace(/^(?:ssh:\/\/)?git@([^:/]+)[:/]/, 'https://$1/')
        .replace(/\/\/[^/]*@/, '//')
        .replace(/\/?(\.git)?\/*$/, '');
      return /^https?:/.test(web)
        ? `${web}/blob/${commit}/${path.split('/').map(encodeURIComponent).join('/')}`
        : undefined;
    },
  };
}
