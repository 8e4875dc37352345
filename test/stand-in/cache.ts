// GitHub's cache service on loopback, in both protocols: REST for Enterprise Server, and Twirp with a blob store.
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

const DEFAULT_SCOPE = 'refs/heads/main';

/** `envFor(ref)` gives a job's variables. A job sees the caches of its own ref, and then those of the default branch. */
export async function startCacheService() {
  const service = { entries: [], requests: [], refusesWith: null };
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, address);
    const bytes = await buffer(request);
    service.requests.push(`${request.method} ${url.pathname}`);
    const scope = request.headers.authorization?.replace('Bearer runtime-token-', '');
    const [status, body] = service.refusesWith
      ? [service.refusesWith, { msg: 'refused' }]
      : answer(`${request.method} ${url.pathname}`, url.searchParams, bytes, scope);
    const payload = Buffer.isBuffer(body) ? body : Buffer.from(body ? JSON.stringify(body) : '');
    response.writeHead(status, { 'content-length': payload.length }).end(payload);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = `http://127.0.0.1:${server.address().port}/`;
  const blobOf = (entry) => `${address}account/container/${service.entries.indexOf(entry)}`;

  function find(keys, version, scope) {
    const visible = (ref) => service.entries.filter((e) => e.isDone && e.version === version && e.scope === ref);
    const matches = [scope, DEFAULT_SCOPE].flatMap((ref) =>
      keys.flatMap((key) => visible(ref).findLast((entry) => entry.key.startsWith(key)) ?? []),
    );
    return matches[0];
  }

  function answer(line, query, bytes, scope) {
    const json = () => JSON.parse(bytes.toString());
    const reserve = ({ key, version }) => service.entries[service.entries.push({ key, version, scope }) - 1];
    const numbered = service.entries[Number(/\/(\d+)$/.exec(line)?.[1])];
    if (line.startsWith('GET /account')) return [200, numbered.bytes];
    if (line.startsWith('PUT /account')) return [201, Object.assign(numbered, { bytes }) && null];
    if (!scope?.startsWith('refs/')) return [401, { msg: 'no token' }];
    if (line.endsWith('/artifactcache/cache')) {
      const entry = find(query.get('keys').split(','), query.get('version'), scope);
      return entry ? [200, { cacheKey: entry.key, archiveLocation: blobOf(entry) }] : [204];
    }
    if (line.endsWith('/artifactcache/caches')) return [201, { cacheId: service.entries.indexOf(reserve(json())) }];
    if (numbered)
      return [204, Object.assign(numbered, line.startsWith('PATCH') ? { bytes } : { isDone: true }) && null];
    const { key, version, restore_keys: prefixes = [] } = json();
    if (line.endsWith('/CreateCacheEntry')) return [200, { ok: true, signed_upload_url: blobOf(reserve(json())) }];
    if (line.endsWith('/FinalizeCacheEntryUpload')) {
      service.entries.findLast((entry) => entry.key === key).isDone = true;
      return [200, { ok: true, entry_id: '1' }];
    }
    const entry = find([key, ...prefixes], version, scope);
    return [200, entry ? { ok: true, signed_download_url: blobOf(entry), matched_key: entry.key } : { ok: false }];
  }

  // The library takes the id 0 for a refusal.
  service.entries.push({});
  return Object.assign(service, {
    saved: () => service.entries.filter(({ isDone }) => isDone),
    envFor: (ref) => ({
      ACTIONS_CACHE_URL: address,
      ACTIONS_RESULTS_URL: address,
      ACTIONS_CACHE_SERVICE_V2: 'true',
      ACTIONS_RUNTIME_TOKEN: `runtime-token-${ref}`,
    }),
    close() {
      server.closeAllConnections();
      server.close();
    },
  });
}
