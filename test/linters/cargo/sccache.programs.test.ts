import { createServer } from 'node:net';
import { expect, test } from 'vitest';
import { counted, execute, project, tempDirectory, workspace } from '../../support/project.ts';

const RETURNS = 'pub fn f() -> i32 {\n    return 1;\n}\n';

test('sccache as RUSTC_WRAPPER changes no answer, pruned or not', async () => {
  const denied = `#![deny(clippy::needless_return)]\n${RETURNS}`;
  const repo = project(workspace({ a: { lib: denied }, b: { lib: RETURNS, uses: ['a'] }, c: { lib: RETURNS } }));
  const port = await new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(String(port)));
    });
  });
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
      const { report } = await repo.check([], { env });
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
