import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  memoize
} from "./shared-system-collections.js";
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

// node_modules/get-east-asian-width
var ambiguousMinimalCodePoint=161;var ambiguousMaximumCodePoint=1114109;var ambiguousRanges=[161,161,164,164,167,168,170,170,173,174,176,180,182,186,188,191,198,198,208,208,215,216,222,225,230,230,232,
234,236,237,240,240,242,243,247,250,252,252,254,254,257,257,273,273,275,275,283,283,294,295,299,299,305,307,312,312,319,322,324,324,328,331,333,333,338,339,358,359,363,363,462,462,464,464,466,466,468,
468,470,470,472,472,474,474,476,476,593,593,609,609,708,708,711,711,713,715,717,717,720,720,728,731,733,733,735,735,768,879,913,929,931,937,945,961,963,969,1025,1025,1040,1103,1105,1105,8208,8208,8211,
8214,8216,8217,8220,8221,8224,8226,8228,8231,8240,8240,8242,8243,8245,8245,8251,8251,8254,8254,8308,8308,8319,8319,8321,8324,8364,8364,8451,8451,8453,8453,8457,8457,8467,8467,8470,8470,8481,8482,8486,
8486,8491,8491,8531,8532,8539,8542,8544,8555,8560,8569,8585,8585,8592,8601,8632,8633,8658,8658,8660,8660,8679,8679,8704,8704,8706,8707,8711,8712,8715,8715,8719,8719,8721,8721,8725,8725,8730,8730,8733,
8736,8739,8739,8741,8741,8743,8748,8750,8750,8756,8759,8764,8765,8776,8776,8780,8780,8786,8786,8800,8801,8804,8807,8810,8811,8814,8815,8834,8835,8838,8839,8853,8853,8857,8857,8869,8869,8895,8895,8978,
8978,9312,9449,9451,9547,9552,9587,9600,9615,9618,9621,9632,9633,9635,9641,9650,9651,9654,9655,9660,9661,9664,9665,9670,9672,9675,9675,9678,9681,9698,9701,9711,9711,9733,9734,9737,9737,9742,9743,9756,
9756,9758,9758,9792,9792,9794,9794,9824,9825,9827,9829,9831,9834,9836,9837,9839,9839,9886,9887,9919,9919,9926,9933,9935,9939,9941,9953,9955,9955,9960,9961,9963,9969,9972,9972,9974,9977,9979,9980,9982,
9983,10045,10045,10102,10111,11094,11097,12872,12879,57344,63743,65024,65039,65533,65533,127232,127242,127248,127277,127280,127337,127344,127373,127375,127376,127387,127404,917760,917999,983040,1048573,
1048576,1114109];var fullwidthMinimalCodePoint=12288;var fullwidthMaximumCodePoint=65510;var fullwidthRanges=[12288,12288,65281,65376,65504,65510];var wideMinimalCodePoint=4352;var wideMaximumCodePoint=262141;
var wideRanges=[4352,4447,8986,8987,9001,9002,9193,9196,9200,9200,9203,9203,9725,9726,9748,9749,9776,9783,9800,9811,9855,9855,9866,9871,9875,9875,9889,9889,9898,9899,9917,9918,9924,9925,9934,9934,9940,
9940,9962,9962,9970,9971,9973,9973,9978,9978,9981,9981,9989,9989,9994,9995,10024,10024,10060,10060,10062,10062,10067,10069,10071,10071,10133,10135,10160,10160,10175,10175,11035,11036,11088,11088,11093,
11093,11904,11929,11931,12019,12032,12245,12272,12287,12289,12350,12353,12438,12441,12543,12549,12591,12593,12686,12688,12773,12783,12830,12832,12871,12880,42124,42128,42182,43360,43388,44032,55203,63744,
64255,65040,65049,65072,65106,65108,65126,65128,65131,94176,94180,94192,94198,94208,101594,101631,101664,101760,101874,101888,102801,102816,102866,110576,110579,110581,110587,110589,110590,110592,110888,
110898,110898,110928,110930,110933,110933,110948,110952,110960,111355,119552,119638,119648,119670,126980,126980,127183,127183,127374,127374,127377,127386,127406,127406,127488,127490,127504,127547,127552,
127560,127568,127569,127584,127589,127744,127776,127789,127797,127799,127868,127870,127891,127904,127946,127951,127955,127968,127984,127988,127988,127992,128062,128064,128064,128066,128252,128255,128317,
128331,128334,128336,128359,128378,128378,128405,128406,128420,128420,128507,128591,128640,128709,128716,128716,128720,128722,128725,128729,128732,128735,128747,128748,128756,128764,128986,128986,128992,
129003,129008,129008,129292,129338,129340,129349,129351,129535,129648,129660,129664,129734,129736,129736,129740,129757,129759,129771,129775,129786,131072,196605,196608,262141];var isInRange=(ranges,codePoint)=>{
let low=0;let high=Math.floor(ranges.length/2)-1;while(low<=high){const mid=Math.floor((low+high)/2);const i=mid*2;if(codePoint<ranges[i]){high=mid-1}else if(codePoint>ranges[i+1]){low=mid+1}else{return true}}
return false};var commonCjkCodePoint=19968;var[wideFastPathStart,wideFastPathEnd]=findWideFastPathRange(wideRanges);function findWideFastPathRange(ranges){let fastPathStart=ranges[0];let fastPathEnd=ranges[1];
for(let index=0;index<ranges.length;index+=2){const start=ranges[index];const end=ranges[index+1];if(commonCjkCodePoint>=start&&commonCjkCodePoint<=end){return[start,end]}if(end-start>fastPathEnd-fastPathStart){
fastPathStart=start;fastPathEnd=end}}return[fastPathStart,fastPathEnd]}var isAmbiguous=codePoint=>{if(codePoint<ambiguousMinimalCodePoint||codePoint>ambiguousMaximumCodePoint){return false}return isInRange(
ambiguousRanges,codePoint)};var isFullwidth=codePoint=>{if(codePoint<fullwidthMinimalCodePoint||codePoint>fullwidthMaximumCodePoint){return false}return isInRange(fullwidthRanges,codePoint)};var isWide=codePoint=>{
if(codePoint>=wideFastPathStart&&codePoint<=wideFastPathEnd){return true}if(codePoint<wideMinimalCodePoint||codePoint>wideMaximumCodePoint){return false}return isInRange(wideRanges,codePoint)};function validate(codePoint){
if(!Number.isSafeInteger(codePoint)){throw new TypeError(`Expected a code point, got \`${typeof codePoint}\`.`)}}function eastAsianWidth(codePoint,{ambiguousAsWide=false}={}){validate(codePoint);if(isFullwidth(
codePoint)||isWide(codePoint)||ambiguousAsWide&&isAmbiguous(codePoint)){return 2}return 1}

