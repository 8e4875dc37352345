import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveGit } from '../git/git-server.ts';
import { startGitHub } from '../stand-in/index.ts';
import { CLI, counted, crate, execute, project, tempDirectory } from '../support/project.ts';

const CONFIG = '.github/lintgate.yml';
const RULE = 'rules:\n  acme::bad: { pattern: bad, paths: "*.txt", level: warn }\n';
const BASE = ['--base', 'main'];

/** A policy repository with the tag `v1`, on a server of its own. */
async function policy(files, token = null) {
  const repo = project(files, join(tempDirectory(), 'policy'));
  repo.git('tag', 'v1');
  const server = await serveGit(dirname(repo.directory), token);
  onTestFinished(server.close);
  return { ...repo, server, url: `${server.url}/policy/.git` };
}

test("shared files apply in order under the repository's own, and a finding links to the shared line", async () => {
  const shared = await policy({
    'base.yml': `${RULE}  acme::odd: { pattern: odd, paths: "*.txt", level: deny }\n`,
    'teams/rust.yml': 'extends: ../base.yml\nlevels:\n  acme::bad: deny # it pages someone\n',
  });
  const repo = project({
    [CONFIG]: `extends: ["${shared.url}#v1:teams/rust.yml", local.yml]\nlevels: { acme::odd: warn }\n`,
    '.github/local.yml': 'levels: { acme::odd: allow }\n',
  });
  repo.write({ 'a.txt': 'bad\nodd\n' });
  const { report } = await repo.check(BASE);
  expect(counted(report)).toEqual(['deny acme::bad a.txt:1', 'warn acme::odd a.txt:2']);
  const url = `${shared.server.url}/policy/blob/${shared.git('rev-parse', 'v1')}/teams/rust.yml#L3`;
  expect(report.findings[0]).toMatchObject({ reason: 'it pages someone', source: { url } });
  for (const args of [['reasons'], ['explain', 'acme::bad'], ['check', ...BASE, '--format', 'markdown']])
    expect((await repo.lintgate(args)).stdout, args[0]).toContain(url);
});

test.for([
  ['levels: { acme::bad: allow }', ['forbid acme::bad a.txt:1']],
  ['overrides: [{ paths: "*.txt", levels: { acme::bad: allow } }]', ['forbid acme::bad a.txt:1']],
  ['cap-lints: warn', /`cap-lints` would lower a `forbid` of .github\/shared.yml/],
  ['rules: { acme::bad: { pattern: never } }', /:2: `acme::bad` is already defined in .github\/shared.yml/],
  ['removed: { unsafe_code: gone }', /a shared file forbids `unsafe_code`/],
])('a shared forbid cannot be lowered by %s', async ([own, result]) => {
  const shared = `${RULE.replace('warn', 'forbid')}levels: { unsafe_code: forbid }\n`;
  const { report } = await project({
    [CONFIG]: `extends: shared.yml\n${own}\n`,
    '.github/shared.yml': shared,
    'a.txt': 'bad\n',
  }).check();
  if (Array.isArray(result)) expect(counted(report)).toEqual(result);
  else expect(report.problems).toEqual([expect.stringMatching(result)]);
});

