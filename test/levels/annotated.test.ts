import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../support/project.ts';

// data/annotated is a workspace whose lines say what they expect, and a missing or an extra finding fails:
//   //~ LEVEL: LINT [from SOURCE] [because "REASON"]
// SOURCE is `default`, `command-line`, PATH:LINE, or a label that some line carries as <label>.
const ANNOTATION = /\/\/~ ([\w-]+): (\S+)(?: from (\S+))?(?: because "(.*)")?$/;
const DIRECTORY = join(import.meta.dirname, 'data/annotated');

const files = Object.fromEntries(
  readdirSync(DIRECTORY, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((file) => [relative(DIRECTORY, file).replaceAll('\\', '/'), readFileSync(file, 'utf8')]),
);
const lines = Object.entries(files).flatMap(([path, text]) =>
  text.split('\n').map((content, index) => ({ at: `${path}:${index + 1}`, content })),
);
const expected = lines.flatMap(({ at, content }) => {
  const [, level, lint, label, reason] = ANNOTATION.exec(content) ?? [];
  const source = lines.find((line) => line.content.includes(` <${label}>`))?.at ?? label;
  return level ? [{ at, level, lint, source, reason }] : [];
});

test('every annotated line has its finding, with its level, source and reason, cold and warm', async () => {
  const repo = project(files);
  const { report, code } = await repo.check();
  const describe = ({ at, level, lint, source, reason }) => [at, level, lint, source, reason].filter(Boolean).join(' ');
  const actual = report.findings.map(({ path, line, level, lint, source, reason }) => {
    const at = `${path}:${line}`;
    const asked = expected.find((each) => each.at === at && each.lint === lint);
    const origin = source.path ? `${source.path}:${source.line}` : source.kind;
    return { at, level, lint, source: asked?.source && origin, reason: asked?.reason && reason };
  });
  expect(actual.map(describe).sort()).toEqual(expected.map(describe).sort());
  expect(report.problems).toEqual([]);
  expect(code).toBe(1);
  expect(report.notices.map(({ message }) => message)).toContainEqual(
    '.github/lintgate.yml:8: lint `clippy::stutter` has been renamed to `clippy::module_name_repetitions`',
  );

  const notes = report.findings.flatMap((finding) => finding.notes ?? []).map(({ message }) => message);
  expect(
    notes.filter((note) => /defined here|on by default|implied by|to override|every value counts/.test(note)),
  ).toEqual([]);
  const denies = (lint) => report.findings.find((finding) => finding.lint === lint).compilerDenies;
  expect([denies('overflowing_literals'), denies('clippy::dbg_macro')]).toEqual([true, undefined]);
  expect((await repo.check()).report.findings).toEqual(report.findings);

  const capped = await repo.check(['--cap-lints', 'warn']);
  expect(capped.code).toBe(0);
  expect(capped.report.findings.map(({ level, cappedFrom, source }) => [cappedFrom ?? level, source])).toEqual(
    report.findings.map(({ level, source }) => [level === 'error' ? 'forbid' : level, source]),
  );
});
