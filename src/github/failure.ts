/** Why a request failed, in the terms that decide what to do next. */
export interface Failure {
  /**
   * - `denied`: the token lacks a permission, or is not valid.
   * - `missing`: 404. It was deleted meanwhile, or the token may not see or write it.
   * - `disabled`: 410. The feature is switched off for the repository.
   * - `invalid`: GitHub refused the content.
   * - `limited`: a rate limit, or the time budget for retries is spent. No further request will be sent.
   * - `uncertain`: a server error, or no answer. A write may or may not have taken effect.
   */
  kind: 'denied' | 'missing' | 'disabled' | 'invalid' | 'limited' | 'uncertain';
  /** One short line of GitHub's own words. Escape it before showing it. */
  message: string;
}

export interface HttpResponse {
  status: number;
  headers: Record<string, string | number | undefined>;
  data: unknown;
}

/** We have stopped sending requests, because the time budget for waits and retries is spent. */
export class GaveUp extends Error {}

interface Detail {
  type?: string;
  code?: string;
  message?: string;
}

/** Classifies what a request threw. Any other error is a bug in lintgate, and is rethrown. */
export function failureOf(error: unknown): Failure {
  if (error instanceof GaveUp) return { kind: 'limited', message: error.message };
  if (!(error instanceof Error)) throw error;
  const details = detailsOf(error);
  const [line = ''] = (details[0]?.message ?? error.message).split('\n');
  const message = line.replace(/ - https?:\S+$/, '').slice(0, 200);
  if (error.name === 'GraphqlResponseError') return { kind: kindOfGraphqlFailure(details), message };
  if (!('status' in error) || typeof error.status !== 'number') throw error;
  const response = responseOf(error);
  if (!response) return { kind: 'uncertain', message };
  const kind = isRateLimit(response) ? 'limited' : kindOfStatus(response.status);
  return { kind, message: `${response.status} ${message.startsWith('<') ? '' : message}`.trim() };
}

export function responseOf(error: unknown): HttpResponse | undefined {
  return (error as { response?: HttpResponse }).response;
}

export function isRateLimit({ status, headers, data }: HttpResponse): boolean {
  if (status === 429) return true;
  if (detailsOf(data).some(isAboutRate)) return true;
  if (status !== 403) return false;
  const message = String((data as { message?: unknown } | null)?.message);
  return 'retry-after' in headers || headers['x-ratelimit-remaining'] === '0' || /rate limit|abuse/i.test(message);
}

function isAboutRate({ type, code }: Detail): boolean {
  return type === 'RATE_LIMITED' || type === 'RATE_LIMIT' || code === 'graphql_rate_limit' || code === 'abuse';
}

function detailsOf(data: unknown): Detail[] {
  const errors = (data as { errors?: unknown } | null)?.errors;
  return Array.isArray(errors) ? errors.filter((detail) => typeof detail === 'object' && detail !== null) : [];
}

function kindOfStatus(status: number): Failure['kind'] {
  if (status === 401 || status === 403) return 'denied';
  if (status === 404) return 'missing';
  if (status === 410) return 'disabled';
  return status >= 500 || status < 400 ? 'uncertain' : 'invalid';
}

function kindOfGraphqlFailure(details: Detail[]): Failure['kind'] {
  const types = details.map(({ type }) => type);
  if (details.some(isAboutRate)) return 'limited';
  if (types.includes('FORBIDDEN') || types.includes('INSUFFICIENT_SCOPES')) return 'denied';
  return types.includes('NOT_FOUND') ? 'missing' : 'uncertain';
}

export function isPendingReview({ kind, message }: Failure): boolean {
  return kind === 'invalid' && /pending review/i.test(message);
}
