import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  deliver,
  describeError,
  lint,
  print,
  readCheckInputs,
  readExpectedReports,
  readIntercept,
  reportSchema,
  restoreStore,
  runStep,
  saveStore,
  workspace
} from "./shared-action-step.js";
import "./shared-fix.js";
import {
  emptyReport,
  failedReport,
  mergeReports,
  verdictOf
} from "./shared-check.js";
import {
  endOfValue
} from "./shared-tools-external-json.js";
import {
  relativeInside
} from "./shared-rust-file.js";
import {
  decodeText
} from "./shared-system-text.js";
import "./shared-model-version.js";
import "./shared-actions-http-client.js";
import "./shared-zod.js";
import {
  core_exports
} from "./shared-zod-2.js";
import {
  require_picomatch
} from "./shared-config-values.js";
import "./shared-system-source-text.js";
import {
  LIMITS,
  UserError,
  messageOf,
  tooLarge
} from "./shared-model-limits.js";
import {
  __toESM
} from "./shared-runtime.js";

// src/action/saved-reports.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";

// src/report/load.ts
var savedSchema = reportSchema.partial().required({ version: true, verdict: true, findings: true, dependencies: true });
var FIRST_FAULT_ONLY = { abortEarly: true };
var DOCUMENTATION = /^https:\/\/(doc\.rust-lang\.org|rust-lang\.github\.io|github\.com\/rust-lang|eslint\.org\/docs|docs\.astral\.sh|gcc\.gnu\.org\/onlinedocs|clang\.llvm\.org)\//;
function parseSavedReport(bytes, fileName, { trusted }) {
  const limit = trusted ? LIMITS.reportBytes : LIMITS.untrustedReportBytes;
  if (bytes.length > limit) {
    const kind = trusted ? "a saved report" : "a fork's report";
    throw tooLarge(fileName, limit, kind);
  }
  const json = parseJson(decodeText(bytes), fileName);
  checkEnvelope(json, fileName);
  const parsed = savedSchema.safeParse(json, FIRST_FAULT_ONLY);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    const field = core_exports.toDotPath(issue?.path ?? []);
    throw new UserError(`${fileName} is not a valid lintgate report: \`${field}\`: ${issue?.message.toLowerCase()}`);
  }
  const report = withWorseVerdict({ ...emptyReport(fileName), ...parsed.data }, fileName);
  return trusted ? report : withoutForeignLinks(report);
}
function parseJson(text, fileName) {
  const start = text.search(/\S/);
  if (start === -1) throw new UserError(`${fileName} is empty; the job that should have written it may have died`);
  try {
    if (endOfValue(text, start) === null && text[start] === "{") throw new UserError("it is cut off");
    return JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec(messageOf(error))?.[1];
    const line = position === void 0 ? "" : `:${text.slice(0, Number(position)).split("\n").length}`;
    const cause = error instanceof SyntaxError ? `it is not JSON (${error.message.replace(/\s+/g, " ")})` : messageOf(error);
    throw new UserError(`${fileName}${line}: cannot read the saved report: ${cause}`);
  }
}
function checkEnvelope(json, fileName) {
  const fields = Object(json);
  const { version, findings } = fields;
  if (typeof version === "number" && version > 1) {
    throw new UserError(
      `${fileName} is a version ${version} report and this lintgate reads version 1; use the same release in every job`
    );
  }
  if (version !== 1 || !Array.isArray(findings)) {
    throw new UserError(
      `${fileName} is not a report that lintgate saved; another linter's output goes in \`linter-reports\``
    );
  }
  for (const field of Object.keys(reportSchema.shape)) {
    const list = fields[field];
    if (Array.isArray(list) && list.length > LIMITS.findings) {
      throw new UserError(`${fileName} has more than the limit of ${LIMITS.findings.toLocaleString("en")} ${field}`);
    }
  }
}
function withWorseVerdict(report, fileName) {
  const findings = report.findings.map(
    (finding) => finding.level === "error" ? { ...finding, counted: true } : finding
  );
  const shown = verdictOf(report);
  if (shown === report.verdict) return { ...report, findings };
  const problem = report.verdict === "error" && shown === "pass" ? `${fileName} says that its job could not finish; see that job's log` : `${fileName} has the verdict \`${report.verdict}\`, but its contents make it \`${shown}\``;
  const verdict = report.verdict === "fail" || shown === "fail" ? "fail" : "error";
  return { ...report, findings, verdict, problems: [...report.problems, problem] };
}
function withoutForeignLinks(report) {
  const isKnown = (url) => !!url && URL.canParse(url) && DOCUMENTATION.test(new URL(url).href);
  return {
    ...report,
    findings: report.findings.map(({ docsUrl, ...finding }) => ({
      ...finding,
      ...isKnown(docsUrl) && { docsUrl },
      futureIncompatible: finding.futureIncompatible && {
        url: isKnown(finding.futureIncompatible.url) ? finding.futureIncompatible.url : null
      }
    })),
    dependencies: report.dependencies.map(({ repository: _repository, urls, ...dependency }) => ({
      ...dependency,
      ...urls && { urls: urls.filter(isKnown) }
    })),
    hidden: report.hidden.map((entry) => ({ ...entry, url: isKnown(entry.url) ? entry.url : null })),
    // These fields control tracking issues, which a fork must not change.
    probed: [],
    breakingChanges: [],
    tracking: null,
    stock: void 0
  };
}

