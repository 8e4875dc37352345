// `intercept: true`: the main step starts a session, and the post step ends it.

import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { addPath, getInput, saveState, warning } from '@actions/core';
import { callsClippy } from '../config/calls.ts';
import type { CheckOptions } from '../config/options.ts';
import { conclude, NOTHING_INTERCEPTED, variablesOfCalls } from '../intercept/conclude.ts';
import { readCalls, startSession } from '../intercept/session.ts';
import { UserError } from '../model/errors.ts';
import { printable } from '../report/render/escape.ts';
import { temporaryDirectory } from '../system/cleanup.ts';
import { type Restored, restoreStore, saveStore } from './cache.ts';
import { readFixInputs } from './inputs.ts';
import { checkOptionsOf, withRepetition } from './lint.ts';
import { print } from './log.ts';
import type { ActionSettings } from './publish.ts';
import { deliver, runStep } from './step.ts';

/** What the main step leaves for the post step. */
interface JobState {
  directory: string;
  restored: Restored | null;
}

/** The job's own commands say these. */
const IDLE_INPUTS = ['args', 'run', 'toolchain', 'clippy', 'reports', 'linter-reports', 'fix-lints'];

export async function startJob(settings: ActionSettings): Promise<void> {
  const idle = IDLE_INPUTS.find((name) => getInput(name) !== '') ?? (readFixInputs() && 'fix');
  if (idle)
    throw new UserError(
      `the input \`${idle}\` does nothing beside \`intercept\`, where the job's own commands say what to lint`,
    );
  const options = await optionsForJob(settings);
  const restored = await restoreStore(settings);
  const directory = mkdtempSync(join(temporaryDirectory(), 'lintgate-job-'));
  addPath(await startSession(directory, options, { secret: secretFor(directory), showsVerdicts: true }));
  saveState('intercepted', { directory, restored } satisfies JobState);
  print("lintgate stands in for this job's later calls of `cargo clippy`, `cargo doc` and `cargo fmt --check`");
}

export function endJob({ directory, restored }: JobState): Promise<void> {
  return runStep(async (settings) => {
    const [records, secret] = [readCalls(directory), secretFor(directory)];
    // A later post step gets the real programs.
    rmSync(directory, { recursive: true, force: true, maxRetries: 5 });
    const calls = records.flatMap((each) => ('call' in each ? each.call : []));
    if (calls.length === 0) {
      const causes = records.flatMap((each) => ('whyNot' in each ? `\`${each.name}\`: ${each.whyNot}` : []));
      return warning(printable([NOTHING_INTERCEPTED, ...causes].join('\n')), { title: 'lintgate' });
    }
    const options = await optionsForJob(settings);
    const { report, news, calls: repeated } = await conclude(records, options, secret);
    // A project's jobs for rustfmt and rustdoc leave the issues, and the list of exceptions, to its job for Clippy.
    const isMain = callsClippy(calls);
    await deliver(
      isMain ? settings : { ...settings, trackingIssues: 'false', skipsDashboard: true },
      await withRepetition(
        isMain || news.verdict !== 'pass' ? report : { ...report, audit: [] },
        { ...options, calls: repeated },
        settings,
      ),
      () => saveStore(settings, restored, variablesOfCalls(records, secret)),
      news,
    );
  });
}

/** A branch is compared with where it left the default branch, or its next push would pass what the job used to refuse. */
async function optionsForJob(settings: ActionSettings): Promise<CheckOptions> {
  const { base, ...options } = await checkOptionsOf(settings);
  return { ...options, base: base.kind === 'commit' && base.fallbackBranch ? { ...base, commit: null } : base };
}

/** No step of the job's own gets these tokens from us. */
function secretFor(directory: string): string {
  return [directory, getInput('token'), process.env.ACTIONS_RUNTIME_TOKEN].join('\n');
}
