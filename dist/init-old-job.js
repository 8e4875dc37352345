import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  hasOption,
  parseCargoArguments
} from "./shared-config-cargo-arguments.js";
import {
  asMapping,
  dump,
  stepVariables,
  stepsIn
} from "./shared-config-workflow.js";
import {
  commandLineOf,
  splitArguments
} from "./shared-config-values.js";
import {
  groupBy
} from "./shared-system-collections.js";
import {
  unlessInvalid
} from "./shared-model-limits.js";
import "./shared-runtime.js";

// src/init/commands.ts
import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
var ACTIONS = {
  "actions-rs/cargo": cargoLine,
  "actions-rs/clippy-check": (inputs) => cargoLine({ ...inputs, command: "clippy" }),
  "clechasseur/rs-clippy-check": (inputs) => cargoLine({ ...inputs, command: "clippy" }),
  "giraffate/clippy-action": ({ clippy_flags = "", workdir = "." }) => `cd ${workdir} && cargo clippy ${clippy_flags}`,
  "actions-rust-lang/rustfmt": ({ "manifest-path": path }) => `cargo fmt --all ${path ? `--manifest-path ${path}` : ""} --check`,
  "crate-ci/typos": ({ files = "", config }) => `typos ${files} ${config ? `--config ${config}` : ""}`,
  "embarkstudios/cargo-deny-action": (given) => `cargo deny ${given["manifest-path"] ? `--manifest-path ${given["manifest-path"]}` : ""} ${given.arguments ?? "--all-features"} ${given.command ?? "check"} ${given["command-arguments"] ?? ""}`,
  "bnjbvr/cargo-machete": ({ args = "" }) => `cargo machete ${args}`
};
var HARMLESS = /^(set|echo|printf|rustup|sudo|curl|true)\b|^(cargo|rustc) (\+\S+ )?(-V|-vV|--version|install|binstall)/;
function commandsIn(steps, path) {
  return [...groupBy(steps, ({ jobId }) => jobId).values()].flatMap(
    (ofJob) => combinationsOf(asMapping(asMapping(ofJob[0].job.strategy).matrix)).flatMap(
      (matrix) => commandsOfJob(ofJob, matrix, path)
    )
  );
}
function cargoLine({ toolchain, command = "", args = "" }) {
  return `cargo ${toolchain ? `+${toolchain}` : ""} ${command} ${args}`;
}
function commandsOfJob(steps, matrix, path) {
  const commands = [];
  const exported = {};
  let toolchain = null;
  for (const step of steps) {
    const { job, own, workflow, jobId } = step;
    const written = stepVariables(step);
    const fill = (value) => fillIn(fillIn(String(value ?? ""), { matrix, env: written }), { matrix });
    const filled = (mapping) => Object.fromEntries(Object.entries(mapping).map(([name2, value]) => [name2, fill(value)]));
    if (isRuledOut(job.if, matrix) || isRuledOut(own.if, matrix)) continue;
    const [action = "", version = ""] = fill(own.uses).toLowerCase().split("@");
    const inputs = filled(asMapping(own.with));
    if (/toolchain$/.test(action))
      toolchain = inputs.toolchain ?? (action.startsWith("dtolnay/") && !/^(master|v\d|[\da-f]{40})/.test(version) ? version.replace("clippy", "nightly") : null);
    if (action === "actions-rust-lang/setup-rust-toolchain" && inputs.rustflags !== "")
      exported.RUSTFLAGS = inputs.rustflags ?? "-D warnings";
    const env = { ...exported, ...filled(written) };
    const directories = [own, ...[job, workflow].map(({ defaults }) => asMapping(asMapping(defaults).run))].map(
      (each) => each["working-directory"]
    );
    let directory = own.run === void 0 ? "." : fill(directories.find(Boolean)) || ".";
    const system = /windows|macos/i.exec(fill(job["runs-on"]))?.[0];
    const mayFail = [own, job].some((each) => fill(each["continue-on-error"]) === "true");
    const name = fill(own.name) || `step ${Number(step.keys.at(-1)) + 1}`;
    const shared = {
      where: `${path}, job \`${jobId}\`, ${own.name ? `step \`${name}\`` : name}`,
      title: `${jobId} ${name}`
    };
    const obstacle = mayFail ? "it is allowed to fail" : system ? `it runs on ${system}` : null;
    const script = own.run === void 0 ? Object.hasOwn(ACTIONS, action) ? ACTIONS[action]?.(inputs).replaceAll("\n", " ") : void 0 : fill(own.run);
    if (script === void 0)
      commands.push({ ...shared, text: action, isAction: true, words: null, directory, env, toolchain, obstacle });
    for (const text of linesOf(script ?? "")) {
      const words = wordsOf(text, env);
      const count = words?.findIndex((word) => !/^(export$|\w+=)/.test(word)) ?? 0;
      const assigned = Object.fromEntries(
        (words ?? []).slice(0, count < 0 ? void 0 : count).filter((word) => word !== "export").map((word) => word.split(/=(.*)/s))
      );
      toolchain = /^rustup (?:default|override set) (\S+)$/.exec(words?.join(" ") ?? "")?.[1] ?? toolchain;
      if (count < 0) Object.assign(env, assigned);
      else if (words?.[0] === "cd") directory = posix.join(directory, words[1] ?? "");
      else if (!HARMLESS.test(text))
        commands.push({
          ...shared,
          text,
          words: words?.slice(count) ?? null,
          directory,
          env: { ...env, ...assigned },
          toolchain,
          obstacle
        });
    }
  }
  return commands;
}
function linesOf(script) {
  const joined = script.replace(/\\\n/g, " ").replace(/(^|\s)#.*/g, "");
  return joined.split(/\n|&&|;/).map((line) => line.trim().replace(/\s+/g, " ")).filter(Boolean);
}
function wordsOf(text, env) {
  const expanded = text.replace(/\$\{(\w+)\}|\$(\w+)/g, (whole, braced, bare) => env[braced ?? bare] ?? whole);
  return unlessInvalid(() => /[$|<>`]/.test(expanded) ? null : splitArguments(expanded, ""));
}
function fillIn(text, contexts) {
  return text.replace(/\$\{\{\s*(\w+)\.([\w.-]+)\s*\}\}/g, (whole, context, keys) => {
    const value = keys.split(".").reduce((outer, key) => asMapping(outer)[key], contexts[context]);
    return typeof value === "string" ? value : context === "matrix" && value == null && Object.keys(asMapping(contexts.matrix)).length > 0 ? "" : whole;
  });
}
function isRuledOut(condition, matrix) {
  const text = String(condition ?? "").replace(/^\$\{\{|\}\}$/g, "").trim();
  const fails = (part) => {
    const [, value, sign, other] = /^(matrix\.[\w.-]+) ([=!]=) '(.*)'$/.exec(part.trim()) ?? [];
    return part.trim() === "failure()" || value !== void 0 && fillIn(`\${{ ${value} }}`, { matrix }) === other !== (sign === "==");
  };
  return !text.includes("||") && text.split("&&").some(fails);
}
function combinationsOf({ include, exclude, ...axes }) {
  const entries = (list) => Array.isArray(list) ? list.map(asMapping) : [];
  const agrees = (row, other) => Object.keys(axes).every((key) => !(key in other) || isDeepStrictEqual(row[key], other[key]));
  const rows = Object.entries(axes).reduce(
    (all2, [key, values]) => all2.flatMap((row) => [values].flat().map((value) => ({ ...row, [key]: value }))),
    [{}]
  ).filter((row) => Object.keys(row).length > 0 && !entries(exclude).some((other) => agrees(row, other)));
  const all = [
    ...rows.map((row) => Object.assign({}, row, ...entries(include).filter((other) => agrees(row, other)))),
    ...entries(include).filter((other) => !rows.some((row) => agrees(row, other)))
  ];
  return all.length > 0 ? all : [{}];
}

