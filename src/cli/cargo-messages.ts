// `--format cargo`: the findings that count as cargo's JSON messages, at lintgate's levels, for editors.

import { join } from 'node:path';
import picocolors from 'picocolors';
import { ownerOf, readWorkspace } from '../cargo/workspace/workspace.ts';
import { parseCargoArguments } from '../config/cargo-arguments.ts';
import type { CheckOptions } from '../config/options.ts';
import { rebased } from '../git/copy.ts';
import { openRepository } from '../git/repository.ts';
import { onUserError, unlessInvalid } from '../model/errors.ts';
import { type Finding, failsTheCheck, type Place, type Report } from '../model/report.ts';
import { renderJson } from '../report/render/json.ts';
import { paintFinding } from '../report/render/terminal.ts';
import { counts, levelOrigin } from '../report/render/wording.ts';
import { memoize } from '../system/collections.ts';
import { indexOfColumn } from '../system/source-text.ts';
import { readInside, relativeInside } from '../system/tree.ts';

/** One line for each finding and each problem, and then cargo's closing line. An old finding is never more than a warning. */
export async function cargoMessages(
  report: Report,
  { directory, copy, cargoArgs = [] }: CheckOptions,
  // bacon tells a heading by its colour, and rust-analyzer takes colour off.
  { withOld, color } = { withOld: false, color: true },
): Promise<string[]> {
  const { root, tree } = await openRepository(directory, copy);
  const workspace = await readWorkspace(directory, parseCargoArguments(cargoArgs).options, {}).catch(
    onUserError(() => null),
  );
  const shown = (path: string): string => (copy ? rebased(path, copy.root, copy.original) : path);
  const lineStartsIn = memoize((path) => {
    const bytes = Buffer.from(unlessInvalid(() => readInside(root, path)) ?? []).toString('latin1');
    return [bytes.startsWith('\xef\xbb\xbf') ? 3 : 0, ...Array.from(bytes.matchAll(/\n/g), ({ index }) => index + 1)];
  });

  function spanOf({ path, line, column, endLine, endColumn }: Place, more: object = {}): object {
    const lines = unlessInvalid(() => tree.lines(path)) ?? [];
    const byteOf = (number: number, at: number): number => {
      const text = lines[number - 1] ?? '';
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
        highlight_end: line + index === endLine ? endColumn : [...text].length + 1,
      })),
      ...{ label: null, suggested_replacement: null, suggestion_applicability: null, expansion: null },
      ...more,
    };
  }

  function compilerMessage(message: object, finding?: Finding): object {
    const file = join(root, finding?.path ?? '');
    const member =
      workspace?.members.find(({ name }) => name === finding?.package) ??
      (workspace && ownerOf(file, workspace)) ??
      workspace?.members[0];
    const target = member?.targets.find(({ source }) => source === file) ?? member?.targets[0];
    const kind = target?.kinds ?? ['lib'];
    return {
      reason: 'compiler-message',
      package_id: member?.id.replace(root, shown(root)) ?? 'lintgate',
      manifest_path: shown(member?.manifestPath ?? join(root, 'Cargo.toml')),
      target: {
        ...{ kind, crate_types: kind.map((each) => (/^(test|bench|example|custom-build)$/.test(each) ? 'bin' : each)) },
        ...{
          name: target?.name ?? 'lintgate',
          src_path: shown(target?.source ?? file),
          edition: target?.edition ?? '2021',
        },
        ...{ doc: false, doctest: false, test: false },
      },
      message: { $message_type: 'diagnostic', ...message },
    };
  }

  const messages = [
    ...report.findings
      .filter((finding) => withOld || counts(finding))
      .map((finding) => compilerMessage(diagnosticOf(finding, spanOf, color), finding)),
    ...report.problems.map((problem) =>
      compilerMessage({ ...remark('error', problem), rendered: `error: ${problem}\n` }),
    ),
    { reason: 'build-finished', success: report.verdict === 'pass' },
  ];
  return messages.map(renderJson);
}

function diagnosticOf(finding: Finding, spanOf: (place: Place, more?: object) => object, color: boolean): object {
  const { lint, message, path, line, column, endLine, endColumn, reason, notes = [], edits, callSites = [] } = finding;
  const start = { line: line ?? 1, column: column ?? 1 };
  const place =
    path === null ? [] : [{ path, ...start, endLine: endLine ?? start.line, endColumn: endColumn ?? start.column }];
  const applicability = finding.unsafeFix ? 'MaybeIncorrect' : 'MachineApplicable';
  const fix = finding.fix?.message ?? 'apply the fix';
  const origin = levelOrigin(finding);
  const severity = failsTheCheck(finding) ? 'error' : 'warning';
  return {
    ...remark(
      severity,
      message,
      place.map((each) => spanOf(each)),
    ),
    code: lint === null ? null : { code: lint, explanation: null },
    children: [
      ...notes.flatMap((note) =>
        edits && note.message.startsWith(fix)
          ? []
          : remark(note.kind, note.message, note.place && [spanOf(note.place)]),
      ),
      ...callSites.map((site) => remark('note', 'in this macro call', [spanOf(site)])),
      ...(reason ? [remark('note', reason)] : []),
      ...(origin ? [remark('note', origin)] : []),
      ...(edits
        ? [
            remark(
              'help',
              fix,
              edits.map((edit) =>
                spanOf(edit, { suggested_replacement: edit.replacement, suggestion_applicability: applicability }),
              ),
            ),
          ]
        : []),
    ],
    rendered: `${paintFinding(finding, picocolors.createColors(color)).replace(/error|warning/, severity)}\n\n`,
  };
}

function remark(level: string, message: string, spans: object[] = []): object {
  return { message, code: null, level, spans, children: [], rendered: null };
}
