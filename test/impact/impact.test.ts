// The built command on real crates.
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { CLI, crate, execute, project, ROOT, tempDirectory, workspace, writeFiles } from '../support/project.ts';

const CLEAN = 'pub fn f() {}\n';
const UNWRAP = 'pub fn f(x: Option<u8>) -> u8 {\n    x.unwrap()\n}\n';
const DENY = ['-D', 'clippy::unwrap_used'];

const impact = (cwd, args, env) => execute(process.execPath, [CLI, 'impact', ...args], { cwd, env });
const outcomes = ({ projects }) => Object.fromEntries(projects.map(({ name, outcome }) => [name, outcome]));

async function measure(cwd, args, env) {
  const { code, stdout, stderr } = await impact(cwd, ['--format', 'json', ...args], env);
  expect(code, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

test("by default it classes the workspace's packages", async () => {
  const members = {
    clean: { lib: CLEAN, uses: ['unwraps'] },
    unwraps: { lib: UNWRAP },
    excused: { lib: `#![allow(clippy::unwrap_used)]\n${UNWRAP}` },
    compares: { lib: 'pub fn f(x: u8) -> bool {\n    x == x\n}\n' },
    cut: { lib: 'pub fn f( {' },
    stranded: { lib: CLEAN, uses: ['cut'] },
  };
  const { directory } = project({ ...workspace(members), 'new.yml': 'levels: { clippy::eq_op: allow }\n' });
  const result = await measure(directory, [...DENY, '--config', 'new.yml']);
  expect(outcomes(result)).toEqual({
    ...{ clean: 'unchanged', unwraps: 'regressed', excused: 'unchanged' },
    ...{ compares: 'fixed', cut: 'broken', stranded: 'broken' },
  });
  expect(result.projects.at(-1).lints).toMatchObject([
    { lint: 'clippy::unwrap_used', count: 1, examples: [{ path: 'unwraps/src/lib.rs', line: 2 }] },
  ]);
  expect(result.recommendation).toBe('error');
});

test('it takes paths and git URLs, and goes on past what is broken', async () => {
  const directory = tempDirectory();
  const remote = project(crate(UNWRAP), join(tempDirectory(), 'remote.git'));
  const tagged = `${pathToFileURL(remote.directory)}#${remote.git('rev-parse', 'HEAD')}`;
  remote.commit({ 'src/lib.rs': CLEAN });
  writeFiles(directory, { 'mangled/Cargo.toml': '[package', 'empty/README': '' });
  writeFiles(join(directory, 'all'), workspace({ 'a-member': { lib: CLEAN }, other: { lib: UNWRAP } }));
  const temp = tempDirectory();
  const targets = ['mangled', 'empty', 'absent', `${pathToFileURL(directory)}/nowhere`, tagged, 'all/a-member'];
  const result = await measure(directory, [...DENY, ...targets], { RUNNER_TEMP: temp });
  expect(outcomes(result)).toEqual({
    ...{ mangled: 'broken', empty: 'broken', absent: 'broken', nowhere: 'broken' },
    ...{ remote: 'regressed', 'a-member': 'unchanged' },
  });
  expect(result.projects.find(({ name }) => name === 'empty').cause).toContain('Cargo.toml');
  expect(result.stderr).toContain('[5/6] remote: regressed');
  expect([readdirSync(temp), existsSync(join(directory, 'all/target'))]).toEqual([[], false]);
});

test('a project that hangs is ended at its time limit, with all that it started', async () => {
  const directory = tempDirectory();
  // The script holds a lock for as long as it lives.
  const lock = join(directory, 'lock');
  const script = `fn main() {
    let file = std::fs::File::create(r"${lock}").unwrap();
    file.lock().unwrap();
    std::thread::sleep(std::time::Duration::from_secs(300));
  }`;
  writeFiles(join(directory, 'hangs'), crate(CLEAN, { 'build.rs': script }));
  let result = null;
  // On a busy machine the limit may pass before the script starts, which would prove nothing.
  for (let seconds = 3; seconds < 100 && !existsSync(lock); seconds *= 2) {
    result = await measure(directory, [...DENY, '--timeout', String(seconds), 'hangs']);
  }
  expect(result.projects).toMatchObject([{ outcome: 'broken', cause: expect.stringContaining('time limit') }]);
  expect(result.recommendation).toBe('warn-first');
  writeFiles(directory, { 'wait.rs': `fn main() { std::fs::File::open(r"${lock}").unwrap().lock().unwrap(); }` });
  await execute('rustc', ['wait.rs'], { cwd: directory });
  expect((await execute(join(directory, 'wait'), [], { cwd: directory })).code).toBe(0);
});

test("a project's own configuration, when it is the one on trial, is compared with none", async () => {
  const config = { '.github/lintgate.yml': 'levels: { clippy::unwrap_used: deny }\n' };
  const { directory } = project(crate(UNWRAP, config));
  expect(outcomes(await measure(directory, ['--config', '.github/lintgate.yml']))).toEqual({ sample: 'regressed' });
});

test('it compares two toolchains', async () => {
  // The later toolchain is the one at hand, with a cargo that denies a lint more.
  const later = tempDirectory();
  const sysroot = (await execute('rustc', ['--print', 'sysroot'])).stdout.trim();
  const cargo = `fn main() {
    let mut cargo = std::process::Command::new(r"${join(sysroot, 'bin/cargo')}");
    let status = cargo.args(std::env::args().skip(1)).env("RUSTFLAGS", "-Ddead_code").status().unwrap();
    std::process::exit(status.code().unwrap());
  }`;
  writeFiles(later, { 'bin/cargo.rs': cargo });
  await execute('rustc', ['cargo.rs'], { cwd: join(later, 'bin') });
  const { directory } = project(workspace({ dead: { lib: 'fn f() {}\n' }, live: { lib: CLEAN } }));
  const result = await measure(directory, ['--from', sysroot, '--to', later]);
  expect(outcomes(result)).toEqual({ dead: 'regressed', live: 'unchanged' });
});

test.each([
  [[], 'there is no change to try'],
  [[...DENY, '--shard', '3/2'], 'must be I/N'],
  [[...DENY, '--timeout', 'soon'], 'must be a number of seconds'],
  [['--config', 'absent.yml'], 'absent.yml does not exist'],
  [['--to', 'no-such-toolchain'], 'the toolchain `no-such-toolchain`'],
  [['-D', 'clippy::unwrap_usd'], 'did you mean `clippy::unwrap_used`'],
  [['-D', 'box_pointers'], 'has been removed'],
  [[...DENY, ''], 'the list of projects is empty'],
  [DENY, 'Cargo.toml'],
])('impact %j is refused', async (args, message) => {
  const { code, stdout, stderr } = await impact(tempDirectory(), args);
  expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test("the matrix workflow's own steps shard a workspace and merge the results", async () => {
  const { jobs } = load(readFileSync(join(ROOT, '.github/workflows/impact.yml'), 'utf8'));
  const runner = tempDirectory();
  project(
    workspace({ a: { lib: UNWRAP }, b: { lib: `#[cfg(test)]\n${UNWRAP}`, uses: ['a'] }, c: { lib: UNWRAP } }),
    join(runner, 'project'),
  );
  symlinkSync(ROOT, join(runner, 'lintgate'), 'junction');
  const runStep = async (job, name, env) => {
    const step = job.steps.find((one) => one.name === name);
    const cwd = join(runner, step['working-directory'] ?? '');
    const { code, stderr } = await execute('bash', ['-e', '-c', step.run], { cwd, env });
    expect(code, stderr).toBe(0);
  };
  const inputs = {
    DENY: 'clippy::unwrap_used unsafe_code',
    CONFIG: '',
    FROM: '',
    TO: '',
    PROJECTS: '',
    ARGS: '--workspace --lib',
    SHARDS: '2',
  };
  for (const SHARD of ['1', '2']) await runStep(jobs.measure, 'Measure', { ...inputs, SHARD });
  await runStep(jobs.merge, 'Merge', { GITHUB_STEP_SUMMARY: 'summary.md' });
  const read = (file) => readFileSync(join(runner, file), 'utf8');
  expect(outcomes(JSON.parse(read('shard-2.json')))).toEqual({ b: 'unchanged' });
  expect(outcomes(JSON.parse(read('impact.json')))).toEqual({ a: 'regressed', b: 'unchanged', c: 'regressed' });
  expect(read('summary.md')).toContain('| `clippy::unwrap_used` | 2 | 2 |');
});
