import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { cleanEnvironment } from '../support/project.ts';

export const header = (token) => `Basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;

/** Serves the repositories under a directory on loopback, to requests with exactly one header that has `token`. */
export async function serveGit(directory, token) {
  const seen = [];
  const server = createServer((request, response) => {
    const given = request.headersDistinct.authorization ?? [];
    seen.push(...given);
    if (token !== null && (given.length !== 1 || given[0] !== header(token))) {
      response.writeHead(given.length > 1 ? 400 : 401, { 'www-authenticate': 'Basic realm="git"' }).end();
      return;
    }
    const [path, query = ''] = request.url.split('?');
    const backend = spawn('git', ['http-backend'], {
      env: cleanEnvironment({
        GIT_PROJECT_ROOT: directory,
        GIT_HTTP_EXPORT_ALL: '1',
        GIT_PROTOCOL: request.headers['git-protocol'],
        PATH_INFO: path,
        QUERY_STRING: query,
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers['content-type'],
        HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      }),
    });
    request.pipe(backend.stdin);
    text(backend.stdout.setEncoding('latin1')).then((answer) => {
      const split = answer.indexOf('\r\n\r\n');
      const headers = Object.fromEntries(
        answer
          .slice(0, split)
          .split('\r\n')
          .map((line) => line.split(': ')),
      );
      response.writeHead(Number.parseInt(headers.Status ?? '200', 10), headers).end(answer.slice(split + 4), 'latin1');
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, seen, close: () => server.close() };
}
