import { loadConfig } from '../config/load.ts';
import type { CheckOptions } from '../config/options.ts';
import { findChange } from '../git/change.ts';
import { openRepository } from '../git/repository.ts';
import { startRuns } from '../linters/cargo/open.ts';
import { UserError } from '../model/errors.ts';
import { emptyReport, type Report, verdictOf } from '../model/report.ts';
import { inBackground } from '../system/collections.ts';

/** One check. Whatever the user can mend comes back as a report with the verdict `error`. */
export async function check(options: CheckOptions): Promise<Report> {
  // Filled in as it becomes known, so that a check that stops early still says what it was about.
  const heading = emptyReport(options.name);
  try {
    const report = await runCheck(options, heading);
    return { ...report, verdict: verdictOf(report) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { ...heading, verdict: 'error', problems: [error.message] };
  }
}

async function runCheck(options: CheckOptions, heading: Report): Promise<Report> {
  const repository = await openRepository(options.directory);
  const head = options.base.kind === 'pull-request' ? options.base.head : repository.commit;
  heading.commits = { checkout: repository.commit, head, base: null };
  const config = await loadConfig(repository, options.configPath);
  const changeFound = inBackground(findChange(repository, options.base, options.progress));
  const runsStarted = inBackground(startRuns({ options, repository, config }));
  // Most of the code loads while git and the compiler answer.
  const { runSteps } = await import('./steps.ts');
  return runSteps({ options, repository, config, changeFound, runsStarted }, heading);
}
