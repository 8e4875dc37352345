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
function splitFlags(value) {
  return Array.isArray(value) ? value.map(String) : String(value ?? "").match(/\S+/g) ?? [];
}
function rustflagsInEnvironment(env, plain = "RUSTFLAGS") {
  const name = `CARGO_ENCODED_${plain}`;
  if (env[name] !== void 0) return { name, flags: env[name].split("").filter(Boolean) };
  return env[plain] === void 0 ? null : { name: plain, flags: splitFlags(env[plain]) };
}
var DENY_WARNINGS = /^(-D ?|--deny[ =])warnings$/;
function withoutFlags(words, pattern) {
  const kept = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (!word.includes("=") && index + 1 < words.length && pattern.test(`${word} ${words[index + 1]}`)) index++;
    else if (!pattern.test(word)) kept.push(word);
  }
  return kept;
}

// src/config/cargo-arguments.ts
var DEFAULT_ARGUMENTS = ["--workspace", "--all-targets"];
var OPTIONS = {
  packages: ["--workspace|--all", "--package|-p=", "--exclude="],
  targets: ["--lib", "--bins", "--bin="],
  /** The targets that `cargo doc` does not take. */
  testTargets: ["--all-targets", "--tests", "--test=", "--benches", "--bench=", "--examples", "--example="],
  features: ["--features|-F=", "--all-features", "--no-default-features"],
  system: ["--target="],
  /** `cargo metadata` takes these too. */
  global: ["--manifest-path|-m=", "--config=", "-Z=", "--locked", "--frozen", "--offline"],
  manner: ["--profile=", "--release|-r", "--jobs|-j=", "--ignore-rust-version"],
  /** lintgate needs cargo's messages as JSON, and always continues after a failure. */
  ours: ["--message-format=", "--color=", "--keep-going", "--no-deps", "--target-dir="]
};
var BY_SPELLING = new Map(
  Object.entries(OPTIONS).flatMap(
    ([role, options]) => options.flatMap((option) => {
      const spellings = option.replace("=", "").split("|");
      const known = { name: spellings[0], role, takesValue: option.endsWith("=") };
      return spellings.map((spelling) => [spelling, known]);
    })
  )
);
var NO_CHECK = /^(--(fix|explain|help|version|list|unit-graph|build-plan)|-[hV])$/;
var ASKS_THE_COMPILER = /(?<=^| )(--(help|version|print|explain)|-v?[hV]|-[CZ] ?help)(?=[ =]|$)/;
function parseCargoArguments(args) {
  const divide = args.includes("--") ? args.indexOf("--") : args.length;
  const toolchain = args[0]?.startsWith("+") ? args[0].slice(1) : null;
  const options = parseOptions(args.slice(toolchain === null ? 0 : 1, divide));
  const refused = options.find(({ name, words }) => NO_CHECK.test(name) || words.join(" ") === "-Z help");
  if (refused) throw notACheck(refused.words.join(" "));
  const misplaced = options.find(
    ({ name }) => ["-A", "-W", "-D", "--allow", "--warn", "--deny", "--forbid"].includes(name)
  );
  if (misplaced) throw new UserError(`\`${misplaced.name}\` is the compiler's flag, not cargo's; put \`--\` before it`);
  const compiler = readLintFlags(args.slice(divide + 1).filter((arg) => arg !== "--no-deps"));
  const question = ASKS_THE_COMPILER.exec(compiler.others.join(" "))?.[0];
  if (question) throw notACheck(question);
  return {
    options: options.filter(({ role }) => role !== "ours"),
    compiler,
    noDeps: args.includes("--no-deps"),
    targetDirectory: optionValues(options, "--target-dir").at(-1) ?? null,
    toolchain,
    isDefault: args === DEFAULT_ARGUMENTS
  };
}
function joinArguments(own, extra) {
  const [first, second] = [parseCargoArguments(own), parseCargoArguments(extra)];
  const known = new Set(first.options.map(({ words }) => words.join(" ")));
  const [toolchain, target] = [first.toolchain ?? second.toolchain, second.targetDirectory ?? first.targetDirectory];
  return [
    ...toolchain === null ? [] : [`+${toolchain}`],
    ...toArgv(first.options),
    ...second.options.flatMap(({ words }) => known.has(words.join(" ")) ? [] : words),
    ...target === null ? [] : ["--target-dir", target],
    ...second.noDeps || first.noDeps ? ["--no-deps"] : [],
    "--",
    ...own.includes("--") ? own.slice(own.indexOf("--") + 1) : [],
    ...second.compiler.others
  ];
}
function toArgv(options, ...roles) {
  return options.flatMap(({ role, words }) => roles.length === 0 || roles.includes(role) ? words : []);
}
function optionValues(options, name) {
  return options.flatMap((option) => option.name === name ? option.words[1] ?? "" : []);
}
function hasOption(options, name) {
  return options.some((option) => option.name === name);
}
function withoutLocked(options) {
  const isOffline = hasOption(options, "--frozen") && !hasOption(options, "--offline");
  const kept = options.filter(({ name }) => name !== "--locked" && name !== "--frozen");
  return [...kept, ...parseOptions(isOffline ? ["--offline"] : [])];
}
function parseOptions(args) {
  const options = [];
  const rest = args.toReversed();
  for (let arg = rest.pop(); arg !== void 0; arg = rest.pop()) {
    const spelling = arg.startsWith("--") ? arg.split("=", 1)[0] ?? arg : arg.startsWith("-") ? arg.slice(0, 2) : arg;
    const { name = spelling, role = "other", takesValue = false } = BY_SPELLING.get(spelling) ?? {};
    const value = !takesValue ? null : arg === spelling ? rest.pop() : arg.slice(spelling.length).replace(/^=/, "");
    if (value === void 0) throw new UserError(`\`${spelling}\` needs a value after it, in cargo's arguments`);
    options.push({ name, role, words: value === null ? [arg] : [spelling === "-m" ? name : spelling, value] });
  }
  return options;
}

export {
  readLintFlags,
  flagSetting,
  takeDenyWarnings,
  splitFlags,
  rustflagsInEnvironment,
  DENY_WARNINGS,
  withoutFlags,
  DEFAULT_ARGUMENTS,
  parseCargoArguments,
  joinArguments,
  toArgv,
  optionValues,
  hasOption,
  withoutLocked,
  parseOptions
};
