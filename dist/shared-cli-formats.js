import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  EXIT_CODES,
  conclusionOf,
  counts,
  failsTheCheck,
  levelOrigin,
  openRepository,
  ownerOf,
  paintFinding,
  parseCargoArguments,
  plainPlace,
  printed,
  readWorkspace,
  rebased,
  renderJson,
  renderReportJson,
  renderSarif,
  renderSummary,
  renderTerminal,
  require_picocolors
} from "./shared-check.js";
import {
  oneLine,
  printable,
  readInside,
  relativeInside
} from "./shared-rust-file.js";
import {
  memoize
} from "./shared-system-text.js";
import {
  isFailing
} from "./shared-config-values.js";
import {
  indexOfColumn
} from "./shared-system-source-text.js";
import {
  onUserError,
  unlessInvalid
} from "./shared-model-limits.js";
import {
  __toESM
} from "./shared-runtime.js";

// src/cli/cargo-messages.ts
var import_picocolors = __toESM(require_picocolors(), 1);
import { join } from "node:path";
async function cargoMessages(report, { directory, copy, cargoArgs = [] }, { withOld, color } = { withOld: false, color: true }) {
  const { root, tree } = await openRepository(directory, copy);
  const workspace = await readWorkspace(directory, parseCargoArguments(cargoArgs).options, {}).catch(
    onUserError(() => null)
  );
  const shown = (path) => copy ? rebased(path, copy.root, copy.original) : path;
  const lineStartsIn = memoize((path) => {
    const bytes = Buffer.from(unlessInvalid(() => readInside(root, path)) ?? []).toString("latin1");
    return [bytes.startsWith("\xEF\xBB\xBF") ? 3 : 0, ...Array.from(bytes.matchAll(/\n/g), ({ index }) => index + 1)];
  });
  function spanOf({ path, line, column, endLine, endColumn }, more = {}) {
    const lines = unlessInvalid(() => tree.lines(path)) ?? [];
    const byteOf = (number, at) => {
      const text = lines[number - 1] ?? "";
      return (lineStartsIn(path)[number - 1] ?? 0) + Buffer.byteLength(text.slice(0, indexOfColumn(text, at)));
    };
    return {
      // As the compiler's, a path starts at the workspace.
      file_name: relativeInside(workspace?.root ?? root, join(root, path)) ?? shown(join(root, path)),
      ...{ byte_start: byteOf(line, column), byte_end: byteOf(endLine, endColumn) },
      ...{ line_start: line, line_end: endLine, column_start: column, column_end: endColumn },
      is_primary: true,
      text: lines.slice(line - 1, endLine).map((text, index) => ({
        text,
        highlight_start: index === 0 ? column : 1,
        highlight_end: line + index === endLine ? endColumn : [...text].length + 1
      })),
      ...{ label: null, suggested_replacement: null, suggestion_applicability: null, expansion: null },
      ...more
    };
  }
  function compilerMessage(message, finding) {
    const file = join(root, finding?.path ?? "");
    const member = workspace?.members.find(({ name }) => name === finding?.package) ?? (workspace && ownerOf(file, workspace)) ?? workspace?.members[0];
    const target = member?.targets.find(({ source }) => source === file) ?? member?.targets[0];
    const kind = target?.kinds ?? ["lib"];
    return {
      reason: "compiler-message",
      package_id: member?.id.replace(root, shown(root)) ?? "lintgate",
      manifest_path: shown(member?.manifestPath ?? join(root, "Cargo.toml")),
      target: {
        ...{ kind, crate_types: kind.map((each) => /^(test|bench|example|custom-build)$/.test(each) ? "bin" : each) },
        ...{
          name: target?.name ?? "lintgate",
          src_path: shown(target?.source ?? file),
          edition: target?.edition ?? "2021"
        },
        ...{ doc: false, doctest: false, test: false }
      },
      message: { $message_type: "diagnostic", ...message }
    };
  }
  const messages = [
    ...report.findings.filter((finding) => withOld || counts(finding)).map((finding) => compilerMessage(diagnosticOf(finding, spanOf, color), finding)),
    ...report.problems.map(
      (problem) => compilerMessage({ ...remark("error", problem), rendered: `error: ${problem}
` })
    ),
    { reason: "build-finished", success: report.verdict === "pass" }
  ];
  return messages.map(renderJson);
}
function diagnosticOf(finding, spanOf, color) {
  const { lint, message, path, line, column, endLine, endColumn, reason, notes = [], edits, callSites = [] } = finding;
  const start = { line: line ?? 1, column: column ?? 1 };
  const place = path === null ? [] : [{ path, ...start, endLine: endLine ?? start.line, endColumn: endColumn ?? start.column }];
  const applicability = finding.unsafeFix ? "MaybeIncorrect" : "MachineApplicable";
  const fix = finding.fix?.message ?? "apply the fix";
  const origin = levelOrigin(finding);
  const severity = failsTheCheck(finding) ? "error" : "warning";
  return {
    ...remark(
      severity,
      message,
      place.map((each) => spanOf(each))
    ),
    code: lint === null ? null : { code: lint, explanation: null },
    children: [
      ...notes.flatMap(
        (note) => edits && note.message.startsWith(fix) ? [] : remark(note.kind, note.message, note.place && [spanOf(note.place)])
      ),
      ...callSites.map((site) => remark("note", "in this macro call", [spanOf(site)])),
      ...reason ? [remark("note", reason)] : [],
      ...origin ? [remark("note", origin)] : [],
      ...edits ? [
        remark(
          "help",
          fix,
          edits.map(
            (edit) => spanOf(edit, { suggested_replacement: edit.replacement, suggestion_applicability: applicability })
          )
        )
      ] : []
    ],
    rendered: `${paintFinding(finding, import_picocolors.default.createColors(color)).replace(/error|warning/, severity)}

`
  };
}
function remark(level, message, spans = []) {
  return { message, code: null, level, spans, children: [], rendered: null };
}

