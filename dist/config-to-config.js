import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  iso_exports
} from "./shared-zod.js";
import {
  _enum,
  array,
  boolean,
  int,
  literal,
  preprocess,
  record,
  strictObject,
  string,
  union
} from "./shared-zod-2.js";
import {
  BUILT_IN_TOOLS,
  CAPS,
  DEFAULT_EXTRA_RUNS,
  DEFAULT_TRACKING,
  FILTER_MODES,
  LEVELS,
  NAMED_TOOLS,
  TOOL_FORMATS,
  UNCOMPILED_MODES,
  alternatives,
  booleanOf,
  choiceOf,
  globMatcher,
  isCompilerLint,
  normalizeLintName,
  notOneOf,
  splitArguments,
  suggestion,
  toolOf
} from "./shared-config-values.js";
import {
  parseYaml
} from "./shared-config-yaml.js";
import "./shared-system-source-text.js";
import {
  LIMITS,
  UserError,
  messageOf,
  tooLarge
} from "./shared-model-limits.js";
import "./shared-runtime.js";

// src/config/extends.ts
import { posix as posix2 } from "node:path";

// src/config/names.ts
var RESERVED = ["rustc", "lintgate"];
function checkNames(data, fail2) {
  for (const { namespace, keys } of registrations(data)) {
    if (namespace === null) fail2(keys, `the rule \`${String(keys[1])}\` needs a namespace, as in \`acme::no_dbg\``);
    if (RESERVED.includes(namespace)) fail2(keys, `the tool name \`${namespace}\` is reserved; choose another`);
    if (BUILT_IN_TOOLS.includes(namespace))
      fail2(keys, `\`${namespace}\` is built in, so it cannot be registered as a tool`);
  }
  checkTools(data, fail2);
  checkDefinitions(data, fail2);
  const reachesCompiler = checkReferences(data, fail2);
  for (const [name, { level: level2 }] of Object.entries(data.levels)) {
    if (name === "warnings" && level2 === "force-warn") fail2(["levels", name], "`warnings` cannot be `force-warn`");
  }
  for (const name of Object.keys(data["future-incompatible"])) {
    if (normalizeLintName(name) === "warnings")
      fail2(
        ["future-incompatible", name],
        "`warnings` has no fixed members, so it cannot be a breaking change; name a lint or a group"
      );
  }
  data.overrides.forEach(({ levels: levels2 }, index) => {
    for (const [name, { level: level2 }] of Object.entries(levels2)) {
      if ((level2 === "forbid" || level2 === "force-warn") && reachesCompiler(name)) {
        fail2(
          ["overrides", index, "levels", name],
          `an override cannot set \`${name}\` to \`${level2}\`, since the compiler applies that to whole crates; use \`allow\`, \`warn\` or \`deny\``
        );
      }
    }
  });
  const runs = /* @__PURE__ */ new Set();
  data.runs.forEach(({ name }, index) => {
    const shown = runName(name, index);
    if (runs.has(shown)) fail2(["runs", index, "name"], `two runs are named \`${shown}\`; give each its own name`);
    runs.add(shown);
  });
}
function runName(name, index) {
  return name ?? `run ${index + 1}`;
}
function registrations(data) {
  return [
    ...data["register-tools"].map((namespace, index) => ({ namespace, keys: ["register-tools", index] })),
    ...Object.keys(data.tools).map((namespace) => ({ namespace, keys: ["tools", namespace] })),
    ...Object.keys(data.rules).map((name) => ({ namespace: toolOf(name), keys: ["rules", name] }))
  ];
}
function namedToolOf(name, tool2) {
  return tool2.run || tool2.file ? null : tool2.use ?? choiceOf(name, NAMED_TOOLS);
}
function checkTools({ tools }, fail2) {
  for (const [name, tool2] of Object.entries(tools)) {
    if (tool2 === null) continue;
    const refuse = (message) => fail2(["tools", name], `\`${name}\` ${message}`);
    const isNamed = namedToolOf(name, tool2) !== null;
    if (tool2.run && tool2.file) refuse("needs either `run` or `file`, not both");
    if (!isNamed && !tool2.run && !tool2.file)
      refuse(
        `needs either \`run\` or \`file\`${suggestion(name, NAMED_TOOLS) || `, as it is not ${alternatives(NAMED_TOOLS)}`}`
      );
    const idle = (isNamed ? ["format", "paths"] : ["use", "args", "toolchain"]).find(
      (key) => tool2[key]
    );
    if (idle) refuse(`has \`${idle}\`, which ${isNamed ? "needs" : "does not go with"} \`run\` or \`file\``);
    if (tool2.format === "exit-code" && !tool2.run) refuse("has `format: exit-code`, which needs `run`");
  }
}
function checkDefinitions(data, fail2) {
  const definedUnder = /* @__PURE__ */ new Map();
  for (const key of ["rules", "groups", "renamed", "removed"]) {
    const closed = key === "groups" ? BUILT_IN_TOOLS : ["lintgate"];
    for (const written of Object.keys(data[key])) {
      const name = normalizeLintName(written);
      if (name === "warnings" || closed.includes(toolOf(name) ?? "")) {
        fail2([key, written], `\`${name}\` is a built-in name, so it cannot be listed under \`${key}\``);
      }
      const earlier = definedUnder.get(name);
      if (earlier) fail2([key, written], `\`${name}\` is already defined under \`${earlier}\`; keep one of them`);
      definedUnder.set(name, key);
    }
  }
}
function checkReferences(data, fail2) {
  const references = /* @__PURE__ */ new Map();
  for (const key of ["groups", "renamed"]) {
    for (const [name, targets] of Object.entries(data[key])) {
      references.set(normalizeLintName(name), { keys: [key, name], targets: [targets].flat() });
    }
  }
  const known = /* @__PURE__ */ new Map();
  const visit = (name, trail) => {
    const reference = references.get(name);
    if (!reference) return { depth: 0, compiler: isCompilerLint(name) };
    if (trail.includes(name)) {
      const cycle = [...trail.slice(trail.indexOf(name)), name].join(" -> ");
      fail2(reference.keys, `\`${name}\` leads back to itself: ${cycle}`);
    }
    let result = known.get(name);
    if (trail.length + (result?.depth ?? 1) > LIMITS.nesting) {
      fail2(reference.keys, `groups and renamings nest deeper than the limit of ${LIMITS.nesting}`);
    }
    if (!result) {
      const below = reference.targets.map((target) => visit(target, [...trail, name]));
      const depth = below.reduce((deepest, target) => Math.max(deepest, target.depth), 0) + 1;
      result = { depth, compiler: below.some((target) => target.compiler) };
      known.set(name, result);
    }
    return result;
  };
  for (const name of references.keys()) visit(name, []);
  return (name) => visit(normalizeLintName(name), []).compiler;
}

