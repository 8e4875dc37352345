// Runs the planner and its writes over HTTP against the stand-in, on reports that are made up.
import { afterAll, beforeEach, expect, vi } from 'vitest';
import { connect } from '../../../src/github/client.ts';
import { trackIssues } from '../../../src/github/tracking/apply.ts';
import { startGitHub } from '../../stand-in/index.ts';
import { finding, report } from './reports.ts';

export const github = await startGitHub({ 'a.txt': '' });
export const commits = [github.main, github.pushToMain({}), github.pushToMain({})];
export const CREATE = /^POST .*issues$/;
export const seen = { findings: [finding('src/a.rs', 3)] };
export const old = { name: 'old', version: '0.3.1', lints: ['invalid_type_param_default'], via: ['sample'] };

beforeEach(() => {
  vi.stubEnv('LINTGATE_NOW', '2027-01-04');
  github.heal();
  Object.assign(github, { issues: [], labels: [], comments: [], hasIssues: true });
});
afterAll(async () => {
  await github.close();
  expect(github.violations).toEqual([]);
});

export function runOf({ pull, token = github.tokens.write, ...rest } = {}) {
  const { apiUrl, serverUrl, repository } = github;
  return {
    github: connect({ token, apiUrl, repository, timeoutSeconds: 30, log: () => undefined }),
    where: pull ? { kind: 'pull-request', number: pull.number } : { kind: 'default-branch' },
    ...{ mode: 'true', serverUrl, repository, dryRun: false, ...rest },
  };
}

export async function once(fields, { at = 0, revisit = false, ...options } = {}) {
  const first = github.requests.length;
  const result = await trackIssues(runOf(options), report(commits[at] ?? at, fields), { revisit });
  const requests = github.requests.slice(first);
  const said = result.notices.map(({ message }) => message).join('\n');
  return { ...result, said, requests, writes: requests.filter(({ isWrite }) => isWrite) };
}

/** Every run here is made twice, and the second must write nothing. */
export async function track(fields, options) {
  const result = await once(fields, options);
  expect((await once(fields, options)).writes).toEqual([]);
  return result;
}

export const states = () => github.issues.map(({ state }) => state);
export const body = () => github.issues[0].body;
export const close = (stateReason) => Object.assign(github.issues[0], { state: 'closed', stateReason });
