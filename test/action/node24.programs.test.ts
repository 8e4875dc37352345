import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, tempDirectory } from '../support/project.ts';
import { gitHubWith, lines, publishPlanted, threadsOf } from './support.ts';

test('a copy of only action.yml and dist/, on Node 24, reaches Enterprise Server through a proxy', async () => {
  const github = await gitHubWith(undefined, { enterprise: true });
  const { port } = new URL(github.serverUrl);
  const tunnels = [];
  const proxy = createServer().on('connect', (request, socket) => {
    tunnels.push(request.headers['proxy-authorization']);
    const onward = connect(Number(port), '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'));
    for (const end of [socket, onward]) end.on('error', () => end.destroy());
    socket.pipe(onward).pipe(socket);
  });
  await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void proxy.close());
  const actionRoot = tempDirectory();
  for (const name of ['action.yml', 'dist']) cpSync(join(ROOT, name), join(actionRoot, name), { recursive: true });

  // The toolkit sends 127.0.0.1 past any proxy, but not the same address in its IPv6 spelling.
  const spelt = (url) => url.replace('127.0.0.1', '[::ffff:127.0.0.1]');
  const env = {
    GITHUB_API_URL: spelt(github.apiUrl),
    GITHUB_GRAPHQL_URL: spelt(github.graphqlUrl),
    http_proxy: `http://user:secret@127.0.0.1:${proxy.address().port}`,
    no_proxy: '',
    NO_PROXY: '',
  };
  const pull = github.openPull({ 'a.rs': lines('warn:alpha') });
  await publishPlanted(github, pull, { env, actionRoot, node: 'node24' });
  expect(threadsOf(pull)).toEqual(['alpha a.rs:1']);
  expect(new Set(tunnels)).toEqual(new Set([`Basic ${btoa('user:secret')}`]));
});
