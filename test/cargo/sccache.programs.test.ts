import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { gitHubWith } from '../action/support.ts';
import { startCacheService } from '../stand-in/cache.ts';
import { counted, crate, execute, project, tempDirectory, workspace } from '../support/project.ts';
import { OLD_TOOLCHAIN } from './toolchains.ts';

const RETURNS = 'pub fn f() -> i32 {\n    return 1;\n}\n';

const freePort = () =>
  new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(String(port)));
    });
  });

test('sccache as RUSTC_WRAPPER changes no answer, with or without a base', async () => {
  const denied = `#![deny(clippy::needless_return)]\n${RETURNS}`;
  const repo = project(workspace({ a: { lib: denied }, b: { lib: RETURNS, uses: ['a'] }, c: { lib: RETURNS } }));
  const port = await freePort();
  const env = {
    RUSTC_WRAPPER: 'sccache',
    SCCACHE_DIR: tempDirectory(),
    SCCACHE_SERVER_PORT: port,
    SCCACHE_IDLE_TIMEOUT: '60',
  };
  try {
    repo.write({ 'b/src/lib.rs': `${RETURNS}fn unused() {}\n` });
    expect(counted((await repo.check(['--base', 'main'], { env })).report)).toEqual(['warn dead_code b/src/lib.rs:4']);
    for (const _run of ['first', 'from its cache']) {
      const { report } = await repo.check(['--no-replay'], { env });
      expect([report.findings.map(({ level }) => level), report.problems]).toEqual([
        ['deny', 'warn', 'warn', 'warn'],
        [],
      ]);
      repo.write({ target: null });
    }
  } finally {
    await execute('sccache', ['--stop-server'], { env });
  }
});

test("sccache's GitHub backend works with a cargo that is not rustup's, and no build sees its token", async () => {
  const service = await startCacheService();
  onTestFinished(() => service.close());
  const sees = 'fn main() {\n    assert!(std::env::vars().all(|(_, value)| !value.contains("runtime-token")));\n}\n';
  const github = await gitHubWith(crate('', { 'build.rs': sees }));
  const env = {
    ...service.envFor('refs/heads/main'),
    RUSTC_WRAPPER: 'sccache',
    SCCACHE_GHA_ENABLED: 'true',
    SCCACHE_SERVER_PORT: await freePort(),
    SCCACHE_IDLE_TIMEOUT: '60',
  };
  onTestFinished(() => execute('sccache', ['--stop-server'], { env }));
  const run = await github
    .openPull({ 'src/lib.rs': RETURNS })
    .run({ env, inputs: { cache: false, toolchain: OLD_TOOLCHAIN } });
  expect(run.outputs, run.log).toMatchObject({ verdict: 'pass', warnings: '1' });
  expect(service.requests).not.toEqual([]);
});
