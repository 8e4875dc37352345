import { partOf } from '../cargo/workspace/workspace.ts';
import { type Finding, failsTheCheck, type Report } from '../model/report.ts';
import type { LintCount, ProjectImpact } from './result.ts';

const EXAMPLES_PER_LINT = 3;

/** The result of checking one project, either before or after the change. */
interface CheckResult {
  /** `blocked` has a hard error, its own or a dependency's. `unknown` could not be checked. */
  state: 'linted' | 'blocked' | 'unknown' | 'left-out';
  findings: Finding[];
  cause: string | null;
}

/** A denied finding that a project already has does not keep it from being measured: only what the change adds counts. */
export function classify(name: string, before: CheckResult, after: CheckResult): ProjectImpact {
  const unknown = [before, after].find(({ state }) => state === 'unknown');
  if (unknown) return unmeasured(name, 'broken', unknown.cause);
  const absent = [before, after].find(({ state }) => state === 'left-out');
  if (absent) return unmeasured(name, 'left-out', absent.cause);
  const [failed, fails] = [before.findings.filter(failsTheCheck), after.findings.filter(failsTheCheck)];
  const lints = countByLint(missingFrom(failed, fails));
  if (before.state === 'blocked' && after.state === 'blocked') {
    const why = before.cause ?? describe(failed.find(({ level }) => level === 'error'));
    return { ...unmeasured(name, 'broken', `it fails before the change too: ${why}`), lints };
  }
  // An error hides warnings, which would all seem new once it is gone.
  const added =
    before.state === 'blocked'
      ? []
      : missingFrom(
          before.findings,
          after.findings.filter((finding) => !failsTheCheck(finding)),
        );
  const common = { name, warnings: countByLint(added), cause: after.cause };
  if (after.state === 'blocked' || (before.state === 'linted' && lints.length > 0))
    return { ...common, outcome: 'regressed', lints };
  const isFixed = before.state === 'blocked' || (failed.length > 0 && fails.length === 0);
  return { ...common, outcome: isFixed ? 'fixed' : 'unchanged', lints: isFixed ? countByLint(failed) : [] };
}

export function unmeasured(name: string, outcome: 'broken' | 'left-out', cause: string | null): ProjectImpact {
  return { name, outcome, lints: [], warnings: [], cause };
}

export function resultOfProject({ findings, problems, parts }: Report): CheckResult {
  const hasError = findings.some(({ level }) => level === 'error');
  if (!hasError && problems.length > 0) return { state: 'unknown', findings, cause: problems[0] ?? null };
  return {
    state: hasError && parts.some(({ state }) => state === 'failed') ? 'blocked' : 'linted',
    findings,
    cause: null,
  };
}

export function resultOfPackage({ findings: all, parts, problems }: Report, name: string): CheckResult {
  const findings = all.filter((finding) => finding.package === name);
  const part = parts.find(({ id }) => id === partOf(name));
  if (part?.state === 'linted') return { state: 'linted', findings, cause: null };
  if (findings.some(({ level }) => level === 'error')) return { state: 'blocked', findings, cause: null };
  if (!part && problems.length === 0)
    return { state: 'left-out', findings, cause: "the project's cargo arguments leave it out" };
  const blocker = all.find((finding) => finding.level === 'error');
  if (blocker) return { state: 'blocked', findings, cause: `it cannot be built: ${describe(blocker)}` };
  return { state: 'unknown', findings, cause: problems[0] ?? null };
}

/** What is found in a workspace outside these packages: in files of no package, or in a dependency. */
export function resultOfRest({ findings }: Report, packages: readonly string[]): CheckResult {
  return { state: 'linted', findings: findings.filter((one) => !packages.includes(one.package ?? '')), cause: null };
}

/** Another toolchain may word a finding anew, so the same lint at the same place is the same finding. */
function missingFrom(before: readonly Finding[], after: readonly Finding[]): Finding[] {
  const keysOf = ({ fingerprint, lint, path, line }: Finding): string[] => [
    fingerprint,
    ...(lint && path ? [`${lint} ${path}:${line}`] : []),
  ];
  const known = new Set(before.flatMap(keysOf));
  return after.filter((finding) => !keysOf(finding).some((key) => known.has(key)));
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
