import { readdirSync } from 'node:fs';
import { getInput } from '@actions/core';
import { check } from '../check/check.ts';
import { parseCargoArguments } from '../config/cargo-arguments.ts';
import type { CheckOptions } from '../config/options.ts';
import { fixFindings } from '../fix/fix.ts';
import { failureOf } from '../github/failure.ts';
import { readCommitMessages } from '../github/review/read.ts';
import { askedByIssues } from '../github/tracking/apply.ts';
import { UserError } from '../model/errors.ts';
import type { Report } from '../model/report.ts';
import { renderFixes } from '../report/render/fixes.ts';
import { plural } from '../report/render/wording.ts';
import { relativeInside } from '../system/tree.ts';
import { pathInput, readCheckInputs, readFixInputs, workspace } from './inputs.ts';
import { print, progress } from './log.ts';
import { type ActionSettings, trackerOf } from './publish.ts';
import { repetitionOf } from './repeat.ts';

/** Checks the workspace, as the inputs and the event ask. */
export async function lint(settings: ActionSettings): Promise<Report> {
  const [options, fix] = [await checkOptionsOf(settings), readFixInputs()];
  return withRepetition(await (fix ? fixInCheckout(options, fix) : check(options)), options, settings);
}

export async function checkOptionsOf(settings: ActionSettings): Promise<CheckOptions> {
  const { event, name } = settings;
  if (event.isUnsafeToBuild) {
    throw new UserError(
      `lintgate will not build a fork's code on \`${event.name}\`, where that code could take the write token; ` +
        'run it on `pull_request` with `report-path`, and give that file to a `workflow_run` job as `reports`',
    );
  }
  const inputs = readCheckInputs();
  const needsCheckout = !inputs.inputs?.length && relativeInside(workspace(), inputs.directory) !== null;
  if (needsCheckout && readdirSync(workspace()).length === 0) {
    throw new UserError('the workspace is empty; add a step that uses `actions/checkout` before this one');
  }
  const savesReport = pathInput('report-path') !== undefined;
  const tracker = trackerOf(settings, { kind: event.isOnDefaultBranch ? 'default-branch' : 'elsewhere' });
  return {
    ...inputs,
    name,
    base: event.base,
    server: event.remote,
    presumesAnnounced: event.isOnDefaultBranch || event.name === 'merge_group',
    complete: event.isOnDefaultBranch && (settings.trackingIssues !== 'false' || savesReport),
    occasion: event.name === 'schedule' ? 'schedule' : event.isOnDefaultBranch ? 'default-branch' : undefined,
    replay: !event.isOnDefaultBranch,
    ...(await askedByIssues(tracker, { savesReport })),
    // A job that chooses its own packages cannot count on the first job to have them.
    isLaterJob:
      savesReport &&
      Number(getInput('job-index')) > 0 &&
      pathInput('working-directory') === undefined &&
      !parseCargoArguments(inputs.cargoArgs ?? []).options.some(
        ({ name }) => name === '--package' || name === '--manifest-path',
      ),
    ...(event.pullRequest && { announcements: () => announcementsOf(settings) }),
    progress,
  };
}

/** Adds the command that repeats the check. Throws if the job has checked out the wrong commit. */
export async function withRepetition(
  report: Report,
  options: CheckOptions,
  { event }: ActionSettings,
): Promise<Report> {
  const { checkout } = report.commits;
  if (
    event.base.kind === 'commit' &&
    checkout === event.base.commit &&
    checkout !== null &&
    checkout !== event.commit
  ) {
    throw new UserError(
      `the checkout is what this \`${event.name}\` is compared with, and has nothing of the change; ` +
        `check out ${event.commit.slice(0, 7)}, as \`actions/checkout\` does without \`ref\``,
    );
  }
  return { ...report, ...(await repetitionOf(options, report)) };
}

async function fixInCheckout(options: CheckOptions, { lints }: { lints: string[] }): Promise<Report> {
  const result = await fixFindings(options, {
    all: options.base.kind === 'none',
    lints,
    unsafe: false,
    suppressWith: null,
  });
  const { report, fixed } = result;
  print(renderFixes(result, { isDryRun: false }));
  if (fixed.length === 0) return report;
  const message = `${plural(fixed.length, 'finding')} ${fixed.length === 1 ? 'was' : 'were'} fixed in this job's checkout; this result holds once those edits are pushed`;
  // The commit still has what was fixed, so no issue may take this report for the whole truth.
  const parts = report.parts.map((part) =>
    part.state === 'linted' ? { ...part, state: 'changed-files' as const } : part,
  );
  return { ...report, parts, notices: [...report.notices, { message, prominent: true }] };
}

async function announcementsOf({ event: { pullRequest }, github }: ActionSettings): Promise<string[]> {
  if (!pullRequest) return [];
  const messages = await readCommitMessages(github, pullRequest.number).catch((error) => {
    print(`could not read the pull request's commit messages: ${failureOf(error).message}`);
    return [];
  });
  return [pullRequest.title, pullRequest.body, ...messages];
}
