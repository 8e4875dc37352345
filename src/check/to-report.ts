import { explanationsOf } from '../cargo/workspace/book.ts';
import type { CheckOptions } from '../config/options.ts';
import type { Change } from '../git/change.ts';
import type { Repository } from '../git/repository.ts';
import { isCompilerLint } from '../levels/names.ts';
import type { Unproven } from '../model/change.ts';
import type { BuildRecord, Digest, NotCompiled, Notice, Report, Results, Stock } from '../model/report.ts';
import { emptyReport, verdictOf } from '../model/report.ts';
import { joinResults, mergeReports } from '../report/merge.ts';
import { groupBy } from '../system/collections.ts';
import type { OpenCheck } from './context.ts';
import { toDigestFindings, toFindings } from './findings.ts';
import type { Judged } from './judge.ts';
import type { Outcome } from './outcome.ts';

/** A finished check. */
export interface Checked {
  context: OpenCheck;
  /** The notices that belong to no linter. */
  notices: Notice[];
  outcomes: Outcome[];
  notCompiled: NotCompiled[];
  builds: BuildRecord[];
  unproven: Unproven[];
  stock?: Stock;
}

type Heading = Pick<Report, 'toolchain' | 'commits' | 'policy' | 'audit' | 'breakingChanges' | 'tracking'>;

export function toReport(checked: Checked): Report {
  const { context, outcomes } = checked;
  const resultsOf = (some: Outcome[]): Results => ({
    ...joinResults(some.map(withoutFindings)),
    findings: toFindings(judgedIn(some), context),
  });
  const runs = outcomes.flatMap((outcome) =>
    outcome.run === undefined ? [] : { ...emptyReport(outcome.run), ...resultsOf([outcome]) },
  );
  // Several runs find the same things, so they are merged as the jobs of a matrix are. Other linters only add up.
  const merged = runs.length > 0 ? [mergeReports(runs, { name: '', expected: runs.length })] : [];
  const results = joinResults([...merged, resultsOf(outcomes.filter(({ run }) => run === undefined))]);
  const report = { ...reportWithout(checked, results), findings: results.findings };
  return { ...report, verdict: verdictOf(report) };
}

export function toDigest(checked: Checked): Digest {
  const { context, outcomes } = checked;
  // Merging runs takes the place of every finding, counted or not.
  if (outcomes.some(({ run }) => run !== undefined)) return toReport(checked);
  const digest = {
    ...reportWithout(checked, joinResults(outcomes.map(withoutFindings))),
    findings: toDigestFindings(judgedIn(outcomes), context),
  };
  return { ...digest, verdict: verdictOf(digest) };
}

/** What a check was about. Cargo's own settings can add to the policy, which only the outcomes show. */
export function headingOf(context: OpenCheck, outcomes: readonly Outcome[]): Heading {
  const { options, repository, change, config, policy, filterMode, toolchain } = context;
  const policies = [policy, ...outcomes.map((outcome) => outcome.policy)];
  return {
    toolchain,
    commits: commitsOf(options, repository, change),
    policy: {
      filterMode,
      denyWarnings: policies.some(({ denyWarnings }) => denyWarnings !== null),
      capLints: policies.find(({ capLints }) => capLints !== null)?.capLints ?? null,
      configPath: config.path,
      ...(context.cargoRuns.some(({ setup }) => setup.project.rustdoc !== 'only') && {
        uncompiled: context.uncompiled,
      }),
    },
    audit: outcomes.flatMap(({ audit }) => audit ?? []),
    breakingChanges: policy.breakingChanges,
    tracking: config.tracking,
  };
}

export function commitsOf({ base }: CheckOptions, { commit }: Repository, change: Change | null): Report['commits'] {
  return {
    checkout: commit,
    head: base.kind === 'pull-request' || base.kind === 'kept' ? base.head : commit,
    base: change?.base ?? null,
  };
}

/** All of the report but its findings and its verdict. */
function reportWithout({ context, notices, outcomes, notCompiled, builds, stock }: Checked, results: Results): Report {
  const upcoming = [
    ...judgedIn(outcomes).flatMap(
      ({ leveled: { diagnostic } }) => (diagnostic.futureIncompatible && diagnostic.lint) || [],
    ),
    ...results.hidden.map(({ lint }) => lint),
  ];
  const { sysroot } = context.cargoRuns[0]?.setup.project.toolchain ?? {};
  const explanations = sysroot ? explanationsOf([...new Set(upcoming)], sysroot) : {};
  const announcedBreaks = outcomes
    .flatMap(({ announced = [] }) => announced)
    .map(({ package: name = '', lint, message }) => ({ package: name, lint: lint ?? '', message }));
  const cargoCommands = [...new Set(outcomes.flatMap(({ plainCommand }) => plainCommand ?? []))];
  const { name, probeLints = [] } = context.options;
  const distinct = new Map([...notices, ...results.notices].map((notice) => [notice.message, notice]));
  return {
    ...emptyReport(name),
    ...headingOf(context, outcomes),
    ...results,
    notCompiled,
    ...(builds.length > 0 && { builds }),
    ...(Object.keys(explanations).length > 0 && { explanations }),
    ...(announcedBreaks.length > 0 && { announcedBreaks }),
    ...(cargoCommands.length > 0 && { cargoCommands }),
    ...(stock && { stock }),
    notices: [...distinct.values()],
    // What a directive hides of another tool's lint is always seen, so those lints need no `force-warn` pass.
    probed: [...new Set([...results.probed, ...probeLints.filter((lint) => !isCompilerLint(lint))])],
  };
}

function withoutFindings({ fixed, dependencies, parts, problems, notices, hidden, probed }: Outcome): Results {
  const byLint = groupBy(
    fixed.flatMap(({ diagnostic }) => diagnostic.lint ?? []),
    (lint) => lint,
  );
  const mended = [...byLint].sort().map(([lint, { length }]) => ({ lint, count: length }));
  return { findings: [], dependencies, parts, problems, notices, mended, hidden, probed };
}

function judgedIn(outcomes: readonly Outcome[]): Judged[] {
  return ([] as Judged[]).concat(...outcomes.map(({ judged }) => judged));
}
