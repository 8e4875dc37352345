import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  ask,
  createPatch,
  oneLine,
  openPrivateRepo,
  printable,
  realPath,
  textAt
} from "./shared-rust-file.js";
import {
  decodeText
} from "./shared-system-text.js";
import {
  asMapping,
  stepVariables,
  stepsIn
} from "./shared-config-workflow.js";
import "./shared-config-yaml.js";
import "./shared-system-source-text.js";
import "./shared-model-limits.js";
import "./shared-runtime.js";

// src/init/workflows.ts
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

// src/init/add-step.ts
import { isDeepStrictEqual } from "node:util";
var NO_ROOM = "its steps cannot take a new line as they are written, so the job was left alone. Add the step before the first lint step";
var EVENTS = ["pull_request", "merge_group", "push", "workflow_call"];
function withOurStep(text, path, action, kindOf) {
  const result = { text, lints: false, remarks: [] };
  for (const jobId of new Set(stepsIn(text, path).map((step) => step.jobId))) {
    const steps = stepsIn(result.text, path).filter((step) => step.jobId === jobId);
    const remark = (words) => void result.remarks.push(`${path}, job \`${jobId}\`: ${words}`);
    const { job, workflow } = steps[0];
    const lintSteps = steps.filter(kindOf);
    if (steps.some(({ own }) => own.uses === action || /(^|\/)lintgate(@|\/?$)/.test(String(own.uses))))
      result.lints = true;
    else if (!isForChanges(workflow)) continue;
    else if (/^[^.].*(clippy|lint|fmt)[^/]*\.ya?ml@/.test(String(job.uses))) {
      result.lints = true;
      remark(`its steps are in ${job.uses}. Add lintgate's step there, and give this job \`pull-requests: write\``);
    } else if (lintSteps.length > 0 || steps.some(({ own }) => /\bnix flake check\b/.test(String(own.run)))) {
      result.lints = true;
      const hasClippy = lintSteps.some((step) => kindOf(step) === "clippy");
      const isChosenByMatrix = !lintSteps.some((step) => kindOf({ ...step, job: { ...job, strategy: void 0 } }));
      result.text = edited(
        { steps, lintSteps, hasClippy, isChosenByMatrix, lines: result.text.split(/\r?\n/), remark },
        result.text,
        path,
        action
      );
    }
  }
  return result;
}
function edited(job, text, path, action) {
  const { steps, lintSteps, lines, remark } = job;
  const checkout = steps.slice(0, steps.indexOf(lintSteps[0])).findLast(isOwnCheckout);
  const shellOf = ({ own, job: job2, workflow }) => own.shell ?? [job2, workflow].map(({ defaults }) => asMapping(asMapping(defaults).run).shell);
  if (lintSteps.length === 0 || lintSteps.some((step) => /\b(nix[ -](develop|shell|run)|devenv|devbox)\b/.test(`${step.own.run} ${shellOf(step)}`))) {
    remark(
      "Nix puts its own cargo first on the PATH, so the job was left alone. Inside the Nix shell, run `lintgate exec -- COMMAND`"
    );
    return text;
  }
  if (!checkout) {
    remark(
      "no step of `actions/checkout` comes before its lint step, so the job was left alone. Add the step after the checkout"
    );
    return text;
  }
  if (!/^ *steps: *(#.*)?$/.test(lines[checkout.document.lineOf(checkout.keys.slice(0, 3)) - 1] ?? "")) {
    remark(NO_ROOM);
    return text;
  }
  const rights = permissions(job);
  const insertions = [
    ...rights,
    ...rights.length > 0 ? withoutCredentials(checkout, job) : [],
    ourStep(job, checkout, action)
  ];
  const changed = text.split(/(?<=\n)/);
  const end = text.includes("\r\n") ? "\r\n" : "\n";
  for (const { at, lines: more } of insertions.reverse().sort((a, b) => b.at - a.at))
    changed.splice(at, 0, ...more.map((line) => line + end));
  const next = changed.join("");
  const [before, after] = [text, next].map((each) => stepsIn(each, path));
  const isOurs = ({ own, jobId }) => own.uses === action && jobId === checkout.jobId;
  const bare = ({ own, jobId }) => jobId === checkout.jobId ? { ...own, with: void 0 } : own;
  if (after.some(isOurs) && isDeepStrictEqual(before.map(bare), after.filter((step) => !isOurs(step)).map(bare)))
    return next;
  remark(NO_ROOM);
  return text;
}
function ourStep({ lintSteps, lines, isChosenByMatrix }, checkout, action) {
  const [first] = lintSteps;
  let at = first.document.lineOf(first.keys) - 1;
  while (at > 0 && !/^ *-( |$)/.test(lines[at] ?? "")) at--;
  const dash = /^ *- */.exec(lines[at] ?? "")?.[0].replace(/-$/, "- ") ?? "";
  while (lines[at - 1]?.trimStart().startsWith("#") && indentOf(lines[at - 1]) <= dash.indexOf("-")) at--;
  const shared = ["if", "continue-on-error"].flatMap((key) => {
    const value = first.own[key];
    const isShared = typeof value === "string" && lintSteps.every(({ own }) => own[key] === value) && !/\b(always|failure|cancelled)\(/.test(value);
    return isShared ? `${key}: ${/^[\w$][^:#\n]*$/.test(value) ? value : JSON.stringify(value)}` : [];
  });
  const isMatrix = !isChosenByMatrix && asMapping(first.job.strategy).matrix !== void 0 && !shared.some((line) => /^if: .*matrix\./.test(line));
  const { path } = asMapping(checkout.own.with);
  const rest = [
    ...shared,
    "with:",
    "  intercept: true",
    ...path ? [`  working-directory: ${JSON.stringify(path)}`] : [],
    // Each job of a matrix would post the same comments.
    ...isMatrix ? [`  comments: \${{ strategy.job-index == 0 }}`] : []
  ];
  const gap = lines[at - 1]?.trim() === "" ? [""] : [];
  return { at, lines: [`${dash}uses: ${action}`, ...rest.map((line) => " ".repeat(dash.length) + line), ...gap] };
}
var SCOPES = [
  "actions",
  "attestations",
  "checks",
  "contents",
  "deployments",
  "discussions",
  "issues",
  "models",
  "packages",
  "pages",
  "pull-requests",
  "security-events",
  "statuses"
];
var ONLY_READS = /^(actions\/(checkout|cache|setup-|(up|down)load-artifact)|[\w-]+\/[\w-]*(toolchain|rust-cache|install|setup-|sccache))/i;
function permissions({ steps, hasClippy, lines, remark }) {
  const [{ job, workflow, keys, document }] = steps;
  const given = job.permissions ?? workflow.permissions;
  const present = given === "read-all" ? Object.fromEntries(SCOPES.map((scope) => [scope, "read"])) : asMapping(given);
  const needed = { contents: "read", "pull-requests": "write", ...hasClippy && { issues: "write" } };
  const lacking = Object.entries(needed).filter(
    ([scope, level]) => present[scope] !== level && present[scope] !== "write"
  );
  if (given === "write-all" || lacking.length === 0) return [];
  const byHand = (why) => {
    remark(
      `${why}. For lintgate to comment, it needs ${lacking.map(([scope, level]) => `\`${scope}: ${level}\``).join(", ")}`
    );
    return [];
  };
  if (eventsOf(workflow).includes("workflow_call"))
    return byHand("its permissions come from the workflows that call it");
  const mayWrite = ({ own }) => own.uses !== void 0 && !ONLY_READS.test(String(own.uses)) || /\bgit push\b/.test(String(own.run));
  if (given === void 0 && (steps.some(mayWrite) || /secrets\.GITHUB_TOKEN|github\.token/i.test(JSON.stringify([job, workflow.env]))))
    return byHand("it has the repository's default permissions, which a list would replace, and it may use them");
  const lineOf = (key) => document.lineOf([...keys.slice(0, 2), key]) - 1;
  if (job.permissions === void 0) {
    const margin = " ".repeat(indentOf(lines[lineOf("steps")]));
    const all = {
      ...given === void 0 && job.container !== void 0 && { packages: "read" },
      ...present,
      ...Object.fromEntries(lacking)
    };
    let at = lineOf("steps");
    while (lines[at - 1]?.startsWith(`${margin}#`)) at--;
    return [
      {
        at,
        lines: [
          `${margin}permissions:`,
          ...Object.entries(all).map(([scope, level]) => `${margin}  ${scope}: ${level}`)
        ]
      }
    ];
  }
  const added = intoBlock(
    lines,
    lineOf("permissions"),
    lacking.map(([scope, level]) => `${scope}: ${level}`)
  );
  return added && lacking.every(([scope]) => !(scope in present)) ? [added] : byHand("its `permissions` cannot be widened without changing a line");
}
function withoutCredentials({ own, keys, document }, { steps, lines, remark }) {
  const setting = "persist-credentials: false";
  if (asMapping(own.with)["persist-credentials"] === "false") return [];
  const isUsed = "persist-credentials" in asMapping(own.with) || steps.some((step) => /\bgit\b.*\b(push|fetch|pull|submodule|lfs)\b/.test(String(step.own.run)));
  const usesLine = document.lineOf([...keys, "uses"]) - 1;
  const margin = " ".repeat(lines[usesLine]?.indexOf("uses") ?? 0);
  const added = own.with === void 0 ? /^[ -]*uses:/.test(lines[usesLine] ?? "") && {
    at: usesLine + 1,
    lines: [`${margin}with:`, `${margin}  ${setting}`]
  } : intoBlock(lines, document.lineOf([...keys, "with"]) - 1, [setting]);
  if (added && !isUsed) return [added];
  remark(
    `its checkout keeps the token, which can now write. Add \`${setting}\` unless a later step needs the token for git`
  );
  return [];
}
function intoBlock(lines, index, entries) {
  const first = lines.slice(index + 1).find((line) => !/^\s*(#|$)/.test(line));
  if (!/: *(#.*)?$/.test(lines[index] ?? "") || !/^ *[\w"']/.test(first ?? "")) return null;
  return { at: index + 1, lines: entries.map((entry) => " ".repeat(indentOf(first)) + entry) };
}
function isOwnCheckout({ own }) {
  return /^[\w-]+\/checkout(-action)?@/.test(String(own.uses)) && asMapping(own.with).repository === void 0;
}
function isForChanges(workflow) {
  const push = asMapping(asMapping(workflow.on).push);
  const events = eventsOf(workflow).filter((name) => name !== "push" || !push.tags || push.branches);
  return events.some((name) => EVENTS.includes(name)) && !events.includes("pull_request_target");
}
function eventsOf({ on }) {
  return typeof on === "string" || Array.isArray(on) ? [on].flat() : Object.keys(asMapping(on));
}
function indentOf(line = "") {
  return line.search(/\S|$/);
}

// src/init/lint-steps.ts
import { posix } from "node:path";
var TASK_FILES = /(^|\/)((GNU)?[Mm]akefile(\.toml)?|\.?[Jj]ustfile|Taskfile\.ya?ml|\.?mise\.toml|\.cargo\/config(\.toml)?)$/;
var CLIPPY = /(cargo|CARGO\b|\}\}|hack)[^\n#]*\sclippy(?![\w:-])|cargo-clippy|["']clippy["']/;
var FORMAT = /\bfmt\b[^\n]*--check|["']fmt["']/;
var DOC = /cargo\b[^\n]*\s(rust)?doc\b/;
var INSTALLING = /^.*\b(rustup (component|toolchain|install|update)|--component|--version|--fix)\b.*$/gm;
function lintStepsIn(paths, tree) {
  const tracked = new Set(paths);
  const tasks = paths.filter((path) => TASK_FILES.test(path) && path.split("/").length <= 3).map((path) => textAt(tree, path));
  function reachedBy(command, directory) {
    const texts = /* @__PURE__ */ new Set([command]);
    for (const text of texts) {
      for (const path of text.match(/[\w./-]+(\.(sh|bash|ps1|py|nu)|\/[\w-]+)\b/g) ?? []) {
        const file = [posix.join(directory, path), posix.normalize(path)].find((each) => tracked.has(each));
        if (file) texts.add(textAt(tree, file));
      }
      for (const [, runner, rest = ""] of text.matchAll(/\b(make|MAKE\)|just(?:\}\})?|task|mise|cargo) +(.*)/g)) {
        const words = rest.split(/\s+/).filter((word) => /^\w[\w:-]*$/.test(word));
        for (const name of runner === "cargo" ? words.slice(0, 1) : words)
          for (const each of tasks) texts.add(taskIn(each, name));
      }
      if (texts.size > 200) break;
    }
    return [...texts].join("\n");
  }
  function taskIn(text, name) {
    const start = `^( *@?${name}(?: [^:=\\n]*)?:(?!=)|${name} *=|\\[tasks\\."?${name}"?\\])`;
    const [, head = "", first = "", body = ""] = new RegExp(`${start}(.*)((?:\\r?\\n(?:[ \\t].*|\\w+ = .*(?<=\\]\\r?\\n[^[]*))?)*)`, "m").exec(text) ?? [];
    const bare = (words) => words.replace(/["',[\]()]/g, " ");
    return head === "" ? "" : head.endsWith("=") ? `cargo ${bare(first)}` : `make ${bare(first)}
${head.endsWith("]") ? `make ${bare(body).replace(/\s+/g, " ")} cargo ${bare(body).replace(/\s+/g, " ")}` : body}`;
  }
  function xtaskIn(text) {
    if (!/\bcargo (x|xtask|run\b.*\bx(task)? +--) +(lint|clippy|fmt|format|tidy|ci)\b/.test(text)) return "";
    return paths.flatMap((path) => /(^|\/)x(task)?\/.*\.rs$/.test(path) ? textAt(tree, path) : []).join("\n");
  }
  return (step) => {
    const { uses, run, with: inputs } = step.own;
    const local = typeof uses === "string" && uses.startsWith("./") ? posix.join(uses, "action.yml") : "";
    const given = /^actions-rs(-plus)?\/cargo@/.test(String(uses)) ? `cargo ${asMapping(inputs).command} ${asMapping(inputs).args}` : /\/(clippy-(action|check)|rust-clippy-check)@/.test(String(uses)) ? "cargo clippy" : String(run ?? (tracked.has(local) ? textAt(tree, local) : ""));
    const directory = step.own["working-directory"] ?? asMapping(asMapping(step.job.defaults).run)["working-directory"];
    const reached = reachedBy(withMatrixValues(given, step), String(directory ?? "."));
    const text = (reached + xtaskIn(reached)).replace(/^\s*#.*/gm, "").replace(/\\\r?\n/g, " ").replace(INSTALLING, "");
    if (CLIPPY.test(text) || /\b(make|just) .*\bclippy/.test(text)) return "clippy";
    const deniesDocs = /(-D|--deny)/.test(
      `${stepVariables(step).RUSTDOCFLAGS} ${/RUSTDOCFLAGS.*|rustdoc.* -- .*/.exec(text)}`
    );
    return FORMAT.test(text) || DOC.test(text) && deniesDocs ? "other" : null;
  };
}
function withMatrixValues(command, { job }) {
  const matrix = asMapping(asMapping(job.strategy).matrix);
  return command.replace(/\$\{\{ *matrix\.([\w-]+) *\}\}/g, (expression, key) => {
    const values = [matrix, matrix.include].flat().flatMap((each) => asMapping(each)[key] ?? []);
    return values.length > 0 ? values.join(" ") : expression;
  });
}

// src/init/workflows.ts
async function interceptInWorkflows(repository, action) {
  const paths = await repository.listFiles();
  const kindOf = lintStepsIn(paths, repository.tree);
  const [printed, remarks] = [[], []];
  let [lints, hasClippy] = [false, false];
  for (const path of paths.filter((each) => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(each))) {
    const file = join(repository.root, path);
    if (repository.tree.read(path) === null) continue;
    const bytes = readFileSync(file);
    const before = decodeText(bytes);
    const mark = bytes.toString().startsWith("\uFEFF") ? "\uFEFF" : "";
    const isUtf8 = Buffer.from(mark + before).equals(bytes);
    const steps = stepsIn(before, path);
    if (before.includes("jobs") && steps.length === 0)
      remarks.push(`${path} could not be read as a workflow, and was left alone`);
    const edited2 = withOurStep(before, path, action, kindOf);
    lints ||= edited2.lints;
    hasClippy ||= steps.some((step) => kindOf(step) === "clippy");
    remarks.push(...edited2.remarks);
    if (edited2.text === before) continue;
    const patch = createPatch(path, before, edited2.text, void 0, void 0, { context: 2 });
    printed.push(printable(patch.slice(patch.indexOf("--- ")).replaceAll("\r", "")));
    const why = !isUtf8 ? "is not UTF-8; add" : !await isRestorable(repository, path) ? "has edits that git could not restore; commit it and run `init` again, or add" : null;
    if (why === null) writeFileSync(file, mark + edited2.text);
    remarks.unshift(why === null ? `edited ${path}` : `kept ${path}, which ${why} the lines above by hand`);
  }
  if (printed.length > 0 && !hasClippy)
    remarks.push("no job was seen to run Clippy; if one does, add the same step before its lint step");
  const lines = [...printed, ...remarks.map(oneLine)];
  return { lints, lines: lints && lines.length === 0 ? ["every job that lints has lintgate already"] : lines };
}
async function isRestorable({ git, root }, path) {
  const repo = git && realPath(join(root, path)) === join(root, path) ? await openPrivateRepo(root) : null;
  if (!repo) return false;
  const [indexed, onDisk] = [
    await ask(repo, ["rev-parse", "--verify", `:0:${path}`]),
    await ask(repo, ["hash-object", "--", path])
  ];
  return indexed !== null && indexed === onDisk;
}
export {
  interceptInWorkflows
};
