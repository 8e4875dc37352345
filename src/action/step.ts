// What the action's main step and its post step share.

import { getInput } from '@actions/core';
import { connect } from '../github/client.ts';
import { EXIT_CODES, failedReport, type Report } from '../model/report.ts';
import { withholdFromChildren } from '../system/environment.ts';
import { readEvent } from './event.ts';
import { listInput, readName, readPublishInputs } from './inputs.ts';
import { describeError, print } from './log.ts';
import { finish, saveFiles, showFindings } from './outputs.ts';
import { type ActionSettings, NOTHING_PUBLISHED, publish } from './publish.ts';

/** Whatever goes wrong, the step ends with a verdict. */
export async function runStep(work: (settings: ActionSettings) => Promise<void>): Promise<void> {
  try {
    await work(readSettings());
  } catch (error) {
    await finish(saveFiles(failedReport('', describeError(error))), NOTHING_PUBLISHED);
  }
}

/** Shows, publishes and saves a report. `news` is the part that no earlier step has shown, and decides the exit code. */
export async function deliver(
  settings: ActionSettings,
  given: Report,
  saveStore: () => Promise<string[]>,
  news?: Report,
): Promise<void> {
  const report = saveFiles(given);
  showFindings(news ?? report);
  const saving = saveStore();
  // A failure to publish never changes the verdict.
  const published = await publish(settings, report).catch((error) => ({
    ...NOTHING_PUBLISHED,
    notices: [`the result was not published: ${describeError(error)}`],
  }));
  await finish(report, { ...published, notices: [...published.notices, ...(await saving)] });
  if (news && report === given) process.exitCode = EXIT_CODES[news.verdict];
}

function readSettings(): ActionSettings {
  const token = getInput('token');
  withholdFromChildren(token);
  const event = readEvent(token);
  const { timeoutSeconds, ...publishInputs } = readPublishInputs();
  const github = connect({ token, apiUrl: event.apiUrl, repository: event.repository, timeoutSeconds, log: print });
  return { ...publishInputs, event, github, name: readName(event), savedReports: listInput('reports') };
}
