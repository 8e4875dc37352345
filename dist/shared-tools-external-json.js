import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  encodingOf,
  memoize
} from "./shared-system-text.js";
import {
  LIMITS,
  UserError,
  messageOf,
  tooLarge
} from "./shared-model-limits.js";

// src/system/json.ts
function endOfValue(text, start) {
  let depth = 0;
  let values = 0;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
    } else if (character === "}" || character === "]") {
      if (--depth === 0) return at + 1;
    } else if (character === "{" || character === "[" || character === ",") {
      if (character !== "," && ++depth > LIMITS.nesting) throw nestingError();
      if (++values > LIMITS.reportValues) {
        throw new UserError(`it has more than the limit of ${LIMITS.reportValues.toLocaleString("en")} JSON values`);
      }
    }
  }
  return null;
}
function nestingError() {
  return new UserError(`it is nested deeper than the limit of ${LIMITS.nesting} levels`);
}
function parseLine(line) {
  if (!line.startsWith("{")) return null;
  try {
    return JSON.parse(line);
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

// src/tools/external/text.ts
import { StringDecoder } from "node:string_decoder";
var TERMINAL_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\(B)/g;
async function* decodeReport(bytes) {
  let decode;
  let head = Buffer.alloc(0);
  let size = 0;
  let unfinished = "";
  for await (let chunk of bytes) {
    size += chunk.length;
    if (size > LIMITS.reportBytes) throw reportSizeError();
    if (decode === void 0) {
      head = Buffer.concat([head, chunk]);
      if (head.length < 2) continue;
      decode = decoderFor(head);
      chunk = head;
    }
    const text = decode(chunk);
    const end = text.lastIndexOf("\n") + 1;
    if (end > 0) yield clean(unfinished + text.slice(0, end));
    unfinished = end > 0 ? text.slice(end) : unfinished + text;
  }
  const rest = decode === void 0 ? head.toString() : unfinished;
  if (rest) yield clean(rest);
}
function reportSizeError() {
  return tooLarge("it", LIMITS.reportBytes, "a report");
}
function withoutTerminalCodes(text) {
  return text.includes("\x1B") ? text.replace(TERMINAL_CODE, "") : text;
}
async function forEachLine(chunks, take) {
  let number = 0;
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; ) {
      const found = chunk.indexOf("\n", start);
      const end = found < 0 ? chunk.length : found;
      take(chunk.slice(start, end), ++number);
      start = end + 1;
    }
  }
}
async function wholeText(chunks) {
  let text = "";
  for await (const chunk of chunks) text += chunk;
  return text;
}
function excerpt(text) {
  const [line = ""] = text.trimStart().slice(0, 200).split("\n");
  return `\`${line.replace(new RegExp("\\p{Cc}", "gu"), " ").trim()}\``;
}
function decoderFor(head) {
  const encoding = encodingOf(head);
  if (encoding === "utf-8") {
    const decoder2 = new StringDecoder("utf8");
    return (chunk) => decoder2.write(chunk);
  }
  const decoder = new TextDecoder(encoding);
  return (chunk) => decoder.decode(chunk, { stream: true });
}
function clean(lines) {
  const plain = withoutTerminalCodes(lines.includes("\r") ? lines.replace(/\r+\n?/g, "\n") : lines);
  return plain.includes("\uFEFF") ? plain.replace(/^\ufeff+/gm, "") : plain;
}

