// The dashboard and the hidden future-incompatible lints, from real builds.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, tempDirectory, workspace } from '../support/project.ts';
import { gitHubWith, summaryOf } from './support.ts';

const FILES = {
  ...workspace({
    a: { lib: 'fn one() {}\nfn two() {}\n#[allow(unused_variables)]\npub fn f(x: u8) {}\n' },
    b: { lib: 'pub fn f() -> u8 {\n    return 1;\n}\n' },
  }),
  '.github/lintgate.yml': 'deny-warnings: true\ndashboard: true\nregister-tools: [x]\n',
  'a.py': '# lintgate: expect(x::y, until = "2027-01-20", reason = "soon")\nx = 1\n',
};
const env = { LINTGATE_NOW: '2027-01-04' };

test('a scheduled run puts the old denied findings on the dashboard and passes; `debt` prints the same', async () => {
  const github = await gitHubWith(FILES);
  const saved = join(tempDirectory(), 'report.json');
  const linting = await github.run('schedule', { env, inputs: { 'tracking-issues': false, 'report-path': saved } });
  expect([linting.code, linting.writes]).toEqual([0, []]);
  const run = await github.run('schedule', { env, inputs: { reports: saved } });
  const [{ title, body, url }] = github.issues;
  expect([run.code, run.outputs.existing, title]).toEqual([0, '3', 'Lint dashboard']);
  expect(body).toMatch(/3 old findings.*1 of them can be fixed.*lintgate fix --all\n/s);
  expect(body).toMatch(
    new RegExp(
      `dead_code.* \\| 2 \\| 0 \\| .*/blob/${github.main}/a/src/lib.rs#L1.*\n.*needless_return.* \\| 1 \\| 1 `,
    ),
  );
  expect(body).toMatch(/`a` \| 2 \| 0 .*a\.py:1.*until 2027-01-20.*1 exception with no reason.*unused_variables/s);
  expect(run.summary).toContain(`[the dashboard](${url})`);
  expect(linting.log).not.toContain('is never used');

  github.pushToMain({ 'a/src/lib.rs': `\n${FILES['a/src/lib.rs']}` });
  expect((await github.run('push', { env })).writes).toEqual([]);

  const cleaning = github.openPull({ 'a/src/lib.rs': '', 'b/src/lib.rs': '' });
  const credited = await cleaning.run({ env, inputs: { 'cache-dir': tempDirectory() } });
  expect([credited.outputs.mended, credited.summary]).toEqual([
    '3',
    expect.stringContaining('This change fixes 3 findings'),
  ]);

  const { code, stdout } = await project(FILES).lintgate(['debt'], { env });
  expect([code, stdout.replace(/ +/g, ' ')]).toEqual([
    0,
    ` findings fixable lint
 2 0 dead_code a/src/lib.rs:1
 1 1 clippy::needless_return b/src/lib.rs:2

findings fixable package
 2 0 a
 1 1 b

exceptions that end within 30 days (1):
 a.py:1: x::y, until 2027-01-20

exceptions with no reason (1):
 a/src/lib.rs:3: unused_variables

3 findings; \`lintgate fix --all\` can fix 1
`.slice(1),
  ]);
});

test('the dashboard closes when its job turns it off, and opens again with it', async () => {
  const github = await gitHubWith(FILES);
  const stateAfter = async (inputs, job = 'lint') => {
    await github.run('workflow_dispatch', { env: { ...env, GITHUB_JOB: job }, inputs });
    return github.issues.map(({ state }) => state).join();
  };
  expect(await stateAfter({})).toBe('open');
  expect(await stateAfter({ dashboard: false }, 'another')).toBe('open');
  expect(await stateAfter({ dashboard: false, 'tracking-issues': false })).toBe('closed');
  expect(await stateAfter({})).toBe('open');
});

test('a pull request that hides a future-incompatible lint passes, and gets a note and an issue with the fix', async () => {
  const github = await gitHubWith({
    ...workspace({ a: {} }),
    '.github/lintgate.yml': 'tracking: { policy: docs/breaking.md }\n',
  });
  const pull = github.openPull({
    'a/src/lib.rs': '#![allow(patterns_in_fns_without_body)] // later\npub trait T {\n    fn f(mut x: u8);\n}\n',
  });
  expect((await pull.run()).code).toBe(0);
  const [{ body, url }] = github.issues;
  expect(summaryOf(pull)).toMatch(new RegExp(`an exception only postpones the hard error.*${url}`));
  expect(body).toMatch(/^This issue tracks .*questions and objections.*blob\/HEAD\/docs\/breaking.md/);
  expect(body).toContain("> patterns aren't allowed in functions without bodies");
  expect(body).toContain('```diff\n-     fn f(mut x: u8);\n+     fn f(x: u8);\n```');
  expect(body).toMatch(/- #1\n {2}- .*a\/src\/lib.rs:3.*later \(hidden\)/);
});

test('hidden code that only an extra build compiles gets the note and its issue', async () => {
  const old = '#![allow(patterns_in_fns_without_body)] // later\n';
  const github = await gitHubWith(workspace({ a: { lib: old, toml: '[features]\nx = []\n' } }));
  const pull = github.openPull({
    'a/src/lib.rs': `${old}#[cfg(feature = "x")]\npub trait T {\n    fn f(mut x: u8);\n}\n`,
  });
  expect([(await pull.run()).code, github.issues.length]).toEqual([0, 1]);
  expect(summaryOf(pull)).toMatch(/patterns_in_fns_without_body.*an exception only postpones the hard error/);
});
