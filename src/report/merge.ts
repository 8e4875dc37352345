// Makes one report of several.

import type { Results } from '../model/report.ts';
import { type Dependency, emptyReport, failsTheCheck, type Part, type Report, verdictOf } from '../model/report.ts';
import { type Copy, firstOf, groupCopies, jobsOf, type NamedReport } from './copies.ts';
import { inReportOrder, mergeFindings } from './merge-findings.ts';
import { isCompiledElsewhere, notCompiledByAny } from './not-compiled.ts';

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

  const notCompiled = notCompiledByAny(reports);
  const {
    arguments: toRepeat,
    repetition,
    cargoCommands,
  } = (jobs.find(({ report }) => report.verdict === 'fail') ?? jobs[0])?.report ?? {};
  const empty = emptyReport(options.name);
  const merged: Report = {
    ...empty,
    findings: mergeFindings(jobs).filter((finding) => !isCompiledElsewhere(finding, notCompiled)),
    notCompiled,
    ...(reports.some(({ explanations }) => explanations) && {
      explanations: Object.assign({}, ...reports.map(({ explanations }) => explanations)),
    }),
    ...(reports.some(({ announcedBreaks }) => announcedBreaks) && {
      announcedBreaks: distinct(({ announcedBreaks = [] }) => announcedBreaks),
    }),
    ...(reports.some(({ calls }) => calls) && { calls: distinct(({ calls = [] }) => calls) }),
    ...(reports.some(({ builds }) => builds) && { builds: distinct(({ builds = [] }) => builds) }),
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
    policy: (jobs.find(({ report }) => report.policy.uncompiled === 'lint') ?? jobs[0])?.report.policy ?? empty.policy,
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
      ...firstOf(copies).item,
      message: attributed(firstOf(copies).item.message, copies),
      ...(copies.some(({ item }) => item.prominent) && { prominent: true }),
    })),
    // Counts cannot show whether two jobs fixed the same findings, so the larger is all that is certain.
    mended: gather(
      ({ mended }) => mended,
      ({ lint }) => lint,
    ).map((copies) => copies.map(({ item }) => item).reduce((most, item) => (item.count > most.count ? item : most))),
    audit: distinct(({ audit }) => audit),
    hidden: gather(
      ({ hidden }) => hidden,
      ({ lint, path, line }) => [lint, path, line],
    ).map((copies) => {
      const usual = copies.filter(({ item }) => item.command === undefined);
      return (usual.find(({ item }) => item.example) ?? usual[0] ?? firstOf(copies)).item;
    }),
    probed: gather(({ probed }) => probed, String)
      .filter((copies) => !isIncomplete && copies.length === jobs.length)
      .map((copies) => firstOf(copies).item),
    breakingChanges: distinct(({ breakingChanges }) => breakingChanges),
    tracking: known(({ tracking }) => tracking)[0] ?? null,
    // The newest toolchain has the most lints.
    stock: known(({ stock }) => stock ?? null).sort(
      (a, b) => Object.keys(b.levels).length - Object.keys(a.levels).length,
    )[0],
    ...(toRepeat && { arguments: toRepeat }),
    ...(repetition && { repetition }),
    ...(cargoCommands && { cargoCommands }),
  };
  // A job's word that it failed stands, even if its report does not show why.
  const hasFailed = reports.some(({ verdict, findings }) => verdict === 'fail' && !findings.some(failsTheCheck));
  return { ...merged, verdict: hasFailed ? 'fail' : verdictOf(merged) };
}

/** The results of different linters in one check, put end to end: none has a copy of another's finding. */
export function joinResults(reports: readonly Results[]): Results {
  const lists = reports.map(({ findings }) => findings).filter((findings) => findings.length > 0);
  const mended = new Map<string, number>();
  for (const { lint, count } of reports.flatMap((report) => report.mended)) {
    mended.set(lint, (mended.get(lint) ?? 0) + count);
  }
  return {
    findings: lists.length > 1 ? inReportOrder(lists.flat()) : (lists[0] ?? []),
    dependencies: reports.flatMap(({ dependencies }) => dependencies),
    parts: reports.flatMap(({ parts }) => parts),
    problems: reports.flatMap(({ problems }) => problems),
    notices: reports.flatMap(({ notices }) => notices),
    mended: [...mended].map(([lint, count]) => ({ lint, count })),
    hidden: reports.flatMap(({ hidden }) => hidden),
    probed: [...new Set(reports.flatMap(({ probed }) => probed))],
  };
}

function problemsOfTheSet(jobs: NamedReport[], expected: number): string[] {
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