// src/config/schema.ts
import { posix } from "node:path";
function fromText(read, schema) {
  return preprocess((value) => typeof value === "string" ? read(value) ?? value : value, schema);
}
function choice(choices) {
  return fromText((text2) => choiceOf(text2, choices), _enum(choices));
}
function whole(schema) {
  return fromText((text2) => /^[-+]?\d+(\.0*)?$/.test(text2.trim()) ? Number(text2) : null, schema);
}
function oneOrMore(item) {
  return union([array(item), item.transform((value) => [value])]);
}
function section(shape) {
  const isIgnored = ([key, value]) => key.startsWith("x-") || value === null && Object.hasOwn(shape, key);
  return preprocess(
    (value) => value && typeof value === "object" && !Array.isArray(value) ? Object.fromEntries(Object.entries(value).filter((entry) => !isIgnored(entry))) : value,
    strictObject(shape, {
      error: (issue) => issue.code === "unrecognized_keys" ? Object.keys(shape).join(" ") : void 0
    })
  );
}
var flag = fromText(booleanOf, boolean());
var text = string().trim().min(1, "is empty");
var scalar = string().meta({ type: ["string", "number", "boolean"] });
var lintName = string().regex(/^[^\s,]+$/, "is not the name of a lint, such as `dead_code` or `clippy::unwrap_used`").refine((name) => !/^\w+:\w|^:|:$/.test(name), "is not the name of a lint; write `tool::lint`, with two colons");
var lintValue = lintName.transform(normalizeLintName);
var toolName = string().regex(/^[A-Za-z_][\w-]*$/, "is not the name of a tool; use letters, digits, `_` and `-`");
var date = fromText(
  (written) => {
    const [, year, month, day] = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ]\d\d:\d\d.*)?$/.exec(written.trim()) ?? [];
    return year && `${year}-${month?.padStart(2, "0")}-${day?.padStart(2, "0")}`;
  },
  iso_exports.date({ error: ({ input }) => `is \`${input}\`, but must be a date written as YYYY-MM-DD` })
);
var pathInRepository = text.transform((written) => posix.normalize(written.replaceAll("\\", "/")).replace(/(?<=.)\/$/, "")).refine((path) => !/^(\/|[A-Za-z]:\/|\.\.(\/|$))/.test(path), "must be relative to the repository, and inside it");
var globs = oneOrMore(text.max(1e3, "is longer than 1000 characters")).refine(
  (patterns) => patterns.length > 0,
  "is empty, so it matches no file"
);
var words = union([
  array(scalar),
  string().transform((line, context) => {
    try {
      return splitArguments(line, "");
    } catch (error) {
      context.addIssue({ code: "custom", message: messageOf(error).trim(), continue: true });
      return [line];
    }
  })
]);
var level = choice(LEVELS.filter((name) => name !== "expect"));
var levels = record(
  lintName,
  union([
    level.transform((name) => ({ level: name, reason: void 0 })),
    section({
      level: level.describe("The level."),
      reason: text.optional().describe("Why. Without it, the comment beside or above the entry is the reason.")
    })
  ])
);
var command = words.refine(([program]) => Boolean(program), "names no program");
var run = section({
  name: text.optional().describe("Names the command where a finding is not in all of them. By default, its number."),
  command: choice(["clippy", "doc"]).default("clippy").describe("`doc` runs `cargo doc`, for the `rustdoc::` lints."),
  args: words.optional().describe("As the top-level `args`, which it replaces. The input's and the command's are added."),
  each: choice(["package", "feature"]).optional().describe("Lint every package, or every feature, by itself."),
  skip: oneOrMore(text).default([]).describe("The packages or features that `each` leaves out."),
  prepare: command.optional().describe("As the top-level `prepare`, which it replaces."),
  "working-directory": pathInRepository.optional().describe("Where cargo runs."),
  env: record(string(), scalar).default({}).describe("Environment variables for cargo."),
  toolchain: scalar.optional().describe("A rustup toolchain. By default, cargo chooses.")
}).refine(({ each, skip }) => each !== void 0 || skip.length === 0, "has `skip`, which needs `each`");
var override = section({
  paths: globs.describe("The files that it applies to."),
  levels: levels.describe("As the top-level `levels`. The compiler's lints take `allow`, `warn` or `deny`."),
  reason: text.optional().describe("The reason for each of its levels that gives none.")
});
var rule = section({
  pattern: string().min(1, "is empty").describe("A regular expression, in RE2 syntax."),
  paths: globs.optional().describe("The files to search. By default, all."),
  level: choice(CAPS).default("warn").describe("The lint's default level."),
  message: text.optional().describe("What is wrong. By default, it names the rule."),
  reason: text.optional().describe("Why the rule exists."),
  help: text.optional().describe("What to do."),
  suggest: string().optional().describe("A replacement for the match. `$1` and `$<name>` are its captures, and `$$` is a dollar sign."),
  in: choice(["code", "comments", "any"]).default("any").describe("Where a match counts in a Rust file.")
});
var toolSettings = section({
  run: command.optional().describe("The command, run with no shell. An argument `{files}` stands for the files to lint."),
  file: text.optional().describe("A report that an earlier step wrote. Give this or `run`."),
  format: choice(TOOL_FORMATS).optional().describe("The report's format. By default, the content shows it."),
  paths: globs.optional().describe("The files that `{files}` may stand for. By default, all."),
  "working-directory": pathInRepository.optional().describe("Where the command runs."),
  use: choice(NAMED_TOOLS).optional().describe("The tool that lintgate knows, where the key is another name."),
  args: words.optional().describe("The arguments of a tool that lintgate knows."),
  toolchain: scalar.optional().describe("The rustup toolchain of such a tool.")
});
var tool = union([
  toolSettings,
  flag.transform((isOn) => isOn ? {} : null)
]);
var breakingChange = section({
  stage: choice(["warn", "error"]).default("warn").describe("`warn` announces it; `error` makes it a hard error."),
  since: date.optional().describe("The day on which the warning began."),
  reason: text.optional().describe("Why the code must change."),
  fix: text.optional().describe("How to change it. `stage: error` requires this.")
}).refine(({ stage, fix }) => stage === "warn" || fix, "has `stage: error`, so it needs a `fix` that says what to do");
var tracking = section({
  labels: oneOrMore(text.max(50, "is longer than GitHub's limit of 50 characters")).default(DEFAULT_TRACKING.labels).describe("The labels of a new tracking issue."),
  assignees: oneOrMore(text.transform((login) => login.replace(/^@/, ""))).default(DEFAULT_TRACKING.assignees).describe("Who is assigned to a new tracking issue."),
  template: pathInRepository.optional().describe("A Markdown file that replaces the built-in text of an issue."),
  policy: text.optional().describe("The project's own rules for a breaking change, which each issue links: an address or a path."),
  "cycle-days": whole(int().min(0, "must not be negative").max(3650, "must be at most 3650")).default(DEFAULT_TRACKING.cycleDays).describe("How long a breaking change warns before it may become an error.")
});
var configSchema = section({
  $schema: string().optional().describe("For editors; lintgate ignores it."),
  version: whole(literal(1, "must be 1; a later format needs a later lintgate")).optional().describe("The version of this file's format."),
  extends: oneOrMore(text).default([]).describe("Shared policies that this file applies on top of: `URL#REF:PATH`, or a path from this file."),
  "deny-warnings": flag.optional().describe("Treat warnings as errors, as `-D warnings` does. Off by default."),
  spare: oneOrMore(lintValue).default([]).describe("Lints and groups that `deny-warnings` leaves as warnings."),
  "cap-lints": choice(CAPS).optional().describe("Lower every level above this one."),
  "filter-mode": choice(FILTER_MODES).optional().describe("Which findings count against a change. By default, `new`."),
  args: words.optional().describe("As after `cargo clippy`. Replaces the default, `--workspace --all-targets`."),
  clippy: flag.default(true).describe("`false` checks rustc's own lints alone, and needs no Clippy."),
  "pass-env": oneOrMore(text).default([]).describe("Variables that a build or tool needs, and that lintgate would remove because they hold a token."),
  uncompiled: choice(UNCOMPILED_MODES).optional().describe(
    "`lint`, the default, makes the other builds that a change can break. `report` only names the changed lines that no build compiles."
  ),
  "max-extra-runs": whole(int().min(0, "must not be negative")).default(DEFAULT_EXTRA_RUNS).describe("How many builds `uncompiled: lint` may add."),
  targets: oneOrMore(text.regex(/^\w[\w.-]*$/, "is not the name of a target, such as `wasm32-unknown-unknown`")).default([]).describe("Systems to build each changed package for. The action adds them through rustup."),
  prepare: command.optional().describe("A command that runs before cargo, with no shell, in the head and in the base."),
  rustdoc: flag.default(false).describe("Also run `cargo doc`, for the `rustdoc::` lints."),
  "volatile-env": oneOrMore(text).default([]).describe(
    "Variables, such as a commit's hash, whose value cannot change a finding. A new value then recompiles nothing."
  ),
  "register-tools": oneOrMore(toolName).default([]).describe("Namespaces of lints, besides those of tools and rules."),
  runs: array(run).default([]).describe("Several cargo commands that make one report."),
  levels: levels.default({}).describe("Levels of lints and groups. They apply in order, like flags."),
  overrides: array(override).default([]).describe("Levels for some paths. They apply in order; the last wins."),
  groups: record(lintName, oneOrMore(lintValue)).default({}).describe("Your own groups of lints or other groups."),
  rules: record(lintName, rule).default({}).describe("Your own lints, each named `namespace::name`."),
  tools: record(toolName, tool).default({}).describe(
    "Other linters. The key is the namespace of the tool's lints. `true` turns on a tool that lintgate knows."
  ),
  "future-incompatible": record(lintName, breakingChange).default({}).describe("Lints that you will turn into hard errors."),
  dashboard: flag.default(false).describe("Keep one issue that shows the old findings, their trend, and what each new Rust brings."),
  tracking: tracking.prefault({}).describe("How tracking issues are written."),
  renamed: record(lintName, lintValue).default({}).describe("Old names of lints, each with its new name."),
  removed: record(lintName, text).default({}).describe("Lints that are gone, each with the reason.")
});