// src/init/old-job.ts
var LINT_PROGRAMS = /clippy|\b(rust|cargo (\+\S+ )?)fmt\b|cargo (\+\S+ )?doc|typos|spellcheck|cargo.deny|machete|semver-checks|taplo/;
var STARTS_OTHERS = /^(make |just |task |\.{0,2}\/|\w+\/|(ba)?sh |cargo (xtask|make|run)\b)/;
var ABOUT_LINTS = /clippy|\b(fmt|format|lints?|(rust)?doc)\b/i;
var SETS_UP = /toolchain|checkout|cache|install|setup/;
var PLAIN_CHECKS = /^(taplo (fmt|format|lint|check)|cargo (shear|sort|semver-checks|spellcheck))\b/;
var AFFECTS_BUILD = /^(RUST(DOC)?FLAGS|RUSTC_BOOTSTRAP|CLIPPY_|CARGO_(BUILD|ENCODED|TARGET_.*FLAGS)|PKG_CONFIG_|SQLX_|DOCS_RS|\w+_SYS_)/;
async function readOldJob({ tree, listFiles }) {
  const files = await listFiles();
  const workflows = files.filter((path) => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path)).map((path) => ({ path, steps: stepsIn(tree.read(path) ?? "", path) }));
  const runsOn = (events) => workflows.filter(
    ({ steps: [first] }) => events.test(
      [first?.workflow.on, Object.keys(asMapping(first?.workflow.on))].flat().filter((each) => typeof each === "string").join(" ")
    )
  );
  const gates = runsOn(/pull_request|merge_group|workflow_call/);
  const commands = (gates.length > 0 ? gates : runsOn(/push/)).flatMap(({ path, steps }) => commandsIn(steps, path));
  const isPinned = files.some((path) => /^rust-toolchain(\.toml)?$/.test(path));
  const entries = /* @__PURE__ */ new Map();
  const [taken, spare, unread] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  for (const { path, steps } of workflows) {
    if (steps.length === 0) unread.add(`left ${path}: it has no steps, or is not valid YAML`);
  }
  for (const [where, ofStep] of groupBy(commands, (command) => command.where)) {
    const read = ofStep.map((command) => ({
      command,
      entry: entryFor(isPinned ? { ...command, toolchain: null } : command)
    }));
    const lints = read.filter(({ command, entry }) => entry || looksLikeLint(command));
    for (const { command, entry } of lints) {
      if (entry && command.obstacle === null) entries.set(JSON.stringify(entry), entry);
      if (entry && command.obstacle === null) taken.add(`took \`${command.text}\` from ${where}`);
      else if (!entries.has(JSON.stringify(entry)))
        unread.add(`left \`${command.text}\` in ${where}: ${entry ? command.obstacle : "lintgate cannot read it"}`);
    }
    const others = read.filter((each) => !lints.includes(each));
    if (lints.some(({ entry }) => entry) && others[0])
      unread.add(`${where} also runs \`${others[0].command.text}\`; if the check needs that, see \`prepare\``);
    if (read.every(({ command, entry }) => entry && command.obstacle === null)) spare.add(`can now go: ${where}`);
  }
  const all = [...entries.values()];
  return {
    configuration: all.length > 0 ? toYaml(all) : null,
    toolchains: toolchainsOf(all),
    programs: [...new Set(all.flatMap(({ program }) => program ?? []))],
    lines: [...taken, ...spare, ...unread]
  };
}
function looksLikeLint({ text, title, isAction }) {
  if (isAction) return LINT_PROGRAMS.test(text) && !SETS_UP.test(text);
  return LINT_PROGRAMS.test(text) || STARTS_OTHERS.test(text) && ABOUT_LINTS.test(`${text} ${title}`);
}
function entryFor({ words, directory, env, toolchain: chosen }) {
  const [program, ...rest] = words ?? [];
  const named = program === "cargo" && rest[0]?.startsWith("+") ? rest.shift()?.slice(1) : chosen;
  const toolchain = named === "stable" ? null : named;
  const [subcommand = "", ...args] = program === "cargo" ? rest : [program?.replace(/^cargo-/, ""), ...rest].map(String);
  const place = { "working-directory": directory === "." ? null : directory };
  const tool = (name, given, more = {}) => ({
    kind: "tools",
    name,
    program: name === "rustfmt" ? void 0 : name,
    settings: { args: commandLineOf(given) || null, ...place, ...more }
  });
  const run = (command, given, more = {}) => {
    const variables = Object.entries(env).filter(
      ([name]) => AFFECTS_BUILD.test(name) && (command === "doc" || name !== "RUSTDOCFLAGS")
    );
    if (variables.some(([, value]) => value.includes("${{")) || !isCheck(given)) return null;
    const settings = {
      command: command === "doc" ? command : null,
      args: commandLineOf(given),
      ...more,
      ...place,
      toolchain
    };
    return {
      kind: "runs",
      name: command,
      settings: { ...settings, env: variables.length > 0 ? Object.fromEntries(variables) : null }
    };
  };
  if (program === void 0 || toolchain?.includes("$")) return null;
  if (program === "typos")
    return args.some((arg) => /^(-w|--write|--diff)/.test(arg)) ? null : tool(
      "typos",
      args.join(" ").replace(/--format[ =]\w+/, "").split(" ").filter(Boolean)
    );
  if (PLAIN_CHECKS.test([program, ...rest].join(" "))) {
    const name = program === "cargo" ? `cargo-${subcommand}` : program;
    return {
      kind: "tools",
      name,
      program: name,
      settings: { run: commandLineOf([program, ...rest]), format: "exit-code", ...place }
    };
  }
  if (!program.startsWith("cargo")) return null;
  if (subcommand === "clippy" || subcommand === "doc") return run(subcommand, args);
  if (subcommand === "machete") return tool("cargo-machete", args);
  if (subcommand === "deny" && args.includes("check")) return tool("cargo-deny", args.join() === "check" ? [] : args);
  if (subcommand === "fmt" && args.includes("--check")) {
    const given = args.filter((arg) => arg !== "--check" && arg !== "--");
    return tool("rustfmt", given.join() === "--all" ? [] : given, { toolchain });
  }
  const hacked = subcommand === "hack" ? args.find((arg) => arg === "clippy" || arg === "doc") : void 0;
  if (hacked === void 0 || args.some(
    (arg) => /^--(feature-powerset|group-features|optional-deps|version-range|rust-version|no-dev-deps)/.test(arg)
  ))
    return null;
  const line = commandLineOf(args.filter((arg) => arg !== hacked && arg !== "--each-feature"));
  const skips = /--(?:skip|exclude-features)[ =](\S+) ?/g;
  const skip = [...line.matchAll(skips)].flatMap(([, names = ""]) => names.split(","));
  return run(hacked, splitArguments(line.replace(skips, ""), ""), {
    each: args.includes("--each-feature") ? "feature" : "package",
    skip: skip.length > 0 ? skip : null
  });
}
function isCheck(args) {
  return unlessInvalid(() => !hasOption(parseCargoArguments(args).options, "--open")) ?? false;
}
function toYaml(entries) {
  const counts = /* @__PURE__ */ new Map();
  const named = entries.map(({ kind, name, settings }) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    const use = kind === "tools" && count > 1 && !settings.run ? name : null;
    const given = Object.fromEntries(Object.entries({ use, ...settings }).filter(([, value]) => value != null));
    return { kind, name: count > 1 ? `${name}-${count}` : name, given };
  });
  const runs = named.filter(({ kind }) => kind === "runs").map(({ name, given }) => ({ name, ...given }));
  const tools = named.filter(({ kind }) => kind === "tools").map(({ name, given }) => [name, Object.keys(given).length > 0 ? given : true]);
  if (runs.length > 0 && !counts.has("clippy")) runs.unshift({ name: "clippy" });
  return dump(
    { ...runs.length > 0 && { runs }, ...tools.length > 0 && { tools: Object.fromEntries(tools) } },
    { lineWidth: -1 }
  );
}
function toolchainsOf(entries) {
  const toolchains = /* @__PURE__ */ new Map();
  for (const {
    kind,
    settings: { toolchain, args }
  } of entries) {
    const options = kind === "runs" ? parseCargoArguments(splitArguments(String(args), "")).options : [];
    const targets = options.flatMap(({ name: name2, words }) => name2 === "--target" ? words.slice(1) : []);
    const name = String(toolchain ?? "");
    if (name !== "" || targets.length > 0) toolchains.set(name, /* @__PURE__ */ new Set([...toolchains.get(name) ?? [], ...targets]));
  }
  return toolchains;
}
export {
  readOldJob
};
