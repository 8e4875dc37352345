import type { Digest, PrintedFinding } from '../../model/report.ts';
import { failsTheCheck, tally } from '../../model/report.ts';
import { oneLine, shorten } from './escape.ts';
import {
  countedByLevel,
  countPhrase,
  mendedCount,
  nameOf,
  notCompiledPhrase,
  plainPlace,
  plural,
  printed,
  stillFails,
  uncountedPhrase,
} from './wording.ts';

const MAX_LISTED = 5;

/** The last lines of any log: the verdict, why, and what to do. Each is one line that is safe to print. */
export function conclusionOf(report: Digest): string[] {
  const failing = countedByLevel({ findings: printed(report).filter(failsTheCheck) });
  const causes = [
    ...listed(failing, describeFailure, 'error'),
    ...listed(report.problems, (problem) => shorten(problem, 1000), 'problem'),
  ];
  const notes = [
    uncountedPhrase(report)?.replace(/^/, 'not counted: '),
    mendedCount(report) > 0 && `this change fixes ${plural(mendedCount(report), 'finding')}`,
    report.verdict === 'pass' && stillFails(report.findings),
  ];
  return [
    oneLine(`lintgate ${verdictPhrase(report)}${unknownPhrase(report)}`),
    ...causes.map((cause) => `  ${oneLine(cause)}`),
    ...notes.flatMap((note) => (note ? [oneLine(`note: ${note}`)] : [])),
    ...adviceFor(report).map((advice) => oneLine(`help: ${advice}`)),
  ];
}

/** "failed: 1 error and 2 warnings". */
export function verdictPhrase(report: Digest): string {
  const found = countPhrase(tally(report.findings));
  if (report.verdict === 'fail') return found ? `failed: ${found}` : 'failed';
  if (report.verdict === 'error') return 'could not finish, so nothing has passed';
  return found ? `passed with ${found}` : 'passed';
}

/** What the verdict does not know, to follow its phrase; empty if all was compiled and compared with the base. */
export function unknownPhrase(report: Digest): string {
  const count = report.findings.filter(({ status }) => status === 'not-compared').length;
  const why = report.notices.find(({ whyNotCompared }) => whyNotCompared)?.whyNotCompared;
  const notCompared = `${plural(count, 'finding')} could not be compared with the base${why ? `: ${shorten(why, 200)}` : ''}`;
  return ['', ...(count > 0 ? [notCompared] : []), ...[notCompiledPhrase(report) ?? []].flat()].join('; ');
}

/** What the author of a failing change can do about it. */
export function adviceFor(report: Digest): string[] {
  const failing = printed(report).filter(failsTheCheck);
  const denied = failing.filter(({ level }) => level === 'deny');
  const advice: string[] = [];
  if (failing.some(({ level }) => level === 'error'))
    advice.push('a hard error must be fixed: no level or filter lifts it');
  if (failing.some(({ level }) => level === 'forbid'))
    advice.push('a forbidden lint must be fixed: it cannot be allowed');
  if (denied.length > 0) advice.push(`fix the code, or ${exceptionFor(denied)}`);
  return advice;
}

function exceptionFor(denied: PrintedFinding[]): string {
  const lints = [...new Set(denied.map(nameOf))];
  const lint = lints.length === 1 ? shorten(lints.join(''), 100) : 'LINT';
  const takesAttribute = lints.filter((name) => /^(clippy::|rustdoc::)?\w+$/.test(name)).length;
  // These are about exceptions and policy, so one more exception is no answer to them.
  if (lints.every((name) => /^(lintgate::|unfulfilled_lint_expectations$)/.test(name)))
    return 'change its level where it was set';
  const attribute = `\`#[expect(${lint}, reason = "…")]\``;
  const directive = `a comment \`lintgate: expect(${lint}, reason = "…")\``;
  const forms = [takesAttribute > 0 && attribute, takesAttribute < lints.length && directive];
  return `explain the exception with ${forms.filter(Boolean).join(' or ')}`;
}

function describeFailure(finding: PrintedFinding): string {
  const place = finding.path === null ? '' : `${plainPlace(finding.path, finding.line, finding.column)}: `;
  return `${shorten(place, 300)}${shorten(finding.message, 300)}${finding.lint === null ? '' : ` [${shorten(finding.lint, 100)}]`}`;
}

function listed<Item>(items: readonly Item[], describe: (item: Item) => string, noun: string): string[] {
  const rest = items.length - MAX_LISTED;
  const more = rest > 0 ? [`and ${plural(rest, `more ${noun}`)}`] : [];
  return [...items.slice(0, MAX_LISTED).map(describe), ...more];
}