// src/config/parse.ts
function parseConfigFile(text2, path) {
  const { value, lineOf, commentOn } = parseYaml(text2, path);
  const fail2 = (keys, message) => {
    throw new UserError(`${path}:${lineOf(keys)}: ${message}`);
  };
  const { data, error } = configSchema.safeParse(value ?? {}, { reportInput: true });
  if (error) {
    const { keys, message } = explain(error.issues, []);
    return fail2(keys, message);
  }
  checkNames(data, fail2);
  const keysOf = (section2) => Object.entries(Object(section2)).flatMap(([key, each]) => each === null || key.startsWith("x-") ? [] : key);
  const written = /* @__PURE__ */ new Set([...keysOf(value), ...keysOf(Object(value).tracking).map((key) => `tracking.${key}`)]);
  return { path, data, written, lineOf, commentOn, shared: [], template: null };
}
var TYPES = {
  array: "a list",
  boolean: "`true` or `false`",
  int: "a whole number",
  number: "a whole number",
  object: "a mapping of `key: value` lines",
  record: "a mapping of `key: value` lines",
  string: "text"
};
function explain(issues, parent) {
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const keys = [...parent, ...issue.path];
  const what = describeKey(keys);
  const { input } = issue;
  switch (issue.code) {
    case "unrecognized_keys": {
      const [key = ""] = issue.keys;
      const known = issue.message.split(" ").filter((name) => name !== "$schema");
      if (input[key] === null && keys.length > 1 && !choiceOf(key, known)) {
        return {
          keys: [...keys, key],
          message: `unknown key \`${key}\`; inside \`{ }\`, put text that has a comma in quotes`
        };
      }
      const advice = suggestion(key, known) || `; the keys here are ${alternatives(known)}`;
      return { keys: [...keys, key], message: `unknown key \`${key}\`${advice}` };
    }
    case "invalid_key":
      return explain(issue.issues, keys);
    case "invalid_union": {
      const fitting = issue.errors.find((branch) => !branch.some(isWrongShape)) ?? issue.errors[0];
      return explain(fitting ?? [], keys);
    }
    case "invalid_value":
      if (issue.values.length === 1) break;
      if (issue.values.includes("force-warn") && String(input).toLowerCase() === "expect") {
        return { keys, message: `${what} cannot be \`expect\`, which needs a place in the code; use \`allow\`` };
      }
      if (typeof input === "string") return { keys, message: notOneOf(what, input, issue.values.map(String)) };
      return { keys, message: mustBe(keys, input, alternatives(issue.values.map(String))) };
    case "invalid_type":
      return { keys, message: mustBe(keys, input, TYPES[issue.expected] ?? issue.expected) };
  }
  return { keys, message: `${what} ${issue.message}` };
}
function isWrongShape({ code, path, input }) {
  return path.length === 0 && (code === "invalid_type" || code === "invalid_value" && typeof input !== "string");
}
function mustBe(keys, input, expected) {
  if (input === void 0) return `${describeKey(keys.slice(0, -1))} needs \`${String(keys.at(-1))}\`, ${expected}`;
  let found = Array.isArray(input) ? "a list" : "a mapping";
  if (input === null) found = "empty";
  if (typeof input === "string") found = `\`${input.length > 60 ? `${input.slice(0, 60)}\u2026` : input}\``;
  return `${describeKey(keys)} is ${found}, but must be ${expected}`;
}
function describeKey(keys) {
  const last = keys.at(-1);
  if (last === void 0) return "the configuration";
  return typeof last === "number" ? `entry ${last + 1} of ${describeKey(keys.slice(0, -1))}` : `\`${String(last)}\``;
}

