// The action's entry point. This folder reads the workflow's inputs and event, gets a report by linting or from saved
// files, has `github/` publish the report, and sets the step's outputs. No other folder talks to the runner.

import { failedReport, type Report } from '../model/report.ts';
import { restoreStore, saveStore } from './cache.ts';
import { readIntercept } from './inputs.ts';
import { lint } from './lint.ts';
import { describeError } from './log.ts';
import type { ActionSettings } from './publish.ts';
import { mergeSavedReports } from './saved-reports.ts';
import { deliver, runStep } from './step.ts';

await runStep(async (settings) => {
  const { event, savedReports, name } = settings;
  if (readIntercept()) return (await import('./intercept.ts')).startJob(settings);
  const restored = savedReports.length === 0 && !event.isUnsafeToBuild ? await restoreStore(settings) : null;
  const report = await reportOf(settings).catch((error) => failedReport(name, describeError(error)));
  await deliver(settings, report, () => saveStore(settings, restored));
});

async function reportOf(settings: ActionSettings): Promise<Report> {
  const { savedReports, name, event } = settings;
  return savedReports.length > 0 ? mergeSavedReports(savedReports, name, event) : lint(settings);
}
