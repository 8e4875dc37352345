import { failureOf } from '../github/failure.ts';
import { readCommitMessages } from '../github/pull-request.ts';
import type { Report } from '../model/report.ts';
import { pathInput, readCheckInputs } from './inputs.ts';
import { print, progress } from './log.ts';
import { type Job, trackingRun } from './publish.ts';
import { lintsToProbe } from './tracking.ts';

/** Checks the workspace, as the inputs and the event ask. */
export async function lint(job: Job): Promise<Report> {
  const { event, name } = job;
  const inputs = readCheckInputs();
  const savesReport = pathInput('report-path') !== undefined;
  const run = trackingRun(job, { kind: event.isOnDefaultBranch ? 'default-branch' : 'elsewhere' });
  const { check } = await import('../check/check.ts');
  return check({
    ...inputs,
    name,
    base: event.base,
    complete: event.isOnDefaultBranch && (job.trackingIssues !== 'false' || savesReport),
    probeLints: await lintsToProbe(run, { savesReport }),
    ...(event.pullRequest && { announcements: () => announcementsOf(job) }),
    progress,
  });
}

async function announcementsOf({ event: { pullRequest }, github }: Job): Promise<string[]> {
  if (!pullRequest) return [];
  const messages = await readCommitMessages(github, pullRequest.number).catch((error) => {
    print(`could not read the pull request's commit messages: ${failureOf(error).message}`);
    return [];
  });
  return [pullRequest.title, pullRequest.body, ...messages];
}
