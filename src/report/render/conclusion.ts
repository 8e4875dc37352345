import {
  type Digest,
  failsTheCheck,
  isFixable,
  isUnformatted,
  type PrintedFinding,
  tally,
} from '../../model/report.ts';
import { numeral } from '../../system/text.ts';
import { oneLine, shorten } from './escape.ts';
import {
  countedByLevel,
  countPhrase,
  exceptionFor,
  mendedCount,
  notCompiledPhrase,
  ONLY_POSTPONES,
  plainPlace,
  plural,
  printed,
  stillFails,
  uncountedPhrase,
  unformattedNote,
} from './wording.ts';

const MAX_LISTED = 5;

/** The last lines of any log: the verdict, why, and what to do. Each is one line that is safe to print. */
export function conclusionOf(report: Digest): string[] {
  const failing = countedByLevel({ findings: printed(report).filter(failsTheCheck) });
  const causes = [
    ...report.notices.flatMap(({ isCause, message }) => (isCause ? shorten(message, 1000) : [])),
    ...listed(
      failing.filter((finding) => !isUnformatted(finding)),
      describeFailure,
      'error',
    ),
    ...[unformattedNote(failing) ?? []].flat(),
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
    ...adviceFor(report, report.fixed === undefined ? fixAdvice(report) : null).map((advice) =>
      oneLine(`help: ${advice}`),
    ),
  ];
}

/** "failed: 1 error and 2 warnings". */
export function verdictPhrase(report: Digest): string {
  const files = new Set(printed(report).flatMap((finding) => (isUnformatted(finding) ? finding.path : []))).size;
  const others = countPhrase(tally(report.findings.filter((finding) => !isUnformatted(finding))));
  const found = [others, files > 0 && plural(files, 'unformatted file')]
    .filter(Boolean)
    .join(others.includes(' and ') ? ', and ' : ' and ');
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

/** What the author can do, the fix before the exception. `fix` is what `fixAdvice` says. */
export function adviceFor(report: Digest, fix: string | null): string[] {
  const failing = printed(report).filter((finding) => failsTheCheck(finding) && !isUnformatted(finding));
  const denied = failing.filter(({ level }) => level === 'deny');
  const advice: string[] = [];
  if (failing.some(({ level }) => level === 'error'))
    advice.push('a hard error must be fixed: no level or filter lifts it');
  if (failing.some(({ level }) => level === 'forbid'))
    advice.push('a forbidden lint must be fixed: it cannot be allowed');
  if (denied.length > 0)
    advice.push(`fix the code${fix ? `; ${fix}` : ''}`, `if the code is right as it is, ${exceptionAdvice(denied)}`);
  else if (fix) advice.push(fix);
  if (denied.some(({ futureIncompatible }) => futureIncompatible))
    advice.push(`where code will stop compiling, ${ONLY_POSTPONES}`);
  return advice;
}

function exceptionAdvice(denied: PrintedFinding[]): string {
  const forms = [...new Set(denied.flatMap((finding) => exceptionFor(finding) ?? []))];
  const shown = forms
    .slice(0, 2)
    .map((form) => `\`${form.replaceAll('`', "'")}\``)
    .join(' or ');
  return forms.length === 0
    ? 'change its level where it was set'
    : `explain the exception with ${shown}${forms.length > 2 ? ', and so on' : ''}`;
}

/** Null if no finding that counts has a fix. */
export function fixAdvice(report: Digest): string | null {
  const counted = printed(report).filter((finding) => !isUnformatted(finding));
  const fixable = counted.filter(isFixable).length;
  const which =
    fixable < counted.length
      ? `${numeral(fixable)} of the ${numeral(counted.length)} findings`
      : fixable === 1
        ? 'it'
        : `all ${numeral(fixable)}`;
  return fixable === 0 ? null : `\`lintgate fix\` can fix ${which}`;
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
