import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { serveWrappers } from '../../src/cargo/run/server.ts';
import { run } from '../../src/system/process.ts';
import { counted, crate, execute, manifest, project, tempDirectory, writeFiles } from '../support/project.ts';

function isAlive(pid) {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (error.code === 'ESRCH') return false;
    throw error;
  }
  // With no init process to reap it, an ended orphan stays listed.
  return !(existsSync(`/proc/${pid}/stat`) && readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z '));
}

// Windows has no signals: there, `kill` ends a process with no chance to tidy up.
test.for(process.platform === 'win32' ? [] : ['SIGINT', 'SIGTERM'])(
  '%s while the base builds ends our children and leaves nothing',
  async (signal) => {
    const [temp, pidFile] = [tempDirectory(), join(tempDirectory(), 'pid')];
    const waits = `fn main() {
    std::fs::write(${JSON.stringify(pidFile)}, std::process::id().to_string()).unwrap();
    std::thread::sleep(std::time::Duration::from_secs(100));
  }`;
    const repo = project(crate('fn old() {}\n', { 'build.rs': waits }));
    repo.write({ 'build.rs': 'fn main() {}\n' });
    const state = () => [repo.git('status', '--porcelain'), repo.git('for-each-ref'), repo.git('worktree', 'list')];
    const before = state();

    const running = repo.lintgate(['check', '--base', 'main'], { env: { TMPDIR: temp } });
    const pid = await vi.waitUntil(() => existsSync(pidFile) && Number(readFileSync(pidFile, 'utf8')), {
      timeout: 120_000,
    });
    running.child.kill(signal);
    expect((await running).code).toBe(signal === 'SIGINT' ? 130 : 143);
    await vi.waitUntil(() => !isAlive(pid), { timeout: 30_000 });
    expect([readdirSync(temp), state()]).toEqual([[], before]);
  },
);

test('runs at once in one checkout, on different bases and with a cold cache, each get their own answer', async () => {
  const repo = project(crate('fn one() {}\n'));
  repo.commit({ 'src/lib.rs': 'fn two() {}\n' });
  repo.write({ 'src/lib.rs': 'fn one() {}\nfn two() {}\n' });
  const cache = tempDirectory();
  const results = await Promise.all(
    ['main~1', 'main', 'main'].map((base) => repo.check(['--base', base, '--cache-dir', cache])),
  );
  expect(results.map(({ report }) => counted(report))).toEqual(
    [2, 1, 1].map((line) => [`warn dead_code src/lib.rs:${line}`]),
  );
});

test('no token reaches a build script', async () => {
  const tells =
    'fn main() {\n    for (name, value) in std::env::vars() {\n        assert!(!value.contains("s3cret"), "{name}");\n    }\n}\n';
  const repo = project(crate('', { 'build.rs': tells }));
  expect(
    (await repo.check([], { env: { GITHUB_TOKEN: 's3cret', GH_TOKEN: 's3cret', INPUT_TOKEN: 's3cret' } })).code,
  ).toBe(0);
  repo.write({ target: null });
  expect((await repo.check([], { env: { ORDINARY: 's3cret' } })).code).toBe(1);
});

test("a child's lines end where its output says, and not at the separators that JSON leaves unescaped", async () => {
  const lines = [];
  const long = 'é'.repeat(100_000);
  const input = `"a\u2028b\u2029c"\r\n\n${long}\rlast`;
  const echo = ['-e', 'process.stdin.pipe(process.stdout)'];
  await run(process.execPath, echo, { cwd: '.', input, onStdoutLine: (line) => lines.push(line) });
  expect(lines).toEqual(['"a\u2028b\u2029c"', '', long, 'last']);
});

test('a unit that does not reach the wrapper is unknown, though the rest of its package is heard', async () => {
  const swallows = `fn main() {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let skipped = args.iter().any(|arg| arg.ends_with("main.rs")) as usize;
    let status = std::process::Command::new(&args[skipped]).args(&args[skipped + 1..]).status();
    std::process::exit(status.unwrap().code().unwrap());
  }`;
  const repo = project(crate('', { 'src/main.rs': 'fn main() {}\n', 'wrap.rs': swallows }));
  await execute('rustc', ['wrap.rs'], { cwd: repo.directory });
  const { code, report } = await repo.check([], { env: { RUSTC_WRAPPER: join(repo.directory, 'wrap') } });
  expect([code, report.problems]).toEqual([2, [expect.stringContaining('its findings are unknown')]]);
});

test('after a kill of our process group, no build runs on, and the next run removes what was left', async () => {
  const [temp, pidFile] = [tempDirectory(), join(tempDirectory(), 'pid')];
  const waits = `fn main() {
    std::fs::write(${JSON.stringify(pidFile)}, std::process::id().to_string()).unwrap();
    std::thread::sleep(std::time::Duration::from_secs(100));
  }`;
  const repo = project(crate('', { 'build.rs': waits }));
  const running = repo.lintgate(['check'], { env: { TMPDIR: temp } });
  const pid = await vi.waitUntil(() => existsSync(pidFile) && Number(readFileSync(pidFile, 'utf8')), {
    timeout: 120_000,
  });
  // A signal to the group would reach no other process, since each child has a group of its own.
  running.child.kill('SIGKILL');
  await vi.waitUntil(() => !isAlive(pid), { timeout: 30_000 });
  expect(readdirSync(temp)).not.toEqual([]);
  repo.write({ 'build.rs': null });
  expect([(await repo.lintgate(['check'], { env: { TMPDIR: temp } })).code, readdirSync(temp)]).toEqual([0, []]);
});

test('a path dependency beside the repository is not built again for each copy', async () => {
  const top = tempDirectory();
  writeFiles(top, { 'beside/Cargo.toml': manifest('beside'), 'beside/src/lib.rs': '' });
  const files = { 'Cargo.toml': manifest('sample', '[dependencies]\nbeside = { path = "../beside" }\n') };
  const repo = project(crate('', files), join(top, 'repo'));
  const [env, builds] = [{ TMPDIR: tempDirectory() }, []];
  for (const name of ['a', 'b']) {
    repo.write({ 'src/lib.rs': `pub fn ${name}() {}\n` });
    repo.git('add', '-A');
    expect((await repo.lintgate(['check', '--staged'], { env })).code).toBe(0);
    builds.push(readdirSync(join(repo.directory, 'target/debug/deps')).filter((each) => each.includes('beside')));
  }
  expect([builds[0].length > 0, builds[1]]).toEqual([true, builds[0]]);
});

test("the wrapper's port drops a stranger after its first bytes", async () => {
  await serveWrappers(
    () => Promise.reject(new Error('a stranger was heard')),
    async (session) => {
      const socket = connect(Number.parseInt(session, 10), '127.0.0.1').on('error', () => undefined);
      // One string of 400 MiB is announced, and only its start is sent.
      socket.write(Buffer.concat([Buffer.from([1, 0, 0, 0, 0, 0, 0, 25]), Buffer.alloc(100)]));
      await vi.waitUntil(() => socket.resume().closed, { timeout: 10_000 });
    },
  );
});
