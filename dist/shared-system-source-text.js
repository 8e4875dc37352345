import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);

// src/system/source-text.ts
function sourceText(path, text) {
  const lineStarts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lineStarts.push(at + 1);
  const pairs = Array.from(text.matchAll(/[\ud800-\udbff]/g), (match) => match.index);
  const pairsBefore = (offset) => countWhile(pairs, (pair) => pair < offset);
  const lineOf = (offset) => countWhile(lineStarts, (start) => start <= offset);
  const columnOf = (offset, line) => {
    const start = lineStarts[line - 1] ?? 0;
    return offset - start + 1 - (pairsBefore(offset) - pairsBefore(start));
  };
  return {
    path,
    text,
    placeOf({ start, end }) {
      const line = lineOf(start);
      const endLine = lineOf(end);
      return { path, line, column: columnOf(start, line), endLine, endColumn: columnOf(end, endLine) };
    },
    offsetOf(line, column) {
      const [start = text.length, next = text.length + 1] = [lineStarts[line - 1], lineStarts[line]];
      return start + (pairs.length === 0 ? Math.min(column - 1, next - 1 - start) : indexOfColumn(text.slice(start, next - 1), column));
    },
    lastColumn: (line) => columnOf((lineStarts[line] ?? text.length + 1) - 1, line),
    lineAround(offset) {
      const line = lineOf(offset);
      return { start: lineStarts[line - 1] ?? 0, end: (lineStarts[line] ?? text.length + 1) - 1 };
    }
  };
}
function startsItsLine(source, offset) {
  let at = offset;
  while (source.text[at - 1] === " " || source.text[at - 1] === "	") at--;
  return at === 0 || source.text[at - 1] === "\n";
}
function contains(range, line, column) {
  return (line - range.line || column - range.column) >= 0 && (line - range.endLine || column - range.endColumn) <= 0;
}
function outerFirst(a, b) {
  return a.line - b.line || a.column - b.column || b.endLine - a.endLine || b.endColumn - a.endColumn;
}
function indexByRange(sorted) {
  const links = [];
  for (const entry of sorted) {
    let open = links.at(-1);
    while (open && !contains(open.entry.covers, entry.covers.line, entry.covers.column)) open = open.open;
    links.push({ entry, open });
  }
  return (line, column) => {
    const started = countWhile(sorted, ({ covers }) => (covers.line - line || covers.column - column) <= 0);
    const around = [];
    for (let link = links[started - 1]; link; link = link.open) {
      if (contains(link.entry.covers, line, column)) around.push(link.entry);
    }
    return around.reverse();
  };
}
function countWhile(sorted, holds) {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = low + high >>> 1;
    if (holds(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
var SURROGATE = /[\ud800-\udbff]/;
var latest = { line: "", isPlain: true };
function indexOfColumn(line, column) {
  if (line !== latest.line) latest = { line, isPlain: !SURROGATE.test(line) };
  if (latest.isPlain) return Math.min(column - 1, line.length);
  let index = 0;
  for (let passed = 1; passed < column && index < line.length; passed++) {
    index += (line.codePointAt(index) ?? 0) > 65535 ? 2 : 1;
  }
  return index;
}
function textUnder(lines, place, limit = Number.POSITIVE_INFINITY) {
  const last = Math.min(place.endLine, lines.length);
  let text = "";
  for (let number = place.line; number <= last && text.length < limit; number++) {
    const line = lines[number - 1] ?? "";
    const start = number === place.line ? indexOfColumn(line, place.column) : 0;
    const end = number === place.endLine ? indexOfColumn(line, place.endColumn) : line.length;
    text += (number > place.line ? "\n" : "") + line.slice(start, Math.min(end, start + limit));
  }
  return text;
}
function comparePlaces(a, b) {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return a.line - b.line || a.column - b.column || a.endLine - b.endLine || a.endColumn - b.endColumn;
}
function startsWithin(sorted, { line, column }) {
  const range = sorted[countWhile(sorted, (other) => (other.line - line || other.column - column) <= 0) - 1];
  return range !== void 0 && (line - range.endLine || column - range.endColumn) < 0;
}

export {
  sourceText,
  startsItsLine,
  contains,
  outerFirst,
  indexByRange,
  countWhile,
  indexOfColumn,
  textUnder,
  comparePlaces,
  startsWithin
};
