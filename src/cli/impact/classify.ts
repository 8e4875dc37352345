import { partOf } from '../../linters/cargo/workspace/workspace.ts';
import type { Finding, Report } from '../../model/report.ts';
import { failsTheCheck } from '../../model/report.ts';
import type { LintCount, ProjectImpact } from './result.ts';

const EXAMPLES_PER_LINT = 3;

/** The result of checking one project, either before or after the change. */
interface CheckResult {
  verdict: Report['verdict'];
  failing: Finding[];
  cause: string | null;
}

export function classify(name: string, before: CheckResult, after: CheckResult): ProjectImpact {
  const unknown = [before, after].find((result) => result.verdict === 'error');
  if (unknown) return broken(name, unknown.cause);
  const added = countByLint(missingFrom(before, after));
  if (before.verdict === 'pass') {
    return { name, outcome: after.verdict === 'pass' ? 'unchanged' : 'regressed', lints: added, cause: after.cause };
  }
  if (after.verdict === 'pass') return { name, outcome: 'fixed', lints: countByLint(before.failing), cause: null };
  const why = before.cause ?? describe(before.failing[0]);
  return { ...broken(name, `it fails before the change too: ${why}`), lints: added };
}

export function broken(name: string, cause: string | null): ProjectImpact {
  return { name, outcome: 'broken', lints: [], cause };
}

export function resultOfProject(report: Report): CheckResult {
  const cause = report.verdict === 'error' ? (report.problems[0] ?? null) : null;
  return { verdict: report.verdict, failing: report.findings.filter(failsTheCheck), cause };
}

export function resultOfPackage(report: Report, name: string): CheckResult {
  const failing = report.findings.filter(failsTheCheck);
  const own = failing.filter((finding) => finding.package === name);
  if (own.length > 0) return { verdict: 'fail', failing: own, cause: null };
  if (report.parts.some((part) => part.id === partOf(name) && part.state === 'linted')) {
    return { verdict: 'pass', failing: [], cause: null };
  }
  const blocker = failing.find((finding) => finding.level === 'error');
  if (blocker) return { verdict: 'fail', failing: [], cause: `it cannot be built: ${describe(blocker)}` };
  return { verdict: 'error', failing: [], cause: report.problems[0] ?? "the project's cargo arguments leave it out" };
}

/** What fails in a workspace outside these packages: files of no package, or a dependency. */
export function resultOfRest(report: Report, packages: readonly string[]): CheckResult {
  const failing = report.findings.filter((one) => failsTheCheck(one) && !packages.includes(one.package ?? ''));
  return { verdict: failing.length > 0 ? 'fail' : 'pass', failing, cause: null };
}

function missingFrom(before: CheckResult, after: CheckResult): Finding[] {
  const known = new Set(before.failing.map((finding) => finding.fingerprint));
  return after.failing.filter((finding) => !known.has(finding.fingerprint));
}

function countByLint(findings: readonly Finding[]): LintCount[] {
  const counts = new Map<string | null, LintCount>();
  for (const { lint, path, line, message } of findings) {
    const entry = counts.get(lint) ?? { lint, count: 0, examples: [] };
    counts.set(lint, entry);
    entry.count++;
    const isNewPlace = !entry.examples.some((example) => example.path === path && example.line === line);
    if (isNewPlace && entry.examples.length < EXAMPLES_PER_LINT) entry.examples.push({ path, line, message });
  }
  return [...counts.values()].sort((a, b) => b.count - a.count);
}

function describe(finding: Finding | undefined): string {
  if (!finding) return 'the check failed';
  const message = finding.message.split('\n')[0];
  return finding.path === null ? `${message}` : `${finding.path}:${finding.line}: ${message}`;
}