// src/config/extends.ts
var SHARED_KEYS = /^(\$schema|version|extends|deny-warnings|spare|register-tools|levels|overrides|groups|rules|future-incompatible|tracking(\..*)?|renamed|removed)$/;
var ADDRESS = /^([^#]+)#([^:]+):(.+)$/;
var ON_THIS_MACHINE = /^(file:|[./\\~]|[a-z]:[\\/])/i;
async function readLayers(text2, path, home, open) {
  const shared = /* @__PURE__ */ new Map();
  async function visit(source, at, place, trail) {
    const file = { ...parseConfigFile(source, place.prefix + at), url: place.addressOf(at) };
    const refused = trail.length > 0 ? [...file.written].find((key) => !SHARED_KEYS.test(key)) : void 0;
    if (refused)
      fail(file, [refused], `a shared file holds policy only, so \`${refused}\` belongs in each repository's own`);
    for (const [index, given] of file.data.extends.entries()) {
      const stop = (message) => fail(file, ["extends", index], `cannot extend \`${withoutPassword(given)}\`: ${message}`);
      const [, url, ref = "", inner] = ADDRESS.exec(given) ?? [];
      if (url === void 0 && /#|:\/\/|^\w+@/.test(given)) stop("write another repository as `URL#REF:PATH`");
      if (url !== void 0 && ON_THIS_MACHINE.test(url) && place.prefix && !ON_THIS_MACHINE.test(place.prefix))
        stop("a file from a server cannot name a path on this machine");
      const target = posix2.normalize(inner ?? posix2.join(posix2.dirname(at), given.replaceAll("\\", "/")));
      const prefix = url === void 0 ? place.prefix : `${withoutPassword(url)}#${ref}:`;
      const [name, chain] = [prefix + target, [...trail, file.path]];
      if (chain.includes(name)) stop(`it leads back to itself: ${[...chain, name].join(" -> ")}`);
      if (chain.length + shared.size > LIMITS.sharedFiles)
        stop(`there are more shared files than the limit of ${LIMITS.sharedFiles}`);
      if (shared.has(name)) continue;
      const [other, content] = await (async () => {
        const found = url === void 0 ? place : { ...await open(url, ref), prefix };
        return [found, await found.read(target)];
      })().catch((error) => error instanceof UserError ? stop(error.message) : Promise.reject(error));
      if (content === null) return stop(`there is no text file ${target} in ${prefix ? "that" : "this"} repository`);
      if (content.length > LIMITS.configBytes) throw tooLarge(name, LIMITS.configBytes, "a configuration");
      shared.set(name, await visit(content, target, other, chain));
    }
    const { template: named } = file.data.tracking;
    const template = named === void 0 ? null : await place.read(named);
    if (named !== void 0 && template === null)
      fail(file, ["tracking", "template"], `the template ${named} is not a text file in the repository`);
    return { ...file, template };
  }
  const own = await visit(text2, path, home, []);
  return shared.size === 0 ? own : onTopOf([...shared.values()], own);
}
function fail(file, keys, message) {
  throw new UserError(`${file.path}:${file.lineOf(keys)}: ${message}`);
}
function withoutPassword(url) {
  return url.replace(/\/\/[^/]*:[^/]*@/, "//");
}
function onTopOf(shared, own) {
  const layers = [...shared, own];
  const definedIn = /* @__PURE__ */ new Map();
  const forbidden = /* @__PURE__ */ new Set();
  for (const file of layers) {
    for (const key of ["rules", "groups", "renamed", "removed"]) {
      for (const written of Object.keys(file.data[key])) {
        const name = normalizeLintName(written);
        const earlier = definedIn.get(name);
        if (earlier)
          fail(
            file,
            [key, written],
            `\`${name}\` is already defined in ${earlier.path}; set its level under \`levels\``
          );
        if (forbidden.has(name) && key !== "rules")
          fail(file, [key, written], `a shared file forbids \`${name}\`, so it cannot be listed under \`${key}\``);
        definedIn.set(name, file);
      }
    }
    for (const name of forbiddenBy(file.data)) forbidden.add(name);
    for (const name of forbidden)
      for (const member of layers.flatMap(({ data }) => data.groups[name] ?? [])) forbidden.add(member);
  }
  const all = layers.map(({ data }) => data);
  const joined = (key) => Object.assign({}, ...all.map((data) => data[key]));
  checkNames(
    { ...own.data, groups: joined("groups"), renamed: joined("renamed") },
    (keys, message) => fail(own, keys, message)
  );
  return {
    ...own,
    shared,
    // What this file does not say itself, it says by `extends`.
    lineOf: (keys) => own.lineOf(
      Object.keys(Object(Object(own.data)[keys[0] ?? ""])).includes(String(keys[1])) || keys.length === 1 && own.written.has(String(keys[0])) ? keys : ["extends"]
    )
  };
}
function forbiddenBy({ levels: levels2, overrides, rules }) {
  return [levels2, rules, ...overrides.map((override2) => override2.levels)].flatMap((each) => Object.entries(each)).flatMap(([name, { level: level2 }]) => level2 === "forbid" ? normalizeLintName(name) : []);
}

// src/config/to-config.ts
function toConfig(file) {
  const { data } = file;
  const layers = [...file.shared, file];
  const lastWith = (key) => layers.findLast(({ written }) => written.has(key)) ?? file;
  const tracking2 = (key) => lastWith(`tracking.${key}`).data.tracking[key];
  const [denyWarnings, policy] = [lastWith("deny-warnings").data["deny-warnings"], tracking2("policy")];
  return {
    path: file.path,
    sharedPaths: file.shared.map(({ path }) => path),
    notices: [],
    denyWarnings: denyWarnings === void 0 ? null : { value: denyWarnings, source: sourceOf(lastWith("deny-warnings"), ["deny-warnings"], "deny-warnings") },
    capLints: data["cap-lints"] ?? null,
    filterMode: data["filter-mode"] ?? null,
    args: data.args ?? null,
    clippy: data.clippy,
    passEnv: data["pass-env"],
    uncompiled: data.uncompiled ?? null,
    maxExtraRuns: data["max-extra-runs"],
    targets: data.targets,
    prepare: data.prepare ?? null,
    rustdoc: data.rustdoc,
    volatileEnv: data["volatile-env"],
    runs: runsOf(file),
    tools: toolsOf(file),
    rules: layers.flatMap(rulesOf),
    dashboard: data.dashboard,
    tracking: {
      labels: tracking2("labels"),
      assignees: tracking2("assignees"),
      template: lastWith("tracking.template").template,
      cycleDays: tracking2("cycle-days"),
      ...policy && { policy }
    },
    policy: [...file.shared.map(sharedPolicyOf), policyOf(file)].reduce(stacked)
  };
}
function sharedPolicyOf(file) {
  const policy = policyOf(file);
  const levels2 = [...policy.rules.filter(({ level: level2 }) => level2 === "forbid"), ...policy.levels];
  return { ...policy, levels: levels2, ...forbiddenBy(file.data).length > 0 && { forbidsIn: file.path } };
}
function stacked(under, over) {
  return {
    levels: [...under.levels, ...over.levels],
    spared: [...under.spared, ...over.spared],
    overrides: [...under.overrides, ...over.overrides],
    groups: new Map([...under.groups, ...over.groups]),
    renamed: new Map([...under.renamed, ...over.renamed]),
    definitions: new Map([...under.definitions, ...over.definitions]),
    removed: new Map([...under.removed, ...over.removed]),
    tools: /* @__PURE__ */ new Set([...under.tools, ...over.tools]),
    rules: [...under.rules, ...over.rules],
    breakingChanges: [
      ...new Map([...under.breakingChanges, ...over.breakingChanges].map((each) => [each.lint, each])).values()
    ],
    forbidsIn: under.forbidsIn ?? over.forbidsIn
  };
}
function policyOf(file) {
  const { data } = file;
  const byLintName = (record2) => new Map(Object.entries(record2).map(([name, value]) => [normalizeLintName(name), value]));
  return {
    levels: settingsOf(file, ["levels"], data.levels, null),
    spared: data.spare.map((name, index) => ({
      name,
      level: "warn",
      source: sourceOf(file, ["spare", index], `spare: ${name}`),
      reason: file.commentOn(["spare", index]) ?? file.commentOn(["spare"])
    })),
    overrides: data.overrides.map(({ paths, levels: levels2, reason }, index) => {
      const keys = ["overrides", index];
      const shared = reason ?? file.commentOn([...keys, "levels"]) ?? file.commentOn(keys);
      return { paths, matches: globMatcher(paths), levels: settingsOf(file, [...keys, "levels"], levels2, shared) };
    }),
    groups: byLintName(data.groups),
    renamed: byLintName(data.renamed),
    definitions: new Map(
      ["groups", "renamed"].flatMap(
        (key) => Object.keys(data[key]).map((name) => [normalizeLintName(name), sourceOf(file, [key, name], name)])
      )
    ),
    removed: byLintName(data.removed),
    tools: new Set(registrations(data).flatMap(({ namespace }) => namespace ?? [])),
    rules: rulesOf(file).map(({ name, level: level2, source, reason }) => ({ name, level: level2, source, reason })),
    breakingChanges: breakingChangesOf(file)
  };
}
function settingsOf(file, keys, levels2, sharedReason) {
  return Object.entries(levels2).map(([name, { level: level2, reason }]) => ({
    name: normalizeLintName(name),
    level: level2,
    source: sourceOf(file, [...keys, name], `${name}: ${level2}`),
    reason: reason ?? file.commentOn([...keys, name]) ?? sharedReason
  }));
}
function runsOf(file) {
  return file.data.runs.map((run2, index) => ({
    name: runName(run2.name, index),
    command: run2.command,
    args: run2.args ?? null,
    each: run2.each ?? null,
    skip: run2.skip,
    prepare: run2.prepare ?? null,
    workingDirectory: run2["working-directory"] ?? null,
    env: run2.env,
    toolchain: run2.toolchain ?? null,
    source: sourceOf(file, ["runs", index], runName(run2.name, index))
  }));
}
function toolsOf(file) {
  return Object.entries(file.data.tools).flatMap(([name, tool2]) => {
    if (tool2 === null) return [];
    const named = namedToolOf(name, tool2);
    return {
      name,
      run: tool2.run ?? null,
      file: tool2.file?.replaceAll("\\", "/") ?? null,
      named: named && { tool: named, args: tool2.args ?? [], toolchain: tool2.toolchain ?? null },
      format: tool2.format ?? null,
      workingDirectory: tool2["working-directory"] ?? null,
      matches: globMatcher(tool2.paths ?? []),
      source: sourceOf(file, ["tools", name], name)
    };
  });
}
function rulesOf(file) {
  return Object.entries(file.data.rules).map(([name, rule2]) => ({
    name: normalizeLintName(name),
    pattern: rule2.pattern,
    matches: globMatcher(rule2.paths ?? []),
    level: rule2.level,
    message: rule2.message ?? `this matches the rule \`${name}\``,
    reason: rule2.reason ?? file.commentOn(["rules", name]),
    help: rule2.help ?? null,
    suggest: rule2.suggest ?? null,
    in: rule2.in,
    source: sourceOf(file, ["rules", name], `${name}: ${rule2.level}`)
  }));
}
function breakingChangesOf(file) {
  return Object.entries(file.data["future-incompatible"]).map(([name, { stage, since, reason, fix }]) => ({
    lint: normalizeLintName(name),
    stage,
    since: since ?? null,
    reason: reason ?? file.commentOn(["future-incompatible", name]),
    fix: fix ?? null,
    source: sourceOf(file, ["future-incompatible", name], `stage: ${stage}`)
  }));
}
function sourceOf(file, keys, text2) {
  const line = file.lineOf(keys);
  return { kind: "config", path: file.path, line, text: text2, ...file.url && { url: `${file.url}#L${line}` } };
}
export {
  parseConfigFile,
  readLayers,
  toConfig
};
