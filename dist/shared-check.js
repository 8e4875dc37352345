import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  asCount,
  asList,
  asObject,
  asPosition,
  asText,
  decodeReport,
  excerpt,
  forEachDocument,
  forEachLine,
  forEachRecord,
  isObject,
  parseLine,
  reportSizeError,
  requireObjects,
  severityNamed,
  withoutTerminalCodes
} from "./shared-tools-external-json.js";
import {
  ALWAYS,
  CHOOSE_TEMPORARY,
  EXE,
  MissingProgramError,
  UNKNOWN_CFGS,
  abbreviate,
  ancestorsOf,
  ask,
  atExit,
  attributeLength,
  cell,
  cfgOption,
  cfgsAt,
  code,
  complaintOf,
  decodeName,
  diffArrays,
  escapeMarkdown,
  evaluate,
  featureNamedBy,
  fence,
  fold,
  git,
  implies,
  initRepository,
  isCompiled,
  isRustFile,
  joined,
  jsonEscape,
  knownCfgs,
  leavesIn,
  lex,
  mapOptions,
  mayHaveAttribute,
  mayHaveConditions,
  mayHold,
  nodesAround,
  nodesOf,
  not,
  oneLine,
  openCheckout,
  openPrivateRepo,
  optionsIn,
  parseCfg,
  parseRust,
  passToChildren,
  pathIn,
  placeIn,
  plainName,
  possibleAttributes,
  printable,
  quoteAlternate,
  readIfPresent,
  readInside,
  readMeta,
  realPath,
  records,
  regionsAt,
  relativeInside,
  replaceFile,
  run,
  rustFileAt,
  scratchDirectory,
  shorten,
  spellAs,
  stringValue,
  substitute,
  systemIdentity,
  textAt,
  toCfg,
  treeOf,
  tryGit,
  unescaped,
  within,
  wordsIn,
  writeAtomically
} from "./shared-rust-file.js";
import {
  compareText,
  decodeText,
  displayWidth,
  firstFew,
  groupBy,
  hashOf,
  inBackground,
  memoize,
  numeral,
  once,
  similarity,
  without,
  wordsOf
} from "./shared-system-text.js";
import {
  BUNDLE_HASH,
  VERSION
} from "./shared-model-version.js";
import {
  BUILT_IN_TOOLS,
  CAPS,
  DEFAULT_EXTRA_RUNS,
  DEFAULT_TRACKING,
  FILTER_MODES,
  LEVELS,
  REPORT_FORMATS,
  UNCOMPILED_MODES,
  booleanOf,
  choiceOf,
  commandLineOf,
  didYouMean,
  isCompilerLint,
  isFailing,
  normalizeLintName,
  notOneOf,
  parseLevel,
  rank,
  require_mod,
  shellLineOf,
  splitArguments,
  suggestion,
  toolOf
} from "./shared-config-values.js";
import {
  comparePlaces,
  contains,
  countWhile,
  indexByRange,
  indexOfColumn,
  outerFirst,
  sourceText,
  startsItsLine,
  startsWithin,
  textUnder
} from "./shared-system-source-text.js";
import {
  LIMITS,
  UserError,
  asUserError,
  codeOf,
  messageOf,
  onUserError,
  tooLarge,
  unlessInvalid
} from "./shared-model-limits.js";
import {
  __commonJS,
  __toESM
} from "./shared-runtime.js";

// node_modules/picocolors
var require_picocolors=__commonJS({"node_modules/picocolors/picocolors.js"(exports,module){var p=process||{};var argv=p.argv||[];var env=p.env||{};var isColorSupported=!(!!env.NO_COLOR||argv.includes(
"--no-color"))&&(!!env.FORCE_COLOR||argv.includes("--color")||p.platform==="win32"||(p.stdout||{}).isTTY&&env.TERM!=="dumb"||!!env.CI);var formatter=(open,close2,replace=open)=>input=>{let string=""+input,
index=string.indexOf(close2,open.length);return~index?open+replaceClose(string,close2,replace,index)+close2:open+string+close2};var replaceClose=(string,close2,replace,index)=>{let result="",cursor=0;
do{result+=string.substring(cursor,index)+replace;cursor=index+close2.length;index=string.indexOf(close2,cursor)}while(~index);return result+string.substring(cursor)};var createColors=(enabled=isColorSupported)=>{
let f=enabled?formatter:()=>String;return{isColorSupported:enabled,reset:f("\x1B[0m","\x1B[0m"),bold:f("\x1B[1m","\x1B[22m","\x1B[22m\x1B[1m"),dim:f("\x1B[2m","\x1B[22m","\x1B[22m\x1B[2m"),italic:f("\x1B\
[3m","\x1B[23m"),underline:f("\x1B[4m","\x1B[24m"),inverse:f("\x1B[7m","\x1B[27m"),hidden:f("\x1B[8m","\x1B[28m"),strikethrough:f("\x1B[9m","\x1B[29m"),black:f("\x1B[30m","\x1B[39m"),red:f("\x1B[31m",
"\x1B[39m"),green:f("\x1B[32m","\x1B[39m"),yellow:f("\x1B[33m","\x1B[39m"),blue:f("\x1B[34m","\x1B[39m"),magenta:f("\x1B[35m","\x1B[39m"),cyan:f("\x1B[36m","\x1B[39m"),white:f("\x1B[37m","\x1B[39m"),gray:f(
"\x1B[90m","\x1B[39m"),bgBlack:f("\x1B[40m","\x1B[49m"),bgRed:f("\x1B[41m","\x1B[49m"),bgGreen:f("\x1B[42m","\x1B[49m"),bgYellow:f("\x1B[43m","\x1B[49m"),bgBlue:f("\x1B[44m","\x1B[49m"),bgMagenta:f("\x1B\
[45m","\x1B[49m"),bgCyan:f("\x1B[46m","\x1B[49m"),bgWhite:f("\x1B[47m","\x1B[49m"),blackBright:f("\x1B[90m","\x1B[39m"),redBright:f("\x1B[91m","\x1B[39m"),greenBright:f("\x1B[92m","\x1B[39m"),yellowBright:f(
"\x1B[93m","\x1B[39m"),blueBright:f("\x1B[94m","\x1B[39m"),magentaBright:f("\x1B[95m","\x1B[39m"),cyanBright:f("\x1B[96m","\x1B[39m"),whiteBright:f("\x1B[97m","\x1B[39m"),bgBlackBright:f("\x1B[100m","\
\x1B[49m"),bgRedBright:f("\x1B[101m","\x1B[49m"),bgGreenBright:f("\x1B[102m","\x1B[49m"),bgYellowBright:f("\x1B[103m","\x1B[49m"),bgBlueBright:f("\x1B[104m","\x1B[49m"),bgMagentaBright:f("\x1B[105m","\
\x1B[49m"),bgCyanBright:f("\x1B[106m","\x1B[49m"),bgWhiteBright:f("\x1B[107m","\x1B[49m")}};module.exports=createColors();module.exports.createColors=createColors}});

// src/model/report.ts
function emptyReport(name) {
  return {
    version: 1,
    verdict: "pass",
    findings: [],
    dependencies: [],
    name,
    lintgateVersion: VERSION,
    toolchain: null,
    commits: { checkout: null, head: null, base: null },
    policy: { filterMode: "new", denyWarnings: false, capLints: null, configPath: null },
    parts: [],
    problems: [],
    notices: [],
    mended: [],
    notCompiled: [],
    audit: [],
    hidden: [],
    probed: [],
    breakingChanges: [],
    tracking: null
  };
}
var EXIT_CODES = { pass: 0, fail: 1, error: 2 };
function verdictOf(report) {
  if (report.findings.some(failsTheCheck)) return "fail";
  return report.problems.length > 0 ? "error" : "pass";
}
function failsTheCheck(finding) {
  return finding.level === "error" || finding.counted && isFailing(finding.level);
}
function tally(findings) {
  let errors = 0;
  let warnings = 0;
  for (const finding of findings) {
    if (failsTheCheck(finding)) errors++;
    else if (finding.counted) warnings++;
  }
  return { errors, warnings };
}
function failedReport(name, problem) {
  return { ...emptyReport(name), verdict: "error", problems: [problem] };
}
function likenessOf(fingerprint) {
  return fingerprint.split("-", 1)[0] ?? fingerprint;
}
function isUnformatted({ lint }) {
  return lint?.endsWith("::unformatted") ?? false;
}
function isFixable({ edits, unsafeFix }) {
  return edits !== void 0 && !unsafeFix;
}

// src/config/calls.ts
function entriesOfCalls(calls, configured) {
  const formats = calls.filter(({ command }) => command === "fmt");
  const others = callsClippy(calls) ? configured : [];
  return {
    runs: calls.filter((call) => !formats.includes(call)).map(runOf),
    tools: [...formats.map(toolOf2), ...others.filter(({ named }) => named?.tool !== "rustfmt" || formats.length === 0)]
  };
}
function callsClippy(calls) {
  return calls.some(({ command }) => command === "clippy");
}
function runOf(call) {
  return {
    name: call.name,
    command: call.command === "clippy" ? "clippy" : "doc",
    args: call.args,
    each: null,
    skip: [],
    prepare: null,
    workingDirectory: call.directory || ".",
    env: {},
    toolchain: call.toolchain,
    source: { kind: "command-line", text: call.name },
    call
  };
}
function toolOf2(call) {
  return {
    name: "rustfmt",
    run: null,
    file: null,
    named: { tool: "rustfmt", args: call.args, toolchain: call.toolchain },
    format: null,
    workingDirectory: call.directory,
    matches: () => true,
    source: { kind: "command-line", text: call.name },
    call
  };
}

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
  const last2 = settings.findLast(({ name }) => name === "warnings");
  const denies = last2 === void 0 ? null : last2.level === "deny";
  const isTaken2 = ({ name, level }) => name === "warnings" && (level === "deny" || denies === true && level !== "forbid");
  return { kept: settings.filter((setting) => !isTaken2(setting)), denies };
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
      const known4 = { name: spellings[0], role, takesValue: option.endsWith("=") };
      return spellings.map((spelling) => [spelling, known4]);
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
  const known4 = new Set(first.options.map(({ words }) => words.join(" ")));
  const [toolchain, target] = [first.toolchain ?? second.toolchain, second.targetDirectory ?? first.targetDirectory];
  return [
    ...toolchain === null ? [] : [`+${toolchain}`],
    ...toArgv(first.options),
    ...second.options.flatMap(({ words }) => known4.has(words.join(" ")) ? [] : words),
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

// src/levels/source/directive-syntax.ts
var GAP = /\s+|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/y;
var WORD = /(?:r#)?(?:[^\s(),="/]|\/(?![/*]))+/y;
var PATH_GAP = /\s*::\s*|(?<=::)\s+/y;
var STRING = /r(#*)"([\s\S]*?)"\1|"((?:[^"\\]+(?=["\\])|\\[\s\S])*?)"/y;
function parseMeta(whole, span) {
  const cursor = { text: whole.slice(span.start, span.end), base: span.start, at: 0 };
  return readItem(cursor, 0);
}
function readItem(cursor, depth) {
  if (depth > LIMITS.nesting) return { error: `parentheses are nested more than ${LIMITS.nesting} deep` };
  const first = readAtom(cursor);
  if ("error" in first) return first;
  const { start: start2, end } = first;
  if (first.quoted) return { name: null, value: first, list: null, start: start2, end };
  const name = first.text;
  if (accept(cursor, "=")) {
    const value = readAtom(cursor);
    return "error" in value ? value : { name, value, list: null, start: start2, end: value.end };
  }
  if (!accept(cursor, "(")) return { name, value: null, list: null, start: start2, end };
  const list = [];
  while (!accept(cursor, ")")) {
    const item = readItem(cursor, depth + 1);
    if ("error" in item) return item;
    list.push(item);
    if (!accept(cursor, ",") && cursor.text[cursor.at] !== ")") return expected("`,` or `)`", cursor);
  }
  return { name, value: null, list, start: start2, end: cursor.base + cursor.at };
}
function readAtom(cursor) {
  skipGaps(cursor);
  const start2 = cursor.base + cursor.at;
  const string = take(cursor, STRING);
  if (string) {
    return { text: string[2] ?? unescaped(string[3] ?? ""), quoted: true, start: start2, end: cursor.base + cursor.at };
  }
  if (cursor.text[cursor.at] === '"') return { error: "a string has no closing quote" };
  let text = take(cursor, WORD)?.[0];
  if (text === void 0) return expected("a name or a string", cursor);
  for (let gap = take(cursor, PATH_GAP); gap; gap = take(cursor, PATH_GAP)) {
    text += gap[0].trim() + (take(cursor, WORD)?.[0] ?? "");
  }
  return { text: text.replace(/^r#/, ""), quoted: false, start: start2, end: cursor.base + cursor.at };
}
function expected(what, cursor) {
  const found = /^\S{1,20}/u.exec(cursor.text.slice(cursor.at, cursor.at + 40))?.[0];
  return { error: `expected ${what}, found ${found ? `\`${found}\`` : "the end of the comment"}` };
}
function accept(cursor, character) {
  skipGaps(cursor);
  if (cursor.text[cursor.at] !== character) return false;
  cursor.at++;
  return true;
}
function skipGaps(cursor) {
  while (take(cursor, GAP)) ;
}
function take(cursor, pattern) {
  pattern.lastIndex = cursor.at;
  const match = pattern.exec(cursor.text);
  if (match) cursor.at = pattern.lastIndex;
  return match;
}

// src/levels/source/reasons.ts
var DIRECTIVE_START = /^\s*lintgate(!?):(?!:)/;
var LICENCE = /\bcopyright\b|SPDX-License/i;
var NOT_PROSE = [
  // An attribute, or a name in one's list.
  /^(#!?\[|\w+(::\w+)?,\s*(\/\/|$)|\w+::\w+$)/,
  // An item or a statement, or the end of one.
  /^((pub|fn|use|let|mod|impl|const|static|struct|enum|type)\b.*[;{}]|[\w:.]+!?\(.*\);|[)\]}]+[;,]?)$/,
  // An entry or a header of TOML.
  /^([\w."'-]+\s*=\s*(["'{[]|(\d+|true|false)\s*(#|$))|\[[\w.-]+\]$)/,
  // A heading between rules.
  /^[-=*#]{3}.*\w.*[-=*#]{3}$/
];
function commentReason(source, comments, span) {
  return commentBeside(source, comments, span) ?? commentAbove(source, comments, span);
}
function isProse(commentBody) {
  const text = commentBody.trim();
  return /^\s\s/.test(commentBody) || text.length > 500 || !NOT_PROSE.some((pattern) => pattern.test(text));
}
function commentBeside(source, comments, span) {
  const next = comments[countWhile(comments, (comment) => comment.start < span.end)];
  if (!next || next.isDoc || next.start > source.lineAround(span.end).end || isDirective(source, next)) return null;
  return prose(source, [next]);
}
function commentAbove(source, comments, span) {
  const run2 = [];
  let lineStart = source.lineAround(span.start).start;
  for (let index = countWhile(comments, (comment) => comment.end <= span.start) - 1; ; index--) {
    const comment = comments[index];
    if (!comment || comment.isDoc || !startsItsLine(source, comment.start)) break;
    const lineEnd = source.lineAround(comment.end).end;
    if (lineEnd + 1 < lineStart || source.text.slice(comment.end, Math.min(lineEnd, span.start)).trim() !== "") break;
    if (!isProse(source.text.slice(comment.body.start, comment.body.end))) break;
    if (!isDirective(source, comment)) run2.push(comment);
    else if (run2.length > 0 || comments[index + 1]?.start === span.start) break;
    lineStart = source.lineAround(comment.start).start;
  }
  const text = prose(source, run2.reverse());
  return text !== null && LICENCE.test(text) ? null : text;
}
function isDirective(source, { body }) {
  return DIRECTIVE_START.test(source.text.slice(body.start, body.end));
}
function prose(source, comments) {
  const lines = comments.flatMap(({ body }) => source.text.slice(body.start, body.end).split("\n"));
  const words = lines.map((line) => line.trim().replace(/^[*#/]+(\s+|$)/, ""));
  return words.filter((line) => /[\p{L}\p{N}]/u.test(line)).join(" ") || null;
}

// src/levels/source/level-attribute.ts
function levelAttribute(level, meta, site, source, comments) {
  const list = meta.list ?? [];
  const given = list.find((item) => item.name === "reason")?.value?.text.trim() || null;
  const reason = given ?? commentReason(source, comments, site.span);
  const names2 = list.flatMap((item) => {
    if (item.name === null || item.value || item.list) return [];
    const own = given === null && startsItsLine(source, item.start) ? commentReason(source, comments, item) : null;
    return [{ name: item.name, place: source.placeOf(item), reason: own ?? reason }];
  });
  const overall = reason ?? (names2.every((named) => named.reason !== null) ? names2[0]?.reason ?? null : null);
  return {
    kind: site.kind,
    level,
    names: names2,
    reason: overall,
    reasonFromComment: given === null && overall !== null,
    condition: null,
    count: null,
    until: null,
    inner: site.inner,
    place: source.placeOf(site.span),
    levelPlace: source.placeOf(meta),
    covers: source.placeOf(site.covers),
    item: null,
    inert: false,
    beside: []
  };
}

// src/levels/source/directives.ts
var KEYWORDS = [...LEVELS, "compile_warning", "compile_error"];
var KEYS = ["reason", "count", "until"];
var FURTHER_COMMENT = /^\s*(?:$|\/\/|\/\*|#|--)/;
function readDirectives(source, comments, endOfNext) {
  const found = { attributes: [], planted: [], malformed: [] };
  for (const comment of comments) {
    const start2 = comment.isDoc ? null : DIRECTIVE_START.exec(source.text.slice(comment.body.start, comment.body.end));
    if (!start2) continue;
    const span = { start: comment.body.start + start2[0].length, end: comment.body.end };
    const inner = start2[1] === "!";
    if (!inner && isSentence(source.text.slice(span.start, span.end))) continue;
    const place = source.placeOf(comment);
    const meta = parseDirective(source, span);
    if (typeof meta === "string") {
      found.malformed.push({ message: meta, place });
      continue;
    }
    const level = parseLevel(meta.name ?? "");
    if (!level) {
      const [first, second] = meta.list ?? [];
      const lint = first?.name ? normalizeLintName(first.name) : null;
      found.planted.push({ lint, message: (second ?? first)?.value?.text ?? "", place });
      continue;
    }
    const covers = inner ? { start: 0, end: source.text.length } : coveredBy(comment, source, endOfNext);
    if (covers) {
      const attribute = levelAttribute(
        level,
        meta,
        { kind: "directive", span: comment, covers, inner },
        source,
        comments
      );
      found.attributes.push(withLimits(attribute, meta, source));
    } else {
      const message = "this directive covers nothing: put it above or after code, or write `lintgate!:` for the file";
      found.malformed.push({ message, place });
    }
  }
  return found;
}
function isSentence(text) {
  const first = /^\s*([\p{L}'-]+),?(?:\s+[^\s(]+){2}/u.exec(text)?.[1];
  return first !== void 0 && !text.includes("::") && didYouMean(first, KEYWORDS) === null;
}
function coveredBy(comment, source, endOfNext) {
  const { start: start2 } = source.lineAround(comment.start);
  const lineEnd = source.lineAround(comment.end).end;
  const isAlone = startsItsLine(source, comment.start) && source.text.slice(comment.end, lineEnd).trim() === "";
  const end = isAlone ? endOfNext(comment) : lineEnd;
  return end === null ? null : { start: start2, end };
}
function withLimits(attribute, meta, source) {
  const count = meta.list?.find((item) => item.name === "count")?.value;
  return {
    ...attribute,
    names: attribute.names.map((named) => ({ ...named, name: normalizeLintName(named.name) })),
    count: count ? { value: Number(count.text), place: source.placeOf(count) } : null,
    until: meta.list?.find((item) => item.name === "until")?.value?.text ?? null
  };
}
function parseDirective(source, span) {
  const meta = parseMeta(source.text, span);
  if ("error" in meta) {
    const hasSingleQuotes = /[=(,] ?'/.test(source.text.slice(span.start, span.end));
    return `this directive does not parse: ${meta.error}${hasSingleQuotes ? "; a string takes double quotes" : ""}`;
  }
  const word = meta.name ?? "";
  const level = parseLevel(word);
  if (!level && !KEYWORDS.includes(word)) {
    const similar = didYouMean(word, KEYWORDS);
    const advice = similar ? `did you mean \`${similar}\`?` : `use one of ${KEYWORDS.join(", ")}`;
    return `\`${word.slice(0, 40)}\` is no directive; ${advice}`;
  }
  if (!meta.list) return `\`${word}\` needs its arguments in parentheses`;
  if (!FURTHER_COMMENT.test(source.text.slice(meta.end, span.end))) {
    return 'there is text after this directive: put it in `reason = "\u2026"`, or in a comment of its own';
  }
  return (level ? levelProblem(level, meta.list) : plantedProblem(word, meta.list)) ?? meta;
}
function plantedProblem(word, list) {
  const shape = list.map(({ name, value, list: list2 }) => name === null ? "message" : value || list2 ? "other" : "lint");
  if (word === "compile_error") return shape.join() === "message" ? null : 'write `compile_error("message")`';
  return shape.join() === "lint,message" ? null : 'write `compile_warning(tool::name, "message")`';
}
function levelProblem(level, list) {
  const seen = /* @__PURE__ */ new Set();
  for (const { name, value, list: nested } of list) {
    if (name === null)
      return 'a string cannot stand alone: write a lint without quotes, and a reason as `reason = "\u2026"`';
    if (nested) return `\`${name}(\u2026)\` is not the name of a lint`;
    if (!value) {
      if (KEYS.includes(name)) return `\`${name}\` needs a value: write \`${name} = \u2026\``;
      continue;
    }
    if (seen.has(name)) return `\`${name}\` is given twice`;
    seen.add(name);
    const problem = keyProblem(level, name, value.text);
    if (problem) return problem;
  }
  return list.length > seen.size ? null : `\`${level}\` names no lint`;
}
function keyProblem(level, key, value) {
  if (!KEYS.includes(key)) {
    const similar = didYouMean(key, KEYS);
    return `unknown key \`${key}\`; ${similar ? `did you mean \`${similar}\`?` : `use ${KEYS.join(", ")}`}`;
  }
  if (key === "reason") return null;
  if (level !== "expect") return `\`${key}\` works only with \`expect\``;
  if (key === "count") {
    return /^\d{1,9}$/.test(value) && Number(value) >= 1 ? null : `\`count\` is \`${value}\`, but must be 1 or more`;
  }
  const isDate = /^\d{4}-\d\d-\d\d$/.test(value) && new Date(value).toJSON()?.startsWith(value);
  return isDate ? null : `\`until\` is \`${value}\`, which is not a date such as "2027-03-01"`;
}

// src/levels/source/plain.ts
var MARKDOWN = /\.(md|markdown|mdx)$/i;
var CLOSERS = { "/*": "*/", "<!--": "-->" };
var COMMENT_LINE = /^\s*(\/\/|\/\*|<!--|#(?=[\s#]|$)|--(?=\s|$))/;
var LONGEST_LEAD = 200;
var QUOTED_OR_DIRECTIVE = /"(?:[^"\\]|\\.){0,500}"|(?<!\w)'(?:[^'\\]|\\.){0,500}'|`[^`]{0,500}`|(\/\/|\/\*|<!--|#|--)\s{0,80}lintgate!?:(?!:|\s*$)/g;
function plainDirectives(source) {
  const comments = findComments(source);
  return readDirectives(source, comments, (comment) => endOfNextBlock(source, comments, comment));
}
function findComments(source) {
  const { text } = source;
  const isMarkdown = MARKDOWN.test(source.path);
  const comments = [];
  const lastCloser = new Map(Object.values(CLOSERS).map((closer) => [closer, text.lastIndexOf(closer)]));
  let isFenced = false;
  for (let at = 0; at < text.length; ) {
    const lineEnd = source.lineAround(at).end;
    const line = text.slice(at, lineEnd);
    if (isMarkdown && /^\s*(```|~~~)/.test(line)) isFenced = !isFenced;
    const opener = isFenced ? null : openerIn(line);
    if (!opener || isMarkdown && opener.mark !== "<!--") {
      at = lineEnd + 1;
      continue;
    }
    const bodyStart = at + opener.index + opener.mark.length;
    const closer = CLOSERS[opener.mark];
    const closedAt = closer && (lastCloser.get(closer) ?? -1) >= bodyStart ? text.indexOf(closer, bodyStart) : -1;
    const isDirective2 = opener.isDirective || DIRECTIVE_START.test(text.slice(bodyStart, bodyStart + LONGEST_LEAD));
    const isClosed = closer !== void 0 && closedAt >= 0 && (closedAt < lineEnd || isDirective2);
    const body = { start: bodyStart, end: isClosed ? closedAt : lineEnd };
    const comment = {
      start: at + opener.index,
      end: isClosed ? closedAt + closer.length : lineEnd,
      body,
      isDoc: false
    };
    if (text[comment.start - 1] === "{" && text[comment.end] === "}") {
      comment.start--;
      comment.end++;
    }
    comments.push(comment);
    at = source.lineAround(comment.end).end + 1;
  }
  return comments;
}
function openerIn(line) {
  if (line.includes("lintgate")) {
    for (const { 1: mark2, index } of line.matchAll(QUOTED_OR_DIRECTIVE)) {
      if (mark2) return { mark: mark2, index, isDirective: true };
    }
  }
  if (/lintgate:\s*$/.test(line)) return null;
  const [lead, mark] = COMMENT_LINE.exec(line) ?? [];
  return lead && mark ? { mark, index: lead.length - mark.length, isDirective: false } : null;
}
function endOfNextBlock(source, comments, directive) {
  let end = null;
  let depth = null;
  for (let at = directive.end; source.lineAround(at).end < source.text.length; ) {
    const line = source.lineAround(source.lineAround(at).end + 1);
    at = line.start;
    const indent = source.text.slice(line.start, line.end).search(/\S/);
    if (indent < 0) continue;
    const comment = wholeLineComment(source, comments, line);
    if (comment) at = comment.end;
    if (depth !== null && indent <= depth) {
      if (comment) continue;
      break;
    }
    end = source.lineAround(at).end;
    if (!comment) depth ??= indent;
  }
  return end;
}
function wholeLineComment(source, comments, line) {
  const comment = comments[countWhile(comments, ({ start: start2 }) => start2 < line.start)];
  if (!comment || comment.start > line.end || !startsItsLine(source, comment.start)) return null;
  return source.text.slice(comment.end, source.lineAround(comment.end).end).trim() === "" ? comment : null;
}
var COMMENT_MARKS = [
  [/\.(rs|[cm]?[jt]s|[ch](c|pp)?|go|java|kt|swift|cs|proto|scss)$/, "//"],
  [/(\.(toml|ya?ml|py|rb|sh|bash|nix|cmake)|(^|\/)(Makefile|Dockerfile))$/, "#"],
  [/\.(sql|lua|hs)$/, "--"],
  [/\.css$/, "/*", " */"],
  [/\.(md|html|xml|svg)$/, "<!--", " -->"]
];
function asComment(text, path) {
  const [, opener, closer = ""] = COMMENT_MARKS.find(([name]) => name.test(path)) ?? [];
  return opener === void 0 ? null : `${opener} ${text}${closer}`;
}

// src/report/render/wording.ts
var PARTICIPLES = {
  warn: "a warning",
  "force-warn": "a forced warning",
  deny: "denied",
  forbid: "forbidden",
  error: "a hard error"
};
var SOURCE_NAMES = {
  default: "default",
  "command-line": "a command-line flag",
  manifest: "the manifest",
  config: "the configuration",
  attribute: "an attribute",
  directive: "a directive"
};
var NO_FIX = /^(for (further|more) information|to override `)|#!?\[(allow|expect)\(|\ballow (the|this) lint\b/;
var SECOND_HALF = /^(\.\.\.|…) ?(or |and )?|^or /;
var HALF_A_SENTENCE = /(\.\.\.|…|:)$|^(try|use|consider)( this)?$/;
var FUTURE_INCOMPATIBLE = "this will become a hard error";
function levelPhrase({ level, cappedFrom }) {
  if (cappedFrom === void 0 || cappedFrom === level) return PARTICIPLES[level];
  return `${PARTICIPLES[cappedFrom]}, capped to ${level === "deny" ? "deny" : PARTICIPLES[level]}`;
}
function levelOrigin(finding, show = (text) => text, showPlace = (path, line) => plainPlace(path, line)) {
  const { kind, text, inferred } = finding.source;
  if (finding.level === "error" && kind === "default") return null;
  const level = finding.cappedFrom ?? finding.level;
  const verb = level === "error" ? "made a hard error" : isFailing(level) ? PARTICIPLES[level] : `set to ${level}`;
  const setting = kind === "default" || !text ? SOURCE_NAMES[kind] : quoted(text, 120);
  const words = kind === "default" && level === "warn" ? "on by default" : `${verb} by ${setting}`;
  const at = ({ path, line, url }) => path === void 0 ? "" : ` at ${showPlace(path, line, url)}`;
  const cap = finding.cappedFrom === void 0 ? "" : `, lowered by ${show("`cap-lints`")}`;
  const on = finding.turnedOnBy;
  const first = on ? `${show(`turned on by ${on.text ? quoted(on.text, 120) : SOURCE_NAMES[on.kind]}`)}${at(on)}, and ` : "";
  return `${first}${show(words)}${at(finding.source)}${inferred ? " (inferred from the source)" : ""}${cap}`;
}
function helpOf({ notes = [], rendered = "", reason, fix }) {
  const help = notes.find(
    ({ kind, message, place }) => kind === "help" && place === void 0 && message !== fix?.message && !NO_FIX.test(message) && !HALF_A_SENTENCE.test(message.replace(SECOND_HALF, ""))
  );
  return help && !((reason || fix) && rendered.includes(help.message)) ? help.message.replace(SECOND_HALF, "") : null;
}
function withoutReplacement(help) {
  return help.split(": `", 1)[0] ?? help;
}
function exceptionFor({ lint, path, level, predatesExpect }) {
  if (lint === null || level !== "deny" || /^(lintgate::|unfulfilled_lint_expectations$)/.test(lint)) return null;
  const name = shorten(lint, 100);
  if (!isCompilerLint(lint))
    return asComment(`lintgate: expect(${name}, reason = "\u2026")`, path ?? "") ?? `lintgate: expect(${name}, reason = "\u2026")`;
  return predatesExpect ? `#[allow(${name})] // why` : `#[expect(${name}, reason = "\u2026")]`;
}
var ONLY_POSTPONES = "an exception only postpones the hard error";
function occurrence({ occursIn, command }) {
  if (!occursIn?.length) return null;
  return command ? `only with ${listOf(occursIn)}; \`${shorten(command, 300)}\` shows it` : `only in ${listOf(occursIn)}`;
}
function stillFails(findings) {
  const denied = findings.filter((finding) => finding.compilerDenies && !failsTheCheck(finding));
  if (denied.length === 0) return null;
  const commands = new Set(denied.map(({ lint }) => /^(clippy|rustdoc)::/.exec(lint ?? "")?.[1] ?? "rustc"));
  const command = commands.has("rustc") ? "build" : commands.has("clippy") ? "clippy" : "doc";
  const lints = listOf(denied.map(nameOf));
  return `\`cargo ${command}\` still fails: the compiler denies ${plural(denied.length, "finding")} that this check lets pass (${lints})`;
}
function unformattedNote(findings) {
  const all = findings.filter(isUnformatted);
  const commands = all.map(({ notes }) => /`(.*)`/.exec(notes?.[0]?.message ?? "")?.[1] ?? "cargo fmt");
  const command = [...new Set(commands)].slice(0, 3).map((each) => quoted(each, 300)).join(" and ");
  return all.length > 0 ? `run ${command} to format ${listOf(
    all.map(({ path }) => path ?? ""),
    30
  )}` : null;
}
function hiddenNote({ hidden }) {
  if (hidden.length === 0) return null;
  const lints = listOf(hidden.map(({ lint }) => lint));
  return `an \`allow\`, \`expect\` or cap hides code that will become a hard error, in ${plural(hidden.length, "place")} (${lints}); ${ONLY_POSTPONES}`;
}
function skippedNote({ parts }) {
  const names2 = parts.filter(({ state }) => state === "skipped").map(({ id }) => partName(id));
  return names2.length > 0 ? `skipped, because the change cannot affect them: ${listOf(names2, 10)}` : null;
}
function failedNote({ parts }) {
  const names2 = parts.filter(({ state }) => state === "failed").map(({ id }) => partName(id));
  return names2.length > 0 ? `not fully linted, so there may be more to find: ${listOf(names2, 10)}` : null;
}
function dependencyNote({ name, version, lints, via, update, newerVersions, introduced }) {
  const sentence = `${quoted(`${name} ${version}`)}${introduced ? ", which this change brings in," : ""} has code that a later compiler will reject`;
  return [
    lints.length > 0 ? `${sentence} (${listOf(lints)})` : sentence,
    via?.length && `pulled in by ${quoted(via.join(" \u2192 "), 300)}`,
    newerVersions?.length && `newer: ${listOf(newerVersions.toReversed(), 3)}`,
    update && `try ${quoted(update, 200)}`
  ].filter(Boolean).join("; ");
}
function countPhrase({ errors, warnings }) {
  return [errors && plural(errors, "error"), warnings && plural(warnings, "warning")].filter(Boolean).join(" and ");
}
function uncounted(report) {
  const groups = { existing: [], notCompared: [], outside: [] };
  for (const finding of report.findings) {
    if (counts(finding)) continue;
    if (finding.status === "existing") groups.existing.push(finding);
    else if (finding.status === "not-compared") groups.notCompared.push(finding);
    else groups.outside.push(finding);
  }
  return groups;
}
function uncountedPhrase(report) {
  const { existing, notCompared: notCompared2, outside } = uncounted(report);
  const phrases = [
    existing.length && plural(existing.length, "existing finding"),
    notCompared2.length && `${plural(notCompared2.length, "finding")} not compared with the base`,
    outside.length && `${plural(outside.length, "finding")} outside the change`
  ];
  return phrases.filter(Boolean).join(", ") || null;
}
function mendedCount({ mended }) {
  return mended.reduce((sum, { count }) => sum + count, 0);
}
function countedByLevel({ findings }) {
  return findings.filter(counts).sort((a, b) => rank(b.level) - rank(a.level));
}
function counts(finding) {
  return finding.counted || finding.level === "error";
}
function printed({ findings }) {
  return findings.filter((finding) => counts(finding));
}
function nameOf({ lint, level = "error" }) {
  return lint ?? (level === "error" ? "error" : "warning");
}
function plainPlace(path, line, column) {
  return line ? `${path}:${line}${column ? `:${column}` : ""}` : path;
}
function plural(count, noun, nouns = `${noun}s`) {
  return `${numeral(count)} ${count === 1 ? noun : nouns}`;
}
function listOf(names2, max = 5) {
  return firstFew(
    [...new Set(names2)].map((name) => quoted(name)),
    max
  );
}
function capitalized(phrase) {
  return phrase.charAt(0).toUpperCase() + phrase.slice(1);
}
function quoted(text, maxLength = 100) {
  return `\`${shorten(text, maxLength).replaceAll("`", "'")}\``;
}
function partName(id) {
  return id.replace(/^(cargo|tool):/, "");
}
function notCompiledPhrase({ notCompiled = [] }) {
  const phrases = [...groupBy(notCompiled, ({ isAffected }) => isAffected)].map(([isAffected, ranges]) => {
    const count = ranges.reduce((sum, { line, endLine }) => sum + endLine - line + 1, 0);
    const reasons = new Set(
      ranges.map(({ cfg, why = "" }) => cfg === null ? shorten(why, 80) : `\`cfg(${shorten(cfg, 80)})\``)
    );
    const lines = isAffected ? `${plural(count, "line")} that the change can break` : plural(count, "changed line");
    return `${lines} ${count === 1 ? "was" : "were"} not compiled: ${firstFew([...reasons], 3)}`;
  });
  return phrases.join("; ") || null;
}
function notCompiledNotes({
  notCompiled = []
}) {
  return [...groupBy(notCompiled, ({ path, cfg, why }) => [path, cfg, why].join("\0")).values()].map((ranges) => {
    const [{ path, line, cfg, why }] = ranges;
    return {
      path,
      line,
      text: [notCompiledPhrase({ notCompiled: ranges }), cfg !== null && why].filter(Boolean).join("; ")
    };
  });
}

// src/report/render/conclusion.ts
var MAX_LISTED = 5;
function conclusionOf(report) {
  const failing = countedByLevel({ findings: printed(report).filter(failsTheCheck) });
  const causes = [
    ...report.notices.flatMap(({ isCause, message }) => isCause ? shorten(message, 1e3) : []),
    ...listed(
      failing.filter((finding) => !isUnformatted(finding)),
      describeFailure,
      "error"
    ),
    ...[unformattedNote(failing) ?? []].flat(),
    ...listed(report.problems, (problem) => shorten(problem, 1e3), "problem")
  ];
  const notes = [
    uncountedPhrase(report)?.replace(/^/, "not counted: "),
    mendedCount(report) > 0 && `this change fixes ${plural(mendedCount(report), "finding")}`,
    report.verdict === "pass" && stillFails(report.findings)
  ];
  return [
    oneLine(`lintgate ${verdictPhrase(report)}${unknownPhrase(report)}`),
    ...causes.map((cause) => `  ${oneLine(cause)}`),
    ...notes.flatMap((note) => note ? [oneLine(`note: ${note}`)] : []),
    ...adviceFor(report, report.fixed === void 0 ? fixAdvice(report) : null).map(
      (advice) => oneLine(`help: ${advice}`)
    )
  ];
}
function verdictPhrase(report) {
  const files = new Set(printed(report).flatMap((finding) => isUnformatted(finding) ? finding.path : [])).size;
  const others = countPhrase(tally(report.findings.filter((finding) => !isUnformatted(finding))));
  const found = [others, files > 0 && plural(files, "unformatted file")].filter(Boolean).join(others.includes(" and ") ? ", and " : " and ");
  if (report.verdict === "fail") return found ? `failed: ${found}` : "failed";
  if (report.verdict === "error") return "could not finish, so nothing has passed";
  return found ? `passed with ${found}` : "passed";
}
function unknownPhrase(report) {
  const count = report.findings.filter(({ status }) => status === "not-compared").length;
  const why = report.notices.find(({ whyNotCompared }) => whyNotCompared)?.whyNotCompared;
  const notCompared2 = `${plural(count, "finding")} could not be compared with the base${why ? `: ${shorten(why, 200)}` : ""}`;
  return ["", ...count > 0 ? [notCompared2] : [], ...[notCompiledPhrase(report) ?? []].flat()].join("; ");
}
function adviceFor(report, fix) {
  const failing = printed(report).filter((finding) => failsTheCheck(finding) && !isUnformatted(finding));
  const denied = failing.filter(({ level }) => level === "deny");
  const advice = [];
  if (failing.some(({ level }) => level === "error"))
    advice.push("a hard error must be fixed: no level or filter lifts it");
  if (failing.some(({ level }) => level === "forbid"))
    advice.push("a forbidden lint must be fixed: it cannot be allowed");
  if (denied.length > 0)
    advice.push(`fix the code${fix ? `; ${fix}` : ""}`, `if the code is right as it is, ${exceptionAdvice(denied)}`);
  else if (fix) advice.push(fix);
  if (denied.some(({ futureIncompatible }) => futureIncompatible))
    advice.push(`where code will stop compiling, ${ONLY_POSTPONES}`);
  return advice;
}
function exceptionAdvice(denied) {
  const forms = [...new Set(denied.flatMap((finding) => exceptionFor(finding) ?? []))];
  const shown = forms.slice(0, 2).map((form) => `\`${form.replaceAll("`", "'")}\``).join(" or ");
  return forms.length === 0 ? "change its level where it was set" : `explain the exception with ${shown}${forms.length > 2 ? ", and so on" : ""}`;
}
function fixAdvice(report) {
  const counted = printed(report).filter((finding) => !isUnformatted(finding));
  const fixable = counted.filter(isFixable).length;
  const which = fixable < counted.length ? `${numeral(fixable)} of the ${numeral(counted.length)} findings` : fixable === 1 ? "it" : `all ${numeral(fixable)}`;
  return fixable === 0 ? null : `\`lintgate fix\` can fix ${which}`;
}
function describeFailure(finding) {
  const place = finding.path === null ? "" : `${plainPlace(finding.path, finding.line, finding.column)}: `;
  return `${shorten(place, 300)}${shorten(finding.message, 300)}${finding.lint === null ? "" : ` [${shorten(finding.lint, 100)}]`}`;
}
function listed(items, describe2, noun) {
  const rest = items.length - MAX_LISTED;
  const more = rest > 0 ? [`and ${plural(rest, `more ${noun}`)}`] : [];
  return [...items.slice(0, MAX_LISTED).map(describe2), ...more];
}

// src/report/render/terminal.ts
var import_picocolors = __toESM(require_picocolors(), 1);

// src/report/render/diagnostic.ts
import { stripVTControlCharacters } from "node:util";
var RUSTC_HEADING = /^(?:warning|error)(?:\[[^\]\n]*\])?: (.*)/;
var LEVEL_NOTE = /^ *= (?:note: (?:`#\[(?:warn|deny|forbid)\(|`(?:-[WDF]|--force-warn) |requested on the command line)|help: to override `)/;
var LEVEL_BLOCK = "note: the lint level is defined here";
var PLAIN = /^[ -~]*$/;
var MAX_SNIPPET_LENGTH = 240;
var MAX_NOTES = 100;
function diagnosticText(finding) {
  const { lint, level, message, notes, fix, docsUrl } = finding;
  const compilers = compilerLines(finding);
  const body = compilers ?? snippetLines(finding);
  const lines = [`${isFailing(level) ? "error" : "warning"}${lint === null ? "" : `[${lint}]`}: ${message}`].concat(
    body
  );
  const margin = `${/^ {1,9}(?=-->)/.exec(body[0] ?? "")?.[0] ?? " "} `;
  const note = (kind, text) => {
    if (!text) return;
    const indented = text.includes("\n") ? text.trimEnd().replaceAll("\n", `
${margin}${" ".repeat(kind.length + 4)}`) : text;
    lines.push(`${margin}= ${kind}: ${indented}`);
  };
  const said = compilers?.join(" ").replace(/\s+/g, " ") ?? "";
  for (const { kind, message: message2, place } of notes?.slice(0, MAX_NOTES) ?? []) {
    if (said.includes(message2.replace(/\s+/g, " ").trim())) continue;
    if (kind === "help" && compilers?.includes(`help: ${withoutReplacement(message2)}`)) continue;
    note(kind, place ? `${message2} (${plainPlace(place.path, place.line, place.column)})` : message2);
  }
  note("reason", finding.reason);
  note("level", levelOrigin(finding));
  if (finding.futureIncompatible && level !== "error" && !said.includes("hard error"))
    note("note", FUTURE_INCOMPATIBLE);
  note("note", occurrence(finding));
  if (docsUrl && !said.includes(docsUrl)) note("help", `for further information visit ${docsUrl}`);
  if (fix && !compilers) lines.push(`help: ${fix.message}`, diffOf(fix));
  return printable(lines.join("\n"));
}
function diffOf({ before, after }) {
  return [...before.map((line) => `- ${line}`), ...after.map((line) => `+ ${line}`)].join("\n");
}
function compilerLines({ rendered, message, path, reason }) {
  if (rendered === void 0) return null;
  const text = stripVTControlCharacters(rendered);
  const heading = RUSTC_HEADING.exec(text)?.[1];
  if (heading === void 0 || !message.startsWith(heading.trimEnd())) return null;
  const all = text.trimEnd().split(/\r?\n/);
  const start2 = all.findIndex((line) => /^ *(--> |\|$|= )/.test(line));
  const lines = [];
  let inLevelBlock = false;
  for (const line of start2 === -1 ? [] : all.slice(start2)) {
    if (line === LEVEL_BLOCK) inLevelBlock = true;
    else if (/^(?: *= |note: |help: |warning: )/.test(line)) inLevelBlock = false;
    if (!inLevelBlock && !LEVEL_NOTE.test(line) && line.trim() !== `= note: ${reason}`) lines.push(line);
  }
  const [, arrow, file, position] = /^( *--> )(.+?)(:\d+:\d+)$/.exec(lines[0] ?? "") ?? [];
  if (file && `/${path}`.endsWith(`/${file.replaceAll("\\", "/")}`)) lines[0] = `${arrow}${path}${position}`;
  return lines;
}
function snippetLines({ path, line, column, endLine, endColumn, snippet }) {
  if (path === null) return [];
  const gutter = " ".repeat(String(line ?? 0).length);
  const place = `${gutter}--> ${plainPlace(path, line, column)}`;
  if (line === null || !snippet) return [place];
  const start2 = (column ?? 1) - 1;
  const end = endLine === line && endColumn !== null ? Math.max(start2, endColumn - 1) : snippet.length;
  const { text, indent, width } = snippet.length <= MAX_SNIPPET_LENGTH && PLAIN.test(snippet) ? { text: snippet, indent: Math.min(start2, snippet.length), width: Math.min(end, snippet.length) - start2 } : excerptOf(snippet, start2, end);
  const carets = column === null ? "" : ` ${" ".repeat(indent)}${"^".repeat(Math.max(1, width))}`;
  return [place, `${gutter} |`, `${line} | ${text}`, `${gutter} |${carets}`];
}
function excerptOf(line, start2, end) {
  const skipped = start2 > MAX_SNIPPET_LENGTH / 2 ? start2 - MAX_SNIPPET_LENGTH / 4 : 0;
  const characters = [...line.slice(0, 2 * (skipped + MAX_SNIPPET_LENGTH))].slice(skipped);
  const lead = skipped > 0 ? "\u2026" : "";
  const shown = (from, to) => characters.slice(from, to).join("").replaceAll("	", "    ");
  const indent = displayWidth(lead + shown(0, start2 - skipped));
  const width = Math.min(displayWidth(shown(start2 - skipped, end - skipped)), MAX_SNIPPET_LENGTH - indent);
  return { text: shorten(lead + shown(0), MAX_SNIPPET_LENGTH), indent, width };
}

// src/report/render/terminal.ts
var MOST_NOT_COMPILED = 10;
function renderTerminal(report, options) {
  const colors = import_picocolors.default.createColors(options.color);
  const counted = printed(report).filter((finding) => !isUnformatted(finding));
  const ordered = [
    ...counted.filter(({ level }) => !isFailing(level)),
    ...counted.filter(({ level }) => isFailing(level))
  ];
  const blocks = ordered.map((finding) => options.color ? paintFinding(finding, colors) : diagnosticText(finding));
  const conclusion = options.conclusion === false ? [] : conclusionOf(report);
  const labelled = (label, text) => text === null ? [] : [`${colors.bold(paintOf(label, colors)(label))}: ${printable(text.trimEnd())}`];
  const isFormatDenied = printed(report).some((finding) => isUnformatted(finding) && failsTheCheck(finding));
  const remarks = [
    ...report.audit.flatMap(
      ({ path, line, description, reason }) => labelled("note", `${plainPlace(path, line)} ${description} (${reason === null ? "no reason given" : reason})`)
    ),
    ...(report.announcedBreaks ?? []).flatMap(
      (each) => labelled("note", `announced breaking change in ${each.package}: ${each.message}`)
    ),
    ...notCompiledNotes(report).slice(0, MOST_NOT_COMPILED).flatMap(({ path, line, text }) => labelled("note", `${plainPlace(path, line)}: ${text}`)),
    ...report.dependencies.flatMap((dependency) => labelled("warning", dependencyNote(dependency))),
    ...[hiddenNote(report), skippedNote(report), failedNote(report)].flatMap((note) => labelled("note", note)),
    ...report.notices.flatMap(
      ({ message, prominent }) => labelled(prominent ? "warning" : "note", conclusion.includes(`  ${message}`) ? null : message)
    ),
    ...labelled(
      isFormatDenied ? "error" : "warning",
      isFormatDenied && conclusion.length > 0 ? null : unformattedNote(printed(report))
    ),
    // The conclusion has room for one line of each of the first few problems; the others need saying here.
    ...report.problems.filter((problem) => !conclusion.includes(`  ${problem}`)).flatMap((problem) => labelled("error", problem))
  ];
  if (remarks.length > 0) blocks.push(remarks.join("\n"));
  const [verdict, ...rest] = conclusion;
  if (verdict !== void 0) {
    blocks.push([colors.bold((report.verdict === "pass" ? colors.green : colors.red)(verdict)), ...rest].join("\n"));
  }
  return blocks.length > 0 ? `${blocks.join("\n\n")}
` : "";
}
function paintFinding(finding, colors) {
  const { bold, blue } = colors;
  const paint = paintOf(isFailing(finding.level) ? "error" : "warning", colors);
  const [heading = "", ...lines] = diagnosticText(finding).split("\n");
  const split = heading.indexOf(": ");
  const painted = lines.map((line) => {
    const margin = /^(?: *-->| *\d* \|| *=)/.exec(line)?.[0];
    if (margin === void 0) return line.replace(/^(?:help|note)(?=:)/, (label) => bold(colors.cyan(label)));
    const rest = line.slice(margin.length);
    if (margin.endsWith("=")) return bold(blue(margin)) + rest.replace(/^ \w+(?=:)/, bold);
    const isMarker = /^ *\|$/.test(margin);
    return bold(blue(margin)) + (isMarker ? rest.replace(/\^.*/, (marks) => bold(paint(marks))) : rest);
  });
  return [bold(paint(heading.slice(0, split)) + heading.slice(split)), ...painted].join("\n");
}
function paintOf(label, colors) {
  return { note: colors.cyan, warning: colors.yellow, error: colors.red }[label];
}

// src/config/load.ts
import { lstatSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join as join2, resolve, sep } from "node:path";

// src/git/policies.ts
import { join } from "node:path";

// src/git/fetch.ts
var FetchError = class extends UserError {
  /** Git's own words. */
  complaint = "";
};
var GoneError = class extends FetchError {
};
var GONE = /not our ref|couldn't find remote ref|no such remote ref|unadvertised object/i;
var REFUSED = /authentication failed|could not read username|error: 40\d|not found/i;
var TIMEOUT_MS = 10 * 6e4;
async function fetchCommits(repo, remote, commits) {
  const { isPartial } = repo.user;
  const wanted = isPartial ? [...new Set(commits)] : await missingCommits(repo, commits);
  if (wanted.length === 0) return;
  const alternates = isPartial ? void 0 : repo.env.GIT_ALTERNATE_OBJECT_DIRECTORIES;
  const env = { GIT_DIR: repo.directory, GIT_ALTERNATE_OBJECT_DIRECTORIES: alternates };
  await fromRemoteOrOrigin(
    repo,
    remote,
    (source) => fetchInto({ cwd: repo.cwd, env }, repo, source, ["--depth=1"], wanted)
  );
}
function fromRemoteOrOrigin(repo, remote, fetchFrom) {
  return fetchFrom(remote).catch(async (error) => {
    if (!(error instanceof UserError) || error instanceof GoneError) throw error;
    const url = await ask(repo, ["config", "--get", "remote.origin.url"]);
    if (url === null || url === remote.url) throw error;
    await fetchFrom({ url, token: null }).catch((second) => {
      throw second instanceof UserError ? error : second;
    });
  });
}
async function missingCommits(repo, commits) {
  const distinct = [...new Set(commits)];
  const env = {
    GIT_DIR: repo.directory,
    GIT_ALTERNATE_OBJECT_DIRECTORIES: repo.env.GIT_ALTERNATE_OBJECT_DIRECTORIES
  };
  const input = distinct.map((commit) => `${commit}
`).join("");
  const answers = (await git({ cwd: repo.cwd, env }, ["cat-file", "--batch-check"], { input })).toString().split("\n");
  return distinct.filter((_, index) => answers[index]?.split(" ")[1] !== "commit");
}
async function fetchInto(target, repo, remote, options, refspecs, timeoutMs = TIMEOUT_MS) {
  const shared = ["http.lowSpeedLimit=1", "http.lowSpeedTime=60", ...await transportSettings(repo)];
  const attempt2 = (credentials2) => {
    const settings = [...shared, ...credentials2, `remote.lintgate.url=${remote.url}`, "protocol.version=2"];
    const quoted2 = settings.map((setting) => `'${setting.replaceAll("'", "'\\''")}'`);
    const flags = ["--quiet", "--no-tags", "--no-recurse-submodules", ...options];
    return tryGit(
      { cwd: target.cwd, env: { ...target.env, GIT_CONFIG_PARAMETERS: quoted2.join(" ") } },
      ["fetch", ...flags, "--", "lintgate", ...refspecs],
      { timeoutMs }
    );
  };
  const first = await attempt2(tokenSettings(remote));
  if (first.code === 0) return;
  const credentials = REFUSED.test(first.stderr) ? [] : tokenSettings(remote);
  const last2 = first.stopped || GONE.test(first.stderr) ? first : await attempt2(credentials);
  if (last2.code === 0) return;
  const names2 = refspecs.map(
    (refspec) => /refs\/heads\/([^:]+)/.exec(refspec)?.[1] ?? abbreviate(refspec.replace(/^\+/, ""))
  );
  const what = `${names2.join(" and ")} from ${remote.url.replace(/\/\/[^/]*@/, "//")}`;
  const isGone = GONE.test(last2.stderr);
  const complaint = complaintOf(isGone ? last2 : first);
  const advice = "give the job `contents: read`, or check out with `fetch-depth: 0`";
  const error = isGone ? new GoneError(`cannot fetch ${what}: ${complaint}`) : new FetchError(`cannot fetch ${what} to compare with: ${complaint}; ${advice}`);
  throw Object.assign(error, { complaint });
}
function tokenSettings({ url, token }) {
  if (!token || !/^https?:\/\//i.test(url)) return [];
  const basic = Buffer.from(`x-access-token:${token}`).toString("base64");
  return [`http.${url}.extraheader=`, `http.${url}.extraheader=Authorization: Basic ${basic}`];
}
async function transportSettings(repo) {
  const pattern = "^(http|url|credential|protocol)\\.|^core\\.sshcommand$";
  const { stdout } = await tryGit(repo, ["config", "--local", "--includes", "-z", "--get-regexp", pattern]);
  return records(stdout).map((entry) => entry.replace("\n", "="));
}

// src/git/policies.ts
var COMMIT = /^[0-9a-f]{40}$/;
var PATIENCE_MS = 15e3;
async function openPolicyRepository(url, ref, access) {
  const { cacheDirectory, checkout, server, warn } = access;
  if (!/^\w[\w./+@-]*$/.test(ref)) throw new UserError(`\`${ref}\` is not the name of a branch, a tag or a commit`);
  if (/^-|::/.test(url.replace(/\[.*\]/, "")))
    throw new UserError("that is not an address which git fetches by itself");
  const kept = (...key) => join(cacheDirectory, "policies-1", hashOf(url, ...key));
  const keep2 = (file, text) => {
    try {
      writeAtomically(file, JSON.stringify(text));
    } catch {
    }
  };
  const recall = (file) => {
    const text = readIfPresent(file);
    return text?.startsWith('"') && text.endsWith('"') ? JSON.parse(text) : null;
  };
  const known4 = COMMIT.test(ref) ? ref : server ? null : recall(kept("ref", ref));
  const repo = once(() => {
    const directory = scratchDirectory("policy");
    initRepository(directory, "sha1");
    return { cwd: checkout.cwd, env: { GIT_DIR: directory } };
  });
  const isSameServer = server && URL.canParse(url) && new URL(url).origin === new URL(server.url).origin;
  const fetch = once(async () => {
    const remote = { url, token: isSameServer ? server.token : null };
    await fetchInto(repo(), checkout, remote, ["--depth=1"], [ref], known4 && known4 !== ref ? PATIENCE_MS : void 0);
    return await ask(repo(), ["rev-parse", "--verify", "FETCH_HEAD^{commit}"]) ?? "";
  });
  const unreachable = (error) => {
    if (!(error instanceof FetchError)) throw error;
    const advice = error instanceof GoneError ? "" : "; a private repository needs a token or credentials that can read it";
    throw new UserError(error.complaint + advice);
  };
  const commit = known4 !== null && (known4 === ref || access.isFetched) ? known4 : await fetch().catch((error) => {
    if (known4 === null || !(error instanceof FetchError) || error instanceof GoneError) return unreachable(error);
    warn(
      `the shared policy at \`${ref}\` could not be fetched, so its last known commit, ${abbreviate(known4)}, is used: ${error.complaint}`
    );
    return known4;
  });
  if (commit !== known4) keep2(kept("ref", ref), commit);
  return {
    async read(path) {
      const stored = recall(kept(commit, path));
      if (stored !== null) return stored;
      await fetch().catch(unreachable);
      const { code: code2, stdout } = await tryGit(repo(), ["cat-file", "blob", `${commit}:${path}`]);
      if (code2 === 0) keep2(kept(commit, path), decodeText(stdout));
      return code2 === 0 ? decodeText(stdout) : null;
    },
    addressOf(path) {
      const web = url.replace(/^(?:ssh:\/\/)?git@([^:/]+)[:/]/, "https://$1/").replace(/\/\/[^/]*@/, "//").replace(/\/?(\.git)?\/*$/, "");
      return /^https?:/.test(web) ? `${web}/blob/${commit}/${path.split("/").map(encodeURIComponent).join("/")}` : void 0;
    }
  };
}

// src/config/load.ts
var CONFIG_PATHS = [".github/lintgate.yml", ".github/lintgate.yaml"];
var NO_CONFIG = {
  path: null,
  sharedPaths: [],
  notices: [],
  denyWarnings: null,
  capLints: null,
  filterMode: null,
  args: null,
  clippy: true,
  passEnv: [],
  uncompiled: null,
  maxExtraRuns: DEFAULT_EXTRA_RUNS,
  targets: [],
  prepare: null,
  rustdoc: false,
  volatileEnv: [],
  runs: [],
  tools: [],
  rules: [],
  tracking: DEFAULT_TRACKING,
  dashboard: false,
  policy: {
    levels: [],
    spared: [],
    overrides: [],
    groups: /* @__PURE__ */ new Map(),
    renamed: /* @__PURE__ */ new Map(),
    definitions: /* @__PURE__ */ new Map(),
    removed: /* @__PURE__ */ new Map(),
    tools: /* @__PURE__ */ new Set(),
    rules: [],
    breakingChanges: []
  }
};
async function loadConfig(checkout, namedPath, access = {}) {
  const candidates2 = await Promise.all(
    (namedPath ? [namedPath] : CONFIG_PATHS).map((path) => readConfigFile(checkout, path))
  );
  const found = candidates2.filter((candidate) => candidate !== null);
  const [file, second] = found;
  if (file === void 0) {
    if (namedPath) throw new UserError(`the configuration file ${namedPath} does not exist`);
    return NO_CONFIG;
  }
  if (second) throw new UserError(`both ${file.path} and ${second.path} exist; keep one of them`);
  const read = async (path) => isAbsolute(file.path) && isAbsolute(path) ? readIfPresent(path) : readTracked(checkout, path);
  return (await readConfig(file.text, file.path, read, checkout, access)).config;
}
async function readConfig(text, path, read, { root, git: git2 }, { cacheDirectory = userCacheDirectory(), server, isLiveCall: isFetched }) {
  const { readLayers, toConfig } = await import("./config-to-config.js");
  const notices = [];
  const warn = (message) => void notices.push({ message, prominent: true });
  const access = { cacheDirectory, server, isFetched, warn, checkout: git2?.repo ?? { cwd: root, env: {} } };
  const open = memoize((key) => openPolicyRepository(...key.split("#"), access));
  const home = { prefix: "", read, addressOf: () => void 0 };
  const file = await readLayers(text, path.replaceAll(sep, "/"), home, (url, ref) => open(`${url}#${ref}`));
  return { file, config: { ...toConfig(file), path, notices } };
}
function userCacheDirectory() {
  return join2(process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join2(homedir(), ".cache"), "lintgate");
}
async function readTracked(checkout, path) {
  return checkout.tree.read(path) ?? await checkout.readLeftOut?.(path) ?? null;
}
async function readConfigFile(checkout, given) {
  const { root, tree } = checkout;
  const absolute = resolve(root, given);
  const real = realPath(absolute);
  const inside = relativeInside(root, absolute) ?? (real && relativeInside(root, real));
  const path = inside ?? absolute;
  if (real === null) {
    if (realPath(resolve(absolute, "..")) && lstatSync(absolute, { throwIfNoEntry: false })) {
      throw new UserError(`the configuration file ${path} is a link that leads nowhere`);
    }
    const leftOut = inside === null ? null : await readTracked(checkout, inside);
    return leftOut === null ? null : { path, text: leftOut };
  }
  const stats = statSync(real);
  if (!stats.isFile()) throw new UserError(`the configuration ${path} is not a file`);
  if (stats.size > LIMITS.configBytes) {
    throw tooLarge(path, LIMITS.configBytes, "a configuration");
  }
  const text = inside === null ? decodeText(readFileSync(real)) : tree.read(inside);
  if (text === null) throw new UserError(`${path} is not text, or is a link that leaves the repository`);
  return { path, text };
}

// src/system/clock.ts
function today() {
  const given = process.env.LINTGATE_NOW;
  const now = given ? new Date(given) : /* @__PURE__ */ new Date();
  if (Number.isNaN(now.getTime())) throw new UserError(`LINTGATE_NOW is \`${given}\`, which is not a date`);
  return now.toISOString().slice(0, 10);
}

// src/git/base.ts
import { appendFileSync, cpSync, writeFileSync } from "node:fs";
import { join as join4 } from "node:path";

// src/git/history.ts
import { existsSync } from "node:fs";
import { join as join3 } from "node:path";
var DEPTHS = [64, 1024, 2 ** 31 - 1];
async function findFork(repo, remote, tip, others) {
  if (!existsSync(join3(repo.directory, "shallow"))) {
    const local = others.map((other) => other.replace(/^refs\/heads\//, "refs/remotes/origin/"));
    const isThere = (await missingCommits(repo, [tip, ...local])).length === 0;
    if (isThere) return forkIn(repo, [tip, ...local], tip);
  }
  const directory = scratchDirectory("history");
  initRepository(directory, repo.objectFormat);
  const history = { cwd: repo.cwd, env: { GIT_DIR: directory } };
  const wanted = [tip, ...others];
  const names2 = wanted.map((_, index) => `refs/wanted/${index}`);
  const refspecs = wanted.map((source, index) => `+${source}:${names2[index]}`);
  const namesBranch = others.some((other) => other.startsWith("refs/heads/"));
  let fork = null;
  for (const depth of DEPTHS) {
    const fetchFrom = (source) => fetchInto(history, repo, source, ["--filter=tree:0", `--depth=${depth}`], refspecs);
    await (namesBranch ? fetchFrom(remote) : fromRemoteOrOrigin(repo, remote, fetchFrom));
    fork = await forkIn(history, names2, tip);
    const edges = new Set((readIfPresent(join3(directory, "shallow")) ?? "").split("\n").filter(Boolean));
    if (edges.size === 0) break;
    if (!fork) continue;
    const since = await git(history, ["rev-list", ...names2, `^${fork.base}`]);
    if (!since.toString().split("\n").some((commit) => edges.has(commit)))
      break;
  }
  return fork;
}
async function forkIn(context, revisions, tip) {
  const base = await ask(context, ["merge-base", ...revisions]);
  if (base === null) return null;
  const log = [
    "log",
    "-z",
    "--format=%B",
    "--encoding=UTF-8",
    "--no-show-signature",
    "--no-notes",
    `${base}..${tip}`,
    "--"
  ];
  return { base, messages: async () => records(await git(context, log)).map((message) => message.trim()) };
}
async function parentsOf(repo, commit) {
  const [header = ""] = (await git(repo, ["cat-file", "commit", commit])).toString().split("\n\n", 1);
  return header.match(/(?<=^parent )[0-9a-f]+$/gm) ?? [];
}

// src/git/base.ts
function resolveBase(repo, checkout, request) {
  if (request.kind === "local") return localBase(repo, checkout, request.ref);
  if (request.kind === "kept") return Promise.resolve(keptBase(repo, request));
  if (request.kind === "commit") return commitBase(repo, checkout, request);
  return pullRequestBase(repo, checkout, request);
}
function keepObjects(repo, directory) {
  cpSync(join4(repo.directory, "objects"), directory, { recursive: true });
  writeFileSync(join4(directory, "shallow"), readIfPresent(join4(repo.directory, "shallow")) ?? "");
}
function keptBase(repo, { base, head, objects }) {
  writeFileSync(join4(repo.directory, "objects/info/alternates"), `${quoteAlternate(objects)}
`);
  const shallow = readIfPresent(join4(objects, "shallow"));
  if (shallow) appendFileSync(join4(repo.directory, "shallow"), shallow);
  return { base, head, messages: async () => [] };
}
async function localBase(repo, checkout, named) {
  const ref = named ?? (await defaultBranch(repo))?.ref ?? null;
  if (ref === null) return { why: "no remote's default branch is known, and `--base` names no other base" };
  const other = named === null ? ref : await commitNamed(repo, named);
  if (other === null) {
    throw new UserError(`the base \`${ref}\` does not exist; name a branch, tag or commit that this clone has`);
  }
  const fork = await forkIn(repo, [other, checkout, ...commitsBeingMerged(repo)], checkout);
  const name = ref.replace(/^refs\/remotes\//, "");
  if (fork) return { ...fork, head: checkout, name };
  const why = repo.user.isShallow ? `this shallow clone does not reach back to where HEAD left \`${name}\` (\`git fetch --unshallow\` gets the rest)` : `HEAD and \`${name}\` have no commit in common`;
  if (named === null) return { why };
  throw new UserError(why);
}
function commitsBeingMerged({ user }) {
  return (readIfPresent(join4(user.gitDirectory, "MERGE_HEAD")) ?? "").split("\n").filter(Boolean);
}
async function commitNamed(repo, name) {
  return /^[-^]/.test(name) ? null : ask(repo, ["rev-parse", "--verify", "--quiet", `${name}^{commit}`]);
}
async function defaultBranch(repo) {
  const branches = ["HEAD", "main", "master"];
  const patterns = branches.map((branch) => `refs/remotes/*/${branch}`);
  const [listed2, upstream] = await Promise.all([
    git(repo, ["for-each-ref", "--format=%(refname) %(symref)", ...patterns]),
    ask(repo, ["rev-parse", "--symbolic-full-name", "@{upstream}"])
  ]);
  const refs = new Map(
    listed2.toString().split("\n").map((line) => line.split(" "))
  );
  const defaults = ["origin", ...[...refs.keys()].map((ref2) => ref2.split("/")[2])].flatMap((remote) => {
    const found = branches.map((branch) => `refs/remotes/${remote}/${branch}`).find((each) => refs.has(each));
    return found ? refs.get(found) || found : [];
  });
  const distinct = [...new Set(defaults)];
  const tracked = distinct.find((each) => each === upstream && !each.startsWith("refs/remotes/origin/"));
  const distances = await Promise.all(
    (tracked || distinct.length < 2 ? [] : distinct).map(
      async (each) => Number(await ask(repo, ["rev-list", "--count", `${each}..HEAD`]) ?? Number.POSITIVE_INFINITY)
    )
  );
  const ref = tracked ?? distinct[Math.max(distances.indexOf(Math.min(...distances)), 0)];
  return ref ? { ref, name: ref.split("/").slice(3).join("/") } : null;
}
async function pullRequestBase(repo, checkout, request) {
  const { head, remote } = request;
  const { published, mergedInto } = await locate(repo, checkout, head);
  if (published !== head) await fetchLeftOutFiles(repo, remote, published);
  if (mergedInto) {
    await fetchCommits(repo, remote, [mergedInto, head]);
    return { base: mergedInto, head, messages: () => messagesSince(repo, remote, mergedInto, head) };
  }
  const fork = await forkOfBranch(repo, published, request);
  if (!fork) throw new UserError("the pull request and its base branch have no commit in common");
  if (fork.base === published && published !== head) {
    throw new UserError(
      `the checkout, ${abbreviate(checkout)}, is the base branch and has nothing of the pull request; check out its merge commit or its head, ${abbreviate(head)}`
    );
  }
  await fetchCommits(repo, remote, [fork.base, head]);
  return { ...fork, head };
}
var LOCAL_COMMITS = 20;
async function locate(repo, checkout, head) {
  const inspect = async (commit) => {
    if (commit === head) return { published: head };
    const [first, second] = await parentsOf(repo, commit);
    return first && second === head ? { published: commit, mergedInto: first } : null;
  };
  const atTop = await inspect(checkout);
  if (atTop) return atTop;
  const below = await git(repo, ["rev-list", "--first-parent", "--skip=1", `-${LOCAL_COMMITS}`, checkout]);
  for (const commit of below.toString().split("\n").filter(Boolean)) {
    const found = await inspect(commit);
    if (found) return found;
  }
  return { published: checkout };
}
async function forkOfBranch(repo, tip, request) {
  const { base, baseBranch, remote } = request;
  const without3 = (error) => {
    if (error instanceof UserError) return null;
    throw error;
  };
  const fork = baseBranch ? await findFork(repo, remote, tip, [base, `refs/heads/${baseBranch}`]).catch(without3) : null;
  const isMerged = fork?.base === tip && tip === request.head;
  return fork && !isMerged ? fork : findFork(repo, remote, tip, [base]);
}
async function commitBase(repo, head, request) {
  const { commit, fallbackBranch, mergesInto, remote } = request;
  await fetchLeftOutFiles(repo, remote, head);
  const queued = mergesInto && await unlessGone(findFork(repo, remote, head, [`refs/heads/${mergesInto}`]));
  if (queued && queued.base !== head) {
    await fetchCommits(repo, remote, [queued.base]);
    return { ...queued, head };
  }
  const named = commit === null || /^0+$/.test(commit) ? null : commit;
  if (named && await unlessGone(fetchCommits(repo, remote, [named])) !== null) {
    return { base: named, head, messages: () => messagesSince(repo, remote, named, head) };
  }
  const lack = named ? `the commit before this one, ${abbreviate(named)}, is gone` : "no commit comes before this push";
  if (fallbackBranch === null) return { why: lack };
  const fork = await unlessGone(findFork(repo, remote, head, [`refs/heads/${fallbackBranch}`]));
  if (!fork) return { why: `${lack}, and there is no commit in common with \`${fallbackBranch}\`` };
  await fetchCommits(repo, remote, [fork.base]);
  const remark = `${lack}, so the change is compared with where it left \`${fallbackBranch}\``;
  return named ? { ...fork, head, remark } : { ...fork, head };
}
async function fetchLeftOutFiles(repo, remote, commit) {
  if (repo.user.isPartial) await unlessGone(fetchCommits(repo, remote, [commit]));
}
async function messagesSince(repo, remote, base, head) {
  return (await findFork(repo, remote, head, [base]))?.messages() ?? [];
}
function unlessGone(fetching) {
  return fetching.catch((error) => {
    if (error instanceof GoneError) return null;
    throw error;
  });
}

// src/git/lines.ts
function byPath(files, side) {
  return new Map(files.flatMap((file) => file[side] === null ? [] : [[file[side], file]]));
}
function bothPaths(files) {
  return files.flatMap(({ oldPath, newPath }) => [oldPath, newPath].filter((path) => path !== null));
}
function oldLineOf(hunks, line) {
  const hunk = lastHunkFrom(hunks, "newStart", line);
  if (!hunk) return line;
  const past = line - (hunk.newStart + hunk.newCount);
  return past < 0 ? null : hunk.oldStart + hunk.oldCount + past;
}
function lastHunkFrom(hunks, side, line) {
  return hunks[countWhile(hunks, (hunk) => hunk[side] <= line) - 1];
}
function followLine(hunks, line) {
  const hunk = lastHunkFrom(hunks, "oldStart", line);
  if (!hunk) return { hunk: null, newLine: line };
  const past = line - (hunk.oldStart + hunk.oldCount);
  return past < 0 ? { hunk, newLine: hunk.newStart } : { hunk: null, newLine: hunk.newStart + hunk.newCount + past };
}

// src/git/base-checkout.ts
import { existsSync as existsSync3, writeFileSync as writeFileSync2 } from "node:fs";
import { join as join7 } from "node:path";

// src/git/ignored-files.ts
import { copyFileSync, cpSync as cpSync2, existsSync as existsSync2, lstatSync as lstatSync2, mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { basename, delimiter, dirname, isAbsolute as isAbsolute2, join as join5, posix } from "node:path";
var CARGO_FILES = /(^|\/)(\.cargo\/config(\.toml)?|Cargo\.lock)$/;
var COPIED_IF_IGNORED = /\.rs$|(^|\/)(\.env|\.?clippy\.toml|rust-toolchain(\.toml)?)$/;
var INSTALLED_FOR_BUILDS = /(^|\/)(node_modules|vendor|\.?venv)\/$/;
var INSTALLED_FOR_TOOLS = /^(node_modules|\.yarn|\.bundle|\.terraform|Pods)$/;
var RESULTS = /cache|^(target|__pycache__|CMakeFiles)$|\.(o|obj|d|tsbuildinfo)$/i;
var MOST_BYTES = 8 * 2 ** 20;
var MOST_FILES = 500;
function copyBuildFiles(head, base, paths, committed) {
  const withConfigs = paths.flatMap(
    (path) => posix.basename(path) === ".cargo" ? ["config", "config.toml"].map((name) => posix.join(path, name)) : [path]
  );
  for (const path of withConfigs) {
    const isLinked = INSTALLED_FOR_BUILDS.test(path);
    if (!isLinked && !CARGO_FILES.test(path) && !COPIED_IF_IGNORED.test(path)) continue;
    const name = path.replace(/\/$/, "");
    const [source, target] = [join5(head, name), join5(base, name)];
    if (committed.has(name) || !existsSync2(source) || !makeRoomFor(base, target)) continue;
    if (isLinked) symlinkSync(source, target, "junction");
    else copyFileSync(source, target);
  }
}
async function copyIgnoredFiles(repository, base, except = []) {
  const ignored = (await repository.listIgnored()).map((path) => path.replace(/\/$/, ""));
  for (const path of ignored) {
    const [source, target] = [join5(repository.root, path), join5(base.root, path)];
    if (except.includes(source)) continue;
    if (RESULTS.test(basename(path)) || !existsSync2(dirname(target)) || !makeRoomFor(base.root, target)) continue;
    if (INSTALLED_FOR_TOOLS.test(basename(path)) || existsSync2(join5(source, "pyvenv.cfg"))) {
      symlinkSync(source, target, "junction");
    } else if (isSmall(source, { bytes: MOST_BYTES, files: MOST_FILES })) {
      cpSync2(source, target, { recursive: true, preserveTimestamps: true, filter: isInput });
    }
  }
}
async function linkIgnoredFiles(repository, root) {
  for (const path of await repository.listIgnored()) {
    const [source, target] = [repository.root, root].map((each) => join5(each, path.replace(/\/$/, "")));
    if (RESULTS.test(basename(path)) || existsSync2(join5(source, "CACHEDIR.TAG"))) continue;
    if (!existsSync2(dirname(target)) || !makeRoomFor(root, target)) continue;
    const names2 = path.endsWith("/") ? readdirSync(source) : [""];
    if (path.endsWith("/")) mkdirSync(target);
    for (const name of names2) linkOrCopy(join5(source, name), join5(target, name));
  }
}
function linkOrCopy(source, target) {
  if (process.platform === "win32" && lstatSync2(source).isFile()) copyFileSync(source, target);
  else symlinkSync(source, target, "junction");
}
async function copyIgnoredAmong(repository, base, files) {
  for (const path of await ignoredAmong(repository, files)) {
    const [source, target] = [join5(repository.root, path), join5(base.root, path)];
    if (existsSync2(source) && makeRoomFor(base.root, target)) cpSync2(source, target, { recursive: true });
  }
}
async function ignoredAmong(repository, files) {
  const ignored = await repository.listIgnored();
  return files.map((file) => relativeInside(repository.root, file) ?? "").filter((path) => ignored.some((each) => each === path || each.endsWith("/") && path.startsWith(each)));
}
function removeCopy(base, path) {
  const file = join5(base.root, path);
  if (realPath(file) === file && lstatSync2(file).isFile()) rmSync(file);
}
var SHARED_PLACES = /^(PATH|(OLD)?PWD|HOME|_|TE?MP(DIR)?|RUSTC.*|RUSTDOC|CARGO(_HOME|_.*_DIR)?|RUSTUP_.*|VIRTUAL_ENV|GO(PATH|ROOT|BIN)|.*CACHE.*|.*LIBRARY_PATH)$/i;
function variablesForBase(env, head, base, added) {
  const moved = (value) => {
    const path = isAbsolute2(value) ? relativeInside(head.root, realPath(value) ?? value) : null;
    const isPartOfTree = path !== null && (existsSync2(join5(base.root, path)) || [...added].some((each) => `${each}/`.startsWith(`${path}/`)));
    return isPartOfTree ? join5(base.root, path) + (value.endsWith("/") ? "/" : "") : value;
  };
  return Object.fromEntries(
    Object.entries(env).flatMap(([name, value = ""]) => {
      const inBase = SHARED_PLACES.test(name) ? value : value.split(delimiter).map(moved).join(delimiter);
      return inBase === value ? [] : [[name, inBase]];
    })
  );
}
function commandForBase(command, directory, head, base) {
  const [program = "", ...args] = command;
  const inHead = join5(head.root, directory, program);
  const isLacking = /[\\/]/.test(program) && !existsSync2(join5(base.root, directory, program)) && existsSync2(inHead);
  return [isLacking ? inHead : program, ...args];
}
function makeRoomFor(root, target) {
  let parent = root;
  for (const step of relativeInside(root, dirname(target))?.split("/") ?? []) {
    parent = join5(parent, step);
    const found = lstatSync2(parent, { throwIfNoEntry: false });
    if (!found) mkdirSync(parent);
    else if (!found.isDirectory()) return false;
  }
  return !lstatSync2(target, { throwIfNoEntry: false });
}
function isInput(path) {
  const stats = lstatSync2(path);
  return (stats.isFile() || stats.isDirectory()) && !RESULTS.test(basename(path));
}
function isSmall(path, left) {
  if (!isInput(path)) return true;
  const stats = lstatSync2(path);
  left.bytes -= stats.isFile() ? stats.size : 0;
  if (left.bytes < 0 || --left.files < 0) return false;
  return stats.isFile() || readdirSync(path).every((name) => isSmall(join5(path, name), left));
}

// src/git/objects.ts
import { posix as posix2 } from "node:path";
var KINDS = { "120000": "link", "040000": "directory", "160000": "submodule" };
var LINKS_IN_A_ROW = 8;
async function listCommit(repo, commit) {
  const entries = records(await git(repo, ["ls-tree", "-r", "-t", "-z", commit]));
  return new Map(
    entries.map((entry) => {
      const tab = entry.indexOf("	");
      const [mode, , id = ""] = entry.slice(0, tab).split(" ");
      return [entry.slice(tab + 1), { kind: KINDS[mode] ?? "file", id }];
    })
  );
}
async function readFiles(repo, listing2, paths) {
  const contents = /* @__PURE__ */ new Map();
  let pending = paths.map((path) => ({ path, at: path }));
  for (let round = 0; round < LINKS_IN_A_ROW && pending.length > 0; round++) {
    const found = pending.flatMap(({ path, at }) => {
      const entry = listing2.get(at);
      return entry?.kind === "file" || entry?.kind === "link" ? [{ path, at, ...entry }] : [];
    });
    const blobs = await readBlobs(
      repo,
      found.map(({ id }) => id)
    );
    pending = [];
    for (const { path, at, kind, id } of found) {
      const bytes = blobs.get(id);
      if (!bytes) throw new UserError(`this clone lacks the base's version of ${path}; fetch it, or clone again`);
      if (kind === "file") contents.set(path, bytes);
      else pending.push({ path, at: posix2.join(posix2.dirname(at), bytes.toString()) });
    }
  }
  return treeOf((path) => {
    const bytes = contents.get(path) ?? null;
    if (bytes === null || bytes.length <= LIMITS.sourceFileBytes) return bytes;
    throw tooLarge(`${path} in the base`, LIMITS.sourceFileBytes, "a source file");
  });
}
async function readBlobs(repo, ids) {
  const blobs = /* @__PURE__ */ new Map();
  if (ids.length === 0) return blobs;
  const output = await git(repo, ["cat-file", "--batch"], { input: `${[...new Set(ids)].join("\n")}
` });
  for (let offset = 0; offset < output.length; ) {
    const start2 = output.indexOf("\n", offset) + 1 || output.length;
    const [id = "", type, size] = output.toString("latin1", offset, start2 - 1).split(" ");
    if (type === "blob") blobs.set(id, output.subarray(start2, start2 + Number(size)));
    offset = type === "blob" ? start2 + Number(size) + 1 : start2;
  }
  return blobs;
}

// src/git/shadow.ts
import { copyFileSync as copyFileSync2, mkdirSync as mkdirSync2, readdirSync as readdirSync2, symlinkSync as symlinkSync2 } from "node:fs";
import { homedir as homedir2 } from "node:os";
import { dirname as dirname2, join as join6, relative, sep as sep2 } from "node:path";
var SETTINGS = /^(Cargo\.(toml|lock)|rust-toolchain(\.toml)?|[._]?(clippy|rustfmt|typos|deny|ruff)\.toml|pyproject\.toml|\.editorconfig)$/;
function shadowOf(root) {
  const scratch = scratchDirectory("base", root);
  if (relativeInside(root, scratch) !== null) {
    throw new UserError(`the temporary directory ${dirname2(scratch)} is inside the repository; ${CHOOSE_TEMPORARY}`);
  }
  let ancestor = dirname2(root);
  while (relativeInside(ancestor, scratch) === null && ancestor !== dirname2(ancestor)) ancestor = dirname2(ancestor);
  const cargoHome = realPath(process.env.CARGO_HOME || join6(homedir2(), ".cargo"));
  let [real, shadow] = [ancestor, scratch];
  for (const step of relative(ancestor, root).split(sep2).filter(Boolean)) {
    const isShared = relativeInside(real, scratch) !== null;
    for (const entry of entriesOf(real)) {
      const source = join6(real, entry.name);
      const isFoundAnyway = entry.name === ".cargo" && (isShared || realPath(source) === cargoHome);
      if (entry.name === step || entry.name === ".git" || source === scratch || isFoundAnyway) continue;
      mirror(source, join6(shadow, entry.name), entry);
    }
    [real, shadow] = [join6(real, step), join6(shadow, step)];
    mkdirSync2(shadow);
  }
  return shadow;
}
function wayToMirror(entry, platform = process.platform) {
  if (platform === "win32" && entry.isFile()) return SETTINGS.test(entry.name) ? "copy" : null;
  return entry.name === "Cargo.lock" ? "copy" : "link";
}
function mirror(source, target, entry) {
  const way = wayToMirror(entry);
  try {
    if (way === "link") symlinkSync2(source, target, "junction");
    else if (way === "copy") copyFileSync2(source, target);
  } catch (error) {
    if (!isOutOfReach(error)) throw error;
  }
}
function entriesOf(directory) {
  try {
    return readdirSync2(directory, { withFileTypes: true });
  } catch (error) {
    if (isOutOfReach(error)) return [];
    throw error;
  }
}
function isOutOfReach(error) {
  return ["EACCES", "EPERM", "EBUSY", "ENOENT"].includes(codeOf(error) ?? "");
}

// src/git/base-checkout.ts
async function checkOutBase(source, ignored) {
  const root = shadowOf(source.repo.cwd);
  await checkOut(source, root);
  copyBuildFiles(source.repo.cwd, root, [...ignored, ...await uncommittedBuildFiles(source)], source.listing);
  return openCheckout(root);
}
async function checkOut({ repo, commit, listing: listing2, files, remote }, root, head = commit) {
  const env = { ...repo.env, GIT_WORK_TREE: root, GIT_INDEX_FILE: join7(initGitDirectory(repo, root, head), "index") };
  await git({ cwd: root, env }, ["read-tree", "--reset", "-u", "--no-recurse-submodules", commit]);
  const changed = byPath(files, "oldPath");
  for (const [path, { kind, id }] of listing2) {
    if (kind !== "submodule") continue;
    const inHead = join7(repo.cwd, changed.get(path)?.newPath ?? path);
    const submodule = existsSync3(join7(inHead, ".git")) ? await openPrivateRepo(inHead) : null;
    if (!submodule) continue;
    await fetchSubmodule(submodule, path, id, remote);
    const inner = { repo: submodule, commit: id, listing: await listCommit(submodule, id), files: [], remote };
    await checkOut(inner, join7(root, path));
  }
}
function initGitDirectory(repo, root, head) {
  const gitDirectory = join7(root, ".git");
  initRepository(gitDirectory, repo.objectFormat, head ?? void 0);
  const alternates = [join7(repo.directory, "objects"), repo.user.objects].map(quoteAlternate);
  writeFileSync2(join7(gitDirectory, "objects/info/alternates"), `${alternates.join("\n")}
`);
  if (head)
    writeFileSync2(join7(gitDirectory, "shallow"), `${readIfPresent(join7(repo.directory, "shallow")) ?? ""}${head}
`);
  return gitDirectory;
}
async function fetchSubmodule(repo, path, commit, parent) {
  if ((await missingCommits(repo, [commit])).length === 0) return;
  const url = await ask(repo, ["config", "--get", "remote.origin.url"]);
  if (url === null)
    throw new UserError(`the submodule ${path} lacks the base's commit, ${abbreviate(commit)}; fetch it`);
  const isSameServer = parent && URL.canParse(url) && URL.canParse(parent.url) && new URL(url).origin === new URL(parent.url).origin;
  await fetchCommits(repo, { url, token: isSameServer ? parent.token : null }, [commit]);
}
async function uncommittedBuildFiles({ repo, files }) {
  const added = files.flatMap(
    ({ oldPath, newPath }) => oldPath === null && newPath && CARGO_FILES.test(newPath) ? [newPath] : []
  );
  const committed = added.length > 0 && repo.commit ? await listCommit(repo, repo.commit) : null;
  return added.filter((path) => path.endsWith("Cargo.lock") || !committed?.has(path));
}

// src/git/change.ts
async function findChange(repository, request, progress) {
  if (request.kind === "none") return { change: null, notices: [] };
  if (repository.git === null || repository.commit === null) {
    const why = repository.git ? "the repository has no commit yet" : "this is not a git repository, or git is not installed";
    if (request.kind !== "local" || request.ref === null) return withoutBase(why);
    throw new UserError(`cannot compare with \`${request.ref}\`: ${why}`);
  }
  const { repo, changesSince: changesSince2 } = repository.git;
  const found = await resolveBase(repo, repository.commit, request);
  if ("why" in found) return withoutBase(found.why);
  const { base, head, name, remark } = found;
  progress.step(`comparing with ${name ? `${name} (${abbreviate(base)})` : abbreviate(base)}`);
  const remote = request.kind === "local" ? null : request.remote;
  const against = async (commit) => {
    const [files, fromHead] = await Promise.all([changesSince2(commit), changesSince2(head)]);
    const sinceHead = byPath(fromHead, "newPath");
    const listing2 = once(() => listCommit(repo, commit));
    return {
      base: commit,
      head,
      files,
      headLine(path, line) {
        const file = sinceHead.get(path);
        if (!file) return line;
        return file.oldPath === path ? oldLineOf(file.hunks, line) : null;
      },
      baseFiles: async (paths) => readFiles(repo, await listing2(), paths),
      baseCheckout: once(
        async () => checkOutBase({ repo, commit, listing: await listing2(), files, remote }, await repository.listIgnored())
      ),
      listBaseFiles: async () => [...await listing2()].flatMap(([path, { kind }]) => kind === "file" || kind === "link" ? path : []),
      baseObjectId: async (path) => (await listing2()).get(path)?.id ?? null,
      async fromParent() {
        const [parent] = await parentsOf(repo, commit);
        if (parent && remote) await fetchCommits(repo, remote, [parent]).catch(onUserError(() => null));
        return parent && (await missingCommits(repo, [parent])).length === 0 ? against(parent) : null;
      },
      commitMessages
    };
  };
  const commitMessages = once(found.messages);
  return { change: await against(base), notices: remark ? [{ message: remark }] : [] };
}
function withoutBase(why) {
  return { change: null, notices: [{ message: `every finding is counted: ${why}`, prominent: true }] };
}
function changedPaths({ files }) {
  return bothPaths(files);
}
function basePaths({ files }, paths) {
  const changed = new Set(files.map(({ newPath }) => newPath));
  return [
    .../* @__PURE__ */ new Set([...files.flatMap(({ oldPath }) => oldPath ?? []), ...paths.filter((path) => !changed.has(path))])
  ];
}
function addedPaths({ files }) {
  return new Set(files.flatMap(({ oldPath, newPath }) => oldPath === newPath ? [] : newPath ?? []));
}
async function treeOfBase(change, workTree) {
  const changed = new Set(changedPaths(change));
  const before = await change.baseFiles([...changed]);
  const treeOf2 = (path) => changed.has(path) ? before : workTree;
  return { read: (path) => treeOf2(path).read(path), lines: (path) => treeOf2(path).lines(path) };
}

// src/levels/policy-names.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);

// src/model/builtin-lints.ts
var BUILTIN_LINTS = {
  "lintgate::breaking_change_unannounced": "warn",
  "lintgate::build_script": "warn",
  "lintgate::expired_expectation": "warn",
  "lintgate::future_incompatible_dependency": "warn",
  "lintgate::malformed_directive": "deny",
  "lintgate::not_compared": "warn",
  "lintgate::not_compiled": "allow",
  "lintgate::policy_loosened": "warn",
  "lintgate::prefer_expect": "allow",
  "lintgate::premature_hard_error": "warn",
  "lintgate::suppression_without_reason": "warn",
  "lintgate::unused_allow": "allow"
};
var BUILTIN_MEANINGS = {
  "lintgate::breaking_change_unannounced": "an early hard error with no `[breaking-change]` tag",
  "lintgate::build_script": "a warning that a member's build script prints",
  "lintgate::expired_expectation": "an expectation whose date has passed",
  "lintgate::future_incompatible_dependency": "a new dependency that a later compiler will reject",
  "lintgate::malformed_directive": "a directive that cannot do what it says",
  "lintgate::not_compared": "a finding that could not be compared with the base",
  "lintgate::not_compiled": "changed code that no build compiled",
  "lintgate::policy_loosened": "a change that loosens lintgate's configuration",
  "lintgate::prefer_expect": "an added `allow` that could be an `expect`",
  "lintgate::premature_hard_error": "a lint made a hard error without a cycle of warning",
  "lintgate::suppression_without_reason": "an added `allow` or `expect` that does not say why",
  "lintgate::unused_allow": "an `allow` that hides nothing"
};
var BUILTIN_PART = "lintgate";

// src/levels/cargo-groups.ts
var MEMBERS = {
  correctness: ["text_direction_codepoint_in_comment", "text_direction_codepoint_in_literal"],
  suspicious: [
    "blanket_hint_mostly_unused",
    "missing_lints_inheritance",
    "unknown_lints",
    "unused_workspace_dependencies",
    "unused_workspace_package_fields"
  ],
  style: ["manual_readme", "non_kebab_case_bins", "redundant_homepage", "redundant_readme", "unused_dependencies"],
  restriction: [
    "non_kebab_case_features",
    "non_kebab_case_packages",
    "non_snake_case_features",
    "non_snake_case_packages"
  ]
};
var CARGO_GROUPS = new Map(
  Object.entries({ ...MEMBERS, default: [...MEMBERS.correctness, ...MEMBERS.suspicious, ...MEMBERS.style] }).map(
    ([group, lints]) => [`cargo::${group}`, new Set(lints.map((lint) => `cargo::${lint}`))]
  )
);

// src/levels/configured.ts
var known = /* @__PURE__ */ new WeakMap();
function configuredBy(policy, registry) {
  const earlier = known.get(policy);
  if (earlier?.registry === registry) return earlier.configured;
  const configured = configure(policy, registry);
  known.set(policy, { registry, configured });
  return configured;
}
function configure(policy, registry) {
  const current = (written) => {
    const seen = /* @__PURE__ */ new Set();
    let name = normalizeLintName(written);
    while (!seen.has(name)) {
      seen.add(name);
      name = policy.renamed.get(name) ?? registry.renamed.get(name) ?? name;
    }
    return policy.removed.has(name) || registry.removed.has(name) ? null : name;
  };
  const groups = new Map([...policy.groups.keys()].map((group) => [group, flatten(group, policy, current)]));
  const sets = (name, lint) => {
    if (name === lint) return true;
    if (!isCompilerLint(lint)) return (groups.get(name) ?? CARGO_GROUPS.get(name))?.has(lint) ?? false;
    return registry.groups.get(name)?.has(lint) ?? (name === "rustdoc::all" && lint.startsWith("rustdoc::"));
  };
  const membersOf = (name) => [...groups.get(name) ?? [name]].flatMap((member) => [
    ...registry.groups.get(member) ?? CARGO_GROUPS.get(member) ?? [member]
  ]);
  const expand2 = (setting) => {
    const name = current(setting.name);
    if (name === null) return [];
    const members = [...groups.get(name) ?? []].filter(isCompilerLint);
    return [name, ...members].map((each) => ({ ...setting, name: each }));
  };
  const breaking = /* @__PURE__ */ new Map();
  for (const change of policy.breakingChanges) {
    const name = current(change.lint);
    for (const lint of name === null ? [] : membersOf(name)) breaking.set(lint, change);
  }
  return {
    levels: policy.levels.flatMap(expand2),
    flags: policy.flags.flatMap(expand2),
    spared: policy.spared.flatMap(expand2),
    overrides: policy.overrides.map((override) => ({ ...override, levels: override.levels.flatMap(expand2) })),
    current,
    membersOf,
    sets,
    breakingChangeOf: (lint) => breaking.get(lint) ?? null
  };
}
function flatten(group, policy, current) {
  const reached = /* @__PURE__ */ new Set([group]);
  for (const name of reached) {
    for (const member of policy.groups.get(name) ?? []) {
      const now = current(member);
      if (now !== null) reached.add(now);
    }
  }
  return new Set([...reached].filter((name) => !policy.groups.has(name)));
}

// src/levels/resolve.ts
var WARNINGS = "warnings";
var UNFULFILLED = "unfulfilled_lint_expectations";
var FORBIDDEN_GROUP = "forbidden_lint_groups";
function resolveLevel(question) {
  const { lint, sets } = question;
  let own = lastFlag(question.flags, sets, question.fallback);
  let warnings = lastFlag(question.flags, (name) => name === WARNINGS, null);
  let expectedUnderForce = null;
  const conflicts = [];
  const reveal = () => warnings && replacesWarn(warnings, lint) && own.level === "warn" ? warnings : own;
  for (const scope of question.scopes) {
    if (scope.name === WARNINGS) {
      const isIgnored = scope.level === "deny" && warnings && capped(warnings.level, question.cap) === "forbid";
      if ((!isIgnored || scope.prevails) && warnings?.level !== "force-warn") warnings = scope;
      continue;
    }
    if (!sets(scope.name)) continue;
    const outer = reveal();
    if (capped(outer.level, question.cap) === "forbid" && scope.level !== "forbid" && !scope.prevails) {
      if (scope.level === "deny") {
        if (outer !== own) own = scope;
        continue;
      }
      const throughGroup = outer.name !== lint;
      conflicts.push({ attempt: scope, forbid: outer, throughGroup });
      if (!throughGroup) continue;
    }
    if (scope.level === "expect" && lint === UNFULFILLED) continue;
    if (own.level === "force-warn") expectedUnderForce = scope.level === "expect" ? scope : null;
    else own = scope;
  }
  const revealed = reveal();
  const setting = capped(revealed.level, question.cap) === "warn" && silencer(question.flags) || revealed;
  const expectation = setting.level === "expect" ? question.scopes.find((scope) => scope === setting) : null;
  const level = capped(setting.level, question.cap);
  return { level, setting, own, expectation: expectation ?? expectedUnderForce, conflicts };
}
function silencer(flags) {
  const last2 = flags.findLast(({ name }) => name === WARNINGS);
  return last2?.level === "allow" && last2.source.kind !== "config" ? last2 : null;
}
function capped(level, cap) {
  return cap !== null && level !== "force-warn" && rank(level) > rank(cap) ? cap : level;
}
function isReported(level) {
  return level !== "allow" && level !== "expect";
}
function defaultSetting(lint, level) {
  return { level, name: lint, source: { kind: "default" }, reason: null };
}
function isFinal(flag) {
  return flag?.level === "forbid" || flag?.level === "force-warn";
}
function lastFlag(flags, sets, start2) {
  let current = start2;
  for (const flag of flags) {
    if (isFinal(current)) break;
    if (sets(flag.name)) current = flag;
  }
  return current;
}
function replacesWarn({ level }, lint) {
  return isFailing(level) ? lint !== FORBIDDEN_GROUP : !isReported(level);
}

// src/levels/policy-names.ts
function namesIn(policy) {
  return [...new Set(usesIn(policy).map(({ name }) => name))];
}
function checkPolicyNames(policy, registry) {
  for (const tool of policy.tools) {
    if (BUILT_IN_TOOLS.includes(tool))
      throw new UserError(`\`${tool}\` is built in, so it cannot be registered as a tool`);
  }
  const { current } = configuredBy(policy, registry);
  const notices = /* @__PURE__ */ new Set();
  for (const { name, where: where2, isFlag } of usesIn(policy)) {
    if (isFlag && isCompilerLint(name) && !policy.renamed.has(name) && !policy.removed.has(name)) continue;
    const outdated = outdatedMessage(name, policy, registry);
    if (outdated) notices.add(`${where2}: ${outdated}`);
    const now = current(name);
    const problem = now === null ? null : nameProblem(now, policy, registry);
    if (problem === `unknown lint \`${now}\`` && isCompilerLint(name)) {
      notices.add(`${where2}: this toolchain has no lint \`${now}\`, so the setting has no effect`);
    } else if (problem) throw new UserError(`${where2}: ${problem}`);
    const similar = now === null ? null : similarOwnName(now, policy);
    if (similar)
      notices.add(`${where2}: \`${now}\` is none of this project's rules or groups; did you mean \`${similar}\`?`);
  }
  return [...notices].map((message) => ({ message }));
}
function outdatedMessage(name, policy, registry) {
  const now = configuredBy(policy, registry).current(name);
  if (now !== null) return now === name ? null : `lint \`${name}\` has been renamed to \`${now}\``;
  const last2 = policy.renamed.get(name) ?? name;
  const reason = policy.removed.get(last2) ?? registry.removed.get(last2);
  return `lint \`${name}\` has been removed${reason ? `: ${reason}` : ""}`;
}
function nameProblem(name, policy, registry, registeredInSource = []) {
  if (name === WARNINGS || policy.groups.has(name) || registry.lints.has(name) || registry.groups.has(name))
    return null;
  const tool = toolOf(name);
  if ((tool === "rust" || tool === "rustc") && !policy.tools.has(tool)) {
    const bare = name.slice(tool.length + 2);
    if (bare === WARNINGS || registry.lints.has(bare) || registry.groups.has(bare))
      return `unknown lint \`${name}\`; did you mean \`${bare}\`? The compiler's own lints have no prefix`;
  }
  if (tool !== null && !BUILT_IN_TOOLS.includes(tool)) {
    if (tool === "cargo" || policy.tools.has(tool) || registeredInSource.includes(tool)) return null;
    const similar2 = didYouMean(tool, [...policy.tools, ...BUILT_IN_TOOLS]);
    const advice = `add \`register-tools: [${tool}]\` to the configuration, or name it under \`tools:\` or \`rules:\``;
    return `unknown tool \`${tool}\` in \`${name}\`: ${similar2 ? `did you mean \`${similar2}\`? If not, ` : ""}${advice}`;
  }
  const listed2 = [...registry.lints.keys(), ...registry.groups.keys()];
  const isCheckable = tool === "lintgate" ? !(name in BUILTIN_LINTS) : listed2.some((known4) => toolOf(known4) === tool);
  if (!isCheckable) return null;
  const similar = didYouMean(name, [...listed2, WARNINGS, ...Object.keys(BUILTIN_LINTS), ...ownNames(policy)]);
  return `unknown lint \`${name}\`${similar ? `; did you mean \`${similar}\`?` : ""}`;
}
function similarOwnName(name, policy) {
  const siblings = ownNames(policy).filter((known4) => toolOf(known4) === toolOf(name));
  return isCompilerLint(name) || siblings.includes(name) ? null : didYouMean(name, siblings);
}
function ownNames(policy) {
  return [...policy.rules.map((rule) => rule.name), ...policy.groups.keys()];
}
function usesIn(policy) {
  const use = (written, where2, isFlag = false) => ({
    name: normalizeLintName(written),
    where: where2,
    isFlag
  });
  const at = ({ path, line, text }) => path ? `${path}:${line ?? 1}` : `\`${text ?? "a flag"}\``;
  const definitionOf = (name) => at(policy.definitions.get(name) ?? { kind: "config", text: name });
  const configured = [...policy.levels, ...policy.spared, ...policy.overrides.flatMap((override) => override.levels)];
  return [
    ...configured.map(({ name, source }) => use(name, at(source))),
    ...policy.flags.map(({ name, source }) => use(name, at(source), true)),
    ...policy.breakingChanges.map(({ lint, source }) => use(lint, at(source))),
    ...[...policy.groups].flatMap(([group, members]) => members.map((name) => use(name, definitionOf(group)))),
    ...[...policy.renamed].map(([old, name]) => use(name, definitionOf(old)))
  ];
}
function nearMisses(diagnostics, policy) {
  const uses = usesIn(policy).filter(
    ({ name }) => !BUILT_IN_TOOLS.includes(toolOf(name) ?? "rustc") && !ownNames(policy).includes(name)
  );
  const occurring = new Set(uses.length > 0 ? diagnostics.map(({ lint }) => lint ?? "") : []);
  const configured = new Set(uses.map(({ name }) => name));
  return uses.flatMap(({ name, where: where2 }) => {
    const isOtherCode = (lint) => /\d/.test(name) && lint.toLowerCase() !== name.toLowerCase() && /::[a-z]*\d+$/i.test(lint);
    const isNear = (lint) => toolOf(lint) === toolOf(name) && !configured.has(lint) && !isOtherCode(lint) && (0, import_fastest_levenshtein.distance)(lint.toLowerCase().replaceAll("_", "-"), name.toLowerCase().replaceAll("_", "-")) <= 2;
    const similar = occurring.has(name) ? null : didYouMean(name, [...occurring].filter(isNear));
    return similar ? { message: `${where2}: \`${name}\` does not occur, but \`${similar}\` does; is the name misspelt?` } : [];
  });
}

// src/cargo/workspace/workspace.ts
import { dirname as dirname3 } from "node:path";

// src/cargo/run/failures.ts
var MAX_CAUSE_LINES = 5;
function errorBlocks(stderr) {
  const blocks = [];
  let open = null;
  for (const line of stderr) {
    if (line.startsWith("error")) {
      open = [line];
      blocks.push(open);
    } else if (/^warning: |^ {0,8}(Checking|Compiling|Documenting|Finished|Running|Fresh) /.test(line)) {
      open = null;
    } else {
      open?.push(line);
    }
  }
  return blocks.map((lines) => lines.join("\n").trim()).filter((block) => block !== "error: build script logged errors");
}
function causeOf(block) {
  const lines = block.replaceAll(/\s*\nCaused by:\n/g, ":\n").replaceAll(/\s*\n *--> /g, " at ").split("\n").map((line) => line.trim().replace(/^error: /, "")).filter((line) => line !== "" && !/^(\d* *\||Usage: |For more information, try)/.test(line));
  const distinct = [...new Set(lines)];
  return [...distinct.slice(0, MAX_CAUSE_LINES), ...distinct.length > MAX_CAUSE_LINES ? ["\u2026"] : []].join("; ").replaceAll(/:; /g, ": ");
}
function failedBuildScript(block) {
  const logged = /^error: (\S+)@\S+: (.*)/s.exec(block);
  if (logged) return { name: logged[1] ?? "", cause: logged[2] ?? "" };
  const name = /^error: failed to run custom build command for `(\S+) /.exec(block)?.[1];
  if (name === void 0) return null;
  const [, stderr = ""] = block.split(/^ *--- stderr$/m);
  const said = stderr.split(/^ *(?:stack backtrace:|note: run with `RUST_BACKTRACE)/m)[0]?.trim().replace(/thread '[^']*' (\(\d+\) )?/, "").replaceAll(/\s*\n\s*/g, " ");
  const status = /\((exit (?:status|code): \d+|signal: [^)]*)\)/.exec(block)?.[1];
  return { name, cause: (said || status || "it reported an error").slice(-1e3) };
}

// src/cargo/workspace/workspace.ts
async function readWorkspace(directory, options, env) {
  const command = ["metadata", "--no-deps", "--format-version=1", "--color=never", ...toArgv(options, "global")];
  const { code: code2, stdout, stderr } = await run("cargo", command, { cwd: directory, env });
  if (code2 !== 0) {
    throw new UserError(`cargo cannot read the workspace: ${causeOf(errorBlocks(stderr.split(/\r?\n/))[0] ?? stderr)}`);
  }
  const metadata = JSON.parse(stdout.toString());
  return {
    root: resolved(metadata.workspace_root),
    targetDirectory: metadata.target_directory,
    buildDirectory: metadata.build_directory ?? metadata.target_directory,
    defaultMembers: metadata.packages.filter(({ id }) => metadata.workspace_default_members.includes(id)).map(({ name }) => name),
    members: metadata.packages.map((member) => ({
      id: member.id,
      name: member.name,
      directory: resolved(dirname3(member.manifest_path)),
      manifestPath: resolved(member.manifest_path),
      isPublished: member.publish?.length !== 0,
      features: Object.keys(member.features),
      featureTable: member.features,
      targets: member.targets.map(({ name, kind, src_path, edition, "required-features": requiredFeatures = [] }) => ({
        name,
        kinds: kind,
        source: resolved(src_path),
        edition,
        requiredFeatures
      })),
      dependencies: member.dependencies.map(({ name, rename, kind, path, ...rest }) => ({
        name,
        key: rename ?? name,
        kind: kind ?? "normal",
        path: path === void 0 ? null : resolved(path),
        isOptional: rest.optional,
        features: rest.features,
        usesDefaults: rest.uses_default_features,
        system: rest.target
      }))
    }))
  };
}
function partOf(packageName) {
  return `cargo:${packageName}`;
}
function resolved(path) {
  return realPath(path) ?? path;
}
function labelOf(name, kinds, isTest) {
  const named = ["bin", "test", "example", "bench"].find((candidate) => kinds.includes(candidate));
  if (kinds.includes("custom-build")) return "build script";
  if (named === "test" || named === "bench") return `${named} "${name}"`;
  return `${named ? `${named} "${name}"` : "lib"}${isTest ? " test" : ""}`;
}
function ownerOf(file, { members }) {
  return members.filter(({ directory }) => relativeInside(directory, file) !== null).sort((a, b) => b.directory.length - a.directory.length)[0];
}
function selectedMembers(options, { members, defaultMembers }) {
  const named = optionValues(options, "--package");
  const isWanted = (name) => hasOption(options, "--workspace") || (named.length > 0 ? named : defaultMembers).includes(name);
  return members.filter(({ name }) => isWanted(name) && !optionValues(options, "--exclude").includes(name));
}

// src/git/repository.ts
import { existsSync as existsSync5, lstatSync as lstatSync3, readdirSync as readdirSync3, statSync as statSync3 } from "node:fs";
import { join as join9, posix as posix3 } from "node:path";

// src/git/diff.ts
import { createHash } from "node:crypto";
import { existsSync as existsSync4, mkdirSync as mkdirSync3, statSync as statSync2, writeFileSync as writeFileSync3 } from "node:fs";
import { join as join8 } from "node:path";
import { deflateSync } from "node:zlib";

// src/git/parse-diff.ts
var DIFF_FORMAT = ["--raw", "-z", "--patch", "--unified=0", "--src-prefix=//", "--dst-prefix=//"];
var ENTRY = /^:(\d{6}) (\d{6}) [0-9a-f]+ [0-9a-f]+ ([ADMRTU])\d*$/;
var HUNK = /^@@ -(\d{1,15})(?:,(\d{1,15}))? \+(\d{1,15})(?:,(\d{1,15}))? @@/;
var SUBMODULE_MODE = "160000";
var [NUL, NEWLINE, PLUS, MINUS, COLON] = Buffer.from("\0\n+-:");
function parseDiff(output) {
  let offset = 0;
  const take2 = (terminator, keep2 = true) => {
    const found = output.indexOf(terminator ?? 0, offset);
    if (found < 0) throw unreadable("it is cut off");
    const text = keep2 ? output.toString("latin1", offset, found) : "";
    offset = found + 1;
    return text;
  };
  const byHeader = /* @__PURE__ */ new Map();
  const submodules = /* @__PURE__ */ new Set();
  while (output[offset] === COLON) {
    const [, oldMode, newMode, status] = ENTRY.exec(take2(NUL)) ?? [];
    if (!status) throw unreadable("an entry of its list of files is malformed");
    const from = take2(NUL);
    const to = status === "R" ? take2(NUL) : from;
    const oldPath = status === "A" ? null : decodeName(from);
    const file2 = { oldPath, newPath: status === "D" ? null : decodeName(to), hunks: [] };
    byHeader.set(`diff --git //${from} //${to}`, file2);
    if (oldMode === SUBMODULE_MODE || newMode === SUBMODULE_MODE) submodules.add(file2);
  }
  if (output[offset] === NUL) offset++;
  const binary = /* @__PURE__ */ new Set();
  let file;
  while (offset < output.length) {
    const line = take2(NEWLINE, output[offset] !== PLUS && output[offset] !== MINUS);
    if (line.startsWith("diff --git ")) {
      file = byHeader.get(unquote(line));
      if (!file) throw unreadable("it has a patch for a file that it does not list");
    } else if (line.startsWith("@@")) {
      if (!file) throw unreadable("it has a hunk outside any file");
      if (!submodules.has(file)) addHunk(file.hunks, parseHunk(line));
    } else if (file && line.startsWith("Binary files ")) {
      binary.add(file);
    }
  }
  return { files: [...byHeader.values()], binary };
}
function parseHunk(line) {
  const [, oldStart, oldCount = "1", newStart, newCount = "1"] = HUNK.exec(line) ?? [];
  if (!oldStart || !newStart) throw unreadable("the header of a hunk is malformed");
  return {
    oldStart: Number(oldStart) + (oldCount === "0" ? 1 : 0),
    oldCount: Number(oldCount),
    newStart: Number(newStart) + (newCount === "0" ? 1 : 0),
    newCount: Number(newCount)
  };
}
function addHunk(hunks, hunk) {
  const last2 = hunks.at(-1);
  if (!last2 || hunk.oldStart >= last2.oldStart + last2.oldCount && hunk.newStart >= last2.newStart + last2.newCount) {
    hunks.push(hunk);
  } else if (hunks.length === 1 && last2.newCount === 0 && hunk.oldCount === 0) {
    last2.newCount = hunk.newCount;
  } else {
    throw unreadable("its hunks are out of order");
  }
}
var ESCAPES = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "	", v: "\v" };
function unquote(header) {
  return header.replace(
    /"|\\([0-7]{3})|\\(.)/g,
    (_, octal, letter) => octal ? String.fromCharCode(Number.parseInt(octal, 8)) : ESCAPES[letter ?? ""] ?? letter ?? ""
  );
}
function unreadable(why) {
  return new UserError(`cannot read the output of \`git diff\`: ${why}`);
}

// src/git/diff.ts
var DIFF = [
  ...[
    "-c",
    "diff.autoRefreshIndex=true",
    "-c",
    "diff.relative=false",
    "-c",
    `core.bigFileThreshold=${LIMITS.sourceFileBytes}`
  ],
  "diff",
  ...DIFF_FORMAT,
  "--no-color",
  "--no-ext-diff",
  "--no-textconv",
  "-O/dev/null",
  "--inter-hunk-context=0",
  "--diff-algorithm=myers",
  "--indent-heuristic",
  "--ignore-cr-at-eol",
  "--find-renames",
  "-l5000",
  "--submodule=short",
  "--ignore-submodules=untracked"
];
var FILES_PER_COMMAND = 50;
async function includeUntracked(repo, names2) {
  if (names2.length === 0) return;
  const object = "blob 0\0";
  const empty = createHash(repo.objectFormat).update(object).digest("hex");
  const folder = join8(repo.directory, "objects", empty.slice(0, 2));
  mkdirSync3(folder, { recursive: true });
  const file = join8(folder, empty.slice(2));
  if (!existsSync4(file)) writeFileSync3(file, deflateSync(object));
  const input = Buffer.from(names2.map((name) => `100644 ${empty}	${name}\0`).join(""), "latin1");
  await git(repo, ["update-index", "-z", "--index-info"], { input });
}
async function diffWorkTree(repo, checkout, commit) {
  const diff = async (...more) => parseDiff(await git(repo, [...DIFF, ...more]));
  const { files, binary } = await diff(commit, "--");
  const texts = [...binary].filter(({ newPath }) => newPath !== null && isText(checkout, newPath));
  for (let start2 = 0; start2 < texts.length; start2 += FILES_PER_COMMAND) {
    const batch = texts.slice(start2, start2 + FILES_PER_COMMAND);
    const again = await diff("--text", commit, "--", ...new Set(bothPaths(batch)));
    for (const file of batch) file.hunks = again.files.find(({ newPath }) => newPath === file.newPath)?.hunks ?? [];
  }
  return files;
}
function isText({ root, tree }, path) {
  const real = realPath(join8(root, path));
  return real !== null && statSync2(real).size <= LIMITS.sourceFileBytes && tree.read(path) !== null;
}

// src/git/repository.ts
async function openRepository(directory, copy) {
  const real = realPath(directory);
  if (real === null || !statSync3(real).isDirectory()) throw new UserError(`the directory ${directory} does not exist`);
  const repo = await openPrivateRepo(copy?.original ?? real, copy && join9(copy.root, ".git/index"));
  if (repo !== null) {
    const opened = withGit(copy ? { ...repo, cwd: copy.root, env: { ...repo.env, GIT_WORK_TREE: copy.root } } : repo);
    if (existsSync5(join9(opened.root, ".GIT"))) spellAs(opened.root, records(await git(repo, ["ls-files", "-z"])));
    return opened;
  }
  return {
    ...openCheckout(real),
    commit: null,
    listFiles: once(async () => walk(real, "").sort()),
    listIgnored: async () => [],
    cleanCommit: async () => null,
    readLeftOut: async () => null,
    git: null
  };
}
function withGit(repo) {
  const { commit } = repo;
  const checkout = openCheckout(repo.cwd);
  const indexed = once(async () => includeUntracked(repo, await listUntracked(repo)));
  const changesSince2 = memoize((since) => indexed().then(() => diffWorkTree(repo, checkout, since)));
  return {
    ...checkout,
    commit,
    listFiles: once(async () => {
      await indexed();
      const paths = new Set(records(await git(repo, ["ls-files", "-z"])));
      return [...paths].filter((path) => isFileOrLink(join9(repo.cwd, path))).sort();
    }),
    listIgnored: async () => records(await git(repo, ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"])),
    async cleanCommit() {
      if (commit === null || !(await changesSince2(commit)).every(isNewLock)) return null;
      const [listing2, changes] = await Promise.all([listCommit(repo, commit), diffWorkTree(repo, checkout, commit)]);
      return changes.every(isNewLock) ? { id: commit, paths: new Set(listing2.keys()) } : null;
    },
    readLeftOut: (path) => readLeftOut(repo, path),
    git: { repo, changesSince: changesSince2 }
  };
}
function isNewLock({ oldPath, newPath }) {
  return oldPath === null && posix3.basename(newPath ?? "") === "Cargo.lock";
}
async function readLeftOut(repo, path) {
  const isSparse = existsSync5(join9(repo.user.gitDirectory, "info/sparse-checkout"));
  if (!isSparse || relativeInside(repo.cwd, path) === null || existsSync5(join9(repo.cwd, path))) return null;
  if (!records(await git(repo, ["ls-files", "-t", "-z", "--", path])).includes(`S ${path}`)) return null;
  return decodeText(await git(repo, ["cat-file", "blob", `:0:${path}`])).replaceAll("\r\n", "\n");
}
async function listUntracked(repo) {
  const names2 = records(await git(repo, ["ls-files", "-z", "--others", "--exclude-standard"]), "latin1");
  const caches = names2.filter((name) => name.includes("/") && CACHE_MARKS.includes(posix3.basename(name))).map((name) => `${posix3.dirname(name)}/`);
  return names2.filter((name) => !name.endsWith("/") && !caches.some((cache) => name.startsWith(cache)));
}
var CACHE_MARKS = ["CACHEDIR.TAG", ".rustc_info.json"];
function walk(root, directory) {
  return readdirSync3(join9(root, directory), { withFileTypes: true }).flatMap((entry) => {
    const path = posix3.join(directory, entry.name);
    if (entry.name === ".git" || entry.name === "node_modules") return [];
    if (!entry.isDirectory()) return [path];
    return CACHE_MARKS.some((mark) => existsSync5(join9(root, path, mark))) ? [] : walk(root, path);
  });
}
function isFileOrLink(path) {
  try {
    return lstatSync3(path, { throwIfNoEntry: false })?.isDirectory() === false;
  } catch (error) {
    if (codeOf(error) === "ENOTDIR") return false;
    throw error;
  }
}
async function filesMatching(repository, pattern) {
  if (repository.git === null) {
    const matches2 = (path) => pattern.test(unlessInvalid(() => repository.tree.read(path)) ?? "");
    return (await repository.listFiles()).filter(matches2);
  }
  const options = ["-lzE", "--untracked", "--no-color", "--no-recurse-submodules", "--no-textconv"];
  const result = await tryGit(repository.git.repo, ["grep", ...options, "-e", pattern.source]);
  if (result.code !== 0 && result.code !== 1) throw new UserError(`\`git grep\` failed: ${complaintOf(result)}`);
  return records(result.stdout);
}

// src/git/copy.ts
import { copyFileSync as copyFileSync3, cpSync as cpSync3, existsSync as existsSync6, mkdirSync as mkdirSync4 } from "node:fs";
import { basename as basename2, dirname as dirname4, join as join10, resolve as resolve2 } from "node:path";
async function copyOfIndex(directory) {
  const repository = await openRepository(directory);
  const { GIT_INDEX_FILE: named } = process.env;
  const repo = await openPrivateRepo(repository.root, named ? resolve2(repository.root, named) : void 0);
  if (repo === null) throw new UserError("`--staged` needs a git repository");
  const written = await tryGit(repo, ["write-tree"]);
  if (written.code !== 0) throw new UserError("the index has unmerged files; resolve the conflicts and `git add` them");
  const tree = written.stdout.toString().trim();
  await includeUntracked(repo, await listUntracked(repo));
  const unstaged = await diffWorkTree(repo, repository, tree);
  const root = shadowOf(repository.root);
  const listing2 = await listCommit(repo, tree);
  await checkOut({ repo, commit: tree, listing: listing2, files: [], remote: null }, root, repo.commit);
  const locks = unstaged.flatMap((file) => isNewLock(file) && file.newPath || []);
  return { ...await withIgnoredFiles(repository, root, locks), isWorkTree: unstaged.every(isNewLock) };
}
async function copyOfWorkTree(directory) {
  const repository = await openRepository(directory);
  const root = shadowOf(repository.root);
  const paths = [...await repository.listFiles()];
  if (repository.git) {
    const { repo } = repository.git;
    const index = join10(initGitDirectory(repo, root, repo.commit), "index");
    if (existsSync6(join10(repo.directory, "index"))) copyFileSync3(join10(repo.directory, "index"), index);
    const entries = records(await git(repo, ["ls-files", "-z", "--stage"]));
    paths.push(...entries.flatMap((entry) => /^160000 .*?\t(.*)/s.exec(entry)?.[1] ?? []));
  }
  for (const path of paths.filter((each) => existsSync6(join10(repository.root, each)))) {
    mkdirSync4(dirname4(join10(root, path)), { recursive: true });
    const filter = (source) => basename2(source) !== ".git" && !existsSync6(join10(source, "CACHEDIR.TAG"));
    cpSync3(join10(repository.root, path), join10(root, path), { recursive: true, verbatimSymlinks: true, filter });
  }
  return withIgnoredFiles(repository, root, []);
}
async function withIgnoredFiles(repository, root, more) {
  copyBuildFiles(repository.root, root, [...await repository.listIgnored(), ...more], /* @__PURE__ */ new Map());
  await copyIgnoredFiles(repository, openCheckout(root));
  await linkIgnoredFiles(repository, root);
  return { root, original: repository.root };
}
function rebased(path, from, to) {
  const inside = relativeInside(from, realPath(path) ?? path);
  return inside === null ? path : join10(to, inside);
}

// src/cargo/run/program.ts
import { readFileSync as readFileSync2 } from "node:fs";
import { join as join11 } from "node:path";
async function loadProgram(program, compiler, store) {
  const [record3] = store.readRecords(keyOf(program, compiler));
  record3?.keep();
  return (record3 && store.readObject(record3.value.object)) ?? compileProgram(program, compiler, store);
}
async function compileProgram(program, compiler, store) {
  const { name, rustc, directory, env } = compiler;
  const draft = join11(scratchDirectory("program"), `program${EXE}`);
  const crate = ["-", "--edition=2021", "--crate-name=lintgate", "--cap-lints=allow", "-o", draft];
  const forSpeed = ["-Cstrip=symbols", "-Cpanic=abort", "-Cdebug-assertions=off"];
  const { code: code2, stderr } = await run(rustc, [...crate, ...forSpeed], { cwd: directory, env, input: program.source });
  if (code2 !== 0) {
    throw new UserError(`${name} cannot build lintgate's ${program.name}: ${stderr.trim().split("\n", 3).join(" ")}`);
  }
  const bytes = readFileSync2(draft);
  store.writeRecord(keyOf(program, compiler), { object: store.writeObject(bytes) });
  return bytes;
}
function keyOf({ source }, { host }) {
  return hashOf(source, host, systemIdentity());
}

// src/cargo/workspace/toolchain.ts
import { existsSync as existsSync7 } from "node:fs";
import { homedir as homedir3 } from "node:os";
import { basename as basename3, delimiter as delimiter2, dirname as dirname5, isAbsolute as isAbsolute3, join as join12, parse } from "node:path";
var OLDEST_MINOR_VERSION = 74;
async function findToolchain(directory, named, runEnv) {
  return toolchainOf(await findCompiler(directory, named, runEnv), named);
}
async function findCompiler(directory, named, runEnv) {
  const compiler = await anyCompiler(directory, named, runEnv);
  const release2 = releaseIn(compiler.version);
  if (Number(release2.split(".")[1]) >= OLDEST_MINOR_VERSION) return compiler;
  throw new UserError(`Rust ${release2} is too old: lintgate needs 1.${OLDEST_MINOR_VERSION} or later`);
}
async function anyCompiler(directory, named = null, runEnv = {}) {
  const env = { ...runEnv, ...environmentFor(named, runEnv) };
  const rustc = env.RUSTC ?? process.env.RUSTC ?? "rustc";
  const version = outputOf(await ask2({ directory, env }, rustc, "-vV"), named);
  const host = /^host: (.+)$/m.exec(version)?.[1] ?? "";
  return { name: `rustc ${releaseIn(version)}`, version, host, rustc, directory, env };
}
async function toolchainOf(compiler, named) {
  const { rustc, version, env } = compiler;
  const [printed2, clippy] = await Promise.all([
    ask2(compiler, rustc, "--print", "sysroot"),
    ask2(compiler, "clippy-driver", "--rustc", "-vV")
  ]);
  const sysroot = outputOf(printed2, named);
  if (named !== null && !isAbsolute3(named) && basename3(dirname5(sysroot)) !== "toolchains") {
    const linked = realPath((await ask2(compiler, "rustup", "which", "rustc"))?.stdout.toString().trim() ?? "");
    if (linked !== realPath(join12(sysroot, "bin", `rustc${EXE}`))) {
      throw new UserError(`the toolchain \`${named}\` can only be chosen with rustup, and this rustc is not rustup's`);
    }
  }
  const direct = join12(sysroot, "bin", `clippy-driver${EXE}`);
  const hasClippy = clippy?.code === 0 && clippy.stdout.includes(`release: ${releaseIn(version)}`);
  return {
    ...compiler,
    sysroot,
    clippy: hasClippy ? existsSync7(direct) ? direct : "clippy-driver" : null,
    pinnedEnv: named === null ? { ...env, RUSTUP_TOOLCHAIN: rustupNameOf(sysroot) } : env
  };
}
async function addThroughRustup(compiler, kind, name) {
  const [sysroot, managed] = await Promise.all([
    ask2(compiler, compiler.rustc, "--print", "sysroot"),
    ask2(compiler, "rustup", "which", "rustc")
  ]);
  const [root = "", rustc = ""] = [sysroot, managed].map((result) => result?.stdout.toString().trim());
  if (managed?.code !== 0 || realPath(rustc) !== realPath(join12(root, "bin", `rustc${EXE}`))) return false;
  const added = await ask2(compiler, "rustup", kind, "add", name);
  if (added?.code === 0) return true;
  const said = added?.stderr.slice(Math.max(added.stderr.indexOf("error:"), 0)) ?? "";
  throw new UserError(
    `${compiler.name} lacks ${name}, and \`rustup ${kind} add ${name} --toolchain ${basename3(root)}\` failed: ${causeOf(said)}`
  );
}
async function withClippy(toolchain, named, progress) {
  if (toolchain.clippy !== null || !await addThroughRustup(toolchain, "component", "clippy")) return toolchain;
  progress.step(`added Clippy to ${toolchain.name}`);
  return toolchainOf(toolchain, named);
}
function askCompiler(toolchain, args, input) {
  const env = { ...toolchain.env, CLIPPY_CONF_DIR: parse(toolchain.directory).root };
  return run(toolchain.clippy ?? toolchain.rustc, args, { cwd: toolchain.directory, env, input });
}
function ask2({ directory, env }, program, ...args) {
  return run(program, args, { cwd: directory, env }).catch((error) => {
    if (error instanceof MissingProgramError) return null;
    throw error;
  });
}
function releaseIn(version) {
  return /^release: (.+)$/m.exec(version)?.[1] ?? "";
}
function rustupNameOf(sysroot) {
  const installed2 = join12(process.env.RUSTUP_HOME ?? join12(homedir3(), ".rustup"), "toolchains", basename3(sysroot));
  return realPath(installed2) === realPath(sysroot) ? basename3(sysroot) : sysroot;
}
function environmentFor(named, { PATH = process.env.PATH }) {
  if (named === null) return {};
  if (!isAbsolute3(named)) return { RUSTUP_TOOLCHAIN: named };
  if (!existsSync7(join12(named, "bin", `cargo${EXE}`))) throw new UserError(`the toolchain ${named} has no bin/cargo`);
  return { PATH: [join12(named, "bin"), PATH].join(delimiter2) };
}
function outputOf(result, named) {
  if (result === null) {
    throw new UserError("cargo and rustc are not installed, or not on the PATH; install Rust from https://rustup.rs");
  }
  if (result.code !== 0) {
    throw new UserError(
      `${named === null ? "rustc" : `the toolchain \`${named}\``} does not start: ${causeOf(result.stderr)}`
    );
  }
  return result.stdout.toString().trim();
}
async function overrideFor(directory) {
  const shown = await ask2({ directory, env: { RUSTUP_AUTO_INSTALL: "0" } }, "rustup", "show", "active-toolchain");
  return /^(\S+)\s.*directory override/s.exec(shown?.stdout.toString() ?? "")?.[1];
}
async function activeToolchain(directory, env = {}) {
  const shown = await ask2(
    { directory, env: { ...env, RUSTUP_AUTO_INSTALL: "0" } },
    "rustup",
    "show",
    "active-toolchain"
  );
  return shown?.code === 0 ? /^(.+?)(?: \(|$)/m.exec(shown.stdout.toString())?.[1] : void 0;
}

// src/cargo/store/store.ts
import { createHash as createHash2 } from "node:crypto";
import {
  accessSync,
  constants,
  existsSync as existsSync8,
  mkdirSync as mkdirSync5,
  readdirSync as readdirSync4,
  readFileSync as readFileSync3,
  rmdirSync,
  rmSync as rmSync2,
  statSync as statSync4,
  utimesSync
} from "node:fs";
import { basename as basename4, dirname as dirname6, join as join13 } from "node:path";
var STORE_FOLDER = "store-2";
var MOST_BYTES2 = 2 ** 30;
var RECORDS_FOR_A_KEY = 8;
function contentHash(content) {
  return createHash2("sha256").update(content).digest("hex").slice(0, 32);
}
function openDiskStore(cacheDirectory) {
  let trouble;
  const complain = (code2) => {
    trouble ??= `the cache directory ${cacheDirectory} cannot be written (${code2}), so runs take longer; name another with \`cache-dir\``;
  };
  let root = join13(cacheDirectory, STORE_FOLDER);
  attempt(
    () => {
      mkdirSync5(root, { recursive: true });
      accessSync(root, constants.W_OK);
    },
    // The base can still replay what this run's head compiles.
    (code2) => {
      complain(code2);
      root = scratchDirectory("store");
    }
  );
  const written = /* @__PURE__ */ new Set();
  const objectPath = (hash) => join13(root, "objects", hash.replace(/\W/g, ""));
  const read = (path, hash) => {
    const bytes = attempt(() => readFileSync3(path));
    if (bytes === null || contentHash(bytes) === hash) return bytes;
    attempt(() => rmSync2(path));
    return null;
  };
  const write = (path, content, isPrivate = false) => {
    attempt(() => {
      if (isPrivate) writeAtomically(join13(root, "private", basename4(path)), "");
      if (existsSync8(path) && attempt(() => readFileSync3(path))?.equals(Buffer.from(content))) touch(path);
      else writeAtomically(path, content);
    }, complain);
    written.add(path);
  };
  const recordsOf = (key) => filesIn(join13(root, "records", key)).filter(({ name }) => !name.includes("."));
  return {
    readObject(hash) {
      touch(objectPath(hash));
      return read(objectPath(hash), hash);
    },
    writeObject(content, isPrivate) {
      const hash = contentHash(content);
      if (isPrivate || !written.has(objectPath(hash))) write(objectPath(hash), content, isPrivate);
      return hash;
    },
    keepObject: (hash) => touch(objectPath(hash)),
    readRecords: (key) => recordsOf(key).flatMap(({ path, name }) => {
      const bytes = read(path, name);
      return bytes ? { value: JSON.parse(bytes.toString()), isOurs: written.has(path), keep: () => touch(path) } : [];
    }),
    writeRecord(key, value, isPrivate) {
      const text = JSON.stringify(value);
      write(join13(root, "records", key, contentHash(text)), text, isPrivate);
      for (const { path } of recordsOf(key).slice(RECORDS_FOR_A_KEY)) attempt(() => rmSync2(path));
    },
    prune() {
      if (written.size > 0) pruneStore(root, { bytes: MOST_BYTES2, usedSince: 0 });
    },
    notices: () => trouble === void 0 ? [] : [{ message: trouble }]
  };
}
function pruneStore(root, limit) {
  const files = allFiles(root);
  let total = 0;
  for (const { path, size, usedAt } of files.sort((a, b) => b.usedAt - a.usedAt)) {
    total += size;
    if (total <= limit.bytes && usedAt >= limit.usedSince) continue;
    attempt(() => rmSync2(path));
    attempt(() => rmdirSync(dirname6(path)));
  }
}
function removePrivateFiles(root, isSecret) {
  const marked = new Set(existsSync8(join13(root, "private")) ? readdirSync4(join13(root, "private")) : []);
  for (const { name, path } of allFiles(root)) {
    if (marked.has(name) || name.includes(".") || isSecret(readFileSync3(path))) rmSync2(path);
  }
  rmSync2(join13(root, "private"), { recursive: true, force: true });
}
function allFiles(root) {
  const keys = attempt(() => readdirSync4(join13(root, "records"))) ?? [];
  return [join13(root, "objects"), ...keys.map((key) => join13(root, "records", key))].flatMap(filesIn);
}
function filesIn(directory) {
  return (attempt(() => readdirSync4(directory)) ?? []).flatMap((name) => {
    const path = join13(directory, name);
    const stats = attempt(() => statSync4(path));
    return stats ? { name, path, size: stats.size, usedAt: stats.mtimeMs } : [];
  }).sort((a, b) => b.usedAt - a.usedAt);
}
function touch(path) {
  attempt(() => utimesSync(path, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date()));
}
function attempt(action, onRefusal) {
  try {
    return action();
  } catch (error) {
    const code2 = codeOf(error);
    if (code2 === void 0) throw error;
    onRefusal?.(code2);
    return null;
  }
}

// src/cargo/store/files.ts
import { existsSync as existsSync9, readdirSync as readdirSync5, readFileSync as readFileSync4, statSync as statSync5 } from "node:fs";
import { join as join14, relative as relative2 } from "node:path";
function portability(directories) {
  const pairs = Object.entries(directories).flatMap(
    ([name, directory]) => directory ? [
      [directory, `\0${name}\0`],
      [JSON.stringify(directory).slice(1, -1), `\0${name} in JSON\0`]
    ] : []
  );
  const escaped = pairs.map(([directory]) => directory.replace(/[^\w/]/g, (char) => `\\${char}`));
  const pattern = new RegExp(`(?<![\\w./-])(?:${escaped.join("|")})(?![\\w.-])`, "g");
  return {
    portable: (text) => text.replace(pattern, (found) => pairs.find(([directory]) => directory === found)?.[1] ?? found),
    local: (text) => text.replace(/\0[\w ]+\0/g, (found) => pairs.find(([, name]) => name === found)?.[0] ?? found)
  };
}
var MOST_FILES2 = 2e4;
var hashes = /* @__PURE__ */ new Map();
function viewOfDirectory(directory, skipped = []) {
  const files = once(() => filesUnder(directory, skipped));
  const hashed = once(() => files().map((file) => ({ file, entry: [relative2(directory, file), hashAt(file)] })));
  const lastChange = once(() => files().reduce((latest2, file) => Math.max(latest2, statsOf(file)?.ctimeMs ?? 0), 0));
  return {
    files,
    hashWithout(except) {
      const left = new Set(except);
      return hashOf(
        files().length > MOST_FILES2 ? Math.random() : hashed().flatMap(({ file, entry }) => left.has(file) ? [] : entry)
      );
    },
    hashOfNames: once(
      () => hashOf(
        files().length > MOST_FILES2 ? Math.random() : files().map((file) => [relative2(directory, file), statsOf(file)?.isFile()])
      )
    ),
    hasChangedSince: (time) => lastChange() > time
  };
}
function hashAt(path) {
  const stats = statsOf(path);
  if (stats?.isDirectory()) return viewOfDirectory(path).hashWithout([]);
  if (!stats?.isFile()) return null;
  const state = [path, stats.ino, stats.size, stats.ctimeMs].join("\0");
  const hash = hashes.get(state) ?? orIfUnreadable(() => contentHash(readFileSync4(path)), "unreadable");
  hashes.set(state, hash);
  return hash;
}
function perContent(compute) {
  const known4 = /* @__PURE__ */ new Map();
  return (path) => {
    const hash = hashAt(path);
    if (!known4.has(hash)) known4.set(hash, compute(path));
    return known4.get(hash);
  };
}
function hasChangedSince(path, time) {
  const stats = statsOf(path);
  if (stats?.isDirectory()) return viewOfDirectory(path).hasChangedSince(time);
  return stats !== void 0 && stats.ctimeMs > time;
}
function filesUnder(directory, skipped = []) {
  const files = [];
  const seen = /* @__PURE__ */ new Set();
  const walk2 = (current) => {
    const real = realPath(current);
    if (files.length > MOST_FILES2 || seen.has(real)) return;
    seen.add(real);
    for (const entry of orIfUnreadable(() => readdirSync5(current, { withFileTypes: true }), [])) {
      const path = join14(current, entry.name);
      if ([".git", "node_modules", "Cargo.lock"].includes(entry.name) || skipped.includes(path)) continue;
      if (!(entry.isSymbolicLink() ? statsOf(path) : entry)?.isDirectory()) files.push(path);
      else if (!BOUNDARIES.some((name) => existsSync9(join14(path, name)))) walk2(path);
    }
  };
  if (!existsSync9(join14(directory, "CACHEDIR.TAG"))) walk2(directory);
  return files.sort();
}
var BOUNDARIES = ["CACHEDIR.TAG", ".rustc_info.json"];
function statsOf(path) {
  return orIfUnreadable(() => statSync5(path, { throwIfNoEntry: false }), void 0);
}
function orIfUnreadable(read, otherwise) {
  try {
    return read();
  } catch (error) {
    if (codeOf(error) === void 0) throw error;
    return otherwise;
  }
}
function stringifyPortable(value, { portable }) {
  return JSON.stringify(value, (_, each) => typeof each === "string" ? portable(each) : each);
}
function parsePortable(json, { local }) {
  const inJson = memoize((name) => JSON.stringify(local(`\0${name}\0`)).slice(1, -1));
  return JSON.parse(
    json.toString().replace(/\\\\|\\u0000([\w ]+)\\u0000/g, (found, name) => name ? inJson(name) : found)
  );
}

// src/cargo/store/secrets.ts
import { existsSync as existsSync10 } from "node:fs";
import { delimiter as delimiter3, isAbsolute as isAbsolute4 } from "node:path";
var SET_BY_CARGO = /^(CARGO(_(PKG|MANIFEST|BIN|CRATE)_\w+|_BIN_EXE_.+|_PRIMARY_PACKAGE|_TARGET_TMPDIR)?|OUT_DIR)$/;
var PUBLIC = /^(GITHUB_(?!\w*(TOKEN|SECRET|KEY))\w+|RUNNER_\w+|INPUT_(?!\w*TOKEN).*|\w*RUST\w*FLAGS|RUSTUP_TOOLCHAIN\w*|STATE_intercepted|CI|HOME)$/;
var SHORTEST_SEARCHED = 8;
function foreignValues({ call }, names2) {
  return names2.flatMap((name) => SET_BY_CARGO.test(name) ? [] : call.env[name] || []);
}
function holdsValueOf(environments) {
  const variables = environments.flatMap((env) => Object.entries(env));
  const shown = variables.flatMap(
    ([name, value = ""]) => /^(GITHUB_(WORKSPACE|REPOSITORY)|RUNNER_TEMP)$/.test(name) ? value : []
  );
  const values = variables.flatMap(([name, value = ""]) => {
    const isPlace = isAbsolute4(value) && existsSync10(value.split(delimiter3)[0] ?? "") || shown.some((path) => path.includes(value));
    return PUBLIC.test(name) || SET_BY_CARGO.test(name) || isPlace || value.length < SHORTEST_SEARCHED ? [] : value;
  });
  const forms = [...new Set(values.flatMap(spellingsOf))].map((value) => Buffer.from(value));
  return (bytes) => forms.some((form) => bytes.includes(form));
}
function spellingsOf(value) {
  const quoted2 = (text) => JSON.stringify(text).slice(1, -1);
  return [value, quoted2(value), quoted2(quoted2(value))];
}

// src/tools/external/saved-output.ts
import { basename as basename5, dirname as dirname8, resolve as resolve5 } from "node:path";

// src/tools/external/read.ts
import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync as statSync6 } from "node:fs";
import { setImmediate } from "node:timers/promises";

// src/tools/external/formats/cargo.ts
import { dirname as dirname7, isAbsolute as isAbsolute5 } from "node:path";

// src/cargo/run/diagnostic.ts
var LINTS_BY_CODE = {
  E0133: "unsafe_op_in_unsafe_fn",
  E0170: "bindings_with_variant_name",
  E0365: "pub_use_of_private_extern_crate",
  E0566: "conflicting_repr_hints",
  E0602: "unknown_lints"
};
var ERROR_CODE = /^E\d{4}$/;
var TALLY = /^(aborting due to |\d+ warnings? emitted)/;
var COLOUR = /\u001b\[[\d;]*m/g;
function toDiagnostics(raw, origin, isHard = looksHard(raw)) {
  const isError2 = raw.level.startsWith("error");
  if (!isError2 && raw.level !== "warning" || !raw.code && TALLY.test(raw.message)) return [];
  const hard = isError2 && isHard;
  const lint = hard ? raw.code?.code ?? null : lintOf(raw);
  const primaries = (raw.spans ?? []).filter((span) => span.is_primary !== false);
  const futureIncompatible = hard || lint === null ? void 0 : futureIncompatibilityOf(raw);
  const suggestion2 = suggestionOf(raw, origin);
  const shared = {
    lint,
    severity: hard ? "error" : isError2 ? "deny" : "warn",
    part: origin.part,
    package: origin.package,
    suggestion: suggestion2,
    ...futureIncompatible && !suggestion2 && { proposal: proposalOf(raw, origin) },
    rendered: raw.rendered?.replace(COLOUR, "").trimEnd(),
    futureIncompatible
  };
  const children = descendantsOf(raw).map((child) => noteOf(child, origin));
  if (lint === "dead_code" && primaries.length > 1) {
    return primaries.map((span) => ({
      ...shared,
      notes: children,
      ...placed(deadItem(raw.message, span), span, origin)
    }));
  }
  const notes = [...labelsOf(raw, primaries[0], origin), ...children];
  const items = lint === "unused_imports" && primaries.map((span) => importedItem(raw.message, span, origin));
  return [{ ...shared, notes, ...placed(raw.message, primaries[0], origin), ...items && { items } }];
}
function isRustcDiagnostic(value) {
  const { message, level, code: code2, spans, children, rendered } = Object(value);
  return typeof message === "string" && typeof level === "string" && typeof (code2?.code ?? "") === "string" && typeof (rendered ?? "") === "string" && (spans == null || Array.isArray(spans) && spans.every(isSpan)) && (children == null || Array.isArray(children) && children.every(isRustcDiagnostic));
}
function lintOf(raw) {
  const code2 = raw.code?.code ?? null;
  return code2 !== null && ERROR_CODE.test(code2) ? LINTS_BY_CODE[code2] ?? lintNamedInNotes(raw) : code2;
}
function futureIncompatibilityOf(raw) {
  const children = raw.children ?? [];
  const reference = children.find((child) => child.message.startsWith("for more information, see "))?.message ?? "";
  const url = /https?:\/\/[^\s>]+/.exec(reference)?.[0];
  const warning = children.find((child) => child.level === "warning")?.message ?? "";
  const isEditionLint = /\bedition\b|Rust 20\d\d/.test(warning) && !warning.includes("all editions");
  const isAnnounced2 = reference.includes("see issue #") || warning.includes("future release");
  return url !== void 0 && isAnnounced2 && !isEditionLint ? { url } : void 0;
}
function isSpan(value) {
  const { file_name, line_start, line_end, column_start, column_end, label, suggested_replacement, expansion } = Object(value);
  return typeof file_name === "string" && [line_start, line_end ?? 1, column_start ?? 1, column_end ?? 1].every(Number.isSafeInteger) && [label ?? "", suggested_replacement ?? ""].every((text) => typeof text === "string") && (expansion == null || isSpan(expansion.span));
}
function looksHard(raw) {
  const code2 = raw.code?.code;
  if (code2 === void 0 || code2 === "long_running_const_eval") return true;
  if (!ERROR_CODE.test(code2)) return false;
  if (code2 === "E0133" && raw.children?.some(({ message }) => message.includes("unsafe-op-in-unsafe-fn"))) return false;
  return code2 === "E0453" || futureIncompatibilityOf(raw) === void 0 && lintNamedInNotes(raw) === null && !hasLevelNote(raw);
}
function hasLevelNote(raw) {
  return (raw.children ?? []).some(
    (child) => /^(the lint level is defined here|requested on the command)/.test(child.message)
  );
}
function lintNamedInNotes(raw) {
  for (const { message } of raw.children ?? []) {
    const name = /^`(?:#\[\w+\(([\w:]+)\)\]|-[WDF] ([\w:-]+))`/.exec(message);
    if (name) return (name[1] ?? name[2] ?? "").replaceAll("-", "_");
  }
  return null;
}
function placed(message, span, origin) {
  const [place, ...callSites] = placesOf(span, origin);
  if (place) return callSites.length > 0 ? { message, place, callSites } : { message, place };
  if (!span || span.file_name.startsWith("<")) return { message, place: null };
  const file = span.file_name.split(/[\\/]/).at(-1);
  const text = `${file} ${textUnder2(span).replace(/\s+/g, "").slice(0, 200)}`;
  const outside = { text, item: origin.itemAt?.(span.file_name, span.line_start, span.column_start ?? 1) ?? "" };
  return { message: `${message} (in ${file}:${span.line_start})`, place: null, outside };
}
function placesOf(first, origin) {
  const places = [];
  for (let span = first; span; span = span.expansion?.span) {
    const place = placeOf(span, origin);
    const last2 = places.at(-1);
    if (place && !(last2 && last2.path === place.path && last2.line === place.line && last2.column === place.column)) {
      places.push(place);
    }
  }
  return places;
}
function placeOf(span, origin) {
  const path = origin.locate(span.file_name);
  if (path === null) return null;
  const line = Math.max(1, span.line_start);
  const column = Math.max(1, span.column_start ?? 1);
  return {
    path,
    line,
    column,
    endLine: Math.max(line, span.line_end ?? line),
    endColumn: Math.max(1, span.column_end ?? column)
  };
}
function deadItem(message, span) {
  const parts = /^(?:multiple )?([a-z ]+?)s (?:`.*` )?are never (\w+)$/.exec(message);
  const name = textUnder2(span);
  return parts && new RegExp("^(r#)?\\p{XID_Continue}+$", "u").test(name) ? `${parts[1]} \`${name}\` is never ${parts[2]}` : message;
}
function importedItem(message, span, origin) {
  const name = new RegExp("(\\p{XID_Continue}+(::\\*| as _)?|\\*)$", "u").exec(textUnder2(span).slice(-200))?.[0];
  if (name === void 0 || span.column_end === void 0 || span.line_end !== span.line_start)
    return placed(message, span, origin);
  return placed(`unused import: \`${name}\``, { ...span, column_start: span.column_end - [...name].length }, origin);
}
function textUnder2(span) {
  const text = span.text?.[0];
  if (typeof text?.text !== "string") return "";
  return [...text.text].slice(text.highlight_start - 1, text.highlight_end - 1).join("");
}
function labelsOf(raw, primary, origin) {
  return (raw.spans ?? []).flatMap((span) => {
    const [place] = placesOf(span, origin);
    const isShown = span === primary && raw.rendered?.includes(span.label ?? "");
    return !isShown && span.label && place ? [{ kind: "note", message: span.label, place }] : [];
  });
}
function descendantsOf({ children }) {
  return (children ?? []).flatMap((child) => [child, ...descendantsOf(child)]);
}
function noteOf(child, origin) {
  const kind = child.level === "help" ? "help" : "note";
  const [span, ...others] = child.spans ?? [];
  const replacement = span?.suggested_replacement;
  if (replacement != null) {
    const isShort = others.length === 0 && replacement.trim() !== "" && !replacement.includes("\n");
    return { kind, message: isShort ? `${child.message}: \`${replacement}\`` : child.message };
  }
  const [place] = placesOf(span, origin);
  return place ? { kind, message: child.message, place } : { kind, message: child.message };
}
function suggestionOf(raw, origin) {
  const edits = [];
  let message;
  for (const child of [raw, ...raw.children ?? []]) {
    for (const span of child.spans ?? []) {
      if (span.suggested_replacement == null || span.suggestion_applicability !== "MachineApplicable") continue;
      const place = placeOf(span, origin);
      if (place === null) return void 0;
      if (edits.some((edit) => overlap(edit.place, place))) continue;
      message ??= child.message;
      edits.push({ place, replacement: span.suggested_replacement });
    }
  }
  return message === void 0 ? void 0 : { message, edits };
}
function proposalOf({ children }, origin) {
  const first = children?.find(({ spans: spans2 }) => spans2?.some((span) => span.suggested_replacement != null));
  const spans = first?.spans?.map((span) => ({ ...span, suggestion_applicability: "MachineApplicable" }));
  return first && suggestionOf({ ...first, spans }, origin);
}
function overlap(a, b) {
  const startsBeforeEnd2 = (first, second) => first.line < second.endLine || first.line === second.endLine && first.column < second.endColumn;
  return a.path === b.path && startsBeforeEnd2(a, b) && startsBeforeEnd2(b, a);
}

// src/tools/external/formats/cargo.ts
async function readCargo(chunks, sink) {
  const { checkout, part } = sink.origin;
  sink.mayRepeat = true;
  let isUnfinished = false;
  let hasFailed = false;
  await forEachRecord(chunks, { expected: "message of cargo or rustc", key: "message" }, (record3, line) => {
    const isCargo = typeof record3.reason === "string";
    if (isCargo) isUnfinished = record3.reason !== "build-finished";
    hasFailed ||= record3.reason === "build-finished" && record3.success !== true;
    if (isCargo ? record3.reason !== "compiler-message" : !("spans" in record3 && "level" in record3)) {
      return isCargo || "$message_type" in record3;
    }
    const raw = isCargo ? record3.message : record3;
    if (!isRustcDiagnostic(raw)) throw new UserError(`line ${line} is not a diagnostic as rustc writes them`);
    const directories = possibleWorkspaceRoots(asText(record3.manifest_path), checkout.root);
    for (const diagnostic of toDiagnostics(raw, { part, locate: (file) => sink.locate(file, directories) })) {
      sink.add(diagnostic);
    }
    return true;
  });
  if (isUnfinished) throw new UserError("it is cut off: it does not end with cargo's `build-finished` message");
  if (!hasFailed) return;
  const has = (wanted) => sink.diagnostics.some(({ severity }) => severity === wanted);
  if (has("error")) {
    sink.caveats.add("the build failed, so crates that depend on the failing one were not linted");
    return;
  }
  throw new UserError(
    has("deny") ? "the build stopped at a denied lint, so the rest was not checked; leave `-D warnings` out and use `deny-warnings`, or let lintgate run cargo" : "it says that the build failed, and no diagnostic says why; see cargo's own output"
  );
}
function possibleWorkspaceRoots(manifest, root) {
  const directories = [];
  if (manifest === void 0 || !isAbsolute5(manifest) || manifest.length > 4096) return directories;
  for (let path = manifest; relativeInside(root, path); path = dirname7(path)) directories.push(dirname7(path));
  return directories;
}

// src/tools/external/columns.ts
var TAB_STOP = 8;
function createColumnConverter(tree) {
  const isUnevenFile = memoize((path) => isUneven(unlessInvalid(() => tree.read(path)) ?? ""));
  const measured = /* @__PURE__ */ new Map();
  return (path, line, column, unit) => {
    const toLineEnd = column === Number.POSITIVE_INFINITY;
    if (!toLineEnd && (column === 1 || unit === "code-points")) return column;
    if (!toLineEnd && !isUnevenFile(path)) return column;
    const key = `${unit}:${line}:${path}`;
    let starts = measured.get(key);
    if (starts === void 0) {
      const text = unlessInvalid(() => tree.lines(path))?.[line - 1];
      starts = text !== void 0 && (toLineEnd || isUneven(text)) ? characterStarts(text, unit) : null;
      if (starts) measured.set(key, starts);
    }
    if (starts === null) return toLineEnd ? 1 : column;
    return characterAt(starts, column - 1) + 1;
  };
}
function createOffsetConverter(root) {
  const finders = /* @__PURE__ */ new Map();
  return (path, [start2, end], unit) => {
    const key = `${unit}:${path}`;
    let finder = finders.get(key);
    if (finder === void 0) {
      const bytes = unlessInvalid(() => readInside(root, path));
      finder = bytes && placeFinder(path, decodeText(bytes), unit);
      finders.set(key, finder);
    }
    return finder?.(start2, end) ?? null;
  };
}
function placeFinder(path, text, unit) {
  const source = sourceText(path, text);
  const isPlain = unit === "utf-16" || !isUneven(text);
  const [theirs, ours] = isPlain ? [] : [characterStarts(text, unit), characterStarts(text, "utf-16")];
  const indexOf = (offset) => theirs && ours ? ours[characterAt(theirs, offset)] ?? 0 : offset;
  return (start2, end) => start2 >= 0 && start2 <= end && end <= (theirs?.at(-1) ?? text.length) ? source.placeOf({ start: indexOf(start2), end: indexOf(end) }) : null;
}
function isUneven(text) {
  return text.includes("	") || Buffer.byteLength(text) !== text.length;
}
function characterStarts(text, unit) {
  const starts = new Uint32Array(text.length + 1);
  let count = 0;
  let offset = 0;
  for (const character of text) {
    offset += widthOf(character, unit, offset);
    starts[++count] = offset;
  }
  return starts.subarray(0, count + 1);
}
function widthOf(character, unit, offset) {
  if ((unit === "display" || unit === "tab-stops") && character === "	") return TAB_STOP - offset % TAB_STOP;
  if (unit === "code-points" || unit === "tab-stops" || character < "\x80") return 1;
  if (unit === "utf-16") return character.length;
  if (unit === "bytes") return Buffer.byteLength(character);
  return displayWidth(character);
}
function characterAt(starts, offset) {
  return countWhile(starts, (start2) => start2 <= offset) - 1;
}

// src/tools/external/paths.ts
import { isAbsolute as isAbsolute6, resolve as resolve3 } from "node:path";
var ROOTED = /^([a-z]:)?\//i;
var LONGEST_PATH = 4096;
function createLocator(origin, notices) {
  const { root } = origin.checkout;
  const known4 = /* @__PURE__ */ new Map();
  const missing = /* @__PURE__ */ new Set();
  function existing(absolute) {
    if (/^[\\/]{2}/.test(absolute) && relativeInside(root, absolute) === null) return void 0;
    const aliased = origin.alias === void 0 ? null : relativeInside(origin.alias, realPath(absolute) ?? absolute);
    const real = realPath(aliased === null ? absolute : resolve3(root, aliased));
    return real === null ? void 0 : inTree(real);
  }
  function inTree(absolute) {
    const path = pathIn(root, absolute);
    return !path || path.toLowerCase().split("/").includes(".git") ? null : path;
  }
  function find(given, directories) {
    if (/^(<.*>)?$/.test(given) || given.length > LONGEST_PATH || given.includes("\0")) return null;
    const literal = withoutFileScheme(given).replace(/^\\\\\?\\(?=[a-z]:)/i, "");
    if (/^[a-z][a-z0-9+.-]+:\/\//i.test(literal)) return null;
    const slashed = literal.replaceAll("\\", "/");
    for (const spelling of /* @__PURE__ */ new Set([literal, slashed])) {
      for (const directory of directories) {
        const found = existing(resolve3(directory, spelling));
        if (found !== void 0) return found;
      }
    }
    const isForeign2 = ROOTED.test(slashed) && !isAbsolute6(slashed);
    const absent = isForeign2 ? null : inTree(resolve3(directories[0] ?? root, slashed));
    if (absent !== null) missing.add(absent);
    return absent ?? (ROOTED.test(slashed) ? fromAnotherMachine(slashed) : null);
  }
  function fromAnotherMachine(path) {
    const names2 = path.split("/");
    for (let start2 = 1; start2 < names2.length; start2++) {
      const tail = names2.slice(start2).join("/");
      const found = tail.startsWith("/") ? void 0 : existing(resolve3(root, tail));
      if (found) {
        notices.add(`its paths under \`${names2.slice(0, start2).join("/")}/\` were taken to be in this repository`);
        return found;
      }
    }
    return null;
  }
  let latest2;
  return {
    missing,
    locate(path, directories) {
      const key = directories?.length ? `${directories[0]}\0${path}` : path;
      if (key === latest2?.key) return latest2.found;
      let found = known4.get(key);
      if (found === void 0) {
        found = find(path, [...directories ?? [], ...origin.directories]);
        known4.set(key, found);
      }
      latest2 = { key, found };
      return found;
    }
  };
}
function withoutFileScheme(path) {
  if (!/^file:/i.test(path)) return path;
  const decoded = decodePercents(path.replace(/^file:(\/\/(localhost)?(?=\/|[a-z]:))?/i, ""));
  return decoded.replace(/^\/(?=[a-z]:[\\/])/i, "");
}
function decodePercents(text) {
  return text.replace(/(%[0-9a-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString());
}

// src/tools/external/sink.ts
var UNNAMED = "unnamed";
var FATAL_RULES = /* @__PURE__ */ new Set([
  ...["invalid-syntax", "syntax-error", "io-error", "E999", "E902", "E0001", "syntax", "parse", "typecheck"],
  ...["CssSyntaxError", "clang-diagnostic-error", "Lint/Syntax", "SC1072", "SC1073", "ShellCheck"],
  ...["F0001", "F0002", "F0010", "F0011", "F0202"]
]);
var FATAL_MESSAGE = /^(Parsing error|SyntaxError): /;
function createSink(origin) {
  const notices = /* @__PURE__ */ new Set();
  const { locate: locate2, missing } = createLocator(origin, notices);
  const toCodePoints = createColumnConverter(origin.checkout.tree);
  const atOffsets = createOffsetConverter(origin.checkout.root);
  const lintsByTool = /* @__PURE__ */ new Map();
  const isCompilers = (tool) => origin.namespace === null && /^(clippy|rustc|rustdoc)$/i.test(tool);
  function lintName(tool, rule) {
    const lints = lintsByTool.get(tool) ?? /* @__PURE__ */ new Map();
    let lint = lints.get(rule);
    if (lint === void 0) {
      const prefix = isCompilers(tool) ? "" : `${sink.register(tool)}::`;
      lint = rule.startsWith(prefix) ? rule : prefix + rule.trim().replace(/\s+/g, "-");
      lintsByTool.set(tool, lints.set(rule, lint));
    }
    return lint;
  }
  const sink = {
    origin,
    diagnostics: [],
    namespaces: new Set(origin.namespace === null ? [] : [origin.namespace]),
    notices,
    missing,
    caveats: /* @__PURE__ */ new Set(),
    suppressed: 0,
    mayRepeat: false,
    hasSucceeded: false,
    isFull: () => sink.diagnostics.length > LIMITS.findings,
    locate: locate2,
    register(tool) {
      if (isCompilers(tool)) return tool;
      const namespace = origin.namespace ?? namespaceOf(tool);
      sink.namespaces.add(namespace);
      return namespace;
    },
    place(span) {
      const path = locate2(span.path, span.directories);
      if (path === null) return null;
      if (span.offsets) return atOffsets(path, span.offsets, span.unit);
      const line = span.line ?? 1;
      const endLine = Math.max(span.endLine ?? line, line);
      const column = toCodePoints(path, line, span.column ?? 1, span.unit);
      const end = span.endColumn ?? (endLine > line ? Number.POSITIVE_INFINITY : void 0);
      const endColumn = end === void 0 ? column : toCodePoints(path, endLine, end, span.unit);
      return { path, line, column, endLine, endColumn: endLine === line ? Math.max(column, endColumn) : endColumn };
    },
    report({ tool, rule, severity, message, span, callSites, notes, suggestion: suggestion2, rendered, docsUrl }) {
      const isCompileError = isCompilers(tool) && severity === "deny" && /^(E\d{4})?$/.test(rule ?? "");
      const fatal = severity === "error" || isCompileError || (rule ? FATAL_RULES.has(rule) : FATAL_MESSAGE.test(message));
      const place = (span && sink.place(span)) ?? callSites?.shift() ?? null;
      const diagnostic = {
        lint: !rule && (fatal || isCompilers(tool)) ? null : lintName(tool, rule || UNNAMED),
        severity: fatal ? "error" : severity,
        message: span && !place ? `${span.path}: ${message}` : message,
        place,
        part: origin.part
      };
      if (callSites?.length) diagnostic.callSites = callSites;
      if (notes?.length) diagnostic.notes = notes;
      if (suggestion2) diagnostic.suggestion = suggestion2;
      if (rendered) diagnostic.rendered = rendered;
      if (docsUrl && /^https?:\/\//.test(docsUrl)) diagnostic.docsUrl = docsUrl;
      sink.add(diagnostic);
    },
    add(diagnostic) {
      sink.diagnostics.push(diagnostic);
      if (sink.isFull()) {
        throw new UserError(`it has more than the limit of ${LIMITS.findings.toLocaleString("en")} findings`);
      }
    }
  };
  return sink;
}
function suggestionOf2(message, edits, { isSafe = false } = {}) {
  const placed2 = [];
  for (const { place, replacement } of edits) {
    if (place === null) return void 0;
    placed2.push({ place, replacement: replacement.replaceAll("\r\n", "\n") });
  }
  return placed2.length > 0 ? { message: message ?? "apply the fix", edits: placed2, ...!isSafe && { isUnsafe: true } } : void 0;
}
function namespaceOf(tool) {
  const words = tool.toLowerCase().match(/[a-z0-9]+(-[a-z0-9]+)*/g) ?? ["tool"];
  const namespace = words.join("_").replace(/^\d/, "tool_$&");
  if (BUILT_IN_TOOLS.includes(namespace)) {
    throw new UserError(
      `it calls its tool \`${namespace}\`, which is a built-in name; give the report another name under \`tools:\``
    );
  }
  return namespace;
}

// src/tools/external/formats/eslint.ts
var SKIPPED_FILE = /^File ignored (because|by default)/;
var BY_NUMBER = ["none", "warning", "error"];
var UNUSED_DIRECTIVE = /^Unused eslint-(disable|enable) directive/;
async function readEslint(chunks, sink) {
  sink.register("eslint");
  await forEachDocument(chunks, "list of ESLint results", (document2) => {
    const results = Array.isArray(document2) ? document2 : asObject(document2).results;
    if (!Array.isArray(results)) return false;
    if (results.length > 0 && !results.some((result) => "filePath" in asObject(result))) return false;
    const rules2 = asObject(asObject(asObject(document2).metadata).rulesMeta);
    for (const result of requireObjects(results, "results")) reportFile(result, rules2, sink);
    return true;
  });
}
function reportFile(result, rules2, sink) {
  const path = asText(result.filePath);
  for (const entry of requireObjects(result.messages, "messages")) {
    const message = asText(entry.message) ?? "(no message)";
    const ruleId = asText(entry.ruleId);
    if (ruleId === void 0 && !entry.fatal && SKIPPED_FILE.test(message)) {
      sink.suppressed++;
      continue;
    }
    const range = {
      line: asPosition(entry.line),
      column: asPosition(entry.column),
      endLine: asPosition(entry.endLine),
      endColumn: asPosition(entry.endColumn)
    };
    sink.report({
      tool: "eslint",
      rule: ruleId ?? (UNUSED_DIRECTIVE.test(message) ? "unused-directive" : void 0),
      severity: entry.fatal ? "error" : severityNamed(BY_NUMBER[asCount(entry.severity) ?? -1] ?? entry.severity),
      message,
      span: path === void 0 ? void 0 : { path, unit: "utf-16", ...range },
      // Unlike its `fix`, ESLint's `suggestions` may change what the code does.
      notes: asList(entry.suggestions).flatMap(helpOf2),
      suggestion: path === void 0 ? void 0 : fixOf(asObject(entry.fix), path, sink),
      docsUrl: ruleId && docsUrlOf(ruleId, rules2)
    });
  }
}
function fixOf({ range, text }, path, sink) {
  const [start2, end] = asList(range);
  if (!Number.isInteger(start2) || !Number.isInteger(end) || typeof text !== "string") return void 0;
  const place = sink.place({ path, unit: "utf-16", offsets: [Number(start2), Number(end)] });
  return suggestionOf2(void 0, [{ place, replacement: text }], { isSafe: true });
}
function helpOf2(suggestion2) {
  const message = asText(asObject(suggestion2).desc);
  return message === void 0 ? [] : [{ kind: "help", message }];
}
function docsUrlOf(rule, rules2) {
  const isCore = /^[a-z-]+$/.test(rule);
  const given = asText(asObject(asObject(rules2[rule]).docs).url);
  return given ?? (isCore ? `https://eslint.org/docs/latest/rules/${rule}` : void 0);
}

// src/tools/external/formats/gcc.ts
import { resolve as resolve4 } from "node:path";

// src/tools/external/formats/gcc-lines.ts
var KINDS2 = /* @__PURE__ */ new Map([
  ["fatal error", "fatal"],
  ["internal compiler error", "fatal"],
  ["sorry, unimplemented", "fatal"],
  ["error", "error"],
  ["warning", "warning"],
  ["note", "note"],
  ["remark", "note"]
]);
var SEVERITY = new RegExp(`(?:^|: )(${[...KINDS2.keys()].join("|")}): `);
var POSITION = /:(\d{1,9})(?::(\d{1,9})(?::\d{1,9}:\d{1,9}|:(?:\{[\d:-]{7,40}\}){1,20})?)?:(?= |$)/;
var INLINED = /^ +inlined from .{1,2000}?['’] at (.+):(\d{1,9}):(\d{1,9})[,:]$/;
var VET_FAILURE = /^vet(\.exe)?: /;
var QUOTED_SOURCE = /^ *(\d+|\+\+\+)? \|( |$)/;
var LOG_PREFIX = /^(\[[\d:.TZ /-]{5,40}\]|\d{4}-\d\d-\d\d[T ][\d:.]{8,20}Z?) /;
var LONGEST_LEAD2 = 4200;
function parseHeading(whole) {
  const line = whole.replace(LOG_PREFIX, "");
  if (QUOTED_SOURCE.test(line)) return null;
  const lead = line.slice(0, LONGEST_LEAD2);
  const inlined = INLINED.exec(lead);
  if (inlined) {
    const position2 = { path: inlined[1] ?? "", line: asPosition(inlined[2]), column: asPosition(inlined[3]) };
    return { kind: "context", position: position2, message: line, rule: void 0, isOption: false };
  }
  const microsoft = MICROSOFT.exec(lead);
  if (microsoft) return microsoftHeading(microsoft, line);
  const severity = SEVERITY.exec(lead);
  const at = POSITION.exec(lead);
  if (at === null || at.index === 0 || severity && severity.index < at.index) {
    return severity && withoutPosition(line, severity);
  }
  const path = line.slice(0, at.index).replace(VET_FAILURE, "").trim();
  const position = { path, line: asPosition(at[1]), column: asPosition(at[2]) };
  const end = at.index + at[0].length;
  if (severity?.index === end - 1) return headingOf(severity, position, line);
  const rest = line.slice(end);
  if (VET_FAILURE.test(line))
    return { kind: "fatal", position, message: rest.trim(), rule: void 0, isOption: false };
  if (/^ {2,}(recursively )?(required|in .constexpr. expansion) /.test(rest)) {
    return { kind: "context", position, message: rest, rule: void 0, isOption: false };
  }
  if (/^\s|^In file included from /.test(line) || !/^ \S/.test(rest) || rest.startsWith(" In ")) return null;
  return linterHeading(position, rest.trim());
}
var MICROSOFT = /^(\S.*?)(?:\((\d{1,9})(?:,(\d{1,9}))?(?:,\d{1,9},\d{1,9})?\) ?|:(\d{1,9}):(\d{1,9}) -| )?:? (fatal error|error|warning)(?: ([A-Z]{1,8}\d{1,6})|(?<=\d\) ?: \w+)) ?: |^(error) (TS\d+): /;
function microsoftHeading(found, line) {
  const [lead, path = "", row = found[4], column = found[5], , , word = found[8], rule = found[9]] = found;
  const position = row === void 0 ? void 0 : { path, line: asPosition(row), column: asPosition(column) };
  const message = position || path === "" ? line.slice(lead.length) : `${path}: ${line.slice(lead.length)}`;
  return { kind: word === "warning" ? "warning" : "fatal", position, message, rule, isOption: false };
}
var LINTER_KINDS = [
  [/^(fatal|critical|F)$/i, "fatal"],
  [/^(error|E)$/i, "denied"],
  [/^(warn(ing)?|info(rmation)?|note|hint|style|performance|portability|convention|refactor|[WCRI])$/i, "warning"]
];
var LABEL = /^(?:\[(\w+)\]:?|(\w+)(?:[[(]([\w./:@-]+)[\])])?:|(\w{4,}) -) +/;
var LEADING_RULE = /^(?:\[Correctable\] )?([A-Z]+\d+|([a-z]+(-[a-z]+)+|[A-Z]\w+\/\w+)(?=:)):? (?:\[\*\] )?/;
var TRAILING_RULE = / (?:\(([a-z][\w./:@-]+)\)|\[(?:(Error|Warning)\/?)?([a-z@][\w./:@-]*)?\])$/;
function linterHeading(position, text) {
  const kindOf = (word = "") => LINTER_KINDS.find(([words]) => words.test(word))?.[1];
  const label = LABEL.exec(text);
  const labelled = kindOf(label?.[1] ?? label?.[2] ?? label?.[4]);
  const rest = labelled ? text.slice(label?.[0].length) : text;
  const [leading, trailing] = [LEADING_RULE.exec(rest), TRAILING_RULE.exec(rest.slice(-200))];
  const last2 = trailing?.[1] ?? trailing?.[3];
  const rule = labelled && label?.[3] || (leading?.[1] ?? last2);
  const message = leading ? rest.slice(leading[0].length) : rule === last2 && trailing ? rest.slice(0, -trailing[0].length) : rest;
  return { kind: labelled ?? kindOf(trailing?.[2]) ?? "bare", position, message, rule, isOption: false };
}
function withoutPosition(line, severity) {
  const speaker = line.slice(0, severity.index);
  if (!/^([a-z]:[\\/][^"]*|[^\s"]*( [^\s"]+){0,2})$/i.test(speaker)) return null;
  const heading = headingOf(severity, void 0, line);
  return speaker ? { ...heading, message: `${speaker}: ${heading.message}` } : heading;
}
function headingOf(severity, position, line) {
  const kind = KINDS2.get(severity[1] ?? "") ?? "error";
  const text = line.slice(severity.index + severity[0].length).trim();
  const open = text.endsWith("]") ? text.lastIndexOf(" [") : -1;
  const names2 = open < 0 ? [] : text.slice(open + 2, -1).split(",");
  const name = names2.find((candidate) => candidate !== "-Werror") ?? names2[0] ?? "";
  const option = /^-W(?:error=)?([\w#+-]+)(=\w*)?$/.exec(name)?.[1];
  const rule = option === "error" ? "unnamed" : option ?? /^(?![A-Z_]+$)[A-Za-z][\w./-]*$/.exec(name)?.[0];
  const message = rule === void 0 ? text : text.slice(0, open).trimEnd();
  return { kind, position, message, rule, isOption: option !== void 0 };
}
function parseFixIt(line) {
  const found = /^fix-it:"(.{1,4096}?)":\{(\d{1,9}):(\d{1,9})-(\d{1,9}):(\d{1,9})\}:"/.exec(line);
  if (found === null || !line.endsWith('"')) return null;
  const [start2 = 1, column = 1, endLine = 1, endColumn = 1] = found.slice(2).map((number) => asPosition(number));
  const text = unquote2(line.slice(found[0].length, -1));
  return { path: unquote2(found[1] ?? ""), line: start2, column, endLine, endColumn, text };
}
function unquote2(text) {
  const bytes = Buffer.from(text).toString("latin1").replace(/\\([0-7]{3}|.)/g, (_, escaped) => {
    if (escaped.length === 3) return String.fromCharCode(Number.parseInt(escaped, 8));
    return { n: "\n", t: "	" }[escaped] ?? escaped;
  });
  return Buffer.from(bytes, "latin1").toString();
}

// src/tools/external/formats/gcc-outcome.ts
var CRASH = /^\S*sh: .*not found$|^Traceback \(most recent|^Segmentation fault|: openBinaryFile: /;
var FAILURE = /^\S*make(\[\d+\])?: \*\*\* (?!.*\(ignored\)$)|^ninja: build stopped/;
var KEPT_GOING = /^\S*make(\[\d+\])?: Target .* not remade because|^ninja: build stopped: cannot make progress/;
var LINKER = /: (undefined reference to|multiple definition of|relocation truncated) |^Undefined symbols for architecture|^(\S*[/-])?(ld(64|\.\w+)?|mold)(\.exe)?: (?!.*(warning|NOTE|[Ii]n function))/;
var FOREIGN = new RegExp("(^|: )([\\p{L} ]{0,20} )?(fehler|erreur|errore|erro|fout|fel|fejl|feil|virhe|b\u0142\u0105d|chyba|hata|hiba|eroare|gre\u0161ka|l\u1ED7i|galat|\u043E\u0448\u0438\u0431\u043A\u0430|\u043F\u043E\u043C\u0438\u043B\u043A\u0430|\u0433\u0440\u0435\u0448\u043A\u0430|\u03C3\u03C6\u03AC\u03BB\u03BC\u03B1|\\p{L}{0,6}(\u9519\u8BEF|\u932F\u8AA4|\u30A8\u30E9\u30FC|\uC624\uB958))( \\p{L}+)?\\s?[:\uFF1A]", "iu");
var UNKNOWN_SEVERITY = new RegExp("\\.(c|h|[ch](c|h|pp|xx|\\+\\+)|mm?):\\d+:\\d+: (\\p{Lu}?\\p{Ll}+|\\p{Lo}+)( \\p{L}+){0,2}\\s?[:\uFF1A]", "u");
var TROUBLE = /(?<![\w./=-]|(\bno|\b0|without) )(errors?|fatal|failed|failure|panic(ked)?|exception|aborted)(?![\w/=-]|\.\w|s?: 0)/i;
var OF_A_BUILD = /^\s*(\S*\b(g?cc|[cg]\+\+|clang|ccache|g?make|ninja|cmake|libtool|ar|CC|CXX|LD|AR)\b|\[ *\d+(%|\/\d+)\]|-- |(Checking|Compiling|Building|Linking) )|\b(success(ful(ly)?)?|passed|(no|0) (issues|errors|problems|offenses|warnings)|rated at 10)\b|^0$/i;
var HALT = /^compilation terminated due to /;
function readOutcome(whole, outcome) {
  const line = whole.slice(0, 1e3);
  if (line.trim() !== "") outcome.first ??= line;
  if (KEPT_GOING.test(line)) outcome.keptGoing = true;
  if (CRASH.test(line) || LINKER.test(line)) outcome.crash ??= line;
  else if (FAILURE.test(line)) outcome.failure ??= line;
  else if (HALT.test(line)) outcome.halt ??= line;
  else {
    if (OF_A_BUILD.test(line)) outcome.isRecognised = true;
    else if (TROUBLE.test(line)) outcome.unread ??= line;
    return false;
  }
  return true;
}
function isForeign(line, heading, outcome) {
  const lead = line.slice(0, 1e3);
  const hasNoSeverity = heading === null ? /^\S/.test(lead) : heading.kind === "bare" && heading.rule === void 0;
  if (!hasNoSeverity || !(FOREIGN.test(lead) || UNKNOWN_SEVERITY.test(lead))) return false;
  outcome.foreign ??= line;
  return true;
}
function noteFinding(heading, severity, line, outcome) {
  outcome.hasFindings = true;
  outcome.hasHardError ||= severity === "error";
  outcome.hasDenied ||= severity === "deny";
  if (severity !== "deny" || !heading.isOption) return;
  outcome.hasWerror = true;
  if (heading.position === void 0 && !heading.message.startsWith("<")) outcome.halt ??= line;
}
function judgeOutcome(outcome, sink) {
  const { crash, failure, halt, keptGoing, hasHardError: hasHardError3, hasDenied, hasWerror } = outcome;
  if (hasHardError3) return;
  if (outcome.foreign !== void 0) {
    throw new UserError(
      `it has a severity that is not English, and may be an error: ${excerpt(outcome.foreign)}; run the tool with \`LC_ALL=C\``
    );
  }
  const unexplained = crash ?? (hasDenied ? void 0 : failure ?? halt);
  if (unexplained !== void 0) {
    throw new UserError(`it shows a failure that no diagnostic explains: ${excerpt(unexplained)}`);
  }
  const stop = halt ?? (hasWerror && !keptGoing ? failure : void 0);
  if (stop !== void 0) {
    throw new UserError(
      `the build stopped at a denied warning, so the rest was not checked: ${excerpt(stop)}; leave \`-Werror\` out, and use \`deny-warnings\``
    );
  }
  const stray = outcome.unread ?? (outcome.isRecognised ? void 0 : outcome.first);
  if (stray !== void 0 && !outcome.hasFindings && !sink.hasSucceeded) {
    throw new UserError(
      `it has no line in the format \`gcc\`, and does not look like a clean run either: ${excerpt(stray)}`
    );
  }
  if (failure !== void 0) sink.caveats.add("a step of the build failed, so any that come after it did not run");
}

// src/tools/external/formats/gcc.ts
var MOST_LINES_KEPT = 100;
var MOST_DIRECTORIES = 32;
var CARET = /^( {1,12}\| )?([ ~]*)\^(~*)(?: [ ~]*)?$/;
var DIRECTORY = /^(?:\S*make(?:\[\d+\])?|ninja): (Entering|Leaving) directory [`'‘](.*)['’]$/;
async function readGcc(chunks, sink) {
  sink.register("gcc");
  sink.mayRepeat = true;
  const state = {
    sink,
    open: null,
    instantiations: [],
    directories: [],
    unit: "display",
    outcome: {}
  };
  let held = "";
  await forEachLine(chunks, (line) => {
    if (state.open && CARET.test(line) && !/^\S+:\d+:\d+: /.test(held)) keep(held, state.open);
    else readLine(held, state);
    held = line;
  });
  readLine(held, state);
  close(state);
  judgeOutcome(state.outcome, sink);
}
function readLine(line, state) {
  const heading = parseHeading(line);
  const { open } = state;
  if (isForeign(line, heading, state.outcome)) return;
  if (heading && readHeading(heading, line, state)) return;
  const fixIt = parseFixIt(line);
  const directory = DIRECTORY.exec(line);
  if (fixIt) {
    if (open?.notes.length === 0) open.fixIts.push(fixIt);
  } else if (directory) {
    state.outcome.isRecognised = true;
    const path = resolve4(state.sink.origin.directories[0] ?? "", directory[2] ?? "");
    const others = state.directories.filter((other) => other !== path).slice(0, MOST_DIRECTORIES);
    state.directories = directory[1] === "Entering" ? [path, ...others] : [...others, path];
  } else if (!readOutcome(line, state.outcome) && open) {
    const caret = CARET.exec(line);
    if (caret) readCaret(caret, open, state);
    if (caret || /^\s/.test(line)) keep(line, open);
  }
}
function readHeading(heading, line, state) {
  const { sink, open } = state;
  const isCompiler = heading.kind !== "bare" && heading.kind !== "denied" && (heading.rule === void 0 || heading.isOption);
  const span = heading.position && {
    ...heading.position,
    directories: state.directories,
    unit: isCompiler ? state.unit : "code-points"
  };
  if (heading.kind === "context") {
    const place = span && sink.place(span);
    if (place && state.instantiations.length < MOST_LINES_KEPT) state.instantiations.push(place);
    return true;
  }
  if (heading.kind === "note" && (heading.rule === void 0 || heading.isOption)) {
    if (open) addNote(heading.message, span, line, open, sink);
    return true;
  }
  if (heading.kind === "bare" && !isFinding(heading, state)) return false;
  close(state);
  state.open = {
    heading,
    span,
    hasCaret: false,
    notes: [],
    callSites: state.instantiations,
    fixIts: [],
    lines: [line]
  };
  state.instantiations = [];
  return true;
}
function isFinding({ position, rule }, { sink, directories }) {
  const path = position?.path ?? "";
  if (/(^|[\sT[])\d\d?$|^\d+\.\t/.test(path)) return false;
  const exists2 = (directory) => realPath(resolve4(directory, path)) !== null;
  return /[./\\]/.test(path) || rule !== void 0 || [...directories, ...sink.origin.directories].some(exists2);
}
function addNote(message, span, line, open, sink) {
  if (open.notes.length >= MOST_LINES_KEPT) return;
  const place = span && sink.place(span);
  open.notes.push({ kind: "note", message, ...place && { place } });
  if (place && /^in (expansion of macro|instantiation of) /.test(message)) open.callSites.push(place);
  keep(line, open);
}
function readCaret([, gutter, before = "", after = ""], open, state) {
  if (open.hasCaret || open.notes.length > 0 || open.span?.column === void 0) return;
  open.hasCaret = true;
  const column = !gutter && before.length === open.span.column ? before.length : before.length + 1;
  if (column !== open.span.column) state.unit = "bytes";
  open.span = { ...open.span, unit: "display", column, endColumn: column + 1 + after.length };
}
function keep(line, open) {
  if (open.lines.length < MOST_LINES_KEPT) open.lines.push(line);
}
function close(state) {
  const { open, sink } = state;
  if (open === null) return;
  state.open = null;
  const heading = withoutFalseRule(open);
  const severity = severityOf(heading);
  const edits = open.fixIts.map(({ text, ...range }) => ({
    place: sink.place({ ...range, directories: open.span?.directories, unit: "bytes" }),
    replacement: text
  }));
  sink.report({
    tool: "gcc",
    rule: heading.rule,
    severity,
    message: heading.message,
    span: open.span,
    callSites: open.callSites,
    notes: open.notes,
    suggestion: suggestionOf2(void 0, edits),
    rendered: open.lines.length > 1 ? open.lines.join("\n") : void 0
  });
  noteFinding(heading, sink.diagnostics.at(-1)?.severity ?? severity, open.lines[0] ?? "", state.outcome);
}
function withoutFalseRule({ heading, lines }) {
  const { rule, message, isOption } = heading;
  const isDirective2 = message.startsWith("#error") || /^\s*(\d+ \|\s*)?#\s*error\b/.test(lines[1] ?? "");
  if (rule === void 0 || isOption || !isDirective2 || heading.kind !== "error") return heading;
  return { ...heading, rule: void 0, message: `${message} [${rule}]` };
}
function severityOf({ kind, rule }) {
  if (kind === "fatal") return "error";
  if (kind === "denied") return "deny";
  if (kind === "bare" && /^E\d{4}$/.test(rule ?? "")) return "deny";
  if (kind !== "error") return "warn";
  return rule === void 0 ? "error" : "deny";
}

// src/tools/external/formats/rdjson.ts
var BY_NUMBER2 = ["UNKNOWN_SEVERITY", "ERROR", "WARNING", "INFO"];
async function readRdjson(chunks, sink) {
  await forEachDocument(chunks, "rdjson object with `diagnostics`", (document2) => {
    if (!isObject(document2) || "message" in document2) return false;
    if (!("diagnostics" in document2) && !isObject(document2.source)) return false;
    const named = asText(asObject(document2.source).name);
    if (named) sink.register(named);
    const defaults = { tool: named ?? "rdjson", severity: document2.severity };
    for (const diagnostic of requireObjects(document2.diagnostics ?? [], "diagnostics")) {
      reportDiagnostic(diagnostic, defaults, sink);
    }
    return true;
  });
}
function reportDiagnostic(diagnostic, defaults, sink) {
  const tool = asText(asObject(diagnostic.source).name) ?? defaults.tool;
  const unit = tool === "ruff" ? "code-points" : "bytes";
  const code2 = asObject(diagnostic.code);
  const rule = asText(code2.value) ?? asText(diagnostic.code);
  const location = asObject(diagnostic.location);
  const span = spanOf(location.path, location.range, unit);
  const related = diagnostic.related_locations ?? diagnostic.relatedLocations;
  const rendered = asText(diagnostic.original_output ?? diagnostic.originalOutput);
  sink.report({
    tool,
    rule,
    severity: severityNamed(knownSeverity(diagnostic.severity) ?? knownSeverity(defaults.severity)),
    message: asText(diagnostic.message) ?? rendered ?? rule ?? "(no message)",
    span,
    notes: related ? asList(related).map((note) => noteOf2(asObject(note), unit, sink)) : void 0,
    suggestion: span && diagnostic.suggestions ? fixOf2(asList(diagnostic.suggestions), span, sink) : void 0,
    rendered,
    docsUrl: asText(code2.url)
  });
}
function knownSeverity(given) {
  const name = typeof given === "number" ? BY_NUMBER2[given] ?? given : given;
  return name === BY_NUMBER2[0] ? void 0 : name;
}
function spanOf(file, range, unit) {
  const path = asText(file);
  if (path === void 0) return void 0;
  const start2 = asObject(asObject(range).start);
  const end = asObject(asObject(range).end);
  return {
    path,
    unit,
    line: asPosition(start2.line),
    column: asPosition(start2.column),
    endLine: asPosition(end.line),
    endColumn: asPosition(end.column)
  };
}
function noteOf2(related, unit, sink) {
  const location = asObject(related.location);
  const span = spanOf(location.path, location.range, unit);
  const place = span && sink.place(span);
  return { kind: "note", message: asText(related.message) ?? "related", ...place && { place } };
}
function fixOf2(suggestions, { path, unit }, sink) {
  const edits = suggestions.map(asObject).map(({ range, text }) => {
    const span = spanOf(path, range, unit);
    const replacement = asText(text) ?? "";
    if (span?.line === void 0) return { place: null, replacement };
    if (span.column !== void 0 || span.endColumn !== void 0) return { place: sink.place(span), replacement };
    const last2 = span.endLine ?? span.line;
    const end = replacement === "" ? { endLine: last2 + 1, endColumn: 1 } : { endColumn: Number.POSITIVE_INFINITY };
    return { place: sink.place({ ...span, ...end }), replacement: replacement.replace(/\r?\n$/, "") };
  });
  return suggestionOf2(void 0, edits);
}
var DEFAULTS = { tool: "rdjsonl", severity: void 0 };
async function readRdjsonl(chunks, sink) {
  await forEachRecord(chunks, { expected: "rdjsonl diagnostic", key: "message" }, (record3) => {
    if (record3.diagnostics !== void 0) throw new UserError("its format is `rdjson`, not `rdjsonl`");
    const isLog = typeof record3.message !== "string" || record3.level !== void 0;
    if (record3.location === void 0 && isLog) return false;
    reportDiagnostic(record3, DEFAULTS, sink);
    return true;
  });
}

// src/tools/external/formats/sarif-locations.ts
var ABSOLUTE_URI = /^([a-z][a-z0-9+.-]*:)?[\\/]/i;
function spanOf2(location, run2) {
  const { artifactLocation: artifactLocation2, region } = asObject(asObject(location).physicalLocation);
  const path = pathOf(asObject(artifactLocation2), run2);
  return path === void 0 ? void 0 : regionSpan(path, asObject(region), run2);
}
function fixOf3(fix, message, run2, sink) {
  const edits = asList(asObject(fix).artifactChanges).flatMap((change) => {
    const path = pathOf(asObject(asObject(change).artifactLocation), run2);
    return asList(asObject(change).replacements).map((replacement) => {
      const { deletedRegion, insertedContent } = asObject(replacement);
      const { text, binary } = asObject(insertedContent);
      const span = path === void 0 ? void 0 : regionSpan(path, asObject(deletedRegion), run2);
      const isUsable = span && (span.line ?? span.offsets) !== void 0 && (text !== void 0 || binary === void 0);
      return { place: isUsable ? sink.place(span) : null, replacement: asText(text) ?? "" };
    });
  });
  return suggestionOf2(message, edits);
}
function regionSpan(path, region, run2) {
  const isEslint = asObject(asObject(run2.tool).driver).name === "ESLint";
  const unit = run2.columnKind === "utf16CodeUnits" || !run2.columnKind && isEslint ? "utf-16" : "code-points";
  const line = asPosition(region.startLine);
  if (line !== void 0) {
    const endColumn = asPosition(region.endColumn) ?? Number.POSITIVE_INFINITY;
    return { path, unit, line, column: asPosition(region.startColumn), endLine: asPosition(region.endLine), endColumn };
  }
  const character = asCount(region.charOffset);
  if (character !== void 0) {
    return { path, unit, offsets: [character, character + (asCount(region.charLength) ?? 0)] };
  }
  const byte = asCount(region.byteOffset);
  if (byte === void 0) return { path, unit };
  return { path, unit: "bytes", offsets: [byte, byte + (asCount(region.byteLength) ?? 0)] };
}
function pathOf(given, run2) {
  const index = asCount(given.index);
  const listed2 = given.uri === void 0 && index !== void 0;
  let location = listed2 ? asObject(asObject(asList(run2.artifacts)[index]).location) : given;
  let uri = asText(location.uri);
  if (uri === void 0) return void 0;
  for (let depth = 0; !ABSOLUTE_URI.test(uri) && typeof location.uriBaseId === "string"; depth++) {
    if (depth > LIMITS.nesting) throw new UserError(`its \`uriBaseId\` \`${location.uriBaseId}\` is defined by itself`);
    location = asObject(asObject(run2.originalUriBaseIds)[location.uriBaseId]);
    const base = asText(location.uri);
    if (base !== void 0) uri = base.endsWith("/") ? base + uri : `${base}/${uri}`;
  }
  return /^file:/i.test(uri) ? uri : decodePercents(uri);
}

// src/tools/external/formats/sarif.ts
var NO_PROBLEM = /* @__PURE__ */ new Set(["pass", "notApplicable", "informational"]);
async function readSarif(chunks, sink) {
  await forEachDocument(chunks, "SARIF log with `runs`", (log) => {
    if (!isObject(log) || !("runs" in log)) return false;
    const version = asText(log.version) ?? "2.1.0";
    if (!version.startsWith("2.1")) throw new UserError(`it is SARIF ${version}; only 2.1.0 is read`);
    if (log.runs === null) throw new UserError("its `runs` is null, which says that the tool failed");
    for (const run2 of requireObjects(log.runs, "runs")) readRun(run2, sink);
    return true;
  });
}
function readRun(json, sink) {
  const { driver, extensions } = asObject(json.tool);
  const components = [driver, ...asList(extensions)].map(asObject).map((component) => ({
    json: component,
    rulesById: new Map(asList(component.rules).map((rule) => [asObject(rule).id, asObject(rule)]))
  }));
  const run2 = { json, tool: asText(asObject(driver).name) ?? "sarif", components, sink };
  sink.register(run2.tool);
  const before = sink.diagnostics.length;
  const invocations = asList(json.invocations).map(asObject);
  for (const { toolExecutionNotifications, toolConfigurationNotifications } of invocations) {
    for (const notification2 of [...asList(toolExecutionNotifications), ...asList(toolConfigurationNotifications)]) {
      if (asObject(notification2).level === "error") reportFatal(asObject(notification2), run2);
    }
  }
  for (const result of requireObjects(json.results ?? [], "results")) reportResult(result, run2);
  if (asList(asObject(json.externalPropertyFileReferences).results).length > 0) {
    throw new UserError(`${run2.tool} put results in external property files, which are not read`);
  }
  const failed = !json.results || invocations.some(({ executionSuccessful }) => executionSuccessful === false);
  if (failed && !sink.diagnostics.slice(before).some(({ severity }) => severity === "error")) {
    const sign = json.results ? "`executionSuccessful` is false" : "its run has no `results`";
    throw new UserError(`it says that ${run2.tool} did not finish: ${sign}`);
  }
}
function reportFatal(notification2, run2) {
  run2.sink.report({
    tool: run2.tool,
    rule: void 0,
    severity: "error",
    message: messageOf2(notification2.message) ?? asText(asObject(notification2.exception).message) ?? "(no message)",
    span: spanOf2(asList(notification2.locations)[0], run2.json)
  });
}
function reportResult(result, run2) {
  const { sink } = run2;
  if (NO_PROBLEM.has(result.kind) || result.baselineState === "absent") return;
  if (isSuppressed(result)) {
    sink.suppressed++;
    return;
  }
  const rule = ruleOf(result, run2);
  const isCompileError = rule.id === "error" || rule.id === "fatal error";
  const [location, ...others] = asList(result.locations);
  const fixes = asList(result.fixes);
  sink.report({
    tool: run2.tool,
    rule: isCompileError ? void 0 : rule.id,
    severity: isCompileError ? "error" : severityOf2(result, rule, run2),
    message: messageOf2(result.message, rule) ?? messageOf2(rule.json.shortDescription) ?? rule.id ?? "(no message)",
    span: spanOf2(location, run2.json),
    notes: [...others, ...asList(result.relatedLocations)].map((related) => noteOf3(related, run2)),
    // Several fixes are alternatives, so none is offered.
    suggestion: fixes.length === 1 ? fixOf3(fixes[0], messageOf2(asObject(fixes[0]).description), run2.json, sink) : void 0,
    docsUrl: asText(rule.json.helpUri)
  });
}
function isSuppressed({ suppressions }) {
  const statuses = asList(suppressions).map((suppression) => asObject(suppression).status ?? "accepted");
  return statuses.length > 0 && statuses.every((status) => status === "accepted");
}
function ruleOf(result, { components }) {
  const reference = asObject(result.rule);
  const { index: extension, name, guid } = asObject(reference.toolComponent);
  const extensionIndex = asCount(extension);
  const component = (extensionIndex === void 0 ? void 0 : components[extensionIndex + 1]) ?? components.find(({ json: json2 }) => guid && json2.guid === guid || name && json2.name === name) ?? components[0];
  const id = asText(result.ruleId) ?? asText(reference.id);
  const index = asCount(result.ruleIndex) ?? asCount(reference.index);
  const json = asObject(
    (index === void 0 ? void 0 : asList(component?.json.rules)[index]) ?? // A result may add one level to its rule's id, as in `CA5350/md5`.
    (id && (component?.rulesById.get(id) ?? component?.rulesById.get(id.slice(0, id.lastIndexOf("/")))))
  );
  return { id: id ?? asText(json.id), json, component: asObject(component?.json) };
}
function severityOf2(result, rule, run2) {
  if ((result.kind ?? "fail") !== "fail") return "warn";
  return severityNamed(
    result.level ?? overriddenLevel(result, rule, run2) ?? asObject(rule.json.defaultConfiguration).level
  );
}
function overriddenLevel(result, rule, run2) {
  const invocation = asList(run2.json.invocations)[asCount(asObject(result.provenance).invocationIndex) ?? 0];
  const override = asList(asObject(invocation).ruleConfigurationOverrides).find(
    (entry) => ruleOf({ rule: asObject(entry).descriptor }, run2).id === (rule.json.id ?? rule.id)
  );
  return asObject(asObject(override).configuration).level;
}
function messageOf2(message, rule) {
  const { text, markdown, id, arguments: values } = asObject(message);
  const stored = (strings) => asObject(asObject(strings)[asText(id) ?? ""]).text;
  const template = asText(
    text ?? stored(rule?.json.messageStrings) ?? stored(rule?.component.globalMessageStrings) ?? markdown
  );
  const filled = values === void 0 && id === void 0 ? template : template?.replace(
    /\{\{|\}\}|\{(\d+)\}/g,
    (found, index) => index === void 0 ? found.slice(1) : asText(asList(values)[Number(index)]) ?? found
  );
  return filled?.replace(/(?<![\w)\]])\[([^[\]]+)\]\(\d+\)/g, "$1");
}
function noteOf3(location, { json, sink }) {
  const span = spanOf2(location, json);
  const place = span && sink.place(span);
  return { kind: "note", message: messageOf2(asObject(location).message) ?? "related", ...place && { place } };
}

// src/tools/external/read.ts
var STDIN = 0;
var READERS = {
  sarif: readSarif,
  rdjson: readRdjson,
  rdjsonl: readRdjsonl,
  // It alone needs an XML parser.
  checkstyle: async (chunks, sink) => (await import("./tools-external-formats-checkstyle.js")).readCheckstyle(chunks, sink),
  eslint: readEslint,
  gcc: readGcc,
  cargo: readCargo
};
var MAY_BE_EMPTY = /* @__PURE__ */ new Set(["rdjsonl", "gcc"]);
var HEAD_LENGTH = 256 * 1024;
async function readReport(bytes, given, sink) {
  const chunks = decodeReport(bytes);
  try {
    const { head, shown } = await readHead(chunks, given === null);
    const start2 = head.find((chunk) => chunk.trim());
    if (start2 === void 0 && !MAY_BE_EMPTY.has(given)) {
      const advice = given ? "" : "; if that means no findings, name its format, `gcc` or `rdjsonl`";
      throw new UserError(`it is empty${advice}`);
    }
    const format = given ?? shown;
    if (format === null) {
      throw new UserError(
        `its format is not one of ${REPORT_FORMATS.join(", ")}; it starts with ${excerpt(start2 ?? "")}`
      );
    }
    if (start2 === void 0) sink.notices.add("it is empty, which was taken to mean no findings");
    const before = sink.diagnostics.length;
    const isOther = format === "gcc" && shown !== null && shown !== "gcc";
    const refuseOther = () => {
      if (isOther && sink.diagnostics.length === before) throw new UserError(`its format is \`${shown}\`, not \`gcc\``);
    };
    await READERS[format](resume(head, chunks), sink).finally(refuseOther);
  } finally {
    await chunks.return(void 0);
  }
}
async function* fileBytes(file) {
  try {
    const stats = file === STDIN ? fstatSync(file) : statSync6(file);
    if (stats.size > LIMITS.reportBytes) throw reportSizeError();
    if (stats.isFile()) yield* readDirectly(file);
    else yield* file === STDIN ? process.stdin : createReadStream(file);
  } catch (error) {
    const code2 = codeOf(error);
    if (code2 === void 0) throw error;
    if (code2 === "ENOENT" || code2 === "ENOTDIR") throw new UserError("it does not exist");
    throw new UserError(code2 === "EISDIR" ? "it is a directory" : messageOf(error));
  }
}
async function* readDirectly(file) {
  const descriptor = file === STDIN ? file : openSync(file, "r");
  const buffer = Buffer.allocUnsafe(64 * 1024);
  try {
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer)) {
      yield buffer.subarray(0, size);
      await setImmediate();
    }
  } finally {
    if (file !== STDIN) closeSync(descriptor);
  }
}
async function readHead(chunks, untilShown) {
  const head = [];
  let hasText = false;
  let stretch = "";
  for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
    head.push(next.value);
    hasText ||= /\S/.test(next.value);
    stretch += next.value;
    if (stretch.length < HEAD_LENGTH) continue;
    const shown = detectFormat(stretch);
    if (shown !== null || hasText && !untilShown) return { head, shown };
    stretch = "";
  }
  return { head, shown: detectFormat(stretch) };
}
async function* resume(head, rest) {
  yield* head;
  yield* rest;
}
var SIGNATURES = [
  ["sarif", /"runs"\s*:\s*(\[|null)|"\$schema"\s*:\s*"[^"]{0,200}sarif/],
  ["rdjson", /"diagnostics"\s*:\s*\[/],
  ["eslint", /"filePath"\s*:/],
  ["cargo", /"reason"\s*:\s*"(compiler-|build-)|"\$message_type"\s*:/],
  ["checkstyle", /<checkstyle[\s>/]/]
];
var HINTS = [
  ["rdjsonl", /^[^{\n]*(?<!\[ ?)\{(?=[^\n]*"message"\s*:)(?=[^\n]*"(location|severity)"\s*:)/m],
  ["eslint", /^[ \t]*\[\][ \t\r]*$/m],
  ["rdjson", /^\{\s*"source"\s*:\s*\{/m],
  [
    "gcc",
    /^\S[^\n]{0,500}?:\d+(:\d+)?: (warning|error|fatal error): |^[^\s:]+:\d+:\d+: \S|^\S+\(\d+(,\d+)?\) ?: (warning|error) /m
  ]
];
function detectFormat(text) {
  const found = SIGNATURES.map(([format, signature]) => ({ format, at: text.search(signature) })).filter(({ at }) => at >= 0).sort((left, right) => left.at - right.at);
  return found[0]?.format ?? HINTS.find(([, hint]) => hint.test(text))?.[0] ?? null;
}

// src/tools/external/result.ts
async function resultOf(sink, { subject, state }, fill) {
  const problems = [];
  try {
    await fill();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    problems.push(`cannot use ${subject}: ${error.message}`);
  }
  const diagnostics = sink.isFull() ? [] : sink.diagnostics;
  return {
    subject,
    diagnostics: sink.mayRepeat ? withoutRepeats(diagnostics) : diagnostics,
    parts: [{ id: sink.origin.part, state: problems.length > 0 ? "failed" : state }],
    notices: [
      ...[...sink.caveats].map((caveat) => ({ message: `${subject}: ${caveat}`, prominent: true })),
      ...[...sink.notices].slice(0, MOST_NOTICES).map((notice) => ({ message: `${subject}: ${notice}` }))
    ],
    problems,
    namespaces: [...sink.namespaces],
    missing: [...sink.missing]
  };
}
var MOST_NOTICES = 3;
function withoutRepeats(diagnostics) {
  const unique = /* @__PURE__ */ new Map();
  for (const diagnostic of diagnostics) {
    const { lint, place, message, callSites } = diagnostic;
    const key = JSON.stringify([lint, place?.path, place?.line, place?.column, message, callSites]);
    if (!unique.has(key) || unique.get(key)?.severity === "warn") unique.set(key, diagnostic);
  }
  return [...unique.values()];
}

// src/tools/external/saved-output.ts
async function readSavedOutputs(options, checkout) {
  const named = new Set((options.inputs ?? []).map((text) => text.trim()).filter(Boolean));
  const inputs = [...named].map((text) => parseInput(text, options.directory));
  if (inputs.filter(({ file }) => file === "-").length > 1) {
    throw new UserError("two reports are named `-`, but standard input can be read only once");
  }
  const outputs = [];
  for (const input of inputs) outputs.push(await readInput(input, options.directory, checkout, options.copy?.original));
  return outputs;
}
function parseInput(text, directory) {
  const [, prefix, rest = ""] = /^([a-z][\w-]+):\s*(.*)$/is.exec(text) ?? [];
  const format = REPORT_FORMATS.find((name) => name === prefix?.toLowerCase());
  if (format && rest === "") throw new UserError(`the report \`${text}\` names no file; write \`${format}:FILE\``);
  if (format) return { format, file: rest };
  if (prefix === void 0 || realPath(resolve5(directory, text)) !== null) return { format: null, file: text };
  const closest = didYouMean(prefix, REPORT_FORMATS);
  const advice = closest ? `did you mean \`${closest}\`?` : `the formats are ${REPORT_FORMATS.join(", ")}`;
  throw new UserError(`unknown report format \`${prefix}\` in \`${text}\`; ${advice}`);
}
function readInput({ format, file }, directory, checkout, alias) {
  const absolute = resolve5(directory, file);
  const name = file === "-" ? "stdin" : relativeInside(checkout.root, absolute) ?? basename5(file);
  const directories = [.../* @__PURE__ */ new Set([directory, checkout.root, insideOrRoot(dirname8(absolute), checkout)])];
  const sink = createSink({ checkout, alias, directories, part: `tool:${name}`, namespace: null });
  const subject = file === "-" ? "the report on standard input" : `the report \`${file}\``;
  return resultOf(
    sink,
    { subject, state: "linted" },
    () => readReport(fileBytes(file === "-" ? STDIN : absolute), format, sink)
  );
}
function readToolFile(tool, file, checkout, alias) {
  const { root } = checkout;
  const absolute = resolve5(root, file);
  const directories = [resolve5(root, tool.workingDirectory ?? ""), root, insideOrRoot(dirname8(absolute), checkout)];
  const sink = createSink({ checkout, alias, directories, part: `tool:${tool.name}`, namespace: tool.name });
  return resultOf(
    sink,
    { subject: `the report \`${file}\` of \`${tool.name}\``, state: "linted" },
    () => readReport(fileBytes(absolute), tool.format === "exit-code" ? null : tool.format, sink)
  );
}
function insideOrRoot(directory, { root }) {
  return relativeInside(root, directory) === null ? root : directory;
}

// src/check/context.ts
import { existsSync as existsSync21, mkdirSync as mkdirSync6 } from "node:fs";
import { isAbsolute as isAbsolute11, resolve as resolve18 } from "node:path";

// src/cargo/cargo-run.ts
import { isAbsolute as isAbsolute9 } from "node:path";

// src/levels/registry.ts
var EMPTY_REGISTRY = { lints: /* @__PURE__ */ new Map(), groups: /* @__PURE__ */ new Map(), renamed: /* @__PURE__ */ new Map(), removed: /* @__PURE__ */ new Map() };
function defaultLevelOf(lint, edition, registry) {
  const levels = registry.lints.get(lint);
  return levels?.get(edition) ?? levels?.values().next().value ?? null;
}

// src/cargo/base-build.ts
import { existsSync as existsSync19 } from "node:fs";
import { join as join32 } from "node:path";

// src/cargo/base-tree.ts
import { existsSync as existsSync13, readdirSync as readdirSync6, rmSync as rmSync3, statSync as statSync8 } from "node:fs";
import { basename as basename6, dirname as dirname11, isAbsolute as isAbsolute7, join as join19, relative as relative3, resolve as resolve9, sep as sep3 } from "node:path";

// src/cargo/base-arguments.ts
import { isDeepStrictEqual } from "node:util";
var TARGET_OPTIONS = ["--bin", "--test", "--example", "--bench"];
function withoutNewNames(options, head, base, more) {
  const selected = optionValues(options, "--package");
  const isNew = (has) => head.members.some(has) && !base.members.some(has);
  const isNewFeature = (feature) => {
    const [owner = "", inner] = feature.split(/\??\//);
    const isSelected = ({ name }) => selected.length === 0 || selected.includes(name);
    if (inner === void 0) return isNew((member) => isSelected(member) && member.features.includes(feature));
    return isNew(({ name, features }) => name === owner && features.includes(inner)) || isNew(({ dependencies }) => dependencies.some(({ key }) => key === owner));
  };
  const oldNameOf = (given) => {
    const [feature = "", owner] = given.split("/").reverse();
    const now = head.members.find(({ name, features }) => features.includes(feature) && (owner ?? name) === name);
    const old = base.members.find(({ name }) => name === now?.name);
    const gone = old?.features.filter((each) => !now?.features.includes(each)) ?? [];
    const alike = gone.filter((each) => isDeepStrictEqual(old?.featureTable[each], now?.featureTable[feature]));
    return (alike.length === 1 ? alike : gone.length === 1 ? gone : []).map(
      (each) => owner ? `${owner}/${each}` : each
    );
  };
  const isInBase = (given) => base.members.some(({ name, features }) => features.some((each) => `${name}/${each}` === given));
  const added = more.filter(isInBase).map(
    (given) => selected.length > 1 || base.defaultMembers.length > 1 || selected.some((name) => name !== base.defaultMembers[0]) ? given : given.replace(/.*\//, "")
  );
  return [...options, ...parseOptions(added.length > 0 ? ["--features", added.join(",")] : [])].flatMap((option) => {
    const { name, words } = option;
    const [, value = ""] = words;
    if (name === "--features") {
      const kept = value.split(/[\s,]+/).flatMap((feature) => feature === "" ? [] : isNewFeature(feature) ? oldNameOf(feature) : feature);
      return kept.length > 0 ? { ...option, words: [name, kept.join(",")] } : [];
    }
    const isPackage = option.role === "packages";
    const names2 = ({ name: own, targets }) => isPackage ? own === value : TARGET_OPTIONS.includes(name) && targets.some((target) => target.name === value && target.kinds.includes(name.slice(2)));
    return isNew(names2) ? [] : option;
  });
}

// src/cargo/open.ts
import { existsSync as existsSync12, statSync as statSync7 } from "node:fs";
import { tmpdir } from "node:os";
import { join as join18, parse as parse2, resolve as resolve8 } from "node:path";

// src/config/policy.ts
function effectivePolicy(policy, ambient) {
  if (!ambient) return policy;
  const setsWarnings = policy.flags.some(({ name }) => name === "warnings");
  const denial = ambient.buildWarnings === "deny" ? commandLine('build.warnings = "deny"') : ambient.deniesWarnings && !setsWarnings ? commandLine("-D warnings in rustflags") : null;
  return {
    ...policy,
    denyWarnings: policy.denyWarnings ?? (policy.refusesDenyWarnings ? null : denial),
    isDeniedByCompilerFlag: (policy.denyWarnings === null || policy.isDeniedByCompilerFlag) && ambient.buildWarnings !== "deny",
    capLints: policy.capLints ?? (policy.forbidsIn ? null : ambient.cap)
  };
}
function requestedPolicy(config, options, run2) {
  const shared = cargoArgumentsOf(config, options).compiler;
  const own = run2?.args ? parseCargoArguments(run2.args).compiler : null;
  const given = [...shared.settings, ...own?.settings ?? [], ...options.flags ?? []];
  const { kept, denies } = takeDenyWarnings(given.filter(({ onlySpares }) => !onlySpares));
  const isUndone = ({ name }, index) => given.slice(index + 1).some((later) => later.name === name && isFailing(later.level));
  const spared = given.filter((flag, index) => flag.onlySpares && !isUndone(flag, index));
  const switchedOn = options.denyWarnings ?? config.denyWarnings?.value;
  const isOverruled = options.denyWarnings === false && options.cargoArgs === void 0 && !options.flags?.length;
  const isDocCall = run2?.call !== void 0 && run2.command === "doc";
  const exported = isDocCall ? null : denyWarningsInEnvironment({ ...process.env, ...run2?.call?.env, ...run2?.env });
  let denyWarnings = null;
  if (switchedOn) {
    denyWarnings = options.denyWarnings ? commandLine("deny-warnings") : config.denyWarnings?.source ?? null;
  } else if (denies && !isOverruled) {
    denyWarnings = commandLine("-D warnings");
  } else if (exported !== null && switchedOn === void 0 && denies === null) {
    denyWarnings = commandLine(exported);
  }
  const capLints = options.capLints ?? own?.cap ?? shared.cap ?? config.capLints;
  if (config.policy.forbidsIn && capLints !== null && capLints !== "forbid")
    throw new UserError(
      `\`cap-lints\` would lower a \`forbid\` of ${config.policy.forbidsIn}; remove the cap, and lower the other lints under \`levels\``
    );
  return {
    ...config.policy,
    flags: denyWarnings ? kept.filter(({ name, level }) => name !== "warnings" || level === "forbid") : kept,
    spared: [...config.policy.spared, ...spared],
    denyWarnings,
    isDeniedByCompilerFlag: !switchedOn && !takeDenyWarnings(options.flags ?? []).denies,
    refusesDenyWarnings: switchedOn === false,
    capLints,
    today: today()
  };
}
function cargoArgumentsOf(config, { cargoArgs, fixScope }, run2) {
  const args = parseCargoArguments(
    run2?.args && cargoArgs ? joinArguments(run2.args, cargoArgs) : run2?.args ?? cargoArgs ?? config.args ?? DEFAULT_ARGUMENTS
  );
  const isWidened = fixScope?.everyTarget && !hasOption(args.options, "--all-targets");
  return isWidened ? { ...args, options: [...args.options, ...parseOptions(["--all-targets"])], isDefault: true } : args;
}
function commandLine(text) {
  return { kind: "command-line", text };
}
function denyWarningsInEnvironment(env) {
  if (env.CARGO_BUILD_WARNINGS === "deny") return "CARGO_BUILD_WARNINGS=deny";
  const { name, flags } = rustflagsInEnvironment(env) ?? {
    name: "CARGO_BUILD_RUSTFLAGS",
    flags: splitFlags(env.CARGO_BUILD_RUSTFLAGS)
  };
  return takeDenyWarnings(readLintFlags(flags).settings).denies ? `${name}=-D warnings` : null;
}
function chosenEntries({ runs, tools: tools2 }, { only = [], calls, isLiveCall }) {
  if (calls) return entriesOfCalls(calls, isLiveCall ? [] : tools2);
  const names2 = [...runs, ...tools2].map(({ name }) => name);
  const unknown = only.find((name) => !names2.includes(name));
  if (unknown !== void 0) {
    throw new UserError(
      names2.length > 0 ? notOneOf("the run", unknown, names2) : `there is no run \`${unknown}\`: the configuration has no \`runs\``
    );
  }
  const isNamed = ({ name }) => only.includes(name);
  if (only.length === 0) return { runs: runs.length > 0 ? runs : [void 0], tools: tools2 };
  return { runs: runs.filter(isNamed), tools: tools2.some(isNamed) ? tools2.filter(isNamed) : tools2 };
}

// src/rust/modules.ts
import { posix as posix4 } from "node:path";
var MOST_ROUTES = 4;
var MAY_NAME_A_FILE = /\bmod\b(?!\s+\w+\s*\{)|\binclude\b/;
function* routesFrom(root, tree, follows = () => true, subdirectory = "") {
  const visits = /* @__PURE__ */ new Map();
  const waiting = [{ path: root, subdirectory, steps: [] }];
  for (let parent = waiting.pop(); parent; parent = waiting.pop()) {
    yield parent;
    const { path } = parent;
    const modules = MAY_NAME_A_FILE.test(textAt(tree, path)) ? rustFileAt(tree, path).modules : [];
    for (const child of modules.flatMap((declaration) => childrenOf(parent, declaration)).reverse()) {
      const count = visits.get(child.path) ?? 0;
      const isCycle = child.steps.some((step) => step.path === child.path);
      if (count >= MOST_ROUTES || isCycle || !follows(child) || !exists(tree, child.path)) continue;
      visits.set(child.path, count + 1);
      waiting.push(child);
    }
  }
}
function routesTo(target, root, tree, thorough, cfgs) {
  const follows = (route) => (thorough || route.path === target || target.startsWith(directoryOfChildren(route))) && (!cfgs || isTaken(route.steps.at(-1), tree, cfgs));
  return [...routesFrom(root, tree, follows)].filter(({ path }) => path === target);
}
function modLinesTo(target, root, cfgs, tree) {
  if (target === root) return [];
  const route = routesTo(target, root, tree, false, cfgs)[0] ?? routesTo(target, root, tree, true, cfgs)[0];
  return route ? placesOf2(route, tree) : null;
}
function likelyModLinesTo(target, cfgs, tree) {
  for (const root of likelyAncestors(target).filter((path) => /(^|\/)(lib|main)\.rs$/.test(path))) {
    const [route] = routesTo(target, root, tree, false, cfgs);
    if (route) return placesOf2(route, tree);
  }
  return [];
}
function routesBelow(path, tree) {
  const subdirectories = /(^|\/)(lib|main|mod)\.rs$/.test(path) ? [""] : [posix4.basename(path, ".rs"), ""];
  return subdirectories.flatMap((each) => [...routesFrom(path, tree, void 0, each)].slice(1));
}
function fileOfModule(declaration, path, root, cfgs, tree) {
  const subdirectory = path === root || posix4.basename(path) === "mod.rs" ? "" : posix4.basename(path, ".rs");
  const isLoaded = (child) => exists(tree, child.path) && child.steps.every(({ choice }) => choice.every((cfg) => mayHold(cfg, cfgs)));
  return childrenOf({ path, subdirectory, steps: [] }, declaration).find(isLoaded)?.path ?? null;
}
function likelyAncestors(path) {
  const ancestors = [];
  for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) {
    const directory = path.slice(0, end);
    ancestors.push(`${directory}/mod.rs`, `${directory}/lib.rs`, `${directory}/main.rs`, `${directory}.rs`);
  }
  return [...ancestors, "lib.rs", "main.rs"];
}
function withOuterModules(declaration) {
  const chain = [declaration];
  for (let outer = declaration.within; outer; outer = outer.within) chain.push(outer);
  return chain.reverse();
}
function childrenOf(parent, declaration) {
  let [directory, subdirectory] = [posix4.dirname(parent.path), parent.subdirectory];
  for (const { name: name2, paths: paths2 } of withOuterModules(declaration).slice(0, -1)) {
    const named2 = paths2.find(({ condition }) => mayHold(condition, UNKNOWN_CFGS))?.path.replaceAll("\\", "/");
    directory = posix4.join(directory, named2 ?? posix4.join(subdirectory, name2 ?? ""));
    subdirectory = "";
  }
  const { name, paths } = declaration;
  const route = (path, below, earlier, own) => {
    const choice = [...earlier.map(({ condition }) => not(condition ?? ALWAYS)), ...own ? [own] : []];
    const step = { path: parent.path, declaration, choice: choice.length > 0 ? [joined("all", choice)] : [] };
    return { path, subdirectory: below, steps: [...parent.steps, step] };
  };
  const named = paths.map(
    ({ path, condition }, index) => route(posix4.join(directory, path.replaceAll("\\", "/")), "", paths.slice(0, index), condition)
  );
  if (name === null || paths.some(({ condition }) => condition === null)) return named;
  const stem = posix4.join(directory, subdirectory, name);
  return [...named, route(`${stem}.rs`, name, paths, null), route(`${stem}/mod.rs`, "", paths, null)];
}
function isTaken({ path, declaration, choice }, tree, cfgs) {
  return [...cfgsAt(rustFileAt(tree, path), declaration.start), ...choice].every((cfg) => mayHold(cfg, cfgs));
}
function placesOf2({ steps }, tree) {
  return steps.map(({ path, declaration }) => placeIn(rustFileAt(tree, path), path, declaration));
}
function directoryOfChildren({ path, subdirectory }) {
  return path.slice(0, path.lastIndexOf("/") + 1) + (subdirectory && `${subdirectory}/`);
}
function exists(tree, path) {
  return unlessInvalid(() => tree.read(path) === null) !== true;
}

// src/levels/source/rust.ts
var ATTRIBUTE_LEVELS = ["allow", "expect", "warn", "deny", "forbid"];
var maySetALevel = mayHaveAttribute(ATTRIBUTE_LEVELS);
function rustScopes(source) {
  const file = parseRust(source.text);
  const withHead = ({ head, end }) => ({ start: head, end });
  const items = file.items.map((item) => ({ name: item.name, covers: source.placeOf(withHead(item)) }));
  const itemsAt = indexByRange(items.sort((a, b) => outerFirst(a.covers, b.covers)));
  const itemAt = (line, column) => itemsAt(line, column).map(({ name }) => name).join("::") || null;
  const nameOf2 = (owner) => {
    const { line, column } = source.placeOf(owner);
    return isWholeFile(owner, source) ? null : itemAt(line, column);
  };
  const real = file.attributes.flatMap(({ meta, condition, inner, owner, start: start2, end }) => {
    const level = ATTRIBUTE_LEVELS.find((known4) => known4 === meta.name);
    if (!level || !meta.list) return [];
    const site = { kind: "attribute", span: { start: start2, end }, covers: withHead(owner), inner };
    const common = levelAttribute(level, meta, site, source, file.comments);
    return { attribute: { ...common, condition, inert: owner.kind === "call", item: nameOf2(owner) }, owner };
  });
  const followingByLine = /* @__PURE__ */ new Map();
  const directives = readDirectives(source, file.comments, (comment) => {
    const owner = codeAfter(comment, file, source);
    if (owner) followingByLine.set(source.placeOf(comment).line, owner);
    return owner ? withRestOfLine(owner.end, source) : endOfNextComment(comment, file);
  });
  const neighbours = byNeighbourhood(real, source);
  for (const directive of directives.attributes) {
    const { place, inner } = directive;
    const owner = inner ? void 0 : followingByLine.get(place.line);
    directive.item = inner ? null : owner ? nameOf2(owner) : itemAt(place.line, place.column);
    if (directive.level !== "expect") continue;
    const keys = inner ? ["file"] : owner ? [`node ${owner.start}`, `inner ${place.line - 1}`] : [`line ${place.line}`];
    directive.beside = keys.flatMap((key) => neighbours.get(key) ?? []);
  }
  return {
    ...directives,
    attributes: [...real.map(({ attribute }) => attribute), ...directives.attributes],
    modules: file.modules.map((declaration) => ({ declaration, place: source.placeOf(declaration) })),
    comments: file.comments.map(source.placeOf),
    macroDefinitions: file.definitions.map(source.placeOf),
    macroCalls: file.calls.flatMap((call) => call.isNested ? [] : { name: call.name, covers: source.placeOf(call) }),
    registeredTools: file.attributes.filter(({ meta }) => meta.name === "register_tool").flatMap(({ meta }) => meta.list?.flatMap((tool) => tool.name ?? []) ?? []),
    itemAt
  };
}
function isWholeFile({ kind, start: start2, end }, { text }) {
  return kind === "other" && end - start2 === text.length;
}
function codeAfter(comment, file, source) {
  const next = file.leaves[countWhile(file.leaves, ({ start: start2 }) => start2 < comment.end)];
  if (!next || /^[)\]}]$/.test(next.text)) return null;
  const [attribute] = within(file.attributes, next);
  if (attribute) return attribute.owner;
  const node = nodesAround(file.tokens, comment.start).at(-1)?.node;
  if (!node || node.start >= comment.end) return node ?? null;
  const last2 = within(node.tokens, { start: next.start, end: source.lineAround(next.start).end }).at(-1) ?? next;
  return { kind: "other", head: next.start, start: next.start, end: last2.end };
}
function withRestOfLine(end, source) {
  const lineEnd = source.lineAround(end).end;
  return /^[,;]?\s*(\/\/.*)?$/.test(source.text.slice(end, lineEnd)) ? lineEnd : end;
}
function endOfNextComment(comment, { comments, text }) {
  const next = comments[countWhile(comments, ({ start: start2 }) => start2 <= comment.start)];
  return next && text.slice(comment.end, next.start).trim() === "" ? next.end : null;
}
function byNeighbourhood(real, source) {
  const filed = /* @__PURE__ */ new Map();
  for (const { attribute, owner } of real) {
    const { endLine } = attribute.place;
    const keys = /* @__PURE__ */ new Set([`node ${owner.start}`, `line ${endLine}`, `line ${source.placeOf(owner).line}`]);
    if (attribute.inner) keys.add(`inner ${endLine}`);
    if (attribute.inner && isWholeFile(owner, source)) keys.add("file");
    for (const key of keys) filed.set(key, (filed.get(key) ?? []).concat(attribute));
  }
  return filed;
}

// src/levels/chain.ts
var hasLintAttribute = fileTest(maySetALevel);
var bearsOnTools = fileTest(
  (text) => text.includes("lintgate") || text.includes("register_tool") || text.includes("warnings") && maySetALevel(text)
);
function viewOf(unit, context) {
  const cfgs = unit.root === null && unit.cfgs.length === 0 ? UNKNOWN_CFGS : knownCfgs(unit.cfgs);
  const { root } = unit;
  const { tree } = context;
  const fileOf = (path) => hasLintAttribute(path, context) ? context.scopes.file(path) : null;
  const routeOf = memoize((path) => root === null ? null : modLinesTo(path, root, cfgs, tree));
  const stepsTo = root === null ? memoize((path) => likelyModLinesTo(path, cfgs, tree)) : routeOf;
  const realAt = ({ path, line, column }) => (fileOf(path)?.attributesAt(line, column) ?? []).filter(
    (attribute) => attribute.kind === "attribute" && applies(attribute, cfgs)
  );
  const fileLevel = (path) => path === null ? [] : realAt({ path, line: 1, column: 1, endLine: 1, endColumn: 1 }).filter(coversItsFile);
  return {
    cfgs,
    chainOf({ place, callSites = [] }) {
      const atRoot = fileLevel(root);
      if (!place) return settingsOf(atRoot, context);
      const frames = [place, ...callSites];
      const inBodies = [];
      let outermost2 = place;
      for (outermost2 of frames) {
        const { path, line, column } = outermost2;
        const file = outermost2 === frames.at(-1) ? null : context.scopes.file(path);
        const macro = file?.macroDefinitions.findLast((range) => contains(range, line, column));
        if (!macro) break;
        const around3 = realAt(outermost2);
        inBodies.unshift(
          ...around3.filter((attribute) => contains(macro, attribute.place.line, attribute.place.column))
        );
      }
      const route = stepsTo(outermost2.path);
      const above = route ? route.flatMap(realAt) : atRoot;
      const around2 = realAt(outermost2);
      const node = around2.findLast((attribute) => !attribute.inner)?.covers;
      const declared = fileOf(outermost2.path)?.modules.find(
        ({ declaration, place: at }) => declaration.name !== null && at.endLine === node?.endLine && at.endColumn === node.endColumn
      );
      const inside = fileLevel(declared ? fileOfModule(declared.declaration, outermost2.path, root, cfgs, tree) : null);
      return settingsOf([...above, ...around2, ...inside, ...inBodies], context);
    },
    compiles: (place) => routeOf(place.path) !== null && isCompiled(tree, place, cfgs)
  };
}
var PLAIN_VIEW = { isPlain: true, attributes: () => [], inherited: [], chainAt: () => [] };
function textViewOf(path, context) {
  const isRust = isRustFile(path);
  if (isRust && ![path, ...likelyAncestors(path)].some((each) => bearsOnTools(each, context))) return PLAIN_VIEW;
  return fullViewOf(path, context);
}
function fullViewOf(path, context, { root, cfgs } = { root: null, cfgs: UNKNOWN_CFGS }) {
  const file = context.scopes.file(path);
  if (!file) return PLAIN_VIEW;
  const inForce = (attributes) => attributes.filter((attribute) => applies(attribute, cfgs));
  const inherited = [];
  const anyBuild = () => null;
  const route = isRustFile(path) && (root === null ? likelyModLinesTo(path, anyBuild, context.tree) : modLinesTo(path, root, anyBuild, context.tree));
  for (const step of route || []) {
    const above = context.scopes.file(step.path)?.attributesAt(step.line, step.column) ?? [];
    inherited.push(...settingsOf(inForce(above), context));
  }
  return {
    isPlain: inherited.length === 0 && file.attributes.length === 0,
    attributes: () => inForce(file.attributes),
    inherited,
    chainAt: (line, column) => [...inherited, ...settingsOf(inForce(file.attributesAt(line, column)), context)]
  };
}
function settingsOf(attributes, context) {
  const { current } = configuredBy(context.policy, context.registry);
  return attributes.flatMap(
    (attribute) => attribute.names.flatMap((named) => {
      const name = current(named.name);
      return name === null ? [] : { ...settingOf(attribute, named), name };
    })
  );
}
function settingOf(attribute, { name, place, reason }) {
  const { kind, level } = attribute;
  const bang = attribute.inner ? "!" : "";
  const text = kind === "attribute" ? `#${bang}[${level}(${name})]` : `lintgate${bang}: ${level}(${name})`;
  return { level, name, reason, attribute, place, source: { kind, path: place.path, line: place.line, text } };
}
function attributeNamedAt(place, context) {
  const file = context.scopes.file(place.path);
  for (const attribute of file?.attributesAt(place.line, place.column) ?? []) {
    const named = attribute.names.find((each) => each.place.line === place.line && each.place.column === place.column);
    if (named) return { attribute, named };
  }
  return null;
}
function applies(attribute, cfgs) {
  return !attribute.inert && mayHold(attribute.condition, cfgs);
}
function coversItsFile({ inner, covers, item }) {
  return inner && item === null && covers.line === 1 && covers.column === 1;
}
function fileTest(holds) {
  const tests = /* @__PURE__ */ new WeakMap();
  return (path, { tree }) => {
    const test = tests.get(tree) ?? memoize((each) => holds(tree.read(each) ?? ""));
    tests.set(tree, test);
    return test(path);
  };
}

// src/system/edits.ts
function applyEdits(text, edits, dropsEmptiedLines = false) {
  const starts = [text.startsWith("\uFEFF") ? 1 : 0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  const offsetOf2 = (line, column) => {
    const start2 = starts[line - 1] ?? text.length;
    return start2 + indexOfColumn(text.slice(start2, starts[line]).replace(/\r?\n$/, ""), column);
  };
  const ordered = edits.toSorted(comparePlaces);
  let [result, done] = ["", 0];
  for (const [index, { line, column, endLine, endColumn, replacement }] of ordered.entries()) {
    const start2 = Math.max(done, offsetOf2(line, column));
    const isCrlf = text[(starts[Math.min(line, starts.length - 1)] ?? 0) - 2] === "\r";
    result += text.slice(done, start2) + replacement.replace(/\r?\n/g, isCrlf ? "\r\n" : "\n");
    done = Math.max(start2, offsetOf2(endLine, endColumn));
    const endsLine = endColumn > 1 && text[done] === "\n" && ordered[index + 1]?.line !== endLine;
    if (!dropsEmptiedLines || replacement !== "" || start2 === done || !endsLine) continue;
    const lineStart = result.lastIndexOf("\n") + 1;
    if (result.slice(lineStart).trim() === "") [result, done] = [result.slice(0, lineStart), done + 1];
  }
  return result + text.slice(done);
}
function overlapEachOther(edits) {
  return edits.toSorted(comparePlaces).some((edit, index, all) => {
    const next = all[index + 1];
    return (edit.line - edit.endLine || edit.column - edit.endColumn) > 0 || next?.path === edit.path && startsBeforeEnd(next, edit);
  });
}
function collide(a, b) {
  return a.path === b.path && (a.line === b.line && a.column === b.column || startsBeforeEnd(a, b) && startsBeforeEnd(b, a));
}
function startsBeforeEnd(one, other) {
  return (one.line - other.endLine || one.column - other.endColumn) < 0;
}

// src/system/whole-lines.ts
function toFix({ message, edits }, tree) {
  const ordered = edits.toSorted((a, b) => comparePlaces(a.place, b.place));
  const first = ordered[0]?.place;
  const lines = first && ordered.every(({ place }) => place.path === first.path) ? tree.lines(first.path) : null;
  const endLine = ordered.at(-1)?.place.endLine ?? 0;
  if (!first || !lines || endLine > lines.length || overlapEachOther(ordered.map(({ place }) => place))) return null;
  const before = lines.slice(first.line - 1, endLine);
  const shifted = ordered.map(({ place, replacement }) => ({
    ...place,
    line: place.line - first.line + 1,
    endLine: place.endLine - first.line + 1,
    replacement
  }));
  const after = applyEdits(before.join("\n"), shifted, true).split("\n");
  const isLastEmptied = after.at(-1)?.trim() === "" && before.at(-1)?.trim() !== "" && ordered.at(-1)?.replacement === "";
  if (isLastEmptied || endLine === lines.length && after.at(-1) === "") after.pop();
  let line = first.line;
  if (endLine === lines.length && lines.at(-1) === "" && lines.length > 1) {
    before.pop();
    if (before.length === 0) {
      line--;
      for (const side of [before, after]) side.unshift(lines[line - 1] ?? "");
    }
  }
  if (before.length === after.length && before.every((old, index) => old === after[index])) return null;
  while (before.length > 1 && after.length > 0 && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }
  while (before.length > 1 && after.length > 0 && before[0] === after[0]) {
    before.shift();
    after.shift();
    line++;
  }
  return { message, path: first.path, line, before, after };
}

// src/levels/decide.ts
function projectQuestion(basis, { policy, registry }) {
  const { sets } = configuredBy(policy, registry);
  return { ...basis, cap: policy.capLints === "deny" ? "deny" : null, sets: (name) => sets(name, basis.lint) };
}
function policyQuestion(basis, path, context) {
  const { policy, registry } = context;
  const { lint } = basis;
  const configured = configuredBy(policy, registry);
  const question = projectQuestion(basis, context);
  const breaking = configured.breakingChangeOf(lint);
  const isOff = lastFlag([...basis.flags, ...configured.levels], question.sets, basis.fallback).level === "allow";
  const turnedOn = breaking && isOff ? [breakingSetting(lint, breaking)] : [];
  const ours = policySettings(
    { ...configured, levels: [...configured.levels, ...turnedOn] },
    policy.denyWarnings,
    path
  );
  const isBuiltin = toolOf(lint) === "lintgate";
  const spares = ({ name, level }) => name !== WARNINGS || !(isBuiltin || isFailing(level));
  const sparedByProject = isBuiltin || breaking !== null && (isOff || !isCompilerLint(lint));
  const spared = configured.spared.findLast(({ name }) => question.sets(name));
  const flags = [
    ...sparedByProject ? basis.flags.filter(spares) : basis.flags,
    ...isBuiltin || breaking || spared ? ours.filter(spares) : ours
  ];
  return {
    ...question,
    flags: spared?.onlySpares ? withoutDenial(flags, spared, question) : flags,
    scopes: sparedByProject ? basis.scopes.filter(spares) : basis.scopes
  };
}
function withoutDenial(flags, spared, { lint, sets, fallback }) {
  const { level, name, source } = lastFlag(flags, sets, fallback);
  const isMoreSpecific = name === lint && spared.name !== lint && source.kind === "command-line";
  return level === "deny" && !isMoreSpecific ? [...flags, spared] : flags;
}
function policySettings({ levels, flags, overrides }, denyWarnings, path) {
  return [
    ...levels,
    ...flags,
    ...denyWarnings ? [{ level: "deny", name: WARNINGS, source: denyWarnings, reason: null }] : [],
    ...overrides.flatMap((override) => path !== null && override.matches(path) ? override.levels : [])
  ];
}
function resolveUnderPolicy(basis, path, context) {
  return resolveLevel(policyQuestion(basis, path, context));
}
function record(found, { setting, own }, context, into) {
  const { policy, registry } = context;
  const breaking = found.lint === null ? null : configuredBy(policy, registry).breakingChangeOf(found.lint);
  if (breaking?.stage === "error") return add(hardError(found, breaking, setting), into);
  const diagnostic = breaking ? asBreaking(found) : found;
  const level = capped(setting.level, policy.capLints);
  if (!isReported(level)) {
    if (diagnostic.futureIncompatible) hide(diagnostic, setting, context, into);
    return null;
  }
  const reason = setting.reason ?? breaking?.reason ?? diagnostic.reason ?? null;
  const leveled = { diagnostic, level, source: setting.source, reason };
  if (own !== setting && own.source.kind !== "default") leveled.turnedOnBy = own.source;
  if (level !== setting.level && (setting.level === "deny" || setting.level === "forbid")) {
    leveled.cappedFrom = setting.level;
  }
  return add(leveled, into);
}
function hide(diagnostic, setting, { tree }, into) {
  const { lint, place, futureIncompatible, message, notes, rendered, suggestion: suggestion2, proposal } = diagnostic;
  if (lint === null) return;
  const isLowered = !isReported(setting.level);
  const change = suggestion2 ?? proposal;
  into.hidden.push({
    lint,
    path: place?.path ?? null,
    line: place?.line ?? null,
    url: futureIncompatible?.url ?? null,
    reason: isLowered ? setting.reason : null,
    ...isLowered && { source: setting.source },
    example: { message, notes, rendered, fix: (change && toFix(change, tree)) ?? void 0 }
  });
}
function recordUnleveled(diagnostic, { policy }, into) {
  const common = { diagnostic, source: { kind: "default" }, reason: diagnostic.reason ?? null };
  const isLowered = diagnostic.lint === "E0453" && (policy.capLints === "warn" || policy.capLints === "allow");
  if (isLowered) into.findings.push({ ...common, level: "warn", cappedFrom: "forbid" });
  else if (diagnostic.severity === "error" || diagnostic.severity === "deny")
    into.findings.push({ ...common, level: "error" });
  else if (diagnostic.severity === "warn" && policy.capLints !== "allow" && !silencer(policy.flags))
    into.findings.push({ ...common, level: "warn" });
}
function add(leveled, into) {
  into.findings.push(leveled);
  return leveled;
}
function asBreaking(diagnostic) {
  return { ...diagnostic, futureIncompatible: diagnostic.futureIncompatible ?? { url: null } };
}
function breakingSetting(lint, { source, reason }) {
  return { level: "warn", name: lint, source, reason };
}
function hardError(found, change, overruled) {
  const notes = [...found.notes ?? []];
  const { path, line } = overruled.source;
  if (!isReported(overruled.level) && path !== void 0) {
    const message = `\`${change.lint}\` has become a hard error, so the \`${overruled.level}\` at ${path}:${line} no longer has any effect`;
    notes.push({ kind: "note", message });
  }
  if (change.fix) notes.push({ kind: "help", message: change.fix });
  const diagnostic = { ...asBreaking(found), notes };
  return { diagnostic, level: "error", source: change.source, reason: change.reason };
}

// node_modules/eslint-visitor-keys
var KEYS2={ArrayExpression:["elements"],ArrayPattern:["elements"],ArrowFunctionExpression:["params","body"],AssignmentExpression:["left","right"],AssignmentPattern:["left","right"],AwaitExpression:["a\
rgument"],BinaryExpression:["left","right"],BlockStatement:["body"],BreakStatement:["label"],CallExpression:["callee","arguments"],CatchClause:["param","body"],ChainExpression:["expression"],ClassBody:[
"body"],ClassDeclaration:["id","superClass","body"],ClassExpression:["id","superClass","body"],ConditionalExpression:["test","consequent","alternate"],ContinueStatement:["label"],DebuggerStatement:[],
DoWhileStatement:["body","test"],EmptyStatement:[],ExperimentalRestProperty:["argument"],ExperimentalSpreadProperty:["argument"],ExportAllDeclaration:["exported","source","attributes"],ExportDefaultDeclaration:[
"declaration"],ExportNamedDeclaration:["declaration","specifiers","source","attributes"],ExportSpecifier:["local","exported"],ExpressionStatement:["expression"],ForInStatement:["left","right","body"],
ForOfStatement:["left","right","body"],ForStatement:["init","test","update","body"],FunctionDeclaration:["id","params","body"],FunctionExpression:["id","params","body"],Identifier:[],IfStatement:["tes\
t","consequent","alternate"],ImportAttribute:["key","value"],ImportDeclaration:["specifiers","source","attributes"],ImportDefaultSpecifier:["local"],ImportExpression:["source","options"],ImportNamespaceSpecifier:[
"local"],ImportSpecifier:["imported","local"],JSXAttribute:["name","value"],JSXClosingElement:["name"],JSXClosingFragment:[],JSXElement:["openingElement","children","closingElement"],JSXEmptyExpression:[],
JSXExpressionContainer:["expression"],JSXFragment:["openingFragment","children","closingFragment"],JSXIdentifier:[],JSXMemberExpression:["object","property"],JSXNamespacedName:["namespace","name"],JSXOpeningElement:[
"name","attributes"],JSXOpeningFragment:[],JSXSpreadAttribute:["argument"],JSXSpreadChild:["expression"],JSXText:[],LabeledStatement:["label","body"],Literal:[],LogicalExpression:["left","right"],MemberExpression:[
"object","property"],MetaProperty:["meta","property"],MethodDefinition:["key","value"],NewExpression:["callee","arguments"],ObjectExpression:["properties"],ObjectPattern:["properties"],PrivateIdentifier:[],
Program:["body"],Property:["key","value"],PropertyDefinition:["key","value"],RestElement:["argument"],ReturnStatement:["argument"],SequenceExpression:["expressions"],SpreadElement:["argument"],StaticBlock:[
"body"],Super:[],SwitchCase:["test","consequent"],SwitchStatement:["discriminant","cases"],TaggedTemplateExpression:["tag","quasi"],TemplateElement:[],TemplateLiteral:["quasis","expressions"],ThisExpression:[],
ThrowStatement:["argument"],TryStatement:["block","handler","finalizer"],UnaryExpression:["argument"],UpdateExpression:["argument"],VariableDeclaration:["declarations"],VariableDeclarator:["id","init"],
WhileStatement:["test","body"],WithStatement:["object","body"],YieldExpression:["argument"]};var NODE_TYPES=Object.keys(KEYS2);for(const type of NODE_TYPES){Object.freeze(KEYS2[type])}Object.freeze(KEYS2);
var visitor_keys_default=KEYS2;function unionWith(additionalKeys){const retv=Object.assign({},visitor_keys_default);for(const type of Object.keys(additionalKeys)){if(Object.hasOwn(retv,type)){const keys=new Set(
additionalKeys[type]);for(const key of retv[type]){keys.add(key)}retv[type]=Object.freeze(Array.from(keys))}else{retv[type]=Object.freeze(Array.from(additionalKeys[type]))}}return Object.freeze(retv)}

// node_modules/toml-eslint-parser
function last(arr){return arr[arr.length-1]??null}function toKeyName(node){return node.type==="TOMLBare"?node.name:node.value}var TOMLVerImpl=class{constructor(major,minor){this.major=major;this.minor=
minor}lt(major,minor){return this.major<major||this.major===major&&this.minor<minor}gte(major,minor){return this.major>major||this.major===major&&this.minor>=minor}};var TOML_VERSION_1_0=new TOMLVerImpl(
1,0);var TOML_VERSION_1_1=new TOMLVerImpl(1,1);var DEFAULT_TOML_VERSION=TOML_VERSION_1_1;var SUPPORTED_TOML_VERSIONS={"1.0":TOML_VERSION_1_0,"1.0.0":TOML_VERSION_1_0,"1.1":TOML_VERSION_1_1,"1.1.0":TOML_VERSION_1_1,
latest:TOML_VERSION_1_1,next:TOML_VERSION_1_1};function getTOMLVer(v){return v&&SUPPORTED_TOML_VERSIONS[v]||DEFAULT_TOML_VERSION}var MESSAGES={"unterminated-string":"Unterminated string constant","unt\
erminated-table-key":"Unterminated table-key","unterminated-array":"Unterminated array","unterminated-inline-table":"Unterminated inline table","missing-key":"Empty bare keys are not allowed","missing\
-newline":"Must be a newline","missing-equals-sign":"Expected equal (=) token","missing-value":"Unspecified values are invalid","missing-comma":"Expected comma (,) token","dupe-keys":"Defining a key m\
ultiple times is invalid","unexpected-char":"Unexpected character","unexpected-token":"Unexpected token","invalid-control-character":"Control characters (codes < 0x1f and 0x7f) are not allowed","inval\
id-comment-character":"Invalid code point {{cp}} within comments","invalid-key-value-newline":"The key, equals sign, and value must be on the same line","invalid-inline-table-newline":"No newlines are\
 allowed between the curly braces unless they are valid within a value","invalid-underscore":"Underscores are allowed between digits","invalid-space":"Unexpected spaces","invalid-three-quotes":"Three \
or more quotes are not permitted","invalid-date":"Unexpected invalid date","invalid-time":"Unexpected invalid time","invalid-leading-zero":"Leading zeros are not allowed","invalid-trailing-comma-in-in\
line-table":"Trailing comma is not permitted in an inline table","invalid-char-in-escape-sequence":"Invalid character in escape sequence","invalid-consecutive-dots-in-key":"Consecutive dots are not pe\
rmitted in keys","invalid-code-point":"Invalid code point {{cp}}","invalid-trailing-dot-in-key":"Keys cannot end with a dot","invalid-leading-dot-in-key":"Keys cannot start with a dot"};function getMessage(code2,data){
if(data)return MESSAGES[code2].replace(/\{\{(.*?)\}\}/gu,(_,name$2)=>{if(name$2 in data)return data[name$2];return`{{${name$2}}}`});return MESSAGES[code2]}var ParseError=class extends SyntaxError{constructor(code2,offset,line,column,data){
super(getMessage(code2,data));this.index=offset;this.lineNumber=line;this.column=column}};var CodePoint={EOF:-1,NULL:0,SOH:1,BACKSPACE:8,TABULATION:9,LINE_FEED:10,FORM_FEED:12,CARRIAGE_RETURN:13,ESCAPE:27,
SO:14,US:31,SPACE:32,QUOTATION_MARK:34,HASH:35,SINGLE_QUOTE:39,PLUS_SIGN:43,COMMA:44,DASH:45,DOT:46,DIGIT_0:48,DIGIT_1:49,DIGIT_2:50,DIGIT_3:51,DIGIT_7:55,DIGIT_9:57,COLON:58,EQUALS_SIGN:61,LATIN_CAPITAL_A:65,
LATIN_CAPITAL_E:69,LATIN_CAPITAL_F:70,LATIN_CAPITAL_T:84,LATIN_CAPITAL_U:85,LATIN_CAPITAL_Z:90,LEFT_BRACKET:91,BACKSLASH:92,RIGHT_BRACKET:93,UNDERSCORE:95,LATIN_SMALL_A:97,LATIN_SMALL_B:98,LATIN_SMALL_E:101,
LATIN_SMALL_F:102,LATIN_SMALL_I:105,LATIN_SMALL_L:108,LATIN_SMALL_N:110,LATIN_SMALL_O:111,LATIN_SMALL_R:114,LATIN_SMALL_S:115,LATIN_SMALL_T:116,LATIN_SMALL_U:117,LATIN_SMALL_X:120,LATIN_SMALL_Z:122,LEFT_BRACE:123,
RIGHT_BRACE:125,TILDE:126,DELETE:127,PAD:128,SUPERSCRIPT_TWO:178,SUPERSCRIPT_THREE:179,SUPERSCRIPT_ONE:185,VULGAR_FRACTION_ONE_QUARTER:188,VULGAR_FRACTION_THREE_QUARTERS:190,LATIN_CAPITAL_LETTER_A_WITH_GRAVE:192,
LATIN_CAPITAL_LETTER_O_WITH_DIAERESIS:214,LATIN_CAPITAL_LETTER_O_WITH_STROKE:216,LATIN_SMALL_LETTER_O_WITH_DIAERESIS:246,LATIN_SMALL_LETTER_O_WITH_STROKE:248,GREEK_SMALL_REVERSED_DOTTED_LUNATE_SIGMA_SYMBOL:891,
GREEK_CAPITAL_LETTER_YOT:895,CP_1FFF:8191,ZERO_WIDTH_NON_JOINER:8204,ZERO_WIDTH_JOINER:8205,UNDERTIE:8255,CHARACTER_TIE:8256,SUPERSCRIPT_ZERO:8304,CP_218F:8591,CIRCLED_DIGIT_ONE:9312,NEGATIVE_CIRCLED_DIGIT_ZERO:9471,
GLAGOLITIC_CAPITAL_LETTER_AZU:11264,CP_2FEF:12271,IDEOGRAPHIC_COMMA:12289,CP_D7FF:55295,CP_E000:57344,CJK_COMPATIBILITY_IDEOGRAPH_F900:63744,ARABIC_LIGATURE_SALAAMUHU_ALAYNAA:64975,ARABIC_LIGATURE_SALLA_USED_AS_KORANIC_STOP_SIGN_ISOLATED_FORM:65008,
REPLACEMENT_CHARACTER:65533,LINEAR_B_SYLLABLE_B008_A:65536,CP_EFFFF:983039,CP_10FFFF:1114111};function isControl(cp){return cp>=CodePoint.NULL&&cp<=CodePoint.US}function isWhitespace(cp){return cp===CodePoint.
TABULATION||cp===CodePoint.SPACE}function isEOL(cp){return cp===CodePoint.LINE_FEED||cp===CodePoint.CARRIAGE_RETURN}function isUpperLetter(cp){return cp>=CodePoint.LATIN_CAPITAL_A&&cp<=CodePoint.LATIN_CAPITAL_Z}
function isLowerLetter(cp){return cp>=CodePoint.LATIN_SMALL_A&&cp<=CodePoint.LATIN_SMALL_Z}function isLetter(cp){return isLowerLetter(cp)||isUpperLetter(cp)}function isDigit(cp){return cp>=CodePoint.DIGIT_0&&
cp<=CodePoint.DIGIT_9}function isHexDig(cp){return isDigit(cp)||cp>=CodePoint.LATIN_SMALL_A&&cp<=CodePoint.LATIN_SMALL_F||cp>=CodePoint.LATIN_CAPITAL_A&&cp<=CodePoint.LATIN_CAPITAL_F}function isOctalDig(cp){
return cp>=CodePoint.DIGIT_0&&cp<=CodePoint.DIGIT_7}function isUnicodeScalarValue(cp){return cp>=0&&cp<=55295||cp>=57344&&cp<=1114111}function sortedLastIndex(array,value){let low=0;let high=array.length;
while(low<high){const mid=low+high>>>1;const val=array[mid];if(val===value)return mid+1;if(val<value)low=mid+1;else high=mid}return low}var Locations=class{constructor(){this.offsets=[]}addOffset(offset){
for(let i=this.offsets.length-1;i>=0;i--){const element=this.offsets[i];if(element===offset)return;if(element<offset)break}this.offsets.push(offset)}getLocFromIndex(offset){const line=sortedLastIndex(
this.offsets,offset)+1;return{line,column:offset-(line===1?0:this.offsets[line-2])}}};var CodePointIterator=class{constructor(text){this.locs=new Locations;this.lastCodePoint=CodePoint.NULL;this.start=
-1;this.end=0;this.text=text}next(){if(this.lastCodePoint===CodePoint.EOF)return CodePoint.EOF;return this.lastCodePoint=this.moveAt(this.end)}getLocFromIndex(index){return this.locs.getLocFromIndex(index)}eat(cp){
if(this.text.codePointAt(this.end)===cp){this.next();return true}return false}moveAt(offset){this.start=this.end=offset;const cp=this.text.codePointAt(this.start)??CodePoint.EOF;if(cp===CodePoint.EOF){
this.end=this.start;return cp}this.end+=cp>=65536?2:1;if(cp===CodePoint.LINE_FEED)this.locs.addOffset(this.end);else if(cp===CodePoint.CARRIAGE_RETURN){if(this.text.codePointAt(this.end)===CodePoint.LINE_FEED){
this.end++;this.locs.addOffset(this.end)}return CodePoint.LINE_FEED}return cp}};var HAS_BIGINT=typeof BigInt!=="undefined";var RADIX_PREFIXES={16:"0x",10:"",8:"0o",2:"0b"};var ESCAPES_1_0={[CodePoint.
QUOTATION_MARK]:CodePoint.QUOTATION_MARK,[CodePoint.BACKSLASH]:CodePoint.BACKSLASH,[CodePoint.LATIN_SMALL_B]:CodePoint.BACKSPACE,[CodePoint.LATIN_SMALL_F]:CodePoint.FORM_FEED,[CodePoint.LATIN_SMALL_N]:CodePoint.
LINE_FEED,[CodePoint.LATIN_SMALL_R]:CodePoint.CARRIAGE_RETURN,[CodePoint.LATIN_SMALL_T]:CodePoint.TABULATION};var ESCAPES_LATEST={...ESCAPES_1_0,[CodePoint.LATIN_SMALL_E]:CodePoint.ESCAPE};var Tokenizer=class{constructor(text,parserOptions){
this.backCode=false;this.lastCodePoint=CodePoint.NULL;this.state="DATA";this.token=null;this.tokenStart=-1;this.valuesEnabled=false;this.text=text;this.parserOptions=parserOptions||{};this.codePointIterator=
new CodePointIterator(text);this.tomlVersion=getTOMLVer(this.parserOptions.tomlVersion);this.ESCAPES=this.tomlVersion.gte(1,1)?ESCAPES_LATEST:ESCAPES_1_0}get start(){return this.codePointIterator.start}get end(){
return this.codePointIterator.end}getLocFromIndex(index){return this.codePointIterator.getLocFromIndex(index)}reportParseError(code2,data){const offset=this.codePointIterator.start;const loc=this.codePointIterator.
getLocFromIndex(offset);throw new ParseError(code2,offset,loc.line,loc.column,data)}nextToken(){let token=this.token;if(token!=null){this.token=null;return token}let cp=this.lastCodePoint;while(cp!==CodePoint.
EOF&&!this.token){cp=this.nextCode();const nextState=this[this.state](cp);if(!nextState)throw new Error(`Unknown error: pre state=${this.state}`);this.state=nextState}token=this.token;this.token=null;
return token}nextCode(){if(this.lastCodePoint===CodePoint.EOF)return CodePoint.EOF;if(this.backCode){this.backCode=false;return this.lastCodePoint}return this.lastCodePoint=this.codePointIterator.next()}eatCode(cp){
if(this.lastCodePoint===CodePoint.EOF)return false;if(this.backCode){if(this.lastCodePoint===cp){this.backCode=false;return true}return false}return this.codePointIterator.eat(cp)}moveAt(loc){if(this.
backCode)this.backCode=false;this.lastCodePoint=this.codePointIterator.moveAt(loc)}back(state){this.backCode=true;return state}punctuatorToken(){this.startToken();this.endToken("Punctuator","end")}startToken(){
this.tokenStart=this.codePointIterator.start}endToken(type,pos,option1,option2){const{tokenStart}=this;const end=this.codePointIterator[pos];const range=[tokenStart,end];const loc={start:this.codePointIterator.
getLocFromIndex(tokenStart),end:this.codePointIterator.getLocFromIndex(end)};if(type==="Block")this.token={type,value:this.text.slice(tokenStart+1,end),range,loc};else{let token;const value=this.text.
slice(tokenStart,end);if(type==="BasicString"||type==="LiteralString"||type==="MultiLineBasicString"||type==="MultiLineLiteralString")token={type,value,string:option1,range,loc};else if(type==="Intege\
r"){const text=option1;token={type,value,number:parseInt(text,option2),bigint:HAS_BIGINT?BigInt(RADIX_PREFIXES[option2]+text):null,range,loc}}else if(type==="Float")token={type,value,number:option1,range,
loc};else if(type==="Boolean")token={type,value,boolean:option1,range,loc};else if(type==="LocalDate"||type==="LocalTime"||type==="LocalDateTime"||type==="OffsetDateTime")token={type,value,date:option1,
range,loc};else token={type,value,range,loc};this.token=token}}DATA(cp){while(isWhitespace(cp)||isEOL(cp))cp=this.nextCode();if(cp===CodePoint.HASH){this.startToken();return"COMMENT"}if(cp===CodePoint.
QUOTATION_MARK){this.startToken();return"BASIC_STRING"}if(cp===CodePoint.SINGLE_QUOTE){this.startToken();return"LITERAL_STRING"}if(cp===CodePoint.DOT||cp===CodePoint.EQUALS_SIGN||cp===CodePoint.LEFT_BRACKET||
cp===CodePoint.RIGHT_BRACKET||cp===CodePoint.LEFT_BRACE||cp===CodePoint.RIGHT_BRACE||cp===CodePoint.COMMA){this.punctuatorToken();return"DATA"}if(this.valuesEnabled){if(cp===CodePoint.DASH||cp===CodePoint.
PLUS_SIGN){this.startToken();return"SIGN"}if(cp===CodePoint.LATIN_SMALL_N||cp===CodePoint.LATIN_SMALL_I){this.startToken();return this.back("NAN_OR_INF")}if(isDigit(cp)){this.startToken();return this.
back("NUMBER")}if(cp===CodePoint.LATIN_SMALL_T||cp===CodePoint.LATIN_SMALL_F){this.startToken();return this.back("BOOLEAN")}}else if(isUnquotedKeyChar(cp,this.tomlVersion)){this.startToken();return"BA\
RE"}if(cp===CodePoint.EOF)return"DATA";return this.reportParseError("unexpected-char")}COMMENT(cp){const processCommentChar=this.tomlVersion.gte(1,1)?c=>{if(!isNonEOL(c))this.reportParseError("invalid\
-comment-character",{cp:JSON.stringify(String.fromCodePoint(c)).slice(1,-1)})}:c=>{if(isControlOtherThanTab(c))this.reportParseErrorControlChar()};while(!isEOL(cp)&&cp!==CodePoint.EOF){processCommentChar(
cp);cp=this.nextCode()}this.endToken("Block","start");return"DATA"}BARE(cp){while(isUnquotedKeyChar(cp,this.tomlVersion))cp=this.nextCode();this.endToken("Bare","start");return this.back("DATA")}BASIC_STRING(cp){
if(cp===CodePoint.QUOTATION_MARK){cp=this.nextCode();if(cp===CodePoint.QUOTATION_MARK)return"MULTI_LINE_BASIC_STRING";this.endToken("BasicString","start","");return this.back("DATA")}const out=[];while(cp!==
CodePoint.QUOTATION_MARK&&cp!==CodePoint.EOF&&cp!==CodePoint.LINE_FEED){if(isControlOtherThanTab(cp))return this.reportParseErrorControlChar();if(cp===CodePoint.BACKSLASH){cp=this.nextCode();const ecp=this.
ESCAPES[cp];if(ecp){out.push(ecp);cp=this.nextCode();continue}else if(cp===CodePoint.LATIN_SMALL_U){const code2=this.parseUnicode(4);out.push(code2);cp=this.nextCode();continue}else if(cp===CodePoint.
LATIN_CAPITAL_U){const code2=this.parseUnicode(8);out.push(code2);cp=this.nextCode();continue}else if(cp===CodePoint.LATIN_SMALL_X&&this.tomlVersion.gte(1,1)){const code2=this.parseUnicode(2);out.push(
code2);cp=this.nextCode();continue}return this.reportParseError("invalid-char-in-escape-sequence")}out.push(cp);cp=this.nextCode()}if(cp!==CodePoint.QUOTATION_MARK)return this.reportParseError("unterm\
inated-string");this.endToken("BasicString","end",String.fromCodePoint(...out));return"DATA"}MULTI_LINE_BASIC_STRING(cp){const out=[];if(cp===CodePoint.LINE_FEED)cp=this.nextCode();while(cp!==CodePoint.
EOF){if(cp!==CodePoint.LINE_FEED&&isControlOtherThanTab(cp))return this.reportParseErrorControlChar();if(cp===CodePoint.QUOTATION_MARK){const startPos=this.codePointIterator.start;if(this.eatCode(CodePoint.
QUOTATION_MARK)&&this.eatCode(CodePoint.QUOTATION_MARK)){if(this.eatCode(CodePoint.QUOTATION_MARK)){out.push(CodePoint.QUOTATION_MARK);if(this.eatCode(CodePoint.QUOTATION_MARK)){out.push(CodePoint.QUOTATION_MARK);
if(this.eatCode(CodePoint.QUOTATION_MARK)){this.moveAt(startPos);return this.reportParseError("invalid-three-quotes")}}}this.endToken("MultiLineBasicString","end",String.fromCodePoint(...out));return"\
DATA"}this.moveAt(startPos)}if(cp===CodePoint.BACKSLASH){cp=this.nextCode();const ecp=this.ESCAPES[cp];if(ecp){out.push(ecp);cp=this.nextCode();continue}else if(cp===CodePoint.LATIN_SMALL_U){const code2=this.
parseUnicode(4);out.push(code2);cp=this.nextCode();continue}else if(cp===CodePoint.LATIN_CAPITAL_U){const code2=this.parseUnicode(8);out.push(code2);cp=this.nextCode();continue}else if(cp===CodePoint.
LATIN_SMALL_X&&this.tomlVersion.gte(1,1)){const code2=this.parseUnicode(2);out.push(code2);cp=this.nextCode();continue}else if(cp===CodePoint.LINE_FEED){cp=this.nextCode();while(isWhitespace(cp)||cp===
CodePoint.LINE_FEED)cp=this.nextCode();continue}else if(isWhitespace(cp)){let valid=true;const startPos=this.codePointIterator.start;let nextCp;while((nextCp=this.nextCode())!==CodePoint.EOF){if(nextCp===
CodePoint.LINE_FEED)break;if(!isWhitespace(nextCp)){this.moveAt(startPos);valid=false;break}}if(valid){cp=this.nextCode();while(isWhitespace(cp)||cp===CodePoint.LINE_FEED)cp=this.nextCode();continue}}
return this.reportParseError("invalid-char-in-escape-sequence")}out.push(cp);cp=this.nextCode()}return this.reportParseError("unterminated-string")}LITERAL_STRING(cp){if(cp===CodePoint.SINGLE_QUOTE){cp=
this.nextCode();if(cp===CodePoint.SINGLE_QUOTE)return"MULTI_LINE_LITERAL_STRING";this.endToken("LiteralString","start","");return this.back("DATA")}const out=[];while(cp!==CodePoint.SINGLE_QUOTE&&cp!==
CodePoint.EOF&&cp!==CodePoint.LINE_FEED){if(isControlOtherThanTab(cp))return this.reportParseErrorControlChar();out.push(cp);cp=this.nextCode()}if(cp!==CodePoint.SINGLE_QUOTE)return this.reportParseError(
"unterminated-string");this.endToken("LiteralString","end",String.fromCodePoint(...out));return"DATA"}MULTI_LINE_LITERAL_STRING(cp){const out=[];if(cp===CodePoint.LINE_FEED)cp=this.nextCode();while(cp!==
CodePoint.EOF){if(cp!==CodePoint.LINE_FEED&&isControlOtherThanTab(cp))return this.reportParseErrorControlChar();if(cp===CodePoint.SINGLE_QUOTE){const startPos=this.codePointIterator.start;if(this.eatCode(
CodePoint.SINGLE_QUOTE)&&this.eatCode(CodePoint.SINGLE_QUOTE)){if(this.eatCode(CodePoint.SINGLE_QUOTE)){out.push(CodePoint.SINGLE_QUOTE);if(this.eatCode(CodePoint.SINGLE_QUOTE)){out.push(CodePoint.SINGLE_QUOTE);
if(this.eatCode(CodePoint.SINGLE_QUOTE)){this.moveAt(startPos);return this.reportParseError("invalid-three-quotes")}}}this.endToken("MultiLineLiteralString","end",String.fromCodePoint(...out));return"\
DATA"}this.moveAt(startPos)}out.push(cp);cp=this.nextCode()}return this.reportParseError("unterminated-string")}SIGN(cp){if(cp===CodePoint.LATIN_SMALL_N||cp===CodePoint.LATIN_SMALL_I)return this.back(
"NAN_OR_INF");if(isDigit(cp))return this.back("NUMBER");return this.reportParseError("unexpected-char")}NAN_OR_INF(cp){if(cp===CodePoint.LATIN_SMALL_N){const startPos=this.codePointIterator.start;if(this.
eatCode(CodePoint.LATIN_SMALL_A)&&this.eatCode(CodePoint.LATIN_SMALL_N)){this.endToken("Float","end",NaN);return"DATA"}this.moveAt(startPos)}else if(cp===CodePoint.LATIN_SMALL_I){const startPos=this.codePointIterator.
start;if(this.eatCode(CodePoint.LATIN_SMALL_N)&&this.eatCode(CodePoint.LATIN_SMALL_F)){this.endToken("Float","end",this.text[this.tokenStart]==="-"?-Infinity:Infinity);return"DATA"}this.moveAt(startPos)}
return this.reportParseError("unexpected-char")}NUMBER(cp){const start2=this.text[this.tokenStart];const sign=start2==="+"?CodePoint.PLUS_SIGN:start2==="-"?CodePoint.DASH:CodePoint.NULL;if(cp===CodePoint.
DIGIT_0){if(sign===CodePoint.NULL){const startPos=this.codePointIterator.start;const nextCp$1=this.nextCode();if(isDigit(nextCp$1)){const nextNextCp=this.nextCode();if(nextNextCp===CodePoint.COLON){this.
data={hasDate:false,year:0,month:0,day:0,hour:Number(String.fromCodePoint(CodePoint.DIGIT_0,nextCp$1)),minute:0,second:0};return"TIME_MINUTE"}if(isDigit(nextNextCp)){const nextNextNextCp=this.nextCode();
if(isDigit(nextNextNextCp)&&this.eatCode(CodePoint.DASH)){this.data={hasDate:true,year:Number(String.fromCodePoint(CodePoint.DIGIT_0,nextCp$1,nextNextCp,nextNextNextCp)),month:0,day:0,hour:0,minute:0,
second:0};return"DATE_MONTH"}}this.moveAt(startPos);return this.reportParseError("invalid-leading-zero")}this.moveAt(startPos)}cp=this.nextCode();if(cp===CodePoint.LATIN_SMALL_X||cp===CodePoint.LATIN_SMALL_O||
cp===CodePoint.LATIN_SMALL_B){if(sign!==CodePoint.NULL)return this.reportParseError("unexpected-char");return cp===CodePoint.LATIN_SMALL_X?"HEX":cp===CodePoint.LATIN_SMALL_O?"OCTAL":"BINARY"}if(cp===CodePoint.
LATIN_SMALL_E||cp===CodePoint.LATIN_CAPITAL_E){this.data={minus:sign===CodePoint.DASH,left:[CodePoint.DIGIT_0]};return"EXPONENT_RIGHT"}if(cp===CodePoint.DOT){this.data={minus:sign===CodePoint.DASH,absInt:[
CodePoint.DIGIT_0]};return"FRACTIONAL_RIGHT"}this.endToken("Integer","start","0",10);return this.back("DATA")}const{out,nextCp,hasUnderscore}=this.parseDigits(cp,isDigit);if(nextCp===CodePoint.DASH&&sign===
CodePoint.NULL&&!hasUnderscore&&out.length===4){this.data={hasDate:true,year:Number(String.fromCodePoint(...out)),month:0,day:0,hour:0,minute:0,second:0};return"DATE_MONTH"}if(nextCp===CodePoint.COLON&&
sign===CodePoint.NULL&&!hasUnderscore&&out.length===2){this.data={hasDate:false,year:0,month:0,day:0,hour:Number(String.fromCodePoint(...out)),minute:0,second:0};return"TIME_MINUTE"}if(nextCp===CodePoint.
LATIN_SMALL_E||nextCp===CodePoint.LATIN_CAPITAL_E){this.data={minus:sign===CodePoint.DASH,left:out};return"EXPONENT_RIGHT"}if(nextCp===CodePoint.DOT){this.data={minus:sign===CodePoint.DASH,absInt:out};
return"FRACTIONAL_RIGHT"}this.endToken("Integer","start",sign===CodePoint.DASH?String.fromCodePoint(CodePoint.DASH,...out):String.fromCodePoint(...out),10);return this.back("DATA")}HEX(cp){const{out}=this.
parseDigits(cp,isHexDig);this.endToken("Integer","start",String.fromCodePoint(...out),16);return this.back("DATA")}OCTAL(cp){const{out}=this.parseDigits(cp,isOctalDig);this.endToken("Integer","start",
String.fromCodePoint(...out),8);return this.back("DATA")}BINARY(cp){const{out}=this.parseDigits(cp,c=>c===CodePoint.DIGIT_0||c===CodePoint.DIGIT_1);this.endToken("Integer","start",String.fromCodePoint(
...out),2);return this.back("DATA")}FRACTIONAL_RIGHT(cp){const{minus,absInt}=this.data;const{out,nextCp}=this.parseDigits(cp,isDigit);const absNum=[...absInt,CodePoint.DOT,...out];if(nextCp===CodePoint.
LATIN_SMALL_E||nextCp===CodePoint.LATIN_CAPITAL_E){this.data={minus,left:absNum};return"EXPONENT_RIGHT"}const value=Number(minus?String.fromCodePoint(CodePoint.DASH,...absNum):String.fromCodePoint(...absNum));
this.endToken("Float","start",value);return this.back("DATA")}EXPONENT_RIGHT(cp){const{left,minus:leftMinus}=this.data;let minus=false;if(cp===CodePoint.DASH||cp===CodePoint.PLUS_SIGN){minus=cp===CodePoint.
DASH;cp=this.nextCode()}const{out}=this.parseDigits(cp,isDigit);const right=out;if(minus)right.unshift(CodePoint.DASH);const value=Number(leftMinus?String.fromCodePoint(CodePoint.DASH,...left,CodePoint.
LATIN_SMALL_E,...right):String.fromCodePoint(...left,CodePoint.LATIN_SMALL_E,...right));this.endToken("Float","start",value);return this.back("DATA")}BOOLEAN(cp){if(cp===CodePoint.LATIN_SMALL_T){const startPos=this.
codePointIterator.start;if(this.eatCode(CodePoint.LATIN_SMALL_R)&&this.eatCode(CodePoint.LATIN_SMALL_U)&&this.eatCode(CodePoint.LATIN_SMALL_E)){this.endToken("Boolean","end",true);return"DATA"}this.moveAt(
startPos)}else if(cp===CodePoint.LATIN_SMALL_F){const startPos=this.codePointIterator.start;if(this.eatCode(CodePoint.LATIN_SMALL_A)&&this.eatCode(CodePoint.LATIN_SMALL_L)&&this.eatCode(CodePoint.LATIN_SMALL_S)&&
this.eatCode(CodePoint.LATIN_SMALL_E)){this.endToken("Boolean","end",false);return"DATA"}this.moveAt(startPos)}return this.reportParseError("unexpected-char")}DATE_MONTH(cp){const start2=this.codePointIterator.
start;if(!isDigit(cp))return this.reportParseError("unexpected-char");cp=this.nextCode();if(!isDigit(cp))return this.reportParseError("unexpected-char");cp=this.nextCode();if(cp!==CodePoint.DASH)return this.
reportParseError("unexpected-char");const end=this.codePointIterator.start;const data=this.data;data.month=Number(this.text.slice(start2,end));return"DATE_DAY"}DATE_DAY(cp){const start2=this.codePointIterator.
start;if(!isDigit(cp))return this.reportParseError("unexpected-char");cp=this.nextCode();if(!isDigit(cp))return this.reportParseError("unexpected-char");const end=this.codePointIterator.end;const data=this.
data;data.day=Number(this.text.slice(start2,end));if(!isValidDate(data.year,data.month,data.day))return this.reportParseError("invalid-date");cp=this.nextCode();if(cp===CodePoint.LATIN_CAPITAL_T||cp===
CodePoint.LATIN_SMALL_T)return"TIME_HOUR";if(cp===CodePoint.SPACE){const startPos=this.codePointIterator.start;if(isDigit(this.nextCode())&&isDigit(this.nextCode())){this.moveAt(startPos);return"TIME_\
HOUR"}this.moveAt(startPos)}const dateValue=getDateFromDateTimeData(data,"");this.endToken("LocalDate","start",dateValue);return this.back("DATA")}TIME_HOUR(cp){const start2=this.codePointIterator.start;
if(!isDigit(cp))return this.reportParseError("unexpected-char");cp=this.nextCode();if(!isDigit(cp))return this.reportParseError("unexpected-char");cp=this.nextCode();if(cp!==CodePoint.COLON)return this.
reportParseError("unexpected-char");const end=this.codePointIterator.start;const data=this.data;data.hour=Number(this.text.slice(start2,end));return"TIME_MINUTE"}TIME_MINUTE(cp){const start2=this.codePointIterator.
start;if(!isDigit(cp))return this.reportParseError("unexpected-char");cp=this.nextCode();if(!isDigit(cp))return this.reportParseError("unexpected-char");const end=this.codePointIterator.end;const data=this.
data;data.minute=Number(this.text.slice(start2,end));cp=this.nextCode();if(cp===CodePoint.COLON)return"TIME_SECOND";if(this.tomlVersion.lt(1,1))return this.reportParseError("unexpected-char");if(!isValidTime(
data.hour,data.minute,data.second))return this.reportParseError("invalid-time");return this.processTimeEnd(cp,data)}TIME_SECOND(cp){const start2=this.codePointIterator.start;if(!isDigit(cp))return this.
reportParseError("unexpected-char");cp=this.nextCode();if(!isDigit(cp))return this.reportParseError("unexpected-char");const end=this.codePointIterator.end;const data=this.data;data.second=Number(this.
text.slice(start2,end));if(!isValidTime(data.hour,data.minute,data.second))return this.reportParseError("invalid-time");cp=this.nextCode();if(cp===CodePoint.DOT)return"TIME_SEC_FRAC";return this.processTimeEnd(
cp,data)}TIME_SEC_FRAC(cp){if(!isDigit(cp))return this.reportParseError("unexpected-char");const start2=this.codePointIterator.start;while(isDigit(cp))cp=this.nextCode();const end=this.codePointIterator.
start;const data=this.data;data.frac=this.text.slice(start2,end);return this.processTimeEnd(cp,data)}processTimeEnd(cp,data){if(data.hasDate){if(cp===CodePoint.DASH||cp===CodePoint.PLUS_SIGN){data.offsetSign=
cp;return"TIME_OFFSET"}if(cp===CodePoint.LATIN_CAPITAL_Z||cp===CodePoint.LATIN_SMALL_Z){const dateValue$2=getDateFromDateTimeData(data,"Z");this.endToken("OffsetDateTime","end",dateValue$2);return"DAT\
A"}const dateValue$1=getDateFromDateTimeData(data,"");this.endToken("LocalDateTime","start",dateValue$1);return this.back("DATA")}const dateValue=getDateFromDateTimeData(data,"");this.endToken("LocalT\
ime","start",dateValue);return this.back("DATA")}TIME_OFFSET(cp){if(!isDigit(cp))return this.reportParseError("unexpected-char");const hourStart=this.codePointIterator.start;cp=this.nextCode();if(!isDigit(
cp))return this.reportParseError("unexpected-char");cp=this.nextCode();if(cp!==CodePoint.COLON)return this.reportParseError("unexpected-char");const hourEnd=this.codePointIterator.start;cp=this.nextCode();
const minuteStart=this.codePointIterator.start;if(!isDigit(cp))return this.reportParseError("unexpected-char");cp=this.nextCode();if(!isDigit(cp))return this.reportParseError("unexpected-char");const minuteEnd=this.
codePointIterator.end;const hour=Number(this.text.slice(hourStart,hourEnd));const minute=Number(this.text.slice(minuteStart,minuteEnd));if(!isValidTime(hour,minute,0))return this.reportParseError("inv\
alid-time");const data=this.data;const dateValue=getDateFromDateTimeData(data,`${String.fromCodePoint(data.offsetSign)}${padStart(hour,2)}:${padStart(minute,2)}`);this.endToken("OffsetDateTime","end",
dateValue);return"DATA"}parseDigits(cp,checkDigit){if(cp===CodePoint.UNDERSCORE)return this.reportParseError("invalid-underscore");if(!checkDigit(cp))return this.reportParseError("unexpected-char");const out=[];
let before=CodePoint.NULL;let hasUnderscore=false;while(checkDigit(cp)||cp===CodePoint.UNDERSCORE){if(cp===CodePoint.UNDERSCORE){hasUnderscore=true;if(before===CodePoint.UNDERSCORE)return this.reportParseError(
"invalid-underscore")}else out.push(cp);before=cp;cp=this.nextCode()}if(before===CodePoint.UNDERSCORE)return this.reportParseError("invalid-underscore");return{out,nextCp:cp,hasUnderscore}}parseUnicode(count){
const startLoc=this.codePointIterator.start;const start2=this.codePointIterator.end;let charCount=0;let cp;while((cp=this.nextCode())!==CodePoint.EOF){if(!isHexDig(cp)){this.moveAt(startLoc);return this.
reportParseError("invalid-char-in-escape-sequence")}charCount++;if(charCount>=count)break}const end=this.codePointIterator.end;const code2=this.text.slice(start2,end);const codePoint=parseInt(code2,16);
if(!isUnicodeScalarValue(codePoint))return this.reportParseError("invalid-code-point",{cp:code2});return codePoint}reportParseErrorControlChar(){return this.reportParseError("invalid-control-character")}};
function isUnquotedKeyChar(cp,tomlVersion){if(isLetter(cp)||isDigit(cp)||cp===CodePoint.UNDERSCORE||cp===CodePoint.DASH)return true;if(tomlVersion.lt(1,1))return false;return false}function isControlOtherThanTab(cp){
return isControl(cp)&&cp!==CodePoint.TABULATION||cp===CodePoint.DELETE}function isNonEOL(cp){return cp===CodePoint.TABULATION||CodePoint.SPACE<=cp&&cp<=CodePoint.TILDE||isNonAscii(cp)}function isNonAscii(cp){
return CodePoint.PAD<=cp&&cp<=CodePoint.CP_D7FF||CodePoint.CP_E000<=cp&&cp<=CodePoint.CP_10FFFF}function isValidDate(y,m,d){if(y>=0&&m<=12&&m>=1&&d>=1)return d<=(m===2?y&3||!(y%25)&&y&15?28:29:30+(m+(m>>
3)&1));return false}function isValidTime(h,m,s){if(h>=24||h<0||m>59||m<0||s>60||s<0)return false;return true}function getDateFromDateTimeData(data,timeZone){const year=padStart(data.year,4);const month=data.
month?padStart(data.month,2):"01";const day=data.day?padStart(data.day,2):"01";const hour=padStart(data.hour,2);const minute=padStart(data.minute,2);const second=padStart(data.second,2);const textDate=`${year}\
-${month}-${day}`;const frac=data.frac?`.${data.frac}`:"";const dateValue=new Date(`${textDate}T${hour}:${minute}:${second}${frac}${timeZone}`);if(!isNaN(dateValue.getTime())||data.second!==60)return dateValue;
return new Date(`${textDate}T${hour}:${minute}:59${frac}${timeZone}`)}function padStart(num,maxLength){return String(num).padStart(maxLength,"0")}var VALUE_KIND_VALUE=Symbol("VALUE_KIND_VALUE");var VALUE_KIND_INTERMEDIATE=Symbol(
"VALUE_KIND_INTERMEDIATE");var KeysResolver=class{constructor(ctx){this.rootKeys=new Map;this.tables=[];this.ctx=ctx}applyResolveKeyForTable(node){let keys=this.rootKeys;const peekKeyIndex=node.key.keys.
length-1;for(let index=0;index<peekKeyIndex;index++){const keyNode=node.key.keys[index];const keyName=toKeyName(keyNode);node.resolvedKey.push(keyName);let keyStore=keys.get(keyName);if(!keyStore){keyStore=
{node:keyNode,keys:new Map};keys.set(keyName,keyStore)}else if(keyStore.table==="array"){const peekIndex=keyStore.peekIndex;node.resolvedKey.push(peekIndex);keyStore=keyStore.keys.get(peekIndex)}keys=
keyStore.keys}const lastKeyNode=node.key.keys[peekKeyIndex];const lastKeyName=toKeyName(lastKeyNode);node.resolvedKey.push(lastKeyName);const lastKeyStore=keys.get(lastKeyName);if(!lastKeyStore)if(node.
kind==="array"){node.resolvedKey.push(0);const newKeyStore={node:lastKeyNode,keys:new Map};keys.set(lastKeyName,{table:node.kind,node:lastKeyNode,keys:new Map([[0,newKeyStore]]),peekIndex:0});this.tables.
push({node,keys:newKeyStore.keys})}else{const newKeyStore={table:node.kind,node:lastKeyNode,keys:new Map};keys.set(lastKeyName,newKeyStore);this.tables.push({node,keys:newKeyStore.keys})}else if(!lastKeyStore.
table)if(node.kind==="array")this.ctx.reportParseError("dupe-keys",lastKeyNode);else{const transformKey={table:node.kind,node:lastKeyNode,keys:lastKeyStore.keys};keys.set(lastKeyName,transformKey);this.
tables.push({node,keys:transformKey.keys})}else if(lastKeyStore.table==="array")if(node.kind==="array"){const newKeyStore={node:lastKeyNode,keys:new Map};const newIndex=lastKeyStore.peekIndex+1;node.resolvedKey.
push(newIndex);lastKeyStore.keys.set(newIndex,newKeyStore);lastKeyStore.peekIndex=newIndex;this.tables.push({node,keys:newKeyStore.keys})}else this.ctx.reportParseError("dupe-keys",lastKeyNode);else this.
ctx.reportParseError("dupe-keys",lastKeyNode)}verifyDuplicateKeys(node){for(const body of node.body)if(body.type==="TOMLKeyValue")verifyDuplicateKeysForKeyValue(this.ctx,this.rootKeys,body);for(const{
node:tableNode,keys}of this.tables)for(const body of tableNode.body)verifyDuplicateKeysForKeyValue(this.ctx,keys,body)}};function verifyDuplicateKeysForKeyValue(ctx,defineKeys,node){let keys=defineKeys;
const lastKey=last(node.key.keys);for(const keyNode of node.key.keys){const key=toKeyName(keyNode);let defineKey=keys.get(key);if(defineKey){if(defineKey.value===VALUE_KIND_VALUE)ctx.reportParseError(
"dupe-keys",getAfterNode(keyNode,defineKey.node));else if(lastKey===keyNode)ctx.reportParseError("dupe-keys",getAfterNode(keyNode,defineKey.node));else if(defineKey.table)ctx.reportParseError("dupe-ke\
ys",getAfterNode(keyNode,defineKey.node));defineKey.value=VALUE_KIND_INTERMEDIATE}else{if(lastKey===keyNode)defineKey={value:VALUE_KIND_VALUE,node:keyNode,keys:new Map};else defineKey={value:VALUE_KIND_INTERMEDIATE,
node:keyNode,keys:new Map};keys.set(key,defineKey)}keys=defineKey.keys}if(node.value.type==="TOMLInlineTable")verifyDuplicateKeysForInlineTable(ctx,keys,node.value);else if(node.value.type==="TOMLArra\
y")verifyDuplicateKeysForArray(ctx,keys,node.value)}function verifyDuplicateKeysForInlineTable(ctx,defineKeys,node){for(const body of node.body)verifyDuplicateKeysForKeyValue(ctx,defineKeys,body)}function verifyDuplicateKeysForArray(ctx,defineKeys,node){
const keys=defineKeys;for(let index=0;index<node.elements.length;index++){const element=node.elements[index];let defineKey=keys.get(index);if(defineKey)ctx.reportParseError("dupe-keys",getAfterNode(element,
defineKey.node));else{defineKey={value:VALUE_KIND_VALUE,node:element,keys:new Map};defineKeys.set(index,defineKey);if(element.type==="TOMLInlineTable")verifyDuplicateKeysForInlineTable(ctx,defineKey.keys,
element);else if(element.type==="TOMLArray")verifyDuplicateKeysForArray(ctx,defineKey.keys,element)}}}function getAfterNode(a,b){return a.range[0]<=b.range[0]?b:a}var Context=class{constructor(data){this.
tokens=[];this.comments=[];this.back=null;this.stateStack=[];this.needNewLine=false;this.needSameLine=false;this.currToken=null;this.prevToken=null;this.valueContainerStack=[];this.tokenizer=new Tokenizer(
data.text,data.parserOptions);this.topLevelTable=data.topLevelTable;this.table=data.topLevelTable;this.keysResolver=new KeysResolver(this)}nextToken(option){this.prevToken=this.currToken;if(this.back){
this.currToken=this.back;this.back=null}else this.currToken=this._nextTokenFromTokenizer(option);if((this.needNewLine||this.needSameLine||option?.needSameLine)&&this.prevToken&&this.currToken)if(this.
prevToken.loc.end.line===this.currToken.loc.start.line){if(this.needNewLine)return this.reportParseError("missing-newline",this.currToken)}else{const needSameLine=this.needSameLine||option?.needSameLine;
if(needSameLine)return this.reportParseError(needSameLine,this.currToken)}this.needNewLine=false;this.needSameLine=false;return this.currToken}_nextTokenFromTokenizer(option){const valuesEnabled=this.
tokenizer.valuesEnabled;if(option?.valuesEnabled)this.tokenizer.valuesEnabled=option.valuesEnabled;let token=this.tokenizer.nextToken();while(token&&token.type==="Block"){this.comments.push(token);token=
this.tokenizer.nextToken()}if(token)this.tokens.push(token);this.tokenizer.valuesEnabled=valuesEnabled;return token}backToken(){if(this.back)throw new Error("Illegal state");this.back=this.currToken;this.
currToken=this.prevToken}addValueContainer(valueContainer){this.valueContainerStack.push(valueContainer);this.tokenizer.valuesEnabled=true}consumeValueContainer(){const valueContainer=this.valueContainerStack.
pop();this.tokenizer.valuesEnabled=this.valueContainerStack.length>0;return valueContainer}applyResolveKeyForTable(node){this.keysResolver.applyResolveKeyForTable(node)}verifyDuplicateKeys(){this.keysResolver.
verifyDuplicateKeys(this.topLevelTable)}reportParseError(code2,token){let offset,line,column;if(token){offset=token.range[0];line=token.loc.start.line;column=token.loc.start.column}else{offset=this.tokenizer.
start;const startPos=this.tokenizer.getLocFromIndex(offset);line=startPos.line;column=startPos.column}throw new ParseError(code2,offset,line,column)}};var STATE_FOR_ERROR={VALUE:"missing-value"};var STRING_VALUE_STYLE_MAP={
BasicString:"basic",MultiLineBasicString:"basic",LiteralString:"literal",MultiLineLiteralString:"literal"};var STRING_KEY_STYLE_MAP={BasicString:"basic",LiteralString:"literal"};var DATETIME_VALUE_KIND_MAP={
OffsetDateTime:"offset-date-time",LocalDateTime:"local-date-time",LocalDate:"local-date",LocalTime:"local-time"};var TOMLParser=class{constructor(text,parserOptions){this.text=text;this.parserOptions=
parserOptions||{};this.tomlVersion=getTOMLVer(this.parserOptions.tomlVersion)}parse(){const ast={type:"Program",body:[],sourceType:"module",tokens:[],comments:[],parent:null,range:[0,0],loc:{start:{line:1,
column:0},end:{line:1,column:0}}};const node={type:"TOMLTopLevelTable",body:[],parent:ast,range:cloneRange(ast.range),loc:cloneLoc(ast.loc)};ast.body=[node];const ctx=new Context({text:this.text,parserOptions:this.
parserOptions,topLevelTable:node});let token=ctx.nextToken();if(token){node.range[0]=token.range[0];node.loc.start=clonePos(token.loc.start);while(token){const state$1=ctx.stateStack.pop()||"TABLE";ctx.
stateStack.push(...this[state$1](token,ctx));token=ctx.nextToken()}const state=ctx.stateStack.pop()||"TABLE";if(state in STATE_FOR_ERROR)return ctx.reportParseError(STATE_FOR_ERROR[state],null);if(ctx.
table.type==="TOMLTable")applyEndLoc(ctx.table,last(ctx.table.body));applyEndLoc(node,last(node.body))}ctx.verifyDuplicateKeys();ast.tokens=ctx.tokens;ast.comments=ctx.comments;const endOffset=ctx.tokenizer.
end;const endPos=ctx.tokenizer.getLocFromIndex(endOffset);ast.range[1]=endOffset;ast.loc.end={line:endPos.line,column:endPos.column};return ast}TABLE(token,ctx){if(isBare(token)||isString(token))return this.
processKeyValue(token,ctx.table,ctx);if(isLeftBracket(token))return this.processTable(token,ctx.topLevelTable,ctx);return ctx.reportParseError("unexpected-token",token)}VALUE(token,ctx){if(isString(token)||
isMultiLineString(token))return this.processStringValue(token,ctx);if(isNumber(token))return this.processNumberValue(token,ctx);if(isBoolean(token))return this.processBooleanValue(token,ctx);if(isDateTime(
token))return this.processDateTimeValue(token,ctx);if(isLeftBracket(token))return this.processArray(token,ctx);if(isLeftBrace(token))return this.processInlineTable(token,ctx);return ctx.reportParseError(
"unexpected-token",token)}processTable(token,topLevelTableNode,ctx){const tableNode={type:"TOMLTable",kind:"standard",key:null,resolvedKey:[],body:[],parent:topLevelTableNode,range:cloneRange(token.range),
loc:cloneLoc(token.loc)};if(ctx.table.type==="TOMLTable")applyEndLoc(ctx.table,last(ctx.table.body));topLevelTableNode.body.push(tableNode);ctx.table=tableNode;let targetToken=ctx.nextToken({needSameLine:"\
invalid-key-value-newline"});if(isLeftBracket(targetToken)){if(token.range[1]<targetToken.range[0])return ctx.reportParseError("invalid-space",targetToken);tableNode.kind="array";targetToken=ctx.nextToken(
{needSameLine:"invalid-key-value-newline"})}if(isRightBracket(targetToken))return ctx.reportParseError("missing-key",targetToken);if(!targetToken)return ctx.reportParseError("unterminated-table-key",null);
targetToken=this.processKeyNode(targetToken,tableNode,ctx).nextToken;if(!isRightBracket(targetToken))return ctx.reportParseError("unterminated-table-key",targetToken);if(tableNode.kind==="array"){const rightBracket=targetToken;
targetToken=ctx.nextToken({needSameLine:"invalid-key-value-newline"});if(!isRightBracket(targetToken))return ctx.reportParseError("unterminated-table-key",targetToken);if(rightBracket.range[1]<targetToken.
range[0])return ctx.reportParseError("invalid-space",targetToken)}applyEndLoc(tableNode,targetToken);ctx.applyResolveKeyForTable(tableNode);ctx.needNewLine=true;return[]}processKeyValue(token,tableNode,ctx){
const keyValueNode={type:"TOMLKeyValue",key:null,value:null,parent:tableNode,range:cloneRange(token.range),loc:cloneLoc(token.loc)};tableNode.body.push(keyValueNode);const{nextToken:targetToken}=this.
processKeyNode(token,keyValueNode,ctx);if(!isEq(targetToken))return ctx.reportParseError("missing-equals-sign",targetToken);ctx.addValueContainer({parent:keyValueNode,set:valNode=>{keyValueNode.value=
valNode;applyEndLoc(keyValueNode,valNode);ctx.needNewLine=true;return[]}});ctx.needSameLine="invalid-key-value-newline";return["VALUE"]}processKeyNode(token,parent,ctx){if(isDot(token))ctx.reportParseError(
"invalid-leading-dot-in-key",token);const keyNode={type:"TOMLKey",keys:[],parent,range:cloneRange(token.range),loc:cloneLoc(token.loc)};parent.key=keyNode;let targetToken=token;let dotToken=null;do{if(isBare(
targetToken))this.processBareKey(targetToken,keyNode);else if(isString(targetToken))this.processStringKey(targetToken,keyNode);else break;dotToken=null;targetToken=ctx.nextToken({needSameLine:"invalid\
-key-value-newline"});if(!isDot(targetToken))break;dotToken=targetToken;targetToken=ctx.nextToken({needSameLine:"invalid-key-value-newline"})}while(targetToken);if(dotToken)ctx.reportParseError(isDot(
targetToken)?"invalid-consecutive-dots-in-key":"invalid-trailing-dot-in-key",dotToken);applyEndLoc(keyNode,last(keyNode.keys));return{keyNode,nextToken:targetToken}}processBareKey(token,keyNode){const node={
type:"TOMLBare",name:token.value,parent:keyNode,range:cloneRange(token.range),loc:cloneLoc(token.loc)};keyNode.keys.push(node)}processStringKey(token,keyNode){const node={type:"TOMLQuoted",kind:"strin\
g",value:token.string,style:STRING_KEY_STYLE_MAP[token.type],multiline:false,parent:keyNode,range:cloneRange(token.range),loc:cloneLoc(token.loc)};keyNode.keys.push(node)}processStringValue(token,ctx){
const valueContainer=ctx.consumeValueContainer();const node={type:"TOMLValue",kind:"string",value:token.string,style:STRING_VALUE_STYLE_MAP[token.type],multiline:isMultiLineString(token),parent:valueContainer.
parent,range:cloneRange(token.range),loc:cloneLoc(token.loc)};return valueContainer.set(node)}processNumberValue(token,ctx){const valueContainer=ctx.consumeValueContainer();const text=this.text;const[
startRange,endRange]=token.range;let numberString=null;const getNumberText=()=>{return numberString??(numberString=text.slice(startRange,endRange).replace(/_/g,""))};let node;if(token.type==="Integer")
node={type:"TOMLValue",kind:"integer",value:token.number,bigint:token.bigint,get number(){return getNumberText()},parent:valueContainer.parent,range:cloneRange(token.range),loc:cloneLoc(token.loc)};else
node={type:"TOMLValue",kind:"float",value:token.number,get number(){return getNumberText()},parent:valueContainer.parent,range:cloneRange(token.range),loc:cloneLoc(token.loc)};return valueContainer.set(
node)}processBooleanValue(token,ctx){const valueContainer=ctx.consumeValueContainer();const node={type:"TOMLValue",kind:"boolean",value:token.boolean,parent:valueContainer.parent,range:cloneRange(token.
range),loc:cloneLoc(token.loc)};return valueContainer.set(node)}processDateTimeValue(token,ctx){const valueContainer=ctx.consumeValueContainer();const node={type:"TOMLValue",kind:DATETIME_VALUE_KIND_MAP[token.
type],value:token.date,datetime:token.value,parent:valueContainer.parent,range:cloneRange(token.range),loc:cloneLoc(token.loc)};return valueContainer.set(node)}processArray(token,ctx){const valueContainer=ctx.
consumeValueContainer();const node={type:"TOMLArray",elements:[],parent:valueContainer.parent,range:cloneRange(token.range),loc:cloneLoc(token.loc)};const nextToken=ctx.nextToken({valuesEnabled:true});
if(isRightBracket(nextToken)){applyEndLoc(node,nextToken);return valueContainer.set(node)}ctx.backToken();return this.processArrayValue(node,valueContainer,ctx)}processArrayValue(node,valueContainer,ctx){
ctx.addValueContainer({parent:node,set:valNode=>{node.elements.push(valNode);let nextToken=ctx.nextToken({valuesEnabled:true});const hasComma=isComma(nextToken);if(hasComma)nextToken=ctx.nextToken({valuesEnabled:true});
if(isRightBracket(nextToken)){applyEndLoc(node,nextToken);return valueContainer.set(node)}if(hasComma){ctx.backToken();return this.processArrayValue(node,valueContainer,ctx)}return ctx.reportParseError(
nextToken?"missing-comma":"unterminated-array",nextToken)}});return["VALUE"]}processInlineTable(token,ctx){const valueContainer=ctx.consumeValueContainer();const node={type:"TOMLInlineTable",body:[],parent:valueContainer.
parent,range:cloneRange(token.range),loc:cloneLoc(token.loc)};const needSameLine=this.tomlVersion.gte(1,1)?void 0:"invalid-inline-table-newline";const nextToken=ctx.nextToken({needSameLine});if(nextToken){
if(isBare(nextToken)||isString(nextToken))return this.processInlineTableKeyValue(nextToken,node,valueContainer,ctx);if(isRightBrace(nextToken)){applyEndLoc(node,nextToken);return valueContainer.set(node)}}
return ctx.reportParseError("unexpected-token",nextToken)}processInlineTableKeyValue(token,inlineTableNode,valueContainer,ctx){const keyValueNode={type:"TOMLKeyValue",key:null,value:null,parent:inlineTableNode,
range:cloneRange(token.range),loc:cloneLoc(token.loc)};inlineTableNode.body.push(keyValueNode);const{nextToken:targetToken}=this.processKeyNode(token,keyValueNode,ctx);if(!isEq(targetToken))return ctx.
reportParseError("missing-equals-sign",targetToken);const needSameLine=this.tomlVersion.gte(1,1)?void 0:"invalid-inline-table-newline";ctx.addValueContainer({parent:keyValueNode,set:valNode=>{keyValueNode.
value=valNode;applyEndLoc(keyValueNode,valNode);let nextToken=ctx.nextToken({needSameLine});if(isComma(nextToken)){nextToken=ctx.nextToken({needSameLine});if(nextToken&&(isBare(nextToken)||isString(nextToken)))
return this.processInlineTableKeyValue(nextToken,inlineTableNode,valueContainer,ctx);if(isRightBrace(nextToken)){if(this.tomlVersion.lt(1,1))return ctx.reportParseError("invalid-trailing-comma-in-inli\
ne-table",nextToken)}else return ctx.reportParseError(nextToken?"unexpected-token":"unterminated-inline-table",nextToken)}if(isRightBrace(nextToken)){applyEndLoc(inlineTableNode,nextToken);return valueContainer.
set(inlineTableNode)}return ctx.reportParseError(nextToken?"missing-comma":"unterminated-inline-table",nextToken)}});ctx.needSameLine="invalid-key-value-newline";return["VALUE"]}};function isDot(token){
return isPunctuator(token)&&token.value==="."}function isEq(token){return isPunctuator(token)&&token.value==="="}function isLeftBracket(token){return isPunctuator(token)&&token.value==="["}function isRightBracket(token){
return isPunctuator(token)&&token.value==="]"}function isLeftBrace(token){return isPunctuator(token)&&token.value==="{"}function isRightBrace(token){return isPunctuator(token)&&token.value==="}"}function isComma(token){
return isPunctuator(token)&&token.value===","}function isPunctuator(token){return Boolean(token&&token.type==="Punctuator")}function isBare(token){return token.type==="Bare"}function isString(token){return token.
type==="BasicString"||token.type==="LiteralString"}function isMultiLineString(token){return token.type==="MultiLineBasicString"||token.type==="MultiLineLiteralString"}function isNumber(token){return token.
type==="Integer"||token.type==="Float"}function isBoolean(token){return token.type==="Boolean"}function isDateTime(token){return token.type==="OffsetDateTime"||token.type==="LocalDateTime"||token.type===
"LocalDate"||token.type==="LocalTime"}function applyEndLoc(node,child){if(child){node.range[1]=child.range[1];node.loc.end=clonePos(child.loc.end)}}function cloneRange(range){return[range[0],range[1]]}
function cloneLoc(loc){return{start:clonePos(loc.start),end:clonePos(loc.end)}}function clonePos(pos){return{line:pos.line,column:pos.column}}var tomlKeys={Program:["body"],TOMLTopLevelTable:["body"],
TOMLTable:["key","body"],TOMLKeyValue:["key","value"],TOMLKey:["keys"],TOMLArray:["elements"],TOMLInlineTable:["body"],TOMLBare:[],TOMLQuoted:[],TOMLValue:[]};var KEYS3=unionWith(tomlKeys);function parseForESLint(code2,options){
return{ast:new TOMLParser(code2,options).parse(),visitorKeys:KEYS3,services:{isTOML:true}}}var getStaticTOMLValue=generateConvertTOMLValue(node=>node.value);function generateConvertTOMLValue(convertValue){
function resolveValue(node,baseTable){return resolver[node.type](node,baseTable)}const resolver={Program(node,baseTable={}){return resolveValue(node.body[0],baseTable)},TOMLTopLevelTable(node,baseTable={}){
for(const body of node.body)resolveValue(body,baseTable);return baseTable},TOMLKeyValue(node,baseTable={}){const value=resolveValue(node.value);set(baseTable,resolveValue(node.key),value);return baseTable},
TOMLTable(node,baseTable={}){const table=getTable(baseTable,resolveValue(node.key),node.kind==="array");for(const body of node.body)resolveValue(body,table);return baseTable},TOMLArray(node){return node.
elements.map(e=>resolveValue(e))},TOMLInlineTable(node){const table={};for(const body of node.body)resolveValue(body,table);return table},TOMLKey(node){return node.keys.map(key=>resolveValue(key))},TOMLBare(node){
return node.name},TOMLQuoted(node){return node.value},TOMLValue(node){return convertValue(node)}};return node=>resolveValue(node)}function getTable(baseTable,keys,array){let target=baseTable;for(let index=0;index<
keys.length-1;index++){const key=keys[index];target=getNextTargetFromKey(target,key)}const lastKey=last(keys);const lastTarget=target[lastKey];if(lastTarget==null){const tableValue$1={};target[lastKey]=
array?[tableValue$1]:tableValue$1;return tableValue$1}if(isValue(lastTarget)){const tableValue$1={};target[lastKey]=array?[tableValue$1]:tableValue$1;return tableValue$1}if(!array){if(Array.isArray(lastTarget)){
const tableValue$1={};target[lastKey]=tableValue$1;return tableValue$1}return lastTarget}if(Array.isArray(lastTarget)){const tableValue$1={};lastTarget.push(tableValue$1);return tableValue$1}const tableValue={};
target[lastKey]=[tableValue];return tableValue;function getNextTargetFromKey(currTarget,key){const nextTarget=currTarget[key];if(nextTarget==null){const val={};currTarget[key]=val;return val}if(isValue(
nextTarget)){const val={};currTarget[key]=val;return val}let resultTarget=nextTarget;while(Array.isArray(resultTarget)){const lastIndex=resultTarget.length-1;const nextElement=resultTarget[lastIndex];
if(isValue(nextElement)){const val={};resultTarget[lastIndex]=val;return val}resultTarget=nextElement}return resultTarget}}function set(baseTable,keys,value){let target=baseTable;for(let index=0;index<
keys.length-1;index++){const key=keys[index];const nextTarget=target[key];if(nextTarget==null){const val={};target[key]=val;target=val}else if(isValue(nextTarget)||Array.isArray(nextTarget)){const val={};
target[key]=val;target=val}else target=nextTarget}target[last(keys)]=value}function isValue(value){return typeof value!=="object"||value instanceof Date}function parseTOML(code2,options){return parseForESLint(
code2,options).ast}

// src/system/toml.ts
function parseToml(text, path) {
  return withinLimits(path, () => getStaticTOMLValue(parseTomlTree(text, path)));
}
function parseTomlTree(text, path) {
  return withinLimits(path, () => parseTOML(text.replace(/^\ufeff/, ""), { tomlVersion: "1.1" }));
}
function withinLimits(path, parse3) {
  try {
    return parse3();
  } catch (error) {
    if (error instanceof ParseError) throw new UserError(`${path}:${error.lineNumber}: invalid TOML: ${error.message}`);
    if (error instanceof RangeError)
      throw new UserError(`${path} has a value that is too long or too deeply nested for lintgate's TOML parser`);
    throw error;
  }
}
function tomlOf(table) {
  const pairsOf = (each) => Object.entries(each).flatMap(
    ([key, value]) => value === void 0 ? [] : `${JSON.stringify(key)} = ${written(value)}`
  );
  const written = (value) => {
    if (Array.isArray(value)) return `[${value.map(written).join(", ")}]`;
    return typeof value === "object" && value && !(value instanceof Date) ? `{ ${pairsOf(value).join(", ")} }` : JSON.stringify(value);
  };
  return `${pairsOf(table).join("\n")}
`;
}

// src/levels/source/clippy-config.ts
var LINTS = {
  "disallowed-methods": "clippy::disallowed_methods",
  "disallowed-types": "clippy::disallowed_types",
  "disallowed-macros": "clippy::disallowed_macros",
  "disallowed-fields": "clippy::disallowed_fields",
  "disallowed-names": "clippy::disallowed_names",
  "await-holding-invalid-types": "clippy::await_holding_invalid_type"
};
function bansIn(path, text) {
  return parseTomlTree(text, path).body[0].body.flatMap((node) => {
    const lint = LINTS[getStaticTOMLValue(node.key).join(".")];
    if (lint && (node.type === "TOMLTable" ? node.kind !== "array" : node.value.type !== "TOMLArray"))
      throw new UserError(`${path}:${node.loc.start.line}: \`${getStaticTOMLValue(node.key)}\` must be a list`);
    const entries = node.type === "TOMLTable" ? [node] : node.value.type === "TOMLArray" ? node.value.elements : [];
    return (lint ? entries : []).flatMap((entry) => {
      const pairs = entry.type === "TOMLTable" || entry.type === "TOMLInlineTable" ? entry.body : [];
      const field = (name) => {
        const value = pairs.find(({ key }) => getStaticTOMLValue(key).join() === name)?.value;
        return value && getStaticTOMLValue(value);
      };
      const [item, reason] = [entry.type === "TOMLValue" ? entry.value : field("path"), field("reason")];
      if (!lint || typeof item !== "string" || item === "..") return [];
      return { lint, item, reason: typeof reason === "string" ? reason : null, line: entry.loc.start.line };
    });
  });
}
function reasonOfBan({ lint, suggestion: suggestion2 }, notes) {
  if (!Object.values(LINTS).includes(lint ?? "")) return null;
  if (suggestion2) return suggestion2.message === "use" ? null : { reason: suggestion2.message };
  const note = notes.find(
    ({ kind, place, message }) => kind === "note" && !place && !/^(this|the) (warning|error) originates/.test(message)
  );
  return note ? { reason: note.message.replace(/ \(from clippy\.toml\)$/, ""), note } : null;
}

// src/levels/compiler/identity.ts
function placeKey({ path, line, column }) {
  return `${path}:${line}:${column}`;
}
function occurrenceKey({ lint, place, message, callSites = [] }) {
  const what = lint === "dead_code" && place ? "" : message;
  const end = place && `${place.endLine}:${place.endColumn}`;
  return [lint, what, place && placeKey(place), end, ...callSites.map(placeKey)].join("\0");
}

// src/levels/directives/own-findings.ts
function toolBasis(written, level, scopes, context) {
  const lint = configuredBy(context.policy, context.registry).current(written) ?? written;
  const rule = context.policy.rules.find(({ name }) => name === lint);
  return { lint, fallback: rule ?? defaultSetting(lint, level), flags: [], scopes };
}
function basisOf(lint, chain, edition, context) {
  const scopes = isCompilerLint(lint) ? chain.filter(({ source }) => source.kind === "attribute") : chain;
  const level = BUILTIN_LINTS[lint] ?? defaultLevelOf(lint, edition, context.registry) ?? "warn";
  return toolBasis(lint, level, scopes, context);
}
function recordOwn(found, context, into) {
  const { path, line, column } = found.place;
  const basis = toolBasis(
    found.lint,
    BUILTIN_LINTS[found.lint] ?? "warn",
    fullViewOf(path, context).chainAt(line, column),
    context
  );
  const leveled = record({ ...found, severity: "warn" }, resolveUnderPolicy(basis, path, context), context, into);
  if (leveled && found.reason) leveled.reason = found.reason;
  return leveled;
}

// src/levels/directives/removal.ts
function removalOf(attribute, named, tree) {
  const lines = tree.lines(attribute.place.path);
  if (!lines) return null;
  if (named && attribute.names.length > 1) {
    return { message: `remove \`${named.name}\``, edits: [removeFromList(named.place, lines)] };
  }
  const message = `remove the ${attribute.kind}`;
  if (attribute.condition === null) return { message, edits: [removeWithItsSpace(attribute.place, lines)] };
  const rest = textUnder(lines, {
    ...attribute.place,
    line: attribute.levelPlace.endLine,
    column: attribute.levelPlace.endColumn
  });
  const lead = textUnder(lines, {
    ...attribute.place,
    endLine: attribute.levelPlace.line,
    endColumn: attribute.levelPlace.column
  });
  const bare = (text) => text.replace(/\s/g, "");
  const isAlone = /^,?\)\]$/.test(bare(rest)) && bare(lead).endsWith(`[cfg_attr(${bare(attribute.condition.text)},`);
  return isAlone ? { message, edits: [removeWithItsSpace(attribute.place, lines)] } : { message: `remove the \`${attribute.level}\``, edits: [removeFromList(attribute.levelPlace, lines)] };
}
function removeFromList(place, lines) {
  const { before, after } = around(place, lines);
  const following = /^\s*,\s*/.exec(after)?.[0].length ?? 0;
  const preceding = following > 0 ? 0 : /,\s*$/.exec(before)?.[0].length ?? 0;
  const withComma = { ...place, column: place.column - preceding, endColumn: place.endColumn + following };
  return wholeLines(withComma, lines) ?? { place: withComma, replacement: "" };
}
function removeWithItsSpace(place, lines) {
  const { before, after } = around(place, lines);
  const trimmed = after.trim() === "" ? { ...place, column: place.column - (before.length - before.trimEnd().length) } : { ...place, endColumn: place.endColumn + (after.length - after.trimStart().length) };
  return wholeLines(place, lines) ?? { place: trimmed, replacement: "" };
}
function wholeLines(place, lines) {
  const { before, after } = around(place, lines);
  if (before.trim() !== "" || !/^\s*(\/\/.*)?$/.test(after) || place.endLine >= lines.length) return null;
  return { place: { ...place, column: 1, endLine: place.endLine + 1, endColumn: 1 }, replacement: "" };
}
function around(place, lines) {
  return {
    before: [...lines[place.line - 1] ?? ""].slice(0, place.column - 1).join(""),
    after: [...lines[place.endLine - 1] ?? ""].slice(place.endColumn - 1).join("")
  };
}

// src/levels/directives/expectations.ts
var WHOLE_FILE = { line: 1, column: 1, endLine: Number.MAX_SAFE_INTEGER, endColumn: 1 };
function judgeExpectation(expectation, context, into) {
  const { directive, attribute, occurrences, complete } = expectation;
  const { count, until } = directive;
  const held = occurrences.filter((occurrence2) => occurrence2.isHeld);
  const reason = directive.reason ?? attribute.reason;
  const common = {
    part: expectation.part,
    ...expectation.package ? { package: expectation.package } : {},
    ...reason ? { reason } : {}
  };
  const lints = directive.names.map(({ name }) => `\`${name}\``).join(", ");
  if (until !== null && context.policy.today > until) {
    for (const occurrence2 of held) release(occurrence2, expectation, "as-outside", context, into);
    const message = `this expectation of ${lints} expired after ${until}`;
    const notes = [{ kind: "help", message: "fix what it covers and remove it, or agree on a new date" }];
    recordOwn(
      { ...common, lint: "lintgate::expired_expectation", message, notes, place: directive.place },
      context,
      into
    );
    return;
  }
  const found = occurrences.length;
  if (count && (found > count.value || found < count.value && complete.length === directive.names.length)) {
    const released = held.map((occurrence2) => release(occurrence2, expectation, "warn", context, into));
    const message = `this lint expectation is unfulfilled: expected ${count.value} of ${lints}, found ${found}`;
    const suggestion2 = found === 0 ? removalOf(directive, null, context.tree) : { message: `expect ${found}`, edits: [{ place: count.place, replacement: String(found) }] };
    const unfulfilled = {
      ...common,
      lint: UNFULFILLED,
      message,
      place: directive.place,
      ...suggestion2 && { suggestion: suggestion2 }
    };
    const own = recordOwn(unfulfilled, context, into);
    const files = new Set(
      occurrences.flatMap(({ diagnostic }) => (diagnostic.callSites?.at(-1) ?? diagnostic.place)?.path ?? [])
    );
    const elsewhere = [...files].filter((path) => path !== directive.place.path);
    const countedOver = [directive.place, attribute.covers, ...elsewhere.map((path) => ({ ...WHOLE_FILE, path }))];
    for (const leveled of [...released, own]) if (leveled) leveled.countedOver = countedOver;
    return;
  }
  for (const { diagnostic, basis } of held) {
    record(diagnostic, resolveUnderPolicy(basis, diagnostic.place?.path ?? null, context), context, into);
  }
  if (count || attribute !== directive) return;
  const met = new Set(occurrences.map(({ expectation: expectation2 }) => expectation2.place));
  for (const named of complete.filter(({ place }) => !met.has(place))) {
    const suggestion2 = removalOf(directive, named, context.tree);
    const message = `this lint expectation is unfulfilled: \`${named.name}\` does not occur here`;
    recordOwn(
      { ...common, lint: UNFULFILLED, message, place: named.place, ...suggestion2 && { suggestion: suggestion2 } },
      context,
      into
    );
  }
}
function release({ diagnostic, basis, expectation }, { directive, attribute }, how, context, into) {
  const path = diagnostic.place?.path ?? null;
  const outside = basis.scopes.filter((scope) => scope.attribute !== attribute);
  const without3 = resolveUnderPolicy({ ...basis, scopes: outside }, path, context);
  if (how === "as-outside" && isReported(without3.level) && isFailing(without3.own.level)) {
    return record(diagnostic, without3, context, into);
  }
  const named = directive.names.find(({ name }) => name === expectation.name) ?? directive.names[0];
  const { source } = named ? settingOf(directive, named) : expectation;
  const reason = directive.reason ?? expectation.reason;
  const warn = { ...expectation, name: basis.lint, level: "warn", source, reason };
  const leveled = record(
    diagnostic,
    resolveUnderPolicy({ ...basis, scopes: [...outside, warn] }, path, context),
    context,
    into
  );
  if (leveled) leveled.reason ??= reason;
  return leveled;
}

// src/levels/directives/findings.ts
var SETS_A_TOOLS_LINT = /lintgate!?:|[[,] ?(?:allow|expect|warn)\([^)]{0,500}?\b(?!clippy|rustdoc)\w+::/;
function judgeDirectives(use, coverage, context, into) {
  const covered = coverage ? surveyDirectives(coverage, use, context, into) : null;
  for (const directive of /* @__PURE__ */ new Set([...use.expected.keys(), ...covered?.keys() ?? []])) {
    const occurrences = use.expected.get(directive) ?? [];
    const seen = directive.names.filter(({ name }) => occurrences.some(({ basis }) => basis.lint === name));
    const linted = covered ? covered.get(directive) ?? [] : seen;
    const complete = reachesOtherFiles(directive, context) ? [] : linted;
    const part = occurrences[0]?.diagnostic.part ?? coverage?.part ?? "";
    judgeExpectation({ directive, attribute: directive, occurrences, complete, part }, context, into);
  }
  recordConflicts(use.conflicts, context, into);
}
function surveyDirectives({ files, ran, part }, use, context, into) {
  const { current, membersOf } = configuredBy(context.policy, context.registry);
  const lintsOf = ({ name }) => membersOf(current(name) ?? name);
  const covered = /* @__PURE__ */ new Map();
  for (const path of filesMentioning(SETS_A_TOOLS_LINT, files, context)) {
    const view = textViewOf(path, context);
    const hasRun = (lint) => !isCompilerLint(lint) && ran(lint, path);
    for (const directive of view.attributes()) {
      recordOutdated(directive, hasRun, part, context, into);
      const lints = directive.names.flatMap(lintsOf).filter(hasRun);
      const chain = view.chainAt(directive.covers.line, directive.covers.column);
      const upToIt = chain.slice(0, chain.findLastIndex((scope) => scope.attribute === directive) + 1);
      const conflicts = lints.flatMap((lint) => resolveUnderPolicy(toolBasis(lint, "warn", upToIt, context), path, context).conflicts).filter(({ attempt: attempt2 }) => attempt2.attribute === directive);
      use.conflicts.push(...conflicts.map((conflict) => ({ ...conflict, part })));
      if (directive.level !== "expect" || lints.length === 0 || conflicts.some(({ throughGroup }) => !throughGroup))
        continue;
      covered.set(
        directive,
        directive.names.filter((named) => current(named.name) !== null && lintsOf(named).every(hasRun))
      );
    }
  }
  return covered;
}
function filesMentioning(pattern, paths, { tree }) {
  return paths.filter((path) => pattern.test(unlessInvalid(() => tree.read(path)) ?? ""));
}
function recordOutdated(attribute, isOurs2, part, context, into) {
  const { policy, registry } = context;
  const { current, breakingChangeOf } = configuredBy(policy, registry);
  for (const named of attribute.names) {
    const now = current(named.name);
    if (!isOurs2(now ?? named.name)) continue;
    const isLeftover = now !== null && breakingChangeOf(now)?.stage === "error" && !isReported(attribute.level);
    const message = isLeftover ? `lint \`${named.name}\` has become a hard error, so this \`${attribute.level}\` has no effect` : attribute.kind === "directive" && outdatedMessage(named.name, policy, registry);
    if (!message) continue;
    const suggestion2 = isLeftover || now === null ? removalOf(attribute, named, context.tree) : { message: "use the new name", edits: [{ place: named.place, replacement: now }] };
    const found = { lint: "renamed_and_removed_lints", message, place: named.place, part };
    recordOwn({ ...found, ...suggestion2 && { suggestion: suggestion2 } }, context, into);
  }
}
function reachesOtherFiles({ covers }, context) {
  const modules = context.scopes.file(covers.path)?.modules ?? [];
  return modules.some(({ place }) => contains(covers, place.line, place.column));
}
function recordConflicts(conflicts, context, into) {
  const seen = /* @__PURE__ */ new Set();
  for (const { attempt: attempt2, forbid, throughGroup, part } of conflicts) {
    if (!attempt2.place || seen.has(placeKey(attempt2.place))) continue;
    seen.add(placeKey(attempt2.place));
    const { path, line, text } = forbid.source;
    const where2 = path ? `at ${path}:${line}` : `by \`${text ?? forbid.name}\``;
    const found = {
      message: `${attempt2.level}(${attempt2.name}) incompatible with previous forbid`,
      place: attempt2.place,
      part,
      notes: [{ kind: "note", message: `\`forbid\` level set ${where2}` }],
      ...forbid.reason ? { reason: forbid.reason } : {}
    };
    if (throughGroup) recordOwn({ ...found, lint: FORBIDDEN_GROUP }, context, into);
    else recordUnleveled({ ...found, lint: "E0453", severity: "error" }, context, into);
  }
}

// src/levels/tools.ts
function levelToolDiagnostics(diagnostics, context, coverage) {
  const result = { findings: [], hidden: [] };
  const use = { expected: /* @__PURE__ */ new Map(), conflicts: [] };
  const { overrides } = configuredBy(context.policy, context.registry);
  const ruleReasons = new Map(context.policy.rules.map(({ name, reason }) => [name, reason]));
  const shared = /* @__PURE__ */ new Map();
  const files = /* @__PURE__ */ new Map();
  for (const diagnostic of diagnostics) {
    const { lint, severity, place } = diagnostic;
    if (lint === null || severity === "error") {
      recordUnleveled(diagnostic, context, result);
      continue;
    }
    const path = place?.path ?? null;
    let file = files.get(path);
    if (!file) {
      const key = overrides.map((override) => +(path !== null && override.matches(path))).join("");
      const answers = shared.get(key) ?? { allow: /* @__PURE__ */ new Map(), warn: /* @__PURE__ */ new Map(), deny: /* @__PURE__ */ new Map() };
      shared.set(key, answers);
      file = { view: path === null ? PLAIN_VIEW : textViewOf(path, context), answers };
      files.set(path, file);
    }
    const scopes = place && !file.view.isPlain ? file.view.chainAt(place.line, place.column) : [];
    let resolution = scopes.length === 0 ? file.answers[severity].get(lint) : void 0;
    if (!resolution) {
      const basis = toolBasis(lint, severity, scopes, context);
      resolution = resolveUnderPolicy(basis, path, context);
      if (scopes.length === 0) file.answers[severity].set(lint, resolution);
      else if (noteUse(diagnostic, basis, resolution, use, context)) continue;
    }
    const leveled = record(diagnostic, resolution, context, result);
    if (leveled?.source.kind === "default" && diagnostic.source) leveled.source = diagnostic.source;
    if (leveled) leveled.reason ??= resolution.own.reason ?? ruleReasons.get(lint) ?? null;
  }
  judgeDirectives(use, coverage, context, result);
  return result;
}
function isAllowedIn(lint, path, context) {
  const { sets, breakingChangeOf } = configuredBy(context.policy, context.registry);
  if (breakingChangeOf(lint) || isCompilerLint(lint)) return false;
  const view = textViewOf(path, context);
  const raises = ({ name, level }) => level !== "allow" && (name === WARNINGS || sets(name, lint));
  const own = settingsOf(view.attributes(), context);
  if (own.some(raises)) return false;
  const wholeFile = own.filter(({ attribute }) => attribute?.kind === "directive" && attribute.inner);
  const basis = toolBasis(lint, "warn", [...view.inherited, ...wholeFile], context);
  const { setting } = resolveUnderPolicy(basis, path, context);
  return setting.level === "allow";
}
function noteUse(diagnostic, basis, resolution, use, context) {
  for (const conflict of resolution.conflicts) use.conflicts.push({ ...conflict, part: diagnostic.part });
  const attribute = resolution.expectation?.attribute;
  if (!attribute) return false;
  const isHardError = configuredBy(context.policy, context.registry).breakingChangeOf(basis.lint)?.stage === "error";
  const isHeld = !isReported(resolution.level) && !isHardError;
  const occurrences = use.expected.get(attribute) ?? [];
  use.expected.set(attribute, occurrences);
  occurrences.push({ diagnostic, basis, expectation: resolution.expectation, isHeld });
  return isHeld;
}

// src/levels/compiler/evidence.ts
var FLAG_OF_LEVEL = {
  allow: "-A",
  expect: "-A",
  warn: "-W",
  "force-warn": "--force-warn",
  deny: "-D",
  forbid: "-F"
};
var BY_DEFAULT = /^`#\[(\w+)\([^)]+\)\]`(?: \(part of `[^`]+`\))? on by default$/;
var BY_GROUP_ATTRIBUTE = /^`#\[[\w-]+\([^)]+\)\]` implied by `#\[([\w-]+)\(([^)]+)\)\]`$/;
var BY_FLAG = /^requested on the command line with `(\S+) (\S+)`$/;
var BY_GROUP_FLAG = /^`\S+ \S+` implied by `(\S+) (\S+)`$/;
var HOW_TO_OVERRIDE = /^to override `[^`]+` add `#\[allow\(/;
function readEvidence(lint, notes) {
  const evidence = { kind: null, level: null, name: null, definedAt: null, otherNotes: [] };
  for (const note of notes) {
    const { message } = note;
    const byDefault = BY_DEFAULT.exec(message);
    const byAttribute2 = BY_GROUP_ATTRIBUTE.exec(message);
    const requested = BY_FLAG.exec(message);
    const byFlag = requested && normalizeLintName(requested[2] ?? "") === lint ? requested : BY_GROUP_FLAG.exec(message);
    if (/^(the )?lint level (is )?defined here$/.test(message)) {
      Object.assign(evidence, { kind: "attribute", definedAt: { place: note.place ?? null } });
    } else if (byDefault) {
      Object.assign(evidence, { kind: "default", level: parseLevel(byDefault[1] ?? ""), name: lint });
    } else if (byAttribute2) {
      Object.assign(evidence, { kind: "attribute", level: parseLevel(byAttribute2[1] ?? ""), name: byAttribute2[2] });
    } else if (byFlag) {
      const level = Object.entries(FLAG_OF_LEVEL).find(([, flag]) => flag === byFlag[1])?.[0] ?? null;
      Object.assign(evidence, { kind: "flag", level, name: normalizeLintName(byFlag[2] ?? "") });
    } else if (!HOW_TO_OVERRIDE.test(message)) {
      evidence.otherNotes.push(note);
    }
  }
  return evidence;
}
function withoutFlagRemarks(diagnostic) {
  const rendered = diagnostic.rendered?.split("\n").filter((line) => {
    const remark = /^\s*= (?:note|help): (.*)/.exec(line)?.[1] ?? "";
    return ![BY_FLAG, BY_GROUP_FLAG, HOW_TO_OVERRIDE].some((pattern) => pattern.test(remark));
  }).join("\n");
  return rendered === void 0 ? diagnostic : { ...diagnostic, rendered };
}

// src/levels/compiler/flags.ts
function compilerFlags(policy, registry, projectFlags = []) {
  const configured = configuredBy(policy, registry);
  const outdated = policy.flags.filter(({ name }) => {
    const normal = normalizeLintName(name);
    return registry.renamed.has(normal) || registry.removed.has(normal);
  });
  const settings = passedSettings(policy, registry, projectFlags).map((setting) => {
    const old = outdated.find(
      ({ source, name }) => source === setting.source && configured.current(name) === setting.name
    );
    return old ?? setting;
  });
  const removed = outdated.filter(({ name }) => registry.removed.has(normalizeLintName(name)));
  const isKnown2 = ({ name, source }) => name === WARNINGS || registry.lints.has(name) || registry.groups.has(name) || policy.flags.some((flag) => flag.source === source);
  return [...removed, ...settings.filter(isKnown2)].flatMap(({ level, name }) => [FLAG_OF_LEVEL[level], name]);
}
function passedSettings(policy, registry, projectFlags) {
  const configured = configuredBy(policy, registry);
  const everywhere = [...configured.levels, ...configured.flags];
  const forCompiler2 = ({ name }) => isCompilerLint(name) && !policy.groups.has(name);
  const byPath2 = configured.overrides.flatMap((override) => override.levels);
  const ofWarnings = [...everywhere, ...byPath2].filter(({ name }) => name === WARNINGS);
  const final = everywhere.find((setting) => setting.name === WARNINGS && isFinal(setting));
  const reported = ofWarnings.find(({ level }) => isReported(level));
  const warnings = final ? [final] : reported ? [{ ...reported, level: "warn" }] : [];
  const raised = /* @__PURE__ */ new Map();
  for (const [lint, wanted] of wantedSomewhere(policy, registry, configured)) {
    const sets = (name) => configured.sets(name, lint);
    const general2 = lastFlag(everywhere, sets, null);
    if (general2 && rank(general2.level) >= rank(wanted)) continue;
    if (general2?.level === "force-warn") continue;
    const isDenied = [...registry.lints.get(lint)?.values() ?? []].includes("deny") || projectFlags.some(({ name, level }) => sets(name) && isFailing(level));
    raised.set(lint, !general2 && isDenied ? "deny" : wanted);
  }
  const general = everywhere.filter((setting) => setting.name !== WARNINGS && forCompiler2(setting));
  return [...general, ...warnings, ...compact(raised, registry)];
}
function wantedSomewhere(policy, registry, configured) {
  const wanted = /* @__PURE__ */ new Map();
  const want = (lint, level) => {
    if (!isCompilerLint(lint) || lint === WARNINGS || !isReported(level) || wanted.get(lint) === "deny") return;
    wanted.set(lint, isFailing(level) ? "deny" : "warn");
  };
  const membersOf = (name) => name === null ? [] : configured.membersOf(name);
  for (const { levels } of configured.overrides) {
    const final = new Map(levels.flatMap(({ name, level }) => membersOf(name).map((lint) => [lint, level])));
    for (const [lint, level] of final) want(lint, level);
  }
  for (const change of policy.breakingChanges) {
    for (const lint of membersOf(configured.current(change.lint))) want(lint, "warn");
  }
  for (const lint of registry.groups.get("future_incompatible") ?? []) {
    const setting = lastFlag([...configured.levels, ...configured.flags], (name) => configured.sets(name, lint), null);
    const isOnByDefault = [...registry.lints.get(lint)?.values() ?? []].some(isReported);
    if (setting?.level === "allow" && isOnByDefault) want(lint, "warn");
  }
  return wanted;
}
function compact(levels, registry) {
  const flag = (name, level) => ({
    level,
    name,
    source: { kind: "command-line" },
    reason: null
  });
  const left = new Map(levels);
  const groups = [];
  for (const [group, members] of [...registry.groups].sort(([, a], [, b]) => b.size - a.size)) {
    if (group === "clippy::restriction") continue;
    if (members.size < 2 || ![...members].every((lint) => left.has(lint))) continue;
    const level = [...members].some((lint) => left.get(lint) === "warn") ? "warn" : "deny";
    for (const lint of members) if (left.get(lint) === level) left.delete(lint);
    groups.push(flag(group, level));
  }
  return [...groups, ...[...left].map(([lint, level]) => flag(lint, level))];
}

// src/levels/compiler/macro-attributes.ts
function asMacroAttribute(setting, context) {
  const { place, attribute } = setting;
  const file = place && context.scopes.file(place.path);
  if (!place || !file) return null;
  const definition = file.macroDefinitions.findLast((range) => contains(range, place.line, place.column));
  const wrapsArgument = definition && attribute && isOnMacroArgument(attribute.place, context);
  if (attribute && !wrapsArgument) return null;
  const { line, column } = definition ?? place;
  const item = file.itemAt(line, column);
  return item === null ? null : { setting, place, item, isInDefinition: definition !== void 0 };
}
function withMacroAttributes(chain, place, known4, context) {
  const file = place && known4.size > 0 ? context.scopes.file(place.path) : null;
  if (!place || !file) return chain;
  const calls = file.macroCalls.filter(({ covers }) => contains(covers, place.line, place.column));
  const here = `${file.itemAt(place.line, place.column)}::`;
  const extended = [...chain];
  for (const { setting, place: written, item, isInDefinition } of known4.values()) {
    const anchor = isInDefinition ? calls.find(({ name }) => `::${item}`.endsWith(`::${name}`))?.covers : written.path === place.path && here.startsWith(`${item}::`) && written;
    if (!anchor) continue;
    const inner = extended.findIndex((scope) => {
      const at = scope.attribute?.place;
      return at?.path === place.path && outerFirst(at, anchor) > 0 && (!isInDefinition || contains(anchor, at.line, at.column));
    });
    extended.splice(inner < 0 ? extended.length : inner, 0, setting);
  }
  return extended;
}
function isOnMacroArgument({ path, line, column }, { tree }) {
  const file = rustFileAt(tree, path);
  const start2 = file.source().offsetOf(line, column);
  const owner = within(file.attributes, { start: start2, end: start2 + 1 })[0]?.owner;
  return owner !== void 0 && file.text[owner.start] === "$";
}

// src/levels/compiler/reconcile.ts
function reconcile(diagnostic, evidence, compilerNotes, context) {
  const { lint } = diagnostic;
  const severity = diagnostic.severity === "warn" ? "warn" : "deny";
  const own = ownOrigin(diagnostic, evidence, compilerNotes, context);
  const seenDefault = compilerNotes.named.get(lint)?.find((origin2) => origin2.source.kind === "default");
  const listed2 = defaultLevelOf(lint, compilerNotes.unit.edition, context.registry);
  const fallback = defaultSetting(lint, seenDefault?.level ?? listed2 ?? "warn");
  const asCompiled = (basis2) => resolveLevel(projectQuestion({ ...basis2, flags: [...basis2.flags, ...compilerNotes.passed] }, context));
  const fits = (level) => isReported(level) && isFailing(level) === (severity === "deny");
  const chain = withMacroAttributes(
    compilerNotes.view.chainOf(diagnostic),
    diagnostic.place,
    compilerNotes.fromMacros,
    context
  );
  const named = compilerNotes.named.get(lint) ?? [];
  const wasNamed = (scope) => named.some((origin2) => isSameOrigin(origin2, scope));
  const scopes = chain.map((scope) => wasNamed(scope) ? { ...scope, prevails: true } : scope);
  let basis = { lint, fallback, flags: compilerNotes.unit.flags, scopes };
  const { sets } = projectQuestion(basis, context);
  const predicted = asCompiled(basis);
  const candidates2 = own ? [own] : earlierOrigins(diagnostic, evidence, predicted.setting, compilerNotes, sets);
  const fitting = candidates2.filter((origin2) => fits(origin2.level));
  const confirmed = fitting.find((origin2) => isSameOrigin(origin2, predicted.setting));
  const origin = confirmed ?? likeliest(fitting, basis.scopes);
  if (origin && !confirmed) basis = withOrigin(basis, origin, sets, asCompiled);
  let inferred = !confirmed && fitting.length !== 1;
  const { setting: deciding } = asCompiled(basis);
  if (severity === "warn" && deciding.name === WARNINGS) {
    const unseen = { ...defaultSetting(WARNINGS, "warn"), attribute: null, place: null, prevails: true };
    basis = { ...basis, scopes: [...basis.scopes, unseen] };
  }
  if (!fits(asCompiled(basis).level) && !compilerNotes.passed.some(({ name }) => sets(name))) {
    const setting = { ...origin ?? fallback, level: origin?.level ?? severity, name: lint };
    const inSource = setting.source.kind === "attribute";
    const scoped = { ...setting, attribute: null, place: null };
    basis = inSource ? { lint, fallback, flags: [], scopes: [scoped] } : { lint, fallback: setting, flags: [], scopes: [] };
    inferred ||= !own;
  }
  return { basis, inferred };
}
function ownOrigin({ lint, severity }, evidence, compilerNotes, context) {
  const level = evidence.level ?? (severity === "warn" ? "warn" : "deny");
  const name = evidence.name ?? lint;
  const common = { level, name, reason: null, attribute: null, place: null };
  let origin;
  if (evidence.definedAt) {
    const { place } = evidence.definedAt;
    const where2 = place && { path: place.path, line: place.line };
    const unseen = {
      ...common,
      place,
      source: { kind: "attribute", ...where2, text: `#[${level}(${name})]` }
    };
    const found = place && attributeNamedAt(place, context);
    const written = found && settingOf(found.attribute, found.named);
    const keepsName = written && (written.name === WARNINGS || context.registry.groups.has(written.name));
    origin = written ? { ...written, name: keepsName ? written.name : name } : unseen;
    if (place) compilerNotes.attributes.set(placeKey(place), origin);
    const fromMacro = asMacroAttribute(origin, context);
    if (fromMacro) compilerNotes.fromMacros.set(`${placeKey(fromMacro.place)} ${origin.name}`, fromMacro);
  } else if (evidence.kind === "default") {
    origin = { ...common, source: { kind: "default" } };
  } else if (evidence.kind === "flag") {
    origin = { ...common, source: { kind: "command-line", text: `${FLAG_OF_LEVEL[level]} ${name}` } };
  } else {
    return null;
  }
  compilerNotes.named.set(lint, compilerNotes.named.get(lint) ?? []);
  compilerNotes.named.get(lint)?.push(origin);
  return origin;
}
function earlierOrigins({ lint, notes = [] }, evidence, predicted, compilerNotes, sets) {
  const isPossible2 = ({ name, attribute, reason }) => (evidence.name === null || name === evidence.name) && (!attribute?.reason || attribute.reasonFromComment || notes.some((note) => note.message.trim() === reason));
  const expected2 = isScoped(predicted) && predicted.place ? compilerNotes.attributes.get(placeKey(predicted.place)) : null;
  if (expected2 && isPossible2(expected2)) return [expected2];
  const shared = [...compilerNotes.attributes.values()].filter(
    ({ name }) => name === WARNINGS || name === evidence.name || sets(name)
  );
  return [.../* @__PURE__ */ new Set([...shared, ...compilerNotes.named.get(lint) ?? []])].filter(isPossible2);
}
function likeliest(origins, chain) {
  const inChain = chain.map((scope) => origins.find((origin) => isSameOrigin(origin, scope)));
  const unseen = origins.findLast((origin) => origin.attribute === null);
  return inChain.findLast((origin) => origin !== void 0) ?? unseen ?? origins.at(-1);
}
function isSameOrigin(origin, setting) {
  if (origin.source.kind !== "attribute") {
    return !isScoped(setting) && origin.name === WARNINGS === (setting.name === WARNINGS);
  }
  return isScoped(setting) && !!origin.place && !!setting.place && placeKey(origin.place) === placeKey(setting.place);
}
function isScoped(setting) {
  return setting.source.kind === "attribute";
}
function withOrigin(basis, origin, sets, asCompiled) {
  const { lint } = basis;
  const isAttribute = origin.source.kind === "attribute";
  if (origin.name !== WARNINGS) {
    const kept = basis.scopes.filter(
      ({ name, level }) => name === WARNINGS && (origin.level !== "warn" || level === "warn")
    );
    return { ...basis, scopes: isAttribute ? [...kept, { ...origin, name: lint, prevails: true }] : kept };
  }
  const last2 = isAttribute ? [{ ...origin, prevails: true }] : [];
  const options = [
    [...basis.scopes.filter(({ name }) => sets(name)), ...last2],
    last2,
    [{ ...origin, name: lint, level: "warn" }, ...last2]
  ];
  const scopes = options.find((each) => asCompiled({ ...basis, scopes: each }).own.level === "warn");
  return { ...basis, scopes: scopes ?? last2 };
}

// src/levels/compiler/unfulfilled.ts
function explainUnfulfilled(findings, units, context) {
  if (!findings.some(({ diagnostic }) => diagnostic.lint === UNFULFILLED)) return findings;
  const targets = units.filter((unit) => !unit.cfgs.includes("doc") && unit.diagnostics.every(({ severity }) => severity !== "error")).map((unit) => {
    const unmet = unit.diagnostics.flatMap(
      ({ lint, place }) => lint === UNFULFILLED && place ? placeKey(place) : []
    );
    return { unit, view: viewOf(unit, context), unmet: new Set(unmet) };
  });
  const explained = [];
  for (const leveled of findings) {
    explained.push(leveled.diagnostic.lint === UNFULFILLED ? explain(leveled, targets, context) : leveled);
  }
  return explained;
}
function explain(leveled, targets, context) {
  const { place, callSites = [] } = leveled.diagnostic;
  const found = place && attributeNamedAt(place, context);
  if (!place || !found) return leveled;
  const { attribute, named } = found;
  const unmet = targets.filter((target) => target.unmet.has(placeKey(place)));
  const met = [];
  for (const target of targets) {
    if (unmet.includes(target) || !unmet.some(({ unit }) => unit.package === target.unit.package)) continue;
    if (mayHold(attribute.condition, target.view.cfgs) && target.view.compiles(callSites.at(-1) ?? place)) {
      met.push(target);
    }
  }
  const notes = (leveled.diagnostic.notes ?? []).filter((note) => note.message.trim() !== named.reason);
  const diagnostic = { ...leveled.diagnostic, notes };
  diagnostic.message += `: \`${named.name}\` does not occur here`;
  let suggestion2;
  if (met.length === 0) {
    suggestion2 = removalWithItsDate(attribute, named, context);
  } else {
    const labels = (some) => [...new Set(some.map(({ unit }) => `\`${unit.label}\``))].join(", ");
    const condition = separatingCfg(met, unmet);
    const example = `#[cfg_attr(${condition ?? "\u2026"}, expect(${named.name}))]`;
    diagnostic.message += ` in ${labels(unmet)}, though it does in ${labels(met)}`;
    notes.push({ kind: "help", message: `expect it only where it occurs, with \`${example}\`` });
    suggestion2 = condition === null ? null : conditional(attribute, named, condition, context);
  }
  if (suggestion2 && callSites.length === 0) diagnostic.suggestion = suggestion2;
  return { ...leveled, diagnostic, reason: named.reason ?? leveled.reason };
}
function removalWithItsDate(attribute, named, { scopes, tree }) {
  const removal = removalOf(attribute, named, tree);
  const dates = (scopes.file(attribute.place.path)?.attributes ?? []).flatMap((directive) => {
    const dated = directive.beside.includes(attribute) && directive.names.find(({ name }) => name === named.name);
    return dated && !directive.count ? removalOf(directive, dated, tree)?.edits ?? [] : [];
  });
  const isApart = ({ place }) => !removal?.edits.some(
    (edit) => contains(edit.place, place.endLine, place.endColumn) && edit.place.line <= place.line
  );
  return removal && { ...removal, edits: [...removal.edits, ...dates.filter(isApart)] };
}
function separatingCfg(met, unmet) {
  const onlyIn = (these, those) => ["test", ...these[0]?.unit.cfgs ?? []].find((cfg) => these.every(({ view }) => view.cfgs(cfg)) && !those.some(({ view }) => view.cfgs(cfg)))?.replace("=", " = ");
  const absent = onlyIn(unmet, met);
  return absent ? `not(${absent})` : onlyIn(met, unmet) ?? null;
}
function conditional(attribute, named, condition, { tree }) {
  const lines = tree.lines(attribute.place.path) ?? [];
  const message = "expect it only where it occurs";
  const { levelPlace } = attribute;
  if (attribute.names.length === 1) {
    return {
      message,
      edits: [{ place: levelPlace, replacement: `cfg_attr(${condition}, ${textUnder(lines, levelPlace)})` }]
    };
  }
  const removal = removalOf(attribute, named, tree);
  if (!removal || attribute.condition !== null) return null;
  const { place } = attribute;
  const reason = attribute.reason && !attribute.reasonFromComment ? `, reason = ${JSON.stringify(attribute.reason)}` : "";
  const lead = textUnder(lines, { ...place, column: 1, endLine: place.line, endColumn: place.column });
  const added = `#${attribute.inner ? "!" : ""}[cfg_attr(${condition}, expect(${named.name}${reason}))]`;
  const before = { ...place, endLine: place.line, endColumn: place.column };
  return {
    message,
    edits: [{ place: before, replacement: added + (lead.trim() ? " " : `
${lead}`) }, ...removal.edits]
  };
}

// src/levels/compiler/units.ts
function levelUnits(units, context, remember) {
  const projectFlags = [
    ...new Map(units.flatMap((unit) => unit.flags).map((flag) => [flag.level + flag.name, flag])).values()
  ];
  const passed = passedSettings(context.policy, context.registry, projectFlags);
  return levelCompiled(units, (unit) => [...passed, ...unsilenced(unit, context)], context, remember);
}
function levelSavedRun(diagnostics, context) {
  const unit = { package: "", label: "", root: null, edition: "", cfgs: [], flags: [], diagnostics };
  return levelCompiled([unit], () => [], context);
}
function levelCompiled(units, passedTo, context, remember = (_, work) => work(context)) {
  const findings = /* @__PURE__ */ new Map();
  const hidden = /* @__PURE__ */ new Map();
  const ofTools = /* @__PURE__ */ new Map();
  for (const unit of units.filter(({ diagnostics }) => diagnostics.length > 0)) {
    const passed = passedTo(unit);
    const results = remember([unit, passed], (within2) => levelUnit(unit, passed, within2));
    for (const [index, diagnostic] of unit.diagnostics.entries()) {
      const [key, result] = [occurrenceKey(diagnostic), results[index]];
      if (!result) {
        if (ofTools.get(key)?.severity !== "deny") ofTools.set(key, diagnostic);
        continue;
      }
      const [leveled] = result.findings;
      const earlier = findings.get(key);
      if (leveled && (!earlier || isBetter(leveled, earlier))) findings.set(key, leveled);
      if (result.hidden.length > 0) hidden.set(key, result.hidden);
    }
  }
  const fromMacros = levelToolDiagnostics([...ofTools.values()], context);
  return {
    findings: [...explainUnfulfilled([...findings.values()], units, context), ...fromMacros.findings],
    hidden: [...[...hidden].flatMap(([key, entries]) => findings.has(key) ? [] : entries), ...fromMacros.hidden]
  };
}
function levelUnit(unit, passed, context) {
  const view = viewOf(unit, context);
  const notes = { unit, view, passed, attributes: /* @__PURE__ */ new Map(), fromMacros: /* @__PURE__ */ new Map(), named: /* @__PURE__ */ new Map() };
  return unit.diagnostics.map(
    (diagnostic) => isRegisteredToolLint(diagnostic, unit, context) ? null : levelOne(diagnostic, notes, context)
  );
}
function levelOne(raw, compilerNotes, context) {
  const result = { findings: [], hidden: [] };
  const { lint } = raw;
  if (lint === null || raw.severity === "error" || raw.severity === "allow") {
    recordUnleveled(raw, context, result);
    return result;
  }
  const evidence = readEvidence(lint, raw.notes ?? []);
  const { basis, inferred } = reconcile({ ...raw, lint }, evidence, compilerNotes, context);
  const resolution = resolveUnderPolicy(basis, raw.place?.path ?? null, context);
  const plain = resolveLevel({ ...projectQuestion(basis, context), cap: null });
  const reasons = [resolution.setting.reason, plain.setting.reason];
  const others = evidence.otherNotes.filter((note) => note.place || !reasons.includes(note.message.trim()));
  const ban = reasonOfBan(raw, others);
  const notes = others.filter((note) => note !== ban?.note);
  const isUsersFlag = resolution.own.source.kind === "command-line" || raw.place === null;
  const leveled = record({ ...isUsersFlag ? raw : withoutFlagRemarks(raw), notes }, resolution, context, result);
  if (!leveled) return result;
  if (inferred && leveled.source.kind !== "config") leveled.source = { ...leveled.source, inferred };
  leveled.reason = ban?.reason ?? leveled.reason ?? resolution.own.reason;
  if (isFailing(plain.level)) leveled.compilerDenies = true;
  const defaultLevel = raw.futureIncompatible && defaultLevelOf(lint, compilerNotes.unit.edition, context.registry);
  if (defaultLevel) leveled.defaultLevel = defaultLevel;
  return result;
}
function isRegisteredToolLint({ lint, severity }, unit, context) {
  if (lint === null || severity === "error" || isCompilerLint(lint)) return false;
  const tool = toolOf(lint) ?? "";
  if (tool === "lintgate" || context.policy.tools.has(tool)) return true;
  if (unit.root === null || !context.tree.read(unit.root)?.includes("register_tool")) return false;
  return context.scopes.file(unit.root)?.registeredTools.includes(tool) ?? false;
}
function unsilenced(unit, { policy }) {
  const setting = lastFlag(unit.flags, (name) => name === WARNINGS, null);
  return policy.denyWarnings && setting?.level === "allow" ? [{ ...setting, level: "warn" }] : [];
}
function isBetter(leveled, earlier) {
  const difference = rank(leveled.cappedFrom ?? leveled.level) - rank(earlier.cappedFrom ?? earlier.level);
  return difference > 0 || difference === 0 && earlier.source.inferred === true && !leveled.source.inferred;
}

// src/levels/directives/problems.ts
var SHARED_WITH_COMPILER = [WARNINGS, UNFULFILLED, FORBIDDEN_GROUP, "renamed_and_removed_lints"];
function directiveProblems(path, context) {
  const file = context.tree.read(path)?.includes("lintgate") ? context.scopes.file(path) : null;
  if (!file) return [];
  const { policy, registry } = context;
  const { current } = configuredBy(policy, registry);
  const inSource = toolsRegisteredAbove(path, context);
  const problems = [...file.malformed];
  for (const directive of file.attributes.filter(({ kind }) => kind === "directive")) {
    const linters = new Set(directive.names.map(({ name }) => isCompilerLint(name) ? "rustc" : toolOf(name)));
    if (directive.count && linters.size > 1) {
      const message = "a `count` cannot add up the lints of different tools: write one directive for each";
      problems.push({ message, place: directive.place });
    }
    for (const { name: written, place } of directive.names) {
      const name = current(written);
      if (name === WARNINGS && (directive.count || directive.until) && expectBeside(directive, name, context).length > 0) {
        const message2 = "the compiler cannot list what `#[expect(warnings)]` covers: name the lints or their group in both";
        problems.push({ message: message2, place });
      }
      if (name === null || SHARED_WITH_COMPILER.includes(name)) continue;
      const message = nameProblem(name, policy, registry, inSource) ?? compilerLintProblem(name, directive, context);
      if (message) problems.push({ message, place });
    }
  }
  for (const { lint, place } of file.planted) {
    if (lint === null) continue;
    const message = isCompilerLint(lint) ? `a planted warning needs a name in the project's own namespace, such as \`acme::${lint.split("::").at(-1)}\`` : nameProblem(current(lint) ?? lint, policy, registry, inSource);
    if (message) problems.push({ message, place });
  }
  return problems;
}
function expectBeside(directive, name, context) {
  const { current, sets } = configuredBy(context.policy, context.registry);
  return directive.beside.filter(
    (real) => real.level === "expect" && real.names.some((named) => sets(current(named.name) ?? "", name))
  );
}
function compilerLintProblem(name, directive, context) {
  if (context.policy.groups.has(name)) {
    const isFutile = configuredBy(context.policy, context.registry).membersOf(name).every(isCompilerLint);
    return isFutile ? `\`${name}\` holds only the compiler's lints, which a directive cannot set: name them in an attribute` : null;
  }
  if (!isCompilerLint(name)) return null;
  if (!isRustFile(directive.place.path)) {
    return `\`${name}\` would be a lint of the Rust compiler; name another tool's lint with its prefix, as in \`tool::${name}\``;
  }
  const attribute = `\`#${directive.inner ? "!" : ""}[${directive.level}(${name})]\``;
  if (directive.level !== "expect")
    return `a directive cannot set the level of \`${name}\`, which cargo would not see: use ${attribute}`;
  return expectBeside(directive, name, context).length > 0 ? null : `this directive needs a real ${attribute} beside it`;
}
function toolsRegisteredAbove(path, { tree, scopes }) {
  const candidates2 = isRustFile(path) ? [path, ...likelyAncestors(path)] : [];
  const registering = candidates2.filter((each) => tree.read(each)?.includes("register_tool"));
  return registering.map((each) => scopes.file(each)).flatMap((file) => file?.registeredTools ?? []);
}

// src/levels/index.ts
function levelDiagnostics(diagnostics, context, coverage) {
  const isCompilers = memoize(isCompilerLint);
  const isCompiled2 = ({ lint, severity }) => lint !== null && severity !== "error" && isCompilers(lint);
  const compiled = diagnostics.filter(isCompiled2);
  if (compiled.length === 0) return levelToolDiagnostics(diagnostics, context, coverage);
  const saved = levelSavedRun(compiled, context);
  const others = levelToolDiagnostics(
    diagnostics.filter((each) => !isCompiled2(each)),
    context,
    coverage
  );
  return { findings: [...saved.findings, ...others.findings], hidden: [...saved.hidden, ...others.hidden] };
}
function levelAt(lint, place, context) {
  const chain = fullViewOf(place.path, context).chainAt(place.line, place.column);
  return resolveUnderPolicy(basisOf(lint, chain, "", context), place.path, context).setting.level;
}

// src/cargo/prepare.ts
var latest = /* @__PURE__ */ new WeakMap();
async function prepare({
  prepare: command,
  checkout,
  directory,
  progress
}, env) {
  const key = JSON.stringify([command, directory, env]);
  const [program, ...args] = command ?? [];
  if (program === void 0 || latest.get(checkout) === key) return;
  const shown = commandLineOf([program, ...args]);
  progress.step(`preparing with \`${shown}\``);
  const { code: code2, stderr } = await run(program, args, { cwd: directory, env, onStdoutLine: progress.chatter });
  if (code2 !== 0)
    throw new UserError(
      `the \`prepare\` command, \`${shown}\`, exited with code ${code2}: ${stderr.trim().slice(-600)}`
    );
  latest.set(checkout, key);
}

// src/cargo/run/wrapper.ts
import { chmodSync, existsSync as existsSync11, readFileSync as readFileSync5 } from "node:fs";
import { dirname as dirname9, join as join15 } from "node:path";

// src/cargo/run/wrapper.rs
var wrapper_default = [
  "//! Stands between cargo and the compiler for the workspace's members, and does what lintgate tells it to.",
  "//!",
  "//! It sends its command line to lintgate over a loopback connection. lintgate then has it run the compiler, as often as",
  "//! needed, or not at all. The compiler must be this program's child, in order to inherit cargo's jobserver.",
  "//! A message is a list of strings: their number, and then each string after its length. server.ts is the other end.",
  "",
  "use std::io::{self, BufReader, Read, Write};",
  "use std::net::TcpStream;",
  "use std::process::{exit, Command, Stdio};",
  "use std::{env, ffi::OsStr};",
  "",
  "fn main() {",
  "    exit(wrap().unwrap_or_else(|error| {",
  `        eprintln!("error: lintgate's compiler wrapper failed: {error}");`,
  "        101",
  "    }))",
  "}",
  "",
  "fn wrap() -> io::Result<i32> {",
  "    let mut args: Vec<String> = env::args().skip(1).collect();",
  "    // Cargo has no wrapper for rustdoc, so a copy of this program takes rustdoc's place.",
  '    if env::current_exe()?.file_stem() == Some(OsStr::new("lintgate-rustdoc")) {',
  '        args.insert(0, "rustdoc".into());',
  "    }",
  '    let session = env::var("CARGO_LINTGATE_SESSION").unwrap_or_default();',
  "    // A build script may call the compiler through this wrapper, with an environment of its own.",
  "    let Some((port, _)) = session.split_once(':') else { return pass_through(&args) };",
  '    let mut stream = TcpStream::connect(format!("127.0.0.1:{port}"))?;',
  "    stream.set_nodelay(true)?;",
  "    let mut reader = BufReader::new(stream.try_clone()?);",
  "",
  "    let text = |value: &OsStr| value.to_string_lossy().into_owned();",
  "    let mut variables = Vec::new();",
  "    for (name, value) in env::vars_os() {",
  "        variables.extend([text(&name), text(&value)]);",
  "    }",
  "    send(&mut stream, &[session])?;",
  "    send(&mut stream, &[text(env::current_dir()?.as_os_str())])?;",
  "    send(&mut stream, &args)?;",
  "    send(&mut stream, &variables)?;",
  "    loop {",
  "        match &receive(&mut reader)?[..] {",
  '            [order, command @ ..] if order == "pass" => return pass_through(command),',
  '            [order, clippy_args, program, args @ ..] if order == "compile" => {',
  '                let output = Command::new(program).args(args).env("CLIPPY_ARGS", clippy_args).stdout(Stdio::inherit()).output()?;',
  "                let code = output.status.code().unwrap_or(101);",
  "                send(&mut stream, &[code.to_string(), String::from_utf8_lossy(&output.stderr).into_owned()])?;",
  "            }",
  '            [order, code, stdout, stderr] if order == "exit" => {',
  '                print!("{stdout}");',
  '                eprint!("{stderr}");',
  "                return Ok(code.parse().unwrap_or(101));",
  "            }",
  "            _ => return Err(io::ErrorKind::InvalidData.into()),",
  "        }",
  "    }",
  "}",
  "",
  "/// With no command it does nothing, which lets lintgate see that this program can start.",
  "fn pass_through(command: &[String]) -> io::Result<i32> {",
  "    let [program, args @ ..] = command else { return Ok(0) };",
  "    Ok(Command::new(program).args(args).status()?.code().unwrap_or(101))",
  "}",
  "",
  "fn send(stream: &mut TcpStream, strings: &[String]) -> io::Result<()> {",
  "    let mut bytes = (strings.len() as u32).to_le_bytes().to_vec();",
  "    for string in strings {",
  "        bytes.extend_from_slice(&(string.len() as u32).to_le_bytes());",
  "        bytes.extend_from_slice(string.as_bytes());",
  "    }",
  "    stream.write_all(&bytes)",
  "}",
  "",
  "fn receive(reader: &mut impl Read) -> io::Result<Vec<String>> {",
  "    let mut strings = Vec::new();",
  "    for _ in 0..read_length(reader)? {",
  "        let mut bytes = vec![0; read_length(reader)?];",
  "        reader.read_exact(&mut bytes)?;",
  "        strings.push(String::from_utf8_lossy(&bytes).into_owned());",
  "    }",
  "    Ok(strings)",
  "}",
  "",
  "fn read_length(reader: &mut impl Read) -> io::Result<usize> {",
  "    let mut bytes = [0; 4];",
  "    reader.read_exact(&mut bytes)?;",
  "    Ok(u32::from_le_bytes(bytes) as usize)",
  "}",
  ""
].join("\n");

// src/cargo/run/wrapper.ts
var FILE_NAME = `clippy-driver${EXE}`;
var WRAPPER = { name: "compiler wrapper", source: wrapper_default };
var CACHE_TAG = "Signature: 8a477f597d28d172789f06886806bc55\n";
var programs = /* @__PURE__ */ new WeakMap();
var installed = /* @__PURE__ */ new WeakMap();
function onceFor(known4, store, key, make) {
  const values = known4.get(store) ?? /* @__PURE__ */ new Map();
  known4.set(store, values.set(key, values.get(key) ?? make()));
  return values.get(key);
}
function installWrapper({
  toolchain,
  store,
  targetDirectory,
  borrowedBuildDirs
}) {
  const within2 = (directory) => join15(directory, borrowedBuildDirs?.tree ?? "head", FILE_NAME);
  const path = within2(join15(targetDirectory, "lintgate"));
  const install = async () => {
    const program = await wrapperProgram(toolchain, store);
    if (await startsFrom(path, program, targetDirectory)) return path;
    const elsewhere = within2(scratchDirectory("wrapper"));
    if (await startsFrom(elsewhere, program)) return elsewhere;
    const fresh = await compileProgram(WRAPPER, toolchain, store);
    for (const each of [path, elsewhere]) if (await startsFrom(each, fresh)) return each;
    throw new UserError(
      `lintgate's compiler wrapper does not start in ${targetDirectory}, nor in the temporary directory`
    );
  };
  return onceFor(installed, store, path, install);
}
async function installRustdocWrapper(project) {
  const wrapper = await installWrapper(project);
  const path = join15(dirname9(wrapper), `lintgate-rustdoc${EXE}`);
  writeProgram(path, readFileSync5(wrapper));
  return path;
}
function wrapperProgram(compiler, store) {
  return onceFor(programs, store, compiler.host, () => loadProgram(WRAPPER, compiler, store));
}
function writeProgram(path, program) {
  if (existsSync11(path) && readFileSync5(path).equals(program)) chmodSync(path, 493);
  else writeAtomically(path, program, 493);
}
async function startsFrom(path, program, targetDirectory) {
  try {
    if (targetDirectory && !existsSync11(targetDirectory))
      writeAtomically(join15(targetDirectory, "CACHEDIR.TAG"), CACHE_TAG);
    writeProgram(path, program);
    return (await run(path, [], { cwd: ".", env: { CARGO_LINTGATE_SESSION: void 0 } })).code === 0;
  } catch (error) {
    if (error instanceof UserError || codeOf(error) !== void 0) return false;
    throw error;
  }
}

// src/cargo/workspace/discover.ts
import { posix as posix6 } from "node:path";

// src/cargo/manifest.ts
import { posix as posix5 } from "node:path";
var MANIFEST_LEVELS = ["allow", "warn", "deny", "forbid"];
function manifestLints(path, text) {
  return knownLints(path)(text);
}
var knownLints = memoize((path) => memoize((text) => readLints(path, text)));
function readLints(path, text) {
  if (!text.includes("lints"))
    return { package: [], workspace: [], inherits: false, ofCargo: { package: [], workspace: [] } };
  const source = sourceText(path, text.replace(/^\ufeff/, "").replaceAll("\r\n", "\n"));
  const program = parseTomlTree(source.text, path);
  const comments = program.comments.map(({ range: [start2, end] }) => ({
    start: start2,
    end,
    body: { start: start2 + 1, end },
    isDoc: false
  }));
  const leaves = program.body[0].body.flatMap((node) => leavesOf(node, [], []));
  const own = settingsUnder(["lints"], leaves, source, comments);
  const shared = settingsUnder(["workspace", "lints"], leaves, source, comments);
  const tables = (isCargos) => {
    const isWanted = ({ name }) => name.startsWith("cargo::") === isCargos;
    return { package: own.filter(isWanted), workspace: shared.filter(isWanted) };
  };
  return {
    ...tables(false),
    ofCargo: tables(true),
    inherits: leaves.some(({ keys, value }) => keys.join(".") === "lints.workspace" && value === true)
  };
}
function leavesOf(node, outerKeys, outerSpans) {
  const own = getStaticTOMLValue(node.key);
  const [start2, end] = node.type === "TOMLTable" ? node.key.range : node.range;
  const keys = [...outerKeys, ...own];
  const spans = [...outerSpans, ...own.map(() => ({ start: start2, end }))];
  const content = node.type === "TOMLTable" ? node : node.value;
  if (content.type === "TOMLTable" || content.type === "TOMLInlineTable") {
    return content.body.flatMap((pair2) => leavesOf(pair2, keys, spans));
  }
  return [{ keys, spans, value: content.type === "TOMLValue" ? content.value : null }];
}
function settingsUnder(prefix, leaves, source, comments) {
  const entries = /* @__PURE__ */ new Map();
  for (const { keys, spans, value } of leaves) {
    const [tool, bare, field = "level"] = keys.slice(prefix.length);
    const span = spans[prefix.length + 1];
    if (!bare || !span || prefix.some((key, index) => keys[index] !== key)) continue;
    const name = tool === "rust" ? bare : `${tool}::${bare}`;
    entries.set(name, entries.get(name) ?? { bare, span, fields: /* @__PURE__ */ new Map() });
    entries.get(name)?.fields.set(field, value);
  }
  const priorityOf = (fields) => Number(fields.get("priority") ?? 0);
  return [...entries].sort(([, a], [, b]) => priorityOf(a.fields) - priorityOf(b.fields) || compareText(b.bare, a.bare)).flatMap(([name, { bare, span, fields }]) => {
    const level = MANIFEST_LEVELS.find((known4) => known4 === fields.get("level"));
    if (!level) return [];
    const given = fields.get("reason");
    const { line } = source.placeOf(span);
    return {
      level,
      name: name.replaceAll("-", "_"),
      source: { kind: "manifest", path: source.path, line, text: `${bare} = "${level}"` },
      reason: typeof given === "string" ? given : commentReason(source, comments, span)
    };
  });
}
function manifestsAbove(path) {
  const directory = posix5.dirname(path);
  return [posix5.join(directory, "Cargo.toml"), ...directory === "." ? [] : manifestsAbove(directory)];
}
function placeOfDependency(name, path, tree) {
  const text = tree.read(path);
  if (!text?.includes(name)) return null;
  const source = sourceText(path, text);
  const spans = parseTomlTree(text, path).body[0].body.flatMap((node) => leavesOf(node, [], [])).flatMap(({ keys, spans: each, value }) => {
    const at = keys.findIndex((key) => /^((dev|build)[-_])?dependencies$/.test(key)) + 1;
    const isIt = at > 0 && keys[1] !== "metadata" && (keys[at] === name || keys[at + 1] === "package" && value === name);
    return isIt && each[at] || [];
  });
  return spans[0] ? source.placeOf(spans[0]) : null;
}
function packageKey(key, path, tree) {
  let isInherited = false;
  for (const file of manifestsAbove(path)) {
    const { package: own, workspace } = readManifest(tree.read(file));
    isInherited ||= typeof own?.[key] === "object";
    const table = isInherited ? workspace && (workspace.package ?? {}) : own;
    if (table) return typeof table[key] === "string" ? table[key] : null;
  }
  return null;
}
function readManifest(text) {
  return parsedManifest(text ?? "");
}
var parsedManifest = memoize((text) => unlessInvalid(() => parseToml(text, "Cargo.toml")) ?? {});
function lintsAt(path, tree) {
  const lints = unlessInvalid(() => manifestLints(path ?? "", path !== null && tree.read(path) || ""));
  return lints && {
    ...lints,
    package: [...lints.package, ...lints.ofCargo.package],
    workspace: [...lints.workspace, ...lints.ofCargo.workspace]
  };
}
function supportsExpect(path, tree, toolchains = null) {
  const versions = `${packageKey("rust-version", path, tree)} ${toolchains}`;
  return [...versions.matchAll(/(?<![\d.])1\.(\d+)/g)].every(([, minor]) => Number(minor) >= 81);
}

// src/cargo/workspace/discover.ts
var INCIDENTAL = /(^|\/)(tests?|testdata|test-data|fixtures?|examples?|fuzz|benches|vendor|third[-_]party|templates?)\//;
function outermostWorkspaces(directory, paths) {
  const prefix = directory === "" ? "" : `${directory}/`;
  const manifests = new Set(
    manifestsAmong(paths).filter((path) => path.startsWith(prefix) && !INCIDENTAL.test(path.slice(prefix.length)))
  );
  return [...manifests].filter(
    (path) => !manifestsAbove(path).slice(1).some((above) => manifests.has(above))
  ).map((path) => posix6.dirname(path));
}
function manifestsAmong(paths) {
  return paths.filter((path) => posix6.basename(path) === "Cargo.toml");
}
function rootManifestOf(manifest, tree) {
  const root = manifestsAbove(manifest).find((path) => readManifest(tree.read(path)).workspace !== void 0) ?? manifest;
  const excluded = [readManifest(tree.read(root)).workspace?.exclude ?? []].flat();
  return excluded.some((each) => manifest.startsWith(posix6.join(posix6.dirname(root), `${each}/`))) ? manifest : root;
}
function pathDependenciesOf(manifests, tree) {
  const pathsIn = (value, key = "") => typeof value === "string" ? key === "path" ? [value] : [] : Object.entries(Object(value)).flatMap(([name, inner]) => pathsIn(inner, name));
  const reached = new Set(manifests);
  for (const manifest of reached) {
    const own = readManifest(tree.read(manifest));
    const root = rootManifestOf(manifest, tree);
    const tables = [own, ...Object.values(own.target ?? {})].flatMap((table) => [
      table.dependencies,
      table["build-dependencies"],
      table["dev-dependencies"]
    ]);
    const inherited = tables.flatMap((table) => Object.keys(table ?? {})).map((key) => readManifest(tree.read(root)).workspace?.dependencies?.[key]);
    for (const [home, paths] of [
      [manifest, pathsIn([tables, own.patch])],
      [root, pathsIn(inherited)]
    ])
      for (const path of paths) reached.add(posix6.join(posix6.dirname(home), path, "Cargo.toml"));
  }
  return reached;
}
function reachedWorkspaces(directories, changed, paths, tree) {
  const isUnder = (directory, path) => path.startsWith(`${directory}/`);
  if (changed.some((path) => !directories.some((directory) => isUnder(directory, path)))) return [...directories];
  return directories.filter((directory) => {
    const own = manifestsAmong(paths).filter((path) => isUnder(directory, path));
    const homes = directories.filter(
      (other) => [...pathDependenciesOf(own, tree)].some((path) => isUnder(other, path))
    );
    return changed.some((path) => homes.some((home) => isUnder(home, path)));
  });
}

// src/cargo/workspace/graph.ts
import { join as join16 } from "node:path";
function readGraph(workspace) {
  const library = /* @__PURE__ */ new Map();
  const all = /* @__PURE__ */ new Map();
  const link2 = (edges, from, to) => {
    edges.set(from, (edges.get(from) ?? /* @__PURE__ */ new Set()).add(to));
  };
  const names2 = new Set(workspace.members.map((member) => member.name));
  const lock = readLockFile(workspace);
  const locked = lockedPackages(lock ?? "");
  for (const { name, isLocal, dependencies } of locked) {
    if (isLocal && names2.has(name)) continue;
    for (const dependency of dependencies) for (const edges of [library, all]) link2(edges, name, dependency);
  }
  for (const { name, dependencies } of workspace.members) {
    for (const dependency of dependencies) {
      link2(all, name, dependency.name);
      if (dependency.kind !== "dev") link2(library, name, dependency.name);
    }
  }
  return {
    library,
    all,
    foreignLocalCount: locked.filter(({ name, isLocal }) => isLocal && !names2.has(name)).length
  };
}
function readLockFile(workspace) {
  return readIfPresent(join16(workspace.root, "Cargo.lock"));
}
function foreignPathDependencies({ members }) {
  const own = new Set(members.map((member) => member.directory));
  const paths = members.flatMap((member) => member.dependencies.flatMap(({ path }) => path === null ? [] : [path]));
  return [...new Set(paths)].filter((path) => !own.has(path));
}
function librariesUnder(graph, name, withTests = true) {
  const found = new Set((withTests ? graph.all : graph.library).get(name));
  for (const next of found) for (const dependency of graph.library.get(next) ?? []) found.add(dependency);
  return found;
}
function withDependants(graph, members, names2) {
  const reaches = (name) => names2.has(name) || [...librariesUnder(graph, name)].some((used) => names2.has(used));
  return new Set(members.map((member) => member.name).filter(reaches));
}
function chainTo(graph, members, target) {
  const chains = new Map(members.map(({ name }) => [name, [name]]));
  for (const [name, chain] of chains) {
    for (const dependency of [...graph.all.get(name) ?? []].sort()) {
      if (dependency === target) return chain;
      if (!chains.has(dependency)) chains.set(dependency, [...chain, dependency]);
    }
  }
  return [];
}
function lockedPackages(lock) {
  return lock.split(/^\[\[package\]\]/m).slice(1).map((entry) => ({
    name: /^name = "(.+)"/m.exec(entry)?.[1] ?? "",
    version: /^version = "(.+)"/m.exec(entry)?.[1] ?? "",
    isLocal: !/^source = /m.test(entry),
    dependencies: [...(/^dependencies = \[([^\]]*)\]/m.exec(entry)?.[1] ?? "").matchAll(/"([^" ]+)[^"]*"/g)].map(
      (match) => match[1] ?? ""
    )
  }));
}
function outsidersIn(root, workspace) {
  const direct = foreignPathDependencies(workspace);
  const inside = direct.flatMap((path) => relativeInside(root, path) ?? []).sort();
  return inside.length === 0 && readGraph(workspace).foreignLocalCount <= direct.length ? null : inside;
}

// src/cargo/workspace/project.ts
import { resolve as resolve7 } from "node:path";

// src/cargo/workspace/settings.ts
import { homedir as homedir4 } from "node:os";
import { dirname as dirname10, join as join17, resolve as resolve6 } from "node:path";
var BUILD_VARIABLE = /^(RUSTFLAGS|RUSTDOCFLAGS|RUSTC_BOOTSTRAP|CLIPPY_CONF_DIR|CARGO_(ENCODED_.*|BUILD_(TARGET|RUST\w*FLAGS)|TARGET_.*FLAGS|PROFILE_.*))$/;
function readCargoSettings(directory, workspace, runEnv, given) {
  const env = { ...process.env, ...runEnv };
  const cargoHome = env.CARGO_HOME ?? join17(homedir4(), ".cargo");
  const homes = [...ancestorsOf(directory).map((parent) => join17(parent, ".cargo")), cargoHome];
  const configs = [
    ...given.toReversed().map((value) => {
      const text = readIfPresent(resolve6(directory, value));
      return text === null ? { path: join17(directory, ".cargo", "config.toml"), text: value } : { path: resolve6(directory, value), text };
    }),
    // Where both names exist, cargo reads only the first.
    ...[...new Set(homes)].flatMap((home) => readAll([home], ["config", "config.toml"]).slice(0, 1))
  ].flatMap((config) => withIncluded(config, []));
  const clippyRoots = [
    ...env.CLIPPY_CONF_DIR ? [resolve6(workspace.root, env.CLIPPY_CONF_DIR)] : workspace.members.map((member) => member.directory),
    ...configuredClippyDirectory(configs, workspace)
  ];
  const clippy = readAll(clippyRoots.flatMap(ancestorsOf), ["clippy.toml", ".clippy.toml"]);
  const programFor = (key, variable) => {
    const exported = env[variable] ?? env[`CARGO_BUILD_${variable}`];
    const { value = "", path = "" } = exported === void 0 ? buildSetting(configs, key) ?? {} : { value: exported };
    return (/[\\/]/.test(value) ? resolve6(path ? dirname10(dirname10(path)) : directory, value) : value) || null;
  };
  return {
    userWrapper: programFor("rustc-workspace-wrapper", "RUSTC_WORKSPACE_WRAPPER"),
    userRustdoc: programFor("rustdoc", "RUSTDOC"),
    rustcWrapper: env.RUSTC_WRAPPER ?? env.CARGO_BUILD_RUSTC_WRAPPER ?? buildSetting(configs, "rustc-wrapper")?.value ?? null,
    buildWarnings: env.CARGO_BUILD_WARNINGS ?? buildSetting(configs, "warnings")?.value ?? null,
    configs,
    files: [...configs, ...clippy].map(({ path }) => path),
    variables: Object.entries(env).filter(([name]) => BUILD_VARIABLE.test(name)).sort()
  };
}
function withIncluded(config, outer) {
  const { path, text } = config;
  if (!text.includes("include") || outer.includes(path)) return [config];
  const { include = [] } = parseToml(text, path);
  const included = [include].flat().flatMap((entry) => {
    const file = resolve6(dirname10(path), typeof entry === "string" ? entry : entry.path);
    return { path: file, text: readIfPresent(file) ?? "" };
  });
  return [config, ...included.toReversed().flatMap((each) => withIncluded(each, [...outer, path]))];
}
function readAll(directories, names2) {
  return [...new Set(directories)].flatMap(
    (directory) => names2.flatMap((name) => {
      const path = join17(directory, name);
      const text = readIfPresent(path);
      return text === null ? [] : [{ path, text }];
    })
  );
}
function configuredClippyDirectory(configs, { root }) {
  for (const { path, text } of configs.filter((config) => config.text.includes("CLIPPY_CONF_DIR"))) {
    const entry = parseToml(text, path).env?.CLIPPY_CONF_DIR;
    if (typeof entry === "string") return [resolve6(root, entry)];
    if (entry?.value !== void 0) return [resolve6(entry.relative ? dirname10(dirname10(path)) : root, entry.value)];
  }
  return [];
}
function buildSetting(configs, key) {
  for (const { path, text } of configs.filter((config) => config.text.includes(key))) {
    const value = parseToml(text, path).build?.[key];
    if (value !== void 0) return { path, value };
  }
  return null;
}

// src/cargo/workspace/project.ts
async function openProject(request, known4) {
  const { checkout, directory, args, toolchain, borrowedBuildDirs } = request;
  const workspace = known4 ?? await readWorkspace(directory, args.options, toolchain.env);
  const named = args.targetDirectory === null ? null : resolve7(directory, args.targetDirectory);
  const targetDirectory = borrowedBuildDirs?.targetDirectory ?? named ?? workspace.targetDirectory;
  const hasOwnBuildDirectory = workspace.buildDirectory !== workspace.targetDirectory;
  const buildDirectory = borrowedBuildDirs?.buildDirectory ?? (hasOwnBuildDirectory ? workspace.buildDirectory : targetDirectory);
  const located = /* @__PURE__ */ new Map();
  const find = (fileName) => {
    const path = realPath(resolve7(workspace.root, fileName));
    const built = realPath(buildDirectory);
    if (path === null || built !== null && relativeInside(built, path) !== null) return null;
    return pathIn(checkout.root, path);
  };
  return {
    ...request,
    workspace,
    settings: readCargoSettings(directory, workspace, toolchain.env, optionValues(args.options, "--config")),
    targetDirectory,
    buildDirectory,
    locate(fileName) {
      if (!located.has(fileName)) located.set(fileName, find(fileName));
      return located.get(fileName) ?? null;
    }
  };
}
function wantsAllPages({ call, borrowedBuildDirs }) {
  return call !== void 0 && call.env === void 0 && !borrowedBuildDirs;
}

// src/cargo/workspace/registry.ts
var LINT_ROW = /^\s*([\w:-]+) {2}(allow|warn|deny|forbid)(?: +(.*)|$)/;
var GROUP_ROW = /^\s*([\w:-]+) {2}([\w:-]+(?:, [\w:-]+)*)\s*$/;
var RUST_PATH = /^[a-z_]\w*(::[a-z_]\w*)?$/;
async function loadRegistry(ask3, editions, names2, askRustdoc) {
  const lints = /* @__PURE__ */ new Map();
  const groups = /* @__PURE__ */ new Map();
  const meanings = /* @__PURE__ */ new Map();
  const asked = [...new Set(editions.length > 0 ? editions : ["2021"])];
  const questions = asked.flatMap(
    (edition) => (askRustdoc ? [ask3, askRustdoc] : [ask3]).map(async (program) => ({
      edition,
      text: await helpOf3(program, edition)
    }))
  );
  for (const { edition, text } of await Promise.all(questions)) {
    let inGroups = false;
    for (const line of text.split(/\r?\n/)) {
      if (line.startsWith("Lint ")) inGroups = line.startsWith("Lint groups");
      const [, written, rest, meaning] = (inGroups ? GROUP_ROW : LINT_ROW).exec(line) ?? [];
      if (!written || !rest || ["name", "warnings", "----"].includes(written)) continue;
      const name = normalizeLintName(written);
      if (meaning) meanings.set(name, meaning);
      if (inGroups) groups.set(name, new Set(rest.split(", ").map(normalizeLintName)));
      else lints.set(name, (lints.get(name) ?? /* @__PURE__ */ new Map()).set(edition, rest === "forbid" ? "deny" : rest));
    }
  }
  const registry = { lints, meanings, groups, renamed: /* @__PURE__ */ new Map(), removed: /* @__PURE__ */ new Map() };
  const tools2 = new Set([...lints.keys()].map(toolOf));
  const unlisted = [...new Set(names2.map(normalizeLintName))].filter(
    (name) => RUST_PATH.test(name) && isCompilerLint(name) && name !== "warnings" && !lints.has(name) && !groups.has(name)
  );
  const answerable = unlisted.filter((name) => tools2.has(toolOf(name)) && toolOf(name) !== "rustdoc");
  const answers = answerable.length > 0 ? await askAbout(answerable, ask3) : [];
  for (const [index, name] of answerable.entries()) {
    const answer = answers[index];
    const renamed = /has been renamed to `([^`]+)`/.exec(answer ?? "")?.[1];
    const removed = /has been removed: ([\s\S]*)/.exec(answer ?? "")?.[1];
    if (renamed) registry.renamed.set(name, renamed);
    else if (removed) registry.removed.set(name, removed);
    else if (answer?.includes("is deprecated"))
      registry.renamed.set(name, `clippy::${name.replace(/^clippy_?/, "") || "all"}`);
    else if (answer === void 0) lints.set(name, /* @__PURE__ */ new Map());
  }
  return registry;
}
async function helpOf3(ask3, edition) {
  const { code: code2, stdout, stderr } = await ask3(["-W", "help", `--edition=${edition}`]);
  const text = stdout.toString();
  if (code2 === 0 && text.includes("Lint checks")) return text;
  const cause = stderr.split("\n").find((line) => line.trim() !== "") ?? `exit code ${code2}`;
  throw new UserError(`the compiler would not list its lints for edition ${edition}: ${cause.trim()}`);
}
async function askAbout(names2, ask3) {
  const source = names2.map((name) => `#![allow(${name.replace(/\w+/g, "r#$&")})]
`).join("");
  const args = ["-", "--crate-type=lib", "--crate-name=probe", "--emit=metadata=-", "--error-format=json"];
  const { stderr } = await ask3(args, source);
  const answers = [];
  for (const line of stderr.split("\n").filter((each) => each.startsWith("{"))) {
    const { message, spans } = JSON.parse(line);
    const index = (spans?.[0]?.line_start ?? 0) - 1;
    if (index >= 0) answers[index] ??= message;
  }
  return answers;
}

// src/cargo/open.ts
async function plannedRuns({ options, repository, config }, changed) {
  if (options.onlyInputs) return [];
  if (config.runs.length > 0 || options.only?.length || options.calls) return chosenEntries(config, options).runs;
  const hasManifest = ancestorsOf(options.directory).some((directory) => existsSync12(join18(directory, "Cargo.toml")));
  if (hasManifest || hasOption(cargoArgumentsOf(config, options).options, "--manifest-path")) return [void 0];
  const [here, paths] = [
    relativeInside(repository.root, realPath(options.directory) ?? "") ?? "",
    await repository.listFiles()
  ];
  const found = outermostWorkspaces(here, paths);
  const isAskedFor = options.cargoArgs !== void 0 || config.args !== null || config.rustdoc || config.prepare !== null;
  const hasOtherLinters = config.tools.length + config.rules.length + config.policy.tools.size > 0 || options.inputs?.some((text) => text.trim());
  if (found.length === 0 && (isAskedFor || !hasOtherLinters)) {
    throw new UserError(
      `there is no Cargo.toml in ${here || "the repository's root"}, and no workspace under it; run lintgate in a cargo project, or configure \`tools\` or \`rules\``
    );
  }
  const touched = found.length > 1 ? await changed() : null;
  return (touched ? reachedWorkspaces(found, touched, paths, repository.tree) : found).map((directory) => ({
    name: directory,
    command: "clippy",
    args: null,
    each: null,
    skip: [],
    prepare: null,
    workingDirectory: directory,
    env: {},
    toolchain: null,
    source: { kind: "default" }
  }));
}
async function openRun({ options, repository, config }, runConfig, policy, store) {
  const args = cargoArgumentsOf(config, options, runConfig);
  const call = runConfig?.call;
  const directory = realPath(
    runConfig?.workingDirectory ? resolve8(repository.root, runConfig.workingDirectory) : options.directory
  );
  if (directory === null || !statSync7(directory).isDirectory()) {
    throw new UserError(`the working directory \`${runConfig?.workingDirectory}\` does not exist`);
  }
  const runEnv = runConfig?.env ?? {};
  const namedToolchain = args.toolchain ?? runConfig?.toolchain ?? options.toolchain ?? null;
  const compiler = await findCompiler(directory, namedToolchain, { ...call?.env, ...runEnv });
  inBackground(wrapperProgram(compiler, store));
  const generation = {
    prepare: runConfig?.prepare ?? config.prepare,
    checkout: repository,
    directory,
    progress: options.progress
  };
  await prepare(generation, compiler.env);
  const workspace = inBackground(readWorkspace(directory, args.options, compiler.env));
  const wantsClippy = runConfig?.command !== "doc" && (call !== void 0 || (options.clippy ?? config.clippy));
  const installs = options.installs ?? false;
  const found = await toolchainOf(compiler, namedToolchain);
  const toolchain = !wantsClippy ? { ...found, clippy: null } : installs ? await withClippy(found, namedToolchain, options.progress) : found;
  if (wantsClippy && toolchain.clippy === null) {
    throw new UserError(
      `${toolchain.name} has no Clippy; install it with \`rustup component add clippy\`, or check rustc's lints alone with \`--no-clippy\` or \`clippy: false\``
    );
  }
  const request = {
    ...generation,
    args,
    toolchain,
    runEnv,
    call,
    rustdoc: runConfig?.command === "doc" ? "only" : config.rustdoc && !call ? "also" : "no",
    store,
    commit: repository.commit,
    volatileEnv: config.volatileEnv,
    replays: options.replay !== false,
    borrowedBuildDirs: options.copy && directoriesFor(options.copy, await workspace, args.targetDirectory && resolve8(directory, args.targetDirectory))
  };
  const project = await openProject(request, await workspace);
  await startSccache(project);
  return {
    project,
    policy,
    registry: await registryFor(project, policy),
    buildWarnings: project.settings.buildWarnings,
    namedToolchain,
    installs,
    notices: [],
    baseFeatures: []
  };
}
function directoriesFor({ root, original }, workspace, named) {
  const target = rebased(named ?? workspace.targetDirectory, root, original);
  const apart = outsidersIn(root, workspace) && join18(target, "lintgate", "copy-target");
  const build2 = workspace.buildDirectory === workspace.targetDirectory ? target : rebased(workspace.buildDirectory, root, original);
  return { tree: "copy", targetDirectory: apart ?? target, buildDirectory: apart ?? build2 };
}
function registryFor({
  toolchain,
  workspace,
  rustdoc
}, policy) {
  const editions = new Set(workspace.members.flatMap(({ targets }) => targets.map(({ edition }) => edition)));
  const askRustdoc = (args, input) => run("rustdoc", args, { cwd: toolchain.directory, env: toolchain.env, input });
  return loadRegistry(
    (args, input) => askCompiler(toolchain, args, input),
    [...editions].sort(),
    namesIn(policy),
    rustdoc === "no" ? void 0 : askRustdoc
  );
}
async function startSccache({ settings: { rustcWrapper } }) {
  const { ACTIONS_RUNTIME_TOKEN, RUSTC_WRAPPER } = process.env;
  const isTrusted = rustcWrapper === "sccache" || rustcWrapper === RUSTC_WRAPPER;
  if (!ACTIONS_RUNTIME_TOKEN || !rustcWrapper || !isTrusted || parse2(rustcWrapper).name !== "sccache") return;
  await run(rustcWrapper, ["--start-server"], { cwd: tmpdir(), env: { ACTIONS_RUNTIME_TOKEN } });
}

// src/cargo/base-tree.ts
async function openBase(head, change, { repository, headFiles }) {
  const checkout = await change.baseCheckout();
  const { project } = head;
  const moved = counterpartIn(checkout, project, change);
  if (!existsSync13(join19(moved(project.workspace.root), "Cargo.toml"))) return null;
  const directory = ancestorsOf(moved(project.directory)).find(existsSync13) ?? checkout.root;
  const isBuilt = (path) => relativeInside(project.buildDirectory, path) !== null;
  const read = (await headFiles()).filter((path) => !isBuilt(path));
  await copyIgnoredFiles(repository, checkout, [project.targetDirectory, project.buildDirectory]);
  const own = movesToolchain(head, change) ? await toolchainOfBase(head, directory) : null;
  const lacksClippy = own?.clippy === null && project.toolchain.clippy !== null;
  const hasOwnToolchain = own !== null && !lacksClippy;
  copyLockFile(project.workspace, checkout, moved(project.workspace.root), hasOwnToolchain);
  const chosen = hasOwnToolchain ? own : { ...project.toolchain, env: project.toolchain.pinnedEnv };
  const variables = variablesForBase(
    { ...process.env, ...project.call?.env, ...project.runEnv },
    project.checkout,
    checkout,
    addedPaths(change)
  );
  const toolchain = { ...chosen, env: { ...chosen.env, ...variables, ...clippyDirectoryOnBase(project, moved) } };
  const generate = project.prepare && commandForBase(project.prepare, relative3(checkout.root, directory), repository, checkout);
  if (generate) {
    for (const path of await ignoredAmong(repository, read)) removeCopy(checkout, path);
    await prepare({ ...project, prepare: generate, checkout, directory }, toolchain.env);
  }
  const borrowed = (await ignoredAmong(repository, read)).filter(
    (path) => !generate || !existsSync13(join19(checkout.root, path))
  );
  await copyIgnoredAmong(repository, checkout, read);
  const given = argumentsOnBase(project, directory, moved);
  const workspace = await readWorkspace(directory, given, toolchain.env);
  const borrowedBuildDirs = {
    tree: "base",
    targetDirectory: project.targetDirectory,
    buildDirectory: project.buildDirectory
  };
  const args = { ...project.args, options: withoutNewNames(given, project.workspace, workspace, head.baseFeatures) };
  const opened = await openProject(
    {
      ...project,
      prepare: generate,
      checkout,
      commit: change.base,
      directory,
      replays: true,
      toolchain,
      args,
      borrowedBuildDirs
    },
    workspace
  );
  const apart = await ownTargetDirectory(opened, change);
  return {
    ...head,
    borrowed,
    project: apart === null ? opened : await openProject(
      { ...opened, borrowedBuildDirs: { ...borrowedBuildDirs, targetDirectory: apart, buildDirectory: apart } },
      opened.workspace
    ),
    registry: hasOwnToolchain ? await registryFor(opened, head.policy) : head.registry,
    notices: lacksClippy ? [{ message: `the base's toolchain, ${own.name}, has no Clippy, so the base was linted with ${toolchain.name}` }] : []
  };
}
async function toolchainOfBase({ project, installs }, directory) {
  const found = await findToolchain(directory, null, { ...project.call?.env, ...project.runEnv });
  if (project.toolchain.clippy === null) return { ...found, clippy: null };
  if (!installs) return found;
  return withClippy(found, null, project.progress).catch((error) => {
    if (!(error instanceof UserError)) throw error;
    project.progress.step(error.message);
    return found;
  });
}
function copyLockFile(head, base, directory, hasOwnToolchain) {
  if (relativeInside(base.root, realPath(directory) ?? directory) === null) return;
  const path = join19(directory, "Cargo.lock");
  const present = readIfPresent(path);
  const text = present ?? readLockFile(head);
  const readable = hasOwnToolchain ? text?.replace(/^version = 4\b/m, "version = 3") : text;
  if (readable && readable !== present) writeAtomically(path, readable);
}
async function ownTargetDirectory(project, change) {
  const inside = outsidersIn(project.checkout.root, project.workspace);
  if (inside === null) return null;
  const parent = join19(project.targetDirectory, "lintgate");
  const own = `base-${hashOf(await Promise.all(inside.map(change.baseObjectId)))}`;
  for (const name of existsSync13(parent) ? readdirSync6(parent) : []) {
    const isOld = name.startsWith("base-") && name !== own && statSync8(join19(parent, name)).mtimeMs < Date.now() - 36e5;
    if (isOld) rmSync3(join19(parent, name), { recursive: true, force: true });
  }
  return join19(parent, own);
}
function withoutBasePath(text, { root }) {
  return text.replaceAll(root + sep3, "").replaceAll(root, ".").replaceAll(/lintgate-base-\w{6}/g, "lintgate-base");
}
function counterpartIn(base, { checkout, workspace, locate: locate2 }, { files }) {
  const manifest = locate2(join19(workspace.root, "Cargo.toml"));
  const before = files.find(({ newPath }) => manifest !== null && newPath === manifest)?.oldPath;
  return (path) => {
    const real = join19(realPath(dirname11(path)) ?? dirname11(path), basename6(path));
    const inWorkspace = relativeInside(workspace.root, real);
    if (before?.endsWith("Cargo.toml") && inWorkspace !== null) return join19(base.root, dirname11(before), inWorkspace);
    const inside = relativeInside(checkout.root, real);
    return inside === null ? path : join19(base.root, inside);
  };
}
function argumentsOnBase(head, directory, moved) {
  return parseOptions(
    toArgv(withoutLocked(head.args.options)).map((arg, index, all) => {
      if (!isAbsolute7(arg) && all[index - 1] !== "--manifest-path") return arg;
      const wanted = moved(resolve9(head.directory, arg));
      return resolve9(directory, arg) === wanted ? arg : relative3(directory, wanted);
    })
  );
}
function clippyDirectoryOnBase({ toolchain, workspace }, moved) {
  const named = toolchain.env.CLIPPY_CONF_DIR ?? process.env.CLIPPY_CONF_DIR;
  if (named === void 0 || !isAbsolute7(named)) return {};
  const real = realPath(named) ?? named;
  const wanted = moved(real);
  if (wanted === real) return {};
  return { CLIPPY_CONF_DIR: relative3(moved(workspace.root), ancestorsOf(wanted).find(existsSync13) ?? wanted) || "." };
}
function movesToolchain({ namedToolchain }, change) {
  return namedToolchain === null && changedPaths(change).some((path) => /(^|\/)rust-toolchain(\.toml)?$/.test(path));
}

// src/cargo/dependencies.ts
import { existsSync as existsSync14, readdirSync as readdirSync7 } from "node:fs";
import { basename as basename7, dirname as dirname12, join as join21 } from "node:path";

// src/cargo/run/messages.ts
function parsePackageId(id) {
  const old = /^(\S+) (\S+) \((.+)\)$/.exec(id);
  if (old) return { name: old[1] ?? "", version: old[2] ?? "", source: old[3] ?? "" };
  const source = id.slice(0, id.lastIndexOf("#"));
  const [version = "", name] = id.slice(source.length + 1).split("@").reverse();
  return { name: name ?? source.split("?")[0]?.split("/").at(-1) ?? "", version, source };
}
function isPathPackage(id) {
  return id.includes("path+file");
}

// src/cargo/run/unit.ts
import { readFileSync as readFileSync6, statSync as statSync9 } from "node:fs";
import { join as join20, resolve as resolve10 } from "node:path";

// src/levels/compiler/lowered.ts
var mayLower = mayHaveAttribute(["allow", "expect"]);
var PLAIN_ATTRIBUTE = /^[ \t]*#!?\[(?:allow|expect)\(([\w:, ]+)\)\]/gm;
function namesLoweredIn(text) {
  if (!mayLower(text.replace(PLAIN_ATTRIBUTE, "")))
    return [...text.matchAll(PLAIN_ATTRIBUTE)].flatMap(
      ([, list = ""]) => list.replaceAll(" ", "").split(",").filter(Boolean)
    );
  return possibleAttributes(parseRust(text), ["allow", "expect"]).flatMap(({ list }) => list ?? []).map(({ name }) => name === null || name.includes("$") ? WARNINGS : name);
}
function futureLints({ groups, lints }) {
  return [...groups.get("future_incompatible") ?? []].filter(
    (lint) => [...lints.get(lint)?.values() ?? []].some(isReported)
  );
}
function loweredFutureLints(units, context) {
  const { policy, registry } = context;
  const { current, sets, flags, levels } = configuredBy(policy, registry);
  const lowered = /* @__PURE__ */ new Map();
  for (const [name, own] of groupBy(units, (unit) => unit.package)) {
    const settings = [
      ...own.flatMap((unit) => unit.flags),
      ...[...levels, ...flags].filter((setting) => setting.name === WARNINGS)
    ];
    const written = [
      ...settings.flatMap((setting) => setting.level === "allow" ? setting.name : []),
      ...own.flatMap(({ lowers = [] }) => lowers)
    ];
    const names2 = [...new Set(written)].flatMap((each) => current(each) ?? []);
    const lints = futureLints(registry).filter((lint) => names2.some((each) => each === WARNINGS || sets(each, lint)));
    if (lints.length > 0) lowered.set(name, lints);
  }
  return lowered;
}

// src/cargo/workspace/cfgs.ts
var targetCfgs = /* @__PURE__ */ new Map();
async function cfgsOf(project, argv) {
  const { toolchain } = project;
  const cfgs = [...toolchain.clippy === null ? [] : ["clippy"], ...argv.includes("--test") ? ["test"] : []];
  const deciding = [];
  for (const [index, arg] of argv.entries()) {
    const previous = argv[index - 1];
    if (previous === "--cfg" || arg.startsWith("--cfg=")) cfgs.push(arg.replace(/^--cfg=/, "").replace(/\s*=\s*/, "="));
    else if (previous === "--target" || previous === "--crate-type" && arg === "proc-macro")
      deciding.push(previous, arg);
    else if (/^(-C)?(opt-level|debug-assertions|panic|target-feature|target-cpu)=/.test(arg))
      deciding.push(`-C${arg.replace(/^-C/, "")}`);
  }
  const key = JSON.stringify([toolchain.version, deciding]);
  const printed2 = targetCfgs.get(key) ?? run(toolchain.rustc, ["--print=cfg", ...deciding], { cwd: project.workspace.root, env: toolchain.env }).then(
    ({ code: code2, stdout }) => {
      if (code2 !== 0) targetCfgs.delete(key);
      return stdout.toString().split(/\r?\n/).filter(Boolean);
    }
  );
  targetCfgs.set(key, printed2);
  return [...await printed2, ...cfgs];
}

// src/cargo/run/unit.ts
async function memberUnit(project, unit) {
  const { output, call } = unit;
  const { argv, member, env } = call;
  const { name, kinds: kind, source: src_path, edition } = call.target;
  const target = { name, kind, src_path, edition };
  const origin = originOf(project, member.name);
  const diagnostics = diagnosticsOf(unit, origin);
  const rustflags = readLintFlags(argv.slice(argv.indexOf("--out-dir")));
  const { denies } = takeDenyWarnings(rustflags.settings);
  const fromManifest = readLintFlags(argv.slice(0, argv.indexOf("--out-dir"))).settings;
  const takesOurFlags = env.CARGO_PRIMARY_PACKAGE !== void 0 || !project.args.noDeps;
  const isExplained = diagnostics.length > 0;
  return {
    ...plainUnit(project, member.name, target, argv.includes("--test")),
    // An error can stop the compiler before it has listed its files.
    ...unit.exit === 0 && { files: unit.sources.flatMap((file) => isRustFile(file) && project.locate(file) || []) },
    lowers: [...new Set(unit.sources.flatMap(namesLoweredAt))],
    cfgs: await cfgsOf(project, argv),
    flags: [
      ...isExplained ? withManifestSources(project, member, fromManifest) : fromManifest,
      ...stillGiven(rustflags.settings)
    ],
    diagnostics,
    takesOurFlags,
    rustflags: { deniesWarnings: denies === true, cap: rustflags.cap },
    hidden: hiddenIn(output, diagnostics, origin)
  };
}
var namesLoweredAt = perContent((file) => namesLoweredIn(sourceText2(file)));
function sourceText2(file) {
  const stats = statSync9(file, { throwIfNoEntry: false });
  const bytes = stats?.isFile() && stats.size <= LIMITS.sourceFileBytes ? readFileSync6(file) : null;
  return bytes && (isRustFile(file) || !bytes.includes(0)) ? decodeText(bytes) : "";
}
function plainUnit(project, packageName, target, isTest = false) {
  return {
    package: packageName,
    label: labelOf(target.name, target.kind, isTest),
    root: project.locate(target.src_path),
    edition: target.edition,
    cfgs: [],
    flags: [],
    diagnostics: [],
    takesOurFlags: false,
    rustflags: { deniesWarnings: false, cap: null },
    hidden: []
  };
}
function unlintedUnits(project, artifacts) {
  const isOutsider = ({ package_id: id, target }) => isPathPackage(id) && !project.workspace.members.some((member) => member.id === id) && project.locate(target.src_path) !== null;
  return Promise.all(
    artifacts.filter(isOutsider).map(async ({ package_id: id, target, features }) => ({
      ...plainUnit(project, parsePackageId(id).name, target),
      cfgs: [...await cfgsOf(project, []), ...features.map((feature) => `feature="${feature}"`)]
    }))
  );
}
function originOf(project, packageName) {
  const fileNamed = memoize((fileName) => parseRust(sourceText2(resolve10(project.workspace.root, fileName))));
  const itemAt = (fileName, line, column) => {
    const { items, source } = fileNamed(fileName);
    const offset = source().offsetOf(line, column);
    return items.findLast(({ start: start2, keyword }) => start2 <= offset && /^(fn|struct|enum|trait|type|mod)$/.test(keyword))?.name ?? "";
  };
  return { locate: project.locate, itemAt, part: partOf(packageName), package: packageName };
}
function futureIncompatibleIn(lines) {
  return lines.filter((line) => line.includes('"future_incompat_report"')).flatMap((line) => parseLine(line)?.future_incompat_report ?? []).map((entry) => entry.diagnostic).filter(isRustcDiagnostic);
}
function manifestSettings(project, member, of = "compiler") {
  const read = (file) => {
    const path = project.locate(file);
    const text = path === null ? null : project.checkout.tree.read(path);
    const lints = path === null || !text?.includes("lints") ? null : manifestLints(path, text);
    return lints && of === "cargo" ? { ...lints, ...lints.ofCargo } : lints;
  };
  const own = read(member.manifestPath);
  return (own?.inherits ? read(join20(project.workspace.root, "Cargo.toml"))?.workspace : own?.package) ?? [];
}
function stillGiven(settings) {
  return settings.filter(({ name, level }) => name !== "warnings" || level !== "deny");
}
function withManifestSources(project, member, flags) {
  if (flags.length === 0) return flags;
  const settings = manifestSettings(project, member);
  return flags.map(
    (flag) => settings.find(({ name, level }) => name === flag.name && level === flag.level) ?? {
      ...flag,
      source: { ...flag.source, kind: "manifest" }
    }
  );
}
function diagnosticsOf({ output, capped: capped2, call }, origin) {
  const parse3 = (lines) => lines.map(parseLine).filter(isRustcDiagnostic);
  const first = parse3(output);
  if (capped2 === void 0) return first.flatMap((raw) => toDiagnostics(raw, origin));
  const second = parse3(capped2);
  const isError2 = (raw) => raw.level.startsWith("error");
  const lowered = new Set(second.filter((raw) => !isError2(raw)).map(keyOf2));
  const seen = new Set(first.map(keyOf2));
  const isDoc = call.pages !== void 0;
  const wasCutShort = isDoc || first.some((raw) => raw.code?.code === "E0453");
  const rest = second.filter((raw) => !seen.has(keyOf2(raw)) && (wasCutShort || isError2(raw)));
  const denied = new Set(isDoc ? second.filter(({ rendered }) => DENIAL.test(rendered ?? "")).map(lintOf) : []);
  return [
    ...first.flatMap((raw) => toDiagnostics(raw, origin, raw.code && lowered.has(keyOf2(raw)) ? false : void 0)),
    ...rest.flatMap(
      (raw) => denied.has(lintOf(raw)) && !isError2(raw) ? toDiagnostics({ ...raw, level: "error" }, origin, false) : toDiagnostics(raw, origin)
    )
  ];
}
var DENIAL = /\b(deny|forbid)\(|`-[DF] /;
function keyOf2({ code: code2, message, spans }) {
  const span = spans?.find((candidate) => candidate.is_primary);
  return JSON.stringify([code2?.code, message, span?.file_name, span?.line_start, span?.column_start]);
}
function hiddenIn(output, shown, origin) {
  const spot = ({ lint, place }) => JSON.stringify([lint, place]);
  const reported = futureIncompatibleIn(output).flatMap((raw) => toDiagnostics(raw, origin, false));
  const spots = new Set(reported.length > 0 ? shown.map(spot) : []);
  return reported.flatMap((diagnostic) => {
    const { lint, place, futureIncompatible } = diagnostic;
    if (lint === null || !futureIncompatible || spots.has(spot(diagnostic))) return [];
    return [{ lint, path: place?.path ?? null, line: place?.line ?? null, url: futureIncompatible.url, reason: null }];
  });
}

// src/cargo/dependencies.ts
function futureIncompatibleDependencies(project, { artifacts, stderr }) {
  const members = new Set(project.workspace.members.map((member) => member.id));
  const warning = stderr.find((line) => line.includes("will be rejected by a future version of Rust")) ?? "";
  const found = /* @__PURE__ */ new Map();
  let reports;
  const reportOn = (name, version) => {
    reports ??= parseLine(readIfPresent(join21(project.buildDirectory, ".future-incompat-report.json")) ?? "")?.reports ?? [];
    return reports?.findLast((report) => report.per_package?.[`${name}@${version}`] !== void 0);
  };
  for (const artifact of artifacts.filter(({ package_id }) => !members.has(package_id))) {
    const { name, version } = parsePackageId(artifact.package_id);
    const entry = found.get(artifact.package_id) ?? { artifact, lints: /* @__PURE__ */ new Set(), urls: /* @__PURE__ */ new Set() };
    for (const raw of futureIncompatibleIn(savedOutputOf(artifact, name))) {
      entry.lints.add(lintOf(raw) ?? raw.message);
      const url = futureIncompatibilityOf(raw)?.url;
      if (url) entry.urls.add(url);
    }
    const isNamed = warning.includes(` ${name} v${version}`);
    if (entry.lints.size === 0 && isNamed) {
      const text = reportOn(name, version)?.per_package?.[`${name}@${version}`] ?? "";
      for (const [, url = ""] of text.matchAll(/see issue #\d+ <([^>]+)>/g)) entry.urls.add(url);
    }
    if (entry.lints.size > 0 || isNamed) found.set(artifact.package_id, entry);
  }
  if (found.size === 0) return [];
  const graph = readGraph(project.workspace);
  return [...found].sort(([a], [b]) => a.localeCompare(b, "en")).map(([id, { artifact, lints, urls }]) => {
    const { name, version, source } = parsePackageId(id);
    const newerVersions = newerVersionsIn(reportOn(name, version)?.suggestion_message ?? "", name, version);
    return {
      name,
      version,
      lints: [...lints].sort(),
      urls: [...urls].sort(),
      via: chainTo(graph, project.workspace.members, name),
      ...source.startsWith("path+") ? {} : { update: `cargo update -p ${name}@${version}` },
      ...newerVersions.length > 0 ? { newerVersions } : {},
      repository: repositoryOf(artifact, source)
    };
  });
}
function savedOutputOf({ filenames: [file] }, name) {
  if (file === void 0) return [];
  const parent = dirname12(file);
  const isBuildScript = basename7(dirname12(parent)) === "build";
  const hash = /-([0-9a-f]{16})(\.|$)/.exec(basename7(isBuildScript ? parent : file))?.[1];
  const candidates2 = [
    join21(parent, isBuildScript ? "../.." : "..", ".fingerprint", `${name}-${hash}`),
    join21(parent, "..", "fingerprint")
  ];
  const directory = candidates2.find((candidate) => existsSync14(candidate));
  if (directory === void 0) return [];
  return readdirSync7(directory).filter((entry) => entry.startsWith("output-")).flatMap((entry) => (readIfPresent(join21(directory, entry)) ?? "").split("\n"));
}
function newerVersionsIn(suggestion2, name, version) {
  const line = suggestion2.split("\n").find((text) => text.includes(`${name} v${version} `) && text.includes("newer versions"));
  return line?.split("available: ")[1]?.trim().split(", ") ?? [];
}
function repositoryOf({ manifest_path }, source) {
  const { repository } = readManifest(readIfPresent(manifest_path)).package ?? {};
  const declared = typeof repository === "string" && /^https?:/.test(repository) ? repository : void 0;
  const [, scheme, rest] = /^git\+(https?:\/\/)(?:[^/@]*@)?([^?#]+)/.exec(source) ?? [];
  return declared ?? (scheme === void 0 ? void 0 : scheme + rest);
}
function dependencyDiagnostic({ name, version, lints, via = [], update, newerVersions, repository }, project) {
  const [user, direct = name] = via;
  const newest = newerVersions?.at(-1);
  const helps = [
    update && `try \`${update}\`${newest ? `; the newest version is ${newest}` : ""}`,
    !newest && repository && `if no release fixes it, tell its maintainers: ${repository}`
  ];
  return {
    lint: "lintgate::future_incompatible_dependency",
    severity: "warn",
    message: `\`${name}\` ${version} has code that a future version of Rust will reject`,
    place: placeInManifest(project, user, direct),
    part: user === void 0 ? "cargo" : partOf(user),
    package: user,
    notes: [
      ...lints.length > 0 ? [{ kind: "note", message: `it trips ${lints.map((lint) => `\`${lint}\``).join(", ")}` }] : [],
      ...via.length > 1 ? [{ kind: "note", message: `it is pulled in by ${via.join(" \u2192 ")}` }] : [],
      ...helps.flatMap((message) => message ? [{ kind: "help", message }] : [])
    ]
  };
}
function placeInManifest(project, memberName, dependency) {
  const member = project.workspace.members.find(({ name }) => name === memberName);
  const path = member ? project.locate(member.manifestPath) : null;
  if (!member || path === null) return null;
  const lines = project.checkout.tree.lines(path) ?? [];
  const key = member.dependencies.find(({ name }) => name === dependency)?.key ?? dependency;
  const index = (placeOfDependency(key, path, project.checkout.tree)?.line ?? 1) - 1;
  return { path, line: index + 1, column: 1, endLine: index + 1, endColumn: [...lines[index] ?? ""].length + 1 };
}

// src/cargo/store/builds.ts
import { existsSync as existsSync16 } from "node:fs";
import { delimiter as delimiter4, join as join26 } from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual2 } from "node:util";

// src/cargo/run/result.ts
function isWhole({ problems, packages, reads }) {
  return reads.isComplete && problems.length === 0 && [...packages.values()].every(({ state }) => state === "linted");
}

// src/cargo/store/inputs.ts
import { basename as basename8, dirname as dirname13, join as join23, resolve as resolve12 } from "node:path";

// src/cargo/run/compile.ts
import { existsSync as existsSync15, readFileSync as readFileSync7, rmSync as rmSync4, writeFileSync as writeFileSync4 } from "node:fs";
import { join as join22, resolve as resolve11 } from "node:path";
function asUnitCall(call, members) {
  const argv = call.command.slice(1).flatMap((arg) => arg.startsWith("@") ? readArgumentFile(resolve11(call.cwd, arg.slice(1))) : arg);
  const isDoc = call.command[0] === "rustdoc";
  if (isDoc && argv.includes("-o")) {
    const [, directory2 = ""] = argv.splice(argv.indexOf("-o"), 2);
    argv.splice(argv.indexOf("-L"), 0, "--out-dir", directory2);
  }
  const [outDirectory] = valuesOf(argv, "--out-dir");
  const [crateName] = valuesOf(argv, "--crate-name");
  const isFromCargo = argv.some((arg) => /^--json=.*artifacts/.test(arg)) && !argv.some((arg) => /^--print/.test(arg));
  if (!isFromCargo || outDirectory === void 0) return null;
  const directory = realPath(call.env.CARGO_MANIFEST_DIR ?? "");
  const member = members.find((each) => each.directory === directory);
  const isLibrary2 = valuesOf(argv, "--crate-type").some((type) => type !== "bin");
  const sources = argv.slice(0, 7).map((arg) => realPath(resolve11(call.cwd, arg)));
  const named = member?.targets.filter(({ name }) => name.replaceAll("-", "_") === crateName) ?? [];
  const target = named.find(({ source }) => sources.includes(source)) ?? named[0];
  if (!member || !target) return null;
  const suffix = argv.find((arg) => arg.startsWith("extra-filename="))?.slice("extra-filename=".length) ?? "";
  const isCheckedOnly = argv.includes("--emit=dep-info,metadata");
  const unit = { ...call, member, target, argv, outDirectory, stem: `${crateName}${suffix}`, isCheckedOnly, isLibrary: isLibrary2 };
  return isDoc ? { ...unit, isCheckedOnly: true, isLibrary: false, pages: outDirectory } : unit;
}
function valuesOf(argv, option) {
  return argv.filter((_, index) => argv[index - 1] === option);
}
function compilerChain({ settings, toolchain }, { command }) {
  if (command[0] === "rustdoc") return [settings.userRustdoc ?? "rustdoc"];
  return [settings.userWrapper, toolchain.clippy, command[0]].filter((program) => typeof program === "string");
}
async function compileUnit(project, call, flags) {
  const hasClippy = project.toolchain.clippy !== null;
  const asksUnused = ![...call.argv, ...flags, readIfPresent(call.target.source) ?? ""].some(
    (text) => /unused.crate.dependencies/.test(text)
  );
  const ours = [...withoutFlags(flags, REMAPPING), ...asksUnused ? [`--force-warn=${UNUSED}`] : []];
  const isAnswer = (line) => asksUnused && line.includes(`"code":{"code":"${UNUSED}"`);
  const said = (lines) => lines.filter((line) => artifactIn(line) === null && !isAnswer(line));
  const clippyArgs = [...project.args.noDeps ? ["--no-deps"] : [], ...ours].map((arg) => `${arg}__CLIPPY_HACKERY__`);
  const args = withinLimit(call, [...argumentsOf(call), ...hasClippy ? [] : ours]);
  const run2 = (...first2) => call.compile([...compilerChain(project, call), ...first2, ...args], hasClippy ? clippyArgs.join("") : "");
  const depInfo = depInfoPath(call);
  rmSync4(depInfo, { force: true });
  const first = await run2();
  const output = said(first.lines);
  const errors = first.code === 1 ? errorCodes(first.lines) : [];
  const result = ({ code: code2, lines }) => ({
    output,
    exit: code2,
    artifacts: lines.flatMap((line) => artifactIn(line) ?? []).filter((path) => !path.endsWith(".d")),
    depInfo: readIfPresent(depInfo),
    unused: lines.filter(isAnswer).flatMap((line) => /`(\w+)`/.exec(parseLine(line)?.message)?.[1] ?? [])
  });
  if (first.code === 0 && !existsSync15(depInfo)) return { ...result(first), exit: 2 };
  if (first.code !== 1 || errors.includes("long_running_const_eval")) return result(first);
  const hasOnlyLints = errors.length > 0 && errors.every((code2) => /^[a-z]/.test(code2));
  const leftOut = project.args.isDefault ? whyNeverBuilt(call, first.lines) : void 0;
  if (leftOut || hasOnlyLints && call.isCheckedOnly && !call.isLibrary && existsSync15(depInfo)) {
    const metadata = join22(call.outDirectory, `lib${call.stem}.rmeta`);
    replaceFile(metadata, "");
    return { ...result(first), ...leftOut && { leftOut }, exit: 0, artifacts: [metadata] };
  }
  const second = await run2("--cap-lints=warn");
  return { ...result(second), capped: said(second.lines) };
}
var UNUSED = "unused_crate_dependencies";
var OBSTACLES = [
  [/^E0554 /, "it needs a nightly toolchain"],
  [/^E0152 .*`(panic_impl|eh_personality)`/, "a test harness links `std`, and this target has its own panic handler"],
  [/^E0463 can't find crate for `test`/, "this platform has no test harness"],
  [/^ unwinding panics are not supported without std/, "tests and benchmarks always unwind, which needs `std`"]
];
function whyNeverBuilt({ argv, target }, lines) {
  const isHarness = argv.includes("--test") || valuesOf(argv, "--cfg").includes("test");
  if (!isHarness || target.kinds.includes("test")) return void 0;
  const reasons = errorsIn(lines).map(
    ({ code: code2, message }) => OBSTACLES.find(([error]) => error.test(`${code2?.code ?? ""} ${message}`))?.[1]
  );
  return reasons.includes(void 0) ? void 0 : reasons[0];
}
var REMAPPING = /^(--remap-path-(prefix|scope)[ =]|-Z ?remap-cwd-prefix=)/;
function depInfoPath({ outDirectory, stem }) {
  return join22(outDirectory, `${stem}.d`);
}
function argumentsOf({ argv }) {
  const start2 = argv.indexOf("--out-dir");
  const rustflags = withoutFlags(withoutFlags(argv.slice(start2), DENY_WARNINGS), /^--cap-lints[ =]/);
  return withoutFlags(withoutFlags([...argv.slice(0, start2), ...rustflags], /^-C incremental=/), REMAPPING);
}
function withinLimit({ command, outDirectory, stem }, args) {
  if (!command[1]?.startsWith("@")) return args;
  const file = join22(outDirectory, `${stem}.args`);
  writeFileSync4(file, args.map((arg) => `${arg}
`).join(""));
  return [`@${file}`];
}
function readArgumentFile(path) {
  if (!existsSync15(path)) return [`@${path}`];
  const text = readFileSync7(path, "utf8").replace(/\r?\n$/, "");
  return text === "" ? [] : text.split(/\r?\n/);
}
function artifactIn(line) {
  return /^\{("\$message_type":"artifact",)?"artifact":/.test(line) ? parseLine(line)?.artifact ?? null : null;
}
function errorCodes(lines) {
  return errorsIn(lines).map(({ code: code2 }) => code2?.code ?? "");
}
function errorsIn(lines) {
  return lines.filter((line) => line.includes('"error')).map(parseLine).filter(isRustcDiagnostic).filter(({ level, message }) => level.startsWith("error") && !message.startsWith("aborting due to"));
}

// src/cargo/store/inputs.ts
var PLUMBING = /^(CARGO(_HOME|_MAKEFLAGS|_INCREMENTAL|_LINTGATE_.*|_BUILD_.*|_PRIMARY_PACKAGE)?|M(AKE)?FLAGS|(.*_LIBRARY_|LIB)?PATH|RUSTUP_.*|RUSTC(_WORKSPACE)?_WRAPPER|RUST_RECURSION_COUNT|SSL_CERT_.*|PWD|SHLVL|_.*)$/i;
var ALWAYS_WATCHED = /^(CARGO_(PKG_(NAME|RUST_VERSION)|CRATE_NAME|BIN_NAME|MANIFEST_.*)|RUSTC_BOOTSTRAP|CLIPPY_(?!ARGS|CONF_DIR).*|RUST_MIN_STACK)$/;
var LOCATION = /^(--out-dir |--extern |-C (metadata|extra-filename)=|-L dependency=)/;
var FEATURE_LINTS = /clippy::(negative|redundant).feature.names/;
var CARGO_LINTS = /clippy::(cargo|multiple.crate.versions|wildcard.dependencies)/;
var CLIPPY_FILES = [".clippy.toml", "clippy.toml"];
function unitIn(project, call, flags) {
  const { buildDirectory: build2, targetDirectory: target, checkout } = project;
  return { project, call, flags, ...portability({ out: call.env.OUT_DIR, build: build2, target, root: checkout.root }) };
}
function keyOf3(unit) {
  const { project, call, flags, portable } = unit;
  const { toolchain, settings, args, workspace } = project;
  const linksNative = !call.isCheckedOnly && call.argv.some((arg) => /^-l/.test(arg));
  if ((call.pages === void 0 ? settings.userWrapper : settings.userRustdoc) !== null || linksNative) return null;
  const argv = argumentsOf(call);
  const clippyDirectory = resolve12(call.cwd, call.env.CLIPPY_CONF_DIR ?? call.member.directory);
  const clippyFiles = ancestorsOf(clippyDirectory).flatMap((each) => CLIPPY_FILES.map((name) => join23(each, name)));
  return hashOf(
    [BUNDLE_HASH, toolchain.version, toolchain.clippy !== null, basename8(call.command[0] ?? "")],
    call.isCheckedOnly ? null : systemIdentity(),
    [portable(call.cwd), ...argv.filter((arg, index) => !LOCATION.test(`${argv[index - 1]} ${arg}`)).map(portable)],
    [flags, args.noDeps && call.env.CARGO_PRIMARY_PACKAGE !== void 0, args.noDeps],
    valuesOf(argv, "--target").map((target) => hashAt(resolve12(call.cwd, target))),
    clippyFiles.flatMap((path) => [hashAt(path)].filter(Boolean).map((hash) => [basename8(path), hash])),
    lintTablesOf(readIfPresent(join23(call.cwd, "Cargo.toml")) ?? ""),
    mayRun(FEATURE_LINTS, unit) && workspace.members.map(({ name, features }) => [name, features])
  );
}
function mayRun(lints, { call, flags }) {
  const raised = withoutFlags([...call.argv, ...flags], /^(-A|--allow)[ =]?\w/);
  return [...raised, readIfPresent(call.target.source) ?? ""].some((text) => lints.test(text));
}
function lintTablesOf(text) {
  const { lints, workspace } = text.includes("lints") ? readManifest(text) : {};
  return [lints, workspace?.lints];
}
function sourcesIn(depInfo, cwd) {
  return depInfo.split(/\r?\n/).filter((line) => line.endsWith(":") && !line.startsWith("#")).map((line) => line.slice(0, -1).replaceAll("\\ ", " ")).filter(
    (path) => path !== "Cargo.toml" && !CLIPPY_FILES.includes(basename8(path)) && !/clippy-driver(\.exe)?$/.test(path)
  ).map((path) => resolve12(cwd, path));
}
function variablesIn(depInfo) {
  return [...depInfo.matchAll(/\n# env-dep:([^=\r\n]+)/g)].flatMap(
    ([, name = ""]) => /^CLIPPY_(ARGS|CONF_DIR)$/.test(name) ? [] : name
  );
}
function inputsOf(unit, read, mentioned) {
  const { project, call } = unit;
  const { root, members } = project.workspace;
  const manifests = [join23(root, "Cargo.toml"), join23(root, "Cargo.lock"), ...members.map((each) => each.manifestPath)];
  const rivals = read.sources.filter((path) => path.endsWith(".rs")).map((path) => basename8(path) === "mod.rs" ? `${dirname13(path)}.rs` : join23(path.slice(0, -3), "mod.rs")).filter((path) => hashAt(path) === null);
  return {
    dependencies: dependenciesOf(call),
    files: hashesOf(unit, [...read.sources, ...mentioned, ...rivals, ...mayRun(CARGO_LINTS, unit) ? manifests : []]),
    variables: variablesOf(unit, read.variables),
    environment: environmentOf(unit)
  };
}
function hashesOf({ portable }, paths) {
  return Object.fromEntries(paths.map((path) => [portable(path), hashAt(path)]));
}
function variablesOf(unit, names2) {
  return hashesIn(unit, names2, unit.call.isCheckedOnly ? unit.portable : (value) => value);
}
function hashesIn({ call, project }, names2, prepare2) {
  const hash = (name, value = call.env[name]) => value === void 0 ? null : project.volatileEnv.includes(name) ? "set" : contentHash(prepare2(value));
  return Object.fromEntries(names2.map((name) => [name, hash(name)]));
}
function environmentOf(unit, seesAll = false) {
  const { env } = unit.call;
  const { runEnv, toolchain } = unit.project;
  const isInherited = (name) => env[name] === (toolchain.env[name] ?? process.env[name]);
  const isSet = (name) => name in runEnv || ALWAYS_WATCHED.test(name) || seesAll && !isInherited(name) && !PLUMBING.test(name);
  const names2 = Object.keys(env).filter((name) => name !== "CLIPPY_CONF_DIR" && isSet(name));
  return hashesIn(unit, names2, unit.portable);
}
function dependenciesOf({ argv, cwd }) {
  return Object.fromEntries(
    valuesOf(argv, "--extern").map((given) => {
      const [name = "", path] = given.split(/=(.*)/s);
      return [name + (/\.\w+$/.exec(path ?? "")?.[0] ?? ""), path === void 0 ? null : hashAt(resolve12(cwd, path))];
    })
  );
}
function changesSince(inputs, unit, view) {
  const differing2 = (then, now) => Object.keys({ ...then, ...now }).filter((name) => then[name] !== now[name]);
  const { dependencies, files, variables, environment, repository } = inputs;
  const hashNow = (except) => {
    if (except === void 0) return view.hashOfNames();
    const paths = unit.project.store.readObject(except);
    return paths && view.hashWithout(JSON.parse(paths.toString()).map(unit.local));
  };
  const isRepositorySame = !repository || hashNow(repository.except) === repository.hash;
  return {
    files: Object.keys(files).filter((path) => hashAt(unit.local(path)) !== files[path]),
    others: [
      ...differing2(dependencies, dependenciesOf(unit.call)).map((name) => `the dependency \`${name.split(".")[0]}\``),
      ...[
        ...differing2(variables, variablesOf(unit, Object.keys(variables))),
        ...differing2(environment, environmentOf(unit, inputs.seesAllVariables))
      ].map((name) => `the variable \`${name}\``),
      ...isRepositorySame ? [] : [`a file that a procedural macro may read, through \`${repository.reader}\`,`]
    ]
  };
}

// src/cargo/store/reads.ts
import { isAbsolute as isAbsolute8, join as join25, resolve as resolve13 } from "node:path";

// src/cargo/store/macro-inputs.ts
import { basename as basename10 } from "node:path";

// src/cargo/store/macro-reach.ts
import { basename as basename9, dirname as dirname14, join as join24 } from "node:path";

// src/rust/abilities.ts
var MODULE = /^(fs|process|os)$/;
var HARMLESS = /^(process :: (abort|exit) |os :: \w+ :: ffi$)/;
var NETWORK = /^(Tcp(Stream|Listener)|UdpSocket|to_socket_addrs)$/;
var ASKS_THE_DISK = /^((try_)?exists|is_(file|dir|symlink)|read_(dir|link)|(symlink_)?metadata|canonicalize)$/;
var LISTS = /^((try_)?exists|is_(file|dir)|read_dir)$/;
var READS_VARIABLE = /^vars?(_os)?$/;
var MAY_MATTER = /\b(fs|process|os|Tcp\w+|UdpSocket|to_socket_addrs|extern|(global_)?asm|env|\w*exists|is_(file|dir|symlink)|read_(dir|link)|\w*metadata|canonicalize)\b/;
var QUOTES = /^((parse_)?quote(_spanned)?|stringify)$/;
function abilitiesOf(text, cfgs) {
  const found = { readsFiles: false, readsContents: false, readsVariables: false };
  if (!MAY_MATTER.test(text)) return found;
  const file = parseRust(text);
  if (!file.isWellFormed) return { readsFiles: true, readsContents: true, readsVariables: true };
  const at = (index) => file.leaves[index]?.text ?? "";
  const namesEnv = file.leaves.some(({ text: word }, index) => word === "env" && at(index + 1) !== "!");
  for (const [index, { kind, start: start2, text: written }] of file.leaves.entries()) {
    if (kind !== "word") continue;
    const [before, word, next] = [at(index - 1), written.replace(/^r#/, ""), at(index + 1)];
    const isInPath = before === "::" || next === "::" || next === "as";
    const isHarmless = MODULE.test(word) && HARMLESS.test([0, 1, 2, 3, 4].map((step) => at(index + step)).join(" "));
    const isMethod = before === "." ? next === "(" : before === "::" && next !== "::" && !/^(crate|super)$/.test(at(index - 2));
    const readsFiles = NETWORK.test(word) || MODULE.test(word) && isInPath && next !== "(" && !isHarmless || ASKS_THE_DISK.test(word) && isMethod || word === "extern" && (next === "{" || file.leaves[index + 1]?.kind === "string" && at(index + 2) === "{") || /^(global_)?asm$/.test(word) && next === "!";
    if (!readsFiles && !(namesEnv && READS_VARIABLE.test(word))) continue;
    const isRun = regionsAt(file, start2).every(
      (region) => region.kind === "cfg" ? mayHold(region.cfg, cfgs) : region.kind !== "call" || !QUOTES.test(region.macro.name)
    );
    if (isRun) found[readsFiles ? "readsFiles" : "readsVariables"] = true;
    if (isRun && readsFiles && !onlyLists(at, index)) found.readsContents = true;
    if (isRun && word.startsWith("vars")) found.listsVariables = true;
  }
  return found;
}
function onlyLists(at, index) {
  if (at(index) === "fs") return at(index + 1) === ";" || at(index + 1) === "::" && onlyLists(at, index + 2);
  if (at(index) !== "metadata" || at(index + 1) !== "(") return LISTS.test(at(index));
  let end = index + 2;
  for (let depth = 1; depth > 0 && at(end) !== ""; end++) depth += Number(at(end) === "(") - Number(at(end) === ")");
  return at(end) === "?" && at(end + 1) === "." && LISTS.test(at(end + 2));
}
function stringsIn(text) {
  return lex(text).leaves.flatMap((leaf) => leaf.kind === "string" ? stringValue(leaf) : []);
}

// src/rust/exports.ts
function mayReExport(texts, crateName, hasModules) {
  const names2 = /* @__PURE__ */ new Set([crateName]);
  let isNamed = false;
  for (const name of names2) {
    for (const file of texts.filter((text) => text.includes(name)).map(parseRust)) {
      if (!file.isWellFormed) return true;
      for (const { start: start2 } of file.leaves.filter(({ kind, text }) => kind === "word" && plainName(text) === name)) {
        isNamed = true;
        if (regionsAt(file, start2).some((region) => region.kind !== "cfg" && region.macro.body.start < start2))
          return true;
        const item = file.imports.find((each) => each.start <= start2 && start2 < each.end);
        const bound = item ? privateNamesOf(file, item, hasModules) : [];
        if (bound === null) return true;
        for (const each of bound) names2.add(each);
      }
    }
  }
  return !isNamed;
}
function privateNamesOf(file, { head, start: start2, end, tokens }, hasModules) {
  const words = leavesIn(file, { start: start2, end }).map(({ text }) => plainName(text));
  const isPublic = tokens[0]?.text === "pub" && tokens[1]?.text !== "()";
  const attributes = within(file.attributes, { start: head, end: start2 });
  if (isPublic || words.includes("*") || attributes.some(({ meta }) => !/^(cfg|allow|expect)$/.test(meta.name ?? "")))
    return null;
  const isBound = (index) => hasModules ? /^[,;}]$/.test(words[index + 1] ?? "") || words.includes("self") && words[index + 2] === "{" : words[index - 1] === "as";
  return words.filter((word, index) => !/^([,{}]|_|self)$/.test(word) && isBound(index));
}
var EXPORT = /(\bpub|#\w+)\s+(use|extern\s+crate)\b(?!\s+self\b)/g;
function mayWriteExports(text) {
  return [...text.matchAll(EXPORT)].some(({ index }) => {
    const file = parseRust(text);
    const isAround = ({ start: start2, end }) => start2 <= index && index < end;
    return file.leaves.some((leaf) => leaf.kind === "string" && isAround(leaf)) || file.calls.some((call) => call.name.includes("quote") && isAround(call));
  });
}

// src/cargo/store/macro-reach.ts
var UNKNOWN = { readsFiles: true, readsContents: true, readsVariables: true, names: [] };
var VARIABLE = /^[A-Za-z_]\w{1,60}$|(?<=\$\{?)[A-Za-z_]\w+/g;
function reachesIn({ workspace, store }, { artifacts, buildScripts }, users) {
  const runnable = artifacts.filter(
    ({ target, filenames }) => !target.kind.includes("custom-build") && filenames.some((file) => !file.endsWith(".rmeta"))
  );
  const nameOf2 = ({ package_id }) => parsePackageId(package_id).name;
  const byName = groupBy(runnable, nameOf2);
  const libraries = groupBy(
    artifacts.filter(({ target }) => target.kind.some((kind) => /lib$|proc-macro/.test(kind))),
    nameOf2
  );
  const macros = new Set(
    [...byName].flatMap(([name, all]) => all.some(({ target }) => target.kind.includes("proc-macro")) ? name : [])
  );
  const graph = once(() => readGraph(workspace));
  function reachOfArtifact({ package_id: id, filenames: [file = ""], features }) {
    if (buildScripts.some((script) => script.package_id === id && script.linked_libs?.length)) return UNKNOWN;
    const member = workspace.members.find((each) => each.id === id);
    const sources = () => member ? users.flatMap((user) => user.call.member === member && user.call.isLibrary ? user.sources : []) : sourcesIn(depInfoOf(file), workspace.root);
    return remembered(id, features, () => reachOfSources(sources(), features));
  }
  function remembered(id, question, answer) {
    if (isPathPackage(id)) return answer();
    const key = hashOf(BUNDLE_HASH, id, question);
    const [known4] = store.readRecords(key);
    known4?.keep();
    const value = known4 ? known4.value : answer();
    if (!known4) store.writeRecord(key, value);
    return value;
  }
  function handsOn(library, used) {
    const [file = ""] = library.filenames;
    return remembered(library.package_id, [used.package_id, basename9(file)], () => {
      if (tablesWith(nameOf2(used), library) === null) return true;
      const texts = codeIn(sourcesIn(depInfoOf(file), workspace.root));
      return mayReExport(texts, used.target.name.replaceAll("-", "_"), !macros.has(nameOf2(used)));
    });
  }
  const carriersOf = memoize((macro) => {
    const carriers = /* @__PURE__ */ new Set([macro]);
    for (const carrier of carriers) {
      const used = libraries.get(carrier) ?? [];
      for (const [name, all] of libraries) {
        if (carriers.has(name) || !graph().library.get(name)?.has(carrier)) continue;
        if (ofMacro(macro).writesExports || all.some((library) => used.some((each) => handsOn(library, each))))
          carriers.add(name);
      }
    }
    return carriers;
  });
  const ofPackage = memoize((name) => ({ ...combined((byName.get(name) ?? []).map(reachOfArtifact)), reader: name }));
  const ofMacro = memoize((name) => {
    const linked = /* @__PURE__ */ new Set([name]);
    for (const user of linked)
      for (const used of graph().library.get(user) ?? [])
        if (byName.has(used) && !byName.get(user)?.every((each) => isOnlyForBuildScript(used, each))) linked.add(used);
    return combined([...linked].map(ofPackage));
  });
  const packageByStem = new Map(
    artifacts.flatMap((each) => each.filenames.map((file) => [stemOf(file), nameOf2(each)]))
  );
  const libraryByStem = new Map(users.flatMap((user) => user.call.isLibrary ? [[`lib${user.call.stem}`, user]] : []));
  const loadedBy = ({ call, unused }) => valuesOf(call.argv, "--extern").flatMap((given) => {
    const [name = "", path] = given.split(/=(.*)/s);
    return path === void 0 || unused.includes(name) ? [] : stemOf(path);
  });
  const inPackage = (name) => {
    const under = [name, ...librariesUnder(graph(), name, false)].filter((each) => macros.has(each));
    return combined(under.filter((each) => canRead(ofMacro(each)) && carriersOf(each).has(name)).map(ofMacro));
  };
  const behind = memoize((stem) => {
    const [library, name] = [libraryByStem.get(stem), packageByStem.get(stem)];
    if (library && !library.call.target.kinds.includes("proc-macro")) return combined(loadedBy(library).map(behind));
    const known4 = library?.call.member.name ?? name;
    return known4 === void 0 ? combined([...macros].map(ofMacro)) : inPackage(known4);
  });
  return {
    macros: (user) => combined(macros.size === 0 ? [] : loadedBy(user).map(behind)),
    script(user) {
      const names2 = loadedBy(user).map((stem) => libraryByStem.get(stem)?.call.member.name ?? packageByStem.get(stem));
      return combined([reachOfSources(user.sources, null), ...names2.map((name) => name ? ofMacro(name) : UNKNOWN)]);
    }
  };
}
function tablesWith(dependency, { package_id, manifest_path }) {
  const manifest = /^(registry|sparse)\+/.test(package_id) && readIfPresent(manifest_path) || "";
  const tables = manifest.match(new RegExp(`[\\w-]*dependencies(?=\\.${dependency}\\])`, "g"));
  return manifest.includes(`package = "${dependency}"`) ? null : tables;
}
function isOnlyForBuildScript(dependency, user) {
  return tablesWith(dependency, user)?.includes("dependencies") === false;
}
function reachOfSources(sources, features) {
  if (sources.length === 0) return UNKNOWN;
  const cfgs = (option) => {
    const feature = featureNamedBy(option);
    return feature === null || features === null ? UNKNOWN_CFGS(option) : features.includes(feature);
  };
  const texts = codeIn(sources);
  const abilities = combined(texts.map((text) => ({ ...abilitiesOf(text, cfgs), names: [] })));
  return {
    ...abilities,
    names: canRead(abilities) ? [...new Set(texts.flatMap(namesIn2))] : [],
    writesExports: texts.some(mayWriteExports)
  };
}
function codeIn(sources) {
  return sources.filter((path) => !/\.(md|txt|toml|json)$/.test(path)).map((path) => readIfPresent(path) ?? "");
}
function canRead({ readsFiles, readsVariables }) {
  return readsFiles || readsVariables;
}
function stemOf(file) {
  return basename9(file).replace(/\.\w+$/, "");
}
function depInfoOf(file) {
  const stem = stemOf(file);
  const [text] = [stem, stem.replace(/^lib/, "")].flatMap(
    (name) => readIfPresent(join24(dirname14(file), `${name}.d`)) ?? []
  );
  return text ?? "";
}
function namesIn2(text) {
  return stringsIn(text).flatMap((each) => [...isRustFile(each) ? [each] : [], ...each.match(VARIABLE) ?? []]);
}
function combined(all) {
  return {
    readsFiles: all.some(({ readsFiles }) => readsFiles),
    readsContents: all.some(({ readsContents }) => readsContents),
    readsVariables: all.some(({ readsVariables }) => readsVariables),
    listsVariables: all.some(({ listsVariables }) => listsVariables),
    reader: (all.find(({ readsContents }) => readsContents) ?? all.find(({ readsFiles }) => readsFiles))?.reader,
    writesExports: all.some(({ writesExports }) => writesExports),
    names: [...new Set(all.flatMap(({ names: names2 }) => names2))]
  };
}

// src/cargo/store/macro-inputs.ts
var namesInFile = perContent((path) => namesIn2(readIfPresent(path) ?? ""));
function variablesAmong(names2, env) {
  return names2.filter((name) => (/^[A-Z][A-Z\d_]+$/.test(name) || Object.hasOwn(env, name)) && !PLUMBING.test(name));
}
function withMacroInputs(inputs, unit, reach, sources, compiled, repository) {
  if (!canRead(reach)) return inputs;
  const { call, project } = unit;
  const names2 = [...reach.names, ...sources.flatMap(namesInFile)];
  const variables = { ...variablesOf(unit, variablesAmong(names2, call.env)), ...inputs.variables };
  const withVariables = { ...inputs, variables, environment: environmentOf(unit, true), seesAllVariables: true };
  if (!reach.readsFiles) return withVariables;
  const named = new Set(names2.filter(isRustFile).map((path) => basename10(path)));
  const except = compiled.filter((path) => !named.has(basename10(path)));
  return {
    ...withVariables,
    files: { ...hashesOf(unit, call.env.OUT_DIR ? [call.env.OUT_DIR] : []), ...inputs.files },
    repository: {
      reader: reach.reader,
      ...reach.readsContents ? {
        except: project.store.writeObject(JSON.stringify(except.map(unit.portable))),
        hash: repository.hashWithout(except)
      } : { hash: repository.hashOfNames() }
    }
  };
}

// src/cargo/store/reads.ts
function readsOf(project, { artifacts, buildScripts }, units, scripts, isComplete) {
  const { checkout, workspace, buildDirectory } = project;
  const isInside = (path) => relativeInside(checkout.root, path) !== null;
  const sources = new Set(units.flatMap((each) => each.sources.map(each.unit.local)));
  const files = {};
  for (const { unit, inputs } of units) {
    for (const [portable, hash] of Object.entries(inputs.files)) files[unit.local(portable)] = hash;
    for (const target of valuesOf(unit.call.argv, "--target"))
      files[resolve13(unit.call.cwd, target)] = hashAt(resolve13(unit.call.cwd, target));
  }
  for (const path of Object.keys(files)) if (!isInside(path) && !sources.has(path)) delete files[path];
  const variables = units.flatMap(({ inputs }) => Object.keys(inputs.variables));
  for (const { package_id: id, out_dir } of buildScripts) {
    const printed2 = buildScriptOutput(out_dir);
    const home = workspace.members.find((member) => member.id === id)?.directory;
    for (const path of printed2.match(/(?<=^cargo::?rerun-if-changed=)[^\r\n]+/gm) ?? []) {
      if (home !== void 0 || isAbsolute8(path) && isInside(path))
        files[resolve13(home ?? "", path)] = hashAt(resolve13(home ?? "", path));
    }
    variables.push(...printed2.match(/(?<=^cargo::?rerun-if-env-changed=)\S+/gm) ?? []);
  }
  const outsiders = artifacts.filter(({ package_id }) => !workspace.members.some(({ id }) => id === package_id));
  const env = { ...process.env, ...project.toolchain.env };
  variables.push(
    ...variablesAmong(
      scripts.flatMap(({ names: names2 }) => names2),
      env
    ),
    ...outsiders.flatMap(({ filenames: [file = ""] }) => variablesIn(depInfoOf(file)))
  );
  for (const path of Object.keys(files)) if (relativeInside(buildDirectory, path) !== null) delete files[path];
  const othersRead = scripts.some(canRead) || outsiders.some(({ manifest_path }) => isInside(manifest_path));
  const isBeside = artifacts.some(({ package_id: id, manifest_path }) => isPathPackage(id) && !isInside(manifest_path));
  return {
    // Cargo finishes units in any order, and the same build must give the same record.
    sources: [...sources].sort(),
    files: Object.fromEntries(Object.entries(files).sort()),
    variables: [...new Set(variables)].sort().filter((name) => !SET_BY_CARGO.test(name) && !PLUMBING.test(name)),
    repository: units.some(({ inputs }) => inputs.repository) ? "macros" : othersRead ? "others" : null,
    readsContents: othersRead || units.some(({ inputs }) => inputs.repository?.except),
    isComplete: isComplete && !isBeside && !scripts.some(({ listsVariables }) => listsVariables),
    values: [...new Set(units.flatMap(({ unit, inputs }) => foreignValues(unit, Object.keys(inputs.variables))))]
  };
}
function filesRead(project, { files, repository }) {
  const known4 = Object.keys(files).filter((path) => files[path] !== null);
  return repository === "macros" ? [.../* @__PURE__ */ new Set([...known4, ...viewOfRepository(project).files()])] : known4;
}
function viewOfRepository({ checkout, targetDirectory, buildDirectory }) {
  return viewOfDirectory(checkout.root, [targetDirectory, buildDirectory]);
}
function hashesOfVariables({ runEnv, call, volatileEnv }, names2) {
  const env = { ...process.env, ...call?.env, ...runEnv };
  const hashOfValue = (name, value = env[name]) => value === void 0 ? null : volatileEnv.includes(name) ? "set" : hashOf(value);
  return Object.fromEntries(names2.map((name) => [name, hashOfValue(name)]));
}
function buildScriptOutput(outDirectory) {
  const beside = (...path) => readIfPresent(join25(outDirectory, "..", ...path));
  return beside("output") ?? beside("run", "stdout") ?? "";
}
function joinedReads(first, second) {
  const both = (key) => [.../* @__PURE__ */ new Set([...first[key], ...second[key]])];
  return {
    sources: both("sources"),
    files: { ...first.files, ...second.files },
    variables: both("variables"),
    repository: second.repository === "macros" ? "macros" : first.repository ?? second.repository,
    readsContents: first.readsContents || second.readsContents,
    isComplete: first.isComplete && second.isComplete,
    values: both("values")
  };
}

// src/cargo/store/builds.ts
function openBuildRecord(project, plan) {
  const { store, checkout, workspace, progress } = project;
  const paths = portability({ build: project.buildDirectory, target: project.targetDirectory, root: checkout.root });
  const key = keyOf4(project, plan, paths);
  const startedAt = Date.now();
  const hashOfRepository = (view, readsContents) => readsContents ? hashOf(view.hashWithout([]), project.commit) : view.hashOfNames();
  const lockFile = join26(workspace.root, "Cargo.lock");
  return {
    async read() {
      const records2 = store.readRecords(key).filter(({ isOurs: isOurs2 }) => isOurs2 || project.replays);
      if (records2.length === 0 || project.rustdoc === "only" && wantsAllPages(project)) return null;
      if (!existsSync16(lockFile)) await resolveDependencies(project);
      const repository = viewOfRepository(project);
      for (const { value: record3, keep: keep2 } of records2) {
        const isCurrent = Object.entries(record3.files).every(([path, hash]) => hashAt(paths.local(path)) === hash) && isDeepStrictEqual2(record3.variables, hashesOfVariables(project, Object.keys(record3.variables))) && (record3.repository === null || record3.repository === hashOfRepository(repository, record3.readsContents));
        const bytes = isCurrent && store.readObject(record3.build);
        if (!bytes) continue;
        keep2();
        progress.step(`compiled 0 units, replayed ${record3.units}`);
        const { packages, compiled, reads, ...rest } = parsePortable(bytes, paths);
        const files = Object.fromEntries(Object.entries(record3.files).map(([path, hash]) => [paths.local(path), hash]));
        return {
          ...rest,
          packages: new Map(packages),
          reads: { ...reads, files: Object.fromEntries(Object.entries(files).filter(([path]) => path !== lockFile)) },
          compiled: compiled.map((each) => {
            const member = workspace.members[each.member];
            return { ...each, member, target: member.targets[each.target] };
          })
        };
      }
      return null;
    },
    write(build2, units) {
      const { files, ...reads } = build2.reads;
      const view = reads.repository && viewOfRepository(project);
      if (!isWhole(build2) || view?.hasChangedSince(startedAt) || key !== keyOf4(project, plan, paths)) return;
      const stored = {
        ...build2,
        reads,
        packages: [...build2.packages],
        artifacts: build2.artifacts.map(
          ({ package_id, manifest_path, features, target: { name, kind, src_path, edition } }) => ({
            ...{ package_id, manifest_path, features, filenames: [], fresh: false },
            target: { name, kind, src_path, edition }
          })
        ),
        compiled: build2.compiled.map((each) => ({
          ...each,
          member: workspace.members.indexOf(each.member),
          target: each.member.targets.indexOf(each.target)
        }))
      };
      const all = Object.entries({ ...files, [lockFile]: hashAt(lockFile) });
      const record3 = {
        files: Object.fromEntries(all.map(([path, hash]) => [paths.portable(path), hash])),
        variables: hashesOfVariables(project, reads.variables),
        repository: view && hashOfRepository(view, reads.readsContents),
        readsContents: reads.readsContents,
        build: store.writeObject(stringifyPortable(stored, paths), build2.isPrivate),
        units
      };
      store.writeRecord(key, record3, build2.isPrivate || holdsInherited(record3.variables));
    }
  };
}
async function resolveDependencies({ directory, args, toolchain }) {
  if (hasOption(args.options, "--ignore-rust-version")) return;
  await run("cargo", ["generate-lockfile", ...toArgv(args.options, "global")], { cwd: directory, env: toolchain.env });
}
function holdsInherited(variables) {
  return Object.entries(variables).some(([name, hash]) => hash !== null && hash !== "set" && !PUBLIC.test(name));
}
var SETTINGS2 = /^(CARGO|RUST|CLIPPY)(?!\w*(TOKEN|_TERM_|_HTTP_|_NET_|_LOG|_BACKTRACE|_TARGET_DIR|_PKG_|_MANIFEST_|_HACK_))/;
function keyOf4(project, { flags, forced }, paths) {
  const { toolchain, args, settings, workspace, call } = project;
  const env = Object.entries({ ...process.env, ...toolchain.env }).filter(
    ([name, value]) => value !== void 0 && SETTINGS2.test(name) && (!PLUMBING.test(name) || name.startsWith("CARGO_BUILD_"))
  );
  const directories = (toolchain.env.PATH ?? process.env.PATH ?? "").split(delimiter4);
  const cargo = directories.map((directory) => realPath(join26(directory, `cargo${EXE}`))).find(Boolean);
  const manifests = [join26(workspace.root, "Cargo.toml"), ...workspace.members.map(({ manifestPath }) => manifestPath)];
  const all = [
    [BUNDLE_HASH, systemIdentity(), toolchain.version, toolchain.clippy !== null, cargo, project.runEnv, env.sort()],
    [project.directory, toArgv(args.options), args.noDeps, args.isDefault, flags, forced],
    [project.rustdoc, project.rustdoc === "only" && call && [call.command, call.args]],
    // Cargo finds targets by looking into directories.
    workspace.members.map(({ targets }) => targets),
    [...manifests, ...settings.files].map((path) => [path, hashAt(path)])
  ];
  return hashOf(stringifyPortable(all, paths));
}

// src/cargo/run/cargo-lints.ts
import { resolve as resolve14 } from "node:path";
var NAME = /`(cargo::\w+)` is set to/;
var TALLY2 = /^(?:warning: (?:`(.+)`|workspace) \(manifest\) generated|error: could not (?:parse|finalize) (?:`(.+)`|workspace) \(manifest\) due to|error: encountered \d+ errors?(?:\(s\))? while running lints)/;
var CONTINUES = /^( *\d* *[|=+~-]|\.\.\.|help:|note:| +(-->|:::))/;
function cargoLintsIn(project, stderr) {
  const blocks = [];
  for (const line of stderr) {
    if (CONTINUES.test(line) && blocks.length > 0) blocks[blocks.length - 1] += `
${line}`;
    else blocks.push(line);
  }
  const wordingOf2 = (block) => (block.split("\n", 1)[0] ?? "").replace(/`[^`]*`/g, "");
  let last2;
  return blocks.flatMap((block, index) => {
    const isAnother = last2 && block.includes("\n") && (wordingOf2(block) === last2.wording || block.includes("Cargo.toml:"));
    const lint = NAME.exec(block)?.[1] ?? (isAnother ? last2?.lint : void 0);
    last2 = lint === void 0 ? void 0 : { lint, wording: wordingOf2(block) };
    if (lint === void 0) return [];
    const [, warned, refused = warned] = TALLY2.exec(blocks.find((each, at) => at > index && TALLY2.test(each)) ?? "") ?? [];
    return toDiagnostic(block, lint, refused, project) ?? [];
  });
}
function toDiagnostic(rendered, lint, packageName, project) {
  const { members, root } = project.workspace;
  const [, level, message = ""] = /^(warning|error): (.*)/.exec(rendered) ?? [];
  const [, file, line = 1, column = 1] = /--> (.*Cargo\.toml)(?::(\d+):(\d+))?$/m.exec(rendered) ?? [];
  const named = members.find(({ name }) => name === packageName);
  const path = file === void 0 ? project.locate(named?.manifestPath ?? resolve14(root, "Cargo.toml")) : project.locate(file) ?? project.locate(resolve14(project.directory, file));
  const member = members.find(({ manifestPath }) => project.locate(manifestPath) === path) ?? named ?? members[0];
  if (member === void 0) return null;
  const start2 = { line: Number(line), column: Number(column) };
  const width = rendered.includes(`${file}:${line}:`) ? /\| *(\^+)/.exec(rendered)?.[1]?.length ?? 0 : 0;
  const text = [...path && project.checkout.tree.lines(path)?.[start2.line - 1] || ""].slice(start2.column - 1).join("");
  const subject = message.includes("`") || width === 0 ? void 0 : /^"?([\w-]+)/.exec(text)?.[1];
  const setting = manifestSettings(project, member, "cargo").findLast(
    ({ name }) => name === lint || CARGO_GROUPS.get(name)?.has(lint)
  );
  return {
    lint,
    severity: level === "error" ? "deny" : "warn",
    message: subject ? `${message}: \`${subject}\`` : message,
    place: path === null ? null : { path, ...start2, endLine: start2.line, endColumn: start2.column + width },
    notes: [...rendered.matchAll(/^(?: *= )?help: (.*)/gm)].map(([, help = ""]) => ({ kind: "help", message: help })),
    rendered,
    source: setting?.source,
    reason: setting?.reason ?? void 0,
    part: partOf(member.name),
    package: member.name
  };
}
function isAboutLints(error, lints) {
  return lints.some(
    ({ rendered = "", severity }) => severity === "deny" && (TALLY2.test(error) || error.startsWith(rendered.trim()))
  );
}
function withoutCargoLints(options) {
  const kept = options.filter(({ words }) => words.join(" ") !== "-Z cargo-lints");
  return [...toArgv(kept), "--config", "unstable.cargo-lints=false"];
}

// src/cargo/run/invoke.ts
import { existsSync as existsSync17, rmSync as rmSync5, statSync as statSync10 } from "node:fs";
import { dirname as dirname15, join as join29 } from "node:path";

// src/cargo/store/units.ts
import { relative as relative4, resolve as resolve15 } from "node:path";

// src/rust/interface.ts
import { basename as basename11 } from "node:path";
var STANDARD_MACRO = /^((debug_)?assert(_eq|_ne)?|e?print(ln)?|write(ln)?|format(_args)?|panic|unreachable|todo|unimplemented|vec|matches|dbg|cfg|concat|stringify)$/;
var BUILT_IN_ATTRIBUTE = /^(cfg|allow|warn|deny|forbid|expect|inline|cold|must_use|doc|deprecated|track_caller|non_exhaustive|repr|path|target_feature|macro_use|(rustfmt|clippy)::\w+)$/;
var BUILT_IN_DERIVE = /^(Debug|Clone|Copy|Default|PartialEq|Eq|PartialOrd|Ord|Hash)$/;
var MAY_SHOW_MORE = /\b(line|column|include|include_str|include_bytes|macro_rules)\s*[!/]|\bfeature\s*[(/]/;
function isInterfaceSame(before, after) {
  const changed = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
  if (changed.some((path) => !isRustFile(path) || !(path in before && path in after))) return false;
  const texts = Object.entries(after).flatMap(([path, text]) => isRustFile(path) ? text : []);
  if (texts.some((text) => MAY_SHOW_MORE.test(text) && showsMore(parseRust(text), changed))) return false;
  const names2 = /* @__PURE__ */ new Set();
  for (const path of changed) {
    const [old, now] = [before, after].map((sources) => {
      const file = parseRust(sources[path] ?? "");
      const found = interfaceOf(file);
      return found && { ...found, text: found.spans.map((span) => spelled(file, span)).join("\n") };
    });
    if (!old || !now || old.text !== now.text) return false;
    const [was, is] = [old, now].map((each) => new Set(each.privateFunctions.map(({ signature }) => signature)));
    for (const { name, signature } of [...old.privateFunctions, ...now.privateFunctions]) {
      if (!(was?.has(signature) && is?.has(signature))) names2.add(name);
    }
  }
  return !texts.some((text) => {
    if (![...names2].some((name) => text.includes(name))) return false;
    const file = parseRust(text);
    const spans = interfaceOf(file)?.spans ?? [{ start: 0, end: text.length }];
    return spans.some(
      (span) => (spelled(file, span).match(new RegExp("\\p{XID_Continue}+", "gu")) ?? []).some((word) => names2.has(word))
    );
  });
}
function showsMore(file, changed) {
  const mayIncludeChange = (argument) => {
    const last2 = leavesIn(file, argument).findLast(({ kind }) => kind === "string");
    const path = last2 ? stringValue(last2) : "";
    return !/\w\.\w+$/.test(path) || changed.some((each) => path.endsWith(basename11(each)));
  };
  return file.calls.some(
    ({ name, body }) => name === "line" || name === "column" || /^include(_str|_bytes)?$/.test(name) && mayIncludeChange(body)
  ) || file.definitions.some(({ name }) => STANDARD_MACRO.test(name)) || file.attributes.some(
    ({ meta, condition }) => meta.name === "feature" && meta.list && !/^(docsrs|doc|doc_cfg)$/.test(condition?.text ?? "")
  );
}
function interfaceOf(file) {
  if (!file.isWellFormed || file.attributes.some(({ meta }) => meta.name === "macro_export")) return null;
  const result = { spans: [], privateFunctions: [] };
  addItems(file, file.tokens, [], result);
  return result;
}
function addItems(file, tokens, module, into) {
  const nodes = nodesOf(tokens);
  for (const [index, { start: start2 }] of tokens.entries()) {
    if (attributeLength(tokens, index) === 3) into.spans.push({ start: start2, end: tokens[index + 2].end });
  }
  const mayHideExport = nodes.some(
    (node) => node.kind !== "item" || node.keyword === "use" && node.tokens[0]?.text === "pub" && leavesIn(file, node).some(({ text }) => text === "*")
  );
  for (const [index, node] of nodes.entries()) {
    const attributes = within(file.attributes, { start: node.head, end: node.start });
    if (attributes.some(
      ({ meta, condition }) => meta.name === "cfg" && !condition && meta.list?.length === 1 && meta.list[0]?.name === "test"
    ))
      continue;
    const body = node.kind === "item" && node.tokens.at(-1)?.text === "{}" ? node.tokens.at(-1) : null;
    const heading = { start: node.head, end: (body?.start ?? node.end) + 1 };
    if (!attributes.every(isBuiltIn) || node.kind !== "item" || node.keyword === "macro_rules") {
      const [first] = within(file.comments, { start: nodes[index - 1]?.end ?? tokens[0]?.start ?? 0, end: node.head });
      const start2 = index === 0 ? file.leaves[countWhile(file.leaves, (leaf) => leaf.start < node.head) - 1]?.end ?? 0 : first?.start ?? node.head;
      into.spans.push({ start: start2, end: node.end, isVerbatim: true });
    } else if (body && module && module.length < LIMITS.nesting && /^(mod|impl|trait)$/.test(node.keyword)) {
      into.spans.push(heading);
      addItems(file, body.children, node.keyword === "mod" ? [...module, node.name ?? ""] : null, into);
      into.spans.push({ start: body.end - 1, end: body.end });
    } else if (body && node.keyword === "fn") {
      const seen = visiblePartsOf(file, node, body);
      const isPublic = node.tokens[0]?.text === "pub" && node.tokens[1]?.text !== "()";
      if (!module || mayHideExport || isPublic || seen.length > 0) into.spans.push(heading, ...seen);
      else
        into.privateFunctions.push({
          name: node.name ?? "",
          signature: `${module.join("::")} ${spelled(file, heading)}`
        });
    } else {
      into.spans.push({ start: node.head, end: node.end });
    }
  }
}
function visiblePartsOf(file, { tokens }, body) {
  const attributes = within(file.attributes, body);
  if (!attributes.every(isBuiltIn)) return [{ ...body, isVerbatim: true }];
  const modifiers = tokens.slice(
    0,
    tokens.findIndex(({ text }) => text === "fn")
  );
  const returned = { start: tokens.find(({ text }) => text === "->")?.start ?? body.start, end: body.start };
  const words = wordsIn(file, body);
  const isWhollySeen = modifiers.some(({ text }) => text === "const" || text === "async") || wordsIn(file, returned).includes("impl") || within(file.calls, returned).length > 0 || attributes.some(({ inner }) => inner) || words.some((word) => word === "impl" || word === "macro_rules");
  const calls = within(file.calls, body).filter(
    ({ name, start: start2 }) => !STANDARD_MACRO.test(name) || !file.text.startsWith(name, start2) || file.text.startsWith("::", start2 + name.length)
  );
  let end = 0;
  const outermost2 = calls.filter((call) => {
    const isInside = call.start < end;
    end = Math.max(end, call.end);
    return !isInside;
  });
  const decidesNames = attributes.length > 0 || words.some((word) => /^(use|type|mod|struct|enum|union|trait|const)$/.test(word));
  return isWhollySeen || calls.length > 0 && decidesNames ? [body] : outermost2.map((call) => ({ ...call, isVerbatim: true }));
}
function isBuiltIn({ meta: { name, list } }) {
  return name === "derive" ? (list ?? []).every((each) => BUILT_IN_DERIVE.test(each.name ?? "")) : BUILT_IN_ATTRIBUTE.test(name ?? "");
}
function spelled(file, span) {
  if (span.isVerbatim) return file.text.slice(span.start, span.end).trim();
  return leavesIn(file, span).map(({ text, start: start2 }, index, all) => all[index - 1]?.end === start2 ? text : ` ${text}`).join("");
}

// src/cargo/run/document.ts
import { join as join27 } from "node:path";
var OUR_MARK = "--cfg=lintgate_ran_rustdoc";
async function documentUnit(project, call, flags) {
  const scratch = scratchDirectory("doc");
  const given = argumentsOf(call).filter((arg) => arg !== OUR_MARK);
  const args = given.with(given.indexOf("--out-dir") + 1, call.pages ?? scratch);
  const run2 = async (command, words) => {
    const { code: code2, lines } = await call.compile([...command, ...withinLimit(call, words)], "");
    return { code: code2, lines: lines.filter((line) => artifactIn(line) === null) };
  };
  const first = await run2(compilerChain(project, call), [...args, ...flags]);
  const second = first.code === 1 ? await run2(compilerChain(project, call), ["--cap-lints=warn", ...args, ...flags]) : null;
  const exit = (second ?? first).code;
  const depInfo = join27(scratch, "unit.d");
  const isListed = exit === 0 && !args.some((arg) => READS_A_FILE.test(arg)) && (await run2(
    [project.toolchain.rustc],
    [...forCompiler(args), "--cfg=doc", "--cap-lints=allow", `--emit=dep-info=${depInfo}`]
  )).code === 0;
  return {
    output: first.lines,
    capped: second?.lines,
    exit,
    artifacts: [],
    depInfo: isListed ? readIfPresent(depInfo) : null
  };
}
var READS_A_FILE = /^(--(html-|markdown-|extend-css|theme|index-page|with-examples|scrape-examples)|-e$)/;
var SHARED_WITH_COMPILER2 = /^(--(edition|crate-type|crate-name|target|cfg|extern|sysroot)(=|$)|-[LCZ])/;
function forCompiler(args) {
  const takesValue = (arg = "") => SHARED_WITH_COMPILER2.test(arg) && /^(--[\w-]+|-\w)$/.test(arg);
  const source = args.indexOf("--crate-name") + 2;
  return args.filter((arg, index) => index === source || SHARED_WITH_COMPILER2.test(arg) || takesValue(args[index - 1]));
}

// src/cargo/store/artifacts.ts
import { readFileSync as readFileSync8 } from "node:fs";
import { basename as basename12, join as join28 } from "node:path";
function storeArtifacts(unit, paths, sourceFiles, isPrivate) {
  const { store, checkout } = unit.project;
  const files = paths.map((path) => ({ name: basename12(path).replace(unit.call.stem, "*"), bytes: readFileSync8(path) }));
  const objects = Object.fromEntries(
    files.map(({ name, bytes }) => [name, store.writeObject(bytes, isPrivate && bytes.length > 0)])
  );
  if (!unit.call.isLibrary) return { objects };
  const hashes2 = hashesOf(unit, sourceFiles);
  const textOf2 = (path) => path.endsWith(".rs") ? readFileSync8(unit.local(path), "utf8") : hashes2[path] ?? "";
  const sources = Object.fromEntries(Object.keys(hashes2).map((path) => [path, textOf2(path)]));
  const macroFiles = Object.keys(sources).filter((path) => sources[path]?.includes("macro_export"));
  return {
    objects,
    library: {
      root: checkout.root,
      hashes: hashes2,
      macroFiles,
      loads: cratesLoaded(files.find(({ name }) => name.endsWith(".rmeta"))?.bytes, unit.call.stem),
      sources: store.writeObject(JSON.stringify(sources), isPrivate)
    }
  };
}
function cratesLoaded(metadata, stem) {
  const suffixes = metadata?.toString("latin1").match(/-[0-9a-f]{16}(?![0-9a-f/\\])/g) ?? [];
  const others = [...new Set(suffixes)].filter((suffix) => !stem.endsWith(suffix));
  return others.length > 0 ? hashOf(others.sort()) : null;
}
function restoreArtifacts({ project: { store }, call }, { objects }) {
  const files = Object.entries(objects).map(([name, object]) => ({ name, bytes: store.readObject(object) }));
  if (files.some(({ bytes }) => bytes === null)) return false;
  for (const { name, bytes } of files) {
    const path = join28(call.outDirectory, basename12(name).replace("*", call.stem));
    replaceFile(path, bytes ?? "", name.endsWith(".rmeta") ? 420 : 493);
  }
  return true;
}
function sourcesOf({ project }, { library }) {
  return JSON.parse((library && project.store.readObject(library.sources)?.toString()) ?? "null");
}
function isQuotable({ project }, { library }, path) {
  const hash = library?.hashes[path];
  if (!library || hash === void 0 || !path.startsWith("\0root")) return true;
  return [library.root, project.checkout.root].every((root) => hashAt(portability({ root }).local(path)) === hash);
}
function markPrivate(store, { objects }) {
  for (const bytes of Object.values(objects).map(store.readObject)) if (bytes?.length) store.writeObject(bytes, true);
}

// src/cargo/store/units.ts
var UNUSABLE_LIBRARY = /^E0(460|461|463|464|514|519|523|786)$/;
function openUnitStore(project, reuse) {
  const { store } = project;
  const seen = [];
  const restored = [];
  let isComplete = true;
  let hasStandIn = false;
  const look = () => viewOfRepository(project);
  const [atStart, afterScriptOf, atEnd] = [once(look), memoize(look), once(look)];
  const viewFor = ({ member, target }) => member.targets.some((each) => each !== target && each.kinds.includes("custom-build")) ? afterScriptOf(member.name) : atStart();
  const usesPrivateUnit = ({ argv }) => seen.some(
    ({ unit, record: record3 }) => record3.isPrivate && valuesOf(argv, "--extern").some((given) => given.includes(unit.call.stem))
  );
  function replay(unit, record3) {
    const artifacts = reuse === "interfaces" && record3.earlier || record3.artifacts;
    const output = store.readObject(record3.output);
    if (!output || !canStandIn(unit, artifacts) || !restoreArtifacts(unit, artifacts)) return null;
    for (const { objects, library } of [record3.artifacts, artifacts]) {
      for (const object of [...Object.values(objects), ...library ? [library.sources] : []]) store.keepObject(object);
    }
    restored.push(artifacts);
    hasStandIn ||= artifacts !== record3.artifacts;
    return parsePortable(output, unit);
  }
  function canStandIn(unit, artifacts) {
    const { macroFiles = [], hashes: hashes2 = {} } = artifacts.library ?? {};
    return (reuse === "interfaces" ? macroFiles : Object.keys(hashes2)).every(
      (path) => isQuotable(unit, artifacts, path)
    );
  }
  function earlierMetadata(unit, own, candidates2) {
    const { call } = unit;
    const isUnread = call.target.kinds.includes("example") || valuesOf(call.argv, "--cfg").includes("test");
    if (reuse !== "interfaces" || !call.isCheckedOnly || !call.isLibrary || isUnread) return void 0;
    const now = sourcesOf(unit, own);
    for (const { earlier, artifacts } of candidates2.slice(0, 2)) {
      const candidate = earlier ?? artifacts;
      const then = sourcesOf(unit, candidate);
      if (!own.library?.loads || own.library.loads !== candidate.library?.loads) continue;
      if (!then || !now || !canStandIn(unit, candidate) || !isInterfaceSame(then, now)) continue;
      if (!restoreArtifacts(unit, candidate)) continue;
      restored.push(candidate);
      hasStandIn = true;
      return candidate;
    }
    return void 0;
  }
  function inThisCheckout({ output, capped: capped2, exit, leftOut }) {
    const shared = { build: project.buildDirectory, target: project.targetDirectory };
    const here = portability({ ...shared, root: project.checkout.root });
    const roots = [...new Set(restored.flatMap(({ library }) => library?.root ?? []))].filter(
      (root) => root !== project.checkout.root
    );
    const moves = roots.map((root) => portability({ ...shared, root }));
    const moved = (line) => moves.reduce((text, there) => here.local(there.portable(text)), line);
    return { output: output.map(moved), capped: capped2?.map(moved), exit, leftOut };
  }
  const self = {
    retryWith: null,
    async obtain(call, flags, onCompile) {
      const unit = unitIn(project, call, flags);
      const key = keyOf3(unit);
      const records2 = (key === null ? [] : store.readRecords(key)).filter(
        ({ isOurs: isOurs2 }) => reuse !== "nothing" && (isOurs2 || project.replays) && !call.pages
      );
      const startedAt = Date.now() + 1;
      const reasons = [];
      const candidates2 = [];
      for (const { value: record4, keep: keep2 } of records2) {
        const { files, others } = changesSince(record4.inputs, unit, viewFor(call));
        const output2 = files.length + others.length === 0 && replay(unit, record4);
        if (output2 && (project.args.isDefault || !output2.leftOut)) {
          keep2();
          seen.push({ unit, record: record4, unsavedKey: null, startedAt });
          return { ...output2, sources: record4.sources.map(unit.local) };
        }
        const [changed] = [...files.map((path) => relative4(project.checkout.root, unit.local(path)) || "."), ...others];
        reasons.push(changed === void 0 ? "its stored files cannot be used here" : `${changed} changed`);
        if (others.length === 0 && files.every((path) => record4.sources.includes(path))) candidates2.push(record4);
      }
      onCompile(reasons[0] ?? (call.pages ? "its pages are wanted" : whyNoRecord(key, project)));
      const compiled = await (call.pages === void 0 ? compileUnit : documentUnit)(project, call, flags);
      const result = inThisCheckout(compiled);
      const read = {
        sources: sourcesIn(compiled.depInfo ?? "", call.cwd),
        variables: variablesIn(compiled.depInfo ?? "")
      };
      const lines = [...result.output, ...result.capped ?? []];
      const mentioned = filesMentionedIn(lines, call.cwd).filter((path) => !read.sources.includes(path));
      const isOutdated = mentioned.some(
        (path) => restored.some((each) => !isQuotable(unit, each, unit.portable(path)))
      );
      const isBroken2 = result.exit > 1 || result.exit === 1 && errorCodes(lines).some((code2) => UNUSABLE_LIBRARY.test(code2));
      if (restored.length > 0 && isBroken2) self.retryWith = "nothing";
      else if (isOutdated || hasStandIn && result.exit === 1)
        self.retryWith ??= reuse === "interfaces" ? "exact" : "nothing";
      const wasEdited = (path) => !/\.git[\\/](.+[\\/])?index$/.test(path) && hasChangedSince(path, startedAt);
      const isUnsure = isOutdated || read.sources.length === 0 || read.sources.some(wasEdited);
      if (key === null || result.exit !== 0 || isUnsure) {
        isComplete = false;
        return { ...result, sources: read.sources };
      }
      const values = foreignValues(unit, read.variables);
      const isPrivate = values.length > 0 || usesPrivateUnit(call);
      const paths = compiled.artifacts.map((path) => resolve15(call.cwd, path));
      const artifacts = storeArtifacts(unit, paths, read.sources, isPrivate);
      const output = stringifyPortable(result, unit);
      const record3 = {
        inputs: inputsOf(unit, read, mentioned),
        sources: read.sources.map(unit.portable),
        output: store.writeObject(output, isPrivate && lines.length > 0),
        artifacts,
        unused: compiled.unused ?? [],
        earlier: earlierMetadata(unit, artifacts, candidates2),
        isPrivate
      };
      seen.push({ unit, record: record3, unsavedKey: key, startedAt });
      return { ...result, sources: read.sources };
    },
    save(built) {
      const users = seen.map(({ unit, record: record3 }) => ({
        call: unit.call,
        sources: record3.sources.map(unit.local),
        unused: record3.unused
      }));
      const compiled = [...new Set(users.flatMap(({ sources }) => sources))].filter(isRustFile).sort();
      const reaches = reachesIn(project, built, users);
      for (const [index, { unit, record: record3, unsavedKey, startedAt }] of seen.entries()) {
        if (unsavedKey === null) continue;
        const user = users[index];
        const reach = reaches.macros(user);
        record3.inputs = withMacroInputs(record3.inputs, unit, reach, user.sources.filter(isRustFile), compiled, atEnd());
        record3.isPrivate ||= foreignValues(unit, Object.keys(record3.inputs.variables)).length > 0 || usesPrivateUnit(unit.call);
        if (record3.isPrivate) markPrivate(store, record3.artifacts);
        if (reach.readsFiles && (atEnd().hasChangedSince(startedAt) || atEnd().files().length > MOST_FILES2))
          isComplete = false;
        else store.writeRecord(unsavedKey, record3, record3.isPrivate);
      }
      const scripts = users.filter(({ call }) => call.target.kinds.includes("custom-build")).map(reaches.script);
      const units = seen.map(({ unit, record: { inputs, sources } }) => ({ unit, inputs, sources }));
      return readsOf(project, built, units, scripts, isComplete);
    }
  };
  return self;
}
function whyNoRecord(key, { replays }) {
  if (key === null) return "a unit that links a native library, or that your own wrapper compiles, is never stored";
  return replays ? "there is no record of it with this toolchain, command line and configuration" : "this run replays nothing";
}
function filesMentionedIn(lines, cwd) {
  const names2 = new Set(lines.flatMap((line) => line.match(/(?<="file_name":)"(?:[^"\\\p{Cc}]|\\["\\])*"/gu) ?? []));
  return [...names2].map((name) => resolve15(cwd, JSON.parse(name)));
}

// src/cargo/run/server.ts
import { randomUUID } from "node:crypto";
import { createServer } from "node:net";
var Disconnected = class extends Error {
};
async function serveWrappers(answer, work) {
  const sockets = /* @__PURE__ */ new Set();
  const faults = [];
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    converse(socket, session, answer).catch((error) => {
      if (!(error instanceof Disconnected)) faults.push(error);
      socket.destroy();
    });
  });
  await new Promise((resolve20, reject) => server.once("error", reject).listen(0, "127.0.0.1", resolve20)).catch(
    (error) => {
      throw new UserError(`lintgate's compiler wrapper needs a port on 127.0.0.1: ${messageOf(error)}`);
    }
  );
  const session = `${server.address().port}:${randomUUID()}`;
  try {
    const result = await work(session);
    if (faults.length > 0) throw faults[0];
    return result;
  } finally {
    server.close();
    for (const socket of sockets) socket.destroy();
  }
}
async function converse(socket, session, answer) {
  const { receive, expect } = messagesFrom(socket);
  await expect(encode([session]));
  const [cwd = ""] = await receive();
  const command = await receive();
  const variables = await receive();
  const order = await answer({
    cwd,
    command,
    env: Object.fromEntries(variables.flatMap((name, at) => at % 2 === 0 ? [[name, variables[at + 1] ?? ""]] : [])),
    async compile(compiler, clippyArgs) {
      socket.write(encode(["compile", clippyArgs, ...compiler]));
      const [code2, stderr = ""] = await receive();
      return { code: Number(code2), lines: stderr.split(/\r?\n/).filter(Boolean) };
    }
  });
  socket.end(
    encode(
      "pass" in order ? ["pass", ...order.pass] : ["exit", `${order.code}`, order.stdout ?? "", order.stderr ?? ""]
    )
  );
}
function encode(strings) {
  const length = (value) => {
    const bytes = Buffer.alloc(4);
    bytes.writeUInt32LE(value);
    return bytes;
  };
  const pieces = strings.map((string) => Buffer.from(string)).flatMap((bytes) => [length(bytes.length), bytes]);
  return Buffer.concat([length(strings.length), ...pieces]);
}
function messagesFrom(socket) {
  const chunks = socket[Symbol.asyncIterator]();
  let unread = Buffer.alloc(0);
  const take2 = async (count) => {
    const pieces = [unread];
    for (let size = unread.length; size < count; ) {
      const { value } = await chunks.next().catch(() => ({ value: void 0 }));
      if (!value) throw new Disconnected();
      pieces.push(value);
      size += value.length;
    }
    const all = pieces.length > 1 ? Buffer.concat(pieces) : unread;
    unread = all.subarray(count);
    return all.subarray(0, count);
  };
  return {
    async expect(bytes) {
      if (!(await take2(bytes.length)).equals(bytes)) throw new Disconnected();
    },
    async receive() {
      const strings = [];
      for (let left = (await take2(4)).readUInt32LE(); left > 0; left--) {
        strings.push((await take2((await take2(4)).readUInt32LE())).toString());
      }
      return strings;
    }
  };
}

// src/cargo/run/tally.ts
var MOST_NAMED = 8;
function createTally(progress) {
  const compiled = [];
  let total = 0;
  return {
    count(call, obtain) {
      const { name } = call.member;
      total++;
      return obtain((why) => {
        const verb = call.isCheckedOnly ? "    Checking" : "   Compiling";
        if (!compiled.includes(name)) progress.chatter(`${verb} ${name} v${call.env.CARGO_PKG_VERSION}`);
        compiled.push(name);
        progress.detail?.(
          `compiling ${name} (${labelOf(call.target.name, call.target.kinds, call.argv.includes("--test"))}): ${why}`
        );
      });
    },
    report() {
      const names2 = [...new Set(compiled)].sort();
      const where2 = names2.length > 0 ? ` (${firstFew(names2, MOST_NAMED)})` : "";
      const units = compiled.length === 1 ? "unit" : "units";
      if (total > 0) progress.step(`compiled ${compiled.length} ${units}${where2}, replayed ${total - compiled.length}`);
    }
  };
}

// src/cargo/run/invoke.ts
async function invokeCargo(project, command, plan, extraEnv = {}) {
  const { members } = project.workspace;
  const unitStore = openUnitStore(project, plan.reuse ?? "interfaces");
  const tally2 = createTally(project.progress);
  const units = [];
  async function answer(given) {
    const call = asUnitCall(given, members);
    if (call === null) return answerQuestion(project, given);
    if (call.pages && !plan.rustdoc?.wantsPages(join29(call.pages, call.stem, "index.html"))) call.pages = null;
    inBackground(cfgsOf(project, call.argv));
    const obtain = (flags) => tally2.count(call, (onCompile) => unitStore.obtain(call, flags, onCompile));
    const { forced } = plan;
    const extra = forced && (forced.packages?.includes(call.member.name) ?? true) ? await obtain(forced.flags) : null;
    const result = await obtain(call.pages === void 0 ? plan.flags : plan.rustdoc?.flags ?? []);
    const isIgnored = forced && !extra && result.exit === 0;
    units.push({ ...extra ?? result, ...isIgnored && { output: [], capped: void 0 }, call });
    if (call.pages === void 0)
      replaceFile(depInfoPath(call), `unit:

# env-dep:${SESSION}=${call.env[SESSION]}
`);
    const printed2 = (result.capped ?? result.output).filter(
      (line) => !line.startsWith("{") || line.includes('"unused_extern_names":')
    );
    return { code: result.exit, stderr: printed2.map((line) => `${line}
`).join("") };
  }
  const env = { ...await cargoEnvironment(project), ...extraEnv };
  const said = await serveWrappers(answer, (session) => runCargo(project, command, { ...env, [SESSION]: session }));
  const reads = unitStore.save(said);
  tally2.report();
  const cannotStart = said.errors.some((block) => /could not execute process|GLIBC_/.test(block));
  const retryWith = cannotStart ? "nothing" : unitStore.retryWith;
  if (retryWith !== null && plan.reuse !== "nothing") {
    project.progress.step("building again, since a result may depend on stored files that are out of date");
    return invokeCargo(project, command, { ...plan, reuse: retryWith }, extraEnv);
  }
  if (discardOutdatedDependencies(said.artifacts)) return invokeCargo(project, command, plan, extraEnv);
  return { ...said, units, reads };
}
var SESSION = "CARGO_LINTGATE_SESSION";
function answerQuestion(project, call) {
  const [program, ...args] = call.command;
  const isDependency = program === "rustdoc" && args.includes("-o") && valuesOf(args, "--cap-lints").length > 0;
  if (isDependency && !wantsAllPages(project)) return { code: 0 };
  const isKnown2 = program !== "rustdoc" && args.join() === "-vV" && project.toolchain.clippy !== null && project.settings.userWrapper === null;
  return isKnown2 ? { code: 0, stdout: `${project.toolchain.version}
` } : { pass: [...compilerChain(project, call), ...args] };
}
function discardOutdatedDependencies(artifacts) {
  const outdated = artifacts.filter(({ fresh, package_id }) => fresh && isPathPackage(package_id)).flatMap(
    ({ filenames, manifest_path }) => filenames.filter((file) => existsSync17(file) && hasChangedSince(dirname15(manifest_path), statSync10(file).ctimeMs))
  );
  for (const file of outdated) rmSync5(file, { force: true });
  return outdated.length > 0;
}
async function cargoEnvironment(project) {
  const { toolchain, settings, borrowedBuildDirs, buildDirectory, targetDirectory } = project;
  return {
    ...toolchain.env,
    RUSTC_WORKSPACE_WRAPPER: await installWrapper(project),
    CLIPPY_ARGS: void 0,
    ...settings.buildWarnings === null ? {} : { CARGO_BUILD_WARNINGS: "warn" },
    ...borrowedBuildDirs && buildDirectory !== targetDirectory ? { CARGO_BUILD_BUILD_DIR: buildDirectory } : {}
  };
}
async function runCargo(project, command, env) {
  const result = {
    messages: [],
    artifacts: [],
    buildScripts: [],
    stderr: []
  };
  const ours = ["--keep-going", "--message-format=json", "--color=never", "--target-dir", project.targetDirectory];
  let finished = false;
  const { code: code2 } = await run("cargo", command.toSpliced(1, 0, ...ours), {
    cwd: project.directory,
    env,
    onStdoutLine(line) {
      const message = parseLine(line);
      if (message?.reason === "compiler-message" && isRustcDiagnostic(message.message)) result.messages.push(message);
      else if (message?.reason === "compiler-artifact") result.artifacts.push(message);
      else if (message?.reason === "build-script-executed") result.buildScripts.push(message);
      else if (message?.reason === "build-finished") finished = message.success === true;
      else if (message?.reason === void 0) project.progress.chatter(line);
    },
    onStderrLine(line) {
      result.stderr.push(line);
      const [, name, version] = /^ +(?:Checking|Compiling) (\S+) v(\S+) \(/.exec(line) ?? [];
      if (!version || !project.workspace.members.some((member) => member.name === name)) project.progress.chatter(line);
    }
  });
  return { ...result, succeeded: code2 === 0 && finished, errors: errorBlocks(result.stderr) };
}

// src/cargo/run/rustdoc.ts
import { existsSync as existsSync18, readdirSync as readdirSync8, rmSync as rmSync6 } from "node:fs";
import { join as join30 } from "node:path";
async function documentedUnits(project, plan) {
  const isAlone = project.rustdoc === "only";
  const flags = readLintFlags(plan.forced?.flags ?? plan.flags).settings.filter(({ name }) => name.startsWith("rustdoc::") || name === "warnings").map(({ level, name }) => `--${level}=${name}`);
  const own = join30(project.targetDirectory, "lintgate", "doc");
  const place = project.borrowedBuildDirs ? { ...project, targetDirectory: own, buildDirectory: own } : project;
  const present = removeFrontPages(place);
  const wantsPages = (frontPage) => wantsAllPages(project) || present.has(frontPage);
  const invocation = await invokeCargo(
    place,
    commandFor(project),
    // rustdoc reads the documentation in a library's metadata.
    { flags: isAlone ? [] : plan.flags, reuse: "exact", rustdoc: { flags, wantsPages } },
    { RUSTDOC: await installRustdocWrapper(place), ...withOurMark(project) }
  );
  const { succeeded, artifacts, errors, stderr } = invocation;
  const units = [];
  for (const each of invocation.units) {
    const unit = await memberUnit(project, each);
    const diagnostics = unit.diagnostics.filter(
      ({ lint, severity }) => isAlone || severity === "error" || lint?.startsWith("rustdoc::")
    );
    const cfgs = [...unit.cfgs.filter((cfg) => cfg !== "clippy"), "doc"];
    const rustflags = isAlone ? unit.rustflags : { deniesWarnings: false, cap: null };
    if (each.call.pages !== void 0)
      units.push({ ...unit, label: `${unit.label} doc`, cfgs, diagnostics, rustflags, takesOurFlags: true });
    else if (isAlone && (each.exit !== 0 || project.call && stopsCargo(unit))) units.push(unit);
  }
  const hasErrors = (name) => units.some((unit) => unit.package === name && unit.diagnostics.some(({ severity }) => severity === "error"));
  const unexplained = errors.filter(
    (block) => !hasErrors(/^error: could not (?:document|compile) `([^`]+)`/.exec(block)?.[1])
  );
  if (!succeeded && errors.length === 0) unexplained.push(stderr.at(-1) ?? "it gave no reason");
  const isUnheard = ({ package_id: id, fresh, filenames }) => fresh && filenames.some((file) => file.endsWith(".html")) && project.workspace.members.some((each) => each.id === id);
  if (artifacts.some(isUnheard)) unexplained.push("it kept old pages, and did not call rustdoc");
  return { invocation, units, problems: unexplained.map((block) => `cargo doc failed: ${causeOf(block)}`) };
}
function commandFor({ args, call, rustdoc }) {
  const isKept = ({ name, role }) => rustdoc === "only" && !args.isDefault ? name !== "--all-targets" : role !== "testTargets";
  const options = toArgv(args.options.filter((option) => call || isKept(option)));
  if (call?.command !== "rustdoc") return ["doc", ...call && !args.noDeps ? [] : ["--no-deps"], ...options];
  const rest = call.args.includes("--") ? call.args.slice(call.args.indexOf("--")) : [];
  return ["rustdoc", ...options, ...withoutFlags(rest, DENY_WARNINGS)];
}
function stopsCargo({ diagnostics, rustflags }) {
  return diagnostics.some(({ severity }) => severity !== "warn" || rustflags.deniesWarnings);
}
function withOurMark({ toolchain }) {
  const env = { ...process.env, ...toolchain.env };
  const words = rustflagsInEnvironment(env, "RUSTDOCFLAGS")?.flags;
  return words ? { CARGO_ENCODED_RUSTDOCFLAGS: [...words, OUR_MARK].join("") } : { CARGO_BUILD_RUSTDOCFLAGS: `${env.CARGO_BUILD_RUSTDOCFLAGS ?? ""} ${OUR_MARK}` };
}
function removeFrontPages({ targetDirectory, workspace }) {
  const platforms = existsSync18(targetDirectory) ? readdirSync8(targetDirectory) : [];
  const folders = ["", ...platforms].map((platform) => join30(targetDirectory, platform, "doc")).filter(existsSync18);
  const pages = workspace.members.flatMap(({ targets }) => targets).flatMap(({ name }) => folders.map((folder) => join30(folder, name.replaceAll("-", "_"), "index.html"))).filter(existsSync18);
  for (const page of pages) rmSync6(page, { force: true });
  return new Set(pages);
}

// src/cargo/run/build.ts
async function build(project, plan) {
  const stored = openBuildRecord(project, plan);
  const known4 = await stored.read();
  if (known4) return known4;
  const { invocations, ...draft } = await (project.rustdoc === "only" ? document : compile)(project, plan);
  const { values, ...reads } = invocations.map((each) => each.reads).reduce(joinedReads);
  const text = values.length > 0 ? JSON.stringify([...draft.packages, draft.leftOut, draft.notices]) : "";
  const result = {
    ...draft,
    selected: draft.selected.sort(),
    compiled: inFixedOrder(draft.compiled, ({ target, cfgs }) => [target.source, cfgs]),
    artifacts: inFixedOrder(invocations[0].artifacts, ({ package_id, target, features }) => [
      package_id,
      target,
      features
    ]),
    dependencies: futureIncompatibleDependencies(project, invocations[0]),
    reads,
    isPrivate: values.flatMap(spellingsOf).some((value) => text.includes(value))
  };
  stored.write(result, invocations.flatMap(({ units }) => units).length);
  return result;
}
function inFixedOrder(items, keyOf6) {
  const keyed = items.map((item) => ({ item, key: JSON.stringify(keyOf6(item)) }));
  return keyed.sort((a, b) => compareText(a.key, b.key)).map(({ item }) => item);
}
async function compile(project, plan) {
  const first = await invokeCargo(project, ["check", ...toArgv(project.args.options)], plan);
  const cargoLints = cargoLintsIn(project, first.stderr);
  const hasStopped = stoppedAtLint(first, cargoLints);
  const invocation = hasStopped ? await invokeCargo(project, ["check", ...withoutCargoLints(project.args.options)], plan) : first;
  const result = {
    packages: /* @__PURE__ */ new Map(),
    problems: [],
    notices: [],
    invocations: [invocation],
    selected: [
      ...new Set(
        invocation.units.flatMap(({ call }) => call.env.CARGO_PRIMARY_PACKAGE === void 0 ? [] : call.member.name)
      )
    ],
    leftOut: [],
    compiled: []
  };
  const members = new Map(project.workspace.members.map((member) => [member.id, member]));
  for (const each of invocation.units) {
    const entry = entryFor(result, each.call.member.name);
    const unit = await memberUnit(project, each);
    if (each.leftOut)
      result.notices.push({ message: `\`${unit.package}\` (${unit.label}) was left out: ${each.leftOut}` });
    (each.leftOut ? result.leftOut : entry.units).push(unit);
    const { member, target } = each.call;
    if (each.exit === 0 && !each.leftOut)
      result.compiled.push({ member, target, sources: each.sources, cfgs: unit.cfgs });
    if (each.exit === 0) continue;
    entry.state = "failed";
    if (!hasHardError(entry)) result.problems.push(...crashOf(unit, each.capped ?? each.output));
  }
  for (const { package_id: id, target, message } of invocation.messages) {
    const name = members.get(id)?.name ?? parsePackageId(id).name;
    const diagnostics = toDiagnostics(message, originOf(project, name));
    addForeignDiagnostics(entryFor(result, name), plainUnit(project, name, target), diagnostics, result);
  }
  for (const { package_id: id, out_dir } of invocation.buildScripts) {
    const member = members.get(id);
    if (member) result.packages.get(member.name)?.diagnostics.push(...buildScriptWarnings(project, member, out_dir));
  }
  for (const { name } of withUnheardUnits(project.workspace.members, invocation)) {
    entryFor(result, name).state = "failed";
    result.problems.push(`cargo built \`${name}\` with no word from lintgate's wrapper, so its findings are unknown`);
  }
  for (const diagnostic of cargoLints) entryFor(result, diagnostic.package ?? "").diagnostics.push(diagnostic);
  const errors = invocation.errors.filter((block) => !isAboutLints(block, cargoLints));
  if (hasStopped && stoppedAtLint(invocation, cargoLints)) {
    const { lint, place } = cargoLints.find(({ severity }) => severity === "deny");
    result.problems.push(
      `no Rust code was linted: cargo builds nothing while ${place?.path ?? "a manifest"} has a denied \`${lint}\`; fix that finding, or lower its level in \`[lints.cargo]\``
    );
    for (const { name } of project.workspace.members) entryFor(result, name).state = "failed";
  } else if (hasStopped) {
    result.notices.push(LATE_LINTS_UNSEEN);
  }
  const hasFailed = !invocation.succeeded && (errors.length > 0 || invocation.errors.length === 0);
  if (hasFailed) accountForFailure(project, errors, result);
  if (project.rustdoc === "also") await addRustdoc(project, plan, hasFailed, result);
  const orderOf = ({ label, cfgs }) => [label, ...cfgs].join("\n");
  for (const { units } of result.packages.values()) units.sort((a, b) => orderOf(a).localeCompare(orderOf(b), "en"));
  return {
    ...result,
    problems: [...new Set(result.problems)].sort(),
    notices: result.notices.sort((a, b) => compareText(a.message, b.message)),
    packages: new Map([...result.packages].sort(([a], [b]) => a.localeCompare(b, "en")))
  };
}
var LATE_LINTS_UNSEEN = {
  message: "a denied lint in a manifest stops cargo before it builds, so cargo's lints that need a build, such as `cargo::unused_dependencies`, were not checked"
};
function stoppedAtLint({ succeeded, artifacts, units, errors }, lints) {
  return !succeeded && artifacts.length + units.length === 0 && errors.some((block) => isAboutLints(block, lints));
}
function withUnheardUnits(members, { artifacts, units }) {
  return members.filter(
    (member) => artifacts.filter(({ package_id }) => package_id === member.id).length > units.filter(({ call, exit }) => call.member === member && exit === 0).length
  );
}
function hasHardError({ units, diagnostics }) {
  return [...units.flatMap((unit) => unit.diagnostics), ...diagnostics].some(({ severity }) => severity === "error");
}
async function document(project, plan) {
  const { units, problems, invocation } = await documentedUnits(project, plan);
  const result = {
    packages: /* @__PURE__ */ new Map(),
    problems,
    notices: [],
    invocations: [invocation],
    selected: [],
    leftOut: [],
    compiled: []
  };
  for (const { id, name } of project.workspace.members) {
    if (!invocation.succeeded || invocation.artifacts.some(({ package_id }) => package_id === id))
      entryFor(result, name);
  }
  for (const unit of units.sort((a, b) => compareText(a.label, b.label)))
    entryFor(result, unit.package).units.push(unit);
  for (const entry of result.packages.values()) if (problems.length > 0 || hasHardError(entry)) entry.state = "failed";
  return result;
}
async function addRustdoc(project, plan, hasFailed, result) {
  const { units = [], problems = [], invocation } = hasFailed ? {} : await documentedUnits(project, plan);
  if (invocation) result.invocations.push(invocation);
  for (const unit of units) entryFor(result, unit.package).units.push(unit);
  result.problems.push(...problems);
  if (!hasFailed && problems.length === 0) return;
  for (const entry of result.packages.values()) entry.state = "failed";
}
function entryFor({ packages }, name) {
  const entry = packages.get(name) ?? { state: "linted", units: [], diagnostics: [] };
  packages.set(name, entry);
  return entry;
}
function addForeignDiagnostics(entry, unit, diagnostics, { notices }) {
  const known4 = entry.units.find(({ label }) => label === unit.label);
  if (!known4) entry.units.push(unit);
  for (const diagnostic of diagnostics) {
    if (diagnostic.severity === "deny" && entry.state !== "failed") {
      notices.push({
        message: `\`${unit.package}\` is a path dependency outside the workspace: a denied lint there stops the build, as it does for cargo. Fix it, or make the package a member.`,
        prominent: true
      });
    }
    if (diagnostic.severity !== "warn") entry.state = "failed";
    (known4 ?? unit).diagnostics.push(
      diagnostic.severity === "deny" ? { ...diagnostic, severity: "error" } : diagnostic
    );
  }
}
function crashOf(unit, output = []) {
  const said = output.filter((line) => line.trim() !== "" && !line.startsWith("{"));
  if (said.some((line) => line.startsWith("error"))) return [];
  return [[`the compiler gave no answer for \`${unit.package}\` (${unit.label})`, ...said.slice(0, 3)].join(": ")];
}
function accountForFailure(project, errors, result) {
  const { members } = project.workspace;
  const graph = readGraph(project.workspace);
  let isUnexplained = false;
  for (const block of errors) {
    const script = failedBuildScript(block);
    const compiled = /^error: could not compile `([^`]+)`/.exec(block)?.[1];
    if (script) {
      const entry = entryFor(result, script.name);
      const message = `the build script of \`${script.name}\` failed: ${script.cause}`;
      const place = buildScriptPlace(
        project,
        members.find(({ name }) => name === script.name),
        script.cause
      );
      entry.state = "failed";
      entry.diagnostics.push({
        lint: null,
        severity: "error",
        message,
        place,
        part: partOf(script.name),
        package: script.name
      });
    } else if (result.packages.get(compiled ?? "")?.state !== "failed") {
      isUnexplained = true;
      result.problems.push(`cargo failed: ${causeOf(block)}`);
    }
  }
  const failed = new Set([...result.packages].filter(([, { state }]) => state === "failed").map(([name]) => name));
  if (failed.size === 0 && !isUnexplained)
    result.problems.push(`cargo failed: ${result.invocations[0].stderr.at(-1)?.trim() ?? "it gave no reason"}`);
  const isTraceable = failed.size > 0 && !isUnexplained && [...failed].every((name) => withDependants(graph, members, /* @__PURE__ */ new Set([name])).size > 0);
  const blocked = isTraceable ? withDependants(graph, members, failed) : members.map(({ name }) => name);
  for (const name of blocked) entryFor(result, name).state = "failed";
}
function buildScriptWarnings(project, member, outDirectory) {
  return [...buildScriptOutput(outDirectory).matchAll(/^cargo::?warning=(.*?)\r?$/gm)].map((match) => ({
    lint: "lintgate::build_script",
    severity: "warn",
    message: match[1] ?? "",
    place: buildScriptPlace(project, member, ""),
    part: partOf(member.name),
    package: member.name
  }));
}
function buildScriptPlace(project, member, output) {
  const script = member?.targets.find(({ kinds }) => kinds.includes("custom-build"))?.source;
  const [, file, panicLine] = /panicked at (.+?):(\d+):\d+/.exec(output) ?? [];
  const panicked = file === void 0 ? null : project.locate(file);
  const path = panicked ?? (script === void 0 ? null : project.locate(script));
  const line = panicked === null ? 1 : Number(panicLine);
  return path === null ? null : { path, line, column: 1, endLine: line, endColumn: 1 };
}

// src/cargo/flags.ts
async function buildForPolicy(run2) {
  await prepare(run2.project, run2.project.toolchain.env);
  const declared = declaredSettings(run2);
  const flags = flagsFor(run2, declared, []);
  const first = await build(run2.project, { flags });
  const needed = flagsFor(run2, declared, unitsOf(first.packages.values()));
  const last2 = needed.join() === flags.join() ? first : await build(run2.project, { flags: needed });
  return { ...last2, flags: needed, declared };
}
async function buildForced(project, { flags: usual }, lints, names2) {
  project.progress.step(
    `looking behind \`allow\` and \`expect\` for ${lints.length > 5 ? `${lints.length} lints` : lints.join(", ")}`
  );
  const flags = [...project.args.compiler.others, ...lints.map((lint) => `--force-warn=${lint}`)];
  const rustdoc = project.rustdoc === "also" && !lints.some((lint) => lint.startsWith("rustdoc::")) ? "no" : project.rustdoc;
  const { packages, problems } = await build(
    { ...project, rustdoc },
    { flags: usual, forced: { flags, packages: names2 } }
  );
  const lost = names2.find((name) => packages.get(name)?.state === "failed");
  if (lost) {
    throw new UserError(`the \`--force-warn\` pass failed on \`${lost}\`: ${problems[0] ?? "it does not compile"}`);
  }
  return unitsOf(names2.flatMap((name) => packages.get(name) ?? []));
}
function ambientOf({ buildWarnings }, units) {
  const rustflags = units.filter(({ takesOurFlags }) => takesOurFlags).map((unit) => unit.rustflags);
  return {
    buildWarnings,
    deniesWarnings: rustflags.some(({ deniesWarnings }) => deniesWarnings),
    cap: rustflags.find(({ cap }) => cap !== null)?.cap ?? null
  };
}
function unitsOf(packages) {
  return [...packages].flatMap(({ units }) => units);
}
function declaredSettings({ project }) {
  return project.workspace.members.flatMap((member) => manifestSettings(project, member));
}
function flagsFor(run2, declared, units) {
  const policy = effectivePolicy(run2.policy, ambientOf(run2, units));
  const projectFlags = [...declared, ...units.flatMap(({ flags }) => flags)];
  const isSilenced = policy.denyWarnings !== null && projectFlags.some(({ name, level }) => name === "warnings" && level === "allow");
  return [
    ...run2.project.args.compiler.others,
    ...compilerFlags(policy, run2.registry, projectFlags),
    ...isSilenced ? ["--warn=warnings"] : [],
    ...policy.capLints === "deny" ? ["--cap-lints=deny"] : []
  ];
}

// src/cargo/store/commits.ts
import { statSync as statSync11 } from "node:fs";
import { join as join31 } from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual3 } from "node:util";
function* readCommit(head, commit) {
  const { local } = portability({ root: head.checkout.root });
  const records2 = head.store.readRecords(keyOf5(head, commit)).sort((a, b) => Number(b.value.isOwn) - Number(a.value.isOwn));
  for (const { value, keep: keep2 } of records2) {
    const isCurrent = Object.entries(value.files).every(([path, hash]) => hashAt(local(path)) === hash) && isDeepStrictEqual3(value.variables, hashesOfVariables(head, Object.keys(value.variables)));
    const findings = isCurrent && head.store.readObject(value.findings);
    if (!findings) continue;
    keep2();
    yield parsePortable(findings, { local });
  }
}
function writeCommit(head, commit, built, build2, { notices, borrowed } = { notices: [], borrowed: [] }) {
  const { root } = built.checkout;
  const { packages, artifacts, reads, flags, declared, isPrivate } = build2;
  if (!isWhole(build2)) return;
  const isUncommitted = (path) => {
    const inside = relativeInside(root, path);
    const isBuilt = relativeInside(built.buildDirectory, path) !== null;
    return !isBuilt && (inside === null || !(commit.paths.has(inside) || /^\.git(\/|$)/.test(inside)));
  };
  const isOwn = built === head;
  const generated = new Set(
    isOwn ? reads.sources.filter((path) => isRustFile(path) && relativeInside(root, path) !== null) : []
  );
  const files = filesRead(built, reads).flatMap(withContents).filter((path) => isUncommitted(path) && !generated.has(path));
  const findings = {
    flags,
    declared,
    members: built.workspace.members.map(({ name }) => name),
    packageNames: [...new Set(artifacts.map(({ package_id }) => parsePackageId(package_id).name))].sort(),
    packages: [...packages],
    notices,
    borrowed,
    isPrivate
  };
  const text = stringifyPortable(findings, portability({ root }));
  const record3 = {
    files: hashesOf(portability({ root }), files),
    variables: hashesOfVariables(head, reads.variables),
    findings: head.store.writeObject(text, isPrivate),
    isOwn
  };
  head.store.writeRecord(keyOf5(head, commit), record3, isPrivate || holdsInherited(record3.variables));
}
function withContents(path) {
  return statSync11(path, { throwIfNoEntry: false })?.isDirectory() ? filesUnder(path) : [path];
}
function keyOf5(head, commit) {
  const { checkout, toolchain, args, settings, workspace } = head;
  const isUncommitted = (path) => !commit.paths.has(relativeInside(checkout.root, path) ?? "");
  return hashOf(
    [BUNDLE_HASH, commit.id, toolchain.version, toolchain.clippy !== null, head.runEnv, head.rustdoc, head.prepare],
    [relativeInside(checkout.root, head.directory), toArgv(withoutLocked(args.options)), args.noDeps, args.isDefault],
    [...settings.files, join31(workspace.root, "Cargo.lock")].filter(isUncommitted).map((path) => hashAt(path)),
    settings.variables,
    head.rustdoc === "only" && head.call && [head.call.command, head.call.args.slice(head.call.args.indexOf("--"))]
  );
}

// src/cargo/base-build.ts
function cargoBase(head, snapshot, change, inputs) {
  const { members } = head.project.workspace;
  const commit = once(async () => ({ id: change.base, paths: new Set(await change.listBaseFiles()) }));
  const altersFeatures = head.baseFeatures.length > 0 || hasOption(head.project.args.options, "--features") && changedPaths(change).some((path) => path.endsWith("Cargo.toml"));
  const isStorable = !movesToolchain(head, change) && !altersFeatures;
  const open = once(
    () => openBase(head, change, inputs).catch(
      onUserError(
        async ({ message }) => Promise.reject(new UserError(withoutBasePath(message, await change.baseCheckout())))
      )
    )
  );
  const build2 = once(async () => {
    const base = await open();
    if (base === null) return null;
    base.project.progress.step("looking for the same findings on the base");
    const built2 = await buildForPolicy(base);
    const { notices, borrowed = [] } = base;
    if (isStorable) writeCommit(head.project, await commit(), base.project, built2, { notices, borrowed });
    return { ...built2, notices };
  });
  const stored = once(async () => {
    const movesSubmodule = change.files.some(
      ({ newPath }) => newPath && existsSync19(join32(head.project.checkout.root, newPath, ".git"))
    );
    for (const found of isStorable && !movesSubmodule ? readCommit(head.project, await commit()) : []) {
      const packages = new Map(found.packages);
      const flags = flagsFor(head, found.declared, unitsOf(packages.values()));
      if (flags.join() !== found.flags.join() || members.some(({ name }) => !found.members.includes(name))) continue;
      return {
        packages,
        flags,
        parts: partsOf2(packages, []),
        notices: found.notices,
        problems: [],
        borrowed: found.borrowed,
        isPrivate: found.isPrivate,
        packageNames: found.packageNames
      };
    }
    return null;
  });
  async function built() {
    const [checkout, base, result] = [await change.baseCheckout(), await open(), await build2()];
    const known4 = base?.project.workspace.members ?? [];
    const outsiders = members.filter(({ name }) => !known4.some((member) => member.name === name)).filter((member) => wasOutsider(member, head.project, checkout, known4, change.files)).map(({ name }) => name);
    const packages = result?.packages ?? /* @__PURE__ */ new Map();
    const unbuilt = [...packages].flatMap(([name, { state }]) => state === "failed" ? name : []);
    const notices = [
      ...result?.notices ?? [],
      ...outsiders.length > 0 ? [notCompared(outsiders, "is not in this workspace")] : [],
      ...result && unbuilt.length > 0 ? [notCompared(unbuilt, `does not build (${causeIn(result, checkout)})`)] : []
    ];
    return {
      packages,
      flags: result?.flags ?? [],
      parts: partsOf2(packages, [...outsiders, ...unbuilt]),
      notices,
      problems: [],
      borrowed: base?.borrowed ?? [],
      isPrivate: result?.isPrivate ?? false,
      packageNames: result?.artifacts.map(({ package_id }) => parsePackageId(package_id).name)
    };
  }
  function partsOf2(packages, failed) {
    const names2 = /* @__PURE__ */ new Set([...members.map(({ name }) => name), ...packages.keys()]);
    return [...names2].map((name) => ({ id: partOf(name), state: failed.includes(name) ? "failed" : "linted" }));
  }
  const findings = once(async () => {
    const found = await stored();
    if (found) head.project.progress.step("the base's findings are in the store");
    if (found) return { ...found, sources: await snapshot.read(), registry: head.registry };
    const { registry, project } = await open() ?? head;
    return { ...await built(), sources: await snapshot.onDisk(), registry, toolchain: project.toolchain.name };
  });
  return { open, build: build2, stored, findings };
}
function notCompared(names2, why) {
  const whyNotCompared = `the base of ${names2.map((name) => `\`${name}\``).join(", ")} ${why}`;
  return { message: whyNotCompared, prominent: true, whyNotCompared };
}
function causeIn({ packages, problems }, base) {
  const errors = [...packages.values()].flatMap(({ units, diagnostics }) => [
    ...units.flatMap((unit) => unit.diagnostics),
    ...diagnostics
  ]);
  const cause = errors.find(({ severity }) => severity === "error")?.message ?? problems[0] ?? "cargo failed";
  return withoutBasePath(cause, base).split("\n", 1)[0] ?? "";
}
function wasOutsider(member, head, base, known4, files) {
  const changed = byPath(files, "newPath");
  return member.targets.some(({ source }) => {
    const path = head.locate(source);
    const before = path !== null && changed.has(path) ? changed.get(path)?.oldPath : path;
    if (!before || !existsSync19(join32(base.root, before))) return false;
    const home = ancestorsOf(join32(base.root, before)).filter((directory) => relativeInside(base.root, directory) !== null).find((directory) => readManifest(readIfPresent(join32(directory, "Cargo.toml"))).package);
    return home !== void 0 && !known4.some(({ directory }) => directory === realPath(home));
  });
}

// src/cargo/builds/left-out.ts
import { basename as basename13, join as join33, posix as posix7 } from "node:path";
function openReach(project, { compiled, packages, artifacts }, sites) {
  const { checkout, workspace, locate: locate2 } = project;
  const routesOf = (path) => sites.waysTo(path);
  const outsiders = artifacts.filter(({ package_id: id }) => isPathPackage(id) && !workspace.members.some((member) => member.id === id)).flatMap(({ manifest_path }) => posix7.dirname(locate2(manifest_path) ?? "/").replace(/^\.$/, ""));
  function uncompiledIn(path, isChanged) {
    const real = realPath(join33(checkout.root, path));
    const readers = compiled.filter(
      ({ sources }) => sources.some((file) => file === real || basename13(file) === basename13(path) && realPath(file) === real)
    );
    const owner = readers[0]?.member ?? ownerOf(join33(checkout.root, path), workspace);
    const conditions = sites.conditionsOf(owner);
    const units = readers.filter((unit) => !readsAsData(unit, path, project));
    const isUnknown = outsiders.some((directory) => path.startsWith(`${directory}/`)) || readers.length > 0 && units.length === 0 && routesOf(path).length === 0;
    if (real === null || units.length === 0 && isUnknown) return [];
    const ofOwner = units.length > 0 ? units : compiled.filter(({ member }) => member === owner);
    const settings = ofOwner.map(({ cfgs }) => knownCfgs(cfgs));
    const { leaves, regions, source } = conditions.file(path);
    const guards = regions.filter((region) => region.kind === "cfg" && region.isGuard);
    const found = /* @__PURE__ */ new Map();
    for (const { start: start2, end } of leaves) {
      const { line: first, endLine } = source().placeOf({ start: start2, end });
      for (let line = first; line <= endLine; line++) {
        if (!isChanged(line) || guards.some((guard) => guard.start <= start2 && start2 < guard.end)) continue;
        const predicates = conditions.at(path, start2);
        const id = [path, line, ...predicates.map(({ text }) => text)].join("\0");
        if (found.has(id) || units.length > 0 && settings.some((cfgs) => predicates.every((each) => mayHold(each, cfgs))))
          continue;
        const route = units.length > 0 ? [] : routesOf(path)[0]?.predicates;
        const all = [...route ?? [], ...predicates];
        const [unmet = all] = settings.map((cfgs) => all.filter((each) => !mayHold(each, cfgs))).sort((a, b) => a.length - b.length);
        const cfg = route && unmet.length > 0 ? joined("all", unmet).text : null;
        const why = route ? "no run builds its target" : owner ? "no module names the file" : "the file is in no package of the workspace";
        const isBlocked = packages.get(owner?.name ?? "")?.state === "failed";
        found.set(id, { id, path, line, predicates, cfg, ...cfg === null && { why }, isBlocked });
      }
    }
    return [...found.values()];
  }
  return {
    uncompiled: (files) => files.flatMap(({ newPath, hunks }) => {
      const written = new Set(
        hunks.flatMap(({ newStart, newCount }) => Array.from({ length: newCount }, (_, at) => newStart + at))
      );
      return newPath !== null && isRustFile(newPath) && written.size > 0 ? uncompiledIn(newPath, (line) => written.has(line)) : [];
    })
  };
}
function readsAsData({ target, sources }, path, { locate: locate2, checkout: { tree } }) {
  const root = locate2(target.source);
  if (root !== null && routesTo(path, root, tree, false).length > 0) return false;
  return sources.flatMap((file) => locate2(file) ?? []).some((other) => {
    const file = textAt(tree, other).includes(basename13(path)) ? rustFileAt(tree, other) : null;
    const namesIt = (leaf) => leaf.kind === "string" && basename13(stringValue(leaf)) === basename13(path);
    return file?.calls.some((call) => /^include_(str|bytes)$/.test(call.name) && leavesIn(file, call).some(namesIt));
  });
}

// src/cargo/builds/sites.ts
import { join as join34 } from "node:path";

// src/rust/conditions.ts
var TRANSPARENT = /^(vec|thread_local|(debug_)?assert(_eq|_ne)?|e?print(ln)?|write(ln)?|format(_args)?|panic|unreachable|matches|dbg)$/;
var TAKES_ITEMS = /^(?:#!\[(\$\w+):meta\])?(?:\$\((\$\w+):(?:item|tt|stmt)\)[*+]|(\$\w+):(?:item|block))$/;
var MOST_NESTED_MACROS = 8;
function openConditions(tree, own, others) {
  const file = memoize((path) => rustFileAt(tree, path));
  const definitionsIn = (path, name) => file(path).definitions.flatMap((macro) => macro.name === name ? { path, macro } : []);
  const finder = (paths) => {
    const homes = once(() => paths().filter((path) => textAt(tree, path).includes("macro_rules")));
    return memoize(
      (name) => homes().flatMap((path) => textAt(tree, path).includes(name) ? definitionsIn(path, name) : [])
    );
  };
  const [nearby, exported] = [finder(own), finder(others)];
  function at(path, offset, guesses = false, inDefinition, depth = 0) {
    const predicates = [];
    for (const region of regionsAt(file(path), offset)) {
      if (region.kind !== "cfg" && region.macro === inDefinition) continue;
      const added = region.kind === "cfg" ? [region.cfg] : region.kind === "call" ? addedBy(region.macro, path, depth) : null;
      if (added === null && !guesses) break;
      predicates.push(...added ?? []);
    }
    return predicates;
  }
  function inMacroAt(path, offset) {
    const definition = file(path).definitions.findLast(({ body }) => body.start < offset && offset < body.end);
    return at(path, offset, false, definition).slice(at(path, offset).length);
  }
  const known4 = /* @__PURE__ */ new Map();
  function addedBy(call, path, depth) {
    if (TRANSPARENT.test(call.name)) return [];
    if (depth > MOST_NESTED_MACROS) return null;
    if (!known4.has(call)) known4.set(call, readDefinitions(call, path, depth));
    return known4.get(call) ?? null;
  }
  function readDefinitions({ name, body }, path, depth) {
    const here = definitionsIn(path, name);
    const definitions = here.length > 0 ? here : nearby(name).length > 0 || body.text !== "{}" ? nearby(name) : exported(name);
    const given = attributeLength(body.children, 0) === 3 ? toCfg(readMeta(body.children[2]?.children ?? [])) : null;
    const uses = [];
    for (const { path: home, macro } of definitions) {
      const [matcher, , expansion, ...rest] = macro.body.children;
      if (!matcher || !expansion || rest.length > 1) return null;
      const pattern = leavesIn(file(home), matcher).slice(1, -1).map(({ text }) => text);
      const [, meta = "$", items, item = items] = TAKES_ITEMS.exec(pattern.join("")) ?? [];
      if (item === void 0) return null;
      for (const { start: start2 } of leavesIn(file(home), expansion).filter(({ text }) => text === item)) {
        const predicate = joined("all", at(home, start2, false, macro, depth + 1));
        uses.push(given ? substitute(predicate, meta, given) : predicate);
      }
    }
    return definitions.length === 0 ? null : uses.some(({ text }) => text === ALWAYS.text) ? [] : [joined("any", uses)];
  }
  const along = ({ steps }) => steps.flatMap(({ path, declaration, choice }) => [...at(path, declaration.start, true), ...choice]);
  return { file, at, inMacroAt, along };
}

// src/rust/macro-words.ts
function readMacroWords(tree, paths) {
  const cfgsIn = (file, span) => within(file.regions, span).flatMap((region) => region.kind === "cfg" && !region.isGuard ? region.cfg : []);
  const definitions = paths.filter((path) => isRustFile(path) && textAt(tree, path).includes("macro_rules")).map((path) => rustFileAt(tree, path)).flatMap(
    (file) => file.definitions.map(({ name, body }) => ({ name, words: wordsIn(file, body), cfgs: cfgsIn(file, body) }))
  );
  const byName = groupBy(definitions, ({ name }) => name);
  const conditionalIn = memoize((path) => {
    const file = rustFileAt(tree, path);
    return file.calls.flatMap(({ name, isNested, start: start2, end }) => {
      if (isNested || name === "cfg") return [];
      const [words, cfgs] = [new Set(wordsIn(file, { start: start2, end })), []];
      for (const word of words) {
        for (const definition of byName.get(word) ?? []) {
          for (const inner of definition.words) words.add(inner);
          cfgs.push(...definition.cfgs);
        }
      }
      return [...words].some((word) => /^cfg(_|$)/.test(word)) ? { start: start2, end, covers: placeIn(file, path, { start: start2, end }), words, cfgs } : [];
    });
  });
  return { conditionalIn };
}

// src/cargo/builds/sites.ts
function openSites({ workspace, checkout, locate: locate2 }, tree, paths) {
  const rust = paths.filter(isRustFile);
  const ownerOfPath = memoize((path) => ownerOf(join34(checkout.root, path), workspace) ?? null);
  const byName = memoize(
    (name) => openConditions(
      tree,
      () => rust.filter((path) => ownerOfPath(path)?.name === name),
      () => rust
    )
  );
  const conditionsOf = (member) => byName(member?.name ?? "");
  const mapOf = memoize((name) => {
    const member = workspace.members.find((each) => each.name === name);
    const ways = member.targets.flatMap((target) => {
      const root = locate2(target.source);
      const required = target.requiredFeatures.map((feature) => cfgOption("feature", feature));
      return (root === null ? [] : [...routesFrom(root, tree)]).map((route) => ({
        path: route.path,
        member,
        target,
        predicates: [...required, ...byName(name).along(route)]
      }));
    });
    return groupBy(ways, ({ path }) => path);
  });
  const waysToFile = memoize((path) => {
    const owner = ownerOfPath(path);
    return (owner && mapOf(owner.name).get(path)) ?? workspace.members.flatMap(({ name }) => mapOf(name).get(path) ?? []);
  });
  function predicatesAt(path, offset) {
    const conditions = conditionsOf(ownerOfPath(path) ?? void 0);
    const { attributes } = conditions.file(path);
    const attribute = attributes[countWhile(attributes, ({ meta }) => meta.start <= offset) - 1];
    const own = attribute?.condition && offset < attribute.meta.end ? [attribute.condition] : [];
    return [...conditions.at(path, offset, true), ...own];
  }
  const guardsOf = memoize(
    (name) => [...mapOf(name)].flatMap(([path, ways]) => {
      const way = ways.find(({ target }) => isProduct(target));
      if (!way || !textAt(tree, path).includes("compile_error")) return [];
      return byName(name).file(path).regions.flatMap((region) => {
        const predicates = region.kind === "cfg" && region.isGuard ? byName(name).at(path, region.end - 1) : [];
        return region.kind === "cfg" && predicates.includes(region.cfg) ? joined("all", [...way.predicates, ...predicates]) : [];
      });
    })
  );
  const macrosOf = memoize((name) => {
    const used = workspace.members.find((each) => each.name === name)?.dependencies.map((each) => each.name) ?? [];
    return readMacroWords(
      tree,
      rust.filter((path) => [name, ...used].includes(ownerOfPath(path)?.name ?? ""))
    );
  });
  return {
    tree,
    paths: rust,
    macrosOf: ({ name }) => macrosOf(name),
    rootOf: ({ targets }) => targets.filter(isLibrary).map(({ source }) => locate2(source))[0] ?? null,
    conditionsOf,
    predicatesAt,
    filesOf: ({ name }) => [...mapOf(name).keys()],
    guardsOf: ({ name }) => guardsOf(name),
    waysTo(path, offset, member) {
      const ways = member ? mapOf(member.name).get(path) ?? [] : waysToFile(path);
      return offset === void 0 || ways.length === 0 ? ways : narrowed(ways, predicatesAt(path, offset));
    },
    isConditional: (path, { name }) => mayHaveConditions(textAt(tree, path)) || (mapOf(name).get(path) ?? []).some(({ predicates }) => predicates.some(({ text }) => text !== "test"))
  };
}
function narrowed(ways, predicates) {
  return ways.map((way) => ({ ...way, predicates: [...way.predicates, ...predicates] }));
}
function isProduct({ kinds: [kind] }) {
  return kind !== "test" && kind !== "bench" && kind !== "example";
}
function isLibrary(target) {
  return isProduct(target) && !target.kinds.includes("bin") && !target.kinds.includes("custom-build");
}
function textOfPredicates(predicates) {
  return predicates.map(({ text }) => text).join(", ");
}

// src/cargo/each.ts
import { relative as relative5 } from "node:path";
function variantsOf(project, { each, skip, name }) {
  const { members, defaultMembers } = project.workspace;
  const { options } = project.args;
  const named = optionValues(options, "--package");
  const isAll = hasOption(options, "--workspace") || each === "package" && named.length === 0;
  const wanted = (isAll ? members.map((member) => member.name) : named.length > 0 ? named : defaultMembers).filter(
    (one) => !optionValues(options, "--exclude").includes(one)
  );
  const selected = members.filter((member) => wanted.includes(member.name));
  const known4 = each === "package" ? members.map((member) => member.name) : [...new Set(selected.flatMap(({ features }) => features))];
  const unknown = skip.find((one) => !known4.includes(one)) ?? wanted.find((one) => !selected.some((member) => member.name === one));
  if (unknown !== void 0)
    throw new UserError(
      `the run \`${name}\` names \`${unknown}\`, which the workspace does not have${suggestion(unknown, known4)}`
    );
  const variants = selected.filter((member) => each !== "package" || !skip.includes(member.name)).flatMap(
    (member) => (each === "package" ? [[]] : featureOptions(member, skip)).map((features) => {
      const selection = selectAlone(
        member,
        project,
        features.length > 0 || options.some((option) => option.role === "features")
      );
      const rest = toArgv(options.filter(({ name: name2, role }) => role !== "packages" && name2 !== selection[0]));
      const label = [
        member.name,
        features.filter((word) => features.length < 3 || word !== "--no-default-features").join(" ")
      ].filter(Boolean).join(", ");
      return {
        label,
        args: [
          ...selection,
          ...features,
          ...rest.filter((word) => !features.includes(word) || word === "--features")
        ]
      };
    })
  );
  if (variants.length === 0) throw new UserError(`the run \`${name}\` leaves out every package`);
  return variants;
}
function featureOptions({ manifestPath }, skip) {
  const { features = {} } = readManifest(readIfPresent(manifestPath));
  const names2 = Object.keys(features).sort();
  const kept = names2.filter((feature) => !skip.includes(feature));
  return [
    names2.length > 0 ? ["--no-default-features"] : [],
    ...kept.map((feature) => ["--no-default-features", "--features", feature]),
    ...kept.length > 1 && kept.length === names2.length ? [["--all-features"]] : []
  ];
}
function selectAlone(member, { workspace, directory }, hasFeatureOptions) {
  const isElsewhere = workspace.members.some(
    (other) => other !== member && workspace.defaultMembers.join() === other.name
  );
  const hasNamesake = (readLockFile(workspace) ?? "").split(`
name = "${member.name}"`).length > 2;
  return hasNamesake || isElsewhere && hasFeatureOptions ? ["--manifest-path", relative5(directory, member.manifestPath)] : ["-p", member.name];
}

// src/cargo/builds/features.ts
function resolveFeatures({ packages, withDefaults, withTests }, members) {
  const on = /* @__PURE__ */ new Map();
  const roots = new Set(packages.map(({ name }) => name));
  const weak = [];
  const usable = (name) => members.get(name)?.dependencies.filter(({ kind }) => kind === "normal" || kind === "dev" && withTests && roots.has(name)) ?? [];
  function addPackage(name, features) {
    if (!on.has(name)) {
      on.set(name, /* @__PURE__ */ new Set());
      for (const dependency of usable(name)) if (!dependency.isOptional) addDependency(dependency);
    }
    for (const feature of features) turnOn(name, feature);
  }
  function addDependency({ name, features, usesDefaults }, more = []) {
    addPackage(name, [...features, ...more, ...usesDefaults ? ["default"] : []]);
  }
  function turnOn(name, feature) {
    const own = on.get(name);
    if (own.has(feature)) return;
    own.add(feature);
    const table = members.get(name)?.featureTable ?? {};
    const [, key = feature.replace(/^dep:/, ""), isWeak, inner] = /^(.*?)(\?)?\/(.*)/.exec(feature) ?? [];
    if (isWeak && inner) weak.push([name, key, inner]);
    else if (inner)
      for (const each of [`dep:${key}`, ...table[key]?.includes(`dep:${key}`) ? [key] : []]) turnOn(name, each);
    if (key === feature)
      for (const entry of Object.hasOwn(table, feature) ? table[feature] ?? [] : []) turnOn(name, entry);
    else if (!isWeak) {
      for (const dependency of usable(name))
        if (dependency.key === key) addDependency(dependency, inner ? [inner] : []);
    }
  }
  for (const { name, features } of packages) addPackage(name, withDefaults ? ["default", ...features] : features);
  for (const [name, key, feature] of weak) {
    for (const dependency of usable(name))
      if (dependency.key === key && (!dependency.isOptional || on.get(name)?.has(`dep:${key}`)))
        addDependency(dependency, [feature]);
  }
  return on;
}
function optionsInBuild(name, on, system, isTest) {
  return (option) => {
    const feature = featureNamedBy(option);
    if (feature === null) return option === "test" ? isTest : system.has(option);
    const slash = feature.indexOf("/");
    return on.get(slash < 0 ? name : feature.slice(0, slash))?.has(feature.slice(slash + 1)) ?? false;
  };
}
function qualified(cfg, dependency) {
  return mapOptions(cfg, (own) => {
    const feature = featureNamedBy(own.option);
    return feature !== null ? cfgOption("feature", `${dependency}/${feature}`) : own.option === "test" ? joined("any", []) : own;
  });
}
function conditionOfDependency({ key, isOptional, system }) {
  const onSystem = system?.startsWith("cfg(") ? [parseCfg(system.slice("cfg(".length, -1))] : [];
  return joined("all", [...isOptional ? [cfgOption("feature", `dep:${key}`)] : [], ...onSystem]);
}
function featuresIn(cfg, wanted = true) {
  if (cfg.kind === "option") return wanted ? [featureNamedBy(cfg.option) ?? []].flat() : [];
  return cfg.kind === "unknown" ? [] : cfg.operands.flatMap((operand) => featuresIn(operand, wanted !== (cfg.kind === "not")));
}
var MOST_TRIES = 400;
function fewestFeatures(unmet) {
  const waiting = [[]];
  const seen = /* @__PURE__ */ new Set();
  for (const [tries, features] of waiting.entries()) {
    const helpful = unmet(features);
    if (helpful === null) return features;
    if (tries >= MOST_TRIES) break;
    for (const feature of helpful.filter((each) => !features.includes(each))) {
      const next = [...features, feature].sort();
      if (!seen.has(next.join())) waiting.push(next);
      seen.add(next.join());
    }
  }
  return null;
}

// src/cargo/builds/variants.ts
var resolved2 = /* @__PURE__ */ new WeakMap();
function featuresOf(variant, { members }) {
  const withTests = variant.targets.some((selector) => !/^--(lib|bins?)\b/.test(selector));
  const on = resolved2.get(variant) ?? resolveFeatures({ ...variant, withTests }, members);
  resolved2.set(variant, on);
  return on;
}
function selectorsOf({ kinds: [kind = ""], name }) {
  if (kind === "test" || kind === "bench") return [[`--${kind}=${name}`, true]];
  if (kind === "example") return [[`--example=${name}`, false]];
  if (kind === "custom-build") return [[null, false]];
  return [
    [kind === "bin" ? `--bin=${name}` : "--lib", false],
    ["--tests", true]
  ];
}
function hasWay(variant, { member, target, predicates }, terrain) {
  const platform = target.kinds.includes("custom-build") ? null : variant.platform;
  const isBuilt = (selector) => selector === null || variant.targets.some(
    (each) => each === selector || each === "--all-targets" || each === "--tests" && selector.startsWith("--test=")
  );
  return variant.packages.some(({ name }) => name === member.name) && selectorsOf(target).some(([selector, isTest]) => {
    const options = optionsInBuild(
      member.name,
      featuresOf(variant, terrain),
      terrain.systemOf(member, platform),
      isTest
    );
    return isBuilt(selector) && predicates.every((cfg) => mayHold(cfg, options));
  });
}
var guardsByFeature = /* @__PURE__ */ new WeakMap();
function brokenGuard(variant, terrain) {
  const on = featuresOf(variant, terrain);
  for (const [name, features] of on) {
    const member = terrain.members.get(name);
    const guards = member ? terrain.guardsOf(member) : [];
    if (!member || guards.length === 0) continue;
    const neededBy = (cfg) => (cfg.kind === "option" ? featureNamedBy(cfg.option) : cfg.kind === "all" ? cfg.operands.map(neededBy).find(Boolean) : "") ?? "";
    const filed = guardsByFeature.get(guards) ?? groupBy(
      guards.map((guard) => ({ guard })),
      ({ guard }) => neededBy(guard)
    );
    guardsByFeature.set(guards, filed);
    const options = optionsInBuild(name, on, terrain.systemOf(member, variant.platform), false);
    const broken = ["", ...features].flatMap((feature) => filed.get(feature) ?? []).find(({ guard }) => evaluate(guard, options));
    if (broken)
      return variant.packages.some((each) => each.name === name) ? broken.guard : qualified(broken.guard, name);
  }
  return void 0;
}
function smallestVariant(way, start2, terrain) {
  const { member, target, predicates } = way;
  const { withDefaults, platform } = start2;
  if (platform !== null && target.kinds.includes("custom-build")) return null;
  for (const [selector, isTest] of selectorsOf(target)) {
    const variantWith = (features2) => ({
      packages: [{ name: member.name, features: [.../* @__PURE__ */ new Set([...start2.features, ...features2])].sort() }],
      withDefaults,
      platform,
      targets: selector === null ? [] : [selector]
    });
    const system = terrain.systemOf(member, platform);
    const anyFeatures = (option) => featureNamedBy(option) === null ? optionsInBuild("", /* @__PURE__ */ new Map(), system, isTest)(option) : null;
    if (!predicates.every((cfg) => mayHold(cfg, anyFeatures))) continue;
    const features = fewestFeatures((some) => {
      const variant = variantWith(some);
      const options = optionsInBuild(member.name, featuresOf(variant, terrain), system, isTest);
      const failing = predicates.find((cfg) => !mayHold(cfg, options));
      const guard = failing ? void 0 : brokenGuard(variant, terrain);
      const culprit = failing ?? (guard && not(guard));
      return culprit ? helpfulFeatures(culprit, options).flatMap((wanted) => providersOf(wanted, member, terrain)) : null;
    });
    if (features) return variantWith(features);
  }
  return null;
}
function helpfulFeatures(cfg, options) {
  const failing = cfg.kind === "all" ? cfg.operands.find((operand) => !mayHold(operand, options)) : void 0;
  return failing ? helpfulFeatures(failing, options) : featuresIn(cfg).filter((name) => !options(`feature="${name}"`));
}
function providersOf(wanted, member, { members }) {
  if (member.features.includes(wanted)) return [wanted];
  const sizes = member.features.flatMap((feature) => {
    const on = resolveFeatures(
      { packages: [{ name: member.name, features: [feature] }], withDefaults: false, withTests: false },
      members
    );
    return optionsInBuild(member.name, on, /* @__PURE__ */ new Set(), false)(`feature="${wanted}"`) ? { feature, size: on.get(member.name)?.size ?? 0 } : [];
  });
  const isRequired = member.targets.some(({ requiredFeatures }) => requiredFeatures.includes(wanted));
  return [...sizes.sort((a, b) => a.size - b.size).map(({ feature }) => feature), ...isRequired ? [wanted] : []];
}
function united(one, other) {
  const byName = groupBy([...one.packages, ...other.packages], ({ name }) => name);
  const withDefaults = one.withDefaults || other.withDefaults;
  if (one.platform !== other.platform || byName.size > 1 && !(one.withDefaults && other.withDefaults)) return null;
  const targets = [.../* @__PURE__ */ new Set([...one.targets, ...other.targets])];
  const isCovered = (selector) => selector.startsWith("--test=") && targets.includes("--tests");
  return {
    packages: [...byName].map(([name, all]) => ({
      name,
      features: [...new Set(all.flatMap(({ features }) => features))].sort()
    })),
    withDefaults,
    platform: one.platform,
    targets: targets.includes("--all-targets") ? ["--all-targets"] : targets.filter((each) => !isCovered(each))
  };
}
function argumentsFor({ packages, withDefaults, platform, targets }, project) {
  const only = packages.length === 1 ? project.workspace.members.find(({ name }) => name === packages[0]?.name) : void 0;
  const alone = only && selectAlone(only, project, !withDefaults);
  const takesPlainNames = only && selectAlone(only, project, true)[0] === alone?.[0];
  const features = packages.flatMap(
    ({ name, features: own }) => own.map((feature) => takesPlainNames || feature.includes("/") ? feature : `${name}/${feature}`)
  );
  const difference = [
    ...withDefaults ? [] : ["--no-default-features"],
    ...features.length > 0 ? ["--features", features.join(",")] : [],
    ...platform === null ? [] : ["--target", platform]
  ];
  const isReplaced = (name) => name === "--target" && platform !== null || name === alone?.[0];
  const kept = toArgv(
    project.args.options.filter(({ name }) => !isReplaced(name)),
    "global",
    "manner",
    "system"
  );
  const selection = [...alone ?? packages.flatMap(({ name }) => ["-p", name]), ...targets];
  return {
    args: [...selection, ...difference, ...kept],
    label: (difference.length > 0 ? difference : selection).join(" ")
  };
}
function withoutBenchmarks(variant, unwanted, wanted, { members }) {
  const all = variant.packages.flatMap(({ name }) => members.get(name)?.targets ?? []);
  if (!all.some((target) => unwanted.includes(target))) return variant;
  const named = (targets2) => targets2.flatMap(({ name, kinds }) => kinds.includes("bench") ? `--bench=${name}` : []);
  const others = [...all.some(isLibrary) ? ["--lib"] : [], "--bins", "--tests", "--examples", ...named(wanted)];
  const targets = variant.targets.flatMap((option) => option === "--all-targets" ? others : option);
  return { ...variant, targets: [...new Set(targets)].filter((option) => !named(unwanted).includes(option)) };
}

// src/cargo/cargo-run.ts
async function openCargoRuns(setting, policyOf, changed) {
  const runs = await plannedRuns(setting, changed);
  const store = once(() => openDiskStore(setting.options.cacheDirectory ?? userCacheDirectory()));
  const [cargoRuns, unopened] = [[], []];
  for (const config of runs) {
    const [policy, entry] = [policyOf(config), runs.length > 1 || config?.call ? config?.name : void 0];
    try {
      const setup = await openRun(setting, config, policy, store());
      const variants = config?.each ? variantsOf(setup.project, config).map(
        ({ label, args }) => cargoRun(withArguments(setup, args), setting, `${config.name} (${label})`)
      ) : [cargoRun(setup, setting, entry)];
      cargoRuns.push(...variants);
    } catch (error) {
      if (entry === void 0 || !(error instanceof UserError)) throw error;
      unopened.push({ entry, policy, problem: error.message });
    }
  }
  const setups = cargoRuns.map(({ setup }) => setup);
  return {
    cargoRuns,
    unopened,
    toolchain: [...new Set(setups.map(({ project }) => project.toolchain.name))].join(", ") || null,
    // A lint may be unknown to one run's toolchain and fine for another's, so the fullest registry decides.
    registry: setups.map(({ registry }) => registry).sort((a, b) => b.lints.size - a.lints.size)[0] ?? EMPTY_REGISTRY
  };
}
function cargoRun(head, setting, entry) {
  const { repository } = setting;
  const { store } = head.project;
  const headFindings = once(() => buildHead(head, repository));
  const headFiles = async () => filesRead(head.project, (await headFindings()).build.reads);
  const reach = once(
    async () => openReach(
      head.project,
      (await headFindings()).build,
      openSites(head.project, repository.tree, await repository.listFiles())
    )
  );
  const bases = /* @__PURE__ */ new Map();
  const baseIn = (snapshot) => {
    if (snapshot.baseOf && !bases.has(snapshot))
      bases.set(snapshot, cargoBase(head, snapshot, snapshot.baseOf, { repository, headFiles }));
    return bases.get(snapshot);
  };
  return {
    name: "cargo",
    call: head.project.call,
    policy: head.policy,
    entry,
    setup: head,
    reach,
    headBuild: async () => (await headFindings()).build,
    async lint(snapshot) {
      const inBase = await baseIn(snapshot)?.findings();
      const { packages, parts, notices, problems, dependencies, unlinted, borrowed, leftOut, isPrivate } = inBase ?? await headFindings();
      store.prune();
      const units = unitsOf(packages.values());
      return {
        sources: inBase?.sources ?? await snapshot.onDisk(),
        registry: inBase?.registry ?? head.registry,
        toolchain: inBase?.toolchain ?? head.project.toolchain.name,
        parts,
        problems,
        dependencies,
        units,
        unlinted,
        borrowed,
        leftOut,
        isPrivate,
        lacksPackage: (name) => !inBase?.packageNames?.includes(name),
        diagnostics: [...packages.values()].flatMap(({ diagnostics }) => diagnostics),
        ambient: ambientOf(head, units),
        notices: [...notices, ...store.notices()]
      };
    },
    hasStored: async (snapshot) => Boolean(await baseIn(snapshot)?.stored()),
    async lintForced(snapshot, { lints, packages }) {
      const built = await (baseIn(snapshot)?.findings() ?? headFindings());
      const names2 = [...built.packages].flatMap(
        ([name, { state }]) => state === "linted" && (packages?.includes(name) ?? true) ? name : []
      );
      const run2 = names2.length > 0 && (snapshot.baseOf ? await baseIn(snapshot)?.open() : head);
      return run2 ? buildForced(run2.project, built, lints, names2) : [];
    },
    async dependenciesOnBase(snapshot, inHead) {
      const resolvesAnew = snapshot.baseOf && changedPaths(snapshot.baseOf).some(decidesDependencies);
      if (!resolvesAnew) return new Set(inHead.map(({ name }) => name));
      const [run2, built] = [await baseIn(snapshot)?.open(), await baseIn(snapshot)?.build()];
      if (!run2 || !built) return /* @__PURE__ */ new Set();
      if (built.problems[0] !== void 0)
        throw new UserError(withoutBasePath(built.problems[0], run2.project.checkout));
      return new Set(built.dependencies.map(({ name }) => name));
    }
  };
}
function withArguments(run2, args) {
  return { ...run2, project: { ...run2.project, args: { ...run2.project.args, options: parseOptions(args) } } };
}
function variantRun({ setup }, variant, baseFeatures, setting) {
  const { args } = argumentsFor(variant, setup.project);
  const project = { ...setup.project, rustdoc: "no", args: { ...setup.project.args, isDefault: true } };
  return cargoRun(withArguments({ ...setup, project, baseFeatures, notices: [] }, args), setting);
}
function documentationRun({ setup }, setting) {
  const args = [...toArgv(setup.project.args.options), "--document-private-items"];
  return cargoRun(
    withArguments({ ...setup, project: { ...setup.project, call: void 0, rustdoc: "only" } }, args),
    setting
  );
}
function commandOf({ setup: { project, namedToolchain } }) {
  const toolchain = namedToolchain === null || isAbsolute9(namedToolchain) ? [] : [`+${namedToolchain}`];
  const verb = project.rustdoc === "only" ? project.call?.command ?? "doc" : project.toolchain.clippy === null ? "check" : "clippy";
  return commandLineOf(["cargo", ...toolchain, verb, ...toArgv(project.args.options)]);
}
async function buildHead(run2, repository) {
  const { project } = run2;
  project.progress.step(
    `linting with ${project.toolchain.name}${project.toolchain.clippy === null ? "" : " and Clippy"}`
  );
  const built = await buildForPolicy(run2);
  const { packages, flags, notices, problems, artifacts, dependencies } = built;
  const commit = await repository.cleanCommit();
  if (commit) writeCommit(project, commit, project, built);
  return {
    packages,
    flags,
    build: built,
    leftOut: built.leftOut,
    isPrivate: built.isPrivate,
    unlinted: await unlintedUnits(project, artifacts),
    parts: [...packages].map(([name, { state }]) => ({ id: partOf(name), state })),
    notices: [...run2.notices, ...notices],
    problems,
    dependencies: dependencies.map((dependency) => ({
      dependency,
      diagnostic: dependencyDiagnostic(dependency, project)
    }))
  };
}
function decidesDependencies(path) {
  return /(^|\/)(Cargo\.(toml|lock)$|\.cargo\/|rust-toolchain)/.test(path);
}

// src/levels/source/index.ts
var NO_SCOPES = {
  attributes: [],
  modules: [],
  planted: [],
  malformed: [],
  comments: [],
  macroDefinitions: [],
  macroCalls: [],
  registeredTools: [],
  attributesAt: () => [],
  itemAt: () => null
};
function createScopeIndex(tree, other) {
  const isShared = (path) => unlessInvalid(() => other?.tree.read(path)) === tree.read(path);
  return {
    file: memoize((path) => other && isShared(path) ? other.scopes.file(path) : readScopes(path, tree))
  };
}
function readScopes(path, tree) {
  const text = tree.read(path);
  if (text === null) return null;
  if (!isRustFile(path) && !text.includes("lintgate")) return NO_SCOPES;
  const source = sourceText(path, text);
  const scopes = isRustFile(path) ? rustScopes(source) : { ...NO_SCOPES, ...plainDirectives(source) };
  scopes.attributes.sort((a, b) => outerFirst(a.covers, b.covers) || outerFirst(a.levelPlace, b.levelPlace));
  const around2 = indexByRange(scopes.attributes);
  return { ...scopes, attributesAt: (line, column) => around2(line, Math.min(column, source.lastColumn(line))) };
}

// src/tools/named/cargo-deny.ts
import { existsSync as existsSync20 } from "node:fs";
import { join as join35, posix as posix8, resolve as resolve16 } from "node:path";

// src/tools/named/tool.ts
async function runProgram(program, args, call, install, codes) {
  const missing = new UserError(`\`${program}\` is not installed, or not on the PATH; install it with \`${install}\``);
  const result = await run(program, args, {
    cwd: call.cwd,
    env: { ...call.env, NO_COLOR: "1", RUST_BACKTRACE: "0" }
  }).catch((error) => {
    throw error instanceof MissingProgramError ? missing : error;
  });
  if (!codes.includes(result.code ?? -1)) throw failureOf(program, result);
  return result;
}
function failureOf(program, { code: code2, stderr }) {
  return new UserError(
    `\`${program}\` exited with code ${code2}: ${causeOf(stderr.slice(Math.max(stderr.search(/^error/m), 0)))}`
  );
}

// src/tools/named/cargo-deny.ts
var INSTALL = "cargo install cargo-deny";
var OF_CHECK = /^(advisories|bans?|licenses?|sources|all|-d|--disable-fetch|--hide-inclusion-graph)$/;
var OF_CHECK_WITH_VALUE = /^(-[WAD]|--(warn|allow|deny))$/;
async function cargoDeny(call, sink) {
  const { env } = await findCompiler(call.cwd, call.toolchain, call.env);
  const help = await runProgram("cargo-deny", ["--help"], { ...call, env }, INSTALL, [0]);
  const takesConfigFirst = /^ +(-c, )?--config /m.test(help.stdout.toString());
  const given = call.args.flatMap((arg) => arg === "check" ? [] : /^(--config)=(.*)/.exec(arg)?.slice(1) ?? arg);
  const isConfig = (index) => [given[index], given[index - 1]].some((arg) => arg === "-c" || arg === "--config");
  const checkAt = call.args.includes("check") ? given.length - call.args.slice(call.args.indexOf("check") + 1).length : null;
  const isForCheck = (arg, index) => isConfig(index) ? !takesConfigFirst : OF_CHECK.test(arg) || OF_CHECK_WITH_VALUE.test(arg) || OF_CHECK_WITH_VALUE.test(given[index - 1] ?? "") || index >= (checkAt ?? given.length);
  const args = [...given.filter((arg, at) => !isForCheck(arg, at)), "check", ...given.filter(isForCheck)].map(
    (arg) => arg === "-c" ? "--config" : arg
  );
  const result = await runProgram("cargo-deny", ["--format=json", ...args], { ...call, env }, INSTALL, [
    ...Array(16).keys()
  ]);
  const records2 = result.stderr.split("\n").flatMap((line) => parseLine(line) ?? []);
  const complaint = records2.find(
    ({ fields }) => fields?.level === "ERROR" || fields?.severity === "error" && !fields.code
  );
  if (!records2.some(({ type }) => type === "summary"))
    throw complaint ? new UserError(complaint.fields.message) : failureOf("cargo-deny", result);
  const { root, tree } = sink.origin.checkout;
  const directory = relativeInside(root, call.cwd) ?? "";
  const manifests = (await call.listFiles()).filter((path) => posix8.basename(path) === "Cargo.toml");
  const named = args.includes("--config") ? [resolve16(call.cwd, args[args.indexOf("--config") + 1] ?? "")] : [];
  const usual = ancestorsOf(call.cwd).flatMap(
    (each) => ["deny.toml", ".deny.toml", ".cargo/deny.toml"].map((name) => join35(each, name))
  );
  const settings = relativeInside(root, [...named, ...usual].find(existsSync20) ?? root) ?? "";
  for (const { type, fields } of records2) {
    const { code: code2 = "unnamed", severity, message, notes = [], labels = [], graphs = [], advisory } = fields;
    if (type !== "diagnostic" || severity !== "error" && severity !== "warning") continue;
    const [graph] = graphs;
    const name = graph?.Krate?.name ?? labels[0]?.span ?? "";
    const remarks = [...labels.flatMap((label) => label.message ? `${label.message}: ${label.span}` : []), ...notes];
    sink.add({
      lint: `${sink.register("cargo-deny")}::${code2}`,
      severity: severity === "error" ? "deny" : "warn",
      message: `${advisory ? `${advisory.id} in ` : ""}\`${name}\`: ${message}`,
      place: graph ? placeOfCrate(graph, manifests, posix8.join(directory, "Cargo.lock"), tree) : lineWith(name, settings, tree),
      // A new version of a crate that has the same fault is no new fault. One more duplicate, or another licence, is.
      subject: JSON.stringify([name, advisory?.id, severity, graphs.length, code2 === "rejected" && labels[0]?.span]),
      part: sink.origin.part,
      notes: remarks.map(
        (remark) => ({
          kind: remark.startsWith("Solution: ") ? "help" : "note",
          message: remark.replace(/^Solution: /, "")
        })
      )
    });
  }
}
function placeOfCrate({ Krate, parents = [] }, manifests, lock, tree) {
  const { name = "", version = "" } = Krate ?? {};
  const manifestOf = (wanted) => manifests.find((path) => readManifest(tree.read(path)).package?.name === wanted);
  const own = manifestOf(name);
  if (own) return lineWith(`"${name}"`, own, tree);
  const named = parents.flatMap((parent) => manifestOf(parent.Krate?.name) ?? []).flatMap((path) => placeOfDependency(name, path, tree) ?? []);
  return named[0] ?? lineWith(`name = "${name}"
version = "${version}"`, lock, tree);
}
function lineWith(text, path, tree) {
  const whole = tree.read(path) ?? "";
  const start2 = whole.indexOf(text);
  return start2 < 0 ? null : sourceText(path, whole).placeOf({ start: start2, end: start2 + text.length });
}

// src/tools/named/cargo-machete.ts
var INSTALL2 = "cargo install cargo-machete";
var PACKAGE = /^\S+ -- (.*Cargo\.toml):\r?\n((?:\t.*\r?\n)+)/gm;
async function cargoMachete(call, sink) {
  const result = await runProgram(
    "cargo-machete",
    call.args,
    { ...call, env: { ...call.env, CARGO: void 0 } },
    INSTALL2,
    [0, 1]
  );
  const packages = [...result.stdout.toString().matchAll(PACKAGE)];
  if (result.code !== 0 && packages.length === 0) throw failureOf("cargo-machete", result);
  for (const [said, file] of result.stderr.matchAll(/^error when (?:handling (.*?Cargo\.toml): )?.*/gm)) {
    if (file === void 0) throw new UserError(`\`cargo-machete\` could not read all of the project: ${said}`);
    const message = "cargo-machete could not read this manifest, so its dependencies were not checked";
    const notes = [{ kind: "note", message: said.slice(said.indexOf(file) + file.length + 2) }];
    sink.report({
      tool: "cargo-machete",
      rule: "unreadable_manifest",
      severity: "deny",
      message,
      span: { path: file, unit: "code-points" },
      notes
    });
  }
  for (const [, manifest = "", names2 = ""] of packages) {
    const path = sink.locate(manifest);
    for (const name of names2.match(/(?<=^\t)[\w-]+(?=\r?$)/gm) ?? []) {
      const place = path === null ? null : placeOfDependency(name, path, sink.origin.checkout.tree);
      sink.report({
        tool: "cargo-machete",
        rule: "unused_dependency",
        severity: "deny",
        message: `the dependency \`${name}\` is not used`,
        span: { path: manifest, ...place, unit: "code-points" },
        notes: [
          { kind: "help", message: "remove it, or list it as `ignored` under `[package.metadata.cargo-machete]`" }
        ]
      });
    }
  }
}

// src/tools/named/cargo-semver-checks.ts
import { rmSync as rmSync7, writeFileSync as writeFileSync5 } from "node:fs";
import { dirname as dirname16, join as join37, sep as sep5 } from "node:path";

// src/linter/announcements.ts
var BREAKING_TAG = "[breaking-change]";
var ANNOUNCEMENT = /\[breaking-change\]|^(?:[*-] )?[a-z]+(\([^)\n]*\))?!: /im;
var FOOTER = /^BREAKING[ -]CHANGE: /m;
var UNTICKED = /^[ \t]*[*-] \[ \].*/gm;
function announces(text) {
  const said = text.replace(/<!--[\s\S]*?(-->|$)/g, "").replace(UNTICKED, "");
  return ANNOUNCEMENT.test(said) || FOOTER.test(said);
}
async function isAnnounced({ announcements }, change, notices) {
  try {
    return (await announcements?.() ?? []).some(announces) || (await change.commitMessages()).some(announces);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    notices.push({ message: `the commit messages could not be searched for \`${BREAKING_TAG}\`: ${error.message}` });
    return false;
  }
}

// src/tools/named/public-libraries.ts
import { join as join36, posix as posix9 } from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual4 } from "node:util";
function alteredLibraries(workspace, root, base, head, oldPathOf) {
  const inside = (file) => relativeInside(root, file) ?? "";
  const rootManifest = inside(join36(workspace.root, "Cargo.toml"));
  const settingsOf2 = (path, { tree }) => {
    const { "dev-dependencies": _, lints, package: own, ...rest } = readManifest(tree.read(path));
    return {
      ...rest,
      package: { ...own, version: null, "rust-version": null, metadata: null, exclude: null, include: null }
    };
  };
  const sourcesOf2 = (member, { tree, paths }) => {
    const roots = member.targets.filter(isLibrary).map(({ source }) => inside(source));
    const own = roots.flatMap((path) => [...routesFrom(path, tree)].map((route) => route.path));
    const home = posix9.join(inside(member.directory), "/").replace(/^\//, "");
    const others = paths.filter(
      (path) => path.startsWith(home) && !/\.(md|toml|lock)$|(^|\/)(\.|LICEN[CS]E)|^(tests|benches|examples|fuzz)\//.test(path.slice(home.length))
    );
    const isGenerated = member.targets.some(({ kinds }) => kinds.includes("custom-build"));
    const nested = workspace.members.map(({ directory }) => `${inside(directory)}/`).filter((each) => each.length > Math.max(home.length, 1));
    const extra = others.filter(
      (path) => !nested.some((each) => path.startsWith(each)) && (isGenerated || !isRustFile(path) || path.startsWith(`${home}src/`))
    );
    return Object.fromEntries([...own, ...extra].map((path) => [path, textAt(tree, path)]));
  };
  const isAltered = memoize((name) => {
    const member = workspace.members.find((each) => each.name === name);
    const manifests = [rootManifest, inside(member.manifestPath)];
    const [before, after] = [sourcesOf2(member, base), sourcesOf2(member, head)];
    const runs = member.targets.some(({ kinds }) => kinds.includes("proc-macro") || kinds.includes("custom-build"));
    return manifests.some((path) => !isDeepStrictEqual4(settingsOf2(path, base), settingsOf2(path, head))) || !isDeepStrictEqual4(before, after) && (runs || !isInterfaceSame(before, after));
  });
  const builtOn = (member) => {
    const reached = /* @__PURE__ */ new Set([member]);
    for (const { dependencies } of reached)
      for (const other of workspace.members)
        if (dependencies.some(({ path, kind }) => kind !== "dev" && path === other.directory)) reached.add(other);
    return [...reached];
  };
  return workspace.members.flatMap((member) => {
    const manifest = inside(member.manifestPath);
    const old = oldPathOf(manifest);
    const isPublic = member.isPublished && member.targets.some(({ kinds }) => kinds.some((kind) => /^(r|dy)?lib$/.test(kind)));
    if (!isPublic || old === null || readManifest(base.tree.read(old)).package?.name !== member.name) return [];
    if (old === manifest && !hadLibrary(member, manifest, base, inside)) return [];
    if (!builtOn(member).some(({ name }) => isAltered(name))) return [];
    return {
      member,
      manifest,
      isManifestSame: [rootManifest, manifest].every(
        (path) => isDeepStrictEqual4(settingsOf2(path, base), settingsOf2(path, head))
      ),
      hasNewMajor: isNewMajor(packageKey("version", old, base.tree), packageKey("version", manifest, head.tree)),
      digestOf: (version) => hashOf(
        builtOn(member).map((each) => [sourcesOf2(each, version), settingsOf2(inside(each.manifestPath), version)]),
        settingsOf2(rootManifest, version)
      )
    };
  });
}
function hadLibrary({ targets }, manifest, { tree }, inside) {
  return "lib" in readManifest(tree.read(manifest)) || targets.filter(isLibrary).some(({ source }) => tree.read(inside(source)) !== null);
}
function isNewMajor(before, after) {
  const [old = [], now = []] = [before, after].map((text) => (text ?? "").split(/[-+]/, 1)[0]?.split(".").map(Number));
  const first = old.findIndex((part, index) => part !== now[index]);
  return first >= 0 && (now[first] ?? 0) > (old[first] ?? 0) && old.slice(0, first).every((part) => part === 0);
}

// src/tools/named/semver-output.ts
import { sep as sep4 } from "node:path";
var SECTION = /^(failure|warning) (\w+): (.*) ---\n\nDescription:\n([\s\S]*?)\n\nFailed in:\n((?: {2}.*\n?)+)\s*$/;
var TALLY3 = /\d+ checks: \d+ pass(?:, (\d+) fail, (\d+) warn)?/;
function readBreaks({ code: code2, stdout, stderr }, roots) {
  const unreadable2 = (why) => new UserError(`cannot read the output of \`cargo-semver-checks\`: ${why}`);
  const [before = "", ...texts] = stdout.toString().replaceAll("\r\n", "\n").split(/^--- /m);
  const [tally2, failed = 0, warned = 0] = TALLY3.exec(stderr) ?? [];
  if (before.trim() !== "") throw unreadable2(`it starts with \`${before.trim().slice(0, 80)}\``);
  if (!tally2 || Number(failed) + Number(warned) !== texts.length || code2 !== 0 !== Number(failed) > 0)
    throw unreadable2("it does not list the lints that it counts");
  const sides = Object.entries(roots).sort(([, a], [, b]) => b.length - a.length);
  return texts.flatMap((text) => {
    const [, kind, lint = "", title, description = "", items = ""] = SECTION.exec(text) ?? [];
    if (!kind) throw unreadable2(`it has \`--- ${text.split("\n", 1)[0]}\``);
    const link2 = (name) => new RegExp(`^ +${name}: (https://\\S+)`, "m").exec(description)?.[1];
    const explanation = description.replace(/^ +(ref|impl): .*/gm, "").trim();
    return [...new Set(items.trimEnd().split("\n"))].map((item) => {
      const [side, root] = sides.find(([, each]) => item.includes(each + sep4)) ?? [];
      const [said = "", ...rest] = root ? item.split(root + sep4) : [item];
      const [, path, line, after = ""] = /^(.*?):(\d+)(.*)/.exec(rest.join("")) ?? [];
      const what = path ? said.replace(/,?( previously)?( (in|at))?( file)? ?$/, "") + after : item;
      return {
        lint,
        severity: kind === "failure" ? "deny" : "warn",
        message: `${title}: \`${what.trim().replaceAll("`", "")}\``,
        explanation,
        docsUrl: link2("ref") ?? link2("impl"),
        ...path && { at: { path: path.replaceAll(sep4, "/"), line: Number(line), isBase: side === "base" } }
      };
    });
  });
}

// src/tools/named/cargo-semver-checks.ts
var PROGRAM = "cargo-semver-checks";
var INSTALL3 = "cargo install --locked cargo-semver-checks";
var ROOT = "<lintgate-root>";
async function cargoSemverChecks(call, sink) {
  const { change, options } = call;
  if (change === null || options.fixScope?.edits) return;
  const { root, tree } = sink.origin.checkout;
  const compiler = await findCompiler(call.cwd, call.toolchain, call.env);
  const given = parseOptions(call.args);
  const workspace = await readWorkspace(
    call.cwd,
    given.filter(({ name }) => name === "--manifest-path"),
    compiler.env
  );
  const selected = selectedMembers(
    hasOption(given, "--package") ? given : [...given, ...parseOptions(["--workspace"])],
    workspace
  );
  const base = { tree: await treeOfBase(change, tree), paths: await change.listBaseFiles() };
  const head = { tree, paths: await call.listFiles() };
  const moved = byPath(change.files, "newPath");
  const oldPathOf = (path) => moved.has(path) ? moved.get(path)?.oldPath ?? null : path;
  const libraries = alteredLibraries(workspace, root, base, head, oldPathOf).filter(
    ({ member }) => selected.includes(member)
  );
  if (libraries.length === 0) return;
  const target = join37(workspace.targetDirectory, "lintgate", "semver");
  const ours = { ...call, env: { ...compiler.env, CARGO_TARGET_DIR: target } };
  const args = toArgv(given.filter(({ role, name }) => role !== "packages" && name !== "--manifest-path"));
  const versions = [
    (await runProgram(PROGRAM, ["semver-checks", "--version"], ours, INSTALL3, [0])).stdout.toString(),
    (await run(compiler.rustc, ["-vV"], { cwd: call.cwd, env: compiler.env })).stdout.toString(),
    Object.entries(process.env).filter(([name]) => /RUST(DOC)?FLAGS$/.test(name))
  ];
  const store = openDiskStore(options.cacheDirectory ?? userCacheDirectory());
  async function breaksOf(library, from) {
    const { member, manifest, isManifestSame, digestOf } = library;
    const keyOf6 = (digest) => hashOf(PROGRAM, versions, args, member.name, digest);
    const [record3] = isManifestSame && args.length === 0 && options.replay !== false ? store.readRecords(keyOf6(digestOf(base))) : [];
    const stored = record3 && store.readObject(record3.value)?.toString();
    record3?.keep();
    const baseRoot = stored ? scratchDirectory("semver") : (await from.baseCheckout()).root;
    const asJson = (path) => JSON.stringify(path).slice(1, -1);
    const saved = join37(baseRoot, "baseline.json");
    if (stored)
      writeFileSync5(
        saved,
        stored.replaceAll(ROOT, () => asJson(baseRoot))
      );
    const baseline = stored ? ["--baseline-rustdoc", saved] : ["--baseline-root", dirname16(join37(baseRoot, oldPathOf(manifest) ?? manifest))];
    const name = member.targets.find(({ kinds }) => kinds.some((kind) => kind.endsWith("lib")))?.name.replaceAll("-", "_");
    const platform = given.find((option) => option.name === "--target")?.words.at(-1)?.replace(/^--target=/, "") ?? "";
    const written = join37(target, platform, "doc", `${name}.json`);
    rmSync7(written, { force: true });
    options.progress.step(
      `comparing the public API of \`${member.name}\` with ${stored ? "that in the store" : "the base's"}`
    );
    const fixed = [
      "--manifest-path",
      member.manifestPath,
      "--package",
      member.name,
      "--release-type",
      "minor",
      "--color",
      "never"
    ];
    const result = await runProgram(
      PROGRAM,
      ["semver-checks", ...fixed, ...baseline, ...args],
      ours,
      INSTALL3,
      [0, 100]
    );
    const [last2, lastRoot, text] = [stored ? head : base, stored ? root : baseRoot, readIfPresent(written)];
    if (text?.includes(asJson(lastRoot + sep5)))
      store.writeRecord(keyOf6(digestOf(last2)), store.writeObject(text.replaceAll(asJson(lastRoot), ROOT)));
    else if (!stored) throw new UserError(`\`${PROGRAM}\` did not build the base's \`${member.name}\``);
    return readBreaks(result, { base: baseRoot, head: root });
  }
  const notices = [];
  const isTagged = once(async () => options.presumesAnnounced === true || isAnnounced(options, change, notices));
  for (const library of libraries) {
    for (const found of await breaksOf(library, change)) {
      const { lint, severity, message, explanation, docsUrl } = found;
      sink.add({
        lint: `${sink.register(PROGRAM)}::${lint}`,
        severity,
        message,
        place: sink.place({
          ...lineInHead(found, library, change, tree),
          unit: "code-points",
          endColumn: Number.POSITIVE_INFINITY
        }),
        part: sink.origin.part,
        package: library.member.name,
        docsUrl,
        reason: explanation,
        notes: adviceOn(found, library, base.tree),
        isAnnounced: library.hasNewMajor || await isTagged()
      });
    }
  }
  for (const { message } of notices) sink.notices.add(message);
}
function lineInHead({ at }, { manifest }, { files }, head) {
  const file = at?.isBase ? byPath(files, "oldPath").get(at.path) : void 0;
  if (!at || !file?.newPath) return { path: at?.path ?? manifest, line: at?.line ?? 1 };
  const { newLine: line } = followLine(file.hunks, at.line);
  return { path: file.newPath, line: Math.max(1, Math.min(line, (head.lines(file.newPath)?.length ?? 1) - 1)) };
}
function adviceOn({ lint, at }, { manifest }, base) {
  const file = at?.isBase && lint.endsWith("_missing") ? rustFileAt(base, at.path) : null;
  const [start2, end] = [0, 1].map((next) => file?.source().offsetOf((at?.line ?? 0) + next, 1) ?? 0);
  const wasDeprecated = file?.attributes.some(
    ({ meta, owner }) => meta.name === "deprecated" && owner.start < end && start2 < owner.end
  );
  const advice = [
    file && !wasDeprecated && 'it was not deprecated, so its users had no warning; keep it for one release, with `#[deprecated(note = "use \u2026 instead")]`',
    `if the break is meant, put \`${BREAKING_TAG}\` in the pull request's title or body, or in a commit message, or raise the major version`,
    `to see who breaks, run \`lintgate impact --patch ${dirname16(manifest)} DEPENDANT...\``
  ];
  return advice.flatMap((message) => message ? { kind: "help", message } : []);
}

// src/tools/named/rustfmt.ts
import { isAbsolute as isAbsolute10, join as join38, relative as relative6, sep as sep6 } from "node:path";

// src/tools/external/command-lines.ts
var FILES = "{files}";
var BUDGET = process.platform === "win32" ? 5e3 : 6e4;
var QUOTING = 6;
function takesFiles(command) {
  return command.includes(FILES);
}
function commandLines(command, files) {
  const batches = [];
  let used = BUDGET;
  for (const file of files) {
    const argument = /^[-+@!#]/.test(file) ? `./${file}` : file;
    const size = Buffer.byteLength(argument) + QUOTING;
    used += size;
    if (used > BUDGET) {
      batches.push([]);
      used = size;
    }
    batches.at(-1)?.push(argument);
  }
  return batches.map((batch) => command.flatMap((argument) => argument === FILES ? batch : argument));
}

// src/tools/named/rustfmt.ts
var INSTALL4 = "rustup component add rustfmt";
var COMPLAINT = /^error(?:\[internal\]): (.*)\r?\n *--> (.*?\.rs):(\d+)/gm;
var OTHER_LINE_ENDS = "this file has other line ends than rustfmt writes";
var OF_OUTPUT = /^(--check|--color[ =].+|-[lqv]|--files-with-diff|--quiet|--verbose)$/;
var OF_CARGO = ["--workspace", "--package", "--manifest-path"];
async function rustfmt(given, sink) {
  const call = await withRustfmt(given);
  sink.mayRepeat = true;
  for (const command of commandsOf(call, sink)) await checkWith(command, call, sink);
}
async function checkWith(command, call, sink) {
  const format = (...mode) => runProgram(command[0] ?? "", [...command.slice(1), "--color=never", ...mode], call, INSTALL4, [0, 1]);
  const checked = await format("--check", "-l");
  const listed2 = new Set(checked.stdout.toString().match(/(?<=^(Incorrect newline style in )?)(?!Incorrect).*\.rs$/gm));
  const complaints = [...checked.stderr.matchAll(COMPLAINT)];
  const isBroken2 = /^error/im.test(checked.stderr.replace(COMPLAINT, ""));
  if (isBroken2 || checked.code !== 0 && listed2.size + complaints.length === 0) throw failureOf("rustfmt", checked);
  const spotsByFile = /* @__PURE__ */ new Map();
  const printed2 = listed2.size > 0 ? (await format("--emit=stdout")).stdout.toString() : "";
  const pieces = printed2.split(/^((?:\/|\\\\|[A-Z]:\\).*\.rs):\r?\n\r?\n/m);
  for (const file of listed2) {
    const path = sink.locate(file);
    const lines = path === null ? null : sink.origin.checkout.tree.lines(path);
    if (path === null || lines === null) continue;
    const formatted = pieces.includes(file) ? pieces[pieces.indexOf(file) + 1]?.split(/\r?\n/) : void 0;
    const spots = formatted ? spotsOf(lines, formatted) : [];
    spotsByFile.set(path, spots);
    const shared = {
      lint: `${sink.register("rustfmt")}::unformatted`,
      severity: "deny",
      part: sink.origin.part,
      notes: [{ kind: "help", message: `run \`${commandToFormat(command, call, sink)}\`` }]
    };
    for (const spot of spots) sink.add({ ...shared, ...describe(spot, path, lines) });
    const start2 = { path, line: 1, column: 1, endLine: 1, endColumn: 1 };
    if (spots.length === 0) sink.add({ ...shared, message: OTHER_LINE_ENDS, place: start2 });
  }
  for (const [, message = "", file = "", line] of complaints) {
    const spots = spotsByFile.get(sink.locate(file) ?? "") ?? [];
    const span = { path: file, line: lineBeforeFormatting(Number(line), spots), unit: "code-points" };
    sink.report({ tool: "rustfmt", rule: "cannot_format", severity: "deny", message, span });
  }
}
function commandToFormat([program = "", ...args], { toolchain, cwd, env }, sink) {
  const name = toolchain ?? /^nightly(-\d{4}-\d\d-\d\d)?/.exec(env.RUSTUP_TOOLCHAIN ?? "")?.[0];
  const words = [
    program,
    ...name && !isAbsolute10(name) ? [`+${name}`] : [],
    ...args.at(-1) === "--" ? args.slice(0, -1) : args
  ];
  return shellLineOf(words, {}, relativeInside(sink.origin.checkout.root, cwd) ?? "");
}
function lineBeforeFormatting(line, spots) {
  let old = line;
  for (const { from, count, lines } of spots) {
    if (from >= old) break;
    old = old > from + lines.length ? old + count - lines.length : Math.min(old, from + Math.max(count, 1));
  }
  return old;
}
async function withRustfmt(call) {
  const compiler = await findCompiler(call.cwd, call.toolchain, call.env);
  const version = await run("rustfmt", ["--version"], { cwd: call.cwd, env: compiler.env }).catch(() => null);
  if (version?.code !== 0 && !(call.installs && await addThroughRustup(compiler, "component", "rustfmt"))) {
    throw new UserError(`${compiler.name} has no rustfmt; install it with \`${INSTALL4}\``);
  }
  return { ...call, env: compiler.env };
}
function commandsOf({ args, isVerbatim, paths, cwd }, sink) {
  if (isVerbatim) return [["cargo", "fmt", ...withoutFlags(args, OF_OUTPUT), ...args.includes("--") ? [] : ["--"]]];
  const options = parseOptions(args.filter((arg) => arg !== "--" && arg !== "--check"));
  const wordsFor = (isCargos) => options.flatMap(({ name, words }) => OF_CARGO.includes(name) === isCargos ? words : []);
  if (!args.includes("{files}")) {
    const selection = wordsFor(true);
    return [["cargo", "fmt", ...selection.length > 0 ? selection : ["--all"], "--", ...wordsFor(false)]];
  }
  const files = paths.filter((path) => path.endsWith(".rs") && sink.origin.checkout.tree.read(path) !== null).map((path) => `.${sep6}${relative6(cwd, join38(sink.origin.checkout.root, path))}`);
  return commandLines(["rustfmt", ...wordsFor(false)], files);
}
function spotsOf(old, formatted) {
  const hunks = [];
  let from = 0;
  for (const { added, removed, value } of diffArrays([...old], [...formatted])) {
    const last2 = hunks.at(-1);
    const hunk = last2 && last2.from + last2.count === from ? last2 : { from, count: 0, lines: [] };
    if ((added || removed) && hunk !== last2) hunks.push(hunk);
    if (added) hunk.lines.push(...value);
    else if (removed) hunk.count += value.length;
    if (!added) from += value.length;
  }
  return hunks.flatMap((hunk) => cut(hunk, old));
}
function cut({ from, count, lines }, old) {
  const bare = (text = "") => text.replace(/[\s,]/g, "");
  const spots = [];
  let [start2, first, left, right, taken, used] = [0, 0, "", "", 0, 0];
  while (taken < count && (used < lines.length || left.length < right.length)) {
    if (left.length <= right.length) left += bare(old[from + taken++]);
    while (right.length < left.length && used < lines.length) right += bare(lines[used++]);
    if (left !== right || left === "" || taken === count) continue;
    spots.push({ from: from + start2, count: taken - start2, lines: lines.slice(first, used) });
    [start2, first, left, right] = [taken, used, "", ""];
  }
  return [...spots, { from: from + start2, count: count - start2, lines: lines.slice(first) }];
}
function describe({ from, count, lines }, path, old) {
  const message = "this code is not formatted as rustfmt would write it";
  const lineAt2 = (index) => {
    const text = old[index] ?? "";
    return {
      path,
      line: index + 1,
      column: Math.max(text.search(/\S/), 0) + 1,
      endLine: index + 1,
      endColumn: [...text].length + 1
    };
  };
  const places = count > 0 ? Array.from({ length: count }, (_, at) => lineAt2(from + at)) : [lineAt2(Math.max(from - 1, 0))];
  const { endLine, endColumn } = places.at(-1);
  const isAtEnd = from + count === old.length;
  const before = isAtEnd && from > 0 ? { line: from, column: lineAt2(from - 1).endColumn } : { line: from + 1, column: 1 };
  const edit = isAtEnd ? { place: { path, ...before, endLine, endColumn }, replacement: [...from > 0 ? [""] : [], ...lines].join("\n") } : {
    place: { path, ...before, endLine: from + count + 1, endColumn: 1 },
    replacement: lines.map((line) => `${line}
`).join("")
  };
  return {
    message,
    place: { ...places[0], endLine, endColumn },
    // A spot that takes in one more line is new.
    items: places.map((place) => ({ message, place })),
    suggestion: { message: "format it", edits: [edit] }
  };
}

// src/tools/named/prose.ts
var COMMENT_MARK = /^\s*(\/\/[/!]?|\/\*[*!]?|\*(?!\/)) ?/;
var FENCE = /^[\s>]*(?:[-*+] +|\d+\. +)?(`{3,}(?!.*`)|~{3,}|-{4}$|\.{4}$|<(?:pre|code)\b(?!.*<\/))/;
var INLINE = /(`+).*?\1|`.*|\]\([^)]*|<code>.*?<\/code>|<[^>]*>|(?<!\S)--?\w\S*|\S*(\w[_/]\w|::|\w\.\w)\S*/g;
function codeInProse(lines, isRust) {
  const [inBlock, startsInSpan] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  let [closer, isSpanOpen, isLiteral] = ["", false, false];
  for (const [index, whole] of lines.entries()) {
    const line = isRust ? whole.replace(COMMENT_MARK, "") : whole;
    const fence2 = FENCE.exec(line)?.[1];
    const isBlank = line.trim() === "";
    isLiteral = isLiteral && (isBlank || /^\s/.test(line));
    const isIndented = /^( {4}|\t)/.test(line) && (!isRust || line !== whole);
    if (closer || fence2 || isLiteral || isIndented) inBlock.add(index + 1);
    if (closer) closer = line.includes(closer) ? "" : closer;
    else if (fence2) closer = fence2.replace("<", "</");
    if (/::\s*$|^\s*\.\. \S+::/.test(line)) isLiteral = true;
    if (isSpanOpen) startsInSpan.add(index + 1);
    const turns = !inBlock.has(index + 1) && (line.match(/`+/g)?.length ?? 0) % 2 === 1;
    isSpanOpen = !isBlank && isSpanOpen !== turns;
  }
  return ({ line, column }) => {
    const opened = startsInSpan.has(line) ? "`" : " ";
    const text = opened + (lines[line - 1] ?? "");
    const at = [...text].slice(0, column).join("").length;
    return inBlock.has(line) || [...text.matchAll(INLINE)].some(({ index, 0: code2 }) => index <= at && at < index + code2.length);
  };
}

// src/tools/named/typos.ts
var INSTALL5 = "cargo install typos-cli";
var PROSE_FILE = /\.(md|markdown|rst|adoc)$/i;
async function typos(call, sink) {
  const result = await runProgram("typos", ["--format=json", ...call.args], call, INSTALL5, [0, 2]);
  const found = result.stdout.toString().split("\n").map((line) => parseLine(line)).filter((record3) => record3?.type === "typo");
  if (result.code !== 0 && found.length === 0) throw failureOf("typos", result);
  const scopes = createScopeIndex(sink.origin.checkout.tree);
  const { tree } = sink.origin.checkout;
  const codeIn2 = memoize((path) => codeInProse(tree.lines(path) ?? [], isRustFile(path)));
  const isProse2 = (place) => (PROSE_FILE.test(place.path) || isRustFile(place.path) && startsWithin(scopes.file(place.path)?.comments ?? [], place)) && !codeIn2(place.path)(place);
  for (const { path, line_num: line, byte_offset: offset, typo, corrections } of found) {
    const [only, ...others] = corrections ?? [];
    const advice = only === void 0 ? "is not allowed" : `should be ${[only, ...others].map((word) => `\`${word}\``).join(" or ")}`;
    const span = {
      path,
      unit: "bytes",
      ...line && { line, column: offset + 1, endColumn: offset + 1 + Buffer.byteLength(typo) }
    };
    const place = sink.place(span);
    const isCertain = line !== void 0 && only !== void 0 && others.length === 0;
    sink.report({
      tool: "typos",
      rule: "typo",
      severity: "deny",
      message: `\`${typo}\` ${line ? "" : "in the name of this file "}${advice}`,
      span,
      suggestion: isCertain ? suggestionOf2(`write \`${only}\``, [{ place, replacement: only }], {
        isSafe: place !== null && isProse2(place)
      }) : void 0
    });
  }
}

// src/tools/external/registry.ts
async function registryForOutputs(results, { policy, options, registry: known4 }) {
  const names2 = namesIn(policy);
  const isNeeded = known4.lints.size === 0 && names2.some((name) => name !== WARNINGS && isCompilerLint(name)) && results.some(({ diagnostics }) => diagnostics.some(({ lint }) => lint !== null && isCompilerLint(lint)));
  if (!isNeeded) return { registry: known4, notices: [] };
  const toolchain = await findToolchain(options.directory, options.toolchain ?? null, {}).catch(
    onUserError((error) => error)
  );
  if (toolchain instanceof UserError) {
    const message = `levels set for the compiler's lint groups do not apply to this report: ${toolchain.message}`;
    return { registry: known4, notices: [{ message, prominent: true }] };
  }
  const registry = await loadRegistry((args, input) => askCompiler(toolchain, args, input), [], names2);
  return { registry, notices: checkPolicyNames(policy, registry) };
}

// src/tools/external/tool.ts
import { statSync as statSync12 } from "node:fs";
import { join as join39, posix as posix10, resolve as resolve17, sep as sep7 } from "node:path";

// src/tools/external/tool-output.ts
var SILENT_WHEN_CLEAN = /* @__PURE__ */ new Set(["gcc", "rdjsonl", "cargo"]);
var SAMPLE_BYTES = 256 * 1024;
async function readOutput({ program, code: code2, stdout, stderr, stopped }, given, sink, progress) {
  if (stopped) throw reportSizeError();
  const printed2 = withoutTerminalCodes(decodeText(stdout.subarray(0, SAMPLE_BYTES))).trim();
  const complaints = withoutTerminalCodes(stderr).trim();
  const onStderr = detectFormat(complaints.slice(0, SAMPLE_BYTES));
  const format = given ?? detectFormat(printed2) ?? (printed2.includes("{") ? null : onStderr);
  const usesStderr = format === "gcc" || format !== null && printed2 === "" && onStderr === format;
  if (!usesStderr && complaints) for (const line of complaints.split(/\r?\n/)) progress.chatter(line);
  const ending = code2 === null ? "was killed by a signal" : `exited with code ${code2}`;
  const failure = (what) => new UserError(`\`${program}\` ${ending}${what}${gist(complaints)}`);
  if (printed2 === "" && !(usesStderr && complaints)) {
    if (code2 === 0 && SILENT_WHEN_CLEAN.has(format)) return;
    const advice = code2 === 0 && format === null ? " (if that means no findings, give it a `format`)" : "";
    throw failure(` and wrote no report${advice}`);
  }
  sink.hasSucceeded = code2 === 0;
  const earlier = sink.diagnostics.length;
  const before = earlier + sink.suppressed;
  try {
    await readReport(usesStderr ? [stdout, Buffer.from(`
${stderr}`)] : [stdout], format, sink);
  } catch (error) {
    throw error instanceof UserError ? failure(`, and its output cannot be used: ${error.message}`) : error;
  }
  const errors = format === "checkstyle" ? sink.diagnostics.slice(earlier).filter(isError).length : 0;
  if (isCrash(code2) && code2 !== errors && code2 !== errors % 256) throw failure("");
  if (code2 !== 0 && sink.diagnostics.length + sink.suppressed === before) throw failure(" but reported no finding");
}
var MOST_OUTPUT_KEPT = 8e3;
var NOT_INSTALLED = /^error: (no such (sub)?command: .*|(toolchain )?'.*' is not installed.*)/m;
function readExitCode({ program, code: code2, stdout, stderr, stopped }, sink) {
  if (stopped) throw reportSizeError();
  if (isCrash(code2))
    throw new UserError(
      `\`${program}\` ${code2 === null ? "was killed by a signal" : `exited with code ${code2}`}${gist(stderr)}`
    );
  if (code2 === 0) return;
  const missing = NOT_INSTALLED.exec(withoutTerminalCodes(stderr))?.[1];
  if (missing)
    throw new UserError(`\`${program}\` could not start the check: ${missing}; install it in an earlier step`);
  const name = sink.register(program);
  const output = withoutTerminalCodes(
    [decodeText(stdout), stderr].map((text) => text.trim()).filter(Boolean).join("\n")
  );
  const kept = output.length > MOST_OUTPUT_KEPT ? `${output.slice(0, MOST_OUTPUT_KEPT / 2)}
\u2026
${output.slice(-MOST_OUTPUT_KEPT / 2)}` : output;
  const message = `\`${name}\` failed with exit code ${code2}${kept ? `:
${kept}` : ""}`;
  const [earlier] = sink.diagnostics;
  const lines = [...(earlier?.items ?? []).slice(1).map((item) => item.message), ...linesToCompare(output, sink)];
  const seen = /* @__PURE__ */ new Map();
  const items = [name, ...lines].map((line) => {
    seen.set(line, (seen.get(line) ?? 0) + 1);
    return { message: line, place: null, subject: `${seen.get(line)} ${line}` };
  });
  if (earlier) earlier.items = items;
  else
    sink.add({
      lint: `${name}::failed`,
      severity: "deny",
      message,
      place: null,
      subject: name,
      items,
      part: sink.origin.part
    });
}
var PROGRESS = /^ *(Compiling|Checking|Documenting|Download(ing|ed)|Updating|Locking|Adding|Blocking|Fresh|Finished) /;
function linesToCompare(output, { origin }) {
  const roots = [origin.checkout.root, ...origin.alias ? [origin.alias] : []];
  return roots.reduce((text, root) => text.replaceAll(root, ""), output).split(/\r?\n/).filter((line) => !PROGRESS.test(line)).map(
    (line) => line.replace(/\b[0-9a-f]{7,}\b|(?<![\p{L}_\d])\d[\d.,]*(?:[mµn]?s\b)?/gu, "").replace(/\s+/g, " ").trim()
  ).filter((line) => new RegExp("\\p{L}", "u").test(line));
}
function isError({ severity }) {
  return severity === "deny" || severity === "error";
}
function isCrash(code2) {
  return code2 === null || code2 < 0 || code2 >= 126 && code2 !== 255;
}
function gist(stderr) {
  const lines = stderr.split("\n").map((line) => line.trim());
  const said = lines.filter((line) => line !== "" && !line.startsWith("at ")).slice(-8);
  return said.length === 0 ? "" : `; it said: ${said.join(" ").slice(0, 600)}`;
}

// src/tools/external/tool.ts
function runCommand(command, call) {
  const { tool, checkout, selection, progress } = call;
  const isWhole2 = !takesFiles(command);
  const lines = isWhole2 ? [command] : commandLines(command, filesFor(tool, selection.paths, checkout.root));
  const state = isWhole2 || selection.all ? "linted" : lines.length > 0 ? "changed-files" : "skipped";
  return runTool(call, state, async (cwd, sink) => {
    if (selection.all && lines.length === 0) sink.notices.add("no file matches its `paths`, so it did not run");
    sink.mayRepeat = lines.length > 1;
    for (const [program = "", ...args] of lines) {
      progress.step(`running ${tool.name}`);
      const env = { ...call.env, ...tool.format === "gcc" && { LANGUAGE: "en" } };
      const output = await run(program, args, { cwd, env, maxStdoutBytes: LIMITS.reportBytes });
      if (tool.format === "exit-code") readExitCode({ program, ...output }, sink);
      else await readOutput({ program, ...output }, tool.format, sink, progress);
    }
  });
}
async function runTool({ tool, checkout, alias }, state, lint) {
  const { root } = checkout;
  const cwd = resolve17(root, tool.workingDirectory ?? "");
  const sink = createSink({
    checkout,
    alias,
    directories: [cwd, root],
    part: `tool:${tool.name}`,
    namespace: tool.name
  });
  const subject = tool.call ? `\`${tool.call.name}\`` : `the tool \`${tool.name}\` (${tool.source.path}:${tool.source.line})`;
  const result = await resultOf(sink, { subject, state }, async () => {
    if (!isDirectory(cwd)) throw new UserError(`its working directory \`${tool.workingDirectory}\` does not exist`);
    await lint(cwd, sink);
  });
  for (const diagnostic of result.diagnostics) diagnostic.message = diagnostic.message.replaceAll(root + sep7, "");
  return result;
}
function isInReach(tool, path) {
  const directory = posix10.join("/", tool.workingDirectory ?? "", "/");
  return `/${path}`.startsWith(directory) && tool.matches(path);
}
function filesFor(tool, paths, root) {
  const isOwnFile = (path) => {
    const real = realPath(join39(root, path));
    return real !== null && relativeInside(root, real) === path && !isDirectory(real);
  };
  return paths.filter((path) => isInReach(tool, path) && isOwnFile(path)).map((path) => posix10.relative(`/${tool.workingDirectory ?? ""}`, `/${path}`));
}
function isDirectory(path) {
  return realPath(path) !== null && statSync12(path).isDirectory();
}

// src/tools/external/linter.ts
var NAMED = {
  rustfmt,
  typos,
  "cargo-deny": cargoDeny,
  "cargo-machete": cargoMachete,
  "cargo-semver-checks": cargoSemverChecks
};
function toolLinters(setup) {
  const { config, policy, repository, options } = setup;
  const prepared = /* @__PURE__ */ new Set();
  return chosenEntries(config, options).tools.map((tool) => {
    const reaches = (path) => isInReach(tool, path);
    async function lint(snapshot, need) {
      if (tool.file !== null) {
        return lintSaved(
          async () => [await readToolFile(tool, tool.file ?? "", repository, options.copy?.original)],
          reaches,
          setup
        )(snapshot, need);
      }
      const checkout = await snapshot.onDisk();
      const run2 = {
        tool,
        checkout,
        selection: need,
        progress: options.progress,
        alias: options.copy?.original,
        env: tool.call?.env
      };
      if (!snapshot.baseOf)
        return toLintResult([await start(run2, snapshot, setup)], reaches, { ...setup, sources: checkout, need });
      if (!prepared.has(snapshot)) await copyIgnoredFiles(repository, checkout);
      prepared.add(snapshot);
      const output = await start(
        {
          ...run2,
          // golangci-lint keys its cache by content, and replays the paths of whichever tree it saw first.
          env: {
            ...run2.env,
            ...variablesForBase({ ...process.env, ...run2.env }, repository, checkout, addedPaths(snapshot.baseOf)),
            GOLANGCI_LINT_CACHE: scratchDirectory("tool")
          },
          alias: repository.root,
          progress: { ...options.progress, step: (step) => options.progress.step(`${step} on the base`) }
        },
        snapshot,
        setup
      );
      const result = await toLintResult([output], reaches, { ...setup, sources: checkout, need });
      const why = output.problems[0] ?? output.diagnostics.find(({ severity }) => severity === "error")?.message;
      return why === void 0 ? { ...result, notices: [], problems: [] } : { ...result, diagnostics: [], coverage: void 0, parts: [], notices: [], problems: [why] };
    }
    return { name: tool.name, call: tool.call, policy, lint: countingUnplaced(lint) };
  });
}
function start(run2, snapshot, { repository, options }) {
  const { tool, checkout, selection, progress, env = {} } = run2;
  const { named } = tool;
  if (named === null) {
    const command = tool.run ?? [];
    const directory = tool.workingDirectory ?? "";
    return runCommand(snapshot.baseOf ? commandForBase(command, directory, repository, checkout) : command, run2);
  }
  const state = takesFiles(named.args) && !selection.all ? "changed-files" : "linted";
  const workingDirectory = tool.workingDirectory ?? (named.tool === "typos" ? null : relativeInside(repository.root, realPath(options.directory) ?? ""));
  return runTool({ ...run2, tool: { ...tool, workingDirectory } }, state, (cwd, sink) => {
    progress.step(`running ${tool.name}`);
    const toolchain = named.toolchain ?? options.toolchain ?? null;
    const call = {
      args: named.args,
      isVerbatim: tool.call !== void 0,
      cwd,
      env,
      toolchain,
      installs: options.installs ?? false,
      paths: selection.paths,
      listFiles: snapshot.listFiles,
      change: snapshot.baseOf ? null : selection.change,
      options
    };
    return NAMED[named.tool](call, sink);
  });
}
function savedOutputLinter(outputs, setup) {
  const lint = lintSaved(
    async () => outputs,
    () => true,
    setup
  );
  return { name: "reports", policy: setup.policy, lint: countingUnplaced(lint) };
}
function lintSaved(read, reaches, setup) {
  return async (snapshot, need) => {
    const outputs = snapshot.baseOf ? [] : await read();
    const sources = await snapshot.read();
    const headOnly = outputs.filter(({ diagnostics }) => diagnostics.length > 0).map(({ subject }) => subject);
    return { ...await toLintResult(outputs, reaches, { ...setup, sources, need }), headOnly };
  };
}
async function toLintResult(outputs, reaches, { sources, need, ...setup }) {
  const parts = /* @__PURE__ */ new Map();
  for (const part of outputs.flatMap((output) => output.parts)) {
    if (parts.get(part.id)?.state !== "failed") parts.set(part.id, part);
  }
  const { registry, notices } = await registryForOutputs(outputs, setup);
  const diagnostics = [].concat(...outputs.map((output) => output.diagnostics));
  const tools2 = new Set(outputs.flatMap((output) => output.namespaces));
  const hasFailed = outputs.some(({ problems }) => problems.length > 0);
  const broken = new Set(diagnostics.filter(({ severity }) => severity === "error").map(({ place }) => place?.path));
  const rules2 = new Set(setup.policy.rules.map(({ name }) => name));
  const ran = (lint, path) => !hasFailed && !broken.has(path) && !broken.has(void 0) && !rules2.has(lint) && tools2.has(toolOf(lint) ?? "");
  return {
    sources,
    registry,
    diagnostics,
    coverage: { part: outputs[0]?.parts[0]?.id ?? "", files: need.paths.filter(reaches), ran },
    parts: [...parts.values()],
    notices: [...notices, ...outputs.flatMap((output) => [...output.notices, ...missingFiles(output)])],
    problems: [
      ...outputs.flatMap((output) => output.problems),
      ...outputs.flatMap((output) => misplacedFiles(output, need) ?? [])
    ]
  };
}
function missingFiles({ subject, missing }) {
  if (missing.length === 0) return [];
  const others = missing.length > 1 ? ` and ${missing.length - 1} more` : "";
  return [{ message: `${subject} names files that are not here: \`${missing[0]}\`${others}`, prominent: true }];
}
function misplacedFiles({ subject, missing }, { paths, all }) {
  if (all || missing.length === 0) return null;
  const absent = new Set(missing);
  for (const path of paths) {
    for (let slash = path.indexOf("/"); slash >= 0; slash = path.indexOf("/", slash + 1)) {
      const tail = path.slice(slash + 1);
      if (!absent.has(tail)) continue;
      return `${subject} names \`${tail}\`, which does not exist, though the changed file \`${path}\` does; set \`working-directory\` to \`${path.slice(0, slash)}\``;
    }
  }
  return null;
}
function countingUnplaced(lint) {
  return async (snapshot, need) => ({ ...await lint(snapshot, need), countsUnplaced: true });
}

// src/levels/directives/planted.ts
var PLANTED_PART = "directives";
var PLANTED_MENTION = /lintgate!?:.{0,80}compile_(warning|error)/;
function plantedIn(paths, context) {
  const diagnostics = [];
  for (const path of filesMentioning(PLANTED_MENTION, paths, context)) {
    for (const { lint, message, place } of context.scopes.file(path)?.planted ?? []) {
      diagnostics.push({ lint, severity: lint === null ? "error" : "warn", message, place, part: PLANTED_PART });
    }
  }
  return diagnostics;
}

// src/tools/rules.ts
var RULES_PART = "rules";
var MOST_SECONDS_A_FILE = 30;
var CAPTURE = /\$(?:\$|(\d+|&)|\{(\w+)\}|<(\w+)>)/g;
async function compileRules(rules2) {
  if (rules2.length === 0) return [];
  const { RE2JS, RE2JSException } = await import("./re2js.js");
  return rules2.map((rule) => {
    const where2 = `${rule.source.path}:${rule.source.line}`;
    let expression;
    try {
      expression = RE2JS.compile(rule.pattern, RE2JS.MULTILINE);
    } catch (error) {
      if (!(error instanceof RE2JSException)) throw error;
      const cause = messageOf(error).replace("error parsing regexp: ", "");
      const advice = /\(\?<?[=!]|\\[1-9]/.test(rule.pattern) ? "; RE2 has no look-around and no back-references" : "";
      throw new UserError(`${where2}: the \`pattern\` of \`${rule.name}\` is not valid: ${cause}${advice}`);
    }
    expand(rule.suggest ?? "", (group) => {
      const exists2 = typeof group === "number" ? group <= expression.groupCount() : Object.hasOwn(expression.namedGroups(), group);
      if (exists2) return "";
      throw new UserError(
        `${where2}: the \`suggest\` of \`${rule.name}\` uses the capture \`${group}\`, which its pattern lacks; write \`$$\` for a dollar sign`
      );
    });
    return { ...rule, expression };
  });
}
async function runRules(rules2, paths, search) {
  const diagnostics = [];
  const problems = [];
  for (const path of paths) {
    for (const rule of rules2) {
      try {
        if (rule.matches(path) && await search.applies(rule, path)) searchFile(rule, path, search, diagnostics);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        problems.push(
          `cannot run the rule \`${rule.name}\`: ${error.message}; narrow its \`paths\` or its \`pattern\``
        );
      }
      if (diagnostics.length > LIMITS.findings) return { diagnostics: [], problems };
    }
  }
  return { diagnostics, problems };
}
function searchFile(rule, path, { tree, scopes }, found) {
  const text = tree.read(path);
  const matcher = text === null ? null : rule.expression.matcher(text);
  if (text === null || !matcher?.find()) return;
  const source = sourceText(path, text);
  const file = scopes.file(path);
  const directives = (file?.attributes ?? []).filter(({ kind }) => kind === "directive").map(({ place }) => place);
  directives.sort((left, right) => left.line - right.line || left.column - right.column);
  const deadline = performance.now() + MOST_SECONDS_A_FILE * 1e3;
  let lastLine = 0;
  do {
    if (performance.now() > deadline) throw new UserError(`${path} took it more than ${MOST_SECONDS_A_FILE} seconds`);
    const place = source.placeOf({ start: matcher.start(), end: matcher.end() });
    const isIdle = matcher.start() === matcher.end() && (place.line === lastLine || isPastLastLine(matcher, source));
    if (isIdle || startsWithin(directives, place) || !isInWantedText(rule, file, place)) continue;
    lastLine = place.line;
    if (found.push(diagnosticOf(rule, place, matcher)) > LIMITS.findings) {
      throw new UserError(`there are more than the limit of ${LIMITS.findings.toLocaleString("en")} findings`);
    }
  } while (matcher.find());
}
function isPastLastLine(matcher, { text }) {
  return matcher.start() === text.length && text.endsWith("\n");
}
function isInWantedText(rule, file, place) {
  if (rule.in === "any" || !isRustFile(place.path)) return true;
  return startsWithin(file?.comments ?? [], place) === (rule.in === "comments");
}
function diagnosticOf(rule, place, matcher) {
  const diagnostic = {
    lint: rule.name,
    severity: rule.level === "forbid" ? "deny" : rule.level,
    message: rule.message,
    place,
    part: RULES_PART
  };
  if (rule.reason !== null) diagnostic.reason = rule.reason;
  if (rule.help !== null) diagnostic.notes = [{ kind: "help", message: rule.help }];
  if (rule.suggest !== null) {
    const replacement = expand(rule.suggest, (group) => matcher.group(group) ?? "");
    const message = rule.help ?? (replacement === "" ? "remove it" : "replace it");
    diagnostic.suggestion = { message, edits: [{ place, replacement }] };
  }
  return diagnostic;
}
function expand(template, capture) {
  return template.replace(CAPTURE, (_, bare, braced, angled) => {
    const group = bare === "&" ? "0" : bare ?? braced ?? angled;
    return group === void 0 ? "$" : capture(/^\d+$/.test(group) ? Number(group) : group);
  });
}

// src/tools/project-lints.ts
function projectLinters({ config, policy, registry, repository }) {
  const compiled = once(() => compileRules(config.rules));
  const mentioning = once(() => filesMatching(repository, PLANTED_MENTION));
  const isText2 = (path) => !isRustFile(path) || registry.lints.size === 0;
  async function lint(snapshot, { paths, all, change }) {
    const [rules2, found] = await Promise.all([compiled(), mentioning()]);
    const inHead = [.../* @__PURE__ */ new Set([...found, ...(change?.files ?? []).flatMap(({ newPath }) => newPath ?? [])])];
    const planted = snapshot.baseOf ? basePaths(snapshot.baseOf, inHead) : inHead;
    const searched = paths.filter((path) => path !== config.path && rules2.some((rule) => rule.matches(path)));
    const sources = await snapshot.read();
    const context = { ...sources, policy, registry };
    const { diagnostics, problems } = await runRules(rules2, searched, {
      ...context,
      applies: async ({ name }, path) => !isAllowedIn(name, path, context)
    });
    const state = problems.length > 0 ? "failed" : all ? "linted" : "changed-files";
    return {
      sources,
      registry,
      diagnostics: [...diagnostics, ...plantedIn(planted.filter(isText2), sources)],
      coverage: coverageOf(rules2, problems.length > 0 ? [] : searched),
      parts: [{ id: PLANTED_PART, state: "linted" }, ...rules2.length > 0 ? [{ id: RULES_PART, state }] : []],
      notices: [],
      problems
    };
  }
  return [{ name: "rules", policy, lint }];
}
function coverageOf(rules2, files) {
  const covered = new Set(files);
  const byName = new Map(rules2.map((rule) => [rule.name, rule]));
  return {
    part: RULES_PART,
    files,
    ran: (lint, path) => covered.has(path) && byName.get(lint)?.matches(path) === true
  };
}

// src/check/context.ts
var LINTERS = [toolLinters, projectLinters];
async function inCopy(options, copy) {
  const moved = (path) => rebased(path, copy.original, copy.root);
  const { directory, configPath, cargoArgs, inputs } = options;
  const movedIfThere = (path) => isAbsolute11(path) && existsSync21(moved(path)) ? moved(path) : path;
  mkdirSync6(moved(directory), { recursive: true });
  return {
    ...options,
    copy,
    toolchain: options.toolchain ?? await overrideFor(directory),
    directory: moved(directory),
    // Saved output is seldom among the copied files.
    inputs: inputs?.map((text) => {
      const { format, file } = parseInput(text, directory);
      return file === "-" ? text : `${format ? `${format}:` : ""}${resolve18(directory, file)}`;
    }),
    configPath: configPath && movedIfThere(configPath),
    cargoArgs: cargoArgs?.map(
      (arg) => arg.replace(/^(--manifest-path=)?(.*Cargo\.toml)$/, (_, flag = "", path) => flag + movedIfThere(path))
    )
  };
}
async function openContext(options, repository) {
  const config = options.restored?.config ?? await loadConfig(repository, options.configPath, options);
  passToChildren([...options.passEnv ?? [], ...config.passEnv]);
  const finding = once(() => findChange(repository, options.base, options.progress));
  const isGenerated = [config, ...config.runs].some(({ prepare: prepare2 }) => prepare2);
  const lintsAll = isGenerated || options.complete || options.occasion || (options.filterMode ?? config.filterMode) === "nofilter";
  const changed = async () => {
    const change2 = lintsAll ? null : (await finding()).change;
    return change2?.files.length ? changedPaths(change2) : null;
  };
  const opening = inBackground(openLinters(options, repository, config, changed));
  if (isGenerated) await opening;
  const [{ change, notices }, opened] = await Promise.all([finding(), opening]);
  const filterMode = change === null ? "nofilter" : options.filterMode ?? config.filterMode ?? "new";
  const keepsDashboard = options.occasion !== void 0 && (options.dashboard ?? config.dashboard);
  const isComplete = keepsDashboard || options.complete === true;
  const all = change === null || filterMode === "nofilter" || isComplete || mayAddHardErrors(change, config);
  const paths = all ? await repository.listFiles() : change.files.flatMap(({ newPath }) => newPath ?? []);
  const workTree = withScopes(repository);
  return {
    ...opened,
    options,
    repository,
    config,
    change,
    filterMode,
    isComplete,
    keepsDashboard,
    allAreOld: keepsDashboard && options.occasion === "schedule" && (options.filterMode ?? config.filterMode) !== "nofilter",
    uncompiled: options.isLiveCall ? "ignore" : options.uncompiled ?? config.uncompiled ?? (isLaterJob(options, config) ? "report" : "lint"),
    scopes: workTree.scopes,
    head: {
      baseOf: null,
      earlier: async () => null,
      listFiles: repository.listFiles,
      read: async () => workTree,
      onDisk: async () => workTree
    },
    base: change && baseSnapshot(change, workTree),
    need: { paths, all, change },
    notices: [...config.notices, ...notices]
  };
}
var MOST_BUILDS_FOR_A_FIX = 40;
async function withEditsAsChange(context, edits) {
  return {
    ...context,
    change: edits,
    base: baseSnapshot(edits, await context.head.read()),
    filterMode: "new",
    uncompiled: "lint",
    config: { ...context.config, maxExtraRuns: Math.max(context.config.maxExtraRuns, MOST_BUILDS_FOR_A_FIX) }
  };
}
async function openLinters(options, repository, config, changed) {
  const outputs = await readSavedOutputs(options, repository);
  const tools2 = /* @__PURE__ */ new Set([
    ...config.policy.tools,
    ...outputs.flatMap(({ namespaces }) => namespaces),
    ...options.calls?.some(({ command }) => command === "fmt") ? ["rustfmt"] : []
  ]);
  const policyOf = (run2) => ({
    ...options.restored?.policyOf(run2) ?? requestedPolicy(config, options, run2),
    tools: tools2
  });
  const cargo = await openCargoRuns({ options, repository, config }, policyOf, changed);
  const setup = { options, repository, config, policy: policyOf(), registry: cargo.registry };
  const others = options.onlyInputs ? [] : (options.isLiveCall ? [toolLinters] : LINTERS).flatMap((make) => make(setup));
  const saved = outputs.length > 0 ? [savedOutputLinter(outputs, setup)] : [];
  return { ...cargo, policy: setup.policy, tools: [...saved, ...others] };
}
function isLaterJob(options, config) {
  const own = options.only?.length ? chosenEntries(config, options).runs : [];
  const scopeOf = (run2) => JSON.stringify([
    run2?.workingDirectory,
    toArgv(
      cargoArgumentsOf(config, options, run2).options.filter(
        ({ name, role }) => role === "packages" || name === "--manifest-path"
      )
    )
  ]);
  const isFirst = (run2) => config.runs.find((other) => other.command === "clippy" && scopeOf(other) === scopeOf(run2)) === run2;
  return own.length > 0 ? !own.some(isFirst) : options.isLaterJob === true;
}
function baseSnapshot(change, workTree) {
  return {
    baseOf: change,
    earlier: once(() => change.fromParent().then((earlier) => earlier && baseSnapshot(earlier, workTree))),
    listFiles: change.listBaseFiles,
    read: once(async () => {
      const tree = await treeOfBase(change, workTree.tree);
      return { tree, scopes: createScopeIndex(tree, workTree) };
    }),
    onDisk: once(async () => withScopes(await change.baseCheckout(), workTree))
  };
}
function withScopes({ root, tree }, other) {
  return { root, tree, scopes: createScopeIndex(tree, other) };
}
function mayAddHardErrors({ files }, config) {
  return config.policy.breakingChanges.some(({ lint, stage }) => stage === "error" && !isCompilerLint(lint)) && files.some(({ newPath }) => newPath === config.path || config.sharedPaths.includes(newPath ?? ""));
}

// src/explain/guide.ts
import { posix as posix13 } from "node:path";

// src/audit/mentions.ts
import { posix as posix11 } from "node:path";
var CODE_CHARACTERS = 8e3;
var DIRECTIVE = /(?:#|--|\/[/*])\s*lintgate!?:.*/g;
function marksOf(scopes, tree) {
  return scopes.attributes.flatMap((attribute) => {
    const { covers, item } = attribute;
    const code2 = (codeUnder(covers, tree).match(/[\p{L}\p{N}_]+/gu) ?? []).join(" ").replace(/^pub (crate |super )?/, "");
    const endsItem = item !== null && scopes.itemAt(covers.endLine, covers.endColumn + 1) !== item;
    const extent = attribute.inner && item === null ? "file" : endsItem ? "item" : "part";
    const module = extent === "file" ? moduleOf(covers.path) : /^mod (\w+)/.exec(code2)?.[1] ?? null;
    return attribute.names.map((named) => ({ ...named, attribute, extent, code: code2, module }));
  });
}
function codeUnder(place, tree) {
  const { path, line, column, endLine, endColumn } = place;
  if (!isRustFile(path)) return textUnder(tree.lines(path) ?? [], place, CODE_CHARACTERS).replace(DIRECTIVE, " ");
  const file = rustFileAt(tree, path);
  const start2 = file.source().offsetOf(line, column);
  const span = { start: start2, end: Math.min(file.source().offsetOf(endLine, endColumn), start2 + CODE_CHARACTERS) };
  const isInAttribute = ({ start: at }) => at < (file.attributes[countWhile(file.attributes, (attribute) => attribute.start <= at) - 1]?.end ?? 0);
  return leavesIn(file, span).flatMap((leaf) => isInAttribute(leaf) ? [] : leaf.text).join(" ");
}
function mayHaveMarks(path, tree) {
  const text = isRustFile(path) ? tree.read(path) : unlessInvalid(() => tree.read(path));
  return text !== null && (text.includes("lintgate") || isRustFile(path) && maySetALevel(text));
}
function byAttribute(marks) {
  return [...groupBy(marks, ({ attribute }) => attribute).values()];
}
function suppresses(level) {
  return level === "allow" || level === "expect";
}
function quote(marks) {
  const { kind, inner, level, condition } = marks[0].attribute;
  const names2 = marks.map(({ name }) => name);
  const setting = `${level}(${names2.join(", ")})`;
  const bang = inner ? "!" : "";
  if (kind === "directive") return `\`lintgate${bang}: ${setting}\``;
  return `\`#${bang}[${condition === null ? setting : `cfg_attr(${condition.text}, ${setting})`}]\``;
}
function moduleOf(path) {
  const { name, dir } = posix11.parse(path);
  return name === "mod" ? posix11.basename(dir) : name;
}
function howLoosened(name, before, after) {
  const what = `\`${before.level}(${name})\``;
  if (rank(after.level) < rank(before.level))
    return `lowers \`${name}\` from \`${before.level}\` to \`${after.level}\``;
  if (!suppresses(before.level)) {
    return implies(before.condition, after.condition) ? null : `narrows ${what} to ${where(after.condition)}`;
  }
  if (!suppresses(after.level)) return null;
  if (!implies(after.condition, before.condition)) {
    return `widens ${what} from ${where(before.condition)} to ${where(after.condition)}`;
  }
  if (before.count && !after.count) return `drops the count of ${what}`;
  if (before.count && after.count && after.count.value > before.count.value) {
    return `raises the count of ${what} from ${before.count.value} to ${after.count.value}`;
  }
  if (before.until && !after.until) return `drops the date of ${what}`;
  if (before.until && after.until && after.until > before.until) {
    return `puts off the date of ${what} from ${before.until} to ${after.until}`;
  }
  return null;
}
function where(condition) {
  return condition === null ? "every build" : `\`cfg(${condition.text})\``;
}

// src/audit/lowering.ts
function lowerings(before, after) {
  const [old, now] = [winners(before), winners(after)];
  const spelling = ({ name, level }) => `${level} ${name}`;
  const [had, has] = [before, after].map(({ settings }) => new Set(settings.map(spelling)));
  const byCause = /* @__PURE__ */ new Map();
  for (const lint of /* @__PURE__ */ new Set([...old.keys(), ...now.keys()])) {
    const [was, is] = [old.get(lint), now.get(lint)];
    const [from, to] = [was?.level ?? before.unset(lint), is?.level ?? after.unset(lint)];
    if (rank(to) >= rank(from)) continue;
    const isGone = was !== void 0 && (is === void 0 || !has.has(spelling(was)) && had.has(spelling(is)));
    const cause = isGone ? was : is;
    const lowered = byCause.get(cause) ?? { from, to, lints: [], isGone };
    lowered.lints.push(lint);
    byCause.set(cause, lowered);
  }
  return Array.from(byCause, ([setting, { from, to, lints, isGone }]) => {
    const what = lints.length === 1 ? `\`${lints[0]}\`` : `${lints.length} lints of \`${setting.name}\``;
    const isRemoved = isGone && !has.has(spelling(setting));
    const description = isRemoved ? `removes \`${setting.source.text}\`` : `lowers ${what} ${lints.length === 1 && isKnown(lints[0], old) ? `from \`${from}\` ` : ""}to \`${to}\``;
    return { setting, isGone, description };
  });
}
function isKnown(lint, set2) {
  return lint !== void 0 && (set2.has(lint) || isCompilerLint(lint));
}
function winners({ settings, lintsOf }) {
  const byLint = /* @__PURE__ */ new Map();
  for (const setting of settings) {
    for (const lint of lintsOf(setting.name)) if (!isFinal(byLint.get(lint))) byLint.set(lint, setting);
  }
  return byLint;
}
function defaultOf(lint, registry) {
  return BUILTIN_LINTS[lint] ?? defaultLevelOf(lint, "2021", registry) ?? "warn";
}
function lintsIn(name, policy, registry) {
  const { current, membersOf } = configuredBy(policy, registry);
  const now = current(name);
  return now === null ? [] : membersOf(now);
}

// src/audit/manifests.ts
import { posix as posix12 } from "node:path";
function auditManifest({ oldPath, newPath }, trees, registry) {
  if (newPath === null) return [];
  const [before, after] = [lintsAt(oldPath, trees.base), lintsAt(newPath, trees.head)];
  if (before === null || after === null) return [];
  const levelSettings = (settings) => compilerLevelSettings(settings, registry);
  const entry = (description, line, reason) => ({
    kind: "manifest",
    description,
    path: newPath,
    line,
    reason
  });
  const inherited = before.inherits || after.inherits ? workspaceLints(newPath, trees.head) : [];
  const own = ({ inherits, package: settings }) => inherits ? inherited : settings;
  const isNewMember = oldPath === null && after.inherits;
  const inPackage = isNewMember ? [] : lowerings(levelSettings(own(before)), levelSettings(own(after)));
  const inWorkspace = lowerings(levelSettings(before.workspace), levelSettings(after.workspace));
  const throughWorkspace = inPackage.filter(({ setting }) => inherited.includes(setting));
  const entries = [...inWorkspace, ...inPackage.filter((lowering) => !throughWorkspace.includes(lowering))].map(
    ({ setting, isGone, description }) => {
      if (isGone) return entry(description, null, null);
      const isOld = [...before.package, ...before.workspace].some(
        ({ name, reason }) => name === setting.name && reason === setting.reason
      );
      return entry(description, setting.source.line ?? null, isOld ? null : setting.reason);
    }
  );
  if (throughWorkspace.length > 0) {
    const names3 = throughWorkspace.map(({ setting }) => `\`${setting.name}\``).join(", ");
    entries.push(
      entry(
        `${after.inherits ? "starts" : "stops"} inheriting the workspace's lints, which lowers ${names3}`,
        null,
        null
      )
    );
  }
  const missed = oldPath === null && !after.inherits && isMember(newPath, trees.head) ? workspaceLints(newPath, trees.head) : [];
  const expected2 = { ...levelSettings(missed), unset: () => "allow" };
  const names2 = lowerings(expected2, levelSettings(after.package)).map(({ setting }) => `\`${setting.name}\``);
  if (names2.length > 0) {
    entries.push(
      entry(`adds a member that does not inherit the workspace's lints, which lowers ${names2.join(", ")}`, null, null)
    );
  }
  return entries;
}
function isMember(path, tree) {
  const read = (manifest) => readManifest(tree.read(manifest));
  const root = manifestsAbove(path).find((manifest) => read(manifest).workspace !== void 0);
  if (root === void 0 || root === path || read(path).package === void 0) return false;
  const excluded = [read(root).workspace?.exclude ?? []].flat();
  return !excluded.some((directory) => path.startsWith(posix12.join(posix12.dirname(root), `${directory}/`)));
}
function compilerLevelSettings(settings, registry) {
  return {
    settings,
    lintsOf: (name) => [...registry.groups.get(name) ?? [name]],
    unset: (lint) => defaultOf(lint, registry)
  };
}
function lintsOver(path, tree) {
  const manifest = manifestsAbove(path).find((candidate) => tree.read(candidate) !== null) ?? null;
  const lints = lintsAt(manifest, tree);
  return lints?.inherits ? workspaceLints(path, tree) : lints?.package ?? [];
}
function workspaceLints(member, tree) {
  const tables = manifestsAbove(member).map((path) => lintsAt(path, tree)?.workspace ?? []);
  return tables.find((settings) => settings.length > 0) ?? [];
}
function tableOf(text) {
  return unlessInvalid(() => parseToml(text ?? "", ""));
}

// src/audit/rustflags.ts
var CARGO_CONFIG = /(?<=^|\/)\.cargo\/(config|.*\.toml)$/;
function rustflagsIn(path, tree) {
  return Object.entries(tablesOf(tableOf(tree.read(path)) ?? {})).flatMap(
    ([name, table]) => flagsOf(table?.rustflags).settings.map((flag) => {
      const { line, reason } = findWord(flag.name, tree.lines(path) ?? []);
      return {
        ...flag,
        source: { ...flag.source, path, ...line && { line } },
        reason,
        target: name === "build" ? null : name
      };
    })
  );
}
function findWord(word, lines) {
  const index = lines.findIndex((line) => line.split("#")[0]?.replaceAll("_", "-").includes(word.replaceAll("_", "-")));
  const [, comment = ""] = /\s#+([^"']*)$/.exec(lines[index] ?? "") ?? /^\s*#+(.*)/.exec(lines[index - 1] ?? "") ?? [];
  return { line: index + 1 || null, reason: isProse(comment) && comment.trim() || null };
}
function* looserRustflags(before, after, registry) {
  const [old, now] = [tablesOf(before), tablesOf(after)];
  for (const name of Object.keys({ ...old, ...now })) {
    const [was2, is2] = [old, now].map((tables) => flagsOf(tables[name]?.rustflags ?? tables.build?.rustflags));
    if (name !== "build" && old[name]?.rustflags === void 0 && now[name]?.rustflags === void 0) continue;
    const where2 = name === "build" ? "in `rustflags`" : `in the \`rustflags\` of \`${name}\``;
    for (const { setting, description } of lowerings(
      compilerLevelSettings(was2.settings, registry),
      compilerLevelSettings(is2.settings, registry)
    )) {
      yield { description: `${description} ${where2}`, word: setting.name };
    }
    const cfgs = ({ others }) => others.join(" ").match(/--cfg[ =]\S+|-Z ?\S+/g)?.sort().join(" ") ?? "";
    if (cfgs(was2) !== cfgs(is2)) yield { description: `changes \`--cfg\` or \`-Z\` ${where2}`, word: "rustflags" };
    if (rank(is2.cap ?? "forbid") < rank(was2.cap ?? "forbid")) {
      yield { description: `caps lints at \`${is2.cap}\` ${where2}`, word: "--cap-lints" };
    }
  }
  const [was, is] = [old, now].map(({ build: build2 }) => build2?.warnings ?? "warn");
  if (was !== is && (was === "deny" || is === "allow")) {
    yield { description: `lowers \`build.warnings\` from \`${was}\` to \`${is}\``, word: "warnings" };
  }
}
function tablesOf({ build: build2, target }) {
  return { ...target, build: build2 };
}
function flagsOf(value) {
  return readLintFlags(splitFlags(value));
}

// src/explain/guide.ts
async function readGuide(repository, config) {
  const { tree } = repository;
  const paths = await repository.listFiles();
  const scopes = createScopeIndex(tree);
  const lists = [ofConfiguration(config), ofManifests(paths, tree)];
  const bans = [];
  for (const path of paths) {
    if (/(^|\/)\.cargo\/config(\.toml)?$/.test(path)) {
      lists.push(
        rustflagsIn(path, tree).map(({ target, ...setting }) => entryOf(setting, target ? { condition: target } : {}))
      );
    }
    const directory = path.replace(/[^/]*$/, "");
    if (/(^|\/)\.?clippy\.toml$/.test(path) && (directory === "" || paths.some((each) => each.startsWith(directory) && each.endsWith("Cargo.toml")) || unlessInvalid(() => bansIn(path, tree.read(path) ?? ""))))
      bans.push(
        ...bansIn(path, tree.read(path) ?? "").map(({ line, ...ban }) => ({
          ...ban,
          source: { kind: "config", path, line }
        }))
      );
    const file = mayHaveMarks(path, tree) ? scopes.file(path) : null;
    if (file) lists.push(ofSource(file));
  }
  const entries = lists.flat().sort((a, b) => compareText(a.lint, b.lint));
  return {
    version: 1,
    capLints: config.capLints,
    groups: Object.fromEntries(config.policy.groups),
    breakingChanges: config.policy.breakingChanges,
    rules: entries.filter(({ level }) => !suppresses(level)),
    bans,
    exceptions: entries.filter(({ level }) => suppresses(level))
  };
}
function ofConfiguration({ path, policy, denyWarnings, args, runs }) {
  const flags = [{ args, source: { path: path ?? "" } }, ...runs].flatMap(
    ({ args: given, source }) => parseCargoArguments(given ?? []).compiler.settings.map((flag) => ({
      ...flag,
      source: { ...source, kind: "config", text: flag.source.text }
    }))
  );
  const switched = denyWarnings?.value ? [{ name: "warnings", level: "deny", source: denyWarnings.source, reason: null }] : [];
  const rules2 = policy.rules.filter(({ level }) => level !== "allow");
  const withRulesReason = (setting) => {
    const rule = suppresses(setting.level) ? void 0 : policy.rules.find(({ name }) => name === setting.name);
    return { ...setting, reason: setting.reason ?? rule?.reason ?? null };
  };
  const isReplaced = ({ name }) => policy.levels.some((setting) => setting.name === name);
  return [
    ...[...switched, ...rules2.filter((rule) => !isReplaced(rule)), ...policy.spared, ...policy.levels, ...flags].map(
      (setting) => entryOf(withRulesReason(setting))
    ),
    ...policy.overrides.flatMap(
      ({ levels, paths }) => levels.map((setting) => entryOf(withRulesReason(setting), { paths }))
    )
  ];
}
function ofManifests(paths, tree) {
  const manifests = paths.flatMap((path) => {
    const lints = posix13.basename(path) === "Cargo.toml" ? lintsAt(path, tree) : null;
    return lints ? [{ path, ...lints }] : [];
  });
  const inherited = new Set(manifests.flatMap(({ path, inherits }) => inherits ? manifestsAbove(path) : []));
  return manifests.flatMap(({ path, package: own, workspace }) => [...inherited.has(path) ? workspace : [], ...own]).map((setting) => entryOf(setting));
}
function ofSource({ attributes }) {
  const entries = /* @__PURE__ */ new Map();
  for (const attribute of attributes.toSorted((a, b) => a.beside.length - b.beside.length)) {
    const { kind, level, item, condition, count, until, inert, beside } = attribute;
    const terms = { ...count && { count: count.value }, ...until && { until } };
    const own = [];
    for (const { name, place, reason } of attribute.names) {
      const lint = normalizeLintName(name);
      const real = beside.flatMap((other) => entries.get(other) ?? []).find((entry) => entry.lint === lint && entry.level === level);
      if (real) {
        Object.assign(real, terms, { reason: real.reason ?? reason });
        continue;
      }
      const source = { kind, path: place.path, line: place.line };
      const scope = {
        ...item && { item },
        ...condition && { condition: condition.text },
        ...inert && { ignored: true }
      };
      own.push({ lint, level, reason, source, ...scope, ...terms });
    }
    entries.set(attribute, own);
  }
  return [...entries.values()].flat().sort((a, b) => (a.source.line ?? 0) - (b.source.line ?? 0));
}
function entryOf({ name, level, reason, source }, scope = {}) {
  return { lint: name, level, reason, source, ...scope };
}

// src/report/copies.ts
function jobsOf(reports) {
  const seen = /* @__PURE__ */ new Map();
  return reports.toSorted((a, b) => compareText(a.name, b.name)).map((report) => {
    const number = (seen.get(report.name) ?? 0) + 1;
    seen.set(report.name, number);
    return { name: number === 1 ? report.name : `${report.name} (${number})`, report };
  });
}
function groupCopies(jobs, itemsOf2, keyOf6) {
  const groups = /* @__PURE__ */ new Map();
  for (const job of jobs) {
    const seen = /* @__PURE__ */ new Map();
    for (const item of itemsOf2(job.report)) {
      const key = JSON.stringify(keyOf6(item));
      const number = seen.get(key) ?? 0;
      seen.set(key, number + 1);
      const slot = `${number} ${key}`;
      if (!groups.get(slot)?.push({ job, item })) groups.set(slot, [{ job, item }]);
    }
  }
  return [...groups.values()];
}
function firstOf(copies) {
  return copies[0];
}

// src/report/merge-findings.ts
function mergeFindings(jobs) {
  const isNeeded = (copies) => firstOf(copies).item.lint === "lintgate::unused_allow" && jobs.some((job) => hasLinted(job, firstOf(copies).item) && !copies.some((copy) => copy.job === job));
  const groups = groupCopies(jobs, ({ findings }) => findings, identityOf).filter((copies) => !isNeeded(copies));
  const unfulfilled = groupCopies(jobs, ({ findings }) => findings.filter(isUnfulfilled), positionKey);
  const unmetIn = new Map(
    unfulfilled.reverse().map((copies) => [positionKey(firstOf(copies).item), copies.map(({ job }) => job)])
  );
  return inReportOrder(
    groups.map((copies) => {
      const merged2 = mergeFinding(copies, jobs);
      const unmet = isUnfulfilled(merged2) && unmetIn.get(positionKey(merged2));
      return unmet ? withConditionalAdvice(merged2, { unmet, isAgreed: unmet.length === copies.length }, jobs) : merged2;
    })
  );
}
function inReportOrder(findings) {
  return withUniqueFingerprints(findings.toSorted(byPlace));
}
function identityOf({ lint, path, line, column, endLine, endColumn, message }) {
  return [lint, path, line, column, endLine, endColumn, message];
}
function positionKey({ path, line, column }) {
  return `${line}:${column}:${path}`;
}
function isUnfulfilled({ lint }) {
  return lint === "unfulfilled_lint_expectations";
}
function mergeFinding(copies, jobs) {
  const findings = copies.map(({ item }) => item);
  const counted = findings.some((finding) => finding.counted);
  const deciding = findings.filter((finding) => finding.counted === counted);
  const strongest = deciding.reduce((best, finding) => rank(finding.level) > rank(best.level) ? finding : best);
  const status = !counted && findings.some((each) => each.status === "not-compared") ? "not-compared" : strongest.status;
  const { occursIn: _runs, status: _status, ...rest } = strongest;
  const occursIn = occurrencesOf(copies, jobs);
  return {
    ...rest,
    counted,
    ...status && { status },
    ...deciding.some(({ compilerDenies }) => compilerDenies) && { compilerDenies: true },
    ...occursIn && { occursIn }
  };
}
function occurrencesOf(copies, jobs) {
  const runs = new Set(copies.map(({ item }) => JSON.stringify(item.occursIn ?? null)));
  if (copies.length === jobs.length && runs.size === 1) return firstOf(copies).item.occursIn;
  return copies.flatMap(({ job, item }) => item.occursIn?.map((run2) => `${job.name} / ${run2}`) ?? [job.name]);
}
function withConditionalAdvice(finding, { unmet, isAgreed }, jobs) {
  const { fix: _removal, edits: _edits, ...rest } = finding;
  const others = jobs.filter((job) => !unmet.includes(job) && hasLinted(job, finding));
  if (others.length === 0) return isAgreed ? finding : rest;
  const names2 = (some) => some.map(({ name }) => `\`${name}\``).join(", ");
  const message = `it is unfulfilled in ${names2(unmet)} but not in ${names2(others)}: ${adviceFor2(finding)}`;
  return {
    ...rest,
    notes: [{ kind: "help", message }, ...(finding.notes ?? []).filter(({ kind }) => kind !== "help")]
  };
}
function hasLinted({ report }, { part }) {
  return part === void 0 || report.parts.some(({ id, state }) => id === part && (state === "linted" || state === "changed-files"));
}
function adviceFor2({ path, snippet = "" }) {
  if (path?.endsWith(".rs") && !/lintgate!?:/.test(snippet)) {
    return "keep it, and limit it to where the lint occurs with `#[cfg_attr(CONDITION, expect(\u2026))]`";
  }
  return /\bcount\s*=/.test(snippet) ? "a count must hold in every job, so give the code that only some of them have an exception of its own" : "use `allow` for a lint that occurs in only some jobs";
}
function withUniqueFingerprints(findings) {
  const taken = new Set(findings.map(({ fingerprint }) => fingerprint));
  const lastNumber = /* @__PURE__ */ new Map();
  return findings.map((finding) => {
    let number = lastNumber.get(finding.fingerprint);
    lastNumber.set(finding.fingerprint, 1);
    if (number === void 0) return finding;
    do
      number++;
    while (taken.has(`${finding.fingerprint}m${number}`));
    lastNumber.set(finding.fingerprint, number);
    return { ...finding, fingerprint: `${finding.fingerprint}m${number}` };
  });
}
function byPlace(a, b) {
  return compareText(a.path ?? "", b.path ?? "") || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}

// src/report/not-compiled.ts
function toRanges(lines) {
  const ranges = [];
  for (const { path, line, cfg, why, isAffected } of lines.toSorted(
    (a, b) => compareText(a.path, b.path) || a.line - b.line
  )) {
    const last2 = ranges.at(-1);
    if (last2?.path === path && last2.endLine === line) continue;
    if (last2?.path === path && last2.endLine === line - 1 && last2.cfg === cfg && last2.why === why && last2.isAffected === isAffected)
      last2.endLine = line;
    else
      ranges.push({
        path,
        line,
        endLine: line,
        cfg,
        ...why !== void 0 && { why },
        ...isAffected && { isAffected }
      });
  }
  return ranges;
}
function notCompiledByAny(reports) {
  const lists = reports.flatMap(
    ({ notCompiled, policy }) => notCompiled && policy.uncompiled && policy.uncompiled !== "ignore" ? [notCompiled] : []
  );
  const affected = toRanges(
    lists.flat().filter(({ isAffected }) => isAffected).flatMap(
      (range) => Array.from({ length: Math.min(range.endLine - range.line + 1, 1e3) }, (_, at) => ({
        ...range,
        line: range.line + at
      }))
    )
  );
  const [first = [], ...others] = lists.map((list) => list.filter(({ isAffected }) => !isAffected));
  const changed = others.reduce((ours, theirs) => {
    const byPath2 = groupBy(theirs, ({ path }) => path);
    return ours.flatMap(
      (range) => (byPath2.get(range.path) ?? []).filter((other) => overlaps(range, other)).map((other) => ({
        ...range.cfg === null ? other : range,
        line: Math.max(range.line, other.line),
        endLine: Math.min(range.endLine, other.endLine)
      }))
    );
  }, first);
  return [...changed, ...affected];
}
function isCompiledElsewhere(finding, notCompiled) {
  const own = { line: finding.line ?? 0, endLine: finding.endLine ?? 0 };
  return finding.lint === "lintgate::not_compiled" && !notCompiled.some((range) => range.path === finding.path && overlaps(range, own));
}
function overlaps(one, other) {
  return one.line <= other.endLine && other.line <= one.endLine;
}

// src/report/merge.ts
var PART_STATES = ["failed", "skipped", "changed-files", "linted"];
function mergeReports(reports, options) {
  const jobs = jobsOf(reports);
  const gather = (itemsOf2, keyOf6) => groupCopies(jobs, itemsOf2, keyOf6);
  const distinct = (itemsOf2) => gather(itemsOf2, (item) => item).map((copies) => firstOf(copies).item);
  const attributed = (message, copies) => copies.length === jobs.length ? message : `${copies.map(({ job }) => job.name).join(", ")}: ${message}`;
  const known4 = (of) => [
    ...new Set(jobs.flatMap(({ report }) => of(report) ?? []))
  ];
  const setProblems = problemsOfTheSet(jobs, options.expected);
  const isIncomplete = setProblems.length > 0 || reports.some(({ problems, parts }) => problems.length > 0 && !parts.some(({ state }) => state === "failed"));
  const notCompiled = notCompiledByAny(reports);
  const {
    arguments: toRepeat,
    repetition,
    cargoCommands
  } = (jobs.find(({ report }) => report.verdict === "fail") ?? jobs[0])?.report ?? {};
  const empty = emptyReport(options.name);
  const merged2 = {
    ...empty,
    findings: mergeFindings(jobs).filter((finding) => !isCompiledElsewhere(finding, notCompiled)),
    notCompiled,
    ...reports.some(({ explanations }) => explanations) && {
      explanations: Object.assign({}, ...reports.map(({ explanations }) => explanations))
    },
    ...reports.some(({ announcedBreaks }) => announcedBreaks) && {
      announcedBreaks: distinct(({ announcedBreaks = [] }) => announcedBreaks)
    },
    ...reports.some(({ calls }) => calls) && { calls: distinct(({ calls = [] }) => calls) },
    ...reports.some(({ builds }) => builds) && { builds: distinct(({ builds = [] }) => builds) },
    dependencies: gather(
      ({ dependencies }) => dependencies,
      ({ name, version }) => [name, version]
    ).map((copies) => copies.map(({ item }) => item).reduce(mergeDependency)),
    toolchain: known4(({ toolchain }) => toolchain).join(", ") || null,
    commits: {
      checkout: known4(({ commits }) => commits.checkout)[0] ?? null,
      head: known4(({ commits }) => commits.head)[0] ?? null,
      base: known4(({ commits }) => commits.base)[0] ?? null
    },
    policy: (jobs.find(({ report }) => report.policy.uncompiled === "lint") ?? jobs[0])?.report.policy ?? empty.policy,
    parts: gather(
      ({ parts }) => parts,
      ({ id }) => id
    ).map((copies) => ({
      id: firstOf(copies).item.id,
      state: !isIncomplete && PART_STATES.find((state) => copies.some(({ item }) => item.state === state)) || "failed"
    })),
    problems: [
      ...setProblems,
      ...gather(({ problems }) => problems, String).map((copies) => attributed(firstOf(copies).item, copies))
    ],
    notices: gather(
      ({ notices }) => notices,
      ({ message }) => message
    ).map((copies) => ({
      ...firstOf(copies).item,
      message: attributed(firstOf(copies).item.message, copies),
      ...copies.some(({ item }) => item.prominent) && { prominent: true }
    })),
    // Counts cannot show whether two jobs fixed the same findings, so the larger is all that is certain.
    mended: gather(
      ({ mended }) => mended,
      ({ lint }) => lint
    ).map((copies) => copies.map(({ item }) => item).reduce((most, item) => item.count > most.count ? item : most)),
    audit: distinct(({ audit }) => audit),
    hidden: gather(
      ({ hidden }) => hidden,
      ({ lint, path, line }) => [lint, path, line]
    ).map((copies) => {
      const usual = copies.filter(({ item }) => item.command === void 0);
      return (usual.find(({ item }) => item.example) ?? usual[0] ?? firstOf(copies)).item;
    }),
    probed: gather(({ probed }) => probed, String).filter((copies) => !isIncomplete && copies.length === jobs.length).map((copies) => firstOf(copies).item),
    breakingChanges: distinct(({ breakingChanges: breakingChanges2 }) => breakingChanges2),
    tracking: known4(({ tracking }) => tracking)[0] ?? null,
    // The newest toolchain has the most lints.
    stock: known4(({ stock }) => stock ?? null).sort(
      (a, b) => Object.keys(b.levels).length - Object.keys(a.levels).length
    )[0],
    ...toRepeat && { arguments: toRepeat },
    ...repetition && { repetition },
    ...cargoCommands && { cargoCommands }
  };
  const hasFailed = reports.some(({ verdict, findings }) => verdict === "fail" && !findings.some(failsTheCheck));
  return { ...merged2, verdict: hasFailed ? "fail" : verdictOf(merged2) };
}
function joinResults(reports) {
  const lists = reports.map(({ findings }) => findings).filter((findings) => findings.length > 0);
  const mended = /* @__PURE__ */ new Map();
  for (const { lint, count } of reports.flatMap((report) => report.mended)) {
    mended.set(lint, (mended.get(lint) ?? 0) + count);
  }
  return {
    findings: lists.length > 1 ? inReportOrder(lists.flat()) : lists[0] ?? [],
    dependencies: reports.flatMap(({ dependencies }) => dependencies),
    parts: reports.flatMap(({ parts }) => parts),
    problems: reports.flatMap(({ problems }) => problems),
    notices: reports.flatMap(({ notices }) => notices),
    mended: [...mended].map(([lint, count]) => ({ lint, count })),
    hidden: reports.flatMap(({ hidden }) => hidden),
    probed: [...new Set(reports.flatMap(({ probed }) => probed))]
  };
}
function problemsOfTheSet(jobs, expected2) {
  const problems = [];
  const wanted = Math.max(1, expected2);
  if (jobs.length < wanted) {
    const names2 = jobs.length > 0 ? ` (${jobs.map(({ name }) => name).join(", ")})` : "";
    problems.push(
      `expected ${wanted} ${wanted === 1 ? "report" : "reports"} but found ${jobs.length}${names2}; check that every job ran and uploaded its report under a file name of its own`
    );
  }
  for (const which of ["checkout", "head"]) {
    const jobByCommit = new Map(jobs.map(({ name, report }) => [report.commits[which], name]));
    jobByCommit.delete(null);
    if (jobByCommit.size < 2) continue;
    const list = [...jobByCommit].map(([commit, name]) => `${name} is of ${commit?.slice(0, 12)}`).join(", ");
    return [...problems, `the reports are of different commits (${list}); run all the jobs again on one commit`];
  }
  return problems;
}
function mergeDependency(a, b) {
  const union = (one = [], other = []) => [.../* @__PURE__ */ new Set([...one, ...other])];
  return {
    ...b,
    ...a,
    lints: union(a.lints, b.lints),
    ...(a.urls || b.urls) && { urls: union(a.urls, b.urls) },
    ...b.introduced && { introduced: true }
  };
}

// src/model/policy.ts
var WARNING_CYCLE_FROM = 10;
function addDays(date, days) {
  return new Date(Date.parse(date) + days * 864e5).toISOString().slice(0, 10);
}

// src/audit/base-policy.ts
import { isAbsolute as isAbsolute12 } from "node:path";
var known2 = /* @__PURE__ */ new WeakMap();
function readBasePolicy(context, change) {
  return known2.set(change, known2.get(change) ?? loadBasePolicy(context, change)).get(change);
}
async function loadBasePolicy(context, change) {
  const { config, policy, options, repository } = context;
  const unchanged = { config, policy, edited: null, notices: [] };
  if (config.path !== null && isAbsolute12(config.path)) return unchanged;
  const renamedFrom = change.files.find(({ newPath }) => newPath === config.path)?.oldPath;
  const named = options.configPath && config.path ? [config.path, renamedFrom ?? config.path] : [];
  const tree = await change.baseFiles([...named, ...CONFIG_PATHS]);
  const path = [...named, ...CONFIG_PATHS].find((candidate) => tree.read(candidate) !== null);
  const [before, after] = [path ? tree.read(path) : null, config.path && await readTracked(repository, config.path)];
  if (before === after && !changedPaths(change).some((each) => config.sharedPaths.includes(each))) return unchanged;
  const ruledBy = (base) => ({
    config: base,
    policy: { ...requestedPolicy(base, options), tools: /* @__PURE__ */ new Set([...base.policy.tools, ...policy.tools]) }
  });
  const inHead = (each) => readTracked(repository, each);
  const { file: head } = await readConfig(after ?? "", config.path ?? path ?? "", inHead, repository, options);
  try {
    const inBase = async (each) => (await change.baseFiles([each])).read(each);
    const base = await readConfig(before ?? "", path ?? head.path, inBase, repository, options);
    return { ...ruledBy(base.config), edited: { base: base.file, head, isFirst: before === null }, notices: [] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const message = `the change to the configuration is not audited, because the base's is not valid: ${error.message}`;
    return { ...ruledBy(NO_CONFIG), edited: null, notices: [{ message, prominent: true }] };
  }
}
var NO_DIRECTIVES = { file: () => null };
function levelAsCaused(diagnostics, contexts) {
  const highest = /* @__PURE__ */ new Map();
  for (const context of diagnostics.length > 0 ? contexts : []) {
    for (const leveled of levelDiagnostics(diagnostics, context).findings) {
      const { lint, place, message } = leveled.diagnostic;
      const identity = JSON.stringify([lint, place, message]);
      const earlier = highest.get(identity);
      if (!earlier || rank(leveled.level) > rank(earlier.level)) highest.set(identity, { ...leveled, caused: true });
    }
  }
  return [...highest.values()];
}

// src/audit/findings.ts
function ownDiagnostic(lint, message, place, rest = {}) {
  return { lint, severity: BUILTIN_LINTS[lint], message, place, part: BUILTIN_PART, ...rest };
}
function wholeLine(path, line, tree) {
  const text = tree.lines(path)?.[line - 1] ?? "";
  return { path, line, column: Math.max(0, text.search(/\S/)) + 1, endLine: line, endColumn: [...text].length + 1 };
}
function withoutReason(suppressions) {
  return byAttribute(suppressions.filter(({ reason }) => reason === null)).map(
    (marks) => ownDiagnostic(
      "lintgate::suppression_without_reason",
      `${quote(marks)} does not say why`,
      marks[0].attribute.place,
      {
        reason: "the reviewer must judge the exception now, and someone must judge later whether it can go",
        notes: [{ kind: "help", message: 'add `reason = "\u2026"` after the names, or a comment above or beside it' }]
      }
    )
  );
}
function couldBeExpected(suppressions, { tree, scopes }) {
  const diagnostics = [];
  for (const marks of byAttribute(suppressions)) {
    const { level, names: names2, levelPlace, place, kind, inert } = marks[0].attribute;
    if (level !== "allow" || inert || marks.length < names2.length) continue;
    if (names2.some(({ name }) => name === WARNINGS || name === UNFULFILLED)) continue;
    const macros = scopes.file(place.path)?.macroDefinitions ?? [];
    if (macros.some((body) => contains(body, place.line, place.column))) continue;
    if (kind === "attribute" && !supportsExpect(place.path, tree)) continue;
    const word = { ...levelPlace, endLine: levelPlace.line, endColumn: levelPlace.column + level.length };
    diagnostics.push(
      ownDiagnostic("lintgate::prefer_expect", `${quote(marks)} could be an \`expect\``, place, {
        reason: "an `expect` warns once nothing needs it, while an `allow` stays and hides the next finding",
        suggestion: { message: "use `expect`", edits: [{ place: word, replacement: "expect" }] }
      })
    );
  }
  return diagnostics;
}

// src/audit/breaking-changes.ts
async function earlyHardErrors(context) {
  const { change, policy, repository } = context;
  const errors = policy.breakingChanges.filter(({ stage }) => stage === "error");
  if (change === null || errors.length === 0) return [];
  const base = await readBasePolicy(context, change);
  if (base.edited === null) return [];
  const { cycleDays } = base.config.tracking;
  return errors.flatMap((breaking) => {
    const old = base.policy.breakingChanges.find(
      ({ lint }) => [lint, policy.renamed.get(lint)].includes(breaking.lint)
    );
    const due = old?.since ? addDays(old.since, cycleDays) : null;
    if (old?.stage === "error" || due !== null && due <= policy.today) return [];
    const when = due ? `before its cycle of warning ends on ${due}` : `with no ${old ? "dated " : ""}cycle of warning`;
    const isOwn = breaking.source.path === base.edited?.head.path;
    const [path, line = 1] = [
      context.config.path ?? "",
      isOwn ? breaking.source.line : base.edited?.head.lineOf(["extends"])
    ];
    return [
      {
        lint: breaking.lint,
        what: `\`${breaking.lint}\` becomes a hard error ${when}`,
        place: wholeLine(path, line, repository.tree)
      }
    ];
  });
}
async function auditBreakingChanges(early, affected, context) {
  const { change, policy, registry, repository, scopes } = context;
  if (change === null || early.length === 0) return { findings: [], notices: [] };
  const base = await readBasePolicy(context, change);
  const { cycleDays } = base.config.tracking;
  const notices = [];
  const isTagged = await isAnnounced(context.options, change, notices);
  const diagnostics = [];
  for (const { lint, what, place } of early) {
    const lints = new Set(lintsIn(lint, policy, registry));
    const places = Math.max(countPlaces(affected.head, lints), countPlaces(affected.base, lints));
    if (places >= WARNING_CYCLE_FROM) {
      diagnostics.push(
        ownDiagnostic("lintgate::premature_hard_error", `${what}, and ${places} places are affected`, place, {
          reason: "a hard error breaks every open branch that has the pattern, and a warning gives their authors time",
          notes: [
            { kind: "help", message: `keep it at \`stage: warn\`, with a \`since\` date, for ${cycleDays} days` }
          ]
        })
      );
    }
    if (!isTagged) {
      diagnostics.push(
        ownDiagnostic("lintgate::breaking_change_unannounced", `${what}, and nothing says \`${BREAKING_TAG}\``, place, {
          reason: "people whose branches break look for that tag in the history",
          notes: [
            {
              kind: "help",
              message: `put \`${BREAKING_TAG}\` in the pull request's title or body, or in a commit message`
            }
          ]
        })
      );
    }
  }
  const head = { policy, registry, tree: repository.tree, scopes };
  const unedited = { ...head, policy: base.policy, scopes: NO_DIRECTIVES };
  return { notices, findings: levelAsCaused(diagnostics, [unedited, head]) };
}
function countPlaces(findings, lints) {
  const affected = findings.filter(({ diagnostic }) => lints.has(diagnostic.lint ?? ""));
  return new Set(affected.map(({ diagnostic: { lint, place, message } }) => JSON.stringify([lint, place ?? message]))).size;
}

// src/audit/index.ts
import { posix as posix19 } from "node:path";

// src/audit/coverage.ts
import { join as join40 } from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual5 } from "node:util";
function shapeOf(text) {
  const { package: own, workspace, features, ...rest } = readManifest(text);
  const targets = ["lib", "bin", "test", "bench", "example"].map((key) => rest[key]);
  const automatic = Object.entries(own ?? {}).filter(([key]) => /^(auto|build$|workspace$)/.test(key));
  return [
    targets,
    automatic,
    features,
    workspace && ["members", "exclude", "default-members"].map((key) => workspace[key])
  ];
}
async function noLongerLinted(project, change, trees, paths) {
  const { workspace, checkout, locate: locate2, args, toolchain } = project;
  const isReshaped = change.files.some(
    ({ oldPath, newPath }) => oldPath?.endsWith("Cargo.toml") && newPath && !isDeepStrictEqual5(shapeOf(trees.base.read(oldPath)), shapeOf(trees.head.read(newPath)))
  );
  const home = relativeInside(checkout.root, project.directory);
  if (!isReshaped || home === null || trees.base.read(`${home && `${home}/`}Cargo.toml`) === null) return [];
  const base = await change.baseCheckout().catch(onUserError(() => null));
  const old = base && await readWorkspace(join40(base.root, home), [], toolchain.env).catch(onUserError(() => null));
  if (!base || !old) return [];
  const moved = byPath(change.files, "oldPath");
  const keptAs = (file) => {
    const path = relativeInside(base.root, file);
    return path !== null && moved.has(path) ? moved.get(path)?.newPath ?? null : path;
  };
  const sites = once(() => openSites(project, trees.head, paths));
  const selected = selectedMembers(args.options, workspace);
  const defaultsOf = (member) => {
    const request = { packages: [{ name: member.name, features: [] }], withDefaults: true, withTests: false };
    const on = resolveFeatures(request, /* @__PURE__ */ new Map([[member.name, member]])).get(member.name);
    return hasOption(args.options, "--all-features") ? new Set(member.features) : on ?? /* @__PURE__ */ new Set();
  };
  return selectedMembers(args.options, old).flatMap((was) => {
    const path = keptAs(was.manifestPath);
    if (path === null) return [];
    const entry = (description) => ({
      kind: "manifest",
      description,
      path,
      line: null,
      reason: null
    });
    const is = selected.find(({ manifestPath }) => locate2(manifestPath) === path);
    if (!is) return entry(`no longer lints the package \`${was.name}\``);
    const [before, after] = [defaultsOf(was), defaultsOf(is)];
    const isOn = ({ requiredFeatures }, on) => requiredFeatures.every((each) => on.has(each));
    const targets = was.targets.filter((target) => {
      const source = isOn(target, before) ? keptAs(target.source) : null;
      return source !== null && !sites().waysTo(source).some((way) => way.member !== is || isOn(way.target, after));
    });
    const features = [...before].filter((name) => name !== "default" && !after.has(name) && is.features.includes(name));
    return [
      ...targets.map(
        ({ name, kinds }) => entry(`no longer lints the ${labelOf(name, kinds, false)} of \`${is.name}\``)
      ),
      ...features.map((name) => entry(`takes \`${name}\` out of the default features of \`${is.name}\``))
    ];
  });
}

// src/audit/idle-settings.ts
async function idleSettings({ config, options, repository }) {
  const { levels, overrides, breakingChanges: breakingChanges2 } = config.policy;
  const notice = ({ path, line }, text) => ({ message: `${path}:${line}: ${text}` });
  const byPath2 = [
    ...overrides.flatMap(({ matches: matches2, levels: levels2 }) => {
      const raising = levels2.find(({ level }) => isReported(level));
      return raising ? { matches: matches2, source: raising.source, what: "override" } : [];
    }),
    ...config.rules.map(({ matches: matches2, source }) => ({ matches: matches2, source, what: "rule" }))
  ];
  const files = byPath2.length > 0 ? await repository.listFiles() : [];
  const notices = byPath2.filter(({ matches: matches2 }) => !files.some((path) => matches2(path))).map(
    ({ source, what }) => notice(source, `the paths of this ${what} match no file; they start at the repository root, as in \`**/*.rs\``)
  );
  const ofRustdoc = [
    ...[...levels, ...overrides.flatMap((override) => override.levels)].filter(({ level }) => isReported(level)),
    ...breakingChanges2.map(({ lint, source }) => ({ name: lint, source }))
  ].find(({ name }) => name.startsWith("rustdoc::"));
  const mayReadRustdoc = options.calls || config.runs.some(({ command }) => command === "doc") || options.inputs?.length || config.tools.some(({ format }) => format === "cargo");
  if (ofRustdoc && !config.rustdoc && !mayReadRustdoc) {
    notices.push(notice(ofRustdoc.source, `\`${ofRustdoc.name}\` is not checked without \`rustdoc: true\``));
  }
  return notices;
}

// src/cargo/builds/changed-code.ts
import { basename as basename14 } from "node:path";
function changedCodeOf({ head, base, files }) {
  return files.flatMap(
    ({ oldPath, newPath, hunks }) => [
      [newPath, head, "newStart", "newCount"],
      [oldPath, base, "oldStart", "oldCount"]
    ].flatMap(([path, sites, first, count]) => {
      if (path === null || !isRustFile(path) || sites.waysTo(path).length === 0) return [];
      const file = rustFileAt(sites.tree, path);
      const offsetOf2 = (line) => file.source().offsetOf(line, 1);
      const spans = hunks.map((hunk) => ({ start: offsetOf2(hunk[first]), end: offsetOf2(hunk[first] + hunk[count]) }));
      return {
        path,
        sites,
        file,
        isHead: sites === head,
        spans: oldPath === newPath ? spans : [{ start: 0, end: file.text.length }]
      };
    })
  );
}
function* needsOfChangedCode(changed, { head, files }) {
  for (const code2 of changed) {
    const { path, sites, file, isHead, spans } = code2;
    const docs = file.comments.filter(({ isDoc }) => isDoc);
    const guards = file.regions.filter((region) => region.kind === "cfg" && region.isGuard);
    const offsets = spans.flatMap(
      (span) => [
        // A string can start before the lines that changed.
        ...file.leaves.slice(Math.max(countWhile(file.leaves, ({ start: start2 }) => start2 < span.start) - 1, 0)).slice(0, 1).filter(({ end }) => end > span.start),
        ...leavesIn(file, span),
        // Documentation is compiled with the item under it.
        ...within(docs, span).flatMap(
          ({ end }) => file.leaves[countWhile(file.leaves, ({ start: start2 }) => start2 < end)] ?? []
        )
      ].map(({ start: start2 }) => start2)
    ).filter((start2) => !guards.some((guard) => guard.start <= start2 && start2 < guard.end));
    if (file.leaves.length === 0) yield { ways: sites.waysTo(path), reason: "written", lines: [] };
    for (const alike of groupBy(offsets, (offset) => textOfPredicates(sites.predicatesAt(path, offset))).values()) {
      const lines = isHead ? [...new Set(alike.map((offset) => lineAt(file, offset)))].map((line) => ({ path, line })) : [];
      const causes = alike.map((start2) => ({ path, isHead, start: start2, end: start2 }));
      yield { ways: sites.waysTo(path, alike[0]), reason: "written", lines, causes };
    }
    if (isHead) yield* aroundChanges(code2);
    yield* withoutChangedGates(code2);
  }
  for (const path of bothPaths(files).filter((each) => !isRustFile(each))) yield* includersOf(path, head);
}
function* aroundChanges({ path, sites, file, spans }) {
  const member = sites.waysTo(path)[0]?.member;
  const changedWords = once(() => new Set(spans.flatMap((span) => wordsIn(file, span))));
  for (const item of touchedItems(file, spans)) {
    const causes = [{ path, isHead: true, start: item.head, end: item.end }];
    const attributes = within(file.attributes, { start: item.head, end: item.end }).filter(
      ({ condition }) => condition
    );
    for (const { start: start2 } of [
      ...within(file.regions, item).filter(({ kind }) => kind === "cfg"),
      ...attributes.map(({ meta }) => meta)
    ]) {
      if (!regionsAt(file, start2).some((region) => region.kind === "cfg" && region.isGuard))
        yield { ...namedAt(sites, path, start2), causes };
    }
    const calls = within(file.calls, item).length > 0 ? within(sites.macrosOf(member).conditionalIn(path), item) : [];
    for (const call of calls.filter(
      (each) => wordsIn(file, each).slice(1).some((word) => changedWords().has(word))
    ))
      for (const cfg of call.cfgs)
        yield { ways: narrowed(sites.waysTo(path, call.start), [cfg]), reason: "names", lines: [], causes };
  }
}
function touchedItems(file, spans) {
  return file.items.filter(({ keyword, head, end }) => {
    const next = spans[countWhile(spans, (span) => span.end <= head)];
    return keyword !== "mod" && keyword !== "impl" && keyword !== "trait" && next !== void 0 && next.start < end;
  });
}
function* withoutChangedGates({ path, sites, file, spans, isHead }) {
  for (const span of isHead ? spans : []) {
    for (const { meta, owner, start: start2 } of within(file.attributes, span)) {
      const predicates = meta.name === "cfg" && owner.end > span.end ? sites.predicatesAt(path, start2) : [];
      const own = predicates.at(-1);
      if (own)
        yield {
          ways: narrowed(sites.waysTo(path), [...predicates.slice(0, -1), not(own)]),
          reason: "lacks",
          lines: []
        };
    }
  }
}
function* includersOf(path, sites) {
  for (const other of sites.paths.filter((each) => textAt(sites.tree, each).includes(basename14(path)))) {
    const file = rustFileAt(sites.tree, other);
    for (const call of file.calls.filter(({ name }) => name.startsWith("include"))) {
      const namesIt = leavesIn(file, call).some(
        (leaf) => leaf.kind === "string" && stringValue(leaf).endsWith(basename14(path))
      );
      if (namesIt) yield { ...namedAt(sites, other, call.start), lines: [] };
    }
  }
}
function namedAt(sites, path, offset, member) {
  const lines = [{ path, line: lineAt(rustFileAt(sites.tree, path), offset) }];
  return { ways: sites.waysTo(path, offset, member), reason: "names", lines };
}
function lineAt(file, offset) {
  return file.source().placeOf({ start: offset, end: offset }).line;
}
function formerFeatures({ head, base, files }) {
  const former = /* @__PURE__ */ new Map();
  for (const { oldPath, newPath, hunks } of files) {
    if (oldPath === null || newPath === null || !isRustFile(newPath)) continue;
    const named = (sites, path, line, count) => {
      const { attributes, source } = rustFileAt(sites.tree, path);
      return within(attributes, { start: source().offsetOf(line, 1), end: source().offsetOf(line + count, 1) }).flatMap(({ meta }) => meta.name === "cfg" ? meta.list ?? [] : []).flatMap((meta) => featuresIn(toCfg(meta)));
    };
    for (const { oldStart, oldCount, newStart, newCount } of hunks) {
      const [old, now] = [named(base, oldPath, oldStart, oldCount), named(head, newPath, newStart, newCount)];
      for (const feature of now.filter((each) => !old.includes(each)))
        former.set(feature, [...former.get(feature) ?? [], ...old.filter((each) => !now.includes(each))]);
    }
  }
  return former;
}

// src/audit/laxer-places.ts
var FEWEST_TOKENS = 12;
var HARMLESS2 = /^clippy::(format_args|has_significant_drop|version)$/;
function sidesOf(files, tree, isHead) {
  return files.flatMap((change) => {
    const path = isHead ? change.newPath : change.oldPath;
    if (path === null || !isRustFile(path)) return [];
    const file = rustFileAt(tree, path);
    const lines = change.hunks.map(
      (hunk) => isHead ? [hunk.newStart, hunk.newCount] : [hunk.oldStart, hunk.oldCount]
    );
    const spans = lines.map(([first = 1, count = 0]) => ({
      start: file.source().offsetOf(first, 1),
      end: file.source().offsetOf(first + count, 1)
    }));
    return {
      change,
      path,
      file,
      spans: change.oldPath === change.newPath ? spans : [{ start: 0, end: file.text.length }]
    };
  });
}
var spelled2 = (file, span) => leavesIn(file, span).map(({ text }) => text).join(" ");
function movedUnderLaxerLevels(files, base, head, listed2) {
  const rust = files.filter(({ oldPath, newPath }) => isRustFile(newPath ?? oldPath ?? ""));
  if (rust.length < 2 && rust.every(({ oldPath, newPath }) => oldPath === newPath)) return [];
  const before = { ...head, tree: base, scopes: createScopeIndex(base) };
  const itemsOf2 = (sides) => sides.flatMap(
    (side) => touchedItems(side.file, side.spans).filter((item) => leavesIn(side.file, item).length >= FEWEST_TOKENS).map((item) => ({ ...side, item, key: spelled2(side.file, item).replace(/^pub (\( [^)]*\) )?/, "") }))
  );
  const nows = itemsOf2(sidesOf(rust, head.tree, true));
  const kept = new Set(nows.map(({ path, key }) => `${path} ${key}`));
  const gone = itemsOf2(sidesOf(rust, base, false)).filter(({ path, key }) => !kept.has(`${path} ${key}`));
  const byText = groupBy(gone, ({ key }) => key);
  const settingsAt2 = ({ path, file, item }, context) => {
    const { line, column } = placeIn(file, path, item);
    const { policy, registry } = context;
    const first = placeIn(file, path, { start: item.head, end: item.head }).line;
    const around2 = fullViewOf(path, context).chainAt(line, column).filter(({ source }) => source.path !== path || (source.line ?? 0) < first);
    return {
      settings: [...lintsOver(path, context.tree), ...policySettings(policy, null, path), ...around2],
      lintsOf: (name) => lintsIn(name, policy, registry),
      unset: (lint) => defaultOf(lint, registry)
    };
  };
  const moves = nows.flatMap((now) => {
    const old = byText.get(now.key)?.[0];
    const lowered = old ? lowerings(settingsAt2(old, before), settingsAt2(now, head)) : [];
    const names2 = lowered.filter(
      ({ setting: { source }, isGone }) => isGone || !listed2.some(({ path, line }) => path === source.path && line === source.line)
    ).map(({ setting }) => `\`${setting.name}\``);
    const description = `moves code from ${old?.path} to where ${[...new Set(names2)].join(", ")} is lower`;
    return names2.length > 0 ? {
      kind: "attribute",
      description,
      path: now.path,
      line: placeIn(now.file, now.path, now.item).line,
      reason: null
    } : [];
  });
  return [...groupBy(moves, ({ path, description }) => path + description).values()].map(([first]) => first);
}
function addedToolAttributes(files, base, head) {
  const relevant = files.filter(
    ({ oldPath, newPath }) => isRustFile(newPath ?? oldPath ?? "") && [oldPath && base.read(oldPath), newPath && head.read(newPath)].some(
      (text) => /rustfmt|clippy|automatically_derived/.test(text ?? "")
    )
  );
  const attributesOf = ({ path, file, spans }) => spans.flatMap((span) => within(file.attributes, span)).flatMap((attribute) => {
    const { meta } = attribute;
    const name = meta.name ?? "";
    const isForTool = /^(rustfmt(::|_)|clippy::|automatically_derived$)/.test(name) && !HARMLESS2.test(name) || name === "cfg" && /\bclippy\b/.test(spelled2(file, meta));
    return isForTool ? { path, file, attribute, text: file.text.slice(meta.start, meta.end).replace(/\s+/g, " ") } : [];
  });
  const old = groupBy(sidesOf(relevant, base, false).flatMap(attributesOf), ({ text }) => text);
  return sidesOf(relevant, head, true).flatMap(attributesOf).filter(({ text }) => !old.get(text)?.pop());
}
function entryOfToolAttribute({ path, file, attribute, text }) {
  const description = `adds \`#${attribute.inner ? "!" : ""}[${text}]\``;
  return { kind: "attribute", description, path, line: placeIn(file, path, attribute).line, reason: null };
}

// src/audit/loosened-configuration.ts
import { posix as posix14 } from "node:path";

// src/audit/runs.ts
import { isDeepStrictEqual as isDeepStrictEqual6 } from "node:util";

// src/audit/cargo-arguments.ts
var NEUTRAL = /^(--(locked|frozen|offline|quiet|verbose|jobs|timings)|-[qvj])/;
var KINDS3 = [
  { all: /^--(workspace|all)$/, some: /^(-p|--package) / },
  { all: /^--all-targets$/, some: /^--(lib|bins?|tests?|bench(es)?|examples?)( |$)/ },
  { all: /^--all-features$/, some: /^(-F|--features) /, onlyAdds: true }
];
var NARROWING = /^--(exclude |no-default-features$|no-deps$)/;
function narrowedArguments(before, after) {
  const [old, now] = [optionsOf(before), optionsOf(after)];
  const kindOf = (option) => KINDS3.find(({ all, some }) => all.test(option) || some.test(option));
  const has = (options, pattern) => options.some((option) => pattern.test(option));
  const dropped = old.filter((option) => {
    const kind = kindOf(option);
    return !now.includes(option) && !NARROWING.test(option) && !(kind && has(now, kind.all));
  });
  const added = now.filter((option) => {
    const kind = kindOf(option);
    return !old.includes(option) && !(kind && (kind.onlyAdds || has(now, kind.all) || has(old, kind.some)));
  });
  return [...dropped.map((option) => `drops \`${option}\``), ...added.map((option) => `adds \`${option}\``)];
}
function optionsOf({ options: given, compiler, noDeps, toolchain }) {
  const options = given.flatMap(
    ({ name, words }) => name === "--features" ? (words[1]?.match(/[^\s,]+/g) ?? []).map((feature) => `--features ${feature}`) : [words.join(" ").replace(/^--package /, "-p ")]
  );
  return [
    ...options.filter((option) => !NEUTRAL.test(option)),
    ...noDeps ? ["--no-deps"] : [],
    ...toolchain === null ? [] : [`+${toolchain}`],
    ...compiler.others.length > 0 ? [`-- ${compiler.others.join(" ")}`] : []
  ];
}

// src/audit/runs.ts
function* lostRuns(comparison) {
  for (const { old, run: run2 } of successions(comparison)) {
    const losses = [...lossesOf(comparison, old, run2)];
    const isGone = old !== void 0 && run2?.name !== old.name && losses.length > 0;
    yield* isGone ? [{ description: `removes the run \`${old.name}\``, at: ["runs"] }] : losses;
  }
}
function successions(comparison) {
  const runsOf = ({ config }) => config.runs.length > 0 ? config.runs : [void 0];
  return runsOf(comparison.base).map((old) => {
    const isNamesake = (run2) => Number(run2?.name === old?.name);
    const runs = runsOf(comparison.head).toSorted((a, b) => isNamesake(b) - isNamesake(a));
    return { old, run: runs.find((run2) => lossesOf(comparison, old, run2).next().done) ?? runs[0] };
  });
}
function* lossesOf({ base, head, directory, isOnePackage }, old, run2) {
  const at = run2 ? ["runs", head.config.runs.indexOf(run2)] : [];
  const where2 = run2 ? ` in the run \`${run2.name}\`` : "";
  const argumentsAt = run2?.args ? [...at, "args"] : ["args"];
  const narrowed2 = narrowedArguments(base.argumentsOf(old), head.argumentsOf(run2)).filter(
    (phrase) => !(isOnePackage && !run2?.workingDirectory && /`--(workspace|all)`$/.test(phrase))
  );
  if (narrowed2.length > 0) yield { description: `changes \`args\`${where2}: ${narrowed2.join(", ")}`, at: argumentsAt };
  const cap = head.policyOf(run2).capLints ?? "forbid";
  if (rank(cap) < rank(base.policyOf(old).capLints ?? "forbid")) {
    yield {
      description: `caps lints at \`${cap}\``,
      at: head.argumentsOf(run2).compiler.cap ? argumentsAt : ["cap-lints"]
    };
  }
  const settingsOf2 = ({ config }, given) => ({
    "working-directory": given?.workingDirectory ?? directory,
    toolchain: given?.toolchain ?? null,
    env: given?.env ?? {},
    command: given?.command ?? "clippy",
    each: given?.each ?? null,
    prepare: given?.prepare ?? config.prepare
  });
  const skipped = run2?.skip.filter((name) => !old?.skip.includes(name)) ?? [];
  if (skipped.length > 0) yield { description: `skips \`${skipped.join("`, `")}\`${where2}`, at: [...at, "skip"] };
  for (const key of changedKeys(settingsOf2(base, old), settingsOf2(head, run2), Object.keys(settingsOf2(head, run2)))) {
    yield { description: `changes \`${key}\`${where2}`, at: [...at, key] };
  }
}
function changedKeys(before, after, keys) {
  return keys.filter((key) => !isDeepStrictEqual6(before[key], after[key]));
}

// src/audit/configured-levels.ts
function* loweredLevels(comparison) {
  const { base, head } = comparison;
  const said = /* @__PURE__ */ new Set();
  const paths = distinctPaths(comparison);
  for (const { old, run: run2 } of successions(comparison)) {
    const [before, after] = laddersOf(comparison, old, run2);
    const flagsAt = run2?.args ? ["runs", head.config.runs.indexOf(run2), "args"] : ["args"];
    for (const path of paths) {
      for (const { setting, isGone, description } of lowerings(before(path), after(path))) {
        const identity = JSON.stringify([isGone, setting.source]);
        if (said.has(identity)) continue;
        said.add(identity);
        const override = (isGone ? base : head).config.policy.overrides.find(({ levels }) => levels.includes(setting));
        const isLocal = path !== null && override !== void 0;
        const where2 = isLocal ? ` for \`${override.paths.join("`, `")}\`` : "";
        if (setting.name === "warnings" && setting.source.text === "deny-warnings") {
          yield { description: "turns off `deny-warnings`", at: ["deny-warnings"] };
        } else if (setting.source.line === void 0) {
          yield { description: `${description} in \`args\``, at: flagsAt };
        } else if (isGone) {
          const stays = head.config.policy.overrides.some(
            ({ levels }) => levels.some(({ source }) => source.text === setting.source.text)
          );
          const narrowed2 = `takes paths such as ${path} out of the override with \`${setting.source.text}\``;
          yield {
            description: isLocal && stays ? narrowed2 : description + where2,
            at: goneFrom(head, setting, isLocal)
          };
        } else {
          const at = setting.source.path === head.file.path ? setting.source.line : ["extends"];
          yield { description: description + where2, at, reason: reasonFor(setting, base) };
        }
      }
    }
    yield* demotedByAnnouncing(comparison, before(null), base.policyOf(old).denyWarnings !== null);
  }
}
function* demotedByAnnouncing({ base, head }, before, deniesWarnings) {
  const set2 = winners(before);
  for (const { lint, stage, reason } of head.config.policy.breakingChanges) {
    if (stage === "error" || base.config.policy.breakingChanges.some((old) => old.lint === lint)) continue;
    const wasPromoted = (member) => toolOf(member) !== "lintgate" && (set2.get(member)?.level ?? before.unset(member)) === "warn";
    if (deniesWarnings && before.lintsOf(lint).some(wasPromoted)) {
      const description = `exempts \`${lint}\` from \`deny-warnings\`, by announcing it as a breaking change`;
      yield { description, at: ["future-incompatible", lint], reason };
    }
  }
}
function laddersOf({ base, head, registry, manifestLevels, hasInputs }, old, run2) {
  const [before, after] = [base.policyOf(old), head.policyOf(run2)];
  const inManifests = groupBy(
    manifestLevels.flatMap(({ name, level }) => lintsIn(name, before, registry).map((lint) => ({ lint, level }))),
    ({ lint }) => lint
  );
  const outerLevels = (lint) => [
    defaultOf(lint, registry),
    ...(inManifests.get(lint) ?? []).map(({ level }) => level === "forbid" ? "deny" : level)
  ].sort((a, b) => rank(a) - rank(b));
  const oldTools = new Set(
    [base.file, ...base.file.shared].flatMap(({ data }) => [...data["register-tools"], ...Object.keys(data.tools)])
  );
  const isRule = (lint) => after.rules.some(({ name }) => name === lint);
  const unsetBefore = (lint) => {
    const tool = toolOf(lint) ?? "";
    if (isCompilerLint(lint) || tool === "lintgate") return outerLevels(lint).at(-1);
    const isNew = !oldTools.has(tool) && (isRule(lint) || Object.hasOwn(head.file.data.tools, tool));
    return !isNew ? "deny" : hasInputs ? "warn" : "allow";
  };
  const oldRules = new Set(before.rules.map(({ name }) => name));
  const follow = (lint) => {
    if (!oldRules.has(lint)) return [lint];
    return [after.renamed.get(lint) ?? lint].filter(isRule);
  };
  const settingsAt2 = (policy, path) => [
    ...policy.rules,
    ...policySettings(policy, policy.denyWarnings, path)
  ];
  return [
    (path) => ({
      settings: settingsAt2(before, path),
      lintsOf: (name) => lintsIn(name, before, registry).flatMap(follow),
      unset: unsetBefore
    }),
    (path) => ({
      settings: settingsAt2(after, path),
      lintsOf: (name) => lintsIn(name, after, registry),
      unset: (lint) => outerLevels(lint)[0]
    })
  ];
}
function distinctPaths({ base, head, paths }) {
  const overrides = [...base.config.policy.overrides, ...head.config.policy.overrides];
  const byCombination = new Map(
    paths.toReversed().map((path) => [overrides.map(({ matches: matches2 }) => +matches2(path)).join(""), path])
  );
  return [null, ...byCombination.values()];
}
function goneFrom(head, { name }, isLocal) {
  if (isLocal) return ["overrides"];
  return Object.hasOwn(head.file.data.groups, name) && Object.hasOwn(head.file.data.levels, name) ? ["groups", name] : ["levels", name];
}
function reasonFor({ name, reason }, { config: { policy } }) {
  const isOld = [...policy.rules, ...policy.levels].some((old) => old.name === name && old.reason === reason);
  return isOld ? null : reason;
}

// src/audit/configuration.ts
function auditConfiguration(given) {
  const comparison = { ...given, paths: [...given.paths, ...samplePaths(given.base), ...samplePaths(given.head)] };
  const { file, config } = comparison.head;
  const differences2 = [switches, lostRuns, loweredLevels, rules, tools, names, breakingChanges].flatMap((compare3) => [
    ...compare3(comparison)
  ]);
  return differences2.map(({ description, at, reason }) => {
    const [line, comment] = typeof at === "number" ? [at, null] : [file.lineOf(at), file.commentOn(at)];
    return { kind: "config", description, path: file.path, line: config.path ? line : null, reason: reason ?? comment };
  });
}
var STRICTER_FILTERS = {
  added: ["diff_context", "file", "new", "nofilter"],
  diff_context: ["file", "nofilter"],
  file: ["nofilter"],
  new: ["nofilter"],
  nofilter: []
};
function isLooserFilter(from, to) {
  return from !== to && !STRICTER_FILTERS[from].includes(to);
}
function* switches({ base: { config: base }, head: { config: head } }) {
  const [from, to] = [base.filterMode ?? "new", head.filterMode ?? "new"];
  if (isLooserFilter(from, to)) {
    yield { description: `changes \`filter-mode\` from \`${from}\` to \`${to}\``, at: ["filter-mode"] };
  }
  for (const [index, { name }] of head.policy.spared.entries()) {
    if (!base.policy.spared.some((old) => old.name === name))
      yield { description: `spares \`${name}\` from \`deny-warnings\``, at: ["spare", index] };
  }
  for (const name of head.volatileEnv.filter((each) => !base.volatileEnv.includes(each))) {
    yield { description: `stops watching the value of \`${name}\``, at: ["volatile-env"] };
  }
  for (const name of head.passEnv.filter((each) => !base.passEnv.includes(each))) {
    yield { description: `lets builds and tools read \`${name}\``, at: ["pass-env"] };
  }
  const [was, is] = [base.uncompiled ?? "lint", head.uncompiled ?? "lint"];
  if (UNCOMPILED_MODES.indexOf(is) > UNCOMPILED_MODES.indexOf(was))
    yield { description: `changes \`uncompiled\` from \`${was}\` to \`${is}\``, at: ["uncompiled"] };
  if (head.maxExtraRuns < base.maxExtraRuns) yield { description: "lowers `max-extra-runs`", at: ["max-extra-runs"] };
  for (const name of base.targets.filter((each) => !head.targets.includes(each))) {
    yield { description: `takes \`${name}\` out of \`targets\``, at: ["targets"] };
  }
  if (base.clippy && !head.clippy) yield { description: "turns off `clippy`", at: ["clippy"] };
  if (base.rustdoc && !head.rustdoc) yield { description: "turns off `rustdoc`", at: ["rustdoc"] };
}
function* rules({ base, head, paths }) {
  for (const old of base.config.rules) {
    const name = head.config.policy.renamed.get(old.name) ?? old.name;
    const rule = head.config.rules.find((candidate) => candidate.name === name);
    if (!rule) {
      const reason = head.config.policy.removed.get(name);
      yield { description: `removes the rule \`${old.name}\``, at: [reason ? "removed" : "rules", old.name], reason };
      continue;
    }
    if (rule.pattern !== old.pattern) {
      yield { description: `changes the pattern of \`${name}\``, at: ["rules", name, "pattern"] };
    }
    if (rule.in !== old.in && rule.in !== "any") {
      yield { description: `limits \`${name}\` to ${rule.in}`, at: ["rules", name, "in"] };
    }
    if (paths.some((path) => old.matches(path) && !rule.matches(path))) {
      yield { description: `narrows the paths of \`${name}\``, at: ["rules", name, "paths"] };
    }
  }
}
function* tools({ base, head, paths }) {
  for (const old of base.config.tools) {
    const { name } = old;
    const tool = head.config.tools.find((candidate) => candidate.name === name);
    if (!tool) {
      yield { description: `removes the tool \`${name}\``, at: ["tools", name] };
      continue;
    }
    const [before = {}, after = {}] = [base, head].map(({ file }) => file.data.tools[name] ?? {});
    const keys = [
      "run",
      "file",
      "working-directory",
      "use",
      "args",
      "toolchain",
      ...tool.format === "exit-code" || old.format && tool.format ? ["format"] : []
    ];
    for (const key of changedKeys(before, after, keys)) {
      yield { description: `changes \`${key}\` of the tool \`${name}\``, at: ["tools", name, key] };
    }
    if (paths.some((path) => old.matches(path) && !tool.matches(path))) {
      yield { description: `narrows the paths of the tool \`${name}\``, at: ["tools", name, "paths"] };
    }
  }
  for (const name of [base.file, ...base.file.shared].flatMap(({ data }) => data["register-tools"])) {
    if (!head.config.policy.tools.has(name)) yield { description: `unregisters \`${name}\``, at: ["register-tools"] };
  }
}
function* names({ base, head }) {
  const [old, now] = [base.config.policy, head.config.policy];
  const isRule = (name) => old.rules.some((rule) => rule.name === name);
  const wasInUse = (name) => {
    const tool = toolOf(name);
    return !isRule(name) && !old.removed.has(name) && (tool === null || old.tools.has(tool) || !now.tools.has(tool));
  };
  for (const [name, reason] of now.removed) {
    if (wasInUse(name)) yield { description: `declares \`${name}\` removed`, at: ["removed", name], reason };
  }
  for (const [name, to] of now.renamed) {
    if (wasInUse(name) && old.renamed.get(name) !== to && !old.groups.has(name)) {
      yield { description: `makes \`${name}\` stand for \`${to}\``, at: ["renamed", name] };
    }
  }
  const configured = new Set([old.levels, ...old.overrides.map(({ levels }) => levels)].flat().map(({ name }) => name));
  for (const [name, members] of old.groups) {
    const kept = now.groups.get(now.renamed.get(name) ?? name) ?? [];
    const lost = members.filter((member) => !kept.includes(member) && !kept.includes(now.renamed.get(member) ?? ""));
    if (lost.length > 0 && !configured.has(name) && !now.removed.has(name)) {
      yield { description: `takes \`${lost.join("`, `")}\` out of the group \`${name}\``, at: ["groups", name] };
    }
  }
}
function* breakingChanges({ base, head }) {
  const [from, to] = [base.config.tracking.cycleDays, head.config.tracking.cycleDays];
  if (to < from && base.config.policy.breakingChanges.length > 0) {
    yield { description: `shortens the cycle of warning from ${from} to ${to} days`, at: ["tracking", "cycle-days"] };
  }
  const { breakingChanges: changes, renamed } = head.config.policy;
  for (const old of base.config.policy.breakingChanges) {
    const now = changes.find(({ lint }) => lint === old.lint || lint === renamed.get(old.lint));
    const at = ["future-incompatible", now?.lint ?? old.lint];
    if (!now) {
      yield { description: `withdraws the breaking change of \`${old.lint}\``, at };
    } else if (old.stage === "error" && now.stage === "warn") {
      yield { description: `turns \`${old.lint}\` from a hard error back into a warning`, at };
    } else if (now.stage === "warn" && old.since !== null && (now.since === null || now.since > old.since)) {
      yield { description: `defers the breaking change of \`${old.lint}\``, at: [...at, "since"] };
    }
  }
}
function samplePaths({ file }) {
  const sections = [file, ...file.shared].flatMap(({ data }) => [
    ...data.overrides,
    ...Object.values(data.rules),
    ...Object.values(data.tools)
  ]);
  return sections.flatMap((section) => section?.paths ?? []).map(
    (glob) => glob.replace(/^!?(\.?\/)*/, "").replace(/\{([^,{}]*)[^{}]*\}/g, "$1").replace(/\*+|\?|(?<=\/)$/g, "x")
  );
}

// src/audit/loosened-configuration.ts
async function loosenedConfiguration(context, base, workflows, head) {
  const { edited } = base;
  const isFirst = workflows.addsFirstStep && edited?.isFirst;
  const entries = [
    ...edited && !isFirst ? await compare(context, base.config, edited, head.registry) : [],
    ...workflows.entries
  ];
  if (entries.length === 0) return { entries, findings: [] };
  const probe = ownDiagnostic(
    "lintgate::policy_loosened",
    "",
    wholeLine(edited?.base.path ?? base.config.path ?? CONFIG_PATHS[0], 1, head.tree),
    {
      reason: "a change is checked under its own configuration, so a person must agree to a looser one"
    }
  );
  const [gate] = levelAsCaused([probe], [{ ...head, policy: base.policy, scopes: NO_DIRECTIVES }]);
  if (!gate) return { entries, findings: [] };
  const findings = entries.map(({ description, path, line, reason }) => {
    const notes = [
      reason && `the reason given: ${reason}`,
      gate.source.kind === "config" && "this lint's level is the one in the base's configuration"
    ];
    const diagnostic = {
      ...gate.diagnostic,
      message: `this change loosens the configuration: it ${description}`,
      place: line === null ? null : wholeLine(path, line, head.tree),
      notes: notes.flatMap((message) => message ? { kind: "note", message } : [])
    };
    return { ...gate, diagnostic };
  });
  return { entries, findings };
}
async function compare(context, base, edited, registry) {
  const { repository, options } = context;
  const { directory, name, progress } = options;
  const paths = await repository.listFiles();
  const manifests = paths.flatMap(
    (path) => posix14.basename(path) === "Cargo.toml" && lintsAt(path, repository.tree) || []
  );
  const inside = relativeInside(repository.root, realPath(directory) ?? directory);
  const where2 = inside ? `${inside}/` : "";
  const under = (cargoArgs) => {
    const inputs = { directory, name, base: options.base, progress, cargoArgs };
    const sideOf = (file, config) => ({
      file,
      config,
      policyOf: (run2) => requestedPolicy(config, inputs, run2),
      argumentsOf: (run2) => cargoArgumentsOf(config, inputs, run2)
    });
    return auditConfiguration({
      base: sideOf(edited.base, base),
      head: sideOf(edited.head, context.config),
      registry,
      directory: inside || ".",
      paths,
      isOnePackage: !paths.some(
        (path) => path !== `${where2}Cargo.toml` && path.startsWith(where2) && path.endsWith("/Cargo.toml")
      ),
      manifestLevels: manifests.flatMap((lints) => [...lints.package, ...lints.workspace]),
      hasInputs: Boolean(options.inputs?.length)
    });
  };
  const entries = [...under(void 0), ...options.cargoArgs ? under(options.cargoArgs) : []];
  const distinct = new Map(entries.map((entry) => [`${entry.line} ${entry.description}`, entry]));
  return [...distinct.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}

// src/compare/span.ts
var SPAN_CHARACTERS = 2e3;
function sourceUnder(lines, place) {
  const isPoint = place.endLine === place.line && place.endColumn <= place.column;
  if (isPoint) return lines?.[place.line - 1]?.slice(0, SPAN_CHARACTERS) ?? "";
  return textUnder(lines ?? [], place, SPAN_CHARACTERS);
}
function spanText(lines, place) {
  return sourceUnder(lines, place).replace(/\s+/g, "").replace(/,(?=[)\]}>]|$)/g, "");
}
var OPENING_CHARACTERS = 80;
function hasStableMessage(lint) {
  return lint !== "dead_code";
}
function lastLineOf(place) {
  return Math.max(place.line, place.endColumn === 1 ? place.endLine - 1 : place.endLine);
}

// src/audit/malformed-directives.ts
async function malformedDirectives(context, head) {
  const { change, filterMode, need } = context;
  const paths = need.all ? await filesMatching(context.repository, /lintgate!?:/) : need.paths;
  const { findings } = levelDiagnostics(problemsIn(paths, head), head);
  if (change === null || filterMode !== "new" || findings.length === 0) return findings;
  const then = basePaths(change, [...new Set(findings.flatMap(({ diagnostic }) => diagnostic.place?.path ?? []))]);
  const tree = await change.baseFiles(then);
  const base = { ...head, tree, scopes: createScopeIndex(tree) };
  const old = /* @__PURE__ */ new Map();
  for (const problem of problemsIn(then, base))
    old.set(likeness(problem, base), (old.get(likeness(problem, base)) ?? 0) + 1);
  return findings.map((finding) => {
    const key = likeness(finding.diagnostic, head);
    const left = old.get(key) ?? 0;
    old.set(key, left - 1);
    return { ...finding, caused: left <= 0 };
  });
}
function problemsIn(paths, context) {
  const diagnostics = [];
  for (const path of paths) {
    if (!unlessInvalid(() => context.tree.read(path))?.includes("lintgate")) continue;
    for (const { message, place } of directiveProblems(path, context)) {
      diagnostics.push(ownDiagnostic("lintgate::malformed_directive", message, place));
    }
  }
  return diagnostics;
}
function likeness({ message, place }, { tree }) {
  return `${message}
${place && spanText(tree.lines(place.path), place)}`;
}

// src/audit/moved-code.ts
var NEARBY_LINES = 200;
function survivorsOf(marks, files, base, { tree, scopes }) {
  const parsed = /* @__PURE__ */ new Map();
  const parse3 = (path) => {
    if (path !== null && isRustFile(path)) parsed.set(path, scopes.file(path));
  };
  for (const { newPath } of new Set(marks.map(({ file }) => file))) parse3(newPath);
  const itemsIn = memoize((path) => itemsOf(path, parsed.get(path), tree.lines(path) ?? []));
  const sameItem = ({ file, attribute: { item } }) => file.newPath === null || item === null ? void 0 : itemsIn(file.newPath).get(item);
  const lastName = (item) => item.split("::").at(-1) ?? item;
  const writtenItems = once(() => {
    const places = /* @__PURE__ */ new Map();
    for (const { newPath, hunks } of files) {
      parse3(newPath);
      for (const [item, place] of newPath !== null && isRustFile(newPath) ? itemsIn(newPath) : []) {
        const hunk = lastHunkFrom(hunks, "newStart", place.line);
        if (hunk && place.line < hunk.newStart + hunk.newCount) places.set(lastName(item), place);
      }
    }
    return places;
  });
  return {
    isGone: (mark) => mark.extent === "file" ? mark.file.newPath === null : sameItem(mark) === void 0,
    placeOf(mark) {
      const { newPath } = mark.file;
      if (mark.extent === "file") return newPath === null ? null : endOf(newPath, tree);
      if (mark.extent === "part") return survivingLine(mark, base, tree);
      return sameItem(mark) ?? writtenItems().get(lastName(mark.attribute.item ?? "")) ?? survivingLine(mark, base, tree);
    }
  };
}
function itemsOf(path, scopes, lines) {
  const items = /* @__PURE__ */ new Map();
  lines.forEach((text, index) => {
    for (const word of text.matchAll(/\w+/g)) {
      const item = scopes?.itemAt(index + 1, word.index + 1);
      if (item && !items.has(item)) items.set(item, pointAt(path, index + 1, word.index + 1));
    }
  });
  return items;
}
function survivingLine({ file, attribute, code: code2 }, base, head) {
  if (file.newPath === null) return null;
  const [old, now] = [base.lines(attribute.covers.path) ?? [], head.lines(file.newPath) ?? []];
  const opening = new RegExp(code2.split(" ", 3).join("\\W+"));
  for (let line = attribute.covers.line; line <= attribute.covers.endLine; line++) {
    const { hunk, newLine } = followLine(file.hunks, line);
    if (hunk === null && /^\s*\w/.test(old[line - 1] ?? ""))
      return pointAt(file.newPath, newLine, (now[newLine - 1]?.search(/\w/) ?? 0) + 1);
    for (let at = newLine; hunk && at < newLine + Math.min(hunk.newCount, NEARBY_LINES); at++) {
      const index = code2 === "" ? -1 : (now[at - 1] ?? "").search(opening);
      if (index >= 0) return pointAt(file.newPath, at, index + 1);
    }
    if (hunk) line = hunk.oldStart + hunk.oldCount - 1;
  }
  return null;
}
function endOf(path, tree) {
  const lines = tree.lines(path) ?? [""];
  return pointAt(path, lines.length, [...lines.at(-1) ?? ""].length + 1);
}
function pointAt(path, line, column) {
  return { path, line, column, endLine: line, endColumn: column };
}

// src/audit/narrowing.ts
function withoutNarrowings({ added, removed }, { policy, registry, tree }) {
  const given = removed.filter(({ attribute }) => suppresses(attribute.level) && !attribute.inert);
  const byItem = groupBy(given, ({ file, attribute }) => `${file.newPath}\0${attribute.item ?? ""}`);
  const modules = given.filter(({ module }) => module !== null);
  const filesOf = new Map(modules.map((old) => [old, filesCoveredBy(old, tree)]));
  return added.filter((mark) => {
    if (!suppresses(mark.attribute.level)) return true;
    const names2 = mark.attribute.item?.split("::") ?? [];
    const items = ["", ...names2.map((_, index) => names2.slice(0, index + 1).join("::"))];
    const around2 = [
      ...items.flatMap((item) => byItem.get(`${mark.file.newPath}\0${item}`) ?? []).filter((old) => encloses(old, mark)),
      ...modules.filter((old) => old.file !== mark.file && filesOf.get(old)?.has(mark.place.path))
    ];
    const lints = lintsIn(mark.name, policy, registry);
    return !around2.some((old) => {
      const wide = lintsIn(old.name, policy, registry);
      return lints.every((lint) => wide.includes(lint)) && howLoosened("", old.attribute, mark.attribute) === null;
    });
  });
}
function encloses(old, mark) {
  if (old.extent !== "part") return true;
  return mark.extent === "part" && old.attribute.item === mark.attribute.item && old.code.includes(mark.code);
}
function filesCoveredBy({ file: { newPath }, extent, attribute }, tree) {
  const isCovered = ({ steps: [first] }) => {
    const names2 = first ? withOuterModules(first.declaration).map(({ name }) => `${name}::`) : [];
    return extent === "file" || names2.join("").startsWith(`${attribute.item}::`);
  };
  const routes = newPath !== null && isRustFile(newPath) ? routesBelow(newPath, tree) : [];
  return new Set(routes.filter(isCovered).map(({ path }) => path));
}

// src/audit/pairing.ts
var CANDIDATES = 50;
function pairMarks(before, after, isGone) {
  const fileOf = ({ file }) => [file.oldPath, file.newPath];
  const mayHaveBecome = (old, now) => now.extent === "file" || (old.extent === "part" || isGone(old)) && !hasSpread(old.code, now.code);
  const passes = [
    // Untouched, shifted or reformatted.
    { key: (mark) => [fileOf(mark), mark.attribute.item, mark.extent, mark.code] },
    // The item under the attribute was edited.
    { key: (mark) => mark.extent === "part" ? null : [fileOf(mark), mark.attribute.item, mark.extent] },
    // The attribute moved with its code to another module or file.
    { key: (mark) => [mark.extent, mark.code], accepts: mayHaveBecome },
    // The attribute moved between `mod x;` and the top of `x.rs`.
    { key: (mark) => mark.module === null ? null : [mark.module], accepts: (old, now) => old.extent !== now.extent },
    // The attribute stayed on its line, and the code under it was renamed or rewritten.
    {
      key: (mark, side) => [
        fileOf(mark),
        mark.extent,
        side === "before" ? mark.place.line : oldLineOf(mark.file.hunks, mark.place.line)
      ],
      accepts: mayHaveBecome
    },
    // The code under the attribute was moved and edited.
    { key: (mark) => [mark.extent], accepts: (old, now) => mayHaveBecome(old, now) && isAlike(old.code, now.code) }
  ];
  const pairing = { kept: [], added: after, removed: before };
  for (const pass of passes) {
    pair(pairing, pass, ({ attribute: { level, condition } }) => [level, condition?.text]);
    pair(pairing, pass, () => []);
  }
  return pairing;
}
function pair(pairing, { key, accepts = () => true }, termsOf) {
  const keyOf6 = (mark, side) => {
    const own = key(mark, side);
    return own && JSON.stringify([mark.name, mark.attribute.kind, termsOf(mark), own]);
  };
  const waiting = groupBy(pairing.removed, (mark) => keyOf6(mark, "before"));
  waiting.delete(null);
  const paired = /* @__PURE__ */ new Set();
  for (const after of pairing.added) {
    const candidates2 = waiting.get(keyOf6(after, "after")) ?? [];
    const index = candidates2.slice(0, CANDIDATES).findIndex((candidate) => accepts(candidate, after));
    const [before] = index < 0 ? [] : candidates2.splice(index, 1);
    if (!before) continue;
    pairing.kept.push({ before, after });
    paired.add(before).add(after);
  }
  pairing.added = pairing.added.filter((mark) => !paired.has(mark));
  pairing.removed = pairing.removed.filter((mark) => !paired.has(mark));
}
function hasSpread(before, after) {
  const [was, is] = [before, after].map((code2) => code2.split(" ", 1)[0]);
  return was !== is && (/^(mod|impl|trait)$/.test(is ?? "") || after.length > 2 * before.length + 20);
}
function isAlike(first, second) {
  const distinctWords = (code2) => [...new Set(code2.split(" "))];
  return similarity(distinctWords(first), distinctWords(second)) > 0.6;
}

// src/audit/source.ts
function auditSource(files, base, given) {
  const context = { ...given, policy: { ...given.policy, denyWarnings: null, capLints: null } };
  const before = marksIn(files, "oldPath", base, createScopeIndex(base));
  const after = marksIn(files, "newPath", context.tree, context.scopes);
  const survivors = survivorsOf(before, files, base, context);
  const pairing = pairMarks(before, after, survivors.isGone);
  const changed = pairing.kept.flatMap(({ before: old, after: mark }) => {
    const description = howLoosened(mark.name, old.attribute, mark.attribute);
    const isStale = !suppresses(old.attribute.level) && old.reason === mark.reason;
    return description === null ? [] : [{ description, mark: isStale ? { ...mark, reason: null } : mark }];
  });
  const added = withoutNarrowings(pairing, context).filter(setsALevel);
  const scopesBefore = without2(context.scopes, [...added, ...changed.map(({ mark }) => mark)]);
  const loosening = [];
  for (const mark of added) {
    if (suppresses(mark.attribute.level) || lowersALevel(mark, context, scopesBefore)) loosening.push(mark);
  }
  const removals = [];
  for (const marks of byAttribute(pairing.removed)) removals.push(...removalOf2(marks, survivors, context));
  const entries = [
    ...byAttribute(loosening).map((marks) => entryOf2(marks, `adds ${quote(marks)}${targetOf(marks[0])}`)),
    ...changed.map(({ mark, description }) => entryOf2([mark], `${description}${targetOf(mark)}`)),
    ...reorderings(pairing, context),
    ...removals
  ];
  const suppressions = [...loosening, ...changed.map(({ mark }) => mark)].filter(
    (mark) => suppresses(mark.attribute.level) && setsALevel(mark)
  );
  const lowered = pairing.kept.filter(
    ({ before: old, after: mark }) => howLoosened("", old.attribute, mark.attribute) !== null
  );
  return {
    entries,
    suppressions,
    scopesBefore,
    loosened: [...loosening, ...changed.map(({ mark }) => mark)],
    weakened: [...pairing.removed, ...lowered.map(({ before: old }) => old)]
  };
}
function marksIn(files, side, tree, index) {
  const marks = [];
  for (const file of files) {
    const path = file[side];
    const scopes = path !== null && mayHaveMarks(path, tree) ? index.file(path) : null;
    for (const mark of scopes && path ? marksOf(scopes, tree) : []) marks.push({ ...mark, file });
  }
  return marks;
}
function setsALevel({ attribute, name }) {
  return attribute.kind === "attribute" || !isCompilerLint(name) || attribute.beside.length === 0;
}
function lowersALevel(mark, context, scopesBefore) {
  if (mark.attribute.level !== "warn") return false;
  const outside = { ...withManifest(mark.place, context), scopes: scopesBefore };
  for (const lint of lintsIn(mark.name, context.policy, context.registry)) {
    if (rank(levelAt(lint, mark.place, outside)) > rank("warn")) return true;
  }
  return false;
}
function removalOf2(marks, survivors, context) {
  const { attribute } = marks[0];
  const limits = attribute.count !== null || attribute.until !== null;
  const place = attribute.inert || suppresses(attribute.level) && !limits ? null : survivors.placeOf(marks[0]);
  if (place === null) return [];
  const inPackage = withManifest(place, context);
  const lost = [];
  for (const mark of marks) {
    for (const lint of lintsIn(mark.name, context.policy, context.registry)) {
      const level = levelAt(lint, place, inPackage);
      if (limits ? !suppresses(level) : rank(level) >= rank(attribute.level)) continue;
      lost.push(mark);
      break;
    }
  }
  return byAttribute(lost).map((group) => ({
    kind: attribute.kind,
    description: `removes ${limits ? "the count or date of " : ""}${quote(group)}${targetOf(group[0], "from")}`,
    path: place.path,
    line: group[0].extent === "file" ? null : place.line,
    reason: null
  }));
}
function withManifest({ path }, context) {
  const { policy, tree } = context;
  const lints = isRustFile(path) ? lintsOver(path, tree) : [];
  return { ...context, policy: { ...policy, levels: [...lints, ...policy.levels] } };
}
function reorderings({ kept }, { policy, registry }) {
  const byNode = groupBy(kept, ({ after }) => JSON.stringify(after.attribute.covers));
  const precedes = (first, second) => outerFirst(first.place, second.place) < 0;
  const overlap2 = (first, second) => lintsIn(first.name, policy, registry).some((lint) => lintsIn(second.name, policy, registry).includes(lint));
  return [...byNode.values()].flatMap(
    (pairs) => pairs.flatMap((weak) => {
      const strong = pairs.find(
        ({ before, after }) => rank(after.attribute.level) > rank(weak.after.attribute.level) && precedes(weak.before, before) && precedes(after, weak.after) && overlap2(after, weak.after)
      );
      return strong ? [entryOf2([weak.after], `puts ${quote([weak.after])} after ${quote([strong.after])}, so that it wins`)] : [];
    })
  );
}
function entryOf2(marks, description) {
  const reasons = new Set(marks.map(({ reason }) => reason));
  const { path, line } = marks[0].place;
  return {
    kind: marks[0].attribute.kind,
    description,
    path,
    line,
    reason: reasons.has(null) ? null : [...reasons].join("; ")
  };
}
function targetOf({ extent, attribute: { item } }, preposition = "on") {
  return item === null ? "" : ` ${extent === "item" ? preposition : "in"} \`${item}\``;
}
function without2(index, marks) {
  const dropped = new Set(marks.map(({ place }) => place));
  const strip = (attributes) => attributes.map((attribute) => ({
    ...attribute,
    names: attribute.names.filter(({ place }) => !dropped.has(place))
  }));
  return {
    file: memoize((path) => {
      const scopes = index.file(path);
      return scopes && {
        ...scopes,
        attributes: strip(scopes.attributes),
        attributesAt: (line, column) => strip(scopes.attributesAt(line, column))
      };
    })
  };
}

// src/audit/switches.ts
import { posix as posix15 } from "node:path";

// src/audit/restored-settings.ts
function restoreFlags(before, after, isWide) {
  const [was, is] = [before, after].map((flags) => readLintFlags(splitFlags(flags)));
  if (!was || !is) return null;
  const settings = restoreSettings(was.settings, is.settings, isWide, []);
  if (settings === is.settings && rank(is.cap ?? "forbid") >= rank(was.cap ?? "forbid")) return null;
  return [
    ...is.others,
    ...settings.map(({ level, name }) => `--${level}=${name}`),
    ...was.cap ? [`--cap-lints=${was.cap}`] : []
  ];
}
function restoreSettings(before, after, isWide, names2) {
  const levelIn = (list, name) => list.findLast((each) => each.name === name)?.level;
  const lowered = [...new Set([...before, ...after].map(({ name }) => name))].filter((name) => {
    const [was, is] = [levelIn(before, name), levelIn(after, name)];
    return isWide(name) && rank(is ?? "warn") < rank(was ?? (is ? "deny" : "warn"));
  });
  if (lowered.length === 0) return after;
  names2.push(...lowered.map((name) => `the level of \`${name}\``));
  return [
    ...before.filter(({ name }) => lowered.includes(name)),
    ...after.filter(({ name }) => !lowered.includes(name))
  ];
}
function inOurSettings({ context, base, workflows }, isWide, names2) {
  const { config, options } = context;
  const old = workflows.addsFirstStep && base.edited?.isFirst ? config : base.config;
  const [step] = workflows.weakened;
  const input = (name, read, now) => {
    const was = step?.old.inputs[name];
    return was === step?.now.inputs[name] ? now : was === void 0 ? void 0 : unlessInvalid(() => read(String(was))) ?? now;
  };
  const former = {
    ...options,
    denyWarnings: input("deny-warnings", booleanOf, options.denyWarnings),
    capLints: input("cap-lints", (text) => choiceOf(text, CAPS), options.capLints),
    cargoArgs: input("args", (text) => splitArguments(text, ""), options.cargoArgs)
  };
  const restoreVariables = (was = {}, is = {}) => Object.fromEntries(
    ["RUSTFLAGS", "CARGO_BUILD_RUSTFLAGS", "CARGO_BUILD_WARNINGS"].flatMap((name) => {
      const isSilenced = name.endsWith("WARNINGS") && was[name] !== is[name] && is[name] !== "deny";
      const value = isSilenced ? String(was[name] ?? "warn") : restoreFlags(was[name], is[name], isWide)?.join(" ");
      if (value !== void 0) names2.push(`\`${name}\``);
      return value === void 0 ? [] : [[name, value]];
    })
  );
  const env = restoreVariables(step?.old.env, step?.now.env);
  const oldRunOf = (run2) => run2?.call ? run2 : old.runs.find(({ name }) => name === run2?.name) ?? old.runs[0];
  const runs = config.runs.map((run2) => ({
    ...run2,
    env: { ...run2.env, ...restoreVariables(oldRunOf(run2)?.env, run2.env) }
  }));
  const policyOf = (run2) => {
    const [was, is] = [requestedPolicy(old, former, oldRunOf(run2)), requestedPolicy(config, options, run2)];
    const isCapped = rank(is.capLints ?? "forbid") < rank(was.capLints ?? "forbid");
    const isSoftened = was.denyWarnings && !is.denyWarnings || is.refusesDenyWarnings && !was.refusesDenyWarnings;
    const spared = is.spared.filter(({ name }) => !isWide(name) || was.spared.some((each) => each.name === name));
    if (isCapped) names2.push("`cap-lints`");
    if (isSoftened || spared.length < is.spared.length)
      names2.push(isSoftened ? "the loss of `deny-warnings`" : "`spare`");
    const overrides = is.overrides.map((override) => {
      const same = was.overrides.filter(({ paths }) => override.paths.every((path) => paths.includes(path)));
      const levels = restoreSettings(
        same.flatMap((each) => each.levels),
        override.levels,
        isWide,
        names2
      );
      const wider = was.overrides.filter(
        (each) => !same.includes(each) && each.paths.every((path) => override.paths.includes(path))
      );
      return [{ ...override, levels }, ...levels === override.levels ? [] : wider];
    });
    return {
      ...is,
      ...isCapped && { capLints: was.capLints },
      ...isSoftened && { denyWarnings: was.denyWarnings, refusesDenyWarnings: was.refusesDenyWarnings },
      spared,
      overrides: overrides.flat(),
      levels: restoreSettings(was.levels, is.levels, isWide, names2),
      flags: restoreSettings(was.flags, is.flags, isWide, names2)
    };
  };
  const called = entriesOfCalls(options.calls ?? [], []).runs;
  for (const run2 of [...runs.length > 0 ? runs : [void 0], ...called]) policyOf(run2);
  const removed = old.tools.filter(({ name }) => !config.tools.some((tool) => tool.name === name));
  names2.push(...removed.map(({ name }) => `the loss of the tool \`${name}\``));
  const hadClippy = input("clippy", booleanOf, options.clippy) ?? old.clippy;
  const hasClippy = (options.clippy ?? config.clippy) && (runs.length === 0 || runs.some(({ command }) => command === "clippy"));
  if (hadClippy && !hasClippy) names2.push("the loss of Clippy");
  const filter = input("filter-mode", (text) => choiceOf(text, FILTER_MODES), options.filterMode) ?? old.filterMode ?? "new";
  if (isLooserFilter(filter, context.filterMode)) names2.push("`filter-mode`");
  const tools2 = /* @__PURE__ */ new Set([...config.policy.tools, ...old.policy.tools]);
  return {
    env,
    options: {
      restored: {
        config: { ...config, runs, tools: [...config.tools, ...removed], policy: { ...config.policy, tools: tools2 } },
        policyOf
      },
      clippy: hadClippy || hasClippy,
      // Old findings never count here, or the loosening could not pass by itself.
      filterMode: filter === "added" ? "added" : "new"
    }
  };
}

// src/audit/switches.ts
function findSwitches(audited) {
  const { policy, registry } = audited.context;
  const isWide = wideNamesUnder(policy, registry);
  const found = { names: [], texts: /* @__PURE__ */ new Map(), rewritten: [] };
  inAttributes(audited, isWide, found);
  inCargoFiles(audited, isWide, found);
  const settings = inOurSettings(audited, isWide, found.names);
  return found.names.length > 0 ? { ...found, ...settings, names: [...new Set(found.names)] } : null;
}
function wideNamesUnder(policy, registry) {
  const groups = [...registry.groups.values()].map((members) => [...members]).filter(
    (lints) => lints.length > 2 && 2 * lints.filter((lint) => isReported(defaultOf(lint, registry))).length > lints.length
  );
  return (name) => {
    const lints = new Set(lintsIn(name, policy, registry));
    return lints.has("warnings") || groups.some((group) => group.every((lint) => lints.has(lint)));
  };
}
function inAttributes({ source, trees, files }, isWide, found) {
  const edits = [];
  for (const mark of source.loosened.filter(({ module, name }) => module !== null && isWide(name))) {
    found.names.push(`${quote([mark])} at ${mark.place.path}:${mark.place.line}`);
    edits.push({ ...mark.place, replacement: "unknown_lints" });
    found.rewritten.push(mark.attribute.place);
  }
  for (const mark of source.weakened) {
    const { newPath: path } = mark.file;
    const isLost = mark.extent === "file" && mark.attribute.kind === "attribute" && !suppresses(mark.attribute.level);
    if (!isLost || path === null || !isRustFile(path) || !isWide(mark.name)) continue;
    found.names.push(`the loss of ${quote([mark])} in ${path}`);
    edits.push({ path, line: 1, column: 1, endLine: 1, endColumn: 1, replacement: `${quote([mark]).slice(1, -1)} ` });
  }
  for (const { path, file, attribute } of addedToolAttributes(files, trees.base, trees.head)) {
    const { meta, inner, owner } = attribute;
    const isModule = inner || file.items.some(({ keyword, start: start2 }) => keyword === "mod" && start2 === owner.start);
    for (const leaf of meta.name === "cfg" && isModule ? leavesIn(file, meta).filter(({ text }) => text === "clippy") : []) {
      found.names.push(`a \`cfg\` on Clippy in ${path}`);
      edits.push({ ...placeIn(file, path, leaf), replacement: "any()" });
      found.rewritten.push(placeIn(file, path, attribute));
    }
  }
  for (const [path, some] of groupBy(edits, (edit) => edit.path))
    found.texts.set(path, applyEdits(trees.head.read(path) ?? "", some));
}
function inCargoFiles({ files, trees }, isWide, found) {
  const levelOf2 = (entry) => Object(entry).level ?? entry ?? "warn";
  const restoreLints = (was = {}, is = {}, path) => {
    if (Boolean(was.workspace) !== Boolean(is.workspace)) {
      found.names.push(`\`lints.workspace\` in ${path}`);
      return was;
    }
    const restoreTool = (tool) => {
      const [old, now] = [Object(was[tool]), Object(is[tool])];
      const lowered = Object.keys({ ...old, ...now }).filter(
        (name) => isWide((tool === "rust" ? name : `${tool}::${name}`).replaceAll("-", "_")) && (rank(levelOf2(now[name])) < rank(levelOf2(old[name])) || levelOf2(now[name]) === "allow" && Object(now[name]).priority !== Object(old[name]).priority)
      );
      found.names.push(...lowered.map((name) => `the level of \`${name}\` in ${path}`));
      return tool === "workspace" ? is[tool] : { ...now, ...Object.fromEntries(lowered.map((name) => [name, old[name]])) };
    };
    return Object.fromEntries(Object.keys({ ...was, ...is }).map((tool) => [tool, restoreTool(tool)]));
  };
  for (const { oldPath, newPath } of files) {
    const [path, known4] = [(CARGO_CONFIG.test(oldPath ?? "") ? oldPath : newPath) ?? "", found.names.length];
    if (posix15.basename(path) !== "Cargo.toml" && !CARGO_CONFIG.test(path)) continue;
    const [before, after] = [oldPath && trees.base.read(oldPath), trees.head.read(path)];
    let restored;
    if (posix15.basename(path) === "Cargo.toml") {
      const [was, is] = [readManifest(before), readManifest(after)];
      const workspace = is.workspace && {
        ...is.workspace,
        lints: restoreLints(was.workspace?.lints, is.workspace.lints, path)
      };
      const isNewHeir = oldPath === null && is.lints?.workspace;
      restored = {
        ...is,
        workspace,
        lints: is.package && (isNewHeir ? is.lints : restoreLints(was.lints, is.lints, path))
      };
    } else {
      restored = restoreCargoConfig(
        tableOf(before) ?? {},
        tableOf(after) ?? {},
        isWide,
        () => found.names.push(`the lint flags in ${path}`)
      );
    }
    if (found.names.length === known4) continue;
    found.texts.set(path, tomlOf(restored));
    found.rewritten.push({ path, line: 1, column: 1, endLine: Number.POSITIVE_INFINITY, endColumn: 1 });
  }
}
function restoreCargoConfig(before, after, isWide, tell) {
  const [old, now] = [tablesOf(before), tablesOf(after)];
  const { build: build2, ...target } = Object.fromEntries(
    Object.keys({ ...old, ...now }).map((name) => {
      const flags = restoreFlags(
        old[name]?.rustflags ?? old.build?.rustflags,
        now[name]?.rustflags ?? now.build?.rustflags,
        isWide
      );
      const isSilenced = old[name]?.warnings !== now[name]?.warnings && now[name]?.warnings !== "deny";
      if (flags || isSilenced) tell();
      return [
        name,
        { ...now[name], ...flags && { rustflags: flags }, ...isSilenced && { warnings: old[name]?.warnings } }
      ];
    })
  );
  return { ...after, build: build2, target };
}

// src/audit/tool-settings.ts
import { posix as posix16 } from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual7 } from "node:util";
var inManifest = (tool) => ["workspace", "package"].map((top) => `Cargo.toml ${top}.metadata.${tool}`);
var READERS2 = [
  { files: [".clippy.toml", "clippy.toml"] },
  {
    files: [".cargo/config", ".cargo/config.toml"],
    merges: true,
    neutral: /^(alias|cache|cargo-new|credential-alias|doc|future-incompat-report|http|install|net|patch|profile|registr(y|ies)|resolver|source|term)\.|\.(rustflags|linker|runner)$|^build\.(warnings|jobs|incremental|(target|build)-dir|dep-info-basedir)$|^env\.(?!CLIPPY|RUST(C|DOC|FLAGS))/
  },
  { tool: "rustfmt", files: [".rustfmt.toml", "rustfmt.toml"], neutral: /edition$/ },
  {
    tool: "typos",
    files: ["typos.toml", "_typos.toml", ".typos.toml", ...inManifest("typos"), "pyproject.toml tool.typos"]
  },
  { tool: "cargo-deny", files: ["deny.toml", ".deny.toml", ".cargo/deny.toml"], neutral: /^output\.|\.version$/ },
  { tool: "cargo-machete", files: inManifest("cargo-machete"), merges: true }
];
var DEFAULTS2 = {
  "absolute-paths-max-segments": 2,
  "array-size-threshold": 16384,
  "cognitive-complexity-threshold": 25,
  "enum-variant-name-threshold": 3,
  "enum-variant-size-threshold": 200,
  "future-size-threshold": 16384,
  "large-error-threshold": 128,
  "max-fn-params-bools": 3,
  "max-struct-bools": 3,
  "max-trait-bounds": 3,
  "pass-by-value-size-limit": 256,
  "single-char-binding-names-threshold": 4,
  "stack-size-threshold": 512e3,
  "struct-field-name-threshold": 3,
  "too-large-for-stack": 200,
  "too-many-arguments-threshold": 7,
  "too-many-lines-threshold": 100,
  "type-complexity-threshold": 250,
  // In a list, `..` stands for Clippy's own entries.
  "disallowed-names": [".."],
  "doc-valid-idents": [".."]
};
var LOWER_FINDS_MORE = /^(?!vec-box|min-ident|matches-for|excessive-nesting|.*confidence).*(threshold|limit|max-|too-large)/;
var DEMANDS = /disallow|invalid|enforce|(^|\.)(deny|(check|warn|lint|error_on)[-_][^.]*)$/;
var EXCUSES = /allow|ignore|skip|exclude|exception|valid-|avoid-|suppress|disable|accept|extend-(words|identifiers)/;
var LEVELS2 = ["allow", "warn", "deny"];
function auditToolSettings(files, paths, tools2, trees, registry) {
  const [changed, moved] = [bothPaths(files), byPath(files, "newPath")];
  const packages = paths.filter((path) => posix16.basename(path) === "Cargo.toml");
  const entries = READERS2.filter(({ tool }) => tool === void 0 || tools2.includes(tool)).flatMap((reader) => {
    const names2 = reader.files.map((each) => each.split(" ")[0] ?? "");
    const own = changed.filter((path) => names2.some((name) => `/${path}`.endsWith(`/${name}`)));
    const hasMoved = packages.some((path) => moved.has(path) && (moved.get(path)?.oldPath ?? path) !== path);
    if (own.length === 0 && !hasMoved) return [];
    const others = reader.tool ? own.map((path) => posix16.join(posix16.dirname(path), "Cargo.toml")) : [];
    const manifests = [.../* @__PURE__ */ new Set([...packages, ...others])];
    return manifests.flatMap((manifest) => {
      const before = settingsAt(moved.get(manifest)?.oldPath ?? manifest, reader, trees.base);
      const after = settingsAt(manifest, reader, trees.head);
      if (before === null || after === null || isDeepStrictEqual7(before.table, after.table)) return [];
      const path = [after.path, before.path].find((each) => each && changed.includes(each)) ?? after.path ?? before.path ?? manifest;
      const looser = [
        ...differences(before.table, after.table, reader.neutral),
        ...looserRustflags(before.table, after.table, registry)
      ];
      return looser.map(
        ({ description, word }) => ({
          kind: "manifest",
          description,
          path,
          ...findWord(word, trees.head.lines(path) ?? [])
        })
      );
    });
  });
  return [...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values()];
}
function settingsAt(manifest, { files, merges }, tree) {
  const found = manifestsAbove(manifest).flatMap(
    (above) => files.flatMap((entry) => {
      const [name = "", keys] = entry.split(" ");
      const path = posix16.join(posix16.dirname(above), name);
      const whole = tree.read(path) === null ? void 0 : tableOf(tree.read(path));
      const table = keys?.split(".").reduce((outer, key) => outer?.[key], whole ?? void 0) ?? (keys ? void 0 : whole);
      return table === void 0 ? [] : { path, table };
    }).slice(0, 1)
  );
  const used = merges ? found : found.slice(0, 1);
  if (used.some(({ table }) => table === null)) return null;
  return { table: used.reduceRight((outer, { table }) => merged(outer, table), {}), path: used[0]?.path };
}
function merged(outer, inner) {
  if (Array.isArray(outer) && Array.isArray(inner)) return [...outer, ...inner];
  if (!isTable(outer) || !isTable(inner)) return inner ?? outer;
  return Object.fromEntries(Object.keys({ ...outer, ...inner }).map((key) => [key, merged(outer[key], inner[key])]));
}
function isTable(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}
function* differences(before, after, neutral, prefix = "") {
  for (const word of Object.keys({ ...before, ...after })) {
    const key = prefix + word;
    const [was = DEFAULTS2[key], is = DEFAULTS2[key]] = [before[word], after[word]];
    if (isTable(was ?? {}) && isTable(is ?? {}))
      yield* differences(was ?? {}, is ?? {}, neutral, `${key}.`);
    else if (!neutral?.test(key) && !isDeepStrictEqual7(was, is)) {
      const description = howLooser(key, was, is);
      if (description) yield { description, word };
    }
  }
}
function howLooser(key, was, is) {
  const name = `\`${key}\``;
  const kind = DEMANDS.test(key) ? "demands" : EXCUSES.test(key) ? "excuses" : null;
  if (typeof was === "number" && typeof is === "number" && LOWER_FINDS_MORE.test(key))
    return is > was ? `raises ${name} from ${was} to ${is}` : null;
  if (key === "msrv" && (is === void 0 || String(is).localeCompare(String(was ?? "9"), "en", { numeric: true }) > 0))
    return null;
  if (is === "deny" || was === "allow" && LEVELS2.includes(String(is))) return null;
  if (kind && typeof (was ?? is) === "boolean") {
    const strict = kind === "demands";
    return is === strict || was === !strict ? null : `turns ${strict ? "off" : "on"} ${name}`;
  }
  if (kind && Array.isArray(was ?? is)) {
    const [more, fewer] = kind === "demands" ? [is, was] : [was, is];
    const namesOf = (list) => [list ?? []].flat().map((entry) => JSON.stringify(Object(entry).path ?? entry));
    const kept = new Set(namesOf(more));
    return namesOf(fewer).every((entry) => kept.has(entry)) ? null : `${kind === "demands" ? "takes entries out of" : "adds to"} ${name}`;
  }
  if (is === void 0) return kind === "excuses" ? null : `removes ${name}`;
  return `sets ${name} to \`${JSON.stringify(is).slice(0, 80)}\``;
}

// src/audit/workflows.ts
import { posix as posix18 } from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual8 } from "node:util";

// src/audit/jobs.ts
import { posix as posix17 } from "node:path";
var INHERITED = ["on", "env", "defaults"];
function editsToOurJobs(paths, files, isOurs2, before, after) {
  const moved = byPath(files, "oldPath");
  const entries = paths.filter((path) => path.startsWith(".github/workflows/")).flatMap(
    (path) => [...groupBy(before(path), ({ jobId }) => jobId)].flatMap(([jobId, steps]) => {
      const used = localFilesOf(steps, before);
      if (![...steps, ...used.flatMap(before)].some(isOurs2)) return [];
      const newPath = moved.has(path) ? moved.get(path)?.newPath ?? path : path;
      const now = after(newPath).find((step) => step.jobId === jobId);
      const entry = (description, at, line = null) => ({
        kind: "config",
        description,
        path: at,
        line,
        reason: null
      });
      if (!now) return steps.some(isOurs2) ? [] : [entry(`removes the job \`${jobId}\`, which runs lintgate`, path)];
      const [keys] = [
        ...differing(steps[0].job, now.job, ["jobs", jobId]),
        ...INHERITED.flatMap((key) => differing(steps[0].workflow[key], now.workflow[key], [key]))
      ];
      const where2 = keys?.slice(keys[0] === "jobs" ? 2 : 0).filter((key) => typeof key === "string").join(".");
      const homes = used.map((each) => `${posix17.dirname(each)}/`).filter((each) => each !== ".github/workflows/");
      const inActions = [...new Set(bothPaths(files))].filter(
        (each) => used.includes(each) ? !each.startsWith(".github/workflows/") && differing(before(each)[0]?.workflow, after(each)[0]?.workflow ?? null, []).length > 0 : homes.some((home) => each.startsWith(home))
      );
      return [
        ...keys ? [
          entry(
            `edits \`${where2}\` of the job \`${jobId}\`, which runs lintgate`,
            newPath,
            now.document.lineOf(keys)
          )
        ] : [],
        ...inActions.map((each) => entry("edits a local action that lintgate's job uses", each))
      ];
    })
  );
  return [...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values()];
}
function localFilesOf(steps, stepsOf) {
  const namedBy = ({ own: { uses } }) => {
    if (typeof uses !== "string" || !uses.startsWith("./")) return [];
    return /\.ya?ml$/.test(uses) ? [posix17.normalize(uses)] : ["yml", "yaml"].map((end) => posix17.join(uses, `action.${end}`));
  };
  const found = new Set(steps.flatMap(namedBy));
  for (const path of found) for (const inner of stepsOf(path).flatMap(namedBy)) found.add(inner);
  return [...found];
}
function differing(was, is, keys) {
  if (typeof was === "object" && typeof is === "object" && was && is) {
    const inner = Object.keys({ ...was, ...is }).filter((key) => key !== "name" || keys.includes("with"));
    return inner.flatMap(
      (key) => differing(Object(was)[key], Object(is)[key], [...keys, Array.isArray(is) ? Number(key) : key])
    );
  }
  const bare = (value) => keys.at(-1) === "uses" && !/rust-toolchain@[^0-9a-f]|rust-toolchain@\d\./.test(String(value)) ? String(value).split("@")[0] : value;
  return bare(was) === bare(is) ? [] : [keys];
}

// src/audit/workflows.ts
var WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/;
var USES_US = /(^|\/)lintgate[\w.-]*(@|\/?$)/i;
var RUNS_US = /\blintgate([@#]\S+)? (check|exec)\b/;
var NAMES_US = /^[^#\n]*\blintgate[\w.-]*(@| check| exec)/im;
var OTHER_INPUTS = [
  "config",
  "working-directory",
  "toolchain",
  "reports",
  "expected-reports",
  "linter-reports",
  "pass-env",
  "run",
  "intercept",
  "uncompiled"
];
var VARIABLES = [
  "RUSTFLAGS",
  "CARGO_ENCODED_RUSTFLAGS",
  "CARGO_BUILD_RUSTFLAGS",
  "CARGO_BUILD_WARNINGS",
  "CLIPPY_CONF_DIR"
];
async function auditWorkflows(files, base, { repository, config }) {
  const [before, after] = ["oldPath", "newPath"].map(
    (side) => files.flatMap((file) => WORKFLOW.test(file[side] ?? "") ? file[side] ?? [] : [])
  );
  const all = await repository.listFiles();
  const actions = all.filter((path) => /\/action\.ya?ml$/.test(path)).map((path) => `${posix18.dirname(path)}/`);
  const inActions = bothPaths(files).filter((path) => actions.some((each) => path.startsWith(each)));
  if (before.length + after.length + inActions.length === 0)
    return { entries: [], others: [], weakened: [], addsFirstStep: false };
  const { asMapping, stepsIn, stepVariables } = await import("./config-workflow.js");
  const stepsOf = (tree) => memoize((path) => stepsIn(tree.read(path) ?? "", path));
  const [inBase, inHead] = [stepsOf(base), stepsOf(repository.tree)];
  const ourSteps = (paths, stepsAt) => paths.flatMap(
    (path) => stepsAt(path).filter(isOurs).map((step) => ({ ...step, path, inputs: asMapping(step.own.with), env: stepVariables(step) }))
  );
  const [olds, nows] = [ourSteps(before, inBase), ourSteps(after, inHead)];
  const untouched = all.filter((path) => WORKFLOW.test(path) && !after.includes(path));
  const unreadable2 = before.filter((path) => inBase(path).length === 0 && NAMES_US.test(base.read(path) ?? ""));
  const addsFirstStep = nows.length > 0 && olds.length + unreadable2.length + ourSteps(untouched, inHead).length === 0;
  const weakened = [];
  const entries = olds.flatMap((old) => {
    const losses = (now2) => [...weakenings(old, now2, config)];
    const namesake = nows.find(({ path, jobId }) => path === old.path && jobId === old.jobId);
    const now = nows.find((each) => losses(each).length === 0) ?? namesake ?? nows[0];
    if (now === void 0) {
      return [
        {
          kind: "config",
          description: `removes lintgate from the job \`${old.jobId}\``,
          path: old.path,
          line: null,
          reason: null
        }
      ];
    }
    if (losses(now).length > 0) weakened.push({ old, now });
    return losses(now).map(([description, at]) => ({
      kind: "config",
      description: `${description} in the job \`${now.jobId}\``,
      path: now.path,
      line: now.document.lineOf(at),
      reason: now.document.commentOn(at)
    }));
  });
  for (const path of unreadable2) {
    const description = "edits a workflow that names lintgate, and whose earlier version could not be read";
    entries.push({ kind: "config", description, path, line: null, reason: null });
  }
  const others = editsToOurJobs([...before, ...untouched], files, isOurs, inBase, inHead);
  return {
    entries,
    others: others.filter(({ path }) => !entries.some((each) => each.path === path)),
    weakened,
    addsFirstStep
  };
}
function isOurs({ own }) {
  return USES_US.test(String(own.uses)) && !String(own.uses).startsWith("./.github/") || RUNS_US.test(String(own.run));
}
function* weakenings(old, now, config) {
  for (const [scope, keys] of [
    ["job", now.keys.slice(0, 2)],
    ["own", now.keys]
  ]) {
    const isNew = (key) => now[scope][key] !== void 0 && now[scope][key] !== old[scope][key];
    if (isNew("if")) yield ["makes lintgate depend on a new `if`", [...keys, "if"]];
    if (isNew("continue-on-error") && now[scope]["continue-on-error"] !== "false")
      yield ["sets `continue-on-error`", [...keys, "continue-on-error"]];
  }
  for (const event of ["pull_request", "merge_group"]) {
    const [was, is] = [filtersOf(old, event), filtersOf(now, event)];
    if (was && !is) yield [`stops running lintgate on \`${event}\``, ["on"]];
    const changed = Object.keys((was && is) ?? {}).filter((key) => !isDeepStrictEqual8(was?.[key], is?.[key]));
    for (const key of changed) yield [`changes the \`${key}\` of \`${event}\``, ["on", event, key]];
  }
  if (old.own.run !== now.own.run) yield ["changes the command that runs lintgate", [...now.keys, "run"]];
  for (const name of VARIABLES.filter((each) => old.env[each] !== now.env[each]))
    yield [`changes \`${name}\``, now.keys];
  for (const [description, input] of weakerInputs(old.inputs, now.inputs, config))
    yield [description, [...now.keys, "with", input]];
}
function filtersOf({ workflow: { on } }, event) {
  if (typeof on === "string" || Array.isArray(on)) return [on].flat().includes(event) ? {} : void 0;
  return Object.hasOwn(Object(on), event) ? Object(Object(on)[event]) : void 0;
}
function* weakerInputs(old, now, config) {
  const fallbacks = {
    "deny-warnings": config.denyWarnings?.value ?? false,
    clippy: config.clippy,
    "cap-lints": config.capLints ?? "forbid",
    "filter-mode": config.filterMode ?? "new"
  };
  const isWeaker = {
    "deny-warnings": (was, is) => booleanOf(was) !== false && booleanOf(is) !== true,
    clippy: (was, is) => booleanOf(was) !== false && booleanOf(is) !== true,
    "cap-lints": (was, is) => rank(choiceOf(is, CAPS) ?? "allow") < rank(choiceOf(was, CAPS) ?? "forbid"),
    "filter-mode": (was, is) => isLooserFilter(choiceOf(was, FILTER_MODES) ?? "nofilter", choiceOf(is, FILTER_MODES) ?? "added"),
    args: (was, is) => checksLess(was, is, config.args ?? DEFAULT_ARGUMENTS)
  };
  for (const name of [...Object.keys(isWeaker), ...OTHER_INPUTS]) {
    const [was = "", is = ""] = [old, now].map((inputs) => String(inputs[name] ?? fallbacks[name] ?? ""));
    if (was === is || isWeaker[name]?.(was, is) === false) continue;
    yield [now[name] === void 0 ? `removes the input \`${name}\`` : `sets the input \`${name}\` to \`${is}\``, name];
  }
}
function checksLess(was, is, fallback) {
  try {
    const [before, after] = [was, is].map(
      (text) => parseCargoArguments(text ? splitArguments(text, "") : fallback)
    );
    const [old, now] = [before.compiler, after.compiler];
    const isKept = old.settings.every(
      ({ level, source }) => level === "allow" || now.settings.some((each) => each.source.text === source.text)
    );
    const lowers = now.settings.some(
      ({ level, name, source }) => !old.settings.some((each) => each.source.text === source.text) && (level === "allow" || old.settings.some((each) => each.name === name && rank(each.level) > rank(level)))
    );
    return narrowedArguments(before, after).length > 0 || !isKept || lowers || rank(now.cap ?? "forbid") < rank(old.cap ?? "forbid");
  } catch (error) {
    if (error instanceof UserError) return true;
    throw error;
  }
}

// src/audit/index.ts
async function auditChange(context, projects = []) {
  const { change, policy, registry, repository, scopes } = context;
  const head = { policy, registry, tree: repository.tree, scopes };
  const malformed = await malformedDirectives(context, head);
  const {
    entries = [],
    findings = [],
    notices = [],
    switches: switches2 = null
  } = change ? await auditEdits(context, change, head, projects) : {};
  return {
    entries,
    findings: [...malformed, ...findings],
    notices: [...await idleSettings(context), ...notices],
    switches: switches2
  };
}
async function auditEdits(context, change, head, projects) {
  const edited = change.files.filter(({ hunks, oldPath, newPath }) => hunks.length > 0 || oldPath !== newPath);
  const [base, baseTree, paths] = await Promise.all([
    readBasePolicy(context, change),
    treeOfBase(change, head.tree),
    context.repository.listFiles()
  ]);
  const trees = { base: baseTree, head: head.tree };
  const source = auditSource(
    edited.filter(({ hunks }) => hunks.length > 0),
    baseTree,
    head
  );
  const workflows = await auditWorkflows(edited, baseTree, context);
  const configuration = await loosenedConfiguration(context, base, workflows, head);
  const tools2 = [
    ...context.config.tools,
    ...entriesOfCalls(context.options.calls ?? [], []).tools,
    ...base.config.tools
  ].map(({ named }) => named?.tool);
  const unlinted = [];
  for (const project of projects) unlinted.push(...await noLongerLinted(project, change, trees, paths));
  const inSource = [
    ...source.entries,
    ...movedUnderLaxerLevels(edited, baseTree, head, source.entries),
    ...addedToolAttributes(edited, baseTree, head.tree).map(entryOfToolAttribute)
  ];
  const entries = [
    ...configuration.entries,
    ...workflows.others,
    ...edited.flatMap(
      (file) => posix19.basename(file.newPath ?? "") === "Cargo.toml" ? auditManifest(file, trees, head.registry) : []
    ),
    ...new Map(unlinted.map((entry) => [JSON.stringify(entry), entry])).values(),
    ...auditToolSettings(edited, paths, tools2, trees, head.registry),
    ...inSource.sort(byPlace2)
  ];
  const before = { ...head, policy: base.policy, scopes: source.scopesBefore };
  const suppressions = [...withoutReason(source.suppressions), ...couldBeExpected(source.suppressions, head)];
  const findings = [...configuration.findings, ...levelAsCaused(suppressions, [before, head])];
  const switches2 = entries.length > 0 ? findSwitches({ context, base, source, workflows, files: edited, trees }) : null;
  return { entries, findings, notices: base.notices, switches: switches2 };
}
function byPlace2(first, second) {
  return compareText(first.path, second.path) || (first.line ?? 0) - (second.line ?? 0);
}

// src/levels/in-force.ts
function levelsInForce(build2, context) {
  const { policy, registry } = context;
  const { levels, flags, membersOf, breakingChangeOf } = configuredBy(policy, registry);
  const view = build2.root === null ? null : fullViewOf(build2.root, context, build2);
  const chain = view?.chainAt(1, 1).filter(({ attribute }) => attribute?.inner) ?? [];
  const named = [...policy.rules, ...levels, ...flags].flatMap(({ name }) => membersOf(name)).filter((name) => !isCompilerLint(name));
  const listed2 = [...registry.lints].flatMap(([lint, defaults]) => defaults.size > 0 ? lint : []);
  return [.../* @__PURE__ */ new Set([...listed2, ...named, ...Object.keys(BUILTIN_LINTS)])].sort().map((lint) => {
    const basis = { ...basisOf(lint, chain, build2.edition, context), flags: isCompilerLint(lint) ? build2.flags : [] };
    const { setting, own } = resolveUnderPolicy(basis, build2.root, context);
    const change = breakingChangeOf(lint);
    if (change?.stage === "error") return { lint, level: "error", setting: { ...setting, source: change.source }, own };
    return { lint, level: capped(setting.level, policy.capLints), setting, own };
  });
}

// src/check/dashboard-data.ts
async function collectDashboardData(outcomes, { repository, config, scopes }) {
  const levels = {};
  for (const { roots = [], policy, registry = EMPTY_REGISTRY } of outcomes) {
    for (const [first, ...others] of groupBy(roots, (unit) => unit.package).values()) {
      const unit = [first, ...others].find(({ label }) => /^(lib|bin)/.test(label)) ?? first;
      const context = { tree: repository.tree, scopes, policy, registry };
      for (const { lint, level } of levelsInForce({ ...unit, cfgs: knownCfgs(unit.cfgs) }, context)) {
        const plain = isFailing(level) ? "deny" : rank(level) >= rank("warn") ? "warn" : "allow";
        if (registry.lints.has(lint) && rank(plain) >= rank(levels[lint] ?? "allow")) levels[lint] = plain;
      }
    }
  }
  const { exceptions } = await readGuide(repository, config);
  return {
    levels,
    exceptions: exceptions.flatMap(
      ({ lint, source: { path = "", line = null }, reason, until = null }) => reason === null || until !== null ? { lint, path, line, hasReason: reason !== null, until } : []
    )
  };
}

// src/check/outcome.ts
import { join as join41 } from "node:path";

// src/cargo/plain-command.ts
function rustupNameFor(toolchain) {
  const [, release2, channel] = /^rustc (\d+\.\d+\.\d+)(?:-(nightly|beta)[.\d]*)?$/.exec(toolchain ?? "") ?? [];
  return channel ?? release2;
}
function flagVariablesIn(env, names2) {
  const rest = (name) => withoutFlags(splitFlags(env[name]), DENY_WARNINGS).join(" ");
  return Object.fromEntries(names2.flatMap((name) => rest(name) ? [[name, rest(name)]] : []));
}
function plainCommandOf({ project, namedToolchain }, flags, isCapped) {
  const { toolchain, args, rustdoc, call, checkout, directory } = project;
  const isDoc = rustdoc === "only";
  const name = /^(nightly|beta)-/.test(namedToolchain ?? "") ? namedToolchain : rustupNameFor(toolchain.name);
  const ours = [
    ...flags.map(
      (flag) => flag.replace(/^--(allow|warn|deny|forbid)=(.)/, (_, level, first) => `-${level[0].toUpperCase()}${first}`)
    ),
    ...isCapped ? ["--cap-lints=warn"] : []
  ];
  const flagsName = isDoc ? "RUSTDOCFLAGS" : "RUSTFLAGS";
  const variables = {
    ...project.runEnv,
    ...flagVariablesIn({ ...process.env, ...toolchain.env }, ["RUSTFLAGS", flagsName])
  };
  const takesFlags = !isDoc && toolchain.clippy !== null;
  const inVariable = ours.filter((flag) => !flag.includes("clippy::"));
  if (!takesFlags && inVariable.length > 0)
    variables[flagsName] = [variables[flagsName] ?? [], inVariable].flat().join(" ");
  const verb = isDoc ? call?.command ?? "doc" : takesFlags ? "clippy" : "check";
  const options = args.options.filter(({ role }) => !isDoc || call || role !== "testTargets");
  const noDeps = args.noDeps || isDoc && !call ? ["--no-deps"] : [];
  const words = [
    "cargo",
    ...name ? [`+${name}`] : [],
    verb,
    ...toArgv(options),
    ...noDeps,
    ...takesFlags && ours.length > 0 ? ["--", ...ours] : []
  ];
  return shellLineOf(words, variables, relativeInside(checkout.root, directory) ?? "");
}

// src/check/causes.ts
import { posix as posix20 } from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual9 } from "node:util";

// src/compare/filter.ts
var CONTEXT_LINES = 3;
function lineFilter(mode, files) {
  const margin = mode === "diff_context" ? CONTEXT_LINES : 0;
  const adding = (file) => ({ ...file, hunks: file.hunks.filter((hunk) => hunk.newCount) });
  const changed = byPath(mode === "added" ? files.map(adding) : files, "newPath");
  const touches = (place) => {
    const file = changed.get(place.path);
    if (!file || mode === "file") return file !== void 0;
    const hunk = lastHunkFrom(file.hunks, "newStart", lastLineOf(place) + margin);
    return hunk !== void 0 && place.line < hunk.newStart + hunk.newCount + margin;
  };
  return ({ place, callSites }) => place !== null && touches(place) || (callSites?.some(touches) ?? false);
}

// src/check/causes.ts
async function causeNotices(head, base, judged, context) {
  const { change } = context;
  const touches = lineFilter("added", change?.files ?? []);
  const brought = judged.flatMap(
    ({ leveled, status }) => (status === "new" || leveled.level === "error") && leveled.diagnostic.place && !touches(leveled.diagnostic) ? leveled.diagnostic : []
  );
  if (!change || head.toolchain === void 0 || brought.length === 0) return [];
  if (base?.toolchain !== void 0 && base.toolchain !== head.toolchain)
    return [noticeOf(`moves the toolchain from ${base.toolchain} to ${head.toolchain}`, brought)];
  const bumps = await bumpsIn(change, context);
  const isNamedIn = ({ name }, { message }) => message.includes(`\`${name.replaceAll("-", "_")}::`);
  const isAlone = !bumps.editsLints && !changedPaths(change).some((path) => isRustFile(path) || path.endsWith("clippy.toml"));
  const named = bumps.all.filter((bump) => brought.some((each) => isNamedIn(bump, each)));
  const causes = named.length > 0 || !isAlone ? named : bumps.all;
  const words = causes.map(({ name, from, to }) => `\`${name}\` from ${from} to ${to}`);
  const found = isAlone ? brought : brought.filter((each) => named.some((bump) => isNamedIn(bump, each)));
  return causes.length > 0 ? [noticeOf(`updates ${firstFew(words, 3)}`, found)] : [];
}
function noticeOf(what, brought) {
  const lints = [...groupBy(brought, ({ lint }) => lint ?? "error")].map(
    ([lint, all]) => `${all.length} of \`${lint}\``
  );
  const spare = brought.some(({ lint }) => lint === "deprecated") ? "; to merge the update first and follow it later, list `deprecated` under `spare` in the configuration" : "";
  const message = `this change ${what}, which brings findings on code that it does not touch: ${firstFew(lints, 5)}${spare}`;
  return { message, prominent: true, isCause: true };
}
async function bumpsIn(change, { repository }) {
  const paths = changedPaths(change).filter((path) => /^Cargo\.(lock|toml)$/.test(posix20.basename(path)));
  const trees = [await change.baseFiles(paths), repository.tree];
  const versionsIn = (path, tree) => {
    const text = textAt(tree, path);
    if (path.endsWith(".lock")) {
      const packages = groupBy(
        lockedPackages(text).filter(({ isLocal }) => !isLocal),
        ({ name }) => name
      );
      return new Map([...packages].map(([name, all2]) => [name, all2.map(({ version }) => version).join(" and ")]));
    }
    const manifest = readManifest(text);
    const tables = [manifest, manifest.workspace].flatMap(
      (each) => Object.entries(each ?? {}).filter(([key]) => key.endsWith("dependencies"))
    );
    const entries = tables.flatMap(([, table]) => Object.entries(Object(table)));
    return new Map(
      entries.map(([name, entry]) => [
        name,
        String(Object(entry).version ?? Object(entry).tag ?? Object(entry).rev ?? entry)
      ])
    );
  };
  const all = paths.sort((a, b) => Number(b.endsWith(".lock")) - Number(a.endsWith(".lock"))).flatMap((path) => {
    const before = versionsIn(path, trees[0]);
    return [...versionsIn(path, trees[1])].flatMap(([name, to]) => {
      const from = before.get(name) ?? to;
      return from === to ? [] : { name, from, to };
    });
  });
  const lintsIn2 = (tree) => paths.filter((path) => path.endsWith(".toml")).map((path) => readManifest(textAt(tree, path))).map(({ lints, workspace }) => [lints, workspace?.lints]);
  return {
    all: [...groupBy(all, ({ name }) => name).values()].map(([first]) => first),
    editsLints: !isDeepStrictEqual9(lintsIn2(trees[0]), lintsIn2(trees[1]))
  };
}

// src/compare/match.ts
import { extname } from "node:path";

// src/compare/code-map.ts
import { posix as posix21 } from "node:path";

// src/compare/declarations.ts
var DECLARATION = /^[\w\s()"]{0,80}?\b(?:fn|def|func|function|class|struct|enum|union|trait|mod|macro_rules!) +(\w+)/;
var KEYWORD = /(?:fn|def|func|function|class|struct|enum|union|trait|mod|macro_rules!) /;
var PREAMBLE = /^\s*(?:\/\/|\/?\*|#|@)/;
var REST_OF_SIGNATURE = /^\s*(?:[)>{]|where\b|$)/;
function declarationNames(lines) {
  const found = [];
  for (let index = 0; index < lines.length; index++) {
    const text = lines[index] ?? "";
    const name = KEYWORD.test(text) ? DECLARATION.exec(text)?.[1] : void 0;
    if (name === void 0) continue;
    let first = index;
    while (PREAMBLE.test(lines[first - 1] ?? "")) first--;
    found.push({ first: first + 1, line: index + 1, indent: indentOf(text), name });
  }
  return (line) => {
    const latest2 = found[countWhile(found, ({ first }) => first <= line) - 1];
    const text = lines[line - 1] ?? "";
    const isInside = latest2 && (line <= latest2.line || indentOf(text) > latest2.indent || REST_OF_SIGNATURE.test(text));
    return isInside ? latest2.name : "";
  };
}
function indentOf(line) {
  return Math.max(0, line.search(/\S/));
}

// src/compare/statements.ts
var WORD2 = String.raw`[\p{L}\p{N}_]+`;
var IN_TEXT = new RegExp(String.raw`${WORD2}|\S`, "gu");
var OTHER = new RegExp(String.raw`((?://|#\s).*)|("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|${WORD2}|\S|\n`, "gu");
var DECLARES = /* @__PURE__ */ new Set(["let", "fn", "impl", "const", "static", "type"]);
function isWord(text) {
  return /^[\p{L}\p{N}_]/u.test(text);
}
function ownName({ name }) {
  return /(?:^|::)(impl (?!.*::[a-z_]\w*$).*|[^:]*)$/.exec(name)?.[1] ?? name;
}
function parseFile(path, { tree, scopes }) {
  const text = unlessInvalid(() => tree.read(path)) ?? "";
  const isRust = isRustFile(path);
  const { tokens, statements } = cut2(text, isRust);
  const parsed = isRust && text !== "" ? scopes.file(path) : null;
  const declared = isRust ? () => "" : declarationNames(text.split("\n"));
  const items = /* @__PURE__ */ new Map([["", { name: "", path, statements: [] }]]);
  let following = "";
  for (const statement of statements.toReversed()) {
    const [first] = statement.tokens;
    const { line, column } = statement.tokens.at(-1);
    const isDocumentation = /^\/ (\/ \/|\* \*)(?! \/)/.test(textOf(statement.tokens.slice(0, 4)));
    const name = isDocumentation ? following : parsed?.itemAt(line, column) ?? declared(first?.line ?? line);
    statement.item = items.get(name) ?? { name, path, statements: [] };
    items.set(name, statement.item);
    following = name;
  }
  for (const statement of statements) statement.item.statements.push(statement);
  return { tokens, items };
}
function textOf(tokens) {
  return tokens.map(({ text }) => text).join(" ");
}
function cut2(text, isRust) {
  const [tokens, statements, brackets] = [[], [], []];
  const positionOf = positionsIn(text);
  let open = null;
  let hasDeclaration = false;
  let use = null;
  const add2 = (to, word, offset, isCode) => {
    const statement = to ?? { tokens: [] };
    if (to === null) statements.push(statement);
    const token = { text: word, ...positionOf(offset), isCode, bracket: brackets.at(-1) ?? "", statement };
    statement.tokens.push(token);
    tokens.push(token);
    return statement;
  };
  for (const { found, kind, index } of isRust ? rustPieces(text) : otherPieces(text)) {
    if (kind === "comment") {
      let line = null;
      for (const piece of found.matchAll(IN_TEXT)) {
        const isSameLine = line?.tokens[0]?.line === positionOf(index + piece.index).line;
        line = add2(isSameLine ? line : null, piece[0], index + piece.index, false);
      }
    } else if (kind === "literal") {
      for (const piece of found.matchAll(IN_TEXT)) open = add2(open, piece[0], index + piece.index, false);
    } else if (use && "{},;".includes(found)) {
      if (found === "{") use.depths.push(use.path.length);
      else if (open) [open.imported, open] = [use.path, null];
      if (found === "}") use.depths.pop();
      if (found === ";") use = null;
      else use.path = use.path.slice(0, use.depths.at(-1) ?? 0);
    } else if ("{},;\n".includes(found)) {
      const isInList = /[([]/.test(brackets.at(-1) ?? "");
      const ends = found === "," ? brackets.at(-1) === "{" && !hasDeclaration : "{}".includes(found) || !isInList;
      if (found === "{") brackets.push(found);
      if (found === "}") brackets.pop();
      if (ends) [open, hasDeclaration] = [null, false];
    } else {
      if (")]".includes(found)) brackets.pop();
      open = add2(open, found, index, true);
      if ("([".includes(found)) brackets.push(found);
      hasDeclaration ||= DECLARES.has(found);
      if (use && found !== "::") use.path.push(found);
      else if (isRust && found === "use" && text[index + 3] !== "<") use = { path: [], depths: [] };
      if (found === "]" && open.tokens[0]?.text === "#" && brackets.at(-1) !== "[" && brackets.at(-1) !== "(")
        open = null;
    }
  }
  return { tokens, statements };
}
function rustPieces(text) {
  const { leaves, comments } = parseRust(text);
  return [
    ...comments.map(({ start: start2, end }) => ({ found: text.slice(start2, end), kind: "comment", index: start2 })),
    ...leaves.flatMap(({ kind, text: found, start: start2 }) => {
      if (kind === "string" || kind === "character") return { found, kind: "literal", index: start2 };
      const pieces = /^(::|[=-]>)$/.test(found) ? [{ 0: found, index: 0 }] : [...found.matchAll(IN_TEXT)];
      return pieces.map((piece) => ({ found: piece[0], kind: "code", index: start2 + piece.index }));
    })
  ].sort((a, b) => a.index - b.index);
}
function otherPieces(text) {
  return Array.from(text.matchAll(OTHER), ({ 0: found, 1: comment, 2: literal, index }) => ({
    found,
    kind: comment ? "comment" : literal ? "literal" : "code",
    index
  }));
}
function positionsIn(text) {
  let [at, line, column] = [0, 1, 1];
  return (offset) => {
    for (; at < offset; at++) {
      const unit = text.charCodeAt(at);
      if (unit === 10) [line, column] = [line + 1, 1];
      else if (unit < 56320 || unit > 57343) column++;
    }
    return { line, column };
  };
}

// src/compare/renames.ts
function createRenames(outer = (word) => word) {
  const earlier = /* @__PURE__ */ new Map();
  const spell = (word) => {
    let spelt2 = outer(word);
    for (let next = earlier.get(spelt2); next !== void 0; next = earlier.get(spelt2)) spelt2 = next;
    return spelt2;
  };
  return {
    spell,
    add(old, now) {
      if (spell(old) !== spell(now)) earlier.set(spell(now), spell(old));
    }
  };
}
function isType({ statements }) {
  const heading = statements.find(({ tokens: [first] }) => first?.isCode && first.text !== "#");
  return heading?.tokens.some(({ text }) => /^(struct|enum|union)$/.test(text)) ?? false;
}
function declaredIn(item) {
  const code2 = item.statements.filter(
    ({ tokens: [first], imported }) => first?.isCode && first.text !== "#" && !imported
  );
  if (!isType(item)) return code2.flatMap(bindingsIn);
  return code2.slice(1).flatMap(({ tokens }) => tokens.find(({ text }) => isWord(text) && !/^(pub|crate|super|in)$/.test(text)) ?? []);
}
function declaredWithGenerics(item) {
  const { tokens = [] } = item.statements.find(({ tokens: [first] }) => first?.isCode && first.text !== "#") ?? {};
  const at = (index) => tokens[index]?.text ?? "";
  const open = tokens.findIndex(
    ({ text }, index) => text === "<" && (at(index - 1) === "impl" || /^(fn|struct|enum|union|trait|type)$/.test(at(index - 2)))
  );
  const generics = [];
  for (let [index, depth] = [open + 1, 1]; open >= 0 && depth > 0 && index < tokens.length; index++) {
    depth += Number(at(index) === "<") - Number(at(index) === ">");
    const before = at(index - (at(index - 1) === "'" ? 2 : 1));
    const isParameter = depth === 1 && isWord(at(index)) && at(index) !== "const" && !/^(:|::|\+|=|\?|->|&)$/.test(before);
    if (isParameter && tokens[index]?.bracket === tokens[open]?.bracket) generics.push(tokens[index]);
  }
  return [...declaredIn(item), ...generics];
}
function bindingsIn({ tokens }) {
  const arrow = tokens.findIndex(({ text }) => text === "=>");
  const isSignature = tokens.some(({ text }) => /^(fn|def|func|function)$/.test(text));
  let isPattern = arrow > 0;
  return tokens.filter(({ text, isCode, bracket }, index) => {
    const [before, after] = [tokens[index - 1]?.text ?? "", tokens[index + 1]?.text ?? ""];
    if (!isCode) return false;
    if (/^(let|for|var|const)$/.test(text)) isPattern = true;
    else if (/^(=|=>|in|if)$/.test(text)) isPattern = false;
    else if (text === "|" && index > arrow)
      isPattern = !isPattern && before !== "|" && after !== "|" && (before === "move" || !/[\w)\]]$/.test(before) || isClosure(tokens, index));
    if (!/^[\p{Ll}_]/u.test(text) && !(isWord(text) && after === ":")) return false;
    if (/^(let|for|var|const|mut|ref|self|_)$/.test(text) || /^(\.|::|:|')$/.test(before) || /^(\(|::|!|<)$/.test(after))
      return false;
    return isPattern || isSignature && bracket === "(" && (after === ":" || before === "(") || index === 0 && after === "=" && bracket === "";
  });
}
function isClosure(tokens, index) {
  return tokens[index]?.bracket === "(" && tokens.slice(index + 1, index + 8).some(({ text }) => text === "|");
}
function learnRenames(old, now, renames, declaredBy2 = declaredIn) {
  const declared = (item) => groupBy(declaredBy2(item), ({ text }) => renames.spell(text));
  const [before, after] = [declared(old), declared(now)];
  const went = new Set(
    [...before].flatMap(([name, { length }]) => length > (after.get(name)?.length ?? 0) ? name : [])
  );
  const came = new Set([...after.keys()].filter((name) => !before.has(name)));
  if (went.size === 0 || came.size === 0) return;
  const shapeOf3 = ({ tokens }) => tokens.map(({ text }) => renames.spell(text)).map((word) => went.has(word) || came.has(word) ? "_" : word).join(" ");
  const votes = [];
  for (const [one, other] of commonTo(old.statements, now.statements, shapeOf3, shapeOf3)) {
    for (const [index, { text }] of one.tokens.entries()) {
      const [from, to] = [renames.spell(text), renames.spell(other.tokens[index]?.text ?? "")];
      if (went.has(from) && came.has(to)) votes.push([from, to]);
    }
  }
  for (const [[from, to]] of [...groupBy(votes, String).values()].sort((a, b) => b.length - a.length)) {
    if (!went.has(from) || !came.delete(to)) continue;
    went.delete(from);
    renames.add(from, to);
  }
}
var MOST_DIFFERENCES = 2e3;
function commonTo(olds, nows, oldKey, newKey) {
  if (olds.length === 0 || nows.length === 0) return [];
  const pairs = [];
  let [from, to] = [0, 0];
  for (const { added, removed, count } of diffArrays(olds.map(oldKey), nows.map(newKey), {
    maxEditLength: MOST_DIFFERENCES
  }) ?? []) {
    for (let step = 0; !added && !removed && step < count; step++)
      pairs.push([olds[from + step], nows[to + step]]);
    from += added ? 0 : count;
    to += removed ? 0 : count;
  }
  return pairs;
}

// src/compare/items.ts
var MOST_COMPARISONS = 25e4;
var TELLING_WORDS = { same: 8, alike: 12 };
function pairItems(files) {
  const partners = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  const pair2 = (old, now) => {
    partners.set(old, now);
    taken.add(now);
  };
  for (const { old, now, oldPath, newPath } of files) {
    for (const [name, item] of oldPath !== null && newPath !== null ? old.items : []) {
      const namesake = now.items.get(name);
      if (namesake) pair2(item, namesake);
    }
  }
  const unpaired = (side) => files.flatMap(
    (file) => [...file[side].items.values()].flatMap(
      (item) => item.name === "" || partners.has(item) || taken.has(item) ? [] : { item, file }
    )
  );
  const [left, arrived] = [unpaired("old"), unpaired("now")];
  const [oldNames, newNames] = [left, arrived].map((all) => new Set(all.map(({ item }) => ownName(item))));
  const unsure = new Set(
    [...oldNames ?? [], ...newNames ?? []].filter((name) => !(oldNames?.has(name) && newNames?.has(name)))
  );
  const [olds, nows] = [left, arrived].map(
    (all) => all.map((each) => ({ ...each, ...shapeOf2(each.item, unsure) }))
  );
  const pairBest = (keyOf6, scoreOf) => {
    const groups = groupBy(
      nows.filter(({ item }) => !taken.has(item)),
      keyOf6
    );
    const scored = olds.filter(({ item }) => !partners.has(item)).flatMap((old) => (groups.get(keyOf6(old)) ?? []).map((now) => ({ old, now, score: scoreOf(old, now) })));
    for (const { old, now } of scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)) {
      if (!partners.has(old.item) && !taken.has(now.item)) pair2(old.item, now.item);
    }
  };
  pairBest(({ item }) => ownName(item).replace(/<.*?>+/g, ""), scoreOfMove);
  const isFew = (olds.length - partners.size) * nows.length <= MOST_COMPARISONS;
  pairBest(({ file }) => isFew || file, scoreOfRename);
  return partners;
}
function shapeOf2(item, unsure) {
  const locals = new Set(declaredWithGenerics(item).map(({ text }) => text));
  const code2 = item.statements.filter(
    ({ tokens: [first] }) => first?.text !== "#" && (first?.isCode || first?.text === '"')
  );
  const wordsOf2 = (statements) => statements.flatMap(
    ({ tokens }) => tokens.flatMap(({ text }) => isWord(text) ? locals.has(text) || unsure.has(text) ? "_" : text : [])
  );
  return { words: wordsOf2(code2).filter((word) => !/^(pub|crate|super)$/.test(word)), body: wordsOf2(code2.slice(1)) };
}
function scoreOfMove(old, now) {
  const alike = similarity(old.words, now.words);
  const isInPlace = overlaps2(old, now);
  const isSameName2 = old.item.name.replace(/<.*?>+/g, "") === now.item.name.replace(/<.*?>+/g, "");
  if (alike < (isInPlace && isSameName2 ? 0 : 0.6)) return 0;
  return 1 + alike + (isSameName2 ? 0.3 : 0) + (isInPlace ? 0.2 : 0) + (old.file === now.file ? 0.1 : 0);
}
function scoreOfRename(old, now) {
  const [shorter = 0, longer = 0] = [old.words.length, now.words.length].sort((a, b) => a - b);
  if (old.words[0] !== now.words[0] || shorter < longer / 2) return 0;
  const hasNoBody = old.body.length + now.body.length === 0;
  const alike = Math.min(similarity(old.words, now.words), hasNoBody ? 1 : similarity(old.body, now.body));
  if (overlaps2(old, now)) return alike >= 0.7 ? alike + 0.05 : 0;
  return alike >= 0.85 && shorter >= TELLING_WORDS[alike === 1 ? "same" : "alike"] ? alike : 0;
}
function overlaps2(old, now) {
  if (old.file !== now.file) return false;
  const { hunks } = old.file;
  const [from, to] = linesOf(old.item);
  const [first, last2] = linesOf(now.item);
  const inBase = (line, atEnd) => {
    const hunk = hunks.find(({ newStart, newCount }) => newStart <= line && line < newStart + newCount);
    return hunk ? hunk.oldStart + (atEnd ? hunk.oldCount - 1 : 0) : oldLineOf(hunks, line) ?? line;
  };
  return inBase(first, false) <= to && from <= inBase(last2, true);
}
function linesOf({ statements }) {
  return [statements[0]?.tokens[0]?.line ?? 0, statements.at(-1)?.tokens.at(-1)?.line ?? 0];
}

// src/compare/code-map.ts
var NO_FILE = { tokens: [], items: /* @__PURE__ */ new Map() };
function mapCode(base, head, changed) {
  const files = [];
  for (const file of changed) {
    const { oldPath, newPath } = file;
    const old = oldPath === null ? NO_FILE : parseFile(oldPath, base);
    files.push({ ...file, old, now: newPath === null ? NO_FILE : parseFile(newPath, head) });
  }
  const partners = pairItems(files);
  const origins = new Map([...partners].map(([old, now]) => [now, old]));
  const everywhere = renamesOf(files, partners, base, head);
  const byOldPath = new Map(files.map((file) => [file.oldPath, file]));
  const byNewPath = new Map(files.map((file) => [file.newPath, file]));
  const local = /* @__PURE__ */ new Map();
  const spellingIn = (item) => {
    const old = item && (origins.get(item) ?? item);
    const now = old && partners.get(old);
    if (!old || !now) return everywhere.spell;
    if (!local.has(old)) {
      const outer = byOldPath.get(old.path)?.old.items.get(old.name.slice(0, -ownName(old).length - 2));
      const renames = createRenames(outer && outer.name !== "" && outer !== old ? spellingIn(outer) : everywhere.spell);
      learnRenames(old, now, renames, declaredWithGenerics);
      local.set(old, renames.spell);
    }
    return local.get(old);
  };
  const keyOf6 = ({ tokens, item, imported }) => (imported ? ["use", ...imported] : tokens.map(({ text }) => text)).map((word) => spellingIn(item)(word)).join(" ");
  const oldPositionOf = (now) => {
    const file = byNewPath.get(now.item.path);
    const [first] = now.tokens;
    const line = file && first && oldLineOf(file.hunks, first.line);
    return line ? `${file.oldPath}:${line}:${first.column}` : null;
  };
  const positionOf = ({ item, tokens: [first] }) => `${item.path}:${first?.line}:${first?.column}`;
  const twins = /* @__PURE__ */ new Map();
  const gaps = /* @__PURE__ */ new Map();
  const aligned = /* @__PURE__ */ new Set();
  const inCommon = ({ olds, nows }) => commonTo(olds, nows, keyOf6, keyOf6);
  const align = (item) => {
    const old = origins.get(item) ?? item;
    if (aligned.has(old)) return;
    aligned.add(old);
    const whole = { olds: old.statements, nows: partners.get(old)?.statements ?? [] };
    const byPosition = new Map(whole.olds.map((each) => [positionOf(each), each]));
    const untouched = whole.nows.flatMap((now) => {
      const before = byPosition.get(oldPositionOf(now) ?? "");
      return before && keyOf6(before) === keyOf6(now) ? [[before, now]] : [];
    });
    const anchored = [...splitAt(whole, untouched).flatMap(inCommon), ...untouched];
    const free = anchored.length < Math.min(whole.olds.length, whole.nows.length) ? inCommon(whole) : [];
    for (const [before, now] of free.length > anchored.length ? free : anchored)
      twins.set(before, now).set(now, before);
    const inOrder2 = whole.olds.flatMap(
      (each) => twins.has(each) ? [[each, twins.get(each)]] : []
    );
    for (const gap of splitAt(whole, inOrder2)) for (const each of gap.olds) gaps.set(each, gap);
  };
  const parentOf = ({ path, name }, own = "") => `${path}\0${name.slice(0, name.length - own.length).replace(/::$/, "")}`;
  const moves = [...partners].filter(
    ([old, now]) => old.name !== "" && parentOf(old, ownName(old)) !== parentOf(now, ownName(now))
  );
  const passages = new Set(moves.map(([old, now]) => `${parentOf(old, ownName(old))}\0${parentOf(now, ownName(now))}`));
  const byPath2 = (side, key) => new Map(files.flatMap((file) => file[key] === null ? [] : [[file[key], file[side]]]));
  return {
    files: { old: byPath2("old", "oldPath"), now: byPath2("now", "newPath") },
    partnerOf: (old) => partners.get(old),
    spellingIn,
    keyOf: keyOf6,
    twinOf(statement) {
      align(statement.item);
      return twins.get(statement);
    },
    gapOf(old) {
      align(old.item);
      return gaps.get(old) ?? { olds: [], nows: [] };
    },
    isOnSameLines: (old, now) => oldPositionOf(now) === positionOf(old) && !(partners.has(old.item) && origins.has(now.item) && old.item.name !== "" && now.item.name !== ""),
    hasPassedItem: (old, now) => passages.has(`${parentOf(old)}\0${parentOf(now)}`),
    movedNames: new Set(moves.map(([old]) => everywhere.spell(ownName(old))))
  };
}
function splitAt({ olds, nows }, pairs) {
  const gaps = [];
  let [from, to] = [0, 0];
  for (const [old, now] of pairs) {
    const [oldAt, newAt] = [olds.indexOf(old, from), nows.indexOf(now, to)];
    if (oldAt > from) gaps.push({ olds: olds.slice(from, oldAt), nows: nows.slice(to, newAt) });
    [from, to] = [oldAt + 1, newAt + 1];
  }
  return [...gaps, { olds: olds.slice(from), nows: nows.slice(to) }];
}
function renamesOf(files, partners, base, head) {
  const renames = createRenames();
  const moduleOf2 = (path) => posix21.parse(path.replace(/\/mod\.rs$/, "")).name;
  const crateIn = (text) => String(readManifest(text).package?.name ?? "").replaceAll("-", "_");
  for (const { oldPath, newPath } of files) {
    if (oldPath === null || newPath === null) continue;
    if (newPath.endsWith("Cargo.toml")) renames.add(crateIn(base.tree.read(oldPath)), crateIn(head.tree.read(newPath)));
    else renames.add(moduleOf2(oldPath), moduleOf2(newPath));
  }
  const kinds = groupBy(
    partners,
    ([old]) => ownName(old).startsWith("impl ") ? "impl" : isType(old) ? "type" : "other"
  );
  const types = kinds.get("type") ?? [];
  for (const [old, now] of [...types, ...kinds.get("other") ?? []]) renames.add(ownName(old), ownName(now));
  for (const [old, now] of types) learnRenames(old, now, renames);
  return renames;
}

// src/compare/operands.ts
var NOT_A_NAME = /* @__PURE__ */ new Set(["mut", "ref", "await", "crate", "super", "self"]);
function sameOperand(old, now, gap, named, map) {
  const [before, after] = [old, now].map(({ statement, from, to }) => {
    const span = statement.tokens.slice(from, to);
    const end = outermost(span).findLast(
      ({ text }, index, all) => text === "as" || named.has(text) && all[index - 1]?.text === "."
    );
    return end ? span.slice(0, span.indexOf(end)) : [];
  });
  if (before.length === 0 || after.length === 0) return null;
  const read = (tokens) => operandOf(tokens, named, map);
  const [oldWhole, newWhole] = [
    withVariableReplaced(before, gap.olds, old.statement),
    withVariableReplaced(after, gap.nows, now.statement)
  ];
  const isMoved = oldWhole !== before || newWhole !== after;
  if (isMoved && read(oldWhole).words.join() === read(newWhole).words.join()) return "through a variable";
  return isAlike2(read(before), read(after)) || isMoved && isAlike2(read(oldWhole), read(newWhole)) ? "same" : "other";
}
function isAlike2(one, other) {
  const [ours = [], theirs = []] = [one, other].map(({ words, last: last2 }) => words.filter((word) => word !== last2));
  return one.last === other.last && (ours.length === 0 || theirs.length === 0 || similarity(ours, theirs) > 0);
}
function operandOf(tokens, named, map) {
  const names2 = (some) => some.flatMap(
    ({ text, statement }) => isWord(text) && !/^\d/.test(text) && !NOT_A_NAME.has(text) && !named.has(text) ? map.spellingIn(statement.item)(text) : []
  );
  return { words: names2(tokens), last: names2(outermost(tokens).filter(({ isCode }) => isCode)).at(-1) };
}
function outermost(tokens) {
  let [depth, angles] = [0, 0];
  return tokens.filter(({ text, isCode }, index) => {
    if (isCode && (text === "(" || text === "[")) depth++;
    else if (isCode && (text === ")" || text === "]")) depth--;
    else if (text === "<" && (angles > 0 || tokens[index - 1]?.text === "::")) angles++;
    else if (text === ">" && angles > 0) angles--;
    else return depth === 0 && angles === 0;
    return false;
  });
}
function withVariableReplaced(operand, changed, statement) {
  let tokens = operand;
  for (const { tokens: binding } of changed.slice(0, Math.max(changed.indexOf(statement), 0)).reverse()) {
    const equals = binding.findIndex(({ text }) => text === "=");
    const name = binding[binding[1]?.text === "mut" ? 2 : 1]?.text;
    if (binding[0]?.text === "let" && equals > 0 && name === tokens[0]?.text)
      tokens = [...binding.slice(equals + 1), ...tokens.slice(1)];
  }
  return tokens;
}

// src/compare/edits.ts
var KEYWORDS2 = new Set("let mut pub fn if else match for in while return self as ref const crate super _".split(" "));
function spotAt({ tokens }, { line, column, endLine, endColumn }) {
  const start2 = countWhile(
    tokens,
    (each) => each.line < line || each.line === line && each.column + each.text.length <= column
  );
  const isPoint = endLine === line && endColumn <= column;
  const end = countWhile(
    tokens,
    (each) => each.line < endLine || each.line === endLine && (isPoint || each.column < endColumn)
  );
  const first = tokens[end > start2 ? start2 : Math.max(start2 - 1, 0)];
  if (!first) return null;
  const last2 = end > start2 && tokens[end - 1] || first;
  const { statement } = first;
  const own = statement.tokens;
  const from = countWhile(own, (each) => isBefore(each, first));
  return { statement, from, to: countWhile(own, (each) => !isBefore(last2, each)), last: last2 };
}
function isBefore(a, b) {
  return a.line < b.line || a.line === b.line && a.column < b.column;
}
function continuity(old, now, names2, map, isFlagged) {
  const [before, after] = [partsOf(old, map), partsOf(now, map)];
  const gap = map.gapOf(old.statement);
  const isSameItem = map.partnerOf(old.statement.item) === now.statement.item;
  const isCalledInstead = !isSameItem && callsInstead(old.statement.item, now.statement.item, map);
  if (!isSameItem && !isCalledInstead && !cameWithOthers(old.statement, now.statement, map)) return 0;
  if (old.statement.imported && now.statement.imported) return 2;
  const spell = map.spellingIn(old.statement.item);
  const named = new Set(names2.flatMap(wordsOf).map((word) => spell(word)));
  const telling = (words) => words.filter((word) => !KEYWORDS2.has(word) && !named.has(word));
  const shareIn = (part, whole) => part.length === 0 ? 0 : 1 - without(part, whole).length / part.length;
  const survives = (words) => shareIn(telling(before.all), words);
  const isInPlace = gap.nows.includes(now.statement);
  const isSameSpan = before.span.join() === after.span.join();
  const alike = similarity(before.all, after.all);
  const isKnownByName = isSameItem && (isSameSpan && before.span.length > 0 && telling(before.span).length === 0 && before.span.some((word) => named.has(word)) || [before, after].every(({ span }) => isHeading(span, spell(ownName(old.statement.item)))));
  if (isKnownByName && (isInPlace || alike >= 0.5)) return 1 + alike;
  if (isInPlace && isRewrapped(old, now, gap)) return 1 + similarity(before.span, after.span);
  const operands = sameOperand(old, now, gap, named, map);
  if (operands === "other") return 0;
  if (isInPlace && operands === "through a variable") return 1 + alike;
  const isOneForOne = gap.olds.length === gap.nows.length && gap.olds.indexOf(old.statement) === gap.nows.indexOf(now.statement);
  const hasOnlyNumbers = [before, after].every(({ all }) => telling(all).every((word) => /^\d/.test(word)));
  const isMostlyKept = Math.max(survives(after.all), shareIn(telling(after.all), before.all)) >= 0.5;
  const isEnough = isInPlace ? (isSameSpan || similarity(before.span, after.span) > 0) && (isOneForOne || hasOnlyNumbers || isMostlyKept) : isSameSpan && (isCalledInstead || alike >= 0.75);
  if (!isEnough || before.label !== after.label || crosses(before, after, telling) || crosses(after, before, telling))
    return 0;
  const least = isInPlace ? 0.75 * survives(after.all) : 0.3;
  const isRival = (other) => {
    if (other === now.statement || isFlagged(other) || isWithin(other, now) || other.tokens[0]?.isCode !== now.statement.tokens[0]?.isCode)
      return false;
    const words = wordsIn2(other.tokens, other.item, map);
    const isPiece = without(words, before.outside).length === 0 && before.outsideText.some((text) => text.includes(map.keyOf(other)));
    const resembles = (each) => similarity(wordsIn2(each.tokens, each.item, map), words);
    if (isPiece || survives(words) === 0 || survives(words) < least) return false;
    if (isCalledInstead && now.statement.item.name.split("::").some((name) => words.includes(name))) return false;
    return !nearest(gap.olds, old.statement).some(
      (each) => each !== old.statement && resembles(each) > resembles(old.statement)
    );
  };
  if (nearest(gap.nows, now.statement).some(isRival)) return 0;
  return alike + (isSameSpan ? 0.5 : 0) + (isInPlace ? 0.2 : 0) + (isSameItem ? 0.1 : 0);
}
function isRewrapped(old, now, { olds, nows }) {
  const isComment = ({ tokens: [first] }) => first?.isCode === false && /^[/#*]$/.test(first.text);
  if (!isComment(old.statement) || !isComment(now.statement)) return false;
  const words = (statements) => statements.filter(isComment).flatMap(({ tokens }) => tokens.filter(({ text }) => isWord(text)));
  const [before, after] = [words(olds), words(nows)];
  const startIn = (all, { statement, from }) => countWhile(all, (word) => isBefore(word, statement.tokens[from]));
  return textOf(before) === textOf(after) && startIn(before, old) === startIn(after, now);
}
var REACH = 60;
function nearest(statements, to) {
  if (statements.length <= 2 * REACH) return statements;
  const centre = Math.max(statements.indexOf(to), REACH);
  return statements.slice(centre - REACH, centre + REACH);
}
function partsOf({ statement: { tokens, item }, from, to }, map) {
  const spell = map.spellingIn(item);
  const around2 = [tokens.slice(0, from), tokens.slice(to)];
  return {
    all: wordsIn2(tokens, item, map),
    span: wordsIn2(tokens.slice(from, to), item, map),
    outside: wordsIn2(around2.flat(), item, map),
    outsideText: around2.map((side) => side.map(({ text }) => spell(text)).join(" ")),
    label: tokens[from - 1]?.text === ":" && tokens[from - 1]?.isCode ? spell(tokens[from - 2]?.text ?? "") : ""
  };
}
function wordsIn2(tokens, item, map) {
  const spell = map.spellingIn(item);
  return tokens.flatMap(({ text }) => isWord(text) ? spell(text) : []);
}
function isHeading(words, name) {
  return words.some(
    (word, index) => word === name && /^(fn|struct|enum|trait|type|mod|const|static|def|class|func|function)$/.test(words[index - 1] ?? "")
  );
}
function crosses(one, other, telling) {
  const gained = new Set(without(other.outside, one.outside).map((word) => word.replace(/^_+/, "")));
  return telling(without(one.span, other.span)).some((word) => gained.has(word));
}
function isWithin({ tokens: [first] }, { statement, from, last: last2 }) {
  const start2 = statement.tokens[from];
  return first !== void 0 && start2 !== void 0 && isBefore(start2, first) && !isBefore(last2, first);
}
function callsInstead(old, now, map) {
  const mentions = (item, name) => item?.statements.some(({ tokens }) => tokens.some(({ text, isCode }) => isCode && text === name)) ?? false;
  return now.name.split("::").some((name) => mentions(map.partnerOf(old), name) && !mentions(old, name));
}
var NEIGHBOURS = 3;
function cameWithOthers(old, now, map) {
  if (map.isOnSameLines(old, now) || map.hasPassedItem(old.item, now.item)) return true;
  const [left, arrived] = [old, now].map((statement) => {
    const { statements } = statement.item;
    const at = statements.indexOf(statement);
    const near = statements.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1);
    return new Set(
      near.filter((each) => each !== statement && each.tokens.length > 2 && !map.twinOf(each)).map(map.keyOf)
    );
  });
  return [...left].filter((key) => arrived.has(key)).length >= (map.partnerOf(old.item) ? 2 : 1);
}

// src/compare/subject.ts
import { pathToFileURL } from "node:url";
var QUOTED = /`([^`]*)`|(?<!\w)'([^' ]+)'(?!\w)|"([^"]*)"|‘([^’]*)’/g;
var MEASURE = /(?<![\w.-])\d+(?:[.,]\d+)?(?![\w-]|\.\d)/g;
var PATH_OR_SIGN = /[\p{L}\p{N}_]+(?:::[\p{L}\p{N}_]+)*|[^\s,;{}]/gu;
function aboutOf({ lint, message }, roots) {
  const text = withoutRoots(message, roots).replace(/(?<=\.\w+)(:\d+)+(: \d+:\d+)?|-[0-9a-f]{16}\b|(?<=^use of deprecated [^`]*`[^`]*`):.*/gs, "");
  const isCompilers = lint !== null && isCompilerLint(lint);
  const names2 = Array.from(text.matchAll(isCompilers ? /`([^`]*)`/g : QUOTED), (match) => match.slice(1).join(""));
  return { names: names2, wording: isCompilers ? "" : wordingOf(text) };
}
function wordingOf(message) {
  return message.replace(QUOTED, "").replace(MEASURE, "#").replace(/\s*(,|\band\b)\s*/g, "").trim();
}
function withoutRoots(text, roots) {
  if (!/[\\/]/.test(text)) return text;
  const forms = roots.flatMap((root) => [pathToFileURL(root).pathname, root]).sort((a, b) => b.length - a.length);
  return forms.reduce((rest, form) => rest.replaceAll(`${form.slice(1)}/`, "").replaceAll(form.slice(1), ""), text).replace(/(?<![\w.])[\\/]+/g, "");
}
function isAboutTheSame(old, now, naming) {
  return isSameName(old.wording, now.wording, naming) && now.names.every((name) => old.names.some((before) => isSameName(before, name, naming)));
}
function isSameName(old, now, naming) {
  if (old === now) return true;
  const pathsIn = (text) => text.replace(/(?<=\w)-(?=\w)/g, "_").match(PATH_OR_SIGN) ?? [];
  const [before, after] = [pathsIn(old), pathsIn(now)];
  return before.length === after.length && before.every((path, index) => isSamePath(path.split("::"), after[index]?.split("::") ?? [], naming));
}
function isSamePath(old, now, naming) {
  const isRelative = (segment) => /^(crate|self|super)$/.test(segment);
  const before = old.filter((segment) => !isRelative(segment)).map((segment) => naming.old(segment));
  const after = now.filter((segment) => !isRelative(segment)).map((segment) => naming.now(segment));
  if (before.at(-1) !== after.at(-1)) return false;
  if (before.join() === after.join()) return true;
  const shared = before.findLastIndex((segment, index) => segment !== after[index + after.length - before.length]) + 1;
  const common = before.slice(shared);
  const isTail = common.length === Math.min(before.length, after.length);
  return common.some((segment) => naming.movedNames.has(segment)) || isTail && (naming.hasMoved || [...old, ...now].some(isRelative));
}
function isAboutWhole({ line, column, endLine, endColumn }, file) {
  const [first, last2] = [file?.tokens.find(({ isCode }) => isCode), file?.tokens.findLast(({ isCode }) => isCode)];
  const isAtStart = first ? (line - first.line || column - first.column) <= 0 : line === 1 && column === 1;
  if (endLine === line && endColumn <= column) return isAtStart;
  if (!file || !first || !last2 || (endLine - last2.line || endColumn - last2.column) <= 0) return !first && isAtStart;
  const start2 = file.tokens[countWhile(file.tokens, (token) => (token.line - line || token.column - column) < 0)];
  const outermost2 = (token) => token.statement.item.name.split("::", 1)[0];
  return isAtStart || start2 !== void 0 && outermost2(start2) !== outermost2(last2);
}

// src/compare/match.ts
function matchWithBase(head, base, files) {
  const [nows, olds] = [head, base].map(({ findings }) => itemise(findings, head.isGenerated));
  const partners = findPartners({ ...head, findings: nows.all }, { ...base, findings: olds.all }, files);
  const taken = new Set(partners.values());
  const isOld = (now) => {
    const old = partners.get(now);
    return old !== void 0 && rank(old.level) >= rank(now.level);
  };
  return {
    existing: new Set(head.findings.filter((finding) => nows.of(finding).every(isOld))),
    fixed: base.findings.filter((finding) => !olds.of(finding).some((old) => taken.has(old)))
  };
}
function itemise(findings, isGenerated) {
  const known4 = /* @__PURE__ */ new Map();
  const listed2 = /* @__PURE__ */ new Map();
  for (const finding of findings) {
    const { diagnostic, level } = finding;
    if (diagnostic.place && isGenerated?.(diagnostic.place.path)) {
      const quoted2 = diagnostic.rendered?.match(/(?<=^ *\d+ \|).*/m)?.[0].trim();
      const subject = JSON.stringify([diagnostic.place.path, diagnostic.message, quoted2]);
      const alone = { ...finding, diagnostic: { ...diagnostic, place: null, subject } };
      known4.set(`${known4.size}`, alone);
      listed2.set(finding, [alone]);
      continue;
    }
    if (!diagnostic.items?.length) continue;
    const items = diagnostic.items.map((item) => {
      const key = JSON.stringify([diagnostic.lint, level, item, item.place ? null : diagnostic.part]);
      const alone = known4.get(key) ?? { ...finding, diagnostic: { ...diagnostic, callSites: void 0, ...item } };
      known4.set(key, alone);
      return alone;
    });
    listed2.set(finding, items);
  }
  return {
    all: [...findings.filter((finding) => !listed2.has(finding)), ...known4.values()],
    of: (finding) => listed2.get(finding) ?? [finding]
  };
}
var REACH2 = 40;
function findPartners(head, base, changed) {
  const partners = /* @__PURE__ */ new Map();
  const files = withSubmodules(changed, [...head.findings, ...base.findings]);
  const [before, after] = setAsideUntouched(base.findings, head.findings, files, partners);
  if (before.length === 0 || after.length === 0) return partners;
  const map = mapCode(base, head, relevantTo([...before, ...after], files));
  const roots = [base.root, head.root].filter((root) => root !== void 0);
  const oldPaths = byPath(files, "newPath");
  let olds = before.map((each) => identify(each, map, "old", roots, (path) => path));
  let nows = after.map((each) => identify(each, map, "now", roots, (path) => oldPaths.get(path)?.oldPath ?? path));
  const flagged = groupBy(nows, ({ spot }) => spot?.statement);
  const pair2 = (oldKey, newKey, scoreOf) => {
    const scored = candidates(olds, nows, oldKey, newKey).filter(([old, now]) => old.inMacro === now.inMacro && isAboutTheSameThing(old, now, map)).map(([old, now]) => ({ old, now, score: scoreOf(old, now) }));
    const taken = /* @__PURE__ */ new Set();
    for (const { old, now } of scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)) {
      if (taken.has(old) || taken.has(now)) continue;
      taken.add(old).add(now);
      partners.set(now.leveled, old.leveled);
    }
    olds = olds.filter((each) => !taken.has(each));
    nows = nows.filter((each) => !taken.has(each));
  };
  const line = ({ file, place }) => `${file}\0${place?.line}`;
  pair2(
    (old) => old.spot ? map.twinOf(old.spot.statement) : line(old),
    (now) => now.spot?.statement ?? line(now),
    closeness
  );
  const whole = ({ isWhole: isWhole2, file }) => isWhole2 ? file : void 0;
  pair2(whole, whole, () => 1);
  const ifChanged = (keyOf6) => ({ spot }) => spot && !map.twinOf(spot.statement) ? keyOf6(spot) : void 0;
  const continues = ({ spot: old, about }, { spot: now, leveled }) => {
    const isFlagged = (statement) => flagged.get(statement)?.some((other) => other.leveled.diagnostic.lint === leveled.diagnostic.lint) ?? false;
    return old && now ? continuity(old, now, about.names, map, isFlagged) : 0;
  };
  pair2(
    ifChanged(({ statement }) => map.partnerOf(statement.item)),
    ifChanged(({ statement }) => statement.item),
    continues
  );
  const text = ifChanged((spot) => spot.statement.imported?.at(-1) ?? spelt(spot, map));
  pair2(text, text, continues);
  return partners;
}
function candidates(olds, nows, oldKey, newKey) {
  const lintOf2 = ({ leveled }) => leveled.diagnostic.lint;
  const newByLint = groupBy(nows, lintOf2);
  return [...groupBy(olds, lintOf2)].flatMap(([lint, ofLint]) => {
    const newByKey = groupBy(newByLint.get(lint) ?? [], newKey);
    return [...groupBy(newByKey.size > 0 ? ofLint : [], oldKey)].flatMap(([key, group]) => {
      const others = key !== void 0 && newByKey.get(key) || [];
      return group.flatMap((old, index) => {
        const centre = Math.floor(index * others.length / group.length);
        return others.slice(Math.max(0, centre - REACH2), centre + REACH2).map((now) => [old, now]);
      });
    });
  });
}
function setAsideUntouched(olds, nows, files, partners) {
  const changed = new Set(bothPaths(files));
  const keyOf6 = ({ diagnostic: { lint, message, place, callSites = [] } }) => place === null || [place, ...callSites].some(({ path }) => changed.has(path)) ? null : JSON.stringify([lint, message, place, callSites]);
  const unpaired = groupBy(olds, keyOf6);
  const rest = nows.filter((now) => {
    const key = keyOf6(now);
    const old = key === null ? void 0 : unpaired.get(key)?.pop();
    if (old) partners.set(now, old);
    return !old;
  });
  const inOrder2 = ({ diagnostic: { place: a } }, { diagnostic: { place: b } }) => a && b ? comparePlaces(a, b) : Number(!!a) - Number(!!b);
  return [[...unpaired.values()].flat().sort(inOrder2), rest.sort(inOrder2)];
}
function withSubmodules(files, findings) {
  const submodules = files.filter(({ hunks: hunks2 }) => hunks2.length === 0);
  const paths = submodules.length > 0 ? [...new Set(findings.flatMap(({ diagnostic }) => diagnostic.place?.path ?? []))] : [];
  const hunks = [{ oldStart: 1, oldCount: 2 ** 30, newStart: 1, newCount: 2 ** 30 }];
  const inside = submodules.flatMap(({ oldPath, newPath }) => {
    const tails = paths.flatMap(
      (path) => [oldPath, newPath].flatMap((root) => path.startsWith(`${root}/`) ? path.slice(root?.length) : [])
    );
    return [...new Set(tails)].map((tail) => ({
      oldPath: oldPath && oldPath + tail,
      newPath: newPath && newPath + tail,
      hunks
    }));
  });
  return [...files, ...inside];
}
function relevantTo(findings, files) {
  const places = findings.flatMap(({ diagnostic: { place, callSites = [] } }) => place ? [place, ...callSites] : []);
  const extensions = new Set(places.map(({ path }) => extname(path)));
  return files.filter(
    (file) => bothPaths([file]).some((path) => extensions.has(extname(path)) || path.endsWith("Cargo.toml"))
  );
}
function identify(leveled, map, side, roots, nameInBase) {
  const { diagnostic } = leveled;
  const { place: inner, callSites, outside, part } = diagnostic;
  const spotOf = (at) => {
    const file = map.files[side].get(at.path);
    return file ? spotAt(file, at) : null;
  };
  const about = aboutOf(diagnostic, roots);
  if (diagnostic.subject !== void 0)
    return {
      leveled,
      about: { names: [], wording: "" },
      place: null,
      file: diagnostic.subject,
      spot: null,
      inMacro: ""
    };
  if (inner === null) {
    const words = `${part.replaceAll("-", "_")} ${outside?.item} ${outside?.text} ${wordingOf(diagnostic.message)}`;
    const file = withoutRoots(words, roots).replace(/\w+/g, (word) => map.spellingIn()(word));
    return { leveled, about, place: null, file, spot: null, inMacro: "" };
  }
  const place = callSites?.at(-1) ?? inner;
  const definition = place === inner ? void 0 : spotOf(inner);
  const inMacro = definition === void 0 ? "" : definition ? spelt(definition, map) : JSON.stringify(inner);
  return {
    leveled,
    about,
    place,
    file: withoutRoots(nameInBase(place.path), roots),
    spot: spotOf(place),
    inMacro,
    isWhole: isAboutWhole(place, map.files[side].get(place.path))
  };
}
function spelt({ statement: { tokens, item }, from, to }, map) {
  return tokens.slice(from, to).map(({ text }) => map.spellingIn(item)(text)).join(" ");
}
function isAboutTheSameThing(old, now, map) {
  const [before, after] = [old.spot?.statement, now.spot?.statement];
  const naming = {
    old: map.spellingIn(before?.item),
    now: map.spellingIn(after?.item),
    movedNames: map.movedNames,
    hasMoved: old.place?.path !== now.place?.path || before?.item.name !== after?.item.name || old.leveled.diagnostic.part !== now.leveled.diagnostic.part
  };
  if (before?.imported && after?.imported && !now.isWhole && !isSamePath(before.imported, after.imported, naming))
    return false;
  return isAboutTheSame(old.about, now.about, naming);
}
function closeness(old, now) {
  const endsOf = ({ spot, place }) => spot ? [spot.from, spot.statement.tokens.length - spot.to] : [place?.column, `${place?.endLine}:${place?.endColumn}`];
  const [[oldStart, oldEnd], [newStart, newEnd]] = [endsOf(old), endsOf(now)];
  const hasShrunk = now.about.names.length > 0 && now.about.names.length < old.about.names.length;
  return Number(oldStart === newStart) + Number(oldEnd === newEnd) + Number(hasShrunk) / 2;
}

// src/check/judge.ts
function needsBase({ findings, headOnly }, { filterMode, base, options }) {
  const matters = (each) => !options.fixScope?.edits || canUndoFix(each.level, each.diagnostic.lint);
  return filterMode === "new" && !headOnly && base !== null && findings.some((each) => isUndecided(each) && matters(each));
}
function canUndoFix(level, lint) {
  const merelyFollows = /(^|::)(unused_(\w+_)?dependenc(y|ies)|dead_code)$/.test(lint ?? "");
  return lint === "rustdoc::broken_intra_doc_links" || isFailing(level) && !merelyFollows;
}
function judge({ findings, sources, policy, countsUnplaced }, bases, generated, context) {
  const isNew = /* @__PURE__ */ new Map();
  const isGenerated = new Set([...generated].map(({ diagnostic }) => diagnostic.place?.path));
  const [fixed = []] = bases.map((base) => {
    const isBorrowed = (leveled) => generated.has(leveled) && (base.borrowed?.includes(leveled.diagnostic.place?.path ?? "") ?? true);
    const own = findings.filter(
      (each) => isUndecided(each) && !isNew.has(each) && base.compared.has(each.diagnostic.part)
    );
    const olds = base.findings.filter(({ level }) => level !== "error");
    const match = matchWithBase(
      { ...sources, findings: own, isGenerated: (path) => isGenerated.has(path) },
      { ...base, findings: olds },
      base.files
    );
    for (const leveled of own) if (!isBorrowed(leveled)) isNew.set(leveled, !match.existing.has(leveled));
    return match.fixed;
  });
  const isCaused = (leveled) => leveled.caused ?? (isAboutOurFlag(leveled, policy) || (isNew.get(leveled) ?? (countsUnplaced && leveled.diagnostic.place === null ? true : void 0)));
  return { judged: judgeByCause(findings, context, isCaused), fixed };
}
function judgeByCause(findings, { change, filterMode, allAreOld }, isCaused = ({ caused }) => caused) {
  if (allAreOld)
    return findings.map(
      (leveled) => leveled.level === "error" ? { leveled, counted: true } : { leveled, counted: false, status: "existing" }
    );
  if (change === null || filterMode === "nofilter") return findings.map((leveled) => ({ leveled, counted: true }));
  const touches = lineFilter(filterMode === "new" ? "added" : filterMode, change.files);
  return findings.map((leveled) => {
    if (leveled.level === "error") return { leveled, counted: true };
    const caused = isCaused(leveled);
    const counted = caused ?? (touches(leveled.diagnostic) || breaksCount(leveled, change.files));
    if (filterMode !== "new") return { leveled, counted };
    if (caused === void 0) return { leveled, counted, status: "not-compared", isUnknown: !counted };
    return { leveled, counted, status: caused ? "new" : "existing" };
  });
}
async function judgeDependencies(run2, { dependencies = [], sources, policy, registry }, context) {
  const notices = [];
  const inHead = dependencies.map(({ dependency }) => dependency);
  const old = context.base && inHead.length > 0 ? await run2.dependenciesOnBase(context.base, inHead).catch((error) => {
    if (!(error instanceof UserError)) throw error;
    notices.push({
      message: `the base's dependencies are unknown: ${error.message}`,
      whyNotCompared: error.message
    });
  }) : void 0;
  const findings = [];
  for (const { dependency, diagnostic } of dependencies) {
    const leveled = levelDiagnostics([diagnostic], { ...sources, policy, registry });
    findings.push(...leveled.findings.map((each) => old ? { ...each, caused: !old.has(dependency.name) } : each));
  }
  const found = inHead.map((each) => old ? { ...each, introduced: !old.has(each.name) } : each);
  return { found, judged: judgeByCause(findings, context), notices };
}
function judgeHidden({ hidden }, { change }) {
  const touches = lineFilter("added", change?.files ?? []);
  const isAdded = ({ path, line } = {}) => Boolean(path && line && touches({ place: { path, line, column: 1, endLine: line, endColumn: 2 } }));
  return hidden.map((entry) => isAdded(entry) || isAdded(entry.source) ? { ...entry, introduced: true } : entry);
}
function headOnlyNotices({ headOnly = [] }, { filterMode }) {
  return (filterMode === "new" ? headOnly : []).map((subject) => ({
    message: `${subject} has no counterpart on the base, so \`new\` falls back to \`added\`: its findings count only on added lines`,
    whyNotCompared: `${subject} has no counterpart on the base`
  }));
}
function isAboutOurFlag({ diagnostic: { lint, place, message } }, { flags }) {
  return lint === "unknown_lints" && place === null && flags.some(({ name }) => message.includes(`\`${name}\``));
}
function unknownFlagNotices(judged) {
  return judged.flatMap(
    ({ counted, leveled: { diagnostic } }) => !counted && diagnostic.lint === "unknown_lints" && diagnostic.place === null ? { message: `${diagnostic.message}, in rustflags or \`[lints]\`; that setting has no effect` } : []
  );
}
function isUndecided({ level, caused }) {
  return level !== "error" && caused === void 0;
}
function breaksCount({ countedOver = [] }, files) {
  return countedOver.some(
    ({ path, line, endLine }) => files.find((file) => file.newPath === path)?.hunks.some(({ newStart, newCount }) => newStart <= endLine && newStart + newCount > line)
  );
}

// src/cargo/store/levels.ts
function rememberIn(store, context, isPrivate) {
  const { tree, scopes, policy, registry } = context;
  const hashOfFile = memoize((path) => {
    const text = unlessInvalid(() => tree.read(path));
    return text === null ? null : contentHash(text);
  });
  const plain = (_, value) => value instanceof Map || value instanceof Set ? [...value] : value;
  const settings = [
    { ...policy, today: null },
    { ...registry, meanings: null }
  ];
  const shared = once(() => hashOf(BUNDLE_HASH, JSON.stringify(settings, plain)));
  return (inputs, work) => {
    const key = hashOf(shared(), inputs);
    for (const { value, keep: keep2 } of store.readRecords(key)) {
      const isCurrent = Object.entries(value.files).every(([path, hash]) => hashOfFile(path) === hash);
      const stored = isCurrent && store.readObject(value.result);
      if (!stored) continue;
      keep2();
      return JSON.parse(stored.toString());
    }
    const asked = /* @__PURE__ */ new Set();
    const noting = (read) => (path) => asked.add(path) && read(path);
    const result = work({
      ...context,
      tree: { read: noting(tree.read), lines: noting(tree.lines) },
      scopes: { file: noting(scopes.file) }
    });
    const files = Object.fromEntries([...asked].sort().map((path) => [path, hashOfFile(path)]));
    store.writeRecord(key, { files, result: store.writeObject(JSON.stringify(result), isPrivate) }, isPrivate);
    return result;
  };
}

// src/levels/compiler/unused-allows.ts
var UNUSED_ALLOW = "lintgate::unused_allow";
var UNSEEN = /* @__PURE__ */ new Set([
  "arithmetic_overflow",
  "unconditional_panic",
  "large_assignments",
  "linker_messages",
  "linker_info",
  "long_running_const_eval",
  "unknown_lints",
  "renamed_and_removed_lints"
]);
function findAllows(sources, unitsWith2, context) {
  const { registry } = context;
  const { current, membersOf, sets, levels, flags, overrides } = configuredBy(context.policy, registry);
  const settings = [...levels, ...flags, ...overrides.flatMap((override) => override.levels)];
  const isAskedFor = settings.some(({ name, level }) => isReported(level) && sets(name, UNUSED_ALLOW));
  if (!isAskedFor && filesMentioning(/lintgate::unused_allow/, sources, context).length === 0) return [];
  const allows = [];
  for (const path of filesMentioning(/allow/, sources, context)) {
    const file = context.scopes.file(path);
    const inMacros = [...file?.macroDefinitions ?? [], ...(file?.macroCalls ?? []).map(({ covers }) => covers)];
    for (const attribute of file?.attributes ?? []) {
      const { kind, level, inert, place } = attribute;
      if (kind !== "attribute" || level !== "allow" || inert || inMacros.some((range) => contains(range, place.line, place.column)))
        continue;
      const units = unitsWith2(attribute);
      for (const named of attribute.names) {
        const lints = membersOf(current(named.name) ?? "");
        const isJudged = lints.every(
          (lint) => registry.lints.get(lint)?.size && !UNSEEN.has(lint) && toolOf(lint) !== "rustdoc"
        );
        if (isJudged && units.length > 0)
          allows.push({ attribute, named, lints, packages: [...new Set(units.map((unit) => unit.package))] });
      }
    }
  }
  return allows;
}
function judgeAllows(allows, unhidden, context, into) {
  const byLint = groupBy(unhidden, ({ basis }) => basis.lint);
  const used = [];
  for (const { attribute, named, lints, packages } of allows) {
    const covered = once(() => textUnder(context.tree.lines(attribute.place.path) ?? [], attribute.covers));
    const mayHide = ({ diagnostic, basis, isExplained }) => basis.scopes.some((scope) => scope.attribute === attribute) || !isExplained && packages.includes(diagnostic.package ?? "") && (basis.lint !== "dead_code" || covered().includes(/`(\w+)`/.exec(diagnostic.message)?.[1] ?? ""));
    if (lints.some((lint) => byLint.get(lint)?.some(mayHide))) {
      used.push(placeKey(named.place));
      continue;
    }
    const found = {
      lint: UNUSED_ALLOW,
      message: `\`allow(${named.name})\` hides nothing`,
      place: named.place,
      part: `cargo:${packages[0]}`,
      package: packages[0],
      suggestion: removalOf(attribute, named, context.tree) ?? void 0
    };
    recordOwn(found, context, into);
  }
  return used;
}

// src/levels/compiler/behind-allow.ts
function planForcedPass(run2, { probeLints, seeksHidden, isBase }, context) {
  const { policy, registry } = context;
  const { current, membersOf } = configuredBy(policy, registry);
  const views = new Map(run2.units.map((unit) => [unit, viewOf(unit, context)]));
  const expectations = findExpectations(run2.sources, views, context);
  const allows = findAllows(run2.sources, (attribute) => unitsWith(attribute, views), context);
  const hiding = seeksHidden === "where-lowered" ? loweredFutureLints(run2.units, context) : /* @__PURE__ */ new Map();
  const lowered = new Set(seeksHidden === "everywhere" ? futureLints(registry) : [...hiding.values()].flat());
  const reported = new Set(
    [...run2.findings.map(({ diagnostic }) => diagnostic), ...run2.hidden].map(({ lint }) => lint)
  );
  const changes = policy.breakingChanges.filter(({ stage }) => stage === "error" || !isBase);
  const asked = [...changes.map(({ lint }) => lint), ...probeLints.filter((lint) => !reported.has(lint))];
  const isKnown2 = (lint) => isCompilerLint(lint) && registry.lints.has(lint);
  const everywhere = new Set(asked.flatMap((name) => membersOf(current(name) ?? "")).filter(isKnown2));
  const local = [...expectations, ...allows];
  const lints = [.../* @__PURE__ */ new Set([...everywhere, ...lowered, ...local.flatMap((each) => each.lints)])].sort();
  const packages = everywhere.size > 0 || seeksHidden === "everywhere" ? null : [.../* @__PURE__ */ new Set([...hiding.keys(), ...local.flatMap((each) => each.packages)])].sort();
  const isOptional = everywhere.size + local.length === 0;
  return { lints, packages, views, expectations, allows, lowered, isOptional, asked, everywhere };
}
function applyForcedPass(run2, { lints, views, expectations, allows, lowered, asked, everywhere }, forced, context) {
  const { breakingChangeOf } = configuredBy(context.policy, context.registry);
  const result = { findings: [...run2.findings], hidden: [...run2.hidden] };
  const seen = new Set(run2.findings.map(({ diagnostic }) => occurrenceKey(diagnostic)));
  const counted = /* @__PURE__ */ new Set();
  const reported = new Set(seen);
  const unhidden = [];
  for (const { diagnostic, basis } of occurrencesIn(forced, new Set(lints), context)) {
    const key = occurrenceKey(diagnostic);
    const resolution = resolveUnderPolicy(basis, diagnostic.place?.path ?? null, context);
    const { expectation } = resolution;
    const isNew = !seen.has(key);
    const isHardError = breakingChangeOf(basis.lint)?.stage === "error";
    const owner = expectations.find(
      (each) => each.attribute === expectation?.attribute && each.lints.includes(basis.lint)
    );
    if (owner && expectation && !counted.has(key)) {
      counted.add(key);
      owner.occurrences.push({ diagnostic, basis, expectation, isHeld: isNew && !isHardError });
    }
    if (!reported.has(key)) unhidden.push({ diagnostic, basis, isExplained: !isReported(resolution.level) });
    const isSought = everywhere.has(basis.lint) || lowered.has(basis.lint) && diagnostic.futureIncompatible;
    if (!isNew || owner && !isHardError || !isSought) continue;
    seen.add(key);
    if (isHardError) record(diagnostic, resolution, context, result);
    else hide(diagnostic, resolution.setting, context, result);
  }
  const broken = new Set([...run2.units, ...forced].filter(hasHardError2).map((unit) => unit.package));
  const wasLinted = (name) => !broken.has(name) && forced.some((unit) => unit.package === name);
  const unmet = run2.units.flatMap((unit) => unit.diagnostics.filter(({ lint }) => lint === UNFULFILLED));
  const unmetPlaces = new Set(unmet.flatMap(({ place }) => place ? placeKey(place) : []));
  for (const expectation of expectations) {
    const isSure = expectation.occurrences.length > 0 || expectation.attribute.names.some(({ place }) => unmetPlaces.has(placeKey(place)));
    judgeExpectation(
      { ...expectation, complete: expectation.packages.every(wasLinted) && isSure ? expectation.directive.names : [] },
      context,
      result
    );
  }
  recordLeftovers(run2.sources, views, context, result);
  const judged = allows.filter(({ packages }) => packages.every(wasLinted));
  const usedAllows = judgeAllows(judged, unhidden, context, result);
  const isComplete = broken.size === 0 && (everywhere.size === 0 || forced.length > 0);
  return {
    findings: result.findings,
    hidden: distinctHidden(result.hidden, run2.units[0]?.edition ?? "", context.registry),
    usedAllows,
    probed: isComplete ? [...new Set(asked)] : []
  };
}
function distinctHidden(hidden, edition, registry) {
  const byPlace3 = new Map(hidden.map((entry) => [JSON.stringify([entry.lint, entry.path, entry.line]), entry]));
  return [...groupBy(byPlace3.values(), ({ lint }) => lint)].flatMap(([lint, entries]) => {
    const best = entries.find(({ example }) => example?.fix) ?? entries.find(({ example }) => example);
    const defaultLevel = defaultLevelOf(lint, edition, registry) ?? void 0;
    return entries.map((entry) => ({ ...entry, defaultLevel, example: entry === best ? entry.example : void 0 }));
  });
}
function sourcesRead(units, paths) {
  const directories = new Set(units.flatMap(({ root }) => root?.replace(/(src\/)?[^/]*$/, "") ?? []));
  const near = paths.filter(
    (path) => isRustFile(path) && [...directories].some((directory) => path.startsWith(directory))
  );
  return [.../* @__PURE__ */ new Set([...near, ...units.flatMap(({ files = [] }) => files)])];
}
function findExpectations(sources, views, context) {
  const { current, membersOf } = configuredBy(context.policy, context.registry);
  const found = [];
  for (const path of filesMentioning(/lintgate!?:\s*expect/i, sources, context)) {
    for (const directive of context.scopes.file(path)?.attributes ?? []) {
      const hasExpired = directive.until !== null && context.policy.today > directive.until;
      if (!directive.count && !hasExpired) continue;
      const names2 = directive.names.flatMap(({ name }) => current(name) ?? []).filter(isCompilerLint);
      if (names2.includes(WARNINGS)) continue;
      for (const attribute of new Set(names2.flatMap((name) => expectBeside(directive, name, context)))) {
        const units = unitsWith(attribute, views);
        const [first] = units;
        if (!first) continue;
        const lints = names2.flatMap(membersOf);
        const packages = [...new Set(units.map((unit) => unit.package))];
        const part = `cargo:${first.package}`;
        found.push({
          directive,
          attribute,
          lints,
          packages,
          occurrences: [],
          complete: [],
          part,
          package: first.package
        });
      }
    }
  }
  return found;
}
function unitsWith({ place, condition }, views) {
  const units = [];
  for (const [unit, view] of views) if (mayHold(condition, view.cfgs) && view.compiles(place)) units.push(unit);
  return units;
}
function* occurrencesIn(units, lints, context) {
  for (const unit of units) {
    const view = viewOf(unit, context);
    for (const raw of unit.diagnostics) {
      const { lint } = raw;
      if (lint === null || !lints.has(lint)) continue;
      const fallback = defaultSetting(lint, defaultLevelOf(lint, unit.edition, context.registry) ?? "warn");
      const diagnostic = withoutFlagRemarks({ ...raw, notes: readEvidence(lint, raw.notes ?? []).otherNotes });
      yield { diagnostic, basis: { lint, fallback, flags: unit.flags, scopes: view.chainOf(raw) } };
    }
  }
}
function recordLeftovers(sources, views, context, into) {
  const errors = context.policy.breakingChanges.filter(({ lint, stage }) => stage === "error" && isCompilerLint(lint));
  if (errors.length === 0) return;
  const mention = new RegExp(errors.map(({ lint }) => lint.replace(/\W/g, ".")).join("|"));
  for (const path of filesMentioning(mention, sources, context)) {
    for (const attribute of context.scopes.file(path)?.attributes ?? []) {
      if (attribute.kind !== "attribute" || !attribute.names.some(({ name }) => mention.test(name))) continue;
      const [unit] = unitsWith(attribute, views);
      if (unit) recordOutdated(attribute, isCompilerLint, `cargo:${unit.package}`, context, into);
    }
  }
}
function hasHardError2(unit) {
  return unit.diagnostics.some(({ severity }) => severity === "error");
}

// src/rust/macro-arms.ts
var MOST_STEPS = 5e3;
function possibleArms({ body: { children } }, given) {
  const arms = [];
  for (const [index, { text }] of children.entries()) {
    const [matcher, expansion] = [children[index - 1], children[index + 1]];
    if (text !== "=>" || !matcher || !expansion) continue;
    const match = matches(matcher.children, given, { left: MOST_STEPS });
    if (match > 0) arms.push(expansion);
    if (match === 2) break;
  }
  return arms;
}
function matches(pattern, given, steps) {
  const [first, second, third] = pattern;
  const [next] = given;
  if (--steps.left < 0 || next?.text.startsWith("$")) return 1;
  if (!first) return next ? 0 : 2;
  const then = (own, patternRest, taken) => own === 0 ? 0 : Math.min(own, matches(patternRest, given.slice(taken), steps));
  if (first.text === "$" && second?.text === "()") {
    const length = /^[*+?]$/.test(third?.text ?? "") && !/^[*+]$/.test(pattern[3]?.text ?? "") ? 3 : 4;
    const [operator, rest] = [pattern[length - 1], pattern.slice(length)];
    const again = { ...second, children: length === 4 && third ? [third, ...second.children] : second.children };
    const more = operator?.text === "?" ? [] : [first, again, { ...operator, text: "*" }];
    const once2 = next ? matches([...second.children, ...more, ...rest], given, steps) : 0;
    return once2 === 2 || operator?.text === "+" ? once2 : Math.max(once2, matches(rest, given, steps));
  }
  if (first.text.startsWith("$") && second?.text === ":" && third) {
    let best = 0;
    for (let taken = 0; taken <= given.length && best < 2 && steps.left-- >= 0; taken++) {
      best = Math.max(best, then(isFragment(third.text, given.slice(0, taken)), pattern.slice(3), taken));
    }
    return steps.left < 0 ? 1 : best;
  }
  if (!next || next.text !== first.text) return 0;
  return then(first.kind === "group" ? matches(first.children, next.children, steps) : 2, pattern.slice(1), 1);
}
function isFragment(kind, tokens) {
  const [first] = tokens;
  if (kind === "vis") return !first || first.text === "pub" && tokens.length <= 2 ? 1 : 0;
  if (!first) return 0;
  const isOne = tokens.length === 1;
  const isLiteral = first.kind === "string" || first.kind === "character" || /^(\d|true$|false$)/.test(first.text);
  const isJoined = tokens.length <= 3 && tokens.every((token, index) => index === 0 || tokens[index - 1]?.end === token.start);
  if (kind === "tt")
    return isOne ? 2 : isJoined && tokens.every((token) => token.kind === first.kind || isLiteral) ? 1 : 0;
  if (kind === "ident") return isOne && first.kind === "word" && !isLiteral && first.text !== "_" ? 2 : 0;
  if (kind === "lifetime") return isOne && first.kind === "lifetime" ? 2 : 0;
  if (kind === "block") return isOne && first.text === "{}" ? 2 : 0;
  if (kind === "literal") return isOne && isLiteral ? 2 : isJoined && (isLiteral || first.text === "-") ? 1 : 0;
  if (first.kind === "sign" && !/^([-!*&<|#.]|::|\|\|)$/.test(first.text)) return 0;
  const mayHoldSeparator = kind === "item" || tokens.some(({ text }) => text === "<" || text === "|");
  if (!mayHoldSeparator && tokens.some(({ text }) => text === "," || text === ";" || text === "=>")) return 0;
  return kind === "expr" && isOne && (isLiteral || /^[a-z]\w*$/i.test(first.text)) && first.text !== "let" && first.text !== "const" ? 2 : 1;
}

// src/check/planted.ts
function plantedInBuild(units, sources, context) {
  const unsure = [];
  const conditionsOf = memoize((name) => {
    const own = units.filter((unit) => unit.package === name);
    return openConditions(
      context.tree,
      () => sourcesRead(own, sources),
      () => sources
    );
  });
  function compilerOf(place, predicates) {
    for (const unit of units) {
      const view = viewOf(unit, context);
      if (!(unit.files?.includes(place.path) ?? view.compiles(place))) continue;
      const around2 = conditionsOf(unit.package).at(place.path, offsetOf(place, context));
      if ([...around2, ...predicates].every((each) => mayHold(each, view.cfgs))) return unit;
    }
    return void 0;
  }
  function fired(diagnostic, place, through, inBodies) {
    const macro = macroAround(place, context);
    const unit = compilerOf(place, macro === null ? inBodies : []);
    if (!unit) return [];
    if (macro === null) return [{ ...diagnostic, place, part: `cargo:${unit.package}`, package: unit.package }];
    if (through.includes(macro.name)) return [];
    const notes = [
      ...diagnostic.notes ?? [],
      { kind: "note", message: `in the macro \`${macro.name}\``, place }
    ];
    const predicates = [...inBodies, ...conditionsOf(unit.package).inMacroAt(place.path, offsetOf(place, context))];
    const offset = offsetOf(place, context);
    return callsOf(macro.name, place.path, sources, context).flatMap(({ at, given }) => {
      const arms = possibleArms(macro, given);
      if (!arms.some(({ start: start2, end }) => start2 <= offset && offset < end)) return [];
      const found = fired({ ...diagnostic, notes }, at, [...through, macro.name], predicates);
      if (arms.length === 1) return found;
      const message = `${at.path}:${at.line} may take the rule of \`${macro.name}!\` that has the directive at ${place.path}:${place.line}; only the compiler could tell`;
      if (found.length > 0) unsure.push({ message });
      return [];
    });
  }
  const planted = plantedIn(sources, context);
  return { fired: planted.flatMap((each) => each.place ? fired(each, each.place, [], []) : []), unsure };
}
function offsetOf({ path, line, column }, { tree }) {
  return rustFileAt(tree, path).source().offsetOf(line, column);
}
function macroAround(place, sources) {
  const offset = offsetOf(place, sources);
  const { definitions } = rustFileAt(sources.tree, place.path);
  return definitions.findLast(({ start: start2, end }) => start2 <= offset && offset < end) ?? null;
}
function callsOf(macro, home, sources, { tree }) {
  return sources.filter((path) => textAt(tree, path).includes(macro)).flatMap((path) => {
    const file = rustFileAt(tree, path);
    if (path !== home && file.definitions.some(({ name }) => name === macro)) return [];
    return file.calls.filter(({ name }) => name === macro).map(({ start: start2, body }) => ({ at: placeIn(file, path, { start: start2, end: body.start }), given: body.children }));
  });
}

// src/check/suggestions.ts
var REMOVES_A_NAME = /^(unused_(imports|variables|mut|macros|labels|lifetimes|extern_crates)|clippy::(single_component_path_imports|let_unit_value|redundant_clone))$/;
function withDoubtsMarked(findings, units, tree) {
  const spotsOf2 = new Map(units.map((unit) => [unit, once(() => new Set(unit.diagnostics.map(occurrenceKey)))]));
  const readersOf = memoize((path) => units.filter(({ files }) => files?.includes(path)));
  const mayBreak = (diagnostic) => {
    const { lint, place, suggestion: suggestion2 } = diagnostic;
    if (!place || !suggestion2) return false;
    const readers = readersOf(place.path);
    const namesStd = suggestion2.edits.some(({ replacement }) => /\bstd::/.test(replacement));
    if (namesStd && readers.some(({ root }) => textAt(tree, root ?? "").includes("no_std"))) return true;
    if (!REMOVES_A_NAME.test(lint ?? "")) return false;
    const text = textAt(tree, place.path);
    const reachesModules = lint === "unused_imports" && /\bmod\s+\w+\s*;/.test(text);
    const hasUnseenTests = /\btest\b/.test(text) && !readers.some(({ cfgs }) => cfgs.includes("test"));
    return mayHaveConditions(text) || hasUnseenTests || reachesModules && readers.some(({ files = [] }) => files.some((path) => usesParent(textAt(tree, path)))) || readers.some((unit) => !spotsOf2.get(unit)?.().has(occurrenceKey(diagnostic)));
  };
  return findings.map((each) => {
    const { diagnostic } = each;
    const suggestion2 = diagnostic.suggestion && mayBreak(diagnostic) && { ...diagnostic.suggestion, isUnproven: true };
    return suggestion2 ? { ...each, diagnostic: { ...diagnostic, suggestion: suggestion2 } } : each;
  });
}
function usesParent(text) {
  return mayHaveConditions(text) && /\b(super|crate)::/.test(text);
}

// src/check/lint.ts
function probesFor({ options, policy, isComplete }) {
  const staged = policy.breakingChanges.filter(({ stage }) => stage === "warn").map(({ lint }) => lint);
  const probeLints = isComplete ? [.../* @__PURE__ */ new Set([...options.probeLints ?? [], ...staged])] : [];
  return {
    probeLints,
    seeksHidden: options.fixScope ? "nowhere" : options.occasion === "schedule" ? "everywhere" : "where-lowered"
  };
}
async function lintBase(name, lint, context, base = context.base) {
  const { need, repository, scopes } = context;
  const unknown = {
    findings: [],
    errors: [],
    tree: repository.tree,
    scopes,
    compared: /* @__PURE__ */ new Set(),
    files: base?.baseOf?.files ?? []
  };
  if (!base?.baseOf) return { ...unknown, failure: null, notices: [] };
  try {
    const paths = basePaths(base.baseOf, need.paths);
    const { findings, sources, parts, notices, problems, toolchain, borrowed } = await lint(base, { ...need, paths });
    const compared2 = new Set(parts.filter(({ state }) => state !== "failed").map(({ id }) => id));
    const failures = problems.slice(0, 1).map((problem) => ({
      message: `\`${name}\` could not lint the base: ${problem}`,
      prominent: true,
      whyNotCompared: `\`${name}\` could not lint the base: ${problem}`
    }));
    return {
      ...sources,
      findings: findings.filter(
        ({ diagnostic }) => !parts.some(({ id }) => id === diagnostic.part && !compared2.has(id))
      ),
      errors: findings.filter(({ level }) => level === "error"),
      compared: compared2,
      toolchain,
      borrowed,
      files: unknown.files,
      failure: null,
      notices: [...notices, ...failures]
    };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const message = `the base could not be linted: ${error.message}`;
    return {
      ...unknown,
      failure: error.message,
      notices: [{ message, prominent: true, whyNotCompared: error.message }]
    };
  }
}
async function lintWithTool(tool, snapshot, need) {
  const { diagnostics, coverage, ...result } = await tool.lint(snapshot, need);
  const { policy } = tool;
  const leveled = levelDiagnostics(diagnostics, { ...result.sources, policy, registry: result.registry }, coverage);
  const notices = [...result.notices, ...snapshot.baseOf ? [] : nearMisses(diagnostics, policy)];
  const findings = leveled.findings.map(
    (each) => each.diagnostic.isAnnounced === void 0 ? each : { ...each, caused: true }
  );
  return { ...result, ...leveled, findings, notices, policy, probed: [] };
}
async function lintWithCargo(run2, snapshot, probes) {
  const { units, unlinted = [], diagnostics, ambient, isPrivate, ...result } = await run2.lint(snapshot);
  const policy = effectivePolicy(run2.policy, ambient);
  const context = { ...result.sources, policy, registry: result.registry };
  const ofTools = levelDiagnostics(
    diagnostics,
    policy.isDeniedByCompilerFlag ? { ...context, policy: { ...policy, denyWarnings: null } } : context
  );
  const notices = [...result.notices];
  const ours = units.filter(({ takesOurFlags }) => takesOurFlags);
  const leveled = levelUnits(ours, context, rememberIn(run2.setup.project.store, context, isPrivate));
  const built = [...unlinted, ...units];
  const files = built.length > 0 ? await snapshot.listFiles() : [];
  const compiled = {
    units: ours,
    findings: leveled.findings,
    hidden: [...ours.flatMap(({ hidden: hidden2 }) => hidden2), ...leveled.hidden],
    sources: sourcesRead(ours, files)
  };
  const { fired: inBuild, unsure } = plantedInBuild(built, sourcesRead(built, files), context);
  if (!snapshot.baseOf) notices.push(...unsure);
  const planted = levelDiagnostics(inBuild, context);
  const said = [...diagnostics, ...inBuild, ...units.flatMap((unit) => unit.diagnostics)];
  if (!snapshot.baseOf) notices.push(...nearMisses(said, policy));
  const pass = planForcedPass(compiled, { ...probes, isBase: snapshot.baseOf !== null }, context);
  const withoutPass = (error) => {
    if (!pass.isOptional || !(error instanceof UserError)) throw error;
    notices.push({ message: `an \`allow\` may hide code that will stop compiling: ${error.message}` });
    return [];
  };
  const forced = pass.lints.length > 0 && ours.length > 0 ? await run2.lintForced(snapshot, pass).catch(withoutPass) : [];
  const { findings, hidden, ...seen } = applyForcedPass(compiled, pass, forced, context);
  const outsiders = levelUnits(
    units.filter(({ takesOurFlags }) => !takesOurFlags),
    {
      ...context,
      policy: { ...policy, levels: [], flags: [], overrides: [], breakingChanges: [], denyWarnings: null }
    }
  );
  return {
    ...result,
    ...seen,
    findings: [
      ...snapshot.baseOf ? findings : withDoubtsMarked(findings, ours, context.tree),
      ...ofTools.findings,
      ...planted.findings,
      ...outsiders.findings
    ],
    hidden: [...hidden, ...planted.hidden],
    roots: [...groupBy(ours, ({ root }) => root).values()].map(([unit]) => unit),
    notices,
    policy
  };
}

// src/check/unknown.ts
async function whatIsUnknown(outcomes, notCompiled, context) {
  const uncompared = outcomes.flatMap((outcome) => [...notComparedIn(outcome).values()]);
  const leveled = await levelUnknown([...uncompared, ...notCompiledIn(notCompiled, context.repository.tree)], context);
  return leveled.filter(({ diagnostic, source }) => diagnostic.lint !== NOT_COMPARED || source.kind !== "default");
}
async function withUnknownCounted(outcome, context) {
  const unknown = notComparedIn(outcome);
  if (outcome.headOnly || unknown.size === 0) return outcome;
  const keyOf6 = ({ place, message }) => JSON.stringify([place, message]);
  const reported = new Set(
    (await levelUnknown([...unknown.values()], context)).map(({ diagnostic }) => keyOf6(diagnostic))
  );
  const failed = new Set(outcome.parts.flatMap(({ id, state }) => state === "failed" ? id : []));
  const counts2 = (each) => unknown.has(each) && !failed.has(each.leveled.diagnostic.part) && reported.has(keyOf6(unknown.get(each)));
  return { ...outcome, judged: outcome.judged.map((each) => counts2(each) ? { ...each, counted: true } : each) };
}
var NOT_COMPARED = "lintgate::not_compared";
async function levelUnknown(diagnostics, context) {
  const { change, policy, registry, repository, scopes } = context;
  if (change === null || diagnostics.length === 0) return [];
  const head = { policy, registry, tree: repository.tree, scopes };
  const base = await readBasePolicy(context, change);
  return levelAsCaused(diagnostics, [{ ...head, policy: base.policy, scopes: NO_DIRECTIVES }, head]);
}
function notComparedIn({ judged, notices }) {
  const notes = notices.flatMap(
    ({ whyNotCompared }) => whyNotCompared ? { kind: "note", message: whyNotCompared } : []
  );
  return new Map(
    judged.filter(({ isUnknown }) => isUnknown).map((each) => {
      const { lint, message, place } = each.leveled.diagnostic;
      return [
        each,
        ownDiagnostic(NOT_COMPARED, `it is not known whether this \`${lint}\` is new: ${message}`, place, { notes })
      ];
    })
  );
}
function notCompiledIn(ranges, tree) {
  return [...groupBy(ranges, ({ path, cfg, why }) => [path, cfg, why].join("\0")).values()].map((group) => {
    const [{ path, line, cfg, why, isAffected }] = group;
    const { endLine, endColumn } = wholeLine(path, group.at(-1)?.endLine ?? line, tree);
    const message = `${isAffected ? "code that the change can break" : "changed code"} was not compiled: ${cfg === null ? why : `it needs \`cfg(${cfg})\``}`;
    const notes = cfg !== null && why ? [{ kind: "note", message: why }] : [];
    return ownDiagnostic(
      "lintgate::not_compiled",
      message,
      { ...wholeLine(path, line, tree), endLine, endColumn },
      { notes }
    );
  });
}

// src/check/outcome.ts
function emptyOutcome(policy) {
  const lists = { dependencies: [], parts: [], problems: [], notices: [], hidden: [], probed: [] };
  return { ...lists, policy, judged: [], fixed: [] };
}
var MOST_ANCESTORS = 3;
async function checkTool(tool, context) {
  const all = await lintWithTool(tool, context.head, context.need);
  const head = { ...all, findings: all.findings.filter(({ diagnostic }) => !diagnostic.isAnnounced) };
  const announced = all.findings.flatMap(({ diagnostic }) => diagnostic.isAnnounced ? diagnostic : []);
  const lint = (base) => lintBase(tool.name, (snapshot, need) => lintWithTool(tool, snapshot, need), context, base);
  const isOneOfSeveral = tool.call && context.options.calls?.some((each) => each !== tool.call && each.command === "fmt");
  const outcome = await compared(head, lint, needsBase(head, context), context);
  return withUnknownCounted({ ...outcome, announced, ...isOneOfSeveral && { run: tool.call?.name } }, context);
}
async function checkCargoRun(run2, context) {
  const { options, config, filterMode } = context;
  if (run2.entry !== void 0 && !options.isLiveCall) options.progress.step(`run \`${run2.entry}\``);
  const head = await lintWithCargo(run2, context.head, probesFor(context));
  const dependencies = await judgeDependencies(run2, head, context);
  const lint = (base) => lintBase(
    run2.name,
    (snapshot) => lintWithCargo(run2, snapshot, { probeLints: [], seeksHidden: "nowhere" }),
    context,
    base
  );
  const countsFixes = head.findings.length === 0 && filterMode === "new" && context.base !== null && ((options.dashboard ?? config.dashboard) || await run2.hasStored(context.base));
  const outcome = await compared(head, lint, countsFixes || needsBase(head, context), context);
  const judged = [...outcome.judged, ...dependencies.judged, ...await newlyLeftOut(run2, head, context)];
  const notices = [...outcome.notices, ...dependencies.notices];
  const whole = await withUnknownCounted(
    { ...outcome, run: run2.entry, judged, dependencies: dependencies.found, notices },
    context
  );
  return { ...whole, plainCommand: await plainCommandFor(run2, whole) };
}
async function plainCommandFor(run2, { judged, policy }) {
  const fails = ({ leveled: { level } }) => level === "error" || isFailing(level);
  const isCargos = ({ leveled: { diagnostic } }) => diagnostic.lint === null || isCompilerLint(diagnostic.lint);
  if (!judged.some((each) => each.counted && fails(each) && isCargos(each))) return void 0;
  const flags = [...(await run2.headBuild()).flags, ...policy.denyWarnings ? ["-Dwarnings"] : []];
  return plainCommandOf(
    run2.setup,
    flags,
    judged.some((each) => !each.counted && fails(each))
  );
}
async function compared(head, lint, isWanted, context) {
  const base = once(() => lint(context.base));
  const first = isWanted ? await base() : null;
  const earlier = first ? await ancestorsFor(head, first, lint, context) : { bases: [], notices: [] };
  const generated = first ? await inIgnoredFiles(head.findings, context) : /* @__PURE__ */ new Set();
  const { judged, fixed } = judge(head, first ? [first, ...earlier.bases] : [], generated, context);
  const uncompared = judged.flatMap(({ leveled, status }) => status === "not-compared" ? leveled : []);
  const isSettled = earlier.bases.length > 0 && uncompared.length === 0;
  return {
    ...head,
    base,
    judged,
    fixed,
    hidden: judgeHidden(head, context),
    dependencies: [],
    notices: [
      ...head.notices,
      ...headOnlyNotices(head, context),
      ...unknownFlagNotices(judged),
      ...(first?.notices ?? []).map(
        (notice) => isSettled && notice.whyNotCompared ? { message: notice.message } : notice
      ),
      ...earlier.notices,
      ...generatedNotices(uncompared.filter((each) => generated.has(each))),
      ...await causeNotices(head, first, judged, context)
    ]
  };
}
async function ancestorsFor({ findings, parts }, first, lint, { base }) {
  const [bases, notices] = [[], []];
  const isSettled = (part) => first.compared.has(part) || parts.some(({ id, state }) => id === part && state === "failed");
  let left = [...new Set(findings.filter(isUndecided).map(({ diagnostic }) => diagnostic.part))].filter(
    (part) => !isSettled(part)
  );
  let snapshot = base;
  for (let count = 0; count < MOST_ANCESTORS && left.length > 0; count++) {
    snapshot = await snapshot?.earlier() ?? null;
    if (!snapshot?.baseOf) break;
    const linted = await lint(snapshot);
    if (!left.some((part) => linted.compared.has(part))) continue;
    bases.push(linted);
    notices.push({
      message: `what the base could not lint is compared with ${abbreviate(snapshot.baseOf.base)}, an earlier commit`
    });
    left = left.filter((part) => !linted.compared.has(part));
  }
  return { bases, notices };
}
async function inIgnoredFiles(findings, { repository }) {
  const listed2 = new Set(await repository.listFiles());
  const unlisted = findings.filter(
    ({ diagnostic: { place, subject } }) => place && subject === void 0 && !listed2.has(place.path)
  );
  const paths = [...new Set(unlisted.map(({ diagnostic }) => join41(repository.root, diagnostic.place?.path ?? "")))];
  const ignored = new Set(paths.length > 0 ? await ignoredAmong(repository, paths) : []);
  return new Set(
    unlisted.filter(
      ({ diagnostic: { place } }) => ignored.has(place?.path ?? "") && !place?.path.endsWith("Cargo.lock")
    )
  );
}
function generatedNotices([first]) {
  const why = `git ignores \`${first?.diagnostic.place?.path}\`, so the base's version is unknown; set \`prepare\` to the command that generates it`;
  return first ? [{ message: why, prominent: true, whyNotCompared: why }] : [];
}
async function newlyLeftOut(run2, { leftOut = [], sources, policy, registry }, { base, change }) {
  const changed = change ? changedPaths(change) : [];
  const mayBeCause = (unit) => changed.some(
    (path) => /Cargo\.toml$|rust-toolchain|\.cargo\//.test(path) || path === unit.root || unit.diagnostics.some(({ place }) => place?.path === path)
  );
  const suspects = leftOut.filter(mayBeCause);
  const old = base && suspects.length > 0 ? await run2.lint(base).catch(onUserError(() => null)) : null;
  const errors = suspects.filter((unit) => old?.units.some(({ label, package: name }) => label === unit.label && name === unit.package)).flatMap(({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error"));
  return levelDiagnostics(errors, { ...sources, policy, registry }).findings.map((leveled) => ({
    leveled,
    counted: true
  }));
}

// src/check/build-state.ts
async function record2({ outcome, cause, hasBuilt }, run2, build2, label, state, context) {
  const hasFailed = outcome.problems.length > 0 || outcome.judged.some(({ leveled }) => leveled.level === "error");
  state.builds.push({
    ...build2,
    ...cause === null ? { state: hasFailed ? "failed" : "built" } : { state: "not-built", why: cause }
  });
  if (!hasBuilt) return;
  state.outcomes = withFindingsOf(
    { ...outcome, plainCommand: await plainCommandFor(run2, outcome) },
    label,
    build2.command,
    state
  );
  const stillLeft = new Set((await run2.reach()).uncompiled(context.change?.files ?? []).map(({ id }) => id));
  state.left = state.left.filter(({ id }) => stillLeft.has(id));
}
function withFindingsOf(outcome, label, command, { usual, outcomes }) {
  const earlier = [...usual, ...outcomes];
  const keyOf6 = ({ level, diagnostic: { lint, message, place, callSites } }) => JSON.stringify([level, lint, message, place, callSites]);
  const known4 = new Map(earlier.flatMap(({ judged: judged2 }) => judged2.map((each) => [keyOf6(each.leveled), each])));
  const own = new Set(outcome.judged.map(({ leveled }) => keyOf6(leveled)));
  const fixed = new Set(earlier.flatMap((each) => each.fixed.map(keyOf6)));
  const spotOf = ({ lint, path, line }) => JSON.stringify([lint, path, line]);
  const hidden = new Set(earlier.flatMap((each) => each.hidden.map(spotOf)));
  const judged = outcome.judged.filter(({ leveled }) => !known4.has(keyOf6(leveled))).map((each) => ({ ...each, leveled: { ...each.leveled, occursIn: [label], command } }));
  const withLabel = (each) => own.has(keyOf6(each.leveled)) ? { ...each, leveled: { ...each.leveled, occursIn: [...each.leveled.occursIn ?? [], label] } } : each;
  return [
    ...outcomes.map((other) => ({ ...other, judged: other.judged.map(withLabel) })),
    {
      ...emptyOutcome(outcome.policy),
      judged,
      problems: outcome.problems.map((problem) => `\`${command}\`: ${problem}`),
      hidden: outcome.hidden.flatMap((each) => hidden.has(spotOf(each)) ? [] : { ...each, command }),
      usedAllows: outcome.usedAllows,
      plainCommand: judged.some(({ counted }) => counted) ? outcome.plainCommand : void 0,
      fixed: outcome.fixed.filter((each) => !fixed.has(keyOf6(each))),
      notices: judged.some(({ status }) => status === "not-compared") ? outcome.notices.filter(({ whyNotCompared }) => whyNotCompared) : []
    }
  ];
}

// src/cargo/builds/systems.ts
import { existsSync as existsSync22, readdirSync as readdirSync9 } from "node:fs";
import { join as join42 } from "node:path";
var USUAL = ["x86_64-pc-windows-msvc", "aarch64-apple-darwin", "x86_64-unknown-linux-gnu", "wasm32-unknown-unknown"];
function installedPlatforms({ toolchain: { sysroot, host } }) {
  const libraries = join42(sysroot, "lib", "rustlib");
  const names2 = existsSync22(libraries) ? readdirSync9(libraries).sort() : [];
  return names2.filter((name) => name !== host && existsSync22(join42(libraries, name, "lib")));
}
async function otherSystems(project, named) {
  const platforms = [.../* @__PURE__ */ new Set([...named, ...installedPlatforms(project), ...USUAL])].filter(
    (name) => named.includes(name) || name !== project.toolchain.host
  );
  const cfgs = await Promise.all(platforms.map((platform) => cfgsOf(project, ["--target", platform])));
  const unknown = platforms.find(
    (name, index) => named.includes(name) && !cfgs[index]?.some((cfg) => cfg.startsWith("target_arch="))
  );
  if (unknown !== void 0)
    throw new UserError(
      `\`targets\` names \`${unknown}\`, which ${project.toolchain.name} does not know; see \`rustc --print target-list\``
    );
  return new Map(platforms.map((name, index) => [name, cfgs[index] ?? []]));
}
function isSystemOption(option) {
  return /^(unix$|windows$|target_(os|family|arch|env|vendor|pointer_width|endian|abi)=)/.test(option);
}
async function requirePlatform({ project, installs }, platform) {
  if (platform === project.toolchain.host || installedPlatforms(project).includes(platform)) return;
  if (installs && await addThroughRustup(project.toolchain, "target", platform)) return;
  throw new UserError(`its standard library is not installed; run \`rustup target add ${platform}\``);
}

// src/check/excused.ts
async function attemptBuild(run2, platform, context, onlyErrors = false) {
  const { base, change } = context;
  const { project } = run2.setup;
  const excused = (excuse) => ({ ...excuse, outcome: emptyOutcome(run2.policy), hasBuilt: false });
  const key = hashOf(
    "unbuildable",
    BUNDLE_HASH,
    change?.base,
    project.toolchain.version,
    project.runEnv,
    project.settings.variables,
    project.locate(project.workspace.root),
    toArgv(project.args.options),
    run2.setup.baseFeatures
  );
  const [known4] = project.replays && change ? project.store.readRecords(key) : [];
  known4?.keep();
  if (known4) return excused(known4.value);
  try {
    if (platform !== null) await requirePlatform(run2.setup, platform);
    const head = await run2.lint(context.head);
    const errors = hardErrorsOf(head);
    if (errors.length + head.problems.length === 0) {
      return {
        outcome: onlyErrors ? emptyOutcome(run2.policy) : await checkCargoRun(run2, context),
        cause: null,
        hasBuilt: true
      };
    }
    const old = base ? await run2.lint(base).catch(onUserError(() => null)) : void 0;
    const ours = errors.filter(
      (error) => old === void 0 ? error.diagnostic.place !== null : old !== null && isBrought(error, old, onlyErrors, project)
    );
    const hasBaseFailed = !old || old.parts.some(({ state }) => state === "failed");
    if (ours.length > 0 || !(hasBaseFailed || errors.length > 0 || onlyErrors)) {
      const diagnostics = ours.map(({ diagnostic }) => diagnostic);
      const { findings } = levelDiagnostics(diagnostics, {
        ...head.sources,
        policy: run2.policy,
        registry: head.registry
      });
      const distinct = [
        ...groupBy(findings, ({ diagnostic: { message, place } }) => JSON.stringify([message, place])).values()
      ];
      const judged = distinct.map(([leveled]) => ({ leveled, counted: true }));
      return {
        outcome: { ...emptyOutcome(run2.policy), judged, problems: ours.length > 0 ? [] : head.problems },
        cause: null,
        hasBuilt: true
      };
    }
    const oldErrors = old ? hardErrorsOf(old) : [];
    const cause = (oldErrors[0] ?? errors[0])?.diagnostic.message.split("\n", 1)[0] ?? head.problems[0] ?? "";
    const broken = old?.units.filter(isBroken) ?? [];
    const areExtras = broken.length > 0 && broken.every(({ label }) => /^(test|example|bench) /.test(label));
    const excuse = { cause, ...areExtras && { brokenTargets: broken.flatMap(({ root }) => root ?? []) } };
    if (old && oldErrors.length > 0 && (areExtras || isHopeless(old, head))) project.store.writeRecord(key, excuse);
    return excused(excuse);
  } catch (error) {
    return onUserError(({ message }) => excused({ cause: message }))(error);
  }
}
function isHopeless(base, head) {
  const has = ({ parts }, id, state) => parts.some((part) => part.id === id && part.state === state);
  return base.units.every(
    (unit) => unit.label === "build script" || isBroken(unit) || has(base, partOf(unit.package), "linted")
  ) && base.parts.every(({ id, state }) => state === "failed" || !has(head, id, "failed"));
}
function hardErrorsOf({ units, diagnostics }) {
  return [
    ...units.flatMap((unit) => unit.diagnostics.map((diagnostic) => ({ diagnostic, unit }))),
    ...diagnostics.map((diagnostic) => ({ diagnostic }))
  ].filter(({ diagnostic }) => diagnostic.severity === "error");
}
function isBroken({ diagnostics }) {
  return diagnostics.some(({ severity }) => severity === "error");
}
function isBrought({ diagnostic, unit }, base, needsBase2, { workspace }) {
  const name = diagnostic.package;
  const olds = base.units.filter((each) => each.package === name);
  const hasFailed = base.parts.some(
    ({ id, state }) => state === "failed" && (id === diagnostic.part || !workspace.members.some((member) => member.name === name))
  );
  if (!unit && !workspace.members.some((member) => member.name === name))
    return !hasFailed && !(base.lacksPackage?.(name ?? "") ?? true);
  if (!hasFailed) return !needsBase2 || base.units.length > 0;
  const same = olds.filter(({ label }) => label === unit?.label);
  const deciding = same.length > 0 || needsBase2 ? same : olds.filter(({ label }) => label === "lib");
  return unit !== void 0 && deciding.length > 0 && !deciding.some(isBroken);
}

// src/check/left-out.ts
async function leftOutByAll(files, { cargoRuns }) {
  const lists = files.length > 0 ? await Promise.all(cargoRuns.filter(compiles).map(async (run2) => (await run2.reach()).uncompiled(files))) : [];
  const [first = [], ...others] = lists;
  return others.reduce((ours, theirs) => {
    const byId = new Map(theirs.map((line) => [line.id, line]));
    return ours.flatMap(
      (line) => byId.has(line.id) ? line.cfg === null && !line.isBlocked ? byId.get(line.id) ?? line : line : []
    );
  }, first);
}
function asAdded(path, tree) {
  const hunk = { oldStart: 1, oldCount: 0, newStart: 1, newCount: tree.lines(path)?.length ?? 0 };
  return { oldPath: null, newPath: path, hunks: [hunk] };
}
function compiles({ setup }) {
  return setup.project.rustdoc !== "only";
}

// src/check/side-workspaces.ts
import { existsSync as existsSync23, rmSync as rmSync8 } from "node:fs";
import { join as join43, posix as posix22 } from "node:path";
async function reachedSideWorkspaces(altered, { repository, change, cargoRuns, config }) {
  const { tree } = repository;
  const paths = await repository.listFiles();
  const members = new Set(
    cargoRuns.flatMap(
      ({ setup: { project } }) => [project.workspace.root, ...project.workspace.members.map(({ directory }) => directory)].map(
        (directory) => project.locate(join43(directory, "Cargo.toml"))
      )
    )
  );
  const configured = new Set(
    config.runs.map(({ workingDirectory }) => posix22.join(workingDirectory ?? ".", "Cargo.toml"))
  );
  const others = manifestsAmong(paths).filter((path) => !members.has(path));
  if (change === null || others.length === 0) return [];
  const all = new Set(manifestsAmong(paths));
  const ownerOfPath = (path) => manifestsAbove(path).find((manifest) => all.has(manifest));
  const changed = changedPaths(change).filter((path) => isRustFile(path) || posix22.basename(path) === "Cargo.toml");
  const touched = new Set(changed.map(ownerOfPath));
  const names2 = [...new Set(altered.flatMap(({ name, isPublic, isNew }) => isPublic && !isNew ? name : []))];
  const sides = [...groupBy(others, (manifest) => rootManifestOf(manifest, tree))].filter(
    ([root]) => !members.has(root) && !configured.has(root)
  );
  const isTouched = (manifests) => manifests.some((manifest) => touched.has(manifest));
  const reached = sides.filter(([, manifests]) => {
    const used = [...pathDependenciesOf(manifests, tree)].filter((manifest) => touched.has(manifest));
    const isUnknown = used.some((manifest) => !members.has(manifest) || changed.includes(manifest));
    const sources = () => paths.filter((path) => isRustFile(path) && manifests.includes(ownerOfPath(path) ?? ""));
    return isUnknown || used.length > 0 && sources().some((path) => names2.some((name) => textAt(tree, path).includes(name)));
  });
  return reached.sort(([, a], [, b]) => Number(isTouched(b)) - Number(isTouched(a))).map(([root]) => posix22.dirname(root));
}
async function openSideWorkspace(directory, context) {
  const { options, config, repository, cargoRuns, policy } = context;
  const { project } = cargoRuns[0].setup;
  const lock = join43(repository.root, directory, "Cargo.lock");
  if (!existsSync23(lock)) atExit(() => rmSync8(lock, { force: true }));
  const args = [
    "--workspace",
    "--all-targets",
    "--target-dir",
    project.targetDirectory,
    ...toArgv(project.args.options.filter(({ name }) => name === "--offline" || name === "--ignore-rust-version"))
  ];
  const setting = {
    repository,
    options: {
      ...options,
      cargoArgs: args,
      clippy: false,
      fixScope: void 0,
      directory: join43(repository.root, directory)
    },
    config: { ...config, prepare: null, rustdoc: false }
  };
  return cargoRun(await openRun(setting, void 0, policy, project.store), setting);
}

// src/check/variant-builds.ts
import { resolve as resolve19 } from "node:path";

// src/rust/declarations.ts
var known3 = /* @__PURE__ */ new WeakMap();
function declarationsOf(file) {
  const found = known3.get(file) ?? [];
  if (known3.has(file)) return found;
  const open = [];
  const nodes = [...file.items, ...file.imports].sort((a, b) => a.start - b.start);
  for (const node of nodes) {
    while ((open.at(-1)?.end ?? Number.POSITIVE_INFINITY) <= node.start) open.pop();
    for (const declaration of declaredBy(node, open.slice(-MOST_OWNERS), file)) found.push(declaration);
    open.push(node);
  }
  known3.set(file, found);
  return found;
}
var MOST_OWNERS = 8;
function declaredBy(node, outer, file) {
  const { keyword, tokens, name, head, start: start2, end } = node;
  const spelled3 = (span) => leavesIn(file, span).map(({ text }) => text).join(" ");
  const parent = outer.at(-1);
  const isInTrait = parent?.keyword === "trait" || (parent?.name?.includes(" for ") ?? false);
  const isMarked = tokens[0]?.text === "pub";
  const body = tokens.at(-1)?.text === "{}" ? tokens.at(-1) : null;
  const showsBody = tokens.some(({ text }) => text === "impl" || text === "const" || text === "async");
  const hidesBody = keyword === "impl" || keyword === "mod" || keyword === "trait" || keyword === "fn" && !showsBody;
  const signed = { start: head, end: body && hidesBody ? body.start + 1 : end };
  const shared = {
    start: start2,
    end,
    signed,
    owner: outer.map((each) => each.name).join("::"),
    attributes: spelled3({ start: head, end: start2 }),
    signature: spelled3(signed),
    isPublic: isMarked && tokens[1]?.text !== "()" || isInTrait || keyword === "impl" || keyword === "macro_rules",
    isPrivate: !isMarked && !isInTrait && keyword !== "impl" && keyword !== "macro_rules"
  };
  if (name === null) {
    const kind2 = keyword === "use" ? "import" : "crate";
    return importsOf(leavesIn(file, node)).map(([imported, path]) => ({
      ...shared,
      kind: kind2,
      name: imported,
      signature: `${shared.attributes} ${isMarked} ${path}`
    }));
  }
  if (keyword === "impl")
    return [...new Set(name.slice("impl ".length).match(new RegExp("\\p{Lu}\\w*", "gu")))].map((word) => ({
      ...shared,
      kind: "impl",
      name: word
    }));
  const kind = keyword === "fn" && (parent?.keyword === "impl" || parent?.keyword === "trait") ? "method" : keyword;
  const members = body && /^(struct|enum|union)$/.test(keyword) ? nodesOf(body.children) : [];
  return [
    { ...shared, kind, name },
    ...members.flatMap((member) => {
      const word = member.tokens.find((token) => token.kind === "word" && token.text !== "pub");
      const own = { start: member.start, end: member.end, attributes: "", owner: `${shared.owner}::${name}` };
      const signature = keyword === "enum" ? `${members.length} ${spelled3(member)}` : spelled3(member);
      return word ? {
        ...shared,
        ...own,
        signature,
        kind: keyword === "enum" ? "variant" : "field",
        name: plainName(word.text),
        isPrivate: false
      } : [];
    })
  ];
}
function importsOf(leaves) {
  const found = [];
  const depths = [];
  const path = [];
  for (const { text } of leaves.slice(
    leaves.findIndex(
      (leaf) => leaf.text === "use" || leaf.text === "crate" && leaves[leaves.indexOf(leaf) - 1]?.text === "extern"
    ) + 1
  )) {
    if (text === "{") {
      depths.push(path.length);
    } else if (text === "," || text === "}" || text === ";") {
      const name = path.length > (depths.at(-1) ?? 0) && path.findLast((word) => word !== "self");
      if (name) found.push([name, path.join(" ")]);
      if (text === "}") depths.pop();
      path.length = depths.at(-1) ?? 0;
    } else if (text !== "::") {
      path.push(plainName(text));
    }
  }
  return found;
}
function mentionsIn(file, span) {
  const attributes = within(file.attributes, span).filter(({ meta }) => meta.name !== "doc" && meta.name !== "cfg");
  let next = 0;
  return leavesIn(file, span).flatMap(({ kind, text, start: start2 }, index, all) => {
    if (kind === "word")
      return { word: plainName(text), start: start2, isMember: /^(\.|::|fn)$/.test(all[index - 1]?.text ?? "") };
    if (kind !== "string") return [];
    while ((attributes[next]?.meta.end ?? Number.POSITIVE_INFINITY) <= start2) next++;
    const isInAttribute = (attributes[next]?.meta.start ?? Number.POSITIVE_INFINITY) <= start2;
    return (text.match(isInAttribute ? /\w+/g : /(?<=\{)[A-Za-z_]\w*/g) ?? []).map((word) => ({
      word,
      start: start2,
      isMember: isInAttribute
    }));
  });
}

// src/cargo/builds/changed-names.ts
function alteredDeclarations({ head, base, files }) {
  return files.flatMap(({ oldPath, newPath }) => {
    const read = (sites, path) => path === null || !isRustFile(path) || sites.waysTo(path).length === 0 ? [] : declarationsOf(rustFileAt(sites.tree, path)).map((declaration) => {
      const ways = sites.waysTo(path, declaration.start);
      return { ...declaration, path: newPath ?? path, ways, gate: joined("all", ways[0]?.predicates ?? []) };
    });
    const [olds, nows] = [read(base, oldPath), read(head, newPath)];
    const keyOf6 = ({ owner, name, signature, gate }) => [owner, name, signature, gate.text].join("\0");
    const [had, has] = [new Set(olds.map(keyOf6)), new Set(nows.map(keyOf6))];
    const byName = groupBy(nows, ({ owner, name }) => `${owner}::${name}`);
    const oldNames = new Set(olds.map(({ owner, name }) => `${owner}::${name}`));
    const traits = new Set(nows.flatMap(({ kind, name }) => kind === "trait" ? name : []));
    return [
      ...olds.filter((old) => !has.has(keyOf6(old))).map((old) => {
        const gates = (byName.get(`${old.owner}::${old.name}`) ?? []).map(({ gate }) => gate);
        const isSame = gates.length === 0 || gates.some(({ text }) => text === old.gate.text);
        const now = byName.get(`${old.owner}::${old.name}`)?.[0];
        const attributes = now && now.attributes === old.attributes ? "" : old.attributes;
        return { ...old, attributes, remains: isSame ? null : joined("any", gates), isNew: false, isInHead: false };
      }),
      ...nows.filter((now) => !had.has(keyOf6(now)) && !oldNames.has(`${now.owner}::${now.name}`)).map((now) => {
        const owner = now.owner.split("::").at(-1) ?? "";
        return traits.has(owner) ? { ...now, name: owner, kind: "trait", remains: null, isNew: false, isInHead: true } : { ...now, remains: null, isNew: true, isInHead: true };
      })
    ];
  });
}
function* needsOfAlteredNames(altered, sites, members) {
  const byHome = groupBy(altered, ({ ways }) => ways[0]?.member);
  for (const [home, own] of byHome) {
    const inLibrary = own.filter(({ ways, isNew }) => !isNew && ways.some(({ target }) => isLibrary(target)));
    for (const declaration of own.filter(
      ({ isNew, ways }) => !isNew && ways[0]?.predicates.some(({ text }) => text !== "test")
    ))
      yield { ways: declaration.ways, reason: "names", lines: [], isWide: true, causes: [causeOf2(declaration)] };
    yield* usersIn(home, own, sites);
    const exported = inLibrary.filter(({ isPublic }) => isPublic);
    for (const dependant of exported.length > 0 ? dependantsOf(home, members) : [])
      yield* usersIn(dependant, exported, sites);
  }
}
function causeOf2({ path, signed, isInHead }) {
  return { path, isHead: isInHead, ...signed };
}
function dependantsOf(home, members) {
  const reached = /* @__PURE__ */ new Set([home]);
  for (const { name } of reached)
    for (const each of members)
      if (each.dependencies.some((dependency) => dependency.name === name && dependency.path)) reached.add(each);
  return [...reached].slice(1);
}
function* usersIn(member, altered, sites) {
  const paths = sites.filesOf(member);
  const byName = groupBy([...altered, ...aliasesOf(altered, paths, sites)], ({ name }) => name);
  const isGated = altered.some(({ ways, remains }) => remains || ways[0]?.predicates.length);
  const unnamed = altered.filter(
    ({ kind, name, isNew, attributes, signature }) => !isNew && (kind === "import" && /^[*_A-Z]/.test(name) || kind === "impl" && signature.includes(" for ") || attributes.includes("derive") || kind === "crate")
  );
  for (const path of paths) {
    const text = textAt(sites.tree, path);
    const canSee = ({ isPrivate, path: home }) => !isPrivate || path === home || path.startsWith(home.replace(/((lib|main|mod)\.rs|\.rs)$/, ""));
    const here = unnamed.filter(
      (each) => each.kind !== "import" || each.path === path || canSee(each) && text.includes("super::*")
    );
    const names2 = [...byName.keys()].filter((name) => text.includes(name));
    const calls = names2.length + here.length > 0 ? sites.macrosOf(member).conditionalIn(path) : [];
    if (names2.length + here.length === 0 || !(isGated || calls.length > 0 || sites.isConditional(path, member)))
      continue;
    const file = rustFileAt(sites.tree, path);
    const seen = /* @__PURE__ */ new Map();
    const needsAt = (offset, declarations, hidden = []) => {
      if (regionsAt(file, offset).some((region) => region.kind === "cfg" && region.isGuard)) return [];
      const site = textOfPredicates([...sites.predicatesAt(path, offset), ...hidden]);
      return declarations.flatMap((declaration) => {
        const {
          ways: [way],
          remains
        } = declaration;
        const gate = way?.member === member ? way.predicates : (way?.predicates ?? []).map((cfg) => qualified(cfg, way?.member.name ?? ""));
        const key = [site, textOfPredicates(gate), remains?.text].join("\0");
        const known4 = seen.get(key);
        const { causes, of } = known4 ?? { causes: [], of: /* @__PURE__ */ new Set() };
        if (!of.has(declaration)) causes.push(causeOf2(declaration));
        seen.set(key, { causes, of: of.add(declaration) });
        if (known4) return [];
        const need = namedAt(sites, path, offset, member);
        const ways = narrowed(need.ways, [...gate, ...hidden]);
        const gone = remains && not(way?.member === member ? remains : qualified(remains, way?.member.name ?? ""));
        const lines = gate.length + hidden.length > 0 ? [] : need.lines;
        return [
          { ...need, ways, lines, causes },
          ...gone ? [{ ways: narrowed(ways, [gone]), reason: "lacks", lines: [], causes }] : []
        ];
      });
    };
    const gates = file.regions.filter(({ kind }) => kind === "cfg");
    for (const { start: start2 } of here.length > 0 ? [{ start: 0 }, ...gates] : [])
      for (const need of needsAt(start2, here)) yield { ...need, lines: [] };
    for (const { start: start2, words, cfgs } of calls) {
      const named = names2.flatMap((name) => words.has(name) ? byName.get(name) ?? [] : []);
      for (const cfg of cfgs)
        yield* needsAt(
          start2,
          named.filter((each) => !each.isNew && canSee(each)),
          [cfg]
        );
    }
    const declared = new Map(declarationsOf(file).map((each) => [each.name, each]));
    for (const { word, start: start2, isMember: isMember2 } of names2.length > 0 ? mentionsIn(file, { start: 0, end: text.length }) : []) {
      const named = byName.get(word)?.filter((each) => {
        if (each.isNew) return each.path === path && declared.has(word) && each.kind !== "impl";
        if (each.kind === "method" && !isMember2 && !regionsAt(file, start2).some(({ kind }) => kind === "call"))
          return false;
        return canSee(each);
      });
      if (!named?.length) continue;
      yield* needsAt(start2, named);
      const block = file.items.find(
        (item) => item.keyword === "impl" && item.start <= start2 && start2 < (item.tokens.at(-1)?.start ?? 0)
      );
      for (const gate of block ? within(gates, block) : []) yield* needsAt(gate.start, named);
    }
  }
}
function aliasesOf(altered, paths, sites) {
  const byName = new Map(altered.filter(({ isNew }) => !isNew).map((each) => [each.name, each]));
  const aliases = [];
  for (let names2 = [...byName.keys()]; names2.length > 0; ) {
    const found = paths.filter((path) => names2.some((name) => textAt(sites.tree, path).includes(name))).flatMap((path) => declarationsOf(rustFileAt(sites.tree, path))).flatMap(({ kind, name, signature }) => {
      const isAlias = kind === "macro_rules" || kind === "type" || kind === "import" && signature.includes(" as ");
      const meant = isAlias && !byName.has(name) ? new Set(signature.split(" ")) : [];
      return [...meant].flatMap((word) => byName.get(word) ?? []).map((each) => ({ ...each, name, kind, isPrivate: false }));
    });
    for (const alias of found) byName.set(alias.name, alias);
    aliases.push(...found);
    names2 = [...new Set(found.map(({ name }) => name))];
  }
  return aliases;
}

// src/cargo/builds/doc-links.ts
function documentationToCheck(versions, { altered, touched, nearUsual }) {
  const { head } = versions;
  const named = new Map(touched.map(({ name }) => [name, /* @__PURE__ */ new Set()]));
  const gone = altered.filter(({ kind, isNew }) => !isNew && /^(import|crate|mod)$/.test(kind));
  const goneByName = groupBy(gone, ({ name }) => name);
  const edited = new Map(changedCodeOf(versions).flatMap(({ isHead, path, spans }) => isHead ? [[path, spans]] : []));
  const variants = touched.flatMap(
    (member) => head.filesOf(member).flatMap((path) => {
      if (!textAt(head.tree, path).includes("[")) return [];
      const { comments, leaves, text } = rustFileAt(head.tree, path);
      const lostGlobs = (goneByName.get("*") ?? []).filter((each) => each.path === path);
      const spans = edited.get(path) ?? [];
      return comments.flatMap(({ isDoc, start: start2, end }) => {
        const said = text.slice(start2, end);
        if (!isDoc || !/[[\]]/.test(said)) return [];
        const isEdited = (spans[countWhile(spans, (span) => span.end <= start2)]?.start ?? end) < end;
        const lost = [...lostGlobs, ...wordsOf(said).flatMap((word) => goneByName.get(word) ?? [])];
        if (!isEdited && lost.length === 0) return [];
        for (const each of lost) named.get(member.name)?.add(each);
        const item = leaves[countWhile(leaves, (leaf) => leaf.start < end)];
        const way = head.waysTo(path, item?.start, member).find(({ target }) => isProduct(target));
        const variant = way && nearUsual(way, null);
        return variant?.targets.every((option) => /^--(lib|bin=)/.test(option)) ? variant : [];
      });
    })
  );
  const isPlain = ({ packages, withDefaults, targets }) => withDefaults && targets.join() === "--lib" && packages.every(({ features }) => features.length === 0);
  const groups = groupBy(variants, (variant) => isPlain(variant) || JSON.stringify(variant));
  return {
    variants: [...groups.values()].map((same) => same.reduce((all, each) => united(all, each) ?? all)),
    causes: new Map([...named].map(([name, lost]) => [name, [...lost].map(causeOf2)]))
  };
}

// src/cargo/builds/changed-manifests.ts
import { join as join44 } from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual10 } from "node:util";
function* needsOfManifests({ head, base, files }, project) {
  const { workspace, locate: locate2 } = project;
  const changed = byPath(files, "newPath");
  const versionsOf = (file) => {
    const { oldPath, newPath } = changed.get(locate2(file) ?? "") ?? {};
    return newPath ? [oldPath ? base.tree.read(oldPath) : null, head.tree.read(newPath)] : null;
  };
  const [oldRoot, newRoot] = (versionsOf(join44(workspace.root, "Cargo.toml")) ?? []).map(
    (text) => readManifest(text).workspace?.dependencies
  );
  const [oldLock, newLock] = (versionsOf(join44(workspace.root, "Cargo.lock")) ?? []).map(
    (text) => groupBy(lockedPackages(text ?? ""), ({ name }) => name)
  );
  const isRelocked = (name) => {
    const [old, now] = [oldLock, newLock].map(
      (lock) => lock?.get(name)?.map(({ version }) => version).join()
    );
    return old !== void 0 && old !== now;
  };
  for (const member of workspace.members) {
    const target = member.targets.find(isLibrary) ?? member.targets.find(({ kinds }) => kinds.includes("bin"));
    if (!target) continue;
    const required = target.requiredFeatures.map((feature) => cfgOption("feature", feature));
    const need = (reason, ...predicates) => ({
      ways: [{ member, target, predicates: [...required, ...predicates] }],
      reason,
      lines: []
    });
    const alone = member.features.includes("default") ? [not(cfgOption("feature", "default"))] : [];
    const [old = {}, now = {}] = (versionsOf(member.manifestPath) ?? []).map(readManifest);
    for (const feature of Object.keys({ ...old.features, ...now.features })) {
      if (feature === "default" || !member.features.includes(feature) || isDeepStrictEqual10(old.features?.[feature], now.features?.[feature]))
        continue;
      yield need("written", cfgOption("feature", feature), ...alone);
    }
    for (const dependency of member.dependencies.filter(({ kind }) => kind !== "dev")) {
      const { key, name } = dependency;
      const isEdited = !isDeepStrictEqual10(entriesFor(key, old), entriesFor(key, now));
      if (isEdited || isRelocked(name) || !isDeepStrictEqual10(oldRoot?.[key], newRoot?.[key]))
        yield need("names", conditionOfDependency(dependency));
      const isNarrowed = isEdited && entriesFor(key, old).length > 0 && !isDeepStrictEqual10(entriesFor(key, old, "version"), entriesFor(key, now, "version"));
      if (isNarrowed) yield { ...need("lacks", ...alone), isAlone: true };
    }
    for (const key of dependencyTables(old).flatMap(Object.keys).filter((each) => entriesFor(each, now).length === 0)) {
      const word = key.replaceAll("-", "_");
      for (const path of head.filesOf(member).filter((each) => textAt(head.tree, each).includes(word))) {
        const uses = mentionsIn(rustFileAt(head.tree, path), { start: 0, end: Number.POSITIVE_INFINITY });
        for (const { start: start2 } of uses.filter((use) => use.word === word)) yield namedAt(head, path, start2, member);
      }
    }
    const script = head.filesOf(member).filter((path) => head.waysTo(path, void 0, member).some((way) => way.target.kinds.includes("custom-build")));
    if (!script.some((path) => changed.has(path))) continue;
    const strings = new Set(script.flatMap((path) => stringsIn(textAt(head.tree, path))));
    for (const feature of member.features.filter(
      (name) => strings.has(`CARGO_FEATURE_${name.toUpperCase().replaceAll("-", "_")}`)
    )) {
      yield need("written", cfgOption("feature", feature));
      yield need("lacks", not(cfgOption("feature", feature)));
    }
  }
}
function dependencyTables(manifest) {
  return [manifest, ...Object.values(manifest.target ?? {})].flatMap((table) => [
    table.dependencies ?? {},
    table["build-dependencies"] ?? {}
  ]);
}
function entriesFor(key, manifest, without3) {
  const systems = ["", ...Object.keys(manifest.target ?? {})];
  return dependencyTables(manifest).flatMap(({ [key]: entry }, index) => {
    const fields = Object.entries(typeof entry === "string" ? { version: entry } : Object(entry));
    return entry === void 0 ? [] : [[systems[index >> 1], fields.filter(([name]) => name !== without3)]];
  });
}

// src/cargo/builds/conditional-uses.ts
var SYSTEM_MODULES = new Map(
  Object.entries({
    unix: "unix",
    fd: "unix",
    windows: "windows",
    linux: 'target_os = "linux"',
    macos: 'target_os = "macos"'
  })
);
function* needsOfConditionalUses(changed, { head, base, files }, members) {
  const gatesOf = memoize((name) => gatedNames(members.find((each) => each.name === name), head));
  const varyingOf = memoize(
    (name) => varyingNames(gatesOf(name), members.find((each) => each.name === name), head)
  );
  const oldPaths = byPath(files, "newPath");
  for (const { path, file, spans } of changed.filter(({ isHead }) => isHead)) {
    const [{ member, target }] = head.waysTo(path);
    if (target.kinds.includes("custom-build")) continue;
    const oldPath = oldPaths.get(path)?.oldPath;
    const before = oldPath === path ? groupBy(
      mentionsIn(rustFileAt(base.tree, path), { start: 0, end: Number.POSITIVE_INFINITY }),
      ({ word }) => word
    ) : null;
    const ofDependencies = dependencyGates(member, members);
    const seesParent = declarationsOf(file).some(({ kind, name }) => kind === "import" && name === "*");
    const mentions = spans.flatMap((span) => mentionsIn(file, span));
    for (const [condition, alike] of groupBy(
      mentions,
      ({ start: start2 }) => textOfPredicates(head.predicatesAt(path, start2))
    )) {
      const isNew = memoize(
        (word) => !before?.get(word)?.some(({ start: start2 }) => ["", condition].includes(textOfPredicates(base.predicatesAt(path, start2))))
      );
      const fresh = alike.filter(({ word }) => isNew(word));
      const lacked = [];
      const add2 = (gate, start2) => void lacked.push({ gate, start: start2 });
      for (const gate of isProduct(target) ? standardLibraryGates(member, head) : [])
        for (const { start: start2 } of alike) add2(gate, start2);
      for (const { word, start: start2, isMember: isMember2 } of fresh) {
        const isVisible = (each) => each.kind !== "method" || isMember2;
        for (const each of gatesOf(member.name).get(word) ?? []) {
          if (isVisible(each) && (!each.isPrivate || each.path === path || seesParent || each.kind !== "import"))
            add2(each.gate, start2);
        }
        for (const { name, key } of member.dependencies.filter(
          (each) => members.some((other) => other.name === each.name && each.path)
        )) {
          const isNamed = file.text.includes(key.replaceAll("-", "_")) || seesParent;
          for (const each of isNamed ? gatesOf(name).get(word) ?? [] : [])
            if (each.isPublic && isVisible(each)) add2(qualified(each.gate, name), start2);
        }
      }
      for (const [index, { word, start: start2 }] of alike.entries()) {
        const system = alike[index - 1]?.word === "os" ? SYSTEM_MODULES.get(word) : void 0;
        if (system) add2(parseCfg(system), start2);
        for (const gate of fresh.length > 0 ? ofDependencies.get(word) ?? [] : []) add2(gate, start2);
      }
      for (const uses of groupBy(lacked, ({ gate }) => gate.text).values())
        yield {
          ways: narrowed(head.waysTo(path, uses[0].start), [not(uses[0].gate)]),
          reason: "lacks",
          lines: [{ path, line: lineAt(file, uses[0].start) }],
          causes: uses.map(({ start: start2 }) => ({ path, isHead: true, start: start2, end: start2 }))
        };
    }
    for (const item of varyingOf(member.name).size > 0 ? touchedItems(file, spans) : []) {
      const causes = [{ path, isHead: true, start: item.head, end: item.end }];
      for (const gate of new Set(wordsIn(file, item).flatMap((word) => varyingOf(member.name).get(word) ?? [])))
        yield { ways: narrowed(head.waysTo(path, item.start), [gate]), reason: "lacks", lines: [], causes };
    }
  }
  yield* withoutTheirUsers(changed, { head, base, files });
}
function gatedNames(member, sites) {
  const gated = sites.filesOf(member).filter((path) => sites.isConditional(path, member)).flatMap(
    (path) => declarationsOf(rustFileAt(sites.tree, path)).flatMap((declaration) => {
      const ways = sites.waysTo(path, declaration.start, member).filter(({ target }) => isProduct(target));
      const isAlways = ways.some(({ predicates }) => predicates.length === 0);
      const gate = joined(
        "any",
        ways.map(({ predicates }) => joined("all", predicates))
      );
      const isOnlyForTests = !mayHold(gate, UNKNOWN_CFGS);
      const isType2 = declaration.kind === "impl" && !declaration.signature.split(" for ")[0]?.includes(` ${declaration.name}`);
      return ways.length === 0 || isAlways || isOnlyForTests || isType2 ? [] : { ...declaration, path, gate };
    })
  );
  return groupBy(gated, ({ name }) => name);
}
function varyingNames(gated, member, sites) {
  const typeOf = ({ kind, signature, attributes }) => signature.slice(attributes.length).split(kind === "type" ? ";" : / = |\{/, 1)[0] ?? "";
  const isTyped = ({ kind }) => /^(type|field|const|static|fn|method)$/.test(kind);
  const varying = new Map(
    [...gated].flatMap(([name, all]) => {
      const versions = [...groupBy(all.filter(isTyped), ({ path, owner }) => `${path} ${owner}`).values()].filter((same) => new Set(same.map(typeOf)).size > 1).flat();
      return versions.length > 0 ? [[name, versions]] : [];
    })
  );
  const aliases = [...varying].flatMap(([name, [first]]) => first?.kind === "type" ? name : []);
  const users = sites.filesOf(member).filter((path) => aliases.some((name) => textAt(sites.tree, path).includes(name))).flatMap((path) => declarationsOf(rustFileAt(sites.tree, path)).filter(isTyped));
  const gates = new Map([...varying].map(([name, versions]) => [name, versions.map(({ gate }) => gate)]));
  for (const user of users)
    for (const alias of aliases.filter((name) => name !== user.name && typeOf(user).split(" ").includes(name)))
      gates.set(user.name, [.../* @__PURE__ */ new Set([...gates.get(user.name) ?? [], ...gates.get(alias) ?? []])]);
  return gates;
}
function standardLibraryGates(member, sites) {
  const root = sites.rootOf(member);
  const file = root !== null && textAt(sites.tree, root).includes("no_std") ? rustFileAt(sites.tree, root) : null;
  if (root === null || !file) return [];
  const crates = declarationsOf(file).filter(
    ({ kind, signature }) => kind === "crate" && / (std|alloc)\b/.test(signature)
  );
  return [
    ...file.attributes.flatMap(({ meta, condition }) => meta.name === "no_std" && condition ? not(condition) : []),
    ...crates.map(({ start: start2 }) => joined("all", sites.predicatesAt(root, start2))).filter(({ text }) => text !== ALWAYS.text)
  ];
}
function dependencyGates(member, members) {
  const byKey = groupBy(
    member.dependencies.filter(({ kind }) => kind === "normal"),
    ({ key }) => key
  );
  return new Map(
    [...byKey].map(([key, all]) => {
      const [{ name, path, features: own }] = all;
      const asked = members.flatMap(
        ({ dependencies, featureTable }) => dependencies.filter((each) => each.name === name).flatMap((each) => [
          ...each.features,
          ...each.usesDefaults && !all[0].usesDefaults ? ["default"] : [],
          ...Object.values(featureTable).flat().flatMap((entry) => entry.split(/\??\//)[0] === each.key ? entry.split("/").slice(1) : [])
        ])
      );
      const features = path !== null && members.some((each) => each.name === name) ? [] : asked.filter((feature) => !own.includes(feature));
      const having = joined("any", all.map(conditionOfDependency));
      return [
        key.replaceAll("-", "_"),
        [
          ...having.text === ALWAYS.text ? [] : [having],
          ...features.map((feature) => cfgOption("feature", `${name}/${feature}`))
        ]
      ];
    })
  );
}
function* withoutTheirUsers(changed, { head, files }) {
  const newPaths = byPath(files, "oldPath");
  const byFile = groupBy(changed, ({ path, isHead }) => isHead ? path : newPaths.get(path)?.newPath ?? path);
  const words = new Map(
    [...byFile].map(([path, sides]) => [
      path,
      new Set(sides.flatMap(({ file, spans }) => spans.flatMap((span) => wordsIn(file, span))))
    ])
  );
  for (const [member, own] of groupBy(changed, ({ sites, path }) => sites.waysTo(path)[0]?.member)) {
    const paths = head.filesOf(member);
    if (!paths.some((path) => head.isConditional(path, member))) continue;
    const touched = new Set(own.flatMap(({ file, spans }) => spans.flatMap((span) => wordsIn(file, span))));
    const mentionsOf = memoize(
      (path) => groupBy(mentionsIn(rustFileAt(head.tree, path), { start: 0, end: Number.POSITIVE_INFINITY }), ({ word }) => word)
    );
    for (const path of paths) {
      const file = words.has(path) || textAt(head.tree, path).includes("pub(") ? rustFileAt(head.tree, path) : null;
      const locals = file && words.has(path) ? localsOf(file) : [];
      for (const { name, start: start2, end, isPublic, isPrivate, kind, scope } of [
        ...(file ? declarationsOf(file) : []).map((each) => ({ ...each, scope: null })),
        ...locals
      ]) {
        if (isPublic || kind === "mod" || !(isPrivate ? words.get(path) : touched)?.has(name)) continue;
        const homes = isPrivate ? [path] : paths.filter((each) => textAt(head.tree, each).includes(name));
        const uses = homes.flatMap(
          (home) => (mentionsOf(home).get(name) ?? []).filter(
            (use) => home !== path || !(start2 <= use.start && use.start < end) && (!scope || scope.start <= use.start && use.start < scope.end)
          ).flatMap((use) => head.waysTo(home, use.start, member).map(({ predicates }) => joined("all", predicates)))
        );
        if (uses.length > 0 && !uses.some(({ text }) => text === ALWAYS.text))
          yield {
            ways: narrowed(head.waysTo(path, start2, member), [not(joined("any", uses))]),
            reason: "lacks",
            lines: []
          };
      }
    }
  }
}
function localsOf(file) {
  const functions = file.items.filter(
    (item) => item.keyword === "fn" && within(file.regions, item).some(({ kind }) => kind === "cfg")
  );
  return functions.flatMap(
    (scope) => leavesIn(file, scope).flatMap(({ kind, text, start: start2, end }, index, all) => {
      const isBound = kind === "word" && text !== "mut" && (/^(let|mut)$/.test(all[index - 1]?.text ?? "") || all[index + 1]?.text === ":");
      return isBound ? { name: text, start: start2, end, kind: "variable", isPublic: false, isPrivate: true, scope } : [];
    })
  );
}

// src/cargo/builds/needs.ts
var MOST_ALTERNATIVES = 6;
async function needsOf({
  runs,
  elsewhere,
  versions,
  targets,
  workflows,
  addsTargets
}) {
  const [{ project }] = runs;
  const { head } = versions;
  const { members } = project.workspace;
  const byName = new Map(members.map((member) => [member.name, member]));
  const changed = changedCodeOf(versions);
  const altered = alteredDeclarations(versions);
  const runOf2 = memoize((name) => runs.find(({ build: build2 }) => build2.selected.includes(name)) ?? null);
  const isBlocked = (name) => runs.some(({ build: build2 }) => build2.packages.get(name)?.state === "failed");
  const host = await cfgsOf(project, []);
  let systems = /* @__PURE__ */ new Map();
  const systemOf = memoize((key) => {
    const [name = "", platform] = key.split(" ");
    const unit = (runOf2(name) ?? runs[0])?.build.compiled.find(
      ({ member, target }) => member.name === name && !target.kinds.includes("custom-build")
    );
    const usual = (unit?.cfgs ?? host).filter((cfg) => cfg !== "test");
    const own = usual.filter((cfg) => !host.includes(cfg) && !cfg.startsWith("target_") && !isSystemOption(cfg));
    return new Set(platform ? [...own, ...systems.get(platform) ?? []] : usual);
  });
  const terrain = {
    members: byName,
    guardsOf: head.guardsOf,
    systemOf: ({ name }, platform) => systemOf(platform ? `${name} ${platform}` : name)
  };
  const reached = [
    ...runs.flatMap(builtUnits(byName)),
    ...elsewhere.flatMap((options) => plannedUnits(options, project, terrain))
  ];
  const isMet = ({ ways, reason, isWide, isAlone }) => ways.some(
    ({ member, target, predicates }) => reached.some((unit) => {
      if (unit.name !== member.name || isAlone && !unit.isAlone) return false;
      const isAnyTarget = reason !== "written" || !addsTargets || isWide;
      const tests = !isAnyTarget ? [unit.isTest] : selectorsOf(target).map(([, isTest]) => isTest);
      return (isAnyTarget || unit.source === target.source) && tests.some((isTest) => predicates.every((cfg) => mayHold(cfg, unit.options(isTest))));
    })
  );
  const gathered = [
    ...needsOfChangedCode(changed, versions),
    ...needsOfConditionalUses(changed, versions, members),
    ...needsOfAlteredNames(altered, head, members),
    ...needsOfManifests(versions, project)
  ].filter(({ ways }) => ways.length > 0 && !ways.some(({ member }) => isBlocked(member.name)));
  const keyOf6 = ({ ways, reason, isWide, isAlone }) => JSON.stringify([
    reason,
    isWide,
    isAlone,
    ways.map(({ target, predicates }) => [target.source, textOfPredicates(predicates)])
  ]);
  const distinct = (needs2) => [...groupBy(needs2, keyOf6).values()].map((same) => ({
    ...same[0],
    lines: same.flatMap(({ lines }) => lines),
    causes: same.flatMap(({ causes }) => causes ?? [])
  }));
  const needs = distinct(distinct(gathered).flatMap(withAlternatives)).filter((need) => !isMet(need));
  const namesSystem = needs.some(
    ({ ways }) => ways.some(({ predicates }) => predicates.flatMap(optionsIn).some(isSystemOption))
  );
  if (namesSystem || targets.length > 0) systems = await otherSystems(project, targets);
  const startOf = (name) => {
    const options = runOf2(name)?.project.args.options ?? [];
    const member = byName.get(name);
    return { withDefaults: !hasOption(options, "--no-default-features"), features: featuresGiven(options, member) };
  };
  const nearUsual = (way, platform) => smallestVariant(way, { ...startOf(way.member.name), platform }, terrain);
  const runsOn = (platform) => {
    const runner = platform.includes("windows") ? /\bwindows-(latest|\d)/ : platform.includes("darwin") ? /\bmacos-(latest|\d)/ : null;
    return runner !== null && workflows.some((path) => runner.test(textAt(head.tree, path)));
  };
  const asksFor = memoize((key) => {
    const [name = "", platform = ""] = key.split(" ");
    return targets.includes(platform) || runsOn(platform) || hasCodeFor(byName.get(name), platform, head, terrain);
  });
  function solve(need) {
    const ways = need.ways.flatMap(
      (way) => runOf2(way.member.name) ? way : throughDependants(
        way,
        members.filter(({ name }) => runOf2(name))
      )
    );
    for (const platform of [null, ...systems.keys()]) {
      for (const way of ways) {
        if (platform !== null && need.reason === "lacks" && !asksFor(`${way.member.name} ${platform}`)) continue;
        const hasDefaults = way.member.features.includes("default");
        const bare = () => smallestVariant(way, { withDefaults: !hasDefaults, features: [], platform }, terrain);
        const isBareFirst = need.reason === "lacks" && way.predicates.some((cfg) => featuresIn(cfg, false).length > 0);
        const variant = (isBareFirst ? bare() : null) ?? nearUsual(way, platform) ?? bare();
        if (!variant) continue;
        const wide = { ...variant, targets: ["--all-targets"] };
        return {
          need,
          way,
          variant: need.isWide && variant.withDefaults && hasWay(wide, way, terrain) ? wide : variant
        };
      }
    }
    return null;
  }
  const solved = needs.map((need) => ({ need, wanted: solve(need) }));
  const manifests = new Set(bothPaths(versions.files));
  const touched = members.filter(
    (member) => manifests.has(project.locate(member.manifestPath) ?? "") || changed.some(({ sites, path }) => sites.waysTo(path).some((way) => way.member === member))
  );
  const forTargets = targets.flatMap(
    (platform) => touched.filter(
      ({ name }) => runOf2(name) && !isBlocked(name) && !reached.some((unit) => unit.name === name && unit.platform === platform)
    ).flatMap(
      (member) => member.targets.filter(
        (target) => isProduct(target) && !target.kinds.includes("proc-macro") && target.requiredFeatures.length === 0
      ).flatMap((target) => {
        const way = { member, target, predicates: [] };
        const variant = nearUsual(way, platform);
        const lines = gathered.flatMap((need) => need.reason === "written" && need.ways[0]?.member === member ? need.lines : []).slice(0, 1);
        return variant ? [{ need: { ways: [way], reason: "names", lines }, way, variant }] : [];
      })
    )
  );
  return {
    wanted: [...solved.flatMap(({ wanted }) => wanted ?? []), ...forTargets],
    unreachable: solved.flatMap(
      ({ need, wanted }) => !wanted && need.reason === "names" && need.ways.some(({ member }) => runOf2(member.name)) ? need : []
    ),
    touched,
    altered,
    terrain,
    runOf: (name) => runOf2(name) ?? void 0,
    nearUsual
  };
}
function withAlternatives(need) {
  const flat = (cfg) => cfg.kind === "all" ? cfg.operands.flatMap(flat) : [cfg];
  const choices = need.reason === "written" ? need.ways[0]?.predicates.flatMap(flat) ?? [] : [];
  const sides = choices.flatMap(
    (cfg) => cfg.kind === "any" && cfg.operands.length <= MOST_ALTERNATIVES ? cfg.operands.map((side) => [
      side,
      ...cfg.operands.filter((other) => other !== side && other.text !== "test").map(not)
    ]) : []
  );
  const also = sides.slice(0, MOST_ALTERNATIVES).flatMap(([side, ...others]) => [
    { ways: narrowed(need.ways, [side, ...others]), reason: "lacks", lines: [] },
    { ways: narrowed(need.ways, [side]), reason: "names", lines: [] }
  ]);
  return [need, ...also];
}
function throughDependants({ member, target, predicates }, selected) {
  return (isLibrary(target) ? selected : []).flatMap((dependant) => {
    const own = dependant.targets.find((each) => isProduct(each) && !each.kinds.includes("custom-build"));
    const isUser = dependant.dependencies.some(({ name, kind }) => name === member.name && kind === "normal");
    return own && isUser ? { member: dependant, target: own, predicates: predicates.map((cfg) => qualified(cfg, member.name)) } : [];
  });
}
function hasCodeFor(member, platform, sites, terrain) {
  const on = (system) => (option) => isSystemOption(option) ? terrain.systemOf(member, system).has(option) : null;
  const written = sites.filesOf(member).flatMap(
    (path) => sites.isConditional(path, member) ? rustFileAt(sites.tree, path).regions.flatMap(
      (region) => region.kind === "cfg" && !region.isGuard ? region.cfg : []
    ) : []
  );
  return [...written, ...member.dependencies.map(conditionOfDependency)].some(
    (cfg) => mayHold(cfg, on(platform)) && !mayHold(cfg, on(null))
  );
}
function featuresGiven(options, { name, features }) {
  const given = optionValues(options, "--features").flatMap((list) => list.split(/[\s,]+/));
  return given.map((each) => each.replace(`${name}/`, "")).filter((each) => features.includes(each));
}
function builtUnits(members) {
  return ({ project: { args }, build: build2 }) => {
    const on = /* @__PURE__ */ new Map();
    for (const { package_id: id, features } of build2.artifacts) {
      const { name } = parsePackageId(id);
      on.set(name, /* @__PURE__ */ new Set([...on.get(name) ?? [], ...features]));
    }
    return build2.compiled.map(({ member: { name }, target, cfgs }) => {
      const features = cfgs.flatMap((cfg) => featureNamedBy(cfg) ?? []);
      const own = resolveFeatures({ packages: [{ name, features }], withDefaults: false, withTests: false }, members).get(name) ?? /* @__PURE__ */ new Set();
      const [all, system] = [new Map(on).set(name, own), new Set(cfgs)];
      const isAlone = build2.selected.length === 1 && features.length === 0;
      const platform = optionValues(args.options, "--target")[0];
      return {
        name,
        source: target.source,
        isTest: system.has("test"),
        platform,
        isAlone,
        options: (isTest) => optionsInBuild(name, all, system, isTest)
      };
    });
  };
}
function plannedUnits(options, { workspace }, terrain) {
  const selected = selectedMembers(options, workspace);
  const packages = selected.map((member) => ({
    name: member.name,
    features: hasOption(options, "--all-features") ? member.features : featuresGiven(options, member)
  }));
  const on = resolveFeatures(
    { packages, withDefaults: !hasOption(options, "--no-default-features"), withTests: false },
    terrain.members
  );
  return hasOption(options, "--target") ? [] : selected.flatMap(
    (member) => member.targets.filter(isLibrary).map(({ source }) => ({
      name: member.name,
      source,
      isTest: false,
      platform: void 0,
      isAlone: false,
      options: (isTest) => optionsInBuild(member.name, on, terrain.systemOf(member, null), isTest)
    }))
  );
}

// src/cargo/builds/plan.ts
function planBuilds(all, most, terrain) {
  const builds = [];
  const join47 = (into, { variant, wanted }) => {
    const both = united(into.variant, variant);
    if (!both) return false;
    const holds = ({ way, need }) => hasWay(both, way, terrain) && !(need.isAlone && (both.packages.length > 1 || both.withDefaults !== variant.withDefaults));
    if (!wanted.every(holds) || !into.wanted.every(holds) || brokenGuard(both, terrain)) return false;
    into.variant = both;
    into.wanted.push(...wanted);
    return true;
  };
  const weight = ({ need, variant }) => need.reason === "names" ? 0 : variant.withDefaults ? 1 : 2;
  const ordered = all.toSorted((a, b) => weight(b) - weight(a) || b.need.lines.length - a.need.lines.length);
  for (const next of ordered) {
    const own = { variant: next.variant, wanted: [next] };
    const isShared = next.need.reason === "names";
    const isPlaced = builds.some((build2) => isSameKind(build2, next) && join47(build2, inFeaturesOf(build2, own))) || isShared && builds.slice(0, MOST_CANDIDATES).some((build2) => build2.wanted.every(({ need }) => need.reason === "names") && join47(build2, own));
    if (!isPlaced) builds.push(own);
  }
  const lines = ({ wanted }) => wanted.reduce((sum, { need }) => sum + (need.reason === "written" ? 1 + need.lines.length : 0), 0);
  builds.sort((a, b) => lines(b) - lines(a));
  for (let index = builds.length - 1; index > 0 && builds.length > most; index--) {
    const build2 = builds[index];
    if (builds.slice(Math.max(0, index - MOST_CANDIDATES), index).reverse().some((other) => join47(other, build2)))
      builds.splice(index, 1);
  }
  return builds;
}
var MOST_CANDIDATES = 12;
function isSameKind({ variant }, next) {
  const own = next.variant.packages[0];
  const theirs = variant.packages.find(({ name }) => name === own?.name);
  if (!own || !theirs || variant.platform !== next.variant.platform) return false;
  return next.need.reason === "names" || variant.packages.length === 1 && theirs.features.every((feature) => own.features.includes(feature)) && (next.variant.withDefaults || !variant.withDefaults);
}
function inFeaturesOf({ variant }, own) {
  return { ...own, variant: { ...variant, targets: own.variant.targets } };
}
function fallbacksFor({ variant, wanted }, usual, terrain) {
  const apart = groupBy(wanted, (each) => JSON.stringify(each.variant));
  if (apart.size > 1) {
    const byFeatures = groupBy(wanted, (each) => JSON.stringify({ ...each.variant, targets: null }));
    const groups = [...(byFeatures.size > 1 ? byFeatures : apart).values()];
    return groups.map((some) => ({
      wanted: some,
      variant: some.map((each) => each.variant).reduce((all, each) => united(all, each) ?? all)
    }));
  }
  const again = wanted.flatMap(({ need, way }) => {
    const own = usual(way);
    return own && JSON.stringify(own) !== JSON.stringify(variant) ? { need: { ...need, isWide: false }, way, variant: own } : [];
  });
  return planBuilds(again, 1, terrain);
}

// src/check/variant-builds.ts
async function buildIn(runs, state, context) {
  const { config, options, repository } = context;
  const { project } = runs[0].setup;
  const [files, paths] = [context.change?.files ?? [], await repository.listFiles()];
  const repeated = options.repeatedBuilds ?? [];
  if (files.length + repeated.length === 0) return [];
  const head = openSites(project, repository.tree, paths);
  const base = context.base ? openSites(project, (await context.base.read()).tree, [.../* @__PURE__ */ new Set([...paths, ...bothPaths(files)])]) : head;
  const versions = { head, base, files };
  const usual = await Promise.all(
    runs.map(async (run2) => ({ run: run2, project: run2.setup.project, build: await run2.headBuild() }))
  );
  const needs = await needsOf({
    runs: usual,
    elsewhere: runsElsewhere(project, context),
    versions,
    targets: config.targets,
    workflows: paths.filter((path) => path.startsWith(".github/workflows/")),
    addsTargets: (options.uncompiled ?? config.uncompiled) === "lint" || options.fixScope?.edits !== void 0
  });
  const { terrain } = needs;
  const giveUp = (need, why) => {
    const [way] = need.ways;
    const cfg = way?.predicates.length ? joined("all", way.predicates).text : null;
    state.unproven.push({ why: why ?? `no build here has \`cfg(${cfg})\``, causes: need.causes ?? [] });
    for (const { path, line } of need.lines) {
      if (why && !state.causes.has(`${path}:${line}`)) state.causes.set(`${path}:${line}`, why);
      if (need.reason !== "written") state.notCompiled.push({ path, line, endLine: line, cfg, why, isAffected: true });
    }
  };
  for (const need of needs.unreachable) giveUp(need);
  const runOf2 = ({ packages: [first] }) => usual.find((each) => each === needs.runOf(first?.name ?? ""))?.run ?? runs[0];
  const isAsked = ({ variant: { platform } }) => platform !== null && config.targets.includes(platform);
  const most = state.allowed + config.targets.length;
  const waiting = [
    ...repeated.flatMap((variant) => isPossible(variant, terrain) ? { variant, wanted: [] } : []),
    ...[...groupBy(needs.wanted, ({ variant }) => runOf2(variant)).values()].flatMap(
      (wanted) => planBuilds(wanted, most, terrain)
    )
  ];
  const former = formerFeatures(versions);
  const tried = /* @__PURE__ */ new Map();
  const nightly = /* @__PURE__ */ new Map();
  for (const planned of waiting) {
    if (options.fixScope?.isInVain?.(state.unproven)) return [];
    const wanted = planned.wanted.filter(({ way }) => !nightly.has(way.target));
    for (const { need, way } of planned.wanted) if (nightly.has(way.target)) giveUp(need, nightly.get(way.target));
    if (wanted.length === 0 && planned.wanted.length > 0) continue;
    const variant = withoutBenchmarks(
      planned.variant,
      [...nightly.keys()],
      wanted.map(({ way }) => way.target),
      terrain
    );
    const run2 = variantRun(
      runOf2(variant),
      variant,
      baseFeaturesOf(variant, former, versions, project, terrain),
      context
    );
    const command = commandOf(run2);
    const isFree = isAsked(planned) || wanted.length === 0;
    const hasRoom = isFree || state.allowed > 0 && tried.size < repeated.length + 3 * most;
    if (!tried.has(command) && !hasRoom) {
      for (const { need } of wanted)
        giveUp(
          need,
          `it would take more than ${plural(config.maxExtraRuns, "extra build")}, which \`max-extra-runs\` allows`
        );
      continue;
    }
    if (!tried.has(command)) {
      options.progress.step(`the change can break another build: \`${command}\``);
      const attempt2 = await attemptBuild(run2, variant.platform, context);
      await record2(attempt2, run2, { command, variant }, argumentsFor(variant, run2.setup.project).label, state, context);
      tried.set(command, attempt2);
      if (attempt2.hasBuilt && !isFree) state.allowed--;
    }
    const { cause, brokenTargets = [] } = tried.get(command);
    if (cause === null) {
      const seen = new Set(
        wanted.flatMap(({ need }) => need.reason === "written" ? need.lines : []).map(({ path, line }) => `${path}:${line}`)
      );
      const hasFailed = state.builds.some((each) => each.command === command && each.state === "failed");
      if (hasFailed) state.left = state.left.filter(({ path, line }) => !seen.has(`${path}:${line}`));
      for (const key of seen) state.causes.set(key, `\`${command}\` did not reach it`);
      continue;
    }
    const why = `\`${command}\` could not be built: ${cause}`;
    const isBroken2 = ({ source }) => brokenTargets.includes(project.locate(source) ?? "");
    const found = variant.packages.flatMap(({ name }) => terrain.members.get(name)?.targets ?? []).filter(
      (target) => target.kinds.includes("bench") && cause.includes("#![feature]") && !nightly.has(target) && isBroken2(target)
    );
    for (const target of found) nightly.set(target, why);
    const sound = wanted.filter(({ way }) => !isBroken2(way.target));
    const others = () => {
      if (found.length > 0) return [{ variant, wanted }];
      if (variant.platform !== null && !installedPlatforms(project).includes(variant.platform)) return [];
      if (sound.length < wanted.length) return planBuilds(sound, 1, terrain);
      return fallbacksFor({ variant, wanted }, (way) => needs.nearUsual(way, variant.platform), terrain);
    };
    const next = others();
    const isRetried = new Set(next.flatMap((other) => other.wanted.map(({ way }) => way)));
    for (const { need } of wanted.filter(({ way }) => !isRetried.has(way))) giveUp(need, why);
    waiting.push(...next);
  }
  if (options.fixScope?.isInVain?.(state.unproven)) return [];
  if (options.fixScope?.edits) await buildDocumentation(documentationToCheck(versions, needs), runOf2, state, context);
  return needs.altered;
}
async function buildDocumentation({ variants, causes }, runOf2, state, context) {
  for (const variant of variants) {
    const run2 = documentationRun(variantRun(runOf2(variant), variant, [], context), context);
    const [command, attempt2] = [commandOf(run2), await attemptBuild(run2, null, context)];
    await record2(attempt2, run2, { command }, "the documentation", state, context);
    if (attempt2.cause === null) continue;
    const { packages } = variant;
    if (packages.length > 1) variants.push(...packages.map((each) => ({ ...variant, packages: [each] })));
    else
      state.unproven.push({
        why: `\`${command}\` could not be built: ${attempt2.cause}`,
        causes: packages.flatMap(({ name }) => causes.get(name) ?? [])
      });
  }
}
function isPossible({ packages }, { members }) {
  return packages.every(
    ({ name, features }) => features.every((each) => each.includes("/") || members.get(name)?.features.includes(each)) && members.has(name)
  );
}
function baseFeaturesOf(variant, former, { files }, { locate: locate2 }, terrain) {
  return variant.packages.flatMap(({ name }) => {
    const member = terrain.members.get(name);
    const on = [...featuresOf(variant, terrain).get(name) ?? []].filter(
      (feature) => member.features.includes(feature)
    );
    const isEdited = bothPaths(files).includes(locate2(member.manifestPath) ?? "");
    return [
      .../* @__PURE__ */ new Set([
        ...isEdited ? on.filter((feature) => feature !== "default") : [],
        ...on.flatMap((feature) => former.get(feature) ?? [])
      ])
    ].map((feature) => `${name}/${feature}`);
  });
}
function runsElsewhere({ directory }, { config, options, repository }) {
  const own = chosenEntries(config, options).runs;
  const isAlike3 = (run2) => run2.command === "clippy" && run2.each === null && Object.keys(run2.env).length === 0 && realPath(run2.workingDirectory ? resolve19(repository.root, run2.workingDirectory) : options.directory) === directory;
  return config.runs.filter((run2) => !own.includes(run2) && isAlike3(run2)).map((run2) => cargoArgumentsOf(config, options, run2).options);
}

// src/check/extra-builds.ts
async function makeExtraBuilds(usual, context) {
  const { config, cargoRuns, uncompiled: mode } = context;
  const builds = cargoRuns.map((run2) => ({ command: commandOf(run2), state: "built" }));
  const hasStopped = usual.some(({ run: run2, problems }) => run2 !== void 0 && problems.length > 0);
  if (mode === "ignore" || hasStopped) return { outcomes: [], notCompiled: [], builds, unproven: [] };
  const left = (await leftOutByAll(context.change?.files ?? [], context)).filter(({ isBlocked }) => !isBlocked);
  const state = {
    usual,
    outcomes: [],
    notCompiled: [],
    unproven: [],
    builds,
    left,
    causes: /* @__PURE__ */ new Map(),
    allowed: config.maxExtraRuns
  };
  const altered = [];
  const workspaces = groupBy(
    mode === "lint" ? cargoRuns.filter(compiles) : [],
    ({ setup }) => setup.project.workspace.root
  );
  for (const runs of workspaces.values()) altered.push(...await buildIn(runs, state, context));
  if (workspaces.size > 0) await buildSideWorkspaces(altered, state, context);
  const changed = state.left.map((line) => ({
    ...line,
    why: state.causes.get(`${line.path}:${line.line}`) ?? line.why
  }));
  const isNamed = new Set(changed.map(({ path, line }) => `${path}:${line}`));
  const affected = state.notCompiled.filter(({ path, line }) => !isNamed.has(`${path}:${line}`));
  return {
    outcomes: state.outcomes,
    builds,
    unproven: state.unproven,
    notCompiled: toRanges([...changed, ...affected])
  };
}
async function buildSideWorkspaces(altered, state, context) {
  for (const [index, directory] of (await reachedSideWorkspaces(altered, context)).entries()) {
    const explain2 = (why) => {
      for (const { path, line } of state.left)
        if (path.startsWith(`${directory}/`)) state.causes.set(`${path}:${line}`, why);
    };
    if (index >= context.config.maxExtraRuns) {
      explain2("its workspace is one more than `max-extra-runs` allows");
      state.builds.push({
        command: `cargo check --manifest-path ${directory}/Cargo.toml`,
        state: "not-built",
        why: "`max-extra-runs` allows no more"
      });
      continue;
    }
    const command = commandLineOf([
      "cargo",
      "check",
      "--manifest-path",
      `${directory}/Cargo.toml`,
      "--workspace",
      "--all-targets"
    ]);
    context.options.progress.step(`the change can break another build: \`${command}\``);
    const run2 = await openSideWorkspace(directory, context).catch(onUserError(({ message }) => message));
    const attempt2 = typeof run2 === "string" ? null : await attemptBuild(run2, null, context, true);
    if (attempt2 && typeof run2 !== "string") await record2(attempt2, run2, { command }, `in ${directory}`, state, context);
    if (attempt2?.cause === null)
      state.left = state.left.filter(
        ({ path }) => attempt2.outcome.judged.length === 0 || !path.startsWith(`${directory}/`)
      );
    else explain2(`\`${command}\` could not be built: ${attempt2?.cause ?? run2}`);
  }
}

// src/cargo/workspace/book.ts
import { join as join45 } from "node:path";
var PAGES = ["warn-by-default", "deny-by-default", "allowed-by-default"];
var ENTITIES = { lt: "<", gt: ">", quot: '"', amp: "&", "#39": "'", "#x27": "'" };
function explanationsOf(lints, sysroot) {
  if (lints.length === 0) return {};
  const book = PAGES.map(
    (page) => readIfPresent(join45(sysroot, "share/doc/rust/html/rustc/lints/listing", `${page}.html`))
  );
  const sections = book.join("").split('<h2 id="');
  return Object.fromEntries(
    lints.flatMap((lint) => {
      const html = sections.find((section) => section.startsWith(`${lint.replaceAll("_", "-")}"`))?.split('<h3 id="explanation')[1];
      const paragraphs = (html?.match(/(?<=<p>).*?(?=<\/p>)/gs) ?? []).filter((text) => !text.endsWith(":")).map(
        (text) => text.replace(/<\/?code>/g, "`").replace(/<[^>]*>/g, "").replace(/&(#?\w+);/g, (whole, name) => ENTITIES[name] ?? whole).replace(/\s+/g, " ")
      );
      return paragraphs.length > 0 ? [[lint, paragraphs.join("\n")]] : [];
    })
  );
}

// src/compare/fingerprint.ts
function createFingerprinter(tree) {
  const hash = new Hash();
  const namesIn3 = memoize((path) => declarationNames(tree.lines(path) ?? []));
  const addPlace = (place) => {
    hash.add(namesIn3(place.path)(place.line));
    hash.addOpening(sourceUnder(tree.lines(place.path), place));
  };
  let file;
  return (diagnostic) => {
    const { lint, message, place, callSites } = diagnostic;
    const path = place?.path ?? "";
    if (path !== file?.path) {
      hash.add(path);
      file = { path, rest: `-${digitsOf(hash.finish())}`, seen: /* @__PURE__ */ new Map() };
    }
    hash.add(lint ?? "");
    if (hasStableMessage(lint)) hash.addWithoutDigits(message);
    if (place) addPlace(place);
    else hash.add(diagnostic.package ?? "");
    const call = callSites?.at(-1);
    if (call) addPlace(call);
    const likeness2 = hash.finish();
    const earlier = file.seen.get(likeness2) ?? 0;
    file.seen.set(likeness2, earlier + 1);
    return digitsOf(likeness2) + (earlier === 0 ? file.rest : `${file.rest}${earlier}`);
  };
}
var [SPACE, COMMA, ZERO, NINE, BRACE] = [32, 44, 48, 57, 123];
var END_OF_PART = 0;
var [LOW_SEED, HIGH_SEED] = [2166136261 | 0, 461845907];
var Hash = class {
  lanes = Int32Array.of(LOW_SEED, HIGH_SEED);
  add(text) {
    for (let index = 0; index < text.length; index++) this.mix(text.charCodeAt(index));
    this.mix(END_OF_PART);
  }
  addWithoutDigits(text) {
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit < ZERO || unit > NINE) this.mix(unit);
    }
    this.mix(END_OF_PART);
  }
  /** Adds the start of some code, without white space, commas or the block that the code opens. */
  addOpening(text) {
    for (let index = 0, taken = 0; index < text.length && taken < OPENING_CHARACTERS; index++) {
      const unit = text.charCodeAt(index);
      if (unit === BRACE && taken > 0) break;
      if (unit <= SPACE || unit === COMMA) continue;
      this.mix(unit);
      taken++;
    }
    this.mix(END_OF_PART);
  }
  /** Gives 48 bits, and starts the next hash. */
  finish() {
    const value = ((this.lanes[0] ?? 0) >>> 8) * 2 ** 24 + ((this.lanes[1] ?? 0) >>> 8);
    this.lanes[0] = LOW_SEED;
    this.lanes[1] = HIGH_SEED;
    return value;
  }
  mix(unit) {
    const low = Math.imul((this.lanes[0] ?? 0) ^ unit, 16777619);
    this.lanes[0] = low;
    this.lanes[1] = Math.imul((this.lanes[1] ?? 0) ^ low >>> 11, 2654435761);
  }
};
var TRIPLETS = Array.from({ length: 2 ** 12 }, (_, value) => value.toString(16).padStart(3, "0"));
function digitsOf(value) {
  const [high, low] = [Math.floor(value / 2 ** 24), value % 2 ** 24];
  return `${TRIPLETS[high >>> 12]}${TRIPLETS[high & 4095]}${TRIPLETS[low >>> 12]}${TRIPLETS[low & 4095]}`;
}

// src/check/findings.ts
var SNIPPET_CHARACTERS = 500;
function toFindings(judged, context) {
  return inOrder(judged, context, (source) => {
    const fingerprintOf = createFingerprinter(source);
    return (one) => toFinding(one, { fingerprint: fingerprintOf(one.leveled.diagnostic) });
  });
}
function toDigestFindings(judged, context) {
  const shown = judged.filter(({ counted }) => counted);
  const findings = inOrder(shown, context, () => (one) => toFinding(one, {}));
  for (const { leveled, counted, status } of judged) {
    const { diagnostic, level, compilerDenies } = leveled;
    if (!counted) findings.push({ lint: diagnostic.lint, level, counted, status, compilerDenies });
  }
  return findings;
}
function inOrder(judged, { repository: { tree }, change, toolchain }, converterFor) {
  const findings = [];
  const byFile = groupBy(judged, ({ leveled }) => leveled.diagnostic.place?.path ?? "");
  for (const path of [...byFile.keys()].sort()) {
    const source = withPassingLines(tree, path);
    const convert = converterFor(source);
    const isOldRust = once(() => isRustFile(path) && !supportsExpect(path, tree, toolchain));
    for (const one of byFile.get(path)?.sort((a, b) => compare2(a.leveled.diagnostic, b.leveled.diagnostic)) ?? []) {
      const finding = convert(one);
      addSource(finding, one.leveled.diagnostic, source);
      if (change) addHeadLines(finding, one.leveled.diagnostic, change);
      if (one.counted && isOldRust()) finding.predatesExpect = true;
      findings.push(finding);
    }
  }
  return findings;
}
function withPassingLines(tree, path) {
  const lines = once(() => tree.read(path)?.split("\n") ?? null);
  return { read: tree.read, lines: (other) => other === path ? lines() : tree.lines(other) };
}
function compare2(a, b) {
  return comparePlaces2(a.place, b.place) || compareText(a.lint ?? "", b.lint ?? "") || compareText(a.message, b.message) || compareText(a.callSites?.at(-1)?.path ?? "", b.callSites?.at(-1)?.path ?? "") || comparePlaces2(a.callSites?.at(-1), b.callSites?.at(-1)) || compareText(a.part, b.part);
}
function comparePlaces2(a, b) {
  return a && b ? a.line - b.line || a.column - b.column || a.endLine - b.endLine || a.endColumn - b.endColumn : 0;
}
function toFinding({ leveled, counted, status }, identity) {
  const { diagnostic } = leveled;
  const { place } = diagnostic;
  const finding = {
    lint: diagnostic.lint,
    level: leveled.level,
    message: diagnostic.message,
    path: place?.path ?? null,
    line: place?.line ?? null,
    column: place?.column ?? null,
    endLine: place?.endLine ?? null,
    endColumn: place?.endColumn ?? null,
    reason: leveled.reason ?? diagnostic.reason ?? null,
    source: leveled.source,
    counted,
    futureIncompatible: diagnostic.futureIncompatible ?? null,
    ...identity,
    part: diagnostic.part
  };
  if (status) finding.status = status;
  if (diagnostic.package) finding.package = diagnostic.package;
  if (diagnostic.callSites?.length) finding.callSites = diagnostic.callSites;
  if (diagnostic.notes?.length) finding.notes = diagnostic.notes;
  if (diagnostic.rendered) finding.rendered = diagnostic.rendered;
  if (diagnostic.docsUrl) finding.docsUrl = diagnostic.docsUrl;
  if (leveled.turnedOnBy) finding.turnedOnBy = leveled.turnedOnBy;
  if (leveled.cappedFrom) finding.cappedFrom = leveled.cappedFrom;
  if (leveled.compilerDenies) finding.compilerDenies = true;
  if (leveled.defaultLevel) finding.defaultLevel = leveled.defaultLevel;
  if (leveled.occursIn) finding.occursIn = leveled.occursIn;
  if (leveled.command) finding.command = leveled.command;
  return finding;
}
function addSource(finding, { place, suggestion: suggestion2, proposal }, tree) {
  const line = place && tree.lines(place.path)?.[place.line - 1];
  if (line)
    finding.snippet = line.length > SNIPPET_CHARACTERS ? line.slice(0, SNIPPET_CHARACTERS).replace(/[\ud800-\udbff]$/, "") : line;
  const fix = suggestion2 && toFix(suggestion2, tree);
  if (fix) finding.fix = suggestion2.isUnproven ? { ...fix, isUnproven: true } : fix;
  if (suggestion2) finding.edits = suggestion2.edits.map(({ place: place2, replacement }) => ({ ...place2, replacement }));
  if (suggestion2?.isUnsafe) finding.unsafeFix = true;
  const proposed = proposal && toFix(proposal, tree);
  if (proposed) finding.proposal = proposed;
}
function addHeadLines(finding, { place, callSites }, change) {
  if (place) {
    const line = change.headLine(place.path, place.line);
    const endLine = change.headLine(place.path, place.endLine) ?? line;
    if (line === null || endLine === null) finding.head = null;
    else if (line !== place.line || endLine !== place.endLine) finding.head = { line, endLine };
  }
  if (callSites?.length) {
    finding.callSites = callSites.map((site) => {
      const headLine = change.headLine(site.path, site.line);
      return headLine === site.line ? site : { ...site, headLine };
    });
  }
  const { fix } = finding;
  if (fix) {
    const start2 = change.headLine(fix.path, fix.line);
    const isIntact = start2 !== null && fix.before.every((_, index) => change.headLine(fix.path, fix.line + index) === start2 + index);
    if (!isIntact) fix.headLine = null;
    else if (start2 !== fix.line) fix.headLine = start2;
  }
}

// src/check/to-report.ts
function toReport(checked) {
  const { context, outcomes } = checked;
  const resultsOf = (some) => ({
    ...joinResults(some.map(withoutFindings)),
    findings: toFindings(judgedIn(some), context)
  });
  const runs = outcomes.flatMap(
    (outcome) => outcome.run === void 0 ? [] : { ...emptyReport(outcome.run), ...resultsOf([outcome]) }
  );
  const merged2 = runs.length > 0 ? [mergeReports(runs, { name: "", expected: runs.length })] : [];
  const results = joinResults([...merged2, resultsOf(outcomes.filter(({ run: run2 }) => run2 === void 0))]);
  const report = { ...reportWithout(checked, results), findings: results.findings };
  return { ...report, verdict: verdictOf(report) };
}
function toDigest(checked) {
  const { context, outcomes } = checked;
  if (outcomes.some(({ run: run2 }) => run2 !== void 0)) return toReport(checked);
  const digest = {
    ...reportWithout(checked, joinResults(outcomes.map(withoutFindings))),
    findings: toDigestFindings(judgedIn(outcomes), context)
  };
  return { ...digest, verdict: verdictOf(digest) };
}
function headingOf2(context, outcomes) {
  const { options, repository, change, config, policy, filterMode, toolchain } = context;
  const policies = [policy, ...outcomes.map((outcome) => outcome.policy)];
  return {
    toolchain,
    commits: commitsOf(options, repository, change),
    policy: {
      filterMode,
      denyWarnings: policies.some(({ denyWarnings }) => denyWarnings !== null),
      capLints: policies.find(({ capLints }) => capLints !== null)?.capLints ?? null,
      configPath: config.path,
      ...context.cargoRuns.some(({ setup }) => setup.project.rustdoc !== "only") && {
        uncompiled: context.uncompiled
      }
    },
    audit: outcomes.flatMap(({ audit }) => audit ?? []),
    breakingChanges: policy.breakingChanges,
    tracking: config.tracking
  };
}
function commitsOf({ base }, { commit }, change) {
  return {
    checkout: commit,
    head: base.kind === "pull-request" || base.kind === "kept" ? base.head : commit,
    base: change?.base ?? null
  };
}
function reportWithout({ context, notices, outcomes, notCompiled, builds, stock }, results) {
  const upcoming = [
    ...judgedIn(outcomes).flatMap(
      ({ leveled: { diagnostic } }) => diagnostic.futureIncompatible && diagnostic.lint || []
    ),
    ...results.hidden.map(({ lint }) => lint)
  ];
  const { sysroot } = context.cargoRuns[0]?.setup.project.toolchain ?? {};
  const explanations = sysroot ? explanationsOf([...new Set(upcoming)], sysroot) : {};
  const announcedBreaks = outcomes.flatMap(({ announced = [] }) => announced).map(({ package: name2 = "", lint, message }) => ({ package: name2, lint: lint ?? "", message }));
  const cargoCommands = [...new Set(outcomes.flatMap(({ plainCommand }) => plainCommand ?? []))];
  const { name, probeLints = [] } = context.options;
  const distinct = new Map([...notices, ...results.notices].map((notice) => [notice.message, notice]));
  return {
    ...emptyReport(name),
    ...headingOf2(context, outcomes),
    ...results,
    notCompiled,
    ...builds.length > 0 && { builds },
    ...Object.keys(explanations).length > 0 && { explanations },
    ...announcedBreaks.length > 0 && { announcedBreaks },
    ...cargoCommands.length > 0 && { cargoCommands },
    ...stock && { stock },
    notices: [...distinct.values()],
    // What a directive hides of another tool's lint is always seen, so those lints need no `force-warn` pass.
    probed: [.../* @__PURE__ */ new Set([...results.probed, ...probeLints.filter((lint) => !isCompilerLint(lint))])]
  };
}
function withoutFindings({ fixed, dependencies, parts, problems, notices, hidden, probed }) {
  const byLint = groupBy(
    fixed.flatMap(({ diagnostic }) => diagnostic.lint ?? []),
    (lint) => lint
  );
  const mended = [...byLint].sort().map(([lint, { length }]) => ({ lint, count: length }));
  return { findings: [], dependencies, parts, problems, notices, mended, hidden, probed };
}
function judgedIn(outcomes) {
  return [].concat(...outcomes.map(({ judged }) => judged));
}

// src/check/unused-allows.ts
async function withoutNeededAllows(outcomes, context) {
  const suspects = outcomes.flatMap(
    ({ judged }) => judged.filter(({ leveled }) => leveled.diagnostic.lint === UNUSED_ALLOW)
  );
  if (suspects.length === 0) return outcomes;
  const { options, config, repository } = context;
  const used = new Set(outcomes.flatMap(({ usedAllows = [] }) => usedAllows));
  const hasAllRuns = !options.isLiveCall && chosenEntries(config, options).runs.length >= config.runs.length;
  const unsure = new Set(
    outcomes.flatMap(({ parts }) => parts.flatMap(({ id, state }) => state === "linted" ? [] : id))
  );
  const files = (await repository.listFiles()).filter(isRustFile);
  const unseenIn = memoize((path) => leftOutByAll([asAdded(path, repository.tree)], context));
  const { conditionalIn } = readMacroWords(repository.tree, files);
  async function mayLack(path, part) {
    const isIn = ({ line }) => !part || part.line <= line && line <= part.endLine;
    return conditionalIn(path).some(({ covers }) => isIn(covers)) || (await unseenIn(path)).some(isIn);
  }
  async function isWhollyCompiled(place) {
    const covers = attributeNamedAt(place, context)?.attribute.covers;
    if (!covers || await mayLack(place.path, covers)) return false;
    const isCovered = ({ steps: [first] }) => {
      const { line, column } = placeIn(
        rustFileAt(repository.tree, place.path),
        place.path,
        first.declaration
      );
      return contains(covers, line, column);
    };
    const below = routesBelow(place.path, repository.tree).filter(isCovered);
    return !(await Promise.all(below.map(({ path }) => mayLack(path)))).includes(true);
  }
  function mayDiffer(place) {
    const found = attributeNamedAt(place, context);
    return context.cargoRuns.some(({ setup: { project } }) => {
      const sites = sitesOf(project.workspace.root);
      const member = sites.waysTo(place.path)[0]?.member;
      const conditional2 = member ? sites.filesOf(member).filter((path) => sites.isConditional(path, member)) : [];
      if (!member || !found || conditional2.length === 0) return false;
      if (/^(unused(_imports|_macro\w+|_extern_crates)?|dead_code|unreachable_pub|warnings)$/.test(found.named.name) || standardLibraryGates(member, sites).length > 0)
        return true;
      const file = rustFileAt(repository.tree, place.path);
      const { line, column, endLine, endColumn } = found.attribute.covers;
      const span = { start: file.source().offsetOf(line, column), end: file.source().offsetOf(endLine, endColumn) };
      const gated = gatedNames(member, sites);
      const around2 = file.items.find((item) => item.keyword === "fn" && item.head <= span.start && span.end <= item.end) ?? span;
      const hasCondition = within(file.regions, { start: Math.min(around2.start, span.start), end: around2.end }).some(
        ({ kind }) => kind === "cfg"
      );
      return hasCondition || within(file.modules, span).length > 0 || wordsIn(file, span).some((word) => gated.has(word));
    });
  }
  const sitesOf = memoize((root) => {
    const { project } = context.cargoRuns.find(({ setup }) => setup.project.workspace.root === root).setup;
    return openSites(project, repository.tree, files);
  });
  const needed = /* @__PURE__ */ new Set();
  for (const suspect of suspects) {
    const { place, part } = suspect.leveled.diagnostic;
    const isProved = place && hasAllRuns && !unsure.has(part) && !unsure.has("cargo") && !used.has(placeKey(place)) && !mayDiffer(place) && await isWhollyCompiled(place);
    if (!isProved) needed.add(suspect);
  }
  return outcomes.map((outcome) => ({ ...outcome, judged: outcome.judged.filter((each) => !needed.has(each)) }));
}

// src/check/without-switches.ts
import { join as join46 } from "node:path";
var SETTINGS_OR_PROSE = /\.(ya?ml|toml|md)$|^\.github\/|(^|\/)\.cargo\//;
var WAYS_OUT = "fix it, or allow this one lint on the smallest item, with a reason; or make the loosening in a pull request of its own, which passes and is listed";
async function withHiddenBySwitches(outcomes, switches2, context, check2) {
  const named = switches2.names.slice(0, 5).join(", ") + (switches2.names.length > 5 ? " and more" : "");
  context.options.progress.step(`the change switches linting off, so it is linted once more without ${named}`);
  const { report, checked } = await checkWithout(switches2, context, check2);
  const hasCode = context.change?.files.some(({ newPath }) => newPath && !SETTINGS_OR_PROSE.test(newPath));
  const isKnown2 = outcomes.some(({ problems: problems2 }) => problems2.length > 0);
  const problems = hasCode && !isKnown2 ? report.problems.map((problem) => `without ${named}, which this change brings: ${problem}`) : [];
  const keyOf6 = ({ diagnostic: { lint, message: message2, place, callSites } }) => JSON.stringify([
    lint,
    message2,
    place?.path,
    place?.line,
    switches2.texts.has(place?.path ?? "") && place?.line === 1 ? 0 : place?.column,
    callSites
  ]);
  const counted = new Map(
    outcomes.flatMap(({ judged }) => judged).flatMap(({ leveled, counted: counts2 }) => counts2 ? [[keyOf6(leveled), leveled.level]] : [])
  );
  const isHidden = ({ leveled, counted: counts2 }) => {
    const { place } = leveled.diagnostic;
    const isOurs2 = switches2.rewritten.some(
      ({ path, line, endLine }) => path === place?.path && line <= place.line && place.line <= endLine
    );
    return counts2 && !isOurs2 && rank(leveled.level) > rank(counted.get(keyOf6(leveled)) ?? "allow");
  };
  const notes = [
    { kind: "note", message: `this change switches linting off by ${named}, and cannot use that for its own code` },
    { kind: "help", message: WAYS_OUT }
  ];
  const hidden = new Map(
    (checked?.outcomes ?? []).flatMap(({ judged }) => judged.filter(isHidden)).map((each) => {
      const diagnostic = { ...each.leveled.diagnostic, notes: [...notes, ...each.leveled.diagnostic.notes ?? []] };
      return [keyOf6(each.leveled), { ...each, leveled: { ...each.leveled, diagnostic } }];
    })
  );
  const message = `this change switches linting off by ${named}, together with code that needs it. For each such finding, ${WAYS_OUT}`;
  return [
    ...outcomes.map((outcome) => ({
      ...outcome,
      judged: outcome.judged.filter(({ leveled }) => !hidden.has(keyOf6(leveled)))
    })),
    {
      ...emptyOutcome(context.policy),
      judged: [...hidden.values()],
      problems,
      notices: hidden.size > 0 ? [{ message, prominent: true }] : []
    }
  ];
}
async function checkWithout({ texts, options: restored, env }, { options, repository }, check2) {
  let asked = {
    ...options,
    ...restored,
    complete: false,
    occasion: void 0,
    replay: true,
    repeatedBuilds: []
  };
  if (texts.size > 0) {
    const copy = await copyOfWorkTree(repository.root);
    for (const [path, text] of texts) {
      writeAtomically(join46(copy.root, path), text);
    }
    asked = {
      ...await inCopy(asked, copy),
      copy: { root: copy.root, original: options.copy?.original ?? copy.original }
    };
  }
  const own = { ...process.env };
  Object.assign(process.env, env);
  try {
    return await check2(asked);
  } finally {
    for (const name of Object.keys(env)) {
      if (own[name] === void 0) delete process.env[name];
      else process.env[name] = own[name];
    }
  }
}

// src/check/check.ts
async function check(options) {
  let report = await runCheck(options, toReport);
  for (const ref of options.otherParents ?? []) {
    if (!report.findings.some(({ counted }) => counted)) break;
    const other = await runCheck({ ...options, base: { kind: "local", ref } }, toReport);
    const isNew = new Set(other.findings.flatMap(({ counted, fingerprint }) => counted ? fingerprint : []));
    const findings = report.findings.map(
      (finding) => other.problems.length > 0 || finding.level === "error" || !finding.counted || isNew.has(finding.fingerprint) ? finding : { ...finding, counted: false, status: "existing" }
    );
    report = { ...report, findings, verdict: verdictOf({ ...report, findings }) };
  }
  return report;
}
function checkForTerminal(options) {
  return options.otherParents?.length ? check(options) : runCheck(options, toDigest);
}
async function checkInDetail(options) {
  const result = await runCheck(options, (checked) => ({ report: toReport(checked), checked }));
  return "checked" in result ? result : { report: result, checked: null };
}
async function runCheck(options, present) {
  let stopped = emptyReport(options.name);
  try {
    const repository = await openRepository(options.directory, options.copy);
    stopped = { ...stopped, commits: commitsOf(options, repository, null) };
    const context = await openContext(options, repository);
    stopped = { ...stopped, ...headingOf2(context, []) };
    const notices = [...context.notices, ...checkPolicyNames(context.policy, context.registry)];
    const { outcomes: linted, notCompiled, builds, unproven } = await checkCargoRuns(context);
    for (const tool of context.tools) linted.push(await checkTool(tool, context));
    const outcomes = options.onlyInputs || options.restored || options.isLiveCall ? linted : await withAudit(linted, notCompiled, context);
    const stock = context.keepsDashboard && !options.isLiveCall ? await collectDashboardData(outcomes, context) : void 0;
    return present({ context, notices, outcomes, notCompiled, builds, unproven, stock });
  } catch (error) {
    const known4 = asUserError(error);
    if (known4 === null) throw error;
    return { ...stopped, verdict: "error", problems: [known4.message] };
  }
}
async function checkCargoRuns(context) {
  const usual = context.unopened.map(({ entry, policy, problem }) => failedRun(entry, policy, problem));
  for (const run2 of context.cargoRuns) {
    const { entry, policy } = run2;
    const outcome = checkCargoRun(run2, context);
    usual.push(
      await (entry === void 0 ? outcome : outcome.catch(onUserError(({ message }) => failedRun(entry, policy, message))))
    );
  }
  const { edits } = context.options.fixScope ?? {};
  const extra = edits ? { ...await makeExtraBuilds(usual, await withEditsAsChange(context, edits)), notCompiled: [] } : await makeExtraBuilds(usual, context);
  return { ...extra, outcomes: await withoutNeededAllows([...usual, ...extra.outcomes], context) };
}
async function withAudit(given, notCompiled, context) {
  const audit = await auditChange(
    context,
    context.cargoRuns.map(({ setup }) => setup.project)
  );
  const outcomes = audit.switches && !context.options.fixScope?.edits ? await withHiddenBySwitches(given, audit.switches, context, checkInDetail) : given;
  const early = await earlyHardErrors(context);
  const bases = [];
  for (const { base } of early.length > 0 ? outcomes : []) if (base) bases.push(await base());
  const affected = {
    head: early.length > 0 ? outcomes.flatMap(({ judged }) => judged.map(({ leveled }) => leveled)) : [],
    base: bases.flatMap(({ findings }) => findings)
  };
  const breaking = await auditBreakingChanges(early, affected, context);
  const own = {
    ...emptyOutcome(context.policy),
    judged: judgeByCause(
      [...audit.findings, ...breaking.findings, ...await whatIsUnknown(outcomes, notCompiled, context)],
      context
    ),
    audit: audit.entries,
    parts: [{ id: BUILTIN_PART, state: "linted" }],
    notices: [...audit.notices, ...bases.flatMap(uncountedPlaces), ...breaking.notices]
  };
  return [...outcomes, own];
}
function uncountedPlaces({ failure }) {
  return failure ? [{ message: `the places that this change fixes are not counted as affected: ${failure}` }] : [];
}
function failedRun(run2, policy, problem) {
  return { ...emptyOutcome(policy), run: run2, parts: [{ id: "cargo", state: "failed" }], problems: [problem] };
}

// src/report/render/json.ts
var FINDINGS_PER_PIECE = 100;
function renderJson(value) {
  return `${safeJson(value)}
`;
}
function* renderReportJson({ version, verdict, findings, ...rest }) {
  yield `${safeJson({ version, verdict }).slice(0, -1)},"findings":[`;
  for (let start2 = 0; start2 < findings.length; start2 += FINDINGS_PER_PIECE) {
    yield (start2 > 0 ? "," : "") + safeJson(findings.slice(start2, start2 + FINDINGS_PER_PIECE)).slice(1, -1);
  }
  yield `],${renderJson(rest).slice(1)}`;
}
function safeJson(value) {
  return JSON.stringify(value).replace(/#(?=#\[)|[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g, jsonEscape);
}

// src/report/render/links.ts
var MAX_URL_LENGTH = 2e3;
var MAX_PATH_LENGTH = 4096;
var MAX_LABEL_LENGTH = 300;
function dependencyKey(name) {
  return `dependency:${name}`;
}
function link(label, url) {
  const address = webAddress(url);
  return address === null || label.includes("``") ? label : `[${label}](${address})`;
}
function webAddress(url) {
  if (!url || url.length > MAX_URL_LENGTH || !URL.canParse(url)) return null;
  const { protocol, username, password, hostname, origin, pathname, search, hash } = new URL(url);
  if (!/^https?:$/.test(protocol) || username || password || !/^([\w.-]+|\[[\da-f:]+\])$/.test(hostname)) return null;
  const encode2 = (part) => part.replace(/[^\w.~:/?&=+,%-]|%(?![\da-f]{2})/gi, percentEncoded);
  const address = origin + encode2(pathname + search) + (hash && `#${encode2(hash.slice(1))}`);
  return address.length > MAX_URL_LENGTH ? null : address;
}
function placeLink(links, path, line, url) {
  const label = shorten(path, MAX_LABEL_LENGTH) + (line ? `:${line}` : "");
  return link(code(label), url ?? (links && permalink(links, path, line)));
}
function findingLink(links, finding) {
  if (finding.path === null) return null;
  if (!links?.head || finding.head === null) return placeLink(links, finding.path, finding.line);
  return placeLink({ ...links, commit: links.head }, finding.path, finding.head?.line ?? finding.line);
}
function permalink(links, path, line) {
  const encoded = encodePath(path);
  if (encoded === null) return null;
  const plain = line && /\.(md|markdown|rst|adoc)$/i.test(path) ? "?plain=1" : "";
  return `${links.serverUrl}/${links.repository}/blob/${links.commit}/${encoded}${plain}${line ? `#L${line}` : ""}`;
}
function encodePath(path) {
  if (path.length > MAX_PATH_LENGTH || /#[^/]+:/.test(path)) return null;
  const segments = path.split("/");
  if (segments.some((segment) => /^\.{0,2}$/.test(segment))) return null;
  return segments.map((segment) => segment.replace(/[^\w.~-]/gu, percentEncoded)).join("/");
}
function upstreamLink(url) {
  const address = webAddress(url);
  const issue = address && /^https:\/\/github\.com\/([\w.-]+\/[\w.-]+)\/(?:issues|pull)\/(\d+)/.exec(address);
  if (!issue) return link("the upstream issue", address);
  return link(code(`${issue[1]}#${issue[2]}`), address.replace("//", "//redirect."));
}
function docsUrlOf2(finding) {
  const given = webAddress(finding.docsUrl);
  if (given !== null) return given;
  const [, tool, name] = /^(?:(clippy|rustdoc)::)?(\w{1,100})$/.exec(finding.lint ?? "") ?? [];
  if (name === void 0) return null;
  if (tool === "clippy") return `https://rust-lang.github.io/rust-clippy/master/index.html#${name}`;
  if (tool === "rustdoc") return `https://doc.rust-lang.org/rustdoc/lints.html#${name}`;
  if (/^E\d{4}$/.test(name)) return `https://doc.rust-lang.org/error_codes/${name}.html`;
  const warnsByDefault = finding.source?.kind === "default" && (finding.cappedFrom ?? finding.level) === "warn";
  const level = name === "unsafe_op_in_unsafe_fn" ? "allow" : finding.defaultLevel ?? (warnsByDefault && "warn");
  if (!level) return `https://doc.rust-lang.org/rustc/?search=${name}`;
  const page = level === "allow" ? "allowed" : level;
  return `https://doc.rust-lang.org/rustc/lints/listing/${page}-by-default.html#${name.replaceAll("_", "-")}`;
}
function percentEncoded(character) {
  return Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&");
}
var DASHBOARD_KEY = ":dashboard";

// src/report/render/sarif.ts
var MAX_RESULTS = 25e3;
var MAX_RULE_ID = 255;
var MAX_DESCRIPTION = 1024;
var MAX_RELATED = 100;
var MAX_MESSAGE = 4096;
function renderSarif(report) {
  const hasFile = (finding) => finding.path !== null && encodePath(finding.path) !== null;
  const placed2 = report.findings.filter(hasFile);
  const kept = placed2.length > MAX_RESULTS ? placed2.toSorted(byImportance).slice(0, MAX_RESULTS) : placed2;
  const examples = /* @__PURE__ */ new Map();
  for (const finding of kept) {
    const id = ruleIdOf(finding);
    if (!examples.get(id)?.push(finding)) examples.set(id, [finding]);
  }
  const ruleIndexes = new Map([...examples.keys()].map((id, index) => [id, index]));
  const leftOut = placed2.length - kept.length;
  const unlinted = report.parts.filter(({ state }) => state !== "linted");
  const notifications = [
    ...report.problems.map((problem) => notification("error", problem)),
    ...unlinted.map(
      ({ id, state }) => state === "failed" ? notification("error", `${id} was not linted to the end, so its results may be missing`) : notification("warning", `${id} was linted only where the change touched it`)
    ),
    ...report.findings.filter((finding) => !hasFile(finding)).map((finding) => notification(levelOf(finding), `${nameOf(finding)}: ${finding.message}`)),
    ...report.notices.map(({ message, prominent }) => notification(prominent ? "warning" : "note", message)),
    ...leftOut > 0 ? [notification("warning", `${plural(leftOut, "result")} left out: code scanning takes no more`)] : []
  ];
  const run2 = {
    tool: {
      driver: {
        name: "lintgate",
        version: report.lintgateVersion,
        rules: [...examples].map(([id, findings]) => ruleOf2(id, findings))
      }
    },
    columnKind: "unicodeCodePoints",
    invocations: [
      {
        executionSuccessful: report.problems.length === 0 && report.verdict !== "error" && unlinted.every(({ state }) => state !== "failed"),
        toolExecutionNotifications: notifications
      }
    ],
    results: kept.map((finding) => resultOf2(finding, ruleIndexes.get(ruleIdOf(finding)))),
    properties: { verdict: report.verdict }
  };
  return renderJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run2] });
}
function ruleOf2(id, findings) {
  const [first] = findings;
  const docsUrl = docsUrlOf2(first);
  const reason = findings.every((finding) => finding.reason === first.reason) ? first.reason : null;
  const description = shorten(reason?.trim() || id, MAX_DESCRIPTION / 2);
  return {
    id,
    name: id,
    shortDescription: { text: plainMessage(id) },
    fullDescription: { text: plainMessage(description) },
    helpUri: docsUrl ?? void 0,
    help: {
      text: plainMessage(docsUrl ? `${description}
${docsUrl}` : description),
      markdown: withLiteralBraces(
        [link(code(id), docsUrl), reason && escapeMarkdown(description)].filter(Boolean).join(": ")
      )
    },
    defaultConfiguration: { level: findings.every(({ level }) => isFailing(level)) ? "error" : "warning" },
    properties: { tags: first.futureIncompatible ? ["future-incompatible"] : [] }
  };
}
function resultOf2(finding, ruleIndex) {
  const origin = levelOrigin(finding);
  const lines = [
    shorten(finding.message, MAX_MESSAGE),
    finding.reason && `Reason: ${shorten(finding.reason, MAX_DESCRIPTION)}`,
    origin && `Level: ${shorten(origin, MAX_DESCRIPTION)}`,
    finding.futureIncompatible && finding.level !== "error" && `Note: ${FUTURE_INCOMPATIBLE}`,
    occurrence(finding)?.replace(/^/, "Note: ")
  ];
  const related = [
    { ...finding.source, label: "the level is set here" },
    ...(finding.callSites ?? []).map((place) => ({ ...place, label: "in this macro call" })),
    ...(finding.notes ?? []).map(({ place, message }) => ({ ...place, label: message }))
  ].filter(({ path }) => path !== void 0 && encodePath(path) !== null);
  return {
    ruleId: ruleIdOf(finding),
    ruleIndex,
    level: levelOf(finding),
    message: { text: plainMessage(lines.filter(Boolean).join("\n")) },
    locations: [{ physicalLocation: physicalLocation(finding.path ?? "", finding) }],
    relatedLocations: related.slice(0, MAX_RELATED).map((place, index) => ({
      id: index + 1,
      physicalLocation: physicalLocation(place.path ?? "", place),
      message: { text: plainMessage(shorten(place.label, MAX_DESCRIPTION)) }
    })),
    partialFingerprints: { "lintgate/v1": finding.fingerprint },
    baselineState: finding.status && { new: "new", existing: "unchanged", "not-compared": void 0 }[finding.status],
    fixes: finding.fix && encodePath(finding.fix.path) !== null ? [fixOf4(finding.fix)] : void 0,
    properties: { level: finding.level, counted: counts(finding) }
  };
}
function fixOf4({ message, path, line, before, after }) {
  const last2 = before.at(-1);
  const isWholeLines = last2 === void 0 || after.length === 0;
  const end = isWholeLines ? { endLine: line + before.length, endColumn: 1 } : { endLine: line + before.length - 1, endColumn: [...last2].length + 1 };
  const text = isWholeLines ? after.map((added) => `${added}
`).join("") : after.join("\n");
  const replacement = { deletedRegion: { startLine: line, startColumn: 1, ...end }, insertedContent: { text } };
  return {
    description: { text: plainMessage(shorten(message, MAX_DESCRIPTION)) },
    artifactChanges: [{ artifactLocation: artifactLocation(path), replacements: [replacement] }]
  };
}
function physicalLocation(path, { line, column, endLine, endColumn }) {
  const startLine = line ?? 1;
  const hasEnd = endLine != null && (endLine > startLine || endLine === startLine && (endColumn ?? 0) >= (column ?? 1));
  const end = hasEnd ? { endLine, endColumn: endColumn ?? void 0 } : {};
  return { artifactLocation: artifactLocation(path), region: { startLine, startColumn: column ?? void 0, ...end } };
}
function artifactLocation(path) {
  return { uri: encodePath(path), uriBaseId: "%SRCROOT%" };
}
function notification(level, text) {
  return { level, message: { text: plainMessage(shorten(text, MAX_MESSAGE)) } };
}
function plainMessage(text) {
  const linkless = printable(text).replace(/\]\(/g, "]\u2060(");
  return withLiteralBraces(linkless).trim() || "(no message)";
}
function withLiteralBraces(text) {
  return text.replace(/[{}]/g, "$&$&");
}
function ruleIdOf(finding) {
  return shorten(oneLine(nameOf(finding)), MAX_RULE_ID).trim() || "error";
}
function levelOf({ level }) {
  return isFailing(level) ? "error" : "warning";
}
function byImportance(a, b) {
  const weight = (finding) => Number(failsTheCheck(finding)) + Number(finding.counted);
  return weight(b) - weight(a) || rank(b.level) - rank(a.level);
}

// src/report/render/advice.ts
var MOST_CARGO_COMMANDS = 3;
function whatToDo(report, links, hasResolved = false) {
  const fix = report.fixed === void 0 ? fixAdvice(report) : null;
  const advice = [...adviceFor(report, fix), ...hasResolved ? [RESOLVED] : []];
  const items = advice.map((each) => `- ${escapeMarkdown(`${capitalized(each)}.`)}`);
  if (report.verdict !== "fail") return items;
  const block = (lines) => fence(lines.map((line) => shorten(oneLine(line), 2e3)).join("\n"), "sh").replace(/^/gm, "  ");
  const { arguments: args, repetition: { variables = {}, exec } = {}, cargoCommands = [] } = report;
  if (args) {
    const words = [
      ...links?.program ?? ["lintgate"],
      ...exec ? ["exec", ...args, "--", ...exec] : ["check", ...args]
    ];
    const fixing = fix && !exec ? " With `fix` in place of `check`, it applies the fixes." : "";
    items.push(`- This command repeats the check in your clone.${fixing}
${block([shellLineOf(words, variables)])}`);
  }
  if (cargoCommands.length > 0) {
    const old = report.findings.some((finding) => !counts(finding)) ? ", among the old ones" : "";
    items.push(`- Cargo alone shows the same findings${old}.
${block(cargoCommands.slice(0, MOST_CARGO_COMMANDS))}`);
  }
  return items;
}
var RESOLVED = "resolving a thread does not clear its finding: only a fix or an exception in the code does";

// src/report/render/budget.ts
var MAX_BODY_LENGTH = 6e4;
var FAIR_SHARE = 5;
var FRAME_LENGTH = 140;
var LAST_LINE_LENGTH = 50;
function renderWithin(room, shown, byPriority) {
  if (room < LAST_LINE_LENGTH) return "";
  const fitted = fitSections(byPriority, room - LAST_LINE_LENGTH);
  const blocks = shown.flatMap((section) => fitted.get(section) ?? []);
  const missing = shown.filter(({ count }) => count > 0).length - blocks.length;
  if (missing > 0) blocks.push(`${plural(missing, "more section")} did not fit here.`);
  return blocks.map((block) => `

${block}`).join("");
}
function fitSections(byPriority, room) {
  const taken = /* @__PURE__ */ new Map();
  let left = room;
  const take2 = (section, lines, limit) => {
    while (lines.length < Math.min(limit, section.count, section.max ?? limit)) {
      const line = section.line(lines.length);
      if (line.length >= left) return;
      left -= line.length + 1;
      lines.push(line);
    }
  };
  for (const section of byPriority) {
    const frame = FRAME_LENGTH + section.title.length + (section.header?.length ?? 0);
    if (section.count === 0 || frame > left) continue;
    left -= frame;
    const lines = [];
    taken.set(section, lines);
    take2(section, lines, FAIR_SHARE);
  }
  for (const [section, lines] of taken) take2(section, lines, Number.POSITIVE_INFINITY);
  return new Map([...taken].map(([section, lines]) => [section, renderSection(section, lines)]));
}
function renderSection({ title, count, header, open, openLength = Number.POSITIVE_INFINITY }, lines) {
  const leftOut = count > lines.length ? `${numeral(count - lines.length)} more not listed here.` : "";
  const paragraphs = (...parts) => parts.filter(Boolean).join("\n\n");
  const list = (some) => (header && some.length > 0 ? [header, ...some] : some).join("\n");
  if (open === 0) return fold(title, paragraphs(list(lines), leftOut));
  let shown = lines.length > Math.max(open * 1.5, open + 2) ? open : lines.length;
  while (shown > 1 && lines.slice(0, shown).join("").length > openLength) shown--;
  const rest = lines.slice(shown);
  const folded = rest.length > 0 ? fold(`${numeral(rest.length)} more`, list(rest)) : "";
  return paragraphs(header && shown > 0 ? "" : `**${title}**`, list(lines.slice(0, shown)), folded, leftOut);
}

// src/report/render/markdown.ts
var MAX_PROSE = 600;
function prose2(text) {
  return escapeMarkdown(shorten(text, MAX_PROSE));
}
function exceedsProse(text) {
  return text.length > MAX_PROSE || text.trim().includes("\n");
}
function hasMoreToSay({ rendered, notes, message }) {
  return Boolean(rendered || notes?.length) || exceedsProse(message);
}
function iconOf(finding) {
  return isFailing(finding.level) ? "\u274C" : "\u26A0\uFE0F";
}
function lintLink(finding) {
  return finding.lint === null ? null : link(code(shorten(finding.lint, 100)), docsUrlOf2(finding));
}
function linkedOrigin(finding, links) {
  return levelOrigin(finding, escapeMarkdown, (path, line, url) => placeLink(links, path, line, url));
}

// src/report/render/summary.ts
var ICONS = { pass: "\u2705", fail: "\u274C", error: "\u2757" };
var OPEN_LINES = 10;
var OPEN_LENGTH = 1400;
var MAX_UNCOUNTED_LISTED = 12;
var MAX_LINTS_LISTED = 40;
var MAX_FULL_TEXTS = 5;
var MAX_FULL_TEXT_LENGTH = 3e3;
function renderSummary(report, { links, onLines, maxLength, hasResolved }) {
  const counted = countedByLevel(report);
  const unplaced = counted.filter(({ fingerprint }) => !onLines.has(fingerprint));
  const hasComments = unplaced.length < counted.length;
  const showsOld = report.verdict !== "pass" || report.commits.base === null || report.stock !== void 0;
  const { existing, notCompared: notCompared2, outside } = uncounted(showsOld ? report : { findings: [] });
  const findings = (title, list) => {
    const formatting = unformattedNote(list);
    const items = [...formatting ? [formatting] : [], ...list.filter((finding) => !isUnformatted(finding))];
    const section = listing(
      `${title} (${numeral(items.length)})`,
      items,
      (item) => typeof item === "string" ? `${iconOf(list[0])} ${escapeMarkdown(capitalized(item))}` : findingLine(item, links, onLines.has(item.fingerprint))
    );
    return { ...section, openLength: OPEN_LENGTH };
  };
  const background = (title, list) => ({
    ...listing(`${title} (${numeral(list.length)})`, list, (finding) => backgroundLine(finding, links)),
    open: 0,
    max: MAX_UNCOUNTED_LISTED
  });
  const problems = listing("What went wrong", report.problems, prose2);
  const cautions = listing("Take note", cautionsOf(report), prose2);
  const errors = findings("Errors", counted.filter(failsTheCheck));
  const warnings = findings(
    "Warnings",
    counted.filter((finding) => !failsTheCheck(finding))
  );
  const audit = listing("This change loosens the policy", report.audit, (entry) => auditLine(entry, links));
  const dependencies = listing(
    "Dependencies that will stop compiling",
    report.dependencies,
    (dependency) => dependencyLine(dependency, links)
  );
  const details = fullTexts(report.problems, unplaced);
  const table = lintTable(
    showsOld ? report : { ...report, findings: counted, mended: counted.length > 0 ? report.mended : [] },
    counted
  );
  const steps = whatToDo(report, links, hasResolved);
  const advice = {
    title: "What to do",
    count: steps.length,
    line: (index) => steps[index] ?? "",
    open: steps.length
  };
  const notes = listing("Notes", notesOf(report, links), (note) => note);
  const rest = [
    listing(
      "Announced breaking changes, for the changelog",
      report.announcedBreaks ?? [],
      (each) => `${code(shorten(each.package, 100))}: ${prose2(each.message)}`
    ),
    listing(
      "Not compiled",
      notCompiledNotes(report),
      ({ path, line, text }) => `${placeLink(links, path, line)} ${prose2(text)}`
    ),
    { ...listing("Builds", report.builds?.length === 1 ? [] : report.builds ?? [], buildLine), open: 0 },
    background("Not compared with the base", notCompared2),
    background("Existing findings, not counted", existing),
    background("Findings outside the change, not counted", outside)
  ];
  const heading = `### ${ICONS[report.verdict]} lintgate ${verdictPhrase(report)}`;
  const unknown = prose2(unknownPhrase(report));
  let opening = shorten(heading, maxLength) + (heading.length + unknown.length < maxLength / 2 ? unknown : "");
  const dashboard = links?.issues.get(DASHBOARD_KEY);
  for (const paragraph of [
    ...report.notices.flatMap(({ isCause, message }) => isCause ? `**${prose2(capitalized(message))}.**` : []).slice(0, 3),
    whyOf(report, counted, hasComments),
    dashboard && `See ${link("the dashboard", dashboard)}.`
  ]) {
    if (paragraph && opening.length + paragraph.length < maxLength / 2) opening += `

${paragraph}`;
  }
  const footer = `

${footerOf(report)}
`;
  const closing = footer.length < (maxLength - opening.length) / 4 ? footer : "";
  const shown = [problems, cautions, errors, details, warnings, advice, audit, dependencies, table, notes, ...rest];
  const byPriority = [
    problems,
    errors,
    advice,
    cautions,
    audit,
    dependencies,
    table,
    notes,
    warnings,
    details,
    ...rest
  ];
  return opening + renderWithin(maxLength - opening.length - closing.length, shown, byPriority) + closing;
}
function isWorthSaying(report) {
  return report.verdict !== "pass" || report.findings.some(counts) || report.audit.length > 0 || report.announcedBreaks !== void 0 || report.hidden.some(({ introduced }) => introduced) || report.notices.some(({ prominent }) => prominent) || report.dependencies.some(({ introduced }) => introduced);
}
function buildLine({ command, state, why = "" }) {
  return `${code(shorten(command, 300))}${state === "built" ? "" : state === "failed" ? " failed" : ` could not be made: ${prose2(why)}`}`;
}
function listing(title, items, describe2) {
  return { title, count: items.length, line: (index) => `- ${describe2(items[index])}`, open: OPEN_LINES };
}
function whyOf(report, counted, hasComments) {
  const failing = counted.filter((finding) => failsTheCheck(finding) && !isUnformatted(finding));
  const lintsAt2 = (level, participle) => {
    const lints = new Set(failing.filter((finding) => finding.level === level).map(nameOf));
    return lints.size === 0 ? null : `${listOf([...lints])} ${lints.size === 1 ? "is" : "are"} ${participle}.`;
  };
  const fixed = mendedCount(report);
  const sentences = [
    lintsAt2("forbid", "forbidden"),
    lintsAt2("deny", "denied"),
    report.verdict === "pass" && counted.length > 0 && "Warnings do not fail the check.",
    report.verdict === "pass" && counted.length === 0 && (report.stock && report.commits.base === null ? "Old findings do not fail this run." : "Nothing counts against this change."),
    hasComments && "The review comments have the details.",
    fixed > 0 && `This change fixes ${plural(fixed, "finding")} (${listOf(
      report.mended.toSorted((a, b) => b.count - a.count).map(({ lint }) => lint),
      3
    )}).`
  ];
  return escapeMarkdown(sentences.filter(Boolean).join(" "));
}
function fullTexts(problems, unplaced) {
  const texts = [
    ...problems.filter(exceedsProse),
    ...unplaced.filter((finding) => finding.level === "error" && hasMoreToSay(finding))
  ];
  return {
    title: "In full",
    count: texts.length,
    open: 0,
    max: MAX_FULL_TEXTS,
    line(index) {
      const text = texts[index] ?? "";
      return fence(shorten(typeof text === "string" ? text : diagnosticText(text), MAX_FULL_TEXT_LENGTH));
    }
  };
}
function cautionsOf(report) {
  return [
    ...report.notices.filter(({ prominent, isCause }) => prominent && !isCause).map(({ message }) => message),
    ...[stillFails(report.findings), failedNote(report)].flatMap((note) => note ?? [])
  ];
}
function notesOf(report, links) {
  const hidden = hiddenNote(report);
  const issues = [...new Set(report.hidden.map(({ lint }) => links?.issues.get(lint)))].filter(Boolean).slice(0, 5);
  const skipped = skippedNote(report);
  return [
    ...hidden ? [[prose2(hidden), ...issues.map((url) => link("tracking issue", url))].join(" \xB7 ")] : [],
    ...report.notices.filter(({ prominent }) => !prominent).map(({ message }) => prose2(message)),
    ...skipped ? [prose2(skipped)] : []
  ];
}
function findingLine(finding, links, hasComment) {
  const help = helpOf(finding);
  const where2 = occurrence(finding);
  const issue = links?.issues.get(finding.lint ?? "");
  const isUpcoming = finding.futureIncompatible !== null && finding.level !== "error";
  const start2 = [iconOf(finding), findingLink(links, finding), prose2(finding.message)];
  const brief = [start2.filter(Boolean).join(" "), lintLink(finding)];
  if (hasComment) return brief.filter(Boolean).join(" \xB7 ");
  return [
    ...brief,
    finding.cappedFrom && levelPhrase(finding),
    finding.reason && `why: ${prose2(finding.reason)}`,
    help && `help: ${prose2(help)}`,
    // Only for a failing finding does an author need to know what set the level.
    failsTheCheck(finding) && linkedOrigin(finding, links),
    isUpcoming && `\u23F3 ${FUTURE_INCOMPATIBLE}`,
    issue && link("tracking issue", issue),
    where2 && escapeMarkdown(where2)
  ].filter(Boolean).join(" \xB7 ");
}
function backgroundLine(finding, links) {
  const issue = links?.issues.get(finding.lint ?? "");
  const start2 = [findingLink(links, finding), escapeMarkdown(shorten(finding.message, 120))].filter(Boolean).join(" ");
  const isUpcoming = finding.futureIncompatible !== null;
  return [
    code(shorten(nameOf(finding), 100)),
    start2,
    isUpcoming && `\u23F3 ${FUTURE_INCOMPATIBLE}`,
    issue && link("tracking issue", issue)
  ].filter(Boolean).join(" \xB7 ");
}
function auditLine({ path, line, description, reason }, links) {
  const why = reason === null ? "**no reason given**" : `why: ${prose2(reason)}`;
  return `${placeLink(links, path, line)} ${prose2(description)} \xB7 ${why}`;
}
function dependencyLine(dependency, links) {
  const issue = links?.issues.get(dependencyKey(dependency.name));
  return [
    escapeMarkdown(dependencyNote(dependency)),
    issue && link("tracking issue", issue),
    ...(dependency.urls ?? []).slice(0, 3).map(upstreamLink),
    !dependency.newerVersions?.length && dependency.repository && link("its repository", dependency.repository)
  ].filter(Boolean).join(" \xB7 ");
}
function lintTable(report, counted) {
  const { existing, notCompared: notCompared2, outside } = uncounted(report);
  const once2 = (findings) => findings.map((finding) => ({ lint: nameOf(finding), count: 1 }));
  const columns = Object.entries({
    [report.policy.filterMode === "new" ? "New" : "Counted"]: once2(counted),
    Existing: once2(existing),
    "Not compared": once2(notCompared2),
    "Outside the change": once2(outside),
    Fixed: report.mended
  }).filter(([, entries], index) => index === 0 || entries.length > 0);
  const totals = /* @__PURE__ */ new Map();
  for (const [column, [, entries]] of columns.entries()) {
    for (const { lint, count } of entries) {
      const row = totals.get(lint) ?? columns.map(() => 0);
      row[column] = (row[column] ?? 0) + count;
      totals.set(lint, row);
    }
  }
  const strongest = new Map(counted.toReversed().map((finding) => [nameOf(finding), finding]));
  const sum = (numbers) => numbers.reduce((total, count) => total + count, 0);
  const rows = [...totals].sort(([, a], [, b]) => (b[0] ?? 0) - (a[0] ?? 0) || sum(b) - sum(a));
  return {
    title: "Findings by lint",
    header: `| Lint | ${columns.map(([name]) => name).join(" | ")} |
| :-- |${" --: |".repeat(columns.length)}`,
    count: rows.length,
    // Up to that many, the lists above say it all.
    open: counted.filter((finding) => !isUnformatted(finding)).length > OPEN_LINES ? Math.min(strongest.size, OPEN_LINES) : 0,
    max: MAX_LINTS_LISTED,
    line(index) {
      const [lint = "", numbers = []] = rows[index] ?? [];
      const finding = strongest.get(lint);
      const name = `${cell(code(shorten(lint, 100)))}${finding ? ` ${iconOf(finding)}` : ""}`;
      return `| ${name} | ${numbers.map(numeral).join(" | ")} |`;
    }
  };
}
function footerOf({ name, toolchain, policy, commits }) {
  const facts = [
    name && code(shorten(name, 100)),
    (commits.head ?? commits.checkout)?.slice(0, 7),
    toolchain && escapeMarkdown(shorten(toolchain, 100)),
    code(`filter-mode: ${policy.filterMode}`),
    policy.denyWarnings && code("deny-warnings"),
    policy.capLints && code(`cap-lints: ${policy.capLints}`)
  ];
  return `<sub>${facts.filter(Boolean).join(" \xB7 ")}</sub>`;
}

export {
  emptyReport,
  EXIT_CODES,
  verdictOf,
  failsTheCheck,
  tally,
  failedReport,
  likenessOf,
  isUnformatted,
  isFixable,
  WARNING_CYCLE_FROM,
  addDays,
  CONFIG_PATHS,
  loadConfig,
  userCacheDirectory,
  today,
  callsClippy,
  readLintFlags,
  flagSetting,
  takeDenyWarnings,
  splitFlags,
  rustflagsInEnvironment,
  withoutFlags,
  DEFAULT_ARGUMENTS,
  parseCargoArguments,
  toArgv,
  optionValues,
  hasOption,
  parseOptions,
  effectivePolicy,
  requestedPolicy,
  cargoArgumentsOf,
  commandLine,
  denyWarningsInEnvironment,
  findFork,
  keepObjects,
  commitsBeingMerged,
  defaultBranch,
  bothPaths,
  oldLineOf,
  lastHunkFrom,
  findChange,
  modLinesTo,
  configuredBy,
  fullViewOf,
  applyEdits,
  overlapEachOther,
  collide,
  WARNINGS,
  UNFULFILLED,
  resolveLevel,
  capped,
  policyQuestion,
  EMPTY_REGISTRY,
  defaultLevelOf,
  parseToml,
  BUILTIN_LINTS,
  BUILTIN_MEANINGS,
  BUILTIN_PART,
  checkPolicyNames,
  outdatedMessage,
  nameProblem,
  basisOf,
  manifestsAbove,
  packageKey,
  supportsExpect,
  errorBlocks,
  causeOf,
  readWorkspace,
  partOf,
  ownerOf,
  asComment,
  createScopeIndex,
  parseHunk,
  openRepository,
  isNewLock,
  copyOfIndex,
  copyOfWorkTree,
  rebased,
  loadProgram,
  readLockFile,
  openProject,
  loadRegistry,
  findToolchain,
  findCompiler,
  anyCompiler,
  askCompiler,
  activeToolchain,
  registryFor,
  LINTS_BY_CODE,
  STORE_FOLDER,
  openDiskStore,
  pruneStore,
  removePrivateFiles,
  hashAt,
  cfgsOf,
  manifestSettings,
  holdsValueOf,
  OTHER_LINE_ENDS,
  parseInput,
  inCopy,
  readGuide,
  levelsInForce,
  rustupNameFor,
  flagVariablesIn,
  canUndoFix,
  FUTURE_INCOMPATIBLE,
  levelPhrase,
  levelOrigin,
  helpOf,
  withoutReplacement,
  exceptionFor,
  ONLY_POSTPONES,
  occurrence,
  dependencyNote,
  countPhrase,
  uncounted,
  mendedCount,
  countedByLevel,
  counts,
  printed,
  nameOf,
  plainPlace,
  plural,
  listOf,
  capitalized,
  inReportOrder,
  mergeReports,
  check,
  checkForTerminal,
  checkInDetail,
  conclusionOf,
  renderJson,
  renderReportJson,
  dependencyKey,
  link,
  placeLink,
  findingLink,
  encodePath,
  upstreamLink,
  docsUrlOf2 as docsUrlOf,
  DASHBOARD_KEY,
  renderSarif,
  MAX_BODY_LENGTH,
  diagnosticText,
  diffOf,
  prose2 as prose,
  hasMoreToSay,
  iconOf,
  lintLink,
  linkedOrigin,
  renderSummary,
  isWorthSaying,
  require_picocolors,
  renderTerminal,
  paintFinding
};