// src/tools/external/json.ts
var DOCUMENT_START = /\{\s*"|\[\s*\{\s*["}]|^[ \t]*\[\s*\][ \t]*$|^[ \t]*[[{][\s{]{0,200}(?![\s\S])/gm;
async function forEachDocument(chunks, expected, take) {
  const text = await wholeText(chunks);
  const starts = new RegExp(DOCUMENT_START);
  let found = false;
  let afterDocument = 0;
  for (let match = starts.exec(text); match; match = starts.exec(text)) {
    const start = match.index;
    const line = () => lineNumberAt(text, start);
    const end = endOfValue(text, start);
    if (end === null) throw new UserError(`it is cut off: the JSON that starts on line ${line()} never ends`);
    const parsed = parse(text.slice(start, end));
    if (!(parsed instanceof SyntaxError)) {
      found = take(parsed) || found;
      afterDocument = end;
    } else if (start === afterDocument || text[start - 1] === "\n" || end - start > LONGEST_LOG_LINE) {
      throw new UserError(`the JSON that starts on line ${line()} is not valid: ${messageOf(parsed)}`);
    }
    starts.lastIndex = end;
  }
  if (!found) throw new UserError(`it holds no ${expected}; it starts with ${excerpt(text)}`);
}
var LONGEST_LOG_LINE = 200;
async function forEachRecord(chunks, { expected, key }, take) {
  let found = false;
  let firstOther;
  await forEachLine(chunks, (line, number) => {
    const start = line[0] === "{" ? 0 : line.search(/\{\s*("|$)/);
    const json = start < 0 ? null : line.slice(start);
    if (json !== null && mayPassLimits(json)) endOfValue(json, 0);
    const parsed = json === null ? null : parse(json);
    if (parsed instanceof SyntaxError) {
      if (/^\s*\{\s*("|$)/.test(line) || line.includes(`"${key}"`)) {
        throw new UserError(`line ${number} is cut off, or is not one whole JSON object: ${excerpt(line)}`);
      }
    } else if (isObject(parsed) && take(parsed, number)) {
      found = true;
    }
    if (!found && firstOther === void 0 && line.trim()) firstOther = line;
  });
  if (!found && firstOther !== void 0) {
    throw new UserError(`it holds no ${expected}; it starts with ${excerpt(firstOther)}`);
  }
}
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
var NOTHING = {};
function asObject(value) {
  return isObject(value) ? value : NOTHING;
}
function asList(value) {
  return Array.isArray(value) ? value : [];
}
function asText(value) {
  return typeof value === "string" && value !== "" ? value : void 0;
}
function asCount(value) {
  const number = typeof value === "string" && value !== "" ? Number(value) : value;
  return typeof number === "number" && Number.isSafeInteger(number) && number >= 0 ? number : void 0;
}
function asPosition(value) {
  return asCount(value) || void 0;
}
function requireObjects(value, name) {
  if (Array.isArray(value) && value.every(isObject)) return value;
  throw new UserError(`its \`${name}\` is not a list of objects`);
}
function parse(json) {
  try {
    return JSON.parse(json);
  } catch (error) {
    if (error instanceof SyntaxError) return error;
    throw error;
  }
}
function mayPassLimits(json) {
  if (json.length > LIMITS.reportValues) return true;
  if (json.length <= 2 * LIMITS.nesting || json.length <= 5 * LIMITS.nesting && !json.includes("[")) return false;
  let brackets = 0;
  for (let at = json.indexOf("{"); at >= 0; at = json.indexOf("{", at + 1)) brackets++;
  for (let at = json.indexOf("["); at >= 0; at = json.indexOf("[", at + 1)) brackets++;
  return brackets > LIMITS.nesting;
}
function lineNumberAt(text, offset) {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

// src/tools/external/severity.ts
var MILD = ["warning", "warn", "note", "notice", "info", "information", "hint", "style"];
var SEVERITIES = new Map([
  ["fatal", "error"],
  ["error", "deny"],
  ...MILD.map((word) => [word, "warn"]),
  ["none", "allow"],
  ["ignore", "allow"]
]);
var severityOf = memoize((word) => SEVERITIES.get(word.trim().toLowerCase()) ?? null);
function severityNamed(word) {
  if (word === void 0 || word === null || word === "") return "warn";
  const severity = typeof word === "string" ? severityOf(word) : null;
  if (severity !== null) return severity;
  throw new UserError(`it has the unknown severity ${excerpt(JSON.stringify(word))}; write \`error\` or \`warning\``);
}

export {
  endOfValue,
  nestingError,
  parseLine,
  decodeReport,
  reportSizeError,
  withoutTerminalCodes,
  forEachLine,
  wholeText,
  excerpt,
  forEachDocument,
  forEachRecord,
  isObject,
  asObject,
  asList,
  asText,
  asCount,
  asPosition,
  requireObjects,
  severityNamed
};
