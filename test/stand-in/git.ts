import { spawn } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { cleanEnvironment } from '../support/project.ts';

/** Serves the repository as a private one: git's own CGI program, behind the token. */
export async function serveGit(github, request, url, bytes, response) {
  const credentials = /^basic (.*)/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
  const token = Buffer.from(credentials, 'base64').toString().split(':')[1];
  // GitHub refuses a request that has both the checkout's stored header and another.
  if (request.headersDistinct.authorization?.length > 1) return void response.writeHead(400).end('Duplicate header');
  if (!github.users.has(token))
    return void response.writeHead(401, { 'www-authenticate': 'Basic realm="GitHub"' }).end();
  const [, repository, rest] = /^\/([^/]+\/[^/]+?)(?:\.git)?(\/.*)$/.exec(url.pathname);
  if (repository !== github.repository) return void response.writeHead(404).end();

  const backend = spawn('git', ['http-backend'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: cleanEnvironment({
      GIT_PROJECT_ROOT: github.origin.directory,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: request.headers['git-protocol'],
      PATH_INFO: `/.git${rest}`,
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'],
      CONTENT_LENGTH: String(bytes.length),
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
    }),
  });
  backend.stdin.on('error', (error) => error.code === 'EPIPE' || response.destroy(error)).end(bytes);
  const output = await buffer(backend.stdout);
  const gap = output.indexOf('\r\n\r\n');
  const lines = output.subarray(0, gap).toString().split('\r\n');
  const { Status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')));
  response.writeHead(Number.parseInt(Status, 10), headers).end(output.subarray(gap + 4));
}
