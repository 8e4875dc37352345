import { createHash } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { readMarker } from '../../src/github/review/markers.ts';
import { emptyReport, verdictOf } from '../../src/model/report.ts';
import { startGitHub } from '../stand-in/index.ts';

/** A stand-in that lasts as long as the test. */
export async function gitHubWith(files = { 'README.md': 'sample\n' }, options = {}) {
  const github = await startGitHub(files, options);
  onTestFinished(() => github.close());
  return github;
}

export const lines = (...texts) => `${texts.flat().join('\n')}\n`;
export const filler = (count, word = 'line') => Array.from({ length: count }, (_, index) => `${word} ${index + 1}`);

const digest = (text) => createHash('sha256').update(text).digest('hex').slice(0, 12);

export function finding(lint, path, line, extra = {}) {
  return {
    lint,
    level: 'warn',
    message: `${lint} is here`,
    path,
    line,
    column: 1,
    endLine: line,
    endColumn: 2,
    reason: null,
    source: { kind: 'default' },
    counted: true,
    futureIncompatible: null,
    fingerprint: `${digest(`${lint}${line}`)}-${digest(String(path))}`,
    part: 'cargo:sample',
    ...extra,
  };
}

/** The findings that the head's text asks for, with `warn:LINT` or `deny:LINT`. Look-alikes are numbered, as ours are. */
export function plantedIn(github, pull) {
  const seen = new Map();
  const matches = github.origin.git('grep', '-n', '-E', '(warn|deny):|^sample$', pull.head);
  return [...matches.matchAll(/^\w+:(.+?):(\d+):(.*(warn|deny):(\w+).*)$/gm)].map(
    ([, path, line, text, level, lint]) => {
      const key = `${digest(text.replaceAll(' ', ''))}-${digest(path)}`;
      seen.set(key, (seen.get(key) ?? 0) + 1);
      return finding(lint, path, Number(line), { level, fingerprint: `${key}${seen.get(key)}` });
    },
  );
}

export function reportOf(pull, findings, extra = {}) {
  const report = {
    ...emptyReport('job'),
    commits: { checkout: pull.head, head: pull.head, base: pull.base },
    parts: [{ id: 'cargo:sample', state: 'linted' }],
    findings,
    ...extra,
  };
  return { ...report, verdict: verdictOf(report) };
}

/** Runs the action on a saved report, which needs neither a checkout nor cargo. */
export function publish(pull, report, { inputs, ...options } = {}) {
  const files = { 'report.json': JSON.stringify(report) };
  return pull.run({ commit: null, files, inputs: { reports: 'report.json', ...inputs }, ...options });
}

export function publishPlanted(github, pull, options) {
  return publish(pull, reportOf(pull, plantedIn(github, pull)), options);
}

export const bodyOf = (thread) => thread.comments[0].body;
export const markerOf = (thread) => readMarker(bodyOf(thread))?.marker;

/** Each thread as a reader sees it: `lint path:line`, and then `retired` or `resolved`. */
export function threadsOf(pull) {
  return pull.threads.map((thread) => {
    const place = pull.placeOf(thread);
    const range = place === null ? 'outdated' : [place.startLine, place.line].filter(Boolean).join('-') || 'file';
    const isRetired = bodyOf(thread).includes('No longer reported');
    return [markerOf(thread)?.lint, `${thread.path}:${range}`, isRetired && 'retired', thread.resolvedBy && 'resolved']
      .filter(Boolean)
      .join(' ');
  });
}

export function summaryOf(pull) {
  const [summary, ...others] = pull.comments().filter(({ body }) => body.startsWith('<!-- lintgate'));
  if (others.length > 0) throw new Error('there is more than one summary');
  return summary?.body;
}

export const noticesOf = ({ annotations }) =>
  annotations.filter(({ name }) => name === 'notice').map(({ message }) => message);
