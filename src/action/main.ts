import { getInput } from '@actions/core';
import { connect } from '../github/client.ts';
import { UserError } from '../model/errors.ts';
import type { Report } from '../model/report.ts';
import { failedReport } from '../model/report.ts';
import { withholdFromChildren } from '../system/process.ts';
import { readEvent } from './event.ts';
import { listInput, readDelivery, readName } from './inputs.ts';
import { lint } from './lint.ts';
import { explain, print } from './log.ts';
import { finish, saveFiles, showFindings } from './outputs.ts';
import { type ActionSettings, NOTHING_PUBLISHED, publish } from './publish.ts';
import { mergeSavedReports } from './saved-reports.ts';

try {
  await runJob(readJob());
} catch (error) {
  await finish(saveFiles(failedReport('', explain(error))), NOTHING_PUBLISHED);
}

async function runJob(job: ActionSettings): Promise<void> {
  const report = saveFiles(await reportOf(job).catch((error) => failedReport(job.name, explain(error))));
  showFindings(report);
  // The verdict stands, whatever happens while it is published.
  const published = await publish(job, report).catch((error) => ({
    ...NOTHING_PUBLISHED,
    notices: [`the result was not published: ${explain(error)}`],
  }));
  await finish(report, published);
}

function readJob(): ActionSettings {
  const token = getInput('token');
  withholdFromChildren(token);
  const event = readEvent(token);
  const { timeoutSeconds, ...delivery } = readDelivery();
  const github = connect({ token, apiUrl: event.apiUrl, repository: event.repository, timeoutSeconds, log: print });
  return { ...delivery, event, github, name: readName(event), savedReports: listInput('reports') };
}

async function reportOf(job: ActionSettings): Promise<Report> {
  if (job.savedReports.length > 0) return mergeSavedReports(job.savedReports, job.name, job.event);
  if (job.event.isUnsafeToBuild) {
    throw new UserError(
      `lintgate will not build a fork's code on \`${job.event.name}\`, where that code could take the write token; ` +
        'run it on `pull_request` with `report-path`, and give that file to a `workflow_run` job as `reports`',
    );
  }
  return lint(job);
}
