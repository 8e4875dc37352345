import { setTimeout as sleep } from 'node:timers/promises';
import type { Octokit } from '@octokit/rest';
import { type Answer, answerOf, failureOf, isRateLimit, OutOfPatience } from './failure.ts';

/** How many requests' time limits make up the time that one run may lose to GitHub. */
const TIMEOUTS_PER_RUN = 6;
const RETRY_PAUSES_SECONDS = [0, 2];
const RATE_LIMIT_TRIES = 4;
const DEFAULT_RATE_LIMIT_SECONDS = 60;

/**
 * Gives every request a time limit, retries and rate-limit waits, all out of one allowance for the run. Octokit's own
 * plugins sleep between healthy writes, send a create twice, miss two forms of rate limit and have no overall bound.
 */
export function withPatience(octokit: Octokit, timeoutSeconds: number, log: (message: string) => void): void {
  let secondsLeft = timeoutSeconds * TIMEOUTS_PER_RUN;
  let givenUp: string | null = null;

  async function pause(seconds: number, why: string): Promise<void> {
    if (seconds > secondsLeft) {
      givenUp = seconds > 0 ? `${why}, and ${seconds} s more is longer than lintgate waits` : why;
      throw new OutOfPatience(givenUp);
    }
    secondsLeft -= seconds;
    log(`${why}; trying again${seconds > 0 ? ` in ${seconds} s` : ''}`);
    await sleep(seconds * 1000);
  }

  async function waitOut(answer: Answer, tries: number): Promise<void> {
    if (tries < RATE_LIMIT_TRIES) return pause(secondsToWait(answer), 'GitHub limits the rate of requests');
    givenUp = `GitHub still limits the rate of requests after ${tries} tries`;
    throw new OutOfPatience(givenUp);
  }

  octokit.hook.wrap('request', async (request, options) => {
    const isCreate = options.method === 'POST' && !options.url.endsWith('/graphql');
    const pauses = isCreate ? [] : [...RETRY_PAUSES_SECONDS];
    let limited = 0;
    while (givenUp === null) {
      const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
      // The hooks inside this one are bound to this very object, so a copy would not reach the request.
      options.request = { ...options.request, signal };
      let answer: Answer | undefined;
      try {
        const response = await request(options);
        if (isCutOff(response))
          throw Object.assign(new Error('the answer was cut off, or is not JSON'), { status: 500 });
        // GraphQL reports a rate limit with status 200.
        if (!isRateLimit(response)) return response;
        answer = response;
      } catch (error) {
        if (signal.aborted) secondsLeft -= timeoutSeconds;
        if (secondsLeft <= 0) givenUp = 'GitHub does not answer in time';
        const failure = failureOf(error);
        answer = failure.kind === 'limited' ? answerOf(error) : undefined;
        if (!answer) {
          const seconds = failure.kind === 'uncertain' ? pauses.shift() : undefined;
          if (seconds === undefined) throw error;
          await pause(seconds, `a request to GitHub failed (${failure.message})`);
        }
      }
      if (answer) await waitOut(answer, ++limited);
    }
    throw new OutOfPatience(givenUp);
  });
}

/** Octokit hands back a body that broke off, or a proxy's page, as a string. */
function isCutOff({ status, data }: Answer): boolean {
  return status !== 204 && (typeof data !== 'object' || data instanceof ArrayBuffer);
}

function secondsToWait({ headers }: Answer): number {
  const after = Number(headers['retry-after']);
  if (after >= 0) return after;
  const reset = Number(headers['x-ratelimit-reset']);
  if (headers['x-ratelimit-remaining'] !== '0' || !(reset > 0)) return DEFAULT_RATE_LIMIT_SECONDS;
  // GitHub's own clock, since a runner's may be off.
  const now = Date.parse(String(headers.date)) || Date.now();
  return Math.max(1, Math.ceil(reset - now / 1000));
}
