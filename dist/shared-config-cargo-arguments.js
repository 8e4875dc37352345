import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  CAPS
} from "./shared-config-values.js";
import {
  UserError
} from "./shared-model-limits.js";

// src/config/lint-flags.ts
var FLAGS = [
  { level: "allow", short: "-A", long: "--allow" },
  { level: "warn", short: "-W", long: "--warn" },
  { level: "force-warn", long: "--force-warn" },
  { level: "deny", short: "-D", long: "--deny" },
  { level: "forbid", short: "-F", long: "--forbid" }
];
function readLintFlags(args) {
  const result = { settings: [], cap: null, others: [] };
  const rest = args.toReversed();
  for (let arg = rest.pop(); arg !== void 0; arg = rest.pop()) {
    const option = arg.startsWith("--") ? arg.split("=", 1)[0] ?? arg : arg.slice(0, 2);
    const level = FLAGS.find(({ short, long }) => option === short || option === long)?.level;
    if (level === void 0 && option !== "--cap-lints") {
      result.others.push(arg);
      continue;
    }
    const value = arg === option ? rest.pop() : arg.slice(option.length).replace(/^=/, "");
    if (!value) throw new UserError(`\`${option}\` needs ${level ? "a lint's name" : "a level"} after it`);
    if (level === void 0) result.cap ??= capNamed(value);
    else result.settings.push(flagSetting(level, value));
  }
  return result;
}
function notACheck(flag) {
  return new UserError(`\`${flag}\` asks for something other than a check; take it out of the arguments`);
}
function flagSetting(level, name) {
  const flag = FLAGS.find((candidate) => candidate.level === level);
  const [isGccs, no, lint = "warnings"] = level === "warn" && /^(no-)?error(?:=(.*))?$/s.exec(name) || [];
  const text = isGccs ? `-W${name}` : `${flag?.short ?? flag?.long} ${name}`;
  if (name === "help") throw notACheck(text);
  if (lint === "") throw new UserError(`\`${text}\` needs a lint's name after it`);
  const common = {
    name: (isGccs ? lint : name).replaceAll("-", "_"),
    source: { kind: "command-line", text },
    reason: null
  };
  if (!isGccs) return { ...common, level };
  return no ? { ...common, level: "warn", ...lint !== "warnings" && { onlySpares: true } } : { ...common, level: "deny" };
}
function takeDenyWarnings(settings) {
  const last = settings.findLast(({ name }) => name === "warnings");
  const denies = last === void 0 ? null : last.level === "deny";
  const isTaken = ({ name, level }) => name === "warnings" && (level === "deny" || denies === true && level !== "forbid");
  return { kept: settings.filter((setting) => !isTaken(setting)), denies };
}
function capNamed(value) {
  const cap = CAPS.find((candidate) => candidate === value);
  if (cap === void 0) throw new UserError(`\`--cap-lints ${value}\` names no level; use ${CAPS.join(", ")}`);
  return cap;
}

