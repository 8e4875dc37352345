// This folder makes GitHub show a report: `review/` as comments on a pull request, `tracking/` and `dashboard/` as
// issues. Each has a `plan.ts`, which decides what to write and does no I/O. An `apply.ts` sends the requests.
import { defaults } from '@actions/github/lib/utils';
import { Octokit } from '@octokit/rest';
import { VERSION } from '../model/version.ts';
import { addRetries } from './retry.ts';

/** One repository on one GitHub, as one token sees it. */
export interface GitHub {
  /**
   * Every request has a time limit and waits out a rate limit. Reads, edits and GraphQL are sent again after a
   * failure. A create is not, since it may have taken effect: list again when `failureOf` says `uncertain`.
   */
  octokit: Octokit;
  /** To spread into a request's parameters. */
  repo: { owner: string; repo: string };
  /** The login that our writes carry, as REST spells it: `github-actions[bot]`. It is asked for once. */
  viewer(): Promise<string>;
  /** Saves `viewer` its request, when another query has already returned the login. */
  rememberViewer(login: string): void;
  /** Writes to the job's log. */
  log(message: string): void;
}

interface Connection {
  token: string;
  apiUrl: string;
  /** `OWNER/NAME`. */
  repository: string;
  /** For one request. All waits of a run together get six times as long. */
  timeoutSeconds: number;
  log(message: string): void;
}

export function connect({ token, apiUrl, repository, timeoutSeconds, log }: Connection): GitHub {
  const [owner = '', repo = ''] = repository.split('/');
  const silent = (): void => undefined;
  const octokit = new Octokit({
    auth: token,
    baseUrl: apiUrl.replace(/\/+$/, ''),
    userAgent: `lintgate/${VERSION}`,
    // This fetch obeys the runner's proxy settings.
    request: { fetch: defaults.request?.fetch },
    // Octokit would print every refused request, also those that we expect and explain.
    log: { debug: silent, info: silent, warn: log, error: silent },
  });
  octokit.hook.before('request', (options) => {
    options.headers['x-github-api-version'] = '2022-11-28';
  });
  addRetries(octokit, timeoutSeconds, log);

  let viewer: string | undefined;
  return {
    octokit,
    repo: { owner, repo },
    log,
    async viewer() {
      viewer ??= (await octokit.graphql<{ viewer: { login: string } }>('query { viewer { login } }')).viewer.login;
      return viewer;
    },
    rememberViewer(login) {
      viewer = login;
    },
  };
}
