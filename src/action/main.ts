// The action's entry point. This folder reads the workflow's inputs and event, gets a report by linting or from saved
// files, has `github/` publish the report, and sets the step's outputs. No other folder talks to the runner.

import { getInput } from '@actions/core';
import { connect } from '../github/client.ts';
import { UserError } from '../model/errors.ts';
import { failedReport, type Report } from '../model/report.ts';
import { withholdFromChildren } from '../system/environment.ts';
import { restoreStore } from './cache.ts';
import { readEvent } from './event.ts';
import { listInput, readName, readPublishInputs } from './inputs.ts';
import { lint } from './lint.ts';
import { describeError, print } from './log.ts';
import { finish, saveFiles, showFindings } from './outputs.ts';
import { type ActionSettings, NOTHING_PUBLISHED, publish } from './publish.ts';
import { mergeSavedReports } from './saved-reports.ts';

try {
  await run(readSettings());
} catch (error) {
  await finish(saveFiles(failedReport('', describeError(error))), NOTHING_PUBLISHED);
}

async function run(settings: ActionSettings): Promise<void> {
  const lints = settings.savedReports.length === 0 && !settings.event.isUnsafeToBuild;
  const saveStore = lints ? await restoreStore(settings) : async () => [];
  const report = saveFiles(
    await reportOf(settings).catch((error) => failedReport(settings.name, describeError(error))),
  );
  showFindings(report);
  const saving = saveStore();
  // A failure to publish never changes the verdict.
  const published = await publish(settings, report).catch((error) => ({
    ...NOTHING_PUBLISHED,
    notices: [`the result was not published: ${describeError(error)}`],
  }));
  await finish(report, { ...published, notices: [...published.notices, ...(await saving)] });
}

function readSettings(): ActionSettings {
  const token = getInput('token');
  withholdFromChildren(token);
  const event = readEvent(token);
  const { timeoutSeconds, ...publishInputs } = readPublishInputs();
  const github = connect({ token, apiUrl: event.apiUrl, repository: event.repository, timeoutSeconds, log: print });
  return { ...publishInputs, event, github, name: readName(event), savedReports: listInput('reports') };
}

async function reportOf(settings: ActionSettings): Promise<Report> {
  if (settings.savedReports.length > 0) return mergeSavedReports(settings.savedReports, settings.name, settings.event);
  if (settings.event.isUnsafeToBuild) {
    throw new UserError(
      `lintgate will not build a fork's code on \`${settings.event.name}\`, where that code could take the write token; ` +
        'run it on `pull_request` with `report-path`, and give that file to a `workflow_run` job as `reports`',
    );
  }
  return lint(settings);
}
