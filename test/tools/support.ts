import { join } from 'node:path';
import { openCheckout } from '../../src/system/tree.ts';
import { readReport } from '../../src/tools/external/read.ts';
import { resultOf } from '../../src/tools/external/result.ts';
import { createSink } from '../../src/tools/external/sink.ts';
import { ROOT, tempDirectory, writeFiles } from '../support/project.ts';

export const ESLINT = join(ROOT, 'node_modules/eslint/bin/eslint.js');

/** A directory with `files`, against which reports can be read. A report is text, bytes, chunks or an object. */
export function sandbox(files = {}) {
  const directory = join(tempDirectory(), 'repo');
  writeFiles(directory, { '.keep': '', ...files });
  const checkout = openCheckout(directory);
  const read = (report, format = null) => {
    const sink = createSink({ checkout, directories: [checkout.root], part: 'tool:test', namespace: null });
    return resultOf(sink, { subject: 'R', state: 'linted' }, () => readReport(chunksOf(report), format, sink));
  };
  return { directory: checkout.root, read };
}

function chunksOf(report) {
  if (Array.isArray(report) && Buffer.isBuffer(report[0])) return report;
  return [Buffer.from(typeof report === 'string' || Buffer.isBuffer(report) ? report : JSON.stringify(report))];
}

/** Each diagnostic as `severity lint path:line:column`, and then each problem. */
export function lines({ diagnostics, problems }) {
  const where = (place) => (place ? `${place.path}:${place.line}:${place.column}` : 'nowhere');
  return [...diagnostics.map(({ severity, lint, place }) => `${severity} ${lint} ${where(place)}`), ...problems];
}

/** `text` with a diagnostic's suggestion applied. */
export function applied(text, { suggestion }) {
  const characters = [...text];
  const starts = [0, ...characters.flatMap((character, index) => (character === '\n' ? [index + 1] : []))];
  for (const { place, replacement } of suggestion.edits.toReversed()) {
    const start = starts[place.line - 1] + place.column - 1;
    characters.splice(start, starts[place.endLine - 1] + place.endColumn - 1 - start, replacement);
  }
  return characters.join('');
}

export function rdjsonLine(path, line, extra = {}) {
  const location = { path, range: { start: { line, column: 1 } } };
  return `${JSON.stringify({ message: 'm', location, code: { value: 'r' }, source: { name: 't' }, ...extra })}\n`;
}