// src/config/cargo-arguments.ts
var DEFAULT_ARGUMENTS = ["--workspace", "--all-targets"];
var SELECTION = ["--workspace", "--all", "-p", "--package", "--exclude"];
var GLOBAL = ["--manifest-path", "--config", "-Z", "--locked", "--frozen", "--offline"];
var TARGET_KINDS = ["--all-targets", "--tests", "--test", "--benches", "--bench", "--examples", "--example"];
var OURS = ["--message-format", "--color", "--keep-going", "--no-deps", "--target-dir"];
var WITH_VALUE = /* @__PURE__ */ new Set([
  ...["-p", "--package", "--exclude", "--manifest-path", "--config", "-Z", "--test", "--bench", "--example", "--bin"],
  ...["--message-format", "--color", "--target-dir", "--target", "--profile", "-F", "--features", "-m", "-j", "--jobs"]
]);
var NO_CHECK = /^(--(fix|explain|help|version|list|unit-graph|build-plan)|-[hV])$/;
var ASKS_THE_COMPILER = /(?<=^| )(--(help|version|print|explain)|-v?[hV]|-[CZ] ?help)(?=[ =]|$)/;
function parseCargoArguments(args) {
  const divide = args.includes("--") ? args.indexOf("--") : args.length;
  const toolchain = args[0]?.startsWith("+") ? args[0].slice(1) : null;
  const options = groupOptions(args.slice(toolchain === null ? 0 : 1, divide));
  const refused = options.find(({ name, words }) => NO_CHECK.test(name) || words.join(" ") === "-Z help");
  if (refused) throw notACheck(refused.words.join(" "));
  const misplaced = options.find(
    ({ name }) => ["-A", "-W", "-D", "--allow", "--warn", "--deny", "--forbid"].includes(name)
  );
  if (misplaced) throw new UserError(`\`${misplaced.name}\` is the compiler's flag, not cargo's; put \`--\` before it`);
  const wordsOf = (keep) => options.filter(({ name }) => keep(name)).flatMap(({ words }) => words);
  const compiler = readLintFlags(args.slice(divide + 1).filter((arg) => arg !== "--no-deps"));
  const question = ASKS_THE_COMPILER.exec(compiler.others.join(" "))?.[0];
  if (question) throw notACheck(question);
  return {
    check: wordsOf((name) => !OURS.includes(name)),
    metadata: wordsOf((name) => GLOBAL.includes(name)),
    doc: wordsOf((name) => !OURS.includes(name) && !TARGET_KINDS.includes(name)),
    selection: wordsOf((name) => SELECTION.includes(name)),
    configs: options.filter(({ name }) => name === "--config").map(({ words }) => words[1] ?? ""),
    compiler,
    noDeps: args.includes("--no-deps"),
    targetDirectory: options.findLast(({ name }) => name === "--target-dir")?.words[1] ?? null,
    toolchain,
    isDefault: args === DEFAULT_ARGUMENTS
  };
}
function joinArguments(own, extra) {
  const [first, second] = [parseCargoArguments(own), parseCargoArguments(extra)];
  const known = new Set(groupOptions(first.check).map(({ words }) => words.join(" ")));
  const [toolchain, target] = [first.toolchain ?? second.toolchain, second.targetDirectory ?? first.targetDirectory];
  return [
    ...toolchain === null ? [] : [`+${toolchain}`],
    ...first.check,
    ...groupOptions(second.check).flatMap(({ words }) => known.has(words.join(" ")) ? [] : words),
    ...target === null ? [] : ["--target-dir", target],
    ...second.noDeps || first.noDeps ? ["--no-deps"] : [],
    "--",
    ...own.includes("--") ? own.slice(own.indexOf("--") + 1) : [],
    ...second.compiler.others
  ];
}
function withoutLocked(args) {
  const isOffline = args.includes("--frozen") && !args.includes("--offline");
  return [...args.filter((arg) => arg !== "--locked" && arg !== "--frozen"), ...isOffline ? ["--offline"] : []];
}
function groupOptions(args) {
  const options = [];
  const rest = args.toReversed();
  for (let arg = rest.pop(); arg !== void 0; arg = rest.pop()) {
    const name = arg.startsWith("--") ? arg.split("=", 1)[0] ?? arg : arg.startsWith("-") ? arg.slice(0, 2) : arg;
    if (!WITH_VALUE.has(name)) {
      options.push({ name, words: [arg] });
      continue;
    }
    const value = arg === name ? rest.pop() : arg.slice(name.length).replace(/^=/, "");
    if (value === void 0) throw new UserError(`\`${name}\` needs a value after it, in cargo's arguments`);
    const long = name === "-m" ? "--manifest-path" : name;
    options.push({ name: long, words: [long, value] });
  }
  return options;
}

export {
  readLintFlags,
  flagSetting,
  takeDenyWarnings,
  DEFAULT_ARGUMENTS,
  SELECTION,
  parseCargoArguments,
  joinArguments,
  withoutLocked,
  groupOptions
};
