import { readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/model/limits.ts';
import { crate, git } from '../support/project.ts';
import {
  bodyOf,
  filler,
  finding,
  gitHubWith,
  lines,
  noticesOf,
  publish,
  reportOf,
  summaryOf,
  threadsOf,
} from './support.ts';

/** The second workflow of the recipe: it has the write token, no checkout, and the first one's artifact. */
function afterWorkflow(github, pull, report, options = {}) {
  const workflow_run = {
    // As a `run-name` would make it.
    name: `Lint, run ${github.requests.length}`,
    event: 'pull_request',
    head_sha: pull.head,
    head_branch: pull.branch,
    head_repository: { full_name: pull.headRepository },
    pull_requests: [],
  };
  return github.run('workflow_run', {
    payload: { workflow: { name: 'Lint' }, workflow_run },
    commit: null,
    files: { 'artifact/report.json': typeof report === 'string' ? report : JSON.stringify(report) },
    inputs: { reports: 'artifact/*.json' },
    ...options,
  });
}

test.each([403, 404])(
  'where every write is %i, 53 warnings become annotations and a job summary',
  async (refusedWith) => {
    const github = await gitHubWith();
    const pull = github.openPull({ 'a.rs': lines(filler(53)) }, { fork: true });
    const token = github.token({ contents: 'read', 'pull-requests': 'read', issues: 'read' }, { refusedWith });
    const warnings = filler(53).map((_, index) => finding(`lint_${index}`, 'a.rs', index + 1));
    const run = await publish(pull, reportOf(pull, warnings), { token });

    expect([run.code, run.outputs.verdict, run.writes.length]).toEqual([0, 'pass', 1]);
    expect(run.commands).toHaveLength(run.annotations.length);
    expect(run.annotations.filter(({ name, file }) => name === 'warning' && file === 'a.rs')).toHaveLength(10);
    expect(noticesOf(run)).toEqual([
      expect.stringContaining('43 warnings'),
      expect.stringMatching(/`pull-requests: write`.*`workflow_run`/),
    ]);
    for (const { message } of warnings) expect(run.summary).toContain(message);
  },
);

test('with many errors and no write access, the reason for failing still gets its annotation', async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': lines(filler(12)) });
  const errors = filler(12).map((_, index) => finding('bad', 'a.rs', index + 1, { level: 'deny' }));
  const run = await publish(pull, reportOf(pull, errors), { token: github.tokens.read });
  expect(run.code).toBe(1);
  expect(run.annotations[9].message).toContain('lintgate failed: 12 errors');
  expect(noticesOf(run).at(-1)).toContain('grant it under `permissions`');
});

test('a fork is not told to grant what it cannot have, and a later run finds its comments', async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': 'x\n' }, { fork: true });
  const report = reportOf(pull, [finding('future', 'a.rs', 1, { futureIncompatible: { url: null } })]);
  const [notice] = noticesOf(await publish(pull, report));
  expect(notice).toMatch(/`issues: write`.*after the merge/);
  expect(notice).not.toContain('grant');
  await afterWorkflow(github, pull, report);
  expect((await afterWorkflow(github, pull, report)).writes).toEqual([]);
  expect(pull.threads).toHaveLength(1);
});

test('the two-workflow recipe comments on a fork, and opens no issue', async () => {
  const github = await gitHubWith(crate(''));
  const decoy = github.openPull({ 'other.txt': 'x\n' }, { fork: true });
  const lib = lines('#[deny(unused_mut)]', 'pub fn f() -> i32 { let mut n = 1; n }');
  const pull = github.openPull({ 'src/lib.rs': lib }, { fork: true });
  const first = await pull.run({
    inputs: { 'report-path': 'out/report.json', comments: false, 'tracking-issues': false },
  });
  expect([first.code, first.requests, noticesOf(first)]).toEqual([1, [], []]);

  const report = JSON.parse(readFileSync(first.outputs['report-path'], 'utf8'));
  report.findings.push(finding('future', 'src/lib.rs', 1, { futureIncompatible: { url: 'https://example.com/lure' } }));
  const second = await afterWorkflow(github, pull, { ...report, name: 'another job', number: decoy.number });
  expect(second.code).toBe(1);
  expect(threadsOf(pull)).toEqual(expect.arrayContaining(['unused_mut src/lib.rs:2', 'future src/lib.rs:1']));
  expect(pull.threads.map(bodyOf).join()).not.toMatch(/example\.com|another job/);
  expect([github.issues, decoy.threads, decoy.comments()]).toEqual([[], [], []]);
});

test("a fork's report that is broken, too large, a link or of another commit is an error", async () => {
  const github = await gitHubWith();
  const other = github.openPull({ 'b.rs': 'x\n' });
  const pull = github.openPull({ 'a.rs': 'x\n' }, { fork: true });
  const good = reportOf(pull, [finding('alpha', 'a.rs', 1)]);
  const enlarge = (directory) => truncateSync(join(directory, 'artifact/report.json'), LIMITS.untrustedReportBytes + 1);
  const linked = {
    files: { 'elsewhere/report.json': JSON.stringify(good), 'artifact/readme': '' },
    inputs: { reports: 'artifact' },
    prepare: (directory) => symlinkSync(join(directory, 'elsewhere'), join(directory, 'artifact/link'), 'junction'),
  };
  for (const [report, options, cause] of [
    [{ ...good, findings: [{ ...good.findings[0], line: 'one' }] }, {}, 'findings[0].line'],
    [good, { prepare: enlarge }, 'larger than the limit'],
    [good, linked, 'found 0'],
    [reportOf(other, good.findings), {}, `this run is for ${pull.head.slice(0, 7)}`],
  ]) {
    const run = await afterWorkflow(github, pull, report, options);
    expect([run.code, run.outputs.verdict]).toEqual([2, 'error']);
    expect(run.log).toContain(cause);
    expect(summaryOf(pull)).toContain('could not finish');
  }
  expect([pull.threads, other.threads, other.comments()]).toEqual([[], [], []]);
});

test('after a newer push, the second workflow finds no pull request to post on', async () => {
  const github = await gitHubWith();
  const pull = github.openPull({ 'a.rs': 'x\n' }, { fork: true });
  const stale = { ...pull };
  pull.push({ 'a.rs': 'y\n' });
  const run = await afterWorkflow(github, stale, reportOf(stale, [finding('alpha', 'a.rs', 1)]));
  expect([run.code, run.writes]).toEqual([0, []]);
});

test("a fork's code is not built beside a write token", async () => {
  const github = await gitHubWith(crate(''));
  const pull = github.openPull({ 'build.rs': 'fn main() { std::fs::write("ran", "").unwrap(); }\n' }, { fork: true });
  const runs = [
    await github.run('pull_request_target', { payload: { pull_request: pull.json() }, commit: pull.head }),
    await afterWorkflow(github, pull, '', { inputs: {}, files: {}, commit: pull.head }),
  ];
  for (const run of runs) {
    expect(run.code).toBe(2);
    expect(run.log).toMatch(/will not build a fork's code.*`report-path`/);
    expect(git(run.directory, 'status', '--porcelain', '--ignored')).toBe('');
  }
});
