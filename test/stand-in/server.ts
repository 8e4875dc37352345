import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { completeAnswer, operationOf, requestProblems } from './contract.ts';
import { FAULTS } from './faults.ts';
import { serveGit } from './git.ts';
import { executeGraphql } from './graphql.ts';

export const MAX_BODY_LENGTH = 65_536;

/** Thrown by a route to answer with an error. */
export class Refusal extends Error {
  constructor(status, message, errors) {
    super(message);
    this.answer = { status, body: { message, errors, documentation_url: 'https://docs.github.com/rest' } };
  }
}

/** The 422 whose `errors` are objects. */
export function invalid(resource, field, message, code = 'custom') {
  return new Refusal(422, 'Validation Failed', [{ resource, field, code, message }]);
}

export function found(thing) {
  if (!thing) throw new Refusal(404, 'Not Found');
  return thing;
}

export function may(user, permission, access) {
  const held = user.permissions[permission];
  return held === 'write' || held === access;
}

/** Gives `github` its HTTP side: `route`, `fault`, `requests`, `violations`, the addresses and `close`. */
export async function listen(github, { enterprise }) {
  const routes = [];
  const faults = [];
  const server = createServer((request, response) => {
    exchange(request, response).catch((error) => {
      github.violations.push(`${request.method} ${request.url}: ${error.stack}`);
      response.destroy();
    });
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const serverUrl = `http://127.0.0.1:${server.address().port}`;
  const [restPrefix, graphqlPath] = enterprise ? ['/api/v3', '/api/graphql'] : ['', '/graphql'];

  Object.assign(github, {
    serverUrl,
    apiUrl: serverUrl + restPrefix,
    graphqlUrl: serverUrl + graphqlPath,
    /** Every API request so far: `{ route, params, query, body, isWrite, status }`. */
    requests: [],
    /** Traffic that GitHub's published descriptions do not allow. A run that adds one throws. */
    violations: [],
    /**
     * Serves a published operation. `permission` is a name, or a function of the call that gives one. The handler gets
     * `{ params, query, body, user }` and returns the body, with only the fields that matter; a list is paged for it.
     */
    route(route, permission, handler) {
      const pattern = new RegExp(`^${route.replace(' ', ` ${restPrefix}`).replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`);
      routes.push({ route, pattern, permission, handler, operation: operationOf(route) });
    },
    /** Makes the next `times` requests that match `when` (a pattern for the route, or a predicate) go wrong. */
    fault(when, kind, { times = 1, ...options } = {}) {
      const matches = when instanceof RegExp ? (call) => when.test(call.route) : when;
      faults.push({ matches, strike: FAULTS[kind] ?? kind, times, options });
    },
    heal: () => faults.splice(0),
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  });

  async function exchange(request, response) {
    const url = new URL(request.url, serverUrl);
    const bytes = await buffer(request).catch((error) => (request.destroyed ? null : Promise.reject(error)));
    if (bytes === null) return;
    if (/\/(info\/refs|git-upload-pack)$/.test(url.pathname)) return serveGit(github, request, url, bytes, response);

    const line = `${request.method} ${url.pathname}`;
    const served = routes.find(({ pattern }) => pattern.test(line));
    if (!served && line !== `POST ${graphqlPath}`) throw new Error('the stand-in has no such route');
    if (request.headers['x-github-api-version'] !== '2022-11-28') throw new Error('no API version was asked for');
    const body = bytes.length > 0 ? JSON.parse(bytes.toString()) : undefined;
    const params = Object.entries(served?.pattern.exec(line).groups ?? {});
    const call = {
      route: served?.route ?? 'POST /graphql',
      params: Object.fromEntries(params.map(([k, v]) => [k, /^\d+$/.test(v) ? Number(v) : decodeURIComponent(v)])),
      query: Object.fromEntries(url.searchParams),
      body,
      user: github.users.get(request.headers.authorization?.replace(/^(token|bearer) /i, '')),
      isWrite: served ? request.method !== 'GET' : /^\s*mutation/.test(body.query),
    };
    github.requests.push(call);

    const serve = async () => {
      if (!call.user) return new Refusal(401, 'Bad credentials').answer;
      return served ? serveRest(served, call, url) : { status: 200, body: await executeGraphql(github, call) };
    };
    const fault = faults.find(({ times, matches }) => times > 0 && matches(call));
    if (fault) fault.times--;
    const answer = await (fault ? fault.strike({ ...fault.options, ...call, serve, response }) : serve());
    if (!answer) return;
    call.status = answer.status;
    response.writeHead(answer.status, { 'content-type': 'application/json; charset=utf-8', ...answer.headers });
    response.end(JSON.stringify(answer.body));
  }

  function serveRest({ route, operation, permission, handler }, call, url) {
    const problems = requestProblems(operation, call.query, call.body);
    let answer = null;
    try {
      if (problems.length > 0) throw new Refusal(400, `Invalid request. ${problems.join(' ')}`);
      found(!call.params.owner || `${call.params.owner}/${call.params.repo}` === github.repository);
      const needed = typeof permission === 'function' ? permission(call) : permission;
      if (!may(call.user, needed, call.isWrite ? 'write' : 'read')) {
        throw new Refusal(call.user.refusedWith ?? 403, 'Resource not accessible by integration');
      }
      const status = Number(Object.keys(operation.responses).find((code) => code.startsWith('2')));
      const result = handler(call);
      answer = { status, ...(Array.isArray(result) && !call.isWrite ? pageOf(result, url) : { body: result }) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      answer = error.answer;
    }
    const completed = completeAnswer(operation, answer.status, JSON.parse(JSON.stringify(answer.body ?? null)));
    github.violations.push(...[...problems, ...completed.problems].map((problem) => `${route}: ${problem}`));
    return { ...answer, body: answer.status === 204 ? undefined : completed.body };
  }
}

function pageOf(list, url) {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const page = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', String(page + 1));
  return {
    body: list.slice((page - 1) * size, page * size),
    headers: page * size < list.length ? { link: `<${next}>; rel="next"` } : {},
  };
}
