// The built action, the real compiler and the stand-in, with the date injected.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { load } from 'js-yaml';
import { expect, onTestFinished, test } from 'vitest';
import { startGitHub } from '../../stand-in/index.ts';
import { crate, execute, manifest, project, ROOT } from '../../support/project.ts';

const CLEAN = 'pub enum Void {}\n';
const STATIC = 'extern "C" {\n    pub static NEVER: Void;\n}\n';
const INPUTS = { args: '--lib' };

async function start(files) {
  const github = await startGitHub(files);
  onTestFinished(() => github.close());
  const on = (date, inputs = {}) => ({ env: { LINTGATE_NOW: date }, inputs: { ...INPUTS, ...inputs } });
  const push = (date, changes, inputs) => {
    if (changes) github.pushToMain(changes);
    return github.run('push', on(date, inputs));
  };
  return { github, on, push };
}

test('the life of an issue: a pull request, the merge, an allow, the fix, the return', async () => {
  const { github, on, push } = await start(crate(CLEAN));
  const pull = github.openPull({ 'src/lib.rs': CLEAN + STATIC });
  const first = await pull.run(on('2027-01-04'));
  const [issue] = github.issues;
  expect(first.code).toBe(0);
  expect(first.requests.length).toBeLessThanOrEqual(10);
  expect(JSON.parse(first.outputs['tracking-issues'])).toEqual([issue.number]);
  expect(issue.title).toContain('uninhabited_static');
  expect(issue.body).toMatch(/first seen here on 2027-01-04.*issues\/74840.*not yet merged/s);
  expect(issue.body).toContain(`/blob/${pull.head}/src/lib.rs#L3`);
  expect(pull.threads[0].comments[0].body).toContain(issue.url);
  expect((await pull.run(on('2027-01-05'))).writes).toEqual([]);

  Object.assign(issue, { title: 'Renamed', body: `${issue.body}\n\nI will take this.` });
  pull.merge();
  await push('2027-01-06');
  expect(issue.body).toContain(`/blob/${github.main}/src/lib.rs#L3`);
  expect(issue.body).not.toContain('not yet merged');
  expect((await push('2027-01-07', { 'src/lib.rs': `//! Moved down.\n${CLEAN}${STATIC}` })).writes).toEqual([]);

  await push('2027-01-08', { 'src/lib.rs': `${CLEAN}#[allow(uninhabited_static, reason = "later")]\n${STATIC}` });
  expect(issue).toMatchObject({ state: 'open', body: expect.stringMatching(/Hidden by.*lib\.rs#L4/s) });
  expect(await push('2027-01-09', { 'src/lib.rs': 'pub fn f( {' })).toMatchObject({ code: 1, writes: [] });

  await push('2027-01-10', { 'src/lib.rs': CLEAN });
  expect(issue).toMatchObject({ state: 'closed', body: expect.stringContaining('Gone since 2027-01-10') });
  await push('2027-01-11', { 'src/lib.rs': CLEAN + STATIC });
  expect(github.issues).toMatchObject([
    { state: 'open', title: 'Renamed', body: expect.stringMatching(/take this\.$/) },
  ]);
});

test('a git dependency that will stop compiling gets one issue, which closes once it is upgraded', async () => {
  const old = project({
    'Cargo.toml': manifest('old', '', '2018'),
    'src/lib.rs': 'pub fn f<T = i32>(_: T) {}\npub fn g<T = i32>(_: T) {}\n',
  });
  const using = (rev) => ({
    'Cargo.toml': manifest(
      'sample',
      `[dependencies]\nold = { git = "${pathToFileURL(old.directory)}", rev = "${rev}" }\n`,
    ),
  });
  const { github, on, push } = await start(crate(CLEAN));
  const strict = { args: '--lib -- -D warnings' };
  const pull = github.openPull(using(old.git('rev-parse', 'HEAD')));
  expect((await pull.run(on('2027-01-04', strict))).code).toBe(0);
  const [issue] = github.issues;
  expect(issue.body).toMatch(/not yet merged.*`old 0.1.0`.*invalid_type_param_default.*`sample`.*cargo update/s);
  expect(pull.comments()[0].body).toContain(issue.url);

  pull.merge();
  expect((await push('2027-01-05', null, strict)).code).toBe(0);
  expect(issue.body).not.toContain('not yet merged');
  expect((await push('2027-01-05', null, strict)).writes).toEqual([]);
  await push('2027-01-06', using(old.commit({ 'src/lib.rs': 'pub fn f<T>(_: T) {}\n' })), strict);
  expect(github.issues).toMatchObject([{ state: 'closed', stateReason: 'completed' }]);
});

test("a project's own breaking change goes from a warning, through final comments, to a hard error", async () => {
  const config = (entry) => ({
    '.github/lintgate.yml': `deny-warnings: true\nfuture-incompatible:\n  clippy::expect_used: { since: 2027-01-04, ${entry} }\n`,
  });
  const uses = (name) => `pub fn ${name}(x: Option<u8>) -> u8 {\n    x.expect("some")\n}\n`;
  const lib = `${uses('plain')}#[allow(clippy::expect_used, reason = "start-up code")]\n${uses('excused')}`;
  const { github, on, push } = await start(crate(lib, config('stage: warn, reason: we are removing panics')));
  expect((await push('2027-01-04')).code).toBe(0);
  const [issue] = github.issues;
  expect(issue.body).toMatch(/removing panics.*2027-02-15.*lib\.rs#L2.*opt-outs.*lib\.rs#L6\): start-up code/s);

  expect((await github.run('schedule', on('2027-02-14'))).writes).toEqual([]);
  await github.run('schedule', on('2027-02-15'));
  expect(github.commentsOn(issue.number)).toMatchObject([{ body: expect.stringMatching(/2027-03-29.*lib\.rs#L2/s) }]);

  await push('2027-02-26', { ...config('stage: error, fix: return the error'), 'src/lib.rs': CLEAN });
  expect(issue).toMatchObject({ state: 'closed', body: expect.stringContaining('hard error since 2027-02-26') });
  const pull = github.openPull({ 'src/lib.rs': CLEAN + uses('again') });
  expect((await pull.run(on('2027-03-01'))).code).toBe(1);
  expect(pull.threads[0].comments[0].body).toContain('return the error');
  expect(pull.threads[0].comments[0].body).toContain(issue.url);
  expect([issue.state, github.commentsOn(issue.number).length]).toEqual(['closed', 1]);
});

test('without issues or the permission, the verdict is the same', async () => {
  const { github, on } = await start(crate(CLEAN + STATIC));
  const denied = await github.run('schedule', { ...on('2027-01-04'), token: github.tokens.read });
  expect(denied).toMatchObject({ code: 0, summary: expect.stringContaining('issues: write') });
  github.hasIssues = false;
  const disabled = await github.run('schedule', on('2027-01-04', { 'deny-warnings': true }));
  expect(disabled).toMatchObject({ code: 1, summary: expect.stringContaining('issues are disabled') });
});

test("the manual's recipe for beta opens the issue of a denied lint, passes, and is not undone by stable", async () => {
  const manual = readFileSync(join(ROOT, 'docs/guides/future-incompatibility.md'), 'utf8');
  const { on: events, permissions, jobs } = load(/# \.github\/workflows\/beta\.yml(.*?)```/s.exec(manual)[1]);
  const recipe = jobs.beta.steps.at(-1).with;
  expect([recipe.toolchain, 'schedule' in events]).toEqual(['beta', true]);
  // Beta need not be installed: the toolchain at hand plays it, and a cfg makes it see what stable does not.
  const toolchain = (await execute('rustc', ['--print', 'sysroot'])).stdout.trim();
  const lib = '#![allow(unexpected_cfgs)]\n#[cfg(beta)]\npub fn f<T = i32>(_: T) {}\n';
  const { github, push } = await start(crate(lib));
  const { code } = await github.run('schedule', {
    token: github.token(permissions),
    inputs: { ...recipe, toolchain },
    env: { GITHUB_WORKFLOW: 'beta', GITHUB_JOB: 'beta', RUSTFLAGS: '--cfg beta' },
  });
  expect(code).toBe(0);
  expect(github.issues).toMatchObject([
    { body: expect.stringContaining('denies `invalid_type_param_default` by default') },
  ]);
  expect(await push('2027-01-04')).toMatchObject({ code: 0, writes: [] });
});

test('a job that publishes saved reports closes an issue on the strength of their probes', async () => {
  const { github, push } = await start(crate(CLEAN + STATIC));
  const throughReport = async (changes) => {
    const { directory } = await push('2027-01-04', changes, { 'tracking-issues': false, 'report-path': 'report.json' });
    const files = { 'report.json': readFileSync(join(directory, 'report.json')) };
    return github.run('push', { commit: null, files, inputs: { reports: 'report.json' } });
  };
  await throughReport();
  expect(github.issues).toMatchObject([{ state: 'open' }]);
  await throughReport({ 'src/lib.rs': CLEAN });
  expect(github.issues).toMatchObject([{ state: 'closed' }]);
});

test('what the cap and an allow hide gets its issue, and a second run finds no more', async () => {
  const allowed = `#[allow(uninhabited_static)]\n${STATIC.replace('NEVER', 'NOR')}`;
  const denied = '#[allow(invalid_type_param_default)]\npub fn f<T = i32>(_: T) {}\n';
  const { github, push } = await start(crate(CLEAN + STATIC + allowed + denied));
  expect((await push('2027-01-04', null, { 'cap-lints': 'allow' })).code).toBe(0);
  expect(github.issues).toMatchObject([
    { body: expect.stringMatching(/invalid_type_param_default.*- \[x\] Denied by default.*Hidden by/s) },
    { body: expect.stringMatching(/uninhabited_static.*- \[ \] Denied by default.*Hidden by/s) },
  ]);
  expect((await push('2027-01-04', null, { 'cap-lints': 'allow' })).writes).toEqual([]);
});

test("a project's own rule takes the same way, with its own template and no Rust", async () => {
  const config = (entry) => ({
    '.github/lintgate.yml': `rules:
  acme::todo: { pattern: TODO, paths: ['*.py'], level: allow, message: unfinished }
tracking: { template: .github/tracking.md }
future-incompatible:
  acme::todo: { since: 2027-01-04, ${entry} }\n`,
  });
  const github = await startGitHub({
    ...config('stage: warn'),
    '.github/tracking.md': '\ufeff---\r\nname: Tracking\r\n---\r\n# About {{name}}\r\n{{status}}\r\n',
    'a.py': 'x = "TODO"\n# lintgate: allow(acme::todo, reason = "soon")\ny = "TODO"\n',
  });
  onTestFinished(() => github.close());
  await github.run('push', { env: { LINTGATE_NOW: '2027-01-04' } });
  const [issue] = github.issues;
  expect(issue.body).toMatch(/^# About `acme::todo`\n.*a\.py#L1.*opt-outs.*a\.py#L3\): soon/s);

  const later = { env: { LINTGATE_NOW: '2027-03-01' } };
  const pull = github.openPull(config('stage: error, fix: finish it'), { title: '[breaking-change] No TODO' });
  expect((await pull.run(later)).code).toBe(1);
  expect([issue.state, pull.comments()[0].body]).toEqual(['open', expect.stringContaining(issue.url)]);
  pull.push({ 'a.py': 'x = 1\n' });
  pull.merge();
  expect([(await github.run('push', later)).code, issue.state]).toEqual([0, 'closed']);
});

test('a finding that only an extra build has keeps its issue open until it is fixed', async () => {
  const { github, push } = await start(crate(CLEAN, { 'Cargo.toml': manifest('sample', '[features]\ntls = []\n') }));
  await push('2027-01-04', {
    'src/lib.rs': `${CLEAN}#[cfg(feature = "tls")]\npub mod tls;\n`,
    'src/tls.rs': `use crate::Void;\n${STATIC}`,
  });
  const [issue] = github.issues;
  expect(issue.title).toContain('uninhabited_static');
  const unrelated = await push('2027-01-05', { 'README.md': 'words' });
  expect([issue.state, unrelated.writes, unrelated.log]).toEqual([
    'open',
    [],
    expect.stringContaining('--features tls'),
  ]);
  await push('2027-01-06', { 'src/tls.rs': '' });
  expect(issue.state).toBe('closed');
  expect((await push('2027-01-07', { 'README.md': 'more' })).log).not.toContain('--features tls');
});
