// The end of a job: one check with every call as a run, which adds the audit, the tools and the extra builds. The store
// replays the calls themselves.

import type { Environment } from '../cargo/workspace/toolchain.ts';
import { checkInDetail } from '../check/check.ts';
import { inCopy } from '../check/context.ts';
import type { Outcome } from '../check/outcome.ts';
import type { CheckOptions } from '../config/options.ts';
import { copyOfIndex } from '../git/copy.ts';
import { openRepository } from '../git/repository.ts';
import type { Call } from '../model/config.ts';
import { type Finding, failsTheCheck, type Report, verdictOf } from '../model/report.ts';
import { inReportOrder } from '../report/merge-findings.ts';
import { counts } from '../report/render/wording.ts';
import { groupBy, hashOf } from '../system/collections.ts';
import { unseal } from './sealed.ts';
import { type CallRecord, type LintedCall, stateOf } from './session.ts';

export const NOTHING_INTERCEPTED =
  'lintgate intercepted no call of `cargo clippy`, `cargo doc` or `cargo fmt --check`, so any lint command ran as it would without lintgate';

export interface Conclusion {
  report: Report;
  /** The report without what a call has said already. */
  news: Report;
  calls: Call[];
}

export async function conclude(
  records: readonly CallRecord[],
  options: CheckOptions,
  secret: string,
): Promise<Conclusion> {
  const made = distinctCalls(records, secret);
  // A later step may have edited the files. What the calls did not see is no part of the change.
  const state = await stateOf(await openRepository(options.directory));
  const isAsLinted = state === '' || made.some((each) => each.state === state);
  const where = isAsLinted ? options : await inCopy(options, await copyOfIndex(options.directory));
  const checkWith = (some: typeof made): ReturnType<typeof checkInDetail> =>
    checkInDetail({ ...where, calls: some.map(({ call }) => call), replay: true });

  const first = await checkWith(made);
  const lost = made.flatMap((each) => {
    const why = isStopped(each.report) ? undefined : whyStopped(each.call, first.checked?.outcomes ?? []);
    return why === undefined ? [] : { ...each, why };
  });
  const { report: whole } =
    lost.length > 0 ? await checkWith(made.filter(({ call }) => !lost.some((each) => each.call === call))) : first;

  // What a call failed for stands, whatever has happened since.
  const said = new Map(made.flatMap(({ report }) => report.findings).map((each) => [identityOf(each), each]));
  const counted = new Map(
    made.flatMap(({ report }) => report.findings.filter(counts)).map((each) => [identityOf(each), each]),
  );
  const known = new Set(whole.findings.map(identityOf));
  const findings = inReportOrder([
    ...whole.findings.map((each) => (counts(each) ? each : (counted.get(identityOf(each)) ?? each))),
    ...[...new Map([...said, ...counted])].flatMap(([key, each]) => (known.has(key) ? [] : each)),
  ]);
  const notices = [
    ...records.flatMap((each) => ('whyNot' in each ? `\`${each.name}\` ran without lintgate: ${each.whyNot}` : [])),
    ...lost.map(
      ({ call, why }) => `\`${call.name}\` could not be repeated at the end, so it got no extra builds: ${why}`,
    ),
  ];
  const report: Report = {
    ...whole,
    findings,
    verdict: verdictOf({ ...whole, findings }),
    calls: made.map(({ call: { name, command }, report }) => ({ name, command, failed: report.verdict !== 'pass' })),
    parts: [...whole.parts, ...lost.map(({ call }) => ({ id: `call:${call.name}`, state: 'changed-files' as const }))],
    notices: [...whole.notices, ...[...new Set(notices)].map((message) => ({ message }))],
  };
  const isNews = (each: Finding): boolean => {
    const earlier = counted.get(identityOf(each));
    return !earlier || (failsTheCheck(each) && !failsTheCheck(earlier));
  };
  const problems = report.problems.filter(
    (problem) => !made.some((each) => each.report.problems.some((old) => problem.endsWith(old))),
  );
  const news = { ...report, findings: findings.filter(isNews), problems };
  return { report, news: { ...news, verdict: verdictOf(news) }, calls: made.map(({ call }) => call) };
}

/** The variables of every call. Their values must stay out of a store that leaves the machine. */
export function variablesOfCalls(records: readonly CallRecord[], secret: string): Environment[] {
  return records.flatMap((each) => ('call' in each ? JSON.parse(unseal(each.env, secret)) : []));
}

/** Each call with its own variables. One that is made again, with the same toolchain and result, counts once. */
function distinctCalls(records: readonly CallRecord[], secret: string): LintedCall[] {
  const linted = records.filter((each) => 'call' in each);
  const unset = Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined]));
  const variables = variablesOfCalls(linted, secret);
  const all = linted.map((each, index) => ({
    ...each,
    call: { ...each.call, env: { ...unset, ...variables[index] } },
  }));
  const kinds = groupBy(all, ({ call, report }) =>
    hashOf(call.name, report.toolchain, report.findings.map(identityOf)),
  );
  const byName = groupBy(
    [...kinds.values()].map(([first]) => first),
    ({ call }) => call.name,
  );
  return [...byName.values()].flatMap((some) =>
    some.map((each, index) =>
      index === 0 ? each : { ...each, call: { ...each.call, name: `${each.call.name} # ${index + 1}` } },
    ),
  );
}

function isStopped({ problems, findings }: Report): boolean {
  return problems.length > 0 || findings.some(({ level }) => level === 'error');
}

/** A later step may have removed what the call needs, such as its toolchain or a generated file. */
function whyStopped({ name }: Call, outcomes: readonly Outcome[]): string | undefined {
  const own = outcomes.find(({ run, problems }) => run === name || problems[0]?.includes(`\`${name}\``));
  return own?.problems[0] ?? own?.judged.find(({ leveled }) => leveled.level === 'error')?.leveled.diagnostic.message;
}

function identityOf({ lint, path, line, column, message }: Finding): string {
  return JSON.stringify([lint, path, line, column, message]);
}
