import { rank } from '../model/level.ts';
import { type Dependency, emptyReport, type Finding, type Part, type Report } from '../model/report.ts';
import { verdictOf } from '../model/verdict.ts';

/** A report with a name that no other in the merge has. */
interface Job {
  name: string;
  report: Report;
}

interface Copy<Item> {
  job: Job;
  item: Item;
}

/** Least known first: a part is as well linted as in the job that did least to it. */
const PART_STATES: readonly Part['state'][] = ['failed', 'skipped', 'changed-files', 'linted'];

/** One report and one verdict from those of several jobs. The order in which they are given does not matter. */
export function mergeReports(reports: readonly Report[], options: { name: string; expected: number }): Report {
  const jobs = jobsOf(reports);
  const gather = <Item>(itemsOf: (report: Report) => readonly Item[], keyOf: (item: Item) => unknown): Copy<Item>[][] =>
    groupCopies(jobs, itemsOf, keyOf);
  const distinct = <Item>(itemsOf: (report: Report) => readonly Item[]): Item[] =>
    gather(itemsOf, (item) => item).map((copies) => firstOf(copies).item);
  const attributed = (message: string, copies: Copy<unknown>[]): string =>
    copies.length === jobs.length ? message : `${copies.map(({ job }) => job.name).join(', ')}: ${message}`;
  const known = <Value>(of: (report: Report) => Value | null): Value[] => [
    ...new Set(jobs.flatMap(({ report }) => of(report) ?? [])),
  ];

  const setProblems = problemsOfTheSet(jobs, options.expected);
  // A job that is missing, or stopped before it could name a part, might have found anything anywhere.
  const isIncomplete =
    setProblems.length > 0 ||
    reports.some(({ problems, parts }) => problems.length > 0 && !parts.some(({ state }) => state === 'failed'));

  const empty = emptyReport(options.name);
  const merged: Report = {
    ...empty,
    findings: withUniqueFingerprints(
      gather(({ findings }) => findings, identityOf)
        .map((copies) => mergeFinding(copies, jobs))
        .sort(byPlace),
    ),
    dependencies: gather(
      ({ dependencies }) => dependencies,
      ({ name, version }) => [name, version],
    ).map((copies) => copies.map(({ item }) => item).reduce(mergeDependency)),
    toolchain: known(({ toolchain }) => toolchain).join(', ') || null,
    commits: {
      checkout: known(({ commits }) => commits.checkout)[0] ?? null,
      head: known(({ commits }) => commits.head)[0] ?? null,
      base: known(({ commits }) => commits.base)[0] ?? null,
    },
    policy: jobs[0]?.report.policy ?? empty.policy,
    parts: gather(
      ({ parts }) => parts,
      ({ id }) => id,
    ).map((copies) => ({
      id: firstOf(copies).item.id,
      state:
        (!isIncomplete && PART_STATES.find((state) => copies.some(({ item }) => item.state === state))) || 'failed',
    })),
    problems: [
      ...setProblems,
      ...gather(({ problems }) => problems, String).map((copies) => attributed(firstOf(copies).item, copies)),
    ],
    notices: gather(
      ({ notices }) => notices,
      ({ message }) => message,
    ).map((copies) => ({
      message: attributed(firstOf(copies).item.message, copies),
      ...(copies.some(({ item }) => item.prominent) && { prominent: true }),
    })),
    // Counts cannot show whether two jobs mended the same findings, so the larger is all that is certain.
    mended: gather(
      ({ mended }) => mended,
      ({ lint }) => lint,
    ).map((copies) => copies.map(({ item }) => item).reduce((most, item) => (item.count > most.count ? item : most))),
    audit: distinct(({ audit }) => audit),
    hidden: distinct(({ hidden }) => hidden),
    probed: gather(({ probed }) => probed, String)
      .filter((copies) => !isIncomplete && copies.length === jobs.length)
      .map((copies) => firstOf(copies).item),
    breakingChanges: distinct(({ breakingChanges }) => breakingChanges),
    tracking: known(({ tracking }) => tracking)[0] ?? null,
  };
  return { ...merged, verdict: reports.some(({ verdict }) => verdict === 'fail') ? 'fail' : verdictOf(merged) };
}

function jobsOf(reports: readonly Report[]): Job[] {
  const seen = new Map<string, number>();
  return reports
    .toSorted((a, b) => compare(a.name, b.name))
    .map((report) => {
      const number = (seen.get(report.name) ?? 0) + 1;
      seen.set(report.name, number);
      return { name: number === 1 ? report.name : `${report.name} (${number})`, report };
    });
}

function problemsOfTheSet(jobs: Job[], expected: number): string[] {
  const problems: string[] = [];
  const wanted = Math.max(1, expected);
  if (jobs.length < wanted) {
    const names = jobs.length > 0 ? ` (${jobs.map(({ name }) => name).join(', ')})` : '';
    problems.push(
      `expected ${wanted} ${wanted === 1 ? 'report' : 'reports'} but found ${jobs.length}${names}; ` +
        'check that every job ran and uploaded its report under a file name of its own',
    );
  }
  for (const which of ['checkout', 'head'] as const) {
    const jobByCommit = new Map(jobs.map(({ name, report }) => [report.commits[which], name]));
    jobByCommit.delete(null);
    if (jobByCommit.size < 2) continue;
    const list = [...jobByCommit].map(([commit, name]) => `${name} is of ${commit?.slice(0, 12)}`).join(', ');
    return [...problems, `the reports are of different commits (${list}); run all the jobs again on one commit`];
  }
  return problems;
}