// src/action/saved-reports.ts
function mergeSavedReports(globs, name, event) {
  const expected = readExpectedReports();
  const files = [...new Set(globs.flatMap(filesMatching))].sort();
  const total = files.reduce((sum, file) => sum + statSync(file).size, 0);
  if (!event.trustsReports && total > LIMITS.untrustedReportBytes) {
    throw new UserError(`a fork's reports are larger than the limit of ${LIMITS.untrustedReportBytes / 2 ** 20} MiB`);
  }
  const reports = files.map((file) => {
    const shown = relativeInside(workspace(), file) ?? file;
    print(`reading ${shown}`);
    try {
      return readReport(file, shown, event);
    } catch (error) {
      if (error instanceof UserError) return failedReport(shown, error.message);
      throw error;
    }
  });
  refuseUnmetInputs(reports);
  const merged = mergeReports(reports, { name, expected });
  return readCheckInputs().dashboard === false ? { ...merged, stock: void 0 } : merged;
}
function refuseUnmetInputs(reports) {
  const { denyWarnings, capLints, filterMode, inputs } = readCheckInputs();
  const policies = reports.filter(({ problems }) => problems.length === 0).map(({ policy }) => policy);
  const unmet = Object.entries({
    "deny-warnings": denyWarnings !== void 0 && policies.some((policy) => policy.denyWarnings !== denyWarnings),
    "cap-lints": capLints !== void 0 && policies.some((policy) => policy.capLints !== capLints),
    "filter-mode": filterMode !== void 0 && policies.some((policy) => policy.filterMode !== filterMode),
    "linter-reports": Boolean(inputs?.length)
  }).find(([, isUnmet]) => isUnmet);
  if (unmet) {
    throw new UserError(`the input \`${unmet[0]}\` does nothing beside \`reports\`; give it to the jobs that lint`);
  }
}
function readReport(file, shown, event) {
  if (statSync(file).size > LIMITS.reportBytes) throw tooLarge(shown, LIMITS.reportBytes, "a saved report");
  const report = parseSavedReport(readFileSync(file), shown, { trusted: event.trustsReports });
  const wanted = event.pullRequest?.head ?? event.upstream?.commit;
  const { head, checkout } = report.commits;
  if (wanted && head !== null && head !== wanted && checkout !== wanted) {
    throw new UserError(`${shown} is a report of ${head.slice(0, 7)}, but this run is for ${wanted.slice(0, 7)}`);
  }
  return report;
}
function filesMatching(pattern) {
  const { base, glob } = import_picomatch.default.scan(process.platform === "win32" ? pattern.replaceAll("\\", "/") : pattern);
  const start = resolve(workspace(), base);
  if (glob === "" && lstatSync(start, { throwIfNoEntry: false })?.isFile()) return [start];
  if (!statSync(start, { throwIfNoEntry: false })?.isDirectory()) return [];
  const wanted = glob || "**/*.json";
  const matches = (0, import_picomatch.default)(wanted);
  const depth = wanted.includes("**") ? LIMITS.nesting : wanted.split("/").length;
  return filesUnder(start, depth).filter((path) => matches(path)).map((path) => join(start, path));
}
function filesUnder(directory, depth) {
  return readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isFile()) return [entry.name];
    if (!entry.isDirectory() || depth === 1) return [];
    return filesUnder(join(directory, entry.name), depth - 1).map((path) => `${entry.name}/${path}`);
  });
}

// src/action/main.ts
await runStep(async (settings) => {
  const { event, savedReports, name } = settings;
  if (readIntercept()) return (await import("./action-intercept.js")).startJob(settings);
  const restored = savedReports.length === 0 && !event.isUnsafeToBuild ? await restoreStore(settings) : null;
  const report = await reportOf(settings).catch((error) => failedReport(name, describeError(error)));
  await deliver(settings, report, () => saveStore(settings, restored));
});
async function reportOf(settings) {
  const { savedReports, name, event } = settings;
  return savedReports.length > 0 ? mergeSavedReports(savedReports, name, event) : lint(settings);
}