test.for([
  [{ 'p.yml': 'prepare: rm x' }, 'v1:p.yml', /#v1:p.yml:1: a shared file holds policy only, so `prepare`/],
  [{ 'p.yml': 'tools: { t: { run: x } }' }, 'v1:p.yml', /policy only, so `tools`/],
  [
    { 'p.yml': 'extends: q.yml', 'q.yml': 'extends: p.yml' },
    'v1:p.yml',
    /leads back to itself: .*p.yml -> .*q.yml -> .*p.yml/,
  ],
  [{ 'p.yml': 'extends: "/srv/other#v1:p.yml"' }, 'v1:p.yml', /cannot name a path on this machine/],
  [{ 'p.yml': '' }, 'v9:p.yml', /lintgate.yml:1: cannot extend `.*#v9:p.yml`: couldn't find remote ref/],
  [{ 'p.yml': '' }, 'v1:q.yml', /there is no text file q.yml in that repository/],
  [{ 'p.yml': '' }, 'v1', /URL#REF:PATH/],
  [{ 'p.yml': '' }, '--upload-pack=x:p.yml', /is not the name of a branch/],
])('a policy that cannot be had or used is an error, case %#', async ([files, tail, cause]) => {
  const { url } = await policy(files);
  const { code, report } = await project({ [CONFIG]: `extends: "${url}#${tail}"\n${RULE}` }).check();
  expect([code, report.problems]).toEqual([2, [expect.stringMatching(cause)]]);
});

test('offline, a commit is read from the cache, and a branch is its last known commit', async () => {
  const shared = await policy({ 'p.yml': RULE });
  const repo = project({ 'a.txt': 'bad\n' });
  const cache = tempDirectory();
  const under = async (ref, directory = cache) => {
    repo.write({ [CONFIG]: `extends: "${shared.url}#${ref}:p.yml"\n` });
    return (await repo.check(['--cache-dir', directory])).report;
  };
  const first = shared.git('rev-parse', 'HEAD');
  expect(counted(await under('main'))).toEqual(['warn acme::bad a.txt:1']);
  shared.commit({ 'p.yml': RULE.replace('warn', 'deny') });
  expect(counted(await under('main'))).toEqual(['deny acme::bad a.txt:1']);
  await shared.server.close();
  expect(counted(await under(first))).toEqual(['warn acme::bad a.txt:1']);
  expect(await under('main')).toMatchObject({
    verdict: 'fail',
    notices: expect.arrayContaining([{ message: expect.stringContaining('last known commit'), prominent: true }]),
  });
  expect((await under('main', tempDirectory())).verdict).toBe('error');
});

test('a move to another ref is audited by what it changes, and cannot switch linting off for its own code', async () => {
  const shared = await policy({ 'p.yml': `${RULE}deny-warnings: true\n` });
  shared.git('tag', 'v2', shared.commit({ 'p.yml': `# reworded\n${RULE}deny-warnings: true\n` }));
  shared.git('tag', 'v3', shared.commit({ 'p.yml': `${RULE}\n\nlevels: { dead_code: allow }\n` }));
  const at = (ref) => ({ [CONFIG]: `version: 1\nextends: "${shared.url}#${ref}:p.yml"\n` });
  const repo = project(crate('', at('v1')));
  repo.write(at('v2'));
  expect((await repo.check(BASE)).report.audit).toEqual([]);
  repo.write({ ...at('v3'), 'a.txt': 'bad\n' });
  const { report } = await repo.check(BASE);
  expect(report.audit.map(({ line, description }) => `${line} ${description}`).sort()).toEqual([
    '2 lowers `dead_code` from `warn` to `allow`',
    '2 turns off `deny-warnings`',
  ]);
  expect(counted(report)).toContain('deny acme::bad a.txt:1');
});

test('a second --config is refused', async () => {
  const { code, stderr } = await project({ 'a.yml': '', 'b.yml': '' }).lintgate([
    'check',
    '--config',
    'a.yml',
    '--config',
    'b.yml',
  ]);
  expect([code, stderr]).toEqual([2, expect.stringContaining('under `extends`')]);
});

async function gitHubWith(files) {
  const github = await startGitHub(files);
  onTestFinished(() => github.close());
  return github;
}

test("the job's token reaches a private policy on its own server, and goes to no other", async () => {
  const other = await policy({ 'p.yml': 'levels: { acme::bad: deny }\n' });
  const github = await gitHubWith({ 'p.yml': RULE, 'a.txt': 'bad\n' });
  github.pushToMain({ [CONFIG]: `extends: ["${github.serverUrl}/acme/sample#main:p.yml", "${other.url}#v1:p.yml"]\n` });
  expect((await github.run('workflow_dispatch')).outputs).toMatchObject({ verdict: 'fail', errors: '1' });
  expect(other.server.seen).toEqual([]);
});

test('one breaking change is measured, announced and made an error in three repositories', async () => {
  const rule = 'rules: { acme::old: { pattern: old_call, paths: src, level: allow } }\n';
  const staged = (stage) =>
    `${rule}future-incompatible:\n  acme::old: { stage: ${stage}, since: 2027-01-04, fix: write new_call }\n`;
  const shared = await policy({ 'p.yml': rule });
  const own = { [CONFIG]: `extends: "${shared.url}#main:p.yml"\n` };
  const code = (name) => `pub fn ${name}() {}\n`;
  const all = await Promise.all(['old_call', 'old_call', 'new_call'].map((name) => gitHubWith(crate(code(name), own))));

  shared.write({ 'p.yml': staged('error') });
  const args = [CLI, 'impact', '--format', 'json', '--config', 'p.yml', ...all.map(({ origin }) => origin.directory)];
  const { projects } = JSON.parse((await execute(process.execPath, args, { cwd: shared.directory })).stdout);
  expect(projects.map(({ outcome }) => outcome).sort()).toEqual(['regressed', 'regressed', 'unchanged']);

  const verdicts = async (today) =>
    (await Promise.all(all.map((github) => github.run('schedule', { env: { LINTGATE_NOW: today } })))).map(
      ({ outputs }) => outputs.verdict,
    );
  shared.commit({ 'p.yml': staged('warn') });
  expect(await verdicts('2027-01-04')).toEqual(['pass', 'pass', 'pass']);
  expect(
    all.map(
      ({ issues }) => issues.filter(({ state, body }) => state === 'open' && body.includes('src/lib.rs:1')).length,
    ),
  ).toEqual([1, 1, 0]);

  all[0].pushToMain({ 'src/lib.rs': code('new_call') });
  shared.commit({ 'p.yml': staged('error') });
  expect(await verdicts('2027-04-01')).toEqual(['pass', 'fail', 'pass']);
});