/** Each group has at most one copy from a job: two equal items of one job are two things. */
function groupCopies<Item>(
  jobs: Job[],
  itemsOf: (report: Report) => readonly Item[],
  keyOf: (item: Item) => unknown,
): Copy<Item>[][] {
  const groups = new Map<string, Copy<Item>[]>();
  for (const job of jobs) {
    const seen = new Map<string, number>();
    for (const item of itemsOf(job.report)) {
      const key = JSON.stringify(keyOf(item));
      const number = seen.get(key) ?? 0;
      seen.set(key, number + 1);
      const slot = `${number} ${key}`;
      if (!groups.get(slot)?.push({ job, item })) groups.set(slot, [{ job, item }]);
    }
  }
  return [...groups.values()];
}

/** Not the fingerprint, which numbers look-alikes and so depends on what else a job found. */
function identityOf({ lint, path, line, column, endLine, endColumn, message }: Finding): unknown {
  return [lint, path, line, column, endLine, endColumn, message];
}

function mergeFinding(copies: Copy<Finding>[], jobs: Job[]): Finding {
  const findings = copies.map(({ item }) => item);
  const strongest = findings.reduce((best, finding) => (rank(finding.level) > rank(best.level) ? finding : best));
  const counted = findings.find((finding) => finding.counted);
  const status = (counted ?? findings.find((finding) => finding.status === 'not-compared') ?? strongest).status;
  const { occursIn: _runs, status: _status, ...rest } = strongest;
  const occursIn = occurrencesOf(copies, jobs);
  const merged: Finding = {
    ...rest,
    counted: counted !== undefined,
    ...(status && { status }),
    ...(findings.some(({ compilerDenies }) => compilerDenies) && { compilerDenies: true }),
    ...(occursIn && { occursIn }),
  };
  return merged.lint === 'unfulfilled_lint_expectations' ? withConditionalAdvice(merged, copies, jobs) : merged;
}

function occurrencesOf(copies: Copy<Finding>[], jobs: Job[]): string[] | undefined {
  const runs = new Set(copies.map(({ item }) => JSON.stringify(item.occursIn ?? null)));
  if (copies.length === jobs.length && runs.size === 1) return firstOf(copies).item.occursIn;
  return copies.flatMap(({ job, item }) => item.occursIn?.map((run) => `${job.name} / ${run}`) ?? [job.name]);
}

/** Removing an expectation that another job meets would only bring its lint back there. */
function withConditionalAdvice(finding: Finding, copies: Copy<Finding>[], jobs: Job[]): Finding {
  const unmet = copies.map(({ job }) => job);
  const lintedIt = ({ report }: Job): boolean =>
    finding.part === undefined ||
    report.parts.some(({ id, state }) => id === finding.part && (state === 'linted' || state === 'changed-files'));
  const others = jobs.filter((job) => !unmet.includes(job) && lintedIt(job));
  if (others.length === 0) return finding;

  const names = (some: Job[]): string => some.map(({ name }) => `\`${name}\``).join(', ');
  const isAttribute = finding.path?.endsWith('.rs') && !/lintgate!?:/.test(finding.snippet ?? '');
  const advice = isAttribute
    ? 'keep it, and limit it to where the lint occurs with `#[cfg_attr(CONDITION, expect(…))]`'
    : 'use `allow` for a lint that occurs in only some jobs';
  const message = `it is unfulfilled in ${names(unmet)} but not in ${names(others)}: ${advice}`;
  const { fix: _removal, ...rest } = finding;
  return {
    ...rest,
    notes: [{ kind: 'help', message }, ...(finding.notes ?? []).filter(({ kind }) => kind !== 'help')],
  };
}

function mergeDependency(a: Dependency, b: Dependency): Dependency {
  const union = (one: string[] = [], other: string[] = []): string[] => [...new Set([...one, ...other])];
  return {
    ...b,
    ...a,
    lints: union(a.lints, b.lints),
    ...((a.urls || b.urls) && { urls: union(a.urls, b.urls) }),
    ...(b.introduced && { introduced: true }),
  };
}

/** Two jobs can each have a first look-alike, at different places. */
function withUniqueFingerprints(findings: Finding[]): Finding[] {
  const taken = new Set(findings.map(({ fingerprint }) => fingerprint));
  const lastNumber = new Map<string, number>();
  return findings.map((finding) => {
    let number = lastNumber.get(finding.fingerprint);
    lastNumber.set(finding.fingerprint, 1);
    if (number === undefined) return finding;
    do number++;
    while (taken.has(`${finding.fingerprint}m${number}`));
    lastNumber.set(finding.fingerprint, number);
    return { ...finding, fingerprint: `${finding.fingerprint}m${number}` };
  });
}

function byPlace(a: Finding, b: Finding): number {
  return compare(a.path ?? '', b.path ?? '') || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function firstOf<Item>(copies: Copy<Item>[]): Copy<Item> {
  return copies[0] as Copy<Item>;
}
