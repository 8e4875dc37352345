// What release 1.0.0 wrote must be taken over with no duplicate and no loss. The fixtures are that release's own output:
// a history with a configuration that uses every key, the threads and issues that it posted, and its saved report.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cleanEnvironment } from '../support/project.ts';
import { gitHubWith, summaryOf, threadsOf } from './support.ts';

const read = (name) => readFileSync(join(import.meta.dirname, 'data/release-1.0.0', name), 'utf8');
const env = { LINTGATE_NOW: '2027-01-05' };

async function asReleased() {
  const github = await gitHubWith();
  const { serverUrl } = JSON.parse(read('github.json'));
  const saved = JSON.parse(read('github.json').replaceAll(serverUrl, github.serverUrl));
  github.origin.git('checkout', '-q', '--detach');
  execFileSync('git', ['fast-import', '--quiet', '--force'], {
    cwd: github.origin.directory,
    env: cleanEnvironment(),
    input: read('history.txt'),
  });
  Object.assign(github, { main: saved.main, labels: saved.labels, issues: saved.issues, lastNumber: 2 });
  github.comments.push(...saved.comments);
  const pull = github.openPull({});
  github.origin.git('update-ref', `refs/pull/${pull.number}/head`, saved.head);
  Object.assign(pull, { head: saved.head, threads: saved.threads, reviews: saved.reviews });
  const texts = () => pull.threads.map(({ comments }) => comments.slice(1).map(({ body }) => body));
  const snapshot = () => ({
    threads: threadsOf(pull),
    replies: texts(),
    reviews: pull.reviews.length,
    comments: github.comments.length,
    issues: github.issues.map(({ number, title, state }) => [number, title, state]),
  });
  return { github, pull, snapshot };
}

test('a live run takes over the configuration, the threads and the issues', async () => {
  const { github, pull, snapshot } = await asReleased();
  const before = snapshot();
  expect(before.threads).toHaveLength(10);
  const { outputs } = await pull.run({ env });
  expect([outputs.verdict, snapshot()]).toEqual(['fail', before]);
  expect(summaryOf(pull)).toContain('clippy::unwrap_used');
  await github.run('push', { env });
  expect(snapshot()).toEqual(before);
  expect(github.issues[0].body).toContain('Final comment period, 2027-01-04 to 2027-01-14');
  expect((await pull.run({ env })).writes).toEqual([]);
});

test('the saved report opens whole, and is published to the same threads', async () => {
  const { pull, snapshot } = await asReleased();
  const before = snapshot();
  const files = { 'report.json': read('report.json') };
  const inputs = { reports: 'report.json', 'report-path': 'again.json' };
  const { outputs } = await pull.run({ commit: null, files, inputs, env });
  const { findings, verdict } = JSON.parse(files['report.json']);
  expect([outputs.verdict, snapshot()]).toEqual([verdict, before]);
  expect(JSON.parse(readFileSync(outputs['report-path'], 'utf8')).findings).toEqual(findings);
});
