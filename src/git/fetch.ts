import type { Remote } from '../model/change.ts';
import { UserError } from '../model/errors.ts';
import { abbreviate, ask, complaintOf, type GitContext, git, records, tryGit } from './git.ts';
import type { PrivateRepo } from './private-repo.ts';

export class FetchError extends UserError {
  /** Git's own words. */
  complaint = '';
}

/** The remote answered, but does not have what we asked for. */
export class GoneError extends FetchError {}

const GONE = /not our ref|couldn't find remote ref|no such remote ref|unadvertised object/i;
const REFUSED = /authentication failed|could not read username|error: 40\d|not found/i;
const TIMEOUT_MS = 10 * 60_000;

/** Makes sure that the store has these commits with all their files, though not their history. */
export async function fetchCommits(repo: PrivateRepo, remote: Remote, commits: readonly string[]): Promise<void> {
  const { isPartial } = repo.user;
  // A partial clone may have a commit without its files, and a server that saw our objects would not send them.
  const wanted = isPartial ? [...new Set(commits)] : await missingCommits(repo, commits);
  if (wanted.length === 0) return;
  const alternates = isPartial ? undefined : repo.env.GIT_ALTERNATE_OBJECT_DIRECTORIES;
  const env = { GIT_DIR: repo.directory, GIT_ALTERNATE_OBJECT_DIRECTORIES: alternates };
  await fromRemoteOrOrigin(repo, remote, (source) =>
    fetchInto({ cwd: repo.cwd, env }, repo, source, ['--depth=1'], wanted),
  );
}

/** Falls back to `origin`, which may be a mirror. `origin` may also be a fork, so fetch only commit ids this way. */
export function fromRemoteOrOrigin(
  repo: PrivateRepo,
  remote: Remote,
  fetchFrom: (source: Remote) => Promise<void>,
): Promise<void> {
  return fetchFrom(remote).catch(async (error: unknown) => {
    if (!(error instanceof UserError) || error instanceof GoneError) throw error;
    const url = await ask(repo, ['config', '--get', 'remote.origin.url']);
    if (url === null || url === remote.url) throw error;
    await fetchFrom({ url, token: null }).catch((second: unknown) => {
      throw second instanceof UserError ? error : second;
    });
  });
}

export async function missingCommits(repo: PrivateRepo, commits: readonly string[]): Promise<string[]> {
  const distinct = [...new Set(commits)];
  // Our own repository knows of no promisor remote, so asking it starts no fetch.
  const env = {
    GIT_DIR: repo.directory,
    GIT_ALTERNATE_OBJECT_DIRECTORIES: repo.env.GIT_ALTERNATE_OBJECT_DIRECTORIES,
  };
  const input = distinct.map((commit) => `${commit}\n`).join('');
  const answers = (await git({ cwd: repo.cwd, env }, ['cat-file', '--batch-check'], { input })).toString().split('\n');
  return distinct.filter((_, index) => answers[index]?.split(' ')[1] !== 'commit');
}

/**
 * Fetches into a private repository, with the token if there is one, and failing that with whatever credentials the
 * checkout kept. Both travel in the environment of this one process: never in its arguments, and never on disk.
 */
export async function fetchInto(
  target: GitContext,
  repo: GitContext,
  remote: Remote,
  options: readonly string[],
  refspecs: readonly string[],
  timeoutMs = TIMEOUT_MS,
): Promise<void> {
  const shared = ['http.lowSpeedLimit=1', 'http.lowSpeedTime=60', ...(await transportSettings(repo))];
  const attempt = (credentials: string[]): ReturnType<typeof tryGit> => {
    const settings = [...shared, ...credentials, `remote.lintgate.url=${remote.url}`, 'protocol.version=2'];
    const quoted = settings.map((setting) => `'${setting.replaceAll("'", "'\\''")}'`);
    const flags = ['--quiet', '--no-tags', '--no-recurse-submodules', ...options];
    return tryGit(
      { cwd: target.cwd, env: { ...target.env, GIT_CONFIG_PARAMETERS: quoted.join(' ') } },
      ['fetch', ...flags, '--', 'lintgate', ...refspecs],
      { timeoutMs },
    );
  };
  const first = await attempt(tokenSettings(remote));
  if (first.code === 0) return;
  // After a refusal, retry without the token. Any other failure may be a dropped connection, so retry unchanged.
  const credentials = REFUSED.test(first.stderr) ? [] : tokenSettings(remote);
  const last = first.stopped || GONE.test(first.stderr) ? first : await attempt(credentials);
  if (last.code === 0) return;
  const names = refspecs.map(
    (refspec) => /refs\/heads\/([^:]+)/.exec(refspec)?.[1] ?? abbreviate(refspec.replace(/^\+/, '')),
  );
  const what = `${names.join(' and ')} from ${remote.url.replace(/\/\/[^/]*@/, '//')}`;
  const isGone = GONE.test(last.stderr);
  const complaint = complaintOf(isGone ? last : first);
  const advice = 'give the job `contents: read`, or check out with `fetch-depth: 0`';
  const error = isGone
    ? new GoneError(`cannot fetch ${what}: ${complaint}`)
    : new FetchError(`cannot fetch ${what} to compare with: ${complaint}; ${advice}`);
  throw Object.assign(error, { complaint });
}

function tokenSettings({ url, token }: Remote): string[] {
  if (!token || !/^https?:\/\//i.test(url)) return [];
  const basic = Buffer.from(`x-access-token:${token}`).toString('base64');
  // The empty value drops a header that the checkout kept: GitHub refuses a request with two.
  return [`http.${url}.extraheader=`, `http.${url}.extraheader=Authorization: Basic ${basic}`];
}

/** How the checkout reaches its remotes: proxies, certificates, rewritten addresses and credentials. */
async function transportSettings(repo: GitContext): Promise<string[]> {
  const pattern = '^(http|url|credential|protocol)\\.|^core\\.sshcommand$';
  const { stdout } = await tryGit(repo, ['config', '--local', '--includes', '-z', '--get-regexp', pattern]);
  return records(stdout).map((entry) => entry.replace('\n', '='));
}