// src/cli/terminal.ts
var import_picocolors2 = __toESM(require_picocolors(), 1);
function terminalProgress() {
  const { bold, cyan } = import_picocolors2.default.createColors(usesColor(process.stderr));
  return {
    step: (message) => console.error(`${bold(cyan("    lintgate"))} ${printable(message)}`),
    chatter: (line) => console.error(printable(line))
  };
}
async function writePieces(pieces) {
  for (const piece of pieces) {
    if (await new Promise((resolve) => process.stdout.write(piece, resolve))) return;
  }
}
function usesColor(stream) {
  const { NO_COLOR, FORCE_COLOR, CARGO_TERM_COLOR, TERM } = process.env;
  if (NO_COLOR || FORCE_COLOR === "0" || CARGO_TERM_COLOR === "never") return false;
  return Boolean(FORCE_COLOR) || CARGO_TERM_COLOR === "always" || stream.isTTY === true && TERM !== "dumb";
}

// src/cli/formats.ts
var FORMATS = ["human", "short", "json", "sarif", "markdown", "cargo"];
async function printReport(report, format, options) {
  if (format === "human" || format === "short") return printDigest(report, format);
  process.exitCode = EXIT_CODES[report.verdict];
  printProblems(report);
  if (format === "json") return writePieces(renderReportJson(report));
  if (format === "cargo") return writePieces(await cargoMessages(report, options));
  const text = format === "sarif" ? renderSarif(report) : renderSummary(report, { links: null, onLines: /* @__PURE__ */ new Set(), maxLength: 1e6 });
  return writePieces([`${text.trimEnd()}
`]);
}
async function printDigest(digest, format) {
  process.exitCode = EXIT_CODES[digest.verdict];
  if (digest.verdict === "error" && digest.findings.length === 0) return printProblems(digest);
  if (format === "human")
    return writePieces([`${renderTerminal(digest, { color: usesColor(process.stdout) }).trimEnd()}
`]);
  await writePieces([
    printed(digest).map((finding) => `${shortLine(finding)}
`).join("")
  ]);
  printProblems(digest);
  for (const { message, prominent } of digest.notices) if (prominent) console.error(oneLine(`warning: ${message}`));
  console.error(conclusionOf(digest)[0]);
}
function shortLine({ path, line, column, level, lint, message }) {
  const place = path === null ? "" : `${plainPlace(path, line, column)}: `;
  return oneLine(`${place}${isFailing(level) ? "error" : "warning"}${lint === null ? "" : `[${lint}]`}: ${message}`);
}
function printProblems({ problems }) {
  for (const problem of problems) console.error(oneLine(`error: ${problem}`));
}

export {
  cargoMessages,
  terminalProgress,
  writePieces,
  usesColor,
  FORMATS,
  printReport,
  printDigest,
  shortLine
};