// src/system/text.ts
var COMPARED_CHARACTERS = 1e4;
function decodeText(bytes) {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}
function encodingOf([first, second]) {
  return first === 255 && second === 254 ? "utf-16le" : first === 254 && second === 255 ? "utf-16be" : "utf-8";
}
function displayWidth(text) {
  const visible = [...text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, "")];
  return visible.reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0) ?? 0), 0);
}
function firstFew(items, most) {
  return items.slice(0, most).join(", ") + (items.length > most ? ` and ${numeral(items.length - most)} more` : "");
}
function numeral(count) {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function compareText(a, b) {
  return a < b ? -1 : Number(a > b);
}
function wordsOf(text) {
  return text.slice(0, COMPARED_CHARACTERS).match(/[\p{L}\p{N}_]+/gu) ?? [];
}
function similarity(a, b) {
  const shared = b.length - without(b, a).length;
  return shared === 0 ? 0 : 2 * shared / (a.length + b.length);
}
function without(words, taken) {
  const unused = /* @__PURE__ */ new Map();
  for (const word of taken) unused.set(word, (unused.get(word) ?? 0) + 1);
  return words.filter((word) => {
    const left = unused.get(word) ?? 0;
    if (left > 0) unused.set(word, left - 1);
    return left === 0;
  });
}

// src/tools/external/text.ts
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
  decodeText,
  encodingOf,
  displayWidth,
  firstFew,
  numeral,
  compareText,
  wordsOf,
  similarity,
  without,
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
