// GitHub's bad days. Each fault gets the exchange, and `serve()`, which does what was asked and returns the answer.
const DOCS = 'https://docs.github.com/rest';
const SECONDARY = { message: 'You have exceeded a secondary rate limit.', documentation_url: DOCS };
const GATEWAY = { status: 502, body: { message: 'Server Error' } };

const secondsFromNow = (seconds) => String(Math.floor(Date.now() / 1000) + seconds);
const exhausted = (seconds) => ({ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': secondsFromNow(seconds) });

/** A fault returns the answer to send, or nothing if it has dealt with the connection itself. */
export const FAULTS = {
  502: () => GATEWAY,
  '502-after': async ({ serve }) => (await serve()) && GATEWAY,
  drop: ({ response }) => void response.destroy(),
  'drop-after': async ({ serve, response }) => void ((await serve()) && response.destroy()),
  /** Half of the answer arrives. */
  'cut-off': async ({ serve, response }) => {
    const { status, body } = await serve();
    const text = JSON.stringify(body ?? {});
    response.writeHead(status, { 'content-type': 'application/json', 'content-length': Buffer.byteLength(text) });
    response.write(text.slice(0, text.length / 2), () => response.destroy());
  },
  hang: () => undefined,
  'hang-after': async ({ serve }) => void (await serve()),
  'retry-after': ({ seconds = 0 }) => ({ status: 403, headers: { 'retry-after': seconds }, body: SECONDARY }),
  429: ({ seconds = 0 }) => ({
    status: 429,
    headers: { 'retry-after': seconds },
    body: { message: 'Too Many Requests' },
  }),
  /** A secondary limit that does not say for how long. */
  secondary: () => ({ status: 403, body: SECONDARY }),
  /** The hourly limit, which GraphQL reports with status 200. */
  exhausted: ({ seconds = 1, route }) => ({
    headers: exhausted(seconds),
    ...(route === 'POST /graphql'
      ? { status: 200, body: { errors: [{ type: 'RATE_LIMITED', message: 'API rate limit exceeded' }] } }
      : { status: 403, body: { message: 'API rate limit exceeded', documentation_url: DOCS } }),
  }),
  'graphql-limit': ({ seconds = 0 }) => ({
    status: 200,
    headers: { 'retry-after': seconds },
    body: { errors: [{ type: 'RATE_LIMIT', code: 'graphql_rate_limit', message: 'API rate limit already exceeded' }] },
  }),
  /** No answer comes, and the request takes effect when `land()` is called. */
  late: ({ serve, hold }) => void hold(serve),
  abuse: ({ seconds = 0 }) => ({
    status: 422,
    headers: { 'retry-after': seconds },
    body: { message: 'Validation Failed', errors: [{ code: 'abuse', message: 'was submitted too quickly' }] },
  }),
  /** Runs `act()` first, as something that happens between our reading and our writing. */
  meanwhile: async ({ act, serve }) => {
    await act();
    return serve();
  },
};
