import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  NOTHING_INTERCEPTED,
  conclude,
  variablesOfCalls
} from "./shared-intercept-conclude.js";
import {
  checkOptionsOf,
  deliver,
  print,
  readFixInputs,
  restoreStore,
  runStep,
  saveStore,
  withRepetition
} from "./shared-action-step.js";
import "./shared-fix.js";
import {
  readCalls,
  startSession
} from "./shared-intercept-session.js";
import {
  callsClippy
} from "./shared-check.js";
import "./shared-tools-external-json.js";
import {
  printable,
  temporaryDirectory
} from "./shared-rust-file.js";
import "./shared-system-text.js";
import "./shared-model-version.js";
import {
  addPath,
  getInput,
  saveState,
  warning
} from "./shared-actions-http-client.js";
import "./shared-zod.js";
import "./shared-zod-2.js";
import "./shared-config-values.js";
import "./shared-system-source-text.js";
import {
  UserError
} from "./shared-model-limits.js";
import "./shared-runtime.js";

// src/action/intercept.ts
import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
var IDLE_INPUTS = ["args", "run", "toolchain", "clippy", "reports", "linter-reports", "fix-lints"];
async function startJob(settings) {
  const idle = IDLE_INPUTS.find((name) => getInput(name) !== "") ?? (readFixInputs() && "fix");
  if (idle)
    throw new UserError(
      `the input \`${idle}\` does nothing beside \`intercept\`, where the job's own commands say what to lint`
    );
  const options = await optionsForJob(settings);
  const restored = await restoreStore(settings);
  const directory = mkdtempSync(join(temporaryDirectory(), "lintgate-job-"));
  addPath(await startSession(directory, options, { secret: secretFor(directory), showsVerdicts: true }));
  saveState("intercepted", { directory, restored });
  print("lintgate stands in for this job's later calls of `cargo clippy`, `cargo doc` and `cargo fmt --check`");
}
function endJob({ directory, restored }) {
  return runStep(async (settings) => {
    const [records, secret] = [readCalls(directory), secretFor(directory)];
    rmSync(directory, { recursive: true, force: true, maxRetries: 5 });
    const calls = records.flatMap((each) => "call" in each ? each.call : []);
    if (calls.length === 0) {
      const causes = records.flatMap((each) => "whyNot" in each ? `\`${each.name}\`: ${each.whyNot}` : []);
      return warning(printable([NOTHING_INTERCEPTED, ...causes].join("\n")), { title: "lintgate" });
    }
    const options = await optionsForJob(settings);
    const { report, news, calls: repeated } = await conclude(records, options, secret);
    const isMain = callsClippy(calls);
    await deliver(
      isMain ? settings : { ...settings, trackingIssues: "false", skipsDashboard: true },
      await withRepetition(
        isMain || news.verdict !== "pass" ? report : { ...report, audit: [] },
        { ...options, calls: repeated },
        settings
      ),
      () => saveStore(settings, restored, variablesOfCalls(records, secret)),
      news
    );
  });
}
async function optionsForJob(settings) {
  const { base, ...options } = await checkOptionsOf(settings);
  return { ...options, base: base.kind === "commit" && base.fallbackBranch ? { ...base, commit: null } : base };
}
function secretFor(directory) {
  return [directory, getInput("token"), process.env.ACTIONS_RUNTIME_TOKEN].join("\n");
}
export {
  endJob,
  startJob
};
