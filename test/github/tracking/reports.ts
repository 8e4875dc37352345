// Reports as a check would make them, for the cases that need no compiler.
import { emptyReport } from '../../../src/model/report.ts';

export const LINT = 'uninhabited_static';
export const UPSTREAM = 'https://github.com/rust-lang/rust/issues/74840';

export function finding(path, line, extra = {}) {
  return {
    ...{ lint: LINT, level: 'warn', message: 'static of uninhabited type', path, line, column: 1 },
    ...{ endLine: line, endColumn: 2, reason: null, source: { kind: 'default' }, counted: true },
    futureIncompatible: { url: UPSTREAM },
    fingerprint: `${path}-${line}`,
    defaultLevel: 'warn',
    ...extra,
  };
}

export function report(commit, fields = {}) {
  return {
    ...emptyReport('CI / lint'),
    toolchain: 'rustc 1.95.0',
    commits: { checkout: commit, head: commit, base: null },
    parts: [{ id: 'cargo:sample', state: 'linted' }],
    probed: [LINT],
    ...fields,
  };
}

export function breakingChange(extra = {}) {
  return {
    ...{ lint: 'clippy::expect_used', stage: 'warn', since: '2027-01-04', reason: 'we are removing panics', fix: null },
    source: { kind: 'config', path: '.github/lintgate.yml', line: 2 },
    ...extra,
  };
}
