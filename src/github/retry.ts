import { setTimeout as sleep } from 'node:timers/promises';
import type { Octokit } from '@octokit/rest';
import { failureOf, GaveUp, type HttpResponse, isRateLimit, responseOf } from './failure.ts';

/** The time that a step may spend on waits and unanswered requests, as a multiple of one request's time limit. */
const TIMEOUTS_PER_RUN = 6;
const RETRY_PAUSES_SECONDS = [0, 2];
const RATE_LIMIT_TRIES = 4;
const DEFAULT_RATE_LIMIT_SECONDS = 60;

/**
 * Gives every request a time limit, retries and rate-limit waits, within one time budget for the step. Octokit's own
 * plugins sleep between healthy writes, send a create twice, miss two forms of rate limit and have no overall bound.
 */
export function addRetries(octokit: Octokit, timeoutSeconds: number, log: (message: string) => void): void {
  let secondsLeft = timeoutSeconds * TIMEOUTS_PER_RUN;
  let givenUp: string | null = null;

  async function pause(seconds: number, why: string): Promise<void> {
    if (seconds > secondsLeft) {
      givenUp = seconds > 0 ? `${why}, and ${seconds} s more is longer than lintgate waits` : why;
      throw new GaveUp(givenUp);
    }
    secondsLeft -= seconds;
    log(`${why}; trying again${seconds > 0 ? ` in ${seconds} s` : ''}`);
    await sleep(seconds * 1000);
  }

  async function waitForRateLimit(refusal: HttpResponse, tries: number): Promise<void> {
    if (tries < RATE_LIMIT_TRIES) return pause(secondsToWait(refusal), 'GitHub limits the rate of requests');
    givenUp = `GitHub still limits the rate of requests after ${tries} tries`;
    throw new GaveUp(givenUp);
  }

  octokit.hook.wrap('request', async (request, options) => {
    const isCreate = options.method === 'POST' && !options.url.endsWith('/graphql');
    const pauses = isCreate ? [] : [...RETRY_PAUSES_SECONDS];
    let limited = 0;
    while (givenUp === null) {
      const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
      // Octokit's inner hooks hold a reference to `options`, so it must be changed in place, not copied.
      options.request = { ...options.request, signal };
      let refusal: HttpResponse | undefined;
      try {
        const response = await request(options);
        if (isCutOff(response))
          throw Object.assign(new Error('the answer was cut off, or is not JSON'), { status: 500 });
        // GraphQL reports a rate limit with status 200.
        if (!isRateLimit(response)) return response;
        refusal = response;
      } catch (error) {
        if (signal.aborted) secondsLeft -= timeoutSeconds;
        if (secondsLeft <= 0) givenUp = 'GitHub does not answer in time';
        const failure = failureOf(error);
        refusal = failure.kind === 'limited' ? responseOf(error) : undefined;
        if (!refusal) {
          const seconds = failure.kind === 'uncertain' ? pauses.shift() : undefined;
          if (seconds === undefined) throw error;
          await pause(seconds, `a request to GitHub failed (${failure.message})`);
        }
      }
      if (refusal) await waitForRateLimit(refusal, ++limited);
    }
    throw new GaveUp(givenUp);
  });
}

/** Octokit returns a truncated body, or a proxy's page, as a string. */
function isCutOff({ status, data }: HttpResponse): boolean {
  return status !== 204 && (typeof data !== 'object' || data instanceof ArrayBuffer);
}

function secondsToWait({ headers }: HttpResponse): number {
  const after = Number(headers['retry-after']);
  if (after >= 0) return after;
  const reset = Number(headers['x-ratelimit-reset']);
  if (headers['x-ratelimit-remaining'] !== '0' || !(reset > 0)) return DEFAULT_RATE_LIMIT_SECONDS;
  // GitHub's own clock, since a runner's may be off.
  const now = Date.parse(String(headers.date)) || Date.now();
  return Math.max(1, Math.ceil(reset - now / 1000));
}
