import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  cargoMessages,
  shortLine,
  terminalProgress,
  usesColor,
  writePieces
} from "./shared-cli-formats.js";
import {
  readSession,
  saveCall,
  seal,
  stateOf
} from "./shared-intercept-session.js";
import {
  activeToolchain,
  checkInDetail,
  conclusionOf,
  hasOption,
  optionValues,
  parseOptions,
  printed,
  renderTerminal,
  withoutFlags
} from "./shared-check.js";
import "./shared-tools-external-json.js";
import {
  ancestorsOf,
  environmentWithoutTokens,
  printable,
  realPath,
  relativeInside
} from "./shared-rust-file.js";
import "./shared-system-text.js";
import "./shared-model-version.js";
import {
  shellLineOf
} from "./shared-config-values.js";
import "./shared-system-source-text.js";
import {
  UserError,
  asUserError,
  messageOf
} from "./shared-model-limits.js";
import "./shared-runtime.js";

// src/cli/call.ts
import { join as join2 } from "node:path";

// src/intercept/call.ts
import { existsSync } from "node:fs";
import { delimiter, join, relative, resolve } from "node:path";
var NO_CHECK = /^(--(fix|explain|help|version|open|unit-graph|print-config)(=.*)?|-[hV])$/;
var FLAG_VARIABLES = ["RUSTFLAGS", "RUSTDOCFLAGS", "CARGO_BUILD_TARGET"];
function asCall([toolchain = "", command, ...given], { root }) {
  if (command !== "clippy" && command !== "doc" && command !== "rustdoc" && command !== "fmt") return null;
  const directory2 = relativeInside(root, realPath(process.cwd()) ?? "");
  if (directory2 === null || given.some((arg) => NO_CHECK.test(arg))) return null;
  if (command === "fmt" && !given.includes("--check")) return null;
  const args = given.map(
    (arg) => arg.replace(
      /^(--manifest-path=)?([^-].*Cargo\.toml)$/,
      (_, flag = "", path) => flag + relative(".", realPath(path) ?? path)
    )
  );
  const isRead = (name2) => command !== "fmt" && !(command === "clippy" && name2 === "RUSTDOCFLAGS");
  const variables = FLAG_VARIABLES.flatMap(
    (name2) => process.env[name2] && isRead(name2) ? [[name2, process.env[name2]]] : []
  );
  const shown = withoutFlags(args, /^--(message-format|color|target-dir)[ =]/);
  const name = shellLineOf(
    ["cargo", ...toolchain ? [`+${toolchain}`] : [], command, ...shown],
    Object.fromEntries(variables),
    directory2
  );
  return { name, command, args, directory: directory2, toolchain: toolchain || null };
}
async function lintCall(call2, session2, progress) {
  refuseForeignProject(call2, session2);
  if (call2.command === "fmt" && call2.args.some((arg) => /^--(message-format|emit)\b/.test(arg)))
    throw new UserError("only rustfmt can print that format");
  for (const name of ["MAKEFLAGS", "MFLAGS", "CARGO_MAKEFLAGS"]) delete process.env[name];
  const isShims = (directory2) => resolve(directory2) === join(session2.directory, "bin");
  process.env.PATH = (process.env.PATH ?? "").split(delimiter).filter((directory2) => !isShims(directory2)).join(delimiter);
  const toolchain = await activeToolchain(process.cwd());
  if (process.env.RUST_RECURSION_COUNT && toolchain === await activeToolchain(process.cwd(), { RUSTUP_TOOLCHAIN: void 0 }))
    delete process.env.RUSTUP_TOOLCHAIN;
  const passEnv = Object.keys(process.env).filter((name) => /token/i.test(name));
  const options = { ...session2.options, calls: [call2], isLiveCall: true, passEnv, progress };
  const { report, checked } = await checkInDetail(options);
  if (report.verdict === "error" || checked === null) throw new UserError(report.problems.join("; "));
  const env = { ...environmentWithoutTokens(), ...toolchain && { RUSTUP_TOOLCHAIN: toolchain } };
  saveCall(session2, {
    call: call2,
    report,
    env: seal(JSON.stringify(env), session2.publicKey),
    state: await stateOf(checked.context.repository)
  });
  return { report, options };
}
function refuseForeignProject({ args }, { root }) {
  const [manifest = "."] = optionValues(parseOptions(args), "--manifest-path");
  const home = ancestorsOf(resolve(manifest)).find((each) => each === root || existsSync(join(each, ".git")));
  if (home !== root) throw new UserError("its project is not part of this repository");
}

// src/cli/call.ts
var PASSED = 70;
var FAILED = 71;
var [directory = "", ...words] = process.argv.slice(2);
var session = readSession(directory);
var call = asCall(words, session);
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => void 0);
if (call) process.exitCode = await standIn(call).catch((error) => stepAside(call, error));
async function standIn(call2) {
  const options = parseOptions(call2.args.slice(0, call2.args.includes("--") ? call2.args.indexOf("--") : void 0));
  const formats = optionValues(options, "--message-format").flatMap((value) => value.toLowerCase().split(","));
  const [colour = "auto"] = optionValues(options, "--color");
  if (colour !== "auto") process.env.CARGO_TERM_COLOR = colour;
  const isQuiet = hasOption(options, "-q") || hasOption(options, "--quiet");
  const progress = isQuiet ? { step: () => void 0, chatter: () => void 0 } : terminalProgress();
  const { report, options: asked } = await lintCall(call2, session, progress);
  const isJson = formats.some((format) => format.startsWith("json"));
  const isRendered = !isJson || formats.includes("json-render-diagnostics");
  if (isJson) {
    const shown = { ...report, findings: isRendered ? [] : report.findings };
    const where = { ...asked, directory: process.cwd(), cargoArgs: call2.args };
    await writePieces(
      await cargoMessages(shown, where, { withOld: true, color: formats.includes("json-diagnostic-rendered-ansi") })
    );
  }
  if (call2.command === "fmt") await writePieces(printed(report).map((finding) => asRustfmtPrints(finding, call2)));
  const isInFull = isRendered && call2.command !== "fmt" && !formats.some((format) => format.endsWith("short"));
  if (isInFull) process.stderr.write(renderTerminal(report, { color: usesColor(process.stderr), conclusion: false }));
  else if (isRendered && call2.command !== "fmt")
    for (const finding of printed(report)) console.error(shortLine(finding));
  if (session.showsVerdicts && !(isQuiet && report.verdict === "pass")) console.error(conclusionOf(report).join("\n"));
  return report.verdict === "pass" ? PASSED : FAILED;
}
function asRustfmtPrints({ path, line, message, fix }, { args }) {
  const file = join2(session.root, path ?? "");
  if (args.includes("-l") || args.includes("--files-with-diff")) return `${printable(file)}
`;
  const lines = fix ? [...fix.before.map((text) => `-${text}`), ...fix.after.map((text) => `+${text}`)] : [message];
  return `${printable([`Diff in ${file}:${fix?.line ?? line}:`, ...lines].join("\n"))}
`;
}
function stepAside({ name }, error) {
  const whyNot = asUserError(error)?.message ?? `lintgate has a fault; please report it: ${messageOf(error)}`;
  terminalProgress().step(`this command runs without lintgate: ${whyNot}`);
  saveCall(session, { name, whyNot });
  return 0;
}
